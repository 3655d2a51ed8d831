"""Unrounded results as their shell displays them: with text, in its layout, with its marks."""

from typing import NamedTuple

from tlf.results.arrangement.table import arranged
from tlf.results.marks import with_marks
from tlf.results.model import Results
from tlf.results.text import with_text
from tlf.runner.plan import display_of
from tlf.spec.shell import CellMark, Shell


class Printed(NamedTuple):
    """`layout` and `unarranged` are those of `Output`."""

    results: Results
    unused_marks: list[CellMark]
    layout: str = ""
    unarranged: Results | None = None


def printed_results(shell: Shell, results: Results, mock: bool = False) -> Printed:
    """In a `mock`, each number is its format in x's."""
    layout, marks = display_of(shell).layout, shell.head.marks
    as_analysed = Printed(*with_marks(with_text(results, shell.conventions, mock), marks))
    if layout is None:
        return as_analysed
    return Printed(
        *with_marks(arranged(results, layout, shell.conventions, mock), marks),
        layout=layout.model_dump_json(exclude_defaults=True),
        unarranged=as_analysed.results,
    )
