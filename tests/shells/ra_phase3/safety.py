"""Exposure and adverse events, from the plan's text and the simulated records."""

from functools import cache

import numpy as np
import pandas as pd

from tests.shells.ra_phase3.efficacy import study_day, treated


@cache
def as_treated(trial, until=np.inf):
    """The drug of most days of tablets in Period 1, before any switch and up to a day."""
    kits = trial.data("adex").query("EXCAT == 'Tablets' and EXTAKEN > 0 and APERIOD == 1")
    kits = kits.join(treated(trial)[["switch", "end"]], on="USUBJID")
    last = np.fmin(kits.AENDY.fillna(kits.end), np.fmin(kits.switch - 1, until))
    days = (last - kits.ASTDY + 1).clip(lower=0).groupby([kits.USUBJID, kits.EXTRT]).sum()
    return days.unstack().idxmax(axis=1).reindex(treated(trial).index)


def exposure(trial):
    """A record for each subject and drug, with its first and last day."""
    subjects, drug = treated(trial), as_treated(trial)
    switch = subjects.switch.where(drug != subjects.SW01TRT)
    first = pd.DataFrame({"drug": drug, "start": 1, "end": (switch - 1).fillna(subjects.end)})
    second = pd.DataFrame({"drug": subjects.SW01TRT, "start": switch, "end": subjects.end})
    both = pd.concat([first, second.dropna()])
    return both.assign(days=both.end - both.start + 1)


def possible_days(events):
    """The first and last day that each onset can be."""

    def bounds(texts):
        spans = {text: pd.Period(text) for text in texts.unique() if text}
        starts = texts.map({text: span.start_time for text, span in spans.items()})
        return starts, texts.map({text: span.end_time.floor("D") for text, span in spans.items()})

    first, last = bounds(events.AESTDTC)
    last = pd.concat([last, bounds(events.AEENDTC)[1]], axis=1).min(axis=1)
    worsened = events.SEVDT > events.ASTDT
    return (
        study_day(date.mask(worsened, pd.to_datetime(events.SEVDT)), events.TRTSDT)
        for date in (first, last)
    )


@cache
def after_first_dose(trial):
    """The events that may have begun after the first dose, each with its first possible day."""
    subjects = treated(trial)[["TRTSDT", "TRTSDTM", "TRT01P", "SW01TRT", "switch", "end"]]
    events = trial.data("adae").join(subjects, on="USUBJID", how="inner")
    first, events["latest"] = possible_days(events)
    before_dose = (first == 1) & (events.latest == 1) & (events.ASTDTM < events.TRTSDTM)
    before_dose &= (events.AESTDTC.str.len() == 10) & (events.SEVDT == events.ASTDT)
    events["day"] = first.clip(lower=1)
    return events[(events.latest >= 1) & ~before_dose]


def within_lag(events):
    return events[events.day <= events.end + np.where(events.drug == "Oramumab", 70, 30)]


def short_term(trial, until):
    events = after_first_dose(trial)
    events = events.assign(drug=events.USUBJID.map(as_treated(trial, until)))
    switched = (events.day >= events.switch) & (events.drug != events.SW01TRT)
    return within_lag(events[(events.day <= until) & ~switched])


def long_term(trial):
    """The emergent events, each under the drug at its onset."""
    events = after_first_dose(trial)
    at_switch = (events.day > 1) & events.switch.between(events.day, events.latest)
    day = events.day.mask(at_switch, events.switch)
    drug = events.SW01TRT.where(day >= events.switch, events.USUBJID.map(as_treated(trial)))
    return within_lag(events.assign(day=day, drug=drug))


def overview(events):
    """The events of each row of 10.2.1.1."""
    serious = events.AESER == "Y"
    queried = (events.filter(regex=r"CQ\d\dNAM|CVADJ|TEADJ") != "").any(axis=1)
    infection = serious & (events.AEBODSYS == "Infections and infestations")
    return {
        "Any adverse event": events,
        "Any serious adverse event": events[serious],
        "Any severe adverse event": events[events.AESEV == "SEVERE"],
        "Any event possibly related to study drug": events[events.AEREL == "RELATED"],
        "Any event of special interest": events[queried | infection],
        "Any event leading to discontinuation of study drug": events[
            events.AEACN == "DRUG WITHDRAWN"
        ],
        "Any event leading to death": events[events.AESDTH == "Y"],
    }
