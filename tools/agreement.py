"""Writes docs/agreement.md from a run of the tests that use outside values: `make agreement`."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from tests import ledger
from tests.published import as_printed, read
from tools import ROOT

DATA = ROOT.parent / "shared" / "data"
PAGE = ROOT / "docs" / "agreement.md"
# Where several tests meet one value, the first of these that any gives is its verdict.
VERDICTS = ("differs", "agrees", "within tolerance", "not offered", "not compared")
NOT_OFFERED = (
    *("bioequivalence", "competing_risks", "cox_multivariable", "dose_proportionality", "gee"),
    *("group_sequential", "mcnemar_kappa", "negative_binomial", "recurrent_events", "rmst"),
    *("signed_rank", "stratified_mn", "t_tests", "weighted_logrank", "binomial_test"),
)
"""The methods with published values that no analysis has."""
PUBLISHERS = {"csr": "the study's report (SAS, 2006)", "atorus": "Atorus's replication (R, 2020)"}

TEXT = """\
# Agreement with published results

`make agreement` writes this page from a run of the tests. It needs the published values in
`../shared/data`, which are not in this repository.

Of {total:,} outside values, **{compared:,} are compared and {agree:,} agree**. {differ} differ,
and are listed below. The other {others} belong to methods or variants that `tlf` does not offer.

## Statistics

Most of these values were printed by SAS, and are taken from the CAMIS project (PSIAIMS) and from
openpharma's mmrm. Some come from R or a paper, and some were model-transcribed from images. A value
agrees if it is within half a unit of its last printed digit. Where a source's digits cannot be met,
because it stopped iterating early, rounded its input or integrated at random, its case states a
tolerance.

{methods}

### Not offered

{not_offered}

## The CDISC pilot study

`shells/cdisc-pilot` rebuilds the tables of CDISCPILOT01 from its ADaM data, with general options
only. Cells are matched by row and column and compared as text, blanks aside.

```sh
make all STUDY=shells/cdisc-pilot DATA=../shared/data/cdisc-pilot
```

{tables}

The report's cells come at second hand, model-transcribed from `jwildfire/open.csr`. The
replication's were parsed from the RTF files of `atorus-research/CDISC_pilot_replication`.

## Values that differ

{differences}

[Statistical methods](methods.md) says what else each statistic is checked against.
"""


def printed_values():
    """Every outside value, by source and name."""
    values = {}
    for file in sorted(DATA.glob("reference/*/expected.json")):
        for case in json.loads(file.read_text(encoding="utf-8")):
            values["reference", f"{file.parent.name}/{case['id']}"] = case["expected"]
    for file in sorted(DATA.glob("published/*/*.csv"), key=lambda file: file.name):
        name = f"{file.parent.name}/{file.stem}"
        values["published", name] = {json.dumps(k): text for k, text in as_printed(name).items()}
    return values


def run_tests():
    """The tests' exit status, and their verdicts on each value."""
    users = [
        str(path)
        for path in sorted((ROOT / "tests").rglob("test_*.py"))
        if any(f"from tests.{m} " in path.read_text("utf-8") for m in ("reference", "published"))
    ]
    found = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "pytest", "-q", "-n", "auto", *users]
        status = subprocess.run(command, env=os.environ | {ledger.VARIABLE: folder}).returncode
        for file in Path(folder).iterdir():
            for source, name, verdicts in map(json.loads, file.read_text("utf-8").splitlines()):
                for key, verdict in verdicts.items():
                    found[source, name, key].append(verdict)
    return status, found


def table(heads, rows):
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines) if rows else "None."


def page(judged):
    """`judged` has the source, name, key, printed value, verdict and our value of each."""
    counts, absent = defaultdict(Counter), defaultdict(list)
    for source, name, key, _, verdict, _ in judged:
        counts[source, name.split("/")[0] if source == "reference" else name][verdict] += 1
        if verdict == "not offered" and name.split("/")[0] not in NOT_OFFERED:
            absent[name].append(key)
    whole = sum(counts.values(), Counter())
    shown = ("agrees", "within tolerance", "differs", "not offered")
    why = {(m["table"], json.dumps([m["row"], m["column"]])): m["why"] for m in read("mismatches")}
    return TEXT.format(
        total=whole.total(),
        compared=whole.total() - whole["not offered"] - whole["not compared"],
        agree=whole["agrees"] + whole["within tolerance"],
        differ=whole["differs"],
        others=whole["not offered"],
        methods=table(
            ["Method", "Values", "Agree to the digit", "Within tolerance", "Differ", "Not offered"],
            [
                [name.replace("_", " "), count.total(), *(count[v] for v in shown)]
                for (source, name), count in counts.items()
                if source == "reference"
            ],
        ),
        not_offered=table(
            ["Case", "Values", "Of"],
            [[name, len(keys), _stems(keys)] for name, keys in absent.items()],
        ),
        tables=table(
            ["Table", "Published by", "Cells", "Agree"],
            [
                [name.split("/")[1], PUBLISHERS[name.split("/")[0]], count.total(), count["agrees"]]
                for (source, name), count in counts.items()
                if source == "published"
            ],
        ),
        differences=table(
            ["Source", "Value", "Published", "Ours", "Why"],
            [
                [
                    name,
                    "; ".join(json.loads(key)) if source == "published" else key,
                    printed,
                    value,
                    why.get((name.split("/")[1], key), "not explained"),
                ]
                for source, name, key, printed, verdict, value in judged
                if verdict == "differs"
            ],
        ),
    )


def _stems(keys):
    """The keys, less their levels and the names of limits."""
    stems = (re.sub(r"\[.*?\]|\.(lower|upper)$", "", key) for key in keys)
    return ", ".join(f"`{stem}`" for stem in dict.fromkeys(stems))


def main():
    if not DATA.is_dir():
        sys.exit(f"The published values are not in {DATA}. Put them there first.")
    status, found = run_tests()
    judged = []
    for (source, name), values in printed_values().items():
        for key, printed in values.items():
            untested = "not offered" if name.split("/")[0] in NOT_OFFERED else "not compared"
            verdicts = found.get((source, name, key), [[untested, None]])
            verdict = min(verdicts, key=lambda one: VERDICTS.index(one[0]))
            judged.append((source, name, key, printed, *verdict))
    if passed := Counter(name for _, name, _, _, verdict, _ in judged if verdict == "not compared"):
        sys.exit(f"No test compares these values, or names them as not offered: {dict(passed)}")
    PAGE.write_text(page(judged), encoding="utf-8", newline="\n")
    sys.exit(status)


if __name__ == "__main__":
    main()
