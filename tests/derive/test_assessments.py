"""Windows for a composite. A record is (assessment, parameter, study day, value)."""

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.derive.derived import derived
from tests.studies import records, subjects
from tlf.problems import InputError

WINDOWS = "windows: {weeks: {Week 1: [2, 8, 11], Week 2: [12, 15, 22]}}\n"
TOGETHER = "together: {parameters: [D, P], by: VISITNUM, dated_by: D}"
DAY_0 = pd.Timestamp("2024-01-01")


def windowed(folder, rows, keys=TOGETHER):
    adx = records("VISITNUM PARAMCD ADY AVAL", *(("01", *row) for row in rows))
    adx["ADT"] = DAY_0 + pd.to_timedelta(adx.ADY, "D")
    adsl = subjects(A=1).assign(TRTEDT=DAY_0 + pd.Timedelta(days=10))
    text = WINDOWS + f"derive: {{ADX: [windows: {{table: weeks, {keys}}}]}}"
    return derived(folder, text, "ADX", adsl=adsl, adx=adx)


def chosen(folder, rows, keys=TOGETHER):
    frame, _ = windowed(folder, rows, keys)
    flagged = frame[frame.ANL01FL == "Y"]
    return sorted(zip(flagged.AVISIT, flagged.PARAMCD, flagged.AVAL, strict=True))


def test_components_follow_the_day_that_dates_their_assessment(tmp_path):
    rows = [(1, "D", 11, 1), (1, "P", 12, 2), (1, "OTHER", 12, 3)]
    assert chosen(tmp_path, rows) == [
        ("Week 1", "D", 1),
        ("Week 1", "P", 2),
        ("Week 2", "OTHER", 3),
    ]


@pytest.mark.parametrize(
    ("diary", "keys"),
    [(None, TOGETHER), (1, "together: {parameters: [D, P], by: VISITNUM}")],
)
def test_assessment_is_otherwise_dated_by_its_latest_value(tmp_path, diary, keys):
    frame, _ = windowed(tmp_path, [(1, "D", 11, diary), (1, "P", 12, 2)], keys)
    assert list(frame.AVISIT) == ["Week 2", "Week 2"]


def test_components_never_come_from_two_assessments(tmp_path):
    # Apart, day 14 would be closest for P, and day 15 for D.
    rows = [(1, "D", 13, 1), (1, "P", 14, 2), (2, "D", 15, 3), (2, "P", 18, 4)]
    assert chosen(tmp_path, rows) == [("Week 2", "D", 3), ("Week 2", "P", 4)]


def test_complete_assessment_is_preferred_to_a_closer_one(tmp_path):
    rows = [(1, "D", 15, 1), (2, "D", 20, 3), (2, "P", 21, 4)]
    assert chosen(tmp_path, rows) == [("Week 2", "D", 3), ("Week 2", "P", 4)]
    enough = TOGETHER.replace("by: VISITNUM", "by: VISITNUM, enough: 1")
    assert chosen(tmp_path, rows, enough) == [("Week 2", "D", 1)]


def test_assessments_of_one_day_can_be_averaged(tmp_path):
    rows = [(1, "D", 14, 1), (1, "P", 15, 2), (2, "D", 14, 1), (2, "P", 17, 3)]
    assert chosen(tmp_path, rows, f"{TOGETHER}, same_day: mean")[1] == ("Week 2", "P", 2.5)


@pytest.mark.parametrize("values", [(2, 3), (3, 2), (2, 2)])
def test_mean_of_assessments_has_the_date_of_the_later(tmp_path, values):
    rows = [(1, "D", 14, 1), (1, "P", 15, values[0]), (2, "D", 14, 1), (2, "P", 17, values[1])]
    frame, _ = windowed(tmp_path, rows, f"{TOGETHER}, same_day: mean")
    assert list(frame.query("PARAMCD == 'P' and DTYPE == 'AVERAGE'").ADY) == [17]


def test_assessment_is_late_if_any_of_it_is(tmp_path):
    assert chosen(tmp_path, [(1, "D", 10, 1), (1, "P", 11, 2)], f"{TOGETHER}, lag: 0") == []


@pytest.mark.parametrize(
    ("rows", "keys", "message"),
    [
        ([(1, "D", 11, 1), (1, "P", 12, 2)], "where: ADY > 11", "only part of an assessment"),
        ([(1, "D", 11, 1), (None, "P", 12, 2)], "ties: later", "VISITNUM says which assessment"),
        ([(1, "D", 11, 1), (1, "P", 12, 2)], "pick: highest", "no highest, lowest or worst"),
    ],
)
def test_what_would_part_an_assessment_is_refused(tmp_path, rows, keys, message):
    with pytest.raises(InputError, match=message):
        windowed(tmp_path, rows, f"{TOGETHER}, {keys}")


def test_footnote_says_how_an_assessment_is_dated(tmp_path):
    _, account = windowed(tmp_path, [(1, "D", 11, 1), (1, "P", 12, 2)])
    assert "which is dated by its last day of D" in " ".join(account.statements)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.dictionaries(st.integers(2, 22), st.booleans(), min_size=1, max_size=6))
def test_each_window_has_its_closest_complete_assessment(tmp_path_factory, assessments):
    rows = [(day, "D", day, day) for day in assessments]
    rows += [(day, "P", day + 1, day if whole else None) for day, whole in assessments.items()]
    expected = []
    for visit, first, target, last in (("Week 1", 2, 8, 11), ("Week 2", 12, 15, 22)):
        if days := [day for day in assessments if first <= day <= last]:
            best = max(days, key=lambda d, t=target: (assessments[d], -abs(d - t), d))
            expected += [(visit, code, best) for code in ("DP" if assessments[best] else "D")]
    assert chosen(tmp_path_factory.mktemp("windows"), rows) == expected
