"""A population's subgroups, after the plan's rules for missing values and small groups."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Level, Records, merged
from tlf.problems import InputError, counted, suggest
from tlf.results.grid import Grid
from tlf.results.meaning import CATEGORY, VARIABLE, KeyLabel, chained
from tlf.results.numbers import shortest
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Variable
from tlf.spec.source import place_of
from tlf.spec.variables import Category, CategoryOptions

Missing = Literal["exclude", "row"]
_FATES = {
    "keep": "Subgroups with {few} are shown; interpret with caution",
    "drop-category": "Subgroups with {few} are not shown",
    "drop-factor": "Factors that have a subgroup with {few} are not shown",
    "merge": "A subgroup with {few} is merged with its neighbour",
}


class Subgroup(CategoryOptions):
    """A factor that divides the subjects."""

    shorthand = "variable"

    variable: Variable | None = Field(None, description="A variable of ADSL, or an expression.")
    label: Label | None = Field(
        None, description="The factor's heading; by default the variable's label."
    )
    split: Literal["median"] | None = Field(
        None, description="Split a numeric variable at its median."
    )
    exempt: bool = Field(
        False, description="Whether this factor is exempt from the rule for small subgroups."
    )
    exempt_categories: Many[Label] = Field(
        [], description="The labels of this factor's subgroups that the rule never counts as small."
    )

    @property
    def conditions(self) -> list[Variable]:
        return [category.where for category in self.categories or () if category.where]

    @model_validator(mode="after")
    def _divides(self) -> Self:
        if self.split and (self.categories or not self.variable):
            raise ValueError("`split` needs a `variable`, and takes no `categories`.")
        if self.exempt and self.exempt_categories:
            raise ValueError("`exempt` covers every category. Remove it, or `exempt_categories`.")
        by_conditions = self.categories and len(self.conditions) == len(self.categories)
        if not self.variable and not (self.label and by_conditions):
            raise ValueError("Give a `variable`, or a `label` and `categories` with `where`.")
        return self


class Small(Model):
    """The rule for a subgroup with few subjects."""

    below: str = Field(
        description="The size below which a subgroup is small: a number of subjects, or a "
        "percentage of the population such as `10%`."
    )
    then: Literal["keep", "drop-category", "drop-factor", "merge"] = Field(description="Its fate.")

    @field_validator("below")
    @classmethod
    def _count_or_share(cls, text: str) -> str:
        if not re.fullmatch(r"\d+|\d\d?(\.\d+)?%", text):
            raise ValueError("`below` is a number of subjects or a percentage, such as 50 or 10%.")
        return text

    def holds(self, subjects: int, population: int) -> bool:
        if self.below.endswith("%"):
            return 100 * subjects < round(float(self.below[:-1]) * population, 6)
        return subjects < int(self.below)

    @property
    def wording(self) -> str:
        whom = "of the subjects" if self.below.endswith("%") else "subjects"
        return _FATES[self.then].format(few=f"fewer than {self.below} {whom}")


class SubgroupFactor(NamedTuple):
    """A factor's heading and rows."""

    label: str
    levels: list[Level]

    @property
    def tested(self) -> list[Level]:
        """The subgroups that a test of interaction compares."""
        return [level for level in self.levels if len(level.records) and not level.missing]

    @property
    def overlaps(self) -> bool:
        subjects = [subject for level in self.tested for subject in level.records.subjects]
        return len(set(subjects)) < len(subjects)


def subgroup_factors(
    factors: Sequence[Subgroup], missing: Missing, small: Small | None, cohort: Cohort, grid: Grid
) -> list[SubgroupFactor]:
    """The factors that print. Footnotes name whoever and whatever is left out."""
    found: list[SubgroupFactor] = []
    unplaced, affected, exempt = [], [], []
    for factor in factors:
        label = factor.label or cohort.label(factor.variable or "")
        levels, blank = _levels(factor, cohort)
        if small and factor.exempt:
            exempt.append(label)
        elif small and not cohort.is_mock:
            spared = _exempt_categories(factor, levels)
            exempt += [f"{label} ({', '.join(spared)})"] if spared else []
            levels, names = _without_small(levels, small, len(cohort.subjects.subjects), spared)
            affected += [f"{label} ({', '.join(names)})"] if names else []
            if names and not levels:
                continue
        if blank and missing == "row":
            levels = merged([*levels, blank])
        elif blank and not cohort.is_mock:
            unplaced.append(f"{label} ({counted(len(blank.records.subjects), 'subject')})")
        if any(label == other.label for other in found):
            message = f"Two factors are both called `{label}`. Give each its own `label`."
            raise InputError(message, place_of(factor.label or factor.variable))
        name = KeyLabel(label, VARIABLE, factor.variable or label)
        found.append(SubgroupFactor(name, [lv.of_dimension(CATEGORY) for lv in levels]))
    if unplaced:
        grid.note(
            "Subjects in no category of a factor are excluded from that factor: "
            f"{'; '.join(unplaced)}.",
            "no_subgroup",
        )
    if small and (affected or cohort.is_mock):
        but = f" Exempt from this rule: {'; '.join(exempt)}." if exempt else ""
        grid.note(
            f"{small.wording}: {'; '.join(affected) or '<subgroups>'}.{but}", "small_subgroups"
        )
    return found


