"""The checks that each output's files have a safe name of their own."""

from collections.abc import Iterable, Iterator

from tlf.problems import Problem, some
from tlf.spec.file_names import FILE_PLACEHOLDERS, fault_of
from tlf.spec.placeholders import placeholders_in
from tlf.spec.shell import Shell


def name_problems(shell: Shell, study: str) -> Iterator[Problem]:
    page, name = shell.page, shell.file_name(study)
    pattern = page.file_name.pattern
    if not page.name and "name" in page.placeholders:
        yield Problem("`page` uses {name}, but this shell has none. Give `name` under its `page`.")
    elif {*placeholders_in(pattern)} <= {*FILE_PLACEHOLDERS} and (fault := fault_of(name)):
        yield Problem(f"`{name}` cannot be the name of a file. {fault}", pattern.place)


def clashes(shells: Iterable[Shell], study: str) -> Iterator[Problem]:
    """Names that differ only in case clash too, as they do on Windows and macOS."""
    named: dict[str, list[Shell]] = {}
    for shell in shells:
        if not shell.problems:
            named.setdefault(shell.file_name(study).lower(), []).append(shell)
    for first, *others in named.values():
        if others:
            yield Problem(
                f"{some(shell.name for shell in (first, *others))} would share the file name "
                f"`{first.file_name(study)}`. Change `file_name` or `name` under `page`, so that "
                "each has its own.",
                others[0].page.file_name.pattern.place or others[0].place,
            )
