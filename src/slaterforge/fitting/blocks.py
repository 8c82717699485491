"""Blocks of repulsion integrals between fitted densities."""

from collections.abc import Sequence
from functools import cached_property
from math import prod
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from ..algebra.two_electron import COULOMB, TwoElectronOperator
from ..core.arguments import Array
from ..generated import lines
from ..integrals.lines import joined, kernels, workspace
from .placed import Fitted

_SPARSE = 0.15  # the share of an expansion's elements below which skipping its zeros beats BLAS


class _Matrix:
    def __init__(self, matrix: csr_array) -> None:
        self._rows = matrix.shape[0]
        is_sparse = matrix.nnz < _SPARSE * prod(matrix.shape)
        self._matrix: Any = lines.Sparse(matrix) if is_sparse else matrix.toarray()

    def times(self, other: Array, transposed: bool) -> Array:
        if not other.size:
            return np.zeros((self._rows, other.shape[1])[:: -1 if transposed else 1])
        if isinstance(self._matrix, lines.Sparse):
            return lines.expand(self._matrix, np.ascontiguousarray(other), transposed)
        return np.asarray(other.T @ self._matrix.T if transposed else self._matrix @ other)


def _through(factors: Sequence[_Matrix], matrix: Array, transposed: bool) -> Array:
    """Multiply by each factor in turn."""
    for factor in factors[:-1]:
        matrix = factor.times(matrix, False)
    return factors[-1].times(matrix, transposed)


class Side:
    """This holds fitted functions as the driver takes them, to be the bra or the ket of many blocks."""

    def __init__(self, fitted: Fitted) -> None:
        self.fitted = fitted
        self.kets = [line.compiled() for line in fitted.lines]
        self.bras = self.kets if len(self.kets) < 2 else [joined(fitted.lines).compiled()]
        matrices = [
            (m, matrix) for line in fitted.lines for m, matrix in enumerate(line.coefficients)
        ]
        self.top = max((m for m, _ in matrices), default=0)
        self._coefficients = sum(x.size for line in fitted.lines[:1] for x in line.coefficients)
        self._gaussians = sum(matrix.shape[1] * (2 if m else 1) for m, matrix in matrices)
        self._expansion = [_Matrix(factor) for factor in reversed(fitted.factors)]

    def __reduce__(self) -> tuple[Any, ...]:
        return Side, (self.fitted,)

    def is_cheaper_bra(self, other: "Side") -> bool:
        """The driver sums over the bra first, once for each Gaussian of the ket."""
        return bool(self._coefficients * other._gaussians <= other._coefficients * self._gaussians)

    def expand(self, matrix: Array, transposed: bool) -> Array:
        """Go from a row for each component to one for each function."""
        return _through(self._expansion, matrix, transposed)

    @cached_property
    def _contraction(self) -> list[_Matrix]:
        return [_Matrix(csr_array(factor.T)) for factor in self.fitted.factors]

    def contract(self, matrix: Array, transposed: bool) -> Array:
        """Go from a row of weights for each function to one for each component."""
        return _through(self._contraction, matrix, transposed)


class Centers:
    """This joins the functions of many centres, one after another, into a single bra."""

    def __init__(self, fitted: Sequence[Fitted]) -> None:
        self.fitted = fitted
        self.sides = [Side(center) for center in fitted]
        self.lines = [line for side in self.sides for line in side.bras]
        self.expansions = [lines.Sparse(center.whole) for center in fitted]
        self.top = max(side.top for side in self.sides)

    def __reduce__(self) -> tuple[Any, ...]:
        return Centers, (self.fitted,)

    def __len__(self) -> int:
        return sum(center.size for center in self.fitted)

    def against(self, ket: Side, operator: TwoElectronOperator = COULOMB) -> Array:
        """Compute the integrals [function of the ket, function of the centres]."""
        driver = kernels(max(self.top, ket.top)), workspace()
        bras = self.lines, self.expansions
        return ket.expand(lines.center_integrals(*driver, *bras, ket.kets, operator.table), False)


def _between_components(bra: Side, ket: Side, operator: TwoElectronOperator) -> Array:
    driver = kernels(max(bra.top, ket.top)), workspace()
    return lines.interactions(*driver, bra.bras, ket.kets, operator.table)


def block(bra: Side, ket: Side, operator: TwoElectronOperator = COULOMB) -> Array:
    """Compute the integrals [function of the bra, function of the ket]."""
    if bra.is_cheaper_bra(ket):
        return ket.expand(bra.expand(_between_components(bra, ket, operator), True), True)
    return bra.expand(ket.expand(_between_components(ket, bra, operator), True), False)


def diagonal(side: Side) -> Array:
    """Compute the repulsion of each function with itself."""
    half = side.expand(_between_components(side, side, COULOMB), False)
    return np.asarray(side.fitted.whole.multiply(half).sum(axis=1))
