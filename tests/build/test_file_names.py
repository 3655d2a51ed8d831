import pytest

from tests.small_study import AGES, EVENTS, edit, plus, small_study, told
from tlf import api
from tlf.spec.file_names import FileName


def names(folder):
    return sorted(path.name for path in (folder / "outputs/rtf").iterdir())


@pytest.mark.parametrize(
    ("keys", "name"),
    [
        ({}, "t-14-3-1a"),
        ({"pattern": "{initial}{number}", "separator": "none", "digits": 2}, "t140301a"),
        ({"pattern": "{kind}_{number}", "separator": ".", "case": "as-written"}, "Table_14.3.1a"),
        ({"pattern": "{name}-{number}", "digits": [1, 1, 3], "case": "upper"}, "AE-14-3-001A"),
    ],
)
def test_name_follows_the_pattern(keys, name):
    assert FileName(**keys).of("table", "14-3.1a", {"name": "ae"}) == name


@pytest.mark.parametrize(
    ("pattern", "remedy"),
    [
        ("../{number}", "Use letters"),
        ("a {number}", "Use letters"),
        ("{{{number}", "Use letters"),
        ("com{number}", "Windows keeps it"),
        ("t{number}.rtf", "Leave out the ending"),
        ("x" * 100 + "{number}", "Shorten it"),
        ("{name}", "Give `name`"),
        ("t{numbr}", "Did you mean"),
        ("{kind}", "Table 1, Table 2 would share the file name `table`"),
    ],
)
def test_name_that_is_unsafe_or_shared_is_an_error(tmp_path, pattern, remedy):
    messages = told(small_study(tmp_path, settings=f"page: {{file_name: '{pattern}'}}"))
    assert messages and all(remedy in message for message in messages)


def test_new_pattern_removes_the_old_files_and_changes_no_result(tmp_path):
    study = small_study(tmp_path, settings="page: {file_name: '{id}'}")
    api.build(study, formats="rtf", out=tmp_path / "before")
    api.build(study, formats="rtf")
    edit(study / "study.yaml", "'{id}'", "{pattern: '{kind}{number}', digits: 2}")
    report = api.build(study, formats="rtf")
    assert report.joined and not report.problems
    assert names(study) == ["table01.rtf", "table02.rtf"]
    verified = api.verify(study / "outputs")
    assert verified.ok and not verified.unlisted
    assert api.stale(study, formats="rtf") == {}
    assert not api.diff(tmp_path / "before", study / "outputs").differs


@pytest.mark.parametrize(("outputs", "left"), [((), ["a.rtf", "b.rtf"]), ("1", ["b.rtf"])])
def test_outputs_can_swap_names(tmp_path, outputs, left):
    def named(first, second):
        shells = plus(AGES, f"page: {{name: {first}}}") + plus(EVENTS, f"page: {{name: {second}}}")
        return small_study(tmp_path, shells, "page: {file_name: '{name}'}")

    api.build(named("a", "b"), formats="rtf")
    assert api.build(named("b", "a"), outputs, formats="rtf").ok
    assert names(tmp_path) == left and api.verify(tmp_path / "outputs").ok
    assert "Table 1" in (tmp_path / "outputs/rtf/b.rtf").read_text()
