"""Urinalysis. OMERACT's grades are those of appendix A of the plan of AbbVie's study M14-465."""

import numpy as np
import pytest

from tests.derive.derived import derived
from tests.studies import records, subjects
from tlf.problems import InputError

DIPSTICK = ["NEGATIVE", "trace", "1+", "++", "+3", "4 +", ""]


def graded(folder, scale, columns, *rows):
    adlb = records(columns, *(("01", *row) for row in rows))
    adlb = adlb if "AVAL" in adlb else adlb.assign(AVAL=np.nan)
    text = f"derive: {{ADLB: [grade: {{scale: {scale}}}]}}"
    return derived(folder, text, "ADLB", adsl=subjects(A=1), adlb=adlb)[0]


@pytest.mark.parametrize(
    ("scale", "code", "grades"),
    [
        ("omeract-2.0-urine", "UPROT", "011234"),
        ("omeract-2.0-urine", "UOCCBLD", "011111"),
        ("ctcae-5.0-urine", "UPROT", "001223"),
    ],
)
def test_dipstick_results_are_graded_however_they_are_spelt(tmp_path, scale, code, grades):
    frame = graded(tmp_path, scale, "PARAMCD AVALC", *((code, text) for text in DIPSTICK))
    assert list(frame.ATOXGR) == [*grades, ""]


@pytest.mark.parametrize(
    ("scale", "grades"), [("omeract-2.0-urine", "00112233334"), ("ctcae-5.0-urine", "01111222333")]
)
def test_daily_protein_is_graded_in_any_unit(tmp_path, scale, grades):
    values = [149, 299, 300, 500, 999, 1000, 2000, 3499, 3500, 4999, 5000]
    rows = (("PROTEXR", value, "mg/24 h", 150) for value in values)
    assert "".join(graded(tmp_path, scale, "PARAMCD AVAL AVALU ANRHI", *rows).ATOXGR) == grades


@pytest.mark.parametrize(("column", "values"), [("ABLFL", ("Y", "")), ("BASEC", ("1+", "1+"))])
def test_baseline_grade_is_that_of_the_baseline_result(tmp_path, column, values):
    rows = zip(["UPROT"] * 2, ["1+", "3+"], values, strict=True)
    frame = graded(tmp_path, "omeract-2.0-urine", f"PARAMCD AVALC {column}", *rows)
    assert list(frame.BTOXGR + frame.ATOXGR) == ["11", "13"]


def test_blood_and_urine_are_graded_by_one_step(tmp_path):
    rows = [("UPROT", "2+", None, None), ("ALP", "", 110, 100)]
    scales = "[omeract-2.0, omeract-2.0-urine]"
    assert list(graded(tmp_path, scales, "PARAMCD AVALC AVAL ANRHI", *rows).ATOXGR) == ["2", "1"]


@pytest.mark.parametrize(
    ("columns", "row", "message"),
    [
        (
            "PARAMCD AVALC",
            ("UPROT", "LARGE"),
            "has no grade for 1 record.*LARGE.*your own `results`",
        ),
        ("PARAMCD AVAL", ("UPROT", 2), "ADLB has no AVALC"),
        ("PARAMCD AVALC AVAL", ("UPROT", "", 2), "AVALC, which is blank"),
    ],
)
def test_result_that_cannot_be_graded_is_refused(tmp_path, columns, row, message):
    with pytest.raises(InputError, match=message):
        graded(tmp_path, "omeract-2.0-urine", columns, row)
