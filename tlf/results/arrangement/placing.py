"""The page, row and column to which each cell's labels go."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from tlf.results.arrangement.dimensions import AXES, Axis, Plan
from tlf.results.arrangement.wording import Wording
from tlf.results.meaning import ARM, CATEGORY, COMPARISON, STATISTIC, dimension_of, name_of
from tlf.results.model import Cell, Column, Key, Results, Row

OVERALL = "Overall"
"""The level of a dimension for a cell that is of none of its levels."""


class Label(NamedTuple):
    """A label of one cell, with where it stood."""

    text: str
    axis: Axis
    siblings: tuple[Axis, Key] | None = None
    """The labels among which it had its order, by their parent."""
    is_side: bool = False
    """Whether it headed a column beside those of the arms, such as a p-value's."""
    among: str = ""
    """The dimension with whose levels it moves, as `Any event` does with the organ classes."""

    @property
    def dimension(self) -> str:
        return self.among or dimension_of(self.text)


Labels = tuple[Label, ...]


@dataclass(frozen=True)
class Entry:
    """A cell, or a heading with nothing under it, and its labels on each axis."""

    keys: Mapping[Axis, Labels]
    cell: Cell | None
    row: Row
    column: Column | None = None
    implied: str = ""
    """The statistic of a cell whose labels name none."""

    @property
    def labels(self) -> Labels:
        return tuple(label for axis in AXES for label in self.keys[axis])

    def with_key(self, axis: Axis, labels: Labels) -> "Entry":
        return replace(self, keys={**self.keys, axis: labels})


def texts(labels: Labels) -> Key:
    return tuple(label.text for label in labels)


