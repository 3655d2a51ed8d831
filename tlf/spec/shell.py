"""One output as its shell asks for it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tlf.problems import Place, Problem, counted, some
from tlf.spec.causes import cause, is_standard, origin, without_origin
from tlf.spec.conventions import Conventions
from tlf.spec.extends_and_repeat import output_id
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition, Formula, Variable, Written
from tlf.spec.page import PageStyle
from tlf.spec.source import PlacedMap
from tlf.spec.variables import Categories

Kind = Literal["table", "listing", "figure"]
_MOST_NAMED = 12


def _switch(value: Any) -> str:
    word = str(value).lower()
    return {"yes": "true", "no": "false"}.get(word, word)


class CellMark(Model):
    """A footnote mark. Name a row or column by its last labels, joined by ` / `."""

    mark: Label = Field(description="The mark printed after the text, such as `<sup>a</sup>`.")
    row: str | None = Field(
        None, description="The row to mark, by its label. By default, every row."
    )
    column: str | None = Field(
        None, description="The column to mark, by its label. By default, every column."
    )
    at: Literal["cell", "label", "head"] = Field(
        "cell", description="What is marked: cells, the label of `row`, or the head of `column`."
    )
    where: Formula | None = Field(
        None, description="A condition on a cell's unrounded statistics, such as `p < 0.15`."
    )

    @model_validator(mode="after")
    def _names_its_place(self) -> Self:
        if self.at == "head" and (self.column is None or self.row is not None or self.where):
            raise ValueError("A mark with `at: head` needs a `column`, and no `row` or `where`.")
        if self.at == "label" and not self.where and (self.row is None or self.column is not None):
            raise ValueError(
                "A mark with `at: label` needs a `row` and no `column`, or else a `where`."
            )
        return self


class ColumnSplit(Model):
    """Categories that each get a column for every arm."""

    shorthand = "variable"

    variable: Variable | None = Field(
        None,
        description="The variable whose categories split the columns. Not needed if every "
        "category has a `where`.",
    )
    categories: Categories | None = Field(
        None, description="The categories, as values or conditions, in print order."
    )
    outer: bool = Field(
        False,
        description="Whether each category spans the arms. By default, each arm spans the "
        "categories.",
    )
    denominator: Literal["category", "arm"] = Field(
        "category",
        description="For a category defined on ADSL: whether the denominator is the category's "
        "own N or the arm's N.",
    )

    @model_validator(mode="after")
    def _has_a_rule(self) -> Self:
        if not (self.variable or (self.categories and all(c.where for c in self.categories))):
            raise ValueError("`columns_by` needs a `variable`, or a `where` in each category.")
        return self


class Head(Model):
    """The keys that apply to a whole output."""

    title: Label = Field(description="The title, printed under the output's number.")
    population: Written = Field(description="One of the study's `populations`.")
    subtitle: Many[Label] = Field([], description="Further lines under the title.")
    footnotes: Many[Label] = Field([], description="The shell's own footnotes.")
    marks: Many[CellMark] = Field([], description="Footnote marks on cells, labels and heads.")
    programming_notes: Many[Label] = Field(
        [], description="Notes for programmers, printed only in the mock shells."
    )
    key: bool = Field(
        False, description="Whether this is a key output, whose changes `tlf diff` lists first."
    )
    method_notes: bool = Field(True, description="Whether footnotes state the methods used.")
    empty: Label = Field(
        "No data to report.", description="The text printed when there are no rows."
    )
    groups: Written | None = Field(None, description="A grouping other than the population's.")
    pooled: bool = Field(True, description="Whether the grouping's pooled columns print.")
    total: Annotated[Literal["true", "false", "only"], BeforeValidator(_switch)] = Field(
        "false", description="Whether a total column prints; `only` leaves out the arms."
    )
    page_by: Many[Variable] = Field(
        [], description="Variables whose values each start a new page, with a subtitle."
    )
    columns_by: ColumnSplit | None = Field(
        None, description="Categories that split each arm's column into several."
    )


class Scope(Model):
    """The keys that a shell, or one of its sections, uses to choose an analysis and its records."""

    decisive = ("dataset", "endpoint", "estimand")

    analysis: Written = Field(description="The analysis to run.")
    dataset: Written = Field(Written("adsl"), description="The dataset, by its file's name.")
    endpoint: Many[Written] = Field([], description="The study's endpoints, in place of `dataset`.")
    estimand: Written | None = Field(
        None,
        description="The study's estimand that handles the endpoints' intercurrent events and "
        "missing data.",
    )
    where: Many[Condition] = Field(
        [],
        description="The condition that selects the records to analyse. In a list, every "
        "condition must be true.",
    )
    block_by: Many[Variable] | None = Field(
        None,
        description="Variables whose values each get a heading, with the analysis's rows under it.",
    )
    heading: Label | None = Field(None, description="A heading over all the analysis's rows.")

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.endpoint and "dataset" in self.model_fields_set:
            raise ValueError("An `endpoint` has its own dataset. Drop `dataset`, or `endpoint`.")
        if self.estimand and not self.endpoint:
            raise ValueError("An `estimand` needs an `endpoint` to apply to. Name one.")
        if twice := [name for name in self.endpoint if self.endpoint.count(name) > 1]:
            raise ValueError(f"`{twice[0]}` is given twice in `endpoint`. Keep one.")
        return self

    @property
    def source(self) -> str:
        """The source of the records, as worded in trace and the mock shells."""
        if not self.endpoint:
            return self.dataset.upper()
        under = f" under estimand {self.estimand}" if self.estimand else ""
        return f"endpoint {', '.join(self.endpoint)}{under}"


@dataclass(frozen=True)
class Section:
    """One analysis of an output. Its options stay as written until the analysis validates them."""

    scope: Scope
    options: PlacedMap


@dataclass(frozen=True)
class Shell:
    """An output's shell, after `extends` and `repeat`. It cannot be built if it has problems."""

    kind: Kind
    number: str
    place: Place
    head: Head
    sections: tuple[Section, ...]
    page: PageStyle
    conventions: Conventions
    source: PlacedMap
    problems: tuple[Problem, ...] = ()
    display: PlacedMap = field(default_factory=PlacedMap)
    """The keys of `Display`, as written: only the analysis can say whether it keeps one."""
    is_inner: bool = False
    """Whether this is a table nested in another shell, whose number it shares."""

    @cached_property
    def id(self) -> str:
        return output_id(self.kind, self.number)

    @property
    def name(self) -> str:
        return f"{self.kind.capitalize()} {self.number}"

    def file_name(self, study: str) -> str:
        """The name of its files in the study with this identifier, without their endings."""
        others = {"name": self.page.name, "id": self.id, "study": study}
        return self.page.file_name.of(self.kind, self.number, others)

    @property
    def analysis(self) -> str:
        """The names of the shell's analyses, each once."""
        return ", ".join(dict.fromkeys(section.scope.analysis for section in self.sections))

    def own(self, problem: Problem) -> Problem:
        """The problem with this output's name, at a line that the user wrote."""
        place, message = problem.place or self.place, problem.message
        if is_standard(place) or place.file == self.place.file:
            message += (
                origin(message, place, self.source) if without_origin(message) == message else ""
            )
        place = self.place if is_standard(place) else place
        if self.name not in message:
            message = f"{self.name}: {message}"
        return Problem(message, place, problem.severity)


