"""An output as a fragment of HTML, unpaged, for a notebook.

Styles are inline, since notebooks drop style sheets that they do not trust.
"""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from itertools import groupby
from operator import itemgetter

from tlf.layout.document import Figure
from tlf.layout.pages import lay_out
from tlf.markup import plain, runs
from tlf.render.figures import png
from tlf.results.marked import as_marked
from tlf.results.model import Column, Key, Output, Results, Row
from tlf.results.panels import panels_of

MOST_ROWS = 500
MOST_PICTURES = 10
_RULE = "1px solid"
# Jupyter would otherwise read text between two dollar signs as mathematics.
_FRAME = '<div class="tex2jax_ignore mathjax_ignore" style="display:inline-block;max-width:100%">'


def as_html(output: Output, warnings: Sequence[str] = ()) -> str:
    """Titles, the table or a figure's pictures, footnotes, and any warnings."""
    titles = [f"<b>{_styled(line)}</b>" for line in (output.name, output.title)]
    titles += map(_styled, filter(None, (*output.subtitles, *output.notices, output.page.draft)))
    # With no width of their own, long footnotes wrap under the table and do not stretch it.
    notes = "width:0;min-width:100%;font-size:smaller;text-align:left"
    return "".join(
        [
            _FRAME,
            f'<div style="text-align:center;margin-bottom:.5em">{"<br>".join(titles)}</div>',
            *(_pictures(output) if output.results.drawings else _tables(as_marked(output))),
            *(f'<div style="{notes}">{_styled(note)}</div>' for note in output.footnotes),
            *(f'<div style="{notes};color:#b45f06">{escape(text)}</div>' for text in warnings),
            "</div>",
        ]
    )


def _styled(text: str) -> str:
    parts = []
    for run in runs(text):
        part = escape(run.text).replace("\n", "<br>")
        for tag, on in (("sup", run.sup), ("sub", run.sub), ("b", run.bold), ("i", run.italic)):
            part = f"<{tag}>{part}</{tag}>" if on else part
        parts.append(part)
    return "".join(parts)


def _pictures(output: Output) -> Iterator[str]:
    document = lay_out(output)
    pages = enumerate(page.content for page in document.pages)
    figures = [(index, page.drawing) for index, page in pages if isinstance(page, Figure)]
    for index, drawing in figures[:MOST_PICTURES]:
        source = "data:image/png;base64," + b64encode(png(document, index)).decode("ascii")
        yield f'<div style="text-align:center">{_styled(", ".join(drawing.key))}</div>'
        alt = escape(plain(drawing.description))
        yield f'<img src="{source}" alt="{alt}" style="width:60em;max-width:100%">'
    yield _rest(len(figures), MOST_PICTURES, "pictures")


def _rest(count: int, most: int, what: str) -> str:
    return f"<div><b>The first {most:,} of {count:,} {what}.</b></div>" if count > most else ""


def _tables(output: Output) -> Iterator[str]:
    for title, panel in panels_of(output.results).items():
        if title:
            yield f'<div style="text-align:center;margin:.5em 0">{_styled(title)}</div>'
        yield from _table(replace(output, results=panel))


def _table(output: Output) -> Iterator[str]:
    results, labelled = output.results, output.kind != "listing"
    width = len(results.columns) + labelled
    rules = f"border-top:{_RULE};border-bottom:{_RULE}"
    yield f'<table style="border-collapse:collapse;table-layout:auto;width:100%;{rules}">'
    yield f'<thead style="border-bottom:{_RULE}">'
    yield from (f"<tr>{''.join(cells)}</tr>" for cells in _heads(results, labelled, output))
    yield "</thead><tbody>"
    page: Key = ()
    for row in results.rows[:MOST_ROWS]:
        depth = len(row.key) - results.page_depth
        if labelled:
            label = _styled(row.key[-1])
            indent = f"padding-left:{0.5 + 1.2 * max(depth - 1, 0):g}em"
            stub = _cell("td", label if depth > 0 else f"<b>{label}</b>", "left", indent)
            yield f"<tr>{stub}{_cells(row, results.columns)}</tr>"
            continue
        if page != (page := row.key[: results.page_depth]):
            yield f"<tr>{_cell('th', _styled(', '.join(page)), 'left', columns=width)}</tr>"
        if depth > 0:
            yield f"<tr>{_cells(row, results.columns)}</tr>"
    if not results.rows:
        yield f"<tr>{_cell('td', _styled(output.empty), 'center', columns=width)}</tr>"
    yield "</tbody></table>"
    yield _rest(len(results.rows), MOST_ROWS, "rows")


def _cells(row: Row, columns: Sequence[Column]) -> str:
    return "".join(
        _cell(
            "td",
            _styled(row.cells[column.key].text) if column.key in row.cells else "",
            column.text_align,
            "white-space:pre" if column.align == "decimal" else "",
        )
        for column in columns
    )


def _heads(results: Results, labelled: bool, output: Output) -> list[list[str]]:
    """A row for each level of the columns' keys. A column's own head reaches the last row."""
    levels = max((len(column.key) for column in results.columns), default=1)
    rows: list[list[str]] = [[] for _ in range(levels)]
    low = "vertical-align:bottom"
    if labelled:
        stub = "<br>".join("&emsp;" * at + _styled(text) for at, text in enumerate(results.stub))
        rows[0].append(_cell("th", stub, "left", low, rows=levels))
    for level, cells in enumerate(rows, 1):
        starts = [(column.key[:level], column) for column in results.columns]
        for key, neighbours in groupby(starts, itemgetter(0)):
            (_, first), *others = neighbours
            if len(key) < level:
                continue
            size = output.size_text(len(results.sizes[key])) if key in results.sizes else ""
            own = key == first.key
            text = _styled("\n".join(filter(None, (key[-1], size, first.note if own else ""))))
            if own:
                cells.append(_cell("th", text, first.text_align, low, rows=levels - level + 1))
            else:
                rule = f"{low};border-bottom:{_RULE}" if text else low
                cells.append(_cell("th", text, "center", rule, columns=len(others) + 1))
    return rows


def _cell(tag: str, html: str, align: str, style: str = "", rows: int = 1, columns: int = 1) -> str:
    spans = f' rowspan="{rows}"' * (rows > 1) + f' colspan="{columns}"' * (columns > 1)
    return f'<{tag}{spans} style="text-align:{align};padding:.15em .5em;{style}">{html}</{tag}>'
