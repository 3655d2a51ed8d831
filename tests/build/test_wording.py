"""A study's words in place of tlf's own."""

import json
import re
from pathlib import Path

import pytest
import yaml
from matplotlib.text import Text
from pypdfium2 import PdfDocument

from tests.analyses.every import trial
from tests.outside import ROOT, font_file
from tests.small_study import ADAE, ADSL, AGES, EVENTS, edit, plus, small_study, told
from tests.studies import events, subjects
from tlf import api
from tlf.markup import plain
from tlf.results.model import Canvas
from tlf.spec.spelling import Speller
from tlf.spec.words import SLOT, Words, is_word, own_words, shared_words, styled

COMPARED = plus(EVENTS, "total: true\ndifference: wald")
LATIN = re.compile("[A-Za-z]+")


def conventions(**keys):
    return f"conventions: {json.dumps(keys, ensure_ascii=False)}\n"


def shown(folder, shell, number=None, **keys):
    study = small_study(folder, shell, conventions(**keys))
    return api.show(study, number or re.search(r"\d+", shell)[0])


def columns(table):
    return list(dict.fromkeys(column for _, column in table.cells()))


def test_the_name_population_and_lines_of_a_head_can_be_replaced_or_removed(tmp_path):
    words = {"Table {number}": "T-{number}", "({population})": "{population}", "n (%)": ""}
    text = str(shown(tmp_path, EVENTS, words=words | {"(N={N})": "N = {N}"}))
    assert text.startswith("T-2  Events\nSafety Population\n")
    assert "N = 2" in text
    assert "n (%)" not in text


def test_heads_print_the_template_of_a_size(tmp_path):
    assert "[N=2]" in str(shown(tmp_path, EVENTS, cells={"size": "[N={N}]"}))


def test_a_subtitle_stays_in_the_manifest_where_the_population_has_no_line(tmp_path):
    settings = conventions(words={"({population})": ""})
    study = small_study(tmp_path, plus(AGES, "subtitle: At entry"), settings)
    assert "Safety" not in str(api.show(study, "1"))
    api.build(study, formats="rtf")
    entry = json.loads((study / "outputs/manifest.json").read_text())["outputs"][0]
    assert (entry["subtitles"], entry["population"]) == (["At entry"], "Safety Population")


def test_a_shell_overlays_the_study_which_overlays_its_file(tmp_path):
    (tmp_path / "ours.yaml").write_text("n: File\nMedian: File\nMean (SD): File 2\n")
    shell = plus(AGES, "conventions: {words: {n: Shell}}")
    table = shown(tmp_path, shell, words_file="ours.yaml", words={"Median": "Study", "n": "S"})
    assert table.rows[1:4] == ["Age / Shell", "Age / File 2", "Age / Study"]


def test_an_output_is_stale_when_the_file_of_words_changes(tmp_path):
    (tmp_path / "ours.yaml").write_text("Median: Middle\n")
    study = small_study(tmp_path, AGES, conventions(words_file="ours.yaml"))
    api.build(study, formats="rtf")
    assert not api.stale(study, formats="rtf")
    edit(tmp_path / "ours.yaml", "Middle", "Mid")
    assert list(api.stale(study, formats="rtf")) == ["t-1"]


def test_data_and_the_users_text_are_never_reworded(tmp_path):
    adsl = subjects(Mean=2, Difference=2)
    adae = events(("01", "Total"), ("03", "Haemoglobin"), ("04", "Median"))
    words = dict.fromkeys(("Mean", "Difference", "Median", "Overall"), "X") | {"Total": "All"}
    shell = plus(EVENTS, "total: true\nany: Overall\nfootnotes: Randomised")
    settings = conventions(words=words, spelling="us")
    table = api.show(small_study(tmp_path, shell, settings, adsl=adsl, adae=adae), "2")
    assert table.rows == ["N", "Overall", "Haemoglobin", "Median", "Total"]
    assert columns(table) == ["Mean", "Difference", "All"]
    assert table.footnotes[0] == "Randomised"


