import re
import subprocess

import pytest
from click.testing import CliRunner

from tests.outside import ROOT, program
from tests.small_study import AGES, EVENTS, plus, small_study
from tlf import api
from tlf.build.mocking import mock_output
from tlf.cli.main import main
from tlf.cohort.analysis import built_in
from tlf.markup import plain
from tlf.spec.study import load_study

STUDIES = sorted(path.parent for path in (ROOT / "shells").glob("*/study.yaml"))


def mocked(folder, shells, **more):
    study = load_study(small_study(folder, shells, **more))
    return api.Table(mock_output(study, study.shells[0]))


def test_cells_have_their_true_format(tmp_path):
    table = mocked(tmp_path, plus(EVENTS, "test: fisher\ncells: {count: '{n} [{pct:.2f}%]'}"))
    assert table.cell("Any event", "Drug") == "xx [xx.xx%]"
    assert table.cell("<Preferred Term 1>", "p-value / Drug vs. Placebo") == "x.xxx"


def test_decimals_follow_the_shell(tmp_path):
    shell = AGES.replace("AGE\n", "{variable: SCORE, label: Score, decimals: 1}\n")
    table = mocked(tmp_path, shell)
    assert table.cell("Score / Mean (SD)", "Drug") == "xx.xx (xx.xxx)"
    assert table.cell("Score / Min, Max", "Drug") == "xx.x, xx.x"


def test_declared_categories_are_the_rows_and_nothing_is_missing(tmp_path):
    settings = "variables: {SEX: {label: Sex, categories: {F: Female, M: Male}}}"
    table = mocked(tmp_path, AGES.replace("AGE\n", "SEX\n"), settings=settings)
    assert table.rows == ["N", "Sex / Female", "Sex / Male"]


def test_notes_give_dataset_filter_method_and_the_programmers_own(tmp_path):
    table = mocked(tmp_path, plus(EVENTS, "where: TRTEMFL = 'Y'\nprogramming_notes: Ask first."))
    assert table.footnotes[-2:] == [
        "Programming notes. Use the subjects of ADSL where SAFFL = 'Y', in arms by ARM. "
        "Read ADAE where TRTEMFL = 'Y'. Run the analysis incidence: subjects with at least one "
        "record, counted once in each row. Levels, outermost first: AEDECOD.",
        "Ask first.",
    ]


@pytest.mark.parametrize(
    ("keys", "sentence"),
    [
        ("test: fisher", "The test of each row is fisher."),
        ("events: true", "The number of records prints beside each arm."),
        ("threshold: {at_least: 5}", "must meet to be printed: at least 5."),
        ("where: [A = 1 or B = 1, C = 1]", "Read ADAE where (A = 1 or B = 1) and C = 1."),
        ("layout: {rows: [AEDECOD, arm]}", "Arrange the rows by AEDECOD, then arm."),
    ],
)
def test_a_key_is_a_sentence_in_the_notes(tmp_path, keys, sentence):
    assert sentence in mocked(tmp_path, plus(EVENTS, keys)).footnotes[-1]


def test_the_rules_of_derived_variables_are_stated(tmp_path):
    settings = "derive: {adsl: [{compute: {into: AGE, value: X}}, {compute: {into: Y, value: Z}}]}"
    assert mocked(tmp_path, AGES, settings=settings).footnotes[0] == "Age: X."


def test_programming_notes_stay_out_of_real_outputs(tmp_path):
    study = small_study(tmp_path, plus(EVENTS, "programming_notes: Ask first."))
    assert api.show(study, "2").footnotes == []


@pytest.mark.slow
@pytest.mark.parametrize("folder", STUDIES, ids=lambda folder: folder.name)
def test_every_shell_has_rows_and_no_digit_in_a_cell(folder):
    study = load_study(folder)
    for shell in study.shells:
        cells = [c for row in mock_output(study, shell).results.rows for c in row.cells.values()]
        assert cells, shell.name
        # A cell that is its own template is the shell's own words, such as a dose.
        worked_out = [cell.text for cell in cells if cell.text != cell.form]
        assert not [text for text in worked_out if re.search(r"\d", plain(text))], shell.name


@pytest.mark.slow
def test_the_studies_above_use_every_analysis():
    shells = [shell for folder in STUDIES for shell in load_study(folder).shells]
    assert {s.scope.analysis for shell in shells for s in shell.sections} == set(built_in())


@pytest.mark.slow
def test_command_writes_one_document_a_format_with_no_data(tmp_path):
    study = ROOT / "shells" / "cdisc-pilot"
    result = CliRunner().invoke(main, ["mock", "--study", str(study), "--out", str(tmp_path)])
    assert result.exit_code == 0, result.output
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        f"mock-shells.{name}" for name in ("docx", "pdf", "rtf")
    ]
    command = [program("pdftotext"), tmp_path / "mock-shells.pdf", "-"]
    pages = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split("\f")
    assert all("Mock shell: no data" in page for page in pages[:-1])
    assert "(N=xx)" in "".join(pages)
    assert not re.search(r"N=\d", "".join(pages))
    assert any("Sketch: invented values" in page for page in pages)


def test_a_faulty_shell_stops_the_document(tmp_path):
    study = small_study(tmp_path, AGES + plus(EVENTS, "sortt: frequency"))
    with pytest.raises(api.InputError, match=r"shells.yaml:12: .*Did you mean sort\?"):
        api.mock(study)
    assert not (study / "outputs").exists()
