"""A variable from each subject's records in another dataset."""

from typing import Literal, Self

import numpy as np
import pandas as pd
from pydantic import Field, model_validator

from tlf.data.expression import parse
from tlf.derive.new_columns import present
from tlf.derive.rule import Derived, Name, Rule, worded
from tlf.derive.source import Mask, Positions, Source, values_at
from tlf.derive.stages import SUBJECT
from tlf.problems import InputError
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition, Variable, Written
from tlf.spec.settings import Settings
from tlf.spec.variables import label_of

Take = Literal["only", "first", "last", "min", "max", "sum", "mean", "count", "any"]
_WORDS = {"only": "", "min": "the lowest ", "max": "the highest ", "sum": "the sum of "}


class During(Model):
    """Matches only the records of `dataset` whose days include this record's date."""

    shorthand = "date"

    date: Variable = Field(description="The date, in the dataset being derived.")
    start: Variable = Field(
        Variable("ASTDT"), description="The first day, in `dataset`. If missing, there is no limit."
    )
    end: Variable = Field(
        Variable("AENDT"), description="The last day, in `dataset`. If missing, there is no limit."
    )


class Lookup(Rule):
    into: Name = Field(description="The variable to make or replace.")
    label: Label = Field("", description="The label of the `into` variable.")
    dataset: Written = Field(description="The dataset to take the value from.")
    where: Condition | None = Field(None, description="The records of `dataset` to use.")
    value: Variable | None = Field(
        None,
        description="The variable or expression to take. Not used with `take: count` or `take: "
        "any`.",
    )
    take: Take = Field(
        "only", description="How a subject's matching records are reduced to one value."
    )
    order: Many[Variable] = Field(
        [], description="The variables that order the records, for `take: first` or `take: last`."
    )
    by: Many[Variable] = Field(
        [],
        description="Variables that must match between the two datasets, in addition to the "
        "subject.",
    )
    during: During | None = Field(
        None, description="Use only the records of `dataset` that span a date of this record."
    )

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.value) == (self.take in ("count", "any")):
            raise ValueError(
                f"`take: {self.take}` {'takes no' if self.value else 'needs a'} `value`."
            )
        if bool(self.order) != (self.take in ("first", "last")):
            raise ValueError(
                "`order` is required with `take: first` or `last`, and not allowed otherwise."
            )
        return self

    def makes(self, settings: Settings) -> dict[str, str]:
        return {self.into: self.label}

    def statement(self, settings: Settings) -> str:
        value = worded(settings, self.value) if self.value else ""
        what = {"count": "the number of records", "any": "any record"}.get(
            self.take, f"{_WORDS.get(self.take, f'the {self.take} ')}{value}"
        )
        where = f" where {worded(settings, self.where)}" if self.where else ""
        order = " and ".join(worded(settings, name) for name in self.order)
        by = " and ".join(worded(settings, name) for name in self.by)
        how = f", in order of {order}" * bool(order) + f", with the same {by}" * bool(by)
        if self.during:
            date, start, end = (
                worded(settings, getattr(self.during, k)) for k in During.model_fields
            )
            how += f", with {date} from {start} to {end}, where those are known"
        label = self.label or label_of(settings.variables, {}, self.into)
        return f"{label}: {what} in {self.dataset.upper()}{where}{how}."

    def derive(self, source: Source) -> Derived:
        other = source.other(self.dataset)
        used = other.holds(self.where)
        self._warn_of_added_records(other, used)
        derived = self._taken(source, other, used)
        if other.dataset != source.dataset:
            other.uses_only(used)
        return derived

    def _warn_of_added_records(self, other: Source, used: Mask) -> None:
        """A record that averages or repeats others would count beside them."""
        is_said = "DTYPE" in parse(self.where).variables if self.where else False
        if self.take not in ("count", "sum", "mean") or "DTYPE" not in other or is_said:
            return
        added = used & (other.texts("DTYPE") != "")
        keys = pd.MultiIndex.from_arrays(
            [other[n] for n in (SUBJECT, "PARAMCD", "ADT") if n in other]
        )
        if (twice := added & keys.isin(keys[used & ~added])).any():
            other.warn(
                f"`take: {self.take}` takes in {other.examples(twice, 'DTYPE')} beside the records "
                "that they were made from. Say which to take with DTYPE in `where`."
            )

    def _taken(self, source: Source, other: Source, used: Mask) -> Derived:
        mine, theirs = source.matching(other, self.by)
        if self.value is not None:
            values = other[self.value]
            if self.take in ("sum", "mean") or values.dtype == "boolean":
                values = pd.Series(other.numbers(self.value))
            used = used & present(values)
        rows = np.flatnonzero(used)
        keys = theirs[rows]
        if self.during:
            keys, rows = _spanning(self.during, source, other, mine, theirs, rows)
            mine = np.arange(len(source))
        if self.value is None:
            counts = np.bincount(keys, minlength=len(mine) + len(theirs))[mine]
            return Derived(
                {self.into: np.where(counts, "Y", "N") if self.take == "any" else counts}
            )
        if self.take in ("only", "first", "last"):
            keys, rows = self._chosen(other, keys, rows, self.value)
        how = self.take if self.take in ("min", "max", "sum", "mean") else "first"
        found = values.take(rows).groupby(keys).agg(how)
        return Derived({self.into: values_at(found, found.index.get_indexer(mine))})

    def _chosen(
        self, other: Source, keys: Positions, rows: Positions, value: str
    ) -> tuple[Positions, Positions]:
        """The keys and records that give each key its value; they must agree."""
        for name in self.order:
            column = other[name]
            rank = column.where(present(column)).rank(method="dense").take(rows)
            rank = rank.reset_index(drop=True)
            best = rank.groupby(keys).transform("min" if self.take == "first" else "max")
            kept = ((rank == best) | rank.isna().groupby(keys).transform("any")).to_numpy()
            keys, rows = keys[kept], rows[kept]
        values = other[value].take(rows).reset_index(drop=True)
        if (several := (values.groupby(keys).transform("nunique") > 1).to_numpy()).any():
            raise InputError(
                f"{self.into} could be any of several values, in "
                f"{other.examples(np.unique(rows[several]), *self.order, value)}. Narrow `where`, "
                "or say which to `take` and in what `order`."
            )
        return keys, rows


def _spanning(
    during: During,
    source: Source,
    other: Source,
    mine: Positions,
    theirs: Positions,
    rows: Positions,
) -> tuple[Positions, Positions]:
    """Each record here, paired with each of the matching `rows` there that spans its date."""
    day, start, end = source.days(during.date), other.days(during.start), other.days(during.end)
    if (reversed_rows := rows[end[rows] < start[rows]]).size:
        shown = other.examples(reversed_rows, during.start, during.end)
        source.warn(f"The end is before the start in {shown}, which span no date. Check them.")
    dated = np.flatnonzero(~np.isnan(day))
    pairs = pd.DataFrame({"key": mine[dated], "here": dated}).merge(
        pd.DataFrame({"key": theirs[rows], "there": rows})
    )
    here, there = pairs["here"].to_numpy(), pairs["there"].to_numpy()
    outside = (day[here] < start[there]) | (day[here] > end[there])
    return here[~outside], there[~outside]
