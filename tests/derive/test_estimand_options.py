"""What is carried or extrapolated, what is bridged, and which draws a parameter gets."""

import numpy as np
import pandas as pd
import pytest

from tests.derive.test_endpoints import FULL, Trial, people, visits
from tlf.problems import InputError

_ = None
HIGHER = """
endpoints:
  higher: {dataset: adeff, value: "max(X, Y)"}
  steady: {value: chg(higher) <= 0}
"""


@pytest.mark.parametrize(
    ("carry", "score", "steady"),
    [("components", "8, 12 LINEAR", "1, 0 LINEAR"), ("endpoint", "8, 8 LINEAR", "1, 1 LINEAR")],
)
def test_linear_extrapolation_is_of_what_carry_names(carry, score, steady, tmp_path):
    x, y = visits(s01=[8, 4, _], s02=[1, 1, 1]), visits("Y", s01=[4, 8, _], s02=[1, 1, 1])
    keys = f"{{missing: linear, carry: {carry}}}"
    trial = Trial(tmp_path, pd.concat([x, y]), keys, endpoints=HIGHER)
    assert (trial.course("higher"), trial.course("steady")) == (score, steady)


@pytest.mark.parametrize(("carry", "course"), [("components", "5 BOCF"), ("endpoint", "12 BOCF")])
def test_baseline_carried_forward_is_of_what_carry_names(carry, course, tmp_path):
    adeff = pd.concat([visits(s01=[8, 1], s02=[1, 1]), visits("Y", s01=[4, _], s02=[1, 1])])
    total = "endpoints:\n  total: {dataset: adeff, value: X + Y}"
    trial = Trial(tmp_path, adeff, f"{{missing: bocf, carry: {carry}}}", endpoints=total)
    assert trial.course("total") == course


def others():
    random = np.random.default_rng(3)
    return {f"s{n:02}": random.uniform(0, 10, 4) for n in range(3, 20)}


@pytest.mark.parametrize(
    ("first", "kind", "words"),
    [("false", "1 BRIDGE", "and is then not imputed"), ("true", ". MI", "unless it is imputed")],
)
def test_excused_visit_is_imputed_before_bridging_on_request(first, kind, words, tmp_path):
    adeff = visits(s01=[9, 1, "Ill", 1], s02=[9, 1, "Away", 1], **others())
    keys = f"{{missing: nri-c, reasons: Ill, bridge: true, impute_first: {first}}}"
    trial = Trial(tmp_path, adeff, keys)
    assert trial.course("low") == f"1, {kind}, 1"
    assert trial.course("low", "02") == "1, 1 BRIDGE, 1"
    assert words in " ".join(trial.run("low").provenance.statements)


def test_parameters_with_the_same_values_get_independent_draws(tmp_path):
    courses = {"s01": [9, 1, 2, _], "s02": [9, 1, 2, 3], **others()}
    adeff = pd.concat([visits(**courses), visits("Y", **courses)])
    both = "endpoints:\n  x: {dataset: adeff}\n  y: {dataset: adeff}"
    keys = "{missing: multiple-imputation, imputation: {count: 100}}"
    found = Trial(tmp_path, adeff, keys, endpoints=both).run("x", "y")
    x, y = found.versions["AVAL"][:, found.frame.DTYPE == "MI"].T
    # The standard error of a correlation of 100 independent pairs is 0.1.
    assert abs(np.corrcoef(x, y)[0, 1]) < 0.4


def test_range_holds_for_a_variable_of_adsl_too(tmp_path):
    dose = "endpoints:\n  dose: {dataset: adeff, value: X / KG, ranges: {KG: [30, 200]}}"
    adsl = people(2).assign(KG=[200.0, 201.0])
    trial = Trial(tmp_path, visits(s01=[1, 2], s02=[1, 2]), adsl=adsl, endpoints=dose)
    with pytest.raises(InputError, match=r"1 record of ADSL \(02: KG 201\)"):
        trial.run("dose")


def test_bridging_keeps_to_the_visits_named(tmp_path):
    adeff = visits(s01=[9, 1, _, 1, _, 1], s02=[9] * 6)
    names = list(adeff.sort_values("AVISITN").AVISIT.unique()[3:])
    keys = f"{{missing: nri, bridge: true, bridge_visits: [{', '.join(names)}]}}"
    assert Trial(tmp_path, adeff, keys).course("low") == "1, 0 NRI, 1, 1 BRIDGE, 1"


def test_visit_to_bridge_that_the_endpoint_lacks_is_reported(tmp_path):
    keys = "{missing: nri, bridge: true, bridge_visits: Wek 1}"
    found = Trial(tmp_path, visits(s01=[9, 1], s02=[9, 1]), keys).run("low")
    assert "`Wek 1`, which is no visit" in next(iter(found.provenance.warnings)).message


