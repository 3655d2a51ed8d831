"""Styled text. Tags in a shell become marks; text from data is never read for tags.

The marks are Unicode noncharacters, which are reserved for a program's own use. Styled text is
therefore an ordinary `str`, and a line break in it is a newline.
"""

import re
from typing import NamedTuple, Self

SUP, SUP_END, SUB, SUB_END, BOLD, BOLD_END, ITALIC, ITALIC_END, PAGE, PAGES = (
    chr(0xFDD0 + n) for n in range(10)
)
DELETED, DELETED_END, INSERTED, INSERTED_END = (chr(0xFDDA + n) for n in range(4))
"""A redline's old text, struck through, and its new text, underlined. No tag gives them."""
RUN_DATE, RUN_TIME, ENDING = BUILD_MARKS = ("\ufded", "\ufdee", "\ufdef")
"""In a header or footer: the date and time of the build, and the ending of the file's name."""
MARKS = re.compile("[\ufdd0-\ufddd]")

_STYLES = {
    "sup": (SUP, SUP_END),
    "sub": (SUB, SUB_END),
    "b": (BOLD, BOLD_END),
    "i": (ITALIC, ITALIC_END),
}
_TAG = re.compile(r"<(sup|sub|b|i)>")
_STARTS = (SUP, SUB, BOLD, ITALIC, DELETED, INSERTED)
"""In the order of a run's styles. The mark that ends each is the next character."""
SWITCHES = "".join(start + chr(ord(start) + 1) for start in _STARTS)
_SWITCH = re.compile(f"([{SWITCHES}])")
_PLAIN = dict.fromkeys(map(ord, SWITCHES + PAGE + PAGES), "") | {ord(SUP): "^", ord("\n"): " "}


class Given(str):
    """Text from the data or from the user's YAML, which a study's `words` leave alone."""

    __slots__ = ()


class Phrase(str):
    """Text that is put together from parts, each of which may be `Given` or tlf's own."""

    __slots__ = ("parts", "template")
    template: str
    parts: dict[str, str]

    def __new__(cls, template: str, parts: dict[str, str]) -> Self:
        phrase = super().__new__(cls, template.format_map(parts))
        phrase.template, phrase.parts = template, parts
        return phrase

    def __reduce__(self) -> tuple[type[Self], tuple[str, dict[str, str]]]:
        return type(self), (self.template, self.parts)


class Run(NamedTuple):
    """A stretch of text in one style. It may hold the marks PAGE and PAGES."""

    text: str
    sup: bool = False
    sub: bool = False
    bold: bool = False
    italic: bool = False
    deleted: bool = False
    inserted: bool = False

    @property
    def marks(self) -> str:
        """Those that start its style."""
        return "".join(start for start, on in zip(_STARTS, self[1:], strict=True) if on)


def from_tags(text: str) -> str:
    """Turn `<br>` and closed pairs of `<sup>`, `<sub>`, `<b>` and `<i>` into marks."""
    # One pattern for a pair would search the rest of the text again for each unclosed tag.
    pieces, done, unclosed = [], 0, set()
    for tag in _TAG.finditer(text):
        if tag.start() < done or tag[1] in unclosed:
            continue
        closing = f"</{tag[1]}>"
        if (at := text.find(closing, tag.end())) < 0:
            unclosed.add(tag[1])
            continue
        start, end = _STYLES[tag[1]]
        pieces += [text[done : tag.start()], start, from_tags(text[tag.end() : at]), end]
        done = at + len(closing)
    return "".join([*pieces, text[done:]]).replace("<br>", "\n")


def tags(text: str) -> str:
    """Styled text as it is written in YAML."""
    for tag, (start, end) in _STYLES.items():
        text = text.replace(start, f"<{tag}>").replace(end, f"</{tag}>")
    return text.replace("\n", "<br>")


def plain(text: str) -> str:
    """The text on one line with no styles; a superscript follows a caret."""
    return text if text.isascii() and "\n" not in text else text.translate(_PLAIN)


def runs(text: str) -> list[Run]:
    """The text cut wherever its style changes."""
    found = []
    style = [False] * len(_STARTS)
    for index, piece in enumerate(_SWITCH.split(text)):
        if index % 2:
            which, ends = divmod(SWITCHES.index(piece), 2)
            style[which] = not ends
        elif piece:
            found.append(Run(piece, *style))
    return found
