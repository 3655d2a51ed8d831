"""Which footnotes a page has, and where."""

from dataclasses import replace

import pytest

from tests.layout.outputs import figure, labels, prose, row, style, table
from tlf.layout.frame import Frame
from tlf.layout.pages import lay_out
from tlf.results.panels import joined
from tlf.spec.notes import NoteStyle

LAST = prose(150)


def rows(count):
    return [row(f"Row {n}", "1", "2") for n in range(count)]


def closed(output, **keys):
    styles = {LAST: NoteStyle(pages="last", **keys)}
    return replace(output, footnotes=("Each.", LAST), note_styles=styles)


def notes(document):
    return [[note.paragraph.text for note in page.footnotes] for page in document.pages]


def free(output, page):
    frame = Frame(output)
    used = page.content_height(frame.sheet) + frame.sheet.height_of(page.footnotes)
    return frame.room(page.titles) - used


@pytest.mark.parametrize("panels", ["", "stacked", "pages"])
def test_a_note_of_the_last_page_prints_once_below_rows_and_never_overflows(panels):
    for count in range(8, 72, 3):
        output = table(rows(count), page=style(table={"panels": panels or "pages"}))
        if panels:
            output = replace(output, results=joined(dict.fromkeys("AB", output.results)))
        output = closed(output, space_before=1, hanging=4)
        document = lay_out(output)
        *others, last = notes(document)
        assert (others, last) == ([["Each."]] * len(others), ["Each.", LAST])
        assert all(page.content and free(output, page) >= 0 for page in document.pages)


def test_earlier_pages_keep_no_room_for_a_note_of_the_last():
    plain = table(rows(100), footnotes=["Each."])
    assert labels(lay_out(closed(plain)))[:2] == labels(lay_out(plain))[:2]


def test_notes_at_the_foot_end_where_the_room_ends():
    page = style(footnotes={"at": "foot"})
    for output in (table(rows(50), page=page), figure(page=page, keys=[("A",), ("B",)])):
        output = closed(output, at="foot")
        assert [free(output, page) for page in lay_out(output).pages] == pytest.approx([0, 0])


def test_each_page_lists_its_own_abbreviations():
    output = replace(
        table([row("ALT", "1", "2"), *rows(80), row("SALT", "NE", "2")]),
        footnotes=("Abbreviations: ALT = enzyme; NE = not estimable.",),
        abbreviations={"ALT": "enzyme", "NE": "not estimable"},
    )
    first, last = "Abbreviations: ALT = enzyme.", "Abbreviations: NE = not estimable."
    assert notes(lay_out(output)) == [[first], [], [last]]
