"""The blank space above each line of a table."""

from collections.abc import Sequence

from tlf.layout.document import ROW_PADDING
from tlf.layout.lines import Line
from tlf.spec.table_style import TableStyle


def blank(lines: float, leading: float) -> float:
    """The height of so many blank rows."""
    return round(lines * (leading + ROW_PADDING) * 2) / 2


def gaps(lines: Sequence[Line], style: TableStyle, leading: float, ruled: bool) -> list[float]:
    """By default, space on each side of a top-level block, and less between the blocks within.

    Rules between the rows take the place of that default.
    """
    found = [0.0] * len(lines)
    for index in range(1, len(lines)):
        above, line = lines[index - 1], lines[index]
        level = line.first
        below = lines[index + 1].first if index + 1 < len(lines) else 0
        closes, opens = level < len(above.path) - 1, level < max(below, len(line.path) - 1)
        own = [label.style.space_before for label in line.path[level:]]
        if asked := [space for space in own if space is not None]:
            gap = blank(max(asked), leading)
        elif style.block_spacing:
            parts = (closes or opens) and level < min(len(above.path), len(style.block_spacing))
            gap = blank(style.block_spacing[level], leading) if parts else 0.0
        elif level == 0 and (closes or opens):
            gap = round(leading * 0.7) * (not ruled)
        else:
            gap = round(leading * 0.3) * (closes and not ruled)
        after = max(label.style.space_after or 0 for label in above.path[above.first :])
        found[index] = max(gap, blank(after, leading)) + blank(style.row_spacing or 0, leading)
    return found
