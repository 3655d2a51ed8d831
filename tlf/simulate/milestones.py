"""The days and facts of each subject's whole course to which records can be tied."""

import numpy as np
import pandas as pd

from tlf.simulate.formulas import Flags, Floats, Formula, Indices
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.subjects import subjects_at

LAST_DAY = 10**8
"""A cut-off that is after everything."""
_OPENS, _CLOSES = 7 * 60, 18 * 60


def known_at_the_end(course: SimulatedHistory) -> pd.DataFrame:
    """The true baseline variables, and what ADSL says of conduct once the trial is over."""
    adsl = subjects_at(LAST_DAY, course, None).frame
    return pd.concat([course.traits, adsl.drop(columns=list(course.traits))], axis=1)


def among(condition: Formula | None, course: SimulatedHistory) -> Flags:
    """The subjects who meet a condition on `known_at_the_end`; all, if there is none."""
    if condition is None:
        return np.ones(len(course), dtype=bool)
    at_entry = set(condition.variables()) <= set(course.traits)
    return condition.holds(course.traits if at_entry else known_at_the_end(course))


def treatment_starts(course: SimulatedHistory) -> Floats:
    """By subject, the first dose of each period and switch; missing where there is none."""
    return np.column_stack([np.where(s.new, s.start, np.nan) for s in course.stretches])


def on_treatment(period: int, course: SimulatedHistory) -> tuple[Floats, Floats]:
    """Each subject's first and last day on treatment in a period, which counts from 0."""
    own = [stretch for stretch in course.stretches if stretch.period == period]
    last = course.last_taken(period=period)
    for stretch in course.stretches:
        if stretch.period > period:
            last = np.fmin(last, stretch.start - 1)
    return own[0].start, last


def partial_share(
    usual: float, at_starts: float | None, subject: Indices, day: Floats, course: SimulatedHistory
) -> Floats | float:
    """The percentage of dates that are partial, which differs in a month when treatment starts."""
    if at_starts is None:
        return usual
    same = _month(treatment_starts(course))[subject] == _month(day)[:, None]
    return np.where(same.any(axis=1), at_starts, usual)


def _month(days: Floats) -> Floats:
    known = np.isfinite(days)
    whole = np.where(known, days, 0).astype(np.int64).astype("datetime64[D]")
    return np.where(known, whole.astype("datetime64[M]").astype(np.int64), np.nan)


def clock_times(days: Floats, share: Floats) -> pd.Series:
    """Dates and times, to the minute, that `share` of the way from 07:00 to 18:00."""
    minutes = days * 24 * 60 + _OPENS + np.floor(share * (_CLOSES - _OPENS))
    return pd.Series((minutes * 60).astype(np.int64).astype("datetime64[s]"))
