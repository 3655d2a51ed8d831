"""The phase 3 arthritis package, against counts worked out with plain pandas."""

import numpy as np
import pandas as pd
import pytest

from tests.shells.packages import PackageChecks

pytestmark = pytest.mark.slow

ARMS = {
    "Placebo": "Placebo",
    "Oramumab": "Oramumab 40 mg EOW",
    "Veltacitinib": "Veltacitinib 15 mg QD",
}
CATEGORIES = ["DRESS", "RISE", "EAT", "WALK", "HYG", "REACH", "GRIP", "ACT"]
OVERVIEW = {
    2: "Any adverse event",
    3: "Any serious adverse event",
    4: "Any severe adverse event",
    5: "Any event possibly related to study drug",
    6: "Any event leading to discontinuation of study drug",
    7: "Any event leading to death",
}


def treated(package):
    subjects = package.data("adsl").set_index("USUBJID")
    for name in ("TRTSDT", "TRTEDT", "SW01DT"):
        subjects[name] = pd.to_datetime(subjects[name])
    return subjects[subjects.TRTSDT.notna()]


def measures(package, first, target, last):
    """Each subject's values nearest the target day, unless taken after stopping study drug."""
    subjects = treated(package)
    records = package.data("adeff").dropna(subset="AVAL")[["USUBJID", "PARAMCD", "ADT", "AVAL"]]
    records = records.join(subjects[["TRTSDT", "TRTEDT", "EOT01STT"]], on="USUBJID", how="inner")
    date = pd.to_datetime(records.ADT)
    records["day"] = (date - records.TRTSDT).dt.days + 1
    records["off"] = (records.EOT01STT == "DISCONTINUED") & (date > records.TRTEDT)
    records["gap"] = (records.day - target).abs()
    nearest = (
        records[records.day.between(first, last)]
        .sort_values(["gap", "day"], ascending=[True, False])
        .drop_duplicates(["USUBJID", "PARAMCD"])
    )
    wide = nearest[~nearest.off].pivot(index="USUBJID", columns="PARAMCD", values="AVAL")
    scores = pd.DataFrame(
        {
            c: wide[f"HAQ{c}"].mask((wide[f"AID{c}"] == 1) & (wide[f"HAQ{c}"] < 2), 2)
            for c in CATEGORIES
        }
    )
    wide["HAQ"] = scores.mean(axis=1).where(scores.count(axis=1) >= 6)
    return wide.reindex(subjects.index)


def acr20(package, *window):
    before, after = measures(package, -99, 1, 1), measures(package, *window)
    better = (after <= 0.8 * before + 1e-9) & (before > 0)
    others = better[["PAIN", "PTGA", "PHGA", "HAQ", "CRP"]].sum(axis=1)
    return better.TJC68 & better.SJC66 & (others >= 3)


def remission(package, *window):
    at = measures(package, *window)
    joints = 0.56 * np.sqrt(at.TJC28) + 0.28 * np.sqrt(at.SJC28)
    return joints + 0.36 * np.log(at.CRP + 1) + 0.014 * at.PTGA + 0.96 < 2.6


def emergent(package):
    """The emergent events, each with its study day and the drug at its onset."""
    subjects = treated(package)[["TRTSDT", "TRTEDT", "SW01DT", "SW01TRT", "TRT01P"]]
    events = package.data("adae")[["USUBJID", "AEBODSYS", "AEDECOD", "AESTDTC", "AEENDTC"]]
    events = events.join(subjects, on="USUBJID", how="inner")

    def onset(event):
        span = pd.Period(event.AESTDTC)
        ended = isinstance(event.AEENDTC, str) and event.AEENDTC
        latest = min(span.end_time, pd.Period(ended).end_time) if ended else span.end_time
        doses = [d for d in (event.TRTSDT, event.SW01DT) if span.start_time <= d <= latest]
        return doses[0] if doses else span.start_time

    start = events.apply(onset, axis=1)
    events["switched"] = start >= events.SW01DT
    events["drug"] = events.SW01TRT.where(events.switched, events.TRT01P)
    events["day"] = (start - events.TRTSDT).dt.days + 1
    lag = np.where(events.drug == "Oramumab", 70, 30)
    return events[(events.day >= 1) & ((start - events.TRTEDT).dt.days <= lag)]


class TestRaPhase3(PackageChecks):
    name = "ra-phase3"
    least = 233

    @pytest.mark.parametrize(("id", "rule"), [("t-14-2-1-1-1", acr20), ("t-14-2-1-2-1", remission)])
    def test_the_primary_endpoints_have_the_responders_that_pandas_finds(self, package, id, rule):
        responds, arms = rule(package, 72, 85, 92), treated(package).TRT01P
        for arm, column in ARMS.items():
            stats = package.tables[id].stats("Week 12 / Responders", column)
            assert (stats["n"], stats["N"]) == (responds[arms == arm].sum(), (arms == arm).sum())

    def test_a_subject_rescued_before_week_26_is_no_responder_there(self, package):
        subjects = treated(package)
        responds = acr20(package, 170, 183, 197)
        rescued = subjects.SW01RS == "Joint counts"
        assert (responds & rescued).any()
        table = package.tables["t-14-2-4-1-1"]
        for column in ARMS.values():
            counted = table.subjects("ACR20 response / Week 26 / Responders", column)
            assert counted
            assert not rescued[counted].any()

    def test_events_to_week_26_stop_at_a_switch(self, package):
        events = emergent(package).query("day <= 183 and not switched and AEDECOD > ''")
        counts = events.groupby(["AEBODSYS", "AEDECOD", "drug"]).USUBJID.nunique()
        table = package.tables["t-14-3-1-1-2-2"]
        assert len(counts) > 100
        for (organ, term, drug), n in counts.items():
            assert table.stats(f"{organ} / {term}", ARMS[drug])["n"] == n

    def test_long_term_rates_go_by_the_drug_at_onset(self, package):
        subjects, events = treated(package), emergent(package)
        switch = subjects.SW01DT.fillna(subjects.TRTEDT + pd.Timedelta(days=1))
        first = (switch - subjects.TRTSDT).dt.days
        second = (subjects.TRTEDT - switch).dt.days + 1
        for drug, column in ARMS.items():
            days = first[subjects.TRT01P.eq(drug)].sum() + second[subjects.SW01TRT.eq(drug)].sum()
            count = (events.drug == drug).sum()
            stats = package.tables["t-14-3-1-2-1-1"].stats("Any adverse event", column)
            assert stats["events"] == count
            assert stats["rate"] == pytest.approx(100 * count * 365.25 / days)

    @pytest.mark.parametrize("family", ["1-1", "1-2", "2-1", "2-2"])
    def test_an_overview_has_the_first_rows_of_the_detailed_tables(self, package, family):
        overview = package.tables[f"t-14-3-1-{family}-1"].cells()
        special = {14: "Any event of special interest"} if family.startswith("1") else {}
        for number, label in (OVERVIEW | special).items():
            detail = package.tables[f"t-14-3-1-{family}-{number}"].cells()
            row = {key: text for key, text in overview.items() if key[0] == label}
            assert row
            if detail:
                assert {key: detail[key] for key in row} == row
            else:
                assert all(text.split()[0] == "0" for text in row.values())
