"""Records, one to a row."""

from collections import Counter
from dataclasses import replace
from fnmatch import filter as matching
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import Field

from tlf.analyses.findings.baseline_records import PARAMETER
from tlf.analyses.listings.subject_history import SubjectHistory, subject_histories
from tlf.cohort.analysis import analysis
from tlf.cohort.analysis_data import as_text
from tlf.cohort.cohort import Cohort
from tlf.cohort.idle_keys import warn_of_idle_entry
from tlf.cohort.options import Options
from tlf.cohort.records import SUBJECT, Records
from tlf.problems import InputError
from tlf.results import numbers
from tlf.results.meaning import VARIABLE, KeyLabel, Meaning, chained
from tlf.results.model import Cell, Column, Results, Row
from tlf.spec.conventions import DateStyle
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.lengths import Inches
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition, Variable

_TEXT = Cell._fields.index("text")
_AFTER_TEXT = Cell(meaning=Meaning("text", "record"))[_TEXT + 1 :]


class RecordMark(Model):
    """A footnote mark on the cells of some records."""

    mark: Label = Field(
        description="The mark printed after the cell's text, such as `<sup>a</sup>`."
    )
    where: Condition = Field(description="The records that get the mark.")


class Listed(Model):
    """A column of a listing."""

    shorthand = "variable"

    variable: Many[Variable] = Field(
        min_length=1, description="The variable to list, or several to stack in one cell."
    )
    label: Label | None = Field(
        None, description="The column header; by default the variables' labels."
    )
    separator: Label = Field(
        "\n", description="The separator between stacked variables; by default a new line."
    )
    decimals: int | None = Field(
        None, ge=0, le=10, description="The number of decimals; by default as recorded."
    )
    dates: DateStyle | None = Field(
        None, description="The date format, overriding the study's convention."
    )
    align: Literal["left", "center", "right", "decimal"] | None = Field(
        None, description="By default numbers align on the decimal point, and the rest left."
    )
    width: Inches | None = Field(
        None, gt=0, description="The column width in inches; by default from its content."
    )
    marks: Many[RecordMark] = Field([], description="Footnote marks on some of the column's cells.")
    repeat: bool | None = Field(
        None,
        description="False prints a value only when it changes, and at the top of a page. False "
        "is the default for the columns up to the subject's.",
    )

    def idle_keys(self) -> Idle:
        return unless(len(self.variable) > 1, "on a column of one variable", "separator")


class SortKey(Model):
    """A variable to sort by, in its declared or coded order."""

    shorthand = "variable"

    variable: Variable = Field(description="The variable to sort by, which need not be a column.")
    descending: bool = Field(
        False, description="Whether to sort highest first. Missing values always come last."
    )


class Listing(Options):
    also_reads = ("*SEQ", *PARAMETER, "AVALU")

    columns: Many[Listed] = Field(min_length=1, description="The columns.")
    sort: Many[SortKey] = Field(
        [], description="The sort order; ties are broken by the columns, left to right."
    )
    record_key: Many[Variable] | None = Field(
        None,
        description="The variables that identify a record across data cuts; by default USUBJID "
        "and the dataset's sequence number, or else USUBJID and the variables of "
        "`sort`.",
    )
    course: SubjectHistory | None = Field(
        None, description="List the whole course of each subject who meets a criterion."
    )

    def idle_keys(self) -> Idle:
        return {"heading": "in a listing, where `subtitle` adds a line over the records"}


@analysis("listing", kind="listing")
def listing(options: Listing, cohort: Cohort) -> Results:
    """The records in order, with their values as text."""
    course, met = options.course, None
    if course:
        listed, met = subject_histories(course, cohort)
        cohort = replace(cohort, records=listed)
    naming = options.record_key or _record_key(options, cohort.records)
    order = _order(options, naming, cohort)
    columns = tuple(_column(at, options, cohort) for at in range(len(options.columns)))
    texts = [_marked(column, cohort)[order].tolist() for column in options.columns]
    if course and met is not None:
        columns += (Column((KeyLabel(course.label, VARIABLE),), align="left"),)
        texts.append(met[order].tolist())
    keys = [column.key for column in columns]
    if twice := [key for key in keys if keys.count(key) > 1]:
        raise InputError(f"Two columns are both called `{twice[0][0]}`. Give each its own label.")
    rows = []
    for name, subject, *values in zip(
        _names(naming, order, cohort.records), cohort.records.ids[order], *texts, strict=True
    ):
        start = Cell(subjects=(subject,))[:_TEXT]
        # `Cell(...)` with keywords would take a sixth of a long listing's time.
        cells = {
            k: Cell._make((*start, v, *_AFTER_TEXT)) for k, v in zip(keys, values, strict=True) if v
        }
        rows.append(Row((KeyLabel(name, "record"),), cells))
    return Results(columns, tuple(rows), notes=course.notes(cohort) if course else ())


