"""The outcome of a multiple testing procedure, from the p-values of other tables."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain, count
from typing import NamedTuple, Self

from pydantic import Field, model_validator

from tlf.analyses.multiplicity.families import Family
from tlf.analyses.multiplicity.hypotheses import Evidence, evidence, printed
from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.options import Options
from tlf.markup import Given, plain
from tlf.problems import InputError, Problem
from tlf.results import numbers
from tlf.results.grid import Grid
from tlf.results.meaning import KeyLabel, Meaning, chained, heading, statistic
from tlf.results.model import Cell, Key, Results
from tlf.results.notes import Note
from tlf.results.text import cell_text
from tlf.spec.conventions import Conventions
from tlf.spec.model import Many
from tlf.spec.source import place_of
from tlf.spec.statistics import FORMS
from tlf.spec.templates import statistics_in
from tlf.stats.multiplicity import rejected
from tlf.tabulate.linked_cells import LinkedCell

_SOURCE, _ESTIMATE, _NOMINAL, _ADJUSTED, _OUTCOME = (
    (statistic(label),)
    for label in ("Source", "Estimate (CI)", "Nominal p-value", "Adjusted p-value", "Outcome")
)
_NO_TEST = Cell("p", {"p": math.nan}, meaning=Meaning("test", "difference"))


class Testing(Options):
    table_decides = ("dataset", "total", "pooled")

    steps: Many[Family] = Field(
        min_length=1,
        description="The steps, in order. Each is tested only if all earlier hypotheses are "
        "significant.",
    )
    alpha: float | None = Field(
        None, gt=0, lt=1, description="The overall level; by default the study's `significance`."
    )
    sides: int = Field(2, ge=1, le=2, description="Whether `alpha` is one- or two-sided.")

    @model_validator(mode="after")
    def _is_sound(self) -> Self:
        if self.sides == 1 and self.alpha is None:
            raise ValueError("`sides: 1` needs its own level. Add `alpha`, such as 0.025.")
        labels = [plain(h.label) for step in self.steps for h in step.hypotheses]
        if twice := [label for label in labels if labels.count(label) > 1]:
            raise ValueError(f"Two hypotheses are called `{twice[0]}`. Give each its own `label`.")
        return self


class _Verdict(NamedTuple):
    adjusted: float | None
    """None where the procedure stopped before it."""
    outcome: str


@analysis("testing", needs_records=False)
def testing(options: Testing, cohort: Cohort) -> Results:
    """Each hypothesis in order, with its source, estimate, p-values and outcome."""
    if any(arm.part for arm in cohort.arms):
        raise InputError("`testing` has columns of its own. Remove `columns_by`.")
    alpha = options.alpha or cohort.conventions.alpha
    steps = _gathered(options, cohort, alpha)
    grid = Grid(stub=["Hypothesis"])
    for column in (_SOURCE, _ESTIMATE, _NOMINAL, _ADJUSTED, _OUTCOME):
        grid.column(column, align="left" if column in (_SOURCE, _OUTCOME) else "decimal")
    serial = count(1)
    names = [[f"H{next(serial)}" for _ in step] for step in steps]
    grid.note(_procedure(options, names, alpha), "procedure")
    verdicts = _verdicts(options, steps, alpha)
    for at, family in enumerate(options.steps):
        step = family.label or (f"Step {at + 1}: {family.name}" if len(steps) > 1 else "")
        for name, found in zip(names[at], steps[at], strict=True):
            key = (
                *([heading(step)] if step else []),
                KeyLabel(
                    Given(f"{name}: {found.hypothesis.label}"), "hypothesis", found.hypothesis.label
                ),
            )
            _put(grid, key, found, next(verdicts), cohort)
            for note in _notes(name, found, options.sides, cohort):
                grid.note(note)
    if measures := _measures(names, steps):
        grid.note(measures, "estimates")
    return grid.results()


def _gathered(options: Testing, cohort: Cohort, alpha: float) -> list[list[Evidence]]:
    """Each step's evidence; raises with the problems of every hypothesis."""
    steps: list[list[Evidence]] = []
    problems: list[Problem] = []
    seen: dict[object, str] = {}
    for family in options.steps:
        steps.append([])
        for hypothesis in family.hypotheses:
            try:
                found = evidence(hypothesis, cohort)
                if not cohort.is_mock:
                    found.check(alpha / options.sides)
            except InputError as error:
                problems += [problem for problem in error.problems if problem not in problems]
                continue
            steps[-1].append(found)
            if found.test and not (cohort.is_mock or found.table.is_inner):
                label = plain(hypothesis.label)
                first = seen.setdefault((found.table.id, found.test.row, found.test.column), label)
                if first != label:
                    message = f"`{first}` and `{label}` name the same p-value. Check their `of`."
                    cohort.log.warn(message, place_of(hypothesis.of))
    if problems:
        raise InputError(problems)
    return steps


def _verdicts(options: Testing, steps: list[list[Evidence]], alpha: float) -> Iterator[_Verdict]:
    gate = 0.0
    for family, step in zip(options.steps, steps, strict=True):
        is_open = bool(rejected(gate, alpha))
        p = [found.p(options.sides) for found in step]
        adjusted = family.adjusted(p).clip(min=gate)
        passed = rejected(adjusted, alpha)
        for at, (found, tested) in enumerate(zip(step, family.tested(passed), strict=True)):
            value = float(adjusted[at])
            if not (is_open and tested):
                shown = value if is_open and family.procedure == "graph" else None
                yield _Verdict(shown, "Not tested; nominal only")
            elif math.isnan(p[at]):
                stops = "; testing stops" if family.procedure in ("sequence", "co-primary") else ""
                yield _Verdict(math.nan, f"Not estimable{stops}")
            elif family.procedure == "co-primary" and not passed[at] and rejected(p[at], alpha):
                value = math.nan if any(map(math.isnan, p)) else value
                yield _Verdict(value, "Not significant: another co-primary failed")
            else:
                yield _Verdict(value, _outcome(found, bool(passed[at])))
        gate = float(adjusted.max())


