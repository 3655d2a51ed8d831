"""An imputation's draws made again, with shifts that carry into later visits (SAS: PROC MI,
MONOTONE REG with MNAR ADJUST)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tlf.stats.design import Floats
from tlf.stats.imputation.draws import Drawn, on_scale
from tlf.stats.imputation.sample import Flags
from tlf.stats.imputation.settings import Scale
from tlf.stats.imputation.truncation import accepted_range, quantile, shares


@dataclass(frozen=True, eq=False)
class Replay:
    """The draws of one imputation model. No shifted value is fitted to, so its parameters stand."""

    draws: Sequence[Drawn]
    """Each subject's are in order of time."""
    scale: Scale
    count: int
    left: Flags
    """Subjects × visits: the values after the subject's last observed one."""

    def moves(self, shifts: Floats, lowest: float, highest: float) -> Floats:
        """Imputations × subjects × visits: how far each value is from the one first imputed.

        `shifts` are subjects × visits. A value is drawn from the moved values before it, rounded
        and bounded as it first was, and then shifted no further than `lowest` or `highest`.
        """
        moves = np.zeros((self.count, *self.left.shape))
        moving = self.left & np.logical_or.accumulate(self.left & (shifts != 0), axis=1)
        for drawn in self.draws:
            visit, own = drawn.visit, moving[drawn.subjects, drawn.visit]
            if not own.any():
                continue
            rows, first = drawn.subjects[own], drawn.values[:, own]
            carried = (moves[:, rows, :visit] @ drawn.slopes[..., None])[..., 0]
            again = _again(first, drawn.means[:, own], drawn.sds, carried, self.scale)
            values = on_scale(again, self.scale, visit)
            ends = np.minimum(lowest, values), np.maximum(highest, values)
            shifted = np.clip(values + shifts[rows, visit], *ends)
            moves[:, rows, visit] = shifted - on_scale(first, self.scale, visit)
        return moves


def _again(values: Floats, means: Floats, sds: Floats, carried: Floats, scale: Scale) -> Floats:
    """The draws at the same quantiles, once their means have moved by `carried`."""
    low, high = accepted_range(scale)
    if scale.outside == "clip" or (np.isinf(low) and np.isinf(high)):
        return values + carried
    moved, sds = means + carried, np.maximum(sds, 1e-9)
    below, above = shares((values - means) / sds, (low - means) / sds, (high - means) / sds)
    again = moved + sds * quantile(below, above, (low - moved) / sds, (high - moved) / sds)
    return np.where(carried == 0, values, np.clip(again, low, high))
