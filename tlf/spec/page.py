"""The `page` section: paper, font, and the text around every page."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from tlf.spec.files import LocalPath
from tlf.spec.lengths import Inches
from tlf.spec.model import Label, Many, Model
from tlf.spec.table_style import TableStyle

_PAPER_POINTS = {"letter": (612.0, 792.0), "a4": (595.3, 841.9)}


def _mark(value: Any) -> Any:
    """`true` stands for the usual word, and `false` for no mark."""
    words = {"true": "DRAFT", "yes": "DRAFT", "false": "", "no": ""}
    return words.get(str(value).lower(), value)


Rules = Literal["three", "none", "horizontal", "grid"]

Margin = Annotated[Inches, Field(le=2)]


class Margins(Model):
    """Blank space at each edge. Nothing prints in it, not even the header or footer."""

    top: Margin = Field(0.75, description="The top margin, in inches or with a unit: `2 cm`.")
    bottom: Margin = Field(0.75, description="The bottom margin, in inches or with a unit: `2 cm`.")
    left: Margin = Field(0.75, description="The left margin, in inches or with a unit: `2 cm`.")
    right: Margin = Field(0.75, description="The right margin, in inches or with a unit: `2 cm`.")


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
        "three",
        description="The ruled lines of a table. `three` is above and below the column headings "
        "and below the last row.",
    )
    bold: Many[Literal["titles", "heads"]] = Field(
        [], description="The parts that print in bold: titles, column headings (`heads`) or both."
    )
    title_align: Literal["center", "left"] = Field("center", description="The alignment of titles.")
    styles: LocalPath = Field("", description="A Word document whose styles set the fonts.")
    table: TableStyle = Field(
        TableStyle(), description="The alignment, spacing, widths and breaks of rows and columns."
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
