"""Datasets of things that a subject has had or comes to have: history, medications, deviations."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, dates, iso_dates, study_day, texts
from tlf.simulate.keys.events import Occurrence, Occurrences
from tlf.simulate.onsets import DAYS_IN_100_YEARS, draw_onsets
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import draw_baseline


def occurrences_at(
    cut: int, plan: Occurrences, course: SimulatedHistory, chance: RandomStreams
) -> Dataset:
    """The records begun by `cut`, by subject and start, without the ends that came later."""
    drawn = [
        _of_term(group, name, term, plan, course, chance.of(group, name))
        for group, name, term in plan.resolved()
    ]
    found = pd.concat([one.frame for one in drawn])
    found = found[(found["start"] <= cut) & (course.randomised[found["subject"]] <= cut)]
    found = found.sort_values(["subject", "start", plan.term]).reset_index(drop=True)
    subject, start, end, vague = (
        found.pop(column).to_numpy() for column in ("subject", "start", "end", "vague")
    )
    first_dose, last_dose = course.first_dose[subject], course.last_taken()[subject]
    over = end <= np.minimum(course.end[subject], cut)
    timing = {
        "ASTDT": dates(start),
        "AENDT": dates(end, over),
        "ASTDY": study_day(start, first_dose),
        "AENDY": np.where(over, study_day(end, first_dose), np.nan),
        "PREFL": texts(("", "Y"), start < course.randomised[subject]),
        "ONTRTFL": texts(("", "Y"), (start <= last_dose) & (end >= first_dose)),
    }
    labels = dict(drawn[0].labels)
    if plan.prefix:
        timing[f"{plan.prefix}STDTC"] = iso_dates(start, vague, plan.partial_dates)
        timing[f"{plan.prefix}ENDTC"] = iso_dates(end, vague, plan.partial_dates, over)
        labels |= {f"{plan.prefix}STDTC": "Start Date", f"{plan.prefix}ENDTC": "End Date"}
    parts = [pd.DataFrame(course.identifiers(subject, start)), found, pd.DataFrame(timing)]
    return Dataset(pd.concat(parts, axis=1), labels, set(drawn[0].hidden))


def _of_term(
    group: str,
    name: str,
    term: Occurrence,
    plan: Occurrences,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Dataset:
    everyone = len(course)
    had = np.flatnonzero(
        chance.of("before").happens(everyone, term.before.numbers(course.traits, 0))
    )
    ago = np.ceil(chance.of("ago").exponential(everyone)[had] * term.days_before)
    rates = course.rates(term.rate) / DAYS_IN_100_YEARS
    who, onset = draw_onsets(rates[:, 1:], course.edges()[:, 1:], chance)
    subject = np.concatenate([had, who])
    start = np.concatenate([course.randomised[had] - ago, onset])
    size = len(subject)
    end = start + np.floor(chance.of("days").exponential(size) * term.days)
    end[: len(had)] = np.minimum(end[: len(had)], course.randomised[had] - (ago > 0))
    wordings = [name.upper(), *term.verbatim]
    wording = chance.of("verbatim").choice(size, np.ones(len(wordings)))
    named = [
        (plan.group, "Class", texts([group], np.zeros(size))),
        (plan.term, "Standardized Term", texts([name], np.zeros(size))),
        (plan.reported, "Reported Term", texts(wordings, wording)),
    ]
    columns = {str(variable): values for variable, _, values in named if variable}
    record = Dataset(pd.DataFrame(columns), {v: label for v, label, _ in named if v})
    if plan.variables:
        traits = course.traits.iloc[subject].reset_index(drop=True)
        known = traits.drop(columns=list(columns), errors="ignore")
        _, extra = draw_baseline(plan.variables, known.join(record.frame), chance.of("variables"))
        frame = extra.frame.drop(columns=list(known))
        record = Dataset(frame, record.labels | extra.labels, extra.hidden)
    record.frame = record.frame.assign(
        subject=subject,
        start=start,
        end=np.where(chance.of("ongoing").happens(size, term.ongoing), np.inf, end),
        vague=chance.of("partial").uniform(size) * 100,
    )
    return record
