"""The parts of `study.yaml` that can affect an output. A doubtful part is included."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from tlf.spec.parse import scopes_in
from tlf.spec.shell import Shell
from tlf.spec.study import Study

Part = tuple[str, ...]
"""A key of `study.yaml`, or a key and a name under it."""

# Placeholders and the tracker's text are in the shell by now, and the style in `page` and
# `conventions`.
_UNUSED = ("data", "placeholders", "contents", "style", "tracker")
_BY_USE = ("populations", "groups", "derive", "endpoints", "estimands")


def parts_used(study: Study, shell: Shell, datasets: Collection[str]) -> Iterator[Part]:
    """The parts that the output depends on. `datasets` are those whose files it has read."""
    source, derive = study.source, study.settings.derive
    yield from ((key,) for key in source if key not in _UNUSED + _BY_USE)
    population = source["populations"].get(shell.head.population) or {}
    yield "populations", shell.head.population
    yield "groups", shell.head.groups or population.get("groups") or next(iter(source["groups"]))
    if shell.kind == "figure":
        yield ("groups",)  # together they decide each arm's colour and marker
    for name in derive:
        if _may_use(name, derive, datasets):
            yield "derive", name
            if isinstance(_origin(derive[name]), dict):
                yield from (("endpoints",), ("estimands",))
    if any(scope.get("endpoint") for scope in scopes_in(shell.source)):
        yield ("endpoints",)
        # Under any key, since an analysis's own options can name one too.
        named = set(_values(shell.source))
        yield from (("estimands", name) for name in study.settings.estimands if name in named)


def written(study: Study, part: Part) -> Any:
    """The content of this part of `study.yaml`."""
    key, *names = part
    whole = study.settings.derive if key == "derive" else study.source.get(key)
    return (whole or {}).get(names[0]) if names else whole


def _values(source: Any) -> Iterator[Any]:
    if isinstance(source, dict | list):
        for item in source.values() if isinstance(source, dict) else source:
            yield from _values(item)
    else:
        yield source


def _may_use(name: str, derive: Mapping[str, list[Any]], read: Collection[str]) -> bool:
    """Whether an output may use a derived dataset: true if it read one of its source files."""
    names, seen = [name], set()
    while names:
        seen.add(name := names.pop())
        origin = _origin(derive.get(name, []))
        if name in read or isinstance(origin, dict):
            return True
        sources = origin if isinstance(origin, list) else [origin] if origin else []
        names += {str(source).upper() for source in sources} - seen
    return False


def _origin(steps: list[Any]) -> Any:
    """The value of `from`: datasets, a mapping that names endpoints, or None."""
    return steps[0].get("from") if steps and isinstance(steps[0], dict) else None
