"""The psoriasis study, programmed a second time from its plan, with no code of `tlf`."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from statsmodels.stats.contingency_tables import StratifiedTable

from tests.shells.packages import PackageChecks
from tests.shells.psoriasis import models, treatment
from tests.shells.psoriasis.outcomes import RANKED, VISITS, changes, outcome
from tests.shells.psoriasis.treatment import ON_VELOKIMAB, PERIOD_A, PERIOD_B

pytestmark = pytest.mark.slow

ARMS_A = {"Placebo": False, "Velokimab 150 mg": True}
ARMS_B = {"Placebo to Velokimab": False, "Continuous Velokimab": True}
ACTIVE, DIFFERENCE = "Velokimab 150 mg", "Difference from Placebo (95% CI)"
MAIN = dict(zip(RANKED, ["14.2.1.1", *(f"14.2.2.1.{n}" for n in range(1, 5))], strict=True))
# By the last part of the table's number: the score, whether in percent, and the least baseline.
CHANGES = {
    1: ("PPASI", False, 0),
    2: ("PPASI", True, 0),
    3: ("PASI", False, 0),
    4: ("PASI", True, 12),
    5: ("PGASP", False, 4),
    6: ("PGASP", True, 4),
    7: ("PSS", False, 0),
    8: ("DLQI", False, 0),
}
each_period = pytest.mark.parametrize("period", [PERIOD_A, PERIOD_B, ON_VELOKIMAB])
both_periods = pytest.mark.parametrize("period", [PERIOD_A, PERIOD_B])


def agree(table, row, column, within=1e-6, **expected):
    found = {name: table.stats(row, column)[name] for name in expected}
    assert found == pytest.approx(expected, abs=within), (row, column)


def agree_pooled(table, row, column, expected, names, limits=(-100, 100)):
    """Within four Monte Carlo errors, or 1e-6 where no imputation differs from another."""
    for name in names:
        value, within = expected[name if name in expected else "estimate"]
        agree(table, row, column, within, **{name: np.clip(value, *limits)})


def check_rates(table, visit, found, arms, among=True):
    for column, active in arms.items():
        chosen, row = ((found.group.active == active) & among).to_numpy(), f"{visit} / Responders"
        certain, open_ = (set(s.index[s & chosen]) for s in (found.responds, found.imputed))
        assert certain <= set(table.subjects(row, column)) <= certain | open_
        assert len(certain) <= table.stats(row, column)["n"] <= len(certain | open_)
        agree(table, row, column, N=chosen.sum())
        expected = models.pooled(*models.rate(found.draws[:, chosen]))
        agree_pooled(table, row, column, expected, ["pct"])
        agree_pooled(table, f"{visit} / 95% CI", column, expected, ["lower", "upper"], (0, 100))


def check_sources(table, found):
    for column, active in ARMS_A.items():
        for words, who in ("Multiply imputed", found.imputed), ("lack of efficacy", found.failed):
            listed = [s for row in table.rows if words in row for s in table.subjects(row, column)]
            assert sorted(listed) == sorted(who.index[who & (found.group.active == active)])


def check_week_16(table, found):
    check_rates(table, "Week 16", found, ARMS_A)
    check_sources(table, found)
    expected = models.pooled(*models.difference(found.draws, found.group))
    agree_pooled(table, f"Week 16 / {DIFFERENCE}", ACTIVE, expected, ["diff", "lower", "upper"])
    return expected["z"]


def z_of(table):
    return stats.norm.isf(table.stats("Week 16 / p-value", ACTIVE)["p"] / 2)


def subgroups(group):
    """Section 9.6."""
    bmi, tobacco = group.BMIBL, group.TOBACCO
    assert (bmi >= 30).mean() >= 0.1
    return [
        *(group.AGE < 40, group.AGE >= 40, group.SEX == "F", group.SEX == "M"),
        *(group.RACE == "WHITE", ~group.RACE.isin(["WHITE", ""])),
        *(tobacco == "Current", tobacco.isin(["Former", "Never"])),
        *(bmi < 25, bmi.between(25, 30, inclusive="left"), bmi >= 30),
        *(~group.severe, group.severe, ~group.extensive, group.extensive),
        *(group.PSA == "Yes", group.PSA == "No", group.WEIGHTBL <= 100, group.WEIGHTBL > 100),
    ]


def terms(active, late, base, severe, extensive):
    columns = np.broadcast_arrays(1, active, late, active * late, base, severe, extensive)
    return np.stack(columns, axis=-1).astype(float)


def count(table, row, column):
    return table.stats(row, column)["n"]


class TestPsoriasis(PackageChecks):
    name = "psoriasis"
    least = 138
    second_seed = 60817

    @pytest.mark.parametrize("endpoint", RANKED)
    def test_the_primary_and_ranked_endpoints_by_nri_c(self, trial, endpoint):
        table, found = trial.table(MAIN[endpoint]), outcome(trial, endpoint, "Week 16")
        assert found.imputed.any()
        z, within = check_week_16(table, found)
        assert z_of(table) == pytest.approx(z, abs=within)

    def test_the_primary_endpoint_by_multiple_imputation(self, trial):
        table = trial.table("14.2.1.2")
        z, within = check_week_16(table, outcome(trial, "ppIGA", "Week 16", "MI"))
        assert z_of(table) == pytest.approx(z, abs=within)

    def test_the_primary_endpoint_by_non_responder_imputation(self, trial):
        table, found = trial.table("14.2.1.3"), outcome(trial, "ppIGA", "Week 16", "NRI")
        check_week_16(table, found)
        y = found.responds.to_numpy()
        cells = [[[y[a].sum(), (~y[a]).sum()] for a in arms] for arms in models.strata(found.group)]
        cmh = StratifiedTable(cells).test_null_odds(correction=False).statistic
        assert z_of(table) == pytest.approx(np.sqrt(cmh), abs=1e-6)

    def test_testing_stops_at_the_first_failure(self, trial):
        table, worst = trial.table("14.2.2.2"), 0
        for row, (endpoint, number) in zip(table.rows, MAIN.items(), strict=True):
            assert endpoint in row
            source, found = trial.table(number), outcome(trial, endpoint, "Week 16")
            p = source.stats("Week 16 / p-value", ACTIVE)["p"]
            own = models.rubin(*models.difference(found.draws, found.group))["z"]
            verdict = "Significant" if own > stats.norm.isf(0.025) else "Not significant"
            assert table.cell(row, "Outcome") == (verdict if worst <= 0.05 else "Not tested")
            worst = max(worst, p)
            agree(table, row, "Estimate (CI)", **source.stats(f"Week 16 / {DIFFERENCE}", ACTIVE))
            agree(table, row, "Nominal p-value", 1e-12, p=p)
            agree(table, row, "Adjusted p-value", 1e-12, p=worst)

    def test_the_primary_endpoint_in_subgroups(self, trial):
        table, found = trial.table("14.2.1.4"), outcome(trial, "ppIGA", "Week 16")
        for row, chosen in zip(table.rows[2:], subgroups(found.group), strict=True):
            group = found.group[chosen]
            for column, active in ARMS_A.items():
                agree(table, row, f"{column} / n/N (%)", N=(group.active == active).sum())
            expected = models.pooled(*models.difference(found.draws[:, chosen], group))
            agree_pooled(table, row, DIFFERENCE, expected, ["diff", "lower", "upper"])

    @pytest.mark.parametrize(("number", "endpoint"), [(1, "ppIGA"), (2, "PPASI 75")])
    def test_responses_at_the_other_visits(self, trial, number, endpoint):
        found = outcome(trial, endpoint, "Week 4")
        check_rates(trial.table(f"14.2.3.1.{number}"), "Week 4", found, ARMS_A)
        for visit in VISITS[PERIOD_B][2:]:
            found = outcome(trial, endpoint, visit)
            check_rates(trial.table(f"14.2.4.1.{number}"), visit, found, ARMS_B)

    @pytest.mark.parametrize(("number", "endpoint"), [(1, "ppIGA"), (3, "PPASI 75")])
    def test_maintenance_is_among_those_who_responded_on_entering_period_b(
        self, trial, number, endpoint
    ):
        table, entry = trial.table(f"14.2.4.3.{number}"), outcome(trial, endpoint, "Week 16")
        among = entry.responds & entry.group.first2.notna()
        column = {"Continuous Velokimab / Responders at Week 16": True}
        for visit in VISITS[PERIOD_B][2:]:
            found = outcome(trial, endpoint, visit)
            check_rates(table, visit, found, column, among[found.group.index])

    @pytest.mark.parametrize("number", CHANGES)
    def test_changes_in_period_a_by_mmrm(self, trial, number):
        score, percent, least = CHANGES[number]
        table, visits = trial.table(f"14.2.3.2.{number}"), VISITS[PERIOD_A]
        group = changes(trial, score, PERIOD_A, percent, least)
        long = pd.concat(group.assign(y=group[v], late=i) for i, v in enumerate(visits))
        long = long.dropna(subset="y")
        x = terms(long.active, long.late, long.base, long.severe, long.extensive)
        who = pd.factorize(long.index)[0]
        fit = models.RepeatedMeasures(x, long.y.to_numpy(), who, long.late.to_numpy())
        for late, visit in enumerate(visits):
            placebo, velokimab = (terms(a, late, long.base.mean(), 0.5, 0.5) for a in (0, 1))
            diff = fit.estimate(velokimab - placebo)
            within = diff["se"] / 1000  # SAS's rule stops that far short of the optimum.
            limits = {name: diff[name] for name in ("lower", "upper")}
            agree(table, f"{visit} / {DIFFERENCE}", ACTIVE, within, diff=diff["estimate"], **limits)
            agree(table, f"{visit} / p-value", ACTIVE, diff["p"] / 100, p=diff["p"])
            for column, active in ARMS_A.items():
                seen = long[(long.active == active) & (long.late == late)]
                agree(table, f"{visit} / n", column, n=len(seen))
                agree(table, f"{visit} / Baseline mean", column, mean=seen.base.mean())
                mean = fit.estimate(velokimab if active else placebo)
                rows = {
                    "LS mean (SE)": ["estimate", "se"],
                    "95% CI of the LS mean": ["lower", "upper"],
                }
                for row, names in rows.items():
                    expected = {name: mean[name] for name in names}
                    agree(table, f"{visit} / {row}", column, within, **expected)

    @pytest.mark.parametrize("number", [1, 4, 6, 8])
    def test_changes_in_period_b_are_of_observed_cases(self, trial, number):
        score, percent, least = CHANGES[number]
        table = trial.table(f"14.2.4.2.{number}")
        group = changes(trial, score, PERIOD_B, percent, least)
        head = "Percent change from baseline" if percent else "Change from baseline"
        for arm, active in ARMS_B.items():
            for visit in VISITS[PERIOD_B][2:]:
                y = group[visit][group.active == active].dropna()
                (row,) = [row for row in table.rows if row.endswith(f"{arm} / {visit}")]
                lower, upper = stats.t.interval(0.95, len(y) - 1, y.mean(), y.sem())
                agree(table, row, "Baseline / n", n=len(y))
                agree(table, row, f"{head} / Mean (SE)", mean=y.mean(), se=y.sem())
                agree(table, row, f"{head} / 95% CI of the mean", lower=lower, upper=upper)

    @each_period
    def test_duration_of_treatment(self, trial, period):
        table = trial.table(f"14.1.3.1.{period}")
        for column, group in treatment.safety_columns(trial, period).items():
            days = treatment.exposure(group, period, 84)
            agree(table, "Duration (days) / n", column, n=len(days))
            agree(table, "Duration (days) / Mean (SD)", column, mean=days.mean(), sd=days.std())
            agree(table, "Duration (days) / Median", column, median=days.median())
            agree(table, "Duration (days) / Min, Max", column, min=days.min(), max=days.max())
            agree(table, "Total duration / Patient-years", column, sum=days.sum() / 365.25)

    @both_periods
    def test_compliance(self, trial, period):
        table, adex = trial.table(f"14.1.3.2.{period}"), treatment.read(trial, "adex")
        for column, group in treatment.safety_columns(trial, period).items():
            due = adex[(period == adex.APERIOD) & adex.USUBJID.isin(group.index)]
            for visit, given in due.groupby("AVISIT").EXTAKEN:
                agree(table, f"{visit} / Injection given", column, n=given.sum(), N=len(given))
            pct = 100 * due.groupby("USUBJID").EXTAKEN.mean()
            row = "Cumulative compliance (%) / Mean (SD)"
            agree(table, row, column, mean=pct.mean(), sd=pct.std())

    @each_period
    def test_the_overview_of_adverse_events_and_deaths(self, trial, period):
        table, events = trial.table(f"14.3.1.1.{period}"), treatment.emergent(trial, period)
        for column, group in treatment.safety_columns(trial, period).items():
            rows = treatment.overview(events[events.USUBJID.isin(group.index)])
            rows = {row: set(found.USUBJID) for row, found in rows.items()}
            rows |= {row: set(dead.index) for row, dead in treatment.deaths(group, period).items()}
            assert set(table.rows) - {"N"} == set(rows)
            for row, who in rows.items():
                assert set(table.subjects(row, column)) == who, (row, column)
                agree(table, row, column, n=len(who), pct=100 * len(who) / len(group))

    @each_period
    def test_events_per_100_patient_years(self, trial, period):
        table, events = trial.table(f"14.3.1.7.{period}"), treatment.emergent(trial, period)
        for column, group in treatment.safety_columns(trial, period).items():
            years = round(treatment.exposure(group, period, 140).sum() / 365.25, 1)
            agree(table, "Patient-years", column, years=years)
            for row, found in treatment.overview(events[events.USUBJID.isin(group.index)]).items():
                n = len(found.drop_duplicates(["USUBJID", "AEDECOD", "onset"]))
                agree(table, row, column, events=n, rate=100 * n / years)

    @both_periods
    def test_adverse_events_by_class_and_term(self, trial, period):
        table, events = trial.table(f"14.3.1.2.{period}"), treatment.emergent(trial, period)
        labels = "Any adverse event", events.AEBODSYS, events.AEBODSYS + " / " + events.AEDECOD
        rows = pd.concat([events.assign(row=label) for label in labels]).groupby("row").USUBJID
        assert set(table.rows) - {"N"} == set(rows.groups)
        for column, group in treatment.safety_columns(trial, period).items():
            for row, who in rows:
                agree(table, row, column, n=len(set(who) & set(group.index)))

    @both_periods
    @pytest.mark.parametrize(
        ("row", "number"),
        [
            *(("Any adverse event", f"1.{n}") for n in (2, 3, 6)),
            ("Any serious event", "2.1"),
            ("Any event leading to death", "2.2"),
            ("Any event leading to discontinuation of study drug", "2.3"),
            ("Any event in an area of safety interest", "2.4"),
        ],
    )
    def test_the_overview_agrees_with_the_detailed_tables(self, package, period, row, number):
        overview, detail = (package.table(f"14.3.{n}.{period}") for n in ("1.1", number))
        for column in treatment.safety_columns(package, period):
            n = count(detail, row, column) if set(detail.rows) - {"N"} else 0
            assert count(overview, row, column) == n
