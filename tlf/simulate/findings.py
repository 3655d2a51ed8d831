"""Datasets of values by subject, parameter and visit: labs, vital signs, scores, diaries."""

from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tlf.simulate.datasets import Dataset, dates, study_day, texts, visit_names
from tlf.simulate.finding_layers import Kind, Layer, extra_layers, layers, reasons_not_done
from tlf.simulate.following import Records
from tlf.simulate.formulas import Floats, Indices
from tlf.simulate.keys.findings import LOCAL_FLAG, Findings, Parameter
from tlf.simulate.measuring import Measured, limit, measure
from tlf.simulate.milestones import clock_times
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.readings import Reading
from tlf.simulate.subject_history import SimulatedHistory

_RANGES = ("LOW", "NORMAL", "HIGH")
_LOCAL_LIMITS_DIFFER_BY = 0.2
_LABELS = {
    "AVALC": "Analysis Value (C)",
    "BASEC": "Baseline Value (C)",
    "ADTM": "Analysis Datetime",
    LOCAL_FLAG: "Local Laboratory Flag",
}

Rows = dict[str, NDArray[Any]]
Columns = dict[str, pd.Series | Floats]


def findings_at(
    cut: int,
    plan: Findings,
    course: SimulatedHistory,
    chance: RandomStreams,
    records: Records | None = None,
    name_episodes: bool = False,
) -> Dataset:
    """The values measured by `cut`, by subject, parameter and date.

    With no `records` to follow, there are no extra tests. `name_episodes` adds EPISODE.
    """
    measured = measure(plan, course, chance)
    shown = {code: parameter for code, parameter in plan.parameters.items() if not parameter.hidden}
    parameters, found = list(shown.values()), layers(plan, measured, course, chance)
    if records and plan.extra:
        found = chain(found, extra_layers(plan, measured, course, chance, records))
    rows = _rows(cut, found, list(shown), _marks(plan, course), course)
    subject, visit, which, kind, day = (
        rows[name] for name in ("subject", "visit", "which", "kind", "day")
    )
    names = ["Screening", *visit_names(course.weeks)]
    early = (kind == Kind.SCREENING) | ((kind == Kind.EXTRA) & (day < course.randomised[subject]))
    if plan.screening_only:
        on_the_day = np.array([not (p.days_from_visit or plan.days_from_visit) for p in parameters])
        early |= (kind == Kind.SCHEDULED) & on_the_day[which] & (day < course.randomised[subject])
    named, collected = np.where(early, 0, visit + 1), [*map(str.upper, names), "UNSCHEDULED"]
    unscheduled = (kind == Kind.REPEAT) | (kind == Kind.EXTRA)
    columns: Columns = {
        "PARAMCD": texts(list(shown), which),
        "PARAM": texts([f"{p.label} ({p.unit})" if p.unit else p.label for p in parameters], which),
        "PARAMN": which + 1.0,
        "PARCAT1": texts([p.category for p in parameters], which),
        "VISIT": texts(collected, np.where(unscheduled, len(names), named)),
        "AVISIT": texts(names, named),
        "AVISITN": np.array([-1, *course.weeks], dtype=float)[named],
        "ADT": dates(day),
        **({"ADTM": _times(rows, course, chance.of("time"))} if plan.times else {}),
        "ADY": study_day(day, course.first_dose[subject]),
        **_results(rows, shown, measured, course, chance),
        "ABLFL": texts(("", "Y"), (visit == 0) & (kind == Kind.SCHEDULED)),
        "ANL01FL": texts(("", "Y"), kind < Kind.REPEAT),
        **_marked(rows, plan, course),
    }
    if name_episodes:
        peaks = np.stack([measured[code].episodes() for code in shown])[which, subject, visit]
        columns["EPISODE"] = texts(list(plan.episodes), np.where(kind == Kind.SCHEDULED, peaks, -1))
    labels = {name: label for name, label in _LABELS.items() if name in columns}
    labels |= {flag: extra.label for flag, extra in plan.extra.items()}
    frame = pd.DataFrame(course.identifiers(subject, day, before_dose=True) | columns, copy=False)
    return Dataset(frame, labels, _unused(parameters), {"ADTM"} if plan.times else set())


def _marks(plan: Findings, course: SimulatedHistory) -> list[str]:
    reason = ["reason"] if reasons_not_done(plan, course) else []
    return [*reason, "extra", "local", "AESEQ"] if plan.extra else reason


def _rows(
    cut: int, found: Iterable[Layer], shown: list[str], marks: list[str], course: SimulatedHistory
) -> Rows:
    """The layers' records that are there at the cut, in order. A mark not given is −1."""
    parts, enrolled = [], (course.randomised <= cut)[:, None]
    for layer in (layer for layer in found if layer.code in shown):
        at = np.nonzero(layer.present & (layer.days <= cut) & enrolled)
        which, kind, none = (
            np.full(len(at[0]), n, np.int16) for n in (shown.index(layer.code), layer.kind, -1)
        )
        marked = (layer.marks[name][at] if name in layer.marks else none for name in marks)
        parts.append((*at, which, kind, layer.values[at], layer.days[at], *marked))
    names = ["subject", "visit", "which", "kind", "value", "day", *marks]
    rows = dict(zip(names, map(np.concatenate, zip(*parts, strict=True)), strict=True))
    order = np.lexsort((rows["day"], rows["which"], rows["subject"]))
    return {name: rows.pop(name)[order] for name in names}


