"""A table's `layout`, on data small enough to check by reading."""

import pytest

from tests.studies import events, records, subjects, write_study
from tlf import api
from tlf.problems import InputError
from tlf.review.compare import compare

ADSL = subjects(P=2, A=3).assign(AGE=[20, 30, 40, 50, 90], SEX=[*"FMFFM"])
ADAE = events(("01", "Rash"), ("03", "Rash"), ("03", "Rash"), ("04", "Cough"))
ADLB = records(
    "PARAMCD AVISIT AVISITN AVAL CHG",
    *(
        ("01", "X", "Week 4", 4, 5, 1),
        ("03", "X", "Week 4", 4, 7, 3),
        ("04", "X", "Week 4", 4, 9, 5),
    ),
    ("03", "X", "Week 2", 2, 6, 2),
)
AGES = "analysis: summary\nvariables: AGE\nstatistics: [n, mean_sd]\n"
SEXES = "analysis: summary\nvariables: SEX\ntests: fisher\n"
TERMS = "analysis: incidence\ndataset: adae\nby: AEDECOD\n"
VISITS = "analysis: by_visit\ndataset: adlb\nblock_by: []\nvalues: [AVAL, CHG]\nstatistics: mean\n"


@pytest.fixture
def table(build):
    return lambda keys, layout: build(f"{keys}layout: {layout}", adsl=ADSL, adae=ADAE, adlb=ADLB)


def body(table):
    return {key: text for key, text in table.cells().items() if key[0] != "N"}


def test_arms_go_down_and_statistics_across(table):
    assert body(table(AGES, "{rows: [variable, arm], columns: statistic}")) == {
        ("Age / P", "N"): "(N=2)",
        ("Age / P", "n"): "2",
        ("Age / P", "Mean (SD)"): "25.0 (7.07)",
        ("Age / A", "N"): "(N=3)",
        ("Age / A", "n"): "3",
        ("Age / A", "Mean (SD)"): "60.0 (26.46)",
    }


def test_dimension_that_is_not_named_keeps_its_place(table):
    found = table(VISITS, "{columns: value}")
    assert found.cell("Week 4 / Mean", "A / Change from baseline") == "4.0"
    assert found.cell("N", "A") == "3"


def test_levels_keep_their_order_when_the_first_block_lacks_one(table):
    columns = [column for _, column in body(table(VISITS, "{rows: [arm, value], columns: visit}"))]
    assert columns[-2:] == ["Week 2", "Week 4"]


@pytest.mark.parametrize(
    ("layout", "cell", "text"),
    [
        ("{rows: [arm, variable], columns: statistic, sizes: body}", ("A", "N"), "3"),
        ("{sizes: body}", ("N (row)", "A"), "3"),
        ("{pages: arm}", ("A", "N"), "(N=3)"),
    ],
)
def test_n_prints_where_its_arm_is(table, layout, cell, text):
    assert table(AGES, layout).cell(*cell) == text


def test_n_can_be_left_out(table):
    assert "N" not in table(AGES, "{sizes: none}").rows


def test_test_of_a_block_takes_none_of_its_categories(table):
    across = body(table(SEXES, "{columns: [arm, category]}"))
    assert across["Sex", "p-value"] == ">0.999"
    assert across["Sex", "A / F"] == "2 (66.7)"


def test_count_of_any_level_is_headed_overall(table):
    found = table(TERMS.replace("AEDECOD", "[AEDECOD, SEX]"), "{columns: [arm, SEX]}")
    assert [found.cell("Rash", f"A / {sex}") for sex in ("Overall", "F")] == ["1 (33.3)"] * 2


@pytest.mark.parametrize(
    ("layout", "cell"),
    [
        (
            "{rows: [AEDECOD, comparison, statistic]}",
            ("Rash / Compared with P / Difference (95% CI)", "A"),
        ),
        ("{rows: [AEDECOD, arm]}", ("Rash / A", "Difference (95% CI)")),
    ],
)
def test_comparison_goes_with_its_arm(table, layout, cell):
    assert table(TERMS + "difference: wald\n", layout).meaning(*cell)[2:4] == ("A", "P")


