"""Each subject's complete simulated history in the trial, before the data cut is applied."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from tlf.simulate.datasets import Dataset, texts
from tlf.simulate.formulas import Flags, Floats, Formula, Indices
from tlf.simulate.keys.conduct import Reason
from tlf.simulate.recipe import Recipe
from tlf.simulate.variables import ACTIVITY


@dataclass(frozen=True)
class Stretch:
    """The time between two visits at which treatment can change. Visits count from baseline, 0."""

    period: int
    opens: int
    closes: int
    start: Floats
    """The day of the first dose in the stretch; missing for subjects with no dose in it."""
    planned: Indices
    actual: Indices
    """Positions in `Recipe.treatments`."""
    activity: Floats
    switch: Indices
    """The switch that began the stretch, as a position among the period's switches."""
    new: Flags
    """Those for whom it begins a period or a switch."""
    off_drug: Flags
    """Those who enter the period with it, for its visits alone."""


@dataclass(frozen=True)
class SimulatedHistory:
    """Arrays by subject, in order of enrolment. Times are day numbers; a position of −1 means
    none."""

    recipe: Recipe
    traits: pd.DataFrame
    recorded: Dataset
    schedule: Floats
    """The day of baseline and of each visit, whether or not the subject came."""
    missed: Flags
    absence: Indices
    """Why a visit would be missed, where a reason is given."""
    stretches: tuple[Stretch, ...]
    last_dose: Floats
    """The day on which treatment ends. Under `schedules`, `last_taken` can be earlier."""
    last_visit: Indices
    """The visit that ends the last period that the subject entered."""
    reason: Indices
    left_early: Flags
    stopped_in: Indices
    """The period to which the `reason` belongs."""
    follow_up: Floats
    """The days after the last dose for which the `reason` keeps a subject on study."""
    early_termination: Floats
    late_death: Floats
    """The days of that visit and of a death after treatment; missing for none."""
    dose_time: Floats
    """Seconds after midnight."""
    doses: pd.DataFrame | None = None
    """The dosing records of the recipe's `schedules`."""

    def __len__(self) -> int:
        return len(self.traits)

    @property
    def weeks(self) -> list[int]:
        return self.recipe.weeks()

    @property
    def reasons(self) -> dict[str, Reason]:
        return self.recipe.reasons()

    @property
    def randomised(self) -> Floats:
        return self.schedule[:, 0]

    @property
    def first_dose(self) -> Floats:
        return self.stretches[0].start

    @property
    def dosed(self) -> Flags:
        return self.stretches[0].actual >= 0

    def last_taken(self, cut: float = np.inf, period: int | None = None) -> Floats:
        """The day of the last dose by `cut`, in a period that the subject began or in any."""
        if self.doses is None:
            ends = [self.schedule[:, s.closes] for s in self.stretches if s.period == period]
            return np.minimum(np.minimum(self.last_dose, cut), ends[-1] if ends else np.inf)
        taken = self.doses[self.doses["given"] & (self.doses["start"] <= cut)]
        if period is not None:
            taken = taken[taken["period"] == period]
        last = taken.groupby("subject")["end"].max().reindex(range(len(self)))
        return np.asarray(np.minimum(last.to_numpy(float), cut))

    @cached_property
    def end(self) -> Floats:
        """The last day on study."""
        followed = np.fmax(self.last_taken() + self.follow_up, self.early_termination)
        return np.where(self.dies_late, self.late_death, np.fmax(self._visits_end, followed))

    @property
    def dies_late(self) -> Flags:
        return np.isfinite(self.late_death)

    @property
    def why_left(self) -> Indices:
        """The reason for leaving the study early."""
        why, late = np.where(self.left_early, self.reason, -1), self.recipe.late_deaths
        return np.where(self.dies_late, list(self.reasons).index(late.reason), why) if late else why

    @property
    def _visits_end(self) -> Floats:
        finished = self.schedule[np.arange(len(self)), self.last_visit] + self.recipe.follow_up_days
        return np.where(self.left_early, np.fmax(self.last_dose, self.randomised), finished)

    @cached_property
    def due(self) -> Flags:
        """The visits for which a subject was still on study."""
        entered = np.arange(len(self.weeks)) <= self.last_visit[:, None]
        return entered & (self.schedule <= np.minimum(self._visits_end, self.end)[:, None])

    @cached_property
    def visits(self) -> Floats:
        """The schedule, missing where the subject did not come."""
        return np.where(self.due & ~self.missed & (self.absence < 0), self.schedule, np.nan)

    def stopped_by(self, cause: str) -> Flags:
        causes = [reason.cause == cause for reason in self.reasons.values()]
        return np.array([*causes, False])[self.reason]

    def with_activity(self, activity: Floats) -> pd.DataFrame:
        """The traits, and ACTIVITY."""
        return pd.concat([self.traits, pd.Series(activity, name=ACTIVITY)], axis=1)

    def edges(self) -> Floats:
        """The first days of screening, each stretch, follow-up, and the time after the study."""
        off_drug = np.where(self.dosed, self.last_dose, self.end) + 1
        later = [np.fmin(stretch.start, off_drug) for stretch in self.stretches[1:]]
        screened = self.randomised - self.recipe.enrolment.screening_days
        return np.column_stack([screened, self.randomised, *later, off_drug, self.end + 1])

    def rates(self, rate: Formula) -> Floats:
        """A rate between each pair of `edges`."""
        off, *on = (rate.numbers(subjects, 0) for subjects in self._off_and_on)
        return np.column_stack([off, *on, off])

    @cached_property
    def _off_and_on(self) -> list[pd.DataFrame]:
        activities = [np.zeros(len(self)), *(stretch.activity for stretch in self.stretches)]
        return [self.with_activity(activity) for activity in activities]

    def stretch_on(self, subject: Indices, day: Floats, before_dose: bool = False) -> Indices:
        """The last stretch begun by each day, or else the first. What is measured at a visit
        comes `before_dose`."""
        begun = np.zeros(len(subject), dtype=np.intp)
        for stretch in self.stretches[1:]:
            waits = before_dose & (day == self.schedule[subject, stretch.opens])
            begun += (stretch.start[subject] <= day) & ~waits
        return begun

    def identifiers(
        self, subject: Indices, day: Floats, before_dose: bool = False
    ) -> dict[str, pd.Series]:
        """The columns with which a subject's record of that day starts."""
        return self.identifiers_in(subject, self.stretch_on(subject, day, before_dose))

    def identifiers_in(self, subject: Indices, stretch: Indices) -> dict[str, pd.Series]:
        """The columns with which a subject's record in that stretch starts."""
        columns = {n: pd.Series(self.traits[n].array.take(subject)) for n in ("STUDYID", "USUBJID")}
        names = self.recipe.treatments()
        columns["TRTP"] = texts(
            names, np.array([s.planned for s in self.stretches])[stretch, subject]
        )
        columns["TRTA"] = texts(
            names, np.array([s.actual for s in self.stretches])[stretch, subject]
        )
        if len(self.recipe.periods) > 1:
            periods = np.array([s.period + 1.0 for s in self.stretches])
            columns["APERIOD"] = pd.Series(periods[stretch])
        return columns
