"""One value for each subject, described by arm: demographics, baseline, exposure."""

from dataclasses import replace
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.decimals import recorded_decimals
from tlf.cohort.idle_keys import warn_of_idle_entry, warn_of_idle_options
from tlf.cohort.measurements import MeasurementOptions
from tlf.cohort.records import Arm, Records, merged
from tlf.data.expression import parse
from tlf.problems import InputError, some
from tlf.results.grid import Grid
from tlf.results.meaning import CATEGORY, VARIABLE, KeyLabel, category, statistic
from tlf.results.model import Cell, Key, Results, count_cell
from tlf.spec.conventions import Conventions
from tlf.spec.idle_keys import unless
from tlf.spec.model import Label, Many
from tlf.spec.names import Condition, Variable
from tlf.spec.variables import CategoryOptions
from tlf.tabulate.count_tests import ALL_ARMS, P_VALUE, count_test, name_of_test, of_block
from tlf.tabulate.descriptives import Significant, StatisticRow, described, named, numbers_of
from tlf.tabulate.pooled_records import (
    NO_TEST,
    PoolOptions,
    of_records,
    record_count,
    state_pooling,
)
from tlf.tabulate.subject_counts import share

Test = Literal["anova", "chi-square", "fisher", "fisher-monte-carlo"]
Denominator = Literal["column", "known"]
_OF_DATES = {"n", "missing", "records", "mean", "sd", "median", "q1", "q3", "iqr", "min", "max"}
_MISSING = "Missing"
_OF_NUMBERS = ("statistics", "decimals", "significant")
_OF_CATEGORIES = ("categories", "denominator", "n_row")
_FATE = "count as missing"


class Summarised(CategoryOptions):
    """A variable's block of rows. Blocks with the same label share one heading."""

    shorthand = "variable"

    variable: Variable = Field(description="The variable or expression to analyse.")
    label: Label | None = Field(None, description="Its heading.")
    where: Condition | None = Field(None, description="A further filter for this variable.")
    type: Literal["continuous", "categorical"] | None = Field(
        None,
        description="Continuous or categorical. By default a number is continuous, unless it has "
        "categories.",
    )
    decimals: int | None = Field(
        None,
        ge=0,
        le=8,
        description="The number of decimals in the data; by default detected from the values.",
    )
    significant: Significant = None
    statistics: Many[StatisticRow] | None = Field(
        None, description="The statistics for this variable, overriding the table's."
    )
    test: Literal[Test, "none"] | None = Field(
        None, description="The test for this variable, overriding the table's."
    )
    denominator: Denominator | None = Field(
        None, description="The denominator for this variable, overriding the table's."
    )
    n_row: bool | None = Field(
        None, description="Whether this variable has a row of n, overriding the table's."
    )

    @model_validator(mode="after")
    def _one_precision(self) -> Self:
        if self.significant and self.decimals is not None:
            raise ValueError("Give `decimals` or `significant`, not both.")
        return self


class Summary(MeasurementOptions, PoolOptions):
    picks_records = True
    shares_keys = True

    variables: Many[Summarised] = Field(
        min_length=1, description="The variables to summarise, each in a block of rows."
    )
    statistics: Many[StatisticRow] = Field(
        named("n", "mean_sd", "median", "quartiles", "range"),
        description="The rows of a continuous variable.",
    )
    significant: Significant = None
    tests: Many[Test] = Field(
        [],
        description="`anova` for continuous variables; `chi-square`, `fisher` or "
        "`fisher-monte-carlo` for the others.",
    )
    denominator: Denominator = Field(
        "column",
        description="The denominator of percentages: the column N, or the subjects with a value.",
    )
    n_row: bool = Field(False, description="Whether categories start with the number not missing.")
    missing_row: bool = Field(
        True, description="Whether categories end with the number missing, if there are any."
    )

    @model_validator(mode="after")
    def _one_test_of_counts(self) -> Self:
        if len(named := sorted(set(self.tests) - {"anova"})) > 1:
            raise ValueError(f"`tests` takes {' or '.join(named)}. Give a variable its own `test`.")
        own = any(item.test not in (None, "none") for item in self.variables)
        if self.pool_records and (self.tests or own):
            raise ValueError(NO_TEST)
        return self


