"""The psoriasis study, with its main counts worked out again in plain pandas."""

import pandas as pd
import pytest

from tests.shells.packages import PackageChecks

pytestmark = pytest.mark.slow

PERIOD_A = {"Placebo": "Placebo", "Velokimab": "Velokimab 150 mg"}
PERIOD_B = {"Placebo": "Placebo to Velokimab", "Velokimab": "Continuous Velokimab"}
DAYS_140 = pd.Timedelta(days=140)


def dated(frame):
    return frame.assign(**{n: pd.to_datetime(frame[n]) for n in frame if n.endswith("DT")})


def subjects(package):
    """The randomised, with the last injection of each period."""
    adsl = dated(package.data("adsl")).query("RANDFL == 'Y'").set_index("USUBJID")
    adex = dated(package.data("adex"))
    first = adex.groupby(["USUBJID", "APERIOD"]).ASTDT.transform("min") == adex.ASTDT
    given = adex[first | (adex.EXTAKEN >= adex.EXPLAN)]
    last = given.groupby(["USUBJID", "APERIOD"]).ASTDT.max().unstack()
    return adsl.assign(LAST1=last[1], LAST2=last[2])


def week_16(package, score, responds):
    """For each subject: whether an observed responder, and whether NRI-C may impute instead."""
    adsl, adeff = subjects(package), dated(package.data("adeff"))
    visit = adeff[adeff.AVISITN == 16]
    base, value = (
        score(records.pivot(index="USUBJID", columns="PARAMCD", values="AVAL")).reindex(adsl.index)
        for records in (adeff[adeff.AVISITN == 0], visit)
    )
    day = visit.groupby("USUBJID").ADT.max().reindex(adsl.index)
    day = day.fillna(adsl.RANDDT + pd.Timedelta(days=112))
    failed = (adsl.DCTREAS == "Lack of efficacy") & (day > adsl.TRTEDT)
    covid = adsl.index.isin(visit.USUBJID[visit.AREASND == "COVID-19"])
    covid |= adsl.DCSREAS == "COVID-19 restrictions"
    return adsl.assign(
        responder=responds(base, value) & ~failed, imputed=value.isna() & covid & ~failed
    )


def ppiga(package):
    return week_16(package, lambda x: x.PPIGA, lambda base, now: (now <= 1) & (base - now >= 2))


def ppasi75(package):
    def tenths(x):
        weights = {"LPALM": 2, "RPALM": 2, "LSOLE": 3, "RSOLE": 3}
        return sum(
            w * x[f"{r}A"] * (x[f"{r}E"] + x[f"{r}I"] + x[f"{r}D"]) for r, w in weights.items()
        )

    return week_16(package, tenths, lambda base, now: 4 * now <= base)


def onset(event):
    """A partial date is a period's first dose if it can be, and otherwise its first day."""
    if len(event.AESTDTC) == 10:
        return pd.Timestamp(event.AESTDTC)
    span = pd.Period(event.AESTDTC)
    ended = pd.Period(event.AEENDTC).end_time if event.AEENDTC else span.end_time
    doses = [
        d
        for d in (event.TR01SDT, event.TR02SDT)
        if span.start_time <= d <= min(span.end_time, ended)
    ]
    return min(doses, default=span.start_time)


def emergent(package, period):
    events = package.data("adae").merge(subjects(package), on="USUBJID")
    events["onset"] = events.apply(onset, axis=1)
    limit = events.TR02SDT if period == 1 else events.EOSDT
    late = (events.onset > events[f"LAST{period}"] + DAYS_140) | (events.onset > limit)
    return events[(events.onset >= events[f"TR0{period}SDT"]) & ~late]


def count(table, row, column):
    return table.stats(row, column)["n"]


class TestPsoriasis(PackageChecks):
    name = "psoriasis"
    least = 138

    def test_the_primary_endpoint_by_non_responder_imputation(self, package):
        table = package.tables["t-14-2-1-3"]
        for arm, group in ppiga(package).groupby("TRT01P"):
            stats = table.stats("Week 16 / Responders", PERIOD_A[arm])
            assert (stats["n"], stats["N"]) == (group.responder.sum(), len(group))

    @pytest.mark.parametrize(("id", "outcomes"), [("t-14-2-1-1", ppiga), ("t-14-2-2-1-1", ppasi75)])
    def test_only_values_lost_to_covid_add_responders(self, package, id, outcomes):
        table, found = package.tables[id], outcomes(package)
        assert found.imputed.any()
        for arm, group in found.groupby("TRT01P"):
            column, least = PERIOD_A[arm], group.responder.sum()
            assert (
                least <= count(table, "Week 16 / Responders", column) <= least + group.imputed.sum()
            )
            imputed = [count(table, row, column) for row in table.rows if "Multiply imputed" in row]
            assert sum(imputed) == group.imputed.sum()

    def test_maintenance_is_among_those_who_responded_on_entering_period_b(self, package):
        found = ppasi75(package).query("TRT01P == 'Velokimab' and TR02SDT.notna()")
        stats = package.tables["t-14-2-4-3-3"].stats("Week 52 / Responders", PERIOD_B["Velokimab"])
        assert stats["N"] == found.responder.sum()

    @pytest.mark.parametrize(("period", "columns"), [(1, PERIOD_A), (2, PERIOD_B)])
    def test_adverse_events_by_class_and_term(self, package, period, columns):
        events, table = emergent(package, period), package.tables[f"t-14-3-1-2-{period}"]
        labels = "Any adverse event", events.AEBODSYS, events.AEBODSYS + " / " + events.AEDECOD
        rows = pd.concat([events.assign(row=label) for label in labels])
        expected = rows.groupby(["row", "TRT01A"]).USUBJID.nunique().unstack(fill_value=0)
        assert set(table.rows) - {"N"} == set(expected.index)
        for (row, arm), n in expected.stack().items():
            assert count(table, row, columns[arm]) == n, (row, arm)

    def test_patient_years_in_period_a(self, package):
        adsl = subjects(package).dropna(subset="TR01SDT")
        ends = [adsl.LAST1 + DAYS_140, adsl.EOSDT + pd.Timedelta(days=1), adsl.TR02SDT]
        days = (pd.concat(ends, axis=1).min(axis=1) - adsl.TR01SDT).dt.days
        for arm, total in days.groupby(adsl.TRT01A).sum().items():
            stats = package.tables["t-14-3-1-7-1"].stats("Patient-years", PERIOD_A[arm])
            assert stats["years"] == pytest.approx(total / 365.25)

    @pytest.mark.parametrize(("period", "columns"), [(1, PERIOD_A), (2, PERIOD_B)])
    @pytest.mark.parametrize(
        ("row", "number"),
        [
            *(("Any adverse event", f"1-{n}") for n in (2, 3, 6)),
            ("Any serious event", "2-1"),
            ("Any event leading to death", "2-2"),
            ("Any event leading to discontinuation of study drug", "2-3"),
            ("Any event in an area of safety interest", "2-4"),
        ],
    )
    def test_the_overview_agrees_with_the_detailed_tables(
        self, package, period, columns, row, number
    ):
        overview, detail = (package.tables[f"t-14-3-{n}-{period}"] for n in ("1-1", number))
        for column in columns.values():
            n = count(detail, row, column) if set(detail.rows) - {"N"} else 0
            assert count(overview, row, column) == n
