"""A table's own analysis, run again in each subgroup, on one line each."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Literal

from pydantic import Field

from tlf.analyses.subgroup.factors import (
    Missing,
    Small,
    Subgroup,
    SubgroupFactor,
    subgroup_factors,
    together,
)
from tlf.analyses.subgroup.subgroup_row import SubgroupRow, subgroup_rows
from tlf.cohort.analysis import Interacting, analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.idle_keys import warn_of_idle_entry, warn_of_idle_options
from tlf.cohort.log import Log
from tlf.cohort.options import Link, Options
from tlf.cohort.records import Level, Records
from tlf.cohort.rerun import narrowed, rerun
from tlf.problems import InputError
from tlf.results.grid import Grid
from tlf.results.meaning import Meaning, category, statistic
from tlf.results.model import Cell, Key, Results, Subjects, count_cell
from tlf.results.notes import Footnote, Note
from tlf.spec.idle_keys import unless
from tlf.spec.model import Label, Many
from tlf.spec.source import place_of
from tlf.stats.estimate import critical_z
from tlf.stats.heterogeneity import heterogeneity
from tlf.tabulate.linked_cells import LinkedCell, read
from tlf.tabulate.linked_notes import notes_for

INTERACTION = statistic("Interaction p-value")
_INTERACTION = Meaning("test", "interaction")
_SIZE = statistic("N")
_WALD = "a Wald test of equal effects across subgroups{scale}"


class Subgroups(Options):
    table_decides = ("dataset", "total", "pooled", "confidence")

    of: Link = Field(description="The table whose analysis to run in each subgroup.")
    subgroups: Many[Subgroup] = Field(min_length=1, description="The factors.")
    row: Many[Label] = Field([], description="The table's visits or rows; by default all.")
    measure: Many[Label] = Field(
        [], description="The comparisons to print, each by part of its label."
    )
    show: Many[Label] = Field(
        [], description="The results to print for each arm, each by part of its label."
    )
    tests: bool = Field(False, description="Whether each comparison's p-value prints.")
    interaction: Literal["model", "wald", "none"] | None = Field(
        None,
        description="The test of interaction; by default `model` if the analysis has one, else "
        "`wald`.",
    )
    overall: Label = Field("Overall", description="The row of all subjects; `''` leaves it out.")
    missing: Missing = Field(
        "exclude", description="How to handle subjects in no category of a factor."
    )
    small: Small | None = Field(None, description="The rule for subgroups with few subjects.")


class _Run:
    """The table's results for some subjects."""

    def __init__(self, name: Key, level: Level, results: Results) -> None:
        self.name, self.level, self.notes = name, level, results.notes
        self.rows = {row.key: row for row in results.rows}
        self.subjects = set(level.records.subjects)

    def own(self, ids: Subjects) -> list[str]:
        return [subject for subject in ids if subject in self.subjects]

    def cell(self, whole: LinkedCell, everyone: Subjects = ()) -> Cell:
        """The counterpart of a cell of all subjects, with its decimals."""
        row, like = self.rows.get(whole.row), whole.cell
        if row and (cell := row.cells.get(whole.column)):
            cell = cell._replace(decimals=like.decimals)
        elif "pct" in like.stats:
            hits, among = (
                self.own(like.subjects),
                self.own(everyone if like.among is None else like.among),
            )
            percent = 100 * len(hits) / len(among) if among else math.nan
            cell = Cell(
                "",
                {"n": len(hits), "N": len(among), "pct": percent},
                hits,
                among=among,
                meaning=like.meaning,
            )
        elif (whole.is_count or "events" in like.stats) and not self.own(like.subjects):
            return count_cell(())
        else:
            cell = Cell(
                like.form,
                dict.fromkeys(like.stats, math.nan),
                scale=like.scale,
                meaning=like.meaning,
            )
        if whole.is_comparison and whole._replace(cell=cell).has_interval:
            if any(map(math.isinf, whole._replace(cell=cell).interval)):
                return whole._replace(cell=cell).whole
            return cell._replace(form="ratio" if whole.is_ratio else "difference")
        if "pct" in cell.stats:
            counted = self.own(everyone) if cell.among is None else cell.among
            return cell._replace(form="fraction", among=counted)
        return cell


