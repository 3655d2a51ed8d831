"""An output as one Parquet file: a record for each statistic, and its frame in the metadata."""

import json
import math
from base64 import b64decode, b64encode
from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict, replace
from itertools import chain, groupby
from pathlib import Path
from typing import Any, NoReturn

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from tlf.markup import plain
from tlf.problems import InputError, Place
from tlf.results.flat import flat_cells, row_text
from tlf.results.model import (
    Canvas,
    Cell,
    Column,
    Drawing,
    LabelMark,
    Output,
    Panel,
    Results,
    Row,
    key_text,
)
from tlf.results.stored_meaning import cell_meanings, stored_meaning, with_stored_labels
from tlf.results.undeclared import with_meaning
from tlf.spec.notes import NoteStyle
from tlf.spec.page import PageStyle

_FRAME = b"tlf"
_Flat = tuple[str, str, Cell]
_IDS_IN_A_GROUP = 2_000_000
_IDS = ["subjects.list.element", "among.list.element"]
_MAPPINGS = ("words", "reworded", "abbreviations")
_TEXTS = ("id", "kind", "number", "title", "empty", "study")


def to_parquet(output: Output) -> bytes:
    """The bytes of `results/<id>.parquet`."""
    flat = list(flat_cells(output.results))
    frame = _frame(output, [cell for _, _, cell in flat])
    sink, schema = pa.BufferOutputStream(), _table([]).schema
    with pq.ParquetWriter(sink, schema, compression="zstd", store_schema=False) as writer:
        for group in _row_groups(flat):
            writer.write_table(_table(group))
        text = json.dumps(frame, ensure_ascii=False, separators=(",", ":"))
        writer.add_key_value_metadata({_FRAME: text.encode()})
    return bytes(sink.getvalue())


def _row_groups(flat: Sequence[_Flat]) -> Iterator[Sequence[_Flat]]:
    """Each statistic repeats its cell's subjects, which for a pooled database would fill memory."""
    start = ids = 0
    for at, (_, _, cell) in enumerate(flat):
        if ids > _IDS_IN_A_GROUP:
            yield flat[start:at]
            start, ids = at, 0
        among = 0 if cell.among is None else len(cell.among)
        ids += (len(cell.stats) or 1) * (len(cell.subjects) + among)
    yield flat[start:]


def _table(flat: Sequence[_Flat]) -> Any:
    cells = [cell for _, _, cell in flat]
    owner = pa.array(np.repeat(np.arange(len(cells)), [len(cell.stats) or 1 for cell in cells]))
    table = pa.table(
        {
            "row": pa.array([row for row, _, _ in flat], pa.string()),
            "column": pa.array([column for _, column, _ in flat], pa.string()),
            "text": pa.array([plain(cell.text) for cell in cells], pa.string()),
            "subjects": _lists([cell.subjects for cell in cells], pa.string()),
            "values": _lists([cell.values for cell in cells], pa.float64()),
            "among": _lists([cell.among for cell in cells], pa.string()),
        }
    ).take(owner)
    stats = [item for cell in cells for item in cell.stats.items() or [(None, None)]]
    table = table.add_column(2, "stat", pa.array([name for name, _ in stats], pa.string()))
    values = pa.array([value for _, value in stats], pa.float64(), from_pandas=True)
    return table.add_column(3, "value", values)


def _lists(lists: Sequence[Collection[Any] | None], kind: Any) -> Any:
    offsets = np.cumsum([0, *(0 if items is None else len(items) for items in lists)])
    flat = pa.array(list(chain.from_iterable(items for items in lists if items is not None)), kind)
    absent = pa.array([items is None for items in lists], pa.bool_())
    return pa.ListArray.from_arrays(pa.array(offsets, pa.int32()), flat, mask=absent)


def _frame(output: Output, cells: list[Cell]) -> dict[str, Any]:
    results = output.results
    styles = {text: style.model_dump() for text, style in output.note_styles.items()}
    return {
        **{name: getattr(output, name) for name in (*_TEXTS, "subtitles", "footnotes")},
        "page": output.page.model_dump(
            mode="json",
            exclude_defaults=True,
            exclude={"fonts", "styles", "file_name", "allow", "figure"},
        ),
        "columns": list(map(_looks, results.columns)),
        "rows": [[row.key, row.dataset, row.filter] for row in results.rows],
        "sizes": list(results.sizes),
        "stub": results.stub,
        "notes": results.notes,
        "drawings": [[drawing.key, drawing.description] for drawing in results.drawings],
        "page_depth": results.page_depth,
        "size_cells": [index for index, cell in enumerate(cells) if cell.form == "size"],
        "ratios": [index for index, cell in enumerate(cells) if cell.scale == "ratio"],
        "styled": {i: cell.text for i, cell in enumerate(cells) if plain(cell.text) != cell.text},
        "panels": results.panels,
        **{name: dict(own) for name in _MAPPINGS if (own := getattr(output, name))},
        **({"marks": output.marks} if output.marks else {}),
        **({"note_styles": styles} if styles else {}),
        "meaning": stored_meaning(results, cells),
        **(_arrangement(output, output.unarranged) if output.unarranged else {}),
    }


def _looks(column: Column) -> dict[str, Any]:
    return {name: look for name, look in asdict(column).items() if look or name != "of_labels"}


def _arrangement(output: Output, unarranged: Results) -> dict[str, Any]:
    results = output.results
    whole = to_parquet(replace(output, results=unarranged, unarranged=None))
    return {
        "layout": output.layout,
        "label_columns": results.label_columns,
        "sources": [list(row.sources.items()) for row in results.rows],
        "unarranged": b64encode(whole).decode("ascii"),
    }


