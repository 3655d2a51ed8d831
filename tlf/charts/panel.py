"""A panel of data marks, its place on the page, and what may be written in and around it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from tlf.charts import style
from tlf.charts.scale import Scale
from tlf.charts.style import Style
from tlf.results.model import Canvas

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.lines import Line2D
    from matplotlib.transforms import Transform

_OVER_MARKS = 100


@dataclass(frozen=True)
class Panel:
    """plotnine layers between two axes."""

    layers: Mapping[str, Any]
    """From the back to the front, each under the `gid` that its marks get. The column `series` of
    a layer's data names each row's style."""
    x: Scale
    y: Scale
    boxed: bool = True
    """Otherwise it has no border and no y axis, and stands among the rows of a table."""


@dataclass(frozen=True)
class Placed:
    """A panel on its page. Places are in points, from the page's lower left corner."""

    axes: "Axes"
    canvas: Canvas
    styles: Mapping[str, Style]
    x: Scale
    y: Scale
    left: float
    bottom: float
    width: float
    height: float
    foot: float
    """Where the x axis's labels and title end."""

    def across(self, x: float) -> float:
        return self.left + self.width * self.x.share(x)

    def up(self, y: float) -> float:
        return self.bottom + self.height * self.y.share(y)

    @property
    def points(self) -> "Transform":
        from matplotlib.transforms import Affine2D

        return Affine2D().scale(1 / 72) + self.axes.figure.dpi_scale_trans

    def write(self, x: float, y: float, text: str, result: bool = False, **look: Any) -> None:
        """The text is already `lettered`. A mock shell masks the numbers in a `result`."""
        look = {"ha": "center", "va": "center", **style.font(self.canvas), **look}
        owner = self.axes if result else self.axes.figure
        owner.text(x, y, text, transform=self.points, zorder=_OVER_MARKS, **look)

    def rule(self, xs: list[float], ys: list[float], **look: Any) -> "Line2D":
        from matplotlib.lines import Line2D

        line = Line2D(xs, ys, transform=self.points, **{"color": "black", **look})
        self.axes.figure.add_artist(line)
        return line


class Room(NamedTuple):
    """In points: from the page's left, right and top edges, and under the x axis's title."""

    left: float = 0
    right: float = 0
    above: float = 0
    below: float = 0


class Annotation:
    """What the grammar cannot draw, in a chart's last panel or in a band beside it."""

    def room(self, canvas: Canvas) -> Room:
        return Room()

    def give_up_key(self) -> tuple["Annotation", Sequence[str]]:
        """Itself for a figure with a legend elsewhere, and the series that it was the key to."""
        return self, ()

    def write(self, panel: Placed) -> None:
        raise NotImplementedError
