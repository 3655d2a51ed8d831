"""Daily entries as one record for each visit and parameter."""

from typing import Any, Literal, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import Field, NonNegativeInt, PositiveInt, model_validator

from tlf.data.columns import Floats, counted_column, missing_column, normal_column
from tlf.derive.findings import observed
from tlf.derive.new_columns import existing
from tlf.derive.rule import Derived, Name, Rule
from tlf.derive.source import Mask, Positions, Source
from tlf.derive.stages import SUBJECT
from tlf.derive.units_check import check_units
from tlf.problems import InputError, counted, suggest
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition, Written
from tlf.spec.settings import Settings

_OF_THE_VISIT: dict[str, Literal["text", "number"]] = {
    "AVISIT": "text",
    "AVISITN": "number",
    "ADY": "number",
    "ABLFL": "text",
    "ANL01FL": "text",
}
_CLEARED = ("BASE", "CHG", "PCHG")
# More than the days in the calendar, so that a series and a day make one sortable number.
_SPAN = 1e7
_SAME_DAY = {"highest": "max", "lowest": "min", "mean": "mean", None: "first"}


class Dates(Model):
    """The records whose ADT gives the dates of visits, or of days to exclude."""

    shorthand = "where"

    dataset: Written | None = Field(
        None,
        description="The dataset that holds these records. By default, the dataset being derived.",
    )
    where: Condition | None = Field(
        None, description="The condition that selects the records whose ADT gives the dates."
    )

    def found(self, source: Source) -> tuple[Source, Mask]:
        here = not self.dataset or self.dataset.upper() == source.dataset
        other = source if here else source.other(str(self.dataset))
        held = other.holds(self.where) & observed(other) & ~_missed(other)
        if self.where and len(other) and not held.any():
            source.warn(f"No record of {other.dataset} meets `{self.where}`. Check it.")
        undated = held & np.isnan(other.days("ADT"))
        other.leave_out(undated, "no date to place a diary by")
        return other, held & ~undated


class Skip(Dates):
    label: Label = Field(
        "an excluded procedure", description="The name of the excluded procedure, for the footnote."
    )
    before: NonNegativeInt = Field(
        0, description="The number of days before the procedure that are also excluded."
    )
    after: NonNegativeInt = Field(
        0, description="The number of days after the procedure that are also excluded."
    )


