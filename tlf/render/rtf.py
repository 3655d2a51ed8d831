"""Pages as RTF: real tables in named styles, under a real header and footer."""

import re
from collections.abc import Iterator
from itertools import accumulate

from tlf.layout.document import (
    PADDING,
    RULE,
    RULE_GAP,
    Band,
    BodyRow,
    Document,
    Figure,
    Paragraph,
    Passage,
    Role,
    Sheet,
    Table,
)
from tlf.layout.metrics import is_styled
from tlf.layout.wrapping import printable
from tlf.markup import PAGE, PAGES, plain
from tlf.render.borders import Sides, cell_sides, head_sides, row_sides, short_rule
from tlf.render.spans import BOUND_MINUS, spans, with_bound_minus
from tlf.render.styles import STYLES, column_twips, roles, tab_stop, twips
from tlf.version import __version__

_FAMILIES = {
    "Times New Roman": r"\froman\fprq2",
    "Arial": r"\fswiss\fprq2",
    "Courier New": r"\fmodern\fprq1",
}
_NUMBERS = {role: number for number, role in enumerate(STYLES, 1)}
_ALIGN = {"left": r"\ql", "center": r"\qc", "right": r"\qr"}
_LINES = {"single": r"\brdrs", "double": r"\brdrdb", "dashed": r"\brdrdash"}
_BORDERS = {line: rf"{word}\brdrw{twips(RULE)}" for line, word in _LINES.items()}
# Rows have no set height, so text that someone adds is never clipped.
_ROW = {
    "center": rf"\trowd\trqc\trgaph{twips(PADDING)}\trleft0",
    "left": rf"\trowd\trql\trgaph{twips(PADDING)}\trleft0",
}
_KEEP = {"whole": r"\trkeep", "with next": r"\trkeep", "loosely": ""}
_SPECIAL = re.compile(r"[^ -\[\]-z|~]")
_ESCAPES = {"\\": r"\\", "{": r"\{", "}": r"\}", "\n": r"\line ", BOUND_MINUS: r"\_"}


def paint(document: Document) -> bytes:
    sheet = document.sheet
    pieces = [
        # Without \stshfdbch, LibreOffice widens each run of spaces, and a padded number wraps.
        r"{\rtf1\ansi\ansicpg1252\uc1\deff0\stshfdbch0\deflang1033",
        _font_table(sheet),
        *_colour_table(sheet),
        _stylesheet(document),
        rf"{{\info{{\title {_escape(f'{document.name} {document.title}')}}}"
        rf"{{\subject {_escape(document.study)}}}{{\doccomm Made by tlf {__version__}}}}}",
        rf"\paperw{twips(sheet.width)}\paperh{twips(sheet.height)}"
        + r"\landscape" * (sheet.width > sheet.height)
        + r"\viewkind1",
        *_Section(document).pieces(),
        "}",
    ]
    return "\n".join(pieces).encode("ascii")


def _escape(text: str) -> str:
    return _SPECIAL.sub(_escaped, text)


def _escaped(found: re.Match[str]) -> str:
    """RTF counts in signed 16 bits, so a character beyond them is a surrogate pair."""
    if escape := _ESCAPES.get(found[0]):
        return escape
    data = found[0].encode("utf-16-be")
    units = (int.from_bytes(data[i : i + 2], signed=True) for i in range(0, len(data), 2))
    return "".join(rf"\u{unit}\'3f" for unit in units)


def _fonts(sheet: Sheet) -> list[str]:
    return list(dict.fromkeys([sheet.font, *(type.font for type in sheet.types.values())]))


def _colours(sheet: Sheet) -> list[str]:
    """The first is the reader's own."""
    return list(dict.fromkeys(["", *(type.colour for type in sheet.types.values())]))


def _font_table(sheet: Sheet) -> str:
    fonts = (rf"{{\f{n}{_FAMILIES[f]}\fcharset0 {f};}}" for n, f in enumerate(_fonts(sheet)))
    return rf"{{\fonttbl{''.join(fonts)}}}"


def _colour_table(sheet: Sheet) -> list[str]:
    colours = [r"\red{}\green{}\blue{};".format(*bytes.fromhex(c)) for c in _colours(sheet)[1:]]
    return [rf"{{\colortbl;{''.join(colours)}}}"] if colours else []


