"""Section 8.3.5.1: the MMRM by REML, with the inference of Kenward and Roger (1997)."""

from functools import cache

import numpy as np
from scipy import stats
from threadpoolctl import threadpool_limits

from tests.shells.ra_dose_ranging.plan import ARMS, VISITS, scores, treated

CELLS = [(arm, visit) for arm in ARMS for visit in VISITS]
PAIRS = np.tril_indices(len(VISITS))
UNITS = np.array([np.eye(len(VISITS))[[i]].T * np.eye(len(VISITS))[j] for i, j in np.c_[PAIRS]])
# The derivative of the unstructured covariance by each of its ten parameters.
SLOPES = np.maximum(UNITS, UNITS.transpose(0, 2, 1))


def contract(*arguments):
    return np.einsum(*arguments, optimize="greedy")


class Model:
    """A mean for each arm and visit, which centred covariates make the LS mean."""

    def __init__(self, change, baseline, subjects):
        self.change, self.baseline, self.arm = change, baseline, subjects.TRT01P
        self.seen = change.notna().to_numpy()
        x = np.zeros((*change.shape, len(CELLS) + 2))
        for k, (arm, visit) in enumerate(CELLS):
            x[self.arm.eq(arm), VISITS.index(visit), k] = 1
        centre = np.average(baseline.fillna(0), weights=self.seen.sum(axis=1))
        x[:, :, -2] = (baseline.fillna(0) - centre).to_numpy()[:, None]
        x[:, :, -1] = (subjects.PRIORBIN - 1.5).to_numpy()[:, None]
        self.x, self.y = x * self.seen[:, :, None], change.fillna(0).to_numpy()
        self._fit(np.diag(change.var())[PAIRS])

    def _fit(self, theta):
        """Fisher scoring, to the optimum itself."""
        for _ in range(200):
            gradient, expected = self._evaluate(theta)
            step = np.linalg.solve(expected, gradient)
            if step @ gradient < 1e-14:
                return
            while np.linalg.eigvalsh(np.tensordot(theta + step, SLOPES, 1)).min() <= 0:
                step /= 2
            theta = theta + step
        raise AssertionError("The REML fit did not converge.")

    def _evaluate(self, theta):
        both = self.seen[:, :, None] & self.seen[:, None, :]
        v = np.where(both, np.tensordot(theta, SLOPES, 1), np.eye(len(VISITS)))
        inverse = np.linalg.inv(v) * both
        vx = inverse @ self.x
        self.phi = phi = np.linalg.inv(contract("sap,saq->pq", self.x, vx))
        self.beta = phi @ contract("sap,sa->p", vx, self.y)
        e = contract("sab,sb->sa", inverse, self.y - self.x @ self.beta)
        dx, de = SLOPES[:, None] @ vx, contract("iab,sb->isa", SLOPES, e)
        vd, vdx = inverse @ SLOPES[:, None], inverse @ dx
        self.p = p = contract("sap,isaq->ipq", vx, dx)
        traces = contract("isab,jsba->ij", vd, vd) - 2 * contract("isap,jsap->ij", dx @ phi, vdx)
        expected = (traces + contract("ipq,jqp->ij", phi @ p, phi @ p)) / 2
        u = contract("sap,isa->ip", vx, de)
        observed = contract("isa,sab,jsb->ij", de, inverse, de) - u @ phi @ u.T - expected
        self.w = np.linalg.inv(observed)
        q = contract("isap,isaq->pq", dx, np.tensordot(self.w, vdx, 1))
        self.adjusted = phi + 2 * phi @ (q - contract("ij,ipq,jqr->pr", self.w, p @ phi, p)) @ phi
        trace = contract("isaa->i", vd) - contract("pq,iqp->i", phi, p)
        return (contract("isa,sa->i", de, e) - trace) / 2, expected

    def estimate(self, visit, arm, reference=None):
        """An LS mean, or a difference of two, with 90% limits."""
        weights = np.zeros(len(self.beta))
        weights[CELLS.index((arm, visit))] = 1
        if reference:
            weights[CELLS.index((reference, visit))] = -1
        value, se = weights @ self.beta, np.sqrt(weights @ self.adjusted @ weights)
        slopes = self.p @ self.phi @ weights @ self.phi @ weights
        df = 2 * (weights @ self.phi @ weights) ** 2 / (slopes @ self.w @ slopes)
        half = stats.t.ppf(0.95, df) * se
        p = 2 * stats.t.sf(abs(value / se), df)
        return value, se, {"lower": value - half, "upper": value + half}, p


@cache
def model(trial, score="DASCRP", observed=False, subgroup="days > 0"):
    values, baseline = scores(trial, observed)
    subjects = treated(trial).assign(baseline=baseline[score].groupby("USUBJID").first())
    subjects = subjects.query(subgroup)
    change = (values[score] - baseline[score]).unstack().loc[subjects.index, VISITS]
    # On matrices so small, further threads only spin.
    with threadpool_limits(1):
        return Model(change, subjects.baseline, subjects)
