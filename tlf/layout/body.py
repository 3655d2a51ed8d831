"""A table's rows, set in their columns but not yet on pages."""

from collections.abc import Sequence
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from tlf.layout.columns import ColumnText, LabelText, label
from tlf.layout.document import BLANK, ROW_PADDING, RULE_GAP, THICKNESS, BodyRow, Paragraph
from tlf.layout.frame import Frame
from tlf.layout.lines import Line
from tlf.layout.spacing import blank, gaps
from tlf.layout.widths import Part
from tlf.layout.wrapping import split
from tlf.spec.words import CONTINUED

Strip = tuple[BodyRow, ...]
"""One row in each part of the table. All parts break their pages at the same rows."""


_lines_of = itemgetter(Paragraph._fields.index("lines"))


def height(strip: Strip) -> float:
    return max([row.height for row in strip])


class Block(NamedTuple):
    """A row and all the rows under it, as a range of lines."""

    start: int
    end: int


class Body:
    """Every line that prints, by its place in `lines`."""

    def __init__(
        self,
        lines: Sequence[Line],
        columns: Sequence[ColumnText | LabelText],
        parts: Sequence[Part],
        frame: Frame,
    ) -> None:
        self.ruler = frame.ruler
        self._style = frame.output.page.table
        self._in_text = frame.in_text
        self._continued = f" {frame.output.word(CONTINUED)}".rstrip()
        self._ruled = frame.sheet.rules.between_rows != "none"
        self._below = ROW_PADDING + THICKNESS[frame.sheet.rules.between_rows]
        self.top = RULE_GAP + blank(self._style.head_spacing, self.ruler.leading)
        """The space above the first row of a page."""
        self._lines = lines
        self._columns = columns
        self._parts = parts
        self._stubs = {i: c for i, c in enumerate(columns) if isinstance(c, LabelText)}
        texts = {i: c for i, c in enumerate(columns) if isinstance(c, ColumnText)}
        self._keys = {i: c for i, c in texts.items() if c.column.identifies}
        self._cells = [
            {i: texts[i].cells(width) for i, width in part.items() if i in texts} for part in parts
        ]
        self._ends = {
            (own.line, at): index + 1
            for index, line in enumerate(lines)
            for at, own in enumerate(line.path)
        }
        repeats = self._repeats()
        spaces = self._gaps()
        self.strips: list[Strip] = list(
            zip(*(self._part(n, repeats, spaces) for n in range(len(parts))), strict=True)
        )
        self.heights = list(map(height, self.strips))

    def _repeats(self) -> dict[int, list[bool]]:
        """For each key column, the rows in which neither it nor a key before it changes."""
        repeats = {}
        same = [True] * len(self._lines)
        for index, column in self._keys.items():
            pairs = zip(same, [None, *column.texts], column.texts, strict=False)
            same = repeats[index] = [so_far and above == text for so_far, above, text in pairs]
        return repeats

    def _gaps(self) -> list[float]:
        style, leading = self._style, self.ruler.leading
        if self._stubs:
            return gaps(self._lines, style, leading, self._ruled)
        if style.row_spacing is not None or self._ruled:
            return [blank(style.row_spacing or 0, leading)] * len(self._lines)
        return [self._record_gap()] * len(self._lines)

    def _record_gap(self) -> float:
        """Records of several lines would run together, once a tenth of a column has them."""
        columns = (cells for part in self._cells for cells in part.values())
        tall = max(sum([len(lines) > 1 for lines in map(_lines_of, cells)]) for cells in columns)
        return round(self.ruler.leading * 0.4) if tall * 10 >= len(self._lines) else 0.0

    def _part(self, part: int, repeats: dict[int, list[bool]], gaps: list[float]) -> list[BodyRow]:
        if self._stubs:
            return [self._line(i, part, line.first, gaps[i]) for i, line in enumerate(self._lines)]
        columns = [
            [BLANK if same else cell for cell, same in zip(cells, repeats[i], strict=True)]
            if i in repeats
            else cells
            for i, cells in self._cells[part].items()
        ]
        return list(map(self.row, zip(*columns, strict=True), gaps))

    def row(self, cells: tuple[Paragraph, ...], before: float = 0.0) -> BodyRow:
        lines = max(map(len, map(_lines_of, cells)))
        before = max(RULE_GAP, before) if self._ruled else before
        return BodyRow(cells, before + lines * self.ruler.leading + self._below, before)

    def _line(self, index: int, part: int, start: int, before: float, stop: int = 0) -> BodyRow:
        """A line with the labels of its path from `start`. With a `stop`, the line of a heading
        above it, continued. A label alone spans the table if its own column would wrap it."""
        line, widths = self._lines[index], self._parts[part]
        labels, every = line.labels(start, stop), line.labels(0, stop)
        last = line.path[stop - 1]
        if stop:
            last = labels[last.column] = last._replace(text=last.text + self._continued)
        cells = []
        for place, width in widths.items():
            if stub := self._stubs.get(place):
                own = labels.get(stub.number) or (every if stub.style.repeat else {}).get(
                    stub.number
                )
                cells.append(stub.cell(own, width))
                continue
            column = self._cells[part][place]
            cell = BLANK if stop else column[index]
            # The N of a label prints wherever the label does.
            if cell is BLANK and self._follows_label(place):
                own = labels.get(self._stubs[place - 1].number)
                cell = column[own.line] if own else BLANK
            cells.append(cell)
        if (stop or not line.cells) and not last.column and len(cells[0].lines) > 1:
            cells = [label(last.text, last.indent, sum(widths.values()), self.ruler)]
        return self.row(tuple(cells), before)

    def _follows_label(self, place: int) -> bool:
        text, stub = self._columns[place], self._stubs.get(place - 1)
        is_named = stub is not None and bool(stub.stub.dimension)
        return is_named and isinstance(text, ColumnText) and text.column.of_labels

    def blocks(self, index: int) -> list[Block]:
        """Those that a break before this line would split, outermost first."""
        line = self._lines[index]
        above = enumerate(line.path[: line.first])
        return [Block(own.line, self._ends[own.line, at]) for at, own in above]

    def opens_a_block(self, index: int) -> bool:
        line = self._lines[index]
        return bool(line.path) and self._ends[index, line.first] > index + 1

    def follows_its_heading(self, index: int) -> bool:
        line = self._lines[index]
        return line.first > 0 and line.path[line.first - 1].line == index - 1

    def forced_breaks(self, rows: range) -> list[int]:
        """The lines that must start a page. A first row takes its headings with it."""
        found = set()
        for index in rows if self._style.rows else ():
            line = self._lines[index]
            if any(own.style.new_page for own in line.path[line.first :]):
                start = index
                while self.follows_its_heading(start):
                    start -= 1
                found.add(start)
        return sorted(found)

    def _stops(self, index: int) -> list[int]:
        """Where in a line's path each heading that is continued above it ends."""
        line = self._lines[index]
        if self._in_text or not self._style.repeat_headings:
            return []
        return [at + 1 for at in range(line.first) if line.heads(at)]

    def continued(self, index: int) -> list[Strip]:
        """The headings to print again above a row that opens a page."""
        return [
            tuple(
                self._line(index, part, start, 0.0 if start else self.top, stop)
                for part in range(len(self._parts))
            )
            for start, stop in pairwise([0, *self._stops(index)])
        ]

    def opening(self, index: int, headings: int = 0) -> Strip:
        """A row as it prints first on a page, under so many continued headings: with every key
        and label that they do not give."""
        before = 0.0 if headings else self.top
        if self._stubs:
            start = [0, *self._stops(index)][headings]
            return tuple(self._line(index, n, start, before) for n in range(len(self._parts)))
        return tuple(
            self.row(tuple(c[index] for c in cells.values()), before) for cells in self._cells
        )

    def unbroken(self, rows: range, room: float) -> list[Strip]:
        """Rows for a word processor to break into pages, each with about this much room."""
        strips: list[Strip] = []
        for index in rows:
            strip = self.strips[index] if strips else self.opening(index)
            # Word clips a row that may not be split and that a page cannot hold.
            if height(strip) > room / 2:
                strip = tuple(row._replace(keep="loosely") for row in strip)
            elif index + 1 in rows and self.follows_its_heading(index + 1):
                strip = tuple(row._replace(keep="with next") for row in strip)
            strips.append(strip)
        return strips

    def cut(self, strip: Strip, index: int, room: float, most_key: float) -> tuple[Strip, Strip]:
        """As much of a row as fits in `room`, and the rest, with each key up to `most_key` tall."""
        leading = self.ruler.leading
        firsts, rests = [], []
        for row, part, columns in zip(strip, self._parts, self._cells, strict=True):
            lines = max(1, int((room - row.before - self._below) // leading))
            first, rest = [], []
            for cell, place in zip(row.cells, part, strict=False):
                key = columns[place][index] if place in self._keys else BLANK
                start, end = split(cell, lines)
                first.append(start)
                rest.append(end or (key if len(key.lines) * leading <= most_key else BLANK))
            firsts.append(self.row(tuple(first), row.before))
            rests.append(self.row(tuple(rest), RULE_GAP))
        return tuple(firsts), tuple(rests)
