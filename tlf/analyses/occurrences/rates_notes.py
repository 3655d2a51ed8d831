"""The footnotes that state how rates were worked out and compared."""

from collections.abc import Sequence

from tlf.analyses.occurrences.rates_options import Rates
from tlf.cohort.cohort import Cohort
from tlf.data.columns import DAYS_A_YEAR
from tlf.problems import counted
from tlf.results.grid import Grid
from tlf.results.notes import Footnote, Note
from tlf.tabulate.comparisons import Pair, reference_words

_RATIOS = {
    "wald": "Wald confidence intervals on the log scale",
    "exact": "exact conditional intervals",
}


def note_methods(grid: Grid, options: Rates, cohort: Cohort, pairs: Sequence[Pair]) -> None:
    unit = f"per {options.per:,} patient-years" if options.per > 1 else "per patient-year"
    if options.count == "subjects":
        grid.note(
            f"Rate: subjects with an event (n) {unit} at risk (PY). Time at risk ends at the "
            "subject's first event in the row, or otherwise at the end of exposure.",
            "rate",
        )
    elif options.once_a_day:
        term = cohort.label(options.once_a_day)
        grid.note(f"Rate: events {unit}. Each {term} counts once for a subject and day.", "rate")
    else:
        grid.note(f"Rate: events {unit}. Every event counts.", "rate")
    grid.note(
        f"Exposure is {options.exposure.wording(cohort)}. A year has {DAYS_A_YEAR} days.",
        "exposure",
    )
    if options.round_years is not None:
        grid.note(_rounding(options, options.round_years), "rounded_years")
    control = reference_words(pairs) if pairs else ""
    methods = []
    if options.interval == "exact":
        methods.append(
            Note("Rates have exact Poisson confidence intervals.", "rate_interval", "rate")
        )
    if options.difference:
        crude = "Unadjusted differences" if options.model else "Differences"
        methods.append(
            Note(
                f"{crude} are treatment − {control}, with Wald confidence intervals.",
                "difference_method",
                "rate_difference",
            )
        )
    if options.model and control:
        methods.append(
            Note(
                f"Ratio = treatment / {control}, from the model.",
                "ratio_method",
                "rate_ratio",
            )
        )
    if options.ratio:
        methods.append(
            Note(
                f"Ratio = treatment / {control}, with {_RATIOS[options.ratio]}.",
                "ratio_method",
                "rate_ratio",
            )
        )
    if options.test:
        wald = f"Wald tests of the {'difference' if options.tests_difference else 'log ratio'}"
        test = (
            wald if options.test == "wald" else "exact conditional tests (twice the smaller tail)"
        )
        methods.append(
            Note(
                f"p-values are from two-sided {test}, against {control}.",
                "test_method",
                "difference",
            )
        )
    grid.note(Footnote(methods))


def _rounding(options: Rates, decimals: int) -> str:
    places = counted(decimals, "decimal place") if decimals else "a whole number"
    model = " The model uses each subject's unrounded time at risk." if options.model else ""
    return f"Each total of patient-years is rounded to {places} before dividing.{model}"
