"""The dosing records of the whole trial: when doses are due, and whether any is given.

A record has its `subject`, `period`, `stretch` and `visit`; its `start` and `end`; `until`, the end
that it would have if nobody stopped; the `doses` of a dosing day; whether they are `given`; and
whether it is `opening` a treatment. The first dose dates a treatment, so that one is always given.
"""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from tlf.simulate.formulas import Floats
from tlf.simulate.keys.dosing import Dosing, Exposure, Interruption, Schedule
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


def intervals(course: SimulatedHistory) -> pd.DataFrame:
    """A record from each visit to the next, for as long as the subject is on treatment."""
    found = []
    for position, stretch in enumerate(course.stretches):
        for visit in range(stretch.opens, stretch.closes):
            start = stretch.start if visit == stretch.opens else course.schedule[:, visit] + 1
            until = course.schedule[:, visit + 1]
            columns = {
                "subject": np.arange(len(course)),
                "period": stretch.period,
                "stretch": position,
                "visit": visit,
                "start": start,
                "end": np.minimum(until, course.last_dose),
                "until": until,
                "given": True,
                "opening": stretch.new & (visit == stretch.opens),
            }
            found.append(pd.DataFrame(columns)[stretch.actual >= 0])
    return pd.concat(found, ignore_index=True)


def scheduled_doses(
    plan: Exposure, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    """The records of every `schedule`, which is a position among them."""
    spans, found = intervals(course), []
    for position, (name, schedule) in enumerate(plan.schedules.items()):
        stream = chance.of("schedule", name)
        own = spans[spans["period"].add(1).isin(schedule.periods)] if schedule.periods else spans
        if schedule.daily:
            records = own.assign(doses=schedule.doses)
        else:
            days = _dosing_days(schedule, own, course, stream)
            records = pd.concat([own[:0].assign(doses=schedule.doses), *days])
        records = records[records["start"] <= records["end"]]
        if schedule.interruption:
            records = _interrupted(
                records, schedule.interruption, stream.of("interruption"), course
            )
        found.append(records.assign(schedule=position))
    return pd.concat(found, ignore_index=True)


def habits(plan: Dosing, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    """The percentage of doses that each subject tends to miss."""
    return plan.missed.numbers(course.traits, 0, 100) * chance.of("habit").exponential(len(course))


def _dosing_days(
    schedule: Schedule, spans: pd.DataFrame, course: SimulatedHistory, chance: RandomStreams
) -> Iterator[pd.DataFrame]:
    """A dose is given at the visit of its week, or else on the calendar between two visits."""
    weeks, habit = course.weeks, habits(schedule, course, chance)
    for _, span in spans.groupby("visit"):
        visit, period = int(span["visit"].iloc[0]), int(span["period"].iloc[0])
        who, opening, until = (span[name].to_numpy() for name in ("subject", "opening", "until"))
        day = np.where(opening, span["start"], course.schedule[who, visit])
        due = schedule.due(period, weeks[visit], weeks[visit + 1])
        for done, offset in enumerate(due):
            given = ~chance.of("missed", offset).happens(len(course), habit)[who]
            if at_visit := offset == weeks[visit] * 7:
                given = opening | (given & np.isfinite(course.visits[who, visit]))
            else:
                latest = until - (len(due) - done)
                day = np.maximum(np.minimum(course.randomised[who] + offset, latest), day + 1)
            record = span.assign(
                start=day,
                end=np.minimum(day, course.last_dose[who]),
                until=day,
                doses=schedule.doses_at.get(offset // 7, schedule.doses),
                given=given,
                opening=opening & at_visit,
            )
            yield record[at_visit | (day < until)]


def _interrupted(
    records: pd.DataFrame, plan: Interruption, chance: RandomStreams, course: SimulatedHistory
) -> pd.DataFrame:
    """The records, split where doses are held. That is between a treatment's first and last."""
    size, records = len(course), records.sort_values(["subject", "start", "visit"])
    turn = (records["opening"] | records["subject"].diff().ne(0)).cumsum()
    spans = records.groupby(turn).agg(who=("subject", "min"), a=("start", "min"), b=("end", "max"))
    spans = spans.assign(room=spans["b"] - spans["a"] - 1).sort_values("room", kind="stable")
    longest = spans.drop_duplicates("who", keep="last").set_index("who").reindex(range(size))
    room = longest["room"].to_numpy(float)
    fits = room >= plan.days[0]
    share = min(100, plan.risk * longest["room"].count() / max(fits.sum(), 1))
    days = np.minimum(chance.of("days").between(size, plan.days), room)
    first = (
        longest["a"].to_numpy() + 1 + np.floor(chance.of("day").uniform(size) * (room - days + 1))
    )
    first = np.where(chance.some(share * fits * 1.0), first, np.inf)[records["subject"]]
    last = first + np.nan_to_num(days)[records["subject"]] - 1
    pieces = [
        records.assign(
            start=np.maximum(records["start"], opens),
            end=np.minimum(records["end"], closes),
            until=np.minimum(records["until"], closes),
            given=records["given"] & given,
        )
        for opens, closes, given in [
            (-np.inf, first - 1, True),
            (first, last, False),
            (last + 1, np.inf, True),
        ]
    ]
    return pd.concat([piece[piece["start"] <= piece["end"]] for piece in pieces])
