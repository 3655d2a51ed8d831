"""Random numbers in streams that are keyed by name, so that changing one part of a recipe leaves
the other parts' draws unchanged."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from tlf.simulate.formulas import Flags, Floats, Indices


@dataclass(frozen=True)
class RandomStreams:
    """One random stream. Repeated calls give the same numbers; `of` gives an independent stream."""

    key: tuple[object, ...]

    def of(self, *names: object) -> Self:
        return type(self)((*self.key, *names))

    def uniform(self, size: int) -> Floats:
        """Uniform numbers strictly between 0 and 1."""
        seed = hashlib.sha256("\0".join(map(str, self.key)).encode()).digest()
        # NumPy keeps a bit generator's output the same for ever, but not its distributions'.
        bits = np.random.PCG64(int.from_bytes(seed)).random_raw(size) >> np.uint64(12)
        return (bits.astype(np.float64) + 0.5) / 2**52

    def normal(self, size: int) -> Floats:
        return np.asarray(ndtri(self.uniform(size)))

    def exponential(self, size: int) -> Floats:
        return -np.log(self.uniform(size))

    def between(self, size: int, ends: Sequence[int]) -> Floats:
        """Whole numbers from the first of `ends` to the second."""
        return ends[0] + np.floor(self.uniform(size) * (ends[1] - ends[0] + 1))

    def happens(self, size: int, percent: ArrayLike) -> Flags:
        return self.uniform(size) * 100 < np.asarray(percent)

    def choice(self, size: int, weights: ArrayLike) -> Indices:
        """Random positions in `weights`, which has one row for all draws or one row for each."""
        bounds = np.cumsum(np.asarray(weights, dtype=float), axis=-1)
        return np.asarray((self.uniform(size)[:, None] * bounds[..., -1:] > bounds).sum(axis=1))

    def waiting(self, rates: Floats) -> Floats:
        """Exponential waiting times; infinite at a rate of 0."""
        never = np.full(len(rates), np.inf)
        return np.asarray(np.divide(self.exponential(len(rates)), rates, never, where=rates > 0))

    def some(self, percents: Floats) -> Flags:
        """A random subset of exactly the expected size, rounded up, drawn in proportion to
        `percents`."""
        count = int(np.ceil(round(float(percents.sum()) / 100, 9)))
        chosen = np.zeros(len(percents), dtype=bool)
        chosen[np.argsort(self.waiting(percents), kind="stable")[:count]] = True
        return chosen
