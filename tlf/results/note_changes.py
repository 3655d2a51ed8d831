"""Footnotes replaced, dropped, moved and styled by their names."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from tlf.results.notes import Footnote, Note, as_footnote
from tlf.spec.notes import NoteChange, NoteStyle
from tlf.spec.placeholders import fill

ALL, OWN, AUTOMATIC, ABBREVIATIONS = "all", "own", "automatic", "abbreviations"


def names_of(name: str) -> list[str]:
    """Those that a note of this name answers to, from the widest to its own."""
    parts = name.split(".")
    own = [".".join(parts[:end]) for end in range(1, len(parts) + 1)]
    return own if re.match(rf"({OWN}|{ABBREVIATIONS})\b", name) else [AUTOMATIC, *own]


def _answers_to(footnote: Footnote, name: str) -> bool:
    return name == ALL or any(name in names_of(note.name) for note in footnote.notes)


class NoteChanges:
    """A shell's `conventions.notes`. `values` fill the placeholders of their text."""

    def __init__(self, changes: Mapping[str, NoteChange], values: Mapping[str, str]) -> None:
        self.changes = changes
        self.values = values

    def _of(self, note: Note) -> list[NoteChange]:
        return [self.changes[name] for name in names_of(note.name) if name in self.changes]

    def reworded(self, footnotes: Iterable[str]) -> list[Footnote]:
        """With their new text. A note that is moved or styled, or that another is moved beside,
        leaves the paragraph that it shares."""
        return list(dict.fromkeys(one for text in footnotes for one in self._parts(text) if one))

    def _parts(self, text: str) -> Iterator[Footnote]:
        footnote = as_footnote(text)
        apart = {name for name, c in self.changes.items() if c.style or c.before or c.after}
        apart |= {c.before or c.after or "" for c in self.changes.values()} - {""}
        groups: dict[tuple[str, ...], dict[Note, None]] = {}
        for note in footnote.notes:
            group = tuple(name for name in names_of(note.name) if name in apart)
            groups.setdefault(group, {}).setdefault(self._note(note))
        return (Footnote(notes, footnote.lead) for notes in groups.values())

    def _note(self, note: Note) -> Note:
        texts = [change.text for change in self._of(note) if change.text is not None]
        if not texts:
            return note
        return Note(fill(texts[-1], {**self.values, "note": note}), note.name, *note.about)

    def ordered(self, footnotes: Sequence[Footnote]) -> list[Footnote]:
        """Moved one name after another. One whose neighbour does not print stays where it is."""
        order = list(footnotes)
        for name, change in self.changes.items():
            if neighbour := change.before or change.after:
                moved = [one for one in order if _answers_to(one, name)]
                rest = [one for one in order if not _answers_to(one, name)]
                if places := [at for at, one in enumerate(rest) if _answers_to(one, neighbour)]:
                    at = places[0] if change.before else places[-1] + 1
                    order = [*rest[:at], *moved, *rest[at:]]
        return order

    def style(self, footnote: Footnote, usual: NoteStyle) -> NoteStyle:
        for change in self._of(footnote.notes[0]) if footnote.notes else ():
            usual = usual.model_copy(update=change.style)
        return usual
