import pytest

from tests.studies import subjects, write_study
from tlf import api
from tlf.build.compose import compose
from tlf.cohort.log import Log
from tlf.derive.study_data import StudyData
from tlf.problems import InputError
from tlf.spec.study import load_study

# Means of 0 and -3 with a pooled variance of 4: each LS mean has a standard error of 1.
ADSL = subjects(P=4, A=4).assign(Y=[-3.0, 1, 1, 1, -6, -2, -2, -2])
HEAD = "title: T, population: safety"
FIXED = "show: fixed, of: 1, better: lower, borrow: 4, prior: {mean: 1, sd: 2}"
DESIGN = (
    "design: {treated: 40, controls: 20, effect: 0.85, power: 0.8, alpha: 0.05, error_below: 0.1}"
)
TWO = "historical: [{label: X, n: 4, mean: 1, sd: 2}, {label: Z, n: 4, mean: 1, se: 1}]"
DIFFERENCE = "Difference from combined control (95% CI)"


def study(folder, keys, more="", adsl=ADSL, model=""):
    shells = (
        f"- {{table: 1, {HEAD}, analysis: ancova, value: Y, {model}}}\n"
        f"- {{table: 2, {HEAD}, analysis: borrowing, {keys}}}\n"
    )
    return write_study(folder, shells + more, adsl=adsl)


def cells(folder, keys, **rest):
    return api.show(study(folder, keys, **rest), "2").cells()


def dynamic(mean, better="lower"):
    prior = f"prior: {{mean: {mean}, sd: 2}}"
    return f"show: dynamic, of: 1, better: {better}, borrow: [10, 20, 50], {prior}, {DESIGN}"


@pytest.mark.parametrize("keys", [FIXED, FIXED.replace("prior: {mean: 1, sd: 2}", TWO)])
def test_equal_precisions_meet_half_way(tmp_path, keys):
    # The difference is -3.5 with a variance of 1.5, so z is -2.858.
    table = cells(tmp_path, keys)
    assert table["Combined control", "P"] == "0.5 (0.71)"
    assert table[DIFFERENCE, "A"] == "-3.5 (-5.9, -1.1)"
    assert table["p-value", "A"] == "0.004"
    assert table["Posterior probability of benefit (%)", "A"] == "99.8"


def test_one_side_and_another_reference(tmp_path):
    # A combined is -1, so P is 1 above it: z is 0.816.
    table = cells(tmp_path, FIXED + ", reference: A, alternative: greater")
    assert (table["Combined control", "A"], table["p-value", "P"]) == ("-1.0 (0.71)", "0.207")


@pytest.mark.parametrize(
    ("mean", "better", "expected"),
    [
        (0.425, "lower", ["0.50", "10", "0.080", "0.876"]),
        (-0.425, "higher", ["0.50", "10", "0.080", "0.876"]),
        (-0.425, "lower", ["-0.50", "0", "0.050", "0.650"]),
        (0.17, "lower", ["0.20", "50", "0.074", "0.965"]),
    ],
)
def test_dynamic_borrowing_says_how_many_and_why(tmp_path, mean, better, expected):
    table = cells(tmp_path, dynamic(mean, better))
    rows = ["Observed relative bias", "Subjects borrowed"]
    rows += ["Type I error at this bias", "Power at this bias"]
    assert [table[row, "P"] for row in rows] == expected


@pytest.mark.parametrize("values", [[None] * 4 + [1.0, 2, 3, 4], [1.0] * 4 + [2] * 4])
def test_control_with_no_mean_or_no_error_is_not_estimable(tmp_path, values):
    table = cells(tmp_path, dynamic(1), adsl=ADSL.assign(Y=values))
    places = [
        ("Subjects borrowed", "P"),
        ("Combined control", "P"),
        (DIFFERENCE, "A"),
        ("p-value", "A"),
    ]
    assert [table[place] for place in places] == ["NE"] * 4


