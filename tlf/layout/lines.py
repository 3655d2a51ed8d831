"""The lines of a table: which column each label of a row is in, and which rows share a line."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tlf.layout.styling import PLAIN_ROW, emphasised
from tlf.results.meaning import dimension_of
from tlf.results.model import Cell, Key, Results, Row
from tlf.spec.table_style import RowStyle, TableStyle

_DEEPEST_INDENT = 8


class Label(NamedTuple):
    """One label of a row's key, in its place."""

    text: str
    column: int
    """Among the columns of labels."""
    indent: int
    """In characters."""
    line: int
    """The line on which it first prints."""
    style: RowStyle = PLAIN_ROW
    spans: bool = False
    """Whether it is a heading outside all the columns of labels."""


class Line(NamedTuple):
    """A row, with any headings that share its line."""

    path: tuple[Label, ...]
    """Its label and those of the rows above it, outermost first. A listing has none."""
    first: int
    """Where in `path` the labels that are new on this line start."""
    cells: Mapping[Key, Cell]

    def heads(self, at: int) -> bool:
        """Whether the label at this place stands above the next one, and not beside it."""
        return self.path[at].spans or self.path[at].column == self.path[at + 1].column

    def labels(self, start: int, stop: int | None = None) -> dict[int, Label]:
        """Those of a stretch of `path` that can stand side by side, by their columns."""
        last = (stop or len(self.path)) - 1
        beside = (at for at in range(start, last + 1) if at == last or not self.heads(at))
        return {self.path[at].column: self.path[at] for at in beside}


class Stub(NamedTuple):
    """A column of labels."""

    dimension: str
    """Blank for the column that the inner labels share."""
    head: tuple[str, ...]


def stubs_of(results: Results) -> list[Stub]:
    """A column for each dimension of `label_columns` and any between them, and one for the rest."""
    heads = dict(results.label_columns)
    keys = (row.key[results.page_depth :] for row in results.rows) if heads else ()
    nestings = sorted(dict.fromkeys(tuple(map(dimension_of, key)) for key in keys), key=len)
    order: list[str] = []
    inner = False
    for nesting in reversed(nestings):
        if named := [at for at, dimension in enumerate(nesting) if dimension in heads]:
            place = 0
            for dimension in filter(None, nesting[named[0] : named[-1] + 1]):
                if dimension not in order:
                    order.insert(place, dimension)
                place = order.index(dimension) + 1
            inner |= not {*nesting[named[-1] + 1 :]} <= {*order}
    if not order:
        return [Stub("", results.stub)]
    order += [""] * inner
    lines: list[list[str]] = [[] for _ in order]
    if len(results.stub) == len(nestings[-1]):
        column = -1
        for text, dimension in zip(results.stub, nestings[-1], strict=True):
            column = _column(dimension, order, column)
            lines[max(column, 0)].append(text)
    else:
        lines[-1] += results.stub
    return [
        Stub(dimension, (heads[dimension],) if heads.get(dimension) else tuple(own))
        for dimension, own in zip(order, lines, strict=True)
    ]


def _column(dimension: str, order: Sequence[str], above: int) -> int:
    """That of a label under one in the column `above`; −1 outside the first named dimension."""
    if dimension and dimension in order:
        return max(order.index(dimension), above)
    return len(order) - 1 if above >= 0 or not order[0] else -1


def lines_of(
    rows: Sequence[Row],
    styles: Sequence[RowStyle],
    results: Results,
    stubs: Sequence[Stub],
    table: TableStyle,
    start: int,
) -> Iterator[Line]:
    """The lines of the rows under one subtitle, numbered from `start`."""
    order = [stub.dimension for stub in stubs]
    of_labels = {column.key for column in results.columns if column.of_labels}
    path: list[Label] = []
    shared: list[Row] = []
    for index, (row, style) in enumerate(zip(rows, styles, strict=True)):
        # A line has room for one N.
        if not of_labels.isdisjoint(row.cells) and (sized := [r for r in shared if r.cells]):
            yield Line(tuple(path), len(path) - len(shared), sized[0].cells)
            start, shared = start + 1, []
        del path[len(row.key) - results.page_depth - 1 :]
        above = path[-1].column if path and not path[-1].spans else -1
        column = _column(dimension_of(row.key[-1]), order, above)
        text = emphasised(row.key[-1], style)
        label = Label(text, max(column, 0), 0, start, style, spans=column < 0)
        path.append(label._replace(indent=_indent(label, path, table)))
        below = rows[index + 1].key if index + 1 < len(rows) else ()
        is_heading = len(below) > len(row.key) and row.cells.keys() <= of_labels
        if is_heading and 0 <= column < _column(dimension_of(below[-1]), order, column):
            shared.append(row)
            continue
        cells = row.cells
        if style.bold or style.italic:
            cells = {k: c._replace(text=emphasised(c.text, style)) for k, c in cells.items()}
        for heading in shared:
            cells = {**heading.cells, **cells}
        yield Line(tuple(path), len(path) - 1 - len(shared), cells)
        start, shared = start + 1, []


def _indent(label: Label, above: Sequence[Label], table: TableStyle) -> int:
    if not above or (above[-1].column, above[-1].spans) != (label.column, label.spans):
        return label.style.indent or 0
    usual = table.indent * (len(above) <= _DEEPEST_INDENT)
    return above[-1].indent + (usual if label.style.indent is None else label.style.indent)
