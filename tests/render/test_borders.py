from io import BytesIO
from zipfile import ZipFile

import pdfplumber
import pytest

from tests.layout.outputs import row, style, table
from tlf.layout.pages import lay_out
from tlf.render.formats import paint
from tlf.results.model import Column
from tlf.spec.rules import Ruling

COLUMNS = [Column(("Drug", "Low")), Column(("Drug", "High"))]
# Of a table of three columns, with two rows of heads and two rows: the cells' sides that each
# place rules, and the strokes that a PDF draws for one single rule there.
PLACES = {
    "above_heads": (2, 2),
    "spanning": (1, 1),
    "below_heads": (3, 3),
    "between_rows": (3, 1),
    "bottom": (3, 1),
    "between_columns": (14, 10),
    "sides": (8, 8),
}


@pytest.mark.parametrize("place", Ruling._fields)
@pytest.mark.parametrize(("line", "word"), [("double", r"\brdrdb"), ("dashed", r"\brdrdash")])
def test_each_format_draws_just_the_rule_asked_for(place, line, word):
    rules = dict.fromkeys(Ruling._fields, "none") | {place: line}
    rows = [row(label, "1", "2", columns=COLUMNS) for label in "ab"]
    document = lay_out(table(rows, COLUMNS, page=style(rules=rules)))
    sides, strokes = PLACES[place]
    rtf = paint(document, "rtf").decode()
    assert rtf.count(word) == rtf.count(r"\brdrw") == sides
    body = ZipFile(BytesIO(paint(document, "docx"))).read("word/document.xml").decode()
    assert body.count(f'w:val="{line}"') == body.count("w:sz=") == sides
    with pdfplumber.open(BytesIO(paint(document, "pdf"))) as pdf:
        drawn = pdf.pages[0].lines
    assert len(drawn) == strokes * (2 if line == "double" else 1)
    assert {bool(stroke["dash"] and stroke["dash"][0]) for stroke in drawn} == {line == "dashed"}
