"""The efficacy tables against the second programming."""

import numpy as np
import pandas as pd
import pytest
import statsmodels.formula.api as smf

from tests.shells.uc_japan import endpoints
from tests.shells.uc_japan.endpoints import itt_set, outcome
from tests.shells.uc_japan.models import reml, stratified, wald_limits
from tests.shells.uc_japan.subjects import ARMS, subjects

LABELS = {
    "remission": "Clinical remission per full Mayo score",
    "endoscopic improvement": "Endoscopic improvement",
    "calprotectin": "Faecal calprotectin below 150 mg/kg",
    "ibdq": "IBDQ response",
    "response": "Clinical response per full Mayo score",
    "endoscopic remission": "Endoscopic remission",
    "bowel": "IBDQ bowel symptom response",
    "fatigue": "IBDQ fatigue response",
}
# The primary endpoint and then the ranked ones, each with its analysis set.
RANKED = {
    1: [(endpoint, "all") for endpoint in LABELS],
    2: [
        ("remission", "responders"),
        ("endoscopic improvement", "responders"),
        ("steroid-free", "responders on steroids"),
        ("steroid-free remission", "responders on steroids"),
        ("remission", "remitters"),
        ("endoscopic improvement", "remitters"),
        ("steroid-free", "remitters on steroids"),
        ("steroid-free remission", "remitters on steroids"),
        ("ibdq", "responders"),
        ("remission", "non-responders"),
        ("remission", "non-remitters"),
        ("endoscopic remission", "responders"),
        ("endoscopic remission", "remitters"),
        ("bowel", "responders"),
        ("fatigue", "responders"),
    ],
}
VISIT = {1: "Week 8", 2: "Week 52"}


def close(expected):
    return pytest.approx(expected, abs=1e-6)


def compared(trial, period, endpoint, subset, method="nri", japan=False):
    adsl = itt_set(trial, period, subset, japan)
    adsl = adsl.assign(met=outcome(trial, endpoint, period, method)).dropna(subset="met")
    return adsl, *stratified(adsl.met, adsl.arm == ARMS[period][1], adsl.stratum)


def check_rates(table, under, period, adsl, difference, strata):
    control, treated = ARMS[period]
    for arm in ARMS[period]:
        met = adsl.met[adsl.arm == arm]
        assert set(table.subjects(f"{under} / Responders", arm)) == set(met.index[met == 1])
        counts = {"n": met.sum(), "N": len(met), "pct": 100 * met.mean()}
        assert table.stats(f"{under} / Responders", arm) == close(counts)
        assert table.stats(f"{under} / 95% CI", arm) == close(wald_limits(met))
    row = f"{under} / Difference from {control} (95% CI)"
    assert table.stats(row, treated) == close(difference)
    assert table.stats(f"{under} / p-value", treated)["p"] == close(strata.test_null_odds().pvalue)


def ibdq_changes(trial):
    """Change in the total at Weeks 2, 4 and 8, with the last value carried past censoring."""
    adsl, items = subjects(trial), endpoints.ibdq_items(trial)
    base = endpoints.ibdq_scores(endpoints.baseline(trial, items)).total
    last, changes = base, {}
    for week, window in {2: (2, 15, 22), 4: (23, 29, 43), 8: (44, 57, 71)}.items():
        visit = endpoints.in_window(trial, items, 1, window)
        date = visit.date.fillna(adsl.day1 + window[1] - 1)
        censored = (date >= adsl.censored) & ~(adsl.stopped < adsl.censored)
        total = endpoints.ibdq_scores(visit).total.mask(date > adsl.stopped).mask(censored, last)
        last, changes[f"Week {week}"] = total.fillna(last), total - base
    return pd.DataFrame(changes).dropna(how="all"), base


