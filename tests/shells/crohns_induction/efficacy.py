"""Intercurrent events, visits, scores and responses of Part 1, from the plan and raw records."""

from functools import cache, cached_property

import numpy as np
import pandas as pd

TARGET = pd.Series({0: 1, 2: 15, 4: 29, 8: 57, 12: 85})
LAST_DAY = [1, 22, 43, 71, 113]
ORAL, RECTAL = "Corticosteroids for Crohn's disease", "Rectal corticosteroids"
CONFOUNDING = [
    *(ORAL, RECTAL),
    *("Biologics for Crohn's disease", "Immunosuppressants", "Investigational drugs"),
]
AS_PREDNISONE = {"Prednisone": 1, "Budesonide": 5, "Methylprednisolone": 1.25}
COVID = "COVID-19 restrictions"
DAYS = np.arange(0, 260)
DIARY, CLINIC = ["SF", "AP", "WB"], ["COMPLIC", "ANTIDIAR", "ABDMASS"]
IBDQ_DOMAINS = [
    [1, 5, 9, 13, 17, 20, 22, 24, 26, 29],
    [4, 8, 12, 16, 28],
    [2, 6, 10, 14, 18],
    [3, 7, 11, 15, 19, 21, 23, 25, 27, 30, 31, 32],
]
VISIT = ["USUBJID", "DAY"]


