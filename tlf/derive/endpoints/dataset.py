"""The outcome dataset: a record for each subject, endpoint and visit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tlf.data.columns import Floats, counted_column, normal_column
from tlf.derive.datasets import Datasets
from tlf.derive.endpoints.apply_estimand import Filled
from tlf.derive.endpoints.components import Components
from tlf.derive.endpoints.definitions import define
from tlf.derive.endpoints.estimand_rules import Rules, rules_for
from tlf.derive.endpoints.metadata import endpoint_metadata
from tlf.derive.endpoints.multiple_imputation import Imputer
from tlf.derive.endpoints.shifted_imputation import Shiftable
from tlf.derive.provenance import Provenance
from tlf.derive.source import ADSL
from tlf.problems import InputError, some, suggest
from tlf.spec.idle_keys import idle_settings


@dataclass(frozen=True)
class Outcomes:
    frame: pd.DataFrame
    """The variables of `metadata.LABELS`, by endpoint, subject and visit, baseline first. Values
    that multiple imputation fills are missing here."""
    versions: Mapping[str, Floats]
    """AVAL, CHG and PCHG as imputations by records; empty without multiple imputation."""
    binary: Mapping[str, bool]
    """Whether each endpoint is binary."""
    provenance: Provenance
    left_out: tuple[str, ...] = ()
    """With conditional means, the subject that each of `versions` is without, for the jackknife.
    The first has every subject, and is blank here."""
    shiftable: Shiftable | None = None
    """By record, if there is one endpoint and it is imputed as it stands."""


def outcomes(
    data: Datasets,
    endpoints: Sequence[str],
    estimand: str | None,
    subjects: Sequence[str],
    arms: Sequence[str],
    control: str | None,
    arms_by_value: Mapping[str, str] | None = None,
) -> Outcomes:
    """The endpoints of these subjects. `arms` has each one's arm, and `control` is one of those.

    `arms_by_value` has the arm that each value in the data stands for, where that is not its name.
    """
    metadata = endpoint_metadata(data.settings, endpoints, estimand)
    people = pd.DataFrame({"subject": list(subjects), "arm": list(arms)}, dtype="str")
    people = people.drop_duplicates().sort_values(["subject", "arm"])
    switched = people["subject"].duplicated()
    if metadata.imputes and switched.any():
        raise InputError(
            "Multiple imputation needs one arm for each subject, but there are several for "
            f"{some(people['subject'][switched])}. Use groups from ADSL."
        )
    people = people[~switched]
    imputer = Imputer(data.known, people["arm"].to_numpy(dtype=str), control, arms_by_value or {})
    left_out = ("", *people["subject"]) if metadata.conditional_means else ()
    count = len(left_out) or metadata.imputations
    provenance, frames, versions = Provenance(), [], []
    labels, shiftable = dict(data.labels(ADSL)), None
    for described in metadata.endpoints:
        endpoint = define(data.settings, described.name)
        rules = rules_for(data.settings, estimand, endpoint)
        inputs = Components(data, endpoint, pd.Index(people["subject"]), provenance)
        labels |= inputs.labels
        _check_reasons(inputs, rules)
        for message in idle_settings(rules.keys):
            inputs.warn(message, rules.place)
        filled = Filled(inputs, rules, imputer)
        frames.append(_frame(inputs, filled))
        if len(metadata.endpoints) == 1:
            shiftable = filled.shiftable()
        if count:
            drawn = filled.values if filled.versions is None else filled.versions
            stack = np.where(filled.types == filled.imputed_type, drawn, filled.values)
            stack = np.broadcast_to(stack, (count, *inputs.shape))
            versions.append(_measures(inputs, stack))
    provenance.statements |= dict.fromkeys(
        endpoint_metadata(data.settings, endpoints, estimand, labels).statements
    )
    return Outcomes(
        pd.concat(frames, ignore_index=True),
        {n: np.hstack([own[n] for own in versions]) for n in (versions[0] if versions else ())},
        {described.name: described.binary for described in metadata.endpoints},
        provenance,
        left_out,
        shiftable,
    )


def _check_reasons(inputs: Components, rules: Rules) -> None:
    """A misspelt reason would turn NRI-C into NRI."""
    if rules.method == "nri-c":
        stated = {r for part in inputs.by_name.values() for r in part.reasons.ravel()} - {""}
        if rules.keys.reasons and stated.isdisjoint(rules.keys.reasons):
            advice = f" {suggest(rules.keys.reasons[0], sorted(stated))}" if stated else ""
            inputs.warn(
                f"No missing value of `{inputs.endpoint.name}` has AREASND "
                f"{' or '.join(rules.keys.reasons)}, so none is imputed for that reason.{advice}",
                rules.place,
            )


def _measures(inputs: Components, values: Floats) -> dict[str, Floats]:
    """AVAL, CHG and PCHG by record, from a grid or from a stack of grids."""
    base = values[..., :1]
    change = values - base
    change[..., 0 if not inputs.endpoint.binary else slice(None)] = np.nan
    grids = {"AVAL": values, "CHG": change, "PCHG": 100 * change / np.where(base, base, np.nan)}
    rows = len(inputs.subjects) * int(inputs.shown.sum())
    return {n: g[..., inputs.shown].reshape(*values.shape[:-2], rows) for n, g in grids.items()}


def _frame(inputs: Components, filled: Filled) -> pd.DataFrame:
    def records(grid: Any) -> NDArray[Any]:
        return np.broadcast_to(grid, inputs.shape)[:, inputs.shown].ravel()

    def latest(grids: list[Floats]) -> Floats:
        return records(np.where(filled.types == "", reduce(np.fmax, grids), np.nan))

    parts, measures = inputs.by_name.values(), _measures(inputs, filled.values)
    days = latest([part.days for part in parts])
    columns = {
        "USUBJID": records(inputs.subjects.to_numpy(dtype=object)[:, None]),
        "PARAMCD": records(np.array(inputs.endpoint.name, dtype=object)),
        "PARAM": records(np.array(inputs.endpoint.label, dtype=object)),
        "AVISIT": records(np.array(inputs.visits, dtype=object)),
        "AVISITN": records(inputs.numbers),
        "ABLFL": records(np.where(np.arange(len(inputs.visits)) == 0, "Y", "")),
        "ADT": counted_column(latest([part.dates for part in parts]), "date"),
        "ADY": days + (days >= 0),
        "AVAL": measures["AVAL"],
        "BASE": records(filled.values[:, :1]),
        "CHG": measures["CHG"],
        "PCHG": measures["PCHG"],
        "DTYPE": records(filled.types),
        "AREASON": records(filled.reasons),
    }
    frame = pd.DataFrame({name: normal_column(column) for name, column in columns.items()})
    # A label keeps its styles, which text from data may not have.
    for name in ("PARAM", "AREASON"):
        frame[name] = pd.Series(columns[name], dtype="str")
    return frame
