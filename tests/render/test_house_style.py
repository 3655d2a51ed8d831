"""A sponsor's styles, the in-text form, the draft mark and rules."""

from io import BytesIO
from zipfile import ZipFile

import docx
import pdfplumber
import pytest
from docx.oxml.ns import qn

from tests.layout.outputs import adverse_events, block, by_parameter, figure, row, style, table
from tests.render.office import page_texts
from tests.render.sponsor import sponsor_document
from tests.studies import subjects, write_study
from tlf import api
from tlf.build.compose import SIMULATED, with_titles
from tlf.build.printing import Printed
from tlf.layout.pages import lay_out
from tlf.problems import InputError
from tlf.render.formats import paint
from tlf.results.model import Results
from tlf.results.store import read_output
from tlf.spec.study import load_study

pytestmark = pytest.mark.slow

SHELL = "table: 1\ntitle: Arms\npopulation: safety\nanalysis: summary\nvariables: [SAFFL]\n"


def word(document):
    return docx.Document(BytesIO(paint(document, "docx")))


def first_page(document):
    return pdfplumber.open(BytesIO(paint(document, "pdf"))).pages[0]


def study(folder, page, shell=""):
    return write_study(folder, SHELL + shell, settings=f"page: {page}", adsl=subjects(A=2))


@pytest.fixture
def sponsor(tmp_path):
    return sponsor_document(tmp_path / "sponsor.docx")


def test_sponsors_type_prints_in_every_format(sponsor):
    document = lay_out(table([row("Q", "1")], page=style(styles=sponsor), footnotes=["Z"]))
    letters = {c["text"]: c for c in first_page(document).chars}
    assert [round(letters[c]["size"]) for c in "TQZ"] == [13, 10, 8]
    assert tuple(letters["T"]["non_stroking_color"]) == (0, 0, 1)
    assert letters["Q"]["fontname"] == "Arimo-Regular"
    assert letters["%"]["fontname"].endswith("Arimo-Bold")
    rtf = paint(document, "rtf").decode()
    assert r"{\colortbl;\red0\green0\blue255;}" in rtf
    assert r"\f1\fs26\b\cf1\sbasedon0 TLF Title;" in rtf
    styles = word(document).styles
    parents = [styles[f"TLF {name}"].base_style.name for name in ("Title", "Cell", "Column Head")]
    assert parents == ["Caption", "Table Text", "Table Heading"]
    assert "Intense Quote" in styles
    assert not styles.element.xpath(".//w:numPr")
    assert not document.warnings


def test_type_that_cannot_be_measured_is_replaced_with_a_warning(tmp_path):
    path = sponsor_document(tmp_path / "s.docx", "Calibri", 40)
    document = lay_out(table([], page=style(styles=path)))
    assert (document.sheet.font, document.sheet.font_size) == ("Times New Roman", 9)
    assert "s.docx uses the font Calibri, which tlf cannot measure" in document.warnings[0]
    assert "TableText of s.docx is not of 6 to 24 point" in document.warnings[1]


def test_what_page_says_wins_over_the_sponsors_document(tmp_path):
    path = sponsor_document(tmp_path / "s.docx", "Calibri")
    document = lay_out(table([], page=style(styles=path, font="Arial", font_size=8)))
    assert {type[:2] for type in document.sheet.types.values()} == {("Arial", 8)}
    assert not document.warnings


def test_font_of_a_theme_is_known_by_its_name(tmp_path):
    docx.Document().save(tmp_path / "s.docx")
    (warning,) = lay_out(table([], page=style(styles=str(tmp_path / "s.docx")))).warnings
    assert "the font Cambria" in warning


def test_one_of_our_own_files_can_give_the_styles(tmp_path):
    first = lay_out(table([], page=style(font="Arial", font_size=11, bold="heads")))
    (tmp_path / "s.docx").write_bytes(paint(first, "docx"))
    second = lay_out(table([], page=style(styles=str(tmp_path / "s.docx"))))
    assert second.pages == first.pages
    assert [s.name for s in word(second).styles] == [s.name for s in word(first).styles]


def test_unusable_styles_file_is_named(tmp_path):
    (tmp_path / "text.docx").write_text("not a document")
    ZipFile(tmp_path / "empty.docx", "w").close()
    faults = {"absent": "cannot be read", "text": "not a Word", "empty": "not a Word"}
    for name, fault in faults.items():
        with pytest.raises(InputError, match=f"{name}.docx: .*`styles`.*{fault}"):
            lay_out(table([], page=style(styles=str(tmp_path / f"{name}.docx"))))


def test_changed_styles_rebuild_and_their_path_is_not_stored(tmp_path, sponsor):
    folder, out = study(tmp_path, "{styles: sponsor.docx}"), tmp_path / "out"
    for font in ("Arial", "Courier New"):
        sponsor_document(sponsor, font)
        api.build(folder, out=out, formats="docx")
        assert docx.Document(out / "docx" / "t-1.docx").styles["TLF Cell"].font.name == font
    assert read_output(out / "results" / "t-1.parquet").page.styles == ""


