"""A build: find what is stale, make it, and store it."""

from collections.abc import Callable, Collection, Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from tlf.build.combining import Combiner
from tlf.build.fda_pages import fda_warnings
from tlf.build.folder import locked
from tlf.build.job import Job
from tlf.build.log import log_text
from tlf.build.package import Package
from tlf.build.reports import BuildReport, OutputResult
from tlf.build.staleness import Inputs
from tlf.build.workers import make_here
from tlf.files import DiskFull, write_whole
from tlf.problems import InputError, Place, Problem, some
from tlf.results.manifest import LOG, unlisted_files
from tlf.spec.run_time import run_time
from tlf.spec.shell import Shell, once_each


@dataclass(frozen=True)
class Running:
    """How a build goes about its work. None of this changes a file."""

    force: bool = False
    jobs: int | None = 1
    scheduler: str | None = None
    progress: Callable[[str, int, int], None] | None = None
    """Called with a finished output's name, how many are done, and how many are to do."""


def stale_outputs(job: Job, shells: Sequence[Shell], out: Path) -> dict[str, str]:
    """Why a build would make each of these that it would. Nothing is written."""
    return _reasons(job, shells, Package(out, job.study), _inputs(job))


def build_package(job: Job, shells: Sequence[Shell], out: Path, running: Running) -> BuildReport:
    """Bring these outputs up to date in the package `out`."""
    if any(shell.page.placeholders & {"run_date", "run_time"} for shell in shells):
        job = replace(job, time=run_time())
    inputs = _inputs(job)
    with locked(out):
        return _Build(job, shells, Package(out, job.study), inputs, running).run()


def _inputs(job: Job) -> Inputs:
    inputs = Inputs(job)
    inputs.catalog.path("ADSL")  # a wrong folder must not cost the package its outputs
    return inputs


def _reasons(job: Job, shells: Sequence[Shell], package: Package, inputs: Inputs) -> dict[str, str]:
    def why(shell: Shell) -> str | None:
        if shell.id in package.failed:
            return "its last build failed"
        entry = package.entries.get(shell.id)
        if entry and inputs.is_unknown(shell, entry):
            return "its analysis is not in an installed package, so may have changed"
        return inputs.why_stale(shell, entry) or package.flaw(shell.id, job.formats)

    return {shell.id: reason for shell in shells if (reason := why(shell))}


