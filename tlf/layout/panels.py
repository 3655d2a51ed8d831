"""The panels of a table side by side, or one below another on a page."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from tlf.layout.document import Page, Passage, Stacked, Table
from tlf.layout.frame import Frame
from tlf.layout.heads import Sizes
from tlf.layout.tables import TableLayout
from tlf.results.model import Key, Output, Results, Row
from tlf.results.panels import panels_of


def share_pages(output: Output) -> bool:
    """Whether the output has panels that do not each start a page."""
    has_panels = output.kind != "figure" and bool(output.results.panels and output.results.rows)
    return has_panels and output.page.table.panels != "pages"


def table_layout(frame: Frame, sizes: Sizes | None) -> "TableLayout | Stack":
    output = frame.output
    if not share_pages(output):
        return TableLayout(frame, sizes)
    if output.page.table.panels == "beside" and output.kind == "table":
        return TableLayout(frame, sizes, side_by_side(output.results))
    return Stack(frame, sizes)


def side_by_side(results: Results) -> Results:
    """One table, with each panel's title over its columns. Rows with the same labels are one."""
    rows: dict[Key, Row] = {}
    under: dict[Key, list[Key]] = {}
    before: dict[Key, Key] = {}
    for row in results.rows:
        if not (key := row.key[1:]):
            before = {}
            continue
        if key not in rows:
            rows[key] = Row(key, {})
            siblings = under.setdefault(key[:-1], [])
            last = before.get(key[:-1])
            siblings.insert(siblings.index(last) + 1 if last else len(siblings), key)
        before[key[:-1]] = key
        rows[key] = Row(rows[key].key, {**rows[key].cells, **row.cells})

    def in_order(parent: Key) -> Iterator[Row]:
        for key in under.get(parent, ()):
            yield rows[key]
            yield from in_order(key)

    return replace(
        _one_n(replace(results, rows=tuple(in_order(())))),
        stub=next((panel.stub for panel in results.panels.values() if panel.stub), ()),
        page_depth=results.page_depth - 1,
        panels={},
    )


def _one_n(results: Results) -> Results:
    """The N of the rows once, if the panels agree on it. Otherwise each keeps its own column."""
    own = [column for column in results.columns if column.of_labels]
    sizes = [[row.cells[c.key] for c in own if c.key in row.cells] for row in results.rows]
    agree = (len(c) == len(results.panels) and len({n.text for n in c}) == 1 for c in sizes if c)
    if not own or not all(agree):
        return replace(results, columns=tuple(replace(c, of_labels=False) for c in results.columns))
    shared, keys = replace(own[0], key=own[0].key[1:]), {column.key for column in own}
    rows = tuple(
        Row(
            row.key,
            {key: cell for key, cell in row.cells.items() if key not in keys}
            | ({shared.key: cells[0]} if cells else {}),
        )
        for row, cells in zip(results.rows, sizes, strict=True)
    )
    return replace(
        results, rows=rows, columns=(shared, *(c for c in results.columns if not c.of_labels))
    )


class Stack:
    """Panels that follow one another down the page, each under its title and its own heads."""

    def __init__(self, frame: Frame, sizes: Sizes | None) -> None:
        self.frame = frame
        self.warnings: list[str] = []
        self.layouts = [
            TableLayout(
                frame, sizes and {k[1:]: n for k, n in sizes.items() if k[0] == title}, own, title
            )
            for title, own in panels_of(frame.output.results).items()
        ]
        for layout in self.layouts:
            self.warnings += layout.warnings
            layout.warnings = self.warnings

    def has_room_for(self, footnotes: float) -> bool:
        return all(layout.has_room_for(footnotes) for layout in self.layouts)

    def whole(self) -> Iterator[Page]:
        for layout in self.layouts:
            yield from layout.whole()

    def pages(self, footnotes: tuple[Passage, ...], closing: float = 0.0) -> Iterator[Page]:
        sheet = self.frame.sheet
        pages: list[Page] = []
        for layout in self.layouts:
            taken, kept = 0.0, closing * (layout is self.layouts[-1])
            if pages:
                labels = self.frame.labels(pages[-1].titles)
                taken = sheet.height_of(labels) + pages[-1].content_height(sheet) + self._gap
            if taken and layout.can_follow(taken, sheet.height_of(footnotes) + kept):
                first, *others = layout.pages(footnotes, kept, taken)
                title, *more = self.frame.labels(first.titles)
                titles = (title._replace(before=sheet.leading), *more)
                stacked = (*pages[-1].stacked, Stacked(titles, cast(Table, first.content)))
                pages[-1:] = [replace(pages[-1], stacked=stacked), *others]
            else:
                pages += layout.pages(footnotes, kept)
        yield from pages

    @property
    def _gap(self) -> float:
        """A blank line, and the thickness that a word processor gives each table's rules."""
        return self.frame.sheet.leading + 4 * len(self.layouts)
