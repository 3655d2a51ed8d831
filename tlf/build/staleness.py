"""Whether an output must be built again. No file's date makes one current."""

import json
from collections.abc import Collection, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from tlf.build.job import Job
from tlf.build.software import analysis_checksum, software_checksum
from tlf.build.study_dependencies import parts_used, written
from tlf.data.catalog import Catalog
from tlf.files import checksum, file_checksum
from tlf.problems import InputError
from tlf.results.manifest import Entry, Origin
from tlf.spec.parse import scopes_in
from tlf.spec.shell import Shell

_NOT_DRAWN_ON = ("title", "subtitle", "footnotes")


class Inputs:
    """Checksums of what a build reads, each worked out once."""

    def __init__(self, job: Job) -> None:
        self.study, self.subject_ids = job.study, job.subject_ids
        self.catalog = Catalog(job.data)
        self._shells = {shell.id: shell for shell in job.study.shells}
        self._file = cache(file_checksum)
        self._dataset = cache(self._dataset_checksums)
        self._analysis = cache(analysis_checksum)
        self._origin = cache(self._origin_of)
        self._part = cache(lambda part: _digest(written(job.study, part)))
        self._stamps: dict[str, object] = {}
        with suppress(InputError):
            self._stamps = {name: self._stamp(name) for name in self.catalog.names()}

    def origin(self, shell: Shell, datasets: Iterable[str], tables: Iterable[str] = ()) -> Origin:
        return self._origin(shell.id, tuple(datasets), tuple(tables))

    def origin_as_read(self, shell: Shell, datasets: Iterable[str], tables: list[str]) -> Origin:
        """Of an output just made. If a dataset was written meanwhile, no checksum is sure of it."""
        origin = self.origin(shell, datasets, tables)
        unsure = [name for name in origin.data if self._stamp(name) != self._stamps.get(name)]
        return origin.model_copy(update={"data": origin.data | dict.fromkeys(unsure, "unknown")})

    def why_stale(self, shell: Shell, entry: Entry | None) -> str | None:
        """What has changed since the output was built, if anything."""
        if entry is None:
            return "it has not been built"
        if shell.problems:
            return "its shell has errors"
        before, now = entry.origin, self.origin(shell, entry.origin.data, entry.origin.tables)
        settings = "study.yaml or its style" if self.study.settings.style else "study.yaml"
        own = "its shell or its row of the tracker" if self.study.settings.tracker else "its shell"
        changes = {
            own: before.shell != now.shell,
            settings: before.study != now.study,
            "the software": before.software != now.software,
            "--no-subject-ids": entry.subject_ids != self.subject_ids,
            **{name: before.data[name] != now.data[name] for name in now.data},
            "define.xml or a second file of a dataset": before.beside != now.beside,
            **{id: before.tables[id] != now.tables[id] for id in now.tables},
        }
        changed = [what for what, differs in changes.items() if differs]
        return f"{' and '.join(changed)} changed" if changed else None

    def is_unknown(self, shell: Shell, entry: Entry) -> bool:
        """Whether it uses an analysis that is in no installed package, so may have changed."""
        return None in self._analyses([shell.id, *entry.origin.tables]).values()

    def everything(self) -> dict[str, object]:
        """Of each dataset, file and user's analysis that any output might read, by name."""
        found: dict[str, object] = {}
        with suppress(InputError):
            found |= {name: self._dataset(name) for name in self.catalog.names()}
        for shell in self.study.shells:
            found |= {name: self._file(self.study.folder / name) for name in shell.page.files}
        return found | self._analyses(self._shells)

    def _origin_of(self, id: str, datasets: tuple[str, ...], tables: tuple[str, ...]) -> Origin:
        shell = self._shells[id]
        files = [self._file(self.study.folder / name) for name in shell.page.files]
        analyses = self._analyses([id, *tables])
        beside = {name: other for name in datasets if (other := self._dataset(name)[1])}
        return Origin(
            shell=_digest([shell.source, shell.place.file, files]),
            study=self._settings(shell, datasets),
            software=_digest([software_checksum(), analyses]) if analyses else software_checksum(),
            data={name: self._dataset(name)[0] for name in datasets},
            beside=_digest(beside) if beside else "",
            tables={table: self._table(table, datasets) for table in tables},
        )

    def _table(self, id: str, datasets: Collection[str]) -> str:
        shell = self._shells.get(id)
        keys = shell and {k: v for k, v in shell.source.items() if k not in _NOT_DRAWN_ON}
        return _digest(shell and [keys, self._settings(shell, datasets)])

    def _settings(self, shell: Shell, datasets: Collection[str]) -> str:
        parts = sorted(set(parts_used(self.study, shell, datasets)))
        return _digest([(part, self._part(part)) for part in parts])

    def _analyses(self, ids: Iterable[str]) -> dict[str, str | None]:
        """Of the users' own analyses in these outputs."""
        scopes = (s for id in ids if id in self._shells for s in scopes_in(self._shells[id].source))
        names = (scope.get("analysis") for scope in scopes)
        found = {name: self._analysis(name) for name in names if isinstance(name, str)}
        return {name: digest for name, digest in found.items() if digest != ""}

    def _stamp(self, name: str) -> object:
        with suppress(InputError, OSError):
            return [(s.st_size, s.st_mtime_ns) for s in map(Path.stat, self.catalog.sources(name))]
        return None

    def _dataset_checksums(self, name: str) -> tuple[str, list[str]]:
        """That of its file, and what else bears on its reading."""
        try:
            own, *others = map(self._file, self.catalog.sources(name))
            return own, [*others, *(problem.message for problem in self.catalog.warnings(name))]
        except InputError:
            return "", []


def _digest(value: object) -> str:
    return checksum(json.dumps(value).encode())
