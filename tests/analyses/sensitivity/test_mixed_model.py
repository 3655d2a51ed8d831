"""Tipping points that fit the primary table's mixed model to each shifted dataset."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from tests.analyses.sensitivity.test_tipping_point import (
    MEANS,
    RESPONSE,
    cells,
    results,
    scores,
    tipping,
)
from tests.studies import write_study
from tlf.build.mocking import mock_output
from tlf.problems import InputError
from tlf.spec.study import load_study

MIXED = MEANS.replace("ancova", "mmrm")
NO_SHIFT = "model: mmrm\nrows: 0\ncolumns: 0\ndifference: true"


def untidy():
    """Subjects 1 and 2 of each arm miss Week 1 too. One has no baseline, and one no AGE."""
    study = scores()
    data, number = study["adeff"], study["adeff"].USUBJID.astype(int)
    lost = ((data.AVISITN == 1) & number.isin([1, 2, 31, 32])) | (
        (data.AVISITN == 0) & (number == 20)
    )
    adsl = study["adsl"].assign(AGE=np.where(np.arange(60) == 50, np.nan, np.arange(60) % 7))
    return study | {"adeff": data[~lost], "adsl": adsl}


def stats_with(name, found):
    return [c.stats for row in found.rows for c in row.cells.values() if name in c.stats]


@pytest.mark.parametrize(
    "keys",
    [
        "covariates: [BASE, AGE]",
        "covariates: BASE, covariance: ar1, df: satterthwaite, method: ml",
        "covariates: AGE, interactions: [arm * AGE], covariance: heterogeneous-ar1",
    ],
)
def test_no_shift_is_the_pooled_mixed_model(tmp_path, keys):
    table = results(tmp_path, f"sections: [{{{MIXED}, {keys}}}]", **untidy())
    grid = results(tmp_path, tipping(NO_SHIFT, f"{MIXED}, {keys}"), **untidy())
    for name in ("diff", "p"):
        assert stats_with(name, grid)[0][name] == approx(stats_with(name, table)[0][name], 1e-6, 0)


def test_values_held_at_the_bounds_give_the_table_of_data_filled_with_them(tmp_path):
    """With every imputed value at a bound, nothing is left to chance."""
    of, study = f"{MIXED}, covariates: BASE", scores()
    data = study["adeff"]
    data = data[~((data.AVISITN == 1) & data.USUBJID.isin(["01", "31"]))]
    keys = "model: mmrm\nrows: 500\ncolumns: -500\ndifference: true\n"
    one, every = (
        results(tmp_path, tipping(keys + more, of), **study | {"adeff": data})
        for more in ("", "shift_at: all-visits")
    )
    wide = data.pivot(index="USUBJID", columns="AVISITN", values="AVAL")
    arm = (wide.index.astype(int) > 30).astype(float)
    y = np.where(wide[[1, 2]].isna(), 100 * arm[:, None], wide[[1, 2]]) - wide[[0]].to_numpy()
    expected = iterated_least_squares(y, arm, wide[0].to_numpy())
    assert stats_with("diff", every)[0]["diff"] == approx(expected, 1e-4)
    assert stats_with("diff", one)[0]["diff"] != approx(expected, 1e-4)
    assert "at every visit, once all are imputed" in " ".join(every.notes)
    assert "at Week 2 only" in " ".join(one.notes)


def iterated_least_squares(y, arm, base):
    """The last visit's difference by REML, from its fixed-point equation on complete data."""
    unit = np.eye(2)
    x = np.array(
        [np.column_stack([unit, a * unit, [b, b]]) for a, b in zip(arm, base, strict=True)]
    )
    covariance = unit
    for _ in range(200):
        weighted = np.linalg.inv(covariance) @ x
        phi = np.linalg.inv((x.mT @ weighted).sum(axis=0))
        beta = phi @ np.einsum("iap,ia->p", weighted, y)
        residuals = y - x @ beta
        covariance = (residuals.T @ residuals + (x @ phi @ x.mT).sum(axis=0)) / len(y)
    return beta[3]


def test_the_default_grid_tips_and_the_footnote_names_the_model(tmp_path):
    found = results(tmp_path, tipping("model: mmrm", f"{MIXED}, covariates: BASE"), **scores())
    assert 0 < sum("†" in cell.text for cell in cells(found).values()) < 121
    notes = " ".join(found.notes)
    assert "mixed model for repeated measures at Week 1, Week 2:" in notes
    assert "Covariance within subjects: unstructured." in notes
    assert "replaces the mixed model" not in notes


def test_the_footnote_counts_the_fits_that_have_no_covariance(tmp_path):
    study = scores()
    study["adeff"] = study["adeff"].query("AVISITN < 2")
    first = study["adeff"].query("AVISITN == 1")
    again = first.assign(AVISIT="Week 2", AVISITN=2.0, ADT=first.ADT + np.timedelta64(7, "D"))
    study["adeff"] = pd.concat([study["adeff"], again])
    of = MIXED.replace("mar,", "seen,") + ", covariance: [unstructured, toeplitz]"
    found = results(tmp_path, tipping(NO_SHIFT, of), **study)
    assert "unstructured in 0, Toeplitz in 0. None converges in 1," in " ".join(found.notes)
    assert np.isnan(stats_with("p", found)[0]["p"])


@pytest.mark.parametrize(("of", "message"), [(MEANS, "is an `ancova`"), (RESPONSE, "in a mean")])
def test_only_a_mixed_model_has_one_to_fit(tmp_path, of, message):
    with pytest.raises(InputError, match=message):
        results(tmp_path, tipping("model: mmrm", of), **(scores() if of == MEANS else {}))


def test_shifting_every_visit_needs_imputations_at_every_visit(tmp_path):
    of = MIXED.replace("mar,", "seen,").replace("Week 2", "Week 1")
    results(tmp_path, tipping(NO_SHIFT, of), **scores())
    with pytest.raises(InputError, match="no multiple imputations to shift"):
        results(tmp_path, tipping(f"{NO_SHIFT}\nshift_at: all-visits", of), **scores())


def test_mock_has_the_grid_and_the_model(tmp_path):
    keys = tipping("model: mmrm\nshift_at: all-visits", MIXED)
    shell = f"table: 1\ntitle: T\npopulation: safety\n{keys}"
    study = load_study(write_study(tmp_path, shell, **scores())).whole()
    found = mock_output(study, study.shells[0]).results
    assert [cell.text for cell in cells(found).values()].count("x.xxx") == 121
    assert "mixed model for repeated measures:" in " ".join(found.notes)
