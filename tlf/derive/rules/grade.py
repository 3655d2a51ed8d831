"""Toxicity grades of each value and of its baseline, from a standard scale or the study's own."""

from itertools import combinations
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import Field, model_validator

from tlf.data.columns import Floats
from tlf.data.expression import parse
from tlf.derive.baseline_record import baseline_record
from tlf.derive.normal_limits import limits_of, range_of
from tlf.derive.rule import Derived, Rule
from tlf.derive.scales import Term, reached, resolved, standard_scale
from tlf.derive.source import Mask, Positions, Source
from tlf.derive.text_results import graded_results
from tlf.derive.units import same_unit, units_of
from tlf.problems import InputError, some, suggest
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many
from tlf.spec.names import Condition, Number, Written
from tlf.spec.settings import Settings

_SIDES = {"low": "L", "high": "H"}
_STEMS = {"ATOXGR": "Analysis Toxicity Grade", "BTOXGR": "Baseline Toxicity Grade"}
_MEASURES = ["AVAL", "BASE", "LLN", "ULN"]
_TEXTS = np.array(["0", "1", "2", "3", "4", ""], dtype=object)


class Grade(Rule):
    """Makes ATOXGRL, ATOXGRH and the worse of them, ATOXGR, as text from 0 to 4; BTOXGRL, BTOXGRH
    and BTOXGR likewise; each as a number too (ATOXGRN); and the terms ATOXDSCL and ATOXDSCH."""

    scale: Many[Written] = Field(
        [], description="A standard scale, such as `ctcae-5.0`, or several, the later prevailing."
    )
    terms: dict[str, Term] = Field(
        {},
        description="The study's own terms, or terms from another scale. They override those of "
        "`scale`.",
    )
    label: Label = Field("", description="The name of the study's own criteria, for the footnote.")
    parameters: dict[str, str] = Field(
        {}, description="The scale's code for each PARAMCD that is coded differently."
    )
    units: dict[str, str] = Field(
        {}, description="The unit of each PARAMCD that has none in AVALU or PARAM."
    )
    low: Number | None = Field(
        None, description="The lower limit of normal. By default ANRLO, or else A1LO."
    )
    high: Number | None = Field(
        None, description="The upper limit of normal. By default ANRHI, or else A1HI."
    )
    where: Condition | None = Field(
        None,
        description="The records to grade. Other records keep their existing grades, or are blank.",
    )

    @model_validator(mode="after")
    def _has_terms(self) -> Self:
        if not self.scale and not self.terms:
            raise ValueError("`grade` needs a `scale`, such as `ctcae-5.0`, or `terms`.")
        return self

    def idle_keys(self) -> Idle:
        own = any(not term.scale for term in self.terms.values())
        measured = self.scale or not all(term.results for term in self.terms.values())
        return (
            super().idle_keys()
            | unless(own, "without `terms` of the study's own", "label")
            | unless(measured, "on text results", "units", "low", "high")
        )

    def makes(self, settings: Settings) -> dict[str, str]:
        self._terms()
        labels = {
            f"ATOXDSC{s}": f"Analysis Toxicity Description {d.title()}" for d, s in _SIDES.items()
        }
        for stem, label in _STEMS.items():
            for side, words in (("", ""), ("L", " Low"), ("H", " High")):
                labels |= {stem + side: label + words, f"{stem}{side}N": f"{label}{words} (N)"}
        return labels

    def statement(self, settings: Settings) -> str:
        own = self.label or "the study's own criteria"
        others: dict[str, list[str]] = {}
        for name, term in self.terms.items():
            others.setdefault(standard_scale(term.scale).label if term.scale else own, []).append(
                name
            )
        labels = dict.fromkeys(standard_scale(name).label for name in self.scale)
        parts = [" and ".join(labels)] if labels else []
        several = len(parts) + len(others) > 1
        parts += [f"{by} for {', '.join(names)}" if several else by for by, names in others.items()]
        where = f", where {self.where}" if self.where else ""
        return f"Grades are based on measured values only, using {'; '.join(parts)}{where}."

    def derive(self, source: Source) -> Derived:
        chosen, terms = source.holds(self.where), self._terms()
        codes = source.texts("PARAMCD")
        plan = self._plan(source, codes, chosen, terms)
        used = np.zeros_like(chosen)
        for rows, *_ in plan:
            used[rows] = True
        frames = self._frames(source, used)
        valued = frames["ATOXGR"]["AVAL"].notna().to_numpy(copy=True)
        units = units_of(source, self.units)
        names = {side: np.full(len(source), "", dtype=object) for side in _SIDES.values()}
        grades = {stem + side: np.full(len(source), np.nan) for stem in _STEMS for side in names}
        for rows, side, name, term in plan:
            names[side][rows] = name
            if term.results:
                now, at_baseline = graded_results(source, rows, name, term.results)
                grades[f"ATOXGR{side}"][rows], grades[f"BTOXGR{side}"][rows] = now, at_baseline
                valued[rows] = ~np.isnan(now)
            if term.results or not valued[rows].any():
                continue
            unit = _one_unit(source, rows[valued[rows]], units)
            if (found := term.in_unit(unit)) is None:
                raise _refusal(source, rows, name, term, unit)
            conditions, by = found
            variables = {v for condition in conditions.values() for v in parse(condition).variables}
            for stem, whole in frames.items():
                frame = whole.take(rows).reset_index(drop=True)
                frame[_MEASURES] *= by
                for other in sorted(variables - set(frame)):
                    frame[other] = source[other].take(rows).reset_index(drop=True)
                grades[stem + side][rows] = reached(conditions, frame)
            _report_gaps(source, rows, name, frames["ATOXGR"], variables)
        for stem in _STEMS:
            worse = np.fmax(grades[f"{stem}L"], grades[f"{stem}H"])
            for side, named in names.items():
                worse[(worse == 0) & (named != "") & np.isnan(grades[stem + side])] = np.nan
            grades[stem] = worse
        source.leave_out(chosen & ~used, "not graded: the scale has no term for the parameter")
        source.leave_out(used & ~valued, "not graded: no value")
        source.leave_out(
            used & valued & np.isnan(grades["ATOXGR"]), "not graded: no limit of normal or baseline"
        )
        columns: dict[str, NDArray[Any]] = {f"ATOXDSC{side}": names[side] for side in names}
        for name, grade in grades.items():
            columns |= {name: _TEXTS[np.nan_to_num(grade, nan=-1).astype(int)], f"{name}N": grade}
        for name, column in columns.items():
            if self.where and name in source:
                before = source.texts(name) if column.dtype == object else source.numbers(name)
                columns[name] = np.where(chosen, column, before)
        return Derived(columns)

    def _terms(self) -> dict[tuple[str, str], tuple[str, Term]]:
        each = [*(standard_scale(name).terms for name in self.scale), self.terms]
        terms = {key: term for some_terms in each for key, term in resolved(some_terms).items()}
        known = sorted({parameter for parameter, _ in terms})
        for code in self.parameters.values():
            if code not in known:
                raise InputError(f"The scale has no parameter {code}. {suggest(code, known)}")
        return terms

    def _plan(
        self,
        source: Source,
        codes: NDArray[Any],
        chosen: Mask,
        terms: dict[tuple[str, str], tuple[str, Term]],
    ) -> list[tuple[Positions, str, str, Term]]:
        """The records of each parameter, once with each of its terms."""
        at = np.flatnonzero(chosen)
        positions = pd.Series(at).groupby(codes[at]).indices
        present = [str(code) for code in pd.unique(codes)]
        own = {term.parameter for term in self.terms.values()} - {"", *self.parameters.values()}
        for code in sorted({*self.parameters, *self.units, *own} - set(present)):
            source.warn(f"{source.dataset} has no PARAMCD {code}. {suggest(code, present)}")
        plan = [
            (at[rows], side, *terms[key])
            for code, rows in positions.items()
            for direction, side in _SIDES.items()
            if (key := (self.parameters.get(str(code), str(code)), direction)) in terms
        ]
        if len(at) and not plan:
            source.warn(
                f"The scale has no term for any of {some(positions)}. "
                "Give its code for each under `parameters`."
            )
        return plan

    def _frames(self, source: Source, used: Mask) -> dict[str, pd.DataFrame]:
        """The variables available to a term's conditions, for the records and for their
        baselines."""
        value = source.numbers("AVAL")
        low, high = limits_of(source, self.low, self.high)
        base = baseline_record(source, used, low, high)

        def frame(value: Floats, low: Floats, high: Floats, first: Mask) -> pd.DataFrame:
            # Until baseline a value has not changed, and only the limits can make it abnormal.
            start = np.where(first, value, base.value)
            ranges = range_of(np.where(first, np.nan, start), base.low, base.high)
            numbers = {"AVAL": value, "BASE": start, "LLN": low, "ULN": high}
            return pd.DataFrame({**numbers, "BNRIND": pd.Series(ranges, dtype="str")})

        return {
            "ATOXGR": frame(value, low, high, base.so_far),
            "BTOXGR": frame(base.value, base.low, base.high, np.ones_like(used)),
        }


