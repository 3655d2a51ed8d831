"""The ulcerative colitis study, with its main counts worked out again in plain pandas."""

from functools import cache

import pandas as pd
import pytest

from tests.shells.packages import PackageChecks

pytestmark = pytest.mark.slow

EQUAL_DOSES = {"Prednisone": 5, "Prednisolone": 5, "Methylprednisolone": 4, "Dexamethasone": 0.75}
SUBSCORES = ["SFS", "RBS", "PGA", "ENDO"]
SAFETY_SETS = [(1, 1, False), (2, 1, True), (3, 2, False), (4, 2, True)]


def days(count):
    return pd.Timedelta(days=count)


def read(package, dataset):
    frame = package.data(dataset)
    return frame.assign(**{n: pd.to_datetime(frame[n]) for n in frame if n.endswith("DT")})


@cache
def subjects(package):
    """With day 1, the day of stopping early, and the first day of more steroid than at baseline."""
    adsl = read(package, "adsl").set_index("USUBJID")
    adsl["day1"] = adsl.TRTSDT.fillna(adsl.RANDDT)
    doses = read(package, "adsd").join(adsl[["day1", "STERDRUG"]], on="USUBJID")
    doses["size"] = doses.AVAL / doses.STERDRUG.map(EQUAL_DOSES)
    first = doses[doses.day1 >= doses.ADT].groupby("USUBJID")["size"].last()
    raised = doses[doses["size"] > doses.USUBJID.map(first) + 1e-9]
    return adsl.assign(
        raised=raised.groupby("USUBJID").ADT.min(),
        stopped=adsl.TRTEDT.where(adsl.EOTSTT == "DISCONTINUED"),
    )


