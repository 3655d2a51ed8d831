"""The records that a term or a test follows, so that related facts agree."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from tlf.simulate.formulas import Floats
from tlf.simulate.keys.following import Follows
from tlf.simulate.random_streams import RandomStreams

Records = Callable[[str], pd.DataFrame]
"""A dataset over the whole trial, by name, with ADSL's variables and `subject`, a position."""


def followed(follows: Follows, records: Records, chance: RandomStreams) -> pd.DataFrame:
    """Each record's `subject`, `start`, `end` and AESEQ, by subject and start.

    The end is infinite if the record goes on, and missing if its dataset has no ends.
    """
    source = records(follows.dataset)
    if follows.where:
        source = source[follows.where.holds(source)]
    # A record of a worsening keeps its event's onset, but exists only from the day of the change.
    worsens = follows.dataset == "ADAE" and "since" in source
    start = source["since"] if worsens else _days(source["ADT" if "ADT" in source else "ASTDT"])
    end = np.nan_to_num(_days(source["AENDT"]), nan=np.inf) if "AENDT" in source else np.nan
    found = pd.DataFrame({"subject": source["subject"], "start": start, "end": end})
    found["AESEQ"] = source.get("AESEQ", np.nan)
    found = found.sort_values(["subject", "start"], kind="stable")
    if "AENDT" not in source:
        found = found.drop_duplicates(["subject", "start"])
    if follows.first:
        found = found.drop_duplicates("subject")
    return found[chance.happens(len(found), follows.percent)].reset_index(drop=True)


def _days(column: pd.Series) -> Floats:
    return np.asarray((column - pd.Timestamp(0)).dt.days, dtype=float)
