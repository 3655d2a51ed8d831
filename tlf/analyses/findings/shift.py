"""Subjects by their category at baseline and after it."""

from collections.abc import Iterator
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
from tlf.results.model import Key, Results, size_cell
from tlf.tabulate.subject_counts import Tally, share

_MISSING, _TOTAL = "Missing", "Total"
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
            ranks = self.categories.ranks(records, options.baseline)
            again = pd.MultiIndex.from_arrays([records.positions, ranks]).duplicated()
            records.keep(~again).one_each(f"with its own {options.baseline}")
        else:
            first = baseline_records(records, options.baseline_record or "")
            by_subject = np.full(len(records.data.ids), NO_RANK, dtype=np.intp)
            by_subject[first.positions] = self.categories.ranks(first, options.value)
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
    categories = listed or usual_categories(cohort.records, value, options.baseline or value)
    if any(category.where for category in categories):
        message = "A shift's categories are values, not conditions. For a number, give `cuts`."
        raise InputError(message, value.place)
    return OrderedCategories(Ranks([one for one in categories if any(one.value)], value))


def _crossed(ranked: _Ranked) -> Grid:
    options, cohort = ranked.options, ranked.cohort
    down = options.arms == "down"
    grid = Grid(stub=["Treatment", "Baseline"]) if down else cohort.grid(["Baseline"])
    ends = list(zip(ranked.categories.labels, ranked.categories.order.holds, strict=True))
    starts = ends + ([(_MISSING, [NO_RANK])] if options.missing else [])
    if options.margins:
        total = (_TOTAL, [NO_RANK, *ranked.categories.order.by_severity])
        starts, ends = [*starts, total], [*ends, total]

    form, head = ("count", "Post-baseline, n (%)") if options.percent else ("n", "Post-baseline, n")

    def column(arm: Arm, end: str) -> Key:
        labels = statistic(head), category(end)
        return labels if down else arm.key + labels

    for arm in cohort.arms:
        for end, _ in ends:
            grid.column(column(arm, end))
    for heading, picked in ranked.targets():
        for arm in cohort.arms:
            own, above = picked.of(arm).one_each(), heading + arm.key if down else heading
            if down and ends:
                grid.put(above, column(arm, ends[0][0]), size_cell(arm.subjects))
            for start, before in starts:
                started = ranked.starting(own, before)
                among = ranked.among(own, started)
                out_of = None if among is None else among.subjects
                for end, after in ends:
                    cell = share(form, ranked.ending(started, after).subjects, arm, out_of)
                    grid.put((*above, KeyLabel(start, "baseline")), column(arm, end), cell)
    return grid


def _compact(ranked: _Ranked) -> Grid:
    options, categories = ranked.options, ranked.categories
    grid = ranked.cohort.grid(["Shift from baseline"])
    form = "count" if options.out_of == "population" else "fraction"
    tally = Tally(options, ranked.cohort, grid, form=form)
    labels, holds = [*categories.labels, _MISSING], [*categories.order.holds, [NO_RANK]]
    for heading, picked in ranked.targets():
        for move in options.shifts:
            before = [
                NO_RANK if options.missing and name == _MISSING else categories.position_of(name)
                for name in move.from_
            ]
            after = [categories.position_of(name) for name in move.to]
            sides = (chained("{what} or {other}", (labels[r] for r in s)) for s in (before, after))
            label = chained("{what} to {other}", sides)
            started = ranked.starting(picked, [rank for at in before for rank in holds[at]])
            hits = ranked.ending(started, [rank for at in after for rank in holds[at]])
            tally.row(
                (*heading, category(move.label or label)), hits, ranked.among(picked, started)
            )
    return grid
