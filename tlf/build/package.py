"""A package's outputs: their files and the manifest, kept true of each other."""

from collections.abc import Collection, Iterable
from pathlib import Path

from tlf.build.entry import entry_of
from tlf.build.folder import OwnFiles
from tlf.build.reports import OutputResult
from tlf.build.software import software_versions
from tlf.files import file_checksum
from tlf.problems import InputError, Place, some
from tlf.render.formats import Format
from tlf.results.manifest import (
    MANIFEST,
    Manifest,
    Origin,
    read_manifest,
    write_manifest,
)
from tlf.spec.shell import Shell
from tlf.spec.study import Study


class Package:
    """The outputs of one study in one folder."""

    def __init__(self, folder: Path, study: Study) -> None:
        self.folder, self.study = folder, study
        name = study.settings.study
        before = read_manifest(folder) if (folder / MANIFEST).exists() else Manifest(study=name)
        if before.study != name:
            raise InputError(
                f"This folder holds the package of study {before.study}, not {name}. Name another "
                "with --out, or move that package away.",
                Place(str(folder)),
            )
        self.entries = {entry.id: entry for entry in before.outputs}
        self.failed = set(before.failed)
        self.withheld = set(before.withheld)
        self.combined = dict(before.combined)
        self.files = OwnFiles(folder, before.checksums)

    def flaw(self, id: str, formats: Iterable[Format]) -> str | None:
        """What is amiss, if the output lacks one of these formats or a file is not as written."""
        entry = self.entries[id]
        files = entry.files
        if lacking := [name for name in formats if entry.pages_file(name) not in files]:
            return f"it has not been built as {some(lacking)}"
        changed = [name for name, digest in files.items() if not self._intact(name, digest)]
        return f"{some(changed)} went missing or changed" if changed else None

    def store(self, shell: Shell, made: OutputResult, origin: Origin) -> None:
        """Write an output's files. Its other formats stay only if they are still current."""
        before = self.entries.get(shell.id)
        files = self.files.write(made.files)
        if before and (before.origin, before.subject_ids) == (origin, made.subject_ids):
            # Other bytes from the same origin show an input that has no checksum.
            same = all(before.files.get(name, digest) == digest for name, digest in files.items())
            files |= {n: d for n, d in before.files.items() if same and self._intact(n, d)}
        self.failed.discard(shell.id)
        self.withheld.discard(shell.id)
        self.entries[shell.id] = entry_of(self.study, shell, made, origin, files)
        if before:
            self.files.remove(before.files.keys() - files.keys())

    def fail(self, id: str) -> None:
        """Leave nothing under a failed output's name that could pass for it."""
        self.failed.add(id)
        self.withheld.discard(id)
        self._forget(id)

    def withhold(self, id: str) -> None:
        """Leave an output out on purpose."""
        self.failed.discard(id)
        self.withheld.add(id)
        self._forget(id)

    def remove_named(self) -> list[str]:
        """Remove the outputs that were built with subject ids, and return their ids."""
        named = [id for id, entry in self.entries.items() if entry.subject_ids]
        for id in named:
            self._forget(id)
        return named

    def free_names(self, shells: Iterable[Shell]) -> None:
        """Before these are built: remove their files under other names, and others' under theirs.

        Afterwards an old name could be another output's new one, or differ from it only in case.
        """
        wanted = {s.id: s.file_name(self.study.settings.study) for s in shells if not s.problems}
        taken = {name.lower() for name in wanted.values()}
        for id, entry in list(self.entries.items()):
            name = entry.file_name or id
            if name != wanted[id] if id in wanted else name.lower() in taken:
                self._forget(id)

    def tidy(self) -> None:
        """Remove the outputs that no longer have a shell, and what a killed build left."""
        ids = {shell.id for shell in self.study.shells}
        self.failed &= ids
        self.entries = {id: entry for id, entry in self.entries.items() if id in ids}
        self.files.remove_all_but(self.manifest().checksums)

    def mark_stale(self, ids: Collection[str]) -> None:
        """Record that these outputs, and no others, are out of date."""
        for id, entry in self.entries.items():
            if entry.stale != (id in ids):
                self.entries[id] = entry.model_copy(update={"stale": id in ids})

    def save(self) -> None:
        manifest = self.manifest()
        write_manifest(self.folder, manifest)
        self.files.close_journal(manifest.checksums)

    def manifest(self) -> Manifest:
        ids = [shell.id for shell in self.study.shells]
        return Manifest(
            study=self.study.settings.study,
            software=software_versions(),
            outputs=[self.entries[id] for id in ids if id in self.entries],
            failed=[id for id in ids if id in self.failed],
            withheld=[id for id in ids if id in self.withheld],
            combined=dict(sorted(self.combined.items())),
        )

    def _intact(self, name: str, digest: str) -> bool:
        return file_checksum(self.folder / name) == digest

    def _forget(self, id: str) -> None:
        if entry := self.entries.pop(id, None):
            self.files.remove(entry.files)
