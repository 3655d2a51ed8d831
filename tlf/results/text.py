"""Unrounded results to the text of their cells. Nothing is rounded before this."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from functools import lru_cache

from tlf.problems import InputError, some
from tlf.results import numbers
from tlf.results.meaning import reworded
from tlf.results.model import Approximate, Cell, Column, Key, Results, key_text
from tlf.results.notes import Note
from tlf.results.panels import rekeyed
from tlf.spec.conventions import Conventions
from tlf.spec.source import place_of
from tlf.spec.statistics import FORMS, LOCATIONS, STATISTICS
from tlf.spec.templates import Piece, pieces, statistics_in
from tlf.spec.words import SIZE

_FROM_PERCENT = re.compile(r"\s*([(\[][^(\[]*)?\{pct\b.*", re.DOTALL)
_RATIO_DECIMALS = 2
_NOISE = 1e-13
_DECIMALS = {name: statistic.decimals for name, statistic in STATISTICS.items()}


def with_text(results: Results, conventions: Conventions, mock: bool = False) -> Results:
    """The results as they print: each cell's text, the study's labels, and the heads' notes.

    In a `mock`, each number is its format in x's.
    """
    printer = (_MockPrinter if mock else _Printer)(conventions)
    rows = tuple(
        row._replace(cells={key: printer.cell(cell) for key, cell in row.cells.items()})
        if mock or any(cell.form for cell in row.cells.values())
        else row
        for row in results.rows
    )
    columns = tuple(printer.with_note(column, results) for column in results.columns)
    notes = results.notes
    if printer.not_estimable and conventions.not_estimable:
        notes += (Note(f"{conventions.not_estimable} = not estimable.", "not_estimable"),)
    printed = replace(results, rows=rows, columns=columns, notes=notes)
    return distinct(_relabelled(printed, conventions.labels) if conventions.labels else printed)


def hidden_values(results: Results, conventions: Conventions) -> Iterator[tuple[Key, float]]:
    """The rows and values that automatic decimals would print as zero."""
    printer = _Printer(conventions)
    for row in results.rows:
        for cell in row.cells.values():
            may_hide = isinstance(cell.decimals, Approximate) or _under_cap(cell, conventions)
            if may_hide and (value := printer.hides(cell)):
                yield row.key, value


def _under_cap(cell: Cell, conventions: Conventions) -> bool:
    """Whether `max_decimals` rounds most of the values to zero. A mean near zero is no sign."""
    most = conventions.max_decimals
    if most is None or most >= cell.decimals:
        return False
    sizes = [abs(value) for value in cell.values if value]
    return 2 * sum(size < 0.5 * 10.0**-most for size in sizes) > len(sizes)


def cell_text(cell: Cell, conventions: Conventions, mock: bool = False) -> Cell:
    """One cell as it would print."""
    return (_MockPrinter if mock else _Printer)(conventions).cell(cell)


class _Printer:
    def __init__(self, conventions: Conventions) -> None:
        self.conventions = conventions
        self.templates = FORMS | conventions.cells | _open_templates(conventions)
        self.templates["size"] = conventions.words.get(SIZE, self.templates["size"])
        self.decimals = _DECIMALS | conventions.decimals
        self.not_estimable = False

    def cell(self, cell: Cell) -> Cell:
        if not cell.form:
            return cell
        template = self.templates.get(cell.form, cell.form)
        if absent := [name for name in statistics_in(template) if name not in cell.stats]:
            raise InputError(
                f"The template `{template}` names `{absent[0]}`, which this analysis does not give "
                f"there. It gives {some(cell.stats, 20)}.",
                place_of(template),
            )
        kept = _kept(template, FORMS.get(cell.form, ""))
        stats = {name: float(cell.stats[name]) for name in kept if name in cell.stats}
        if self.conventions.zero_cells == "short" and stats.get("n") == 0:
            template = _FROM_PERCENT.sub("", template) or template
        return cell._replace(stats=stats, text=self._text(template, cell) + cell.mark)

    def _text(self, template: str, cell: Cell) -> str:
        names = statistics_in(template)
        if names and not any(math.isfinite(cell.stats[name]) for name in names):
            return self._number(Piece("", names[0], None), cell)
        return "".join(
            piece.before + (self._number(piece, cell).rjust(piece.width) if piece.statistic else "")
            for piece in pieces(template)
        )

    def _number(self, piece: Piece, cell: Cell) -> str:
        name, decimals = piece.statistic or "", piece.decimals
        value = float(cell.stats[name])
        if not math.isfinite(value):
            self.not_estimable = True
            return self.conventions.not_estimable
        if cell.scale in ("date", "datetime") and name in LOCATIONS:
            return self._date(value, cell)
        if digits := _significant(piece, cell):
            return numbers.significant(value, digits)
        if decimals is None:
            decimals = self._decimals(name, cell)
        if name == "p":
            return numbers.p_value(value, decimals, self.conventions.p_values)
        if name == "pct" and self.conventions.percent_bounds:
            return numbers.percent(value, decimals)
        return numbers.fixed(value, decimals)

    def _date(self, days: float, cell: Cell) -> str:
        """A mean or median between two days prints as the earlier, as a SAS format prints it."""
        moment = datetime(1970, 1, 1) + timedelta(seconds=round(days * 86_400))
        time = f" {moment:%H:%M}" if cell.scale == "datetime" else ""
        return numbers.day(moment, self.conventions.dates) + time

    def hides(self, cell: Cell) -> float:
        """A statistic that automatic decimals print as zero, though it is not; or else 0."""
        for piece in pieces(self.templates.get(cell.form, cell.form)):
            name = piece.statistic or ""
            is_automatic = piece.decimals is None and self.decimals.get(name, "").startswith("+")
            if name in LOCATIONS and is_automatic and not _significant(piece, cell):
                value = cell.stats.get(name, 0)
                if abs(value) > _NOISE and not float(
                    numbers.fixed(value, self._decimals(name, cell))
                ):
                    return value
        return 0

    def _decimals(self, name: str, cell: Cell) -> int:
        own = _DECIMALS.get(name, "+1")
        if cell.scale in ("percent", "ratio") and own.startswith("+"):
            base = int(self.decimals["pct"]) if cell.scale == "percent" else _RATIO_DECIMALS
            return base + (name == "se")
        rule = self.decimals.get(name, own)
        if not rule.startswith("+"):
            return int(rule)
        places, most = int(rule) + cell.decimals, self.conventions.max_decimals
        return places if most is None else min(places, most)

    def with_note(self, column: Column, results: Results) -> Column:
        """An arm's column of nothing but counts says so in its head: `n (%)`."""
        if column.note or column.key not in results.sizes:
            return column
        forms = {row.cells[column.key].form for row in results.rows if column.key in row.cells}
        if forms - {"size"} not in ({"count"}, {"fraction"}):
            return column
        return replace(column, note=template_head(self.templates[min(forms)]))


