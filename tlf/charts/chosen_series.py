"""Each series in the colour, marker and dashes that `page.figure` chooses."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations
from typing import get_args

from tlf.charts.style import LINES, SHAPES, Style
from tlf.markup import plain
from tlf.results.model import Canvas
from tlf.spec.figure_style import SERIES_KEYS, Marker, is_place

_SHAPES = dict(zip(get_args(Marker), SHAPES, strict=False))
_DASHES = {
    **{"solid": "solid", "dashed": "dashed", "dotted": "dotted", "dash-dot": "dashdot"},
    **{"long-dash": LINES[4], "dash-dot-dot": LINES[5]},
}
_WHITE = "#FFFFFF"
_DARKEST_AREA = 0.35


def chosen_styles(styles: Mapping[str, Style], canvas: Canvas) -> dict[str, Style]:
    """A list serves the series that have a look. Any series can be chosen by its name."""
    found, drawn = dict(styles), canvas.drawn
    for key, change in zip(SERIES_KEYS, (_coloured, _marked, _dashed), strict=True):
        asked: dict[str, str] = getattr(canvas.style, key)
        listed = [choice for name, choice in asked.items() if is_place(name)]
        for name, own in found.items():
            if not {"markers": own.shape, "line_styles": own.linetype}.get(key, True):
                continue
            names = [plain(n) for n in (name, getattr(own.look, "arm", ""), canvas.say(name)) if n]
            drawn.names.setdefault(key, []).extend(names)
            choices = [asked[n] for n in names if n in asked]
            choices += [listed[own.look % len(listed)]] if listed and own.look is not None else []
            if choices:
                found[name] = change(own, choices[0])
                drawn.used.add(key)
        if key not in drawn.names:
            drawn.idle[key] = f"on this figure, whose series have no {key.replace('_', ' ')}"
        elif listed and key not in drawn.used:
            drawn.idle[key] = "as a list on this figure, which draws no arms"
    for a, b in combinations(found, 2):
        if found[a] == found[b] and styles[a] != styles[b]:
            drawn.warnings.append(
                f"`page.figure` draws {plain(a)} and {plain(b)} alike. Give each its own colour, "
                "marker or line style."
            )
    return found


def _coloured(own: Style, colour: str) -> Style:
    if own.shape or own.linetype:
        return replace(own, color=colour, fill=colour if own.fill == own.color else own.fill)
    opacity = own.fill[len(colour) :]
    return replace(own, fill=colour + opacity if opacity else _light_enough(colour))


def _light_enough(colour: str) -> str:
    """For a black median, or black type, to show on it."""
    red, green, blue = parts = bytes.fromhex(colour[1:])
    lightness = (0.299 * red + 0.587 * green + 0.114 * blue) / 255
    if lightness >= _DARKEST_AREA:
        return colour
    white = (_DARKEST_AREA - lightness) / (1 - lightness)
    return "#" + bytes(round(part + white * (255 - part)) for part in parts).hex().upper()


def _marked(own: Style, marker: str) -> Style:
    shape, empty = marker.removeprefix("open-"), "none" if own.fill == "none" else _WHITE
    return replace(own, shape=_SHAPES[shape], fill=own.color if shape == marker else empty)


def _dashed(own: Style, name: str) -> Style:
    return replace(own, linetype=_DASHES[name])
