"""A table's comparisons or estimates as points and intervals, beside its numbers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Literal, Self

from pydantic import Field, model_validator

from tlf.analyses.subgroup.forest_chart import Chart, Strip, draw
from tlf.analyses.subgroup.forest_pages import paged
from tlf.analyses.subgroup.forest_rows import ForestRow, entries_of, estimates_of, is_estimate
from tlf.charts import style as charts
from tlf.charts.arm_styles import looks_of
from tlf.charts.axes import AxisOptions
from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.options import Link
from tlf.markup import plain
from tlf.problems import InputError, counted, some
from tlf.results.model import Drawing, Key, Results
from tlf.results.text import cell_text
from tlf.spec.conventions import Conventions
from tlf.spec.model import Label, Many
from tlf.spec.source import place_of
from tlf.tabulate.linked_cells import LinkedCell, read
from tlf.tabulate.linked_notes import notes_for


class Forest(AxisOptions):
    table_decides = ("dataset", "total", "pooled", "confidence")
    draws_labels = ("rows",)

    of: Link = Field(description="The table whose comparisons or estimates to draw.")
    draw: Literal["comparisons", "estimates"] = Field(
        "comparisons",
        description="Whether to draw differences and ratios, or estimates that compare nothing.",
    )
    measure: str | None = Field(
        None, description="Part of the label of the measure to draw, if the table has several."
    )
    rows: Literal["all", "leaves"] = Field(
        "all", description="Whether to draw all rows, or only the innermost."
    )
    sort: Literal["table", "estimate"] = Field(
        "table",
        description="Whether rows keep the table's order, or have the highest estimate first.",
    )
    top: int | None = Field(None, ge=1, description="How many rows to keep.")
    dots: bool = Field(False, description="Whether a panel shows each arm's percentage.")
    columns: Many[Literal["n", "arms", "estimate", "p", "interaction"]] | None = Field(
        None, description="The numbers to print; by default all but `p`, or `estimate` with `dots`."
    )
    comparisons: Literal["shapes", "pages"] = Field(
        "shapes",
        description="Whether several comparisons share an axis, or each has its own pages.",
    )
    range: list[float] | None = Field(
        None, min_length=2, max_length=2, description="The ends of the axis."
    )
    favours: list[Label] | None = Field(
        None,
        min_length=2,
        max_length=2,
        description="The labels for the left and right sides of the line of no difference.",
    )
    rows_per_page: int = Field(20, ge=3, description="Headings included.")

    @model_validator(mode="after")
    def _sorts_leaves(self) -> Self:
        if self.sort == "estimate" and self.rows != "leaves":
            raise ValueError(
                "`sort: estimate` separates rows from their headings. Add `rows: leaves`."
            )
        return self

    @model_validator(mode="after")
    def _estimates_compare_nothing(self) -> Self:
        keys = [f"`{key}`" for key in ("favours", "dots") if getattr(self, key)]
        keys += [f"`{c}` in `columns`" for c in self.columns or () if c not in ("n", "estimate")]
        if keys and not self.compares:
            raise ValueError(f"{keys[0]} is for comparisons, not `draw: estimates`. Remove it.")
        return self

    @property
    def compares(self) -> bool:
        return self.draw == "comparisons"

    def draws(self, found: LinkedCell) -> bool:
        return found.is_comparison if self.compares else is_estimate(found)

    @property
    def printed(self) -> Sequence[str]:
        if self.columns is not None:
            return self.columns
        return ["estimate"] if self.dots else ["n", "arms", "estimate", "interaction"]


@analysis("forest", kind="figure", needs_records=False)
def forest(options: Forest, cohort: Cohort) -> Results:
    """The rows with an interval, under their headings, on as many pages as they need."""
    shell = cohort.links.table(options.of)
    table, grid = cohort.links.results(shell), cohort.grid()
    cells = list(read(table, shell))
    if not cells:
        if "empty" not in cohort.links.shell.head.model_fields_set:
            grid.draw(charts.nothing(f"No {options.draw} to draw."))
        return grid.results()
    compared = _of_one_measure(cells, options, cohort)
    depth = table.page_depth
    asked, options = options, _with_room(options, cells)
    pages: dict[Key, list[ForestRow]] = {}
    for entry in (entries_of if options.compares else estimates_of)(cells, compared, depth):
        pages.setdefault(entry.key[:depth], []).append(entry)
    if options.top and any(
        len(_chosen(p, options, compared[0].series)) > options.top for p in pages.values()
    ):
        by = f" for {compared[0].series}" if len({f.series for f in compared}) > 1 else ""
        which = (
            f"with the highest estimates{by}" if options.sort == "estimate" else "that come first"
        )
        grid.note(f"Only the {counted(options.top, 'row')} {which} are shown.", "top_rows")
    pages = {
        key: _chosen(entries, options, compared[0].series)[: options.top]
        for key, entries in pages.items()
    }
    entries = [entry for page in pages.values() for entry in page]
    kinds = {"estimate", *options.printed, *(["arms"] if options.dots else [])}
    shown = [found for entry in entries for kind, found in entry.numbers() if kind in kinds]
    _warn_of_empty_columns(asked, entries, cohort)
    for found in shown:
        grid.put(found.row, found.column, found.whole if options.draws(found) else found.cell)
    series = list(dict.fromkeys(found.series for found in compared))
    apart = options.comparisons == "pages" and len(series) > 1
    for names in [[name] for name in series] if apart else [series]:
        for key, page in pages.items():
            strips = list(_strips(page, depth, names, options, cohort, shell.conventions))
            chart = _chart(strips, entries, names, compared[0], options, cohort)
            for part in paged(strips, options.rows_per_page):
                text = (
                    f"Forest plot of {chart.axis.title}, from {part[0].label} to {part[-1].label}."
                )
                subtitle = (*key, *names) if apart else key
                grid.draw(Drawing(partial(draw, chart, part), plain(text), subtitle))
    source = "" if shell.is_inner else f", as in {shell.name}"
    grid.note(
        f"Points and lines are estimates and their confidence intervals{source}."
        + " The dashed line marks no difference." * options.compares
        + " Dotted lines are for reference." * bool(options.lines),
        "points",
    )
    low, high = chart.limits
    ends = [value for e in entries for found in e.comparisons.values() for value in found.interval]
    if any(value < low or value > high for value in ends):
        grid.note("An arrow marks a confidence interval that extends beyond the axis.", "off_axis")
    for note in notes_for(table.notes, shown):
        grid.note(note)
    return grid.results()


def _with_room(options: Forest, cells: list[LinkedCell]) -> Forest:
    """Two columns for each of three arms would leave the type too small, so n is kept alone."""
    sized = {found.arm for found in cells if found.arm and found.is_count}
    has_shares = any("pct" in found.cell.stats for found in cells)
    if options.columns is not None or len(sized) < 3:
        return options
    spare = "n" if has_shares else "arms"
    return options.model_copy(update={"columns": [c for c in options.printed if c != spare]})


def _warn_of_empty_columns(options: Forest, entries: list[ForestRow], cohort: Cohort) -> None:
    found = {kind for entry in entries for kind, _ in entry.numbers()}
    if "n" in (options.columns or ()) and not {"n", "arms"} & found & {*options.printed}:
        remedy = "Name `arms`, whose n/N has it." if "arms" in found else "Remove it."
        message = f"`columns` names `n`, which the table does not print on its own. {remedy}"
        cohort.log.warn(message, place_of(options.of))


def _of_one_measure(cells: list[LinkedCell], options: Forest, cohort: Cohort) -> list[LinkedCell]:
    """The cells of one measure, since an axis can hold no more."""
    found, place = [cell for cell in cells if options.draws(cell)], place_of(options.of)
    measures = list(dict.fromkeys(cell.measure_label for cell in found if cell.quantity))
    if not measures and not options.compares:
        message = "The table in `of` has no estimate with limits, such as a mean or an LS mean."
        raise InputError(f"{message} Give it one, or remove `draw`.", place)
    if not measures:
        other = " Or add `draw: estimates`." * any(map(is_estimate, cells))
        raise InputError(
            "The table in `of` has no difference or ratio with limits. Give it one, with "
            f"`difference`, say.{other}",
            place,
        )
    asked = plain(options.measure or "").lower()
    whole = [
        c for c in found if asked in (plain(c.measure_label).lower(), plain(c.quantity).lower())
    ]
    wanted = [m for m in measures if asked in plain(m).lower()]
    wanted = [whole[0].measure_label] if whole and asked else wanted
    if not wanted:
        raise InputError(f"`measure` fits none of the table's: {some(measures)}.", place)
    if len(wanted) > 1:
        message = f"The table has several measures ({some(wanted)}), and the first is drawn."
        cohort.log.warn(f"{message} Choose one with `measure`.", place)
    found = [cell for cell in found if cell.measure_label == wanted[0]]
    if len({cell.cell.scale for cell in found}) > 1:
        message = (
            f"The table's {options.draw} are on different scales, so they cannot share an axis."
        )
        raise InputError(f"{message} Draw its sections one at a time.", place)
    return found


def _chosen(entries: list[ForestRow], options: Forest, first: str) -> list[ForestRow]:
    if options.rows == "leaves":
        deepest = max(len(entry.key) for entry in entries)
        entries = [entry for entry in entries if len(entry.key) == deepest]
    if options.sort == "table":
        return entries

    def rank(entry: ForestRow) -> tuple[float, str]:
        value = entry.comparisons[first].interval[0] if first in entry.comparisons else math.nan
        return math.inf if math.isnan(value) else -round(value, 10), entry.key[-1]

    return sorted(entries, key=rank)


def _text(found: LinkedCell, conventions: Conventions) -> str:
    """As the table prints it, unless the table prints the estimate and its limits apart."""
    template = conventions.cells.get(found.cell.form, found.cell.form)
    if found.cell.form == "difference" or (
        f"{{{found.centre}" in template and "{lower" in template
    ):
        return found.cell.text
    return cell_text(found.whole, conventions).text


def _strips(
    entries: list[ForestRow],
    depth: int,
    series: list[str],
    options: Forest,
    cohort: Cohort,
    conventions: Conventions,
) -> Iterator[Strip]:
    """The rows, each after those of its headings that have not yet printed."""
    seen, labels = set[Key](), conventions.labels | cohort.conventions.labels
    last = [entry.key[-1] for entry in entries]
    for entry in entries:
        key = entry.key[depth:]
        if options.rows == "leaves":
            key = (": ".join(key) if last.count(key[-1]) > 1 else key[-1],)
        for at in range(1, len(key)):
            if key[:at] not in seen:
                yield Strip(labels.get(key[at - 1], key[at - 1]), at - 1, is_heading=True)
        seen.update(key[:at] for at in range(len(key) + 1))
        ours = {name: entry.comparisons[name] for name in series if name in entry.comparisons}
        texts = {_head(kind, found, cohort): found.cell.text for kind, found in entry.numbers()}
        texts |= {
            _head("estimate", found, cohort): _text(found, conventions) for found in ours.values()
        }
        yield Strip(
            labels.get(key[-1], key[-1]),
            len(key) - 1,
            texts,
            {name: found.interval for name, found in ours.items()},
            {name: found.cell.stats.get("pct", math.nan) for name, found in entry.arms.items()},
            is_heading=not (entry.arms or entry.sizes or entry.comparisons),
        )


def _head(kind: str, found: LinkedCell, cohort: Cohort) -> str:
    counts = {"count": "n (%)", "fraction": "n/N (%)"}.get(found.cell.form, "")
    named = found.column != found.arm or (found.has_interval and found.centre == "estimate")
    below = {
        "n": "n",
        "arms": counts or (found.label if named else ""),
        "estimate": found.measure_label,
        "p": "p-value"
        if found.arm and found.meaning.measure in ("difference", "")
        else found.measure_label,
        "interaction": found.column[0],
    }[kind]
    # Beside one pair's estimates, a test of all arms would pass for that pair's.
    is_of_all = found.meaning.measure in ("interaction", "all_arms") and not found.meaning.reference
    scope = "(all arms)" if is_of_all and len(cohort.single_arms) > 2 else ""
    return "\n".join(filter(None, (found.series, below, scope)))


def _chart(
    strips: list[Strip],
    entries: list[ForestRow],
    series: list[str],
    first: LinkedCell,
    options: Forest,
    cohort: Cohort,
) -> Chart:
    """One axis serves the entries of all pages."""
    every = {name: found for entry in entries for name, found in entry.comparisons.items()}
    drawn = {name: every[name].meaning for name in series if name in every}
    others = {name: found.meaning.arm for name, found in every.items() if name not in series}
    other_arms = {*others.values()} - {arm for m in drawn.values() for arm in (m.arm, m.reference)}

    def is_hidden(found: LinkedCell) -> bool:
        """Whether it belongs only to the comparisons of other pages."""
        return found.series in (other_arms if found.arm else others)

    def heads(*kinds: str) -> list[str]:
        wanted = set(kinds) & set(options.printed)
        cells = (pair for entry in entries for pair in entry.numbers() if pair[0] in wanted)
        return list(dict.fromkeys(_head(k, f, cohort) for k, f in cells if not is_hidden(f)))

    percents = [(n, p) for s in strips for n, p in s.percents.items() if not math.isnan(p)]
    everywhere = [f.cell.stats.get("pct", math.nan) for e in entries for f in e.arms.values()]
    if options.dots and not any("pct" in f.cell.stats for e in entries for f in e.arms.values()):
        message = "`dots` draws the arms' percentages, and the table has none. Remove it."
        raise InputError(message, place_of(options.of))
    dots = [name for name, _ in percents if options.dots and name not in other_arms]
    unit = (
        ", percentage points"
        if options.compares and first.cell.scale == "percent" and "(%)" not in first.measure_label
        else ""
    )
    return Chart(
        before=heads("n", "arms"),
        after=heads("estimate") + heads("p") + heads("interaction"),
        series=looks_of(
            {name: drawn[name].arm if name in drawn else name for name in series}, cohort
        ),
        dots=looks_of(dots, cohort),
        most_percent=max((p for p in everywhere if not math.isnan(p)), default=100),
        limits=_limits(entries, first.is_ratio, _with_range(options, first.is_ratio, cohort)),
        axis=replace(options.value_axis(first.measure_label + unit), log=first.is_ratio),
        favours=options.favours or (),
        compares=options.compares,
    )


def _with_range(options: Forest, ratio: bool, cohort: Cohort) -> Forest:
    """The limits of `page.figure` serve as `range`, so that what runs off them ends in an arrow."""
    try:
        low, high = map(float, cohort.links.shell.page.figure.x.limits)
    except ValueError:  # there are none, or the frame refuses them
        return options
    inside = [*(line.at for line in options.lines), *[float(ratio)] * options.compares]
    fits = (0 if ratio else -math.inf) < low < high < math.inf and all(
        low < v < high for v in inside
    )
    return (
        options.model_copy(update={"range": [low, high]}) if fits and not options.range else options
    )


def _limits(entries: list[ForestRow], ratio: bool, options: Forest) -> tuple[float, float]:
    if options.range:
        low, high = options.range
        if not options.compares and (low >= high or (ratio and low <= 0)):
            rule = "rise from above 0" if ratio else "rise"
            raise InputError(f"`range` must {rule}.", place_of(options.range))
        if options.compares and (not low < ratio < high or (ratio and low <= 0)):
            rule = "above 0 and below 1, to above 1" if ratio else "below 0 to above 0"
            raise InputError(f"`range` must run from {rule}.", place_of(options.range))
        if outside := [line.at for line in options.lines if not low <= line.at <= high]:
            message = f"The line at {outside[0]:g} lies outside `range`. Widen that, or remove it."
            raise InputError(message, place_of(options.range))
        return low, high
    if ratio and any(line.at <= 0 for line in options.lines):
        raise InputError(
            "The axis of ratios is logarithmic. Give `lines` above 0.", place_of(options.of)
        )
    ends = [value for e in entries for found in e.comparisons.values() for value in found.interval]
    if ratio:
        # One wild interval must not squeeze all the others.
        ends = [
            min(max(math.log(value), -math.log(100)), math.log(100)) for value in ends if value > 0
        ]
    ends = list(filter(math.isfinite, ends))
    if options.compares or not ends:
        ends.append(0)
    margin = 0.06 * (max(ends) - min(ends)) or 1
    low, high = min(ends) - margin, max(ends) + margin
    return (math.exp(low), math.exp(high)) if ratio else (low, high)
