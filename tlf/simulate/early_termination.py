"""The findings of the visit that follows an early end of treatment."""

from dataclasses import replace

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset
from tlf.simulate.findings import findings_at
from tlf.simulate.keys.findings import Findings
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory

_LABELS = {
    "VISIT": "EARLY TERMINATION",
    "AVISIT": "Early Termination",
    "AVISITN": 999.0,
    "ANL01FL": "",
}
_KEYS = ["USUBJID", "PARAMN", "ADT"]


def with_early_termination(
    cut: int, dataset: Dataset, plan: Findings, course: SimulatedHistory, chance: RandomStreams
) -> Dataset:
    """The dataset, and that visit's records: the next visit's, as if it were brought forward."""
    changes = {
        "parameters": {
            c: p.model_copy(update={"visits": None}) for c, p in plan.parameters.items()
        },
        "episodes": {},
        # Baselines stay as they are, and a subject who also keeps the next visit gets new values.
        "persistence": (1 + plan.persistence) / 2,
    }
    extra = findings_at(cut, plan.model_copy(update=changes), _brought_forward(course), chance)
    new, old = extra.frame, dataset.frame
    new = new[(new["AVISITN"] > 0) & (new["VISIT"] == new["AVISIT"].str.upper())]
    # A day has one diary entry.
    daily = [code for code, p in plan.parameters.items() if p.diary_days or p.daily]
    diaries = old[old["PARAMCD"].isin(daily)]
    new = new[~pd.MultiIndex.from_frame(new[_KEYS]).isin(pd.MultiIndex.from_frame(diaries[_KEYS]))]
    new = new.assign(EPISODE="") if "EPISODE" in old and "EPISODE" not in new else new
    both = pd.concat([old, new.assign(**_LABELS).astype(old.dtypes)], ignore_index=True)
    return replace(dataset, frame=both.sort_values(_KEYS, kind="stable", ignore_index=True))


def _brought_forward(course: SimulatedHistory) -> SimulatedHistory:
    """A course in which that visit takes the next one's place, and no other follows baseline."""
    day, schedule = course.early_termination, course.schedule.copy()
    who = np.flatnonzero(np.isfinite(day))
    following = np.minimum((schedule < day[:, None]).sum(axis=1), len(course.weeks) - 1)
    missed = np.ones_like(course.missed)
    schedule[who, following[who]] = day[who]
    missed[who, following[who]] = missed[:, 0] = False
    return replace(
        course,
        schedule=schedule,
        missed=missed,
        absence=np.full_like(course.absence, -1),
        last_visit=following,
        left_early=np.zeros_like(course.left_early),
    )
