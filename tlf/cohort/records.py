"""Some records of a dataset. Narrowing them copies no data, so it can be done for each cell."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tlf.cohort.analysis_data import AnalysisData, Positions, as_text
from tlf.markup import Given
from tlf.problems import InputError, counted, some
from tlf.results.meaning import ARM, CATEGORY, COMPARISON, KeyLabel
from tlf.results.model import Key
from tlf.spec.causes import is_standard
from tlf.spec.source import place_of
from tlf.spec.variables import Category

SUBJECT = "USUBJID"
TIMING = ("ADT", "ADY", "AVISITN")
"""The variables that put a subject's records in time order, the most exact first."""


@dataclass(frozen=True, eq=False)
class Arm:
    """The subjects of one column: an arm, several pooled, or the total."""

    label: str
    subjects: NDArray[Any]
    includes: NDArray[np.bool_]
    """For each of the grouping's arms, whether this column takes it in."""
    role: str = "arm"
    """`control`, `arm`, `pooled` or `total`."""
    part: str = ""
    """The column's category of `columns_by`."""
    outer: bool = False
    """Whether the category prints over the arms, and not under them."""
    own_size: bool = False
    """Whether the category narrows the subjects, and not only the records."""
    within: Mapping[AnalysisData, NDArray[np.bool_]] = field(default_factory=dict)
    """The category's records."""

    @cached_property
    def key(self) -> Key:
        """Its column."""
        label = KeyLabel(self.label if self.role == "total" else Given(self.label), ARM)
        if not self.part:
            return (label,)
        return (self.part, label) if self.outer else (label, self.part)

    @property
    def head(self) -> Key:
        """The head that prints its N."""
        return self.key if self.outer or self.own_size else self.key[:1]

    def versus(self, other: "Arm") -> Key:
        """The labels of a column that compares the two."""
        return KeyLabel(f"{self.label} vs. {other.label}", COMPARISON), *filter(None, [self.part])


class Level(NamedTuple):
    """The records that share a value or category."""

    label: str
    """A `KeyLabel`, whose dimension is the variable."""
    records: "Records"
    rule: str
    """The condition that picks them."""
    missing: bool = False

    def of_dimension(self, dimension: str) -> "Level":
        return self._replace(label=KeyLabel(self.label, dimension))


