"""Checks of a step's endpoints that need no data."""

from dataclasses import replace

from tlf.cohort.analysis import Step
from tlf.cohort.analysis_data import IMPUTED
from tlf.data.expression import parse
from tlf.derive.endpoints.metadata import EndpointMetadata, endpoint_metadata
from tlf.derive.source import ADSL
from tlf.problems import InputError, Problem
from tlf.runner.jackknife import jackknife_problems
from tlf.runner.plan import variables_in
from tlf.spec.parse import unknown_outcomes
from tlf.spec.shell import Shell
from tlf.spec.study import Study


def checked_endpoints(study: Study, shell: Shell, step: Step) -> EndpointMetadata:
    """Raises if the shell asks of its endpoints what they cannot give."""
    scope, head = step.scope, shell.head
    if unknown := unknown_outcomes(scope.endpoint, scope.estimand, study.settings):
        raise InputError(unknown)
    if study.grouping(shell).dataset.upper() != ADSL:
        message = "An endpoint needs each subject in one arm. Use groups with no `dataset`."
        raise InputError(message, scope.endpoint[0].place)
    metadata = endpoint_metadata(study.settings, scope.endpoint, scope.estimand)
    splits = {
        "where": scope.where,
        "block_by": scope.block_by,
        "page_by": head.page_by,
        "columns_by": head.columns_by,
    }
    problems = [
        Problem(
            f"`{key}` uses {name}, which differs between the imputations of `{scope.estimand}`, so "
            "each would have other records. Put the condition in an endpoint.",
            written.place,
        )
        for key, keys in (splits.items() if metadata.imputes else ())
        for written in variables_in(keys)
        for name in sorted(parse(written).variables.intersection(IMPUTED))
    ]
    problems += jackknife_problems(step) if metadata.conditional_means else ()
    if problems:
        raise InputError(problems)
    return metadata


def poolable(study: Study, shell: Shell, step: Step) -> Step:
    """A model's test of interaction cannot be pooled, so under multiple imputation the step offers
    none, and `subgroups` tests the pooled estimates."""
    if step.scope.endpoint and checked_endpoints(study, shell, step).imputes:
        return replace(step, analysis=replace(step.analysis, interaction=None))
    return step
