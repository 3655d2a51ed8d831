"""PDF files as one, with the links, bookmarks and opening view that FDA asks for."""

from collections.abc import Sequence
from contextlib import ExitStack
from io import BytesIO

from pikepdf import Array, Dictionary, Name, OutlineItem, Page, Pdf

from tlf.render.font_files import share_font_files
from tlf.render.formats import paint
from tlf.render.joined.contents import Contents
from tlf.render.joined.outline import Part
from tlf.render.pdf_bookmarks import top_of

_LINK_BLUE = (0.45, 0.55, 0.9)
_LINK_RULE = 0.25


def join(contents: Contents, parts: Sequence[Part]) -> bytes:
    # A page's streams are read from its own file, which must stay open until the whole is saved.
    with ExitStack() as files:
        pdf = files.enter_context(Pdf.open(BytesIO(paint(contents.document, "pdf"))))
        front = list(pdf.pages)
        starts = []
        for part in parts:
            pages = files.enter_context(Pdf.open(BytesIO(part.content))).pages
            start = len(pdf.pages)
            pdf.pages.extend(pages)
            starts.append(pdf.pages[start])
        share_font_files(pdf)
        _add_links(pdf, contents, front, starts)
        _add_bookmarks(pdf, contents, front[0], starts)
        pdf.Root.PageMode = Name.UseOutlines
        file = BytesIO()
        pdf.save(file, min_version="1.4", linearize=True, deterministic_id=True)
    return file.getvalue()


def _add_links(pdf: Pdf, contents: Contents, front: list[Page], starts: list[Page]) -> None:
    for page, box, item in contents.links():
        link = Dictionary(
            Type=Name.Annot,
            Subtype=Name.Link,
            Rect=[round(edge, 2) for edge in box],
            BS=Dictionary(S=Name.U, W=_LINK_RULE),
            C=_LINK_BLUE,
            Dest=top_of(starts[item.part]),
        )
        if Name.Annots not in front[page].obj:
            front[page].obj.Annots = Array()
        front[page].obj.Annots.append(pdf.make_indirect(link))


def _add_bookmarks(pdf: Pdf, contents: Contents, first: Page, starts: list[Page]) -> None:
    with pdf.open_outline() as bookmarks:
        bookmarks.root[:] = [OutlineItem(contents.name, top_of(first))]
        levels = [bookmarks.root]
        for item in contents.items:
            added = OutlineItem(f"{item.name} {item.title}", top_of(starts[item.part]))
            levels[item.level].append(added)
            levels[item.level + 1 :] = [added.children]
