"""Medication records that agree with a dose parameter: one for each run of a dose."""

import numpy as np
import pandas as pd

from tlf.simulate.keys.events import Occurrence
from tlf.simulate.measuring import days_of, measure
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


def dose_runs(
    term: Occurrence, course: SimulatedHistory, trial: RandomStreams, chance: RandomStreams
) -> pd.DataFrame:
    """Each run's `subject`, `start`, `end` and `dose`. `trial` is the whole trial's stream."""
    assert term.doses
    name, code, size = term.doses.dataset, term.doses.parameter, len(course)
    plan = course.recipe.findings[name]
    values = measure(plan, course, trial.of(name))[code].values
    subject, visit = np.nonzero(~np.isnan(values))
    dose, day = values[subject, visit], days_of(code, plan, course, trial.of(name))[subject, visit]
    opening = np.diff(subject, prepend=-1) != 0
    shares = np.column_stack([chance.of("change", week).uniform(size) for week in course.weeks])
    # A change comes after the last visit that saw the old dose, and by the first to see the new.
    changed = day - np.floor(shares[subject, visit] * (day - np.roll(day, 1)))
    ago = np.ceil(chance.of("ago").exponential(size) * term.days_before)
    start = np.where(opening, np.minimum(day, (course.randomised - ago)[subject]), changed)
    runs = pd.DataFrame({"subject": subject, "start": start, "dose": dose})
    runs = runs[opening | (dose != np.roll(dose, 1))]
    runs = runs.assign(end=runs.groupby("subject")["start"].shift(-1, fill_value=np.inf) - 1)
    return runs[runs["dose"] > 0]
