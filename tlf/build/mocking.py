"""The mock shells: every output in its true format with x's for numbers, before there is data."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tlf.build.compose import population_of, with_titles
from tlf.build.printing import printed_results
from tlf.build.programming_notes import programming_notes
from tlf.build.task import attempting
from tlf.build.volume import contents_page, contents_title
from tlf.build.wording import own_subtitles, words_of
from tlf.cohort.log import Log
from tlf.cohort.rerun import Cohorts
from tlf.derive.checks import expected_statements
from tlf.derive.source import ADSL
from tlf.files import write_whole
from tlf.layout.document import Document
from tlf.layout.pages import lay_out
from tlf.markup import BOLD, BOLD_END, plain
from tlf.problems import InputError, Problem
from tlf.render.formats import Format, paint
from tlf.render.joined.outline import Part
from tlf.render.joined.volume import join
from tlf.results.model import Canvas, Drawing, Output, Results
from tlf.results.panels import each_panel
from tlf.results.rewording import given_in
from tlf.runner.analyse import Analyst, with_statements
from tlf.runner.endpoint_checks import checked_endpoints, poolable
from tlf.runner.mock_cohort import mock_cohort
from tlf.runner.plan import display_of, plan, variables_in
from tlf.spec.shell import Shell, once_each
from tlf.spec.study import Study
from tlf.spec.words import MOCK, SKETCH

if TYPE_CHECKING:
    from matplotlib.figure import Figure

NAME = "mock-shells"
MARK = MOCK
_SAMPLE_PAGES = 1


def write_mocks(study: Study, out: Path, formats: Sequence[Format]) -> list[Path]:
    """One document in each format. A shell with a problem stops it: it is signed as a whole."""
    made: list[tuple[Output, Document]] = []
    problems: list[tuple[Shell, list[Problem]]] = []
    for shell in study.shells:
        with attempting(shell) as attempt:
            output = mock_output(study, shell)
            made.append((output, lay_out(output)))
        problems.append((shell, attempt.problems))
    if errors := once_each((), problems):
        raise InputError(errors)
    populations = [plain(population_of(study, shell)) for shell in study.shells]
    page = contents_page(study, str(study.settings.cutoff or ""), MARK)
    files = {}
    for name in formats:
        parts = [
            Part(
                output.kind,
                output.number,
                contents_title(
                    pages.title,
                    own_subtitles(output, population),
                    words_of(study, shell).word(MARK),
                ),
                population,
                len(pages.pages),
                paint(pages, name),
                plain(output.name),
            )
            for (output, pages), population, shell in zip(
                made, populations, study.shells, strict=True
            )
        ]
        files[out / f"{NAME}.{name}"] = join(
            parts,
            name,
            title=words_of(study).word("Mock Shells"),
            study=study.settings.study,
            page=page,
            sections=study.settings.contents,
            words=words_of(study),
        )
    for path, content in files.items():
        write_whole(path, content)
    return list(files)


def mock_output(study: Study, shell: Shell) -> Output:
    """The output on an invented cohort, with its numbers masked and notes for its programmer."""
    log = Log(datasets={ADSL: None})
    results = with_statements(
        Analyst(study, partial(_invented, study), {}).results(shell, log), log
    )
    words = words_of(study, shell, log.given | given_in(results))
    sample = results if display_of(shell).layout else each_panel(results, _first_pages)
    printed = printed_results(shell, sample, words, mock=True)
    if printed.layout:
        printed = printed._replace(results=each_panel(printed.results, _first_pages))
    output = with_titles(study, shell, printed, _values(study, shell, log), MARK)
    notes = f"{BOLD}Programming notes.{BOLD_END} " + " ".join(programming_notes(study, shell))
    return replace(
        output, footnotes=(*output.footnotes, notes, *shell.head.programming_notes), mock=True
    )


def _first_pages(results: Results) -> Results:
    """One page shows the format of them all."""
    if depth := results.page_depth:
        pages = list(dict.fromkeys(r.key[:depth] for r in results.rows if len(r.key) > depth))
        shown = {page[:at] for page in pages[:_SAMPLE_PAGES] for at in range(1, depth + 1)}
        results = replace(results, rows=tuple(r for r in results.rows if r.key[:depth] in shown))
    sketches = [replace(d, draw=partial(_sketch, d)) for d in results.drawings[:_SAMPLE_PAGES]]
    return replace(results, drawings=tuple(sketches))


def _invented(study: Study, shell: Shell, log: Log) -> Cohorts:
    steps, problems = plan(shell)
    if problems:
        raise InputError(problems)
    for step in steps:
        dataset = step.scope.dataset.upper()
        named = variables_in(study.population(shell), study.grouping(shell), shell.head)
        named += variables_in(step.scope, step.options)
        log.datasets[dataset] = None
        log.statements |= dict.fromkeys(expected_statements(study.settings, dataset, named))
        if step.scope.endpoint:
            metadata = checked_endpoints(study, shell, step)
            log.datasets |= {name: None for e in metadata.endpoints for name in e.datasets}
            log.statements |= dict.fromkeys(metadata.statements)
    return [(poolable(study, shell, step), mock_cohort(study, shell, step)) for step in steps]


def _values(study: Study, shell: Shell, log: Log) -> dict[str, str]:
    values = study.placeholders(shell)
    return values | {
        "datasets": ", ".join(log.datasets),
        "cutoff": values["cutoff"] or "xxxx-xx-xx",
    }


def _sketch(drawing: Drawing, canvas: Canvas) -> "Figure":
    """The figure as it will be drawn, marked so that nobody reads its invented numbers."""
    from matplotlib.text import Text

    figure = drawing.draw(canvas)
    for note in figure.findobj(lambda artist: artist.get_gid() == "cut"):
        note.set_visible(False)  # it is about invented numbers
    written = {text for axes in figure.axes for text in axes.texts}
    for text in figure.findobj(Text):
        numbers = r"(?<![\w.])\d[\d.,]*" if text in written else r"(?<=\b[nN]=)\d+"
        text.set_text(re.sub(numbers, lambda found: re.sub(r"\d", "x", found[0]), text.get_text()))
    figure.text(
        0.5,
        0.6,
        canvas.say(SKETCH),
        ha="center",
        fontsize=3 * canvas.font_size,
        fontfamily=list(canvas.fonts),
        color="#999999",
    )
    return figure
