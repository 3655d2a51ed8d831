"""An endpoint's imputed records, made again with shifts inside the imputation."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from tlf.data.columns import Floats
from tlf.derive.endpoints.definitions import Definition, Name
from tlf.derive.endpoints.estimand_rules import Rules
from tlf.derive.source import Positions
from tlf.stats.imputation import Replay, Scale


def is_imputed_whole(endpoint: Definition, rules: Rules) -> bool:
    """Whether the endpoint is itself the one variable that is imputed."""
    whole = rules.keys.imputation.impute == "scores"
    return not endpoint.binary and (whole or isinstance(endpoint.scores[0], Name))


@dataclass(frozen=True, eq=False)
class Shiftable:
    """The draws behind an endpoint that `is_imputed_whole`."""

    replay: Replay
    visits: Sequence[str]
    """Those of the imputation model; blank for baseline and covariates, which are never shifted."""
    subject: Positions
    """For each record or cell, its subject's place in the model; −1 if it was not drawn."""
    visit: Positions
    """For each record or cell, the place in `visits` at which its value was drawn."""

    def at(self, rows: Positions) -> "Shiftable":
        """For these records, or these positions in the flattened grid."""
        return replace(self, subject=self.subject.ravel()[rows], visit=self.visit.ravel()[rows])

    def unbounded(self) -> "Shiftable":
        """With no rounding and no bounds, so that moves are in proportion to the shift."""
        return replace(self, replay=replace(self.replay, scale=Scale()))

    def moves(self, shifts: Floats, visits: Sequence[str], bounds: Sequence[float]) -> Floats:
        """Records × imputations: how far each value moves. `shifts` has, for each record, its
        subject's shift at each of `visits`."""
        drawn, by_subject = self.subject >= 0, np.zeros(len(self.replay.left))
        by_subject[self.subject[drawn]] = shifts[drawn]
        chosen = np.isin(self.visits, list(filter(None, visits)))
        moves = self.replay.moves(np.outer(by_subject, chosen), *bounds)
        return np.where(drawn, moves[:, self.subject, self.visit], 0).T
