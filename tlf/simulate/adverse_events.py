"""ADAE: events over the whole trial, and what is known of them at the cut."""

from itertools import product

import numpy as np
import pandas as pd

from tlf.problems import InputError
from tlf.simulate.datasets import Dataset, codes, dates, iso_dates, study_day, texts
from tlf.simulate.event_cases import on_boundaries, with_variables, with_worsening
from tlf.simulate.following import Records, followed
from tlf.simulate.formulas import Flags, Floats, Indices
from tlf.simulate.keys.events import AdverseEvents, Term
from tlf.simulate.milestones import among, clock_times, on_treatment, partial_share
from tlf.simulate.onsets import DAYS_IN_100_YEARS, draw_onsets
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory

_MEAN_DAYS_FROM_ONSET_TO_STOPPING = 4
_ACTIONS = (
    "NOT APPLICABLE",
    "DRUG WITHDRAWN",
    "DRUG INTERRUPTED",
    "DOSE REDUCED",
    "DOSE NOT CHANGED",
)
# What chiefly makes an event serious: a stay in hospital, disability, or medical importance.
_GROUNDS = (80, 4, 16)
_OUTCOMES = ("FATAL", "RECOVERED/RESOLVED", "NOT RECOVERED/NOT RESOLVED")


def draw_events(
    plan: AdverseEvents, course: SimulatedHistory, chance: RandomStreams, records: Records
) -> pd.DataFrame:
    """Every record of the trial, by subject and the day `since` which it exists."""
    terms = plan.resolved()
    stops = _culprits(terms, "stops", course, chance)
    fatal = _culprits(terms, "fatal", course, chance)
    stops[~course.stopped_by("adverse-event")] = fatal[~course.stopped_by("death")] = -1
    _check_explained(terms, stops, course.stopped_by("adverse-event"), "stops")
    _check_explained(terms, fatal, course.stopped_by("death"), "fatal")
    late = _culprits(terms, "fatal", course, chance)
    _check_explained(terms, late, course.dies_late, "fatal")
    scale = course.rates(plan.multiplier) / DAYS_IN_100_YEARS
    edges, found = course.edges(), []
    for position, (organ, name, term) in enumerate(terms):
        stream = chance.of(organ, name)
        rates = course.rates(term.rate) * scale * _can_have(term, course)[:, None]
        ended = np.flatnonzero((stops == position) | (fatal == position))
        onsets = on_boundaries(draw_onsets(rates, edges, stream), plan, course, stream.of("moved"))
        if term.follows:
            causes = followed(term.follows, records, stream.of("follows"))
            onsets = _with_followers(onsets, causes, term, course)
        events = _of_term(name, term, onsets, ended, course, stream)
        if len(dying := np.flatnonzero(course.dies_late & (late == position))):
            events = _with_late_deaths(events, name, term, dying, course, stream.of("late death"))
        events = _made_up(events, name, term, course, stream.of("at least"))
        events = with_variables(
            events.assign(organ=str(organ), term=str(name)), plan, course, stream
        )
        found.append(with_worsening(events, term.worsens, course, stream.of("worsens")))
    found += [_uncoded(text, plan, course, chance.of("uncoded", text)) for text in plan.uncoded]
    ordered = pd.concat(found).sort_values(["subject", "since", "term", "verbatim"])
    return ordered.reset_index(drop=True)


def _with_followers(
    onsets: tuple[Indices, Floats], causes: pd.DataFrame, term: Term, course: SimulatedHistory
) -> tuple[Indices, Floats]:
    subject, start = causes["subject"].to_numpy(), causes["start"].to_numpy()
    kept = _can_have(term, course)[subject] & (start >= course.edges()[subject, 0])
    return np.concatenate([onsets[0], subject[kept]]), np.concatenate([onsets[1], start[kept]])


