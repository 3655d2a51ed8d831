import pytest

from tests.studies import subjects

KEYS = """
analysis: subgroups
of: {analysis: response, responder: SAFFL = 'Y'}
subgroups: {variable: BAND, label: Band}
small: {below: 2, then: merge}
"""


@pytest.mark.parametrize(
    ("bands", "lines"), [("aaabcccc", ["a or b", "c"]), ("aaaabccc", ["a", "b or c"])]
)
def test_small_subgroup_joins_the_smaller_of_its_neighbours(build, bands, lines):
    table = build(KEYS, adsl=subjects(P=4, A=4).assign(BAND=[*bands]))
    assert [row for row in table.rows if " / " in row] == [f"Band / {line}" for line in lines]


@pytest.mark.parametrize(("spared", "lines"), [("[a, b]", ["a", "b or c"]), ("c", ["a or b", "c"])])
def test_exempt_category_is_never_counted_as_small(build, spared, lines):
    keys = KEYS.replace("label: Band", f"label: Band, exempt_categories: {spared}")
    table = build(keys, adsl=subjects(P=4, A=4).assign(BAND=[*"abbbbbbc"]))
    assert [row for row in table.rows if " / " in row] == [f"Band / {line}" for line in lines]
