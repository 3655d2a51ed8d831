"""A study folder: its settings and its shells."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from tlf.problems import InputError, Place, Problem, nearest, suggest
from tlf.spec.extends_and_repeat import KINDS, Parents, as_list, members, unused_values
from tlf.spec.files import SETTINGS, find, is_device, shell_files
from tlf.spec.limits import Allowance, TooLarge
from tlf.spec.model import attempt, unknown_key
from tlf.spec.naming import clashes, name_problems
from tlf.spec.output_selection import choose
from tlf.spec.parse import page_placeholders, parse_shell
from tlf.spec.placeholders import fill, substitute
from tlf.spec.settings import FORMAT, Grouping, Population, Settings
from tlf.spec.shared_style import style_path, with_style
from tlf.spec.shell import Kind, Shell, natural, once_each
from tlf.spec.source import PlacedMap, place_of, read_yaml
from tlf.spec.words_file import unknown_arms, with_words_file, words_path

if TYPE_CHECKING:  # a study with no tracker does not import openpyxl
    from tlf.spec.tracker.matching import Matched

_NUMBER = re.compile(r"[A-Za-z0-9][A-Za-z0-9._ -]{0,59}")


@dataclass(frozen=True)
class Study:
    """Everything that a study's YAML says."""

    folder: Path
    settings: Settings
    source: PlacedMap
    shells: tuple[Shell, ...]
    """The shells, in order of output number."""
    problems: tuple[Problem, ...]
    """Problems that belong to no single shell. If there are any, nothing is built."""
    stand_in: bool = False
    """Whether `settings` holds only the names from a faulty `study.yaml`, to check shells by."""

    def whole(self) -> "Study":
        """This study, provided that all its outputs are known."""
        if self.problems:
            raise InputError(self.all_problems())
        return self

    def all_problems(self) -> list[Problem]:
        """The problems of the study and of its shells."""
        return once_each(self.problems, ((shell, shell.problems) for shell in self.shells))

    def select(self, names: Iterable[str]) -> list[Shell]:
        """The shells with these numbers, ids or patterns; all of them, if none is named."""
        return choose(self.shells, names, "The study has no output", "`tlf list` names them all.")

    def has_names_of(self, shell: Shell) -> bool:
        """Whether the shell's population and grouping exist."""
        population = self.settings.populations.get(shell.head.population)
        groups = shell.head.groups or (population and population.groups)
        return population is not None and (not groups or groups in self.settings.groups)

    def population(self, shell: Shell) -> Population:
        return self.settings.populations[shell.head.population]

    def groups_name(self, shell: Shell) -> str:
        named = shell.head.groups or self.population(shell).groups
        return named or next(iter(self.settings.groups))

    def grouping(self, shell: Shell) -> Grouping:
        return self.settings.groups[self.groups_name(shell)]

    def placeholders(self, shell: Shell) -> dict[str, str]:
        """The values for an output's titles and footnotes."""
        settings = self.settings
        population = settings.populations.get(shell.head.population)
        return {
            **settings.dictionaries,
            "study": settings.study,
            "title": settings.title,
            "sponsor": settings.sponsor,
            "cutoff": str(settings.cutoff or ""),
            "population": population.label if population else "",
            "number": shell.number,
            "id": shell.id,
        }

    def title(self, shell: Shell) -> str:
        return fill(shell.head.title, self.placeholders(shell))

    def data_folder(self, given: Path | None) -> Path | None:
        """The folder given on the command line, or else the study's own."""
        return given or _data_folder(self.folder, self.settings)


def load_study(folder: Path, tracked: bool = True) -> Study:
    """Read a study. Only an unusable `study.yaml` or tracker raises; other faults are kept in
    `problems`. Unless `tracked`, the tracker is not read."""
    allowance = Allowance()
    source, valid, problems = _settings(folder, allowance)
    settings = valid or _stand_in(source, problems)
    written = _written_shells(folder, settings, problems)
    if not written and not problems:
        message = f"The study has no shells. Write them in a YAML file beside {SETTINGS}."
        problems.append(Problem(message, Place(str(folder))))
    parents = Parents(written)
    matched = _matched(folder, written, parents, settings, problems) if tracked else None
    shells: dict[str, Shell] = {}
    for entry in written:
        try:
            family = _family(entry, parents, settings, allowance)
            for shell in _shells(family, settings, source, matched, allowance) if family else ():
                if (first := shells.setdefault(shell.id, shell)) is not shell:
                    message = f"{shell.name} has the same id as the shell at {first.place}."
                    problems.append(Problem(f"{message} Renumber one.", shell.place))
        except InputError as error:
            problems += [Problem(p.message, p.place or entry.place) for p in error.problems]
            if isinstance(error, TooLarge):
                break
    problems += _devices(folder, shells.values())
    problems += clashes(shells.values(), settings.study) if not problems else ()
    ordered = sorted(shells.values(), key=lambda s: (natural(s.number), KINDS.index(s.kind)))
    return Study(
        folder, settings, source, tuple(ordered), tuple(dict.fromkeys(problems)), not valid
    )


