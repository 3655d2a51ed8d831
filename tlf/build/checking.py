"""Every problem of a study at once, with nothing written."""

from pathlib import Path

from tlf.build.figure_style import check_figure_style
from tlf.build.idle_keys import labels_in, unmatched_labels
from tlf.build.task import attempting, paged
from tlf.derive.checks import derive_problems
from tlf.derive.endpoints.metadata import endpoint_metadata
from tlf.derive.study_data import StudyData
from tlf.machine import raise_if_out_of_memory
from tlf.problems import InputError, Problem
from tlf.runner.endpoint_checks import checked_endpoints
from tlf.runner.plan import plan, syntax_problems, variables_in
from tlf.spec.shell import Shell, once_each
from tlf.spec.study import Study


def check_study(study: Study, given: Path | None) -> list[Problem]:
    """With data, each output is worked out and laid out, since some faults show only then."""
    rules, faults = derive_problems(study.settings)
    general = [*study.problems, *faults, *syntax_problems(variables_in(study.settings, rules))]
    for name in study.settings.endpoints:
        try:
            endpoint_metadata(study.settings, [name], None)
        except InputError as error:
            general += error.problems
    data = None if study.stand_in else _usable_data(study, given, general)
    by_shell, printed = [], []
    for shell in study.shells:
        with attempting(shell) as attempt:
            if data and study.has_names_of(shell):
                output, document = paged(study, shell, data, attempt.log)
                if shell.page.figure.model_fields_set:  # drawing is slow
                    check_figure_style(study, shell, document, attempt.log)
                printed.append(labels_in(output.results))
            else:
                _check_without_data(study, shell)
        by_shell.append((shell, attempt.problems))
    if len(printed) == len(study.shells):
        general += unmatched_labels(study, set().union(*printed))
    return once_each(general, by_shell)


def _check_without_data(study: Study, shell: Shell) -> None:
    steps, problems = plan(shell)
    for step in steps if study.has_names_of(shell) else ():
        try:
            if step.scope.endpoint:
                checked_endpoints(study, shell, step)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))


def _usable_data(study: Study, given: Path | None, problems: list[Problem]) -> StudyData | None:
    folder = study.data_folder(given)
    if folder is None or not (given or folder.exists()):
        lack = f"There is no folder {folder}" if folder else "No data is named"
        message = f"{lack}, so variables were not checked. Name the data's folder with --data."
        problems.append(Problem(message, severity="warning"))
        return None
    data = StudyData(folder, study.settings)
    try:
        data.labels("ADSL")
    except InputError as error:
        raise_if_out_of_memory(error)
        problems += error.problems
        return None
    return data
