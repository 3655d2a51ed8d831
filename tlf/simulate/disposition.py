"""ADDS: every reason for stopping treatment and for leaving the study."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, dates, study_day, texts
from tlf.simulate.keys.conduct import Disposition
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


def disposition_at(
    cut: int, plan: Disposition, course: SimulatedHistory, chance: RandomStreams
) -> Dataset:
    """The primary reasons that ADSL has at `cut`, and for some subjects a second."""
    size, reasons = len(course), course.reasons
    free = np.array([reason.plain for reason in reasons.values()], dtype=bool)
    others = free & (np.arange(len(reasons)) != course.reason[:, None])
    has_second = chance.of("second").happens(size, plan.second_reason) & others.any(axis=1)
    second = np.where(has_second & ~course.stopped_by("death"), chance.choice(size, others), -1)
    days = np.column_stack([course.last_dose, course.end])
    primary = np.column_stack([course.reason, course.why_left])
    why = np.dstack([primary, np.column_stack([second, np.where(course.dies_late, -1, second)])])
    shown = ((primary >= 0) & (days <= cut))[:, :, None] & (why >= 0)
    subject, scope, rank = np.nonzero(shown)
    day = days[subject, scope]
    columns = {
        "DSSCAT": texts(("TREATMENT", "STUDY"), scope),
        "DSDECOD": texts(list(reasons), why[subject, scope, rank]),
        "PRIMFL": texts(("Y", ""), rank),
        "ASTDT": dates(day),
        "ASTDY": study_day(day, course.first_dose[subject]),
    }
    return Dataset(pd.DataFrame(course.identifiers(subject, day) | columns))
