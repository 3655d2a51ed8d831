"""Ordered categories of a measurement: listed, found in the data, or between cut points."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tlf.cohort.ranks import NO_RANK, Ranks
from tlf.cohort.records import Records
from tlf.problems import InputError, some, suggest
from tlf.results import numbers
from tlf.spec.names import Variable
from tlf.spec.source import place_of
from tlf.spec.variables import Category

_RANGE = ("Low", "Normal", "High")
_DIGITS = 12


class OrderedCategories(NamedTuple):
    """Categories from the lowest to the highest."""

    order: Ranks
    reaches: Sequence[str] = ()
    """Where they lie between cut points, the comparison that passes each point."""
    key: str = "categories"
    """The shell's key that lists them."""

    @property
    def categories(self) -> Sequence[Category]:
        return self.order.categories

    @property
    def labels(self) -> list[str]:
        return [category.text for category in self.categories]

    def ranks(self, records: Records, variable: Variable) -> NDArray[np.intp]:
        """Each record's rank, or `NO_RANK` if the variable is missing."""
        if self.reaches:
            passed = sum(records[f"({variable}) {reach}"] for reach in self.reaches)
            return np.asarray(np.nan_to_num(passed, nan=NO_RANK), dtype=np.intp)
        codes, names = records.data.levels(variable)
        valued = records.keep(codes[records.rows] != len(names) - 1)
        levels = valued.by(variable, self.categories)
        if others := [level.label for level in levels[len(self.categories) :]]:
            raise InputError(
                f"{variable} has values outside its categories: {some(others)}. List them in "
                f"`{self.key}`, lowest first, or leave them out with `where`.",
                variable.place,
            )
        return self.order.of(records, variable, levels)

    def position_of(self, name: str) -> int:
        """The position of the category with this label, or else this value."""
        by_width = sorted(enumerate(self.categories), key=lambda item: -len(item[1].value))
        known = {value: at for at, category in by_width for value in category.value}
        known |= {label: at for at, label in enumerate(self.labels)}
        if name not in known:
            message = f"There is no category `{name}`. {suggest(name, self.labels)}"
            raise InputError(f"{message} List `{self.key}` if the data lacks it.", place_of(name))
        return known[name]


def between_cuts(cuts: Sequence[float], closed_below: bool, unit: str) -> OrderedCategories:
    """The intervals that the cut points make, each with its lower end if `closed_below`."""
    above, below = ("≥", "<") if closed_below else (">", "≤")
    points = [numbers.shortest(cut, _DIGITS) for cut in cuts]
    inner = [f"{above} {low} to {below} {high}" for low, high in pairwise(points)]
    labels = [f"{below} {points[0]}", *inner, f"{above} {points[-1]}"]
    categories = [Category(value=[label], label=f"{label} {unit}".strip()) for label in labels]
    return OrderedCategories(Ranks(categories, ""), [f"{above} {cut!r}" for cut in cuts])


def usual_categories(records: Records, value: Variable, baseline: Variable) -> list[Category]:
    """The categories of the normal range, or the grades in the dataset."""
    if value.endswith("NRIND"):
        return [Category(value=[name.upper(), name, name[0]], label=name) for name in _RANGE]
    found = {name for v in (value, baseline) for name in records.data.levels(v)[1] if name}
    grades = {name: name.upper().removeprefix("GRADE").strip() for name in found}
    if all(grade.removeprefix("-").isdecimal() for grade in grades.values()):
        word = "Grade " if "TOXGR" in value else ""
        return [
            Category(value=[n for n in sorted(found) if int(grades[n]) == g], label=f"{word}{g}")
            for g in sorted(set(map(int, grades.values())))
        ]
    if all(name.startswith("<") and name.endswith(">") for name in found):
        # The placeholders of a mock shell.
        return [Category(value=[name]) for name in records.data.levels(value)[1] if name]
    raise InputError(
        f"The order of the values of {value} ({some(sorted(found))}) is not known. List them in "
        "`categories`, lowest first, or give `cuts` for a number.",
        value.place,
    )
