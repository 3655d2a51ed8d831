"""Checks of the derivation rules that need no data."""

from collections.abc import Iterable

from tlf.data.expression import parse
from tlf.derive.derivation import derivation
from tlf.derive.endpoints.metadata import check_start, endpoint_problems
from tlf.derive.error_location import placed
from tlf.derive.rule import Rule
from tlf.derive.source import ADSL
from tlf.problems import InputError, Problem
from tlf.spec.names import Variable, written_in
from tlf.spec.settings import Settings


def derive_problems(settings: Settings) -> tuple[list[Rule], list[Problem]]:
    """The study's rules, and the problems in its rules and endpoints that need no data to find."""
    rules, problems = [], list[Problem]()
    for dataset in settings.derive:
        try:
            steps = derivation(settings, dataset)
            if steps.outcomes:
                check_start(settings, steps.outcomes)
            for rule, place in steps.rules:
                rules.append(rule)
                try:
                    with placed(place):
                        rule.makes(settings)
                except InputError as error:
                    problems += error.problems
        except InputError as error:
            problems += error.problems
    return rules, list(dict.fromkeys([*problems, *endpoint_problems(settings)]))


def expected_statements(settings: Settings, dataset: str, expressions: Iterable[str]) -> list[str]:
    """Without data: the footnotes of the dataset's and ADSL's rules that the expressions need."""
    wanted = {name for expression in expressions for name in parse(expression).variables}
    found = []
    for name in dict.fromkeys([dataset, ADSL]):
        for rule, _ in reversed(derivation(settings, name).rules):
            if rule.reshapes or wanted & rule.makes(settings).keys():
                used = [written for written in written_in(rule) if isinstance(written, Variable)]
                wanted |= {name for written in used for name in parse(written).variables}
                found.append(rule.named_footnote(settings))
    return [statement for statement in reversed(found) if statement]
