"""A study's titles and footnotes as an Excel tracker, with one row an output."""

from tlf.markup import plain
from tlf.review.export.workbook import add_sheet, cell, new_workbook, saved
from tlf.spec.study import Study
from tlf.spec.tracker.texts import as_cell, lines_of

_TEXT_FORMAT = "@"
_LEAST_COLUMNS = 3


def tracker_file(study: Study) -> bytes:
    """It has a spare column for each of titles and footnotes."""
    sources = [shell.source for shell in study.shells]
    parts = {
        "Title": [[*lines_of(s, "title"), *lines_of(s, "subtitle")] for s in sources],
        "Footnote": [lines_of(source, "footnotes") for source in sources],
    }
    heads = ["Output", "Population"]
    rows = [[shell.name, plain(study.population(shell).label)] for shell in study.shells]
    for part, texts in parts.items():
        count = max([_LEAST_COLUMNS, *(len(lines) + 1 for lines in texts)])
        heads += [f"{part} {number}" for number in range(1, count + 1)]
        for row, lines in zip(rows, texts, strict=True):
            row += [*map(as_cell, lines), *[""] * (count - len(lines))]
    book = new_workbook()
    sheet = add_sheet(book, "Titles and footnotes", [20, 24, *[50] * (len(heads) - 2)])
    sheet.append([cell(sheet, head, bold=True) for head in heads])
    for row in rows:
        cells = [cell(sheet, text, align="left") for text in row]
        for made, text in zip(cells, row, strict=True):
            # Excel shows a cell of the format Text as #### once it has over 255 characters.
            made.number_format = _TEXT_FORMAT if len(text) < 256 else "General"
        sheet.append(cells)
    sheet.freeze_panes = "B2"
    return saved(book)
