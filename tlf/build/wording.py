"""The words of a study and of each of its outputs."""

import json
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from tlf.markup import plain, tags
from tlf.results.model import Output, Results
from tlf.results.rewording import in_words
from tlf.runner.plan import display_of
from tlf.spec.causes import is_standard
from tlf.spec.conventions import Conventions
from tlf.spec.shell import Head, Shell
from tlf.spec.source import place_of
from tlf.spec.study import Study
from tlf.spec.words import SLOT, Words, english, printed_in, shared_words, styled

_LINES = ("subtitle", "footnotes")
_OF_PAGES = ("Around the table", "Combined files")


def words_of(study: Study, shell: Shell | None = None, given: Collection[str] = ()) -> Words:
    """`given` is the text that the output has from its data."""
    conventions = (shell or study.settings).conventions
    names = [name for grouping in study.settings.groups.values() for name in grouping.labels]
    names += [conventions.labels[name] for name in names if name in conventions.labels]
    return Words(
        conventions.all_words,
        conventions.spelling,
        {name: conventions.arms.get(name, name) for name in names},
        given,
        _written([study.source, shell and shell.source]) if conventions.spelling != "mixed" else (),
    )


def _written(source: Any) -> Iterator[str]:
    """All that the user wrote, any of which a footnote may quote."""
    if isinstance(source, dict):
        yield from _written([item for key, item in source.items() if key != "conventions"])
    elif isinstance(source, list):
        for item in source:
            yield from _written(item)
    elif isinstance(source, str) and not is_standard(place_of(source)):
        yield styled(source)


def worded(results: Results, shell: Shell, words: Words) -> Results:
    """Printed results in the shell's words, under its `stub`."""
    results = in_words(results, words, shell.conventions.labels, shell.kind == "listing")
    if (lines := display_of(shell).stub) is None:
        return results
    stub = tuple(map(words.say, lines)) if any(lines) else ()
    panels = {title: own._replace(stub=stub) for title, own in results.panels.items()}
    return replace(results, stub=() if panels else stub, panels=panels)


def own_subtitles(output: Output, population: str) -> list[str]:
    """As plain text, less the line that names the population."""
    has_line = population and output.word("({population})", population=population)
    return [plain(line) for line in output.subtitles[: -1 if has_line else None]]


def page_words(conventions: Conventions) -> dict[str, str]:
    """Those that only the pages print, for `Output.words`."""
    table = conventions.all_words
    return {w: str(table[w]) for part in _OF_PAGES for w in english()[part] if w in table}


def worded_head(head: Head, words: Words) -> Head:
    """A standard shell's text is tlf's own."""
    lines = {key: [*filter(None, map(words.say, getattr(head, key)))] for key in _LINES}
    texts = {"title": words.say(head.title), "empty": words.say(head.empty)}
    return head.model_copy(update=lines | texts) if words.changes_any else head


def listed_words(study: Study) -> dict[str, dict[str, str]]:
    """Every word that the study can print, with what it prints for it, by where it prints."""
    standard = [
        styled(text)
        for shell in study.shells
        for text in printed_in(shell.source)
        if is_standard(place_of(text)) and re.search("[A-Za-z]", SLOT.sub("", text))
    ]
    table, seen, found = study.settings.conventions.words, set[str](), {}
    sections = {**english(), **shared_words(), "Standard shells": standard, "Others": list(table)}
    words = words_of(study)
    for name, texts in sections.items():
        if new := [str(text) for text in dict.fromkeys(texts) if text not in seen]:
            found[name] = {text: table.get(text, words.spelt(text)) for text in new}
            seen.update(new)
    return found


def as_words_file(sections: dict[str, dict[str, str]]) -> str:
    def quoted(text: str) -> str:
        return json.dumps(tags(text), ensure_ascii=False)

    return "\n".join(
        f"# {name}\n" + "".join(f"{quoted(old)}: {quoted(new)}\n" for old, new in words.items())
        for name, words in sections.items()
    )
