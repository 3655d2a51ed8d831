"""Keys of a trial's conduct and dosing that the rest of the recipe leaves with nothing to do."""

from collections.abc import Iterator
from typing import Any

from tlf.problems import Problem, suggest
from tlf.simulate.keys.dosing import Exposure
from tlf.simulate.recipe import Recipe
from tlf.spec.source import place_of


def conduct_problems(recipe: Recipe, source: Any) -> Iterator[Problem]:
    """`source` is the YAML that the recipe was made from, which knows each key's line."""
    yield from _country_problems(recipe, source["enrolment"])
    for number in range(len(recipe.periods)):
        yield from _period_problems(recipe, number, source["periods"][number])
    yield from _ending_problems(recipe, source)
    if plan := recipe.exposure:
        if plan.schedules:
            yield from _schedule_problems(plan, recipe, source["exposure"]["schedules"])
        mixable = any(len(p.arms) > 1 and len(p.visits) > 1 for p in recipe.periods)
        if plan.wrong_treatment and not mixable:
            message = "`wrong_treatment` needs a period with two arms and two visits. Remove it."
            yield Problem(message, place_of(source["exposure"]["wrong_treatment"]))


def _country_problems(recipe: Recipe, source: Any) -> Iterator[Problem]:
    fixed, sites = recipe.enrolment.subjects, recipe.enrolment.sites
    for name in (name for name in fixed if name not in sites):
        message = f"{name} is not in `sites`. {suggest(name, sites)}"
        yield Problem(message, place_of(source["subjects"]))
    total = sum(fixed.values())
    if total > recipe.subjects or (set(fixed) == set(sites) and total < recipe.subjects):
        message = f"These countries have {total} subjects, and the trial has {recipe.subjects}."
        yield Problem(f"{message} Change one of the numbers.", place_of(source["subjects"]))


def _period_problems(recipe: Recipe, number: int, source: Any) -> Iterator[Problem]:
    period, place = recipe.periods[number], place_of(source)
    earlier = [r for p in recipe.periods[:number] for r in p.discontinuation.values()]
    if period.enter_off_drug and all(r.leaves_study == 100 or r.cause == "death" for r in earlier):
        message = "`enter_off_drug` needs an earlier period's reason with `leaves_study` below 100."
        yield Problem(f"{message} Add one, or remove the key.", place)
    if not number and period.randomisation_date:
        yield Problem("The first period has RANDDT. Remove `randomisation_date`.", place)
    if not number and period.dose_at_visit and not period.switches:
        yield Problem("`dose_at_visit` is for a later period or a switch. Remove it here.", place)
    for name, reason in period.discontinuation.items():
        for week in sorted(set(reason.at) - set(period.visits[:-1])):
            message = f"`{name}` is at week {week}. Choose a visit of its period, before the last."
            yield Problem(message, place_of(source["discontinuation"][name]))


def _ending_problems(recipe: Recipe, source: Any) -> Iterator[Problem]:
    if (late := recipe.late_deaths) and recipe.reasons()[late.reason].cause != "death":
        message = f"`{late.reason}` is a reason without `cause: death`. Name another `reason`."
        yield Problem(message, place_of(source["late_deaths"]))
    if visit := recipe.early_termination:
        place = place_of(source["early_termination"])
        for name in (name for name in visit.datasets if name not in recipe.findings):
            yield Problem(f"{name} is not in `findings`. {suggest(name, recipe.findings)}", place)
        if all(reason.cause == "death" for reason in recipe.reasons().values()):
            message = "`early_termination` needs a reason in `discontinuation` other than death."
            yield Problem(f"{message} Add one, or remove the key.", place)


def _schedule_problems(plan: Exposure, recipe: Recipe, source: Any) -> Iterator[Problem]:
    ends, count = [0, *(period.visits[-1] for period in recipe.periods)], len(recipe.periods)
    for name, schedule in plan.schedules.items():
        if max(schedule.at, default=0) >= ends[-1]:
            message = f"Dosing ends before the last visit. Keep `at` below week {ends[-1]}."
            yield Problem(message, place_of(source[name]))
        if max(schedule.periods, default=0) > count:
            message = f"There is no period {max(schedule.periods)}. Choose from 1 to {count}."
            yield Problem(message, place_of(source[name]))
    for number, period in enumerate(recipe.periods):
        for week in sorted({ends[number], *(w for s in period.switches.values() for w in s.at)}):
            if not any(week * 7 in s.due(number, week, week + 1) for s in plan.schedules.values()):
                message = f"A treatment of period {number + 1} can start at week {week}."
                yield Problem(f"{message} Give some schedule a dose then.", place_of(source))
