"""How an analysis is declared."""

import inspect
import re
import traceback
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from tlf.cohort.options import Options
from tlf.problems import InputError
from tlf.results.model import Results
from tlf.spec.extends_and_repeat import KINDS
from tlf.spec.parse import SHELL_KEYS
from tlf.spec.shell import Kind, Scope
from tlf.spec.source import read_yaml
from tlf.spec.variables import STANDARD

if TYPE_CHECKING:  # a build with nothing stale does not import pandas
    from tlf.cohort.cohort import Cohort
    from tlf.cohort.records import Records

_FOLDER = Path(__file__).parents[1] / "analyses"
_DECORATOR = re.compile(rb'^@analysis\(\s*"(\w+)"', re.MULTILINE)
F = TypeVar("F", bound=Callable[..., Results])


class Interaction(NamedTuple):
    """Whether the effect of treatment differs between subgroups."""

    p_values: Mapping[tuple[str, ...], float]
    """By the headings, such as a visit, under which the analysis puts its rows; `()` for none."""
    method: str
    """The words that complete "Interaction p-values are from …"."""


Interacting = Callable[[Any, "Cohort", Sequence["Records"]], Interaction]
"""Takes the options, a cohort, and its subjects in each subgroup; everyone is in exactly one."""


@dataclass(frozen=True)
class Analysis:
    """A function from options and a cohort to results."""

    name: str
    kinds: tuple[Kind, ...]
    options: type[Options]
    run: Callable[[Any, "Cohort"], Results]
    block_by: tuple[str, ...]
    needs_records: bool
    interaction: Interacting | None
    pools: bool

    @property
    def defaults(self) -> dict[str, Any]:
        """Options that name parameter codes or thresholds, which belong in YAML."""
        return _defaults(self.name)


DECLARED: dict[str, Analysis] = {}


def analysis(
    name: str,
    kind: Kind | tuple[Kind, ...] = "table",
    block_by: tuple[str, ...] = (),
    needs_records: bool = True,
    interaction: Interacting | None = None,
    pools: bool = False,
) -> Callable[[F], F]:
    """Make a function of `(options, cohort)` an analysis; its first annotation gives its keys.

    One of several kinds returns rows and drawings, and a table leaves out the drawings.
    `block_by` is the shell's default for that key, where the data has those variables. An analysis
    that `needs_records` prints the shell's `empty` line when it has none. `interaction` is its
    model's test for `subgroups`. Under multiple imputation it runs on each imputed dataset and its
    cells are pooled, unless it `pools` them itself: it then runs once, with `cohort.imputations`.
    """

    def register(function: F) -> F:
        kinds = (kind,) if isinstance(kind, str) else kind
        if not kinds or not set(kinds) <= set(KINDS):
            raise ValueError(f"`kind` must be one of {', '.join(KINDS)}")
        run: Callable[..., Results] = function
        if function.__module__ != built_in().get(name):
            if name in built_in():
                raise ValueError(f"`{name}` is an analysis of tlf's own, so choose another name")
            run = _checked(name, function)
        DECLARED[name] = Analysis(
            name, kinds, _options_of(function), run, block_by, needs_records, interaction, pools
        )
        return function

    if not isinstance(name, str):
        raise TypeError('@analysis needs a name, as in @analysis("my_table")')
    return register


def _options_of(function: Callable[..., Results]) -> type[Options]:
    parameters = list(inspect.signature(function, eval_str=True).parameters.values())
    options = parameters[0].annotation if len(parameters) == 2 else None
    if not (isinstance(options, type) and issubclass(options, Options)):
        raise TypeError(
            f"{function.__name__} must take (options, cohort), with the first annotated as a "
            "subclass of Options"
        )
    for key, field in options.model_fields.items():
        if (key := field.alias or key) in (*SHELL_KEYS, *KINDS, "base", "about"):
            raise TypeError(f"`{key}` is a key of every shell, so it cannot name an option")
    return options


def _checked(name: str, function: Callable[..., Results]) -> Callable[..., Results]:
    """A user's function, whose faults are told as its own and not as tlf's."""

    def run(options: Options, cohort: "Cohort") -> Results:
        try:
            results = function(options, cohort)
        except InputError:
            raise
        except Exception as error:
            fault = fault_in(error, function.__module__)
            raise InputError(f"The analysis `{name}` failed: {fault}. Fix its code.") from error
        if not isinstance(results, Results):
            found = type(results).__name__
            raise InputError(f"The analysis `{name}` returned {found}. Return `grid.results()`.")
        return results

    run.__doc__ = function.__doc__
    return run


def fault_in(error: BaseException, module: str) -> str:
    """The error, with the last line of the module's own package that it passed through."""
    package, where = module.partition(".")[0], ""
    for frame, line in traceback.walk_tb(error.__traceback__):
        if frame.f_globals.get("__name__", "").partition(".")[0] == package:
            where = f", at {Path(frame.f_code.co_filename).name}:{line}"
    return f"{type(error).__name__}: {error}{where}"


@cache
def built_in() -> dict[str, str]:
    """The module of each analysis that comes with `tlf`, by name. None of them is imported."""
    modules = {
        name.decode(): f"tlf.analyses.{path.parent.name}.{path.stem}"
        for path in _FOLDER.glob("*/*.py")
        for name in _DECORATOR.findall(path.read_bytes())
    }
    return dict(sorted(modules.items()))


@cache
def _defaults(name: str) -> dict[str, Any]:
    path = STANDARD / "defaults" / f"{name}.yaml"
    return read_yaml(path, f"standard/defaults/{name}.yaml") if path.exists() else {}


@dataclass(frozen=True)
class Step:
    """One analysis to run."""

    scope: Scope
    analysis: Analysis
    options: Options
    panel: str = ""
    """The title of the panel that it starts, if any."""
