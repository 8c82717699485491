"""PySCF's configuration-interaction vectors as lists of determinants.

A determinant is two sets of orbitals, each a whole number whose bit i stands for orbital i. It creates
its alpha electrons and then its beta ones, each in rising order.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import Any, NamedTuple

import numpy as np

from ...core.arguments import Array
from ...core.errors import NotOffered

NEGLIGIBLE = 1e-12  # a coefficient that only rounding made

Determinant = tuple[int, int, float]


class Expansion(NamedTuple):
    """`orbitals` has one set, or one for each spin."""

    kind: str
    orbitals: list[Array]
    determinants: list[Determinant]
    core: int = 0  # the orbitals below an active space
    active: int = 0  # and those in it, or 0 if there is none

    def occupations(self) -> list[Array]:
        """The diagonal of the density matrix."""
        by_spin = np.zeros((2, self.orbitals[0].shape[1]))
        for spin, of_spin in enumerate(by_spin):
            weights: dict[int, float] = {}
            for determinant in self.determinants:
                bits = int(determinant[spin])
                weights[bits] = weights.get(bits, 0) + determinant[2] ** 2
            for bits, weight in weights.items():
                of_spin += weight * np.array([bits >> i & 1 for i in range(len(of_spin))])
        return list(by_spin) if self.orbitals[1:] else [by_spin.sum(axis=0)]


def _complete(vector: Any, core: int, active: int, electrons: Sequence[int]) -> list[Determinant]:
    from pyscf.fci import cistring

    alphas, betas = (
        [
            sum(1 << core + i for i in occupied) | (1 << core) - 1
            for occupied in cistring.gen_occslst(range(active), n).tolist()
        ]
        for n in electrons
    )
    matrix = np.reshape(vector, (len(alphas), len(betas)))
    return [
        (alphas[i], betas[j], float(matrix[i, j]))
        for i, j in np.argwhere(np.abs(matrix) > NEGLIGIBLE)
    ]


def _excited(bits: int, holes: Sequence[int], particles: Sequence[int]) -> tuple[int, int]:
    """The product of a†(particle) a(hole) over the pairs: the new orbitals, and the sign."""
    sign = 1
    for hole, particle in zip(holes, particles):
        for orbital in (hole, particle):
            sign *= -1 if (bits & (1 << orbital) - 1).bit_count() % 2 else 1
            bits ^= 1 << orbital
    return bits, sign


def _singles_and_doubles(solver: Any) -> Iterator[Determinant]:
    lead, singles, doubles = solver.cisdvec_to_amplitudes(solver.ci)
    masks, occupations = solver.get_frozen_mask(), solver.mo_occ
    if np.ndim(occupations) == 1:
        alike = doubles - doubles.transpose(1, 0, 2, 3)
        singles = [singles] * 2
        doubles = [alike, doubles, alike]
        masks = [masks] * 2
        occupations = [occupations] * 2
    references = [sum(1 << i for i in np.flatnonzero(of_spin).tolist()) for of_spin in occupations]
    yield references[0], references[1], lead
    once = []
    for spin, (mask, of_spin) in enumerate(zip(masks, occupations)):
        filled, empty = (
            np.flatnonzero(mask & side).tolist() for side in (of_spin > 0, of_spin == 0)
        )

        def of_this_spin(bits: int, value: float, spin: int = spin) -> Determinant:
            return (references[0], bits, value) if spin else (bits, references[1], value)

        places = product(range(len(filled)), range(len(empty)))
        once.append(
            [(i, a, *_excited(references[spin], [filled[i]], [empty[a]])) for i, a in places]
        )
        yield from (
            of_this_spin(bits, sign * singles[spin][i, a]) for i, a, bits, sign in once[spin]
        )
        for (i, j), (a, b) in product(
            combinations(range(len(filled)), 2), combinations(range(len(empty)), 2)
        ):
            bits, sign = _excited(references[spin], (filled[i], filled[j]), (empty[a], empty[b]))
            yield of_this_spin(bits, sign * doubles[2 * spin][i, j, a, b])
    for (i, a, alpha, first), (j, b, beta, second) in product(*once):
        yield alpha, beta, first * second * doubles[1][i, j, a, b]


def _full(solver: Any) -> Expansion:
    """PySCF's FCI solver keeps no orbitals. Those of the last SCF are taken, if they give its energy."""
    hamiltonian = solver.mol.hamiltonian
    if (
        hamiltonian.last_scf is not None
        and np.ndim(hamiltonian.last_scf[0]) == 2
        and hamiltonian.last_scf[0].shape[1] == solver.norb
    ):
        orbitals, core = hamiltonian.last_scf
        two = solver.mol.ao2mo(orbitals)
        energy = solver.energy(
            orbitals.T @ core @ orbitals, two, solver.ci, solver.norb, solver.nelec
        )
        if abs(energy + solver.mol.energy_nuc() - solver.e_tot) < 1e-5:
            return Expansion("FCI", [orbitals], _complete(solver.ci, 0, solver.norb, solver.nelec))
    raise NotOffered(
        "this FCI's orbitals are not those of the last restricted SCF; use mf.CASCI with all of them"
    )


def has_determinants(given: Any) -> bool:
    return hasattr(given, "ci") and hasattr(getattr(given, "mol", None), "hamiltonian")


def expansion_of(solver: Any) -> Expansion:
    """Of CASCI, CASSCF, FCI or CISD, with the largest coefficient first."""
    from ...bridges.pyscf_private import mean_field_of

    if solver.ci is None:
        raise ValueError("the solver has no wave function yet: run its kernel() first")
    if isinstance(solver.ci, list | tuple) or np.ndim(solver.e_tot) or np.iscomplexobj(solver.ci):
        raise NotOffered(
            "several states, or a complex one, are not offered; set ci and e_tot to one real state"
        )
    if hasattr(solver, "cisdvec_to_amplitudes") and not mean_field_of(solver).istype("GHF"):
        orbitals = list(np.reshape(solver.mo_coeff, (-1, *np.shape(solver.mo_coeff)[-2:])))
        expansion = Expansion(
            "CISD", orbitals, [x for x in _singles_and_doubles(solver) if abs(x[2]) > NEGLIGIBLE]
        )
    elif hasattr(solver, "ncas") and np.ndim(solver.mo_coeff) == 2:
        kind = "CASSCF" if hasattr(solver, "mc1step") else "CASCI"
        sizes = int(solver.ncore), int(solver.ncas)
        expansion = Expansion(
            kind, [solver.mo_coeff], _complete(solver.ci, *sizes, solver.nelecas), *sizes
        )
    elif hasattr(solver, "norb"):
        expansion = _full(solver)
    else:
        raise NotOffered(
            "determinants are offered for CISD, and for restricted CASCI, CASSCF and FCI"
        )
    return expansion._replace(
        determinants=sorted(expansion.determinants, key=lambda entry: -abs(entry[2]))
    )
