"""British and US spelling of tlf's own text."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Literal

from tlf.spec.source import read_yaml
from tlf.spec.variables import STANDARD

Spelling = Literal["mixed", "british", "us"]
_QUOTED = r"""(?<!\w)'[^']*'(?!\w)|"[^"]*"|\{\w+\}"""


@cache
def _rules(spelling: Spelling) -> tuple[re.Pattern[str], dict[str, str]]:
    pairs = read_yaml(STANDARD / "words" / "spelling.yaml").items()
    rules = dict(pairs) if spelling == "us" else {us: british for british, us in pairs}
    # An ending follows a consonant, so that `aemia` is not taken for `emia`.
    stems = [
        rf"(?<=[b-df-hj-np-tv-z]){old[1:]}" if old[0] == "-" else rf"\b{old}"
        for old in sorted(rules, key=len, reverse=True)
    ]
    ends = {old.lstrip("-"): new.lstrip("-") for old, new in rules.items()}
    return re.compile("|".join(stems), re.IGNORECASE), ends


class Speller:
    """Leaves alone what is quoted, what is in capitals, and the `kept` texts."""

    def __init__(self, spelling: Spelling, kept: Iterable[str]) -> None:
        self._rules = None if spelling == "mixed" else _rules(spelling)
        at_risk = [text for text in kept if self._rules[0].search(text)] if self._rules else []
        whole = (rf"(?<!\w){re.escape(t)}(?!\w)" for t in sorted(at_risk, key=len, reverse=True))
        self._kept = re.compile(f"({'|'.join([*whole, _QUOTED])})")

    def __call__(self, text: str) -> str:
        if not (self._rules and self._rules[0].search(text)):
            return text
        pattern, rules = self._rules

        def respelt(found: re.Match[str]) -> str:
            if found[0].isupper():
                return found[0]
            new = rules[found[0].lower()]
            return new.capitalize() if found[0][0].isupper() else new

        pieces = self._kept.split(text)
        pieces[::2] = [pattern.sub(respelt, piece) for piece in pieces[::2]]
        return "".join(pieces)
