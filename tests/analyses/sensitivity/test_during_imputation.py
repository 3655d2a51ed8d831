"""Tipping points whose shifts are added inside the imputation."""

import numpy as np
import pytest
from pytest import approx

from tests.analyses.sensitivity.test_mixed_model import stats_with
from tests.analyses.sensitivity.test_tipping_point import cells, results, tipping
from tests.derive.assuming_trial import ARMS, event, scores, study
from tests.studies import write_study
from tlf.build.mocking import mock_output
from tlf.problems import InputError
from tlf.spec.study import load_study

DURING = "arm: A\nshift_when: during-imputation\n"
EVERY = "shift_at: all-visits\n"


def of(analysis="ancova", endpoint="score", more=""):
    return f"analysis: {analysis}, endpoint: {endpoint}, estimand: e, visits: [Week 3]{more}"


def difference(folder, keys, table, given, shift=6):
    """What the arm's shift adds to the difference."""
    grid = f"{keys}rows: [0, {shift}]\ncolumns: 0\ndifference: true"
    found = [s["diff"] for s in stats_with("diff", results(folder, tipping(grid, table), **given))]
    return found[-1] - found[0]


def halving():
    """Week 3 is half of Week 2. In A, two subjects leave after Week 1, and one after Week 2."""
    values = scores()
    values[:, 3] = values[:, 2] / 2 + 1e-6 * values[:, 3]
    return values


@pytest.mark.parametrize("model", ["ancova", "mmrm"])
@pytest.mark.parametrize(
    "imputation", ["parameters: {Y: {min: 30, round: 1}}", "assume: copy-increments"]
)
def test_no_shift_is_the_pooled_table(tmp_path, model, imputation):
    given, table = study(imputation=f"count: 3, {imputation}"), of(model, more=", covariates: BASE")
    pooled = results(tmp_path, f"sections: [{{{table}}}]", **given)
    keys = f"{DURING}{EVERY}model: {model}\nrows: 0\ncolumns: 0\ndifference: true"
    grid = results(tmp_path, tipping(keys, table), **given)
    for name in ("diff", "p"):
        assert stats_with(name, grid)[0][name] == approx(stats_with(name, pooled)[0][name], 1e-6)


@pytest.mark.parametrize(
    ("keys", "moves"),
    [(EVERY, [9, 9, 6]), ("", [6, 6, 6]), ("shift_visits: Week 2\n", [3, 3, 0])],
)
@pytest.mark.parametrize("imputation", ["count: 2", "count: 2, baseline: covariate"])
def test_a_shifted_value_predicts_later_visits(tmp_path, keys, moves, imputation):
    given = study(imputation=imputation, values=halving())
    assert difference(tmp_path, DURING + keys, of(), given) == approx(sum(moves) / 10, abs=1e-4)


@pytest.mark.slow
def test_the_mixed_model_gets_shifts_carried_by_the_regression_slope(tmp_path):
    values = scores()
    values[12, 1] = 50
    x, seen = np.column_stack([np.eye(3)[ARMS], values[:, :3]]), ~np.isnan(values[:, 3])
    slope = np.linalg.lstsq(x[seen], values[seen, 3])[0][-1]
    given = study(imputation="count: 200", values=values)
    found = difference(tmp_path, f"{DURING}{EVERY}model: mmrm\n", of("mmrm"), given)
    assert found == approx(6 * (3 + 2 * slope) / 10, abs=0.06)


def test_a_shift_in_percent_change_is_a_percentage_of_baseline(tmp_path):
    given, table = study(imputation="count: 2", values=halving()), of(more=", value: PCHG")
    assert difference(tmp_path, DURING + EVERY, table, given) == approx(2.4, abs=1e-4)


def test_a_gap_is_not_shifted(tmp_path):
    """Only one subject of A misses Week 1, and is seen again."""
    given, table = study(imputation="count: 2"), of().replace("Week 3", "Week 1")
    assert difference(tmp_path, "arm: A\n", table, given) == approx(0.6)
    assert difference(tmp_path, DURING, table, given) == approx(0, abs=1e-12)


def test_an_imputed_value_that_is_carried_forward_takes_its_shift_along(tmp_path):
    """In A, only the subject who stops after Week 2 and one with no event have drawn values."""
    values = halving()
    values[12, 1:3] = 50, np.nan
    given = study(event("Stop", "carry-forward"), imputation="count: 2", values=values)
    keys = "carry_imputed: true, carry_baseline: true, events:"
    given["settings"] = given["settings"].replace("events:", keys)
    assert difference(tmp_path, DURING + EVERY, of(), given) == approx((6 + 9) / 10, abs=1e-4)


def test_a_composite_is_shifted_only_if_imputed_as_a_whole(tmp_path):
    table, keys = of(endpoint="double"), DURING + EVERY
    with pytest.raises(InputError, match="`impute: scores`, or remove `shift_when`"):
        difference(tmp_path, keys, table, study(imputation="count: 2"))
    given = study(imputation="count: 2, impute: scores", values=halving())
    assert difference(tmp_path, keys, table, given) == approx(2.4, abs=1e-4)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (f"{DURING}shift_visits: Baseline", "no imputed visit after baseline"),
        (f"{DURING}{EVERY}shift_visits: Week 2", "Remove one"),
        ("arm: A\nshift_visits: Week 2", "needs `shift_when: during-imputation`"),
    ],
)
def test_visits_that_cannot_be_shifted_are_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        results(tmp_path, tipping(keys, of()), **study(imputation="count: 2"))


def test_the_default_grid_tips_and_the_footnote_says_how_shifts_were_added(tmp_path):
    found = results(tmp_path, tipping(DURING + EVERY, of()), **study(imputation="count: 3"))
    assert 0 < sum("†" in cell.text for cell in cells(found).values()) < 121
    said = "after a subject's last observed value, at every visit. Each is added during the imput"
    assert said in " ".join(found.notes)


def test_mock_has_the_grid_and_the_visits(tmp_path):
    keys = tipping(f"{DURING}shift_visits: [Week 2, Week 3]", of())
    shell = f"table: 1\ntitle: T\npopulation: safety\n{keys}"
    loaded = load_study(write_study(tmp_path, shell, **study(imputation="count: 2"))).whole()
    found = mock_output(loaded, loaded.shells[0]).results
    assert [cell.text for cell in cells(found).values()].count("x.xxx") == 121
    assert "at Week 2, Week 3 only" in " ".join(found.notes)


def test_shifts_that_all_follow_the_analysed_visit_are_refused(tmp_path):
    keys = tipping(f"{DURING}shift_visits: Week 3", of().replace("Week 3", "Week 2"))
    with pytest.raises(InputError, match="is after Week 2, so no shift would reach it"):
        results(tmp_path, keys, **study(imputation="count: 2"))
