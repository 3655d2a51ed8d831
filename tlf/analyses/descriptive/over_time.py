"""Estimates with intervals by visit, from the records or from a table."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tlf.analyses.descriptive.line_chart import draw
from tlf.charts import style as charts
from tlf.charts.arm_styles import looks_of
from tlf.charts.axes import NO_VALUES, Line, LogAxisOptions, parameters, value_title
from tlf.charts.timeline import UNEVEN, Timeline
from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.decimals import recorded_decimals
from tlf.cohort.options import Link
from tlf.cohort.records import Records
from tlf.cohort.rerun import rerun
from tlf.cohort.visits import VISIT, VISIT_KEYS, VisitOptions, visit_levels, visit_time
from tlf.markup import plain
from tlf.problems import InputError, some
from tlf.results import meaning, numbers
from tlf.results.grid import Grid
from tlf.results.meaning import (
    COMPARISON,
    SUBJECTS,
    KeyLabel,
    Meaning,
    chained,
    dimension_of,
    name_of,
    statistic,
)
from tlf.results.model import Cell, Drawing, Key, Results, count_cell
from tlf.spec.names import Number, Variable
from tlf.spec.source import place_of
from tlf.stats.descriptive import describe, mean_interval
from tlf.tabulate.comparisons import without_reference
from tlf.tabulate.linked_cells import LinkedCell, read
from tlf.tabulate.linked_notes import notes_for

_OF_RECORDS = ("value", "visit", "visits", "statistic", "bars")
_BARS = {
    "ci": " with {level} confidence intervals from Student's t",
    "se": " ± one standard error",
    "sd": " ± one standard deviation",
    "quartiles": " with the first and third quartiles",
    "none": "",
}
_BASELINE = KeyLabel("Baseline", meaning.VISIT)
_DIFFERENCE = KeyLabel("Difference", COMPARISON)
"""The series of a table's only comparison, whose column names no arms."""


class OverTime(VisitOptions, LogAxisOptions):
    picks_records = True
    table_decides = ("dataset", "total", "pooled", "confidence")
    also_reads = ("PARAM",)
    decisive = ("of",)

    value: Number | None = Field(
        Number("AVAL"), description="The variable or expression to analyse."
    )
    visit: Variable | None = Field(
        Variable(VISIT),
        validation_alias=VISIT_KEYS,
        description="The variable that names the visit.",
    )
    statistic: Literal["mean", "median"] = Field("mean", description="The statistic to plot.")
    bars: Literal["ci", "se", "sd", "quartiles", "none"] | None = Field(
        None, description="The error bars; by default `ci` for means and `quartiles` for medians."
    )
    of: Link | None = Field(None, description="The table whose estimates to draw.")
    differences: bool = Field(False, description="Whether to draw the table's differences.")
    from_zero: bool = Field(False, description="Whether changes start at zero at baseline.")
    spacing: Literal["time", "even"] = Field(
        "time", description="Whether visits are spaced by AVISITN or equally."
    )

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.of is not None:
            if given := [key for key in _OF_RECORDS if key in self.model_fields_set]:
                raise ValueError(f"With `of`, the table decides `{given[0]}`. Move it there.")
            return self.model_copy(update={"value": None, "visit": None})
        if self.differences:
            raise ValueError("`differences` come from a table. Name it in `of`.")
        if self.statistic == "median" and self.bars in ("ci", "se", "sd"):
            raise ValueError(f"`bars: {self.bars}` is for means. Use `quartiles` or `none`.")
        return self

    @property
    def spread(self) -> str:
        return self.bars or ("ci" if self.statistic == "mean" else "quartiles")


@dataclass
class _Page:
    """Points and counts are by series and visit."""

    key: Key
    title: str
    times: dict[str, float] = field(default_factory=dict)
    points: dict[tuple[str, str], LinkedCell] = field(default_factory=dict)
    counts: dict[tuple[str, str], Cell] = field(default_factory=dict)


@analysis("over_time", kind="figure")
def over_time(options: OverTime, cohort: Cohort) -> Results:
    """A line for each arm, and a page for each parameter or each block of the table."""
    grid = cohort.grid(["Visit"])
    pages = list((_of_records if options.of is None else _of_table)(options, cohort, grid))
    for page in pages or [_Page((), "")]:
        if options.from_zero:
            _start_at_zero(page, grid)
        for visit in page.times:
            for label, cells in (
                ("n", page.counts),
                ("Estimate", {at: point.whole for at, point in page.points.items()}),
            ):
                for (series, _), cell in (item for item in cells.items() if item[0][1] == visit):
                    grid.put((*page.key, visit, statistic(label)), (series,), cell)
        grid.draw(_drawing(page, options, cohort, grid))
    return grid.results()


