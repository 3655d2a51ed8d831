"""Records that follow others, and the awkward cases of events and findings, in one mixed trial."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.simulate.test_cuts import assert_is_cut
from tlf.problems import InputError

pytestmark = pytest.mark.slow

MIXED = """\
format: 1
extends: [standard/subjects, standard/labs, standard/more-labs, standard/urinalysis]
study: S
subjects: 200
enrolment: {start: 2024-01-08, end: 2024-06-30, sites: {USA: 6}}
periods:
  - arms: {Placebo: {activity: 0}, Drug: {activity: 1}}
    visits: [4, 8, 12]
    slip_days: 2
    missed_visits: 5
    wrong_arm: 2
    never_dosed: 1
    switches: {Rescue: {at: 4, when: AGE > 45, to: {Placebo: Drug}}}
    discontinuation: &reasons
      Adverse event: {risk: 5, cause: adverse-event, leaves_study: 50}
      Death: {risk: 2, cause: death}
      Other: 5
  - arms: {Drug: {activity: 1}}
    visits: [16, 24]
    discontinuation: *reasons
follow_up_days: 40
exposure: {}
adverse_events:
  partial_at_starts: 100
  on_boundaries: {percent: 20, lags: [30]}
  times: true
  uncoded: ODD FEELING
  variables:
    ADJ: {values: {Y: "ifelse(AESER = 'Y', 1, 0)", N: "ifelse(AESER = 'Y', 0, 1)"}, code: ADJN}
  terms:
    Any:
      Headache: {rate: 300, days: 30, worsens: 50, stops: 1}
      Sepsis: {rate: 80, serious: 100, fatal: 1}
      Rare: {at_least: 3, at_least_serious: 1, only: SEX = 'F'}
      Liver injury: {follows: {dataset: ADLB, where: EPISODE = 'hys-law'}}
occurrences:
  ADHO:
    term: TERM
    terms:
      Any:
        Stay: {follows: {dataset: ADAE, where: AESHOSP = 'Y'}}
        Wrong: {follows: {dataset: ADEX, where: TRTA != TRTP, first: true}}
        Aspirin: {follows: {dataset: ADAE, where: AEDECOD = 'Headache', percent: 50}}
  ADCM:
    term: TERM
    dose: CMDOSE
    prefix: CM
    partial_at_starts: 100
    terms:
      Any:
        Prednisone: {doses: {dataset: ADEFF, parameter: PRED}}
        Methotrexate: {before: 100, ongoing: 100, ends: {rate: 400 * ACTIVITY, from_week: 8}}
findings:
  ADLB:
    times: true
    unscheduled: 20
    same_day: 50
    episodes: {hys-law: {period: 2, only: SEX = 'M'}}
    extra:
      SAEFL: {follows: {dataset: ADAE, where: AESER = 'Y'}, parameters: [ALT, UPROT], local: 50}
  ADEFF:
    second_entries: 10
    absences: {COVID-19: {risk: 20, parameters: SCOPE}}
    parameters:
      STEP: {label: Step, hidden: true, mean: 2, sd: 1, change: -2, within_sd: 0.5,
             min: 0, decimals: 0}
      PRED: {label: Prednisone, formula: 5 * STEP}
      SCOPE: {label: Endoscopy, mean: 9, sd: 2, days_from_visit: [-5, -1]}
      TWICE: {label: Twice, formula: 2 * SCOPE}
      FILM: {label: Film, mean: 9, sd: 2, when: AVISITN != 8 or SW01RS = 'Rescue'}
      PAIN: {label: Pain, mean: 5, sd: 1, diary_days: 3, daily_sd: 1, missing: 10, decimals: 0}
      STOOL: {label: Stools, mean: 5, sd: 1, diary_days: 3, daily_sd: 1, decimals: 0}
      SUM: {label: Sum, formula: PAIN + STOOL, daily: true}
