"""The keys of a shift table."""

from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from tlf.analyses.findings.baseline_records import (
    BASELINE_VARIABLES,
    partner,
)
from tlf.cohort.visits import VISIT, VisitOptions
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition, Number, Variable, Written
from tlf.spec.variables import Categories, CategoryOptions
from tlf.stats.cmh import CmhStatistic
from tlf.tabulate.comparisons import COMPARED_ARMS, ComparisonOptions
from tlf.tabulate.count_tests import CountTest
from tlf.tabulate.subject_counts import CountOptions

CMH: dict[str, CmhStatistic] = {"cmh": "general", "cmh-row-means": "row-means"}
_OF_TEST = ("test", "compare", *ComparisonOptions.model_fields)


class Move(Model):
    """One row of the compact form."""

    from_: Many[str] = Field(alias="from", min_length=1, description="Categories at baseline.")
    to: Many[str] = Field(min_length=1, description="Categories after it.")
    label: Label | None = Field(
        None, description="The label of the shift; by default its categories."
    )


class Shift(VisitOptions, CountOptions, CategoryOptions):
    picks_records = True
    also_reads = (*BASELINE_VARIABLES, "AVAL")

    value: Variable = Field(
        Variable("ANRIND"), description="The post-baseline category; with `cuts`, a number."
    )
    baseline: Variable | None = Field(
        None,
        description="The baseline variable; by default the ADaM baseline counterpart of `value`.",
    )
    baseline_record: Condition | None = Field(
        None, description="In place of `baseline`, the record on which `value` is the baseline."
    )
    categories: Categories | None = Field(None, description="The categories, lowest first.")
    cuts: Many[float] = Field([], description="Rising cut points, in place of `categories`.")
    baseline_categories: Categories | None = Field(
        None, description="The categories at baseline, if they differ from those after it."
    )
    baseline_cuts: Many[float] = Field(
        [], description="Rising cut points, in place of `baseline_categories`."
    )
    on_cut: Literal["above", "below"] = Field(
        "above",
        description="The category for a value equal to a cut point: the one above or below.",
    )
    unit: Label = Field(
        "", description="The unit printed after the numbers in the labels of `cuts`."
    )
    to: Many[Literal["highest", "lowest", "worst", "last", "visit"]] = Field(
        ["last"], min_length=1, description="The post-baseline values to tabulate."
    )
    denominator: Literal["population", "assessed", "baseline"] | None = Field(
        None,
        description="The denominator of percentages; by default `assessed`, or `baseline` with "
        "`shifts`.",
    )
    missing: bool = Field(False, description="Whether subjects with no baseline are kept.")
    margins: bool = Field(True, description="Whether a total row and column print.")
    baseline_n: bool = Field(
        False, description="Whether each baseline category starts with its number of subjects."
    )
    empty_categories: bool = Field(
        True, description="Whether a post-baseline category has cells where no arm has a subject."
    )
    test: Literal[CountTest, "cmh", "cmh-row-means"] | None = Field(  # type: ignore[assignment]
        None,
        description="The test of each of `shifts`; or of a cross-table, `cmh` or `cmh-row-means`, "
        "stratified by the baseline category.",
    )
    strata: Many[Variable] = Field(
        [], description="Variables that stratify a cross-table's test, besides the baseline."
    )
    arms: Literal["down", "across"] = Field(
        "down", description="Whether arms are columns (`across`) or rows (`down`)."
    )
    compared_arms: Many[Written] = Field([], description=COMPARED_ARMS)
    shifts: Many[Move] = Field([], description="Print only these shifts, one row each.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for axis in ("", "baseline_"):
            cuts = getattr(self, f"{axis}cuts")
            if cuts and getattr(self, f"{axis}categories"):
                raise ValueError(f"Give `{axis}cuts` or `{axis}categories`, not both.")
            if any(low >= high for low, high in pairwise(cuts)):
                raise ValueError(f"Each of `{axis}cuts` must be above the one before it.")
        if self.baseline and self.baseline_record:
            raise ValueError("Give `baseline` or `baseline_record`, not both.")
        if self.visit == "none":
            raise ValueError("A shift goes by visit only with `to: visit`. Remove `visit: none`.")
        if (self.visit or self.visits) and "visit" not in self.to:
            raise ValueError("`visit` and `visits` need `to: visit`.")
        if self.shifts and self.test in CMH:
            raise ValueError(
                f"`test: {self.test}` is of a whole cross-table. Remove it or `shifts`."
            )
        if not self.shifts:
            if self.test and self.test not in CMH:
                raise ValueError(
                    f"`test: {self.test}` needs `shifts`. A cross-table takes {' or '.join(CMH)}."
                )
            fits = ("percent", *(_OF_TEST if self.test else ()))
            for key, field in CountOptions.model_fields.items():
                if key not in fits and getattr(self, key) != field.default:
                    raise ValueError(f"`{key}` needs `shifts`: a cross-table has no place for it.")
        return self

    @model_validator(mode="after")
    def _name_what_is_read(self) -> Self:
        """Defaults that follow from other keys, set here so that their variables are checked."""
        keys, place = vars(self), self.value.place
        if not self.baseline and not self.baseline_record:
            keys["baseline"] = partner(self.value)
            if not self.baseline:
                keys["baseline_record"] = Condition.at("ABLFL = 'Y'", place)
        if "visit" in self.to and not self.visit:
            keys["visit"] = Variable(VISIT)
        numbers = ["value"] if self.cuts else []
        if self.baseline_cuts or (self.cuts and not self.baseline_categories):
            numbers.append("baseline" if self.baseline else "value")
        for key in numbers:
            keys[key] = keys[key] and Number.at(keys[key], keys[key].place)
        return self

    @property
    def out_of(self) -> str:
        return self.denominator or ("baseline" if self.shifts else "assessed")

    def idle_keys(self) -> Idle:
        return (
            super().idle_keys()
            | unless(self.cuts or self.baseline_cuts, "without `cuts`", "on_cut", "unit")
            | unless(not self.shifts, "with `shifts`", "baseline_n")
            | unless(self.test in CMH, "without `test: cmh`", "strata")
            | unless(self.percent or self.shifts, "with `percent: false`", "denominator")
        )