def read_output(path: Path, arms: Sequence[str] = ()) -> Output:
    """The output that `to_parquet` stored. Its drawings keep their text, but cannot be drawn.

    The labels of its `arms` serve to infer the meaning of results that were stored without it.
    """
    try:
        frame, results = _read(path, arms)
        inner = frame.get("unarranged")
        return Output(
            **{name: frame[name] for name in _TEXTS},
            subtitles=tuple(frame["subtitles"]),
            footnotes=tuple(frame["footnotes"]),
            page=PageStyle.model_validate(frame["page"]),
            results=results,
            layout=frame.get("layout", ""),
            **{name: frame.get(name, {}) for name in _MAPPINGS},
            marks=tuple(
                LabelMark(of, tuple(key), mark) for of, key, mark in frame.get("marks", ())
            ),
            note_styles={text: NoteStyle(**s) for text, s in frame.get("note_styles", {}).items()},
            unarranged=inner and _read(pa.BufferReader(b64decode(inner)), arms)[1],
        )
    except (OSError, ValueError, LookupError, TypeError, pa.ArrowException) as error:
        raise InputError(
            "These stored results are missing or damaged. Copy the package again, or rebuild it.",
            Place(str(path)),
        ) from error


def _read(source: Any, arms: Sequence[str]) -> tuple[dict[str, Any], Results]:
    with pq.ParquetFile(source, read_dictionary=_IDS) as file:
        frame = json.loads(file.metadata.metadata[_FRAME])
        # One by one, since each group has its own dictionary of subjects.
        tables = [file.read_row_group(at, use_threads=False) for at in range(file.num_row_groups)]
        return frame, _results(frame, pa.concat_tables(tables), arms)


def _results(frame: dict[str, Any], table: Any, arms: Sequence[str]) -> Results:
    cells = _cells(frame, table)
    sizes = {tuple(key): cells[at][2].subjects for at, key in enumerate(frame["sizes"])}
    columns = tuple(Column(**{**looks, "key": tuple(looks["key"])}) for looks in frame["columns"])
    keys = {key_text(column.key): column.key for column in columns}
    by_row = {
        row: {keys[column]: cell for _, column, cell in group}
        for row, group in groupby(cells[len(sizes) :], lambda item: item[0])
    }
    rows = tuple(
        Row(tuple(key), by_row.get(row_text(tuple(key)), {}), dataset, rule)
        for key, dataset, rule in frame["rows"]
    )
    if "sources" in frame:
        own = ({tuple(key): tuple(source) for key, source in row} for row in frame["sources"])
        rows = tuple(row._replace(sources=sources) for row, sources in zip(rows, own, strict=True))
    results = Results(
        label_columns=tuple(map(tuple, frame.get("label_columns", ()))),
        columns=columns,
        rows=rows,
        sizes=sizes,
        stub=tuple(frame["stub"]),
        notes=tuple(frame["notes"]),
        drawings=tuple(Drawing(_undrawable, text, tuple(key)) for key, text in frame["drawings"]),
        page_depth=frame["page_depth"],
        panels={
            title: Panel(*map(tuple, own[:2])) for title, own in frame.get("panels", {}).items()
        },
    )
    if "meaning" in frame:
        return with_stored_labels(results, frame["meaning"])
    return with_meaning(results, list(arms))


def _cells(frame: dict[str, Any], table: Any) -> list[_Flat]:
    rows, columns, texts, names = (table[n].to_pylist() for n in ("row", "column", "text", "stat"))
    numbers = [math.nan if number is None else number for number in table["value"].to_pylist()]
    starts = [
        at
        for at in range(len(rows))
        if at <= len(frame["sizes"]) or (rows[at], columns[at]) != (rows[at - 1], columns[at - 1])
    ]
    subjects, values, among = (_lists_at(table[n], starts) for n in ("subjects", "values", "among"))
    size_cells, ratios = set(frame["size_cells"]), set(frame["ratios"])
    meanings = cell_meanings(frame["meaning"]) if "meaning" in frame else [None] * len(starts)
    cells = []
    for index, (start, end) in enumerate(zip(starts, [*starts[1:], len(rows)], strict=False)):
        cell = Cell(
            form="size" if index in size_cells else "",
            stats={names[at]: numbers[at] for at in range(start, end) if names[at] is not None},
            subjects=subjects[index],
            values=values[index],
            among=among[index],
            scale="ratio" if index in ratios else "data",
            text=frame["styled"].get(str(index), texts[start]),
            meaning=meanings[index],
        )
        cells.append((rows[start], columns[start], cell))
    return cells


def _lists_at(column: Any, rows: Sequence[int]) -> list[Any]:
    """The lists in these rows. Equal ones are one object, in which a subject's id is held once."""
    lists = column.unify_dictionaries().combine_chunks()
    flat, ends, present = lists.values, lists.offsets.to_pylist(), lists.is_valid().to_pylist()
    ids = None
    if pa.types.is_dictionary(flat.type):
        flat, ids = flat.indices, np.array(flat.dictionary.to_pylist(), dtype=object)
    # `to_numpy` would import pandas, which takes longer than reading fifty outputs.
    items: Any = np.from_dlpack(flat) if len(flat) else np.empty(0, dtype=int)
    distinct: dict[bytes, Any] = {}

    def at(row: int) -> Any:
        own = items[ends[row] : ends[row + 1]]
        if (key := own.tobytes()) not in distinct:
            distinct[key] = tuple((own if ids is None else ids[own]).tolist())
        return distinct[key]

    return [at(row) if present[row] else None for row in rows]


def _undrawable(canvas: Canvas) -> NoReturn:
    raise NotImplementedError("A stored figure holds its numbers, not how to draw them.")
