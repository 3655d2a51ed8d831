"""The text of each column: the width that it asks for, and its cells set in the width it gets."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from tlf.layout.decimals import Numbers, line_up
from tlf.layout.document import BLANK, PADDING, Align, Paragraph
from tlf.layout.lines import Label, Line, Stub
from tlf.layout.metrics import Ruler
from tlf.layout.wrapping import paragraph, printable, room_for, unwrapped_width, widest_word, wrap
from tlf.results.model import Column
from tlf.spec.table_style import ColumnStyle

LONGEST_WORD = 30
"""In digits. A longer word is cut, where otherwise the table would be split by columns."""
_NARROWEST_PROSE = 26


class Demand(NamedTuple):
    """Widths that would serve, from the barest to the best."""

    least: float = 0.0
    fair: float = 0.0
    best: float = 0.0


def padded(*widths: float) -> Demand:
    """The demand of a cell, from that of its text."""
    least, fair, best = (room_for(width) + 2 * PADDING for width in widths)
    return Demand(least, max(least, fair), max(least, fair, best))


def label(text: str, indent: int, width: float, ruler: Ruler, align: Align = "left") -> Paragraph:
    """A row's label, or the head above such labels, in a cell of this width."""
    room = width - 2 * PADDING
    return paragraph(text, room, ruler, align, min(indent * ruler.digit, room / 2))


class LabelText:
    """One column of labels, the `number`th."""

    def __init__(self, stub: Stub, number: int, style: ColumnStyle, ruler: Ruler) -> None:
        self.stub = stub
        self.number = number
        self.style = style
        self.ruler = ruler
        self.align: Align = "right" if style.align == "decimal" else style.align or "left"
        self._set = cache(label)

    def demand(self, lines: Sequence[Line]) -> Demand:
        """A heading asks for no width: one that is too long runs on across the empty cells."""
        ruler, digit = self.ruler, self.ruler.digit
        own = [
            (printable(one.text), one.indent, bool(line.cells or line.path[-1].column))
            for line in lines
            for one in line.path[line.first :]
            if one.column == self.number
        ]
        labels = {(text, indent) for text, indent, is_confined in own if is_confined}
        widths = sorted(unwrapped_width(t, ruler) + indent * digit for t, indent in labels) or [0]
        word = min(widest_word((text for text, _ in labels), ruler), LONGEST_WORD * digit)
        least = max(
            word + max((indent for _, indent, _ in own), default=0) * digit,
            min(widths[-1], _NARROWEST_PROSE * digit / (2 if self.stub.dimension else 1)),
        )
        return padded(least, widths[len(widths) * 9 // 10], widths[-1])

    def cell(self, own: Label | None, width: float) -> Paragraph:
        if own is None:
            return BLANK
        return self._set(
            own.text, own.indent, width, self.ruler, "left" if own.spans else self.align
        )


class ColumnText:
    """One column's cells. Each distinct text is measured and wrapped once."""

    def __init__(self, column: Column, rows: Sequence[Line], ruler: Ruler) -> None:
        self.column = column
        self.ruler = ruler
        key = column.key
        texts = [cell.text if (cell := row.cells.get(key)) else "" for row in rows]
        decimal = column.align == "decimal"
        if decimal:
            # Lining the numbers up does what a template's padding before the first would.
            texts = [text.lstrip(" ") for text in texts]
        self.texts = texts if "".join(texts).isprintable() else list(map(printable, texts))
        self._widths = {text: unwrapped_width(text, ruler) for text in dict.fromkeys(self.texts)}
        self.numbers = line_up(self._widths, ruler) if decimal else Numbers({}, 0.0)

    def demand(self) -> Demand:
        digit = self.ruler.digit
        widths = sorted(map(self._widths.__getitem__, self.texts)) or [0.0]
        usual = widths[len(widths) * 9 // 10]
        prose = (text for text in self._widths if text not in self.numbers.placed)
        least = max(
            self.numbers.width,
            min(widest_word(prose, self.ruler), LONGEST_WORD * digit),
            min(max(usual / 4, widths[-1] / 12), _NARROWEST_PROSE * digit),
            2 * digit,
        )
        # Numbers are easier to read with more between the columns than within a cell.
        apart = self.numbers.width and self.numbers.width + 3 * digit
        return padded(least, usual, max(widths[-1], apart))

    def wraps_numbers(self, width: float) -> bool:
        room = width - 2 * PADDING
        return any(room_for(self._widths[text]) > room + 0.01 for text in self.numbers.placed)

    def _extent(self, text: str) -> float:
        return self._widths[text] + sum(self.numbers.placed[text].stretch)

    def _middle(self, room: float) -> float:
        """The place among the numbers that goes under the middle of the head.

        It is the middle of the average cell, as far as the room allows. That of the widest would
        let one long interval push all the short numbers to the left.
        """
        placed, width = self.numbers
        middles = [placed[t].indent + self._extent(t) / 2 for t in self.texts if t in placed]
        play = max(0.0, room - room_for(width)) / 2
        return min(max(sum(middles) / len(middles), width / 2 - play), width / 2 + play)

    def cells(self, width: float) -> list[Paragraph]:
        """A paragraph for each row. Words among numbers are centred, as are numbers in a column
        too narrow to line them up."""
        room = width - 2 * PADDING
        align = self.column.text_align
        lined_up = self.numbers.placed if room_for(self.numbers.width) <= room + 0.01 else {}
        middle = self._middle(room) if lined_up else 0.0
        made = {}
        for text, natural in self._widths.items():
            if placed := lined_up.get(text):
                # Set from the column's middle, it stays under its head when a writer resizes it.
                indent = round(2 * (placed.indent - middle) + self._extent(text), 2)
                made[text] = Paragraph(text, (text,), "center", indent, placed.stretch)
            elif room_for(natural) <= room and "\n" not in text:
                made[text] = Paragraph(text, (text,), align)
            else:
                made[text] = Paragraph(text, wrap(text, room, self.ruler), align)
        made[""] = BLANK
        return list(map(made.__getitem__, self.texts))
