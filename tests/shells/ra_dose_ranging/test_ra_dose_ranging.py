"""The dose-ranging study, against plain pandas and appendix D of the plan of study M16-063."""

import numpy as np
import pandas as pd
import pytest

from tests.shells.packages import PackageChecks

pytestmark = pytest.mark.slow

# Tables D-2 and D-3: the number borrowed, then for each bias the type I error and the power, each
# with the bias negative and positive.
PUBLISHED = {
    ("14.2.2.4", (0.1, 0.2, 0.3)): """
        0 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65
        10 0.028 0.041 0.741 0.793 0.023 0.049 0.712 0.816 0.019 0.058 0.682 0.838
        20 0.021 0.040 0.796 0.868 0.014 0.053 0.753 0.896 0.010 0.071 0.706 0.920
        30 0.018 0.041 0.831 0.907 0.011 0.060 0.780 0.934 0.007 0.085 0.722 0.955
        40 0.016 0.044 0.853 0.929 0.010 0.067 0.798 0.954 0.005 0.099 0.734 0.971
        50 0.016 0.047 0.868 0.943 0.009 0.074 0.811 0.965 0.005 0.113 0.742 0.980
    """,
    ("14.2.2.4", (0.4, 0.5, 0.6)): """
        0 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65
        10 0.015 0.069 0.651 0.858 0.012 0.080 0.619 0.876 0.010 0.094 0.587 0.893
        20 0.007 0.093 0.655 0.939 0.004 0.119 0.600 0.954 0.003 0.150 0.544 0.967
        30 0.004 0.118 0.657 0.970 0.002 0.158 0.588 0.980 0.001 0.206 0.515 0.988
        40 0.003 0.142 0.660 0.982 0.001 0.195 0.579 0.990 0.001 0.258 0.495 0.994
        50 0.002 0.163 0.662 0.989 0.001 0.227 0.573 0.994 0.000 0.303 0.481 0.997
    """,
    ("14.2.2.9", (0.6, 0.65, 0.7)): """
        0 0.05 0.05 0.34 0.34 0.05 0.05 0.34 0.34 0.05 0.05 0.34 0.34
        10 0.028 0.057 0.298 0.422 0.027 0.059 0.294 0.427 0.026 0.061 0.289 0.432
        20 0.018 0.066 0.273 0.497 0.017 0.070 0.264 0.507 0.016 0.073 0.256 0.517
        30 0.012 0.076 0.254 0.561 0.011 0.081 0.243 0.574 0.010 0.087 0.233 0.587
        40 0.009 0.087 0.241 0.612 0.008 0.093 0.228 0.628 0.008 0.100 0.216 0.643
        50 0.007 0.097 0.231 0.654 0.007 0.105 0.217 0.671 0.006 0.114 0.204 0.688
    """,
}
# The formula gives 0.24351 and 0.00754, where table D-3 has them rounded down.
DIFFERENT = {
    ("14.2.2.9", "30"): [(0.65, "Power / Negative bias", "0.244", "0.243")],
    ("14.2.2.9", "50"): [(0.6, "Type I error / Negative bias", "0.008", "0.007")],
}
COLUMNS = [f"{a} / {b} bias" for a in ("Type I error", "Power") for b in ("Negative", "Positive")]


def cells(package, number):
    return package.tables["t-" + number.replace(".", "-")].cells()


def count(text):
    return int(text.split("/")[0].split()[0])


def treated(package):
    return package.data("adsl").dropna(subset="TRTSDT").set_index("USUBJID")


def das28(package, visit, on_treatment=True):
    """Each treated subject's DAS28 (CRP) at a visit, where all four components were measured."""
    subjects, records = treated(package), package.data("adeff")
    records = records[records.AVISIT.eq(visit) & records.ANL01FL.eq("Y")]
    if on_treatment:
        last = subjects.TRTEDT[subjects.EOTSTT == "DISCONTINUED"]
        records = records[
            ~(pd.to_datetime(records.ADT) > pd.to_datetime(records.USUBJID.map(last)))
        ]
    parts = records.pivot(index="USUBJID", columns="PARAMCD", values="AVAL").reindex(subjects.index)
    joints = 0.56 * np.sqrt(parts.TJC28) + 0.28 * np.sqrt(parts.SJC28)
    return joints + 0.36 * np.log1p(parts.CRP) + 0.014 * parts.PTGA + 0.96


