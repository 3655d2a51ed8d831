"""How the primary table's estimand handles the values that were not observed."""

import math

import numpy as np
from numpy.typing import NDArray

from tlf.analyses.sensitivity.primary_comparison import Primary
from tlf.cohort.records import Records
from tlf.derive.endpoints.definitions import Definition, define
from tlf.derive.endpoints.estimand_rules import Rules, rules_for
from tlf.derive.endpoints.shifted_imputation import is_imputed_whole
from tlf.spec.estimands import Limits


def deciding_events(primary: Primary) -> list[str]:
    """The labels of the intercurrent events after which values are set, and are not missing."""
    events = found[1].events if (found := estimand_of(primary)) else ()
    return [event.label for event, strategy in events if strategy != "missing"]


def decided(primary: Primary) -> Records:
    """The visit's records that have their value from an intercurrent event."""
    records, labels = primary.visit.records, deciding_events(primary)
    if not labels or primary.cohort.is_mock:
        return records.without(records)
    return records.keep(np.isin(records["AREASON"], labels) & _derived(records, "MI", "MISSING"))


def unobserved(primary: Primary) -> Records:
    """The records neither observed nor `decided`, whatever the estimand put in their place."""
    records = primary.visit.records
    if primary.cohort.is_mock:
        return records.keep(records.positions % 3 == 0)
    if not primary.step.scope.endpoint:
        return records.without(records)
    return records.keep(_derived(records)).without(decided(primary))


def imputation_bounds(primary: Primary) -> tuple[float, float]:
    """The endpoint's, where it is imputed as it stands."""
    limits = Limits()
    if (found := estimand_of(primary)) and is_imputed_whole(*found):
        limits = found[1].keys.imputation.parameters.get(found[0].scores[0].code, limits)
    low, high = limits.min, limits.max
    return -math.inf if low is None else low, math.inf if high is None else high


def _derived(records: Records, *but: str) -> NDArray[np.bool_]:
    return ~np.isin(records["DTYPE"], ["", *but])


def estimand_of(primary: Primary) -> tuple[Definition, Rules] | None:
    scope, settings = primary.step.scope, primary.cohort.links.study.settings
    if not scope.endpoint:
        return None
    endpoint = define(settings, scope.endpoint[0])
    return endpoint, rules_for(settings, scope.estimand, endpoint)
