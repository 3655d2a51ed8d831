import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.analyses.figures import clipped, drawn, line, texts
from tests.studies import events, subjects, write_study
from tlf import api
from tlf.charts.style import wrap
from tlf.markup import from_tags
from tlf.problems import InputError
from tlf.results.model import Canvas
from tlf.stats.heterogeneity import heterogeneity

# Responders: F 2/10 against 7/10; M 4/10 against 5/10.
ADSL = subjects(P=20, A=20).assign(
    SEX=[*"F" * 10, *"M" * 10] * 2,
    DONE=[*"YYNNNNNNNN", *"YYYYNNNNNN", *"YYYYYYYNNN", *"YYYYYNNNNN"],
    BMI=["a"] * 8 + ["b"] * 10 + ["c"] + [""] + ["a"] * 12 + ["b"] * 6 + ["c"] * 2,
)
DONE = "analysis: subgroups\nof: {analysis: response, responder: DONE = 'Y'}\n"
DIFFERENCE, INTERACTION = "Difference from P (95% CI)", "Interaction p-value"


def notes(table):
    return " ".join(table.footnotes)


def test_line_for_each_subgroup_and_walds_test_on_the_heading(build):
    table = build(DONE + "subgroups: SEX\ninteraction: wald", adsl=ADSL)
    assert table.rows == ["N", "Overall", "Sex", "Sex / F", "Sex / M"]
    assert table.cell("Sex / F", "A / n/N (%)") == "7/10 (70.0)"
    assert table.cell("Sex / F", DIFFERENCE) == "50.0 (12.3, 87.7)"
    z = (0.5 - 0.1) / math.sqrt((0.16 + 0.21 + 0.24 + 0.25) / 10)
    assert table.stats("Sex", INTERACTION)["p"] == pytest.approx(math.erfc(z / math.sqrt(2)))
    assert "a Wald test of equal effects" in notes(table)


def test_a_one_sided_interval_keeps_its_label_and_its_open_end(build):
    of = "{analysis: ancova, value: Y, alternative: less}"
    adsl = ADSL.assign(Y=(ADSL["DONE"] == "Y") * 1.0)
    table = build(f"analysis: subgroups\nof: {of}\nsubgroups: SEX", adsl=adsl)
    # 0.5 + t(0.95, 18) √((1.6 + 2.1) / 18 · 2 / 10) = 0.5 + 1.734 · 0.2028
    assert table.cell("Sex / F", "Difference from P (95% one-sided CI)") == "0.5 (-∞, 0.9)"


def test_note_on_p_values_prints_only_with_them(build):
    assert "chi-square" not in notes(build(DONE + "subgroups: SEX\ninteraction: none", adsl=ADSL))
    table = build(DONE + "subgroups: SEX\ntests: true\ninteraction: none", adsl=ADSL)
    # χ² = 20 (7·8 − 3·2)² / (10·10·9·11)
    assert table.cell("Sex / F", "p-value") == "0.025"
    assert "chi-square" in notes(table)


def test_why_a_test_failed_is_said_only_where_tests_print(build):
    of = "{analysis: response, responder: DONE = 'Y', strata: SEX, breslow_day: true}"
    keys = f"analysis: subgroups\nof: {of}\nsubgroups: SEX\ninteraction: none"
    said = notes(build(keys, adsl=ADSL))
    assert "Stratified by" in said and "Breslow-Day" not in said
    nobody = ADSL.assign(DONE=ADSL["DONE"].where(ADSL["SEX"] == "F", "N"))
    assert "A test requires" not in notes(build(keys, adsl=nobody))
    assert "A test requires" in notes(build(keys + "\ntests: true", adsl=nobody))


@pytest.mark.parametrize(
    ("then", "rows"),
    [
        ("keep", ["a", "b", "c"]),
        ("drop-category", ["a", "b"]),
        ("drop-factor", []),
        ("merge", ["a", "b or c"]),
    ],
)
def test_rules_for_small_subgroups_name_them(build, then, rows):
    table = build(DONE + f"subgroups: [SEX, BMI]\nsmall: {{below: 10%, then: {then}}}", adsl=ADSL)
    assert [row[6:] for row in table.rows if row.startswith("BMI / ")] == rows
    assert "BMI (c)" in notes(table)


