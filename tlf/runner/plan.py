"""A shell's sections with their analyses found and their options validated. Needs no data."""

from collections.abc import Iterable, Iterator

from pydantic import Field

from tlf.cohort.analysis import Analysis, Step
from tlf.data.expression import parse
from tlf.problems import InputError, Problem
from tlf.runner.registry import find
from tlf.spec.display import Display
from tlf.spec.extends_and_repeat import overlay
from tlf.spec.model import Label, Model, attempt
from tlf.spec.names import Variable, written_in
from tlf.spec.parse import SHELL_KEYS
from tlf.spec.shell import Section, Shell
from tlf.spec.source import PlacedMap, place_of


class Panelling(Model):
    """The keys of a section that a user's analysis may also have, and then keeps."""

    panel: Label = Field(
        "",
        description="The title of a panel that starts with this section. A panel has its own "
        "pages, and its own columns or drawing.",
    )


def variables_in(*models: object) -> list[Variable]:
    """Every variable and expression that these models name."""
    return [name for name in written_in(models) if isinstance(name, Variable)]


def plan(shell: Shell) -> tuple[list[Step], list[Problem]]:
    """The steps that can be made out, and every problem that shows without data."""
    steps, problems = [], list(shell.problems)
    panels: list[str] = []
    for section in shell.sections:
        try:
            found = find(section.scope.analysis)
        except InputError as error:
            problems += error.problems
            continue
        if shell.kind not in found.kinds:
            kind = found.kinds[0]
            message = f"`{found.name}` makes a {kind}. Start the shell with `{kind}:`."
            problems.append(Problem(message, section.scope.analysis.place))
        own, shared = _parted(section, found, shell.display)
        panelling, faults = attempt(Panelling, shared, own.place)
        problems += faults
        panels.append(panelling.panel if panelling else "")
        implied = found.options.for_endpoints(own) if section.scope.endpoint else {}
        written = overlay(found.defaults | implied, own)
        others = (*SHELL_KEYS, *Panelling.model_fields)
        options, faults = attempt(found.options, written, own.place, others)
        problems += faults + syntax_problems(variables_in(section.scope, options, shell.head))
        if options is not None:
            steps.append(Step(section.scope, found, options, panels[-1]))
    problems += _panel_problems(shell, panels) if len(panels) == len(shell.sections) else ()
    if shell.kind != "table" and shell.head.columns_by:
        problems.append(Problem(f"Only a table can have `columns_by`, not a {shell.kind}."))
    display, faults = _display(shell, [step.analysis for step in steps])
    if len(steps) == len(shell.sections):
        problems += faults
        if display.stub is not None and shell.kind != "table":
            message = f"A {shell.kind} has no row labels for `stub` to head. Remove it."
            problems.append(Problem(message, place_of(shell.display["stub"])))
        if display.layout and shell.kind != "table":
            place = place_of(shell.display["layout"])
            problems.append(Problem(f"Only a table has a `layout`, not a {shell.kind}.", place))
    return steps, problems


def display_of(shell: Shell) -> Display:
    """The shell's `Display`, which `plan` has found sound."""
    if not shell.display:
        return Display()
    return _display(shell, [find(section.scope.analysis) for section in shell.sections])[0]


def _display(shell: Shell, analyses: list[Analysis]) -> tuple[Display, list[Problem]]:
    owned = {key for analysis in analyses for key in _keys_of(analysis)}
    keys = {key: value for key, value in shell.display.items() if key not in owned}
    display, problems = attempt(Display, PlacedMap.at(keys, shell.place), shell.place)
    return display or Display(), problems


def _keys_of(analysis: Analysis) -> set[str]:
    return {field.alias or name for name, field in analysis.options.model_fields.items()}


def _parted(
    section: Section, analysis: Analysis, display: PlacedMap
) -> tuple[PlacedMap, PlacedMap]:
    """The section's options for its analysis, and those of its `Panelling`."""
    owned, place = _keys_of(analysis), section.options.place
    keys = {key: value for key, value in display.items() if key in owned} | section.options
    shared = Panelling.model_fields.keys() - owned
    return (
        PlacedMap.at({key: value for key, value in keys.items() if key not in shared}, place),
        PlacedMap.at({key: value for key, value in keys.items() if key in shared}, place),
    )


def _panel_problems(shell: Shell, panels: list[str]) -> Iterator[Problem]:
    titles = [title for title in panels if title]
    if shell.kind != "table" and len(titles) < len(panels) > 1:
        yield Problem(
            f"Only a table can stack several sections, not a {shell.kind}. Give each a `panel`."
        )
    elif titles and not panels[0]:
        yield Problem("The first section is in no panel. Give it a `panel`.")
    if twice := [title for title in titles if titles.count(title) > 1]:
        yield Problem(f"Two panels are both called `{twice[0]}`. Give each its own title.")


def syntax_problems(expressions: Iterable[Variable]) -> list[Problem]:
    problems = []
    for expression in expressions:
        try:
            parse(expression)
        except InputError as error:
            problems += [Problem(p.message, expression.place) for p in error.problems]
    return problems
