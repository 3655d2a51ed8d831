"""A table in its shell's `layout`, with its cells' text."""

from dataclasses import replace

from tlf.results.arrangement.dimensions import check_label_columns, check_regrouping, planned
from tlf.results.arrangement.moving import moved
from tlf.results.arrangement.omitting import omitted
from tlf.results.arrangement.regrouping import regrouped
from tlf.results.arrangement.splitting import split
from tlf.results.arrangement.wording import Wording
from tlf.results.model import Results
from tlf.results.panels import each_panel, panels_of
from tlf.results.text import distinct, with_text
from tlf.spec.conventions import Conventions
from tlf.spec.display import Layout


def arranged(
    results: Results, layout: Layout, conventions: Conventions, mock: bool = False
) -> Results:
    """`results` are unrounded. Cells are lost or made only by `omit`, `join` and `split`."""
    if not any(row.cells for row in results.rows):
        return with_text(results, conventions, mock)
    wording = Wording(conventions, mock)
    if layout.split:
        results = split(results, layout.split, wording)
    printed = with_text(results, conventions, mock)
    plan = planned(layout, list(panels_of(printed).values()))
    printed = each_panel(printed, lambda panel: moved(panel, plan, wording))
    if layout.omit:
        printed = omitted(printed, layout.omit)
    check_regrouping(plan, list(panels_of(printed).values()))
    printed = each_panel(printed, lambda panel: regrouped(panel, plan, wording))
    check_label_columns(plan, list(panels_of(printed).values()))
    return distinct(replace(printed, label_columns=tuple(plan.label_columns.items())))
