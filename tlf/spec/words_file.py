"""`conventions.words_file`, and the names in `conventions` that only a whole study can check."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tlf.problems import InputError, Problem, suggest
from tlf.spec.extends_and_repeat import overlay
from tlf.spec.files import local
from tlf.spec.settings import Settings
from tlf.spec.source import PlacedMap, place_of, read_yaml
from tlf.spec.words import styled


def with_words_file(source: PlacedMap, folder: Path) -> PlacedMap:
    """study.yaml with the file's words under its own, so that a change to them is one to it."""
    conventions = source.get("conventions")
    name = conventions.get("words_file") if isinstance(conventions, dict) else None
    if not isinstance(name, str):
        return source
    try:
        path = words_path(folder, local(name))
    except ValueError as error:
        raise InputError(str(error), place_of(name)) from None
    if not path.is_file():
        message = f"`words_file` names {name}, which is no file. Give its path from study.yaml."
        raise InputError(message, place_of(name))
    words = read_yaml(path, str(name)) or {}
    if not isinstance(words, dict):
        message = f"{name} must be a mapping of tlf's words to yours. `tlf words` prints one."
        raise InputError(message, place_of(name))
    own = {
        **source["conventions"],
        "words": overlay(words, source["conventions"].get("words") or {}),
    }
    return PlacedMap.at(
        {**source, "conventions": PlacedMap.at(own, place_of(conventions))}, source.place
    )


def words_path(folder: Path, name: str) -> Path:
    return folder / name.replace("\\", "/")


def unknown_arms(conventions: Any, settings: Settings) -> Iterator[Problem]:
    named = conventions.get("arms") if isinstance(conventions, dict) else None
    known = [label for grouping in settings.groups.values() for label in grouping.labels]
    for name in named if isinstance(named, dict) else ():
        if styled(name) not in known:
            message = f"`arms` names `{name}`, which is no arm's label. {suggest(name, known)}"
            yield Problem(message, place_of(name))
