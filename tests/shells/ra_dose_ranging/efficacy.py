"""Sections 8.3.5.1, 8.4 and 8.6: repeated measures, response rates and subgroups."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from statsmodels.stats.contingency_tables import StratifiedTable
from statsmodels.stats.proportion import proportion_confint

from tests.shells.ra_dose_ranging.plan import (
    AGAINST_EACH_DRUG,
    AGAINST_PLACEBO,
    ARMS,
    PLACEBO,
    VISITS,
    differences,
    responses,
    treated,
)
from tests.shells.ra_dose_ranging.reml import model

# SAS's stopping rule, which the tables follow, ends within about this many SEs of the optimum.
STOPPING = 2e-3
CONTINUOUS = [
    *("CDAI", "SDAI", "DASESR", "TJC68", "SJC66", "PAIN", "PTGA", "PHGA", "HAQDI", "CRP"),
    *("STIFFSEV", "STIFFDUR"),
]
MODELS = [
    ("14.2.1.1", "DASCRP", False, AGAINST_PLACEBO),
    ("14.2.1.2", "DASCRP", False, AGAINST_EACH_DRUG),
    ("14.2.1.3", "DASCRP", True, AGAINST_PLACEBO),
    *((f"14.2.6.1.{k}", score, False, AGAINST_PLACEBO) for k, score in enumerate(CONTINUOUS, 1)),
]
RATES = [
    *((f"14.2.7.1.{k}", False, AGAINST_PLACEBO) for k in range(1, 12)),
    ("14.2.7.2.1", True, AGAINST_PLACEBO),
    ("14.2.7.2.5", True, AGAINST_PLACEBO),
    ("14.2.7.4.2", False, AGAINST_EACH_DRUG),
]
SUBGROUPS = {
    "Age group (years) / 40 to <65": "40 <= AGE < 65",
    "Sex / Female": "SEX == 'F'",
    "Race / White": "RACE == 'WHITE'",
    "Rheumatoid factor status / Positive": "RFSTAT == 'Positive'",
    "Baseline DAS28 (CRP) / > 5.1": "baseline > 5.1",
    "Prior anti-TNF biologics / 1": "TNFNUM == 1",
    "Prior biologics other than anti-TNF / Yes": "BIONUM > TNFNUM",
    "Time since diagnosis / ≥ 3 years": "DIAGDUR >= 3",
}


def stratified(responds, subjects, arm, reference):
    """The Mantel-Haenszel difference in percent with Sato's (1989) limits, and the CMH p-value."""
    counts = responds.groupby([subjects.TRT01P, subjects.PRIORBIO]).agg(["sum", "count"])
    pair = pd.concat([counts.loc[arm], counts.loc[reference]], axis=1, join="inner")
    x1, n1, x0, n0 = pair.to_numpy(float).T
    n = n1 + n0
    weight = (n1 * n0 / n).sum()
    diff = ((x1 * n0 - x0 * n1) / n).sum() / weight
    p = ((n1**2 * x0 - n0**2 * x1 + n1 * n0 * (n0 - n1) / 2) / n**2).sum()
    q = ((x1 * (n0 - x0) + x0 * (n1 - x1)) / (2 * n)).sum()
    half = stats.norm.ppf(0.95) * np.sqrt(diff * p + q) / weight
    limits = {"diff": 100 * diff, "lower": 100 * (diff - half), "upper": 100 * (diff + half)}
    if not (x1 + x0).any():
        return {"diff": 0}, np.nan
    return limits, StratifiedTable(np.array([[x1, n1 - x1], [x0, n0 - x0]])).test_null_odds().pvalue


class EfficacyChecks:
    @pytest.mark.parametrize(("number", "score", "observed", "pairs"), MODELS)
    def test_mixed_models_agree_with_a_second_fit(self, trial, number, score, observed, pairs):
        table, fit = trial.table(number), model(trial, score, observed)
        exact, fitted, tests = {}, {}, {}
        for visit in VISITS:
            for arm in ARMS:
                analysed = fit.baseline[fit.change[visit].notna() & fit.arm.eq(arm)]
                value, se, limits, _ = fit.estimate(visit, arm)
                exact[f"{visit} / n", arm] = {"n": len(analysed)}
                fitted[f"{visit} / LS mean (SE)", arm] = {"estimate": value, "se": se}
                if pairs is AGAINST_PLACEBO:
                    exact[f"{visit} / Baseline mean", arm] = {"mean": analysed.mean()}
                    fitted[f"{visit} / 90% CI of the LS mean", arm] = limits
            for arm, reference, heading in pairs:
                value, se, limits, p = fit.estimate(visit, arm, reference)
                row = f"{visit} / {heading}Difference from {reference}"
                fitted[f"{row} (SE)", arm] = {"diff": value, "se": se}
                fitted[f"{row} (90% CI)", arm] = limits
                tests[f"{visit} / {heading}p-value", arm] = {"p": p}
        assert differences(table, exact) == []
        assert differences(table, fitted, STOPPING * se) == []
        assert differences(table, tests, STOPPING / 4) == []

    @pytest.mark.parametrize(("number", "observed", "pairs"), RATES)
    def test_response_rates_agree_with_a_second_count(self, trial, number, observed, pairs):
        subjects, expected = treated(trial), {}
        endpoint = responses(trial, observed)[int(number.split(".")[-1]) - 1]
        for visit in VISITS:
            responds = endpoint.xs(visit, level="AVISIT")
            responds = (responds.dropna() if observed else responds.fillna(False)).astype(int)
            for arm, own in responds.groupby(subjects.TRT01P):
                x, n = own.sum(), len(own)
                lower, upper = proportion_confint(x, n, 0.1, "wilson")
                expected[f"{visit} / Responders", arm] = {"n": x, "N": n, "pct": 100 * x / n}
                expected[f"{visit} / 90% CI", arm] = {"lower": 100 * lower, "upper": 100 * upper}
            for arm, reference, heading in pairs:
                limits, p = stratified(responds, subjects, arm, reference)
                expected[f"{visit} / {heading}Difference from {reference} (90% CI)", arm] = limits
                expected[f"{visit} / {heading}p-value", arm] = {"p": p}
        assert differences(trial.table(number), expected) == []

    def test_the_primary_model_is_fitted_to_each_subgroup(self, trial):
        expected = {}
        for row, subgroup in SUBGROUPS.items():
            fit = model(trial, subgroup=subgroup)
            for arm, n in fit.change["Week 12"].groupby(fit.arm).count().items():
                expected[row, f"{arm} / n"] = {"n": n}
            for arm in ARMS[1:]:
                value, _, limits, _ = fit.estimate("Week 12", arm, PLACEBO)
                column = f"Difference from Placebo (90% CI) / {arm} vs. Placebo"
                expected[row, column] = {"diff": value, **limits}
        assert differences(trial.table("14.2.5.1"), expected, STOPPING / 2) == []
