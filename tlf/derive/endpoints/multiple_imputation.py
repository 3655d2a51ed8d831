"""Multiple imputation of one parameter, shared by every endpoint and output that needs it."""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tlf.data.columns import Floats
from tlf.derive.endpoints.components import Components
from tlf.derive.endpoints.covariates import Covariates, covariates_of
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.endpoints.shifted_imputation import Shiftable
from tlf.derive.provenance import Statement
from tlf.derive.source import Mask, Positions
from tlf.problems import InputError, suggest
from tlf.spec.estimands import AT_RANDOM, Imputation, Limits
from tlf.stats.imputation import (
    Assumption,
    CannotImpute,
    Drawn,
    Reference,
    Replay,
    Scale,
    Trial,
    conditional_means,
    impute,
    impute_jointly,
)

_CODES = {each.name.lower().replace("_", "-"): int(each) for each in Assumption}
_REMEDIES = {
    "too few": "Use fewer covariates, or leave sparse visits out with the endpoint's `where`.",
    "bounds": "Widen its `min` and `max`, or give it more `tries` or `outside: truncate`.",
    "not finite": "Check its values and the covariates.",
}


@dataclass(frozen=True, eq=False)
class Series:
    """One parameter or score. Grids are subjects by visits, baseline first."""

    code: str
    values: Floats
    scheduled: Mask
    assumed: NDArray[np.str_]
    """The assumption of the intercurrent event that a visit follows, or blank."""


@dataclass(frozen=True, eq=False)
class Imputer:
    """Imputes values for an endpoint's subjects, who are in sorted order."""

    known: dict[object, Any]
    arms: NDArray[np.str_]
    control: str | None
    arms_by_value: Mapping[str, str]

    def versions(
        self, inputs: Components, rules: Rules, series: Series
    ) -> tuple[Floats, Shiftable]:
        """Imputations by subjects by visits, and their draws. A missing baseline stays missing.

        Conditional means are those of all subjects, and then those without each in turn.
        """
        rows, used = _modelled(inputs, rules, series)
        covariates = covariates_of(inputs, rules, rows)
        trial, start = self._trial(covariates, rules, series, rows, used), len(covariates.imputed)
        try:
            drawn, replay = self._imputed(trial, rules, series.code, start)
        except CannotImpute as error:
            places = [f" from {name}" for name in covariates.imputed]
            places += [f" at {visit}" for visit in np.array(inputs.visits)[used]]
            at = "" if error.visit is None else places[error.visit]
            within = "" if error.arm is None else f" in {np.unique(self.arms)[error.arm]}"
            raise InputError(
                f"The estimand `{rules.name}` cannot impute {series.code}{at}{within}: {error}. "
                f"{_REMEDIES[error.kind]}",
                rules.place,
            ) from None
        except np.linalg.LinAlgError:
            raise InputError(
                f"The estimand `{rules.name}` cannot impute {series.code}: its observed values are "
                f"too few or too alike to fit the model. {_REMEDIES['too few']}",
                rules.place,
            ) from None
        if rules.method == "conditional-mean":
            # To leave out a subject who is not in the model changes nothing.
            drawn = drawn[np.append(0, np.cumsum(rows) * rows)]
        versions = np.repeat(series.values[None], len(drawn), axis=0)
        versions[:, np.flatnonzero(rows)[:, None], np.flatnonzero(used)] = drawn[..., start:]
        versions[:, :, 0] = series.values[:, 0]
        visits = [""] * start + np.array(["", *inputs.visits[1:]])[used].tolist()
        subject = np.where(rows[:, None] & used, np.cumsum(rows)[:, None] - 1, -1)
        visit = np.broadcast_to(start + np.cumsum(used) - 1, subject.shape)
        return versions, Shiftable(replay, visits, subject, visit)

    def _trial(
        self, given: Covariates, rules: Rules, series: Series, rows: Mask, used: Mask
    ) -> Trial:
        names, arms = np.unique(self.arms, return_inverse=True)
        covariates = given.columns
        if rules.baseline_is_covariate and not np.isnan(base := series.values[:, 0]).all():
            covariates = np.column_stack([covariates, base])
        values = series.values[rows][:, used]
        assumed = _assumed(rules, values, series.assumed[rows][:, used])
        return Trial(
            np.column_stack([*(column[rows] for column in given.imputed.values()), values]),
            covariates[rows],
            arms[rows],
            np.pad(assumed, ((0, 0), (len(given.imputed), 0))),
            self._reference(rules, names.tolist()),
            rules.keys.imputation.by_arm,
            given.constant,
        )

    def _reference(self, rules: Rules, names: list[str]) -> int | None:
        model = rules.keys.imputation
        stated = [model.assume, *(assume for _, assume in rules.assumptions)]
        if not (assume := next((each for each in stated if each != AT_RANDOM), None)):
            return None
        arm = self.control if model.reference is None else model.reference
        if arm is not None and arm not in names:
            arm = self.arms_by_value.get(arm)
        if arm is not None and arm in names:
            return names.index(arm)
        need = "a control arm. Name the grouping's `control`."
        if model.reference is not None:
            need = f"its `reference`, {model.reference}. {suggest(model.reference, names)}"
        message = f"The estimand `{rules.name}` assumes {assume}, which needs subjects in {need}"
        raise InputError(message, rules.place)

    def _imputed(self, trial: Trial, rules: Rules, code: str, start: int) -> tuple[Floats, Replay]:
        """The first `start` of the trial's visits are covariates."""
        model = rules.keys.imputation
        scale = replace(_scale(model.parameters.get(code, Limits())), start=start)
        seed = int.from_bytes(hashlib.sha256(f"{model.seed} {code}".encode()).digest()[:8])
        grids = (trial.values, trial.covariates, trial.arms, trial.assumed)
        arrays = tuple((array.shape, array.tobytes()) for array in grids)
        way = (model.method, rules.by_visit_regression, model.count)
        key = (Imputer, seed, scale, way, trial.by_arm, trial.reference, trial.constant, arrays)
        if key not in self.known:
            kept: list[Drawn] = []
            if rules.method == "conditional-mean":
                drawn = conditional_means(trial)
            elif rules.by_visit_regression:
                drawn = _by_visit(trial, model, seed, scale, kept)
            else:
                drawn = impute_jointly(trial, model.count, seed, scale, kept)
            self.known[key] = drawn, Replay(kept, scale, len(drawn), ~_followed(trial.values))
        found: tuple[Floats, Replay] = self.known[key]
        return found


