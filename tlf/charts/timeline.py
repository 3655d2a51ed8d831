"""What the figures over time share: the two axes, and n under each visit."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from tlf.charts.axes import ValueAxis
from tlf.charts.bands import Counts
from tlf.charts.scale import Scale

UNEVEN = 12
"""Beyond this ratio of the widest gap to the narrowest, visits' numbers may be codes (99 for the
last visit, say); and if they are times, not all their labels have room."""


@dataclass(frozen=True)
class Timeline:
    """The axes of one page."""

    visits: Sequence[str]
    places: Sequence[float]
    counts: Sequence[tuple[str, Sequence[int | None]]]
    """Each arm's name, and its n at each visit."""
    axis: ValueAxis
    heading: str = "Number of subjects"
    """Over the counts."""

    @property
    def gap(self) -> float:
        """Between the closest visits."""
        return min((b - a for a, b in pairwise(self.places)), default=1)

    @property
    def band(self) -> Counts:
        return Counts(self.heading, self.places, self.counts)

    def scale(self, title: str = "", of_labels: bool = True) -> Scale:
        """The axis of time. Unless it is `of_labels`, the visits are their places' own numbers."""
        first, last = self.places[0], self.places[-1]
        margin = max(0.6 * self.gap, 0.04 * (last - first))
        widest = max((b - a for a, b in pairwise(self.places)), default=1)
        ticks = dict(zip(self.places, self.visits, strict=True))
        return Scale(
            title,
            (first - margin, last + margin),
            ticks,
            named=widest <= UNEVEN * self.gap,
            of_labels=of_labels,
        )
