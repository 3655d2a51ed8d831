"""The leave-one-out jackknife."""

import math
from collections.abc import Sequence

import numpy as np

# Estimates that agree can still differ in their last bits, by the order of a sum.
_NOISE = 1e-12


def standard_error(estimates: Sequence[float]) -> float:
    """From the estimates without each subject in turn; NaN if any of them is."""
    values, n = np.asarray(estimates, float), len(estimates)
    if n < 2 or not np.isfinite(values).all():
        return math.nan
    se = math.sqrt((n - 1) * values.var())
    return se if se > _NOISE * abs(values).max() else 0.0