def test_a_label_of_parts_is_reworded_by_its_parts_or_as_a_whole(tmp_path):
    shell = "- {table: 1, title: T, population: safety, analysis: response, "
    shell += "responder: AGE > 35, difference: wald}\n"
    parts = {"Difference from {reference}": "Less {reference}"}
    assert "Less Placebo (95% CI)" in shown(tmp_path, shell, words=parts).rows
    whole = {"Difference from {reference} ({level} CI)": "{level}: {reference}"}
    assert "95%: PBO" in shown(tmp_path, shell, words=whole, arms={"Placebo": "PBO"}).rows


def test_arms_renames_an_arm_in_comparisons_too_and_labels_does_not(tmp_path):
    def heads(**keys):
        adsl = subjects(Placebo=2, Drug=2, More=1)
        study = small_study(tmp_path, COMPARED, conventions(**keys), adsl=adsl)
        return [column.split(" / ")[-1] for column in columns(api.show(study, "2"))]

    assert heads(arms={"Placebo": "PBO<br>arm"})[::4] == ["PBO arm", "Drug vs. PBO arm"]
    assert heads(labels={"Placebo": "PBO"})[::4] == ["PBO", "Drug vs. Placebo"]


def test_trace_finds_the_arm_of_a_renamed_column(tmp_path):
    study = small_study(tmp_path, EVENTS, conventions(arms={"Placebo": "PBO"}))
    api.build(study, formats="rtf")
    assert "ARM = 'Placebo'" in str(api.trace(study / "outputs", "2", row="Rash", column="PBO"))


def test_a_label_is_replaced_by_its_path_and_by_nothing(tmp_path):
    shell = AGES.replace("variables: AGE", "variables: [AGE, {variable: AGE, label: Again}]")
    shell = plus(shell, "conventions: {labels: {Again / Median: Middle, Age / n: ''}}")
    table = shown(tmp_path, shell)
    assert {"Age / Median", "Again / Middle", "Age / ", "Again / n"} <= set(table.rows)
    assert not table.warnings


def test_layout_and_marks_name_labels_in_english_whatever_the_words(tmp_path):
    keys = "layout: {join: [[n, Median]]}\nmarks: {mark: '*', row: Mean (SD)}"
    table = shown(tmp_path, plus(AGES, keys), words={"Mean (SD)": "M", "Median": "Mid"})
    assert table.cell("Age / n Mid", "Drug") == "2 60.0"
    assert table.cell("Age / M", "Drug") == "60.0 (14.14)*"


def test_stub_gives_the_head_of_the_row_labels_line_by_line(tmp_path):
    lines = str(shown(tmp_path, plus(EVENTS, "stub: [Body system, Term]"))).splitlines()
    assert [line[:6] for line in lines if "Body" in line or "Term" in line] == ["Body s", "  Term"]
    assert "Preferred" not in str(shown(tmp_path, plus(EVENTS, "stub: []"))).split("\n\n")[1]


def test_diff_pairs_cells_across_a_change_of_words(tmp_path):
    api.build(small_study(tmp_path, AGES), formats="rtf", out=tmp_path / "old")
    study = small_study(tmp_path, AGES, conventions(words={"Median": "Middle"}))
    api.build(study, formats="rtf", out=tmp_path / "new")
    said = str(api.diff(tmp_path / "old", tmp_path / "new"))
    assert "label changed" in said
    assert not re.search("rows? (added|removed)|cells? changed", said)