def test_statistics_are_split_into_their_numbers(table):
    assert body(table(AGES, "{split: Mean (SD)}"))["Age / SD", "A"] == "26.46"
    shares = table(TERMS, "{split: all}")
    assert [shares.cell("Rash", f"A / {name}") for name in ("n", "%")] == ["1", "33.3"]


def test_statistics_are_joined_in_one_cell(table):
    joined = table(
        TERMS + "events: true\n", "{join: {statistics: [n (%), Events], text: '{1} [{2}]'}}"
    )
    assert joined.cell("Rash", "A / n (%) [Events]") == "1 (33.3) [2]"
    assert joined.stats("Rash", "A / n (%) [Events]")["events"] == 2


def test_labels_are_merged_and_removed(table):
    keys = VISITS + "conventions: {labels: {Value: ''}}\n"
    found = table(keys, "{merge: [[visit, value]], unlabel: statistic}")
    assert found.rows[-2:] == ["Week 4", "Week 4 Change from baseline"]
    assert found.cell("Week 4", "A") == "8.0"


def test_table_with_no_records_keeps_its_heads(table):
    assert table(TERMS + "where: AEDECOD < 'A'\n", "{rows: [AEDECOD, arm]}").rows == ["N"]


@pytest.mark.parametrize(
    ("layout", "message"),
    [
        ("{rows: visit}", "`visit`, which is no dimension.*are variable, statistic.* arm"),
        ("{rows: arms}", "Did you mean arm"),
        ("{rows: arm, columns: ARM}", "places `ARM` twice"),
        ("{unlabel: statistic}", "two values in the cell `Age` under `P`.*dimensions are variable"),
        ("{unlabel: Medain}", "`Medain`, which is no label or dimension"),
        ("{split: n}", "`n`, which is no label of several numbers"),
        ("{join: [[n, Mean]]}", "`Mean`, which is no label.*Mean \\(SD\\)"),
        ("{join: {statistics: [n, Mean (SD)], text: '{1}'}}", "each of \\{1\\} to \\{2\\}"),
        ("{merge: [[arm, variable]]}", "`variable` directly under `arm`"),
        ("{label_columns: arm}", "`arm`, which is not in the rows"),
    ],
)
def test_layout_that_cannot_be_met_is_refused_at_its_line(table, layout, message):
    with pytest.raises(InputError, match=f"shells.yaml:7: .*{message}"):
        table(AGES, layout)


def test_listing_has_no_layout(build):
    with pytest.raises(InputError, match="Only a table has a `layout`, not a listing"):
        build("columns: AGE\nlayout: {rows: arm}", kind="listing", adsl=ADSL)


def package(folder, keys, **data):
    shell = f"table: 1\ntitle: Test\npopulation: safety\n{keys}"
    study = write_study(folder, shell, **{"adsl": ADSL, "adae": ADAE, **data})
    api.build(study, out=folder / "out", formats=["rtf"])
    return folder / "out"


TURNED = "layout: {rows: arm, columns: [category, AEDECOD], split: all}"


@pytest.mark.slow
def test_rearranged_table_compares_as_unchanged_in_its_numbers(tmp_path):
    plain, turned = package(tmp_path / "a", TERMS), package(tmp_path / "b", TERMS + TURNED)
    (change,) = compare(plain, turned).outputs
    assert change.facts == ["layout changed"]


@pytest.mark.slow
@pytest.mark.parametrize("old_layout", ["", TURNED])
def test_changed_number_shows_whatever_the_layout(tmp_path, old_layout):
    old = package(tmp_path / "a", TERMS + old_layout, adae=ADAE[ADAE.USUBJID != "01"])
    (change,) = compare(old, package(tmp_path / "b", TERMS + TURNED)).outputs
    assert {subject for cell in change.cells for subject in cell.why.came} == {"01"}


