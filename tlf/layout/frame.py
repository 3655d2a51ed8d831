"""What surrounds a table or figure: margins, header, footer, titles and footnotes."""

from collections.abc import Iterable, Iterator

from tlf.layout.document import RULE_GAP, Align, Band, Page, Passage, Role, Sheet
from tlf.layout.house_style import HouseStyle, house_style
from tlf.layout.metrics import Ruler
from tlf.layout.wrapping import paragraph, room_for, split
from tlf.markup import BOLD, BOLD_END, plain
from tlf.problems import InputError
from tlf.results.model import Output
from tlf.spec import page as spec

INCH = 72.0
_FEWEST_LINES = 4
_REPORT_MARGINS = spec.Margins(top=1, bottom=1, left=1, right=1)


class Frame:
    """The text around the content of one output's pages, and the room that it leaves."""

    def __init__(self, output: Output) -> None:
        self.output = output
        self.in_text = output.page.in_text
        house = house_style(output.page)
        self.warnings = house.warnings
        self.rulers = {role: Ruler.of(type) for role, type in house.types.items()}
        self.ruler = self.rulers["cell"]
        self.sheet = _sheet(output.page, house)
        subtitles = output.subtitles
        if self.in_text:
            both = output.word("{name}: {title}", name=output.name, title=output.title)
            caption = both if output.name and output.title else output.name or output.title
            title = self._passage("caption", caption)
            subtitles += _draft(output.page)
        else:
            heading = "\n".join(filter(None, [output.name, output.title]))
            title = self._passage("repeated title", heading)
        self._titles = (title, *(self._passage("subtitle", text) for text in subtitles))
        self.footnotes = self._footnotes(output.footnotes)
        pointer = output.word(f"The footnotes are at the end of this {output.kind}.")
        self.pointer = self._footnotes(filter(None, [pointer]))

    def _passage(self, role: Role, text: str, align: Align | None = None) -> Passage:
        align = align or self.sheet.types[role].align
        return Passage(role, paragraph(text, self.sheet.text_width, self.rulers[role], align))

    def _footnotes(self, texts: Iterable[str]) -> tuple[Passage, ...]:
        notes = [self._passage("footnote", text) for text in texts]
        return (notes[0]._replace(before=RULE_GAP), *notes[1:]) if notes else ()

    def titles(self, labels: Iterable[str] = ()) -> tuple[Passage, ...]:
        """The output's titles, and at the left below them the labels of one page."""
        titles = [*self._titles[:-1], self._titles[-1]._replace(after=self.ruler.leading / 2)]
        if own := [self._passage("subtitle", label, "left") for label in labels if label]:
            titles += [*own[:-1], own[-1]._replace(after=RULE_GAP)]
        return tuple(titles)

    def labels(self, titles: tuple[Passage, ...]) -> tuple[Passage, ...]:
        """A page's titles less the output's own, which the in-text form prints only once."""
        return titles[len(self._titles) :]

    def room(self, titles: Iterable[Passage], heads: float = 0.0) -> float:
        """The height left for rows and footnotes."""
        sheet = self.sheet
        # A word processor adds the thickness of rules, and ends a table with a paragraph. One more
        # line is for a character that it takes from a wider font.
        spare = sheet.leading + 4
        room = sheet.height - sheet.body_top - sheet.body_bottom - spare
        room -= sheet.height_of(titles) + heads
        if room < _FEWEST_LINES * sheet.leading + sheet.height_of(self.pointer):
            raise InputError(
                f"{plain(self.output.name)} has no room for rows: its header, footer, titles and "
                "column heads fill the page. Shorten them, or set a smaller `font_size` or "
                "`margins` under `page`."
            )
        return room

    def footnote_pages(self) -> Iterator[Page]:
        """The footnotes on pages of their own."""
        titles = () if self.in_text else self.titles()
        most = int((self.room(titles) - RULE_GAP) // self.rulers["footnote"].leading)
        notes: list[Passage] = []
        free = most
        for note in self.footnotes:
            rest = note.paragraph
            while len(rest.lines) > free:
                if free and len(rest.lines) > most:
                    first, more = split(rest, free)
                    notes.append(note._replace(paragraph=first))
                    rest = more or rest
                yield Page(titles, None, tuple(notes))
                notes, free = [], most
            notes.append(note._replace(paragraph=rest))
            free -= len(rest.lines)
        yield Page(titles, None, tuple(notes))


def _draft(style: spec.PageStyle) -> tuple[str, ...]:
    return (BOLD + style.draft + BOLD_END,) if style.draft else ()


def _sheet(style: spec.PageStyle, house: HouseStyle) -> Sheet:
    width, height = style.size
    margins = style.margins
    lines = [*(spec.Band(center=mark) for mark in _draft(style)), *(style.header or ())]
    lines_below = style.footer or []
    if style.in_text:
        lines = lines_below = []
        # A table must be no wider than the text of the report that it is pasted into.
        margins = _REPORT_MARGINS.model_copy(update=margins.model_dump(exclude_unset=True))
    room = width - (margins.left + margins.right) * INCH
    upper, lower = Ruler.of(house.types["header"]), Ruler.of(house.types["footer"])
    header = tuple(band for line in lines for band in _bands(line, room, upper))
    footer = tuple(band for line in lines_below for band in _bands(line, room, lower))
    above, below = (sum(len(band[0].lines) for band in bands) for bands in (header, footer))
    return Sheet(
        width=width,
        height=height,
        left=margins.left * INCH,
        right=margins.right * INCH,
        top=margins.top * INCH,
        bottom=margins.bottom * INCH,
        body_top=margins.top * INCH + (above + 1) * upper.leading * bool(header),
        body_bottom=margins.bottom * INCH + (below * lower.leading + RULE_GAP) * bool(footer),
        header=header,
        footer=footer,
        types=house.types,
        rules=style.rules,
        sponsor_styles=house.sponsor_styles,
        font_files=tuple(style.fonts),
    )


def _bands(line: spec.Band, room: float, ruler: Ruler) -> list[Band]:
    """The parts of a line side by side, or one below another if they would touch."""
    texts: dict[Align, str] = {"left": line.left, "center": line.center, "right": line.right}
    parts = [paragraph(text, room, ruler, align) for align, text in texts.items() if text]
    left, center, right = (room_for(ruler.width(text)) for text in texts.values())
    needed = center + 2 * (max(left, right) + ruler.size) if line.center else left + right
    if needed + ruler.size <= room and all(len(part.lines) == 1 for part in parts):
        return [tuple(parts) or (paragraph("", room, ruler),)]
    return [(part,) for part in parts]
