"""Every kind of table, arranged and styled at random, has the same pages in every format."""

import random
from collections import Counter
from dataclasses import replace

import pytest

from tests.layout.outputs import style
from tests.render.office import compare
from tests.render.test_office import written
from tests.results.test_layout_of_every_table import CONVENTIONS, TABLES, tables  # noqa: F401
from tlf.layout.document import PADDING
from tlf.layout.metrics import Ruler
from tlf.layout.pages import lay_out
from tlf.markup import MARKS
from tlf.results.arrangement.table import arranged
from tlf.results.meaning import PANEL, STATISTIC, KeyLabel, dimension_of
from tlf.results.model import Output
from tlf.results.panels import joined
from tlf.spec.display import Layout

pytestmark = pytest.mark.slow

ALIGN = ["left", "center", "right"]
CHOICES = {
    "width": ["full", "fit"],
    "position": ["center", "left"],
    "align": ["decimal", "decimal", *ALIGN],
    "head_align": ALIGN,
    "n_position": ["beside", "below"],
    "indent": [0, 1, 4],
    "block_spacing": [0, 1, [2, 1], [1, 1, 1]],
    "row_spacing": [0, 0.5, 1],
    "head_spacing": [0, 1],
    "repeat_headings": [True, False],
}
OF_ROWS = {"space_before": [0, 2], "space_after": [1], "indent": [0, 6]}
OF_ROWS |= {"bold": [True], "italic": [True]}
OF_COLUMNS = {"align": ALIGN, "width": [1, 1.6], "repeat": [True], "head_align": ALIGN}
OF_PAGE = {
    "font": ["Times New Roman", "Arial", "Courier New"],
    "font_size": [8, 9, 10],
    "orientation": ["landscape", "portrait"],
    "rules": ["three", "three", "grid", "none"],
}


def some(chance, choices):
    return {key: chance.choice(own) for key, own in choices.items() if chance.random() < 0.5}


def random_output(results, seed):
    chance = random.Random(seed)
    dimensions = sorted({*map(dimension_of, results.labels()), STATISTIC} - {""})
    chance.shuffle(dimensions)
    places = {d: chance.choice(["rows", "rows", "rows", "columns", None]) for d in dimensions}
    keys = {axis: [d for d in dimensions if places[d] == axis] for axis in ("rows", "columns")}
    keys["sizes"] = chance.choice(["labels", "body"])
    moved = arranged(results, Layout(**keys), CONVENTIONS)
    down = sorted({dimension_of(r.key[-1]) for r in moved.rows if r.key[moved.page_depth :]} - {""})
    named = {d: d.title() for d in down if chance.random() < 0.5}
    printed = arranged(results, Layout(**keys, label_columns=named), CONVENTIONS)
    table = some(chance, CHOICES)
    table["rows"] = {name: some(chance, OF_ROWS) for name in [*down, "headings"]}
    table["columns"] = {name: some(chance, OF_COLUMNS) for name in [*named, "labels"]}
    if printed.rows and chance.random() < 0.3:
        table["rows"][chance.choice(printed.rows[:3]).key[-1]] = {"new_page": True}
        table["columns"][printed.columns[-1].key[0]] = {"new_page": True}
    if not printed.panels and chance.random() < 0.3:
        both = joined({KeyLabel(title, PANEL): printed for title in ("First", "Second")})
        printed = replace(both, label_columns=printed.label_columns)
        table["panels"] = chance.choice(["stacked", "stacked", "beside"])
    page = style(**some(chance, OF_PAGE), table=table)
    return Output("t-1", "table", "1", "Results", printed, footnotes=("A note.",), page=page)


def ink(text):
    return "".join(MARKS.sub("", text).split())


@pytest.mark.parametrize("case", TABLES)
def test_every_cell_and_label_prints_and_nothing_overflows(tables, case):  # noqa: F811
    for seed in range(6):
        output = random_output(tables(case), f"{case} {seed}")
        document, results = lay_out(output), output.results
        sheet, printed = document.sheet, Counter()
        ruler = Ruler.of(sheet.types["cell"])
        for page in document.pages:
            used = sheet.height_of([*page.titles, *page.footnotes]) + page.content_height(sheet)
            assert used <= sheet.height - sheet.body_top - sheet.body_bottom
            for content in (page.content, *(more.table for more in page.stacked)):
                assert sum(content.widths) <= sheet.text_width + 0.01
                for row in content.rows:
                    widths = content.widths if len(row.cells) > 1 else [sum(content.widths)]
                    for cell, width in zip(row.cells, widths, strict=True):
                        widest = max(ruler.width(line.rstrip()) for line in cell.lines)
                        assert abs(cell.indent) + widest + sum(cell.stretch) <= width - 2 * PADDING
                        printed[ink(cell.text)] += 1
        rows = [row for row in results.rows if row.key[results.page_depth :]]
        cells = (cell for row in rows for cell in row.cells.values() if cell.form != "size")
        if output.page.table.panels == "beside":
            # The panels share their column of N.
            own = [column.key for column in results.columns if column.of_labels][1:]
            kept = (cell for row in rows for key, cell in row.cells.items() if key not in own)
            cells = (cell for cell in kept if cell.form != "size")
        assert Counter(ink(cell.text) for cell in cells) <= printed
        assert all(any(text.startswith(ink(row.key[-1])) for text in printed) for row in rows)


def test_each_page_holds_the_same_rows_in_every_format(tables, tmp_path):  # noqa: F811
    kinds = {keys[0]: case for case, keys in TABLES.items()}
    outputs = {kind: random_output(tables(case), case) for kind, case in kinds.items()}
    assert compare(written(outputs, tmp_path), tmp_path / "office") == []
