"""tlf's own words, and a study's in their place.

A word is named by its English, in which braces hold its parts. An analysis writes English, and what
it writes is read back against standard/words/english.yaml. `Given` text is never looked up.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import cache, cached_property
from typing import Any

from tlf.markup import Given, Phrase, from_tags, plain
from tlf.spec.source import read_yaml
from tlf.spec.spelling import Speller, Spelling
from tlf.spec.variables import STANDARD

SIMULATED = "Simulated data: not from a real trial"
MOCK = "Mock shell: no data"
SKETCH = "Sketch: invented values"
SIZE = "(N={N})"
CONTINUED = "(continued)"

SLOT = re.compile(r"\{(\w+)\}")
_NUMBERS = ("number", "level", "n", "N", "p", "from", "to", "responders", "observed")
_SLOTS = {
    **dict.fromkeys(("what", "other", "unit"), "word"),
    **dict.fromkeys(("arm", "reference"), "arm"),
    **dict.fromkeys(_NUMBERS, "number"),
}
"""A part of any other name is text that prints as it is."""
_NUMBER = r"[-−<>]?[\w.-]*\d[\w.-]*?%?|x[x.]*"
_OF_PAGES = {"name", "title", "population", "variable", "page", "study", "cutoff", "datasets"}
_OF_PAGES |= {"abbreviation", "abbreviations"}
"""Words with these parts are asked for by name, and are never read back from a label."""
_TEXT_KEYS = (
    *("title", "subtitle", "footnotes", "empty", "label", "heading", "any", "overall"),
    *("uncoded", "years", "panel", "favours", "time_label", "stub"),
)


@cache
def english() -> dict[str, list[str]]:
    """tlf's own words, by where they print."""
    sections = read_yaml(STANDARD / "words" / "english.yaml")
    return {str(name): list(map(str, words)) for name, words in sections.items()}


@cache
def own_words() -> tuple[str, ...]:
    return tuple(word for words in english().values() for word in words)


def printed_in(source: Any, key: str = "") -> Iterator[str]:
    """The text that a shell's YAML prints, as written."""
    if isinstance(source, dict):
        is_naming = key in ("categories", "quadrants", "labels") and not {"value", "where"} & {
            *source
        }
        for name, item in source.items():
            yield from printed_in(item, "label" if is_naming else name.removesuffix("+"))
    elif isinstance(source, list):
        for item in source:
            yield from printed_in(item, key)
    elif isinstance(source, str) and key in _TEXT_KEYS and source:
        yield source
    elif isinstance(source, str) and key == "variable" and re.fullmatch("'[^']+'", source):
        yield source[1:-1]


@cache
def shared_words() -> dict[str, list[str]]:
    """The standard words that belong to no one shell."""
    variables = read_yaml(STANDARD / "variables.yaml")
    defaults = [read_yaml(path) for path in sorted((STANDARD / "defaults").glob("*.yaml"))]
    return {
        "Standard variables": [*variables["preferred"].values(), *variables["others"].values()],
        "Standard terms": [
            word for terms in variables["terms"].values() for word in terms.values()
        ],
        "Defaults of analyses": list(printed_in(defaults)),
        "Sections of the contents": list(read_yaml(STANDARD / "e3-sections.yaml").values()),
    }


@cache
def standard_words() -> tuple[str, ...]:
    shells = [read_yaml(path) for path in sorted((STANDARD / "shells").glob("*.yaml"))]
    shared = (word for words in shared_words().values() for word in words)
    return tuple(dict.fromkeys(map(styled, (*shared, *printed_in(shells)))))


def styled(text: str) -> str:
    return from_tags(str(text).rstrip("\n"))


def filled(template: str, parts: Mapping[str, object]) -> str:
    return SLOT.sub(lambda slot: str(parts.get(slot[1], slot[0])), template)


@cache
def is_word(name: str) -> bool:
    """Whether it is one of tlf's words, one with some of its parts filled in, or a standard one."""
    if name in own_words() or _WrittenWords().read(name) is not None:
        return True
    return name in standard_words() or any(
        re.fullmatch(".+".join(map(re.escape, literals)), name, re.DOTALL)
        for word in standard_words()
        if len("".join(literals := SLOT.split(word)[::2])) > 3
    )


