"""The formats, each with its painter."""

from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING, Literal

from tlf.markup import ENDING

if TYPE_CHECKING:
    from tlf.layout.document import Band, Document

Format = Literal["rtf", "docx", "pdf"]
FORMATS: tuple[Format, ...] = ("rtf", "docx", "pdf")


def paint(document: "Document", format: Format) -> bytes:
    """The document as a file. Only this format's libraries are imported."""
    sheet = document.sheet
    sheet = replace(sheet, header=_named(sheet.header, format), footer=_named(sheet.footer, format))
    content: bytes = import_module(f"tlf.render.{format}").paint(replace(document, sheet=sheet))
    return content


def _named(bands: "tuple[Band, ...]", format: Format) -> "tuple[Band, ...]":
    """With this format's ending on the file's name."""
    return tuple(
        tuple(
            part._replace(
                text=part.text.replace(ENDING, format),
                lines=tuple(line.replace(ENDING, format) for line in part.lines),
            )
            for part in band
        )
        for band in bands
    )
