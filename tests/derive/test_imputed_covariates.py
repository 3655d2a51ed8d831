"""Incomplete covariates and baselines in the imputation model."""

import numpy as np
import pytest
from pytest import approx

from tests.derive.assuming_trial import ARMS, event, scores, study
from tests.studies import write_study
from tlf.derive.endpoints.dataset import outcomes
from tlf.derive.study_data import StudyData
from tlf.problems import InputError
from tlf.spec.study import load_study

SHELL = "{table: 1, title: T, population: safety, analysis: ancova, endpoint: score, estimand: e}"
IMPUTED = "covariates: W, impute_covariates: W"
WEIGHT = np.random.default_rng(1).normal(0.5, 0.1, 30)
LACKING = np.where(np.isin(np.arange(30), [0, 5, 25]), np.nan, WEIGHT)


@pytest.fixture
def derive(tmp_path_factory):
    def derive(imputation, weight=LACKING, values=None, events=()):
        given = study(*events, imputation=imputation, values=values)
        adsl = given["adsl"] = given["adsl"].assign(W=weight)
        folder = write_study(tmp_path_factory.mktemp("study"), SHELL, **given)
        data = StudyData(folder / "adam", load_study(folder).whole().settings)
        found = outcomes(data, ["score"], "e", adsl["USUBJID"], adsl["ARM"], "P")
        grids = {name: stack.reshape(-1, 30, 4) for name, stack in found.versions.items()}
        return grids, " ".join(found.provenance.statements)

    return derive


@pytest.mark.parametrize(
    "keys",
    [
        "baseline: first-visit",
        "baseline: covariate",
        "parameters: {Y: {min: 20, round: 0.01}}",
        "parameters: {Y: {min: 20, round: 1, outside: clip}}",
    ],
)
def test_a_missing_covariate_is_drawn_given_the_visits_and_off_their_scale(derive, keys):
    """Week 1 gives W away, and Week 3 is Week 2 + 40 W. W is below the visits' minimum."""
    values, noise = scores(), np.random.default_rng(2).normal(0, 1e-3, (2, 30))
    values[:, 1] = 100 * WEIGHT + noise[0]
    values[0, 2] = 50
    values[:, 3] = values[:, 2] + 40 * WEIGHT + noise[1]
    values[[0, 7], 3] = values[7, 1] = np.nan
    found, notes = derive(f"count: 3, {IMPUTED}, {keys}", values=values)
    expected = values[[0, 7], 2] + 40 * WEIGHT[[0, 7]]
    error = 0.52 if "clip" in keys else 0.02
    assert found["AVAL"][:, [0, 7], 3] == approx(np.tile(expected, (3, 1)), abs=error)
    assert "Where W is missing, it is imputed in the same model." in notes


def test_a_subject_with_baseline_alone_gets_the_product_of_the_regressions(derive):
    """Subjects 0 and 1 have only a baseline, and 0 has no W."""
    values = np.nan_to_num(scores(), nan=50)
    values[:, 1] += 30 * WEIGHT
    values[:2, 1:] = np.nan
    weight, count = np.r_[np.nan, WEIGHT[1:]], 1000
    x = np.column_stack([np.eye(3)[ARMS], values[:, 0], weight])
    x[0, -1] = x[0, :-1] @ np.linalg.lstsq(x[1:, :-1], weight[1:])[0]
    expected = x[:2] @ np.linalg.lstsq(x[2:], values[2:, 1])[0]
    keys = f"count: {count}, baseline: covariate, {IMPUTED}"
    drawn = derive(keys, weight, values)[0]["AVAL"][:, :2, 1]
    assert (abs(drawn.mean(axis=0) - expected) < 4 * drawn.std(axis=0) / count**0.5).all()
    assert drawn[:, 0].std() > drawn[:, 1].std()


def test_a_complete_covariate_gives_the_same_imputations_with_the_key(derive):
    one, other = (derive(f"count: 2, {keys}", WEIGHT)[0] for keys in (IMPUTED, "covariates: W"))
    assert (one["AVAL"] == other["AVAL"]).all()


@pytest.mark.parametrize(("baseline", "imputed"), [("first-visit", True), ("covariate", False)])
def test_a_missing_baseline_is_never_analysed(derive, baseline, imputed):
    values = scores()
    values[10, 0] = np.nan
    found, _ = derive(f"count: 2, baseline: {baseline}, {IMPUTED}", values=values)
    assert np.isnan(found["AVAL"][:, 10, 0]).all() and np.isnan(found["CHG"][:, 10]).all()
    assert (np.isfinite(found["AVAL"][:, 10, 2:]) == imputed).all()


@pytest.mark.parametrize(
    ("keys", "weight", "message"),
    [
        ("covariates: W", LACKING, "add it to `impute_covariates`, or drop"),
        ("covariates: W", ["", *"AB" * 14, "A"], r"coalesce\(\), or drop"),
        ("covariates: W, assume: copy-reference", LACKING, r"coalesce\(\), or drop"),
        (IMPUTED, [*"AB" * 15], "only numbers can be imputed"),
        (IMPUTED, np.where(ARMS == 1, np.nan, WEIGHT), "from W in A: no value was observed"),
        ("impute_covariates: W", LACKING, "Add it to `covariates`"),
        (f"{IMPUTED}, assume: jump-to-reference", LACKING, "cannot go with `assume: jump-to"),
        (f"{IMPUTED}, constant_effects: W", LACKING, "cannot go with `constant_effects`"),
        (f"{IMPUTED}, method: conditional-mean", LACKING, "cannot go with `method: conditional"),
    ],
)
def test_a_covariate_that_cannot_be_imputed_is_refused(derive, keys, weight, message):
    with pytest.raises(InputError, match=message):
        derive(keys, weight)


def test_an_events_assumption_needs_complete_covariates(derive):
    with pytest.raises(InputError, match="cannot go with an event's `assume`"):
        derive(IMPUTED, events=[event("Stop", assume="copy-reference")])