class TestPackage(PackageChecks):
    name = "ra-dose-ranging"
    least = 168

    @pytest.mark.parametrize(("number", "on_treatment"), [("14.2.1.1", True), ("14.2.1.3", False)])
    def test_the_primary_model_has_the_subjects_with_a_change(self, package, number, on_treatment):
        change = das28(package, "Week 12", on_treatment) - das28(package, "Baseline")
        expected = change.groupby(treated(package).TRT01P).count().to_dict()
        table = cells(package, number)
        assert {arm: count(table["Week 12 / n", arm]) for arm in expected} == expected

    def test_the_primary_model_starts_from_the_components_baseline(self, package):
        baseline = das28(package, "Baseline")[das28(package, "Week 12").notna()]
        table = cells(package, "14.2.1.1")
        for arm, mean in baseline.groupby(treated(package).TRT01P).mean().items():
            assert table["Week 12 / Baseline mean", arm] == f"{mean:.2f}"

    def test_remission_counts_the_missing_and_discontinued_as_failures(self, package):
        arms = (das28(package, "Week 12") < 2.6).groupby(treated(package).TRT01P)
        table = cells(package, "14.2.7.1.4")
        for arm, responds in arms:
            printed = table["Week 12 / Responders", arm]
            assert printed.split()[0] == f"{responds.sum()}/{len(responds)}"

    def test_events_by_class_and_term_are_those_up_to_30_days_after_the_last_dose(self, package):
        subjects = treated(package)
        events = package.data("adae")[["USUBJID", "AEBODSYS", "AEDECOD", "AESTDTC", "AEENDTC"]]
        events = events.join(subjects[["TRT01A", "TRTSDT", "TRTEDT"]], on="USUBJID", how="inner")

        def could_be_emergent(event):
            onset, first = pd.Period(event.AESTDTC), pd.Timestamp(event.TRTSDT)
            ended = bool(event.AEENDTC) and pd.Period(event.AEENDTC).end_time < first
            last = pd.Timestamp(event.TRTEDT) + pd.Timedelta(days=30)
            return onset.end_time >= first and onset.start_time <= last and not ended

        events = events[events.fillna({"AEENDTC": ""}).apply(could_be_emergent, axis=1)]
        rows = events.AEBODSYS, events.AEBODSYS + " / " + events.AEDECOD, "Any adverse event"
        stacked = pd.concat(events.assign(row=row) for row in rows)
        expected = stacked.groupby(["row", "TRT01A"]).USUBJID.nunique().to_dict()
        printed = {
            (row, arm): count(text)
            for (row, arm), text in cells(package, "14.3.1.2").items()
            if row != "N" and arm != "Total" and count(text)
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
            {arm: text for (label, arm), text in cells(package, table).items() if label == row}
            for table in ("14.3.1.1", number)
        )
        assert (len(overview), overview) == (7, detail)

    @pytest.mark.parametrize(
        ("number", "expected"),
        [
            ("14.2.2.3", ["-0.80 (-1.06, -0.54)", "0.0297", "349", "49"]),
            ("14.2.2.8", ["-2.32 (-2.54, -2.11)", "0.0000", "206", "206"]),
        ],
    )
    def test_meta_analyses_are_the_plans(self, package, number, expected):
        table, limits = cells(package, number), "Estimate (95% CI)"
        assert [
            table["Pooled", limits],
            table["Heterogeneity / Variance between studies (τ²)", limits],
            table["Pooled", "n"],
            table["Effective sample size", "n"],
        ] == expected

    @pytest.mark.parametrize(("number", "biases"), PUBLISHED)
    def test_operating_characteristics_are_the_plans(self, package, number, biases):
        table = cells(package, number)
        for line in PUBLISHED[number, biases].strip().splitlines():
            borrowed, *published = line.split()
            places = [(bias, column) for bias in biases for column in COLUMNS]
            ours = [table[f"Relative bias {bias} / {borrowed}", column] for bias, column in places]
            # The plan gives two decimals where nobody is borrowed.
            ours = [f"{float(text):.2f}" if borrowed == "0" else text for text in ours]
            compared = zip(places, ours, published, strict=True)
            different = [(*place, one, other) for place, one, other in compared if one != other]
            assert different == DIFFERENT.get((number, borrowed), [])

    @pytest.mark.parametrize(
        ("number", "arm", "borrowed"),
        [("14.2.2.1", "Placebo", "20"), ("14.2.2.6", "Examplib 15 mg", "40")],
    )
    def test_fixed_borrowing_narrows_the_control(self, package, number, arm, borrowed):
        table = cells(package, number)
        own, both = (
            float(table[f"Week 12 / {row}", arm].split("(")[1][:-1])
            for row in ("LS mean (SE)", "Combined control")
        )
        assert (table["Week 12 / Subjects borrowed", arm], both < own) == (borrowed, True)
