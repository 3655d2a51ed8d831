"""An output for sharing. The guard reads what an analysis returns, and so knows no analysis."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tlf.build.compose import compose
from tlf.build.identifiers import ID_VARIABLES, Identifiers, unnamed_rule
from tlf.cohort.analysis_data import as_text
from tlf.cohort.log import Log
from tlf.derive.study_data import StudyData
from tlf.markup import plain
from tlf.results.meaning import name_of
from tlf.results.model import Canvas, Cell, Drawing, Output, Results, Subjects, key_text
from tlf.runner.plan import plan, variables_in
from tlf.spec.shell import Shell
from tlf.spec.study import Study

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class ShowsSubjects(Exception):
    """An output cannot be shared. Its text says why."""


def identifiers(data: StudyData, datasets: Iterable[str]) -> Identifiers:
    """From every dataset read, since a warning may name a subject who is not in ADSL."""
    return Identifiers(
        as_text(id)
        for dataset in datasets
        for variable in ID_VARIABLES
        if variable in data.files.describe(dataset).variables
        for id in data.files.read(dataset, [variable])[variable].dropna().unique()
    )


def anonymous(study: Study, shell: Shell, data: StudyData, log: Log) -> Output:
    """The output with no subject behind its cells. A figure is checked when it is drawn."""
    steps, faults = plan(shell)
    if shell.kind == "listing" and not faults:
        raise ShowsSubjects("it lists subjects' records")
    output = compose(study, shell, data, log, subject_ids=False)
    used = [v for step in steps for v in variables_in(step.scope, step.options, shell.head)]
    if shown := [name for name in ID_VARIABLES if name in used]:
        raise ShowsSubjects(f"it shows {shown[0]}")
    ids = identifiers(data, log.datasets)
    unarranged = output.unarranged and _stripped(output.unarranged, ids)
    stripped = replace(output, results=_stripped(output.results, ids), unarranged=unarranged)
    if output.unarranged and unarranged:
        _refuse_names(replace(stripped, results=unarranged), output.unarranged, ids)
    _refuse_names(stripped, output.results, ids)
    return stripped


def _refuse_names(stripped: Output, results: Results, ids: Identifiers) -> None:
    if ids.named_in(plain("\n".join(_texts(stripped)))) or _labels_a_subject(results):
        raise ShowsSubjects("its text names a subject")


def _stripped(results: Results, ids: Identifiers) -> Results:
    def blanks(subjects: Subjects) -> Subjects:
        """A head's N is the number of its subjects."""
        return ("",) * len(subjects)

    def bare(cell: Cell) -> Cell:
        subjects = blanks(cell.subjects) if cell.form == "size" else ()
        return cell._replace(subjects=subjects, values=(), among=None)

    return replace(
        results,
        rows=tuple(
            row._replace(
                cells={key: bare(cell) for key, cell in row.cells.items()},
                filter=unnamed_rule(row.filter),
                sources={key: (of, unnamed_rule(rule)) for key, (of, rule) in row.sources.items()},
            )
            for row in results.rows
        ),
        sizes={key: blanks(subjects) for key, subjects in results.sizes.items()},
        drawings=tuple(replace(d, draw=partial(_checked, d, ids)) for d in results.drawings),
    )


def _texts(output: Output) -> Iterator[str]:
    """All that prints or is stored, less the statistics."""
    results, page = output.results, output.page
    yield from (output.title, *output.subtitles, *output.footnotes, output.empty, page.draft)
    yield from (text for mark in output.marks for text in (*mark.key, mark.mark))
    yield from (note for panel in results.panels.values() for note in panel.notes)
    yield from (*page.table.rows, *page.table.columns)
    for band in (*(page.header or ()), *(page.footer or ())):
        yield from vars(band).values()
    yield from (*results.stub, *results.notes, *map(key_text, results.sizes))
    for column in results.columns:
        yield from (*column.key, *map(name_of, column.key), column.note)
    for drawing in results.drawings:
        yield from (*drawing.key, drawing.description)
    for row in results.rows:
        yield from (*row.key, *map(name_of, row.key), row.filter)
        for cell in row.cells.values():
            yield from cell.stats
            if not cell.stats or not cell.text.isdigit():
                yield cell.text


def _labels_a_subject(results: Results) -> bool:
    """Whether a cell is labelled with its own subject's id, however like a number that is."""
    for row in results.rows:
        for column, cell in row.cells.items():
            listed = "" if cell.stats else plain(cell.text)
            labels = {*map(plain, (*row.key, *column))} if len(cell.subjects) == 1 else set()
            if not labels.union(listed.replace(",", " ").split()).isdisjoint(cell.subjects):
                return True
    return False


def _checked(drawing: Drawing, ids: Identifiers, canvas: Canvas) -> "Figure":
    from matplotlib.axis import Axis
    from matplotlib.text import Text

    figure = drawing.draw(canvas)
    scales = [axis.get_ticklabels() for axis in figure.findobj(Axis)]
    ticks = {tick.label1 for axis in figure.findobj(Axis) for tick in axis.majorTicks}
    ticks |= {tick.label2 for axis in figure.findobj(Axis) for tick in axis.majorTicks}
    texts = [text for text in figure.findobj(Text) if text.get_visible()]
    if (
        ids.named_in("\n".join(text.get_text() for text in texts))
        or any(text.get_text().strip() in ids.ids for text in texts if text not in ticks)
        or any(scale and all(text.get_text() in ids.ids for text in scale) for scale in scales)
    ):
        raise ShowsSubjects("its figure names a subject")
    return figure
