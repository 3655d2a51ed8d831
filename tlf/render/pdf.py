"""Pages as PDF: searchable text in embedded fonts, and figures as vectors."""

import re
from collections.abc import Iterable
from io import BytesIO
from itertools import accumulate
from unicodedata import normalize

from pikepdf import Dictionary, Name, Pdf

from tlf.layout.document import (
    BLANK,
    PADDING,
    RULE,
    RULE_GAP,
    Document,
    Figure,
    Page,
    Paragraph,
    Passage,
    Role,
    Table,
)
from tlf.layout.metrics import SCRIPT_SIZE, Ruler, is_styled
from tlf.markup import PAGE, PAGES
from tlf.render import figures
from tlf.render.borders import Sides, head_sides, row_sides, short_rule
from tlf.render.font_files import FontFiles
from tlf.render.pdf_bookmarks import add_bookmarks
from tlf.render.pdf_fonts import Fonts
from tlf.render.spans import colour_of, spans
from tlf.spec.rules import Line
from tlf.version import __version__

_LONG = 5
"""The pages from which FDA asks for bookmarks."""
_BASELINE = 0.8
"""Where word processors put the baseline, as a share of a line of exact height."""
_SUP_RISE, _SUB_RISE = 0.33, -0.14
_STRIKE_RISE, _UNDERLINE_RISE = 0.33, -0.2
"""The one clears a minus sign, and the other lies too low to make `<` look like `≤`."""
_ACCENTED = re.compile(".[\u0300-\u036f]+")
"""A letter with separate accents, which sit better as one glyph."""


def paint(document: Document) -> bytes:
    pdf = Pdf.new()
    _add_pages(pdf, document)
    pdf.docinfo[Name.Title] = f"{document.name} {document.title}"
    pdf.docinfo[Name.Subject] = document.study
    pdf.docinfo[Name.Creator] = f"tlf {__version__}"
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    if long := len(document.pages) >= _LONG:
        add_bookmarks(pdf, document)
    file = BytesIO()
    pdf.save(file, min_version="1.4", linearize=long, deterministic_id=True)
    return file.getvalue()


def _add_pages(pdf: Pdf, document: Document) -> None:
    painter, files = _Painter(document), FontFiles(pdf)
    contents = [painter.page(page, number) for number, page in enumerate(document.pages, 1)]
    contents = painter.fonts.completed(contents)
    fonts = pdf.make_indirect(painter.fonts.embedded(files))
    for index, (page, content) in enumerate(zip(document.pages, contents, strict=True)):
        added = pdf.add_blank_page(page_size=(document.sheet.width, document.sheet.height))
        added.Contents = pdf.make_stream(content.encode("ascii"))
        added.Resources = Dictionary(Font=fonts)
        if isinstance(page.content, Figure):
            with Pdf.open(BytesIO(figures.pdf(document, index))) as drawn:
                form = pdf.copy_foreign(drawn.pages[0].as_form_xobject())
                form.write(form.read_bytes())
                files.make_whole(form, figures.font_files(document, index))
            added.Resources.XObject = Dictionary(Figure=form)


def _shares(colour: str) -> str:
    return " ".join(f"{n / 255:.3f}" for n in bytes.fromhex(colour))


