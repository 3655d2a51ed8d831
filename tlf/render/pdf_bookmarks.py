"""The bookmarks of one output's PDF."""

from pikepdf import Array, Name, OutlineItem, Page, Pdf

from tlf.layout.document import Document
from tlf.markup import plain


def top_of(page: Page) -> Array:
    """With no zoom of its own, so that the reader's is kept."""
    return Array([page.obj, Name.XYZ, 0, page.mediabox[3], None])


def add_bookmarks(pdf: Pdf, document: Document) -> None:
    """One for the output, and under it one where each `page_by` value, panel or part starts."""
    lines = [
        [plain(title.paragraph.text) for title in page.titles if title.role == "subtitle"]
        for page in document.pages
    ]
    shared = set(lines[0]).intersection(*lines)
    starts: dict[str, int] = {}
    for index, own in enumerate(lines):
        if label := ", ".join(line for line in own if line not in shared):
            starts.setdefault(label, index)
    pages = list(pdf.pages)
    whole = OutlineItem(f"{document.name} {document.title}", top_of(pages[0]))
    whole.children.extend(OutlineItem(label, top_of(pages[at])) for label, at in starts.items())
    with pdf.open_outline() as bookmarks:
        bookmarks.root.append(whole)
    pdf.Root.PageMode = Name.UseOutlines
