"""The pages of a table or listing."""

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from tlf.layout.body import Body, Strip, height
from tlf.layout.breaks import Breaks
from tlf.layout.columns import ColumnText, LabelText
from tlf.layout.document import PADDING, BodyRow, HeadRow, Page, Passage, Table
from tlf.layout.frame import INCH, Frame
from tlf.layout.heads import Headed, Sizes, head_demands, head_rows, stub_head_demand
from tlf.layout.lines import Line, lines_of, stubs_of
from tlf.layout.styling import PLAIN_ROW, column_style, labels_style, row_style
from tlf.layout.widths import Claim, Part, divide
from tlf.layout.wrapping import paragraph, room_for
from tlf.results.meaning import dimension_of, reworded
from tlf.results.model import Column, Key, Output, Results, Row, key_text
from tlf.spec.table_style import ColumnStyle, RowStyle

_FEWEST_LINES = 5
"""Of a table that starts below another."""


class _Section(NamedTuple):
    """The rows under one subtitle."""

    key: Key
    rows: range
    sizes: Sizes


class _Top(NamedTuple):
    """What stands above the rows in one part of a section."""

    titles: tuple[Passage, ...]
    heads: tuple[HeadRow, ...]


_Placed = tuple[ColumnText | LabelText, Headed, Claim]