@pytest.mark.parametrize(
    ("spelling", "row"),
    [("mixed", "hospitalisation"), ("us", "hospitalization")],
)
def test_spelling_holds_for_a_standard_shells_text(tmp_path, spelling, row):
    flags = ("TRTEMFL", "AESER", "AESDTH", "AESLIFE", "AESHOSP", "AESDISAB", "AESCONG", "AESMIE")
    adae = ADAE.assign(**dict.fromkeys(flags, "Y"), AESEV="MILD", AEACN="NONE")
    shell = "- {table: 1, extends: standard/ae-overview, subtitle: Randomised}\n"
    settings = conventions(spelling=spelling, words={"Any adverse event, by maximum severity": "A"})
    study = small_study(tmp_path, shell, settings, adae=adae, adsl=ADSL.assign(DTHFL=""))
    table = api.show(study, "1")
    assert f"Any serious adverse event / Requiring or prolonging {row}" in table.rows
    assert "A / Mild" in table.rows
    assert "\nRandomised\n" in str(table)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"words": {"Meen (SD)": "M"}}, "Did you mean `Mean (SD)`"),
        ({"words": {"Compared with {referense}": "M"}}, "`Compared with {reference}`"),
        ({"words": {"Placebo": "M"}}, "Text from the data is replaced under `labels`"),
        ({"words": {"Table {number}": "T {numbr}"}}, "no part {numbr}. Did you mean number?"),
        ({"words": {"Mock shell: no data": " "}}, "can be reworded, but not removed"),
        ({"words": {"Simulated data: not from a real trial": None}}, "but not removed"),
        ({"words_file": "none.yaml"}, "none.yaml, which is no file"),
        ({"arms": {"Plasebo": "P"}}, "Did you mean Placebo?"),
    ],
)
def test_a_word_that_matches_nothing_is_an_error(tmp_path, keys, message):
    (problem,) = told(small_study(tmp_path, AGES, conventions(**keys)))
    assert problem.startswith("study.yaml:8: ")
    assert message in problem


def test_the_list_of_words_is_a_file_that_changes_nothing(tmp_path):
    shells = COMPARED + "- {listing: 3, extends: standard/listing-ae}\n"
    before = str(api.show(study := small_study(tmp_path, shells), "2"))
    (tmp_path / "words.yaml").write_text(listed := api.words(study), encoding="utf-8")
    assert {"Start /<br>End", "Number at risk"} <= yaml.safe_load(listed).keys()
    assert str(shown(tmp_path, shells, words_file="words.yaml")) == before


@pytest.mark.slow
def test_every_word_that_is_listed_for_the_standard_shells_is_accepted():
    listed = yaml.safe_load(api.words(ROOT / "shells/standard-safety"))
    assert len(listed) > len(own_words())
    assert [word for word in listed if not is_word(styled(word))] == []


def test_a_standard_label_is_respelt_though_the_data_shares_its_word():
    words = Words(spelling="us", given=["Haemoglobin"])
    assert words.say("Haemoglobin, decrease from baseline (g/L)").startswith("Hemoglobin")
    assert words.say("Change from baseline in Haemoglobin").endswith("Haemoglobin")


def test_spelling_holds_for_automatic_footnotes_but_not_for_what_they_quote():
    note = "Randomised subjects are analysed by Study Centre, where PARAM = 'Haemoglobin'."
    assert Speller("us", ["Study Centre"])(note) == (
        "Randomized subjects are analyzed by Study Centre, where PARAM = 'Haemoglobin'."
    )
    assert Speller("british", [])("Anemia, hyperkalemia, glycaemia; a systemic center") == (
        "Anaemia, hyperkalaemia, glycaemia; a systemic centre"
    )


@pytest.mark.slow
def test_the_words_of_pages_print_in_a_build_and_in_a_mock(tmp_path):
    adae = events(*(("01", f"Term {n}") for n in range(60))).assign(AEBODSYS="Skin")
    words = {"(continued)": "[cont.]", "Mock shell: no data": "SPECIMEN", "(N={N})": "N={N}!"}
    words |= {"Source: {datasets}. Shell: {shell}": ""}
    shell = EVENTS.replace("AEDECOD", "[AEBODSYS, AEDECOD]")
    study = small_study(tmp_path, shell, conventions(words=words), adae=adae)
    api.build(study, formats="rtf")
    built = (study / "outputs/csr-package.rtf").read_text()
    mock = api.mock(study, formats="rtf")[0].read_text()
    assert [word in built for word in ("Skin [cont.]", "N=2!", "Source")] == [True, True, False]
    assert [word in mock for word in ("SPECIMEN", "N=xx!", "no data")] == [True, True, False]


