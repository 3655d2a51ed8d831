"""Tests of a table of counts, by the names that shells and footnotes use."""

from typing import Any, Literal

from numpy.typing import NDArray

from tlf.problems import InputError
from tlf.results.meaning import Meaning, statistic
from tlf.results.model import Cell
from tlf.spec.conventions import Conventions
from tlf.stats import contingency
from tlf.stats.fisher_monte_carlo import fisher_monte_carlo
from tlf.tabulate.inference import SIDES, Alternative, chi_square_cell, sided

CountTest = Literal["fisher", "chi-square", "chi-square-or-fisher", "fisher-monte-carlo"]
P_VALUE = statistic("p-value")
ALL_ARMS = Meaning("test", "all_arms")
TEST_NAMES = {
    "fisher": "Fisher's exact test",
    "chi-square": "Pearson's chi-square test",
    "chi-square-or-fisher": (
        "Pearson's chi-square test (or Fisher's exact test, if more than "
        f"{contingency.SMALL_PERCENT}% of cells have an expected count below "
        f"{contingency.SMALL_COUNT})"
    ),
    "fisher-monte-carlo": "a Monte Carlo estimate of Fisher's exact test",
    "anova": "one-way analysis of variance",
}


def name_of_test(test: str, conventions: Conventions) -> str:
    if test != "fisher-monte-carlo":
        return TEST_NAMES[test]
    draws = conventions.monte_carlo
    return f"{TEST_NAMES[test]} ({draws.samples:,} samples, seed {draws.seed})"


def falls_back(test: str, table: NDArray[Any]) -> bool:
    """Whether Fisher's test takes the place of the chi-square test on this table."""
    return test == "chi-square-or-fisher" and contingency.is_sparse(table)


def is_exact(test: str, table: NDArray[Any]) -> bool:
    return test == "fisher" or falls_back(test, table)


def count_test(
    test: str,
    table: NDArray[Any],
    conventions: Conventions,
    direction: float = 0,
    alternative: Alternative = "two-sided",
    **cell: Any,
) -> Cell:
    """The p-value of a table of arms by categories. One-sided, it needs the effect's sign."""
    if test == "fisher-monte-carlo":
        if SIDES[alternative]:
            raise InputError(f"`test: {test}` is two-sided. Use `fisher` for a one-sided test.")
        draws = conventions.monte_carlo
        return Cell("p", {"p": fisher_monte_carlo(table, draws.samples, draws.seed).p}, **cell)
    if not is_exact(test, table):
        return chi_square_cell(contingency.chi_square(table), direction, alternative, **cell)
    side = SIDES[alternative]
    p = contingency.fisher_tail(table, side) if side else _fisher(table)
    return sided(Cell("p", {"p": p}, **cell), side)


def _fisher(table: NDArray[Any]) -> float:
    try:
        return contingency.fisher_exact(table)
    except contingency.TooLarge as error:
        raise InputError(
            f"A table of {table.shape[0]} by {table.shape[1]} with {table.sum():,.0f} subjects is "
            "too large for Fisher's exact test. Use `fisher-monte-carlo` for an estimate of it, or "
            "`chi-square`, or pool some categories."
        ) from error


def of_block(test: Cell) -> Cell:
    """A test of all the rows under a heading, to print on the first."""
    return test._replace(meaning=test.meaning and test.meaning._replace(of_block=True))
