"""The labels, visits, footnotes and checks of endpoints that need no data."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from tlf.data.dataset import Kind
from tlf.derive.endpoints.definitions import Definition, define
from tlf.derive.endpoints.estimand_rules import rules_for
from tlf.derive.endpoints.footnotes import definition_statements, estimand_statements
from tlf.derive.endpoints.parameter_records import windows_of
from tlf.derive.provenance import Statement
from tlf.derive.rule import FromEndpoints
from tlf.problems import InputError, Problem, suggest
from tlf.spec.settings import Settings
from tlf.spec.variables import label_of

LABELS = {
    "USUBJID": "Unique Subject Identifier",
    "PARAMCD": "Parameter Code",
    "PARAM": "Parameter",
    "AVISIT": "Analysis Visit",
    "AVISITN": "Analysis Visit (N)",
    "ABLFL": "Baseline Record Flag",
    "ADT": "Analysis Date",
    "ADY": "Analysis Relative Day",
    "AVAL": "Analysis Value",
    "BASE": "Baseline Value",
    "CHG": "Change from Baseline",
    "PCHG": "Percent Change from Baseline",
    "DTYPE": "Derivation Type",
    "AREASON": "Reason Not Observed",
}
"""The variables of an outcome dataset."""
_NUMBERS = ("AVISITN", "ADY", "AVAL", "BASE", "CHG", "PCHG")


def outcome_kind(variable: str) -> Kind:
    return "date" if variable == "ADT" else "number" if variable in _NUMBERS else "text"


@dataclass(frozen=True)
class Described:
    """One endpoint."""

    name: str
    label: str
    binary: bool
    decimals: int | None
    visits: tuple[str, ...]
    """The post-baseline visits in `visits`, or else in the windows; empty if only the data can
    tell."""
    datasets: tuple[str, ...]


@dataclass(frozen=True)
class EndpointMetadata:
    endpoints: tuple[Described, ...]
    statements: tuple[str, ...]
    imputations: int
    """The number of imputations; 0 without multiple imputation."""
    conditional_means: bool = False

    @property
    def imputes(self) -> bool:
        """Whether a record's value has several versions."""
        return self.conditional_means or self.imputations > 0


def endpoint_metadata(
    settings: Settings,
    endpoints: Sequence[str],
    estimand: str | None,
    labels: Mapping[str, str] | None = None,
) -> EndpointMetadata:
    """Labels, visits and footnotes. Raises for unknown names, and for rules that cannot apply.

    `labels` are those that the data gives to parameters and to ADSL's variables.
    """
    label = partial(label_of, settings.variables, labels or {})
    defined = [define(settings, name) for name in dict.fromkeys(endpoints)]
    rules = [rules_for(settings, estimand, endpoint) for endpoint in defined]
    statements = [
        Statement(text, "derivation.endpoint")
        for endpoint in defined
        for text in definition_statements(endpoint, label)
    ]
    said = [list(estimand_statements(*pair, label)) for pair in zip(rules, defined, strict=True)]
    for endpoint, own in zip(defined, said, strict=True):
        others = [s for e, s in zip(defined, said, strict=True) if e.binary != endpoint.binary]
        kind = "Binary" if endpoint.binary else "Continuous"
        texts = [s if all(s in o for o in others) else f"{kind} endpoints: {s}" for s in own]
        statements += [Statement(text, "derivation.estimand") for text in texts]
    described = [
        Described(
            endpoint.name,
            endpoint.label,
            endpoint.binary,
            endpoint.keys.decimals,
            _visits(settings, endpoint),
            tuple(dict.fromkeys(d.upper() for name in endpoint.names for d in name.datasets)),
        )
        for endpoint in defined
    ]
    count = max((rule.imputations for rule in rules), default=0)
    means = any(rule.method == "conditional-mean" for rule in rules)
    return EndpointMetadata(tuple(described), tuple(dict.fromkeys(statements)), count, means)


