"""The plan's statistics, from numpy, scipy and statsmodels alone."""

from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.stats.contingency_tables import StratifiedTable

PLACEBO, COMPARATOR, ACTIVE = "Placebo", "Oramumab", "Veltacitinib"
Z = stats.norm.ppf(0.975)


def limits(estimate, se, df=np.inf):
    half = stats.t.ppf(0.975, df) * se
    p = 2 * stats.t.sf(abs(estimate / se), df) if se else np.nan
    return {
        "estimate": estimate,
        "se": se,
        "lower": estimate - half,
        "upper": estimate + half,
        "p": p,
    }


def rate(responds):
    p = responds.mean()
    return limits(100 * p, 100 * np.sqrt(p * (1 - p) / len(responds)))


def rate_difference(responds, subjects, reference):
    """Wald's limits, and the Cochran-Mantel-Haenszel test by prior biologic."""
    data = subjects[["TRT01P", "BDMARD"]].assign(y=responds).dropna()
    arms = ACTIVE, reference
    a, b = (rate(data.y[arm == data.TRT01P]) for arm in arms)
    tables = [
        [[(part.y[arm == part.TRT01P] == y).sum() for y in (1, 0)] for arm in arms]
        for _, part in data.groupby("BDMARD")
    ]
    p = StratifiedTable(np.array(tables).transpose(1, 2, 0)).test_null_odds().statistic
    found = limits(a["estimate"] - b["estimate"], np.hypot(a["se"], b["se"]))
    return found | {"p": stats.chi2.sf(p, 1)}


class Fit(NamedTuple):
    """Least-squares means by arm, with their covariance and a contrast's degrees of freedom."""

    arms: list
    means: np.ndarray
    covariance: np.ndarray
    df: object

    def of(self, arm, reference=None):
        weights = np.array([float(a == arm) - float(a == reference) for a in self.arms])
        se = np.sqrt(weights @ self.covariance @ weights)
        return limits(weights @ self.means, se, self.df(weights))


def design(data):
    """Arms, then prior biologic as ±1, so that least-squares means weigh its levels equally."""
    arms = sorted(data.TRT01P.unique())
    columns = [arm == data.TRT01P for arm in arms] + [np.where(data.BDMARD == "Yes", 1, -1)]
    return arms, np.column_stack([*columns, data.base]).astype(float)


def ancova(change, base, subjects):
    data = subjects[["TRT01P", "BDMARD"]].assign(y=change, base=base).dropna()
    arms, x = design(data)
    x[:, -1] -= x[:, -1].mean()
    inverse, k, df = np.linalg.inv(x.T @ x), len(arms), len(x) - x.shape[1]
    beta = inverse @ x.T @ data.y.to_numpy()
    variance = ((data.y - x @ beta) ** 2).sum() / df
    return Fit(arms, beta[:k], variance * inverse[:k, :k], lambda _: df)