class TableLayout:
    """The pages of the frame's results, or of others in their place, under a panel's `title`."""

    def __init__(
        self,
        frame: Frame,
        sizes: Sizes | None = None,
        results: Results | None = None,
        title: str = "",
    ) -> None:
        self.frame = frame
        self.title = title
        self.style = frame.output.page.table
        self._before_size = "\n" if self.style.n_position == "below" else " "
        self._size_beside = self.style.n_position == "beside"
        given = results or frame.output.results
        self.output = output = replace(
            frame.output, results=_sizes_in_labels(given, self._before_size)
        )
        self.results = results = output.results
        self.warnings: list[str] = []
        self.sizes = sizes or {
            key: output.size_text(len(subjects)) for key, subjects in results.sizes.items()
        }
        self.labelled = output.kind == "table" or not results.columns
        self.stubs = stubs_of(results) if self.labelled else []
        self.lines, self.sections = self._lines(given)
        self.narrowest = room_for(frame.ruler.size * 1.1) + 2 * PADDING
        self.columns, self.heads, claims = zip(*self._columns(), strict=True)
        if not any(claim.repeats for claim in claims):
            claims = (claims[0]._replace(repeats=True), *claims[1:])
        self.parts = divide(claims, frame.sheet.text_width, self.narrowest)
        self.body = Body(self.lines, self.columns, self.parts, frame)
        self.tops = [self._tops(section) for section in self.sections]
        self.rooms = [min(map(self._room, tops)) for tops in self.tops]
        self._warn_of_widths(1 + sum(claim.starts_part for claim in claims))

    def _lines(self, given: Results) -> tuple[list[Line], list[_Section]]:
        """`given` has the labels by which the style names rows, without their N."""
        rows, sections = _sections(self.output, self.sizes)
        if not self.labelled:
            return [Line((), 0, row.cells) for row in rows], sections
        styles = self._row_styles(given)
        # An N of one panel must not join a label that several share.
        share_labels = self.style.panels == "beside" and self.frame.output.results.panels
        if self.output.kind == "table" and not share_labels:
            rows = [_sized(row, self.sizes, self._before_size) for row in rows]
        lines: list[Line] = []
        for number, section in enumerate(sections):
            own, start = slice(section.rows.start, section.rows.stop), len(lines)
            lines += lines_of(rows[own], styles[own], self.results, self.stubs, self.style, start)
            sections[number] = section._replace(rows=range(start, len(lines)))
        return lines, sections

    def _row_styles(self, given: Results) -> list[RowStyle]:
        depths = [0, *(len(row.key) for row in given.rows)]
        return [
            row_style(self.style, row, len(row.key) > above) if self.style.rows else PLAIN_ROW
            for above, row in zip(depths, given.rows, strict=False)
            if len(row.key) > given.page_depth
        ]

    def _columns(self) -> list[_Placed]:
        """Left to right. The N of the rows follows the column of the labels that it is of."""
        labels, cells = list(self._label_columns()), list(self._cell_columns())
        if cells and (own := self.results.columns[0]).of_labels:
            sized = {dimension_of(row.key[-1]) for row in self.results.rows if own.key in row.cells}
            if named := [n for n, s in enumerate(self.stubs) if s.dimension in sized - {""}]:
                text, head, claim = cells.pop(0)
                labels.insert(named[-1] + 1, (text, head, claim._replace(repeats=True)))
        return [*labels, *cells]

    def _label_columns(self) -> Iterator[_Placed]:
        for number, stub in enumerate(self.stubs):
            style = labels_style(self.style, *stub, is_last=number == len(self.stubs) - 1)
            text = LabelText(stub, number, style, self.frame.ruler)
            lines = [(line, at * self.style.indent) for at, line in enumerate(stub.head)]
            cells = text.demand(self.lines)
            cells = cells._replace(least=max(cells.least, 2 * self.narrowest))
            head = stub_head_demand(lines, self.frame.rulers["head"])
            # The labels take less of the spare width, which keeps the first numbers near them.
            claim = Claim((), cells, head, self._fixed(style), True, weight=self._weight / 2)
            yield text, Headed(Column(("",)), style.head_align or text.align, lines), claim

    def _cell_columns(self) -> Iterator[_Placed]:
        columns = self.results.columns
        heads = head_demands(columns, self.sizes, self._size_beside, self.frame.rulers["head"])
        before: Key = ()
        for given, head in zip(columns, heads, strict=True):
            style = column_style(self.style, given.key, before)
            usual = self.style.align if self.labelled and given.align == "decimal" else given.align
            column = replace(given, align=style.align or usual)
            text = ColumnText(column, self.lines, self.frame.ruler)
            claim = Claim(
                column.key,
                text.demand(),
                head,
                fixed=self._fixed(style, column.width),
                repeats=column.identifies,
                kind=self._kind(given),
                weight=self._weight,
                starts_part=bool(style.new_page),
            )
            align = style.head_align or self.style.head_align or column.text_align
            yield text, Headed(column, align), claim
            before = () if column.of_labels else column.key

    @property
    def _weight(self) -> float:
        return 1.0 if self.style.width == "full" else 0.0

    def _fixed(self, style: ColumnStyle, own: float | None = None) -> float | None:
        inches = style.width or own
        return None if inches is None else max(inches * INCH, self.narrowest)

    def _kind(self, column: Column) -> Hashable:
        """Arms are alike, and so are the same statistics under different heads."""
        is_prose = column.align == "left" and column.key not in self.sizes and len(column.key) == 1
        if is_prose or not self.labelled:
            return None
        if column.key in self.sizes or len(column.key) == 1:
            return column.align, column.note, column.key in self.sizes
        return column.align, column.note, column.key[-1:]

    def _tops(self, section: _Section) -> list[_Top]:
        tops = []
        for number, part in enumerate(self.parts, 1):
            columns = [self.heads[index] for index in part]
            ruler = self.frame.rulers["head"]
            heads = head_rows(columns, list(part.values()), section.sizes, self._size_beside, ruler)
            which = self.output.word(
                "Part {number} of {parts}", number=number, parts=len(self.parts)
            )
            which *= len(self.parts) > 1
            tops.append(_Top(self.frame.titles([self.title, *section.key, which]), heads))
        return tops

    def _room(self, top: _Top) -> float:
        return self.frame.room(top.titles, sum(row.height for row in top.heads))

    def _warn_of_widths(self, parts_asked_for: int) -> None:
        if len(self.parts) > parts_asked_for:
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
            if isinstance(text := self.columns[index], ColumnText) and text.wraps_numbers(width)
        ]

    def has_room_for(self, footnotes: float) -> bool:
        """Whether footnotes of this height leave the rows half of each page, or all they need."""
        for section, room in zip(self.sections, self.rooms, strict=True):
            rows = sum(self.body.heights[section.rows.start : section.rows.stop])
            if footnotes > room / 2 and footnotes + rows + 3 * self.frame.ruler.leading > room:
                return False
        return True

    def can_follow(self, taken: float, footnotes: float) -> bool:
        """Whether to start on a page of which another table has `taken` some height. A table that
        a page can hold is not split for that."""
        rows, room = self.sections[0].rows, self.rooms[0] - footnotes
        heights = self.body.heights[rows.start : rows.stop] or [height(self._empty())]
        whole = sum(heights) + self.body.top
        needed = whole if whole <= room else sum(heights[:_FEWEST_LINES]) + self.body.top
        return len(self.parts) == 1 and needed <= room - taken

    def pages(
        self, footnotes: tuple[Passage, ...], closing: float = 0.0, taken: float = 0.0
    ) -> Iterator[Page]:
        """The last page keeps a height of `closing` for footnotes of its own."""
        below = self.frame.sheet.height_of(footnotes)
        for section, tops, room in zip(self.sections, self.tops, self.rooms, strict=True):
            breaks = Breaks(
                self.body, section.rows, room - below, closing * (section is self.sections[-1])
            )
            for strips in list(breaks.pages(taken)) or [[self._empty()]]:
                for part, top, rows in zip(
                    self.parts, tops, zip(*strips, strict=True), strict=True
                ):
                    yield Page(top.titles, self._table(part, top, rows), footnotes)
            taken = 0.0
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
                yield Page(top.titles, self._table(part, top, rows), ())

    def _table(self, part: Part, top: _Top, rows: tuple[BodyRow, ...]) -> Table:
        return Table(tuple(part.values()), top.heads, rows, self.style.position)

    def _empty(self) -> Strip:
        rooms = [sum(part.values()) - 2 * PADDING for part in self.parts]
        texts = [paragraph(self.output.empty, room, self.frame.ruler, "center") for room in rooms]
        return tuple(self.body.row((text,), self.body.top) for text in texts)


def _sizes_in_labels(results: Results, space: str) -> Results:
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
            reworded(label, f"{label}{space}{sized[row.key[:at]]}")
            if row.key[:at] in sized
            else label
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


def _sized(row: Row, sizes: Sizes, space: str) -> Row:
    """An `(N=…)` that belongs to the row, and not to the head above it, joins the row's label."""
    if len(row.cells) != 1:
        return row
    ((key, cell),) = row.cells.items()
    if cell.form != "size" or any(key[: len(head)] == head for head in sizes):
        return row
    label = reworded(row.key[-1], f"{row.key[-1]}{space}{cell.text}")
    return row._replace(key=(*row.key[:-1], label), cells={})


def _page_sizes(row: Row, sizes: Sizes) -> dict[Key, str]:
    found = {}
    for key, cell in row.cells.items():
        heads = [head for head in sizes if key[: len(head)] == head]
        if cell.form == "size" and heads:
            found[max(heads, key=len)] = cell.text
    return found
