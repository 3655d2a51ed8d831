"""The line of abbreviations, made from those that some text uses."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce

from tlf.markup import plain
from tlf.results.model import Output
from tlf.results.panels import panels_of


def used_in(texts: Iterable[str], abbreviations: Mapping[str, str]) -> dict[str, str]:
    """Those that stand as whole words, in alphabetical order. The longest at a place wins."""
    if not abbreviations:
        return {}
    either = "|".join(map(re.escape, sorted(map(plain, abbreviations), key=len, reverse=True)))
    # Japanese has no spaces, so only a Latin letter or a digit continues a word.
    letter = "[0-9A-Za-zÀ-ÖØ-öø-ɏ]"
    found = set(re.findall(f"(?<!{letter})(?:{either})(?!{letter})", "\n".join(map(plain, texts))))
    in_order = sorted(abbreviations, key=lambda short: plain(short).casefold())
    return {short: abbreviations[short] for short in in_order if plain(short) in found}


def abbreviation_line(output: Output, used: Mapping[str, str]) -> str:
    if not used:
        return ""
    entries = (
        output.word("{abbreviation} = {meaning}", abbreviation=short, meaning=meaning)
        for short, meaning in used.items()
    )
    listed = reduce(
        lambda a, b: output.word(
            "{abbreviations}; {abbreviation}", abbreviations=a, abbreviation=b
        ),
        entries,
    )
    return output.word("Abbreviations: {abbreviations}.", abbreviations=listed)


def printed_texts(output: Output) -> Iterator[str]:
    """All between the header and the footer, but for what a figure draws."""
    yield from (output.title, *output.subtitles, *output.footnotes)
    for title, results in panels_of(output.results).items():
        yield title
        yield from (label for drawing in results.drawings for label in drawing.key)
        if not (results.drawings if output.kind == "figure" else results.rows):
            yield output.empty
        if output.kind == "figure":
            continue
        yield from (*results.stub, *(head for _, head in results.label_columns))
        yield from (output.size_text(len(subjects)) for subjects in results.sizes.values())
        yield from (text for column in results.columns for text in (*column.key, column.note))
        for row in results.rows:
            yield from row.key[: results.page_depth] if output.kind == "listing" else row.key[-1:]
            yield from (cell.text for cell in row.cells.values())
