"""An output with the footnote marks on its labels and heads, as it prints."""

from dataclasses import replace

from tlf.results.meaning import Marked
from tlf.results.model import Key, Output, Row


def marked_key(output: Output, of: str, key: Key) -> Key:
    return _Marker(output).key(of, key)


class _Marker:
    def __init__(self, output: Output) -> None:
        self._marks: dict[tuple[str, Key], str] = {}
        for of, key, mark in output.marks:
            self._marks[of, key] = self._marks.get((of, key), "") + mark

    def label(self, of: str, *key: str) -> str:
        return Marked.of(key[-1], mark) if (mark := self._marks.get((of, key))) else key[-1]

    def key(self, of: str, key: Key) -> Key:
        return tuple(self.label(of, *key[:end]) for end in range(1, len(key) + 1))


def as_marked(output: Output) -> Output:
    """The output with its labels as they print. It is for display only."""
    if not output.marks:
        return output
    marker, results = _Marker(output), output.results
    heads = {column.key: marker.key("column", column.key) for column in results.columns}

    def stub(lines: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(marker.label("stub", line) for line in lines)

    marked = replace(
        results,
        columns=tuple(
            replace(c, key=heads[c.key], note=marker.label("note", *c.key, c.note))
            for c in results.columns
        ),
        rows=tuple(
            Row(marker.key("row", row.key), {heads.get(k, k): c for k, c in row.cells.items()})
            for row in results.rows
        ),
        sizes={marker.key("column", key): subjects for key, subjects in results.sizes.items()},
        stub=stub(results.stub),
        panels={title: own._replace(stub=stub(own.stub)) for title, own in results.panels.items()},
        label_columns=tuple((of, marker.label("stub", head)) for of, head in results.label_columns),
    )
    return replace(output, results=marked, marks=())
