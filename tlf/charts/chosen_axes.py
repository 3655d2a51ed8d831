"""An axis with the title, limits and ticks that `page.figure` chooses."""

import math
from collections.abc import Mapping
from dataclasses import replace

from tlf.charts.scale import Scale
from tlf.charts.style import lettered
from tlf.markup import plain
from tlf.results import numbers
from tlf.results.model import Canvas
from tlf.spec.figure_style import AxisStyle

_MOST_STEPS = 200


class _Refused(Exception):
    """Its text completes "`key` …"."""


def chosen_scale(scale: Scale, axis: str, canvas: Canvas) -> Scale:
    """`scale` has the figure's own limits. `axis` is `x` or `y`."""
    asked: AxisStyle = getattr(canvas.style, axis)
    changes = {"title": _titled, "limits": _limited, "ticks": _ticked, "step": _stepped}
    if scale.of_labels:
        labels = [*map(plain, (scale.ticks or {}).values())]
        canvas.drawn.names |= {f"{axis}.{key}": labels for key in ("limits", "ticks")}
    for key, change in changes.items():
        if getattr(asked, key) != getattr(AxisStyle(), key):
            try:
                scale = change(scale, asked)
                canvas.drawn.used.add(f"{axis}.{key}")
            except _Refused as why:
                canvas.drawn.refused[f"{axis}.{key}"] = str(why)
    low, high = scale.limits
    if lost := [line.at for line in scale.lines if not low <= line.at <= high]:
        canvas.drawn.warnings.append(
            f"The reference line at {lost[0]:g} lies outside `{axis}.limits` under `page.figure`, "
            "and is not drawn. Widen them."
        )
    return replace(scale, lines=[line for line in scale.lines if line.at not in lost])


def _places(scale: Scale) -> Mapping[str, float]:
    return {plain(label): at for at, label in (scale.ticks or {}).items()}


def _number(text: str, scale: Scale) -> float:
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise _Refused(f"has `{text}`, but this axis is of numbers. Give a number")
    if scale.log and value <= 0:
        raise _Refused(f"has {text}, but this axis is logarithmic. Give values above 0")
    return value


def _titled(scale: Scale, asked: AxisStyle) -> Scale:
    return replace(scale, title=asked.title or "")


def _limited(scale: Scale, asked: AxisStyle) -> Scale:
    if scale.of_labels:
        places = _places(scale)
        if lacking := [label for label in asked.limits if label not in places]:
            raise _Refused(f"names `{lacking[0]}`, which a page lacks. Name labels that all have")
        low, high = (places[label] for label in asked.limits)
        # Halfway to the next label, so that none of its marks shows.
        before = [(at + low) / 2 for at in places.values() if at < low]
        after = [(at + high) / 2 for at in places.values() if at > high]
        limits = max([scale.limits[0], *before]), min([scale.limits[1], *after])
    else:
        low, high = limits = _number(asked.limits[0], scale), _number(asked.limits[1], scale)
    if low > high or limits[0] >= limits[1]:
        raise _Refused("must rise. Give the lowest value first")
    if scale.limited_by and limits != tuple(scale.limits):
        raise _Refused(
            f"must hold this figure's lines, and agree with any `{scale.limited_by}`. Widen them, "
            "or keep one key"
        )
    if scale.ticks is None:
        return replace(scale, limits=limits)
    ticks = {at: text for at, text in scale.ticks.items() if limits[0] <= at <= limits[1]}
    # The figure's own ticks would leave the new part of a wider axis bare.
    wider = limits[0] < scale.limits[0] or limits[1] > scale.limits[1]
    anew = not scale.of_labels and (len(ticks) < 2 or (wider and scale.log))
    return replace(scale, limits=limits, ticks=None if anew else ticks)


def _ticked(scale: Scale, asked: AxisStyle) -> Scale:
    """The axis grows to reach the ticks, unless its limits were given."""
    ticks, places = {}, _places(scale)
    for value, label in asked.ticks.items():
        if not scale.of_labels:
            ticks[_number(value, scale)] = str(value) if label is None else lettered(label)
        elif value in places:
            own = (scale.ticks or {})[places[value]]
            ticks[places[value]] = own if label is None else lettered(label)
    low, high = scale.limits
    if not (asked.limits or scale.limited_by):
        low, high = min([low, *ticks]), max([high, *ticks])
    elif outside := [at for at in ticks if not low <= at <= high]:
        raise _Refused(f"has {outside[0]:g}, which lies beyond the axis. Widen its `limits`")
    ticks = dict(sorted(ticks.items()))
    return replace(scale, limits=(low, high), ticks=ticks, named=True)


def _stepped(scale: Scale, asked: AxisStyle) -> Scale:
    """From the lower limit if that was given, or else at multiples of the step."""
    step = asked.step or 1
    if scale.of_labels:
        if step % 1:
            raise _Refused("counts labels on this axis. Give a whole number")
        return replace(scale, ticks=dict(list((scale.ticks or {}).items())[:: int(step)]))
    if scale.log and step <= 1:
        raise _Refused("is the ratio of ticks on a logarithmic axis. Give one above 1, such as 10")
    low, high, gap = (math.log(v) if scale.log else v for v in (*scale.limits, step))
    if (high - low) / gap > _MOST_STEPS:
        raise _Refused(f"would give over {_MOST_STEPS} ticks. Give a larger one")
    first = low if asked.limits else gap * math.ceil(low / gap - 1e-9)
    marks = [first + gap * n for n in range(math.floor((high - first) / gap + 1e-9) + 1)]
    if not marks:
        raise _Refused("is longer than the axis, and gives no tick. Give a smaller one")
    values = [float(f"{math.exp(m):.12g}") if scale.log else round(m, 12) + 0.0 for m in marks]
    return replace(scale, ticks={at: numbers.shortest(at) for at in values}, named=False)
