"""An analysis run on each imputed dataset, and its results pooled cell by cell."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from tlf.cohort.analysis import Step
from tlf.cohort.analysis_data import IMPUTED, AnalysisData
from tlf.cohort.cohort import Cohort
from tlf.cohort.log import Log
from tlf.cohort.options import draws_on_tables
from tlf.problems import InputError
from tlf.results.model import Results, key_text
from tlf.results.notes import as_footnote
from tlf.runner.jackknife import jackknifed
from tlf.runner.pooled_cells import Pooler, agree
from tlf.spec.shell import Kind


def run(step: Step, cohort: Cohort, kind: Kind) -> Results:
    """The step's results for one block of an output of this kind."""
    analysis, options = step.analysis, step.options
    if cohort.jackknife and not draws_on_tables(options):
        return jackknifed(step, cohort)
    if not cohort.imputations or analysis.pools or draws_on_tables(options):
        return analysis.run(options, cohort)
    # Imputations that are alike on these records need only one run between them.
    versions = [_version(data, cohort) for data in cohort.imputations]
    imputed = dict(zip(versions, cohort.imputations, strict=True))
    if len(imputed) == 1:
        return analysis.run(options, cohort.imputed(cohort.imputations[0]))
    found: dict[bytes, Results] = {}
    for version, data in imputed.items():
        log = Log() if found else cohort.log
        one = replace(cohort.imputed(data), log=log, to_be_pooled=True)
        found[version] = analysis.run(options, one)
        for problem in log.warnings if log is not cohort.log else ():
            cohort.log.warn(problem.message, problem.place)
    each = [found[version] for version in versions]
    if kind != "table" and not _alike(each):
        remedy = "Draw a table's estimates with `of`" if kind == "figure" else "Make it a table"
        raise InputError(
            f"`{analysis.name}` would show values that differ between the imputations. {remedy}, "
            "or choose an estimand with no multiple imputation."
        )
    return pooled(each, cohort)


def pooled(each: Sequence[Results], cohort: Cohort) -> Results:
    """One table from those of the imputations, which must have the same rows and columns."""
    tables = [{row.key: row.cells for row in results.rows} for results in each]
    places = [{(row, column) for row in table for column in table[row]} for table in tables]
    if odd := set.union(*places) - set.intersection(*places):
        raise InputError(
            f"Only some imputations have the row `{key_text(min(odd)[0])}`, so it cannot be "
            "pooled. Fix the rows with `categories`."
        )
    pooler = Pooler(cohort.conventions, len(each))
    rows = tuple(
        row._replace(cells={at: pooler.cell([t[row.key][at] for t in tables]) for at in row.cells})
        for row in each[0].rows
    )
    times = Counter(note for results in each for note in results.notes)
    notes = [
        note if count == len(each) else as_footnote(note).after("In some imputations: ")
        for note, count in times.items()
    ]
    return replace(each[0], rows=rows, notes=(*notes, *pooler.notes()))


def _version(data: AnalysisData, cohort: Cohort) -> bytes:
    columns = (data.values(name) for name in IMPUTED if name in data.frame)
    return b"".join(column[cohort.records.rows].tobytes() for column in columns)


def _alike(each: Sequence[Results]) -> bool:
    cells = [[cell for row in results.rows for cell in row.cells.values()] for results in each]
    return len(set(map(len, cells))) == 1 and all(map(agree, zip(*cells, strict=True)))
