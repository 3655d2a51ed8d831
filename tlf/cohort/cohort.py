"""What an analysis is given: a population in its columns, and the records to analyse."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import TYPE_CHECKING, cast

import numpy as np

from tlf.cohort.analysis_data import AnalysisData
from tlf.cohort.links import Links
from tlf.cohort.log import Log
from tlf.cohort.records import SUBJECT, Arm, Level, Records
from tlf.data.expression import parse
from tlf.derive.source import ADSL
from tlf.markup import Given
from tlf.problems import InputError, counted, some
from tlf.results.grid import Grid
from tlf.results.meaning import KeyLabel, source_of
from tlf.spec.conventions import Conventions
from tlf.spec.source import place_of
from tlf.spec.variables import Category, Naming, label_of, standard_terms

if TYPE_CHECKING:
    from tlf.derive.endpoints.shifted_imputation import Shiftable


@dataclass(frozen=True)
class Cohort:
    """A population in its columns, with its records that pass the shell's filter."""

    subjects: Records
    """The population's ADSL records, or the grouping dataset's where subjects switch arms."""
    records: Records
    arms: tuple[Arm, ...]
    """The columns: arms, then pooled arms, then the total."""
    conventions: Conventions
    namings: Mapping[str, Naming]
    labels: Mapping[str, str]
    """The data's own labels."""
    log: Log
    filters: tuple[str, ...] = ()
    """The shell's `where`, which `records` have passed."""
    subject_ids: bool = True
    """Whether subjects may be named. If not, an output that names one is left out of the build."""
    is_mock: bool = False
    """Whether it is a mock shell's, whose values need not make sense together."""
    links: Links = field(default=cast(Links, None), repr=False)
    """The tables that it can draw on."""
    endpoints: Mapping[str, bool] = field(default_factory=dict)
    """The endpoints that the records are outcomes of, by name: whether each is a condition."""
    estimand: str = ""
    """The name of the one that the shell gives them, if any."""
    imputations: tuple[AnalysisData, ...] = ()
    """With multiple imputation, each version of `records.data`, with the same rows."""
    jackknife: tuple[tuple[str, AnalysisData], ...] = ()
    """With conditional means, each version of `records.data` with the subject that its model is
    without. The first is from all subjects."""
    split_by: str = ""
    """A variable that splits its records as a subgroup would, though it is not ADSL's."""
    to_be_pooled: bool = False
    """Whether it is one imputation of several, so that a verdict must wait for the others."""
    shiftable: "Shiftable | None" = field(default=None, repr=False)
    """The draws behind `imputations`, by row of `records.data`, if they are of one endpoint that
    is imputed as it stands."""

    def imputed(self, data: AnalysisData) -> "Cohort":
        """The cohort as it is in one of its imputations."""
        own = self.records.data
        arms = tuple(
            replace(arm, within={**arm.within, data: arm.within[own]}) if own in arm.within else arm
            for arm in self.arms
        )
        records = Records(data, self.records.rows)
        return replace(self, records=records, arms=arms, imputations=(), jackknife=())

    @property
    def single_arms(self) -> list[Arm]:
        """The columns that share no subject, as a test over all arms needs."""
        return [arm for arm in self.arms if arm.role in ("control", "arm")]

    @property
    def control(self) -> Arm | None:
        return next((arm for arm in self.arms if arm.role == "control"), None)

    @property
    def switching(self) -> bool:
        """Whether the grouping lets a subject be in several arms."""
        return self.subjects.data.dataset != ADSL

    def refuse_shared_subjects(self, groups: Mapping[Arm, Iterable[str]]) -> None:
        """Raise if a subject is in two of these groups, which a method takes to be separate."""
        for (one, ours), (other, theirs) in combinations(
            groups.items() if self.switching else (), 2
        ):
            if both := sorted(set(ours).intersection(theirs)):
                raise InputError(
                    f"This comparison assumes separate subjects, but {one.label} and "
                    f"{other.label} share {counted(len(both), 'subject')} ({some(both)}). Compare "
                    "the arms of one period, with groups that have no `dataset`, or remove the "
                    "comparison."
                )

    def arms_to_model(self) -> list[Arm]:
        """The single arms, for a model that takes each subject once."""
        if self.switching:
            raise InputError("A model needs each subject in one arm. Use groups with no `dataset`.")
        return self.arms_to_compare()

    def arms_to_compare(self) -> list[Arm]:
        """The single arms, for a test that cannot do without them."""
        if any(arm.part for arm in self.arms):
            raise InputError("This comparison cannot go with `columns_by`. Use `block_by`.")
        if not self.single_arms:
            raise InputError("`total: only` leaves no arms to compare. Drop it, or the comparison.")
        return self.single_arms

    def against_control(self, required: bool = True) -> list[tuple[Arm, Arm]]:
        """Each arm and pooled column that holds no control subject, paired with the control."""
        control = self.control
        if control is None:
            if required:
                self.arms_to_compare()
                raise InputError(
                    "A comparison needs a `control` in the study's `groups`, or else `references`."
                )
            return []
        controls = {arm.part: arm for arm in self.arms if arm.role == "control"}
        others = [arm for arm in self.arms if not (arm.includes & control.includes).any()]
        return [(arm, controls[arm.part]) for arm in others]

    def grid(self, stub: Iterable[str] = ()) -> Grid:
        """Empty results whose heads know their N."""
        return Grid({arm.head: arm.subjects for arm in self.arms}, stub)

    def label(self, variable: str) -> str:
        """The study's label for a variable, or else the data's, or else ADaM's."""
        self._note_given([label := label_of(self.namings, self.labels, variable)])
        return label

    def _note_given(self, labels: Iterable[str]) -> None:
        self.log.given.update(str(label) for label in labels if source_of(label))

    def categories(self, variable: str) -> list[Category] | None:
        naming = self.namings.get(variable)
        return naming.categories if naming else None

    def words(self, records: Records, variable: str) -> dict[str, str]:
        """What values print as, in order: by the study's categories, or else as standard terms."""
        if declared := self.categories(variable):
            return {value: category.text for category in declared for value in category.value}
        if self.conventions.terms == "codes":
            return {}
        if not (terms := standard_terms(variable)):
            return {code: Given(word) for code, word in records.data.decodes(variable).items()}
        # Where the data has both MILD and Mild, their rows must not share a label.
        recorded = records.data.levels(variable)[1]
        return {term: term if word in recorded else word for term, word in terms.items()}

    def levels(
        self, records: Records, variable: str, categories: Sequence[Category] | None = None
    ) -> list[Level]:
        """The records by category: the shell's, or else the study's, or else the data's values."""
        if declared := categories or self.categories(variable):
            self._note_given(category.text for category in declared)
            return records.by(variable, declared)
        words = self.words(records, variable)
        order = {term: at for at, term in enumerate(words)}
        levels = sorted(records.by(variable), key=lambda level: order.get(level.label, len(order)))
        self._note_given(words.get(level.label, level.label) for level in levels)
        return [
            level._replace(label=KeyLabel(words[level.label], variable))
            if level.label in words
            else level
            for level in levels
        ]

    def exclusive_levels(
        self, records: Records, variable: str, categories: Sequence[Category] | None, use: str
    ) -> list[Level]:
        """`levels`, for a `use` that needs each record in one, such as `be strata`."""
        levels = self.levels(records, variable, categories)
        if sum(len(level.records) for level in levels) > len(records):
            message = f"The categories of {variable} overlap, so they cannot {use}."
            raise InputError(f"{message} Give each value one category.", place_of(variable))
        return levels

    def expected(self, fate: str, where: str | None = None) -> Records:
        """The subjects who ought to have a record, and meet the `fate` if they have none.

        Everyone has a record in ADSL, so a filter on it picks a subgroup. A filter on another
        dataset may be meant to, which is worth a warning if it names a variable of ADSL.
        """
        records = self.records.where(where)
        if records.data is self.subjects.data:
            return records
        lacking = self.subjects.without(self.subjects.of_subjects(records))
        if self.split_by and len(lacking):
            self.log.warn(
                f"{self.split_by} is not in ADSL, so it splits only the records, and the subjects "
                f"of its other values {fate}. For a subgroup, bring it into ADSL with `lookup`.",
                place_of(self.split_by),
            )
        for condition in filter(None, (*self.filters, where)) if len(lacking) else ():
            names = sorted(parse(condition).variables - {SUBJECT})
            if names := [n for n in names if n in self.subjects and len(self.subjects.by(n)) > 1]:
                self.log.warn(
                    f"`where` uses {some(names)} of ADSL and leaves no record for "
                    f"{counted(len(lacking), 'subject')} ({some(lacking.ids)}), who {fate}. "
                    "For a subgroup, use a population or `block_by`.",
                    place_of(condition),
                )
        return self.subjects

    def split(self, variable: str, levels: Sequence[Level]) -> "Cohort":
        """The cohort, noting whether these levels of its records share no subject."""
        sizes = [len(level.records.subjects) for level in levels if len(level.records)]
        is_trait = len(sizes) > 1 and sum(sizes) == len(self.records.subjects)
        is_usual = variable.startswith(("PARAM", "AVISIT", "ATPT")) or self.is_mock
        return replace(self, split_by=variable) if is_trait and not is_usual else self

    def leave_out(self, records: Records, kept: Records, reason: str) -> Records:
        """`kept`, with the rest of `records` counted in the manifest."""
        self.log.leave_out(records.data.dataset, reason, records.size - kept.size)
        return kept

    def of_subjects(self, subjects: Records) -> "Cohort":
        """The cohort of some of its subjects, with its columns' N to match."""
        wholes = [arm if arm.own_size else replace(arm, within={}) for arm in self.arms]
        arms = tuple(
            replace(arm, subjects=subjects.of(whole).subjects)
            for arm, whole in zip(self.arms, wholes, strict=True)
        )
        same = self.records.data is subjects.data
        kept = np.isin(self.records.rows, subjects.rows) if same else None
        records = self.records.of_subjects(subjects) if kept is None else self.records.keep(kept)
        return replace(self, subjects=subjects, records=records, arms=arms)

    def describes_subjects(self, expression: str) -> bool:
        """Whether it is of ADSL alone, so that it splits the columns' N too."""
        return all(name in self.subjects for name in parse(expression).variables)

    def of_level(self, level: Level) -> "Cohort":
        """The cohort of a level of `subjects`. Where subjects switch arms, one subject can be in
        several levels, so the records go by their own values."""
        part = self.of_subjects(level.records)
        return replace(part, records=part.records.where(level.rule)) if self.switching else part
