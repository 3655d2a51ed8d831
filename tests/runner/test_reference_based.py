"""Reference-based imputation from a study's files to its table, against SAS and rbmi."""

import math
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest

from tests.reference import named, reference
from tests.studies import show_one
from tlf.stats import mmrm, rubin
from tlf.stats.imputation import Assumption, Trial, impute_jointly
from tlf.stats.linear import LinearFit

pytestmark = pytest.mark.slow

ASSUMED = {
    "mar": "missing-at-random",
    "j2r": "jump-to-reference",
    "cr": "copy-reference",
    "cir": "copy-increments",
}
ARMS, VISITS = ("PLACEBO", "DRUG"), (4, 5, 6, 7)
ANCOVA = "analysis: ancova\nendpoint: hamd\nestimand: e\ncovariates: BASE\n"
ANCOVA += "statistics: [ls_mean_se, ls_mean, difference_se, difference, p]\n"


def case_of(name, ours=None, theirs=None):
    """With fewer imputations than the source's, the case's tolerance widens as it says."""
    case = reference("reference_imputation", name)
    factor = math.sqrt((1 + theirs / ours) / 2) if ours else 1
    return replace(case, tolerance={key: factor * size for key, size in case.tolerance.items()})


@cache
def wide():
    data = case_of("antidepressant_mmrm").data
    frame = data.pivot(index=["subject", "arm", "gender", "baseline"], columns="visit")["change"]
    return frame.reset_index()


def study(estimand):
    """Subjects withdraw on the day after their last visit. Visit 4 is on day 29."""
    people, start = wide(), pd.Timestamp("2020-01-01")
    last = people[list(VISITS)].apply(pd.Series.last_valid_index, axis=1).astype(int)
    adsl = pd.DataFrame({"USUBJID": people["subject"].astype(str), "ARM": people["arm"]})
    stopped = (start + pd.to_timedelta(7 * last + 1, "D")).where(last < 7)
    records = [
        adsl[["USUBJID"]].assign(
            AVISIT=f"Visit {visit}",
            AVISITN=float(visit),
            ABLFL="" if visit else "Y",
            ADT=(start + pd.Timedelta(days=7 * visit)).date(),
            ADY=7.0 * visit + 1,
            AVAL=people["baseline"] + (people[visit] if visit else 0.0),
        )
        for visit in (0, *VISITS)
    ]
    return {
        "groups": "arms: [PLACEBO, DRUG], control: PLACEBO",
        "settings": "endpoints: {hamd: {dataset: adeff, value: HAMD}}\n"
        f"estimands: {{e: {{missing: multiple-imputation, {estimand}}}}}\n",
        "adsl": adsl.assign(SAFFL="Y", STOPDT=stopped.dt.date),
        "adeff": pd.concat(records).dropna().assign(PARAMCD="HAMD"),
    }


def by_event(assume, imputation):
    event = f"{{label: Withdrawal, date: STOPDT, strategy: missing, assume: {assume}}}"
    return f"events: [{event}], imputation: {{{imputation}}}"


def from_table(table, visit, arm):
    rows = (f"Visit {visit} / LS mean ({what})" for what in ("95% CI", "SE"))
    return {name: value for row in rows for name, value in table.stats(row, arm).items()}


def difference(
    table,
    visit,
):
    rows = ("Difference from PLACEBO (95% CI)", "Difference from PLACEBO (SE)", "p-value")
    found = {k: v for row in rows for k, v in table.stats(f"Visit {visit} / {row}", "DRUG").items()}
    return found | {"estimate": found["diff"]}


def check_five_macros(case, differences, means, not_offered=()):
    computed = {}
    for visit in VISITS[1:]:
        computed |= named(f"visit[{visit}].diff", **differences(visit))
        for arm in ARMS:
            computed |= named(f"visit[{visit}].lsmean[{arm}]", **means(visit, arm))
    case.check(computed, not_offered)


def withdrawn():
    seen = wide()[list(VISITS)].notna().to_numpy()
    return ~np.logical_or.accumulate(seen[:, ::-1], axis=1)[:, ::-1]


def design(gender):
    people = wide()
    columns = [people["arm"] == "DRUG", people["baseline"], *[people["gender"] == "M"] * gender]
    return np.column_stack([np.ones(len(people)), *columns]).astype(float)


