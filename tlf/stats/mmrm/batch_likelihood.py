"""The likelihood of `Likelihood`, for many responses on one design, from sums of products.

The first axis of an array is the response. No array here has an axis of subjects, so an iteration
costs the same for a trial of any size.
"""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tlf.stats.design import Floats
from tlf.stats.mmrm.likelihood import Method
from tlf.stats.mmrm.structures import Covariance, Linear, Product

_NEARLY_ZERO = 1e-30


class Sums(NamedTuple):
    """Of least-squares residuals, by pattern and pair of visits."""

    coefficients: Floats
    """By least squares, on the orthonormal design."""
    with_design: Floats
    squares: Floats

    def of(self, responses: NDArray[np.intp]) -> "Sums":
        return Sums(*(part[responses] for part in self))


class SharedDesign:
    """The design, made orthonormal, with its sums of products by pattern and pair of visits."""

    def __init__(self, x: Floats, subjects: NDArray[np.intp], visits: NDArray[np.intp]) -> None:
        self.records, self.rank = x.shape
        self._basis, self.triangle = np.linalg.qr(x)
        row, column = (np.unique(codes, return_inverse=True)[1] for codes in (subjects, visits))
        self.visits = int(column.max()) + 1
        # A missed visit points past the records, at a row of zeros.
        places = np.full((row.max() + 1, self.visits), self.records)
        places[row, column] = np.arange(self.records)
        if (places < self.records).sum() < self.records:
            raise ValueError("A subject has two records at one visit.")
        seen, pattern = np.unique(places < self.records, axis=0, return_inverse=True)
        self.pairs = seen[:, :, None] & seen[:, None, :]
        self._places = [places[pattern.ravel() == at] for at in range(len(seen))]
        self.counts = np.array([len(own) for own in self._places], dtype=float)
        padded = np.vstack([self._basis, np.zeros(self.rank)])
        self._x = [padded[own] for own in self._places]
        products = [np.tensordot(own, own, (0, 0)).transpose(0, 2, 1, 3) for own in self._x]
        self.products: Floats = np.reshape(products, (self.pairs.size, self.rank**2))

    def sums(self, responses: Floats) -> Sums:
        """`responses` has a row for each."""
        coefficients = responses @ self._basis
        residuals = np.pad(responses - coefficients @ self._basis.T, ((0, 0), (0, 1)))
        tables = [residuals[:, own] for own in self._places]
        crossed = [np.tensordot(r, x, (1, 0)) for r, x in zip(tables, self._x, strict=True)]
        squares = [r.mT @ r for r in map(np.ascontiguousarray, tables)]
        return Sums(coefficients, np.stack(crossed, 1).swapaxes(2, 3), np.stack(squares, 1))

    def weighted(self, weights: Floats) -> Floats:
        """The sum over subjects of X′MX, given each pattern's M on the last three axes."""
        total = weights.reshape(-1, self.pairs.size) @ self.products
        return total.reshape(*weights.shape[:-3], self.rank, self.rank)

    def spread(self, each: Floats) -> Floats:
        """The sum over each pattern's subjects of XMX′."""
        total = each.reshape(len(each), -1) @ self.products.T
        return total.reshape(len(each), *self.pairs.shape)


