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
from tlf.tabulate.comparisons import COMPARED_ARMS
from tlf.tabulate.subject_counts import CountOptions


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
    arms: Literal["down", "across"] = Field(
        "down", description="Whether arms are columns (`across`) or rows (`down`)."
    )
    compared_arms: Many[Written] = Field([], description=COMPARED_ARMS)
    shifts: Many[Move] = Field([], description="Print only these shifts, one row each.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.cuts and self.categories:
            raise ValueError("Give `cuts` or `categories`, not both.")
        if any(low >= high for low, high in pairwise(self.cuts)):
            raise ValueError("Each of `cuts` must be above the one before it.")
        if self.baseline and self.baseline_record:
            raise ValueError("Give `baseline` or `baseline_record`, not both.")
        if self.visit == "none":
            raise ValueError("A shift goes by visit only with `to: visit`. Remove `visit: none`.")
        if (self.visit or self.visits) and "visit" not in self.to:
            raise ValueError("`visit` and `visits` need `to: visit`.")
        if not self.shifts:
            for key, field in CountOptions.model_fields.items():
                if key != "percent" and getattr(self, key) != field.default:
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
        for key in ("value", "baseline") if self.cuts else ():
            keys[key] = keys[key] and Number.at(keys[key], keys[key].place)
        return self

    @property
    def out_of(self) -> str:
        return self.denominator or ("baseline" if self.shifts else "assessed")

    def idle_keys(self) -> Idle:
        return (
            super().idle_keys()
            | unless(self.cuts, "without `cuts`", "on_cut", "unit")
            | unless(self.percent or self.shifts, "with `percent: false`", "denominator")
        )
