"""Historical controls: their meta-analysis, comparisons that borrow them, and the design."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, Literal, NamedTuple, Self

import numpy as np
from pydantic import AliasChoices, Field, model_validator

from tlf.analyses.historical_controls.meta_analysis import (
    Historical,
    history_table,
    pooled,
    value_cell,
)
from tlf.analyses.historical_controls.operating_characteristics import (
    Planned,
    design_notes,
    design_table,
)
from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.decimals import data_decimals
from tlf.cohort.options import Link
from tlf.cohort.records import Arm
from tlf.cohort.visits import LinkedVisit
from tlf.problems import InputError, counted, suggest
from tlf.results import numbers
from tlf.results.grid import Grid
from tlf.results.meaning import Meaning, statistic
from tlf.results.model import Cell, Results
from tlf.results.notes import Note
from tlf.spec.idle_keys import Idle
from tlf.spec.model import Many, Model
from tlf.spec.names import Written
from tlf.spec.source import place_of
from tlf.stats.borrowing import combined
from tlf.stats.linear import t_estimate
from tlf.tabulate.comparisons import ComparisonOptions, Pair, of_pair
from tlf.tabulate.count_tests import P_VALUE
from tlf.tabulate.inference import (
    Alternative,
    estimate_cell,
    interval_label,
    se_label,
    two_sided_level,
    wald_cell,
    wald_p,
    with_side,
)
from tlf.tabulate.linked_ls_means import COMBINED, arm_means

_SIDES = {"two-sided": "two-sided", "greater": "one-sided (above 0)", "less": "one-sided (below 0)"}
_OTHER_SIGN = {"positive": "negative", "negative": "positive"}
_NEEDS = {
    "meta-analysis": ("historical",),
    "fixed": ("of", "borrow", "better"),
    "dynamic": ("of", "borrow", "better", "design"),
    "design": ("borrow", "design"),
}


_COMPARING = ("of", "visit", "references", "compared_arms", "prior", "better", "alternative")
_UNUSED = {
    "meta-analysis": (*_COMPARING, "borrow", "design", "bias_sign"),
    "fixed": ("design", "bias_sign"),
    "dynamic": (),
    "design": (*_COMPARING, "historical", "decimals", "bias_sign"),
}


class Prior(Model):
    mean: float = Field(description="The historical mean.")
    sd: float = Field(gt=0, description="The standard deviation of one historical subject.")


class Borrowing(LinkedVisit, ComparisonOptions):
    table_decides = ("dataset", "total")
    shares_keys = True

    show: Literal["meta-analysis", "fixed", "dynamic", "design"] = Field(
        description="Which table to make."
    )
    historical: Many[Historical] = Field([], description="The historical control groups.")
    prior: Prior | None = Field(
        None, description="The historical mean and SD to borrow, in place of the pooled values."
    )
    of: Link = Field(None, description="The table of LS means.")
    references: Many[Written] | None = Field(
        None,
        validation_alias=AliasChoices("reference", "references"),
        min_length=1,
        max_length=1,
        description="The arm that borrows; by default the control.",
    )
    borrow: Many[Annotated[int, Field(ge=0)]] = Field(
        [], description="The subjects to borrow, or the numbers to choose from or tabulate."
    )
    better: Literal["higher", "lower"] | None = Field(
        None, description="Whether a higher or a lower mean is better."
    )
    alternative: Alternative = Field(
        "two-sided",
        description="The alternative hypothesis for the tests and intervals of comparisons.",
    )
    design: Planned | None = Field(None, description="The trial as planned.")
    bias_sign: Literal["any", "positive", "negative"] = Field(
        "any", description="The sign of the observed bias at which dynamic borrowing is allowed."
    )
    decimals: int | None = Field(None, ge=0, le=8, description="The data's.")

    @property
    def compares_pairs(self) -> bool:
        # The four tables can extend one base, so each takes the keys of the others.
        return True

    @property
    def uses_subjects(self) -> bool:
        return self.show not in ("meta-analysis", "design")

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if absent := [key for key in _NEEDS[self.show] if not getattr(self, key)]:
            raise ValueError(f"`show: {self.show}` needs `{absent[0]}`. Add it.")
        if len(self.historical) == 1:
            raise ValueError(
                "One study cannot show how studies vary. Add another to `historical`, or replace "
                "that key by `prior`, with the study's `mean` and `sd`."
            )
        labels = [study.label for study in self.historical]
        if twice := [label for label in labels if labels.count(label) > 1]:
            raise ValueError(f"`historical` has `{twice[0]}` twice. List each study once.")
        if self.show in ("fixed", "dynamic") and not (self.historical or self.prior):
            raise ValueError("There is nothing to borrow from. Add `historical` or `prior`.")
        if self.show == "fixed" and len(self.borrow) > 1:
            raise ValueError("`show: fixed` borrows one number of subjects. Give `borrow` one.")
        if self.show == "dynamic" and self.design and self.design.error_below is None:
            raise ValueError("`show: dynamic` needs `error_below` in its `design`. Add it.")
        return self

    def idle_keys(self) -> Idle:
        return dict.fromkeys(_UNUSED[self.show], f"with `show: {self.show}`")


class _Choice(NamedTuple):
    """How many subjects are borrowed, and why."""

    borrowed: int | None
    rows: dict[str, Cell]
    notes: list[str]


@analysis("borrowing", needs_records=False)
def borrowing(options: Borrowing, cohort: Cohort) -> Results:
    """The table that `show` names."""
    if any(arm.part for arm in cohort.arms):
        raise InputError("`borrowing` cannot go with `columns_by`. Remove it.")
    if options.show == "meta-analysis":
        typed = data_decimals(np.array([study.mean for study in options.historical]))
        decimals = typed if options.decimals is None else options.decimals
        return history_table(options.historical, cohort.conventions.confidence, decimals)
    if options.show == "design" and options.design:
        design = options.design.resolved(cohort.conventions)
        return design_table(design, options.borrow, options.design.bias)
    return _comparisons(options, cohort)


def _comparisons(options: Borrowing, cohort: Cohort) -> Results:
    """Each arm's LS mean, the control's combined with the history, and their differences."""
    source, confidence = arm_means(options.of, options.visit, cohort), cohort.conventions.confidence
    control, others = _arms(options, cohort, [key[0] for key in source.means])
    shown = [arm for arm in cohort.arms if arm is control or arm in others]
    grid = Grid({arm.head: arm.subjects for arm in shown})

    def put(arm: Arm, rows: dict[str, Cell]) -> None:
        for label, cell in rows.items():
            cell = cell if options.decimals is None else cell._replace(decimals=options.decimals)
            grid.put((*source.heading, statistic(label)), arm.key, cell)

    for arm in shown:
        put(arm, {"n": source.sizes[arm.key]} if arm.key in source.sizes else {})
        put(arm, {se_label("LS mean"): source.means[arm.key]._replace(form="estimate_se")})
    current = source.means[control.key]
    prior, worth = _prior(options, confidence)
    choice = _choice(options, cohort, prior, current)
    borrowed = math.nan if choice.borrowed is None else choice.borrowed
    mean, se = combined(*_mean(current), prior.mean, prior.sd, choice.borrowed or 0)
    posterior = t_estimate(mean, se, math.inf, confidence)
    together = estimate_cell(
        "estimate_se",
        "estimate",
        posterior,
        meaning=Meaning("estimate", "combined_control"),
        **_contributors(current),
    )
    history = Cell(
        "mean_sd",
        prior.model_dump(),
        decimals=current.decimals,
        meaning=Meaning("descriptive", "historical_mean"),
    )
    put(control, {"Historical mean (SD)": history, **choice.rows})
    put(control, {"Subjects borrowed": value_cell(borrowed, 0, "borrowed"), COMBINED: together})
    for arm in others:
        put(
            arm,
            dict(_compared(source.means[arm.key], together, (arm, control), options, confidence)),
        )
    notes = [*source.notes, *_method(options, control), *choice.notes]
    if borrowed > worth and not cohort.is_mock:
        notes.append(
            Note(
                f"The number of subjects borrowed exceeds the effective sample size, {worth}.",
                "over_effective_size",
            )
        )
    if math.isnan(mean) and not cohort.is_mock:
        reason = f"{control.label} has no LS mean with a standard error to combine."
        notes.append(Note(f"{cohort.conventions.not_estimable}: {reason}", "no_estimate"))
    for note in notes:
        grid.note(note)
    return grid.results()


def _arms(options: Borrowing, cohort: Cohort, estimated: list[str]) -> tuple[Arm, list[Arm]]:
    """The arm that borrows, and those compared with it."""
    pairs = options.pairs(cohort)
    if not pairs or pairs[0][1].label not in estimated:
        raise InputError("Borrowing needs LS means of a control and another arm. Check `of`.")
    others = {arm.label: arm for arm, reference in pairs if reference is pairs[0][1]}
    for name in options.compared_arms:
        if name not in estimated:
            message = f"The table in `of` has no LS mean for `{name}`."
            raise InputError(f"{message} {suggest(name, estimated)}", place_of(name))
    return pairs[0][1], [arm for name, arm in others.items() if name in estimated]


def _prior(options: Borrowing, confidence: float) -> tuple[Prior, float]:
    """The prior to borrow from, and its effective sample size in whole subjects, if known."""
    if options.prior and not options.historical:
        return options.prior, math.inf
    meta = pooled(options.historical, confidence)
    return options.prior or Prior(mean=meta.mean.value, sd=meta.sd), round(meta.effective_size)


def _choice(options: Borrowing, cohort: Cohort, prior: Prior, current: Cell) -> _Choice:
    if options.show == "fixed" or not (options.design and options.design.error_below):
        return _Choice(
            options.borrow[0],
            {},
            [Note("The number borrowed is fixed in advance.", "borrowing_rule")],
        )
    design, limit = options.design.resolved(cohort.conventions), options.design.error_below
    mean, se = _mean(current)
    worse = prior.mean - mean if options.better == "lower" else mean - prior.mean
    bias = worse / design.effect if se > 0 else math.nan
    signed = round(bias, 10)  # Binary noise must not give a sign to no bias.
    is_barred = {"any": False, "positive": signed < 0, "negative": signed > 0}[options.bias_sign]
    borrowed = 0 if is_barred else design.best(options.borrow, bias, limit)
    rows = {
        "Observed relative bias": value_cell(bias, 2, "bias"),
        "Type I error at this bias": value_cell(
            design.type_1_error(borrowed, bias), 3, "type_1_error"
        ),
        "Power at this bias": value_cell(design.power(borrowed, bias), 3, "power"),
    }
    choices = ", ".join(map(str, sorted({0, *options.borrow})))
    rule = (
        f"Dynamic borrowing: of {choices} subjects, the number with the most power at the "
        f"observed bias, if its type I error is below {limit:g} and its power exceeds the "
        f"{numbers.fixed(design.power(0, 0), 3)} obtained without borrowing."
    )
    if barred := _OTHER_SIGN.get(options.bias_sign):
        rule += f" No subjects are borrowed if the bias is {barred}."
    return _Choice(
        None if math.isnan(bias) else borrowed,
        rows,
        [Note(rule, "borrowing_rule"), *design_notes(design)],
    )


def _compared(
    arm: Cell, control: Cell, pair: Pair, options: Borrowing, confidence: float
) -> Iterator[tuple[str, Cell]]:
    (mean, se), (other, other_se) = _mean(arm), _mean(control)
    value, se = mean - other, math.hypot(se, other_se)
    alternative, contributors = options.alternative, _contributors(arm, control)
    estimate = t_estimate(value, se, math.inf, two_sided_level(confidence, alternative))
    label = interval_label("Difference from combined control", confidence, alternative)
    yield (
        label,
        with_side(
            estimate_cell(
                "difference",
                "diff",
                estimate,
                **contributors,
                meaning=of_pair("comparison", "ls_mean_difference", pair),
            ),
            alternative,
        ),
    )
    yield (
        P_VALUE,
        wald_cell(
            value,
            se,
            alternative=alternative,
            **contributors,
            meaning=of_pair("test", "difference", pair),
        ),
    )
    chance = wald_p(value, se, math.inf, 1 if options.better == "lower" else -1)
    yield (
        "Posterior probability of benefit (%)",
        Cell(
            "pct",
            {"pct": 100 * chance},
            **contributors,
            meaning=of_pair("descriptive", "probability_of_benefit", pair),
        ),
    )


def _mean(cell: Cell) -> tuple[float, float]:
    return cell.stats["estimate"], cell.stats["se"]


def _contributors(*cells: Cell) -> dict[str, Any]:
    """What a cell keeps of the subjects behind these."""
    subjects = [subject for cell in cells for subject in cell.subjects]
    values = [value for cell in cells for value in cell.values]
    return {"subjects": subjects, "values": values, "decimals": cells[0].decimals}


def _method(options: Borrowing, control: Arm) -> Iterator[str]:
    subjects = counted(sum(study.n for study in options.historical), "subject")
    meta = f"from a Paule-Mandel meta-analysis of {subjects} in {len(options.historical)} studies"
    yield (
        Note(
            f"{COMBINED} is the posterior mean (SD) of {control.label}, from its LS mean and a "
            "normal prior with the historical mean and a variance of SD² / subjects borrowed. "
            f"The historical mean and SD are {'stated in advance' if options.prior else meta}.",
            "combined_control",
        )
    )
    side = "below" if options.better == "lower" else "above"
    yield (
        Note(
            "Other arms have flat priors, and arms are assumed independent. Credible limits "
            f"and p-values are from the normal posterior, {_SIDES[options.alternative]} and "
            f"not adjusted for multiplicity. Benefit is a difference {side} 0.",
            "posterior",
        )
    )
