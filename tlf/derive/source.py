"""A rule's input: the dataset's records so far, with ADSL's variables merged in."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tlf.data.columns import DAY, Floats, counts_of, kind_of, missing_column
from tlf.data.expression import parse
from tlf.derive.error_location import placed
from tlf.derive.provenance import Provenance, Statement
from tlf.derive.stages import SUBJECT, Stage
from tlf.problems import InputError, Place, Problem, counted, some, suggest
from tlf.spec.settings import Settings
from tlf.spec.source import place_of

ADSL = "ADSL"
Mask = NDArray[np.bool_]
Positions = NDArray[np.intp]
_EXAMPLES = 3


class Source:
    """A dataset as a rule reads it. Every read is recorded in the rule's provenance."""

    def __init__(
        self,
        dataset: str,
        stage: Stage,
        settings: Settings,
        provenance: Provenance,
        stage_of: Callable[[str], Stage],
        place: Place | None,
    ) -> None:
        self.dataset, self.settings = dataset, settings
        self._stage, self._provenance, self._stage_of, self._place = (
            stage,
            provenance,
            stage_of,
            place,
        )
        self._columns: dict[str, pd.Series] = {}

    def __len__(self) -> int:
        return len(self._column(SUBJECT))

    def __contains__(self, variable: str) -> bool:
        return variable in self._labels

    def __getitem__(self, expression: str) -> pd.Series:
        """A variable or expression in normal form (see `tlf.data.columns`)."""
        with placed(place_of(expression)):
            parsed = parse(expression)
            if parsed.variables == {expression}:
                return self._column(str(expression)).copy(deep=False)
            columns = {name: self._column(name) for name in sorted(parsed.variables)}
            return parsed.evaluate(pd.DataFrame(columns, index=pd.RangeIndex(len(self))))

    def numbers(self, expression: str) -> Floats:
        return counts_of(self._of_kind(expression, "a number", "number"))

    def days(self, expression: str) -> Floats:
        """A date, or the date of a datetime, in days since 1970; NaN if it is missing."""
        column = self._of_kind(expression, "a date", "date", "datetime")
        return counts_of(column) if kind_of(column) == "date" else counts_of(column) // DAY

    def texts(self, expression: str) -> NDArray[Any]:
        return np.asarray(self._of_kind(expression, "text", "text").to_numpy(dtype=object))

    def holds(self, condition: str | None) -> Mask:
        """Where the condition is true; everywhere, if there is none."""
        if not condition:
            return np.ones(len(self), dtype=bool)
        column = self._of_kind(condition, "a condition", "boolean")
        return np.asarray(column.fillna(False), dtype=bool)

    def groups(self, variables: Iterable[str] = ()) -> Positions:
        """A number for each combination of the subject and these variables, from 0, in an order
        that does not depend on the file's."""
        keys = pd.DataFrame(dict(enumerate(self[name] for name in (SUBJECT, *variables))))
        return np.asarray(keys.groupby(list(keys), dropna=False).ngroup(), dtype=np.intp)

    def other(self, dataset: str) -> "Source":
        """Another dataset, after its own derivation steps."""
        name = dataset.upper()
        stage = self._stage_of(name)
        return Source(name, stage, self.settings, self._provenance, self._stage_of, self._place)

    def adsl(self) -> "Source":
        """ADSL after its derivation steps; within one of those steps, as derived so far."""
        return self if self.dataset == ADSL else self.other(ADSL)

    def narrow(self, provenance: Provenance, used: Mask) -> None:
        """Drops the footnotes whose scope in this dataset has no `used` record."""
        read = Provenance()
        quiet = Source(self.dataset, self._stage, self.settings, read, self._stage_of, self._place)
        for text, scope in list(provenance.statements.items()):
            if scope and scope.dataset == self.dataset:
                provenance.statements[text] = None
                if not (quiet.holds(scope.condition) & used).any():
                    del provenance.statements[text]
        provenance.files |= read.files

    def uses_only(self, used: Mask) -> None:
        """Declares which records of this dataset the rule used, so that footnotes on others are
        dropped."""
        self.narrow(self._provenance, used)

    def matching(self, other: "Source", by: Iterable[str]) -> tuple[Positions, Positions]:
        """Numbers that are equal where a record here and one there have the same subject and the
        same values of these variables."""
        columns = {}
        for at, name in enumerate((SUBJECT, *by)):
            here, there = self[name], other[name]
            if kind_of(here) != kind_of(there):
                raise InputError(
                    f"{name} is {kind_of(here)} in {self.dataset} but {kind_of(there)} in "
                    f"{other.dataset}, so nothing would match. Use another variable in `by`."
                )
            columns[at] = pd.concat([here, there], ignore_index=True)
        codes = pd.DataFrame(columns).groupby(list(columns), dropna=False).ngroup().to_numpy()
        return codes[: len(self)], codes[len(self) :]

    def examples(self, which: Mask | Positions, *variables: str) -> str:
        """Records for a message, such as `3 records of ADAE (01-701: ASTDT 2014-01-09, AENDT
        2014-01-03; …)`."""
        rows = np.arange(len(self))[which]
        columns = {name: self[name].take(rows) for name in (SUBJECT, *variables)}
        frame = pd.DataFrame(columns).drop_duplicates().sort_values(list(columns))
        shown = [
            f"{subject}{': ' if values else ''}"
            + ", ".join(f"{n} {_shown(v)}" for n, v in zip(list(columns)[1:], values, strict=True))
            for subject, *values in frame.head(_EXAMPLES).itertuples(index=False)
        ]
        more = "; …" if len(frame) > _EXAMPLES else ""
        return f"{counted(len(rows), 'record')} of {self.dataset} ({'; '.join(shown)}{more})"

    def warn(self, message: str) -> None:
        """Adds a warning to every output that depends on the rule."""
        self._provenance.warnings[Problem(message, self._place, "warning")] = None

    def state(self, text: str, name: str) -> None:
        """Adds a footnote that only the data calls for."""
        self._provenance.state(Statement(text, name), None)

    def leave_out(self, which: Mask, reason: str) -> None:
        """Count records that the rule could not use, for the manifest."""
        if which.any():
            self._provenance.left_out[self.dataset, reason] = int(which.sum())

    @cached_property
    def _labels(self) -> dict[str, str]:
        return {
            **({} if self.dataset == ADSL else self._stage_of(ADSL).labels),
            **self._stage.labels,
        }

    def _of_kind(self, expression: str, wanted: str, *kinds: str) -> pd.Series:
        column = self[expression]
        kind = "boolean" if column.dtype == "boolean" else kind_of(column)
        if kind not in kinds:
            found = {"boolean": "a condition", "text": "text"}.get(kind, f"a {kind}")
            message = f"`{expression}` is {found} in {self.dataset}, but this rule needs {wanted}."
            raise InputError(message, place_of(expression))
        return column

    def _column(self, name: str) -> pd.Series:
        if name not in self:
            advice = suggest(name, self._labels)
            raise InputError(f"This rule uses {name}, which {self.dataset} does not have. {advice}")
        if name not in self._columns:
            if name in self._stage.labels:
                self._columns |= self._stage.read([name], self._provenance)
            elif name == SUBJECT:
                raise InputError(f"{self.dataset} does not have USUBJID. Add it.")
            else:
                column = self._stage_of(ADSL).read([name], self._provenance)[name]
                self._columns[name] = values_at(column, self._in_adsl)
        return self._columns[name]

    @cached_property
    def _in_adsl(self) -> Positions:
        """Each record's position in ADSL, or -1."""
        ids = self._stage_of(ADSL).read([SUBJECT], self._provenance)[SUBJECT]
        if len(twice := ids[ids.duplicated()].unique()):
            message = f"ADSL must have one record per subject, but has several for {some(twice)}."
            raise InputError(f"{message} Remove the others.")
        return np.asarray(pd.Index(ids).get_indexer(self._column(SUBJECT)))


def values_at(column: pd.Series, rows: Positions) -> pd.Series:
    """The values at these positions, and a missing one for -1."""
    padded = pd.concat([column, missing_column(kind_of(column), 1)], ignore_index=True)
    return padded.take(rows).reset_index(drop=True)


def _shown(value: Any) -> str:
    if pd.isna(value) or value == "":
        return "missing"
    if isinstance(value, pd.Timestamp):
        return str(value.isoformat().removesuffix("T00:00:00"))
    return f"{value:.10g}" if isinstance(value, float) else str(value)
