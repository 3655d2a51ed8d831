"""A study's datasets: its files, with what `derive` adds to them."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import pandas as pd

from tlf.data.dataset import Kind
from tlf.data.folder import DataFolder
from tlf.derive.adsl_copies import Copies, Copy, FileWithCopies, StackedWithCopies
from tlf.derive.applied import Applied
from tlf.derive.code_lists import code_lists
from tlf.derive.derivation import derivation
from tlf.derive.provenance import FootnoteScope, Provenance
from tlf.derive.rule import Derived, Rule
from tlf.derive.source import ADSL, Source
from tlf.derive.stages import File, Stage
from tlf.problems import InputError, Place, suggest
from tlf.spec.idle_keys import idle_settings
from tlf.spec.settings import Settings
from tlf.spec.source import place_of


class StudyData:
    """Reads and derives each variable once, however many outputs use it."""

    def __init__(self, folder: Path, settings: Settings) -> None:
        self.files, self.settings = DataFolder(folder, settings.reading.plain()), settings
        self.known: dict[object, Any] = {}
        """A cache of results computed from the data, shared between outputs."""
        self._stages: dict[str, Stage] = {}
        self._opening: list[str] = []
        self._copies = Copies(self.files, settings, self._stage, self._trace)

    @cached_property
    def as_stored(self) -> "StudyData":
        """The same data, with the numbers and text of files that have types never read as dates."""
        reading = self.settings.reading
        kept = reading.model_copy(update={"dates": [*(reading.dates or ()), "as-stored"]})
        return StudyData(
            self.files.catalog.folder, self.settings.model_copy(update={"reading": kept})
        )

    def labels(self, dataset: str) -> Mapping[str, str]:
        """Every variable of the dataset, with its label."""
        return self._stage(dataset).labels

    def kind(self, dataset: str, variable: str) -> Kind:
        return self._stage(dataset).kind(variable)

    def code_lists(self, datasets: Iterable[str]) -> dict[str, Mapping[str, str]]:
        """The code lists of define.xml, by variable. A later dataset's list replaces an earlier
        one's."""
        return {n: codes for d in datasets for n, codes in code_lists(self._stage(d)).items()}

    def place(self, dataset: str) -> Place | None:
        """The dataset's file, if it has one."""
        catalog = self.files.catalog
        return Place(str(catalog.path(dataset))) if dataset in catalog.names() else None

    def read(self, dataset: str, variables: Iterable[str], provenance: Provenance) -> pd.DataFrame:
        """Every record of these variables. Their sources are added to `provenance`."""
        names = list(dict.fromkeys(variables))
        return pd.DataFrame(self._stage(dataset).read(names, provenance), copy=False)[names]

    def source(self, dataset: str, provenance: Provenance, place: Place | None) -> Source:
        """The dataset as a rule would read it, for whatever is written at `place`."""
        stage = self._stage(dataset)
        return Source(dataset.upper(), stage, self.settings, provenance, self._stage, place)

    def _stage(self, dataset: str) -> Stage:
        name = dataset.upper()
        if name not in self._stages:
            if name in self._opening:
                circle = " from ".join([*self._opening, name])
                raise InputError(f"`from` is circular: {circle}.", place_of(dataset))
            self._opening.append(name)
            try:
                self._stages[name] = self._derived(dataset)
            finally:
                self._opening.pop()
        return self._stages[name]

    def _derived(self, dataset: str) -> Stage:
        name = dataset.upper()
        steps = derivation(self.settings, name)
        parts = {str(s): self._file(s) if s == name else self._stage(s) for s in steps.sources}
        stage: Stage
        if steps.outcomes:
            from tlf.derive.endpoints.stage import OutcomeStage

            stage = OutcomeStage(self, name, steps.outcomes)
        elif parts:
            stage = StackedWithCopies(name, parts, steps.sources[0].place, self._copies)
        else:
            stage = self._file(dataset)
        for rule, place in steps.rules:
            run = partial(self._run, name, stage, rule, place)
            stage = Applied(stage, rule, place, self.settings, run)
        return stage

    def _file(self, dataset: str) -> Stage:
        name, catalog = dataset.upper(), self.files.catalog
        if (names := catalog.names()) and name not in names:
            advice = suggest(name, sorted({*names, *self.settings.derive} - {name}))
            advice = catalog.passed_over().get(name, advice)
            place = place_of(dataset) or Place(str(catalog.folder))
            raise InputError(f"There is no dataset {name}. {advice}", place)
        if name == ADSL:
            return File(self.files, name)
        return FileWithCopies(self.files, name, self._copies)

    def _trace(self, variable: str) -> set[Copy]:
        """The copies that ADSL's variable is derived from. It is derived apart, with every copy as
        it stands, so that the answer does not depend on which output asks first."""
        apart = copy(self)
        apart.known, apart._stages, apart._opening = {}, {}, []
        apart._copies = Copies(self.files, self.settings, apart._stage, None)
        return apart._copies.read_for(variable)

    def _run(
        self, dataset: str, stage: Stage, rule: Rule, place: Place | None, provenance: Provenance
    ) -> Derived:
        source = Source(dataset, stage, self.settings, provenance, self._stage, place)
        for message in idle_settings(rule):
            source.warn(message)
        derived = rule.derive(source)
        if note := rule.named_footnote(self.settings):
            provenance.state(note, FootnoteScope(dataset, rule.concerns) if rule.concerns else None)
        return derived
