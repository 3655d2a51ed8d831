"""The N of arms and blocks, put where their labels have gone."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from tlf.results.arrangement.placing import Labels, Placer, texts
from tlf.results.meaning import ARM, STATISTIC, dimension_of, level_in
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
    of_arms, parts = _heads_of_arms(results), _parts(sizes)
    rows = [(), *(row.key for row in results.rows)]
    found: dict[Key, dict[Key, Subjects]] = {}
    for labels, subjects in sizes if where != "none" else ():
        keys = placer.placed(labels)
        across = [head for head in _shortest(heads, keys["columns"]) if head in of_arms]
        for row in _shortest(rows, (*keys["pages"], *keys["rows"])):
            for head in across:
                # Its place may lie under a split that had been inside it.
                above = (levels((*row, *head)) - levels(texts(labels))) & parts.keys()
                within = [s for s in subjects if all(s in parts[level] for level in above)]
                found.setdefault(row, {})[head] = within if above else subjects
    _raise_to_heads(found)
    of_heads = {head: subjects for head, subjects in found.get((), {}).items() if head}
    # The N of an arm that is a row stays known, as the size of the population in that arm.
    apart = {k: s for k, s in placer.results.sizes.items() if k not in heads and k not in of_heads}
    if where == "labels":
        found.pop((), None)
        return _in_rows(replace(results, sizes=of_heads or apart), found, placer)
    return _in_rows(replace(results, sizes=apart), found, placer)


def _parts(sizes: list[Size]) -> dict[_Level, set[str]]:
    """The subjects of each label that splits the population, such as a sex."""
    parts: dict[_Level, set[str]] = {}
    for labels, subjects in sizes:
        for level in levels(texts(labels)):
            if level[0] != ARM:
                parts.setdefault(level, set()).update(subjects)
    return parts


def _heads_of_arms(results: Results) -> set[Key]:
    """The heads over any cell that is not a comparison or a test."""
    columns = {
        column
        for row in results.rows
        for column, cell in row.cells.items()
        if not (cell.meaning and cell.meaning.role in ("comparison", "test"))
    }
    named = {c.key for c in results.columns if level_in(c.key, ARM)}
    return {(), *(key[:at] for key in columns | named for at in range(1, len(key) + 1))}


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
        """Under a column that has its own name, a bare number would pass for that."""
        under = {head: _first_under(head, results) for head in sizes if head}
        return {c: wording.size(sizes[h], form if c == h else "size") for h, c in under.items()}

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
        sources = {**dict.fromkeys(added, ("ADSL", "")), **row.sources}
        rows += [row._replace(cells={**added, **row.cells}, sources=sources)] if row.key else []
        if apart and (below := cells(sizes, "N")):
            rows.append(Row((*row.key, name), below, "ADSL"))
    used = any(own.key in row.cells for row in rows)
    return replace(results, rows=tuple(rows), columns=(*[own] * used, *results.columns))


def _of_page(key: Key, found: dict[Key, dict[Key, Subjects]]) -> dict[Key, Subjects]:
    return {h: s for at in range(len(key) + 1) for h, s in found.get(key[:at], {}).items()}


def _first_under(head: Key, results: Results) -> Key:
    return next(column.key for column in results.columns if column.key[: len(head)] == head)
