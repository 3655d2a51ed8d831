"""The table of contents: pages for the usual painters, and where its links lie on them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NamedTuple, cast

from tlf.layout.document import (
    BLANK,
    PADDING,
    ROW_PADDING,
    RULE_GAP,
    Align,
    BodyRow,
    Document,
    Head,
    HeadRow,
    Page,
    Paragraph,
    Table,
)
from tlf.layout.frame import Frame
from tlf.layout.pages import lay_out
from tlf.layout.wrapping import paragraph, room_for, split
from tlf.markup import BOLD, BOLD_END, plain
from tlf.render.joined.outline import Item, Part
from tlf.results.model import Output, Results
from tlf.spec.page import PageStyle
from tlf.spec.words import Words

NAME = "Table of Contents"
LINK, LINK_TEXT, LINK_END = "\ufde0", "\ufde1", "\ufde2"
"""Noncharacters that take a link through a painter: LINK, a bookmark, LINK_TEXT, text, LINK_END."""

_HEADS = ("Number", "Title", "Pages", "Page in file")
_ALIGN: tuple[Align, ...] = ("left", "left", "right", "right")
_LONGEST_TITLE = 4
"""In lines. No page has room for fewer."""


class Link(NamedTuple):
    """A row of the contents, in points from the lower left corner of its page."""

    page: int
    box: tuple[float, float, float, float]
    item: Item


@dataclass(frozen=True)
class Contents:
    document: Document
    items: Sequence[Item]
    """One for each row."""
    name: str = NAME

    def links(self) -> Iterator[Link]:
        sheet, items = self.document.sheet, iter(self.items)
        for index, page in enumerate(self.document.pages):
            table = cast(Table, page.content)
            y = sheet.height - sheet.body_top - sheet.height_of(page.titles)
            y -= sum(head.height for head in table.heads)
            for row in table.rows:
                box = (sheet.left, y - row.height, sheet.width - sheet.right, y - row.before)
                yield Link(index, box, next(items))
                y -= row.height

    def marked(self) -> Document:
        """The pages with the text of each row between the marks of a link."""
        items, pages = iter(self.items), []
        for page in self.document.pages:
            table = cast(Table, page.content)
            rows = tuple(_marked(row, next(items)) for row in table.rows)
            pages.append(replace(page, content=replace(table, rows=rows)))
        return replace(self.document, pages=tuple(pages))


def bookmark(part: int) -> str:
    """The name by which a word processor knows the start of a part."""
    return f"output{part + 1}"


def _marked(row: BodyRow, item: Item) -> BodyRow:
    def link(cell: Paragraph) -> Paragraph:
        text = cell.text.strip(BOLD + BOLD_END)
        linked = f"{LINK}{bookmark(item.part)}{LINK_TEXT}{text}{LINK_END}"
        return cell._replace(text=cell.text.replace(text, linked, 1)) if text else cell

    return row._replace(cells=tuple(map(link, row.cells)))


class _Front(Output):
    @property
    def name(self) -> str:
        return self.word(NAME)


def lay_out_contents(
    parts: Sequence[Part],
    items: Sequence[Item],
    title: str,
    study: str,
    page: PageStyle,
    words: Words | None = None,
) -> Contents:
    page = page.model_copy(update={"in_text": False})
    front = _Front("contents", "table", "", "", Results(), (title,), page=page, study=study)
    front = replace(front, words=words.table if words else {})
    blank, frame = lay_out(front), Frame(front)
    rows = _Rows(frame, items)
    head = rows.head()
    room = frame.room(frame.titles(), head.height)
    breaks = list(_breaks(items, [rows.row(item).height for item in items], room))
    starts = list(accumulate((part.pages for part in parts), initial=len(breaks) + 1))
    table = replace(cast(Table, blank.pages[0].content), widths=rows.widths, heads=(head,))
    pages: list[Page] = []
    for on_page in breaks:
        body = tuple(rows.row(i, parts[i.part].pages, starts[i.part]) for i in on_page)
        titles = frame.titles() if pages else blank.pages[0].titles
        pages.append(replace(blank.pages[0], titles=titles, content=replace(table, rows=body)))
    return Contents(
        replace(blank, name=study, title=title, pages=tuple(pages)), items, plain(front.name)
    )


def _breaks(items: Sequence[Item], heights: Sequence[float], room: float) -> Iterator[list[Item]]:
    """The items of each page. Sections stay with their first output, if a page can hold them."""
    page: list[Item] = []
    free = room
    for index, item in enumerate(items):
        needed = heights[index]
        if item.is_section and not (page and page[-1].is_section):
            output = next(n for n in range(index, len(items)) if not items[n].is_section)
            needed = sum(heights[index : output + 1])
        if page and needed > free:
            yield page
            page, free = [], room
        page.append(item)
        free -= heights[index]
    yield page


class _Rows:
    """The columns of the contents, and items set in them."""

    def __init__(self, frame: Frame, items: Sequence[Item]) -> None:
        self.ruler = ruler = frame.ruler
        self.head_ruler = frame.rulers["head"]
        self.heads = [plain(frame.output.word(head)) for head in _HEADS]
        number, _, *numbers = map(self.head_ruler.width, self.heads)
        names = [self._indent(item) + ruler.width(self._styled(item.name, item)) for item in items]
        first, pages, start = (
            room_for(width) + 2 * PADDING + ruler.size
            for width in (max([number, *names]), *numbers)
        )
        first = min(first, frame.sheet.text_width / 3)
        self.widths = (first, frame.sheet.text_width - first - pages - start, pages, start)

    def head(self) -> HeadRow:
        cells = tuple(
            Head((Paragraph(text, (text,), align),))
            for text, align in zip(self.heads, _ALIGN, strict=True)
        )
        return HeadRow(cells, self.head_ruler.leading + 2 * RULE_GAP, RULE_GAP)

    def row(self, item: Item, pages: int = 0, start: int = 0) -> BodyRow:
        numbers = ("", "") if item.is_section else (str(pages), str(start))
        cells = (
            self._cell(self._styled(item.name, item), 0, self._indent(item)),
            split(self._cell(self._styled(item.title, item), 1), _LONGEST_TITLE)[0],
            *(self._cell(text, column) for column, text in enumerate(numbers, 2)),
        )
        before = self.ruler.leading / 2 if item.is_section else ROW_PADDING
        lines = max(len(cell.lines) for cell in cells)
        return BodyRow(cells, before + lines * self.ruler.leading + ROW_PADDING, before)

    def _cell(self, text: str, column: int, indent: float = 0.0) -> Paragraph:
        room = self.widths[column] - 2 * PADDING
        return paragraph(text, room, self.ruler, _ALIGN[column], indent) if text else BLANK

    def _indent(self, item: Item) -> float:
        return item.level * self.ruler.size

    @staticmethod
    def _styled(text: str, item: Item) -> str:
        return f"{BOLD}{text}{BOLD_END}" if item.is_section else text
