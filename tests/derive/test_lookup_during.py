"""Doses that are taken on a date. Dates are given as days."""

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.derive.derived import derived
from tests.studies import records, subjects
from tlf.problems import InputError

COURSES = [("01", 1, 10, 20), ("01", 10, None, 5), ("01", None, 0, 40), ("02", 1, 30, 100)]


def dated(frame, *names):
    day_0 = pd.Timestamp("2024-01-01")
    return frame.assign(**{n: day_0 + pd.to_timedelta(frame[n].astype(float), "D") for n in names})


def looked_up(folder, keys, days, courses=COURSES):
    adx = dated(records("ADT", *(("01", day) for day in days)), "ADT")
    adcm = dated(records("ASTDT AENDT DOSE", *courses), "ASTDT", "AENDT")
    text = f"derive: {{ADX: [lookup: {{into: GOT, dataset: adcm, {keys}}}]}}"
    frame, account = derived(folder, text, "ADX", adsl=subjects(A=2), adx=adx, adcm=adcm)
    return frame.GOT.fillna(-1).tolist(), account


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("value: DOSE, take: sum, during: ADT", [40, 20, 25, 5, -1]),
        ("value: DOSE, take: sum, during: ADT - 1", [40, 40, 20, 25, -1]),
        ("take: count, during: ADT", [1, 1, 2, 1, 0]),
        ("value: DOSE, take: last, order: ASTDT, during: ADT", [40, 20, 5, 5, -1]),
        ("value: DOSE, take: max, during: {date: ADT, end: AENDT + 1}", [40, 40, 20, 20, -1]),
    ],
)
def test_only_records_that_span_the_date_are_taken(tmp_path, keys, expected):
    assert looked_up(tmp_path, keys, [0, 1, 10, 11, None])[0] == expected


def test_two_values_on_a_date_need_a_choice(tmp_path):
    with pytest.raises(InputError, match="could be any of several values, in 2 records"):
        looked_up(tmp_path, "value: DOSE, during: ADT", [1, 10])


def test_course_that_ends_before_it_starts_is_reported(tmp_path):
    got, account = looked_up(tmp_path, "take: count, during: ADT", [3], [("01", 5, 1, 10)])
    assert got == [0]
    assert "The end is before the start" in next(iter(account.warnings)).message


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.lists(st.tuples(*[st.integers(1, 6)] * 3), min_size=1, max_size=6))
def test_total_is_that_of_a_calendar(tmp_path_factory, courses):
    calendar = [0] * 13
    for start, days, dose in courses:
        for day in range(start, start + days):
            calendar[day] += dose
    rows = [("01", start, start + days - 1, dose) for start, days, dose in courses]
    keys = "value: DOSE, take: sum, during: ADT"
    got, _ = looked_up(tmp_path_factory.mktemp("doses"), keys, range(13), rows)
    assert got == [total or -1 for total in calendar]
