"""The frame of every figure: panels side by side, their axes, the text around them, the key."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from tlf.charts import style
from tlf.charts.chosen_axes import chosen_scale
from tlf.charts.chosen_series import chosen_styles
from tlf.charts.legend import Legend
from tlf.charts.marks import Marks
from tlf.charts.panel import Annotation, Panel, Placed, Room
from tlf.charts.scale import Scale
from tlf.charts.style import Style
from tlf.results.model import Canvas
from tlf.spec.figure_style import AxisStyle

if TYPE_CHECKING:
    from matplotlib.figure import Figure

CUT_OFF = "Values beyond the limits of the axes are not shown."
_TICK = 7
"""Points from an axis to its labels."""
_SLANT = {"rotation": 45, "ha": "right", "rotation_mode": "anchor"}


def draw(
    canvas: Canvas,
    *panels: Panel,
    styles: Mapping[str, Style],
    legend: Sequence[str] = (),
    annotations: Sequence[Annotation] = (),
    tallest: float = math.inf,
) -> "Figure":
    """`legend` names the styles in the key. Panels fill the page, up to `tallest` points."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(canvas.width, canvas.height))
    whole, styles = canvas, chosen_styles(styles, canvas)
    marks = [Marks(panel, styles) for panel in panels]
    boxed = panels[0].boxed
    note = _choose_axes(marks[-1], boxed, canvas)
    key, annotations = _choose_legend(legend, annotations, boxed, canvas)
    canvas = replace(
        canvas,
        width=canvas.width - key.room("right") / 72,
        height=canvas.height - key.room("top") / 72,
    )
    size, wide, high = canvas.font_size, 72 * canvas.width, 72 * canvas.height
    room = Room(*map(max, zip(Room(), *(a.room(canvas) for a in annotations), strict=True)))
    left, inset = (max(room.left, 7 * size), 0.0) if boxed else (room.left, size)
    below = room.below + key.room("bottom") + (style.height(note, canvas) + 2 if note else 0)
    # The y axis's text depends on the panels' height, and that on how the x axis's text wraps.
    for again in (False, True):
        slot = max(wide - left - room.right, size) / len(panels)
        width = max(slot - size - inset, size)
        under = max(_under(own.x, width, canvas) for own in marks)
        over = max(_over(own.x, width, canvas) for own in marks)
        top = max(high - max(room.above, over, size), 0.6 * high)
        bottom = max(min(below + under, top - 0.1 * high), top - tallest)
        if boxed and not again:
            left = max(left, _beside(marks[0].y, top - bottom, canvas))
    for at, own in enumerate(marks):
        box = (left + inset + at * slot, bottom, width, top - bottom)
        across, up = 72 * whole.width, 72 * whole.height
        axes = figure.add_axes((box[0] / across, box[1] / up, box[2] / across, box[3] / up))
        placed = Placed(axes, canvas, styles, own.x, own.y, *box, foot=bottom - under)
        _draw_axes(placed, boxed)
        own.draw(placed)
        _label_lines(placed)
    for annotation in annotations:
        annotation.write(placed)
    key.write(placed, placed.foot - room.below)
    if note:
        placed.write(0, max(placed.foot - below, 0), note, ha="left", va="bottom", gid="cut")
    return figure


def _choose_axes(marks: Marks, boxed: bool, canvas: Canvas) -> str:
    """Gives the marks the axes of `page.figure`. Returns the note that they then need, if any."""
    x = chosen_scale(marks.x, "x", canvas)
    y = chosen_scale(marks.y, "y", canvas) if boxed else marks.y
    if not boxed:
        why = "on this figure, whose rows have no axis"
        canvas.drawn.idle |= {f"y.{key}": why for key in AxisStyle.model_fields}
    if not marks.limit(x, y):
        return ""
    if not (note := style.wrap(CUT_OFF, 72 * canvas.width, canvas)):
        canvas.drawn.warnings.append(
            "`limits` under `page.figure` cut off some values, and `words` removes the note that "
            "says so. Widen them, or keep the note."
        )
    return note


