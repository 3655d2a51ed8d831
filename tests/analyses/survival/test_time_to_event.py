"""The figures of R are from survival 3.5-3, on the pilot's ADTTE joined to ADSL:

d$y <- Surv(d$AVAL, d$CNSR == 0); d$arm <- factor(d$TRT01A); d$SITEGR1 <- factor(d$SITEGR1)
h <- droplevels(d[d$arm != "Xanomeline Low Dose", ])
survdiff(y ~ arm + strata(SEX, AGEGR1), d)$chisq   # 54.4439243; on h, 42.952099
summary(coxph(y ~ arm + AGE + SITEGR1 + strata(SEX), h, ties = ties))$conf.int[1, ]
f <- coxph(y ~ arm * SEX + AGE, d, ties = "breslow"); i <- grep(":", names(coef(f)))
pchisq(coef(f)[i] %*% solve(vcov(f)[i, i], coef(f)[i]), 2, lower = FALSE)   # 0.116508868
coxph(y ~ arm, d, ties = "breslow")$wald.test   # 51.1237853
"""

from functools import partial

import pytest
from scipy import special

from tests.outside import shared_data
from tests.published import copy_settings
from tests.studies import records, subjects, write_study
from tlf import api
from tlf.problems import InputError
from tlf.stats.cox import cox

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
TTE = "analysis: time_to_event\ndataset: adtte\n"
ADSL = subjects(P=4, A=4)
HIGH, RATIO = "Xanomeline High Dose", "Hazard ratio vs. P (95% CI)"
TIMES = (7.0, 14, 21, 28, 14, 28, 35, 42)


def adtte(times=TIMES, censor=(0, 0, 0, 0, 0, 2, 0, 1)):
    rows = zip(ADSL.USUBJID, times, censor, strict=False)
    return records("AVAL CNSR", *rows)


@pytest.fixture
def pilot(tmp_path, monkeypatch):
    """With Cox models run to full convergence, as R runs them."""
    monkeypatch.setattr("tlf.analyses.survival.comparisons.cox", partial(cox, gconv=0))

    def show(keys, analysis=TTE):
        copy_settings(tmp_path)
        shell = f"table: 1\ntitle: T\npopulation: safety\n{analysis}{keys}"
        (tmp_path / "shells.yaml").write_text(shell, encoding="utf-8")
        return api.show(tmp_path, "1", data=shared_data("cdisc-pilot"))

    return show


def test_stratified_log_rank_equals_r(pilot):
    table = pilot("strata: [SEX, AGEGR1]\ncompare: both")
    overall, pair = (
        table.stats("Log-rank test over all arms", "p-value"),
        table.stats("p-value", HIGH),
    )
    assert special.chdtri(2, overall["p"]) == pytest.approx(54.4439243, abs=1e-6)
    assert special.chdtri(1, pair["p"]) == pytest.approx(42.952099, abs=1e-6)


@pytest.mark.parametrize(
    ("ties", "expected"),
    [("breslow", [5.547241, 3.380357, 9.103146]), ("efron", [5.642940, 3.437980, 9.262058])],
)
def test_cox_with_strata_and_covariates_equals_r(pilot, ties, expected):
    table = pilot(f"strata: SEX\ncovariates: [AGE, SITEGR1]\nties: {ties}")
    found = table.stats("Hazard ratio vs. Placebo (95% CI)", HIGH)
    assert list(found.values()) == pytest.approx(expected, rel=1e-6)


def test_wald_test_over_all_arms_equals_r(pilot):
    p = pilot("compare: overall\ntest: wald").stats("Wald test over all arms", "p-value")["p"]
    assert special.chdtri(2, p) == pytest.approx(51.1237853, rel=1e-6)


def test_interaction_equals_r(pilot):
    inner = "{analysis: time_to_event, dataset: adtte, covariates: AGE}"
    table = pilot(f"of: {inner}\nsubgroups: [SEX]", "analysis: subgroups\n")
    (key,) = (key for key in table.cells() if "nteraction" in " ".join(key))
    assert table.stats(*key)["p"] == pytest.approx(0.116508868, rel=1e-6)


def test_any_code_above_zero_is_censored(build):
    table = build(TTE + "censor_reason: CNSR", adsl=ADSL, adtte=adtte())
    assert table.cell("Subjects with event", "A") == "2/4 (50.0)"
    assert table.subjects("Censored", "A") == ["06", "08"]
    assert table.cell("Censored / 2", "A") == "1 (25.0)"