def _figure_text(output):
    canvas = Canvas(9, 5, ("DejaVu Sans",), 9)
    figures = [drawing.draw(canvas) for drawing in output.results.drawings[:1]]
    return [text.get_text() for figure in figures for text in figure.findobj(Text)]


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:Glyph")
def test_no_analysis_prints_a_word_that_cannot_be_replaced(tmp_path):
    """Each word becomes a number, so the letters that are left must be the trial's own."""
    names = [*own_words(), *(word for words in shared_words().values() for word in words)]
    table = {
        str(word): " ".join([f"#{at}", *(f"{{{part}}}" for part in SLOT.findall(word))])
        for at, word in enumerate(names)
    }
    outputs = trial.outputs(tmp_path, settings=conventions(words=table))
    data = " ".join(frame.to_csv() for frame in trial.datasets().values())
    shells = (tmp_path / "shells.yaml").read_text()
    written = re.findall("[A-Z][^,:{}]*", shells)
    symbols = ("NE", "E", "ED", "H", "a", "x")
    theirs = {*LATIN.findall(" ".join([data, *written])), *symbols}
    left = {}
    for case, output in outputs.items():
        results = output.results
        texts = (
            _figure_text(output)
            if output.kind == "figure"
            else [
                *results.labels(),
                *results.stub,
                *(column.note for column in results.columns),
                *(cell.text for row in results.rows for cell in row.cells.values()),
            ]
        )
        if output.kind == "listing":
            texts = [label for column in results.columns for label in column.key]
        if ours := {text for text in texts if {*LATIN.findall(plain(text))} - theirs}:
            left[case] = ours
    assert not left, "\n".join(f"{case}: {texts}" for case, texts in left.items())


JAPANESE = """\
- {table: 1, title: 年齢, population: safety, analysis: summary, variables: AGE, total: true}
- {table: 2, title: 有害事象, population: safety, analysis: incidence, dataset: adae, by: AEDECOD,
   difference: wald}
- {listing: 3, title: 一覧, population: safety, dataset: adae, columns: [USUBJID, AEDECOD]}
- {figure: 4, title: 生存曲線, population: safety, analysis: kaplan_meier, dataset: adtte}
"""


@pytest.mark.slow
def test_a_japanese_study_prints_no_english_but_its_automatic_footnotes(tmp_path):
    adsl = subjects(プラセボ=2, 実薬=2).assign(AGE=ADSL.AGE)
    adtte = adsl[["USUBJID"]].assign(AVAL=[3.0, 8, 5, 9], CNSR=[0, 1, 0, 0], AVALU="days")
    adae = events(("01", "発疹"), ("03", "咳嗽"))
    settings = conventions(words_file="ja.yaml", not_estimable="推定不能")
    settings += f"page: {{fonts: {json.dumps(str(font_file('ipam.ttf')))}}}\n"
    shells = JAPANESE.replace("population:", "method_notes: false, population:")
    study = small_study(tmp_path, shells, settings, adsl=adsl, adae=adae, adtte=adtte)
    edit(study / "study.yaml", "Safety Population", "安全性解析対象集団")
    (study / "ja.yaml").write_bytes(Path(__file__).with_name("japanese.yaml").read_bytes())
    assert not api.build(study, formats="pdf").problems
    pages = PdfDocument((study / "outputs/csr-package.pdf").read_bytes())
    text = " ".join(page.get_textpage().get_text_range() for page in pages)
    assert {"図", "リスク集合", "平均値（標準偏差）"} <= set(text.split())
    # PDFium takes the sparse contents page for vertical writing, and gives a character to a line.
    assert "目次" in pages[0].get_textpage().get_text_range().replace("\r\n", "")
    assert set(LATIN.findall(text)) == {"T", "ADSL", "ADAE", "ADTTE"}
