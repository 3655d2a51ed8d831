"""docs/analyses against the analyses."""

import re

import pytest

from tests.outside import ROOT, shared_data
from tests.published import copy_settings
from tlf import api
from tlf.cohort.analysis import built_in
from tlf.runner.registry import find

FOLDER = ROOT / "docs" / "analyses"


def page(name):
    """With the pages of shared keys that it links to."""
    text = (FOLDER / f"{name}.md").read_text(encoding="utf-8")
    linked = re.findall(r"\]\((\w+\.md)", text)
    return text + "".join((FOLDER / other).read_text(encoding="utf-8") for other in linked)


@pytest.mark.parametrize("name", built_in())
def test_every_key_is_documented(name):
    assert [key for key in find(name).options.model_fields if f"`{key}`" not in page(name)] == []


@pytest.mark.parametrize("name", built_in())
def test_examples_give_rows_on_the_pilot_with_no_warning(tmp_path, name):
    copy_settings(tmp_path)
    text = (FOLDER / f"{name}.md").read_text(encoding="utf-8")
    examples = re.findall(r"```yaml\n(- .*?)```", text, re.DOTALL)
    (tmp_path / "shells.yaml").write_text("".join(examples), encoding="utf-8")
    outputs = api.list_outputs(tmp_path)
    assert len(outputs) >= len(examples) > 0
    for output in outputs:
        table = api.show(tmp_path, output.id, data=shared_data("cdisc-pilot"))
        assert (len(table.rows) > 1, table.warnings) == (True, []), output.id
