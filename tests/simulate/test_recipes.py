import re

import pandas as pd
import pytest

from tlf.problems import InputError

BASE = """\
baseline:
  AGE: {mean: 50, sd: 10}
adverse_events: {terms: {Skin: {Rash: 300}}}
findings:
  ADX: {parameters: {X: {label: X, mean: 5, sd: 1, within_sd: 1}}}
"""
MORE = """\
baseline:
  SIZE: {mean: 1, cv: 10}
  AGE: {mean: 50, sd: 10}
adverse_events: {terms: {Skin: {Itch: 300, Rash: 300}}}
findings:
  ADW: {parameters: {W: {label: W, mean: 5, sd: 1}}}
  ADX: {parameters: {W: {label: W, mean: 5, sd: 1}, X: {label: X, mean: 5, sd: 1, within_sd: 1}}}
"""


def test_adding_a_variable_term_parameter_or_dataset_leaves_the_rest(run):
    base, more = run(BASE), run(MORE)
    pd.testing.assert_frame_equal(base["adsl"], more["adsl"].drop(columns="SIZE"))
    for name, where, order in [
        ("adae", "AEDECOD == 'Rash'", "AESEQ"),
        ("adx", "PARAM == 'X'", "PARAMN"),
    ]:
        kept = more[name].query(where).drop(columns=order).reset_index(drop=True)
        pd.testing.assert_frame_equal(base[name].drop(columns=order), kept)


def test_draws_have_the_stated_distributions(run):
    adsl = run(
        "baseline:\n  A: {mean: 50, sd: 10}\n  B: {mean: 20, cv: 50}\n"
        "  C: {values: {x: 1, y: 3}, missing: 20}\n  D: {mean: 0, sd: 1, min: 0}\n",
        subjects=20_000,
    )["adsl"]
    found = [adsl.A.mean(), adsl.A.std(), adsl.B.mean(), adsl.B.std(), adsl.D.mean()]
    assert found == pytest.approx([50, 10, 20, 10, 0.798], rel=0.03)  # half-normal: √(2/π)
    shares = adsl.C.value_counts(normalize=True).to_dict()
    assert shares == pytest.approx({"x": 0.2, "y": 0.6, "": 0.2}, abs=0.01)


def test_risks_rates_and_effects_are_as_stated(run):
    data = run(
        "    discontinuation: {Other: {risk: 20 - 20 * ACTIVITY, leaves_study: 0}}\n"
        "adverse_events: {terms: {Skin: {Rash: {rate: 200 * ACTIVITY, days: 0.1}}}}\n"
        "findings: {ADX: {parameters: {X: {label: X, mean: 8, sd: 0,"
        " ratio: 1 + ACTIVITY, change: 1}}}}",
        subjects=20_000,
    )
    adsl = data["adsl"]
    stopped = (adsl.DCTREAS == "Other").groupby(adsl.TRT01A).mean().to_dict()
    assert stopped == pytest.approx({"Placebo": 0.2, "Drug": 0}, abs=0.012)
    years = adsl.TRTDURD[adsl.TRT01A == "Drug"].sum() / 365.25
    assert 100 * len(data["adae"]) / years == pytest.approx(200, rel=0.06)
    last = data["adx"].query("AVISITN == 8")
    assert set(zip(last.TRTA, last.AVAL, strict=True)) == {("Placebo", 9), ("Drug", 17)}


def test_value_worked_out_from_a_missing_one_is_missing(run):
    adsl = run(
        "baseline:\n  A: {mean: 0, sd: 1, missing: 30}\n  B: {formula: 2 * A}\n"
        "  C: {cases: {Low: A < 0, High: A >= 0}, code: CN}\n  D: {mean: A, sd: 0}\n"
    )["adsl"]
    lost = adsl[adsl.A.isna()]
    assert len(lost) and lost.B.isna().all() and lost.CN.isna().all() and lost.D.notna().all()
    assert set(zip(adsl.C, adsl.CN.fillna(0), strict=True)) == {("Low", 1), ("High", 2), ("", 0)}


def test_extends_merges_keys_replaces_categories_and_drops_what_is_blanked(run):
    adsl = run(
        "extends: standard/subjects\nbaseline:\n"
        "  AGE: {max: 30}\n  RACE: {values: {ASIAN: 1}}\n  ETHNIC:\n"
    )["adsl"]
    assert adsl.AGE.between(18, 30).all()
    assert set(adsl.RACE) == {"ASIAN"}
    assert not {"ETHNIC", "MAJORDEV"} & set(adsl)