class Likelihoods:
    """Each response at its own parameters. `value` is infinite where they give no covariance."""

    def __init__(
        self,
        design: SharedDesign,
        sums: Sums,
        structure: Covariance,
        method: Method,
        parameters: Floats,
    ) -> None:
        self.design, self.sums, self.structure = design, sums, structure
        self.restricted, self.parameters = method == "reml", parameters
        unit, count = np.eye(design.visits), len(parameters)
        self.covariance = matrices(structure, parameters)
        padded = np.where(design.pairs, self.covariance[:, None], unit)
        # A missed visit's unit variance would be lost beside large ones among the eigenvalues.
        values = np.linalg.eigvalsh(self.covariance[:, None] * np.where(design.pairs, 1, unit))
        signs, logs = np.linalg.slogdet(padded)
        valid = ((values[..., 0] > 0) & (signs > 0)).all(axis=1)
        padded[~valid], logs[~valid] = unit, 0
        self.inverses: Floats = np.linalg.inv(padded) * design.pairs
        precision = design.weighted(self.inverses)
        self.phi = np.asarray(np.linalg.inv(precision), dtype=float)
        """(X′V⁻¹X)⁻¹."""
        self._crossed = sums.with_design.reshape(count, -1, design.rank)
        score = self.inverses.reshape(count, 1, -1) @ self._crossed
        self._shift = (score @ self.phi)[:, 0]
        size = design.records - self.restricted * design.rank
        value = size * math.log(2 * math.pi) + logs @ design.counts
        value += (self.inverses * sums.squares).sum(axis=(1, 2, 3))
        value -= (score[:, 0] * self._shift).sum(axis=1)
        if self.restricted:
            value += np.linalg.slogdet(precision)[1] + 2 * np.linalg.slogdet(design.triangle)[1]
        self.value: Floats = np.where(valid, value, np.inf)

    @property
    def coefficients(self) -> Floats:
        """On the orthonormal design."""
        return np.asarray(self.sums.coefficients + self._shift)

    @cached_property
    def slopes(self) -> Floats:
        if isinstance(self.structure, Product):
            return self.covariance[:, None] * self._log_slopes
        basis = self.structure.slopes(self.structure.identity)
        return np.broadcast_to(basis, (len(self.parameters), *basis.shape))

    @cached_property
    def curvatures(self) -> Floats | None:
        if not isinstance(self.structure, Product):
            return None
        own = np.eye(self.parameters.shape[1]) / self._divisors[:, None]
        return self.slopes[:, :, None] * (self._log_slopes[:, None] - own[..., None, None])

    @cached_property
    def precision_slopes(self) -> Floats:
        """X′V⁻¹VᵢV⁻¹X for each parameter."""
        return self.design.weighted(self._sandwiches)

    @cached_property
    def gradient(self) -> Floats:
        return np.asarray((self.slopes * self._by_entry[:, None]).sum(axis=(2, 3)))

    @cached_property
    def hessian(self) -> Floats:
        mixed = self._sandwiches.reshape(*self.parameters.shape, -1) @ self._crossed
        mixed -= (self.precision_slopes @ self._shift[:, None, :, None])[..., 0]
        hessian = 2 * (self._traces(self._residual_products) - mixed @ self.phi @ mixed.mT)
        hessian -= self.information
        if self.curvatures is not None:
            hessian += np.einsum("nijab,nab->nij", self.curvatures, self._by_entry)
        return np.asarray((hessian + hessian.mT) / 2)

    @cached_property
    def information(self) -> Floats:
        if not self.restricted:
            return self.full_information
        slopes = self.precision_slopes @ self.phi[:, None]
        lost = 2 * self._traces(self._design_products) - _inner(slopes, slopes.mT)
        return np.asarray(self.full_information - lost)

    @cached_property
    def full_information(self) -> Floats:
        return self._traces(self.design.counts[:, None, None] * self.inverses)

    @cached_property
    def _divisors(self) -> Floats:
        # A correlation of zero has derivatives, which are the limit of those beside it.
        return np.where(self.parameters == 0, _NEARLY_ZERO, self.parameters)

    @cached_property
    def _log_slopes(self) -> Floats:
        assert isinstance(self.structure, Product)
        return self.structure.powers / self._divisors[..., None, None]

    @cached_property
    def _halves(self) -> Floats:
        """VᵢV⁻¹, by parameter and pattern."""
        return self.slopes[:, :, None] @ self.inverses[:, None]

    @cached_property
    def _sandwiches(self) -> Floats:
        return self.inverses[:, None] @ self._halves

    @cached_property
    def _residual_products(self) -> Floats:
        shift = self._shift[..., None]
        cross = (self._crossed @ shift).reshape(self.inverses.shape)
        squares = self.sums.squares - cross - cross.mT + self.design.spread(shift * shift.mT)
        return np.asarray(self.inverses @ squares @ self.inverses)

    @cached_property
    def _design_products(self) -> Floats:
        return self.inverses @ self.design.spread(self.phi) @ self.inverses

    @cached_property
    def _by_entry(self) -> Floats:
        total = self.design.counts[:, None, None] * self.inverses - self._residual_products
        return np.asarray((total - self._design_products if self.restricted else total).sum(axis=1))

    def _traces(self, each: Floats) -> Floats:
        """The sum over patterns of tr(Vᵢ V⁻¹ Vⱼ M), given each pattern's M."""
        return _inner(self._halves, each[:, None] @ self.slopes[:, :, None])


def matrices(structure: Covariance, parameters: Floats) -> Floats:
    """Zero where a parameter is out of bounds."""
    if isinstance(structure, Linear):
        return np.nan_to_num(np.tensordot(parameters, structure.basis, 1), posinf=0, neginf=0)
    assert isinstance(structure, Product)
    inside = np.where(structure.identity, parameters > 0, np.abs(parameters) < 1)
    allowed = np.asarray(inside.all(axis=1))
    safe = np.where(allowed[:, None] & (parameters != 0), parameters, _NEARLY_ZERO)
    entries = np.prod(safe[..., None, None] ** structure.powers, axis=1)
    return np.asarray(entries * allowed[:, None, None])


def _inner(left: Floats, right: Floats) -> Floats:
    """For each response, the sum of products of each array of `left` with each of `right`."""
    return left.reshape(*left.shape[:2], -1) @ right.reshape(*right.shape[:2], -1).mT
