"""`extends`, `with` and `repeat`: expanding one written shell into the shells of its outputs."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, product
from typing import Any, cast

from tlf.problems import InputError, Problem, nearest, some, suggest
from tlf.spec.limits import MOST_EXTENDS, MOST_REPEATS, Allowance
from tlf.spec.placeholders import placeholders_in, substitute
from tlf.spec.source import Placed, PlacedMap, place_of, read_yaml
from tlf.spec.variables import STANDARD

KINDS = ("table", "listing", "figure")
_MERGED = ("page", "conventions", "cells", "with")
_SHORTHANDS = {"rules": "like", "file_name": "pattern"}
"""Keys of `page` whose bare text is one key of a mapping, and so stays under another's keys."""


def output_id(kind: str, number: str) -> str:
    """`t-14-3-1` for table 14.3.1."""
    return f"{kind[0]}-" + re.sub(r"[^a-z0-9]+", "-", number.lower()).strip("-")


def standard_shells() -> list[str]:
    """The names that `extends` takes for the standard shells."""
    return sorted(f"standard/{path.stem}" for path in (STANDARD / "shells").glob("*.yaml"))


def read_standard(name: str) -> PlacedMap:
    """One of `standard_shells`, as written."""
    path = STANDARD / "shells" / f"{name.removeprefix('standard/')}.yaml"
    return cast(PlacedMap, read_yaml(path, f"{name}.yaml"))


def overlay(under: Any, over: Any) -> Any:
    """`over` on top of `under`, key by key at every depth."""
    if not isinstance(under, dict) or not isinstance(over, dict):
        return over
    entries = {key: value for key, value in under.items() if key not in over}
    for key, value in over.items():
        below = under.get(key)
        if key in _SHORTHANDS and isinstance(below, str):
            below = {_SHORTHANDS[key]: below}
        entries[key] = overlay(below, value)
    return PlacedMap.at(entries, place_of(over))


def as_list(value: Any) -> list[Any]:
    return [] if value is None else value if isinstance(value, list) else [value]


class Parents:
    """The shells that another can extend, by number, id or name."""

    def __init__(self, written: list[PlacedMap]) -> None:
        self._standard = standard_shells()
        self._named: dict[str, list[PlacedMap]] = {}
        for shell in written:
            for key in ("base", *KINDS):
                if isinstance(name := shell.get(key), str):
                    for alias in {name, name if key == "base" else output_id(key, name)}:
                        self._named.setdefault(alias, []).append(shell)

    def inherit(self, shell: PlacedMap, heirs: tuple[PlacedMap, ...] = ()) -> PlacedMap:
        """The shell with the keys of every shell that it extends. `key+` adds to an inherited
        list."""
        inherited: dict[str, Any] = {}
        if (name := shell.get("extends")) is not None:
            if any(shell is heir for heir in heirs):
                message = f"`extends: {name}` is circular. Remove one `extends`."
                raise InputError(message, place_of(name))
            if len(heirs) >= MOST_EXTENDS:
                message = f"Over {MOST_EXTENDS} shells extend one another in turn. Merge some."
                raise InputError(message, place_of(name))
            parent = self.inherit(self._find(name), (*heirs, shell))
            inherited = {k: v for k, v in parent.items() if k not in ("base", "about", *KINDS)}
        for key, value in sorted(shell.items(), key=lambda item: item[0].endswith("+")):
            if key.endswith("+"):
                if key[:-1] in (*_MERGED, *KINDS, "extends"):
                    raise InputError(f"`{key[:-1]}` is not a list. Remove the plus.", place_of(key))
                key = Placed.at(key[:-1], place_of(key))
                value = as_list(inherited.get(key)) + as_list(value)
            before = inherited.pop(key, None)
            if value is not None and key != "extends":
                inherited[key] = overlay(before, value) if key in _MERGED else value
        return PlacedMap.at(inherited, shell.place)

    def _find(self, name: Any) -> PlacedMap:
        if not isinstance(name, str):
            raise InputError("`extends` takes the name of one shell.", place_of(name))
        if name not in self._named and name in self._standard:
            self._named[name] = [read_standard(name)]
        found = self._named.get(name, [])
        if len(found) > 1:
            message = (
                f"More than one shell is called {name} ({some(shell.place for shell in found)}). "
                "Rename one, or name it by its id, such as t-14-1-1."
            )
            raise InputError(message, place_of(name))
        if not found:
            choices = suggest(name, [*self._named, *self._standard])
            raise InputError(f"There is no shell {name} to extend. {choices}", place_of(name))
        return found[0]


