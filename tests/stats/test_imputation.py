import pickle

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from tlf.stats.capacity import TooLarge
from tlf.stats.imputation import CannotImpute, Reference, Scale, impute
from tlf.stats.imputation.draws import Draws

pytestmark = pytest.mark.filterwarnings("error")

NAN = np.nan
MEANS = np.array([[0, 0.5, 1, 1.5], [1, 2.5, 4, 5.5]])
LAGS = abs(np.subtract.outer(np.arange(4), np.arange(4)))


def trial(size=80, seed=0, lost=0.15):
    random = np.random.default_rng(seed)
    arms, covariates = np.arange(size) % 2, random.normal(size=(size, 1))
    values = random.multivariate_normal(np.zeros(4), 0.7**LAGS, size) + MEANS[arms] + covariates
    values[random.random(values.shape) < lost] = NAN
    return values, covariates, arms


def quick(*data, **options):
    return impute(*data, **{"count": 4, "seed": 1, "burn_in": 10, "between": 5} | options)


def failure(*data, **options):
    with pytest.raises(CannotImpute) as caught:
        quick(*data, **options)
    return caught.value


def conditional(mean, covariance, row):
    """The textbook normal distribution of what `row` lacks, given what it has."""
    lacks = np.isnan(row)
    slopes = covariance[lacks][:, ~lacks] @ np.linalg.inv(covariance[~lacks][:, ~lacks])
    centre = mean[lacks] + slopes @ (row - mean)[~lacks]
    return centre, covariance[lacks][:, lacks] - slopes @ covariance[~lacks][:, lacks]


def exactly(size, mean, covariance, seed):
    """Subjects whose sample mean and covariance are those given."""
    noise = np.random.default_rng(seed).normal(size=(size, len(mean)))
    noise = np.linalg.qr(noise - noise.mean(axis=0))[0] * np.sqrt(size - 1)
    return mean + noise @ np.linalg.cholesky(covariance).T


def assert_drawn_from(draws, centre, covariance):
    """Within four Monte Carlo standard errors."""
    variances = np.diag(covariance)
    assert (abs(draws.mean(axis=0) - centre) < 4 * np.sqrt(variances / len(draws))).all()
    errors = np.sqrt((np.outer(variances, variances) + covariance**2) / len(draws))
    assert (abs(np.cov(draws.T) - covariance) < 4 * errors).all()


def test_complete_data_need_no_model():
    values = np.array([[1.0, 2.0]])
    assert (quick(values, np.empty((1, 0)), np.array([0])) == values).all()


def test_seed_decides_the_draws():
    assert (quick(*trial()) == quick(*trial())).all()
    assert (quick(*trial()) != quick(*trial(), seed=2)).any()


def test_monotone_data_skip_the_chains():
    values, *rest = trial(lost=0)
    values[:9, 2:] = NAN
    assert (quick(values, *rest) == quick(values, *rest, burn_in=10**9)).all()


def test_an_arm_imputed_alone_ignores_the_others():
    values, covariates, arms = trial()
    other = np.where(arms[:, None] == 0, 3 * values, values)
    first, second = (quick(data, covariates, arms, by_arm=True) for data in (values, other))
    assert (first[:, arms == 1] == second[:, arms == 1]).all()


def test_monotone_regression_draws_from_the_predictive_t():
    values, covariates, arms = trial(12, lost=0)
    values[0, :3], values[0, 3] = values[0, :3] + 2, NAN
    design = np.column_stack([np.ones(12), arms, covariates, values[:, :3]])
    fit, (squares,), *_ = np.linalg.lstsq(design[1:], values[1:, 3])
    leverage = design[0] @ np.linalg.inv(design[1:].T @ design[1:]) @ design[0]
    predictive = stats.t(5, design[0] @ fit, np.sqrt(squares / 5 * (1 + leverage)))
    draws = quick(values, covariates, arms, count=20000)[:, 0, 3]
    assert stats.kstest(draws, predictive.cdf).pvalue > 0.01


def test_a_gap_is_drawn_from_its_posterior_under_jeffreys_prior():
    # With Σ⁻¹ ~ Wishart(n − 1), one variable given all others has n − 1 df, whatever their number.
    values, covariates, arms = trial(14, lost=0)
    values[0, 1] = NAN
    design = np.column_stack([np.ones(14), arms, covariates, values[:, [0, 2, 3]]])
    fit, (squares,), *_ = np.linalg.lstsq(design[1:], values[1:, 1])
    leverage = design[0] @ np.linalg.inv(design[1:].T @ design[1:]) @ design[0]
    predictive = stats.t(12, design[0] @ fit, np.sqrt(squares / 12 * (1 + leverage)))
    draws = quick(values, covariates, arms, count=6000, between=3)[:, 0, 1]
    assert stats.kstest(draws, predictive.cdf).pvalue > 0.01


