from dataclasses import replace

import pypdfium2
import pytest

from tests.layout.outputs import adverse_events, awkward, random_output, row, style, table
from tests.outside import ROOT, font_file, shared_data
from tests.render.office import compare, convert, differences, page_texts
from tests.render.sponsor import sponsor_document
from tlf import api
from tlf.layout.pages import lay_out
from tlf.render.formats import paint
from tlf.results.model import Column

pytestmark = pytest.mark.slow


def written(outputs, folder):
    pairs = {}
    for name, output in outputs.items():
        document = lay_out(output)
        for format in ("pdf", "rtf", "docx"):
            (folder / f"{name}.{format}").write_bytes(paint(document, format))
        pairs |= {folder / f"{name}.{f}": folder / f"{name}.pdf" for f in ("rtf", "docx")}
    return pairs


def test_each_page_holds_the_same_rows_in_every_format(tmp_path):
    text = "有害事象、頭痛およびALT上昇（軽度）3例。"
    rows = [row(text * (n % 7 + 1), "1 (2.0)", text * 2) for n in range(40)]
    japanese = table(rows, page=style(fonts=[font_file("ipam.ttf")]))
    outputs = {**awkward(), "japanese": japanese, **{f"r{n}": random_output(n) for n in range(3)}}
    outputs["sponsor"] = adverse_events(style(styles=sponsor_document(tmp_path / "s.docx")), 4)
    assert compare(written(outputs, tmp_path), tmp_path / "office") == []


def test_a_run_of_spaces_is_as_wide_in_rtf_as_in_docx(tmp_path):
    output = table([row("Row", "105.7 (      3.19)", "1")], page=style(font="Courier New"))
    widths = []
    for pdf in convert(written({"a": output}, tmp_path), tmp_path / "office").values():
        text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
        start, end = (text.search(part).get_next()[0] for part in ("105.7", "3.19"))
        widths.append(text.get_charbox(end)[0] - text.get_charbox(start)[0])
    assert widths[0] == pytest.approx(widths[1], abs=0.5)


def test_awkward_set_has_every_paper_font_and_size():
    pages = [output.page for output in awkward().values()]
    assert len({(page.paper, page.orientation) for page in pages}) == 4
    assert len({page.font for page in pages}) == 3
    assert {page.font_size for page in pages} >= {8, 9, 10, 11, 12}


def test_each_page_of_the_pilot_package_is_the_same_in_every_format(tmp_path):
    study, out = ROOT / "shells" / "cdisc-pilot", tmp_path / "package"
    api.build(study, data=shared_data("cdisc-pilot"), out=out)
    pairs = {
        out / format / f"{output.id}.{format}": out / "pdf" / f"{output.id}.pdf"
        for output in api.list_outputs(study)
        for format in ("rtf", "docx")
    }
    assert compare(pairs, tmp_path / "office") == []


def test_in_text_table_flows_under_its_heads_and_a_spanning_head_shows_its_rule(tmp_path):
    columns = [Column(("Arm", "n")), Column(("Arm", "%"))]
    rows = [row(f"Row {n};", "1", "2", columns=columns) for n in range(70)]
    output = table(rows, columns, page=style(in_text=True), footnotes=["Note."])
    files = written({"a": output}, tmp_path)
    from_rtf, from_docx = convert(files, tmp_path / "office").values()
    # LibreOffice 7.4 ignores RTF's mark of a heading row, so only the mark can be checked.
    assert (tmp_path / "a.rtf").read_text().count(r"\trhdr") == 2
    assert all(page_texts(pdf)[1].startswith("Armn%Row") for pdf in (tmp_path / "a.pdf", from_docx))
    for pdf in (tmp_path / "a.pdf", from_rtf, from_docx):
        first, second = page_texts(pdf)
        assert first.startswith("Table14.1:Events(SafetyPopulation)Armn%Row0;")
        assert second.endswith("Row69;12Note.")
        assert (first + second).count("Row") == 70
        ink = pypdfium2.PdfDocument(pdf)[0].render(scale=2, grayscale=True).to_numpy() < 200
        inches = ink.sum(axis=1) / 144
        assert any(3 < length < 6 for length in inches), pdf.name


@pytest.mark.parametrize("change", [{"title": "Other"}, {"footnotes": ("x",) * 12}])
def test_the_comparison_sees_other_text_and_moved_rows(tmp_path, change):
    output = table([row(f"Row {n}", "1") for n in range(32)])
    written({"a": output, "b": replace(output, **change)}, tmp_path)
    assert differences(tmp_path / "a.pdf", tmp_path / "b.pdf")


def test_minus_sign_stays_with_its_number_in_a_narrowed_column(tmp_path):
    document = lay_out(table([row("A", "-11.0 (-15.2, -10.1)")]))
    (page,) = document.pages
    narrowed = replace(page, content=replace(page.content, widths=(100, 52, 52)))
    files = [tmp_path / f"a.{format}" for format in ("rtf", "docx")]
    for file in files:
        file.write_bytes(paint(replace(document, pages=(narrowed,)), file.suffix[1:]))
    for pdf in convert(files, tmp_path / "office").values():
        text = pypdfium2.PdfDocument(pdf)[0].get_textpage().get_text_range()
        assert {"(-15.2,", "-10.1)"} <= {*text.replace("\u2011", "-").split()}
