"""Each shell with one key set to another value, for every key that the schema has."""

from copy import deepcopy
from functools import cache
from pathlib import Path
from string import Template
from typing import Any, NamedTuple

import yaml

from tests.analyses.every.trial import SHELLS, Words
from tlf.schema.fields import keys_of
from tlf.schema.forms import Choice, Either, Key, KeysOf, ListOf, Scalar
from tlf.schema.keys import analysis_keys, shell_keys

SHELL = "shell"
"""The owner of the keys that every shell has."""
NOT_TRIED = {
    "They say which output a shell is, or how it is written, and are gone before it is run.": (
        *("table", "listing", "figure", "base", "about", "extends", "with", "repeat"),
        *("analysis", "sections"),
    ),
    "They are for the layout, which tests/layout tries.": ("page",),
    "They arrange the cells, which tests/results tries.": ("layout",),
    "They reword the output, which tests/build/test_wording.py tries.": ("stub",),
    "They are for `tlf diff` and the mock shells.": ("key", "programming_notes"),
}
_OF_WORDING = ("words", "words_file", "spelling", "arms")
"""The keys of `conventions` that tests/build/test_wording.py tries."""
_OF_NOTES = {"Conventions": ("notes", "abbreviations"), "CellMark": ("at", "where")}
"""The keys that tests/build/test_footnotes.py tries."""
_SYNONYM = "Another name for"
_OF_TEST = ("every_key", "also", "only", "kind")


def _read(text):
    """With every value as text, as tlf reads it."""
    return _as_text(yaml.safe_load(text))


def _as_text(value):
    if isinstance(value, dict):
        return {_as_text(key): _as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)


@cache
def _file(name):
    return _read(Path(__file__).with_name(name).read_text(encoding="utf-8"))


class Variation(NamedTuple):
    owner: str
    """The analysis, the model of a nested key, or `SHELL`."""
    key: str
    value: Any
    shell: dict
    """With the value in it."""
    is_open: bool
    """Whether the key was not written, and has a default that the schema cannot state."""

    @property
    def name(self):
        return f"{self.owner}.{self.key}"


def base_shells(analysis):
    trial = [_read(f"{{{Template(k).substitute(Words()._asdict())}}}") for k in SHELLS[analysis]]
    return [*_file("key_shells.yaml").get(analysis, ()), *trial]


def written(base):
    return {key: value for key, value in base.items() if key not in _OF_TEST}


def common_keys():
    untried = {key for keys in NOT_TRIED.values() for key in keys}
    return {name: key for name, key in shell_keys([]).items() if name not in untried}


def all_keys(analyses):
    """Each key's form by its `Variation.name`, nested keys too."""
    found = {}

    def add(owner, keys):
        for name, key in _tried(owner, keys).items():
            if found.setdefault(f"{owner}.{name}", key) is key:
                for model in _models(key.form):
                    if not any(known.startswith(f"{model.__name__}.") for known in found):
                        add(model.__name__, keys_of(model))

    add(SHELL, common_keys())
    for analysis in analyses:
        add(analysis, analysis_keys(analysis))
    return found


def _tried(owner, keys):
    untried = (_OF_WORDING if owner == "Conventions" else ()) + _OF_NOTES.get(owner, ())
    return {name: key for name, key in _without_synonyms(keys).items() if name not in untried}


def _without_synonyms(keys):
    return {name: key for name, key in keys.items() if not key.description.startswith(_SYNONYM)}


def _leaves(form):
    if isinstance(form, Either):
        return [leaf for one in form.forms for leaf in _leaves(one)]
    return _leaves(form.item) if isinstance(form, ListOf) else [form]


def _models(form):
    return [leaf.model for leaf in _leaves(form) if isinstance(leaf, KeysOf)]


def choices(key: Key):
    found = []
    for leaf in _leaves(key.form):
        if isinstance(leaf, Scalar) and leaf.kind == "boolean":
            found += ["true", "false"]
        found += leaf.values if isinstance(leaf, Choice) else ()
    return found


def other_values(owner, name, key):
    """Its choices, and what key_values.yaml has for it if it takes anything else."""
    is_closed = all(
        isinstance(leaf, Choice) or (isinstance(leaf, Scalar) and leaf.kind == "boolean")
        for leaf in _leaves(key.form)
    )
    values = _file("key_values.yaml")
    listed = [] if is_closed else values.get(f"{owner}.{name}", values.get(name, []))
    return [*choices(key), *listed]


def variations(analysis, base):
    own, common = analysis_keys(analysis), common_keys()
    wanted = base.get("only") or [*own, *(common if "every_key" in base else base.get("also", ()))]
    for owner, keys in ((analysis, own), (SHELL, common)):
        chosen = {name: key for name, key in keys.items() if name in wanted}
        yield from _varied(written(base), (), owner, chosen)


def _varied(shell, path, owner, keys):
    """`path` leads to the mapping that has these keys. A list's first entry stands for all."""
    own = _at(shell, path)
    for name, key in _tried(owner, keys).items():
        now = own.get(name, None if key.default is None else _as_text(key.default))
        for value in other_values(owner, name, key):
            if now not in (value, [value]) and (now, value) != ("all", "overall"):
                varied = deepcopy(shell)
                _at(varied, path)[name] = value
                yield Variation(owner, name, value, varied, now is None and bool(choices(key)))
        for model in _models(key.form):
            if name in own or name in ("conventions", "p_values"):
                spelt = deepcopy(shell)
                if inner := _spell_out(_at(spelt, path), name, model):
                    yield from _varied(spelt, path + inner, model.__name__, keys_of(model))


def _spell_out(keys, name, model):
    """Write the key's first value as a mapping, and give the path to it."""
    value = keys.setdefault(name, {})
    holder, at = (value, 0) if isinstance(value, list) else (keys, name)
    if not isinstance(holder[at], dict):
        holder[at] = {model.shorthand: holder[at]}
    return (name, 0) if holder is value else (name,)


def _at(shell, path):
    for step in path:
        shell = shell[step]
    return shell
