"""Subjects by their category at baseline and after it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from tlf.analyses.findings.baseline_records import (
    PARAMETER,
    after_baseline,
    baseline_records,
    series_of,
)
from tlf.analyses.findings.ordered_categories import (
    OrderedCategories,
    between_cuts,
    usual_categories,
)
from tlf.analyses.findings.shift_comparisons import ShiftTest
from tlf.analyses.findings.shift_options import Shift
from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.ranks import NO_RANK, Ranks
from tlf.cohort.records import Arm, Records
from tlf.cohort.visits import in_time
from tlf.data.expression import parse
from tlf.problems import InputError, counted, some
from tlf.results import meaning
from tlf.results.grid import Grid
from tlf.results.meaning import KeyLabel, category, chained, statistic
from tlf.results.model import Key, Results, count_cell, size_cell
from tlf.spec.names import Variable
from tlf.spec.variables import Category
from tlf.tabulate.subject_counts import Tally, share

_MISSING, _TOTAL, _N = "Missing", "Total", "n"
_BASELINE = "baseline"
_TARGETS = {
    "highest": "Highest post-baseline",
    "lowest": "Lowest post-baseline",
    "worst": "Worst post-baseline",
    "last": "Last post-baseline",
}


@analysis("shift", block_by=("PARAM",))
def shift(options: Shift, cohort: Cohort) -> Results:
    """Each subject once in a cross-table of baseline by later category, or in chosen shifts."""
    ranked = _Ranked(options, cohort)
    grid = _compact(ranked) if options.shifts else _crossed(ranked)
    needs = "a post-baseline value" if options.missing else "a baseline and a post-baseline value"
    if options.percent:
        grid.note(
            {
                "population": "Percentages are based on N.",
                "assessed": f"Percentages are based on each arm's subjects with {needs}.",
                "baseline": "Percentages are based on subjects in the given baseline category "
                "with a post-baseline value.",
            }[options.out_of],
            "denominator",
            "share",
        )
    if not options.missing:
        grid.note("Subjects with no baseline value are not tabulated.", "no_baseline")
    if "worst" in options.to:
        grid.note(
            ranked.categories.order.order_of_severity,
            "category_order",
        )
    return grid.results()


class _Ranked:
    """The records after baseline, each with the rank of its category and of its baseline's."""

    def __init__(self, options: Shift, cohort: Cohort) -> None:
        self.options, self.cohort = options, cohort
        self.categories = _ordered_categories(options, cohort)
        self.at_baseline = _baseline_categories(options) or self.categories
        records = cohort.records
        later = after_baseline(records).without(self._baseline_records())
        records = cohort.leave_out(records, later, "not after baseline")
        self.after = np.full(len(records.data.frame), NO_RANK, dtype=np.intp)
        self.before = self.after.copy()
        self.after[records.rows] = self.categories.ranks(records, options.value)
        valued = records.keep(self.after[records.rows] != NO_RANK)
        self._warn_of_unplaced(records.without(valued))
        records = cohort.leave_out(records, valued, "no value")
        for arm in cohort.arms:
            self._find_baselines(records.of(arm))
        if options.to != ["visit"]:
            options.refuse_mixed(records, options.value, cohort)
        if not options.missing:
            known = records.keep(self.before[records.rows] != NO_RANK)
            records = cohort.leave_out(records, known, "no baseline")
        self.records = records

    def _baseline_records(self) -> Records:
        records, condition = self.cohort.records, self.options.baseline_record
        if not condition:
            return records.at(records.rows[:0])
        if len(records) and not records.data.mask(condition).any():
            raise InputError(
                f"The baseline of `{self.options.value}` is read where {condition}, but `where` "
                f"leaves no such record. Add `or {condition}` to its visits, or give `baseline`.",
                condition.place,
            )
        return records.where(condition)

    def _warn_of_unplaced(self, records: Records) -> None:
        value = self.options.value
        needs_limits = "AVAL" in parse(value).variables or value.endswith("NRIND")
        if not (needs_limits and "AVAL" in records and records.is_number("AVAL")):
            return
        if len(lost := records.present("AVAL")):
            self.cohort.log.warn(
                f"`{value}` is missing on {counted(len(lost), 'record')} with a result "
                f"({some(lost.subjects)}), which are left out. Check their limits of normal.",
                value.place,
            )

    def _find_baselines(self, records: Records) -> None:
        options = self.options
        for name in PARAMETER:
            if name in records:
                again = pd.Index(series_of(records, name)).duplicated()
                records.keep(~again).one_each(f"with its own {name}")
        if options.baseline:
            ranks = self.at_baseline.ranks(records, options.baseline)
            again = pd.MultiIndex.from_arrays([records.positions, ranks]).duplicated()
            records.keep(~again).one_each(f"with its own {options.baseline}")
        else:
            first = baseline_records(records, options.baseline_record or "")
            by_subject = np.full(len(records.data.ids), NO_RANK, dtype=np.intp)
            by_subject[first.positions] = self.at_baseline.ranks(first, options.value)
            ranks = by_subject[records.positions]
        self.before[records.rows] = ranks

    def targets(self) -> Iterator[tuple[Key, Records]]:
        """Each heading, with the one record that stands for each subject in a column."""
        options = self.options
        for target in dict.fromkeys(options.to):
            if target != "visit":
                yield (
                    (KeyLabel(_TARGETS[target], meaning.VISIT, target),),
                    self._pick(self.records, target),
                )
            elif options.visit:
                cohort = replace(self.cohort, records=self.records)
                for visit in options.at_visits(cohort, options.value, self._pick):
                    yield (visit.label,), visit.records

    def _pick(self, records: Records, which: str) -> Records:
        if which in ("first", "last"):
            return in_time(records, which).one_each(f"that may be the {which}")
        ranks = self.after[records.rows]
        ranks = self.categories.order.severity(records, ranks) if which == "worst" else ranks
        order = np.lexsort((ranks if which == "lowest" else -ranks, records.positions))
        return records.at(records.rows[order][records.firsts()])

    def starting(self, records: Records, ranks: list[int]) -> Records:
        return records.keep(np.isin(self.before[records.rows], ranks))

    def ending(self, records: Records, ranks: list[int]) -> Records:
        return records.keep(np.isin(self.after[records.rows], ranks))

    def among(self, assessed: Records, started: Records) -> Records | None:
        """The denominator's records, unless it is the column's N."""
        return {"assessed": assessed, "baseline": started}.get(self.options.out_of)


