"""A shell with the tracker's title and footnotes, checked against its own."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from tlf.markup import from_tags, tags
from tlf.problems import Problem
from tlf.spec.causes import is_standard
from tlf.spec.extends_and_repeat import as_list, output_id
from tlf.spec.limits import Allowance
from tlf.spec.placeholders import substitute
from tlf.spec.settings import Settings
from tlf.spec.source import Placed, PlacedMap, place_of
from tlf.spec.tracker.heads import folded
from tlf.spec.tracker.matching import Matched, Name, printed
from tlf.spec.tracker.rows import Row

_NUMBERED = re.compile(
    r"\s*(table|listing|figure)\s+(\{number\}|\w*\d\w*(?:[.-]\w+)*)(?:[\s.:\u2013\u2014-]+|$)", re.I
)
_BLANK = "<b></b>"


def as_cell(line: str) -> str:
    """A line of a shell as a tracker holds it, where a cell's line break starts another line."""
    return tags(from_tags(line.rstrip())) or _BLANK


def lines_of(source: Mapping[str, Any], key: str) -> list[str]:
    """Those of a shell's `title`, `subtitle` or `footnotes` that are plain text."""
    return [line for line in as_list(source.get(key)) if isinstance(line, str)]


def written_for(matched: Matched, name: Name) -> list[Placed]:
    """All the tracker's text for an output, with its placeholders."""
    rows = matched.rows.get(name, [])
    return [line for row in rows for lines in row.lines.values() for _, line in lines]


def with_tracker(
    source: PlacedMap,
    name: Name,
    matched: Matched,
    settings: Settings,
    values: Mapping[str, Any],
    allowance: Allowance,
) -> tuple[PlacedMap, list[Problem]]:
    """`values` are those of the shell's placeholders."""
    if matched.skips(name):
        return source, []
    file = matched.tracker.file
    if not (rows := matched.rows.get(name)):
        message = f"{file} has no row for it. Add one, or list it under `tracker: skip`."
        return PlacedMap.at({"title": ""} | source, source.place), [Problem(message)]
    problems = [*(p for row in rows for p in row.problems), *_repeated(rows)]
    titles, footnotes = (
        [
            line
            for item in substitute(_lines(rows, key), values, allowance)
            for line in as_list(item)
        ]
        for key in ("titles", "footnotes")
    )
    if not all(isinstance(line, str) for line in (*titles, *footnotes)):
        problems.append(Problem("A placeholder in this row is not text.", rows[0].cell.place))
    elif not _same(titles, [*lines_of(source, "title"), *lines_of(source, "subtitle")]):
        titles = _without_number(titles, name, problems)
        titles = _without_population(titles, source, settings, problems)
    for cell in filter(None, (row.population for row in rows)):
        problems += _other_population(Placed.at(cell.bare, cell.place), source, settings)
    if not titles and "title" in matched.parts and not problems:
        problems.append(Problem("This row has no title. Give it one.", rows[0].cell.place))
    merged = PlacedMap.at(source, source.place)
    texts = {"title": titles[:1], "subtitle": titles[1:], "footnotes": footnotes}
    for key, lines in texts.items() if not problems else ():
        own = lines_of(source, key)
        if (lines or key in matched.parts) and not _same(lines, own):
            if matched.tracker.own_text == "check":
                problems += _disagreement(key, lines, own, rows[0])
            merged[key] = _in_place_of(source, key, lines)
    if problems:
        merged.setdefault("title", "")
    return merged, problems


def _lines(rows: list[Row], key: str) -> list[Placed]:
    ranked = [line for row in rows for line in row.lines[key]]
    return [line for _, line in sorted(ranked, key=lambda line: line[0])]


