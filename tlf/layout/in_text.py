"""The in-text form: the caption once above, and the footnotes once below."""

from collections.abc import Iterable
from dataclasses import replace

from tlf.layout.document import Page
from tlf.layout.frame import Frame


def flowing(blocks: Iterable[Page], frame: Frame) -> list[Page]:
    """Whole tables or figures, for a word processor to break into pages."""
    *others, last = _captioned_once(blocks, frame, frame.sheet.leading)
    return [*others, replace(last, footnotes=frame.footnotes)]


def paged(pages: Iterable[Page], frame: Frame) -> list[Page]:
    """The same on pages. Footnotes that do not fit on the last go on to the next."""
    *others, last = _captioned_once(pages, frame, 0.0)
    needed = frame.sheet.height_of(frame.footnotes) + last.content_height(frame.sheet)
    if needed <= frame.room(last.titles):
        return [*others, replace(last, footnotes=frame.footnotes)]
    return [*others, last, *frame.footnote_pages()] if frame.footnotes else [*others, last]


def _captioned_once(pages: Iterable[Page], frame: Frame, gap: float) -> list[Page]:
    first, *later = pages
    captioned = [first]
    for page in later:
        labels = frame.labels(page.titles)
        spaced = [label._replace(before=gap) for label in labels[:1]]
        captioned.append(replace(page, titles=(*spaced, *labels[1:])))
    return captioned
