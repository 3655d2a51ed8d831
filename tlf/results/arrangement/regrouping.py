"""A table with some statistics joined, some labels merged and some unlabelled."""

from collections.abc import Callable
from dataclasses import replace

from tlf.problems import InputError
from tlf.results.arrangement.dimensions import Plan, ends_with, is_label
from tlf.results.arrangement.wording import Wording
from tlf.results.grid import as_tree
from tlf.results.meaning import HEADING, STATISTIC, KeyLabel, chained, dimension_of, name_of, phrase
from tlf.results.model import Cell, Column, Key, Results, Row, key_text
from tlf.spec.display import PART, Join

_Parts = list[tuple[Key, Cell]]
"""The cells that come to one place, each with the labels that it had."""


def regrouped(results: Results, plan: Plan, wording: Wording) -> Results:
    """`results` have their cells' text."""
    for join in plan.layout.join:
        results = _joined(results, join, plan, wording)

    def alone(parts: _Parts) -> Cell | None:
        return parts[0][1] if len(parts) == 1 else None

    if plan.layout.fold:
        results = _folded(results, alone, plan)
    if plan.merged or plan.layout.unlabel:

        def new(key: Key) -> Key:
            return _merged(_without(key, plan), plan)

        results = _rekeyed(_sizes_apart(results, new, wording), new, alone, plan)
    return results


def _sizes_apart(results: Results, new: Callable[[Key], Key], wording: Wording) -> Results:
    """A block's N gets a row of its own where numbers come up to the block's heading."""
    depth, labels = results.page_depth, {c.key for c in results.columns if c.of_labels}

    def place(row: Row) -> Key:
        return (*row.key[:depth], *new(row.key[depth:]))

    def sizes(row: Row) -> dict[Key, Cell]:
        return {k: cell for k, cell in row.cells.items() if cell.form == "size" and k not in labels}

    taken = {place(row) for row in results.rows if row.cells.keys() - sizes(row).keys() - labels}
    rows = []
    for row in results.rows:
        own = sizes(row) if place(row) in taken and len(place(row)) > depth else {}
        rows.append(row._replace(cells={k: c for k, c in row.cells.items() if k not in own}))
        if own:
            cells = {key: wording.size(cell.subjects, "N") for key, cell in own.items()}
            rows.append(Row((*row.key, wording.label("N", HEADING)), cells, "ADSL"))
    return replace(results, rows=tuple(rows))


def _folded(results: Results, alone: Callable[[_Parts], Cell | None], plan: Plan) -> Results:
    labels = results.labels()
    under = {
        old: new
        for name, other in plan.layout.fold.items()
        for old in {label for label in labels if is_label(label, name)}
        for new in [label for label in labels if is_label(label, other)][:1]
    }
    # The column that takes the cells keeps its place, its look and its N.
    taking = sorted(results.columns, key=lambda column: not under.keys().isdisjoint(column.key))
    sizes = {head: own for head, own in results.sizes.items() if under.keys().isdisjoint(head)}
    kept = replace(results, columns=tuple(taking), sizes=sizes)
    return _rekeyed(kept, lambda key: tuple(under.get(x, x) for x in key), alone, plan)


def _without(key: Key, plan: Plan) -> Key:
    return tuple(
        label
        for at, label in enumerate(key, 1)
        if dimension_of(label) not in plan.unlabelled
        and not any(ends_with(key[:at], name) for name in plan.unlabelled_paths)
    )


def _merged(key: Key, plan: Plan) -> Key:
    labels: list[str] = []
    last = ""
    for label in key:
        if any(last in names and dimension_of(label) in names for names in plan.merged):
            text = chained("{what} {other}", filter(None, (labels[-1], label)))
            name = f"{name_of(labels[-1])} {name_of(label)}" if label else name_of(labels[-1])
            labels[-1] = KeyLabel(text, dimension_of(labels[-1]), name)
        else:
            labels.append(label)
        last = dimension_of(label)
    return tuple(labels)


