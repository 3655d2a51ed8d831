"""Font files in a PDF. None is on FDA's list of standard fonts, so each is embedded whole."""

import re
import shutil
import struct
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from io import BytesIO
from multiprocessing.util import Finalize
from pathlib import Path
from typing import Any

from fontTools.ttLib import TTFont
from pikepdf import Dictionary, Name, Object, Pdf

from tlf.layout.fonts import glyph_names, opened
from tlf.layout.metrics import EM

_ASCENT, _DESCENT = 800, -200
_SYMBOLIC = 4
_REGULAR, _BOLD = 400, 700
_FILE_KEYS = (Name.FontFile2, Name.FontFile3)
_PLAIN_FILES = (b"\0\1\0\0", b"true")


class WholeFont:
    """The first font of a file; of a variable font, one weight."""

    def __init__(self, path: Path, weight: int | None) -> None:
        self._path, self._weight = path, weight
        self._font = opened(path) if weight is None else _instance(path, weight)
        self.is_truetype = "glyf" in self._font
        self._names = glyph_names(path) if weight is None else self._font.getBestCmap()
        self.name = _postscript_name(path)
        if weight == _BOLD:
            self.name = self.name.removesuffix("-Regular") + "-Bold"

    def glyph(self, character: str) -> tuple[int, int]:
        """The number by which a PDF shows it, and its width."""
        name = self._names[ord(character)]
        by_cid = not self.is_truetype and hasattr(self._font["CFF "].cff[0], "ROS")
        code = int(name.removeprefix("cid")) if by_cid else self._font.getGlyphID(name)
        return code, self._scaled(self._font["hmtx"][name][0])

    def number(self, glyph: str) -> int | None:
        """That of the glyph with this name. A name such as glyph00012 holds in one file only."""
        numbers: dict[str, int] = self._font.getReverseGlyphMap()
        return None if re.fullmatch(r"glyph\d+", glyph) else numbers.get(glyph)

    @cached_property
    def program(self) -> tuple[bytes, int]:
        """The compressed file and its full length. Compressing takes longer than a table does."""
        if not self.is_truetype:
            content = self._font.getTableData("CFF ")
        elif self._weight is not None:
            content = _saved(self._font)
        elif not (content := self._path.read_bytes()).startswith(_PLAIN_FILES):
            content = _saved(_loaded(self._path))
        return zlib.compress(content), len(content)

    def measures(self) -> dict[str, Any]:
        head = self._font["head"]
        return {
            "FontBBox": [self._scaled(n) for n in (head.xMin, head.yMin, head.xMax, head.yMax)],
            "ItalicAngle": -12 if head.macStyle & 2 else 0,
            "StemV": 140 if head.macStyle & 1 or self._weight == _BOLD else 80,
        }

    def _scaled(self, units: int) -> int:
        return round(units * EM / int(self._font["head"].unitsPerEm))


_whole_font = cache(WholeFont)


def whole_font(path: Path, bold: bool) -> WholeFont:
    """Only a variable font can be made bold. A reader draws such a font's default weight."""
    font, weight = opened(path), _BOLD if bold else _REGULAR
    axes = font["fvar"].axes if "fvar" in font else ()
    varies = any(axis.axisTag == "wght" and axis.defaultValue != weight for axis in axes)
    return _whole_font(path, weight if varies or "CFF2" in font else None)


@cache
def bold_file(path: Path) -> Path:
    """A variable font's bold, for matplotlib, which draws only a file's default weight. The file
    lasts as long as this process."""
    if "fvar" not in opened(path):
        return path
    font = _instance(path, _BOLD)
    name = _postscript_name(path).removesuffix("-Regular") + "-Bold"
    for record in font["name"].names:
        if record.nameID == 6:
            record.string = name
    folder = Path(tempfile.mkdtemp(prefix="tlf-font-"))
    # Unlike atexit's, these also run when a worker ends.
    Finalize(None, shutil.rmtree, (folder, True), exitpriority=0)
    (file := folder / f"{name}.ttf").write_bytes(_saved(font))
    return file


def _postscript_name(path: Path) -> str:
    font = opened(path)
    name = font["name"].getDebugName(6) if "name" in font else None
    return re.sub(r"[^A-Za-z0-9-]", "", name or path.stem) or "Font"