def _record_key(options: Listing, records: Records) -> list[Variable]:
    sequences = sorted(matching(records.data.frame.columns, "*SEQ"), key=lambda n: n != "ASEQ")
    others = sequences[:1] or [key.variable for key in options.sort]
    return [Variable(name) for name in dict.fromkeys([SUBJECT, *others])]


def _order(options: Listing, naming: list[Variable], cohort: Cohort) -> NDArray[np.intp]:
    """By every variable in the end, so that the file's own order never shows."""
    shown = [variable for column in options.columns for variable in column.variable]
    keys = [(key.variable, key.descending) for key in options.sort]
    keys += [(variable, False) for variable in (*shown, *naming)]
    return np.lexsort([_ranks(variable, falling, cohort) for variable, falling in reversed(keys)])


def _ranks(variable: str, descending: bool, cohort: Cohort) -> NDArray[Any]:
    records = cohort.records
    codes, names = records.data.levels(variable)
    declared = list(cohort.words(records, variable))
    ranks = np.array(
        [declared.index(n) - len(declared) if n in declared else at for at, n in enumerate(names)]
    )
    ranks = -ranks if descending else ranks
    ranks[-1] = len(names) + len(declared)
    return np.asarray(ranks[codes[records.rows]])


def _names(naming: list[Variable], order: NDArray[np.intp], records: Records) -> list[str]:
    parts = []
    for variable in naming:
        codes, names = records.data.levels(variable)
        parts.append(np.array(names, dtype=object)[codes[records.rows[order]]])
    seen: Counter[str] = Counter()
    found = []
    for values in zip(*parts, strict=True):
        seen[name := ", ".join(values)] += 1
        found.append(name if seen[name] == 1 else f"{name} ({seen[name]})")
    return found


def _column(at: int, options: Listing, cohort: Cohort) -> Column:
    column = options.columns[at]
    between = " /\n" if column.separator == "\n" else column.separator
    form = "{what}" + between.replace("{", "{{").replace("}", "}}") + "{other}"
    label = column.label or chained(form, map(cohort.label, column.variable))
    first = column.variable[0]
    kinds = {cohort.records.data.series(variable).dtype.kind for variable in column.variable}
    idle = unless("f" in kinds, f"on {first}, which is no number", "decimals")
    idle |= unless("M" in kinds, f"on {first}, which is no date", "dates")
    warn_of_idle_entry(column, idle, first.place, cohort)
    numeric = len(column.variable) == 1 and cohort.records.is_number(first)
    default: Literal["decimal", "left"] = (
        "decimal" if numeric and not cohort.categories(first) else "left"
    )
    subject = [i for i, c in enumerate(options.columns[:3]) if {SUBJECT, "SUBJID"} & {*c.variable}]
    identifies = at <= min(subject, default=-1) if column.repeat is None else not column.repeat
    return Column(
        (KeyLabel(label, VARIABLE, ", ".join(column.variable)),),
        align=column.align or default,
        width=column.width,
        identifies=identifies,
    )


def _marked(column: Listed, cohort: Cohort) -> NDArray[Any]:
    records, texts = cohort.records, _stacked(column, cohort)
    for mark in column.marks:
        texts[np.isin(records.rows, records.where(mark.where).rows)] += mark.mark
    return texts


def _stacked(column: Listed, cohort: Cohort) -> NDArray[Any]:
    parts = [_texts(variable, column, cohort) for variable in column.variable]
    if len(parts) == 1:
        return parts[0]
    # A dash holds the place of a missing value, so that its neighbour is not read in its stead.
    joined = [
        column.separator.join(value or "-" for value in values) if any(values) else ""
        for values in zip(*parts, strict=True)
    ]
    return np.array(joined, dtype=object)


def _texts(variable: str, column: Listed, cohort: Cohort) -> NDArray[Any]:
    records = cohort.records
    codes, uniques = pd.factorize(records.data.series(variable).iloc[records.rows])
    style = column.dates or cohort.conventions.dates
    labels = cohort.words(records, variable)
    timed = uniques.dtype.kind == "M" and bool((uniques != uniques.normalize()).any())
    seconds = uniques.dtype.kind in "Mm" and bool((uniques != uniques.floor("min")).any())

    def clock(time: pd.Timedelta) -> str:
        minutes, second = divmod(int(abs(time.total_seconds())), 60)
        sign = "-" if time.total_seconds() < 0 else ""
        return f"{sign}{minutes // 60:02}:{minutes % 60:02}" + (f":{second:02}" if seconds else "")

    def text(value: Any) -> str:
        if isinstance(value, pd.Timestamp):
            return numbers.day(value, style) + (
                f" {clock(value - value.normalize())}" if timed else ""
            )
        if isinstance(value, pd.Timedelta):
            return clock(value)
        if isinstance(value, float) and column.decimals is not None:
            return numbers.fixed(value, column.decimals)
        name = as_text(value)
        return labels.get(name, numbers.recorded(value) if isinstance(value, float) else name)

    return np.array([*map(text, uniques), ""], dtype=object).take(np.asarray(codes, dtype=np.intp))
