"""Footnotes by name, marks on labels and by condition, and the line of abbreviations."""

import ast

import pytest

from tests.outside import ROOT
from tests.small_study import AGES, EVENTS, edit, plus, small_study, told
from tlf import api
from tlf.build.footnotes import built_in_names
from tlf.layout.pages import lay_out
from tlf.results.store import read_output, to_parquet
from tlf.runner.pooled_cells import _RULES

NOTED = plus(EVENTS, "difference: wald\nfootnotes: [First., Second.]")
DERIVED = """\
derive:
  adsl:
    - compute: {into: OLD, value: AGE + 1, note: Old.}
    - compute: {into: OLDER, value: AGE + 2, note: Older.}
"""


def shown(folder, keys="", shell=NOTED, settings=""):
    study = small_study(folder, plus(shell, keys) if keys else shell, settings)
    return api.show(study, "1" if "table: 1" in shell else "2")


def changed(folder, notes, **others):
    return shown(folder, f"conventions: {{notes: {{{notes}}}}}", **others)


def test_a_note_is_replaced_prefixed_or_dropped_by_its_name(tmp_path):
    usual = dict(shown(tmp_path).notes())
    assert dict(changed(tmp_path, "difference_method: 'Of {study}.'").notes())[
        "difference_method"
    ].startswith("Of ")
    prefixed = dict(changed(tmp_path, "difference_method: '[a] {note}'").notes())
    assert prefixed == usual | {"difference_method": f"[a] {usual['difference_method']}"}
    del usual["difference_method"]
    assert dict(changed(tmp_path, "difference_method: ''").notes()) == usual


def test_a_note_moves_among_the_shells_own(tmp_path):
    table = changed(
        tmp_path, "difference_method: {text: Wald., after: own.1}, own.2: {before: all}"
    )
    assert table.footnotes[:3] == ["Second.", "First.", "Wald."]


def test_a_narrower_name_and_a_shell_override_the_study(tmp_path):
    study = "conventions: {notes: {automatic: '', own.3: x, model: '', own.1: Study.}}\n"
    table = changed(tmp_path, "difference_method: Wald., own.1: Shell.", settings=study)
    assert table.footnotes == ["Shell.", "Second.", "Wald."]
    assert not [warning for warning in table.warnings if "notes" in warning.message]


def test_each_step_of_derivation_has_a_name(tmp_path):
    shell = AGES.replace("AGE\n", "[OLD, OLDER]\n")
    table = changed(tmp_path, "derivation.compute.OLD: ''", shell=shell, settings=DERIVED)
    assert [note for note in table.notes() if "Old" in note[1]] == [
        ("derivation.compute.OLDER", "Older.")
    ]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("conventions: {notes: {diference_method: ''}}", "Did you mean difference_method"),
        ("conventions: {notes: {own.1: {after: own.3}}}", "`own.3`, which is no footnote"),
        ("conventions: {notes: {own.1: '{nte}'}}", "Did you mean note?"),
        ("conventions: {notes: {kaplan_meier: ''}}", "`kaplan_meier` under `notes` has no effect"),
        ("page: {in_text: true, footnotes: {at: foot}}", "no effect with `in_text`"),
        ("marks: {mark: '*', at: head, column: Placbo}", "Did you mean Placebo?"),
        ("marks: {mark: '*', at: label, row: Rush}", "Did you mean Rash?"),
        ("marks: {mark: '*', where: pcnt > 1}", "Did you mean pct?"),
        ("marks: {mark: '*', where: pct + 1}", "not a condition"),
        ("marks: {mark: '*', where: p < 0.15}", "is on no cell"),
    ],
)
def test_what_matches_nothing_is_told(tmp_path, keys, message):
    assert message in " ".join(told(small_study(tmp_path, plus(NOTED, keys))))


def test_a_note_that_only_other_data_calls_for_can_be_named(tmp_path):
    assert not [w for w in changed(tmp_path, "not_compared: ''").warnings if "notes" in w.message]


def test_every_name_of_a_note_is_listed():
    names = {f"pooling_{name.replace('-', '_')}" for name in _RULES}
    for path in (ROOT / "tlf").rglob("*.py"):
        text = path.read_text(encoding="utf-8")
        makers = ("note", "Note", "Statement", "state")
        for call in ast.walk(ast.parse(text)) if any(f"{m}(" in text for m in makers) else ():
            if isinstance(call, ast.Call) and ast.unparse(call.func).split(".")[-1] in makers:
                names |= {a.value for a in call.args[1:2] if isinstance(a, ast.Constant)}
    listed = {name for own in built_in_names().values() for name in own}
    assert names - {None} == listed - {"derivation"}


def test_a_condition_reads_unrounded_statistics_and_tells_n_from_N(tmp_path):
    # The SD of 30 and 40 is 7.0711, which prints as 7.07.
    table = shown(tmp_path, "marks: {mark: '*', where: sd > 7.071 and sd < 8}", AGES)
    assert [text for text in table.cells().values() if "*" in text] == ["35.0 (7.07)*"]
    table = shown(tmp_path, "marks: {mark: '*', where: n = N}", EVENTS)
    assert [text for text in table.cells().values() if "*" in text] == ["2 (100.0)*"]


MARKS = """
marks:
  - {mark: '[a]', at: head, column: Placebo}
  - {mark: '[b]', at: head, column: labels}
  - {mark: '[c]', at: label, row: Rash}
  - {mark: '[d]', at: label, where: n = 0}
"""


def test_marks_on_heads_and_labels_print_but_keep_each_cells_name(tmp_path):
    table = shown(tmp_path, MARKS + "page: {table: {rows: {Rash: {indent: 4}}}}", EVENTS)
    assert table.cells() == shown(tmp_path, shell=EVENTS).cells()
    assert all(text in str(table) for text in ("Placebo[a]", "[b]", "Rash[c]", "Cough[d]"))
    (tmp_path / "t.parquet").write_bytes(to_parquet(table._output))
    content = lay_out(read_output(tmp_path / "t.parquet")).pages[0].content
    assert content.heads[-1].cells[1].paragraphs[0].text.startswith("Placebo[a]\n(N=2)")
    assert {row.cells[0].text: row.cells[0].indent for row in content.rows}["Rash[c]"] > 0


@pytest.mark.slow
def test_a_new_mark_on_a_label_changes_no_cell_in_the_diff(tmp_path):
    study = small_study(tmp_path / "study", EVENTS)
    api.build(study, out=tmp_path / "old", formats=["rtf"])
    (shells,) = (path for path in study.rglob("*.yaml") if "AEDECOD" in path.read_text())
    edit(shells, EVENTS, plus(EVENTS, MARKS))
    api.build(study, out=tmp_path / "new", formats=["rtf"])
    (change,) = api.diff(tmp_path / "old", tmp_path / "new")._comparison.outputs
    assert not change.cells
    assert {text.part for text in change.texts} == {"marks"}


def test_abbreviations_are_whole_words_in_alphabetical_order(tmp_path):
    study = "conventions: {abbreviations: {SD: standard deviation, Me: no, N: subjects, CI: no}}\n"
    table = shown(tmp_path, shell=AGES, settings=study)
    assert table.footnotes[-1] == "Abbreviations: N = subjects; SD = standard deviation."
