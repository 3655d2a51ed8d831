"""Adverse events that a recipe asks for by design: on boundary days, worsening, adjudicated."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import texts
from tlf.simulate.formulas import Floats, Indices
from tlf.simulate.keys.events import AdverseEvents
from tlf.simulate.milestones import treatment_starts
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import draw_baseline

_SEVERE = 3


def on_boundaries(
    onsets: tuple[Indices, Floats],
    plan: AdverseEvents,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> tuple[Indices, Floats]:
    """Some onsets moved to a first dose, a switch, or the last day of a lag or the day after."""
    if plan.on_boundaries is None:
        return onsets
    subject, start = onsets
    lags = plan.on_boundaries.lags or [plan.emergent_days]
    after = course.last_taken()[:, None] + np.array([lag + day for lag in lags for day in (0, 1)])
    days = np.column_stack([treatment_starts(course), after])[subject]
    possible = days <= course.end[subject, None]
    moved = chance.happens(len(subject), plan.on_boundaries.percent) & possible.any(axis=1)
    chosen = days[np.arange(len(subject)), chance.of("which").choice(len(subject), possible)]
    return subject, np.where(moved, chosen, start)


def with_worsening(
    events: pd.DataFrame, percent: float, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    """One term's events, and for some a further record, one grade worse `since` a later day."""
    events = events.assign(since=events["start"], worsened=False)
    if not percent:
        return events
    subject, start, end = (events[column].to_numpy() for column in ("subject", "start", "end"))
    last = np.minimum(end, course.end[subject])
    # An event that runs into a new treatment worsens on it: the case that plans have a rule for.
    starts = treatment_starts(course)[subject]
    crossed = np.where((starts > start[:, None]) & (starts <= last[:, None]), starts, -np.inf)
    first = np.maximum(start + 1, crossed.max(axis=1))
    day = first + np.floor(chance.of("day").uniform(len(events)) * (last - first + 1))
    can = (~events["serious"] & ~events["stops"] & (events["grade"] < _SEVERE)).to_numpy()
    worsens = can & (first <= last) & chance.happens(len(events), percent)
    further = events.assign(since=day, grade=events["grade"] + 1, interrupts=False, reduces=False)
    earlier = events.assign(end=np.where(worsens, day, end), worsened=worsens)
    return pd.concat([earlier, further[worsens]], ignore_index=True)


def with_variables(
    events: pd.DataFrame, plan: AdverseEvents, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    """One term's events, with the variables that are drawn for each."""
    events = events.reset_index(drop=True)
    if plan.times:
        events["time"] = chance.of("time").uniform(len(events))
    if not plan.variables:
        return events
    known = course.traits.iloc[events["subject"].to_numpy()].reset_index(drop=True)
    known = known.assign(
        AEDECOD=events["term"].astype("str"),
        AEBODSYS=events["organ"].astype("str"),
        AESER=texts("NY", events["serious"]),
        AESDTH=texts("NY", events["grade"] == 5),
    )
    _, drawn = draw_baseline(plan.variables, known, chance.of("variables"))
    return events.join(drawn.frame.drop(columns=list(known)))
