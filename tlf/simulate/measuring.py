"""The values of a dataset's parameters, for every subject and visit of the whole trial."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from tlf.problems import InputError
from tlf.simulate.datasets import day_number
from tlf.simulate.formulas import Flags, Floats, Formula, Indices
from tlf.simulate.keys.findings import Findings, Parameter
from tlf.simulate.milestones import among, known_at_the_end
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.readings import Reading, readings
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.variables import as_recorded, between_subjects, log_sd
from tlf.spec.source import place_of

_OUTLYING = 3


@dataclass(frozen=True)
class Measured:
    """A parameter's values by subject and visit, missing where not measured."""

    values: Floats
    diary: Floats | None = None
    """The entries of which those are the means, for 1, 2, … days before the visit."""
    peaks: Indices | None = None

    def episodes(self) -> Indices:
        """The position of the episode that peaks at each visit, or −1."""
        return np.full(self.values.shape, -1) if self.peaks is None else self.peaks


@dataclass(frozen=True)
class _Visit:
    """The subjects at one visit, and the share of an effect that has come by then."""

    week: int
    subjects: pd.DataFrame
    progress: float


def measure(
    plan: Findings,
    course: SimulatedHistory,
    chance: RandomStreams,
    only: Collection[str] | None = None,
) -> dict[str, Measured]:
    """Every parameter; or `only` some, which no episode touches."""
    visits = [_visit(at, plan.half_time_days, course) for at in range(len(course.weeks))]
    wanted = {c: p for c, p in plan.parameters.items() if only is None or c in only}
    measured = {c: _drawn(c, plan, course, visits, chance) for c in wanted if not wanted[c].formula}
    if only is None:
        _plant_episodes(plan, measured, course, chance.of("episode"))
    for code, parameter in wanted.items():
        if parameter.formula:
            lost = _lost(code, plan, course, chance, parameter.missing or 0)
            measured[code] = _of_formula(code, plan, course, measured, lost)
    return measured


def _of_formula(
    code: str,
    plan: Findings,
    course: SimulatedHistory,
    measured: Mapping[str, Measured],
    lost: Flags,
) -> Measured:
    if plan.parameters[code].daily:
        diaries = {name: one.diary for name, one in measured.items() if one.diary is not None}
        entries = worked_out_daily(code, plan, course, measured, diaries)
        return _with_means(np.where(lost[:, :, None], np.nan, entries))
    values = {name: one.values for name, one in measured.items()}
    return Measured(np.where(lost, np.nan, worked_out(code, plan, course, values, values)))


def worked_out_daily(
    code: str,
    plan: Findings,
    course: SimulatedHistory,
    measured: Mapping[str, Measured],
    diaries: Mapping[str, Floats],
) -> Floats:
    """A formula on each day on which one of its `diaries` has an entry. Other parameters have
    the visit's value."""
    used = {
        r.code: diaries[r.code] for r in _readings(code, plan, course).values() if r.code in diaries
    }
    if not used:
        message = f"{code} is `daily`, but its formula names no diary. Name one, or remove `daily`."
        raise InputError(message, place_of(code))
    scheduled, days = {name: one.values for name, one in measured.items()}, []
    for back in range(min(diary.shape[2] for diary in used.values())):
        entries = {name: diary[:, :, back] for name, diary in used.items()}
        worked = worked_out(code, plan, course, scheduled | entries, scheduled)
        days.append(np.where(np.isnan(list(entries.values())).all(axis=0), np.nan, worked))
    return np.stack(days, axis=2)


def ingredients(code: str, plan: Findings, course: SimulatedHistory) -> set[str]:
    """A parameter, and all those that its formula needs."""
    used = _readings(code, plan, course).values()
    return {code}.union(*(ingredients(reading.code, plan, course) for reading in used))


def worked_out(
    code: str,
    plan: Findings,
    course: SimulatedHistory,
    values: Mapping[str, Floats],
    scheduled: Mapping[str, Floats],
) -> Floats:
    """A parameter's formula on `values` by subject and visit, with baselines from `scheduled`."""
    parameter, (size, visits) = plan.parameters[code], course.schedule.shape
    assert parameter.formula
    traits = course.traits.filter(parameter.formula.variables())
    frame = traits.iloc[np.repeat(np.arange(size), visits)].reset_index(drop=True)
    for name, reading in _readings(code, plan, course).items():
        frame[name] = reading.of(values[reading.code], scheduled[reading.code][:, :1]).ravel()
    result = parameter.formula.values(frame)
    if not pd.api.types.is_numeric_dtype(result):
        message = f"`{parameter.formula.text}` must give a number here. Mend it."
        raise InputError(message, parameter.formula.place)
    return as_recorded(result.to_numpy(float, na_value=np.nan).reshape(size, visits), parameter)


def deviated(parameter: Parameter, level: Floats, deviation: Floats) -> Floats:
    """A level, moved by so many of the parameter's standard deviations within a subject."""
    value = level * np.exp(log_sd(parameter.within_cv) * deviation)
    return value + parameter.within_sd * deviation


