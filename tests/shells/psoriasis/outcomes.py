"""Scores, visits and NRI-C of the psoriasis study, from its plan in plain pandas."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import pandas as pd

from tests.shells.psoriasis.models import impute
from tests.shells.psoriasis.treatment import DAY, PERIOD_A, PERIOD_B, read, subjects

TARGET = {"Week 4": 29, "Week 16": 113, "Week 28": 197, "Week 40": 281, "Week 52": 365}
VISITS = {PERIOD_A: list(TARGET)[:2], PERIOD_B: list(TARGET)}
REGIONS = {
    "PPASI": {"LPALM": 2, "RPALM": 2, "LSOLE": 3, "RSOLE": 3},
    "PASI": {"HEAD": 1, "ARMS": 2, "TRUNK": 3, "LEGS": 4},
}
# The top of each imputed scale, and its precision.
SCALES = {"PPIGA": (4, 1), "SPGA": (4, 1), "PPASI": (72, 0.1)}


def success(base, value):
    return (value <= 1) & (base - value >= 2)


def reduction(percent):
    return lambda base, value: 100 * np.rint(10 * value) <= (100 - percent) * np.rint(10 * base)


RANKED = {
    "ppIGA": ("PPIGA", success),
    "PPASI 75": ("PPASI", reduction(75)),
    "PPASI 90": ("PPASI", reduction(90)),
    "sPGA": ("SPGA", success),
    "PPASI 100": ("PPASI", reduction(100)),
}


def scored(items, score):
    if score == "DLQI":
        return items.filter(like="DLQI").sum(axis=1, min_count=9)
    if score not in REGIONS:
        return items[score]
    total = 0
    for region, weight in REGIONS[score].items():
        area, signs = items[f"{region}A"], sum(items[region + sign] for sign in "EID")
        total += weight * (area * signs).mask(area == 0, 0)
    return total / 10


def windowed(trial, records):
    records = records.join(subjects(trial)[["day1", "first2", "TRTSDTM"]], on="USUBJID")
    day = (records.ADT - records.day1).dt.days + 1
    visit = pd.cut(day, [-np.inf, 1, 71, 155, 239, 323, np.inf], labels=["Baseline", *TARGET])
    visit = visit.astype(object).mask((records.first2 >= records.ADT) & (day > 155), "Week 16")
    visit = visit.mask((records.first2 < records.ADT) & (day <= 155))
    return records.assign(visit=visit, away=(day - visit.map(TARGET).fillna(1)).abs())


@cache
def assessments(trial):
    adeff = read(trial, "adeff").dropna(subset="AVAL")
    return adeff.pivot(index=["USUBJID", "ADT", "ADTM"], columns="PARAMCD", values="AVAL")


@cache
def by_visit(trial, score):
    """The values, and their dates, with a row a subject and a column a visit."""
    values = scored(assessments(trial), score).dropna().rename("value").reset_index()
    values = windowed(trial, values).dropna(subset="visit")
    if score in ("PGASP", "PSS", "DLQI"):
        values = values[~((values.visit == "Baseline") & (values.ADTM >= values.TRTSDTM))]
    values = values.sort_values(["away", "ADTM"], ascending=[True, False])
    chosen = values.groupby(["USUBJID", "visit"]).first()
    return tuple(chosen[n].unstack().reindex(subjects(trial).index) for n in ("value", "ADT"))


def stopped(trial, reason, periods, of=("TREATMENT", "STUDY")):
    """The first day on which each subject stopped with that primary reason."""
    adds = read(trial, "adds")
    adds = adds[(reason == adds.DSDECOD) & (adds.PRIMFL == "Y") & adds.DSSCAT.isin(of)]
    days = adds[periods >= adds.APERIOD].groupby("USUBJID").ASTDT.min()
    return days.reindex(subjects(trial).index)


def due(trial, visits):
    return pd.DataFrame({v: subjects(trial).day1 + (TARGET[v] - 1) * DAY for v in visits})


def after_lack_of_efficacy(trial, score, period):
    visits = VISITS[period]
    dates = by_visit(trial, score)[1][visits].fillna(due(trial, visits))
    return dates.gt(stopped(trial, "Lack of efficacy", period, ["TREATMENT"]), axis=0)


def missed_for_covid(trial, score, period):
    visits, adeff = VISITS[period], read(trial, "adeff")
    item = {"PPASI": "LPALMA"}.get(score, score)
    noted = windowed(trial, adeff[(item == adeff.PARAMCD) & (adeff.AREASND == "COVID-19")])
    absent = by_visit(trial, score)[0][visits].isna()
    missed = pd.DataFrame({v: absent.index.isin(noted.USUBJID[noted.visit == v]) for v in visits})
    after_last = absent.iloc[:, ::-1].cummin(axis=1)[visits]
    left = due(trial, visits).ge(stopped(trial, "COVID-19 restrictions", period), axis=0)
    return absent & (missed.set_axis(absent.index) | (after_last & left))


def efficacy_population(trial, period):
    adsl = subjects(trial)
    return adsl if period == PERIOD_A else adsl[adsl.active | adsl.first2.notna()]


@cache
def imputations(trial, score, period):
    """Appendix E 2.3: imputations × subjects × baseline and visits."""
    group = efficacy_population(trial, period)
    values = by_visit(trial, score)[0][["Baseline", *VISITS[period]]].copy()
    values[VISITS[period]] = values[VISITS[period]].mask(
        after_lack_of_efficacy(trial, score, period)
    )
    x = group[["active", "BSABL", "severe"]].assign(one=1).to_numpy(float)
    y = values.loc[group.index].to_numpy()
    if score != "PPIGA":
        return impute(x, y, *SCALES[score])
    later = impute(x, y[:, 1:], *SCALES[score])  # Baseline is the covariate `severe`.
    return np.concatenate([np.broadcast_to(y[:, :1], (len(later), len(y), 1)), later], axis=2)


@dataclass
class Outcome:
    """Who responds for certain, who is imputed, and the responses in each imputation."""

    group: pd.DataFrame
    failed: pd.Series
    responds: pd.Series
    imputed: pd.Series
    draws: np.ndarray


def outcome(trial, endpoint, visit, method="NRI-C"):
    """Appendix E 2.4. The method is NRI-C, NRI or MI."""
    score, rule = RANKED[endpoint]
    period = PERIOD_A if visit in VISITS[PERIOD_A] else PERIOD_B
    group, values = efficacy_population(trial, period), by_visit(trial, score)[0]
    base, failed = values.Baseline, after_lack_of_efficacy(trial, score, period)
    failed["Week 16"] |= stopped(trial, "Lack of efficacy", PERIOD_A, ["TREATMENT"]).notna()
    met = {v: rule(base, values[v]) | (base.isna() & (values[v] == 0)) for v in VISITS[period]}
    met = pd.DataFrame(met) & ~failed
    absent = values[visit].isna() & ~failed[visit] & base.notna()
    excused = {"NRI-C": missed_for_covid(trial, score, period)[visit], "MI": True, "NRI": False}
    imputed, responds = absent & excused[method], met[visit]
    if visit == "Week 40":
        responds = responds | (absent & ~imputed & met["Week 28"] & met["Week 52"])
    failed, responds, imputed = (flag[group.index] for flag in (failed[visit], responds, imputed))
    filled = imputations(trial, score, period)[:, :, 1 + VISITS[period].index(visit)]
    draws = np.where(imputed, rule(base[group.index].to_numpy(), filled), responds)
    return Outcome(group, failed, responds, imputed, draws)


def changes(trial, score, period, percent, least):
    """Observed changes; in Period A, without those after a stop for lack of efficacy."""
    values = by_visit(trial, score)[0]
    base, later = values.Baseline, values[VISITS[period]]
    if period == PERIOD_A:
        later = later.mask(after_lack_of_efficacy(trial, score, period))
    change = later.sub(base, axis=0)
    change = 100 * change.div(base.where(base > 0), axis=0) if percent else change
    group = efficacy_population(trial, period).assign(base=base).join(change)
    return group[group.base >= least]
