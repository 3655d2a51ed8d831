"""The keys of one shell, sorted into its head, sections, page and conventions."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from tlf.problems import Place, Problem, nearest, suggest
from tlf.spec.conventions import Conventions
from tlf.spec.display import Display
from tlf.spec.extends_and_repeat import KINDS, as_list, overlay
from tlf.spec.file_names import FILE_PLACEHOLDERS
from tlf.spec.model import M, attempt, unknown_key
from tlf.spec.names import Written
from tlf.spec.page import PageStyle
from tlf.spec.placeholders import mistyped_placeholders, unknown_placeholders
from tlf.spec.settings import Settings
from tlf.spec.shell import Head, Kind, Scope, Section, Shell
from tlf.spec.source import PlacedMap, place_of
from tlf.spec.words_file import unknown_arms

_DECISIVE = ("analysis", *Scope.decisive)
_TEXT_KEYS = ("title", "subtitle", "footnotes", "empty")
_STYLE_KEYS = ("page", "conventions", "cells")
SHELL_KEYS = (
    *Head.model_fields,
    *Display.model_fields,
    *Scope.model_fields,
    *_STYLE_KEYS,
    *("sections", "extends", "repeat", "with"),
)
TITLE_PLACEHOLDERS = ("study", "title", "sponsor", "cutoff", "population", "number", "id")
_PROGRAM_PLACEHOLDERS = ("study", "number", "id", "name", "shell")
_RUN_PLACEHOLDERS = ("run_date", "run_time", "program", "file", "name")
PAGE_PLACEHOLDERS = (*TITLE_PLACEHOLDERS, "page", "pages", "datasets", "shell")


def parse_shell(
    source: PlacedMap, kind: Kind, settings: Settings, study: PlacedMap, given: Collection[str]
) -> Shell:
    """The shell, holding whatever problems it has.

    `study` is `study.yaml` as written, and `given` names the placeholders already replaced.
    """
    place = place_of(source[kind]) or source.place
    assert place is not None
    parser = _Parser(place)
    rest = PlacedMap.at({k: v for k, v in source.items() if k not in KINDS}, place)
    head = parser.head(_take(rest, Head.model_fields, ("title", "population")))
    display = _take(rest, Display.model_fields)
    style = parser.style(_take(rest, _STYLE_KEYS))
    page = conventions = None
    if "page" in style:
        page = parser.valid(PageStyle, overlay(study.get("page"), style["page"]))
    if style.keys() - {"page"}:
        own = overlay(style.get("conventions", {}), _take(PlacedMap(style), ["cells"]))
        conventions = parser.valid(Conventions, overlay(study.get("conventions"), own))
    if kind == "listing":
        rest.setdefault("analysis", "listing")
    sections = parser.sections(rest)
    parser.check_names(source, _with_written_outcomes(settings, study))
    parser.check_placeholders(source, settings, given)
    return Shell(
        kind=kind,
        number=str(source[kind]),
        place=place,
        head=head,
        sections=sections,
        page=page or settings.page,
        conventions=conventions or settings.conventions,
        source=source,
        problems=tuple(parser.problems),
        display=display,
    )


def _with_written_outcomes(settings: Settings, study: PlacedMap) -> Settings:
    """A fault in one endpoint or estimand is told once, and not as the lack of all of them."""
    written = {key: study.get(key) for key in ("endpoints", "estimands")}
    lost = {k: v for k, v in written.items() if isinstance(v, dict) and not getattr(settings, k)}
    return settings.model_copy(update=lost) if lost else settings


def inner_table(shell: Shell, scope: Scope, keys: dict[str, Any]) -> Shell:
    """A table written inside a shell. It is a section of that shell's data and filter."""
    parser = _Parser(place_of(keys) or shell.place)
    section = PlacedMap.at(keys, parser.place)
    outer: dict[str, Any] = {"dataset": scope.dataset}
    if scope.endpoint:
        outer = {"endpoint": list(scope.endpoint), "estimand": scope.estimand}
    outer |= {"where": list(scope.where), "sections": [section]}
    if not _same_dataset(section, PlacedMap(outer)) and not scope.where:
        del outer["where"]
    sections = parser.sections(PlacedMap.at(outer, parser.place))
    problems = tuple(parser.problems)
    return replace(
        shell,
        kind="table",
        sections=sections,
        problems=problems,
        display=PlacedMap(),
        is_inner=True,
    )


