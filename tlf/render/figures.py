"""Drawings as vectors and as pixels. Each is drawn once, whichever formats ask for it."""

import hashlib
import warnings
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from tlf.layout.document import Document, Figure
from tlf.layout.fonts import Face, outline_files
from tlf.layout.frame import INCH
from tlf.render.font_files import bold_file
from tlf.render.glyphs import sources
from tlf.results.drawn import Drawn
from tlf.results.model import Canvas

DPI = 300


class _Pictures(NamedTuple):
    pdf: bytes
    png: bytes
    drawn: Drawn
    fonts: tuple[Path, ...] = ()


_drawn: WeakKeyDictionary[Figure, _Pictures] = WeakKeyDictionary()


def png(document: Document, page_index: int) -> bytes:
    """The figure of a page, without its titles and footnotes, at 300 dpi."""
    return _pictures(document, page_index).png


def pdf(document: Document, page_index: int) -> bytes:
    """The figure of a page, as a PDF of its own size."""
    return _pictures(document, page_index).pdf


def font_files(document: Document, page_index: int) -> tuple[Path, ...]:
    """The fonts that the figure of a page may have drawn with."""
    return _pictures(document, page_index).fonts


def drawn(document: Document, page_index: int) -> Drawn:
    """What came of drawing the figure of a page."""
    return _pictures(document, page_index).drawn


def _pictures(document: Document, page_index: int) -> _Pictures:
    figure = document.pages[page_index].content
    if not isinstance(figure, Figure):
        raise ValueError(f"Page {page_index + 1} of {document.name} has no figure.")
    if picture := figure.drawing.png:
        from tlf.render.pictures import as_pdf

        return _Pictures(as_pdf(picture, figure.width, figure.height), picture, Drawn())
    if figure not in _drawn:
        regular = Face(document.sheet.font)
        built_in = outline_files(regular)
        styles = (Face(regular.font, b, i) for i in (False, True) for b in (False, True))
        own = {face: outline_files(face)[0] for face in styles}
        pictures, texts = _draw(figure, document, own, [])
        text = "".join(label.get_text() for label in texts)
        # Only the finished figure tells which characters it needs.
        files = dict.fromkeys(sources(text, regular, document).values())
        extra = [path for path in files if path not in built_in]
        # Making a variable font bold takes longer than drawing again does.
        bold = {t.get_fontstyle() != "normal" for t in texts if t.get_fontweight() in ("bold", 700)}
        faces = own | {f: bold_file(own[f]) for f in own if f.bold and f.italic in bold}
        if extra or faces != own:
            pictures, _ = _draw(figure, document, faces, extra)
        fonts = (*faces.values(), *built_in, *extra)
        _drawn[figure] = pictures._replace(fonts=fonts)
    return _drawn[figure]


def _draw(
    figure: Figure, document: Document, faces: dict[Face, Path], extra: Sequence[Path]
) -> tuple[_Pictures, list[Any]]:
    """Both pictures, and all the text in them.

    Saving moves a figure's parts a little, so both are always saved, and in one order.
    """
    import matplotlib.style
    from matplotlib.text import Text

    sheet = document.sheet
    families = _families(sheet.font, faces, extra)
    room = figure.width / INCH, figure.height / INCH
    canvas = Canvas(*room, families, sheet.font_size, style=figure.style)
    settings: dict[str, Any] = {
        "font.family": list(families),
        "font.size": sheet.font_size,
        "text.parse_math": False,
        "pdf.fonttype": 42,
    }
    vectors, pixels = BytesIO(), BytesIO()
    with matplotlib.style.context(["default", settings]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", r"Glyph \d+ .* missing|Matplotlib currently does not")
        drawn = figure.drawing.draw(canvas)
        drawn.set_size_inches(canvas.width, canvas.height)
        drawn.savefig(pixels, format="rgba", dpi=DPI)
        drawn.savefig(vectors, format="pdf", dpi=DPI, metadata={"CreationDate": None})
    texts = [label for label in drawn.findobj(Text) if label.get_visible() and label.get_text()]
    sizes = (label.get_fontproperties().get_size_in_points() for label in texts)
    canvas.drawn.smallest = min((size for size in sizes if size < sheet.font_size), default=None)
    drawn.set_dpi(DPI)
    size = drawn.canvas.get_width_height(physical=True)
    if drawn.canvas.manager:
        from matplotlib import pyplot

        pyplot.close(drawn)
    return _Pictures(vectors.getvalue(), _png(pixels.getvalue(), size), canvas.drawn), texts


def _png(rgba: bytes, size: tuple[int, int]) -> bytes:
    """Without the alpha channel, which a figure on white paper has no use for."""
    from PIL import Image

    file = BytesIO()
    Image.frombytes("RGB", size, rgba, "raw", "RGBX").save(file, "PNG", dpi=(DPI, DPI))
    return file.getvalue()


def _families(font: str, faces: dict[Face, Path], extra: Sequence[Path]) -> tuple[str, ...]:
    """Names for the page's font, then for each file that may fill a gap in it."""
    fallbacks = [*outline_files(Face(font)), *extra]
    return (_family(faces), *(_family(dict.fromkeys(faces, path)) for path in fallbacks))


def _family(files: dict[Face, Path]) -> str:
    """Make files known to matplotlib, under a name that no installed font can have."""
    from matplotlib.font_manager import FontEntry, fontManager

    name = "tlf" + hashlib.sha256(repr(list(files.values())).encode()).hexdigest()[:12]
    if all(entry.name != name for entry in fontManager.ttflist):
        fontManager.ttflist += [
            FontEntry(
                fname=str(path),
                name=name,
                style="italic" if face.italic else "normal",
                weight=700 if face.bold else 400,
                size="scalable",
            )
            for face, path in files.items()
        ]
    return name
