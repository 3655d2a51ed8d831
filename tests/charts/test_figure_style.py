from io import BytesIO

import pikepdf
import pytest
from matplotlib.text import Text

from tests.analyses.figures import artists, clipped, markers, rectangles, texts, ticks
from tests.studies import records, subjects, write_study
from tlf.build.compose import compose
from tlf.build.mocking import mock_output
from tlf.build.task import make
from tlf.cohort.log import Log
from tlf.derive.study_data import StudyData
from tlf.results.model import Canvas
from tlf.spec.study import load_study

ADSL = subjects(P=4, A=4, B=4).assign(
    Y=[0, 1, 0, 2, 1, 2, 1, 3, 3, 4, 3, 5], AVAL=[1, 4, 6, 9] * 3, CNSR=0
)
LINES = "analysis: over_time\ndataset: adlb"
BOXES = "analysis: box_plot\ndataset: adlb"
CURVES = "analysis: kaplan_meier\ndataset: adsl"
FOREST = "analysis: forest\nof: {analysis: ancova, value: Y}"
DOSES = (
    "analysis: dose_curve\nof: {analysis: ancova, value: Y}\ndoses: {P: 0, A: 1, B: 2}\n"
    "better: higher\nmodels: linear"
)
CUT = "Values beyond the limits of the axes are not shown."


def study(folder, keys, own, shared="", page="", weeks=4):
    """Subject n has the value n + w at week w."""
    rows = [
        (id, f"Week {week}", week, n + week)
        for n, id in enumerate(ADSL.USUBJID)
        for week in range(1, weeks + 1)
    ]
    shell = f"figure: 1\ntitle: T\npopulation: safety\n{keys}\npage: {{figure: {{{own}}}, {page}}}"
    adlb = records("AVISIT AVISITN AVAL", *rows)
    write_study(folder, shell, settings=f"page: {{figure: {{{shared}}}}}", adsl=ADSL, adlb=adlb)
    loaded = load_study(folder).whole()
    return loaded, loaded.shells[0], StudyData(folder / "adam", loaded.settings)


def first_page(output, width=9):
    canvas = Canvas(width, 4.5, ("DejaVu Sans",), 9, style=output.page.figure)
    return output.results.drawings[0].draw(canvas)


def page(*args, **more):
    return first_page(compose(*study(*args, **more), Log()))


def messages(*args, **more):
    return [problem.message for problem in make(*study(*args, **more), ()).problems]


def test_arms_are_styled_by_name_or_in_order(tmp_path):
    own = "colours: {A: red}, line_styles: solid"
    figure = page(tmp_path, LINES, own, "markers: [square, diamond, open-circle]")
    assert markers(figure) == [("s", "#000000"), ("D", "#ff0000"), ("o", "#d55e00")]
    assert {line.get_linestyle() for line in artists(figure, "lines")} == {"-"}


def test_arms_colour_reaches_its_boxes_and_its_comparison(tmp_path):
    shared = "colours: {B: orange}"
    assert rectangles(page(tmp_path, BOXES, "", shared), "boxes", "B")[0][3] == "#ffa500"
    assert markers(page(tmp_path, FOREST, "", shared)) == [("^", "#0072b2"), ("s", "#ffa500")]


@pytest.mark.parametrize("keys", [LINES, BOXES, CURVES, DOSES])
def test_axes_take_their_titles_limits_and_ticks(tmp_path, keys):
    figure = page(tmp_path, keys, "x: {title: When}, y: {title: '', limits: [-50, 150], step: 100}")
    (axes,) = figure.axes
    assert (axes.get_xlabel(), axes.get_ylabel(), axes.get_ylim()) == ("When", "", (-50, 150))
    assert list(axes.get_yticks()) == [-50, 50, 150]
    assert CUT not in texts(figure)


def test_axis_of_visits_is_set_by_their_labels(tmp_path):
    own = "x: {limits: [Week 2, Week 4], ticks: {Week 2: '2', Week 4: End}}"
    figure = page(tmp_path, LINES, own)
    assert list(ticks(figure.axes[0].xaxis)) == ["2", "End"]
    assert [text.get_text() for text in figure.axes[0].texts] == ["4"] * 6
    assert CUT in texts(figure)


