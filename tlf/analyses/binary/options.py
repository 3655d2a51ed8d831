"""The keys of `response`, and what follows from them."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PositiveFloat, model_validator

from tlf.cohort.visits import VisitOptions
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many, synonyms
from tlf.spec.names import Condition, Variable
from tlf.spec.variables import CategoryOptions
from tlf.stats.cmh import CmhStatistic
from tlf.stats.differences import CommonVariance, DifferenceMethod
from tlf.stats.proportions import ProportionMethod
from tlf.tabulate.comparisons import COMPARE, Compare, ComparisonOptions
from tlf.tabulate.count_tests import CountTest
from tlf.tabulate.covariates import Covariate
from tlf.tabulate.inference import Alternative

Difference = Literal[DifferenceMethod, CommonVariance]
ResponseTest = Literal[
    CountTest, "cmh", "cmh-row-means", "cmh-correlation", "logistic", "difference", "none"
]
CMH: dict[str, CmhStatistic] = {
    "cmh": "general",
    "cmh-row-means": "row-means",
    "cmh-correlation": "correlation",
}
MANTEL_HAENSZEL = ("sato", "greenland-robins", "mantel-haenszel")
ADJUSTED = (*MANTEL_HAENSZEL, "logistic")
MET = "AVAL = 1"
"""The responders of an endpoint that is a condition."""
_UNSTRATIFIED = (
    "here, as every estimate and test is unstratified; `difference: sato` and `test: cmh` are not"
)
_NO_COMPARISON = "without a difference, ratio or test"
_OF_RESPONDERS = (
    *("interval", "difference", "odds_ratio", "risk_ratio", "breslow_day", "margin"),
    *("missing", "alternative", "label"),
)


class Response(VisitOptions, ComparisonOptions, CategoryOptions):
    responder: Condition | None = Field(
        None,
        description="The condition that defines a responder. Where it is unknown, the response "
        "is missing.",
    )
    value: Variable | None = Field(
        None, description="A response with several categories, in place of `responder`."
    )
    label: Label = Field("Responders", description="The label of the row of counts.")
    missing: Literal["exclude", "non-responder"] = Field(
        "exclude", description="How to handle a subject with no record or an unknown response."
    )
    strata: Many[Variable] = Field(
        [],
        description="Variables that stratify comparisons, each with one value for a subject.",
    )
    interval: Annotated[
        Literal[ProportionMethod, "exact", "none"], synonyms(exact="clopper-pearson")
    ] = Field(
        "wald",
        description="The confidence interval of each arm's rate; `exact` is `clopper-pearson`.",
    )
    difference: Many[Literal[Difference, "none"]] = Field(
        [],
        description="The method for the risk difference; by default `sato` (Mantel-Haenszel) "
        "with strata, else `wald`.",
    )
    odds_ratio: Many[Literal["crude", "mantel-haenszel", "logistic"]] = Field(
        [], description="The odds ratios to print."
    )
    risk_ratio: Many[Literal["crude", "mantel-haenszel"]] = Field(
        [], description="The risk ratios to print."
    )
    test: ResponseTest | None = Field(
        None,
        description="The test that compares arms; by default `cmh` with strata, else `chi-square`.",
    )
    compare: Compare = Field("control", description=COMPARE)
    doses: dict[str, float] = Field({}, description="Each arm's score in `cmh-correlation`.")
    covariates: Many[Covariate] = Field([], description="Further terms of the logistic model.")
    breslow_day: bool = Field(False, description="Whether to test that strata share an odds ratio.")
    alternative: Alternative = Field(
        "two-sided",
        description="The alternative hypothesis for the tests and intervals of comparisons.",
    )
    margin: float | None = Field(
        None, gt=-100, lt=100, description="The non-inferiority margin, in percentage points."
    )
    empty_arm: Literal["ignore", "unstratified"] | PositiveFloat = Field(
        "ignore",
        description="How to handle a stratum that lacks an arm: a rule, or a number to add to "
        "its cells.",
    )
    missing_stratum: Literal["exclude", "keep"] = Field(
        "exclude",
        description="Whether subjects with a missing stratum are excluded, or kept as a separate "
        "level.",
    )
    accounting: bool = Field(
        True,
        description="With an estimand, whether to add rows that count observed and imputed values.",
    )

    @classmethod
    def for_endpoints(cls, written: Mapping[str, Any]) -> dict[str, Any]:
        return {} if written.get("responder") or written.get("value") else {"responder": MET}

    @model_validator(mode="after")
    def _no_picking(self) -> Self:
        if any(visit.pick in ("lowest", "highest") for visit in self.visits or ()):
            raise ValueError("A response has no lowest or highest. Use `pick: first` or `last`.")
        return self

    @model_validator(mode="after")
    def _one_kind_of_response(self) -> Self:
        if (self.responder is None) == (self.value is None):
            raise ValueError("Give `responder`, or else `value` for a response of many categories.")
        if self.categories and not self.value:
            raise ValueError("`categories` are those of `value`. Drop them, or `responder`.")
        changed = [
            k for k in _OF_RESPONDERS if getattr(self, k) != Response.model_fields[k].default
        ]
        if self.value and (changed or self.test == "logistic"):
            key = changed[0] if changed else "test: logistic"
            raise ValueError(f"`{key}` needs `responder`. Drop it, or give it its own section.")
        return self

    @model_validator(mode="after")
    def _keys_fit(self) -> Self:
        for key in ("difference", "odds_ratio", "risk_ratio"):
            methods = getattr(self, key)
            if len({m in ADJUSTED for m in methods}) < len(methods) or "none" in methods[1:]:
                raise ValueError(f"`{key}` takes one adjusted method and one unadjusted, at most.")
        if self.covariates and not self.is_modelled:
            raise ValueError("`covariates` need `odds_ratio: logistic` or `test: logistic`.")
        if self.breslow_day and not self.strata:
            raise ValueError("`breslow_day` compares strata. Name them in `strata`.")
        if self.doses and self.test != "cmh-correlation":
            raise ValueError(
                "`doses` are scores for `test: cmh-correlation`. Add it, or drop them."
            )
        if self.alternative != "two-sided" and self.compare == "all":
            raise ValueError("A test of all arms has no side. Drop `alternative` or `compare`.")
        if self.margin and not self.differences:
            raise ValueError("`margin` needs a difference to judge. Name one in `difference`.")
        if self.test == "difference" and (
            self.compare == "all" or not {*self.differences[:1]} & {"wald", *MANTEL_HAENSZEL}
        ):
            raise ValueError(
                "`test: difference` is of a pair's difference and its standard error. It needs "
                "`compare: control`, and `wald`, `sato` or `greenland-robins` in `difference`."
            )
        if self.margin == 0:
            raise ValueError("A `margin` of 0 tests superiority. Use `alternative` for that.")
        if self.margin and self.alternative not in ("two-sided", self.good_side):
            raise ValueError("`margin` and `alternative` point opposite ways. Change the sign.")
        return self

    @property
    def compares_pairs(self) -> bool:
        estimates = self.odds_ratio or self.risk_ratio or self.breslow_day or self.margin
        return bool(self.compare != "all" or self.differences or estimates)

    @property
    def differences(self) -> list[Difference]:
        if self.difference or self.value or (self.compare == "all" and not self.references):
            return [method for method in self.difference if method != "none"]
        return ["sato" if self.strata else "wald"]

    @property
    def test_method(self) -> ResponseTest:
        return self.test or ("cmh" if self.strata else "chi-square")

    @property
    def good_side(self) -> Alternative:
        """Where the difference lies, from the margin, if the arm is not inferior."""
        return "less" if (self.margin or 0) > 0 else "greater"

    @property
    def is_modelled(self) -> bool:
        return self.test == "logistic" or "logistic" in self.odds_ratio

    @property
    def stratifies_pairs(self) -> bool:
        """Whether a comparison of two columns uses a table for each stratum."""
        methods = {*self.differences, *self.odds_ratio, *self.risk_ratio}
        tested = self.breslow_day or (self.test_method in CMH and self.compare == "control")
        return bool(self.strata) and (tested or not methods.isdisjoint(MANTEL_HAENSZEL))

    @property
    def _compares(self) -> bool:
        """Whether any estimate or test compares arms."""
        return self._estimates_pairs or self.test_method != "none"

    @property
    def _estimates_pairs(self) -> bool:
        return bool(self.differences or self.odds_ratio or self.risk_ratio or self.breslow_day)

    @property
    def _has_stratum_tables(self) -> bool:
        return self.stratifies_pairs or bool(self.strata and self.test_method in CMH)

    def idle_keys(self) -> Idle:
        pairs = self._estimates_pairs or (self.test_method != "none" and self.compare == "control")
        # With `compare: all`, there is no difference unless one is asked for.
        by_default = not (self.difference or self.value or self.references)
        return (
            unless(self.strata, "without `strata`", "missing_stratum")
            | unless(self._has_stratum_tables, "without a Mantel-Haenszel method", "empty_arm")
            | unless(self._has_stratum_tables or self.is_modelled, _UNSTRATIFIED, "strata")
            | unless(self._compares, _NO_COMPARISON, "strata")
            | unless(pairs, _NO_COMPARISON, "references", "compared_arms", "alternative")
            | unless(self.test_method != "none" or by_default, "with `test: none`", "compare")
        )
