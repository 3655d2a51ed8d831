"""The footnotes that define an endpoint and state an estimand's rules."""

from collections.abc import Callable, Iterator

from tlf.data.expression import labelled
from tlf.derive.endpoints.definitions import Definition, Name
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.spec.estimands import AT_RANDOM

_STRATEGIES = {
    "non-response": "subjects count as non-responders",
    "missing": "values are set to missing",
    "carry-forward": "the last analysed value before the event, if any, is carried forward",
    "return-to-baseline": "values are set to baseline, if there is one",
}
_METHODS = {
    "none": "Missing values are not imputed.",
    "observed-cases": "Observed cases: missing values are not imputed.",
    "as-observed": "As observed: all observed values are used, and none is imputed.",
    "nri": "Subjects with a missing response count as non-responders (NRI).",
    "locf": "Missing values are imputed by last observation carried forward (LOCF).",
    "bocf": "Missing values are imputed by baseline observation carried forward (BOCF).",
    "linear": "Missing values are extrapolated linearly from baseline and the last earlier "
    "value to the expected day of the visit.",
    "multiple-imputation": "Missing values are handled by multiple imputation.",
    "conditional-mean": "Missing values are imputed by their conditional means.",
}
_ASSUMPTIONS = {
    "missing-at-random": "missing at random",
    "jump-to-reference": "jump to reference",
    "copy-reference": "copy reference",
    "copy-increments": "copy increments in reference",
}

_OUTSIDE = {
    "redraw": "drawn again",
    "truncate": "drawn from within the bounds",
    "clip": "set to the bound",
}

Labeller = Callable[[str], str]


def definition_statements(endpoint: Definition, label: Labeller) -> Iterator[str]:
    """The endpoint's `note`, or else its expression and those of the endpoints that it uses."""
    if endpoint.keys.note is not None:
        yield from filter(None, [endpoint.keys.note])
        return
    if not (endpoint.is_stand_in or isinstance(endpoint.bare, Name)):
        yield f"{endpoint.label}: {_in_words(endpoint, label)}."
    for part in endpoint.parts:
        yield from definition_statements(part, label)


def _in_words(endpoint: Definition, label: Labeller) -> str:
    def words(used: str) -> str:
        part = endpoint.uses[used]
        if isinstance(part, Name):
            return label(part.code)
        if part.is_stand_in and not part.bare:
            return f"({_in_words(part, label)})"
        unlabelled = not part.keys.label and isinstance(part.bare, Name)
        return _in_words(part, label) if part.is_stand_in or unlabelled else part.label

    return labelled(endpoint.formula.text, words)


def estimand_statements(rules: Rules, endpoint: Definition, label: Labeller) -> Iterator[str]:
    """One sentence for each rule that applies to the endpoint."""
    if not rules.name:
        return
    first, *others = [*_events(rules), *_missing(rules, endpoint, label)]
    prefix = f"{rules.keys.label}: " if rules.keys.label else ""
    yield first if first.lower().startswith(prefix.lower()) else prefix + first
    yield from others


def _events(rules: Rules) -> Iterator[str]:
    alike: dict[tuple[str, str], list[str]] = {}
    for event, strategy in rules.events:
        alike.setdefault((event.same_day, strategy), []).append(event.label)
    for (same_day, action), labels in alike.items():
        start = "From the day of" if same_day == "after" else "After the day of"
        yield f"{start} an intercurrent event ({'; '.join(labels)}), {_STRATEGIES[action]}."
    if len({strategy for _, strategy in rules.events}) > 1:
        later = "; ".join(event.label for event, _ in rules.events if event.overrides)
        until = f", until an event that overrides it ({later})" if later else ""
        yield f"The strategy for a subject's earliest intercurrent event applies{until}."


def _missing(rules: Rules, endpoint: Definition, label: Labeller) -> Iterator[str]:
    keys = rules.keys
    if rules.method == "nri-c":
        reasons = " or ".join(keys.reasons)
        if keys.left and reasons:
            reasons += ", or after leaving the study for such a reason,"
        elif keys.left:
            reasons = f"leaving the study ({labelled(keys.left, label)})"
        yield (
            f"Values missing because of {reasons} are handled by multiple imputation; subjects "
            "with any other missing response count as non-responders (NRI-C)."
        )
    else:
        yield _METHODS[rules.method]
    if rules.method in ("nri", "nri-c"):
        if keys.bridge:
            order = ""
            if rules.method == "nri-c":
                order = (
                    ", unless it is imputed" if keys.impute_first else ", and is then not imputed"
                )
            among = f", among {', '.join(keys.bridge_visits)}" if keys.bridge_visits else ""
            yield (
                "A missed visit counts as a response if the subject responded at the nearest "
                f"assessed visits before and after it{among}{order}."
            )
        if keys.zero_responds and endpoint.from_baseline:
            yield "Subjects with no baseline are responders only at visits where the value is zero."
    yield from _carrying(rules, endpoint)
    if rules.imputations or rules.method == "conditional-mean":
        yield _imputation(rules, label)
        yield from _bounds(rules, endpoint)
        yield from _assumptions(rules)


