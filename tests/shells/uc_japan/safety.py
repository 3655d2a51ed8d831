"""Exposure and adverse events against the second programming."""

import pytest
from scipy.stats import fisher_exact

from tests.shells.uc_japan.subjects import ARMS, exposure_days, first_possible, read, safety_set

SAFETY_SETS = [(1, 1, False), (2, 1, True), (3, 2, False), (4, 2, True)]
SPECIAL = "Any event of special interest"


def emergent_events(trial, period, japan):
    dosing = safety_set(trial, period, japan).filter(regex=r"^(arm|TR0\d[SE]DT)$")
    events = read(trial, "adae").join(dosing, on="USUBJID")
    onset = events.AEWORSDT.fillna(first_possible(events.AESTDTC))
    emergent = onset.between(events[f"TR0{period}SDT"], events[f"TR0{period}EDT"] + 70)
    return events[emergent & ~((period == 1) & (onset >= events.TR02SDT))]


def categories(events):
    """The overview's rows, each with its events."""
    serious, infection = events.AESER == "Y", events.AEBODSYS == "Infections and infestations"
    withdrawn, fatal = events.AEACN == "DRUG WITHDRAWN", events.AEOUT == "FATAL"
    queries = events.filter(regex=r"CQ\d\dNAM")
    rows = {
        "Any adverse event": events.USUBJID.notna(),
        "Any event with a reasonable possibility of being related to study drug": (
            events.AEREL == "RELATED"
        ),
        "Any severe event": events.AESEV == "SEVERE",
        "Any serious event": serious,
        "Any event leading to discontinuation of study drug": withdrawn,
        "Any event leading to death": fatal,
        SPECIAL: infection | withdrawn | fatal | (queries != "").any(axis=1),
        f"{SPECIAL} / Infection": infection,
        f"{SPECIAL} / Serious infection": infection & serious,
    }
    rows |= {f"{SPECIAL} / {q.max()}": q != "" for _, q in queries.items() if q.max()}
    return {row: events[["USUBJID", "arm"]][chosen] for row, chosen in rows.items()}


class SafetyChecks:
    @pytest.mark.parametrize(("index", "period", "japan"), SAFETY_SETS)
    def test_exposure(self, trial, index, period, japan):
        adsl, table = safety_set(trial, period, japan), trial.table(f"14.1.3.1.{index}")
        # The induction plan summarises exposure in the intent-to-treat set.
        for arm, days in exposure_days(adsl, period).groupby(
            adsl.TRT01P if period == 1 else adsl.arm
        ):
            expected = {
                "Duration (days) / n": {"n": len(days)},
                "Duration (days) / Mean (SD)": {"mean": days.mean(), "sd": days.std()},
                "Duration (days) / Median": {"median": days.median()},
                "Duration (days) / Min, Max": {"min": days.min(), "max": days.max()},
                "Total exposure / Patient-years": {"sum": days.sum() / 365.25},
            }
            for row, numbers in expected.items():
                assert table.stats(row, arm) == pytest.approx(numbers, abs=1e-6)

    @pytest.mark.parametrize(("index", "period", "japan"), SAFETY_SETS)
    def test_the_overview_of_adverse_events(self, trial, index, period, japan):
        table = trial.table(f"14.3.1.1.{index}")
        sizes = safety_set(trial, period, japan).arm.value_counts()
        for row, events in categories(emergent_events(trial, period, japan)).items():
            counts = []
            for arm in ARMS[period]:
                having = set(events.USUBJID[events.arm == arm])
                assert set(table.subjects(row, arm)) == having
                assert table.stats(row, arm)["pct"] == pytest.approx(100 * len(having) / sizes[arm])
                counts.append([len(having), sizes[arm] - len(having)])
            if period == 2 and len(events):
                p = fisher_exact(counts).pvalue
                assert table.stats(row, "p-value")["p"] == pytest.approx(p, abs=1e-6)

    @pytest.mark.parametrize(("index", "period", "japan"), SAFETY_SETS)
    def test_a_death_counts_in_the_last_study_with_a_dose(self, trial, index, period, japan):
        adsl, table = safety_set(trial, period, japan), trial.table(f"14.3.1.1.{index}")
        dead = adsl[(adsl.DTHFL == "Y") & (adsl.TR02SDT.notna() == (period == 2))]
        for arm in ARMS[period]:
            assert set(table.subjects("All deaths", arm)) == set(dead.index[dead.arm == arm])

    @pytest.mark.parametrize("japan", [False, True])
    def test_events_per_100_patient_years(self, trial, japan):
        adsl, table = safety_set(trial, 2, japan), trial.table(f"14.3.1.9.{1 + japan}")
        rows = categories(emergent_events(trial, 2, japan))
        for arm, years in (exposure_days(adsl, 2).groupby(adsl.arm).sum() / 365.25).items():
            assert table.stats("Patient-years", arm)["years"] == pytest.approx(years)
            for row, events in rows.items():
                count = (events.arm == arm).sum()
                expected = {"events": count, "rate": 100 * count / years}
                assert table.stats(row, arm) == pytest.approx(expected, abs=1e-6)

    @pytest.mark.parametrize(("index", "period", "japan"), SAFETY_SETS)
    def test_adverse_events_by_term(self, package, index, period, japan):
        events = emergent_events(package, period, japan)
        terms = events.AEDECOD.fillna("").replace("", "Uncoded")
        expected = events.groupby([terms, "arm"]).USUBJID.nunique().to_dict()
        table = package.table(f"14.3.1.2.{index}")
        cells = [key for key in table.cells() if " / " in key[0] and "p-value" not in key[1]]
        found = {(row.split(" / ")[1], arm): table.stats(row, arm)["n"] for row, arm in cells}
        assert {key: n for key, n in found.items() if n} == expected

    @pytest.mark.parametrize(("index", "period"), [row[:2] for row in SAFETY_SETS])
    @pytest.mark.parametrize(
        ("row", "detail"),
        [
            ("Any adverse event", "1.2"),
            ("Any event with a reasonable possibility of being related to study drug", "1.5"),
            ("Any serious event", "2.1"),
            ("Any event leading to discontinuation of study drug", "2.2"),
            ("Any event leading to death", "2.3"),
            (SPECIAL, "2.4"),
        ],
    )
    def test_the_overview_has_the_detailed_tables_first_rows(
        self, package, index, period, row, detail
    ):
        overview, table = (package.table(f"14.3.{n}.{index}") for n in ("1.1", detail))
        assert len([label for label, _ in overview.cells() if label == "N"]) == 2
        for arm in ARMS[period]:
            first_row = table.subjects(table.rows[1], arm) if table.rows[1:] else []
            assert overview.subjects(row, arm) == first_row

    @pytest.mark.parametrize(("index", "period"), [row[:2] for row in SAFETY_SETS])
    def test_the_overview_has_the_severity_tables_severe_row(self, package, index, period):
        overview, table = (package.table(f"14.3.1.{n}.{index}") for n in (1, 3))
        for arm in ARMS[period]:
            severe = table.subjects("Any adverse event / Severe", arm)
            assert overview.subjects("Any severe event", arm) == severe
