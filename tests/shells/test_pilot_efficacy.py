"""The pilot's ANCOVA and repeated-measures tables against its study report."""

import re

import pytest

from tests.published import check_published, ours

HIGH = "Xanomeline High Dose"
# The report's cells are published one number to a line.
PARTS = {
    "n": ["n"],
    "Mean (SD)": ["Mean", "SD"],
    "Median (Range)": ["Median", "Min", "Max"],
    "p-value": ["p-value"],
    "Estimate (SE)": ["Estimate", "SE"],
    "Diff of LS Means (SE)": ["Diff of LS Means", "SE"],
    "95% CI": ["95% CI lower", "95% CI upper"],
}


def heading_and_statistic(row):
    if found := re.fullmatch(r"p-value\((.*?)\)[][\d ]*?(?: / (.*))?", row):
        return found[1], found[2] or "p-value"
    return ("LS Means", "Estimate (SE)") if row == "LS Means (SE)" else row.split(" / ")


@pytest.mark.parametrize("number", [f"14-3.{n:02}" for n in (*range(1, 10), 11, 12)])
def test_table_agrees_with_the_report(number):
    table, cells = ours(number), {}
    for (row, column), text in table.cells().items():
        if row == "N":
            cells[row, column] = text
            continue
        heading, statistic = heading_and_statistic(row)
        for name, part in zip(PARTS[statistic], re.findall(r"[^ ();]+", text), strict=True):
            key = f"{heading} / {name}", column
            assert cells.setdefault(key, part) == part
    check_published(f"csr/{number}", cells)
    assert table.warnings == []
