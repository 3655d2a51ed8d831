"""docs/from-sas.md against the product."""

import re

import pandas as pd
import pytest

from tests.outside import ROOT, shared_data
from tests.published import copy_settings
from tests.schema.editor import faults
from tests.small_study import ADSL
from tlf import api

PAGE = (ROOT / "docs" / "from-sas.md").read_text(encoding="utf-8")


def test_shells_run_on_the_pilot_and_count_as_a_program_would(tmp_path):
    copy_settings(tmp_path)
    shells = "".join(re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL))
    (tmp_path / "shells.yaml").write_text(shells, encoding="utf-8")
    data = shared_data("cdisc-pilot")
    tables = {o.number: api.show(tmp_path, o.id, data=data) for o in api.list_outputs(tmp_path)}
    assert list(tables) == ["14.2.1", "14.3.1.1", "14.3.1.2"]
    assert all(len(table.rows) > 1 and not table.warnings for table in tables.values())
    adae = pd.read_sas(next(data.rglob("adae.xpt")), encoding="latin-1")
    severe = adae.query("TRTEMFL == 'Y' and AESEV == 'SEVERE' and TRTA == 'Placebo'")
    assert tables["14.3.1.2"].subjects("Any event", "Placebo") == sorted({*severe["USUBJID"]})


def test_keys_beside_each_procedure_are_its_analysis_s():
    rows = re.findall(r"(?m)^\| .* \| \[(\w+)\]\(analyses/.*\) \| (.*) \|$", PAGE)
    assert len(rows) > 10
    for analysis, cell in rows:
        for keys in re.findall("`(.*?)`", cell):
            assert faults("shells", f"{{base: b, analysis: {analysis}, {keys}}}") == []


@pytest.mark.parametrize(
    ("where", "count"),
    [("AGE < 50", 1), ("AGE ne 1", 1), ("AGE < 50 or AGE is missing", 2), ("3.6 > 3 * 1.2", 0)],
)
def test_missing_values_and_binary_noise_are_as_stated(build, where, count):
    keys = f"analysis: counts\nrows: {{label: Kept, where: {where}}}"
    table = build(keys, adsl=ADSL.assign(AGE=[30, None, 50, 70]))
    assert table.stats("Kept", "Placebo")["n"] == count
