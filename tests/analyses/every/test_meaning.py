"""Every cell, label and footnote of every analysis says what it is, whatever it is called."""

import math
import tempfile
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.analyses.every.trial import CASES, SHELLS, Words, outputs
from tlf.cohort.analysis import built_in
from tlf.results.meaning import dimension_of, name_of
from tlf.results.notes import as_footnote
from tlf.results.store import read_output, to_parquet

ARMS = (
    *("Difference", "A vs. B", "A", "B", "p-value", "Overall", "Value", "n", "N", "Week 4"),
    *("Difference (95% CI)", "Interaction p-value", "Non-inferior", "LS mean", "Baseline"),
)
LABELS = (
    *("Difference", "A vs. B", "Inferior myocardial infarction", "One-sided weakness", "LS mean"),
    *("Interaction p-value", "Score (90% CI)", "Combined control", "Low vs. Placebo", "A", "B"),
)
TEMPLATES = (
    "{}",
    "{p: 'p={p}', n: 'N={n}'}",
    "{difference: '{diff} [{lower} to {upper}]', fraction: '{pct}% vs. {N}', p: 'Difference {p}'}",
)


@pytest.fixture(scope="module")
def plainly_named(tmp_path_factory):
    return outputs(tmp_path_factory.mktemp("trial"))


def test_every_analysis_has_a_shell():
    assert sorted(SHELLS) == list(built_in())


def declared(results):
    """The meaning of each label, cell and footnote."""
    keys = [*results.sizes, *(item.key for item in (*results.columns, *results.rows))]
    return (
        [(label, dimension_of(label), name_of(label)) for key in keys for label in key],
        [(row.key, c.key, row.cells[c.key].meaning) for row, c in _filled(results)],
        [(note, note.name, note.about) for n in results.notes for note in as_footnote(n).notes],
    )


def _filled(results):
    return [(row, c) for row in results.rows for c in results.columns if c.key in row.cells]


@pytest.mark.parametrize("case", CASES)
def test_labels_cells_and_footnotes_say_what_they_are(plainly_named, case):
    labels, cells, notes = declared(plainly_named[case].results)
    assert cells
    assert [label for label, dimension, _ in labels if not dimension] == []
    assert [(row, column) for row, column, meaning in cells if not meaning.measure] == []
    assert [note for note, name, _ in notes if not name] == []
    compared = [meaning for *_, meaning in cells if meaning.role == "comparison"]
    assert [one for one in compared if not {one.arm, one.reference} < {*Words()[:3]}] == []


@pytest.mark.parametrize("case", CASES)
def test_meaning_is_stored(plainly_named, case, tmp_path):
    (path := tmp_path / "stored.parquet").write_bytes(to_parquet(plainly_named[case]))
    assert declared(read_output(path).results) == declared(plainly_named[case].results)


def findings(output, words):
    """Each number and verdict with what it is of, the arms known by their positions."""
    arms = {name: at for at, name in enumerate(words[:3])}
    found = []
    for row, column in _filled(output.results):
        cell = row.cells[column.key]
        role, measure, arm, reference, side, of_block = cell.meaning
        numbers = {n: "NE" if math.isnan(v) else round(v, 9) for n, v in cell.stats.items()}
        verdict = cell.text if measure == "verdict" else ""
        # A head that names a pair of arms must name the cell's own.
        pairs = [x for x in column.key if dimension_of(x) == "comparison" and " vs. " in x]
        assert not reference or {*map(name_of, pairs)} <= {f"{arm} vs. {reference}"}
        of = role, measure, arms.get(arm), arms.get(reference), side, of_block
        found.append(repr((of, sorted(numbers.items()), verdict, sorted(cell.subjects))))
    return sorted(found)  # categories print in the order of their names


@st.composite
def awkward_words(draw):
    arms = draw(st.lists(st.sampled_from(ARMS), min_size=3, max_size=3, unique=True))
    label, heading = draw(st.lists(st.sampled_from(LABELS), min_size=2, max_size=2, unique=True))
    others = st.sampled_from([word for word in (*arms, *LABELS) if word not in (label, "n")])
    return Words(
        *arms, label, heading, draw(others), draw(others), draw(st.sampled_from(TEMPLATES))
    )


@settings(max_examples=3)
@given(awkward_words())
@example(
    Words("p-value", "A vs. B", "Difference", *LABELS[2:4], "A vs. B", "p-value", TEMPLATES[1])
)
@example(Words("B", "A", "A vs. B", "Difference", "p-value", "A", "Difference", TEMPLATES[2]))
def test_names_change_no_number_verdict_or_comparator(plainly_named, words):
    with tempfile.TemporaryDirectory() as folder:
        renamed = outputs(Path(folder), words=words)
    for case, output in renamed.items():
        assert findings(output, words) == findings(plainly_named[case], Words()), case
