"""The grades of results that are text, such as a dipstick's, and of their baselines."""

import re
from typing import Literal

import numpy as np
import pandas as pd

from tlf.data.columns import Floats
from tlf.data.flags import is_yes
from tlf.derive.source import Positions, Source
from tlf.problems import InputError, some
from tlf.spec.model import Many

Results = dict[Literal["0", "1", "2", "3", "4"], Many[str]]


def spelt_result(text: str) -> str:
    """The one spelling by which a result is compared: `+2`, `++` and `2 +` are all `2+`."""
    folded = "".join(text.casefold().split())
    if re.fullmatch(r"\++", folded):
        return f"{len(folded)}+"
    return re.sub(r"^\+(\d)$", r"\1+", folded)


def graded_results(
    source: Source, rows: Positions, name: str, results: Results
) -> tuple[Floats, Floats]:
    """The grade of each of these records' AVALC, and of its baseline."""
    if "AVALC" not in source:
        raise InputError(
            f"{name} is graded from text results, but {source.dataset} has no AVALC. Derive it "
            "with `compute`, or leave the parameter out with `where`."
        )
    grades = _grades(source, rows, "AVALC", name, results)
    if "AVAL" in source:
        numbered = (source.texts("AVALC")[rows] == "") & ~np.isnan(source.numbers("AVAL")[rows])
        if numbered.any():
            raise InputError(
                f"{name} is graded from AVALC, which is blank in "
                f"{source.examples(rows[numbered], 'PARAMCD', 'AVAL')}. Derive it with `compute`."
            )
    if "BASEC" in source:
        stated = _grades(source, rows, "BASEC", name, results)
        if not np.isnan(stated).all():
            return grades, stated
    return grades, _of_flagged(source, rows, grades)


def _grades(source: Source, rows: Positions, variable: str, name: str, results: Results) -> Floats:
    known = {spelt_result(text): float(grade) for grade in results for text in results[grade]}
    codes, texts = pd.factorize(source.texts(variable)[rows])
    grades = np.array([known.get(spelt_result(text), np.nan) for text in texts])[codes]
    if (unknown := np.isnan(grades) & (texts[codes] != "")).any():
        listed = some((text for each in results.values() for text in each), 12)
        raise InputError(
            f"{name} has no grade for {source.examples(rows[unknown], 'PARAMCD', variable)}. It "
            f"grades {listed}. Give a term with your own `results`, or leave them out with `where`."
        )
    return np.asarray(grades)


def _of_flagged(source: Source, rows: Positions, grades: Floats) -> Floats:
    if "ABLFL" not in source:
        return np.full(len(rows), np.nan)
    by = [name for name in ("PARAMCD", "BASETYPE") if name in source]
    flagged = pd.Series(np.where(is_yes(source["ABLFL"])[rows], grades, np.nan))
    series = flagged.groupby(source.groups(by)[rows])
    if (several := (series.transform("nunique") > 1) & flagged.notna()).any():
        raise InputError(
            "Baseline records differ in grade within a subject and parameter: "
            f"{source.examples(rows[several], *by, 'AVALC')}. Flag one with ABLFL, or add BASETYPE."
        )
    return np.asarray(series.transform("max"))