class EfficacyChecks:
    @pytest.mark.parametrize("japan", [False, True])
    @pytest.mark.parametrize("period", [1, 2])
    def test_the_primary_endpoints(self, trial, period, japan):
        table = trial.table(f"14.2.{3 * period - 2}.1.{1 + japan}")
        adsl, difference, strata = compared(trial, period, *RANKED[period][0], japan=japan)
        check_rates(table, VISIT[period], period, adsl, difference, strata)
        found = table.stats(f"{VISIT[period]} / Breslow-Day p-value", ARMS[period][1])
        assert found["p"] == close(strata.test_equal_odds().pvalue)

    @pytest.mark.parametrize(
        ("period", "rank"),
        [(period, n) for period in RANKED for n in range(1, len(RANKED[period]))],
    )
    def test_the_ranked_endpoints(self, trial, period, rank):
        table = trial.table(f"14.2.{3 * period - 1}.{rank}.1")
        check_rates(table, VISIT[period], period, *compared(trial, period, *RANKED[period][rank]))

    def test_testing_stops_at_the_first_endpoint_that_fails(self, trial):
        table, testing, highest = trial.table("14.2.5.15"), True, 0
        for row, ranked in zip(table.rows, RANKED[2], strict=True):
            _, difference, strata = compared(trial, 2, *ranked)
            p = strata.test_null_odds().pvalue
            assert table.stats(row, "Estimate (CI)") == close(difference)
            assert table.stats(row, "Nominal p-value")["p"] == close(p)
            if not testing:
                assert table.cell(row, "Outcome") == "Not tested; nominal only"
                continue
            testing, highest = p <= 0.05 and difference["diff"] > 0, max(highest, p)
            assert table.cell(row, "Outcome") == ("Significant" if testing else "Not significant")
            if difference["diff"] > 0:
                assert table.stats(row, "Adjusted p-value")["p"] == close(highest)

    @pytest.mark.parametrize("method", ["observed", "locf"])
    @pytest.mark.parametrize(
        ("period", "endpoint", "subset"),
        [(1, *pair) for pair in RANKED[1]]
        + [(2, *pair) for pair in RANKED[2] if pair[1] == "responders"],
    )
    def test_observed_cases_and_locf(self, trial, period, endpoint, subset, method):
        if method == "locf":
            number = {1: "14.2.2.9.1", 2: "14.2.5.17.1.1"}[period]
        elif endpoint == "remission":
            number = {1: "14.2.1.2.1", 2: "14.2.4.2.1"}[period]
        else:
            number = {1: "14.2.2.8.1", 2: "14.2.5.16.1.1"}[period]
        expected = compared(trial, period, endpoint, subset, method)
        check_rates(trial.table(number), f"{LABELS[endpoint]} / {VISIT[period]}", period, *expected)

    def test_the_logistic_regression(self, trial):
        mayo = [endpoints.last_visit(trial, name, 1, False)[1] for name in ("MAYO", "ENDO")]
        adsl = itt_set(trial, 1).assign(
            met=outcome(trial, "remission", 1),
            higher=lambda adsl: 1 * (adsl.arm == "Higher Dose"),
            mayo=pd.concat(mayo, axis=1).sum(axis=1, skipna=False),
            crp=endpoints.baseline(trial, endpoints.daily(trial, "adbio", "CRP")).CRP,
        )
        formula = "met ~ higher + IFXFL + STERFL + REGION + IMMFL + crp + mayo"
        fit, table = smf.logit(formula, adsl).fit(disp=False), trial.table("14.2.1.3.1")
        lower, upper = np.exp(fit.conf_int().loc["higher"])
        ratio = {"estimate": np.exp(fit.params.higher), "lower": lower, "upper": upper}
        found = table.stats("Week 8 / Odds ratio vs. Standard Dose (95% CI)", "Higher Dose")
        assert found == pytest.approx(ratio, rel=1e-4)
        found = table.stats("Week 8 / p-value", "Higher Dose")
        assert found["p"] == pytest.approx(fit.pvalues.higher, rel=1e-2)

    @pytest.mark.parametrize("endpoint", ["response", "remission"])
    def test_site_against_central_reading(self, trial, endpoint):
        name = {"response": "responder", "remission": "remitter"}[endpoint]
        names, table = [f"Non-{name}", name.title()], trial.table("14.2.1.4.1")
        readings = [outcome(trial, who + endpoint, 1).astype(int) for who in ("", "site ")]
        for (central, site), group in subjects(trial).groupby(readings):
            row = f"{names[central]} by central reading / {names[site]} by site reading"
            assert set(table.subjects(row, "Total")) == set(group.index)

    def test_the_mmrm_of_the_ibdq_total(self, trial):
        (changes, base), table = ibdq_changes(trial), trial.table("14.2.3.9.1")
        adsl, visits = itt_set(trial, 1).loc[changes.index], np.eye(3)
        higher = (adsl.arm == "Higher Dose").to_numpy()[:, None, None]
        fixed = np.c_[base[adsl.index], adsl.IFXFL == "Y", adsl.STERFL == "Y"][:, None]
        design = np.concatenate([~higher * visits, higher * visits, fixed.repeat(3, 1)], axis=2)
        estimate = reml(changes.to_numpy(), design)
        for visit, at in zip(changes, visits, strict=True):
            under = f"IBDQ total score / {visit}"
            for arm, count in changes[visit].groupby(adsl.arm).count().items():
                assert table.stats(f"{under} / n", arm)["n"] == count
            diff, limits, p = estimate(np.r_[-at, at, 0, 0, 0])
            found = table.stats(f"{under} / Difference from Standard Dose (95% CI)", "Higher Dose")
            assert found == pytest.approx({"diff": diff, **limits}, abs=1e-4)
            found = table.stats(f"{under} / p-value", "Higher Dose")
            assert found["p"] == pytest.approx(p, abs=1e-5)

    def test_week_52_is_merely_missing_only_for_subjects_who_stayed_on_treatment(self, package):
        table, adsl = package.table("14.2.4.1.1"), subjects(package)
        (row,) = [row for row in table.rows if row.endswith("Missing")]
        left = (adsl.EOTSTT == "DISCONTINUED") & (adsl.day1 + 357 > adsl.TRTEDT)
        for arm in ARMS[2]:
            assert not left[list(table.subjects(row, arm))].any()
