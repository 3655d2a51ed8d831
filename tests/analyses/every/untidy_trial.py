"""The trial of `trial.py` with what many keys need to show an effect: gaps, ties and repeats."""

import numpy as np
import pandas as pd

from tests.analyses.every.trial import PER_ARM, datasets
from tests.studies import write_data

STUDY = """
format: 1
study: T-1
data: adam
groups:
  arms:
    {variable: ARM, arms: [Placebo, Low, High], control: Placebo, pooled: {Active: [Low, High]}}
  crossed: {variable: ARM2, arms: [Placebo, Low, High], control: Placebo}
populations:
  safety: {label: Safety Population, where: SAFFL = 'Y'}
  adults: {label: Adults, where: AGE > 30}
endpoints:
  ALT: {dataset: adlb}
  BILI: {dataset: adlb}
  FELL: {dataset: adlb, value: ALT < 18}
  CLEARED: {dataset: adlb, value: BILI < 18}
estimands:
  carried: {missing: {binary: nri, continuous: bocf}}
  imputed: {missing: multiple-imputation, imputation: {count: 2}}
  left-early:
    events:
      - {label: Leaving early, date: "ifelse(SCORE = 1, RANDDT, TRTEDT + 999)", strategy: missing}
    missing: multiple-imputation
    imputation: {count: 2}
  reseeded: {missing: multiple-imputation, imputation: {count: 2, seed: 2}}
"""
TABLES = """
- {table: 1, title: Means, population: safety, analysis: ancova, dataset: adlb, covariates: BASE,
   where: [PARAMCD = 'ALT', AVISITN > 0]}
- {table: 2, title: Other means, population: safety, analysis: ancova, dataset: adlb,
   where: [PARAMCD = 'BILI', AVISITN > 0]}
"""


def write_untidy_trial(folder):
    data, random = datasets(), np.random.default_rng(2)
    more = {"adsl": _subjects, "adae": _events, "adlb": _findings, "adtte": _times}
    write_data(folder / "adam", **{name: more[name](data[name], random) for name in data})
    (folder / "study.yaml").write_text(STUDY, encoding="utf-8")
    (folder / "shells.yaml").write_text(TABLES, encoding="utf-8")
    return folder


def _subjects(adsl, random):
    size = len(adsl)
    region = random.choice(["East", "West"], size, p=[0.7, 0.3]).astype(object)
    region[[PER_ARM, PER_ARM + 1, PER_ARM + 2]] = "North"  # a stratum that lacks the control
    region[[3, 40]] = ""
    return adsl.assign(
        ARM2=np.roll(adsl["ARM"], 3),
        SUBJID=[f"{100 + number}" for number in range(size)],
        REGION=region,
        SCORE=random.integers(1, 4, size).astype(float),
        WEIGHT=np.where(np.arange(size) % 11 == 0, np.nan, random.normal(70, 9, size).round(1)),
        RANDDT=adsl["TRTSDT"] - pd.to_timedelta(random.integers(1, 9, size), "D"),
    )


def _events(adae, random):
    again = adae[:12].assign(AESEQ=adae["AESEQ"][:12] + 100, AETOXGR="")
    adae = pd.concat([adae, again], ignore_index=True)
    adae.loc[[20, 50], ["AEDECOD", "AEBODSYS"]] = ""
    adae.loc[[30, 60, 70], "AETOXGR"] = ""
    adae.loc[[40, 80], "ASTDT"] = pd.Timestamp("2024-09-01")
    size = len(adae)
    return adae.assign(
        AEDECODN=adae["AEDECOD"].map({"Itch": 1.0, "Rash": 2.0, "Cough": 3.0}),
        AESEV=random.choice(["MILD", "MODERATE", "SEVERE"], size),
        CQ01NAM=random.choice(["Allergy", ""], size),
        CQ02NAM=random.choice(["Infection", ""], size),
        AENDT=adae["ASTDT"] + pd.Timedelta(days=9),
    )


def _findings(adlb, random):
    adlb = adlb.reset_index(drop=True)
    unknown = adlb["USUBJID"].isin(["S05", "S21", "S37"])
    adlb.loc[unknown, ["BASE", "CHG"]] = np.nan
    adlb.loc[unknown, "BNRIND"] = ""
    adlb.loc[(adlb["AVISITN"] > 0) & (adlb.index % 9 == 0), "AVAL"] = 16.0  # on a cut or line
    late = adlb[adlb["AVISITN"] == 4].assign(AVISIT="Week 20", AVISITN=20.0)
    drift = random.normal(0, 3, len(late)).round(1)
    late = late.assign(AVAL=(late["AVAL"] + drift).clip(1), CHG=late["CHG"] + drift)
    late = late.assign(ADT=late["ADT"] + pd.Timedelta(weeks=16))
    late["ANRIND"] = random.choice(["LOW", "NORMAL", "HIGH"], len(late))
    adlb = pd.concat([adlb, late], ignore_index=True)
    adlb.loc[(adlb["USUBJID"] == "S02") & (adlb["AVISITN"] == 4), "AVAL"] = 70.0
    shuffled = pd.to_timedelta(random.integers(0, 40, len(adlb)), "D")
    return adlb.assign(VISIT=adlb["AVISIT"].str.upper(), AVALU="U/L", LBDT=adlb["ADT"] + shuffled)


def _times(adtte, random):
    return adtte.assign(
        AVAL=np.ceil(adtte["AVAL"] / 5) * 5, EVNTDESC=random.choice(["Flare", "Death"], len(adtte))
    )
