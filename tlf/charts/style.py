"""The look that all figures share: the page's type, and arms that can be told apart in grey."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any

from tlf.markup import SUP, SUP_END, Given, plain
from tlf.results.model import Canvas, Drawing, Key

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# Shapes and lines alone tell the arms apart; the colours also differ in lightness.
SHAPES = ("o", "^", "s", "D", "v", "P", "X", "*")
LINES = (
    *("dashed", "solid", "dotted", "dashdot"),
    *((0, dashes) for dashes in ((8, 2), (5, 1, 1, 1, 1, 1), (1, 4), (8, 2, 3, 2))),
)
COLOURS = ("#000000", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#56B4E9", "#E69F00", "#777777")
GREY = "#555555"
_TINTS = ("#FFFFFF", "#9ECAE9", "#E08A4A", "#DDDDDD", "#8FD3BF", "#E5BCD3")
_HATCHES = ("", "", "", "////", "....", "\\\\\\\\", "xxxx")

LEADING = 1.2
MARKER = 0.55
"""A marker's diameter, as a share of the type's size."""
EDGE = 0.7
"""In points, of markers and error bars."""
_PLOTNINE_UNIT = math.sqrt(math.pi)


@dataclass(frozen=True)
class Style:
    """How a series is drawn. With neither a shape nor a line, its key is a filled box."""

    color: str = "#000000"
    fill: str = "#FFFFFF"
    shape: str = ""
    linetype: Any = ""
    hatch: str = ""
    width: float = 1
    """Of the line in its key, in points."""
    look: int | None = field(default=None, compare=False)
    """The look that it was made from, by which a list in `page.figure` finds it."""


def arm_style(look: int, points: bool = True, line: bool = False) -> Style:
    """For an arm's points, its line, or both."""
    colour = COLOURS[look % len(COLOURS)]
    shape, dashes = SHAPES[look % len(SHAPES)], LINES[look % len(LINES)]
    return Style(
        colour, colour if look else "#FFFFFF", shape * points, dashes if line else "", look=look
    )


def area_style(look: int) -> Style:
    """For an arm's boxes or bars."""
    return Style(fill=_TINTS[look % len(_TINTS)], hatch=_HATCHES[look % len(_HATCHES)], look=look)


def thick(points: float) -> float:
    """plotnine's `size` for a line so many points wide."""
    return points / _PLOTNINE_UNIT


def dot(diameter: float, edge: float = EDGE) -> dict[str, float]:
    """plotnine's keys for a marker of these measures in points."""
    return {"size": thick(diameter - edge), "stroke": thick(edge)}


def lettered(text: str) -> str:
    """Styled text as a chart can draw it: plain, but for the superscripts that every font has."""
    for digit, raised in zip("123", "¹²³", strict=True):
        text = text.replace(f"{SUP}{digit}{SUP_END}", raised)
    return plain(text)


def font(canvas: Canvas, size: float | None = None) -> dict[str, Any]:
    """matplotlib's keys for text in the page's type."""
    size = size or canvas.font_size
    return {"fontsize": size, "fontfamily": list(canvas.fonts), "linespacing": 1.1}


@lru_cache(maxsize=4096)
def _ems(line: str, fonts: tuple[str, ...]) -> float:
    from matplotlib.font_manager import FontProperties
    from matplotlib.textpath import text_to_path

    face = FontProperties(family=list(fonts), size=1)
    return float(text_to_path.get_text_width_height_descent(line, face, ismath=False)[0])


def width(text: str, canvas: Canvas, size: float | None = None) -> float:
    """Of its longest line, in points."""
    lines = canvas.say(text).split("\n")
    return max(_ems(line, canvas.fonts) for line in lines) * (size or canvas.font_size)


def height(text: str, canvas: Canvas) -> float:
    """Of all its lines, in points."""
    return LEADING * canvas.font_size * (text.count("\n") + 1)


def wrap(text: str, room: float, canvas: Canvas) -> str:
    """Broken between words, so that each line fits `room` points unless one word does not."""
    lines: list[str] = []
    for given in map(lettered, canvas.say(text).split("\n")):
        for at, word in enumerate(re.split(r" (?!CI\b)", given)):
            if at and _ems(f"{lines[-1]} {word}", canvas.fonts) * canvas.font_size <= room:
                lines[-1] += f" {word}"
            else:
                lines.append(word)
    return canvas.say(Given("\n".join(lines)))


def nothing(text: str, key: Key = ()) -> Drawing:
    """The page of a figure that has nothing to draw."""
    return Drawing(partial(_notice, text), text, key, is_blank=True)


def _notice(text: str, canvas: Canvas) -> "Figure":
    """A line of text in place of a chart, so that a page with nothing to draw is not lost."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(canvas.width, canvas.height))
    figure.text(0.5, 0.9, text, ha="center", **font(canvas))
    return figure
