"""Each arm's style, which is the same in every figure of a study.

A look is a number, which each kind of chart turns into its own colour, marker, dashes or fill.
"""

from collections.abc import Mapping, Sequence
from itertools import count

from tlf.cohort.arms import TOTAL
from tlf.cohort.cohort import Cohort
from tlf.spec.settings import Grouping


class ArmLook(int):
    """A look that knows its arm, so that what is chosen for an arm reaches its comparisons."""

    arm = ""


def _of_arm(look: int, arm: str) -> int:
    named = ArmLook(look)
    named.arm = arm
    return named


def study_looks(groupings: Sequence[Grouping]) -> dict[str, int]:
    """By label. Each in turn takes the first look that no column beside it has, in any grouping;
    one that only renames an earlier arm takes that arm's, if it can."""
    columns = [[*(arm.text for arm in g.arms), *g.pooled, TOTAL] for g in groupings]
    looks: dict[str, int] = {}

    def settle(label: str, wanted: int = 0) -> int:
        if label not in looks:
            taken = {looks.get(other) for labels in columns if label in labels for other in labels}
            free = (look for look in count() if look not in taken)
            looks[label] = next(free) if wanted in taken else wanted
        return looks[label]

    by_value: dict[tuple[str, ...], int] = {}
    for grouping in groupings:
        for arm in grouping.arms:
            value = (grouping.variable, arm.where or "", *arm.value)
            by_value.setdefault(value, settle(arm.text, by_value.get(value, 0)))
    for label in (*(label for grouping in groupings for label in grouping.pooled), TOTAL):
        settle(label)
    return looks


def looks_of(series: Sequence[str] | Mapping[str, str], cohort: Cohort) -> dict[str, int]:
    """The styles of some arms; or of comparisons, each given with the arm that it is of.

    A comparison has its arm's style, unless that would not tell the comparisons apart.
    """
    looks = study_looks(list(cohort.links.study.settings.groups.values()))
    arms = series if isinstance(series, Mapping) else {name: name for name in series}
    compared = [arm.label for arm, _ in cohort.against_control(required=False)]
    # A user's analysis of two arms need not say which its comparison is of.
    unnamed = looks[compared[0]] if len(compared) == 1 else 1
    found = {name: _of_arm(looks.get(arm, unnamed), arm) for name, arm in arms.items()}
    if len(set(found.values())) < len(found):
        return {name: at for at, name in enumerate(series, 1)}
    return found
