"""The steps that work on a study."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from tlf.api.formats import chosen_formats
from tlf.api.table import Table
from tlf.build.job import Job
from tlf.build.reports import BuildReport
from tlf.markup import plain
from tlf.problems import InputError, Place, Problem, some
from tlf.render.formats import FORMATS
from tlf.spec.files import RECIPE, SETTINGS, find
from tlf.spec.shell import Shell
from tlf.spec.study import Study, load_study

Folder = str | os.PathLike[str]


@dataclass(frozen=True)
class OutputInfo:
    """An output as `tlf list` names it."""

    id: str
    kind: str
    number: str
    title: str
    population: str


def build(
    study: Folder = ".",
    outputs: str | Iterable[str] = (),
    *,
    data: Folder | None = None,
    out: Folder | None = None,
    formats: str | Iterable[str] = FORMATS,
    force: bool = False,
    jobs: int | None = 1,
    progress: Callable[[str, int, int], None] | None = None,
    subject_ids: bool = True,
    scheduler: str | None = None,
) -> BuildReport:
    """Build the stale among `outputs` (numbers, ids or patterns; by default all) into `out`.

    An output that fails is in the report; input that stops the whole build raises `InputError`.
    With `subject_ids` false, no file names a subject, and outputs that must are left out.
    With `jobs` above 1, or None for every core, call it under `if __name__ == "__main__":`.
    `scheduler` is the address of a Dask scheduler whose workers are to do the work.
    """
    from tlf.build.building import Running, build_package

    if scheduler is not None:  # its workers have their own current folders
        study, data = Path(study).absolute(), None if data is None else Path(data).absolute()
    asked = _asked(study, outputs, data, out, formats, subject_ids)
    return build_package(*asked, Running(force, jobs, scheduler, progress))


def stale(
    study: Folder = ".",
    outputs: str | Iterable[str] = (),
    *,
    data: Folder | None = None,
    out: Folder | None = None,
    formats: str | Iterable[str] = FORMATS,
    subject_ids: bool = True,
) -> dict[str, str]:
    """Why `build` would make each output that it would, by id. Nothing is written."""
    from tlf.build.building import stale_outputs

    return stale_outputs(*_asked(study, outputs, data, out, formats, subject_ids))


def _asked(
    study: Folder,
    outputs: str | Iterable[str],
    data: Folder | None,
    out: Folder | None,
    formats: str | Iterable[str],
    subject_ids: bool,
) -> tuple[Job, list[Shell], Path]:
    loaded = _with_outputs(study)
    shells = loaded.select([outputs] if isinstance(outputs, str) else outputs)
    job = Job(loaded, _data(loaded, data), chosen_formats(formats, FORMATS), subject_ids)
    return job, shells, loaded.folder / "outputs" if out is None else Path(out)


def show(study: Folder, output: str, *, data: Folder | None = None) -> Table:
    """One output's cells, worked out from the data; no file is written."""
    from tlf.build.compose import compose
    from tlf.build.task import attempting
    from tlf.derive.study_data import StudyData

    loaded = load_study(Path(study)).whole()
    shell, *others = loaded.select([output])
    if others:
        raise InputError(
            f"{output} names several outputs: {some(s.id for s in (shell, *others))}. Name one."
        )
    folder = StudyData(_data(loaded, data), loaded.settings)
    with attempting(shell) as attempt:
        composed = compose(loaded, shell, folder, attempt.log)
    if attempt.failed:
        raise InputError(attempt.problems)
    return Table(composed, attempt.problems)


def list_outputs(study: Folder = ".") -> list[OutputInfo]:
    """The study's outputs in the order of their numbers."""
    loaded = load_study(Path(study))
    if problems := loaded.all_problems():
        raise InputError(problems)
    return [
        OutputInfo(
            s.id, s.kind, s.number, plain(loaded.title(s)), plain(loaded.population(s).label)
        )
        for s in loaded.shells
    ]


def words(study: Folder = ".") -> str:
    """Every word of tlf's own that the study can print, as YAML for `conventions.words_file`."""
    from tlf.build.wording import as_words_file, listed_words

    return as_words_file(listed_words(load_study(Path(study)).whole()))


def check(study: Folder = ".", *, data: Folder | None = None) -> list[Problem]:
    """Every error and warning in the shells and, if there is data, between shells and data."""
    from tlf.build.checking import check_study

    try:
        loaded = load_study(Path(study))
    except InputError as error:
        return list(error.problems)
    return check_study(loaded, None if data is None else Path(data))


def mock(
    study: Folder = ".", *, out: Folder | None = None, formats: str | Iterable[str] = FORMATS
) -> list[Path]:
    """Write the shells with x's for numbers, as one document a format. No data is read."""
    from tlf.build.mocking import write_mocks

    loaded = _with_outputs(study)
    folder = loaded.folder / "outputs" if out is None else Path(out)
    return write_mocks(loaded, folder, chosen_formats(formats, FORMATS))


def simulate(
    study: Folder = ".",
    *,
    out: Folder,
    subjects: int | None = None,
    cutoff: date | None = None,
    seed: int | None = None,
) -> list[Path]:
    """Write simulated ADaM datasets from the study's `recipe.yaml`, and return their paths.

    In a folder with no study and no recipe, the recipe is `standard/trial`.
    """
    from tlf.simulate import trial
    from tlf.simulate.loading import STANDARD, in_own_terms

    recipe, place = find(Path(study), RECIPE), Place(str(study))
    if not Path(study).is_dir():
        raise InputError("There is no such folder. Name the study's folder with --study.", place)
    if recipe is None:
        if find(Path(study), SETTINGS):
            raise InputError(
                f"This study has no {RECIPE}. Write one; the line `extends: standard/trial` gives "
                "the built-in trial.",
                place,
            )
        recipe = STANDARD / "trial.yaml"
    with in_own_terms(recipe):
        return trial.simulate(recipe, Path(out), subjects=subjects, cutoff=cutoff, seed=seed)


def _with_outputs(study: Folder) -> Study:
    loaded = load_study(Path(study)).whole()
    if not loaded.shells:
        message = "The study has only `base` shells. Add a table, listing or figure."
        raise InputError(message, Place(str(study)))
    return loaded


def _data(study: Study, given: Folder | None) -> Path:
    folder = study.data_folder(None if given is None else Path(given))
    if folder is None:
        raise InputError("No data folder is named. Give --data, or `data` in study.yaml.")
    return folder
