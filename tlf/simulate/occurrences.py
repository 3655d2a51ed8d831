"""Datasets of things that a subject has had or comes to have: history, medications, deviations."""

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, dates, iso_dates, study_day, texts
from tlf.simulate.dose_runs import dose_runs
from tlf.simulate.following import Records, followed
from tlf.simulate.formulas import Floats
from tlf.simulate.keys.events import Ending, Occurrence, Occurrences
from tlf.simulate.milestones import partial_share
from tlf.simulate.onsets import DAYS_IN_100_YEARS, draw_onsets
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import draw_baseline


def occurrences_at(
    cut: int,
    plan: Occurrences,
    course: SimulatedHistory,
    trial: RandomStreams,
    dataset: str,
    records: Records,
) -> Dataset:
    """The records begun by `cut`, by subject and start, without the ends that came later."""
    drawn = []
    for group, name, term in plan.resolved():
        chance = trial.of(dataset, group, name)
        if term.doses:
            spans = dose_runs(term, course, trial, chance)
        else:
            spans = _spans(term, course, chance, records)
        drawn.append(_of_term(group, name, term, spans, plan, course, chance))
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
        vague_start, vague_end = (
            partial_share(plan.partial_dates, plan.partial_at_starts, subject, day, course)
            for day in (start, end)
        )
        timing[f"{plan.prefix}STDTC"] = iso_dates(start, vague, vague_start)
        timing[f"{plan.prefix}ENDTC"] = iso_dates(end, vague, vague_end, over)
        labels |= {f"{plan.prefix}STDTC": "Start Date", f"{plan.prefix}ENDTC": "End Date"}
    parts = [pd.DataFrame(course.identifiers(subject, start)), found, pd.DataFrame(timing)]
    return Dataset(pd.concat(parts, axis=1), labels, set(drawn[0].hidden))


def _spans(
    term: Occurrence, course: SimulatedHistory, chance: RandomStreams, records: Records
) -> pd.DataFrame:
    """The `subject`, `start` and `end` of a term's records: prior, new, and following others."""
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
    end[chance.of("ongoing").happens(size, term.ongoing)] = np.inf
    if term.ends:
        end[: len(had)] = np.minimum(
            end[: len(had)], _ends(term.ends, course, chance.of("ends"))[had]
        )
    spans = pd.DataFrame({"subject": subject, "start": start, "end": end, "AESEQ": np.nan})
    if term.follows is None:
        return spans
    stream = chance.of("follows")
    more = followed(term.follows, records, stream)
    own_end = more["start"] + np.floor(stream.of("days").exponential(len(more)) * term.days)
    own_end = own_end.mask(stream.of("ongoing").happens(len(more), term.ongoing), np.inf)
    return pd.concat([spans, more.assign(end=more["end"].fillna(own_end))])


def _ends(ending: Ending, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    """The day on which each subject would stop on study; infinite for never."""
    edges = np.maximum(course.edges()[:, 1:], course.randomised[:, None] + 7 * ending.from_week)
    who, day = draw_onsets(course.rates(ending.rate)[:, 1:] / DAYS_IN_100_YEARS, edges, chance)
    first = np.full(len(course), np.inf)
    np.minimum.at(first, who, day)
    return first


def _of_term(
    group: str,
    name: str,
    term: Occurrence,
    spans: pd.DataFrame,
    plan: Occurrences,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Dataset:
    spans = spans.reset_index(drop=True).reindex(
        columns=["subject", "start", "end", "dose", "AESEQ"]
    )
    subject, size = spans["subject"].to_numpy(), len(spans)
    linked = any(t.follows and t.follows.dataset == "ADAE" for _, _, t in plan.resolved())
    wordings = [name.upper(), *term.verbatim]
    wording = chance.of("verbatim").choice(size, np.ones(len(wordings)))
    named = [
        (plan.group, "Class", texts([group], np.zeros(size))),
        (plan.term, "Standardized Term", texts([name], np.zeros(size))),
        (plan.reported, "Reported Term", texts(wordings, wording)),
        (plan.dose, "Dose", spans["dose"]),
        ("AESEQ" if linked else None, "Sequence Number of Adverse Event", spans["AESEQ"]),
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
        start=spans["start"],
        end=spans["end"],
        vague=chance.of("partial").uniform(size) * 100,
    )
    return record