@dataclass
class Cause:
    """The problems that say one thing, each with its shell."""

    found: list[tuple[Shell, Problem]]

    def told(self, most: int = _MOST_NAMED) -> Problem:
        """The first, with the other outputs that it touches and any other lines to mend."""
        shell, first = self.found[0]
        others = dict.fromkeys(
            s.name if p.place in (first.place, s.place) else f"{s.name} ({p.place})"
            for s, p in self.found
        )
        others.pop(shell.name, None)
        message = first.message
        if others:
            message += f" The same holds for {some(others, most)}."
        if variants := len({_bare(s, p) for s, p in self.found}) - 1:
            message += (
                f" The counts or subjects differ in {counted(variants, 'more case')}, which "
                "`tlf show` and the manifest give."
            )
        return Problem(message, first.place, first.severity)


def causes(by_shell: Iterable[tuple[Shell, Iterable[Problem]]]) -> list[Cause]:
    """Warnings are one whatever their places, counts and examples. Errors on different lines
    stay apart, since each line must be mended."""
    found: dict[tuple[object, ...], Cause] = {}
    for shell, problems in by_shell:
        for problem in problems:
            bare, place = _bare(shell, problem), problem.place
            if problem.severity == "warning":
                key: tuple[object, ...] = (cause(bare),)
            else:
                key = (bare, place if place and place.line and place != shell.place else None)
            found.setdefault(key, Cause([])).found.append((shell, problem))
    return list(found.values())


def once_each(
    general: Iterable[Problem], by_shell: Iterable[tuple[Shell, Iterable[Problem]]]
) -> list[Problem]:
    """The study's problems, then its shells'. A cause that outputs share is reported once."""
    told = dict.fromkeys(general)
    untold = (
        (shell, [p for p in problems if Problem(_bare(shell, p), p.place, p.severity) not in told])
        for shell, problems in by_shell
    )
    return [*told, *(each.told() for each in causes(untold))]


def _bare(shell: Shell, problem: Problem) -> str:
    message = without_origin(problem.message)
    return message.removeprefix(f"{shell.name}: ").replace(shell.name, "")


def natural(text: str) -> list[tuple[bool, int, str]]:
    """A sort key in which 14.2.10 follows 14.2.9, and `Week 12` follows `Week 2`."""
    parts = re.findall(r"(\d{1,18})|([^\d.-]+)", text)
    return [(not digits, int(digits or 0), word.casefold()) for digits, word in parts]
