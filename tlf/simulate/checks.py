"""What can be wrong between the parts of a recipe, each of which is sound alone."""

from collections.abc import Iterator
from typing import Any

from tlf.problems import Problem, suggest
from tlf.simulate.conduct_checks import conduct_problems
from tlf.simulate.keys.findings import Findings
from tlf.simulate.recipe import Recipe
from tlf.simulate.record_checks import record_problems
from tlf.spec.source import place_of


def recipe_problems(recipe: Recipe, source: Any) -> Iterator[Problem]:
    """`source` is the YAML that the recipe was made from, which knows each key's line."""
    for number in range(len(recipe.periods)):
        yield from _period_problems(recipe, number, source["periods"][number])
    yield from conduct_problems(recipe, source)
    yield from _event_problems(recipe, source)
    for findings in recipe.findings.values():
        yield from _finding_problems(findings, recipe)
    yield from record_problems(recipe, source)
    taken = {
        "ADSL",
        "ADAE",
        *["ADEX"] * bool(recipe.exposure),
        *["ADDS"] * bool(recipe.disposition),
    }
    for name in [*recipe.findings, *recipe.occurrences]:
        if name in taken:
            yield Problem(f"There is already a dataset {name}. Rename this one.", place_of(name))
        taken.add(name)


def _period_problems(recipe: Recipe, number: int, source: Any) -> Iterator[Problem]:
    period, strata = recipe.periods[number], [*recipe.baseline, "COUNTRY", "SITEID"]
    place = place_of(source)
    if number:
        strata.append("TREATMENT")
        if period.visits[0] <= (last := recipe.periods[number - 1].visits[-1]):
            message = f"Weeks count from baseline. Start this period's `visits` after week {last}."
            yield Problem(message, place)
    elif period.enter:
        yield Problem("Everyone enters the first period. Remove `enter`.", period.enter.place)
    for stratum in period.strata:
        if stratum.is_name and (name := stratum.text) not in strata:
            message = f"The stratum {name} is not in `baseline`. {suggest(name, strata)}"
            yield Problem(message, stratum.place or place)
    for name, reason in period.discontinuation.items():
        if reason.cause != recipe.reasons()[name].cause:
            yield Problem(
                f"Give `{name}` the same `cause` in every period.",
                place_of(source["discontinuation"][name]),
            )
    for name, switch in period.switches.items():
        here = place_of(source["switches"][name])
        for week in sorted(set(switch.at) - set(period.visits[:-1])):
            message = f"`{name}` is at week {week}. Choose a visit of its period, before the last."
            yield Problem(message, here)
        for arm in dict.fromkeys([*switch.to, *switch.to.values()]):
            if arm not in period.arms:
                yield Problem(
                    f"`{arm}` is not an arm of this period. {suggest(arm, period.arms)}", here
                )


def _event_problems(recipe: Recipe, source: Any) -> Iterator[Problem]:
    if (events := recipe.adverse_events) is None:
        return
    place = place_of(source["adverse_events"])
    terms = events.resolved()
    if not terms:
        yield Problem("`terms` is empty. Add a term, or remove `adverse_events`.", place)
    names = [name for _, name, _ in terms]
    for query, members in events.queries.items():
        for name in (name for name in members if name not in names):
            message = f"`{name}` is not in `terms`. {suggest(name, names)}"
            yield Problem(message, place_of(source["adverse_events"]["queries"][query]))
    causes = {reason.cause for reason in recipe.reasons().values()}
    for cause, key in (("adverse-event", "stops"), ("death", "fatal")):
        if cause in causes and not any(getattr(term, key) for _, _, term in terms):
            yield Problem(f"A reason has `cause: {cause}`. Give some term a `{key}` weight.", place)


def _finding_problems(findings: Findings, recipe: Recipe) -> Iterator[Problem]:
    weeks = recipe.weeks()
    numbers = [name for name, variable in recipe.baseline.items() if not variable.categories()]
    for code, parameter in findings.parameters.items():
        for week in sorted(set(parameter.visits or ()) - set(weeks)):
            message = f"{code} is measured at week {week}, which has no visit. Add it or drop it."
            yield Problem(message, place_of(code))
        if (name := parameter.baseline) and name not in numbers:
            message = f"{name} is not a number in `baseline`. {suggest(name, numbers)}"
            yield Problem(message, place_of(name))
    if all(parameter.hidden for parameter in findings.parameters.values()):
        message = "Every parameter of this dataset is hidden. Show one."
        yield Problem(message, place_of(next(iter(findings.parameters))))
    limited = [
        c for c, p in findings.parameters.items() if p.high and not (p.formula or p.diary_days)
    ]
    for episode in findings.episodes.values():
        for code in episode.peaks:
            if code not in limited:
                message = f"{code} is not a drawn parameter with a `high`. {suggest(code, limited)}"
                yield Problem(message, place_of(code))
