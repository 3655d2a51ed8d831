"""One page of a forest plot: labels, columns of numbers and axes, fitted to the canvas."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

import pandas as pd

from tlf.charts import frame, marks, style
from tlf.charts.axes import ValueAxis
from tlf.charts.bands import Sides
from tlf.charts.labels import Arrowheads
from tlf.charts.panel import Annotation, Panel
from tlf.charts.scale import Scale
from tlf.charts.style import MARKER, arm_style, thick
from tlf.charts.text_columns import TextColumns, TextRow
from tlf.results.model import Canvas

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SMALLEST_TYPE = 3
_MOST_STRETCH = 2


@dataclass(frozen=True)
class Strip(TextRow):
    """A row or a heading, with the numbers to draw by their series."""

    intervals: dict[str, tuple[float, float, float]] = field(default_factory=dict)
    percents: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Chart:
    """What the pages of one plot share."""

    before: Sequence[str]
    """The heads of the columns to the left of the axes."""
    after: Sequence[str]
    series: dict[str, int]
    """Each comparison, with its look."""
    dots: dict[str, int]
    most_percent: float
    limits: tuple[float, float]
    axis: ValueAxis
    """Logarithmic for ratios, whose line of no effect is at 1."""
    favours: Sequence[str]
    compares: bool = True
    """Whether there is a line of no effect."""

    def __post_init__(self) -> None:
        # The footnote on arrows reads `limits`, so they must be those that are drawn.
        object.__setattr__(self, "limits", tuple(self.scale.holding().limits))

    @property
    def scale(self) -> Scale:
        """The reference lines are dotted, since the dashed one marks no difference."""
        return Scale.of(self.axis, limits=self.limits, dashes="dotted", limited_by="range")


def draw(chart: Chart, strips: Sequence[Strip], canvas: Canvas) -> "Figure":
    """In the page's type, or the largest smaller one in which everything fits."""
    table, stretch = _fit(chart, strips, canvas)
    canvas.drawn.remedy = "Set fewer `rows_per_page`" if stretch else "Name fewer `columns`"
    while stretch < 1 and canvas.font_size > _SMALLEST_TYPE:
        canvas = replace(canvas, font_size=canvas.font_size - 0.5)
        table, stretch = _fit(chart, strips, canvas)
    count, size = len(chart.series), canvas.font_size
    step = min(0.75 * size / max(stretch, 1), table.heights.min() / (count + 0.3))
    estimates = [
        (name, y - step * (turn - (count - 1) / 2), *strip.intervals[name])
        for turn, name in enumerate(chart.series)
        for strip, y in zip(strips, table.middles, strict=True)
        if name in strip.intervals
    ]
    rows = Scale(limits=(-table.heights.sum(), 0), ticks={})
    panels = [_dots(chart, strips, table, rows, size)] if chart.dots else []
    panels.append(Panel(_intervals(chart, estimates, size), chart.scale, rows, boxed=False))
    ends = [(name, x, y) for name, y, *interval in estimates for x in interval]
    texts: list[Annotation] = [table, Arrowheads(ends)]
    texts += [Sides(int(chart.axis.log), *chart.favours)] if chart.favours else []
    return frame.draw(
        canvas,
        *panels,
        styles={name: arm_style(look) for name, look in (chart.series | chart.dots).items()},
        legend=[*(chart.dots or (chart.series if count > 1 else ()))],
        annotations=texts,
        tallest=_MOST_STRETCH * table.heights.sum(),
    )


def _fit(chart: Chart, strips: Sequence[Strip], canvas: Canvas) -> tuple[TextColumns, float]:
    """The text, and how far its rows can stretch: less than 1 if the page is too small for it."""
    table = TextColumns(strips, chart.before, chart.after, canvas, len(chart.series) / 2)
    room, size, wide = table.room(canvas), canvas.font_size, 72 * canvas.width
    plots = wide - room.left - room.right
    if plots < (0.4 if chart.dots else 0.25) * wide:
        return table, 0
    title = style.wrap(chart.axis.title, plots / (2 if chart.dots else 1), canvas)
    keyed = len(chart.dots) + len(chart.series) > 1 and canvas.style.legend != "none"
    foot = style.height(title, canvas) + size * (2.2 + 1.4 * bool(chart.favours) + 2.1 * keyed)
    return table, min(_MOST_STRETCH, (72 * canvas.height - room.above - foot) / table.heights.sum())


def _intervals(chart: Chart, estimates: Sequence[Any], size: float) -> dict[str, Any]:
    from plotnine import aes, geom_segment, geom_vline

    data = pd.DataFrame(estimates, columns=["series", "y", "x", "lower", "upper"])
    bars = data.dropna(subset=["lower", "upper"])
    bars = bars.assign(**{end: bars[end].clip(*chart.limits) for end in ("lower", "upper")})
    ends = aes("lower", "y", xend="upper", yend="y", color="series")
    no_effect = geom_vline(xintercept=int(chart.axis.log), linetype="dashed", size=thick(0.6))
    return {
        **({"no-effect": no_effect} if chart.compares else {}),
        "bars": geom_segment(ends, bars, size=thick(0.8)),
        "points": marks.points(data[data["x"].between(*chart.limits)], MARKER * size),
    }


def _dots(
    chart: Chart, strips: Sequence[Strip], table: TextColumns, rows: Scale, size: float
) -> Panel:
    from plotnine import geom_vline

    percents = [
        (name, strip.percents[name], y)
        for name in chart.dots
        for strip, y in zip(strips, table.middles, strict=True)
        if name in strip.percents
    ]
    layers = {
        "zero": geom_vline(xintercept=0, size=thick(0.8)),
        "dots": marks.points(
            pd.DataFrame(percents, columns=["series", "x", "y"]).dropna(), MARKER * size
        ),
    }
    return Panel(layers, Scale("Subjects (%)", (0, 1.06 * chart.most_percent or 1)), rows, False)
