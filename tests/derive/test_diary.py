"""Diaries. Entries are given by the number of days before a visit."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.derive.derived import derived
from tests.studies import records, subjects
from tlf.problems import InputError

VISIT = pd.Timestamp("2024-03-01")
FOURTEEN_FOUR = (
    "days: 7, within: 14, at_least: 4, skip: {where: PARAMCD = 'E', before: 1, after: 2}"
)
NINE_TWO = (
    "days: 7, within: 9, at_least: 4, consecutive: 3, skip: {where: PARAMCD = 'E', before: 1}"
)
MAYO = "days: 5, within: 14, at_least: 3, skip: {where: PARAMCD = 'E', before: 1, after: 2}"


def diary(entries, endoscopy=99, subject="01"):
    rows = [("X", before, value, "") for before, value in entries]
    rows += [("V", 0, 0, "Week 4"), ("E", endoscopy, 0, "")]
    return records(
        "PARAMCD ADT ADY AVAL AVISIT BASE",
        *(
            (subject, code, VISIT - pd.Timedelta(days=before), 200 - before, float(value), visit, 9)
            for code, before, value, visit in rows
        ),
    )


def run(folder, keys, frame):
    text = f"derive:\n  ADX:\n  - diary: {{parameters: X, visits: PARAMCD = 'V', {keys}}}"
    return derived(folder, text, "ADX", adsl=subjects(A=2), adx=frame)


def value(folder, keys, days, endoscopy=99):
    """Each entry's value is its number of days before the visit."""
    frame, _ = run(folder, keys, diary([(day, day) for day in days], endoscopy))
    return frame.query("PARAMCD == 'X'").AVAL.item()


@pytest.mark.parametrize(
    ("keys", "days", "endoscopy", "expected"),
    [
        (FOURTEEN_FOUR, range(-1, 16), 99, 4),  # days 1 to 7
        (FOURTEEN_FOUR, range(16), 4, 52 / 7),  # 1 and 6 to 11
        (FOURTEEN_FOUR, [11, 12, 13, 14], 99, 12.5),
        (FOURTEEN_FOUR, [12, 13, 14, 15], 99, np.nan),
        (FOURTEEN_FOUR + ", take: sum", [1, 2, 3, 6], 99, 21),
        (NINE_TWO, range(16), 4, 36 / 7),  # 1 to 3 and 6 to 9
        (NINE_TWO, [7, 8, 9, 10], 99, 8),
        (NINE_TWO, [6, 8, 9, 10], 99, np.nan),
        (NINE_TWO, [1, 3, 5, 7], 99, 4),
        (NINE_TWO, [1, 2], 99, np.nan),
        (NINE_TWO, [2, 3, 4, 5, 6], 4, np.nan),  # the endoscopy breaks the run
        (MAYO, range(16), 0, 4),  # 2 to 6
        (MAYO, [1, 5, 12], 99, 6),
        (MAYO, [1, 5], 99, np.nan),
        ("days: 3, consecutive: 3", [1, 2, 4], 99, np.nan),
        ("days: 2", [1], 99, np.nan),
        ("days: 1, visit_day: true", [-1, 0, 5], 99, 0),
        ("days: 1, visit_day: true", [-1, 80, 90], 99, 80),
    ],
)
def test_days_that_count(tmp_path, keys, days, endoscopy, expected):
    assert value(tmp_path, keys, days, endoscopy) == pytest.approx(expected, nan_ok=True)


def test_record_has_the_visit_and_no_stale_baseline_and_others_stay(tmp_path):
    frame, account = run(tmp_path, MAYO, diary([(2, 1), (3, 2), (4, 3)]))
    (made,) = frame.query("PARAMCD == 'X'").itertuples()
    assert (made.AVISIT, made.ADT, made.ADY, made.DIARYN) == ("Week 4", VISIT, 200, 3)
    assert np.isnan(made.BASE)
    assert list(frame.query("PARAMCD != 'X'").BASE) == [9, 9]
    assert "5 most recent days" in "".join(account.statements)


