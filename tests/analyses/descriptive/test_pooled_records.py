import pytest

from tests.studies import records, subjects
from tlf.problems import InputError

ADSL = subjects(P=2, A=1)
ADVS = records(
    "AVISIT AVISITN AVAL FLAG",
    ("01", "Week 1", 1, 10, "High"),
    ("01", "Week 1", 1, 20, "High"),
    ("02", "Week 1", 1, 60, "Low"),
    ("01", "Week 2", 2, 1, ""),
    ("01", "Week 2", 2, 2, "High"),
)
BY_VISIT = "analysis: by_visit\ndataset: advs\nvalues: AVAL\n"
SUMMARY = "analysis: summary\ndataset: advs\nvariables: [AVAL, FLAG]\n"
POOLED = "pool_records: true\n"


def cells(table):
    return {row.split(" / ")[-1]: text for (row, arm), text in table.cells().items() if arm == "P"}


@pytest.mark.parametrize("shell", [BY_VISIT, SUMMARY])
def test_records_are_pooled_only_when_asked(build, shell):
    with pytest.raises(InputError, match="more than one record"):
        build(shell, adsl=ADSL, advs=ADVS)


def test_every_record_of_a_visit_counts_and_a_footnote_says_so(build):
    table = build(BY_VISIT + POOLED, adsl=ADSL, advs=ADVS)
    assert table.cell("Week 1 / n", "P") == "3"
    assert table.cell("Week 1 / Mean (SD)", "P") == "30.0 (26.46)"
    assert any("n counts records" in note for note in table.footnotes)


def test_last_visit_keeps_all_its_records(build):
    last = "visits: {label: Last, where: AVISITN > 0, pick: last}"
    table = build(BY_VISIT + POOLED + last, adsl=ADSL, advs=ADVS)
    assert table.cell("Last / Mean (SD)", "P").startswith("21.0")  # 1, 2 and 60


@pytest.mark.parametrize(
    ("keys", "high", "missing"),
    [
        ("", "3 (60.0)", "1 (20.0)"),
        ("denominator: known", "3 (75.0)", "1"),
        ("missing_row: false", "3 (60.0)", None),
    ],
)
def test_categories_are_shares_of_records(build, keys, high, missing):
    found = cells(build(SUMMARY + POOLED + keys, adsl=ADSL, advs=ADVS))
    assert (found["n"], found["High"], found.get("Missing")) == ("5", high, missing)


@pytest.mark.parametrize(
    "shell", [BY_VISIT + "test: anova", SUMMARY + "tests: fisher", BY_VISIT + "statistics: missing"]
)
def test_what_needs_subjects_is_refused(build, shell):
    with pytest.raises(InputError, match="pool_records"):
        build(POOLED + shell, adsl=ADSL, advs=ADVS)
