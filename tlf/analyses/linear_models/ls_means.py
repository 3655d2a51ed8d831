"""The rows of least-squares means and their comparisons, from any fitted model."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from tlf.analyses.linear_models.model import Fitted, MeansOptions, arm_shares, term_label
from tlf.cohort.cohort import Cohort
from tlf.cohort.decimals import value_decimals
from tlf.cohort.records import Arm, Records
from tlf.problems import InputError
from tlf.results import numbers
from tlf.results.meaning import COMPARISON, KeyLabel, Meaning, Role, heading, statistic
from tlf.results.model import Cell, Key, count_cell
from tlf.results.notes import Footnote, Note
from tlf.stats.design import Floats
from tlf.stats.estimate import Test
from tlf.stats.linear import t_estimate
from tlf.tabulate.comparisons import compared_with, of_pair, overlap
from tlf.tabulate.count_tests import P_VALUE
from tlf.tabulate.descriptives import statistics_of
from tlf.tabulate.inference import (
    Alternative,
    estimate_cell,
    interval_label,
    se_label,
    two_sided_level,
    wald_cell,
    with_side,
)

OVERALL = (KeyLabel("Overall", COMPARISON),)
"""The column of tests that belong to no one arm."""
_SIDES = {
    "two-sided": "two-sided",
    "greater": "one-sided, for a difference above 0,",
    "less": "one-sided, for a difference below 0,",
}
_OBSERVED = {"baseline_mean": ("Baseline mean", "BASE"), "visit_mean": ("Visit mean", "AVAL")}


@dataclass(frozen=True)
class View:
    """A model at one visit, or on average over several."""

    key: Key
    fitted: Fitted
    records: Records
    """The model's records there."""
    slices: Sequence[Mapping[str, float]] = ({},)
    """Where in the model that is; nowhere, if the visit has no records."""
    averaged: bool = False


