"""The kinds of value in a recipe, and the keys of its variables."""

import re
from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, model_validator

from tlf.simulate.formulas import Expression
from tlf.spec.model import Model


def _name(text: Any) -> str:
    if not isinstance(text, str) or not re.fullmatch(r"[A-Z][A-Z0-9_]{0,31}", text):
        raise ValueError(f"`{text}` cannot be a name. Use capitals, digits and `_`, as in AGEGR1.")
    return text


Name = Annotated[str, PlainValidator(_name, json_schema_input_type=str)]
Percent = Annotated[float, Field(ge=0, le=100)]
Positive = Annotated[float, Field(gt=0)]
Spread = Annotated[float, Field(ge=0)]
Days = Annotated[int, Field(ge=0, le=3650)]
Week = Annotated[int, Field(ge=1, le=520)]


class Measure(Model):
    """The distribution of a number between subjects."""

    mean: Expression | None = Field(None, description="The mean, before `min` and `max` apply.")
    sd: Spread | None = Field(None, description="Standard deviation of a normal distribution.")
    cv: Spread | None = Field(None, description="Coefficient of variation (%) of a log-normal.")
    min: float | None = Field(None, description="Lowest possible value.")
    max: float | None = Field(None, description="Highest possible value.")
    decimals: int | None = Field(None, ge=0, le=8, description="Number of decimal places recorded.")

    @model_validator(mode="after")
    def _one_spread(self) -> Self:
        if (self.sd is not None) + (self.cv is not None) != (self.mean is not None):
            raise ValueError("Give `mean` together with either `sd` or `cv`.")
        if self.min is not None and self.max is not None and self.min >= self.max:
            raise ValueError("`min` must be below `max`.")
        return self


class Derived(Model):
    """A variable derived from others."""

    label: str = Field("", description="The variable's label.")
    formula: Expression | None = Field(None, description="An expression that gives the value.")
    flag: Expression | None = Field(
        None, description="A condition. The variable is Y where it is true, otherwise N."
    )
    cases: dict[str, Expression] | None = Field(
        None,
        min_length=1,
        description="Categories with their conditions. The first whose condition is true is used.",
    )
    decimals: int | None = Field(None, ge=0, le=8, description="Number of decimal places recorded.")
    code: Name | None = Field(
        None, description="The name of a numeric variable that codes the categories from 1."
    )
    hidden: bool = Field(
        False,
        description="Whether it is left out of the dataset, while still usable in expressions.",
    )

    def sources(self) -> tuple[str, ...]:
        return ("formula", "flag", "cases")

    def categories(self) -> list[str]:
        return ["N", "Y"] if self.flag else list(self.cases or ())

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(getattr(self, key) is not None for key in self.sources()) != 1:
            raise ValueError(f"A variable needs exactly one of: {', '.join(self.sources())}.")
        if self.code and not self.categories():
            raise ValueError("`code` numbers categories, and this variable has none. Remove it.")
        return self


class Variable(Derived, Measure):
    """A subject's characteristic at entry, drawn at random or derived."""

    values: dict[str, Expression] | None = Field(
        None, min_length=1, description="Each category with its weight."
    )
    missing: Percent = Field(0, description="Percentage of values that are not recorded.")

    def sources(self) -> tuple[str, ...]:
        return ("mean", "values", *super().sources())

    def categories(self) -> list[str]:
        return list(self.values or super().categories())
