"""Tables of conditional means, against the whole procedure repeated without each subject."""

from functools import cache

import numpy as np
import pytest
from scipy import stats

from tests.derive.assuming_trial import ARMS, scores, study
from tests.studies import write_study
from tlf import api
from tlf.problems import InputError
from tlf.stats.imputation import Trial, conditional_means

pytestmark = pytest.mark.slow

JUMP = "method: conditional-mean, assume: jump-to-reference"
STUDY = study(imputation=JUMP)
SCOPE = "endpoint: score, estimand: e"
ANCOVA = f"analysis: ancova, {SCOPE}, covariates: BASE, visits: Week 3"
DIFFERENCE = "Difference from P (95% CI)"


def lines(keys):
    return keys.replace(", ", "\n")


@cache
def changes(without, reference=0):
    rows = np.arange(30) != without
    values = scores()[rows]
    assumed = np.isnan(values[:, 1:]) & np.isnan(values[:, -1:]) & (np.arange(3) > 0)
    trial = Trial(values[:, 1:], values[:, :1], ARMS[rows], assumed.astype(np.intp), reference)
    return rows, conditional_means(trial)[0, :, -1] - values[:, 0]


def difference(without=None, among=True, reference=0):
    rows, change = changes(without, reference)
    x = np.column_stack([np.ones(30), ARMS == 1, ARMS == 2, scores()[:, 0]])
    return np.linalg.lstsq(x[rows & among], change[(rows & among)[rows]])[0][1]


def jackknife(among=True):
    each = np.array([difference(at, among) for at in range(30)])
    return difference(None, among), np.sqrt(29 / 30 * ((each - each.mean()) ** 2).sum())


def test_limits_and_tests_are_normal_with_the_jackknifes_error(build):
    table, (value, se) = (
        build(lines(ANCOVA + ", alternative: less, margin: 2"), **STUDY),
        jackknife(),
    )
    limits = table.stats("Week 3 / Difference from P (95% one-sided CI)", "A")
    assert limits["upper"] == pytest.approx(stats.norm.ppf(0.95, value, se))
    assert table.stats("Week 3 / p-value", "A")["p"] == pytest.approx(stats.norm.cdf(value / se))
    p = table.stats("Week 3 / Non-inferiority p-value", "A")["p"]
    assert p == pytest.approx(stats.norm.cdf((value - 2) / se))
    row = "Week 3 / Subjects by source of data / Conditional mean imputed: Missing"
    assert table.subjects(row, "A") == ["11", "13", "15"]
    assert "from the jackknife" in " ".join(table.footnotes)
    assert "Rubin" not in " ".join(table.footnotes)


def test_subgroup_leaves_out_each_subject_of_the_whole_population(build):
    table = build(f"analysis: subgroups\nsubgroups: SEX\nof: {{{ANCOVA}}}", **STUDY)
    value, se = jackknife(np.arange(30) % 2 == 0)
    found = table.stats("Sex / F", f"{DIFFERENCE} / A vs. P")
    assert (found["lower"], found["upper"]) == pytest.approx(stats.norm.interval(0.95, value, se))
    assert "Wald test" in " ".join(table.footnotes)


def test_another_arm_can_be_the_reference(build):
    groups = "arms: [P, A, {value: B, label: High}], control: P"
    table = build(lines(ANCOVA), groups=groups, **study(imputation=f"{JUMP}, reference: B"))
    found = table.stats(f"Week 3 / {DIFFERENCE}", "A")["diff"]
    assert found == pytest.approx(difference(reference=2))
    assert "The reference is B" in " ".join(table.footnotes)
    with pytest.raises(InputError, match="its `reference`, C"):
        build(lines(ANCOVA), **study(imputation=f"{JUMP}, reference: C"))


def test_outputs_draw_on_the_table_and_can_be_mocked_traced_and_compared(tmp_path):
    head = "title: T, population: safety"
    shells = f"""
    - {{table: 1, {head}, {ANCOVA}}}
    - {{table: 2, {head}, analysis: testing,
        steps: {{hypotheses: {{label: H, of: 1, column: A, better: lower}}}}}}
    - {{figure: 3, {head}, analysis: forest, of: 1}}
    """
    folder = write_study(tmp_path, shells, **STUDY)
    assert any(
        "Conditional mean imp" in p.read_text("ascii") for p in api.mock(folder, formats="rtf")
    )
    api.build(folder, out=folder / "out", formats="rtf", jobs=1)
    traced = api.trace(folder / "out", "1", row=f"Week 3 / {DIFFERENCE}", column="A")
    assert "endpoint score under estimand e" in str(traced)
    value, se = jackknife()
    lower, upper = stats.norm.interval(0.95, value, se)
    for number in "23":
        assert (
            f"{value:.2f} ({lower:.2f}, {upper:.2f})" in api.show(folder, number).cells().values()
        )
    assert "3 unchanged" in str(api.diff(folder / "out", folder / "out"))


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        (f"analysis: by_visit, {SCOPE}", "`by_visit` is not valid on the conditional means"),
        (f"analysis: mmrm, {SCOPE}", "`mmrm` is not valid"),
        (f"{ANCOVA}, ranks: true", "`ranks` is not valid"),
        (f"{ANCOVA}, type3: true", "`type3` is not valid"),
        (f"{ANCOVA}, value: AVAL * AVAL", "Analyse AVAL, CHG or PCHG"),
        (f"{ANCOVA}, where: AVAL > 40", "differs between the imputations"),
    ],
)
def test_analysis_that_is_not_linear_in_the_values_is_refused(build, keys, said):
    with pytest.raises(InputError, match=said):
        build(lines(keys), **STUDY)


def test_conditional_means_have_no_tipping_point(build):
    with pytest.raises(InputError, match="Conditional means cannot be shifted"):
        build(f"analysis: tipping_point\narm: A\nof: {{{ANCOVA}}}", **STUDY)
