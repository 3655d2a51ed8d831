"""A measurement, its baseline and its change at each visit."""

from functools import partial
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.decimals import value_decimals
from tlf.cohort.records import Arm, Records
from tlf.cohort.visits import (
    RepeatedVisitOptions,
    is_baseline,
    needs_baseline,
    pick,
)
from tlf.data.expression import parse
from tlf.results.grid import Grid
from tlf.results.meaning import VALUE, KeyLabel
from tlf.results.model import Cell, Key, Results, size_cell
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Number, Written
from tlf.stats.mean_difference import mean_difference
from tlf.tabulate.comparisons import COMPARED_ARMS, ComparisonOptions, Pair, compared_with, of_pair
from tlf.tabulate.count_tests import P_VALUE
from tlf.tabulate.descriptives import Significant, StatisticRow, described, named
from tlf.tabulate.inference import estimate_cell, interval_label, wald_cell
from tlf.tabulate.pooled_records import NO_TEST, PoolOptions, of_records, state_pooling

_LABELS = {
    "AVAL": "Value",
    "BASE": "Baseline",
    "CHG": "Change from baseline",
    "PCHG": "Percent change from baseline",
}
_CHANGES = {"CHG", "PCHG"}
_TESTS = {
    "anova": "a one-way analysis of variance of all arms",
    "t-test": "a t-test of each pair of arms, with their pooled variance,",
}


class Measure(Model):
    """One number to describe at each visit."""

    shorthand = "value"

    value: Number = Field(description="The variable or expression to analyse.")
    label: Label | None = Field(None, description="The heading for this value; `''` for none.")
    statistics: Many[StatisticRow] | None = Field(
        None, description="The statistics for this value, overriding the table's."
    )
    decimals: int | None = Field(
        None, ge=0, le=8, description="The decimals for this value, overriding the table's."
    )


class ByVisit(RepeatedVisitOptions, ComparisonOptions, PoolOptions):
    picks_records = True

    values: Many[Measure] = Field(
        [Measure(value=Number(name)) for name in ("AVAL", "BASE", "CHG")],
        min_length=1,
        description="The values to summarise. A record that lacks the first is excluded from all "
        "of them.",
    )
    statistics: Many[StatisticRow] = Field(
        named("n", "mean_sd", "median", "range"),
        description="The statistics to print for each of `values`.",
    )
    decimals: int | None = Field(
        None,
        ge=0,
        le=8,
        description="The number of decimals in the data; by default detected from the values.",
    )
    significant: Significant = None
    arms: Literal["across", "down"] = Field(
        "across", description="Whether arms are columns (`across`) or rows (`down`)."
    )
    compared_arms: Many[Written] = Field([], description=COMPARED_ARMS)
    wide: bool = Field(False, description="With arms across, put the statistics side by side.")
    paired: bool = Field(
        False, description="After baseline, keep only records that have all of `values`."
    )
    test: Literal["anova", "t-test"] | None = Field(
        None, description="How each arm's mean change is compared with its reference's."
    )

    @model_validator(mode="after")
    def _one_precision(self) -> Self:
        if self.significant and self.decimals is not None:
            raise ValueError("Give `decimals` or `significant`, not both.")
        return self

    @model_validator(mode="after")
    def _tests_subjects(self) -> Self:
        if self.test and self.pool_records:
            raise ValueError(NO_TEST)
        return self

    @property
    def compares_pairs(self) -> bool:
        return bool(self.test)

    def idle_keys(self) -> Idle:
        idle = unless(self.arms == "across", "with `arms: down`", "wide")
        for own, *keys in (("statistics",), ("decimals", "significant")):
            used = any(getattr(measure, own) in (None, []) for measure in self.values)
            idle |= unless(used, f"where each of `values` has its own `{own}`", own, *keys)
        return idle


