"""Results under construction."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from tlf.problems import InputError
from tlf.results.meaning import Meaning, dimension_of, reworded
from tlf.results.model import Cell, Column, Drawing, Key, Results, Row, Subjects, key_text
from tlf.results.notes import Note
from tlf.results.panels import rekeyed


class Grid:
    """Collects cells in any order. Rows gather under their headings, and columns under their
    spanning heads, each in the order in which it was first named."""

    def __init__(self, sizes: Mapping[Key, Subjects] | None = None, stub: Iterable[str] = ()):
        self.sizes = dict(sizes or {})
        self.stub = tuple(stub)
        self._heads = _dimensions(self.sizes)
        self._columns: dict[Key, Column] = {}
        self._cells: dict[Key, dict[Key, Cell]] = {}
        self._sources: dict[Key, tuple[str, str]] = {}
        self._notes: dict[str, None] = {}
        self._drawings: list[Drawing] = []

    def column(self, key: Key, **looks: Any) -> None:
        """Name a column ahead of its cells, to fix its place or its looks."""
        if (key := self._apart(key)) not in self._columns:
            self._columns[key] = Column(key, **looks)

    def _apart(self, column: Key) -> Key:
        """An arm may be called `p-value`, and must not share a column with the p-values."""
        own = dimension_of(column[0]) if column else ""
        if not own or self._heads.get(column[0], own) == own:
            return column
        return reworded(column[0], f"{column[0]} ({own})"), *column[1:]

    def row(self, key: Key, filter: str = "", dataset: str = "") -> None:
        """Name a row ahead of its cells, or a heading; `filter` says what it counts."""
        self._cells.setdefault(key, {})
        if filter or dataset:
            self._sources.setdefault(key, (dataset, filter))

    def put(self, row: Key, column: Key, cell: Cell) -> None:
        self.column(column := self._apart(column))
        cells = self._cells.setdefault(row, {})
        if column in cells and not _same_size(cell, cells[column]):
            raise InputError(
                f"Two rows are both called `{key_text(row)}`. Give each its own label or heading."
            )
        cells[column] = cell

    def has(self, row: Key, column: Key) -> bool:
        return self._apart(column) in self._cells.get(row, ())

    def at(self, row: Key, column: Key) -> Cell | None:
        return self._cells.get(row, {}).get(self._apart(column))

    def meanings(self) -> Iterator[Meaning]:
        """Those of the cells so far."""
        cells = (cell for row in self._cells.values() for cell in row.values())
        return (cell.meaning for cell in cells if cell.meaning)

    def note(self, text: str, name: str = "", *about: str) -> None:
        """Add a footnote that states a method, once. See `Note` for its `name` and `about`."""
        if text:
            self._notes.setdefault(Note(text, name, *about) if name else text)

    def add(self, results: Results, under: Key = (), dataset: str = "", filter: str = "") -> None:
        """Stack other results below these, under the headings `under`."""
        self.stub = self.stub or results.stub
        self._heads = _dimensions(results.sizes) | self._heads
        if any(self._apart(column.key) != column.key for column in results.columns):
            apart = rekeyed(results, self._apart)
            rows = zip(results.rows, apart.rows, strict=True)
            kept = tuple(row._replace(cells=moved.cells) for row, moved in rows)
            results = replace(results, columns=apart.columns, rows=kept)
        for key, subjects in results.sizes.items():
            self.sizes.setdefault(key, subjects)
        for column in results.columns:
            self._columns.setdefault(column.key, column)
        for row in results.rows:
            rule = f"{filter} and {row.filter}" if filter and row.filter else filter or row.filter
            self.row(at := under + row.key, rule, row.dataset or dataset)
            if not self._cells[at] and row.cells.keys() <= self._columns.keys():
                self._cells[at].update(row.cells)
                continue
            for key, cell in row.cells.items():
                self.put(at, key, cell)
        self._notes |= dict.fromkeys(results.notes)
        self._drawings += [replace(d, key=under + d.key) for d in results.drawings]

    def draw(self, drawing: Drawing) -> None:
        self._drawings.append(drawing)

    def results(self, nested: bool = True) -> Results:
        """The finished results. A listing's rows are not `nested`: they keep their order."""
        tree = list(as_tree(self._columns))
        parents = {key[:-1] for key in tree}
        leaves = [key for key in tree if key not in parents]
        # Stacked analyses may split a head in one section only. The others use its first column.
        moved = {
            key: next(leaf for leaf in leaves if leaf[: len(key)] == key)
            for key in self._columns
            if key in parents
        }
        # Only an arm's head is true of whatever lies under it: an overall p-value is no pair's.
        if mixed := [key for key in moved if key not in self.sizes]:
            raise InputError(
                f"`{key_text(mixed[0])}` is one column for some rows and spans several for others. "
                "Give the sections the same columns (the same `compare`, say), or make two tables."
            )
        # A heading and a row of the same name are one row, which keeps the labels of its own key.
        rows, declared = [], {key: key for key in self._cells}
        for key in as_tree(self._cells) if nested else self._cells:
            cells = self._cells.get(key, {})
            if moved:
                cells = {moved.get(column, column): cell for column, cell in cells.items()}
            rows.append(Row(declared.get(key, key), cells, *self._sources.get(key, ())))
        return Results(
            columns=tuple(self._columns[key] for key in leaves),
            rows=tuple(rows),
            sizes=self.sizes,
            stub=self.stub,
            notes=tuple(self._notes),
            drawings=tuple(self._drawings),
        )


def _dimensions(heads: Iterable[Key]) -> dict[str, str]:
    """The dimension of each head's outermost label."""
    return {head[0]: dimension_of(head[0]) for head in heads if head and dimension_of(head[0])}


def _same_size(one: Cell, other: Cell) -> bool:
    """Sections that share a heading may each state its N."""
    return one.form == other.form == "size" and one.stats == other.stats


def as_tree(keys: Iterable[Key]) -> Iterator[Key]:
    """Every key and every start of one, each followed by those that it starts."""
    root: dict[str, Any] = {}
    for key in keys:
        node = root
        for label in key:
            node = node.setdefault(label, {})

    def walk(node: dict[str, Any], above: Key) -> Iterator[Key]:
        for label, children in node.items():
            yield (*above, label)
            yield from walk(children, (*above, label))

    return walk(root, ())
