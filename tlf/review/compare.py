"""Two packages to their differences. Outputs match by id and cells by label, never by position."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import Path

from tlf.markup import plain
from tlf.problems import some
from tlf.results.flat import flat_cells, row_text
from tlf.results.manifest import Entry, results_file
from tlf.results.model import Cell, Output, Results, key_text
from tlf.review.alerts import alerts_of, importance
from tlf.review.changes import (
    Alert,
    CellChange,
    Comparison,
    Movement,
    OutputChange,
    Status,
    TextChange,
    changed_words,
    comparable,
)
from tlf.review.stored import StoredPackage
from tlf.review.subject_changes import Mover, same_number

Pair = tuple[Entry | None, Entry | None]


def compare(old_folder: Path, new_folder: Path, unrounded: bool = False) -> Comparison:
    """With `unrounded`, a change below printed precision counts as a change."""
    old, new = StoredPackage(old_folder), StoredPackage(new_folder)
    failed = dict.fromkeys(new.manifest.failed)
    changes = []
    for before, after in _pairs(old.entries, new.entries):
        if before and after:
            changes.append(_output_change(old, new, before, after, unrounded))
        elif before and before.id in failed:
            changes.append(OutputChange("failed", before, None, failed_id=before.id))
            del failed[before.id]
        else:
            changes.append(OutputChange("removed" if before else "added", before, after))
    changes += [OutputChange("failed", None, None, failed_id=id) for id in failed]
    return Comparison(old, new, tuple(sorted(changes, key=importance)), tuple(_warnings(old, new)))


def _warnings(old: StoredPackage, new: StoredPackage) -> Iterator[str]:
    if old.manifest.study != new.manifest.study:
        yield f"These are packages of two studies, {old.manifest.study} and {new.manifest.study}."
    for which, package in (("old", old), ("new", new)):
        if stale := [entry.id for entry in package.entries.values() if entry.stale]:
            yield f"The {which} package has outputs that were out of date: {some(stale)}."
        if not all(entry.subject_ids for entry in package.entries.values()):
            yield f"The {which} package has no subject ids, so no change is traced to subjects."


def _pairs(old: dict[str, Entry], new: dict[str, Entry]) -> list[Pair]:
    """By id, except that an output whose title has moved to another number is followed there."""

    def what(entry: Entry) -> tuple[object, ...]:
        return entry.kind, entry.title, tuple(entry.subtitles), entry.population

    partner = {
        id: old[id] for id, entry in new.items() if id in old and what(old[id]) == what(entry)
    }
    loose_old = [entry for entry in old.values() if entry.id not in partner]
    loose_new = [entry for entry in new.values() if entry.id not in partner]
    for entry in loose_new:
        alike = [other for other in loose_old if what(other) == what(entry)]
        if len(alike) == 1 and sum(what(other) == what(entry) for other in loose_new) == 1:
            partner[entry.id] = alike[0]
    taken = {entry.id for entry in partner.values()}
    partner |= {id: old[id] for id in new if id in old and id not in partner and id not in taken}
    taken = {entry.id for entry in partner.values()}
    gone: list[Pair] = [(entry, None) for entry in old.values() if entry.id not in taken]
    return [*((partner.get(id), entry) for id, entry in new.items()), *gone]


def _output_change(
    old: StoredPackage, new: StoredPackage, before: Entry, after: Entry, unrounded: bool
) -> OutputChange:
    causes = tuple(_causes(before, after))
    still: Status = "unchanged" if before.number == after.number else "renumbered"
    if before.files.get(results_file(before.id)) == after.files.get(results_file(after.id)):
        old.checked(before, results_file(before.id))
        new.checked(after, results_file(after.id))
        return OutputChange(still, before, after, causes=causes)
    printed = old.output(before.id), new.output(after.id)
    one, other = comparable(*printed)
    rows = _added_and_removed(
        *([row_text(row.key) for row in o.results.rows] for o in (one, other))
    )
    columns = _added_and_removed(
        *([key_text(c.key) for c in o.results.columns] for o in (one, other))
    )
    traced = before.subject_ids and after.subject_ids
    # A figure's rows are its points, and each new subject adds one.
    fresh = set() if after.kind == "figure" else set(rows[0])
    found = list(_cell_changes(one.results, other.results, fresh, after.significance, traced))
    cells = tuple(cell for cell in found if cell.printed or unrounded)
    texts = tuple(_text_changes(one, other, (before.cutoff, after.cutoff)))
    texts += tuple(TextChange("label", *map(plain, pair)) for pair in changed_words(*printed))
    return OutputChange(
        "changed" if cells or texts or any(rows) or any(columns) else still,
        before,
        after,
        causes=causes,
        texts=texts,
        rows_added=rows[0],
        rows_removed=rows[1],
        columns_added=columns[0],
        columns_removed=columns[1],
        cells=cells,
        unprinted=() if unrounded else tuple(cell for cell in found if not cell.printed),
    )


def _causes(old: Entry, new: Entry) -> Iterator[str]:
    before, after = old.origin, new.origin
    if datasets := [n for n in after.data if n in before.data and before.data[n] != after.data[n]]:
        yield f"data ({', '.join(datasets)})"
    if before.beside != after.beside:
        yield "data (define.xml, or which files hold a dataset)"
    if before.tables != after.tables and before.shell == after.shell:
        yield "shell"
    for cause, part in (("shell", "shell"), ("study settings", "study"), ("software", "software")):
        if getattr(before, part) != getattr(after, part):
            yield cause


def _added_and_removed(old: list[str], new: list[str]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    before, after = set(old), set(new)
    return tuple(n for n in new if n not in before), tuple(n for n in old if n not in after)


def _cell_changes(
    old: Results, new: Results, new_rows: set[str], level: float, traced: bool
) -> Iterator[CellChange]:
    before, after = ({(r, c): cell for r, c, cell in flat_cells(results)} for results in (old, new))
    mover = Mover(old, new)
    for row, column in after | before:
        one, other = before.get((row, column)), after.get((row, column))
        printed = plain(one.text if one else "") != plain(other.text if other else "")
        why = mover.explain(column, one, other) if traced else Movement(known=False)
        if printed or why.came or why.left or why.revised or not _same_stats(one, other):
            fresh: tuple[Alert, ...] = ("new row",) if row in new_rows else ()
            alerts = (*alerts_of(one, other, level), *fresh)
            # A p-value can cross its level within one printed value, and that is never minor.
            yield CellChange(row, column, one, other, why, alerts, printed or bool(alerts))


def _same_stats(old: Cell | None, new: Cell | None) -> bool:
    if old is None or new is None:
        return old is new
    return old.stats.keys() == new.stats.keys() and all(
        same_number(value, new.stats[name]) for name, value in old.stats.items()
    )


def _marks(output: Output) -> list[str]:
    """Each marked label as it prints."""
    return [" / ".join(key) + mark for _, key, mark in output.marks]


def _text_changes(old: Output, new: Output, cutoffs: tuple[str, str]) -> Iterator[TextChange]:
    for part, before, after in (
        ("title", [old.title], [new.title]),
        ("subtitle", old.subtitles, new.subtitles),
        ("layout", [old.layout], [new.layout]),
        ("row heads", old.results.stub, new.results.stub),
        ("marks", _marks(old), _marks(new)),
        ("footnote", old.footnotes, new.footnotes),
    ):
        wordings = _without(before, cutoffs[0], old.name), _without(after, cutoffs[1], new.name)
        matcher = SequenceMatcher(None, *wordings, autojunk=False)
        for tag, start, end, new_start, new_end in matcher.get_opcodes():
            if tag != "equal":
                lines = zip_longest(before[start:end], after[new_start:new_end], fillvalue="")
                yield from (TextChange(part, plain(one), plain(other)) for one, other in lines)


def _without(lines: Sequence[str], *facts: str) -> list[str]:
    """A new cut-off date, or a new number, is no change of wording."""
    for fact in facts:
        lines = [line.replace(fact, "\0") if fact else line for line in lines]
    return list(lines)
