"""Choosing one record of several in a series, or the mean of one day's values."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import Field, model_validator

from tlf.data.columns import Floats, counts_of, kind_of
from tlf.data.flags import is_yes
from tlf.derive.findings import AVERAGE, Findings, is_mean, observed
from tlf.derive.new_columns import (
    OF_THE_BASELINE,
    Column,
    existing,
    flag,
    merged,
    present,
    warn_of_copies,
    with_copies,
)
from tlf.derive.rule import Derived, Name
from tlf.derive.source import Mask, Positions, Source
from tlf.derive.units_check import check_units
from tlf.problems import InputError
from tlf.spec.model import Many
from tlf.spec.names import Condition, Variable

_BY_VALUE = ("highest", "lowest", "worst")
_OF_THE_VALUE = ("AVALC", "ANRIND", "ATOXGR", *OF_THE_BASELINE)


class Choosing(Findings):
    """The keys of every rule that chooses one record of several."""

    among: Condition | None = Field(
        None, description="A condition that a record must meet to be chosen."
    )
    same_day: Literal["first", "last", "mean", "highest", "lowest", "worst"] | None = Field(
        None, description="The value to use when a subject has several on one day."
    )
    order: Many[Variable] | None = Field(
        None,
        description="The variables that order records within a day. By default ADTM, if the "
        "dataset has it.",
    )
    high_is_worse: Condition | None = Field(
        None,
        description="For `worst`: a condition that is true where high values are worse. In other "
        "records, low values are worse.",
    )

    @model_validator(mode="after")
    def _can_choose(self) -> Self:
        if ("worst" in (self.same_day, getattr(self, "pick", None))) != bool(self.high_is_worse):
            raise ValueError(
                "`worst` needs `high_is_worse`, and `high_is_worse` applies only to `worst`."
            )
        if self.same_day == "mean":
            Name.checked(self.value)
        return self

    def averages(self) -> dict[str, str]:
        """The variables that a record of a day's mean changes."""
        return {self.value: "", "DTYPE": "Derivation Type"} if self.same_day == "mean" else {}

    def provisos(self) -> str:
        """The footnote's closing clauses, on `where`, `among` and `same_day`."""
        among = f", among records with {self.among}" if self.among else ""
        day = (
            f"; of several values on one day, the {self.same_day} is used" if self.same_day else ""
        )
        return f"{self.scope()}{among}{day}."


