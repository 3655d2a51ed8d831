"""Each limit is in the manual, and what passes it is refused quickly."""

import json
import re
import time
from pathlib import Path

import pytest
from pydantic import TypeAdapter, ValidationError

from tests.layout.outputs import figure, row, table
from tests.small_study import AGES, plus, small_study, told
from tests.studies import records
from tlf import api
from tlf.analyses.sensitivity import binary
from tlf.analyses.sensitivity.options import TippingPoint
from tlf.analyses.survival import kaplan_meier
from tlf.data.expression import parse
from tlf.data.language import functions, syntax
from tlf.derive.rules.diary import Diary
from tlf.layout import pages
from tlf.problems import InputError
from tlf.runner import stacking
from tlf.simulate import loading, recipe
from tlf.spec import limits
from tlf.spec.conventions import Decimals
from tlf.spec.estimands import Imputation, Limits
from tlf.spec.model import attempt
from tlf.spec.study import load_study
from tlf.spec.templates import pieces

ROOT = Path(__file__).parents[2]


def bound(model, key, kind="le"):
    return next(getattr(m, kind) for m in model.model_fields[key].metadata if hasattr(m, kind))


def test_manual_states_the_limits_in_the_code():
    text = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = re.findall(r"\| ([^|]+) \| ([\d,]+) \|$", text, re.MULTILINE)
    expected = [
        ("bytes", limits.MOST_BYTES),
        ("values, with aliases", limits.MOST_VALUES),
        ("levels of nesting", limits.MOST_DEPTH),
        ("entries", limits.MOST_ENTRIES),
        ("characters of one text", limits.LONGEST_TEXT),
        ("outputs", limits.MOST_OUTPUTS),
        ("values, after", limits.MOST_STUDY_VALUES),
        ("characters, counted", limits.MOST_STUDY_CHARACTERS),
        ("outputs of one", limits.MOST_REPEATS),
        ("`extends`", limits.MOST_EXTENDS),
        ("levels of endpoints", limits.MOST_ENDPOINT_DEPTH),
        ("uses", limits.MOST_ENDPOINT_PARTS),
        ("characters", syntax.MAX_LENGTH),
        ("levels of parentheses", syntax.MAX_DEPTH),
        ("characters that `catx`", functions.LONGEST_JOINED),
        ("characters of the template", limits.LONGEST_TEMPLATE),
        ("decimals", pieces("{n:.9f}")[0].decimals),
        ("width of a number", pieces("{n:99d}")[0].width),
        ("pages of a table", limits.MOST_PAGES),
        ("pages of a figure", limits.MOST_FIGURE_PAGES),
        ("parts", limits.MOST_BLOCKS),
        ("imputations", max(bound(Imputation, "count"), bound(TippingPoint, "imputations"))),
        ("`tries`", bound(Limits, "tries")),
        ("`rows`", bound(TippingPoint, "rows", "max_length")),
        ("cells", binary._MOST_CELLS),
        ("steps", kaplan_meier._MOST_TICKS),
        ("`days`", bound(Diary, "days")),
        ("subjects", recipe.MOST_SUBJECTS),
        ("measurements", recipe.MOST_MEASUREMENTS),
        ("files", loading.MOST_FILES),
        ("bytes, unpacked", limits.MOST_TRACKER_BYTES),
        ("bytes of its styles", limits.MOST_STYLE_BYTES),
    ]
    for (what, number), (start, limit) in zip(stated, expected, strict=True):
        assert (what[: len(start)], number) == (start, f"{limit:,}")
    assert {v for k, v in vars(limits).items() if k.isupper()} <= {n for _, n in expected}


def listed(item, count):
    return f"[{', '.join([item] * count)}]"


def laughs(leaf, levels):
    lines = [f"- &a{n + 1} {listed(f'*a{n}', 10)}" for n in range(levels)]
    return "\n".join([f"- &a0 {leaf}", *lines])


def chain(length):
    bases = "".join(f"- {{base: b{n}, extends: b{n + 1}}}\n" for n in range(length))
    return f"{bases}- {{base: b{length}}}\n"


def repeated(number, count):
    return plus(AGES.replace("1", str(number)), f"repeat: {listed('{}', count)}")


