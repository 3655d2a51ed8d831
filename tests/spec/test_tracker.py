import subprocess
import sys
from datetime import datetime

import openpyxl
import pytest
from click.testing import CliRunner
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from tests.outside import ROOT
from tests.small_study import AGES, EVENTS, edit, plus, small_study
from tlf import api
from tlf.cli.main import main
from tlf.markup import tags
from tlf.spec.study import load_study

HEADS = ["Output", "Title 1", "Title 2", "Footnote 1", "Footnote 2"]


def untitled(*numbers):
    shell = AGES.replace("  title: Age\n", "")
    return "".join(shell.replace("table: 1", f"table: {number}") for number in numbers)


def save(folder, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "t.xlsx")


def tracked(folder, rows, shells=None, keys="", **sheets):
    settings = f"tracker: {{file: t.xlsx, {keys}}}"
    study = small_study(folder, shells or untitled("14.3.1"), settings)
    save(study, Main=rows, **sheets)
    return study


def texts(folder):
    study = load_study(folder)
    assert study.all_problems() == []
    heads = [shell.head for shell in study.shells]
    return [([*map(tags, (h.title, *h.subtitle))], [*map(tags, h.footnotes)]) for h in heads]


def errors(folder):
    try:
        return "\n".join(map(str, load_study(folder).all_problems()))
    except api.InputError as error:
        return str(error)


FORMS = {
    "heads lower down, blank rows, a section, other columns": [
        ["Study X tracker"],
        [],
        ["Status", "Table No.", "FOOTNOTE_2", "Title2", "Title1", "Footnote1", "Programmer"],
        [None, "14.3 Safety data"],
        [],
        ["=1/0", "T14.3.1", "Two", "B", "A ", "One", "XY"],
    ],
    "lines in one cell": [
        ["#", "Number", "Title", "Footnotes"],
        [1, "14.3.1", "A\r\nB", "One\nTwo"],
    ],
    "a row a line": [
        ["Output", "Type", "Order", "Text"],
        ["Table 14.3.1", "Footnote", 2, "Two"],
        [None, "Title", 1, "A"],
        ["t_14_3_1", "title", 2, "B"],
        [None, "Footnote", 1, "One"],
    ],
    "numbered lines": [
        ["TLF ID", "Line", "Text"],
        *(["14.3.1", *row] for row in (["T2", "B"], ["T1", "A"], ["F1", "One"], ["F2", "Two"])),
    ],
    "number and population among the titles": [
        ["Output", "Title 1", "Title 2", "Title 3", "Title 4", "FN1", "FN2"],
        [datetime(2001, 3, 14), "Table 14.3.1", "A", "B", "({population})", "One", "Two"],
    ],
}


@pytest.mark.parametrize("form", FORMS)
def test_every_common_form_gives_the_same_text(tmp_path, form):
    study = tracked(tmp_path, FORMS[form], Log=[["Date", "Change"], ["May", "New"]])
    assert texts(study) == [(["A", "B"], ["One", "Two"])]


def test_keys_name_the_sheets_and_columns(tmp_path):
    keys = "sheets: [main, Notes], columns: {number: Ref, titles: Heading, footnotes: Says}"
    others = {"Notes": [["Ref", "Says"], ["14.3.1", "One"]], "Old": [["Ref", "Heading"], [9, "Z"]]}
    study = tracked(tmp_path, [["Ref", "Heading"], ["14.3.1", "A"]], keys=keys, **others)
    assert texts(study) == [(["A"], ["One"])]


def test_styles_are_read_and_struck_text_is_not(tmp_path):
    mark, old = InlineFont(vertAlign="superscript"), InlineFont(strike=True)
    rich = CellRichText("kg/m", TextBlock(mark, "2"), TextBlock(old, " at entry"))
    assert texts(tracked(tmp_path, [HEADS, ["14.3.1", rich]])) == [(["kg/m<sup>2</sup>"], [])]


def test_a_stored_number_is_read_only_where_it_can_be_one_output(tmp_path):
    assert texts(tracked(tmp_path / "a", [HEADS, [14.1, "A"]], untitled("14.10"))) == [(["A"], [])]
    both = tracked(tmp_path / "b", [HEADS, [14.1, "A"], ["14.1", "B"]], untitled("14.1", "14.10"))
    assert "Main!A2: Excel stored this as a number, so `14.1` could be Table 14.1 or" in errors(
        both
    )


@pytest.mark.parametrize(
    ("rows", "keys", "said"),
    [
        ([["T14.3.2", "A"]], "", "Main!A2: No shell is Table 14.3.2. The nearest: Table 14.3.1."),
        ([], "", "Table 14.3.1: t.xlsx has no row for it."),
        (
            [["14.3.1", "A"], ["14.3.1", "B"]],
            "",
            "Main!A3: Table 14.3.1: The row at t.xlsx, Main!A2",
        ),
        ([["14.3.1", "A"], [None, "B"]], "", "Main!B3: This text is in a row with no number."),
        ([["14.3.1"]], "", "This row has no title."),
        ([["14.3.1", "=C9"]], "", "Main!B2: Table 14.3.1: This formula has no value yet."),
        ([["14.3.1", CellRichText(TextBlock(InlineFont("Symbol"), "³"))]], "", "font Symbol"),
        ([["14.3.1", "A"], [], [None, None, None, "Key"]], "", "in a row with no number"),
        ([["14.3.1", "#REF!"]], "", "shows the error #REF!"),
        ([["14.3.1", "Table 14.3.2: A"]], "", "The title starts `Table 14.3.2`"),
        ([["14.3.1", "{cutof}"]], "", "Main!B2: Table 14.3.1: Unknown placeholder {cutof}. Did"),
        ([], "sheets: Mian", "study.yaml:8: t.xlsx has no sheet `Mian`. Did you mean Main?"),
        ([], "columns: {number: Outptu}", "no column `Outptu`. Did you mean Output?"),
        ([["14.3.1", "A"]], "skip: 14.9", "`skip` names `14.9`"),
    ],
)
def test_a_fault_is_told_at_its_cell(tmp_path, rows, keys, said):
    assert said in errors(tracked(tmp_path, [HEADS, *rows], keys=keys))


