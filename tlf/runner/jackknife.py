"""An analysis of conditional means, with standard errors from the jackknife of the whole."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tlf.cohort.analysis import Step
from tlf.cohort.analysis_data import IMPUTED
from tlf.cohort.cohort import Cohort
from tlf.cohort.log import Log
from tlf.cohort.options import draws_on_tables
from tlf.data.expression import parse
from tlf.problems import Problem
from tlf.results.model import Cell, Results
from tlf.results.notes import Note
from tlf.runner.plan import variables_in
from tlf.spec.source import place_of
from tlf.stats.estimate import critical_z
from tlf.stats.jackknife import standard_error
from tlf.tabulate.inference import wald_p

_CENTRES = ("diff", "estimate", "effect")
_METHOD = Note(
    "Standard errors are from the jackknife: the imputation and the analysis are repeated without "
    "each subject in turn. Confidence intervals and p-values use the normal distribution.",
    "jackknife",
)
_LOST = "{ne}: a result that is not estimable without some one subject has no standard error."


def jackknife_problems(step: Step) -> Iterator[Problem]:
    """Conditional means vary less than the values that they stand for, so only an estimate that is
    linear in them is valid, and only with the jackknife's standard error."""
    options, estimand = step.options, step.scope.estimand
    if draws_on_tables(options):
        return

    def problem(what: str, remedy: str) -> Problem:
        return Problem(
            f"{what} is not valid on the conditional means that `{estimand}` imputes. {remedy}, or "
            "choose an estimand without `method: conditional-mean`.",
            place_of(estimand),
        )

    if step.analysis.name != "ancova":
        yield problem(f"`{step.analysis.name}`", "Use `ancova`")
        return
    keys = dict(options)
    yield from (problem(f"`{key}`", "Remove it") for key in ("ranks", "type3") if keys[key])
    for key in ("value", "covariates", "trend"):
        for written in variables_in(keys[key]):
            is_plain = key == "value" and written.strip().upper() in IMPUTED
            if not (is_plain or parse(written).variables.isdisjoint(IMPUTED)):
                remedy = "Analyse AVAL, CHG or PCHG" if key == "value" else "Remove it"
                yield problem(f"`{written}` in `{key}`", remedy)


def jackknifed(step: Step, cohort: Cohort) -> Results:
    """The results of all subjects, with the jackknife's errors, limits and p-values."""
    (_, everyone), *others = cohort.jackknife
    whole = step.analysis.run(step.options, cohort.imputed(everyone))
    wanted = {
        (row.key, column): centre
        for row in whole.rows
        for column, cell in row.cells.items()
        if (centre := _centre(cell))
    }
    estimates: dict[object, list[float]] = {place: [] for place in wanted}
    for subject, data in others if wanted else ():
        # A copy, so that what is worked out from each of so many datasets is not kept.
        one = replace(cohort.imputed(data.imputation({})), log=Log())
        one = one.of_subjects(one.subjects.keep(one.subjects.ids != subject))
        table = {row.key: row.cells for row in step.analysis.run(step.options, one).rows}
        for (row, column), centre in wanted.items():
            cell = table.get(row, {}).get(column, Cell())
            estimates[row, column].append(cell.stats.get(centre, math.nan))
    confidence = cohort.conventions.confidence
    rows = tuple(
        row._replace(
            cells={
                column: _cell(cell, estimates.get((row.key, column), ()), confidence)
                for column, cell in row.cells.items()
            }
        )
        for row in whole.rows
    )
    notes = [_METHOD] if wanted else []
    if any(
        math.isnan(standard_error(e)) and not all(map(math.isnan, e)) for e in estimates.values()
    ):
        notes.append(Note(_LOST.format(ne=cohort.conventions.not_estimable), "jackknife_lost"))
    return replace(whole, rows=rows, notes=(*whole.notes, *notes))


def _centre(cell: Cell) -> str | None:
    return next((name for name in _CENTRES if name in cell.stats and "se" in cell.stats), None)


def _cell(cell: Cell, estimates: Sequence[float], confidence: float) -> Cell:
    if not (centre := _centre(cell)):
        if cell.meaning and cell.meaning.measure == "visit_mean":
            spread = dict.fromkeys(cell.stats.keys() - {"n", "mean"}, math.nan)
            return cell._replace(stats={**cell.stats, **spread})
        return cell
    value, side = cell.stats[centre], int(cell.stats.get("side", 0))
    se = standard_error(estimates) or math.nan
    stats = {**cell.stats, "se": se, "df": math.inf}
    if "p" in stats:
        stats |= {"statistic": value / se, "p": wald_p(value, se, math.inf, side)}
    else:
        reach = se * critical_z(2 * confidence - 1 if side else confidence)
        stats |= {} if side < 0 else {"lower": value - reach}
        stats |= {} if side > 0 else {"upper": value + reach}
    return cell._replace(stats=stats)