@pytest.mark.parametrize(
    "keys", ["{variable: BMI, exempt: true}\nsmall: {below: 4", "BMI\nsmall: {below: 7.5%"]
)
def test_exempt_factor_and_subgroup_at_the_limit_stay(build, keys):
    assert "BMI / c" in build(DONE + f"subgroups: {keys}, then: drop-factor}}", adsl=ADSL).rows


def test_missing_values_are_left_out_or_get_a_line_that_is_not_tested(build):
    keys = DONE + "subgroups: BMI\ninteraction: wald\n"
    without, with_row = build(keys, adsl=ADSL), build(keys + "missing: row", adsl=ADSL)
    assert "BMI (1 subject)" in notes(without)
    assert with_row.cell("BMI / Missing", "P / n/N (%)").startswith("0/1")
    assert with_row.cell("BMI / Missing", DIFFERENCE) == "NE"
    assert with_row.stats("BMI", INTERACTION) == without.stats("BMI", INTERACTION)


def test_overlapping_conditions_are_not_tested(build):
    factor = "{label: Any, categories: [{where: SEX = 'F'}, {where: BMI != 'x'}]}"
    table = build(DONE + f"subgroups: {factor}", adsl=ADSL)
    assert table.cell("Any", INTERACTION) == "NE"
    assert "overlap" in notes(table)


def test_term_that_nobody_in_a_subgroup_had_counts_zero(build):
    keys = "of: {analysis: incidence, dataset: adae, by: AEDECOD, difference: wald}\nrow: Rash"
    adae = events(("01", "Rash"), ("21", "Rash"), ("22", "Rash"), ("11", "Pain"))
    table = build(f"analysis: subgroups\nsubgroups: SEX\n{keys}", adsl=ADSL, adae=adae)
    assert table.cell("Sex / F", "A / n/N (%)") == "2/10 (20.0)"
    assert table.stats("Sex / M", "A / n/N (%)") == {"n": 0, "N": 10, "pct": 0}
    assert table.cell("Sex / M", "Difference (95% CI)") == "NE"


def test_absent_term_keeps_the_denominator_of_its_block(build):
    keys = "of: {analysis: incidence, dataset: adae, by: AEDECOD, block_by: SEX}\nrow: F / Rash"
    adae = events(("01", "Rash"), ("11", "Pain"))
    table = build(f"analysis: subgroups\nsubgroups: BMI\n{keys}", adsl=ADSL, adae=adae)
    assert table.stats("BMI / b", "P / n/N (%)") == {"n": 0, "N": 2, "pct": 0}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("subgroups: SEX\nrow: Week 1", "none of the table's visits"),
        ("subgroups: SEX\nmeasure: odds", "fits none"),
        ("subgroups: [SEX, SEX]", "both called"),
        ("subgroups: {label: Sex}", "Give a `variable`"),
        ("subgroups: SEX\nsmall: {below: 0.1, then: keep}", "such as 50 or 10%"),
    ],
)
def test_bad_keys_are_named(build, keys, message):
    with pytest.raises(InputError, match=message):
        build(DONE + keys, adsl=ADSL)


def trial():
    chance = np.random.default_rng(1)
    adsl = subjects(P=30, A=30, B=30).assign(
        SEX=[*"FM"] * 45, TRTSDT=pd.Timestamp("2020-01-01"), TRTEDT=pd.Timestamp("2020-12-31")
    )
    ids = adsl[["USUBJID"]]
    base = ids.assign(BASE=chance.normal(20, 4, 90).round())
    adeff = pd.concat(
        base.assign(
            AVISIT=f"Week {week}", AVISITN=float(week), CHG=chance.normal(-1, 4, 90).round()
        )
        for week in (1, 12)
    ).sample(frac=0.95, random_state=1)
    adtte = ids.assign(
        AVAL=chance.exponential(90, 90).round() + 1, CNSR=1.0 * (chance.random(90) < 0.3)
    )
    adae = ids.sample(120, replace=True, random_state=2).assign(
        AEDECOD="Rash", ASTDT=pd.Timestamp("2020-03-01")
    )
    return {"adsl": adsl, "adeff": adeff, "adtte": adtte, "adae": adae}


