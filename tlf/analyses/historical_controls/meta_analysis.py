"""Historical controls as a shell states them, and the table of their meta-analysis."""

import math
from collections.abc import Sequence
from typing import Self

from pydantic import Field, model_validator

from tlf.results.grid import Grid
from tlf.results.meaning import SUBJECTS, KeyLabel, Meaning, heading, statistic
from tlf.results.model import Cell, Results
from tlf.results.notes import Footnote, Note
from tlf.spec.model import Label, Model
from tlf.stats.linear import t_estimate
from tlf.stats.meta_analysis import MetaAnalysis, meta_analysis
from tlf.tabulate.inference import chi_square_cell, estimate_cell, interval_label

_N, _MEAN, _WEIGHT = ((statistic(label),) for label in ("n", "Mean (SD)", "Weight (%)"))


class Historical(Model):
    label: Label = Field(description="The study's name.")
    n: int = Field(ge=1, description="Its control subjects.")
    mean: float = Field(description="Their mean.")
    sd: float | None = Field(None, gt=0, description="Their standard deviation.")
    se: float | None = Field(
        None, gt=0, description="The standard error of the mean, in place of `sd`."
    )

    @model_validator(mode="after")
    def _has_one_spread(self) -> Self:
        if (self.sd is None) == (self.se is None):
            raise ValueError(f"Give `{self.label}` either `sd` or `se`.")
        return self

    @property
    def error(self) -> float:
        return self.se or (self.sd or math.nan) / math.sqrt(self.n)


def pooled(studies: Sequence[Historical], confidence: float) -> MetaAnalysis:
    means, errors, sizes = zip(*((s.mean, s.error, s.n) for s in studies), strict=True)
    return meta_analysis(means, errors, sizes, confidence)


def value_cell(value: float, decimals: int, measure: str) -> Cell:
    """A number with decimals of its own, whatever the data's are."""
    return Cell(
        f"{{value:.{decimals}f}}", {"value": value}, meaning=Meaning("descriptive", measure)
    )


def history_table(studies: Sequence[Historical], confidence: float, decimals: int) -> Results:
    """Each study, their pooled mean, and how far they differ."""
    meta, grid = pooled(studies, confidence), Grid(stub=["Study"])
    limits = (interval_label("Estimate", confidence),)
    lines = [
        (s.label, s.n, s.error * math.sqrt(s.n), t_estimate(s.mean, s.error, math.inf, confidence))
        for s in studies
    ]
    lines.append(("Pooled", sum(s.n for s in studies), meta.sd, meta.mean))
    for (label, n, sd, mean), weight in zip(lines, [*meta.weights, 1], strict=True):
        row = (KeyLabel(label, "study"),)
        grid.put(row, _N, Cell("n", {"n": n}, meaning=SUBJECTS))
        grid.put(
            row,
            _MEAN,
            Cell(
                "mean_sd",
                {"mean": mean.value, "sd": sd},
                decimals=decimals,
                meaning=Meaning("descriptive", "mean_sd"),
            ),
        )
        grid.put(row, _WEIGHT, value_cell(100 * float(weight), 1, "weight"))
        cell = estimate_cell(
            "estimate_interval",
            "estimate",
            mean,
            decimals=decimals,
            meaning=Meaning("estimate", "mean"),
        )
        grid.put(row, limits, cell)
    grid.put(
        (statistic("Effective sample size"),),
        _N,
        value_cell(meta.effective_size, 0, "effective_size"),
    )
    for label, cell in {
        "Variance between studies (τ²)": value_cell(
            meta.tau_squared, min(2 * decimals + 2, 9), "tau_squared"
        ),
        "I² (%)": value_cell(100 * meta.i_squared, 1, "i_squared"),
        "Cochran's Q": Cell(
            "statistic",
            {"statistic": meta.test.statistic},
            meaning=Meaning("descriptive", "cochran_q"),
        ),
        "p-value": chi_square_cell(meta.test, meaning=Meaning("test", "heterogeneity")),
    }.items():
        grid.put((heading("Heterogeneity"), statistic(label)), limits, cell)
    model = (
        "Random-effects meta-analysis with the Paule-Mandel (empirical Bayes) estimate of τ², and "
        "normal confidence limits."
    )
    sd_rule = "The pooled SD is the square root of n times the variance of the fixed-effect mean."
    grid.note(Footnote([Note(model, "model"), Note(sd_rule, "pooled_sd", "mean_sd")]))
    grid.note(
        "The effective sample size is the number of new subjects equivalent to the "
        "historical studies: SD² / (SE² + τ²), with the SD and standard error (SE) of "
        "the pooled row.",
        "effective_size",
        "effective_size",
    )
    return grid.results()
