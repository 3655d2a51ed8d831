"""Many outputs as one file. Their finished bytes are joined, so none is laid out again."""

from collections.abc import Mapping, Sequence
from importlib import import_module

from tlf.render.formats import Format
from tlf.render.joined.contents import Contents, lay_out_contents
from tlf.render.joined.outline import Part, outline
from tlf.spec.page import PageStyle
from tlf.spec.words import Words


def join(
    parts: Sequence[Part],
    format: Format,
    *,
    title: str,
    study: str,
    page: PageStyle,
    sections: Mapping[str, str] | None = None,
    words: Words | None = None,
) -> bytes:
    """The parts in order, behind a linked table of contents.

    `page` is the style of the contents, with its header and footer filled in. `sections` changes
    or adds to the names of ICH E3's sections.
    """
    items = outline(parts, sections or {}, words)
    contents = lay_out_contents(parts, items, title, study, page, words)
    return join_behind(contents, parts, format)


def join_behind(contents: Contents, parts: Sequence[Part], format: Format) -> bytes:
    """The parts in order, behind any table whose rows lead to them."""
    content: bytes = import_module(f"tlf.render.joined.{format}").join(contents, parts)
    return content
