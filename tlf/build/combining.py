"""A package's combined files. Each holds every output as it is now, or does not exist."""

import json
from collections.abc import Iterable

from tlf.build.package import Package
from tlf.files import checksum, file_checksum
from tlf.problems import InputError, Place, Problem, some
from tlf.render.formats import FORMATS, Format
from tlf.results.manifest import Combined, Entry


def combined_name(format: Format) -> str:
    return f"csr-package.{format}"


class Combiner:
    """Looks after the combined files through one build."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.written: list[str] = []
        self._removed: set[Format] = set()
        self._refused: set[Format] = set()
        self._errors: list[Problem] = []

    def remove_untrue(self) -> None:
        """Remove those that are not made from the outputs as they should be now."""
        for format in FORMATS:
            name = combined_name(format)
            stored = self.package.combined.get(name)
            if stored and not self._obstacle(format) and stored.origin == self._origin(format):
                continue
            try:
                if self.package.combined.pop(name, None):
                    self.package.files.remove([name])
                    if name not in self.package.files.spared:
                        self._removed.add(format)
            except InputError as error:
                self._errors += error.problems

    def join(self, formats: Iterable[Format], force: bool) -> None:
        """Write those of these formats that are missing or edited, if the outputs allow."""
        for format in formats:
            name = combined_name(format)
            stored = self.package.combined.get(name)
            if self._obstacle(format):
                self._refused.add(format)
            elif (
                force or not stored or stored.checksum != file_checksum(self.package.folder / name)
            ):
                try:
                    self._write(format)
                except InputError as error:
                    place = Place(str(self.package.folder / name))
                    self._errors += (Problem(p.message, p.place or place) for p in error.problems)

    def problems(self) -> list[Problem]:
        """Errors, and a warning for each reason why a file that a reader may expect is missing."""
        reasons: dict[tuple[str, str], list[str]] = {}
        for format in FORMATS:
            name = combined_name(format)
            if format in self._removed | self._refused and name not in self.package.combined:
                what = "Removed" if format in self._removed else "Did not write"
                why = self._obstacle(format) or "the study or its outputs have changed"
                reasons.setdefault((what, why), []).append(name)
        warnings = (
            Problem(
                f"{what} {some(names)}: {why}. A build of all outputs in a format joins them.",
                Place(str(self.package.folder)),
                "warning",
            )
            for (what, why), names in reasons.items()
        )
        return [*dict.fromkeys(self._errors), *warnings]

    def _write(self, format: Format) -> None:
        from tlf.build.volume import joined

        name = combined_name(format)
        content = joined(self.package.study, self._entries(), self.package.folder, format)
        digest = self.package.files.write({name: content})[name]
        self.package.combined[name] = Combined(checksum=digest, origin=self._origin(format))
        self.written.append(name)

    def _entries(self) -> list[Entry]:
        entries = self.package.entries
        return [entries[shell.id] for shell in self.package.study.shells if shell.id in entries]

    def _obstacle(self, format: Format) -> str | None:
        """Why the outputs cannot be joined as they stand, if they cannot."""
        ids = [s.id for s in self.package.study.shells if s.id not in self.package.withheld]
        if not ids:
            return "every output shows subjects"
        built = {e.id for e in self._entries() if e.pages_file(format) in e.files}
        obstacles = {
            "failed": [id for id in ids if id in self.package.failed],
            "went out of date": [entry.id for entry in self._entries() if entry.stale],
            "must first be built in each format": [id for id in ids if id not in built],
        }
        return next((f"{some(ids)} {what}" for what, ids in obstacles.items() if ids), None)

    def _origin(self, format: Format) -> str:
        # An output's origin covers the software, and all of study.yaml that the contents print.
        outputs = [
            (entry.id, vars(entry.origin), entry.files.get(entry.pages_file(format)))
            for entry in self._entries()
        ]
        return checksum(json.dumps([outputs, self.package.study.settings.contents]).encode())
