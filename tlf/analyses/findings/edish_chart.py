"""The drawing of an eDISH plot."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import pandas as pd

from tlf.analyses.findings.edish_options import CORNERS, Axis, Edish
from tlf.charts import frame, marks
from tlf.charts.axes import Line
from tlf.charts.chosen_axes import chosen_scale
from tlf.charts.labels import Corners, PointLabels
from tlf.charts.panel import Panel
from tlf.charts.scale import Scale
from tlf.charts.style import arm_style, dot
from tlf.problems import counted
from tlf.results import numbers
from tlf.results.model import Canvas

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def draw(points: pd.DataFrame, looks: dict[str, int], options: Edish, canvas: Canvas) -> "Figure":
    from plotnine import aes, geom_point

    x, y = _scale(points["x"], options.x), _scale(points["y"], options.y)
    shown = points.assign(
        series=points["arm"],
        x=_on_axis(points["x"], x, "x", canvas),
        y=_on_axis(points["y"], y, "y", canvas),
    )
    layers = {
        "points": marks.points(shown[shown["series"].isin(looks)], 3.9),
        "circles": geom_point(aes("x", "y"), shown[shown["circled"]], fill="none", **dot(9.5)),
    }
    counts = {corner: int((points["corner"] == corner).sum()) for corner in CORNERS}
    cases = shown[shown["corner"].isin(options.label_cases)]
    texts = [
        Corners({c: f"{options.quadrants[c]}: {counted(n, 'subject')}" for c, n in counts.items()}),
        PointLabels(list(zip(cases["x"], cases["y"], cases["id"], strict=True))),
    ]
    # An open marker must not hide the points behind it.
    styles = {
        name: arm_style(at) if at else replace(arm_style(at), fill="none")
        for name, at in looks.items()
    }
    return frame.draw(
        canvas, Panel(layers, x, y), styles=styles, legend=[*looks], annotations=texts
    )


def _on_axis(values: pd.Series, scale: Scale, axis: str, canvas: Canvas) -> pd.Series:
    """Zero and below are drawn at the start of the axis, wherever that is."""
    return values.mask(values <= 0, chosen_scale(scale, axis, canvas).limits[0])


def _scale(values: pd.Series, axis: Axis) -> Scale:
    """The axis limits include every point, and leave room for the text in the corners."""
    positive = values[values > 0]
    low, high = min([axis.line / 20, *positive]), max([axis.line * 5, *positive])
    spread = (high / low) ** 0.08
    low, high = low / spread, high * spread
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    rounds = [
        step * 10.0**power for power in powers for step in (1, 5) if len(powers) < 7 or step == 1
    ]
    apart = [mark for mark in rounds if abs(math.log(mark / axis.line)) > 0.3]
    ticks = {m: numbers.shortest(m) for m in sorted([*apart, axis.line]) if low <= m <= high}
    return Scale(axis.title, (low, high), ticks, named=True, log=True, lines=[Line(at=axis.line)])
