import pandas as pd
import pytest

from tests.outside import shared_data
from tests.published import copy_settings
from tests.studies import records, subjects, write_study
from tlf import api
from tlf.problems import InputError

ADSL = subjects(P=5, A=1)
ADLB = records(
    "ADY AVISIT BNRIND ANRIND",
    ("01", -3, "Screening", "NORMAL", "LOW"),
    ("01", 8, "Week 1", "NORMAL", "HIGH"),
    ("01", 15, "Week 2", "NORMAL", "NORMAL"),
    ("02", 8, "Week 1", "NORMAL", "LOW"),
    ("02", 15, "Week 2", "NORMAL", ""),
    ("03", 8, "Week 1", "HIGH", "HIGH"),
    ("04", 8, "Week 1", "", "HIGH"),
)
SHIFT = "analysis: shift\ndataset: adlb\n"
HIGHEST, POST = "Highest post-baseline", "Post-baseline, n (%)"


def who(table, row, end):
    return table.subjects(row, f"{POST} / {end}")


def test_each_target_picks_its_own_value_after_baseline(build):
    table = build(SHIFT + "to: [highest, lowest, last, visit]", adsl=ADSL, adlb=ADLB)
    assert who(table, f"{HIGHEST} / P / Normal", "High") == ["01"]
    assert who(table, "Lowest post-baseline / P / Normal", "Low") == ["02"]
    assert who(table, "Last post-baseline / P / Normal", "Normal") == ["01"]
    assert who(table, "Last post-baseline / P / Normal", "Low") == ["02"]
    assert who(table, "Week 2 / P / Total", "Total") == ["01"]


def test_worst_is_the_last_category_listed(build):
    table = build(SHIFT + "to: worst\ncategories: [HIGH, NORMAL, LOW]", adsl=ADSL, adlb=ADLB)
    assert who(table, "Worst post-baseline / P / NORMAL", "NORMAL") == ["01"]


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        ("", "1 (33.3)"),
        ("missing: true", "1 (25.0)"),
        ("denominator: population", "1 (20.0)"),
        ("denominator: baseline", "1 (50.0)"),
        ("percent: false", "1"),
    ],
)
def test_denominators(build, keys, text):
    table = build(f"{SHIFT}to: highest\narms: across\n{keys}", adsl=ADSL, adlb=ADLB)
    head = "Post-baseline, n" + ("" if keys == "percent: false" else " (%)")
    assert table.cell(f"{HIGHEST} / Normal", f"P / {head} / High") == text


def test_compact_form_is_out_of_those_who_could_shift(build):
    keys = "to: highest\nmissing: true\nshifts: [{from: [Low, NORMAL, Missing], to: High}]"
    table = build(SHIFT + keys, adsl=ADSL, adlb=ADLB)
    assert table.cell(f"{HIGHEST} / Low or Normal or Missing to High", "P") == "2/3 (66.7)"


ULN = SHIFT + "value: AVAL / ANRHI\ncuts: [3]\nto: highest\n"


def liver(value, limit=1.2):
    return records("ABLFL AVAL ANRHI", ("01", "Y", 4.0, 2.0), ("01", "", value, limit))


@pytest.mark.parametrize(
    ("side", "value", "start", "end"),
    [
        ("above", 3.59, "< 3", "< 3"),
        ("above", 3.6, "< 3", "≥ 3"),
        ("below", 3.6, "≤ 3", "≤ 3"),
        ("below", 3.61, "≤ 3", "> 3"),
    ],
)
def test_cut_points_with_the_baseline_against_its_own_limit(build, side, value, start, end):
    table = build(f"{ULN}on_cut: {side}", adsl=ADSL, adlb=liver(value))
    assert who(table, f"{HIGHEST} / P / {start}", end) == ["01"]


def test_missing_limit_is_reported(build):
    table = build(ULN, adsl=ADSL, adlb=liver(9.0, None))
    assert "(01)" in table.warnings[0].message


@pytest.mark.parametrize("also", ["", " and SAFFL = 'Y'"])
def test_filter_that_drops_the_baseline_record_is_refused(build, also):
    with pytest.raises(InputError, match="leaves no such record"):
        build(ULN + f"where: ABLFL != 'Y'{also}", adsl=ADSL, adlb=liver(9.0))


