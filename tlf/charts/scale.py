"""One axis of a chart: its title, limits, ticks and reference lines."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, Self

import numpy as np

from tlf.charts import style
from tlf.charts.axes import Line, ValueAxis
from tlf.results import numbers
from tlf.results.model import Canvas

_MARGIN = 0.07
_MOST_TICKS = 9


@dataclass(frozen=True)
class Scale:
    """What is left unsaid follows from the data and the room."""

    title: str = ""
    limits: Sequence[float] = ()
    ticks: Mapping[float, str] | None = None
    named: bool = False
    """Whether every tick's label must print, wrapped or slanted. Crowded numbers are thinned."""
    log: bool = False
    lines: Sequence[Line] = ()
    dashes: Any = (0, (6, 3))
    """Of the reference lines."""
    of_labels: bool = False
    """Whether the ticks' places mean nothing to a user, who names them by their labels."""
    limited_by: str = ""
    """The key of a figure that fits its marks to the limits, which the frame must then keep."""

    @classmethod
    def of(cls, axis: ValueAxis, **own: Any) -> Self:
        """What the shell asks of the value axis, with the figure's own choices."""
        return cls(axis.title, log=axis.log, lines=axis.lines, **own)

    def holding(self, values: Sequence[float] = ()) -> Self:
        """With its own limits, or else some around the values; widened to reach every line."""
        lines = [line.at for line in self.lines]
        if not self.limits:
            return replace(self, limits=self._around([*values, *lines] or [1]))
        low, high = self.limits
        below, above = self._around([low, high, *lines])
        low = below if min([low, *lines]) < low else low
        return replace(self, limits=(low, above if max([high, *lines]) > high else high))

    def _around(self, values: Sequence[float]) -> tuple[float, float]:
        low, high = (math.log(end) if self.log else end for end in (min(values), max(values)))
        equal = math.isclose(low, high, abs_tol=1e-300)
        margin = _MARGIN * (abs(high) or 1 if equal else high - low)
        low, high = low - margin, high + margin
        return (math.exp(low), math.exp(high)) if self.log else (low, high)

    def holds(self, value: float) -> bool:
        low, high = self.limits
        slack = 1e-9 * (low if self.log else high - low)
        return low - slack <= value <= high + slack

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        low, high, at = (math.log(v) if self.log else v for v in (*self.limits, value))
        return (at - low) / (high - low)

    def labels(self, length: float, canvas: Canvas, across: bool) -> tuple[dict[float, str], bool]:
        """The ticks of an axis so many points long, and whether their labels must slant."""
        size = canvas.font_size
        if self.ticks is None:
            return self._round(min(_MOST_TICKS, int(length / size / (2.6 if across else 2)))), False
        places = [length * self.share(value) for value in self.ticks]
        gaps = [abs(b - a) for a, b in pairwise(places)] or [length]
        if self.named and across:
            labels = {at: style.wrap(t, min(gaps) - 4, canvas) for at, t in self.ticks.items()}
            if all(style.width(text, canvas) <= min(gaps) - 2 for text in labels.values()):
                return labels, False
            return {
                at: style.wrap(t, 18 * canvas.height, canvas) for at, t in self.ticks.items()
            }, True
        rooms = [style.width(text, canvas) if across else size for text in self.ticks.values()]
        if np.allclose(gaps, gaps[0]):
            rooms = [max(rooms, default=0)] * len(rooms)
        shown = range(len(places)) if self.named else apart(places, np.add(rooms, size / 2))
        return {at: t * (i in shown) for i, (at, t) in enumerate(self.ticks.items())}, False

    def _round(self, most: int) -> dict[float, str]:
        from matplotlib.ticker import MaxNLocator

        (low, high), most = self.limits, max(most, 2)
        marks = list(MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high))
        if self.log and high > 4 * low:
            powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            for steps in ((1, 2, 5), (1, 3), (1,)):
                marks = [
                    m for p in powers for step in steps if low <= (m := step * 10.0**p) <= high
                ]
                if len(marks) <= most:
                    break
            marks = marks[:: math.ceil(len(marks) / most) or 1]
        return {m: numbers.shortest(round(float(m), 12)) for m in marks if low <= m <= high}


def apart(places: Sequence[float], rooms: Any) -> list[int]:
    """Which of the texts centred on rising places to print, so that each has its room."""
    shown, taken = [], -math.inf
    for at, (place, room) in enumerate(zip(places, rooms, strict=True)):
        if place - room / 2 >= taken:
            shown.append(at)
            taken = place + room / 2
    return shown
