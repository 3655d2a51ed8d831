"""Pages as DOCX. python-docx owns the package; the body goes into it as text."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import cache
from io import BytesIO
from typing import Any
from zipfile import ZipFile

import docx
from docx.document import Document as Word
from docx.enum.section import WD_ORIENTATION
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.section import Section
from docx.shared import Pt, Twips
from lxml import etree

from tlf.files import zipped
from tlf.layout.document import Document, Figure, Role, Table
from tlf.layout.wrapping import printable
from tlf.markup import plain
from tlf.render.docx_markup import KEEP_WITH_NEXT, TABLE_END, Markup
from tlf.render.docx_styles import define_styles
from tlf.render.styles import twips
from tlf.version import __version__

_EPOCH = datetime(1980, 1, 1)
"""The first date that a ZIP file can hold. The time of the build would change the bytes."""
_LONGEST_PROPERTY = 255
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
)


def paint(document: Document) -> bytes:
    word = docx.Document(BytesIO(_blank()))
    properties = word.core_properties
    properties.title = f"{document.name} {document.title}"[:_LONGEST_PROPERTY]
    properties.subject = document.study[:_LONGEST_PROPERTY]
    properties.comments = f"Made by tlf {__version__}"
    properties.author = ""
    properties.created = properties.modified = _EPOCH
    markup = Markup(document, define_styles(word.styles.element, document))
    _set_up(word.sections[0], document, markup)
    return _saved(word, "".join(_body(word, document, markup)))


def _parse(elements: Iterable[str]) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w')}>{''.join(elements)}</w:body>"))


@cache
def _blank() -> bytes:
    """python-docx's template, less its thumbnail, its unused styles and its old Word version."""
    word = docx.Document()
    unused = re.compile("/(thumbnail|stylesWithEffects|customXml|numbering|extended-properties)$")
    for relationships in (word.part.package.rels, word.part.rels):
        for name, relationship in list(relationships.items()):
            if unused.search(relationship.reltype):
                del relationships[name]
    styles = word.styles.element
    for style in styles.findall(qn("w:style")):
        if not style.get(qn("w:default")):
            styles.remove(style)
    word.settings.element[:] = _parse([_SETTINGS])
    word.save(file := BytesIO())
    return file.getvalue()


def _set_up(section: Section, document: Document, markup: Markup) -> None:
    """Its paper, header and footer."""
    sheet = document.sheet
    if sheet.width > sheet.height:
        section.orientation = WD_ORIENTATION.LANDSCAPE
    lengths = {
        "page_width": sheet.width,
        "page_height": sheet.height,
        "left_margin": sheet.left,
        "right_margin": sheet.right,
        "top_margin": sheet.body_top,
        "bottom_margin": sheet.body_bottom,
        "header_distance": sheet.top,
        "footer_distance": sheet.bottom,
    }
    for name, points in lengths.items():
        setattr(section, name, Twips(twips(points)))
    roles: tuple[Role, ...] = ("header", "footer")
    for role in roles:
        if bands := getattr(sheet, role):
            getattr(section, role).part.element[:] = _parse(markup.band(role, b) for b in bands)


def _body(word: Word, document: Document, markup: Markup) -> Iterator[str]:
    """The pages. Their pictures are added to `word`."""
    keep = KEEP_WITH_NEXT * bool(document.flow)
    for index, page in enumerate(document.flow or document.pages):
        for number, title in enumerate(page.titles):
            new_page = index and not number and not document.flow
            yield markup.passage(title, "<w:pageBreakBefore/>" if new_page else keep)
        if isinstance(page.content, Table):
            yield from markup.table(page.content)
            for titles, table in page.stacked:
                yield from map(markup.passage, titles)
                yield from markup.table(table)
            if not page.footnotes:
                yield TABLE_END
        elif page.content:
            picture = _picture(word, document, page.content, index)
            yield markup.figure(picture, keep * bool(page.footnotes))
        yield from map(markup.passage, page.footnotes)


def _picture(word: Word, document: Document, figure: Figure, index: int) -> str:
    from tlf.render.figures import png

    image = BytesIO(png(document, index))
    inline = word.part.new_pic_inline(image, Pt(figure.width), Pt(figure.height))
    for side in "TBLR":  # unless they are stated, LibreOffice sets the picture off its margin
        inline.set(f"dist{side}", "0")
    inline.docPr.set("id", str(index + 1))
    inline.docPr.set("name", document.name)
    inline.docPr.set("descr", plain(printable(figure.drawing.description)))
    return f"<w:drawing>{etree.tostring(inline, encoding=str)}</w:drawing>"


def _saved(word: Word, content: str) -> bytes:
    """The package with `content` at the start of its body, and with no dates."""
    shell = BytesIO()
    word.save(shell)
    with ZipFile(shell) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    main = word.part.partname.membername
    parts[main] = parts[main].replace(b"<w:body>", b"<w:body>" + content.encode(), 1)
    return zipped(parts)
