"""The keys and `labels` of a shell that change nothing in its output."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from tlf.cohort.analysis import Step
from tlf.cohort.idle_keys import idle_message, is_shared, is_users, set_in_vain
from tlf.cohort.log import Log
from tlf.cohort.options import links_in
from tlf.markup import plain
from tlf.problems import Place, Problem, nearest
from tlf.results.meaning import english_of, name_of
from tlf.results.model import Key, Results, key_text
from tlf.runner.plan import plan
from tlf.spec.extends_and_repeat import as_list
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import spellings
from tlf.spec.output_selection import choose
from tlf.spec.parse import inner_table
from tlf.spec.shell import Head, Section, Shell
from tlf.spec.source import place_of
from tlf.spec.study import Study

_Found = dict[tuple[str, Place | None], str]
"""Reasons, by the key and where it is written."""


def warn_of_idle_keys(study: Study, shell: Shell, log: Log) -> None:
    """For a shell that has been run, and the tables written inside it."""
    steps, _ = plan(shell)
    sections = list(zip(steps, shell.sections, strict=True))
    idle = [_of_section(study, shell, step, section) for step, section in sections]
    for found in idle:
        for (key, place), why in found.items():
            # A key above `sections` need do something in only one of them.
            is_used = any(
                (key, place) not in theirs and _holds_for(key, place, section)
                for theirs, section in zip(idle, shell.sections, strict=True)
            )
            if is_users(place) and not is_used:
                log.warn(idle_message(key, why), place)
    for step in steps:
        for link in links_in(step.options):
            if isinstance(link, dict):
                warn_of_idle_keys(study, inner_table(shell, step.scope, link), log)


def _holds_for(key: str, place: Place | None, section: Section) -> bool:
    if key == "dataset":
        return place_of(section.scope.dataset) == place
    is_own = any(key == own and place_of(own) == place for own in section.options)
    return is_own or key in Head.model_fields or key == "confidence"


def _of_section(study: Study, shell: Shell, step: Step, section: Section) -> _Found:
    found = {(key, place_of(key)): why for key, why in _within(step.options, section.options)}
    if step.options.shares_keys:
        found = {at: why for at, why in found.items() if not is_shared(study, shell, *at)}
    if shell.is_inner:
        return found
    found |= {
        (key, place_of(key)): why for key, why in _within(shell.page, shell.source.get("page"))
    }
    idle = step.options.idle_keys() | _decided_by_tables(study, shell, step)
    idle |= unless(shell.kind != "figure", "in a figure, which has no cells", "marks")
    if "dataset" in idle and "dataset" in step.scope.model_fields_set:
        found["dataset", place_of(step.scope.dataset)] = idle["dataset"]
    chosen: dict[str, object] = {"marks": shell.head.marks, "heading": step.scope.heading}
    chosen |= {"total": shell.head.total != "false", "pooled": not shell.head.pooled}
    for key in (*shell.source, *(shell.source.get("conventions") or ())):
        if key in idle and chosen.get(key, key == "confidence"):
            found[key, place_of(key)] = idle[key]
    return found


def _within(model: BaseModel, written: Any) -> Iterator[tuple[str, str]]:
    """The idle keys of a model, and of those nested in it."""
    if not isinstance(written, dict):
        return
    yield from set_in_vain(model, written, getattr(model, "idle_keys", dict)())
    for name, field in type(model).model_fields.items():
        given = next((written[key] for key in spellings(name, field) if key in written), None)
        for item, keys in zip(as_list(getattr(model, name)), as_list(given), strict=False):
            if isinstance(item, BaseModel):
                yield from _within(item, keys)


def _decided_by_tables(study: Study, shell: Shell, step: Step) -> Idle:
    """The keys that give way to those of the numbered tables drawn on, and differ from them."""
    links = list(links_in(step.options))
    if not (links and step.options.table_decides) or any(isinstance(k, dict) for k in links):
        return {}
    tables = choose([one for one in study.shells if one.kind == "table"], links, "", "")
    agrees = {
        "total": any(table.head.total == shell.head.total for table in tables),
        "pooled": any(table.head.pooled == shell.head.pooled for table in tables),
        "confidence": tables[0].conventions.confidence == shell.conventions.confidence,
        "dataset": any(
            section.scope.source == step.scope.source for t in tables for section in t.sections
        ),
    }
    why = f"here, where {tables[0].name} decides that"
    return {key: why for key in step.options.table_decides if not agrees[key]}


def warn_of_idle_labels(
    study: Study, shell: Shell, results: Results, shown: Results, log: Log
) -> None:
    """`results` are not yet reworded, and `shown` are. An entry of the study's, or one that outputs
    share, may be meant for another output."""
    own = (shell.source.get("conventions") or {}).get("labels") or {}
    if not (own and (results.rows or results.drawings)):
        return
    steps, _ = plan(shell)
    printed = _labels_in(results, shell, steps)
    if shell.kind == "table":
        # A table written in place has these labels too, and a cell may quote them.
        texts = {cell.text for row in results.rows for cell in row.cells.values()}
        printed |= {
            label for label, words in own.items() if any(words in t for t in texts if words)
        }
        # A `layout` makes labels of its own.
        printed |= {name_of(label) for label in shown.labels() if label in own.values()}
    if any(" / " in label for label in own):
        keys = [item.key for items in (shown.rows, shown.columns) for item in items]
        paths = {tuple(map(english_of, key[:end])) for key in keys for end in range(len(key) + 1)}
        printed |= {key_text(path[at:]) for path in paths for at in range(len(path) - 1)}
    for label in own:
        place = place_of(label)
        if label in printed or not is_users(place) or is_shared(study, shell, label, place):
            continue
        close = nearest(label, map(plain, printed))
        remedy = f"Did you mean {close[0]}?" if close else "Remove it."
        what = "this figure rewords" if shell.kind == "figure" else "a row or column has"
        log.warn(f"`labels` names `{label}`, which is no label that {what}. {remedy}", place)


def _labels_in(results: Results, shell: Shell, steps: list[Step]) -> set[str]:
    parts: dict[str, list[Key]] = {
        "rows": [row.key for row in results.rows],
        "columns": [column.key for column in results.columns],
        "stubs": [results.stub, *(panel.stub for panel in results.panels.values())],
    }
    drawn = {part for step in steps for part in step.options.draws_labels}
    keys = [key for part in (drawn if shell.kind == "figure" else parts) for key in parts[part]]
    return {*results.panels, *(label for key in keys for label in key)}


def labels_in(results: Results) -> set[str]:
    """Those of its rows, columns, stubs and panels."""
    keys = [item.key for items in (results.rows, results.columns) for item in items]
    keys += [results.stub, *((title, *panel.stub) for title, panel in results.panels.items())]
    return {label for key in keys for label in key}


def unmatched_labels(study: Study, printed: set[str]) -> Iterator[Problem]:
    """The study's own `labels` whose words are among those `printed` by none of its outputs."""
    written = (study.source.get("conventions") or {}).get("labels") or {}
    for label in written:
        if study.settings.conventions.labels[label] not in printed:
            close = nearest(label, map(plain, printed))
            remedy = f"Did you mean {close[0]}?" if close else "Remove it."
            message = f"`labels` names `{label}`, which is no label of any output. {remedy}"
            yield Problem(message, place_of(label), "warning")
