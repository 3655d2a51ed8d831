"""The one shape of every table, listing and figure.

Text in these models is styled text (see `tlf.markup`).
"""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import TYPE_CHECKING, Literal, NamedTuple

from tlf.markup import BUILD_MARKS, PAGE, PAGES, plain
from tlf.results.drawn import Drawn
from tlf.results.meaning import SIZE, SUBJECTS, Meaning
from tlf.spec.figure_style import FigureStyle
from tlf.spec.notes import NoteStyle
from tlf.spec.page import PageStyle
from tlf.spec.words import filled

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Key = tuple[str, ...]
"""The labels of a row or column, outermost first. Cells are matched by key, never by position.
A label that is a `KeyLabel` also knows its dimension."""

Subjects = Collection[str]
"""Values of USUBJID."""


def key_text(key: Key) -> str:
    """A key as stored and exported: its plain labels, joined by ` / `."""
    return plain(" / ".join(key))


class Approximate(int):
    """Automatic decimals that are fewer than the data has, and so may hide a small value."""


class Cell(NamedTuple):
    """Unrounded statistics, the subjects behind them, and how they print."""

    form: str = ""
    """The name of a cell template, or a template itself; empty for a cell of plain text."""
    stats: Mapping[str, float] = MappingProxyType({})
    """NaN where a statistic cannot be estimated. Percentages run from 0 to 100."""
    subjects: Subjects = ()
    values: Collection[float] = ()
    """What each of `subjects` contributed, where that is more than being counted."""
    among: Subjects | None = None
    """The subjects of the denominator, where they are not the column's."""
    decimals: int = 0
    """The decimals of the data, from which those of a mean or SD follow."""
    scale: Literal["data", "percent", "ratio", "date", "datetime"] = "data"
    """What an estimate and its limits are measured in, which gives their decimals. A date is in
    days since 1970-01-01."""
    text: str = ""
    """As printed. `tlf.results.text` fills it in for a cell that has a `form`."""
    meaning: Meaning | None = None
    """The cell's meaning. Where an analysis declares none, the runner infers it."""
    mark: str = ""
    """A footnote mark that follows the text of its `form`."""
    significant: int = 0
    """If above 0, the significant figures that print in place of the data's decimals."""


def size_cell(subjects: Subjects) -> Cell:
    """The `(N=…)` of a block, or of an arm that is a row."""
    return Cell("size", {"N": len(subjects)}, subjects, meaning=SIZE)


def count_cell(subjects: Subjects) -> Cell:
    """A number of subjects, with no percentage."""
    return Cell("n", {"n": len(subjects)}, subjects, meaning=SUBJECTS)


class Row(NamedTuple):
    """A row prints the last label of its key, indented by its depth. A heading has no cells."""

    key: Key
    cells: Mapping[Key, Cell]
    dataset: str = ""
    filter: str = ""
    sources: Mapping[Key, tuple[str, str]] = MappingProxyType({})
    """The dataset and filter of each cell that a `layout` brought from a row with others."""

    def source(self, column: Key) -> tuple[str, str]:
        return self.sources.get(column, (self.dataset, self.filter))


@dataclass(frozen=True)
class Column:
    """Neighbouring columns whose keys start alike share a spanning head."""

    key: Key
    note: str = ""
    """A last line of the head that is no part of the key, such as `n (%)`."""
    align: Literal["decimal", "left", "center", "right"] = "decimal"
    width: float | None = None
    """In inches, where the shell fixes it."""
    identifies: bool = False
    """A listing's key column: it prints only when it or one before it changes, and at the top of
    each page. It also prints again in each part of a listing that is split by columns."""
    of_labels: bool = False
    """Whether it holds the N of the rows' labels. A cell with the form `size` joins its label."""

    @property
    def text_align(self) -> Literal["left", "center", "right"]:
        """Of its head, and of cells that are not lined up as numbers."""
        return "center" if self.align == "decimal" else self.align


@dataclass(frozen=True)
class Canvas:
    """The room and the type that a page gives to a figure."""

    width: float
    """In inches."""
    height: float
    fonts: tuple[str, ...]
    """Families known to matplotlib: the page's own, then those for glyphs that it lacks."""
    font_size: float
    say: Callable[[str], str] = field(default=lambda text: text, compare=False)
    """The text in the study's words. Once it has been given `Given` text, it leaves that alone."""
    style: FigureStyle = field(default_factory=FigureStyle, compare=False)
    drawn: Drawn = field(default_factory=Drawn, compare=False)
    """Where the chart tells what it made of `style`."""


