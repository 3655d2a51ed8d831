"""Study days, windows, baselines, changes and the time on treatment."""

import re
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.derive.derived import derived
from tests.outside import ROOT
from tests.studies import subjects
from tlf.problems import InputError

TABLE = "{Baseline: 1, Week 2: 15, Week 4: 29, Week 8: {target: 57, to: 71}}"
NAN = float("nan")


def on(day):
    """The date of a study day, where day 1 is 10 January 2024."""
    return pd.NaT if day is None else pd.Timestamp(2024, 1, 10) + pd.Timedelta(days=day - (day > 0))


def date(day):
    return None if day is None else on(day).date()


def run(folder, steps, days, values=None, table=TABLE, last=30, **columns):
    """One subject's records, last dosed on day `last`; a second period starts on day 20."""
    adsl = subjects(A=2).assign(TRTSDT=date(1), TRTEDT=[date(last), date(9)], TR02SDT=date(20))
    values = np.array(range(len(days)) if values is None else values, dtype=float)
    own = {"USUBJID": "01", "PARAMCD": "A", "ADT": [date(d) for d in days], "AVAL": values}
    keys = f"windows: {{w: {table}}}\nderive: {{adlb: [study_day, {steps}]}}"
    return derived(folder, keys, "adlb", adsl=adsl, adlb=pd.DataFrame(own | columns))


def flagged(frame, flag="ANL01FL", variable="AVAL"):
    return list(frame[variable][frame[flag] == "Y"])


def same(column, expected):
    return list(column) == pytest.approx(expected, nan_ok=True)


def test_there_is_no_day_0_from_any_origin(tmp_path):
    step = "{study_day: {reference: TR02SDT, into: P2DY}}, {study_day: TRTEDT}"
    frame, _ = run(tmp_path, step, [-1, 1, 19, 20, None])
    assert same(frame.ADY, [-1, 1, 19, 20, NAN])
    assert same(frame.P2DY, [-20, -19, -1, 1, NAN])
    assert set(frame.TRTEDY) == {30}


def test_each_edge_of_each_window(tmp_path):
    # The bounds are those of the rheumatoid arthritis plan's first table.
    frame, account = run(tmp_path, "{windows: w}", [-99, 1, 2, 22, 23, 43, 44, 71, 72, None])
    assert same(frame.AVISITN, [0, 0, 2, 2, 4, 4, 8, 8, NAN, NAN])
    assert list(frame.AWRANGE[::2]) == ["<=1", "2 to 22", "23 to 43", "44 to 71", ""]
    assert frame.AWTDIFF[0] == 99
    assert list(account.left_out.values()) == [1, 1]


def test_written_bounds_may_leave_gaps(tmp_path):
    table = "{Screening: [-9, -7, -2], Month 1: [20, 30, 40], Follow-up: {target: 90, from: 60}}"
    frame, _ = run(tmp_path, "{windows: w}", [-10, -9, -2, -1, 19, 20, 40, 41, 59, 60], table=table)
    assert same(frame.AVISITN, [NAN, -7, -7, NAN, NAN, 30, 30, NAN, NAN, 90])