def _outcome(found: Evidence, passed: bool) -> str:
    if found.is_non_inferiority:
        return (
            "Significant: non-inferior" if passed else "Not significant: non-inferiority not shown"
        )
    if found.is_unfavourable:
        return "Not significant: unfavourable direction"
    return "Significant" if passed else "Not significant"


def _put(grid: Grid, key: Key, found: Evidence, verdict: _Verdict, cohort: Cohort) -> None:
    mock = cohort.is_mock
    # A template keeps its digits in a mock shell, where plain text loses them.
    source = _source(found, mock)
    cell = Cell(found.table.name) if mock and source else Cell(text=source)
    grid.put(key, _SOURCE, cell._replace(meaning=Meaning("text", "source")))
    if estimate := found.estimate:
        grid.put(key, _ESTIMATE, _as_printed(estimate, found.table.conventions, mock))
    if found.hypothesis.margin is None:
        test = found.test.cell._replace(form="p", mark="") if found.test else _NO_TEST
        grid.put(key, _NOMINAL, test)
        if verdict.adjusted is not None or mock:
            stats, meaning = {"p": verdict.adjusted or 0.0}, Meaning("test", "adjusted")
            grid.put(key, _ADJUSTED, test._replace(stats=stats, meaning=meaning))
    grid.put(
        key,
        _OUTCOME,
        Cell(text="x" * 11 if mock else verdict.outcome, meaning=Meaning("text", "verdict")),
    )


def _source(found: Evidence, mock: bool) -> str:
    """The table, and the headings and arms of the cell, so that a reader can find it."""
    parts = [] if found.table.is_inner else [found.table.name]
    if (cell := found.source) and not mock:
        is_own_row = cell.meaning.measure == "difference" and cell.column == cell.arm
        is_plain = cell.arm and (is_own_row or not found.test)
        where = (*(cell.row[:-1] if is_plain else cell.row), cell.series)
        parts += filter(None, printed(where, found.table))
    return chained("{what}, {other}", parts)


def _as_printed(estimate: LinkedCell, conventions: Conventions, mock: bool) -> Cell:
    """With the decimals of its own table, and with limits even if they have their own row there."""
    form = estimate.cell.form
    shown = statistics_in((FORMS | conventions.cells).get(form, form))
    is_whole = estimate.centre in shown and not {"lower", "upper"}.isdisjoint(shown)
    cell = estimate.cell if is_whole else estimate.whole
    return cell_text(cell, conventions, mock)._replace(form="")


def _procedure(options: Testing, names: Sequence[Sequence[str]], alpha: float) -> str:
    sided = "two" if options.sides == 2 else "one"
    parts = [f"The overall type I error rate is controlled at a {sided}-sided level of {alpha:g}."]
    parts += [step.statement(own) for step, own in zip(options.steps, names, strict=True)]
    if len(names) > 1:
        parts.append("A step is tested only if all earlier hypotheses are significant.")
    parts.append(
        "A hypothesis is significant if its unrounded adjusted p-value is at most "
        f"{alpha:g}. The nominal p-value of an untested hypothesis supports no claim."
    )
    return " ".join(parts)


def _notes(name: str, found: Evidence, sides: int, cohort: Cohort) -> Iterator[Note]:
    table, hypothesis = found.table, found.hypothesis
    if table.head.population != cohort.links.shell.head.population:
        population = cohort.links.study.settings.populations[table.head.population]
        yield Note(f"{table.name} is based on the {population.label}.", "population")
    if hypothesis.margin is not None:
        limit, side = ("lower", "above") if hypothesis.better == "higher" else ("upper", "below")
        yield (
            Note(
                f"{name}: non-inferiority is shown if the {limit} confidence limit is {side} "
                f"{numbers.shortest(found.bound)}. Adjusted p-values are conditional on this "
                "outcome.",
                "non_inferiority",
            )
        )
    elif found.is_one_sided and sides == 2:
        yield Note(
            f"{name}: the nominal p-value is one-sided, and is doubled before adjustment.", "sides"
        )
    elif not found.is_one_sided and sides == 1 and hypothesis.better != "either":
        yield Note(
            f"{name}: the nominal p-value is two-sided, and is made one-sided before adjustment.",
            "sides",
        )
    if cohort.is_mock:
        return
    if found.is_unfavourable and sides == 2:
        yield Note(
            "An estimate in the unfavourable direction enters the procedure with a p-value of 1.",
            "unfavourable",
        )
    if math.isnan(found.p(sides)):
        yield Note(
            f"{name} cannot be estimated, so it counts as a failure and passes on no alpha.",
            "no_test",
        )


def _measures(names: list[list[str]], steps: list[list[Evidence]]) -> str:
    """The note that names each measure, since differences and ratios share a column."""
    measures: dict[str, list[str]] = {}
    for name, found in zip(chain(*names), chain(*steps), strict=True):
        if found.estimate:
            (measure,) = printed((found.estimate.measure_label,), found.table)
            measures.setdefault(measure, []).append(name)
    parts = [f"{measure} for {', '.join(own)}" for measure, own in measures.items()]
    return f"Estimates: {'; '.join(parts)}." if parts else ""
