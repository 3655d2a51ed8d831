"""Each subject's dates: Day 1 of each study, discontinuation and corticosteroid censoring."""

from functools import cache

import numpy as np
import pandas as pd

EQUIVALENT_MG = {
    "Cortisone": 25,
    "Hydrocortisone": 20,
    "Prednisone": 5,
    "Prednisolone": 5,
    "Triamcinolone": 4,
    "Methylprednisolone": 4,
    "Betamethasone": 0.75,
    "Dexamethasone": 0.75,
    "Budesonide": 1,
    "Beclomethasone": 5,
}
ARMS = {1: ("Standard Dose", "Higher Dose"), 2: ("40 mg Every Other Week", "40 mg Every Week")}


def day_numbers(dates):
    return (pd.to_datetime(dates) - pd.Timestamp("2000-01-01")).dt.days.astype(float)


@cache
def read(trial, dataset):
    """A dataset whose dates are day numbers."""
    frame = trial.data(dataset)
    if "PARAMCD" in frame:
        frame = frame[["USUBJID", "PARAMCD", "ADT", "AVAL"]].dropna()
    return frame.assign(**{name: day_numbers(frame[name]) for name in frame if name[-2:] == "DT"})


def first_possible(texts):
    return day_numbers((texts + "-01-01").str[:10].where(texts != ""))


def last_possible(texts):
    return day_numbers(texts.map(lambda text: pd.Period(text).end_time.date() if text else None))


@cache
def steroids(trial):
    """Systemic and rectal corticosteroids for ulcerative colitis, in mg of prednisone."""
    adcs = read(trial, "adcs")
    adcs = adcs[(adcs.CMINDC == "Ulcerative colitis") & (adcs.CMROUTE != "TOPICAL")]
    return adcs[["USUBJID"]].assign(
        rectal=adcs.CMROUTE == "RECTAL",
        start=first_possible(adcs.CMSTDTC),
        end=last_possible(adcs.CMENDTC).fillna(np.inf),
        mg=5 * adcs.CMDOSE / adcs.CMDECOD.map(EQUIVALENT_MG),
    )


def censoring(trial, day1):
    """The first day on which a record starts and its route's total exceeds that of Day 1."""
    taken, route = steroids(trial).join(day1.rename("day1"), on="USUBJID"), ["USUBJID", "rectal"]
    base = taken[taken.day1.between(taken.start, taken.end)].groupby(route).mg.sum().rename("base")
    starts = taken[taken.start > taken.day1].rename(columns={"start": "day"})
    pairs = starts[[*route, "day"]].drop_duplicates().merge(taken)
    totals = pairs[pairs.day.between(pairs.start, pairs.end)].groupby([*route, "day"]).mg.sum()
    totals = totals.reset_index().join(base, on=route)
    return totals[totals.mg > totals.base.fillna(0) + 1e-9].groupby("USUBJID").day.min()


@cache
def subjects(trial):
    adsl = read(trial, "adsl").set_index("USUBJID")
    day1 = adsl.TR01SDT.fillna(adsl.RANDDT)
    ended = read(trial, "adds").query("DSSCAT == 'TREATMENT' and PRIMFL == 'Y'")
    ended = ended.set_index("USUBJID").reindex(adsl.index)
    return adsl.assign(
        day1=day1,
        day2=adsl.TR02SDT.fillna(adsl.RAND02DT),
        stopped=ended.ASTDT.mask(ended.DSDECOD == "Interruption of over 60 days", adsl.TRTEDT),
        censored=censoring(trial, day1),
    )


def safety_set(trial, period, japan=False):
    adsl = subjects(trial)
    adsl = adsl[adsl[f"TR0{period}SDT"].notna() & adsl[f"TRT0{period}A"].isin(ARMS[period])]
    adsl = adsl.assign(arm=adsl[f"TRT0{period}A"])
    return adsl[adsl.COUNTRY == "JPN"] if japan else adsl


def exposure_days(adsl, period):
    own = adsl[f"TR0{period}EDT"] - adsl[f"TR0{period}SDT"] + 14
    return (adsl.TR02SDT - adsl.TR01SDT).fillna(own) if period == 1 else own
