"""The plan's statistics, in numpy and scipy alone."""

import numpy as np
import pandas as pd
from scipy import optimize, stats

Z = stats.norm.ppf(0.975)
STRATA = ["STEROID", "SESCDGR1", "PRIORBIO"]
IMPUTATIONS = 60


def mantel_haenszel(response, active, stratum):
    """The difference in percent, Sato's variance and CMH's p-value, for each row of `response`."""
    member = pd.get_dummies(stratum).to_numpy(float)
    one, zero = member * active[:, None], member * ~active[:, None]
    added = 0.1 * ((one.sum(axis=0) == 0) | (zero.sum(axis=0) == 0))
    x1, n1 = response @ one + added, one.sum(axis=0) + 2 * added
    x0, n0 = response @ zero + added, zero.sum(axis=0) + 2 * added
    n, x = n1 + n0, x1 + x0
    weight = (n1 * n0 / n).sum()
    difference = ((x1 * n0 - x0 * n1) / n).sum(axis=-1) / weight
    p = ((n1**2 * x0 - n0**2 * x1 + n1 * n0 * (n0 - n1) / 2) / n**2).sum(axis=-1)
    q = ((x1 * (n0 - x0) + x0 * (n1 - x1)) / (2 * n)).sum(axis=-1)
    spread = (n1 * n0 * x * (n - x) / (n**2 * (n - 1))).sum(axis=-1)
    cmh = stats.chi2.sf((difference * weight) ** 2 / spread, 1)
    return 100 * difference, 1e4 * (difference * p + q) / weight**2, cmh


def wald(x, n):
    """A rate in percent, and its variance."""
    return 100 * x / n, 1e4 * (x / n) * (1 - x / n) / n


def limits(estimate, variance, quantile=Z):
    half = quantile * np.sqrt(variance)
    return {"lower": estimate - half, "upper": estimate + half}


class Pooled:
    """Rubin's rules. `error` is the standard deviation of the gap between this estimate and one
    from the plan's 30 imputations, taking the variance between them as at least `least`."""

    def __init__(self, estimates, variances, least=0.0):
        m, between = len(estimates), np.var(estimates, ddof=1)
        self.estimate, self.variance = np.mean(estimates), np.mean(variances)
        self.variance += (1 + 1 / 30) * between
        self.se = np.sqrt(self.variance)
        df = 29 * (self.variance / max((1 + 1 / 30) * between, 1e-12)) ** 2
        self.limits = limits(self.estimate, self.variance, stats.t.isf(0.025, df))
        self.p = 2 * stats.t.sf(abs(self.estimate) / self.se, df)
        self.df, self.error = df, np.sqrt(max(between, least) * (1 / 30 + 1 / m))
        self.se_error = max(between, least) * np.sqrt(2 / 29 + 2 / (m - 1)) / (2 * self.se)


def design(adsl, *more):
    terms = pd.get_dummies(adsl[["TRT01P", *STRATA, *more]], drop_first=True)
    return terms.assign(one=1).to_numpy(float)


def regression_draw(x, y, known, rng):
    """Posterior predictive means and errors, for a stack of datasets."""
    seen = x[:, known]
    inverse = np.linalg.inv(seen.mT @ seen + 1e-8 * np.eye(x.shape[-1]))
    beta = inverse @ seen.mT @ y[:, known, None]
    squares = ((y[:, known] - (seen @ beta)[..., 0]) ** 2).sum(axis=1)
    sigma = np.sqrt(squares / rng.chisquare(known.sum() - x.shape[-1], len(x)))[:, None]
    beta += sigma[..., None] * (np.linalg.cholesky(inverse) @ rng.normal(size=beta.shape))
    return beta, sigma * rng.normal(size=y.shape)


def with_covariates(adsl, values):
    fixed = design(adsl, "AGE", "SEX")
    return np.concatenate([np.broadcast_to(fixed, (len(values), *fixed.shape)), values], axis=2)


def chained(adsl, visits, rng):
    """Imputations by subjects by weight and visits, by chained normal regressions."""
    values = np.column_stack([adsl.WEIGHTBL, visits])
    known = ~np.isnan(values)
    filled = np.tile(np.where(known, values, np.nanmean(values, axis=0)), (IMPUTATIONS, 1, 1))
    incomplete = np.flatnonzero(~known.all(axis=0))
    for column in np.tile(incomplete, 6 if visits.shape[1] > 2 else 1):
        x = with_covariates(adsl, np.delete(filled, column, axis=2))
        beta, error = regression_draw(x, filled[..., column], known[:, column], rng)
        filled[..., column] = np.where(
            known[:, column], values[:, column], (x @ beta)[..., 0] + error
        )
    return filled


def shifted_imputations(adsl, visits, shifts, bounds, rng):
    """PROC MI's MONOTONE REG with MNAR ADJUST: one stack of datasets for each shift by subject."""
    start = chained(adsl, visits, rng)
    reached = visits.notna().iloc[:, ::-1].cummax(axis=1).iloc[:, ::-1].to_numpy()
    stacks = [start.copy() for _ in shifts]
    for visit in range(1, visits.shape[1]):
        known, column = reached[:, visit], visit + 1
        x = with_covariates(adsl, start[..., :column])
        beta, error = regression_draw(x, start[..., column], known, rng)
        for stack, shift in zip(stacks, shifts, strict=True):
            draw = (with_covariates(adsl, stack[..., :column]) @ beta)[..., 0] + error
            moved = np.clip(np.clip(draw, *bounds) + shift, *bounds)
            stack[..., column] = np.where(known, np.clip(start[..., column], *bounds), moved)
    return [stack[..., 1:] for stack in stacks]


