"""One contrast from the same model of many responses, as `fit` gives it for each.

All responses take the steps of `newton.maximise` together, from its start and to its rule for
stopping. Any that does not converge so is left to `fit`.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tlf.stats.design import Floats
from tlf.stats.mmrm.batch_likelihood import Likelihoods, SharedDesign, Sums, matrices
from tlf.stats.mmrm.degrees_of_freedom import DfMethod
from tlf.stats.mmrm.likelihood import Method
from tlf.stats.mmrm.model import PROFILED, Fit, fit
from tlf.stats.mmrm.newton import CRITERION, ITERATIONS, RIDGES, SHARES, SINGULAR
from tlf.stats.mmrm.size import too_large
from tlf.stats.mmrm.structures import Covariance, Structure, covariance_of, parameter_count

Indices = NDArray[np.intp]

# The numbers in the largest array of a batch.
_HELD = 2**21
# Sums of squares lose residuals that are much smaller than this beside the response.
_NEARLY_EXACT = 1e-9


class MixedModel(NamedTuple):
    """All of a model but its response. The arrays are as for `fit`."""

    x: Floats
    subjects: Indices
    visits: Indices
    structures: Sequence[Structure]
    """To try in order."""
    method: Method
    df: DfMethod


class Contrasts(NamedTuple):
    """Each has an entry for each response."""

    value: Floats
    se: Floats
    df: Floats
    used: Indices
    """The place of the first structure that converged; their number, if none did."""


def contrasts(model: MixedModel, responses: Floats, function: Floats) -> Contrasts:
    """A function of the coefficients for each row of `responses`; NaN where there is no fit."""
    found = np.full((len(responses), 3), np.nan)
    used = np.full(len(responses), len(model.structures))
    for place, structure in enumerate(model.structures):
        left = np.flatnonzero(used == len(model.structures))
        if not len(left):
            break
        found[left] = _together(model, structure, responses[left], function)
        for at in left[np.isnan(found[left, 0])]:
            one = fit(responses[at], model.x, model.subjects, model.visits, structure, model.method)
            if isinstance(one, Fit):
                found[at] = one.estimate(function, model.df)
        used[left[~np.isnan(found[left, 0])]] = place
    return Contrasts(found[:, 0], found[:, 1], found[:, 2], used)


def _together(
    model: MixedModel, structure: Structure, responses: Floats, function: Floats
) -> Floats:
    """The value, standard error and df of each response that converges in a batch."""
    found, (records, rank) = np.full((len(responses), 3), np.nan), model.x.shape
    visits, subjects = len(np.unique(model.visits)), len(np.unique(model.subjects))
    if records <= rank or too_large(structure, visits, subjects, rank):
        return found
    # The design's sums grow with its patterns of visits, of which completed data has one.
    patterns = 1 if records == visits * subjects else min(subjects, 2**visits)
    if patterns * (visits * rank) ** 2 > 8 * _HELD or not np.isfinite(model.x).all():
        return found
    design = SharedDesign(model.x, model.subjects, model.visits)
    count, covariance = parameter_count(structure, visits), covariance_of(structure, visits)
    each = max(count * rank**2, design.pairs.size * max(count, rank), (count * visits) ** 2)
    finite, size = np.flatnonzero(np.isfinite(responses).all(axis=1)), max(_HELD // each, 1)
    for batch in (finite[at : at + size] for at in range(0, len(finite), size)):
        sums = design.sums(responses[batch])
        squares = np.einsum("ngaa->n", sums.squares)
        varies = np.flatnonzero(squares > _NEARLY_EXACT**2 * (responses[batch] ** 2).sum(axis=1))
        if len(varies):
            search = _Search(design, sums.of(varies), covariance, model.method)
            done, point = search.maximise(structure in PROFILED)
            if point:
                found[batch[varies[done]]] = _estimates(point, function, model.df)
    return found


class _Search:
    """`newton.maximise`, with the `parameters` that each response has reached."""

    def __init__(
        self, design: SharedDesign, sums: Sums, structure: Covariance, method: Method
    ) -> None:
        self.design, self.sums, self.structure, self.method = design, sums, structure, method
        self.parameters = np.tile(structure.identity, (len(sums.squares), 1))

    def maximise(self, finish: bool) -> tuple[Indices, Likelihoods | None]:
        """The responses that have a start, and their likelihoods where the search ends."""
        moving = started = self._start()
        point = None
        for _ in range(ITERATIONS):
            if not len(moving):
                break
            point = self._at(moving, self.parameters[moving])
            moving = self._step(point, moving, ~_converged(point), RIDGES)
        if not (point and len(started)):
            return started, None
        if len(point.value) < len(started) or len(moving):
            point = self._at(started, self.parameters[started])
        for _ in range(2 * finish):
            self._step(point, started, _converged(point), (0.0,))
            point = self._at(started, self.parameters[started])
        return started, point

    def _at(self, which: Indices, parameters: Floats, method: Method | None = None) -> Likelihoods:
        sums = self.sums.of(which)
        return Likelihoods(self.design, sums, self.structure, method or self.method, parameters)

    def _start(self) -> Indices:
        """The responses that have a start."""
        every = left = np.arange(len(self.parameters))
        unit = self._at(every[:1], self.parameters[:1], "reml")
        if not _definite(unit.information, unit.full_information)[0]:
            return every[:0]
        information = (unit.information if self.method == "reml" else unit.full_information)[0]
        # With independent errors, the residuals are those of least squares.
        forms = np.tensordot(self.sums.squares.sum(axis=1), unit.slopes[0], ((1, 2), (1, 2)))
        mivque = np.linalg.solve(information, forms.T).T
        squares = np.einsum("ngaa->n", self.sums.squares)
        independent = np.outer(squares, self.structure.identity)
        independent /= self.design.records - self.design.rank
        for share in SHARES:
            weights = share * mivque[left] + (1 - share) * independent[left]
            self.parameters[left] = [self.structure.near(row) for row in weights]
            left = left[~_is_covariance(matrices(self.structure, self.parameters[left]))]
            if not len(left):
                break
        return np.setdiff1d(every, left)

    def _step(
        self, point: Likelihoods, which: Indices, wanted: NDArray[np.bool_], ridges: Sequence[float]
    ) -> Indices:
        """Move those `wanted` by the least ridge that improves them, and return those moved."""
        variances = np.diagonal(point.covariance, axis1=1, axis2=2)
        wanted = wanted & (variances.min(axis=1) > SINGULAR * variances.max(axis=1))
        left = wanted.copy()
        for ridge in ridges:
            if not left.any():
                break
            hessian = point.hessian + ridge * point.full_information
            tried = np.flatnonzero(left & _definite(hessian, point.full_information))
            if len(tried):
                step = np.linalg.solve(hessian[tried], point.gradient[tried, :, None])[..., 0]
                trial = self._at(which[tried], point.parameters[tried] - step)
                better = trial.value < point.value[tried]
                self.parameters[which[tried[better]]] = trial.parameters[better]
                left[tried[better]] = False
        return which[np.flatnonzero(wanted & ~left)]


def _estimates(point: Likelihoods, function: Floats, df_method: DfMethod) -> Floats:
    """`Fit.estimate`, as columns; NaN for a response that has not converged."""
    sound = _converged(point) & _is_covariance(point.covariance)
    hessian = np.where(sound[:, None, None], point.hessian, np.eye(point.hessian.shape[1]))
    spread = 2 * np.linalg.inv(hessian)
    function = np.linalg.solve(point.design.triangle.T, function)
    weights = (point.phi @ function)[..., None]
    variance = weights[..., 0] @ function
    pulls = (point.precision_slopes @ weights[:, None])[..., 0]
    slopes = pulls @ weights
    with np.errstate(divide="ignore", invalid="ignore"):
        df = 2 * variance**2 / (slopes.mT @ spread @ slopes)[:, 0, 0]
    if df_method != "satterthwaite":
        weighted = (spread @ point.slopes.reshape(*pulls.shape[:2], -1)).reshape(point.slopes.shape)
        inverses = point.inverses
        middle = (point.slopes[:, :, None] @ inverses[:, None] @ weighted[:, :, None]).sum(axis=1)
        if df_method == "kenward-roger" and point.curvatures is not None:
            middle -= np.einsum("nij,nijab->nab", spread, point.curvatures)[:, None] / 4
        direct = inverses @ middle @ inverses * point.design.spread(weights * weights.mT)
        indirect = spread * (pulls @ point.phi @ pulls.mT)
        variance += 2 * (direct.sum(axis=(1, 2, 3)) - indirect.sum(axis=(1, 2)))
    sound &= variance > 0
    found = np.column_stack([point.coefficients @ function, np.sqrt(np.abs(variance)), df])
    return np.where(sound[:, None], found, np.nan)


def _converged(point: Likelihoods) -> NDArray[np.bool_]:
    found = _definite(point.hessian, point.full_information) & np.isfinite(point.value)
    gradient = point.gradient[found, :, None]
    gain = (gradient.mT @ np.linalg.solve(point.hessian[found], gradient))[:, 0, 0]
    found[found] = gain <= CRITERION * np.maximum(np.abs(point.value[found]), 1)
    return found


def _is_covariance(each: Floats) -> NDArray[np.bool_]:
    values = np.linalg.eigvalsh(each)
    return np.asarray(values[:, 0] > SINGULAR * np.abs(values[:, -1]))


def _definite(each: Floats, information: Floats) -> NDArray[np.bool_]:
    """Whether each is positive definite beyond rounding, in the units of its information."""
    with np.errstate(divide="ignore", invalid="ignore"):
        scale = np.sqrt(np.diagonal(information, axis1=1, axis2=2))
        scaled = each / (scale[:, :, None] * scale[:, None])
    finite = np.isfinite(scaled).all(axis=(1, 2))
    values = np.linalg.eigvalsh(np.where(finite[:, None, None], scaled, 0))
    return np.asarray(values[:, 0] > SINGULAR * np.maximum(values[:, -1], 1))
