"""The efficacy endpoints, from the plan's text and the simulated records."""

from functools import cache

import numpy as np
import pandas as pd

# First, target and last day, by week: Tables 1, 2 and 3.
WINDOWS = {
    0: (-99, 1, 1),
    2: (2, 15, 22),
    4: (23, 29, 43),
    8: (44, 57, 71),
    12: (72, 85, 92),
    14: (93, 99, 113),
    18: (114, 127, 141),
    22: (142, 155, 169),
    26: (170, 183, 197),
    48: (317, 337, 379),
}
QUESTIONNAIRES = {0: WINDOWS[0], 12: (2, 85, 134)}
FILMS = {14: (2, 99, 141), 26: (142, 183, 211), 36: (212, 253, 295), 48: (296, 337, 379)}
HAQ_ITEMS = {
    "DRESS": (1, 2),
    "RISE": (3, 4),
    "EAT": (5, 6, 7),
    "WALK": (8, 9),
    "HYG": (10, 11, 12),
    "REACH": (13, 14),
    "GRIP": (15, 16, 17),
    "ACT": (18, 19, 20),
}
ACR_COMPONENTS = ["TJC68", "SJC66", "PAIN", "PTGA", "PHGA", "HAQ", "CRP"]
COMPONENTS = dict.fromkeys(["remission", "low DAS28"], ("TJC28", "SJC28", "PTGA", "CRP"))
COMPONENTS["low CDAI"] = "TJC28", "SJC28", "PTGA", "PHGA"
ROUNDING = 1e-9


def study_day(dates, first):
    days = (pd.to_datetime(dates) - pd.to_datetime(first)).dt.days
    return days + (days >= 0)


@cache
def treated(trial):
    """The full analysis set, with the days of the last dose, a switch and a stop in Period 1."""
    subjects = trial.data("adsl").set_index("USUBJID").dropna(subset="TRTSDT")
    subjects["end"] = study_day(subjects.TRTEDT, subjects.TRTSDT)
    subjects["switch"] = study_day(subjects.SW01DT, subjects.TRTSDT)
    subjects["stop"] = subjects.end.where(subjects.EOT01STT == "DISCONTINUED")
    return subjects


def per_protocol(trial):
    subjects, deviations = treated(trial), trial.data("addv").query("DVCAT == 'IMPORTANT'")
    day = study_day(deviations.ASTDT, deviations.USUBJID.map(subjects.TRTSDT))
    return subjects.drop(deviations.USUBJID[day <= 85])


@cache
def records(trial, dataset):
    columns = ["USUBJID", "PARAMCD", "VISIT", "ADTM", "AVAL"]
    found = pd.read_parquet(trial.folder / f"{dataset}.parquet", columns=columns).dropna()
    first = found.USUBJID.map(pd.to_datetime(treated(trial).TRTSDT))
    return found.assign(day=study_day(found.ADTM.dt.normalize(), first)).dropna()


def nearest(found, window, by):
    first, target, last = window
    found = found[found.day.between(first, last)]
    found = found.assign(gap=(found.day - target).abs())
    return found.sort_values(["gap", "ADTM"], ascending=[True, False]).drop_duplicates(by)


@cache
def visit(trial, week, dataset="adeff"):
    """Each parameter's value, and its day. A questionnaire's items are all from one form."""
    subjects, window = treated(trial), (WINDOWS if dataset == "adeff" else QUESTIONNAIRES)[week]
    found = records(trial, dataset)
    found = found[found.day.between(window[0], window[2])]
    found = found.assign(form=found.PARAMCD.str.replace(r"^(HAQ|AID).*", "HAQ", regex=True))
    found["form"] = found.form.mask(found.form.str.startswith("FACIT"), "FACIT")
    forms = nearest(found, window, ["USUBJID", "form"])
    chosen = found.merge(forms[["USUBJID", "form", "ADTM"]])
    wide = chosen.pivot(index="USUBJID", columns="PARAMCD", values="AVAL").reindex(subjects.index)
    days = forms.pivot(index="USUBJID", columns="form", values="day").add_prefix("day ")
    return {"adeff": scored, "adfacit": fatigue, "adqs": pd.DataFrame}[dataset](wide).join(days)


def scored(at):
    categories = {}
    for name, items in HAQ_ITEMS.items():
        worst = at[[f"HAQ{item:02}" for item in items]].max(axis=1)
        categories[name] = worst.mask((at[f"AID{name}"] == 1) & (worst < 2), 2)
    categories = pd.DataFrame(categories)
    joints = 0.56 * np.sqrt(at.TJC28) + 0.28 * np.sqrt(at.SJC28)
    return at.assign(
        HAQ=categories.mean(axis=1).where(categories.count(axis=1) >= 6),
        DAS=joints + 0.36 * np.log(at.CRP + 1) + 0.014 * at.PTGA + 0.96,
        CDAI=at.TJC28 + at.SJC28 + (at.PTGA + at.PHGA) / 10,
    )


def fatigue(at):
    """Every item is reversed but the seventh and eighth (energy, and usual activities)."""
    items = (4 - at).assign(FACIT07=at.FACIT07, FACIT08=at.FACIT08)
    return at.assign(FACIT=13 * items.mean(axis=1).where(items.count(axis=1) >= 7))


