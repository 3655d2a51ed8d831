"""The standard shells that a first study may have, each made to fit or given up with a reason."""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from tlf.spec.extends_and_repeat import KINDS, Parents, as_list, members, output_id
from tlf.spec.limits import Allowance
from tlf.spec.source import PlacedMap, read_yaml, unplaced
from tlf.starter.adam_conventions import FOLDER, known
from tlf.starter.draft import Draft
from tlf.starter.fitting import Fitter, Unfit, datasets_in, uncompared
from tlf.starter.subjects import Design

_ADVICE = ("needs", "compares", "without", "if_any", "otherwise", "gather", "never")
_TESTS = ("where", "when", "among", "maximum")
_PROSE = ("title", "footnotes", "label", "rows", "any", "empty")


@dataclass
class Candidate:
    """One standard shell on its way into the study."""

    file: str
    entry: dict[str, Any]
    """As the outline has it."""
    keys: dict[str, Any] = field(default_factory=dict)
    """As the study will have it."""
    dropped: list[str] = field(default_factory=list)
    """Why parts of it are missing."""
    refusal: str = ""
    """Why all of it is."""
    tested: set[tuple[str, str, str]] = field(default_factory=set)

    @property
    def name(self) -> str:
        return str(self.entry["extends"]).removeprefix("standard/")

    @property
    def id(self) -> str:
        return next(output_id(kind, self.entry[kind]) for kind in KINDS if kind in self.entry)


def candidates() -> list[Candidate]:
    return [Candidate(file, entry) for file, entries in _outline().items() for entry in entries]


def datasets_wanted() -> list[str]:
    return [name for c in candidates() for name in datasets_in(_resolved(_own_keys(c.entry)))]


def fit(candidate: Candidate, draft: Draft, design: Design, fallback: bool = False) -> None:
    """Fill in its keys or its refusal; as a `fallback`, with the keys under `otherwise`."""
    entry, fitter = candidate.entry, Fitter(draft)
    try:
        if "never" in entry:
            raise Unfit(entry["never"])
        own = _own_keys(entry) | (entry["otherwise"] if fallback else {})
        candidate.keys = _fitted(entry, own, fitter, design)
    except Unfit as reason:
        candidate.refusal = str(reason)
    candidate.dropped, candidate.tested = list(dict.fromkeys(fitter.dropped)), fitter.tested


def _fitted(
    entry: dict[str, Any], own: dict[str, Any], fitter: Fitter, design: Design
) -> dict[str, Any]:
    draft, standard = fitter.draft, _resolved(own)
    population, dataset = standard["population"], standard.get("dataset", "adsl").upper()
    fitter.fit({"dataset": dataset})
    if population in design.absent:
        raise Unfit(design.absent[population])
    if entry.get("compares") and not design.has_control(population):
        raise Unfit("There is no control arm.")
    own, first = _adapted(entry, own, draft, dataset)
    if not design.has_control(population) and "difference" in _inherited(own).get("with", ()):
        own["with"] = {"difference": None}
    before = _resolved(own)
    after = fitter.fit(before | {key: [item, *before[key]] for key, item in first.items()})
    for need in as_list(entry.get("needs")):
        fitter.require(need, dataset)
    if not design.has_control(population):
        after = uncompared(after)
    after = _reworded(after, {} if design.randomised else known().unrandomised, design.sequences)
    after = _restated(after, draft.stand_ins)
    changed = {key: after.get(key) for key in before if after.get(key) != before[key]}
    if "sections" in changed:
        # Its placeholders have been filled in.
        own.pop("with", None)
    return {key: item for key, item in own.items() if key.rstrip("+") not in changed} | changed


def _adapted(
    entry: dict[str, Any], own: dict[str, Any], draft: Draft, dataset: str
) -> tuple[dict[str, Any], dict[str, Any]]:
    """Its keys under the outline's advice, and the items to put first in its inherited lists."""
    for placeholder, patterns in entry.get("gather", {}).items():
        names = [n for p in patterns for n in draft.variables(dataset) if fnmatchcase(n, p)]
        if usable := [name for name in names if draft.has(dataset, name)]:
            own["with"] = {placeholder: usable}
    first: dict[str, Any] = {}
    for variable, keys in entry.get("without", {}).items():
        # A dataset can have its own copy of a variable that a section reads from ADSL.
        if not draft.has(dataset, variable) or ("ADSL", variable) in draft.doubted:
            own |= {key: item for key, item in keys.items() if not key.startswith("+")}
            first |= {key[1:]: item for key, item in keys.items() if key.startswith("+")}
    for condition, keys in entry.get("if_any", {}).items():
        own |= keys if draft.count(dataset, condition) else {}
    return own, first


def _reworded(item: Any, words: dict[str, str], variables: dict[str, str], key: str = "") -> Any:
    """With other words in what prints, and other variables where one stands alone."""
    if isinstance(item, dict):
        return {name: _reworded(inner, words, variables, name) for name, inner in item.items()}
    if isinstance(item, list):
        return [_reworded(inner, words, variables, key) for inner in item]
    if item and key in _PROSE:
        return re.sub(r"\w+", lambda found: words.get(found[0], found[0]), item)
    return variables.get(item, item)


def _restated(item: Any, stand_ins: dict[str, str], tested: bool = False) -> Any:
    """With each variable's stand-in wherever its values are tested or ranked."""
    if isinstance(item, dict):
        return {
            k: _restated(v, stand_ins, k in _TESTS or (tested and k == "variable"))
            for k, v in item.items()
        }
    if isinstance(item, list):
        return [_restated(inner, stand_ins, tested) for inner in item]
    if item and tested:
        return re.sub(r"'[^']*'|\w+", lambda found: stand_ins.get(found[0], found[0]), item)
    return item


def _own_keys(entry: dict[str, Any]) -> dict[str, Any]:
    return {key: unplaced(item) for key, item in entry.items() if key not in _ADVICE}


def _inherited(keys: dict[str, Any]) -> PlacedMap:
    return _parents().inherit(PlacedMap.at(keys, None))


def _resolved(keys: dict[str, Any]) -> dict[str, Any]:
    """With all that it inherits, its placeholders filled in, and no key that is not given."""
    kind = next(kind for kind in KINDS if kind in keys)
    ((shell, _),), _ = members(_inherited(keys), kind, {}, Allowance())
    resolved: dict[str, Any] = unplaced(shell)
    if "sections" in resolved:
        given = ({k: v for k, v in s.items() if v is not None} for s in resolved["sections"])
        resolved["sections"] = list(given)
    return resolved


@cache
def _parents() -> Parents:
    return Parents([])


@cache
def _outline() -> dict[str, list[dict[str, Any]]]:
    return dict(unplaced(read_yaml(FOLDER / "outline.yaml")))
