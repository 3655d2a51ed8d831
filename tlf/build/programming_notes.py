"""What a shell asks for, as sentences for the programmer who reads its mock.

A key's sentence is made from its field's description, so that no analysis needs words of its own.
"""

import inspect
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from tlf.markup import from_tags
from tlf.runner.plan import display_of
from tlf.runner.registry import find
from tlf.spec.display import Display, Layout
from tlf.spec.model import spellings
from tlf.spec.shell import Section, Shell
from tlf.spec.study import Study

_ON_THE_PAGE = ("label", "heading", "panel")
_SUBJECTS = ("variable", "value", "analysis")
_SWITCHES = {"true": True, "yes": True, "false": False, "no": False}
_FIRST_CLAUSE = re.compile(
    r"(.*?)(?:[.;:](?: |$)|, (?:such as|if|in (?:place of|`\w+`)|by default)(?!\w)|$)"
)
_SIZES = {"body": "Print N in a row or column of its own.", "none": "Do not print N."}


def programming_notes(study: Study, shell: Shell) -> Iterator[str]:
    """The sentences, in the order of the work: subjects, records, method, arrangement."""
    where = study.population(shell).where
    subjects = f"the subjects of ADSL where {where}" if where else "all subjects of ADSL"
    yield f"Use {subjects}, in arms by {study.grouping(shell).variable}."
    if split := shell.source.get("columns_by"):
        keys = split if isinstance(split, dict) else {"variable": split}
        yield f"Split the columns by {_phrase({'variable': 'condition'} | keys)}."
    if shell.head.page_by:
        yield f"Repeat on a new page for each {_listed(shell.head.page_by)}."
    said: set[str] = set()
    for number, section in enumerate(shell.sections, 1):
        yield _records(section, f"For part {number}, read" if shell.sections[1:] else "Read")
        yield from _method(section, shell, said)
    if layout := display_of(shell).layout:
        yield from _arrangement(layout)


def _records(section: Section, start: str) -> str:
    scope = section.scope
    # `a or b` and `c` must not read as `a or b and c`.
    parts = [
        f"({c})" if scope.where[1:] and re.search(r"(?i)\bor\b|\|", c) else c for c in scope.where
    ]
    where = f" where {' and '.join(parts)}" if parts else ""
    blocks = f", with a block for each {_listed(scope.block_by)}" if scope.block_by else ""
    return f"{start} {scope.source}{where}{blocks}."


def _method(section: Section, shell: Shell, said: set[str]) -> Iterator[str]:
    """`said` holds the analyses that an earlier section has described."""
    analysis = find(section.scope.analysis)
    about = " ".join((inspect.getdoc(analysis.run) or "").split("\n\n")[0].split())
    if about and "`" not in about and analysis.name not in said:
        yield f"Run the analysis {analysis.name}: {_lower(about).rstrip('.')}."
    else:
        yield f"Run the analysis {analysis.name}."
    said.add(analysis.name)
    described = _descriptions(analysis.options)
    owned = {key: shell.display[key] for key in Display.model_fields if key in shell.display}
    for key, value in (owned | section.options).items():
        if key in described and key not in _ON_THE_PAGE and (text := _phrase(value)):
            yield _sentence(key, described[key], text)


def _descriptions(model: type[BaseModel]) -> dict[str, str]:
    fields = model.model_fields.items()
    return {key: f.description or "" for name, f in fields for key in spellings(name, f)}


