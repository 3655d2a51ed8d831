import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.derive.derived import derived
from tests.outside import ROOT, shared_data
from tests.studies import records, subjects
from tlf.data.folder import DataFolder
from tlf.derive.units import factor
from tlf.problems import InputError
from tlf.simulate import trial

LAB = "PARAMCD AVALU AVAL ANRLO ANRHI"
CTCAE = "grade: {scale: ctcae-4.03}"


@pytest.fixture
def run(tmp_path):
    def run(steps, columns, *rows):
        data = records(columns, *(("01", *row) for row in rows))
        return derived(tmp_path, f"derive: {{ADX: [{steps}]}}", "ADX", adsl=subjects(A=1), adx=data)

    return run


def warned(account):
    return "\n".join(problem.message for problem in account.warnings)


def test_the_worse_direction_is_the_grade(run):
    frame, _ = run(CTCAE, LAB, *(("K", "mEq/L", value, 3.5, 5) for value in (2.8, 4, 5.6)))
    assert list(frame.ATOXGRL + frame.ATOXGRH + frame.ATOXGR) == ["303", "000", "022"]
    assert list(frame.ATOXGRN) == [3, 0, 2]
    assert (frame.ATOXDSCL[0], frame.ATOXDSCH[0]) == ("Hypokalemia", "Hyperkalemia")


def test_110_reaches_1_1_times_100(run):
    frame, _ = run("grade: {scale: omeract-2.0}", LAB, ("ALP", "U/L", 110, 10, 100))
    assert frame.ATOXGR[0] == "1"


def test_baseline_has_its_own_limit_and_is_not_graded_against_itself(run):
    rows = [(90, 40, "", "01"), (80, 40, "Y", "05"), (100, 90, "", "09"), (250, 90, "", "20")]
    rows = [("ALT", *row[:3], pd.Timestamp(f"2024-01-{row[3]}")) for row in rows]
    frame, _ = run("grade: {scale: ctcae-5.0}", "PARAMCD AVAL ANRHI ABLFL ADT", *rows)
    assert list(frame.ATOXGR) == ["1", "1", "0", "2"]
    assert set(frame.BTOXGR) == {"1"}


def test_base_picks_among_baselines_and_without_it_they_must_agree(run):
    rows = [("ALT", 20, 40, "Y", 20), ("ALT", 130, 40, "Y", 130), ("ALT", 30, 40, "", 130)]
    assert list(run(CTCAE, "PARAMCD AVAL ANRHI ABLFL BASE", *rows)[0].BTOXGR) == ["0", "2", "2"]
    with pytest.raises(InputError, match="Baseline records differ"):
        run(CTCAE, "PARAMCD AVAL ANRHI ABLFL X", *rows)


def test_missing_limit_is_reported_and_ungraded_records_are_counted(run):
    rows = [("K", "mmol/L", value, None, 5) for value in (4, 2.8, None)]
    frame, account = run(CTCAE, LAB, *rows, ("X", "", 1, 0, 2))
    assert list(frame.ATOXGR) == ["", "3", "", ""]
    assert "no lower limit of normal for 2 records of ADX (01: PARAMCD K" in warned(account)
    assert list(account.left_out.values()) == [1, 1, 1]


@pytest.mark.parametrize(
    "steps",
    [
        "grade: {scale: omeract-2.0, terms: {CPK increased: ctcae-4.03}}",
        "grade: {scale: omeract-2.0}, grade: {scale: ctcae-4.03, where: PARAMCD = 'CK'}",
    ],
)
def test_scales_mix(run, steps):
    frame, account = run(steps, LAB, ("CK", "U/L", 300, 1, 100), ("ALT", "U/L", 300, 1, 100))
    assert list(frame.ATOXGR) == ["2", "3"]
    assert re.search("OMERACT.*CTCAE", " ".join(account.statements))


def test_own_term_is_graded_in_its_unit(run):
    term = "{parameter: P, direction: low, units: {g/dL: {2: AVAL < 5 and ARM = 'A'}}}"
    steps = f"grade: {{terms: {{Low: {term}}}, units: {{P: g/L}}}}"
    assert list(run(steps, "PARAMCD AVAL", ("P", 49), ("P", 50))[0].ATOXGR) == ["2", "0"]


