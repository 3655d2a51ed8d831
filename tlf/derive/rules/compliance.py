"""Doses taken as a percentage of those expected, for each subject or each visit."""

from typing import Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from tlf.data.columns import Floats
from tlf.derive.rule import Derived, Name, Rule
from tlf.derive.source import Source
from tlf.problems import InputError
from tlf.spec.model import Many
from tlf.spec.names import Condition, Number, Variable, Written
from tlf.spec.settings import Settings


class Compliance(Rule):
    taken: Number = Field(description="The amount taken, in each record.")
    expected: Number | None = Field(None, description="The amount expected, in each record.")
    expected_total: Number | None = Field(
        None,
        description="In place of `expected`: the total amount expected, from the dataset being "
        "derived.",
    )
    dataset: Written | None = Field(
        None,
        description="The dataset that holds the amounts. By default, the dataset being derived.",
    )
    where: Condition | None = Field(None, description="The records to use.")
    by: Many[Variable] = Field(
        [], description="Variables within which amounts are summed, in addition to the subject."
    )
    into: Name = Field(
        Name("TRCMP"), description="The variable to make or replace, for compliance in percent."
    )

    @model_validator(mode="after")
    def _one_denominator(self) -> Self:
        if bool(self.expected) == bool(self.expected_total):
            raise ValueError("`compliance` needs one of `expected` and `expected_total`.")
        return self

    def makes(self, settings: Settings) -> dict[str, str]:
        return {self.into: "Treatment Compliance (%)"}

    def statement(self, settings: Settings) -> str:
        return "Compliance is the amount taken as a percentage of the amount expected."

    def derive(self, source: Source) -> Derived:
        doses = source.other(self.dataset) if self.dataset else source
        used = doses.holds(self.where)
        given = {"taken": self.taken} | ({"expected": self.expected} if self.expected else {})
        amounts = pd.DataFrame({key: doses.numbers(name) for key, name in given.items()})
        if (negative := used & (amounts < 0).any(axis=1).to_numpy()).any():
            examples = doses.examples(negative, *given.values())
            raise InputError(f"An amount is below zero in {examples}. Correct these records.")
        unknown = used & amounts.isna().any(axis=1).to_numpy()
        doses.leave_out(unknown, "not in compliance: an amount is missing")
        if self.expected and self.note is None and unknown.any():
            source.state(
                "Compliance leaves out records that lack either amount.",
                "derivation.missing_amounts",
            )
        # An unknown record can leave both sums, but not a total that is given whole.
        sums = self._sums(source, doses, amounts[used & ~unknown if self.expected else used])
        expected = source.numbers(self.expected_total) if self.expected_total else sums["expected"]
        return Derived({self.into: 100 * sums["taken"] / np.where(expected > 0, expected, np.nan)})

    def _sums(self, source: Source, doses: Source, amounts: pd.DataFrame) -> dict[str, Floats]:
        """For each record being derived, the sums over the doses that match it."""
        mine, theirs = source.matching(doses, self.by)
        sums = amounts.groupby(theirs[amounts.index]).sum(skipna=False).reindex(mine)
        return {str(key): sums[key].to_numpy(dtype=float) for key in amounts}
