"""The covariates of an imputation model, from ADSL."""

from typing import NamedTuple

import numpy as np

from tlf.data.columns import Floats, counts_of, kind_of
from tlf.derive.endpoints.components import Components
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.source import Mask
from tlf.problems import InputError, counted, some
from tlf.spec.names import Variable


class Covariates(NamedTuple):
    """Each has a row for every subject."""

    columns: Floats
    """Of those that are complete, with factors as dummies."""
    constant: tuple[int, ...]
    """The positions of the columns that have one effect for all visits."""
    imputed: dict[str, Floats]
    """Those that are incomplete, and are imputed with the visits."""


def covariates_of(inputs: Components, rules: Rules, modelled: Mask) -> Covariates:
    """`modelled` are the subjects of the imputation model."""
    model, constant, imputed = rules.keys.imputation, list[bool](), {}
    columns = [np.empty((len(inputs.subjects), 0))]
    for name in model.covariates:
        column = inputs.adsl[name].take(inputs.in_adsl)
        may_lack = name.upper() in map(str.upper, model.impute_covariates)
        if is_text := kind_of(column) == "text":
            texts = column.to_numpy(dtype=str)
            absent, coded = texts == "", texts[:, None] == np.unique(texts)[1:]
        else:
            coded = counts_of(column)[:, None]
            absent = np.isnan(coded[:, 0])
        if may_lack and is_text:
            raise InputError(
                f"The estimand `{rules.name}` has {name} in `impute_covariates`, but it is text, "
                "and only numbers can be imputed. Remove it there.",
                name.place or rules.place,
            )
        if absent.any() and not may_lack:
            raise _incomplete(inputs, rules, name, absent, is_text)
        if absent[modelled].any():
            imputed[name.upper()] = coded[:, 0]
        else:
            columns.append(coded)
            constant += [name.upper() in map(str.upper, model.constant_effects)] * coded.shape[1]
    positions = tuple(np.flatnonzero(constant).tolist())
    return Covariates(np.hstack(columns, dtype=float), positions, imputed)


def _incomplete(
    inputs: Components, rules: Rules, name: Variable, absent: Mask, is_text: bool
) -> InputError:
    can_impute = not (is_text or rules.keys.needs_complete_covariates)
    return InputError(
        f"The estimand `{rules.name}` imputes from {name}, which is missing for "
        f"{counted(int(absent.sum()), 'subject')} ({some(inputs.subjects[absent])}). "
        f"Fill it in, as with coalesce(), {'add it to `impute_covariates`, ' * can_impute}or drop "
        "the covariate.",
        name.place or rules.place,
    )
