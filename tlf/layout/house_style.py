"""The type of each kind of paragraph, from `page` and from the sponsor's document."""

from pathlib import Path
from typing import NamedTuple

from tlf.layout.document import Role, Type
from tlf.layout.fonts import FONTS
from tlf.spec.page import PageStyle, TextKind

_SMALLEST, _LARGEST = 6, 24
_TITLES: tuple[Role, ...] = ("title", "repeated title", "caption", "subtitle")
_KINDS: dict[Role, TextKind] = {
    **dict.fromkeys(_TITLES, "titles"),
    "header": "header",
    "head": "heads",
    "cell": "cells",
    "footnote": "footnotes",
    "footer": "footer",
}

_SOURCES: dict[Role, tuple[str, Role]] = {
    "cell": ("TLF Cell, Table Text, Table Body, Table Cell, Table Contents", "cell"),
    "head": ("TLF Column Head, Table Heading, Table Head, Table Header", "cell"),
    "title": ("TLF Title, Table Title, Table Caption, Caption", "cell"),
    "repeated title": ("", "title"),
    "caption": ("Caption", "title"),
    "subtitle": ("TLF Subtitle, Table Subtitle", "title"),
    "footnote": ("TLF Footnote, Table Footnote, Table Note, Footnote Text", "cell"),
    "header": ("TLF Header, Header", "cell"),
    "footer": ("TLF Footer, Footer", "cell"),
    "figure": ("", "cell"),
}
"""For each role, the sponsor's styles that can give its type, and the role that does otherwise."""


class HouseStyle(NamedTuple):
    types: dict[Role, Type]
    sponsor_styles: bytes = b""
    warnings: tuple[str, ...] = ()


def house_style(page: PageStyle) -> HouseStyle:
    """What `page` says wins over the sponsor's document, and that over the defaults."""
    plain = Type(page.font, page.font_size)
    house = HouseStyle(dict.fromkeys(_SOURCES, plain))
    if page.styles:
        house = _from_sponsor(page)
    types = {role: _placed(role, type, page) for role, type in house.types.items()}
    return house._replace(types=types)


def _placed(role: Role, type: Type, page: PageStyle) -> Type:
    kind, usual_caption = _KINDS.get(role), role == "caption" and not page.styles
    type = type._replace(
        bold=type.bold or usual_caption or kind in page.bold,
        italic=type.italic or kind in page.italic,
    )
    if role not in _TITLES:
        return type._replace(align="center" if role in ("head", "figure") else "left")
    if "title_align" in page.model_fields_set or not (page.styles or page.in_text):
        return type._replace(align=page.title_align[-1 if role == "subtitle" else 0])
    return type


def _from_sponsor(page: PageStyle) -> HouseStyle:
    from tlf.layout.word_template import SponsorStyles

    sponsor = SponsorStyles(page.styles)
    wanted: dict[Role, Type] = {}
    for role, (names, otherwise) in _SOURCES.items():
        own = sponsor.first(names.split(", ")) if names else None
        wanted[role] = own or wanted.get(otherwise, sponsor.normal)
    given, name = page.model_fields_set, Path(page.styles).name
    types, warnings = {}, []
    for role, type in wanted.items():
        if "font" not in given and type.font not in FONTS:
            warnings.append(
                f"{name} uses the font {type.font}, which tlf cannot measure, so {page.font} "
                f"prints in its place. Set `font` under `page` to one of {', '.join(FONTS)}."
            )
        usable_size = _SMALLEST <= type.size <= _LARGEST
        if "font_size" not in given and not usable_size:
            warnings.append(
                f"The style {type.parent} of {name} is not of {_SMALLEST} to {_LARGEST} point, so "
                f"it prints in {page.font_size:g} point. Change it, or set `font_size` under "
                "`page`."
            )
        types[role] = type._replace(
            font=type.font if type.font in FONTS and "font" not in given else page.font,
            size=type.size if usable_size and "font_size" not in given else page.font_size,
        )
    return HouseStyle(types, sponsor.part, tuple(warnings))
