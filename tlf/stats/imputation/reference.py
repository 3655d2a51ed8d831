"""Values drawn from the reference arm's distribution, given all that a subject already has."""

import numpy as np

from tlf.stats.design import Floats
from tlf.stats.imputation.assumptions import ridged
from tlf.stats.imputation.draws import Draws
from tlf.stats.imputation.sample import Flags


def fill_from_reference(
    filled: Floats, unknown: Flags, means: Floats, covariance: Floats, draws: Draws
) -> None:
    """Fill in what is `unknown`, visit by visit. `means` has the shape of `filled`."""
    covariance = ridged(covariance)
    for pattern in np.unique(unknown[unknown.any(axis=1)], axis=0):
        rows = np.flatnonzero((unknown == pattern).all(axis=1))
        order = np.argsort(pattern, kind="stable")
        equations = np.linalg.inv(np.linalg.cholesky(covariance[:, order][:, :, order]))
        for at in range(int((~pattern).sum()), len(order)):
            visit, known = order[at], (slice(None), rows[:, None], order[:at])
            sd = 1 / equations[:, at, at, None]
            pull = ((filled[known] - means[known]) @ equations[:, at, :at, None])[..., 0]
            slopes = -sd * equations[:, at, np.argsort(order)[:visit]]
            mean = means[:, rows, visit] - sd * pull
            filled[:, rows, visit] = draws.at_visit(mean, sd, visit, rows, slopes)
