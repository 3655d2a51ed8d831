"""Sections 6 and 9: exposure, compliance, adverse events and vital signs."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from tests.shells.ra_dose_ranging.plan import ARMS, PLACEBO, dated, differences, emergent, treated

# The simulated terms that appendix B's queries would find, besides serious infections.
SPECIAL = [
    *("Oral candidiasis", "Herpes zoster", "Tuberculosis"),
    *("Basal cell carcinoma", "Breast cancer", "Lymphoma"),
    *("Alanine aminotransferase increased", "Aspartate aminotransferase increased"),
    *("Drug-induced liver injury", "Intestinal perforation", "Acute kidney injury"),
    *("Anaemia", "Neutropenia", "Lymphopenia", "Blood creatine phosphokinase increased"),
]
OF_INTEREST = "Any event of special interest"


def columns(frame, by="received"):
    return [*((arm, frame[frame[by] == arm]) for arm in ARMS), ("Total", frame)]


def described(label, column, values):
    return {
        (f"{label} / n", column): {"n": values.count()},
        (f"{label} / Mean (SD)", column): {"mean": values.mean(), "sd": values.std()},
        (f"{label} / Median", column): {"median": values.median()},
        (f"{label} / Min, Max", column): {"min": values.min(), "max": values.max()},
    }


def share(n, subjects):
    return {"n": n, "pct": 100 * n / len(subjects)}


def kinds(trial):
    """Section 9.2.2: the emergent records behind each row of the overview."""
    events = emergent(trial)
    serious = events.AESER == "Y"
    infection = serious & events.AEBODSYS.eq("Infections and infestations")
    return {
        "Any adverse event": events,
        "Any serious adverse event": events[serious],
        "Any severe adverse event": events[events.AESEV == "SEVERE"],
        "Any related adverse event": events[events.AEREL == "RELATED"],
        "Any event leading to discontinuation": events[events.AEACN == "DRUG WITHDRAWN"],
        "Any event leading to death": events[events.AEOUT == "FATAL"],
        OF_INTEREST: events[infection | events.AEDECOD.isin(SPECIAL) | events.CACFL.eq("Y")],
    }


def pulse_change(trial):
    """Each subject's change in pulse at the value closest to day 85, of days 72 to 99."""
    records = dated(trial.data("advs").query("PARAMCD == 'PULSE'").dropna(subset="AVAL"), "ADT")
    records = records.join(treated(trial)[["start", "days"]], on="USUBJID", how="inner")
    records = records.assign(day=(records.ADT - records.start).dt.days + 1).sort_values("ADTM")
    late = records.query("72 <= day <= 99 and day <= days + 30").eval("away = abs(day - 85)")
    closest = late.sort_values("away", ascending=False, kind="stable").groupby("USUBJID").AVAL
    return (closest.last() - records.query("day <= 1").groupby("USUBJID").AVAL.last()).dropna()


