"""Scores, visit windows and endpoints, from sections 4.5, 6 and 10.3 of the two plans.

A visit's values are a frame by subject. Mayo subscores are in tenths, so that sums are exact.
"""

from functools import cache

import numpy as np
import pandas as pd

from tests.shells.uc_japan.subjects import ARMS, read, steroids, subjects

UNIT = ["SFS", "RBS", "PGA"]
IBDQ_DOMAINS = {
    "bowel": ([1, 5, 9, 13, 17, 20, 22, 24, 26, 29], 2),
    "systemic": ([2, 6, 10, 14, 18], 1),
    "social": ([4, 8, 12, 16, 28], 1),
    "emotional": ([3, 7, 11, 15, 19, 21, 23, 25, 27, 30, 31, 32], 2),
}
# First, target and last day of Week 8 in induction, and of Week 52 in maintenance.
WINDOWS = {
    1: {"visit": (44, 57, 71), "scope": (2, 57, 71), "ibdq": (44, 57, 71), "fcal": (44, 57, 71)},
    2: {
        "visit": (296, 309, 379),
        "scope": (113, 309, 379),
        "ibdq": (258, 309, 379),
        "fcal": (258, 309, 379),
    },
}


def daily(trial, dataset, code):
    """A parameter with each day's values averaged. ADT places a record, and `date` dates it."""
    records = read(trial, dataset)
    means = records[code == records.PARAMCD].groupby(["USUBJID", "ADT"]).AVAL.mean()
    return means.rename(code).reset_index().assign(date=lambda frame: frame.ADT)


def days_around_endoscopies(trial):
    scopes = read(trial, "adpr").rename(columns={"ASTDT": "ADT"})[["USUBJID", "ADT", "PREPDAYS"]]
    scopes = pd.concat([scopes, daily(trial, "admayo", "ENDO").assign(PREPDAYS=0)])
    around = [scopes[-n <= scopes.PREPDAYS].eval(f"ADT = ADT + {n}") for n in range(-7, 3)]
    return pd.MultiIndex.from_frame(pd.concat(around)[["USUBJID", "ADT"]])


@cache
def mayo_visits(trial):
    """Each visit's two diary subscores and global assessment, placed by the last diary day."""
    visits = daily(trial, "admayo", "PGA").set_index(["USUBJID", "date"])
    skipped, last_days = days_around_endoscopies(trial), []
    for code in ("SFS", "RBS"):
        diary = daily(trial, "admayo", code).drop(columns="date")
        diary = diary[~pd.MultiIndex.from_frame(diary[["USUBJID", "ADT"]]).isin(skipped)]
        pairs = diary.merge(visits.index.to_frame(index=False))
        pairs = pairs[(pairs.date - pairs.ADT).between(1, 14)].sort_values("ADT")
        used = pairs.groupby(["USUBJID", "date"]).tail(5).groupby(["USUBJID", "date"])
        enough = used.size() >= 3
        visits[code] = np.floor(10 * used[code].mean() + 0.5 + 1e-9)[enough]
        last_days.append(used.ADT.max()[enough])
    placed = pd.concat(last_days, axis=1).max(axis=1).reindex(visits.index).fillna(visits.ADT)
    return visits.assign(ADT=placed, PGA=10 * visits.PGA).reset_index()


@cache
def ibdq_items(trial):
    items = read(trial, "adibdq").groupby(["USUBJID", "ADT", "PARAMCD"]).AVAL.mean().unstack()
    return items.reset_index().assign(date=lambda frame: frame.ADT)


def days_steroid_free(trial):
    visits = daily(trial, "adsd", "DOSE").drop(columns="DOSE")
    pairs = visits.merge(steroids(trial)).query("start <= ADT")
    last = pairs.assign(end=pairs.end.clip(upper=pairs.ADT)).groupby(["USUBJID", "ADT"]).end.max()
    visits = visits.join(last, on=["USUBJID", "ADT"])
    return visits.assign(FREE=(visits.ADT - visits.end).fillna(np.inf)).drop(columns="end")


@cache
def source(trial, name):
    """The records of one kind, and the name of their window table."""
    if name in ("ENDO", "SITEENDO"):
        scopes = daily(trial, "admayo", name).rename(columns={name: "ENDO"})
        return scopes.assign(ENDO=10 * scopes.ENDO), "scope"
    if name == "FCAL":
        return daily(trial, "adbio", name), "fcal"
    if name == "IBDQ":
        return ibdq_items(trial), "ibdq"
    return (mayo_visits if name == "MAYO" else days_steroid_free)(trial), "visit"


def baseline(trial, records):
    adsl = subjects(trial)
    before = records[records.date <= records.USUBJID.map(adsl.day1)].sort_values("date")
    return before.groupby("USUBJID").last().reindex(adsl.index).drop(columns=["ADT", "date"])


def in_period(trial, records, period):
    adsl = subjects(trial)
    day = records.ADT - records.USUBJID.map(adsl[f"day{period}"]) + 1
    later = records.USUBJID.map(adsl.TR02SDT.fillna(adsl.day1 + 70)) < records.ADT
    return records.assign(day=day)[(day > 1) & (later == (period == 2))]


