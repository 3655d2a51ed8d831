"""The keys of a shell's `page.table`, checked against its table.

A study's keys serve many tables, and each applies where it can.
"""

from collections.abc import Iterable, Iterator

from tlf.cohort.log import Log
from tlf.layout.lines import stubs_of
from tlf.layout.panels import side_by_side
from tlf.layout.styling import named_head, names_labels, names_row
from tlf.markup import plain
from tlf.problems import InputError, Problem, suggest
from tlf.results.meaning import dimension_of
from tlf.results.model import Results
from tlf.results.panels import panels_of
from tlf.spec.names import Written
from tlf.spec.shell import Shell
from tlf.spec.source import place_of
from tlf.spec.study import Study
from tlf.spec.table_style import HEADINGS, LABELS, TableStyle

_OF_LABELS = ("align", "indent", "block_spacing", "repeat_headings", "n_position", "rows")


def check_table_style(study: Study, shell: Shell, results: Results, log: Log) -> None:
    """`results` are as they print."""
    style, shared = shell.page.table, study.settings.page.table
    if style == shared:
        return
    idle = dict(_idle(shell, results))
    for key, why in idle.items():
        if getattr(style, key) not in (getattr(shared, key), getattr(TableStyle(), key)):
            log.warn(f"`{key}` under `page.table` has no effect {why}. Remove it.")
    if shell.kind == "figure" or not any(row.cells for row in results.rows):
        return
    if style.panels == "beside" and results.panels and shell.kind == "listing":
        raise InputError("A listing's panels cannot stand side by side. Use `panels: stacked`.")
    beside = style.panels == "beside" and results.panels
    tables = [side_by_side(results)] if beside else list(panels_of(results).values())
    rows = [n for n in style.rows if n not in shared.rows and "rows" not in idle]
    columns = [name for name in style.columns if name not in shared.columns]
    problems = [*_rows(rows, tables), *_columns(columns, tables, shell)]
    if problems:
        raise InputError(problems)
    if shell.page.in_text and any(style.rows[name].new_page for name in rows):
        log.warn("`new_page` has no effect in RTF and DOCX with `in_text`. Use `page_by`.")


def _idle(shell: Shell, results: Results) -> Iterator[tuple[str, str]]:
    style = shell.page.table
    if not results.panels:
        yield "panels", "without a section that has `panel`"
    widths = [own.width for own in style.columns.values()] + [c.width for c in results.columns]
    if style.width == "full" and not any(widths):
        yield "position", "on a table that fills the page's width"
    if shell.kind != "table":
        keys = TableStyle.model_fields if shell.kind == "figure" else _OF_LABELS
        yield from ((key, f"on a {shell.kind}") for key in keys)


def _unknown(key: str, name: str, labels: Iterable[str], others: Iterable[str]) -> Problem:
    labels = list(labels)
    known = filter(None, dict.fromkeys([*map(dimension_of, labels), *others, *map(plain, labels)]))
    return Problem(
        f"`{key}` under `page.table` names `{name}`, which is no label or dimension of this "
        f"table's {key}. {suggest(name, known)}",
        place_of(name),
    )


def _rows(names: Iterable[str], tables: list[Results]) -> Iterator[Problem]:
    rows = [row for table in tables for row in table.rows if len(row.key) > table.page_depth]
    for name in names:
        if not any(names_row(name, row) for row in rows):
            others = [HEADINGS] * (name != HEADINGS)
            yield _unknown("rows", name, (row.key[-1] for row in rows), others)


def _columns(names: Iterable[Written], tables: list[Results], shell: Shell) -> Iterator[Problem]:
    keys = [column.key for table in tables for column in table.columns]
    each = [stubs_of(table) for table in tables if shell.kind == "table"]
    stubs = [(*stub, stub is own[-1]) for own in each for stub in own]
    for name in names:
        own = shell.page.table.columns[name]
        of_labels = [stub[0] for stub in stubs if names_labels(name, *stub)]
        of_cells = any(named_head(name, key) for key in keys)
        if not of_labels and not of_cells:
            others = [stub[0] or LABELS for stub in stubs]
            yield _unknown("columns", name, (label for key in keys for label in key), others)
        elif own.repeat and not any(of_labels):
            message = f"`repeat` is for a column of `label_columns`, which `{name}` is not."
            yield Problem(f"{message} Remove it.", place_of(name))
        elif own.new_page and not of_cells:
            message = f"`{name}` prints in every part of the table, so it cannot start one."
            yield Problem(f"{message} Remove `new_page`.", place_of(name))
