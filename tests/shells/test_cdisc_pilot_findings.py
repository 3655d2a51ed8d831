"""The pilot study's tables of laboratory values and vital signs against its report."""

import re

import pytest

from tests.published import check_published, ours, published

# The transcription spells out what the report abbreviates, and drops its footnote marks.
SPELLED_OUT = {
    r"Xan\. ?(Low|High)": r"Xanomeline \1 Dose",
    r"p-\s*val(ue)?\s*\[\d\]": "p-value",
    r"(Min|Max)\.": r"\1",
    r" / (\d+) / ": r" / Week \1 / ",
    r"\s+": " ",
}


def spelled_out(label):
    for pattern, text in SPELLED_OUT.items():
        label = re.sub(pattern, text, label)
    return label


def transcribed(table):
    """Its cells as the transcription names them, which has each arm's N once."""
    cells = {}
    for key, text in table.cells().items():
        row, column = map(spelled_out, key)
        if column == "N":
            row, column = "N", re.search(r"Placebo|Xanomeline \w+ Dose", row)[0]
        if text:
            assert cells.setdefault((row, column), text) == text
    return cells


def body_rows(cells):
    return list(dict.fromkeys(row for row, _ in cells if row != "N"))


@pytest.mark.slow
@pytest.mark.parametrize("number", ["6.02", "6.03", "6.04", "6.05", "6.06", "7.02", "7.03"])
def test_table_has_the_reports_cells_in_order_and_no_others(number):
    table, name = ours(f"14-{number}"), f"csr/14-{number}"
    cells, expected = transcribed(table), published(name)
    check_published(name, cells)
    assert cells.keys() == expected.keys()
    assert body_rows(cells) == body_rows(expected)
    assert table.warnings == []
