"""Shift tables whose axes differ, and tests in strata of the baseline category."""

import pytest

from tests.studies import records, subjects
from tlf.problems import InputError

ADSL = subjects(P=8, A=8)
# By hand: each stratum has 4 subjects an arm and 4 high, 3 of them on A. So the deviation is 1 and
# its variance 4/7 in each, and chi-square is 2² / (8/7) = 3.5, with p = 0.061. Unstratified, 0.053.
AFTER = "HNNNHNNN" + "HHHNHHHN"
BEFORE = "NNNNHHHH" * 2
ADLB = records(
    "BNRIND ANRIND BASE ADY",
    *(
        (f"{at + 1:02}", before, after, 50 if before == "H" else 10, 8)
        for at, (before, after) in enumerate(zip(BEFORE, AFTER, strict=True))
    ),
)
SHIFT = "analysis: shift\ndataset: adlb\n"
ACROSS = SHIFT + "arms: across\npercent: false\n"
LAST, POST = "Last post-baseline", "Post-baseline, n"


def p_values(table):
    return [text for key, text in table.cells().items() if "p-value" in " ".join(key)]


@pytest.mark.parametrize(
    "keys", ["test: cmh", "test: cmh\ncompare: all\narms: across", "test: cmh-row-means"]
)
def test_cross_table_is_tested_in_strata_of_the_baseline(build, keys):
    table = build(SHIFT + keys, adsl=ADSL, adlb=ADLB)
    assert p_values(table) == ["0.061"]
    assert any("stratified by baseline category" in note for note in table.footnotes)


def test_further_strata_are_crossed_with_the_baseline(build):
    # Only the strata with S = 1 vary, each with 3 an arm and 2 high, both on A: 2² / 0.8 = 5.
    adsl = ADSL.assign(S=[0, 1, 1, 1] * 4)
    assert p_values(build(SHIFT + "test: cmh\nstrata: S", adsl=adsl, adlb=ADLB)) == ["0.025"]


def test_one_category_has_no_test(build):
    assert p_values(build(SHIFT + "test: cmh", adsl=ADSL, adlb=ADLB.assign(ANRIND="N"))) == []


@pytest.mark.parametrize("test", ["cmh", "logistic"])
def test_response_takes_a_stratum_from_the_records_as_from_adsl(build, test):
    shell = f"analysis: response\ndataset: adlb\nresponder: ANRIND = 'H'\ntest: {test}\nstrata: "
    own = build(shell + "BNRIND", adsl=ADSL, adlb=ADLB)
    assert own.cells() == build(shell + "S", adsl=ADSL.assign(S=[*BEFORE]), adlb=ADLB).cells()
    assert test != "cmh" or p_values(own) == ["0.061"]


@pytest.mark.parametrize(
    ("keys", "start"),
    [
        ("baseline_categories: {N: Fine, H: Raised}", "Raised"),
        ("baseline: BASE\nbaseline_cuts: 40", "≥ 40"),
    ],
)
def test_baseline_has_its_own_categories(build, keys, start):
    table = build(ACROSS + "baseline_n: true\n" + keys, adsl=ADSL, adlb=ADLB)
    row = [table.cell(f"{LAST} / {start}", f"A / {POST} / {end}") for end in ("n", "Low", "High")]
    assert row == ["4", "0", "3"]
    assert table.cell(f"{LAST} / Total", f"A / {POST} / Total") == "8"


def test_chosen_shift_names_each_axis_by_its_own_categories(build):
    keys = "baseline_categories: {H: Raised, N: Fine}\nshifts: {from: Fine, to: High}"
    table = build(SHIFT + keys, adsl=ADSL, adlb=ADLB)
    assert table.subjects(f"{LAST} / Fine to High", "A") == ["09", "10", "11"]


def test_category_with_nobody_can_be_left_out(build):
    table = build(ACROSS + "empty_categories: false", adsl=ADSL, adlb=ADLB)
    ends = {column.split(" / ")[-1] for row, column in table.cells() if row != "N"}
    assert ends == {"Normal", "High", "Total"}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("baseline_categories: [N]", "List them in `baseline_categories`"),
        ("baseline_categories: [N]\nbaseline_cuts: 1", "not both"),
        ("test: fisher", "needs `shifts`"),
        ("test: cmh\nshifts: {from: Normal, to: High}", "whole cross-table"),
        ("test: cmh\ncategories: [N, H, {value: [N, H]}]", "overlap"),
    ],
)
def test_what_cannot_be_tabulated_is_refused(build, keys, message):
    with pytest.raises(InputError, match=message):
        build(SHIFT + keys, adsl=ADSL, adlb=ADLB)