class MeansTable:
    """A table of LS means, to which views of models are added."""

    def __init__(self, options: MeansOptions, cohort: Cohort) -> None:
        self.options, self.cohort, self.grid = options, cohort, cohort.grid()
        self.confidence = cohort.conventions.confidence
        self.singles = cohort.arms_to_compare()
        required = options.margin is not None
        self.pairs = options.pairs(cohort, required)
        self.decimals = value_decimals(cohort.records, options.value, options.decimals, "AVAL")
        self._reasons: dict[str, None] = {}
        for arm in cohort.arms:
            self.grid.column(arm.key)

    def add(self, view: View) -> None:
        """Each arm's rows, then each comparison's."""
        means = {arm: self._mean(view, arm) for arm in self.cohort.arms}
        for arm, mean in means.items():
            self._put(view.key, arm, dict(self._own(view, arm, mean)))
        for arm, reference in self.pairs:
            cells = dict(self._compared(view, arm, reference, means[arm] - means[reference]))
            key = (*view.key, *compared_with(reference))
            self._put(key, arm, cells)
            if "margin" in cells:
                self.grid.put((*key, cells["margin"][0]), arm.key, cells["margin"][1])

    def contributors(self, records: Records) -> dict[str, Any]:
        """What a cell keeps of these records. A subject with several has their mean."""
        owner = np.cumsum(records.firsts()) - 1
        values = np.bincount(owner, records[self.options.value]) / np.bincount(owner)
        return {"subjects": records.subjects, "values": values, "decimals": self.decimals}

    def add_test(self, row: Key, test: Test, records: Records) -> None:
        stats = {"p": test.p, "statistic": test.statistic, "df": test.df}
        self.grid.put(
            row,
            OVERALL,
            Cell("p", stats, **self.contributors(records), meaning=Meaning("test", "term")),
        )

    def add_type3(self, key: Key, fitted: Fitted) -> None:
        for term in self.options.terms() if self.options.type3 else ():
            test = fitted.type3(term)
            if fitted.f_test and math.isnan(test.df):
                self.explain("a term confounded with other terms cannot be tested")
            row = (
                *key,
                heading("Type III p-values"),
                KeyLabel(term_label(term, self.cohort), "term"),
            )
            self.add_test(row, test, fitted.records)

    def estimate(self, view: View, function: Floats, *arms: Arm) -> tuple[float, float, float]:
        """`Fitted.estimate`, with the reason noted if there is none."""
        value, se, df = view.fitted.estimate(function)
        if any(not len(view.records.of(one)) for arm in arms for one in self._members(arm)):
            if math.isnan(value):
                self.explain("an arm has no subject to analyse")
        elif not view.slices:
            self.explain("a visit included in the average has no records")
        elif view.fitted.contrast and math.isnan(value):
            self.explain("the model's terms are confounded, or a combination of them has no data")
        if not math.isnan(value) and not se > 0:
            self.explain("the model leaves no residual variation")
        return value, se, df

    def explain(self, reason: str) -> None:
        """Give a reason why something is not estimable."""
        self._reasons[reason] = None

    def note_methods(self, model: str) -> None:
        """The footnotes, which start with the analysis's own account of its model."""
        options, notes = self.options, [Note(model, "model")]
        if options.covariates:
            weights = "equally" if options.weights == "equal" else "as observed"
            notes.append(
                Note(
                    "Least-squares (LS) means hold continuous covariates at their means and weight "
                    f"factor levels {weights}.",
                    "ls_means",
                )
            )
        else:
            notes.append(Note("LS = least squares.", "ls_means"))
        if len(self.cohort.arms) > len(self.singles):
            weights = "equal weights" if options.weights == "equal" else "weights by n"
            notes.append(
                Note(
                    f"A pooled column averages its arms' LS means with {weights}.",
                    "pooled_ls_means",
                )
            )
        prints_p = any(meaning.role == "test" for meaning in self.grid.meanings())
        if prints_p and (self.pairs or options.alternative != "two-sided"):
            sides = _SIDES[options.alternative]
            notes.append(
                Note(
                    f"p-values are {sides} and not adjusted for multiplicity.",
                    "test_method",
                    "test",
                )
            )
        if "within_p" in options.statistics:
            notes.append(
                Note(
                    "The within-group p-value is two-sided, for an LS mean of 0.",
                    "within_arm_test",
                    "within_arm",
                )
            )
        if self.pairs and options.margin is not None:
            side = "above" if options.margin < 0 else "below"
            notes.append(
                Note(
                    f"The non-inferiority p-value is one-sided, for a difference {side} "
                    f"{numbers.shortest(options.margin, 12)}.",
                    "non_inferiority",
                    "non_inferiority",
                )
            )
        self.grid.note(Footnote(notes))
        for reason in () if self.cohort.is_mock else self._reasons:
            self.grid.note(f"{self.cohort.conventions.not_estimable}: {reason}.", "no_estimate")

    def _members(self, arm: Arm) -> list[Arm]:
        return [single for single in self.singles if overlap(single, arm)]

    def _mean(self, view: View, arm: Arm) -> Floats:
        shares = arm_shares(arm, self.singles, view.records, self.options.weights)
        return view.fitted.mean(shares, view.slices, self.options.weights)

    def _put(self, key: Key, arm: Arm, cells: Mapping[str, tuple[str, Cell]]) -> None:
        for name in dict.fromkeys(self.options.statistics):
            if name in cells:
                self.grid.put((*key, cells[name][0]), arm.key, cells[name][1])

    def _own(self, view: View, arm: Arm, mean: Floats) -> Iterator[tuple[str, tuple[str, Cell]]]:
        records = view.records.of(arm)
        yield "n", (statistic("n"), count_cell(records.subjects))
        for name, (label, variable) in _OBSERVED.items():
            if name in self.options.statistics and not view.averaged:
                yield name, (statistic(label), self._observed(records, variable, name))
        value, se, df = self.estimate(view, mean, arm)
        contributors = self.contributors(records) | {"meaning": Meaning("estimate", "ls_mean")}
        yield (
            "ls_mean_se",
            (se_label("LS mean"), self._cell("estimate_se", value, se, df, contributors)),
        )
        label = interval_label("LS mean", self.confidence)
        yield "ls_mean", (label, self._cell("estimate_interval", value, se, df, contributors))
        tested: dict[str, Any] = contributors | {"meaning": Meaning("test", "within_arm")}
        yield "within_p", (statistic("Within-group p-value"), wald_cell(value, se, df, **tested))

    def _compared(
        self, view: View, arm: Arm, reference: Arm, difference: Floats
    ) -> Iterator[tuple[str, tuple[str, Cell]]]:
        value, se, df = self.estimate(view, difference, arm, reference)
        contributors, what = (
            self.contributors(view.records.of(arm, reference)),
            f"Difference from {reference.label}",
        )

        def of(role: Role, measure: str) -> dict[str, Any]:
            return contributors | {"meaning": of_pair(role, measure, (arm, reference))}

        compared, alternative = of("comparison", "ls_mean_difference"), self.options.alternative
        yield (
            "difference_se",
            (se_label(what), self._cell("difference_se", value, se, df, compared)),
        )
        label = interval_label(what, self.confidence, alternative)
        yield "difference", (label, self._cell("difference", value, se, df, compared))
        yield "p", (P_VALUE, wald_cell(value, se, df, alternative, **of("test", "difference")))
        if (margin := self.options.margin) is not None:
            side: Alternative = "greater" if margin < 0 else "less"
            cell = wald_cell(value - margin, se, df, side, **of("test", "non_inferiority"))
            yield "margin", (statistic("Non-inferiority p-value"), cell)

    def _cell(
        self, form: str, value: float, se: float, df: float, contributors: dict[str, Any]
    ) -> Cell:
        centre: Literal["estimate", "diff"] = "diff" if form.startswith("diff") else "estimate"
        alternative = self.options.alternative if centre == "diff" else "two-sided"
        estimate = t_estimate(value, se, df, two_sided_level(self.confidence, alternative))
        return with_side(estimate_cell(form, centre, estimate, df, **contributors), alternative)

    def _observed(self, records: Records, variable: str, name: str) -> Cell:
        if self.cohort.is_mock:
            variable = self.options.value
        elif variable not in records or not records.is_number(variable):
            raise InputError(
                f"`{name}` needs the number {variable}, which {records.data.dataset} does "
                "not have. Derive it, or take that out of `statistics`."
            )
        known = records.present(variable)
        values = known[variable]
        decimals = value_decimals(self.cohort.records, variable, self.options.decimals, "AVAL")
        return Cell(
            "mean",
            statistics_of(values),
            known.ids,
            values,
            decimals=decimals,
            meaning=Meaning("descriptive", name),
        )
