"""The legend: its place, the room that it takes there, and its drawing."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from tlf.charts import style
from tlf.charts.panel import Placed
from tlf.charts.style import Style
from tlf.results.model import Canvas

_HANDLE = 5.5
"""In ems, with the space around it."""


@dataclass(frozen=True)
class Legend:
    """`canvas` is the whole figure's."""

    names: Sequence[str]
    place: str
    canvas: Canvas

    @property
    def _texts(self) -> list[str]:
        if self.place == "right":
            room = 0.2 * 72 * self.canvas.width
            return [style.wrap(name, room, self.canvas) for name in self.names]
        return [style.lettered(name) for name in self.names]

    @property
    def _width(self) -> float:
        widest = max(style.width(text, self.canvas) for text in self._texts)
        return widest + _HANDLE * self.canvas.font_size

    @property
    def _lines(self) -> int:
        if self.place not in ("top", "bottom"):
            return len(self.names)
        return math.ceil(len(self.names) / max(1, 72 * self.canvas.width // self._width))

    def room(self, side: str) -> float:
        """What it takes from the `top`, `bottom` or `right`, in points."""
        if not self.names or side != self.place:
            return 0
        return self._width if side == "right" else (1.5 * self._lines + 0.6) * self.canvas.font_size

    def write(self, panel: Placed, foot: float) -> None:
        """`foot` is where the text under the panel ends."""
        if not self.names or self.place == "none":
            return
        size, wide, high = self.canvas.font_size, 72 * self.canvas.width, 72 * self.canvas.height
        left, right = panel.left + size / 2, panel.left + panel.width - size / 2
        bottom, top = panel.bottom + size / 2, panel.bottom + panel.height - size / 2
        corner, x, y = {
            "bottom": ("lower center", wide / 2, max(foot - self.room("bottom"), 0)),
            "top": ("upper center", wide / 2, high),
            "right": ("center right", wide, (bottom + top) / 2),
            "top-left": ("upper left", left, top),
            "top-right": ("upper right", right, top),
            "bottom-left": ("lower left", left, bottom),
            "bottom-right": ("lower right", right, bottom),
        }[self.place]
        look: dict[str, Any] = {"loc": corner, "bbox_to_anchor": (x / wide, y / high)}
        panel.axes.figure.legend(
            [_handle(panel.styles[name], size) for name in self.names],
            self._texts,
            ncols=math.ceil(len(self.names) / self._lines),
            frameon=False,
            borderaxespad=0,
            handlelength=2.6,
            prop={"family": list(self.canvas.fonts), "size": size},
            **look,
        )


def _handle(look: Style, size: float) -> Any:
    from matplotlib.lines import Line2D
    from matplotlib.patches import Patch

    if not (look.shape or look.linetype):
        return Patch(facecolor=look.fill, edgecolor=look.color, hatch=look.hatch, linewidth=0.6)
    marker: dict[str, Any] = {"marker": look.shape, "mfc": look.fill, "ms": style.MARKER * size}
    return Line2D(
        [], [], lw=look.width, ls=look.linetype, color=look.color, mew=style.EDGE, **marker
    )
