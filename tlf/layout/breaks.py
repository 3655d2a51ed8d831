"""Where pages break.

A block is a row and all the rows under it. A break should keep four rules, of which the last in
this list is the first to be given up:

1. A row is not split.
2. A heading is not the last row of a page.
3. A block that a page can hold is not split, unless moving it leaves over a quarter of the page
   empty. A short block, such as the statistics of one variable, may leave three quarters.
4. A block's last row does not go on to the next page alone.
"""

from collections.abc import Iterator
from itertools import accumulate

from tlf.layout.body import Body, Strip, height

_GOOD_FILL, _LEAST_FILL = 0.75, 0.25
_SHORT_BLOCK = 8
"""In lines."""


class Breaks:
    """The pages of some of a body's rows, where each page has `room` for rows, and the last has
    `closing` less."""

    def __init__(self, body: Body, rows: range, room: float, closing: float = 0.0) -> None:
        self.body = body
        self.rows = rows
        self.room = room
        self.closing = closing
        self.split_a_row = False
        heights = body.heights[rows.start : rows.stop]
        self._tops = dict(enumerate(accumulate(heights, initial=0.0), rows.start))
        self._stops = [*body.forced_breaks(rows), rows.stop]

    def pages(self, taken: float = 0.0) -> Iterator[list[Strip]]:
        """`taken` is the height that another table has of the first page."""
        start, rest = self.rows.start, None
        while start < self.rows.stop:
            page = self._headings(start)
            first = rest or self.body.opening(start, len(page))
            stop = next(row for row in self._stops if row > start)
            free, taken = self.room - taken - sum(map(height, page)), 0.0
            if height(first) > free:
                first, rest = self._cut(first, start, free)
                yield [*page, first]
                continue
            free -= height(first)
            end, rest = start + 1, None
            while end < stop and self.body.heights[end] <= free:
                free -= self.body.heights[end]
                end += 1
            last = []
            if end < stop:
                if free >= 3 * self.body.ruler.leading and not self._fits_a_page(end, end + 1):
                    piece, rest = self._cut(self.body.strips[end], end, free)
                    last = [piece]
                else:
                    end = self._best_break(start, end, self.room - free)
            elif end == self.rows.stop and free < self.closing and end > start + 1:
                free += self.body.heights[end - 1]
                end = self._best_break(start, end - 1, self.room - free)
            yield [*page, first, *self.body.strips[start + 1 : end], *last]
            start = end

    def _cut(self, strip: Strip, index: int, free: float) -> tuple[Strip, Strip]:
        self.split_a_row = True
        return self.body.cut(strip, index, free, self.room / 4)

    def _headings(self, index: int) -> list[Strip]:
        """The continued headings, less the innermost if they would take over half the page."""
        headings = self.body.continued(index)
        while sum(map(height, headings)) > self.room / 2:
            headings.pop()
        return headings

    def _fits_a_page(self, start: int, end: int) -> bool:
        headings = self._headings(start)
        top = [*headings, self.body.opening(start, len(headings))]
        return sum(map(height, top)) + self._tops[end] - self._tops[start + 1] <= self.room

    def _best_break(self, start: int, end: int, used: float) -> int:
        """The row to open the next page, when the rows before `end` fit in a height of `used`."""
        places = range(end, start, -1)
        no_orphan = [row for row in places if not self.body.follows_its_heading(row)]

        def filling(share: float) -> list[int]:
            spare = used - share * self.room
            return [row for row in no_orphan if self._tops[end] - self._tops[row] <= spare]

        good, least = filling(_GOOD_FILL), filling(_LEAST_FILL)
        whole = [row for row in good if not self._splits(row)]
        for rows, rules in (
            (whole, (self._leaves_no_widow,)),
            (whole, ()),
            (sorted(good, key=self._splits), (self._keeps_short_blocks, self._leaves_no_widow)),
            (least, (self._keeps_short_blocks, self._leaves_no_widow)),
            (least, (self._keeps_short_blocks,)),
            (least, (self.body.opens_a_block,)),
        ):
            for row in rows:
                if all(rule(row) for rule in rules):
                    return row
        return no_orphan[0] if no_orphan else end

    def _splits(self, row: int) -> int:
        """How many blocks that a page could hold are split by a break before this row."""
        return sum(self._fits_a_page(*block) for block in self.body.blocks(row))

    def _keeps_short_blocks(self, row: int) -> bool:
        short = (b for b in self.body.blocks(row) if b.end - b.start <= _SHORT_BLOCK)
        return not any(self._fits_a_page(*block) for block in short)

    def _leaves_no_widow(self, row: int) -> bool:
        return all(block.end > row + 1 for block in self.body.blocks(row))
