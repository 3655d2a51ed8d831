"""The keys of adverse events and other occurrences."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from tlf.simulate.formulas import Expression, Formula
from tlf.simulate.keys.following import Follows
from tlf.simulate.keys.values import Days, Derived, Name, Percent, Positive, Spread, Variable
from tlf.simulate.labels import LABELS
from tlf.spec.model import M, Many, Model

_AT_STARTS = "Replaces `partial_dates` in the months in which the subject starts a treatment."

Grades = Annotated[list[Spread], Field(min_length=1, max_length=4)]


class Term(Model):
    """An adverse event term. Omitted keys are taken from `typical`."""

    shorthand = "rate"
    rate: Expression = Field(Formula("0"), description="Events per 100 subject-years.")
    verbatim: Many[str] = Field([], description="Other verbatim terms that sites use for the term.")
    days: Positive = Field(10, description="Mean duration in days.")
    serious: Percent = Field(0, description="Percentage of events that are serious.")
    related: Percent = Field(
        0, description="Percentage of events that are judged related to treatment."
    )
    interrupts: Percent = Field(0, description="Percentage of events that interrupt treatment.")
    reduces: Percent = Field(0, description="Percentage of events that lower the dose.")
    only: Expression | None = Field(None, description="The subjects who can have the event.")
    grades: Grades = Field([1], description="Weights of grades 1 to 4, when not serious.")
    serious_grades: Grades = Field([0, 0, 1], description="Weights of grades 1 to 4, when serious.")
    stops: Spread = Field(0, description="Weight among the events that end treatment.")
    fatal: Spread = Field(0, description="Weight among the causes of death.")
    follows: Follows | None = Field(None, description="Records on whose day the event also starts.")
    at_least: int = Field(0, ge=0, description="Events on treatment in each period, on any seed.")
    at_least_serious: int = Field(
        0, ge=0, description="Serious events on treatment in each period, on any seed."
    )
    worsens: Percent = Field(
        0, description="Percentage of mild and moderate events that get a more severe record."
    )

    @model_validator(mode="after")
    def _some_grade(self) -> Self:
        if not (any(self.grades) and any(self.serious_grades)):
            raise ValueError("Give at least one grade a weight above 0.")
        return self


class Boundaries(Model):
    """Events that start on the days where emergence and periods change."""

    shorthand = "percent"
    percent: float = Field(gt=0, le=100, description="Percentage of events moved to such a day.")
    lags: Many[Days] = Field(
        [], description="Days after the last dose; by default `emergent_days`."
    )


class AdverseEvents(Model):
    """The simulated adverse events, ADAE."""

    terms: dict[str, dict[str, Term]] = Field(description="Organ classes, each with its terms.")
    typical: Term | None = Field(None, description="Defaults for every term.")
    multiplier: Expression = Field(Formula("1"), description="Multiplies all of a subject's rates.")
    uncoded: Many[str] = Field([], description="Reported terms that occur once and are not coded.")
    emergent_days: Days = Field(30, description="Days after the last dose that count as emergent.")
    partial_dates: Percent = Field(0, description="Percentage of dates that are partial.")
    partial_at_starts: Percent | None = Field(None, description=_AT_STARTS)
    on_boundaries: Boundaries | None = None
    times: bool = Field(False, description="Adds ASTDTM, the date and time of onset.")
    variables: dict[Name, Variable] = Field({}, description="Variables drawn for each event.")
    unknown: Percent = Field(
        0,
        description="Percentage of events with missing severity, and percentage with missing "
        "causality.",
    )
    queries: dict[str, Many[str]] = Field({}, description="CQ01NAM and so on, with their terms.")
    derive: dict[Name, Derived] = Field({}, description="Further derived variables.")

    @model_validator(mode="after")
    def _names_free(self) -> Self:
        made = [f"CQ{number + 1:02}NAM" for number in range(len(self.queries))]
        made += ["ASTDTM"] * self.times + ["SEVDT"] * self.worsens()
        for name, variable in self.variables.items():
            if taken := [n for n in (name, variable.code) if n in made]:
                raise ValueError(f"{taken[0]} is taken. Give this variable another name.")
        return self

    def worsens(self) -> bool:
        return any(term.worsens for _, _, term in self.resolved())

    def resolved(self) -> list[tuple[str, str, Term]]:
        """Each organ class and term name with its options, `typical` filled in."""
        return _resolved(self.terms, self.typical or Term())


class Doses(Model):
    """The parameter that holds a medication's dose at each visit."""

    dataset: Name = Field(description="A dataset in `findings`.")
    parameter: Name = Field(description="Its parameter, which is 0 when none is taken.")


