"""Results in a study's words. It is the last step, so all before it find labels in English."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING

from tlf.markup import Given, plain
from tlf.results import meaning
from tlf.results.labels import is_named
from tlf.results.meaning import KeyLabel, dimension_of, english_of, name_of, source_of
from tlf.results.model import Canvas, Cell, Drawing, Key, Panel, Results, Row
from tlf.results.notes import Footnote, Note
from tlf.results.panels import rekeyed
from tlf.results.text import distinct
from tlf.spec.words import Words

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_COUNTS = "n (%)"
_OURS = (meaning.STATISTIC, meaning.VALUE, meaning.HEADING, meaning.COMPARISON, meaning.ARM)
"""The dimensions whose labels an analysis writes, even where the data has a value like one."""


def in_words(
    results: Results, words: Words, labels: Mapping[str, str], is_listing: bool = False
) -> Results:
    """Of `labels`, only the paths are still to be replaced. A listing's cells are all data."""
    paths = {path: text for path, text in labels.items() if " / " in path}
    if not (words.changes_any or paths):
        return results

    def new(key: Key) -> Key:
        return tuple(_at(key[:depth], words, paths) for depth in range(1, len(key) + 1))

    def stub(lines: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(filter(None, map(words.say, lines)))

    def notes(texts: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(_respelt(text, words) for text in texts)

    done = rekeyed(results, new)
    return distinct(
        replace(
            done,
            columns=tuple(replace(c, note=_head_note(c.note, words)) for c in done.columns),
            rows=done.rows if is_listing else _with_cells(done.rows, words),
            stub=stub(done.stub),
            notes=notes(done.notes),
            drawings=tuple(replace(d, draw=partial(_drawn, d, words)) for d in done.drawings),
            panels={
                new((title,))[0]: Panel(stub(own.stub), notes(own.notes))
                for title, own in done.panels.items()
            },
        )
    )


def given_in(results: Results) -> set[str]:
    """Its labels that come from the data or the user."""
    return {str(label) for label in results.labels() if isinstance(source_of(label), Given)}


def reworded_labels(results: Results) -> dict[str, str]:
    """The labels that `in_words` has changed, by what they were."""
    return {
        english_of(label): str(label) for label in results.labels() if english_of(label) != label
    }


def _at(key: Key, words: Words, paths: Mapping[str, str]) -> str:
    """The key's last label. The longest path that names it wins."""
    label, named = key[-1], [path for path in paths if is_named(key, path)]
    text = paths[max(named, key=len)] if named else _said(label, words)
    if text == label:
        return label
    return KeyLabel(text, dimension_of(label), name_of(label), english=str(label))


def _said(label: str, words: Words) -> str:
    source, dimension = source_of(label), dimension_of(label)
    if isinstance(source, Given):
        return words.arms.get(label, label) if dimension == meaning.ARM else label
    if source is None and label in words.given and dimension not in _OURS:
        return label
    return words.say(label if source is None else source)


def _head_note(note: str, words: Words) -> str:
    """However a template sets out a count and its percentage, `n (%)` names its head."""
    is_count = re.fullmatch(r"n\W*%\W*", note) and _COUNTS in words.table
    return words.word(_COUNTS) if is_count else words.say(note)


def _with_cells(rows: tuple[Row, ...], words: Words) -> tuple[Row, ...]:
    """Some cells are words, such as a verdict."""

    def cell(one: Cell) -> Cell:
        if not (source_of(one.text) or one.text[:1].isalpha()) or one.text in words.given:
            return one
        return one._replace(text=words.say(one.text))

    return tuple(row._replace(cells={k: cell(c) for k, c in row.cells.items()}) for row in rows)


def _respelt(text: str, words: Words) -> str:
    if isinstance(text, Footnote):
        notes = (Note(words.spelt(note), note.name, *note.about) for note in text.notes)
        return Footnote(notes, words.spelt(text.lead))
    if isinstance(text, Note):
        return Note(words.spelt(text), text.name, *text.about)
    return words.spelt(text)


def _drawn(drawing: Drawing, words: Words, canvas: Canvas) -> "Figure":
    """Text is reworded where the chart measures it, and any other once it is drawn."""
    from matplotlib.text import Text

    settled: set[str] = set()

    @cache
    def line(text: str) -> str:
        return words.arms.get(text, text if text in words.given else words.say(text))

    def say(text: str) -> str:
        source = source_of(text)
        if text in settled or (isinstance(source, Given) and text not in words.arms):
            said = text
        elif (
            said := words.say(source) if source and text not in words.arms else line(text)
        ) == text:
            said = "\n".join(map(line, text.split("\n")))
        settled.add(said)
        return said

    figure = drawing.draw(replace(canvas, say=say))
    for text in figure.findobj(Text):
        if (said := say(text.get_text())) != text.get_text():
            text.set_text("\n".join(map(plain, said.split("\n"))))
    return figure