def _sentence(key: str, description: str, value: str) -> str:
    found = _FIRST_CLAUSE.match(re.sub(r"^With `\w+`, (.)", lambda m: m[1].upper(), description))
    clause = found[1] if found else ""
    if clause.startswith("Whether ") and value.lower() in _SWITCHES and "`" not in clause:
        return _switched(clause.removeprefix("Whether "), _SWITCHES[value.lower()])
    if not clause or "`" in clause or re.match(r"Wh|With |Their |The \w+'s$|\w+ \w+ed$", clause):
        on = _SWITCHES.get(value.lower())
        setting = f"Set “{_words(key)}” to {value}" if on is None else ""
        setting = setting or f"Turn “{_words(key)}” {'on' if on else 'off'}"
        explains = re.match("Wh|With ", clause) and "`" not in clause
        return f"{setting} ({_lower(clause)})." if explains else f"{setting}."
    if clause.startswith("The ") and not re.search(r",| (?:that|whose|which|with|at|on) ", clause):
        head = re.split(r" (?:of|to|for|in|by|from|under) ", clause)[0]
        return f"{clause} {'are' if re.search('[^sui]s$', head) else 'is'} {value}."
    return f"{clause}: {value}."


def _switched(clause: str, on: bool) -> str:
    if clause.startswith("to "):
        return f"{_upper(clause[3:])}." if on else f"Do not {clause[3:]}."
    return f"{_upper(clause)}." if on else f"Whether {clause}: no."


def _phrase(value: Any, in_list: bool = False, in_entry: bool = False) -> str:
    """A key's value in words."""
    if isinstance(value, dict):
        return _entry(value, in_list, in_entry)
    if isinstance(value, list):
        return _listed(_phrase(item, True, in_entry) for item in value)
    return " ".join(from_tags(str(value or "")).split())


def _entry(keys: Mapping[str, Any], in_list: bool, in_entry: bool) -> str:
    """Such as `AGE`, or `“Serious” (where AESER = 'Y')`."""
    texts = {key: text for key, value in keys.items() if (text := _phrase(value, in_entry=True))}
    if not all(re.fullmatch("[a-z][a-z0-9_]*", key) for key in keys):
        return _listed(f"{key} as {text}" for key, text in texts.items())
    labels = [texts.pop(key) for key in _ON_THE_PAGE if key in texts]
    subjects = [texts.pop(key) for key in _SUBJECTS if key in texts]
    subject = " ".join(subjects) or (f"“{labels[0]}”" if labels else "")
    details = ", ".join(_detail(key, text) for key, text in texts.items())
    if not subject and ((in_list and len(texts) > 1) or in_entry):
        return f"({details})" if details else ""
    return f"{subject} ({details})" if subject and details else subject or details


def _detail(key: str, text: str) -> str:
    if text in ("true", "false"):
        return f"{'with' if text == 'true' else 'without'} {_words(key)}"
    return f"{_words(key)} {text}"


def _arrangement(layout: Layout) -> Iterator[str]:
    for names, where in ((layout.rows, "the rows"), (layout.columns, "the columns")):
        if names:
            yield f"Arrange {where} by {', then '.join(names)}."
    if layout.pages:
        yield f"Start a page for each {_listed(layout.pages)}."
    if layout.split:
        which = "every statistic" if layout.split == ["all"] else _listed(layout.split)
        yield f"Give each number of {which} a cell of its own."
    yield from (f"Print {_listed(join.statistics)} in one cell." for join in layout.join)
    yield from (f"Print the labels of {_listed(names)} as one." for names in layout.merge)
    if layout.omit:
        yield f"Leave out {_listed(layout.omit)}."
    if layout.unlabel:
        yield f"Print no label for {_listed(layout.unlabel)}."
    if layout.label_columns:
        yield f"Print {_listed(layout.label_columns)} in columns of labels."
    if layout.sizes in _SIZES:
        yield _SIZES[layout.sizes]


def _listed(items: Iterable[str]) -> str:
    *others, last = [item for item in items if item] or [""]
    if any(re.search(r",| and ", re.sub(r"\(.*\)|“.*?”", "", item)) for item in (*others, last)):
        return "; ".join([*others, last])
    return f"{', '.join(others)} and {last}" if others else last


def _words(key: str) -> str:
    return key.replace("_", " ")


def _upper(text: str) -> str:
    return text[:1].upper() + text[1:]


def _lower(text: str) -> str:
    """An abbreviation keeps its capitals."""
    return text if re.match(r"\w+[A-Z]|\w+-[A-Z]", text) else text[:1].lower() + text[1:]