def _choose_legend(
    names: Sequence[str], annotations: Sequence[Annotation], boxed: bool, canvas: Canvas
) -> tuple[Legend, Sequence[Annotation]]:
    """A key that is part of an annotation is at the top, and leaves it for any other place."""
    place, parted = canvas.style.legend, [a.give_up_key() for a in annotations]
    keyed = [name for _, own in parted for name in own]
    if not (names or keyed):
        canvas.drawn.idle["legend"] = "on this figure, which needs no legend"
    elif not boxed and place not in (None, "top", "bottom", "none"):
        canvas.drawn.refused["legend"] = "would cover this figure's rows. Use top, bottom or none"
        place = None
    else:
        canvas.drawn.used.add("legend")
    if keyed and place not in (None, "top"):
        names, annotations = [*names, *keyed], [rest for rest, _ in parted]
    return Legend(names, place or "bottom", canvas), annotations


def _under(x: Scale, width: float, canvas: Canvas) -> float:
    """The height of the x axis's labels and title."""
    labels, slanted = x.labels(width, canvas, across=True)
    heights = [
        0.71 * (style.width(text, canvas) + style.height(text, canvas))
        if slanted
        else style.height(text, canvas)
        for text in labels.values()
    ]
    title = style.height(_x_title(x, width, canvas), canvas) + 2 if x.title else 0
    return _TICK + max(heights, default=0) + title + 0.4 * canvas.font_size


def _x_title(x: Scale, width: float, canvas: Canvas) -> str:
    return style.wrap(x.title, width + 2 * canvas.font_size, canvas)


def _beside(y: Scale, height: float, canvas: Canvas) -> float:
    """The width of the y axis's labels and title."""
    labels, _ = y.labels(height, canvas, across=False)
    widest = max((style.width(text, canvas) for text in labels.values()), default=0)
    title = style.height(style.wrap(y.title, height, canvas), canvas)
    return _TICK + widest + title + canvas.font_size


def _draw_axes(panel: Placed, boxed: bool) -> None:
    axes, canvas, font = panel.axes, panel.canvas, style.font(panel.canvas)
    for name, scale, length in (("x", panel.x, panel.width), ("y", panel.y, panel.height)):
        if scale.log:
            axes.set(**{f"{name}scale": "log"})
        axes.set(**{f"{name}lim": scale.limits})
        labels, slanted = scale.labels(length, canvas, across=name == "x")
        look = font | (_SLANT if slanted else {})
        getattr(axes, f"{name}axis").set_ticks(list(labels), list(labels.values()), **look)
    axes.minorticks_off()
    axes.set_xlabel(_x_title(panel.x, panel.width, canvas), labelpad=2, **font)
    axes.set_ylabel(style.wrap(panel.y.title, panel.height, canvas), **font)
    axes.set_frame_on(boxed)


def _upright_labels(x: Scale, width: float, canvas: Canvas) -> list[tuple[float, int, str]]:
    """Where each upright line's label goes over the panel, on the first tier with room for it."""
    found: list[tuple[float, int, str]] = []
    ends: dict[int, float] = {}
    for line in sorted((line for line in x.lines if line.label), key=lambda line: line.at):
        half = style.width(style.lettered(line.label), canvas) / 2
        centre = min(max(width * x.share(line.at), half), width - half)
        tier = next((tier for tier, end in ends.items() if end < centre - half), len(ends))
        ends[tier] = centre + half + canvas.font_size / 2
        found.append((centre, tier, style.lettered(line.label)))
    return found


def _over(x: Scale, width: float, canvas: Canvas) -> float:
    tiers = [tier + 1.3 for _, tier, _ in _upright_labels(x, width, canvas)]
    return style.LEADING * canvas.font_size * max(tiers, default=0)


def _label_lines(panel: Placed) -> None:
    for line in panel.y.lines:
        if line.label:
            right, y = panel.left + 0.995 * panel.width, panel.up(line.at)
            side = "bottom" if y + panel.canvas.font_size < panel.bottom + panel.height else "top"
            panel.write(right, y, style.lettered(line.label), ha="right", va=side)
    for centre, tier, label in _upright_labels(panel.x, panel.width, panel.canvas):
        y = panel.bottom + panel.height + style.LEADING * panel.canvas.font_size * (tier + 0.25)
        panel.write(panel.left + centre, y, label, va="bottom")
