"""The keys of a trial's conduct: enrolment, periods and reasons for stopping."""

from datetime import date
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from tlf.simulate.formulas import Expression, Formula
from tlf.simulate.keys.values import Days, Percent, Spread, Week
from tlf.spec.model import Many, Model


def _rising(ends: list[int]) -> list[int]:
    if len(ends) != 2 or ends[0] > ends[1]:
        raise ValueError("Give the least and then the most, as in [1, 14].")
    return ends


Range = Annotated[Many[Annotated[int, Field(ge=1, le=3650)]], AfterValidator(_rising)]
Hours = Annotated[Many[Annotated[int, Field(ge=1, le=23)]], AfterValidator(_rising)]


class Enrolment(Model):
    """When and where subjects are randomised."""

    start: date = Field(description="First day on which a subject can be randomised.")
    end: date = Field(description="Last day on which a subject can be randomised.")
    sites: dict[str, Annotated[int, Field(ge=1, le=10_000)]] = Field(
        min_length=1, description="Each country with its number of sites."
    )
    subjects: dict[str, Annotated[int, Field(ge=1)]] = Field(
        {}, description="Countries that randomise a fixed number of subjects."
    )
    screening_days: Days = Field(28, description="Days of observation before randomisation.")
    screen_failures: dict[str, Percent] = Field(
        {}, description="Each reason, with its number for every 100 subjects randomised."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.end < self.start:
            raise ValueError("Enrolment has its `end` before its `start`. Correct the dates.")
        return self


class Arm(Model):
    """A treatment."""

    ratio: int = Field(1, ge=0, le=100, description="The arm's share in the randomisation ratio.")
    activity: float = Field(description="ACTIVITY on this treatment: 0 for placebo, 1 for full.")
    when: Expression | None = Field(None, description="The subjects who are eligible for the arm.")


class Switch(Model):
    """A change of treatment within a period, such as rescue."""

    at: Many[Week] = Field(
        min_length=1, description="Weeks of the visits at which the switch can happen."
    )
    when: Expression | None = Field(
        None, description="The subjects who switch. By default, every subject."
    )
    to: dict[str, str] = Field(
        min_length=1, description="Each arm, with the arm that its subjects switch to."
    )


class Absence(Model):
    """A stated reason for missing visits."""

    risk: Expression = Field(
        description="Percentage of visits from `start` to `end` that are missed for this reason."
    )
    start: date = Field(
        date.min, description="The first day on which visits are missed for this reason."
    )
    end: date = Field(
        date.max, description="The last day on which visits are missed for this reason."
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.end < self.start:
            raise ValueError("This absence has its `end` before its `start`. Correct the dates.")
        return self


class Reason(Model):
    """A reason for stopping treatment early."""

    shorthand = "risk"
    risk: Expression = Field(
        Formula("0"),
        description="Percentage of subjects who would stop for this reason over the period.",
    )
    at: Many[Week] = Field([], description="Weeks of the visits at which `when` stops treatment.")
    when: Expression | None = Field(None, description="The subjects who stop at those visits.")
    follow_up_days: Days = Field(
        0, description="Days for which those who stop stay on study after their last dose."
    )
    leaves_study: Percent = Field(
        100,
        description="Percentage of the subjects stopping for this reason who also leave the study.",
    )
    at_least: int = Field(
        0, ge=0, description="Minimum number of subjects who stop for this reason, with any seed."
    )
    cause: Literal["adverse-event", "death"] | None = Field(
        None,
        description="Gives each subject who stops for this reason an adverse event that explains "
        "it.",
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.at) != bool(self.when):
            raise ValueError("A rule for stopping needs both `at` and `when`. Add the other.")
        if "risk" not in self.model_fields_set and (self.at_least or not self.at):
            raise ValueError("This reason needs a `risk`. Add one.")
        if self.follow_up_days and self.cause == "death":
            raise ValueError("Nobody is followed up after death. Remove `follow_up_days`.")
        return self

    @property
    def plain(self) -> bool:
        """Whether anyone can give it: it needs neither an event nor a finding."""
        return not (self.cause or self.at)


class Period(Model):
    """A treatment period, which ends at its last visit."""

    arms: dict[str, Arm] = Field(min_length=1, description="Treatments, in their coded order.")
    enter: Expression | None = Field(
        None, description="The subjects who enter the period. By default, all who can."
    )
    switches: dict[str, Switch] = Field({}, description="Changes of treatment, by their reason.")
    strata: Many[Expression] = Field(
        [], description="Variables or conditions that stratify the period's randomisation."
    )
    visits: Many[Week] = Field(min_length=1, description="Weeks of the visits after baseline.")
    slip_days: Spread = Field(
        0, description="Standard deviation, in days, of a visit around its scheduled day."
    )
    edge_visits: Percent = Field(
        0, description="Percentage of visits that fall about halfway to a neighbouring visit."
    )
    dose_at_visit: Percent = Field(
        0, description="Percentage who start this period, or a switch in it, on the visit's day."
    )
    enter_off_drug: Percent = Field(
        0, description="Percentage of those on study but off treatment who keep these visits."
    )
    randomisation_date: bool = Field(
        False, description="Adds RANDxxDT, the date of a later period's randomisation."
    )
    missed_visits: Percent = Field(0, description="Percentage of visits that are missed.")
    never_dosed: Percent = Field(0, description="Percentage who leave before the first dose.")
    wrong_arm: Percent = Field(0, description="Percentage who get another arm's treatment.")
    discontinuation: dict[str, Reason] = Field({}, description="Reasons for stopping early.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.visits != sorted(set(self.visits)):
            raise ValueError("`visits` must list each week once, in rising order.")
        if self.never_dosed and not any(reason.plain for reason in self.discontinuation.values()):
            raise ValueError(
                "`never_dosed` needs a reason in `discontinuation` with no `cause` or `at`."
            )
        if not any(arm.ratio for arm in self.arms.values()):
            raise ValueError("Give at least one arm a `ratio` above 0.")
        return self


class LateDeaths(Model):
    """Deaths after the end of treatment."""

    risk: Expression = Field(description="Percentage of dosed subjects; the count is rounded up.")
    days: Range = Field(description="The least and the most days from the last dose to death.")
    reason: str = Field("Death", description="Their reason for leaving the study.")


class EarlyTermination(Model):
    """A visit for those who stop treatment early."""

    datasets: Many[str] = Field(min_length=1, description="The `findings` that are measured at it.")
    days: Range = Field([1, 14], description="The least and the most days after treatment ends.")
    missed: Percent = Field(0, description="Percentage of those who stop who do not come.")


class Disposition(Model):
    """The simulated disposition records, ADDS."""

    second_reason: Percent = Field(
        0, description="Percentage of those who stop treatment who give two reasons."
    )