def _made_up(
    events: pd.DataFrame, name: str, term: Term, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    """The term's events, and as few more as give each period its least numbers."""
    wanted = [(True, term.at_least_serious), (False, term.at_least)]
    for period, (serious, least) in product(range(len(course.recipe.periods)), wanted):
        if not least:
            continue
        (first, last), stream = on_treatment(period, course), chance.of(period, serious)
        subject = events["subject"].to_numpy()
        counted = events["start"].between(first[subject], last[subject])
        short = least - (counted & (events["serious"] | (not serious))).sum()
        who = np.flatnonzero((first <= last) & _can_have(term, course))
        who = who[np.argsort(stream.of("who").uniform(len(course))[who])]
        start = first[who] + np.floor(stream.of("day").uniform(len(who)) * (last - first + 1)[who])
        kind = term.model_copy(update={"serious": 100}) if serious else term
        more = _of_term(name, kind, (who, start), who[:0], course, stream)
        pairs = more.merge(events, on="subject", suffixes=("", "_had"))
        clash = (pairs["start"] <= pairs["end_had"]) & (pairs["end"] >= pairs["start_had"])
        more = more[~more["subject"].isin(pairs["subject"][clash])]
        events = pd.concat([events, more.head(max(short, 0))], ignore_index=True)
    return events


def _culprits(
    terms: list[tuple[str, str, Term]], key: str, course: SimulatedHistory, chance: RandomStreams
) -> Indices:
    """For each subject the term that would end treatment, or life, by its weight under `key`."""
    best, culprit = np.full(len(course), np.inf), np.full(len(course), -1)
    for position, (organ, name, term) in enumerate(terms):
        if weight := getattr(term, key):
            time = chance.of(organ, name, key).exponential(len(course)) / weight
            time[~_can_have(term, course)] = np.inf
            best, culprit = np.minimum(time, best), np.where(time < best, position, culprit)
    return culprit


def _check_explained(
    terms: list[tuple[str, str, Term]], culprits: Indices, needed: Flags, key: str
) -> None:
    if (needed & (culprits < 0)).any():
        place = next(term.only.place for _, _, term in terms if term.only and getattr(term, key))
        message = f"Some subjects can have no term with a `{key}` weight. Add one without `only`."
        raise InputError(message, place)


def _can_have(term: Term, course: SimulatedHistory) -> Flags:
    return among(term.only, course)


def _of_term(
    name: str,
    term: Term,
    onsets: tuple[Indices, Floats],
    ended: Indices,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> pd.DataFrame:
    """The term's events: those at `onsets`, and one for each subject whose treatment it `ended`."""
    lead = chance.of("lead").exponential(len(ended)) * _MEAN_DAYS_FROM_ONSET_TO_STOPPING
    latest = np.fmax.reduce([stretch.start[ended] for stretch in course.stretches])
    began = np.maximum(course.last_dose[ended] - np.floor(lead), latest)
    subject, start = np.concatenate([onsets[0], ended]), np.concatenate([onsets[1], began])
    size = len(subject)
    decisive = np.arange(size) >= len(onsets[0])
    fatal = decisive & course.stopped_by("death")[subject]
    lasts = np.floor(chance.of("days").exponential(size) * term.days)
    end = np.where(decisive, course.last_dose[subject] + lasts * ~fatal, start + lasts)
    serious = fatal | chance.of("serious").happens(size, term.serious)
    grades = [chance.of("grade").choice(size, w) + 1 for w in (term.serious_grades, term.grades)]
    wordings = np.array([name.upper(), *term.verbatim], dtype=object)
    events = {
        "subject": subject,
        "start": start,
        "end": end,
        "verbatim": wordings[chance.of("verbatim").choice(size, np.ones(len(wordings)))],
        "serious": serious,
        # Nobody stops treatment for a mild event.
        "grade": np.where(fatal, 5, np.maximum(np.where(serious, *grades), 1 + decisive)),
        "related": chance.of("related").happens(size, term.related),
        "interrupts": chance.of("interrupts").happens(size, term.interrupts) & ~decisive,
        "reduces": chance.of("reduces").happens(size, term.reduces) & ~decisive,
        "ground": chance.of("ground").choice(size, _GROUNDS),
        **{draw: chance.of(draw).uniform(size) * 100 for draw in ("vague", "ungraded", "unjudged")},
        "stops": decisive & ~fatal,
    }
    kept = ~_overlapping(subject, start, end, decisive)
    return pd.DataFrame({column: values[kept] for column, values in events.items()})


def _with_late_deaths(
    events: pd.DataFrame,
    name: str,
    term: Term,
    dying: Indices,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> pd.DataFrame:
    """The term's events, and after them the fatal one of those `dying` of it off treatment."""
    lead = chance.of("lead").exponential(len(course)) * _MEAN_DAYS_FROM_ONSET_TO_STOPPING
    onset = np.full(len(course), np.inf)
    onset[dying] = np.maximum(course.late_death - np.floor(lead), course.last_dose + 1)[dying]
    fatal = _of_term(name, term, (dying, onset[dying]), dying[:0], course, chance)
    fatal = fatal.assign(end=course.late_death[fatal["subject"]], serious=True, grade=5)
    events = events.assign(end=np.minimum(events["end"], onset[events["subject"]] - 1))
    return pd.concat([events[events["start"] <= events["end"]], fatal], ignore_index=True)


def _overlapping(subject: Indices, start: Floats, end: Floats, decisive: Flags) -> Flags:
    """Events that begin during another of the same term, or run into the decisive one."""
    order = np.lexsort((start, subject))
    # Setting subjects far apart in time lets one running maximum serve them all.
    apart = subject[order] * 1e8
    busy = np.maximum.accumulate(end[order] + apart)
    during = np.zeros(len(order), dtype=bool)
    during[order[1:]] = (start[order] + apart)[1:] <= busy[:-1]
    decided = np.full(subject.max(initial=0) + 1, np.inf)
    decided[subject[decisive]] = start[decisive]
    runs_into = (start <= decided[subject]) & (end >= decided[subject])
    return ~decisive & (during | runs_into)


def _uncoded(
    text: str, plan: AdverseEvents, course: SimulatedHistory, chance: RandomStreams
) -> pd.DataFrame:
    dosed = np.flatnonzero(course.dosed)
    subject = dosed[np.argsort(chance.of("subject").uniform(len(dosed)))[:1]]
    days = course.last_dose[subject] - course.first_dose[subject] + 1
    start = course.first_dose[subject] + np.floor(chance.of("day").uniform(len(subject)) * days)
    event = _of_term(text, plan.typical or Term(), (subject, start), dosed[:0], course, chance)
    event = with_variables(
        event.assign(verbatim=str(text), organ="", term=""), plan, course, chance
    )
    return with_worsening(event, 0, course, chance)


def events_at(
    cut: int, events: pd.DataFrame, plan: AdverseEvents, course: SimulatedHistory
) -> Dataset:
    """The events begun by `cut`, without the ends, withdrawals and deaths that came later."""
    events = events[(events["since"] <= cut) & (course.randomised[events["subject"]] <= cut)]
    events = events.reset_index(drop=True)
    subject, start, end = (events[column].to_numpy() for column in ("subject", "start", "end"))
    first_dose, last_dose = course.first_dose[subject], course.last_dose[subject]
    over = end <= np.minimum(course.end[subject], cut)
    died = over & (events["grade"].to_numpy() == 5)
    grade = np.minimum(events["grade"].to_numpy(), 4 + died)
    since = events["since"].to_numpy()
    exposed = since >= first_dose
    related = exposed & events["related"].to_numpy()
    action = [
        ~(exposed & (since <= last_dose)),
        events["stops"].to_numpy() & (last_dose <= cut),
        events["interrupts"].to_numpy(),
        events["reduces"].to_numpy(),
    ]
    serious, ground = events["serious"].to_numpy(), events["ground"].to_numpy()
    graded = serious | (events["ungraded"].to_numpy() >= plan.unknown)
    grade = np.where(graded, grade, 0)
    causality = np.where(events["unjudged"].to_numpy() >= plan.unknown, related, -1)
    vague = events["vague"].to_numpy()
    vague_start, vague_end = (
        partial_share(plan.partial_dates, plan.partial_at_starts, subject, day, course)
        for day in (start, end)
    )
    resolved = over & ~events["worsened"].to_numpy()
    columns = {
        "AESEQ": events.groupby("subject").cumcount() + 1.0,
        "AETERM": events["verbatim"].astype("str"),
        "AEDECOD": events["term"].astype("str"),
        "AEBODSYS": events["organ"].astype("str"),
        "AESTDTC": iso_dates(start, vague, vague_start),
        "AEENDTC": iso_dates(end, vague, vague_end, over),
        "ASTDT": dates(start),
        "AENDT": dates(end, over),
        "ASTDY": study_day(start, first_dose),
        "AENDY": np.where(over, study_day(end, first_dose), np.nan),
        "AESEV": texts(("MILD", "MODERATE", "SEVERE"), np.minimum(grade, 3) - 1),
        "AESEVN": codes(np.minimum(grade, 3) - 1),
        "AETOXGR": texts("12345", grade - 1),
        "AETOXGRN": codes(grade - 1),
        "AESER": texts("NY", events["serious"]),
        "AESDTH": texts("NY", died),
        "AESLIFE": texts("NY", serious & (grade >= 4)),
        "AESHOSP": texts("NY", serious & (ground < 2)),
        "AESDISAB": texts("NY", serious & (ground == 1)),
        "AESCONG": texts("N", np.zeros(len(events))),
        "AESMIE": texts("NY", serious & (ground == 2)),
        "AEREL": texts(("NOT RELATED", "RELATED"), causality),
        "AERELN": codes(causality),
        "AEACN": texts(_ACTIONS, np.select(action, range(4), 4)),
        "AEOUT": texts(_OUTCOMES, np.select([died, resolved], range(2), 2)),
        "TRTEMFL": texts(
            ("", "Y"), exposed & (since <= course.last_taken()[subject] + plan.emergent_days)
        ),
    }
    labels = {}
    for number, (query, terms) in enumerate(plan.queries.items(), 1):
        columns[f"CQ{number:02}NAM"] = texts(("", query), events["term"].isin(terms))
        labels[f"CQ{number:02}NAM"] = f"Customized Query {number:02} Name"
    asked = _asked_for(events, plan)
    frame = pd.DataFrame(course.identifiers(subject, since) | columns).join(asked.frame)
    return Dataset(frame, labels | asked.labels, asked.hidden, asked.timed)


def _asked_for(events: pd.DataFrame, plan: AdverseEvents) -> Dataset:
    """The variables that ADAE has only where the recipe sets their key."""
    asked = Dataset(pd.DataFrame(index=events.index))
    if plan.times:
        asked.frame["ASTDTM"] = clock_times(events["start"].to_numpy(), events["time"].to_numpy())
        asked.labels["ASTDTM"] = "Analysis Start Datetime"
        asked.timed.add("ASTDTM")
    if plan.worsens():
        asked.frame["SEVDT"] = dates(events["since"].to_numpy())
        asked.labels["SEVDT"] = "Start Date of This Severity"
    for name, variable in plan.variables.items():
        labels = {name: variable.label}
        if variable.code:
            labels[variable.code] = f"{variable.label or name} (N)"
        asked.frame = asked.frame.join(events[list(labels)])
        asked.labels |= labels
        asked.hidden |= set(labels) if variable.hidden else set()
    return asked


def causes_of_death(events: pd.DataFrame, subjects: int) -> pd.Series:
    """The term of each subject's fatal event, whenever it comes; blank for the others."""
    fatal = events[events["grade"] == 5].set_index("subject")["term"]
    return fatal.reindex(range(subjects), fill_value="").astype("str")
