"""Each key changes the result or is refused, whatever the choices beside it.

The keys come from the models, so a new rule or key fails here until `other_values.yaml` has it.
"""

import json
from copy import deepcopy
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Literal, get_args, get_origin
from unittest.mock import patch

import pytest
import yaml
from pandas.util import hash_pandas_object

from tests.derive.varied_trial import datasets
from tests.studies import write_data
from tlf.data.folder import DataFolder
from tlf.derive.checks import derive_problems
from tlf.derive.derivation import derivation, rule_names, rule_type
from tlf.derive.endpoints.dataset import outcomes
from tlf.derive.endpoints.metadata import endpoint_metadata
from tlf.derive.provenance import Provenance
from tlf.derive.study_data import StudyData
from tlf.problems import InputError
from tlf.spec.endpoints import Endpoint
from tlf.spec.estimands import Estimand
from tlf.spec.model import Model, validate
from tlf.spec.periods import Period
from tlf.spec.settings import Settings
from tlf.spec.windows import Window

GIVEN = yaml.safe_load(Path(__file__).with_name("other_values.yaml").read_text("utf-8"))
MODELS = {name: rule_type(name) for name in rule_names()}
MODELS |= {"estimand": Estimand, "endpoint": Endpoint, "window": Window, "a_period": Period}
SLOW = {"estimand", "endpoint", "grade"}
FILLS_ALIKE = {"nri": "non-response", "locf": "carry-forward", "bocf": "return-to-baseline"}
"""Under each method, the strategy that is by definition the same as `missing`."""
NOT_IMPUTED = {"none", "as-observed", "observed-cases"}
WORDS = {"note", "label", "concerns", "decimals"}
"""Every other key must change more than a footnote or a label."""


def parts(annotation):
    yield annotation
    for argument in () if get_origin(annotation) is Literal else get_args(annotation):
        yield from parts(argument)


def keys_of(model, path=()):
    """Each key's path through the models, with its choices if it has a fixed set."""
    for name, field in model.model_fields.items():
        here, kinds = (*path, field.alias or name), list(parts(field.annotation))
        inner = [kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Model)]
        if inner:
            each = ["*"] * any(get_origin(kind) in (list, dict) for kind in kinds[:1])
            yield from keys_of(inner[0], (*here, *each))
        elif any(get_origin(kind) is dict for kind in kinds):
            yield here, ()
        else:
            choices = [c for kind in kinds if get_origin(kind) is Literal for c in get_args(kind)]
            yield here, ("true", "false") if field.annotation is bool else tuple(choices)


def with_key(keys, path, value):
    """The keys with this one set; None if they have no list or mapping for it to go in."""
    keys = inner = deepcopy(keys)
    for name, following in pairwise(path):
        if name == "*":
            inner = inner[0] if isinstance(inner, list) else next(iter(inner.values()))
        elif following == "*" and name not in inner:
            return None
        else:
            inner = inner.setdefault(name, {})
    inner[path[-1]] = value
    return keys


def written(value):
    """The value as tlf reads YAML: every scalar is text."""
    if isinstance(value, dict):
        return {str(key): written(item) for key, item in value.items()}
    return [written(item) for item in value] if isinstance(value, list) else str(value)