@analysis("summary")
def summary(options: Summary, cohort: Cohort) -> Results:
    """Statistics of each number, and subjects in each category."""
    grid = cohort.grid()
    for arm in cohort.arms:
        grid.column(arm.key)
    tested: dict[str, list[str]] = {}
    of_known: dict[str, bool] = {}
    kinds: list[tuple[Summarised, bool]] = []
    for item in options.variables:
        records = cohort.records.where(item.where)
        records = records if options.pool_records else _once(records, item.variable)
        label = KeyLabel(item.label or cohort.label(item.variable), VARIABLE, item.variable)
        options.refuse_mixed(records, item.variable, cohort)
        continuous = _is_continuous(item, options, records, cohort)
        kinds.append((item, continuous))
        test = _test_for(item, options, continuous)
        if test:
            known = records.without(records.blank(item.variable))
            arms = cohort.arms_to_compare()
            cohort.refuse_shared_subjects({arm: known.of(arm).subjects for arm in arms})
        if not continuous:
            of_known[label] = (item.denominator or options.denominator) == "known"
        if options.pool_records:
            state_pooling(
                grid, (item.statistics or options.statistics) if continuous else (), cohort
            )
            if not continuous:
                _records_by_category(grid, label, item, options, records, cohort)
                continue
        rows = _continuous if continuous else _categorical
        first, p_value = rows(grid, label, item, options, records, cohort, test)
        if test and first:
            grid.put(first, (P_VALUE,), of_block(p_value))
            tested.setdefault(test, []).append(label)
    _note_denominators(grid, of_known, options)
    _note_tests(grid, tested, cohort.conventions)
    _warn_of_idle_keys(kinds, options, cohort)
    return grid.results()


def _warn_of_idle_keys(
    kinds: list[tuple[Summarised, bool]], options: Summary, cohort: Cohort
) -> None:
    """`kinds` says whether each variable is continuous, which decides the keys that it uses."""
    for item, continuous in kinds:
        why = f"on {item.variable}, whose `type` is {'continuous' if continuous else 'categorical'}"
        keys = _OF_CATEGORIES if continuous else _OF_NUMBERS
        idle = unless(item.decimals is None, "beside `decimals`", "significant")
        warn_of_idle_entry(item, idle | dict.fromkeys(keys, why), item.variable.place, cohort)
    numbers = [item for item, continuous in kinds if continuous]
    others = [item for item, continuous in kinds if not continuous]
    idle = unless(
        any(item.test is None and _test_for(item, options, kind) for item, kind in kinds),
        "without a variable that its tests fit",
        "tests",
    )
    for key in ("statistics", "significant", "denominator", "n_row"):
        kind, items = ("continuous", numbers) if key in _OF_NUMBERS else ("categorical", others)
        used = any(getattr(item, key) in (None, []) for item in items)
        idle |= unless(used, f"without a {kind} variable that has none of its own", key)
    warn_of_idle_options(options, idle, cohort)


def _once(records: Records, variable: str) -> Records:
    """One for each subject. Where subjects switch, each treatment repeats a value of ADSL."""
    if records.data.in_adsl and parse(variable).variables <= records.data.in_adsl:
        codes = records.data.levels(variable)[0][records.rows]
        records = records.keep(records.firsts() | (codes != np.roll(codes, 1)))
    return records.one_each(f"of {variable}")


def _is_continuous(item: Summarised, options: Summary, records: Records, cohort: Cohort) -> bool:
    """A date is continuous only where the shell asks for statistics."""
    has_statistics = item.statistics or "statistics" in options.model_fields_set
    is_dated = _is_date(records, item.variable) and (has_statistics or item.type == "continuous")
    numeric = records.is_number(item.variable) or bool(is_dated)
    if item.type == "continuous" and not numeric:
        message = f"{item.variable} is not a number, so it cannot be continuous."
        raise InputError(message, item.variable.place)
    declared = item.categories or cohort.categories(item.variable)
    return item.type == "continuous" or (numeric and not item.type and not declared)


def _is_date(records: Records, variable: str) -> bool:
    return bool(records[variable].dtype.kind == "M")