class Records:
    """Records of one dataset, with ADSL's variables beside them."""

    def __init__(self, data: AnalysisData, rows: Positions) -> None:
        self.data = data
        self.rows = rows

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, variable: str) -> bool:
        return variable in self.data.frame.columns

    def __getitem__(self, expression: str) -> NDArray[Any]:
        """A variable's or an expression's value on each record. A condition gives 1, 0 or NaN."""
        return self.data.values(expression)[self.rows]

    @property
    def positions(self) -> Positions:
        """Each record's subject as a number, which never falls from one record to the next."""
        return self.data.subject[self.rows]

    @property
    def ids(self) -> NDArray[Any]:
        """Each record's subject."""
        return self.data.ids[self.positions]

    @cached_property
    def subjects(self) -> NDArray[Any]:
        """The distinct subjects, in order."""
        positions = self.positions[self.firsts()]
        if self.data.copies > 1:
            positions = np.unique(positions % (len(self.data.ids) // self.data.copies))
        return self.data.ids[positions]

    @property
    def size(self) -> int:
        """How many records of the dataset they are, however many copies of it they come from."""
        if self.data.copies == 1:
            return len(self)
        return len(np.unique(self.rows % (len(self.data.subject) // self.data.copies)))

    def firsts(self) -> NDArray[np.bool_]:
        """Whether each record is its subject's first."""
        positions = self.positions
        first = np.ones(len(positions), dtype=bool)
        first[1:] = positions[1:] != positions[:-1]
        return first

    def frame(self) -> pd.DataFrame:
        return self.data.frame.iloc[self.rows].reset_index(drop=True)

    def at(self, rows: Positions) -> "Records":
        """These rows of the same data, in rising order."""
        return type(self)(self.data, rows)

    def keep(self, which: NDArray[np.bool_]) -> "Records":
        return self.at(self.rows[which])

    def where(self, condition: str | None) -> "Records":
        """The records on which the condition is true; all records if there is no condition."""
        return self.keep(self.data.mask(condition)[self.rows]) if condition else self

    def of(self, *arms: Arm) -> "Records":
        """The records of any of these columns."""
        kept = np.zeros(len(self), dtype=bool)
        for arm in arms:
            mine, within = arm.includes[self.data.arm[self.rows]], arm.within.get(self.data)
            kept |= mine if within is None else mine & within[self.rows]
        return self.keep(kept)

    def mask(self) -> NDArray[np.bool_]:
        """For each record of the data, whether it is one of these."""
        mask = np.zeros(len(self.data.subject), dtype=bool)
        mask[self.rows] = True
        return mask

    def of_subjects(self, others: "Records") -> "Records":
        """The records whose subjects have a record among `others`."""
        theirs = np.zeros(len(self.data.ids), dtype=bool)
        theirs[others.positions] = True
        return self.keep(theirs[self.positions])

    def without(self, others: "Records") -> "Records":
        return self.keep(~np.isin(self.rows, others.rows))

    def is_number(self, expression: str) -> bool:
        """Whether it is a number, and not text, a date or a condition."""
        return bool(self.data.series(expression).dtype == float)

    def present(self, *numeric: str) -> "Records":
        """The records on which none of these numbers is missing."""
        records = self
        for expression in numeric:
            records = records.keep(~np.isnan(records[expression]))
        return records

    def blank(self, variable: str) -> "Records":
        """The records on which the variable is missing, whatever its type."""
        codes, names = self.data.levels(variable)
        return self.keep(codes[self.rows] == len(names) - 1)

    def extreme(self, expression: str, highest: bool = True) -> "Records":
        """Each subject's record with the highest value, or the lowest; missing values never win.

        A tie goes to the earliest, and then by the other variables, never by the file's order.
        """
        records = self.keep(~pd.isna(self[expression])).tied_at_extreme(expression, highest)
        if len(records.subjects) == len(records):
            return records
        frame = records.frame()
        names = dict.fromkeys([*(name for name in TIMING if name in frame), *sorted(frame)])
        ranks = [frame[name].rank(method="dense", na_option="bottom") for name in names]
        order = np.lexsort((*reversed(ranks), records.positions))
        return self.at(records.rows[order][records.firsts()])

    def tied_at_extreme(self, expression: str, highest: bool = True) -> "Records":
        """Each subject's records that share the highest value, or the lowest. A subject with a
        missing value keeps them all, as their order is unknown."""
        if not len(self):
            return self
        values = self[expression]
        values = np.where(pd.isna(values), np.nan, values.astype(float)) * (1 if highest else -1)
        firsts = self.firsts()
        best = np.maximum.reduceat(values, np.flatnonzero(firsts))[np.cumsum(firsts) - 1]
        return self.keep(np.isnan(best) | (values == best))

    def one_each(self, within: str = "") -> "Records":
        """These records, provided that no subject has two in a column."""
        again = ~self.firsts()
        if self.data.arms_apart:
            pairs = pd.MultiIndex.from_arrays([self.positions, self.data.arm[self.rows]])
            again = pairs.duplicated()
        if self.data.unprinted is not None:
            again &= ~self.data.unprinted[self.positions]
        if again.any():
            twice = dict.fromkeys(self.ids[again])
            is_pooled = self.data.in_adsl and not self.data.arms_apart
            cause = " A total or pooled column holds each treatment of a subject who switched."
            raise InputError(
                f"{self.data.dataset} has more than one record{within and ' ' + within} for "
                f"{counted(len(twice), 'subject')} ({some(twice)}), where one is expected. Narrow "
                "`where` (to ANL01FL = 'Y', say), or add what tells them apart, such as ATPT or "
                f"BASETYPE, to `block_by`.{cause if is_pooled else ''}"
            )
        return self

    def by(
        self, variable: str, categories: Sequence[Category] | None = None, others: bool = True
    ) -> list[Level]:
        """The records by value: every declared category, even if empty; then, with `others`, each
        other value in coded order, and last the missing."""
        if not categories:
            return self._by_value(variable)
        levels = [self._category(variable, category) for category in categories]
        if not others:
            return levels
        placed = np.concatenate([level.records.rows for level in levels])
        rest = self.keep(~np.isin(self.rows, placed))._by_value(variable)
        if unlisted := [level.label for level in rest if not level.missing]:
            self.data.warn(
                f"{variable} has values that its categories leave out: {some(unlisted)}. They "
                "print after the others. Add them to `categories`."
            )
        return levels + rest

    def _by_value(self, variable: str) -> list[Level]:
        all_codes, names = self.data.levels(variable)
        codes = all_codes[self.rows]
        order = np.argsort(codes, kind="stable")
        sizes, rows = np.bincount(codes), self.rows[order]
        found = np.flatnonzero(sizes)
        parts = [rows[a:b] for a, b in pairwise([0, *sizes[found].cumsum().tolist()])]
        return [
            Level(
                KeyLabel(_value_label(names[code], variable), variable),
                self.at(rows),
                self._rule(variable, [names[code]]),
                missing=not names[code],
            )
            for code, rows in zip(found, parts, strict=False)
        ]

    def _category(self, variable: str, category: Category) -> Level:
        label = KeyLabel(category.text, variable or CATEGORY)
        if category.where:
            return Level(label, self.where(category.where), bracketed(category.where))
        codes, names = self.data.levels(variable)
        wanted = [value.strip() for value in category.value]
        if self.is_number(variable):
            wanted = [_number_as_text(variable, value) for value in wanted]
        chosen = np.array([name in wanted for name in names])[codes[self.rows]]
        return Level(label, self.keep(chosen), self._rule(variable, wanted), wanted == [""])

    def _rule(self, variable: str, values: list[str]) -> str:
        """The condition that the variable has one of these values."""
        name = variable if variable.isidentifier() else f"({variable})"
        if values == [""]:
            return f"{name} is missing"
        if values in (["Yes"], ["No"]) and self.data.series(variable).dtype == "boolean":
            return name if values == ["Yes"] else f"not {name}"
        if not self.is_number(variable):
            values = ["'" + value.replace("'", "''") + "'" for value in values]
        return f"{name} in ({', '.join(values)})" if len(values) > 1 else f"{name} = {values[0]}"


def _value_label(value: str, variable: str) -> str:
    """A value is the data's, unless a standard shell wrote it."""
    is_ours = variable == f"'{value}'" and is_standard(place_of(variable))
    return (value if is_ours else Given(value)) or "Missing"


def _number_as_text(variable: str, value: str) -> str:
    try:
        return "" if value in ("", ".") else as_text(float(value))
    except ValueError:
        message = f"{variable} is a number, so `{value}` cannot be one of its categories."
        raise InputError(message, place_of(variable)) from None


def merged(levels: Sequence[Level]) -> list[Level]:
    """The levels, with a value that is called what the blanks print as taken into their row."""
    blank = next((level for level in levels if level.missing), None)
    alike = [lv for lv in levels if blank and lv is not blank and lv.label == blank.label]
    if not (blank and alike):
        return list(levels)
    records = blank.records.at(np.union1d(blank.records.rows, alike[0].records.rows))
    both = blank._replace(records=records, rule=f"({alike[0].rule} or {blank.rule})")
    return [both if level is blank else level for level in levels if level is not alike[0]]


def bracketed(condition: str) -> str:
    """The condition in a form that keeps its meaning when `and` joins it to others."""
    return f"({condition})" if re.search(r"\bor\b", condition, re.IGNORECASE) else condition
