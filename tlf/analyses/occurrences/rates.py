"""Events, or subjects with an event, for each 100 patient-years."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from tlf.analyses.occurrences.count_rows import counted_rows
from tlf.analyses.occurrences.exposure import TimeAtRisk
from tlf.analyses.occurrences.poisson_model import RateModel
from tlf.analyses.occurrences.rates_notes import note_methods
from tlf.analyses.occurrences.rates_options import Rates
from tlf.analyses.occurrences.terms import Branch, Tree, frequent
from tlf.cohort.analysis import Interaction, analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.log import Log
from tlf.cohort.records import Arm, Records
from tlf.cohort.subject_level import distinct_events, records_each
from tlf.results.grid import Grid
from tlf.results.meaning import Meaning, category, statistic
from tlf.results.model import Cell, Key, Results
from tlf.results.notes import Footnote
from tlf.spec.statistics import FORMS, STATISTICS
from tlf.stats.estimate import Estimate
from tlf.stats.glm import exponentiated
from tlf.stats.poisson import exact_rate_test, rate, rate_difference, rate_ratio
from tlf.stats.rounding import round_half_away
from tlf.tabulate.comparisons import Pair, compared_with, of_pair, pair_column
from tlf.tabulate.count_tests import P_VALUE
from tlf.tabulate.inference import estimate_cell, interval_label, limits_label, wald_cell
from tlf.tabulate.subject_counts import NOT_COMPARED, share


def _interaction(options: Rates, cohort: Cohort, subgroups: Sequence[Records]) -> Interaction:
    # The table itself has already reported what is left out.
    cohort = replace(cohort, log=Log())
    table = _Table(options, cohort, cohort.grid())
    model = table.model or table.new_model()
    p_values = {
        key: model.interaction(table.events(hits), subgroups) for key, hits, _ in table.rows()
    }
    return Interaction(p_values, f"Wald tests of treatment by subgroup, added to {model.wording()}")


@analysis("rates", needs_records=False, interaction=_interaction)
def rates(options: Rates, cohort: Cohort) -> Results:
    """Each row's events or subjects over the time at risk, and each arm against the control."""
    grid = cohort.grid()
    table = _Table(options, cohort, grid)
    note_methods(grid, options, cohort, table.pairs)
    if table.model:
        grid.note(Footnote(table.model.notes()))
    if options.years:
        table.exposure_row((statistic(options.years),))
    for key, hits, rule in table.rows():
        table.row(key, hits, rule)
    return grid.results()


