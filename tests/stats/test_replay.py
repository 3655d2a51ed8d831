"""Shifts inside the imputation, against calculations that impute afresh."""

import numpy as np
import pytest
from pytest import approx

from tlf.stats.imputation import Reference, Replay, Scale, Trial, impute, impute_jointly

ARMS = np.repeat([0, 1], 20)
NONE = np.empty((40, 0))
FREE = (-np.inf, np.inf)


def trial(seed=1):
    """In each arm, three subjects leave after baseline, and three after the next visit."""
    values = (10 + np.random.default_rng(seed).normal(0, 2, (40, 4)).cumsum(axis=1)).clip(4, 16)
    values[[0, 1, 2, 20, 21, 22], 1:] = values[[3, 4, 5, 23, 24, 25], 2:] = np.nan
    return values


def replayed(values, count, scale, way=impute, **keys):
    kept, left = [], np.logical_and.accumulate(np.isnan(values)[:, ::-1], axis=1)[:, ::-1]
    if way is impute:
        first = impute(values, NONE, ARMS, count=count, seed=3, scale=scale, kept=kept, **keys)
    else:
        first = impute_jointly(Trial(values, NONE, ARMS, **keys), count, 3, scale, kept)
    return first, Replay(kept, scale, count, left)


def afresh(values, shifts, count, scale):
    """Bayesian regression of each visit in turn, each value shifted as soon as it is drawn."""
    random, filled = np.random.default_rng(9), np.repeat(values[None], count, axis=0)
    for visit in range(1, 4):
        seen = ~np.isnan(values[:, visit])
        x = np.column_stack([np.ones(40), ARMS, values[:, :visit]])[seen]
        fit, (squares,), *_ = np.linalg.lstsq(x, values[seen, visit])
        sd = np.sqrt(squares / random.chisquare(len(x) - len(fit), (count, 1)))
        beta = fit + sd * random.multivariate_normal(0 * fit, np.linalg.inv(x.T @ x), count)
        mean = beta[:, :1] + beta[:, 1:2] * ARMS[~seen]
        mean += np.einsum("msv,mv->ms", filled[:, ~seen, :visit], beta[:, 2:])
        drawn = np.full(mean.shape, np.nan)
        while (again := np.isnan(drawn)).any():
            new = random.normal(mean[again], np.broadcast_to(sd, mean.shape)[again])
            new = new.round() if scale.unit else new
            held = new.clip(scale.minimum, scale.maximum)
            drawn[again] = held if scale.outside == "clip" else np.where(held == new, new, np.nan)
        filled[:, ~seen, visit] = (drawn + shifts[~seen, visit]).clip(scale.minimum, scale.maximum)
    return filled


@pytest.mark.slow
@pytest.mark.parametrize(
    "scale",
    [Scale(), Scale(4, 16, 1, "clip"), Scale(4, 16, 1, tries=9999), Scale(4, tries=9999)],
    ids=["free", "clipped", "redrawn", "one bound"],
)
def test_replayed_values_are_distributed_as_values_imputed_afresh(scale):
    values, count = trial(), 3000
    shifts = np.outer(np.where(ARMS, -2.5, 1.5), [0, 1, 1, 0])
    first, replay = replayed(values, count, scale)
    found = first + replay.moves(shifts, scale.minimum, scale.maximum)
    expected = afresh(values, shifts, count, scale)
    error = 4 * np.sqrt(2 / count) * expected.std(axis=0) + 1e-9
    assert (abs(found.mean(axis=0) - expected.mean(axis=0)) <= error).all()
    assert (abs(found.std(axis=0) - expected.std(axis=0)) <= error).all()


@pytest.mark.parametrize("way", [impute, impute_jointly])
@pytest.mark.parametrize("assume", ["own arm", "reference"])
def test_a_shift_carries_by_the_slope_of_the_arm_that_is_imputed_from(way, assume):
    values = trial()[:, :3]
    values[:, 2] = np.where(ARMS, 0.25, 0.75) * values[:, 1] + 1e-4 * trial(2)[:, 2]
    keys = {}
    if way is impute_jointly:
        keys = {"assumed": np.isnan(values) * (assume == "reference"), "reference": 0}
    elif assume == "reference":
        keys = {"reference": Reference("jump", 0, (~np.isnan(values)).sum(axis=1))}
    _, replay = replayed(values, 3, Scale(), way, by_arm=True, **keys)
    moves = replay.moves(np.tile([0, 4.0, 1], (40, 1)), *FREE)
    carried = 3 if assume == "reference" else 1
    expected = [[0, 4, 4], [0, 0, 1], [0, 4, 1 + carried], [0, 0, 1], [0, 0, 0]]
    assert moves[:, [0, 3, 20, 23, 30]] == approx(np.tile(expected, (3, 1, 1)), abs=1e-3)


@pytest.mark.parametrize("seed", range(8))
def test_only_a_shifted_subjects_last_values_move_and_they_stay_within_bounds(seed):
    random, values = np.random.default_rng(seed), trial(seed)
    values[random.choice(np.r_[6:20, 26:40], 3), 1] = np.nan
    scale = Scale(4, 16, [None, 0.5][seed % 2], ["redraw", "clip"][seed // 2 % 2], 9999)
    keys = {"by_arm": seed > 3, "burn_in": 5}
    first, replay = replayed(values, 4, scale, **keys)
    assert (first == impute(values, NONE, ARMS, count=4, seed=3, scale=scale, **keys)).all()
    assert not replay.moves(np.zeros((40, 4)), 4, 16).any()
    shifts = np.outer(ARMS * random.choice([-1, 1]) * 10.0 ** random.integers(4), [0, 1, 1, 1])
    moves = replay.moves(shifts, 4, 16)
    assert moves[:, 20:26].any() and not moves[:, ~replay.left | (ARMS == 0)[:, None]].any()
    assert (abs(first + moves - 10) <= 6 + 1e-9).all()


def test_a_mean_carried_far_beyond_a_bound_is_redrawn_at_that_bound():
    values = trial()
    values[:, 2] = values[:, 1] + 0.1 * (trial(2)[:, 2] - 10)
    first, replay = replayed(values, 4, Scale(0, 20))
    moves = replay.moves(np.outer(np.where(ARMS, -1e3, 1e3), [0, 1, 0, 0]), *FREE)
    assert (first + moves)[:, [0, 20], 2] == approx(np.tile([20, 0], (4, 1)), abs=0.01)
