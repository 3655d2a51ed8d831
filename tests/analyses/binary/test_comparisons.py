import math

import pandas as pd
import pytest
from scipy import stats

from tests.analyses.binary.test_response import (
    ADEFF,
    ADSL,
    DIFFERENCE,
    IMPUTED,
    ON_ADEFF,
    ON_ADSL,
    trial,
)
from tests.published import as_transcribed, check_published, ours
from tests.reference import named, reference
from tlf.api import InputError

LOGISTIC = "odds_ratio: logistic\ntest: logistic\n"
EVERYTHING = (
    "strata: S\ndifference: [sato, wald]\nodds_ratio: [logistic, crude]\n"
    "risk_ratio: mantel-haenszel\nbreslow_day: true\nmargin: -10\n"
)
ODDS = "Odds ratio vs. P (95% CI)"
NON_INFERIORITY = "Non-inferiority p-value"
THREE = "arms: {0: P, 54: Low, 81: High}, control: P"


def as_adsl(data, arm):
    return data.assign(USUBJID=data.index.astype(str), SAFFL="Y", ARM=data[arm])


def test_pilot_table_of_categories_agrees_with_the_published_one():
    check_published("atorus/14-3.13", as_transcribed(ours("14-3.13")))


@pytest.mark.parametrize(
    ("test", "name"), [("cmh", "general_association"), ("cmh-row-means", "row_mean_scores")]
)
def test_all_arms_over_many_categories_agree_with_sas(build, test, name):
    case = reference("cmh", "ordinal_response_17_sparse_sites")
    shell = f"analysis: response\nvalue: AVAL\nstrata: SITEID\ncompare: all\ntest: {test}"
    table = build(shell, adsl=as_adsl(case.data, "TRTPN"), groups=THREE)
    case.check(named(name, **table.stats("n", "p-value")), only=[f"{name}.p"])


def test_correlation_scores_arms_by_dose_and_numbers_by_value(build):
    adsl = as_adsl(pd.DataFrame({"D": [0, 0, 54, 54, 81, 81], "Y": [1, 2, 1, 9, 9, 2]}), "D")
    keys = "value: Y\ncompare: all\ntest: cmh-correlation\ndoses: {High: 81, P: 0, Low: 54}"
    table = build(f"analysis: response\n{keys}", adsl=adsl, groups=THREE)
    expected = stats.chi2.sf(5 * adsl["D"].corr(adsl["Y"]) ** 2, 1)
    assert table.stats("n", "p-value")["p"] == pytest.approx(expected)


def test_logistic_odds_ratio_agrees_with_sas(build):
    case = reference("logistic", "lung_two_arms")
    adsl = as_adsl(case.data.rename(columns=str.upper), "TRT01PN")
    keys = "responder: WT_GAIN = 1\nstrata: SEX\ncovariates: [AGE, PH_ECOG, MEAL_CAL]\n"
    table = build(
        f"analysis: response\n{keys}{LOGISTIC}", adsl=adsl, groups="arms: {1: P, 2: A}, control: P"
    )
    computed = named("odds_ratio.trt01pn[2]", **table.stats(ODDS, "A"))
    computed |= named("coef.trt01pn[2]", **table.stats("p-value", "A"))
    case.check(computed, only=["odds_ratio.trt01pn[2].*", "coef.trt01pn[2].p"])


def test_interaction_is_the_wald_test_of_two_log_odds_ratios(build):
    shell = (
        "analysis: subgroups\nsubgroups: S\nof: {analysis: response, responder: R = 1, strata: S}"
    )
    table = build(shell, adsl=trial((6, 10, 2, 10), (4, 10, 5, 10)))
    variance = sum(1 / count for count in (6, 4, 2, 8, 4, 6, 5, 5))
    p = stats.chi2.sf(math.log(6 / (4 / 6)) ** 2 / variance, 1)
    assert table.cell("S", "Interaction p-value") == f"{p:.3f}"
    separated = build(shell, adsl=trial((6, 10, 0, 10), (4, 10, 5, 10)))
    assert separated.cell("S", "Interaction p-value") == "NE"


def test_constant_stratum_gives_the_crude_estimates(build):
    table = build(ON_ADSL + EVERYTHING, adsl=trial((6, 10, 2, 10)))
    for row in (DIFFERENCE, ODDS):
        adjusted = f"Adjusted {row[0].lower()}{row[1:]}"
        assert table.stats(adjusted, "A") == pytest.approx(table.stats(row, "A"), rel=1e-3)
    assert table.stats(ODDS, "A")["estimate"] == pytest.approx(6)
    assert table.cell("Breslow-Day p-value", "A") == "NE"


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("rule", ["ignore", "unstratified", "0.1"])
@pytest.mark.parametrize("counts", [(0, 4, 0, 4), (4, 4, 4, 4), (0, 0, 1, 4), (0, 0, 1, 1)])
def test_nothing_to_compare_gives_ne_with_a_reason(build, counts, rule):
    adsl = trial(counts, (0, 0, *counts[2:]))
    shell = f"{ON_ADSL}{EVERYTHING}empty_arm: {rule}"
    table = build(shell, adsl=adsl, groups="arms: [P, A], control: P")
    rows = (ODDS, "Adjusted odds ratio vs. P (95% CI)", "p-value", "Lower limit above -10")
    assert [table.cell(row, "A") for row in rows] == ["NE"] * 4
    assert any("A test requires" in note for note in table.footnotes)


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("ignore", 0.4),
        ("unstratified", 9 / 14 - 0.2),
        ("0.1", (5 * 0.4 + 0.84 / 4.4 * (3.1 / 4.2 - 0.5)) / (5 + 0.84 / 4.4)),
    ],
)
def test_rules_for_a_stratum_with_an_empty_arm(build, rule, expected):
    adsl = trial((6, 10, 2, 10), (3, 4, 0, 0))
    table = build(f"{ON_ADSL}strata: S\nempty_arm: {rule}", adsl=adsl)
    assert table.stats(DIFFERENCE, "A")["diff"] == pytest.approx(100 * expected)


