"""Where each value and its baseline lie against the limits of normal."""

import numpy as np
from pydantic import Field

from tlf.derive.baseline_record import baseline_record
from tlf.derive.new_columns import merged
from tlf.derive.normal_limits import limits_of, range_of
from tlf.derive.rule import Derived, Rule
from tlf.derive.source import Source
from tlf.problems import InputError
from tlf.spec.names import Condition, Number
from tlf.spec.settings import Settings


class NormalRange(Rule):
    """Makes ANRIND and BNRIND (LOW, NORMAL or HIGH), and the ratios R2ANRLO and R2ANRHI."""

    low: Number | None = Field(
        None, description="The lower limit of normal. By default ANRLO, or else A1LO."
    )
    high: Number | None = Field(
        None, description="The upper limit of normal. By default ANRHI, or else A1HI."
    )
    where: Condition | None = Field(
        None,
        description="The records to classify. Others keep their existing values, or are blank.",
    )

    def makes(self, settings: Settings) -> dict[str, str]:
        return {
            "ANRIND": "Analysis Reference Range Indicator",
            "BNRIND": "Baseline Reference Range Indicator",
            "R2ANRLO": "Ratio to Lower Limit of Normal",
            "R2ANRHI": "Ratio to Upper Limit of Normal",
        }

    def statement(self, settings: Settings) -> str:
        return "A value equal to a limit of normal is within the normal range."

    def derive(self, source: Source) -> Derived:
        value = source.numbers("AVAL")
        low, high = limits_of(source, self.low, self.high)
        mine = source.holds(self.where)
        valued = mine & ~np.isnan(value)
        neither = valued & np.isnan(low) & np.isnan(high)
        if valued.any() and (neither == valued).all():
            raise InputError(
                f"{source.dataset} has no limits of normal. Name them with `low` and `high`."
            )
        codes = source["PARAMCD"]
        for word, limit in (("lower", low), ("upper", high)):
            # A parameter that never has this limit has a one-sided range.
            usual = codes.isin(codes[~np.isnan(limit)].unique()).to_numpy()
            if (lacking := valued & ~neither & usual & np.isnan(limit)).any():
                source.warn(
                    f"There is no {word} limit of normal for "
                    f"{source.examples(lacking, 'PARAMCD', 'AVAL')}. These records are "
                    "classified by the other limit alone."
                )
        if neither.any():
            source.warn(
                f"There is no limit of normal for {source.examples(neither, 'PARAMCD', 'AVAL')}. "
                "Their ANRIND is blank."
            )
        source.leave_out(neither, "not classed: no limit of normal")
        base = baseline_record(source, mine, low, high)
        columns = {
            "ANRIND": range_of(value, low, high),
            "BNRIND": range_of(base.value, base.low, base.high),
            "R2ANRLO": value / np.where(low > 0, low, np.nan),
            "R2ANRHI": value / np.where(high > 0, high, np.nan),
        }
        return Derived({name: merged(source, name, new, mine) for name, new in columns.items()})
