"""A tracker's rows, whether each is of an output or of one line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tlf.problems import InputError, Problem
from tlf.spec.limits import check_length
from tlf.spec.source import Placed
from tlf.spec.tracker.cells import Cell
from tlf.spec.tracker.heads import FOOTNOTE, KIND, TITLE, Heads, folded

_KINDS = {"t": "table", "l": "listing", "f": "figure", "g": "figure"}
_NAME = re.compile(rf"(?:({KIND})[\s._-]*(?=\d)|(table|listing|figure)\s+)?(.*?)[.:]?", re.I)
_LINE = re.compile(rf"(?:({TITLE}|t)|{FOOTNOTE}|f)(?:line)?(\d*)")


@dataclass
class Row:
    """What one row says, with any under it that have no number of their own."""

    cell: Cell
    """That of its number."""
    kind: str
    """Empty if the row does not say."""
    number: str
    population: Cell | None
    is_line: bool
    """Whether further rows may give further lines of the same output."""
    lines: dict[str, list[tuple[float, Placed]]] = field(
        default_factory=lambda: {"titles": [], "footnotes": []}
    )
    """Each line with its rank."""
    problems: list[Problem] = field(default_factory=list)


def kind_and_number(name: str) -> tuple[str, str]:
    """`Table 14.3.1` and `T14.3.1` give `table` and `14.3.1`. A bare number has no kind."""
    found = _NAME.fullmatch(name)
    assert found is not None
    return _KINDS.get((found[1] or found[2] or " ")[0].lower(), ""), found[3]


def rows_of(heads: Heads) -> Iterator[Row]:
    """Blank rows, headings of sections and repeated heads are passed over."""
    last: Row | None = None
    head = heads.cell(heads.row, "number")
    for at in (at for at in heads.sheet.rows if at > heads.row):
        number, texts = heads.cell(at, "number"), _texts(heads, at)
        if number and head and number.bare == head.bare:
            continue
        if number and not (number.merged and last and last.cell.place == number.place):
            if not texts and not re.fullmatch(r"\S*\d\S*", kind_and_number(number.bare)[1]):
                last = None
                continue
            yield (last := _row(heads, at, number))
        elif not texts:
            continue
        elif last is None or not (number or _continues(heads, at, texts)):
            message = "This text is in a row with no number. Give the row its output's number."
            raise InputError(message, texts[0][1].place)
        try:
            _add_lines(last, heads, at, texts)
        except InputError as error:
            last.problems += error.problems


def _continues(heads: Heads, at: int, texts: list[tuple[str, Cell]]) -> bool:
    """Whether a row with no number can only be more of the output above it."""
    return at - 1 in heads.sheet.rows and "titles" not in dict(texts)


def _texts(heads: Heads, at: int) -> list[tuple[str, Cell]]:
    cells = heads.sheet.rows[at]
    own_row = not ((number := heads.cell(at, "number")) is None or number.merged)
    return [
        (key, cells[column])
        for key in ("titles", "footnotes", "text")
        for column in heads.columns[key]
        if column in cells and (own_row or not cells[column].merged)
    ]


def _row(heads: Heads, at: int, cell: Cell) -> Row:
    kind, number = kind_and_number(cell.bare)
    said = heads.cell(at, "kind")
    for word in (said.bare if said else "", heads.sheet.name):
        if not kind and re.fullmatch(f"(?:{KIND})s?", folded(word)):
            kind = _KINDS[folded(word)[0]]
    is_line = bool(heads.columns["line"]) or (
        bool(heads.columns["order"]) and len(heads.columns["titles"]) <= 1
    )
    row = Row(cell, kind, number, heads.cell(at, "population"), is_line)
    row.problems += [Problem(cell.fault, cell.place)] if cell.fault else []
    return row


def _add_lines(row: Row, heads: Heads, at: int, texts: list[tuple[str, Cell]]) -> None:
    order = heads.cell(at, "order") if row.is_line else None
    for key, cell in texts:
        if cell.fault or "|" in cell.typed:
            message = "Excel has made a date of this text. Format the cell as Text, and retype it."
            raise InputError(cell.fault or message, cell.place)
        check_length(cell.text, len(cell.text), cell.place)
        part, digits = _part(heads.cell(at, "line"), cell) if key == "text" else (key, "")
        rank = float(digits) if digits else _rank(order)
        lines = [line.rstrip() for line in cell.text.split("\n") if line.strip()]
        row.lines[part] += [(rank, Placed.at(line, cell.place)) for line in lines]


def _part(said: Cell | None, text: Cell) -> tuple[str, str]:
    """Whether a line is of the titles or of the footnotes, and its number among them."""
    if not (found := _LINE.fullmatch(folded(said.bare if said else ""))):
        what = f"`{said.bare}` is neither" if said else "This row does not say whether it is"
        message = f"{what} a title {'nor' if said else 'or'} a footnote. Write Title or Footnote."
        raise InputError(message, (said or text).place)
    if found[0].startswith("sub"):
        return "titles", str(1000 + int(found[2] or 0))
    return "titles" if found[1] else "footnotes", found[2]


def _rank(order: Cell | None) -> float:
    if order and not re.fullmatch(r"\d+(\.\d+)?", order.bare):
        raise InputError(f"`{order.bare}` is not a line's number. Write 1, 2, …", order.place)
    return float(order.bare) if order else 0.0
