"""The CDISC pilot's published tables in `../shared/data/published`, cell by cell."""

import csv
import json
import re

from tests import ledger
from tests.outside import ROOT, shared_data
from tlf import api

STUDY = ROOT / "shells" / "cdisc-pilot"
TRANSCRIBED = {
    "Xan.Low": "Xanomeline Low Dose",
    "Xan.High": "Xanomeline High Dose",
    "Xanomeline Low": "Xanomeline Low Dose",
    "Xanomeline High": "Xanomeline High Dose",
}


def read(name):
    with shared_data(f"published/{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def as_printed(name):
    return {(line["row"], line["column"]): line["text"] for line in read(name)}


def published(name):
    """The table's cells; where the publication is known to be wrong, the recomputed value."""
    wrong = [line for line in read("mismatches") if line["table"] == name.split("/")[1]]
    return as_printed(name) | {(line["row"], line["column"]): line["recomputed"] for line in wrong}


def ours(number):
    return api.show(STUDY, number, data=shared_data("cdisc-pilot"))


def copy_settings(folder):
    """The pilot's groups, populations and derivations, without its style."""
    text = (STUDY / "study.yaml").read_text(encoding="utf-8")
    (folder / "study.yaml").write_text(text.replace("style: style.yaml\n", ""), encoding="utf-8")


def as_transcribed(table, labels=None):
    """Our cells under the labels of the transcriptions, which have no marks or short forms."""

    def label(text):
        text = re.sub(r" \[\d\]$|(?<=p-value)\[1\]$|:$", "", text)
        return (TRANSCRIBED | (labels or {})).get(text, text)

    def path(text):
        return " / ".join(filter(None, map(label, text.split(" / "))))

    cells = {(path(row), path(column)): text for (row, column), text in table.cells().items()}
    assert len(cells) == len(table.cells())
    return cells


def unpadded(cells):
    return {key: text.replace(" ", "") for key, text in cells.items()}


def check_published(name, cells):
    """Every published cell is among `cells`, by row and column, with the same text."""
    found, printed, expected = (
        unpadded(cells),
        unpadded(as_printed(name)),
        unpadded(published(name)),
    )
    verdicts = {
        json.dumps(key): ["agrees" if found.get(key) == text else "differs", cells.get(key)]
        for key, text in printed.items()
    }
    ledger.record("published", name, verdicts)
    assert {key: found.get(key) for key in expected} == expected
