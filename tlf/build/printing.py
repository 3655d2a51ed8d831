"""Unrounded results as their shell displays them: with text, in its layout, with its marks."""

from typing import NamedTuple

from tlf.build.marks import condition_problems, label_problems, met_label_marks, with_marks
from tlf.build.wording import worded
from tlf.problems import InputError
from tlf.results.arrangement.table import arranged
from tlf.results.model import LabelMark, Results
from tlf.results.rewording import reworded_labels
from tlf.results.text import with_text
from tlf.runner.plan import display_of
from tlf.spec.shell import CellMark, Shell
from tlf.spec.words import Words


class Printed(NamedTuple):
    """`layout`, `unarranged` and `marks` are those of `Output`."""

    results: Results
    unused_marks: list[CellMark]
    layout: str = ""
    unarranged: Results | None = None
    marks: tuple[LabelMark, ...] = ()


def printed_results(shell: Shell, results: Results, words: Words, mock: bool = False) -> Printed:
    """In a `mock`, each number is its format in x's."""
    layout, marks = display_of(shell).layout, shell.head.marks
    as_analysed = with_text(results, shell.conventions, mock)
    english = arranged(results, layout, shell.conventions, mock) if layout else as_analysed
    shown = worded(english, shell, words)
    differs = layout is not None or bool(reworded_labels(shown))
    if mock:
        # Invented numbers meet a condition only by chance.
        marks = [mark for mark in marks if not mark.where]
    elif problems := [*condition_problems(shown, marks)] or [
        *label_problems(shell.kind, shown, marks)
    ]:
        raise InputError(problems)
    on_labels = [mark for mark in marks if mark.at != "cell" and shell.kind != "figure"]
    return Printed(
        *with_marks(shown, marks),
        layout=layout.model_dump_json(exclude_defaults=True) if layout else "",
        unarranged=with_marks(as_analysed, marks)[0] if differs else None,
        marks=tuple(one for mark in on_labels for one in met_label_marks(shell.kind, shown, mark)),
    )
