import pytest

from tests.analyses.figures import artists, drawn, points, segments, texts
from tests.analyses.outputs import compose_one
from tests.studies import subjects
from tlf.problems import InputError

# Means of 0 and -3, each with a standard error of 1.
ADSL = subjects(P=4, A=4).assign(Y=[-3.0, 1, 1, 1, -6, -2, -2, -2], DONE=[*"YNNNYYYN"])
FOREST = "analysis: forest\ndraw: estimates\n"
STUDIES = "[{label: X, n: 4, mean: 10, se: 1}, {label: Z, n: 6, mean: 11, se: 1}]"
META = f"of: {{analysis: borrowing, show: meta-analysis, historical: {STUDIES}}}\n"


def test_meta_analysis_has_each_study_and_the_pooled_mean(tmp_path):
    (page,) = drawn(tmp_path, FOREST + META, adsl=ADSL)
    assert [x for x, _ in points(page)] == pytest.approx([10, 11, 10.5])
    # Q is below its degrees of freedom, so the pooled mean has a standard error of √½.
    low, _, high, _ = segments(page, "bars")[-1]
    assert (low, high) == pytest.approx((10.5 - 1.3859, 10.5 + 1.3859), abs=1e-4)
    assert {"X", "Z", "Pooled", "4", "6", "10", "10.5 (9.1, 11.9)"} <= set(texts(page))
    assert "Heterogeneity" not in texts(page)


def test_estimates_have_no_line_of_no_effect(tmp_path):
    (page,) = drawn(tmp_path, FOREST + META, adsl=ADSL)
    assert (artists(page, "no-effect"), page.axes[0].get_xlim()[0] > 7) == ([], True)
    output = compose_one(tmp_path, FOREST + META + "range: [9, 12]", "figure", adsl=ADSL)
    notes = " ".join(output.footnotes)
    assert ("dashed" in notes, "An arrow" in notes) == (False, True)


def test_footnotes_state_the_model_and_not_what_is_left_out(tmp_path):
    notes = " ".join(compose_one(tmp_path, FOREST + META, "figure", adsl=ADSL).footnotes)
    assert ("Paule-Mandel" in notes, "effective sample size" in notes) == (True, False)


def test_each_arms_ls_mean_is_drawn_and_not_their_difference(tmp_path):
    of = "of: {analysis: ancova, value: Y, statistics: [n, ls_mean, difference]}"
    (page,) = drawn(tmp_path, FOREST + of, adsl=ADSL)
    assert [x for arm in "PA" for x, _ in points(page, series=arm)] == pytest.approx([0, -3])
    assert len(points(page)) == 2


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (FOREST + META + "favours: [L, R]", "`favours` is for comparisons"),
        (FOREST + META + "dots: true", "`dots` is for comparisons"),
        (FOREST + META + "columns: [p]", "`p` in `columns` is for comparisons"),
        (FOREST + META + "range: [12, 9]", "`range` must rise"),
        (FOREST + "of: {analysis: summary, variables: Y}", "no estimate with limits"),
        ("analysis: forest\n" + META, "Or add `draw: estimates`"),
    ],
)
def test_what_cannot_be_drawn_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        drawn(tmp_path, keys, adsl=ADSL)


def test_note_on_the_pooled_sd_stays_with_the_table_that_shows_it(tmp_path):
    notes = " ".join(compose_one(tmp_path, FOREST + META, "figure", adsl=ADSL).footnotes)
    assert ("Paule-Mandel" in notes, "pooled SD" in notes) == (True, False)