class Diary(Rule):
    """Each new record copies the latest entry used, with the visit's timing variables. Other
    parameters are unchanged."""

    parameters: Many[Written] = Field(
        min_length=1, description="The PARAMCDs of the diary entries."
    )
    visits: Dates = Field(description="The records whose ADT gives the visit dates.")
    days: int = Field(
        ge=1, le=366, description="The number of most recent days with an entry to use for a visit."
    )
    within: PositiveInt | None = Field(
        None,
        description="Only entries within this many days before the visit are used. By default "
        "there is no limit.",
    )
    visit_day: bool = Field(False, description="Whether an entry on the day of the visit is used.")
    at_least: PositiveInt | None = Field(
        None,
        description="The minimum number of days required for a value. By default `days`, unless "
        "`consecutive` is given.",
    )
    consecutive: PositiveInt | None = Field(
        None,
        description="The number of consecutive days that is enough for a value, even with fewer "
        "than `at_least` days.",
    )
    skip: Skip | None = Field(
        None, description="Days to exclude, such as those around an endoscopy."
    )
    take: Literal["mean", "sum"] = Field(
        "mean", description="The summary of the daily values: `mean`, or `sum` = mean × `days`."
    )
    same_day: Literal["highest", "lowest", "mean"] | None = Field(
        None,
        description="The value to use when entries on one day differ. By default, differing "
        "entries are an error.",
    )
    dated: Literal["visit", "last-entry"] = Field(
        "visit",
        description="Whether the new record has the ADT and ADY of the visit or of the last "
        "entry used.",
    )
    days_after: PositiveInt | None = Field(
        None,
        description="With `days: 1` and `visit_day`: an entry up to this many days after the visit "
        "is used if it is closer than any before it.",
    )
    visit_date_into: Name | None = Field(
        None,
        description="A variable to make: the visit's date on the new records, and ADT on the "
        "others.",
    )

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if max(self.at_least or 0, self.consecutive or 0) > self.days:
            raise ValueError("`at_least` and `consecutive` cannot be more than `days`.")
        if self.within and self.within + self.visit_day < self.days:
            raise ValueError("`within` covers fewer days than `days` asks for. Increase `within`.")
        if self.days_after and not (self.days == 1 and self.visit_day):
            raise ValueError(
                "`days_after` takes the closest value. Give `days: 1` and `visit_day: true`."
            )
        if self.visit_date_into in ("AVAL", "ADT", "DIARYN", *_OF_THE_VISIT, *_CLEARED):
            raise ValueError(
                f"`diary` makes {self.visit_date_into}. Give `visit_date_into` another name."
            )
        if not (self.visits.dataset or self.visits.where):
            raise ValueError("`visits` needs a `dataset` or a `where`.")
        return self

    def idle_keys(self) -> Idle:
        fewer = not self.at_least or (self.consecutive or 0) < self.at_least
        return (
            super().idle_keys()
            | unless(fewer, "without a higher `at_least`", "consecutive")
            | unless(self.days > 1, "with `days: 1`", "take")
        )

    @property
    def reshapes(self) -> bool:
        return True

    def makes(self, settings: Settings) -> dict[str, str]:
        labels = dict.fromkeys(("AVAL", "ADT", *_OF_THE_VISIT, *_CLEARED), "")
        labels |= {self.visit_date_into: "Date of Visit"} if self.visit_date_into else {}
        return labels | {"DIARYN": "Number of Diary Days Used"}

    def statement(self, settings: Settings) -> str:
        when = f"{'on or ' * self.visit_day}before the visit"
        text = f"{when} (within {counted(self.within, 'day')})" if self.within else when
        if self.days_after:
            text += f" or up to {counted(self.days_after, 'day')} after it"
        if skip := self.skip:
            sides = [(skip.before, "before"), (skip.after, "after")]
            near = " and ".join(f"{counted(n, 'day')} {side}" for n, side in sides if n)
            text += f", omitting the day of {skip.label}{f' (plus {near})' if near else ''}"
        if self.same_day:
            text += f"; of several entries on one day, the {self.same_day} is used"
        if self.days == 1:
            which = "closest value (the earlier of two)" if self.days_after else "latest value"
            return f"{', '.join(self.parameters)}: the {which} {text}."
        enough = [counted(self._least, "day")] if self._least else []
        enough += [counted(self.consecutive, "consecutive day")] if self.consecutive else []
        what = "the mean" if self.take == "mean" else f"{self.days} times the mean"
        return (
            f"Diary values are {what} of the {self.days} most recent days with an entry "
            f"{text}; a value requires at least {' or '.join(enough)}."
        )

    @property
    def _least(self) -> int | None:
        return self.at_least or (None if self.consecutive else self.days)

    def derive(self, source: Source) -> Derived:
        codes = pd.Index(list(dict.fromkeys(map(str, self.parameters))))
        code = codes.get_indexer(source["PARAMCD"])
        for absent in codes[~np.isin(np.arange(len(codes)), code)] if len(source) else ():
            advice = suggest(absent, source["PARAMCD"].unique())
            source.warn(f"{source.dataset} has no PARAMCD {absent}. {advice}")
        subjects = pd.Index(source[SUBJECT].unique())
        subject = subjects.get_indexer(source[SUBJECT])
        keys, values, rows = self._entries(source, subjects, subject, code, len(codes))

        visits = self._visits(source, subjects)
        visits = visits.loc[visits.index.repeat(len(codes))].reset_index(drop=True)
        series = visits["subject"].to_numpy() * len(codes) + np.arange(len(visits)) % len(codes)
        today = series * _SPAN + visits["day"].to_numpy()
        end = np.searchsorted(keys, today, side="right" if self.visit_day else "left")
        earliest = np.maximum(today - (self.within or np.inf), (series - 0.5) * _SPAN)
        count = np.minimum(end - np.searchsorted(keys, earliest), self.days)
        if self.days_after:
            padded = np.append(keys, np.inf)
            ahead, back = padded[end] - today, np.where(count > 0, today - padded[end - 1], np.inf)
            closer = (ahead <= self.days_after) & (ahead < back)
            end, count = end + closer, np.maximum(count, closer)
        visits, end, count = visits[count > 0], end[count > 0], count[count > 0]

        last, kept = rows[end - 1], np.flatnonzero((code < 0) | _missed(source))
        new = {name: normal_column(visits[name]) for name in _OF_THE_VISIT}
        new["ADT"] = counted_column(visits["day"].to_numpy(), "date")
        if self.dated == "last-entry":
            new["ADT"] = counted_column(source.days("ADT")[last], "date")
            new["ADY"] = existing(source, "ADY", new["ADY"]).take(last)
        new["AVAL"] = normal_column(self._summary(keys, values, end, count))
        new["DIARYN"] = normal_column(count)
        new |= dict.fromkeys(_CLEARED, missing_column("number", len(last)))
        columns = {
            name: pd.concat([existing(source, name, column).take(kept), column], ignore_index=True)
            for name, column in new.items()
        }
        if self.visit_date_into:
            days = np.concatenate([source.days("ADT")[kept], visits["day"].to_numpy()])
            columns[self.visit_date_into] = counted_column(days, "date")
        return Derived(columns, np.concatenate([kept, last]))

    def _entries(
        self, source: Source, subjects: pd.Index, subject: Positions, code: Positions, codes: int
    ) -> tuple[Floats, Floats, Positions]:
        """The usable days in order of series and date: their keys, values and records."""
        day, value = source.days("ADT"), source.numbers("AVAL")
        used = (code >= 0) & ~np.isnan(value) & observed(source)
        check_units(source, used)
        source.leave_out(used & np.isnan(day), "a diary entry with no date")
        used &= ~np.isnan(day)
        if self.skip:
            other, held = self.skip.found(source)
            marks = (subjects.get_indexer(other[SUBJECT]) * _SPAN + other.days("ADT"))[held]
            marks, own = np.sort(marks), subject * _SPAN + day
            upto = np.searchsorted(marks, own + self.skip.before, side="right")
            skipped = used & (upto > np.searchsorted(marks, own - self.skip.after))
            source.leave_out(skipped, f"a diary entry near {self.skip.label}")
            used &= ~skipped
        key = ((subject * codes + code) * _SPAN + day)[used]
        order = np.lexsort((value[used] * (-1 if self.same_day == "highest" else 1), key))
        key, rows = key[order], np.flatnonzero(used)[order]
        days = pd.Series(value[rows]).groupby(key)
        if self.same_day is None and (differ := days.transform("nunique") > 1).any():
            which = rows[differ]
            raise InputError(
                "A diary has different entries for one day, in "
                f"{source.examples(which, 'PARAMCD', 'ADT', 'AVAL')}. Choose with `same_day`."
            )
        keys, first = np.unique(key, return_index=True)
        return keys, days.agg(_SAME_DAY[self.same_day]).to_numpy(), rows[first]

    def _visits(self, source: Source, subjects: pd.Index) -> pd.DataFrame:
        """One row for each subject and date."""
        other, held = self.visits.found(source)
        columns: dict[str, pd.Series | NDArray[Any]] = {
            name: existing(other, name, missing_column(kind, 0))
            for name, kind in _OF_THE_VISIT.items()
        }
        columns |= {"subject": subjects.get_indexer(other[SUBJECT]), "day": other.days("ADT")}
        visits = pd.DataFrame(columns)[held].query("subject >= 0").drop_duplicates()
        if (twice := visits.duplicated(["subject", "day"], keep=False)).any():
            which = visits.index[twice].to_numpy()
            shown = other.examples(which, "ADT", *(n for n in _OF_THE_VISIT if n in other))
            raise InputError(f"One date has different visits or flags in {shown}. Narrow `visits`.")
        return visits.sort_values(["subject", "day"])

    def _summary(self, keys: Floats, values: Floats, end: Positions, count: Positions) -> Floats:
        """The mean or sum of the `count` days before each `end`; missing if there are too few."""
        total, in_a_row = np.zeros(len(end)), np.zeros(len(end), dtype=bool)
        for back in range(1, self.days + 1):
            at = np.maximum(end - back, 0)
            total += np.where(back <= count, values[at], 0)
            if (run := self.consecutive) and back >= run:
                later = np.maximum(end - back + run - 1, 0)
                in_a_row |= (back <= count) & (keys[later] - keys[at] == run - 1)
        enough = in_a_row | (count >= (self._least or np.inf))
        return np.where(enough, total * (self.days if self.take == "sum" else 1) / count, np.nan)


def _missed(source: Source) -> Mask:
    """The records that only say why a visit was missed."""
    stated = "AREASND" in source and "AVAL" in source
    return source.holds("AVAL is missing and AREASND is not missing" if stated else "0 = 1")
