"""`rules` under `page`: the ruled lines of a table."""

from typing import Literal, NamedTuple

from pydantic import Field

from tlf.spec.model import Model

Line = Literal["none", "single", "double", "dashed"]


class Ruling(NamedTuple):
    """The line at every place of a table."""

    above_heads: Line = "single"
    spanning: Line = "single"
    below_heads: Line = "single"
    between_rows: Line = "none"
    bottom: Line = "single"
    between_columns: Line = "none"
    sides: Line = "none"


_NAMED = {
    "three": Ruling(),
    "none": Ruling(above_heads="none", below_heads="none", bottom="none"),
    "horizontal": Ruling(between_rows="single"),
    "grid": Ruling(between_rows="single", between_columns="single", sides="single"),
}


class Rules(Model):
    """The ruled lines of a table: a named set, and the places that differ from it."""

    shorthand = "like"

    like: Literal["three", "none", "horizontal", "grid"] = Field(
        "three",
        description="The named set of rules. `three` is above and below the column headings and "
        "below the last row.",
    )
    above_heads: Line | None = Field(None, description="The rule above the column headings.")
    spanning: Line | None = Field(None, description="The rule under each spanning heading.")
    below_heads: Line | None = Field(None, description="The rule below the column headings.")
    between_rows: Line | None = Field(None, description="The rules between rows.")
    bottom: Line | None = Field(None, description="The rule below the last row of each page.")
    between_columns: Line | None = Field(None, description="The rules between columns.")
    sides: Line | None = Field(None, description="The rules at the table's left and right.")

    @property
    def ruling(self) -> Ruling:
        return _NAMED[self.like]._replace(**self.model_dump(exclude={"like"}, exclude_none=True))