class _Table:
    """Writes rows of rates into a grid."""

    def __init__(self, options: Rates, cohort: Cohort, grid: Grid) -> None:
        self.options, self.cohort, self.grid = options, cohort, grid
        self.time_at_risk = TimeAtRisk(options.exposure, options.onset, cohort)
        self.level = cohort.conventions.confidence
        self.counted = "n" if options.count == "subjects" else "events"
        head = statistic("n/PY (Rate)" if options.count == "subjects" else "Events (Rate)")
        self.limits = limits_label(self.level) if options.interval == "exact" else ""
        self.pairs = options.pairs(cohort, options.asks_for_pairs)
        self._check_shared_subjects()
        self.model = self.new_model() if options.model else None
        self.title = head
        self.head = (head,) if self.limits and not self.model else ()
        # Where each arm's results go: a row's label if there is a model, and otherwise a column.
        self.differences = self._compared("Difference", "from") if options.difference else {}
        self.ratios = self._compared("Ratio", "to") if options.ratio or self.model else {}
        tested = self.pairs if options.test or self.model else []
        self.tests = {pair: self._place(P_VALUE, pair) for pair in tested}
        for arm in cohort.arms:
            grid.column(arm.key + self.head, note="" if self.head or self.model else head)
            if self.head:
                grid.column((*arm.key, self.limits))
        for places in () if self.model else (self.differences, self.ratios, self.tests):
            for column in places.values():
                grid.column(column)

    def _check_shared_subjects(self) -> None:
        """A difference in rates of events rests on patient-years, which no two columns share."""
        options = self.options
        of_time = options.count != "subjects" and not (options.ratio or options.test)
        for arm, reference in self.pairs if options.asks_for_pairs else ():
            if not of_time:
                self.cohort.refuse_shared_subjects({a: a.subjects for a in (arm, reference)})
            elif options.difference and not set(arm.subjects).isdisjoint(reference.subjects):
                self.grid.note(
                    "Some subjects are in both of the columns compared. The intervals take their "
                    "events on each treatment as independent.",
                    "shared_subjects",
                    "rate_difference",
                )

    def _compared(self, measure: str, word: str) -> dict[Pair, Key]:
        def label(reference: Arm) -> str:
            in_a_row = f"Rate {measure.lower()} {word} {reference.label}"
            return interval_label(in_a_row if self.model else f"Rate {measure}", self.level)

        return {pair: self._place(label(pair[1]), pair) for pair in self.pairs}

    def _place(self, label: str, pair: Pair) -> Key:
        if self.model:
            return *compared_with(pair[1]), label
        return pair_column(label, pair, self.cohort)

    def _put(self, key: Key, arm: Arm, place: Key, cell: Cell) -> None:
        if self.model:
            self.grid.put(key + place, arm.key, cell)
        else:
            self.grid.put(key, place, cell)

    def new_model(self) -> RateModel:
        return RateModel(
            self.options.covariates,
            self.options.scale,
            self.counted == "n",
            self.time_at_risk,
            self.pairs,
        )

    def rows(self) -> Iterator[tuple[Key, Records, str]]:
        """Each row's key, its records, and the rule that picks them."""
        options = self.options
        records = self.time_at_risk.events(options.outside, self.grid)
        if options.count == "subjects" or options.once_a_day or options.outside == "exclude":
            self.time_at_risk.report_undated(records)
        for row in counted_rows(options.rows, records, self.cohort, self.grid):
            yield row.key, row.hits, row.rule
        if options.by:
            tree = Tree(
                options,
                self.cohort,
                lambda term, arm: self.cell(term.records, arm).stats["rate"],
                self.count,
            )
            self.grid.stub = tuple(tree.stub)
            counted, branches = frequent(tree, records, _percent, self.grid)
            if options.any:
                yield (category(options.any),), counted, ""
            for branch in branches:
                yield branch.key, branch.records, branch.rule

    def events(self, records: Records) -> Records:
        records, term = distinct_events(records), self.options.once_a_day
        return self.time_at_risk.once_a_day(records, term) if term else records

    def count(self, records: Records) -> int:
        return len(records.subjects if self.counted == "n" else self.events(records))

    def cell(self, hits: Records, arm: Arm) -> Cell:
        records, by_subject = self.events(hits.of(arm)), self.counted == "n"
        years = self._total(self.time_at_risk.years(arm, records if by_subject else None)[1])
        stats: dict[str, float] = {"n": len(records.subjects), "events": len(records)}
        value = self.options.per * stats[self.counted] / years if years else math.nan
        stats |= {"years": years, "rate": value}
        if by_subject:
            form = self._form("subject_rate")
            return Cell(form, stats, records.subjects, meaning=Meaning("count", "rate"))
        each = records_each(records)
        return Cell("event_rate", stats, records.subjects, each, meaning=Meaning("count", "rate"))

    def _total(self, years: Iterable[float]) -> float:
        total, decimals = math.fsum(years), self.options.round_years
        return total if decimals is None else round_half_away(total, decimals)

    def _form(self, name: str) -> str:
        """Rounded years print as they are used, unless the conventions give their decimals."""
        conventions, decimals = self.cohort.conventions, self.options.round_years
        if decimals in (None, int(STATISTICS["years"].decimals)) or "years" in conventions.decimals:
            return name
        template = conventions.cells.get(name) or FORMS.get(name) or f"{{{name}}}"
        return template.replace("{years}", f"{{years:.{decimals}f}}")

    def _note_no_years(self, cells: Iterable[Cell]) -> None:
        rounds = self.options.round_years is not None and not self.cohort.is_mock
        if rounds and any(not cell.stats["years"] for cell in cells):
            self.grid.note(
                "There is no rate where the patient-years round to 0.", "no_estimate", "rate"
            )

    def exposure_row(self, key: Key) -> None:
        for arm in self.cohort.arms:
            spells, years = self.time_at_risk.years(arm)
            cell = Cell(
                self._form("years"),
                {"years": self._total(years)},
                spells.subjects,
                years,
                meaning=Meaning("descriptive", "exposure"),
            )
            self.grid.put(key, arm.key + self.head, cell)

    def row(self, key: Key, hits: Records, rule: str) -> None:
        self.grid.row(key, rule)
        cells = {arm: self.cell(hits, arm) for arm in self.cohort.arms}
        self._note_no_years(cell for arm, cell in cells.items() if len(arm.subjects))
        seen = {arm: (c.stats[self.counted], c.stats["years"]) for arm, c in cells.items()}
        for arm, cell in cells.items():
            counted = (self.title,) if self.model else arm.key + self.head
            if self.model:
                self.grid.row(key + counted, rule)
            self._put(key, arm, counted, cell)
            if self.limits:
                value, _, lower, upper = _times(rate(*seen[arm], self.level), self.options.per)
                stats = {"rate": value, "lower": lower, "upper": upper}
                place = (self.limits,) if self.model else (*arm.key, self.limits)
                self._put(
                    key,
                    arm,
                    place,
                    Cell("interval", stats, cell.subjects, meaning=Meaning("estimate", "rate")),
                )
        logs = self._model_rates(key, hits, self.model) if self.model else {}
        for arm, control in self.pairs:
            subjects = list(dict.fromkeys([*cells[arm].subjects, *cells[control].subjects]))
            if subjects or self.model:
                pair = arm, control
                self._compare(key, pair, (*seen[arm], *seen[control]), logs.get(pair), subjects)
            elif self.options.asks_for_pairs and not self.cohort.is_mock:
                self.grid.note(NOT_COMPARED)

    def _model_rates(self, key: Key, hits: Records, model: RateModel) -> dict[Pair, Estimate]:
        """Write the model's rates, and return its log ratios."""
        fitted = model.fit(self.events(hits))
        for reason in () if self.cohort.is_mock else fitted.reasons:
            self.grid.note(f"The model has no estimates where {reason}.", "no_estimate")
        for arm, log in fitted.rates.items():
            yearly = exponentiated(log)
            estimate = _times(yearly._replace(se=yearly.value * log.se), self.options.per)
            subjects = model.subjects.of(arm).subjects
            cell = estimate_cell(
                "estimate_interval",
                "estimate",
                estimate,
                subjects=subjects,
                meaning=Meaning("estimate", "model_rate"),
            )
            self._put(key, arm, (interval_label("Model rate", self.level),), cell)
        return fitted.ratios

    def _compare(
        self,
        key: Key,
        pair: Pair,
        seen: tuple[float, float, float, float],
        modelled: Estimate | None,
        subjects: list[str],
    ) -> None:
        """`seen` is the arm's count and years, then the control's; `modelled` is a log ratio."""
        options, put = self.options, partial(self._put, key, pair[0])
        tested: dict[str, Any] = {
            "subjects": subjects,
            "meaning": of_pair("test", "difference", pair),
        }
        difference = _times(rate_difference(*seen, self.level), options.per)
        crude = rate_ratio(*seen, options.ratio or "wald", self.level)
        ratio = _times(exponentiated(modelled) if modelled else crude, 1)
        if options.difference:
            cell = estimate_cell(
                "difference",
                "diff",
                difference,
                subjects=subjects,
                meaning=of_pair("comparison", "rate_difference", pair),
            )
            put(self.differences[pair], cell)
        if self.ratios:
            cell = estimate_cell(
                "ratio",
                "estimate",
                ratio,
                subjects=subjects,
                scale="ratio",
                meaning=of_pair("comparison", "rate_ratio", pair),
            )
            put(self.ratios[pair], cell)
        if options.test == "exact":
            put(self.tests[pair], Cell("p", {"p": exact_rate_test(*seen)}, **tested))
        elif options.tests_difference:
            put(self.tests[pair], wald_cell(difference.value, difference.se, **tested))
        elif self.tests:
            effect = math.log(ratio.value) if ratio.value > 0 else math.nan
            put(self.tests[pair], wald_cell(effect, ratio.se, **tested))
        wald = options.ratio == "wald" or (options.test == "wald" and not options.tests_difference)
        if wald and math.isnan(crude.se) and not self.cohort.is_mock:
            self.grid.note(
                "The Wald method for a ratio requires events in both arms.",
                "no_estimate",
                "rate_ratio",
                "difference",
            )


def _percent(term: Branch, arm: Arm) -> float:
    return share("", term.records.of(arm).subjects, arm).stats["pct"]


def _times(estimate: Estimate, per: int) -> Estimate:
    return Estimate(*(per * value if math.isfinite(value) else math.nan for value in estimate))
