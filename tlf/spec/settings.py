"""`study.yaml`."""

from datetime import date
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from tlf.problems import suggest
from tlf.spec.conventions import Conventions
from tlf.spec.endpoints import Endpoint
from tlf.spec.estimands import Estimand
from tlf.spec.files import LocalPath
from tlf.spec.model import ByName, Label, Many, Model
from tlf.spec.names import Condition, Variable, Written
from tlf.spec.page import PageStyle
from tlf.spec.periods import Period
from tlf.spec.reading import Reading
from tlf.spec.tracker_keys import Tracker
from tlf.spec.variables import Categories, Naming
from tlf.spec.windows import Windows

FORMAT = 1


def _readable(version: int) -> int:
    if version != FORMAT:
        raise ValueError(
            f"This release reads studies of format {FORMAT}, not {version}. Upgrade tlf, or "
            "correct `format`."
        )
    return version


def _iso(value: Any) -> Any:
    # Pydantic would take 20250331 for seconds since 1970.
    try:
        return date.fromisoformat(value) if isinstance(value, str) else value
    except ValueError:
        raise ValueError(f"`{value}` is not a date. Write it as 2025-03-31.") from None


Date = Annotated[date, BeforeValidator(_iso)]


class Grouping(Model):
    """The arms that make a table's columns."""

    variable: Variable = Field(description="The ADSL variable that holds each subject's arm.")
    dataset: Written = Field(
        Written("adsl"),
        description="For subjects who switch treatment: a dataset with one record for each "
        "treatment that a subject received. Each analysed record is then assigned to an arm by "
        "its own value of `variable`.",
    )
    arms: Categories = Field(
        min_length=1,
        description="The values of `variable` in print order, or a mapping of values to labels.",
    )
    control: str | None = Field(None, description="The arm that others are compared with.")
    pooled: dict[Label, Many[str]] = Field(
        {}, description="Pooled columns: each column's label with the arms that it combines."
    )

    @model_validator(mode="after")
    def _names_its_arms(self) -> Self:
        values = [value for arm in self.arms for value in arm.value]
        for names in (self.labels, values):
            if twice := [name for name in names if names.count(name) > 1]:
                raise ValueError(f"`{twice[0]}` is given twice among the arms. Keep one.")
        for name in [self.control, *(arm for arms in self.pooled.values() for arm in arms)]:
            if name is not None:
                self.position(name)
        return self

    @property
    def labels(self) -> list[str]:
        """Those of the arms and the pooled columns."""
        return [*(arm.text for arm in self.arms), *self.pooled]

    def position(self, name: str) -> int:
        """The position in `arms` of the arm with this label or value."""
        for position, arm in enumerate(self.arms):
            if name == arm.text or name in arm.value:
                return position
        choices = suggest(name, (arm.text for arm in self.arms))
        raise ValueError(f"`{name}` is not one of the arms. {choices}")


class Population(Model):
    """The subjects of an analysis, taken from ADSL."""

    label: Label = Field(description="The population's label, printed under each title.")
    where: Condition | None = Field(
        None,
        description="The condition on ADSL that selects the population. By default, every subject.",
    )
    groups: Written | None = Field(
        None,
        description="The population's grouping, by name. By default, the first under `groups`.",
    )


class Settings(Model):
    """The settings that apply to every output of a study."""

    decisive = ("dictionaries", "placeholders", "tracker")

    format: Annotated[int, AfterValidator(_readable)] = Field(
        description="The version of the study format, which is 1."
    )
    study: str = Field(description="The protocol's identifier.")
    title: Label = Field("", description="The study's title.")
    sponsor: Label = Field("", description="The sponsor's name, printed on every page.")
    data: LocalPath | None = Field(None, description="The data folder, relative to this file.")
    reading: Reading = Field(
        Reading(),
        description="The encoding, date order, decimal mark and sheet of data files that do not "
        "state them.",
    )
    cutoff: Date | None = Field(None, description="The date of the data cut, for every page.")
    dictionaries: dict[str, str] = Field(
        {}, description="The version of each coding dictionary, for use as a placeholder in shells."
    )
    placeholders: dict[str, Any] = Field(
        {}, description="Text or lists that shells name in braces."
    )
    groups: dict[str, Grouping] = Field(min_length=1, description="Groupings by name.")
    populations: dict[str, Population] = Field(min_length=1, description="Populations by name.")
    variables: ByName[Naming] = Field({}, description="Labels and categories, by variable.")
    periods: list[Period] = Field([], description="The periods of treatment, in order.")
    windows: dict[str, Windows] = Field({}, description="Tables of visit windows, by name.")
    derive: ByName[Many[Any]] = Field(
        {}, description="For each dataset, the derivation rules, in order."
    )
    endpoints: dict[Written, Endpoint] = Field(
        {}, description="Endpoint definitions (scores and binary conditions), by name."
    )
    estimands: dict[Written, Estimand] = Field(
        {}, description="Rules for intercurrent events and missing data, by name."
    )
    style: LocalPath | None = Field(
        None, description="A file of `page` and `conventions` that the study's own override."
    )
    tracker: Tracker | None = Field(
        None, description="An Excel workbook that gives the outputs' titles and footnotes."
    )
    page: PageStyle = Field(PageStyle(), description="Paper, font, header and footer.")
    contents: dict[str, str] = Field(
        {}, description="Names of the package's sections by number, where they are not ICH E3's."
    )
    conventions: Conventions = Field(Conventions(), description="How results print.")
