"""The pilot study's tables of subjects and safety against the published ones."""

import pytest

from tests.published import as_transcribed, check_published, ours, published

PUBLISHED = [
    *(f"csr/14-{number}" for number in ("1.01", "1.02", "2.01", "7.01")),
    *(f"atorus/14-{number}" for number in ("1.03", "3.10", "4.01", "5.01", "5.02", "6.01", "7.04")),
]
# The report's labels that a transcription words otherwise, or leaves out.
LABELS = {
    "atorus/14-3.10": {"nc": "n"},
    "atorus/14-4.01": {"mean": "Mean", "std": "SD", "median": "Median", "min": "Min", "max": "Max"},
    "atorus/14-6.01": {"CHEMISTRY": "", "HEMATOLOGY": ""},
    "csr/14-7.01": {"Min.": "Min", "Max.": "Max"},
}


def rows_of(cells):
    return list(dict.fromkeys(row for row, _ in cells))


@pytest.mark.parametrize("name", PUBLISHED)
def test_table_has_the_published_cells_and_no_others(name):
    table = ours(name.split("/")[1])
    expected = published(name)
    # The transcription of 14-7.01 leaves out the column N.
    cells = {k: text for k, text in as_transcribed(table, LABELS.get(name)).items() if k[1] != "N"}
    # The report's `>0.99` is `>.99` in the replication.
    cells = {key: ">.99" if text == ">0.99" else text for key, text in cells.items()}
    check_published(name, cells)
    assert cells.keys() == expected.keys()
    assert rows_of(cells) == rows_of(expected)
    assert table.warnings == []


def test_arms_down_the_page_have_the_published_sizes():
    cells = as_transcribed(ours("14-7.01"))
    sizes = {(row.split(" / ")[2], n) for (row, column), n in cells.items() if column == "N"}
    assert sizes == {(arm, n) for (row, arm), n in published("csr/14-7.02").items() if row == "N"}
