import pandas as pd
import pytest

from tests.reference import named, reference
from tests.studies import records, subjects
from tlf.api import InputError

ON_ADSL = "analysis: response\nresponder: R = 1\n"
ON_ADEFF = "analysis: response\ndataset: adeff\nresponder: AVAL >= 5\n"
IMPUTED = "missing: non-responder\n"
DIFFERENCE = "Difference from P (95% CI)"
ADSL = subjects(P=4, A=2).assign(SEX=[*"FFMMFM"])
ADEFF = records(
    "AVISIT AVAL",
    ("01", "Week 4", 5),
    ("02", "Week 4", 4),
    ("03", "Week 4", None),
    ("05", "Week 4", 9),
    ("01", "Week 12", 1),
)


def trial(*strata):
    """ADSL from each stratum's responders and subjects on A, then on the control P."""
    rows = [
        (arm, stratum, int(at < x))
        for stratum, (x1, n1, x0, n0) in enumerate(strata)
        for arm, x, n in (("P", x0, n0), ("A", x1, n1))
        for at in range(n)
    ]
    adsl = pd.DataFrame(rows, columns=["ARM", "S", "R"])
    return adsl.assign(USUBJID=adsl.index.astype(str), SAFFL="Y")


def shares(table, row):
    return {name: value / 100 for name, value in table.stats(row, "A").items()}


@pytest.mark.parametrize("method", ["wald", "wilson", "clopper-pearson"])
def test_interval_of_a_rate_agrees_with_sas(build, method):
    table = build(f"{ON_ADSL}interval: {method}", adsl=trial((12, 77, 1, 2)))
    name = method.replace("-", "_")
    case = reference("proportion_ci", "placebo_12_of_77")
    case.check(named(name, **shares(table, "95% CI")), only=[f"{name}.*"])


def test_unstratified_differences_agree_with_sas(build):
    case = reference("risk_difference", "cibic_unstratified")
    adsl = trial(case.data.set_index("sample").loc["cibic"])
    computed = {}
    for method in ("wald", "newcombe", "miettinen-nurminen"):
        found = shares(build(f"{ON_ADSL}difference: {method}", adsl=adsl), DIFFERENCE)
        computed |= named(method.replace("-", "_"), **found) | {"difference": found["diff"]}
    case.check(computed, only=["difference", "wald.*", "newcombe.*", "miettinen_nurminen.*"])


@pytest.mark.parametrize("case_id", ["mh_sato_two_strata", "mh_sato_46_sparse_strata"])
def test_stratified_difference_agrees_with_sas(build, case_id):
    case = reference("risk_difference", case_id)
    adsl = trial(*case.data.drop(columns="stratum").to_numpy())
    shell = ON_ADSL + "strata: S\nconventions: {cells: {difference: '{diff} {se}'}}"
    found = shares(build(shell, adsl=adsl), DIFFERENCE)
    case.check(named("mh", estimate=found["diff"], **found))


def test_cmh_test_of_one_pair_among_three_arms_agrees_with_sas(build):
    case = reference("cmh", "two_by_two_two_strata")
    adsl = case.data.query("AGEGR1 != '>80'")
    adsl = adsl.assign(USUBJID=adsl.index.astype(str), SAFFL="Y", ARM=adsl["TRTPN"])
    shell = "analysis: response\nresponder: SEX = 'F'\nstrata: AGEGR1"
    table = build(shell, adsl=adsl, groups="arms: {0: P, 54: Low, 81: High}, control: P")
    assert f"{table.stats('p-value', 'High')['p']:.4f}" == case.expected["general_association.p"]


@pytest.mark.parametrize(("key", "p"), [("", "0.157"), ("test: fisher", "0.486")])
def test_printed_rows_of_a_worked_example(build, key, p):
    # 50 ± 196 × the root of 2 × 0.75 × 0.25 / 4, cut at 100.
    table = build(ON_ADSL + key, adsl=trial((3, 4, 1, 4)))
    assert [table.cell(row, "A") for row in table.rows[1:]] == [
        "3/4 (75.0)",
        "(32.6, 100.0)",
        "50.0 (-10.0, 100.0)",
        p,
    ]


def test_greenland_robins_variance_at_the_studys_confidence_level(build):
    # 28.125 ± 164.5 × the root of (25 × 0.041 + 9 × 0.078125) / 64.
    keys = "strata: S\ndifference: greenland-robins\nconventions: {confidence: 0.9}"
    table = build(ON_ADSL + keys, adsl=trial((5, 10, 2, 10), (2, 4, 3, 12)))
    assert table.cell("Difference from P (90% CI)", "A") == "28.1 (1.1, 55.2)"


def test_rows_can_be_left_out_and_renamed(build):
    keys = "interval: none\ndifference: none\ntest: none\nlabel: Cured"
    assert build(ON_ADSL + keys, adsl=trial((3, 4, 1, 4))).rows == ["N", "Cured"]


@pytest.mark.parametrize(
    ("keys", "early", "late"), [("", "1/2 (50.0)", "0/0"), (IMPUTED, "1/4 (25.0)", "0/2")]
)
def test_subject_with_no_record_or_value_is_left_out_or_a_non_responder(build, keys, early, late):
    table = build(ON_ADEFF + keys, adsl=ADSL, adeff=ADEFF)
    assert table.cell("Week 4 / Responders", "P") == early
    assert table.cell("Week 12 / Responders", "A") == late
    assert table.warnings == []


