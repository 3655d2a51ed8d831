"""The keys of MCP-Mod."""

from typing import Literal, Self

from pydantic import Field, model_validator

from tlf.cohort.options import Link, Options
from tlf.cohort.visits import LinkedVisit
from tlf.markup import Given
from tlf.results import numbers
from tlf.results.meaning import phrase
from tlf.spec.model import Many, Model
from tlf.stats.mcpmod import SHAPES, Form, Shape

NAMES: dict[Shape, str] = {
    "linear": "Linear",
    "linear-log": "Linear in log dose",
    "emax": "Emax",
    "sigmoid-emax": "Sigmoid Emax",
    "exponential": "Exponential",
    "logistic": "Logistic",
    "quadratic": "Quadratic",
}
_PARAMETERS = {"e0": "E0", "e1": "E1", "emax": "Emax", "ed50": "ED50", "hill": "Hill"}


def parameter_label(name: str) -> str:
    return _PARAMETERS.get(name, name)


class Candidate(Model):
    """A shape, with guesses that decide its contrast."""

    shorthand = "shape"

    shape: Shape = Field(description="The model.")
    ed50: float | None = Field(None, gt=0, description="The dose with half the largest effect.")
    hill: float | None = Field(
        None, gt=0, description="The Hill parameter (steepness) of `sigmoid-emax`."
    )
    delta: float | None = Field(
        None,
        description="The guess of the delta parameter of `exponential`, `logistic` or `quadratic`.",
    )
    offset: float | None = Field(None, gt=0, description="What `linear-log` adds to the dose.")
    bounds: dict[str, list[float]] = Field(
        {}, description="The bounds on the nonlinear parameters in the fit."
    )

    @model_validator(mode="after")
    def _sound(self) -> Self:
        shape, definition = self.shape, SHAPES[self.shape]
        allowed = (*definition.guesses, *(["offset"] if shape == "linear-log" else []))
        for key in ("ed50", "hill", "delta", "offset"):
            if getattr(self, key) is None and key in definition.guesses:
                raise ValueError(f"The shape `{shape}` needs a guess of `{key}`. Add it.")
            if getattr(self, key) is not None and key not in allowed:
                raise ValueError(f"The shape `{shape}` has no `{key}`. Remove it.")
        if self.delta is not None and self.delta <= 0 and shape != "quadratic":
            raise ValueError(f"The `delta` of `{shape}` is in units of dose. Give one above 0.")
        for key, pair in self.bounds.items():
            if key not in definition.bounds:
                raise ValueError(f"The shape `{shape}` has no bounds on `{key}`. Remove them.")
            if len(pair) != 2 or not 0 < pair[0] < pair[1]:
                raise ValueError(f"Give the bounds of `{key}` as [lower, upper], both above 0.")
        return self

    @property
    def guesses(self) -> dict[str, float]:
        return {key: getattr(self, key) for key in SHAPES[self.shape].guesses}

    @property
    def label(self) -> str:
        """Such as `Emax (ED50 = 5)`."""
        guesses = [f"{parameter_label(k)} = {numbers.shortest(v)}" for k, v in self.guesses.items()]
        form = "{what} ({guesses})" if guesses else "{what}"
        return phrase(form, what=NAMES[self.shape], guesses=Given(", ".join(guesses)))

    def form(self, highest: float) -> Form:
        bounds = {key: (low, high) for key, (low, high) in self.bounds.items()}
        return Form(self.shape, highest, self.offset, bounds)


class McpMod(LinkedVisit, Options):
    table_decides = ("dataset", "total", "pooled")
    decisive = ("doses", "models", "better")

    of: Link = Field(description="The table with each arm's LS mean or rate.")
    doses: dict[str, float] = Field({}, description="Each arm's dose. Other arms are left out.")
    better: Literal["higher", "lower"] | None = Field(None, description="Which responses are.")
    models: Many[Candidate] = Field([], description="The candidate shapes.")
    borrowing: Link | None = Field(None, description="The table with the combined control.")
    alpha: float | None = Field(
        None,
        gt=0,
        lt=0.5,
        description="The one-sided significance level; by default half the study's `significance`.",
    )
    df: float | None = Field(
        None,
        ge=1,
        description="Degrees of freedom, to use a multivariate t distribution in place of the "
        "normal.",
    )
    selection: Literal["aic", "largest-t", "average"] = Field(
        "aic", description="How the curve is selected or averaged from the significant models."
    )
    effect: float | None = Field(None, gt=0, description="The benefit that a target dose gives.")
    ed: Many[float] = Field([], description="Percentages of the largest effect, to find doses for.")

    @model_validator(mode="after")
    def _sound(self) -> Self:
        if self.takes_another:
            return self
        for key in self.decisive:
            if not getattr(self, key):
                raise ValueError(f"The key `{key}` is missing. Add it.")
        doses, labels = list(self.doses.values()), [model.label for model in self.models]
        if len(doses) < 3 or min(doses) < 0:
            raise ValueError("`doses` needs at least three arms, with doses of 0 or more.")
        if twice := [dose for dose in doses if doses.count(dose) > 1]:
            raise ValueError(f"Two arms have the dose {twice[0]:g}. Keep one of them in `doses`.")
        if again := [label for label in labels if labels.count(label) > 1]:
            raise ValueError(f"`models` has {again[0]} twice. Remove one.")
        forms: dict[Shape, Form] = {}
        for form in (model.form(max(doses)) for model in self.models):
            if forms.setdefault(form.shape, form) != form:
                raise ValueError(f"`{form.shape}` is fitted once. Give each the same `bounds`.")
        if not all(1 <= percent < 100 for percent in self.ed):
            raise ValueError("`ed` is a percentage, from 1 to below 100. Write 90 for ED90.")
        return self

    @property
    def takes_another(self) -> bool:
        """Whether the table in `of` has these keys in its place."""
        return False

    @property
    def sign(self) -> int:
        return 1 if self.better == "higher" else -1
