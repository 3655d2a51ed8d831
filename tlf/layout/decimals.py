"""Numbers lined up in a column, with no character added to their text.

An indent puts the units digit of each cell's first number on one line. Among cells of one shape,
such as `9 (5.4)` and `98 (58.7)`, wider spaces then line up the later numbers.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from tlf.layout.metrics import Ruler, is_styled
from tlf.markup import MARKS

# A mock shell writes its digits as x.
_DIGITS = r"(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+|\b(?:x+|X+)\b)"
_WHOLE_PART = re.compile(rf"(?<![.\dxX])[-−+<>≤≥]*{_DIGITS}")
_DIGIT = re.compile(r"\d")
_PROSE = re.compile(r"(?![xX]+\b)[^\W\d]{4}|\n|N ?=")
_FIRST_UNITS = re.compile(rf"[^\w. ]*(?:{_DIGITS}|[A-Z]{{1,3}}(?:/[A-Z])?\b|(?=\.\d))|[-–—.]+$")
_PAD = re.compile(r"(?<=[ (\[/;]) ")
"""A space that stands for a digit, as a template with a width prints it."""


class Placed(NamedTuple):
    indent: float
    """From the left of the column's numbers."""
    stretch: tuple[float, ...]


class Numbers(NamedTuple):
    """The cells of a column that are numbers, or marks such as `NE` that stand for them."""

    placed: dict[str, Placed]
    width: float


def line_up(texts: Iterable[str], ruler: Ruler) -> Numbers:
    shapes: dict[str, dict[str, list[float]]] = defaultdict(dict)
    for text in texts:
        if not _PROSE.search(text) and (first := _FIRST_UNITS.match(text)):
            shapes[text if _PAD.search(text) else _shape(text)][text] = _anchors(
                text, first.end(), ruler
            )
    left = max((at[0] for cells in shapes.values() for at in cells.values()), default=0.0)
    placed, width = {}, 0.0
    for cells in shapes.values():
        steps = {text: [b - a for a, b in pairwise(at)] for text, at in cells.items()}
        widest = [max(step) for step in zip(*steps.values(), strict=True)]
        for text, at in cells.items():
            stretch = tuple(round(w - s, 2) for w, s in zip(widest, steps[text], strict=True))
            if _PAD.search(text):
                stretch = _pads(text, ruler)
            placed[text] = Placed(left - at[0], stretch if any(stretch) else ())
            width = max(width, left - at[0] + ruler.width(text) + sum(stretch))
    return Numbers(placed, width)


def _pads(text: str, ruler: Ruler) -> tuple[float, ...]:
    """What makes each space of padding as wide as a digit."""
    extra = round(ruler.digit - ruler.width(" "), 2)
    return tuple(extra * bool(_PAD.match(text, at)) for at, c in enumerate(text) if c == " ")


def _shape(text: str) -> str:
    """What is left of a cell without its signs, styles and the lengths of its whole numbers."""
    return _DIGIT.sub("0", _WHOLE_PART.sub("0", MARKS.sub("", text) if is_styled(text) else text))


def _anchors(text: str, first: int, ruler: Ruler) -> list[float]:
    """Where the first whole number ends, and then that after each space."""
    ends = [first]
    for space in re.finditer(" ([^ ]*)", text):
        number = _WHOLE_PART.search(text, space.start(1), space.end())
        ends.append(number.end() if number else space.start(1))
    return [ruler.width(text[:end]) for end in ends]