def test_derived_variable_of_a_dataset_can_use_adsl(run):
    data = run(BASE.replace("300}}", "300}}, derive: {OLDFL: {flag: AGE > 50}}"))
    assert "AGE" not in data["adae"]
    adae = data["adae"].merge(data["adsl"], on="USUBJID")
    assert set(zip(adae.OLDFL, adae.AGE > 50, strict=True)) == {("Y", True), ("N", False)}


@pytest.mark.slow
def test_one_subject_is_enough(run, default_recipe):
    assert len(run(default_recipe, subjects=1)["adsl"]) == 1


def test_example_in_the_manual_runs(run, written, examples):
    assert list(run(written(examples[0]))) == ["adsl", "adae", "adlb", "advs", "adeff"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("baseline: {A: {mean: 1, sd: 1, decimal: 0}}", "Did you mean decimals?"),
        ("baseline: {A: {mean: 1}}", "either `sd` or `cv`"),
        ("baseline: {A: {label: A}}", "exactly one of"),
        ("baseline: {A: {formula: 2 * AGEE}}", "AGEE"),
        ("baseline: {A: {mean: COUNTRY, sd: 1}}", "must give a number"),
        ("baseline: {A: {values: {x: 0}}}", "All weights are 0"),
        ("baseline: {TRTSDT: {formula: 1}}", "TRTSDT is taken"),
        ("    strata: SEX", "The stratum SEX is not in `baseline`"),
        ("    discontinuation: {Other: -1}", "gives -1 for some subjects"),
        ("  - {arms: {A: {activity: 0}}, visits: 8}", "after week 8"),
        ("    switches: {R: {at: 8, to: {Placebo: Drug}}}", "before the last"),
        ("    switches: {R: {at: 4, to: {Placebo: Drugg}}}", "Did you mean Drug?"),
        ("    switches: {R: {at: 4, when: X > 1, to: {Placebo: Drug}}}", "There is no X"),
        ("    enter: COUNTRY = 'USA'", "Everyone enters the first period"),
        ("absences: {Flu: {risk: 5, start: 2024-02-01, end: 2024-01-01}}", "before its `start`"),
        ("occurrences: {ADSL: {term: T, terms: {A: {B: 5}}}}", "already a dataset ADSL"),
        ("occurrences: {ADX: {term: ASTDT, terms: {A: {B: 5}}}}", "ASTDT is taken"),
        ("adverse_events: {terms: {Skin: {Rash: 5}}, queries: {Q: Rashh}}", "Did you mean Rash?"),
        ("findings: {ADX: {parameters: {X: {label: X, formula: X + 1}}}}", "There is no X"),
        ("findings: {ADX: {parameters: {X: {label: X, formula: COUNTRY}}}}", "give a number"),
        ("extends: standard/lab", "Did you mean standard/labs?"),
        ("extends: recipe.yaml", "Break the circle"),
        ("findings: {../X: {parameters: {X: {label: X, mean: 1, sd: 1}}}}", "cannot be a name"),
        ("findings: {ADX: {parameters: {X: {label: X, mean: 1, sd: 1, visits: 5}}}}", "week 5"),
    ],
)
def test_mistake_is_named_with_its_line(run, line, message):
    with pytest.raises(InputError, match=rf"recipe\.yaml:8: .*{re.escape(message)}"):
        run(line)


def test_dataset_with_no_records_keeps_its_columns_and_types(run):
    empty, full = run(BASE.replace("300", "0"))["adae"], run(BASE)["adae"]
    pd.testing.assert_frame_equal(empty, full[:0])


def test_baseline_can_be_the_screening_record(run):
    labs = "findings:\n  ADLB:\n    screening: true\n    screening_only: 50\n"
    adlb = run(labs + "    parameters: {X: {label: X, mean: 5, sd: 1, within_sd: 1}}")["adlb"]
    last = adlb[adlb.ADY <= 1].sort_values("ADY").groupby("USUBJID").tail(1)
    assert set(last.ABLFL) == {"Y"}
    assert list(last.AVAL) == list(last.BASE)
    assert set(zip(last.AVISIT, last.ADY == 1, strict=True)) == {
        ("Screening", False),
        ("Baseline", True),
    }


def test_records_follow_those_of_an_early_termination_visit_too(run):
    data = run(
        "    discontinuation: {Other: 40}\nearly_termination: {datasets: ADEFF}\n"
        "findings: {ADEFF: {parameters: {X: {label: X, mean: 5, sd: 1}}}}\n"
        "occurrences: {ADPR: {term: PRDECOD, terms: {All: {Scan: {follows: {dataset: ADEFF}}}}}}"
    )
    early = data["adeff"].query("VISIT == 'EARLY TERMINATION'")
    followers = set(zip(data["adpr"].USUBJID, data["adpr"].ASTDT, strict=True))
    assert set() < set(zip(early.USUBJID, early.ADT, strict=True)) < followers