def _take(source: PlacedMap, keys: Collection[str], required: tuple[str, ...] = ()) -> PlacedMap:
    """Move these keys out of `source`, with any that look like a `required` one that is absent."""
    absent = [key for key in required if key not in source]
    taken = [key for key in source if key in keys or nearest(key, absent, cutoff=0.7)]
    return PlacedMap.at({key: source.pop(key) for key in taken}, source.place)


class _Parser:
    def __init__(self, place: Place) -> None:
        self.place = place
        self.problems: list[Problem] = []

    def valid(self, model: type[M], source: Any) -> M | None:
        valid, problems = attempt(model, source, place_of(source) or self.place)
        self.problems += problems
        return valid

    def head(self, source: PlacedMap) -> Head:
        """With a stand-in for what is missing, so that the variables can still be checked."""
        if head := self.valid(Head, source):
            return head
        untitled, _ = attempt(Head, source | {"title": ""}, self.place)
        return untitled or Head(title="", population=Written(""))

    def style(self, source: PlacedMap) -> dict[str, Any]:
        for key, value in source.items():
            if value is not None and not isinstance(value, dict):
                message = f"`{key}` must be a mapping of keys to values."
                self.problems.append(Problem(message, place_of(key)))
        return {key: value for key, value in source.items() if isinstance(value, dict)}

    def sections(self, shell: PlacedMap) -> tuple[Section, ...]:
        written = as_list(shell.pop("sections", None))
        if not all(isinstance(section, dict) for section in written):
            message = "Each of `sections` must be a mapping, such as {analysis: summary, …}."
            self.problems.append(Problem(message, place_of(written)))
            return ()
        self.problems += _unheeded(shell, written) if written else ()
        sections = []
        for options in [_with_defaults(section, shell) for section in written] or [shell]:
            if scope := self.valid(Scope, _take(options, Scope.model_fields, _DECISIVE)):
                sections.append(Section(scope, options))
        return tuple(sections)

    def check_names(self, source: PlacedMap, settings: Settings) -> None:
        for key, known in (("population", settings.populations), ("groups", settings.groups)):
            if isinstance(name := source.get(key), str) and name not in known:
                message = f"study.yaml has no {key} `{name}`. {suggest(name, known)}"
                self.problems.append(Problem(message, place_of(name)))
        conventions = source.get("conventions")
        self.problems += unknown_arms(conventions, settings)
        if isinstance(conventions, dict) and (name := conventions.get("words_file")):
            message = "`words_file` holds for a whole study. Move it to study.yaml, or use `words`."
            self.problems.append(Problem(message, place_of(name)))
        for scope in scopes_in(source):
            self.problems += unknown_outcomes(
                scope.get("endpoint"), scope.get("estimand"), settings
            )

    def check_placeholders(
        self, source: PlacedMap, settings: Settings, given: Collection[str]
    ) -> None:
        named = settings.dictionaries
        texts = [source.get(key) for key in _TEXT_KEYS]
        others = {k: v for k, v in source.items() if k not in (*_TEXT_KEYS, "page")}
        self.problems += [
            *unknown_placeholders(texts, [*TITLE_PLACEHOLDERS, *named], given),
            *page_placeholders(source.get("page"), named, given),
            *mistyped_placeholders(others, given),
        ]


