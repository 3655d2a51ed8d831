"""A paragraph's text in the pieces that every format writes one at a time."""

import re
from collections.abc import Iterator

from tlf.markup import PAGE, PAGES, Run, runs

_FIELD = re.compile(f"([{PAGE}{PAGES}])")
_FIELD_OR_SPACE = re.compile(f"([ {PAGE}{PAGES}])")

_INNER_MINUS = re.compile(r"(?<=[ (\[,;=<>])-(?=\.?\d)")

BOUND_MINUS = "\ufdec"
"""Stands for a minus sign after which a line must not break."""

DELETED_COLOUR, INSERTED_COLOUR = "B00020", "0040C0"


def with_bound_minus(text: str) -> str:
    """Word would break a line after any hyphen. One that starts its text stays as it is typed."""
    return _INNER_MINUS.sub(BOUND_MINUS, text) if "-" in text else text


def colour_of(run: Run) -> str:
    """Six hex digits for a redline's old or new text, and empty for any other."""
    return DELETED_COLOUR if run.deleted else INSERTED_COLOUR if run.inserted else ""


def spans(text: str, stretch: tuple[float, ...] = ()) -> Iterator[tuple[Run, float]]:
    """Runs of one style, each with what is added to its width.

    A stretched space is a run of its own, and so is each of the marks PAGE and PAGES.
    """
    extras = iter(stretch)
    for run in runs(text):
        pending = ""
        for piece in (_FIELD_OR_SPACE if stretch else _FIELD).split(run.text):
            extra = next(extras, 0.0) if piece == " " else 0.0
            if extra or piece in (PAGE, PAGES):
                if pending:
                    yield run._replace(text=pending), 0.0
                yield run._replace(text=piece), extra
                pending = ""
            else:
                pending += piece
        if pending:
            yield run._replace(text=pending), 0.0