def test_gaps_are_drawn_given_earlier_and_later_values():
    rows = np.array([[NAN, NAN, NAN, 3], [1, NAN, 2, NAN], [NAN, 1, NAN, 0], [NAN] * 4])
    values = np.vstack([rows, exactly(600, MEANS[0], 0.7**LAGS, 0)])
    filled = quick(values, np.empty((604, 0)), np.zeros(604, int), count=900)
    for at, row in enumerate(rows):
        assert_drawn_from(filled[:, at, np.isnan(row)], *conditional(MEANS[0], 0.7**LAGS, row))


def test_chains_start_at_the_maximum_likelihood():
    values = trial(60, lost=0)[0][:, :2]
    values[:25, 0] = NAN

    def deviance(at):
        errors = values[25:, 0] - at[0] - at[1] * values[25:, 1]
        return 70 * at[2] + (errors**2).sum() / np.exp(2 * at[2])

    intercept, slope, log_sd = optimize.minimize(deviance, np.zeros(3)).x
    filled = quick(values, np.empty((60, 0)), np.zeros(60, int), count=900, burn_in=0, between=0)
    errors = (filled[:, :25, 0] - intercept - slope * values[:25, 1]) / np.exp(log_sd)
    assert stats.kstest(errors.ravel(), "norm").pvalue > 0.01


@pytest.mark.parametrize("method", ["jump", "copy"])
@pytest.mark.parametrize("by_arm", [False, True])
def test_reference_based_draws_have_their_closed_forms(method, by_arm):
    theirs = 0.7**LAGS
    own = 2 * 0.3**LAGS if by_arm else theirs
    rows = np.array([[2, 3, NAN, NAN], [NAN] * 4, [2, NAN, 4, NAN], [2, 3, NAN, NAN]])
    values = np.vstack([rows, exactly(500, MEANS[0], theirs, 0), exactly(500, MEANS[1], own, 1)])
    arms, start = np.repeat([7, 3, 7], [4, 500, 500]), np.r_[2, 0, 1, 4, [4] * 1000]
    options = {"count": 1000, "by_arm": by_arm, "reference": Reference(method, 3, start)}
    filled = quick(values, np.empty((1004, 0)), arms, **options)
    for at, row in enumerate(rows[:3]):
        mean = np.where((np.arange(4) < start[at]) & (method == "jump"), MEANS[1], MEANS[0])
        assert_drawn_from(filled[:, at, np.isnan(row)], *conditional(mean, theirs, row))
    assert_drawn_from(filled[:, 3, 2:], *conditional(MEANS[1], own, rows[3]))


@pytest.mark.parametrize("by_arm", [False, True])
def test_reference_mean_is_taken_at_the_subjects_own_covariates(by_arm):
    values, covariates, arms = trial(200, lost=0)
    values[1], covariates[1] = NAN, 3
    rows = (arms == 0) if by_arm else np.arange(200) != 1
    design = np.column_stack([np.ones(200), covariates, arms])
    expected = np.array([1, 3, 0]) @ np.linalg.lstsq(design[rows], values[rows])[0]
    reference = Reference("jump", 0, np.where(np.arange(200) == 1, 0, 4))
    draws = quick(values, covariates, arms, count=2000, by_arm=by_arm, reference=reference)[:, 1]
    assert (abs(draws.mean(axis=0) - expected) < 4 * stats.sem(draws)).all()


def test_reference_arm_is_imputed_as_missing_at_random():
    values, covariates, arms = trial()
    reference = Reference("jump", 0, np.where(arms == 0, 1, 4))
    assert (quick(values, covariates, arms, reference=reference) == quick(*trial())).all()


@pytest.mark.parametrize("by_arm", [False, True])
def test_constant_and_collinear_covariates_drop_out(by_arm):
    values, covariates, arms = trial(lost=0)
    values[:9, 2:] = NAN
    more = np.column_stack([covariates, 2 * covariates + 1, np.full(80, 0.1), arms])
    expected = quick(values, covariates, arms, by_arm=by_arm)
    assert quick(values, more, arms, by_arm=by_arm) == pytest.approx(expected)


def test_level_never_observed_at_a_visit_does_not_wander():
    values, covariates, arms = trial(lost=0)
    values[0, 1] = NAN
    covariates = np.column_stack([covariates, np.arange(80) == 0])
    assert quick(values, covariates, arms, count=30, burn_in=200)[:, 0, 1].std() < 2


def test_constant_and_repeated_visits_are_imputed_as_such():
    values, covariates, arms = trial(lost=0)
    values[:, 0], values[:, 2] = 5, values[:, 1]
    values[0, 0] = values[1, 2] = values[2, 2:] = values[3] = NAN
    filled = quick(values, covariates, arms, burn_in=200)
    assert filled[..., 0] == pytest.approx(5, abs=1e-3)
    assert filled[..., 2] == pytest.approx(filled[..., 1], abs=1e-3)
    assert abs(filled[..., 3]).max() < 15


