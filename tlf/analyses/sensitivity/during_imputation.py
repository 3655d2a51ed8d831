"""Shifts that are added inside the imputation, so that they carry into later visits."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from tlf.analyses.sensitivity.missing_values import estimand_of
from tlf.analyses.sensitivity.options import TippingPoint
from tlf.analyses.sensitivity.primary_comparison import Primary
from tlf.cohort.records import Records
from tlf.derive.endpoints.shifted_imputation import Shiftable, is_imputed_whole
from tlf.problems import InputError, suggest
from tlf.spec.source import place_of
from tlf.stats.design import Floats
from tlf.stats.tipping import Carried


def check_endpoint(options: TippingPoint, primary: Primary) -> None:
    if (found := estimand_of(primary)) and found[1].imputations and not is_imputed_whole(*found):
        endpoint, rules = found
        raise InputError(
            f"`shift_when: during-imputation` shifts the variable that is imputed, but the "
            f"estimand `{rules.name}` imputes the parameters that `{endpoint.name}` is worked out "
            "from. Give its `imputation` `impute: scores`, or remove `shift_when`.",
            place_of(options.of),
        )


def carried(
    options: TippingPoint, primary: Primary, records: Records, value: str, bounds: Sequence[float]
) -> Carried | None:
    """How each arm's shift moves the `value` of these records; None if nothing was imputed."""
    if primary.cohort.shiftable is None:
        return None
    drawn = primary.cohort.shiftable.at(records.rows)
    visits = _visits(options, primary, drawn)
    # In the endpoint's units, a shift of one in `value`.
    unit = records["BASE"] / 100 if value.upper() == "PCHG" else np.ones(len(records))
    units = [unit * np.isin(records.rows, records.of(arm).rows) for arm in primary.pair]

    def moves(own: Shiftable, ends: Sequence[float], arm: int, shift: float) -> Floats:
        return np.asarray(own.moves(shift * units[arm], visits, ends) / unit[:, None])

    free = [moves(drawn.unbounded(), (-np.inf, np.inf), arm, 1).mean(axis=1) for arm in (0, 1)]
    one, zero = (partial(moves, drawn, bounds, arm) for arm in (0, 1))
    return Carried(one, zero, np.column_stack(free))


def wording(options: TippingPoint, primary: Primary) -> str:
    """The words that follow "added to the two arms' imputed values"."""
    visits = ", ".join(options.shift_visits) or primary.visit.label
    where = "every visit" if options.shift_at == "all-visits" else f"{visits} only"
    return f" after a subject's last observed value, at {where}"


def _visits(options: TippingPoint, primary: Primary, drawn: Shiftable) -> Sequence[str]:
    known = list(filter(None, drawn.visits))
    for visit in options.shift_visits:
        if visit not in known:
            message = f"`shift_visits` names `{visit}`, which is no imputed visit after baseline."
            raise InputError(f"{message} {suggest(visit, known)}", visit.place)
    later = known[known.index(at) + 1 :] if (at := primary.visit.label) in known else []
    if options.shift_visits and set(options.shift_visits) <= set(later):
        raise InputError(
            f"Every visit in `shift_visits` is after {at}, so no shift would reach it. Name that "
            "visit, or an earlier one.",
            options.shift_visits[0].place,
        )
    if options.shift_at == "all-visits":
        return known
    if not options.shift_visits and primary.visit.label not in known:
        raise InputError(
            "The table's visit is not named as a visit of the imputation model. Name the visits "
            "to shift in `shift_visits`.",
            place_of(options.of),
        )
    return options.shift_visits or [primary.visit.label]
