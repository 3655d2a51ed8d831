"""The `table` section of `page`: how the rows and columns of a table or listing are set."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from tlf.spec.lengths import Inches
from tlf.spec.model import Many, Model
from tlf.spec.names import Written

HEADINGS = "headings"
"""Under `rows`, the name of every row that has no cells."""
LABELS = "labels"
"""Under `columns`, the name of the column of row labels."""

Side = Literal["left", "center", "right"]
Alignment = Literal["decimal", "left", "center", "right"]
Lines = Annotated[float, Field(ge=0, le=3)]
Characters = Annotated[int, Field(ge=0, le=12)]


def _none_is_zero(value: Any) -> Any:
    return 0 if value == "none" else value


class RowStyle(Model):
    """How some rows are set."""

    space_before: Lines | None = Field(
        None,
        description="Blank lines above the row, in place of `block_spacing`. For a dimension, "
        "they go between its levels.",
    )
    space_after: Lines | None = Field(None, description="Blank lines below the row.")
    indent: Characters | None = Field(
        None, description="The indent from the heading above, in characters."
    )
    new_page: bool | None = Field(None, description="Whether the row starts a page.")
    bold: bool | None = Field(None, description="Whether the row prints in bold.")
    italic: bool | None = Field(None, description="Whether the row prints in italics.")


class ColumnStyle(Model):
    """How some columns are set."""

    align: Alignment | None = Field(None, description="The alignment of the cells.")
    head_align: Side | None = Field(None, description="The alignment of the head.")
    width: Annotated[Inches, Field(gt=0, le=12)] | None = Field(
        None, description="The width of each column, in inches or with a unit: `2 cm`."
    )
    new_page: bool | None = Field(
        None, description="Whether the table is split into parts before these columns."
    )
    repeat: bool | None = Field(
        None, description="Whether a column of `label_columns` prints its label on every row."
    )


class TableStyle(Model):
    """How rows and columns are set. A shell's keys override the study's one by one."""

    width: Literal["full", "fit"] = Field(
        "full",
        description="Whether the table fills the page's width, or is only as wide as it needs.",
    )
    position: Literal["center", "left"] = Field(
        "center", description="Where a table that is narrower than the page stands."
    )
    align: Alignment = Field("decimal", description="The alignment of the columns of numbers.")
    head_align: Side | None = Field(
        None, description="The alignment of the columns' heads. By default, that of their cells."
    )
    n_position: Literal["beside", "below"] | None = Field(
        None,
        description="Whether `(N=86)` is on the line of its label or below it. By default it is "
        "below a column's head and beside a row's label.",
    )
    indent: Characters = Field(2, description="The indent of each level of rows, in characters.")
    block_spacing: Many[Annotated[Lines, BeforeValidator(_none_is_zero)]] = Field(
        [],
        description="Blank lines between blocks, or `none`. A list gives each level's, outermost "
        "first. By default, part of a line.",
    )
    row_spacing: Lines | None = Field(None, description="Blank lines between all rows.")
    head_spacing: Lines = Field(0, description="Blank lines between the heads and the first row.")
    repeat_headings: bool = Field(
        True, description="Whether a block that goes on over a page prints its headings again."
    )
    panels: Literal["pages", "stacked", "beside"] = Field(
        "pages",
        description="Whether panels each start a page, follow one another down the page, or "
        "stand side by side.",
    )
    rows: dict[Written, RowStyle] = Field(
        {}, description="The style of rows, by their label, their dimension or `headings`."
    )
    columns: dict[Written, ColumnStyle] = Field(
        {},
        description="The style of columns, by a label of their head or its dimension. `labels` is "
        "the column of row labels.",
    )