def check_start(settings: Settings, start: FromEndpoints) -> None:
    """Raises unless a dataset can start from these endpoints."""
    if endpoint_metadata(settings, start.endpoint, start.estimand).imputes:
        raise InputError(
            f"`from` needs one value for each record, but `{start.estimand}` imputes several. "
            "Use an estimand without multiple imputation.",
            start.endpoint[0].place,
        )


def endpoint_problems(settings: Settings) -> list[Problem]:
    """Every problem in the study's endpoints and estimands that can be found without data."""
    problems = list[Problem]()
    codes: dict[str, set[str]] = {"components": set(), "scores": set()}
    for name, keys in settings.endpoints.items():
        try:
            endpoint = define(settings, name)
        except InputError as error:
            problems += error.problems
            continue
        codes["components"].update(each.code for each in endpoint.names)
        codes["scores"].update(each.code for each in endpoint.scores)
        used = {dataset.upper() for each in endpoint.names for dataset in each.datasets}
        if keys.dataset and used and used.isdisjoint(map(str.upper, keys.dataset)):
            message = (
                f"The endpoint `{name}` has a `dataset`, but reads only endpoints of other "
                "datasets. Remove it."
            )
            problems.append(Problem(message, keys.dataset[0].place))
        read = _names_written(endpoint)
        for key, value in keys.parameters.items():
            if key not in read:
                message = f"The endpoint `{name}` does not use {key}. {suggest(key, sorted(read))}"
                problems.append(Problem(message, value.place))
        for key in sorted({*keys.units, *keys.ranges} - endpoint.uses.keys()):
            message = f"The value of `{name}` does not name {key}. {suggest(key, endpoint.uses)}"
            problems.append(Problem(message, name.place))
        for key in sorted({*keys.units, *keys.ranges} & endpoint.uses.keys()):
            if endpoint.parameter(key) is None:
                message = (
                    f"`{name}` has `units` or `ranges` for {key}, which is calculated. Only "
                    "recorded parameters are checked. Remove it."
                )
                problems.append(Problem(message, name.place))
    return list(
        dict.fromkeys(problems or [*_idle_limits(settings, codes), *_idle_assumptions(settings)])
    )


def _idle_assumptions(settings: Settings) -> Iterator[Problem]:
    for name, estimand in settings.estimands.items():
        for message in estimand.idle_event_keys():
            yield Problem(f"In the estimand `{name}`: {message}", name.place, "warning")


def _idle_limits(settings: Settings, codes: Mapping[str, set[str]]) -> Iterator[Problem]:
    """Limits for what is never imputed. `codes` are those that each choice of `impute` imputes."""
    for name, estimand in settings.estimands.items():
        how = estimand.imputation.impute
        for code in sorted(estimand.imputation.parameters.keys() - codes[how]):
            if any(code in others for others in codes.values()):
                fault = f"`impute: {how}` does not impute. Remove them, or change `impute`."
            else:
                fault = f"no endpoint reads. {suggest(code, sorted(codes[how]))}"
            message = f"The estimand `{name}` has limits for {code}, which {fault}"
            yield Problem(message, name.place, "warning")


def _names_written(endpoint: Definition) -> set[str]:
    """The names that the endpoint's `parameters` may replace."""
    parts = (part for part in endpoint.parts if part.name.startswith("standard/"))
    return set(endpoint.uses).union(*map(_names_written, parts))


def _visits(settings: Settings, endpoint: Definition) -> tuple[str, ...]:
    datasets = dict.fromkeys(dataset for name in endpoint.names for dataset in name.datasets)
    tables = [
        [window.visit for window in windows if window.target > 1]
        for dataset in datasets
        if (windows := windows_of(settings, dataset))
    ]
    common = (visit for table in tables for visit in table if all(visit in t for t in tables))
    return tuple(dict.fromkeys(endpoint.keys.visits or common))