@cache
def subscores(package):
    """Each subscore in tenths. Those from diaries are dated by their last entry."""
    records = read(package, "admayo")[["USUBJID", "PARAMCD", "ADT", "AVAL"]].dropna()
    scopes = records[records.PARAMCD == "ENDO"]
    skipped = pd.concat(scopes.assign(ADT=scopes.ADT + days(n)) for n in (-1, 0, 1, 2))
    entries = records[records.PARAMCD.isin(["SFS", "RBS"])].set_index(["USUBJID", "ADT"])
    entries = entries[~entries.index.isin(skipped.set_index(["USUBJID", "ADT"]).index)]
    visits = records[records.PARAMCD == "PGA"][["USUBJID", "ADT"]].rename(columns={"ADT": "visit"})
    pairs = entries.reset_index().merge(visits).sort_values("ADT")
    pairs = pairs[(pairs.visit - pairs.ADT).dt.days.between(1, 14)]
    keys = ["USUBJID", "PARAMCD", "visit"]
    used = pairs.groupby(keys).tail(5).groupby(keys)
    means = used.agg(ADT=("ADT", "max"), AVAL=("AVAL", "mean"), n=("AVAL", "size")).reset_index()
    both = pd.concat([means[means.n >= 3], records[records.PARAMCD.isin(["PGA", "ENDO"])]])
    return both.assign(AVAL=(10 * both.AVAL + 0.5 + 1e-9) // 1)


def visit(package, origin, first, target, last, first_endoscopy):
    """The subscores in a window, blank after a subject stops or takes more steroid."""
    adsl = subjects(package)
    records = subscores(package).join(adsl[["day1", "TR02SDT"]], on="USUBJID")
    day = (records.ADT - records[origin]).dt.days + 1
    inside = day.between(records.PARAMCD.map({"ENDO": first_endoscopy}).fillna(first), last)
    if origin == "day1":
        inside &= ~(records.ADT > records.TR02SDT)
    ranked = records.assign(far=(day - target).abs(), day=-day)[inside].sort_values(["far", "day"])
    chosen = ranked.drop_duplicates(["USUBJID", "PARAMCD"])
    scores = chosen.pivot(index="USUBJID", columns="PARAMCD", values="AVAL").reindex(adsl.index)
    date = chosen.groupby("USUBJID").ADT.max().reindex(adsl.index)
    return scores[SUBSCORES].mask((date > adsl.stopped) | (date >= adsl.raised), axis=0)


def in_remission(scores):
    return (scores.sum(axis=1, skipna=False) <= 20) & (scores <= 10).all(axis=1)


def responds(base, now):
    before, after = (scores.sum(axis=1, skipna=False) for scores in (base, now))
    bleeding = (base.RBS - now.RBS >= 10) | (now.RBS <= 10)
    return (before - after >= 30) & (10 * after <= 7 * before) & bleeding


def first_row(table, column):
    return table.subjects(table.rows[1], column)


class TestUcJapan(PackageChecks):
    name = "uc-japan"
    least = 411

    @pytest.mark.parametrize("japan", [False, True])
    @pytest.mark.parametrize("period", [1, 2])
    def test_the_primary_endpoints(self, package, period, japan):
        adsl, week8 = subjects(package), visit(package, "day1", 44, 57, 71, 2)
        if period == 1:
            adsl = adsl.assign(met=in_remission(week8))
        else:
            adsl = adsl.assign(met=in_remission(visit(package, "TR02SDT", 296, 309, 379, 113)))
            base = visit(package, "day1", -99, 1, 1, -99)
            adsl = adsl[responds(base, week8) & adsl.TR02SDT.notna()]
        adsl = adsl[adsl.COUNTRY == "JPN"] if japan else adsl
        table = package.tables[f"t-14-2-{1 if period == 1 else 4}-1-{1 + japan}"]
        row = next(row for row in table.rows if "Responders" in row)
        arms = adsl.groupby(f"TRT0{period}P")
        assert len(arms) == 2
        for arm, group in arms:
            assert table.stats(row, arm)["N"] == len(group)
            assert set(table.subjects(row, arm)) == set(group.index[group.met])

    @pytest.mark.parametrize(("index", "period", "japan"), SAFETY_SETS)
    def test_adverse_events_by_term(self, package, index, period, japan):
        adsl = subjects(package)
        events = package.data("adae")[["USUBJID", "AESTDTC", "AEDECOD"]].join(adsl, on="USUBJID")
        onset = pd.to_datetime((events.AESTDTC + "-01-01").str[:10])
        emergent = onset.between(events[f"TR0{period}SDT"], events[f"TR0{period}EDT"] + days(70))
        if period == 1:
            emergent &= ~(onset >= events.TR02SDT)
        events = events[emergent & ((events.COUNTRY == "JPN") | (not japan))]
        terms = events.AEDECOD.fillna("").replace("", "Uncoded")
        expected = events.groupby([terms, f"TRT0{period}A"]).USUBJID.nunique().to_dict()
        table = package.tables[f"t-14-3-1-2-{index}"]
        cells = [key for key in table.cells() if " / " in key[0] and "p-value" not in key[1]]
        found = {(row.split(" / ")[1], arm): table.stats(row, arm)["n"] for row, arm in cells}
        assert {key: n for key, n in found.items() if n} == expected

    @pytest.mark.parametrize("index", [1, 2, 3, 4])
    @pytest.mark.parametrize(
        ("row", "detail"),
        [
            ("Any adverse event", "1-2"),
            ("Any event with a reasonable possibility of being related to study drug", "1-5"),
            ("Any serious event", "2-1"),
            ("Any event leading to discontinuation of study drug", "2-2"),
            ("Any event leading to death", "2-3"),
            ("Any event of special interest", "2-4"),
        ],
    )
    def test_the_overview_has_the_detailed_tables_first_rows(self, package, index, row, detail):
        overview = package.tables[f"t-14-3-1-1-{index}"]
        table = package.tables[f"t-14-3-{detail}-{index}"]
        arms = [column for label, column in overview.cells() if label == "N"]
        assert len(arms) == 2
        for arm in arms:
            assert overview.subjects(row, arm) == (first_row(table, arm) if table.rows[1:] else [])

    @pytest.mark.parametrize("index", [1, 2, 3, 4])
    def test_the_overview_has_the_severity_tables_severe_row(self, package, index):
        overview, table = (package.tables[f"t-14-3-1-{n}-{index}"] for n in (1, 3))
        for arm in (column for label, column in overview.cells() if label == "N"):
            severe = table.subjects("Any adverse event / Severe", arm)
            assert overview.subjects("Any severe event", arm) == severe

    def test_week_52_is_merely_missing_only_for_subjects_who_stayed_on_treatment(self, package):
        table, adsl = package.tables["t-14-2-4-1-1"], subjects(package)
        rows = [row for row in table.rows if row.endswith("Missing")]
        assert rows
        for arm in adsl.TRT02P[adsl.TR02SDT.notna()].unique():
            missing = adsl.loc[list(table.subjects(rows[0], arm))]
            assert not (missing.stopped < missing.day1 + days(357)).any()
