"""How wide text is in Times New Roman, Arial and Courier New, whatever fonts are installed."""

import re
import unicodedata
from functools import cache

from tlf.layout.document import Type
from tlf.layout.fonts import Face, glyph_names, metrics_file, opened, outline_files
from tlf.markup import ENDING, MARKS, PAGE, PAGES, Run, runs

EM = 1000
SCRIPT_SIZE = 0.67
"""Of a superscript or subscript, as a share of the font size."""

_PAGE_DIGITS = 5
_METRIC = re.compile(r"C (-?\d+) ; WX (\d+) ; N (\w+)")
# Adobe's standard encoding is ASCII but for these two.
_NOT_ASCII = {"quotesingle": "'", "grave": "`"}
# Where Times New Roman and Arial part from Times and Helvetica, going by the Liberation fonts.
_OWN_WIDTHS = {"±": 549, "÷": 549, "µ": 576, "√": 549, "∑": 713}


def is_invisible(character: str) -> bool:
    """Whether it only guides the setting of text, as a soft hyphen or variation selector does."""
    return unicodedata.category(character) == "Cf" or "\ufe00" <= character <= "\ufe0f"


class Advances(dict[str, int]):
    """The width of each character of one face, in thousandths of the font size."""

    def __init__(self, face: Face) -> None:
        self.face = face
        metrics = _METRIC.findall(metrics_file(face).read_text("ascii"))
        self.named = {name: int(width) for _, width, name in metrics}
        self.update({chr(int(c)): int(w) for c, w, _ in metrics if 32 <= int(c) < 127})
        self.update({character: self.named[name] for name, character in _NOT_ASCII.items()})
        self.update({"\n": 0, "\xa0": self[" "]})
        self[PAGE] = self[PAGES] = _PAGE_DIGITS * self["0"]
        self[ENDING] = sum(self[letter] for letter in "docx")

    def __missing__(self, character: str) -> int:
        width = self[character] = self._look_up(character)
        return width

    def _look_up(self, character: str) -> int:
        from fontTools.agl import UV2AGL

        if is_invisible(character) or unicodedata.category(character) in ("Mn", "Me"):
            return 0
        if (shape := unicodedata.east_asian_width(character)) in ("W", "F", "H"):
            return EM // 2 if shape == "H" else EM
        fixed_pitch = self["i"] == self["m"]
        if character in _OWN_WIDTHS and not fixed_pitch:
            return _OWN_WIDTHS[character]
        if (name := UV2AGL.get(ord(character))) in self.named:
            return self.named[name]
        for rank, path in enumerate(outline_files(self.face)):
            if glyph := glyph_names(path).get(ord(character)):
                font = opened(path)
                width: int = round(font["hmtx"][glyph][0] * EM / font["head"].unitsPerEm)
                return self["0"] if fixed_pitch and rank == 0 else width
        return EM


@cache
def advances(face: Face) -> Advances:
    return Advances(face)


def is_styled(text: str) -> bool:
    return not text.isascii() and MARKS.search(text) is not None


class Ruler:
    """Measures styled text in one font and size, in points."""

    def __init__(self, font: str, size: float, bold: bool = False, italic: bool = False) -> None:
        self.face = Face(font, bold, italic)
        self.size = size
        self.leading = Type(font, size).leading
        self._advance = advances(self.face).__getitem__
        self._scale = size / EM
        self.digit = self.width("0")

    @classmethod
    def of(cls, type: Type) -> "Ruler":
        return cls(type.font, type.size, type.bold, type.italic)

    def face_of(self, run: Run) -> Face:
        return Face(self.face.font, self.face.bold or run.bold, self.face.italic or run.italic)

    def width(self, text: str) -> float:
        """Of text on one line."""
        if text.isascii() or not MARKS.search(text):
            return sum(map(self._advance, text)) * self._scale
        total = 0.0
        for run in runs(text):
            advance = advances(self.face_of(run)).__getitem__
            total += sum(map(advance, run.text)) * (SCRIPT_SIZE if run.sup or run.sub else 1)
        return total * self._scale