def _ordered_categories(options: Shift, cohort: Cohort) -> OrderedCategories:
    if options.cuts:
        return between_cuts(options.cuts, options.on_cut == "above", options.unit)
    value = options.value
    listed = options.categories or cohort.categories(value)
    has_own = options.baseline_categories or options.baseline_cuts
    other = value if has_own else options.baseline or value
    return _listed(listed or usual_categories(cohort.records, value, other), value)


def _baseline_categories(options: Shift) -> OrderedCategories | None:
    """None where the two axes have the same."""
    if options.baseline_cuts:
        return between_cuts(options.baseline_cuts, options.on_cut == "above", options.unit)
    if not options.baseline_categories:
        return None
    found = _listed(options.baseline_categories, options.baseline or options.value)
    return found._replace(key="baseline_categories")


def _listed(categories: Sequence[Category], value: Variable) -> OrderedCategories:
    if any(category.where for category in categories):
        message = "A shift's categories are values, not conditions. For a number, give `cuts`."
        raise InputError(message, value.place)
    return OrderedCategories(Ranks([one for one in categories if any(one.value)], value))


def _crossed(ranked: _Ranked) -> Grid:
    options, cohort = ranked.options, ranked.cohort
    down = options.arms == "down"
    grid = Grid(stub=["Treatment", "Baseline"]) if down else cohort.grid(["Baseline"])
    ends = list(zip(ranked.categories.labels, ranked.categories.order.holds, strict=True))
    starts = list(zip(ranked.at_baseline.labels, ranked.at_baseline.order.holds, strict=True))
    starts += [(_MISSING, [NO_RANK])] if options.missing else []
    strata, outcomes = [ranks for _, ranks in starts], [ranks for _, ranks in ends]
    if options.margins:
        starts.append((_TOTAL, [NO_RANK, *ranked.at_baseline.order.by_severity]))
        ends.append((_TOTAL, [NO_RANK, *ranked.categories.order.by_severity]))
    heads = [*([_N] if options.baseline_n else []), *(end for end, _ in ends)]

    form, head = ("count", "Post-baseline, n (%)") if options.percent else ("n", "Post-baseline, n")

    def column(arm: Arm, end: str) -> Key:
        labels = statistic(head), category(end)
        return labels if down else arm.key + labels

    for arm in cohort.arms:
        for end in heads:
            grid.column(column(arm, end))
    test = _test(ranked, grid)
    for heading, picked in ranked.targets():
        shown = ends
        if not (options.empty_categories or cohort.is_mock):
            printed = picked.of(*cohort.arms)
            shown = [(end, after) for end, after in ends if len(ranked.ending(printed, after))]
        for arm in cohort.arms:
            own, above = picked.of(arm).one_each(), heading + arm.key if down else heading
            if down and ends:
                grid.put(above, column(arm, heads[0]), size_cell(arm.subjects))
            for start, before in starts:
                started = ranked.starting(own, before)
                among = ranked.among(own, started)
                out_of = None if among is None else among.subjects
                row = (*above, KeyLabel(start, _BASELINE))
                if options.baseline_n:
                    grid.put(row, column(arm, _N), count_cell(started.subjects))
                for end, after in shown:
                    cell = share(form, ranked.ending(started, after).subjects, arm, out_of)
                    grid.put(row, column(arm, end), cell)
        if test and starts:
            by_start = [ranked.starting(picked, ranks) for ranks in strata]
            by_end = [ranked.ending(picked, ranks) for ranks in outcomes]
            for arm, key, cell in test.cells(by_start, by_end):
                above = heading + arm.key if down else heading
                grid.put((*above, KeyLabel(starts[0][0], _BASELINE)), key, cell)
    return grid


