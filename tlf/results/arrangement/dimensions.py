"""A `layout` with its names found among a table's dimensions and labels."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from tlf.markup import plain
from tlf.problems import InputError, nearest, some, suggest
from tlf.results.meaning import COMPARISON, STATISTIC, dimension_of, name_of
from tlf.results.model import Key, Results
from tlf.spec.display import Layout
from tlf.spec.source import place_of

Axis = Literal["pages", "rows", "columns"]
AXES: tuple[Axis, ...] = ("pages", "rows", "columns")


@dataclass(frozen=True)
class Plan:
    """The keys of `layout` that name dimensions, as the table spells them."""

    layout: Layout
    dimensions: tuple[str, ...]
    """All that the table has."""
    named: dict[Axis, list[str]]
    merged: list[list[str]]
    label_columns: dict[str, str]
    unlabelled: list[str]
    """Dimensions. The rest of `layout.unlabel` are labels."""
    unlabelled_paths: list[str]

    def axis_of(self, dimension: str) -> Axis | None:
        return next((axis for axis in AXES if dimension in self.named[axis]), None)

    def collision(self, row: str, column: str) -> InputError:
        keys = self.layout
        place = place_of(
            [*keys.unlabel, *keys.fold, *keys.pages, *keys.rows, *keys.columns, None][0]
        )
        return InputError(
            f"This `layout` would put two values in the cell `{row}` under `{column}`. Keep the "
            f"labels that tell them apart. The table's dimensions are {_all(self.dimensions)}.",
            place,
        )


def is_label(label: str, name: str) -> bool:
    """Whether the user means this label: as it prints, or before `labels` replaced it."""
    return plain(name) in (plain(label), plain(name_of(label)))


def ends_with(key: Key, path: str) -> bool:
    """Whether the user means the key's last label: by itself, or after others and ` / `."""
    names = path.split(" / ")
    in_turn = len(names) <= len(key) and all(map(is_label, key[-len(names) :], names))
    return bool(key) and (in_turn or is_label(key[-1], path))


def planned(layout: Layout, panels: Sequence[Results]) -> Plan:
    """A name that no panel has is an error."""
    labels = [label for panel in panels for label in panel.labels()]
    cells = [cell for panel in panels for row in panel.rows for cell in row.cells.values()]
    compared = any(cell.meaning and cell.meaning.reference for cell in cells)
    found = [*map(dimension_of, labels), *[COMPARISON] * compared, STATISTIC]
    known = tuple(filter(None, dict.fromkeys(found)))
    unlabelled = {name: _spelt(name, known) for name in layout.unlabel}
    return Plan(
        layout,
        known,
        _placed(layout, known),
        [[_dimension(name, known) for name in names] for names in layout.merge],
        {_dimension(name, known): head for name, head in layout.label_columns.items()},
        [dimension for dimension in unlabelled.values() if dimension],
        [name for name, dimension in unlabelled.items() if not dimension],
    )


def _placed(layout: Layout, known: Sequence[str]) -> dict[Axis, list[str]]:
    named: dict[Axis, list[str]] = {axis: [] for axis in AXES}
    for axis in AXES:
        for name in getattr(layout, axis):
            if any(_dimension(name, known) in others for others in named.values()):
                raise InputError(f"`layout` places `{name}` twice. Keep one.", place_of(name))
            named[axis].append(_dimension(name, known))
    return named


def _spelt(name: str, known: Sequence[str]) -> str:
    """`visit` is not VISIT where a table has both."""
    alike = [dimension for dimension in known if dimension.casefold() == name.casefold()]
    return str(name) if name in known else next(iter(alike), "")


def _dimension(name: str, known: Sequence[str]) -> str:
    if found := _spelt(name, known):
        return found
    close = "".join(f" Did you mean {dimension}?" for dimension in nearest(name, known)[:1])
    raise InputError(
        f"`layout` names `{name}`, which is no dimension of this table.{close} Its dimensions are "
        f"{_all(known)}.",
        place_of(name),
    )


def _all(dimensions: Collection[str]) -> str:
    return some(dimensions, len(dimensions))


def check_labels(key: str, names: Iterable[str], labels: Collection[str], also: str = "") -> None:
    """Each of `names`, which the user wrote under `key`, must be among the labels."""
    for name in names:
        if not any(is_label(label, name) for label in labels):
            advice = suggest(name, list(dict.fromkeys(map(plain, labels))))
            message = f"`{key}` names `{name}`, which is no label{also} of this table. {advice}"
            raise InputError(message, place_of(name))


def check_regrouping(plan: Plan, panels: Sequence[Results]) -> None:
    """The labels to join, merge and unlabel must be those of the rows and columns."""
    keys = [row.key[panel.page_depth :] for panel in panels for row in panel.rows]
    keys += [column.key for panel in panels for column in panel.columns]
    labels = [label for key in keys for label in key]
    check_labels("join", [name for one in plan.layout.join for name in one.statistics], labels)
    check_labels("fold", [name for pair in plan.layout.fold.items() for name in pair], labels)
    starts = [key[:at] for key in keys for at in range(1, len(key) + 1)]
    unknown = [
        name for name in plan.unlabelled_paths if not any(ends_with(k, name) for k in starts)
    ]
    check_labels("unlabel", unknown, labels, " or dimension")
    for name in plan.layout.unlabel:
        dimension = _spelt(name, plan.dimensions)
        having = [
            key
            for key in keys
            for at in range(1, len(key) + 1)
            if (dimension_of(key[at - 1]) == dimension if dimension else ends_with(key[:at], name))
        ]
        if having and all(len(key) == 1 for key in having):
            message = f"`unlabel` names `{name}`, the only label of its row or column."
            raise InputError(f"{message} Replace it by '' under `labels`.", place_of(name))
        if dimension and dimension not in map(dimension_of, labels):
            message = f"`unlabel` names `{name}`, which labels no row or column. Remove it."
            raise InputError(message, place_of(name))
    neighbours = {pair for key in keys for pair in pairwise(map(dimension_of, key))}
    for written, names in zip(plan.layout.merge, plan.merged, strict=True):
        for pair in pairwise(names):
            if pair not in neighbours:
                raise InputError(
                    f"`merge` needs `{pair[1]}` directly under `{pair[0]}`. Put them so in `rows` "
                    "or `columns`.",
                    place_of(written[0]),
                )


def check_label_columns(plan: Plan, panels: Sequence[Results]) -> None:
    rows = {dimension_of(label) for p in panels for r in p.rows for label in r.key[p.page_depth :]}
    for name, dimension in zip(plan.layout.label_columns, plan.label_columns, strict=False):
        if dimension not in rows:
            raise InputError(
                f"`label_columns` names `{name}`, which is not in the rows. Their dimensions are "
                f"{_all(sorted(filter(None, rows)))}.",
                place_of(name),
            )
