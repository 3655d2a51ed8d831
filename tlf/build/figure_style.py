"""The keys of `page.figure` and the size of text, checked against the figure as drawn.

A study's keys serve many figures, and each applies where it can.
"""

from collections.abc import Iterator, Sequence
from operator import attrgetter

from tlf.cohort.arms import TOTAL
from tlf.cohort.log import Log
from tlf.layout.document import Document, Figure
from tlf.markup import plain
from tlf.problems import InputError, Problem, suggest
from tlf.render.figures import drawn
from tlf.results.drawn import Drawn
from tlf.spec.figure_style import SERIES_KEYS, AxisStyle, FigureStyle, is_place
from tlf.spec.shell import Shell
from tlf.spec.source import place_of
from tlf.spec.study import Study

_KEYS = (*SERIES_KEYS, *(f"{a}.{key}" for a in "xy" for key in AxisStyle.model_fields), "legend")


def check_figure_style(study: Study, shell: Shell, document: Document, log: Log) -> None:
    """This draws the figure's pages, unless they have been drawn."""
    own = [key for key in _KEYS if _is_own(key, study, shell)]
    if shell.kind != "figure":
        if own:
            log.warn(f"`page.figure` has no effect on a {shell.kind}. Remove it.")
        return
    pages = [
        drawn(document, at)
        for at, page in enumerate(document.pages)
        if isinstance(page.content, Figure) and not page.content.drawing.is_blank
    ]
    if not pages:
        return
    if problems := [*_unknown_names(study, shell, own, pages)] or [*_refusals(own, pages)]:
        raise InputError(problems)
    for key in own:
        if not any(key in page.used for page in pages):
            why = pages[0].idle.get(key, "on this figure")
            log.warn(f"`{key}` under `page.figure` has no effect {why}. Remove it.")
    for warning in (warning for page in pages for warning in page.warnings):
        log.warn(warning)
    small = [(page.smallest, page.remedy) for page in pages if page.smallest]
    if small and "small-text" not in shell.page.allow:
        size, remedy = min(small)
        log.warn(
            f"Some text in the figure is {size:.2g} points, since the page's "
            f"{document.sheet.font_size:g} would not fit. {remedy}, or keep it with "
            "`allow: small-text` under `page`."
        )


def _is_own(key: str, study: Study, shell: Shell) -> bool:
    """Whether the shell asks for it, and not only the study."""
    read = attrgetter(key)
    return read(shell.page.figure) not in (read(study.settings.page.figure), read(FigureStyle()))


def _refusals(own: Sequence[str], pages: Sequence[Drawn]) -> Iterator[Problem]:
    for key, why in {key: why for page in pages for key, why in page.refused.items()}.items():
        if key in own:
            yield Problem(f"`{key}` under `page.figure` {why}.")


def _unknown_names(
    study: Study, shell: Shell, own: Sequence[str], pages: Sequence[Drawn]
) -> Iterator[Problem]:
    """Any arm of the study may be named, since a figure need not draw them all."""
    groupings = study.settings.groups.values()
    arms = [plain(a) for g in groupings for a in (*(a.text for a in g.arms), *g.pooled, TOTAL)]
    for key in dict.fromkeys(key for page in pages for key in page.names):
        known = [name for page in pages for name in page.names.get(key, ())]
        shared = attrgetter(key)(study.settings.page.figure)
        for name in attrgetter(key)(shell.page.figure):
            if key not in SERIES_KEYS:
                choices, what = known if key in own else [name], "label of this axis"
            elif key in own and name not in shared:
                choices, what = [*known, *arms], "arm, and no series of this figure"
            else:
                choices, what = arms, "arm of this study"
            if name not in choices and not is_place(name):
                yield Problem(
                    f"`{key}` under `page.figure` names `{name}`, which is no {what}. "
                    + suggest(name, dict.fromkeys(choices)),
                    place_of(name),
                )
