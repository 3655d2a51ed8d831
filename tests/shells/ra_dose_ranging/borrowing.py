"""Section 8.3.5.2 and appendix D: historical controls, and the plan's published results."""

import numpy as np
import pytest
from scipy import stats
from statsmodels.stats.meta_analysis import combine_effects

from tests.shells.ra_dose_ranging.plan import COMBINATION, DOSES, EXAMPLIB, PLACEBO, differences
from tests.shells.ra_dose_ranging.reml import model

# Tables D-2 and D-3: the number borrowed, then for each bias the type I error and the power, each
# with the bias negative and positive.
PUBLISHED = {
    ("14.2.2.4", (0.1, 0.2, 0.3)): """
        0 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65
        10 0.028 0.041 0.741 0.793 0.023 0.049 0.712 0.816 0.019 0.058 0.682 0.838
        20 0.021 0.040 0.796 0.868 0.014 0.053 0.753 0.896 0.010 0.071 0.706 0.920
        30 0.018 0.041 0.831 0.907 0.011 0.060 0.780 0.934 0.007 0.085 0.722 0.955
        40 0.016 0.044 0.853 0.929 0.010 0.067 0.798 0.954 0.005 0.099 0.734 0.971
        50 0.016 0.047 0.868 0.943 0.009 0.074 0.811 0.965 0.005 0.113 0.742 0.980
    """,
    ("14.2.2.4", (0.4, 0.5, 0.6)): """
        0 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65 0.05 0.05 0.65 0.65
        10 0.015 0.069 0.651 0.858 0.012 0.080 0.619 0.876 0.010 0.094 0.587 0.893
        20 0.007 0.093 0.655 0.939 0.004 0.119 0.600 0.954 0.003 0.150 0.544 0.967
        30 0.004 0.118 0.657 0.970 0.002 0.158 0.588 0.980 0.001 0.206 0.515 0.988
        40 0.003 0.142 0.660 0.982 0.001 0.195 0.579 0.990 0.001 0.258 0.495 0.994
        50 0.002 0.163 0.662 0.989 0.001 0.227 0.573 0.994 0.000 0.303 0.481 0.997
    """,
    ("14.2.2.9", (0.6, 0.65, 0.7)): """
        0 0.05 0.05 0.34 0.34 0.05 0.05 0.34 0.34 0.05 0.05 0.34 0.34
        10 0.028 0.057 0.298 0.422 0.027 0.059 0.294 0.427 0.026 0.061 0.289 0.432
        20 0.018 0.066 0.273 0.497 0.017 0.070 0.264 0.507 0.016 0.073 0.256 0.517
        30 0.012 0.076 0.254 0.561 0.011 0.081 0.243 0.574 0.010 0.087 0.233 0.587
        40 0.009 0.087 0.241 0.612 0.008 0.093 0.228 0.628 0.008 0.100 0.216 0.643
        50 0.007 0.097 0.231 0.654 0.007 0.105 0.217 0.671 0.006 0.114 0.204 0.688
    """,
}
# The formula gives 0.24351 and 0.00754, where table D-3 has them rounded down.
DIFFERENT = {
    ("14.2.2.9", "30"): [(0.65, "Power / Negative bias", "0.244", "0.243")],
    ("14.2.2.9", "50"): [(0.6, "Type I error / Negative bias", "0.008", "0.007")],
}
COLUMNS = [f"{a} / {b} bias" for a in ("Type I error", "Power") for b in ("Negative", "Positive")]
# What the MMRM's stopping rule leaves in a number that is worked out from its LS means.
FROM_MODEL = 5e-4
Z = stats.norm.ppf(0.95)
# Treated and control subjects, effect and power, under tables D-2 and D-3.
DESIGNS = {PLACEBO: (40, 20, 0.85, 0.80), EXAMPLIB: (60, 40, 0.33, 0.39)}


def four_studies():
    """The pooled mean and SD of appendix D-1's placebo groups, with the later one."""
    n, mean, sd = np.array([[176, 118, 55, 144], [-0.8, -0.6, -1.1, -1.01], [1.5, 1.5, 1.6, 1.3]])
    pooled = combine_effects(mean, sd**2 / n, method_re="pm", atol=1e-10)
    return pooled.mean_effect_re, np.sqrt(n.sum() / (n / sd**2).sum())


def posterior(mean, se, prior, sd, borrowed):
    precision = se**-2 + borrowed / sd**2
    return (mean / se**2 + borrowed * prior / sd**2) / precision, precision**-0.5


