"""The awkward cases of a trial's conduct, alone and mixed."""

import json

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tlf.problems import InputError

pytestmark = pytest.mark.slow

DAY = pd.Timedelta(days=1)
ARMS = {"Placebo": {"activity": 0}, "Drug": {"activity": 1}}
REASONS = {
    "Event": {"risk": 15, "cause": "adverse-event", "leaves_study": 40},
    "Death": {"risk": 4, "cause": "death"},
    "Other": {"risk": 15, "leaves_study": 50},
}
SCORE = {"label": "Score", "mean": 50, "sd": 10, "within_sd": 5}
INJECTION = {"at": [0, 2, 3, 4, 8, 12, 16], "doses_at": {"0": 2}, "missed": 10}
TABLETS = {"doses": 2, "spare": 10, "interruption": {"risk": 20, "days": [7, 21]}}
RULE = {"No response": {"at": [4], "when": "SCORE > 60", "leaves_study": 50}}
# Each feature's keys: of the recipe, of the first period, and of the second.
FEATURES = {
    "same day": ({}, {"dose_at_visit": 70}, {"dose_at_visit": 70}),
    "edges": ({}, {"edge_visits": 40}, {"edge_visits": 40}),
    "injection": ({"exposure": {"schedules": {"Injection": INJECTION}}}, {}, {}),
    "tablets": ({"exposure": {"schedules": {"Tablets": TABLETS}}}, {}, {}),
    "wrong": ({"exposure": {"wrong_treatment": {"risk": 10, "visits": [1, 3]}}}, {}, {}),
    "deaths": ({"late_deaths": {"risk": 10, "days": [1, 200]}}, {}, {}),
    "follow-up": ({}, *[{"discontinuation": {"Other": {"follow_up_days": 70}}}] * 2),
    "termination": ({"early_termination": {"datasets": ["ADEFF"], "days": [1, 20]}}, {}, {}),
    "entry": ({}, {}, {"randomisation_date": True, "never_dosed": 10}),
    "off drug": ({}, {}, {"enter_off_drug": 100}),
    "rule": ({}, {"discontinuation": RULE}, {}),
    "country": ({"enrolment": {"subjects": {"JPN": 30}}}, {}, {}),
    "times": ({"dose_hours": [8, 14]}, {}, {}),
}


def merged(base, own):
    if not (isinstance(base, dict) and isinstance(own, dict)):
        return own
    return base | {key: merged(base.get(key), value) for key, value in own.items()}


def recipe(*features):
    shared = {"arms": ARMS, "slip_days": 4, "missed_visits": 10, "discontinuation": REASONS}
    rescue = {"Rescue": {"at": [8], "when": "SCORE > 50", "to": {"Placebo": "Drug"}}}
    terms = {"Fever": {"rate": 400, "stops": 1, "fatal": 1}, "Rash": {"rate": 900}}
    diary = SCORE | {"diary_days": 5, "daily_sd": 1}
    trial = {
        "format": 1,
        "study": "S",
        "subjects": 150,
        "enrolment": {"start": "2024-01-01", "end": "2024-03-31", "sites": {"JPN": 2, "USA": 3}},
        "follow_up_days": 30,
        "adverse_events": {"terms": {"General": terms}},
        "exposure": {"missed": 5},
        "disposition": {"second_reason": 30},
        "findings": {"ADEFF": {"parameters": {"SCORE": SCORE, "DIARY": diary}, "unscheduled": 10}},
    }
    first = shared | {"visits": [1, 4, 8, 12], "switches": rescue, "never_dosed": 2}
    parts = [trial, first, shared | {"visits": [16, 24]}]
    for feature in features:
        parts = list(
            map(merged, parts, FEATURES.get(feature) if isinstance(feature, str) else feature)
        )
    return json.dumps(parts[0] | {"periods": parts[1:]}, indent=1)


@pytest.fixture(scope="module")
def trial(run, written):
    """Datasets by name, each with ADSL's variables."""

    def trial(*features, **options):
        data = run(written(recipe(*features)), **options)
        adsl = data["adsl"].drop(columns="STUDYID")
        return {n: d if n == "adsl" else d.merge(adsl, on="USUBJID") for n, d in data.items()}

    return trial


mixes = given(
    st.lists(st.booleans(), min_size=len(FEATURES), max_size=len(FEATURES)), st.integers(0, 999)
)


def dating(adex):
    """The records that date treatment: under schedules, only those with a dose taken."""
    return adex[adex.EXTAKEN > 0] if "EXCAT" in adex else adex