def members(
    shell: PlacedMap, kind: str, placeholders: Mapping[str, Any], allowance: Allowance
) -> tuple[list[tuple[PlacedMap, dict[str, Any]]], list[str]]:
    """A numbered, filled-in shell for each entry of `repeat`, with its placeholders' values; and
    the names of them all."""
    given = shell.get("with", {})
    if not isinstance(given, dict):
        raise InputError("`with` takes a mapping of placeholders to values.", place_of(given))
    body = PlacedMap.at(
        {k: v for k, v in shell.items() if k not in ("with", "repeat")}, shell.place
    )
    values = {**placeholders, **substitute(given, placeholders, allowance)}
    if "repeat" not in shell:
        allowance.take_outputs(1)
        return [(substitute(body, values, allowance), values)], list(values)
    if "{" not in shell[kind]:
        body[kind] = Placed.at(shell[kind] + ".{index}", place_of(shell[kind]))
    entries = _entries(substitute(shell["repeat"], values, allowance), shell)
    allowance.take_outputs(len(entries))
    each = [{**values, "index": str(index), **entry} for index, entry in enumerate(entries, 1)]
    shells = [(substitute(body, own, allowance), own) for own in each]
    return shells, list(dict.fromkeys(chain(values, ["index"], *entries)))


def unused_values(written: PlacedMap, inherited: PlacedMap) -> Iterator[Problem]:
    """A misspelt name in a shell's own `with` or `repeat` would leave a default in force."""
    used = sorted(set(placeholders_in({k: v for k, v in inherited.items() if k != "with"})))
    for name in given if isinstance(given := written.get("with"), dict) else ():
        if name not in used:
            yield _unused(name, used)
    # Several shells may share one list, each using some of its names.
    for entry in as_list(written.get("repeat")):
        for name in entry if isinstance(entry, dict) else ():
            lacking = [n for n in used if n in inherited.get("with", ()) and n not in entry]
            if name not in used and nearest(name, lacking, cutoff=0.75):
                yield _unused(name, used)


def _unused(name: str, used: Sequence[str]) -> Problem:
    advice = suggest(name, used) if used else "Remove it."
    return Problem(f"The shell has no placeholder {{{name}}} to fill. {advice}", place_of(name))


def _entries(repeat: Any, shell: PlacedMap) -> list[dict[str, Any]]:
    """A list of mappings as it is; a mapping of lists as every combination, the first outermost."""
    place = place_of(repeat) or shell.place
    if isinstance(repeat, dict):
        axes = [
            [item if isinstance(item, dict) else {name: item} for item in as_list(items)]
            for name, items in repeat.items()
        ]
    else:
        axes = [as_list(repeat)]
    if not axes or not all(axis and all(isinstance(item, dict) for item in axis) for axis in axes):
        raise InputError(
            "`repeat` takes a list of mappings, such as [{code: ALT}, {code: AST}], or a mapping "
            "of lists, such as {code: [ALT, AST]}.",
            place,
        )
    if math.prod(map(len, axes)) > MOST_REPEATS:
        raise InputError(f"`repeat` makes over {MOST_REPEATS:,} outputs. Split the shell.", place)
    return [{k: v for item in items for k, v in item.items()} for items in product(*axes)]
