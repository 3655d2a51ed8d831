"""A grid of p-values as shaded cells, with a line where the conclusion changes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tlf.charts import frame, marks
from tlf.charts.labels import CellTexts
from tlf.charts.panel import Panel
from tlf.charts.scale import Scale
from tlf.charts.style import MARKER, Style, thick
from tlf.results.model import Canvas

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Black type can be read on each. The lighter, the stronger the evidence of the primary result.
_GREYS = ("#FFFFFF", "#E4E4E4", "#B4B4B4", "#8C8C8C")
_UNTESTED = "Not tested"
_TIPPING = "Tipping boundary"
_BOUNDARY = Style(linetype="solid", width=2.2)
_ANCHOR = Style(shape="D")


@dataclass(frozen=True)
class Axis:
    """The assumptions about one arm's missing outcomes."""

    title: str
    values: Sequence[float]
    labels: Sequence[str]
    anchor: float
    """The value that the observed outcomes suggest."""

    @property
    def place(self) -> float:
        """The anchor's among the cells; NaN if it lies outside them."""
        order = np.argsort(self.values)
        return float(np.interp(self.anchor, np.take(self.values, order), order, np.nan, np.nan))

    @property
    def scale(self) -> Scale:
        return Scale(
            self.title, (-0.5, len(self.labels) - 0.5), dict(enumerate(self.labels)), of_labels=True
        )


@dataclass(frozen=True)
class HeatMap:
    """Arrays are by the arm's assumption, then the reference's."""

    up: Axis
    across: Axis
    texts: Sequence[Sequence[str]]
    shades: NDArray[np.intp]
    """Positions in `legend`; −1 where there is no test."""
    legend: Sequence[str]
    tipped: NDArray[np.bool_]
    anchor: str


def draw(chart: HeatMap, canvas: Canvas) -> "Figure":
    from plotnine import aes, geom_segment, geom_tile

    y, x = np.indices(chart.shades.shape).reshape(2, -1)
    shades = np.take([*chart.legend, _UNTESTED], chart.shades.ravel())
    tiles = pd.DataFrame({"x": x, "y": y, "series": shades})
    place = chart.across.place, chart.up.place
    anchor, edges = pd.DataFrame([place], columns=["x", "y"]).dropna(), _boundary(chart.tipped)
    layers = {
        "tiles": geom_tile(aes("x", "y", fill="series"), tiles, color="#CCCCCC", size=thick(0.3)),
        "boundary": geom_segment(
            aes("x", "y", xend="xend", yend="yend", color="series", linetype="series"),
            edges.assign(series=_TIPPING),
            size=thick(_BOUNDARY.width),
            lineend="projecting",
        ),
        "anchor": marks.points(anchor.assign(series=chart.anchor), MARKER * canvas.font_size),
    }
    greys = zip(chart.legend, _GREYS, strict=False)
    key = {label: Style(fill=grey) for label, grey in greys if label in shades}
    key |= {_TIPPING: _BOUNDARY} if len(edges) else {}
    key |= {chart.anchor: _ANCHOR} if len(anchor) else {}
    return frame.draw(
        canvas,
        Panel(layers, chart.across.scale, chart.up.scale),
        styles=key | {_UNTESTED: Style()},
        legend=[*key],
        annotations=[CellTexts(chart.texts, place)],
    )


def _boundary(tipped: NDArray[np.bool_]) -> pd.DataFrame:
    """Each edge between a tipped cell and another."""
    over, beside = np.argwhere(np.diff(tipped, axis=0)), np.argwhere(np.diff(tipped, axis=1))
    starts = [(x - 0.5, y + 0.5) for y, x in over] + [(x + 0.5, y - 0.5) for y, x in beside]
    ends = [(x + 0.5, y + 0.5) for y, x in (*over, *beside)]
    edges = np.reshape([starts, ends], (2, -1, 2))
    return pd.DataFrame(np.hstack(list(edges)), columns=["x", "y", "xend", "yend"])