@pytest.mark.parametrize(
    ("value", "x", "y", "course"),
    [
        ("sum(X, Y)", [_, 1, _, 1], [9, 1, _, 1], "1, 1 BRIDGE, 1"),  # the total has a baseline
        ("X * Y", [_, 0, 2, _], [9, 3, 1, _], "1 ZERO, 0 NRI, 0 NRI"),  # 0, though Y is not
    ],
)
def test_no_baseline_and_zero_are_judged_on_the_score(value, x, y, course, tmp_path):
    adeff = pd.concat([visits(s01=x, s02=[1] * 4), visits("Y", s01=y, s02=[1] * 4)])
    halved = f"""
endpoints:
  total: {{dataset: adeff, value: "{value}"}}
  halved: {{value: pchg(total) <= -50}}
"""
    keys = "{missing: nri, bridge: true, zero_responds: true}"
    assert Trial(tmp_path, adeff, keys, endpoints=halved).course("halved") == course


SWITCH = "{label: Switch, date: SWDT, strategy: carry-forward}"


@pytest.mark.parametrize(("overrides", "last"), [("false", "1 LOCF"), ("true", "0 NRI")])
def test_later_event_takes_over_only_if_it_overrides(overrides, last, tmp_path):
    stop = f"{{label: Stop, date: STOPDT, strategy: non-response, overrides: {overrides}}}"
    adsl = people(2, SWDT=[10, _], STOPDT=[25, _])
    keys = f"{{missing: nri, events: [{SWITCH}, {stop}]}}"
    trial = Trial(tmp_path, visits(s01=[9, 1, 9, 9, 9], s02=FULL), keys, adsl)
    assert trial.course("low") == f"1, 1 LOCF, 1 LOCF, {last}"


@pytest.mark.parametrize(("imputed", "carried"), [("false", 1), ("true", 0)])
def test_missed_visit_before_an_event_is_carried_as_imputed_on_request(imputed, carried, tmp_path):
    keys = f"{{missing: nri, events: {SWITCH}, carry_imputed: {imputed}}}"
    adeff = visits(s01=[9, 1, _, 1, 1], s02=[9, 9, 1, 9, 9], s03=[9, 1, 1, 1, 1])
    trial = Trial(tmp_path, adeff, keys, people(3, SWDT=[17, 17, 3]))
    assert trial.course("low") == f"1, 0 NRI, {carried} LOCF, {carried} LOCF"
    assert trial.course("low", "02") == "0, 1, 1 LOCF, 1 LOCF"
    assert trial.course("low", "03") == ", ".join(["0 NRI"] * 4)


def test_each_imputation_carries_its_own_draw(tmp_path):
    keys = f"{{missing: multiple-imputation, events: {SWITCH}, carry_imputed: true}}"
    adeff = visits(s01=[9, 1, _, 5], s02=[9, 1, 2, 3], **others())
    found = Trial(tmp_path, adeff, keys, people(19, SWDT=[17, *[_] * 18])).run("score")
    _baseline, _first, missed, after = found.versions["AVAL"].T[:4]
    assert len(set(missed)) == len(missed)
    assert list(after) == list(missed)


@pytest.mark.parametrize(("date", "second"), [("", ". MI"), (", left_on: EOSDT", "0 NRI")])
def test_visit_due_before_leaving_is_not_excused_by_it(date, second, tmp_path):
    adeff = visits(s01=[9, 1, _, _], s02=[9, 1, 2, 3], **others())
    keys = f"{{missing: nri-c, left: EOSDT is not missing{date}}}"
    trial = Trial(tmp_path, adeff, keys, people(19, EOSDT=[16, *[_] * 18]))
    assert trial.course("low") == f"1, {second}, . MI"


def test_fault_in_an_estimand_is_not_also_told_as_its_absence(build):
    settings = "endpoints: {x: {dataset: adeff}}\nestimands: {e: {missing: lcof}}\n"
    with pytest.raises(InputError) as error:
        build("analysis: by_visit\nendpoint: x\nestimand: e", settings=settings, adsl=people(2))
    assert "lcof" in str(error.value)
    assert "has no estimand" not in str(error.value)


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ("{X: {min: 0, outside: clip}}", "An imputed value below 0 is set to the bound."),
        (
            "{X: {min: 0, max: 10, round: 1}}",
            "scale. An imputed value below 0 or above 10 is drawn again.",
        ),
    ],
)
def test_footnote_states_the_bounds_of_imputed_values(limits, words, tmp_path):
    keys = f"{{missing: multiple-imputation, imputation: {{count: 2, parameters: {limits}}}}}"
    trial = Trial(tmp_path, visits(s01=[9, 1, 2, _], s02=[9, 1, 2, 3], **others()), keys)
    assert words in " ".join(trial.run("score").provenance.statements)
