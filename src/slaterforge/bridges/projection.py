"""Start an SCF from the orbitals of another, in any basis and at a nearby geometry.

The orbitals turn with the molecule and their functions follow their atoms. Then they are projected,
C₂ = S₂₂⁻¹ S₂₁ C₁, and made orthonormal again. This module loads without PySCF.
"""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..basis.molecule import Molecule
from ..basis.sets import Basis
from ..core.arguments import Array
from ..core.elements import DUMMY, formula_of
from ..core.harmonics import solid_harmonics
from ..core.shells import Slater
from ..formats import trexio
from ..molecular.matrices import one_electron
from ..terms.hamiltonian import DEPENDENT

_PENDING = "_guess"  # the attribute of a mean field that has yet to start from it
_LEAST_WEIGHT = (
    0.1  # an orbital that keeps less of its squared norm has no likeness in the new basis
)
_TIE_BREAK = 1e-6  # bohr²: of the rotations that fit an atom, a line or a plane, it takes the least


@dataclass(frozen=True, eq=False)
class Guess:
    """Orbitals as plain data, which keep no integrals alive."""

    symbols: Sequence[str]
    charges: Array
    coordinates: Array
    shells: Sequence[Slater]
    atoms: Sequence[int]  # of each shell
    orbitals: Sequence[Array]  # of the majority spin and of the other, the fullest first

    def __reduce__(self) -> tuple[Any, ...]:
        """It is no part of a result, so a pickle holds None in its place."""
        return type(None), ()

    def check_atoms(self, molecule: Molecule) -> None:
        if sorted(self.symbols) != sorted(molecule.symbols):
            raise ValueError(
                f"the guess is for {formula_of(self.symbols)}, not {molecule.formula}; "
                "it needs the same atoms"
            )
        for atom, (symbol, charge) in enumerate(zip(self.symbols, self.charges)):
            if (symbol, charge) != (molecule.symbols[atom], molecule.charges[atom]):
                raise ValueError(
                    f"atom {atom} is {molecule.symbols[atom]} of charge {molecule.charges[atom]:g}, "
                    f"and {symbol} of charge {charge:g} in the guess; "
                    "it needs the same atoms and ghosts, in the same order"
                )


def _by_filling(sets: Sequence[tuple[Array, Array]]) -> list[Array]:
    """From the coefficients and the occupations of one set of orbitals, or of each spin's."""
    majority_first = sorted(sets, key=lambda pair: -round(float(pair[1].sum()), 6))
    ordered = [
        coefficients[:, np.argsort(-occupations, kind="stable")]
        for coefficients, occupations in majority_first
    ]
    return [ordered[0], ordered[-1]]


def _from_mean_field(mf: Any) -> Guess:
    mf.mol.method.refuse_spin_orbit("serving as a guess")
    if mf.mo_coeff is None:
        raise ValueError("the guess has no orbitals yet: run its kernel() first")
    if mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        raise ValueError("a guess needs real orbitals, restricted or unrestricted")
    coefficients = np.reshape(mf.mo_coeff, (-1, *np.shape(mf.mo_coeff)[-2:]))
    molecule = mf.mol.hamiltonian.molecule
    layout = mf.mol.hamiltonian.layout
    return Guess(
        list(molecule.symbols),
        molecule.charges.copy(),
        molecule.coordinates.copy(),
        list(layout.shells),
        layout.atoms.tolist(),
        _by_filling(list(zip(coefficients, np.atleast_2d(mf.mo_occ)))),
    )


def read_guess(source: Any) -> Guess | None:
    """From a mean field that has run, or the path of a TREXIO file."""
    if source is None or isinstance(source, Guess):
        return source
    if isinstance(source, str | os.PathLike):
        stored = trexio.read_orbitals(Path(source).expanduser())
        return Guess(
            stored.symbols,
            stored.charges,
            stored.coordinates,
            stored.shells,
            stored.atoms,
            _by_filling(stored.sets),
        )
    if hasattr(getattr(source, "mol", None), "hamiltonian") and hasattr(source, "istype"):
        return _from_mean_field(source)
    raise TypeError(
        f"guess must be what mean_field returns, or a TREXIO file's path, not {source!r:.60}"
    )


def _best_rotation(before: Array, after: Array) -> Array:
    """Kabsch's R, for which R (before - its centre) is nearest to (after - its centre). It may mirror."""
    covariance = (after - after.mean(axis=0)).T @ (before - before.mean(axis=0))
    left, _, right = np.linalg.svd(covariance + _TIE_BREAK * np.eye(3))
    return np.asarray(left @ right)