def _format(role: Role, sheet: Sheet) -> str:
    """A style's number and settings. RTF wants both wherever the style is used."""
    style, type = STYLES[role], sheet.types[role]
    return (
        rf"\s{_NUMBERS[role]}{_ALIGN[type.align]}"
        + (rf"\sb{twips(style.before)}" if style.before else "")
        + (rf"\sa{twips(style.after)}" if style.after else "")
        + ("" if role == "figure" else rf"\sl-{twips(type.leading)}\slmult0")
        + r"\outlinelevel0" * style.outline
        + rf"\f{_fonts(sheet).index(type.font)}\fs{round(type.size * 2)}"
        + r"\b" * type.bold
        + r"\i" * type.italic
        + (rf"\cf{_colours(sheet).index(type.colour)}" if type.colour else "")
    )


def _stylesheet(document: Document) -> str:
    sheet = document.sheet
    styles = (rf"{{{_format(r, sheet)}\sbasedon0 {STYLES[r].name};}}" for r in roles(document))
    normal = rf"{{\s0\f0\fs{round(sheet.font_size * 2)} Normal;}}"
    return "\n".join([r"{\stylesheet", normal, *styles, "}"])


class _Section:
    """One output, with its own paper, header, footer and page numbers."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.sheet = document.sheet
        self._starts = {role: rf"\pard\plain{_format(role, self.sheet)}" for role in STYLES}
        self._fields = {PAGE: ("PAGE", 1), PAGES: ("NUMPAGES", len(document.pages))}
        self._cells: dict[str, dict[Paragraph, str]] = {}
        self._heads: dict[object, list[str]] = {}

    def pieces(self) -> Iterator[str]:
        sheet = self.sheet
        yield (
            r"\sectd"
            + r"\lndscpsxn" * (sheet.width > sheet.height)
            + rf"\pgwsxn{twips(sheet.width)}\pghsxn{twips(sheet.height)}"
            rf"\marglsxn{twips(sheet.left)}\margrsxn{twips(sheet.right)}"
            rf"\margtsxn{twips(sheet.body_top)}\margbsxn{twips(sheet.body_bottom)}"
            rf"\headery{twips(sheet.top)}\footery{twips(sheet.bottom)}\pgnrestart\pgnstarts1"
        )
        if sheet.header:
            yield rf"{{\header{''.join(self._band('header', band) for band in sheet.header)}}}"
        if sheet.footer:
            yield rf"{{\footer{''.join(self._band('footer', band) for band in sheet.footer)}}}"
        flow = self.document.flow
        keep = r"\keepn" * bool(flow)
        for index, page in enumerate(flow or self.document.pages):
            for number, title in enumerate(page.titles):
                new_page = index and not number and not flow
                yield self._passage(title, r"\pagebb" if new_page else keep)
            if isinstance(page.content, Table):
                yield from self._table(page.content)
                for titles, table in page.stacked:
                    yield from map(self._passage, titles)
                    yield from self._table(table)
                if not page.footnotes:
                    # A table must be followed by a paragraph, and one that takes no room.
                    yield r"\pard\plain\sl-20\slmult0\fs2\par"
            elif page.content:
                yield self._figure(page.content, index, keep * bool(page.footnotes))
            yield from map(self._passage, page.footnotes)

    def _text(self, paragraph: Paragraph) -> str:
        paragraph = paragraph._replace(text=with_bound_minus(paragraph.text))
        if not paragraph.stretch and not is_styled(paragraph.text):
            return _escape(paragraph.text)
        pieces = []
        for run, extra in spans(paragraph.text, paragraph.stretch):
            style = r"\b" * run.bold + r"\i" * run.italic
            style += r"\strike" * run.deleted + r"\ul" * run.inserted
            style += r"\super" if run.sup else r"\sub" * run.sub
            style += rf"\expnd{round(extra * 4)}\expndtw{twips(extra)}" if extra else ""
            text = _escape(run.text)
            if field := self._fields.get(run.text):
                text = rf"{{\field{{\*\fldinst {field[0]}}}{{\fldrslt {field[1]}}}}}"
            pieces.append(f"{{{style} {text}}}" if style else text)
        return "".join(pieces)

    def _paragraph(self, role: Role, paragraph: Paragraph, settings: str = "") -> str:
        """Without the mark that ends it."""
        if paragraph.align != self.sheet.types[role].align:
            settings += _ALIGN[paragraph.align]
        if paragraph.indent:
            settings += rf"\{'li' if paragraph.indent > 0 else 'ri'}{twips(abs(paragraph.indent))}"
        return f"{self._starts[role]}{settings} {self._text(paragraph)}"

    def _passage(self, passage: Passage, settings: str = "") -> str:
        settings += rf"\sb{twips(passage.before)}\sa{twips(passage.after)}"
        if hanging := twips(passage.hanging):
            settings += rf"\li{hanging}\fi-{hanging}"
        return self._paragraph(passage.role, passage.paragraph, settings) + r"\par"

    def _band(self, role: Role, band: Band) -> str:
        if len(band) == 1:
            return self._paragraph(role, band[0]) + r"\par"
        stops = "".join(
            rf"\tq{part.align[0]}\tx{tab_stop(part.align, self.sheet)}"
            for part in band
            if part.align != "left"
        )
        text = "".join(r"\tab " * (part.align != "left") + self._text(part) for part in band)
        return rf"{self._starts[role]}{stops} {text}\par"

    def _table(self, table: Table) -> Iterator[str]:
        edges = list(accumulate(column_twips(table.widths)))
        if (top := (table.heads, table.widths)) not in self._heads:
            self._heads[top] = [self._head_row(table, at, edges) for at in range(len(table.heads))]
        yield from self._heads[top]
        definitions: dict[tuple[Sides, int], str] = {}
        for index, row in enumerate(table.rows):
            _, count = kind = row_sides(self.sheet.rules, table, index), len(row.cells)
            if kind not in definitions:
                cells = zip(cell_sides(self.sheet.rules, *kind), edges[-count:], strict=True)
                definitions[kind] = "".join(rf"{_rules(own)}\cellx{edge}" for own, edge in cells)
            yield _ROW[table.position] + self._body_row(row, definitions[kind])

    def _head_row(self, table: Table, index: int, edges: list[int]) -> str:
        row, rules = table.heads[index], self.sheet.rules
        definitions, cells = [], []
        ends = accumulate(head.span for head in row.cells)
        for head, end, sides in zip(row.cells, ends, head_sides(rules, table, index), strict=True):
            merged = r"\clvmgf" if head.rows > 1 else "" if head.rows else r"\clvmrg"
            definitions.append(rf"{merged}\clvertalb{_rules(sides)}\cellx{edges[end - 1]}")
            paragraphs = []
            for number, paragraph in enumerate(head.paragraphs, 1):
                settings = r"\intbl" + r"\sb0" * (number > 1)
                if number == len(head.paragraphs):
                    settings += (
                        rf"\sa{twips(table.heads[-1].after if head.rows > 1 else row.after)}"
                    )
                    if border := _BORDERS.get(short_rule(rules, head)):
                        settings += rf"\brdrb{border}\brsp{twips(RULE_GAP)}"
                paragraphs.append(self._paragraph("head", paragraph, settings))
            cells.append(r"\par".join(paragraphs) + r"\cell")
        # The least height keeps a merged cell from stretching the last row instead.
        least = rf"\trrh{twips(row.height)}" * any(head.rows > 1 for head in row.cells)
        start = _ROW[table.position]
        return rf"{start}\trkeep\trhdr{least}{''.join(definitions)}{''.join(cells)}\row"

    def _body_row(self, row: BodyRow, definitions: str) -> str:
        settings = rf"\intbl\sb{twips(row.before)}" if row.before else r"\intbl"
        settings += r"\keepn" * (row.keep == "with next")
        written = self._cells.setdefault(settings, {})
        cells = []
        for cell in row.cells:
            if (text := written.get(cell)) is None:
                text = written[cell] = self._paragraph("cell", cell, settings) + r"\cell"
            cells.append(text)
        return rf"{_KEEP[row.keep]}{definitions}{''.join(cells)}\row"

    def _figure(self, figure: Figure, index: int, settings: str) -> str:
        from tlf.render.figures import DPI, png

        description = _escape(plain(printable(figure.drawing.description)))
        data = png(self.document, index).hex("\n", -64)
        return (
            rf"{self._starts['figure']}{settings}{{\pict"
            rf"{{\*\picprop{{\sp{{\sn wzDescription}}{{\sv {description}}}}}}}\pngblip"
            rf"\picw{round(figure.width * DPI / 72)}\pich{round(figure.height * DPI / 72)}"
            rf"\picwgoal{twips(figure.width)}\pichgoal{twips(figure.height)}"
            f"\n{data}}}\\par"
        )


def _rules(sides: Sides) -> str:
    return "".join(rf"\clbrdr{side[0]}{_BORDERS[line]}" for side, line in sides.drawn.items())
