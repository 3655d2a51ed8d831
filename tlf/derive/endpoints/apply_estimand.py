"""An estimand applied to one endpoint: intercurrent events first, then missing data."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import reduce

import numpy as np

from tlf.data.columns import Floats
from tlf.derive.endpoints import single_imputation as single
from tlf.derive.endpoints.components import Components, Part
from tlf.derive.endpoints.definitions import Definition, Name
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.endpoints.intercurrent_events import Events
from tlf.derive.endpoints.linearity import check_linear
from tlf.derive.endpoints.multiple_imputation import Imputer, Series
from tlf.derive.endpoints.shifted_imputation import Shiftable, is_imputed_whole
from tlf.derive.source import Mask
from tlf.problems import suggest


class Filled:
    """The values to analyse, with the DTYPE and reason of each. No step changes a value that an
    earlier step set."""

    def __init__(self, inputs: Components, rules: Rules, imputer: Imputer) -> None:
        self._inputs, self._rules, self._imputer = inputs, rules, imputer
        self._events = events = Events(inputs, rules, rules.events)
        events.override(rules.events)
        self._parts = {name: events.blanked(part) for name, part in inputs.by_name.items()}
        self._later = np.broadcast_to(inputs.scheduled, inputs.shape)
        self._overruled = events.after & (events.rule != "missing")
        self.values = self._assessed(self._parts)
        self.values[self._overruled] = np.nan
        self.types = np.where(np.isnan(self.values), "MISSING", "").astype(object)
        self.versions: Floats | None = None
        """The imputations, to be read where the type is `imputed_type`."""
        self._drawn: Shiftable | None = None
        self.imputed_type = "CMEAN" if rules.method == "conditional-mean" else "MI"
        self.reasons = np.full(inputs.shape, "Missing", dtype=object)
        for name, part in reversed(inputs.by_name.items()):
            stated = (part.reasons != "") & np.isnan(self._parts[name])
            self.reasons[stated] = part.reasons[stated]
        self._apply_events()
        self._apply_method()
        if rules.keys.carry_imputed:
            self._carry_analysed()
        self.reasons = np.where(events.after, events.label, self.reasons)
        self.reasons[self.types == ""] = ""

    def shiftable(self) -> Shiftable | None:
        """The draws behind the records that are shown, if the endpoint is imputed as it stands."""
        if not (self._drawn and is_imputed_whole(self._inputs.endpoint, self._rules)):
            return None
        drawn = replace(self._drawn, subject=np.where(self.types == "MI", self._drawn.subject, -1))
        return drawn.at(np.flatnonzero(np.broadcast_to(self._inputs.shown, self._inputs.shape)))

    def _assessed(self, parts: Mapping[Part, Floats]) -> Floats:
        """The endpoint at baseline and at its own visits."""
        values = self._inputs.evaluate(parts)
        values[:, 1:][~self._later[:, 1:]] = np.nan
        return values

    def _fill(self, kind: str, values: Floats | float, where: Mask | bool = True) -> None:
        chosen = (self.types == "MISSING") & self._later & where & ~np.isnan(values)
        self.values = np.where(chosen, values, self.values)
        self.types[chosen] = kind

    def _from_parts(self, change: Callable[[Floats], Floats]) -> Floats:
        """The endpoint, after `change` is applied to each component."""
        return self._assessed({name: change(part) for name, part in self._kept().items()})

    def _kept(self) -> dict[Name, Floats]:
        return {n: np.where(self._overruled, np.nan, part) for n, part in self._parts.items()}

    def _carried(self) -> Floats:
        keys = self._rules.keys

        def carried(values: Floats, names: Iterable[Name]) -> Floats:
            last = single.last_in_time(values, *self._days(names))
            return single.carried(values, keys.carry_baseline, last)

        if keys.carry == "endpoint":
            return carried(self._observed, self._parts)
        return self._assessed({name: carried(part, [name]) for name, part in self._kept().items()})

    def _days(self, names: Iterable[Name]) -> tuple[Floats, Floats]:
        """The day of each visit, by its last component, and the day on which it was due."""
        parts = [self._inputs.by_name[name] for name in names]
        return reduce(np.fmax, (p.days for p in parts)), reduce(
            np.fmax, (p.due_days for p in parts)
        )

    @property
    def _observed(self) -> Floats:
        return np.where(self.types == "", self.values, np.nan)

    def _apply_events(self) -> None:
        after, strategy = self._events.after, self._events.rule
        self._fill("NRI", 0.0, after & (strategy == "non-response"))
        carry = after & (strategy == "carry-forward")
        if carry.any() and not self._rules.keys.carry_imputed:
            self._fill("LOCF", self._carried(), carry)
        if (back := after & (strategy == "return-to-baseline")).any():
            self._fill("BOCF", self._from_parts(single.at_baseline), back)

    def _carry_analysed(self) -> None:
        """After an event, carry what is analysed at the last visit before it."""
        after, drawn = self._events.after, self.types == self.imputed_type
        last = single.last_known(np.where(after | (self.types == "MISSING"), np.nan, 0))
        source = np.take_along_axis(self.types, last, axis=1)
        carry = after & (self._events.rule == "carry-forward") & self._later & (source != "MISSING")
        carry &= (last > 0) | self._rules.keys.carry_baseline
        self.values = np.where(carry, np.take_along_axis(self.values, last, axis=1), self.values)
        self.types[carry] = "LOCF"
        if self.versions is not None:
            carried = np.take_along_axis(self.versions, last[None], axis=2)
            self.versions = np.where(carry, carried, self.versions)
            self.types[carry & np.take_along_axis(drawn, last, axis=1)] = self.imputed_type
        if self._drawn:
            own = self._drawn.visit
            visit = np.where(carry, np.take_along_axis(own, last, axis=1), own)
            self._drawn = replace(self._drawn, visit=visit)

    def _apply_method(self) -> None:
        method, keys = self._rules.method, self._rules.keys
        if method == "locf":
            self._fill("LOCF", self._carried())
        elif method == "bocf":
            back = single.only_baseline if keys.carry == "endpoint" else single.at_baseline
            self._fill("BOCF", self._from_parts(back))
        elif method == "linear":
            self._fill("LINEAR", self._extrapolated())
        elif method in ("multiple-imputation", "conditional-mean"):
            self._impute({name: np.isnan(part) for name, part in self._parts.items()})
        elif method in ("nri", "nri-c"):
            if keys.zero_responds:
                self._without_baseline()
            if method == "nri-c" and keys.impute_first:
                self._impute(self._excused())
            if keys.bridge:
                own = self._bridging_visits()
                self._fill(
                    "BRIDGE", 1.0, own & single.bridged(np.where(own, self._observed, np.nan))
                )
            if method == "nri-c" and not keys.impute_first:
                self._impute(self._excused())
            self._fill("NRI", 0.0)

    def _bridging_visits(self) -> Mask:
        inputs, listed = self._inputs, self._rules.keys.bridge_visits
        for visit in listed:
            if visit not in inputs.known_visits:
                inputs.warn(
                    f"`bridge_visits` names `{visit}`, which is no visit of the endpoint "
                    f"`{inputs.endpoint.name}`. {suggest(visit, inputs.known_visits)}",
                    visit.place,
                )
        return np.isin(inputs.visits, list(listed or inputs.visits))

    def _extrapolated(self) -> Floats:
        """The endpoint, from the line of each parameter or of each score as a whole."""
        components = self._inputs.by_name
        lines: dict[Definition | Name, Floats] = dict(self._parts.items())
        for each, values, names in self._series(self._rules.keys.carry == "endpoint"):
            assessed = np.all([components[name].scheduled for name in names], axis=0)
            assessed[0] = True
            days, due = self._days(names)
            lines[each] = single.extrapolated(np.where(assessed, values, np.nan), days, due)
        return self._assessed(lines)

    def _without_baseline(self) -> None:
        inputs = self._inputs
        parts = [
            self._parts[score] if isinstance(score, Name) else inputs.evaluate(self._parts, score)
            for score in inputs.endpoint.compared_with_baseline
            if isinstance(score, Definition) or score in self._parts
        ]
        if parts:
            lacking = np.any([np.isnan(part[:, :1]) for part in parts], axis=0)
            zero = np.all([part == 0 for part in parts], axis=0)
            self.reasons[lacking & (self.reasons == "Missing")] = "Missing baseline"
            self._fill("ZERO", 1.0, lacking & zero)
            self._fill("NRI", 0.0, lacking)

    def _excused(self) -> dict[Name, Mask]:
        """The values that are missing for one of the estimand's reasons."""
        inputs, keys = self._inputs, self._rules.keys
        left = np.zeros(inputs.shape, dtype=bool)
        if keys.left:
            left |= inputs.adsl.holds(keys.left)[inputs.in_adsl, None]
        excused = {}
        for name, part in inputs.by_name.items():
            last = single.last_known(part.values)[:, -1:]
            gone = left & part.scheduled & (np.arange(inputs.shape[1]) > last)
            if keys.left_on:
                gone &= ~(part.due_dates < inputs.adsl.days(keys.left_on)[inputs.in_adsl, None])
            self.reasons[gone & (self.reasons == "Missing")] = "Left the study"
            stated = np.isin(part.reasons, keys.reasons) & np.isnan(part.values)
            excused[name] = (stated | gone) & ~self._events.after
        return excused

    def _impute(self, wanted: dict[Name, Mask]) -> None:
        inputs = self._inputs
        parts: dict[Definition | Name, Floats] = dict(self._parts.items())
        unsettled = (self.types == "MISSING") & self._later & inputs.shown
        if not unsettled.any():
            return
        imputed: dict[Definition | Name, Mask] = {}
        touched = np.zeros(inputs.shape, dtype=bool)
        assuming = Events(inputs, self._rules, self._rules.assumptions)
        for name, values, names in self._series(self._rules.keys.imputation.impute == "scores"):
            parts[name] = values
            scheduled = np.all([inputs.by_name[each].scheduled for each in names], axis=0)
            missing = np.isnan(values) & np.any([wanted[each] for each in names], axis=0)
            if (cells := missing & scheduled).any():
                after = assuming.following([inputs.by_name[each] for each in names])
                series = Series(name.code, values, scheduled, np.where(after, assuming.rule, ""))
                drawn, self._drawn = self._imputer.versions(inputs, self._rules, series)
                parts[name], imputed[name] = np.where(cells, drawn, values), cells
                # Through `at`, an imputed value reaches later visits too.
                looks_back = bool(inputs.endpoint.named_visits)
                touched |= np.logical_or.accumulate(cells, axis=1) if looks_back else cells
        if touched.any():
            versions = inputs.evaluate(parts)
            if self._rules.method == "conditional-mean":
                check_linear(inputs, self._rules, parts, imputed, unsettled)
            decided = ~np.isnan(versions)
            if self._rules.method == "nri-c":
                settled, self.versions = decided.any(axis=0), np.where(decided, versions, 0.0)
            else:
                settled, self.versions = decided.all(axis=0), versions
            self.types[unsettled & touched & settled] = self.imputed_type

    def _series(self, whole: bool) -> Iterator[tuple[Definition | Name, Floats, list[Name]]]:
        """Each parameter, or each score as a `whole`, with its values and its parameters."""
        inputs, components = self._inputs, self._inputs.by_name
        for each in dict.fromkeys(inputs.endpoint.scores if whole else components):
            if isinstance(each, Name):
                if each in components:
                    yield each, self._parts[each], [each]
            elif names := [name for name in each.current or each.names if name in components]:
                yield each, inputs.evaluate(self._parts, each), names