def _modelled(inputs: Components, rules: Rules, series: Series) -> tuple[Mask, Mask]:
    """The subjects and the visits of the model."""
    used, has_baseline = series.scheduled.copy(), ~np.isnan(series.values[:, 0])
    used[0] = has_baseline.any() and not rules.baseline_is_covariate
    if not rules.baseline_is_covariate or has_baseline.all():
        return np.ones_like(has_baseline), used
    label = inputs.labels.get(series.code) or series.code
    if has_baseline.any():
        statement = f"Subjects with no baseline of {label} are not imputed, or used to impute it."
    else:
        statement = f"{label} has no baseline, and is imputed without one."
    inputs.provenance.statements[Statement(statement, "derivation.imputation")] = None
    return has_baseline | ~has_baseline.any(), used


def _assumed(rules: Rules, values: Floats, by_event: NDArray[np.str_]) -> Positions:
    """An event's assumption from the first visit after it, and else the imputation's after the
    subject's last value."""
    assumed = np.where(_followed(values), 0, _CODES[rules.keys.imputation.assume])
    for _, name in rules.assumptions:
        assumed[np.logical_or.accumulate(by_event == name, axis=1)] = _CODES[name]
    return assumed


def _followed(values: Floats) -> Mask:
    """Whether the subject has a value at this visit or a later one."""
    return np.logical_or.accumulate(~np.isnan(values)[:, ::-1], axis=1)[:, ::-1]


def _by_visit(
    trial: Trial, model: Imputation, seed: int, scale: Scale, kept: list[Drawn]
) -> Floats:
    reference = None
    if trial.reference is not None:
        start = (trial.assumed == Assumption.MISSING_AT_RANDOM).sum(axis=1)
        jumps = model.assume == "jump-to-reference"
        reference = Reference("jump" if jumps else "copy", trial.reference, start)
    return impute(
        trial.values,
        trial.covariates,
        trial.arms,
        count=model.count,
        seed=seed,
        by_arm=trial.by_arm,
        scale=scale,
        reference=reference,
        kept=kept,
    )


def _scale(limits: Limits) -> Scale:
    return Scale(
        -math.inf if limits.min is None else limits.min,
        math.inf if limits.max is None else limits.max,
        limits.round,
        limits.outside,
        limits.tries,
    )
