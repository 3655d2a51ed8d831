"""Simulated datasets to Parquet files, never over or beside real data."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from tlf.files import write_together
from tlf.machine import raise_if_out_of_memory
from tlf.problems import InputError, Place, some
from tlf.simulate.datasets import Dataset
from tlf.simulate.labels import LABELS

_DATA_SUFFIXES = {
    *(".parquet", ".xpt", ".sas7bdat", ".csv", ".tsv"),
    *(".json", ".ndjson", ".dsjc", ".xlsx", ".xls"),
}


def claim_folder(out: Path) -> list[Path]:
    """The datasets of an earlier simulation in `out`; an error if it holds any other data."""
    if out.exists() and not out.is_dir():
        raise InputError("This is a file. Name a folder for the simulated data.", Place(str(out)))
    files = [f for f in out.rglob("*") if f.suffix.lower() in _DATA_SUFFIXES and f.is_file()]
    marks = {file: _marks(file) for file in sorted(files)}
    if foreign := [f for f, mark in marks.items() if mark.get(b"tlf.simulated") != b"true"]:
        raise InputError(
            f"This folder holds data that was not simulated: "
            f"{some(file.relative_to(out) for file in foreign)}. Simulate into another folder.",
            Place(str(out)),
        )
    # A copy that the user made under another name, or in a subfolder, is theirs.
    return [
        file
        for file, mark in marks.items()
        if file == out / f"{mark.get(b'tlf.dataset', b'').decode(errors='replace')}.parquet"
    ]


def write_datasets(
    datasets: Mapping[str, Dataset], cutoff: date, out: Path, earlier: list[Path]
) -> list[Path]:
    """Write each dataset, and remove those of the `earlier` simulation that this one lacks."""
    contents = {
        out / f"{name.lower()}.parquet": _parquet(name.lower(), dataset, cutoff)
        for name, dataset in datasets.items()
    }

    def remove_earlier() -> None:
        for file in earlier:
            _remove(file)

    # All of the old trial goes, once the new is safe: a run that is cut short must not leave two
    # trials mixed, nor lose the old one for want of room.
    write_together(contents, remove_earlier)
    return list(contents)


def _marks(file: Path) -> dict[bytes, bytes]:
    try:
        return dict(pq.read_schema(file).metadata or {})
    except (OSError, pa.ArrowException) as error:
        raise_if_out_of_memory(error)
        return {}


def _remove(file: Path) -> None:
    try:
        file.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            f"Cannot replace this file: {error.strerror}. Check that the folder can be written "
            "to, and that no other program has the file open.",
            Place(str(file)),
        ) from error


def _parquet(name: str, dataset: Dataset, cutoff: date) -> bytes:
    labels = LABELS | dataset.labels
    columns = {
        c: _array(dataset.frame[c], c in dataset.timed)
        for c in dataset.frame
        if c not in dataset.hidden
    }
    schema = pa.schema(
        [
            pa.field(c, array.type, metadata={"label": labels[c] or c})
            for c, array in columns.items()
        ],
        {"tlf.simulated": "true", "tlf.cutoff": cutoff.isoformat(), "tlf.dataset": name},
    )
    sink = pa.BufferOutputStream()
    pq.write_table(pa.table(list(columns.values()), schema=schema), sink)
    return bytes(sink.getvalue())


def _array(column: pd.Series, timed: bool) -> pa.Array:
    array = pa.array(column, from_pandas=True)
    if pa.types.is_timestamp(array.type) and not timed:
        return array.cast(pa.date32())
    return array.cast(pa.string()) if pa.types.is_large_string(array.type) else array
