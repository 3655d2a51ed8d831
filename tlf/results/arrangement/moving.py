"""A table with its dimensions moved between pages, rows and columns."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tlf.results.arrangement.dimensions import Plan
from tlf.results.arrangement.ordering import Order
from tlf.results.arrangement.placing import OVERALL, Entry, Label, Labels, Placer, texts
from tlf.results.arrangement.sizes import Denominators, sizes_in, with_sizes
from tlf.results.arrangement.wording import Wording
from tlf.results.meaning import dimension_of
from tlf.results.model import Column, Key, Results, Row, key_text


def moved(results: Results, plan: Plan, wording: Wording) -> Results:
    """`results` have their cells' text."""
    if not any(plan.named.values()) and plan.layout.sizes == "labels":
        return results
    placer = Placer(results, plan, wording)
    if not any(entry.cell for entry in placer.entries()):
        return results
    entries = _under_leaves(_on_pages(list(placer.entries()), wording), wording)
    order, sizes = Order(results), sizes_in(placer)
    rows = tuple(_rows(entries, order, Denominators(sizes), plan))
    had = {dimension_of(label) for row in results.rows for label in row.key[results.page_depth :]}
    depth = len(entries[0].keys["pages"])
    has = {dimension_of(label) for row in rows for label in row.key[depth:]}
    arranged = replace(
        results,
        rows=rows,
        columns=tuple(_columns(entries, order)),
        sizes={},
        page_depth=depth,
        # The analysis wrote the head of the labels for the rows that it made.
        stub=results.stub if had <= has else (),
    )
    return with_sizes(arranged, sizes, placer)


def _on_pages(entries: list[Entry], wording: Wording) -> list[Entry]:
    """Every page has a label for each dimension of the pages."""
    longest = max((entry.keys["pages"] for entry in entries), key=len)

    def padded(labels: Labels) -> Labels:
        rest, lacking, key = list(labels), len(longest) - len(labels), []
        for model in longest:
            if lacking and not (rest and rest[0].dimension == model.dimension):
                key.append(Label(wording.label(OVERALL, model.dimension), "pages"))
                lacking -= 1
            else:
                key.append(rest.pop(0))
        return tuple(key)

    return [entry.with_key("pages", padded(entry.keys["pages"])) for entry in entries]


def _under_leaves(entries: list[Entry], wording: Wording) -> list[Entry]:
    """A head that spans columns has no cells, so its own go in a column under it."""
    while True:
        keys = [entry.keys["columns"] for entry in entries if entry.cell]
        below = {texts(key[:at]): key[at] for key in reversed(keys) for at in range(1, len(key))}
        if not any(texts(key) in below for key in keys):
            return entries
        for at, entry in enumerate(entries):
            if child := below.get(texts(key := entry.keys["columns"])):
                label = Label(wording.label(OVERALL, child.dimension), "columns")
                entries[at] = entry.with_key("columns", (*key, label))


def _rows(
    entries: Sequence[Entry], order: Order, denominators: Denominators, plan: Plan
) -> Iterator[Row]:
    by_row: dict[Key, dict[Key, Entry]] = {}
    keys = [(*entry.keys["pages"], *entry.keys["rows"]) for entry in entries]
    for key, entry in zip(map(texts, keys), entries, strict=True):
        column = texts(entry.keys["columns"])
        if entry.cell and by_row.setdefault(key, {}).setdefault(column, entry) is not entry:
            raise plan.collision(key_text(key), key_text(column))
    for key in order.tree(list(dict.fromkeys(keys))):
        own = by_row.get(key, {})
        cells = {c: denominators.named(e.cell, (*key, *c)) for c, e in own.items() if e.cell}
        sources = {column: (e.row.dataset, e.row.filter) for column, e in own.items()}
        first = next(iter(sources.values()), ("", ""))
        others = {column: source for column, source in sources.items() if source != first}
        yield Row(key, cells, *first, others)


def _columns(entries: Sequence[Entry], order: Order) -> Iterator[Column]:
    by_column: dict[Key, list[Entry]] = {}
    for entry in entries:
        if entry.cell:
            by_column.setdefault(texts(entry.keys["columns"]), []).append(entry)
    keys = list(dict.fromkeys(entry.keys["columns"] for entry in entries))
    # A note under only some of the arms would set their heads on different lines.
    is_mixed = any(len({bool(entry.implied) for entry in own}) > 1 for own in by_column.values())
    for key in order.tree(keys):
        if own := by_column.get(key):
            looks = {(e.column.align, e.column.width) for e in own if e.column}
            align, width = looks.pop() if len(looks) == 1 else ("decimal", None)
            notes = {entry.implied for entry in own}
            yield Column(key, notes.pop() if len(notes) == 1 and not is_mixed else "", align, width)
