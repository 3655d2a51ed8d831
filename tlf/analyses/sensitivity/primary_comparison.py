"""The comparison that a tipping-point analysis puts in doubt, and what it concluded."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tlf.analyses.binary.options import Response
from tlf.analyses.binary.responders import visits
from tlf.analyses.linear_models.model import MeansOptions
from tlf.analyses.sensitivity.options import TippingPoint
from tlf.cohort.analysis import Step
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Level, Records
from tlf.cohort.rerun import Rerun, rerun
from tlf.cohort.visits import after_baseline_visits
from tlf.derive.endpoints.definitions import define
from tlf.derive.endpoints.estimand_rules import rules_for
from tlf.problems import InputError, some, suggest
from tlf.results.model import Cell
from tlf.spec.names import Written
from tlf.spec.shell import Shell
from tlf.spec.source import place_of
from tlf.stats.rubin import Pooled
from tlf.stats.tipping import conclusions
from tlf.tabulate.comparisons import Pair, compared_with
from tlf.tabulate.inference import SIDES, two_sided_level, wald_p

_OF_MEANS = {"bounds", "imputed_by", "model", "shift_at", "shift_visits", "shift_when"}


@dataclass(frozen=True)
class Primary:
    """One comparison of a table."""

    shell: Shell
    step: Step
    options: Response | MeansOptions
    cohort: Cohort
    visit: Level
    pair: Pair

    @property
    def name(self) -> str:
        return "the primary analysis" if self.shell.is_inner else self.shell.name

    @property
    def null(self) -> float:
        return self.options.margin or 0.0

    @property
    def side(self) -> int:
        """Of the test: 1 for a difference above `null`, −1 for one below, 0 for either."""
        if self.null:
            return 1 if self.null < 0 else -1
        return SIDES[self.options.alternative]

    @property
    def level(self) -> float:
        return two_sided_level(self.cohort.conventions.confidence, self.options.alternative)

    @property
    def alpha(self) -> float:
        """The level of the test that agrees with the table's interval."""
        return round((1 - self.level) / (2 if self.side else 1), 12)

    def conclusion(self) -> float:
        """By the table's own p-value, or else by its difference. See `conclusions`."""
        cells = self._cells()
        found = next((c.stats for c in cells.values() if "diff" in c.stats), None)
        if found is None:
            raise InputError(
                f"A tipping point needs a difference, and there is none in {self.name}. Have it "
                "print one."
            )
        effect = found["diff"] - self.null
        test = cells.get("non_inferiority" if self.null else "difference")
        p = test.stats["p"] if test else wald_p(effect, found["se"], found["df"], self.side)
        return float(conclusions(effect, p, self.alpha, self.side))

    def _cells(self) -> dict[str, Cell]:
        """The first cell of each measure that compares the pair at the visit."""
        (arm, reference), heading = self.pair, self.step.scope.heading
        under = (*filter(None, [self.visit.label]), *compared_with(reference))
        # Under `imputed_by`, the table's rule for missing values is not this page's.
        stated = dict(self.cohort.log.statements)
        rows = self.cohort.links.results(self.shell).rows
        self.cohort.log.statements = stated
        cells = [
            row.cells[arm.key]
            for row in rows
            if arm.key in row.cells
            and (not heading or row.key[0] == heading)
            and row.key[:-1][len(row.key) - 1 - len(under) :] == under
            and (under or len(row.key) == 1 + bool(heading))
        ]
        found: dict[str, Cell] = {}
        for cell in cells:
            if cell.meaning and cell.meaning.reference == reference.label:
                found.setdefault(cell.meaning.measure, cell)
        return found


class Assumed(NamedTuple):
    """What is assumed, in turn, of the missing outcomes of one arm."""

    arm: Arm
    analysed: Records
    missing: Records
    values: Sequence[float]
    anchor: float
    """The value that the observed outcomes suggest."""
    observed: Cell | None = None


class Scenarios(NamedTuple):
    """The comparison under each pair of assumptions."""

    sides: Sequence[Assumed]
    """The arm's, then its reference's."""
    pooled: Pooled
    quantity: str
    """The quantity assumed, such as `Response rate`."""
    unit: str
    anchor: str
    like: Cell
    """A cell with the scale and decimals of a difference."""
    notes: Sequence[str]


