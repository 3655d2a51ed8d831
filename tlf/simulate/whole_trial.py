"""The datasets as they stand when the trial is over, for the records that follow them."""

from functools import cached_property

import numpy as np
import pandas as pd

from tlf.simulate.adverse_events import draw_events, events_at
from tlf.simulate.disposition import disposition_at
from tlf.simulate.early_termination import with_early_termination
from tlf.simulate.exposure import exposure_at
from tlf.simulate.findings import findings_at
from tlf.simulate.milestones import LAST_DAY, known_at_the_end
from tlf.simulate.occurrences import occurrences_at
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.subject_history import SimulatedHistory


class WholeTrial:
    """Each dataset is drawn when first asked for. The recipe's checks rule out a circle."""

    def __init__(self, course: SimulatedHistory, chance: RandomStreams) -> None:
        self._course, self._chance = course, chance
        self._drawn: dict[str, pd.DataFrame] = {}

    @cached_property
    def events(self) -> pd.DataFrame:
        plan = self._course.recipe.adverse_events
        assert plan
        return draw_events(plan, self._course, self._chance.of("ADAE"), self.records)

    def records(self, name: str) -> pd.DataFrame:
        """A dataset with ADSL's variables and `subject`, each record's position in the trial."""
        if name not in self._drawn:
            own, subjects = self._dataset(name), known_at_the_end(self._course)
            borrowed = subjects[["USUBJID", *(c for c in subjects if c not in own)]]
            numbered = borrowed.assign(subject=np.arange(len(subjects)))
            self._drawn[name] = own.merge(numbered, on="USUBJID")
        return self._drawn[name]

    def _dataset(self, name: str) -> pd.DataFrame:
        course, recipe, chance = self._course, self._course.recipe, self._chance.of(name)
        if name in recipe.findings:
            findings = recipe.findings[name]
            found = findings_at(LAST_DAY, findings, course, chance, name_episodes=True)
            if recipe.early_termination and name in recipe.early_termination.datasets:
                found = with_early_termination(LAST_DAY, found, findings, course, chance)
            return found.frame
        if name in recipe.occurrences:
            plan = recipe.occurrences[name]
            return occurrences_at(LAST_DAY, plan, course, self._chance, name, self.records).frame
        if name == "ADAE" and recipe.adverse_events:
            frame = events_at(LAST_DAY, self.events, recipe.adverse_events, course).frame
            return frame.assign(since=self.events["since"])
        if name == "ADDS" and recipe.disposition:
            return disposition_at(LAST_DAY, recipe.disposition, course, chance).frame
        assert recipe.exposure
        return exposure_at(LAST_DAY, recipe.exposure, course, chance)[0].frame
