"""Statistics of records, where a subject may have several."""

from collections.abc import Iterable

from pydantic import Field

from tlf.cohort.cohort import Cohort
from tlf.cohort.options import Options
from tlf.cohort.records import Records
from tlf.problems import InputError
from tlf.results.grid import Grid
from tlf.results.meaning import SUBJECTS, Meaning
from tlf.results.model import Cell
from tlf.tabulate.descriptives import StatisticRow

RECORDS = Meaning("count", "records")
NO_TEST = "A test needs one record for each subject. Remove it, or `pool_records`."


class PoolOptions(Options):
    """The key of an analysis that can describe records in place of subjects."""

    pool_records: bool = Field(
        False, description="Whether every record counts, though a subject has several."
    )


def state_pooling(grid: Grid, statistics: Iterable[StatisticRow], cohort: Cohort) -> None:
    """Add the footnotes, and refuse what has no meaning for records."""
    names = {name for row in statistics for name in row.names(cohort.conventions)}
    if "missing" in names:
        raise InputError(
            "`missing` counts subjects, so it cannot go with `pool_records`. The statistic "
            "`records` counts records with or without a value."
        )
    if cohort.to_be_pooled:
        raise InputError("`pool_records` cannot go with multiple imputation. Remove one of them.")
    grid.note(
        "Statistics are of records, and a subject may have several: n counts records, and N "
        "subjects.",
        "pooled_records",
    )
    if names & {"se", "lower", "upper"}:
        grid.note(
            "Standard errors and confidence intervals treat a subject's records as independent.",
            "independent_records",
        )


def of_records(cell: Cell) -> Cell:
    """The cell, with its n no longer declared a number of subjects."""
    return cell._replace(meaning=RECORDS) if cell.meaning == SUBJECTS else cell


def record_count(records: Records, among: Records | None = None) -> Cell:
    """A number of records, with its percentage of those `among`."""
    n, ids = len(records), records.ids
    if among is None:
        return Cell("n", {"n": n}, ids, meaning=RECORDS)
    stats = {"n": n, "N": len(among), "pct": 100 * n / len(among) if len(among) else float("nan")}
    return Cell("count", stats, ids, among=among.ids, meaning=RECORDS)