def in_window(trial, records, period, window, carry=False):
    """The values of a visit. With `carry`, one that is missing takes the last before it."""
    first, target, last = window
    records = in_period(trial, records, period)
    names = [name for name in records if name not in ("USUBJID", "ADT", "date", "day")]
    inside = records[records.day.between(first, last)]
    if set(names) == set(UNIT):
        same_day = inside.groupby(["USUBJID", "day"])
        inside = same_day[names].mean().join(same_day.date.max()).reset_index()
        inside = inside.assign(gaps=inside[names].isna().sum(axis=1))
    else:
        inside = inside.assign(gaps=0)
    ranked = inside.assign(far=(inside.day - target).abs(), early=-inside.day)
    ranked = ranked.sort_values(["gaps", "far", "early"]).drop_duplicates("USUBJID")
    chosen = ranked.set_index("USUBJID")[[*names, "date"]].reindex(subjects(trial).index)
    if carry:
        earlier = records[records.day < first].groupby(["USUBJID", "day"])[names].mean()
        chosen = chosen.fillna(earlier.groupby("USUBJID")[names].last())
    return chosen


def ibdq_scores(items):
    scores = pd.DataFrame(index=items.index)
    for domain, (numbers, may_lack) in IBDQ_DOMAINS.items():
        answers = items[[f"IBDQ{number:02}" for number in numbers]]
        enough = answers.isna().sum(axis=1) <= may_lack
        scores[domain] = (answers.mean(axis=1) * len(numbers)).where(enough)
    return scores.assign(total=scores.sum(axis=1, skipna=False), fatigue=items.IBDQ02)


def known(condition, *needed):
    """1 or 0, and missing where anything that it needs is."""
    return condition.astype(float).where(pd.concat(needed, axis=1).notna().all(axis=1))


def remission(now, base):
    scores = now[[*UNIT, "ENDO"]]
    return known((scores.sum(axis=1) <= 20) & (scores <= 10).all(axis=1), scores)


def response(now, base):
    before, after = (scores[[*UNIT, "ENDO"]].sum(axis=1, skipna=False) for scores in (base, now))
    bleeding = (base.RBS - now.RBS >= 10) | (now.RBS <= 10)
    return known((before - after >= 30) & (10 * after <= 7 * before) & bleeding, before, after)


def ibdq_rise(score, points):
    def risen(now, base):
        change = ibdq_scores(now)[score] - ibdq_scores(base)[score]
        return known(change >= points - 1e-9, change)

    return risen


def free_remission(now, base):
    return known(now.FREE >= 90, now.FREE) * remission(now, base)


ENDPOINTS = {
    "remission": (["MAYO", "ENDO"], remission),
    "response": (["MAYO", "ENDO"], response),
    "site remission": (["MAYO", "SITEENDO"], remission),
    "site response": (["MAYO", "SITEENDO"], response),
    "endoscopic improvement": (["ENDO"], lambda now, base: known(now.ENDO <= 10, now.ENDO)),
    "endoscopic remission": (["ENDO"], lambda now, base: known(now.ENDO == 0, now.ENDO)),
    "calprotectin": (["FCAL"], lambda now, base: known(now.FCAL < 150, now.FCAL)),
    "ibdq": (["IBDQ"], ibdq_rise("total", 16)),
    "bowel": (["IBDQ"], ibdq_rise("bowel", 6)),
    "fatigue": (["IBDQ"], ibdq_rise("fatigue", 1)),
    "steroid-free": (["FREE"], lambda now, base: known(now.FREE >= 90, now.FREE)),
    "steroid-free remission": (["MAYO", "ENDO", "FREE"], free_remission),
}


@cache
def last_visit(trial, name, period, carry):
    records, windows = source(trial, name)
    now = in_window(trial, records, period, WINDOWS[period][windows], carry)
    return now, baseline(trial, records)


def assessed(trial, endpoint, period, carry):
    """The date of a study's last visit, and whether the endpoint was met."""
    sources, rule = ENDPOINTS[endpoint]
    parts = [last_visit(trial, name, period, carry) for name in sources]
    now, base = (pd.concat(frames, axis=1) for frames in zip(*parts, strict=True))
    return now[["date"]].max(axis=1), rule(now, base)


@cache
def outcome(trial, endpoint, period, method="nri"):
    """1, 0 or missing at a study's last visit, by "nri", "observed" cases or "locf"."""
    adsl, (date, met) = subjects(trial), assessed(trial, endpoint, period, False)
    if method == "locf":
        met = met.fillna(assessed(trial, endpoint, period, True)[1])
        due = adsl.day1 + (56 if period == 1 else 364)
        return met.mask(date.fillna(due) >= adsl.censored, 0)
    met = met.mask(met.notna() & (date >= adsl.censored), 0).mask(date > adsl.stopped)
    return met.fillna(0) if method == "nri" else met


@cache
def itt_set(trial, period, subset="all", japan=False):
    """An analysis set, with each subject's arm and CMH stratum."""
    adsl = subjects(trial)
    responder, remitter = (outcome(trial, name, 1) == 1 for name in ("response", "remission"))
    status = np.select([remitter, responder], ["remitter", "responder"], "neither")
    stratum = adsl.IFXFL + adsl.STERFL if period == 1 else adsl.TRT01P + status
    within = {
        "all": True,
        "responders": responder,
        "remitters": remitter,
        "non-responders": ~responder,
        "non-remitters": ~remitter,
        "responders on steroids": responder & (adsl.STERFL == "Y"),
        "remitters on steroids": remitter & (adsl.STERFL == "Y"),
    }[subset]
    adsl = adsl.assign(arm=adsl[f"TRT0{period}P"], stratum=stratum)
    return adsl[adsl.arm.isin(ARMS[period]) & within & ((adsl.COUNTRY == "JPN") | (not japan))]
