"""Cell templates such as `{n} ({pct:.1f})`, and the statistics that they can name."""

import re
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from tlf.markup import from_tags
from tlf.problems import suggest
from tlf.spec.limits import LONGEST_TEMPLATE
from tlf.spec.names import Written
from tlf.spec.statistics import STATISTICS

_FORMAT = re.compile(r"([1-9]\d?)?(d|\.(\d)f|\.([1-9])g)?")


class _Figures(int):
    """Significant figures, in place of decimals."""


class Piece(NamedTuple):
    """Literal text, then a statistic (or none) with the decimals that the template gives it."""

    before: str
    statistic: str | None
    decimals: int | None
    width: int = 0
    """Spaces before a shorter number fill it to so many characters."""

    @property
    def significant(self) -> int:
        return int(self.decimals) if isinstance(self.decimals, _Figures) else 0


@lru_cache(maxsize=1024)
def pieces(template: str) -> tuple[Piece, ...]:
    """The template taken apart; raises `ValueError` if it is malformed."""
    try:
        parsed = list(Formatter().parse(template))
    except ValueError:
        raise ValueError(
            f"The braces of the template `{template}` do not pair. Double a brace to print it."
        ) from None
    found = []
    for before, name, spec, conversion in parsed:
        form = _FORMAT.fullmatch(spec or "")
        if conversion or not form:
            raise ValueError(
                f"The template `{template}` has a format that is not known. Give the decimals as "
                f"in {{{name}:.1f}}, significant figures as in {{{name}:.3g}}, or a width "
                f"too as in {{{name}:5.1f}}."
            )
        width, kind, places, figures = form.groups()
        decimals = _Figures(figures) if figures else int(places or 0) if kind else None
        found.append(Piece(before, name, decimals, int(width or 0)))
    return tuple(found)


def statistics_in(template: str) -> tuple[str, ...]:
    """The statistics that a template names, in its order."""
    return tuple(piece.statistic for piece in pieces(template) if piece.statistic is not None)


class Template(Written):
    """A cell template that names only known statistics."""

    @classmethod
    def checked(cls, text: str) -> str:
        if len(text) > LONGEST_TEMPLATE:
            raise ValueError(f"This template has over {LONGEST_TEMPLATE} characters. Shorten it.")
        for name in statistics_in(text):
            if name not in STATISTICS:
                raise ValueError(
                    f"The template `{text}` names the statistic `{name}`, which is not known. "
                    + suggest(name, STATISTICS)
                )
        return from_tags(text)
