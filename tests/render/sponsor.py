"""A sponsor's document, with much in its styles that would move a page break."""

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn
from docx.shared import Pt, RGBColor


def sponsor_document(path, font="Arial", size=10):
    """python-docx's template has a bold, blue Caption, and tab stops in its Header and Footer."""
    made = docx.Document()
    styles = made.styles
    styles["Normal"].font.name = "Times New Roman"
    styles["Caption"].font.size = Pt(13)
    styles["Caption"].font.color.rgb = RGBColor(0, 0, 255)
    text, head, note = (
        styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for name in ("Table Text", "Table Heading", "Table Footnote")
    )
    text.base_style, head.base_style, note.base_style = styles["List Number"], text, text
    text.font.name, text.font.size = font, Pt(size)
    head.font.bold = head.font.all_caps = True
    note.font.italic, note.font.size = True, Pt(8)
    text.paragraph_format.space_before = text.paragraph_format.left_indent = Pt(20)
    text.paragraph_format.keep_with_next = True
    settings = text.element.pPr
    for name in ("beforeLines", "afterLines"):
        settings.spacing.set(qn(f"w:{name}"), "200")
    for name in ("beforeAutospacing", "afterAutospacing"):
        settings.spacing.set(qn(f"w:{name}"), "1")
    for name in ("leftChars", "rightChars", "firstLineChars"):
        settings.ind.set(qn(f"w:{name}"), "300")
    made.save(path)
    return str(path)