ANALYSES = {
    "response": "dataset: adeff, responder: CHG < 0, strata: SEX",
    "ancova": "dataset: adeff, value: CHG, covariates: [BASE, SEX]",
    "mmrm": "dataset: adeff, value: CHG, covariates: [BASE, SEX]",
    "time_to_event": "dataset: adtte, strata: SEX",
    "rates": "dataset: adae, by: AEDECOD, any: '', ratio: wald",
    "incidence": "dataset: adae, by: AEDECOD, any: '', difference: newcombe",
}


def by_sex(name):
    return f"analysis: subgroups, subgroups: SEX, of: {{analysis: {name}, {ANALYSES[name]}}}"


@pytest.mark.parametrize("name", ANALYSES)
def test_subgroup_equals_the_table_on_a_population_of_it(build, name):
    data = trial()
    row = "row: Week 12\n" if "adeff" in ANALYSES[name] else ""
    table = build(row + by_sex(name).replace(", ", "\n", 2), **data)
    data["adsl"] = data["adsl"].assign(SAFFL=["Y", "N"] * 45)
    keys = ANALYSES[name].replace("BASE, SEX", "BASE").replace(", strata: SEX", "")
    # With one stratum, Sato's variance is Wald's.
    alone = build(f"analysis: {name}\n" + keys.replace(", ", "\n"), **data)
    theirs = [alone.stats(*at) for at in alone.cells() if not row or "Week 12" in at[0]]
    ours = {c: table.stats(r, c) for r, c in table.cells() if r == "Sex / F"}
    assert len([column for column in ours if " vs. P" in column]) == 2
    for column, stats in ours.items():
        assert column.endswith("/ N") or any(
            {key: other.get(key) for key in stats} == pytest.approx(stats, nan_ok=True)
            for other in theirs
        ), column
    assert table.warnings == []


def test_each_visit_has_a_block_with_the_models_own_test(build):
    import statsmodels.formula.api as smf

    data = trial()
    table = build(by_sex("ancova").replace(", ", "\n", 2), **data)
    for visit, records in data["adeff"].merge(data["adsl"]).groupby("AVISIT"):
        full, reduced = (smf.ols(f"CHG ~ BASE + ARM {x} SEX", records).fit() for x in "*+")
        p = full.compare_f_test(reduced)[1]
        assert table.stats(f"{visit} / Sex", INTERACTION)["p"] == pytest.approx(p)


def test_subgroup_run_reaches_a_table_that_the_table_draws_on(build):
    done = "{analysis: response, responder: DONE = 'Y'}"
    inner = f"{{analysis: subgroups, subgroups: SEX, interaction: none, of: {done}}}"
    table = build(f"analysis: subgroups\nsubgroups: BMI\nrow: Sex / F\nof: {inner}", adsl=ADSL)
    assert table.cell("BMI / a", "P / n/N (%)") == "2/8 (25.0)"


def test_forest_has_counts_and_the_interaction_on_a_bold_heading(tmp_path):
    keys = "analysis: forest\nof:\n  " + (DONE + "subgroups: SEX\ninteraction: wald").replace(
        "\n", "\n  "
    )
    (page,) = drawn(tmp_path, keys, adsl=ADSL)
    assert {"7/10 (70.0)", "50.0 (12.3, 87.7)", "0.173"} <= set(texts(page))
    assert [text.get_text() for text in page.texts if text.get_fontweight() == "bold"] == ["Sex"]
    assert clipped(page) == []


@pytest.mark.parametrize(("name", "scale"), [("ancova", "linear"), ("time_to_event", "log")])
def test_forest_draws_ratios_on_a_log_axis(tmp_path, name, scale):
    (page,) = drawn(tmp_path, f"analysis: forest\nof: {{{by_sex(name)}}}", **trial())
    assert (page.axes[-1].get_xscale(), clipped(page)) == (scale, [])


