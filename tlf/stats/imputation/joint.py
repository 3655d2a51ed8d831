"""Imputation from each subject's joint distribution, under an assumption at each visit."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import NDArray

from tlf.stats.capacity import check_memory, check_model
from tlf.stats.design import Floats
from tlf.stats.imputation.assumptions import Parameters, centres, completed, equations_of
from tlf.stats.imputation.draws import Drawn, Draws
from tlf.stats.imputation.mcmc import fill_gaps
from tlf.stats.imputation.model import BETWEEN, BURN_IN, check_arms, check_inputs, design_of
from tlf.stats.imputation.regression import fill_monotone
from tlf.stats.imputation.repeated_measures import RepeatedMeasures
from tlf.stats.imputation.sample import Flags, Sample
from tlf.stats.imputation.settings import CannotImpute, Scale


@dataclass(frozen=True, eq=False)
class Trial:
    """`values`, `covariates`, `arms` and `by_arm` are as for `impute`."""

    values: Floats
    covariates: Floats
    arms: NDArray[np.intp]
    assumed: NDArray[np.intp]
    """The `Assumption` for each subject and visit. A value observed under any but missing at
    random is kept and conditioned on, but the model is not fitted to it."""
    reference: int | None = None
    """The code of the reference arm."""
    by_arm: bool = False
    constant: tuple[int, ...] = ()
    """The positions of the covariates that have one effect for all visits, and not one at each."""

    @cached_property
    def missing(self) -> Flags:
        return np.asarray(np.isnan(self.values))

    @cached_property
    def departures(self) -> NDArray[np.intp]:
        """In the reference arm, every assumption gives the arm's own distribution."""
        return np.where((self.arms == self.reference)[:, None], 0, self.assumed)

    def design(self, arms: NDArray[np.intp]) -> Floats:
        """That of the subjects, were they in these arms."""
        codes = np.unique(self.arms)
        return design_of(arms, codes[:0] if self.by_arm else codes[1:], self.covariates)

    def samples(self) -> Iterator[tuple[Flags, Sample]]:
        """Each model's subjects and data, as far as the last visit that is imputed from it."""
        arms, incomplete = self.arms, self.missing.any(axis=1, keepdims=True)
        needed = incomplete & (self.departures == 0)
        if (incomplete & (self.departures != 0)).any():
            if self.reference not in arms:
                reason = "the reference arm has no subjects"
                raise CannotImpute("too few", reason, arm=self.reference)
            needed[arms == self.reference] = True
        fitted, design = np.where(self.assumed == 0, self.values, np.nan), self.design(arms)
        check_arms(arms, ~np.isnan(fitted), needed)
        for arm in np.unique(arms).tolist() if self.by_arm else [None]:
            rows = np.ones(len(arms), bool) if arm is None else arms == arm
            if len(visits := np.flatnonzero(needed[rows].any(axis=0))):
                yield rows, Sample(fitted[rows, : visits[-1] + 1], design[rows], arm)

    def model(self, sample: Sample) -> RepeatedMeasures:
        first = sample.design.shape[1] - self.covariates.shape[1]
        positions = np.arange(sample.design.shape[1]) - first
        return RepeatedMeasures(sample, np.isin(positions, self.constant))


def impute_jointly(
    trial: Trial, count: int, seed: int, scale: Scale | None = None, kept: list[Drawn] | None = None
) -> Floats:
    """`count` × subjects × visits: each imputation draws the parameters from their posterior
    distribution, and then the missing values, which are added to `kept` for a `Replay`.
    Raises `CannotImpute`, or `TooLarge`."""
    scale = scale or Scale()
    _check(trial, count, scale)
    random, drawn = np.random.default_rng(seed % 2**64), {}
    for _, sample in trial.samples():
        if trial.constant:
            drawn[sample.arm] = trial.model(sample).draws(count, random)
        else:
            drawn[sample.arm] = _by_regression(sample, count, Draws(random, Scale(), sample.arm))
    arms = np.unique(trial.arms).tolist()
    return _filled(trial, count, drawn, {a: Draws(random, scale, a, kept) for a in arms})


