"""The study and the shells in the design document build, as written, on the pilot's data."""

import re

import pytest

from tests.outside import shared_data
from tlf import api

pytestmark = pytest.mark.slow

NUMBERS = ["14.1.2", "14.3.1.2", "14.3.5.2", "14.2.1", "14.2.2", "14.2.3", "14.2.4", "16.2.7"]


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    design = (shared_data().parent / "design.md").read_text(encoding="utf-8")
    settings, shells = re.findall(r"```yaml\n(.*?)```", design, re.DOTALL)
    folder = tmp_path_factory.mktemp("design")
    (folder / "study.yaml").write_text(settings, encoding="utf-8")
    (folder / "shells.yaml").write_text(shells, encoding="utf-8")
    return folder


def show(study, number):
    return api.show(study, number, data=shared_data("cdisc-pilot"))


def test_examples_build_in_every_format_with_no_warning(study):
    report = api.build(study, data=shared_data("cdisc-pilot"))
    assert (len(report.built), report.problems) == (len(NUMBERS), ())
    assert len(list(report.package.glob("*/?-1*"))) >= 4 * len(NUMBERS)


def test_examples_give_the_published_numbers(study):
    # Tables 14-2.01, 14-5.01 and 14-1.01 of the pilot's report.
    assert show(study, "14.1.2").cell("Age / Mean (SD)", "Placebo") == "75.2 (8.59)"
    events = show(study, "14.3.1.2")
    assert events.cell("Any adverse event", "Placebo") == "65 (75.6)"
    assert events.cell("Any adverse event", "Any Xanomeline") == "153 (91.1)"  # 77 + 76 of 168
    assert "Coded with MedDRA 8.0." in events.footnotes
    assert show(study, "14.2.3").cell("Responders", "Placebo") == "60/86 (69.8)"


def test_examples_of_layout_build_as_written(study, tmp_path):
    additions = (shared_data().parent / "additions.md").read_text(encoding="utf-8")
    shells = re.findall(r"```yaml\n(.*?)```", additions, re.DOTALL)[0]
    (tmp_path / "shells.yaml").write_text(shells, encoding="utf-8")
    (tmp_path / "study.yaml").write_bytes((study / "study.yaml").read_bytes())
    report = api.build(tmp_path, data=shared_data("cdisc-pilot"))
    assert (len(report.built), report.problems) == (2, ())
    # Table 14-2.01 of the pilot's report.
    assert show(tmp_path, "14.1.2").cell("Age / Placebo", "Mean (SD)") == "75.2 (8.59)"
    columns = [column for _, column in show(tmp_path, "14.3.3.1").cells()]
    assert {"Placebo / Value", "Placebo / Change from baseline"} < {*columns}