def test_arm_with_nobody_analysed_has_no_estimates(build):
    table = build(ON_ADEFF + "visits: Week 12\nstrata: SEX", adsl=ADSL, adeff=ADEFF)
    assert [table.cell(row, "A") for row in table.rows[1:]] == ["0/0", "NE", "NE", "NE"]


def test_last_known_response_can_stand_for_a_visit(build):
    adeff = ADEFF.assign(ADY=[28, 28, 28, 28, 84])
    keys = "visits: [{label: End, where: ADY > 0, pick: last}]"
    assert build(ON_ADEFF + keys, adsl=ADSL, adeff=adeff).cell("End / Responders", "P") == "0/2"


def test_endpoint_with_blank_visits_is_analysed_as_one(build):
    table = build(ON_ADEFF, adsl=ADSL, adeff=ADEFF.iloc[:4].assign(AVISIT=""))
    assert table.cell("Responders", "P") == "1/2 (50.0)"


def test_visit_at_which_everyone_is_imputed_is_reported(build):
    table = build(ON_ADEFF + IMPUTED + "visits: Week 8", adsl=ADSL, adeff=ADEFF)
    assert any("every subject counts as a non-responder" in w.message for w in table.warnings)


def test_subjects_filtered_out_of_adsl_are_not_non_responders(build):
    table = build(ON_ADSL + IMPUTED + "where: S = 0", adsl=trial((3, 4, 1, 4), (2, 5, 2, 5)))
    assert table.cell("Responders", "A") == "3/4 (75.0)"


def test_subgroup_filter_that_makes_non_responders_is_reported(build):
    table = build(ON_ADEFF + IMPUTED + "where: SEX = 'F'", adsl=ADSL, adeff=ADEFF)
    assert "(03, 04, 06), who count as non-responders" in table.warnings[0].message


@pytest.mark.parametrize(("keys", "noted"), [("", True), ("interval: wilson", False)])
def test_interval_of_no_width_is_explained(build, keys, noted):
    table = build(ON_ADSL + keys, adsl=trial((3, 4, 0, 4)))
    assert (table.cell("95% CI", "P") == "(0.0, 0.0)") == noted
    assert any("zero-width" in note for note in table.footnotes) == noted


def test_footnotes_name_the_strata_once_and_only_if_they_are_used(build):
    def notes(keys):
        table = build(f"{ON_ADEFF}strata: SEX\n{keys}", adsl=ADSL, adeff=ADEFF)
        return " ".join(table.footnotes)

    assert notes("").count("Sex") == 1
    assert "Sex" not in notes("difference: wald\ntest: fisher")


def test_strata_follow_the_studys_categories(build):
    adsl = trial((3, 4, 0, 0), (0, 0, 1, 4))
    pooled = "variables: {S: {categories: [{value: [0, 1]}]}}"
    table = build(
        ON_ADSL + "strata: S", adsl=adsl, groups="arms: [P, A], control: P", settings=pooled
    )
    assert table.cell(DIFFERENCE, "A") == "50.0 (-10.0, 100.0)"


def test_subjects_with_no_stratum_count_in_rates_but_not_in_comparisons(build):
    adsl = trial((3, 4, 1, 4), (0, 4, 4, 4))
    table = build(ON_ADSL + "strata: S", adsl=adsl.assign(S=adsl["S"].where(adsl["S"] == 0)))
    assert table.cell("Responders", "A") == "3/8 (37.5)"
    assert table.cell(DIFFERENCE, "A") == "50.0 (-10.0, 100.0)"
    assert "S is missing for 8 subjects" in table.warnings[0].message
    assert any("missing stratum are excluded" in note for note in table.footnotes)


@pytest.mark.parametrize(
    ("keys", "study", "message"),
    [
        ("strata: AVAL", {}, "AVAL differs between the records of 1 subject"),
        ("strata: SEX", {"groups": "arms: [P, A]"}, "needs a `control`"),
        ("strata: SEX", {"settings": "variables: {SEX: {categories: [F, M, F]}}"}, "overlap"),
        ("visits: [{value: Week 4, pick: highest}]", {}, "no lowest or highest"),
        ("visits: [{value: [Week 4, Week 12]}]", {}, "more than one record"),
    ],
)
def test_what_cannot_be_analysed_is_refused(build, keys, study, message):
    with pytest.raises(InputError, match=message):
        build(ON_ADEFF + keys, adsl=ADSL, adeff=ADEFF, **study)


@pytest.mark.parametrize("strata", ["", "strata: SEX"])
def test_declining_every_comparison_needs_no_control(build, strata):
    keys = ON_ADSL + f"difference: none\ntest: none\n{strata}"
    table = build(keys, adsl=ADSL.assign(R=1), groups="arms: [P, A]")
    assert any(text.startswith("2/2") for text in table.cells().values())


def test_footnote_gives_the_scores_of_the_categories(build):
    adsl = subjects(P=3, A=3).assign(RELIEF=["None", "Some", "Some", "Some", "Full", "Full"])
    keys = "analysis: response\nvalue: RELIEF\ncategories: [None, Some, Full]\ntest: cmh-row-means"
    assert "None = 1; Some = 2; Full = 3." in build(keys, adsl=adsl).footnotes[-1]


def test_footnote_gives_no_score_to_a_category_that_nobody_is_in(build):
    adsl = subjects(P=3, A=3).assign(RELIEF=[2, 2, 5, 2, 5, 5])
    keys = "analysis: response\nvalue: RELIEF\ncategories: {1: None, 2: Some, 5: Full}\n"
    table = build(keys + "test: cmh-row-means", adsl=adsl)
    assert table.footnotes[-1].endswith("as follows: Some = 2; Full = 5.")
