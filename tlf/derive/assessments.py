"""The records of one assessment, such as a score's components, placed in a window as one unit."""

from typing import Self

import numpy as np
import pandas as pd
from pydantic import Field, PositiveInt, model_validator

from tlf.data.columns import Floats
from tlf.derive.new_columns import present
from tlf.derive.record_selection import Choosing, lowest
from tlf.derive.source import Mask, Source
from tlf.problems import InputError, suggest
from tlf.spec.model import Many, Model
from tlf.spec.names import Variable, Written


class Together(Model):
    """Parameters whose records of one assessment share a window, and are chosen together."""

    shorthand = "parameters"

    parameters: Many[Written] = Field(
        min_length=2, description="The PARAMCDs that make up one assessment."
    )
    by: Many[Variable] = Field(
        [Variable("ADT")],
        min_length=1,
        description="The variables that a subject's records of one assessment have in common.",
    )
    dated_by: Many[Written] = Field(
        [],
        description="The parameters whose latest study day is the assessment's. By default, and "
        "where these have no value, all of them.",
    )
    enough: PositiveInt | None = Field(
        None,
        description="An assessment with values of this many of the parameters counts as complete. "
        "By default it needs them all.",
    )

    @model_validator(mode="after")
    def _among_its_own(self) -> Self:
        if self.enough and self.enough >= len(self.parameters):
            raise ValueError("`enough` must be fewer than the `parameters`. Lower or remove it.")
        for code in self.dated_by:
            if code not in self.parameters:
                raise ValueError(f"`dated_by` names {code}. Add it to `parameters`, or remove it.")
        return self

    def statement(self) -> str:
        dated = f" of {' or '.join(self.dated_by)}" if self.dated_by else ""
        enough = f", counting one with {self.enough} values as complete" if self.enough else ""
        return (
            f"{', '.join(self.parameters)} are taken from one assessment, which is dated by its "
            f"last day{dated}; the most complete in the window is used{enough}."
        )


class Assessments:
    """A dataset's records, grouped by assessment. Those of other parameters are in none."""

    def __init__(self, source: Source, rule: Choosing, together: Together, mine: Mask) -> None:
        self.source, self.rule, self.together = source, rule, together
        self.codes = source["PARAMCD"]
        listed = self.codes.isin(list(together.parameters)).to_numpy()
        self.members: Mask = listed & mine
        self.valued: Mask = self.members & present(source[rule.value])
        others = [name for name in rule.series(source) if name != "PARAMCD"]
        self.series, self.units = source.groups(others), source.groups([*others, *together.by])
        self._check(listed)

    def days(self, day: Floats) -> Floats:
        """Each record's study day: that of its assessment, if it is in one."""
        dating = self.valued & self.codes.isin(list(self.together.dated_by)).to_numpy()
        found = np.full(len(day), np.nan)
        for records in (dating, self.valued, self.members):
            latest = self._by_unit(np.where(records, day, np.nan), "max")
            found = np.where(np.isnan(found), latest, found)
        return np.where(self.members, found, day)

    def spread(self, which: Mask) -> Mask:
        """These records, and the others of their assessments."""
        return which | (self.members & self._any_of(which & self.members))

    def chosen(self, within: Mask, window: Floats, keys: list[Floats]) -> Mask:
        """`within`, without the assessments that another in their window is preferred to."""
        usable = within & self.valued & self.source.holds(self.rule.among)
        parts = self._by_unit(np.where(usable, pd.factorize(self.codes)[0], np.nan), "nunique")
        enough = self.together.enough or len(self.together.parameters)
        windows = pd.Series(window).groupby([self.series, window], dropna=False).ngroup().to_numpy()
        return (within & ~self.members) | lowest(
            windows, usable, [-np.minimum(parts, enough), *keys]
        )

    def _any_of(self, which: Mask) -> Mask:
        return self._by_unit(which, "any").astype(bool)

    def _by_unit(self, values: Floats | Mask, how: str) -> Floats:
        return np.asarray(pd.Series(values).groupby(self.units).transform(how), dtype=float)

    def _check(self, listed: Mask) -> None:
        source, present_codes = self.source, self.codes.unique()
        for code in self.together.parameters if len(source) else ():
            if code not in present_codes:
                source.warn(
                    f"{source.dataset} has no PARAMCD {code}. {suggest(code, present_codes)}"
                )
        for name in self.together.by:
            if (unknown := self.valued & ~present(source[name])).any():
                raise InputError(
                    f"{name} says which assessment a record belongs to, but is missing in "
                    f"{source.examples(unknown, 'PARAMCD')}. Fill it in, or leave them out with "
                    "`where`."
                )
        left_out = listed & ~source.holds(self.rule.where)
        if (parted := self.valued & self._any_of(left_out)).any():
            raise InputError(
                f"`where` keeps only part of an assessment: "
                f"{source.examples(parted, 'PARAMCD', *self.together.by)}. Write it with "
                "variables that the assessment's records have in common."
            )
