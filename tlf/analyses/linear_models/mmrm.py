"""Least-squares means and their differences from a mixed model for repeated measures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, model_validator

from tlf.analyses.linear_models.ls_means import MeansTable, View
from tlf.analyses.linear_models.model import (
    TIME,
    Fitted,
    MeansOptions,
    model_text,
    predictors,
    usable,
)
from tlf.cohort.analysis import Interaction, analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Level, Records
from tlf.cohort.visits import (
    RepeatedVisitOptions,
    Visits,
    is_baseline,
    visit_levels,
    warn_of_absent_visits,
)
from tlf.problems import InputError, counted, some
from tlf.results import meaning
from tlf.results.meaning import KeyLabel
from tlf.results.model import Results
from tlf.spec.model import Many
from tlf.stats.design import Design, Floats, Term
from tlf.stats.estimate import Test
from tlf.stats.mmrm import DfMethod, Failure, Fit, Method, Structure, fit, too_large
from tlf.tabulate.covariates import ARM, SUBGROUP, factor, subgroup_factor
from tlf.tabulate.missing_data_rows import add_missing_data_rows

_AVERAGE = KeyLabel("Average over all visits", meaning.VISIT)
STRUCTURES = {
    "unstructured": "unstructured",
    "toeplitz": "Toeplitz",
    "ar1": "AR(1)",
    "compound-symmetry": "compound symmetry",
    "heterogeneous-toeplitz": "heterogeneous Toeplitz",
    "heterogeneous-ar1": "heterogeneous AR(1)",
    "heterogeneous-compound-symmetry": "heterogeneous compound symmetry",
}
_DF = {
    "kenward-roger": "Kenward-Roger standard errors and degrees of freedom",
    "kenward-roger-linear": "first-order Kenward-Roger standard errors and degrees of freedom",
    "satterthwaite": "Satterthwaite's degrees of freedom",
}


class Mmrm(RepeatedVisitOptions, MeansOptions):
    visits: Visits | None = Field(None, description="The visits to print. All are fitted.")
    average: bool = Field(False, description="Whether to add the average over all visits.")
    covariance: Many[Structure] = Field(
        ["unstructured"],
        min_length=1,
        description="Covariance structures to try in order; the first that converges is used.",
    )
    method: Method = Field("reml", description="Restricted or full maximum likelihood.")
    df: DfMethod = Field(
        "kenward-roger", description="The method for the denominator degrees of freedom."
    )

    @model_validator(mode="after")
    def _printable(self) -> Self:
        if any(visit.pick or visit.where for visit in self.visits or ()):
            raise ValueError(
                "`visits` chooses among the model's visits by name, so it takes no `pick` or "
                "`where`. Choose records with the shell's `where`."
            )
        if self.visits == [] and not (self.average or self.type3):
            raise ValueError("`visits: []` leaves nothing to print. Add `average: true`.")
        return self

    def implied(self) -> list[Term]:
        return [(ARM,), (TIME,), (ARM, TIME)]


@dataclass(frozen=True)
class _Model:
    """The model of all visits, and how its covariance came to be chosen."""

    fitted: Fitted
    visits: list[Level]
    """The visits with records in the model, in the order of their codes."""
    used: Structure | None
    failed: dict[Structure, Failure]


def _interaction(options: Mmrm, cohort: Cohort, subgroups: Sequence[Records]) -> Interaction:
    visits = model_visits(options, cohort)
    model = _model(options, cohort, visits, subgroups)
    views = [view for view, _ in _views(options, cohort, visits, model)]
    method = "F tests in the mixed model with subgroup crossed with treatment and visit"
    if model.failed:
        method += f" ({_covariance_text(model)})"
    return Interaction({v.key: model.fitted.subgroup_test(v.slices).p for v in views}, method)


@analysis("mmrm", interaction=_interaction)
def mmrm(options: Mmrm, cohort: Cohort) -> Results:
    """One model of all arms and visits: LS means and differences at each visit, or averaged."""
    table, visits = MeansTable(options, cohort), model_visits(options, cohort)
    model = _model(options, cohort, visits)
    for view, level in _views(options, cohort, visits, model):
        table.grid.row(view.key, level.rule)
        table.add(view)
        if options.accounting and not view.averaged:
            add_missing_data_rows(
                table.grid, view.key, level.records, level.rule, cohort, options.value
            )
    if visits:
        table.add_type3((), model.fitted)
    # The page must name visits that are fitted and not printed. A mock shell does not know them.
    labels = [] if options.visits is None or cohort.is_mock else [v.label for v in model.visits]
    table.note_methods(f"Mixed model for repeated measures{method_text(options, cohort, labels)}.")
    if model.failed:
        table.grid.note(f"In {_model_name(model)}, {_covariance_text(model)}.", "covariance")
    else:
        table.grid.note(
            f"Covariance within subjects: {STRUCTURES[options.covariance[0]]}.", "covariance"
        )
    return table.grid.results()


def method_text(options: Mmrm, cohort: Cohort, visits: Sequence[str]) -> str:
    """The words that follow "mixed model for repeated measures"."""
    whole = f" at {', '.join(visits)}" if visits else ""
    return (
        f"{whole}: {model_text(options, cohort)}, fitted by {options.method.upper()}, with "
        f"{_DF[options.df]}"
    )


def model_visits(options: Mmrm, cohort: Cohort) -> list[Level]:
    """All that the model is of."""
    visits = []
    options.refuse_mixed(cohort.records, options.value, cohort)
    for visit in options.model_copy(update={"visits": None}).at_visits(cohort, options.value):
        if is_baseline(visit.records):
            if cohort.endpoints:
                continue
            fate = "leaves it out" if options.uses_baseline else "takes it as a response"
            cohort.log.warn(
                f"{visit.label} is a baseline visit, which seldom belongs among the repeated "
                f"measures. The model {fate}. Keep it out with `where` (AVISITN > 0, say).",
                options.value.place,
            )
            if options.uses_baseline:
                cohort.log.leave_out(visit.records.data.dataset, "baseline", len(visit.records))
                continue
        visits.append(visit)
    return visits


def _together(cohort: Cohort, visits: Sequence[Level]) -> Records:
    rows = [cohort.records.rows[:0], *(visit.records.rows for visit in visits)]
    return cohort.records.at(np.sort(np.concatenate(rows)))


def unfitted(
    options: Mmrm, cohort: Cohort, visits: Sequence[Level], subgroups: Sequence[Records] = ()
) -> tuple[_Model, NDArray[np.intp]]:
    """The model's records and design, and the code of each record's visit."""
    records = usable(_together(cohort, visits), options, cohort)
    parts = [v._replace(records=v.records.keep(records.mask()[v.records.rows])) for v in visits]
    seen = [visit for visit in parts if len(visit.records)]
    time = factor(TIME, records, [(visit.label, visit.records) for visit in seen])
    factors, terms = [*predictors(records, options, cohort), time], options.terms()
    if subgroups:
        factors.append(subgroup_factor(records, subgroups))
        terms += [(SUBGROUP,), *((*term, SUBGROUP) for term in options.implied())]
    design = Design(factors, terms, len(records))
    if len(records) and not cohort.is_mock:
        _check_size(options, seen, len(records.subjects), design.matrix.shape[1])
    return _Model(Fitted(records, design), seen, None, {}), time.codes


def _model(
    options: Mmrm, cohort: Cohort, visits: Sequence[Level], subgroups: Sequence[Records] = ()
) -> _Model:
    model, time = unfitted(options, cohort, visits, subgroups)
    records, design, seen = model.fitted.records, model.fitted.design, model.visits
    failed: dict[Structure, Failure] = {}
    if len(records) and not cohort.is_mock:
        arrays = records[options.value], design.matrix, records.positions, time
        order = np.lexsort((time, records.positions))
        inputs = [np.asarray(array[order], dtype=float).tobytes() for array in arrays]
        for structure in options.covariance:
            found = _shared_fit(structure, options.method, *inputs)
            if isinstance(found, Fit):
                contrast = partial(found.estimate, df_method=options.df)
                f_test = partial(_f_test, found, options.df)
                return _Model(Fitted(records, design, contrast, f_test), seen, structure, failed)
            failed[structure] = found
    return replace(model, failed=failed)


def _check_size(options: Mmrm, visits: Sequence[Level], subjects: int, effects: int) -> None:
    failures = [too_large(each, len(visits), subjects, effects) for each in options.covariance]
    if all(failures) and (last := failures[-1]):
        raise InputError(
            f"The mixed model is too large: {last.reason}. Its visits are "
            f"{some(visit.label for visit in visits)}. Keep the scheduled visits with `where`, "
            "or choose a simpler `covariance`.",
            options.value.place,
        )


@lru_cache(maxsize=8)
def _shared_fit(structure: Structure, method: Method, *inputs: bytes) -> Fit | Failure:
    """Outputs that print different parts of one model fit it once."""
    y, x, subjects, visits = (np.frombuffer(array) for array in inputs)
    codes = subjects.astype(np.intp), visits.astype(np.intp)
    return fit(y, x.reshape(len(y), -1), *codes, structure, method)


def _f_test(found: Fit, df: DfMethod, functions: Floats) -> Test:
    test = found.test(functions, df)
    return Test(test.statistic, test.df, test.p)


def _views(
    options: Mmrm, cohort: Cohort, visits: Sequence[Level], model: _Model
) -> Iterator[tuple[View, Level]]:
    """What prints, each with all its records, modelled or not."""
    wanted = [(visit, 1) for visit in visits] if options.visits is None else []
    if options.visits:
        warn_of_absent_visits(cohort, options.visit, options.visits)
        wanted = listed_visits(options, cohort)
    if options.average and visits:
        wanted.append((Level(_AVERAGE, _together(cohort, visits), ""), len(model.visits)))
    for level, size in wanted:
        yield view_of(cohort, model, level, size), level


def listed_visits(options: Mmrm, cohort: Cohort) -> list[tuple[Level, int]]:
    """Each of `visits`, with the number of the model's visits that it averages."""
    if not options.visits:
        return []
    sizes = [len(set(visit.value)) for visit in options.visits]
    return list(zip(visit_levels(cohort, options.visit, options.visits), sizes, strict=True))


