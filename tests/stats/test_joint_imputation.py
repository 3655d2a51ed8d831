"""Imputation under an assumption at each visit, against the formulas in their usual form."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tlf.stats import mmrm
from tlf.stats.imputation import CannotImpute, Scale, Trial, conditional_means, impute_jointly
from tlf.stats.jackknife import standard_error

N, VISITS = 45, 3
MAR, JUMP, COPY, INCREMENTS = range(4)
SEEDS = st.integers(0, 1000)


def trial_of(seed, assumption, **keys):
    """Three arms, of which the second is the reference. Of the first 15 subjects some have a gap,
    and some a value after their event."""
    random, arms = np.random.default_rng(seed), np.arange(N) % 3
    base = random.normal(size=(N, 1))
    values = base + arms[:, None] * np.arange(1, 4) + random.normal(size=(N, VISITS)).cumsum(axis=1)
    after = np.arange(VISITS) >= np.where(np.arange(N) < 15, np.arange(N) % 4, VISITS)[:, None]
    values[after & (random.random((N, VISITS)) < 0.8)] = np.nan
    values[[2, 3], 0] = np.nan
    return Trial(values, base, arms, after * assumption, 1, **keys)


def fitted(trial, rows):
    """The means as a function of arm and covariate, and the covariance."""
    arms = np.unique(trial.arms[rows])

    def x(arm, base, visit):
        at = np.eye(VISITS)[visit]
        return np.append(np.outer(arms == arm, at), base if trial.constant else base * at)

    used = np.argwhere(rows[:, None] & ~trial.missing & (trial.assumed == MAR))
    design = np.array([x(trial.arms[i], trial.covariates[i], t) for i, t in used])
    fit = mmrm.fit(trial.values[tuple(used.T)], design, *used.T)

    def means(arm, base):
        return np.array([x(arm, base, visit) @ fit.coefficients for visit in range(VISITS)])

    return means, fit.covariance


def distributions(trial, without=None):
    """For each incomplete subject, the mean and covariance of the missing values, from the joint
    distribution of Carpenter, Roger and Kenward (2013)."""
    kept = np.arange(len(trial.arms)) != without
    models = [fitted(trial, kept & ((trial.arms == a) | (not trial.by_arm))) for a in range(3)]
    for at in np.flatnonzero(trial.missing.any(axis=1)):
        arm, assumption = trial.arms[at], trial.assumed[at, -1]
        (own, a), (theirs, r) = models[arm], models[1]
        mean, rho = own(arm, trial.covariates[at]), theirs(1, trial.covariates[at])
        k, joint = int((trial.assumed[at] == MAR).sum()), a.copy()
        if k < VISITS:
            b, gap = r[k:, :k] @ np.linalg.inv(r[:k, :k]), (mean - rho)[:k]
            more = {JUMP: 0, COPY: b @ gap, INCREMENTS: gap[-1] if k else 0}[assumption]
            mean[k:] = rho[k:] + more
            joint[k:, :k], joint[:k, k:] = b @ a[:k, :k], (b @ a[:k, :k]).T
            joint[k:, k:] = r[k:, k:] - b @ (r[:k, :k] - a[:k, :k]) @ b.T
        m, o = trial.missing[at], ~trial.missing[at]
        slopes = joint[m][:, o] @ np.linalg.inv(joint[o][:, o])
        centre = mean[m] + slopes @ (trial.values[at, o] - mean[o])
        yield at, centre, joint[m][:, m] - slopes @ joint[o][:, m]


@pytest.mark.parametrize("assumption", range(4))
@pytest.mark.parametrize("keys", [{}, {"by_arm": True}, {"constant": (0,)}], ids=str)
def test_conditional_means_are_those_of_the_joint_distribution(assumption, keys):
    trial = trial_of(1, assumption, **keys)
    found = conditional_means(trial)
    for version, without in ((0, None), (1 + 19, 19)):
        for at, mean, _ in distributions(trial, without):
            assert found[version, at, trial.missing[at]] == pytest.approx(mean, abs=2e-3)


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{"by_arm": True}, {"constant": (0,)}], ids=str)
def test_draws_have_the_conditional_mean_and_covariance_in_a_large_trial(keys):
    small, count = trial_of(2, INCREMENTS, **keys), 500
    whole = ~small.missing.any(axis=1) & (small.assumed == MAR).all(axis=1)
    rows = np.append(np.arange(N), np.tile(np.flatnonzero(whole), 60))
    arrays = ("values", "covariates", "arms", "assumed")
    large = replace(small, **{name: getattr(small, name)[rows] for name in arrays})
    drawn = impute_jointly(large, count, seed=3)
    for at, mean, covariance in distributions(large):
        root = np.linalg.cholesky(covariance)
        errors = np.linalg.solve(root, (drawn[:, at, large.missing[at]] - mean).T)
        assert abs(errors.mean(axis=1)).max() < 4 / np.sqrt(count)
        assert np.atleast_2d(np.cov(errors)) == pytest.approx(np.eye(len(mean)), abs=0.25)


@settings(max_examples=4)
@given(SEEDS, st.integers(0, 3), st.floats(0.01, 100), st.floats(-1000, 1000))
def test_conditional_means_follow_the_unit_and_origin(seed, assumption, unit, origin):
    trial = trial_of(seed, assumption)
    moved = conditional_means(replace(trial, values=unit * trial.values + origin))
    assert (moved - origin) / unit == pytest.approx(conditional_means(trial), abs=1e-5)


@settings(max_examples=4)
@given(SEEDS, st.integers(1, 3))
def test_value_after_an_event_does_not_bear_on_other_subjects(seed, assumption):
    trial = trial_of(seed, assumption)
    late = ~trial.missing & (trial.assumed != MAR)
    moved, others = replace(trial, values=trial.values + 50 * late), ~late.any(axis=1)
    assert conditional_means(moved)[0, others] == pytest.approx(conditional_means(trial)[0, others])


@settings(max_examples=8)
@given(SEEDS, st.integers(0, 3))
def test_draws_keep_observed_values_and_the_scale(seed, assumption):
    trial = trial_of(seed, assumption)
    drawn = impute_jointly(trial, 2, seed, Scale(-1, 4, 0.5, "clip"))
    assert (drawn[:, ~trial.missing] == trial.values[~trial.missing]).all()
    assert set(drawn[:, trial.missing].ravel()) <= set(np.arange(-1, 4.5, 0.5))


def test_subject_alone_in_a_stratum_can_be_left_out():
    trial = trial_of(1, JUMP)
    alone = np.column_stack([trial.covariates, np.arange(N) == 30])
    found = conditional_means(replace(trial, covariates=alone))[1 + 30]
    assert found == pytest.approx(conditional_means(trial)[1 + 30], abs=1e-5)


def test_arm_whose_only_value_is_left_out_is_not_imputed_as_another():
    trial = trial_of(1, MAR)
    trial.values[:-3:3, 2] = np.nan
    with pytest.raises(CannotImpute, match="left out for the jackknife, no value was observed"):
        conditional_means(trial)


@given(st.lists(st.integers(-50, 50), min_size=2, max_size=20))
def test_jackknife_of_a_mean_is_its_usual_standard_error(values):
    means = [np.delete(values, at).mean() for at in range(len(values))]
    assert standard_error(means) == pytest.approx(np.std(values, ddof=1) / np.sqrt(len(values)))
