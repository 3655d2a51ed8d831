"""A dataset under construction, and its columns' types."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from tlf.simulate.formulas import Flags, Floats

_EPOCH = date(1970, 1, 1).toordinal()

STATUS = ("ONGOING", "COMPLETED", "DISCONTINUED")


@dataclass
class Dataset:
    """Records, the labels that a recipe gave, and the variables that are not to be written."""

    frame: pd.DataFrame
    labels: dict[str, str] = field(default_factory=dict)
    hidden: set[str] = field(default_factory=set)
    timed: set[str] = field(default_factory=set)
    """The dates that keep their time of day."""


def day_number(day: date) -> int:
    """Days since 1970. The simulator reckons in these, as floats so that they can be missing."""
    return day.toordinal() - _EPOCH


def date_of(day: float) -> date:
    return date.fromordinal(int(day) + _EPOCH)


def dates(days: Floats, known: Flags | bool = True) -> pd.Series:
    """Day numbers as a date column, missing where not `known`."""
    present = known & np.isfinite(days)
    whole = np.where(present, days, 0).astype(np.int64).astype("datetime64[D]")
    return pd.Series(whole.astype("datetime64[s]")).where(present)


def study_day(days: Floats, first_dose: Floats) -> Floats:
    """The first dose is on day 1, and the day before it is day −1."""
    return days - first_dose + (days >= first_dose)


def texts(choices: Sequence[str], positions: ArrayLike) -> pd.Series:
    """A text column from positions in `choices`; position −1 is blank."""
    taken = np.asarray(positions, dtype=np.intp) % (len(choices) + 1)
    return pd.Series(pd.array([*map(str, choices), ""], dtype="str").take(taken))


def codes(positions: ArrayLike) -> Floats:
    """The numeric companion of `texts`."""
    return np.where(np.asarray(positions) < 0, np.nan, np.asarray(positions) + 1.0)


def iso_dates(
    days: Floats, draw: Floats, partial: Floats | float, known: Flags | bool = True
) -> pd.Series:
    """Dates as text. A `draw` below `partial` loses the day; a quarter of those, the month too."""
    text = dates(days, known).dt.strftime("%Y-%m-%d").fillna("").astype("str")
    return text.mask(draw < partial, text.str[:7]).mask(draw < partial / 4, text.str[:4])


def visit_names(weeks: Sequence[int]) -> list[str]:
    return [f"Week {week}" if week else "Baseline" for week in weeks]
