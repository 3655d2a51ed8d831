"""Fitting the model, and estimates and tests from the fit."""

import math
from typing import get_args

import numpy as np
import scipy
from numpy.typing import NDArray

from tlf.stats.design import Floats, independent_columns
from tlf.stats.mmrm.degrees_of_freedom import (
    DfMethod,
    adjusted_covariance,
    kenward_roger_df,
    satterthwaite_df,
    t_df,
)
from tlf.stats.mmrm.likelihood import Likelihood, Method
from tlf.stats.mmrm.newton import maximise
from tlf.stats.mmrm.patterns import Patterns
from tlf.stats.mmrm.results import Contrast, Failure, FTest
from tlf.stats.mmrm.size import too_large
from tlf.stats.mmrm.structures import Covariance, Structure, covariance_of

# SAS iterates on these with the residual variance profiled out. Its last iterate is not on our
# path, and the optimum is nearer to it than our last iterate is.
PROFILED = ("toeplitz", "ar1", "compound-symmetry")
_EXACT = 1e-12


class Fit:
    """A model that converged."""

    def __init__(self, point: Likelihood) -> None:
        self.coefficients = point.coefficients
        self.parameters = point.parameters
        """The covariance parameters, in SAS's order."""
        self.covariance = point.covariance
        """Between the visits that have a record, in the order of their codes."""
        self.minus_2_log_likelihood = point.value
        counted = len(point.parameters) + (0 if point.restricted else point.data.rank)
        self.aic = point.value + 2 * counted
        self._point = point
        self._spread = 2 * np.linalg.inv(point.hessian)
        self._effects: dict[DfMethod, Floats] = {"satterthwaite": np.eye(point.data.rank)}

    def estimate(self, function: Floats, df_method: DfMethod) -> Contrast:
        """One function of the coefficients, as `Design.estimable` gives it."""
        value = float(function @ self.coefficients)
        rotated = function @ self._point.coefficient_root
        variance = rotated @ self._effect_covariance(df_method) @ rotated
        if not variance > 0:
            return Contrast(value, math.nan, math.nan)
        return Contrast(value, math.sqrt(variance), t_df(self._point, self._spread, rotated))

    def test(self, functions: Floats, df_method: DfMethod) -> FTest:
        """The F test that every row is zero, as `Design.type3` gives them."""
        functions = _echelon(np.atleast_2d(functions))
        rows, rotated = len(functions), functions @ self._point.coefficient_root
        covariance = rotated @ self._effect_covariance(df_method) @ rotated.T
        if not rows or np.linalg.eigvalsh(covariance)[0] <= 0:
            return FTest(math.nan, math.nan, math.nan, math.nan)
        if rows == 1:
            df, scale = t_df(self._point, self._spread, rotated[0]), 1.0
        elif df_method == "satterthwaite":
            df, scale = satterthwaite_df(self._point, self._spread, rotated), 1.0
        else:
            df, scale = kenward_roger_df(self._point, self._spread, rotated)
        values = functions @ self.coefficients
        f = scale * float(values @ np.linalg.solve(covariance, values)) / rows
        return FTest(f, rows, df, float(scipy.special.fdtrc(rows, df, f)))

    def _effect_covariance(self, df_method: DfMethod) -> Floats:
        if df_method not in get_args(DfMethod):
            raise ValueError(f"There is no method for degrees of freedom called {df_method}.")
        if df_method not in self._effects:
            linear = df_method == "kenward-roger-linear"
            self._effects[df_method] = adjusted_covariance(self._point, self._spread, linear)
        return self._effects[df_method]


def fit(
    y: Floats,
    x: Floats,
    subjects: NDArray[np.intp],
    visits: NDArray[np.intp],
    structure: Structure = "unstructured",
    method: Method = "reml",
) -> Fit | Failure:
    """Fit `y`, with none missing, to `x` of full rank (`Design.matrix`).

    `subjects` and `visits` are codes; those of visits rise with time. A subject has at most one
    record at a visit. A visit with no record is left out, so its neighbours are one lag apart.
    """
    if method not in get_args(Method):
        raise ValueError(f"There is no method of estimation called {method}.")
    if not (np.isfinite(y).all() and np.isfinite(x).all()):
        return Failure("a value is missing or infinite")
    if len(y) <= x.shape[1]:
        return Failure("there are no more records than fixed effects")
    if large := too_large(structure, len(np.unique(visits)), len(np.unique(subjects)), x.shape[1]):
        return large
    data = Patterns(y, x, subjects, visits)
    if data.residual_norm <= _EXACT * np.linalg.norm(y):
        return Failure("the fixed effects leave no variation")
    covariance = covariance_of(structure, len(data.visits))
    point = _unseen(data, covariance) or maximise(data, covariance, method, structure in PROFILED)
    return point if isinstance(point, Failure) else Fit(point)


def _unseen(data: Patterns, covariance: Covariance) -> Failure | None:
    """The failure, if some parameter belongs only to pairs of visits that no subject has."""
    together = data.pairs.any(axis=0)
    for slope in covariance.slopes(covariance.identity):
        if not slope[together].any():
            visits = tuple(data.visits[np.argwhere(slope)[0]].tolist())
            return Failure("two visits are never observed in the same subject", visits)
    return None


def _echelon(functions: Floats) -> Floats:
    """The same hypothesis in reduced echelon form, as SAS writes type III functions.
    Satterthwaite's degrees of freedom would otherwise depend on how it was written."""
    functions = functions[functions.any(axis=1)]
    if not len(functions):
        return functions
    return independent_columns(functions / np.abs(functions).max(axis=1, keepdims=True))[1]
