"""The checks of margins and type against FDA's PDF Specifications."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from tlf.layout.house_style import house_style
from tlf.problems import InputError, Problem, some
from tlf.spec.page import PageStyle
from tlf.spec.shell import Shell

BINDING_MARGIN, OTHER_MARGINS = 3 / 4, 3 / 8
"""In inches."""
SMALLEST_TEXT = 9
"""In points."""


def fda_warnings(shells: Sequence[Shell], folder: Path) -> list[Problem]:
    """A warning for each way in which pages fall short, unless their `allow` names it."""
    short: dict[str, list[Shell]] = {}
    sizes: dict[str, float] = {}
    for shell in shells:
        for message in (*_margins(shell.page), *_text(shell.page, folder, sizes)):
            short.setdefault(message, []).append(shell)
    return [
        Problem(message.format(some(shell.id for shell in found)), found[0].place, "warning")
        for message, found in short.items()
    ]


def _margins(page: PageStyle) -> Iterator[str]:
    width, height = page.size
    binding = "top" if width > height else "left"
    for edge, inches in () if "narrow-margins" in page.allow else page.margins:
        least, asked = OTHER_MARGINS, "3/8 inch that FDA asks for"
        if edge == binding:
            least, asked = BINDING_MARGIN, "3/4 inch that FDA asks for on the binding edge"
        if round(inches, 3) < least:
            yield (
                f"The {edge} margin of {{}} is under the {asked}. Set a wider one under "
                "`page: margins`, or keep it with `allow: narrow-margins` under `page`."
            )


def _text(page: PageStyle, folder: Path, sizes: dict[str, float]) -> Iterator[str]:
    """`sizes` keeps the smallest size of each Word document that has been read."""
    if "small-text" in page.allow:
        return
    size, remedy = page.font_size, "Set a larger `font_size`"
    if page.styles and "font_size" not in page.model_fields_set:
        if page.styles not in sizes:
            with suppress(InputError):  # the output itself reports it
                house = house_style(page.model_copy(update={"styles": str(folder / page.styles)}))
                sizes[page.styles] = min(type.size for type in house.types.values())
        size, remedy = sizes.get(page.styles, size), "Enlarge the Word document's `styles`"
    if size < SMALLEST_TEXT:
        yield (
            f"Text in {{}} is smaller than the {SMALLEST_TEXT} points that FDA asks for. {remedy}, "
            "or keep it with `allow: small-text` under `page`."
        )
