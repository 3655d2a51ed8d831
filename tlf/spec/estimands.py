"""The `estimands` of `study.yaml`: intercurrent events, and the handling of missing data."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from tlf.spec.idle_keys import Idle, unless
from tlf.spec.model import ByName, Label, Many, Model
from tlf.spec.names import Condition, Variable, Written

Strategy = Literal["non-response", "missing", "carry-forward", "return-to-baseline", "observed"]
Method = Literal[
    "none",
    "observed-cases",
    "as-observed",
    "nri",
    "nri-c",
    "locf",
    "bocf",
    "linear",
    "multiple-imputation",
]
Assume = Literal["missing-at-random", "jump-to-reference", "copy-reference", "copy-increments"]
AT_RANDOM: Assume = "missing-at-random"


def _for_both(value: Any) -> Any:
    return {"binary": value, "continuous": value} if isinstance(value, str) else value


class Strategies(Model):
    """The strategy for visits after an intercurrent event, for each kind of endpoint."""

    binary: Strategy = Field(description="The strategy for binary endpoints.")
    continuous: Strategy = Field(description="The strategy for continuous endpoints.")


class Methods(Model):
    """The method for missing values, for each kind of endpoint."""

    binary: Method = Field("none", description="The method for binary endpoints.")
    continuous: Method = Field("none", description="The method for continuous endpoints.")


class Event(Model):
    """An intercurrent event."""

    label: Label = Field(
        description="The event's name, printed in footnotes and as the reason that a value is "
        "not observed."
    )
    date: Variable = Field(
        description="The date of the event, as an expression over ADSL; missing for subjects "
        "without the event."
    )
    same_day: Literal["after", "before"] = Field(
        "after",
        description="Whether a value on the day of the event counts as after the event or before "
        "it.",
    )
    strategy: Annotated[Strategies, BeforeValidator(_for_both)] = Field(
        description="The strategy for visits after the event: one for all endpoints, or one each "
        "for `binary` and `continuous` endpoints."
    )
    overrides: bool = Field(
        False,
        description="Whether the event's strategy replaces that of an earlier event, from this "
        "event on.",
    )
    assume: Assume | None = Field(
        None,
        description="The assumption for values imputed from the first visit after the event, in "
        "place of that of `imputation`. A subject's earliest event with an assumption decides.",
    )


class Limits(Model):
    """The values that can be imputed for one parameter."""

    min: float | None = Field(None, description="The lowest value that may be imputed.")
    max: float | None = Field(None, description="The highest value that may be imputed.")
    round: float | None = Field(
        None, gt=0, description="The unit to which imputed values are rounded, such as 0.1."
    )
    outside: Literal["redraw", "clip", "truncate"] = Field(
        "redraw",
        description="Whether a draw outside `min` or `max` is drawn again, set to the bound, or "
        "replaced by one from the truncated distribution, which cannot fail.",
    )
    tries: int = Field(
        100,
        ge=1,
        le=100_000,
        description="The maximum number of draws for one value, with `outside: redraw`.",
    )

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.min is not None and self.max is not None and self.min >= self.max:
            raise ValueError("`min` must be below `max`.")
        return self

    def idle_keys(self) -> Idle:
        bounded = self.min is not None or self.max is not None
        return (
            super().idle_keys()
            | unless(bounded, "without `min` or `max`", "outside", "tries")
            | unless(self.outside == "redraw", "without `outside: redraw`", "tries")
        )


class Imputation(Model):
    """How each parameter is imputed, from its baseline, its other visits and covariates."""

    method: Literal["draws", "conditional-mean"] = Field(
        "draws",
        description="Whether values are drawn at random and pooled by Rubin's rules, or are "
        "conditional means, with standard errors from the jackknife.",
    )
    count: int = Field(30, ge=2, le=1000, description="The number of imputations.")
    seed: int = Field(1, ge=0, description="The seed for the random draws.")
    impute: Literal["components", "scores"] = Field(
        "components",
        description="Whether each parameter is imputed, or each score derived from the "
        "parameters is imputed as a whole.",
    )
    covariates: Many[Variable] = Field(
        [], description="Covariates of the imputation model, from ADSL. Text variables are factors."
    )
    constant_effects: Many[Variable] = Field(
        [],
        description="Those of `covariates` that have one effect for all visits, in place of an "
        "effect at each visit.",
    )
    impute_covariates: Many[Variable] = Field(
        [],
        description="Those of `covariates`, all numeric, whose missing values are imputed with the "
        "visits. A missing value of any other is an error.",
    )
    baseline: Literal["covariate", "first-visit"] | None = Field(
        None,
        description="Whether baseline is a covariate with an effect at each visit, or the first "
        "of the visits. By default it is a covariate with `copy-increments`, `conditional-mean`, "
        "`constant_effects` or an event's `assume`, and otherwise the first visit.",
    )
    by_arm: bool = Field(
        False,
        description="Whether a separate model is fitted in each arm, in place of one model with "
        "arm as a factor.",
    )
    assume: Assume = Field(
        AT_RANDOM,
        description="The assumption for missing values after a subject's last observed value, "
        "where no event's applies.",
    )
    reference: str | None = Field(
        None, description="The arm that an assumption refers to; by default the control."
    )
    parameters: ByName[Limits] = Field(
        {}, description="Bounds and rounding of imputed values, by parameter code or score."
    )

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.method == "conditional-mean" and self.parameters:
            raise ValueError(
                "A conditional mean cannot be bounded or rounded. Remove `parameters`, or "
                "`method: conditional-mean`."
            )
        for key in ("constant_effects", "impute_covariates"):
            for name in getattr(self, key):
                if name.upper() not in map(str.upper, self.covariates):
                    raise ValueError(f"`{key}` names {name}. Add it to `covariates` too.")
        return self

    def idle_keys(self) -> Idle:
        why = "with `method: conditional-mean`"
        return super().idle_keys() | unless(self.method == "draws", why, "count", "seed")


# The methods that read each of an estimand's options.
_READ_BY = {
    "bridge": ("nri", "nri-c"),
    "zero_responds": ("nri", "nri-c"),
    "impute_first": ("nri-c",),
    "reasons": ("nri-c",),
    "left": ("nri-c",),
    "imputation": ("nri-c", "multiple-imputation"),
}
_KINDS = ("binary", "continuous")
# Under each method, the strategies that leave values after an event to be imputed.
_IMPUTED_AFTER = {"multiple-imputation": ("missing", "observed"), "nri-c": ("observed",)}


class Estimand(Model):
    """The rules that turn observed values into the values analysed."""

    label: Label | None = Field(
        None, description="The estimand's label, which starts its footnotes."
    )
    events: Many[Event] = Field(
        [],
        description="The intercurrent events. The strategy for a subject's earliest event applies.",
    )
    missing: Annotated[Methods, BeforeValidator(_for_both)] = Field(
        Methods(),
        description="The method for missing data: one for all endpoints, or one each for "
        "`binary` and `continuous` endpoints.",
    )
    bridge: bool = Field(
        False,
        description="With `nri` or `nri-c`: whether a missed visit counts as a response if the "
        "subject responded at the nearest assessed visits before and after it.",
    )
    bridge_visits: Many[Written] = Field(
        [],
        description="With `bridge`: the only visits that are bridged, or that bridge others, such "
        "as those of one period. By default, all.",
    )
    impute_first: bool = Field(
        False,
        description="With `nri-c` and `bridge`: whether a visit missed for one of the stated "
        "reasons is imputed even where it could be bridged.",
    )
    zero_responds: bool = Field(
        False,
        description="With `nri` or `nri-c`, for an endpoint that uses baseline: whether subjects "
        "with no baseline are responders at visits where the value is zero, and non-responders "
        "otherwise.",
    )
    reasons: Many[str] = Field(
        [],
        description="For `nri-c`: the reasons for a missing value (values of AREASND) that lead "
        "to multiple imputation.",
    )
    left: Condition | None = Field(
        None,
        description="For `nri-c`: a condition on ADSL that selects the subjects who left the "
        "study for a qualifying reason. Their visits after their last value are multiply imputed.",
    )
    left_on: Variable | None = Field(
        None,
        description="With `left`: the date of leaving, as an expression over ADSL. Only visits "
        "that were due on or after it are imputed.",
    )
    carry: Literal["components", "endpoint"] = Field(
        "components",
        description="Whether each component parameter is carried forward or extrapolated, or "
        "the endpoint as a whole.",
    )
    carry_baseline: bool = Field(False, description="Whether baseline may be carried forward.")
    carry_imputed: bool = Field(
        False,
        description="With `strategy: carry-forward`: whether the value carried is that analysed at "
        "the last visit before the event, even if imputed. By default it is the last observed.",
    )
    imputation: Imputation = Field(Imputation(), description="The multiple imputation model.")

    @model_validator(mode="after")
    def _options_apply(self) -> Self:
        methods = {self.missing.binary, self.missing.continuous}
        for key, readers in _READ_BY.items():
            given = key in self.model_fields_set and getattr(self, key)
            if given and methods.isdisjoint(readers):
                raise ValueError(f"`{key}` needs `missing: {' or '.join(readers)}`. Remove it.")
        if "nri-c" in methods and not (self.reasons or self.left):
            raise ValueError(
                "`nri-c` imputes only values that are missing for a stated reason. Add `reasons` "
                "or `left`."
            )
        means = self.imputation.method == "conditional-mean"
        if means and self.missing.continuous != "multiple-imputation":
            raise ValueError(
                "`method: conditional-mean` is valid only for continuous endpoints. Remove it, or "
                "write `missing: {continuous: multiple-imputation}`."
            )
        if self.imputation.impute_covariates and (key := self.needs_complete_covariates):
            raise ValueError(
                f"`impute_covariates` cannot go with {key}, which needs complete covariates. Fill "
                "them in instead, as with coalesce()."
            )
        return self

    @property
    def needs_complete_covariates(self) -> str:
        """The key under which covariates cannot be imputed, if there is one."""
        model = self.imputation
        keys = {
            "`method: conditional-mean`": model.method == "conditional-mean",
            "`constant_effects`": model.constant_effects,
            f"`assume: {model.assume}`": model.assume != AT_RANDOM,
            "an event's `assume`": any(map(self.assumptions, _KINDS)),
        }
        return next((key for key, applies in keys.items() if applies), "")

    def assumptions(self, kind: str) -> list[tuple[Event, Assume]]:
        """The events whose own assumption bears on `binary` or on `continuous` endpoints."""
        imputed = _IMPUTED_AFTER.get(getattr(self.missing, kind), ())
        own = [
            (event, event.assume)
            for event in self.events
            if event.assume and getattr(event.strategy, kind) in imputed
        ]
        return own if {self.imputation.assume, *(a for _, a in own)} != {AT_RANDOM} else []

    def idle_event_keys(self) -> Iterator[str]:
        """Sentences on each key of an event, and on a `reference`, that has no effect."""
        acting = [
            e for e in self.events if {e.strategy.binary, e.strategy.continuous} != {"observed"}
        ]
        for event in self.events:
            if event.overrides and (event not in acting or len(acting) < 2):
                yield (
                    f"The `overrides` of the event `{event.label}` has no effect unless it and "
                    "another event have a strategy other than `observed`. Remove it."
                )
        used = [event for kind in _KINDS for event, _ in self.assumptions(kind)]
        assumed = {self.imputation.assume, *(event.assume for event in used)} != {AT_RANDOM}
        at_random = "where every value is missing at random"
        for event in self.events:
            if event.assume and event not in used:
                is_moot = event.assume == AT_RANDOM and not assumed
                why = at_random if is_moot else "unless values after the event are imputed"
                yield f"The `assume` of the event `{event.label}` has no effect {why}. Remove it."
        if self.imputation.reference is not None and not assumed:
            yield f"`reference` has no effect {at_random}. Remove it."

    def idle_keys(self) -> Idle:
        methods = {self.missing.binary, self.missing.continuous}
        by_event = any(
            getattr(event.strategy, kind) == "carry-forward"
            and getattr(self.missing, kind) not in ("observed-cases", "as-observed")
            for event in self.events
            for kind in _KINDS
        )
        carries, event = by_event or "locf" in methods, "an event with `strategy: carry-forward`"
        whole = (by_event and not self.carry_imputed) or methods & {"locf", "bocf", "linear"}
        observed = " of observed values" * self.carry_imputed
        return (
            super().idle_keys()
            | unless(self.bridge, "without `bridge: true`", "impute_first", "bridge_visits")
            | unless(self.left, "without `left`", "left_on")
            | unless(by_event, f"without {event}", "carry_imputed")
            | unless(carries, f"without `missing: locf` or {event}", "carry_baseline")
            | unless(
                whole, f"without `missing: locf`, `bocf` or `linear`, or {event}{observed}", "carry"
            )
        )