def test_a_table_without_a_baseline_starts_on_day_2(tmp_path):
    frame, _ = run(tmp_path, "{windows: w}", [1, 2], table="[{visit: Week 2, target: 15}]")
    assert list(frame.AVISIT) == ["", "Week 2"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("{A: [2, 9, 20], B: [20, 29, 40]}", "A (days 2 to 20) overlaps B (days 20 to 40)"),
        ("{A: [20, 15, 10]}", "A ends on day 10, before its start on day 20"),
        ("{A: [2, 15, 10]}", "does not include its target"),
        ("{A: {target: 9, to: 40}, B: 29}", "B (days >=41) does not include its target"),
        ("{A: 9, B: {target: 29, from: 5}}", "overlaps"),
        ("{A: 0}", "day 0"),
        ("{A: 5, B: 5}", "same target"),
        ("{A: [1, 2]}", "[from, target, to]"),
        ("{A: {target: 5, number: 99}, B: 9}", "in rising order"),
        ("{A: soon}", "whole number"),
        ("[]", "no windows"),
    ],
)
def test_a_bad_table_is_named(tmp_path, table, message):
    with pytest.raises(InputError, match=r"study.yaml:8: .*" + re.escape(message)):
        run(tmp_path, "{windows: w}", [1], table=table)


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        ("pick: closest", 4),
        ("ties: earlier", 3),
        ("pick: first", 5),
        ("pick: last", 1),
        ("pick: highest", 9),
        ("pick: lowest", 1),
        ("pick: worst, high_is_worse: PARAMCD = 'A'", 9),
        ("pick: worst, high_is_worse: PARAMCD = 'B'", 1),
        ("among: AVAL > 4", 9),
    ],
)
def test_the_record_that_stands_for_a_visit(tmp_path, keys, value):
    days, values = [3, 10, 14, 15, 16, 22], [5, 9, 3, NAN, 4, 1]
    assert flagged(run(tmp_path, f"{{windows: {{table: w, {keys}}}}}", days, values)[0]) == [value]


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        ("order: SEQ", 3),
        ("order: SEQ, same_day: first", 2),
        ("same_day: highest", 7),
        ("pick: highest", 7),
        ("same_day: mean", 4),
        ("same_day: mean, pick: highest", 5),
    ],
)
def test_values_of_one_day(tmp_path, keys, value):
    step = f"{{windows: {{table: w, {keys}}}}}"
    frame, _ = run(tmp_path, step, [15, 15, 15, 20], [2, 7, 3, 5], SEQ=[1, 2, 3, 4])
    assert flagged(frame) == [value]
    assert list(frame.AVAL[:4]) == [2, 7, 3, 5]


def test_differing_values_of_one_day_need_a_rule(tmp_path):
    with pytest.raises(InputError, match=r"01: PARAMCD A, ADT 2024-01-24, AVAL 2.*`same_day`"):
        run(tmp_path, "{windows: w}", [15, 15], [2, 7])
    assert flagged(run(tmp_path, "{windows: w}", [15, 15], [2, 2])[0]) == [2]


def test_a_mean_is_a_new_record_that_later_steps_use(tmp_path):
    steps = "{windows: {table: w, same_day: mean}}, baseline, change"
    frame, account = run(tmp_path, steps, [1, 1, 15, 15], [2, 4, 5, 7], ANRIND="LOW", CHG=0.0)
    assert list(frame.DTYPE) == ["", "", "", "", "AVERAGE", "AVERAGE"]
    assert same(flagged(frame, variable="CHG"), [NAN, 3])
    assert flagged(frame, "ABLFL") == [3]
    assert "copy ANRIND from" in str(*account.warnings)


@pytest.mark.parametrize(("lag", "last", "days"), [(14, 30, [44]), (13, 30, []), (0, None, [44])])
def test_windows_end_some_days_after_the_last_dose(tmp_path, lag, last, days):
    frame, account = run(tmp_path, f"{{windows: {{table: w, lag: {lag}}}}}", [44], last=last)
    assert flagged(frame, variable="ADY") == days
    assert sum(account.left_out.values()) == 1 - len(days)


def test_parameters_may_have_their_own_tables(tmp_path):
    steps = "{windows: w}, {windows: {table: x, where: PARAMCD = 'B'}}"
    frame, _ = run(tmp_path, steps, [15, 15], table=f"{TABLE}, x: {{Week 12: 85}}", PARAMCD=[*"AB"])
    assert flagged(frame, variable="AVISIT") == ["Week 2", "Week 12"]


def test_a_value_carried_forward_keeps_its_visit(tmp_path):
    given = {"DTYPE": ["", "LOCF"], "AVISIT": ["", "Week 4"], "ANL01FL": ["", "Y"]}
    frame, _ = run(tmp_path, "{windows: w}, baseline, change", [1, 1], [3, 3], **given)
    assert flagged(frame, variable="AVISIT") == ["Baseline", "Week 4"]
    assert same(frame.CHG, [NAN, 0])


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from([-3, -1, *range(1, 44)]), min_size=1, max_size=12, unique=True))
def test_choices_agree_with_a_plain_search_in_any_order(days):
    with tempfile.TemporaryDirectory() as folder:
        frame, _ = run(Path(folder), "{windows: w}, baseline", days, days)
    expected = [
        min(inside, key=lambda day: (abs(day - target), -day))
        for first, target, last in [(-9, 1, 1), (2, 15, 22), (23, 29, 43)]
        if (inside := [day for day in days if first <= day <= last])
    ]
    assert sorted(flagged(frame)) == expected
    assert same(frame.BASE, [max((d for d in days if d <= 1), default=NAN)] * len(days))


