"""Which row of a sheet has a tracker's heads, and what each column holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from tlf.problems import InputError, Place, Problem, suggest
from tlf.spec.tracker.cells import Cell, Sheet
from tlf.spec.tracker_keys import Columns, Tracker

KIND = "table|tab|tbl|t|listing|list|lst|lis|l|figure|fig|f|graph|g"
TITLE, FOOTNOTE = "(?:sub)?titles?|ttl", "footnotes?|foot|fn|ftn"
_OUTPUT = "(?:output|table|display|tlf|tfl|tlg|report)"
_SEARCHED = 30
# Where a sheet has several of one column's heads, the earlier pattern decides.
_USUAL = {
    "number": (f"{_OUTPUT}(?:number|num|no|nr)", "number", f"{_OUTPUT}(?:id)?", "num|no|nr|id"),
    "kind": (f"{_OUTPUT}(?:type|kind)", "kind", "type"),
    "population": ("(?:analysis)?(?:population|set)",),
    "line": ("(?:line|text|record)(?:type|kind)|titleo?r?footnote", "type", "line", "part"),
    "order": ("line(?:number|num|no)?", "order|seq|sequence|seqno"),
    "text": ("(?:line)?text|content|wording",),
}
_SERIES = {
    "titles": f"{_OUTPUT}?(?:{TITLE})(?:line|text)?(\\d*)",
    "footnotes": f"{_OUTPUT}?(?:{FOOTNOTE})(?:line|text)?(\\d*)",
}


@dataclass(frozen=True)
class Heads:
    """A sheet's row of heads, and the columns of each key of `Columns`."""

    sheet: Sheet
    row: int
    columns: dict[str, list[int]]

    def cell(self, row: int, key: str) -> Cell | None:
        return next((self.sheet.rows[row].get(column) for column in self.columns[key]), None)


def folded(head: str) -> str:
    """`Output #` and `output_no.` are the same head."""
    return re.sub(r"[\W_]+", "", head.casefold().replace("#", "no"))


def headed_sheets(sheets: list[Sheet], tracker: Tracker) -> list[Heads]:
    """The sheets to read. Raises if one that is named has no heads, or none has."""
    by_name = {sheet.name.strip().casefold(): sheet for sheet in sheets}
    for name in tracker.sheets:
        if name.strip().casefold() not in by_name:
            choices = suggest(name, (sheet.name for sheet in sheets))
            raise InputError(f"{tracker.file} has no sheet `{name}`. {choices}", name.place)
    named = [by_name[key] for key in dict.fromkeys(n.strip().casefold() for n in tracker.sheets)]
    chosen = named or [sheet for sheet in sheets if sheet.visible]
    found = [_heads(sheet, tracker.columns) for sheet in chosen]
    headed = [heads for heads in found if heads]
    searched = [cells for sheet in chosen for cells in islice(sheet.rows.values(), _SEARCHED)]
    rows = [heads.sheet.rows[heads.row] for heads in headed] or searched
    if problems := list(_absent(tracker, [cell.bare for row in rows for cell in row.values()])):
        raise InputError(problems)
    if not headed or (named and None in found):
        which = (
            f"The sheet `{chosen[found.index(None)].name}` has no" if named else "No sheet has a"
        )
        raise InputError(
            f"{which} row of heads, such as Number, Title 1 and Footnote 1, among its first "
            f"{_SEARCHED} rows. Name the heads under `tracker: columns` in study.yaml.",
            Place(tracker.file),
        )
    return headed


def _named(columns: Columns) -> dict[str, list[str]]:
    return {key: v if isinstance(v, list) else [v] for key, v in vars(columns).items() if v}


def _absent(tracker: Tracker, heads: list[str]) -> Iterator[Problem]:
    known = set(map(folded, heads))
    for name in (name for names in _named(tracker.columns).values() for name in names):
        if folded(name) not in known:
            message = f"{tracker.file} has no column `{name}`. {suggest(name, heads)}"
            yield Problem(message, getattr(name, "place", None))


def _heads(sheet: Sheet, given: Columns) -> Heads | None:
    for row, cells in islice(sheet.rows.items(), _SEARCHED):
        columns = _columns({column: folded(cell.bare) for column, cell in cells.items()}, given)
        if columns["number"] and (columns["titles"] or columns["footnotes"] or columns["line"]):
            # Heads that are merged downwards end on a later row.
            while (below := sheet.rows.get(row + 1)) and all(c.merged for c in below.values()):
                row += 1
            return Heads(sheet, row, columns)
    return None


def _columns(heads: dict[int, str], given: Columns) -> dict[str, list[int]]:
    found = {
        key: [column for name in names for column, head in heads.items() if head == folded(name)]
        for key, names in _named(given).items()
    }
    free = {c: head for c, head in heads.items() if not any(c in own for own in found.values())}
    for key, pattern in _SERIES.items():
        matches = {c: m for c, head in free.items() if (m := re.fullmatch(pattern, head))}
        ranks = {c: ("subtitle" in m[0], int(m[1] or 0), c) for c, m in matches.items()}
        found.setdefault(key, sorted(ranks, key=ranks.__getitem__))
    if (found["titles"] or found["footnotes"]) and not (given.text or given.line):
        found["text"] = found["line"] = []
    for key in ("number", "text", "line", "kind", "order", "population"):
        usual = [c for p in _USUAL[key] for c, head in free.items() if re.fullmatch(p, head)]
        for column in found.setdefault(key, usual[:1]):
            free.pop(column, None)
    return found if found["text"] else found | {"line": []}
