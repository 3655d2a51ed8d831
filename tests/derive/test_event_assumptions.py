"""Which assumption applies to each imputed value, and what the footnotes say of it."""

import numpy as np
import pytest

from tests.derive.assuming_trial import ARMS, event, scores, study
from tests.studies import write_study
from tlf.derive.endpoints.dataset import outcomes
from tlf.derive.endpoints.metadata import endpoint_problems
from tlf.derive.study_data import StudyData
from tlf.problems import InputError
from tlf.spec.study import load_study
from tlf.stats.imputation import Trial, conditional_means

MAR, JUMP, COPY, INCREMENTS = range(4)
MEANS = "method: conditional-mean"


@pytest.fixture
def settings(tmp_path_factory):
    def settings(given):
        folder = write_study(tmp_path_factory.mktemp("study"), "[]", **given)
        return folder / "adam", load_study(folder).settings

    return settings


@pytest.fixture
def derive(settings):
    def derive(*events, endpoint="score", **keys):
        given = study(*events, **keys)
        data, adsl = StudyData(*settings(given)), given["adsl"]
        found = outcomes(data, [endpoint], "e", adsl["USUBJID"], adsl["ARM"], "P")
        return found.versions["AVAL"].reshape(-1, 30, 4), " ".join(found.provenance.statements)

    return derive


def expected(assumed, blanked=None):
    """`assumed` has the three visits' assumptions, and `blanked` the first visit lost."""
    values, grid = scores(), np.zeros((30, 3), np.intp)
    grid[list(assumed)] = list(assumed.values())
    for subject, visit in (blanked or {}).items():
        values[subject, visit:] = np.nan
    return conditional_means(Trial(values[:, 1:], values[:, :1], ARMS, grid, 0))[0]


def test_earliest_event_decides_from_the_first_visit_after_it(derive):
    events = event("Stop", assume="jump-to-reference"), event("Rescue", assume="copy-increments")
    found, notes = derive(*events)
    stopped = {at: [MAR, JUMP, JUMP] for at in (0, 10, 20)} | {11: [JUMP] * 3, 12: [MAR, MAR, JUMP]}
    rescued = {at: [MAR, INCREMENTS, INCREMENTS] for at in (13, 21)}
    assert found[0, :, 1:] == pytest.approx(expected(stopped | rescued, {11: 1, 13: 2, 21: 2}))
    assert "(Stop), imputation assumes jump to reference" in notes
    assert "(Rescue), imputation assumes copy increments in reference" in notes
    assert "earliest such event" in notes
    assert "Other imputed values are assumed missing at random" in notes


def test_imputations_own_assumption_holds_until_an_event_has_one(derive):
    events = event("Stop", assume="missing-at-random"), event("Rescue")
    found, notes = derive(*events, imputation=f"{MEANS}, assume: copy-reference")
    assumed = {13: [MAR, COPY, COPY], 14: [MAR, COPY, COPY], 21: [MAR, COPY, MAR]}
    assert found[0, :, 1:] == pytest.approx(expected(assumed, {11: 1, 13: 2, 21: 2}))
    assert "Otherwise imputation assumes copy reference after a subject's last value" in notes


def test_value_observed_after_an_event_is_kept_and_not_fitted(derive):
    found, notes = derive(event("Stop", "observed", "copy-reference"))
    assumed = {at: [MAR, COPY, COPY] for at in (0, 10, 20)} | {11: [COPY] * 3}
    assumed |= {at: [MAR, MAR, COPY] for at in (12, 21)}
    assert found[0, :, 1:] == pytest.approx(expected(assumed))
    assert list(found[0, 11]) == list(scores()[11])
    assert "model is not fitted to them" in notes


def test_response_comes_from_components_imputed_under_the_events_assumption(derive):
    stop, keys = event("Stop", assume="copy-increments"), {"imputation": "count: 3"}
    low, _ = derive(stop, endpoint="low", **keys)
    assert (low == (derive(stop, **keys)[0] < 48)).all()


def test_subject_with_no_baseline_is_neither_imputed_nor_fitted(derive):
    values = scores()
    values[14, 0] = np.nan
    found, notes = derive(values=values)
    rows = np.arange(30) != 14
    trial = Trial(values[rows, 1:], values[rows, :1], ARMS[rows], np.zeros((29, 3), np.intp))
    assert np.delete(found, 1 + 14, 0)[:, rows, 1:] == pytest.approx(conditional_means(trial))
    assert found[1 + 14] == pytest.approx(found[0], nan_ok=True)
    assert np.isnan(found[0, 14, 2:]).all()
    assert "Subjects with no baseline of" in notes


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("assume: jump-to-reference", "baseline is the first visit"),
        ("assume: copy-reference, baseline: covariate", "baseline is a covariate"),
        ("assume: copy-increments", "baseline is a covariate"),
        ("assume: copy-increments, baseline: first-visit", "baseline is the first visit"),
    ],
)
def test_footnote_says_how_baseline_is_modelled(derive, keys, said):
    assert said in derive(imputation=f"count: 2, {keys}")[1]


@pytest.mark.parametrize(
    ("given", "said"),
    [
        (study(event("Stop", "carry-forward", "copy-reference")), "unless values after the event"),
        (study(event("Stop", assume="missing-at-random")), "every value is missing at random"),
        (study(imputation="reference: A"), "`reference` has no effect"),
    ],
)
def test_assumption_with_no_effect_is_warned_of(settings, given, said):
    (problem,) = endpoint_problems(settings(given)[1])
    assert said in problem.message


def test_endpoint_of_conditional_means_must_be_linear_in_them(derive):
    assert derive(endpoint="double")[0] == pytest.approx(2 * derive()[0] + 1)
    with pytest.raises(InputError, match=r"not linear.*impute: scores"):
        derive(endpoint="square")
    whole, _ = derive(endpoint="square", imputation=f"{MEANS}, impute: scores")
    assert whole == pytest.approx(derive(values=scores() ** 2)[0])


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"endpoint": "low"}, "not valid for the binary endpoint"),
        ({"missing": "{binary: multiple-imputation}"}, "only for continuous endpoints"),
        ({"imputation": f"{MEANS}, parameters: {{Y: {{min: 0}}}}"}, "cannot be bounded"),
        ({"imputation": "constant_effects: SEX"}, "Add it to `covariates`"),
    ],
)
def test_invalid_imputation_is_refused(build, keys, said):
    given = {"endpoint": "score"} | keys
    shell = f"analysis: ancova\nestimand: e\nendpoint: {given.pop('endpoint')}"
    with pytest.raises(InputError, match=said):
        build(shell, **study(**given))
