"""Unrounded results as their shell displays them: with text, in its layout, with its marks."""

from typing import NamedTuple

from tlf.build.wording import worded
from tlf.results.arrangement.table import arranged
from tlf.results.marks import with_marks
from tlf.results.model import Results
from tlf.results.rewording import reworded_labels
from tlf.results.text import with_text
from tlf.runner.plan import display_of
from tlf.spec.shell import CellMark, Shell
from tlf.spec.words import Words


class Printed(NamedTuple):
    """`layout` and `unarranged` are those of `Output`."""

    results: Results
    unused_marks: list[CellMark]
    layout: str = ""
    unarranged: Results | None = None


def printed_results(shell: Shell, results: Results, words: Words, mock: bool = False) -> Printed:
    """In a `mock`, each number is its format in x's."""
    layout, marks = display_of(shell).layout, shell.head.marks
    as_analysed = with_text(results, shell.conventions, mock)
    english = arranged(results, layout, shell.conventions, mock) if layout else as_analysed
    shown = worded(english, shell, words)
    differs = layout is not None or bool(reworded_labels(shown))
    return Printed(
        *with_marks(shown, marks),
        layout=layout.model_dump_json(exclude_defaults=True) if layout else "",
        unarranged=with_marks(as_analysed, marks)[0] if differs else None,
    )
