"""Where lines break.

A word processor wraps our paragraphs for itself. We break in no place where it would not, and leave
some of each line unused, so that it needs no more lines than we allow for.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise

from tlf.layout.document import Align, Paragraph
from tlf.layout.metrics import Ruler, is_styled
from tlf.markup import MARKS, SWITCHES, runs

_SPARE_SHARE = 1.01
_SPARE_POINTS = 1.0

_NEWLINE = re.compile("\r\n|[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x09\x0e-\x1f\x7f-\x9f]")
_NO_CHARACTER = re.compile("[\ud800-\udfff\ufffe\uffff]")

_CLOSERS = r")\]}!?,.:;/"
_SPACE = rf"(?<= )(?<![(\[{{] )(?<![(\[]  )(?<![(\[]   )(?![ \n{_CLOSERS}])"
_LATIN_BREAK = rf"{_SPACE}|(?<=[A-Za-z]-)(?=[A-Za-z])"
_ASCII_BREAK = re.compile(_LATIN_BREAK)


def _is_wide(character: str) -> bool:
    return unicodedata.east_asian_width(character) in ("W", "F")


def _script_gaps(text: str, ruler: Ruler) -> float:
    """The space that a word processor may put where East Asian text meets Latin."""
    if text.isascii():
        return 0.0
    pairs = pairwise(MARKS.sub("", text))
    return ruler.size / 4 * sum(_is_wide(a) != _is_wide(b) and " " not in (a, b) for a, b in pairs)


@cache
def _any_break(latin: str) -> re.Pattern[str]:
    """Chinese and Japanese break between characters, but not inside brackets or before a stop."""
    wide = "\u2e80-\u9fff\uf900-\ufaff\uff00-\uff9f\U00020000-\U0003ffff"
    no_start = "、。，．・：；？！）］｝」』】〕〉》"
    no_start += "ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ％”’\u3099\u309a"
    no_end = "（［｛「『【〔〈《“‘"
    return re.compile(
        rf"{latin}|(?<=[^(\[{{{no_end}])(?![ \n%\-{_CLOSERS}{no_start}{SWITCHES}])"
        rf"(?:(?<=[{wide}])|(?=[{wide}]))"
    )


def printable(text: str) -> str:
    """The text with one kind of newline, and none of the control characters that XML forbids."""
    if text.isprintable():
        return text
    return _NO_CHARACTER.sub("\ufffd", _CONTROL.sub(" ", _NEWLINE.sub("\n", text)))


def room_for(width: float) -> float:
    """The room in which text of this width stays on one line."""
    return width * _SPARE_SHARE + _SPARE_POINTS + 0.01


def _reopened(pieces: Iterable[str]) -> Iterator[str]:
    """Each piece, starting with the marks of the styles that run into it."""
    marks = ""
    for piece in pieces:
        yield marks + piece
        marks = runs(f"{marks}{piece}.")[-1].marks


def typed_lines(text: str) -> list[str]:
    """The text cut after each newline."""
    if "\n" not in text:
        return [text]
    lines = re.split("(?<=\n)", text)
    return list(_reopened(lines)) if is_styled(text) else lines


def words(line: str) -> list[str]:
    """The line cut wherever it may break. Each word keeps the spaces after it."""
    if line.isascii():
        return _ASCII_BREAK.split(line)
    found = _any_break(_LATIN_BREAK).split(line)
    return list(_reopened(found)) if is_styled(line) else found


def unwrapped_width(text: str, ruler: Ruler) -> float:
    if text.isascii() and "\n" not in text:
        return ruler.width(text)
    return max(ruler.width(line) + _script_gaps(line, ruler) for line in typed_lines(text))


def widest_word(texts: Iterable[str], ruler: Ruler) -> float:
    """The least width at which no word is cut, not even at a hyphen."""
    found: set[str] = set()
    for text in texts:
        if text.isascii():
            found.update(text.split())
        else:
            for line in typed_lines(text):
                found.update(word.rstrip() for word in _reopened(_any_break(_SPACE).split(line)))
    return max(map(ruler.width, found), default=0.0)


def wrap(text: str, room: float, ruler: Ruler) -> tuple[str, ...]:
    """Lines as `Paragraph.lines` holds them. A word is cut only if no line can hold it."""
    limit = (room - _SPARE_POINTS) / _SPARE_SHARE
    lines: list[str] = []
    mixed = not text.isascii()
    for typed in typed_lines(text):
        line, used = "", 0.0
        for word in words(typed):
            width = ruler.width(word)
            if mixed:
                used += _script_gaps(line[-1:] + word.rstrip(), ruler)
            if used + width > limit and used + (ink := ruler.width(word.rstrip(" \n"))) > limit:
                if line:
                    lines.append(line)
                if ink > limit:
                    *full, word = _cut(word, limit, ruler)
                    lines += full
                    width = ruler.width(word)
                line, used = "", 0.0
            line += word
            used += width
        lines.append(line)
    return tuple(lines)


def _cut(word: str, limit: float, ruler: Ruler) -> list[str]:
    pieces, used = [""], 0.0
    ink = word.rstrip(" \n")
    for character in _reopened(ink) if is_styled(ink) else ink:
        width = ruler.width(character)
        if used and width and used + width > limit:
            pieces.append("")
            used = 0.0
        pieces[-1] += character
        used += width
    pieces[-1] += word[len(ink) :]
    return pieces


def paragraph(
    text: str, room: float, ruler: Ruler, align: Align = "left", indent: float = 0.0
) -> Paragraph:
    text = printable(text)
    return Paragraph(text, wrap(text, room - indent, ruler), align, indent)


def split(whole: Paragraph, lines: int) -> tuple[Paragraph, Paragraph | None]:
    """A paragraph's first `lines` lines, and the rest if there are more."""
    if len(whole.lines) <= lines:
        return whole, None
    first, rest = whole.lines[:lines], whole.lines[lines:]
    return (
        whole._replace(text="".join(first).removesuffix("\n"), lines=first),
        whole._replace(text="".join(rest), lines=rest),
    )