def chosen(left_out):
    return [name for name, out in zip(FEATURES, left_out, strict=True) if not out]


@mixes
@settings(max_examples=15, deadline=None, derandomize=True)
def test_related_facts_agree(trial, left_out, seed):
    data = trial(*chosen(left_out), seed=seed)
    adsl, adex, adae, adds = (data[n] for n in ("adsl", "adex", "adae", "adds"))
    adsl = adsl.set_index("USUBJID")
    for name, records in data.items():
        for date in {"ADT", "ASTDT", "AENDT", "TRTEDT"} & set(records):
            assert not (records[date] > records.EOSDT).any(), (name, date)
    taken = dating(adex)
    assert (adex.EXTAKEN <= adex.EXPLAN).all()
    assert taken.groupby("USUBJID").AENDT.max().to_dict() == adsl.TRTEDT.dropna().to_dict()
    for number in (1, 2):
        own = taken[taken.APERIOD.eq(number)].groupby("USUBJID")
        assert own.ASTDT.min().to_dict() == adsl[f"TR0{number}SDT"].dropna().to_dict()
        assert own.AENDT.max().to_dict() == adsl[f"TR0{number}EDT"].dropna().to_dict()
    assert (adsl.EOT01STT[adsl.TRT02P != ""] == "COMPLETED").all()
    dead, fatal = adsl[adsl.DTHFL == "Y"], adae[adae.AEOUT == "FATAL"]
    assert list(fatal.USUBJID) == list(dead.index)
    assert (fatal.AENDT.eq(fatal.DTHDT) & fatal.DTHCAUS.eq(fatal.AEDECOD)).all()
    assert (dead.DTHDT.eq(dead.EOSDT) & dead.DCSREAS.eq("Death")).all()
    assert set(adae.USUBJID[adae.AEACN == "DRUG WITHDRAWN"]) == set(
        adsl.index[adsl.DCTREAS == "Event"]
    )
    assert adae.TRTEMFL.eq("Y").equals(adae.ASTDT.between(adae.TRTSDT, adae.TRTEDT + 30 * DAY))
    left = adds[(adds.DSSCAT == "STUDY") & (adds.PRIMFL == "Y")]
    assert list(left.USUBJID) == list(adsl.index[adsl.EOSSTT == "DISCONTINUED"])
    assert (left.DSDECOD.eq(left.DCSREAS) & left.ASTDT.eq(left.EOSDT)).all()
    assert not data["adeff"].query("PARAMCD == 'DIARY'").duplicated(["USUBJID", "ADT"]).any()
    visits = data["adeff"].query("ANL01FL == 'Y'")
    assert (visits.groupby("USUBJID").AVISITN.diff().dropna() > 0).all()


@mixes
@settings(max_examples=8, deadline=None, derandomize=True)
def test_an_earlier_cut_is_the_same_trial(run, written, left_out, seed):
    path, cut = written(recipe(*chosen(left_out))), pd.Timestamp("2024-04-01") + seed % 150 * DAY
    final, early = run(path, seed=seed), run(path, seed=seed, cutoff=cut.date())
    lasting = {
        "adeff": list(final["adeff"]),
        "adds": list(final["adds"]),
        "adae": ["USUBJID", "AEDECOD", "ASTDT", "TRTA"],
        "adex": ["USUBJID", "EXTRT", "ASTDT", "APERIOD"],
    }
    for name, columns in lasting.items():
        so_far = final[name][cut >= final[name].get("ADT", final[name].get("ASTDT"))]
        pd.testing.assert_frame_equal(early[name][columns], so_far[columns].reset_index(drop=True))
    for name, dates in early["adsl"].filter(regex="DT$").items():
        assert not (dates > cut).any()
        if not name.endswith("EDT"):
            assert dates.equals(final["adsl"][name].where(final["adsl"][name] <= cut))
    taken = dating(early["adex"]).groupby("USUBJID").AENDT.max()
    assert taken.to_dict() == early["adsl"].set_index("USUBJID").TRTEDT.dropna().to_dict()


def test_dosing_and_a_further_visit_change_no_other_value(trial):
    columns = ["USUBJID", "PARAMCD", "ADT", "AVAL", "TRTA"]
    plain = trial()["adeff"].query("VISIT != 'UNSCHEDULED'")
    more = trial("injection", "tablets", "wrong", "termination", "times")["adeff"]
    more = more[~more.VISIT.isin(["UNSCHEDULED", "EARLY TERMINATION"])]
    assert plain[columns].to_numpy().tolist() == more[columns].to_numpy().tolist()


