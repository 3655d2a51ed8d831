"""The default study's package against a second programming of its plan, on two seeds."""

from functools import cache

import numpy as np
import pytest
from scipy import stats

from tests.shells.crohns_induction import estimates, safety
from tests.shells.crohns_induction.comparisons import (
    ACTIVE,
    ARMS,
    DIFFERENCE,
    PLACEBO,
    agree,
    check_complete,
    check_imputed,
    check_p,
    in_percent,
    normal,
    pooled_difference,
)
from tests.shells.crohns_induction.efficacy import Records
from tests.shells.crohns_induction.estimates import MixedModel, Pooled, limits, wald
from tests.shells.crohns_induction.responses import ENDPOINTS, Response
from tests.shells.packages import PackageChecks

pytestmark = pytest.mark.slow

CO_PRIMARY = {
    "14.2.1.1": "Clinical remission per CDAI",
    "14.2.1.2": "Endoscopic response",
    "14.2.1.3": "Clinical remission per PROs",
}
SCORES = {
    "14.2.3.9": ("facit", "14.2.4.4.1", (0, 52)),
    "14.2.3.10": ("ibdq", "14.2.4.4.2", (32, 224)),
}
HOSPITAL = "14.2.3.11"
# Section 3.2: the sequence, from the co-primaries on, and then Holm's family.
ORDERS = {
    "14.2.5.1": ("1.1 1.2 1.3 3.1 3.2 3.9 3.10", "3.6 3.7 3.4 3.11 3.8"),
    "14.2.5.2": ("1.3 1.2 1.1 3.5 3.1 3.3 3.9 3.10", "3.6 3.7 3.11 3.8"),
}
OVERVIEWS = {
    "SA1": ("14.3.1.1", "14.3.1.9"),
    "SA2": ("14.3.1.12.1", "14.3.1.16.1"),
    "SA3": ("14.3.1.12.2", "14.3.1.16.2"),
    "SA-UPA": ("14.3.1.12.3", "14.3.1.16.3"),
}

records_of = cache(Records)


def scores(records, number):
    visits = getattr(records, SCORES[number][0])
    return visits.SCORE.unstack().mask(records.after_event(visits))


def mixed_model(adsl, values):
    return MixedModel(adsl, values[0].to_numpy(), values[[4, 12]].sub(values[0], axis=0).to_numpy())


@cache
def fitted(records, number):
    return mixed_model(records.adsl, scores(records, number)).fit()


def hospital_test(records):
    stays = records.in_hospital.groupby(records.adsl.TRT01P).agg(["sum", "size"]).loc[ARMS]
    counts = np.column_stack([stays["sum"], stays["size"] - stays["sum"]])
    pearson = stats.chi2_contingency(counts, correction=False)
    return stays, (
        stats.fisher_exact(counts) if pearson.expected_freq.min() < 5 else pearson
    ).pvalue


@cache
def own_p(records, number):
    if number == HOSPITAL:
        return hospital_test(records)[1]
    if number in SCORES:
        model = fitted(records, number)
        return model.inference(model.ls_mean(1, 1) - model.ls_mean(1, 0))["p"]
    response = Response(records, number)
    return pooled_difference(response, response.nri_c).p