def _results(
    rows: Rows,
    shown: Mapping[str, Parameter],
    measured: Mapping[str, Measured],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Columns:
    subject, which, value, parameters = (
        rows["subject"],
        rows["which"],
        rows["value"],
        shown.values(),
    )
    bases = [measured[c].values[:, 0] * (1 if measured[c].diary is None else np.nan) for c in shown]
    base = np.column_stack(bases)[subject, which]
    low = np.column_stack([limit(p.low, course) for p in parameters])[subject, which]
    high = np.column_stack([limit(p.high, course) for p in parameters])[subject, which]
    worded: Columns = {}
    if any(p.texts for p in parameters):
        worded["AVALC"], value = _as_text(value, which, shown)
        worded["BASEC"], base = _as_text(base, which, shown)
    base_range = _range_indicator(base, low, high)
    if "local" in rows:
        low, high = (
            _local(bound, rows, shown, course, chance.of("local")) for bound in (low, high)
        )
    value_range = _range_indicator(value, low, high)
    if worded:
        is_text = np.array([bool(p.texts) for p in parameters])[which]
        value, base, low, high = (np.where(is_text, np.nan, a) for a in (value, base, low, high))
    later = np.where(rows["visit"] > 0, value, np.nan)
    return {
        "AVAL": value,
        **worded,
        "AVALU": texts([p.unit for p in parameters], which),
        "BASE": base,
        "CHG": Reading("", "_CHG").of(later, base),
        "PCHG": Reading("", "_PCHG").of(later, base),
        "ANRLO": low,
        "ANRHI": high,
        "ANRIND": value_range,
        "BNRIND": base_range,
    }


def _as_text(
    values: Floats, which: Indices, shown: Mapping[str, Parameter]
) -> tuple[pd.Series, Floats]:
    """Each value's text, and the number at which that text begins: one text has one range."""
    words, position, values = list[str](), np.full(len(values), -1), values.copy()
    for at, parameter in enumerate(shown.values()):
        if parameter.texts:
            own, steps = (which == at) & ~np.isnan(values), np.array([*parameter.texts.values()])
            step = np.maximum(np.searchsorted(steps, values[own], side="right") - 1, 0)
            position[own], values[own] = len(words) + step, steps[step]
            words += parameter.texts
    return texts(words, position), values


def _local(
    bound: Floats,
    rows: Rows,
    shown: Mapping[str, Parameter],
    course: SimulatedHistory,
    chance: RandomStreams,
) -> Floats:
    """A limit of normal, with each site's own on the records from a local laboratory."""
    site, sites = pd.factorize(course.traits["SITEID"], sort=True)
    bound = bound.copy()
    for at, (code, parameter) in enumerate(shown.items()):
        own = (rows["which"] == at) & (rows["local"] > 0) & (not parameter.texts)
        low, high = (
            limit(f, course)[rows["subject"][own]] for f in (parameter.low, parameter.high)
        )
        # In shares of the normal range, or sodium's limits would move as far as an enzyme's.
        width = np.where(np.isnan(high - low), np.abs(bound[own]), high - low)
        shift = (2 * chance.of(code).uniform(len(sites)) - 1)[site[rows["subject"][own]]]
        reach = np.fmin(width, np.abs(bound[own])) * _LOCAL_LIMITS_DIFFER_BY
        decimals = 8 if parameter.decimals is None else parameter.decimals
        bound[own] = np.round(bound[own] + shift * reach, decimals)
    return bound


def _marked(rows: Rows, plan: Findings, course: SimulatedHistory) -> Columns:
    columns: Columns = {}
    if "reason" in rows:
        columns["AREASND"] = texts(reasons_not_done(plan, course), rows["reason"])
    for position, flag in enumerate(plan.extra):
        columns[str(flag)] = texts(("", "Y"), rows["extra"] == position)
    if any(extra.local for extra in plan.extra.values()):
        columns[LOCAL_FLAG] = texts(("", "Y"), rows["local"] > 0)
    if any(extra.follows.dataset == "ADAE" for extra in plan.extra.values()):
        columns["AESEQ"] = np.where(rows["AESEQ"] > 0, rows["AESEQ"], np.nan)
    return columns


def _times(rows: Rows, course: SimulatedHistory, chance: RandomStreams) -> pd.Series:
    """One time for a subject's day, whatever the cut; a second record of that day comes later."""
    phase, step = (chance.of(n).uniform(len(course))[rows["subject"]] for n in ("phase", "step"))
    kind = rows["kind"]
    later = np.select([kind == Kind.EXTRA, np.isin(kind, (Kind.REPEAT, Kind.SECOND_ENTRY))], [2, 1])
    times = clock_times(rows["day"], (phase + step * rows["day"]) % 1 * 0.8 + later * 0.1)
    return times.where(kind != Kind.MISSED)


def _range_indicator(value: Floats, low: Floats, high: Floats) -> pd.Series:
    unknown = np.isnan(value) | (np.isnan(low) & np.isnan(high))
    return texts(_RANGES, np.select([unknown, value < low, value > high], [-1, 0, 2], 1))


def _unused(parameters: list[Parameter]) -> set[str]:
    used = {
        ("PARCAT1",): any(p.category for p in parameters),
        ("AVALU",): any(p.unit for p in parameters),
        ("ANRLO", "ANRHI", "ANRIND", "BNRIND"): any(p.low or p.high for p in parameters),
    }
    return {name for names, needed in used.items() if not needed for name in names}