def _start_at_zero(page: _Page, grid: Grid) -> None:
    """A change is zero at baseline by definition, for every subject who has one later."""
    if not page.points or _BASELINE in page.times or 0 in page.times.values():
        return
    page.times = {_BASELINE: 0, **page.times}
    for (series, _), point in list(page.points.items()):
        stats = dict.fromkeys((point.centre, "lower", "upper"), 0.0)
        cell = Cell(
            "", stats, decimals=point.cell.decimals, scale=point.cell.scale, meaning=point.meaning
        )
        page.points.setdefault((series, _BASELINE), point._replace(cell=cell))
    for arm in dict.fromkeys(arm for arm, _ in page.counts):
        later = [cell for (own, _), cell in page.counts.items() if own == arm]
        if all(len(cell.subjects) == cell.stats["n"] for cell in later):  # else they are unknown
            ids = {id for cell in later for id in cell.subjects}
            page.counts[arm, _BASELINE] = count_cell(sorted(ids))
    numbered = any(visit == _BASELINE for _, visit in page.counts)
    whose = "; its n is the number of subjects at any later visit" * numbered
    grid.note(f"Baseline is drawn at zero{whose}.", "baseline_at_zero")


def _of_records(options: OverTime, cohort: Cohort, grid: Grid) -> Iterator[_Page]:
    value, confidence = options.value or "", cohort.conventions.confidence
    bars = _BARS[options.spread].format(level=numbers.level(confidence))
    grid.note(f"Points are {options.statistic}s{bars}.", "points")
    for key, part in parameters(cohort):
        page = _Page(key, chained("{what}, {other}", (value_title(value, part), options.statistic)))
        decimals = recorded_decimals(part.records, value)
        for visit in options.at_visits(part, value):
            usable = part.leave_out(visit.records, visit.records.present(value), "no value")
            if not len(usable) and not options.visits:
                continue
            page.times[visit.label] = _time(visit.records, options.visit, options)
            for arm in part.arms:
                records, at = usable.of(arm), (arm.key[0], visit.label)
                page.counts[at] = count_cell(records.ids)
                if len(records):
                    stats = _estimate(records, options, confidence)
                    cell = Cell(
                        "",
                        stats,
                        records.ids,
                        records[value],
                        decimals=decimals,
                        meaning=Meaning("descriptive", options.statistic),
                    )
                    page.points[at] = LinkedCell((visit.label,), arm.key, arm.key, cell)
        yield page


def _time(records: Records, variable: str | None, options: OverTime) -> float:
    """Another variable's codes, such as ATPTN, are times only where the shell says so."""
    is_asked = "spacing" in options.model_fields_set
    return visit_time(records, variable if variable and is_asked else VISIT)


def _estimate(records: Records, options: OverTime, confidence: float) -> dict[str, float]:
    values = records[options.value or ""]
    found = describe(values)
    centre = found.mean if options.statistic == "mean" else found.median
    lower, upper = {
        "ci": mean_interval(values, confidence)[2:],
        "se": (centre - found.se, centre + found.se),
        "sd": (centre - found.sd, centre + found.sd),
        "quartiles": (found.q1, found.q3),
        "none": (centre, centre),
    }[options.spread]
    return {"estimate": centre, "lower": lower, "upper": upper}


def _of_table(options: OverTime, cohort: Cohort, grid: Grid) -> Iterator[_Page]:
    links = rerun(cohort)
    shell = links.table(options.of)
    times: dict[str, float] = {}
    values = set()
    for step, whole in links.cohorts(shell):
        value = getattr(step.options, "value", None)
        several = len(list(parameters(whole))) > 1
        values.add(value_title(value, whole) if isinstance(value, str) and not several else "")
        variable = getattr(step.options, "visit", None) or VISIT
        listed = getattr(step.options, "visits", None)
        levels = (
            visit_levels(whole, variable, listed) if listed or variable in whole.records else []
        )
        times |= {level.label: _time(level.records, variable, options) for level in levels}
    table = links.results(shell)
    groups: dict[tuple[Key, str], list[LinkedCell]] = {}
    for found in read(table, shell):
        if (at := _visit_in(found.row, times)) is not None:
            key = found.row[:at] + found.row[at + 1 : -1]
            groups.setdefault((key, KeyLabel(found.row[at], meaning.VISIT)), []).append(found)
    pages: dict[Key, _Page] = {}
    measures: dict[Key, str] = {}
    for (key, visit), cells in groups.items():
        for found in cells:
            wanted = "diff" in found.cell.stats if options.differences else not found.is_comparison
            # A second row of estimates is another quantity, even where it would fill a gap.
            name = found.measure_label if found.row[-1] != visit or not found.arm else ""
            if found.has_interval and wanted and measures.setdefault(key, name) == name:
                page = pages.setdefault(key, _Page(key, _title(found, cells)))
                page.times[visit] = times[visit]
                page.points.setdefault((_series(found), visit), found)
        if key in pages and visit in pages[key].times:
            above = groups.get((without_reference(key), visit), cells)
            pages[key].counts |= {(arm, visit): cell for arm, cell in _counts(above).items()}
    for page in pages.values() if len(values) == 1 else ():
        page.title = chained("{what}, {other}", filter(None, (*values, page.title)))
    what = "differences" if options.differences else "estimates"
    if table.rows and not pages:
        raise InputError(
            f"The table in `of` has no {what} with limits under a visit's heading. Give it an "
            "interval and visits, or draw it with `forest`.",
            place_of(options.of),
        )
    source = "" if shell.is_inner else f", as in {shell.name}"
    shown = [point for page in pages.values() for point in page.points.values()]
    level = numbers.level(shell.conventions.confidence)
    level += " one-sided" * any(point.meaning.side for point in shown)
    # A user's analysis that declares no measure may have a confidence level of its own.
    level = level if all(point.meaning.measure for point in shown) else "their"
    grid.note(f"Points are {what} with {level} confidence intervals{source}.", "points")
    for note in notes_for(table.notes, shown):
        grid.note(note)
    yield from pages.values()