def _harmonic_rotation(l: int, rotation: Array) -> Array:
    """D of S_lm(Rᵀ r) = Σ S_lk(r) D_km. That is exact, so any points in general position give it."""
    points = np.random.default_rng(0).normal(size=(4 * (2 * l + 1), 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    turned = solid_harmonics(l, points @ rotation)
    return np.asarray(np.linalg.lstsq(solid_harmonics(l, points), turned, rcond=None)[0])


def _mixed_overlap(guess: Guess, mol: Any) -> Array:
    """S₂₁, with the functions of the guess turned, and placed on the atoms of `mol`."""
    coordinates = mol.atom_coords()
    layout = mol.hamiltonian.layout
    # Each atom becomes two dummies, one for each basis.
    names = [f"{DUMMY}{centre}" for centre in range(2 * mol.natm)]
    shells: dict[str, tuple[Slater, ...]] = dict.fromkeys(names, ())
    centres = [*guess.atoms, *(layout.atoms + mol.natm)]
    for centre, shell in zip(centres, [*guess.shells, *layout.shells]):
        shells[names[centre]] += (replace(shell, center=(0, 0, 0)),)
    dummies = Molecule(names, np.vstack([coordinates, coordinates]))
    joint = one_electron(dummies, Basis("", shells), threads=mol.method.threads).overlap
    mixed = joint[-mol.nao :, : -mol.nao].copy()

    rotation = _best_rotation(guess.coordinates, coordinates)
    blocks = {l: _harmonic_rotation(l, rotation) for l in {shell.l for shell in guess.shells}}
    start = 0
    for shell in guess.shells:
        columns = slice(start, start + shell.size)
        mixed[:, columns] = mixed[:, columns] @ blocks[shell.l]
        start += shell.size
    return mixed


def _occupied_space(projected: Array, count: int, core: Array) -> Array:
    """Orthonormal columns that span the first `count` orbitals, over orthonormal functions.

    For those that are lost or were never there, it takes the lowest levels of `core` that are left.
    """
    wanted = projected[:, :count]
    weights, vectors = np.linalg.eigh(wanted @ wanted.T)
    kept = vectors[:, weights > _LEAST_WEIGHT]
    rest = vectors[:, weights <= _LEAST_WEIGHT]
    levels = rest @ np.linalg.eigh(rest.T @ core @ rest)[1]
    return np.hstack([kept, levels])[:, :count]


def projected_density(guess: Guess, mf: Any) -> Array:
    """A determinant's density with the electrons of `mf`, and in the form that `mf` takes."""
    matrices = mf.mol.hamiltonian.matrices
    norms, vectors = np.linalg.eigh(matrices.overlap)
    orthonormal = vectors[:, norms > DEPENDENT] / np.sqrt(norms[norms > DEPENDENT])
    projector = orthonormal.T @ _mixed_overlap(guess, mf.mol)
    core = orthonormal.T @ (matrices.kinetic + matrices.attraction) @ orthonormal
    counts = getattr(mf, "nelec", mf.mol.nelec)
    sets = guess.orbitals if counts[0] >= counts[1] else guess.orbitals[::-1]
    spaces = [_occupied_space(projector @ x, count, core) for x, count in zip(sets, counts)]
    if mf.istype("RHF"):  # also ROHF. Both spins fill the natural orbitals
        both = np.hstack(spaces)
        natural = np.linalg.eigh(both @ both.T)[1][:, ::-1]
        spaces = [natural[:, :count] for count in counts]
    alpha, beta = (orthonormal @ space @ (orthonormal @ space).T for space in spaces)
    if mf.istype("GHF"):
        return np.block([[alpha, 0 * alpha], [0 * beta, beta]])
    return np.array([alpha, beta]) if mf.istype("UHF") or mf.istype("ROHF") else alpha + beta


def pending_guess(mf: Any) -> Guess | None:
    guess: Guess | None = vars(mf).get(_PENDING)
    return guess


def keep_guess(mf: Any, guess: Guess | None) -> None:
    """For its first SCF, so that no integral is computed before then."""
    if guess is not None:
        vars(mf)[_PENDING] = guess


def first_density(mf: Any, density: Any) -> Any:
    """What an SCF starts from: the caller's density, or else that of the guess, which serves once."""
    guess = vars(mf).pop(_PENDING, None)
    if guess is None or density is not None or mf.mo_coeff is not None:
        return density
    return projected_density(guess, mf)
