"""A shell and its data to unrounded results."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import TypeVar

from tlf.cohort.analysis import Step
from tlf.cohort.log import Log
from tlf.cohort.rerun import Cohorts, Rerun
from tlf.data.language.values import wants_no_date
from tlf.derive.provenance import Statement
from tlf.derive.study_data import StudyData
from tlf.problems import InputError
from tlf.results.model import Results
from tlf.results.notes import Footnote, Note
from tlf.runner.endpoint_checks import poolable
from tlf.runner.plan import plan
from tlf.runner.required_variables import required_variables
from tlf.runner.selection import select
from tlf.runner.stacking import stack
from tlf.spec.shell import Shell
from tlf.spec.study import Study
from tlf.stats.capacity import TooLarge

T = TypeVar("T")


class Analyst:
    """Runs a shell's steps, and those of the tables that it draws on."""

    def __init__(
        self,
        study: Study,
        selector: Callable[[Shell, Log], Cohorts],
        known: dict[object, tuple[Results, Log]],
        subject_ids: bool = True,
    ) -> None:
        self.study, self._selector, self._known = study, selector, known
        self._subject_ids = subject_ids

    def results(self, shell: Shell, log: Log, above: tuple[str, ...] = ()) -> Results:
        """`above` names the outputs that wait for this one."""
        key = ("results", shell.id, self._subject_ids)
        if shell.is_inner or shell.kind != "table":
            return stack(self.study, shell, self._cohorts(shell, log, above))
        if key not in self._known:
            own = Log()
            try:
                self._known[key] = stack(self.study, shell, self._cohorts(shell, own, above)), own
            except Exception:
                log.add(own)
                raise
        results, own = self._known[key]
        if above:
            _refuse_panels(shell, results.panels)
        log.add(own)
        return results

    def _cohorts(self, shell: Shell, log: Log, above: tuple[str, ...]) -> Cohorts:
        chain = above if shell.is_inner else (*above, shell.id)

        def drawing_on(work: Callable[[Shell, Log, tuple[str, ...]], T], table: Shell) -> T:
            if table.is_inner:
                with _counting_once(log):
                    return work(table, log, chain)
            if table.id in chain:
                raise InputError(f"{table.name} draws on itself: {' → '.join([*chain, table.id])}.")
            log.tables[table.id] = None
            try:
                with _counting_once(log):
                    return work(table, log, chain)
            except InputError as error:
                raise InputError(map(table.own, error.problems)) from error

        def links(step: Step) -> Rerun:
            return Rerun(
                self.study,
                shell,
                step.scope,
                cohorts=lambda table: drawing_on(self._cohorts, table),
                results=lambda table: drawing_on(self.results, table),
                stack=partial(stack, self.study),
            )

        cohorts = self._selector(shell, log)
        if above:
            _refuse_panels(shell, [step.panel for step, _ in cohorts])
        return [
            (step, replace(cohort, subject_ids=self._subject_ids, links=links(step)))
            for step, cohort in cohorts
        ]


def _refuse_panels(table: Shell, panels: Iterable[str]) -> None:
    if any(panels):
        raise InputError(
            f"{table.name} has a `panel`, so another output cannot use it. Write the analysis "
            "in `of`, without that key."
        )


@contextmanager
def _counting_once(log: Log) -> Iterator[None]:
    """A table may select the same records as the output that draws on it."""
    before, log.left_out = log.left_out, {}
    try:
        yield
    finally:
        log.left_out = before | {k: max(n, before.get(k, 0)) for k, n in log.left_out.items()}


def analyse(
    study: Study, shell: Shell, data: StudyData, log: Log, subject_ids: bool = True
) -> Results:
    """The output's results, under the rules by which its variables were derived."""
    try:
        return _analysed(study, shell, data, log, subject_ids)
    except InputError as error:
        fault = next((p for p in error.problems if wants_no_date(p.message)), None)
        if fault is None:
            raise
        # The shell may be written for a file that holds its dates as numbers or text.
        try:
            results = _analysed(study, shell, data.as_stored, own := Log(), subject_ids)
        except InputError:
            raise error from None
    log.add(own)
    log.warn(
        "An expression takes a date for the number or text that its file holds, so this output "
        "reads all dates as they are stored. Set `reading: {dates: as-stored}` if that is meant.",
        fault.place,
    )
    return results


def _analysed(study: Study, shell: Shell, data: StudyData, log: Log, subject_ids: bool) -> Results:
    analyst = Analyst(study, partial(_selected, study, data), data.known, subject_ids)
    try:
        return with_statements(analyst.results(shell, log), log)
    except TooLarge as error:
        raise InputError(
            f"{error} Check that each factor and the visit variable has only the levels that you "
            "expect, or narrow `where`."
        ) from error


def with_statements(results: Results, log: Log) -> Results:
    derived = Footnote(
        Note(text, text.name if isinstance(text, Statement) else "derivation")
        for text in log.statements
    )
    return replace(results, notes=(derived, *results.notes)) if derived else results


def _selected(study: Study, data: StudyData, shell: Shell, log: Log) -> Cohorts:
    """Raises with every problem that can be found before running a step."""
    steps, problems = plan(shell)
    needs = []
    for step in steps if study.has_names_of(shell) else ():
        try:
            needs.append(
                (poolable(study, shell, step), required_variables(study, shell, step, data))
            )
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    return [(step, select(study, shell, step, need, data, log)) for step, need in needs]
