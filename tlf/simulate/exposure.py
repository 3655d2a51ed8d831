"""ADEX: the doses planned and taken between one visit and the next."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, dates, study_day, texts, visit_names
from tlf.simulate.formulas import Flags, Floats, Indices
from tlf.simulate.keys.conduct import Exposure
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


def exposure_at(
    cut: int, plan: Exposure, course: SimulatedHistory, chance: RandomStreams
) -> tuple[Dataset, Floats]:
    """The intervals begun by `cut`, each named for its first visit; and compliance by subject."""
    weeks = np.array(course.weeks)
    starts = course.schedule[:, :-1] + (weeks[:-1] > 0)
    ends = np.minimum(course.schedule[:, 1:], np.minimum(course.last_dose, cut)[:, None])
    subject, visit = np.nonzero(starts <= ends)
    start, end = starts[subject, visit], ends[subject, visit]
    finished = end == course.schedule[subject, visit + 1]
    planned = plan.doses * _dosing_days(plan.every_days, weeks, visit, end - start + 1, finished)
    habit = plan.missed.numbers(course.traits, 0, 100) * chance.of("habit").exponential(len(course))
    lapse, rounding = (
        np.column_stack([chance.of(name, w).uniform(len(course)) for w in weeks])[subject, visit]
        for name in ("lapse", "rounding")
    )
    missed = np.floor(planned * habit[subject] / 100 * 2 * lapse + rounding)
    # The first dose of a treatment is what dates it, so that one is always taken.
    opening = np.isin(visit, [stretch.opens for stretch in course.stretches]) & (planned > 0)
    taken = np.maximum(planned - missed, opening)
    first_dose, identifiers = course.first_dose[subject], course.identifiers(subject, start)
    columns = {
        "AVISIT": texts(visit_names(course.weeks), visit),
        "AVISITN": weeks[visit] * 1.0,
        "EXTRT": identifiers["TRTA"],
        "ASTDT": dates(start),
        "AENDT": dates(end),
        "ASTDY": study_day(start, first_dose),
        "AENDY": study_day(end, first_dose),
        "EXPLAN": planned,
        "EXTAKEN": taken,
    }
    all_planned, all_taken = (np.bincount(subject, n, len(course)) for n in (planned, taken))
    compliance = np.round(100 * all_taken / np.where(all_planned > 0, all_planned, np.nan), 1)
    return Dataset(pd.DataFrame(identifiers | columns)), compliance


def _dosing_days(
    every: int, weeks: Indices, visit: Indices, days: Floats, finished: Flags
) -> Floats:
    """Unless daily, these follow the protocol's calendar, so that a slipped visit moves none."""
    if every == 1:
        return days
    due, whole = weeks[visit] * 7, np.diff(weeks)[visit] * 7
    covered = np.where(finished, whole, np.minimum(days, whole))
    return np.asarray(np.ceil((due + covered) / every) - np.ceil(due / every))
