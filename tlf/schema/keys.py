"""The keys of shells and recipes, with those that are used up before a model sees them."""

from dataclasses import replace

from tlf.runner.plan import Panelling
from tlf.runner.registry import find
from tlf.schema.fields import keys_of
from tlf.schema.forms import (
    ANYTHING,
    TEXT,
    AnalysisKeys,
    Choice,
    Key,
    KeysOf,
    ListOf,
    MapOf,
    either,
)
from tlf.simulate import loading
from tlf.simulate.recipe import Recipe
from tlf.spec.conventions import Conventions
from tlf.spec.display import Display
from tlf.spec.extends_and_repeat import KINDS, standard_shells
from tlf.spec.page import PageStyle
from tlf.spec.shell import Head, Scope


def section_keys(analyses: list[str]) -> dict[str, Key]:
    """Those that choose an analysis and its records."""
    keys = keys_of(Scope) | keys_of(Panelling)
    return keys | {"analysis": replace(keys["analysis"], form=Choice(tuple(analyses)))}


def shell_keys(analyses: list[str]) -> dict[str, Key]:
    """Those that every shell takes, whatever its analysis."""
    values = MapOf(ANYTHING)
    return {
        **{kind: Key(TEXT, f"Starts a {kind}, and gives its number.") for kind in KINDS},
        "base": Key(TEXT, "In place of a number: the name of a shell that is only extended."),
        "about": Key(TEXT, "What a `base` or standard shell is for. It does not print."),
        **keys_of(Head),
        **keys_of(Display),
        **section_keys(analyses),
        "sections": Key(
            ListOf(AnalysisKeys(), bare=True), "Analyses to stack under the same columns."
        ),
        "page": Key(KeysOf(PageStyle), "Overrides the study's, key by key."),
        "conventions": Key(KeysOf(Conventions), "Overrides the study's, key by key."),
        "cells": Key(keys_of(Conventions)["cells"].form, "Short for `cells` in `conventions`."),
        "extends": Key(
            either(TEXT, Choice(tuple(standard_shells()))),
            "The shell whose keys this one takes: a number, an id, a `base` or `standard/NAME`.",
        ),
        "with": Key(values, "Values for the shell's placeholders."),
        "repeat": Key(
            either(ListOf(values), values),
            "An output for each mapping in a list, or each combination in a mapping of lists.",
        ),
    }


def analysis_keys(name: str) -> dict[str, Key]:
    """An analysis's own, with the defaults that it keeps in YAML."""
    found = find(name)
    return {
        key: replace(own, required=False, default=found.defaults[key])
        if key in found.defaults
        else own
        for key, own in keys_of(found.options).items()
    }


def recipe_keys() -> dict[str, Key]:
    standard = sorted(f"standard/{path.stem}" for path in loading.STANDARD.glob("*.yaml"))
    extends = Key(
        ListOf(either(TEXT, Choice(tuple(standard))), bare=True),
        "The files, or `standard/NAME`, whose keys this one overrides.",
    )
    return {"extends": extends, **keys_of(Recipe)}
