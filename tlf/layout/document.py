"""Pages with every line and break decided. Lengths are in points; text is styled text."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from tlf.results.model import Drawing
from tlf.spec.figure_style import FigureStyle
from tlf.spec.rules import Line, Ruling

Align = Literal["left", "center", "right"]
Role = Literal[
    "header",
    "footer",
    "title",
    "repeated title",
    "caption",
    "subtitle",
    "head",
    "cell",
    "footnote",
    "figure",
]
"""What a paragraph is. A word processor has a named style for each."""

PADDING = 3.0
"""Between each side of a cell and its text."""
ROW_PADDING = 1.5
"""Below the text of each row."""
RULE = 0.5
"""The thickness of a rule."""
THICKNESS: dict[Line, float] = {"none": 0.0, "single": RULE, "dashed": RULE, "double": 3 * RULE}
RULE_GAP = 2.0
"""Between a rule and the text next to it."""
SHORT_RULE_LIFT = 1.0
"""Below the rule of a spanning head. LibreOffice clips a rule on the very edge of its cell."""


class Type(NamedTuple):
    """How the text of one role is set."""

    font: str
    size: float
    bold: bool = False
    italic: bool = False
    colour: str = ""
    """As six hex digits, or empty for black."""
    align: Align = "left"
    parent: str = ""
    """The id of the sponsor's style that it comes from."""

    @property
    def leading(self) -> float:
        """The height of a line."""
        return round(self.size * 1.17 * 2) / 2


class Paragraph(NamedTuple):
    """Text twice over: whole, for a format that wraps it, and as lines, for one that does not."""

    text: str
    lines: tuple[str, ...]
    """Each keeps the spaces or newline that end it, and opens again the styles that run into it."""
    align: Align = "left"
    indent: float = 0.0
    """From the left. Centred text may have one below 0, which is from the right."""
    stretch: tuple[float, ...] = ()
    """What to add to the width of each space in turn, so that numbers line up."""


BLANK = Paragraph("", ("",))

Band = tuple[Paragraph, ...]
"""Part of a header or footer: one paragraph, or several of one line each, side by side."""


class Passage(NamedTuple):
    """A paragraph above or below the table or figure."""

    role: Role
    paragraph: Paragraph
    before: float = 0.0
    after: float = 0.0
    hanging: float = 0.0
    """The indent of the lines after the first."""


class Head(NamedTuple):
    """A cell of the column heads. Its text stands on the bottom of its row."""

    paragraphs: tuple[Paragraph, ...] = (BLANK,)
    span: int = 1
    ruled: bool = False
    """Whether a short rule lies under it."""
    rows: int = 1
    """How many rows it fills, from its own down to the last. 0 where one from above fills it."""


class HeadRow(NamedTuple):
    cells: tuple[Head, ...]
    height: float
    after: float
    """The part of `height` that lies below the text and any short rule."""


class BodyRow(NamedTuple):
    cells: tuple[Paragraph, ...]
    """One for each column, or a single one that spans them all."""
    height: float
    before: float = 0.0
    """The part of `height` that lies above the text."""
    keep: Literal["whole", "with next", "loosely"] = "whole"
    """What a word processor that breaks the pages itself must do with the row."""


@dataclass(frozen=True)
class Table:
    widths: tuple[float, ...]
    heads: tuple[HeadRow, ...]
    rows: tuple[BodyRow, ...]
    position: Literal["center", "left"] = "center"
    """Between the margins."""

    @property
    def height(self) -> float:
        return sum(row.height for row in self.heads) + sum(row.height for row in self.rows)


class Stacked(NamedTuple):
    """A further table on a page, under titles of its own."""

    titles: tuple[Passage, ...]
    table: Table


@dataclass(frozen=True, eq=False)
class Figure:
    drawing: Drawing
    width: float
    height: float
    style: FigureStyle = field(default_factory=FigureStyle)


@dataclass(frozen=True)
class Page:
    titles: tuple[Passage, ...]
    content: Table | Figure | None
    """None on a page of footnotes."""
    footnotes: tuple[Passage, ...]
    stacked: tuple[Stacked, ...] = ()
    """Between a table and the footnotes."""

    def content_height(self, sheet: "Sheet") -> float:
        """Of all between the titles and the footnotes."""
        below = sum(sheet.height_of(titles) + table.height for titles, table in self.stacked)
        return below + (self.content.height if self.content else 0.0)


@dataclass(frozen=True)
class Sheet:
    """What is the same on every page. Margins are measured from their own edge of the paper."""

    width: float
    height: float
    left: float
    right: float
    top: float
    bottom: float
    body_top: float
    """The top margin and the header."""
    body_bottom: float
    header: tuple[Band, ...]
    footer: tuple[Band, ...]
    types: Mapping[Role, Type]
    rules: Ruling
    sponsor_styles: bytes
    """The styles part of the sponsor's document, if there is one."""
    font_files: tuple[str, ...]
    """The study's fonts, for glyphs that the built-in ones lack."""

    @property
    def font(self) -> str:
        """Of cells and figures."""
        return self.types["cell"].font

    @property
    def font_size(self) -> float:
        return self.types["cell"].size

    @property
    def leading(self) -> float:
        return self.types["cell"].leading

    @property
    def text_width(self) -> float:
        return self.width - self.left - self.right

    def height_of(self, passages: Iterable[Passage]) -> float:
        return sum(
            p.before + len(p.paragraph.lines) * self.types[p.role].leading + p.after
            for p in passages
        )


@dataclass(frozen=True)
class Document:
    """One output, laid out."""

    name: str
    """Such as `Table 14.3.1`. Like `title` and `study`, it is plain text."""
    title: str
    study: str
    sheet: Sheet
    pages: tuple[Page, ...]
    warnings: tuple[str, ...] = ()
    flow: tuple[Page, ...] = ()
    """The in-text form, which a word processor prints in place of `pages`: each table whole or
    each figure, with no page break between them."""
