"""A panel's layers, built and drawn by plotnine on axes that the frame places.

`ggplot.draw` would also copy the plot, open a pyplot window, apply a theme and lay the page out at
each save, which takes several times as long as the marks do. So only its first steps are run here,
and they are private to plotnine: check this module when its version changes.
"""

import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from tlf.charts import style
from tlf.charts.panel import Panel, Placed
from tlf.charts.scale import Scale
from tlf.charts.style import Style

_STYLED = ("color", "fill", "shape", "linetype")
_PLACES = ("x", "xend", "xmin", "xmax")
_HEIGHTS = {"y": False, "yend": False, "ymin": True, "ymax": True}
"""The columns that place a mark on the y axis, and whether each is an end of a range."""


def points(data: pd.DataFrame, diameter: float) -> Any:
    """The layer of markers at `x` and `y`, each in the style of its `series`."""
    from plotnine import aes, geom_point

    look = aes("x", "y", color="series", fill="series", shape="series")
    return geom_point(look, data, **style.dot(diameter))


class Marks:
    """Positions stay in the data's units: a logarithmic axis is matplotlib's."""

    def __init__(self, panel: Panel, styles: Mapping[str, Style]) -> None:
        import plotnine as p9

        layers = {}
        for name, scale, geom in (("x", panel.x, p9.geom_vline), ("y", panel.y, p9.geom_hline)):
            if scale.lines:
                look = {"color": style.GREY, "linetype": scale.dashes, "size": style.thick(0.6)}
                places = {f"{name}intercept": [line.at for line in scale.lines]}
                layers[f"{name}-lines"] = geom(**places, **look)
        layers |= {gid: layer for gid, layer in panel.layers.items() if len(layer.data)}
        self._gids, self._plot = list(layers), p9.ggplot()
        for layer in layers.values():
            if "series" in layer.data:
                layer.mapping["series"] = "series"
            self._plot += layer
        self._plot += [p9.scale_x_continuous(breaks=False), p9.scale_y_continuous(breaks=False)]
        for name in _STYLED:
            if any(layer.mapping.get(name) == "series" for layer in layers.values()):
                values = {series: getattr(own, name) for series, own in styles.items()}
                self._plot += getattr(p9, f"scale_{name}_manual")(values=values)
        self._plot._build()
        heights = self._above_zero() if panel.y.log else self._span("y")
        self.x, self.y = panel.x.holding(self._span("x")), panel.y.holding(heights)

    def limit(self, x: Scale, y: Scale) -> bool:
        """Takes these axes, and says whether they cut off a mark that its own would show."""
        is_cut = any(
            own.holds(value) and not new.holds(value)
            for own, new, names in ((self.x, x, _PLACES), (self.y, y, _HEIGHTS))
            if own.limits != new.limits
            for layer in self._plot.layers
            for name in names
            if name in layer.data
            for value in layer.data[name]
        )
        self.x, self.y = x, y
        return is_cut

    def _above_zero(self) -> list[float]:
        """The heights that a logarithmic axis can show."""
        columns = (
            layer.data[n] for layer in self._plot.layers for n in _HEIGHTS if n in layer.data
        )
        return [value for column in columns for value in column if 0 < value < np.inf]

    def _on_log_axis(self, data: pd.DataFrame) -> pd.DataFrame:
        """A mark at zero or below is left off, and a range that reaches there runs off the foot."""
        below = self.y.limits[0] / 2
        return data.assign(
            **{
                name: data[name].mask(data[name] <= 0, below if ends_range else np.nan)
                for name, ends_range in _HEIGHTS.items()
                if name in data
            }
        )

    def _span(self, name: str) -> list[float]:
        (scale,) = getattr(self._plot.layout, f"panel_scales_{name}")
        return [] if scale.is_empty() else [end for end in scale.final_limits if np.isfinite(end)]

    def draw(self, panel: Placed) -> None:
        """Each artist gets its layer's `gid`, and its series as its label."""
        import plotnine as p9

        layout, axes = self._plot.layout, panel.axes
        coord = p9.coord_cartesian(tuple(self.x.limits), tuple(self.y.limits), expand=False)
        layout.setup_panel_params(coord)
        layout.axs = [axes]
        for gid, layer in zip(self._gids, self._plot.layers, strict=False):
            data, whole = layer.data, isinstance(layer.geom, p9.geom_point)
            if self.y.log:
                data = self._on_log_axis(data)
            if whole:  # a marker on the panel's edge is not cut in half
                data = data[data["x"].between(*self.x.limits) & data["y"].between(*self.y.limits)]
            parts = data.groupby("series", sort=False) if "series" in data else [("", data)]
            for series, part in parts:
                before = set(axes.get_children())
                with warnings.catch_warnings():
                    warnings.filterwarnings("ignore", "geom_path: Each group consist of only one")
                    layer.geom.draw_layer(part.reset_index(drop=True), layout, coord)
                look: dict[str, Any] = {"gid": gid, "label": series, "clip_on": not whole}
                if layer.mapping.get("fill") == "series" and panel.styles[series].hatch:
                    look["hatch"] = panel.styles[series].hatch
                for artist in set(axes.get_children()) - before:
                    artist.set(**look)
