"""The pages of a figure."""

from collections.abc import Iterator
from dataclasses import replace

from tlf.layout.document import Figure, Page, Passage
from tlf.layout.frame import Frame
from tlf.results.model import Drawing, png_size

_IN_TEXT_SHAPE = 0.75
"""Height over width. It leaves part of the page to the report's text."""


class FigureLayout:
    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.drawings = frame.output.results.drawings
        self.titles = [frame.titles(drawing.key) for drawing in self.drawings]
        self.room = min(map(frame.room, self.titles))
        self.warnings: list[str] = []

    def has_room_for(self, footnotes: float) -> bool:
        return footnotes <= self.room * 0.4

    def pages(self, footnotes: tuple[Passage, ...], closing: float = 0.0) -> Iterator[Page]:
        """Every drawing is the same size, and no taller than it is wide."""
        sheet = self.frame.sheet
        # Multiples of 6 points are whole pixels at 300 dpi.
        width = sheet.text_width // 6 * 6
        height = min(width, (self.room - sheet.height_of(footnotes) - closing) // 6 * 6)
        if self.frame.in_text:
            height = min(height, width * _IN_TEXT_SHAPE // 6 * 6)
        for drawing, titles in zip(self.drawings, self.titles, strict=True):
            figure = replace(_fitted(drawing, width, height), style=self.frame.output.page.figure)
            yield Page(titles, figure, footnotes)

    def whole(self) -> Iterator[Page]:
        return self.pages(())


def _fitted(drawing: Drawing, width: float, height: float) -> Figure:
    """A finished picture keeps its shape."""
    if not drawing.png:
        return Figure(drawing, width, height)
    across, down = png_size(drawing.png)
    scale = min(width / across, height / down)
    return Figure(drawing, across * scale, down * scale)
