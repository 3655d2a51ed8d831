"""The redline: a summary whose rows lead to the outputs that differ, each with its changes."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import accumulate

from tlf.layout.document import Document
from tlf.layout.heads import Sizes
from tlf.layout.pages import lay_out
from tlf.layout.wrapping import printable
from tlf.markup import PAGE, PAGES
from tlf.problems import InputError
from tlf.render.formats import Format, paint
from tlf.render.joined.contents import Contents
from tlf.render.joined.outline import Item, Part
from tlf.render.joined.volume import join_behind
from tlf.results.model import Cell, Column, Drawing, Key, Output, Results, Row
from tlf.review.changes import Comparison, OutputChange
from tlf.review.merged import merged
from tlf.review.stored import StoredPackage
from tlf.review.summary import output_lines, summary
from tlf.review.tracked_changes import deleted, inserted, marked
from tlf.spec.page import Band, PageStyle

_LEGEND = f"Redline: {deleted('old text')} {inserted('new text')}"
_WHOLE = {"added": "This output was added.", "removed": "This output was removed."}
_COLUMNS = (
    Column(("Output",), align="left", width=1.3),
    Column(("Title",), align="left", width=2.6),
    Column(("What changed",), align="left"),
    Column(("Page in file",), align="right", width=0.6),
)
_RESERVED = re.compile("[\ufdd0-\ufdef]")
_LONGEST = 300
"""In characters, of a line of the summary. Its rows are links, so each must fit on a page."""


class _Named(Output):
    """Pages that have a name in place of a kind and number."""

    @property
    def name(self) -> str:
        return self.number


def redline(comparison: Comparison, format: Format) -> bytes:
    """The outputs that differ, in the comparison's order. With none, one page that says so."""
    changes = [change for change in comparison.outputs if change.status != "unchanged"]
    if not changes:
        document = _summary(comparison, [], [])
        with _installed_fonts(document):
            return paint(document, format)
    parts = []
    for change in changes:
        document = _document(comparison, change)
        with _installed_fonts(document):
            parts.append(Part("", "", "", "", len(document.pages), paint(document, format)))
    # No width depends on the page numbers, so neither does the summary's length.
    front = len(_summary(comparison, changes, [0] * len(changes)).pages)
    starts = list(accumulate((part.pages for part in parts[:-1]), initial=front + 1))
    items = [Item(0, change.name, change.title, at) for at, change in enumerate(changes)]
    document = _summary(comparison, changes, starts)
    with _installed_fonts(document):
        return join_behind(Contents(document, items), parts, format)


@contextmanager
def _installed_fonts(document: Document) -> Iterator[None]:
    """A painter's remedy for a lacking glyph is the study's `fonts`, which no package holds."""
    try:
        yield
    except InputError as error:
        raise InputError(
            f"The redline cannot be printed: {document.name} has characters that no installed font "
            "can draw. Install the fonts that the study lists in `fonts` under `page`."
        ) from error


def _summary(
    comparison: Comparison, changes: Sequence[OutputChange], starts: Sequence[int]
) -> Document:
    rows = []
    for change, start in zip(changes, starts, strict=True):
        _, *facts = output_lines(change)
        name = change.name + " (key)" * change.is_key
        texts = (_brief(name), _brief(change.title), "\n".join(map(_brief, facts)), str(start))
        cells = {c.key: Cell(text=text) for c, text in zip(_COLUMNS, texts, strict=True)}
        rows.append(Row((change.id,), cells))
    overview = summary(comparison).partition("\n\n")[0].splitlines()
    study = _brief(comparison.new.manifest.study)
    output = _Named(
        "redline",
        "listing",
        "Redline",
        f"Changes between two packages of {study}",
        Results(_COLUMNS, tuple(rows)) if rows else Results(),
        subtitles=tuple(map(_brief, (*overview, *comparison.warnings))),
        empty="No output has changed.",
        page=_page(comparison),
        study=study,
    )
    return replace(lay_out(output), name="Redline")


def _page(comparison: Comparison) -> PageStyle:
    """For pages that are no output's own: on the paper of the outputs."""
    packages = (comparison.new, comparison.old)
    first = next((p.output(id) for p in packages for id in p.entries), None)
    header = Band.model_construct(left=_LEGEND, right=f"Page {PAGE} of {PAGES}")
    paper = (first.page if first else PageStyle()).paper
    return PageStyle.model_construct(paper=paper, header=[header], title_align=["left"])


def _brief(text: str) -> str:
    text = printable(_RESERVED.sub("", text)).replace("\n", " ").strip()
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def _document(comparison: Comparison, change: OutputChange) -> Document:
    if change.status == "failed":
        name, title = _brief(change.name), _brief(change.title)
        empty = "This output failed to build in the new package, so it was not compared."
        page = _page(comparison)
        return lay_out(_Named(change.id, "table", name, title, Results(), empty=empty, page=page))
    both = merged(comparison, change)
    # New text follows the old where a table has the width, and otherwise stands below it.
    if both.output.kind == "table":
        beside = _laid_out(comparison, change, *marked(both, " "))
        if not beside.warnings:
            return beside
    return _laid_out(comparison, change, *marked(both, "\n"))


def _laid_out(
    comparison: Comparison, change: OutputChange, output: Output, sizes: Sizes
) -> Document:
    if output.kind == "figure":
        output = replace(output, results=Results(drawings=tuple(_drawings(comparison, change))))
    notice = ". ".join(filter(None, (output.page.draft, _LEGEND, _WHOLE.get(change.status))))
    page = output.page.model_copy(update={"draft": notice, "in_text": False})
    return lay_out(replace(output, page=page), sizes)


def _drawings(comparison: Comparison, change: OutputChange) -> Iterator[Drawing]:
    """Each page of a figure, old and then new, or once if it is the same picture."""
    old = _pictures(comparison.old, change.old.id) if change.old else {}
    new = _pictures(comparison.new, change.new.id) if change.new else {}
    for key in new | old:
        sides = [(deleted("Old figure"), old.get(key)), (inserted("New figure"), new.get(key))]
        if old.get(key) == new.get(key):
            sides = [("The same in both packages", new[key])]
        for label, picture in sides:
            if picture:
                yield replace(picture, key=(*key[0], label))


def _pictures(package: StoredPackage, id: str) -> dict[tuple[Key, int], Drawing]:
    """By subtitle, and by place among the pages that share it."""
    pictures: dict[tuple[Key, int], Drawing] = {}
    for drawing, png in zip(package.output(id).results.drawings, package.figures(id), strict=False):
        place = sum(key == drawing.key for key, _ in pictures)
        pictures[drawing.key, place] = replace(drawing, png=png)
    return pictures
