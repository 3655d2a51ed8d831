"""The drawing of a dose-response curve."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tlf.charts import frame
from tlf.charts.axes import ValueAxis
from tlf.charts.panel import Panel
from tlf.charts.scale import Scale
from tlf.charts.style import COLOURS, EDGE, GREY, MARKER, Style, arm_style, dot, thick
from tlf.results import numbers
from tlf.results.model import Canvas
from tlf.stats.design import Floats
from tlf.stats.estimate import Estimate

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CURVE = Style(COLOURS[1], linetype="solid", width=1.2)
_BAND = Style("none", f"{COLOURS[1]}2A")
_MARK = Style(GREY, linetype="dashed", width=EDGE)


@dataclass(frozen=True)
class Chart:
    points: dict[str, dict[float, Estimate]]
    """By series and dose."""
    doses: Floats
    curve: list[Estimate]
    """At `doses`; empty if there is none."""
    model: str
    level: str
    marks: dict[str, float]
    """Doses to rule, by label."""
    axis: ValueAxis
    dose_title: str

    @property
    def values(self) -> list[float]:
        """The values that the axis must include."""
        points = [point for series in self.points.values() for point in series.values()]
        values = [v for p in points for v in (p.value, p.lower, p.upper)]
        return [v for v in (*values, *(p.value for p in self.curve)) if np.isfinite(v)]

    @property
    def band(self) -> list[float]:
        return [v for p in self.curve for v in (p.lower, p.upper) if np.isfinite(v)]

    @property
    def limits(self) -> tuple[float, float]:
        """Between doses the band of a steep curve can be so wide that it would hide the rest."""
        low, high = min(self.values), max(self.values)
        room = (high - low) / 2 or 1
        low = max(min([low, *self.band]), low - room)
        high = min(max([high, *self.band]), high + room)
        low, high = Scale.of(self.axis, limits=(low - room / 10, high + room / 10)).holding().limits
        return low, high

    @property
    def cuts_band(self) -> bool:
        band = self.band
        return bool(band) and (min(band) < self.limits[0] or max(band) > self.limits[1])


def draw(chart: Chart, canvas: Canvas) -> "Figure":
    from plotnine import aes, geom_errorbar, geom_line, geom_point, geom_ribbon, geom_vline

    points = _data([(name, *point) for name, own in chart.points.items() for point in own.items()])
    fitted, band = f"Fitted curve: {chart.model}", f"{chart.level} confidence band"
    curve = _data([(fitted, *point) for point in zip(chart.doses, chart.curve, strict=False)])
    marks = pd.DataFrame(chart.marks.items(), columns=["series", "x"])
    lowest, span = chart.doses[0], np.ptp(chart.doses)
    ends = {"x": "x", "ymin": "lower", "ymax": "upper"}
    line = {"color": "series", "linetype": "series"}
    around = curve.assign(series=band) if chart.band else curve[:0]
    layers = {
        "bands": geom_ribbon(aes(**ends, fill="series"), around, outline_type="full"),
        "doses": geom_vline(aes(xintercept="x", **line), marks, size=thick(_MARK.width)),
        "lines": geom_line(aes("x", "y", **line), curve, size=thick(_CURVE.width)),
        "bars": geom_errorbar(
            aes(**ends, color="series"), points.dropna(), width=0.009 * span, size=thick(EDGE)
        ),
        "points": geom_point(
            aes("x", "y", color="series", fill="series", shape="series"),
            points,
            **dot(MARKER * canvas.font_size),
        ),
    }
    styles = {
        name: replace(arm_style(int(len(own) == 1)), color=COLOURS[0])
        for name, own in chart.points.items()
    }
    styles |= {fitted: _CURVE} if chart.curve else {}
    styles |= {band: _BAND} if chart.band else {}
    styles |= dict.fromkeys(chart.marks, _MARK)
    ticks = {dose: numbers.shortest(dose) for dose in sorted(points["x"])}
    doses = Scale(chart.dose_title, (lowest - 0.03 * span, lowest + 1.03 * span), ticks)
    panel = Panel(layers, doses, Scale.of(chart.axis, limits=chart.limits))
    return frame.draw(canvas, panel, styles=styles, legend=[*styles])


def _data(estimates: list[tuple[str, float, Estimate]]) -> pd.DataFrame:
    rows = [(name, float(dose), e.value, e.lower, e.upper) for name, dose, e in estimates]
    data = pd.DataFrame(rows, columns=["series", "x", "y", "lower", "upper"])
    return data.replace([-np.inf, np.inf], np.nan)
