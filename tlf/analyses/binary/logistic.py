"""Logistic regression of response on arm, strata and covariates."""

import math
from collections.abc import Sequence

import numpy as np

from tlf.analyses.binary.notes import model_terms
from tlf.analyses.binary.options import Response
from tlf.analyses.binary.responders import Responders, binary, visits
from tlf.analyses.binary.strata import stratify, stratum_levels
from tlf.cohort.analysis import Interaction
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Records
from tlf.cohort.visits import visit_key
from tlf.problems import InputError, counted, some
from tlf.results.grid import Grid
from tlf.stats import glm
from tlf.stats.design import Design, Predictor, Term
from tlf.stats.estimate import Estimate, Test
from tlf.tabulate.covariates import (
    ARM,
    SUBGROUP,
    Covariate,
    complete,
    factor,
    predictor,
    subgroup_factor,
)


class Logistic:
    """A visit's model of all arms. A pooled column has a model with its reference alone."""

    def __init__(self, outcomes: Responders, options: Response, cohort: Cohort, grid: Grid) -> None:
        self.outcomes, self.options, self.cohort, self.grid = outcomes, options, cohort, grid
        self.arms = cohort.arms_to_model()
        self.records = _modelled(outcomes, options, cohort)
        if len(self.records) < len(outcomes.analysed):
            grid.note(
                "The logistic model excludes subjects with a missing value for any model term.",
                "left_out_of_model",
            )
        self._fits: dict[tuple[Arm, ...], tuple[Design, glm.Fit]] = {}

    def log_odds_ratio(self, pair: tuple[Arm, Arm], level: float = 0.95) -> Estimate:
        arms = self.arms if set(pair) <= set(self.arms) else list(pair)
        if arms is not self.arms:
            self.grid.note(
                "A pooled column is compared in a logistic model of it and its reference alone.",
                "pooled_model",
            )
        design, fit = self._fitted(arms)
        function = None
        if not fit.reason:
            one, zero = (design.mean_at({ARM: arms.index(arm)}) for arm in pair)
            function = design.estimable(one - zero)
            if function is None:
                self.grid.note(
                    "The logistic model cannot compare an arm that is empty or confounded with "
                    "other terms.",
                    "no_estimate",
                )
        return fit.contrast(function, level)

    def test(self) -> Test:
        """Whether the arms differ."""
        design, fit = self._fitted(self.arms)
        return fit.test(None if fit.reason else design.type3((ARM,)))

    def interaction(self, subgroups: Sequence[Records]) -> float:
        design, fit = self._fit(self.arms, subgroups)
        return math.nan if fit.reason else fit.test(design.interaction(ARM, SUBGROUP, [{}])).p

    def _fitted(self, arms: Sequence[Arm]) -> tuple[Design, glm.Fit]:
        if (key := tuple(arms)) not in self._fits:
            self._fits[key] = _, fit = self._fit(arms)
            if fit.reason and not self.cohort.is_mock:
                self.grid.note(
                    f"A logistic model has no estimates, as {fit.reason}.", "no_estimate"
                )
        return self._fits[key]

    def _fit(
        self, arms: Sequence[Arm], subgroups: Sequence[Records] = ()
    ) -> tuple[Design, glm.Fit]:
        records = self.records.of(*arms)
        predictors: list[Predictor] = [
            factor(ARM, records, [(a.label, records.of(a)) for a in arms])
        ]
        if subgroups:
            predictors.append(subgroup_factor(records, subgroups))
        terms = {name: Covariate(variable=name, type="categorical") for name in self.options.strata}
        terms |= {covariate.variable: covariate for covariate in self.options.covariates}
        if len(records):
            predictors += [self._term(records, covariate) for covariate in terms.values()]
        effects: list[Term] = [(each.name,) for each in predictors]
        design = Design(predictors, effects + [(ARM, SUBGROUP)] * bool(subgroups), len(records))
        responses = np.isin(records.positions, self.outcomes.responders.positions).astype(float)
        return design, glm.logistic(design.matrix, responses)

    def _term(self, records: Records, covariate: Covariate) -> Predictor:
        name, cohort = covariate.variable, self.cohort
        if covariate in self.options.covariates or cohort.describes_subjects(name):
            return predictor(records, covariate, cohort)
        levels = stratum_levels(cohort.subjects, name, self.options, cohort)
        members = [(level.label, records.of_subjects(level.records)) for level in levels]
        return factor(name, records, [(label, own) for label, own in members if len(own)])


def interaction(options: Response, cohort: Cohort, subgroups: Sequence[Records]) -> Interaction:
    """At each visit, Wald's test of treatment by subgroup."""
    if not options.responder:
        raise InputError("A test of interaction needs `responder`. Use `interaction: none`.")
    p_values = {}
    for visit in visits(options, cohort):
        outcomes = binary(visit, options.responder, options, cohort)
        key = visit_key(visit)
        p_values[key] = Logistic(outcomes, options, cohort, Grid()).interaction(subgroups)
    terms = model_terms(options, cohort, "treatment, subgroup, treatment by subgroup")
    method = f"Wald tests in a logistic model with terms for {terms}"
    return Interaction(
        p_values, f"{method}; none is given if these terms separate responders from non-responders"
    )


def _modelled(outcomes: Responders, options: Response, cohort: Cohort) -> Records:
    """A record with every term for each subject: from ADSL if it has them, else from the visit."""
    records = outcomes.analysed
    if own := [c.variable for c in options.covariates if not cohort.describes_subjects(c.variable)]:
        absent = records.without(records.of_subjects(outcomes.records))
        if len(absent) and not cohort.is_mock:
            raise InputError(
                f"{own[0]} is not in ADSL, so the model would lose "
                f"{counted(len(absent), 'subject')} "
                f"({some(absent.ids)}) with no record, who should count as non-responders. "
                "Derive it into ADSL.",
                own[0].place,
            )
        records = outcomes.records.of_subjects(records)
    placed = [records.of_subjects(stratum).rows for stratum in stratify(options, cohort)]
    records = records.keep(np.isin(records.rows, np.concatenate([records.rows[:0], *placed])))
    return complete(records, options.covariates, cohort)
