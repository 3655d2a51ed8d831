"""The date and time of a build, as a header or footer prints them. No locale has a say."""

import os
import re
from collections.abc import Callable, Mapping
from datetime import UTC, datetime
from typing import Annotated

from pydantic import AfterValidator

from tlf.problems import InputError

_MONTHS = (
    *("January", "February", "March", "April", "May", "June", "July"),
    *("August", "September", "October", "November", "December"),
)
_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_Fields = Mapping[str, Callable[[datetime], object]]

_DATE: _Fields = {
    "YYYY": lambda t: f"{t.year:04}",
    "YY": lambda t: f"{t.year % 100:02}",
    "Month": lambda t: _MONTHS[t.month - 1],
    "MONTH": lambda t: _MONTHS[t.month - 1].upper(),
    "Mon": lambda t: _MONTHS[t.month - 1][:3],
    "MON": lambda t: _MONTHS[t.month - 1][:3].upper(),
    "MM": lambda t: f"{t.month:02}",
    "M": lambda t: t.month,
    "DD": lambda t: f"{t.day:02}",
    "D": lambda t: t.day,
    "Weekday": lambda t: _WEEKDAYS[t.weekday()],
    "Wkd": lambda t: _WEEKDAYS[t.weekday()][:3],
}
_TIME: _Fields = {
    "HH": lambda t: f"{t.hour:02}",
    "H": lambda t: t.hour,
    "MM": lambda t: f"{t.minute:02}",
    "SS": lambda t: f"{t.second:02}",
    "AM": lambda t: "AM" if t.hour < 12 else "PM",
    "ZONE": lambda t: "UTC" + (f"{t:%z}" if t.utcoffset() else ""),
}
_TWELVE_HOURS: _Fields = {
    "HH": lambda t: f"{t.hour % 12 or 12:02}",
    "H": lambda t: t.hour % 12 or 12,
}


def _pattern(fields: _Fields) -> str:
    # A letter repeated once too often, as in MMM, must not read as two fields.
    return "|".join(f"(?<!{name[0]}){name}(?!{name[-1]})" for name in fields)


def _made_of(fields: _Fields, example: str) -> AfterValidator:
    def checked(format: str) -> str:
        rest = re.sub(_pattern(fields), " ", format)
        if rest == format or re.search("[A-Za-z]", rest) or not format.isprintable():
            raise ValueError(
                f"`{format}` is not a format such as {example}. Make it of {', '.join(fields)} "
                "and punctuation; other words go in the header or footer itself."
            )
        return format

    return AfterValidator(checked)


DateFormat = Annotated[str, _made_of(_DATE, "DDMONYYYY")]
TimeFormat = Annotated[str, _made_of(_TIME, "HH:MM")]


def date_text(format: str, time: datetime) -> str:
    return _text(format, time, _DATE)


def time_text(format: str, time: datetime) -> str:
    return _text(format, time, {**_TIME, **_TWELVE_HOURS} if "AM" in format else _TIME)


def _text(format: str, time: datetime, fields: _Fields) -> str:
    return re.sub(_pattern(fields), lambda found: str(fields[found[0]](time)), format)


def run_time() -> datetime:
    """SOURCE_DATE_EPOCH in UTC if it is set, and otherwise the machine's local time."""
    if not (epoch := os.environ.get("SOURCE_DATE_EPOCH", "").strip()):
        return datetime.now().astimezone()
    if not re.fullmatch("[0-9]{1,10}", epoch):
        raise InputError(
            f"The environment variable SOURCE_DATE_EPOCH is `{epoch}`. Set it to a whole number "
            "of seconds since 1970, such as 1151355720, or unset it."
        )
    return datetime.fromtimestamp(int(epoch), UTC)
