"""A table without some of its rows and columns."""

from collections.abc import Sequence
from dataclasses import replace

from tlf.problems import InputError
from tlf.results.arrangement.dimensions import check_labels, ends_with
from tlf.results.model import Key, Results
from tlf.results.panels import each_panel
from tlf.spec.source import place_of


def omitted(results: Results, paths: Sequence[str]) -> Results:
    """A heading goes too, if nothing is left under it."""
    keys = [*(row.key for row in results.rows), *(column.key for column in results.columns)]
    unknown = [path for path in paths if not any(_is_under(key, [path]) for key in keys)]
    check_labels("omit", unknown, results.labels())
    kept = each_panel(results, lambda panel: _without(panel, paths))
    if not any(row.cells for row in kept.rows):
        raise InputError("`omit` leaves no cell. Name fewer labels.", place_of(paths[0]))
    return kept


def _is_under(key: Key, paths: Sequence[str]) -> bool:
    return any(ends_with(key[:at], path) for at in range(1, len(key) + 1) for path in paths)


def _without(results: Results, paths: Sequence[str]) -> Results:
    columns = tuple(column for column in results.columns if not _is_under(column.key, paths))
    across, parents = {column.key for column in columns}, {row.key[:-1] for row in results.rows}
    rows = [
        row._replace(cells={key: cell for key, cell in row.cells.items() if key in across})
        for row in results.rows
        if not _is_under(row.key, paths)
    ]
    blank = {row.key for row in results.rows if not row.cells} - parents
    filled = [row.key for row in rows if row.cells or row.key in blank]
    needed = {key[:at] for key in filled for at in range(1, len(key) + 1)}
    return replace(
        results,
        columns=columns,
        rows=tuple(row for row in rows if row.key in needed),
        sizes={head: own for head, own in results.sizes.items() if not _is_under(head, paths)},
    )
