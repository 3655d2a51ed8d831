"""`page_by` and `block_by`: the same analysis for each value of some variables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tlf.cohort.cohort import Cohort
from tlf.cohort.records import Arm, Level, merged
from tlf.results.meaning import phrase, reworded
from tlf.results.model import Key

# A parameter that has no time points is not missing them.
_BLANK_IS_NONE = {"ATPT", "ATPTN"}


@dataclass(frozen=True)
class Block:
    """A part of a cohort, under its headings."""

    cohort: Cohort
    key: Key = ()
    rules: tuple[str, ...] = ()
    resized: tuple[tuple[Key, tuple[Arm, ...]], ...] = ()
    """Each heading above it that narrows the subjects, with the columns as they are there."""


def blocks(
    block: Block, variables: Sequence[str], pages: int, arm_variable: str
) -> Iterator[Block]:
    """Split by each variable in turn; the first `pages` of them make subtitles.

    A variable of ADSL splits the subjects, so the denominators follow. Any other splits only the
    records.
    """
    if not variables:
        yield block
        return
    cohort, variable = block.cohort, variables[0]
    of_subjects = cohort.describes_subjects(variable)
    levels = cohort.levels(cohort.subjects if of_subjects else cohort.records, variable)
    levels = [level for level in merged(levels) if len(level.records)]
    cohort = cohort if of_subjects else cohort.split(variable, levels)
    for level in levels:
        if pages > 0:
            text = phrase("{variable}: {value}", variable=cohort.label(variable), value=level.label)
            key = (*block.key, reworded(level.label, text))
        elif level.missing and len(levels) == 1 and variable in _BLANK_IS_NONE:
            key = block.key
        else:
            key = (*block.key, level.label)
        if of_subjects:
            part = _of_subjects(cohort, level, variable == arm_variable)
            resized = (*block.resized, (key, part.arms))
        else:
            part, resized = replace(cohort, records=level.records), block.resized
        inner = Block(part, key, (*block.rules, level.rule), resized)
        yield from blocks(inner, variables[1:], pages - 1, arm_variable)


def _of_subjects(cohort: Cohort, level: Level, is_arm: bool) -> Cohort:
    part = cohort.of_level(level)
    if is_arm and (own := [arm for arm in part.single_arms if len(arm.subjects)]):
        return replace(part, arms=tuple(own))
    return part