def dynamic(control, bias):
    """Appendix D-2: the most powerful number to borrow with a type I error below 10%."""
    treated, controls, effect, power = DESIGNS[control]
    sd = effect * np.sqrt(treated / 2) / (Z + stats.norm.ppf(power))
    n = np.arange(0, 51, 10)
    share = n / (n + controls)
    shift = share * bias - Z * sd * np.sqrt(1 / treated + 1 / (controls + n))
    spread = sd * np.sqrt(1 / treated + (1 - share) / (controls + n))
    error, power = stats.norm.cdf(shift / spread), stats.norm.cdf((effect + shift) / spread)
    return 0 if control == EXAMPLIB and bias < 0 else n[np.argmax(power * (error < 0.1))]


class BorrowingChecks:
    @pytest.mark.parametrize(
        ("number", "expected"),
        [
            ("14.2.2.3", ["-0.80 (-1.06, -0.54)", "0.0297", "349", "49"]),
            ("14.2.2.8", ["-2.32 (-2.54, -2.11)", "0.0000", "206", "206"]),
        ],
    )
    def test_meta_analyses_are_the_plans(self, package, number, expected):
        table, limits = package.table(number).cells(), "Estimate (95% CI)"
        assert [
            table["Pooled", limits],
            table["Heterogeneity / Variance between studies (τ²)", limits],
            table["Pooled", "n"],
            table["Effective sample size", "n"],
        ] == expected

    @pytest.mark.parametrize(("number", "biases"), PUBLISHED)
    def test_operating_characteristics_are_the_plans(self, package, number, biases):
        table = package.table(number).cells()
        for line in PUBLISHED[number, biases].strip().splitlines():
            borrowed, *published = line.split()
            places = [(bias, column) for bias in biases for column in COLUMNS]
            ours = [table[f"Relative bias {bias} / {borrowed}", column] for bias, column in places]
            # The plan gives two decimals where nobody is borrowed.
            ours = [f"{float(text):.2f}" if borrowed == "0" else text for text in ours]
            compared = zip(places, ours, published, strict=True)
            different = [(*place, one, other) for place, one, other in compared if one != other]
            assert different == DIFFERENT.get((number, borrowed), [])

    @pytest.mark.parametrize("number", ["14.2.2.12", "14.2.2.13"])
    def test_a_figure_of_earlier_studies_names_no_population_or_dataset(self, package, number):
        page = package.outputs["f-" + number.replace(".", "-")]
        assert page.subtitles == ()
        assert page.page.footer[0].left == "Source: no trial data. Shell: borrowing.yaml"

    @pytest.mark.parametrize(
        ("number", "control", "prior", "borrowed"),
        [
            ("14.2.2.1", PLACEBO, (-0.80, 1.5), 20),
            ("14.2.2.2", PLACEBO, (-0.80, 1.5), "dynamic"),
            ("14.2.2.6", EXAMPLIB, (-2.32, 1.57), 40),
            ("14.2.2.7", EXAMPLIB, (-2.32, 1.57), "dynamic"),
            ("14.2.2.10", PLACEBO, four_studies(), 20),
            ("14.2.2.11", PLACEBO, four_studies(), "dynamic"),
        ],
    )
    def test_arms_are_compared_with_the_posterior(self, trial, number, control, prior, borrowed):
        fit, table = model(trial), trial.table(number)
        own = fit.estimate("Week 12", control)[:2]
        if borrowed == "dynamic":
            borrowed = dynamic(control, prior[0] - own[0])
        mean, sd = posterior(*own, *prior, borrowed)
        assert (sd < own[1]) == (borrowed > 0)
        expected = {
            ("Week 12 / Subjects borrowed", control): {"value": borrowed},
            ("Week 12 / Combined control", control): {"estimate": mean, "se": sd},
        }
        benefit = {}
        for arm in list(DOSES)[1:] if control == PLACEBO else [COMBINATION]:
            value, se = fit.estimate("Week 12", arm)[:2]
            diff, se = value - mean, np.hypot(se, sd)
            limits = {"diff": diff, "lower": diff - Z * se, "upper": diff + Z * se}
            expected["Week 12 / Difference from combined control (90% CI)", arm] = limits
            expected["Week 12 / p-value", arm] = {"p": 2 * stats.norm.sf(abs(diff / se))}
            chance = 100 * stats.norm.cdf(-diff / se)
            benefit["Week 12 / Posterior probability of benefit (%)", arm] = {"pct": chance}
        assert differences(table, expected, FROM_MODEL) == []
        assert differences(table, benefit, 100 * FROM_MODEL) == []
