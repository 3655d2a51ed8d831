"""What the reader of an output should know beyond its page."""

from dataclasses import dataclass, field

from tlf.problems import Place, Problem


@dataclass
class Log:
    """What an output's reader should know beyond its page."""

    warnings: list[Problem] = field(default_factory=list)
    left_out: dict[tuple[str, str], int] = field(default_factory=dict)
    """Numbers of records, by dataset and reason."""
    datasets: dict[str, None] = field(default_factory=dict)
    """The datasets read, in order."""
    statements: dict[str, None] = field(default_factory=dict)
    """The rules by which its variables were derived."""
    tables: dict[str, None] = field(default_factory=dict)
    """The ids of those that it draws on."""
    searched: dict[str, None] = field(default_factory=dict)
    """Datasets that it depends on even if they give it no record."""
    given: set[str] = field(default_factory=set)
    """The labels and values that it has from the data or the user, which `words` leave alone."""

    def add(self, other: "Log") -> None:
        self.warnings += [problem for problem in other.warnings if problem not in self.warnings]
        self.left_out |= other.left_out
        self.datasets |= other.datasets
        self.statements |= other.statements
        self.tables |= other.tables
        self.given |= other.given
        self.searched |= other.searched

    def warn(self, message: str, place: Place | None = None) -> None:
        if (problem := Problem(message, place, "warning")) not in self.warnings:
            self.warnings.append(problem)

    def leave_out(self, dataset: str, reason: str, records: int) -> None:
        if records:
            self.left_out[dataset, reason] = self.left_out.get((dataset, reason), 0) + records
