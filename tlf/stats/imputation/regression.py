"""Bayesian regression of each visit on the covariates and earlier visits (SAS: MONOTONE REG)."""

from typing import NamedTuple

import numpy as np

from tlf.stats.design import Floats
from tlf.stats.imputation.draws import Draws
from tlf.stats.imputation.sample import Flags, Sample

_SINGULAR = 1e-9


class Regressions(NamedTuple):
    """The parameters drawn for each imputation (first axis) and visit (second)."""

    effects: Floats
    slopes: Floats
    sds: Floats

    def means(self, design: Floats) -> Floats:
        """Imputations × subjects × visits, given the covariates alone."""
        return design @ (self._carried() @ self.effects).mT

    def covariance(self) -> Floats:
        root = self._carried() * self.sds[:, None]
        return root @ root.mT

    def _carried(self) -> Floats:
        """What a change at one visit does to each later one."""
        return np.asarray(np.linalg.inv(np.eye(self.sds.shape[1]) - self.slopes), float)


def fill_monotone(
    sample: Sample, filled: Floats, wanted: Flags, fitted: Flags, draws: Draws
) -> Regressions:
    """Fill in the `wanted` values that follow a subject's last one. A visit that has none of them
    is regressed only if it is among the `fitted`."""
    count, _, visits = filled.shape
    effects = np.zeros((count, visits, sample.design.shape[1]))
    slopes, sds = np.zeros((count, visits, visits)), np.zeros((count, visits))
    for visit in range(visits):
        rows = wanted[:, visit] & ~sample.followed[:, visit]
        if not (rows.any() or fitted[visit]):
            continue
        effect, slope, sd = _posterior(sample, filled, visit, draws.random)
        effects[:, visit], slopes[:, visit, :visit], sds[:, visit] = effect, slope, sd
        mean = effect @ sample.design[rows].T + (filled[:, rows, :visit] @ slope[..., None])[..., 0]
        filled[:, rows, visit] = draws.at_visit(
            mean, sd[:, None], visit, np.flatnonzero(rows), slope
        )
    return Regressions(effects, slopes, sds)


def _posterior(
    sample: Sample, filled: Floats, visit: int, random: np.random.Generator
) -> tuple[Floats, Floats, Floats]:
    """Covariates' effects, earlier visits' slopes and the residual SD, for each imputation."""
    basis, rows = sample.basis(visit), sample.followed[:, visit]
    design, values = sample.design[rows] @ basis, filled[:, rows, : visit + 1]
    centre = values[:, :1]
    values = values - centre
    fitted = design.T @ values
    residuals = values - design @ fitted
    least = _SINGULAR * (values**2).sum(axis=1) + (_SINGULAR * centre[:, 0]) ** 2 * len(design)
    root, kept = _root(residuals.mT @ residuals, least)

    df = len(design) - basis.shape[1] - kept[:, :visit].sum(axis=1)
    sd = np.where(kept[:, visit], root[:, visit, visit], 0) / np.sqrt(random.chisquare(df))
    noise = sd[:, None] * random.standard_normal((len(sd), visit)) * kept[:, :visit]
    target = root[:, visit, :visit] + noise
    slopes = np.linalg.solve(root[:, :visit, :visit].mT, target[..., None])[..., 0]
    weights = np.column_stack([-slopes, np.ones(len(sd))])[..., None]
    effects = (fitted @ weights)[..., 0]
    effects = (effects + sd[:, None] * random.standard_normal(effects.shape)) @ basis.T
    effects[:, 0] += (centre @ weights)[:, 0, 0]
    return effects, slopes, sd


def _root(squares: Floats, least: Floats) -> tuple[Floats, Flags]:
    """Cholesky factors, and the visits kept: one with no more than `least` of its own is given a
    row and column of the identity, and so a slope of zero."""
    root, kept = np.zeros_like(squares), np.zeros(least.shape, bool)
    for at in range(squares.shape[1]):
        rest = squares[:, at:, at] - (root[:, at:, :at] @ root[:, at, :at, None])[..., 0]
        kept[:, at] = keep = rest[:, 0] > least[:, at]
        root[keep, at:, at] = rest[keep] / np.sqrt(rest[keep, :1])
        root[~keep, at, at] = 1
    root[:, :-1] = np.where(kept[:, :-1, None], root[:, :-1], np.eye(squares.shape[1])[:-1])
    return root, kept