class Records:
    """The datasets of ITT1, each date a count of days on which the first dose is 1."""

    def __init__(self, trial):
        self.trial, self.read = trial, cache(self._read)
        adsl = trial.data("adsl").set_index("USUBJID")
        self.first_dose = pd.to_datetime(adsl.TR01SDT).dropna()
        self.adsl = self.read("adsl").set_index("USUBJID")
        self.cdai = cache(self._cdai)
        self.imputed, self.rng = {}, np.random.default_rng(1)

    def _read(self, name):
        data = self.trial.data(name)
        data = data[data.USUBJID.isin(self.first_dose.index)].astype({"USUBJID": object})
        start = self.first_dose.reindex(data.USUBJID).to_numpy()
        dates = [column for column in data if column.endswith("DT")]
        days = {c: (pd.to_datetime(data[c]) - start).dt.days + 1.0 for c in dates}
        return data.assign(**days).rename(columns={"ADT": "DAY"})

    def daily_total(self, records, dose):
        start, end = records.ASTDT.to_numpy()[:, None], records.AENDT.to_numpy()[:, None]
        taken = (start <= DAYS) & ~(end < DAYS)
        return pd.DataFrame(taken * dose.fillna(0).to_numpy()[:, None], records.USUBJID)

    @cached_property
    def oral(self):
        """Prednisone equivalents, subjects by days."""
        cm = self.read("adcm").query("CMCLAS == @ORAL")
        doses = self.daily_total(cm, cm.CMDOSE * cm.CMDECOD.map(AS_PREDNISONE))
        return doses.groupby(level=0).sum().reindex(self.adsl.index, fill_value=0)

    @cached_property
    def next_part(self):
        return self.adsl[["TR02SDT", "MAINTDT"]].min(axis=1).fillna(np.inf)

    @cached_property
    def event(self):
        """The day of each subject's first intercurrent event (section 8)."""
        cm = self.read("adcm").join(self.adsl[["TRTEDT", "EOTSTT"]], on="USUBJID")
        totals = [(self.oral, 71)]
        for _, drug in cm[cm.CMCLAS == RECTAL].groupby("CMDECOD"):
            totals.append((self.daily_total(drug, drug.CMDOSE).groupby(level=0).sum(), np.inf))
        days = []
        for total, any_rise_from in totals:
            rise = (total.diff(axis=1) > 0) & (total.gt(total[0], axis=0) | (any_rise_from <= DAYS))
            days.append(rise.idxmax(axis=1)[rise.any(axis=1)])
        no_dose = cm[cm.CMCLAS.isin([ORAL, RECTAL]) & cm.CMDOSE.isna() & (cm.ASTDT >= 1)]
        steroid = pd.concat([*days, no_dose.set_index("USUBJID").ASTDT]).groupby(level=0).min()
        steroid = steroid[steroid < self.next_part[steroid.index]]

        late = cm.CMCLAS.isin(CONFOUNDING) & (cm.EOTSTT == "DISCONTINUED") & (cm.ASTDT >= cm.TRTEDT)
        pairs = cm[late].reset_index().merge(cm, on=["USUBJID", "CMDECOD"], suffixes=("", "_"))
        going_on = pairs[(pairs.ASTDT_ < pairs.ASTDT) & ~(pairs.AENDT_ < pairs.ASTDT - 1)]
        other = cm[late].drop(going_on["index"]).groupby("USUBJID").ASTDT.min()
        return pd.concat([steroid, other], axis=1).min(axis=1).reindex(self.adsl.index)

    def weeks(self, visits):
        """Records of Part 1, with the week of their window."""
        visits = visits[~(visits.USUBJID.map(self.adsl.TR02SDT) < visits.DAY)]
        week = pd.cut(visits.DAY, [-np.inf, *LAST_DAY], labels=TARGET.index)
        return visits.assign(WEEK=week).dropna(subset="WEEK").astype({"WEEK": int})

    def windowed(self, items, weeks):
        """One assessment a window: the fullest, then the closest, then the later."""
        visits = self.weeks(items.assign(FULL=items.notna().sum(axis=1)).reset_index())
        visits["NEAR"] = -(visits.DAY - visits.WEEK.map(TARGET)).abs()
        chosen = visits.sort_values(["FULL", "NEAR", "DAY"]).groupby(["USUBJID", "WEEK"]).tail(1)
        every = pd.MultiIndex.from_product([self.adsl.index, weeks], names=["USUBJID", "WEEK"])
        return chosen.set_index(["USUBJID", "WEEK"]).reindex(every)[[*items, "DAY"]]

    def items(self, name, codes=None):
        data = self.read(name).dropna(subset="AVAL")
        data = data[data.PARAMCD.isin(codes)] if codes else data
        return data.groupby([*VISIT, "PARAMCD"]).AVAL.mean().unstack()

    def diary_means(self, visits, approach):
        """Appendix D, step 2."""
        within, skipped = {"14-4": (14, (-1, 0, 1, 2)), "9-2": (9, (-1, 0))}[approach]
        diary = self.read("adcdai").dropna(subset="AVAL").query("PARAMCD in @DIARY")
        diary = diary.groupby([*VISIT, "PARAMCD"]).AVAL.max().unstack()
        scopes = self.items("adsescd").index
        diary = diary[~diary.index.isin([(s, day + d) for s, day in scopes for d in skipped])]
        before = [(s, day - back) for s, day in visits for back in range(1, within + 1)]
        values = diary.reindex(before)[DIARY].to_numpy().reshape(len(visits), within, 3)
        used = ~np.isnan(values) & ((~np.isnan(values)).cumsum(axis=1) <= 7)
        enough = used.sum(axis=1) >= 4
        if approach == "9-2":
            enough |= (used[:, :-2] & used[:, 1:-1] & used[:, 2:]).any(axis=1)
        means = np.where(used, values, 0).sum(axis=1) / np.where(enough, used.sum(axis=1), np.nan)
        return pd.DataFrame(means, visits, DIARY)

    def closest(self, visits, name, code, days_after):
        values = self.items(name, [code]).reset_index().rename(columns={"DAY": "TAKEN"})
        pairs = visits.to_frame(index=False).merge(values, on="USUBJID")
        pairs = pairs[pairs.DAY + np.where(pairs.DAY <= 1, 0, days_after) >= pairs.TAKEN]
        pairs = pairs.assign(GAP=(pairs.TAKEN - pairs.DAY).abs()).sort_values(["GAP", "TAKEN"])
        return pairs.groupby(VISIT)[code].first()

    def _cdai(self, approach):
        s = self.items("adcdai", CLINIC)
        s = s.join(self.diary_means(s.index, approach))
        s["HCT"] = self.closest(s.index, "adlb", "HCT", 7)
        s["WEIGHT"] = self.closest(s.index, "advs", "WEIGHT", 0)
        s = self.windowed(s, TARGET.index).join(self.adsl[["SEX", "STDWT"]])
        total = 7 * (2 * s.SF + 5 * s.AP + 7 * s.WB)
        total += 20 * s.COMPLIC + 30 * s.ANTIDIAR + 10 * s.ABDMASS
        total += 6 * (np.where(s.SEX == "M", 47, 42) - s.HCT).clip(lower=0)
        total += (100 * (1 - s.WEIGHT / s.STDWT)).clip(lower=0)
        return s[["SF", "AP", "DAY"]].assign(CDAI=np.floor(10 * total + 0.5 + 1e-9) / 10)

    @cached_property
    def sescd(self):
        return self.windowed(self.items("adsescd"), [0, 12])

    @cached_property
    def eim(self):
        s = self.windowed(self.items("adeim"), TARGET.index)
        items = s.drop(columns="DAY")
        present = items.max(axis=1)
        return s[["DAY"]].assign(EIM=present.where((present == 1) | items.notna().all(axis=1)))

    @cached_property
    def facit(self):
        s = self.windowed(self.items("adfacit"), [0, 4, 12])
        items = 4 - s.drop(columns="DAY")
        items[["FACIT07", "FACIT08"]] = s[["FACIT07", "FACIT08"]]
        return s[["DAY"]].assign(SCORE=13 * items.mean(axis=1).where(items.count(axis=1) >= 7))

    @cached_property
    def ibdq(self):
        s = self.windowed(self.items("adibdq"), [0, 4, 12])
        total = 0
        for numbers in IBDQ_DOMAINS:
            items = s[[f"IBDQ{number:02}" for number in numbers]]
            total += len(numbers) * items.mean(axis=1).where(items.isna().mean(axis=1) <= 0.2)
        return s[["DAY"]].assign(SCORE=total)

    def after_event(self, visits):
        """Subjects by weeks. A missed visit has its target day; baseline precedes dosing."""
        days = visits.DAY.unstack().fillna(TARGET)
        return days.ge(self.event, axis=0) & (days.columns > 0)

    def missed_for_covid(self, name, values, week):
        """A visit with that reason, or after the last value of a subject who left for it."""
        stated = self.weeks(self.read(name).query("AREASND == 'COVID-19'"))
        later = values.dropna(how="all").query("WEEK >= @week").index.get_level_values(0)
        left = (self.adsl.DCSREAS == COVID) & ~self.adsl.index.isin(later)
        return left | self.adsl.index.isin(stated.USUBJID[week == stated.WEEK])

    @cached_property
    def steroid_free(self):
        """1, 0, or missing for a subject who had left the study by Week 12."""
        day = self.cdai("14-4").DAY.xs(12, level="WEEK").fillna(85)
        gone = day > self.adsl.EOSDT
        day = day.mask(gone, self.adsl.EOSDT).astype(int)
        free = pd.Series(self.oral.to_numpy()[np.arange(len(day)), day] == 0, day.index, float)
        return free.mask(gone & (self.adsl.DCSREAS != COVID))

    @cached_property
    def in_hospital(self):
        last = (self.next_part - 1).replace(np.inf, np.nan).fillna(self.adsl.TR01EDT.clip(lower=85))
        stays = self.read("adho")
        stays = stays[stays.ASTDT.between(1, stays.USUBJID.map(last))]
        found = stays.USUBJID[stays.HODECOD == "Crohn's disease"]
        return pd.Series(self.adsl.index.isin(found), self.adsl.index, float)


def at_most(value, limit):
    """1, 0 or missing. Sevenths that are equal must not differ by binary noise."""
    return np.where(np.isnan(value + limit), np.nan, value <= limit + 1e-9)


def every(*conditions):
    """False if any is false, even where another is unknown."""
    stack = np.array(np.broadcast_arrays(*conditions))
    return np.where((stack == 0).any(axis=0), 0, stack.min(axis=0))


def cdai_remission(now, base):
    return 1 - at_most(150, now["CDAI"])


def cr_100(now, base):
    return at_most(now["CDAI"], base["CDAI"] - 100)


def pro_remission(now, base):
    limits = [("SF", 2.8), ("AP", 1), ("SF", base["SF"]), ("AP", base["AP"])]
    return every(*(at_most(now[code], limit) for code, limit in limits))


def endoscopic_response(now, base):
    score, start = sum(now.values()), sum(base.values())
    return np.where(start == 4, at_most(score, 2), 1 - at_most(start / 2, score))


def endoscopic_remission(now, base):
    score, start = sum(now.values()), sum(base.values())
    return every(at_most(score, 4), at_most(score, start - 2), *(at_most(now[c], 1) for c in now))


def eim_resolution(now, base):
    return 1 - now["EIM"]
