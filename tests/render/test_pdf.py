import subprocess
from io import BytesIO

import pdfplumber
import pikepdf
import pypdfium2
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.ttLib import TTFont

from tests.layout.outputs import TYPED, awkward, figure, row, style, table
from tests.outside import font_file, program
from tlf.layout.fonts import Face, outline_files
from tlf.layout.pages import lay_out
from tlf.markup import from_tags
from tlf.problems import InputError
from tlf.render import glyphs
from tlf.render.formats import paint
from tlf.render.joined.outline import Part
from tlf.render.joined.volume import join

pytestmark = pytest.mark.slow

FONTS = ["Times New Roman", "Arial", "Courier New"]


def pdf(output):
    return paint(lay_out(output), "pdf")


def text_of(content):
    return pypdfium2.PdfDocument(content)[0].get_textpage().get_text_range()


@pytest.fixture
def no_installed_fonts(monkeypatch):
    monkeypatch.setattr(glyphs, "_installed", list)


def square_font(path, characters, embedding=0):
    """An OpenType font with PostScript outlines, in which each character is a black square."""
    pen = T2CharStringPen(1000, None)
    pen.moveTo((0, 0))
    for point in ((1000, 0), (1000, 800), (0, 800)):
        pen.lineTo(point)
    pen.closePath()
    names = [".notdef", *(f"uni{ord(c):04X}" for c in characters)]
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(dict(zip(map(ord, characters), names[1:], strict=True)))
    builder.setupCFF("Squares", {}, {name: pen.getCharString() for name in names}, {})
    builder.setupHorizontalMetrics(dict.fromkeys(names, (1000, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Squares", "styleName": "Regular", "psName": "Squares"})
    builder.setupOS2(fsType=embedding)
    builder.setupPost()
    builder.save(path)
    return str(path)


@pytest.mark.parametrize("font", FONTS)
def test_text_is_found_as_typed_with_no_installed_font(font, no_installed_fonts):
    rows = [row(text, "9 (5.4)") for text in (*TYPED, from_tags("<b>Bold</b> <i>αβ</i>"))]
    text = text_of(pdf(table([*rows, row("x", "98 (58.7)")], page=style(font=font))))
    for typed in (*TYPED, "Bold αβ", "9 (5.4)", "Page 1 of 1"):
        assert typed in text


@pytest.mark.parametrize("font", FONTS)
def test_decimal_points_are_painted_in_line(font):
    rows = [row(str(n), t) for n, t in enumerate(["-3.9 (5.4)", "104.4 (58.7)", "<0.1 (100.0)"])]
    with pdfplumber.open(BytesIO(pdf(table(rows, page=style(font=font))))) as opened:
        points = [c["x0"] for c in opened.pages[0].chars if c["text"] == "."][1:]
    assert points == pytest.approx(points[:2] * 3, abs=0.05)


@pytest.mark.parametrize("name", ["text", "events-arial", "figure", "grid"])
def test_file_is_sound_and_embeds_every_font(name, tmp_path):
    path = tmp_path / "out.pdf"
    path.write_bytes(pdf(awkward()[name]))
    subprocess.run([program("qpdf"), "--check", path], check=True, capture_output=True)
    fonts = subprocess.check_output([program("pdffonts"), path], text=True).splitlines()[2:]
    assert {line.split()[-5] for line in fonts} == {"yes"}


@pytest.mark.parametrize("make", [lambda text, page: table([row(text, "1")], page=page), figure])
def test_studys_font_draws_what_the_built_in_ones_lack(make, tmp_path, no_installed_fonts):
    page = style(fonts=[square_font(tmp_path / "squares.otf", "安慰剂试")])
    content = pdf(make("安慰剂试", page=page))
    assert "安慰剂试" in text_of(content)
    pixels = pypdfium2.PdfDocument(content)[0].render(scale=2, grayscale=True).to_numpy()
    with pdfplumber.open(BytesIO(content)) as opened:
        (glyph,) = (c for c in opened.pages[0].chars if c["text"] == "剂")
    assert glyph["width"] == pytest.approx(9, abs=0.1)
    assert pixels[int(glyph["top"] + glyph["bottom"]), int(glyph["x0"] + glyph["x1"])] == 0


def test_separate_accent_joins_its_letter():
    assert "Caf\xe9" in text_of(pdf(table([row("Cafe\u0301", "1")])))


def test_chinese_prints_from_a_font_collection(no_installed_fonts):
    text = "≥ µ é 安慰剂 试 𝛼"
    page = style(fonts=[font_file("wqy-microhei.ttc")])
    assert text in text_of(pdf(table([row(text, "1")], page=page)))


def test_installed_font_is_the_last_resort():
    font_file("ipag.ttf")
    assert "有害事象" in text_of(pdf(table([row("有害事象", "1")])))


@pytest.mark.parametrize("output", [table([row("试", "1")]), figure("试")])
def test_character_that_no_font_has_says_which_font_to_supply(output, no_installed_fonts):
    with pytest.raises(InputError, match=r"14\.1 .* 试 \(U\+8BD5\).* `fonts` .* Noto Sans CJK"):
        pdf(output)


def test_unusable_font_file_is_named(tmp_path):
    (tmp_path / "text.ttf").write_text("not a font")
    square_font(tmp_path / "locked.otf", "试", embedding=2)
    faults = {"absent.ttf": "cannot be read", "text.ttf": "not a True", "locked.otf": "forbids"}
    for name, fault in faults.items():
        with pytest.raises(InputError, match=f"{name}: .*{fault}"):
            pdf(table([], page=style(fonts=[str(tmp_path / name)])))


def font_programs(content):
    with pikepdf.open(BytesIO(content)) as opened:
        found = (o.get("/FontFile2") for o in opened.objects if isinstance(o, pikepdf.Dictionary))
        return [s.read_bytes() for s in {s.objgen: s for s in found if s is not None}.values()]


@pytest.mark.parametrize("output", [table([row("a", "<1")]), figure("Efficacy −1")])
def test_font_is_embedded_whole_and_once_for_text_and_figure(output):
    assert font_programs(pdf(output)) == [outline_files(Face("Times New Roman"))[0].read_bytes()]


def test_bold_of_a_variable_font_has_every_glyph():
    programs = font_programs(pdf(table([row("a", "1")], page=style(font="Arial", bold="heads"))))
    regular, bold = sorted((TTFont(BytesIO(p)) for p in programs), key=lambda f: "fvar" not in f)
    assert regular.getBestCmap().keys() == bold.getBestCmap().keys()
    assert bold["hmtx"]["b"][0] > regular["hmtx"]["b"][0]


def test_joined_file_holds_a_shared_font_once():
    parts = [Part("table", n, "T", "", 1, pdf(table([row(n, "1")]))) for n in "123"]
    assert len(font_programs(join(parts, "pdf", title="All", study="S", page=style()))) == 1


def test_characters_that_share_a_glyph_or_have_none_are_each_found_as_typed():
    text = "\u03a9 \u2126 a\u00adb \u2003c"
    with pdfplumber.open(BytesIO(pdf(table([row(text, "1")])))) as opened:
        assert text in "".join(c["text"] for c in opened.pages[0].chars)


@pytest.mark.parametrize("pages", [4, 5])
def test_five_pages_get_bookmarks_and_fast_web_view(pages):
    rows = [r for n in range(pages) for r in (row(f"Test {n}"), row((f"Test {n}", "n"), "1"))]
    content = pdf(table(rows, page_depth=1))
    assert content == pdf(table(rows, page_depth=1))
    with pikepdf.open(BytesIO(content)) as opened, opened.open_outline() as outline:
        marks = [
            (item.title, pikepdf.Page(item.destination[0]).index)
            for top in outline.root
            for item in (top, *top.children)
        ]
        assert opened.is_linearized == (pages == 5)
    assert marks == [("Table 14.1 Events", 0), *((f"Test {n}", n) for n in range(5))] * (pages == 5)
