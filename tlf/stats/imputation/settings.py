"""What an imputation is told, and how it refuses."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray


class CannotImpute(Exception):
    """The data cannot support the imputation. `reason` is a plain clause that names no place."""

    def __init__(
        self,
        kind: Literal["too few", "bounds", "not finite"],
        reason: str,
        visit: int | None = None,
        arm: int | None = None,
    ) -> None:
        super().__init__(kind, reason, visit, arm)
        self.kind, self.reason = kind, reason
        self.visit = visit
        """The position of the visit at fault, if one is."""
        self.arm = arm
        """The code of the arm at fault, if one is."""

    def __str__(self) -> str:
        return self.reason


@dataclass(frozen=True)
class Scale:
    """The values that can be imputed (SAS: MINIMUM=, MAXIMUM=, ROUND=, MINMAXITER=)."""

    minimum: float = -math.inf
    maximum: float = math.inf
    unit: float | None = None
    """Imputed values are rounded to a multiple of this, such as 0.1."""
    outside: Literal["redraw", "clip", "truncate"] = "redraw"
    """A draw beyond a bound is drawn again, or set to the bound."""
    tries: int = 100
    """So many draws of one value, all beyond the bounds, are a failure."""
    start: int = 0
    """The position of the first visit that is on the scale. Earlier ones are other variables."""


@dataclass(frozen=True, eq=False)
class Reference:
    """Imputation from another arm's distribution (Carpenter, Roger and Kenward 2013)."""

    method: Literal["jump", "copy"]
    """Jump to reference, or copy reference."""
    arm: int
    """The code of the reference arm, whose own subjects are imputed as missing at random."""
    start: NDArray[np.intp]
    """For each subject, the position of the first visit to which the method applies; the number
    of visits, or more, if it never does. Earlier gaps are missing at random. Values observed from
    then on are kept and conditioned on, but the model is not fitted to them."""
