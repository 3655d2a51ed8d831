"""An invented cohort, on which any analysis gives the shape of its results with no data.

Each variable gets values that suit its name and its use, and each condition holds for some records.
"""

import re
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import BaseModel

from tlf.cohort.analysis import Step
from tlf.cohort.analysis_data import OUTCOMES, AnalysisData
from tlf.cohort.arms import columns
from tlf.cohort.cohort import Cohort
from tlf.cohort.log import Log
from tlf.cohort.records import SUBJECT, Level, Records
from tlf.data.expression import parse
from tlf.derive.derivation import derivation
from tlf.derive.endpoints.definitions import define
from tlf.derive.endpoints.estimand_rules import rules_for
from tlf.derive.endpoints.metadata import Described
from tlf.problems import InputError
from tlf.results.meaning import KeyLabel
from tlf.runner.endpoint_checks import checked_endpoints
from tlf.runner.plan import variables_in
from tlf.spec.names import Condition, Number
from tlf.spec.shell import Shell
from tlf.spec.study import Study
from tlf.spec.variables import Category, standard_terms, standard_variables

_PER_ARM = 32
_LISTED = 4
_WITHOUT_VISITS = re.compile("AD(SL|AE|CM|MH|DV|TTE).*")

_DTYPES = {
    **dict.fromkeys(("nri", "nri-c", "non-response"), "NRI"),
    **dict.fromkeys(("locf", "carry-forward"), "LOCF"),
    **dict.fromkeys(("bocf", "return-to-baseline"), "BOCF"),
    "linear": "LINEAR",
    "multiple-imputation": "MI",
    "conditional-mean": "CMEAN",
}


@dataclass(eq=False)
class _MockData(AnalysisData):
    conditions: set[str] = field(default_factory=set)
    of_records: set[str] = field(default_factory=set)
    """What the study derives in the step's dataset, and not in ADSL."""

    def series(self, expression: str) -> pd.Series:
        if expression in self.frame:
            return self.frame[expression]
        if expression not in self.conditions:
            try:
                return super().series(expression)
            except InputError:
                pass  # an analysis has joined conditions whose variables were never invented
        holds = _chance(expression).random(len(self.frame)) < 0.6
        return pd.Series(holds, dtype="boolean")

    def mask(self, condition: str) -> NDArray[np.bool_]:
        return np.asarray(self.series(condition).fillna(False), dtype=bool)


class _MockRecords(Records):
    def one_each(self, within: str = "") -> Records:
        return self.keep(self.firsts())

    def by(
        self, variable: str, categories: Sequence[Category] | None = None, others: bool = True
    ) -> list[Level]:
        if not categories or not others:
            return super().by(variable, categories, others)
        turns = self.rows % len(categories)
        labels = [KeyLabel(category.text, variable) for category in categories]
        return [Level(label, self.keep(turns == at), "") for at, label in enumerate(labels)]


class _MockSubjects(_MockRecords):
    def __contains__(self, variable: str) -> bool:
        if isinstance(self.data, _MockData) and variable in self.data.of_records:
            return False
        return not any(fnmatchcase(variable, p) for p in standard_variables()["of_records"])


def _derived(study: Study, dataset: str) -> set[str]:
    rules = derivation(study.settings, dataset).rules
    return {name for rule, _ in rules for name in rule.makes(study.settings)}


def mock_cohort(study: Study, shell: Shell, step: Step) -> Cohort:
    """A cohort with the shell's columns, and records that have whatever the step reads."""
    grouping, dataset = study.grouping(shell), step.scope.dataset.upper()
    arm = np.repeat(np.arange(len(grouping.arms)), _PER_ARM)
    ids = np.array([f"001-{number:04}" for number in range(len(arm))], dtype=object)
    inventor, scope = _Inventor(study, shell, step), step.scope
    endpoints = checked_endpoints(study, shell, step).endpoints if scope.endpoint else ()
    everyone = np.arange(len(ids))

    def data(name: str, owner: NDArray[np.intp], visits: list[str]) -> _MockData:
        frame = inventor.frame(owner, visits).assign(
            **{SUBJECT: pd.Series(ids[owner], dtype="str")}
        )
        if grouping.variable in frame:
            frame[grouping.variable] = pd.Series(
                [grouping.arms[a].text for a in arm[owner]], dtype="str"
            )
        conditions = inventor.conditions
        return _MockData(name, frame, owner, arm[owner], ids, lambda _: None, conditions=conditions)

    adsl = data("ADSL", everyone, [])
    adsl.of_records = _derived(study, dataset) - _derived(study, "ADSL")
    subjects: Records = _MockSubjects(adsl, everyone)
    records = subjects
    if endpoints:
        visits = inventor.visits(list(dict.fromkeys(v for e in endpoints for v in e.visits)))
        owner = np.repeat(everyone, len(visits) * len(endpoints))
        records = _MockRecords(data(OUTCOMES, owner, visits), np.arange(len(owner)))
        _name_outcomes(records.data, endpoints, len(visits), study, scope.estimand)
    elif dataset != "ADSL":
        visits = [] if _WITHOUT_VISITS.fullmatch(dataset) else inventor.visits()
        owner = np.repeat(everyone, len(visits) or (1 if "TTE" in dataset else 2))
        records = _MockRecords(data(dataset, owner, visits), np.arange(len(owner)))
    if shell.kind == "listing":
        records = _MockRecords(records.data, records.rows[:_LISTED])
    arms = columns(subjects, grouping, shell.head)
    namings = study.settings.variables
    cohort = Cohort(subjects, records, arms, shell.conventions, namings, {}, Log(), is_mock=True)
    binary = {endpoint.name: endpoint.binary for endpoint in endpoints}
    return replace(cohort, endpoints=binary, estimand=scope.estimand or "")


