"""`{name}` in a shell's text."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

from tlf.problems import InputError, Problem, nearest, suggest
from tlf.spec.limits import Allowance, check_length
from tlf.spec.source import Placed, PlacedMap, place_of
from tlf.spec.statistics import STATISTICS

_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([A-Za-z_][\w.-]*)\}")
# Braces here name statistics. Filling them would print a constant as if it were a result.
_TEMPLATE_KEYS = ("cell", "cells")


def _has_own_braces(key: str, parent: str) -> bool:
    return key in _TEMPLATE_KEYS or (parent, key) == ("conventions", "words")


def substitute(
    source: Any, values: Mapping[str, Any], allowance: Allowance, parent: str = ""
) -> Any:
    """`source` with the known placeholders replaced at every depth, and others left as they are.

    Text that is one placeholder and nothing else may stand for a list or a mapping.
    """
    allowance.take(source)
    if isinstance(source, dict):
        entries = {}
        for key, item in source.items():
            name = substitute(key, values, allowance)
            if not isinstance(name, str) or name in entries:
                message = (
                    f"The key `{key}` must expand to text that differs from every other key here."
                )
                raise InputError(message, place_of(key))
            known = {} if _has_own_braces(key, parent) else values
            entries[name] = substitute(item, known, allowance, key)
        return PlacedMap.at(entries, place_of(source))
    if isinstance(source, list):
        return [substitute(item, values, allowance) for item in source]
    if not isinstance(source, str) or "{" not in source:
        return source
    if (whole := _PLACEHOLDER.fullmatch(source)) and whole[1] in values:
        allowance.take_whole(values[whole[1]])
        return values[whole[1]]

    def replace(found: re.Match[str]) -> str:
        value = values.get(found[1], found[0])
        if isinstance(value, list | dict):
            message = f"{found[0]} is a list or mapping, so it cannot be used within other text."
            raise InputError(message, place_of(source))
        return value or ""

    text = Placed.at(_replaced(source, replace), place_of(source))
    allowance.take(text)
    return text


def fill(text: str, values: Mapping[str, str]) -> str:
    """The text as it prints: placeholders replaced, and doubled braces made single."""
    return _replaced(text, lambda m: values.get(m[1], m[0]) if m[1] else m[0][0])


def _replaced(text: str, replace: Callable[[re.Match[str]], str]) -> str:
    growth = sum(len(replace(found)) - len(found[0]) for found in _PLACEHOLDER.finditer(text))
    check_length(text, len(text) + growth, place_of(text))
    return _PLACEHOLDER.sub(replace, text)


def placeholders_in(source: Any, parent: str = "") -> Iterator[Placed]:
    """The name of each placeholder in `source`, at any depth, with its place."""
    if isinstance(source, dict):
        for key, item in source.items():
            yield from placeholders_in(key)
            yield from () if _has_own_braces(key, parent) else placeholders_in(item, key)
    elif isinstance(source, list):
        for item in source:
            yield from placeholders_in(item)
    elif isinstance(source, str) and "{" in source:
        for name in filter(None, _PLACEHOLDER.findall(source)):
            yield Placed.at(name, place_of(source))


def unknown_placeholders(
    source: Any, known: Collection[str], given: Collection[str] = ()
) -> Iterator[Problem]:
    """A problem for each placeholder that is not `known`. `given` names should already be
    filled."""
    for name in placeholders_in(source):
        if name not in known:
            yield _unfilled(name, [*known, *given], " To print a brace, double it.")


def mistyped_placeholders(source: Any, given: Collection[str]) -> Iterator[Problem]:
    """A problem for each placeholder that resembles a `given` name. Other braces may be part of a
    label or filter."""
    for name in placeholders_in(source):
        if name in given or (name not in STATISTICS and nearest(name, given, cutoff=0.75)):
            yield _unfilled(name, given, "")


def _unfilled(name: Placed, known: Collection[str], remedy: str) -> Problem:
    if name in known:
        message = f"{{{name}}} has no value here. Give it in `with`, or in each entry of `repeat`."
    else:
        message = f"Unknown placeholder {{{name}}}. {suggest(name, known)}{remedy}"
    return Problem(message, name.place)
