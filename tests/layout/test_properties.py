"""For any labels and counts, layout loses, repeats and overflows nothing."""

from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.layout.outputs import column_heads, random_output, tables
from tlf.layout.body import CONTINUED
from tlf.layout.document import PADDING
from tlf.layout.metrics import Ruler
from tlf.layout.pages import lay_out

pytestmark = pytest.mark.slow

outputs = st.integers(0, 10**6).map(random_output)


def ink(texts):
    return "".join("".join(texts).split())


@given(outputs)
def test_each_cell_prints_once_and_in_order(output):
    document = lay_out(output)
    printed = {}
    for content in tables(document):
        names = [h.paragraphs[0].text.split()[0] for h in column_heads(content)]
        for row in content.rows:
            if len(row.cells) == len(names):
                for name, cell in zip(names, row.cells, strict=True):
                    printed.setdefault(name, []).extend(cell.lines)
    for column in output.results.columns:
        cells = [row.cells[column.key].text for row in output.results.rows if row.cells]
        found = printed.get(column.key[-1].split()[0], [])
        if column.identifies:
            assert all(ink([cell]) in ink(found) for cell in cells)
        else:
            assert ink(found) == ink(cells)


@given(outputs.filter(lambda output: output.kind == "table" and output.results.rows))
def test_each_label_prints_once_in_each_part_and_no_heading_ends_a_page(output):
    document = lay_out(output)
    parts = {}
    for page in document.pages:
        if page.content:
            own = [r.cells[0] for r in page.content.rows if not r.cells[0].text.endswith(CONTINUED)]
            parts.setdefault(page.titles[-1].paragraph.text, []).extend(own)
            if own[-1].text.startswith("Heading"):
                assert len(own) == sum(label.text.startswith("Heading") for label in own)
    for labels in parts.values():
        lines = [line for label in labels for line in label.lines]
        assert ink(lines) == ink(row.key[-1] for row in output.results.rows)


@given(outputs)
def test_footnotes_print_on_every_page_or_once_at_the_end(output):
    document = lay_out(output)
    notes = [ink(line for n in p.footnotes for line in n.paragraph.lines) for p in document.pages]
    last = [text for text, page in zip(notes, document.pages, strict=True) if not page.content]
    assert Counter(["".join(last)] if last else notes).keys() == {ink(output.footnotes)}


@given(outputs)
def test_nothing_overflows(output):
    document = lay_out(output)
    sheet = document.sheet

    def fits(paragraph, room, role="cell"):
        ruler = Ruler.of(sheet.types[role])
        widest = max(ruler.width(line.rstrip()) for line in paragraph.lines)
        return abs(paragraph.indent) + widest + sum(paragraph.stretch) <= room

    for page in document.pages:
        used = sheet.body_top + sheet.height_of([*page.titles, *page.footnotes]) + sheet.body_bottom
        assert all(
            fits(p.paragraph, sheet.text_width, p.role) for p in (*page.titles, *page.footnotes)
        )
        if content := page.content:
            assert sum(content.widths) <= sheet.text_width + 0.01
            for index, head_row in enumerate(content.heads):
                widths = iter(content.widths)
                for head in head_row.cells:
                    room = sum(next(widths) for _ in range(head.span)) - 2 * PADDING
                    assert all(fits(p, room, "head") for p in head.paragraphs)
                    lines = sum(len(p.lines) for p in head.paragraphs) if head.rows else 0
                    filled = content.heads[index : index + head.rows]
                    assert lines * sheet.leading <= sum(r.height for r in filled)
                assert next(widths, None) is None
            for row in content.rows:
                widths = content.widths if len(row.cells) > 1 else [sum(content.widths)]
                assert all(fits(c, w - 2 * PADDING) for c, w in zip(row.cells, widths, strict=True))
                assert row.height >= max(len(c.lines) for c in row.cells) * sheet.leading
            used += sum(row.height for row in (*content.heads, *content.rows))
        assert used <= sheet.height


@given(outputs)
def test_in_text_form_has_each_row_once_in_each_part_and_its_footnotes_once(output):
    document = lay_out(replace(output, page=output.page.model_copy(update={"in_text": True})))
    assert {len(block.content.rows) for block in document.flow} == {len(output.results.rows) or 1}
    for pages in (document.flow, document.pages):
        notes = (line for p in pages for n in p.footnotes for line in n.paragraph.lines)
        assert ink(notes) == ink(output.footnotes)
    sheet = document.sheet
    for page in document.pages:
        rows = (*page.content.heads, *page.content.rows) if page.content else ()
        used = sheet.height_of([*page.titles, *page.footnotes]) + sum(r.height for r in rows)
        assert used <= sheet.height - sheet.body_top - sheet.body_bottom
