"""How much a study may ask for. Each limit is far above real use, and is in docs/limits.md."""

from tlf.problems import InputError, Place

MOST_BYTES = 2_000_000
MOST_VALUES = 200_000
MOST_DEPTH = 40
MOST_ENTRIES = 10_000
LONGEST_TEXT = 20_000
LONGEST_TEMPLATE = 500

MOST_EXTENDS = 30
MOST_REPEATS = 2_000
MOST_OUTPUTS = 5_000
MOST_STUDY_VALUES = 1_000_000
MOST_STUDY_CHARACTERS = 20_000_000
MOST_ENDPOINT_DEPTH = 30
MOST_ENDPOINT_PARTS = 500

MOST_ASSUMED = 200
MOST_BLOCKS = 50_000
MOST_PAGES = 50_000
MOST_FIGURE_PAGES = 2_000
MOST_STYLE_BYTES = 10_000_000
MOST_TRACKER_BYTES = 50_000_000


class TooLarge(InputError):
    """A study so large that reading it stops."""


class Allowance:
    """The remaining size allowed for a study, since a few lines can expand to billions of
    values."""

    def __init__(self) -> None:
        self._values, self._characters = MOST_STUDY_VALUES, MOST_STUDY_CHARACTERS
        self._outputs = MOST_OUTPUTS

    def take(self, value: object) -> None:
        """Count one value, without the values nested in it."""
        self._values -= 1
        self._characters -= len(value) if isinstance(value, str) else 0
        if self._values < 0 or self._characters < 0:
            raise TooLarge(
                f"With its aliases, `extends`, `repeat` and placeholders, the study holds over "
                f"{MOST_STUDY_VALUES:,} values or {MOST_STUDY_CHARACTERS:,} characters. Repeat "
                "less, or split the study."
            )

    def take_whole(self, value: object) -> None:
        """Count a value and every value nested in it."""
        self.take(value)
        if isinstance(value, dict | list):
            for item in [*value, *value.values()] if isinstance(value, dict) else value:
                self.take_whole(item)

    def take_outputs(self, count: int) -> None:
        self._outputs -= count
        if self._outputs < 0:
            raise TooLarge(f"The study has over {MOST_OUTPUTS:,} outputs. Split it.")


def check_length(text: str, length: int, place: Place | None) -> None:
    """Refuses text whose `length`, as written or with placeholders filled, is over the limit."""
    if length > LONGEST_TEXT:
        start = " ".join(text[:30].split())
        message = f"The text `{start}…` comes to over {LONGEST_TEXT:,} characters. Shorten it."
        raise InputError(message, place)
