"""The co-primary and ranked binary endpoints, under each of the plan's rules for missing data."""

from functools import cached_property

import numpy as np
import pandas as pd

from tests.shells.crohns_induction import efficacy as plan
from tests.shells.crohns_induction.estimates import STRATA, chained

# By its primary table: the rule, the dataset, the week and the variables that it needs.
ENDPOINTS = {
    "14.2.1.1": (plan.cdai_remission, "adcdai", 12, ["CDAI"]),
    "14.2.1.2": (plan.endoscopic_response, "adsescd", 12, None),
    "14.2.1.3": (plan.pro_remission, "adcdai", 12, ["SF", "AP"]),
    "14.2.3.1": (plan.endoscopic_remission, "adsescd", 12, None),
    "14.2.3.2": (plan.cdai_remission, "adcdai", 12, ["CDAI"]),
    "14.2.3.3": (plan.pro_remission, "adcdai", 12, ["SF", "AP"]),
    "14.2.3.4": (plan.cdai_remission, "adcdai", 4, ["CDAI"]),
    "14.2.3.5": (plan.pro_remission, "adcdai", 4, ["SF", "AP"]),
    "14.2.3.6": (plan.cr_100, "adcdai", 2, ["CDAI"]),
    "14.2.3.7": (plan.cr_100, "adcdai", 12, ["CDAI"]),
    "14.2.3.8": (plan.eim_resolution, "adeim", 12, ["EIM"]),
}
STEROID_FREE = ["14.2.3.2", "14.2.3.3"]
# The highest value and the decimals of an imputed variable; any other is an item of the SES-CD.
SCALES = {"CDAI": (np.inf, 1), "SF": (np.inf, 12), "AP": (3, 12), "EIM": (1, 0)}


class Response:
    """One endpoint in one population."""

    def __init__(self, records, number, approach="14-4", per_protocol=False):
        self.rule, dataset, self.week, codes = ENDPOINTS[number]
        self.records, self.number = records, number
        visits = {"adsescd": records.sescd, "adeim": records.eim}.get(dataset)
        visits = records.cdai(approach) if visits is None else visits
        self.adsl = adsl = records.adsl[self.population(per_protocol)]
        self.key = dataset, approach, *adsl.index
        values = visits[codes or visits.columns.drop("DAY")]
        self.values = {code: values[code].unstack().loc[adsl.index] for code in values}
        self.after = records.after_event(visits).loc[adsl.index]
        self.active = (adsl.TRT01P != "Placebo").to_numpy()
        self.stratum = adsl[STRATA].agg("/".join, axis=1).to_numpy()

        self.observed = self.derive({c: v[self.week].to_numpy() for c, v in self.values.items()})
        self.event = self.after[self.week].to_numpy()
        self.missing = np.isnan(self.observed) & ~self.event
        self.nri = np.where(self.event, 0, np.nan_to_num(self.observed))
        covid = records.missed_for_covid(dataset, values, self.week)[adsl.index].to_numpy()
        self.covid = self.missing & covid

    def population(self, per_protocol):
        adsl = self.records.adsl
        if per_protocol:
            return ~adsl.index.isin(self.records.read("addv").query("DVMAJFL == 'Y'").USUBJID)
        if self.number in STEROID_FREE:
            return adsl.STEROID == "Yes"
        if self.rule is plan.eim_resolution:
            return self.records.eim.EIM.xs(0, level="WEEK") == 1
        return adsl.RANDFL == "Y"

    def derive(self, now):
        response = self.rule(now, {code: v[0].to_numpy() for code, v in self.values.items()})
        if self.number in STEROID_FREE:
            return plan.every(response, self.records.steroid_free[self.adsl.index].to_numpy())
        return response

    @cached_property
    def draws(self):
        """The response from each imputation of its variables."""
        now = {}
        for code, visits in self.values.items():
            if (code, self.key) not in self.records.imputed:
                filled = chained(self.adsl, visits.mask(self.after), self.records.rng)
                self.records.imputed[code, self.key] = filled
            drawn = self.records.imputed[code, self.key][..., 1 + visits.columns.get_loc(self.week)]
            highest, decimals = SCALES.get(code, (3, 0))
            now[code] = drawn.round(decimals).clip(0, highest)
        return self.derive(now)

    @property
    def imputed(self):
        """A response that needs a missing baseline is not imputed."""
        return self.covid & ~np.isnan(self.draws).all(axis=0)

    @property
    def nri_c(self):
        return np.where(self.imputed, np.nan_to_num(self.draws), self.nri)

    def subjects(self, chosen):
        return set(pd.Index(self.adsl.index)[chosen])