@pytest.mark.slow
def test_moved_cell_traces_to_its_own_filter_arm_and_denominator(tmp_path):
    out = package(tmp_path, TERMS + "layout: {rows: arm, columns: [category, AEDECOD]}")
    trace = api.trace(out, "1", row="A", column="Rash")
    assert (trace.subjects, trace.among) == (("03",), ("03", "04", "05"))
    assert ("Rash" in trace.filter, "Cough" in trace.filter) == (True, False)
    assert trace.arm_filter == "ARM = 'A'"


def test_column_folds_into_another_whose_rows_are_free(table):
    keys = "analysis: ancova\nvalue: AGE\ncovariates: []\ntype3: true\n"
    apart, folded = (
        table(keys, "{unlabel: heading}"),
        table(keys, "{unlabel: heading, fold: {Overall: A}}"),
    )
    assert folded.cell("Treatment", "A") == apart.cell("Treatment", "Overall")
    assert {column for _, column in folded.cells()} == {"P", "A"}
    with pytest.raises(InputError, match="two values in the cell"):
        table(keys, "{fold: {P: A}}")


def test_label_is_removed_only_on_its_path(table):
    found = table(VISITS, "{unlabel: Week 4 / Value / Mean}")
    assert found.cell("Week 4 / Value", "A") == "8.0"
    assert found.cell("Week 2 / Value / Mean", "A") == "6.0"


def test_n_of_a_block_gets_a_row_where_numbers_come_up_to_its_heading(table):
    found = table(AGES + "block_by: SEX\n", "{columns: [arm, statistic], unlabel: variable}")
    assert (found.cell("F", "A / Mean (SD)"), found.cell("F / N", "A / n")) == ("45.0 (7.07)", "2")


@pytest.mark.parametrize(
    ("keys", "layout", "cell"),
    [
        ("block_by: [OLD, SEX]", "{columns: [SEX, arm]}", ("N", "F / A")),
        ("block_by: [OLD, SEX]", "{rows: [SEX, arm, OLD], columns: statistic}", ("F / A", "N")),
        ("page_by: OLD\nblock_by: SEX", "{columns: [SEX, arm]}", ("N", "F / A")),
    ],
)
def test_n_under_an_inner_split_that_moves_outside_is_that_of_the_split(build, keys, layout, cell):
    found = build(f"{AGES}{keys}\nlayout: {layout}", adsl=ADSL.assign(OLD=[*"nnnyy"]))
    assert found.subjects(*cell) == ["03", "04"]


def test_comparisons_have_no_n(table):
    found = table(TERMS + "difference: wald\ncolumns_by: SEX\n", "{rows: [AEDECOD, arm]}")
    assert {column for row, column in found.cells() if row == "Rash / A / N"} == {"F", "M"}


def test_any_event_goes_with_the_terms(table):
    rows = table(TERMS, "{rows: [arm, AEDECOD]}").rows
    assert rows[-3:] == ["A / Any event", "A / Cough", "A / Rash"]


def test_test_of_a_block_in_a_row_of_its_own_has_no_other_label(table):
    assert "Sex / p-value" in table(SEXES, "{rows: [arm, statistic]}").rows


def test_only_label_of_a_column_cannot_be_removed(table):
    with pytest.raises(InputError, match="`A`, the only label of its row or column"):
        table(AGES, "{unlabel: A}")


def test_omitted_rows_and_columns_go_with_their_numbers(table):
    assert table(AGES, "{omit: [n, P]}").cells() == {
        ("N", "A"): "3",
        ("Age / Mean (SD)", "A"): "60.0 (26.46)",
    }
    assert table(VISITS, "{omit: [Week 2, Week 4 / Value]}").rows[1:] == [
        "Week 4 / Change from baseline / Mean"
    ]
    with pytest.raises(InputError, match="`Medain`, which is no label"):
        table(AGES, "{omit: Medain}")