@pytest.mark.parametrize(
    ("steps", "units", "message"),
    [
        (CTCAE, ["%"], "% cannot be converted"),
        (CTCAE, [""], "no unit is given"),
        (CTCAE, ["GI/L", "/uL"], r"mixed units: /uL in 1 record of ADX \(01"),
        ("grade: {scale: ctcae-5}", [""], "Did you mean ctcae-5.0"),
        ("grade", [""], "needs a `scale`"),
        ("grade: {terms: {Anaemia: ctcae-5.0}}", [""], "Did you mean Anemia"),
        ("grade: {terms: {A: {parameter: LYM}}}", [""], "A term needs"),
        ("grade: {scale: ctcae-5.0, parameters: {A: ALTT}}", [""], "Did you mean ALT"),
        ("grade: {terms: {A: {parameter: LYM, direction: low, grades: {1: 3}}}}", [""], "not a c"),
        ("grade: {scale: ctcae-5.0, low: ANRHI, high: ANRLO}", [""], "above the upper"),
        ("convert: {parameter: LYM, to: g/L}", ["GI/L"], "cannot be converted from GI/L"),
        ("convert: {parameter: LYM, to: g/L, factor: 2}", ["a", "b"], "both a and b"),
        ("terms: {lists: {Skin reactions: [Rash]}}", [""], "Or give `into`"),
    ],
)
def test_bad_input_is_refused(run, steps, units, message):
    with pytest.raises(InputError, match=message):
        run(steps, LAB, *(("LYM", unit, 2, 1, 3) for unit in units))


@pytest.mark.parametrize(
    ("analyte", "grams_a_mole"),
    [
        ("BILI", 584.66), ("BUN", 28.014), ("CA", 40.078), ("CHOL", 386.65), ("CREAT", 113.12),
        ("GLUC", 180.16), ("HGB", 16114.5), ("MG", 24.305), ("PHOS", 30.974), ("TRIG", 885.4),
        ("URATE", 168.11),
    ],
)  # fmt: skip
def test_factors_agree_with_molar_masses(analyte, grams_a_mole):
    assert factor("mg/dL", "µmol/L", analyte) == pytest.approx(1e4 / grams_a_mole, rel=5e-4)


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.lists(st.sampled_from(["g/L", "MG/DL", "μmol/l", "mEq/L"]), min_size=3, max_size=3))
def test_converting_in_two_steps_is_converting_in_one(units):
    a, b, c = units
    assert factor(a, b, "CA") * factor(b, c, "CA") == pytest.approx(factor(a, c, "CA"))


def test_units_of_an_electrocardiogram():
    assert (factor("msec", "ms"), factor("sec", "MSEC"), factor("bpm", "beats/min")) == (1, 1e3, 1)


def test_convert_rescales_one_parameter(run):
    rows = [("HGB", "Hb (g/L)", 130, 140, 120), ("ALB", "Albumin (g/L)", 40, 41, 35)]
    frame, _ = run("convert: {parameter: HGB, to: g/dL}", "PARAMCD PARAM AVAL BASE A1LO", *rows)
    assert np.allclose(frame[["AVAL", "BASE", "A1LO"]], [[13, 14, 12], [40, 41, 35]])
    assert list(frame.PARAM) == ["Hb (g/dL)", "Albumin (g/L)"]


def test_convert_unifies_units_and_clears_a_doubtful_baseline(run):
    rows = [("HGB", "g/L", 130, 130), ("HGB", "g/dL", 12, 130)]
    frame, account = run("convert: {parameter: HGB, to: g/L}", "PARAMCD AVALU AVAL BASE", *rows)
    assert list(frame.AVAL) == [130, 120]
    assert frame.BASE.isna().all()
    assert "changes within a subject" in warned(account)


def test_normal_range_includes_its_limits(run):
    rows = [("K", "", value, 0.1 + 0.2, 5) for value in (0.29, 0.3, 5, 5.01, None)]
    frame, account = run("normal_range", LAB, *rows, ("K", "", 4, None, None))
    assert list(frame.ANRIND) == ["LOW", "NORMAL", "NORMAL", "HIGH", "", ""]
    assert frame.R2ANRHI[3] == pytest.approx(1.002)
    assert "no limit of normal for 1 record" in warned(account)


