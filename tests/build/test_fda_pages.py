import pytest

from tests.render.sponsor import sponsor_document
from tests.small_study import small_study
from tlf.build.fda_pages import fda_warnings
from tlf.spec.study import load_study


@pytest.mark.parametrize(
    ("page", "starts"),
    [
        ("font_size: 8.5", ["Text in t-1, t-2 is smaller than the 9 points"]),
        ("font_size: 8, allow: small-text", []),
        ("styles: sponsor.docx", ["Text in t-1, t-2 is smaller"]),
        ("styles: sponsor.docx, font_size: 9", []),
        ("margins: {right: 0.37, left: 0.375}", ["The right margin of t-1, t-2 is under the 3/8"]),
        ("margins: {top: 0.3}, allow: small-text", ["The top margin of t-1, t-2 is under the 3/4"]),
        ("margins: {top: 0.3, left: 0}, allow: narrow-margins", []),
    ],
)
def test_small_text_and_narrow_margins_warn_once_unless_allowed(tmp_path, page, starts):
    if "styles" in page:
        sponsor_document(tmp_path / "sponsor.docx")  # its footnotes are of 8 points
    study = load_study(small_study(tmp_path, settings=f"page: {{{page}}}")).whole()
    warnings = fda_warnings(study.shells, tmp_path)
    assert all(w.message.startswith(start) for w, start in zip(warnings, starts, strict=True))
