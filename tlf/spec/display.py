"""The keys that say how a whole output is displayed, once its numbers are known."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Written

PART = re.compile(r"\{(\d+)\}")
"""Where the text of a joined cell takes one of its statistics."""


def with_heads(value: Any) -> Any:
    """Dimensions that are only listed have no heads."""
    if isinstance(value, dict):
        return {name: head or "" for name, head in value.items()}
    return dict.fromkeys(value if isinstance(value, list) else [value], "")


class Join(Model):
    """Statistics that print in one cell."""

    shorthand = "statistics"

    statistics: Many[Written] = Field(
        min_length=2, description="The statistics to join, by their labels."
    )
    label: Label | None = Field(
        None, description="The label of the joined cells. By default, `text` with their labels."
    )
    text: Label = Field(
        "",
        description="The cell, with {1}, {2} and so on for the statistics. By default they are "
        "joined by spaces.",
    )

    @model_validator(mode="after")
    def _prints_each_once(self) -> Self:
        wanted = list(range(1, len(self.statistics) + 1))
        if self.text and sorted(map(int, PART.findall(self.text))) != wanted:
            raise ValueError(f"`text` must have each of {{1}} to {{{wanted[-1]}}}, once.")
        return self


class Layout(Model):
    """Where a table's dimensions print. One that is not named keeps its place."""

    rows: Many[Written] = Field([], description="The dimensions of the rows, outermost first.")
    columns: Many[Written] = Field(
        [], description="The dimensions of the columns, outermost first."
    )
    pages: Many[Written] = Field(
        [], description="The dimensions whose levels each start a page, outermost first."
    )
    split: Many[Written] = Field(
        [],
        description="The statistics whose numbers each get a cell of their own, by their labels; "
        "or `all`.",
    )
    join: Many[Join] = Field([], description="Statistics that print in one cell.")
    merge: Many[Annotated[list[Written], Field(min_length=2)]] = Field(
        [],
        description="Lists of neighbouring dimensions whose labels print as one, such as "
        "`[[visit, value]]`.",
    )
    omit: Many[Written] = Field(
        [], description="Rows or columns that do not print, by their labels, with all under them."
    )
    unlabel: Many[Written] = Field(
        [],
        description="Dimensions, or labels, that do not print. Their cells go to the row "
        "or column above.",
    )
    fold: dict[Written, Written] = Field(
        {},
        description="Labels whose cells print under another label, such as `{Overall: High Dose}`.",
    )
    sizes: Literal["labels", "body", "none"] = Field(
        "labels",
        description="Where N prints: with the label of its arm or block, in a row or column of "
        "its own (`body`), or nowhere.",
    )
    label_columns: Annotated[
        dict[Written, Label],
        BeforeValidator(with_heads, json_schema_input_type=dict[str, str] | list[str] | str),
    ] = Field(
        {},
        description="Dimensions of the rows that each get a column of labels in place of an "
        "indent, with the columns' heads.",
    )

    @model_validator(mode="after")
    def _one_place_each(self) -> Self:
        named = [*self.pages, *self.rows, *self.columns]
        if twice := [name for name in named if named.count(name) > 1]:
            raise ValueError(f"`layout` places `{twice[0]}` twice. Keep one.")
        return self

    def idle_keys(self) -> Idle:
        return super().idle_keys() | unless(not {*self.split} > {"all"}, "beside `all`", "split")


class Display(Model):
    """A user's own analysis keeps any key of these names that it has."""

    layout: Layout | None = Field(
        None, description="Where a table's dimensions print: in rows, in columns or on pages."
    )
    stub: Many[Label] | None = Field(
        None, description="The head of a table's row labels, line by line; `[]` for none."
    )
