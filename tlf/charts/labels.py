"""What is placed inside a panel by its size on the page: labels, cells' texts and arrowheads."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from tlf.charts import style
from tlf.charts.panel import Annotation, Placed, Room
from tlf.results.model import Canvas

_SMALLEST_TYPE = 5
_AROUND = [
    (side * reach, rise * reach) for reach in (1, 2.5, 4) for rise in (0, 1, -1) for side in (1, -1)
]


@dataclass(frozen=True)
class Corners(Annotation):
    """A text in each corner, by names such as `upper_right`."""

    texts: Mapping[str, str]

    def write(self, panel: Placed) -> None:
        for corner, text in self.texts.items():
            top, right = corner.startswith("upper"), corner.endswith("right")
            x = panel.left + panel.width * (0.992 if right else 0.008)
            y = panel.bottom + panel.height * (0.985 if top else 0.015)
            ha, va = "right" if right else "left", "top" if top else "bottom"
            panel.write(x, y, style.lettered(text), result=True, ha=ha, va=va)


@dataclass(frozen=True)
class PointLabels(Annotation):
    """Each label beside its point, where it covers least of the other points and labels."""

    points: Sequence[tuple[float, float, str]]

    def write(self, panel: Placed) -> None:
        from matplotlib.transforms import Bbox

        points = [p for p in self.points if panel.x.holds(p[0]) and panel.y.holds(p[1])]
        if not points:
            return
        size = panel.canvas.font_size
        inside = Bbox.from_bounds(panel.left, panel.bottom, panel.width, panel.height)
        spots = np.array([(panel.across(x), panel.up(y)) for x, y, _ in points])
        taken = [Bbox([spot - 3, spot + 3]) for spot in spots]
        taken += [
            t.get_window_extent().transformed(panel.points.inverted()) for t in panel.axes.texts
        ]
        for (x, y), point in zip(spots, points, strict=True):
            label = style.lettered(point[2])
            wide = style.width(label, panel.canvas, size)
            boxes = [
                Bbox.from_bounds(x + 5 * dx - wide * (dx < 0), y + size * (dy - 0.5), wide, size)
                for dx, dy in _AROUND
            ]
            costs = [
                b.count_overlaps(taken) - 10 * inside.count_contains(b.corners()) for b in boxes
            ]
            best = int(np.argmin(costs))
            taken.append(boxes[best])
            dx, dy = _AROUND[best]
            ha = "left" if dx > 0 else "right"
            panel.write(x + 5 * dx, y + size * dy, label, result=True, ha=ha, fontsize=size)
            if abs(dx) > 1:
                panel.rule([x, x + 5 * dx], [y, y + size * dy], linewidth=0.4)


@dataclass(frozen=True)
class CellTexts(Annotation):
    """The text of each tile of a grid, by y and then x, if it can be read."""

    texts: Sequence[Sequence[str]]
    avoid: tuple[float, float]
    """A marker for which a text stands aside."""

    def room(self, canvas: Canvas) -> Room:
        return Room(right=canvas.font_size)

    def write(self, panel: Placed) -> None:
        canvas, texts = panel.canvas, {text for row in self.texts for text in row}
        wide, high = panel.across(1) - panel.across(0), panel.up(1) - panel.up(0)
        ems = max(style.width(text, canvas, 1) for text in texts)
        lines = 1 + max(text.count("\n") for text in texts)
        size = min(canvas.font_size, 0.92 * wide / ems, 0.88 * high / lines)
        canvas.drawn.remedy = "Draw a grid of fewer values"
        if size < _SMALLEST_TYPE:
            return
        for up, row in enumerate(self.texts):
            for across, text in enumerate(row):
                if not (panel.x.holds(across) and panel.y.holds(up)):
                    continue
                x, y = panel.across(across), panel.up(up)
                right, above = x - panel.across(self.avoid[0]), y - panel.up(self.avoid[1])
                beside, over = style.width(text, canvas, size) / 2 + 4, 0.55 * lines * size + 3
                if abs(right) < beside and abs(above) < over:
                    if lines > 1:
                        x += np.copysign(beside, right) - right
                    else:
                        y += np.copysign(over, above) - above
                panel.write(x, y, text, result=True, fontsize=size, gid="cells")


@dataclass(frozen=True)
class Arrowheads(Annotation):
    """One at the panel's side for each series, x and y whose x lies beyond it."""

    ends: Sequence[tuple[str, float, float]]

    def write(self, panel: Placed) -> None:
        from matplotlib.path import Path

        low, high = panel.x.limits
        for series, x, y in self.ends:
            if x < low or x > high:
                back = 1 if x < low else -1
                panel.axes.plot(
                    low if x < low else high,
                    y,
                    marker=Path([(back, 0.5), (0, 0), (back, -0.5)]),
                    fillstyle="none",  # a filled one would pass for an arm's triangle
                    color=panel.styles[series].color,
                    markersize=2 * style.MARKER * panel.canvas.font_size,
                    markeredgewidth=0.8,
                    clip_on=False,
                    gid="arrows",
                    label=series,
                )
