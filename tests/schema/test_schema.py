"""The editor's schema accepts what tlf accepts, and marks slips."""

import json
import re

import pytest
from click.testing import CliRunner
from jsonschema import Draft7Validator

from tests.outside import ROOT
from tests.schema.editor import faults
from tests.small_study import AGES, EVENTS, plus, small_study
from tlf import api
from tlf.cli.main import main

pytestmark = pytest.mark.slow

STANDARD = ROOT / "tlf" / "standard"
FILES = ("shells", "study", "recipe", "style")
BASE = "- {base: own, title: T, population: safety, analysis: summary, variables: AGE}\n"
START = "- table: 3\n  title: T\n  population: safety\n"


def kind(path):
    if path.parent.name == "recipes":
        return "recipe"
    return path.stem if path.stem in FILES else "shells"


@pytest.mark.parametrize("file", FILES)
def test_schema_is_valid_and_every_reference_resolves(file):
    schema = api.schema(file)
    Draft7Validator.check_schema(schema)
    assert set(re.findall(r'"#/definitions/(.*?)"', json.dumps(schema))) == {*schema["definitions"]}


@pytest.mark.parametrize(
    "folder",
    [*sorted((ROOT / "shells").iterdir()), STANDARD / "shells", STANDARD / "recipes"],
    ids=lambda folder: folder.name,
)
def test_every_shipped_file_is_valid(folder):
    paths = sorted(folder.rglob("*.yaml"))
    assert paths
    for path in paths:
        assert faults(kind(path), path.read_text(encoding="utf-8")) == [], path.name


def test_shells_in_the_manual_are_valid():
    pages = [*(ROOT / "docs" / "analyses").glob("*.md"), ROOT / "docs" / "shells.md"]
    for page in pages:
        for example in re.findall(r"```yaml\n(- .*?)```", page.read_text("utf-8"), re.DOTALL):
            assert faults("shells", example) == [], page.name


def errors(folder):
    return [str(problem) for problem in api.check(folder) if problem.severity == "error"]


@pytest.mark.parametrize(
    "shells",
    [
        AGES.replace("table: 1", "table: 14.10"),
        "table: 1\ntitle: 2024\npopulation: safety\nanalysis: summary\nvariables: [AGE, SEX]",
        plus(AGES, "total: Yes\nkey: yes\npooled: 'false'\nmethod_notes: 0\nsubtitle:"),
        plus(AGES, "total: true\nfootnotes: One line\npage: {paper: A4, margins: {top: 2 cm}}"),
        plus(AGES, "conventions: {confidence: 90%, decimals: {sd: +1}}\ncells: {n: '{n}'}"),
        plus(AGES, "page: {font_size: '9', header: [Left, {right: Right}], draft: true}"),
        plus(AGES, "columns_by: {variable: SEX, categories: {F: Female, M: Male}}"),
        plus(AGES, "with: {t: only, n: 10, s: [n]}\ntotal: '{t}'\nstatistics: '{s}'")
        + "  page: {font_size: '{n}'}",
        plus(AGES, "repeat: {k: [total, key]}\n'{k}': true"),
        plus(EVENTS, "repeat: [{s: frequency}, {s: coded}]\nsort: '{s}'\nthreshold: 5"),
        BASE + "- {table: 1, extends: own, variables+: SEX, footnotes+: [A, B]}",
        BASE + "- {table: 1, extends: own, analysis: incidence, variables: ~, by: SEX}",
        "- {base: part, about: Any., footnotes: A note}\n" + plus(AGES, "extends: part"),
        "- {table: 1, extends: standard/ae-by-soc-pt, by: AEDECOD, where: ~}",
        plus(AGES, "sections: [{variables: SEX}, {analysis: incidence, by: SEX}]"),
        "- {listing: 1, title: T, population: safety, columns: [USUBJID, [AGE, SEX]]}",
        START.replace("table", "figure")
        + "  analysis: box_plot\n  value: AGE\n  visit: SEX\n  lines: [0, {at: 1}]",
    ],
)
def test_shell_that_tlf_accepts_is_valid(tmp_path, shells):
    assert errors(small_study(tmp_path, shells)) == []
    assert faults("shells", shells) == []


