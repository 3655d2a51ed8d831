"""Whatever the parsers are given, nothing but an `InputError` comes out."""

import re
import time
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.small_study import AGES, EVENTS, small_study
from tlf import markup
from tlf.data.expression import labelled, parse, parse_formula
from tlf.data.language.values import Value
from tlf.problems import InputError
from tlf.spec import yaml_nodes as composing
from tlf.spec.conventions import Conventions
from tlf.spec.limits import Allowance
from tlf.spec.model import validate
from tlf.spec.placeholders import fill, placeholders_in, substitute
from tlf.spec.quotes import straightened
from tlf.spec.source import read_yaml
from tlf.spec.statistics import STATISTICS
from tlf.spec.study import load_study
from tlf.spec.templates import pieces

pytestmark = pytest.mark.slow


def made_of(*words, most=10):
    return st.lists(st.sampled_from(words) | st.characters(), max_size=most).map("".join)


def only_of(*words, most=10):
    return st.lists(st.sampled_from(words), min_size=1, max_size=most).map("".join)


FORMULAS = st.recursive(
    st.sampled_from(["A", "B", "1", ".", "'Week 1'", "‘Week 1’", "'2024-01-01'd", "A > 1"]),
    lambda parts: (
        st.builds("({} {} {})".format, parts, st.sampled_from(["+", "/", "=", "or"]), parts)
        | st.builds(
            "{}({})".format,
            st.sampled_from(["base", "chg", "pchg", "at", "ifelse", "round", "coalesce"]),
            st.lists(parts, max_size=3).map(", ".join),
        )
    ),
    max_leaves=5,
)


@settings(max_examples=200)
@given(FORMULAS | made_of(*"'\"‘’“”()=A ", "at(", " in ", "d"))
def test_any_formula_is_refused_or_gives_a_value_for_each_row(text):
    with suppress(InputError):
        formula = parse_formula(text := straightened(text))
        labelled(text, str.lower)
        values = dict.fromkeys(formula.variables, Value("number", np.array([0.0, 2, np.nan, 1])))
        assert formula.evaluate(values, ["Baseline", "Week 1"], 4).rows == 4


@settings(max_examples=200)
@given(st.lists(st.sampled_from(["''", "‘’", "’’", "'’", "‘'", "“”", '"”', '“"']), min_size=1))
def test_curled_list_is_refused_or_holds_the_same_texts(quotes):
    items = ", ".join(f"{a}x{n}{b}" for n, (a, b) in enumerate(quotes))
    with suppress(InputError):
        found = parse(straightened(f"A in ({items})")).literals
        assert found == tuple(("A", f"x{n}") for n in range(len(quotes)))


@settings(max_examples=200)
@given(made_of(*"{}{}:.!r[]9f ", "{n}", "{pct:", "{n:.", "<b>", "</b>"))
def test_any_template_is_refused_or_names_only_statistics(text):
    with suppress(InputError):
        template = validate(Conventions, {"cells": {"count": text}}, None).cells["count"]
        for _, statistic, decimals, width in pieces(template):
            assert width < 100
            assert statistic in (None, *STATISTICS)
            assert decimals in (None, *range(10))


BRACED = made_of(*"{}a.", "{a}", "{b}", "{{", "}}", "{c}", most=4)
TREES = st.recursive(
    st.none() | BRACED,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(BRACED, inner, max_size=2),
    max_leaves=4,
)


@given(TREES, TREES, TREES)
def test_any_placeholders_are_filled_or_refused(source, a, b):
    assert substitute(source, {}, Allowance()) == source
    with suppress(InputError):
        filled = substitute(source, {"a": a, "b": b}, Allowance())
        assert "c" not in set(placeholders_in(filled)) or "c" in repr([source, a, b])


@given(BRACED)
def test_doubled_braces_print_any_text(text):
    assert fill(text.replace("{", "{{").replace("}", "}}"), {"a": "x"}) == text


@settings(max_examples=200)
@given(made_of("<b>", "</b>", "<i>", "</i>", "<sup>", "</sup>", "<br>", "<", ">", "x"))
def test_markup_loses_only_closed_pairs_of_tags(text):
    assume(not markup.MARKS.search(text))

    def bare(text):
        return re.sub(r"(?s)<(sup|b|i)>(.*?)</\1>", lambda pair: "\0" + bare(pair[2]) + "\0", text)

    printed = "".join(run.text for run in markup.runs(markup.from_tags(text)))
    assert printed.replace("\0", "") == bare(text).replace("<br>", "\n").replace("\0", "")


def test_unclosed_tags_take_no_longer_than_other_text():
    start = time.process_time()
    assert markup.from_tags("<b>" * 100_000) == "<b>" * 100_000
    assert time.process_time() - start < 2


SIGNS = (*"-:?[]{},&*!|>'\"%#\\<~@ \n", "\n  ", "a", "1", ": ", "- ", "&a ", "*a", "b: ", " != ")


def outline(node):
    if node.id == "scalar":
        return node.value and (node.value, node.start_mark.line), node.style or None
    items = node.value if node.id == "sequence" else [n for pair in node.value for n in pair]
    return node.id, node.start_mark.line, [outline(item) for item in items]


@settings(max_examples=300)
@given(st.sampled_from(["{}", "a: {}", "- [{}]", "a: {{b: {}}}"]), only_of(*SIGNS, most=6))
def test_fast_parser_reads_as_the_exact_one_does(frame, text):
    def reading(compose):
        try:
            root = compose(frame.format(text), "a.yaml")
            return root and outline(root)
        except (InputError, RecursionError) as error:
            return str(error)[:200]

    assert reading(composing.compose) == reading(composing._exactly)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    family = "- {table: 3, extends: '2', repeat: {a: [x, y]}, title: 'A {a} {b}', where+: A = 1}\n"
    shells = AGES + EVENTS + family
    return small_study(tmp_path_factory.mktemp("fuzz"), shells, "placeholders: {b: &b c, d: *b}")


SPLICES = st.tuples(
    st.integers(0, 300),
    st.integers(0, 8),
    made_of(*SIGNS, *"\t\r“”‘’\ufeff\u00a0", most=2).map(lambda t: t.encode(errors="replace"))
    | st.binary(max_size=2),
)


@settings(max_examples=300)
@given(st.sampled_from(["study.yaml", "shells.yaml"]), st.lists(SPLICES, min_size=1, max_size=3))
def test_damaged_study_gives_problems_with_a_place(folder, name, splices):
    content = clean = (folder / name).read_bytes()
    for at, cut, new in splices:
        at %= len(content)
        content = content[:at] + new + content[at + cut :]
    (folder / name).write_bytes(content)
    try:
        problems = load_study(folder).all_problems()
    except InputError as error:
        problems = error.problems
    finally:
        (folder / name).write_bytes(clean)
    assert all(problem.place for problem in problems)


@given(st.binary(max_size=12), st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"a\0:\0 \0"]))
def test_any_bytes_are_read_or_refused(folder, content, start):
    (folder / "bytes").write_bytes(start + content)
    with suppress(InputError):
        assert isinstance(read_yaml(folder / "bytes"), str | list | dict | None)