def _precision(item: Summarised, options: Summary, records: Records, cohort: Cohort) -> Cell:
    """A cell with the scale and the decimals of the variable."""
    variable = item.variable
    if not _is_date(records, variable):
        if item.decimals is not None:
            return Cell(decimals=item.decimals)
        significant = item.significant or options.significant or 0
        return Cell(decimals=recorded_decimals(records, variable), significant=significant)
    rows = item.statistics or options.statistics
    if others := sorted(
        {name for row in rows for name in row.names(cohort.conventions)} - _OF_DATES
    ):
        raise InputError(
            f"{variable} is a date, so it has no {some(others)}. Give it its own `statistics`, "
            "such as [n, range].",
            variable.place,
        )
    days = numbers_of(records.present(variable), variable)
    return Cell(decimals=item.decimals or 0, scale="datetime" if (days % 1).any() else "date")


def _test_for(item: Summarised, options: Summary, continuous: bool) -> Test | None:
    if item.test is None:
        return next((test for test in options.tests if (test == "anova") == continuous), None)
    if item.test != "none" and (item.test == "anova") != continuous:
        kind, fits = (
            ("continuous", "anova") if continuous else ("categorical", "chi-square or fisher")
        )
        raise InputError(f"{item.variable} is {kind}, so its test is {fits}.", item.variable.place)
    return None if item.test == "none" else item.test


def _continuous(
    grid: Grid,
    label: str,
    item: Summarised,
    options: Summary,
    records: Records,
    cohort: Cohort,
    test: Test | None,
) -> tuple[Key | None, Cell]:
    variable, confidence = item.variable, cohort.conventions.confidence
    statistics = item.statistics or options.statistics
    like = _precision(item, options, records, cohort)
    if like.scale != "data" and any(
        {"sd", "iqr"} & row.names(cohort.conventions) for row in statistics
    ):
        grid.note("The spread of a date is in days.", "date_spread")
    keys = [(label, row.text(confidence)) for row in statistics]
    for key in keys:
        grid.row(key, item.where or "")
    counts_missing = any(
        s.statistic == "missing" or "{missing" in (s.cell or "") for s in statistics
    )
    expected = cohort.expected(_FATE, item.where) if counts_missing else cohort.subjects
    for arm in cohort.arms:
        own = records.of(arm)
        cells = described(
            own, variable, statistics, like, cohort.conventions, len(expected.of(arm)), len(own)
        )
        for name, cell in cells:
            grid.put((label, name), arm.key, of_records(cell) if options.pool_records else cell)
    if not test:
        return None, Cell()
    from tlf.stats.anova import one_way_anova

    known = records.present(variable)
    p = one_way_anova([numbers_of(known.of(arm), variable) for arm in cohort.arms_to_compare()]).p
    return keys[0], Cell("p", {"p": p}, known.ids, numbers_of(known, variable), meaning=ALL_ARMS)


def _categorical(
    grid: Grid,
    label: str,
    item: Summarised,
    options: Summary,
    records: Records,
    cohort: Cohort,
    test: Test | None,
) -> tuple[Key | None, Cell]:
    found = merged(cohort.levels(records, item.variable, item.categories))
    # A subject with no record at all is missing too.
    expected = cohort.expected(_FATE, item.where)
    has_blanks = any(level.missing for level in found)
    if not has_blanks and len(expected.without(expected.of_subjects(records))):
        found = [level._replace(missing=level.label == _MISSING) for level in found]
    levels = [level.of_dimension(CATEGORY) for level in found]
    blank = next((level for level in levels if level.missing), None)
    levels = [level for level in levels if not level.missing]
    known = records.without(blank.records) if blank else records
    unknown = {arm: _lacking(expected, known, arm) for arm in cohort.arms}
    of_known = (item.denominator or options.denominator) == "known"
    keys: list[Key] = []
    if options.n_row if item.n_row is None else item.n_row:
        keys.append((label, statistic("n")))
        _put_numbers(grid, keys[0], {arm: known.of(arm) for arm in cohort.arms})
    for level in levels:
        keys.append((label, level.label))
        hits = {arm: level.records.of(arm) for arm in cohort.arms}
        _put_shares(grid, keys[-1], hits, level.rule, known if of_known else None)
    if options.missing_row and (blank or any(map(len, unknown.values()))):
        key = (label, blank.label if blank else category(_MISSING))
        if of_known:
            _put_numbers(grid, key, unknown)
        else:
            _put_shares(
                grid, key, unknown, blank.rule if blank else f"{item.variable} is missing", None
            )
    if test is None or test == "anova" or not levels:
        return None, Cell()
    if sum(len(level.records) for level in levels) > len(known):
        message = (
            f"The categories of {label} overlap, so they cannot be tested. Give it `test: none`."
        )
        raise InputError(message, item.variable.place)
    arms = cohort.arms_to_compare()
    table = np.array([[len(level.records.of(arm)) for arm in arms] for level in levels])
    return keys[0], count_test(
        test, table, cohort.conventions, subjects=known.ids, meaning=ALL_ARMS
    )


