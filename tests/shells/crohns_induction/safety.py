"""Safety populations, exposure and emergent events, from the plan's sections 4, 6 and 10.2."""

from functools import cache

import numpy as np
import pandas as pd

ACTIVE = "Examplib 45 mg"
MACE = ["Myocardial infarction", "Stroke"]
VENOUS = ["Deep vein thrombosis", "Pulmonary embolism"]


def regimen(records, part):
    """The treatment with the most tablets taken; of two, the first."""
    doses = records.read("adex").query("APERIOD == @part").sort_values("ASTDT")
    taken = doses.groupby(["USUBJID", "EXTRT"], sort=False).EXTAKEN.sum()
    return taken.groupby(level=0).idxmax().str[1]


@cache
def periods(records):
    """By population: each subject's column, first and last dose, and the day that ends events."""
    adsl = records.adsl.assign(NEXT=records.next_part, ONE=regimen(records, 1))
    adsl["TWO"] = regimen(records, 2)
    active = records.read("adex").query("EXTRT != 'Placebo'").groupby("USUBJID")
    adsl = adsl.assign(FIRST=active.ASTDT.min(), LAST=active.AENDT.max())
    second, upa = adsl.dropna(subset="TR02SDT"), adsl.dropna(subset="FIRST")
    both = second[second.ONE == ACTIVE]
    cohort = second.TWO.map({ACTIVE: f"Cohort 1: {ACTIVE}"}).fillna("Cohort 2: Examplib 30 mg")
    since = np.where(upa.FIRST >= upa.TR02SDT, "Examplib from Part 2", "Examplib from Part 1")

    def period(subjects, column, first, last, end):
        dates = subjects[[first, last, end]].set_axis(["FIRST", "LAST", "END"], axis=1)
        return dates.assign(COLUMN=column, DAYS=dates.LAST - dates.FIRST + 1)

    # SA3's exposure runs from Part 1's first dose (10.2.4), its events from examplib's (10.2.1).
    extended = period(both, "Examplib in Both Parts", "TR01SDT", "TR02EDT", "MAINTDT")

    return {
        "SA1": period(adsl, adsl.ONE, "TR01SDT", "TR01EDT", "NEXT"),
        "SA2": period(second, cohort, "TR02SDT", "TR02EDT", "MAINTDT"),
        "SA3": extended.assign(FIRST=both.FIRST),
        "SA-UPA": period(upa, since, "FIRST", "LAST", "MAINTDT"),
    }


@cache
def adverse_events(records):
    """Each event with the first and last day on which its recorded dates let it begin."""
    ae = records.read("adae").join(records.adsl[["TR02SDT"]], on="USUBJID")
    start = records.first_dose[ae.USUBJID].to_numpy()

    def day(dates, edge, blank):
        found = [getattr(pd.Period(date or blank), edge) for date in dates]
        return (pd.DatetimeIndex(found).normalize() - start).days + 1

    ae["EARLIEST"] = day(ae.AESTDTC, "start_time", "1900")
    ends = [day(dates, "end_time", "2200") for dates in (ae.AESTDTC, ae.AEENDTC)]
    ae["LATEST"] = np.minimum(*ends)
    allowed = [(dose >= ae.EARLIEST) & (dose <= ae.LATEST) for dose in (1, ae.TR02SDT)]
    return ae.assign(ONSET=np.select(allowed, [1, ae.TR02SDT], ae.EARLIEST))


def emergent(ae, period):
    ae = ae.join(period, on="USUBJID", how="inner")
    last = np.fmin(ae.LAST + 30, ae.END - 1)
    return ae[(ae.LATEST >= ae.FIRST) & (last >= ae.EARLIEST)]


def categories(ae):
    """The overview's rows (10.2.2 and appendix B), by the end of their labels."""
    queries = ae.filter(regex=r"CQ\d\dNAM")
    named = ["Herpes zoster", "Anaemia", "Neutropenia", "Lymphopenia", "Hepatic disorder"]
    named += ["Creatine kinase elevation", "Renal dysfunction"]
    fatal, heart = ae.AEOUT == "FATAL", ae.AEADJ.isin(MACE)
    other_heart = ae.AEADJ.isin(["Other cardiovascular event", "Undetermined death"])
    special = {name: (queries == name).any(axis=1) for name in named} | {
        "Serious infection": (ae.AESER == "Y") & (ae.AEBODSYS == "Infections and infestations"),
        "Opportunistic infection, other than tuberculosis and zoster": ae.CQ01NAM != "",
        "Active tuberculosis": ae.CQ02NAM != "",
        "Malignancy": ae.CQ11NAM != "",
        "Adjudicated gastrointestinal perforation": ae.AEADJ == "Gastrointestinal perforation",
        "Adjudicated cardiovascular event": heart | other_heart,
        "Major adverse cardiovascular event": heart,
        "Cardiovascular death": heart & fatal,
        "Non-fatal myocardial infarction": (ae.AEADJ == "Myocardial infarction") & ~fatal,
        "Non-fatal stroke": (ae.AEADJ == "Stroke") & ~fatal,
        "Adjudicated thrombotic event": ae.AEADJ.isin(VENOUS) | ae.AEADJ.str.contains("thrombo"),
        "Venous thromboembolism": ae.AEADJ.isin(VENOUS),
    }
    return special | {
        "Any adverse event": ae.USUBJID.notna(),
        "COVID-19": (queries == "COVID-19").any(axis=1),
        "Related to study drug": ae.AEREL == "RELATED",
        "Severe": ae.AESEV == "SEVERE",
        "Serious": ae.AESER == "Y",
        "Leading to discontinuation of study drug": ae.AEACN == "DRUG WITHDRAWN",
        "Leading to death": fatal,
        "Of special interest": pd.concat(special, axis=1).any(axis=1),
    }


def deaths(records, period, population):
    adsl = records.adsl.loc[period.index]
    died = adsl.DTHDT.notna() & (adsl.TR02SDT.isna() | (population != "SA1"))
    soon = adsl.DTHDT <= period.LAST + 30
    return {
        "All deaths": died,
        "Up to 30 days after the last dose": died & soon,
        "More than 30 days after the last dose": died & ~soon,
        "Related to COVID-19": died & adsl.DTHCAUS.str.contains("COVID-19"),
    }


def overview(records, population):
    """By row, one record for each event: a term once for a subject and day."""
    period = periods(records)[population]
    ae = emergent(adverse_events(records), period)
    ae["TERM"] = ae.AEDECOD.mask(ae.AEDECOD == "", ae.AETERM)
    rows = {
        row: ae[chosen].drop_duplicates(["USUBJID", "TERM", "ONSET"]).USUBJID
        for row, chosen in categories(ae).items()
    }
    died = deaths(records, period, population)
    return period, rows | {row: period.index[chosen].to_series() for row, chosen in died.items()}
