"""Paragraphs and tables as WordprocessingML, with elements in the schema's order.

They are written as text: building a long listing element by element takes many times longer.
"""

from collections.abc import Iterator, Mapping
from html import escape

from tlf.layout.document import (
    PADDING,
    RULE,
    RULE_GAP,
    Band,
    BodyRow,
    Document,
    Paragraph,
    Passage,
    Role,
    Table,
)
from tlf.layout.metrics import is_styled
from tlf.markup import PAGE, PAGES
from tlf.render.borders import Sides, cell_sides, head_sides, row_sides, short_rule
from tlf.render.docx_styles import NO_OTHER_SPACING
from tlf.render.spans import BOUND_MINUS, colour_of, spans, with_bound_minus
from tlf.render.styles import column_twips, tab_stop, twips
from tlf.spec.rules import Line

# Rows have no set height, so text that someone adds is never clipped.
_BODY_ROW = "<w:tr><w:trPr><w:cantSplit/></w:trPr>"
KEEP_WITH_NEXT = "<w:keepNext/>"

TABLE_END = (
    f'<w:p><w:pPr><w:spacing w:before="0" w:after="0" {NO_OTHER_SPACING} w:line="20" '
    'w:lineRule="exact"/></w:pPr></w:p>'
)
"""A table must be followed by a paragraph, and this one takes no room."""


def _run(text: str, properties: str = "") -> str:
    text = escape(text, quote=False).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
    text = text.replace(BOUND_MINUS, '</w:t><w:noBreakHyphen/><w:t xml:space="preserve">')
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def _field(name: str, value: int, properties: str) -> str:
    begin, separate, end = (
        f'<w:r>{properties}<w:fldChar w:fldCharType="{kind}"/></w:r>'
        for kind in ("begin", "separate", "end")
    )
    instruction = f"<w:r>{properties}<w:instrText>{name}</w:instrText></w:r>"
    return begin + instruction + separate + _run(str(value), properties) + end


def _spacing(before: float, after: float) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}"/>'


def _cell_start(width: int, span: int, settings: str) -> str:
    spanned = f'<w:gridSpan w:val="{span}"/>' if span > 1 else ""
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{spanned}{settings}</w:tcPr>'


def _border(line: Line) -> str:
    return f'w:val="{line}" w:sz="{round(RULE * 8)}" w:color="auto"'


def _short_rule(line: Line) -> str:
    border = f'<w:pBdr><w:bottom {_border(line)} w:space="{round(RULE_GAP)}"/></w:pBdr>'
    return border * (line != "none")


def _rules(sides: Sides) -> str:
    ruled = "".join(f"<w:{side} {_border(line)}/>" for side, line in sides.drawn.items())
    return ruled and f"<w:tcBorders>{ruled}</w:tcBorders>"


