"""The trial run from one decision to the next: who gets which treatment, and who stops."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pandas as pd

from tlf.problems import InputError
from tlf.simulate.decisions import holds
from tlf.simulate.dosing import scheduled_doses
from tlf.simulate.endings import with_endings
from tlf.simulate.enrolment import draw_absences, draw_schedule, enrol
from tlf.simulate.formulas import Flags, Floats, Indices
from tlf.simulate.keys.conduct import Period
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.recipe import Recipe
from tlf.simulate.subject_history import SimulatedHistory, Stretch
from tlf.simulate.variables import draw_baseline

_RATIOS_IN_A_BLOCK = 2
_USUAL_DOSE_HOURS = [9, 9]


def run_course(recipe: Recipe, chance: RandomStreams) -> SimulatedHistory:
    """Enrol, randomise, treat and follow everyone."""
    course, weeks = _enrolled(recipe, chance), recipe.weeks()
    for number, period in enumerate(recipe.periods):
        first, last = weeks.index(period.visits[0]) - 1, weeks.index(period.visits[-1])
        rules = [r.at for r in period.switches.values()] + [
            r.at for r in period.discontinuation.values()
        ]
        turns = sorted({weeks.index(week) for at in rules for week in at})
        for opens, closes in pairwise([first, *turns, last]):
            stream = chance.of("period", number + 1)
            if opens == first:
                planned, actual = _allocated(number, course, chance)
                switch, new = np.full(len(course), -1), actual >= 0
                off_drug = (course.reason >= 0) & ~course.left_early & (course.last_visit == first)
                off_drug &= stream.of("off drug").happens(len(course), period.enter_off_drug)
                enters = (planned >= 0) | off_drug
                course = replace(course, last_visit=np.where(enters, last, course.last_visit))
            else:
                course = _stopped_by_rule(number, course, chance)
                planned, actual, switch = _switched(number, course, chance)
                new, off_drug = switch >= 0, np.zeros(len(course), dtype=bool)
                stream = stream.of("from", weeks[opens])
            at_visit = new & stream.of("at visit").happens(len(course), period.dose_at_visit)
            next_day = ~at_visit & (opens > 0)
            start = np.where(actual >= 0, course.schedule[:, opens] + next_day, np.nan)
            activities = [arm.activity for each in recipe.periods for arm in each.arms.values()]
            activity = np.array([*activities, 0.0])[actual]
            stretch = Stretch(
                number, opens, closes, start, planned, actual, activity, switch, new, off_drug
            )
            course = _treated(course, stretch, weeks[last] - weeks[first], opens == first, stream)
    if recipe.exposure and recipe.exposure.schedules:
        course = replace(course, doses=scheduled_doses(recipe.exposure, course, chance.of("ADEX")))
    return with_endings(course, chance)


def _enrolled(recipe: Recipe, chance: RandomStreams) -> SimulatedHistory:
    size = recipe.subjects
    randomised, entry = enrol(recipe, size, chance.of("enrolment"))
    true, recorded = draw_baseline(recipe.baseline, entry, chance.of("baseline"))
    schedule, missed = draw_schedule(recipe, randomised, chance)
    minutes = [hour * 60 for hour in recipe.dose_hours or _USUAL_DOSE_HOURS]
    return SimulatedHistory(
        recipe=recipe,
        traits=true.frame,
        recorded=recorded,
        schedule=schedule,
        missed=missed,
        absence=draw_absences(recipe, true.frame, schedule, chance.of("absence")),
        stretches=(),
        last_dose=np.full(size, np.nan),
        last_visit=np.zeros(size, dtype=np.intp),
        reason=np.full(size, -1),
        left_early=np.zeros(size, dtype=bool),
        stopped_in=np.full(size, -1),
        follow_up=np.zeros(size),
        early_termination=np.full(size, np.nan),
        late_death=np.full(size, np.nan),
        dose_time=chance.of("dose time").between(size, minutes) * 60,
    )


def _going_on(course: SimulatedHistory) -> Flags:
    """Those still on treatment at the end of the course so far."""
    on = course.reason < 0
    return on & (course.stretches[-1].actual >= 0) if course.stretches else on


def _allocated(
    number: int, course: SimulatedHistory, chance: RandomStreams
) -> tuple[Indices, Indices]:
    """The planned and the actual treatment at the start of a period."""
    period, stream = course.recipe.periods[number], chance.of("period", number + 1)
    enters = _going_on(course) & holds(period.enter, course, chance)
    ratios = np.column_stack(
        [arm.ratio * (enters & holds(arm.when, course, chance)) for arm in period.arms.values()]
    )
    if number == 0 and not ratios.any(axis=1).all():
        place = next(arm.when.place for arm in period.arms.values() if arm.when)
        raise InputError("No arm of the first period is open to some subjects. Widen one.", place)
    subjects = course.traits
    if number:
        subjects = subjects.assign(TREATMENT=course.stretches[-1].planned)
    strata = {
        s.text: subjects[s.text] if s.is_name else holds(s, course, chance) for s in period.strata
    }
    planned = _randomise(ratios, pd.DataFrame(strata, subjects.index), stream.of("randomisation"))
    actual, offset = _received(period, planned, stream), course.recipe.first_arm(number)
    return np.where(planned < 0, -1, planned + offset), np.where(actual < 0, -1, actual + offset)


def _randomise(ratios: Indices, strata: pd.DataFrame, chance: RandomStreams) -> Indices:
    """Permuted blocks within each stratum, among subjects to whom the same arms are open."""
    keys = [*(strata[name] for name in strata), *ratios.T]
    arms = np.full(len(ratios), -1)
    for _, members in strata.index.to_series().groupby(keys, dropna=False):
        first = members.iloc[0]
        block = np.repeat(np.arange(ratios.shape[1]), ratios[first] * _RATIOS_IN_A_BLOCK)
        if len(block):
            blocks = -(-len(members) // len(block))
            order = chance.of(first).uniform(blocks * len(block)).reshape(blocks, -1)
            arms[members] = block[order.argsort(axis=1)].ravel()[: len(members)]
    return arms


def _received(period: Period, planned: Indices, chance: RandomStreams) -> Indices:
    size, arms = len(planned), len(period.arms)
    never = (planned < 0) | chance.of("never dosed").some(period.never_dosed * (planned >= 0) * 1.0)
    wrong = chance.of("wrong arm").some(period.wrong_arm * ~never * 1.0)
    step = 1 + (chance.of("other arm").uniform(size) * (arms - 1)).astype(np.intp)
    return np.where(never, -1, (planned + wrong * step) % arms)


def _switched(
    number: int, course: SimulatedHistory, chance: RandomStreams
) -> tuple[Indices, Indices, Indices]:
    """The planned and actual treatments after a visit at which some switch, and by which rule."""
    period, before, on = course.recipe.periods[number], course.stretches[-1], _going_on(course)
    arms = {name: at for at, name in enumerate(period.arms, course.recipe.first_arm(number))}
    planned, actual = np.where(on, before.planned, -1), np.where(on, before.actual, -1)
    free = on & np.all([s.switch < 0 for s in course.stretches if s.period == number], axis=0)
    rule = np.full(len(course), -1)
    for position, switch in enumerate(period.switches.values()):
        if course.weeks[before.closes] in switch.at:
            meets = free & (rule < 0) & holds(switch.when, course, chance)
            for old, new in switch.to.items():
                who = meets & (before.planned == arms[old])
                planned[who], actual[who], rule[who] = arms[new], arms[new], position
    return planned, actual, rule


def _stopped_by_rule(
    number: int, course: SimulatedHistory, chance: RandomStreams
) -> SimulatedHistory:
    """The course once those whom a rule stops at the latest visit have stopped."""
    week, reason = course.weeks[course.stretches[-1].closes], np.full(len(course), -1)
    for position, option in enumerate(course.recipe.periods[number].discontinuation.values()):
        if week in option.at:
            reason[_going_on(course) & (reason < 0) & holds(option.when, course, chance)] = position
    return _stopped(course, number, reason, chance.of("period", number + 1, "rule", week))


def _stopped(
    course: SimulatedHistory, number: int, reason: Indices, chance: RandomStreams
) -> SimulatedHistory:
    """The course with more stops, each `reason` being a position among the period's."""
    options = course.recipe.periods[number].discontinuation
    leaving = [100 if r.cause == "death" else r.leaves_study for r in options.values()]
    left = chance.of("leaves").happens(len(course), np.array([*leaving, 0])[reason])
    positions = np.array([*map(list(course.reasons).index, options), -1])
    follow_up = np.array([*(r.follow_up_days for r in options.values()), 0])
    return replace(
        course,
        reason=np.maximum(course.reason, positions[reason]),
        left_early=course.left_early | left,
        stopped_in=np.where(reason >= 0, number, course.stopped_in),
        follow_up=course.follow_up + follow_up[reason],
    )


