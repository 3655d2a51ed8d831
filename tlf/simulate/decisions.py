"""Conditions on what is known of each subject at a visit, which decide their next treatment."""

import numpy as np
import pandas as pd

from tlf.problems import InputError
from tlf.simulate.datasets import texts
from tlf.simulate.formulas import Flags, Floats, Formula
from tlf.simulate.measuring import ingredients, measure
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.readings import readings
from tlf.simulate.subject_history import SimulatedHistory


def holds(condition: Formula | None, course: SimulatedHistory, chance: RandomStreams) -> Flags:
    """The subjects who meet a condition at the end of the course so far; all, if there is none."""
    if condition is None:
        return np.ones(len(course), dtype=bool)
    known = pd.concat([course.traits, _treatments(course)], axis=1)
    if not course.stretches:
        return condition.holds(known)
    weeks = course.weeks[: course.stretches[-1].closes + 1]
    codes = [code for plan in course.recipe.findings.values() for code in plan.parameters]
    wanted = readings(condition, codes, list(known), weeks[1:])
    values = {r.code: _values(r.code, condition, course, chance) for r in wanted.values()}
    for name, reading in wanted.items():
        so_far = pd.DataFrame(
            values[reading.code][:, : len(weeks)], columns=[f"_W{w}" for w in weeks]
        )
        value = so_far.get(reading.suffix, so_far.ffill(axis=1).iloc[:, -1])
        known[name] = reading.of(value.to_numpy(), so_far["_W0"].to_numpy())
    return condition.holds(known)


def _treatments(course: SimulatedHistory) -> pd.DataFrame:
    names, columns = course.recipe.treatments(), dict[str, pd.Series]()
    for stretch in course.stretches:
        columns.setdefault(f"TRT{stretch.period + 1:02}P", texts(names, stretch.planned))
        columns.setdefault(f"TRT{stretch.period + 1:02}A", texts(names, stretch.actual))
        columns["TREATMENT"] = texts(names, stretch.planned)
    return pd.DataFrame(columns, index=course.traits.index)


def _values(
    code: str, condition: Formula, course: SimulatedHistory, chance: RandomStreams
) -> Floats:
    """Nothing later changes a value, so these are the ones that the dataset will have."""
    homes = [name for name, plan in course.recipe.findings.items() if code in plan.parameters]
    if len(homes) > 1:
        message = f"{code} is a parameter of both {homes[0]} and {homes[1]}. Rename one."
        raise InputError(message, condition.place)
    plan = course.recipe.findings[homes[0]]
    needed = ingredients(code, plan, course)
    if peaked := [c for episode in plan.episodes.values() for c in episode.peaks if c in needed]:
        message = f"{peaked[0]} peaks in an episode, so it cannot decide treatment. Use another."
        raise InputError(message, condition.place)
    for name in sorted(needed):
        parameter = plan.parameters[name]
        span = parameter.days_from_visit or plan.days_from_visit or [0]
        if parameter.when or plan.when or span[-1] > 0:
            message = (
                f"{name} has `when` or is dated after its visit, so it cannot decide treatment."
            )
            raise InputError(f"{message} Use another.", condition.place)
    return measure(plan, course, chance.of(homes[0]), only=needed)[code].values
