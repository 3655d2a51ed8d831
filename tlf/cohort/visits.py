"""The keys that ask for visits, and the records at each."""

from collections.abc import Callable, Sequence
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import AliasChoices, BeforeValidator, Field, model_validator

from tlf.cohort.analysis_data import code_variable
from tlf.cohort.cohort import Cohort
from tlf.cohort.measurements import MeasurementOptions
from tlf.cohort.records import TIMING, Level, Records
from tlf.data.expression import parse
from tlf.data.flags import is_yes
from tlf.problems import InputError, counted, some, suggest
from tlf.results import meaning
from tlf.results.model import Key
from tlf.spec.model import Model
from tlf.spec.names import Variable, Written
from tlf.spec.source import place_of
from tlf.spec.variables import Category, as_categories

VISIT = "AVISIT"
VISIT_VARIABLES = (VISIT, *TIMING, "ADTM", "ABLFL")
_FROM_BASELINE = {"BASE", "CHG", "PCHG", "R2BASE"}


class Visit(Category):
    """A visit by its name, or the records that meet a condition."""

    pick: Literal["first", "last", "lowest", "highest"] | None = Field(
        None, description="The record to analyse when a subject has several at one visit."
    )


Visits = Annotated[list[Visit], BeforeValidator(as_categories)]


Picker = Callable[[Records, str], Records]
"""Picks each subject's `first`, `last`, `lowest` or `highest` record."""
VISIT_KEYS = AliasChoices("visit", "visit_variable")


class VisitOptions(MeasurementOptions):
    """The keys of an analysis that is done at each visit, if the data has visits."""

    also_reads: ClassVar[tuple[str, ...]] = VISIT_VARIABLES

    visit: Literal["none"] | Variable | None = Field(
        None,
        validation_alias=VISIT_KEYS,
        union_mode="left_to_right",
        description="The variable that names the visit; by default AVISIT, if the dataset has it. "
        "`none` analyses the records together, whatever their visits.",
    )
    visits: Visits | None = Field(None, description="The visits to print; all, if none is listed.")

    @model_validator(mode="after")
    def _visits_have_a_variable(self) -> Self:
        if self.visit == "none" and self.visits:
            raise ValueError("`visit: none` leaves no `visits` to choose. Remove one of them.")
        return self

    def at_visits(
        self, cohort: Cohort, value: str, choose: Picker | None = None, several: bool = False
    ) -> list[Level]:
        """The records at each visit, one for a subject; or at one with no label, if there are none.

        A visit's `pick` goes by the number `value`, unless it is left to `choose`. With `several`,
        a subject may have more than one record.
        """
        records = cohort.records
        has_visits = VISIT in records and len(records.blank(VISIT)) < len(records)
        if self.visit == "none" or not (self.visit or self.visits or has_visits):
            self.refuse_mixed(records, value, cohort)
            is_empty = not len(records) and VISIT in records and self.visit != "none"
            return [] if is_empty else [Level("", records if several else records.one_each(), "")]
        levels = self._levels(cohort, self.visit or Variable(VISIT))
        for at, level in enumerate(levels):
            self.refuse_mixed(own := level.records, value, cohort)
            if self.visits and (which := self.visits[at].pick):
                own = choose(own, which) if choose else pick(own, which, value)
            levels[at] = level._replace(
                records=own if several else own.one_each(f"at {level.label}")
            )
            _warn_of_other_baseline(levels[at], value, cohort)
        return levels

    def _levels(self, cohort: Cohort, variable: Variable) -> list[Level]:
        records, levels = cohort.records, visit_levels(cohort, variable, self.visits)
        if self.visits:
            warn_of_absent_visits(cohort, variable, self.visits)
            return levels
        cohort.log.leave_out(records.data.dataset, "no visit", len(records.blank(variable)))
        if len(records) and not levels:
            message = f"{variable} is blank on every record of a block, so none of them prints."
            cohort.log.warn(f"{message} Name another variable in `visit`.", variable.place)
        is_split = len(levels) > 1 or len(records.blank(variable))
        if not self.visit and is_split and _has_one_each(records) and not cohort.is_mock:
            cohort.log.warn(
                f"Each subject has one record in {records.data.dataset}, yet {VISIT} splits them "
                f"by visit ({some(level.label for level in levels)}). Set `visit: none` to analyse "
                f"them together, or `visit: {VISIT}` to keep the visits."
            )
        return levels


class RepeatedVisitOptions(VisitOptions):
    """The keys of an analysis that cannot do without visits."""

    visit: Variable = Field(
        Variable(VISIT),
        validation_alias=VISIT_KEYS,
        description="The variable that names the visit.",
    )