def template_head(template: str) -> str:
    """What a template's numbers are, such as `n (%)`."""
    words = {"pct": "%", None: ""}
    head = "".join(before + words.get(name, name or "") for before, name, *_ in pieces(template))
    return head.replace("%%", "%")


class _MockPrinter(_Printer):
    def cell(self, cell: Cell) -> Cell:
        if not cell.form:
            return Cell(text=re.sub(r"\d", "x", cell.text), meaning=cell.meaning)
        printed = super().cell(cell._replace(stats=dict.fromkeys(cell.stats, 1.0)))
        # A `layout` tells from a size's invented subjects where its N belongs.
        subjects = cell.subjects if cell.form == "size" else ()
        return Cell(cell.form, subjects=subjects, text=printed.text, meaning=cell.meaning)

    def _number(self, piece: Piece, cell: Cell) -> str:
        name, decimals = piece.statistic or "", piece.decimals
        if cell.scale in ("date", "datetime") and name in LOCATIONS:
            return re.sub(r"\w", "x", self._date(0, cell))
        if digits := _significant(piece, cell):
            return f"x.{'x' * (digits - 1)}".rstrip(".")
        places = self._decimals(name, cell) if decimals is None else decimals
        whole = "x" if name == "p" or cell.scale == "ratio" else "xx"
        return f"{whole}.{'x' * places}" if places else whole


def _open_templates(conventions: Conventions) -> dict[str, str]:
    """The user's templates of comparisons, for intervals that have one limit."""
    found = {}
    for name, centre in (("difference", "{diff}"), ("ratio", "{estimate}")):
        if own := conventions.cells.get(name):
            found[f"{centre} ({{lower}}, ∞)"] = re.sub(r"\{upper[^}]*\}", "∞", own)
            found[f"{centre} (-∞, {{upper}})"] = re.sub(r"\{lower[^}]*\}", "-∞", own)
    return found


def _significant(piece: Piece, cell: Cell) -> int:
    """A cell's significant figures are for the statistics that follow the data's decimals."""
    follows_data = piece.decimals is None and _DECIMALS.get(piece.statistic or "", "+")[0] == "+"
    return piece.significant or cell.significant * follows_data


@lru_cache(maxsize=1024)
def _kept(template: str, default: str) -> tuple[str, ...]:
    """The statistics to store: those that print, and all three parts of a share."""
    names = statistics_in(template) + statistics_in(default)
    return tuple(dict.fromkeys((*names, "n", "N") if "pct" in names else names))


def _relabelled(results: Results, labels: dict[str, str]) -> Results:
    def new(key: Key) -> Key:
        return tuple(reworded(label, labels[label]) if label in labels else label for label in key)

    panels = {
        new((title,))[0]: own._replace(stub=new(own.stub)) for title, own in results.panels.items()
    }
    # A figure's subtitles keep their words, but its panels must still be found by their titles.
    drawings = tuple(
        replace(drawing, key=new(drawing.key[:1]) + drawing.key[1:]) if panels else drawing
        for drawing in results.drawings
    )
    return replace(rekeyed(results, new), stub=new(results.stub), panels=panels, drawings=drawings)


def distinct(results: Results) -> Results:
    """Stored cells are found by their labels, so no two rows or columns may share them."""
    for what, items in (("rows", results.rows), ("columns", results.columns)):
        seen = set()
        for item in items:
            if (text := key_text(item.key)) in seen:
                raise InputError(f"Two {what} are both called `{text}`. Give each its own label.")
            seen.add(text)
    return results
