"""A table's method notes, for an output that shows only some of its numbers."""

import math
from collections.abc import Iterable, Sequence

from tlf.results.notes import Footnote, Note, as_footnote
from tlf.tabulate.inference import NO_WIDTH
from tlf.tabulate.linked_cells import LinkedCell


def notes_for(notes: Iterable[str], shown: Sequence[LinkedCell]) -> list[Footnote]:
    """The footnotes, without the notes that are about none of the cells `shown`."""
    topics = {topic for found in shown for topic in (found.meaning.role, found.meaning.measure)}

    def applies(note: Note) -> bool:
        if note.name == NO_WIDTH.name:
            return any(f.has_interval and f.interval[1] == f.interval[2] for f in shown)
        if note.name == "no_estimate":
            return any(math.isnan(value) for f in shown for value in f.cell.stats.values())
        return not note.about or not topics.isdisjoint(note.about)

    return [kept for text in notes if (kept := as_footnote(text).only(applies))]