def held(code: str, plan: Findings, course: SimulatedHistory) -> Flags:
    """The subjects and visits at which a parameter is to be measured."""
    parameter = plan.parameters[code]
    due = np.isin(course.weeks, [0, *(parameter.visits or course.weeks)])
    if (when := parameter.when or plan.when) is None:
        return np.broadcast_to(due, course.schedule.shape)
    subjects = known_at_the_end(course)
    meets = [when.holds(subjects.assign(AVISITN=float(week))) for week in course.weeks]
    return due & np.column_stack(meets)


def not_done(code: str, plan: Findings, course: SimulatedHistory, chance: RandomStreams) -> Indices:
    """By subject and visit, the first of the dataset's `absences` to hit a parameter, or −1."""
    days, reason = course.schedule, np.full(course.schedule.shape, -1)
    for position, (name, absence) in enumerate(plan.absences.items()):
        if ingredients(code, plan, course) & set(absence.parameters):
            risk = absence.risk.numbers(course.traits, 0, 100)
            away = [
                chance.of("absence", name, week).happens(len(risk), risk * (week > 0))
                for week in course.weeks
            ]
            within = (days >= day_number(absence.start)) & (days <= day_number(absence.end))
            reason[np.column_stack(away) & within & (reason < 0)] = position
    return reason


def days_of(code: str, plan: Findings, course: SimulatedHistory, chance: RandomStreams) -> Floats:
    """The day of a parameter at each visit: on study, and nearer that visit than any other."""
    parameter, schedule = plan.parameters[code], course.schedule
    if parameter.formula:
        parts = ingredients(code, plan, course) - {code}
        days = [days_of(c, plan, course, chance) for c in parts if not plan.parameters[c].formula]
        return np.max(days, axis=0) if days else schedule
    if parameter.diary_days or not (span := parameter.days_from_visit or plan.days_from_visit):
        return schedule
    shares = [chance.of("days from visit", week).uniform(len(course)) for week in course.weeks]
    shift = span[0] + np.floor(np.column_stack(shares) * (span[-1] - span[0] + 1))
    room = (np.diff(schedule) - 1) // 2
    back = np.column_stack([np.full(len(course), course.recipe.enrolment.screening_days), room])
    # Baseline is never after the first dose.
    ahead = np.column_stack([np.zeros(len(course)), room[:, 1:], np.full(len(course), np.inf)])
    return np.asarray(np.minimum(schedule + np.clip(shift, -back, ahead), course.end[:, None]))


def limit(formula: Formula | None, course: SimulatedHistory) -> Floats:
    """A limit of normal, for each subject."""
    return formula.numbers(course.traits) if formula else np.full(len(course), np.nan)


def _readings(code: str, plan: Findings, course: SimulatedHistory) -> dict[str, Reading]:
    if (formula := plan.parameters[code].formula) is None:
        return {}
    codes = list(plan.parameters)
    usable = [c for c in codes if not plan.parameters[c].formula or c in codes[: codes.index(code)]]
    return readings(formula, usable, list(course.traits))


def _visit(at: int, half_time: float, course: SimulatedHistory) -> _Visit:
    """ACTIVITY moves from each treatment's towards the next one's, and towards 0 after the last."""
    weeks = course.weeks
    days, full = weeks[at] * 7, course.recipe.periods[0].visits[-1] * 7
    activity = taken = course.stretches[0].activity
    for stretch in course.stretches[1:]:
        if stretch.opens < at:
            step = np.where(stretch.actual >= 0, stretch.activity - taken, 0)
            since = days - weeks[stretch.opens] * 7
            activity, taken = activity + step * (1 - 0.5 ** (since / half_time)), taken + step
    stopped = (course.reason >= 0) & (course.last_dose < course.schedule[:, at])
    off_drug = np.where(stopped, np.maximum(course.first_dose + days - course.last_dose, 0), 0)
    progress = (1 - 0.5 ** (days / half_time)) / (1 - 0.5 ** (full / half_time))
    subjects = course.with_activity(activity * 0.5 ** (off_drug / half_time))
    return _Visit(weeks[at], subjects, progress)


def _drawn(
    code: str, plan: Findings, course: SimulatedHistory, visits: list[_Visit], chance: RandomStreams
) -> Measured:
    parameter = plan.parameters[code]
    true = _true_values(code, plan, course, visits, chance)
    missing = plan.missing if parameter.missing is None else parameter.missing
    if parameter.diary_days:
        true[_lost(code, plan, course, chance, 0)] = np.nan
        return _diary(parameter, true, missing, course, chance.of("diary", code))
    values = np.where(
        _lost(code, plan, course, chance, missing), np.nan, as_recorded(true, parameter)
    )
    if parameter.baseline:
        values[:, 0] = course.recorded.frame[parameter.baseline].to_numpy(float)
        values[~held(code, plan, course)] = np.nan
    return Measured(values)