def _records_by_category(
    grid: Grid, label: str, item: Summarised, options: Summary, records: Records, cohort: Cohort
) -> None:
    levels = merged(cohort.levels(records, item.variable, item.categories))
    known = next((records.without(level.records) for level in levels if level.missing), records)
    levels = [level for level in levels if options.missing_row or not level.missing]
    of_known = (item.denominator or options.denominator) == "known"
    for arm in cohort.arms:
        if options.n_row if item.n_row is None else item.n_row:
            grid.put((label, statistic("n")), arm.key, record_count(known.of(arm)))
        among = (known if of_known else records).of(arm)
        for level in sorted(levels, key=lambda level: level.missing):
            grid.row(key := (label, category(level.label)), level.rule)
            out_of = None if level.missing and of_known else among
            grid.put(key, arm.key, record_count(level.records.of(arm), out_of))


def _lacking(expected: Records, known: Records, arm: Arm) -> Records:
    """A subject who switches can have a value on one treatment and none on another."""
    own = expected.of(arm)
    return own.without(own.of_subjects(known.of(replace(arm, within={}))))


def _put_numbers(grid: Grid, key: Key, hits: dict[Arm, Records]) -> None:
    for arm, records in hits.items():
        grid.put(key, arm.key, count_cell(records.subjects))


def _put_shares(
    grid: Grid, key: Key, hits: dict[Arm, Records], rule: str, among: Records | None
) -> None:
    grid.row(key, rule)
    for arm, records in hits.items():
        denominator = None if among is None else among.of(arm).subjects
        grid.put(key, arm.key, share("count", records.subjects, arm, denominator))


def _note_denominators(grid: Grid, of_known: dict[str, bool], options: Summary) -> None:
    """`of_known` has each categorical variable's label."""
    pooled = options.pool_records
    apart = "; missing values are counted separately" if options.missing_row else ""
    if pooled and not all(of_known.values()):
        others = ", ".join(label for label, known in of_known.items() if not known)
        which = f" of {others}" if any(of_known.values()) else ""
        grid.note(
            f"Percentages{which} are based on each column's records.", "denominator", "records"
        )
    if labels := [label for label, known in of_known.items() if known]:
        which = "" if all(of_known.values()) else f" of {', '.join(labels)}"
        grid.note(
            f"Percentages{which} are based on {'records' if pooled else 'subjects'} with a value"
            f"{apart}.",
            "denominator",
            "records" if pooled else "share",
        )


def _note_tests(grid: Grid, tested: dict[str, list[str]], conventions: Conventions) -> None:
    """The last test of categories stands for those that the others do not name."""
    of_counts = [test for test in ("fisher-monte-carlo", "fisher", "chi-square") if test in tested]
    uses = {"anova": "continuous variables"} | {test: ", ".join(tested[test]) for test in of_counts}
    if of_counts:
        uses[of_counts[-1]] = "other categories" if len(of_counts) > 1 else "categories"
    parts = [f"{name_of_test(t, conventions)} for {use}" for t, use in uses.items() if t in tested]
    if parts:
        grid.note(
            f"p-values compare all arms, excluding missing values: {'; '.join(parts)}.",
            "test_method",
            "all_arms",
        )