def _loaded(path: Path) -> Any:
    content = BytesIO(path.read_bytes())
    return TTFont(content, fontNumber=0, recalcBBoxes=False, recalcTimestamp=False)


def _saved(font: Any) -> bytes:
    font.flavor = None
    font.save(file := BytesIO())
    return file.getvalue()


def _instance(path: Path, weight: int) -> Any:
    from fontTools.cffLib.CFF2ToCFF import convertCFF2ToCFF
    from fontTools.varLib.instancer import instantiateVariableFont

    font = _loaded(path)
    for table in {"GPOS", "GSUB", "GDEF", "STAT"} & {*font.keys()}:  # a PDF uses none of these
        del font[table]
    if "fvar" in font:
        place = {
            a.axisTag: min(max(weight, a.minValue), a.maxValue) if a.axisTag == "wght" else None
            for a in font["fvar"].axes
        }
        instantiateVariableFont(font, place, inplace=True, optimize=False)
    if "CFF2" in font:
        # The conversion renames the glyphs, by their numbers, and only in a font freshly read.
        font = TTFont(BytesIO(_saved(font)), recalcBBoxes=False, recalcTimestamp=False)
        convertCFF2ToCFF(font)
        font = TTFont(BytesIO(_saved(font)))
    return font


class FontFiles:
    """The font files of one PDF, each embedded once."""

    def __init__(self, pdf: Pdf) -> None:
        self.pdf = pdf
        self._descriptors: dict[WholeFont, Object] = {}

    def descriptor(self, font: WholeFont) -> Object:
        if font not in self._descriptors:
            content, length = font.program
            stream = self.pdf.make_stream(content, Filter=Name.FlateDecode)
            descriptor = Dictionary(
                Type=Name.FontDescriptor,
                FontName=Name(f"/{font.name}"),
                Flags=_SYMBOLIC,
                Ascent=_ASCENT,
                Descent=_DESCENT,
                CapHeight=700,
                **font.measures(),
            )
            if font.is_truetype:
                stream.Length1, descriptor.FontFile2 = length, stream
            else:
                stream.Subtype, descriptor.FontFile3 = Name.CIDFontType0C, stream
            self._descriptors[font] = self.pdf.make_indirect(descriptor)
        return self._descriptors[font]

    def make_whole(self, form: Object, paths: Iterable[Path]) -> None:
        """Replace matplotlib's subsets in a figure, where their glyphs can be told by name."""
        known = {_postscript_name(path): path for path in paths}
        for composite, glyphs in _fonts(form):
            name = re.sub(r"^/\w{6}\+|[^A-Za-z0-9-]", "", str(composite.BaseFont))
            if name not in known or not (whole := whole_font(known[name], False)).is_truetype:
                continue
            subset = TTFont(BytesIO(glyphs.FontDescriptor.FontFile2.read_bytes()), lazy=True)
            order = subset.getGlyphOrder()
            used = struct.iter_unpack(">H", glyphs.CIDToGIDMap.read_bytes())
            numbers = [number and whole.number(order[number]) for (number,) in used]
            if None not in numbers:
                glyphs.CIDToGIDMap = self.pdf.make_stream(
                    struct.pack(f">{len(numbers)}H", *numbers)
                )
                glyphs.FontDescriptor = self.descriptor(whole)
                glyphs.BaseFont = composite.BaseFont = Name(f"/{whole.name}")


def _fonts(holder: Object) -> Iterator[tuple[Object, Object]]:
    """Each composite font of a page or figure, with the font of its glyphs."""
    resources = holder.get(Name.Resources, Dictionary())
    for _, font in sorted(resources.get(Name.Font, Dictionary()).items()):
        if Name.DescendantFonts in font:
            yield font, font.DescendantFonts[0]


def share_font_files(pdf: Pdf) -> None:
    """Keep one copy of a font file that several of the joined files embed."""
    kept: dict[bytes, Object] = {}
    seen: set[tuple[int, int]] = set()
    for page in pdf.pages:
        forms = page.obj.Resources.get(Name.XObject, Dictionary()).values()
        for _, glyphs in (font for holder in (page.obj, *forms) for font in _fonts(holder)):
            if (descriptor := glyphs.FontDescriptor).objgen not in seen:
                seen.add(descriptor.objgen)
                for key in (key for key in _FILE_KEYS if key in descriptor):
                    stream = descriptor[key]
                    descriptor[key] = kept.setdefault(stream.read_raw_bytes(), stream)
