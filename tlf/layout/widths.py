"""How columns share the page's width, and where a table that is too wide is split."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from tlf.layout.columns import Demand
from tlf.results.model import Key


class Claim(NamedTuple):
    """One column's claim on the width."""

    key: Key
    cells: Demand
    head: Demand
    fixed: float | None = None
    repeats: bool = False
    """Whether it prints in every part of a split table."""
    kind: Hashable = None
    """Columns of one kind are made equally wide."""
    weight: float = 1.0
    """Its share of the width that no column needs."""
    starts_part: bool = False

    @property
    def least(self) -> float:
        return self.fixed or max(self.cells.least, self.head.least)


Part = dict[int, float]
"""The columns that print side by side: the width of each, by its place among the claims."""


def divide(claims: Sequence[Claim], room: float, narrowest: float) -> list[Part]:
    """The parts that the claims ask for, each split further if it is too wide."""
    own = [index for index, claim in enumerate(claims) if not claim.repeats]
    starts = [0, *(index for index in own[1:] if claims[index].starts_part), len(claims)]
    parts = []
    for start, end in pairwise(starts):
        places = [i for i, claim in enumerate(claims) if claim.repeats or start <= i < end]
        for part in _divide([claims[index] for index in places], room, narrowest):
            parts.append({places[at]: width for at, width in part.items()})
    return parts


def _divide(claims: Sequence[Claim], room: float, narrowest: float) -> list[Part]:
    """The table as one part if it can be, or else as few as will do."""
    least = {index: claim.least for index, claim in enumerate(claims)}
    if sum(least.values()) <= room:
        return [_widen(least, claims, room)]
    repeated = {index: least[index] for index, claim in enumerate(claims) if claim.repeats}
    if len(repeated) == len(claims) or len(repeated) * narrowest > room / 3:
        repeated = {0: least[0]} if len(claims) > 1 else {}
    others = [index for index in least if index not in repeated]
    beside_widest = room - max(least[index] for index in others)
    repeated = _share(repeated, min(max(beside_widest, room / 3), room * 2 / 3))
    free = room - sum(repeated.values())
    least = {index: min(least[index], free) for index in others}
    groups = list(_groups(others, claims, least, free))
    return [
        _widen(dict(sorted((repeated | {i: least[i] for i in part}).items())), claims, room)
        for part in _balanced(groups, least, free)
    ]


def _groups(
    columns: list[int], claims: Sequence[Claim], least: Part, free: float, depth: int = 0
) -> Iterator[list[int]]:
    """The columns under each outermost head that a page can hold."""
    for _, neighbours in groupby(columns, lambda i: claims[i].key[depth : depth + 1] or i):
        group = list(neighbours)
        if len(group) == 1 or sum(least[index] for index in group) <= free:
            yield group
        else:
            yield from _groups(group, claims, least, free, depth + 1)


def _balanced(groups: list[list[int]], least: Part, free: float) -> list[list[int]]:
    """As few parts as possible, and as even."""
    fewest = _packed(groups, least, free)
    trials = (_packed(groups, least, free * percent / 100) for percent in range(40, 100, 2))
    return next((parts for parts in trials if len(parts) == len(fewest)), fewest)


def _packed(groups: list[list[int]], least: Part, free: float) -> list[list[int]]:
    parts: list[list[int]] = []
    for group in groups:
        if parts and sum(least[index] for index in parts[-1] + group) <= free:
            parts[-1] += group
        else:
            parts.append(list(group))
    return parts


def _widen(widths: Part, claims: Sequence[Claim], room: float) -> Part:
    """Spend the spare width on what helps most first."""
    free = {index: claims[index] for index in widths if not claims[index].fixed}
    aims = [
        {index: claim.least for index, claim in free.items()},
        {index: claim.cells.fair for index, claim in free.items()},
        {index: claim.head.fair for index, claim in free.items()},
        {index: max(claim.cells.best, claim.head.best) for index, claim in free.items()},
    ]
    widths = dict(widths)
    for aim in aims:
        wants = {i: max(0.0, width - widths[i]) for i, width in _evened(aim, claims).items()}
        for index, extra in _share(wants, room - sum(widths.values())).items():
            widths[index] += extra
    spare = room - sum(widths.values())
    weights = sum(claim.weight for claim in free.values())
    for index, claim in free.items() if weights else ():
        widths[index] += spare * claim.weight / weights
    return widths


def _evened(widths: Part, claims: Sequence[Claim]) -> Part:
    widest: dict[Hashable, float] = defaultdict(float)
    for index, width in widths.items():
        widest[claims[index].kind] = max(widest[claims[index].kind], width)
    return {i: w if claims[i].kind is None else widest[claims[i].kind] for i, w in widths.items()}


def _share(wants: Part, supply: float) -> Part:
    """Small wants are met in full, and large ones get equal shares of the rest."""
    given = {}
    for served, index in enumerate(sorted(wants, key=wants.__getitem__)):
        given[index] = min(wants[index], max(supply, 0.0) / (len(wants) - served))
        supply -= given[index]
    return given
