import numpy as np
import pandas as pd
import pytest

pytestmark = pytest.mark.slow


def with_subject(study, name):
    return study[name].merge(study["adsl"].drop(columns="STUDYID"), on="USUBJID")


def test_all_501_subjects_have_finished_by_the_cutoff(study):
    adsl = study["adsl"]
    findings = {"adlb", "advs", "adcdai", "adsescd", "adeim", "adeff"}
    findings |= {"adibdq", "adwpai", "adfacit", "adcss"}
    occurrences = {"adae", "addv", "admh", "adcm", "adho", "adpr", "adds", "adex"}
    assert set(study) == {"adsl", *findings, *occurrences}
    assert adsl.USUBJID.nunique() == len(adsl) == 501
    assert set(adsl.EOSSTT) == {"COMPLETED", "DISCONTINUED"}


def test_each_stratum_is_within_a_block_of_one_to_two(study):
    adsl = study["adsl"]
    arms = pd.crosstab([adsl.STEROIDR, adsl.SESCDGR1, adsl.PRIORBIO], adsl.TRT01P)
    assert len(arms) == 12
    # The worst part of a block of six is both placebos, or all four of the others.
    assert (2 * arms["Placebo"] - arms["Examplib 45 mg"]).abs().max() <= 4


def test_a_few_are_never_dosed_or_get_the_wrong_arm(study):
    adsl = study["adsl"]
    never = adsl[adsl.SAFFL == "N"]
    wrong = adsl[(adsl.SAFFL == "Y") & (adsl.TRT01A != adsl.TRT01P)]
    assert len(never) == len(wrong) == 3  # 0.5% of 501, rounded up
    assert never.TRTSDT.isna().all() and set(never.TRT01A) == {""}
    assert set(never.ITTFL) == {"N"}
    assert set(wrong.USUBJID) <= set(study["addv"].query("DVMAJFL == 'Y'").USUBJID)


def test_each_subject_given_a_wrong_kit_has_the_deviation(study):
    wrong = study["adex"].query("EXTRT != TRTP")
    reported = study["addv"].query("DVDECOD == 'Wrong treatment'")
    assert (wrong.EXTRT != wrong.TRTA).any()
    assert set(wrong.USUBJID) == set(reported.USUBJID)


def test_each_hospital_stay_has_its_serious_event(study):
    keys = ["USUBJID", "AESEQ", "ASTDT"]
    admitted = study["adae"].query("AESHOSP == 'Y'")
    assert len(admitted) > 10 and set(admitted.AESER) == {"Y"}
    assert sorted(study["adho"][keys].values.tolist()) == sorted(admitted[keys].values.tolist())


def test_the_corticosteroid_stratum_agrees_with_the_medications(study):
    adsl, adcm = study["adsl"], with_subject(study, "adcm")
    oral = adcm[adcm.CMCLAS == "Corticosteroids for Crohn's disease"]
    taking = oral[(oral.ASTDT < oral.RANDDT) & ~(oral.AENDT < oral.RANDDT)]
    assert set(taking.USUBJID) == set(adsl.USUBJID[adsl.STEROID == "Yes"])
    assert (adsl.STEROID != adsl.STEROIDR).any()


def test_the_awkward_days_occur(study):
    adsl, adae, adlb = study["adsl"], with_subject(study, "adae"), study["adlb"]
    assert (adsl.TR02SDT == adsl.TR01EDT).any() and (adsl.TR02SDT > adsl.TR01EDT).any()
    assert set((adsl.DTHDT - adsl.TRTEDT).dt.days.dropna() > 30) == {True, False}
    assert (adae.ASTDT == adae.TR02SDT).any() and (adae.SEVDT > adae.ASTDT).any()
    assert (adae.TR02SDT.dt.strftime("%Y-%m") == adae.AESTDTC).any()
    assert {"UNSCHEDULED", "EARLY TERMINATION"} <= set(adlb.VISIT)
    assert adlb.duplicated(["USUBJID", "PARAMCD", "ADT"]).any()


def test_stopping_for_an_event_and_dying_agree_with_adae(study):
    adsl, adae = study["adsl"], with_subject(study, "adae")
    withdrawn, fatal = adae[adae.AEACN == "DRUG WITHDRAWN"], adae[adae.AEOUT == "FATAL"]
    assert len(withdrawn) > 5 and len(fatal) > 0
    assert list(withdrawn.USUBJID) == list(adsl.USUBJID[adsl.DCTREAS == "Adverse event"])
    assert list(fatal.USUBJID) == list(adsl.USUBJID[adsl.DTHFL == "Y"])
    assert (fatal.AENDT == fatal.DTHDT).all()
    assert set(fatal.AESER + fatal.AESDTH + fatal.AETOXGR) == {"YY5"}


