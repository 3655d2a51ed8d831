"""Cells of several numbers, such as `Mean (SD)`, as a cell for each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tlf.problems import InputError
from tlf.results.arrangement.dimensions import check_labels, is_label
from tlf.results.arrangement.wording import Wording
from tlf.results.grid import Grid
from tlf.results.meaning import STATISTIC, dimension_of, level_in, name_of, statistic
from tlf.results.model import Cell, Key, Results, key_text
from tlf.results.panels import each_panel, panels_of
from tlf.results.text import template_head
from tlf.spec.source import place_of
from tlf.spec.statistics import DESCRIPTIVE
from tlf.spec.templates import Piece, pieces

_LEVEL = re.compile(r"[\d.]+%(?: one-sided)? CI")
_NAMES = DESCRIPTIVE | {"pct": "%", "N": "N", "p": "p-value", "df": "df", "years": "Years"}
_NAMES |= {"estimate": "Estimate", "diff": "Estimate"}


def split(results: Results, names: Sequence[str], wording: Wording) -> Results:
    """`results` are unrounded. The two limits of an interval stay together."""
    whole = [
        label
        for panel in panels_of(results).values()
        for *_, label, parts in _cells(panel, wording)
        if len(parts) > 1
    ]
    if not whole:
        message = "`split` finds no cell of several numbers. Remove it."
        raise InputError(message, place_of(names[0]))
    check_labels("split", [name for name in names if name != "all"], whole, " of several numbers")
    return each_panel(results, lambda panel: _split(panel, names, wording))


def _cells(
    results: Results, wording: Wording
) -> Iterator[tuple[Key, Key, Cell, str, dict[str, str]]]:
    """Each cell with its row, column and statistic, and the templates of its numbers."""
    notes = {column.key: column.note for column in results.columns}
    for row in results.rows:
        for column, cell in row.cells.items():
            own = [label for label in (*row.key, *column) if dimension_of(label) == STATISTIC]
            label = own[-1] if own else wording.statistic_of(cell, notes.get(column, ""))
            printed = wording.label(label, STATISTIC, name_of(label))
            yield row.key, column, cell, printed, _parts(wording.template(cell), label)


def _parts(template: str, label: str) -> dict[str, str]:
    found: dict[str, str] = {}
    own = {piece.statistic: _field(piece) for piece in pieces(template) if piece.statistic}
    for name, field in own.items():
        if name not in ("lower", "upper"):
            found[_NAMES.get(name, name.capitalize())] = field
        else:
            level = _LEVEL.search(label)
            limits = f"({own.get('lower', '-∞')}, {own.get('upper', '∞')})"
            found[level[0] if level else "CI"] = limits
    return found


def _field(piece: Piece) -> str:
    form = str(piece.width or "")
    if piece.decimals is not None:
        form += f".{piece.decimals}{'g' if piece.significant else 'f'}"
    return f"{{{piece.statistic}:{form}}}" if form else f"{{{piece.statistic}}}"


def _split(results: Results, names: Sequence[str], wording: Wording) -> Results:
    down = {key for row in results.rows if level_in(row.key, STATISTIC) for key in row.cells}
    moves: dict[tuple[Key, Key], list[tuple[Key, Key, Cell]]] = {}
    across: dict[Key, dict[Key, None]] = {column.key: {} for column in results.columns}
    whole = set()
    for row, column, cell, label, parts in _cells(results, wording):
        if len(parts) < 2:
            continue
        if not any(name == "all" or is_label(label, name) for name in names):
            whole.add(column)
        elif level_in(row, STATISTIC) or (column in down and not level_in(column, STATISTIC)):
            moves[row, column] = [(key, column, c) for key, c in _pieces(row, cell, parts, wording)]
        else:
            moves[row, column] = [(row, key, c) for key, c in _pieces(column, cell, parts, wording)]
            across[column] |= dict.fromkeys(key for _, key, _ in moves[row, column])
    if mixed := [column for column in across if across[column] and column in whole]:
        message = f"`split` would part only some cells of `{key_text(mixed[0])}`."
        raise InputError(f"{message} Name the others too.", place_of(names[0]))
    grid = Grid(results.sizes, results.stub)
    for old in results.columns:
        for key in across[old.key] or [old.key]:
            grid.column(key, note=old.note * (key == old.key), align=old.align, width=old.width)
    for old_row in results.rows:
        if not old_row.cells:
            grid.row(old_row.key, old_row.filter, old_row.dataset)
        for column, cell in old_row.cells.items():
            for row, key, part in moves.get((old_row.key, column), [(old_row.key, column, cell)]):
                # A single number in a column that was split goes under its first part.
                key = next(iter(across[column]), key) if key == column else key
                grid.row(row, old_row.filter, old_row.dataset)
                if not _repeats(grid, row, key, part):
                    grid.put(row, key, part)
    done = grid.results()
    return replace(results, rows=done.rows, columns=done.columns)


def _repeats(grid: Grid, row: Key, column: Key, cell: Cell) -> bool:
    """An estimate that printed with its SE and again with its limits."""
    there = grid.at(row, column)
    if there is None or there.form != cell.form:
        return False
    name = next(piece.statistic for piece in pieces(cell.form) if piece.statistic)
    return repr(there.stats[name]) == repr(cell.stats[name])


def _pieces(
    key: Key, cell: Cell, parts: dict[str, str], wording: Wording
) -> Iterator[tuple[Key, Cell]]:
    """A statistic that only names its numbers gives way to them; an estimate's name stays."""
    at = max((n for n, label in enumerate(key) if dimension_of(label) == STATISTIC), default=None)
    head, tail = (key, ()) if at is None else (key[:at], key[at + 1 :])
    if at is not None:
        names_numbers = key[at] == template_head(wording.template(cell))
        if not (names_numbers or (cell.meaning and cell.meaning.role == "descriptive")):
            head += (statistic(name_of(key[at]) or key[at]),)
    for number, (name, form) in enumerate(parts.items()):
        part = cell._replace(form=form, mark="" if number else cell.mark)
        yield (*head, *tail, statistic(name)), part
