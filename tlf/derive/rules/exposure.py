"""Time on treatment, in days and in years."""

import numpy as np
from pydantic import Field

from tlf.data.columns import Floats
from tlf.derive.dosing import OTHER, Days, by_treatment, days_for, days_in_words
from tlf.derive.last_day import LIMITS, check_limits, last_day, limits_in_words
from tlf.derive.periods import check_order
from tlf.derive.rule import Derived, Name, Rule
from tlf.derive.source import Source
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Many
from tlf.spec.names import Variable
from tlf.spec.settings import Settings

YEAR = 365.25
_PERIOD_END = "APEREDT"


class Exposure(Rule):
    added: Days = Field(
        {OTHER: 1},
        description="Exposure in days = last dose − first dose + `added`. One number, or one for "
        "each treatment.",
    )
    until: Many[Variable] = Field(
        [], description=f"Time on treatment ends no later than the earliest of these: {LIMITS}."
    )
    to_switch: bool = Field(
        False,
        description="Whether exposure in a period runs to the day before the next period, if "
        "there is one, regardless of the last dose.",
    )
    first_dose: Variable = Field(Variable("TRTSDT"), description="The date of the first dose.")
    last_dose: Variable = Field(
        Variable("TRTEDT"),
        description="The date of the last dose; missing while treatment is ongoing.",
    )
    treatment: Variable = Field(
        Variable("TRTA"),
        description="The treatment variable, used when `added` differs by treatment.",
    )
    into: Name = Field(
        Name("TRTDURD"), description="The variable to make or replace, for exposure in days."
    )
    years_into: Name = Field(
        Name("TRTDURY"), description="The variable to make or replace, for exposure in years."
    )

    def idle_keys(self) -> Idle:
        return super().idle_keys() | unless(
            by_treatment(self.added), "without `added` for each treatment", "treatment"
        )

    def makes(self, settings: Settings) -> dict[str, str]:
        check_limits(self.until, settings)
        return {
            self.into: "Total Treatment Duration (Days)",
            self.years_into: "Total Treatment Duration (Years)",
        }

    def statement(self, settings: Settings) -> str:
        words = f"Exposure = last dose − first dose + {days_in_words(self.added)}"
        if self.to_switch:
            words += ", or up to the day before any next treatment period"
        words += limits_in_words(self.until, ", ending no later than ")
        return f"{words}; 1 year = {YEAR} days."

    def derive(self, source: Source) -> Derived:
        check_order(source, self.first_dose, self.last_dose)
        first = source.days(self.first_dose)
        added: Floats | int = self.added.get(OTHER, 1)
        if by_treatment(self.added):
            added = days_for(source, self.added, source.texts(self.treatment), ~np.isnan(first))
        last = source.days(self.last_dose) + added - 1
        if self.to_switch or _PERIOD_END in source:
            # No day may count under two treatments.
            end = source.days(_PERIOD_END)
            if not self.to_switch and self.note is None and (last > end).any():
                source.state(
                    "Exposure in a period ends no later than the day before the next.",
                    "derivation.period_end",
                )
            last = np.where(np.isnan(end), last, end) if self.to_switch else np.fmin(last, end)
        last = np.fmin(last, last_day(source, self.until))
        if (endless := np.isinf(last) & ~np.isnan(first)).any():
            source.warn(
                f"{self.last_dose} is missing in {source.examples(endless, self.first_dose)}, "
                "so their exposure is missing. Give `until` for subjects still on treatment."
            )
            source.leave_out(endless, f"no exposure: {self.last_dose} is missing")
        days = np.maximum(last - first + 1, 0)
        return Derived({self.into: days, self.years_into: days / YEAR})
