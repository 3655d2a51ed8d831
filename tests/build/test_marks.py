from tests.studies import events, subjects

ADSL = subjects(Placebo=2, Drug=2)
ADAE = events(("01", "Skin", "Rash"), ("03", "Skin", "Itch")).assign(AESER=["Y", "N"])
TABLE = "analysis: incidence\ndataset: adae\nby: [AEBODSYS, AEDECOD]\n"


def marked(table):
    return [key for key, text in table.cells().items() if text.endswith("^a")]


def test_mark_goes_on_the_named_cell_alone(build):
    marks = "marks: {row: Rash, column: Placebo, mark: <sup>a</sup>}"
    table = build(TABLE + marks, adsl=ADSL, adae=ADAE)
    assert marked(table) == [("Skin / Rash", "Placebo")]
    assert table.cell("Skin / Rash", "Placebo") == "1 (50.0)^a"


def test_mark_with_no_column_goes_along_the_row_but_not_under_it(build):
    table = build(TABLE + "marks: {row: Skin, mark: <sup>a</sup>}", adsl=ADSL, adae=ADAE)
    assert marked(table) == [("Skin", "Placebo"), ("Skin", "Drug")]


def test_mark_names_a_replaced_label_by_its_new_text(build):
    keys = "conventions: {labels: {Rash: Red<br>skin}}\nmarks: {row: Red skin, mark: <sup>a</sup>}"
    table = build(TABLE + keys, adsl=ADSL, adae=ADAE)
    assert marked(table) == [("Skin / Red skin", "Placebo"), ("Skin / Red skin", "Drug")]


def test_mark_that_finds_no_cell_is_a_warning(build):
    table = build(TABLE + "marks: {row: Rush, mark: '*'}", adsl=ADSL, adae=ADAE)
    assert ["The mark * is on no cell" in warning.message for warning in table.warnings] == [True]


def test_listing_marks_the_records_that_meet_a_condition(build):
    column = "{variable: AEDECOD, marks: {where: AESER = 'Y', mark: <sup>a</sup>}}"
    table = build(f"dataset: adae\ncolumns: [{column}]", kind="listing", adsl=ADSL, adae=ADAE)
    assert sorted(table.cells().values()) == ["Itch", "Rash^a"]