def mmrm(changes, base, subjects):
    """The last visit's means: REML, unstructured, by Newton's method, with Kenward-Roger."""
    data = subjects[["TRT01P", "BDMARD"]].assign(base=base).dropna()
    data = data[changes.reindex(data.index).notna().any(axis=1)]
    y = changes.loc[data.index].to_numpy()
    seen, (arms, between) = ~np.isnan(y), design(data)
    between[:, -1] -= np.average(between[:, -1], weights=seen.sum(axis=1))
    t, k = y.shape[1], len(arms)
    cells = np.einsum("tu,na->ntua", np.eye(t), between[:, :k]).reshape(len(y), t, t * k)
    x = np.concatenate([cells, np.repeat(between[:, None, k:], t, axis=1)], axis=2)
    y, pairs = np.nan_to_num(y), np.triu_indices(t)
    basis = np.zeros((len(pairs[0]), t, t))
    basis[range(len(basis)), *pairs] = basis[range(len(basis)), *pairs[::-1]] = 1
    both, sigma = seen[:, :, None] & seen[:, None, :], np.eye(t) * y[seen].var()

    def total(spec, *arrays):
        return np.einsum(spec, *arrays, optimize=True)

    for step in range(50):
        w = np.linalg.inv(np.where(both, sigma, np.eye(t))) * both
        wx = w @ x
        phi = np.linalg.inv(total("nta,ntb->ab", x, wx))
        beta = phi @ total("nta,nt->a", wx, y)
        r = total("ntu,nu->nt", w, y - x @ beta)
        bx, br, wb = basis[:, None] @ wx, total("itu,nu->int", basis, r), w @ basis[:, None]
        p, q = total("nta,intb->iab", wx, bx), total("inta,jntb->ijab", bx, w @ bx)
        score = total("nt,int->i", r, br) - total("intt->i", wb) + total("ab,iba->i", phi, p)
        expected = total("intu,jnut->ij", wb, wb) - 2 * total("ab,ijba->ij", phi, q)
        expected += total("iab,jba->ij", phi @ p, phi @ p)
        u = total("nta,int->ia", wx, br)
        observed = 2 * (total("int,ntu,jnu->ij", br, w, br) - u @ phi @ u.T) - expected
        move = np.linalg.solve(expected if step < 3 else observed, score)
        sigma = sigma + total("i,itu->tu", move, basis)
        if np.abs(move).max() < 1e-9 * sigma.max():
            break
    spread = 2 * np.linalg.inv(observed)
    bias = total("ij,ijab->ab", spread, q - p[:, None] @ phi @ p[None])
    last = slice((t - 1) * k, t * k)

    def df(weights):
        lever = phi[:, last] @ weights
        gradient = lever @ p @ lever
        return 2 * (weights @ lever[last]) ** 2 / (gradient @ spread @ gradient)

    return Fit(arms, beta[last], (phi + 2 * phi @ bias @ phi)[last, last], df)


def imputations(values, base, subjects, count, jump=False):
    """The last visit, completed by data augmentation under one multivariate normal model.

    With `jump`, a subject has placebo's means after their last value.
    """
    data = subjects[["TRT01P", "BDMARD"]].assign(base=base).dropna()
    (arms, x), y = design(data), values.reindex(data.index).to_numpy()
    rng, missing, inverse = np.random.default_rng(1), np.isnan(y), np.linalg.inv(x.T @ x)
    on_placebo = np.column_stack([np.tile(np.array(arms) == PLACEBO, (len(x), 1)), x[:, -2:]])
    after_last = np.minimum.accumulate(missing[:, ::-1], axis=1)[:, ::-1]
    patterns = [(m, (missing == m).all(axis=1)) for m in np.unique(missing, axis=0) if m.any()]

    def completed(means, sigma):
        full = y.copy()
        for m, rows in patterns:
            slope = np.linalg.solve(sigma[np.ix_(~m, ~m)], sigma[np.ix_(~m, m)])
            root = np.linalg.cholesky(sigma[np.ix_(m, m)] - sigma[np.ix_(m, ~m)] @ slope)
            noise = rng.standard_normal((rows.sum(), m.sum())) @ root.T
            full[np.ix_(rows, m)] = means[rows][:, m] + (y - means)[rows][:, ~m] @ slope + noise
        return full

    full = np.where(missing, np.nanmean(y, axis=0), y)
    for step in range(-10, count):
        beta = inverse @ x.T @ full
        residuals = full - x @ beta
        sigma = stats.invwishart.rvs(len(x) - x.shape[1], residuals.T @ residuals, random_state=rng)
        noise = rng.standard_normal(beta.shape)
        beta += np.linalg.cholesky(inverse) @ noise @ np.linalg.cholesky(sigma).T
        full = drawn = completed(x @ beta, sigma)
        if jump:
            drawn = completed(np.where(after_last, on_placebo @ beta, x @ beta), sigma)
        if step >= 0:
            yield pd.Series(drawn[:, -1], data.index)


def pooled(fits, arm, reference=None):
    """Rubin's rules. `error` is the Monte Carlo error of a difference from 30 other imputations."""
    each = pd.DataFrame([fit.of(arm, reference) for fit in fits])
    between = each.estimate.var()
    se = np.sqrt((each.se**2).mean() + (1 + 1 / len(each)) * between)
    return limits(each.estimate.mean(), se) | {"error": np.sqrt(between * (1 / 30 + 1 / len(each)))}
