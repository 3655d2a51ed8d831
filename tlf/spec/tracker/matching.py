"""A tracker's rows matched to the study's outputs."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from tlf.problems import InputError, Problem, nearest, some
from tlf.spec.extends_and_repeat import KINDS, output_id
from tlf.spec.tracker.cells import read_sheets
from tlf.spec.tracker.heads import headed_sheets
from tlf.spec.tracker.rows import Row, kind_and_number, rows_of
from tlf.spec.tracker_keys import Tracker

Name = tuple[str, str]
"""An output's kind and number."""


def printed(name: Name) -> str:
    return f"{name[0].capitalize()} {name[1]}".strip()


class Matched:
    """The rows of each output, and the problems of rows that are of none."""

    def __init__(self, folder: Path, tracker: Tracker, outputs: list[Name]) -> None:
        self.tracker = tracker
        self._by_id = {output_id(*name): name for name in outputs}
        sheets = read_sheets(folder / tracker.file.replace("\\", "/"), tracker.file)
        headed = headed_sheets(sheets, tracker)
        self.parts = {
            part
            for heads in headed
            for part, least in (("title", 1), ("subtitle", 2), ("footnotes", 1))
            if heads.columns["line"]
            or len(heads.columns["footnotes" if part == "footnotes" else "titles"]) >= least
        }
        """The keys of a shell that the tracker has columns for."""
        self.rows: dict[Name, list[Row]] = {}
        self.problems: list[Problem] = []
        rows = [row for heads in headed for row in [*rows_of(heads)]]
        if not any(row.lines["titles"] for row in rows):
            self.parts -= {"title", "subtitle"} if all(h.columns["line"] for h in headed) else set()
        for row in rows:
            if not self.skips((row.kind, row.number)):
                try:
                    self.rows.setdefault(self._output_of(row), []).append(row)
                except InputError as error:
                    self.problems += error.problems
        self.problems += self._idle_skips([*outputs, *((row.kind, row.number) for row in rows)])

    def skips(self, name: Name) -> bool:
        return any(_fits(name, pattern) for pattern in self.tracker.skip)

    def _idle_skips(self, names: list[Name]) -> Iterator[Problem]:
        for pattern in self.tracker.skip:
            if not any(_fits(name, pattern) for name in names):
                message = f"`skip` names `{pattern}`, which is neither a row nor a shell."
                yield Problem(f"{message}{_nearest(pattern, names)}", pattern.place)

    def _output_of(self, row: Row) -> Name:
        cell, kinds = row.cell, [row.kind] if row.kind else KINDS
        if cell.fault:
            raise InputError(cell.fault, cell.place)
        if cell.typed:
            named = self._by_id.values()
            found = [n for n in named if n[0] in kinds and re.fullmatch(cell.typed, n[1])]
        else:
            # A shell's own number may start as a kind does: `table: T1`.
            ids = [output_id(kind, row.number) for kind in kinds]
            whole = [output_id(kind, cell.bare) for kind in KINDS if cell.bare != row.number]
            found = [self._by_id[id] for id in ids if id in self._by_id]
            found = [self._by_id[id] for id in whole if id in self._by_id] or found
        if len(found) == 1:
            return found[0]
        raise InputError(self._unmatched(row, found), cell.place)

    def _unmatched(self, row: Row, found: list[Name]) -> str:
        text, is_date = row.cell.bare, "|" in row.cell.typed
        if found:
            stored = f"Excel stored this as a {'date' if is_date else 'number'}, so "
            start = stored if len({number for _, number in found}) > 1 and row.cell.typed else ""
            choices = " or ".join(map(printed, found))
            return f"{start}`{text}` could be {choices}. Write it in full, as {printed(found[0])}."
        if is_date:
            return f"Excel has made the date {text} of this number. Write it as Table 14.3.1."
        name = printed((row.kind, row.number))
        return (
            f"No shell is {name}.{_nearest(name, list(self._by_id.values()))} If another program "
            "makes it, list it under `tracker: skip` in study.yaml."
        )


def _fits(name: Name, pattern: str) -> bool:
    kind, number = kind_and_number(" ".join(pattern.split()))
    same = fnmatchcase(name[1].lower(), number.lower())
    same = same or ("*" not in number and output_id("t", number) == output_id("t", name[1]))
    return same and (not kind or name[0] in (kind, ""))


def _nearest(name: str, known: list[Name]) -> str:
    close = nearest(name, map(printed, known), 3, 0)
    return f" The nearest: {some(close)}." if close else ""
