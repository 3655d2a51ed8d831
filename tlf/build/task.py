"""One output's work, from data to the bytes of its files. It writes nothing."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

from tlf.build.compose import compose, data_cut, population_of
from tlf.build.figure_style import check_figure_style
from tlf.build.reports import OutputResult
from tlf.build.without_subject_ids import ShowsSubjects, anonymous, identifiers
from tlf.build.wording import own_subtitles
from tlf.cohort.log import Log
from tlf.derive.study_data import StudyData
from tlf.layout.document import Document, Figure
from tlf.layout.pages import lay_out
from tlf.layout.run_stamp import stamped
from tlf.machine import shortage
from tlf.markup import plain
from tlf.problems import InputError, Problem
from tlf.render.figures import png
from tlf.render.formats import Format, paint
from tlf.results.manifest import LeftOut, pages_file, results_file
from tlf.results.model import Output
from tlf.results.store import to_parquet
from tlf.spec.shell import Shell
from tlf.spec.study import Study


@dataclass
class Attempt:
    """What came of working on a shell."""

    log: Log = field(default_factory=Log)
    problems: list[Problem] = field(default_factory=list)
    """Errors, then warnings, each with the output's name and a line of the user's."""
    withheld: bool = False
    cut_short: bool = False

    @property
    def failed(self) -> bool:
        return any(problem.severity == "error" for problem in self.problems)


@contextmanager
def attempting(shell: Shell) -> Iterator[Attempt]:
    """Turn whatever stops this output into its problems, so that the others go on."""
    attempt = Attempt()
    errors: tuple[Problem, ...] = ()
    try:
        yield attempt
    except ShowsSubjects as reason:
        attempt.withheld = True
        attempt.log.warnings.clear()
        attempt.log.warn(f"Left out of this package without subject ids: {reason}.")
    except Exception as error:
        attempt.cut_short = bool(advice := shortage(error))
        errors = (Problem(advice),) if advice else _problems(error)
    attempt.problems += dict.fromkeys(map(shell.own, (*errors, *attempt.log.warnings)))


def _problems(error: Exception) -> tuple[Problem, ...]:
    if isinstance(error, InputError):
        return error.problems
    at = traceback.extract_tb(error.__traceback__)[-1]
    message = (
        f"The analysis or tlf itself failed ({type(error).__name__}: {error}, at "
        f"{Path(at.filename).name}:{at.lineno}). Please report this with the shell."
    )
    return (Problem(message),)


def paged(
    study: Study,
    shell: Shell,
    data: StudyData,
    log: Log,
    subject_ids: bool = True,
    time: datetime | None = None,
) -> tuple[Output, Document]:
    """The output and its pages. Only the pages hold the `time` of the build."""
    output = compose(study, shell, data, log) if subject_ids else anonymous(study, shell, data, log)
    document = lay_out(replace(output, page=stamped(output.page, time)))
    for warning in document.warnings:
        log.warn(warning)
    return output, document


def make(
    study: Study,
    shell: Shell,
    data: StudyData,
    formats: tuple[Format, ...],
    subject_ids: bool = True,
    time: datetime | None = None,
) -> OutputResult:
    """The output's files, or the problems that stopped it."""
    with attempting(shell) as attempt:
        output, document = paged(study, shell, data, attempt.log, subject_ids, time)
        check_figure_style(study, shell, document, attempt.log)
        name = shell.file_name(study.settings.study)
        files = {pages_file(name, format): paint(document, format) for format in formats}
        files[results_file(shell.id)] = to_parquet(output)
        files |= _figures(name, document)
        cutoff, simulated = data_cut(study, shell, data, attempt.log)
        ids = None if subject_ids else identifiers(data, attempt.log.datasets)
    if attempt.withheld:
        return OutputResult(shell.id, tuple(attempt.problems), withheld=True)
    if attempt.failed:
        return OutputResult(shell.id, tuple(attempt.problems), cut_short=attempt.cut_short)
    left_out = [
        LeftOut(dataset=dataset, reason=reason, records=records)
        for (dataset, reason), records in attempt.log.left_out.items()
    ]
    population = population_of(study, shell)
    return OutputResult(
        shell.id,
        tuple(attempt.problems),
        files=files,
        title=plain(output.title),
        subtitles=own_subtitles(output, population),
        population=plain(population),
        pages=len(document.pages),
        cutoff=cutoff,
        simulated=simulated,
        datasets=list(attempt.log.datasets | attempt.log.searched),
        tables=list(attempt.log.tables),
        left_out=left_out,
        warnings=[ids.unnamed(p.message) if ids else p.message for p in attempt.problems],
        subject_ids=subject_ids,
    )


def _figures(name: str, document: Document) -> dict[str, bytes]:
    """The picture of each page that has one, under the page's number."""
    return {
        f"figures/{name}-{index + 1}.png": png(document, index)
        for index, page in enumerate(document.pages)
        if isinstance(page.content, Figure)
    }