def page_placeholders(page: Any, named: Collection[str], given: Collection[str]) -> list[Problem]:
    """The problems of the placeholders under `page`. `named` are the study's dictionaries."""
    usual = [*PAGE_PLACEHOLDERS, *named]
    known: dict[str, Collection[str]] = {
        **dict.fromkeys(("header", "footer"), (*usual, *_RUN_PLACEHOLDERS)),
        **dict.fromkeys(("name", "after_number"), ()),
        "program": _PROGRAM_PLACEHOLDERS,
        "file_name": FILE_PLACEHOLDERS,
    }
    return [
        problem
        for key, value in (page.items() if isinstance(page, dict) else [("", page)])
        for problem in unknown_placeholders({key: value}, known.get(key, usual), given)
    ]


def unknown_outcomes(endpoints: Any, estimand: Any, settings: Settings) -> list[Problem]:
    """The problems of a scope's `endpoint` and `estimand` that the study does not define."""
    named: list[tuple[str, Any, Collection[str]]]
    named = [("endpoint", name, settings.endpoints) for name in as_list(endpoints)]
    named.append(("estimand", estimand, settings.estimands))
    return [
        Problem(
            f"study.yaml has no {key} `{name}`. "
            + (suggest(name, known) if known else f"Define it under `{key}s`."),
            place_of(name),
        )
        for key, name, known in named
        if isinstance(name, str) and name not in known
    ]


def scopes_in(source: Any, is_scope: bool = True) -> Iterator[dict[str, Any]]:
    """A shell, its sections, and the tables written inside them."""
    if isinstance(source, list):
        for item in source:
            yield from scopes_in(item, is_scope)
    elif isinstance(source, dict):
        if is_scope or "analysis" in source:
            yield source
        for key, value in source.items():
            yield from scopes_in(value, key == "sections")


def _unheeded(shell: PlacedMap, sections: list[PlacedMap]) -> Iterator[Problem]:
    """The keys above `sections` that no section would take."""
    taken = "analysis" in shell and any(_same_analysis(section, shell) for section in sections)
    for key in shell:
        if key == "where" and not any(_same_dataset(section, shell) for section in sections):
            read = shell.get("dataset") or "an endpoint"
            message = f"No section reads {read}, so this `where` would filter nothing."
            yield Problem(f"{message} Move it into the sections.", place_of(key))
        elif key == "estimand" and not any(_with_defaults(s, shell).get(key) for s in sections):
            message = "No section has an `endpoint` for this `estimand` to apply to. Name one."
            yield Problem(message, place_of(key))
        elif key in Scope.model_fields or taken:
            continue
        elif nearest(key, SHELL_KEYS, cutoff=0.7):
            yield unknown_key(key, SHELL_KEYS)
        else:
            message = f"No section takes `{key}` from the shell. Move it into a section."
            yield Problem(message, place_of(key))


def _same_analysis(section: PlacedMap, shell: PlacedMap) -> bool:
    return section.get("analysis") in (None, shell.get("analysis"))


def _same_dataset(section: PlacedMap, shell: PlacedMap) -> bool:
    """All endpoints' records have the same variables, so they count as one dataset."""
    own, shared = (
        "endpoint" if keys.get("endpoint") else keys.get("dataset") for keys in (section, shell)
    )
    return not own or not shared or str(own).upper() == str(shared).upper()


def _with_defaults(section: PlacedMap, shell: PlacedMap) -> PlacedMap:
    """The shell's options hold for sections of its analysis, its filter for those of its data."""
    # A blank `dataset` must not mean ADSL under a filter that was written for the shell's.
    own = {k: v for k, v in section.items() if v is not None or k not in _DECISIVE}
    defaults = {
        key: value
        for key, value in shell.items()
        if key not in own and (key in Scope.model_fields or _same_analysis(section, shell))
    }
    if "analysis" not in shell:
        defaults = {key: value for key, value in defaults.items() if key in Scope.model_fields}
    if own.get("endpoint"):
        defaults.pop("dataset", None)
    elif own.get("dataset") or not shell.get("endpoint"):
        defaults = {k: v for k, v in defaults.items() if k not in ("endpoint", "estimand")}
    merged = PlacedMap.at(defaults | own, section.place)
    shared = as_list(shell.get("where")) if _same_dataset(section, shell) else []
    merged["where"] = shared + as_list(section.get("where"))
    return merged