def test_limits_that_cut_only_an_error_bar_say_so(tmp_path):
    # The means run from 2.5 to 13.5.
    figure = page(tmp_path, LINES, "y: {limits: [2.4, 13.6]}")
    assert (CUT in texts(figure), clipped(figure)) == (True, [])


def test_forest_ends_in_an_arrow_what_its_limits_cut(tmp_path):
    output = compose(*study(tmp_path, FOREST, "x: {limits: [-1, 2]}"), Log())
    assert any("An arrow marks" in note for note in output.footnotes)
    assert first_page(output).axes[0].get_xlim() == (-1, 2)


@pytest.mark.parametrize("keys", [LINES, CURVES])
def test_legend_goes_where_it_is_asked(tmp_path, keys):
    figure = page(tmp_path, keys, "legend: right")
    assert clipped(figure) == []
    assert figure.legends[0].get_window_extent().x0 > figure.axes[0].get_window_extent().x1
    assert page(tmp_path, keys, "legend: none").legends == []


def test_mock_has_the_style_and_no_note_on_invented_values(tmp_path):
    loaded, shell, _ = study(tmp_path, CURVES, "y: {title: Alive, limits: [90, 100]}")
    shown = [
        t.get_text()
        for t in first_page(mock_output(loaded, shell)).findobj(Text)
        if t.get_visible()
    ]
    assert ("Alive" in shown, CUT in shown) == (True, False)


def test_crowded_numbers_of_subjects_are_thinned_and_keep_their_size(tmp_path):
    figure = first_page(compose(*study(tmp_path, LINES, "", weeks=40), Log()), width=4)
    counts = figure.axes[0].texts
    assert {text.get_fontsize() for text in counts} == {9}
    assert 3 < len(counts) < 120


def test_unknown_colour_is_refused(tmp_path):
    (message,) = messages(tmp_path, LINES, "colours: [purpel]")
    assert "Did you mean purple" in message


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "own", "said"),
    [
        (LINES, "colours: {AA: red}", "names `AA`, which is no arm"),
        (LINES, "x: {ticks: [Weak 2]}", "Did you mean Week 2?"),
        (LINES, "y: {limits: [5, 1]}", "`y.limits` under `page.figure` must rise"),
        (LINES + "\nlog: true", "y: {limits: [0, 9]}", "this axis is logarithmic"),
        (LINES + "\nlines: 30", "y: {limits: [0, 20]}", "line at 30 lies outside"),
        (BOXES, "markers: circle", "`markers` under `page.figure` has no effect"),
        (CURVES, "colours: black, line_styles: {P: solid}", "draws P and A alike"),
        (CURVES, "x: {step: 2.5}", "no numbers of subjects under them"),
        (FOREST, "y: {title: Rows}", "whose rows have no axis"),
        (FOREST, "x: {limits: [1, 2]}", "must hold this figure's lines"),
    ],
)
def test_key_that_cannot_be_followed_is_reported(tmp_path, keys, own, said):
    (message,) = messages(tmp_path, keys, own)
    assert said in message


@pytest.mark.slow
def test_studys_key_applies_only_where_it_can(tmp_path):
    assert messages(tmp_path, BOXES, "", "markers: circle") == []


@pytest.mark.slow
def test_text_that_had_to_shrink_gets_a_warning_unless_allowed(tmp_path):
    narrow = "orientation: portrait, font: Courier New, font_size: 12, margins: {left: 2, right: 2}"
    (message,) = messages(tmp_path, FOREST, "", page=narrow)
    assert "since the page's 12 would not fit" in message
    assert messages(tmp_path, FOREST, "", page=f"{narrow}, allow: small-text") == []


@pytest.mark.slow
def test_bold_arial_is_drawn_in_a_bold_font(tmp_path):
    files = make(*study(tmp_path, LINES, "", page="font: Arial"), ("pdf",)).files
    with pikepdf.open(BytesIO(next(v for k, v in files.items() if k.endswith(".pdf")))) as pdf:
        fonts = pdf.pages[0].Resources.XObject.Figure.Resources.Font.values()
        assert {str(font.BaseFont) for font in fonts} == {"/Arimo-Regular", "/Arimo-Bold"}
