"""A seeded trial from a recipe: the whole of it is drawn, and then cut at a date."""

from datetime import date
from pathlib import Path

from tlf.problems import InputError, Place
from tlf.simulate.adverse_events import causes_of_death, events_at
from tlf.simulate.datasets import Dataset, date_of, day_number
from tlf.simulate.disposition import disposition_at
from tlf.simulate.early_termination import with_early_termination
from tlf.simulate.exposure import exposure_at
from tlf.simulate.findings import findings_at
from tlf.simulate.folder import claim_folder, write_datasets
from tlf.simulate.loading import load_recipe
from tlf.simulate.occurrences import occurrences_at
from tlf.simulate.random_streams import RandomStreams
from tlf.simulate.recipe import MOST_MEASUREMENTS, MOST_SUBJECTS, Recipe
from tlf.simulate.subject_history import SimulatedHistory
from tlf.simulate.subjects import subjects_at, with_screen_failures
from tlf.simulate.treatment import run_course
from tlf.simulate.variables import derive
from tlf.simulate.whole_trial import WholeTrial


def simulate(
    recipe: Path,
    out: Path,
    *,
    subjects: int | None = None,
    cutoff: date | None = None,
    seed: int | None = None,
) -> list[Path]:
    """Write the recipe's ADaM datasets into `out`, and return their paths.

    `subjects`, `cutoff` and `seed` override the recipe's own.
    """
    if subjects is not None and not 1 <= subjects <= MOST_SUBJECTS:
        raise InputError(f"Cannot simulate {subjects:,} subjects. Give 1 to {MOST_SUBJECTS:,}.")
    given = {"cutoff": cutoff, "seed": seed}
    plan = load_recipe(recipe).resized(subjects)
    plan = plan.model_copy(update={k: v for k, v in given.items() if v is not None})
    if plan.measurements() > MOST_MEASUREMENTS:
        raise InputError(
            f"This trial would have over {MOST_MEASUREMENTS:,} measurements. Simulate fewer "
            "subjects, visits or parameters.",
            Place(str(recipe)),
        )
    earlier = claim_folder(out)
    chance = RandomStreams((plan.seed,))
    course = run_course(plan, chance)
    cutoff, first = plan.cutoff or date_of(course.end.max()), date_of(course.randomised[0])
    if cutoff < first:
        raise InputError(
            f"Nobody is randomised by the cut-off, {cutoff}. Choose {first} or later.",
            Place(str(recipe)),
        )
    return write_datasets(_datasets(plan, course, day_number(cutoff), chance), cutoff, out, earlier)


def _datasets(
    plan: Recipe, course: SimulatedHistory, cut: int, chance: RandomStreams
) -> dict[str, Dataset]:
    options, whole = plan.adverse_events, WholeTrial(course, chance)
    events = whole.events if options else None
    adsl = subjects_at(
        cut, course, None if events is None else causes_of_death(events, len(course))
    )
    subjects, datasets, derived = adsl.frame, {"ADSL": adsl}, {}
    if options and events is not None:
        datasets["ADAE"] = events_at(cut, events, options, course)
        derived["ADAE"] = options.derive
    for name, findings in plan.findings.items():
        datasets[name] = findings_at(cut, findings, course, chance.of(name), whole.records)
        derived[name] = findings.derive
    for name, occurrences in plan.occurrences.items():
        datasets[name] = occurrences_at(cut, occurrences, course, chance, name, whole.records)
        derived[name] = occurrences.derive
    for name in dict.fromkeys(plan.early_termination.datasets if plan.early_termination else ()):
        datasets[name] = with_early_termination(
            cut, datasets[name], plan.findings[name], course, chance.of(name)
        )
    if plan.disposition:
        datasets["ADDS"] = disposition_at(cut, plan.disposition, course, chance.of("ADDS"))
    if plan.exposure:
        datasets["ADEX"], taken = exposure_at(cut, plan.exposure, course, chance.of("ADEX"))
        subjects = subjects.assign(TRCMP=taken[: len(subjects)])
        derived["ADEX"] = plan.exposure.derive
    adsl.frame = with_screen_failures(cut, subjects, plan, chance.of("screen failures"))
    derive(adsl, plan.derive)
    for name, variables in derived.items():
        derive(datasets[name], variables, adsl)
    for dataset in datasets.values():
        dataset.frame = dataset.frame.sort_values("USUBJID", kind="stable")
    return datasets
