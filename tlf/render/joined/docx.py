"""DOCX files as the sections of one. Bodies are joined as text, since they can be very long."""

import re
from collections.abc import Sequence
from itertools import count

from lxml import etree

from tlf.render.docx_markup import TABLE_END
from tlf.render.formats import paint
from tlf.render.joined.contents import LINK, LINK_END, LINK_TEXT, Contents, bookmark
from tlf.render.joined.docx_files import MAIN, STYLES, Archive
from tlf.render.joined.docx_styles import Styles
from tlf.render.joined.outline import Part

_W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_BAND_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
_AFTER_PAGE_NUMBERS = (
    *("cols", "formProt", "vAlign", "noEndnote", "titlePg", "textDirection"),
    *("bidi", "rtlGutter", "docGrid", "printerSettings"),
)

# Each pattern starts at a tag, since text holds no `<`.
_RELATIONSHIP = re.compile(r'(<(?:a:blip|w:\w+Reference|v:imagedata)\b[^>]*? r:\w+=")([^"]+)')
_STYLE = re.compile(r'(<w:(?:pStyle|rStyle|tblStyle) w:val=")([^"]+)')
_DRAWING = re.compile(r'(<wp:docPr\b[^>]*? id=")\d+')
_RUN = r"<w:r>(?:(?!</w:r>).)*?"
_PAGE_TOTAL = re.compile(
    rf'{_RUN}"begin"/></w:r>{_RUN}> ?NUMPAGES ?</w:instrText></w:r>{_RUN}"separate"/></w:r>'
    rf'({_RUN}</w:r>){_RUN}"end"/></w:r>'
)
_LINK = re.compile(rf"({_RUN}){LINK}(\w+){LINK_TEXT}(.*?){LINK_END}(.*?</w:r>)")
_HYPERLINK = r'<w:hyperlink w:anchor="\2">\1\3\4</w:hyperlink>'
_BAND = re.compile(r"word/[^/]*(header|footer)\d*\.xml")


def join(contents: Contents, parts: Sequence[Part]) -> bytes:
    volume = _Volume(paint(contents.marked(), "docx"))
    for index, part in enumerate(parts):
        volume.append(Archive(part.content), index)
    return volume.saved()


class _Volume:
    """The contents' file, to which the others are added."""

    def __init__(self, front: bytes) -> None:
        self._archive = Archive(front)
        self._styles = Styles(self._archive.parts[STYLES])
        self._drawings = count(1)
        self._running: set[str] = set()
        """Of header and footer, those that a section would inherit if it had none."""
        self._start, body, self._end = _divided(self._archive)
        self._fix_bands(self._archive, {})
        self._sections = [self._section(_LINK.sub(_HYPERLINK, body))]

    def append(self, source: Archive, index: int) -> None:
        name = bookmark(index)
        renamed = self._styles.add(source.parts[STYLES])
        self._fix_bands(source, renamed)
        body = self._fitted(_divided(source)[1], renamed)
        body = _RELATIONSHIP.sub(lambda r: r[1] + self._archive.adopt(source, r[2], name), body)
        mark = f'<w:bookmarkStart w:id="{index}" w:name="{name}"/><w:bookmarkEnd w:id="{index}"/>'
        self._sections.append(self._section(body.replace("</w:pPr>", f"</w:pPr>{mark}", 1)))

    def saved(self) -> bytes:
        ended = (_ended(text, settings) for text, settings in self._sections[:-1])
        main = "".join([self._start, *ended, *self._sections[-1], self._end])
        self._archive.parts |= {MAIN: main.encode(), STYLES: self._styles.part()}
        return self._archive.saved()

    def _fitted(self, text: str, renamed: dict[str, str]) -> str:
        if renamed:
            text = _STYLE.sub(lambda style: style[1] + renamed.get(style[2], style[2]), text)
        return _DRAWING.sub(lambda drawing: f"{drawing[1]}{next(self._drawings)}", text)

    def _fix_bands(self, source: Archive, renamed: dict[str, str]) -> None:
        # NUMPAGES would count the whole file, and LibreOffice has no field for a section's pages.
        for name in filter(_BAND.fullmatch, source.parts):
            text = _PAGE_TOTAL.sub(r"\1", source.parts[name].decode())
            source.parts[name] = self._fitted(text, renamed).encode()

    def _section(self, body: str) -> tuple[str, str]:
        """A body's text, and settings that give it its own page numbers, header and footer."""
        at = body.rindex("<w:sectPr")
        holder = etree.fromstring(f'<body xmlns:w="{_W}" xmlns:r="{_R}">{body[at:]}</body>')
        settings = holder[0]
        for band, tag in (("footer", "ftr"), ("header", "hdr")):
            if settings.find(f"{{{_W}}}{band}Reference") is not None:
                self._running.add(band)
            elif band in self._running:
                reference = {f"{{{_W}}}type": "default", f"{{{_R}}}id": self._empty(band, tag)}
                settings.insert(0, settings.makeelement(f"{{{_W}}}{band}Reference", reference))
                settings.find(f"{{{_W}}}pgMar").set(f"{{{_W}}}{band}", "0")
        etree.strip_elements(settings, f"{{{_W}}}pgNumType")
        at_end = sum(etree.QName(child).localname in _AFTER_PAGE_NUMBERS for child in settings)
        restart = settings.makeelement(f"{{{_W}}}pgNumType", {f"{{{_W}}}start": "1"})
        settings.insert(len(settings) - at_end, restart)
        return body[:at].rstrip(), etree.tostring(settings, encoding=str, with_tail=False)

    def _empty(self, band: str, tag: str) -> str:
        name = f"empty-{band}{len(self._sections)}.xml"
        content = f'<w:{tag} xmlns:w="{_W}">{TABLE_END}</w:{tag}>'.encode()
        return self._archive.add(name, content, _BAND_TYPE.format(band), f"{_R}/{band}")


def _divided(archive: Archive) -> tuple[str, str, str]:
    """The main part: before its body, the body, and after."""
    text = archive.parts[MAIN].decode()
    start, end = text.index("<w:body>") + len("<w:body>"), text.rindex("</w:body>")
    return text[:start], text[start:end], text[end:]


def _ended(text: str, settings: str) -> str:
    """The last paragraph carries the section's settings. One more might not fit on the page."""
    at = text.rindex("</w:pPr>")
    return text[:at] + settings + text[at:]
