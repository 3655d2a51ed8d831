import pytest

from tests.analyses.figures import CANVAS, clipped, drawn, line, points, segments, texts
from tests.studies import events, subjects
from tlf.analyses.subgroup import forest
from tlf.problems import InputError
from tlf.results.model import Canvas

ADSL = subjects(P=4, A=4, B=4).assign(SEX=[*"FFFFFFFMFFFM"], DONE=[*"YNNNYYNYYYYN"])
ADAE = events(
    ("01", "Gut", "Nausea"),
    ("05", "Gut", "Pain"),
    *((id, "Skin", term) for id in ("05", "06") for term in ("Rash", "Ulcer")),
    ("07", "Skin", "Rash"),
)
EVENTS = (
    "analysis: forest\n"
    "of: {analysis: incidence, dataset: adae, by: [AEBODSYS, AEDECOD], difference: wald}\n"
)
DONE = "analysis: forest\nof: {analysis: response, responder: DONE = 'Y', block_by: SEX}\n"


def labels(page, *among):
    return [text for text in texts(page) if text.startswith(among)]


def test_comparisons_under_the_arms_keep_rows_that_cannot_be_estimated(tmp_path):
    (page,) = drawn(tmp_path, DONE, adsl=ADSL)
    # 2/3 − 1/4 ± 1.96 √(2/27 + 3/64)
    assert {"F", "M", "2/3 (66.7)", "41.7 (-26.5, 100.0)", "NE"} <= set(texts(page))
    assert [x for x, _ in points(page, series="A")] == pytest.approx([100 * (2 / 3 - 1 / 4)])


def test_dot_plot_keeps_the_highest_leaves(tmp_path):
    keys = EVENTS + "dots: true\nrows: leaves\nsort: estimate\ntop: 2"
    (page,) = drawn(tmp_path, keys, adsl=ADSL, adae=ADAE)
    assert labels(page, "Gut", "Skin", "Nausea", "Pain", "Rash", "Ulcer") == ["Rash", "Ulcer"]
    dots = [[x for x, _ in points(page, "dots", arm)] for arm in "PAB"]
    assert dots == [[0, 0], [75, 50], [0, 0]]


def test_heading_repeats_on_the_next_page(tmp_path):
    pages = drawn(tmp_path, EVENTS + "rows_per_page: 3", adsl=ADSL, adae=ADAE)
    assert labels(pages[1], "Gut", "Pain") == ["Gut (continued)", "Pain"]


def test_factor_is_not_split_over_pages_if_one_would_hold_it(tmp_path):
    of = "{analysis: response, responder: DONE = 'Y'}"
    table = f"{{analysis: subgroups, of: {of}, subgroups: [SEX, AGEGR], interaction: none}}"
    adsl = ADSL.assign(AGEGR=["Old", "Young"] * 6)
    pages = drawn(tmp_path, f"analysis: forest\nof: {table}\nrows_per_page: 6", adsl=adsl)
    assert [labels(page, "Old", "Young") for page in pages] == [[], ["Old", "Young"]]


def test_each_comparison_can_have_its_own_page(tmp_path):
    first, second = drawn(tmp_path, EVENTS + "comparisons: pages", adsl=ADSL, adae=ADAE)
    assert (labels(first, "B\n", "B vs"), labels(second, "A\n", "A vs")) == ([], [])
    assert labels(second, "B vs")


@pytest.mark.parametrize("canvas", [CANVAS, Canvas(6.5, 3, ("DejaVu Sans Mono",), 11)])
def test_text_stays_on_the_page(tmp_path, canvas):
    (page,) = drawn(tmp_path, EVENTS + "favours: [Drug, Placebo]", canvas, adsl=ADSL, adae=ADAE)
    assert clipped(page) == []


def test_ratios_get_a_logarithmic_axis_and_arrows(tmp_path, monkeypatch):
    def as_ratios(table, shell, read=forest.read):
        stats = {"estimate": 2.0, "lower": 0.5, "upper": 500.0}
        for found in read(table, shell):
            ratio = found.cell._replace(form="interval", stats=stats, scale="ratio")
            yield found._replace(cell=ratio) if found.is_comparison else found

    monkeypatch.setattr(forest, "read", as_ratios)
    (page,) = drawn(tmp_path, DONE, adsl=ADSL)
    axes = page.axes[-1]
    assert (axes.get_xscale(), segments(page, "no-effect")[0][0]) == ("log", 1)
    assert "2.00 (0.50, 500.00)" in texts(page)
    assert [x for x, _ in line(page, "arrows")] == [axes.get_xlim()[1]] * 4


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (DONE + "range: [5, 10]", "must run from below 0"),
        (DONE + "measure: odds", "fits none"),
        (DONE + "sort: estimate", "Add `rows: leaves`"),
        ("analysis: forest\nof: {analysis: summary, variables: SEX}", "no difference or ratio"),
    ],
)
def test_keys_that_cannot_be_drawn_are_refused(build, keys, message):
    with pytest.raises(InputError, match=message):
        build(keys, kind="figure", adsl=ADSL)


BY_SEX = (
    "analysis: forest\n"
    "of: {analysis: subgroups, subgroups: SEX, of: {analysis: response, responder: DONE = 'Y'}}\n"
)


@pytest.mark.parametrize("table", [DONE, BY_SEX])
@pytest.mark.parametrize(("keys", "noted"), [("", True), ("columns: estimate", False)])
def test_note_on_counts_prints_only_with_them(build, table, keys, noted):
    notes = build(table + keys, kind="figure", adsl=ADSL).footnotes
    assert any("n/N (%)" in note for note in notes) == noted


def test_column_of_n_that_the_table_lacks_is_reported(build):
    (warning,) = build(DONE + "columns: [n, estimate]", kind="figure", adsl=ADSL).warnings
    assert "Name `arms`, whose n/N has it" in warning.message
