"""Column heads: spanning heads from the columns' keys, with `(N=…)` and notes."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from tlf.layout.columns import LONGEST_WORD, Demand, label, padded
from tlf.layout.document import PADDING, RULE, RULE_GAP, SHORT_RULE_LIFT, Align, Head, HeadRow
from tlf.layout.metrics import Ruler
from tlf.layout.wrapping import paragraph, printable, unwrapped_width, widest_word
from tlf.results.model import Column, Key

Sizes = Mapping[Key, str]
"""The `(N=…)` of each head that has one."""


class Headed(NamedTuple):
    """A column, as its head is set."""

    column: Column
    align: Align
    stub: Sequence[tuple[str, int]] = ()
    """For a column of labels, the lines of its head, each with its indent in characters."""


class _Span(NamedTuple):
    text: str
    start: int
    end: int
    tier: int
    """0 for a column's own head. A spanning head is one above the highest head under it."""


def _spans(
    columns: Sequence[Column], sizes: Sizes, beside: bool, start: int = 0, depth: int = 0
) -> Iterator[_Span]:
    def shared(column: Column) -> object:
        return column.key[depth] if len(column.key) > depth + 1 else object()

    for _, neighbours in groupby(columns, shared):
        group = list(neighbours)
        key = group[0].key[: depth + 1]
        own = key == group[0].key
        lines: tuple[str, ...] = (*key[-1:], sizes.get(key, ""), group[0].note if own else "")
        if beside:
            lines = (" ".join(filter(None, lines[:-1])), lines[-1])
        text = printable("\n".join(line for line in lines if line))
        below = [] if own else list(_spans(group, sizes, beside, start, depth + 1))
        yield from below
        if own or text:
            yield _Span(
                text, start, start + len(group), max((s.tier + 1 for s in below), default=0)
            )
        start += len(group)


def _demand(text: str, ruler: Ruler, inset: float = 0.0) -> Demand:
    """At least about five lines to a label, and fairly two."""
    whole = unwrapped_width(text, ruler)
    word = widest_word([text], ruler)
    least = min(max(word, whole / 4), LONGEST_WORD * ruler.digit)
    return padded(inset + least, inset + min(whole, (whole + word) / 2), inset + whole)


def head_demands(
    columns: Sequence[Column], sizes: Sizes, beside: bool, ruler: Ruler
) -> list[Demand]:
    """For each column, what its own head and its share of those above it ask for."""
    demands = [Demand()] * len(columns)
    for span in _spans(columns, sizes, beside):
        share = [width / (span.end - span.start) for width in _demand(span.text, ruler)]
        for index in range(span.start, span.end):
            demands[index] = Demand(*map(max, demands[index], share))
    return demands


def stub_head_demand(stub: Sequence[tuple[str, int]], ruler: Ruler) -> Demand:
    lines = [_demand(printable(t), ruler, indent * ruler.digit) for t, indent in stub]
    return Demand(*(max(widths) for widths in zip(Demand(), *lines, strict=True)))


def head_rows(
    heads: Sequence[Headed], widths: Sequence[float], sizes: Sizes, beside: bool, ruler: Ruler
) -> tuple[HeadRow, ...]:
    """Top row first. With `beside`, each `(N=…)` is on the line of its label."""
    spans = list(_spans([head.column for head in heads], sizes, beside))
    if not any(span.text for span in spans) and not any(t for h in heads for t, _ in h.stub):
        return ()
    tiers: list[dict[int, Head]] = [{} for _ in range(max((s.tier for s in spans), default=0) + 1)]
    for span in spans:
        width, own = sum(widths[span.start : span.end]), heads[span.start]
        lines = [label(text, indent, width, ruler, own.align) for text, indent in own.stub]
        align = "center" if span.tier else own.align
        lines = lines or [paragraph(span.text, width - 2 * PADDING, ruler, align)]
        tiers[span.tier][span.start] = Head(tuple(lines), span.end - span.start, span.tier > 0)
    heights = _raise_tall_heads(tiers, spans, ruler)
    rows = [
        HeadRow(tuple(_filled(cells, len(widths))), height, SHORT_RULE_LIFT if tier else RULE_GAP)
        for tier, (cells, height) in enumerate(zip(tiers, heights, strict=True))
    ]
    return tuple(reversed(rows))


def _height(head: Head, ruler: Ruler) -> float:
    lines = sum(len(p.lines) for p in head.paragraphs)
    return 2 * RULE_GAP + lines * ruler.leading + (RULE + SHORT_RULE_LIFT) * head.ruled


def _raise_tall_heads(
    tiers: list[dict[int, Head]], spans: Sequence[_Span], ruler: Ruler
) -> list[float]:
    """Let a tall head of the last row take the empty cells above it; give each tier's height.

    Otherwise it would part the spanning heads from their columns.
    """
    own = dict(tiers[0])
    free = {
        column: min(
            (s.tier for s in spans if s.tier and s.start <= column < s.end), default=len(tiers)
        )
        for column in own
    }
    heights: list[float] = []
    for tier, heads in enumerate(tiers):
        needs = [_height(head, ruler) for head in heads.values() if tier]
        needs += [_height(own[c], ruler) - sum(heights) for c in own if free[c] == tier + 1]
        heights.append(max(needs, default=_height(Head(), ruler)))
    for column, head in own.items():
        if free[column] > 1 and _height(head, ruler) > heights[0]:
            for heads in tiers[: free[column]]:
                heads[column] = Head(rows=0)
            tiers[free[column] - 1][column] = head._replace(rows=free[column])
    return heights


def _filled(heads: dict[int, Head], columns: int) -> Iterator[Head]:
    column = 0
    while column < columns:
        head = heads.get(column, Head())
        yield head
        column += head.span
