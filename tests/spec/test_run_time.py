from datetime import UTC, datetime

import pytest

from tests.small_study import AGES, plus, small_study, told
from tlf.problems import InputError
from tlf.spec.run_time import date_text, run_time, time_text

EVENING = datetime(2006, 6, 26, 21, 2, 7, tzinfo=UTC)


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("Weekday, Month D, YYYY", "Monday, June 26, 2006"),
        ("DDMONYYYY", "26JUN2006"),
        ("YYYYMMDD", "20060626"),
        ("Wkd DD-Mon-YY", "Mon 26-Jun-06"),
        ("YYYY年M月D日", "2006年6月26日"),
    ],
)
def test_date_prints_in_its_format(format, text):
    assert date_text(format, EVENING) == text


def test_time_has_twelve_hours_only_with_am():
    assert time_text("HH:MM:SS ZONE", EVENING) == "21:02:07 UTC"
    assert time_text("H:MM AM", EVENING) == "9:02 PM"
    assert time_text("HH:MM AM", EVENING.replace(hour=0)) == "12:02 AM"


@pytest.mark.parametrize("format", ["DDMMMYYYY", "'%d%b%Y'", "date9.", "YYYY HH"])
def test_format_of_another_program_is_refused(tmp_path, format):
    (message,) = told(small_study(tmp_path, settings=f"page: {{date_format: {format}}}"))
    assert message.startswith("study.yaml:8") and "such as DDMONYYYY" in message


def test_source_date_epoch_is_utc_and_must_be_seconds(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1151355727")
    assert run_time() == EVENING and not run_time().utcoffset()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "2006-06-26")
    with pytest.raises(InputError, match="SOURCE_DATE_EPOCH is `2006-06-26`"):
        run_time()


def test_shells_format_for_a_date_that_never_prints_is_warned_of(tmp_path):
    (message,) = told(small_study(tmp_path, plus(AGES, "page: {date_format: DDMONYYYY}")))
    assert "`date_format` has no effect" in message
