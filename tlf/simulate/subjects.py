"""ADSL: what is known of each subject at the cut."""

import numpy as np
import pandas as pd

from tlf.problems import InputError
from tlf.simulate.datasets import STATUS, Dataset, codes, dates, study_day, texts
from tlf.simulate.enrolment import enrol
from tlf.simulate.labels import OPTIONAL_LABELS
from tlf.simulate.periods import dose_times, periods_at
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.recipe import Recipe
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import draw_baseline
from tlf.spec.source import place_of


def subjects_at(cut: int, course: SimulatedHistory, causes: pd.Series | None) -> Dataset:
    """Those randomised by `cut`, in order of enrolment, so that a position is still a subject."""
    reasons = list(course.reasons)
    last_dose = course.last_taken(cut)
    off_drug, off_study = course.last_dose <= cut, course.end <= cut
    why_off_drug = np.where(off_drug, course.reason, -1)
    why_off_study = np.where(off_study, course.why_left, -1)
    died = off_study & (course.stopped_by("death") | course.dies_late)
    conduct = {
        **periods_at(cut, course),
        "TRTSDT": dates(course.first_dose),
        "TRTEDT": dates(last_dose),
        "TRTDURD": last_dose - course.first_dose + 1,
        "EOTSTT": texts(STATUS, np.where(course.dosed, off_drug * (1 + (course.reason >= 0)), -1)),
        "DCTREAS": texts(reasons, why_off_drug),
        "DCTREASN": codes(why_off_drug),
        "EOSSTT": texts(STATUS, off_study * (1 + (course.why_left >= 0))),
        "EOSDT": dates(course.end, off_study),
        "DCSREAS": texts(reasons, why_off_study),
        "DCSREASN": codes(why_off_study),
        "DTHFL": texts(("", "Y"), died),
        "DTHDT": dates(course.end, died),
        "DTHDY": np.where(died, study_day(course.end, course.first_dose), np.nan),
    }
    if causes is not None:
        conduct["DTHCAUS"] = causes.where(died, "")
    if course.recipe.dose_hours:
        conduct["TRTSDTM"] = dose_times(course.first_dose, course)
    recorded = course.recorded
    for name in recorded.labels:
        if name in conduct:
            raise InputError(f"{name} is taken. Give this one another name.", place_of(name))
    frame = pd.concat([recorded.frame, pd.DataFrame(conduct)], axis=1)
    labels = recorded.labels | {n: label for n, label in OPTIONAL_LABELS.items() if n in conduct}
    timed = {name for name in conduct if name.endswith("DTM")}
    return Dataset(frame[course.randomised <= cut], labels, set(recorded.hidden), timed)


def with_screen_failures(
    cut: int, randomised: pd.DataFrame, recipe: Recipe, chance: RandomStreams
) -> pd.DataFrame:
    """ADSL and, after it, those who failed screening by `cut`."""
    reasons = recipe.enrolment.screen_failures
    size = int(np.ceil(round(recipe.subjects * sum(reasons.values()) / 100, 9)))
    if not size:
        return randomised
    days, entry = enrol(recipe, size, chance.of("enrolment"), mark="S")
    _, recorded = draw_baseline(recipe.baseline, entry, chance.of("baseline"))
    why = texts(list(reasons), chance.of("reason").choice(size, list(reasons.values())))
    failed = recorded.frame.drop(columns="RANDDT").assign(SCRFREAS=why)[days <= cut]
    everyone = pd.concat([randomised, failed], ignore_index=True)
    return everyone.fillna({name: "" for name in everyone if everyone[name].dtype == "str"})