@pytest.mark.parametrize(
    ("shells", "word"),
    [
        (plus(AGES, "footnote: A"), "footnote"),
        (plus(AGES, "by: SEX"), "by"),
        (plus(AGES, "total: sometimes"), "total"),
        (plus(AGES, "key: maybe"), "key"),
        (plus(AGES, "title+: More"), "title+"),
        (plus(AGES, "about: This"), "This"),
        (plus(AGES, "page: {font_size: 30}"), "font_size"),
        (plus(AGES, "page: {margins: {tpo: 1}}"), "tpo"),
        (plus(AGES, "conventions: {decimals: {average: 1}}"), "average"),
        (plus(AGES, "columns_by: {variable: SEX, categories: {value: F, lable: W}}"), "categories"),
        (plus(EVENTS, "sort: frequent"), "sort"),
        (AGES.replace("summary", "sumary"), "analysis"),
        (AGES.replace("AGE", "[{variable: AGE, lable: Age}]"), "lable"),
        (AGES.replace("AGE", "[{label: Age}]"), "variables"),
        (AGES.replace("  variables: AGE\n", ""), "variables"),
        (AGES.replace("  title: Age\n", ""), "title"),
        (AGES.replace("table", "tabel"), "tabel"),
        (BASE + "- {table: 1, extends: own, varaibles: SEX}", "varaibles"),
        (BASE + "- {table: 1, extends: own, denominator: nobody}", "denominator"),
        ("- {table: 1, extends: standard/ae-by-soc-pt, variables: AGE}", "variables"),
        (START + "  sections: [{analysis: summary, variables: AGE, title: T}]", "title"),
        (START + "  analysis: summary\n  sections: [{variables: AGE, by: SEX}]", "by"),
        ("- {listing: 1, title: T, population: safety, columns: AGE, by: SEX}", "by"),
    ],
)
def test_shell_that_tlf_refuses_is_marked(tmp_path, shells, word):
    assert errors(small_study(tmp_path, shells)) != []
    assert word in " ".join(faults("shells", shells))


def test_table_written_inside_a_shell_is_checked():
    shell = START + "  analysis: subgroups\n  subgroups: SEX\n  of: "
    assert faults("shells", shell + "14.2") == []
    assert faults("shells", shell + "{analysis: response, responder: AGE > 50}") == []
    assert faults("shells", shell + "{analysis: response, respondr: AGE > 50}") != []


@pytest.mark.parametrize(
    ("settings", "valid"),
    [
        ("cutoff: 2025-03-31\ndictionaries: {MedDRA: 26.1}\nvariables: {AGE: Age}", True),
        ("windows: {w: {Week 2: 15, Week 4: [23, 29, 36], Week 8: {target: 57}}}", True),
        ("estimands: {a: {missing: nri}, b: {missing: {continuous: locf}}}", True),
        ("derive: {ADAE: [study_day, keep: AGE > 1, {compute: {into: X, value: 1}}]}", True),
        ("derive: {NEW: {from: [ADAE]}}", True),
        ("placeholders: {p: a4}\npage: {paper: '{p}'}", True),
        ("sponser: Example", False),
        ("estimands: {a: {missing: lcof}}", False),
        ("derive: {ADAE: [studyday]}", False),
        ("derive: {ADAE: [compute]}", False),
        ("derive: {ADAE: [{compute: {into: X, vlaue: 1}}]}", False),
        ("derive: {ADAE: [{keep: AGE > 1, study_day: ADT}]}", False),
    ],
)
def test_study_is_valid_just_where_tlf_accepts_it(tmp_path, settings, valid):
    study = small_study(tmp_path, AGES, settings) / "study.yaml"
    study.write_text(study.read_text("utf-8").replace("data: adam\n", ""), "utf-8")
    assert (errors(tmp_path) == []) is valid
    assert (faults("study", study.read_text("utf-8")) == []) is valid


def test_recipe_may_be_a_part_but_not_misspelt():
    assert faults("recipe", "extends: standard/labs\nformat: 1\nfindings: {ADLB: ~}") == []
    for slip in ("subject: 100", "subjects: many", "subjects: 0", "enrolment: {begin: 2024-01-01}"):
        assert faults("recipe", slip) != []


def test_command_prints_one_schema_or_writes_all(tmp_path):
    assert json.loads(CliRunner().invoke(main, "schema").stdout) == api.schema("shells")
    assert json.loads(CliRunner().invoke(main, "schema study").stdout) == api.schema("study")
    assert CliRunner().invoke(main, ["schema", "--out", str(tmp_path)]).exit_code == 0
    written = {path.name: json.loads(path.read_bytes()) for path in tmp_path.iterdir()}
    assert written == {f"{file}.schema.json": api.schema(file) for file in FILES}


def test_unknown_schema_gets_the_nearest_name():
    with pytest.raises(api.InputError, match="Did you mean shells"):
        api.schema("shell")
