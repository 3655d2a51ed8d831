"""An output's footnotes as `conventions.notes` asks, with its line of abbreviations."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache

from tlf.cohort.log import Log
from tlf.derive.derivation import derivation
from tlf.problems import InputError, Problem, nearest, some
from tlf.results.abbreviations import abbreviation_line, printed_texts, used_in
from tlf.results.model import Output, Results
from tlf.results.note_changes import ABBREVIATIONS, ALL, AUTOMATIC, OWN, NoteChanges, names_of
from tlf.results.notes import Footnote, Note, as_footnote
from tlf.spec.notes import NoteStyle
from tlf.spec.placeholders import unknown_placeholders
from tlf.spec.shell import Shell
from tlf.spec.source import place_of, read_yaml
from tlf.spec.study import Study
from tlf.spec.variables import STANDARD


def with_footnotes(output: Output, shell: Shell, values: Mapping[str, str]) -> Output:
    """`output` has only the shell's own footnotes so far."""
    conventions, results = shell.conventions, output.results
    automatic = results.notes if shell.head.method_notes else ()
    own = [Footnote([Note(text, f"{OWN}.{n}")]) for n, text in enumerate(output.footnotes, 1)]
    if not conventions.notes and not conventions.abbreviations:
        return replace(output, footnotes=(*own, *automatic))
    texts = [change.text for change in conventions.notes.values()]
    if problems := list(unknown_placeholders(texts, [*values, "note"])):
        raise InputError(problems)
    changes = NoteChanges({str(name): own for name, own in conventions.notes.items()}, values)
    # A blank footnote is a blank line, and a shell may give a footnote twice.
    footnotes = [new for one in own for new in (changes.reworded([one]) if one else [one])]
    footnotes += changes.reworded(automatic)
    panels = {
        title: panel._replace(notes=tuple(changes.reworded(panel.notes)))
        for title, panel in results.panels.items()
    }
    output = replace(output, results=replace(results, panels=panels), footnotes=tuple(footnotes))
    listed = {short: meaning for short, meaning in conventions.abbreviations.items() if meaning}
    used = used_in(printed_texts(output), listed)
    line = changes.reworded([Note(abbreviation_line(output, used), ABBREVIATIONS)])
    usual = shell.page.footnotes
    styles = {one: changes.style(one, usual) for one in (*footnotes, *line)}
    order = sorted(changes.ordered([*footnotes, *line]), key=lambda one: styles[one].at == "foot")
    return replace(
        output,
        footnotes=tuple(order),
        note_styles={str(one): style for one, style in styles.items() if style != usual},
        abbreviations=used if line else {},
    )


@cache
def built_in_names() -> dict[str, list[str]]:
    """The names of tlf's notes: those that a shell's `keys` call for, and those that `data` may."""
    names = read_yaml(STANDARD / "notes.yaml")
    return {str(cause): list(map(str, listed)) for cause, listed in names.items()}


def check_notes(study: Study, shell: Shell, results: Results, log: Log) -> None:
    """A study's names serve many outputs, and each applies where it can."""
    changes, shared = shell.conventions.notes, study.settings.conventions.notes
    _warn_of_idle_places(study, shell, log)
    if not changes:
        return
    notes = [note.name for text in results.notes for note in as_footnote(text).notes]
    own = [f"{OWN}.{n}" for n, _ in enumerate(shell.head.footnotes, 1)]
    here = dict.fromkeys(one for name in (*own, *notes) for one in names_of(name) if one)
    known = {*here, *_possible_names(study), OWN, AUTOMATIC, ABBREVIATIONS}
    named = [*changes, *(c.before or c.after for c in changes.values() if c.before or c.after)]
    unknown = [name for name in named if name and name not in known]
    # The study's own.2 is for the shells that have two footnotes.
    of_study = {*shared, *(c.before or c.after for c in shared.values())}
    problems = [
        _unknown(name, list(here), known)
        for name in unknown
        if (name != ALL or ALL in changes)
        and not (name in of_study and name.removeprefix(f"{OWN}.").isdigit())
    ]
    if problems:
        raise InputError(dict.fromkeys(problems))
    for name in (name for name in changes if changes[name] != shared.get(name)):
        if AUTOMATIC in names_of(name) and not shell.head.method_notes:
            why = "with `method_notes: false`"
        elif name == ABBREVIATIONS and not shell.conventions.abbreviations:
            why = "without `abbreviations` under `conventions`"
        elif name not in here and name in (OWN, *built_in_names()["keys"]) and results.rows:
            why = f"here: the footnotes are {some(here, 12) or 'none'}"
        else:
            continue
        log.warn(f"`{name}` under `notes` has no effect {why}. Remove it.", place_of(name))


def _warn_of_idle_places(study: Study, shell: Shell, log: Log) -> None:
    def places(style: NoteStyle | None) -> set[str]:
        return {"foot", "last"}.intersection([style.at, style.pages]) if style else set()

    shared = study.settings.conventions.notes
    pairs: list[tuple[NoteStyle, NoteStyle | None]]
    pairs = [(change, shared.get(name)) for name, change in shell.conventions.notes.items()]
    pairs.append((shell.page.footnotes, study.settings.page.footnotes))
    if shell.page.in_text and any(places(own) - places(usual) for own, usual in pairs):
        log.warn("`at` and `pages` have no effect with `in_text`: footnotes follow the table once.")


def _possible_names(study: Study) -> Iterator[str]:
    settings = study.settings
    names = [name for listed in built_in_names().values() for name in listed]
    for dataset in settings.derive:
        # A faulty rule stops only the outputs that use it.
        with suppress(InputError):
            rules = derivation(settings, dataset).rules
            names += [rule.named_footnote(settings).name for rule, _ in rules]
    return (one for name in names for one in names_of(name))


def _unknown(name: str, here: list[str], known: set[str]) -> Problem:
    close = nearest(name, here, 3) or nearest(name, sorted(known), 3)
    offer = f"Did you mean {' or '.join(close)}? " * bool(close)
    return Problem(
        f"`notes` names `{name}`, which is no footnote. {offer}`tlf show --notes` lists an "
        "output's footnotes with their names.",
        place_of(name),
    )
