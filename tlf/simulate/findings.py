"""Datasets of values by subject, parameter and visit: labs, vital signs, scores, diaries."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, dates, study_day, texts, visit_names
from tlf.simulate.formulas import Flags, Floats
from tlf.simulate.keys.findings import Findings, Parameter
from tlf.simulate.measuring import Measured, deviated, limit, measure, visits_of, worked_out
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.readings import Reading
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import as_recorded

_RANGES = ("LOW", "NORMAL", "HIGH")
_MOST_DAYS_TO_A_REPEAT = 3


class _Kind(IntEnum):
    SCHEDULED = 0
    MISSED = 1
    SCREENING = 2
    REPEAT = 3
    DIARY = 4


@dataclass(frozen=True)
class _Layer:
    """Records of one kind and parameter, by subject and visit."""

    kind: _Kind
    code: str
    values: Floats
    days: Floats
    present: Flags


def findings_at(
    cut: int, plan: Findings, course: SimulatedHistory, chance: RandomStreams
) -> Dataset:
    """The values measured by `cut`, by subject, parameter and date."""
    measured = measure(plan, course, chance)
    shown = {code: parameter for code, parameter in plan.parameters.items() if not parameter.hidden}
    parameters, parts = list(shown.values()), []
    enrolled = (course.randomised <= cut)[:, None]
    for layer in _layers(plan, measured, course, chance):
        if layer.code in shown:
            at = np.nonzero(layer.present & (layer.days <= cut) & enrolled)
            same = (
                np.full(len(at[0]), n, np.int16)
                for n in (list(shown).index(layer.code), layer.kind)
            )
            parts.append((*at, *same, layer.values[at], layer.days[at]))
    subject, visit, which, kind, value, day = map(np.concatenate, zip(*parts, strict=True))
    order = np.lexsort((day, which, subject))
    subject, visit, which, kind, value, day = (
        a[order] for a in (subject, visit, which, kind, value, day)
    )
    bases = [measured[c].values[:, 0] * (np.nan if p.diary_days else 1) for c, p in shown.items()]
    base = np.column_stack(bases)[subject, which]
    low = np.column_stack([limit(p.low, course) for p in parameters])[subject, which]
    high = np.column_stack([limit(p.high, course) for p in parameters])[subject, which]
    later, names = np.where(visit > 0, value, np.nan), ["Screening", *visit_names(course.weeks)]
    named = np.where(kind == _Kind.SCREENING, 0, visit + 1)
    collected = [*map(str.upper, names), "UNSCHEDULED"]
    columns = {
        "PARAMCD": texts(list(shown), which),
        "PARAM": texts([f"{p.label} ({p.unit})" if p.unit else p.label for p in parameters], which),
        "PARAMN": which + 1.0,
        "PARCAT1": texts([p.category for p in parameters], which),
        "VISIT": texts(collected, np.where(kind == _Kind.REPEAT, len(names), named)),
        "AVISIT": texts(names, named),
        "AVISITN": np.array([-1, *course.weeks], dtype=float)[named],
        "ADT": dates(day),
        "ADY": study_day(day, course.first_dose[subject]),
        "AVAL": value,
        "AVALU": texts([p.unit for p in parameters], which),
        "BASE": base,
        "CHG": Reading("", "_CHG").of(later, base),
        "PCHG": Reading("", "_PCHG").of(later, base),
        "ANRLO": low,
        "ANRHI": high,
        "ANRIND": _range_indicator(value, low, high),
        "BNRIND": _range_indicator(base, low, high),
        "ABLFL": texts(("", "Y"), (visit == 0) & (kind == _Kind.SCHEDULED)),
        "ANL01FL": texts(("", "Y"), kind < _Kind.REPEAT),
    }
    if absences := list(course.recipe.absences):
        why = np.where(kind == _Kind.MISSED, course.absence[subject, visit], -1)
        columns["AREASND"] = texts(absences, why)
    frame = pd.DataFrame(course.identifiers(subject, day, before_dose=True) | columns, copy=False)
    return Dataset(frame, hidden=_unused(parameters))


def _layers(
    plan: Findings,
    measured: Mapping[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Iterator[_Layer]:
    schedule, absent = course.schedule, course.due & (course.absence >= 0)
    for code, one in measured.items():
        missed = absent & visits_of(plan.parameters[code], course)
        yield _Layer(_Kind.MISSED, code, one.values, schedule, missed)
        if one.diary is None:
            yield _Layer(_Kind.SCHEDULED, code, one.values, schedule, ~np.isnan(one.values))
            continue
        for before, entries in enumerate(np.moveaxis(one.diary, 2, 0), 1):
            yield _Layer(_Kind.DIARY, code, entries, schedule - before, ~np.isnan(entries))
    if plan.screening or plan.unscheduled:
        days, first = _other_days(plan, course, chance.of("again")), np.array(course.weeks) == 0
        for code, values in _measured_again(plan, measured, course, chance.of("again")).items():
            present = ~np.isnan(values) & ~np.isnan(measured[code].values)
            yield _Layer(_Kind.SCREENING, code, values, days, present & first)
            yield _Layer(_Kind.REPEAT, code, values, days, present & ~first)


def _other_days(plan: Findings, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    """The day of screening in place of baseline, and of each visit's repeat; missing for none."""
    size, days = len(course), course.schedule.copy()
    for at, week in enumerate(course.weeks):
        share = chance.of("day", week).uniform(size)
        if week:
            repeated = chance.of("visit", week).happens(size, plan.unscheduled)
            days[:, at] += np.where(repeated, np.ceil(share * _MOST_DAYS_TO_A_REPEAT), np.nan)
        else:
            before = np.maximum(
                np.ceil(course.recipe.enrolment.screening_days * (1 + share) / 2), 1
            )
            days[:, at] -= before if plan.screening else np.nan
    next_visit = np.column_stack([course.schedule[:, 1:], np.full(size, np.inf)])
    return np.where((days < next_visit) & (days <= course.end[:, None]), days, np.nan)


def _measured_again(
    plan: Findings,
    measured: Mapping[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> dict[str, Floats]:
    """A second value near each scheduled one. Diaries have none."""
    scheduled, again = {code: one.values for code, one in measured.items()}, dict[str, Floats]()
    for code, values in scheduled.items():
        parameter = plan.parameters[code]
        if parameter.formula:
            again[code] = worked_out(code, plan, course, again, scheduled)
        elif parameter.diary_days:
            again[code] = values * np.nan
        else:
            noise = [chance.of("value", code, week).normal(len(course)) for week in course.weeks]
            again[code] = as_recorded(
                deviated(parameter, values, np.column_stack(noise)), parameter
            )
    return again


def _range_indicator(value: Floats, low: Floats, high: Floats) -> pd.Series:
    unknown = np.isnan(value) | (np.isnan(low) & np.isnan(high))
    return texts(_RANGES, np.select([unknown, value < low, value > high], [-1, 0, 2], 1))


def _unused(parameters: list[Parameter]) -> set[str]:
    used = {
        ("PARCAT1",): any(p.category for p in parameters),
        ("AVALU",): any(p.unit for p in parameters),
        ("ANRLO", "ANRHI", "ANRIND", "BNRIND"): any(p.low or p.high for p in parameters),
    }
    return {name for names, needed in used.items() if not needed for name in names}
