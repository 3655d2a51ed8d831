"""The rule on each side of a table's cells."""

from typing import NamedTuple

from tlf.layout.document import Head, Table
from tlf.spec.rules import Line, Ruling


class Sides(NamedTuple):
    top: Line = "none"
    left: Line = "none"
    bottom: Line = "none"
    right: Line = "none"

    @property
    def drawn(self) -> dict[str, Line]:
        return {side: line for side, line in self._asdict().items() if line != "none"}


def head_sides(rules: Ruling, table: Table, index: int) -> list[Sides]:
    """Of each cell in the row of column headings at `index`."""
    cells = table.heads[index].cells

    def below(head: Head) -> Line:
        if index + max(head.rows, 1) == len(table.heads):
            return rules.below_heads
        return rules.spanning if head.ruled and rules.between_columns != "none" else "none"

    top: Line = "none" if index else rules.above_heads
    across = cell_sides(rules, Sides(top), len(cells))
    return [sides._replace(bottom=below(head)) for sides, head in zip(across, cells, strict=True)]


def short_rule(rules: Ruling, head: Head) -> Line:
    """The rule that shows which columns a heading spans, where no rules stand between them."""
    return rules.spanning if head.ruled and rules.between_columns == "none" else "none"


def row_sides(rules: Ruling, table: Table, index: int) -> Sides:
    """The top and bottom of a row."""
    top: Line = "none" if index or table.heads else rules.above_heads
    return Sides(top, bottom=rules.bottom if index == len(table.rows) - 1 else rules.between_rows)


def cell_sides(rules: Ruling, row: Sides, count: int) -> list[Sides]:
    """Of each of a row's cells."""
    upright = [rules.sides, *[rules.between_columns] * (count - 1), rules.sides]
    return [row._replace(left=upright[at], right=upright[at + 1]) for at in range(count)]
