"""The normal model of all visits with an unstructured covariance: its REML estimates without each
subject in turn, and draws from its posterior distribution.

Subjects with the same observed visits enter only by their sums of products, so leaving one out is a
subtraction.
"""

from typing import NamedTuple

import numpy as np

from tlf.stats.capacity import check_memory, check_model
from tlf.stats.design import Floats, independent_columns
from tlf.stats.imputation.assumptions import Parameters, completed, equations_of
from tlf.stats.imputation.sample import Flags, Sample
from tlf.stats.imputation.settings import CannotImpute
from tlf.stats.mmrm.likelihood import Likelihood
from tlf.stats.mmrm.newton import maximise
from tlf.stats.mmrm.patterns import Patterns
from tlf.stats.mmrm.results import Failure
from tlf.stats.mmrm.size import too_large
from tlf.stats.mmrm.structures import covariance_of

_STEPS = 40
_GAIN = 1e-14  # in −2 log-likelihood
_FULL_LEVERAGE = 1 - 1e-7
_CHAINS, _BURN_IN, _BETWEEN = 100, 200, 25


class _Sums(NamedTuple):
    """For each pattern of visits."""

    counts: Floats
    products: Floats
    """Of the design's columns and then the visits."""


class RepeatedMeasures:
    """Each column of the design has an effect at each visit, or one for all if it is `constant`."""

    def __init__(self, sample: Sample, constant: Flags) -> None:
        self._sample, observed = sample, sample.observed
        self._columns, self._visits = len(constant), observed.shape[1]
        check_model(int(observed.sum()), self._columns * self._visits)
        self._effects = _effects(sample, constant)
        """Visits × columns × coefficients: turns coefficients into effects."""
        self._centre = np.nanmean(sample.values, axis=0)
        self._values = sample.values - self._centre
        self._rows = np.hstack([sample.design, np.nan_to_num(self._values)])
        self._seen, self._pattern = np.unique(observed, axis=0, return_inverse=True)
        self._pairs = self._seen[:, :, None] & self._seen[:, None, :]
        parts = [self._rows[self._pattern == at] for at in range(len(self._seen))]
        self._sums = _Sums(
            np.array([len(part) for part in parts], float), np.stack([p.T @ p for p in parts])
        )
        self._optimum: Likelihood | None = None

    def estimate(self) -> Parameters:
        """By REML."""
        point = self._reml()
        if found := self._refined(self._sums, point):
            return found
        root, centre = self._generalised(self._sums, self._inverses(point.covariance[None]))
        return self._parameters(self._effects_of(root, centre), point.covariance[None])

    def without(self, subject: int) -> Parameters | None:
        """The REML estimates without one subject, by steps from those of all. None if the subject
        matters too much for that: the model must then be made anew."""
        seen, row = self._sample.observed[subject], self._rows[subject]
        design = row[: self._columns] @ self._effects[seen]
        if seen.any() and np.linalg.norm(design, 2) > _FULL_LEVERAGE:
            return None
        sums = _Sums(*(part.copy() for part in self._sums))
        sums.counts[self._pattern[subject]] -= 1
        sums.products[self._pattern[subject]] -= np.outer(row, row)
        return self._refined(sums, self._reml())

    def draws(self, count: int, random: np.random.Generator) -> Parameters:
        """From the posterior distribution under Jeffreys's prior, by Gibbs sampling."""
        chains, visits = min(count, _CHAINS), self._visits
        check_memory(
            4 * chains * (self._values.size + (self._columns * visits) ** 2 + self._pairs.size),
            f"Imputing {len(self._values):,} subjects at {visits:,} visits with constant effects",
        )
        start = np.diag(np.maximum(np.nanvar(self._values, axis=0), 1e-12))
        covariance, taken = np.repeat(start[None], chains, axis=0), list[Parameters]()
        while chains * len(taken) < count:
            for _ in range(_BETWEEN if taken else _BURN_IN):
                root, centre = self._generalised(self._sums, self._inverses(covariance))
                effects = self._effects_of(root, centre + random.standard_normal(centre.shape))
                covariance = self._covariance(effects, covariance, random)
            taken.append(self._parameters(effects, covariance))
        return Parameters(*(np.concatenate(part)[:count] for part in zip(*taken, strict=True)))

    def _covariance(self, effects: Floats, last: Floats, random: np.random.Generator) -> Floats:
        """A draw from the inverse Wishart distribution, after one of the missing residuals."""

        def draw(mean: Floats, sd: Floats, visit: int) -> Floats:
            return mean + sd * random.standard_normal(mean.shape)

        equations, squares, size = equations_of(last), np.zeros_like(last), 0
        for at in np.flatnonzero(self._seen.any(axis=1)):
            rows = self._pattern == at
            values, means = self._values[rows], self._sample.design[rows] @ effects
            if not self._seen[at].all():
                values = completed(values, ~self._seen[at], equations, means @ equations.mT, draw)
            squares += (values - means).mT @ (values - means)
            size += int(rows.sum())
        visits = np.arange(self._visits)
        bartlett = np.tril(random.standard_normal(last.shape), -1)
        bartlett[:, visits, visits] = np.sqrt(random.chisquare(size - visits, last.shape[:2]))
        root = np.linalg.solve(bartlett, np.linalg.cholesky(squares).mT)
        return np.asarray(root.mT @ root)

    def _reml(self) -> Likelihood:
        if self._optimum is None:
            subjects, visits = np.nonzero(self._sample.observed)
            x = _records(self._sample, self._effects)
            point = too_large(
                "unstructured", self._visits, len(self._values), x.shape[1]
            ) or maximise(
                Patterns(self._values[subjects, visits], x, subjects, visits),
                covariance_of("unstructured", self._visits),
                "reml",
                finish=True,
            )
            if isinstance(point, Failure):
                reason = f"the mixed model cannot be fitted, as {point.reason}"
                raise CannotImpute("too few", reason, arm=self._sample.arm)
            self._optimum = point
        return self._optimum

    def _refined(self, sums: _Sums, start: Likelihood) -> Parameters | None:
        """Newton's steps, all with the Hessian matrix of the start."""
        covariance = start.covariance
        try:
            for _ in range(_STEPS):
                np.linalg.cholesky(covariance)
                effects, by_entry = self._score(sums, covariance)
                gradient = np.tensordot(start.slopes, by_entry, 2)
                step = np.linalg.solve(start.hessian, gradient)
                if gradient @ step < _GAIN:
                    return self._parameters(effects, covariance[None])
                covariance = covariance - np.tensordot(step, start.slopes, 1)
        except np.linalg.LinAlgError:
            pass
        return None

    def _score(self, sums: _Sums, covariance: Floats) -> tuple[Floats, Floats]:
        """The effects, and the derivative of −2 log-likelihood by each entry of the covariance."""
        columns, inverses = self._columns, self._inverses(covariance[None])
        root, centre = self._generalised(sums, inverses)
        effects, spread = self._effects_of(root, centre), self._effects @ root[0]
        residual = np.vstack([-effects[0], np.eye(self._visits)])
        squares = residual.T @ sums.products @ residual
        uncertainty = np.tensordot(spread, spread, (2, 2))
        squares += np.tensordot(sums.products[:, :columns, :columns], uncertainty, ((1, 2), (1, 3)))
        each = sums.counts[:, None, None] * inverses[0] - inverses[0] @ squares @ inverses[0]
        return effects, each.sum(axis=0)

    def _inverses(self, covariance: Floats) -> Floats:
        """Sets × patterns × visits × visits; zero at a missed visit."""
        padded = np.where(self._pairs, covariance[:, None], np.eye(self._visits))
        return np.asarray(np.linalg.inv(padded) * self._pairs)

    def _generalised(self, sums: _Sums, inverses: Floats) -> tuple[Floats, Floats]:
        """Least squares: the coefficients are `root @ centre`, of covariance `root @ root.T`."""
        columns, size = self._columns, self._columns * self._visits
        effects = self._effects.reshape(size, -1)
        weights = np.tensordot(inverses, sums.products[:, :columns, :columns], (1, 0))
        information = effects.T @ weights.swapaxes(2, 3).reshape(-1, size, size) @ effects
        crossed = np.tensordot(inverses, sums.products[:, :columns, columns:], ((1, 3), (0, 2)))
        root = np.linalg.inv(np.linalg.cholesky(information)).mT
        return np.asarray(root, float), (crossed.reshape(-1, 1, size) @ effects @ root).mT

    def _effects_of(self, root: Floats, centre: Floats) -> Floats:
        return np.tensordot((root @ centre)[..., 0], self._effects, (1, 2)).mT

    def _parameters(self, effects: Floats, covariance: Floats) -> Parameters:
        intercept = np.eye(self._columns, 1) * self._centre
        return Parameters(effects + intercept, covariance)


def _effects(sample: Sample, constant: Flags) -> Floats:
    """For the coefficients that the records determine, chosen to make their design orthonormal."""
    visits, unit = sample.values.shape[1], np.eye(len(constant))
    by_visit = Sample(sample.values, sample.design[:, ~constant], sample.arm)
    blocks = [
        np.eye(visits)[visit, :, None, None] * (unit[:, ~constant] @ by_visit.basis(visit))
        for visit in range(visits)
    ]
    effects = np.concatenate([*blocks, np.repeat(unit[None][..., constant], visits, axis=0)], 2)
    x = _records(sample, effects)
    kept = independent_columns(x / np.where(x.any(axis=0), np.linalg.norm(x, axis=0), 1))[0]
    triangle = np.asarray(np.linalg.qr(x[:, kept], mode="r"))
    return np.asarray(effects[..., kept] @ np.linalg.inv(triangle))


def _records(sample: Sample, effects: Floats) -> Floats:
    """The design of the observed values, by subject and then visit."""
    return np.asarray((sample.design @ effects).swapaxes(0, 1)[sample.observed])