@analysis("subgroups", needs_records=False)
def subgroups(options: Subgroups, cohort: Cohort) -> Results:
    """All subjects, then each factor's levels under a heading that has its test of interaction."""
    table = _Table(options, cohort)
    grid, lines = table.grid, table.lines
    if not lines:
        return grid.results()
    _warn_of_idle_keys(options, lines, cohort)
    factors = subgroup_factors(options.subgroups, options.missing, options.small, cohort, grid)
    overall = _Run((options.overall,), Level("", cohort.subjects, ""), table.whole)
    runs = {(f.label, lv.label): table.run(f, lv) for f in factors for lv in f.levels}
    tests = {factor.label: table.model_tests(factor) for factor in factors}
    for line in lines:
        block = line.key if len(lines) > 1 else ()
        if options.overall:
            table.line((*block, category(options.overall)), line, overall)
        for factor in factors:
            for level in factor.levels:
                table.line(
                    (*block, factor.label, level.label), line, runs[factor.label, level.label]
                )
            tested = [runs[factor.label, level.label] for level in factor.tested]
            for column, cell in table.interaction(line, factor, tested, tests[factor.label]):
                grid.put((*block, factor.label), column, cell)
    notes = table.notes([*([overall] if options.overall else []), *runs.values()])
    results = grid.results()
    return replace(results, notes=(*notes, *results.notes))


def _warn_of_idle_keys(options: Subgroups, lines: Sequence[SubgroupRow], cohort: Cohort) -> None:
    tested = any(line.tests for line in lines)
    warn_of_idle_options(options, unless(tested, "on a table with no test", "tests"), cohort)
    for factor in options.subgroups:
        idle = unless(options.small, "without `small`", "exempt", "exempt_categories")
        warn_of_idle_entry(factor, idle, place_of(factor.variable or factor.conditions), cohort)


