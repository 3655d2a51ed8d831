"""Many responses fitted together, against the fit of each and against closed forms."""

from typing import get_args

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from tlf.stats import mmrm
from tlf.stats.mmrm import MixedModel, batch, contrasts, fit

STRUCTURES = get_args(mmrm.Structure)


def trial(seed, size=40, visits=3, missing=0.0):
    """Two arms, a covariate that all visits share, and three ever more shifted responses."""
    chance = np.random.default_rng(seed)
    subject, visit = np.divmod(np.arange(size * visits), visits)
    arm, base, at = subject % 2, chance.normal(size=size)[subject], np.eye(visits)[visit]
    x = np.column_stack([at, at * arm[:, None], base])
    y = base * visit + chance.normal(size=size)[subject] + chance.normal(size=len(x))
    responses = y + np.outer([0, 2, 30], (subject % 6 == 1) & (visit == visits - 1))
    kept = chance.random(len(x)) >= missing
    return responses[:, kept], (x[kept], subject[kept], visit[kept]), np.eye(x.shape[1])[-2]


@given(
    st.integers(0, 10**6),
    st.sampled_from(STRUCTURES),
    st.sampled_from(["reml", "ml"]),
    st.sampled_from(get_args(mmrm.DfMethod)),
    st.integers(1, 4),
    st.sampled_from([0, 0.2]),
)
def test_each_response_has_the_result_of_its_own_fit(seed, structure, method, df, visits, missing):
    responses, arrays, function = trial(seed, 40, visits, missing)
    found = contrasts(MixedModel(*arrays, [structure], method, df), responses, function)
    for at, y in enumerate(responses):
        one = fit(y, *arrays, structure, method)
        expected = one.estimate(function, df) if isinstance(one, mmrm.Fit) else [np.nan] * 3
        assert [part[at] for part in found[:3]] == approx(expected, rel=1e-6, nan_ok=True)


@pytest.mark.parametrize("missing", [0, 0.2])
@pytest.mark.parametrize("structure", STRUCTURES)
def test_ordinary_responses_need_no_fit_of_their_own(monkeypatch, structure, missing):
    monkeypatch.delattr(batch, "fit")
    responses, arrays, function = trial(1, missing=missing)
    model = MixedModel(*arrays, [structure], "reml", "kenward-roger")
    assert contrasts(model, responses, function).used.tolist() == [0, 0, 0]


@pytest.mark.parametrize("unit", [1e-5, 1e5, 1e9])
def test_the_unit_of_the_response_costs_no_accuracy(unit):
    responses, arrays, function = trial(1, 20, 4, missing=0.25)
    model = MixedModel(*arrays, ["toeplitz"], "ml", "kenward-roger")
    found = contrasts(model, unit * responses, function)
    fits = [fit(unit * y, *arrays, "toeplitz", "ml") for y in responses]
    each = [one.estimate(function, model.df) for one in fits]
    assert np.column_stack(found[:3]) == approx(np.array(each), rel=1e-6, abs=0)


def test_complete_data_without_covariates_give_the_t_test_at_the_visit():
    responses, (x, subject, visit), function = trial(2)
    model = MixedModel(x[:, :-1], subject, visit, ["unstructured"], "reml", "kenward-roger")
    found, last = contrasts(model, responses, function[:-1]), responses[:, visit == 2]
    expected = stats.ttest_ind(last[:, 1::2], last[:, ::2], axis=1)
    assert found.value / found.se == approx(expected.statistic)
    assert found.df == approx(expected.df)


def test_each_response_falls_back_by_itself():
    (y, *_), (x, subject, visit), function = trial(3)
    repeated = np.where(visit == 1, np.roll(y, 1), y)
    responses = np.array([y, repeated, np.ones_like(y), y * np.nan])
    arrays = x[:, :-1], subject, visit
    model = MixedModel(*arrays, ["unstructured", "compound-symmetry"], "reml", "satterthwaite")
    found = contrasts(model, responses, function[:-1])
    assert found.used.tolist() == [0, 1, 2, 2]
    assert np.isnan(found.se).tolist() == [False, False, True, True]