def _examples(source: Source, rows: Positions) -> str:
    return source.examples(rows, "PARAMCD", "AVAL")


def _one_unit(source: Source, rows: Positions, units: NDArray[Any]) -> str:
    found = sorted(pd.unique(units[rows]))
    if not all(same_unit(*pair) for pair in combinations(found, 2)):
        each = [f"{u or 'none'} in {_examples(source, rows[units[rows] == u])}" for u in found]
        raise InputError(
            f"One parameter has mixed units: {some(each, 3)}. Put a `convert` step before this one."
        )
    return str(found[0])


def _refusal(source: Source, rows: Positions, name: str, term: Term, unit: str) -> InputError:
    fault = f"{unit} cannot be converted to that" if unit else "no unit is given"
    remedy = "Use `convert` with a `factor`" if unit else "State it under `units`"
    return InputError(
        f"{name} is graded in {' or '.join(term.units)}, but {fault}, in "
        f"{_examples(source, rows)}. {remedy}, or leave the parameter out with `where`."
    )


def _report_gaps(
    source: Source, rows: Positions, name: str, frame: pd.DataFrame, variables: set[str]
) -> None:
    needs = {"LLN": "lower limit of normal", "ULN": "upper limit of normal", "BASE": "baseline"}
    valued = rows[frame["AVAL"].notna().to_numpy()[rows]]
    for variable, words in needs.items():
        lacking = valued[frame[variable].isna().to_numpy()[valued]]
        if variable in variables and len(lacking):
            source.warn(
                f"{name}: there is no {words} for {_examples(source, lacking)}. These records "
                "get only the grade, if any, that can be determined without it."
            )
