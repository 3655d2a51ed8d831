"""The `page` section: paper, font, and the text around every page."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from tlf.spec.figure_style import FigureStyle
from tlf.spec.file_names import FileName
from tlf.spec.files import LocalPath
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.lengths import Inches
from tlf.spec.model import Label, Many, Model
from tlf.spec.notes import NoteStyle
from tlf.spec.placeholders import placeholders_in
from tlf.spec.rules import Rules
from tlf.spec.run_time import DateFormat, TimeFormat
from tlf.spec.table_style import TableStyle

_PAPER_POINTS = {"letter": (612.0, 792.0), "a4": (595.3, 841.9)}


def _mark(value: Any) -> Any:
    """`true` stands for the usual word, and `false` for no mark."""
    words = {"true": "DRAFT", "yes": "DRAFT", "false": "", "no": ""}
    return words.get(str(value).lower(), value)


Align = Literal["left", "center", "right"]
TextKind = Literal["header", "titles", "heads", "cells", "footnotes", "footer"]
Lines = Annotated[float, Field(ge=0, le=5)]

Margin = Annotated[Inches, Field(le=2)]


class Margins(Model):
    """Blank space at each edge. Nothing prints in it, not even the header or footer."""

    top: Margin = Field(0.75, description="The top margin, in inches or with a unit: `2 cm`.")
    bottom: Margin = Field(0.75, description="The bottom margin, in inches or with a unit: `2 cm`.")
    left: Margin = Field(0.75, description="The left margin, in inches or with a unit: `2 cm`.")
    right: Margin = Field(0.75, description="The right margin, in inches or with a unit: `2 cm`.")


class Space(Model):
    """Blank space between the parts of a page, in lines."""

    below_header: Lines = Field(1, description="The lines between the header and the titles.")
    below_titles: Lines = Field(0.5, description="The lines between the titles and the table.")
    above_footer: Lines = Field(0, description="The fewest lines above the footer.")


class Band(Model):
    """One line of a header or footer."""

    shorthand = "left"

    left: Label = Field("", description="Text that starts at the left margin.")
    center: Label = Field("", description="Text in the middle of the line.")
    right: Label = Field("", description="Text that ends at the right margin.")


class PageStyle(Model):
    """How pages look. A shell's `page` overrides the study's, key by key."""

    paper: Annotated[Literal["letter", "a4"], BeforeValidator(lambda v: str(v).lower())] = Field(
        "letter", description="The paper size."
    )
    orientation: Literal["landscape", "portrait"] = Field(
        "landscape", description="The page orientation."
    )
    font: Literal["Times New Roman", "Arial", "Courier New"] = Field(
        "Times New Roman", description="The typeface of text and figures."
    )
    font_size: float = Field(9, ge=8, le=12, description="The font size, in whole or half points.")
    fonts: Many[LocalPath] = Field(
        [], description="Font files for characters that the built-in fonts lack, such as Japanese."
    )
    margins: Margins = Field(
        Margins(), description="The page margins: `top`, `bottom`, `left` and `right`."
    )
    header: Many[Band] | None = Field(
        None, description="Lines above the title. By default: sponsor, page, protocol, data cut."
    )
    footer: Many[Band] | None = Field(
        None, description="Lines below the footnotes. By default: the datasets and the shell."
    )

    draft: Annotated[Label, BeforeValidator(_mark)] = Field(
        "",
        description="`true` marks every page DRAFT. Any other text is printed in place of DRAFT.",
    )
    rules: Rules = Field(
        Rules(like="three"),
        description="The ruled lines of a table: a named set, or the line at each place.",
    )
    bold: Many[TextKind] = Field([], description="The kinds of text that print in bold.")
    italic: Many[TextKind] = Field([], description="The kinds of text that print in italics.")
    title_align: Many[Align] = Field(
        "center",
        validate_default=True,
        min_length=1,
        description="The alignment of titles. A list gives it line by line, from the number down, "
        "and its last holds for the rest.",
    )
    page_by_align: Align = Field(
        "left", description="The alignment of a page's own labels, such as its `page_by` value."
    )
    after_number: Label | None = Field(
        None,
        description="The text between the number and the title, which puts them on one line. By "
        "default, the title starts a new line.",
    )
    space: Space = Field(Space(), description="Blank lines between header, titles and table.")
    date_format: DateFormat = Field("YYYY-MM-DD", description="How {run_date} prints.")
    time_format: TimeFormat = Field("HH:MM", description="How {run_time} prints.")
    name: str = Field("", description="The output's own short name, for {name}.")
    program: str = Field(
        "{shell}", description="The program's name, for {program}. By default, the shell's file."
    )
    file_name: FileName = Field(FileName(), description="The name of the output's files.")
    allow: Many[Literal["small-text", "narrow-margins"]] = Field(
        [], description="Departures from FDA's PDF Specifications that get no warning."
    )
    styles: LocalPath = Field("", description="A Word document whose styles set the fonts.")
    table: TableStyle = Field(
        TableStyle(), description="The alignment, spacing, widths and breaks of rows and columns."
    )
    footnotes: NoteStyle = Field(
        NoteStyle(), description="The place, pages, indent and spacing of all footnotes."
    )
    figure: FigureStyle = Field(
        FigureStyle(), description="The colours, markers, line styles, axes and legend of figures."
    )
    in_text: bool = Field(
        False,
        description="Whether the output is laid out for the body of the report: portrait, "
        "flowing with the text, under a caption.",
    )

    @field_validator("font_size")
    @classmethod
    def _half_points(cls, size: float) -> float:
        if size * 2 % 1:
            raise ValueError("`font_size` must be in whole or half points, such as 9 or 9.5.")
        return size

    def idle_keys(self) -> Idle:
        used = self.placeholders
        idle: Idle = {}
        names = {"date_format": "run_date", "time_format": "run_time", "program": "program"}
        for key, name in names.items():
            idle |= unless(name in used, f"without {{{name}}} in the header or footer", key)
        return idle | unless("name" in used, "unless `page` uses {name}", "name")

    @property
    def placeholders(self) -> set[str]:
        """Those that the header, the footer and the file's name use."""
        bands = [vars(band) for band in (*(self.header or ()), *(self.footer or ()))]
        used: set[str] = {*placeholders_in([bands, self.file_name.pattern])}
        return used.union(placeholders_in(self.program)) if "program" in used else used

    @property
    def size(self) -> tuple[float, float]:
        """The page's width and height in points."""
        short, long = _PAPER_POINTS[self.paper]
        landscape = self.orientation == "landscape" and not self.in_text
        return (long, short) if landscape else (short, long)

    @property
    def files(self) -> list[str]:
        """The font files and the Word document that the page style names."""
        return [*self.fonts, self.styles] if self.styles else self.fonts
