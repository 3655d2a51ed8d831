"""A simulated study's whole package, worked out once, and the checks that hold for every one."""

import re
from collections import defaultdict
from functools import cached_property

import pandas as pd
import pytest

from tests.outside import ROOT
from tlf import api
from tlf.build.job import working
from tlf.build.task import attempting, paged
from tlf.derive.study_data import StudyData
from tlf.markup import plain
from tlf.spec.study import load_study

NOT_FOR_A_PAGE = re.compile(
    r"\b(nan|NaN|NaT|inf)\b|<NA>|\{\w+\}|\b[A-Z][A-Z0-9]{2,}FL\b|\bPARAMCD\b"
)


class Package:
    """A study on simulated data. Each output is worked out when it is first asked for."""

    def __init__(self, name, folder):
        self.folder, self.study = folder, load_study(ROOT / "shells" / name).whole()
        self._data, self._made = StudyData(folder, self.study.settings), {}

    def _attempted(self, shell):
        if shell.id not in self._made:
            output = None
            with working(), attempting(shell) as attempt:
                output = paged(self.study, shell, self._data, attempt.log)[0]
            self._made[shell.id] = output, list(map(str, attempt.problems))
        return self._made[shell.id]

    @property
    def outputs(self):
        made = {shell.id: self._attempted(shell)[0] for shell in self.study.shells}
        return {id: output for id, output in made.items() if output}

    @property
    def problems(self):
        return [problem for shell in self.study.shells for problem in self._attempted(shell)[1]]

    @cached_property
    def tables(self):
        """Every output as a `tlf.api.Table`, by id."""
        return {id: api.Table(output) for id, output in self.outputs.items()}

    def table(self, number):
        """One output as a `tlf.api.Table`. It must have no error or warning."""
        (shell,) = [shell for shell in self.study.shells if shell.number == number]
        output, problems = self._attempted(shell)
        assert problems == []
        return api.Table(output)

    def data(self, dataset):
        """A simulated dataset, read with plain pandas."""
        return pd.read_parquet(self.folder / f"{dataset.lower()}.parquet")


def words(output):
    """All that a page prints but its header and footer."""
    results = output.results
    yield from (output.title, *output.subtitles, *output.footnotes, *results.stub)
    yield from (label for column in results.columns for label in column.key)
    for row in results.rows if output.kind != "figure" else ():
        yield from row.key if output.kind == "table" else ()
        yield from (cell.text for cell in row.cells.values())


class PackageChecks:
    """A study's tests extend this, with its `name` and the `least` number of outputs."""

    name = ""
    least = 0
    second_seed = 2

    @pytest.fixture(scope="class")
    @classmethod
    def package(cls, simulated):
        return Package(cls.name, simulated(cls.name))

    @pytest.fixture(scope="class", params=["own seed", "second seed"])
    @classmethod
    def trial(cls, request, package, simulated):
        """The study on its recipe's seed, and then on another."""
        if request.param == "own seed":
            return package
        return Package(cls.name, simulated(cls.name, cls.second_seed))

    def test_every_output_is_made_with_no_error_or_warning(self, package):
        assert package.problems == []
        assert len(package.outputs) >= self.least

    def test_no_page_prints_a_programmers_words(self, package):
        found = {
            (id, text)
            for id, output in package.outputs.items()
            for text in map(plain, words(output))
            if NOT_FOR_A_PAGE.search(text) or text == "None"
        }
        assert sorted(found) == []

    def test_no_output_is_empty(self, package):
        found = {id: output.results for id, output in package.outputs.items()}
        assert [id for id, results in found.items() if not (results.rows or results.drawings)] == []

    def test_no_two_outputs_have_the_same_titles(self, package):
        titles = [(o.kind, o.title, *o.subtitles) for o in package.outputs.values()]
        assert [title for title in titles if titles.count(title) > 1] == []

    def test_a_column_has_the_same_subjects_wherever_its_population_is_used(self, package):
        seen = defaultdict(dict)
        for shell in package.study.shells:
            where = shell.head.population, package.study.groups_name(shell)
            for head, subjects in package.outputs[shell.id].results.sizes.items():
                if len(head) == 1:
                    seen[*where, *head][frozenset(subjects)] = shell.id
        assert seen
        assert {key: list(ids.values()) for key, ids in seen.items() if len(ids) > 1} == {}

    def test_the_readme_accounts_for_every_output(self, package):
        text = (package.study.folder / "README.md").read_text(encoding="utf-8")
        named = set(re.findall(r"\b1[46](?:\.\d+)+", text))
        numbers = {shell.number for shell in package.study.shells}
        covering = {n: {m for m in numbers if f"{m}.".startswith(f"{n}.")} for n in named}
        assert [number for number, outputs in covering.items() if not outputs] == []
        assert sorted(numbers.difference(*covering.values())) == []
