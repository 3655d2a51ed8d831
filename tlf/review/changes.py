"""What differs between two packages. Every report is written from these models."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from tlf.problems import counted
from tlf.results.manifest import Entry
from tlf.results.model import Cell, Output
from tlf.review.stored import StoredPackage

Status = Literal["failed", "changed", "added", "removed", "renumbered", "unchanged"]
STATUSES: tuple[Status, ...] = get_args(Status)

Alert = Literal[
    "p-value crossed its level",
    "interval now excludes no effect",
    "interval now includes no effect",
    "count fell",
    "new row",
]
ALERTS: tuple[Alert, ...] = get_args(Alert)
"""The gravest first."""


class Revised(NamedTuple):
    """A subject who stayed in a cell with another value: a number, or a listing's text."""

    subject: str
    old: float | str
    new: float | str


@dataclass(frozen=True)
class Movement:
    """Why a cell changed."""

    came: tuple[str, ...] = ()
    left: tuple[str, ...] = ()
    revised: tuple[Revised, ...] = ()
    denominator_came: tuple[str, ...] = ()
    denominator_left: tuple[str, ...] = ()
    known: bool = True
    """False if either package was built without subject ids."""

    @property
    def only_denominator(self) -> bool:
        moved = self.denominator_came or self.denominator_left
        return bool(moved) and not (self.came or self.left or self.revised)


@dataclass(frozen=True)
class CellChange:
    """One cell, by the labels that `tlf show --csv` gives it. None is a blank or absent cell."""

    row: str
    column: str
    old: Cell | None
    new: Cell | None
    why: Movement
    alerts: tuple[Alert, ...] = ()
    printed: bool = True
    """False where the text is the same, and only unrounded values or subjects differ."""


class TextChange(NamedTuple):
    """A title, subtitle, footnote or the like. Empty text is none."""

    part: str
    old: str
    new: str


@dataclass(frozen=True)
class OutputChange:
    """One output in both packages. An added or removed one has no cell changes."""

    status: Status
    old: Entry | None
    new: Entry | None
    failed_id: str = ""
    """With the status `failed`: the new package's build of this output failed."""
    causes: tuple[str, ...] = ()
    """What it was made from that differs: `data (ADAE)`, `shell`, `study settings`, `software`."""
    texts: tuple[TextChange, ...] = ()
    rows_added: tuple[str, ...] = ()
    rows_removed: tuple[str, ...] = ()
    columns_added: tuple[str, ...] = ()
    columns_removed: tuple[str, ...] = ()
    cells: tuple[CellChange, ...] = ()
    """The changes that count, in print order, with those of added and removed rows."""
    unprinted: tuple[CellChange, ...] = ()
    """Changes below printed precision. Where they were asked for, they are in `cells` instead."""

    @property
    def entry(self) -> Entry | None:
        return self.new or self.old

    @property
    def id(self) -> str:
        return self.entry.id if self.entry else self.failed_id

    @property
    def name(self) -> str:
        """Such as `Table 14.3.1`."""
        return name_of(self.entry) if self.entry else self.failed_id

    @property
    def title(self) -> str:
        return self.entry.title if self.entry else ""

    @property
    def is_key(self) -> bool:
        return any(entry and entry.key for entry in (self.old, self.new))

    @property
    def old_name(self) -> str:
        """Its name in the old package, if that was another."""
        renumbered = self.old and self.new and self.old.number != self.new.number
        return name_of(self.old) if self.old and renumbered else ""

    @property
    def facts(self) -> list[str]:
        """What happened to it, such as `3 cells changed`."""
        row = "record" if self.entry and self.entry.kind == "listing" else "row"
        amounts = (
            (self.cells, "cell", "changed"),
            (self.rows_added, row, "added"),
            (self.rows_removed, row, "removed"),
            (self.columns_added, "column", "added"),
            (self.columns_removed, "column", "removed"),
        )
        return [
            *(["failed to build in the new package"] if self.status == "failed" else []),
            *([f"was {self.old_name}"] if self.old_name else []),
            *(f"{counted(len(items), noun)} {verb}" for items, noun, verb in amounts if items),
            *dict.fromkeys(f"{text.part} changed" for text in self.texts),
        ]

    @cached_property
    def alerts(self) -> dict[Alert, list[str]]:
        """The rows that raise each alert, the gravest first."""
        rows: dict[Alert, dict[str, None]] = {alert: {} for alert in ALERTS}
        for cell in self.cells:
            for alert in cell.alerts:
                rows[alert][cell.row] = None
        return {alert: list(names) for alert, names in rows.items() if names}


def changed_words(old: Output, new: Output) -> list[tuple[str, str]]:
    """The labels that both have, and that `words` print otherwise: each as it was and as it is."""
    if not (old.reworded or new.reworded):
        return []
    before, after = (
        {x: x for x in side.results.labels()} | {**side.reworded} for side in (old, new)
    )
    return [
        (before[label], after[label])
        for label in {**old.reworded, **new.reworded}
        if label in before and label in after and before[label] != after[label]
    ]


def comparable(old: Output, new: Output) -> tuple[Output, Output]:
    """Under two layouts or wordings, each as its analysis gave it, so cells pair by meaning."""
    if old.layout == new.layout and not changed_words(old, new):
        return old, new
    one, other = (replace(side, results=side.unarranged or side.results) for side in (old, new))
    return one, other


def name_of(entry: Entry) -> str:
    return f"{entry.kind.capitalize()} {entry.number}"


class SubjectChange(NamedTuple):
    """One subject's part in one changed cell."""

    output: OutputChange
    cell: CellChange
    what: str
    """`came in`, `left`, `12 → 14`, `joined the denominator` or `left the denominator`."""


@dataclass(frozen=True)
class Comparison:
    """Two packages, output by output, with what matters most first."""

    old: StoredPackage
    new: StoredPackage
    outputs: tuple[OutputChange, ...]
    warnings: tuple[str, ...] = ()

    @property
    def differs(self) -> bool:
        return any(output.status != "unchanged" for output in self.outputs)

    @property
    def causes(self) -> list[str]:
        """The kinds of input that differ, without their details."""
        return list(dict.fromkeys(c.split(" (")[0] for one in self.outputs for c in one.causes))

    def pair(self, change: OutputChange) -> tuple[Output | None, Output | None]:
        """The output as it is compared, in the old package and in the new."""
        old = self.old.output(change.old.id) if change.old else None
        new = self.new.output(change.new.id) if change.new else None
        return comparable(old, new) if old and new else (old, new)

    @cached_property
    def by_subject(self) -> dict[str, list[SubjectChange]]:
        """All that each subject changed."""
        found: dict[str, list[SubjectChange]] = defaultdict(list)
        for output in self.outputs:
            for cell in output.cells:
                for subject, what in parts_in(cell.why).items():
                    found[subject].append(SubjectChange(output, cell, what))
        return dict(sorted(found.items()))


def parts_in(why: Movement) -> dict[str, str]:
    """What each subject did to a cell. Coming in says more than joining its denominator."""
    joined, left = set(why.denominator_came), set(why.denominator_left)
    return {
        **dict.fromkeys(why.denominator_came, "joined the denominator"),
        **dict.fromkeys(why.denominator_left, "left the denominator"),
        **dict.fromkeys(sorted(joined & left), "changed arm"),
        **dict.fromkeys(why.came, "came in"),
        **dict.fromkeys(why.left, "left"),
        **{one.subject: f"{shown(one.old)} → {shown(one.new)}" for one in why.revised},
    }


def shown(value: float | str) -> str:
    return (value or "blank") if isinstance(value, str) else f"{value:.10g}"
