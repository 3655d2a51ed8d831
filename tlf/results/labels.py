"""Rows and columns, found by what a user calls them."""

import re
from collections.abc import Sequence

from tlf.markup import plain
from tlf.results.meaning import english_of
from tlf.results.model import Key, key_text

_MOST_CANDIDATES = 40


def is_named(key: Key, name: str) -> bool:
    """Whether `name` is exactly its last labels. A heading's label names only its own row."""
    forms = key, tuple(map(english_of, key))
    return any(plain(name) == key_text(form[at:]) for form in forms for at in range(len(key)))


def matching(given: str, names: Sequence[str]) -> list[str]:
    """By the full path, or else its last labels, or else a part.

    `n` is not `N` where there are both, and `Week 1` is no part of `Week 12`.
    """
    wanted = " ".join(given.split())
    for fold in (str, str.casefold):
        forms = {name: fold(" ".join(name.split())) for name in names}
        found = [name for name, form in forms.items() if form == fold(wanted)] or [
            name for name, form in forms.items() if form.endswith(f" / {fold(wanted)}")
        ]
        if found:
            return found
    before = r"(?<![\d.])" if wanted[:1].isdigit() else ""
    after = r"(?!\.?\d)" if wanted[-1:].isdigit() else ""
    part = re.compile(before + re.escape(wanted.casefold()) + after)
    return [name for name, form in forms.items() if part.search(form)]


def listed(names: Sequence[str]) -> str:
    """Candidates for the end of a message, one a line."""
    lines = [" ".join(name.split()) for name in names[:_MOST_CANDIDATES]]
    more = [f"and {len(names) - len(lines):,} more"] if len(names) > len(lines) else []
    return "".join(f"\n  {line}" for line in (*lines, *more))
