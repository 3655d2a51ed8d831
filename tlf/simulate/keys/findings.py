"""The keys of datasets by subject, parameter and visit."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from tlf.simulate.formulas import Expression
from tlf.simulate.keys.values import Derived, Measure, Name, Percent, Positive, Spread, Week
from tlf.spec.model import Many, Model


class Parameter(Measure):
    """Something that is measured at visits."""

    label: str = Field(description="The parameter's name; PARAM adds the unit.")
    unit: str = Field("", description="The unit, for AVALU.")
    category: str = Field("", description="The category, for PARCAT1.")
    baseline: Name | None = Field(
        None, description="An ADSL variable that holds the parameter's baseline value."
    )
    formula: Expression | None = Field(
        None, description="An expression that derives the parameter from other parameters."
    )
    hidden: bool = Field(
        False,
        description="Whether it is left out of the dataset, while still usable in expressions.",
    )
    diary_days: int = Field(0, ge=0, le=28, description="Daily entries before each visit.")
    daily_sd: Spread = Field(0, description="Standard deviation of entries from day to day.")
    within_sd: Spread = Field(0, description="Standard deviation within a subject.")
    within_cv: Spread = Field(0, description="Coefficient of variation (%) within a subject.")
    moves_with: str | None = Field(
        None, description="A group name. Parameters with the same name are correlated."
    )
    change: Expression | None = Field(
        None, description="Amount added to the value by the end of the first period."
    )
    ratio: Expression | None = Field(
        None, description="Factor that multiplies the value by the end of the first period."
    )
    low: Expression | None = Field(None, description="Lower limit of normal.")
    high: Expression | None = Field(None, description="Upper limit of normal.")
    visits: Many[Week] | None = Field(
        None,
        description="Weeks after baseline at which the parameter is measured, if not at every "
        "visit.",
    )
    missing: Percent | None = Field(None, description="Overrides the dataset's `missing`.")

    @model_validator(mode="after")
    def _one_level(self) -> Self:
        if sum(source is not None for source in (self.mean, self.baseline, self.formula)) != 1:
            raise ValueError("A parameter needs exactly one of: mean, baseline, formula.")
        drawn = ("change", "ratio", "within_sd", "within_cv", "moves_with", "diary_days")
        if self.formula and (given := [key for key in drawn if getattr(self, key)]):
            raise ValueError(f"A parameter with a `formula` is not drawn. Remove `{given[0]}`.")
        if self.daily_sd and not self.diary_days:
            raise ValueError("`daily_sd` is for a diary. Add `diary_days`, or remove it.")
        return self


class Episode(Model):
    """Parameters that peak together at one visit."""

    risk: Expression = Field(description="Percentage of dosed subjects; the count is rounded up.")
    peaks: dict[Name, Annotated[list[Positive], Field(min_length=2, max_length=2)]] = Field(
        min_length=1, description="Each parameter's range, in multiples of its `high`."
    )


class Findings(Model):
    """A dataset with one record for each subject, parameter and visit."""

    parameters: dict[Name, Parameter] = Field(
        min_length=1, description="The parameters by PARAMCD, in order."
    )
    visits: Many[Week] | None = Field(
        None, description="Default visit weeks, for parameters with no `visits` of their own."
    )
    missing: Percent = Field(0, description="Percentage of values not measured at a visit.")
    outliers: Percent = Field(0, description="Percentage with three times the usual deviation.")
    unscheduled: Percent = Field(0, description="Percentage of visits repeated within days.")
    screening: bool = Field(False, description="Adds a record from before baseline.")
    persistence: float = Field(0.4, ge=0, le=1, description="Correlation from visit to visit.")
    correlation: float = Field(0.6, ge=0, le=1, description="Correlation under `moves_with`.")
    half_time_days: Positive = Field(14, description="Days for half an effect to come or go.")
    episodes: dict[str, Episode] = Field(
        {}, description="Rare patterns of values that occur with every seed."
    )
    derive: dict[Name, Derived] = Field({}, description="Further derived variables.")

    @model_validator(mode="after")
    def _share_visits(self) -> Self:
        for code, parameter in self.parameters.items() if self.visits else ():
            if parameter.visits is None:
                self.parameters[code] = parameter.model_copy(update={"visits": self.visits})
        return self
