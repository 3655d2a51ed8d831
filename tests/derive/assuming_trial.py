"""Three arms of 10 with weekly visits, and two intercurrent events."""

import numpy as np
import pandas as pd

from tests.studies import subjects

START = pd.Timestamp("2020-01-01")
ARMS = np.repeat([0, 1, 2], 10)
STOPPED = {0: 10, 10: 10, 11: 3, 12: 17, 20: 10, 21: 17}
RESCUED = {11: 10, 13: 10, 21: 10}
"""Days from the start, by the subject's position. Visits are 7, 14 and 21 days from it."""
ENDPOINTS = """
endpoints:
  score: {label: Score, dataset: adeff, value: Y}
  double: {dataset: adeff, value: 2 * Y + 1}
  square: {dataset: adeff, value: Y * Y}
  low: {dataset: adeff, value: Y < 48}
"""


def scores():
    """Subjects by baseline and three visits. One drops out with no event, and one has a gap."""
    random = np.random.default_rng(5)
    values = 50 + random.normal(0, 3, (30, 4)).cumsum(axis=1) - 2 * ARMS[:, None] * np.arange(4)
    values[[0, 10, 14, 20], 2:] = values[12, 3] = values[12, 1] = np.nan
    return values.round(1)


def event(name, strategy="missing", assume=None):
    own = f", assume: {assume}" if assume else ""
    return f"{{label: {name}, date: {name.upper()}DT, strategy: {strategy}{own}}}"


def study(*events, imputation="method: conditional-mean", values=None, missing=None):
    """The keywords of `write_study`, with the estimand `e`."""
    adsl = subjects(P=10, A=10, B=10).assign(SEX=[*"FM"] * 15)
    for name, days in (("STOPDT", STOPPED), ("RESCUEDT", RESCUED)):
        adsl[name] = (START + pd.to_timedelta(pd.Series(days), "D")).reindex(adsl.index).dt.date
    visits = [
        adsl[["USUBJID"]].assign(
            AVISIT=f"Week {week}",
            AVISITN=float(week),
            ABLFL="" if week else "Y",
            ADT=(START + pd.Timedelta(weeks=week)).date(),
            ADY=7.0 * week + 1,
            AVAL=column,
        )
        for week, column in enumerate((scores() if values is None else values).T)
    ]
    keys = f"events: [{', '.join(events)}], imputation: {{{imputation}}}"
    estimand = f"estimands: {{e: {{missing: {missing or 'multiple-imputation'}, {keys}}}}}\n"
    adeff = pd.concat(visits).dropna().assign(PARAMCD="Y")
    return {"settings": ENDPOINTS + estimand, "adsl": adsl, "adeff": adeff}