def conditional_means(trial: Trial) -> Floats:
    """(1 + subjects) × subjects × visits: each missing value is its mean given the subject's
    observed values, under the REML estimates (Wolbers and others 2022).

    The first set is from all subjects, and each later one from the model without one of them, for
    the jackknife. Raises `CannotImpute`, or `TooLarge`.
    """
    count, estimates = len(trial.values) + 1, {}
    _check(trial, count, Scale())
    for rows, sample in trial.samples():
        model = trial.model(sample)
        sets = [model.estimate()] * count
        for at, subject in enumerate(np.flatnonzero(rows).tolist()):
            sets[1 + subject] = model.without(at) or _anew(trial, subject, sample, at)
        estimates[sample.arm] = Parameters(*map(np.concatenate, zip(*sets, strict=True)))
    return _filled(trial, count, estimates, {})


def _check(trial: Trial, count: int, scale: Scale) -> None:
    subjects, visits = trial.values.shape
    check_model(subjects, trial.covariates.shape[1] + visits)
    check_memory(
        8 * count * visits * (subjects + visits),
        f"Imputing {subjects:,} subjects at {visits:,} visits {count:,} times",
    )
    if trial.missing.any():
        check_inputs(trial.values, trial.covariates, scale)


def _by_regression(sample: Sample, count: int, draws: Draws) -> Parameters:
    monotone = fill_gaps(sample, draws, count, BURN_IN, BETWEEN)
    nothing = np.zeros_like(sample.observed)
    drawn = fill_monotone(sample, monotone, nothing, ~nothing[0], draws)
    return Parameters(drawn.means(np.eye(sample.design.shape[1])), drawn.covariance())


def _anew(trial: Trial, subject: int, sample: Sample, at: int) -> Parameters:
    """The estimates without a subject, who is the sample's `at`-th."""
    others = np.arange(len(trial.arms)) != subject
    try:
        kept = trial.values[others], trial.covariates[others], trial.arms[others]
        list(Trial(*kept, trial.assumed[others], trial.reference, trial.by_arm).samples())
        values, design = np.delete(sample.values, at, 0), np.delete(sample.design, at, 0)
        return trial.model(replace(sample, values=values, design=design)).estimate()
    except CannotImpute as error:
        reason = f"with one subject left out for the jackknife, {error}"
        raise CannotImpute(error.kind, reason, error.visit, error.arm) from None


def _filled(
    trial: Trial, count: int, models: Mapping[int | None, Parameters], draws: Mapping[int, Draws]
) -> Floats:
    """An arm that has no `draws` gets conditional means."""
    filled, visits = np.repeat(trial.values[None], count, axis=0), trial.values.shape[1]
    design = trial.design(trial.arms)
    as_reference = trial.design(np.full_like(trial.arms, trial.reference or 0))
    padded = {arm: _padded(model, visits) for arm, model in models.items()}
    kinds = np.column_stack([trial.arms, trial.departures, trial.missing])
    for kind in np.unique(kinds[trial.missing.any(axis=1)], axis=0):
        rows = np.flatnonzero((kinds == kind).all(axis=1))
        arm, assumed = int(kind[0]), trial.departures[rows[0]]
        # Only the models that some visit draws on have been fitted.
        own = trial.reference if assumed.all() else arm
        theirs = trial.reference if assumed.any() else arm
        (effects, equations), (their_effects, their_equations) = (
            padded[each if trial.by_arm else None] for each in (own, theirs)
        )
        equations = np.where(assumed[:, None] == 0, equations, their_equations)
        means = design[rows] @ effects, as_reference[rows] @ their_effects
        centre = centres(assumed, equations, *means)
        missing = trial.missing[rows[0]]
        draw = partial(_value, draws.get(arm), rows, equations)
        filled[:, rows] = completed(trial.values[rows], missing, equations, centre, draw)
    return filled


def _value(
    draws: Draws | None,
    rows: NDArray[np.intp],
    equations: Floats,
    mean: Floats,
    sd: Floats,
    visit: int,
) -> Floats:
    if draws is None:
        return mean
    slopes = -equations[:, visit, :visit] / equations[:, visit, visit, None]
    return draws.at_visit(mean, sd, visit, rows, slopes)


def _padded(model: Parameters, visits: int) -> tuple[Floats, Floats]:
    """The effects and equations, with zeros at the visits for which nobody draws on the model."""
    rest = (0, visits - model.covariance.shape[1])
    equations = np.pad(equations_of(model.covariance), ((0, 0), rest, rest))
    return np.pad(model.effects, ((0, 0), (0, 0), rest)), equations
