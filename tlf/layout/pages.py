"""An output laid out on pages."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import islice

from tlf.layout import in_text
from tlf.layout.complex_scripts import script_warnings
from tlf.layout.document import Document, Page
from tlf.layout.figures import FigureLayout
from tlf.layout.footnotes import Footnotes
from tlf.layout.frame import Frame
from tlf.layout.heads import Sizes
from tlf.layout.panels import share_pages, table_layout
from tlf.layout.wrapping import printable
from tlf.markup import plain
from tlf.problems import InputError
from tlf.results.marked import as_marked, marked_key
from tlf.results.model import Output, Results
from tlf.results.panels import panel_outputs
from tlf.spec.limits import MOST_FIGURE_PAGES, MOST_PAGES


def lay_out(output: Output, sizes: Sizes | None = None) -> Document:
    """Decide every width, line and page break. A figure is given its room, but not yet drawn.

    `sizes` print in the column heads in place of the results' own `(N=…)`.
    """
    sizes = sizes and {marked_key(output, "column", key): n for key, n in sizes.items()}
    output = as_marked(output)
    panels = {"": output} if share_pages(output) else _closed_once(panel_outputs(output))
    first, *others = (
        _panel(
            panel,
            {k[1:]: n for k, n in sizes.items() if k[0] == title} if title and sizes else sizes,
        )
        for title, panel in panels.items()
    )
    documents = (first, *others)
    pages = _within_limit((page for document in documents for page in document.pages), output)
    return replace(
        first,
        pages=(pages[0] if first.flow else _first(pages[0]), *pages[1:]),
        warnings=tuple(dict.fromkeys(text for one in documents for text in one.warnings)),
        flow=tuple(page for document in documents for page in document.flow),
    )


def _closed_once(panels: dict[str, Output]) -> dict[str, Output]:
    """A footnote of the last page is left to the last panel that has it."""
    last = {note: title for title, panel in panels.items() for note in panel.footnotes}

    def own(title: str, panel: Output) -> Output:
        notes = [
            note
            for note in panel.footnotes
            if last[note] == title or panel.page.in_text or panel.note_style(note).pages == "every"
        ]
        return replace(panel, footnotes=tuple(notes))

    return {title: own(title, panel) for title, panel in panels.items()}


def _panel(output: Output, sizes: Sizes | None) -> Document:
    """Most outputs are a single panel."""
    if output.kind == "figure" and not output.results.drawings:
        output = replace(output, results=Results())
    frame = Frame(output)
    _check_length(output, frame)
    layout = FigureLayout(frame) if output.results.drawings else table_layout(frame, sizes)
    flow = []
    notes = Footnotes(frame)
    below = frame.sheet.height_of(notes.every)
    if frame.in_text:
        pages = in_text.paged(_within_limit(layout.pages(()), output), frame)
        flow = in_text.flowing(layout.whole(), frame)
    elif not below or layout.has_room_for(below):
        closing = notes.closing if layout.has_room_for(below + notes.closing) else 0.0
        pages = notes.placed(_within_limit(layout.pages(notes.every, closing), output))
    else:
        pages = [*_within_limit(layout.pages(frame.pointer), output), *frame.footnote_pages()]
        layout.warnings.append(
            f"{output.name} has footnotes too long to print on every page, so they follow its "
            "last page. Shorten them to have them on each."
        )
    name, title, study = (plain(printable(t)) for t in (output.name, output.title, output.study))
    return Document(
        name=name,
        title=title,
        study=study,
        sheet=frame.sheet,
        pages=tuple(pages),
        warnings=(*frame.warnings, *layout.warnings, *script_warnings(output)),
        flow=tuple(flow),
    )


def _check_length(output: Output, frame: Frame) -> None:
    """Refuses, before any row is measured, what could not fit even with a line to a row."""
    results = output.results
    if len(results.drawings) > MOST_FIGURE_PAGES:
        raise _too_long(output, MOST_FIGURE_PAGES)
    if (
        output.kind != "figure"
        and len(results.rows) * frame.ruler.leading > MOST_PAGES * frame.sheet.height
    ):
        raise _too_long(output, MOST_PAGES)


def _within_limit(pages: Iterable[Page], output: Output) -> list[Page]:
    if len(taken := list(islice(pages, MOST_PAGES + 1))) > MOST_PAGES:
        raise _too_long(output, MOST_PAGES)
    return taken


def _too_long(output: Output, most: int) -> InputError:
    return InputError(
        f"{output.name} would have over {most:,} pages. Narrow its `where`, or divide it with "
        "`repeat`."
    )


def _first(page: Page) -> Page:
    """Only the first page's title enters a word processor's outline."""
    return replace(page, titles=(page.titles[0]._replace(role="title"), *page.titles[1:]))
