"""The psoriasis plan's statistics, in numpy and scipy alone."""

import numpy as np
from scipy import special, stats

IMPUTATIONS = 300
PLANNED = 30


def bounded(rng, mean, sd, top, unit):
    """A normal draw that is rounded, and made again until it lies from 0 to `top`."""
    low, high = (special.ndtr((edge - mean) / sd) for edge in (-unit / 2, top + unit / 2))
    drawn = mean + sd * special.ndtri(rng.uniform(low, high))
    return np.clip(np.rint(drawn / unit) * unit, 0, top)


def regression_draw(rng, x, y):
    """Coefficients and residual SD from their posterior, in each imputation."""
    inverse = np.linalg.inv(x.mT @ x)
    fit = inverse @ (x.mT @ y)
    squares = ((y - x @ fit) ** 2).sum(axis=1, keepdims=True)
    sd = np.sqrt(squares / rng.chisquare(x.shape[1] - x.shape[2], squares.shape))
    return fit + sd * (np.linalg.cholesky(inverse) @ rng.standard_normal(fit.shape)), sd


def augmented(rng, x, y, top, unit, sweeps=25):
    """Gibbs sampling under a multivariate normal model, with a chain for each imputation."""
    (n, k), p, absent = x.shape, y.shape[1], np.isnan(y)
    filled = np.tile(np.where(absent, np.nanmean(y, axis=0), y), (IMPUTATIONS, 1, 1))
    solve, root = np.linalg.pinv(x), np.linalg.cholesky(np.linalg.inv(x.T @ x))
    taken = filled.copy()
    for sweep in range(sweeps):
        fit = solve @ filled
        residuals = filled - x @ fit
        scale = np.linalg.cholesky(np.linalg.inv(residuals.mT @ residuals))
        precision = scale @ stats.wishart.rvs(n - k, np.eye(p), IMPUTATIONS, rng) @ scale.mT
        noise = root @ rng.standard_normal(fit.shape) @ np.linalg.inv(np.linalg.cholesky(precision))
        means = x @ (fit + noise)
        for j in range(p):
            rows, own = absent[:, j], precision[:, j, j, None]
            pull = ((filled[:, rows] - means[:, rows]) @ precision[:, :, j, None])[..., 0]
            mean, sd = filled[:, rows, j] - pull / own, own**-0.5
            filled[:, rows, j] = rng.normal(mean, sd)
            if sweep == sweeps - 1:
                taken[:, rows, j] = bounded(rng, mean, sd, top, unit)
    return taken


def impute(x, y, top, unit):
    """MCMC for the gaps, and then a regression for each visit after a subject's last value."""
    rng = np.random.default_rng(0)
    filled = augmented(rng, x, y, top, unit)
    gone = np.minimum.accumulate(np.isnan(y)[:, ::-1], axis=1)[:, ::-1]
    for j, rows in enumerate(gone.T):
        known = np.concatenate([np.tile(x, (IMPUTATIONS, 1, 1)), filled[:, :, :j]], axis=2)
        fit, sd = regression_draw(rng, known[:, ~rows], filled[:, ~rows, j, None])
        filled[:, rows, j] = bounded(rng, known[:, rows] @ fit, sd, top, unit)[..., 0]
    return filled


def rate(responses):
    """Each imputation's percentage and its variance."""
    pct = 100 * responses.mean(axis=1)
    return pct, pct * (100 - pct) / responses.shape[1]


def strata(group):
    """The active and placebo subjects of each stratum; one stratum if any lacks an arm."""
    active, code = group.active.to_numpy(), (2 * group.severe + group.extensive).to_numpy()
    found = [(active & (code == c), ~active & (code == c)) for c in np.unique(code)]
    return found if all(a.any() and b.any() for a, b in found) else [(active, ~active)]


def difference(responses, group):
    """The Mantel-Haenszel difference, with Greenland and Robins' variance."""
    total = estimate = variance = 0
    for active, placebo in strata(group):
        weight = 1 / (1 / active.sum() + 1 / placebo.sum())
        (p1, v1), (p0, v0) = rate(responses[:, active]), rate(responses[:, placebo])
        total += weight
        estimate += weight * (p1 - p0)
        variance += weight**2 * (v1 + v0)
    return estimate / total, variance / total**2


def rubin(estimates, variances):
    """Pooled over the last axis. `z` is the normal score of the two-sided p-value."""
    m, mean = estimates.shape[-1], estimates.mean(axis=-1)
    between = (1 + 1 / m) * estimates.var(axis=-1, ddof=1)
    se = np.sqrt(variances.mean(axis=-1) + between)
    df = (m - 1) * np.maximum(se**2 / np.maximum(between, 1e-20), 1) ** 2
    half = stats.t.isf(0.025, df) * se
    z = stats.norm.isf(stats.t.sf(np.abs(mean) / np.maximum(se, 1e-20), df).clip(1e-300))
    return {"estimate": mean, "lower": mean - half, "upper": mean + half, "z": z}


def pooled(estimates, variances):
    """What 30 imputations should give: each statistic, and four of its Monte Carlo errors."""
    sets = np.random.default_rng(0).integers(len(estimates), size=(200, PLANNED))
    errors = 4 * np.sqrt(1 + PLANNED / len(estimates))
    results = rubin(estimates[sets], variances[sets])
    return {name: (x.mean(), errors * x.std() + 1e-6) for name, x in results.items()}


class RepeatedMeasures:
    """REML with an unstructured covariance of two visits, and Kenward and Roger's inference."""

    def __init__(self, x, y, subject, visit):
        same, lag = subject[:, None] == subject, visit[:, None] + visit
        self.parts = [1.0 * (same & (lag == k)) for k in range(3)]
        theta = y.var() * np.array([1, 0.5, 1])
        for _ in range(100):
            inverse = np.linalg.inv(np.tensordot(theta, self.parts, 1))
            self.phi = np.linalg.inv(x.T @ inverse @ x)
            self.hat = self.phi @ x.T @ inverse
            self.p = inverse - inverse @ x @ self.hat
            turned, r = [self.p @ part for part in self.parts], self.p @ y
            expected = np.array([[(a * b.T).sum() for a in turned] for b in turned])
            pulls = np.array([part @ r for part in self.parts])
            step = np.linalg.solve(expected, pulls @ r - [np.trace(a) for a in turned])
            if np.abs(step).max() < 1e-7 * theta.max():
                break
            theta = theta + step
        else:
            raise AssertionError("REML did not converge")
        self.beta = self.hat @ y
        self.w = 2 * np.linalg.inv(2 * pulls @ self.p @ pulls.T - expected)

    def estimate(self, contrast):
        weights, plain = contrast @ self.hat, contrast @ self.phi @ contrast
        pulls = np.array([part @ weights for part in self.parts])
        se = np.sqrt(plain + 2 * (self.w * (pulls @ self.p @ pulls.T)).sum())
        slope = pulls @ weights
        df, value = 2 * plain**2 / (slope @ self.w @ slope), contrast @ self.beta
        half, p = stats.t.isf(0.025, df) * se, 2 * stats.t.sf(abs(value) / se, df)
        return {"estimate": value, "se": se, "lower": value - half, "upper": value + half, "p": p}
