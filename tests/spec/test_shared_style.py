import pytest

from tests.small_study import AGES, EVENTS, edit, plus, small_study, told
from tlf import api
from tlf.spec.study import load_study


def styled(folder, style, settings="", shells=AGES, name="../house/style.yaml"):
    study = small_study(folder / "study", shells, f"style: {name}\n{settings}")
    (study / name).parent.mkdir(exist_ok=True)
    (study / name).write_text(style)
    return study


def test_study_overrides_its_style_and_a_shell_both_key_by_key(tmp_path):
    style = "page: {font: Arial, paper: a4, rules: grid, margins: {top: 1}}\n"
    style += "conventions: {confidence: 0.9}"
    shells = plus(AGES, "page: {rules: {bottom: double}}")
    study = styled(tmp_path, style, "page: {paper: ~, margins: {left: 2}}", shells)
    (shell,) = load_study(study).whole().shells
    page = shell.page
    assert (page.font, page.paper, page.margins.top, page.margins.left) == ("Arial", "letter", 1, 2)
    assert (page.rules.ruling.sides, page.rules.ruling.bottom) == ("single", "double")
    assert shell.conventions.confidence == 0.9


def test_styles_files_are_found_from_its_own_folder(tmp_path):
    study = load_study(styled(tmp_path, "page: {fonts: a.ttf, styles: word/b.docx}"))
    assert study.settings.page.files == ["../house/a.ttf", "../house/word/b.docx"]


def test_style_within_the_study_is_not_read_as_shells(tmp_path):
    assert told(styled(tmp_path, "page: {font: Arial}", name="house.yaml")) == []


@pytest.mark.parametrize(
    ("style", "start"),
    [
        ("page:\n  font: Arial\n  bold: head", "style.yaml:3: `bold` cannot be `head`"),
        ("page: {}\nconvention: {}", "style.yaml:2: Unknown key `convention`. Did you mean"),
        ("page:\n  footer: '{run_dat}'", "style.yaml:2: Unknown placeholder {run_dat}. Did you"),
        ("page: Arial", "style.yaml:1: `page` must be a mapping"),
    ],
)
def test_error_names_the_styles_line(tmp_path, style, start):
    (message,) = told(styled(tmp_path, style, "page: {paper: a4}"))
    assert message.startswith(f"../house/{start}")


def test_missing_style_is_an_error_at_the_line_that_names_it(tmp_path):
    (message,) = told(small_study(tmp_path, settings="style: gone.yaml"))
    assert message.startswith("study.yaml:8: There is no style file gone.yaml")


def test_edited_key_of_a_style_makes_outputs_stale_and_a_comment_does_not(tmp_path):
    study = styled(tmp_path, "page: {font: Arial} # ours", shells=AGES + EVENTS)
    api.build(study, formats="rtf")
    edit(tmp_path / "house/style.yaml", "ours", "theirs")
    assert api.stale(study, formats="rtf") == {}
    edit(tmp_path / "house/style.yaml", "Arial", "Courier New")
    assert list(api.stale(study, formats="rtf").values()) == ["study.yaml or its style changed"] * 2
