"""Text over and under a panel: numbers of subjects, a key, and what each side means."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tlf.charts import style
from tlf.charts.panel import Annotation, Placed, Room
from tlf.charts.scale import apart
from tlf.results.model import Canvas


@dataclass(frozen=True)
class Counts(Annotation):
    """A line for each arm under the x axis, with its n at each place."""

    heading: str
    places: Sequence[float]
    counts: Sequence[tuple[str, Sequence[int | None]]]

    def _names(self, canvas: Canvas) -> list[str]:
        return [style.wrap(name, 0.22 * 72 * canvas.width, canvas) for name, _ in self.counts]

    def room(self, canvas: Canvas) -> Room:
        names, size = self._names(canvas), canvas.font_size
        left = max((style.width(name, canvas) + size for name in names), default=0)
        return Room(left, below=sum(style.height(name, canvas) for name in names) + 1.6 * size)

    def write(self, panel: Placed) -> None:
        canvas = panel.canvas
        inside = [at for at, place in enumerate(self.places) if panel.x.holds(place)]
        most = max((n or 0 for _, counts in self.counts for n in counts), default=0)
        room = style.width(str(most), canvas) + 0.3 * canvas.font_size
        places = {at: panel.across(self.places[at]) for at in inside}
        shown = [inside[at] for at in apart([*places.values()], [room] * len(inside))]
        if panel.x.of_labels and (canvas.style.x.ticks or canvas.style.x.step):
            inside = [at for at in inside if self.places[at] in (panel.x.ticks or ())]
            shown = [inside[n] for n in apart([places[at] for at in inside], [room] * len(inside))]
        elif any(np.isclose(self.places, at).sum() == 0 for at in panel.x.ticks or ()):
            canvas.drawn.warnings.append(
                "Some ticks of `x` under `page.figure` have no numbers of subjects under them. "
                "Set the times of those numbers with `every`."
            )
        panel.write(0, panel.foot, self.heading, ha="left", va="top", fontweight="bold")
        top = panel.foot - 1.3 * canvas.font_size
        for name, (_, counts) in zip(self._names(canvas), self.counts, strict=True):
            y, top = top - style.height(name, canvas) / 2, top - style.height(name, canvas)
            panel.write(0, y, name, ha="left")
            for at in shown:
                panel.write(places[at], y, str(counts[at] or 0), result=True)


@dataclass(frozen=True)
class KeyTable(Annotation):
    """Each series' line, name and numbers, over the panel, where no curve can cross them."""

    heads: Sequence[str]
    facts: Mapping[str, Sequence[str]]
    remarks: Sequence[str]
    is_key: bool = True

    def give_up_key(self) -> tuple[Annotation, Sequence[str]]:
        return replace(self, facts=self.facts if self.heads else {}, is_key=False), [*self.facts]

    def _rows(self, canvas: Canvas) -> list[tuple[list[str], float]]:
        """The texts of each, and its height."""
        size = canvas.font_size
        room = (72 * canvas.width - 5 * size) / (len(self.heads) + 1) - size
        rows = [["", *self.heads]] if self.heads else []
        rows += [[name, *facts] for name, facts in self.facts.items()]
        rows = [[style.wrap(text, room, canvas) for text in row] for row in rows]
        return [(row, 1.04 * max(style.height(text, canvas) for text in row)) for row in rows]

    def room(self, canvas: Canvas) -> Room:
        remarks = (1.35 * len(self.remarks) + 0.5) * canvas.font_size
        return Room(above=sum(height for _, height in self._rows(canvas)) + remarks)

    def write(self, panel: Placed) -> None:
        canvas, rows = panel.canvas, self._rows(panel.canvas)
        top = self._write_rows(panel, rows) if rows else 72 * canvas.height
        for at, remark in enumerate(self.remarks):
            y = top - (0.7 + 1.35 * at) * canvas.font_size
            panel.write(72 * canvas.width / 2, y, style.lettered(remark))

    def _write_rows(self, panel: Placed, rows: list[tuple[list[str], float]]) -> float:
        """Returns the height at which they end."""
        canvas = panel.canvas
        size, wide, top = canvas.font_size, 72 * canvas.width, 72 * canvas.height
        widths = np.max([[style.width(text, canvas) for text in row] for row, _ in rows], axis=0)
        gap = min(2.5 * size, (wide - 5 * size - widths.sum()) / len(widths))
        left = (wide - widths.sum() - gap * (len(widths) - 1) + 4 * size) / 2
        centres = left + np.cumsum(widths + gap) - gap - widths / 2
        names = [None] * bool(self.heads) + list(self.facts)
        for name, (row, height) in zip(names, rows, strict=True):
            y, top = top - height / 2, top - height
            panel.write(left, y, row[0], ha="left")
            for text, centre in zip(row[1:], centres[1:], strict=True):
                panel.write(centre, y, text)
            if name is not None and self.is_key:
                look, ends = panel.styles[name], [left - 4 * size, left - 0.7 * size]
                panel.rule(ends, [y, y], color=look.color, ls=look.linetype, lw=look.width)
        return top


@dataclass(frozen=True)
class Sides(Annotation):
    """What lies to the left and the right of a value, moved along where the page ends."""

    at: float
    left: str
    right: str

    def room(self, canvas: Canvas) -> Room:
        return Room(below=1.4 * canvas.font_size)

    def write(self, panel: Placed) -> None:
        canvas, size = panel.canvas, panel.canvas.font_size
        left, right = style.lettered(f"← {self.left}"), style.lettered(f"{self.right} →")
        x = max(panel.across(self.at), style.width(left, canvas) + size)
        x = min(x, 72 * canvas.width - style.width(right, canvas) - size)
        panel.write(x - size / 2, panel.foot - size, left, ha="right", va="baseline")
        panel.write(x + size / 2, panel.foot - size, right, ha="left", va="baseline")