class _Painter:
    """Writes content streams. `y` runs up from the bottom of the page, as PDF has it."""

    def __init__(self, document: Document) -> None:
        self.sheet = sheet = document.sheet
        self.pages = len(document.pages)
        self._rulers = {role: Ruler.of(type) for role, type in sheet.types.items()}
        self.ruler = self._rulers["cell"]
        self.fonts = Fonts(document)
        self._regular: dict[int, str] = {}
        self._select_regular = self._select_colour = ""
        self._number = 0
        self._text: list[str] = []
        self._graphics: list[str] = []

    def page(self, page: Page, number: int) -> str:
        sheet = self.sheet
        self._number, self._text, self._graphics = number, [], []
        self._bands("header", sheet.height - sheet.top)
        y = self._passages(page.titles, sheet.height - sheet.body_top)
        if isinstance(page.content, Table):
            y = self._table(page.content, y)
            for titles, table in page.stacked:
                y = self._table(table, self._passages(titles, y))
        elif page.content:
            y -= page.content.height
            x = sheet.left + (sheet.text_width - page.content.width) / 2
            self._graphics.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm /Figure Do Q")
        self._passages(page.footnotes, y)
        lines = sum(len(band[0].lines) for band in sheet.footer)
        self._bands("footer", sheet.bottom + lines * sheet.types["footer"].leading)
        operators = [*self._graphics, "BT", *self._text, "ET"]
        return "\n".join(operators)

    def _use(self, role: Role) -> None:
        """Set what follows in this role's type."""
        self.ruler = ruler = self._rulers[role]
        self._regular = codes = self.fonts.codes(ruler.face, ruler.size)
        self._select_regular = f"{codes.select} 0 Ts"
        colour = _shares(self.sheet.types[role].colour)
        self._select_colour = f"{colour} rg" if colour else "0 g"
        self._text.append(f"{self._select_regular} {self._select_colour}")

    def _bands(self, role: Role, y: float) -> None:
        for band in self.sheet.header if role == "header" else self.sheet.footer:
            self._use(role)
            for part in band:
                self._paragraph(part, self.sheet.left, self.sheet.text_width, y)
            y -= len(band[0].lines) * self.ruler.leading

    def _passages(self, passages: Iterable[Passage], y: float) -> float:
        for passage in passages:
            self._use(passage.role)
            y -= passage.before
            text, left, room = passage.paragraph, self.sheet.left, self.sheet.text_width
            if hanging := passage.hanging:
                y = self._paragraph(text._replace(lines=text.lines[:1]), left, room, y)
                text = text._replace(lines=text.lines[1:], indent=hanging)
            y = self._paragraph(text, left, room, y)
            y -= passage.after
        return y

    def _table(self, table: Table, y: float) -> float:
        spare = self.sheet.text_width - sum(table.widths)
        left = self.sheet.left + spare / 2 * (table.position == "center")
        edges, rules = list(accumulate(table.widths, initial=left)), self.sheet.rules
        for index, head in enumerate(table.heads):
            self._heads(table, index, edges, y)
            y -= head.height
        self._use("cell")
        columns = [
            (x + PADDING, w - 2 * PADDING) for x, w in zip(edges, table.widths, strict=False)
        ]
        across = [(left + PADDING, sum(table.widths) - 2 * PADDING)]
        for index, row in enumerate(table.rows):
            places = columns if len(row.cells) > 1 else across
            for cell, (x, room) in zip(row.cells, places, strict=True):
                if cell is not BLANK:
                    self._paragraph(cell, x, room, y - row.before)
            sides = row_sides(rules, table, index)._replace(left=rules.sides, right=rules.sides)
            self._box(sides, left, edges[-1], y, y - row.height)
            for x in edges[1:-1] if len(row.cells) > 1 and rules.between_columns != "none" else ():
                self._line(rules.between_columns, x, y, x, y - row.height)
            y -= row.height
        return y

    def _heads(self, table: Table, index: int, edges: list[float], top: float) -> None:
        self._use("head")
        rules, column = self.sheet.rules, 0
        cells = table.heads[index].cells
        for head, sides in zip(cells, head_sides(rules, table, index), strict=True):
            start, end = edges[column], edges[column + head.span]
            column += head.span
            if not (rows := table.heads[index : index + head.rows]):
                continue
            bottom = top - sum(row.height for row in rows)
            self._box(sides, start, end, top, bottom)
            left, right, y = start + PADDING, end - PADDING, bottom + rows[-1].after
            self._line(short_rule(rules, head), left, y, right, y)
            y += (RULE_GAP + RULE) * head.ruled
            y += sum(len(p.lines) for p in head.paragraphs) * self.ruler.leading
            for paragraph in head.paragraphs:
                y = self._paragraph(paragraph, left, right - left, y)

    def _box(self, sides: Sides, left: float, right: float, top: float, bottom: float) -> None:
        self._line(sides.top, left, top, right, top)
        self._line(sides.bottom, left, bottom, right, bottom)
        self._line(sides.left, left, top, left, bottom)
        self._line(sides.right, right, top, right, bottom)

    def _line(self, line: Line, x: float, y: float, to_x: float, to_y: float) -> None:
        if line == "single":
            self._rule(x, y, to_x, to_y)
        elif line == "dashed":
            self._graphics.append("q [3 2] 0 d")
            self._rule(x, y, to_x, to_y)
            self._graphics.append("Q")
        elif line == "double":
            for aside in (-RULE, RULE):
                dx, dy = (0.0, aside) if y == to_y else (aside, 0.0)
                self._rule(x + dx, y + dy, to_x + dx, to_y + dy)

    def _rule(self, x: float, y: float, to_x: float, to_y: float, colour: str = "") -> None:
        pen = f"{RULE} w {_shares(colour)} RG" if colour else f"{RULE} w"
        self._graphics.append(f"q {pen} {x:.2f} {y:.2f} m {to_x:.2f} {to_y:.2f} l S Q")

    def _paragraph(self, paragraph: Paragraph, left: float, room: float, y: float) -> float:
        """Paint from `y` down, and return where the paragraph ends."""
        leading = self.ruler.leading
        _, lines, align, indent, stretch = paragraph
        for line in lines:
            line = line.rstrip(" \n")
            if not line.isascii():
                line = _ACCENTED.sub(lambda letter: normalize("NFC", letter[0]), line)
            if styled := is_styled(line):
                line = line.replace(PAGE, str(self._number)).replace(PAGES, str(self.pages))
            x = left + indent
            if align != "left":
                width = self.ruler.width(line) + sum(stretch)
                x += (room - indent - width) / (2 if align == "center" else 1)
            if styled or stretch:
                shown = self._styled(line, stretch, x, y - _BASELINE * leading)
            else:
                shown = f"[<{line.translate(self._regular)}>]TJ"
            if line:
                self._text.append(f"1 0 0 1 {x:.2f} {y - _BASELINE * leading:.2f} Tm{shown}")
            y -= leading
        return y

    def _styled(self, line: str, stretch: tuple[float, ...], x: float, baseline: float) -> str:
        operators = [""]
        for run, extra in spans(line, stretch):
            face = self.ruler.face_of(run)
            size = self.ruler.size * (SCRIPT_SIZE if run.sup or run.sub else 1)
            rise = self.ruler.size * (_SUP_RISE if run.sup else _SUB_RISE if run.sub else 0)
            codes = self.fonts.codes(face, size)
            shown = f"[<{run.text.translate(codes)}>{-extra * 1000 / size:.0f}]TJ"
            end = x + self.ruler.width(run.marks + run.text) + extra
            if colour := colour_of(run):
                shown = f"{_shares(colour)} rg {shown} {self._select_colour}"
                y = baseline + (
                    rise + size * _STRIKE_RISE if run.deleted else self.ruler.size * _UNDERLINE_RISE
                )
                self._rule(x, y, end, y, colour)
            operators.append(f"{codes.select} {rise:g} Ts {shown}")
            x = end
        return " ".join([*operators, self._select_regular])
