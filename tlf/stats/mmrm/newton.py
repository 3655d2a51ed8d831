"""The search for the covariance parameters, along the path that PROC MIXED takes."""

import numpy as np

from tlf.stats.design import Floats
from tlf.stats.mmrm.likelihood import Likelihood, Method
from tlf.stats.mmrm.patterns import Patterns
from tlf.stats.mmrm.results import Failure
from tlf.stats.mmrm.structures import Covariance

CRITERION = 1e-8
ITERATIONS = 50
SINGULAR = 1e-10
RIDGES = (0.0, *(4.0**power for power in range(-4, 14)))
SHARES = (1, 0.9, 0.5, 0)

_NOT_DEFINITE = Failure("the estimated covariance matrix is not positive definite")


def maximise(
    data: Patterns, structure: Covariance, method: Method, finish: bool
) -> Likelihood | Failure:
    """Ridge-stabilised Newton-Raphson from MIVQUE(0), until g′H⁻¹g / |f| is at most 1e-8.

    With `finish`, further steps then close the small gap that this rule leaves to the optimum.
    """
    point = _start(data, structure, method)
    if isinstance(point, Failure):
        return point
    for _ in range(ITERATIONS):
        if _converged(point) or (better := _step(point, method)) is None:
            break
        point = better
        # A variance on its way to zero would overflow the derivatives.
        if not _is_covariance(np.diag(point.covariance.diagonal())):
            return _NOT_DEFINITE
    if finish and _converged(point):
        for _ in range(2):
            point = _step(point, method, ridges=(0.0,)) or point
    return _fault(point) or point


def _start(data: Patterns, structure: Covariance, method: Method) -> Likelihood | Failure:
    """MIVQUE(0), drawn towards independent errors for as long as it is not a covariance."""
    unit = Likelihood(data, structure, "reml", structure.identity)
    if not _definite(unit.information, np.diag(unit.full_information)):
        return Failure("the data are too few to estimate every covariance parameter")
    # Under ML, SAS's start makes no allowance for the fixed effects.
    information = unit.information if method == "reml" else unit.full_information
    mivque = np.linalg.solve(information, unit.quadratic_forms)
    independent = structure.identity * data.residual_norm**2 / (data.records - data.rank)
    for share in SHARES:
        parameters = structure.near(share * mivque + (1 - share) * independent)
        point = _at(data, structure, method, parameters)
        if point and _is_covariance(point.covariance):
            return point
    return _NOT_DEFINITE


def _step(
    point: Likelihood, method: Method, ridges: tuple[float, ...] = RIDGES
) -> Likelihood | None:
    """The step with the least ridge that improves the likelihood. The ridge is a multiple of the
    information, so that it does not depend on the outcome's unit."""
    for ridge in ridges:
        hessian = point.hessian + ridge * point.full_information
        if _definite(hessian, np.diag(point.full_information)):
            parameters = point.parameters - np.linalg.solve(hessian, point.gradient)
            trial = _at(point.data, point.structure, method, parameters)
            if trial and trial.value < point.value:
                return trial
    return None


def _at(
    data: Patterns, structure: Covariance, method: Method, parameters: Floats
) -> Likelihood | None:
    try:
        return Likelihood(data, structure, method, parameters)
    except np.linalg.LinAlgError:
        return None


def _converged(point: Likelihood) -> bool:
    if not _definite(point.hessian, np.diag(point.full_information)):
        return False
    gain = point.gradient @ np.linalg.solve(point.hessian, point.gradient)
    return bool(gain <= CRITERION * max(abs(point.value), 1))


def _fault(point: Likelihood) -> Failure | None:
    if not _is_covariance(point.covariance):
        return _NOT_DEFINITE
    if not _definite(point.hessian, np.diag(point.full_information)):
        return Failure("the Hessian matrix is not positive definite")
    return None if _converged(point) else Failure("the iterations did not converge")


def _is_covariance(matrix: Floats) -> bool:
    values = np.linalg.eigvalsh(matrix)
    return bool(values[0] > SINGULAR * values[-1])


def _definite(matrix: Floats, diagonal: Floats) -> bool:
    """Whether it is positive definite beyond rounding, in units that make `diagonal` one."""
    if not (np.isfinite(matrix).all() and (diagonal > 0).all()):
        return False
    scale = np.sqrt(diagonal)
    values = np.linalg.eigvalsh(matrix / np.outer(scale, scale))
    return bool(values[0] > SINGULAR * max(values[-1], 1))
