"""How a table's cells are held to the second programming."""

import numpy as np
import pytest
from scipy import stats

from tests.shells.crohns_induction import estimates
from tests.shells.crohns_induction.estimates import Pooled, limits, wald

ARMS = PLACEBO, ACTIVE = ["Placebo", "Examplib 45 mg"]
DIFFERENCE = "Difference from Placebo (95% CI)"


def agree(table, row, column, within=1e-6, **expected):
    """The cell of the one row whose labels end so has these statistics."""
    (label,) = [r for r in table.rows if f" / {r}".endswith(f" / {row}")]
    found = table.stats(label, column)
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=within), label


def in_percent(interval):
    return {name: np.clip(limit, 0, 100) for name, limit in interval.items()}


def normal(p):
    return stats.norm.isf(p / 2)


def check_complete(table, block, response, values):
    known = ~np.isnan(values)
    for arm, member in zip(ARMS, (~response.active, response.active), strict=True):
        x, n = values[member & known].sum(), (member & known).sum()
        agree(table, f"{block} / Responders", arm, n=x, N=n, pct=100 * x / n)
        agree(table, f"{block} / 95% CI", arm, **in_percent(limits(*wald(x, n))))
    chosen = values[known], response.active[known], response.stratum[known]
    difference, variance, p = estimates.mantel_haenszel(*chosen)
    agree(table, f"{block} / {DIFFERENCE}", ACTIVE, diff=difference, **limits(difference, variance))
    agree(table, f"{block} / p-value", ACTIVE, 1e-6 * p, p=p)


def pooled_difference(response, values, least=0.0):
    return Pooled(*estimates.mantel_haenszel(values, response.active, response.stratum)[:2], least)


def check_imputed(table, block, response):
    """Who is imputed, exactly. The rest within four Monte Carlo standard errors."""
    values, cells = response.nri_c, table.cells()
    # A response that is never drawn in m imputations may still have a chance of 3/m.
    least = 3 / len(values) * (100 / (~response.active).sum()) ** 2
    for arm, member in zip(ARMS, (~response.active, response.active), strict=True):
        sources = {
            "Observed": ~response.missing & ~response.event,
            "Multiply imputed": response.imputed,
            "Non-response imputed": response.event | response.missing & ~response.imputed,
        }
        for source, chosen in sources.items():
            head = f"{block} / Subjects by source of data / {source}"
            found = [table.subjects(r, arm) for r, c in cells if c == arm and r.startswith(head)]
            assert set().union(*found) == response.subjects(chosen & member), source
        responders = set(table.subjects(f"{block} / Responders", arm))
        certain = response.subjects(member & (response.nri == 1))
        assert responders - response.subjects(response.imputed) == certain
        rate = Pooled(*wald(values[:, member].sum(axis=1), member.sum()), least)
        within = 4 * (rate.error + 2 * rate.se_error)
        agree(table, f"{block} / Responders", arm, within, pct=rate.estimate)
        agree(table, f"{block} / Responders", arm, N=member.sum())
        # Wald's standard error moves with the rate, by this slope, so a limit errs by more.
        slope = abs(50 - rate.estimate) / (member.sum() * rate.se)
        within += 4 * estimates.Z * slope * rate.error
        agree(table, f"{block} / 95% CI", arm, within, **in_percent(rate.limits))
    own = pooled_difference(response, values, least)
    within = 4 * (own.error + 2 * own.se_error)
    agree(table, f"{block} / {DIFFERENCE}", ACTIVE, within, diff=own.estimate, **own.limits)
    check_p(table.stats(f"{block} / p-value", ACTIVE)["p"], own)


def check_p(p, own):
    """On the normal scale, within four Monte Carlo standard errors."""
    z = normal(own.p)
    assert normal(p) == pytest.approx(z, abs=4 * (own.error + z * own.se_error) / own.se + 1e-6)