def _name_outcomes(
    data: AnalysisData,
    endpoints: Sequence[Described],
    visits: int,
    study: Study,
    estimand: str | None,
) -> None:
    """Give the records their endpoints, and some of them each way of not being observed."""
    frame = data.frame
    which = np.arange(len(frame)) // visits % len(endpoints)
    frame["PARAMCD"] = np.array([endpoint.name for endpoint in endpoints])[which]
    frame["PARAM"] = np.array([endpoint.label for endpoint in endpoints])[which]
    frame["PARAMN"] = which.astype(float)
    data.decimals = {e.name: e.decimals for e in endpoints if e.decimals is not None}
    ways = []
    for endpoint in endpoints:
        rules = rules_for(study.settings, estimand, define(study.settings, endpoint.name))
        own = [("", ""), (_DTYPES.get(rules.method, "MISSING"), "<Reason>")]
        own += [(_DTYPES.get(strategy, "MISSING"), event.label) for event, strategy in rules.events]
        own += [("MI", reason) for reason in rules.keys.reasons if rules.method == "nri-c"]
        ways.append(own)
    drawn = [ways[e][s % len(ways[e])] for e, s in zip(which, data.subject, strict=True)]
    frame["DTYPE"], frame["AREASON"] = map(np.array, zip(*drawn, strict=True))


def _chance(name: str) -> np.random.Generator:
    return np.random.default_rng(zlib.crc32(name.encode()))


def _models(value: object) -> Iterator[BaseModel]:
    if isinstance(value, BaseModel):
        yield value
        yield from _models(list(vars(value).values()))
    elif isinstance(value, list):
        for item in value:
            yield from _models(item)


class _Inventor:
    """Makes the columns that one step names."""

    def __init__(self, study: Study, shell: Shell, step: Step) -> None:
        self.namings, self.step = study.settings.variables, step
        self.in_words = shell.conventions.terms == "words"
        named = variables_in(step.scope, step.options, shell.head)
        self.conditions: set[str] = {name for name in named if isinstance(name, Condition)}
        self.numbers = {v for n in named if isinstance(n, Number) for v in parse(n).variables}
        self.labels: dict[str, str] = {}
        for model in _models(step.options):
            keys = vars(model)
            if isinstance(variable := keys.get("variable"), str):
                self.labels[variable] = keys.get("label") or ""
                is_described = keys.get("statistics") or keys.get("decimals") is not None
                if keys.get("type") == "continuous" or is_described:
                    self.numbers.add(variable)
        plain = [name for name in named if not isinstance(name, Condition | Number)]
        self.names = list(dict.fromkeys([*plain, *sorted(self.numbers)]))
        self.where = " and ".join(step.scope.where)

    def _fixed(self, variable: str) -> str | None:
        """The one value that the filter leaves a variable."""
        found = re.findall(
            rf"\b{variable}\s*=\s*'?([^'\s)][^')]*?)'?(?=\s+and\b|\s*\)|$)", self.where
        )
        return str(found[0]) if len(found) == 1 else None

    def visits(self, planned: Sequence[str] = ()) -> list[str]:
        listed = getattr(self.step.options, "visits", None) or ()
        if named := [visit.value[0] for visit in listed if visit.value]:
            return named
        if visit := self._fixed("AVISIT"):
            return [visit]
        if number := self._fixed("AVISITN"):
            return [f"<Visit {number}>"]
        after = re.search(r"AVISITN|ABLFL|ADT|ADY", self.where, re.IGNORECASE)
        return [*([] if after else ["Baseline"]), *(planned or ["<Visit 1>", "<Visit 2>"])]

    def frame(self, owner: NDArray[np.intp], visits: list[str]) -> pd.DataFrame:
        made = {name: self._column(name, at, owner) for at, name in enumerate(self.names)}
        if visits:
            turn = np.arange(len(owner)) % len(visits)
            numbers = np.array([0 if v == "Baseline" else at + 1 for at, v in enumerate(visits)])[
                turn
            ]
            parameter = f"<{self._fixed('PARAMCD') or 'Parameter'}>"
            made |= dict.fromkeys(("PARAM", "PARAMCD"), np.full(len(owner), parameter))
            made |= {"AVISIT": np.array(visits)[turn], "AVISITN": numbers.astype(float)}
        return pd.DataFrame(made, index=pd.RangeIndex(len(owner)))

    def _column(self, name: str, at: int, owner: NDArray[np.intp]) -> NDArray[Any]:
        types, chance = standard_variables()["types"], _chance(name)
        kind = next((kind for pattern, kind in types.items() if fnmatchcase(name, pattern)), "text")
        if name == "CNSR":
            return (chance.random(len(owner)) < 0.3).astype(float)
        if name in self.numbers or kind == "number":
            return np.round(chance.lognormal(3.5, 0.3, len(owner))).clip(10, 99)
        if kind == "date":
            return np.datetime64("2020-01-01", "s") + owner * np.timedelta64(1, "D")
        standard = standard_variables()
        naming = self.namings.get(name)
        label = self.labels.get(name) or (naming and naming.label)
        label = label or standard["preferred"].get(name) or standard["others"].get(name) or name
        values = ["Y", "N"] if kind == "flag" else [f"<{label} 1>", f"<{label} 2>"]
        if naming and naming.categories:
            values = [category.text for category in naming.categories]
        elif self.in_words and (terms := standard_terms(name)):
            values = list(terms)
        of_record = any(fnmatchcase(name, pattern) for pattern in standard["of_records"])
        # Powers of two cross the variables evenly, and alike in every arm.
        turn = (np.arange(len(owner)) if of_record else owner) >> at % 4
        return np.array(values)[turn % len(values)]
