"""A subject's distribution under an assumption at each visit, and missing values from it.

A normal distribution is kept as one regression a visit, on the visits before it. Its *equations*
(visits × visits) turn the values' distances from their means into independent standard normal
errors. An assumption says which arm's regression a visit takes, and around which means.
"""

from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tlf.stats.design import Floats
from tlf.stats.imputation.sample import Flags

Draw = Callable[[Floats, Floats, int], Floats]
"""From means, SDs and their visit to values."""

_RIDGE = 1e-12


class Assumption(IntEnum):
    """Those of Carpenter, Roger and Kenward (2013)."""

    MISSING_AT_RANDOM = 0
    JUMP_TO_REFERENCE = 1
    COPY_REFERENCE = 2
    COPY_INCREMENTS = 3


class Parameters(NamedTuple):
    """Several sets of a model's parameters, along the first axis."""

    effects: Floats
    """Sets × columns of the design × visits."""
    covariance: Floats


def ridged(covariance: Floats) -> Floats:
    """Keeps a constant or repeated visit from making the covariance singular."""
    variances = np.diagonal(covariance, axis1=1, axis2=2)
    ridge = _RIDGE * variances.max(axis=1) + _RIDGE**2
    return np.asarray(covariance + ridge[:, None, None] * np.eye(variances.shape[1]))


def equations_of(covariance: Floats) -> Floats:
    return np.asarray(np.tril(np.linalg.inv(np.linalg.cholesky(ridged(covariance)))), float)


def centres(assumed: NDArray[np.intp], equations: Floats, own: Floats, reference: Floats) -> Floats:
    """What each visit's equation gives at the means. `own` and `reference` are the means in the
    subjects' arm and in the reference arm, as sets × subjects × visits."""
    means, found = own.copy(), np.empty_like(own)
    for visit, assumption in enumerate(assumed):
        if assumption == Assumption.COPY_REFERENCE:
            means = reference.copy()
        elif assumption != Assumption.MISSING_AT_RANDOM:
            means[..., visit] = reference[..., visit]
            if assumption == Assumption.COPY_INCREMENTS and visit:
                means[..., visit] += means[..., visit - 1] - reference[..., visit - 1]
        else:
            means[..., visit] = own[..., visit]
        found[..., visit] = (means @ equations[:, visit, :, None])[..., 0]
    return found


def completed(
    values: Floats, missing: Flags, equations: Floats, centre: Floats, draw: Draw
) -> Floats:
    """Sets × subjects × visits, for subjects who all miss the same visits. These are filled in in
    order of time, each given those before it and every observed value."""
    filled = np.repeat(values[None], len(equations), axis=0)
    visits = np.flatnonzero(missing)[::-1]
    basis, triangle = np.linalg.qr(equations[..., visits])
    targets = (centre - values[:, ~missing] @ equations[..., ~missing].mT) @ basis
    for at in reversed(range(len(visits))):
        pull = (filled[..., visits[at + 1 :]] @ triangle[:, at, at + 1 :, None])[..., 0]
        weight = triangle[:, at, at, None]
        mean = (targets[..., at] - pull) / weight
        filled[..., visits[at]] = draw(mean, 1 / abs(weight), int(visits[at]))
    return filled
