"""A difference in means, for each pair of shifts to the imputed values."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from tlf.analyses.linear_models.ls_means import View
from tlf.analyses.linear_models.mmrm import Mmrm, model_visits
from tlf.analyses.linear_models.model import (
    TIME,
    Fitted,
    MeansOptions,
    arm_shares,
    predictors,
    term_label,
    usable,
)
from tlf.analyses.sensitivity import during_imputation
from tlf.analyses.sensitivity.missing_values import imputation_bounds, unobserved
from tlf.analyses.sensitivity.mixed_model import Mixed, mixed_model
from tlf.analyses.sensitivity.options import TippingPoint
from tlf.analyses.sensitivity.primary_comparison import Assumed, Primary, Scenarios
from tlf.cohort.cohort import Cohort
from tlf.cohort.decimals import value_decimals
from tlf.cohort.records import Records
from tlf.problems import InputError, counted
from tlf.results import numbers
from tlf.results.model import Cell
from tlf.results.notes import Note
from tlf.spec.source import place_of
from tlf.stats.design import Design, Floats, Term
from tlf.stats.rubin import Pooled, pool
from tlf.stats.tipping import (
    Imputed,
    shifted_differences,
    shifted_mixed_differences,
    spanning_shifts,
)
from tlf.tabulate.comparisons import of_pair

_SKETCHED = [float(at) for at in range(11)]
_CARRIES = " Each is added during the imputation, so later visits are imputed from shifted values."


def scenarios(options: TippingPoint, primary: Primary, table: MeansOptions) -> Scenarios:
    _check(options, primary, table)
    cohort, value, ends = primary.cohort, table.value, options.bounds or imputation_bounds(primary)
    imputed = cohort.imputations or (cohort.records.data,)
    first = cohort.imputed(imputed[0]) if cohort.imputations else cohort
    mixed = mixed_model(primary, table, first) if options.model == "mmrm" else None
    view = mixed.view if mixed else _at_visit(primary, table, first)
    records, function = view.fitted.records, _difference(primary, table, view)
    missing = view.records.keep(np.isin(view.records.rows, unobserved(primary).rows))
    moving = missing
    if mixed and options.shift_at == "all-visits":
        moving = records.at(mixed.unobserved(primary).rows)

    shifts: Sequence[Sequence[float]] = [options.rows or [0.0], options.columns or [0.0]]
    used = np.zeros(0, dtype=np.intp)
    if function is None:
        pooled = pool(np.full((*map(len, shifts), 1), np.nan), np.nan)
    else:
        values = np.column_stack([data.values(value)[records.rows] for data in imputed])
        one, zero = (np.isin(records.rows, moving.of(arm).rows) for arm in primary.pair)
        lowest, highest = _limits(records, value, ends, cohort.is_mock)
        model = Imputed(view.fitted.design.matrix, function, values, one, zero, lowest, highest)
        if options.is_during:
            carried = during_imputation.carried(options, primary, records, value, ends)
            model = model._replace(carried=carried)
        analyse = partial(_analyse, model, None if cohort.is_mock else mixed, primary.level)
        if not (options.rows and options.columns):
            rows, columns = _default_shifts(model, analyse([0], [0])[0], primary)
            shifts = [options.rows or rows, options.columns or columns]
        pooled, used = analyse(*shifts)

    sides = [
        Assumed(arm, view.records.of(arm), missing.of(arm), assumed, 0.0)
        for arm, assumed in zip(primary.pair, shifts, strict=True)
    ]
    method = mixed.wording(first) if mixed else _ancova_text(primary, table)
    notes = [
        Note(
            f"Shifts in {cohort.label(value)} are added to the two arms' imputed values"
            f"{_where(options, primary)}{_cut(ends)}.{_CARRIES * options.is_during} Each imputed "
            f"dataset is analysed by {method}.",
            "imputation",
        )
    ]
    if mixed and function is not None:
        notes.append(Note(mixed.covariance_text(used), "covariance"))
    like = Cell(
        decimals=value_decimals(first.records, value, table.decimals, "AVAL"),
        meaning=of_pair("comparison", "ls_mean_difference", primary.pair),
    )
    return Scenarios(sides, pooled, "Shift in imputed values", "", "no shift", like, notes)


def _analyse(
    model: Imputed,
    mixed: Mixed | None,
    level: float,
    rows: Sequence[float],
    columns: Sequence[float],
) -> tuple[Pooled, NDArray[np.intp]]:
    """The grid, and the covariance structure of each fit of a mixed model."""
    if mixed:
        return shifted_mixed_differences(model, mixed.model, rows, columns, level)
    return shifted_differences(model, rows, columns, level), np.zeros(0, dtype=np.intp)


def _at_visit(primary: Primary, table: MeansOptions, cohort: Cohort) -> View:
    """The analysis of covariance."""
    records = usable(cohort.records.at(primary.visit.records.rows), table, cohort)
    design = Design(predictors(records, table, cohort), _terms(table), len(records))
    return View((), Fitted(records, design), records)


def _terms(table: MeansOptions) -> list[Term]:
    """At one visit, where each of a mixed model's terms has its own coefficients."""
    terms = [tuple(name for name in term if name != TIME) for term in table.terms()]
    return list({frozenset(term): term for term in terms if term}.values())