def _test(ranked: _Ranked, grid: Grid) -> ShiftTest | None:
    if not ranked.options.test:
        return None
    for axis in (ranked.categories, ranked.at_baseline):
        if axis.order.overlap:
            message = "The categories overlap, so they cannot be tested."
            raise InputError(
                f"{message} Give each value one of `{axis.key}`.", ranked.options.value.place
            )
    return ShiftTest(ranked.options, ranked.cohort, grid)


def _compact(ranked: _Ranked) -> Grid:
    options, first, later = ranked.options, ranked.at_baseline, ranked.categories
    grid = ranked.cohort.grid(["Shift from baseline"])
    form = "count" if options.out_of == "population" else "fraction"
    tally = Tally(options, ranked.cohort, grid, form=form)
    labels, holds = [*first.labels, _MISSING], [*first.order.holds, [NO_RANK]]
    for heading, picked in ranked.targets():
        for move in options.shifts:
            before = [
                NO_RANK if options.missing and name == _MISSING else first.position_of(name)
                for name in move.from_
            ]
            after = [later.position_of(name) for name in move.to]
            names = [labels[at] for at in before], [later.labels[at] for at in after]
            sides = (chained("{what} or {other}", side) for side in names)
            label = chained("{what} to {other}", sides)
            started = ranked.starting(picked, [rank for at in before for rank in holds[at]])
            hits = ranked.ending(started, [rank for at in after for rank in later.order.holds[at]])
            tally.row(
                (*heading, category(move.label or label)), hits, ranked.among(picked, started)
            )
    return grid
