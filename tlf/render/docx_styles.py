"""The styles of a DOCX file: ours, after those of the sponsor's document."""

from html import escape
from typing import Any

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from tlf.layout.document import Document, Role, Type
from tlf.layout.word_template import W, folded, lineage, name_of
from tlf.render.styles import STYLES, roles, twips

_IDS = {role: style.name.replace(" ", "") for role, style in STYLES.items()} | {
    "caption": "Caption"
}
_NO_BORDERS = "".join(f'<w:{side} w:val="nil"/>' for side in ("top", "left", "bottom", "right"))
NO_OTHER_SPACING = (
    'w:beforeLines="0" w:beforeAutospacing="0" w:afterLines="0" w:afterAutospacing="0"'
)
"""Inherited spacing in lines, or automatic, would win over ours in points."""
_NO_INDENT = (
    '<w:ind w:left="0" w:leftChars="0" w:right="0" w:rightChars="0" w:hangingChars="0" '
    'w:firstLine="0" w:firstLineChars="0"/>'
)


def define_styles(styles: Any, document: Document) -> dict[Role, str]:
    """Add the document's styles to a styles part, and return the id of each role's."""
    ids: dict[Role, str] = {role: _IDS[role] for role in roles(document)}
    ours = dict(ids)
    if document.sheet.sponsor_styles:
        styles[:] = parse_xml(document.sheet.sponsor_styles)
        for style in styles.findall(f"{W}style"):
            name, style_id = folded(name_of(style)), style.get(f"{W}styleId")
            if name == "caption" and "caption" in ours:
                del ours["caption"]
                ids["caption"] = style_id
            elif name in map(folded, ours.values()) or style_id in ours.values():
                styles.remove(style)
    theirs = {style.get(f"{W}styleId") for style in styles}
    for role in ours:
        type = document.sheet.types[role]
        type = type if type.parent in theirs else type._replace(parent="")
        styles.append(
            parse_xml(_style(role, type, styles if document.sheet.sponsor_styles else None))
        )
    return ids


def _style(role: Role, type: Type, sponsor: Any) -> str:
    """It sets all that the pages depend on, and so undoes the rest of a sponsor's style."""
    custom = ' w:customStyle="1"' * (role != "caption")
    based_on = type.parent and f'<w:basedOn w:val="{escape(type.parent)}"/>'
    return (
        f'<w:style {nsdecls("w")} w:type="paragraph"{custom} w:styleId="{_IDS[role]}">'
        f'<w:name w:val="{STYLES[role].name}"/>{based_on}<w:qFormat/>'
        f"<w:pPr>{_paragraph(role, type, sponsor)}</w:pPr>"
        f"<w:rPr>{_letters(type, sponsor is not None)}</w:rPr></w:style>"
    )


def _off(*names: str) -> str:
    return "".join(f'<w:{name} w:val="0"/>' for name in names)


def _paragraph(role: Role, type: Type, sponsor: Any) -> str:
    _, before, after, outline = STYLES[role]
    undo = sponsor is not None
    line = '"240" w:lineRule="auto"'
    if role != "figure":
        line = f'"{twips(type.leading)}" w:lineRule="exact"'
    spacing = f'w:before="{twips(before)}" w:after="{twips(after)}"' + f" {NO_OTHER_SPACING}" * undo
    return (
        _off("keepNext", "keepLines", "pageBreakBefore") * undo
        + _off("widowControl")
        + f'<w:pBdr>{_NO_BORDERS}</w:pBdr><w:shd w:val="clear" w:fill="auto"/>' * undo
        + (_cleared_tabs(sponsor, type.parent) if undo else "")
        + _off("autoSpaceDE", "autoSpaceDN")
        + f"<w:spacing {spacing} w:line={line}/>"
        + (_NO_INDENT + _off("contextualSpacing")) * undo
        + f'<w:jc w:val="{type.align}"/>'
        + f'<w:outlineLvl w:val="{0 if outline else 9}"/>' * (outline or undo)
    )


def _cleared_tabs(styles: Any, parent: str) -> str:
    stops = (tab for style in lineage(styles, parent) for tab in style.iter(f"{W}tab"))
    places = dict.fromkeys(escape(tab.get(f"{W}pos", "0")) for tab in stops)
    cleared = "".join(f'<w:tab w:val="clear" w:pos="{place}"/>' for place in places)
    return cleared and f"<w:tabs>{cleared}</w:tabs>"


def _letters(type: Type, undo: bool) -> str:
    size = round(type.size * 2)
    return (
        f'<w:rFonts w:ascii="{type.font}" w:hAnsi="{type.font}" w:cs="{type.font}"/>'
        + "<w:b/>" * type.bold
        + "<w:i/>" * type.italic
        + _off("caps", "smallCaps", "vanish") * undo
        + (f'<w:color w:val="{type.colour}"/>' if type.colour else "")
        + (_off("spacing") + '<w:w w:val="100"/>' + _off("kern")) * undo
        + f'<w:sz w:val="{size}"/><w:szCs w:val="{size}"/>'
        + '<w:u w:val="none"/>' * undo
    )
