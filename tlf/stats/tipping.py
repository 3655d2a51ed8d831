"""A comparison of two arms under each pair of assumptions about their missing outcomes.

Results have an axis for arm 1's assumption, then one for arm 0's.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tlf.stats.capacity import check_memory
from tlf.stats.design import Floats
from tlf.stats.differences import CommonVariance, common_differences
from tlf.stats.linear import LinearFit
from tlf.stats.mmrm import MixedModel, contrasts
from tlf.stats.rubin import Pooled, pool

_STEPS = 10


class Completed(NamedTuple):
    """One arm of a binary outcome, once its missing responses are filled in."""

    responders: Floats
    """By assumption, imputation and stratum."""
    subjects: Floats
    """By stratum."""
    added: Floats
    """By stratum: what goes into each of its cells, as where it lacks an arm."""


def drawn_responders(
    strata: NDArray[np.bool_],
    assumed: Sequence[float],
    imputations: int,
    chance: np.random.Generator,
    exactly: bool = False,
) -> Floats:
    """Responders among the missing, by assumption, imputation and stratum.

    `strata` has a row for each missing subject, true in the column of their stratum. Each responds
    with the `assumed` probability; or `exactly` so many do, chosen at random. All assumptions share
    the draws, so that a cell does not depend on the rest of the grid.
    """
    draws = chance.random((imputations, len(strata)))
    if exactly:
        draws = draws.argsort(axis=1).argsort(axis=1).astype(float)
    members = strata.astype(float)
    return np.array([(draws < value) @ members for value in assumed])


def rate_differences(
    one: Completed, zero: Completed, variance: CommonVariance, level: float
) -> Pooled:
    """Mantel-Haenszel differences, pooled. One stratum gives Wald's, by either variance."""
    rows = []
    for responders in one.responders:
        total = (responders + zero.responders).sum(axis=-1, keepdims=True)
        # A response that nobody has is not conjured up.
        some, others = total > 0, total < (one.subjects + zero.subjects).sum()
        kinds = some.astype(float) + others
        x1, n1 = responders + some * one.added, one.subjects + kinds * one.added
        x0, n0 = zero.responders + some * zero.added, zero.subjects + kinds * zero.added
        rows.append(pool(*common_differences(x1, n1, x0, n0, variance), level=level))
    return _stacked(rows)


class Carried(NamedTuple):
    """Shifts inside the imputation, where a value also moves with the values before it."""

    one: Callable[[float], Floats]
    """From arm 1's shift to the moves, by record and imputation."""
    zero: Callable[[float], Floats]
    per_unit: Floats
    """By record and arm: the mean move for a shift of 1, with no rounding or bounds."""


class Imputed(NamedTuple):
    """A linear model of a continuous outcome, and the values in it that shifts apply to."""

    matrix: Floats
    function: Floats
    """Of the coefficients: the difference between the arms."""
    values: Floats
    """By record and imputation."""
    one: NDArray[np.bool_]
    """The records of arm 1 whose values are shifted."""
    zero: NDArray[np.bool_]
    lowest: Floats
    """For each record."""
    highest: Floats
    carried: Carried | None = None
    """If given, it decides the moves, in place of `one`, `zero` and the bounds."""


def shifted_differences(
    model: Imputed, shifts1: Sequence[float], shifts0: Sequence[float], level: float
) -> Pooled:
    """The model's difference, pooled, after shifting imputed values no further than their bounds
    (SAS: PROC MI, MNAR ADJUST with SHIFT=)."""
    rows = []
    for moved in _shifted(model, shifts1, shifts0):
        fit = LinearFit(model.matrix, moved.reshape(len(moved), -1))
        estimates, ses = (part.reshape(moved.shape[1:]) for part in fit.contrast(model.function))
        rows.append(pool(estimates, ses, fit.df, level))
    return _stacked(rows)


def shifted_mixed_differences(
    model: Imputed,
    mixed: MixedModel,
    shifts1: Sequence[float],
    shifts0: Sequence[float],
    level: float,
) -> tuple[Pooled, NDArray[np.intp]]:
    """`shifted_differences` from a mixed model, with `Contrasts.used` for every fit. The
    complete-data degrees of freedom are the mean of the imputations'."""
    rows, used = [], []
    for moved in _shifted(model, shifts1, shifts0):
        found = contrasts(mixed, moved.reshape(len(moved), -1).T, model.function)
        estimates, ses, dfs = (np.reshape(part, moved.shape[1:]) for part in found[:3])
        rows.append(pool(estimates, ses, dfs.mean(axis=-1), level))
        used.append(found.used)
    return _stacked(rows), np.array(used)


def _shifted(
    model: Imputed, shifts1: Sequence[float], shifts0: Sequence[float]
) -> Iterator[Floats]:
    """For each shift of arm 1, the values by record, shift of arm 0 and imputation."""
    records, count = model.values.shape
    check_memory(
        3 * records * count * len(shifts0),
        f"A grid of {len(shifts0):,} shifts, {count:,} imputations and {records:,} records",
    )
    values = model.values[:, np.newaxis]
    if carried := model.carried:
        # A subject is in one arm, so a cell's moves are those of its row plus those of its column.
        columns = values + np.stack([carried.zero(shift) for shift in shifts0], axis=1)
        yield from (columns + carried.one(shift)[:, np.newaxis] for shift in shifts1)
        return
    lowest = np.minimum(model.lowest[:, np.newaxis, np.newaxis], values)
    highest = np.maximum(model.highest[:, np.newaxis, np.newaxis], values)
    across = np.outer(model.zero, shifts0)
    for shift in shifts1:
        moves = across + shift * model.one[:, np.newaxis]
        yield np.clip(values + moves[..., np.newaxis], lowest, highest)


def spanning_shifts(model: Imputed, distance: float) -> list[float]:
    """Round shifts from 0, of which the last moves the difference by over `distance` when one arm
    has it alone, unless it reaches across the bounds first."""
    moves = np.column_stack([model.one, model.zero]).astype(float)
    moves = model.carried.per_unit if model.carried else moves
    leverage = LinearFit(model.matrix, moves)
    pull = float(np.abs(leverage.contrast(model.function)[0]).max())
    moving = moves.any(axis=1)
    if not (pull > 1e-12 and distance > 0):
        return [0.0]
    step = min(1.1 * distance / pull, float((model.highest - model.lowest)[moving].max())) / _STEPS
    if not step > 0:
        return [0.0]
    unit = 10.0 ** math.floor(math.log10(step))
    step = next(m * unit for m in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if m * unit >= step)
    return [float(f"{at * step:.12g}") for at in range(_STEPS + 1)]


def conclusions(effect: ArrayLike, p: ArrayLike, alpha: float, side: int = 0) -> Floats:
    """The sign of the effect where its test rejects, else 0; NaN where there is no test."""
    p = np.asarray(p, dtype=float)
    return np.where(np.isnan(p), np.nan, np.where(p <= alpha, side or np.sign(effect), 0.0))


def _stacked(rows: Sequence[Pooled]) -> Pooled:
    return Pooled(*(np.array(part) for part in zip(*rows, strict=True)))