def test_events_are_emergent_from_first_dose_to_30_days_after_the_last(study):
    adae = with_subject(study, "adae")
    emergent = adae.SEVDT.between(adae.TRTSDT, adae.TRTEDT + pd.Timedelta(days=30))
    assert (emergent == (adae.TRTEMFL == "Y")).all()
    assert (adae.ASTDY < 0).any() and not (adae.ASTDY == 0).any()
    assert not (adae.AENDT < adae.ASTDT).any() and not (adae.ASTDT > adae.EOSDT).any()
    assert (adae.AEDECOD[emergent] == "").sum() == 2


@pytest.mark.parametrize("name", ["adlb", "advs", "adeff"])
def test_findings_follow_adam_rules(study, name):
    data = with_subject(study, name)
    keys = ["USUBJID", "PARAMCD"]
    assert not data[data.ANL01FL == "Y"].duplicated([*keys, "AVISITN"]).any()
    assert not (data.ADT > data.EOSDT).any()
    baseline = data[keys].merge(data[data.ABLFL == "Y"], how="left", on=keys).AVAL
    np.testing.assert_array_equal(data.BASE, baseline)
    later = data[data.AVISITN > 0]
    np.testing.assert_allclose(later.CHG, later.AVAL - later.BASE, atol=1e-9)
    np.testing.assert_array_equal(later.ADY, (later.ADT - later.TRTSDT).dt.days + 1)


def test_a_value_on_its_limit_is_normal(study):
    adlb = study["adlb"]
    assert (adlb.AVAL == adlb.ANRHI).any() and (adlb.AVAL == adlb.ANRLO).any()
    assert ((adlb.ANRIND == "HIGH") == (adlb.AVAL > adlb.ANRHI)).all()
    assert ((adlb.ANRIND == "LOW") == (adlb.AVAL < adlb.ANRLO)).all()


def test_baselines_in_adsl_equal_those_of_the_findings(study):
    for name, code, variable in [("advs", "WEIGHT", "WEIGHTBL"), ("adeff", "HSCRP", "CRPBL")]:
        data = with_subject(study, name).query(f"PARAMCD == {code!r}")
        np.testing.assert_array_equal(data.BASE, data[variable])


def test_remission_is_near_the_rates_that_the_plan_assumes(run, default_recipe):
    # The sample size section of the Crohn's disease plan: CDAI < 150 in 21.5% and 45%.
    study = run(default_recipe, subjects=2000)
    adsl = study["adsl"]
    records = pd.concat([study["adcdai"], study["adlb"], study["advs"]])
    x = records.pivot_table("AVAL", ["USUBJID", "AVISITN"], "PARAMCD").join(
        adsl.set_index("USUBJID")[["SEX", "STDWT"]]
    )
    cdai = 14 * x.SF + 35 * x.AP + 49 * x.WB + 20 * x.COMPLIC + 30 * x.ANTIDIAR + 10 * x.ABDMASS
    cdai += 6 * (np.where(x.SEX == "M", 47, 42) - x.HCT).clip(lower=0)
    cdai = (cdai + 100 * (1 - x.WEIGHT / x.STDWT).clip(lower=0)).unstack()
    remission = adsl.USUBJID.isin(cdai.index[cdai[12] < 150]).groupby(adsl.TRT01P).mean()
    assert remission.to_dict() == pytest.approx(
        {"Placebo": 0.215, "Examplib 45 mg": 0.45}, abs=0.05
    )

    gave_up = adsl.DCTREAS == "Lack of efficacy"
    by_arm = gave_up.groupby(adsl.TRT01P).mean()
    assert by_arm["Placebo"] > 2 * by_arm["Examplib 45 mg"]
    change = (cdai[2] - cdai[0]).groupby(cdai.index.isin(adsl.USUBJID[gave_up])).mean()
    assert change[True] > change[False] + 20


@pytest.mark.parametrize("seed", [0, 1, 2])
def test_every_seed_fills_each_quadrant_of_the_liver_plot(run, default_recipe, seed):
    adlb = run(default_recipe, seed=seed, subjects=80)["adlb"].query("AVISITN > 0")
    peak = (adlb.AVAL / adlb.ANRHI).groupby([adlb.USUBJID, adlb.PARAMCD]).max().unstack()
    assert len(set(zip(peak.ALT > 3, peak.BILI > 2, strict=True))) == 4


def test_systolic_pressure_is_above_diastolic(study):
    values = study["advs"].query("ANL01FL == 'Y'")
    values = values.pivot(index=["USUBJID", "AVISITN"], columns="PARAMCD", values="AVAL")
    assert (values.SYSBP - values.DIABP).min() > 0