def test_redrawing_truncates_and_clipping_piles_up():
    values = np.r_[NAN, exactly(400, np.zeros(1), np.eye(1), 0)[:, 0]][:, None]
    data = (values, np.empty((401, 0)), np.zeros(401, int))
    redrawn = quick(*data, count=2000, scale=Scale(minimum=0))[:, 0, 0]
    clipped = quick(*data, count=2000, scale=Scale(minimum=0, outside="clip"))[:, 0, 0]
    assert stats.kstest(redrawn, "halfnorm").pvalue > 0.01
    assert stats.binomtest(int((clipped == 0).sum()), 2000).pvalue > 0.01


@pytest.mark.parametrize("least", [0, 6])
def test_truncating_draws_from_the_tail_however_far_it_is(least):
    values = np.r_[NAN, exactly(4000, np.zeros(1), np.eye(1), 0)[:, 0]][:, None]
    data = (values, np.empty((4001, 0)), np.zeros(4001, int))
    drawn = quick(*data, count=500, scale=Scale(minimum=least, outside="truncate"))[:, 0, 0]
    assert stats.kstest(drawn, stats.truncnorm(least, np.inf).cdf).pvalue > 0.01


@pytest.mark.parametrize("visit", [1, 3], ids=["gap", "dropout"])
def test_bounds_that_cannot_be_met_name_the_visit_and_arm(visit):
    values, *rest = trial(lost=0)
    values[1, visit] = NAN
    error = failure(values, *rest, by_arm=True, scale=Scale(90, 99))
    assert (error.kind, error.visit, error.arm) == ("bounds", visit, 1)
    assert str(error) == "100 draws of one value all fell outside the bounds 90 to 99"


def test_too_few_values_name_the_visit_and_arm():
    values, *rest = trial(lost=0)
    values[9::2, 2:] = NAN
    error = pickle.loads(pickle.dumps(failure(values, *rest, by_arm=True)))
    assert (error.kind, error.visit, error.arm) == ("too few", 2, 1)
    assert str(error) == "4 observed, where the imputation model needs at least 5"


def test_arm_without_values_does_not_borrow_anothers_mean():
    values, *rest = trial(lost=0)
    values[1::2, 3] = NAN
    error = failure(values, *rest)
    assert (error.kind, error.visit, error.arm) == ("too few", 3, 1)


def test_other_bad_input_is_refused():
    values, covariates, arms = trial()
    assert "covariate" in str(failure(values, covariates * NAN, arms))
    assert "infinite" in str(failure(values * np.inf, covariates, arms))
    assert "above the maximum" in str(failure(*trial(), scale=Scale(2, 1)))
    assert "no subjects" in str(failure(*trial(), reference=Reference("copy", 5, arms)))


@pytest.mark.slow
@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.integers(0, 10**6),
    st.sampled_from([3, 12, 20, 60]),
    st.booleans(),
    st.sampled_from([None, "jump", "copy"]),
    st.sampled_from(["redraw", "clip"]),
    st.sampled_from([0, 1]),
)
def test_result_keeps_the_data_and_the_scale(seed, size, by_arm, method, outside, decimals):
    values, covariates, arms = trial(size, seed)
    values, missing = np.clip(values, 0, 4).round(decimals), np.isnan(values)
    reference = method and Reference(method, 0, np.random.default_rng(seed).integers(1, 12, size))
    scale = Scale(0, 4, 10.0**-decimals, outside)
    try:
        filled = quick(values, covariates, arms, by_arm=by_arm, scale=scale, reference=reference)
    except CannotImpute as error:
        assert size < 60 if error.kind == "too few" else outside == "redraw"
        return
    assert (filled[:, ~missing] == values[~missing]).all()
    assert ((filled >= 0) & (filled <= 4) & (filled == filled.round(decimals))).all()


def test_draw_on_a_bound_is_kept():
    draws = Draws(np.random.default_rng(1), Scale(0, 10, unit=1), None)
    assert draws.normal(np.array([0.0, 10]), np.array(0.01), 0).tolist() == [0, 10]


@pytest.mark.parametrize(("count", "reason"), [(20, "limit on work"), (100_000, "memory")])
def test_imputation_of_very_many_visits_is_refused(count, reason):
    values = np.random.default_rng(1).normal(size=(400, 200))
    values[0, 5] = np.nan
    with pytest.raises(TooLarge, match=f"200 visits.*{reason}"):
        impute(values, np.zeros((400, 0)), np.arange(400) % 2, count=count, seed=1)