@pytest.mark.parametrize(("keys", "base", "range_"), [("before", 5, "B"), ("after", 4, "A")])
def test_baseline_on_the_day_of_the_first_dose(tmp_path, keys, base, range_):
    step = f"{{baseline: {{dose_day: {keys}, also: {{BNRIND: ANRIND}}}}}}"
    frame, _ = run(tmp_path, step, [-5, -1, 1, 2], [4, NAN, 5, 6], ANRIND=[*"AXBC"])
    assert (set(frame.BASE), set(frame.BNRIND)) == ({base}, {range_})
    assert flagged(frame, "ABLFL") == [base]


def test_baseline_by_the_time_of_the_dose(tmp_path):
    times = [on(1) + pd.Timedelta(minutes=m) for m in (400, 479, 481)]
    steps = "{baseline: {date: ADTM, reference: DOSE}}, {change: {date: ADTM}}"
    frame, _ = run(tmp_path, steps, [1] * 3, ADTM=times, DOSE=on(1) + pd.Timedelta(hours=8))
    assert same(frame.CHG, [NAN, NAN, 1])


def test_baseline_for_each_time_point_and_as_a_mean(tmp_path):
    frame, _ = run(tmp_path, "{baseline: {same_day: mean}}", [1] * 3, [2, 4, 9], ATPT=[*"aab"])
    assert list(frame.BASE) == [3, 3, 9, 3]
    assert flagged(frame, "ABLFL") == [9, 3]


def test_a_later_baseline_under_other_names(tmp_path):
    steps = (
        "{baseline: {reference: TR02SDT, into: BASE2, flag: ABL2FL}}, "
        "{change: {base: BASE2, flag: ABL2FL, into: CHG2}}"
    )
    frame, _ = run(tmp_path, steps, [1, 20, 21], [4, 5, 7])
    assert same(frame.PCHG2, [NAN, NAN, 40])


def test_a_later_baseline_as_more_records(tmp_path):
    later = "{baseline: {reference: TR02SDT, basetype: %s, add_records: true}}"
    steps = "{baseline: {basetype: One}}, " + later % "Two"
    frame, _ = run(tmp_path, f"{steps}, change", [1, 15, 20, 21], [4, 9, 5, 7])
    assert list(frame.BASETYPE) == ["One"] * 4 + ["Two"] * 2
    assert same(frame.CHG, [NAN, 5, 1, 3, NAN, 2])
    with pytest.raises(InputError, match="Say which to copy"):
        run(tmp_path, f"{steps}, {later % 'Three'}", [1, 21])


@pytest.mark.parametrize(
    ("records", "changes"),
    [("after_baseline", [NAN, NAN, 1]), ("from_baseline", [NAN, 0, 1]), ("all", [-2, 0, 1])],
)
def test_which_records_have_a_change(tmp_path, records, changes):
    steps = f"baseline, {{change: {{records: {records}, ratio: R2BASE}}}}"
    frame, _ = run(tmp_path, steps, [-4, 1, 2], [2, 4, 5])
    assert same(frame.CHG, changes)
    assert (frame.PCHG[2], frame.R2BASE[2]) == (25, 1.25)


def test_a_baseline_of_0_has_no_percent_change(tmp_path):
    frame, account = run(tmp_path, "baseline, {change: {ratio: R2BASE}}", [1, 2], [0, 5])
    assert same(frame.loc[1, ["CHG", "PCHG", "R2BASE"]], [5, NAN, NAN])
    assert account.left_out == {("ADLB", "a baseline of 0 for PCHG"): 1}


@pytest.mark.parametrize("step", ["baseline", "{change: {records: all}}"])
def test_mixed_units_are_refused(tmp_path, step):
    with pytest.raises(
        InputError, match=r"A is in g/L and g/dL.*1 record .*01: PARAMCD A, AVALU g/dL"
    ):
        run(tmp_path, step, [1, 2, 3], AVALU=["g/L", "g/dL", "g/L"], BASE=1.0)
    frame, _ = run(tmp_path, step, [1, 2, 3], AVALU=["g/L", "", "%"], PARAMCD=[*"AAB"], BASE=1.0)
    assert len(frame) == 3