class Ending(Model):
    """How an occurrence from before randomisation comes to end on study."""

    shorthand = "rate"
    rate: Expression = Field(description="Ends per 100 subject-years.")
    from_week: int = Field(0, ge=0, le=520, description="The week before which none ends.")


class Occurrence(Model):
    """A condition, medication or the like. Omitted keys are taken from `typical`."""

    shorthand = "before"
    before: Expression = Field(
        Formula("0"), description="Percentage of subjects with a history of the term at entry."
    )
    days_before: Spread = Field(
        1000, description="Mean days from the start of a prior occurrence to randomisation."
    )
    rate: Expression = Field(
        Formula("0"), description="New occurrences per 100 subject-years on study."
    )
    days: Spread = Field(10, description="Mean duration in days.")
    ongoing: Percent = Field(0, description="Percentage of occurrences that never end.")
    verbatim: Many[str] = Field([], description="Other verbatim terms that sites use for the term.")
    follows: Follows | None = Field(None, description="Records that each give one of this term.")
    doses: Doses | None = Field(None, description="Gives a record for each run of a dose.")
    ends: Ending | None = Field(None, description="Ends prior occurrences that are `ongoing`.")

    @model_validator(mode="after")
    def _doses_alone(self) -> Self:
        others = ("before", "rate", "days", "ongoing", "follows", "ends")
        if self.doses and (given := [key for key in others if key in self.model_fields_set]):
            raise ValueError(f"`doses` gives all of a term's records. Remove `{given[0]}`.")
        return self


class Occurrences(Model):
    """A dataset with one record for each prior or new occurrence, such as a medication."""

    term: Name = Field(description="The variable that holds the term, such as CMDECOD.")
    group: Name | None = Field(None, description="The variable that holds the term's class.")
    reported: Name | None = Field(None, description="The variable that holds the site's wording.")
    prefix: Name | None = Field(
        None, description="Prefix of the text date variables: CM gives CMSTDTC and CMENDTC."
    )
    partial_dates: Percent = Field(0, description="Percentage of text dates that are partial.")
    partial_at_starts: Percent | None = Field(None, description=_AT_STARTS)
    dose: Name | None = Field(None, description="The variable that holds the dose, with `doses`.")
    terms: dict[str, Annotated[dict[str, Occurrence], Field(min_length=1)]] = Field(
        min_length=1, description="Classes, each with its terms."
    )
    typical: Occurrence | None = Field(None, description="Defaults for every term.")
    variables: dict[Name, Variable] = Field({}, description="Variables drawn for each record.")
    derive: dict[Name, Derived] = Field({}, description="Further derived variables.")

    @model_validator(mode="after")
    def _names_free(self) -> Self:
        dated = [f"{self.prefix}STDTC", f"{self.prefix}ENDTC"] if self.prefix else []
        names = [n for n in (self.term, self.group, self.reported, self.dose, *self.variables) if n]
        for name in names:
            if name in LABELS or [*names, *dated].count(name) > 1:
                raise ValueError(f"{name} is taken. Give this variable another name.")
        return self

    @model_validator(mode="after")
    def _keys_have_effect(self) -> Self:
        if self.partial_at_starts is not None and not self.prefix:
            raise ValueError("`partial_at_starts` is for text dates. Add `prefix`, or remove it.")
        if bool(self.dose) != any(term.doses for _, _, term in self.resolved()):
            raise ValueError("Give `dose`, the variable's name, together with a term's `doses`.")
        for _, name, term in self.resolved():
            if term.ends and not term.doses and (term.before.constant == 0 or not term.ongoing):
                raise ValueError(f"`ends` has nothing to end. Give {name} `before` and `ongoing`.")
        return self

    def resolved(self) -> list[tuple[str, str, Occurrence]]:
        """Each class and term name with its options, `typical` filled in."""
        return _resolved(self.terms, self.typical or Occurrence())


def _resolved(groups: dict[str, dict[str, M]], typical: M) -> list[tuple[str, str, M]]:
    return [
        (group, name, typical.model_copy(update={k: getattr(t, k) for k in t.model_fields_set}))
        for group, terms in groups.items()
        for name, t in terms.items()
    ]
