"""An estimand's rules for one kind of endpoint."""

from dataclasses import dataclass, replace
from typing import Literal

from tlf.derive.endpoints.definitions import Definition
from tlf.problems import InputError, Place, suggest
from tlf.spec.estimands import Assume, Estimand, Event, Method, Strategy
from tlf.spec.settings import Settings
from tlf.spec.source import place_of


@dataclass(frozen=True)
class Rules:
    """The strategies and missing-data method for binary endpoints, or for continuous ones."""

    name: str
    keys: Estimand
    method: Method | Literal["conditional-mean"]
    events: tuple[tuple[Event, Strategy], ...]
    """The intercurrent events whose strategy changes any value."""
    place: Place | None
    assumptions: tuple[tuple[Event, Assume], ...] = ()
    """The intercurrent events that have their own assumption for imputed values."""

    @property
    def by_visit_regression(self) -> bool:
        """Whether values are drawn visit by visit, as PROC MI draws them, with baseline as the
        first. Otherwise they come from each subject's joint distribution."""
        return not (self._needs_joint or self.baseline_is_covariate)

    @property
    def baseline_is_covariate(self) -> bool:
        chosen = self.keys.imputation.baseline
        return chosen == "covariate" if chosen else self._needs_joint

    @property
    def _needs_joint(self) -> bool:
        model = self.keys.imputation
        means, increments = model.method == "conditional-mean", model.assume == "copy-increments"
        return bool(means or increments or model.constant_effects or self.assumptions)

    @property
    def imputations(self) -> int:
        return self.keys.imputation.count if self.method in ("nri-c", "multiple-imputation") else 0


def rules_for(settings: Settings, estimand: str | None, endpoint: Definition) -> Rules:
    """The estimand's rules for this endpoint; with no estimand, it is taken as observed."""
    if estimand is None:
        return Rules("", Estimand(), "as-observed", (), None)
    name = next((name for name in settings.estimands if name == estimand), None)
    if name is None:
        message = f"There is no estimand `{estimand}`. {suggest(estimand, settings.estimands)}"
        raise InputError(message, place_of(estimand))
    keys, kind = settings.estimands[name], "binary" if endpoint.binary else "continuous"
    method: Method = getattr(keys.missing, kind)
    events: list[tuple[Event, Strategy]] = [
        (event, "missing" if method == "observed-cases" else strategy)
        for event in keys.events
        if (strategy := getattr(event.strategy, kind)) != "observed" and method != "as-observed"
    ]
    for key, rule in [("missing", method), *(("strategy", strategy) for _, strategy in events)]:
        if not endpoint.binary and rule in ("nri", "nri-c", "non-response"):
            raise InputError(
                f"The estimand `{name}` has `{key}: {rule}`, which cannot apply to the "
                f"continuous endpoint `{endpoint.name}`. Write `{key}: "
                f"{{binary: {rule}, continuous: …}}`.",
                name.place,
            )
    rules = Rules(str(name), keys, method, tuple(events), name.place, tuple(keys.assumptions(kind)))
    if not (rules.imputations and keys.imputation.method == "conditional-mean"):
        return rules
    if endpoint.binary:
        raise InputError(
            f"The estimand `{name}` has `method: conditional-mean`, which is not valid for the "
            f"binary endpoint `{endpoint.name}`. Use an estimand without it.",
            name.place,
        )
    return replace(rules, method="conditional-mean")
