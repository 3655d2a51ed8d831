"""The rows that say whose outcomes were observed at a visit, and why the others' were not."""

from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Records
from tlf.results.grid import Grid
from tlf.results.meaning import category, heading, phrase
from tlf.results.model import Key, count_cell

_HEADING = heading("Subjects by source of data")
_METHODS = {
    "NRI": "Non-response imputed",
    "MI": "Multiply imputed",
    "CMEAN": "Conditional mean imputed",
    "LOCF": "Last value carried forward",
    "BOCF": "Baseline carried forward",
    "BRIDGE": "Response bridged",
    "LINEAR": "Extrapolated",
    "MISSING": "Not imputed",
}


def add_missing_data_rows(
    grid: Grid, key: Key, visit: Records, rule: str, cohort: Cohort, value: str = "AVAL"
) -> None:
    """Under `key`, a row for the observed and one for each method and reason, if there is an
    estimand. `rule` picks the visit's records, and `value` is what is analysed."""
    if not cohort.estimand:
        return

    def put(label: str, records: Records, *rules: str) -> None:
        row = (*key, _HEADING, category(label))
        grid.row(row, " and ".join(filter(None, (rule, *rules))))
        for arm in cohort.arms:
            grid.put(row, arm.key, count_cell(records.of(arm).subjects))

    if len(visit.present("AVAL")) > len(visit.present("AVAL", value)):
        grid.note(
            "The rows by source of data include subjects who are not analysed, as they have no "
            f"{cohort.label(value)}.",
            "not_analysed",
            "subjects",
        )
    put("Observed", visit.keep(visit["DTYPE"] == ""), "DTYPE is missing")
    methods = [method for method in visit.by("DTYPE") if not method.missing]
    for method in sorted(methods, key=lambda method: method.label == "MISSING"):
        name = _METHODS.get(method.label, method.label)
        reasons = method.records.by("AREASON")
        for reason in sorted(reasons, key=lambda reason: reason.label == "Missing"):
            label = phrase("{what}: {other}", what=name, other=reason.label)
            put(label, reason.records, method.rule, reason.rule)
