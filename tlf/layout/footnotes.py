"""The footnotes of each page: which print on it, and how far down."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tlf.layout.document import Page, Passage, Table
from tlf.layout.frame import Frame
from tlf.results.abbreviations import abbreviation_line, used_in
from tlf.spec.notes import NoteStyle

_Styled = tuple[str, NoteStyle]
_TABLE_RULES = 4.0
"""The thickness that a word processor gives the rules of a further table."""


class Footnotes:
    """Pages are broken with room for `every`, which has all the output's abbreviations, and on the
    last page for `closing` more."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        output = frame.output
        self._all = [(text, output.note_style(text)) for text in output.footnotes]
        self._every = [note for note in self._all if note[1].pages == "every"]
        self._line = abbreviation_line(output, output.abbreviations)
        self.every = frame.notes(self._every)
        height_of = frame.sheet.height_of
        self.closing = height_of(frame.footnotes) - height_of(self.every)

    def placed(self, pages: list[Page]) -> list[Page]:
        """Those of the last page go on to another if it cannot hold them."""
        *others, last = pages
        done = [self._on(page, self._every) for page in others]
        if not self.closing or self._free(last, self._own(last, self._all)) >= 0:
            return [*done, self._on(last, self._all)]
        return [*done, self._on(last, self._every), *self.frame.footnote_pages()]

    def _own(self, page: Page, notes: list[_Styled]) -> list[_Styled]:
        """With only the abbreviations that the page uses, unless one line serves all pages."""
        if not self._line:
            return notes
        output = self.frame.output
        if output.note_style(self._line).pages == "last":
            return notes
        texts = [*_texts(page), *(text for text, _ in notes if text != self._line)]
        line = abbreviation_line(output, used_in(texts, output.abbreviations))
        return [(line if t == self._line else t, s) for t, s in notes if line or t != self._line]

    def _free(self, page: Page, notes: list[_Styled]) -> float:
        sheet = self.frame.sheet
        taken = page.content_height(sheet) + _TABLE_RULES * len(page.stacked)
        return self.frame.room(page.titles) - taken - sheet.height_of(self.frame.notes(notes))

    def _on(self, page: Page, notes: list[_Styled]) -> Page:
        notes = sorted(self._own(page, notes), key=lambda note: note[1].at == "foot")
        passages = list(self.frame.notes(notes))
        if at_foot := [at for at, (_, style) in enumerate(notes) if style.at == "foot"]:
            first = passages[at_foot[0]]
            gap = max(0.0, self._free(page, notes))
            passages[at_foot[0]] = first._replace(before=first.before + gap)
        return replace(page, footnotes=tuple(passages))


def _texts(page: Page) -> Iterator[str]:
    parts: list[tuple[Iterable[Passage], object]] = [(page.titles, page.content), *page.stacked]
    for titles, table in parts:
        yield from (title.paragraph.text for title in titles)
        if isinstance(table, Table):
            yield from (p.text for row in table.heads for c in row.cells for p in c.paragraphs)
            yield from (cell.text for row in table.rows for cell in row.cells)
