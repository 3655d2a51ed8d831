"""The check that an endpoint of conditional means is the conditional mean of the endpoint."""

from collections.abc import Mapping

import numpy as np

from tlf.data.columns import Floats
from tlf.derive.endpoints.components import Components
from tlf.derive.endpoints.definitions import Definition, Name
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.source import Mask
from tlf.problems import InputError

_TRIES = 20


def check_linear(
    inputs: Components,
    rules: Rules,
    parts: Mapping[Definition | Name, Floats],
    imputed: Mapping[Definition | Name, Mask],
    where: Mask,
) -> None:
    """Raises unless moving the `imputed` values up and down by as much moves the endpoint up and
    down by as much. The moves are as wide as the values' own spread."""
    random = np.random.default_rng(0)
    centre = {name: part[0] if name in imputed else part for name, part in parts.items()}
    moves = {
        name: cells * np.nanstd(centre[name]) * random.standard_normal((_TRIES, *cells.shape))
        for name, cells in imputed.items()
    }
    middle = inputs.evaluate(centre)
    up, down = (
        inputs.evaluate(centre | {name: centre[name] + sign * move for name, move in moves.items()})
        for sign in (1, -1)
    )
    known = where & ~np.isnan(middle)
    bend, size = (up + down - 2 * middle)[:, known], (abs(up) + abs(down))[:, known]
    if not (abs(bend) <= 1e-9 * size.max(initial=0)).all():
        whole = rules.keys.imputation.impute == "scores"
        remedy = "Remove" if whole else "Add `impute: scores`, or remove"
        raise InputError(
            f"The estimand `{rules.name}` imputes conditional means, which are not valid for "
            f"`{inputs.endpoint.name}`, as it is not linear in the imputed values. "
            f"{remedy} `method: conditional-mean`.",
            rules.place,
        )