def _levels(factor: Subgroup, cohort: Cohort) -> tuple[list[Level], Level | None]:
    """A factor's categories, and the subjects who are in none."""
    subjects, variable = cohort.subjects, factor.variable
    for expression in filter(None, (variable, *factor.conditions)):
        if not cohort.describes_subjects(expression):
            message = f"Subgroups come from ADSL, which does not have all of `{expression}`."
            raise InputError(f"{message} Derive it there.", expression.place)
    if variable and factor.split:
        levels = _halves(variable, cohort)
    elif variable and not factor.conditions:
        levels = cohort.levels(subjects, variable, factor.categories)
    else:
        levels = subjects.by(variable or "", factor.categories, others=False)
    placed = [level for level in levels if not level.missing]
    rest = subjects.without(together(subjects, placed))
    if declared := next((level for level in levels if level.missing), None):
        return placed, declared._replace(records=rest) if len(rest) else None
    # Conditions can leave a gap, whose subjects have a value all the same.
    blank = variable and all(level.missing for level in rest.by(variable))
    label, rule = ("Missing", f"({variable}) is missing") if blank else ("Other or missing", "")
    return placed, Level(label, rest, rule, missing=True) if len(rest) else None


def _halves(variable: Variable, cohort: Cohort) -> list[Level]:
    """The subjects up to the median of all arms together, and those above it."""
    subjects = cohort.subjects
    if cohort.is_mock:
        halves = [Category(value=[f"{sign} median (xx)"]) for sign in "≤>"]
        return subjects.by(variable, halves)
    if not subjects.is_number(variable):
        message = f"`{variable}` is not numeric, so it has no median. Remove `split`."
        raise InputError(message, variable.place)
    values = subjects[variable][subjects.firsts()]
    if not len(known := values[~np.isnan(values)]):
        return []
    median, name = float(np.median(known)), variable if variable.isidentifier() else f"({variable})"
    shown, exact = shortest(median, 6), np.format_float_positional(median, trim="-")
    rules = {"≤": f"{name} <= {exact}", ">": f"{name} > {exact}"}
    return [Level(f"{s} median ({shown})", subjects.where(rule), rule) for s, rule in rules.items()]


def together(subjects: Records, levels: Sequence[Level]) -> Records:
    """The subjects who are in any of the levels."""
    return subjects.keep(np.isin(subjects.rows, [row for lv in levels for row in lv.records.rows]))


def _exempt_categories(factor: Subgroup, levels: list[Level]) -> list[str]:
    labels = [level.label for level in levels]
    for label in factor.exempt_categories:
        if label not in labels:
            message = f"`exempt_categories` names `{label}`, which is no subgroup of its factor."
            place = place_of(label) or place_of(factor.label or factor.variable)
            raise InputError(f"{message} {suggest(label, labels)}", place)
    return list(factor.exempt_categories)


def _without_small(
    levels: list[Level], small: Small, population: int, spared: list[str]
) -> tuple[list[Level], list[str]]:
    """The levels that print, and the labels of the small ones."""

    def size(level: Level) -> int:
        return len(level.records.subjects)

    def is_small(level: Level) -> bool:
        return level.label not in spared and small.holds(size(level), population)

    names = [level.label for level in levels if is_small(level)]
    if small.then == "keep" or not names:
        return levels, names
    if small.then != "merge":
        kept = [level for level in levels if level.label not in names]
        return kept if small.then == "drop-category" else [], names
    levels = list(levels)
    while len(levels) > 1 and any(map(is_small, levels)):
        sizes = [*map(size, levels)]
        least = min((at for at, lv in enumerate(levels) if is_small(lv)), key=sizes.__getitem__)
        beside = [at for at in (least - 1, least + 1) if 0 <= at < len(levels)]
        at = min(least, min(beside, key=sizes.__getitem__))
        one, other = levels[at : at + 2]
        both = one.records.at(np.union1d(one.records.rows, other.records.rows))
        rule = f"({one.rule} or {other.rule})"
        levels[at : at + 2] = [
            Level(chained("{what} or {other}", (one.label, other.label)), both, rule)
        ]
    return levels, names