def test_missing_stratum_can_be_kept(build):
    adsl = trial((3, 4, 1, 4), (0, 4, 4, 4))
    adsl = adsl.assign(S=adsl["S"].where(adsl["S"] == 0))
    table = build(f"{ON_ADSL}strata: S\nmissing_stratum: keep", adsl=adsl)
    assert (table.stats(DIFFERENCE, "A")["diff"], table.warnings) == (-25, [])


@pytest.mark.parametrize(
    ("margin", "row", "z"), [(-10, "Lower limit above -10", 1), (10, "Upper limit below 10", 3)]
)
def test_non_inferiority_of_a_worked_example(build, margin, row, z):
    # A difference of -5 points, with a standard error of the root of (0.2475 + 0.25) / 200.
    table = build(f"{ON_ADSL}margin: {margin}", adsl=trial((90, 200, 100, 200)))
    p = stats.norm.sf(z * 0.05 / math.sqrt(0.4975 / 200))
    assert table.stats(NON_INFERIORITY, "A")["p"] == pytest.approx(p)
    assert table.cell(row, "A") == ("Yes" if z == 3 else "No")


@pytest.mark.parametrize("method", ["wald", "newcombe", "miettinen-nurminen", "sato"])
def test_margin_at_the_lower_limit_has_the_p_value_of_its_tail(build, method):
    shell, adsl = f"{ON_ADSL}difference: {method}\n", trial((9, 20, 12, 25))
    lower = build(shell, adsl=adsl).stats(DIFFERENCE, "A")["lower"]
    table = build(f"{shell}margin: {lower}", adsl=adsl)
    assert table.stats(NON_INFERIORITY, "A")["p"] == pytest.approx(0.025)


@pytest.mark.parametrize(
    ("keys", "p", "limits"),
    [
        ("alternative: greater", "0.079", "(-0.4, 100.0)"),
        ("alternative: less", "0.921", "(-100.0, 100.0)"),
        ("alternative: greater\ntest: fisher", "0.243", "(-0.4, 100.0)"),
    ],
)
def test_one_sided_tests_and_limits(build, keys, p, limits):
    # 50 - 164.5 × 0.3062; half of 0.157; 17 of 70 tables.
    table = build(ON_ADSL + keys, adsl=trial((3, 4, 1, 4)))
    assert table.cell("p-value", "A") == p
    assert table.cell("Difference from P (95% one-sided CI)", "A") == f"50.0 {limits}"
    assert table.cell("95% CI", "A") == "(32.6, 100.0)"  # 75 - 196 × 0.2165: still two-sided


@pytest.mark.parametrize(
    ("counts", "p", "name"),
    [((3, 4, 1, 4), "0.486", "Fisher"), ((7, 10, 3, 10), "0.074", "Chi-square")],
)
def test_fall_back_to_fisher_is_marked(build, counts, p, name):
    test, adsl = "test: chi-square-or-fisher", trial(counts)
    table = build(ON_ADSL + test, adsl=adsl)
    assert (table.cell("p-value", "A"), table.cell("Test", "A")) == (p, name)
    table = build(f"analysis: counts\nrows: [{{label: Cured, where: R = 1}}]\n{test}", adsl=adsl)
    assert table.cell("Cured", "p-value") == p + "†" * (name == "Fisher")


def test_other_references_follow_under_their_own_headings(build):
    adsl = as_adsl(pd.DataFrame({"D": [0, 0, 54, 54, 81, 81], "R": [0, 0, 0, 1, 1, 1]}), "D")
    table = build(ON_ADSL + "references: [Low, P]", adsl=adsl, groups=THREE)
    row = "Compared with Low / Difference from Low (95% CI)"
    assert [table.stats(each, "High")["diff"] for each in (DIFFERENCE, row)] == [100, 50]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("value: AVAL", "or else `value`"),
        ("difference: [wald, newcombe]", "one adjusted method"),
        ("covariates: SEX", "need `odds_ratio: logistic`"),
        ("breslow_day: true", "compares strata"),
        ("margin: 10\nalternative: greater", "opposite ways"),
        ("references: Q", "No column is `Q`"),
        ("test: cmh-correlation\ndoses: {P: 0}", "a number for each"),
        (f"{LOGISTIC}{IMPUTED}covariates: AVAL", "Derive it into ADSL"),
    ],
)
def test_keys_that_do_not_fit_are_refused(build, keys, message):
    with pytest.raises(InputError, match=message):
        build(ON_ADEFF + keys, adsl=ADSL, adeff=ADEFF)