class _Table:
    """Runs the linked table, and writes its lines into a grid."""

    def __init__(self, options: Subgroups, cohort: Cohort) -> None:
        self.options, self.cohort, self.links = options, cohort, rerun(cohort)
        if any(arm.part for arm in cohort.arms):
            raise InputError("`subgroups` cannot go with `columns_by`. Make that a subgroup.")
        self.shell = self.links.table(options.of)
        self.whole, self.cohorts = self.links.results(self.shell), self.links.cohorts(self.shell)
        self.cells, self.theirs = list(read(self.whole, self.shell)), self.cohorts[0][1]
        self.rows = {row.key: row for row in self.whole.rows}
        self.grid = Grid(self.whole.sizes, ["Subgroup"])
        chosen = options.row, options.measure, options.show
        lines = subgroup_rows(self.cells, *chosen, self.theirs) if self.cells else []
        self.lines = [line for line in lines if self._shown(line)]
        if self.cells and not self.lines:
            message = "The table in `of` has no comparison, estimate with limits or count to show."
            raise InputError(f"{message} Give it one, or use `block_by`.", place_of(options.of))
        self.method = self._method()
        for part in ("arms", "comparisons", *(["tests"] if options.tests else [])):
            for line in self.lines:
                for column in getattr(line, part):
                    if part == "arms" and not self._has_sizes(line):
                        self.grid.column((*column[:-1], _SIZE))
                    self.grid.column(column)

    def _method(self) -> str:
        asked = self.options.interaction
        lacking = [step.analysis.name for step, _ in self.cohorts if not step.analysis.interaction]
        if asked == "model" and lacking:
            imputed = " on imputed data" * bool(self.theirs.imputations or self.theirs.jackknife)
            message = f"`{lacking[0]}` has no model to test an interaction in{imputed}."
            raise InputError(f"{message} Use `interaction: wald`.", place_of(self.options.of))
        if self.lines and not any(line.comparisons for line in self.lines):
            if asked in ("model", "wald"):
                message = "The table in `of` compares no arms, so there is no interaction to test."
                raise InputError(f"{message} Remove `interaction`.", place_of(self.options.of))
            return "none"
        return asked or ("wald" if lacking else "model")

    @staticmethod
    def _has_sizes(line: SubgroupRow) -> bool:
        return any(f.is_count or "pct" in f.cell.stats for f in line.arms.values())

    def run(self, factor: SubgroupFactor, level: Level) -> _Run:
        name, log = (factor.label, level.label), Log()
        if not len(level.records):
            return _Run(name, level, Results())
        results = self.links.stack(self.shell, narrowed(self.cohorts, level.records, log))
        # What was said of all subjects need not be said again of some.
        said = {problem.place for problem in self.cohort.log.warnings}
        for problem in (problem for problem in log.warnings if problem.place not in said):
            self.cohort.log.warn(f"For {_listed([name])}: {problem.message}", problem.place)
        return _Run(name, level, results)

    def _shown(self, line: SubgroupRow) -> dict[Key, LinkedCell]:
        return line.arms | line.comparisons | (line.tests if self.options.tests else {})

    def _everyone(self, found: LinkedCell) -> Subjects:
        """The subjects of its arm, or of its block where that has its own N."""
        for at in range(len(found.row), 0, -1):
            for column, cell in self.rows[found.row[:at]].cells.items():
                if cell.form == "size" and column[: len(found.arm)] == found.arm:
                    return cell.subjects
        return self.whole.sizes.get(found.arm, ())

    def line(self, key: Key, line: SubgroupRow, run: _Run) -> None:
        shown = self._shown(line)
        source = self.rows[next(iter(shown.values())).row]
        self.grid.row(
            key, " and ".join(filter(None, (source.filter, run.level.rule))), source.dataset
        )
        for column, found in shown.items():
            everyone = self._everyone(found)
            size = (*found.arm, _SIZE)
            if column in line.arms and not (self._has_sizes(line) or self.grid.has(key, size)):
                self.grid.put(key, size, count_cell(run.own(everyone)))
            self.grid.put(key, column, run.cell(found, everyone))

    def model_tests(self, factor: SubgroupFactor) -> Mapping[Key, float]:
        """By the headings of the table. Its stacking gives each section and block its own test."""
        if self.method != "model" or len(factor.tested) < 2 or factor.overlaps:
            return {}
        cohorts = []
        everyone = together(self.cohort.subjects, factor.tested)
        for step, cohort in narrowed(self.cohorts, everyone, Log()):
            if test := step.analysis.interaction:
                run = partial(_model_test, test, [level.records for level in factor.tested])
                cohorts.append((replace(step, analysis=replace(step.analysis, run=run)), cohort))
        results = self.links.stack(self.shell, cohorts)
        for note in results.notes:
            self.grid.note(note)
        cells = ((row.key, cell) for row in results.rows for cell in row.cells.values())
        return {key[:-1]: cell.stats["p"] for key, cell in cells if "p" in cell.stats}

    def interaction(
        self,
        line: SubgroupRow,
        factor: SubgroupFactor,
        runs: Sequence[_Run],
        model: Mapping[Key, float],
    ) -> Iterator[tuple[Key, Cell]]:
        """A model gives one test over all arms; Wald's test is of each comparison."""
        if self.method == "none" or not line.comparisons:
            return
        if overlaps := factor.overlaps:
            self.grid.note(
                f"The subgroups of {factor.label} overlap, so they are not tested.",
                "overlapping_subgroups",
                "interaction",
            )
        in_block = {s for found in line.arms.values() for s in self._everyone(found)}
        tested = together(self.cohort.subjects, factor.tested).subjects
        subjects = [subject for subject in tested if subject in in_block or not in_block]
        if self.method == "model":
            yield (
                (INTERACTION,),
                Cell(
                    "p", {"p": model.get(line.headings, math.nan)}, subjects, meaning=_INTERACTION
                ),
            )
            return
        measures = {column[0] for other in self.lines for column in other.comparisons}
        ratios = any(f.is_ratio for other in self.lines for f in other.comparisons.values())
        test = _WALD.format(scale=" (ratios on the log scale)" if ratios else "")
        self.grid.note(f"Interaction p-values are from {test}.", "interaction_test", "interaction")
        for column, whole in line.comparisons.items():
            pairs = [self._effect(whole._replace(cell=run.cell(whole))) for run in runs]
            usable = [] if overlaps else [(x, se) for x, se in pairs if 0 < se < math.inf]
            if 1 < len(usable) < len(pairs):
                self.grid.note(
                    "The interaction test excludes subgroups with a missing or zero standard "
                    "error.",
                    "interaction_left_out",
                    "interaction",
                )
            p = heterogeneity([x for x, _ in usable], [se for _, se in usable]).p
            name = [column[0]] if len(measures) > 1 else []
            meaning = _INTERACTION._replace(
                arm=whole.meaning.arm, reference=whole.meaning.reference
            )
            yield (INTERACTION, *name, *column[1:]), Cell("p", {"p": p}, subjects, meaning=meaning)

    def _effect(self, found: LinkedCell) -> tuple[float, float]:
        """The estimate and its standard error, which the limits imply if the cell has none."""
        ends = list(found.interval)
        if found.is_ratio:
            ends = [math.log(x) if x > 0 else math.nan for x in ends]
        implied = (ends[2] - ends[1]) / (2 * critical_z(self.theirs.conventions.confidence))
        se = found.cell.stats.get("se", math.nan)
        if not math.isfinite(ends[0]):
            return math.nan, math.nan
        return ends[0], implied if math.isnan(se) else se

    def notes(self, runs: Sequence[_Run]) -> Iterator[str]:
        """The table's own. A sentence that is not true of all subgroups names those it is of."""
        source = "The analysis" if self.shell.is_inner else f"The analysis of {self.shell.name}"
        which = self.lines[0].key if len(self.lines) == 1 else ()
        where = f" ({', '.join(which)})" if which else ""
        opening = Note(f"{source}{where} is run separately in each subgroup.", "source_table")
        wholes = [found for line in self.lines for found in self._shown(line).values()]
        runs = [run for run in runs if run.rows]
        holds: dict[Note, dict[Key, None]] = {}
        for run in runs:
            shown = [whole._replace(cell=run.cell(whole)) for whole in wholes]
            for footnote in notes_for(run.notes, shown):
                for note in footnote.notes:
                    led = Note(footnote.lead + note, note.name, *note.about)
                    holds.setdefault(led, {})[run.name] = None
        everyone = tuple(run.name for run in runs)
        by_names: dict[tuple[Key, ...], list[Note]] = {everyone: [opening]}
        for sentence, names in holds.items():
            by_names.setdefault(tuple(names), []).append(sentence)
        for whom, said in by_names.items():
            rest = [name for name in everyone if name not in whom]
            scope = f"all but {_listed(rest)}" if len(rest) < len(whom) else _listed(whom)
            yield Footnote(said, f"For {scope}: " if rest else "")


def _listed(names: Sequence[Key]) -> str:
    """Such as `Overall; Region (Asia, Other)`."""
    factors: dict[str, list[str]] = {}
    for factor, *level in names:
        factors.setdefault(factor, []).extend(level)
    return "; ".join(f"{name} ({', '.join(own)})" if own else name for name, own in factors.items())


def _model_test(
    test: Interacting, levels: Sequence[Records], options: Any, cohort: Cohort
) -> Results:
    grid = Grid()
    parts = [part for level in levels if len(part := cohort.subjects.of_subjects(level))]
    if len(parts) > 1:
        found = test(options, cohort, parts)
        grid.note(
            f"Interaction p-values are from {found.method}.", "interaction_test", "interaction"
        )
        if len(cohort.single_arms) > 2:
            grid.note("Each interaction test is of all arms together.", "all_arms", "interaction")
        for key, p in found.p_values.items():
            grid.put((*key, INTERACTION), (INTERACTION,), Cell("p", {"p": p}, meaning=_INTERACTION))
    return grid.results()
