"""The study of CDISC's common safety displays against the results that CDISC gives with them."""

import json
from functools import cache
from typing import NamedTuple

import pandas as pd
import pytest

from tests.outside import ROOT, shared_data
from tlf import api

pytestmark = pytest.mark.slow

STUDY = ROOT / "shells" / "cdisc-safety-displays"
LOW, HIGH = "Xanomeline Low Dose", "Xanomeline High Dose"
# By the end of an operation's id: our statistic, and its row under a continuous variable.
OPERATIONS = {
    "n": ("n", "n"),
    "pct": ("pct", None),
    "pval": ("p", None),
    "Mean": ("mean", "Mean (SD)"),
    "SD": ("sd", "Mean (SD)"),
    "Median": ("median", "Median"),
    "Q1": ("q1", "Q1, Q3"),
    "Q3": ("q3", "Q1, Q3"),
    "Min": ("min", "Min, Max"),
    "Max": ("max", "Min, Max"),
}
# By the second word of an analysis's id.
AGE, HEIGHT, ETHNIC, RACE = "Age (years)", "Height (cm)", "Ethnicity, n (%)", "Primary Race, n (%)"
DEMOGRAPHICS = {
    "Age": AGE,
    "AgeGrp": "Age Group, n (%)",
    "Sex": "Gender, n (%)",
    "Ethnic": ETHNIC,
    "Race": RACE,
    "Height": HEIGHT,
}
ANY = "Number of subjects with at least one event"
OVERVIEW = {
    "TEAE": "TEAE",
    "RelTEAE": "Related TEAE",
    "SerTEAE": "Serious TEAE",
    "RelSerTEAE": "Related Serious TEAE",
    "TEAELd2Dth": "TEAE Leading to Death",
    "RelTEAELd2Dth": "Related TEAE Leading to Death",
    "TEAELd2DoseMod": "TEAE Leading to Dose Modification",
    "TEAELd2TrtDsc": "TEAE Leading to Treatment Discontinuation",
}
NUMBERS = ("14.1.1", "14.3.1.1", "14.3.1.2", "14.3.3.1a", "14.3.3.1b")
SWAPPED = [
    ("Ethnic", "Hispanic or Latino"),
    ("Ethnic", "Not Hispanic or Latino"),
    ("Race", "American Indian or Alaska Native"),
    ("Race", "Black or African American"),
    ("Race", "White"),
]


class Result(NamedTuple):
    topic: str
    arm: str
    levels: tuple[str, ...]
    operation: str


ERRORS = [
    *(
        Result(topic, arm, (level,), operation)
        for topic, level in SWAPPED
        for arm in (LOW, HIGH)
        for operation in ("n", "pct")
    ),
    Result("Height", LOW, (), "Mean"),
    Result("Height", HIGH, (), "Mean"),
    Result("Height", LOW, (), "Median"),
    Result("Age", HIGH, (), "Q1"),
]


@cache
def table(number):
    return api.show(STUDY, number, data=shared_data("cdisc-pilot"))


@cache
def example():
    """Each result's value, as text. A test of two arms has the dose for its arm."""
    path = shared_data("ars/common-safety-displays/reporting-event.json")
    event = json.loads(path.read_text(encoding="utf-8"))
    names = {g["id"]: g["name"] for by in event["analysisGroupings"] for g in by.get("groups", [])}
    values = {}
    for analysis in event["analyses"]:
        words = analysis["id"].split("_")
        dose = {"PlacLow": LOW, "PlacHigh": HIGH}.get(words[-1], "")
        for result in analysis["results"]:
            arm, *levels = (
                names.get(group.get("groupId")) or group.get("groupValue")
                for group in result["resultGroups"]
            )
            operation = result["operationId"].split("_")[-1]
            key = Result(words[2], arm or dose, tuple(filter(None, levels)), operation)
            values[key] = result["rawValue"]
    return values


def places(result):
    """The table, row and column of each cell that prints a result."""
    topic, arm, levels, operation = result
    line = OPERATIONS[operation][1]
    if topic == "SAF":
        return [(number, "N", arm) for number in NUMBERS]
    if topic in DEMOGRAPHICS:
        block = DEMOGRAPHICS[topic]
        if operation == "pval":
            first = next(row for row in table("14.1.1").rows if row.startswith(block))
            return [("14.1.1", first, "p-value")]
        return [("14.1.1", f"{block} / {levels[0] if levels else line}", arm)]
    if topic in ("Obs", "ChgBl"):
        value = "Observed" if topic == "Obs" else "Change from Baseline"
        visit = " / ".join(levels)
        merged = visit if topic == "Obs" else f"{visit} {value}"
        return [
            ("14.3.3.1a", f"{visit} / {line}", f"{arm} / {value}"),
            ("14.3.3.1b", f"{merged} / {line}", arm),
        ]
    row = " / ".join(levels) or ANY
    if operation == "pval":
        dose = arm.removeprefix("Xanomeline ")
        return [("14.3.1.2", row, f"Fisher's Exact p-values / Placebo vs. {dose}")]
    by_term = [("14.3.1.2", row, arm)] if levels or topic == "TEAE" else []
    return by_term + ([] if levels else [("14.3.1.1", f"{ANY} / {OVERVIEW[topic]}", arm)])


def ours(result):
    """The unrounded value in each of its places; None where the cell is blank."""
    name = "N" if result.topic == "SAF" else OPERATIONS[result.operation][0]
    values = []
    for number, row, column in places(result):
        assert row in table(number).rows
        try:
            stats = table(number).stats(row, column)
        except KeyError:
            values.append(None)
        else:
            values.append(stats[name])
    return values


def agrees(value, text):
    """To the example's last decimal. Its whole numbers and tenths are exact."""
    if value is None or not text:
        return value is None and not text
    decimals = len(text.partition(".")[2])
    rounding = 0.5 * 10**-decimals if decimals > 1 else 0
    return abs(value - float(text)) <= rounding + 1e-9


def test_only_the_examples_own_errors_differ():
    assert len(example()) == 3735
    differing = {
        result: (text, ours(result))
        for result, text in example().items()
        if not all(agrees(value, text) for value in ours(result))
    }
    assert len(set(ERRORS)) == 24
    assert {result: found for result, found in differing.items() if result not in ERRORS} == {}
    assert differing.keys() == set(ERRORS)


def test_where_the_example_errs_our_value_follows_from_the_data():
    adsl = pd.read_sas(shared_data("cdisc-pilot/adam/adsl.xpt"), encoding="ascii")
    for result in ERRORS:
        arm = adsl[(adsl.SAFFL == "Y") & adsl.TRT01A.eq(result.arm)]
        if result.levels:
            n = (arm[result.topic.upper()] == result.levels[0].upper()).sum()
            expected = n if result.operation == "n" else 100 * n / len(arm)
        elif result.topic == "Height":
            expected = arm.HEIGHTBL.agg(result.operation.lower())
        else:
            # A quarter of 84 is whole, so SAS's default takes the mean of two neighbours.
            assert len(arm) == 84
            expected = arm.AGE.sort_values().iloc[20:22].mean()
        assert ours(result) == [pytest.approx(expected)], result
