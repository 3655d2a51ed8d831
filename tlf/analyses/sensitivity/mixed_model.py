"""The primary table's own mixed model, as the analysis of each shifted dataset."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tlf.analyses.linear_models import mmrm
from tlf.analyses.linear_models.ls_means import View
from tlf.analyses.linear_models.model import MeansOptions
from tlf.analyses.sensitivity.missing_values import unobserved
from tlf.analyses.sensitivity.primary_comparison import Primary
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Level, Records
from tlf.problems import InputError
from tlf.stats.mmrm import MixedModel


class Mixed(NamedTuple):
    """The model of all visits, and its view at the visit analysed."""

    table: mmrm.Mmrm
    visits: list[Level]
    view: View
    model: MixedModel

    def unobserved(self, primary: Primary) -> Records:
        """At any of the model's visits."""
        records = primary.cohort.records.at(self.view.fitted.records.rows)
        return unobserved(replace(primary, visit=primary.visit._replace(records=records)))

    def wording(self, cohort: Cohort) -> str:
        """The words that follow "analysed by"."""
        labels = [] if cohort.is_mock else [visit.label for visit in self.visits]
        method = mmrm.method_text(self.table, cohort, labels)
        return f"the mixed model for repeated measures{method}"

    def covariance_text(self, used: NDArray[np.intp]) -> str:
        """`used` has, for each fit, the place of its structure in the table's `covariance`."""
        names = [mmrm.STRUCTURES[structure] for structure in self.table.covariance]
        *counts, failed = np.bincount(used.ravel(), minlength=len(names) + 1).tolist()
        if counts[0] == used.size:
            return f"Covariance within subjects: {names[0]}."
        parts = [f"{name} in {count:,}" for name, count in zip(names, counts, strict=True)]
        lost = f" None converges in {failed:,}, whose cells have no estimate." if failed else ""
        return (
            f"Covariance within subjects is the first that converges in each of {used.size:,} "
            f"fits: {', '.join(parts)}.{lost}"
        )


def mixed_model(primary: Primary, table: MeansOptions, cohort: Cohort) -> Mixed:
    """`cohort` is any one imputation: they differ in the response alone."""
    if not isinstance(table, mmrm.Mmrm):
        raise InputError(
            f"`model: mmrm` takes the mixed model of the table in `of`, and {primary.name} is an "
            "`ancova`. Remove `model`, or name an `mmrm`."
        )
    model, time = mmrm.unfitted(table, cohort, mmrm.model_visits(table, cohort))
    sizes = {level.label: size for level, size in mmrm.listed_visits(table, cohort)}
    level = primary.visit._replace(records=cohort.records.at(primary.visit.records.rows))
    view = mmrm.view_of(cohort, model, level, sizes.get(level.label, 1))
    matrix, subjects = model.fitted.design.matrix, model.fitted.records.positions
    arrays = MixedModel(matrix, subjects, time, table.covariance, table.method, table.df)
    return Mixed(table, model.visits, view, arrays)
