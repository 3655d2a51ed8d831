"""The default study's package, with its main counts worked out afresh from the simulated files."""

import numpy as np
import pandas as pd
import pytest

from tests.shells.packages import PackageChecks

pytestmark = pytest.mark.slow

ARMS = ["Placebo", "Examplib 45 mg"]
STEROIDS = "Corticosteroids for Crohn's disease"


def read(package, name):
    data = package.data(name)
    return data.assign(**{c: pd.to_datetime(data[c]) for c in data if c.endswith("DT")})


def cell(package, id, column, *row):
    """The statistics of the first row whose labels include these."""
    results = package.outputs[id].results
    found = next(r for r in results.rows if set(row) <= set(r.key) and r.cells)
    return next(c for key, c in found.cells.items() if column in key).stats


def week_12_cdai(package, adsl):
    """Each subject's score and its date, by the 14-4 approach of the plan's appendix D."""
    items = read(package, "adcdai").dropna(subset="AVAL")
    clinic = items[(items.AVISITN == 12) & ~items.PARAMCD.isin(["SF", "AP", "WB"])]
    visit = clinic.groupby("USUBJID").ADT.max()
    score = clinic.pivot(index="USUBJID", columns="PARAMCD", values="AVAL")

    diary = items[items.PARAMCD.isin(["SF", "AP", "WB"])]
    diary = diary[(diary.USUBJID.map(visit) - diary.ADT).dt.days.between(1, 14)]
    scopes = read(package, "adsescd").dropna(subset="AVAL")[["USUBJID", "ADT"]].drop_duplicates()
    skipped = {(s, day + pd.Timedelta(days=d)) for s, day in scopes.values for d in (-1, 0, 1, 2)}
    diary = diary[[key not in skipped for key in zip(diary.USUBJID, diary.ADT, strict=True)]]
    days = diary.groupby(["USUBJID", "PARAMCD", "ADT"]).AVAL.max().groupby(level=[0, 1]).tail(7)
    week = days.groupby(level=[0, 1])
    score = score.join(week.mean().where(week.size() >= 4).unstack())

    for name, code in [("adlb", "HCT"), ("advs", "WEIGHT")]:
        data = read(package, name).dropna(subset="AVAL")
        data = data[(code == data.PARAMCD) & (data.USUBJID.map(visit) >= data.ADT)]
        score[code] = data.sort_values("ADT").groupby("USUBJID").AVAL.last()
    s = score.join(adsl[["SEX", "STDWT"]])
    total = 14 * s.SF + 35 * s.AP + 49 * s.WB + 20 * s.COMPLIC + 30 * s.ANTIDIAR + 10 * s.ABDMASS
    total += 6 * (np.where(s.SEX == "M", 47, 42) - s.HCT).clip(lower=0)
    total += (100 * (1 - s.WEIGHT / s.STDWT)).clip(lower=0)
    return total.round(1).reindex(adsl.index), visit.reindex(adsl.index)


def first_intercurrent_event(package, adsl):
    cm = read(package, "adcm").join(adsl.drop(columns="STUDYID"), on="USUBJID")
    day = (cm.ASTDT - cm.TRTSDT).dt.days
    raised = cm.CMDECOD.str.contains("rectal") | (cm.CMDOSE > cm.STERDOSE) | day.between(70, 84)
    steroid = (cm.CMCLAS == STEROIDS) & (day >= 0) & raised
    other = cm.CMCLAS.isin([STEROIDS, "Biologics for Crohn's disease", "Immunosuppressants"])
    other &= (cm.EOTSTT == "DISCONTINUED") & (cm.ASTDT > cm.TRTEDT)
    return cm[steroid | other].groupby("USUBJID").ASTDT.min().reindex(adsl.index)


class TestCrohnsInduction(PackageChecks):
    name = "crohns-induction"
    least = 246

    @pytest.mark.parametrize("arm", ARMS)
    def test_remission_equals_a_count_from_the_diaries(self, package, arm):
        adsl = read(package, "adsl").set_index("USUBJID")
        cdai, date = week_12_cdai(package, adsl)
        itt = adsl.TRTSDT.notna() & (arm == adsl.TRT01P)
        remitted = itt & (cdai < 150)
        responders = (remitted & ~(first_intercurrent_event(package, adsl) <= date)).sum()
        row = "Clinical remission per CDAI", "Responders"
        nri, observed = (cell(package, id, arm, *row) for id in ("t-14-2-2-1", "t-14-2-2-2"))
        assert (nri["n"], nri["N"]) == (responders, itt.sum())
        assert (observed["n"], observed["N"]) == (remitted.sum(), (itt & cdai.notna()).sum())

        missed = package.data("adcdai").query("AVISITN == 12 and AREASND == 'COVID-19'").USUBJID
        imputed = (itt & adsl.index.isin(missed)).sum()
        primary = cell(package, "t-14-2-1-1", arm, "Responders")
        assert primary["N"] == itt.sum()
        assert responders < primary["n"] < responders + imputed

    @pytest.mark.parametrize("arm", ARMS)
    def test_events_of_part_1_equal_a_count_from_the_recorded_dates(self, package, arm):
        adsl = read(package, "adsl").set_index("USUBJID")
        ae = read(package, "adae").join(adsl.drop(columns="STUDYID"), on="USUBJID")
        ae = ae[arm == ae.TRT01A]

        def onset(event):
            """A partial date is the first dose that it can be, or else its first day."""
            span = pd.Period(event.AESTDTC)
            last = min(span.end_time, pd.Period(event.AEENDTC or "2200").end_time)
            doses = [d for d in (event.TR01SDT, event.TR02SDT) if span.start_time <= d <= last]
            return min(doses, default=span.start_time)

        start = ae.apply(onset, axis=1)
        ae = ae[
            start.between(ae.TR01SDT, ae.TR01EDT + pd.Timedelta(days=30)) & ~(start >= ae.TR02SDT)
        ]
        assert cell(package, "t-14-3-1-2", arm, "Any adverse event")["n"] == ae.USUBJID.nunique()
        coded = ae[ae.AEDECOD != ""]
        for by in (["AEBODSYS"], ["AEBODSYS", "AEDECOD"]):
            for row, subjects in coded.groupby(by).USUBJID:
                assert cell(package, "t-14-3-1-2", arm, *row)["n"] == subjects.nunique()

    @pytest.mark.parametrize(
        ("row", "id"),
        [
            ("Any adverse event", "t-14-3-1-2"),
            ("Any adverse event", "t-14-3-1-3"),
            ("Related to study drug", "t-14-3-1-6"),
            ("Severe", "t-14-3-1-7"),
            ("Serious", "t-14-3-2-1"),
            ("Leading to discontinuation of study drug", "t-14-3-2-2"),
            ("Leading to death", "t-14-3-2-3"),
            ("Of special interest", "t-14-3-2-4"),
            ("Of special interest", "t-14-3-2-5"),
        ],
    )
    def test_the_overview_equals_the_first_rows_of_the_detailed_tables(self, package, row, id):
        for arm in ARMS:
            assert cell(package, "t-14-3-1-1", arm, row)["n"] == cell(package, id, arm)["n"]
