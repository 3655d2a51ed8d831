"""Doses, exposure and emergent events of the psoriasis study, from its plan in plain pandas."""

from functools import cache

import pandas as pd

DAY = pd.Timedelta(days=1)
PERIOD_A, PERIOD_B, ON_VELOKIMAB = 1, 2, 3
AREA_TERMS = {
    "Pulmonary tuberculosis",
    "Oesophageal candidiasis",
    "Injection site erythema",
    "Injection site pain",
    "Basal cell carcinoma",
    "Anaphylactic reaction",
    "Rash",
    "Urticaria",
    "Alanine aminotransferase increased",
    "Aspartate aminotransferase increased",
    "Drug-induced liver injury",
}


@cache
def read(trial, name):
    frame = trial.data(name)
    return frame.assign(**{n: pd.to_datetime(frame[n]) for n in frame if n.endswith("DT")})


@cache
def subjects(trial):
    """The randomised, with the first and last injection of each period, and their strata."""
    adsl = read(trial, "adsl").query("RANDFL == 'Y'").set_index("USUBJID")
    given = read(trial, "adex").query("EXTAKEN > 0").sort_values("ASTDT")
    doses = given.APERIOD == 1, given.APERIOD == 2, given.EXTRT == "Velokimab"
    for period, chosen in enumerate(doses, 1):
        days = given[chosen].groupby("USUBJID").ASTDT
        adsl[f"first{period}"], adsl[f"last{period}"] = days.min(), days.max()
    return adsl.assign(
        actual=given.groupby("USUBJID").EXTRT.first(),
        last_dose=given.groupby("USUBJID").ASTDT.max(),
        day1=adsl.first1.fillna(adsl.RANDDT),
        active=adsl.TRT01P == "Velokimab",
        severe=adsl.PPIGABL == 4,
        extensive=adsl.BSABL >= 10,
    )


def safety_columns(trial, period):
    """Each column's subjects, by the drug in their first injection."""
    treated = subjects(trial).dropna(subset=f"first{period}")
    if period == ON_VELOKIMAB:
        return {"Any Velokimab 150 mg": treated}
    labels = {
        PERIOD_A: {"Placebo": "Placebo", "Velokimab": "Velokimab 150 mg"},
        PERIOD_B: {"Placebo": "Placebo to Velokimab", "Velokimab": "Continuous Velokimab"},
    }
    return {labels[period][drug]: group for drug, group in treated.groupby("actual")}


def exposure(group, period, plus):
    """Sections 6 and 10.2.4, in days."""
    ends = [group[f"last{period}"] + plus * DAY, group.EOSDT + DAY]
    ends += [group.first2] if period == PERIOD_A else []
    return (pd.concat(ends, axis=1).min(axis=1) - group[f"first{period}"]).dt.days


def possible_days(event):
    span = pd.Period(event.AESTDTC)
    ended = pd.Period(event.AEENDTC).end_time if event.AEENDTC else span.end_time
    return span.start_time, min(span.end_time, ended).normalize()


@cache
def emergent(trial, period):
    """Section 10.2.1. A partial onset counts if any of its possible days does."""
    events = read(trial, "adae").join(subjects(trial).drop(columns="STUDYID"), on="USUBJID")
    days = pd.DataFrame(map(possible_days, events.itertuples()), columns=["earliest", "latest"])
    first, limit = events[f"first{period}"], events.first2 if period == PERIOD_A else events.EOSDT
    late = (days.earliest > events[f"last{period}"] + 140 * DAY) | (days.earliest > limit)
    onset = days.earliest
    for dose in events.first2, events.first1:
        onset = onset.mask(dose.between(days.earliest, days.latest), dose)
    return events.assign(onset=onset)[(days.latest >= first) & ~late]


def overview(events):
    """The events in each row of section 10.2.2."""
    serious = events.AESER == "Y"
    area = events.AEDECOD.isin(AREA_TERMS)
    area |= events.CECAT.isin(["MACE", "EXTENDED MACE", "ANAPHYLAXIS"])
    area |= serious & (events.AEBODSYS == "Infections and infestations")
    rows = {
        "related to study drug": events.AEREL == "RELATED",
        "leading to discontinuation of study drug": events.AEACN == "DRUG WITHDRAWN",
        "in an area of safety interest": area,
        "leading to death": events.AEOUT == "FATAL",
        "related to COVID-19": events.AEDECOD == "COVID-19",
    }
    return {
        "Any adverse event": events,
        "Any severe event": events[events.AESEV == "SEVERE"],
        "Any serious event": events[serious],
        **{f"Any event {label}": events[chosen] for label, chosen in rows.items()},
    }


def deaths(group, period):
    dead = group[group.DTHDT.notna() & (group.first2.isna() | (period != PERIOD_A))]
    soon = dead.last_dose + 140 * DAY >= dead.DTHDT
    return {
        "All deaths": dead,
        "All deaths / Related to COVID-19": dead[dead.DTHCAUS == "COVID-19"],
        "All deaths / Up to 140 days after the last dose": dead[soon],
        "All deaths / More than 140 days after the last dose": dead[~soon],
    }
