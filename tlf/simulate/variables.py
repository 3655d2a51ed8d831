"""The variables that a recipe defines: drawn at entry, or worked out from others."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.special import ndtr, ndtri

from tlf.problems import InputError
from tlf.simulate.datasets import Dataset, codes, texts
from tlf.simulate.formulas import Floats
from tlf.simulate.keys.values import Derived, Measure, Variable
from tlf.simulate.labels import LABELS
from tlf.simulate.random_streams import RandomStreams
from tlf.spec.source import place_of

ACTIVITY = "ACTIVITY"
_TINY = 1e-12


def draw_baseline(
    variables: Mapping[str, Variable], entry: pd.DataFrame, chance: RandomStreams
) -> tuple[Dataset, Dataset]:
    """The subjects as they are, and as recorded: only the second has missing values."""
    true, recorded = Dataset(entry.copy()), Dataset(entry.copy())
    for name, variable in variables.items():
        if variable.mean or variable.values:
            value = seen = _drawn(variable, true.frame, chance.of(name))
        else:
            value, seen = _derived(variable, true.frame), _derived(variable, recorded.frame)
        lost = chance.of(name, "missing").happens(len(entry), variable.missing)
        _add(true, name, variable, value)
        _add(recorded, name, variable, seen.mask(lost, "" if seen.dtype == "str" else np.nan))
    return true, recorded


def derive(dataset: Dataset, variables: Mapping[str, Derived], adsl: Dataset | None = None) -> None:
    """Add `variables`, whose expressions can also name those of `adsl`."""
    if variables and adsl:
        borrowed = [name for name in adsl.frame if name not in dataset.frame]
        dataset.frame = dataset.frame.merge(adsl.frame[["USUBJID", *borrowed]], on="USUBJID")
        dataset.hidden |= set(borrowed)
    for name, variable in variables.items():
        _add(dataset, name, variable, _derived(variable, dataset.frame))


def between_subjects(measure: Measure, subjects: pd.DataFrame, normal: Floats) -> Floats:
    """Standard normal values carried to the measure's distribution, truncated at its bounds."""
    assert measure.mean
    low = -np.inf if measure.min is None else measure.min
    high = np.inf if measure.max is None else measure.max
    if measure.cv is None:
        return _truncated(measure.mean.numbers(subjects), measure.sd or 0, low, high, normal)
    spread = log_sd(measure.cv)
    centre = np.log(np.maximum(measure.mean.numbers(subjects, 0), _TINY)) - spread**2 / 2
    low, high = np.log(np.maximum([low, high], _TINY))
    return np.exp(_truncated(centre, spread, low, high, normal))


def log_sd(cv: float) -> float:
    """The standard deviation of the logarithm of a log-normal with this CV (%)."""
    return float(np.sqrt(np.log1p((cv / 100) ** 2)))


def as_recorded(values: Floats, measure: Measure) -> Floats:
    """Within the measure's bounds, and to its decimals."""
    bounded = np.clip(values, measure.min, measure.max)
    return bounded if measure.decimals is None else np.round(bounded, measure.decimals) + 0.0


def _truncated(mean: Floats, sd: float, low: float, high: float, normal: Floats) -> Floats:
    if sd == 0:
        return mean
    below, above = ndtr((low - mean) / sd), ndtr((high - mean) / sd)
    quantile = np.clip(below + ndtr(normal) * (above - below), _TINY, 1 - _TINY)
    return np.asarray(np.clip(mean + sd * ndtri(quantile), low, high))


def _drawn(variable: Variable, subjects: pd.DataFrame, chance: RandomStreams) -> pd.Series:
    if not variable.values:
        values = between_subjects(variable, subjects, chance.normal(len(subjects)))
        return pd.Series(as_recorded(values, variable))
    formulas = list(variable.values.values())
    weights = np.column_stack([weight.numbers(subjects, 0) for weight in formulas])
    if not weights.any(axis=1).all():
        raise InputError("All weights are 0 for some subjects. Raise one.", formulas[0].place)
    return texts(list(variable.values), chance.choice(len(subjects), weights))


def _derived(variable: Derived, frame: pd.DataFrame) -> pd.Series:
    if variable.flag:
        return texts("NY", variable.flag.holds(frame))
    if variable.cases:
        conditions = [condition.holds(frame) for condition in variable.cases.values()]
        return texts(list(variable.cases), np.select(conditions, range(len(conditions)), -1))
    assert variable.formula
    values = variable.formula.values(frame)
    if not pd.api.types.is_numeric_dtype(values):
        return values
    bounds = variable if isinstance(variable, Measure) else Measure(decimals=variable.decimals)
    return pd.Series(as_recorded(values.to_numpy(float, na_value=np.nan), bounds))


def _add(dataset: Dataset, name: str, variable: Derived, values: pd.Series) -> None:
    columns = [(name, variable.label, values)]
    if variable.code:
        positions = pd.Index(variable.categories()).get_indexer(values)
        columns.append((variable.code, f"{variable.label or name} (N)", codes(positions)))
    for column, label, content in columns:
        if column in dataset.frame or column in LABELS or column in (ACTIVITY, "TREATMENT"):
            raise InputError(f"{column} is taken. Give this one another name.", place_of(column))
        dataset.frame = pd.concat([dataset.frame, pd.Series(content, name=str(column))], axis=1)
        dataset.labels[column] = label
        if variable.hidden:
            dataset.hidden.add(column)
