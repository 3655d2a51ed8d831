"""The cells that estimate a rate and compare arms at one visit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from tlf.analyses.binary.logistic import Logistic
from tlf.analyses.binary.options import ADJUSTED, CMH, Difference, Response
from tlf.analyses.binary.responders import Responders
from tlf.analyses.binary.strata import tables
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Records
from tlf.results.grid import Grid
from tlf.results.meaning import Meaning, statistic
from tlf.results.model import Cell, Key
from tlf.results.notes import Note
from tlf.stats.cmh import cmh
from tlf.stats.differences import Strata, common_risk_difference, margin_z, risk_difference
from tlf.stats.estimate import NO_ESTIMATE, Estimate, chi_square_test
from tlf.stats.glm import exponentiated
from tlf.stats.proportions import ProportionMethod, proportion
from tlf.stats.ratios import breslow_day, odds_ratio, risk_ratio
from tlf.tabulate.comparisons import Pair, of_pair
from tlf.tabulate.count_tests import ALL_ARMS, P_VALUE, count_test, is_exact, of_block
from tlf.tabulate.inference import (
    NO_WIDTH,
    VERDICT,
    chi_square_cell,
    clears,
    estimate_cell,
    interval_label,
    limits_label,
    two_sided_level,
    wald_cell,
    with_side,
)

Counts = NDArray[np.float64]
_NOBODY = Note(
    "An estimate requires subjects in each arm compared (within a stratum, if stratified).",
    "no_estimate",
)
_NO_RATIO = Note(
    "A ratio is not estimated where an empty cell would make it zero or infinite.",
    "no_estimate",
    "odds_ratio",
    "risk_ratio",
)
_NO_TEST = Note(
    "A test requires at least two arms and responses that vary (within strata, if stratified).",
    "no_test",
    "test",
)
_NO_HOMOGENEITY = Note(
    "The Breslow-Day test requires a common odds ratio and two strata with both arms "
    "and both outcomes.",
    "no_test",
    "homogeneity",
)


@dataclass
class Comparisons:
    """Writes a visit's estimates and tests into a grid."""

    visit: str
    outcomes: Responders
    strata: Sequence[Records]
    options: Response
    cohort: Cohort
    grid: Grid

    def rate(self, key: Key, arm: Arm, method: ProportionMethod) -> None:
        ((x, others),) = self.outcomes.table([arm])
        confidence = self.cohort.conventions.confidence
        rate = _percent(proportion(x, x + others, method, confidence))
        cell = self._estimate("interval", Meaning("estimate", "proportion"), rate, arm)
        self.grid.put((*key, limits_label(confidence)), arm.key, cell)

    def pair(self, key: Key, pair: Pair) -> None:
        """The rows that compare an arm with a reference."""
        options, (arm, reference) = self.options, pair
        whole = self.outcomes.table(pair)[np.newaxis]
        split = self._tables(pair) if options.stratifies_pairs else whole
        rows = {}
        for method in options.differences:
            label = self._label(f"difference from {reference.label}", method, options.differences)
            estimate = _percent(self._difference(method, whole, split))
            meaning = of_pair("comparison", "risk_difference", pair)
            cell = self._estimate("difference", meaning, estimate, *pair)
            rows[label] = with_side(cell, options.alternative, (-100, 100))
        for kind, methods in (("odds", options.odds_ratio), ("risk", options.risk_ratio)):
            for way in methods:
                label = self._label(f"{kind} ratio vs. {reference.label}", way, methods)
                rows[label] = self._ratio(kind, way, whole if way == "crude" else split, pair)
        if options.compare == "control":
            rows |= self._test(pair, split, of_pair("test", "difference", pair))
        if options.breslow_day:
            meaning = of_pair("test", "homogeneity", pair)
            cell = chi_square_cell(
                breslow_day(_strata(split)), meaning=meaning, **self.outcomes.contributors(*pair)
            )
            rows[statistic(f"Breslow-Day {P_VALUE}")] = self._explained(cell, "p", _NO_HOMOGENEITY)
        if options.margin:
            rows |= self._non_inferiority(options.margin, whole, split, pair)
        for label, cell in rows.items():
            self.grid.put((*key, label), arm.key, cell)

    def overall(self, row: Key) -> None:
        """The test of all arms, in a column of its own."""
        arms = self.cohort.arms_to_compare()
        is_split = self.options.test_method in CMH
        split = self._tables(arms) if is_split else self.outcomes.table(arms)[np.newaxis]
        for label, cell in self._test(arms, split, ALL_ARMS).items():
            self.grid.put(row, (label,), of_block(cell))

    @cached_property
    def _model(self) -> Logistic:
        return Logistic(self.outcomes, self.options, self.cohort, self.grid)

    @property
    def _level(self) -> float:
        return two_sided_level(self.cohort.conventions.confidence, self.options.alternative)

    def _label(self, what: str, method: str, methods: Sequence[str]) -> str:
        what = f"adjusted {what}" if method in ADJUSTED and len(methods) > 1 else what
        confidence = self.cohort.conventions.confidence
        return interval_label(what[0].upper() + what[1:], confidence, self.options.alternative)

    def _tables(self, arms: Sequence[Arm]) -> Counts:
        groups = ", ".join(arms[0].versus(arms[1])) if len(arms) == 2 else "All arms"
        where = f"{groups} at {self.visit}" if self.visit else groups
        return tables(self.outcomes, arms, self.strata, self.options, self.grid, where)

    def _explained(self, cell: Cell, stat: str, why: str) -> Cell:
        if why and not self.cohort.is_mock and math.isnan(cell.stats[stat]):
            self.grid.note(why)
        return cell

    def _estimate(
        self, form: str, meaning: Meaning, estimate: Estimate, *arms: Arm, why: str = _NOBODY
    ) -> Cell:
        # SAS prints such an interval too, but it must not be read as certainty.
        if estimate.lower == estimate.upper:
            self.grid.note(NO_WIDTH)
        scale = "ratio" if form == "ratio" else "percent"
        centre: Literal["diff", "estimate"] = "diff" if form == "difference" else "estimate"
        cell = estimate_cell(
            form,
            centre,
            estimate,
            scale=scale,
            meaning=meaning,
            **self.outcomes.contributors(*arms),
        )
        return self._explained(cell, centre, why)

    def _difference(self, method: Difference, whole: Counts, split: Counts) -> Estimate:
        if method == "sato" or method == "greenland-robins":
            return common_risk_difference(_strata(split), self._level, method)
        return risk_difference(*_counts(whole), method, self._level)

    def _ratio(self, kind: str, method: str, counts: Counts, pair: Pair) -> Cell:
        if method == "logistic":
            estimate, why = exponentiated(self._model.log_odds_ratio(pair, self._level)), ""
        else:
            estimate = (odds_ratio if kind == "odds" else risk_ratio)(_strata(counts), self._level)
            why = _NO_RATIO
        meaning = of_pair("comparison", f"{kind}_ratio", pair)
        cell = self._estimate("ratio", meaning, estimate, *pair, why=why)
        return with_side(cell, self.options.alternative, (0, math.inf))

    def _test(self, arms: Sequence[Arm], split: Counts, meaning: Meaning) -> dict[str, Cell]:
        test, alternative = self.options.test_method, self.options.alternative
        whole, contributors = self.outcomes.table(arms), self.outcomes.contributors(*arms)
        contributors["meaning"] = meaning
        if test == "none":
            return {}
        if test == "logistic":
            if self.options.compare == "all":
                return {P_VALUE: chi_square_cell(self._model.test(), **contributors)}
            effect, se, *_ = self._model.log_odds_ratio((arms[0], arms[1]))
            return {P_VALUE: wald_cell(effect, se, alternative=alternative, **contributors)}
        scores = self.outcomes.scores
        if test == "difference":
            method = self.options.differences[0]
            effect, se, *_ = _percent(self._difference(method, whole[np.newaxis], split))
            cell = wald_cell(effect, se, alternative=alternative, **contributors)
        elif test in CMH:
            doses = self.options.doses if self.options.compare == "all" else {}
            result = cmh(
                split, CMH[test], [doses[a.label] for a in arms] if doses else None, scores
            )
            cell = chi_square_cell(result, _direction(split, scores), alternative, **contributors)
        else:
            direction = _direction(whole[np.newaxis], scores)
            cell = count_test(
                test, whole, self.cohort.conventions, direction, alternative, **contributors
            )
        cells = {P_VALUE: self._explained(cell, "p", _NO_TEST)}
        if test == "chi-square-or-fisher":
            name = "Fisher" if is_exact(test, whole) else "Chi-square"
            used = meaning._replace(role="text", measure="test_used")
            cells[statistic("Test")] = Cell(
                text="xxx" if self.cohort.is_mock else name, meaning=used
            )
        return cells

    def _non_inferiority(
        self, margin: float, whole: Counts, split: Counts, pair: Pair
    ) -> dict[str, Cell]:
        method, good = self.options.differences[0], self.options.good_side
        contributors = self.outcomes.contributors(*pair)
        contributors["meaning"] = of_pair("test", "non_inferiority", pair)
        estimate, null = self._difference(method, whole, split), margin / 100
        if method == "newcombe" or method == "miettinen-nurminen":
            z = margin_z(*_counts(whole), null, method)
            test = chi_square_cell(chi_square_test(z * z, 1), z, good, **contributors)
        else:
            effect, se = 100 * (estimate.value - null), 100 * estimate.se
            test = wald_cell(effect, se, alternative=good, **contributors)
        limit = "Lower limit above" if margin < 0 else "Upper limit below"
        verdict = "Yes" if clears(estimate.lower, estimate.upper, null) else "No"
        if math.isnan(test.stats["p"]):
            verdict = self.cohort.conventions.not_estimable
            self.grid.note(
                "Non-inferiority is not assessed when the confidence interval is missing or has "
                "zero width.",
                "no_verdict",
                "non_inferiority",
            )
        cell = Cell(text="xxx" if self.cohort.is_mock else verdict)
        if self.cohort.to_be_pooled:
            judged = NO_ESTIMATE if math.isnan(test.stats["p"]) else _percent(estimate)
            cell = estimate_cell(VERDICT, "diff", judged, scale="percent")
            cell = with_side(cell, self.options.alternative, (-100, 100))
            cell = cell._replace(stats={**cell.stats, "margin": margin})
        cell = cell._replace(meaning=of_pair("text", "verdict", pair))
        return {
            statistic(f"Non-inferiority {P_VALUE}"): test,
            statistic(f"{limit} {margin:g}"): cell,
        }


def _percent(estimate: Estimate) -> Estimate:
    return Estimate(*(100 * value for value in estimate))


def _strata(counts: Counts) -> Strata:
    sizes = counts.sum(axis=2)
    return Strata(counts[:, 0, 0], sizes[:, 0], counts[:, 1, 0], sizes[:, 1])


def _counts(whole: Counts) -> tuple[float, float, float, float]:
    a, b, c, d = whole.ravel().tolist()
    return a, a + b, c, c + d


def _direction(counts: Counts, scores: Sequence[float]) -> float:
    """By how much the first arm's total score exceeds what its strata lead one to expect."""
    counts = counts[counts.sum(axis=(1, 2)) > 1]
    totals, sizes = counts @ np.asarray(scores, dtype=float), counts.sum(axis=2)
    return math.fsum(totals[:, 0] - totals.sum(axis=1) * sizes[:, 0] / sizes.sum(axis=1))
