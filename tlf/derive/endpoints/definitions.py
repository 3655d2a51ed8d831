"""Endpoint definitions, with `extends` applied and each name in `value` resolved."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from tlf.data.expression import Formula, parse_formula
from tlf.derive.error_location import placed
from tlf.problems import InputError, Place, suggest
from tlf.spec.endpoints import Endpoint
from tlf.spec.limits import MOST_ENDPOINT_DEPTH, MOST_ENDPOINT_PARTS, MOST_EXTENDS
from tlf.spec.model import validate
from tlf.spec.names import Condition, Written
from tlf.spec.settings import Settings
from tlf.spec.source import place_of, read_yaml
from tlf.spec.variables import STANDARD


@dataclass(frozen=True)
class Name:
    """A parameter of these datasets, or else a variable of ADSL: only the data can tell."""

    code: str
    datasets: tuple[Written, ...]
    where: Condition | None


@dataclass(frozen=True, eq=False)
class Definition:
    """An endpoint with every name resolved, ready to evaluate."""

    name: str
    keys: Endpoint
    formula: Formula
    uses: Mapping[str, "Definition | Name"]
    place: Place | None

    @property
    def label(self) -> str:
        return self.keys.label or self.name

    @cached_property
    def binary(self) -> bool:
        parts = self.uses.items()
        return self.formula.is_condition(
            [name for name, part in parts if isinstance(part, Definition) and part.binary]
        )

    @cached_property
    def names(self) -> dict[Name, Place | None]:
        """Every name read at any depth, with the place of the endpoint that reads it."""
        found: dict[Name, Place | None] = {}
        for part in self.uses.values():
            found |= part.names if isinstance(part, Definition) else {part: self.place}
        return found

    @cached_property
    def current(self) -> set[Name]:
        """The names that the endpoint reads at the visit being evaluated."""
        parts = [self.uses[name] for name in self.formula.current]
        return {n for p in parts for n in (p.current if isinstance(p, Definition) else [p])}

    @cached_property
    def from_baseline(self) -> set[Name]:
        """The names that the endpoint reads at baseline."""
        found = {name for part in self.parts for name in part.from_baseline}
        for part in (self.uses[name] for name in self.formula.from_baseline):
            found.update(part.names if isinstance(part, Definition) else [part])
        return found

    @cached_property
    def compared_with_baseline(self) -> list["Definition | Name"]:
        """The scores and parameters whose baseline, change or percent change it takes."""
        own = [self.uses[name] for name in self.formula.from_baseline]
        found = [s for p in own for s in (p.scores if isinstance(p, Definition) else [p])]
        return [*found, *(score for part in self.parts for score in part.compared_with_baseline)]

    @cached_property
    def named_visits(self) -> list[str]:
        """The visits that `at` names, at any depth."""
        return [*self.formula.visits, *(v for part in self.parts for v in part.named_visits)]

    @property
    def bare(self) -> "Definition | Name | None":
        """The parameter or endpoint that `value` names, if `value` is only a name."""
        return self.uses.get(self.formula.text.strip().upper())

    @property
    def is_stand_in(self) -> bool:
        """Whether this definition is an entry in another endpoint's `parameters`."""
        return ": " in self.name

    @property
    def code(self) -> str:
        """The endpoint's name as written in another endpoint's `value`."""
        return self.name.rpartition(": ")[2].removeprefix("standard/").upper()

    @cached_property
    def scores(self) -> list["Definition | Name"]:
        """The outermost scores: the endpoint itself, unless it is a condition or only another
        name."""
        if not (self.binary or self.bare):
            return [self]
        parts = self.uses.values()
        return [s for p in parts for s in (p.scores if isinstance(p, Definition) else [p])]

    def parameter(self, used: str) -> Name | None:
        """The recorded parameter that a name in `value` refers to; None if the name is a
        calculation."""
        part = self.uses.get(used)
        while isinstance(part, Definition):
            part = part.bare
        return part

    @property
    def parts(self) -> list["Definition"]:
        return [part for part in self.uses.values() if isinstance(part, Definition)]


@cache
def standard_endpoints() -> dict[str, Endpoint]:
    """The standard endpoints, by the names that `extends` takes."""
    found = {}
    for path in sorted((STANDARD / "endpoints").glob("*.yaml")):
        for name, keys in read_yaml(path, f"standard/endpoints/{path.name}").items():
            found[f"standard/{name}"] = validate(Endpoint, keys, place_of(name))
    return found


def define(settings: Settings, name: str) -> Definition:
    """The study's endpoint of this name."""
    if name not in settings.endpoints:
        message = f"There is no endpoint `{name}`. {suggest(name, settings.endpoints)}"
        raise InputError(message, place_of(name))
    return _Definer(settings).endpoint(name, ())


