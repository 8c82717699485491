"""A mean field's result as files for other programs. This module loads without PySCF."""

import re
from typing import Any

import numpy as np

from .. import __version__
from ..bridges.refusals import NotOffered, require
from ..core.arguments import Array, one_of, ranged, warn_inaccurate
from ..core.elements import NUMBERS
from ..core.machine import require_memory
from ..core.shells import whole
from ..formats import cube, fcidump, trexio
from ..formats.text import PathLike
from ..molecular.two_electron import packed_bytes

_SPINS = ("alpha", "beta")


def orbital_sets(mf: Any) -> list[tuple[Array, Array, Array]]:
    """Coefficients, occupations and energies: one set, or one for each spin if it is unrestricted."""
    if not hasattr(getattr(mf, "mol", None), "hamiltonian") or not hasattr(mf, "istype"):
        raise TypeError(f"mf must be what mean_field returns, not {mf!r:.60}")
    if mf.mo_coeff is None:
        raise ValueError("mf has no orbitals yet: run mf.kernel() first")
    if mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        raise NotOffered("generalised or complex orbitals are not offered here")
    parts = [np.asarray(part) for part in (mf.mo_coeff, mf.mo_occ, mf.mo_energy)]
    return list(zip(*(part if mf.istype("UHF") else [part] for part in parts)))


def _finished(mf: Any) -> list[tuple[Array, Array, Array]]:
    sets = orbital_sets(mf)
    if not mf.converged:
        warn_inaccurate("the orbitals that are written come from an SCF that has not converged")
    return sets


def write_fcidump(mf: Any, path: PathLike) -> None:
    """The Hamiltonian over all the orbitals of a mean field that has run, as an FCIDUMP file.

    Integrals are (ij|kl), with indices from 1. If `mf` is unrestricted, its alpha orbitals serve both
    spins, which leaves the FCI energy as it is. The file is written whole or not at all.

    >>> import slaterforge as sf, pathlib, tempfile
    >>> helium = sf.mean_field(sf.Molecule(["He"], [(0, 0, 0)]), "slater").run()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_fcidump(helium, path := pathlib.Path(folder, "FCIDUMP"))
    ...     print(path.read_text().split()[1])
    NORB=1,NELEC=2,MS2=0,
    """
    orbitals = _finished(mf)[0][0]
    from pyscf import ao2mo

    from ..bridges.pyscf_private import packed_integrals

    size = orbitals.shape[1]
    require_memory(4 * packed_bytes(size), f"an FCIDUMP of {size} orbitals", "take a smaller basis")
    factors = getattr(mf, "with_df", None)
    two = factors.ao2mo(orbitals) if factors else ao2mo.full(packed_integrals(mf), orbitals)
    one, (alpha, beta) = orbitals.T @ mf.get_hcore() @ orbitals, getattr(mf, "nelec", mf.mol.nelec)
    packed = ao2mo.restore(8, two, size).ravel()
    fcidump.write_fcidump(path, one, packed, mf.energy_nuc(), alpha + beta, abs(alpha - beta))


def write_trexio(mf: Any, path: PathLike) -> None:
    """The nuclei, Slater basis, one-electron matrices, orbitals and occupations, as TREXIO's HDF5.

    It needs the extra `trexio`, and a whole n in every shell. Unrestricted orbitals come alpha
    first, marked by `mo.spin`. The file is written whole or not at all.

    >>> import slaterforge as sf, pathlib, tempfile
    >>> helium = sf.mean_field(sf.Molecule(["He"], [(0, 0, 0)]), "slater").run()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_trexio(helium, path := pathlib.Path(folder, "helium.h5"))
    ...     print(path.read_bytes()[1:4])
    b'HDF'
    """
    require("trexio", "a TREXIO file")
    coefficients, occupations, energies = zip(*_finished(mf))
    own, (alpha, beta) = mf.mol.hamiltonian, getattr(mf, "nelec", mf.mol.nelec)
    matrices = {
        "overlap": own.matrices.overlap,
        "kinetic": own.matrices.kinetic,
        "potential_n_e": own.matrices.attraction,
        "core_hamiltonian": mf.get_hcore(),
    }
    fields = {
        "metadata_code_num": 1,
        "metadata_code": [f"slaterforge {__version__}"],
        "nucleus_num": mf.mol.natm,
        "nucleus_charge": own.molecule.charges,
        "nucleus_coord": own.molecule.coordinates,
        "nucleus_label": own.molecule.symbols,
        "nucleus_repulsion": float(mf.energy_nuc()),
        "electron_up_num": int(alpha),
        "electron_dn_num": int(beta),
        "pbc_periodic": 0,
        "mo_type": reference_name(mf),
        "mo_occupation": np.concatenate(occupations),
        "mo_energy": np.concatenate(energies),
        "mo_spin": np.repeat(np.arange(len(energies)), len(energies[0])),
    }
    shells, atoms = own.layout.shells, own.layout.atoms.tolist()
    trexio.write_trexio(path, shells, atoms, np.hstack(coefficients), matrices, fields)