def _ancova_text(primary: Primary, table: MeansOptions) -> str:
    cohort, kind = primary.cohort, "covariance" if table.covariates else "variance"
    terms = " + ".join(term_label(term, cohort) for term in _terms(table))
    text = f"analysis of {kind}: {cohort.label(table.value)} = {terms}"
    if isinstance(table, Mmrm):
        text += (
            ". This replaces the mixed model: on complete data, it gives the estimates of "
            "that model with every term crossed with visit"
        )
    return text


def _where(options: TippingPoint, primary: Primary) -> str:
    if options.is_during:
        return during_imputation.wording(options, primary)
    if options.model == "ancova":
        return ""
    if options.shift_at == "all-visits":
        return " at every visit, once all are imputed"
    return f" at {primary.visit.label} only"


def _check(options: TippingPoint, primary: Primary, table: MeansOptions) -> None:
    place, cohort = place_of(options.of), primary.cohort
    if binary := sorted({"vary", "imputations", "seed"} & options.model_fields_set):
        message = f"`{binary[0]}` is for a response. A mean has its estimand's imputations."
        raise InputError(f"{message} Remove it.", place)
    if table.value.upper() not in ("AVAL", "CHG", "PCHG"):
        message = f"Only AVAL, CHG and PCHG can be shifted, not {table.value}. Change `value`."
        raise InputError(message, table.value.place or place)
    if cohort.jackknife:
        message = "Conditional means cannot be shifted. Name an estimand with `method: draws`"
        raise InputError(f"{message} in `imputed_by`.", place)
    if options.is_during:
        during_imputation.check_endpoint(options, primary)
    if cohort.imputations or cohort.is_mock:
        return
    visits = [primary.visit]
    several = options.shift_at == "all-visits" or options.shift_visits
    if options.model == "mmrm" and several and isinstance(table, Mmrm):
        visits = model_visits(table, cohort)
    if lacking := max((_lacking(replace(primary, visit=at), table) for at in visits), default=0):
        raise InputError(
            f"There are no multiple imputations to shift in {primary.name}, which has no observed "
            f"value for {counted(lacking, 'subject')}. Give the table an `endpoint`, and name "
            "an estimand that has multiple imputation in `imputed_by`.",
            place,
        )


def _lacking(primary: Primary, table: MeansOptions) -> int:
    """The subjects with no observed value at the visit."""
    cohort = primary.cohort
    known = cohort.subjects.of_subjects(primary.visit.records.present(table.value))
    return len(cohort.expected("count as missing").without(known)) + len(unobserved(primary))


def _difference(primary: Primary, table: MeansOptions, view: View) -> Floats | None:
    """The function of the coefficients that the table estimates, if the data determine it."""
    singles, fitted = primary.cohort.arms_to_compare(), view.fitted
    shares = [arm_shares(arm, singles, view.records, table.weights) for arm in primary.pair]
    means = [fitted.mean(own, view.slices, table.weights) for own in shares]
    return fitted.design.estimable(means[0] - means[1]) if len(view.records) else None


def _limits(
    records: Records, value: str, bounds: Sequence[float], is_mock: bool
) -> tuple[Floats, Floats]:
    """The endpoint's bounds as each subject's lowest and highest `value`."""
    ends = np.outer(bounds, np.ones(len(records)))
    if value.upper() != "AVAL" and np.isfinite(ends).any() and not is_mock:
        ends -= records["BASE"]
        if value.upper() == "PCHG":
            ends *= 100 / records["BASE"]
    return ends.min(axis=0), ends.max(axis=0)


def _default_shifts(
    model: Imputed, plain: Pooled, primary: Primary
) -> tuple[list[float], list[float]]:
    """Against the arm and for its reference; or the other way, if the arm has shown nothing."""
    effect, se = plain.estimate.item() - primary.null, plain.se.item()
    good = primary.side or math.copysign(1, effect)
    excess = good * effect - (plain.upper - plain.estimate).item()
    steps = spanning_shifts(model, max(abs(excess), se))
    if primary.cohort.is_mock:
        steps, good, excess = _SKETCHED, -1, 1
    way = -good if excess > 0 else good
    return [way * step + 0.0 for step in steps], [-way * step + 0.0 for step in steps]


def _cut(bounds: Sequence[float]) -> str:
    named = zip(("below", "above"), bounds, strict=True)
    ends = [f"{word} {numbers.shortest(float(end))}" for word, end in named if math.isfinite(end)]
    return f", but cannot move the endpoint {' or '.join(ends)}" if ends else ""
