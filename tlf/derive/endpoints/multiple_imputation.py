"""Multiple imputation of one parameter, shared by every endpoint and output that needs it."""

import hashlib
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tlf.data.columns import Floats, counts_of, kind_of
from tlf.derive.endpoints.components import Components
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.source import Mask, Positions
from tlf.problems import InputError, counted, some, suggest
from tlf.spec.estimands import AT_RANDOM, Imputation, Limits
from tlf.stats.imputation import (
    Assumption,
    CannotImpute,
    Reference,
    Scale,
    Trial,
    conditional_means,
    impute,
    impute_jointly,
)

_CODES = {each.name.lower().replace("_", "-"): int(each) for each in Assumption}
_REMEDIES = {
    "too few": "Use fewer covariates, or leave sparse visits out with the endpoint's `where`.",
    "bounds": "Widen its `min` and `max`, or give it more `tries` or `outside: clip`.",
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

    def versions(self, inputs: Components, rules: Rules, series: Series) -> Floats:
        """Imputations by subjects by visits. A missing baseline stays missing.

        Conditional means are those of all subjects, and then those without each in turn.
        """
        rows, used = _modelled(inputs, rules, series)
        trial = self._trial(inputs, rules, series, rows, used)
        try:
            drawn = self._imputed(trial, rules, series.code)
        except CannotImpute as error:
            labels = np.array(inputs.visits)[used]
            at = "" if error.visit is None else f" at {labels[error.visit]}"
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
        versions[:, np.flatnonzero(rows)[:, None], np.flatnonzero(used)] = drawn
        versions[:, :, 0] = series.values[:, 0]
        return versions

    def _trial(
        self, inputs: Components, rules: Rules, series: Series, rows: Mask, used: Mask
    ) -> Trial:
        names, arms = np.unique(self.arms, return_inverse=True)
        covariates, constant = _covariates(inputs, rules)
        if rules.baseline_is_covariate and not np.isnan(base := series.values[:, 0]).all():
            covariates = np.column_stack([covariates, base])
        values = series.values[rows][:, used]
        return Trial(
            values,
            covariates[rows],
            arms[rows],
            _assumed(rules, values, series.assumed[rows][:, used]),
            self._reference(rules, names.tolist()),
            rules.keys.imputation.by_arm,
            constant,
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

    def _imputed(self, trial: Trial, rules: Rules, code: str) -> Floats:
        model = rules.keys.imputation
        scale = _scale(model.parameters.get(code, Limits()))
        seed = int.from_bytes(hashlib.sha256(f"{model.seed} {code}".encode()).digest()[:8])
        grids = (trial.values, trial.covariates, trial.arms, trial.assumed)
        arrays = tuple((array.shape, array.tobytes()) for array in grids)
        way = (model.method, rules.by_visit_regression, model.count)
        key = (Imputer, seed, scale, way, trial.by_arm, trial.reference, trial.constant, arrays)
        if key not in self.known:
            if rules.method == "conditional-mean":
                self.known[key] = conditional_means(trial)
            elif rules.by_visit_regression:
                self.known[key] = _by_visit(trial, model, seed, scale)
            else:
                self.known[key] = impute_jointly(trial, model.count, seed, scale)
        return np.asarray(self.known[key])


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
    inputs.provenance.statements[statement] = None
    return has_baseline | ~has_baseline.any(), used


def _assumed(rules: Rules, values: Floats, by_event: NDArray[np.str_]) -> Positions:
    """An event's assumption from the first visit after it, and else the imputation's after the
    subject's last value."""
    followed = np.logical_or.accumulate(~np.isnan(values)[:, ::-1], axis=1)[:, ::-1]
    assumed = np.where(followed, 0, _CODES[rules.keys.imputation.assume])
    for _, name in rules.assumptions:
        assumed[np.logical_or.accumulate(by_event == name, axis=1)] = _CODES[name]
    return assumed


def _by_visit(trial: Trial, model: Imputation, seed: int, scale: Scale) -> Floats:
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
    )


def _scale(limits: Limits) -> Scale:
    return Scale(
        -math.inf if limits.min is None else limits.min,
        math.inf if limits.max is None else limits.max,
        limits.round,
        limits.outside,
        limits.tries,
    )


def _covariates(inputs: Components, rules: Rules) -> tuple[Floats, tuple[int, ...]]:
    """Their columns, and the positions of those that have one effect for all visits."""
    model, constant = rules.keys.imputation, list[bool]()
    columns = [np.empty((len(inputs.subjects), 0))]
    for name in model.covariates:
        column = inputs.adsl[name].take(inputs.in_adsl)
        if kind_of(column) == "text":
            texts = column.to_numpy(dtype=str)
            absent, coded = texts == "", texts[:, None] == np.unique(texts)[1:]
        else:
            coded = counts_of(column)[:, None]
            absent = np.isnan(coded[:, 0])
        if absent.any():
            raise InputError(
                f"The estimand `{rules.name}` imputes from {name}, which is missing for "
                f"{counted(int(absent.sum()), 'subject')} ({some(inputs.subjects[absent])}). "
                "Fill it in, as with coalesce(), or drop the covariate.",
                name.place or rules.place,
            )
        columns.append(coded)
        constant += [name.upper() in map(str.upper, model.constant_effects)] * coded.shape[1]
    return np.hstack(columns, dtype=float), tuple(np.flatnonzero(constant).tolist())