def test_terms_flag_whatever_the_case_and_warn_of_a_slip(run):
    steps = "terms: {lists: {SKINFL: [Rash, Pruritis, Urticaria], DIZZY: [Dizzyness, Diziness]}}"
    frame, account = run(steps, "AEDECOD", ("RASH",), ("PRURITUS",), ("DIZZINESS",))
    assert list(frame.SKINFL) == ["Y", "N", "N"]
    assert re.findall(r"^`(\w+)`", warned(account), re.M) == ["Pruritis", "Dizzyness", "Diziness"]


def test_terms_make_a_record_for_each_list(run):
    steps = "terms: {into: AESI, lists: {Skin: [Rash, rash], Any allergy: [Rash, Asthma]}}"
    frame, account = run(steps, "AEDECOD", ("RASH",), ("COUGH",), ("ASTHMA",))
    assert frame[["AEDECOD", "AESI", "AESIN"]].to_numpy().tolist() == [
        ["RASH", "Skin", 1], ["RASH", "Any allergy", 2], ["ASTHMA", "Any allergy", 2],
    ]  # fmt: skip
    assert list(account.left_out.values()) == [1]


def pilot(name):
    return pd.read_parquet(shared_data(f"cdisc-pilot/adam/{name.lower()}.parquet"))


@pytest.mark.parametrize("scale", ["ctcae-4.03", "ctcae-5.0", "omeract-2.0"])
@pytest.mark.parametrize(("name", "code"), [("ADLBC", "K"), ("ADLBH", "HGB")])
def test_pilot_is_graded(tmp_path, scale, name, code):
    steps = f"derive: {{X: [grade: {{scale: {scale}}}]}}"
    data = pilot(name)[["USUBJID", "PARAMCD", "PARAM", "AVAL", "BASE", "A1LO", "A1HI", "ABLFL"]]
    frame, _ = derived(tmp_path, steps, "X", adsl=subjects(A=1), x=data)
    one = frame[(code == frame.PARAMCD) & frame.AVAL.notna() & frame.BASE.notna()]
    assert len(one) > 1000
    assert one.ATOXGRN.notna().all()
    if scale != "omeract-2.0":
        assert list(one.ATOXGRLN > 0) == list(one.AVAL < one.A1LO)


@pytest.mark.parametrize("scale", ["ctcae-4.03", "ctcae-5.0", "omeract-2.0"])
def test_simulated_labs_are_graded(tmp_path, scale):
    recipe = tmp_path / "recipe.yaml"
    recipe.write_text(RECIPE)
    trial.simulate(recipe, tmp_path / "made")
    made = DataFolder(tmp_path / "made")
    adlb = made.read("ADLB", list(made.describe("ADLB").variables))
    steps = f"derive: {{ADLB: [normal_range, grade: {{scale: {scale}}}]}}"
    frame, _ = derived(tmp_path, steps, "ADLB", adsl=subjects(A=1), adlb=adlb)
    assert list(frame.ANRIND) == list(adlb.ANRIND)
    assert frame.ATOXGRN[frame.BASE.notna() & (frame.ATOXDSCL + frame.ATOXDSCH != "")].notna().all()


RECIPE = """
extends: [standard/subjects, standard/labs]
format: 1
study: T-1
subjects: 40
enrolment: {start: 2024-01-01, end: 2024-06-30, sites: {USA: 3}}
periods:
  - {arms: {A: {activity: 0}}, visits: [4, 12]}
"""
EXAMPLES = re.findall(
    r"```yaml\n(.*?)```", (ROOT / "docs/derive/grades.md").read_text("utf-8"), re.S
)


@pytest.mark.parametrize("example", EXAMPLES)
def test_documented_example_runs(tmp_path, example):
    name = re.findall(r"^  (\w+):", example, re.M)[-1]
    if name == "ADAESI":
        data = {"adae": records("AEDECOD", ("01", "RASH"))}
    else:
        data = {name.lower(): pilot(name).head(2000)}
    frame, account = derived(tmp_path, example, name, adsl=subjects(A=1), **data)
    assert len(frame)
    assert account.statements


def test_normal_range_leaves_other_records_as_they_are(run):
    rows = ("K", "", 6, 3, 5, ""), ("UPROT", "", None, None, None, "HIGH")
    frame, _ = run("normal_range: {where: PARAMCD = 'K'}", f"{LAB} ANRIND", *rows)
    assert list(frame.ANRIND) == ["HIGH", "HIGH"]
