"""Columns of labels, the keys of `page.table`, and panels that share a page."""

from dataclasses import replace
from io import BytesIO

import docx
import pytest

from tests.layout.outputs import ARMS, block, column_heads, heads, labels, row, style, table, tables
from tests.small_study import AGES, plus, small_study, told
from tlf import api
from tlf.layout.pages import lay_out
from tlf.markup import BOLD, BOLD_END
from tlf.render.formats import paint
from tlf.results.meaning import KeyLabel
from tlf.results.model import Cell, Column, Row
from tlf.results.panels import joined
from tlf.results.store import read_output
from tlf.results.text import cell_text
from tlf.spec.conventions import Conventions

N, MEAN = Column(("N",), of_labels=True), Column(("Mean",))
LINE = 12
"""A row of 9-point type."""


def key(**levels):
    return tuple(KeyLabel(text, dimension) for dimension, text in levels.items())


def visits(count=2):
    rows = [Row(key(heading="Vitals"), {}), Row(key(heading="Vitals", PARAM="Pulse"), {})]
    for arm, size in (("P", "86"), ("A", "84")):
        above = key(heading="Vitals", PARAM="Pulse", arm=arm)
        rows.append(Row(above, {N.key: Cell("N", text=size)}))
        rows += [row((*above, *key(visit=f"W{n}")), "1", columns=[MEAN]) for n in range(count)]
    return [*rows, row(key(category="TOTAL"), "9", columns=[MEAN])]


def styled(rows, own=ARMS, named=(), stub=(), /, **keys):
    return lay_out(table(rows, own, page=style(table=keys), label_columns=named, stub=stub))


def texts(content):
    return [[cell.text for cell in line.cells] for line in content.rows]


NAMED = (("PARAM", "Measure"), ("arm", "Arm"))


def test_named_dimensions_get_columns_and_headings_share_the_line_of_their_first_row():
    (content,) = tables(styled(visits(), [N, MEAN], NAMED, ("Visit",)))
    assert heads(content) == [["Measure", "Arm", "N", "Visit", "Mean"]]
    assert texts(content) == [
        ["Vitals", "", "", "", ""],
        ["Pulse", "P", "86", "W0", "1"],
        ["", "", "", "W1", "1"],
        ["", "A", "84", "W0", "1"],
        ["", "", "", "W1", "1"],
        ["TOTAL", "", "", "", "9"],
    ]


def test_labels_and_their_n_print_again_at_the_top_of_a_page():
    top = texts(tables(styled(visits(50), [N, MEAN], NAMED))[1])
    assert [top[0][0], *top[1][:3]] == ["Vitals (continued)", "Pulse", "P", "86"]
    top = texts(tables(styled(visits(50), [N, MEAN], NAMED, repeat_headings=False))[1])
    assert top[0][:3] == ["Pulse", "P", "86"]


def test_dimension_between_named_ones_gets_a_column_and_a_label_can_repeat():
    named = (("PARAM", ""), ("visit", ""))
    (content,) = tables(styled(visits(), [N, MEAN], named, columns={"PARAM": {"repeat": True}}))
    assert texts(content)[2:4] == [["Pulse", "", "", "W1", "1"], ["Pulse", "A", "84", "W0", "1"]]


def test_two_sizes_do_not_share_a_line():
    rows = visits()
    rows[1] = rows[1]._replace(cells={N.key: Cell("N", text="170")})
    (content,) = tables(styled(rows, [N, MEAN], NAMED))
    assert texts(content)[1:3] == [["Pulse", "", "170", "", ""], ["", "P", "86", "W0", "1"]]


@pytest.mark.parametrize(
    ("keys", "lines"),
    [
        ({"block_spacing": "none"}, [0, 0, 0, 0, 0]),
        ({"block_spacing": 2}, [0, 0, 2, 0, 0]),
        ({"block_spacing": 1, "row_spacing": 0.5}, [0.5, 0.5, 1.5, 0.5, 0.5]),
        ({"block_spacing": 1, "rows": {"B": {"space_before": 0}}}, [0, 0, 0, 0, 0]),
        ({"block_spacing": 0, "rows": {"headings": {"space_after": 1}}}, [1, 0, 0, 1, 0]),
    ],
)
def test_spacing_is_in_blank_rows(keys, lines):
    (content,) = tables(styled([*block("A", 2), *block("B", 2)], **keys))
    assert [line.before / LINE for line in content.rows[1:]] == lines