def _visit_in(row: Key, visits: Collection[str]) -> int | None:
    """Which of the row's labels is its visit. A block or a section can also be named for one."""
    dimensions = [dimension_of(label) for label in row]
    declared = [at for at, own in enumerate(dimensions) if own == meaning.VISIT]
    others = [at for at, own in enumerate(dimensions) if own != meaning.STATISTIC]
    return next((at for at in reversed(declared or others) if row[at] in visits), None)


def _series(found: LinkedCell) -> str:
    """The label of the arm, or of the pair of arms, whose line the cell belongs to."""
    if found.arm:
        return KeyLabel(found.series, meaning.ARM)
    return KeyLabel(found.series, COMPARISON) if found.series else _DIFFERENCE


def _counts(cells: list[LinkedCell]) -> dict[str, Cell]:
    """The subjects analysed in each arm, as the table states them or else as it keeps them."""
    counts: dict[str, Cell] = {}
    for found in (found for found in cells if found.arm):
        stats, cell = found.cell.stats, found.cell
        if (n := stats.get("N" if "pct" in stats else "n")) is not None:
            among = (cell.among if cell.among is not None else ()) if "pct" in stats else None
            subjects = cell.subjects if among is None else among
            counts.setdefault(_series(found), Cell("n", {"n": n}, subjects, meaning=SUBJECTS))
    for found in cells:
        if found.arm and found.has_interval and not found.is_comparison:
            counts.setdefault(_series(found), count_cell(found.cell.subjects))
    return counts


def _title(found: LinkedCell, cells: list[LinkedCell]) -> str:
    unit = " (%)" if found.cell.scale == "percent" else ""
    name = " ".join(filter(None, map(name_of, found.measure_labels)))
    if found.is_comparison:
        return name + (unit and " (percentage points)")
    if found.centre == "mean":
        return "Mean"
    return (name or cells[0].row[-1]) + unit


def _places(times: dict[str, float], options: OverTime) -> list[float]:
    """Unless the shell asks for time, codes that look like no times are spaced evenly."""
    places = list(times.values())
    gaps, is_asked = np.diff(places), "spacing" in options.model_fields_set
    if options.spacing == "even" or not len(gaps):
        return list(range(len(places)))
    if is_asked and not gaps.min() > 0:
        raise InputError(
            "`spacing: time` needs one AVISITN for each visit, rising from one to the next. The "
            f"visits have {some(f'{visit}: {time:g}' for visit, time in times.items())}. Correct "
            "them, or use `spacing: even`."
        )
    is_time = is_asked or (gaps.min() > 0 and gaps.max() <= UNEVEN * gaps.min())
    return places if is_time else list(range(len(places)))


def _drawing(page: _Page, options: OverTime, cohort: Cohort, grid: Grid) -> Drawing:
    drawn = [v for point in page.points.values() for v in point.interval if np.isfinite(v)]
    if not options.can_draw(drawn, grid):
        return charts.nothing(NO_VALUES, page.key)
    visits = list(page.times)
    intervals = np.array([point.interval for point in page.points.values()])
    is_open = np.isinf(intervals[:, 1:]).sum(axis=1) == 1
    if is_open.any():
        grid.note("An interval with one limit is drawn from its point to that limit.", "open_bars")
    if np.isnan(intervals).any() or not np.isfinite(intervals[~is_open]).all():
        grid.note("Points and error bars that cannot be estimated are omitted.", "points_absent")
    arms = [arm.label for arm in cohort.arms]
    order = list(dict.fromkeys([*arms, *(name for name, _ in (*page.counts, *page.points))]))
    counts = [
        (name, [int(c.stats["n"]) if (c := page.counts.get((name, v))) else None for v in visits])
        for name in order
        if any(name == counted for counted, _ in page.counts)
    ]
    axis = options.value_axis(page.title, *([Line(at=0)] if options.differences else []))
    places = _places(page.times, options)
    absent = (np.nan, np.nan, np.nan)
    of_arm = {own: point.meaning.arm or own for (own, _), point in page.points.items()}
    lined = {name: of_arm[name] for name in order if name in of_arm}
    series = {
        (at, name): [p.interval if (p := page.points.get((name, v))) else absent for v in visits]
        for name, at in looks_of(lined, cohort).items()
    }
    description = f"Line chart of {axis.title} by treatment, from {visits[0]} to {visits[-1]}."
    timeline = Timeline(visits, places, counts, axis)
    return Drawing(partial(draw, timeline, series), plain(description), page.key)
