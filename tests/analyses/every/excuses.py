"""Why a key may leave a shell as it was. Each must still change some other shell."""

import re
from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import Any, NamedTuple


class Excuse(NamedTuple):
    keys: str
    """Patterns of `owner.key`, or of `owner.key=value`."""
    why: str
    holds: Callable[[Any], Any] = lambda outcome: True

    def covers(self, outcome):
        name = outcome.variation.name
        names = name, f"{name}={outcome.variation.value}".replace("[]", "none")
        named = any(fnmatchcase(one, keys) for one in names for keys in self.keys.split())
        return named and self.holds(outcome)


def lacks(pattern):
    """Nothing on the page is like this."""
    return lambda outcome: not re.search(pattern, "".join(outcome.before))


def has(pattern):
    """The shell, as Python prints it, has something like this."""
    return lambda outcome: re.search(pattern, repr(outcome.base))


def without(pattern):
    return lambda outcome: not has(pattern)(outcome)


def of(*analyses):
    return lambda outcome: outcome.analysis in analyses


_FIGURES = ("box_plot", "over_time", "dose_curve", "edish", "forest", "kaplan_meier")
_LEVELLED = ("testing", "dose_response", "dose_curve")

EXCUSES = [
    # A convention or a text is for a kind of thing, which not every output has.
    Excuse("shell.empty", "There are rows.", lacks("No data to report|No comparisons")),
    Excuse("shell.method_notes", "There is no footnote.", lambda o: "(), [" in o.before.words),
    Excuse("PValues.* Conventions.p_values", "No p-value prints.", lacks(r"p-value'|Rubin")),
    Excuse(
        "PValues.above",
        "No p-value is so high.",
        of("dose_response", "time_to_event", "tipping_point"),
    ),
    Excuse("PValues.* Conventions.p_values", "The figure has no p-value.", of(*_FIGURES)),
    Excuse("PValues.mark", "No p-value is to be marked.", without("mark_below")),
    Excuse("Conventions.confidence", "No interval prints.", lacks("95%")),
    Excuse("Conventions.significance", "No test is judged.", lambda o: not of(*_LEVELLED)(o)),
    Excuse("Conventions.zero_cells", "No share is zero.", lacks(r"'0'.*\(%\)|\(%\).*'0'")),
    Excuse("Conventions.percent_bounds", "No share is so extreme.", lacks(r"<0\.1\b|>99\.9")),
    Excuse("Conventions.max_decimals", "No decimals follow the data's.", lacks("Mean|Median")),
    Excuse("Conventions.not_estimable", "All is estimable.", lacks(r"\bNE\b")),
    Excuse("Conventions.monte_carlo", "No test is sampled.", without("monte-carlo")),
    Excuse("Conventions.dates", "No date prints.", lacks(r"\d{4}-\d\d-\d\d")),
    Excuse("Conventions.terms", "No controlled term prints.", without("SEX")),
    Excuse("Conventions.terms", "Sex is only a covariate.", of("mmrm")),
    Excuse("shell.cells Conventions.cells", "No cell has these templates.", of("rates")),
    Excuse(
        "shell.cells Conventions.cells Conventions.decimals Conventions.zero_cells "
        "Conventions.max_decimals",
        "No result prints as such a cell.",
        of(*_FIGURES, "listing"),
    ),
    # The key says what is so already.
    Excuse("*.visits=none", "An empty list is no choice of visits, and so all of them print."),
    Excuse("*.references=none", "No pair of arms is compared.", lacks(r"vs\.|Difference")),
    Excuse(
        "*.accounting=false", "Without an estimand there are no such rows.", without("estimand")
    ),
    Excuse("shell.pooled=false", "No pooled column prints.", lacks("Active")),
    Excuse("shift.margins=false shift.arms=across", "Chosen shifts print so.", has("shifts")),
    Excuse("shift.empty_categories", "Each category has a subject.", without("999")),
    Excuse("summary.missing_row", "No category is missing.", without("REGION")),
    Excuse("by_visit.paired", "Each record has the only value.", lacks("Baseline', 'n'.*Change")),
    Excuse("ColumnSplit.denominator=arm", "A split of records has the arm's N.", has("AESER")),
    Excuse("*.test=none *.compare=none", "No test prints.", lacks("p-value")),
    Excuse("*.compare=control", "It is the default.", of("time_to_event", "kaplan_meier")),
    Excuse("time_to_event.hazard_ratio=false", "No hazard ratio prints.", lacks("Hazard ratio")),
    Excuse(
        "over_time.from_zero",
        "The baseline is drawn already.",
        lambda o: "Baseline" in o.before.body,
    ),
    Excuse("incidence.sort=coded", "Categories are in that order.", has("categories")),
    Excuse(
        "Criterion.worse=higher", "It is the same, written short.", has("'direction': 'higher'")
    ),
    Excuse("Family.procedure", "One hypothesis has the whole level.", lacks("H2")),
    Excuse("ancova.weights", "The model has no factor to weigh.", without("covariates")),
    # The key is for something that this data does not have.
    Excuse("Visit.pick", "Each subject has one record at the visit.", has("endpoint|mmrm")),
    Excuse("*.pool_parameters=true", "No statistic has records of several parameters."),
    Excuse("incidence.at_risk", "A list of terms may name some that nobody has.", has("across")),
    Excuse("*.uncoded", "No blank term prints.", lacks("Uncoded")),
    Excuse("subgroups.missing", "Everyone is in a category.", without("REGION")),
    Excuse("response.missing_stratum", "Everyone has a stratum.", has("'strata': 'SEX'")),
    Excuse("response.empty_arm", "Each stratum has every arm.", has("'strata': 'SEX'")),
    Excuse("rates.onset", "Every event is counted, wherever it falls.", has("'outside': 'count'")),
    Excuse("Hypothesis.better=either", "The estimate is favourable."),
    Excuse(
        "forest.rows=leaves forest.rows_per_page",
        "The rows are few and flat.",
        without("AEBODSYS|subgroups"),
    ),
    Excuse("forest.top", "There is one row.", has("odds_ratio")),
    Excuse("forest.comparisons", "There is one comparison.", has("'arms': 'Low'")),
    Excuse("dose_curve.models", "The fit that is chosen is the same.", has("emax")),
    Excuse("Candidate.bounds", "Three doses cannot fit the shape.", has("sigmoid-emax")),
    Excuse("*.sort *.sort_by", "The terms fall in the same order.", has("across|'frequency'")),
    Excuse(
        "*.sort=coded Term.sort", "The terms fall in the same order.", has("AEBODSYS'[,\\]]|across")
    ),
    Excuse(
        "shell.dataset=adtte", "Like ADSL, it has each subject once.", of("summary", "response")
    ),
    Excuse("ColumnSplit.variable", "The conditions take everyone.", has("AGE < 50")),
    Excuse("by_visit.visit", "Each visit is a condition.", has("'pick'")),
    Excuse("time_to_event.value", "No time prints.", has(r"'percentiles': \[\]")),
    Excuse("Historical.label", "Only the pooled studies print.", has("'fixed'|'dynamic'")),
    Excuse("borrowing.historical", "Beside a prior, they only limit what to borrow.", has("prior")),
    # The key chooses subjects, or checks them, and the output shows nothing of that.
    Excuse(
        "shell.groups shell.total=only",
        "They settle whose arm is checked.",
        of("listing", "testing"),
    ),
    Excuse("shell.population shell.groups", "Every shell has them.", has("meta-analysis")),
    Excuse("shell.total=true", "No column is an arm's.", of("listing", "edish", "tipping_point")),
    Excuse("shell.total shell.where", "No subject is used.", has("meta-analysis")),
    Excuse("shell.dataset", "No subject is used.", has("meta-analysis")),
    Excuse("shell.dataset", "The table in `of` names its own.", has("'of': {.*'dataset'")),
    Excuse("Planned.bias Planned.error_below", "The tables of a design share it.", has("design")),
]


def excuse_for(outcome):
    return next((excuse for excuse in EXCUSES if excuse.covers(outcome)), None)


PERMISSIONS = ("pool_parameters", "pool_records")
"""The keys that change no output, but let a shell build that is refused without them."""

ONLY_WORDS = {
    "The figure has it for its table's sake, and warns of it.": ("dose_curve.ed",),
    "They are words.": (
        *("shell.title", "shell.subtitle", "shell.footnotes", "shell.method_notes"),
        *("AtRisk.label", "Exposure.label", "listing.record_key"),
    ),
    "They decide an outcome, which is the same on this data.": (
        *("Hypothesis.passes", "Planned.error_below", "Small.below", "Subgroup.exempt"),
        *("dose_curve.alpha", "tipping_point.imputations", "tipping_point.seed"),
    ),
}
"""The keys that change no cell or drawing of any shell, but only its titles or footnotes."""