@cache
def imputed(method, count, gender=False):
    x, code = design(gender), Assumption[ASSUMED[method].upper().replace("-", "_")]
    values, arms = wide()[list(VISITS)].to_numpy(), x[:, 1].astype(np.intp)
    trial = Trial(values, x[:, 2:], arms, withdrawn() * int(code), 0, constant=(1,) * gender)
    return impute_jointly(trial, count, seed=1)


def pooled(values, x, function):
    fit = LinearFit(x, values.T)
    found = rubin.pool(*fit.contrast(np.array(function, float)), fit.df)
    names = ("estimate", "se", "df", "lower", "upper")
    return {name: getattr(found, name) for name in names} | {"p": found.p(0)}


def test_mixed_model_behind_the_imputations_is_that_of_sas():
    case = case_of("antidepressant_mmrm")
    data = case.data
    drug, visits = (data["arm"] == "DRUG").to_numpy(), data["visit"].to_numpy() - 4
    terms = np.column_stack([~drug, drug, data["baseline"]])
    x = (np.eye(4)[visits][:, :, None] * terms[:, None]).reshape(len(data), -1)
    fit = mmrm.fit(data["change"].to_numpy(float), x, data["subject"].to_numpy(), visits)
    computed = {"minus2loglik": fit.minus_2_log_likelihood}
    computed |= {f"cov.UN({i + 1},{j + 1})": c for (i, j), c in np.ndenumerate(fit.covariance)}
    for visit, (placebo, active, slope) in zip(VISITS, fit.coefficients.reshape(4, 3), strict=True):
        computed[f"visit[{visit}].diff"] = active - placebo
        for arm, level in zip(ARMS, (placebo, active), strict=True):
            computed[f"visit[{visit}].lsmean[{arm}]"] = level + slope * data["baseline"].mean()
    case.check(computed)


@pytest.mark.parametrize("method", ASSUMED)
def test_imputations_agree_with_the_five_macros(method):
    values, x = imputed(method, 1000), design(gender=False)
    check_five_macros(
        case_of(f"five_macros_{method}", 1000, 10_000),
        lambda visit: pooled(values[..., visit - 4], x, [0, 1, 0]),
        lambda visit, arm: pooled(values[..., visit - 4], x, [1, arm == "DRUG", x[:, 2].mean()]),
    )


@pytest.mark.parametrize(
    ("method", "estimand"),
    [
        ("j2r", "imputation: {count: 100, assume: jump-to-reference, baseline: covariate}"),
        ("cr", by_event("copy-reference", "count: 100")),
        ("cir", "imputation: {count: 100, assume: copy-increments}"),
    ],
)
def test_table_agrees_with_the_five_macros(tmp_path, method, estimand):
    table = show_one(tmp_path, ANCOVA, **study(estimand))
    check_five_macros(
        replace(case_of(f"five_macros_{method}", 100, 10_000), name=""),
        lambda visit: difference(table, visit),
        lambda visit, arm: from_table(table, visit, arm),
        not_offered=["*.df"],  # a table does not print them
    )
    assert "baseline is a covariate at each visit" in " ".join(table.footnotes)


@pytest.mark.parametrize("method", ASSUMED)
def test_one_effect_of_gender_for_all_visits_agrees_with_the_five_macros(method):
    found = pooled(imputed(method, 1000, True)[..., -1], design(True), [0, 1, 0, 0])
    case = case_of("five_macros_with_gender", 1000, 5000)
    case.check(named(method, **found), only=[f"{method}.*"])


def test_shifted_imputations_agree_with_the_five_macros():
    values, x, computed = imputed("mar", 1000, True)[..., -1], design(True), {}
    shifted = withdrawn()[:, -1] * x[:, 1]
    for delta in (-5, 0, 2, 3, 5, 10):
        computed |= named(f"delta[{delta}]", **pooled(values + delta * shifted, x, [0, 1, 0, 0]))
    case_of("five_macros_delta").check(computed)


def test_conditional_means_and_their_jackknife_agree_with_rbmi(tmp_path):
    settings = study(by_event("jump-to-reference", "method: conditional-mean"))
    table = show_one(tmp_path, ANCOVA + "visits: Visit 7", **settings)
    ours = difference(table, 7)
    turned = {"estimate": -ours["diff"], "lower": -ours["upper"], "upper": -ours["lower"]}
    computed = named("diff", **(ours | turned))
    for arm in ARMS:
        computed |= named(f"lsmean[{arm}]", **from_table(table, 7, arm))
    case_of("conditional_mean_j2r").check(computed)