def test_on_the_day_of_a_new_treatment_findings_are_the_old_ones_and_events_the_new(trial):
    sudden = {"dose_at_visit": 100, "discontinuation": {"Other": {"risk": 99.99}}}
    data = trial(({}, {"dose_at_visit": 100}, sudden), subjects=600)
    visits, events = data["adeff"].query("ANL01FL == 'Y'"), data["adae"]
    switched = visits[(visits.AVISITN == 8) & visits.SW01DT.notna()]
    assert set(switched.ADT - switched.SW01DT) == {0 * DAY}
    assert set(switched.TRTA) == {"Placebo"}
    assert set(visits.APERIOD[visits.ADT == visits.TR02SDT]) == {1}
    assert set(events.APERIOD[events.ASTDT == events.TR02SDT]) == {2}
    at_once = data["adsl"].query("TR02EDT == TR01EDT")
    assert set(at_once.EOT01STT + " " + at_once.EOT02STT) == {"COMPLETED DISCONTINUED"}


def test_a_visit_on_an_edge_is_within_two_days_of_halfway(trial):
    visits = trial(({}, {}, {"edge_visits": 100}))["adeff"].query(
        "ANL01FL == 'Y' and AVISITN == 16"
    )
    assert set(visits.ADY - 1) == {*range(96, 101), *range(138, 143)}


def test_an_injection_is_given_at_its_visit_or_on_the_calendar(trial):
    certain = {"exposure": {"schedules": {"Injection": {"missed": 0}}}}
    data = trial("injection", (certain, {"slip_days": 1}, {}))
    adex, visits = data["adex"], data["adeff"].query("ANL01FL == 'Y' and AVISITN == 4")
    due = adex[adex.AVISITN == 4].set_index("USUBJID")
    assert due.ASTDT[due.EXTAKEN == 1].to_dict() == {
        who: day for who, day in zip(visits.USUBJID, visits.ADT, strict=True) if who in due.index
    }
    assert set(due.EXTAKEN) == {0, 1}
    assert set(adex.ASTDY[adex.AVISITN == 1]) == {15, 22}
    assert set(adex.EXTAKEN[adex.ASTDY == 1]) == {2}


def test_tablets_are_counted_and_a_few_subjects_interrupt_them(trial):
    counted = {"exposure": {"derive": {"USED": {"formula": "EXDISP - EXRET"}}}}
    adex = trial("tablets", (counted, {}, {}))["adex"]
    assert adex.USED.equals(adex.EXTAKEN)
    assert (adex.EXDISP >= 1.099 * adex.EXPLAN).all()
    held = adex[adex.EXTAKEN == 0].groupby("USUBJID").EXPLAN.sum() / 2
    assert len(held) == 30  # 20% of the 147 dosed, rounded up
    assert held.between(7, 21).all()


def test_the_wrong_treatment_is_on_some_of_a_subjects_records(trial):
    adex = trial("wrong")["adex"]
    wrong = adex[adex.EXTRT != adex.TRTP]
    assert wrong.USUBJID.nunique() == 15
    assert set(wrong.groupby("USUBJID").size()) == {1, 2, 3}
    assert not wrong.AVISITN.isin([0, 12]).any()


def test_late_deaths_fall_on_both_sides_of_each_lag(trial):
    late = trial("deaths")["adsl"].query("DTHFL == 'Y' and DCTREAS != 'Death'")
    days = (late.DTHDT - late.TRTEDT).dt.days
    assert pd.cut(days, [0, 30, 70, 140, 200]).value_counts().min() > 0
    assert days.between(1, 200).all()


def test_follow_up_counts_from_the_last_dose_taken(trial):
    left = trial("follow-up", "injection")["adsl"].query("DCSREAS == 'Other' and TRT01A != ''")
    days = (left.EOSDT - left.TRTEDT).dt.days
    assert set(days) == {70}


def test_those_who_stop_alive_have_an_early_termination_visit(trial):
    data = trial("termination")
    scores = data["adeff"].query("PARAMCD == 'SCORE'")
    last = scores[scores.VISIT == "EARLY TERMINATION"].set_index("USUBJID")
    assert last.index.is_unique
    stopped = data["adsl"].query("EOTSTT == 'DISCONTINUED' and DTHFL == ''")
    assert set(stopped.USUBJID[stopped.DCSREAS != ""]) <= set(last.index) <= set(stopped.USUBJID)
    assert (last.ADT - last.TRTEDT).dt.days.between(1, 20).all()
    assert last.BASE.equals(scores.query("ABLFL == 'Y'").set_index("USUBJID").AVAL[last.index])
    assert not scores.duplicated(["USUBJID", "AVAL"]).any()


