"""The provenance of a variable: files, rules, warnings and records left out."""

from dataclasses import dataclass, field
from typing import NamedTuple, Self

from tlf.problems import Problem


class Statement(str):
    """A footnote on how variables were derived. It is equal to its text."""

    __slots__ = ("name",)
    name: str

    def __new__(cls, text: str, name: str) -> Self:
        statement = super().__new__(cls, text)
        statement.name = name
        return statement

    def __reduce__(self) -> tuple[type[Self], tuple[str, str]]:
        return type(self), (str(self), self.name)


class FootnoteScope(NamedTuple):
    """The records that a rule's statement is about."""

    dataset: str
    condition: str


@dataclass
class Provenance:
    """The files, footnotes and warnings behind some variables, each listed once, in order."""

    files: dict[str, None] = field(default_factory=dict)
    """The datasets read."""
    statements: dict[str, FootnoteScope | None] = field(default_factory=dict)
    """Each footnote with its scope, until it is known whether records in that scope are used."""
    warnings: dict[Problem, None] = field(default_factory=dict)
    left_out: dict[tuple[str, str], int] = field(default_factory=dict)
    """Numbers of records, by dataset and reason."""
    searched: dict[str, None] = field(default_factory=dict)
    """The datasets in which a parameter was looked for, whether or not they held it."""

    def add(self, other: "Provenance") -> None:
        self.files |= other.files
        self.searched |= other.searched
        self.warnings |= other.warnings
        self.left_out |= other.left_out
        for text, scope in other.statements.items():
            self.state(text, scope)

    def state(self, text: str, scope: FootnoteScope | None) -> None:
        """Adds a footnote. If rules give the same footnote for different scopes, it applies to all
        records."""
        self.statements[text] = scope if self.statements.get(text, scope) == scope else None
