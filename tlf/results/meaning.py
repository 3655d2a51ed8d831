"""What a cell is, and what each label of its row and column is, whatever they print as."""

from collections.abc import Iterable
from functools import reduce
from typing import Literal, NamedTuple, Self

from tlf.markup import Given, Phrase

Role = Literal["size", "count", "descriptive", "estimate", "comparison", "test", "text"]

# The dimensions. A variable that splits a table is one too, under its own upper-case name.
ARM = "arm"
COMPARISON = "comparison"
VISIT = "visit"
VARIABLE = "variable"
VALUE = "value"
CATEGORY = "category"
STATISTIC = "statistic"
HEADING = "heading"
"""A label that only groups the rows or columns under it."""
PANEL = "panel"


class Meaning(NamedTuple):
    """What a cell is."""

    role: Role
    measure: str = ""
    """Such as `ls_mean` or `hazard_ratio`; for a test, its hypothesis. Blank if not declared."""
    arm: str = ""
    """The arm that it is of. The runner takes it from the cell's column or row, if that has one."""
    reference: str = ""
    """The arm that a comparison or a test compares `arm` with."""
    side: int = 0
    """Of a test or an interval: 1 if it is one-sided for a higher value, −1 for a lower."""
    of_block: bool = False
    """Whether a test is of all the rows under its heading, though it prints on the first."""

    def __str__(self) -> str:
        arms = " vs. ".join(filter(None, (self.arm, self.reference)))
        side = {1: "one-sided, higher", -1: "one-sided, lower"}.get(self.side)
        return ", ".join(filter(None, (self.role, self.measure.replace("_", " "), arms, side)))


SIZE = Meaning("size", "subjects")
"""The N of a head or a block."""
SUBJECTS = Meaning("count", "subjects")
"""A number of subjects with no denominator, such as those analysed."""


class KeyLabel(str):
    """A label of a row or column that knows its dimension. It is equal to its text."""

    __slots__ = ("dimension", "english", "name", "source")
    dimension: str
    name: str
    """The level itself: the label without limits, marks or a variable's label, and before the
    study's `labels` replace it."""
    source: Given | Phrase | None
    """Its text, where that is not simply tlf's own."""
    english: str
    """What it printed as before a study's `words`, if they changed it."""

    def __new__(cls, text: str, dimension: str, name: str | None = None, english: str = "") -> Self:
        label = super().__new__(cls, text)
        label.dimension, label.name = str(dimension), str(name_of(text) if name is None else name)
        label.source, label.english = source_of(text), english
        return label

    def __reduce__(self) -> tuple[type[Self], tuple[str, str, str, str]]:
        return type(self), (self.source or str(self), self.dimension, self.name, self.english)


class Marked(KeyLabel):
    """A label as it prints with a footnote mark."""

    __slots__ = ("bare",)
    bare: str

    @classmethod
    def of(cls, label: str, mark: str) -> Self:
        marked = cls(label + mark, dimension_of(label), name_of(label), english_of(label))
        marked.bare = label
        return marked


def unmarked(label: str) -> str:
    return label.bare if isinstance(label, Marked) else label


def source_of(text: str) -> Given | Phrase | None:
    if isinstance(text, KeyLabel):
        return text.source
    return text if isinstance(text, Given | Phrase) else None


def english_of(label: str) -> str:
    return (isinstance(label, KeyLabel) and label.english) or label


def phrase(template: str, **parts: str) -> str:
    """Labels put together, so that `words` can still tell which of them are the data's."""
    return Phrase(template, {name: source_of(part) or part for name, part in parts.items()})


def chained(template: str, labels: Iterable[str]) -> str:
    """Any number of labels, joined by a template with the parts `what` and `other`."""
    return reduce(lambda what, other: phrase(template, what=what, other=other), [*labels] or [""])


def dimension_of(label: str) -> str:
    """Blank for a label that declares none."""
    return label.dimension if isinstance(label, KeyLabel) else ""


def name_of(label: str) -> str:
    return label.name if isinstance(label, KeyLabel) else label


def reworded(label: str, text: str) -> str:
    """The same level, printed as other text."""
    if not isinstance(label, KeyLabel):
        return text
    return KeyLabel(text, label.dimension, label.name, label.english)


def level_in(key: tuple[str, ...], dimension: str) -> str:
    """The key's innermost label of this dimension; blank if it has none."""
    return next((label for label in reversed(key) if dimension_of(label) == dimension), "")


def statistic(text: str, name: str | None = None) -> str:
    return KeyLabel(text, STATISTIC, name)


def category(text: str) -> str:
    return KeyLabel(text, CATEGORY)


def heading(text: str) -> str:
    return KeyLabel(text, HEADING)
