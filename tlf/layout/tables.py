"""The pages of a table or listing."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from tlf.layout.body import Body, Strip
from tlf.layout.breaks import Breaks
from tlf.layout.columns import ColumnText, stub_demand
from tlf.layout.document import PADDING, RULE_GAP, HeadRow, Page, Passage, Table
from tlf.layout.frame import INCH, Frame
from tlf.layout.heads import Sizes, head_demands, head_rows, stub_head_demand
from tlf.layout.widths import Claim, divide
from tlf.layout.wrapping import paragraph, room_for
from tlf.results.meaning import reworded
from tlf.results.model import Column, Key, Output, Results, Row, key_text


class _Section(NamedTuple):
    """The rows under one subtitle."""

    key: Key
    rows: range
    sizes: Sizes


class _Top(NamedTuple):
    """What stands above the rows in one part of a section."""

    titles: tuple[Passage, ...]
    heads: tuple[HeadRow, ...]


class TableLayout:
    def __init__(self, frame: Frame, sizes: Sizes | None = None) -> None:
        self.frame = frame
        self.output = output = replace(frame.output, results=_sizes_in_labels(frame.output.results))
        self.results = results = output.results
        self.warnings: list[str] = []
        self.sizes = sizes or {
            key: output.size_text(len(subjects)) for key, subjects in results.sizes.items()
        }
        rows, self.sections = _sections(output, self.sizes)
        self.rows = [_sized(row, self.sizes) for row in rows] if output.kind == "table" else rows
        self.labelled = output.kind == "table" or not results.columns
        depths = [len(row.key) - results.page_depth - 1 for row in self.rows]
        self.levels = depths if self.labelled else None
        texts = [ColumnText(column, self.rows, frame.ruler) for column in results.columns]
        self.columns: list[ColumnText | None] = [None, *texts] if self.labelled else [*texts]
        self.narrowest = room_for(frame.ruler.size * 1.1) + 2 * PADDING
        self.parts = divide(self._claims(texts), frame.sheet.text_width, self.narrowest)
        self.body = Body(self.rows, self.levels, self.columns, self.parts, frame)
        self.tops = [self._tops(section) for section in self.sections]
        self.rooms = [min(map(self._room, tops)) for tops in self.tops]
        self._warn_of_widths()

    def _claims(self, texts: list[ColumnText]) -> list[Claim]:
        ruler, columns = self.frame.ruler, self.results.columns
        heads = head_demands(columns, self.sizes, self.frame.rulers["head"])
        claims = [
            Claim(
                column.key,
                text.demand(),
                head,
                fixed=None if column.width is None else max(column.width * INCH, self.narrowest),
                repeats=column.identifies,
                kind=self._kind(column),
            )
            for column, text, head in zip(columns, texts, heads, strict=True)
        ]
        if self.levels is not None:
            cells = stub_demand(self.rows, self.levels, ruler)
            cells = cells._replace(least=max(cells.least, 2 * self.narrowest))
            head = stub_head_demand(self.results.stub, self.frame.rulers["head"])
            # The labels take less of the spare width, which keeps the first numbers near them.
            claims.insert(0, Claim((), cells, head, repeats=True, weight=0.5))
        elif not any(claim.repeats for claim in claims):
            claims[0] = claims[0]._replace(repeats=True)
        return claims

    def _kind(self, column: Column) -> Hashable:
        """Arms are alike, and so are the same statistics under different heads."""
        is_prose = column.align == "left" and column.key not in self.sizes and len(column.key) == 1
        if is_prose or not self.labelled:
            return None
        if column.key in self.sizes or len(column.key) == 1:
            return column.align, column.note, column.key in self.sizes
        return column.align, column.note, column.key[-1:]

    def _tops(self, section: _Section) -> list[_Top]:
        stub = self.results.stub if self.labelled else None
        tops = []
        for number, part in enumerate(self.parts, 1):
            columns = [text.column for index in part if (text := self.columns[index])]
            ruler = self.frame.rulers["head"]
            heads = head_rows(stub, columns, list(part.values()), section.sizes, ruler)
            which = self.output.word(
                "Part {number} of {parts}", number=number, parts=len(self.parts)
            )
            which *= len(self.parts) > 1
            tops.append(_Top(self.frame.titles([*section.key, which]), heads))
        return tops

    def _room(self, top: _Top) -> float:
        return self.frame.room(top.titles, sum(row.height for row in top.heads))

    def _warn_of_widths(self) -> None:
        if len(self.parts) > 1:
            self.warnings.append(
                f"{self.output.name} is too wide for the page, so its columns are split into "
                f"{len(self.parts)} parts. Fewer columns would help, or set a smaller `font_size` "
                "under `page`."
            )
        self.warnings += [
            f"{self.output.name} has numbers that wrap in the column {key_text(text.column.key)}. "
            "Give it more width, or shorten its cells."
            for part in self.parts
            for index, width in part.items()
            if (text := self.columns[index]) and text.wraps_numbers(width)
        ]

    def has_room_for(self, footnotes: float) -> bool:
        """Whether footnotes of this height leave the rows half of each page, or all they need."""
        for section, room in zip(self.sections, self.rooms, strict=True):
            rows = sum(self.body.heights[section.rows.start : section.rows.stop])
            if footnotes > room / 2 and footnotes + rows + 3 * self.frame.ruler.leading > room:
                return False
        return True

    def pages(self, footnotes: tuple[Passage, ...]) -> Iterator[Page]:
        below = self.frame.sheet.height_of(footnotes)
        for section, tops, room in zip(self.sections, self.tops, self.rooms, strict=True):
            breaks = Breaks(self.body, section.rows, room - below)
            for strips in list(breaks.pages()) or [[self._empty()]]:
                for part, top, rows in zip(
                    self.parts, tops, zip(*strips, strict=True), strict=True
                ):
                    yield Page(top.titles, Table(tuple(part.values()), top.heads, rows), footnotes)
            if breaks.split_a_row and not self.frame.in_text:
                self.warnings.append(
                    f"{self.output.name} has a row that is taller than a page, and so is split. "
                    "A wider column for its longest text would help."
                )

    def whole(self) -> Iterator[Page]:
        """Each part of each section as one table, however long."""
        for section, tops, room in zip(self.sections, self.tops, self.rooms, strict=True):
            strips = self.body.unbroken(section.rows, room) or [self._empty()]
            for part, top, rows in zip(self.parts, tops, zip(*strips, strict=True), strict=True):
                yield Page(top.titles, Table(tuple(part.values()), top.heads, rows), ())

    def _empty(self) -> Strip:
        rooms = [sum(part.values()) - 2 * PADDING for part in self.parts]
        texts = [paragraph(self.output.empty, room, self.frame.ruler, "center") for room in rooms]
        return tuple(self.body.row((text,), RULE_GAP) for text in texts)


def _sizes_in_labels(results: Results) -> Results:
    """The `(N=…)` of a row or a page joins its label, and its column goes if that was all."""
    if not (own := next((column for column in results.columns if column.of_labels), None)):
        return results
    sized = {
        row.key: cell.text
        for row in results.rows
        if (cell := row.cells.get(own.key)) and cell.form == "size"
    }

    def labelled(row: Row) -> Row:
        key = tuple(
            reworded(label, f"{label} {sized[row.key[:at]]}") if row.key[:at] in sized else label
            for at, label in enumerate(row.key, 1)
        )
        cells = {k: cell for k, cell in row.cells.items() if k != own.key or row.key not in sized}
        return row._replace(key=key, cells=cells)

    rows = tuple(map(labelled, results.rows))
    is_used = any(own.key in row.cells for row in rows)
    columns = tuple(column for column in results.columns if is_used or column is not own)
    return replace(results, rows=rows, columns=columns)


def _sections(output: Output, sizes: Sizes) -> tuple[list[Row], list[_Section]]:
    """The rows that print, and how subtitles divide them. There is always a section."""
    rows, depth = output.results.rows, output.results.page_depth
    if not depth:
        return list(rows), [_Section((), range(len(rows)), sizes)]
    printed: list[Row] = []
    sections = []
    own: dict[Key, dict[Key, str]] = {}
    for key, grouped in groupby(rows, lambda row: row.key[:depth]):
        start = len(printed)
        for row in grouped:
            if len(row.key) > depth:
                printed.append(row)
            else:
                own[row.key] = _page_sizes(row, sizes)
        if len(key) == depth:
            given = {h: n for end in range(depth + 1) for h, n in own.get(key[:end], {}).items()}
            sections.append(_Section(key, range(start, len(printed)), {**sizes, **given}))
    return printed, sections or [_Section((), range(0), sizes)]


def _sized(row: Row, sizes: Sizes) -> Row:
    """An `(N=…)` that belongs to the row, and not to the head above it, joins the row's label."""
    if len(row.cells) != 1:
        return row
    ((key, cell),) = row.cells.items()
    if cell.form != "size" or any(key[: len(head)] == head for head in sizes):
        return row
    return row._replace(key=(*row.key[:-1], f"{row.key[-1]} {cell.text}"), cells={})


def _page_sizes(row: Row, sizes: Sizes) -> dict[Key, str]:
    found = {}
    for key, cell in row.cells.items():
        heads = [head for head in sizes if key[: len(head)] == head]
        if cell.form == "size" and heads:
            found[max(heads, key=len)] = cell.text
    return found
