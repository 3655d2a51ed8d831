"""Imputation from first to last."""

import numpy as np
from numpy.typing import NDArray

from tlf.stats.capacity import check_memory, check_model
from tlf.stats.design import Floats
from tlf.stats.imputation.draws import Drawn, Draws
from tlf.stats.imputation.mcmc import fill_gaps
from tlf.stats.imputation.reference import fill_from_reference
from tlf.stats.imputation.regression import Regressions, fill_monotone
from tlf.stats.imputation.sample import Flags, Sample
from tlf.stats.imputation.settings import CannotImpute, Reference, Scale

BURN_IN, BETWEEN = 200, 100


def impute(
    values: Floats,
    covariates: Floats,
    arms: NDArray[np.intp],
    *,
    count: int,
    seed: int,
    by_arm: bool = False,
    scale: Scale | None = None,
    reference: Reference | None = None,
    burn_in: int = BURN_IN,
    between: int = BETWEEN,
    kept: list[Drawn] | None = None,
) -> Floats:
    """`count` × subjects × visits: `values` (subjects × visits) with every NaN filled in.

    `covariates` (subjects × columns, perhaps none) are complete, with factors as dummies and no
    intercept; constant and collinear ones drop out. Baseline is a covariate, or the first visit if
    it can be missing. `arms` has a code for each subject: each arm has its own model if `by_arm`,
    and else the arm is a factor in one model. Observed values are never changed.

    The same seed and arrays give the same draws, so put subjects in a fixed order. Those that a
    `Replay` needs are added to `kept`.
    Raises `CannotImpute`, or `TooLarge`.
    """
    values, covariates, scale = (
        np.array(values, float),
        np.array(covariates, float),
        scale or Scale(),
    )
    subjects, width = values.shape
    check_model(subjects, covariates.shape[-1] + width)
    check_memory(
        3 * count * width * (subjects + width),
        f"Imputing {subjects:,} subjects at {width:,} visits {count:,} times",
    )
    filled, missing = np.repeat(values[None], count, axis=0), np.isnan(values)
    if not missing.any():
        return filled
    check_inputs(values, covariates, scale)
    codes, visits = np.unique(arms), np.arange(values.shape[1])
    factor = codes[:0] if by_arm else codes[1:]
    design = design_of(arms, factor, covariates)

    departed = np.zeros_like(missing)
    if reference:
        departed = (visits >= reference.start[:, None]) & (arms != reference.arm)[:, None]
    wanted, unknown = missing & ~departed, missing & departed
    # A model is needed beyond its own missing values where others are imputed from it.
    drawn_on = np.zeros_like(missing)
    if reference and unknown.any():
        if reference.arm not in codes:
            raise CannotImpute("too few", "the reference arm has no subjects", arm=reference.arm)
        drawn_on[arms == reference.arm] = True
        if reference.method == "jump":
            drawn_on |= ~departed & unknown.any(axis=1, keepdims=True)
    check_arms(arms, ~missing & ~departed, wanted | drawn_on)

    models: dict[int | None, Regressions] = {}
    streams = np.random.default_rng(seed % 2**64).spawn(len(codes) + 1)
    for arm, random in zip(codes.tolist() if by_arm else [None], streams[1:], strict=False):
        rows = np.ones(len(arms), bool) if arm is None else arms == arm
        sample = Sample(np.where(departed, np.nan, values)[rows], design[rows], arm)
        draws = Draws(random, scale, arm, kept, np.flatnonzero(rows))
        part = fill_gaps(sample, draws, count, burn_in, between)
        models[arm] = fill_monotone(sample, part, wanted[rows], drawn_on[rows].any(axis=0), draws)
        filled[:, rows] = np.where(wanted[rows], part, values[rows])

    if reference and unknown.any():
        theirs = models[reference.arm if by_arm else None]
        as_reference = design_of(np.full_like(arms, reference.arm), factor, covariates)
        for arm in np.unique(arms[unknown.any(axis=1)]).tolist():
            rows = arms == arm
            part, means = filled[:, rows], theirs.means(as_reference[rows])
            if reference.method == "jump":
                own = models[arm if by_arm else None].means(design[rows])
                means = np.where(departed[rows], means, own)
            draws = Draws(streams[0], scale, arm, kept, np.flatnonzero(rows))
            fill_from_reference(part, unknown[rows], means, theirs.covariance(), draws)
            filled[:, rows] = part
    return filled


def design_of(arms: NDArray[np.intp], factor: NDArray[np.intp], covariates: Floats) -> Floats:
    """The arms come before the covariates, so that it is never an arm that drops out."""
    spread = covariates.std(axis=0)
    standard = (covariates - covariates.mean(axis=0)) / np.where(spread > 0, spread, 1)
    return np.column_stack([np.ones(len(arms)), arms[:, None] == factor, standard])


def check_inputs(values: Floats, covariates: Floats, scale: Scale) -> None:
    if not np.isfinite(covariates).all():
        raise CannotImpute("not finite", "a covariate is missing or infinite")
    if (infinite := np.isinf(values).any(axis=0)).any():
        raise CannotImpute("not finite", "a value is infinite", int(infinite.argmax()))
    if not scale.minimum <= scale.maximum:
        reason = f"the minimum, {scale.minimum:g}, is above the maximum, {scale.maximum:g}"
        raise CannotImpute("bounds", reason)


def check_arms(arms: NDArray[np.intp], observed: Flags, needed: Flags) -> None:
    """Without this, an arm with no value at a visit would silently be given another arm's mean."""
    for arm in np.unique(arms).tolist():
        empty = needed[arms == arm].any(axis=0) & ~observed[arms == arm].any(axis=0)
        if empty.any():
            raise CannotImpute("too few", "no value was observed", int(empty.argmax()), arm)