def _settings(
    folder: Path, allowance: Allowance
) -> tuple[PlacedMap, Settings | None, list[Problem]]:
    if (path := find(folder, SETTINGS)) is None:
        raise InputError(
            f"There is no {SETTINGS} in this folder. Name the study's folder with --study.",
            Place(str(folder)),
        )
    source, place = read_yaml(path, path.name), Place(path.name)
    if not isinstance(source, PlacedMap):
        message = "This file must be a mapping with `format`, `study`, `groups` and `populations`."
        raise InputError(message, place)
    source = with_style(source, folder)
    if isinstance(named := source.get("placeholders"), dict):
        try:
            source = substitute(source, named, allowance)
        except TooLarge as error:
            raise InputError(error.problems[0].message, place) from None
    source = with_words_file(source, folder)
    settings, problems = attempt(Settings, source, place)
    if settings is None:
        return source, None, problems
    for population in settings.populations.values():
        if (name := population.groups) and name not in settings.groups:
            message = f"There are no groups `{name}`. {suggest(name, settings.groups)}"
            problems.append(Problem(message, name.place))
    problems += unknown_arms(source.get("conventions"), settings)
    problems += page_placeholders(source.get("page"), settings.dictionaries, settings.placeholders)
    return source, settings, problems


def _stand_in(source: PlacedMap, problems: list[Problem]) -> Settings:
    """Settings with the names that a faulty `study.yaml` gives; raises if it gives none."""
    named = all(isinstance(source.get(key), dict) for key in ("groups", "populations"))
    settings = None
    if named and source.get("format") in (None, str(FORMAT)):
        names = {
            "format": FORMAT,
            "study": "",
            "groups": {name: {"variable": "ARM", "arms": "ARM"} for name in source["groups"]},
            "populations": {name: {"label": ""} for name in source["populations"]},
        }
        settings, _ = attempt(Settings, source | names, None)
    if settings is None:
        raise InputError(problems)
    return settings


def _data_folder(folder: Path, settings: Settings) -> Path | None:
    return folder / settings.data.replace("\\", "/") if settings.data else None


def _devices(folder: Path, shells: Iterable[Shell]) -> Iterator[Problem]:
    named = {name: shell.place for shell in shells for name in shell.page.files}
    for name, place in named.items():
        if is_device(folder / name):
            yield Problem(f"`page` names {name}, which is a device or a pipe. Name a file.", place)


def _written_shells(folder: Path, settings: Settings, problems: list[Problem]) -> list[PlacedMap]:
    written = []
    style = settings.style and style_path(folder, settings.style)
    for path in shell_files(folder, _data_folder(folder, settings)):
        if path.resolve() == words_path(folder, settings.conventions.words_file).resolve():
            continue
        if style and path.resolve() == style.resolve():
            continue
        name = path.relative_to(folder).as_posix()
        try:
            entries = as_list(read_yaml(path, name))
        except InputError as error:
            problems += error.problems
            continue
        for entry in entries:
            if isinstance(entry, PlacedMap):
                written.append(entry)
            else:
                message = (
                    "A shell must be a mapping that starts with its kind and number, such as "
                    "`table: 14.1.1`."
                )
                problems.append(Problem(message, place_of(entry) or Place(name)))
    return written


class _Family(NamedTuple):
    """A shell as it is written, and the outputs that it stands for."""

    kind: Kind
    written: PlacedMap
    inherited: PlacedMap
    members: list[tuple[PlacedMap, dict[str, Any]]]
    given: list[str]

    @property
    def names(self) -> list[tuple[str, str]]:
        return [(self.kind, str(source[self.kind])) for source, _ in self.members]


def _matched(
    folder: Path,
    written: list[PlacedMap],
    parents: Parents,
    settings: Settings,
    problems: list[Problem],
) -> "Matched | None":
    if settings.tracker is None:
        return None
    from tlf.spec.tracker.matching import Matched

    names, allowance, all_known = [], Allowance(), not problems
    for entry in written:
        try:
            family = _family(entry, parents, settings, allowance)
            names += family.names if family else []
        except InputError:
            all_known = False
    matched = Matched(folder, settings.tracker, names)
    # A row may be of a shell that could not be read.
    problems += matched.problems if all_known else []
    return matched


def _family(
    entry: PlacedMap, parents: Parents, settings: Settings, allowance: Allowance
) -> _Family | None:
    """None for a `base`."""
    starts = [key for key in (*KINDS, "base") if key in entry]
    if not starts and (slips := [k for k in entry if nearest(k, (*KINDS, "base"), cutoff=0.75)]):
        raise InputError([unknown_key(slips[0], (*KINDS, "base"))])
    if len(starts) != 1 or not isinstance(entry[starts[0]], str):
        raise InputError(
            "A shell needs one of `table`, `listing` or `figure` with its number, or `base` with a "
            "name for others to extend."
        )
    inherited = parents.inherit(entry)
    if starts == ["base"]:
        allowance.take_whole(inherited)
        return None
    kind = cast(Kind, starts[0])
    sources, given = members(inherited, kind, settings.placeholders, allowance)
    for source, _ in sources:
        if not isinstance(source[kind], str) or not _NUMBER.fullmatch(source[kind]):
            raise InputError(
                f"`{source[kind]}` is not a valid output number. Use letters, digits, dots and "
                "hyphens, as in 14.3.1."
            )
    return _Family(kind, entry, inherited, sources, given)


def _shells(
    family: _Family,
    settings: Settings,
    study: PlacedMap,
    matched: "Matched | None",
    allowance: Allowance,
) -> Iterator[Shell]:
    using = family.inherited
    if matched:
        from tlf.spec.tracker.texts import with_tracker, written_for

        lines = [written_for(matched, name) for name in family.names]
        using = PlacedMap(using | {"tracker": lines})
    unused = tuple(unused_values(family.written, using))
    for (source, values), name in zip(family.members, family.names, strict=True):
        keys, of_tracker = source, list[Problem]()
        if matched:
            keys, of_tracker = with_tracker(source, name, matched, settings, values, allowance)
        shell = parse_shell(keys, family.kind, settings, study, family.given)
        faults = shell.problems or tuple(name_problems(shell, settings.study or "study"))
        yield replace(shell, problems=tuple(map(shell.own, (*unused, *of_tracker, *faults))))
