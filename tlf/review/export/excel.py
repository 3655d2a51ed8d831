"""Results as an Excel workbook: contents, each output as printed, and the long table."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any

from openpyxl.styles import Border, Side
from openpyxl.worksheet.hyperlink import Hyperlink

from tlf.markup import plain
from tlf.results.manifest import Entry
from tlf.results.marked import as_marked
from tlf.results.model import Key, Output, Results, Row, key_text
from tlf.review.export.statistics import Statistic, number, statistics
from tlf.review.export.workbook import MOST_ROWS, add_sheet, cell, new_workbook, saved
from tlf.review.stored import StoredPackage

_CONTENTS = {"Output": 20, "Id": 16, "Title": 80, "Population": 32, "Data cut": 12, "Note": 28}
_RULE = Border(bottom=Side("thin"))


def to_excel(package: StoredPackage, entries: Sequence[Entry]) -> bytes:
    book = new_workbook()
    contents = add_sheet(book, "Contents", _CONTENTS.values())
    contents.append([cell(contents, package.manifest.study, bold=True)])
    contents.append([cell(contents, head, bold=True) for head in _CONTENTS])
    for line, entry in enumerate(entries, 3):
        output = package.output(entry.id)
        sheet = _printed(book, output)
        notes = ["Simulated data"] * entry.simulated + ["Out of date"] * entry.stale
        texts = output.name, entry.id, entry.title, entry.population, entry.cutoff, "; ".join(notes)
        contents.append([cell(contents, plain(text)) for text in texts])
        link = contents.cell(line, 1)
        link.hyperlink = Hyperlink(link.coordinate, location=f"'{sheet.title}'!A1")
        link.style = "Hyperlink"
    _long_table(book, list(statistics(package, entries)))
    return saved(book)


def _long_table(book: Any, records: Sequence[Statistic]) -> None:
    room = MOST_ROWS - 1
    for start in range(0, len(records) or 1, room):
        sheet = add_sheet(book, "Results", (16, 60, 32, 10, 14, 24))
        sheet.append([cell(sheet, name, bold=True) for name in Statistic._fields])
        for record in records[start : start + room]:
            sheet.append([cell(sheet, value) for value in record])
        sheet.freeze_panes = "A2"
        sheet.auto_filter.ref = sheet.dimensions


def _printed(book: Any, output: Output) -> Any:
    results = as_marked(output).results
    labelled = output.kind != "listing"
    widths = [
        _width([*c.key[-1:], *(r.cells[c.key].text for r in results.rows if c.key in r.cells)])
        for c in results.columns
    ]
    stub = [_width([*results.stub, *(r.key[-1] for r in results.rows if r.key)]) + 4] * labelled
    sheet = add_sheet(book, output.name or output.id, stub + widths)
    sheet.sheet_view.showGridLines = False
    for title in (output.name, output.title, *output.subtitles):
        sheet.append([cell(sheet, plain(title), bold=True)])
    sheet.append([None])
    _heads(sheet, results, labelled, output)
    sheet.freeze_panes = f"A{sheet.max_row + 1}"
    for line in _body(sheet, results, labelled):
        sheet.append(line)
    if not results.rows and not results.drawings:
        sheet.append([cell(sheet, plain(output.empty))])
    _rule(sheet)
    for note in output.footnotes:
        sheet.append([cell(sheet, plain(note))])
    return sheet


def _heads(sheet: Any, results: Results, labelled: bool, output: Output) -> None:
    """A line for each level of the keys, with each column's own head in the last."""
    depth = max((len(column.key) for column in results.columns), default=1)
    for above in reversed(range(depth)):
        line = sheet.max_row + 1
        stub = "" if above else _lines("\n".join(results.stub))
        heads = [cell(sheet, stub, bold=True, align="left")] * labelled
        spans = []
        keyed = [
            (column.key[: max(len(column.key) - above, 0)], column) for column in results.columns
        ]
        for key, group in groupby(keyed, lambda pair: pair[0]):
            column, *others = (column for _, column in group)
            size = output.size_text(len(results.sizes[key])) if key in results.sizes else ""
            text = "\n".join(filter(None, (*key[-1:], size, "" if above else column.note)))
            if others and key:
                spans.append((len(heads) + 1, len(heads) + 1 + len(others)))
            align = "center" if above else column.text_align
            heads += [cell(sheet, _lines(text), bold=True, align=align), *[None] * len(others)]
        sheet.append(heads)
        for first, last in spans:
            sheet.merge_cells(start_row=line, end_row=line, start_column=first, end_column=last)
    _rule(sheet)


def _body(sheet: Any, results: Results, labelled: bool) -> Iterator[list[Any]]:
    page: Key = ()
    for row in results.rows:
        if len(row.key) <= results.page_depth:
            page = row.key
            yield [
                cell(sheet, key_text(page), bold=True),
                *_cells(sheet, results, row)[not labelled :],
            ]
            continue
        if row.key[: results.page_depth] != page:
            page = row.key[: results.page_depth]
            yield [cell(sheet, key_text(page), bold=True)]
        depth = len(row.key) - results.page_depth - 1
        label = [cell(sheet, _lines(row.key[-1]), align="left", indent=depth)] if labelled else []
        yield label + _cells(sheet, results, row)


def _cells(sheet: Any, results: Results, row: Row) -> list[Any]:
    made = []
    for column in results.columns:
        found = row.cells.get(column.key)
        text = found.text if found else ""
        if found and not text:  # a figure's numbers do not print
            text = ", ".join(f"{k}={v}" for k, v in found.stats.items() if number(v) is not None)
        made.append(cell(sheet, _lines(text), align=column.text_align))
    return made


def _rule(sheet: Any) -> None:
    for last in sheet[sheet.max_row]:
        last.border = _RULE


def _lines(text: str) -> str:
    return "\n".join(map(plain, text.split("\n")))


def _width(texts: Iterable[str]) -> int:
    longest = max((len(line) for text in texts for line in text.split("\n")), default=0)
    return min(max(longest + 3, 12), 60)
