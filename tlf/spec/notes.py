"""The keys that reword, order and place footnotes."""

from typing import Literal, Self

from pydantic import Field, model_validator

from tlf.spec.model import Label, Model
from tlf.spec.names import Written


class NoteStyle(Model):
    """Where and how footnotes print."""

    at: Literal["table", "foot"] = Field(
        "table", description="Whether a footnote follows the table, or is at the foot of the page."
    )
    pages: Literal["every", "last"] = Field(
        "every", description="Whether a footnote prints on every page, or only on the last."
    )
    hanging: int = Field(
        0, ge=0, le=20, description="The indent of a footnote's later lines, in characters."
    )
    space_before: float = Field(0, ge=0, le=5, description="The blank lines above a footnote.")


class NoteChange(NoteStyle):
    """What becomes of the footnotes of one name. Its style overrides `page.footnotes`."""

    shorthand = "text"

    text: Label | None = Field(
        None, description="Other text, in which {note} is the footnote's own; `''` drops it."
    )
    before: Written | None = Field(None, description="The footnote that it goes before, or `all`.")
    after: Written | None = Field(None, description="The footnote that it goes after, or `all`.")

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if self.before and self.after:
            raise ValueError("A footnote goes `before` one or `after` one. Keep one of the two.")
        return self

    @property
    def style(self) -> dict[str, object]:
        """The keys of `NoteStyle` that it sets."""
        return self.model_dump(include=self.model_fields_set & {*NoteStyle.model_fields})
