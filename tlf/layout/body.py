"""A table's rows, set in their columns but not yet on pages."""

from collections.abc import Sequence
from operator import itemgetter

from tlf.layout.columns import ColumnText, label
from tlf.layout.document import BLANK, ROW_PADDING, RULE, RULE_GAP, BodyRow, Paragraph
from tlf.layout.frame import Frame
from tlf.layout.widths import Part
from tlf.layout.wrapping import split
from tlf.results.model import Row
from tlf.spec.words import CONTINUED

Strip = tuple[BodyRow, ...]
"""One row in each part of the table. All parts break their pages at the same rows."""


_lines_of = itemgetter(Paragraph._fields.index("lines"))


def height(strip: Strip) -> float:
    return max([row.height for row in strip])


class Body:
    """Every row that prints, by its place in `rows`.

    `levels` holds the depth of each row's label, or is None for a listing. `columns` holds None for
    the column of labels.
    """

    def __init__(
        self,
        rows: Sequence[Row],
        levels: Sequence[int] | None,
        columns: Sequence[ColumnText | None],
        parts: Sequence[Part],
        frame: Frame,
    ) -> None:
        self.ruler = frame.ruler
        self._in_text = frame.in_text
        self._continued = f" {frame.output.word(CONTINUED)}".rstrip()
        self._ruled = frame.sheet.rules in ("horizontal", "grid")
        self._below = ROW_PADDING + RULE * self._ruled
        self._rows = rows
        self._levels = levels or [0] * len(rows)
        self._parts = parts
        self._labelled = levels is not None
        self.parents = _parents(self._levels)
        self._keys = {i: c for i, c in enumerate(columns) if c and c.column.identifies}
        self._cells = [
            {i: self._column(columns[i], width) for i, width in part.items()} for part in parts
        ]
        repeats = self._repeats()
        gaps = self._gaps()
        self.strips: list[Strip] = list(
            zip(*(self._part(n, repeats, gaps) for n in range(len(parts))), strict=True)
        )
        self.heights = list(map(height, self.strips))

    def _column(self, column: ColumnText | None, width: float) -> list[Paragraph]:
        if column:
            return column.cells(width)
        labels = [(row.key[-1], level) for row, level in zip(self._rows, self._levels, strict=True)]
        made = {key: label(*key, width, self.ruler) for key in set(labels)}
        return [made[key] for key in labels]

    def _repeats(self) -> dict[int, list[bool]]:
        """For each key column, the rows in which neither it nor a key before it changes."""
        repeats = {}
        same = [True] * len(self._rows)
        for index, column in self._keys.items():
            pairs = zip(same, [None, *column.texts], column.texts, strict=False)
            same = repeats[index] = [so_far and above == text for so_far, above, text in pairs]
        return repeats

    def _gaps(self) -> list[float]:
        """Blank space on each side of a top-level block, and less between the blocks within."""
        if self._ruled:
            return [RULE_GAP] * len(self._rows)
        if not self._labelled:
            return [self._record_gap()] * len(self._rows)
        gaps = [0.0] * len(self._rows)
        levels = [*self._levels, 0]
        for index in range(1, len(gaps)):
            above, level, below = levels[index - 1 : index + 2]
            if level == 0 and (above or below):
                gaps[index] = round(self.ruler.leading * 0.7)
            elif level < above:
                gaps[index] = round(self.ruler.leading * 0.3)
        return gaps

    def _record_gap(self) -> float:
        """Records of several lines would run together, once a tenth of a column has them."""
        columns = (cells for part in self._cells for cells in part.values())
        tall = max(sum([len(lines) > 1 for lines in map(_lines_of, cells)]) for cells in columns)
        return round(self.ruler.leading * 0.4) if tall * 10 >= len(self._rows) else 0.0

    def _part(self, part: int, repeats: dict[int, list[bool]], gaps: list[float]) -> list[BodyRow]:
        columns = [
            [BLANK if same else cell for cell, same in zip(cells, repeats[i], strict=True)]
            if i in repeats
            else cells
            for i, cells in self._cells[part].items()
        ]
        rows = list(map(self.row, zip(*columns, strict=True), gaps))
        if self._labelled:
            for index, row in enumerate(rows):
                if not self._rows[index].cells and len(row.cells[0].lines) > 1:
                    rows[index] = self._heading(index, part, "", row.before)
        return rows

    def row(self, cells: tuple[Paragraph, ...], before: float = 0.0) -> BodyRow:
        lines = max(map(len, map(_lines_of, cells)))
        before = RULE_GAP if self._ruled else before
        return BodyRow(cells, before + lines * self.ruler.leading + self._below, before)

    def _heading(self, index: int, part: int, suffix: str, before: float) -> BodyRow:
        """A label alone. It spans the table if its own column would wrap it."""
        text, level = self._rows[index].key[-1] + suffix, self._levels[index]
        widths = list(self._parts[part].values())
        narrow = label(text, level, widths[0], self.ruler)
        if len(narrow.lines) == 1:
            return self.row((narrow, *[BLANK] * (len(widths) - 1)), before)
        return self.row((label(text, level, sum(widths), self.ruler),), before)

    def ancestors(self, index: int) -> list[int]:
        """Outermost first."""
        parent = self.parents[index]
        return [] if parent is None else [*self.ancestors(parent), parent]

    def continued(self, index: int) -> list[Strip]:
        """The headings to print again above a row that opens a page."""
        if self._in_text:
            return []
        return [
            tuple(
                self._heading(ancestor, part, self._continued, 0.0 if depth else RULE_GAP)
                for part in range(len(self._parts))
            )
            for depth, ancestor in enumerate(self.ancestors(index))
        ]

    def opening(self, index: int, before: float) -> Strip:
        """A row as it prints first on a page, with all its keys."""
        return tuple(
            self.row(tuple(c[index] for c in cells.values()) if self._keys else row.cells, before)
            for row, cells in zip(self.strips[index], self._cells, strict=True)
        )

    def unbroken(self, rows: range, room: float) -> list[Strip]:
        """Rows for a word processor to break into pages, each with about this much room."""
        strips: list[Strip] = []
        for index in rows:
            strip = self.strips[index] if strips else self.opening(index, RULE_GAP)
            # Word clips a row that may not be split and that a page cannot hold.
            if height(strip) > room / 2:
                strip = tuple(row._replace(keep="loosely") for row in strip)
            elif index + 1 in rows and self.parents[index + 1] == index:
                strip = tuple(row._replace(keep="with next") for row in strip)
            strips.append(strip)
        return strips

    def cut(self, strip: Strip, index: int, room: float, most_key: float) -> tuple[Strip, Strip]:
        """As much of a row as fits in `room`, and the rest, with each key up to `most_key` tall."""
        leading = self.ruler.leading
        firsts, rests = [], []
        for row, columns in zip(strip, self._cells, strict=True):
            lines = max(1, int((room - row.before - self._below) // leading))
            first, rest = [], []
            for cell, (place, cells) in zip(row.cells, columns.items(), strict=False):
                again = place in self._keys and len(cells[index].lines) * leading <= most_key
                start, end = split(cell, lines)
                first.append(start)
                rest.append(end or (cells[index] if again else BLANK))
            firsts.append(self.row(tuple(first), row.before))
            rests.append(self.row(tuple(rest), RULE_GAP))
        return tuple(firsts), tuple(rests)


def _parents(levels: Sequence[int]) -> list[int | None]:
    parents: list[int | None] = []
    path: list[int] = []
    for index, level in enumerate(levels):
        while path and levels[path[-1]] >= level:
            path.pop()
        parents.append(path[-1] if path else None)
        path.append(index)
    return parents
