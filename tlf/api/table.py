"""One output's cells, for a program or a notebook."""

from collections.abc import Iterable

from tlf.markup import plain
from tlf.problems import Problem
from tlf.results.flat import flat_cells
from tlf.results.meaning import Meaning
from tlf.results.model import Output
from tlf.results.notes import as_footnote
from tlf.review.safe_csv import csv_text


class Table:
    """One output's cells. Rows and columns go by their labels, nested ones joined by ` / `."""

    def __init__(self, output: Output, warnings: Iterable[Problem] = ()) -> None:
        self._output = output
        self._cells = {(row, column): cell for row, column, cell in flat_cells(output.results)}
        self.title = plain(output.title)
        self.footnotes = [plain(footnote) for footnote in output.footnotes]
        self.warnings = list(warnings)
        self.rows = list(dict.fromkeys(row for row, _ in self._cells))
        """Those with cells, in print order. The first is `N`, if the heads have sizes."""

    def cells(self) -> dict[tuple[str, str], str]:
        """The text of each cell that is not blank, by row and column."""
        return {key: plain(cell.text) for key, cell in self._cells.items()}

    def cell(self, row: str, column: str) -> str:
        """One cell's text; raises `KeyError` if it is blank."""
        return plain(self._cells[row, column].text)

    def stats(self, row: str, column: str) -> dict[str, float]:
        """One cell's unrounded statistics."""
        return dict(self._cells[row, column].stats)

    def meaning(self, row: str, column: str) -> Meaning | None:
        """What one cell is: its role, measure, arm, reference and side."""
        return self._cells[row, column].meaning

    def subjects(self, row: str, column: str) -> list[str]:
        """The subjects behind one cell."""
        return list(self._cells[row, column].subjects)

    def notes(self) -> list[tuple[str, str]]:
        """Each statement of the footnotes, after the name that `conventions.notes` knows it by."""
        notes = (note for text in self._output.footnotes for note in as_footnote(text).notes)
        return [(note.name or "automatic", plain(note)) for note in notes]

    def to_csv(self) -> str:
        """`row,column,text`, as `tlf show --csv` prints it."""
        rows = [(*key, cell) for key, cell in self.cells().items()]
        return csv_text(("row", "column", "text"), rows, line_end="\n")

    def __str__(self) -> str:
        from tlf.render.terminal import as_text

        return as_text(self._output)

    def __repr__(self) -> str:
        return f"<{self._output.name}: {self.title}>"

    def _repr_html_(self) -> str:
        """What Jupyter displays."""
        from tlf.render.notebook import as_html

        return as_html(self._output, [str(warning) for warning in self.warnings])
