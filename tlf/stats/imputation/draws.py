"""Normal draws that keep to a scale's unit and bounds."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tlf.stats.design import Floats
from tlf.stats.imputation.settings import CannotImpute, Scale
from tlf.stats.imputation.truncation import accepted_range, quantile


class Drawn(NamedTuple):
    """Some subjects' draws at one visit. The first axis of each `Floats` is the imputation."""

    subjects: NDArray[np.intp]
    visit: int
    slopes: Floats
    """Of the mean on each earlier visit, for a subject who has no later value."""
    means: Floats
    sds: Floats
    values: Floats
    """Before they are rounded, or set to a bound."""


@dataclass(frozen=True)
class Draws:
    """The random numbers of one model; `arm` is None for a model of all arms."""

    random: np.random.Generator
    scale: Scale
    arm: int | None
    kept: list[Drawn] | None = None
    """Where `at_visit` leaves its draws."""
    subjects: NDArray[np.intp] | None = None
    """The positions of its subjects among all, if it has only some."""

    def normal(self, mean: Floats, sd: Floats, visits: ArrayLike) -> Floats:
        """A value for each `mean`. `visits` says where each belongs."""
        return on_scale(self._accepted(mean, sd, visits), self.scale, visits)

    def at_visit(
        self, mean: Floats, sd: Floats, visit: int, rows: NDArray[np.intp], slopes: Floats
    ) -> Floats:
        """`normal` for the subjects in `rows`, kept so that it can be replayed."""
        values = self._accepted(mean, sd, visit)
        if self.kept is not None:
            subjects = rows if self.subjects is None else self.subjects[rows]
            self.kept.append(Drawn(subjects, visit, slopes, mean, sd, values))
        return on_scale(values, self.scale, visit)

    def snap(self, values: Floats) -> Floats:
        """Values that `normal` gave, with visits as the last axis, rid of the binary noise of
        later arithmetic."""
        snapped = _rounded(values, self.scale)
        for bound in (self.scale.minimum, self.scale.maximum):
            snapped = np.where(np.isclose(values, bound, rtol=1e-12, atol=1e-10), bound, snapped)
        return np.where(np.arange(values.shape[-1]) < self.scale.start, values, snapped)

    def _accepted(self, mean: Floats, sd: Floats, visits: ArrayLike) -> Floats:
        """Unrounded draws, none of which is to be drawn again."""
        scale, sd = self.scale, np.broadcast_to(sd, mean.shape)
        values = mean + sd * self.random.standard_normal(mean.shape)
        if scale.outside == "clip":
            return values
        tried, bounded = 1, np.asarray(visits) >= scale.start
        if scale.outside == "truncate":
            beyond = bounded & _is_beyond(values, scale)
            values[beyond] = self._within_bounds(mean[beyond], sd[beyond])
            return values
        while (beyond := bounded & _is_beyond(values, scale)).any():
            if tried >= scale.tries:
                reason = (
                    f"{tried} draws of one value all fell outside the bounds "
                    f"{scale.minimum:g} to {scale.maximum:g}"
                )
                visit = int(np.broadcast_to(visits, mean.shape)[beyond][0])
                raise CannotImpute("bounds", reason, visit, self.arm)
            values[beyond] = mean[beyond] + sd[beyond] * self.random.standard_normal(beyond.sum())
            tried += 1
        return values

    def _within_bounds(self, mean: Floats, sd: Floats) -> Floats:
        """One draw each, from the distribution that drawing again would come to."""
        (low, high), sd = accepted_range(self.scale), np.maximum(sd, 1e-9)
        share = np.maximum(self.random.random(mean.shape), 1e-300)
        drawn = mean + sd * quantile(share, 1 - share, (low - mean) / sd, (high - mean) / sd)
        return np.asarray(np.clip(drawn, low, high))


def on_scale(values: Floats, scale: Scale, visits: ArrayLike) -> Floats:
    """Draws, rounded and then held within the bounds."""
    held = np.clip(_rounded(values, scale), scale.minimum, scale.maximum)
    return np.where(np.asarray(visits) < scale.start, values, held)


def _is_beyond(values: Floats, scale: Scale) -> NDArray[np.bool_]:
    rounded = _rounded(values, scale)
    return (rounded < scale.minimum) | (rounded > scale.maximum)


def _rounded(values: Floats, scale: Scale) -> Floats:
    if not (unit := scale.unit):
        return values
    # 3 × 0.1 is not the 0.3 that data and thresholds hold, but 3 / 10 is.
    above, below = Decimal(str(unit)).as_integer_ratio()
    units = np.copysign(np.floor(abs(values) / unit + 0.5), values)
    return np.asarray(units * float(above) / float(below) + 0.0)
