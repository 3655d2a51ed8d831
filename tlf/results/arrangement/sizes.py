"""The N of arms and blocks, put where their labels have gone."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from tlf.results.arrangement.placing import Labels, Placer, texts
from tlf.results.meaning import STATISTIC, dimension_of
from tlf.results.model import Cell, Column, Key, Results, Row, Subjects

_Level = tuple[str, str]


class Size(NamedTuple):
    """The subjects who have all of some labels."""

    labels: Labels
    subjects: Subjects


def levels(key: Iterable[str]) -> set[_Level]:
    """An arm and a category may print alike."""
    return {(dimension_of(label), label) for label in key}


def sizes_in(placer: Placer) -> list[Size]:
    """Those of the heads and those in the rows, the most general first."""
    results = placer.results
    found = [Size(placer.of_column(head), subjects) for head, subjects in results.sizes.items()]
    for row in results.rows:
        for column, cell in row.cells.items():
            if cell.form == "size":
                heads = [head for head in results.sizes if column[: len(head)] == head]
                head = placer.of_column(max(heads, key=len, default=()))
                found.append(Size((*placer.of_row(row.key), *head), cell.subjects))
    return sorted(found, key=lambda size: len(size.labels))


class Denominators:
    """A share names its denominator's subjects, which may no longer be those of its column."""

    def __init__(self, sizes: list[Size]) -> None:
        self._by_count: dict[float, list[tuple[set[_Level], Subjects, set[str]]]] = {}
        for labels, subjects in reversed(sizes):
            own = levels(texts(labels)), subjects, set(subjects)
            self._by_count.setdefault(len(subjects), []).append(own)

    def named(self, cell: Cell, labels: Key) -> Cell:
        if cell.among is not None or len(cell.values) or not cell.stats.keys() > {"N"}:
            return cell
        own = levels(labels)
        for needed, subjects, members in self._by_count.get(cell.stats["N"], ()):
            if needed <= own and members.issuperset(cell.subjects):
                return cell._replace(among=subjects)
        return cell


def with_sizes(results: Results, sizes: list[Size], placer: Placer) -> Results:
    """`results` are arranged, and have no sizes yet."""
    where = placer.plan.layout.sizes
    heads = list(dict.fromkeys(c.key[:at] for c in results.columns for at in range(len(c.key) + 1)))
    rows = [(), *(row.key for row in results.rows)]
    found: dict[Key, dict[Key, Subjects]] = {}
    for labels, subjects in sizes if where != "none" else ():
        keys = placer.placed(labels)
        across = list(_shortest(heads, keys["columns"]))
        for row in _shortest(rows, (*keys["pages"], *keys["rows"])):
            found.setdefault(row, {}).update(dict.fromkeys(across, subjects))
    _raise_to_heads(found)
    of_heads = {head: subjects for head, subjects in found.get((), {}).items() if head}
    # The N of an arm that is a row stays known, as the size of the population in that arm.
    apart = {k: s for k, s in placer.results.sizes.items() if k not in heads and k not in of_heads}
    if where == "labels":
        found.pop((), None)
        return _in_rows(replace(results, sizes=of_heads or apart), found, placer)
    return _in_rows(replace(results, sizes=apart), found, placer)


def _raise_to_heads(found: dict[Key, dict[Key, Subjects]]) -> None:
    """A head with the same subjects in every block states its N once."""
    for head in dict.fromkeys(head for sizes in found.values() for head in sizes if head):
        each = [sizes[head] for sizes in found.values() if head in sizes]
        if all(sorted(subjects) == sorted(each[0]) for subjects in each):
            for sizes in found.values():
                sizes.pop(head, None)
            found.setdefault((), {})[head] = each[0]


def _shortest(keys: Iterable[Key], labels: Labels) -> Iterator[Key]:
    """The keys that have all of these labels, though their parents do not."""
    wanted = levels(texts(labels))
    if not wanted:
        yield ()
        return
    for key in keys:
        if key and (dimension_of(key[-1]), key[-1]) in wanted and wanted <= levels(key):
            yield key


def _in_rows(results: Results, found: dict[Key, dict[Key, Subjects]], placer: Placer) -> Results:
    """The N of a row goes in a column of its own, and that of a row and a head under the head."""
    wording, in_body = placer.wording, placer.plan.layout.sizes == "body"
    name = wording.label("N", STATISTIC)
    name = wording.label("Subjects", STATISTIC) if name in results.labels() else name
    own = Column((name,), of_labels=True)

    def cells(sizes: dict[Key, Subjects], form: str) -> dict[Key, Cell]:
        return {
            _first_under(head, results): wording.size(s, form) for head, s in sizes.items() if head
        }

    rows: list[Row] = []
    for row in (Row((), {}), *results.rows):
        if is_page := in_body and len(row.key) <= results.page_depth:
            sizes = _of_page(row.key, found) if len(row.key) == results.page_depth else {}
        else:
            sizes = found.get(row.key, {})
        apart = in_body or bool(row.cells)
        added = {} if apart else cells(sizes, "size")
        if row.key and () in found.get(row.key, ()):
            added[own.key] = wording.size(
                found[row.key][()], "N" if in_body and not is_page else "size"
            )
        rows += [row._replace(cells={**added, **row.cells})] if row.key else []
        if apart and (below := cells(sizes, "N")):
            rows.append(Row((*row.key, name), below, "ADSL"))
    used = any(own.key in row.cells for row in rows)
    return replace(results, rows=tuple(rows), columns=(*[own] * used, *results.columns))


def _of_page(key: Key, found: dict[Key, dict[Key, Subjects]]) -> dict[Key, Subjects]:
    return {h: s for at in range(len(key) + 1) for h, s in found.get(key[:at], {}).items()}


def _first_under(head: Key, results: Results) -> Key:
    return next(column.key for column in results.columns if column.key[: len(head)] == head)
