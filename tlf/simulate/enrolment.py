"""Who enters the trial, and when their visits fall."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import dates, day_number, texts
from tlf.simulate.formulas import Flags, Floats, Indices
from tlf.simulate.keys.conduct import Enrolment
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.recipe import Recipe

_MOST_DAYS_FROM_AN_EDGE = 2


def enrol(
    recipe: Recipe, size: int, chance: RandomStreams, mark: str = ""
) -> tuple[Floats, pd.DataFrame]:
    """The day of each subject's entry, and who they are. A `mark` keeps their numbers apart."""
    plan = recipe.enrolment
    span = (plan.end - plan.start).days + 1
    days = day_number(plan.start) + np.floor(np.sort(chance.of("day").uniform(size)) * span)
    countries = np.repeat(np.arange(len(plan.sites)), list(plan.sites.values()))
    # Sites differ in size, as real ones do.
    sizes = 0.5 + chance.of("size").exponential(len(countries))
    site, draw = np.zeros(size, dtype=np.intp), chance.of("site").uniform(size)
    for who, open_to in _quotas(plan, {} if mark else plan.subjects, size, chance.of("country")):
        shares = np.cumsum(sizes * open_to[countries])
        site[who] = np.searchsorted(shares / shares[-1], draw[who])
    site_id = texts([str(1001 + number) for number in range(len(countries))], site)
    subject_id = site_id + mark + (site_id.groupby(site).cumcount() + 1).astype("str").str.zfill(3)
    return days, pd.DataFrame(
        {
            "STUDYID": texts([recipe.study], np.zeros(size)),
            "USUBJID": f"{recipe.study}-" + subject_id,
            "SUBJID": subject_id,
            "SITEID": site_id,
            "COUNTRY": texts(list(plan.sites), countries[site]),
            "RANDDT": dates(days),
        }
    )


def _quotas(
    plan: Enrolment, fixed: dict[str, int], size: int, chance: RandomStreams
) -> list[tuple[Indices, Flags]]:
    """Groups of subjects, each with the countries that it can come from."""
    countries = np.array(list(plan.sites))
    others = ~np.isin(countries, list(fixed))
    groups = np.split(np.argsort(chance.uniform(size)), np.cumsum([*fixed.values()], dtype=int))
    open_to = [*(countries == name for name in fixed), others if others.any() else ~others]
    return list(zip(groups, open_to, strict=True))


def draw_schedule(
    recipe: Recipe, randomised: Floats, chance: RandomStreams
) -> tuple[Floats, Flags]:
    """The day of each visit, and those missed. A slip leaves a visit nearest its own week."""
    size, gaps = len(randomised), np.diff(recipe.weeks()) * 7
    room = iter((np.minimum(gaps, np.append(gaps[1:], gaps[-1])) - 1) // 2)
    days, missed = [randomised], [np.zeros(size, dtype=bool)]
    for number, period in enumerate(recipe.periods, 1):
        stream = chance.of("period", number)
        for week in period.visits:
            slip, most = stream.of("slip", week).normal(size) * period.slip_days, next(room)
            days.append(randomised + week * 7 + np.clip(np.round(slip), -most, most))
            missed.append(stream.of("missed", week).happens(size, period.missed_visits))
    return _on_edges(recipe, np.column_stack(days), chance), np.column_stack(missed)


def _on_edges(recipe: Recipe, schedule: Floats, chance: RandomStreams) -> Floats:
    """Some visits moved about halfway to a neighbour's week, where that keeps their order."""
    weeks, size = recipe.weeks(), len(schedule)
    due = np.array([*weeks, 2 * weeks[-1] - weeks[-2]]) * 7
    days = np.column_stack([schedule, np.full(size, np.inf)])
    for number, period in enumerate(recipe.periods, 1):
        for week in period.visits if period.edge_visits else ():
            at, stream = weeks.index(week), chance.of("period", number, "edge", week)
            neighbour = np.where(stream.of("side").happens(size, 50), due[at - 1], due[at + 1])
            off = stream.of("off").between(
                size, [-_MOST_DAYS_FROM_AN_EDGE, _MOST_DAYS_FROM_AN_EDGE]
            )
            day = days[:, 0] + (due[at] + neighbour) // 2 + off
            fits = (day > days[:, at - 1]) & (day < days[:, at + 1])
            days[:, at] = np.where(
                fits & stream.happens(size, period.edge_visits), day, days[:, at]
            )
    return days[:, :-1]


def draw_absences(
    recipe: Recipe, traits: pd.DataFrame, schedule: Floats, chance: RandomStreams
) -> Indices:
    """For each subject and visit, the first of the recipe's `absences` that keeps them away."""
    reason = np.full(schedule.shape, -1)
    for position, (name, absence) in enumerate(recipe.absences.items()):
        risk = absence.risk.numbers(traits, 0, 100)
        away = [
            chance.of(name, week).happens(len(risk), risk * (week > 0)) for week in recipe.weeks()
        ]
        within = (schedule >= day_number(absence.start)) & (schedule <= day_number(absence.end))
        reason[np.column_stack(away) & within & (reason < 0)] = position
    return reason