class _Definer:
    def __init__(self, settings: Settings) -> None:
        self.own: dict[str, Endpoint] = {str(n): keys for n, keys in settings.endpoints.items()}
        self.spelt = {name.upper(): name for name in self.own}
        self.places = {str(name): name.place for name in settings.endpoints}
        self.parts = 0

    def endpoint(self, name: str, path: tuple[str, ...]) -> Definition:
        keys, standard = self._inherited(name, ())
        if not keys.label and (label := self._lost_label(name)):
            raise InputError(
                f"The endpoint `{name}` changes the `value` of the one that it extends, so the "
                f"label `{label}` no longer describes it. Give it its own `label`.",
                self.places[name],
            )
        return self._defined(str(name), keys, standard, self.places[name], path)

    def _lost_label(self, name: str) -> str | None:
        """The nearest label among the endpoint and those that it extends."""
        keys = self.own.get(name) or standard_endpoints()[name]
        if keys.label is not None or keys.extends is None:
            return keys.label
        return self._lost_label(keys.extends)

    def _inherited(self, name: str, path: tuple[str, ...]) -> tuple[Endpoint, bool]:
        """The endpoint's own and inherited keys, and whether its `value` is a standard one."""
        known = {**standard_endpoints(), **self.own}
        if name not in known:
            message = f"There is no endpoint `{name}` to extend. {suggest(name, known)}"
            raise InputError(message, place_of(name))
        if name in path:
            circle = " extends ".join([*path, name])
            raise InputError(f"`extends` is circular: {circle}.", place_of(name))
        if len(path) > MOST_EXTENDS:
            message = f"Over {MOST_EXTENDS} endpoints extend one another in turn. Merge some."
            raise InputError(message, place_of(name))
        keys = known[name]
        if keys.extends is None:
            value = keys.value or Written(name.removeprefix("standard/"))
            return keys.model_copy(update={"value": value}), name not in self.own
        parent, standard = self._inherited(keys.extends, (*path, name))
        given = {key: getattr(keys, key) for key in keys.model_fields_set}
        for key in ("parameters", "units", "ranges"):
            given[key] = getattr(parent, key) | getattr(keys, key)
        if keys.value:
            standard = name not in self.own
        if keys.value and keys.value != parent.value:
            # The parent's words describe the parent's value.
            given = {"label": None, "note": None, **given}
        return parent.model_copy(update=given), standard

    def _defined(
        self, name: str, keys: Endpoint, standard: bool, place: Place | None, path: tuple[str, ...]
    ) -> Definition:
        if name in path:
            circle = " uses ".join([*path, name])
            raise InputError(
                f"These endpoints are circular: {circle}. Remove one of the references.", place
            )
        self.parts += 1
        if len(path) >= MOST_ENDPOINT_DEPTH or self.parts > MOST_ENDPOINT_PARTS:
            raise InputError(
                f"The endpoint `{path[0]}` uses others over {MOST_ENDPOINT_DEPTH} deep, or over "
                f"{MOST_ENDPOINT_PARTS} times in all. Define it more directly.",
                self.places.get(path[0], place),
            )
        if not standard:
            place = place_of(keys.value) or place
        with placed(place):
            formula = parse_formula(str(keys.value))
        uses = {
            used: self._meaning(used, keys, standard, place, (*path, name))
            for used in sorted(formula.variables)
        }
        defined = Definition(name, keys, formula, uses, place)
        unread = all(n.where != keys.where for n in defined.names)
        if keys.where and unread and not defined.is_stand_in:
            raise InputError(
                f"The endpoint `{name}` has a `where`, but reads only other endpoints, which "
                "choose their own records. Move the `where` to those endpoints.",
                keys.where.place,
            )
        return defined

    def _meaning(
        self, used: str, keys: Endpoint, standard: bool, place: Place | None, path: tuple[str, ...]
    ) -> Definition | Name:
        scope = {"dataset": keys.dataset, "where": keys.where}
        owner = path[-1].partition(": ")[0]
        if (value := keys.parameters.get(used)) is not None:
            given = Endpoint().model_copy(update={**scope, "value": value})
            return self._defined(f"{owner}: {used}", given, _is_standard(value), place, path)
        if used not in self._lineage(owner):
            if standard and (other := f"standard/{used.lower()}") in standard_endpoints():
                part, _ = self._inherited(other, ())
                # The study's `parameters` hold for the parts of a standard score too.
                codes = {n: v for n, v in keys.parameters.items() if not _is_standard(v)}
                part = part.model_copy(update={**scope, "parameters": part.parameters | codes})
                return self._defined(other, part, True, place, path)
            if used in self.spelt and not self._is_own_parameter(used, keys):
                return self.endpoint(self.spelt[used], path)
        return Name(used, tuple(keys.dataset), keys.where)

    def _lineage(self, name: str) -> set[str]:
        """The names that mean parameters in `value`: the endpoint's own, and those of the endpoints
        it inherits `value` through."""
        keys = self.own.get(name) or standard_endpoints()[name]
        inherited = self._lineage(keys.extends) if keys.extends and not keys.value else set()
        return {name.removeprefix("standard/").upper(), *inherited}

    def _is_own_parameter(self, used: str, keys: Endpoint) -> bool:
        """Whether that endpoint is merely a parameter, of a dataset that `keys` filters itself."""
        other, _ = self._inherited(self.spelt[used], ())
        theirs, ours = ({name.upper() for name in k.dataset} for k in (other, keys))
        plain = str(other.value).strip().upper() == used and not other.parameters
        return plain and keys.where is not None and theirs <= ours


def _is_standard(value: Written) -> bool:
    return value.place is not None and value.place.file.startswith("standard/")
