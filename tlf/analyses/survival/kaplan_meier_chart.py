"""The page of a Kaplan-Meier figure: a key with its numbers, the curves, and those at risk."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from tlf.charts import frame
from tlf.charts.bands import KeyTable
from tlf.charts.panel import Panel
from tlf.charts.scale import Scale
from tlf.charts.style import arm_style, dot, thick
from tlf.charts.timeline import Timeline
from tlf.results.model import Canvas
from tlf.stats.design import Floats

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WIDTH = 1.2


@dataclass(frozen=True)
class Steps:
    """One arm's curve, from time 0 to its last follow-up."""

    name: str
    look: int
    times: Floats
    percents: Floats
    """For each time: the estimate, and its lower and upper limits."""
    censored: Floats
    """Which of the times to mark."""
    facts: Sequence[str]
    """What prints beside its name, under the chart's `heads`."""

    @property
    def corners(self) -> pd.DataFrame:
        corners = pd.DataFrame(self.percents, columns=["y", "lower", "upper"], dtype=float)
        marked = np.isin(self.times, self.censored)
        return corners.assign(series=self.name, x=self.times, censored=marked)


@dataclass(frozen=True)
class StepChart:
    """One page."""

    timeline: Timeline
    arms: Sequence[Steps]
    heads: Sequence[str]
    remarks: Sequence[str]
    time_title: str
    bands: bool
    from_zero: bool
    """Whether the curves rise, so that the axis need not reach 100."""

    def draw(self, canvas: Canvas) -> "Figure":
        from plotnine import aes, geom_point, geom_ribbon, geom_step

        steps = pd.concat([arm.corners for arm in self.arms], ignore_index=True)
        # Each step's limits hold until the next time, even if that time has none of its own.
        ends = steps.assign(x=steps.groupby("series")["x"].shift(-1)).dropna(subset="x")
        bands = pd.concat([steps.loc[ends.index], ends]).sort_index(kind="stable")
        layers = {
            "bands": geom_ribbon(
                aes("x", ymin="lower", ymax="upper", fill="series"),
                bands if self.bands else bands[:0],
                alpha=0.15,
                outline_type="full",
            ),
            "censored": geom_point(
                aes("x", "y", color="series"),
                steps[steps["censored"]],
                shape="|",
                **dot(0.7 * canvas.font_size),
            ),
            "steps": geom_step(
                aes("x", "y", color="series", linetype="series"), steps, size=thick(_WIDTH)
            ),
        }
        highest = np.nanmax([1, *steps["y"], *(bands["upper"] if self.bands else ())])
        most = min(1.07 * highest, 103) if self.from_zero else 103
        percent = Scale.of(self.timeline.axis, limits=(-0.03 * most, most))
        lines = {arm.name: arm_style(arm.look, points=False, line=True) for arm in self.arms}
        key = KeyTable(self.heads, {arm.name: arm.facts for arm in self.arms}, self.remarks)
        return frame.draw(
            canvas,
            Panel(layers, self.timeline.scale(self.time_title, of_labels=False), percent),
            styles={name: replace(s, fill=s.color, width=_WIDTH) for name, s in lines.items()},
            annotations=[key, self.timeline.band],
        )
