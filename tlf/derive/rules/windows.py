"""Each record's analysis visit, by its study day, and the record to analyse at each visit."""

from typing import Literal, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from tlf.data.columns import Floats, kind_of
from tlf.derive.assessments import Assessments, Together
from tlf.derive.findings import beyond, lag_in_words, observed
from tlf.derive.new_columns import Column
from tlf.derive.record_selection import Candidates, Choosing
from tlf.derive.rule import Derived, Name, Rule
from tlf.derive.source import Positions, Source
from tlf.problems import InputError, suggest
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.names import Number, Variable, Written
from tlf.spec.settings import Settings
from tlf.spec.windows import Window

_LABELS = {
    "AVISIT": "Analysis Visit",
    "AVISITN": "Analysis Visit (N)",
    "AWRANGE": "Analysis Window Valid Relative Range",
    "AWTARGET": "Analysis Window Target",
    "AWTDIFF": "Analysis Window Diff from Target",
    "AWLO": "Analysis Window Beginning Timepoint",
    "AWHI": "Analysis Window Ending Timepoint",
    "AWU": "Analysis Window Unit",
}


class VisitWindows(Rule, Choosing):
    shorthand = "table"

    table: Written = Field(
        description="The name of a table of visit windows under the study's `windows`."
    )
    day: Number = Field(Number("ADY"), description="The study day.")
    pick: Literal["closest", "first", "last", "highest", "lowest", "worst"] = Field(
        "closest",
        description="The record to analyse when a subject has several in one visit window.",
    )
    ties: Literal["later", "earlier"] = Field(
        "later", description="The record to analyse when two are equally close to the target day."
    )
    lag: Number | None = Field(
        None, description="No record more than this many days after `end` is chosen."
    )
    end: Variable = Field(
        Variable("TRTEDT"), description="The date of the last dose, from which `lag` is counted."
    )
    flag: Name = Field(
        Name("ANL01FL"),
        description="The flag to make, which is Y on the record chosen for each visit.",
    )
    together: Together | None = Field(
        None,
        description="Parameters that make up one assessment, such as a score's components. Its "
        "records share a window, and are chosen together.",
    )

    @model_validator(mode="after")
    def _one_assessment(self) -> Self:
        if self.together and {self.pick, self.same_day} & {"highest", "lowest", "worst"}:
            raise ValueError(
                "`together` chooses a whole assessment, which has no highest, lowest or worst "
                "value. Choose by time, or remove `together`."
            )
        return self

    def idle_keys(self) -> Idle:
        return (
            super().idle_keys()
            | unless(self.lag, "without `lag`", "end")
            | unless(self.pick not in ("first", "last"), "without a `pick` that can tie", "ties")
        )

    @property
    def reshapes(self) -> bool:
        return self.same_day == "mean"

    def makes(self, settings: Settings) -> dict[str, str]:
        self._windows(settings)
        return {**_LABELS, self.flag: "Analysis Flag", **self.averages()}

    def statement(self, settings: Settings) -> str:
        closest = f"value closest to its target day (the {self.ties} of two equally close)"
        which = closest if self.pick == "closest" else f"{self.pick} value"
        until = f", up to {lag_in_words(self.lag, self.end)}" if self.lag else ""
        unit = f" {self.together.statement()}" if self.together else ""
        return f"Each visit window uses the {which}{until}{self.provisos()}{unit}"

    def derive(self, source: Source) -> Derived:
        table, day = self._windows(source.settings), source.numbers(self.day)
        other = self.date != "ADT" and "ADT" in source
        if other and not self.lag and kind_of(source[self.date]) != "datetime":
            source.warn(
                "`date` has no effect without `lag` or a time of day, as windows go by study "
                "day. Name the study day with `day`, and remove `date`."
            )
        # An imputed record has the day of the value it repeats, so it keeps the visit it was given.
        mine = source.holds(self.where) & observed(source)
        units = Assessments(source, self, self.together, mine) if self.together else None
        day = units.days(day) if units else day
        at = _positions(table, day)
        undated, scope = np.isnan(day), self.scope()
        source.leave_out(mine & undated, f"no study day for the windows {self.table}{scope}")
        source.leave_out(mine & ~undated & (at < 0), f"outside the windows {self.table}{scope}")
        within = mine & (at >= 0)
        if self.lag:
            late = within & beyond(source, self.date, self.end, self.lag)
            late = units.spread(late) if units else late
            source.leave_out(late, f"later than {lag_in_words(self.lag, self.end)}{scope}")
            within &= ~late

        target = _numbers([window.target for window in table], at)
        distance = np.abs((day - (day > 0)) - (target - (target > 0)))
        nearest = [distance, -day if self.ties == "later" else day]
        keys = {"first": [day], "last": [-day]}.get(self.pick, nearest)
        within = units.chosen(within, target, keys) if units else within
        candidates = Candidates(source, self, within, day)
        chosen = candidates.choose(self.pick, *keys, part=target)
        columns: dict[str, Column] = {
            "AVISIT": _texts([window.visit for window in table], at),
            "AVISITN": _numbers([window.number for window in table], at),
            "AWRANGE": _texts([window.days for window in table], at),
            "AWTARGET": target,
            "AWTDIFF": distance,
            "AWLO": _numbers([window.first for window in table], at),
            "AWHI": _numbers([window.last for window in table], at),
            "AWU": _texts(["DAYS"] * len(table), at),
        }
        return candidates.as_derived(columns, {self.flag: chosen}, mine)

    def _windows(self, settings: Settings) -> list[Window]:
        if self.table not in settings.windows:
            advice = suggest(self.table, settings.windows)
            message = f"There is no table `{self.table}` under `windows`. {advice}"
            raise InputError(message, self.table.place)
        return settings.windows[self.table]


def _positions(table: list[Window], day: Floats) -> Positions:
    """Each day's window, or -1."""
    starts = np.array([window.first or -np.inf for window in table])
    ends = np.array([window.last or np.inf for window in table])
    at = np.searchsorted(starts, day, side="right") - 1
    return np.where(day <= ends[at], at, -1)


def _numbers(values: list[float | None], at: Positions) -> Floats:
    return np.array([*values, None], dtype=float)[at]


def _texts(values: list[str], at: Positions) -> pd.Series:
    return pd.Series([*values, ""], dtype="str").take(at)
