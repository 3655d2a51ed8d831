"""The phase 3 arthritis package, against a second programming of its plan that has no tlf code."""

import numpy as np
import pytest
from scipy import stats

from tests.shells.packages import PackageChecks
from tests.shells.ra_phase3 import efficacy, models, safety
from tests.shells.ra_phase3 import key_endpoints as key
from tests.shells.ra_phase3.cells import (
    COLUMNS,
    agree,
    check_means,
    check_rates,
    comparison,
    interval,
)
from tests.shells.ra_phase3.efficacy import treated, visit
from tests.shells.ra_phase3.models import ACTIVE, COMPARATOR, PLACEBO

pytestmark = pytest.mark.slow

OVERVIEW = {
    2: "Any adverse event",
    3: "Any serious adverse event",
    4: "Any severe adverse event",
    5: "Any event possibly related to study drug",
    6: "Any event leading to discontinuation of study drug",
    7: "Any event leading to death",
}
DURATIONS = {"2 weeks": 14, "1 month": 30}
DURATIONS |= {f"{n} months": 30 * n for n in (3, 6, 9, 12, 18)}
DURATIONS |= {f"{n} years": 365.25 * n for n in (2, 2.5, 3, 4)}


def active(trial):
    return treated(trial).query("TRT01P != 'Placebo'")


def of_drug(records, drug):
    return records if drug == "Total" else records[records.drug == drug]


