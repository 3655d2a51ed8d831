"""What can be wrong with the keys that tie records to other records, periods or parameters."""

from collections.abc import Iterator
from typing import Any

from tlf.problems import Problem, suggest
from tlf.simulate.keys.findings import Findings
from tlf.simulate.keys.following import Follows
from tlf.simulate.recipe import Recipe
from tlf.spec.source import place_of


def record_problems(recipe: Recipe, source: Any) -> Iterator[Problem]:
    yield from _following_problems(recipe)
    for occurrences in recipe.occurrences.values():
        for _, _, term in occurrences.resolved():
            if term.doses:
                yield from _dose_problems(term.doses.dataset, term.doses.parameter, recipe)
    for name, findings in recipe.findings.items():
        yield from _finding_problems(findings, recipe, source["findings"][name])


def _following_problems(recipe: Recipe) -> Iterator[Problem]:
    plans = {"ADAE": recipe.adverse_events, **recipe.occurrences}
    links: dict[str, list[Follows]] = {
        name: [term.follows for _, _, term in plan.resolved() if term.follows]
        for name, plan in plans.items()
        if plan
    }
    others = {"ADEX": recipe.exposure, "ADDS": recipe.disposition, **recipe.findings}
    names = [*links, *(name for name, plan in others.items() if plan)]
    extra = {n: [e.follows for e in plan.extra.values()] for n, plan in recipe.findings.items()}
    for name, all_follows in (extra | links).items():
        for other in dict.fromkeys(follows.dataset for follows in all_follows):
            if other not in names:
                message = f"There are no records of {other} to follow. {suggest(other, names)}"
                yield Problem(message, place_of(other))
            elif name in links and name in _reached(other, links):
                message = f"Following {other} leads back to {name}. Follow another dataset."
                yield Problem(message, place_of(other))


def _reached(name: str, links: dict[str, list[Follows]]) -> list[str]:
    reached = [name]
    for each in reached:
        reached += {follows.dataset for follows in links.get(each, ())} - set(reached)
    return reached


def _dose_problems(dataset: str, code: str, recipe: Recipe) -> Iterator[Problem]:
    if dataset not in recipe.findings:
        message = f"{dataset} is not in `findings`. {suggest(dataset, recipe.findings)}"
        yield Problem(message, place_of(dataset))
        return
    parameters = recipe.findings[dataset].parameters
    usable = [c for c, p in parameters.items() if not (p.diary_days or p.daily or p.texts)]
    if code not in usable:
        message = f"{code} is not a number that {dataset} has at visits. {suggest(code, usable)}"
        yield Problem(message, place_of(code))


def _finding_problems(findings: Findings, recipe: Recipe, source: Any) -> Iterator[Problem]:
    codes = list(findings.parameters)
    for absence in findings.absences.values():
        for code in (code for code in absence.parameters if code not in codes):
            message = f"{code} is not a parameter of this dataset. {suggest(code, codes)}"
            yield Problem(message, place_of(code))
    tests = [c for c, p in findings.parameters.items() if not (p.diary_days or p.daily or p.hidden)]
    for extra in findings.extra.values():
        for code in (code for code in extra.parameters or () if code not in tests):
            message = f"{code} is not a test that this dataset shows. {suggest(code, tests)}"
            yield Problem(message, place_of(code))
    for name, episode in findings.episodes.items():
        if (episode.period or 1) > len(recipe.periods):
            message = f"There is no period {episode.period}. Give 1 to {len(recipe.periods)}."
            yield Problem(message, place_of(source["episodes"][name]))