def settings_with(name, keys):
    study = deepcopy(GIVEN["study"] | {"derive": GIVEN[name].get("also", {})})
    if name == "estimand":
        study["estimands"] = {"e": keys}
    elif name == "endpoint":
        study["endpoints"]["score"] = keys
    elif name == "window":
        study["windows"]["weeks"][1] = keys
    elif name == "a_period":
        study["periods"][1] = keys
    steps = GIVEN[name].get("steps", []) + ([{name: keys}] if name in rule_names() else [])
    study["derive"] |= {GIVEN[name]["dataset"]: steps} if steps else {}
    return validate(Settings, written(study), None)


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    """A function from keys to their model, values and words; it gives None if they are refused."""
    given = datasets()
    folder, adsl = write_data(tmp_path_factory.mktemp("keys"), **given), given["adsl"]
    files, known = DataFolder(folder), {}

    def run(name, settings):
        with patch("tlf.derive.study_data.DataFolder", lambda *_: files):
            data, dataset, read = StudyData(folder, settings), GIVEN[name]["dataset"], Provenance()
        if dataset != "ADEFF":
            rules = derivation(settings, dataset).rules
            made = [variable for rule, _ in rules for variable in rule.makes(settings)]
            frame = data.read(dataset, ["USUBJID", *made], read)
            _refuse_idle(read)
            late = [warning.message for warning in read.warnings if "imputed" in warning.message]
            return frame, late, (read.statements, data.labels(dataset))
        if name == "estimand":
            data.known = known  # as between one study's estimands
        asked = (["score", "response"], "e" if name == "estimand" else None)
        found = outcomes(data, *asked, adsl.USUBJID, adsl.ARM, "A")
        _refuse_idle(found.provenance)
        versions = [stack.tobytes() for stack in found.versions.values()]
        return found.frame, versions, endpoint_metadata(settings, *asked)

    @cache
    def of_text(name, text):
        keys = json.loads(text)
        try:
            settings = settings_with(name, keys)
            if derive_problems(settings)[1]:
                return None
            frame, more, words = run(name, settings)
        except InputError:
            return None
        values = [list(frame), hash_pandas_object(frame).sum(), *more]
        return validate(MODELS[name], keys, None), values, words

    return lambda name, keys: keys and of_text(name, json.dumps(written(keys)))


def _refuse_idle(provenance):
    """A warning that a key has no effect counts as its refusal."""
    if idle := [one.message for one in provenance.warnings if "has no effect" in one.message]:
        raise InputError(idle[0])


def other_values(name):
    listed = GIVEN["any_rule"] | GIVEN[name]["others"]
    for path, choices in keys_of(MODELS[name]):
        yield path, choices or [listed[".".join(part for part in path if part != "*")]]


def tried(result, name, contexts):
    """Each accepted change of one key, and whether it changes the result."""
    for keys in contexts:
        model, values, words = result(name, keys)
        for path, others in other_values(name):
            for value in others:
                if (new := result(name, with_key(keys, path, value))) and new[0] != model:
                    changes = new[1] != values or (path[-1] in WORDS and new[2] != words)
                    yield ".".join(path), value, keys, changes


def ignored(name, changes):
    excused = GIVEN[name].get("sometimes", {})
    return [
        f"{key}: {value} in {keys}"
        for key, value, keys, changed in changes
        if not (changed or key in excused or overridden(key, value, keys))
    ]


def overridden(key, value, keys):
    """Whether the manual says that an estimand's method makes this key count for nothing."""
    methods = keys.get("missing", {})
    if "strategy" in key:
        method = methods[key.split(".")[-1]]
        return method in ("as-observed", "observed-cases") or FILLS_ALIKE.get(method) == value
    if key == "imputation.baseline":  # its default, which depends on other keys, written out
        assumes = any("assume" in event for event in keys.get("events", ()))
        return value == (
            "covariate" if assumes or "method" in keys.get("imputation", {}) else "first-visit"
        )
    # These differ only in what they do with events.
    return key.startswith("missing.") and {value, methods[key.split(".")[-1]]} <= NOT_IMPUTED


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (name in SLOW)) for name in MODELS]
)
def test_key_changes_the_result_or_is_refused(name, result):
    starts = GIVEN[name]["starts"]
    assert [keys for keys in starts if not result(name, keys)] == []
    changes = list(tried(result, name, starts))
    honoured = {key for key, *_, changed in changes if changed}
    never = {".".join(path) for path, _ in keys_of(MODELS[name])} - honoured
    faults = [*ignored(name, changes), *(never ^ set(GIVEN[name].get("only_refused", [])))]
    assert not faults, "\n".join(faults)


@pytest.mark.slow
@pytest.mark.parametrize("name", MODELS)
def test_key_is_not_ignored_beside_any_choice_of_another(name, result):
    first = GIVEN[name]["starts"][0]
    varied = [with_key(first, p, c) for p, choices in keys_of(MODELS[name]) for c in choices]
    faults = ignored(name, tried(result, name, [keys for keys in varied if result(name, keys)]))
    assert not faults, "\n".join(faults)
