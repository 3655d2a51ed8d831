"""The primary and ranked endpoints (9.2.3), by the number of the table that has each."""

from functools import cache

import pandas as pd

from tests.shells.ra_phase3 import efficacy, models
from tests.shells.ra_phase3.efficacy import treated, visit
from tests.shells.ra_phase3.models import COMPARATOR, PLACEBO

NON_RESPONDER = {
    "14.2.1.1.1": "ACR20",
    "14.2.1.2.1": "remission",
    "14.2.2.1.1": "ACR50",
    "14.2.2.1.2": "ACR70",
    "14.2.2.1.3": "low DAS28",
    "14.2.2.1.4": "low CDAI",
}
NON_INFERIORITY = {"14.2.2.3.1": "ACR50", "14.2.2.3.2": "low DAS28"}
IMPUTED = {"14.2.2.5.1": "DAS", "14.2.2.5.2": "HAQ"}
REPEATED = {"14.2.2.7.1": "STIFFDUR", "14.2.2.7.2": "PAIN"}
QUESTIONNAIRES = {"14.2.2.8.1": ("adqs", "SFPCS"), "14.2.2.8.2": ("adfacit", "FACIT")}
SHARP, NO_PROGRESSION = "14.2.5.1.1", "14.2.5.2.1"

# Each hypothesis has its table, its reference and the sign of a benefit.
ORDERS = {
    "14.2.1.3": [
        ("14.2.1.1.1", PLACEBO, 1),
        ("14.2.2.5.1", PLACEBO, -1),
        (SHARP, PLACEBO, -1),
        ("14.2.2.5.2", PLACEBO, -1),
        ("14.2.2.3.1", COMPARATOR, 1),
        ("14.2.2.8.1", PLACEBO, 1),
        ("14.2.2.1.3", PLACEBO, 1),
        ("14.2.1.2.1", PLACEBO, 1),
        ("14.2.2.1.4", PLACEBO, 1),
        ("14.2.2.7.1", PLACEBO, -1),
        ("14.2.2.8.2", PLACEBO, 1),
        ("14.2.2.1.1", COMPARATOR, 1),
        ("14.2.2.7.2", COMPARATOR, -1),
        ("14.2.2.5.2", COMPARATOR, -1),
    ],
    "14.2.1.4": [
        ("14.2.1.2.1", PLACEBO, 1),
        (SHARP, PLACEBO, -1),
        ("14.2.2.1.3", PLACEBO, 1),
        ("14.2.2.5.1", PLACEBO, -1),
        ("14.2.2.5.2", PLACEBO, -1),
        ("14.2.1.1.1", PLACEBO, 1),
        ("14.2.2.3.2", COMPARATOR, 1),
        ("14.2.2.8.1", PLACEBO, 1),
        ("14.2.2.1.4", PLACEBO, 1),
        ("14.2.2.7.1", PLACEBO, -1),
        ("14.2.2.8.2", PLACEBO, 1),
        (NO_PROGRESSION, PLACEBO, 1),
    ],
}


def responses(trial, number):
    if number == NO_PROGRESSION:
        change = efficacy.radiographs(trial, 26, extrapolate=True)[1]
        return (change <= 0).astype(float).where(change.notna())
    return efficacy.on_drug(trial, (NON_RESPONDER | NON_INFERIORITY)[number]).fillna(0)


def to_week_12(trial, code):
    """The baselines, and the changes with a column for each visit."""
    base = visit(trial, 0)[code]
    return base, pd.DataFrame({week: visit(trial, week)[code] - base for week in (2, 4, 8, 12)})


@cache
def modelled(trial, number):
    """The baselines, the changes and the fit of a continuous endpoint that is not imputed."""
    if number in REPEATED:
        base, changes = to_week_12(trial, REPEATED[number])
        return base, changes[12], models.mmrm(changes, base, treated(trial))
    if number == SHARP:
        base, change = efficacy.radiographs(trial, 26, extrapolate=True)
    else:
        dataset, code = QUESTIONNAIRES[number]
        base = visit(trial, 0, dataset)[code]
        change = visit(trial, 12, dataset)[code] - base
    return base, change, models.ancova(change, base, treated(trial))


def imputed(trial, code, jump=False):
    """The fits to 60 imputations of our own."""
    (base, changes), subjects = to_week_12(trial, code), treated(trial)[["TRT01P", "BDMARD"]]
    drawn = models.imputations(changes, base, subjects, 60, jump)
    return [models.ancova(change, base, subjects) for change in drawn]
