"""The keys of `tracker` in `study.yaml`."""

from typing import Literal

from pydantic import Field

from tlf.spec.files import LocalPath
from tlf.spec.model import Many, Model
from tlf.spec.names import Written


class Columns(Model):
    """The heads of a tracker's columns, where they are not the usual ones."""

    number: Written | None = Field(None, description="The column of the outputs' numbers.")
    kind: Written | None = Field(None, description="The column that says table, listing or figure.")
    population: Written | None = Field(
        None, description="The column of populations, which are checked against the shells'."
    )
    titles: Many[Written] = Field(
        [], description="The columns of the title and its further lines, in print order."
    )
    footnotes: Many[Written] = Field([], description="The columns of footnotes, in print order.")
    line: Written | None = Field(
        None, description="With one row a line: the column that says title or footnote."
    )
    order: Written | None = Field(
        None, description="With one row a line: the column that numbers the lines."
    )
    text: Written | None = Field(None, description="With one row a line: the column of its text.")


class Tracker(Model):
    """An Excel workbook of the outputs' titles and footnotes."""

    shorthand = "file"

    file: LocalPath = Field(description="The workbook, relative to this file.")
    sheets: Many[Written] = Field(
        [], description="The sheets to read. By default, every visible one with a tracker's heads."
    )
    columns: Columns = Field(Columns(), description="The heads that are not the usual ones.")
    skip: Many[Written] = Field(
        [],
        description="Numbers or patterns of outputs that the tracker does not govern. Their rows "
        "are passed over, and their shells need none.",
    )
    own_text: Literal["check", "replace"] = Field(
        "check",
        description="Whether a shell's own title, subtitle and footnotes must agree with the "
        "tracker's, or are replaced by them.",
    )