TOO_LARGE = {
    "bytes": ("#" * 2_000_001, "over 2,000,000 bytes"),
    "nesting": ("[" * 1_000_000, "nests more than 40"),
    "nested blocks": ("- " * 500_000, "nests more than 40"),
    "aliases": (laughs("x", 12), "over 200,000 values"),
    "aliased text": (laughs("x" * 19_000, 4), "over 20,000,000 characters"),
    "entries": (listed("x", 10_001), "over 10,000 entries"),
    "text": (plus(AGES, f"subtitle: {'x' * 20_001}"), "over 20,000 characters"),
    "filled text": (
        plus(AGES, f"with: {{a: {'x' * 19_000}}}\nsubtitle: A{'{a}' * 6_000}"),
        "over 20,000 characters",
    ),
    "filled lists": (
        plus(AGES, f"with: {{a: {listed('x', 9_000)}}}\nsubtitle: " + listed("'{a}'", 9_000)),
        "over 1,000,000 values",
    ),
    "inherited": (
        f"- {{base: a, subtitle: {listed('x', 9_000)}}}\n" + "- {base: b, extends: a}\n" * 5_000,
        "over 1,000,000 values",
    ),
    "repeat": (
        plus(AGES, f"repeat: {json.dumps({key: [*range(100)] for key in 'abcdef'})}"),
        "over 2,000 outputs",
    ),
    "outputs": ("".join(repeated(n, 2_000) for n in range(2, 12)), "over 5,000 outputs"),
    "extends": (chain(31), "Over 30 shells extend"),
    "template": (plus(AGES, f"cells: {{n: '{'{n}' * 200}'}}"), "over 500 characters"),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", TOO_LARGE)
def test_study_past_a_limit_is_refused_quickly(tmp_path, name):
    shells, words = TOO_LARGE[name]
    small_study(tmp_path, shells)
    start = time.process_time()
    (problem,) = load_study(tmp_path).all_problems()
    assert time.process_time() - start < 10
    assert words in problem.message
    assert problem.place.file == "shells.yaml"


def test_chain_of_extends_at_the_limit_is_read(tmp_path):
    assert not load_study(small_study(tmp_path, AGES + chain(30))).all_problems()


def test_studys_title_cannot_multiply_in_a_shells(tmp_path):
    small_study(tmp_path, AGES.replace("Age", "A" + "{title}" * 2_000), f"title: {'x' * 19_000}")
    with pytest.raises(InputError, match="over 20,000 characters"):
        api.list_outputs(tmp_path)


@pytest.mark.parametrize(
    ("keys", "count", "words"),
    [
        ("extends: e{0}", 40, "Over 30 endpoints extend"),
        ("value: e{0} + 1", 40, "over 30 deep"),
        ("value: e{0} + A, parameters: {{A: e{0}}}", 12, "500 times in all"),
    ],
)
def test_endpoints_cannot_multiply(tmp_path, keys, count, words):
    lines = [f"  e{n + 1}: {{{keys.format(n)}}}" for n in range(count)]
    settings = "\n".join(["endpoints:", "  e0: {dataset: adqs}", *lines])
    adqs = records("PARAMCD AVISIT AVISITN AVAL", ("01", "E0", "Week 1", 1, 2.0))
    shell = plus(AGES.replace("AGE", "AVAL"), f"endpoint: e{count}")
    assert words in told(small_study(tmp_path, shell, settings, adqs=adqs))[0]


def test_joined_text_cannot_grow_for_ever():
    with pytest.raises(InputError, match="over 32,767 characters"):
        parse("catx('', A, A)").evaluate(records("A", ("01", "x" * 20_000)))


@pytest.mark.parametrize("template", ["{n:.10f}", "{n:999999999}", "{n:100.1f}", "{n:{N}}"])
def test_template_takes_two_digits_of_width_and_one_digit_of_decimals(template):
    with pytest.raises(ValueError, match="format that is not known"):
        pieces(template)


def test_conventions_take_one_digit_of_decimals():
    with pytest.raises(ValidationError):
        TypeAdapter(Decimals).validate_python("10")


def test_tipping_grid_has_a_longest_side():
    _, (problem,) = attempt(TippingPoint, {"of": "1", "rows": [*range(201)]}, None)
    assert problem.message == "`rows` can have at most 200 entries."


@pytest.mark.parametrize("rows", [120, 5_000])
def test_table_has_a_most_pages(monkeypatch, rows):
    monkeypatch.setattr(pages, "MOST_PAGES", 3)
    assert len(pages.lay_out(table([row(f"R{n}", "1") for n in range(80)])).pages) == 3
    with pytest.raises(InputError, match="would have over 3 pages"):
        pages.lay_out(table([row(f"R{n}", "1") for n in range(rows)]))


def test_figure_has_a_most_pages(monkeypatch):
    monkeypatch.setattr(pages, "MOST_FIGURE_PAGES", 0)
    with pytest.raises(InputError, match="would have over 0 pages"):
        pages.lay_out(figure())


def test_blocks_are_counted_before_any_is_analysed(tmp_path, monkeypatch):
    monkeypatch.setattr(stacking, "MOST_BLOCKS", 3)
    with pytest.raises(InputError, match="over 3 parts"):
        api.show(small_study(tmp_path, plus(AGES, "page_by: USUBJID")), "1")


def test_simulation_has_a_most_measurements(tmp_path):
    with pytest.raises(InputError, match="over 100,000,000 measurements"):
        api.simulate(ROOT / "shells" / "crohns-induction", out=tmp_path / "adam", subjects=100_000)
    assert not (tmp_path / "adam").exists()
