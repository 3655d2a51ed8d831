"""`manifest.json`: what a package holds, and what it was made from."""

import json
from pathlib import Path, PurePosixPath
from typing import Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator

from tlf.files import write_whole
from tlf.problems import InputError, Place

MANIFEST = "manifest.json"
LOG = "build.log"
LOCK = ".tlf.lock"
JOURNAL = ".tlf.journal"
FORMAT = 1


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class LeftOut(_Stored):
    """Records of the population that an analysis could not use."""

    dataset: str
    reason: str
    records: int


class Origin(_Stored):
    """Checksums of all that an output was made from."""

    shell: str
    study: str
    software: str
    data: dict[str, str] = {}
    beside: str = ""
    """Of the datasets' define.xml, and of the names of other files that hold them."""
    tables: dict[str, str] = {}
    """Of the shell and settings of each table that it draws on, by id."""


class StoredArm(_Stored):
    """A column of subjects: those with one of `values`, or those who meet `where`."""

    label: str
    values: list[str] = []
    where: str = ""


class Subjects(_Stored):
    """How an output's subjects were chosen and put in columns, by the study's own names."""

    population: str = ""
    where: str = ""
    groups: str = ""
    variable: str = ""
    arms: list[StoredArm] = []
    pooled: dict[str, list[str]] = {}
    """The labels of each pooled column's arms."""


class Files(_Stored):
    """Checksums of files, by their paths within the package."""

    files: dict[str, str] = {}

    @field_validator("files")
    @classmethod
    def _inside(cls, files: dict[str, str]) -> dict[str, str]:
        # A build removes the files that a manifest names.
        for name in files:
            path = PurePosixPath(name)
            if path.is_absolute() or ".." in path.parts or {":", "\\"} & set(name):
                raise ValueError(f"{name} lies outside the package")
        return files


class Entry(Files):
    """One output."""

    id: str = Field(pattern=r"^[a-z0-9-]+$")  # part of the names of files that a build removes
    kind: str
    number: str
    file_name: str = ""
    """The name of its RTF, DOCX and PDF files without their endings, unless that is the id."""
    title: str
    subtitles: list[str] = []
    population: str
    analysis: str
    pages: int
    key: bool = False
    """Whether a comparison of data cuts puts it first."""
    significance: float = 0.05
    """The level that its p-values are judged against."""
    subjects: Subjects = Subjects()
    subject_ids: bool = True
    """Whether its results name the subjects behind each cell."""
    cutoff: str = ""
    """The date of the data cut that its pages state."""
    simulated: bool = False
    stale: bool = False
    """Whether the last build found it out of date, and left it so."""
    origin: Origin
    left_out: list[LeftOut] = []
    warnings: list[str] = []

    def pages_file(self, format: str) -> str:
        return pages_file(self.file_name or self.id, format)


class Combined(_Stored):
    """A file that holds every output."""

    checksum: str
    origin: str
    """A checksum of all that it was made from."""


class Manifest(_Stored):
    """A package."""

    format: int = FORMAT
    study: str
    software: dict[str, str] = {}
    """Versions of `tlf` and its libraries."""
    outputs: list[Entry] = []
    failed: list[str] = []
    """Outputs whose last build failed. They have no files."""
    withheld: list[str] = []
    """Outputs left out of a package for sharing, since they show subjects. They have no files."""
    combined: dict[str, Combined] = {}
    """By file name."""

    @field_validator("combined")
    @classmethod
    def _inside(cls, combined: dict[str, Combined]) -> dict[str, Combined]:
        Files(files=dict.fromkeys(combined, ""))
        return combined

    @property
    def checksums(self) -> dict[str, str]:
        """Of every file, by its path within the package."""
        own = {name: digest for entry in self.outputs for name, digest in entry.files.items()}
        return own | {name: file.checksum for name, file in self.combined.items()}


def pages_file(name: str, format: str) -> str:
    return f"{format}/{name}.{format}"


def results_file(id: str) -> str:
    return f"results/{id}.parquet"


def unlisted_files(package: Path, manifest: Manifest) -> list[str]:
    """The files in the folder that are no part of the package."""
    own = {MANIFEST, LOG, LOCK, *manifest.checksums}
    found = (path.relative_to(package).as_posix() for path in package.rglob("*") if path.is_file())
    return sorted(set(found) - own)


def read_manifest(package: Path) -> Manifest:
    """The package's manifest; raises if it has none that this release can read."""
    path = package / MANIFEST
    place = Place(str(path))
    if not path.is_file():
        raise InputError(
            f"This is not a built package: it has no {MANIFEST}. Name the folder that "
            "`tlf build --out` wrote.",
            Place(str(package)),
        )
    try:
        stored: Any = json.loads(path.read_bytes())
        if stored["format"] > FORMAT:
            raise InputError(
                f"This package has format {stored['format']}, and this release reads up to "
                f"{FORMAT}. Upgrade tlf.",
                place,
            )
        return Manifest.model_validate(stored)
    except (OSError, ValueError, KeyError, TypeError, RecursionError, ValidationError) as error:
        raise InputError(
            "This file is damaged, or is not one that tlf wrote. Copy the package again, or move "
            "the file away and rebuild.",
            place,
        ) from error


def write_manifest(package: Path, manifest: Manifest) -> None:
    stored = manifest.model_dump(mode="json")
    stored["outputs"] = [
        {k: entry[k] for k in sorted(entry, key="files".__eq__)} for entry in stored["outputs"]
    ]
    write_whole(
        package / MANIFEST, (json.dumps(stored, indent=1, ensure_ascii=False) + "\n").encode()
    )
