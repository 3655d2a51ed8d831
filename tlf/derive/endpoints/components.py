"""One endpoint's components by visit, and its value from observed or imputed components."""

from collections.abc import Mapping
from typing import TypeVar

import numpy as np
import pandas as pd

from tlf.data.columns import Floats
from tlf.data.language.values import Value, from_column
from tlf.derive.datasets import Datasets
from tlf.derive.endpoints.definitions import Definition, Name
from tlf.derive.endpoints.parameter_records import Component, ParameterRecords, records_of
from tlf.derive.endpoints.unit_checks import check_assumptions
from tlf.derive.error_location import placed
from tlf.derive.outdated import is_about
from tlf.derive.provenance import Provenance
from tlf.derive.source import ADSL, Mask, Positions
from tlf.derive.stages import SUBJECT
from tlf.problems import InputError, Place, Problem, some, suggest
from tlf.spec.source import place_of

BASELINE = "Baseline"
Part = TypeVar("Part", Name, Definition | Name)


class Components:
    """Grids are subjects by `visits`: baseline, then every visit of any component."""

    def __init__(
        self, data: Datasets, endpoint: Definition, subjects: pd.Index, provenance: Provenance
    ) -> None:
        self.endpoint, self.subjects, self.provenance = endpoint, subjects, provenance
        self.adsl = data.source(ADSL, provenance, endpoint.place)
        self.in_adsl: Positions = pd.Index(self.adsl[SUBJECT]).get_indexer(subjects)
        homes: dict[Name, ParameterRecords] = {}
        for name, place in endpoint.names.items():
            with placed(place):
                if home := self._home(data, name):
                    homes[name] = home
        if not homes:
            message = f"The endpoint `{endpoint.name}` reads no parameter, so it has no visits."
            raise InputError(f"{message} Analyse ADSL with `dataset: adsl`.", endpoint.place)
        check_assumptions(endpoint, homes, self.adsl)
        self.labels = {name.code: home.label(name.code, subjects) for name, home in homes.items()}
        numbers = self._numbers(homes)
        self.visits, self.numbers = list(numbers), np.array(list(numbers.values()))
        self.shape = (len(subjects), len(numbers))
        self.by_name: dict[Name, Component] = {}
        for name, home in homes.items():
            with placed(endpoint.names[name]):
                own = Provenance()
                self.by_name[name] = home.component(name.code, subjects, self.visits, own)
            if endpoint.binary and name not in endpoint.from_baseline:
                own.warnings = {w: None for w in own.warnings if not is_about(w, ["BASE"])}
            provenance.add(own)
        listed, usual = np.isin(self.visits, list(endpoint.keys.visits)), self._usual()
        self.scheduled: Mask = usual | listed
        """The visits after baseline at which the endpoint is assessed."""
        self.shown: Mask = (listed if listed.any() else usual) | (np.arange(len(usual)) == 0)
        self._warn_of_gaps()

    def evaluate(self, values: Mapping[Part, Floats], of: Definition | None = None) -> Floats:
        """The endpoint, or a score in it, from its components' grids or stacks of imputed grids."""
        shape = np.broadcast_shapes(*(grid.shape for grid in values.values()))
        rows = int(np.prod(shape))
        known: dict[Definition | Name, Value] = {
            name: Value("number", np.broadcast_to(grid, shape).ravel(), name.code)
            for name, grid in values.items()
        }

        def value(part: Definition | Name) -> Value:
            if part in known:
                return known[part]
            if isinstance(part, Name):
                each = np.broadcast_to(self.in_adsl[:, None], shape).ravel()
                known[part] = from_column(part.code, self.adsl[part.code].take(each))
            else:
                uses = {name: value(used) for name, used in part.uses.items()}
                with placed(part.place):
                    known[part] = part.formula.evaluate(uses, self.visits, rows)
            return known[part]

        return np.array(value(of or self.endpoint).data, dtype=float).reshape(shape)

    def warn(self, message: str, place: Place | None) -> None:
        self.provenance.warnings[Problem(message, place, "warning")] = None

    def _home(self, data: Datasets, name: Name) -> ParameterRecords | None:
        """The records that hold the parameter; none if the name is a variable of ADSL."""
        offered = [records_of(data, dataset, name.where) for dataset in name.datasets]
        self.provenance.searched |= {file: None for own in offered for file in own.provenance.files}
        holders = [records for records in offered if name.code in records.codes]
        if len(holders) > 1:
            both = some(records.source.dataset for records in holders)
            message = f"The parameter {name.code} is in more than one dataset ({both})."
            raise InputError(f"{message} Define a separate endpoint for it, with one `dataset`.")
        if holders or name.code in self.adsl:
            return holders[0] if holders else None
        codes = [*sorted(c for records in offered for c in records.codes), *data.settings.endpoints]
        advice = suggest(name.code, codes) if offered else "Name its `dataset`."
        within = f" of {some(records.source.dataset for records in offered)}" if offered else ""
        message = f"{name.code} is not a parameter{within}, an endpoint or a variable of ADSL."
        raise InputError(f"{message} {advice}")

    def _numbers(self, homes: Mapping[Name, ParameterRecords]) -> dict[str, float]:
        def visits(among: pd.Index | None) -> dict[str, float]:
            found = (home.visits(name.code, among) for name, home in homes.items())
            return {visit: number for own in found for visit, number in own.items()}

        numbers = visits(self.subjects)
        baseline = min(home.baseline_number(name.code) for name, home in homes.items())
        planned = {
            window.visit: window.number
            for home in homes.values()
            for window in home.windows
            if window.number is not None and window.number > baseline
        }
        known = planned | visits(None) | numbers
        self.known_visits = list(known)
        """Its visits in the windows or the data, for any subject."""
        for visit in [*self.endpoint.keys.visits, *self.endpoint.named_visits]:
            if visit not in known:
                raise InputError(
                    f"The endpoint `{self.endpoint.name}` has no visit `{visit}` after baseline. "
                    f"{suggest(visit, known)}",
                    place_of(visit) or self.endpoint.place,
                )
            numbers[str(visit)] = known[visit]
        if BASELINE in numbers:
            raise InputError(
                f"The visit {BASELINE} of `{self.endpoint.name}` is not flagged as its baseline. "
                "Derive ABLFL with `baseline`, and keep those records in its `where`.",
                self.endpoint.place,
            )
        return {BASELINE: baseline, **dict(sorted(numbers.items(), key=lambda v: (v[1], v[0])))}

    def _usual(self) -> Mask:
        """The default visits: those with all the endpoint's parameters, from the last visit that
        `at` names."""
        last = max(map(self.visits.index, self.endpoint.named_visits), default=0)
        now = [c.scheduled for name, c in self.by_name.items() if name in self.endpoint.current]
        position = np.arange(len(self.visits))
        if not now and last:
            return np.asarray(position == last)
        return np.asarray(np.all(now, axis=0) & (position >= max(last, 1)))

    def _warn_of_gaps(self) -> None:
        endpoint = self.endpoint
        if not self.shown[1:].any():
            self.warn(
                f"The endpoint `{endpoint.name}` has no visit after baseline with all its "
                "parameters. Check its `where`, or list its `visits`.",
                endpoint.place,
            )
        for name, component in self.by_name.items():
            unknown = np.isnan(component.values[:, 0])
            if name in endpoint.from_baseline and len(unknown) and unknown.all():
                self.warn(
                    f"No subject has a baseline of {name.code}, which `{endpoint.name}` needs. "
                    "Check ABLFL, BASE and its `where`.",
                    endpoint.place,
                )