def test_a_later_period_has_its_own_randomisation_and_some_are_never_dosed_in_it(trial):
    entered = trial("entry")["adsl"].query("TRT02P != ''")
    never = entered[entered.TRT02A == ""]
    assert entered.RAND02DT.equals(entered.TR01EDT)
    assert len(never) == -(-len(entered) // 10)
    assert (never.EOSDT.eq(never.RAND02DT) & never.DCSREAS.eq("Other")).all()


def test_those_who_enter_off_drug_keep_the_visits(trial):
    data = trial("off drug")
    stayed = data["adsl"].query("EOT01STT == 'DISCONTINUED' and EOSSTT == 'COMPLETED'")
    assert list(stayed.USUBJID) == list(data["adsl"].query("OFF02FL == 'Y'").USUBJID)
    assert set(data["adeff"].query("OFF02FL == 'Y'").AVISITN) >= {16, 24}


def test_a_rule_stops_those_who_meet_it_on_the_day(trial):
    visit = trial("rule")["adeff"].query("ANL01FL == 'Y' and AVISITN == 4")
    stopped = visit[visit.DCTREAS == "No response"]
    assert set(stopped.TRTEDT - stopped.ADT) == {0 * DAY}
    assert stopped.AVAL.min() > 60 >= visit.AVAL[visit.TRTEDT > visit.ADT].max()


@pytest.mark.parametrize(("subjects", "japanese"), [(None, 30), (50, 10)])
def test_a_country_has_its_fixed_number(trial, subjects, japanese):
    assert trial("country", subjects=subjects)["adsl"].COUNTRY.eq("JPN").sum() == japanese


def test_a_first_dose_has_its_time_of_day(trial):
    dosed = trial("times")["adsl"].query("TRT02A != ''")
    for name in ("TRTSDT", "TR02SDT"):
        assert (dosed[f"{name}M"] - dosed[name]).between(DAY / 3, DAY * 14 / 24).all()


def test_a_name_is_taken_only_where_its_key_is_set(trial):
    own = ({"baseline": {"TRTSDTM": {"mean": 1, "sd": 0}}}, {}, {})
    assert set(trial(own)["adsl"].TRTSDTM) == {1}
    with pytest.raises(InputError, match="TRTSDTM is taken"):
        trial(own, "times")


@pytest.mark.parametrize(
    ("keys", "first", "message"),
    [
        ({"late_deaths": {"risk": 1, "days": [9, 2]}}, {}, "the least and then the most"),
        ({"late_deaths": {"risk": 1, "days": [1, 2], "reason": "Other"}}, {}, "without `cause"),
        ({"early_termination": {"datasets": ["ADLB"]}}, {}, "ADLB is not in `findings`"),
        ({"enrolment": {"subjects": {"JAP": 1}}}, {}, "JAP is not in `sites`"),
        ({"enrolment": {"subjects": {"JPN": 151}}}, {}, "have 151 subjects"),
        ({"exposure": {"schedules": {"A": {"at": [0, 12]}}}}, {}, "can start at week 8"),
        ({"exposure": {"schedules": {"A": {"at": [0, 8, 12, 24]}}}}, {}, "below week 24"),
        ({"exposure": {"schedules": {"A": {"periods": [1, 2, 3]}}}}, {}, "no period 3"),
        ({"exposure": {"schedules": {"A": {"at": [0], "spare": 5}}}}, {}, "daily schedule"),
        ({"exposure": {"doses": 2, "schedules": {"A": {"doses": 1}}}}, {}, "Move `every_days`"),
        ({}, {"randomisation_date": True}, "has RANDDT"),
        ({}, {"enter_off_drug": 5}, "needs an earlier period"),
        ({}, {"discontinuation": {"Other": {"at": [4]}}}, "both `at` and `when`"),
        ({}, {"discontinuation": {"Rule": {"at": [12], "when": "SCORE > 1"}}}, "at week 12"),
        ({}, {"discontinuation": {"Death": {"follow_up_days": 3}}}, "after death"),
    ],
)
def test_a_key_that_cannot_work_is_refused_at_its_line(trial, keys, first, message):
    with pytest.raises(InputError, match=message) as error:
        trial((keys, first, {}))
    assert error.value.problems[0].place.line