def reference_name(mf: Any) -> str:
    kind = "U" if mf.istype("UHF") else "RO" if mf.istype("ROHF") else "R"
    return kind + ("KS" if mf.istype("KohnShamDFT") else "HF")


def orbital_index(orbital: int | str, occupied: int, count: int) -> int:
    """From an index, or a name such as homo, homo-1 or lumo+2."""
    if not isinstance(orbital, str):
        return whole("orbital", orbital, 0, count - 1)
    match = re.fullmatch(r"(homo|lumo)([+-][0-9]{1,6})?|([0-9]{1,6})", orbital.lower())
    if match:
        index = int(match[3] or occupied - (match[1] == "homo") + int(match[2] or 0))
    if not match or not 0 <= index < count:
        raise ValueError(
            f"orbital must be an index from 0 to {count - 1}, or name one of those as homo or "
            f"lumo+1 does, not {orbital!r:.60}"
        )
    return index


def write_cube(
    mf: Any,
    path: PathLike,
    orbital: int | str | None = None,
    *,
    spin: str = "alpha",
    spacing: float = 0.15,
    margin: float = 5.0,
) -> None:
    """The electron density, or one orbital, as a Gaussian cube file in atomic units.

    `orbital` counts from 0, or is a name such as "homo" or "lumo+1". If `mf` is unrestricted, `spin`
    says whose it is. The points are `spacing` apart, and reach `margin` past the atoms, in bohr.
    The file is written whole or not at all.

    >>> import slaterforge as sf, pathlib, tempfile
    >>> helium = sf.mean_field(sf.Molecule(["He"], [(0, 0, 0)]), "slater").run()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_cube(helium, path := pathlib.Path(folder, "1s.cube"), "homo", spacing=0.5)
    ...     print(path.read_text().splitlines()[3].split())
    ['21', '0.500000', '0.000000', '0.000000']
    """
    one_of("spin", spin, _SPINS)
    spacing = float(ranged("spacing", spacing, "from 1e-4 to 100", lambda x: 1e-4 <= x <= 100))
    margin = float(ranged("margin", margin, "from 0 to 1000", lambda x: 0 <= x <= 1000))
    sets, molecule = _finished(mf), mf.mol.molecule
    if orbital is None:
        title = "electron density"
        columns = np.hstack([c[:, n > 0] * np.sqrt(n[n > 0]) for c, n, _ in sets])
    else:
        coefficients, occupations, _ = sets[_SPINS.index(spin) % len(sets)]
        occupied = int(np.flatnonzero(occupations).max(initial=-1)) + 1
        index = orbital_index(orbital, occupied, len(occupations))
        title, columns = f"{spin} " * (len(sets) - 1) + f"orbital {index}", coefficients[:, index]

    def values_at(points: Array) -> Array:
        values: Array = mf.mol.eval_gto("GTOval", points) @ columns
        return (values**2).sum(axis=1) if orbital is None else values

    atoms = [
        (NUMBERS.get(symbol, 0) if charge else 0, charge, place)
        for symbol, charge, place in zip(molecule.symbols, molecule.charges, molecule.coordinates)
    ]
    title = f"slaterforge: {molecule.formula}, {reference_name(mf)} {title}"
    cube.write_cube(path, title, atoms, values_at, spacing, margin)
