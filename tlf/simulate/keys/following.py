"""The keys by which one dataset's records follow another's."""

from pydantic import Field

from tlf.simulate.formulas import Expression
from tlf.simulate.keys.values import Name
from tlf.spec.model import Model


class Follows(Model):
    """The records of another dataset that each give rise to one here."""

    dataset: Name = Field(description="The simulated dataset whose records are followed.")
    where: Expression | None = Field(None, description="The condition that its records must meet.")
    first: bool = Field(False, description="Follows only each subject's first such record.")
    percent: float = Field(100, gt=0, le=100, description="Percentage of those that are followed.")
