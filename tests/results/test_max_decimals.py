import pytest

from tests.studies import subjects

SHELL = "analysis: summary\nvariables: {variable: X, label: X}\nconventions: "


@pytest.mark.parametrize(
    ("conventions", "text"),
    [
        ("{}", "1.250 (0.2200)"),
        ("{max_decimals: 3}", "1.250 (0.220)"),
        ("{max_decimals: 2, decimals: {sd: 4}}", "1.25 (0.2200)"),
    ],
)
def test_cap_holds_only_for_decimals_that_follow_the_data(build, conventions, text):
    table = build(SHELL + conventions, adsl=subjects(P=3, A=1).assign(X=[1.03, 1.25, 1.47, 1]))
    assert table.cell("X / Mean (SD)", "P") == text
    assert table.warnings == []


def test_cap_that_hides_the_values_is_warned_of(build):
    adsl = subjects(P=3, A=1).assign(X=[0.01, 0.02, 0.03, 0.01])
    assert "as zero" in build(SHELL + "{max_decimals: 1}", adsl=adsl).warnings[0].message
