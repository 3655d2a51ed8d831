"""A style file: the `page` and `conventions` that several studies share."""

import posixpath
from pathlib import Path
from typing import Any

from pydantic import Field

from tlf.problems import InputError
from tlf.spec.conventions import Conventions
from tlf.spec.extends_and_repeat import overlay
from tlf.spec.files import local
from tlf.spec.model import Model, unknown_key
from tlf.spec.page import PageStyle
from tlf.spec.source import Placed, PlacedMap, place_of, read_yaml


class Style(Model):
    """What a style file holds. A study overrides it key by key."""

    page: PageStyle = Field(PageStyle(), description="Paper, font, header and footer.")
    conventions: Conventions = Field(Conventions(), description="How results print.")


def style_path(folder: Path, name: str) -> Path:
    return folder / name.replace("\\", "/")


def with_style(study: PlacedMap, folder: Path) -> PlacedMap:
    """`study.yaml` as if it held its style's keys, each still with its own file and line."""
    if not isinstance(name := study.get("style"), str):
        return study
    merged = PlacedMap.at(dict(study), study.place)
    for key, shared in _read(name, folder).items():
        merged[key] = shared if study.get(key) is None else overlay(shared, study[key])
    return merged


def _read(name: str, folder: Path) -> dict[str, Any]:
    try:
        path = style_path(folder, local(name))
        found = path.is_file()
    except ValueError as error:
        raise InputError(str(error), place_of(name)) from None
    except OSError:
        found = False
    if not found:
        message = f"There is no style file {name}. Give its path from the study's folder."
        raise InputError(message, place_of(name))
    name, place = name.replace("\\", "/"), place_of(name)
    style = read_yaml(path, name)
    if not isinstance(style, dict):
        raise InputError(f"{name} must be a mapping with `page`, `conventions` or both.", place)
    if unknown := [key for key in style if key not in Style.model_fields]:
        raise InputError([unknown_key(key, Style.model_fields) for key in unknown])
    for key, value in style.items():
        if not isinstance(value, dict | None):
            raise InputError(f"`{key}` must be a mapping of keys to values.", place_of(key))
    page = style.get("page") or {}
    for key in page.keys() & {"fonts", "styles"}:
        page[key] = _from_study(page[key], posixpath.dirname(name))
    return {key: value for key, value in style.items() if value}


def _from_study(paths: Any, folder: str) -> Any:
    """Paths from the style's folder, as paths from the study's."""
    if isinstance(paths, list):
        return [_from_study(path, folder) for path in paths]
    if not isinstance(paths, str) or not paths or Path(paths).is_absolute():
        return paths
    return Placed.at(posixpath.join(folder, paths), place_of(paths))
