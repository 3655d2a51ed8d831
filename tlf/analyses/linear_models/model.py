"""The options and the model of the mean that `ancova` and `mmrm` share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import nan
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Records
from tlf.cohort.visits import VisitOptions, needs_baseline
from tlf.data.labels import told_apart
from tlf.problems import suggest
from tlf.results.meaning import chained
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Many
from tlf.spec.names import Number, Written
from tlf.stats.design import Design, Floats, Margins, Predictor, Term
from tlf.stats.estimate import NO_TEST, Test
from tlf.tabulate.comparisons import ComparisonOptions, overlap
from tlf.tabulate.covariates import ARM, SUBGROUP, Covariate, arm_factor, complete, predictor
from tlf.tabulate.inference import SIDES, Alternative

TIME = "visit"

Statistic = Literal[
    "n",
    "baseline_mean",
    "visit_mean",
    "ls_mean_se",
    "ls_mean",
    "within_p",
    "difference_se",
    "difference",
    "p",
]


class MeansOptions(VisitOptions, ComparisonOptions):
    also_reads = ("AVAL", "BASE", "PARAM")
    decisive = ("covariates",)

    value: Number = Field(Number("CHG"), description="The response: a variable or expression.")
    covariates: Many[Covariate] = Field(
        [], description="The covariates that the model adjusts for."
    )
    interactions: Many[Written] = Field([], description="Further terms, such as `arm * SEX`.")
    weights: Margins = Field("equal", description="How an LS mean weights the levels of factors.")
    alternative: Alternative = Field(
        "two-sided",
        description="The alternative hypothesis for the tests and intervals of comparisons.",
    )
    margin: float | None = Field(None, description="The non-inferiority margin for the difference.")
    statistics: Many[Statistic] = Field(
        ["n", "ls_mean_se", "ls_mean", "difference", "p"], min_length=1, description="The rows."
    )
    type3: bool = Field(False, description="Whether to print each term's type III test.")
    decimals: int | None = Field(
        None,
        ge=0,
        le=8,
        description="The number of decimals in the data; by default detected from the values.",
    )
    accounting: bool = Field(
        True,
        description="With an estimand, whether to add rows that count observed and imputed values.",
    )

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.margin == 0:
            raise ValueError("A `margin` of 0 is a test of superiority. Use `alternative`.")
        if self.margin and SIDES[self.alternative] * self.margin > 0:
            raise ValueError(
                f"`margin` and `alternative: {self.alternative}` point opposite ways. A margin is "
                "negative where higher is better, and positive where lower is."
            )
        names = [covariate.variable.upper() for covariate in self.covariates]
        if twice := [name for name in names if [*names, self.value.upper()].count(name) > 1]:
            raise ValueError(f"{twice[0]} is in the model twice. Take it out of `covariates`.")
        self.terms()
        return self

    @property
    def compares_pairs(self) -> bool:
        return True

    def implied(self) -> list[Term]:
        """The terms that every such model has."""
        return [(ARM,)]

    def terms(self) -> list[Term]:
        """Main effects, then interactions."""
        terms = [*self.implied(), *((covariate.variable,) for covariate in self.covariates)]
        # The study's own ARM or VISIT can be a covariate, so the exact spelling comes first.
        mains = [term[0] for term in terms if len(term) == 1]
        known = {name.upper(): name for name in mains} | {name: name for name in mains}
        for text in self.interactions:
            parts = [part.strip() for part in text.split("*")]
            if unknown := [part for part in parts if part.upper() not in known]:
                raise ValueError(
                    f"`{unknown[0]}` in `interactions` is not in the model. Add it to "
                    f"`covariates`. {suggest(unknown[0], mains)}"
                )
            term = tuple(known.get(part) or known[part.upper()] for part in parts)
            if len(set(term)) < max(len(term), 2):
                raise ValueError(
                    f"`{text}` is not an interaction. Join different terms: `arm * SEX`."
                )
            if set(term) not in map(set, terms):
                terms.append(term)
        return sorted(terms, key=len)

    @property
    def uses_baseline(self) -> bool:
        names = [self.value, *(covariate.variable for covariate in self.covariates)]
        return any(map(needs_baseline, names))

    @property
    def prints_pairs(self) -> bool:
        return bool(self.margin or {"difference_se", "difference", "p"} & {*self.statistics})

    def idle_keys(self) -> Idle:
        why = "without a difference or `p` in `statistics`"
        return unless(self.prints_pairs, why, "references", "compared_arms", "alternative")


@dataclass(frozen=True)
class Fitted:
    """A fitted model. With no `contrast` and `f_test`, it is one that could not be fitted."""

    records: Records
    design: Design
    contrast: Callable[[Floats], tuple[float, float, float]] | None = None
    f_test: Callable[[Floats], Test] | None = None

    def mean(self, arms: Floats, slices: Sequence[Mapping[str, float]], weights: Margins) -> Floats:
        """The function of the arms' LS means, so weighted, and averaged over the slices."""
        if not (len(self.records) and slices and arms.any()):
            return np.full(len(self.design.term_of), nan)
        means = [
            arms[arm] * self.design.mean_at({**at, ARM: arm}, weights)
            for arm in np.flatnonzero(arms).tolist()
            for at in slices
        ]
        return np.asarray(np.sum(means, axis=0) / len(slices))

    def estimate(self, function: Floats) -> tuple[float, float, float]:
        """A linear function's estimate, standard error and df; NaN if it is not estimable."""
        if not self.contrast or (found := self.design.estimable(function)) is None:
            return nan, nan, nan
        return self.contrast(found)

    def type3(self, term: Term) -> Test:
        return self._test(self.design.type3(term)) if self.f_test else NO_TEST

    def subgroup_test(self, slices: Sequence[Mapping[str, float]]) -> Test:
        """The test that the differences between arms are the same in every subgroup."""
        return self._test(self.design.interaction(ARM, SUBGROUP, slices))

    def _test(self, functions: Floats) -> Test:
        return self.f_test(functions) if self.f_test and len(functions) else NO_TEST


def usable(records: Records, options: MeansOptions, cohort: Cohort) -> Records:
    """The records with a response and every covariate."""
    known = cohort.leave_out(records, records.present(options.value), "no value")
    return complete(known, options.covariates, cohort)


def predictors(records: Records, options: MeansOptions, cohort: Cohort) -> list[Predictor]:
    covariates = [predictor(records, covariate, cohort) for covariate in options.covariates]
    return [arm_factor(records, cohort), *covariates]


def arm_shares(column: Arm, singles: Sequence[Arm], records: Records, weights: Margins) -> Floats:
    """The weight of each single arm's LS mean in a column's LS mean."""
    sizes = [len(records.of(one).subjects) if weights == "observed" else 1 for one in singles]
    shares = np.array([overlap(one, column) for one in singles]) * sizes
    return np.asarray(shares / max(shares.sum(), 1))


def term_label(term: Term, cohort: Cohort) -> str:
    words = {ARM: "Treatment", TIME: "Visit"}
    return chained("{what} × {other}", (words.get(n) or cohort.label(n) for n in term))


def model_text(options: MeansOptions, cohort: Cohort) -> str:
    """Such as `Change from baseline = Treatment + Baseline`."""
    labels = {" * ".join(term): term_label(term, cohort) for term in options.terms()}
    value = str(options.value)
    labels = told_apart(labels | {value: cohort.label(options.value)})
    terms = " + ".join(labels[" * ".join(term)] for term in options.terms())
    return f"{labels[value]} = {terms}"