@pytest.mark.parametrize("name", ["ancova", "mmrm"])
def test_ls_means_over_time_start_at_zero(build, tmp_path, name):
    keys = f"analysis: {name}, {ANALYSES[name]}"
    table = build(f"sections: [{{{keys}}}]", **trial())
    (page,) = drawn(tmp_path, f"analysis: over_time\nfrom_zero: true\nof: {{{keys}}}", **trial())
    rows = [row for row in table.rows if row.startswith("Week") and "/ LS mean (SE)" in row]
    means = [y for _, y in line(page, series="A")]
    assert means == [0, *(table.stats(row, "A")["estimate"] for row in rows)]


@pytest.mark.parametrize("name", ANALYSES)
def test_mock_needs_no_data(tmp_path, name):
    head = "title: T, population: safety"
    shells = (
        f"- {{table: 1, {head}, {by_sex(name)}, row: X, small: {{below: 10%, then: merge}}}}\n"
        f"- {{figure: 2, {head}, analysis: forest, of: 1}}"
    )
    write_study(tmp_path, shells, groups="arms: [P, A], control: P")
    (path,) = api.mock(tmp_path, out=tmp_path / "mock", formats="rtf")
    assert "<Sex 2>" in path.read_text()


@given(st.lists(st.tuples(st.floats(-9, 9), st.floats(0.1, 9)), min_size=2, max_size=6))
def test_heterogeneity_is_the_wald_test_of_differences_from_the_first(pairs):
    values, errors = np.array(pairs).T
    covariance = np.diag(errors[1:] ** 2) + errors[0] ** 2
    gaps = values[1:] - values[0]
    expected = gaps @ np.linalg.solve(covariance, gaps)
    assert heterogeneity(values, errors).statistic == pytest.approx(expected, abs=1e-9)


@pytest.mark.parametrize("unit", [1, 1 / 3])
def test_number_is_split_at_the_populations_median(build, unit):
    # The last subject is outside the population, and two have no age: 37 remain, from 1 to 37.
    adsl = ADSL.assign(AGE=np.r_[1:38, np.nan, np.nan, 99] * unit, SAFFL=[*"Y" * 39, "N"])
    table = build(DONE + "subgroups: {variable: AGE, label: Age, split: median}", adsl=adsl)
    median = "19" if unit == 1 else "6.33333"
    assert table.cell(f"Age / ≤ median ({median})", "P / n/N (%)").startswith("6/19")
    assert table.cell(f"Age / > median ({median})", "A / n/N (%)").startswith("12/17")
    assert "Age (2 subjects)" in notes(table)


def test_text_has_no_median(build):
    with pytest.raises(InputError, match="no median"):
        build(DONE + "subgroups: {variable: SEX, split: median}", adsl=ADSL)


def test_forest_plot_raises_a_square():
    assert wrap(from_tags("kg/m<sup>2</sup>"), 99, Canvas(9, 5, (), 9)) == "kg/m²"


def test_table_to_draw_on_is_not_named_by_a_pattern(build):
    with pytest.raises(InputError, match=r"14\.\* is a pattern\. Name one table by its number"):
        build("analysis: subgroups\nof: 14.*\nsubgroups: SEX", adsl=ADSL)


def test_baseline_drawn_at_zero_has_no_number_where_the_table_does_not_name_its_subjects(build):
    adae = pd.DataFrame({"USUBJID": ["01", "21"], "AVISIT": "Week 1", "AVISITN": 1, "TERM": "Rash"})
    of = "{analysis: incidence, dataset: adae, by: TERM, block_by: AVISIT, difference: wald}"
    keys = f"analysis: over_time\nfrom_zero: true\ndifferences: true\nof: {of}"
    table = build(keys, kind="figure", adsl=ADSL, adae=adae)
    counts = {row: table.cell(row, "A") for row in table.rows if row.endswith("/ n")}
    assert set(counts.values()) == {"20"}
    assert not any("Baseline" in row for row in counts)
