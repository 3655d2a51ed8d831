"""Every kind of table, arranged at random, keeps its cells and what they mean."""

from collections import Counter

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.analyses.every.trial import CASES, write_trial
from tlf.cohort.log import Log
from tlf.derive.study_data import StudyData
from tlf.results.arrangement.table import arranged
from tlf.results.meaning import ARM, COMPARISON, STATISTIC, dimension_of, name_of
from tlf.results.text import with_text
from tlf.runner.analyse import analyse
from tlf.runner.registry import find
from tlf.spec.conventions import Conventions
from tlf.spec.display import Layout
from tlf.spec.study import load_study

pytestmark = pytest.mark.slow

TABLES = {case: keys for case, keys in CASES.items() if find(keys[0]).kinds[0] == "table"}
CONVENTIONS = Conventions()
RANDOM = {"deadline": None, "derandomize": True, "suppress_health_check": list(HealthCheck)}


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trial")
    study = load_study(write_trial(folder, TABLES)).whole()
    data = StudyData(folder / "adam", study.settings)
    shells = sorted(study.shells, key=lambda shell: int(shell.number))
    results = (analyse(study, shell, data, Log()) for shell in shells)
    by_case = dict(zip(TABLES, results, strict=True))
    return lambda case: by_case[case]


def layouts(results):
    dimensions = sorted({*map(dimension_of, results.labels()), STATISTIC})
    axes = st.sampled_from(["rows", "rows", "columns", "columns", "pages", None])

    def layout(order, places, sizes):
        named = {
            axis: [d for d in order if places[d] == axis] for axis in ("rows", "columns", "pages")
        }
        return Layout(**named, sizes=sizes)

    places = st.fixed_dictionaries(dict.fromkeys(dimensions, axes))
    return st.builds(
        layout, st.permutations(dimensions), places, st.sampled_from(["labels", "body"])
    )


def cells(results, sizes=False):
    return [
        (row, column, cell)
        for row in results.rows
        for column, cell in row.cells.items()
        if (cell.meaning.role == "size") == sizes
    ]


def identity(row, column, cell):
    return cell.text, repr(cell.stats), tuple(cell.subjects), cell.meaning, row.source(column)


@pytest.mark.parametrize("case", TABLES)
@settings(max_examples=20, **RANDOM)
@given(data=st.data())
def test_cells_keep_their_numbers_subjects_sources_and_labels(tables, case, data):
    layout = data.draw(layouts(tables(case)))
    before, after = (
        with_text(tables(case), CONVENTIONS),
        arranged(tables(case), layout, CONVENTIONS),
    )
    assert Counter(identity(*one) for one in cells(after)) == Counter(
        identity(*one) for one in cells(before)
    )
    places = {}
    for row, column, cell in cells(after):
        places.setdefault(identity(row, column, cell), []).append({*row.key, *column})
        arms = {name_of(label) for label in (*row.key, *column) if dimension_of(label) == ARM}
        assert cell.meaning.of_block or arms <= {cell.meaning.arm, "Overall"}
    for row, column, cell in cells(before):
        own = (*row.key[: -1 if cell.meaning.of_block else None], *column)
        reworded = (ARM, COMPARISON) if cell.meaning.reference else ()
        needed = {label for label in own if dimension_of(label) not in reworded}
        assert any(needed <= labels for labels in places[identity(row, column, cell)])


@pytest.mark.parametrize("case", TABLES)
@settings(max_examples=10, **RANDOM)
@given(data=st.data())
def test_dimensions_are_where_they_are_sent_and_every_n_is_its_arms(tables, case, data):
    layout = data.draw(layouts(tables(case)))
    after = arranged(tables(case), layout, CONVENTIONS)
    depth, keys = after.page_depth, [row.key for row in after.rows]
    assert all(key[:-1] in keys[:at] for at, key in enumerate(keys) if key[1:])
    found = {
        "pages": [key[:depth] for key in keys],
        "rows": [key[depth:] for key in keys],
        "columns": [column.key for column in after.columns],
    }
    for axis, own in found.items():
        elsewhere = {d for other in found if other != axis for d in getattr(layout, other)}
        named = [d for d in getattr(layout, axis) if d not in (STATISTIC, COMPARISON)]
        for dimensions in ([dimension_of(label) for label in key] for key in own):
            assert not {*dimensions} & elsewhere - {STATISTIC, COMPARISON}
            ranks = [named.index(d) for d in dimensions if d in named]
            assert ranks == sorted(ranks)
    sizes = [(head, subjects) for head, subjects in after.sizes.items()]
    sizes += [((*row.key, *column), cell.subjects) for row, column, cell in cells(after, True)]
    for labels, subjects in sizes:
        (arm,) = [name_of(label) for label in labels if dimension_of(label) == ARM]
        assert {int(subject[1:]) // 16 for subject in subjects} == {
            ["Placebo", "Low", "High"].index(arm)
        }


@pytest.mark.parametrize("case", TABLES)
def test_split_keeps_every_number(tables, case):
    def numbers(results):
        return {repr(value) for *_, cell in cells(results) for value in cell.stats.values()}

    before = with_text(tables(case), CONVENTIONS)
    if any(cell.form and len(cell.text.split()) > 1 for *_, cell in cells(before)):
        after = arranged(tables(case), Layout(split="all"), CONVENTIONS)
        assert numbers(after) == numbers(before)
        assert len(cells(after)) > len(cells(before))
