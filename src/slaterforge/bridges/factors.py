"""Cholesky factors in the place of PySCF's density fitting."""

from contextlib import nullcontext
from typing import Any, Self

from pyscf import df, lib

from ..core.arguments import Array
from .mole import RANGE_SEPARATED
from .pyscf_private import FactorHooks, with_attributes
from .refusals import NotOffered, refuse


def refuse_auxiliary_basis(auxbasis: object) -> None:
    if auxbasis is not None:
        raise NotOffered(
            f"auxbasis={auxbasis!r:.60} is not offered: a Slater basis uses Cholesky factors, "
            "whose tolerance is mean_field's cholesky"
        )


@with_attributes("tol")
class Factors(FactorHooks, df.DF):
    """The vectors belong to the Mole, so they follow its geometry and outlive `reset`."""

    def __init__(self, mol: Any, tol: float) -> None:
        super().__init__(mol)
        self.tol = tol

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "__class__" and not issubclass(value, Factors):  # as AGF2 does
            value = lib.make_class((Factors, value))
        super().__setattr__(name, value)

    def vectors(self) -> Array:
        vectors: Array = self.mol.hamiltonian.vectors(self.tol)
        return vectors

    def refuse_vectors(self) -> None:
        raise NotOffered("these Cholesky factors cannot be replaced; give density_fit a with_df")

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