def _repeated(rows: list[Row]) -> Iterator[Problem]:
    """Two rows that each claim to give the titles, or the same numbered line."""
    seen: dict[tuple[str, float], Row] = {}
    for row in rows:
        for key, rank in ((key, rank) for key, lines in row.lines.items() for rank, _ in lines):
            first = seen.setdefault((key, rank), row)
            one_sheet = str(first.cell.place).rsplit("!")[0] == str(row.cell.place).rsplit("!")[0]
            if first is not row and (rank or not row.is_line or not one_sheet):
                yield Problem(
                    f"The row at {first.cell.place} gives these {key} too. Keep one, number the "
                    "lines in a column `Order`, or choose `sheets` under `tracker`.",
                    row.cell.place,
                )
                return


def _same(lines: list[str], others: list[str]) -> bool:
    return list(map(as_cell, lines)) == list(map(as_cell, others))


def _without_number(titles: list[str], name: Name, problems: list[Problem]) -> list[str]:
    """The page prints the output's number itself."""
    if not titles or not (found := _NUMBERED.match(titles[0])):
        return titles
    number = name[1] if found[2] == "{number}" else found[2]
    if output_id(found[1].lower(), number) != output_id(*name):
        if found[1].lower() != name[0] and not re.search(r"\d[.-]\d", number):
            return titles  # such as `Listing 5 Most Common Events`
        message = f"The title starts `{found[1]} {number}`, in the row of {printed(name)}."
        problems.append(Problem(f"{message} Correct one.", place_of(titles[0])))
    rest = titles[0][found.end() :]
    return [Placed.at(rest, place_of(titles[0])), *titles[1:]] if rest else titles[1:]


def _without_population(
    titles: list[str], source: PlacedMap, settings: Settings, problems: list[Problem]
) -> list[str]:
    """The page prints the population under the titles, unless `words` removes that line."""
    if len(titles) < 2:
        return titles
    problems += _other_population(titles[-1], source, settings)
    conventions = source.get("conventions")
    own = conventions.get("words") if isinstance(conventions, dict) else None
    words = {**settings.conventions.all_words, **(own if isinstance(own, dict) else {})}
    is_population = "{population}" in titles[-1] and folded(titles[-1]) == "population"
    is_population = is_population or source.get("population") in _populations(titles[-1], settings)
    return titles[:-1] if is_population and words.get("({population})", True) else titles


def _populations(text: str, settings: Settings) -> list[str]:
    return [
        name
        for name, population in settings.populations.items()
        if folded(text) and folded(text) == folded(population.label)
    ]


def _other_population(text: str, source: PlacedMap, settings: Settings) -> Iterator[Problem]:
    named = _populations(text, settings)
    named += [name for name in settings.populations if folded(name) == folded(text)]
    if named and (own := source.get("population")) and own not in named:
        message = f"The tracker says `{text}`, but the shell's population is `{own}`."
        yield Problem(f"{message} Correct one.", place_of(text))


def _disagreement(key: str, lines: list[str], own: list[str], row: Row) -> Iterator[Problem]:
    """A standard shell's text gives way to the tracker, as it does to a shell that extends it."""
    if all(is_standard(place_of(line)) for line in own):
        return
    at = next(i for i in range(len(own) + 1) if not _same(lines[i : i + 1], own[i : i + 1]))
    theirs, ours = (f"`{side[at]}`" if side[at:] else "nothing" for side in (lines, own))
    yield Problem(
        f"The tracker has {theirs} where the shell's `{key}` ({place_of(own[at:] or own)}) has "
        f"{ours}. Make them agree, remove the shell's, or set `own_text: replace` under `tracker`.",
        place_of(lines[at:]) or row.cell.place,
    )


def _in_place_of(source: PlacedMap, key: str, lines: list[str]) -> Any:
    """A line that a standard shell has too stays tlf's own, for `words` to replace."""
    own = {as_cell(line): line for line in lines_of(source, key)}
    kept = [own.get(as_cell(line), line) for line in lines]
    others = [entry for entry in as_list(source.get(key)) if not isinstance(entry, str)]
    return kept[0] if key == "title" else [*kept, *others]
