"""Which rows and columns the names in a table's style mean, and the style that each then has."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

from tlf.markup import BOLD, BOLD_END, ITALIC, ITALIC_END, plain
from tlf.results.meaning import dimension_of, name_of, unmarked
from tlf.results.model import Key, Row, key_text
from tlf.spec.table_style import HEADINGS, LABELS, ColumnStyle, RowStyle, TableStyle

Style = TypeVar("Style", RowStyle, ColumnStyle)

PLAIN_ROW, PLAIN_COLUMN = RowStyle(), ColumnStyle()


def _is_dimension(name: str, dimension: str) -> bool:
    return name.casefold() == dimension.casefold()


def _ends(key: Key, name: str) -> bool:
    """Whether `name` is the key's last labels, as they print or before `labels` replaced them."""
    forms = (tuple(map(unmarked, key)), tuple(map(name_of, key)))
    return any(plain(name) == key_text(form[at:]) for form in forms for at in range(len(key)))


def names_row(name: str, row: Row) -> bool:
    return _ends(row.key, name) or _names_kind(name, row)


def _names_kind(name: str, row: Row) -> bool:
    if name == HEADINGS:
        return all(cell.form == "size" for cell in row.cells.values())
    return _is_dimension(name, dimension_of(row.key[-1]))


def named_head(name: str, key: Key) -> Key:
    """The head above a column, or its own, that has this name; empty if none has."""
    heads = (key[:end] for end in range(1, len(key) + 1))
    return next(
        (h for h in heads if _ends(h, name) or _is_dimension(name, dimension_of(h[-1]))), ()
    )


def names_labels(name: str, dimension: str, head: Sequence[str], is_last: bool) -> bool:
    """Whether it names a column of row labels."""
    is_head = plain(name) in (plain(unmarked(line)) for line in head)
    return _is_dimension(name, dimension) or is_head or (is_last and name == LABELS)


def _merged(styles: Iterable[Style], base: Style) -> Style:
    for style in styles:
        base = base.model_copy(update=style.model_dump(exclude_none=True))
    return base


def row_style(style: TableStyle, row: Row, is_first: bool) -> RowStyle:
    """A label's style wins over its dimension's. `is_first` is said of the first under a heading,
    which a dimension's spacing does not part from it."""
    kinds = _merged((own for n, own in style.rows.items() if _names_kind(n, row)), PLAIN_ROW)
    if is_first and kinds.space_before:
        kinds = kinds.model_copy(update={"space_before": None})
    return _merged((own for n, own in style.rows.items() if _ends(row.key, n)), kinds)


def column_style(style: TableStyle, key: Key, before: Key = ()) -> ColumnStyle:
    """A label's style wins over its dimension's. Only the first of the columns under a head starts
    a page, so `before` is the key of the column to its left."""
    found = []
    for name, own in style.columns.items():
        if head := named_head(name, key):
            follows = not before or before[: len(head)] == head
            found.append(
                (_ends(head, name), own.model_copy(update={"new_page": None}) if follows else own)
            )
    return _merged((own for _, own in sorted(found, key=lambda one: one[0])), PLAIN_COLUMN)


def labels_style(
    style: TableStyle, dimension: str, head: Sequence[str], is_last: bool
) -> ColumnStyle:
    named = (own for n, own in style.columns.items() if names_labels(n, dimension, head, is_last))
    return _merged(named, PLAIN_COLUMN)


def emphasised(text: str, style: RowStyle) -> str:
    if text and style.bold:
        text = BOLD + text + BOLD_END
    return ITALIC + text + ITALIC_END if text and style.italic else text
