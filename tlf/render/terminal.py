"""An output as plain text, unpaged, for the terminal."""

import io
import re
from collections.abc import Iterator

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from tlf.markup import plain
from tlf.results.marked import as_marked
from tlf.results.model import Column, Output, Results
from tlf.results.panels import panels_of

_UNWRAPPED = 10_000


def as_text(output: Output) -> str:
    """Titles, table and footnotes. A figure gives the numbers that it draws."""
    output = as_marked(output)
    lines = [
        *map(plain, (f"{output.name}  {output.title}", *output.subtitles, *output.notices)),
        *(
            line
            for title, panel in panels_of(output.results).items()
            for line in ("", *filter(None, [plain(title)]), *_table(panel, output))
        ),
        "",
        *map(plain, output.footnotes),
    ]
    return inert("\n".join(lines)).rstrip()


def inert(text: str) -> str:
    """A terminal takes orders from escape sequences, which data could hold."""
    return re.sub("[\x1b\x80-\x9f]", " ", text)


def _table(results: Results, output: Output) -> Iterator[str]:
    labelled = output.kind != "listing"
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    if labelled or results.page_depth:
        table.add_column(Text("\n".join("  " * i + plain(s) for i, s in enumerate(results.stub))))
    for column in results.columns:
        table.add_column(
            _head(column, results, output), justify="left" if column.align == "left" else "right"
        )
    for row in results.rows:
        texts = [
            plain(row.cells[c.key].text) if c.key in row.cells else "" for c in results.columns
        ]
        if labelled:
            texts.insert(0, "  " * (len(row.key) - 1) + plain(row.key[-1]))
        elif results.page_depth:
            texts.insert(0, plain(", ".join(row.key[: results.page_depth])))
        table.add_row(*map(Text, texts))
    drawn = io.StringIO()
    Console(file=drawn, width=_UNWRAPPED, color_system=None).print(table)
    yield from (line.rstrip() for line in drawn.getvalue().splitlines())
    if not results.rows:
        yield plain(output.empty)


def _head(column: Column, results: Results, output: Output) -> Text:
    lines = []
    for depth, label in enumerate(column.key, 1):
        lines.append(plain(label))
        if (subjects := results.sizes.get(column.key[:depth])) is not None:
            lines.append(plain(output.size_text(len(subjects))))
    return Text("\n".join(filter(None, [*lines, plain(column.note)])))
