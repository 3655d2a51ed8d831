"""One cell, back to its subjects."""

import math
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tlf.markup import plain
from tlf.problems import InputError, nearest
from tlf.results.flat import SIZE_ROW, flat_cells, row_text
from tlf.results.labels import listed, matching
from tlf.results.manifest import Entry
from tlf.results.manifest import Subjects as Chosen
from tlf.results.meaning import ARM, Meaning, level_in
from tlf.results.model import Cell, Key, Output, Results, Row, Subjects, key_text

_NO_IDS = (
    "This package was built with --no-subject-ids, so it cannot name subjects. Build it again "
    "without that option."
)


@dataclass(frozen=True)
class Trace:
    """What lies behind a cell. As text, it is what `tlf trace` prints."""

    output: str
    title: str
    row: str
    column: str
    text: str
    stats: Mapping[str, float]
    """Unrounded; NaN where one cannot be estimated."""
    subjects: tuple[str, ...] | None
    """None in a package without subject ids. A subject with several values is here for each."""
    values: tuple[float, ...]
    """What each of `subjects` contributed, where that is more than being counted."""
    denominator: int | None
    """None if the cell is no share of subjects."""
    among: tuple[str, ...] | None
    """The denominator's subjects, where the package holds them."""
    dataset: str
    filter: str
    population: str
    population_filter: str
    arm_filter: str
    """What puts a subject in the column, if it is an arm's."""
    meaning: Meaning | None = None

    def __str__(self) -> str:
        stats = (f"{n} = {_number(value)}" for n, value in self.stats.items())
        rule = f" ({self.population_filter})" if self.population_filter else ""
        facts = {
            "Row": self.row,
            "Column": self.column,
            "Text": " ".join(self.text.split()),
            "Meaning": plain(str(self.meaning or "")),
            "Statistics": ", ".join(stats),
            "Population": self.population + rule,
            "Arm": self.arm_filter,
            "Dataset": self.dataset,
            "Filter": self.filter or "none",
            "Denominator": "" if self.denominator is None else str(self.denominator),
        }
        lines = [f"{self.output}: {self.title}"]
        lines += [f"{name + ':':13}{fact}" for name, fact in facts.items() if fact]
        return "\n".join([*lines, *self._who()])

    def _who(self) -> Iterator[str]:
        if self.subjects is None:
            yield f"\n{_NO_IDS}"
            return
        valued = ", with their values" if self.values else ""
        yield f"\nSubjects ({len(set(self.subjects))}){valued}:"
        values = [f"  {_number(value)}" for value in self.values] or [""] * len(self.subjects)
        yield from (f"  {id}{value}" for id, value in zip(self.subjects, values, strict=True))
        if self.among:
            yield f"\nSubjects of the denominator ({len(self.among)}):"
            yield textwrap.indent(
                textwrap.fill(", ".join(self.among), 98, break_on_hyphens=False), "  "
            )
        elif self.denominator:
            yield "\nThe results do not name the subjects of this denominator."


def trace_cell(entry: Entry, output: Output, row: str, column: str) -> Trace:
    results = output.results
    cells = {(r, c): cell for r, c, cell in flat_cells(results)}
    row = _find(row, list(dict.fromkeys(r for r, _ in cells)), "row", output)
    heads = results.sizes if row == SIZE_ROW else [c.key for c in results.columns]
    columns = {key_text(key): key for key in heads}
    column = _find(column, list(columns), "column", output)
    if (cell := cells.get((row, column))) is None:
        filled = listed([c for r, c in cells if r == row])
        raise InputError(f"`{row}` is blank under `{column}`. It has cells under:{filled}")
    source = next((r for r in results.rows if row_text(r.key) == row), Row((), {}, "ADSL"))
    size = cell.stats.get("N", math.nan)
    is_share = cell.stats.keys() > {"N"} and math.isfinite(size)
    named = entry.subject_ids
    among = _among(results, source.key, columns[column], cell) if is_share and named else None
    valued = len(cell.values) == len(cell.subjects)
    order = sorted(range(len(cell.subjects)), key=list(cell.subjects).__getitem__)
    subjects, values = list(cell.subjects), list(cell.values)
    dataset, rule = source.source(columns[column])
    arm = level_in((*source.key, *columns[column]) if output.layout else columns[column], ARM)
    arm = next((was for was, now in output.reworded.items() if now == arm), arm)
    return Trace(
        output=output.name,
        title=plain(output.title),
        row=row,
        column=column,
        text=plain(cell.text),
        stats=dict(cell.stats),
        subjects=tuple(subjects[at] for at in order) if named else None,
        values=tuple(float(values[at]) for at in order) if valued else (),
        denominator=int(size) if is_share else None,
        among=None if among is None else tuple(sorted(among)),
        dataset=dataset,
        filter=rule,
        population=entry.population,
        population_filter=entry.subjects.where,
        arm_filter=_arm_filter(entry.subjects, plain(arm)),
        meaning=cell.meaning,
    )


def _find(given: str, names: Sequence[str], what: str, output: Output) -> str:
    """The one name that fits."""
    if not names:
        raise InputError(f"{output.name} has no cells to trace.")
    found = matching(given, names)
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(f"`{given}` fits {len(found)} {what}s. Name one of:{listed(found)}")
    close = nearest(given, (name.rpartition(" / ")[2] for name in names), most=3)
    choices = [name for name in names if name.rpartition(" / ")[2] in close] or names
    raise InputError(f"{output.name} has no {what} `{given}`. Name one of:{listed(choices)}")


def _among(results: Results, row: Key, column: Key, cell: Cell) -> Subjects | None:
    """The cell's own denominator, or else the nearest N above it, provided that it fits."""
    if cell.among is not None:
        return cell.among
    candidates = [cell.subjects] if len(cell.values) else []
    heads = [head for head in results.sizes if column[: len(head)] == head]
    for head in sorted(heads, key=len, reverse=True):
        candidates += [
            size.subjects
            for above in reversed(results.rows)
            if row[: len(above.key)] == above.key
            for key, size in above.cells.items()
            if size.form == "size" and key[: len(head)] == head
        ]
        candidates.append(results.sizes[head])
    fitting = (s for s in candidates if len(s) == cell.stats["N"] and {*cell.subjects} <= {*s})
    return next(fitting, None)


def _arm_filter(chosen: Chosen, label: str) -> str:
    arms = [arm for arm in chosen.arms if arm.label in chosen.pooled.get(label, [label])]
    rules = [arm.where for arm in arms if arm.where]
    rules += [f"{chosen.variable} = '{v}'" for arm in arms if not arm.where for v in arm.values]
    return " or ".join(rules)


def _number(value: float) -> str:
    return "not estimable" if math.isnan(value) else repr(float(value)).removesuffix(".0")
