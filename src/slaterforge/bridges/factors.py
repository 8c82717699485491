"""Cholesky factors in the place of PySCF's density fitting."""

from contextlib import nullcontext
from typing import Any, Self

from pyscf import df

from ..core.arguments import Array
from .mole import RANGE_SEPARATED
from .refusals import NotOffered, refuse


def refuse_auxiliary_basis(auxbasis: object) -> None:
    if auxbasis is not None:
        raise NotOffered(
            f"auxbasis={auxbasis!r:.60} is not offered: a Slater basis uses Cholesky factors, "
            "whose tolerance is mean_field's cholesky"
        )


class Factors(df.DF):
    """The vectors belong to the Mole, so they follow its geometry and outlive `reset`."""

    _keys = frozenset({"tol"})

    def __init__(self, mol: Any, tol: float) -> None:
        super().__init__(mol)
        self.tol = tol

    @property
    def _cderi(self) -> Array:
        vectors: Array = self.mol.hamiltonian.vectors(self.tol)
        return vectors

    @_cderi.setter
    def _cderi(self, vectors: Any) -> None:
        if vectors is not None:
            raise NotOffered(
                "these Cholesky factors cannot be replaced; give density_fit a with_df"
            )

    auxbasis = property(lambda self: None, lambda self, name: refuse_auxiliary_basis(name))

    def build(self) -> Self:
        self.mol.hamiltonian.vectors(self.tol)
        return self

    def loop(self, blksize: int | None = None) -> Any:
        if self.mol.omega:
            refuse(RANGE_SEPARATED)
        return super().loop(blksize)

    def range_coulomb(self, omega: float | None) -> Any:
        if omega:
            refuse(RANGE_SEPARATED)
        return nullcontext(self)