def test_a_file_that_is_no_workbook_is_refused(tmp_path):
    study = tracked(tmp_path, [])
    (study / "t.xlsx").write_text("Output,Title")
    assert "Save it from Excel as .xlsx" in errors(study)


def test_another_population_is_an_error(tmp_path):
    study = tracked(tmp_path, [["Output", "Title", "Population"], ["14.3.1", "A", "All Enrolled"]])
    edit(study / "study.yaml", "populations:", "populations:\n  all: {label: All enrolled}")
    assert "says `All Enrolled`, but the shell's population is `safety`" in errors(study)


def test_skipped_rows_and_shells_are_left_alone(tmp_path):
    study = tracked(tmp_path, [HEADS, ["L16.2.1", "Other"]], AGES, 'skip: [Table 1, "16.*"]')
    assert texts(study) == [(["Age"], [])]


def test_a_shells_own_text_must_agree_unless_it_is_to_be_replaced(tmp_path):
    rows, shell = [HEADS, [1, "Age"]], plus(AGES, "footnotes: Mine.")
    said = errors(tracked(tmp_path / "a", rows, shell))
    assert "has nothing where the shell's `footnotes` (shells.yaml:6) has `Mine.`" in said
    assert texts(tracked(tmp_path / "b", rows, shell, "own_text: replace")) == [(["Age"], [])]
    titles_only = tracked(tmp_path / "c", [HEADS[:2], rows[1]], shell)
    assert texts(titles_only) == [(["Age"], ["Mine."])]


def test_placeholders_are_those_of_each_output(tmp_path):
    shell = plus(untitled("1"), "with: {unit: years}\nrepeat: {who: [Men, Women]}")
    study = tracked(tmp_path, [HEADS, ["1.1", "{who}, {unit}"], ["1.2", "{who} {number}"]], shell)
    assert [output.title for output in api.list_outputs(study)] == ["Men, years", "Women 1.2"]


@pytest.mark.slow
def test_an_edit_stales_only_its_output(tmp_path):
    shells = untitled("1") + plus(EVENTS.replace("  title: Events\n", ""), "difference: wald")
    shells += "- {figure: 3, population: safety, analysis: forest, of: 2}\n"
    study = tracked(tmp_path, [HEADS, [1, "A"], [2, "B"], [3, "C"]], shells)
    api.build(study, formats="rtf")
    save(study, Moved=[[], [*HEADS, "Status"], [3, "C"], [2, "B", None, "New"], [1, "A"]])
    assert api.stale(study, formats="rtf") == {"t-2": "its shell or its row of the tracker changed"}


def test_a_written_tracker_gives_the_text_back_and_holds_no_formula(tmp_path):
    keys = 'subtitle: "=A1 {study}"\nfootnotes: ["<sup>a</sup> x\\ny", "  - {{z}}", "#N/A", "007"]'
    study = small_study(tmp_path, plus(AGES, keys), "tracker: t.xlsx")
    sheet = openpyxl.load_workbook(api.tracker(study)).active
    assert (sheet["D2"].value, sheet["D2"].data_type) == ("=A1 {study}", "s")
    (study / "shells.yaml").write_text(untitled("1"))
    footnotes = ["<sup>a</sup> x<br>y", "  - {{z}}", "#N/A", "007"]
    assert texts(study) == [(["Age", "=A1 {study}"], footnotes)]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["cdisc-pilot", "standard-safety", "ra-phase3"])
def test_a_study_is_unchanged_by_its_own_tracker(tmp_path, name):
    for path in (ROOT / "shells" / name).rglob("*.yaml"):
        copy = tmp_path / path.relative_to(ROOT / "shells" / name)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_bytes(path.read_bytes())
    before = [shell.source for shell in load_study(tmp_path).shells]
    api.tracker(tmp_path)
    edit(tmp_path / "study.yaml", "\npopulations:", "\ntracker: tracker.xlsx\npopulations:")
    after = load_study(tmp_path)
    assert ([shell.source for shell in after.shells], after.all_problems()) == (before, [])


def test_the_command_overwrites_only_when_asked(tmp_path):
    study = tracked(tmp_path, [HEADS, ["14.3.1", "A"]])
    before, line = (study / "t.xlsx").read_bytes(), ["tracker", "--study", str(study)]
    assert CliRunner().invoke(main, line).exit_code == 2
    assert (study / "t.xlsx").read_bytes() == before
    assert CliRunner().invoke(main, [*line, "--force"]).exit_code == 0
    assert (study / "t.xlsx").read_bytes() != before
    assert texts(study) == [(["A"], [])]


@pytest.mark.slow
def test_a_study_with_no_tracker_does_not_import_openpyxl(tmp_path):
    code = "import sys, tlf.api as a; a.list_outputs(sys.argv[1]); exit('openpyxl' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, small_study(tmp_path)]).returncode == 0
