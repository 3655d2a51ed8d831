"""The Cochran-Mantel-Haenszel test of a shift table, in strata of the baseline category."""

from collections.abc import Iterator, Sequence

import numpy as np

from tlf.analyses.findings.shift_options import CMH, Shift
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Records
from tlf.problems import counted, some
from tlf.results.grid import Grid
from tlf.results.meaning import Meaning
from tlf.results.model import Cell, Key
from tlf.stats.cmh import cmh
from tlf.tabulate.comparisons import of_pair
from tlf.tabulate.count_tests import ALL_ARMS, P_VALUE, of_block
from tlf.tabulate.inference import chi_square_cell

_HYPOTHESES = {
    "cmh": "of general association",
    "cmh-row-means": "that row mean scores differ (categories scored 1, 2, … in order)",
}


class ShiftTest:
    """Compares arms by their post-baseline categories."""

    def __init__(self, options: Shift, cohort: Cohort, grid: Grid) -> None:
        self.options, self.cohort, self.grid = options, cohort, grid
        arms = cohort.arms_to_compare()
        self.columns: list[tuple[Key, Sequence[Arm], Meaning]] = [((P_VALUE,), arms, ALL_ARMS)]
        if options.compare != "all":
            self.columns = [
                ((P_VALUE, *pair[0].versus(pair[1])), pair, of_pair("test", "difference", pair))
                for pair in options.pairs(cohort)
            ]
        for column, *_ in self.columns:
            grid.column(column)
        which = "across all arms" if options.compare == "all" else "for each pair of arms"
        strata = " and ".join(["baseline category", *map(cohort.label, options.strata)])
        self._note(
            f"p-values are from the Cochran-Mantel-Haenszel test {_HYPOTHESES[options.test or '']} "
            f"{which}, stratified by {strata}.",
            "test_method",
        )

    def _note(self, text: str, name: str) -> None:
        self.grid.note(text, name, "all_arms" if self.options.compare == "all" else "difference")

    def cells(
        self, starts: Sequence[Records], ends: Sequence[Records]
    ) -> Iterator[tuple[Arm, Key, Cell]]:
        """Each test's first arm, column and cell, from the records of each axis's categories."""
        strata = self._strata(starts)
        if not (strata and ends):
            return
        known = strata[0].at(np.unique(np.concatenate([stratum.rows for stratum in strata])))
        masks = [end.mask() for end in ends]
        for column, arms, meaning in self.columns:
            self.cohort.refuse_shared_subjects({arm: known.of(arm).subjects for arm in arms})
            counts = np.array(
                [[[mask[s.of(arm).rows].sum() for mask in masks] for arm in arms] for s in strata]
            )
            if np.count_nonzero(counts.sum(axis=(0, 1))) < 2 and not self.cohort.is_mock:
                self._note(
                    "A p-value is blank where only one post-baseline category occurs.",
                    "not_compared",
                )
                continue
            test = cmh(counts, CMH[self.options.test or ""])
            cell = chi_square_cell(test, subjects=known.of(*arms).ids, meaning=meaning)
            yield arms[0], column, of_block(cell)

    def _strata(self, starts: Sequence[Records]) -> list[Records]:
        strata = list(starts)
        for variable in self.options.strata:
            levels = [
                level
                for stratum in strata
                for level in self.cohort.exclusive_levels(stratum, variable, None, "be strata")
            ]
            if blank := [subject for lv in levels if lv.missing for subject in lv.records.ids]:
                self.cohort.log.warn(
                    f"{variable} is missing for {counted(len(blank), 'subject')} ({some(blank)}). "
                    "They are left out of the test, as in SAS.",
                    variable.place,
                )
                self._note(
                    "Subjects with a missing stratum are excluded from stratified comparisons.",
                    "missing_stratum",
                )
            strata = [level.records for level in levels if not level.missing]
        return strata