class TestRaPhase3(PackageChecks):
    name = "ra-phase3"
    least = 232
    second_seed = 70913

    @pytest.mark.parametrize("number", key.NON_RESPONDER)
    def test_a_response_is_a_failure_if_missing_or_after_stopping(self, trial, number):
        check_rates(trial.table(number), "Week 12", key.responses(trial, number), treated(trial))

    @pytest.mark.parametrize("number", key.NON_INFERIORITY)
    def test_non_inferiority_needs_a_lower_limit_above_minus_10(self, trial, number):
        table, responds = trial.table(number), key.responses(trial, number)
        check_rates(table, "Week 12", responds, active(trial))
        met = models.rate_difference(responds, treated(trial), COMPARATOR)["lower"] > -10
        assert table.cell("Week 12 / Lower limit above -10", COLUMNS[ACTIVE]) == (
            "Yes" if met else "No"
        )

    def test_observed_cases_leave_out_the_missing_and_those_who_stopped(self, trial):
        responds = efficacy.on_drug(trial, "ACR20")
        check_rates(trial.table("14.2.1.1.2"), "Week 12", responds, treated(trial))

    def test_per_protocol_has_no_major_deviation_up_to_week_12(self, trial):
        responds = key.responses(trial, "14.2.1.2.1")
        check_rates(trial.table("14.2.1.2.3"), "Week 12", responds, efficacy.per_protocol(trial))

    def test_a_subgroup_of_baseline_das28_starts_at_5_1(self, trial):
        table, score = trial.table("14.2.1.1.4"), visit(trial, 0).DAS
        responds, column = key.responses(trial, "14.2.1.1.1"), f"{COLUMNS[ACTIVE]} vs. Placebo"
        for label, members in (("< 5.1", score < 5.1), ("≥ 5.1", score >= 5.1)):
            (row,) = [row for row in table.rows if row.endswith(label)]
            found = models.rate_difference(responds, treated(trial)[members], PLACEBO)
            agree(
                table.stats(row, f"Difference from Placebo (95% CI) / {column}"), **interval(found)
            )

    def test_placebo_as_observed_ends_at_week_26(self, package):
        rows = [*package.table("14.2.4.6.3").rows, *package.table("14.2.4.10.3").rows]
        assert max(int(row.split()[-1]) for row in rows if "Placebo / Week" in row) == 26
        assert max(int(row.split()[-1]) for row in rows if "QD / Week" in row) == 48

    @pytest.mark.parametrize("number", [*key.REPEATED, *key.QUESTIONNAIRES, key.SHARP])
    def test_a_ranked_change_from_baseline_has_its_models_estimates(self, trial, number):
        _, change, fit = key.modelled(trial, number)
        heading = "Week 26" if number == key.SHARP else "Week 12"
        within = 1e-4 if number in key.REPEATED else 1e-6  # where an optimiser stops
        check_means(trial.table(number), heading, change, fit, treated(trial), within)

    @pytest.mark.parametrize(
        ("number", "code", "jump"),
        [*((n, code, False) for n, code in key.IMPUTED.items()), ("14.2.2.6.1", "DAS", True)],
    )
    def test_imputation_agrees_within_four_monte_carlo_errors(self, trial, number, code, jump):
        table, fits = trial.table(number), key.imputed(trial, code, jump)
        base, changes = key.to_week_12(trial, code)
        for arm, own in base.dropna().groupby(treated(trial).TRT01P):
            row = "Week 12 / Subjects by source of data / Multiply imputed: Missing"
            assert set(table.subjects(row, COLUMNS[arm])) == set(own[changes[12].isna()].index)
            agree(table.stats("Week 12 / n", COLUMNS[arm]), n=len(own))
            agree(table.stats("Week 12 / Baseline mean", COLUMNS[arm]), mean=own.mean())
            mean, found = (
                table.stats("Week 12 / LS mean (95% CI)", COLUMNS[arm]),
                models.pooled(fits, arm),
            )
            assert mean["estimate"] == pytest.approx(found["estimate"], abs=4 * found["error"])
        for arm in (PLACEBO, COMPARATOR):
            printed, found = comparison(table, "Week 12", arm), models.pooled(fits, ACTIVE, arm)
            assert printed["diff"] == pytest.approx(found["estimate"], abs=4 * found["error"])
            # A tenth of the variance is between imputations: 30 give the width to about 1.5%.
            se = (printed["upper"] - printed["diff"]) / models.Z
            assert se == pytest.approx(found["se"], rel=0.06)
            z = stats.norm.isf(printed["p"] / 2)
            assert min(z, 3) == pytest.approx(min(abs(printed["diff"]) / se, 3), rel=0.01)

    def test_a_shift_in_imputed_values_moves_the_difference_by_their_weight(self, trial):
        table, subjects = trial.table("14.2.2.6.3"), treated(trial)
        base, changes = key.to_week_12(trial, "DAS")
        start = comparison(trial.table("14.2.2.5.1"), "Week 12", PLACEBO)["diff"]
        cells = [cell for cell in table.cells() if cell[0].endswith("Difference")]
        assert len(cells) >= 25
        for row, column in cells:
            by_arm = {ACTIVE: row.split(" / ")[1], PLACEBO: column.split(" / ")[1], COMPARATOR: 0}
            shift = subjects.TRT01P.map(by_arm).astype(float) * changes[12].isna()
            moved = models.ancova(shift, base, subjects).of(ACTIVE, PLACEBO)["estimate"]
            agree(table.stats(row, column), diff=start + moved)

    @pytest.mark.parametrize("week", [26, 48])
    @pytest.mark.parametrize(("member", "extrapolate"), [(1, True), (2, False)])
    def test_radiographs_are_extrapolated_or_as_observed(self, trial, member, extrapolate, week):
        subjects, heading = treated(trial), f"Week {week}"
        base, change = efficacy.radiographs(trial, week, extrapolate)
        table = trial.table(f"14.2.5.1.{member}")
        check_means(table, heading, change, models.ancova(change, base, subjects), subjects)
        arms = (change[arm == subjects.TRT01P].dropna().round(9) for arm in (ACTIVE, PLACEBO))
        printed = table.stats(f"{heading} / Rank analysis / Wilcoxon p-value", COLUMNS[ACTIVE])
        agree(printed, p=stats.mannwhitneyu(*arms).pvalue)
        stable = (change <= 0).astype(float).where(change.notna())
        check_rates(trial.table(f"14.2.5.2.{member}"), heading, stable, subjects)

    @pytest.mark.parametrize("number", key.ORDERS)
    def test_testing_stops_at_the_first_failure(self, trial, number):
        table, reached = trial.table(number), True
        for row, (source, arm, benefit) in zip(table.rows, key.ORDERS[number], strict=True):
            if source in key.IMPUTED:  # the table's own draws decide, and are checked above
                found = comparison(trial.table(source), "Week 12", arm)
                found["estimate"] = found["diff"]
            elif source in (*key.REPEATED, *key.QUESTIONNAIRES, key.SHARP):
                found = key.modelled(trial, source)[2].of(ACTIVE, arm)
            else:
                found = models.rate_difference(key.responses(trial, source), treated(trial), arm)
            passed = found["p"] <= 0.05 and benefit * found["estimate"] > 0
            if source in key.NON_INFERIORITY:
                passed = found["lower"] > -10
            outcome = (
                "Not tested" if not reached else "Significant" if passed else "Not significant"
            )
            assert table.cell(row, "Outcome").startswith(outcome)
            assert table.cell(row, "Source").startswith(f"Table {source},")
            estimate = table.cell(row, "Estimate (CI)").split()[0]
            assert float(estimate) == round(found["estimate"], len(estimate.split(".")[1]))
            reached &= passed

    def test_a_subject_rescued_before_week_26_is_no_responder_there(self, trial):
        subjects, responds = treated(trial), efficacy.acr20_in_period_1(trial, 26)
        rescued = subjects.SW01RS == "Joint counts"
        assert efficacy.response(trial, "ACR20", 26)[rescued].any()
        assert not responds[rescued].any()
        check_rates(trial.table("14.2.4.1.1"), "ACR20 response / Week 26", responds, subjects)

    def test_the_response_before_a_switch_at_week_26_is_carried_to_week_48(self, trial):
        responds = efficacy.acr20_in_period_1(trial, 48)
        check_rates(trial.table("14.2.4.2.1"), "ACR20 response / Week 48", responds, active(trial))

    def test_a_score_is_carried_forward_after_a_switch(self, trial):
        base, subjects = visit(trial, 0).STIFFSEV, active(trial)
        change = efficacy.carried_after_switch(trial, "STIFFSEV", 48) - base
        heading = "Severity of morning stiffness (0 to 10) / Week 48"
        fit = models.ancova(change, base, subjects)
        check_means(trial.table("14.2.4.5.3"), heading, change, fit, subjects)

    def test_exposure_to_a_drug_ends_on_the_day_before_a_switch(self, trial):
        table = trial.table("14.1.4.1")
        for drug, days in safety.exposure(trial).groupby("drug").days:
            column = COLUMNS[drug]
            agree(table.stats("Duration (days) / n", column), n=len(days))
            agree(
                table.stats("Duration (days) / Mean (SD)", column), mean=days.mean(), sd=days.std()
            )
            agree(table.stats("Duration (days) / Median", column), median=days.median())
            agree(table.stats("Duration (days) / Min, Max", column), min=days.min(), max=days.max())
            for label, least in DURATIONS.items():
                printed = table.stats(f"Cumulative duration / ≥ {label}", column)
                agree(printed, n=(days >= least).sum(), N=len(days))

    @pytest.mark.parametrize(("family", "until"), [(1, 99), (2, 183)])
    def test_short_term_events_go_by_the_drug_taken_longest(self, trial, family, until):
        table, drugs = trial.table(f"14.3.1.1.{family}.1"), safety.as_treated(trial, until)
        sizes = dict(drugs.value_counts(), Total=len(drugs))
        for row, events in safety.overview(safety.short_term(trial, until)).items():
            for drug, size in sizes.items():
                column, own = COLUMNS.get(drug, drug), set(of_drug(events, drug).USUBJID)
                assert set(table.subjects(row, column)) == own
                agree(table.stats(row, column), N=size, pct=100 * len(own) / size)

    def test_events_to_week_26_stop_at_a_switch(self, trial):
        events = safety.short_term(trial, 183).query("AEDECOD > ''")
        counts = events.groupby(["AEBODSYS", "AEDECOD", "drug"]).USUBJID.nunique()
        table = trial.table("14.3.1.1.2.2")
        assert len(counts) > 100
        for (organ, term, drug), n in counts.items():
            assert table.stats(f"{organ} / {term}", COLUMNS[drug])["n"] == n

    def test_events_by_randomised_arm_count_however_long_after_the_last_dose(self, trial):
        events = safety.after_first_dose(trial).query("day <= 99 and not day >= switch")
        table = trial.table("14.3.1.1.1.15")
        for row, found in safety.overview(events).items():
            for arm, column in COLUMNS.items():
                assert set(table.subjects(row, column)) == set(found.USUBJID[arm == found.TRT01P])

    def test_long_term_rates_go_by_the_drug_at_onset(self, trial):
        table, exposure = trial.table("14.3.1.2.1.1"), safety.exposure(trial)
        for drug in (*COLUMNS, "Total"):
            column, years = COLUMNS.get(drug, drug), of_drug(exposure, drug).days.sum() / 365.25
            agree(table.stats("Patient-years", column), years=years)
            for row, events in safety.overview(of_drug(safety.long_term(trial), drug)).items():
                agree(table.stats(row, column), events=len(events), rate=100 * len(events) / years)

    def test_rates_of_special_interest_differ_with_normal_limits(self, trial):
        row, table = "Any event of special interest", trial.table("14.3.1.2.1.8")
        counts = safety.overview(safety.long_term(trial))[row].groupby("drug").size()
        centuries = safety.exposure(trial).groupby("drug").days.sum() / 36525
        rates, variances = counts / centuries, counts / centuries**2
        for drug in (PLACEBO, COMPARATOR):
            se = np.sqrt(variances[ACTIVE] + variances[drug])
            column = f"Rate Difference (95% CI) / {COLUMNS[ACTIVE]} vs. {COLUMNS[drug]}"
            agree(
                table.stats(row, column), **interval(models.limits(rates[ACTIVE] - rates[drug], se))
            )

    @pytest.mark.parametrize("family", ["1-1", "1-2", "2-1", "2-2"])
    def test_an_overview_has_the_first_rows_of_the_detailed_tables(self, package, family):
        overview = package.tables[f"t-14-3-1-{family}-1"].cells()
        special = {14: "Any event of special interest"} if family.startswith("1") else {}
        for number, label in (OVERVIEW | special).items():
            detail = package.tables[f"t-14-3-1-{family}-{number}"].cells()
            row = {cell: text for cell, text in overview.items() if cell[0] == label}
            assert row
            if detail:
                assert {cell: detail[cell] for cell in row} == row
            else:
                assert all(text.split()[0] == "0" for text in row.values())
