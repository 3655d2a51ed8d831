"""A merged output as one that prints: old text struck through, and new text underlined."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from itertools import chain, zip_longest

from tlf.layout.heads import Sizes
from tlf.markup import DELETED, DELETED_END, INSERTED, INSERTED_END, MARKS, plain
from tlf.problems import counted
from tlf.results.meaning import reworded
from tlf.results.model import Cell, Key, Output, Results, Row
from tlf.review.merged import Merged, MergedCell, MergedRow
from tlf.spec.page import PageStyle

_ALIKE = 0.5
"""The share of words that two lines must have in common to be marked word by word."""
_UNPRINTED = "Where old and new text are the same, the change lies below the printed precision."


def deleted(text: str) -> str:
    return text and DELETED + text + DELETED_END


def inserted(text: str) -> str:
    return text and INSERTED + text + INSERTED_END


def marked(merged: Merged, between: str) -> tuple[Output, Sizes]:
    """The output and the `(N=…)` of its heads. A figure is left without its drawings.

    `between` parts a cell's old text from its new.
    """
    output = merged.output
    blank = Output(output.id, output.kind, "", "", Results(), empty="")
    old, new = merged.old or blank, merged.new or blank
    head = _marker(*([column.key for column in side.results.columns] for side in (old, new)))
    label = _marker(*([row.key for row in side.results.rows] for side in (old, new)))
    columns = tuple(replace(column, key=head(column.key)) for column, _ in merged.columns)
    shown, notes = _shown(merged)
    rows = tuple(
        Row(
            label(row.key),
            {
                c.key: made
                for c, cell in zip(columns, row.cells, strict=True)
                if (made := _cell(cell, between))
            },
        )
        for row in shown
    )
    if any(cell.change and _same_text(cell) for row in shown for cell in row.cells):
        notes.append(_UNPRINTED)
    stub = _lines(old.results.stub, new.results.stub)
    panels = {**old.results.panels, **new.results.panels} if rows and output.results.panels else {}
    results = replace(
        output.results,
        columns=columns,
        rows=rows,
        sizes={},
        stub=stub,
        notes=(),
        drawings=(),
        panels=panels,
    )
    printed = replace(
        output,
        number=_line(old.number, new.number),
        title=_line(old.title, new.title),
        subtitles=_lines(old.subtitles, new.subtitles),
        footnotes=(*_lines(old.footnotes, new.footnotes), *notes),
        empty="No record changed." if merged.rows and output.kind == "listing" else output.empty,
        results=results,
        page=_page(old.page, new.page) if merged.old and merged.new else output.page,
    )
    return printed, {
        head(key): output.size_text(_text(size, " ")) for key, size in merged.sizes.items()
    }


def _page(old: PageStyle, new: PageStyle) -> PageStyle:
    """A header that states the data cut must state both."""
    if len(old.header or ()) != len(new.header or ()):
        return new
    header = [
        after.model_copy(update={side: _line(getattr(before, side), text) for side, text in after})
        for before, after in zip(old.header or (), new.header or (), strict=True)
    ]
    return new.model_copy(update={"header": header})


def _shown(merged: Merged) -> tuple[Sequence[MergedRow], list[str]]:
    """The rows to print, and footnotes on the others."""
    if merged.output.kind == "table":
        return merged.rows, []
    if merged.output.kind == "figure":
        cells = chain(merged.sizes.values(), *(row.cells for row in merged.rows))
        changes = sum(bool(cell.change) for cell in cells)
        return [], [f"{counted(changes, 'cell')} behind this figure changed."] * bool(changes)
    depth = merged.output.results.page_depth
    pages = {row.key[:end] for row in merged.rows if row.changed for end in range(depth + 1)}
    rows = [row for row in merged.rows if row.changed or row.key in pages]
    hidden = sum(len(row.key) > depth and not row.changed for row in merged.rows)
    whole = ", in all panels" if merged.output.results.panels else ""
    return rows, [f"Not shown: {counted(hidden, 'record')} with no change{whole}."] * bool(hidden)


def _marker(old: Iterable[Key], new: Iterable[Key]) -> Callable[[Key], Key]:
    """Marks each label of a key that only one side has under the labels before it."""

    def starts(key: Key) -> list[Key]:
        labels = tuple(map(plain, key))
        return [labels[:end] for end in range(1, len(key) + 1)]

    before, after = ({start for key in keys for start in starts(key)} for keys in (old, new))

    def mark(label: str, start: Key) -> str:
        if (start in before) == (start in after):
            return label
        return reworded(label, deleted(label) if start in before else inserted(label))

    return lambda key: tuple(map(mark, key, starts(key)))


def _cell(cell: MergedCell, between: str) -> Cell | None:
    if (either := cell.new or cell.old) is None:
        return None
    return Cell(either.form, text=_text(cell, " " if either.form == "size" else between))


def _text(cell: MergedCell, between: str) -> str:
    old, new = (side.text if side else "" for side in (cell.old, cell.new))
    if not cell.change and _same_text(cell):
        return new
    return between.join(filter(None, (deleted(old), inserted(new))))


def _same_text(cell: MergedCell) -> bool:
    return plain(cell.old.text if cell.old else "") == plain(cell.new.text if cell.new else "")


def _lines(old: Sequence[str], new: Sequence[str]) -> tuple[str, ...]:
    return tuple(
        _line(*pair)
        for before, after in _matched(old, new)
        for pair in zip_longest(before, after, fillvalue="")
    )


def _line(old: str, new: str) -> str:
    if plain(old) == plain(new):
        return new
    # A style that began in one line's words could end in the other's.
    if not MARKS.search(old + new):
        before, after = (re.findall(r"\S+", text) for text in (old, new))
        if SequenceMatcher(None, before, after, autojunk=False).ratio() >= _ALIKE:
            pairs = ((" ".join(a), " ".join(b)) for a, b in _matched(before, after))
            return " ".join(b if a == b else _replaced(a, b) for a, b in pairs)
    return _replaced(old, new)


def _replaced(old: str, new: str) -> str:
    return " ".join(filter(None, (deleted(old), inserted(new))))


def _matched(
    old: Sequence[str], new: Sequence[str]
) -> Iterator[tuple[Sequence[str], Sequence[str]]]:
    """Both in stretches that are either the same or wholly different."""
    opcodes = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    return ((old[a:b], new[c:d]) for _, a, b, c, d in opcodes)