class Words:
    """What one output prints for tlf's own words."""

    _strict = False

    def __init__(
        self,
        table: Mapping[str, str] | None = None,
        spelling: Spelling = "mixed",
        arms: Mapping[str, str] | None = None,
        given: Collection[str] = (),
        written: Iterable[str] = (),
    ) -> None:
        """`arms` has every arm, with what it prints as. `given` is text of the data or the user's
        that may turn up within a label, and `written` any more that may within a sentence."""
        self.table = dict(table or {})
        self.arms = {**{plain(a): new for a, new in (arms or {}).items()}, **(arms or {})}
        self.given = {*given, *map(plain, given)}
        self.spelt = Speller(spelling, (*self.given, *self.arms, *written))
        self._spelt_whole = Speller(spelling, ())
        renames = any(arm != new for arm, new in (arms or {}).items())
        self.changes_any = bool(self.table) or spelling != "mixed" or renames
        self._read: dict[str, str | None] = {}

    def word(self, template: str, **parts: object) -> str:
        """One of tlf's words, by name."""
        return filled(self.table.get(template, self.spelt(template)), parts)

    def say(self, text: str) -> str:
        """Text that is tlf's own, unless it says otherwise."""
        if isinstance(text, Given) or not self.changes_any:
            return text
        if isinstance(text, Phrase):
            return self.word(text.template, **{k: self.say(v) for k, v in text.parts.items()})
        said = self.read(text)
        # A standard shell's text quotes nothing, though the data may share a word with it.
        if text not in self.table and (whole := self._spelt_whole(text)) != text:
            said = whole if text in standard_words() else said
        return self.spelt(text) if said is None else said

    def read(self, text: str) -> str | None:
        """What it prints as, if it is made of words that are known."""
        if text not in self._read:
            self._read[text] = self._reading(text)
        return self._read[text]

    def _reading(self, text: str) -> str | None:
        if text in self.table or text in own_words():
            return self.word(text)
        if text.endswith(f" {CONTINUED}"):
            label = text.removesuffix(f" {CONTINUED}")
            return f"{self._part('what', label) or label} {self.word(CONTINUED)}".rstrip()
        for template, pattern in self._patterns:
            if found := pattern.fullmatch(text):
                parts = dict(zip(SLOT.findall(template), found.groups(), strict=True))
                said = {name: self._part(name, part) for name, part in parts.items()}
                known = {name: part for name, part in said.items() if part is not None}
                is_distinct = re.search("[A-Z]|[a-z]{3}", SLOT.sub("", template))
                if len(known) == len(parts) or (is_distinct and not self._strict):
                    return self.word(
                        template, **{k: self.spelt(v) for k, v in parts.items()} | known
                    )
        return None

    def _part(self, name: str, text: str) -> str | None:
        kind = _SLOTS.get(name)
        if kind in ("arm", "word") and text in self.arms:
            return self.arms[text]
        return self.read(text) if kind == "word" and text not in self.given else text

    @cached_property
    def _patterns(self) -> list[tuple[str, re.Pattern[str]]]:
        """The study's, then tlf's; of each, first those that say most."""
        templates = [
            template
            for words in (self.table, own_words())
            for template in sorted(words, key=lambda word: -len(SLOT.sub("", word)))
            if (names := SLOT.findall(template))
            and (template not in own_words() or _OF_PAGES.isdisjoint(names))
        ]
        return [(template, self._pattern(template)) for template in dict.fromkeys(templates)]

    def _pattern(self, template: str) -> re.Pattern[str]:
        pieces = SLOT.split(template)
        pieces[::2] = map(re.escape, pieces[::2])
        pieces[1::2] = [f"({self._slot(name)})" for name in pieces[1::2]]
        return re.compile("".join(pieces))

    def _slot(self, name: str) -> str:
        arms = "|".join(map(re.escape, self.arms)) or "(?!)"
        return {"arm": arms, "number": _NUMBER}.get(_SLOTS.get(name, ""), ".+")


class _WrittenWords(Words):
    """Reads the names in a study's `words`, whose parts may be left in braces."""

    _strict = True

    def _part(self, name: str, text: str) -> str | None:
        return text if text == f"{{{name}}}" else super()._part(name, text)

    def _slot(self, name: str) -> str:
        is_ours = _SLOTS.get(name) in ("word", "number")
        return re.escape(f"{{{name}}}") + f"|{super()._slot(name)}" * is_ours