class _Build:
    def __init__(
        self, job: Job, shells: Sequence[Shell], package: Package, inputs: Inputs, running: Running
    ) -> None:
        self.job, self.shells, self.running = job, shells, running
        self.package, self.inputs, self.combiner = package, inputs, Combiner(package)
        forced = {shell.id: "--force was given" for shell in shells if running.force}
        self.reasons = forced | _reasons(job, shells, package, inputs)
        self.stale = {shell.id: shell for shell in shells if shell.id in self.reasons}
        self.built: set[str] = set()
        self.problems: dict[str, list[Problem]] = {shell.id: [] for shell in shells}
        self.general: list[Problem] = []

    def run(self) -> BuildReport:
        package = self.package
        removed = [] if self.job.subject_ids else package.remove_named()
        if self.job.subject_ids:
            package.withheld.clear()
        self._take_checksums()
        try:
            with _noting(self.general):
                package.tidy()
            package.free_names(self.stale.values())
            # First, so that not even a killed build leaves old combined files beside new outputs.
            self._remove_untrue()
            if self.stale:
                package.save()
                self._make_stale()
                self._remove_untrue()
            # Joining costs more than a table does, so a build of some outputs never pays for it.
            if len(self.shells) == len(self.job.study.shells):
                self.combiner.join(self.job.formats, self.running.force)
        finally:
            with _noting(self.general):
                package.save()
                text = log_text(package, self.problems, self.job.subject_ids)
                write_whole(package.folder / LOG, text.encode(errors="replace"))
        return self._report(removed)

    def _take_checksums(self) -> None:
        """Before fonts, styles and code are read, so that one replaced meanwhile has changed."""
        for shell in self.stale.values():
            self.inputs.origin(shell, ())

    def _remove_untrue(self) -> None:
        entries, shells = self.package.entries, self.job.study.shells
        self.package.mark_stale(
            {shell.id for shell in shells if self.inputs.why_stale(shell, entries.get(shell.id))}
        )
        self.combiner.remove_untrue()

    def _make_stale(self) -> None:
        with closing(self._made()) as finished:
            for done, made in enumerate(finished, 1):
                shell = self.stale[made.id]
                self.problems[made.id] += made.problems
                try:
                    self._store(shell, made)
                except InputError as error:
                    self.problems[made.id] += map(shell.own, error.problems)
                    if isinstance(error, DiskFull):
                        return
                if self.running.progress:
                    self.running.progress(shell.name, done, len(self.stale))

    def _made(self) -> Generator[OutputResult, None, None]:
        shells = list(self.stale.values())
        if self.running.scheduler is None:
            return make_here(self.job, shells, self.running.jobs)
        from tlf.build.cluster import make_on_cluster

        return make_on_cluster(self.job, shells, self.running.scheduler, self.inputs)

    def _store(self, shell: Shell, made: OutputResult) -> None:
        if made.withheld:
            self.package.withhold(shell.id)
        elif made.files:
            origin = self.inputs.origin_as_read(shell, made.datasets, made.tables)
            self.package.store(shell, made, origin)
            self.built.add(shell.id)
        elif not made.cut_short:
            self.package.fail(shell.id)

    def _report(self, removed: list[str]) -> BuildReport:
        package, asked = self.package, self.problems.keys()
        current = [shell for shell in self.shells if shell.id not in self.stale]
        for shell in current:
            warnings = package.entries[shell.id].warnings
            self.problems[shell.id] = [Problem(w, shell.place, "warning") for w in warnings]
        warnings = [*_left_stale(package, asked), *_spared(package)]
        sharing = [] if self.job.subject_ids else _before_sharing(package, removed, asked)
        problems = (
            *once_each(self.general, ((s, self.problems[s.id]) for s in self.shells)),
            *(Problem(w, Place(str(package.folder)), "warning") for w in warnings),
            *(fda_warnings(self.shells, package.study.folder) if "pdf" in self.job.formats else ()),
            *self.combiner.problems(),
            *(Problem(w, Place(str(package.folder)), "warning") for w in sharing),
        )
        return BuildReport(
            package=package.folder,
            built=tuple(id for id in self.stale if id in self.built),
            current=tuple(shell.id for shell in current),
            failed=tuple(id for id in self.stale if id not in self.built | package.withheld),
            problems=tuple(dict.fromkeys(problems)),
            joined=tuple(self.combiner.written),
            withheld=tuple(id for id in self.stale if id in package.withheld),
            reasons=self.reasons,
        )


@contextmanager
def _noting(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _left_stale(package: Package, asked: Collection[str]) -> Iterator[str]:
    """A warning if building some outputs has left the package a mix of old and new."""
    if stale := [e.id for e in package.manifest().outputs if e.stale and e.id not in asked]:
        yield f"Other outputs here are out of date: {some(stale)}. Build them before using them."


def _spared(package: Package) -> Iterator[str]:
    if spared := sorted(package.files.spared - package.manifest().checksums.keys()):
        yield (
            f"These files are no longer part of the package, but were edited and so are not "
            f"removed: {some(spared)}. Move them away."
        )


def _before_sharing(package: Package, removed: list[str], asked: Collection[str]) -> Iterator[str]:
    """Warnings of what a package without subject ids has lost, and of what else lies in it."""
    if lost := [id for id in removed if id not in asked]:
        yield f"Removed {some(lost)}, built with subject ids. Build them again without."
    manifest = package.manifest()
    unchecked = unlisted_files(package.folder, manifest) + [
        name
        for entry in manifest.outputs
        if entry.id not in asked and package.flaw(entry.id, ())
        for name in entry.files
    ]
    if unchecked:
        yield (
            f"These files may hold subject ids, since they are not as a build without ids wrote "
            f"them: {some(unchecked)}. Remove them before sharing the folder."
        )
