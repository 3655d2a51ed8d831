"""ADSL's variables for each period and switch, as they are known at the cut."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import STATUS, codes, dates, texts
from tlf.simulate.formulas import Flags, Floats, Indices
from tlf.simulate.subject_history import SimulatedHistory, Stretch

Columns = dict[str, pd.Series | Floats]


def periods_at(cut: int, course: SimulatedHistory) -> Columns:
    """Treatments by period; and where treatment can change, dates, outcomes and sequences."""
    columns: Columns = {}
    changes = len(course.recipe.periods) > 1 or bool(course.recipe.periods[0].switches)
    for number in range(len(course.recipe.periods)):
        stretches = [stretch for stretch in course.stretches if stretch.period == number]
        for letter, arms in zip("PA", _known(cut, stretches[0], course), strict=True):
            name = f"TRT{number + 1:02}{letter}"
            columns[name] = texts(course.recipe.treatments(), arms)
            columns[f"{name}N"] = codes(arms - course.recipe.first_arm(number))
        if changes:
            columns |= _outcome(cut, stretches, course) | _switch(cut, stretches, course)
            columns |= _entry(cut, stretches[0], course)
    if changes:
        planned, actual = zip(
            *(_known(cut, stretch, course) for stretch in course.stretches), strict=True
        )
        columns |= {"TRTSEQP": _sequence(planned, course), "TRTSEQA": _sequence(actual, course)}
    return columns


def dose_times(days: Floats, course: SimulatedHistory, known: Flags | bool = True) -> pd.Series:
    """The date and time of each subject's dose on that day."""
    return dates(days, known) + course.dose_time.astype("timedelta64[s]")


def _known(cut: int, stretch: Stretch, course: SimulatedHistory) -> tuple[Indices, Indices]:
    period = course.recipe.periods[stretch.period]
    allotted = begun = (stretch.start <= cut) | (stretch.opens == 0)
    opens_period = course.weeks[stretch.opens] < period.visits[0]
    if opens_period and (period.randomisation_date or period.never_dosed):
        allotted = begun | (course.schedule[:, stretch.opens] <= cut)
    return np.where(allotted, stretch.planned, -1), np.where(begun, stretch.actual, -1)


def _entry(cut: int, stretch: Stretch, course: SimulatedHistory) -> Columns:
    period, day = course.recipe.periods[stretch.period], course.schedule[:, stretch.opens]
    xx, columns = f"{stretch.period + 1:02}", Columns()
    if period.randomisation_date:
        columns[f"RAND{xx}DT"] = dates(day, (stretch.planned >= 0) & (day <= cut))
    if period.enter_off_drug:
        entered = stretch.off_drug & course.due[:, stretch.opens] & (day <= cut)
        columns[f"OFF{xx}FL"] = texts(("", "Y"), entered)
    if course.recipe.dose_hours:
        columns[f"TR{xx}SDTM"] = dose_times(stretch.start, course, stretch.start <= cut)
    return columns


def _outcome(cut: int, stretches: list[Stretch], course: SimulatedHistory) -> Columns:
    start, last_visit = stretches[0].start, course.schedule[:, stretches[-1].closes]
    begun, end = start <= cut, np.minimum(course.last_dose, last_visit)
    over = begun & (end <= cut)
    stopped = over & (course.stopped_in == stretches[0].period)
    xx = f"{stretches[0].period + 1:02}"
    return {
        f"TR{xx}SDT": dates(start, begun),
        f"TR{xx}EDT": dates(course.last_taken(cut, stretches[0].period), begun),
        f"EOT{xx}STT": texts(STATUS, np.select([stopped, over, begun], [2, 1, 0], -1)),
        f"DCT{xx}RS": texts(list(course.reasons), np.where(stopped, course.reason, -1)),
    }


def _switch(cut: int, stretches: list[Stretch], course: SimulatedHistory) -> Columns:
    number = stretches[0].period
    if not (switches := course.recipe.periods[number].switches):
        return {}
    day, arm, rule = np.full(len(course), np.nan), *np.full((2, len(course)), -1)
    for stretch in stretches:
        who = (stretch.switch >= 0) & (stretch.start <= cut)
        day[who], arm[who], rule[who] = stretch.start[who], stretch.actual[who], stretch.switch[who]
    return {
        f"SW{number + 1:02}TRT": texts(course.recipe.treatments(), arm),
        f"SW{number + 1:02}DT": dates(day),
        f"SW{number + 1:02}RS": texts(list(switches), rule),
    }


def _sequence(arms: tuple[Indices, ...], course: SimulatedHistory) -> pd.Series:
    """Treatments in the order taken; one that goes on is named once."""
    first, *later = (texts(course.recipe.treatments(), each) for each in arms)
    sequence = last = first
    for name in later:
        sequence = sequence.mask((name != "") & (name != last), sequence + " - " + name)
        last = name
    return sequence