def test_in_text_form_is_one_portrait_table_under_a_caption():
    document = lay_out(adverse_events(style(in_text=True, orientation="landscape")))
    made = word(document)
    (section,), (grid,) = made.sections, made.tables
    assert (section.page_width.inches, section.left_margin.inches) == (8.5, 1)
    assert len(grid.rows) == 2 + len(adverse_events().results.rows)
    names = [p.style.name for p in made.paragraphs]
    assert names == ["Caption", "TLF Subtitle", "TLF Footnote", "TLF Footnote"]
    assert made.paragraphs[0].paragraph_format.keep_with_next
    assert not made.element.xpath("//w:headerReference|//w:footerReference|//w:pageBreakBefore")
    rtf = paint(document, "rtf").decode()
    assert not any(mark in rtf for mark in (r"\pagebb", r"{\header", r"{\footer", "(continued)"))
    pages = page_texts(paint(document, "pdf"))
    assert len(pages) == len(document.pages) > 1
    assert ["".join(pages).count(t) for t in ("Table14.1", "Asubject", "continued")] == [1, 1, 0]


def test_in_text_subtitles_each_head_a_table():
    results = by_parameter().results
    output = table(results.rows, results.columns, page=style(in_text=True), page_depth=1)
    made = word(lay_out(output))
    assert [p.text for p in made.paragraphs if p.text][2:] == ["ALT", "AST"]
    assert len(made.tables) == 2


def test_in_text_figures_share_one_caption_and_footnote():
    output = figure(keys=[("ALT",), ("AST",)], page=style(in_text=True), footnotes=["Note."])
    made = word(lay_out(output))
    texts = ["Figure 14.1: Events", "(Safety Population)", "ALT", "", "AST", "", "Note."]
    assert [p.text for p in made.paragraphs] == texts
    assert [shape.width.inches for shape in made.inline_shapes] == [6.5, 6.5]


def test_in_text_form_keeps_the_warning_and_the_draft_mark(tmp_path):
    loaded = load_study(study(tmp_path, "{draft: true}", "page: {in_text: true}"))
    (shell,) = loaded.shells
    printed = Printed(Results(), [])
    document = lay_out(with_titles(loaded, shell, printed, loaded.placeholders(shell), SIMULATED))
    assert {SIMULATED, "DRAFT"} <= {p.text for p in word(document).paragraphs}


@pytest.mark.parametrize(
    ("given", "mark"),
    [("true", "DRAFT"), ("'Dry run of {study}'", "Dry run of T-1"), ("false", "")],
)
def test_draft_is_true_or_text(tmp_path, given, mark):
    api.build(
        study(tmp_path, f"{{draft: {given}, header: []}}"), out=tmp_path / "out", formats="docx"
    )
    header = docx.Document(tmp_path / "out" / "docx" / "t-1.docx").sections[0].header
    assert [p.text for p in header.paragraphs] == [mark]


def test_draft_mark_is_on_every_page():
    document = lay_out(table(block("A", 60), page=style(draft=True)))
    assert [text[:5] for text in page_texts(paint(document, "pdf"))] == ["DRAFT"] * 3


@pytest.mark.parametrize(
    ("rules", "across", "down"),
    [("three", 3, 0), ("none", 0, 0), ("horizontal", 5, 0), ("grid", 5, 4)],
)
def test_rules(rules, across, down):
    document = lay_out(table([row(name, "1") for name in "abc"], page=style(rules=rules)))
    lines = first_page(document).lines
    assert len({round(line["top"], 1) for line in lines if line["width"]}) == across
    assert len({round(line["x0"], 1) for line in lines if line["height"]}) == down
    element, rtf = word(document).element, paint(document, "rtf").decode()
    assert len(element.xpath("//w:tcBorders/w:top|//w:tcBorders/w:bottom")) == 3 * across
    assert rtf.count(r"\clbrdrt") + rtf.count(r"\clbrdrb") == 3 * across
    assert bool(element.xpath("//w:tcBorders/w:left")) == (r"\clbrdrl" in rtf) == bool(down)


def test_titles_can_be_bold_and_at_the_left():
    document = lay_out(table([], page=style(bold="titles", title_align="left")))
    (letter,) = (c for c in first_page(document).chars if c["text"] == "T")
    assert letter["x0"] == pytest.approx(0.75 * 72)
    assert letter["fontname"] == "STIXGeneral-Bold"
    assert word(document).styles["TLF Title"].font.bold


def test_sponsors_lengths_in_lines_or_characters_and_automatic_spacing_are_reset(tmp_path):
    page = style(styles=sponsor_document(tmp_path / "sponsor.docx"))
    styles = word(lay_out(table([row("a", "1")], page=page))).styles
    theirs, ours = (styles[name].element.pPr for name in ("Table Text", "TLF Cell"))
    for setting in ("spacing", "ind"):
        inherited = getattr(theirs, setting).attrib
        assert {getattr(ours, setting).get(name) for name in inherited} <= {"0", "30"}
    assert theirs.ind.get(qn("w:leftChars")) == "300" and ours.spacing.get(qn("w:after")) == "30"
