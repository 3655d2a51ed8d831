from decimal import Decimal

import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.studies import records, subjects
from tlf.api import InputError

RATES = "analysis: rates\ndataset: adae\nby: AEDECOD\n"


def day(number):
    return pd.NaT if number is None else pd.Timestamp("2020-01-01") + pd.Timedelta(days=number - 1)


def dosed(*last_days):
    """Two subjects on P and two on A, from day 1."""
    return subjects(P=2, A=2).assign(TRTSDT=day(1), TRTEDT=list(map(day, last_days)))


def dated(*rows):
    return records("AEDECOD ASTDT", *((id, term, day(at)) for id, term, at in rows))


ADSL = dosed(1000, 461, 1461, 1461)  # 4 and 8 years
ADAE = dated(
    ("01", "Rash", 10),
    ("01", "Rash", 10),
    ("01", "Itch", 10),
    ("01", "Rash", 50),
    ("03", "Rash", 1),
)


def days(table, row, column):
    return pytest.approx(table.stats(row, column)["years"] * 365.25)


def test_all_events_count_over_all_exposure(build):
    table = build(RATES + "total: true", adsl=ADSL, adae=ADAE)
    assert [table.cell("Patient-years", c) for c in ("P", "A", "Total")] == ["4.0", "8.0", "12.0"]
    assert [table.cell("Rash", c) for c in ("P", "A")] == ["3 (75.0)", "1 (12.5)"]
    assert table.warnings == []


def test_a_term_counts_once_a_day_but_two_terms_count_twice(build):
    table = build(RATES + "once_a_day: AEDECOD", adsl=ADSL, adae=ADAE)
    assert [table.cell(row, "P") for row in ("Rash", "Any event")] == ["2 (50.0)", "3 (75.0)"]


def test_time_at_risk_ends_with_the_first_event_of_the_row(build):
    table = build(RATES + "count: subjects", adsl=ADSL, adae=ADAE)
    assert days(table, "Rash", "P") == 10 + 461
    assert days(table, "Rash", "A") == 1 + 1461
    assert table.cell("Itch", "A") == "0/8.0 (0.0)"


def test_intervals_differences_and_ratios(build):
    table = build(RATES + "interval: exact\ndifference: wald\nratio: wald", adsl=ADSL, adae=ADAE)
    # The limits of a Poisson count of 3 are 0.6187 and 8.7673.
    assert table.cell("Rash", "P / 95% CI") == "(15.5, 219.2)"
    # 1/8 - 3/4 ± 1.96 √(1/64 + 3/16), and 1/6 times exp(±1.96 √(1 + 1/3)).
    assert table.cell("Rash", "Rate Difference (95% CI)") == "-62.5 (-150.8, 25.8)"
    assert table.cell("Rash", "Rate Ratio (95% CI)") == "0.17 (0.02, 1.60)"


@pytest.mark.parametrize(("onset", "inside"), [(0, 0), (1, 1), (490, 1), (491, 0)])
def test_edges_of_the_exposure(build, onset, inside):
    keys, study = RATES + "exposure: {plus: 30}\n", {"adae": dated(("02", "Rash", onset))}
    table = build(keys + "outside: exclude", adsl=ADSL, **study)
    assert table.stats("Any event", "P")["events"] == inside
    table = build(keys, adsl=ADSL, **study)
    assert table.stats("Any event", "P")["events"] == 1
    assert ("outside the exposure on 1 record (02)" in str(table.warnings)) != inside


def test_a_late_or_undated_event_leaves_the_time_at_risk_whole(build):
    adae = dated(("01", "Rash", None), ("02", "Rash", 900))
    table = build(RATES + "count: subjects", adsl=ADSL, adae=adae)
    assert table.cell("Rash", "P") == "2/4.0 (50.0)"
    assert "ASTDT is missing on 1 record (01)" in str(table.warnings)


@pytest.mark.parametrize("last", [None, 0])
def test_unknown_exposure_is_reported_and_takes_its_events_with_it(build, last):
    table = build(RATES + "exposure: {plus: 30}", adsl=dosed(last, 1, 5, 5), adae=ADAE)
    assert (days(table, "Patient-years", "P"), table.cell("Rash", "P")) == (30, "0 (0.0)")
    assert "ends before its start, on 1 record (01)" in str(table.warnings)


def test_conditions_with_a_duration(build):
    keys = "analysis: rates\ndataset: adae\nexposure: {days: DUR}\n"
    adsl = ADSL.drop(columns="TRTEDT").assign(DUR=365.25)
    table = build(keys + "rows: {label: Skin, where: AEDECOD = 'Itch'}", adsl=adsl, adae=ADAE)
    assert table.cell("Skin", "P") == "1 (50.0)"


def test_a_switch_splits_exposure_and_cuts_the_added_days(build):
    adtrt = records(
        "ARM TRTSDT TRTEDT",
        ("01", "A", day(101), day(200)),
        ("01", "P", day(1), day(100)),
        ("02", "P", day(1), day(50)),
    )
    table = build(
        RATES + "count: subjects\ntotal: true\nexposure: {plus: 11}",
        groups="dataset: adtrt, arms: [P, A]",
        adsl=subjects(P=2),
        adtrt=adtrt,
        adae=dated(("01", "Rash", 120)).assign(ARM="A"),
    )
    columns = ("P", "A", "Total")
    assert [days(table, "Patient-years", c) for c in columns] == [160, 110, 270]
    assert [days(table, "Rash", c) for c in columns] == [160, 20, 180]