def test_each_level_has_its_spacing_and_the_heads_theirs():
    (content,) = tables(styled(visits(), [N, MEAN], block_spacing=[2, 0, 1], head_spacing=1))
    assert [line.before // LINE for line in content.rows] == [1, 0, 0, 0, 0, 1, 0, 0, 2]


def test_dimension_that_is_not_indented_takes_its_rows_with_it():
    (content,) = tables(styled(visits(1), [N, MEAN], indent=4, rows={"PARAM": {"indent": 0}}))
    assert [line.cells[0].indent / 4.5 for line in content.rows[:4]] == [0, 0, 4, 8]


def test_forced_break_before_a_first_row_takes_its_headings():
    pages = labels(styled(visits(1), [N, MEAN], rows={"arm": {"new_page": True}}))
    assert pages == [
        ["Vitals", "Pulse", "P", "W0"],
        ["Vitals (continued)", "Pulse (continued)", "A", "W0", "TOTAL"],
    ]


def test_forced_split_keeps_the_columns_of_a_head_together_and_gives_no_warning():
    columns = [Column((*key(arm=arm), name)) for arm in "PA" for name in "nm"]
    rows = [row("Row", *"1234", columns=columns)]
    document = styled(rows, columns, columns={"arm": {"new_page": True}})
    assert [texts(content) for content in tables(document)] == [[["Row", *"12"]], [["Row", *"34"]]]
    assert not document.warnings


def test_named_columns_take_their_width_and_alignment():
    own = {"labels": {"width": 2}, "Active": {"width": "72 pt", "align": "left"}}
    keys = {"columns": own, "align": "right", "width": "fit", "position": "left"}
    document = lay_out(table([row("A", "1", "2")], page=style(table=keys)))
    (content,) = tables(document)
    assert content.widths[::2] == (144, 72)
    assert content.widths[1] < 72
    assert [cell.align for cell in content.rows[0].cells] == ["left", "right", "left"]
    assert [h.paragraphs[0].align for h in column_heads(content)] == ["left", "right", "left"]
    assert rb"\trql" in paint(document, "rtf")


def test_named_row_is_bold_with_its_cells():
    (content,) = tables(styled(block("A", 2), rows={"A.1": {"bold": True}}))
    assert texts(content)[1:] == [["A.0", "1", "2"], [BOLD + t + BOLD_END for t in ("A.1", *"12")]]


def test_n_can_stand_beside_its_head():
    output = table([], sizes={("Placebo",): "abc"}, page=style(table={"n_position": "beside"}))
    assert heads(tables(lay_out(output))[0])[0][1] == "Placebo (N=3)\nn (%)"


def test_one_long_cell_does_not_push_the_others_from_under_their_head():
    rows = [*(row(f"R{n}", "12") for n in range(19)), row("CI", "12 (10.25, 14.75)")]
    cell = tables(styled(rows))[0].rows[0].cells[1]
    assert cell.align == "center"
    assert abs(cell.indent) / 2 < 2


def test_minus_sign_inside_a_cell_is_bound_to_its_number():
    document = styled([row("Weeks 4-24", "-1.0 (-5.2, -0.1)")])
    assert paint(document, "rtf").count(rb"\_") == 2
    cells = docx.Document(BytesIO(paint(document, "docx"))).tables[0].rows[-1].cells
    assert cells[1].text == "-1.0 (-5.2, -0.1)"
    assert [cell._tc.xml.count("noBreakHyphen") for cell in cells] == [0, 2, 0]


def test_long_block_is_split_rather_than_leave_half_a_page_empty():
    rows = [*(row(f"R{n}", "1") for n in range(15)), *block("Skin", 24)]
    assert labels(styled(rows))[1][0] == "Skin (continued)"


def panelled(how, *panels):
    results = joined({f"Panel {n}": table(rows).results for n, rows in enumerate(panels)})
    return lay_out(replace(table([], page=style(table={"panels": how})), results=results))


def test_stacked_panels_share_a_page_unless_that_would_split_one():
    first, second = panelled("stacked", block("A", 3), block("B", 3), block("C", 20)).pages
    ((titles, below),) = first.stacked
    assert [first.titles[-1].paragraph.text, titles[0].paragraph.text] == ["Panel 0", "Panel 1"]
    assert (texts(below)[0][0], heads(below)[0][1]) == ("B", "Placebo\nn (%)")
    assert len(second.content.rows) == 21


def test_panels_side_by_side_share_their_rows():
    left, right = [row("A", *"12"), row("C", *"34")], [row("A", *"56"), row("B", *"78")]
    (content,) = tables(panelled("beside", left, right))
    assert heads(content)[0][1:] == ["Panel 0", "Panel 1"]
    assert texts(content) == [["A", *"1256"], ["B", "", "", *"78"], ["C", *"34", "", ""]]


@pytest.mark.parametrize(
    ("other", "line"), [("4", ["A (N=4)", "", ""]), ("5", ["A", "(N=4)", "", "(N=5)", ""])]
)
def test_n_joins_a_shared_label_only_if_the_panels_agree(other, line):
    def panel(size):
        return table([Row(("A",), {N.key: Cell("size", text=f"(N={size})")})], [N, MEAN]).results

    results = joined({"Left": panel("4"), "Right": panel(other)})
    output = replace(table([], page=style(table={"panels": "beside"})), results=results)
    assert texts(tables(lay_out(output))[0]) == [line]


@pytest.mark.parametrize(
    ("template", "text", "mock"),
    [
        ("{n} ({pct:3.0f}%)", "9 (  5%)", "xx ( xx%)"),
        ("{n:3d} ({pct:5})", "  9 (  5.4)", " xx ( xx.x)"),
    ],
)
def test_width_in_a_template_pads_its_number(template, text, mock):
    cell = Cell(template, {"n": 9, "pct": 5.4})
    assert [cell_text(cell, Conventions(), m).text for m in (False, True)] == [text, mock]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("rows: {Meen (SD): {bold: true}}", "Did you mean Mean (SD)?"),
        ("columns: {Placbo: {width: 1}}", "Did you mean Placebo?"),
        ("columns: {Placebo: {repeat: true}}", "`repeat` is for a column of `label_columns`"),
        ("panels: stacked", "`panels` under `page.table` has no effect"),
    ],
)
def test_key_of_a_shell_that_can_do_nothing_is_reported(tmp_path, keys, message):
    (problem,) = told(small_study(tmp_path, plus(AGES, f"page: {{table: {{{keys}}}}}")))
    assert message in problem


def test_style_of_a_study_applies_where_it_can_and_is_stored(tmp_path):
    settings = "page: {table: {rows: {visit: {bold: true}}}}\n"
    shell = plus(AGES, "page: {table: {rows: {variable: {bold: true}}}}")
    api.build(small_study(tmp_path, shell, settings), out=tmp_path / "out", formats=["rtf"])
    (stored,) = (tmp_path / "out" / "results").glob("*.parquet")
    assert labels(lay_out(read_output(stored)))[0][0] == f"{BOLD}Age{BOLD_END}"
