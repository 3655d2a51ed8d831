"""The labels and cells that only a `layout` makes."""

from dataclasses import dataclass

from tlf.results.meaning import SIZE, STATISTIC, KeyLabel
from tlf.results.model import Cell, Subjects
from tlf.results.text import cell_text, template_head
from tlf.spec.conventions import Conventions
from tlf.spec.statistics import DESCRIPTIVE, FORMS


@dataclass(frozen=True)
class Wording:
    """A study's conventions, applied to what is added after the analysis."""

    conventions: Conventions
    mock: bool = False

    def label(self, text: str, dimension: str, name: str | None = None) -> str:
        return KeyLabel(self.conventions.labels.get(text, text), dimension, name or text)

    def template(self, cell: Cell) -> str:
        return (FORMS | self.conventions.cells).get(cell.form, cell.form)

    def statistic_of(self, cell: Cell, note: str = "") -> str:
        """The label of a cell whose row and column name no statistic. `note` is its column's."""
        head = note or DESCRIPTIVE.get(cell.form, "").replace("{level} ", "")
        return self.label(head or template_head(self.template(cell)) or "Value", STATISTIC)

    def size(self, subjects: Subjects, form: str) -> Cell:
        cell = Cell(form, {"N": len(subjects)}, subjects, meaning=SIZE)
        return cell_text(cell, self.conventions, self.mock)
