"""The forms of a model's fields.

Pydantic's own JSON Schema describes values after validation. Users write them before it: with
shorthands, one value for a list, and numbers for text.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from functools import cache
from inspect import getmodule
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, Field, create_model
from pydantic.fields import FieldInfo

from tlf.cohort.options import Link
from tlf.derive.derivation import FROM, rule_names, rule_type
from tlf.derive.dosing import Days
from tlf.derive.rule import FromEndpoints
from tlf.schema.forms import (
    ANYTHING,
    TEXT,
    AnalysisKeys,
    Choice,
    Form,
    Key,
    KeysOf,
    ListOf,
    MapOf,
    Scalar,
    either,
)
from tlf.simulate.formulas import Formula
from tlf.spec.conventions import Conventions
from tlf.spec.estimands import Methods, Strategies
from tlf.spec.model import ByName, Many, spellings
from tlf.spec.names import Condition, Number, Variable
from tlf.spec.settings import Settings
from tlf.spec.statistics import FORMS, STATISTICS
from tlf.spec.templates import Template
from tlf.spec.variables import Categories
from tlf.spec.windows import Window

# A subclass comes before its base.
_SCALARS: dict[type, Scalar] = {
    bool: Scalar("boolean", "`true` or `false`"),
    int: Scalar("integer", "whole number"),
    float: Scalar("number", "number"),
    date: Scalar("text", "date"),
    Condition: Scalar("text", "condition"),
    Number: Scalar("text", "numeric variable"),
    Variable: Scalar("text", "variable"),
    Template: Scalar("text", "cell template"),
    Formula: Scalar("text", "expression"),
    str: TEXT,
}
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}
_MANY, _BY_NAME, _CATEGORIES, _DAYS, _LINK = (
    get_args(hint)[1] for hint in (Many, ByName, Categories, Days, Link)
)


@cache
def keys_of(model: type[BaseModel]) -> dict[str, Key]:
    """The model's keys as YAML spells them."""
    keys = {}
    for name, field in model.model_fields.items():
        first, *others = spellings(name, field)
        keys[first] = Key(
            _checked_later(model, name, form_of(field.annotation, field.metadata)),
            field.description or _about_model(field.annotation),
            field.is_required(),
            None if field.is_required() else _written(field.get_default()),
        )
        keys |= dict.fromkeys(others, Key(keys[first].form, f"Another name for `{first}`."))
    return keys


def form_of(hint: Any, notes: Sequence[Any] = ()) -> Form:
    """What a type hint, with its `Annotated` notes, lets a user write."""
    if get_origin(hint) is Annotated:
        return form_of(get_args(hint)[0], [*_flat(get_args(hint)[1:]), *notes])
    if stated := next((note for note in notes if isinstance(note, Form)), None):
        return stated
    if _LINK in notes:
        return either(Scalar("text", "table's number"), AnalysisKeys())
    if get_origin(hint) in (Union, UnionType):
        return either(*(form_of(part, notes) for part in get_args(hint) if part is not NoneType))
    form = _validated(hint, notes)
    readers = [note for note in notes if isinstance(note, BeforeValidator)]
    return _before(form, readers[0]) if readers else form


def _flat(notes: Sequence[Any]) -> Iterator[Any]:
    for note in notes:
        yield from note.metadata if isinstance(note, FieldInfo) else [note]


def _validated(hint: Any, notes: Sequence[Any]) -> Form:
    origin, parts = get_origin(hint), get_args(hint)
    if origin is Literal:
        return Choice(tuple(map(str, parts)))
    if origin is list:
        return ListOf(form_of(parts[0]))
    if origin is dict:
        return MapOf(form_of(parts[1]))
    if origin or not isinstance(hint, type):
        return ANYTHING
    if issubclass(hint, BaseModel):
        short = getattr(hint, "shorthand", None)
        return either(*_bare(keys_of(hint)[short].form), KeysOf(hint)) if short else KeysOf(hint)
    scalar = next((form for kind, form in _SCALARS.items() if issubclass(hint, kind)), ANYTHING)
    bounds = {name: getattr(n, b) for n in notes for b, name in _BOUNDS.items() if hasattr(n, b)}
    return replace(scalar, bounds=bounds)