class LinkedVisit(Model):
    """The key that names one visit of the table in `of`."""

    visit: Written | None = Field(
        None,
        validation_alias=AliasChoices("visit", "at_visit"),
        description="The visit or other heading of the table in `of`, if it has several.",
    )


def visit_key(visit: Level) -> Key:
    """The visit's heading, unless the data has no visits."""
    return (visit.label,) if visit.label else ()


def after_baseline_visits(visits: list[Level]) -> list[Level]:
    """Without the baseline visit, unless there is no other."""
    return [visit for visit in visits if not is_baseline(visit.records)] or visits


def visit_levels(cohort: Cohort, variable: str, visits: Sequence[Visit] | None) -> list[Level]:
    """All the records of each listed visit, or else of each visit in the data."""
    records = cohort.records
    if visits:
        levels = records.by(variable, visits, others=False)
    else:
        levels = [
            lv for lv in cohort.levels(records, variable) if len(lv.records) and not lv.missing
        ]
    return [level.of_dimension(meaning.VISIT) for level in levels]


def _has_one_each(records: Records) -> bool:
    """Whether no subject has two records, in this block or in any other of their parameter."""
    whole = records.at(np.arange(len(records.data.frame))) if records.data.copies == 1 else records
    for name in ("PARAMCD", "PARAM"):
        if name in records:
            whole = whole.keep(np.isin(whole[name], records[name][:1]))
    return bool(records.firsts().all() and whole.firsts().all())


def _warn_of_other_baseline(visit: Level, value: str, cohort: Cohort) -> None:
    """A window can pick a record after the dose for the visit that is called Baseline."""
    records = visit.records
    if value != "AVAL" or visit.label.lower() != "baseline" or cohort.is_mock or cohort.endpoints:
        return
    has_base = "BASE" in records and records.is_number("BASE")
    if "ABLFL" in records and (has_base or is_yes(records.data.series("ABLFL")).any()):
        others = records.present(value)
        others = others.keep(~is_yes(others["ABLFL"]))
        if has_base:
            others = others.keep(~np.isclose(others[value], others["BASE"]))
        if len(others):
            cohort.log.warn(
                f"The record at {visit.label} is not the one that ABLFL flags for "
                f"{counted(len(others.subjects), 'subject')} ({some(others.subjects)}), so it is "
                "not what their changes are from. In `visits`, give that visit `where: ABLFL = "
                "'Y'`, and keep those records in the shell's `where`."
            )


def warn_of_absent_visits(cohort: Cohort, variable: Variable, visits: Sequence[Visit]) -> None:
    """One block may lack a visit, but one that no block has is likely a slip."""
    data = cohort.records.data
    whole = cohort.records.at(np.arange(len(data.frame)))
    for level, visit in zip(whole.by(variable, visits, others=False), visits, strict=True):
        if visit.value and len(whole) and not len(level.records):
            name, found = visit.value[0], filter(None, data.levels(variable)[1])
            message = f"No record has the visit `{name}`. {suggest(name, list(found))}"
            cohort.log.warn(message, place_of(name) or variable.place)


def pick(records: Records, which: str, value: str) -> Records:
    """One record with a value for each subject: the first or last in time, or the extreme."""
    records = records.present(value)
    if which in ("lowest", "highest"):
        return records.extreme(value, which == "highest")
    return in_time(records, which)


def in_time(records: Records, which: str) -> Records:
    """Each subject's `first` or `last` record; several, if their order is unknown."""
    known = (name for name in (*TIMING, "ADTM") if name in records)
    order = [name for name in known if records[name].dtype.kind in "fM"]
    if not order:
        raise InputError(f"`pick: {which}` needs ADT, ADY or AVISITN to put the records in order.")
    for name in order:
        records = records.tied_at_extreme(name, which == "last")
    return records


def is_baseline(records: Records) -> bool:
    """Whether they are all flagged as baseline, or numbered as no later."""
    if "ABLFL" in records and len(records) and is_yes(records["ABLFL"]).all():
        return True
    numbered = len(records) and "AVISITN" in records and records.is_number("AVISITN")
    return bool(numbered and (records["AVISITN"] <= 0).all())


def needs_baseline(value: str) -> bool:
    """Whether a variable or expression is the baseline, or is derived from it."""
    return bool(parse(value).variables & _FROM_BASELINE)


def visit_time(records: Records, variable: str = VISIT) -> float:
    """The code of the visit variable, such as AVISITN, that they all share; or else NaN."""
    code = code_variable(variable) if code_variable(variable) in records else "AVISITN"
    if code not in records or not records.is_number(code):
        return np.nan
    times = np.unique(records[code])
    return float(times[0]) if len(times) == 1 else np.nan