def test_grades_go_in_numeric_order(build):
    adlb = records("BTOXGRH ATOXGRH", ("01", "0", "3"), ("01", "0", "1"))
    table = build(SHIFT + "value: ATOXGRH\nto: highest", adsl=ADSL, adlb=adlb)
    assert who(table, f"{HIGHEST} / P / Grade 0", "Grade 3") == ["01"]


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ((None, "NORMAL", "LOW"), "may be the last"),
        ((9, "LOW", "LOW"), "its own BNRIND"),
        ((9, "NORMAL", "ABNORMAL"), "outside its categories"),
    ],
)
def test_what_cannot_be_placed_is_refused(build, second, message):
    adlb = records("ADY BNRIND ANRIND", ("01", 8, "NORMAL", "HIGH"), ("01", *second))
    with pytest.raises(InputError, match=message):
        build(SHIFT, adsl=ADSL, adlb=adlb)


def test_pilot_agrees_with_a_cross_tabulation_in_pandas(tmp_path):
    data = shared_data("cdisc-pilot")
    lab = pd.read_parquet(next(data.rglob("adlbc.parquet"))).query("PARAMCD == 'ALT'")
    lab = lab.assign(high=lab.AVAL >= 1.5 * lab.A1HI).dropna(subset="AVAL")
    before = lab.query("ABLFL == 'Y'").set_index("USUBJID").high
    after = lab.query("2 <= AVISITN <= 26 and ADY >= 1").groupby("USUBJID").high.max()
    expected = sorted(set(before.index[~before]) & set(after.index[after]))
    copy_settings(tmp_path)
    (tmp_path / "shells.yaml").write_text(
        "{table: 1, title: T, population: safety, analysis: shift, dataset: adlbc, total: true, "
        "where: PARAMCD = 'ALT' and AVISITN between 0 and 26, value: AVAL / A1HI, cuts: 1.5, "
        "to: highest, block_by: []}"
    )
    table = api.show(tmp_path, "1", data=data)
    assert who(table, f"{HIGHEST} / Total / < 1.5", "≥ 1.5") == expected != []


def test_mock_needs_no_data(tmp_path):
    keys = ["to: [last, visit]", "value: ATOXGR", "value: AVAL / ANRHI, cuts: [1, 3]"]
    head = "title: T, population: safety, analysis: shift, dataset: adlb"
    shells = "".join(f"- {{table: {at + 1}, {head}, {k}}}\n" for at, k in enumerate(keys))
    api.mock(write_study(tmp_path, shells, adsl=ADSL), out=tmp_path / "out", formats=["rtf"])
    text = (tmp_path / "out" / "mock-shells.rtf").read_text()
    assert [label for label in ("Normal", "ATOXGR", "1 to < 3", "xx.x") if label not in text] == []


@pytest.mark.parametrize(("day", "kind"), [(20, ""), (30, "AVERAGE")])
def test_record_before_the_baseline_or_averaged_into_it_is_not_after_it(build, day, kind):
    rows = (
        ("01", day, "HIGH", "", ""),
        ("01", 30, "NORMAL", "Y", kind),
        ("01", 40, "NORMAL", "", ""),
    )
    adlb = records("ADY ANRIND ABLFL DTYPE", *rows).assign(BNRIND="NORMAL")
    table = build(SHIFT + "to: highest", adsl=ADSL, adlb=adlb)
    assert who(table, f"{HIGHEST} / P / Normal", "Normal") == ["01"]


def test_last_of_two_values_on_one_day_goes_by_the_time(build):
    times = pd.to_datetime(["2024-01-08 15:00", "2024-01-08 09:00"])
    adlb = records("ADY BNRIND ANRIND", ("01", 8, "NORMAL", "LOW"), ("01", 8, "NORMAL", "HIGH"))
    table = build(SHIFT, adsl=ADSL, adlb=adlb.assign(ADTM=times))
    assert who(table, "Last post-baseline / P / Normal", "Low") == ["01"]
