"""A table's cells, against the numbers of the second programming."""

import pytest
from scipy.stats import norm

from tests.shells.ra_phase3 import models
from tests.shells.ra_phase3.models import ACTIVE, COMPARATOR, PLACEBO

COLUMNS = {PLACEBO: "Placebo", COMPARATOR: "Oramumab 40 mg EOW", ACTIVE: "Veltacitinib 15 mg QD"}


def agree(printed, **expected):
    found = {name: printed[name] for name in expected}
    assert found == pytest.approx(expected, rel=1e-6, abs=1e-300 if "p" in expected else 1e-9), (
        found,
        expected,
    )


def interval(found, name="diff"):
    return {name: found["estimate"], "lower": found["lower"], "upper": found["upper"]}


def comparison(table, heading, reference):
    """The difference, its limits and its p-value."""
    further = f"{heading} / Compared with {COLUMNS[reference]}"
    heading = further if f"{further} / p-value" in table.rows else heading
    row = f"{heading} / Difference from {COLUMNS[reference]} (95% CI)"
    return table.stats(row, COLUMNS[ACTIVE]) | table.stats(f"{heading} / p-value", COLUMNS[ACTIVE])


def check_rates(table, heading, responds, subjects):
    for arm, members in subjects.groupby("TRT01P"):
        own, row = responds.reindex(members.index).dropna(), f"{heading} / Responders"
        assert set(table.subjects(row, COLUMNS[arm])) == set(own.index[own == 1])
        agree(table.stats(row, COLUMNS[arm]), n=own.sum(), N=len(own), pct=100 * own.mean())
        found, printed = models.rate(own), table.stats(f"{heading} / 95% CI", COLUMNS[arm])
        agree(printed, lower=max(found["lower"], 0), upper=min(found["upper"], 100))
        if arm != ACTIVE:
            found = models.rate_difference(responds, subjects, arm)
            agree(comparison(table, heading, arm), **interval(found), p=found["p"])


def check_estimate(printed, name, found, within):
    expected = interval(found, name)
    numbers = {name: printed[name] for name in expected}
    assert numbers == pytest.approx(expected, abs=within * found["se"]), (numbers, expected)


def check_means(table, heading, change, fit, subjects, within=1e-6):
    """Estimates and limits agree to `within` standard errors, as does a p-value's deviate."""
    for arm, members in subjects.groupby("TRT01P"):
        analysed = change.reindex(members.index).dropna().index
        assert set(table.subjects(f"{heading} / n", COLUMNS[arm])) == set(analysed)
        printed = table.stats(f"{heading} / LS mean (95% CI)", COLUMNS[arm])
        check_estimate(printed, "estimate", fit.of(arm), within)
        if arm != ACTIVE:
            found, printed = fit.of(ACTIVE, arm), comparison(table, heading, arm)
            check_estimate(printed, "diff", found, within)
            deviate = pytest.approx(norm.isf(found["p"] / 2), rel=within, abs=within)
            assert norm.isf(printed["p"] / 2) == deviate
