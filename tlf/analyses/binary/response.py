"""The share of responders, or of each category of response, in each arm; and arms compared."""

from collections.abc import Sequence
from typing import cast

from tlf.analyses.binary import notes
from tlf.analyses.binary.comparisons import Comparisons
from tlf.analyses.binary.logistic import interaction
from tlf.analyses.binary.options import MET, Response
from tlf.analyses.binary.responders import Responders, binary, graded, scale, visits
from tlf.analyses.binary.strata import stratify
from tlf.cohort.analysis import analysis
from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Level, bracketed
from tlf.cohort.visits import visit_key
from tlf.problems import InputError, counted, some
from tlf.results.grid import Grid
from tlf.results.meaning import category, statistic
from tlf.results.model import Key, Results, count_cell
from tlf.results.notes import Footnote, Note
from tlf.spec.source import place_of
from tlf.stats.proportions import ProportionMethod
from tlf.tabulate.comparisons import Pair, compared_with
from tlf.tabulate.missing_data_rows import add_missing_data_rows
from tlf.tabulate.subject_counts import share

_N = statistic("n")


@analysis("response", interaction=interaction)
def response(options: Response, cohort: Cohort) -> Results:
    """Responders at each visit with an interval, then the difference from control and its test."""
    _check(options, cohort)
    grid = cohort.grid()
    for arm in cohort.arms:
        grid.column(arm.key)
    pairs, strata = _pairs(options, cohort), stratify(options, cohort)
    if options.alternative != "two-sided" and not pairs:
        cohort.log.warn("`alternative` is for comparisons, and this table has none. Drop it.")
    at = visits(options, cohort)
    levels, scores = scale(at, options.value, options, cohort) if options.value else ([], [])
    for visit in at:
        key = visit_key(visit)
        if options.responder:
            outcomes, first = (
                binary(visit, options.responder, options, cohort),
                statistic(options.label),
            )
            rules = filter(None, (visit.rule, bracketed(options.responder)))
            grid.row((*key, first), " and ".join(rules))
            _shares(grid, (*key, first), "fraction", outcomes, 0, cohort)
        else:
            outcomes, first = graded(visit, levels, scores, cohort), _N
            _categories(grid, key, visit, levels, outcomes, cohort)
        comparisons = Comparisons(visit.label, outcomes, strata, options, cohort, grid)
        if options.responder and options.interval != "none":
            for arm in cohort.arms:
                comparisons.rate(key, arm, cast(ProportionMethod, options.interval))
        for arm, reference in pairs:
            comparisons.pair((*key, *compared_with(reference)), (arm, reference))
        if options.compare == "all":
            comparisons.overall((*key, first))
        if options.accounting:
            add_missing_data_rows(grid, key, visit.records, visit.rule, cohort)
    fate = "count as non-responders" if options.missing == "non-responder" else "are excluded"
    head = "n/N (%): responders out of" if options.responder else "Percentages are based on"
    denominator = Note(f"{head} the subjects analysed.", "denominator", "share")
    missing = Note(f"Subjects with no known response {fate}.", "missing_response")
    grid.note(Footnote([denominator] if cohort.estimand else [denominator, missing]))
    grid.note(Footnote(notes.methods(options, cohort, bool(pairs))))
    if levels and options.test_method in ("cmh-row-means", "cmh-correlation"):
        # A category with no subject takes no part in the test, and has no value to be its score.
        used = (pair for pair in zip(levels, scores, strict=True) if len(pair[0].records))
        scored = (f"{level.label} = {score:g}" for level, score in used)
        grid.note(f"The categories are scored as follows: {'; '.join(scored)}.", "scores", "test")
    return grid.results()


def _check(options: Response, cohort: Cohort) -> None:
    if len(again := cohort.subjects.keep(~cohort.subjects.firsts()).subjects):
        raise InputError(
            f"`response` needs one treatment a subject, but {cohort.subjects.data.dataset} has "
            f"several for {counted(len(again), 'subject')} ({some(again)}). Use groups with no "
            "`dataset`, or count by treatment with `criteria`."
        )
    if cohort.estimand and "missing" in options.model_fields_set:
        raise InputError(
            f"The estimand `{cohort.estimand}` already sets how missing data are handled. "
            "Drop `missing`."
        )
    numeric = [name for name, is_condition in cohort.endpoints.items() if not is_condition]
    if numeric and options.responder == MET and not cohort.is_mock:
        raise InputError(
            f"The endpoint `{numeric[0]}` is a number, so it has no responders. Name an endpoint "
            "that is a condition, or give `responder`.",
            place_of(numeric[0]),
        )
    split = cohort.links.shell.head.columns_by
    if split and split.denominator == "arm":
        cohort.log.warn(
            "`denominator: arm` gives the heads each arm's N, but a rate of response is of the "
            "subjects in its category. Remove it, or count out of the arm with `counts`."
        )
    if options.margin and abs(options.margin) < 1:
        cohort.log.warn(f"`margin` is in percentage points, so this one is {options.margin:g}%.")
    arms = [arm.label for arm in cohort.arms_to_compare()] if options.doses else []
    if set(options.doses) != set(arms):
        raise InputError(f"`doses` needs a number for each of {some(arms)}, and for no other.")


def _pairs(options: Response, cohort: Cohort) -> list[Pair]:
    """None, if only a test of all arms is wanted."""
    estimates = options.odds_ratio or options.risk_ratio or options.breslow_day or options.margin
    if not options.compares_pairs:
        return []
    by_default = options.strata and not (options.difference and options.test)
    asked = estimates or by_default or {*options.difference, options.test} - {None, "none"}
    return options.pairs(cohort, required=bool(asked))


def _shares(
    grid: Grid, row: Key, form: str, outcomes: Responders, category: int, cohort: Cohort
) -> None:
    for arm in cohort.arms:
        subjects, among = outcomes.categories[category].of(arm), outcomes.analysed.of(arm)
        grid.put(row, arm.key, share(form, subjects.subjects, arm, among.subjects))


def _categories(
    grid: Grid,
    key: Key,
    visit: Level,
    levels: Sequence[Level],
    outcomes: Responders,
    cohort: Cohort,
) -> None:
    grid.row((*key, _N), visit.rule)
    for arm in cohort.arms:
        subjects = outcomes.analysed.of(arm).subjects
        grid.put((*key, _N), arm.key, count_cell(subjects))
    for at, level in enumerate(levels):
        grid.row(
            (*key, category(level.label)), " and ".join(filter(None, (visit.rule, level.rule)))
        )
        _shares(grid, (*key, category(level.label)), "count", outcomes, at, cohort)