def _bare(form: Form) -> list[Form]:
    """Only text or a list is read as a shorthand. A mapping is always the model's own keys."""
    return [f for f in getattr(form, "forms", [form]) if not isinstance(f, MapOf | KeysOf)]


def _before(form: Form, reader: BeforeValidator) -> Form:
    """The form with what a validator reads in its place."""
    match form:
        case ListOf() if reader is _MANY:
            return replace(form, bare=True)
        case ListOf(item) if reader.func is _CATEGORIES.func:
            own = [key for f in getattr(item, "forms", ()) for key in _own_keys(f)]
            return either(replace(form, bare=True), MapOf(TEXT, unless=tuple(own)))
        case ListOf(KeysOf(model)) if model is Window:
            day = keys_of(Window)["target"].form
            return either(MapOf(either(day, ListOf(day), KeysOf(Window))), form)
        case MapOf() if reader is _BY_NAME:
            return form
        case MapOf() | ListOf() if get_origin(reader.json_schema_input_type):
            return form_of(reader.json_schema_input_type)
        case MapOf(value) if reader is _DAYS:
            return either(value, form)
        case KeysOf(model) if model in (Strategies, Methods):
            return either(keys_of(model)["binary"].form, form)
        case Choice(values):
            return Choice(values, _spellings(values, reader))
        case Scalar(words=words):
            # Such as `95%`, `1/3` or `2 cm`.
            return Scalar("text", words)
    return ANYTHING


def _own_keys(form: Form) -> list[str]:
    return list(keys_of(form.model)) if isinstance(form, KeysOf) else []


def _spellings(values: tuple[str, ...], reader: Any) -> tuple[str, ...]:
    def reads(word: str) -> bool:
        try:
            return word not in values and reader.func(word) in values
        except (ValueError, TypeError):
            return False

    words = (case(w) for w in (*values, "yes", "no") for case in (str, str.title, str.upper))
    return tuple(filter(reads, dict.fromkeys(words)))


def _checked_later(model: type[BaseModel], name: str, form: Form) -> Form:
    """The fields whose types say less than tlf asks of them."""
    if (model, name) == (Settings, "derive"):
        alone = [n for n in rule_names() if not any(k.required for k in _rule_keys(n))]
        return MapOf(ListOf(either(Choice(tuple(alone)), KeysOf(step())), bare=True))
    known = {"decimals": [*STATISTICS], "cells": [*FORMS]}
    names = known.get(name) if model is Conventions else None
    return replace(form, names=tuple(names)) if names and isinstance(form, MapOf) else form


def _rule_keys(name: str) -> list[Key]:
    return list(keys_of(rule_type(name)).values())


@cache
def step() -> type[BaseModel]:
    """One step under `derive`, as a model with a key for each rule."""
    fields: dict[str, Any] = {
        FROM: (
            Many[str] | FromEndpoints,
            Field(None, description="As the first step: the datasets or endpoints to start from."),
        )
    }
    for name in rule_names():
        fields[name] = (rule_type(name), Field(None, description=about(rule_type(name))))
    return create_model("Step", __doc__="One rule with its keys.", **fields)


def about(thing: object) -> str:
    """The first paragraph of its docstring, or else of its module's, on one line."""
    text = thing.__doc__ or getattr(getmodule(thing), "__doc__", None) or ""
    return " ".join(text.split("\n\n")[0].split())


def _about_model(hint: Any) -> str:
    parts = [part for part in (hint, *get_args(hint)) if isinstance(part, type)]
    return next((about(part) for part in parts if issubclass(part, BaseModel)), "")


def _written(default: Any) -> Any:
    """A default as YAML would give it; None if it is empty, or has keys with their own."""
    match default:
        case Formula():
            return default.text
        case str():
            return str(default) or None
        case bool() | int() | float():
            return default
        case list() | tuple():
            return [item for item in map(_written, default) if item is not None] or None
        case dict():
            return {key: _written(item) for key, item in default.items()} or None
        case BaseModel():
            given = {k: _written(v) for k, v in default if k in default.model_fields_set}
            short = getattr(default, "shorthand", None)
            return given[short] if short and list(given) == [short] else given or None
    return None