def view_of(cohort: Cohort, model: _Model, level: Level, size: int) -> View:
    inside = level.records.mask()
    found = [at for at, visit in enumerate(model.visits) if inside[visit.records.rows].any()]
    records = _together(cohort, [model.visits[at] for at in found])
    # An average that lacks one of its visits would be another quantity.
    slices = [{TIME: at} for at in found] if len(found) >= size else []
    averaged = size > 1 or level.label is _AVERAGE
    return View((level.label,), model.fitted, records, slices, averaged)


def _model_name(model: _Model) -> str:
    """What tells it from the models of the table's other blocks."""
    records = model.fitted.records
    parameters = records.by("PARAM") if "PARAM" in records else []
    of = f"{parameters[0].label} in " if len(parameters) == 1 else ""
    return f"the model of {of}{counted(len(records.subjects), 'subject')}"


def _covariance_text(model: _Model) -> str:
    failures = []
    for structure, failure in model.failed.items():
        where = " and ".join(model.visits[at].label for at in failure.visits)
        failures.append(
            f"{STRUCTURES[structure]} failed, as {failure.reason}{where and f' ({where})'}"
        )
    used = f"the covariance is {STRUCTURES[model.used]}" if model.used else "nothing is estimated"
    return f"{used}: {'; '.join(failures)}"