def _lost(
    code: str, plan: Findings, course: SimulatedHistory, chance: RandomStreams, missing: float
) -> Flags:
    streams = [chance.of("parameter", code, week, "missing") for week in course.weeks]
    lost = np.column_stack([stream.happens(len(course), missing) for stream in streams])
    lost |= not_done(code, plan, course, chance) >= 0
    return lost | np.isnan(course.visits) | ~held(code, plan, course)


def _true_values(
    code: str, plan: Findings, course: SimulatedHistory, visits: list[_Visit], chance: RandomStreams
) -> Floats:
    parameter, size = plan.parameters[code], len(course)
    if parameter.baseline:
        level = Formula(parameter.baseline).numbers(course.traits)
    else:
        level = between_subjects(
            parameter, course.traits, _normal(code, plan, size, "level", chance)
        )
    columns, deviation = [], np.zeros(size)
    for visit in visits:
        if visit.week == 0 and parameter.baseline:
            columns.append(level)
            continue
        kept = plan.persistence if visit.week else 0
        fresh = _normal(code, plan, size, visit.week, chance)
        deviation = kept * deviation + np.sqrt(1 - kept**2) * fresh
        wild = chance.of("outlier", parameter.moves_with or code, visit.week)
        outlying = np.where(wild.happens(size, plan.outliers), _OUTLYING, 1)
        columns.append(deviated(parameter, _moved(parameter, level, visit), deviation * outlying))
    return np.column_stack(columns)


def _diary(
    parameter: Parameter,
    true: Floats,
    missing: float,
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Measured:
    size, entries = len(course), np.empty((*true.shape, parameter.diary_days))
    gaps = np.diff(course.schedule, prepend=-np.inf)
    for at, week in enumerate(course.weeks):
        for before in range(1, parameter.diary_days + 1):
            stream = chance.of(week, before)
            entry = as_recorded(true[:, at] + parameter.daily_sd * stream.normal(size), parameter)
            # A day has one entry, so a diary reaches back no further than the last visit.
            lost = stream.of("missing").happens(size, missing) | (before > gaps[:, at])
            entries[:, at, before - 1] = np.where(lost, np.nan, entry)
    return _with_means(entries)


def _with_means(entries: Floats) -> Measured:
    count = np.isfinite(entries).sum(axis=2)
    return Measured(np.nansum(entries, axis=2) / np.where(count, count, np.nan), entries)


def _moved(parameter: Parameter, level: Floats, visit: _Visit) -> Floats:
    if parameter.ratio:
        level = level * parameter.ratio.numbers(visit.subjects, 0) ** visit.progress
    if parameter.change:
        level = level + parameter.change.numbers(visit.subjects) * visit.progress
    return level


def _normal(
    code: str, plan: Findings, size: int, occasion: object, chance: RandomStreams
) -> Floats:
    own = chance.of("parameter", code, occasion).normal(size)
    if (group := plan.parameters[code].moves_with) is None:
        return own
    shared = chance.of("group", group, occasion).normal(size)
    return np.asarray(np.sqrt(plan.correlation) * shared + np.sqrt(1 - plan.correlation) * own)


def _plant_episodes(
    plan: Findings,
    measured: dict[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> None:
    """Overwrite one on-treatment visit of a few subjects, each of whom has one episode at most."""
    free = np.ones(len(course), dtype=bool)
    on_drug = course.visits <= course.last_dose[:, None]
    on_drug[:, 0] = False
    for position, (name, episode) in enumerate(plan.episodes.items()):
        stream = chance.of(name)
        stretches = [s for s in course.stretches if episode.period in (None, s.period + 1)]
        subjects = course.with_activity(stretches[0].activity)
        possible: Flags = on_drug & (free & among(episode.only, course))[:, None]
        possible[:, : stretches[0].opens + 1] = possible[:, stretches[-1].closes + 1 :] = False
        for code in episode.peaks:
            possible &= ~np.isnan(measured[code].values)
        risk = episode.risk.numbers(subjects, 0, 100) * possible.any(axis=1)
        who = np.flatnonzero(stream.some(risk))
        when = stream.of("visit").choice(len(who), possible[who])
        free[who] = False
        for code, (low, high) in episode.peaks.items():
            multiple = low + (high - low) * stream.of("peak", code).uniform(len(who))
            parameter = plan.parameters[code]
            _peak(
                measured[code], parameter, who, when, multiple * limit(parameter.high, course)[who]
            )
            peaks = measured[code].episodes()
            peaks[who, when] = position
            measured[code] = replace(measured[code], peaks=peaks)


def _peak(
    measured: Measured, parameter: Parameter, who: Indices, when: Indices, peak: Floats
) -> None:
    """The peak, of which a third is left at each later visit."""
    usual = measured.values[who]
    excess = peak - usual[np.arange(len(who)), when]
    since = np.arange(usual.shape[1]) - when[:, None]
    left = np.where(since < 0, 0, 3.0 ** -np.abs(since))
    raised = usual + np.where(since == 0, excess[:, None], np.maximum(excess, 0)[:, None] * left)
    measured.values[who] = np.where(since < 0, usual, as_recorded(raised, parameter))
