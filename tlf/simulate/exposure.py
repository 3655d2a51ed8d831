"""ADEX: the doses planned and taken, as they are known at the cut."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, dates, study_day, texts, visit_names
from tlf.simulate.dosing import habits, intervals
from tlf.simulate.formulas import Flags, Floats, Indices
from tlf.simulate.keys.dosing import Dosing, Exposure, WrongTreatment
from tlf.simulate.labels import OPTIONAL_LABELS
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


def exposure_at(
    cut: int, plan: Exposure, course: SimulatedHistory, chance: RandomStreams
) -> tuple[Dataset, Floats]:
    """The records begun by `cut`, each named for the visit before; and compliance by subject."""
    records = intervals(course) if course.doses is None else course.doses
    records = records[records["start"] <= records["end"]]
    records = records.sort_values(["subject", "start", "visit"], kind="stable")
    arms = _arms(records, plan.wrong_treatment, course, chance.of("wrong treatment"))
    records = records.assign(
        arm=arms, over=records["end"] <= cut, end=records["end"].clip(upper=cut)
    )
    records = records[records["start"] <= cut].reset_index(drop=True)
    subject, visit, start, end = (
        records[n].to_numpy() for n in ("subject", "visit", "start", "end")
    )
    counts = (_by_schedule if plan.schedules else _by_interval)(records, plan, course, chance)
    first_dose = course.first_dose[subject]
    columns = {
        "AVISIT": texts(visit_names(course.weeks), visit),
        "AVISITN": np.array(course.weeks)[visit] * 1.0,
        "EXTRT": texts(course.recipe.treatments(), records["arm"]),
        "ASTDT": dates(start),
        "AENDT": dates(end),
        "ASTDY": study_day(start, first_dose),
        "AENDY": study_day(end, first_dose),
    }
    identifiers = course.identifiers_in(subject, records["stretch"].to_numpy())
    planned, taken = (np.bincount(subject, counts[n], len(course)) for n in ("EXPLAN", "EXTAKEN"))
    compliance = np.round(100 * taken / np.where(planned > 0, planned, np.nan), 1)
    labels = {name: label for name, label in OPTIONAL_LABELS.items() if name in counts}
    return Dataset(pd.DataFrame(identifiers | columns).join(counts), labels), compliance


def _arms(
    records: pd.DataFrame,
    plan: WrongTreatment | None,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Indices:
    """The treatment on each record. One that dates a treatment in ADSL is never wrong."""
    subject, visit, period = (records[name].to_numpy() for name in ("subject", "visit", "period"))
    actual: Indices = np.array([s.actual for s in course.stretches])[records["stretch"], subject]
    if plan is None:
        return actual
    size, recipe = len(course), course.recipe
    arms = np.array([len(each.arms) for each in recipe.periods])[period]
    offset = np.array([recipe.first_arm(number) for number in range(len(recipe.periods))])[period]
    opening = records.groupby(["subject", "visit"])["opening"].transform("any").to_numpy(bool)
    can = records["given"].to_numpy() & ~opening & (arms > 1)
    possible = np.zeros(course.schedule.shape, dtype=bool)
    possible[subject[can], visit[can]] = True
    count, rank = possible.sum(axis=1), possible.cumsum(axis=1)[subject, visit] - 1
    share = min(100, plan.risk * course.dosed.sum() / max(np.count_nonzero(count), 1))
    length = np.minimum(chance.of("visits").between(size, plan.visits), count)
    first = np.floor(chance.of("first").uniform(size) * (count - length + 1))
    wrong = can & chance.some(share * (count > 0) * 1.0)[subject]
    wrong &= (rank >= first[subject]) & (rank < (first + length)[subject])
    step = 1 + (chance.of("arm").uniform(size)[subject] * (arms - 1)).astype(np.intp)
    return np.asarray(offset + (actual - offset + wrong * step) % arms)


def _by_interval(
    records: pd.DataFrame, plan: Exposure, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    visit, start, end, until = (records[n].to_numpy() for n in ("visit", "start", "end", "until"))
    days = _dosing_days(
        plan.every_days, np.array(course.weeks), visit, end - start + 1, end == until
    )
    planned = plan.doses * days
    # The first dose of a treatment is what dates it, so that one is always taken.
    opening = np.isin(visit, [stretch.opens for stretch in course.stretches]) & (planned > 0)
    taken = np.maximum(planned - _missed(records, planned, plan, course, chance), opening)
    return pd.DataFrame({"EXPLAN": planned, "EXTAKEN": taken})


def _by_schedule(
    records: pd.DataFrame, plan: Exposure, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    start, end, until, doses = (records[n].to_numpy() for n in ("start", "end", "until", "doses"))
    planned = doses * (end - start + 1)
    taken, spare = planned.copy(), np.full(len(records), np.nan)
    for position, (name, schedule) in enumerate(plan.schedules.items()):
        if schedule.daily:
            own = records["schedule"].to_numpy() == position
            taken -= own * _missed(records, planned, schedule, course, chance.of("schedule", name))
            spare[own] = np.nan if schedule.spare is None else schedule.spare
    taken = np.maximum(taken, 1) * records["given"].to_numpy()
    category = texts(list(plan.schedules), records["schedule"])
    counts = pd.DataFrame({"EXCAT": category, "EXPLAN": planned, "EXTAKEN": taken})
    if all(schedule.spare is None for schedule in plan.schedules.values()):
        return counts
    dispensed = np.ceil(doses * (until - start + 1) * (100 + spare) / 100)
    returned = np.where(records["over"], dispensed - taken, np.nan)
    return counts.assign(EXDISP=dispensed, EXRET=returned)


def _missed(
    records: pd.DataFrame,
    planned: Floats,
    plan: Dosing,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Floats:
    subject, visit, size = records["subject"].to_numpy(), records["visit"].to_numpy(), len(course)
    lapse, rounding = (
        np.column_stack([chance.of(name, w).uniform(size) for w in course.weeks])[subject, visit]
        for name in ("lapse", "rounding")
    )
    habit = habits(plan, course, chance)[subject]
    return np.asarray(np.floor(planned * habit / 100 * 2 * lapse + rounding))


def _dosing_days(
    every: int, weeks: Indices, visit: Indices, days: Floats, finished: Flags
) -> Floats:
    """Unless daily, these follow the protocol's calendar, so that a slipped visit moves none."""
    if every == 1:
        return days
    due, whole = weeks[visit] * 7, np.diff(weeks)[visit] * 7
    covered = np.where(finished, whole, np.minimum(days, whole))
    return np.asarray(np.ceil((due + covered) / every) - np.ceil(due / every))
