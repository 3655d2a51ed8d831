"""What surrounds a table or figure: margins, header, footer, titles and footnotes."""

from collections.abc import Iterable, Iterator
from functools import cache

from tlf.layout.document import RULE, RULE_GAP, Align, Band, Page, Passage, Role, Sheet
from tlf.layout.house_style import HouseStyle, house_style
from tlf.layout.metrics import Ruler
from tlf.layout.run_stamp import stamped
from tlf.layout.wrapping import paragraph, room_for, split, wrap
from tlf.markup import BOLD, BOLD_END, plain
from tlf.problems import InputError
from tlf.results.model import Output
from tlf.spec import page as spec
from tlf.spec.notes import NoteStyle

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
        self.sheet = _sheet(stamped(output.page), house)
        self._titles = tuple(self._title_lines())
        self._note = cache(self._styled_note)
        self.footnotes = self.notes((text, output.note_style(text)) for text in output.footnotes)
        pointer = output.word(f"The footnotes are at the end of this {output.kind}.")
        self.pointer = self.notes([(pointer, NoteStyle())] if pointer else [])

    def _title_lines(self) -> Iterator[Passage]:
        output, page = self.output, self.output.page
        between = page.after_number or (": " if self.in_text else "\n")
        heading = [line for line in (output.name, output.title) if line]
        aligns: list[Align | None] = [*page.title_align] if page.title_align[1:] else [None]
        if self.in_text and not page.after_number and len(heading) == 2:
            heading = [output.word("{name}: {title}", name=output.name, title=output.title)]
        elif between != "\n" or len(heading) == 1:
            heading = [between.join(heading)]
        elif len(set(aligns[:2])) == 1:
            # As one paragraph, both enter a word processor's outline.
            heading, aligns = [between.join(heading)], aligns[1:] or aligns
        role: Role = "caption" if self.in_text else "repeated title"
        subtitles = output.subtitles + _draft(page) * self.in_text
        for at, text in enumerate((*heading, *subtitles)):
            align = aligns[min(at, len(aligns) - 1)]
            yield self._passage(role if at < len(heading) else "subtitle", text, align)

    def _passage(self, role: Role, text: str, align: Align | None = None) -> Passage:
        align = align or self.sheet.types[role].align
        return Passage(role, paragraph(text, self.sheet.text_width, self.rulers[role], align))

    def notes(self, styled: Iterable[tuple[str, NoteStyle]]) -> tuple[Passage, ...]:
        """These footnotes, one below another."""
        notes = [self._note(text, style.hanging, style.space_before) for text, style in styled]
        return (notes[0]._replace(before=notes[0].before + RULE_GAP), *notes[1:]) if notes else ()

    def _styled_note(self, text: str, hanging: int, space_before: float) -> Passage:
        ruler = self.rulers["footnote"]
        note = self._passage("footnote", text)._replace(before=space_before * ruler.leading)
        lines, indent = note.paragraph.lines, hanging * ruler.digit
        if indent and lines[1:]:
            lines = (lines[0], *wrap("".join(lines[1:]), self.sheet.text_width - indent, ruler))
        return note._replace(paragraph=note.paragraph._replace(lines=lines), hanging=indent)

    def titles(self, labels: Iterable[str] = ()) -> tuple[Passage, ...]:
        """The output's titles, and below them the labels of one page."""
        page = self.output.page
        gap = self.ruler.leading * page.space.below_titles
        titles = [*self._titles[:-1], self._titles[-1]._replace(after=gap)]
        if own := [self._passage("subtitle", text, page.page_by_align) for text in labels if text]:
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
        rules = sheet.rules
        across = (rules.above_heads, rules.below_heads, rules.bottom, *[rules.spanning] * 3)
        spare = sheet.leading + 4 + 2 * RULE * across.count("double")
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
        """The footnotes on pages of their own, with no blank lines."""
        titles = () if self.in_text else self.titles()
        most = int((self.room(titles) - RULE_GAP) // self.rulers["footnote"].leading)
        notes: list[Passage] = []
        free = most
        for at, spaced in enumerate(self.footnotes):
            note = spaced._replace(before=0.0 if at else RULE_GAP)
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
    over = (above + style.space.below_header) * upper.leading
    under = (below + style.space.above_footer) * lower.leading + RULE_GAP
    return Sheet(
        width=width,
        height=height,
        left=margins.left * INCH,
        right=margins.right * INCH,
        top=margins.top * INCH,
        bottom=margins.bottom * INCH,
        body_top=margins.top * INCH + over * bool(header),
        body_bottom=margins.bottom * INCH + under * bool(footer),
        header=header,
        footer=footer,
        types=house.types,
        rules=style.rules.ruling,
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
