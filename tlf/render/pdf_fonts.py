"""The fonts of a PDF's text, and the operators that show each character.

Each glyph is narrowed to the layout's width or centred in it, so that a line is as long as in a
word processor.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from pikepdf import Dictionary, Name, Object

from tlf.layout.document import Document
from tlf.layout.fonts import Face, glyph_names, outline_files
from tlf.layout.metrics import advances
from tlf.render.font_files import FontFiles, WholeFont, whole_font
from tlf.render.glyphs import sources

_UNSEEN = 12
"""A difference in width, in thousandths of the font size, that needs no fitting."""
_STAND_IN = 0x100


@dataclass
class _Font:
    """A font of the PDF. A file needs a second where two characters share a glyph."""

    name: str
    file: WholeFont
    characters: dict[int, str] = field(default_factory=dict)
    widths: dict[int, int] = field(default_factory=dict)


class Codes(dict[int, str]):
    """For `str.translate`: what shows each character of one face and size, within `[<` and `>]`."""

    def __init__(self, fonts: "Fonts", face: Face, size: float) -> None:
        self.fonts, self.face, self.size = fonts, face, size
        self.path = outline_files(face)[0]
        self.font = fonts.font(face, self.path, 0)
        self.select = f"{self.font.name} {size:g} Tf"

    def __missing__(self, point: int) -> str:
        if point in glyph_names(self.path):
            self[point] = self.shown(chr(point), self.path)
        else:
            self[point] = self.fonts.put_off(self, chr(point))
        return self[point]

    def shown(self, character: str, path: Path | None) -> str:
        """From this file; with none, the character has no ink."""
        file = whole_font(path or self.path, self.face.bold)
        code, natural = file.glyph(character if path else " ")
        fonts = (self.fonts.font(self.face, path or self.path, copy) for copy in count(not path))
        font = next(f for f in fonts if f.characters.setdefault(code, character) == character)
        width = advances(self.face)[character]
        natural = natural if path else width
        if natural - _UNSEEN > width > 0:
            font.widths[code] = natural
            return self._apart(font, f"{100 * width / natural:.2f} Tz [<{code:04X}>]TJ 100 Tz")
        # An accent has no width, and must end where the letter before it does.
        shift = (width - natural) // 2 * (width - natural > _UNSEEN) if width else -natural
        font.widths[code] = width - shift
        glyph = f">{-shift}<{code:04X}" if shift else f"{code:04X}"
        return glyph if font is self.font else self._apart(font, f"[<{glyph}>]TJ")

    def _apart(self, font: _Font, operators: str) -> str:
        return f">]TJ {font.name} {self.size:g} Tf {operators} {self.select} [<"


class Fonts:
    """The fonts of one document's text."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._codes: dict[tuple[Face, float], Codes] = {}
        self._fonts: dict[tuple[Face, Path, int], _Font] = {}
        self._put_off: list[tuple[Codes, str]] = []

    def codes(self, face: Face, size: float) -> Codes:
        if (face, size) not in self._codes:
            self._codes[face, size] = Codes(self, face, size)
        return self._codes[face, size]

    def font(self, face: Face, path: Path, copy: int) -> _Font:
        if (key := (face, path, copy)) not in self._fonts:
            self._fonts[key] = _Font(f"/F{len(self._fonts)}", whole_font(path, face.bold))
        return self._fonts[key]

    def put_off(self, codes: Codes, character: str) -> str:
        """A stand-in for a character that the face lacks: its file depends on all such."""
        self._put_off.append((codes, character))
        return chr(_STAND_IN + len(self._put_off) - 1)

    def completed(self, contents: Sequence[str]) -> list[str]:
        """The pages' operators, with no stand-in left."""
        files = {
            face: sources(
                (c for codes, c in self._put_off if codes.face == face), face, self._document
            )
            for face in dict.fromkeys(face for face, _ in self._codes)
        }
        shown = {
            point: codes.shown(character, files[codes.face].get(character))
            for point, (codes, character) in enumerate(self._put_off, _STAND_IN)
        }
        pages = (page if page.isascii() else page.translate(shown) for page in contents)
        return [page.replace("[<>]TJ", "").replace("[<>", "[") for page in pages]

    def embedded(self, files: FontFiles) -> Dictionary:
        """The fonts by the names that the operators use."""
        return Dictionary({font.name: _embedded(font, files) for font in self._fonts.values()})


def _embedded(font: _Font, files: FontFiles) -> Object:
    """A composite font whose character codes are the file's own numbers for its glyphs."""
    pdf, name = files.pdf, Name(f"/{font.file.name}")
    glyphs = Dictionary(
        Type=Name.Font,
        Subtype=Name.CIDFontType2 if font.file.is_truetype else Name.CIDFontType0,
        BaseFont=name,
        CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
        FontDescriptor=files.descriptor(font.file),
        W=[entry for code, width in sorted(font.widths.items()) for entry in (code, [width])],
    )
    if font.file.is_truetype:
        glyphs.CIDToGIDMap = Name.Identity
    composite = Dictionary(
        Type=Name.Font,
        Subtype=Name.Type0,
        BaseFont=name,
        Encoding=Name("/Identity-H"),
        DescendantFonts=[pdf.make_indirect(glyphs)],
        ToUnicode=pdf.make_stream(_to_unicode(font.characters)),
    )
    return pdf.make_indirect(composite)


def _to_unicode(characters: dict[int, str]) -> bytes:
    """The map by which a reader searches and copies the text."""
    pairs = [f"<{code:04X}> <{c.encode('utf-16-be').hex()}>" for code, c in characters.items()]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <0000> <FFFF> endcodespacerange",
    ]
    for start in range(0, len(pairs), 100):  # the most that one block may hold
        block = pairs[start : start + 100]
        lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
    lines.append("endcmap CMapName currentdict /CMap defineresource pop end end")
    return "\n".join(lines).encode("ascii")