def acr(before, after, percent):
    """1 or 0, or missing where the components observed do not decide it."""
    gain = 100 * (before - after) / before.where(before > 0)
    met, failed = gain >= percent - ROUNDING, gain < percent - ROUNDING
    others = ACR_COMPONENTS[2:]
    yes = met.TJC68 & met.SJC66 & (met[others].sum(axis=1) >= 3)
    no = failed.TJC68 | failed.SJC66 | (failed[others].sum(axis=1) >= 3)
    return yes.astype(float).where(yes | no)


def assessed(trial, name, week):
    """The day of an endpoint's last component, or the target day of a missed visit."""
    days = visit(trial, week)[[f"day {code}" for code in COMPONENTS.get(name, ACR_COMPONENTS)]]
    return days.max(axis=1).fillna(WINDOWS[week][1])


def on_drug(trial, name):
    """The response at Week 12, unless it was assessed after a stop or a switch."""
    until = treated(trial)[["stop", "switch"]].min(axis=1)
    return response(trial, name, 12).mask(assessed(trial, name, 12) > until)


def response(trial, name, week):
    at = visit(trial, week)
    if name.startswith("ACR"):
        return acr(visit(trial, 0), at, int(name[3:]))
    score, met = {
        "remission": (at.DAS, at.DAS < 2.6),
        "low DAS28": (at.DAS, at.DAS <= 3.2),
        "low CDAI": (at.CDAI, at.CDAI <= 10 + ROUNDING),
    }[name]
    return met.astype(float).where(score.notna())


def sharp_scores(trial):
    """A record for each film: the mean of the two closest reads, or of three equally spaced."""
    found = records(trial, "adxr")
    wide = found.pivot(index=["USUBJID", "day", "ADTM", "VISIT"], columns="PARAMCD", values="AVAL")
    reads = np.column_stack([wide[f"ERO{r}"] + wide[f"JSN{r}"] for r in "123"])
    low, middle, high = np.sort(reads).T
    below, above = middle - low, high - middle
    score = np.select(
        [np.isnan(high) | (below < above), above < below],
        [(low + middle) / 2, (middle + high) / 2],
        middle,
    )
    return wide.index.to_frame(index=False).assign(score=score).dropna()


@cache
def radiographs(trial, week, extrapolate):
    """Each subject's baseline mTSS, and the change at Week 26 or 48."""
    subjects, films = treated(trial), sharp_scores(trial)
    base = nearest(films, WINDOWS[0], "USUBJID").set_index("USUBJID").reindex(subjects.index)
    films = films[films.day > 1].join(subjects[["switch", "stop"]], on="USUBJID")
    if not extrapolate:
        seen = nearest(films, FILMS[week], "USUBJID").set_index("USUBJID")
        return base.score, seen.score - base.score
    at_switch = films.day.between(
        films.switch - 7, (films.switch + 14).where(films.switch <= 113, 211)
    )
    at_stop = films.day.between(films.stop, films.stop + 14) | (films.VISIT == "EARLY TERMINATION")
    due = at_switch.where(films.switch.notna(), at_stop & films.stop.notna())
    films["last"] = films.day.where(due).groupby(films.USUBJID).transform("min")
    films = films[~(films.day > films["last"].fillna(films.switch).fillna(films.stop))]
    chosen = {w: nearest(films, window, "USUBJID") for w, window in FILMS.items()}
    earlier = pd.concat([*(chosen[w] for w in FILMS if w < week), films.query("day == last")])
    earlier = earlier[earlier.day <= FILMS[week][2]]
    latest = earlier.sort_values("day").groupby("USUBJID").last()
    slope = (latest.score - base.score) / (latest.day - base.day.where(base.day > 0, base.day + 1))
    line = slope * (FILMS[week][1] - base.day.where(base.day > 0, base.day + 1))
    seen = chosen[week] if week == 26 else chosen[week].query("day != last")
    return base.score, (seen.set_index("USUBJID").score - base.score).fillna(line)


def acr20_in_period_1(trial, week):
    """9.3.1: rescue and stopping are failures, and a switch at Week 26 carries its response on."""
    subjects = treated(trial)
    seen, day = response(trial, "ACR20", week).fillna(0), assessed(trial, "ACR20", week)
    switched = day > subjects.switch
    if week == 26:  # a missed Week 26 is a failure, not a visit after the switch
        switched &= visit(trial, week).TJC68.notna()
    if week > 22:
        seen = seen.mask(switched, acr20_in_period_1(trial, 26 if week > 26 else 22))
    return seen.mask((day > subjects.stop) | (switched & (subjects.SW01RS == "Joint counts")), 0)


def carried_after_switch(trial, code, week):
    """9.3.1: the value at a visit, or after a switch the last one before it."""
    switch, at, day = treated(trial).switch, visit(trial, week), f"day {code}"
    earlier = pd.concat([visit(trial, w)[[code, day]] for w in WINDOWS if 0 < w < week])
    last = earlier[earlier[day] <= earlier.index.map(switch)].groupby("USUBJID")[code].last()
    return at[code].mask(at[day].fillna(WINDOWS[week][1]) > switch, last)
