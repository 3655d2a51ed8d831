"""A table's cells, gathered into the rows of a forest plot."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from tlf.results.model import Key
from tlf.tabulate.comparisons import without_reference
from tlf.tabulate.linked_cells import LinkedCell


@dataclass
class ForestRow:
    """One row of the plot. Its cells go by arm, or by pair of arms."""

    key: Key
    comparisons: dict[str, LinkedCell] = field(default_factory=dict)
    arms: dict[str, LinkedCell] = field(default_factory=dict)
    tests: dict[str, LinkedCell] = field(default_factory=dict)
    sizes: dict[str, LinkedCell] = field(default_factory=dict)
    interactions: dict[str, LinkedCell] = field(default_factory=dict)

    def numbers(self) -> Iterator[tuple[str, LinkedCell]]:
        """A row's cells, each with its name in `columns`."""
        for arm in dict.fromkeys([*self.sizes, *self.arms]):
            result = self.arms.get(arm)
            if arm in self.sizes and not (result and result.cell.form == "fraction"):
                yield "n", self.sizes[arm]
            if result:
                yield "arms", result
        yield from (("estimate", found) for found in self.comparisons.values())
        yield from (("p", found) for found in self.tests.values())
        yield from (("interaction", found) for found in self.interactions.values())


def entries_of(cells: list[LinkedCell], compared: list[LinkedCell], depth: int) -> list[ForestRow]:
    """A comparison in its own column belongs to its row, and one under an arm to its heading."""
    drawn = {(found.row, found.column) for found in compared}
    beside = {found.row for found in compared if not found.arm}
    under = {found.row[:-1] for found in compared if found.arm}
    of_arm = {found.arm: found for found in compared if found.arm}
    # The arms' own results stand above the heading of comparisons with another reference.
    below = {without_reference(key): key for key in sorted(under, reverse=True)}
    below |= {key: key for key in under}
    entries: dict[Key, ForestRow] = {}
    for found in cells:
        home = below.get(found.row[:-1]) if found.is_arms_own else found.row[:-1]
        own_row = found.row in beside or home not in under
        if own_row and not beside:
            continue
        key = found.row if own_row or home is None else home
        entry = entries.setdefault(key, ForestRow(key if len(key) > depth else found.row))
        if (found.row, found.column) in drawn:
            entry.comparisons.setdefault(found.series, found)
        elif found.is_interaction:
            # Where each measure has its own test, the column names the measure.
            if found.measure_labels[1:] in ((), (compared[0].measure_label,)):
                entry.interactions.setdefault(found.series, found)
        elif found.is_test:
            # Under an arm there can also be tests within it, or against another reference.
            own = of_arm.get(found.arm)
            is_of_drawn = found.is_of_pair(own) if own else not (found.arm and of_arm)
            if found.meaning.reference and not found.arm:
                is_of_drawn = any(map(found.is_of_pair, compared))
            if (found.arm or own_row) and is_of_drawn:
                entry.tests.setdefault(found.series, found)
        elif found.is_arms_own:
            cells_of_arms = entry.sizes if found.is_count else entry.arms
            first = cells_of_arms.setdefault(found.series, found)
            # A model's estimate says more than the mean at baseline above it.
            if "mean" in first.cell.stats and "estimate" in found.cell.stats:
                entry.arms[found.series] = found
    # A block that has only another measure's comparisons is no part of this plot.
    blocks = {found.row[0] for found in compared}
    foreign = {f.row[0] for f in cells if f.is_comparison and not f.arm} - blocks
    return [entry for entry in entries.values() if entry.key[0] not in foreign or not beside]


def is_estimate(found: LinkedCell) -> bool:
    """Whether it is an estimate with limits, of one arm or of a row such as a study."""
    return found.has_interval and not (found.is_comparison or found.meaning.reference)


def estimates_of(cells: list[LinkedCell], drawn: list[LinkedCell], depth: int) -> list[ForestRow]:
    """An estimate in its own column belongs to its row, and one under an arm to its heading."""

    def home(found: LinkedCell) -> Key:
        return found.row[:-1] if found.arm and found.column == found.arm else found.row

    entries: dict[Key, ForestRow] = {}
    for found in drawn:
        key = home(found)
        entry = entries.setdefault(key, ForestRow(key if len(key) > depth else found.row))
        entry.comparisons.setdefault(found.series, found)
    for found in cells:
        if found.is_count and home(found) in entries:
            entries[home(found)].sizes.setdefault(found.series, found)
    return list(entries.values())
