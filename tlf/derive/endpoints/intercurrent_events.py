"""The values that come after an intercurrent event."""

from collections.abc import Collection, Sequence
from functools import reduce

import numpy as np

from tlf.data.columns import Floats
from tlf.derive.endpoints.components import Components
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.endpoints.parameter_records import Component
from tlf.derive.source import Mask
from tlf.problems import InputError, some
from tlf.spec.estimands import Event


class Events:
    """The event that applies to each subject and visit: the earliest, or the first listed of two
    on one day."""

    def __init__(
        self, inputs: Components, rules: Rules, events: Sequence[tuple[Event, str]]
    ) -> None:
        """`events` has each one's strategy, or each one's assumption."""
        self._inputs, self._rules = inputs, rules
        starts = [
            inputs.adsl.days(event.date)[inputs.in_adsl] + (event.same_day == "before") / 2
            for event, _ in events
        ]
        table = np.array([np.full(len(inputs.subjects), np.inf), *starts])
        table[np.isnan(table)] = np.inf
        self._start, first = table.min(axis=0)[:, None], table.argmin(axis=0)[:, None]
        self.label = np.array(["", *(event.label for event, _ in events)], object)[first]
        self.rule = np.array(["", *(rule for _, rule in events)])[first]
        self.after = self.following(inputs.by_name.values())

    def override(self, events: Sequence[tuple[Event, str]]) -> None:
        """Let the earliest event that `overrides` apply from its own date."""
        if overriding := [(event, rule) for event, rule in events if event.overrides]:
            later = Events(self._inputs, self._rules, overriding)
            self.label = np.where(later.after, later.label, self.label)
            self.rule = np.where(later.after, later.rule, self.rule)

    def following(self, parts: Collection[Component]) -> Mask:
        """The visits after the event. A visit is dated by its last component, and a missed visit by
        its expected day."""
        latest = reduce(np.fmax, map(self._checked_dates, parts))
        due = reduce(np.fmax, (part.due_dates for part in parts))
        return self._follows(np.where(np.isnan(latest), due, latest))

    def blanked(self, part: Component) -> Floats:
        """The component without the values that follow an event."""
        return np.where(self.following([part]), np.nan, part.values)

    def _checked_dates(self, part: Component) -> Floats:
        dates = np.where(np.isnan(part.dates), part.due_dates, part.dates)
        undated = np.isnan(dates) & ~np.isnan(part.values) & np.isfinite(self._start)
        if (who := undated[:, 1:].any(axis=1)).any():
            raise InputError(
                f"Values of {part.code} have no date, so they cannot be placed before or after an "
                f"intercurrent event ({some(self._inputs.subjects[who])}). Give the dataset ADT.",
                self._rules.place,
            )
        return part.dates

    def _follows(self, dates: Floats) -> Mask:
        # A subject with no day 1 never started, so all visits follow the event.
        follows = np.where(np.isnan(dates), np.isfinite(self._start), dates >= self._start)
        follows[:, 0] = False
        return np.asarray(follows)
