"""What follows the end of treatment: an early-termination visit for some, and death for a few."""

from dataclasses import replace

import numpy as np

from tlf.simulate.formulas import Floats
from tlf.simulate.keys.conduct import EarlyTermination, LateDeaths
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


def with_endings(course: SimulatedHistory, chance: RandomStreams) -> SimulatedHistory:
    """The course, with those of the two that the recipe asks for."""
    if late := course.recipe.late_deaths:
        course = replace(course, late_death=_deaths(late, course, chance.of("late death")))
    if visit := course.recipe.early_termination:
        days = _visits(visit, course, chance.of("early termination"))
        course = replace(course, early_termination=days)
    return course


def _deaths(plan: LateDeaths, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    alive = course.dosed & ~course.stopped_by("death")
    who = np.flatnonzero(chance.some(plan.risk.numbers(course.traits, 0, 100) * alive))
    # Each takes its own part of the range, so that a few deaths cover it on any seed.
    part = np.argsort(chance.of("part").uniform(len(who))) + chance.of("day").uniform(len(who))
    (least, most), days = plan.days, np.full(len(course), np.nan)
    days[who] = least + np.floor(part / len(who) * (most - least + 1))
    return np.asarray(np.maximum(course.last_taken() + days, course.last_dose + 1))


def _visits(plan: EarlyTermination, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    day = course.last_dose + chance.of("day").between(len(course), plan.days)
    comes = (course.reason >= 0) & ~course.stopped_by("death") & ~(course.late_death < day)
    comes &= ~chance.of("missed").happens(len(course), plan.missed)
    return np.where(comes & ~(course.visits == day[:, None]).any(axis=1), day, np.nan)