class Placer:
    """One table's cells, each under the labels that the plan gives it."""

    def __init__(self, results: Results, plan: Plan, wording: Wording) -> None:
        self.results, self.plan, self.wording = results, plan, wording
        heads = [label for column in results.columns for label in column.key]
        self.arms = {
            name_of(label): label for label in results.labels() if dimension_of(label) == ARM
        }
        self.had_arms_across = any(dimension_of(label) == ARM for label in heads)
        self.arm_axis: Axis = plan.axis_of(ARM) or ("columns" if self.had_arms_across else "rows")
        self.variables_under = {
            row.key[:-1]: dimension_of(row.key[-1])
            for row in results.rows
            if dimension_of(row.key[-1]).isupper()
        }

    def entries(self) -> Iterator[Entry]:
        parents = {row.key[:-1] for row in self.results.rows}
        for row in self.results.rows:
            own = [(c, row.cells[c.key]) for c in self.results.columns if c.key in row.cells]
            placed = [self._entry(row, c, cell) for c, cell in own if cell.form != "size"]
            yield from (self._beside(entry, placed) for entry in placed)
            if not placed and row.key not in parents:
                keys = self.placed(self.of_row(row.key))
                if keys["rows"] and not keys["columns"]:
                    yield Entry(keys, None, row)

    def of_row(self, key: Key) -> Labels:
        depth = self.results.page_depth

        def among(at: int) -> str:
            goes_along = dimension_of(key[at]) == CATEGORY and not self.plan.axis_of(CATEGORY)
            return self.variables_under.get(key[:at], "") if goes_along else ""

        return tuple(
            Label(text, "pages" if at < depth else "rows", ("rows", key[:at]), False, among(at))
            for at, text in enumerate(key)
        )

    def of_column(self, key: Key) -> Labels:
        side = self.had_arms_across and not any(dimension_of(text) == ARM for text in key)
        return tuple(
            Label(text, "columns", ("columns", key[:at]), side and _heads_a_side(text))
            for at, text in enumerate(key)
        )

    def placed(self, labels: Labels) -> dict[Axis, Labels]:
        goes = [(label, self._axis(label)) for label in labels]
        return {
            axis: self._ordered([label for label, to in goes if to == axis], axis) for axis in AXES
        }

    def _axis(self, label: Label) -> Axis:
        # The columns of comparisons and tests stay beside the arms, unless they are sent elsewhere.
        if label.is_side and self.arm_axis == "columns":
            return "columns"
        return self.plan.axis_of(label.dimension) or label.axis

    def _ordered(self, labels: list[Label], axis: Axis) -> Labels:
        """Named labels take each other's places, and one from elsewhere joins its neighbour."""
        named = self.plan.named[axis]

        def rank(label: Label) -> int | None:
            dimension = ARM if label.is_side and self.arm_axis == axis else label.dimension
            return named.index(dimension) if dimension in named else None

        stay = [label for label in labels if label.axis == axis or rank(label) is None]
        in_order = iter(
            sorted((x for x in stay if rank(x) is not None), key=lambda x: rank(x) or 0)
        )
        key = [label if rank(label) is None else next(in_order) for label in stay]
        for label in sorted((x for x in labels if x not in stay), key=lambda x: rank(x) or 0):
            ranks = [(at, r) for at, other in enumerate(key) if (r := rank(other)) is not None]
            outer = [at + 1 for at, r in ranks if r <= (rank(label) or 0)]
            key.insert(outer[-1] if outer else ranks[0][0] if ranks else len(key), label)
        return tuple(key)

    def _entry(self, row: Row, column: Column, cell: Cell) -> Entry:
        down, across = self.of_row(row.key), self.of_column(column.key)
        if cell.meaning and cell.meaning.of_block:
            down = down[:-1]
        labels = self._compared((*down, *across), cell)
        implied = ""
        if not any(label.dimension == STATISTIC for label in labels):
            implied = self.wording.statistic_of(cell, column.note)
        keys = self.placed(labels)
        if implied and (needed := self._for_statistic(keys)):
            keys, implied = self.placed((*labels, Label(implied, needed))), ""
        for axis in ("rows", "columns"):
            keys[axis] = keys[axis] or (Label(self.wording.label("Value", STATISTIC), axis),)
        return Entry(keys, cell, row, column, implied)

    def _for_statistic(self, keys: Mapping[Axis, Labels]) -> Axis | None:
        """Where a cell needs the statistic that its labels leave unsaid. A count needs no row."""
        named = self.plan.axis_of(STATISTIC)
        if named in ("columns", "pages"):
            return named
        empty: list[Axis] = [axis for axis in ("columns", "rows") if not keys[axis]]
        return named if named and empty else next(iter(empty), None)

    def _compared(self, labels: Labels, cell: Cell) -> Labels:
        """A comparison is named in full beside the arms, and by its reference across them."""
        axis, meaning = self.plan.axis_of(COMPARISON), cell.meaning
        if not (meaning and meaning.reference and meaning.arm in self.arms):
            return labels
        arm = Label(self.arms[meaning.arm], self.arm_axis, self._among_arms)
        if axis is None:
            if self.arm_axis == "columns" or not any(label.is_side for label in labels):
                return labels
            axis = "columns"
        rest = [x._replace(is_side=False) for x in labels if x.dimension not in (ARM, COMPARISON)]
        reference = self.arms.get(meaning.reference, meaning.reference)
        if axis == self.arm_axis and self.plan.axis_of(COMPARISON):
            pair = self.wording.label(f"{arm.text} vs. {reference}", COMPARISON)
            return (*rest, Label(pair, "rows" if axis == "columns" else "columns"))
        versus = self.wording.label(f"Compared with {reference}", COMPARISON, meaning.reference)
        arm = arm._replace(axis="columns" if self.had_arms_across else "rows")
        if not self.plan.axis_of(COMPARISON):
            beside = [x._replace(text=versus) if x.dimension == COMPARISON else x for x in labels]
            return (*beside, arm)
        return (
            *_with_arm(rest, arm, labels),
            Label(versus, "rows" if axis != "rows" else "columns"),
        )

    @property
    def _among_arms(self) -> tuple[Axis, Key] | None:
        return ("columns", ()) if self.had_arms_across else None

    def _beside(self, entry: Entry, others: list[Entry]) -> Entry:
        """A test of a whole block prints on the row where the block's first cell goes."""
        if not (entry.cell and entry.cell.meaning and entry.cell.meaning.of_block):
            return entry
        first = others[0]
        has_column = any(label.is_side for label in entry.keys["columns"])
        if (
            first is entry
            or not has_column
            or texts(first.keys["pages"]) != texts(entry.keys["pages"])
        ):
            return entry
        return entry.with_key("rows", first.keys["rows"])


def _heads_a_side(label: str) -> bool:
    """A category of `columns_by` can span both the arms and their comparisons."""
    return dimension_of(label) in (STATISTIC, COMPARISON)


def _with_arm(rest: list[Label], arm: Label, before: Labels) -> list[Label]:
    """The arm, where it stood or else ahead of the column that the comparison had."""
    places = [at for at, label in enumerate(before) if label.dimension == ARM or label.is_side]
    ahead = [x for x in before[: places[0]] if x.dimension != COMPARISON] if places else rest
    return [*rest[: len(ahead)], arm, *rest[len(ahead) :]]