def test_rate_after_the_last_follow_up_is_known_only_at_zero(build):
    keys = "unit: weeks\nlandmarks: [2, 7]\ncurve: incidence\ninterval: linear"
    table = build(TTE + keys, adsl=ADSL, adtte=adtte())
    rate = "Cumulative incidence, % (95% CI)"
    # 2 of 4: 50 ± 1.96 × 25.
    assert table.cell(f"Week 2 / {rate}", "P") == "50.0 (1.0, 99.0)"
    assert table.cell("Week 2 / Number at risk", "P") == "3"
    assert [table.cell(f"Week 7 / {rate}", arm) for arm in "PA"] == ["100.0 (NE, NE)", "NE"]
    assert table.stats("Median, weeks (95% CI)", "P")["estimate"] == 2.5


@pytest.mark.parametrize("stated", [{"AVALU": "WEEKS"}, {"PARAM": "Time to relapse (weeks)"}])
def test_unit_is_read_from_the_data(build, stated):
    table = build(TTE + "unit: days", adsl=ADSL, adtte=adtte().assign(**stated))
    assert table.stats("Median, days (95% CI)", "P")["estimate"] == 17.5 * 7


@pytest.mark.parametrize("test", ["log-rank", "wald"])
def test_one_sided_test_is_of_the_hazard(build, test):
    both, less, greater = (
        build(TTE + f"test: {test}\nalternative: {side}", adsl=ADSL, adtte=adtte()).stats(
            "p-value", "A"
        )["p"]
        for side in ("two-sided", "less", "greater")
    )
    assert (less, greater) == pytest.approx((both / 2, 1 - both / 2))


@pytest.mark.parametrize(
    ("keys", "data", "why"),
    [
        ("", adtte(censor=[0] * 4 + [1] * 4), "monotone"),
        ("", adtte(censor=[1] * 8), "no events"),
        ("strata: ARM", adtte(), "confounded with strata or covariates"),
        ("covariates: ARM", adtte(), "confounded with strata or covariates"),
        ("landmarks: 7", adtte()[:1], "no subjects at risk"),
        ("covariates: ARM\nstrata: SAFFL", adtte(times=[-1.0] * 8), "no events"),
    ],
)
def test_no_estimate_has_a_reason(build, keys, data, why):
    table = build(TTE + keys, adsl=ADSL, adtte=data)
    assert table.cell(RATIO, "A") == "NE"
    assert why in " ".join(table.footnotes)


def test_unusable_subjects_are_reported(build):
    data = adtte([-1.0, None, 21, 28, 14, 28, 35], [0, 0, 0, 0, None, 0, 0])
    table = build(TTE, adsl=ADSL, adtte=data)
    told = " ".join(map(str, table.warnings))
    for fault in ("AVAL is negative", "AVAL is missing", "CNSR is missing", "no record for 1"):
        assert fault in told
    assert [table.cell("Subjects with event", arm) for arm in "PA"] == ["2/2 (100.0)"] * 2


def test_two_records_for_a_subject_are_refused(build):
    with pytest.raises(InputError, match="more than one record"):
        build(TTE, adsl=ADSL, adtte=adtte().iloc[[0, 0, 1]])


def test_columns_by_compares_within_each_category(build):
    adsl = ADSL.assign(SEX=list("FMFMFMFM"))
    table = build(TTE + "columns_by: SEX", adsl=adsl, adtte=adtte())
    (column,) = (c for r, c in table.cells() if r == RATIO and "F" in c)
    assert table.subjects(RATIO, column) == ["01", "03", "05", "07"]


def test_mock(tmp_path):
    shell = (
        f"table: 1\ntitle: T\npopulation: safety\n{TTE}landmarks: 7\nstrata: SEX\ncovariates: AGE"
    )
    assert (
        api.check(write_study(tmp_path, shell, adsl=ADSL.assign(SEX="F", AGE=1.0), adtte=adtte()))
        == []
    )
    api.mock(tmp_path, out=tmp_path / "mock")
    assert "x.xx (x.xx" in (tmp_path / "mock" / "mock-shells.rtf").read_text()


def test_one_sided_hazard_ratio_has_the_limit_of_a_90_percent_interval(build):
    data = {"adsl": ADSL, "adtte": adtte()}
    both = build(TTE + "conventions: {confidence: 0.9}", **data)
    upper = both.stats("Hazard ratio vs. P (90% CI)", "A")["upper"]
    less = build(TTE + "alternative: less", **data)
    found = less.stats("Hazard ratio vs. P (95% one-sided CI)", "A")
    assert (found["lower"], found["upper"]) == pytest.approx((0, upper))