class SafetyChecks:
    def test_mean_changes_and_their_differences_take_the_variance_of_all_arms(self, trial):
        change = pulse_change(trial)
        arms, expected = change.groupby(treated(trial).received), {}
        n, mean, df = arms.size(), arms.mean(), len(change) - len(ARMS)
        variance, t = ((n - 1) * arms.var()).sum() / df, stats.t.ppf(0.975, df)

        def expect(label, arm, name, value, se):
            row = f"Parameter: Pulse Rate (beats/min) / Week 12 / {label}"
            expected[f"{row} (SE)", arm] = {name: value, "se": se}
            limits = f"{row} (95% CI)".replace("LS mean (95% CI)", "95% CI of the LS mean")
            expected[limits, arm] = {"lower": value - t * se, "upper": value + t * se}

        for arm in ARMS:
            expect("LS mean", arm, "estimate", mean[arm], np.sqrt(variance / n[arm]))
        for arm in ARMS[1:]:
            se = np.sqrt(variance * (1 / n[arm] + 1 / n[PLACEBO]))
            expect("Difference from Placebo", arm, "diff", mean[arm] - mean[PLACEBO], se)
        assert differences(trial.table("14.3.5.4"), expected) == []

    def test_exposure_is_summarised_by_the_regimen_taken_most(self, trial):
        expected = {}
        for column, subjects in columns(treated(trial)):
            expected |= described("Duration (days)", column, subjects.days)
            for days in 1, 15, 29, 57, 85:
                row = f"Cumulative duration (days) / ≥ {days}"
                expected[row, column] = share((subjects.days >= days).sum(), subjects)
        assert differences(trial.table("14.1.3.1"), expected) == []

    def test_compliance_is_out_of_one_dose_of_each_drug_a_day(self, trial):
        doses, expected = trial.data("adex").eval("taken = EXDISP - EXRET"), {}
        taken = doses.groupby(["USUBJID", "EXCAT"]).taken.sum().unstack(fill_value=0)
        for column, subjects in columns(treated(trial).join(taken), "TRT01P"):
            for drug in taken:
                percent = 100 * subjects[drug] / subjects.days
                expected |= described(f"{drug} or its placebo (%)", column, percent)
        assert differences(trial.table("14.1.3.2"), expected) == []

    def test_the_overview_counts_subjects_with_emergent_events_and_all_deaths(self, trial):
        expected, rows = {}, kinds(trial)
        for column, subjects in columns(treated(trial)):
            expected["All deaths", column] = share(subjects.DTHDT.count(), subjects)
            for row, events in rows.items():
                expected[row, column] = share(subjects.index.isin(events.USUBJID).sum(), subjects)
        assert differences(trial.table("14.3.1.1"), expected) == []

    def test_event_rates_are_over_patient_years_rounded_to_one_decimal(self, trial):
        expected, rows = {}, kinds(trial)
        del rows[OF_INTEREST]
        for column, subjects in columns(treated(trial)):
            years = round(subjects.days.sum() / 365.25, 1)
            expected["Patient-years", column] = {"years": years}
            for row, events in rows.items():
                n = events.event[events.USUBJID.isin(subjects.index)].nunique()
                expected[row, column] = {"events": n, "rate": 100 * n / years}
        assert differences(trial.table("14.3.1.12"), expected) == []

    def test_events_of_special_interest_have_normal_limits_against_placebo(self, trial):
        subjects, expected = treated(trial), {}
        affected = subjects.assign(any=subjects.index.isin(kinds(trial)[OF_INTEREST].USUBJID))
        arms = affected.groupby("received")["any"]
        rate, variance = 100 * arms.mean(), 100**2 * arms.var(ddof=0) / arms.size()
        for arm in ARMS[1:]:
            diff = rate[arm] - rate[PLACEBO]
            half = stats.norm.ppf(0.975) * np.sqrt(variance[arm] + variance[PLACEBO])
            limits = {"diff": diff, "lower": diff - half, "upper": diff + half}
            expected[OF_INTEREST, f"Difference (95% CI) / {arm} vs. Placebo"] = limits
        assert differences(trial.table("14.3.2.5"), expected) == []

    def test_events_by_class_and_term_are_those_up_to_30_days_after_the_last_dose(self, trial):
        events = emergent(trial)
        rows = events.AEBODSYS, events.AEBODSYS + " / " + events.AEDECOD, "Any adverse event"
        stacked = pd.concat(events.assign(row=row) for row in rows)
        expected = stacked.groupby(["row", "received"]).USUBJID.nunique().to_dict()
        printed = {
            (row, arm): int(text.split()[0])
            for (row, arm), text in trial.table("14.3.1.2").cells().items()
            if row != "N" and arm != "Total" and text != "0"
        }
        assert printed == expected

    @pytest.mark.parametrize(
        ("row", "number"),
        [
            ("Any adverse event", "14.3.1.2"),
            ("Any severe adverse event", "14.3.1.4"),
            ("Any related adverse event", "14.3.1.5"),
            ("Any event leading to death", "14.3.2.1"),
            ("Any serious adverse event", "14.3.2.2"),
            ("Any event leading to discontinuation", "14.3.2.3"),
            ("Any event of special interest", "14.3.2.4"),
        ],
    )
    def test_the_overview_has_the_first_rows_of_the_detailed_tables(self, package, row, number):
        overview, detail = (
            {
                arm: text
                for (label, arm), text in package.table(table).cells().items()
                if label == row
            }
            for table in ("14.3.1.1", number)
        )
        assert (len(overview), overview) == (7, detail)
