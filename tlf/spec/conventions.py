"""The `conventions` section: how numbers, dates and standard labels print."""

import re
from collections.abc import Iterable
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from tlf.markup import plain, tags
from tlf.problems import nearest, suggest
from tlf.spec.files import LocalPath
from tlf.spec.model import Label, Model
from tlf.spec.names import Written
from tlf.spec.notes import NoteChange
from tlf.spec.spelling import Spelling
from tlf.spec.statistics import FORMS, STATISTICS
from tlf.spec.templates import Template
from tlf.spec.words import (
    MOCK,
    SIMULATED,
    SIZE,
    SKETCH,
    SLOT,
    is_word,
    own_words,
    standard_words,
    styled,
)


def one_of(known: Iterable[str], what: str) -> AfterValidator:
    """Refuses a name that is not among `known`, and offers the nearest."""

    def check(name: str) -> str:
        if name not in known:
            raise ValueError(f"There is no {what} `{name}`. {suggest(name, known)}")
        return name

    return AfterValidator(check)


def _like(pattern: str, remedy: str) -> BeforeValidator:
    def check(text: Any) -> str:
        if not re.fullmatch(pattern, str(text)):
            raise ValueError(f"`{text}` cannot be read. {remedy}")
        return str(text)

    return BeforeValidator(check)


def _proportion(value: Any) -> float:
    try:
        number = float(str(value).removesuffix("%"))
    except ValueError:
        number = 0
    level = number / 100 if number > 1 else number
    if not 0.5 <= level < 1:
        raise ValueError(f"`{value}` is not a confidence level. Give it as 0.95 or 95%.")
    return level


def _word(name: str) -> str:
    if not is_word(word := styled(name)):
        close = nearest(word, (*own_words(), *standard_words()), 3)
        offer = f"Did you mean {' or '.join(f'`{tags(one)}`' for one in close)}? " * bool(close)
        raise ValueError(
            f"`{name}` is none of tlf's own words. {offer}`tlf words` lists them. Text from the "
            "data is replaced under `labels`."
        )
    return word


def _blank_if_none(value: Any) -> Any:
    return "" if value is None else value


def _fits(words: dict[str, str]) -> dict[str, str]:
    for word, text in words.items():
        if word in (SIMULATED, MOCK, SKETCH) and not re.search(r"\w", plain(text)):
            raise ValueError(f"The warning `{word}` can be reworded, but not removed.")
        parts = SLOT.findall(word)
        if unknown := [name for name in SLOT.findall(text) if name not in parts]:
            raise ValueError(f"`{word}` has no part {{{unknown[0]}}}. {suggest(unknown[0], parts)}")
    return words


def _keeps_abbreviations(notes: dict[str, NoteChange]) -> dict[str, NoteChange]:
    if "abbreviations" in notes and notes["abbreviations"].text:
        raise ValueError(
            "The line of abbreviations differs by page, so it takes no `text`. Reword "
            "`Abbreviations: {abbreviations}.` under `words`."
        )
    return notes


def _not_blank(abbreviation: str) -> str:
    if not plain(abbreviation).strip():
        raise ValueError("An abbreviation cannot be blank. Remove it.")
    return abbreviation


Replacement = Annotated[Label, BeforeValidator(_blank_if_none)]
WordTable = Annotated[
    dict[Annotated[str, AfterValidator(_word)], Replacement], AfterValidator(_fits)
]
Confidence = Annotated[float, BeforeValidator(_proportion)]
Decimals = Annotated[str, _like(r"\+?\d", "Give decimals as 2, or as +1 for one over the data's.")]
DateStyle = Literal["iso", "date9", "date11"]