class MixedModel:
    """Change at two visits by REML, unstructured, with Kenward and Roger's inference."""

    PARTS = np.array([[[1, 0], [0, 0]], [[0, 1], [1, 0]], [[0, 0], [0, 1]]], float)

    def __init__(self, adsl, base, change):
        self.seen = ~np.isnan(change)
        active = (adsl.TRT01P != "Placebo").to_numpy()
        cells = np.eye(4)[2 * np.arange(2) + active[:, None]]
        shared = np.column_stack([design(adsl)[:, 1:-1], np.nan_to_num(base)])
        self.x = np.concatenate([cells, np.stack([shared, shared], axis=1)], axis=2)
        self.y = np.nan_to_num(change)
        self.margins = [1 / 2, 1 / 2, 1 / 3, 1 / 3, self.x[self.seen][:, -1].mean()]

    def gls(self, theta):
        both = self.seen[:, :, None] & self.seen[:, None, :]
        v = np.where(both, np.tensordot(theta, self.PARTS, 1), np.eye(2))
        inverse = np.linalg.inv(v) * both
        self.inverse, self.vx = inverse, inverse @ self.x
        self.phi = np.linalg.inv(np.tensordot(self.x, self.vx, ([0, 1], [0, 1])))
        self.beta = self.phi @ np.tensordot(self.y, self.vx, 2)
        r = self.y - self.x @ self.beta
        deviance = np.linalg.slogdet(v)[1].sum() - np.linalg.slogdet(self.phi)[1]
        return deviance + np.einsum("ni,nij,nj", r, inverse, r)

    def fit(self):
        scale = self.y[self.seen].var()
        options = {"xatol": 1e-7, "fatol": 1e-10}
        found = optimize.minimize(
            lambda t: self.gls(scale * t) if t[0] * t[2] > t[1] ** 2 and t[0] > 0 else 1e12,
            [0.7, 0.4, 0.9],
            method="Nelder-Mead",
            options=options,
        )
        theta, steps = scale * found.x, 1e-3 * scale * np.eye(3)
        signs = [(1, 1), (1, -1), (-1, 1), (-1, -1)]
        hessian = [
            [sum(s * t * self.gls(theta + s * a + t * b) for s, t in signs) for a in steps]
            for b in steps
        ]
        self.w = 2 * np.linalg.inv(np.array(hessian) / (2e-3 * scale) ** 2)
        self.gls(theta)
        vx = self.PARTS[:, None] @ self.vx
        self.p = np.einsum("nia,knib->kab", self.vx, vx, optimize=True)
        q = np.einsum("knia,lnib->klab", vx, self.inverse @ vx, optimize=True)
        q -= self.p[:, None] @ self.phi @ self.p[None]
        self.adjusted = self.phi + 2 * self.phi @ np.tensordot(self.w, q, 2) @ self.phi
        return self

    def ls_mean(self, visit, active):
        return np.r_[np.eye(4)[2 * visit + active], self.margins]

    def inference(self, contrast):
        slope = contrast @ self.phi @ self.p @ self.phi @ contrast
        df = 2 * (contrast @ self.phi @ contrast) ** 2 / (slope @ self.w @ slope)
        estimate, variance = contrast @ self.beta, contrast @ self.adjusted @ contrast
        p = 2 * stats.t.sf(abs(estimate) / np.sqrt(variance), df)
        interval = limits(estimate, variance, stats.t.isf(0.025, df))
        return {"estimate": estimate, "se": np.sqrt(variance), "p": p, **interval}

    def last_difference_when_complete(self, changes):
        """Each complete dataset's estimate and variance, by REML's fixed point."""
        x, n = self.x, len(self.x)
        xx = np.einsum("nia,njb->ijab", x, x)
        xy = np.einsum("nia,mnj->mija", x, changes, optimize=True)
        weight = np.tile(np.eye(2), (len(changes), 1, 1))
        for _ in range(8):
            phi = np.linalg.inv(np.tensordot(weight, xx, 2))
            beta = (phi @ np.einsum("mij,mija->ma", weight, xy)[..., None])[..., 0]
            r = changes - np.tensordot(beta, x, (1, 2))
            weight = np.linalg.inv((r.mT @ r + np.einsum("mab,ijab->mij", phi, xx)) / n)
        contrast = self.ls_mean(1, 1) - self.ls_mean(1, 0)
        return beta @ contrast, contrast @ phi @ contrast


def adjusted_p(p, in_sequence):
    """Section 12: two co-primaries, a sequence, then Holm. None where testing has stopped."""
    adjusted, reached = [max(p[:2])] * 2, max(p[:2])
    for value in p[2:in_sequence]:
        adjusted.append(max(reached, value) if reached <= 0.05 else None)
        reached = max(reached, value)
    last = np.array(p[in_sequence:])
    order = np.argsort(last)
    holm = np.maximum.accumulate(last[order] * np.arange(len(last), 0, -1)).clip(reached, 1)
    return adjusted + [value if reached <= 0.05 else None for value in holm[np.argsort(order)]]
