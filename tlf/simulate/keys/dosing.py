"""The keys of the dosing records, ADEX."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from tlf.simulate.formulas import Expression, Formula
from tlf.simulate.keys.conduct import Range
from tlf.simulate.keys.values import Derived, Name, Percent
from tlf.spec.model import Many, Model

DosingWeek = Annotated[int, Field(ge=0, le=520)]
Doses = Annotated[int, Field(ge=1, le=100)]


class Interruption(Model):
    """A time without doses, after which treatment goes on."""

    risk: Percent = Field(description="Percentage of dosed subjects; the count is rounded up.")
    days: Range = Field(description="The least and the most days that it lasts.")


class WrongTreatment(Model):
    """Another arm's treatment, given for a time."""

    risk: Percent = Field(description="Percentage of dosed subjects; the count is rounded up.")
    visits: Range = Field([1, 1], description="The least and the most visits in a row.")


class Dosing(Model):
    """How often doses are due, and how many are missed."""

    every_days: int = Field(1, ge=1, le=365, description="Days from one dosing day to the next.")
    doses: Doses = Field(1, description="Doses on a dosing day.")
    missed: Expression = Field(Formula("0"), description="Mean percentage of doses not taken.")


class Schedule(Dosing):
    """The dosing of one drug or form."""

    at: Many[DosingWeek] = Field([], description="The weeks of the doses; baseline is week 0.")
    doses_at: dict[DosingWeek, Doses] = Field(
        {}, description="Weeks of `at` that have another number of doses."
    )
    periods: Many[Annotated[int, Field(ge=1)]] = Field(
        [], description="The periods in which it is taken, if not all."
    )
    spare: Percent | None = Field(
        None, description="Percentage dispensed beyond a daily schedule's need. Adds the counts."
    )
    interruption: Interruption | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.at != sorted(set(self.at)):
            raise ValueError("`at` must list each week once, in rising order.")
        if self.at and (given := sorted({"every_days", "periods"} & self.model_fields_set)):
            raise ValueError(f"`at` says when doses are due. Remove `{given[0]}`.")
        if stray := sorted(set(self.doses_at) - set(self.at)):
            raise ValueError(f"`doses_at` has week {stray[0]}, and `at` does not. Add it there.")
        if self.spare is not None and not self.daily:
            raise ValueError("`spare` is for a daily schedule. Remove it.")
        return self

    @property
    def daily(self) -> bool:
        return not self.at and self.every_days == 1

    def due(self, period: int, first: int, last: int) -> list[int]:
        """The dosing days, baseline being 0, from week `first` of a period to before `last`."""
        if self.periods and period + 1 not in self.periods:
            return []
        days = [week * 7 for week in self.at] or range(0, last * 7, self.every_days)
        return [day for day in days if first * 7 <= day < last * 7]


class Exposure(Dosing):
    """The simulated dosing records, ADEX."""

    schedules: dict[str, Schedule] = Field({}, description="Dosing schedules, by their EXCAT.")
    wrong_treatment: WrongTreatment | None = None
    derive: dict[Name, Derived] = Field({}, description="Further derived variables.")

    @model_validator(mode="after")
    def _share_missed(self) -> Self:
        if self.schedules and (self.every_days, self.doses) != (1, 1):
            raise ValueError("Move `every_days` and `doses` into one of the `schedules`.")
        for name, schedule in self.schedules.items():
            if "missed" not in schedule.model_fields_set:
                self.schedules[name] = schedule.model_copy(update={"missed": self.missed})
        return self
