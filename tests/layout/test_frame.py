import pytest

from tests.layout.outputs import row, style, table
from tlf.layout.frame import Frame

NAME, TITLE, POPULATION = "Table 14.1", "Events", "(Safety Population)"


def frame(**page):
    return Frame(table([row("a", "1")], page=style(**page)))


@pytest.mark.parametrize(
    ("page", "lines"),
    [
        ({"title_align": "right"}, [(f"{NAME}\n{TITLE}", "right"), (POPULATION, "right")]),
        (
            {"title_align": ["left", "center"]},
            [(NAME, "left"), (TITLE, "center"), (POPULATION, "center")],
        ),
        (
            {"title_align": ["center", "center", "left"]},
            [(f"{NAME}\n{TITLE}", "center"), (POPULATION, "left")],
        ),
        (
            {"title_align": ["left", "right"], "after_number": ". "},
            [(f"{NAME}. {TITLE}", "left"), (POPULATION, "right")],
        ),
    ],
)
def test_titles_are_aligned_line_by_line(page, lines):
    assert [(t.paragraph.text, t.paragraph.align) for t in frame(**page).titles()] == lines


def test_pages_own_labels_have_their_own_alignment():
    assert frame(page_by_align="center").titles(["ALT"])[-1].paragraph.align == "center"


def test_space_is_in_lines_and_comes_out_of_the_room_for_rows():
    usual, spaced = frame(), frame(space={"below_header": 0, "below_titles": 2, "above_footer": 1})
    line = usual.sheet.leading
    assert usual.sheet.body_top - spaced.sheet.body_top == line
    assert usual.room(usual.titles()) - spaced.room(spaced.titles()) == 1.5 * line


def test_bold_and_italic_reach_only_the_kinds_of_text_named():
    types = frame(bold=["header", "cells"], italic=["footnotes", "footer", "heads"]).sheet.types
    assert {role for role, type in types.items() if type.bold} == {"header", "cell", "caption"}
    assert {role for role, type in types.items() if type.italic} == {"footnote", "footer", "head"}
