"""An outcome dataset as the start of a derived one."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import pandas as pd

from tlf.data.dataset import Kind
from tlf.derive.datasets import Datasets
from tlf.derive.endpoints.dataset import Outcomes, outcomes
from tlf.derive.endpoints.metadata import LABELS, check_start, outcome_kind
from tlf.derive.provenance import Provenance, Statement
from tlf.derive.rule import FromEndpoints
from tlf.derive.source import ADSL
from tlf.derive.stages import SUBJECT
from tlf.problems import InputError


class OutcomeStage:
    """The endpoints of every subject in ADSL."""

    labels = LABELS

    def __init__(self, data: Datasets, name: str, start: FromEndpoints) -> None:
        check_start(data.settings, start)
        self._data, self._name, self._start, self._running = data, name, start, False

    def kind(self, variable: str) -> Kind:
        return outcome_kind(variable)

    def read(self, variables: Sequence[str], provenance: Provenance) -> dict[str, pd.Series]:
        own, note = self._outcomes.provenance, self._start.note
        if note is not None:
            statement = Statement(note, "derivation.endpoint")
            own = replace(own, statements={statement: None} if note else {})
        provenance.add(own)
        return {name: self._outcomes.frame[name] for name in variables}

    @cached_property
    def _outcomes(self) -> Outcomes:
        start = self._start
        if self._running:
            raise InputError(
                f"{self._name} starts from endpoints that depend on it. Remove the circular "
                "reference.",
                start.endpoint[0].place,
            )
        self._running = True
        try:
            ids = list(self._data.read(ADSL, [SUBJECT], Provenance())[SUBJECT])
            return outcomes(self._data, start.endpoint, start.estimand, ids, [""] * len(ids), None)
        finally:
            self._running = False
