"""The plan's subjects, scores and events, worked out from the simulated data in plain pandas."""

from functools import cache

import numpy as np
import pandas as pd
import pytest

PLACEBO, EXAMPLIB, COMBINATION = "Placebo", "Examplib 15 mg", "Combination"
DOSES = {PLACEBO: 0, "Samplinib 5 mg": 5, "Samplinib 20 mg": 20, "Samplinib 60 mg": 60}
ARMS = [*DOSES, EXAMPLIB, COMBINATION]
VISITS = ["Week 2", "Week 4", "Week 8", "Week 12"]
HAQ = ["DRESS", "RISE", "EAT", "WALK", "HYG", "REACH", "GRIP", "ACT"]
# A pair is an arm, its reference, and the heading of their rows under a visit.
AGAINST_PLACEBO = [(arm, PLACEBO, "") for arm in ARMS[1:]]
AGAINST_EACH_DRUG = [(COMBINATION, arm, f"Compared with {arm} / ") for arm in ARMS[1:-1]]


def differences(table, expected, within=1e-6):
    """The statistics of `table` that are not as expected, by row and column. NaN expects NE."""
    assert expected
    return [
        (row, column, name, printed, value)
        for (row, column), stats in expected.items()
        for name, value in stats.items()
        if (printed := table.stats(row, column).get(name, np.nan))
        != pytest.approx(value, abs=within, rel=0, nan_ok=True)
    ]


def dated(frame, *names):
    return frame.assign(**{name: pd.to_datetime(frame[name]) for name in names})


@cache
def treated(trial):
    """Sections 4 and 9.1: the subjects with a dose, and the regimen that each took most."""
    doses = dated(trial.data("adex"), "ASTDT", "AENDT").eval("taken = EXDISP - EXRET")
    taken = doses.groupby(["USUBJID", "EXTRT"]).taken.sum().unstack()
    subjects = trial.data("adsl").set_index("USUBJID").loc[taken.index]
    first, last = doses.groupby("USUBJID").ASTDT.min(), doses.groupby("USUBJID").AENDT.max()
    days = (last - first).dt.days + 1
    return subjects.assign(received=taken.idxmax(axis=1), start=first, end=last, days=days)


def with_scores(parts):
    answers = pd.concat(
        [parts[f"HAQ{c}"].mask(parts[f"AID{c}"].eq(1) & parts[f"HAQ{c}"].lt(2), 2) for c in HAQ],
        axis=1,
    )
    shared = 0.56 * np.sqrt(parts.TJC28) + 0.28 * np.sqrt(parts.SJC28) + 0.014 * parts.PTGA
    cdai = parts.TJC28 + parts.SJC28 + (parts.PTGA + parts.PHGA) / 10
    return parts.assign(
        DASCRP=shared + 0.36 * np.log1p(parts.CRP) + 0.96,
        DASESR=shared + 0.70 * np.log(parts.ESR.where(parts.ESR > 0)),
        CDAI=cdai,
        SDAI=cdai + parts.CRP / 10,
        HAQDI=answers.mean(axis=1).where(answers.count(axis=1) >= 6),
    )


@cache
def scores(trial, observed=False):
    """Sections 8.1 and 8.2: the values and baselines of every subject at every visit."""
    subjects = treated(trial)
    records = dated(trial.data("adeff"), "ADT").dropna(subset="AVAL")
    records = records.join(subjects[["start", "end", "EOTSTT"]], on="USUBJID", how="inner")
    before = records[records.start >= records.ADT].sort_values("ADTM")
    baseline = with_scores(before.groupby(["USUBJID", "PARAMCD"]).AVAL.last().unstack())
    after = records[records.VISIT.isin([visit.upper() for visit in VISITS])]
    if not observed:
        after = after[~(after.EOTSTT.eq("DISCONTINUED") & (after.end < after.ADT))]
    index = pd.MultiIndex.from_product([subjects.index, VISITS], names=["USUBJID", "AVISIT"])
    parts = after.pivot(index=["USUBJID", "AVISIT"], columns="PARAMCD", values="AVAL")
    return with_scores(parts.reindex(index)), baseline.reindex(index, level="USUBJID")


def met(values, at_most):
    """True, False or unknown. The margin keeps a value that is on the bound in decimals."""
    return (values <= at_most + 1e-9).astype("boolean").mask(values.isna())


def acr(values, baseline, percent):
    better = met(100 * (values / baseline.where(baseline > 0) - 1), -percent)
    others = better[["PAIN", "PTGA", "PHGA", "HAQDI", "CRP"]]
    yes, no = others.sum(axis=1), (~others).sum(axis=1)
    return better.TJC68 & better.SJC66 & (yes >= 3).astype("boolean").where((yes >= 3) | (no >= 3))


@cache
def responses(trial, observed=False):
    """Section 3.2: the binary endpoints, in the order of their tables."""
    values, baseline = scores(trial, observed)
    remission, low = ~met(-values.DASCRP, -2.6), met(values.DASCRP, 3.2)
    cdai_remission, cdai_low = met(values.CDAI, 2.8), met(values.CDAI, 10)
    joints = met(values.TJC28, 1) & met(values.SJC28, 1)
    return [
        *(acr(values, baseline, percent) for percent in (20, 50, 70)),
        *(remission, low, low & ~remission),
        *(cdai_remission, cdai_low, cdai_low & ~cdai_remission),
        met(values.HAQDI - baseline.HAQDI, -0.22),
        joints & met(values.CRP, 10) & met(values.PTGA, 10),
    ]


def is_emergent(record):
    """Section 9.2.1: an onset that can be, or a worsening that is, in the time at risk."""
    onset, last = pd.Period(record.AESTDTC), record.end + pd.Timedelta(days=30)
    ended = bool(record.AEENDTC) and pd.Period(record.AEENDTC).end_time < record.start
    began = onset.end_time >= record.start and onset.start_time <= last and not ended
    return began or record.start <= record.WORSDT <= last


@cache
def emergent(trial):
    """The records of treatment-emergent events. An event's records share a term and an onset."""
    records = dated(trial.data("adae").fillna({"AEENDTC": ""}), "WORSDT")
    subjects = treated(trial)[["received", "start", "end"]]
    records = records.join(subjects, on="USUBJID", how="inner")
    records["event"] = records.groupby(["USUBJID", "AEDECOD", "AESTDTC"]).ngroup()
    return records[records.apply(is_emergent, axis=1)]