def primary_of(options: TippingPoint, cohort: Cohort) -> Primary | None:
    """None, if the table has no records."""
    shell, place = cohort.links.table(options.of), place_of(options.of)
    if cohort.links.scope.endpoint and not shell.is_inner:
        message = f"The endpoint and estimand are those of {shell.name}. Remove them here."
        raise InputError(message, place_of(cohort.links.scope.endpoint[0]))
    stated = dict(cohort.log.statements)
    found = [
        (step, own, theirs)
        for step, theirs in rerun(cohort).cohorts(shell)
        if isinstance(own := step.options, MeansOptions)
        or (isinstance(own, Response) and own.responder)
    ]
    if len(found) != 1:
        raise InputError(
            "The table in `of` needs exactly one `response` with a `responder`, `ancova` or "
            f"`mmrm`, and has {len(found)}. Name another, or write the analysis in `of`.",
            place,
        )
    ((step, own, theirs),) = found
    if (
        step.scope.block_by
        or shell.head.page_by
        or any(one.head.columns_by for one in (shell, cohort.links.shell))
    ):
        raise InputError(
            "A tipping point is of one comparison, so it cannot go with `block_by`, `page_by` or "
            "`columns_by`. Use `repeat` for a table of each.",
            place,
        )
    if len(step.scope.endpoint) > 1:
        message = f"The table has several endpoints: {some(step.scope.endpoint)}."
        raise InputError(f"{message} Name a table of one, or write the analysis in `of`.", place)
    if isinstance(own, Response) and (keys := _OF_MEANS & options.model_fields_set):
        raise InputError(f"`{min(keys)}` is for shifts in a mean. Remove it.", place)
    if options.imputed_by:
        cohort.log.statements = stated
        step, theirs = _imputed(options.imputed_by, shell, step, rerun(cohort))
    pair = _pair(options, own.pairs(theirs))
    at = _visits(own, theirs)
    if not (at and len(theirs.records)):
        return None
    theirs = replace(theirs, links=cohort.links)
    return Primary(shell, step, own, theirs, _visit(options, at, theirs.is_mock), pair)


def _imputed(estimand: Written, shell: Shell, step: Step, links: Rerun) -> tuple[Step, Cohort]:
    """The table's step under an estimand that differs only in what it does about missing values."""
    scope, settings = step.scope, links.study.settings
    if not scope.endpoint:
        raise InputError("`imputed_by` needs a table of an `endpoint`. Name one.", estimand.place)
    endpoint = define(settings, scope.endpoint[0])
    ours, theirs = (rules_for(settings, name, endpoint) for name in (estimand, scope.estimand))
    events = [{(e.date, e.same_day, action) for e, action in r.events} for r in (ours, theirs)]
    if not ours.imputations or events[0] != events[1]:
        raise InputError(
            f"The estimand `{estimand}` needs multiple imputation, and the same intercurrent "
            "events as the table's. Correct it, or name another.",
            estimand.place,
        )
    section = next(section for section in shell.sections if section.scope == scope)
    section = replace(section, scope=scope.model_copy(update={"estimand": estimand}))
    return links.cohorts(replace(shell, sections=(section,), is_inner=True))[0]


def _visits(options: Response | MeansOptions, cohort: Cohort) -> list[Level]:
    if isinstance(options, Response):
        at = visits(options, cohort)
    else:
        at = options.at_visits(cohort, options.value)
    return after_baseline_visits(at)


def _visit(options: TippingPoint, at: Sequence[Level], is_mock: bool) -> Level:
    labels = [visit.label for visit in at]
    if options.visit in labels:
        return at[labels.index(options.visit)]
    if is_mock:
        return at[-1]._replace(label=options.visit or at[-1].label)
    if options.visit:
        remedy = suggest(options.visit, labels) if any(labels) else "Remove `visit`."
        raise InputError(f"The table has no visit `{options.visit}`. {remedy}", options.visit.place)
    if len(at) > 1:
        message = f"The table has several visits: {some(labels)}. Name one in `visit`."
        raise InputError(message, place_of(options.of))
    return at[0]


def _pair(options: TippingPoint, pairs: Sequence[Pair]) -> Pair:
    labels = [arm.label for arm, _ in pairs]
    if options.arm and options.arm not in labels:
        message = f"The table has no comparison of `{options.arm}`. {suggest(options.arm, labels)}"
        raise InputError(message, options.arm.place)
    if not options.arm and len(set(labels)) != 1:
        arms = some(dict.fromkeys(labels)) if labels else "none"
        message = f"One arm must be compared, and the table has {arms}. Name one in `arm`."
        raise InputError(message, place_of(options.of))
    return pairs[labels.index(options.arm) if options.arm else 0]