def test_columns_by_splits_the_exposure(build):
    table = build(RATES + "columns_by: SEX", adsl=ADSL.assign(SEX=list("FMFM")), adae=ADAE)
    assert [days(table, "Patient-years", f"P / {sex}") for sex in "FM"] == [1000, 461]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("onset: AEDECOD", "is not a date"),
        ("exposure: {end: ASTDT}", "must describe subjects"),
        ("exposure: {days: TRTEDT - TRTSDT, plus: 3}", "whole exposure"),
        ("rows: {label: Any}", "either `by` or `rows`"),
    ],
)
def test_bad_keys_are_refused(build, keys, message):
    with pytest.raises(InputError, match=message):
        build(RATES + keys, adsl=ADSL, adae=ADAE)


def test_threshold_goes_by_the_percentage_of_subjects(build):
    # Rash is in 2 of 4 subjects; Itch is in 1, at 25 per 100 years on P.
    table = build(RATES + "threshold: {above: 25, columns: Total}", adsl=ADSL, adae=ADAE)
    rows = {row for row, _ in table.cells()}
    assert ("Rash" in rows, "Itch" in rows) == (True, False)


@pytest.mark.parametrize("subject", ["01", "03"])
def test_blank_difference_is_explained(build, subject):
    adsl = subjects(P=2, A=2, B=2).assign(TRTSDT=day(1), TRTEDT=day(100))
    table = build(RATES + "difference: wald", adsl=adsl, adae=dated((subject, "Rash", 5)))
    assert ("comparison is blank" in " ".join(table.footnotes)) == (subject == "03")


# 93 and 56 days are 0.2546 and 0.1533 years.
SHORT = dosed(60, 33, 50, 6)


def test_rounded_years_are_used_in_every_result(build):
    keys = (
        "round_years: 1\ninterval: exact\ndifference: wald\nratio: wald\ntest: exact\ntotal: true"
    )
    table = build(RATES + keys, adsl=SHORT, adae=ADAE)
    # The total is rounded once, from 0.4079: it is not the sum of the arms' rounded years.
    years = [table.stats("Patient-years", f"{c} / Events (Rate)") for c in ("P", "A", "Total")]
    assert [each["years"] for each in years] == [0.3, 0.2, 0.4]
    assert table.cell("Rash", "P / Events (Rate)") == "3 (1000.0)"
    # The limits of a Poisson count of 3 are 0.6187 and 8.7673.
    assert table.cell("Rash", "P / 95% CI") == "(206.2, 2922.4)"
    # 1/0.2 - 3/0.3 ± 1.96 √(1/0.04 + 3/0.09), and 1/2 times exp(±1.96 √(1 + 1/3)).
    assert table.cell("Rash", "Rate Difference (95% CI)") == "-500.0 (-1996.9, 996.9)"
    assert table.cell("Rash", "Rate Ratio (95% CI)") == "0.50 (0.05, 4.81)"
    assert table.stats("Rash", "p-value")["p"] == pytest.approx(2 * (0.6**4 + 4 * 0.4 * 0.6**3))
    assert "rounded to 1 decimal place before dividing" in " ".join(table.footnotes)


@pytest.mark.parametrize(("decimals", "text"), [(1, "1/0.1 (1000.0)"), (2, "1/0.12 (833.3)")])
def test_time_to_the_first_event_is_rounded_and_prints_as_used(build, decimals, text):
    table = build(RATES + f"round_years: {decimals}\ncount: subjects", adsl=SHORT, adae=ADAE)
    assert table.cell("Rash", "P") == text  # 10 + 33 days are 0.1177 years
    assert table.cell("Patient-years", "P") == ["0.3", "0.25"][decimals - 1]


def test_years_that_round_to_zero_give_no_rate(build):
    table = build(RATES + "round_years: 1\nratio: exact", adsl=dosed(60, 33, 9, 9), adae=ADAE)
    assert table.cell("Rash", "A") == "1 (NE)"
    assert table.cell("Rash", "Rate Ratio (95% CI)") == "NE"
    assert "no rate where the patient-years round to 0" in " ".join(table.footnotes)


def test_a_model_keeps_each_subjects_unrounded_time(build):
    table = build(RATES + "round_years: 1\nmodel: poisson", adsl=SHORT, adae=ADAE)
    assert table.cell("Rash / Events (Rate)", "P") == "3 (1000.0)"
    modelled = table.stats("Rash / Model rate (95% CI)", "P")["estimate"]
    assert modelled == pytest.approx(300 / (93 / 365.25))
    assert "each subject's unrounded time" in " ".join(table.footnotes)


@settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.integers(200, 4000), st.integers(1, 4000), st.integers(0, 3))
def test_the_rate_is_over_the_years_rounded_in_exact_arithmetic(build, first, second, decimals):
    table = build(RATES + f"round_years: {decimals}", adsl=dosed(first, second, 9, 9), adae=ADAE)
    years = (Decimal(first + second) / Decimal("365.25")).quantize(Decimal(10) ** -decimals)
    assert table.cell("Patient-years", "P") == str(years)
    assert table.stats("Rash", "P")["rate"] == pytest.approx(300 / float(years))
