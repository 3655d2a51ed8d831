"""Terms that only some subjects can have, such as those of one sex."""

from collections.abc import Sequence
from string import ascii_lowercase
from typing import Self

from pydantic import Field, model_validator

from tlf.analyses.occurrences.terms import Branch
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Level, Records
from tlf.cohort.subject_level import examples, subjects_for
from tlf.results.grid import Grid
from tlf.results.meaning import chained, reworded
from tlf.results.model import Key
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition


class AtRisk(Model):
    """Some terms, and the subjects of their denominator."""

    terms: Many[str] = Field(
        [], description="The terms that have this denominator, in upper or lower case."
    )
    where: Condition | None = Field(
        None, description="In place of `terms`, a condition that all records of such a term meet."
    )
    among: Condition = Field(description="The subjects at risk.")
    label: Label | None = Field(
        None, description="The footnote's description of the subjects at risk."
    )
    mark: Label | None = Field(None, description="The footnote mark printed after the term.")

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if bool(self.terms) == bool(self.where):
            raise ValueError("`at_risk` needs either `terms` or `where`.")
        return self

    def takes(self, level: Level, is_innermost: bool) -> bool:
        if self.terms:
            return level.label.casefold() in map(str.casefold, self.terms)
        return is_innermost and 0 < len(level.records) == len(level.records.where(self.where))


class Denominators:
    """The subjects at risk of each term of a table that is `depth` levels deep."""

    def __init__(self, rules: Sequence[AtRisk], cohort: Cohort, depth: int) -> None:
        self.cohort, self.depth = cohort, depth
        self.rules = [
            (rule, rule.mark or f"[{ascii_lowercase[at % 26]}]") for at, rule in enumerate(rules)
        ]
        for rule in rules:
            subjects_for(rule.among, cohort)

    def _at(self, branch: Branch, at: int) -> list[tuple[AtRisk, str]]:
        level = branch.levels[at]
        return [pair for pair in self.rules if pair[0].takes(level, at == self.depth - 1)]

    def of(self, branch: Branch) -> tuple[Records, Records | None]:
        """A term's records, and its subjects at risk where they are not everyone."""
        hits, among = branch.records, None
        for rule, _ in (pair for at in range(len(branch.levels)) for pair in self._at(branch, at)):
            among = (self.cohort.subjects if among is None else among).where(rule.among)
            strays, hits = hits.without(hits.of_subjects(among)), hits.of_subjects(among)
            if len(strays) and not self.cohort.is_mock:
                self.cohort.log.warn(
                    f"{branch.key[-1]} is on {examples(strays)} of subjects who do not meet "
                    f"`{rule.among}`. They are left out of its row. Check the data.",
                    rule.among.place,
                )
        return hits, among

    def marked(self, branch: Branch, grid: Grid) -> Key:
        """The term's key with its marks, whose footnotes go to the grid."""
        key = []
        for at, label in enumerate(branch.key):
            found = self._at(branch, at)
            for rule, mark in found:
                grid.note(
                    f"{mark} n/N (%), out of {rule.label or f'subjects with {rule.among}'}.",
                    "at_risk_mark",
                )
            key.append(reworded(label, chained("{what} {other}", [label, *(m for _, m in found)])))
        return tuple(key)