def test_testing_and_forest_read_it(tmp_path):
    step = "{procedure: sequence, hypotheses: [{label: H, of: 2, better: lower}]}"
    more = f"- {{table: 3, {HEAD}, analysis: testing, steps: [{step}]}}\n"
    more += f"- {{figure: 4, {HEAD}, analysis: forest, of: 2}}\n"
    folder = study(tmp_path, FIXED, more)
    assert {"-3.5 (-5.9, -1.1)", "0.004", "Significant"} <= {
        *api.show(folder, "3").cells().values()
    }
    assert api.show(folder, "4").cells()[DIFFERENCE, "A"] == "-3.5 (-5.9, -1.1)"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("show: meta-analysis, historical: [{label: X, n: 4, mean: 1, sd: 2}]", "One study cannot"),
        ("show: meta-analysis, " + TWO.replace("se: 1", "se: 0"), "`se` should be greater than 0"),
        ("show: meta-analysis, " + TWO.replace(", se: 1", ""), "either `sd` or `se`"),
        ("show: meta-analysis, " + TWO.replace("Z", "X"), "`X` twice"),
        ("show: design, borrow: 5", "needs `design`"),
        ("show: design, borrow: 5, " + DESIGN.replace("0.8,", "0.01,"), "above its `alpha`"),
        (FIXED.replace("4", "[4, 8]"), "one number"),
        (FIXED + ", arms: P", "not a column that can be compared"),
        (FIXED + ", visit: Week 9", "no heading `Week 9`"),
        (FIXED.replace("of: 1", "of: {analysis: summary, variables: Y}"), "no LS means"),
    ],
)
def test_bad_input_is_explained(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        cells(tmp_path, keys)


def test_one_of_several_headings_must_be_named(tmp_path):
    blocks = {"adsl": ADSL.assign(SEX=list("FFMM") * 2), "model": "block_by: SEX"}
    with pytest.raises(InputError, match="several headings"):
        cells(tmp_path, FIXED, **blocks)


@pytest.mark.parametrize(
    "keys", [FIXED, dynamic(1), f"show: meta-analysis, {TWO}", f"show: design, borrow: 5, {DESIGN}"]
)
def test_it_mocks(tmp_path, keys):
    (path,) = api.mock(study(tmp_path, keys), formats="rtf")
    assert "xx.x" in path.read_text(encoding="ascii").split("Table 2")[-1]


def test_page_that_uses_no_subject_names_no_population_or_dataset(tmp_path):
    loaded = load_study(study(tmp_path, f"show: meta-analysis, subtitle: Earlier trials, {TWO}"))
    data = StudyData(tmp_path / "adam", loaded.settings)
    model, history = (compose(loaded, shell, data, Log()) for shell in loaded.shells)
    assert (model.subtitles, history.subtitles) == (("(Safety Population)",), ("Earlier trials",))
    assert "ADSL" in model.page.footer[0].left and "ADSL" not in history.page.footer[0].left


# The control's LS mean is 0, so the bias is ±0.1. Table D-2 gives the most power to 50 either way.
@pytest.mark.parametrize(
    ("mean", "better", "sign", "borrowed"),
    [
        (-0.085, "lower", "any", "50"),
        (-0.085, "lower", "positive", "0"),
        (-0.085, "lower", "negative", "50"),
        (-0.085, "higher", "positive", "50"),
        (0.085, "lower", "positive", "50"),
        (0.085, "lower", "negative", "0"),
    ],
)
def test_dynamic_borrowing_can_be_limited_to_one_sign_of_bias(
    tmp_path, mean, better, sign, borrowed
):
    table = cells(tmp_path, f"{dynamic(mean, better)}, bias_sign: {sign}")
    assert table["Subjects borrowed", "P"] == borrowed
    assert (table["Combined control", "P"] == "0.0 (1.00)") == (borrowed == "0")


@pytest.mark.parametrize("sign", ["positive", "negative"])
def test_no_bias_has_neither_sign(tmp_path, sign):
    assert cells(tmp_path, f"{dynamic(0)}, bias_sign: {sign}")["Subjects borrowed", "P"] == "50"


def test_footnote_states_the_sign_that_bars_borrowing(tmp_path):
    table = api.show(study(tmp_path, f"{dynamic(1)}, bias_sign: positive"), "2")
    assert "No subjects are borrowed if the bias is negative." in " ".join(table.footnotes)
