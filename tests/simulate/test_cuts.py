"""An earlier cut is the final data with the future taken out, which is done here afresh."""

from datetime import date
from itertools import groupby

import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tlf.problems import InputError

pytestmark = pytest.mark.slow


def blank(data, rows, pattern):
    for name in data.filter(regex=pattern):
        data[name] = data[name].mask(rows, "" if data[name].dtype == "str" else None)


def subjects_as_of(adsl, cut):
    adsl = adsl[cut >= adsl.RANDDT].copy()
    dosing, on_study = cut < adsl.TRTEDT, cut < adsl.EOSDT
    adsl.loc[dosing, ["TRTEDT", "EOTSTT", "DCTREAS", "DCTREASN"]] = [cut, "ONGOING", "", np.nan]
    adsl["TRTDURD"] = (adsl.TRTEDT - adsl.TRTSDT).dt.days + 1.0
    adsl.loc[on_study, ["EOSSTT", "DCSREAS", "DCSREASN", "DTHFL"]] = ["ONGOING", "", np.nan, ""]
    adsl.loc[on_study, ["EOSDT", "DTHDT", "DTHDY", "DTHCAUS"]] = [pd.NaT, pd.NaT, np.nan, ""]
    blank(adsl, on_study, "^MAINTDT$")  # the default study records it when a subject leaves
    for xx in [name[2:4] for name in adsl.filter(regex=r"^TR\d\dSDT")]:
        going_on, to_come = cut < adsl[f"TR{xx}EDT"], cut < adsl[f"TR{xx}SDT"]
        adsl.loc[going_on, [f"TR{xx}EDT", f"EOT{xx}STT", f"DCT{xx}RS"]] = [cut, "ONGOING", ""]
        blank(adsl, to_come, f"^(TRT?|EOT){xx}")
        blank(adsl, cut < adsl.get(f"SW{xx}DT", adsl.RANDDT), f"^SW{xx}")
    for letter in "PA" if "TRTSEQP" in adsl else "":
        taken = adsl.filter([f"TRT01{letter}", "SW01TRT", f"TRT02{letter}"]).to_numpy()
        names = [" - ".join(name for name, _ in groupby(filter(None, row))) for row in taken]
        adsl[f"TRTSEQ{letter}"] = pd.array(names, dtype="str")
    return adsl


def events_as_of(adae, adsl, cut):
    recorded = adae.get("SEVDT", adae.ASTDT)
    adae = adae[(cut >= recorded) & adae.USUBJID.isin(adsl.USUBJID)].copy()
    going_on = cut < adae.AENDT
    adae.loc[going_on & (adae.AEOUT == "FATAL"), ["AESDTH", "AETOXGR", "AETOXGRN"]] = ["N", "4", 4]
    adae.loc[going_on, ["AENDT", "AENDY", "AEOUT"]] = [pd.NaT, np.nan, "NOT RECOVERED/NOT RESOLVED"]
    adae.loc[going_on, "AEENDTC"] = ""
    dosing = adae.USUBJID.isin(adsl.USUBJID[adsl.EOTSTT == "ONGOING"])
    adae.loc[dosing & (adae.AEACN == "DRUG WITHDRAWN"), "AEACN"] = "DOSE NOT CHANGED"
    return adae


def records_as_of(data, adsl, cut):
    data = data[
        (cut >= data.get("ADT", data.get("ASTDT"))) & data.USUBJID.isin(adsl.USUBJID)
    ].copy()
    if "EXPLAN" in data:
        data["AENDT"] = data.AENDT.clip(upper=cut)
        data["AENDY"] = data.ASTDY + (data.AENDT - data.ASTDT).dt.days
        data["EXPLAN"] = data.AENDY - data.ASTDY + 1
    elif "AENDT" in data:
        blank(data, cut < data.AENDT, "^AEND|ENDTC$")
    return data


def assert_is_cut(early, final, cutoff):
    cut = pd.Timestamp(cutoff)
    expected = {"adsl": subjects_as_of(final["adsl"], cut)}
    expected["adae"] = events_as_of(final["adae"], expected["adsl"], cut)
    for name, data in early.items():
        wanted = (
            expected[name]
            if name in expected
            else records_as_of(final[name], expected["adsl"], cut)
        )
        # The final data does not say on which days of an interval the doses were missed.
        same = [column for column in wanted if column not in ("EXTAKEN", "TRCMP")]
        assert list(data) == list(wanted)
        pd.testing.assert_frame_equal(data[same], wanted[same].reset_index(drop=True), obj=name)
        assert not (data.select_dtypes("datetime") >= cut + pd.Timedelta(days=1)).any().any()


@settings(max_examples=4)
@given(st.dates(date(2023, 2, 1), date(2025, 6, 30)))
@example(date(2024, 6, 30))
def test_earlier_cut_is_the_same_trial_without_its_future(run, default_recipe, study, cutoff):
    assert_is_cut(run(default_recipe, cutoff=cutoff), study, cutoff)


@settings(max_examples=4)
@given(st.integers(0, 1000), st.dates(date(2024, 2, 1), date(2025, 6, 1)))
@example(1, date(2024, 9, 1))
def test_later_periods_and_switches_do_not_show_early(run, written, examples, seed, cutoff):
    recipe = written(examples[1] + "    unscheduled: 20\n    screening: true\n")
    assert_is_cut(run(recipe, seed=seed, cutoff=cutoff), run(recipe, seed=seed), cutoff)


EVENTFUL = """\
    never_dosed: 5
    discontinuation:
      Event: {risk: 30, cause: adverse-event, leaves_study: 50}
      Death: {risk: 30, cause: death}
      Other: 10
follow_up_days: 40
adverse_events:
  terms: {Skin: {Rash: {rate: 900, stops: 1, fatal: 1, serious: 20, interrupts: 20}}}
findings:
  ADX: {parameters: {X: {label: X, mean: 5, sd: 1, within_sd: 1}}}
"""


@settings(max_examples=12)
@given(st.integers(0, 1000), st.dates(date(2024, 2, 1), date(2024, 9, 1)))
def test_deaths_and_withdrawals_do_not_show_before_they_happen(run, seed, cutoff):
    options = {"seed": seed, "subjects": 400}
    assert_is_cut(run(EVENTFUL, cutoff=cutoff, **options), run(EVENTFUL, **options), cutoff)


def test_cut_before_the_first_subject_is_refused(run):
    with pytest.raises(InputError, match="Nobody is randomised by the cut-off, 2023-12-31"):
        run("", cutoff=date(2023, 12, 31))