def _imputation(rules: Rules, label: Labeller) -> str:
    model = rules.keys.imputation
    covariates = [labelled(covariate, label) for covariate in model.covariates]
    terms = ", ".join([*([] if model.by_arm else ["treatment"]), *covariates, "baseline"])
    what = "score as a whole" if model.impute == "scores" else "parameter"
    times = f" {model.count} times" if rules.imputations else ""
    details = [
        *([] if rules.assumptions else [_ASSUMPTIONS[model.assume]]),
        f"seed {model.seed}" if rules.imputations else "REML, unstructured covariance",
    ]
    sentences = [
        f"Each {what} is imputed{times}{' within each arm' * model.by_arm} from {terms} and values "
        f"at other visits ({'; '.join(details)}).",
        *(f"{labelled(n, label)} has one effect for all visits." for n in model.constant_effects),
        *(
            f"Where {labelled(name, label)} is missing, it is imputed in the same model."
            for name in model.impute_covariates
        ),
    ]
    return " ".join(sentences)


def _bounds(rules: Rules, endpoint: Definition) -> Iterator[str]:
    model = rules.keys.imputation
    imputed = endpoint.scores if model.impute == "scores" else endpoint.names
    limits = [own for part in imputed if (own := model.parameters.get(part.code))]
    if any(own.round for own in limits):
        yield "Imputed values are rounded to the unit of their scale."
    bounded = [own for own in limits if own.min is not None or own.max is not None]
    if fates := dict.fromkeys(_OUTSIDE[own.outside] for own in bounded):
        ends = {(own.min, own.max) for own in bounded}
        which = _beyond(*ends.pop()) if len(ends) == 1 else "outside its parameter's range"
        yield f"An imputed value {which} is {' or '.join(fates)}."


def _beyond(low: float | None, high: float | None) -> str:
    sides = (("below", low), ("above", high))
    return " or ".join(f"{side} {end:g}" for side, end in sides if end is not None)


def _assumptions(rules: Rules) -> Iterator[str]:
    model = rules.keys.imputation
    alike: dict[str, list[str]] = {}
    for event, assume in rules.assumptions:
        alike.setdefault(assume, []).append(event.label)
    for name, labels in alike.items():
        yield (
            f"From the first visit after an intercurrent event ({'; '.join(labels)}), imputation "
            f"assumes {_ASSUMPTIONS[name]}."
        )
    if len(alike) > 1:
        yield "The assumption for a subject's earliest such event applies."
    changed = [event for event, _ in rules.events]
    if kept := [e.label for e, a in rules.assumptions if a != AT_RANDOM and e not in changed]:
        yield (
            f"Values observed after an intercurrent event ({'; '.join(kept)}) are analysed, and "
            "inform the subject's imputed values, but the imputation model is not fitted to them."
        )
    if alike and model.assume == AT_RANDOM:
        yield "Other imputed values are assumed missing at random."
    elif alike:
        yield (
            f"Otherwise imputation assumes {_ASSUMPTIONS[model.assume]} after a subject's last "
            "value, and missing at random before it."
        )
    baseline = "a covariate at each visit" if rules.baseline_is_covariate else "the first visit"
    if alike or model.assume != AT_RANDOM:
        yield (
            f"The reference is {model.reference or 'the control arm'}, and baseline is {baseline} "
            "in the imputation model."
        )
    elif not rules.by_visit_regression:
        yield f"Baseline is {baseline} in the imputation model."


def _carrying(rules: Rules, endpoint: Definition) -> Iterator[str]:
    keys, whole = rules.keys, rules.keys.carry == "endpoint"
    last = rules.method == "locf" or any(how == "carry-forward" for _, how in rules.events)
    # BOCF and a return to baseline carry it whatever `carry_baseline` says.
    back = rules.method == "bocf" or any(how == "return-to-baseline" for _, how in rules.events)
    if last:
        may = "may be" if keys.carry_baseline else "are not"
        yield f"Baseline values {may} carried forward{' as the last observation' * back}."
    if keys.carry_imputed and any(how == "carry-forward" for _, how in rules.events):
        yield "The value carried is that of the last visit before the event, even if imputed."
        last = rules.method == "locf"
    if len(endpoint.names) > 1:
        if last or rules.method == "bocf":
            yield f"{'The endpoint as a whole' if whole else 'Each component'} is carried forward."
        if rules.method == "linear":
            yield f"Each {'score as a whole' if whole else 'component'} is extrapolated."
