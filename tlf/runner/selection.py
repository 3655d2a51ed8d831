"""Data to a cohort: the population, its arms, and its records with ADSL's variables joined."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tlf.cohort.analysis import Step
from tlf.cohort.analysis_data import OUTCOMES, AnalysisData, Positions
from tlf.cohort.arms import assign_arms, check_treated, columns
from tlf.cohort.cohort import Cohort
from tlf.cohort.idle_keys import is_users
from tlf.cohort.log import Log
from tlf.cohort.records import SUBJECT, Records
from tlf.data.expression import parse
from tlf.data.language.coded import can_occur
from tlf.data.subject_ids import no_subject_matches
from tlf.derive.endpoints.metadata import EndpointMetadata
from tlf.derive.provenance import Provenance, Statement
from tlf.derive.source import ADSL
from tlf.derive.study_data import StudyData
from tlf.problems import InputError, counted, nearest, some
from tlf.runner.endpoint_checks import checked_endpoints
from tlf.runner.required_variables import RequiredVariables
from tlf.spec.names import Variable, Written
from tlf.spec.settings import Grouping
from tlf.spec.shell import Scope, Shell
from tlf.spec.study import Study

if TYPE_CHECKING:
    from tlf.derive.endpoints.dataset import Outcomes

_DEAD = {"DTHFL": "DTHFL = 'Y'", "DTHDT": "DTHDT is not missing"}
_ROW = "row of the dataset"


def select(
    study: Study, shell: Shell, step: Step, required: RequiredVariables, data: StudyData, log: Log
) -> Cohort:
    """The cohort for one step of a shell."""
    provenance = Provenance()
    try:
        return _select(study, shell, step, required, data, log, provenance)
    finally:
        statements = dict.fromkeys(provenance.statements)
        log.add(Log(list(provenance.warnings), provenance.left_out, provenance.files, statements))
        log.searched |= provenance.searched


def _select(
    study: Study,
    shell: Shell,
    step: Step,
    required: RequiredVariables,
    data: StudyData,
    log: Log,
    provenance: Provenance,
) -> Cohort:
    scope = step.scope
    stored = {d: names for d, names in required.columns.items() if not scope.endpoint or d == ADSL}
    frames = {name: data.read(name, names, provenance) for name, names in stored.items()}
    adsl = _one_per_subject(frames[ADSL], data)
    _warn_of_absent_values(study, required.of_subjects, adsl, ADSL, log)
    grouping, where = study.grouping(shell), step.scope.where
    ids = adsl[SUBJECT].to_numpy(dtype=object)
    everyone = np.arange(len(adsl))
    selected = AnalysisData(ADSL, adsl, everyone, np.zeros_like(everyone), ids, log.warn)
    selected.code_lists = data.code_lists(stored)
    subjects = population = Records(selected, everyone).where(study.population(shell).where)
    if not len(subjects):
        log.warn(f"No subject is in the population `{shell.head.population}`.")
    if switching := required.arms_dataset != ADSL:
        subjects = _treatments(population, grouping, frames[required.arms_dataset], log)
    # An imputation model has the arms in it, whatever the columns are.
    if in_arms := shell.head.total != "only" or bool(scope.estimand):
        assign_arms(subjects, grouping, "leave them out of the population")
    records, found = subjects, None
    if scope.endpoint:
        found = _outcomes(population, grouping, scope, data)
        provenance.add(found.provenance)
        frames[required.dataset] = frame = found.frame.assign(**{_ROW: np.arange(len(found.frame))})
        frame["PARAMN"] = pd.Index(scope.endpoint).get_indexer(frame["PARAMCD"]).astype(float)
        records = _records(population, Written(required.dataset), frame, where, log)
    elif required.dataset != required.arms_dataset:
        frame = frames[required.dataset]
        frame[_ROW] = np.arange(len(frame))
        records = _records(population, step.scope.dataset, frame, where, log)
    for condition in where:
        records = records.where(condition)
    _narrow(provenance, data, population if required.dataset != ADSL else records, records)
    arms = columns(subjects, grouping, shell.head)
    if switching and in_arms:
        assign_arms(records, grouping, "leave such records out with `where`")
        check_treated(records, subjects, grouping)
        apart = all(arm.includes.sum() == 1 for arm in arms)
        subjects.data.arms_apart = records.data.arms_apart = apart
    if switching:
        subjects.data.in_adsl = records.data.in_adsl = frozenset(data.labels(ADSL))
    if switching and required.dataset == required.arms_dataset:
        _say_who_counts_twice(records, required, log)
    whole = frames[required.dataset]
    _warn_of_absent_values(study, required.of_records, whole, required.dataset, log)
    joined = adsl.drop(columns=whole.columns, errors="ignore")
    _warn_of_absent_values(study, required.of_records, joined, ADSL, log)
    namings = study.settings.variables
    cohort = Cohort(
        subjects, records, arms, shell.conventions, namings, required.labels, log, tuple(where)
    )
    return (
        _with_outcomes(cohort, found, checked_endpoints(study, shell, step), scope)
        if found
        else cohort
    )


def _say_who_counts_twice(treatments: Records, required: RequiredVariables, log: Log) -> None:
    """What ADSL says of a subject who switched stands on the record of each treatment."""
    again = treatments.keep(~treatments.firsts())
    if not len(again):
        return
    text = "A subject who switched treatment is in the column of each."
    log.statements[Statement(text, "derivation.switching")] = None
    if not treatments.data.arms_apart:
        text = "A column of several treatments does not add up a subject's values."
        log.statements[Statement(text, "derivation.switching")] = None
    standard = [e for e in required.of_records if not is_users(e.place)]
    names = {name for e in standard for name in parse(e).variables if name in _DEAD}
    dead = again.where(" or ".join(_DEAD[name] for name in sorted(names))) if names else None
    if dead:
        log.warn(
            f"The death of a subject who switched ({some(dead.subjects)}) counts under each "
            "treatment. Keep one record for each with `where+`, or use groups with no `dataset`."
        )


def _narrow(provenance: Provenance, data: StudyData, subjects: Records, records: Records) -> None:
    """Leave out the statements of rules that concern none of these subjects and records."""
    concerned = {concern.dataset for concern in provenance.statements.values() if concern}
    if ADSL in concerned:
        adsl = data.source(ADSL, Provenance(), None)
        adsl.narrow(provenance, adsl[SUBJECT].isin(subjects.ids).to_numpy())
    if _ROW in records and (dataset := records.data.dataset) != OUTCOMES:
        rows = records.data.frame.pop(_ROW).to_numpy()[records.rows]
        if dataset in concerned:
            source = data.source(dataset, Provenance(), None)
            source.narrow(provenance, np.isin(np.arange(len(source)), rows))


def _outcomes(population: Records, grouping: Grouping, scope: Scope, data: StudyData) -> "Outcomes":
    from tlf.derive.endpoints.dataset import outcomes

    labels = [arm.text for arm in grouping.arms]
    arms = [labels[at] for at in population.data.arm[population.rows]]
    control = labels[grouping.position(grouping.control)] if grouping.control else None
    by_value = {value: arm.text for arm in grouping.arms for value in arm.value}
    return outcomes(
        data, scope.endpoint, scope.estimand, list(population.ids), arms, control, by_value
    )


def _with_outcomes(
    cohort: Cohort, found: "Outcomes", metadata: EndpointMetadata, scope: Scope
) -> Cohort:
    selected = cohort.records.data
    rows = selected.frame.pop(_ROW).to_numpy()
    selected.decimals = {e.name: e.decimals for e in metadata.endpoints if e.decimals is not None}
    imputations = tuple(
        selected.imputation({name: v[rows] for name, v in zip(found.versions, values, strict=True)})
        for values in zip(*found.versions.values(), strict=True)
    )
    endpoints = {str(name): found.binary[name] for name in scope.endpoint}
    estimand = scope.estimand or ""
    cohort = replace(cohort, endpoints=endpoints, estimand=estimand)
    if found.left_out:
        return replace(cohort, jackknife=tuple(zip(found.left_out, imputations, strict=True)))
    shiftable = found.shiftable.at(rows) if found.shiftable else None
    return replace(cohort, imputations=imputations, shiftable=shiftable)


def _one_per_subject(adsl: pd.DataFrame, data: StudyData) -> pd.DataFrame:
    ids = adsl[SUBJECT]
    if blank := int((ids == "").sum()):
        message = f"ADSL has {counted(blank, 'record')} with no USUBJID. Correct them."
        raise InputError(message, data.place(ADSL))
    if len(twice := ids[ids.duplicated()].unique()):
        message = f"ADSL must have one record a subject, but has more for {some(twice)}."
        raise InputError(f"{message} Remove the others.", data.place(ADSL))
    return adsl.sort_values(SUBJECT, ignore_index=True)


def _treatments(population: Records, grouping: Grouping, frame: pd.DataFrame, log: Log) -> Records:
    """The population's records in the dataset that says which treatments each subject had."""
    treatments = _records(population, grouping.dataset, frame, [], log)
    if len(untreated := population.without(population.of_subjects(treatments))):
        raise InputError(
            f"{treatments.data.dataset} has no record for {some(untreated.ids)}, who would be in "
            "no column. Leave them out of the population.",
            grouping.dataset.place,
        )
    return treatments