def test_the_remedy_for_mixed_units_converts_the_limits_too(tmp_path):
    mixed = {"AVALU": ["g/L", "g/dL"], "ANRHI": [160.0, 16.0]}
    with pytest.raises(InputError, match="Put a `convert` step before this one"):
        run(tmp_path, "baseline", [1, 2], [140, 15], **mixed)
    steps = "{convert: {parameter: A, to: g/L}}, baseline, change"
    frame, _ = run(tmp_path, steps, [1, 2], [140, 15], **mixed)
    assert same(frame["CHG"], [NAN, 10])
    assert same(frame["ANRHI"], [160, 160])


@pytest.mark.parametrize(
    ("keys", "last", "days"),
    [
        ("", 30, [2, 30]),
        ("dose_day: after", 30, [1, 2, 30]),
        ("lag: \"ifelse(ARM = 'A', 7, 70)\"", 30, [2, 30, 31, 37]),
        ("", None, [2, 30, 31, 37, 38]),
    ],
)
def test_each_edge_of_treatment(tmp_path, keys, last, days):
    frame, _ = run(tmp_path, f"{{on_treatment: {{{keys}}}}}", [-1, 1, 2, 30, 31, 37, 38], last=last)
    assert flagged(frame, "ONTRTFL", "ADY") == days


def test_last_lowest_and_highest_on_treatment(tmp_path):
    step = "{on_treatment: {last: LVOTFL, lowest: MINFL, highest: MAXFL}}"
    frame, _ = run(tmp_path, step, [1, 5, 6, 7, 8, 9, 31], [0, 8, 2, 8, 5, NAN, 99])
    assert [flagged(frame, f, "ADY") for f in ("LVOTFL", "MINFL", "MAXFL")] == [[8], [6], [5]]


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("{on_treatment: {start: TR02SDT, end: TRTSDT}}", "ends before it starts for 1 record"),
        ("{windows: ww}", "Did you mean w?"),
        ("{windows: {table: w, pick: worst}}", "needs `high_is_worse`"),
        ("{baseline: {reference: AVAL}}", "needs a date"),
        ("{baseline: {add_records: true}}", "needs a `basetype`"),
        ("{study_day: AVAL}", "with `into`"),
    ],
)
def test_a_bad_step_is_named(tmp_path, step, message):
    with pytest.raises(InputError, match=re.escape(message)):
        run(tmp_path, step, [1])


def test_no_records(tmp_path):
    steps = "{keep: AVAL > 9}, {windows: {table: w, same_day: mean}}, baseline, change"
    assert run(tmp_path, f"{steps}, {{on_treatment: {{last: LVOTFL}}}}", [1])[0].empty


def test_the_documented_steps_run(tmp_path):
    page = (ROOT / "docs/derive/visits.md").read_text(encoding="utf-8")
    first, composite, last = re.findall(r"```yaml\n(.*?)```", page, re.S)
    adsl = subjects(A=1).assign(TRTSDT=date(1), TRTEDT=date(30), TR02SDT=date(20))
    # Week 2 ends on Day 22: the last day of the diary, and the day before the visit.
    days = {"PARAMCD": [*["SFS", "RBS"] * 5, "PGA"], "ADY": [*range(18, 23)] * 2 + [23], "AVAL": 1}
    admayo = pd.DataFrame({"USUBJID": "01", "ADT": [date(day) for day in days["ADY"]], **days})
    mayo = derived(tmp_path, composite, "admayo", adsl=adsl, admayo=admayo)[0]
    assert list(mayo[mayo.ANL01FL == "Y"].AVISIT) == ["Week 2"] * 3
    values = {"ADT": [date(day) for day in (1, 15, 29)], "AVAL": [4.0, 5.0, 6.0], "ANRIND": "LOW"}
    adlb = pd.DataFrame({"USUBJID": "01", **values})
    for keys, changes in zip((first, last), ([NAN, 1, 2], [NAN, 1, 2, NAN, 1]), strict=True):
        assert same(derived(tmp_path, keys, "adlb", adsl=adsl, adlb=adlb)[0].CHG, changes)
