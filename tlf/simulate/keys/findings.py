"""The keys of datasets by subject, parameter and visit."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from tlf.simulate.formulas import Expression
from tlf.simulate.keys.conduct import Absence
from tlf.simulate.keys.following import Follows
from tlf.simulate.keys.values import Derived, Measure, Name, Percent, Positive, Spread, Week
from tlf.simulate.labels import LABELS
from tlf.spec.model import Many, Model

LOCAL_FLAG = "LOCALFL"


def _in_order(days: list[int]) -> list[int]:
    if days[0] > days[-1]:
        raise ValueError("Give the earlier day first.")
    return days


DayRange = Annotated[
    Many[Annotated[int, Field(ge=-28, le=28)]],
    Field(min_length=1, max_length=2),
    AfterValidator(_in_order),
]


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
    when: Expression | None = Field(
        None, description="The subjects and visits (AVISITN) at which it is measured."
    )
    days_from_visit: DayRange | None = Field(
        None, description="Days from the visit to the measurement, or their range."
    )
    daily: bool = Field(False, description="Works the formula out for each day of a diary.")
    texts: dict[str, float] | None = Field(
        None, min_length=2, description="Text results, each with the value at which it begins."
    )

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

    @model_validator(mode="after")
    def _one_way_of_recording(self) -> Self:
        if self.daily and not self.formula:
            raise ValueError("`daily` is for a `formula`. Use `diary_days` for a drawn diary.")
        if self.days_from_visit and (self.formula or self.diary_days):
            raise ValueError(
                "A diary is dated by its days, and a formula by the last of its parameters. "
                "Remove `days_from_visit`."
            )
        if any(a >= b for a, b in pairwise((self.texts or {}).values())):
            raise ValueError("Give `texts` in order, each with a higher value than the last.")
        return self


class Episode(Model):
    """Parameters that peak together at one visit."""

    risk: Expression = Field(description="Percentage of dosed subjects; the count is rounded up.")
    peaks: dict[Name, Annotated[list[Positive], Field(min_length=2, max_length=2)]] = Field(
        min_length=1, description="Each parameter's range, in multiples of its `high`."
    )
    period: int | None = Field(None, ge=1, description="The period in which the peak falls.")
    only: Expression | None = Field(None, description="The subjects who can have the episode.")


class PartialAbsence(Absence):
    """A stated reason for which some parameters are not measured at a visit that is attended."""

    parameters: Many[Name] = Field(min_length=1, description="The parameters not measured.")


class Extra(Model):
    """Unscheduled tests on the day of another dataset's records."""

    follows: Follows
    label: str = Field("", description="The label of the flag that marks these records.")
    parameters: Many[Name] | None = Field(None, min_length=1, description="The tests, if not all.")
    local: Percent = Field(0, description="Percentage done at a laboratory with its own limits.")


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
    same_day: Percent = Field(0, description="Percentage of those repeats on the visit's own day.")
    second_entries: Percent = Field(0, description="Percentage of diary days entered twice.")
    times: bool = Field(False, description="Adds ADTM, the date and time of each record.")
    when: Expression | None = Field(None, description="Default `when` of every parameter.")
    days_from_visit: DayRange | None = Field(
        None, description="Default `days_from_visit` of the parameters that are drawn at visits."
    )
    absences: dict[str, PartialAbsence] = Field(
        {}, description="Stated reasons for which only some parameters are not measured."
    )
    extra: dict[Name, Extra] = Field(
        {}, description="Tests that follow other records, each under the name of its flag."
    )
    screening: bool = Field(False, description="Adds a record from before baseline.")
    screening_only: Percent = Field(
        0, description="Percentage of baselines that are from screening, with no record on day 1."
    )
    persistence: float = Field(0.4, ge=0, le=1, description="Correlation from visit to visit.")
    correlation: float = Field(0.6, ge=0, le=1, description="Correlation under `moves_with`.")
    half_time_days: Positive = Field(14, description="Days for half an effect to come or go.")
    episodes: dict[str, Episode] = Field(
        {}, description="Rare patterns of values that occur with every seed."
    )
    derive: dict[Name, Derived] = Field({}, description="Further derived variables.")

    @model_validator(mode="after")
    def _screened(self) -> Self:
        if self.screening_only and not self.screening:
            raise ValueError("`screening_only` needs `screening: true`. Add it, or remove this.")
        return self

    @model_validator(mode="after")
    def _share_visits(self) -> Self:
        for code, parameter in self.parameters.items() if self.visits else ():
            if parameter.visits is None:
                self.parameters[code] = parameter.model_copy(update={"visits": self.visits})
        return self

    @model_validator(mode="after")
    def _keys_have_effect(self) -> Self:
        parameters = self.parameters.values()
        if self.same_day and not self.unscheduled:
            raise ValueError("`same_day` is a share of repeats. Add `unscheduled`, or remove it.")
        if self.second_entries and not any(p.diary_days for p in parameters):
            raise ValueError("`second_entries` is for a diary. Add `diary_days`, or remove it.")
        if self.days_from_visit and all(p.diary_days or p.formula for p in parameters):
            raise ValueError("No parameter here is drawn at a visit. Remove `days_from_visit`.")
        for flag, extra in self.extra.items():
            if flag in LABELS or flag in (LOCAL_FLAG, "ADTM", "AVALC", "BASEC"):
                raise ValueError(f"{flag} is taken. Give this flag another name.")
            if extra.local and not any(p.low or p.high for p in parameters):
                raise ValueError("`local` changes limits of normal. Add some, or remove it.")
        return self
