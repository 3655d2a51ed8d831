"""Sections 8.3.5.3 and 12: MCP-Mod with the borrowed placebo, and the testing sequence."""

from functools import cache
from itertools import product

import numpy as np
import pytest
from scipy import optimize, special

from tests.shells.ra_dose_ranging.borrowing import FROM_MODEL, posterior
from tests.shells.ra_dose_ranging.plan import COMBINATION, DOSES, PLACEBO, differences
from tests.shells.ra_dose_ranging.reml import model

DOSE = np.array(list(DOSES.values()), float)
TESTS = "Contrast coefficients and t statistics"
CANDIDATES = {
    "Linear": DOSE,
    "Emax (ED50 = 5)": DOSE / (5 + DOSE),
    "Exponential (delta = 20)": np.expm1(DOSE / 20),
    "Logistic (ED50 = 5, delta = 10)": special.expit((DOSE - 5) / 10),
    "Sigmoid Emax (ED50 = 5, Hill = 2)": DOSE**2 / (25 + DOSE**2),
    "Quadratic (delta = -0.01)": DOSE - 0.01 * DOSE**2,
}
# Each shape's linear terms, and the bounds of its other parameters, which are DoseFinding's.
SHAPES = {
    "Linear": (lambda d: [d], []),
    "Emax": (lambda d, ed50: [d / (ed50 + d)], [(0.06, 90)]),
    "Exponential": (lambda d, delta: [np.expm1(d / delta)], [(6, 120)]),
    "Logistic": (lambda d, ed50, s: [special.expit((d - ed50) / s)], [(0.06, 90), (0.6, 30)]),
    "Sigmoid Emax": (lambda d, ed50, h: [d**h / (ed50**h + d**h)], [(0.06, 90), (0.5, 10)]),
    "Quadratic": (lambda d: [d, d**2], []),
}
INTEGRATION = 5e-4


def estimates(trial, borrowed):
    means = [model(trial).estimate("Week 12", arm)[:2] for arm in DOSES]
    return np.array([posterior(*means[0], -0.80, 1.5, borrowed), *means[1:]]).T


def above(t, loadings):
    """The chance that the largest statistic exceeds t with no dose response.

    Four doses leave three dimensions: the radius is chi, and the directions a Fibonacci lattice.
    """
    k = np.arange(20_000) + 0.5
    height, angle = 1 - 2 * k / len(k), np.pi * (1 + np.sqrt(5)) * k
    ring = np.sqrt(1 - height**2)
    u, s, _ = np.linalg.svd(loadings, full_matrices=False)
    reach = (u[:, :3] * s[:3] @ [ring * np.cos(angle), ring * np.sin(angle), height]).max(axis=0)
    beyond = special.chdtrc(3, (t / reach) ** 2)
    return np.mean(beyond * (reach > 0) if t > 0 else 1 - beyond * (reach < 0))


@cache
def contrast_tests(trial, borrowed=20):
    y, se = estimates(trial, borrowed)
    guesses, w = -np.array(list(CANDIDATES.values())), se**-2
    contrasts = w * (guesses - (guesses @ w / w.sum())[:, None])
    contrasts /= np.linalg.norm(contrasts, axis=1)[:, None]
    spread = np.linalg.norm(contrasts * se, axis=1)
    t, loadings = contrasts @ y / spread, contrasts * se / spread[:, None]
    return contrasts, t, np.array([above(each, loadings) for each in t]), loadings


def fitted(shape, y, se):
    """The AIC and the curve of a shape, by weighted least squares."""
    terms, bounds = SHAPES[shape]

    def solved(logs):
        x = np.array([np.ones(len(DOSE)), *terms(DOSE, *np.exp(logs))]).T
        beta = np.linalg.lstsq(x / se[:, None], y / se)[0]
        return (((y - x @ beta) / se) ** 2).sum(), beta

    logs = min(product(*(np.linspace(*np.log(b), 20) for b in bounds)), key=lambda v: solved(v)[0])
    if bounds:
        options = {"bounds": np.log(bounds), "tol": 1e-13}
        logs = optimize.minimize(lambda v: solved(v)[0], logs, **options).x
    squares, beta = solved(logs)
    aic = squares + 2 * (len(beta) + len(bounds))
    return aic, lambda d: beta[0] + beta[1:] @ np.array(terms(d, *np.exp(logs)))


