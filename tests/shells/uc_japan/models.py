"""The plans' statistics, worked out from their published formulas."""

import numpy as np
import pandas as pd
from scipy import stats
from statsmodels.stats.contingency_tables import StratifiedTable

Z = stats.norm.ppf(0.975)


def wald_limits(met):
    half = Z * np.sqrt(met.mean() * (1 - met.mean()) / len(met))
    return {"lower": 100 * max(met.mean() - half, 0), "upper": 100 * min(met.mean() + half, 1)}


def stratified(met, treated, stratum):
    """The Mantel-Haenszel difference with Sato's (1989) limits, and the CMH and Breslow-Day p."""
    cells = met.groupby([stratum, treated]).agg(["sum", "size"]).unstack().dropna()
    a, n, c, m = (cells[what, arm] for arm in (True, False) for what in ("sum", "size"))
    total, weight = n + m, (n * m / (n + m)).sum()
    diff = ((a * m - c * n) / total).sum() / weight
    p = ((n**2 * c - m**2 * a + n * m * (m - n) / 2) / total**2).sum()
    q = ((a * (m - c) + c * (n - a)) / (2 * total)).sum()
    half = Z * np.sqrt(diff * p + q) / weight
    varied = (a + c > 0) & (a + c < total)
    tables = StratifiedTable(np.array([[a, n - a], [c, m - c]])[:, :, varied.to_numpy()])
    limits = {"diff": 100 * diff, "lower": 100 * (diff - half), "upper": 100 * (diff + half)}
    return limits, tables


def reml(outcomes, design):
    """An unstructured MMRM by Newton's method, with Kenward and Roger's (1997) adjustment.

    `outcomes` is subjects by visits, and `design` subjects by visits by terms. Returns a function
    from a contrast to its estimate, limits and p-value.
    """
    seen, visits = ~np.isnan(outcomes), outcomes.shape[1]
    y, both = np.nan_to_num(outcomes), seen[:, :, None] & seen[:, None, :]
    unit = np.eye(visits)
    pairs = [np.outer(unit[i], unit[j]) for i in range(visits) for j in range(i + 1)]
    basis = np.array([np.maximum(pair, pair.T) for pair in pairs])
    sigma = pd.DataFrame(outcomes).cov().to_numpy()
    for iteration in range(50):
        inverse = np.linalg.inv(np.where(both, sigma, unit)) * both
        vx = inverse @ design
        phi = np.linalg.inv(np.tensordot(design, vx, ([0, 1], [0, 1])))
        beta = phi @ np.einsum("svp,sv->p", vx, y)
        r = np.einsum("svw,sw->sv", inverse, y - design @ beta)
        gx, gr = basis[:, None] @ vx, np.einsum("kvw,sw->ksv", basis, r)
        vg = inverse @ basis[:, None]
        p = np.einsum("svp,ksvq->kpq", vx, gx, optimize=True)
        q = np.einsum("ksvp,lsvq->klpq", gx, inverse @ gx, optimize=True)
        score = np.einsum("ksv,sv->k", gr, r) - np.einsum("ksvv->k", vg)
        score = (score + np.einsum("pq,kqp->k", phi, p)) / 2
        expected = np.einsum("ksvw,lswv->kl", vg, vg) - 2 * np.einsum("pq,klqp->kl", phi, q)
        expected = (expected + np.einsum("kpq,lqp->kl", phi @ p, phi @ p)) / 2
        u = np.einsum("svp,ksv->kp", vx, gr)
        observed = np.einsum("ksv,svw,lsw->kl", gr, inverse, gr) - u @ phi @ u.T - expected
        step = np.linalg.solve(expected if iteration < 2 else observed, score)
        sigma = sigma + np.tensordot(step, basis, 1)
        if step @ score < 1e-16:
            break
    w = np.linalg.inv(observed)
    inner = np.einsum("kl,klpq->pq", w, q - (p @ phi)[:, None] @ p[None])
    adjusted = phi + 2 * phi @ inner @ phi

    def estimate(contrast):
        gradient = (phi @ contrast) @ p @ (phi @ contrast)
        t = stats.t(2 * (contrast @ phi @ contrast) ** 2 / (gradient @ w @ gradient))
        value, se = contrast @ beta, np.sqrt(contrast @ adjusted @ contrast)
        half = t.ppf(0.975) * se
        return value, {"lower": value - half, "upper": value + half}, 2 * t.sf(abs(value) / se)

    return estimate
