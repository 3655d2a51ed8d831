"""The strata of a comparison, and the rules for those that lack an arm."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from tlf.analyses.binary.options import Response
from tlf.analyses.binary.responders import Responders
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Level, Records
from tlf.problems import InputError, counted, some
from tlf.results.grid import Grid
from tlf.spec.names import Variable


def stratify(options: Response, cohort: Cohort) -> list[Records]:
    """The population's subjects in each combination of the stratifying variables."""
    strata = [cohort.subjects]
    for variable in options.strata:
        levels = [
            lv for stratum in strata for lv in stratum_levels(stratum, variable, options, cohort)
        ]
        if options.missing_stratum == "keep":
            strata = [level.records for level in levels]
            continue
        if blank := [subject for lv in levels if lv.missing for subject in lv.records.ids]:
            cohort.log.warn(
                f"{variable} is missing for {counted(len(blank), 'subject')} ({some(blank)}). "
                "They are left out of the stratified comparisons, as in SAS.",
                variable.place,
            )
        strata = [level.records for level in levels if not level.missing]
    return strata


def stratum_levels(
    subjects: Records, variable: Variable, options: Response, cohort: Cohort
) -> list[Level]:
    """The subjects by a variable of ADSL, or by one that is the same on all their records."""
    if cohort.describes_subjects(variable):
        return cohort.exclusive_levels(subjects, variable, None, "be strata")
    if cohort.imputations or cohort.to_be_pooled or cohort.switching:
        message = f"Here strata come from ADSL, which does not have {variable}."
        raise InputError(f"{message} Bring it into ADSL with `lookup`.", variable.place)
    records = cohort.records.of_subjects(subjects)
    known = records.without(records.blank(variable))
    known = known.keep(known.firsts()) if cohort.is_mock else known
    levels = cohort.exclusive_levels(known, variable, None, "be strata")
    found = Counter(subject for level in levels for subject in level.records.subjects)
    if several := sorted(subject for subject, times in found.items() if times > 1):
        raise InputError(
            f"{variable} differs between the records of {counted(len(several), 'subject')} "
            f"({some(several)}), so it cannot be a stratum. Narrow `where`, or add what tells the "
            "records apart to `block_by`.",
            variable.place,
        )
    levels = [level._replace(records=subjects.of_subjects(level.records)) for level in levels]
    # A subject with no record is analysed only as a non-responder.
    analysed = subjects if options.missing == "non-responder" else subjects.of_subjects(records)
    blank = analysed.without(analysed.of_subjects(known))
    return [*levels, Level("Missing", blank, f"{variable} is missing", missing=True)]


def tables(
    outcomes: Responders,
    arms: Sequence[Arm],
    strata: Sequence[Records],
    options: Response,
    grid: Grid,
    where: str,
) -> NDArray[np.float64]:
    """Counts by stratum, arm and category, after `empty_arm`. `where` names them in a footnote."""
    whole = outcomes.table(arms)
    counts = outcomes.tables(arms, strata)
    sizes = counts.sum(axis=2)[:, whole.any(axis=1)]
    lacking = sizes.any(axis=1) & ~sizes.all(axis=1)
    if lacking.any():
        if options.empty_arm == "unstratified":
            grid.note(
                f"{where}: not stratified, because a stratum has no subjects in one arm.",
                "empty_stratum",
                "comparison",
                "test",
            )
            return whole[np.newaxis]
        if options.empty_arm == "ignore" and len(arms) == 2:
            grid.note(
                "A stratum with subjects in only one of two arms does not contribute to their "
                "comparison.",
                "empty_stratum",
                "comparison",
                "test",
            )
    if counts.sum() < whole.sum():
        grid.note(
            "Subjects with a missing stratum are excluded from stratified comparisons.",
            "missing_stratum",
            "comparison",
            "test",
        )
    if lacking.any() and not isinstance(options.empty_arm, str):
        grid.note(
            f"{where}: {options.empty_arm:g} is added to each cell of a stratum with no "
            "subjects in one arm.",
            "empty_stratum",
            "comparison",
            "test",
        )
        # An arm or a response that nobody has must not be conjured up.
        occupied = np.outer(counts.any(axis=(0, 2)), counts.any(axis=(0, 1)))
        counts[lacking] += options.empty_arm * occupied
    return counts