class PValues(Model):
    """How p-values print."""

    below: (
        Annotated[str, _like(r"< ?0?\.\d+|none", "Give a bound such as <.0001, or none.")] | None
    ) = Field(
        None,
        description="The text for p-values below this bound, such as `<0.001`. By default it "
        "follows the decimals.",
    )
    above: (
        Annotated[str, _like(r"> ?0?\.\d+|none", "Give a bound such as '>.99', or none.")] | None
    ) = Field(
        None,
        description="The text for p-values above this bound, such as `>0.999`. By default it "
        "follows the decimals.",
    )
    mark_below: float | None = Field(
        None, gt=0, lt=1, description="An unrounded p-value below this gets the mark."
    )
    mark: Label = Field("*", description="The mark.")


class MonteCarlo(Model):
    """The random tables of `test: fisher-monte-carlo`."""

    samples: int = Field(10_000, ge=100, le=10_000_000, description="The number of tables drawn.")
    seed: int = Field(1, ge=0, description="The seed from which they are drawn.")


class Conventions(Model):
    """How results print. A shell's `conventions` override the study's, key by key."""

    decimals: dict[Annotated[str, one_of(STATISTICS, "statistic")], Decimals] = Field(
        {},
        description="Decimals by statistic: `{pct: 0, p: 4, sd: +1}`. A plus sign adds to the "
        "data's decimals.",
    )
    max_decimals: int | None = Field(
        None,
        ge=0,
        le=9,
        description="The most decimals of a statistic whose decimals follow the data's.",
    )
    cells: dict[Annotated[str, one_of(FORMS, "cell template")], Template] = Field(
        {}, description="Templates by name: `{count: '{n} ({pct}%)'}`."
    )
    p_values: PValues = Field(PValues(), description="Bounds and marks of p-values.")
    confidence: Confidence = Field(0.95, description="The level of confidence intervals.")
    significance: float | None = Field(
        None,
        gt=0,
        lt=1,
        description="The significance level of tests; by default 1 − `confidence`.",
    )
    monte_carlo: MonteCarlo = Field(
        MonteCarlo(), description="The samples and seed of `test: fisher-monte-carlo`."
    )
    zero_cells: Literal["short", "full"] = Field(
        "short", description="A count of zero prints as `0`, or in full as `0 (0.0)`."
    )
    percent_bounds: bool = Field(
        True, description="A percentage that would round to 0 or 100 prints as `<0.1` or `>99.9`."
    )
    not_estimable: Label = Field(
        "NE", description="The text printed for a statistic that cannot be estimated."
    )
    dates: DateStyle = Field(
        "iso", description="The date format: 2024-03-15, 15MAR2024 or 15-MAR-2024."
    )
    terms: Literal["codes", "words"] = Field(
        "codes", description="CDISC's controlled terms print as recorded (`F`), or as `Female`."
    )
    labels: dict[str, Replacement] = Field(
        {},
        description="Other text for any row or column label, by the label or its path: "
        "`{Total: All Subjects}`.",
    )
    words: WordTable = Field(
        {}, description="Other text for tlf's own words, which `tlf words` lists; `''` removes one."
    )
    words_file: LocalPath = Field(
        "", description="In study.yaml: a YAML file of `words`, such as a translation."
    )
    spelling: Spelling = Field("mixed", description="The spelling of tlf's own English.")
    arms: dict[Label, Label] = Field(
        {}, description="Other labels for arms, in their own heads and in comparisons."
    )
    notes: Annotated[
        dict[Written, NoteChange],
        AfterValidator(_keeps_abbreviations),
    ] = Field(
        {},
        description="Other text or another place for footnotes, by the names that `tlf show "
        "--notes` gives; `''` drops one.",
    )
    abbreviations: dict[Annotated[Label, AfterValidator(_not_blank)], Replacement] = Field(
        {}, description="Abbreviations with their meanings. Each page lists those that it uses."
    )

    @property
    def all_words(self) -> dict[str, str]:
        """The template `size` is a word too, since heads print it."""
        size = re.sub(r"\{N:[^}]*\}", "{N}", self.cells.get("size", SIZE))
        return ({} if size == SIZE else {SIZE: size}) | self.words

    @property
    def alpha(self) -> float:
        return self.significance or round(1 - self.confidence, 10)
