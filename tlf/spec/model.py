"""The base of every validated model, and validation whose errors name the file and line."""

import re
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import (
    AfterValidator,
    AliasChoices,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    WrapValidator,
    model_validator,
)
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from tlf.markup import Given, from_tags
from tlf.problems import InputError, Place, Problem, nearest, suggest
from tlf.spec.causes import is_standard
from tlf.spec.idle_keys import Idle
from tlf.spec.source import place_of

T = TypeVar("T")
M = TypeVar("M", bound="Model")

Many = Annotated[list[T], BeforeValidator(lambda v: v if isinstance(v, list | tuple) else [v])]
"""A list whose brackets may be left off when it has one item."""


def _label(value: Any, as_text: Callable[[Any], str]) -> str:
    text, place = from_tags(as_text(value).rstrip("\n")), place_of(value)
    return Given(text) if isinstance(value, Given) or (place and not is_standard(place)) else text


Label = Annotated[str, WrapValidator(_label)]
"""Text for the page, in which tags such as `<sup>` are styles."""


def _once_in_any_case(value: Any) -> Any:
    seen: dict[str, str] = {}
    for key in value if isinstance(value, dict) else ():
        if (first := seen.setdefault(str(key).upper(), key)) is not key:
            raise ValueError(f"`{first}` and `{key}` are the same name. Keep one.")
    return value


ByName = Annotated[
    dict[Annotated[str, AfterValidator(str.upper)], T], BeforeValidator(_once_in_any_case)
]
"""A mapping from the names of variables, datasets or parameters, which ignore letter case."""

_EXPECTED = {
    "bool": "true or false",
    "int": "a whole number",
    "float": "a number",
    "date": "a date such as 2025-03-31",
    "list": "a list",
    "dict": "a mapping of keys to values",
    "model": "a mapping of keys to values",
    "string": "text (in quotes, if it holds ': ' or starts with a brace or bracket)",
}


class Model(BaseModel):
    """A frozen model that refuses unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)

    shorthand: ClassVar[str | None] = None
    """The key that bare text, or a bare list, stands for: `AGE` for `{variable: AGE}`."""

    decisive: ClassVar[tuple[str, ...]] = ()
    """Optional keys without which other keys would look wrong."""

    def idle_keys(self) -> Idle:
        """The keys that the others leave with nothing to do. Setting one gets a warning."""
        return {}

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, value: Any, info: ValidationInfo) -> Any:
        if cls.shorthand and isinstance(value, str | list):
            return {cls.shorthand: value}
        if not isinstance(value, dict) or info.context is None:
            return value
        known = {key: f for name, f in cls.model_fields.items() for key in spellings(name, f)}
        also = [] if info.field_name else info.context["also"]
        kept = {key: item for key, item in value.items() if key in known and item is not None}
        for key in value:
            if key not in known:
                info.context["problems"].append(unknown_key(key, [*known, *also]))
                # Read a misspelt key as meant, so that one slip gives one message.
                for meant in nearest(key, [*known, *also]):
                    sure = meant in known and (known[meant].is_required() or meant in cls.decisive)
                    if sure and value[key] is not None:
                        kept.setdefault(meant, value[key])
        for field in cls.model_fields.values():
            given = [key for key in kept if known[key] is field] if field.validation_alias else []
            for again in given[1:]:
                message = f"`{given[0]}` and `{again}` are two names of one key. Keep one."
                info.context["problems"].append(Problem(message, place_of(again)))
                del kept[again]
        return kept


def spellings(name: str, field: FieldInfo) -> list[str]:
    """The key that sets a field, then its synonyms."""
    if isinstance(field.validation_alias, AliasChoices):
        return list(map(str, field.validation_alias.choices))
    return [field.alias or name]


def synonyms(**words: str) -> AfterValidator:
    """Reads each of these choices as the choice that it is another word for."""
    return AfterValidator(lambda word: words.get(word, word))


def unknown_key(key: str, known: Collection[str]) -> Problem:
    """The problem of a key that cannot be used where it stands."""
    if key in known:
        message = f"`{key}` holds for a whole output. Move it out of `sections`, or of `of`."
    else:
        message = f"Unknown key `{key}`. {suggest(key, known)}"
    return Problem(message, place_of(key))


def validate(model: type[M], source: Any, place: Place | None) -> M:
    """`source` as a `model`, or an error with all its problems."""
    valid, problems = attempt(model, source, place)
    if valid is None or problems:
        raise InputError(problems)
    return valid


def attempt(
    model: type[M], source: Any, place: Place | None, also: Iterable[str] = ()
) -> tuple[M | None, list[Problem]]:
    """As much of a `model` as `source` gives, and its problems, so that checking can go on.

    A model that comes with problems lacks the faulty keys, and is fit only for further checks.
    `place` stands in where a value has none. `also` names keys that the caller has taken out,
    so that they can still be suggested.
    """
    problems: list[Problem] = []
    valid = None
    try:
        valid = model.model_validate(source, context={"problems": problems, "also": list(also)})
    except ValidationError as error:
        problems += [_problem(details, source, place) for details in error.errors()]
        faulty = {details["loc"][0] for details in error.errors() if details["loc"]}
        if isinstance(source, dict) and faulty and faulty.isdisjoint(model.decisive):
            with suppress(ValidationError):
                sound = {key: item for key, item in source.items() if key not in faulty}
                valid = model.model_validate(sound, context={"problems": [], "also": list(also)})
    return valid, [Problem(problem.message, problem.place or place) for problem in problems]


def _problem(details: ErrorDetails, source: Any, place: Place | None) -> Problem:
    for step in details["loc"]:
        if isinstance(source, dict) and step in source:
            place = place_of(next(key for key in source if key == step)) or place
            source = source[step]
        elif isinstance(source, list) and isinstance(step, int) and step < len(source):
            source = source[step]
            place = place_of(source) or place
    keys = [step for step in details["loc"] if isinstance(step, str) and step != "[key]"]
    return Problem(_wording(details, f"`{keys[-1]}`" if keys else "This entry"), place)


def _wording(details: ErrorDetails, key: str) -> str:
    kind, given = details["type"], details["input"]
    if kind == "missing":
        return f"The key {key} is missing. Add it."
    if kind == "value_error":
        return str(details["ctx"]["error"])
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", details["ctx"]["expected"])
        if not isinstance(given, str) or given.startswith(("[", "{")):
            return f"{key} must be one of {', '.join(choices)}."
        return f"{key} cannot be `{given}`. {suggest(str(given), choices)}"
    if kind == "too_short":
        least = details["ctx"]["min_length"]
        return f"{key} needs at least {'one entry' if least == 1 else f'{least} entries'}."
    if kind == "too_long":
        return f"{key} can have at most {details['ctx']['max_length']:,} entries."
    instead = f", not `{given}`" if isinstance(given, str) else ""
    if expected := _EXPECTED.get(kind.split("_")[0]):
        return f"{key} must be {expected}{instead}."
    return f"{key} {details['msg'].removeprefix('Input ')}{instead}."