def test_record_can_be_dated_by_its_last_entry(tmp_path):
    frame, _ = run(tmp_path, MAYO + ", dated: last-entry", diary([(2, 1), (3, 2), (4, 3)]))
    (made,) = frame.query("PARAMCD == 'X'").itertuples()
    assert (pd.Timestamp("2024-02-28"), 198) == (made.ADT, made.ADY)


@pytest.mark.parametrize(("how", "expected"), [("highest", 4), ("lowest", 2), ("mean", 3)])
def test_a_day_counts_once(tmp_path, how, expected):
    frame, _ = run(tmp_path, f"days: 2, same_day: {how}", diary([(1, 1), (1, 5), (2, 3)]))
    assert frame.query("PARAMCD == 'X'").AVAL.item() == expected


def test_no_entries_give_no_record_and_a_warning(tmp_path):
    frame, account = run(tmp_path, NINE_TWO, diary([]))
    assert sorted(frame.PARAMCD) == ["E", "V"]
    assert "no PARAMCD X" in next(iter(account.warnings)).message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("days: 2", "different entries for one day.*same_day"),
        ("days: 2, at_least: 3", "cannot be more than"),
        ("days: 7, within: 5", "covers fewer days than `days`"),
    ],
)
def test_refusals(tmp_path, keys, words):
    with pytest.raises(InputError, match=words):
        run(tmp_path, keys, diary([(1, 1), (1, 5)]))


def test_two_visits_on_one_date_are_refused(tmp_path):
    frame = diary([(1, 1)])
    frame = pd.concat([frame, frame.query("PARAMCD == 'V'").assign(AVISIT="Week 8")])
    with pytest.raises(InputError, match="One date has different visits"):
        run(tmp_path, "days: 1", frame)


ENTRIES = st.dictionaries(st.integers(-2, 11), st.integers(0, 9), min_size=1)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.lists(st.tuples(ENTRIES, st.integers(0, 11)), min_size=2, max_size=2))
def test_agrees_with_counting_day_by_day_in_any_order(tmp_path_factory, people):
    frames = [diary(e.items(), scope, f"0{n}") for n, (e, scope) in enumerate(people, 1)]
    shuffled = pd.concat(frames).sample(frac=1, random_state=1)
    frame, _ = run(tmp_path_factory.mktemp("diary"), NINE_TWO, shuffled)
    found = frame.query("PARAMCD == 'X'").set_index("USUBJID").AVAL
    for number, (entries, scope) in enumerate(people, 1):
        days = [d for d in range(1, 10) if d in entries and d not in (scope, scope + 1)][:7]
        enough = len(days) > 3 or (len(days) == 3 and days[2] - days[0] == 2)
        expected = np.mean([entries[day] for day in days]) if enough else np.nan
        assert found.get(f"0{number}", np.nan) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("days", "expected"),
    [([3, -2], -2), ([2, -2], 2), ([0, -1], 0), ([30, -4], 30), ([-3], -3), ([-1, -2], -1)],
)
def test_closest_value_can_follow_the_visit(tmp_path, days, expected):
    assert value(tmp_path, "days: 1, visit_day: true, days_after: 3", days) == expected


def test_closest_value_is_never_another_subjects(tmp_path):
    both = pd.concat([diary([(20, 1)]), diary([(-1, 2)], subject="02")])
    frame, _ = run(tmp_path, "days: 1, visit_day: true, days_after: 3", both)
    assert frame.query("PARAMCD == 'X'").sort_values("USUBJID").AVAL.tolist() == [1, 2]


def test_record_dated_by_its_last_entry_can_keep_the_visits_date(tmp_path):
    keys = "days: 1, dated: last-entry, visit_date_into: VISDT"
    frame, _ = run(tmp_path, keys, diary([(2, 1)]))
    days = (frame.VISDT - frame.ADT).dt.days.groupby(frame.PARAMCD).max()
    assert days.to_dict() == {"E": 0, "V": 0, "X": 2}
