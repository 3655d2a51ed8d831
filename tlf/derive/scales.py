"""Toxicity scales: their terms, and the grade that a value reaches."""

from collections.abc import Mapping
from functools import cache
from typing import ClassVar, Literal, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from tlf.data.columns import Floats
from tlf.data.expression import parse
from tlf.derive.error_location import placed
from tlf.derive.text_results import Results, spelt_result
from tlf.derive.units import factor
from tlf.problems import InputError, suggest
from tlf.spec.model import Label, Model, validate
from tlf.spec.names import Condition, Written
from tlf.spec.source import place_of, read_yaml
from tlf.spec.variables import STANDARD

Grades = dict[Literal["1", "2", "3", "4"], Condition]


class Term(Model):
    """One parameter's grades in one direction, or the name of a scale that has the term."""

    shorthand: ClassVar[str] = "scale"

    scale: Written | None = Field(None, description="The standard scale to take the term from.")
    parameter: str = Field("", description="The code of the parameter that the term grades.")
    direction: Literal["low", "high"] | None = Field(
        None, description="Whether the term grades low values or high values."
    )
    grades: Grades = Field(
        {}, description="The condition for each grade, if the conditions do not depend on the unit."
    )
    units: dict[str, Grades] = Field(
        {}, description="In place of `grades`: the grade conditions for each unit."
    )
    results: Results = Field(
        {}, description="In place of `grades`: the text results, in AVALC, that have each grade."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.scale and self.model_fields_set != {"scale"}:
            raise ValueError("A term from another `scale` takes no other keys.")
        ways = sum(map(bool, (self.grades, self.units, self.results)))
        whole = self.parameter and self.direction and ways == 1
        if not self.scale and not (whole and all(self.units.values())):
            raise ValueError(
                "A term needs `parameter`, `direction`, and one of `grades`, `units` or `results`."
            )
        texts = [text for each in self.results.values() for text in {*map(spelt_result, each)}]
        if twice := sorted({text for text in texts if texts.count(text) > 1}):
            raise ValueError(f"The result `{twice[0]}` has two grades. Keep one.")
        return self

    def in_unit(self, unit: str) -> tuple[Grades, float] | None:
        """The grades for values in this unit, and the factor that converts values to the grades'
        unit."""
        if self.grades:
            return self.grades, 1.0
        # A scale rounds its bounds for each unit, so its own come before any conversion.
        for analyte in ("", self.parameter):
            for own, grades in self.units.items():
                if by := factor(unit, own, analyte):
                    return grades, by
        return None


class Scale(Model):
    label: Label
    terms: dict[str, Term]


def standard_scale(name: str) -> Scale:
    known = sorted(path.stem for path in (STANDARD / "scales").glob("*.yaml"))
    if name not in known:
        raise InputError(f"There is no scale `{name}`. {suggest(name, known)}", place_of(name))
    return _read(str(name))


def resolved(terms: Mapping[str, Term]) -> dict[tuple[str, str], tuple[str, Term]]:
    """The terms in full with their names, by parameter and direction."""
    found: dict[tuple[str, str], tuple[str, Term]] = {}
    for name, given in terms.items():
        term = given
        while term.scale:
            scale = standard_scale(term.scale)
            if name not in scale.terms:
                message = f"{scale.label} has no term `{name}`. {suggest(name, scale.terms)}"
                raise InputError(message, place_of(term.scale))
            term = scale.terms[name]
        key = (term.parameter, str(term.direction))
        if key in found:
            raise InputError(
                f"`{found[key][0]}` and `{name}` both grade {key[1]} {key[0]}. Keep one of them."
            )
        found[key] = (name, term)
    return found


def reached(grades: Grades, frame: pd.DataFrame) -> Floats:
    """The worst grade known to hold; 0 if all are known not to; otherwise missing."""
    worst, unknown = np.zeros(len(frame)), frame["AVAL"].isna().to_numpy()
    for grade, condition in sorted(grades.items()):
        with placed(place_of(condition)):
            holds = parse(condition).evaluate(frame)
        if holds.dtype != "boolean":
            message = f"`{condition}` is not a condition. Write one, such as `AVAL > 3 * ULN`."
            raise InputError(message, place_of(condition))
        worst[holds.fillna(False).to_numpy(dtype=bool)] = int(grade)
        unknown = unknown | holds.isna().to_numpy()
    return np.where(unknown & (worst == 0), np.nan, worst)


@cache
def _read(name: str) -> Scale:
    return validate(Scale, read_yaml(STANDARD / "scales" / f"{name}.yaml"), None)