class Candidates:
    """The records that a rule may choose from: those with a value, and not imputed."""

    def __init__(self, source: Source, rule: Choosing, within: Mask, day: Floats) -> None:
        self.source, self.rule, self.day = source, rule, day
        self.values = source[rule.value]
        self.series = source.groups(rule.series(source))
        self.usable = within & source.holds(rule.among) & present(self.values) & observed(source)
        self._averaged = np.zeros(len(source), dtype=bool)
        self._of_days = _pairs(self.series, day)
        if rule.same_day == "mean":
            self._average()

    def choose(
        self, how: str, *keys: Floats, part: Floats | None = None, also: Iterable[str] = ()
    ) -> Mask:
        """One record of each series, or of each `part` of it: the `highest`, `lowest` or `worst` if
        that is `how`, and then the one with the lowest keys. The keys must identify a single
        day."""
        rule, chosen = self.rule, self.usable
        groups = self.series if part is None else _pairs(self.series, part)
        if rule.same_day != "mean":
            # A day's mean, from an earlier step, stands for it unless single values are wanted.
            single = bool(rule.same_day) or how in _BY_VALUE
            chosen = lowest(self._of_days, chosen, [is_mean(self.source) * (single - 0.5)])
        if rule.same_day and rule.same_day != "mean":
            chosen = lowest(self._of_days, chosen, self._keys(rule.same_day))
        by_value = self._keys(how) if how in _BY_VALUE else []
        in_day = self._keys("first" if how == "first" else "last")
        chosen = lowest(groups, chosen, [*by_value, *keys, *in_day])
        self._agree(groups, chosen, [rule.value, *also])
        return lowest(groups, chosen, [np.arange(len(chosen), dtype=float)])

    def as_derived(
        self, columns: Mapping[str, Column], flags: Mapping[str, Mask], where: Mask
    ) -> Derived:
        """The columns and flags on these records, with a record for each chosen mean."""
        source, rule = self.source, self.rule
        every = {**columns, **{n: flag(c & ~self._averaged) for n, c in flags.items()}}
        done = {name: merged(source, name, column, where) for name, column in every.items()}
        if rule.same_day != "mean":
            return Derived(done)
        means = self._averaged & np.any([np.zeros_like(where), *flags.values()], axis=0)
        done |= {rule.value: source[rule.value], "DTYPE": existing(source, "DTYPE", flag(where))}
        new = {**done, **{name: flag(chosen) for name, chosen in flags.items()}}
        new |= {rule.value: self.values, "DTYPE": np.full(len(source), AVERAGE, dtype=object)}
        if means.any():
            # A series has one baseline, so only the mean of its own day can outdate that.
            is_of_baseline = (
                "ABLFL" in source
                and np.isin(self._of_days[means], self._of_days[is_yes(source["ABLFL"])]).any()
            )
            copied = (*_OF_THE_VALUE, *(("ABLFL", "BASE") if is_of_baseline else ()))
            warn_of_copies(source, rule, "a day's mean", copied)
        return with_copies(done, new, means)

    def _average(self) -> None:
        """Keeps one record for each day, with the day's mean as its value."""
        values, days = self.source.numbers(self.rule.value), self._of_days
        check_units(self.source, self.usable)
        used = lowest(days, self.usable, [-1.0 * is_mean(self.source)])
        # Summed in order of size, so that the order of the file cannot change the last digit.
        rows = np.flatnonzero(used)[np.argsort(values[used])]
        counts = np.bincount(days[rows], minlength=len(days))[days]
        sums = np.bincount(days[rows], values[rows], minlength=len(days))[days]
        # Records of one study day may differ in date, and a mean is not known before the last.
        dated = "ADT" in self.source and kind_of(self.source["ADT"]) == "date"
        latest = [-self.source.days("ADT")] if dated else []
        keys = [*latest, *self._keys("last"), -values, np.arange(len(days), dtype=float)]
        self.usable = lowest(days, used, keys)
        self._averaged = self.usable & (counts > 1)
        self.values = pd.Series(np.where(self._averaged, sums / np.maximum(counts, 1), values))

    def _keys(self, how: str) -> list[Floats]:
        """Numbers that are lowest for the record that is wanted."""
        source, rule = self.source, self.rule
        if how in _BY_VALUE:
            source.numbers(rule.value)
            check_units(source, self.usable)
            high = source.holds(rule.high_is_worse) if how == "worst" else how == "highest"
            return [counts_of(self.values) * np.where(high, -1, 1)]
        order: list[str] = (
            [*rule.order] if rule.order is not None else ["ADTM"] * ("ADTM" in source)
        )
        if (rule.date != "ADT" or "ADT" in source) and kind_of(source[rule.date]) == "datetime":
            order.insert(0, rule.date)
        columns = [source[name] for name in order]
        ranks = [c.where(present(c)).rank(method="dense").to_numpy(dtype=float) for c in columns]
        return [rank if how == "first" else -rank for rank in ranks]

    def _agree(self, groups: Positions, chosen: Mask, variables: list[str]) -> None:
        tied = chosen & (np.bincount(groups[chosen], minlength=len(groups))[groups] > 1)
        for name in variables if tied.any() else ():
            differ = np.zeros_like(tied)
            values = self.source[name][tied].groupby(groups[tied])
            differ[tied] = values.transform("nunique", dropna=False) > 1
            if differ.any():
                dated = [self.rule.date] if self.rule.date in self.source else []
                shown = self.source.examples(differ, *self.rule.series(self.source), *dated, name)
                raise InputError(
                    f"One record must be chosen, but {name} differs within a day in {shown}. "
                    "Say which counts with `same_day` or `order`, or tell them apart with `by`."
                )


def _pairs(groups: Positions, values: Floats) -> Positions:
    """A number for each combination of a group and a value."""
    codes, found = pd.factorize(values, use_na_sentinel=False)
    return np.asarray(pd.factorize(groups * len(found) + codes)[0], dtype=np.intp)


def lowest(groups: Positions, among: Mask, keys: Iterable[NDArray[Any]]) -> Mask:
    """Each group's records with the lowest of each key in turn. A missing key settles nothing."""
    rows = np.flatnonzero(among)
    for key in keys:
        best = np.full(len(groups), np.inf)
        with np.errstate(invalid="ignore"):
            np.minimum.at(best, groups[rows], key[rows])
        rows = rows[~(key[rows] > best[groups[rows]])]
    kept = np.zeros_like(among)
    kept[rows] = True
    return kept
