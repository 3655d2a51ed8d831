"""The `page.figure` section: how series are drawn, the two axes, and the legend."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from tlf.problems import suggest
from tlf.spec.model import Label, Model
from tlf.spec.names import Written

COLOURS = {
    **{"black": "#000000", "grey": "#808080", "gray": "#808080", "white": "#FFFFFF"},
    **{"red": "#FF0000", "green": "#008000", "blue": "#0000FF", "orange": "#FFA500"},
    **{"purple": "#800080", "brown": "#A52A2A", "navy": "#000080", "teal": "#008080"},
    **{"magenta": "#FF00FF", "cyan": "#00FFFF", "yellow": "#FFFF00", "pink": "#FFC0CB"},
}
SERIES_KEYS = ("colours", "markers", "line_styles")

Marker = Literal[
    "circle",
    "triangle",
    "square",
    "diamond",
    "triangle-down",
    "plus",
    "cross",
    "star",
    "open-circle",
    "open-triangle",
    "open-square",
    "open-diamond",
    "open-triangle-down",
]
LineStyle = Literal["solid", "dashed", "dotted", "dash-dot", "long-dash", "dash-dot-dot"]
LegendPlace = Literal[
    "bottom", "top", "right", "top-left", "top-right", "bottom-left", "bottom-right", "none"
]


def _colour(text: str) -> str:
    if re.fullmatch(r"#[0-9A-Fa-f]{6}", text):
        return text.upper()
    if text.lower() not in COLOURS:
        raise ValueError(
            f'`{text}` is neither the name of a colour nor a code such as "#0072B2". '
            + suggest(text, COLOURS)
        )
    return COLOURS[text.lower()]


def _numbered(value: Any) -> Any:
    """A list is kept under `#1`, `#2` and so on, which no arm is called."""
    if isinstance(value, dict):
        return value
    items = value if isinstance(value, list) else [value]
    return {f"#{at}": item for at, item in enumerate(items, 1)}


def is_place(name: str) -> bool:
    """Whether this stands for a place in a list, and not for a series."""
    return re.fullmatch(r"#\d+", name) is not None


def _labelled(value: Any) -> Any:
    """Ticks that are only listed keep their own labels."""
    if isinstance(value, dict):
        return value
    return dict.fromkeys(value if isinstance(value, list) else [value])


def _or_listed(item: Any) -> BeforeValidator:
    return BeforeValidator(_numbered, json_schema_input_type=dict[str, item] | list[item] | item)


Colour = Annotated[str, AfterValidator(_colour)]


class AxisStyle(Model):
    """One axis. On an axis of labels, such as visits, a value is a label."""

    title: Label | None = Field(None, description='The title of the axis; `""` for none.')
    limits: Annotated[
        list[Written], BeforeValidator(lambda v: v, json_schema_input_type=list[float | str])
    ] = Field([], description="The values at its two ends, lowest first.")
    ticks: Annotated[
        dict[Written, Label | None],
        BeforeValidator(
            _labelled, json_schema_input_type=dict[str, str | float] | list[float | str]
        ),
    ] = Field({}, description="The values that get a tick: a list, or each with its label.")
    step: float | None = Field(
        None,
        gt=0,
        description="The distance between ticks. On a logarithmic axis, their ratio; on an axis "
        "of labels, 2 keeps every second.",
    )

    @model_validator(mode="after")
    def _has_two_ends(self) -> Self:
        if len(self.limits) not in (0, 2):
            raise ValueError("`limits` needs two values, such as [0, 100].")
        if self.ticks and self.step:
            raise ValueError("`ticks` and `step` both place the ticks. Keep one, or `ticks: []`.")
        return self


class FigureStyle(Model):
    """How figures look. A study's keys apply to each figure that they can."""

    colours: Annotated[dict[Written, Colour], _or_listed(str)] = Field(
        {},
        description='Names, or codes such as "#0072B2": by arm, or a list in the arms\' order.',
    )
    markers: Annotated[dict[Written, Marker], _or_listed(Marker)] = Field(
        {}, description="The shapes of points: by arm, or a list in the arms' order."
    )
    line_styles: Annotated[dict[Written, LineStyle], _or_listed(LineStyle)] = Field(
        {}, description="The dashes of lines: by arm, or a list in the arms' order."
    )
    x: AxisStyle = Field(AxisStyle(), description="The horizontal axis.")
    y: AxisStyle = Field(AxisStyle(), description="The vertical axis.")
    legend: LegendPlace | None = Field(
        None, description="The legend's place: beside the plot, in one of its corners, or `none`."
    )
