"""`file_name` under `page`: what an output's files are called."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal

from pydantic import Field

from tlf.spec.model import Many, Model
from tlf.spec.names import Written
from tlf.spec.placeholders import fill

FILE_PLACEHOLDERS = ("kind", "initial", "number", "name", "id", "study")
_LONGEST = 100
_SAFE = re.compile(r"[A-Za-z0-9]([A-Za-z0-9._-]*[A-Za-z0-9])?")
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class FileName(Model):
    """The name of an output's files, without the ending that the format gives."""

    shorthand = "pattern"

    pattern: Written = Field(
        Written("{initial}-{number}"),
        description="Text with any of {kind}, {initial}, {number}, {name}, {id} and {study}.",
    )
    separator: Literal["-", "_", ".", "none"] = Field(
        "-", description="What stands between the parts of {number}."
    )
    digits: Many[Annotated[int, Field(ge=1, le=6)]] = Field(
        [1],
        min_length=1,
        description="The width to which zeros pad each part of {number}. A list gives it part by "
        "part, and its last holds for the rest.",
    )
    case: Literal["lower", "upper", "as-written"] = Field(
        "lower", description="The letter case of the name."
    )

    def of(self, kind: str, number: str, others: Mapping[str, str]) -> str:
        """The name for this output. `others` are the values of the remaining placeholders."""
        parts = re.findall("[A-Za-z0-9]+", number)
        widths = [*self.digits, *self.digits[-1:] * len(parts)]
        joined = self.separator.replace("none", "").join(map(_padded, parts, widths))
        own = {"kind": kind.capitalize(), "initial": kind[0].upper(), "number": joined}
        name = fill(self.pattern, {**others, **own})
        return {"lower": name.lower(), "upper": name.upper()}.get(self.case, name)


def _padded(part: str, width: int) -> str:
    return re.sub(r"^\d+", lambda digits: digits[0].zfill(width), part)


def fault_of(name: str) -> str:
    """Why not every system could hold a file of this name, with the remedy; empty if all can."""
    if not _SAFE.fullmatch(name):
        return "Use letters A to Z and digits, with only `-`, `_` or `.` between them."
    if name.lower().endswith((".rtf", ".docx", ".pdf")):
        return "Leave out the ending, which each format adds."
    if _DEVICE.fullmatch(name):
        return "Windows keeps it for a device. Choose another."
    return f"Shorten it to {_LONGEST} characters." if len(name) > _LONGEST else ""