@analysis("by_visit", block_by=("PARAM",))
def by_visit(options: ByVisit, cohort: Cohort) -> Results:
    """Statistics of each value at each visit. The baseline visit has no change to describe."""
    down = options.arms == "down"
    grid = Grid(stub=["Treatment", "Visit"]) if down else cohort.grid(["Visit"])
    first, confidence = options.values[0].value, cohort.conventions.confidence
    decimals = [_decimals(measure, options, cohort.records) for measure in options.values]
    headings = [_heading(measure, options, cohort) for measure in options.values]
    pairs = _pairs(options, cohort, grid)
    if options.pool_records:
        rows = (row for m in options.values for row in m.statistics or options.statistics)
        state_pooling(grid, rows, cohort)
    compared = [m for m in options.values if m.value in _CHANGES] or options.values[-1:]
    for arm in cohort.arms:
        for measure, above in zip(options.values, headings, strict=True):
            for stated in measure.statistics or options.statistics:
                grid.column(_place(options, arm, "", (*above, stated.text(confidence)))[1])
    for arm in cohort.arms if down else ():
        grid.put(arm.key, grid.results().columns[0].key, size_cell(arm.subjects))
    # The baseline is the same on all of a subject's records, so it cannot choose among them.
    varying = (m.value for m in options.values if parse(m.value).variables != {"BASE"})
    choose = partial(pick, value=next(varying, first))
    for visit in options.at_visits(cohort, first, choose, options.pool_records):
        at_baseline = is_baseline(visit.records)
        needed = [m.value for m in options.values] if options.paired and not at_baseline else []
        shown = (m.value for m in options.values if not (at_baseline and needs_baseline(m.value)))
        usable = visit.records.present(next(shown, first), *needed)
        cohort.leave_out(visit.records, usable, "no value")
        for measure, above, places in zip(options.values, headings, decimals, strict=True):
            if at_baseline and needs_baseline(measure.value):
                continue
            statistics = measure.statistics or options.statistics
            like = _precision(measure, options, places)
            for arm in cohort.arms:
                sizes = len(arm.subjects), len(visit.records.of(arm))
                own = described(
                    usable.of(arm), measure.value, statistics, like, cohort.conventions, *sizes
                )
                cells: list[tuple[Key, Cell]] = [
                    ((label,), of_records(cell) if options.pool_records else cell)
                    for label, cell in own
                ]
                for pair in pairs if measure in compared and not at_baseline else ():
                    if pair[0] is arm:
                        cells += _compared(options, cohort, usable, measure, pair, like)
                for labels, cell in cells:
                    row, column = _place(options, arm, visit.label, (*above, *labels))
                    grid.row(row, visit.rule)
                    grid.put(row, column, cell)
    return grid.results()


def _pairs(options: ByVisit, cohort: Cohort, grid: Grid) -> list[Pair]:
    if not options.test:
        return []
    cohort.arms_to_compare()
    grid.note(
        "Differences in means, confidence intervals and two-sided p-values are from "
        f"{_TESTS[options.test]} at each visit, with no adjustment for multiplicity.",
        "difference_method",
        "mean_difference",
        "difference",
    )
    return options.pairs(cohort)


def _compared(
    options: ByVisit,
    cohort: Cohort,
    records: Records,
    measure: Measure,
    pair: Pair,
    like: Cell,
) -> list[tuple[Key, Cell]]:
    """The labels and cells of an arm's difference from its reference."""
    arm, control = pair
    records, value = records.present(measure.value), measure.value
    if not len(records.of(arm)):
        return []
    model = cohort.single_arms if options.test == "anova" else [arm, control]
    for arms in (pair, model):
        cohort.refuse_shared_subjects({one: records.of(one).subjects for one in arms})
    confidence = cohort.conventions.confidence
    difference, _ = mean_difference(
        records.of(arm)[value],
        records.of(control)[value],
        [records.of(group)[value] for group in model],
        confidence,
    )
    used = records.of(*model)
    df = len(used) - sum(len(records.of(group)) > 0 for group in model)
    contributors: dict[str, Any] = {"subjects": used.ids, "values": used[value]}
    tested = wald_cell(
        difference.value,
        difference.se,
        df,
        meaning=of_pair("test", "difference", pair),
        **contributors,
    )
    meaning = of_pair("comparison", "mean_difference", pair)
    estimate = estimate_cell(
        "difference",
        "diff",
        difference,
        df,
        decimals=like.decimals,
        significant=like.significant,
        meaning=meaning,
        **contributors,
    )
    label, under = (
        interval_label(f"Difference from {control.label}", confidence),
        compared_with(control),
    )
    return [((*under, label), estimate), ((*under, P_VALUE), tested)]


def _place(options: ByVisit, arm: Arm, visit: str, labels: Key) -> tuple[Key, Key]:
    """A cell's row and column."""
    if options.arms == "down":
        return (*arm.key, visit), labels
    return ((visit,), arm.key + labels) if options.wide else ((visit, *labels), arm.key)


def _heading(measure: Measure, options: ByVisit, cohort: Cohort) -> Key:
    if measure.label is not None:
        return (KeyLabel(measure.label, VALUE, measure.value),) if measure.label else ()
    if len(options.values) == 1 and measure.value == "AVAL":
        return ()
    label = _LABELS.get(measure.value) or cohort.label(measure.value)
    return (KeyLabel(label, VALUE, measure.value),)


def _precision(measure: Measure, options: ByVisit, decimals: int) -> Cell:
    significant = options.significant if measure.decimals is None else None
    return Cell(decimals=decimals, significant=significant or 0)


def _decimals(measure: Measure, options: ByVisit, records: Records) -> int:
    if measure.decimals is not None:
        return measure.decimals
    return value_decimals(records, measure.value, options.decimals, options.values[0].value)
