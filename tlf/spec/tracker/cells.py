"""A tracker's sheets as cells of text, with Excel's styles as tags."""

import re
import warnings
import zlib
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

import openpyxl
from openpyxl.cell.rich_text import CellRichText

from tlf.problems import InputError, Place
from tlf.spec.files import is_device
from tlf.spec.limits import MOST_TRACKER_BYTES

# openpyxl lets through whatever its parsers raise.
_FAULTS = (
    *(BadZipFile, zlib.error, EOFError, SyntaxError, LookupError, ValueError, TypeError),
    *(AttributeError, RuntimeError, OverflowError),
)
_ESCAPE = re.compile(r"_x(00[01][0-9A-F]|005F)_")
_NOT_TEXT = re.compile("[\0-\x08\x0b-\x1f\u200b\ufeff\ufdd0-\ufdef]")
_IN_SYMBOL = (
    "Part of this text is in the font Symbol, which shows ³ as ≥. Type the characters themselves, "
    "in the cell's own font."
)
_SCRIPTS = {"superscript": "sup", "subscript": "sub"}


@dataclass(frozen=True)
class Cell:
    """A cell that shows something."""

    text: str
    """With tags for its styles, and without what is struck through."""
    place: Place
    typed: str = ""
    """If Excel stored a number or a date: a pattern of all that may have been typed."""
    fault: str = ""
    """Why it cannot be read, which matters only in a column that is used."""
    merged: bool = False
    """Whether it is the lower part of a merged cell."""

    @property
    def bare(self) -> str:
        """On one line, with no tags."""
        return " ".join(re.sub("</?(?:sup|sub|b|i)>", "", self.text).split())


@dataclass(frozen=True)
class Sheet:
    """Its cells, by row and column as Excel numbers them."""

    name: str
    visible: bool
    rows: dict[int, dict[int, Cell]]


def read_sheets(path: Path, name: str) -> list[Sheet]:
    """Messages call the file `name`."""
    try:
        if is_device(path) or not path.is_file():
            message = "There is no such file. Correct `tracker`, or write it with `tlf tracker`."
            raise InputError(message, Place(name))
        with ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > MOST_TRACKER_BYTES:
                message = f"The tracker unpacks to over {MOST_TRACKER_BYTES:,} bytes."
                raise InputError(f"{message} Remove its other sheets.", Place(name))
        values, formulas = (_load(path, data_only) for data_only in (True, False))
        return [_sheet(sheet, formulas[sheet.title], name) for sheet in values.worksheets]
    except (OSError, *_FAULTS) as error:
        if isinstance(error, OSError) and error.strerror:
            raise InputError(f"Cannot read the tracker: {error.strerror}.", Place(name)) from error
        message = "The tracker is damaged, has a password, or is not an .xlsx workbook."
        raise InputError(f"{message} Save it from Excel as .xlsx.", Place(name)) from error


def _load(path: Path, data_only: bool) -> Any:
    with path.open("rb") as file, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about validation lists and other extensions
        return openpyxl.load_workbook(file, data_only=data_only, rich_text=True, keep_links=False)


def _sheet(sheet: Any, formulas: Any, file: str) -> Sheet:
    rows: dict[int, dict[int, Cell]] = {}
    # `iter_rows` would make every cell up to the last that has a style.
    for (row, column), stored in sheet._cells.items():
        is_formula = formulas.cell(row, column).data_type == "f"
        if stored.value is not None or is_formula:
            place = Place(f"{file}, {sheet.title}!{stored.coordinate}")
            if (cell := _cell(stored, is_formula, place)).bare:
                rows.setdefault(row, {})[column] = cell
    for area in sheet.merged_cells.ranges:
        if top := rows.get(area.min_row, {}).get(area.min_col):
            for row in range(area.min_row + 1, area.max_row + 1):
                lower = Cell(top.text, top.place, top.typed, top.fault, merged=True)
                rows.setdefault(row, {})[area.min_col] = lower
    ordered = {row: dict(sorted(cells.items())) for row, cells in sorted(rows.items())}
    return Sheet(sheet.title, sheet.sheet_state == "visible", ordered)


def _cell(stored: Any, is_formula: bool, place: Place) -> Cell:
    value = stored.value
    if isinstance(value, CellRichText):
        fonts = {getattr(getattr(run, "font", None), "rFont", None) for run in value}
        fault = _IN_SYMBOL if "Symbol" in fonts else ""
        return Cell(_tagged(value, stored.font), place, fault=fault)
    # A formula that refers to an empty cell gives 0.
    if stored.font.strike or (is_formula and value == 0):
        return Cell("", place)
    if value is None:
        fault = "This formula has no value yet. Open the tracker in Excel, and save it."
        return Cell("" if stored.data_type in ("s", "str") else "=", place, fault=fault)
    if stored.data_type == "e":
        return Cell(value, place, fault=f"This cell shows the error {value}. Mend its formula.")
    if isinstance(value, date):
        return Cell(f"{value:%Y-%m-%d}", place, _typed_as_date(value, stored.number_format))
    if isinstance(value, int | float) and not isinstance(value, bool):
        if re.fullmatch(r"0\.0+", stored.number_format):
            shown = f"{value:.{len(stored.number_format) - 2}f}"
            if float(shown) == value and shown.endswith("0"):
                return Cell(shown, place, re.escape(shown))
        text = f"{value:.15g}"
        return Cell(text, place, re.escape(text) + ("0*" if "." in text else r"(\.0+)?"))
    return Cell(_clean(str(value)), place)


def _typed_as_date(day: date, number_format: str) -> str:
    """Excel shows a year only if one was typed."""
    d, m, y = day.day, day.month, day.year % 100
    orders = [(d, m, y), (m, d, y), (y, m, d)] if "y" in number_format.lower() else [(d, m), (m, d)]
    return "|".join("[.-]".join(f"0?{part}" for part in order) for order in orders)


def _clean(text: str) -> str:
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return _NOT_TEXT.sub("", re.sub("\r\n?", "\n", text).replace("\t", " "))


def _tagged(rich: Any, of_cell: Any) -> str:
    """Bold or italic throughout is the sheet's look, and not the text's."""
    runs = [(_clean(str(run)), getattr(run, "font", of_cell)) for run in rich]
    runs = [(text, font) for text, font in runs if not font.strike]
    partial = [tag for tag in "bi" if not all(getattr(f, tag) for text, f in runs if text.strip())]
    pieces = []
    for text, font in runs:
        lines = text.split("\n")
        for tag in filter(None, [_SCRIPTS.get(font.vertAlign), *partial]):
            if tag not in partial or getattr(font, tag):
                lines = [f"<{tag}>{line}</{tag}>" if line.strip() else line for line in lines]
        pieces.append("\n".join(lines))
    return "".join(pieces)