def _records(
    subjects: Records, name: Written, frame: pd.DataFrame, where: Iterable[str], log: Log
) -> Records:
    adsl, dataset = subjects.data, name.upper()
    codes, ids = pd.factorize(frame[SUBJECT])
    owner: Positions = pd.Index(adsl.frame[SUBJECT]).get_indexer(ids)[codes]
    if len(owner) and len(adsl.ids) and (owner < 0).all():
        raise InputError(
            no_subject_matches(dataset, ids, adsl.ids),
            name.place,
        )
    if orphans := int((owner < 0).sum()):
        names = sorted(id or "a blank USUBJID" for id in ids[np.unique(codes[owner < 0])])
        log.warn(
            f"{dataset} has {counted(orphans, 'record')} of subjects who are not in ADSL: "
            f"{some(names)}. They are left out. Correct the data.",
            name.place,
        )
        log.leave_out(dataset, "subject not in ADSL", orphans)
    wanted = np.isin(owner, subjects.rows)
    # Filters come before the join, which copies each record.
    for condition in map(parse, where if wanted.any() else ()):
        theirs = condition.variables.difference(frame.columns)
        joined = {name: adsl.frame[name].array.take(owner) for name in theirs}
        wanted &= condition.holds(frame.assign(**joined) if joined else frame)
    rows: NDArray[Any] = np.flatnonzero(wanted)
    rows = rows[np.argsort(owner[rows], kind="stable")]
    owner = owner[rows]
    own = frame.drop(columns=SUBJECT).take(rows).reset_index(drop=True)
    joined = adsl.frame.drop(columns=own.columns, errors="ignore").take(owner)
    both = pd.concat([own, joined.reset_index(drop=True)], axis=1)
    selected = AnalysisData(dataset, both, owner, adsl.arm[owner], adsl.ids, log.warn)
    selected.code_lists = adsl.code_lists
    return Records(selected, np.arange(len(rows)))


def _warn_of_absent_values(
    study: Study, expressions: Iterable[Variable], frame: pd.DataFrame, dataset: str, log: Log
) -> None:
    """A value that occurs nowhere is likely a slip, unless it is a flag's or has been declared."""
    occurring: dict[str, set[str]] = {}
    for expression in expressions:
        for variable, value in parse(expression).literals:
            if variable not in frame or frame[variable].dtype != "str" or frame.empty:
                continue
            if variable not in occurring:
                occurring[variable] = set(frame[variable].unique())
            values = occurring[variable]
            naming = study.settings.variables.get(variable)
            declared = {v for c in (naming and naming.categories) or () for v in c.value}
            if value in declared or can_occur(variable, value, values):
                continue
            close = nearest(value, sorted(values - {""}), most=3, cutoff=0)
            hint = f"The nearest values are {some(map(repr, close))}." if close else "It is blank."
            log.warn(f"{variable} is never '{value}' in {dataset}. {hint}", expression.place)