@dataclass(frozen=True)
class Drawing:
    """One page of a figure."""

    draw: Callable[[Canvas], "Figure"]
    description: str
    """Alternative text."""
    key: Key = ()
    """The labels of its subtitle, where the output has several pages."""
    png: bytes = b""
    """A finished picture, to show in place of drawing one."""
    is_blank: bool = False
    """Whether it only says that there is nothing to draw. It is left out if other pages draw."""


def png_size(png: bytes) -> tuple[int, int]:
    """The image's width and height in pixels."""
    return int.from_bytes(png[16:20]), int.from_bytes(png[20:24])


class Panel(NamedTuple):
    """What a panel has besides its rows, columns and drawings."""

    stub: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Results:
    """What an analysis returns. A figure's rows hold the numbers it draws, and do not print."""

    columns: tuple[Column, ...] = ()
    rows: tuple[Row, ...] = ()
    """In print order. In a table each row follows its parent, which is always there."""
    sizes: Mapping[Key, Subjects] = field(default_factory=dict)
    """The subjects of each head that prints `(N=…)`: a column's key, or the start of some."""
    stub: tuple[str, ...] = ()
    """The head of the row labels, one line a level."""
    notes: tuple[str, ...] = ()
    """Footnotes that state the methods used. A `Note` or `Footnote` says what it is about."""
    drawings: tuple[Drawing, ...] = ()
    page_depth: int = 0
    """How many leading labels of a row's key make a subtitle and start a new page. Rows no deeper
    than this do not print; a cell of theirs with the form `size` gives its page's `(N=…)` for the
    head in `sizes` that it lies under."""
    panels: Mapping[str, Panel] = field(default_factory=dict)
    """By title, if there are panels. See `tlf.results.panels`."""
    label_columns: tuple[tuple[str, str], ...] = ()
    """The dimensions whose labels print in columns of their own, each with its head."""

    def labels(self) -> list[str]:
        """Those of every row and column, with repeats."""
        keys = [*(row.key for row in self.rows), *(column.key for column in self.columns)]
        return [label for key in keys for label in key]


class LabelMark(NamedTuple):
    """A footnote mark on the last label of a key."""

    of: str
    """`row`, `column`, `note` for a column's note, or `stub` for a head of row labels."""
    key: Key
    mark: str


@dataclass(frozen=True)
class Output:
    """Results, with their cells' text, and everything else that their pages print."""

    id: str
    kind: Literal["table", "listing", "figure"]
    """A listing's rows have no parents, and their keys do not print beyond `page_depth`."""
    number: str
    title: str
    results: Results
    subtitles: tuple[str, ...] = ()
    """Lines under the title; the last names the population."""
    footnotes: tuple[str, ...] = ()
    """All that print, the results' notes included."""
    empty: str = "No data to report."
    """Printed under the column heads when there are no rows and no drawings."""
    page: PageStyle = field(default_factory=PageStyle)
    """With the placeholders of its header and footer filled in; `{page}` and `{pages}` have become
    the marks PAGE and PAGES."""
    study: str = ""
    mock: bool = False
    """A shell with no data behind it: its heads print `(N=xx)`."""
    layout: str = ""
    """The shell's `layout` as JSON, if it has one."""
    unarranged: Results | None = None
    """With a `layout`: the results as the analysis arranged them, by which two layouts compare.
    So too where `words` change a label."""
    words: Mapping[str, str] = field(default_factory=dict)
    """The study's own for the words that pages add, such as `(continued)`."""
    reworded: Mapping[str, str] = field(default_factory=dict)
    """The labels that `words` changed, by their English."""
    marks: tuple[LabelMark, ...] = ()
    """Those on labels and heads. `tlf.results.marked.as_marked` prints them."""
    note_styles: Mapping[str, NoteStyle] = field(default_factory=dict)
    """By their text, for the footnotes that do not follow `page.footnotes`."""
    abbreviations: Mapping[str, str] = field(default_factory=dict)
    """Those that it uses. One of `footnotes` lists them all, and a page prints only its own."""

    def note_style(self, footnote: str) -> NoteStyle:
        return self.note_styles.get(footnote, self.page.footnotes)

    def word(self, template: str, **parts: object) -> str:
        """One of the words that pages add, as the study has it."""
        return filled(self.words.get(template, template), parts)

    def size_text(self, size: object) -> str:
        """Such as `(N=86)`."""
        return self.word("(N={N})", N="xx" if self.mock else size)

    @property
    def name(self) -> str:
        """Such as `Table 14.3.1`."""
        return self.word(f"{self.kind.capitalize()} {{number}}", number=self.number)

    @property
    def notices(self) -> list[str]:
        """What an unpaged view keeps of the header: its centre, which says if data is simulated."""
        centred = (band.center for band in self.page.header or ())
        return [text for text in centred if text and not {*text} & {PAGE, PAGES, *BUILD_MARKS}]