class DoseResponseChecks:
    @pytest.mark.parametrize(("number", "borrowed"), [("14.2.3.1", 20), ("14.2.3.6", 0)])
    def test_optimal_contrasts_test_the_six_candidates(self, trial, number, borrowed):
        contrasts, t, p, loadings = contrast_tests(trial, borrowed)
        expected, table = {}, trial.table(number)
        for label, contrast, statistic in zip(CANDIDATES, contrasts, t, strict=True):
            expected[f"{TESTS} / {label}", "Value"] = {"statistic": statistic}
            for arm, value in zip(DOSES, contrast, strict=True):
                expected[f"{TESTS} / {label}", arm] = {"value": value}
        critical = optimize.brentq(lambda c: above(c, loadings) - 0.05, 1.5, 2.5, xtol=1e-5)
        expected[f"{TESTS} / Critical value", "Value"] = {"statistic": critical}
        assert differences(table, expected, 4 * FROM_MODEL) == []
        rows = zip([*CANDIDATES, "Overall (largest t)"], [*p, p.min()], strict=True)
        adjusted = {(f"{TESTS} / {row}", "Adjusted p-value"): {"p": value} for row, value in rows}
        assert differences(table, adjusted, INTEGRATION) == []

    def test_the_significant_model_with_the_least_aic_gives_the_curve(self, trial):
        table, (y, se) = trial.table("14.2.3.1"), estimates(trial, 20)
        significant = np.array(list(SHAPES))[contrast_tests(trial)[2] < 0.05]
        fits = {shape: fitted(shape, y, se) for shape in significant}
        assert [row for row in table.rows if "AIC" in row] == [f"{s} model / AIC" for s in fits]
        aic = {(f"{shape} model / AIC", "Value"): {"value": fit[0]} for shape, fit in fits.items()}
        assert differences(table, aic, 0.005) == []
        best = min(fits, key=lambda shape: fits[shape][0])
        assert table.cell("Fitted curve / Model", "Value") == best
        curve, grid = fits[best][1], np.linspace(0, 60, 60_001)
        points = zip(DOSES, curve(DOSE), strict=True)
        means = {("Fitted curve / Mean (SE)", arm): {"estimate": mean} for arm, mean in points}
        assert differences(table, means, FROM_MODEL) == []
        benefit = curve(grid)[0] - curve(grid)
        effects = {"Target dose": 0.5, "Dose for 90% of the largest effect": 0.9 * benefit.max()}
        doses = {
            (f"Fitted curve / {row}", "Value"): {"value": grid[benefit >= effect][0]}
            for row, effect in effects.items()
        }
        assert differences(table, doses, 0.01) == []

    def test_dose_response_is_tested_only_after_the_combination_succeeds(self, trial):
        table = trial.table("14.2.4")
        first, second = table.rows
        value, _, limits, p = model(trial).estimate("Week 12", COMBINATION, PLACEBO)
        trend = contrast_tests(trial)[2].min()
        assert value < 0
        assert p <= 0.1
        assert table.cell(first, "Outcome") == "Significant"
        outcome = "Significant" if 2 * trend <= 0.1 else "Not significant"
        assert table.cell(second, "Outcome") == outcome
        estimate = {(first, "Estimate (CI)"): {"diff": value, **limits}}
        assert differences(table, estimate, FROM_MODEL) == []
        # On the log scale, since any absolute tolerance would pass p-values so small.
        columns = "Nominal p-value", "Adjusted p-value"
        printed = [table.stats(row, column)["p"] for row in table.rows for column in columns]
        assert np.log(printed) == pytest.approx(np.log([p, p, trend, max(p, 2 * trend)]), abs=0.02)
