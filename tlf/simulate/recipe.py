"""The keys of a recipe."""

from datetime import date
from typing import Literal, Self

from pydantic import Field

from tlf.simulate.keys.conduct import (
    Absence,
    Disposition,
    EarlyTermination,
    Enrolment,
    Hours,
    LateDeaths,
    Period,
    Reason,
)
from tlf.simulate.keys.dosing import Exposure
from tlf.simulate.keys.events import AdverseEvents, Occurrences
from tlf.simulate.keys.findings import Findings
from tlf.simulate.keys.values import Days, Derived, Name, Variable
from tlf.simulate.labels import MOST_PERIODS
from tlf.spec.model import Model

MOST_SUBJECTS = 100_000
MOST_MEASUREMENTS = 100_000_000


class Recipe(Model):
    """A trial to simulate."""

    format: Literal["1"] = Field(description="The version of these keys.")
    study: str = Field(description="The study identifier, for STUDYID.")
    seed: int = Field(1, ge=0, description="The same seed gives the same trial.")
    subjects: int = Field(ge=1, le=MOST_SUBJECTS, description="Subjects randomised in all.")
    cutoff: date | None = Field(
        None, description="Date of the data cut. By default, the end of the trial."
    )
    enrolment: Enrolment
    baseline: dict[Name, Variable] = Field({}, description="ADSL variables known at entry.")
    periods: list[Period] = Field(
        min_length=1, max_length=MOST_PERIODS, description="The treatment periods, in order."
    )
    absences: dict[str, Absence] = Field({}, description="Stated reasons for missing visits.")
    follow_up_days: Days = Field(0, description="Days on study after the last visit.")
    late_deaths: LateDeaths | None = None
    early_termination: EarlyTermination | None = None
    dose_hours: Hours | None = Field(
        None, description="The hours of the day between which doses are given. Adds TRTSDTM."
    )
    derive: dict[Name, Derived] = Field({}, description="ADSL variables derived at the data cut.")
    adverse_events: AdverseEvents | None = None
    exposure: Exposure | None = None
    disposition: Disposition | None = None
    occurrences: dict[Name, Occurrences] = Field({}, description="Datasets such as ADCM, by name.")
    findings: dict[Name, Findings] = Field({}, description="Datasets such as ADLB, by name.")

    def weeks(self) -> list[int]:
        """Baseline and every visit."""
        return [0, *(week for period in self.periods for week in period.visits)]

    def resized(self, subjects: int | None) -> Self:
        """With another number of subjects, of whom each country keeps its share."""
        size = subjects or self.subjects
        fixed = {name: n * size // self.subjects for name, n in self.enrolment.subjects.items()}
        enrolment = self.enrolment.model_copy(update={"subjects": fixed})
        return self.model_copy(update={"subjects": size, "enrolment": enrolment})

    def measurements(self) -> int:
        """How many values are drawn: each parameter and diary day, for each subject and visit."""
        each = (p for findings in self.findings.values() for p in findings.parameters.values())
        return self.subjects * len(self.weeks()) * sum(1 + p.diary_days for p in each)

    def treatments(self) -> list[str]:
        """The arms of one period after another."""
        return [name for period in self.periods for name in period.arms]

    def first_arm(self, period: int) -> int:
        """Where a period's arms start in `treatments`."""
        return sum(len(earlier.arms) for earlier in self.periods[:period])

    def reasons(self) -> dict[str, Reason]:
        """The reasons for stopping, in any period, and for leaving the study afterwards."""
        found = {name: r for period in self.periods for name, r in period.discontinuation.items()}
        if late := self.late_deaths:
            found.setdefault(late.reason, Reason.model_construct(cause="death"))
        return found
