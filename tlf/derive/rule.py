"""The base class of derivation rules."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pydantic import Field

from tlf.data.expression import labelled
from tlf.derive.provenance import Statement
from tlf.derive.source import Source
from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import Label, Many, Model
from tlf.spec.names import Condition, Written
from tlf.spec.settings import Settings
from tlf.spec.variables import label_of


class Name(Written):
    """The name of a variable that a rule makes."""

    @classmethod
    def checked(cls, text: str) -> str:
        if not re.fullmatch(r"[A-Za-z_]\w*", text):
            raise ValueError(f"`{text}` cannot name a variable. Use letters, digits and _.")
        return text.upper()


class Derived(NamedTuple):
    """The variables and records that a rule has derived."""

    columns: Mapping[str, pd.Series | NDArray[Any]]
    """Each of `Rule.makes`: a series in normal form, or an array of numbers or of text."""
    rows: NDArray[np.intp] | None = None
    """From a rule that `reshapes`: for each of its records, the source's record that gives it
    every variable not in `columns`."""


class Rule(Model):
    """One step under `derive`. Each module of `tlf.derive.rules` defines one."""

    note: Label | None = Field(
        None, description="A footnote in place of the automatic one; `''` for none."
    )
    concerns: Condition | None = Field(
        None,
        description="A condition on records. The rule's footnote prints only on outputs that use "
        "a record that meets it.",
    )

    def idle_keys(self) -> Idle:
        return super().idle_keys() | unless(self.note != "", "without a footnote", "concerns")

    @property
    def rescales(self) -> bool:
        """Whether it only changes a unit, so that what was worked out before still holds."""
        return False

    @property
    def reshapes(self) -> bool:
        """Whether the rule adds or drops records, so that every variable depends on it."""
        return False

    def makes(self, settings: Settings) -> Mapping[str, str]:
        """The variables that the rule adds or replaces, with labels. A blank keeps the existing
        label."""
        raise NotImplementedError

    def statement(self, settings: Settings) -> str:
        """The rule in words, for the footnote of each output that depends on it."""
        raise NotImplementedError

    def footnote(self, settings: Settings) -> str:
        return self.statement(settings) if self.note is None else self.note

    def named_footnote(self, settings: Settings) -> Statement:
        """Its name has the rule's, and its variable's if it makes only one."""
        made = list(self.makes(settings))
        rule = type(self).__module__.rpartition(".")[2]
        name = ".".join(["derivation", rule, *(made if len(made) == 1 else ())])
        return Statement(self.footnote(settings), name)

    def derive(self, source: Source) -> Derived:
        raise NotImplementedError


def worded(settings: Settings, expression: str) -> str:
    """An expression with the study's or ADaM's labels for names. It needs no data, so that mock
    shells print the same footnote."""
    return labelled(expression, lambda name: label_of(settings.variables, {}, name))


class FromEndpoints(Model):
    """An outcome dataset to start from."""

    endpoint: Many[Written] = Field(
        min_length=1, description="One or more of the study's endpoints."
    )
    estimand: Written | None = Field(
        None, description="The estimand to apply. By default, values are as observed."
    )
    note: Label | None = Field(
        None,
        description="A footnote in place of those of the endpoints, the estimand and the "
        "derivations behind them.",
    )
