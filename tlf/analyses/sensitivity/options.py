"""The keys of `tipping_point`."""

from typing import Literal, Self

from pydantic import Field, FiniteFloat, model_validator

from tlf.cohort.options import Link, Options
from tlf.cohort.visits import LinkedVisit
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.limits import MOST_ASSUMED
from tlf.spec.model import Many
from tlf.spec.names import Written


class TippingPoint(LinkedVisit, Options):
    table_decides = ("dataset", "total", "pooled", "confidence")

    of: Link = Field(description="The primary table: a `response`, `ancova` or `mmrm`.")
    arm: Written | None = Field(
        None, description="The arm to analyse, if the primary table compares several."
    )
    rows: Many[FiniteFloat] = Field(
        [], max_length=MOST_ASSUMED, description="The rates (%) or shifts assumed in the arm."
    )
    columns: Many[FiniteFloat] = Field(
        [], max_length=MOST_ASSUMED, description="The rates (%) or shifts assumed in the control."
    )
    vary: Literal["rates", "responders"] = Field(
        "rates",
        description="The quantity varied among missing responses: the response rate, or the "
        "number of responders.",
    )
    imputations: int = Field(
        30,
        ge=2,
        le=1000,
        description="The number of imputations of missing responses in each cell.",
    )
    seed: int = Field(1, ge=0, description="The random seed for imputing missing responses.")
    imputed_by: Written | None = Field(
        None, description="The estimand whose imputations to shift, if the table's has none."
    )
    bounds: list[float] | None = Field(
        None,
        min_length=2,
        max_length=2,
        description="The endpoint's lowest and highest values, which limit shifted values.",
    )
    model: Literal["ancova", "mmrm"] = Field(
        "ancova",
        description="The analysis of each shifted dataset: analysis of covariance at the visit, "
        "or the primary table's own mixed model.",
    )
    shift_at: Literal["visit", "all-visits"] = Field(
        "visit",
        description="Whether the imputed values are shifted at the visit analysed, or at every "
        "visit: of the mixed model, or with `shift_when: during-imputation` of the imputation.",
    )
    shift_when: Literal["after-imputation", "during-imputation"] = Field(
        "after-imputation",
        description="Whether shifts are added once all visits are imputed, or to each value after "
        "a subject's last observed one as it is imputed, so that it predicts later visits.",
    )
    shift_visits: Many[Written] = Field(
        [],
        description="With `shift_when: during-imputation`: the visits to shift, in place of "
        "`shift_at`.",
    )
    difference: bool = Field(False, description="Whether each cell's difference prints too.")

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        for key, values in (("rows", self.rows), ("columns", self.columns)):
            if values not in (sorted(set(values)), sorted(set(values), reverse=True)):
                raise ValueError(f"`{key}` must rise or fall, with no value twice. Reorder it.")
        if self.bounds and not self.bounds[0] < self.bounds[1]:
            raise ValueError("`bounds` are the lowest value and then the highest. Reorder them.")
        if self.shift_visits and "shift_at" in self.model_fields_set:
            raise ValueError("`shift_visits` and `shift_at` both say where to shift. Remove one.")
        if self.shift_visits and not self.is_during:
            raise ValueError("`shift_visits` needs `shift_when: during-imputation`. Add it.")
        return self

    @property
    def is_during(self) -> bool:
        return self.shift_when == "during-imputation"

    def idle_keys(self) -> Idle:
        why = "without `model: mmrm` or `shift_when: during-imputation`"
        return super().idle_keys() | unless(self.model == "mmrm" or self.is_during, why, "shift_at")
