"""The kinds of record in a findings dataset: scheduled, missed, repeated, diary and extra."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
import pandas as pd

from tlf.simulate.following import Records, followed
from tlf.simulate.formulas import Flags, Floats
from tlf.simulate.keys.findings import Findings
from tlf.simulate.measuring import (
    Measured,
    days_of,
    deviated,
    held,
    not_done,
    worked_out,
    worked_out_daily,
)
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import as_recorded

_MOST_DAYS_TO_A_REPEAT = 3


class Kind(IntEnum):
    SCHEDULED = 0
    MISSED = 1
    SCREENING = 2
    REPEAT = 3
    DIARY = 4
    SECOND_ENTRY = 5
    EXTRA = 6


@dataclass(frozen=True)
class Layer:
    """Records of one kind and parameter, by subject and visit."""

    kind: Kind
    code: str
    values: Floats
    days: Floats
    present: Flags
    marks: Mapping[str, Floats] = field(default_factory=dict)
    """What only some kinds have: the `reason` not done; which `extra`, if `local`, and AESEQ."""


def reasons_not_done(plan: Findings, course: SimulatedHistory) -> list[str]:
    """The texts of which a layer's `reason` is a position."""
    return [*course.recipe.absences, *plan.absences]


def layers(
    plan: Findings,
    measured: Mapping[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Iterator[Layer]:
    """All the records that belong to visits."""
    schedule, absent = course.schedule, course.due & (course.absence >= 0)
    dated = {code: days_of(code, plan, course, chance) for code in measured}
    if plan.screening_only:
        screened = _other_days(plan, course, chance.of("again"))[:, 0]
        for code, days in dated.items():
            only = chance.of("screening only", code).happens(len(course), plan.screening_only)
            dated[code] = np.column_stack([np.where(only, screened, days[:, 0]), days[:, 1:]])
    for code, one in measured.items():
        own = not_done(code, plan, course, chance)
        skipped = (own >= 0) & np.isnan(one.values) & ~np.isnan(course.visits)
        reason = np.where(absent, course.absence, own + len(course.recipe.absences)) * 1.0
        missed = (absent | skipped) & held(code, plan, course)
        yield Layer(Kind.MISSED, code, one.values, schedule, missed, {"reason": reason})
        if one.diary is None:
            yield Layer(Kind.SCHEDULED, code, one.values, dated[code], ~np.isnan(one.values))
        else:
            yield from _entries(Kind.DIARY, code, one.diary, schedule)
    if plan.second_entries:
        for code, diary in _entered_again(plan, measured, course, chance.of("second")).items():
            yield from _entries(Kind.SECOND_ENTRY, code, diary, schedule)
    if plan.screening or plan.unscheduled:
        days, first = _other_days(plan, course, chance.of("again")), np.array(course.weeks) == 0
        scheduled = {code: one.values for code, one in measured.items()}
        for code, values in _measured_again(plan, scheduled, course, chance.of("again")).items():
            present = ~np.isnan(values) & ~np.isnan(measured[code].values)
            yield Layer(Kind.SCREENING, code, values, days, present & first & (days < dated[code]))
            later = days + dated[code] - schedule
            on_study = later <= course.end[:, None]
            yield Layer(Kind.REPEAT, code, values, later, present & ~first & on_study)


def extra_layers(
    plan: Findings,
    measured: Mapping[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
    records: Records,
) -> Iterator[Layer]:
    """Tests on the day of each record followed. They belong to the next visit, or else the last."""
    levels = {c: pd.DataFrame(one.values).ffill(axis=1).to_numpy() for c, one in measured.items()}
    for position, (flag, extra) in enumerate(plan.extra.items()):
        stream = chance.of("extra", flag)
        found = followed(extra.follows, records, stream.of("follows"))
        found = found[found["start"] >= course.edges()[found["subject"], 0]]
        found = found.drop_duplicates(["subject", "start"])
        subject, day = found["subject"].to_numpy(), found["start"].to_numpy()
        passed = (course.schedule[subject] < day[:, None]).sum(axis=1)
        found = found.assign(
            visit=np.minimum(passed, course.last_visit[subject]),
            local=stream.of("local").happens(len(found), extra.local) * 1.0,
            extra=float(position),
        )
        for turn, some in found.groupby(found.groupby(["subject", "visit"]).cumcount()):
            marks = {n: _spread(some, n, course) for n in ("start", "local", "extra", "AESEQ")}
            days = marks.pop("start")
            for code, values in _measured_again(plan, levels, course, stream.of(turn)).items():
                if code in (extra.parameters or plan.parameters):
                    present = ~np.isnan(days) & ~np.isnan(values)
                    yield Layer(Kind.EXTRA, code, values, days, present, marks)


def _spread(records: pd.DataFrame, column: str, course: SimulatedHistory) -> Floats:
    values = np.full(course.schedule.shape, np.nan)
    values[records["subject"], records["visit"]] = records[column]
    return values


def _entries(kind: Kind, code: str, diary: Floats, schedule: Floats) -> Iterator[Layer]:
    for before, entries in enumerate(np.moveaxis(diary, 2, 0), 1):
        yield Layer(kind, code, entries, schedule - before, ~np.isnan(entries))


def _entered_again(
    plan: Findings,
    measured: Mapping[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> dict[str, Floats]:
    """Second entries, on the same days for all the dataset's diaries."""
    again, size = dict[str, Floats](), len(course)
    for code, one in measured.items():
        parameter = plan.parameters[code]
        if parameter.daily:
            again[code] = worked_out_daily(code, plan, course, measured, again)
        elif one.diary is not None:
            again[code] = entries = one.diary.copy()
            for at, back in np.ndindex(entries.shape[1:]):
                stream = chance.of(course.weeks[at], back)
                entry = entries[:, at, back] + parameter.daily_sd * stream.of(code).normal(size)
                twice = stream.happens(size, plan.second_entries)
                entries[:, at, back] = np.where(twice, as_recorded(entry, parameter), np.nan)
    return again


def _other_days(plan: Findings, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    """The day of screening in place of baseline, and of each visit's repeat; missing for none."""
    size, days = len(course), course.schedule.copy()
    for at, week in enumerate(course.weeks):
        share = chance.of("day", week).uniform(size)
        if week:
            repeated = chance.of("visit", week).happens(size, plan.unscheduled)
            share[chance.of("same day", week).happens(size, plan.same_day)] = 0
            days[:, at] += np.where(repeated, np.ceil(share * _MOST_DAYS_TO_A_REPEAT), np.nan)
        else:
            before = np.maximum(
                np.ceil(course.recipe.enrolment.screening_days * (1 + share) / 2), 1
            )
            days[:, at] -= before if plan.screening else np.nan
    next_visit = np.column_stack([course.schedule[:, 1:], np.full(size, np.inf)])
    return np.where((days < next_visit) & (days <= course.end[:, None]), days, np.nan)


def _measured_again(
    plan: Findings, scheduled: Mapping[str, Floats], course: SimulatedHistory, chance: RandomStreams
) -> dict[str, Floats]:
    """A second value near each scheduled one. Diaries have none."""
    again = dict[str, Floats]()
    for code, values in scheduled.items():
        parameter = plan.parameters[code]
        if parameter.diary_days or parameter.daily:
            again[code] = values * np.nan
        elif parameter.formula:
            again[code] = worked_out(code, plan, course, again, scheduled)
        else:
            noise = [chance.of("value", code, week).normal(len(course)) for week in course.weeks]
            again[code] = as_recorded(
                deviated(parameter, values, np.column_stack(noise)), parameter
            )
    return again
