"""The normal distribution, truncated at a scale's bounds."""

import numpy as np
import scipy

from tlf.stats.design import Floats
from tlf.stats.imputation.settings import Scale


def accepted_range(scale: Scale) -> tuple[float, float]:
    """The range of the draws that are within the bounds once rounded."""
    if not (unit := scale.unit):
        return scale.minimum, scale.maximum
    low, high = np.ceil(scale.minimum / unit - 1e-9), np.floor(scale.maximum / unit + 1e-9)
    return float((low - 0.5) * unit), float((high + 0.5) * unit)


def shares(z: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """Of a standard normal distribution between `low` and `high`: the shares below and above z."""
    below, above = (
        np.maximum(scipy.special.ndtr(upper) - scipy.special.ndtr(lower), 1e-300)
        for lower, upper in ((low, z), (-high, -z))
    )
    return below / (below + above), above / (below + above)


def quantile(below: Floats, above: Floats, low: Floats, high: Floats) -> Floats:
    """The inverse of `shares`, in logarithms and from the nearer tail, as a shift can put a mean
    far beyond a bound."""

    def from_below(below: Floats, above: Floats, low: Floats, high: Floats) -> Floats:
        ends = scipy.special.log_ndtr(low), scipy.special.log_ndtr(high)
        share = np.logaddexp(np.log(above) + ends[0], np.log(below) + ends[1])
        return np.asarray(scipy.special.ndtri_exp(np.minimum(share, 0)))

    up, down = from_below(below, above, low, high), -from_below(above, below, -high, -low)
    return np.where(up < 0, up, down)