class Markup:
    """Writes the parts of one output."""

    def __init__(self, document: Document, style_ids: Mapping[Role, str]) -> None:
        self._ids = {role: escape(style_id) for role, style_id in style_ids.items()}
        self.sheet = document.sheet
        self._fields = {PAGE: ("PAGE", 1), PAGES: ("NUMPAGES", len(document.pages))}
        self._cells: dict[str, dict[Paragraph, str]] = {}
        self._heads: dict[object, list[str]] = {}

    def _runs(self, paragraph: Paragraph) -> str:
        paragraph = paragraph._replace(text=with_bound_minus(paragraph.text))
        if not paragraph.stretch and not is_styled(paragraph.text):
            return paragraph.text and _run(paragraph.text)
        pieces = []
        for run, extra in spans(paragraph.text, paragraph.stretch):
            settings = "<w:b/>" * run.bold + "<w:i/>" * run.italic + "<w:strike/>" * run.deleted
            if colour := colour_of(run):
                settings += f'<w:color w:val="{colour}"/>'
            if extra:
                settings += f'<w:spacing w:val="{twips(extra)}"/>'
            settings += '<w:u w:val="single"/>' * run.inserted
            if run.sup or run.sub:
                settings += f'<w:vertAlign w:val="{"super" if run.sup else "sub"}script"/>'
            properties = settings and f"<w:rPr>{settings}</w:rPr>"
            field = self._fields.get(run.text)
            pieces.append(_field(*field, properties) if field else _run(run.text, properties))
        return "".join(pieces)

    def _paragraph(self, role: Role, paragraph: Paragraph, settings: str = "") -> str:
        if paragraph.indent:
            side = "left" if paragraph.indent > 0 else "right"
            settings += f'<w:ind w:{side}="{twips(abs(paragraph.indent))}"/>'
        if paragraph.align != self.sheet.types[role].align:
            settings += f'<w:jc w:val="{paragraph.align}"/>'
        runs = self._runs(paragraph)
        return f'<w:p><w:pPr><w:pStyle w:val="{self._ids[role]}"/>{settings}</w:pPr>{runs}</w:p>'

    def figure(self, drawing: str, settings: str = "") -> str:
        style = f'<w:pStyle w:val="{self._ids["figure"]}"/>'
        return f"<w:p><w:pPr>{style}{settings}</w:pPr><w:r>{drawing}</w:r></w:p>"

    def passage(self, passage: Passage, settings: str = "") -> str:
        if passage.before or passage.after:
            settings += _spacing(passage.before, passage.after)
        if hanging := twips(passage.hanging):
            settings += f'<w:ind w:left="{hanging}" w:hanging="{hanging}"/>'
        return self._paragraph(passage.role, passage.paragraph, settings)

    def band(self, role: Role, band: Band) -> str:
        if len(band) == 1:
            return self._paragraph(role, band[0])
        stops = "".join(
            f'<w:tab w:val="{part.align}" w:pos="{tab_stop(part.align, self.sheet)}"/>'
            for part in band
            if part.align != "left"
        )
        runs = "".join("<w:r><w:tab/></w:r>" * (p.align != "left") + self._runs(p) for p in band)
        properties = f'<w:pStyle w:val="{self._ids[role]}"/><w:tabs>{stops}</w:tabs>'
        return f"<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>"

    def table(self, table: Table) -> Iterator[str]:
        widths = column_twips(table.widths)
        margin = f'w:w="{twips(PADDING)}" w:type="dxa"'
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        yield (
            f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
            f'<w:jc w:val="{table.position}"/>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar><w:left {margin}/><w:right {margin}/>'
            f"</w:tblCellMar></w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
        )
        if (top := (table.heads, table.widths)) not in self._heads:
            self._heads[top] = [self._head_row(table, at, widths) for at in range(len(table.heads))]
        yield from self._heads[top]
        starts: dict[tuple[Sides, int], list[str]] = {}
        for index, row in enumerate(table.rows):
            _, count = kind = row_sides(self.sheet.rules, table, index), len(row.cells)
            if kind not in starts:
                cells = [(sum(widths), len(widths))] if count == 1 else [(w, 1) for w in widths]
                ruled = zip(cells, cell_sides(self.sheet.rules, *kind), strict=True)
                starts[kind] = [_cell_start(*cell, _rules(sides)) for cell, sides in ruled]
            yield self._body_row(row, starts[kind])
        yield "</w:tbl>"

    def _head_row(self, table: Table, index: int, widths: list[int]) -> str:
        row, rules = table.heads[index], self.sheet.rules
        # The least height keeps a merged cell from stretching the last row instead.
        least = f'<w:trHeight w:val="{twips(row.height)}" w:hRule="atLeast"/>'
        least *= any(head.rows > 1 for head in row.cells)
        pieces = [f"<w:tr><w:trPr><w:cantSplit/>{least}<w:tblHeader/></w:trPr>"]
        column = 0
        for head, sides in zip(row.cells, head_sides(rules, table, index), strict=True):
            merged = f'<w:vMerge w:val="{"restart" if head.rows else "continue"}"/>'
            cell = merged * (head.rows != 1) + _rules(sides)
            width = sum(widths[column : column + head.span])
            pieces.append(_cell_start(width, head.span, f'{cell}<w:vAlign w:val="bottom"/>'))
            after = table.heads[-1].after if head.rows > 1 else row.after
            for number, paragraph in enumerate(head.paragraphs, 1):
                last = number == len(head.paragraphs)
                settings = _short_rule(short_rule(rules, head)) * last
                settings += _spacing(RULE_GAP * (number == 1), after * last)
                pieces.append(self._paragraph("head", paragraph, settings))
            pieces.append("</w:tc>")
            column += head.span
        return "".join([*pieces, "</w:tr>"])

    def _body_row(self, row: BodyRow, starts: list[str]) -> str:
        settings = KEEP_WITH_NEXT * (row.keep == "with next")
        settings += f'<w:spacing w:before="{twips(row.before)}"/>' if row.before else ""
        written = self._cells.setdefault(settings, {})
        pieces = ["<w:tr>" if row.keep == "loosely" else _BODY_ROW]
        for start, cell in zip(starts, row.cells, strict=True):
            if (text := written.get(cell)) is None:
                text = written[cell] = self._paragraph("cell", cell, settings) + "</w:tc>"
            pieces += (start, text)
        return "".join([*pieces, "</w:tr>"])
