"""A random trial with enough ties, gaps and late records for every key to matter."""

import numpy as np
import pandas as pd

START = pd.Timestamp("2024-01-10")
SUBJECTS = 40


def datasets():
    random = np.random.default_rng(1)
    return {
        "adsl": _adsl(random),
        "adlb": _adlb(random),
        "adae": _adae(random),
        "adeff": _adeff(random),
    }


def _dates(days):
    return START + pd.to_timedelta(np.asarray(days, dtype=float), "D")


def _ids(each, subjects=SUBJECTS):
    return np.repeat([f"{n:02}" for n in range(subjects)], each)


def _adsl(random):
    n = SUBJECTS
    second = np.where(np.arange(n) % 4 == 3, np.nan, random.integers(8, 14, n))
    days = {
        "TRTSDT": np.zeros(n),
        "TR01EDT": random.integers(2, 8, n),
        "TR02SDT": second,
        "TR02EDT": second + random.integers(0, 12, n),
        "TRTEDT": random.integers(6, 12, n),
        "EARLYDT": random.integers(-3, 2, n),
        "LATEDT": random.integers(12, 18, n),
        "DTHDT": random.integers(-2, 14, n),
        "EVENTDT": np.where(np.arange(n) % 2, np.nan, random.integers(2, 20, n)),
        "STOPDT": np.where(np.arange(n) % 3, np.nan, random.choice([7, 14, 21], n)),
        "RESCUEDT": np.where(np.arange(n) % 5, np.nan, 14),
    }
    texts = {name: random.choice(["A", "B"], n) for name in ("ARM", "TRTA", "TRT02A")}
    columns = {"USUBJID": _ids(1), "AGE": random.integers(20, 80, n) * 1.0, **texts}
    return pd.DataFrame(columns | {name: _dates(d) for name, d in days.items()})


def _adlb(random):
    ids = _ids(30, 12)
    n = len(ids)
    day = np.where(np.arange(n) % 30 < 2, -1, random.integers(-3, 16, n))
    return pd.DataFrame(
        {
            "USUBJID": ids,
            "PARAMCD": np.tile(["HGB", "ALB"], n // 2),
            "ADT": _dates(day),
            "ADY": day + (day >= 0.0) * 1.0,
            "ADTM": _dates(day + random.integers(0, 3, n) / 4) + pd.to_timedelta(range(n), "s"),
            "OTHERDT": _dates(day + random.integers(-2, 3, n)),
            "SEQ": random.permutation(n) * 1.0,
            "AVAL": random.uniform(2, 16, n),
            "OTHER": random.uniform(2, 16, n),
            "GAPS": np.where(random.random(n) < 0.5, np.nan, random.uniform(2, 16, n)),
            "BASE": 9.0,
            "ANRLO": 8.0,
            "ANRHI": 12.0,
            "ABLFL": np.where(np.arange(n) % 30 < 2, "Y", ""),
            "OTHERFL": np.where(np.isin(np.arange(n) % 30, (2, 3)), "Y", ""),
            "SIDE": random.choice(["L", "R"], n),
            "AVALC": np.where(day % 2, "L", "R"),
        }
    )


def _adae(random):
    ids = _ids(8)
    n = len(ids)
    day = random.integers(-12, 30, n)
    start, end = _dates(day), _dates(day + random.integers(0, 25, n))

    def partial(dates):
        lengths = random.choice([4, 7, 10], n)
        return [f"{date:%Y-%m-%d}"[:length] for date, length in zip(dates, lengths, strict=True)]

    def text(*values):
        return random.choice(values, n)

    return pd.DataFrame(
        {
            "USUBJID": ids,
            "ASTDT": start,
            "AENDT": end,
            "ONSETDT": start.where(np.arange(n) % 6 > 0),
            "BEFOREDT": _dates(day - random.integers(1, 9, n)),
            "AFTERDT": end + pd.to_timedelta(random.integers(1, 20, n), "D"),
            "WORSEDT": _dates(day + 9 * (np.arange(n) % 2)),
            "AESTDTC": partial(start),
            "OTHERSTC": partial(start),
            "AEENDTC": partial(end),
            "OTHERENC": partial(end),
            "AEDECOD": text("Rash", "Cough"),
            "AETERM": text("Rash", "Cough"),
            "AESEV": text("Mild", "Severe"),
            "OTHERSEV": text("Mild", "Severe"),
            "EXTRT": text("A", "B", "B", "C"),
            "OTHERTRT": text("A", "B"),
            "CMDECOD": text("Prednisone", "Dexamethasone"),
            "OTHERCM": text("Prednisone", "Dexamethasone"),
            "CMDOSU": "mg",
            "OTHERU": "g",
            "FREQ": "BID",
            "CMDOSE": random.integers(1, 5, n) * 1.0,
            "OTHER": random.integers(0, 5, n) * 1.0,
        }
    )


def _adeff(random):
    rows = []
    for subject in _ids(1):
        for code in "XY":
            for week in range(5):
                missed = random.random() < 0.15 or (week > 2 and int(subject) % 7 == 0)
                value = np.nan if missed else float(random.integers(0, 6))
                reason = random.choice(["Ill", "Away"]) if missed else ""
                visit = f"Week {week}" if week else "Baseline"
                timing = (visit, week * 1.0, "" if week else "Y", START + pd.Timedelta(weeks=week))
                rows.append((subject, code, *timing, value, "mg", reason))
    names = "USUBJID PARAMCD AVISIT AVISITN ABLFL ADT AVAL AVALU AREASND"
    return pd.DataFrame(rows, columns=names.split())
