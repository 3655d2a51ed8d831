"""What only drawing a figure can tell."""

from dataclasses import dataclass, field


@dataclass
class Drawn:
    """Of one page. Keys are those of `page.figure`, such as `colours` and `x.limits`."""

    used: set[str] = field(default_factory=set)
    idle: dict[str, str] = field(default_factory=dict)
    """Keys that it could not follow, each with what completes "`key` has no effect …"."""
    refused: dict[str, str] = field(default_factory=dict)
    """Keys with a value that it cannot take, each with what completes "`key` …"."""
    names: dict[str, list[str]] = field(default_factory=dict)
    """The series or labels that each key could name."""
    warnings: list[str] = field(default_factory=list)
    smallest: float | None = None
    """The size of its smallest text, if that is under the page's."""
    remedy: str = "Give it more room"
    """For that small text."""