def _treated(
    course: SimulatedHistory, stretch: Stretch, weeks: int, first: bool, chance: RandomStreams
) -> SimulatedHistory:
    """The course after one more stretch, perhaps the `first` of a period of so many `weeks`."""
    period, dosed = course.recipe.periods[stretch.period], stretch.actual >= 0
    subjects = course.with_activity(stretch.activity)
    days = np.where(dosed, course.schedule[:, stretch.closes] - stretch.start, 0)
    reason = np.full(len(course), -1)
    for position, (name, option) in enumerate(period.discontinuation.items()):
        risk = np.minimum(option.risk.numbers(subjects, 0) / 100, 1 - 1e-9)
        time = chance.of("stops", name).waiting(-np.log1p(-risk) / (weeks * 7))
        reason, days = np.where(time < days, position, reason), np.minimum(time, days)
    if first:
        _make_up_numbers(period, subjects, dosed, reason, days, chance.of("at least"))
    if (never := (stretch.planned >= 0) & ~dosed).any():
        reason[never] = [r.plain for r in period.discontinuation.values()].index(True)
    course = _stopped(course, stretch.period, reason, chance)
    return replace(
        course,
        stretches=(*course.stretches, stretch),
        last_dose=np.where(dosed, stretch.start + np.floor(days), course.last_dose),
        left_early=course.left_early | never,
    )


def _make_up_numbers(
    period: Period,
    subjects: pd.DataFrame,
    dosed: Flags,
    reason: Indices,
    days: Floats,
    chance: RandomStreams,
) -> None:
    """Change `reason` and `days` for as few subjects as give each reason its `at_least`."""
    free = dosed.copy()
    for position, (name, option) in enumerate(period.discontinuation.items()):
        if option.at_least:
            time = chance.of(name).waiting(option.risk.numbers(subjects, 0) * free)
            time[(reason == position) & free] = 0
            who = np.argsort(time, kind="stable")[: option.at_least]
            who = who[np.isfinite(time[who])]
            free[who] = False
            who = who[reason[who] != position]
            reason[who] = position
            days[who] *= chance.of(name, "day").uniform(len(who))
