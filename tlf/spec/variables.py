"""How a variable and its categories are named on the page."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from tlf.markup import Given
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition
from tlf.spec.source import read_yaml

STANDARD = Path(__file__).parents[1] / "standard"


class Category(Model):
    """One value, several pooled, or the records that meet a condition."""

    shorthand = "value"

    value: Many[str] = Field([], description="The value in the data, or several.")
    where: Condition | None = Field(None, description="A condition, in place of a value.")
    label: Label | None = Field(None, description="The category's label; by default the value.")

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if bool(self.value) == bool(self.where):
            raise ValueError("A category needs either `value` or `where`.")
        return self

    @property
    def text(self) -> str:
        return self.label or Given(self.where or ", ".join(self.value)) or "Missing"


def as_categories(given: Any) -> Any:
    """A mapping of values to labels stands for a list of categories, unless it has the keys of
    one category."""
    if isinstance(given, dict) and not given.keys() & {*Category.model_fields, "pick"}:
        return [{"value": value, "label": label} for value, label in given.items()]
    return given if isinstance(given, list) else [given]


Categories = Annotated[list[Category], BeforeValidator(as_categories)]


class CategoryOptions(Model):
    """The key that gives a variable its categories. `Cohort.levels` puts records into them."""

    categories: Categories | None = Field(
        None,
        description="The categories in print order: values, conditions, or a mapping of values to "
        "labels.",
    )


class Naming(CategoryOptions):
    """A variable's label and categories, for every output of the study."""

    shorthand = "label"

    label: Label | None = Field(
        None, description="The variable's label; by default the label in the data."
    )


@cache
def standard_variables() -> dict[str, Any]:
    """What is known of ADaM variables by their names alone."""
    return dict(read_yaml(STANDARD / "variables.yaml"))


def label_of(namings: Mapping[str, Naming], labels: Mapping[str, str], variable: str) -> str:
    """The study's label for a variable, or else the data's, or else ADaM's, or else its name."""
    if (naming := namings.get(variable)) and naming.label:
        return naming.label
    standard = standard_variables()
    if variable not in standard["preferred"] and labels.get(variable):
        return Given(labels[variable])
    own = standard["preferred"].get(variable)
    return str(own or standard["others"].get(variable) or variable)


def standard_terms(variable: str) -> dict[str, str]:
    """The words for a variable's controlled terms, in print order."""
    terms = standard_variables()["terms"]
    return next((dict(terms[name]) for name in terms if fnmatchcase(variable, name)), {})


def standard_ranks(variable: str) -> list[Category]:
    """A variable's controlled terms with their words, mildest first, if CDISC ranks them."""
    terms = standard_terms(variable) if variable in standard_variables()["ranked"] else {}
    return [Category(value=[term], label=str(word)) for term, word in terms.items()]
