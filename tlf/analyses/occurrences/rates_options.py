"""The keys of `rates`."""

from typing import Literal, Self

from pydantic import Field, model_validator

from tlf.analyses.occurrences.count_rows import Count, nested
from tlf.analyses.occurrences.exposure import Exposure, Outside
from tlf.analyses.occurrences.terms import TermOptions
from tlf.data.naming import SOURCE_RECORD
from tlf.spec.model import Label, Many
from tlf.spec.names import Variable
from tlf.stats.glm import Scale
from tlf.stats.poisson import RatioMethod
from tlf.tabulate.covariates import Covariate


class Rates(TermOptions):
    also_reads = (SOURCE_RECORD,)

    rows: Many[Count] = Field([], description="Conditions, in place of the terms of `by`.")
    count: Literal["events", "subjects"] = Field(
        "events",
        description="Whether to count events over all exposure, or subjects up to their first "
        "event.",
    )
    once_a_day: Variable | None = Field(
        None, description="The term variable whose values each count once per subject and day."
    )
    onset: Variable = Field(Variable("ASTDT"), description="The date of an event.")
    exposure: Exposure = Field(Exposure(), description="Each subject's time at risk.")
    outside: Outside | None = Field(
        None, description="Whether events outside the exposure period are counted or excluded."
    )
    per: int = Field(100, gt=0, description="The patient-years that a rate is for.")
    round_years: int | None = Field(
        None,
        ge=0,
        le=6,
        description="The decimals to which each total of patient-years is rounded before use.",
    )
    years: Label = Field(
        "Patient-years", description="The label of the exposure row; `''` omits the row."
    )
    interval: Literal["exact", "none"] = Field(
        "none", description="The confidence interval of each arm's rate."
    )
    difference: Literal["wald"] | None = Field(
        None, description="The method for the rate difference from the reference arm."
    )
    ratio: RatioMethod | None = Field(
        None, description="The method for the rate ratio to the reference arm."
    )
    test: RatioMethod | None = Field(
        None, description="The test of each arm's rate against the reference arm's."
    )
    model: Literal["poisson"] | None = Field(None, description="A regression for each row.")
    covariates: Many[Covariate] = Field(
        [], description="The covariates that the model adjusts for."
    )
    scale: Scale | None = Field(None, description="The model's allowance for overdispersion.")

    @model_validator(mode="after")
    def _has_rows(self) -> Self:
        if bool(self.by) == bool(self.rows):
            raise ValueError("`rates` needs either `by` or `rows`.")
        if self.threshold and self.rows:
            raise ValueError("`threshold` is for the terms of `by`. Drop it, or the `rows`.")
        if any(row.test or row.denominator for row in nested(self.rows)):
            raise ValueError("A row of `rates` has no `test` or `denominator`. Drop it.")
        if self.once_a_day and self.count == "subjects":
            raise ValueError("`once_a_day` is for `count: events`. Drop one of them.")
        if (self.covariates or self.scale) and not self.model:
            raise ValueError("`covariates` and `scale` are for a model. Add `model: poisson`.")
        if self.model and (self.ratio or self.test):
            raise ValueError("The `model` gives ratios and p-values. Drop `ratio` and `test`.")
        return self

    @property
    def asks_for_pairs(self) -> bool:
        return any((self.difference, self.ratio, self.test))

    @property
    def compares_pairs(self) -> bool:
        return self.asks_for_pairs or bool(self.model) or super().compares_pairs

    @property
    def tests_difference(self) -> bool:
        """Whether the Wald test is of the difference, as that is the only comparison printed."""
        return self.test == "wald" and bool(self.difference) and not self.ratio