def _joined(results: Results, join: Join, plan: Plan, wording: Wording) -> Results:
    def place(key: Key) -> int | None:
        named = enumerate(join.statistics)
        return next((n for n, name in named for label in key if is_label(label, name)), None)

    labels = {place((label,)): label for label in reversed(results.labels())}
    words = [labels.get(at, name) for at, name in enumerate(join.statistics)]
    form = _filled(join, {at: f"\0{at}\1" for at in range(len(words))})
    form = form.replace("{", "{{").replace("}", "}}").replace("\0", "{part").replace("\1", "}")
    parts = {f"part{at}": word for at, word in enumerate(words)}
    text = phrase(form, **parts) if join.label is None else join.label
    label = wording.label(text, STATISTIC)

    def together(parts: _Parts) -> Cell | None:
        cells = {at: cell for key, cell in parts if (at := place(key)) is not None}
        if len(cells) < len(parts):
            return parts[0][1] if len(parts) == 1 else None
        first, *others = (cells[at] for at in sorted(cells))
        stats = dict(first.stats)
        for number, other in enumerate(others, 2):
            for name, value in other.stats.items():
                is_new = repr(stats.get(name, value)) != repr(value)
                stats[f"{name}_{number}" if is_new else name] = value
        texts = {at: cell.text for at, cell in cells.items()}
        return first._replace(form="", stats=stats, text=_filled(join, texts))

    def new(key: Key) -> Key:
        return tuple(own if place((own,)) is None else label for own in key)

    return _rekeyed(results, new, together, plan)


def _filled(join: Join, texts: dict[int, str]) -> str:
    """A statistic that a cell lacks leaves its place empty, so that none is taken for another."""
    form = join.text or " ".join(f"{{{n}}}" for n in range(1, len(join.statistics) + 1))
    if list(texts) == [0] and form.startswith("{1}"):
        return texts[0]
    return PART.sub(lambda found: texts.get(int(found[1]) - 1, "-"), form)


def _rekeyed(
    results: Results,
    new: Callable[[Key], Key],
    combined: Callable[[_Parts], Cell | None],
    plan: Plan,
) -> Results:
    """`combined` gives nothing for cells that cannot share a place."""
    depth = results.page_depth
    across = {c.key: c.key if c.of_labels else new(c.key) or c.key for c in results.columns}
    parents = {row.key[:-1] for row in results.rows}
    places: dict[Key, dict[Key, _Parts]] = {}
    sources: dict[Key, Row] = {}
    for row in results.rows:
        key = (*row.key[:depth], *new(row.key[depth:]))
        if len(key) == depth < len(row.key):
            key = row.key if row.cells else key
        if row.cells or row.key not in parents:
            for at in range(1, len(key) + 1):
                places.setdefault(key[:at], {})
        if row.cells:
            own = {across[column]: row.source(column) for column in row.cells}
            so_far = sources.setdefault(key, row._replace(sources={}))
            sources[key] = so_far._replace(sources={**own, **so_far.sources})
        for column, cell in row.cells.items():
            places[key].setdefault(across[column], []).append(((*row.key, *column), cell))

    def made(key: Key) -> Row:
        cells = {}
        for column, parts in places[key].items():
            if (cell := combined(parts)) is None:
                raise plan.collision(key_text(key), key_text(column))
            cells[column] = cell
        source = sources.get(key, Row(key, {}))
        others = {c: s for c, s in source.sources.items() if s != (source.dataset, source.filter)}
        return Row(key, cells, source.dataset, source.filter, others)

    columns: dict[Key, Column] = {}
    for old in results.columns:
        columns.setdefault(across[old.key], replace(old, key=across[old.key]))
    if spanning := [key for key in columns if any(c != key == c[: len(key)] for c in columns)]:
        raise InputError(
            f"This `layout` would make `{key_text(spanning[0])}` both a column and a head over "
            "others. Keep the labels under it, or `unlabel` them all."
        )
    return replace(
        results,
        rows=tuple(map(made, as_tree(places))),
        columns=tuple(columns[key] for key in as_tree(columns) if key in columns),
        sizes={new(head) or head: subjects for head, subjects in results.sizes.items()},
    )