"""
DAY = pd.Timedelta(days=1)


@pytest.fixture(scope="module", params=[1, 2])
def trial(run, written, request):
    data = run(written(MIXED), seed=request.param)
    adsl = data["adsl"]
    return {name: d if d is adsl else d.merge(adsl, on="USUBJID") for name, d in data.items()}


def rows(data, *columns):
    return sorted(data[list(columns)].astype(object).fillna("").astype(str).to_numpy().tolist())


@settings(max_examples=4)
@given(st.integers(0, 1000), st.dates(date(2024, 2, 1), date(2025, 1, 1)))
def test_earlier_cut_is_the_same_trial_and_no_record_comes_after_the_study(
    run, written, seed, cutoff
):
    recipe = written(MIXED)
    early, final = run(recipe, seed=seed, cutoff=cutoff), run(recipe, seed=seed)
    for name in ("adae", "adho", "adcm", "adlb", "adeff"):
        data = final[name].merge(final["adsl"][["USUBJID", "EOSDT"]])
        assert not data.filter(regex="^(ADT|ASTDT|AENDT|SEVDT)$").gt(data.EOSDT, axis=0).any().any()
    final["adae"] = final["adae"][pd.Timestamp(cutoff) >= final["adae"].SEVDT]
    for data, time, day in ((early, "ADTM", "ADT"), (early, "ASTDTM", "ASTDT")):
        frame = data["adlb" if day == "ADT" else "adae"]
        assert (frame[time].dt.normalize() == frame[day]).all()
    # A time on the day of the cut is after its midnight, so times are compared as text.
    for data in (early, final):
        data["adlb"] = data["adlb"].astype({"ADTM": "str"})
        data["adae"] = data["adae"].astype({"ASTDTM": "str"})
    assert_is_cut(early, final, cutoff)


def test_each_event_in_hospital_has_its_stay(trial):
    events, stays = trial["adae"].query("AESHOSP == 'Y'"), trial["adho"].query("TERM == 'Stay'")
    key = ("USUBJID", "AESEQ", "ASTDT", "AENDT")
    assert len(events) and rows(events, *key) == rows(stays, *key)


def test_a_percentage_of_records_is_followed(trial):
    share = (trial["adho"].TERM == "Aspirin").sum() / (trial["adae"].AEDECOD == "Headache").sum()
    assert 0.4 < share < 0.6


def test_wrong_treatment_has_one_deviation(trial):
    wrong = trial["adsl"].query("TRT01A != TRT01P and TRT01A != ''")
    found = trial["adho"].query("TERM == 'Wrong'")
    assert len(wrong) and rows(wrong, "USUBJID", "TRTSDT") == rows(found, "USUBJID", "ASTDT")


def test_liver_event_starts_at_a_peak_in_the_given_period_and_group(trial):
    events = trial["adae"].query("AEDECOD == 'Liver injury'")
    labs = trial["adlb"].query("PARAMCD == 'BILI' and ANL01FL == 'Y'")
    peaks = labs.merge(events[["USUBJID", "ASTDT"]]).query("ADT == ASTDT")
    assert len(peaks) == len(events) > 0
    assert ((peaks.AVAL > 2 * peaks.ANRHI) & (peaks.APERIOD == 2) & (peaks.SEX == "M")).all()


def test_medication_has_the_logged_dose_at_every_visit(trial):
    log = trial["adeff"].query("PARAMCD == 'PRED'").set_index(["USUBJID", "ADT"]).AVAL
    runs = trial["adcm"].query("TERM == 'Prednisone'")
    both = log.reset_index().merge(runs).query("ASTDT <= ADT and not AENDT < ADT")
    taken = both.groupby(["USUBJID", "ADT"]).CMDOSE.sum().reindex(log.index, fill_value=0)
    assert taken.tolist() == log.tolist() and (log == 0).any()
    assert len(runs) < (log > 0).sum() and (runs.CMDOSE > 0).all()


def test_prior_medication_ends_from_the_given_week_on_active_treatment(trial):
    ended = trial["adcm"].query("TERM == 'Methotrexate'").dropna(subset="AENDT")
    assert len(ended) > 50 and (ended.AENDT >= ended.RANDDT + 56 * DAY).all()
    assert (ended.AENDT <= ended.TRTEDT).all()


def test_each_period_has_the_least_number_of_events(trial):
    rare = trial["adae"].query("AEDECOD == 'Rare'")
    assert rare.groupby("APERIOD").size().tolist() == [3, 3]
    assert rare.query("AESER == 'Y'").APERIOD.sort_values().tolist() == [1, 2]
    assert (rare.SEX == "F").all() and rare.ASTDT.between(rare.TRTSDT, rare.TRTEDT).all()


def test_worsening_keeps_the_onset_and_is_one_grade_worse(trial):
    adae = trial["adae"]
    later, first = adae.query("SEVDT > ASTDT"), adae.query("SEVDT == ASTDT")
    pairs = later.merge(first, on=["USUBJID", "AEDECOD", "ASTDT"], suffixes=("", "_0"))
    assert len(pairs) == len(later) and (pairs.AESEVN == pairs.AESEVN_0 + 1).all()
    assert (pairs.AENDT_0 == pairs.SEVDT).all()
    assert ((pairs.TRTEMFL == "Y") & (pairs.TRTEMFL_0 == "")).any()
    assert (pairs.APERIOD > pairs.APERIOD_0).any()


def test_variables_are_drawn_for_each_event(trial):
    assert trial["adae"].ADJ.tolist() == trial["adae"].AESER.tolist()


def test_events_start_on_each_boundary(trial):
    adae = trial["adae"]
    lag = adae.TRTEDT + 30 * DAY
    for day in (adae.TRTSDT, adae.TR02SDT, adae.SW01DT, lag, lag + DAY):
        assert (day == adae.ASTDT).sum() >= 2


@pytest.mark.parametrize(("name", "text"), [("adae", "AESTDTC"), ("adcm", "CMSTDTC")])
def test_dates_are_partial_in_the_months_when_treatment_starts(trial, name, text):
    data = trial[name]
    month = data.ASTDT.dt.to_period("M")
    starts = [month == data[day].dt.to_period("M") for day in ("TRTSDT", "SW01DT", "TR02SDT")]
    # A subject who was given Drug by mistake goes on with it at the switch.
    right = data.TRT01A == data.TRT01P
    assert ((data[text].str.len() < 10) == np.any(starts, axis=0))[right].all()


def test_repeat_on_the_same_day_has_a_later_time(trial):
    alt = trial["adlb"].query("PARAMCD == 'ALT' and SAEFL == ''")
    pairs = alt.query("ANL01FL == ''").merge(alt.query("ANL01FL == 'Y'"), on=["USUBJID", "ADT"])
    assert len(pairs) > 40 and (pairs.ADTM_x > pairs.ADTM_y).all()
    assert alt.ADTM.dt.hour.between(7, 17).all()


def test_daily_formula_is_worked_out_for_each_entry(trial):
    diary = trial["adeff"].query("PARAMCD in ('PAIN', 'STOOL', 'SUM')")
    diary = diary.assign(entry=diary.groupby(["USUBJID", "PARAMCD", "ADT"]).cumcount())
    wide = diary.pivot(index=["entry", "USUBJID", "ADT"], columns="PARAMCD", values="AVAL")
    np.testing.assert_array_equal(wide.SUM, wide.PAIN + wide.STOOL)
    assert 0.07 < len(wide.loc[1]) / len(wide.loc[0]) < 0.13


def test_parameter_and_its_formula_are_dated_before_the_visit_or_not_done(trial):
    data = trial["adeff"].set_index(["USUBJID", "AVISITN"])
    scope, twice, visit = (data[code == data.PARAMCD] for code in ("SCOPE", "TWICE", "PRED"))
    done = scope.AVAL.notna()
    assert set((scope.ADT - visit.ADT)[done].dt.days) == {-5, -4, -3, -2, -1}
    assert rows(scope, "ADT", "AREASND") == rows(twice, "ADT", "AREASND")
    assert set(scope.AREASND[~done]) == {"COVID-19"} and visit.AVAL.notna().all()


def test_visit_is_held_only_on_its_condition(trial):
    films = trial["adeff"].query("PARAMCD == 'FILM'")
    assert set(films.query("AVISITN == 8").SW01RS) == {"Rescue"}
    assert set(films.query("AVISITN == 12").SW01RS) == {"Rescue", ""}


def test_text_result_has_a_range_and_no_number(trial):
    urine = trial["adlb"].query("PARAMCD == 'UPROT'")
    assert {"Negative", "Trace", "1+", "2+"} <= set(urine.AVALC)
    assert urine[["AVAL", "BASE", "CHG", "ANRHI"]].isna().all().all()
    assert urine.ANRIND.tolist() == np.where(urine.AVALC == "Negative", "NORMAL", "HIGH").tolist()


def test_serious_event_has_tests_of_which_local_ones_have_the_sites_limits(trial):
    extra = trial["adlb"].query("SAEFL == 'Y'")
    assert set(extra.PARAMCD) == {"ALT", "UPROT"} and (extra.ADT < extra.TRTSDT).any()
    events = trial["adae"].query("AESER == 'Y'")
    assert set(map(tuple, rows(extra, "USUBJID", "AESEQ", "ADT"))) <= set(
        map(tuple, rows(events, "USUBJID", "AESEQ", "ASTDT"))
    )
    alt = extra.query("PARAMCD == 'ALT' and SEX == 'F'")
    assert set(alt.query("LOCALFL == ''").ANRHI) == {34}
    local = alt.query("LOCALFL == 'Y'")
    assert local.ANRHI.nunique() > 1 and (local.groupby("SITEID").ANRHI.nunique() == 1).all()


def test_one_subject_is_enough(run, written):
    assert len(run(written(MIXED), subjects=1)["adsl"]) == 1


def test_example_in_the_manual_runs(run, written, examples):
    data = run(written(next(text for text in examples if "follows:" in text)))
    assert len(data["adho"]) == (data["adae"].AESHOSP == "Y").sum() > 0


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("dataset: ADEX", "dataset: ADXE", "no records of ADXE"),
        ("dataset: ADLB, where: EPISODE = 'hys-law'", "dataset: ADHO", "leads back to"),
        ("AESHOSP = 'Y'", "AESHOPS = 'Y'", "AESHOPS"),
        ("parameter: PRED", "parameter: PAIN", "PAIN is not a number"),
        ("    dose: CMDOSE\n", "", "Give `dose`"),
        ("ongoing: 100, ", "", "nothing to end"),
        ("    unscheduled: 20\n", "", "Add `unscheduled`"),
        ("period: 2", "period: 3", "no period 3"),
        ("PAIN + STOOL", "SCOPE", "names no diary"),
        ("[-5, -1]", "[-1, -5]", "earlier day first"),
        ("AGE > 45", "FILM > 9", "cannot decide treatment"),
        ("code: ADJN", "code: SEVDT", "SEVDT is taken"),
        ("parameters: SCOPE", "parameters: SCOP", "SCOP is not a parameter"),
    ],
)
def test_key_that_cannot_be_honoured_is_refused_at_its_place(run, written, old, new, message):
    with pytest.raises(InputError, match=message) as raised:
        run(written(MIXED.replace(old, new)), subjects=20)
    assert all(problem.place.line for problem in raised.value.problems)
