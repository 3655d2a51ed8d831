"""A shell's footnote marks, put on the cells, labels and heads that they name.

A cell's mark joins its text. A label's is kept beside the results, and joins it only as it prints,
since labels are what rows and columns are matched by.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tlf.markup import plain
from tlf.problems import InputError, Problem, suggest
from tlf.results.labels import is_named
from tlf.results.model import Key, LabelMark, Results
from tlf.spec.shell import CellMark
from tlf.spec.source import place_of
from tlf.spec.statistics import STATISTICS
from tlf.spec.table_style import LABELS

_BIG_N = "BIG_N"
"""Expressions ignore letter case, but `n` and `N` are two statistics."""


def with_marks(results: Results, marks: Sequence[CellMark]) -> tuple[Results, list[CellMark]]:
    """The results with the marks after their cells' text, and the marks that found no cell."""
    rows, unused = list(results.rows), []
    for mark in (mark for mark in marks if mark.at == "cell"):
        named = _named_cells(results, mark)
        for at, key in _meeting(results, named, mark):
            cell = rows[at].cells[key]
            marked = cell._replace(text=cell.text + mark.mark)
            rows[at] = rows[at]._replace(cells={**rows[at].cells, key: marked})
        if not named and rows:
            unused.append(mark)
    return replace(results, rows=tuple(rows)), unused


def _is_named(key: Key, name: str | None) -> bool:
    return name is None or is_named(key, name)


def _upper(statistic: str) -> str:
    return _BIG_N if statistic == "N" else statistic.upper()


def _condition(mark: CellMark) -> str:
    return re.sub(r"\bN\b", _BIG_N, mark.where or "")


def _statistics(mark: CellMark) -> frozenset[str]:
    """Those that its condition uses."""
    if not mark.where:
        return frozenset()
    from tlf.data.expression import parse

    return parse(_condition(mark)).variables


def _named_cells(results: Results, mark: CellMark) -> list[tuple[int, Key]]:
    """With a condition, only those that have one of its statistics."""
    named = (c for c in results.columns if mark.column or not c.of_labels)
    columns = {column.key for column in named if _is_named(column.key, mark.column)}
    used = _statistics(mark)
    return [
        (at, key)
        for at, row in enumerate(results.rows)
        if _is_named(row.key, mark.row)
        for key, cell in row.cells.items()
        if key in columns and (not used or not used.isdisjoint(map(_upper, cell.stats)))
    ]


def _meeting(
    results: Results, cells: list[tuple[int, Key]], mark: CellMark
) -> list[tuple[int, Key]]:
    if not mark.where:
        return cells
    import pandas as pd

    from tlf.data.expression import parse

    stats = [{_upper(s): v for s, v in results.rows[at].cells[k].stats.items()} for at, k in cells]
    frame = pd.DataFrame(stats, columns=sorted(_statistics(mark)), dtype=float)
    holds = parse(_condition(mark)).holds(frame)
    return [cell for cell, is_met in zip(cells, holds, strict=True) if is_met]


def condition_problems(results: Results, marks: Sequence[CellMark]) -> Iterator[Problem]:
    for mark in (mark for mark in marks if mark.where):
        here = dict.fromkeys(s for r in results.rows for c in r.cells.values() for s in c.stats)
        place = place_of(mark.where)
        try:
            unknown = _statistics(mark).difference(map(_upper, (*here, *STATISTICS)))
            _meeting(results, [], mark)
        except InputError as error:
            yield from (Problem(problem.message, place) for problem in error.problems)
            continue
        for name in sorted(unknown) if here else ():
            message = f"A mark's `where` uses `{name.lower()}`, which is no statistic of a cell."
            yield Problem(f"{message} {suggest(name, here)}", place)


def _label_marks(kind: str, results: Results, mark: CellMark) -> list[LabelMark]:
    """The labels or heads that a mark is on, whatever its condition."""
    name = mark.row if mark.at == "label" else mark.column
    found = [
        LabelMark(of, key, mark.mark)
        for of, key in _markable(kind, results, mark)
        if _is_named(key, name)
    ]
    if mark.at == "head" and name == LABELS and not found:
        stubs = [results.stub, *(panel.stub for panel in results.panels.values())]
        found = [LabelMark("stub", stub[-1:], mark.mark) for stub in stubs if stub]
    return list(dict.fromkeys(found))


def met_label_marks(kind: str, results: Results, mark: CellMark) -> list[LabelMark]:
    """With a condition, a label is marked if a cell of its row meets it."""
    found = _label_marks(kind, results, mark)
    if not mark.where:
        return found
    met = {results.rows[at].key for at, _ in _meeting(results, _named_cells(results, mark), mark)}
    return [one for one in found if one.key in met]


def _markable(kind: str, results: Results, mark: CellMark) -> Iterator[tuple[str, Key]]:
    """A panel's title is not among them: the shell writes it, with any mark."""
    first = 2 if results.panels else 1
    if mark.at == "label":
        keys = (row.key for row in results.rows if len(row.key) >= first)
        yield from (("row", k) for k in keys if kind == "table" or len(k) <= results.page_depth)
        return
    for column in results.columns:
        yield from (("column", column.key[:end]) for end in range(first, len(column.key) + 1))
        if column.note:
            yield "note", (*column.key, column.note)
    lines = [*results.stub, *(line for panel in results.panels.values() for line in panel.stub)]
    yield from (("stub", (line,)) for line in (*lines, *dict(results.label_columns).values()))


def label_problems(kind: str, results: Results, marks: Sequence[CellMark]) -> Iterator[Problem]:
    """An output with no cells may lack any label."""
    if kind == "figure" or not any(row.cells for row in results.rows):
        return
    for mark in (mark for mark in marks if mark.at != "cell"):
        start = f"The mark {plain(mark.mark)} is on no {mark.at}"
        if not _label_marks(kind, results, mark):
            name = (mark.row if mark.at == "label" else mark.column) or ""
            known = dict.fromkeys(plain(key[-1]) for _, key in _markable(kind, results, mark))
            advice = suggest(name, filter(None, known))
            yield Problem(f"{start}: there is none called `{name}`. {advice}")
        elif mark.where and not _named_cells(results, mark):
            message = f"{start}: no cell that it names has the statistics of its `where`."
            yield Problem(f"{message} Check its `row` and `column`.", place_of(mark.where))
