"""The outputs of a volume, under the sections that their numbers put them in."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from tlf.markup import plain
from tlf.spec.source import read_yaml
from tlf.spec.variables import STANDARD
from tlf.spec.words import Words

LEVELS = 4
"""The deepest that FDA recommends for bookmarks. An output takes the last level."""


class Part(NamedTuple):
    """One output's finished file. The texts are plain."""

    kind: str
    number: str
    title: str
    population: str
    pages: int
    content: bytes
    name: str = ""
    """Such as `Table 14.1`, if a study has its own words for that."""


class Item(NamedTuple):
    """A section or an output, as the contents and the bookmarks name it."""

    level: int
    """From 0."""
    name: str
    title: str
    part: int
    """Which part it leads to."""
    is_section: bool = False


def outline(
    parts: Sequence[Part], sections: Mapping[str, str], words: Words | None = None
) -> list[Item]:
    """`sections` are the study's own names, by number. An empty one takes E3's away."""
    items, words = [], words or Words()
    before: list[tuple[str, str]] = []
    for index, part in enumerate(parts):
        around = list(_sections_around(part.number, sections, words))[: LEVELS - 1]
        items += [
            Item(level, number, name, index, is_section=True)
            for level, (number, name) in enumerate(around)
            if around[: level + 1] != before[: level + 1]
        ]
        both = words.word("{title} ({population})", title=part.title, population=part.population)
        name = part.name or f"{part.kind.capitalize()} {part.number}"
        items.append(Item(len(around), name, plain(both) if part.population else part.title, index))
        before = around
    return items


def _sections_around(
    number: str, own: Mapping[str, str], words: Words
) -> Iterator[tuple[str, str]]:
    """Outermost first.

    A number is never its own section: Table 14.2 may be no more than the second table.
    """
    for end, character in enumerate(number):
        if not character.isalnum():
            start = number[:end]
            standard = _e3().get(start) if character == "." else None
            if name := own.get(start, standard and plain(words.say(standard))):
                yield start, name


@cache
def _e3() -> dict[str, str]:
    return dict(read_yaml(STANDARD / "e3-sections.yaml"))