class TestCrohnsInduction(PackageChecks):
    name = "crohns-induction"
    least = 247
    second_seed = 73019

    @pytest.fixture(scope="class")
    @classmethod
    def records(cls, trial):
        return records_of(trial)

    @pytest.mark.parametrize("number", ENDPOINTS)
    def test_a_ranked_response_equals_an_imputation_of_our_own(self, trial, records, number):
        response = Response(records, number)
        check_imputed(trial.table(number), f"Week {response.week}", response)

    @pytest.mark.parametrize("number", CO_PRIMARY)
    def test_nri_and_as_observed_equal_counts_from_the_records(self, trial, records, number):
        response, block = Response(records, number), f"{CO_PRIMARY[number]} / Week 12"
        check_complete(trial.table("14.2.2.1"), block, response, response.nri)
        check_complete(trial.table("14.2.2.2"), block, response, response.observed)

    def test_the_secondary_responses_without_imputation_equal_counts(self, trial, records):
        free = "Corticosteroids discontinued and clinical remission per"
        for number, part, block in [
            ("14.2.3.1", 1, "Endoscopic remission / Week 12"),
            ("14.2.3.2", 2, f"{free} CDAI / Week 12"),
            ("14.2.3.3", 2, f"{free} PROs / Week 12"),
            ("14.2.3.4", 1, "Clinical remission per CDAI / Week 4"),
            ("14.2.3.5", 1, "Clinical remission per PROs / Week 4"),
            ("14.2.3.6", 1, "Clinical response 100 (CR-100) / Week 2"),
            ("14.2.3.7", 1, "Clinical response 100 (CR-100) / Week 12"),
            ("14.2.3.8", 3, "Week 12"),
        ]:
            response = Response(records, number)
            check_complete(trial.table(f"14.2.4.1.{part}"), block, response, response.nri)
            check_complete(trial.table(f"14.2.4.2.{part}"), block, response, response.observed)

    def test_remission_counts_more_than_nri_and_fewer_than_all_imputed(self, package):
        primary, nri = package.table("14.2.1.1"), package.table("14.2.2.1")
        for arm in ARMS:
            least = nri.stats("Clinical remission per CDAI / Week 12 / Responders", arm)["n"]
            row = "Week 12 / Subjects by source of data / Multiply imputed: COVID-19"
            most = least + primary.stats(row, arm)["n"]
            assert least < primary.stats("Week 12 / Responders", arm)["n"] < most

    @pytest.mark.parametrize(
        ("table", "keys"), [("14.2.2.3", {"per_protocol": True}), ("14.2.2.4", {"approach": "9-2"})]
    )
    def test_per_protocol_and_9_2_equal_imputations_of_our_own(self, package, table, keys):
        for number in ("14.2.1.1", "14.2.1.3"):
            block = f"{CO_PRIMARY[number]} / Week 12"
            response = Response(records_of(package), number, **keys)
            check_imputed(package.table(table), block, response)

    def test_a_binary_tipping_point_draws_the_missing_at_each_rate(self, trial, records):
        table, response = trial.table("14.2.2.5.1"), Response(records, "14.2.1.1")
        for arm, member in zip(ARMS, (~response.active, response.active), strict=True):
            found = set(table.subjects(f"Missing / {arm}", "n/N (%)"))
            assert found == response.subjects(response.missing & member)
        uniform = np.random.default_rng(2).random((300, len(response.nri)))
        for active, placebo in [(0, 0), (0, 100), (100, 0), (100, 100), (20, 70), (50, 50)]:
            drawn = 100 * uniform < np.where(response.active, active, placebo)
            own = pooled_difference(response, np.where(response.missing, drawn, response.nri))
            head = "Rate among missing responses:"
            cell = table.stats(f"{head} {ACTIVE} / {active}%", f"{head} {PLACEBO} / {placebo}%")
            check_p(cell["p"], own)

    @pytest.mark.parametrize("number", SCORES)
    def test_a_ranked_score_equals_a_reml_fit_of_our_own(self, trial, records, number):
        table, values = trial.table(number), scores(records, number)
        model = fitted(records, number)
        for visit, week in enumerate((4, 12)):
            for active, arm in enumerate(ARMS):
                seen = values.loc[arm == records.adsl.TRT01P, [0, week]].dropna()
                agree(table, f"Week {week} / n", arm, n=len(seen))
                agree(table, f"Week {week} / Baseline mean", arm, mean=seen[0].mean())
                agree(table, f"Week {week} / Visit mean", arm, mean=seen[week].mean())
                own = model.inference(model.ls_mean(visit, active))
                agree(table, f"Week {week} / LS mean (SE)", arm, 1e-3, se=own.pop("se"))
                del own["p"]
                agree(table, f"Week {week} / 95% CI of the LS mean", arm, 1e-3, **own)
            own = model.inference(model.ls_mean(visit, 1) - model.ls_mean(visit, 0))
            interval = {"diff": own["estimate"], "lower": own["lower"], "upper": own["upper"]}
            agree(table, f"Week {week} / {DIFFERENCE}", ACTIVE, 1e-3, **interval)
            p = table.stats(f"Week {week} / p-value", ACTIVE)["p"]
            assert normal(p) == pytest.approx(normal(own["p"]), abs=1e-3)

    @pytest.mark.parametrize("number", SCORES)
    def test_a_shift_at_week_4_carries_into_week_12(self, trial, records, number):
        _, tipping, bounds = SCORES[number]
        table, values = trial.table(tipping), scores(records, number).dropna(subset=0)
        adsl = records.adsl.loc[values.index]
        for arm in ARMS:
            missing = values.index[values[12].isna() & (arm == adsl.TRT01P)]
            assert set(table.subjects(f"Missing / {arm}", "n/N (%)")) == set(missing)
        cells = [cell for cell in table.cells() if all("Shift" in label for label in cell)][::12]
        amounts = [[float(label.split(" / ")[-1]) for label in cell] for cell in cells]
        shifts = [np.where(adsl.TRT01P == ACTIVE, *pair) for pair in amounts]
        rng, model = np.random.default_rng(3), mixed_model(adsl, values)
        stacks = estimates.shifted_imputations(adsl, values, shifts, bounds, rng)
        assert len(cells) == 11
        for cell, stack in zip(cells, stacks, strict=True):
            own = Pooled(*model.last_difference_when_complete(stack[..., 1:] - stack[..., :1]))
            # The table's degrees of freedom are also bounded by those of the complete data.
            own.p = 2 * stats.t.sf(abs(own.estimate) / own.se, 1 / (1 / own.df + 1 / len(adsl)))
            check_p(table.stats(*cell)["p"], own)

    def test_hospital_stays_equal_a_count_from_the_records(self, trial, records):
        table, (stays, p) = trial.table(HOSPITAL), hospital_test(records)
        for arm, (x, n) in stays.iterrows():
            agree(table, "Subjects with an event", arm, n=x, N=n)
            agree(table, "95% CI", arm, **in_percent(limits(*wald(x, n))))
        rate, variance = wald(stays["sum"], stays["size"])
        difference = rate[ACTIVE] - rate[PLACEBO]
        agree(table, DIFFERENCE, ACTIVE, diff=difference, **limits(difference, variance.sum()))
        agree(table, "p-value", ACTIVE, p=p)

    @pytest.mark.parametrize("number", ORDERS)
    def test_the_testing_procedure_follows_the_plans_order(self, trial, records, number):
        table, (sequence, holm) = trial.table(number), map(str.split, ORDERS[number])
        sources = [f"14.2.{end}" for end in sequence + holm]
        nominal = []
        for row, source in zip(table.rows, sources, strict=True):
            last = [r for r in trial.table(source).rows if r.endswith("p-value")][-1]
            nominal.append(trial.table(source).stats(last, ACTIVE)["p"])
            assert table.stats(row, "Nominal p-value")["p"] == nominal[-1]
        own = estimates.adjusted_p([own_p(records, source) for source in sources], len(sequence))
        exact = estimates.adjusted_p(nominal, len(sequence))
        for row, p, adjusted in zip(table.rows, own, exact, strict=True):
            outcome = (
                "Not tested" if p is None else "Not significant" if p > 0.05 else "Significant"
            )
            assert table.cell(row, "Outcome").startswith(outcome)
            if adjusted is not None:
                agree(table, row, "Adjusted p-value", 1e-6 * adjusted, p=adjusted)

    @pytest.mark.parametrize("part", [1, 2])
    def test_exposure_and_compliance_equal_those_of_the_doses(self, trial, records, part):
        duration, compliance = (trial.table(f"14.1.4.{kind}.{part}") for kind in (1, 2))
        period = safety.periods(records)[f"SA{part}"].copy()
        tablets = records.read("adex").query("APERIOD == @part").groupby("USUBJID")
        period["TAKEN"] = 100 * tablets.EXTAKEN.sum() / tablets.EXPLAN.sum()
        for column, group in [*period.groupby("COLUMN"), ("Total", period)]:
            for table, values in [(duration, group.DAYS), (compliance, group.TAKEN)]:
                agree(table, "n", column, n=values.count())
                agree(table, "Mean (SD)", column, mean=values.mean(), sd=values.std())
                agree(table, "Median", column, median=values.median())
                agree(table, "Min, Max", column, min=values.min(), max=values.max())
            agree(duration, "Patient-years", column, sum=group.DAYS.sum() / 365.25)
            for weeks in range(2, 13, 2):
                reached = 7 * weeks <= group.DAYS
                agree(duration, f"≥ {weeks}", column, n=reached.sum(), pct=100 * reached.mean())

    @pytest.mark.parametrize("population", OVERVIEWS)
    def test_the_overview_and_its_rates_equal_counts_of_events(self, trial, records, population):
        counts, rates = map(trial.table, OVERVIEWS[population])
        period, rows = safety.overview(records, population)
        pooled = [("All Examplib", period)] if population == "SA-UPA" else []
        shares = {}
        for column, group in [*period.groupby("COLUMN"), *pooled]:
            years = round(group.DAYS.sum() / 365.25, 1)
            agree(rates, "Patient-years", column, years=years)
            for row, subjects in rows.items():
                events = subjects[subjects.isin(group.index)]
                share = shares[row, column] = wald(events.nunique(), len(group))
                agree(counts, row, column, n=events.nunique(), N=len(group), pct=share[0])
                agree(rates, row, column, events=len(events), rate=100 * len(events) / years)
        for row in [row for row in rows if len(rows[row]) and population == "SA1"]:
            (low, v0), (high, v1) = (shares[row, arm] for arm in ARMS)
            agree(
                counts, row, "Difference (95% CI)", diff=high - low, **limits(high - low, v0 + v1)
            )

    def test_events_of_part_1_equal_a_count_from_the_recorded_dates(self, trial, records):
        table = trial.table("14.3.1.2")
        ae = safety.emergent(safety.adverse_events(records), safety.periods(records)["SA1"])
        for arm, events in ae.groupby("COLUMN"):
            agree(table, "Any adverse event", arm, n=events.USUBJID.nunique())
            for by in (["AEBODSYS"], ["AEBODSYS", "AEDECOD"]):
                for row, subjects in events[events.AEDECOD != ""].groupby(by).USUBJID:
                    agree(table, " / ".join(row), arm, n=subjects.nunique())

    @pytest.mark.parametrize(
        ("row", "number"),
        [
            ("Any adverse event", "14.3.1.2"),
            ("Any adverse event", "14.3.1.3"),
            ("Related to study drug", "14.3.1.6"),
            ("Severe", "14.3.1.7"),
            ("Serious", "14.3.2.1"),
            ("Leading to discontinuation of study drug", "14.3.2.2"),
            ("Leading to death", "14.3.2.3"),
            ("Of special interest", "14.3.2.4"),
            ("Of special interest", "14.3.2.5"),
        ],
    )
    def test_the_overview_equals_the_first_rows_of_the_detailed_tables(self, package, row, number):
        overview, table = package.table("14.3.1.1"), package.table(number)
        first = next(label for label in table.rows if label != "N")
        for arm in ARMS:
            assert overview.stats(row, arm)["n"] == table.stats(first, arm)["n"]
