"""A mean field's result as files for other programs. This module loads without PySCF."""

import re
from collections.abc import Callable
from math import comb
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ... import __version__
from ...core.arguments import Array, one_of, ranged, warn_inaccurate
from ...core.elements import NUMBERS
from ...core.errors import NotOffered
from ...core.extras import require
from ...core.shells import whole
from ...coulomb.two_electron import packed_bytes
from ...formats import cube, fcidump, molden, trexio
from ...formats.text import PathLike
from ...machine.memory import require_memory
from ...terms.term import by_spin
from .determinants import expansion_of, has_determinants
from .expansion import expanded

_CI_COPIES = 30  # of the vector, in Davidson's method
_SPINS = ("alpha", "beta")


def orbital_sets(mf: Any) -> list[tuple[Array, Array, Array]]:
    """Coefficients, occupations and energies: one set, or one for each spin if it is unrestricted.

    For a correlated wave function the occupations are its density's diagonal, and there are no energies.
    """
    if has_determinants(mf):
        expansion = expansion_of(mf)
        return [(c, n, np.zeros(0)) for c, n in zip(expansion.orbitals, expansion.occupations())]
    if not hasattr(getattr(mf, "mol", None), "hamiltonian") or not hasattr(mf, "istype"):
        raise TypeError(f"mf must be what mean_field returns, not {mf!r:.60}")
    mf.mol.method.refuse_spin_orbit("a file of orbitals or densities")
    if mf.mo_coeff is None:
        raise ValueError("mf has no orbitals yet: run mf.kernel() first")
    if mf.istype("GHF") or np.iscomplexobj(mf.mo_coeff):
        raise NotOffered("generalised or complex orbitals are not offered here")
    parts = [np.asarray(part) for part in (mf.mo_coeff, mf.mo_occ, mf.mo_energy)]
    return list(zip(*(part if mf.istype("UHF") else [part] for part in parts)))


def _finished(mf: Any) -> list[tuple[Array, Array, Array]]:
    sets = orbital_sets(mf)
    if not mf.converged:
        what = "a wave function" if has_determinants(mf) else "an SCF"
        warn_inaccurate(f"the orbitals that are written come from {what} that has not converged")
    return sets


def check_active_space(mf: Any, electrons: Any, orbitals: Any, needs_vector: bool = False) -> None:
    mol = mf.mol
    electrons = whole("the active electrons", electrons, 1, mol.nelectron)
    core, is_odd = divmod(mol.nelectron - electrons, 2)
    if is_odd or electrons < abs(mol.spin):
        raise ValueError(
            f"{electrons} active electrons of {mol.nelectron} leave no closed core, with spin {mol.spin}"
        )
    alpha = (electrons + abs(mol.spin)) // 2
    orbitals = whole(
        f"the active orbitals of {electrons} electrons", orbitals, alpha, mol.nao - core
    )
    if needs_vector:
        size = 8 * _CI_COPIES * comb(orbitals, alpha) * comb(orbitals, electrons - alpha)
        require_memory(
            min(size, 1e300),
            f"{electrons} electrons in {orbitals} orbitals",
            "take a smaller space",
        )


def _write_active_space(solver: Any, path: PathLike) -> None:
    from pyscf import ao2mo

    require_memory(
        4 * packed_bytes(solver.ncas), f"an FCIDUMP of {solver.ncas} orbitals", "take fewer"
    )
    (one, core), (alpha, beta) = solver.get_h1eff(), solver.nelecas
    two = ao2mo.restore(8, solver.get_h2eff(), solver.ncas).ravel()
    fcidump.write_fcidump(path, one, two, float(core), alpha + beta, abs(alpha - beta))


def write_fcidump(mf: Any, path: PathLike, active: tuple[int, int] | None = None) -> None:
    """The Hamiltonian over all the orbitals of a mean field that has run, as an FCIDUMP file.

    Integrals are (ij|kl), with indices from 1. If `mf` is unrestricted, its alpha orbitals serve both
    spins, which leaves the FCI energy as it is. `active=(electrons, orbitals)` writes only that active
    space, with the core folded in, and so does a CASCI or CASSCF in the place of `mf`. The file is
    written whole or not at all.

    >>> import slaterforge as sf, pathlib, tempfile
    >>> helium = sf.mean_field(sf.Molecule(["He"], [(0, 0, 0)]), "slater").run()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_fcidump(helium, path := pathlib.Path(folder, "FCIDUMP"))
    ...     print(path.read_text().split()[1])
    NORB=1,NELEC=2,MS2=0,
    """
    if has_determinants(mf):
        if not hasattr(mf, "ncas") or np.ndim(mf.mo_coeff) != 2 or active is not None:
            raise TypeError(
                "an FCIDUMP is written from a mean field, or without `active` from a CASCI or CASSCF"
            )
        if mf.ci is not None:
            _finished(mf)  # warns if it has not converged
        return _write_active_space(mf, path)
    orbitals = _finished(mf)[0][0]
    if terms := mf.nonlinear_terms():
        raise NotOffered(
            f"an FCIDUMP cannot hold {terms[0].name}, which depends on the density; "
            "write it from a mean field without that term"
        )
    if active is not None:
        if np.shape(active) != (2,):
            raise ValueError(
                f"active must be the numbers of electrons and of orbitals, not {active!r:.60}"
            )
        check_active_space(mf, *active)
        from pyscf import mcscf

        solver = mcscf.CASCI(mf, int(active[1]), int(active[0]))
        return _write_active_space(solver.set(mo_coeff=orbitals), path)
    from pyscf import ao2mo

    size = orbitals.shape[1]
    require_memory(4 * packed_bytes(size), f"an FCIDUMP of {size} orbitals", "take a smaller basis")
    two = mf.repulsion_over(orbitals)
    one, (alpha, beta) = orbitals.T @ mf.get_hcore() @ orbitals, getattr(mf, "nelec", mf.mol.nelec)
    packed = ao2mo.restore(8, two, size).ravel()
    fcidump.write_fcidump(path, one, packed, mf.energy_nuc(), alpha + beta, abs(alpha - beta))


def write_trexio(mf: Any, path: PathLike) -> None:
    """The nuclei, Slater basis, one-electron matrices, orbitals and occupations, as TREXIO's HDF5.

    It needs the extra `trexio`, and a whole n in every shell. Unrestricted orbitals come alpha
    first, marked by `mo.spin`. In the place of `mf` it takes a CASCI, CASSCF, FCI or CISD that has run,
    and then writes its determinants too. The file is written whole or not at all.

    >>> import slaterforge as sf, pathlib, tempfile
    >>> helium = sf.mean_field(sf.Molecule(["He"], [(0, 0, 0)]), "slater").run()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_trexio(helium, path := pathlib.Path(folder, "helium.h5"))
    ...     print(path.read_bytes()[1:4])
    b'HDF'
    """
    require("trexio", "a TREXIO file")
    coefficients, occupations, energies = zip(*_finished(mf))
    from ...bridges.pyscf_private import mean_field_of

    hamiltonian = mf.mol.hamiltonian
    expansion = expansion_of(mf) if has_determinants(mf) else None
    source = mean_field_of(mf)
    core = source.get_hcore() if hasattr(source, "get_hcore") else hamiltonian.last_scf[1]
    alpha, beta = (
        (int(x).bit_count() for x in expansion.determinants[0][:2])
        if expansion
        else getattr(mf, "nelec", mf.mol.nelec)
    )
    matrices = {
        "overlap": hamiltonian.matrices.overlap,
        "kinetic": hamiltonian.matrices.kinetic,
        "potential_n_e": hamiltonian.attraction,
        "core_hamiltonian": core,
    }
    fields = {
        "metadata_code_num": 1,
        "metadata_code": [f"slaterforge {__version__}"],
        "nucleus_num": mf.mol.natm,
        "nucleus_charge": hamiltonian.molecule.charges,
        "nucleus_coord": hamiltonian.molecule.coordinates,
        "nucleus_label": hamiltonian.molecule.symbols,
        "nucleus_repulsion": float(
            (source if hasattr(source, "energy_nuc") else mf.mol).energy_nuc()
        ),
        "electron_up_num": int(alpha),
        "electron_dn_num": int(beta),
        "pbc_periodic": 0,
        "mo_type": expansion.kind if expansion else reference_name(mf),
        "mo_occupation": np.concatenate(occupations),
        "mo_spin": np.repeat(np.arange(len(occupations)), len(occupations[0])),
    }
    if not expansion:
        fields["mo_energy"] = np.concatenate(energies)
    else:
        count = len(occupations[0])
        fields |= trexio.determinant_fields(expansion.determinants, count, len(occupations))
        if expansion.active:
            fields["mo_class"] = (
                ["Inactive"] * expansion.core
                + ["Active"] * expansion.active
                + ["Virtual"] * (count - expansion.core - expansion.active)
            )
    shells, atoms = hamiltonian.layout.shells, hamiltonian.layout.atoms.tolist()
    trexio.write_trexio(path, shells, atoms, np.hstack(coefficients), matrices, fields)


def reference_name(mf: Any) -> str:
    if has_determinants(mf):
        return expansion_of(mf).kind
    kind = "U" if mf.istype("UHF") else "RO" if mf.istype("ROHF") else "R"
    kind = "G" if mf.istype("GHF") else kind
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


def _density(mf: Any, is_spin: bool) -> Array:
    if has_determinants(mf) and not hasattr(mf, "ncas"):
        raise NotOffered("a density is written from a mean field, a CASCI or a CASSCF")
    alpha, beta = by_spin(mf.make_rdm1s() if has_determinants(mf) else mf.make_rdm1())
    return np.asarray(alpha - beta if is_spin else alpha + beta)


def _density_or_orbital(
    mf: Any, sets: list[tuple[Array, Array, Array]], orbital: Any, spin: str
) -> tuple[str, Callable[[Array], Array]]:
    """Its name, and a function for its values at points."""
    numbers = None  # of electrons in each column, for a density
    if orbital is None or (isinstance(orbital, str) and orbital.lower() == "spin"):
        title = "spin density" if orbital else "electron density"
        numbers, columns = np.linalg.eigh(_density(mf, is_spin=bool(orbital)))
        is_kept = np.abs(numbers) > 1e-13
        numbers, columns = numbers[is_kept], columns[:, is_kept]
    elif np.ndim(orbital):
        title, columns = "orbital", ranged("orbital", orbital, "finite", np.isfinite)
        if columns.shape != (mf.mol.nao,):
            raise ValueError(
                f"orbital must hold {mf.mol.nao} coefficients, not the shape {columns.shape}"
            )
    else:
        coefficients, occupations, _ = sets[_SPINS.index(spin) % len(sets)]
        occupied = (
            max(mf.mol.nelec)
            if has_determinants(mf)
            else int(np.flatnonzero(occupations).max(initial=-1)) + 1
        )
        index = orbital_index(orbital, occupied, len(occupations))
        title, columns = f"{spin} " * (len(sets) - 1) + f"orbital {index}", coefficients[:, index]

    def values_at(points: Array) -> Array:
        values: Array = mf.mol.eval_gto("GTOval", points) @ columns
        return values if numbers is None else values**2 @ numbers

    return title, values_at


def write_cube(
    mf: Any,
    path: PathLike,
    orbital: int | str | ArrayLike | None = None,
    *,
    spin: str = "alpha",
    spacing: float = 0.15,
    margin: float = 5.0,
) -> None:
    """The electron density, one orbital or the potential, as a Gaussian cube file in atomic units.

    `orbital` counts from 0, or is a name such as "homo" or "lumo+1", or holds the coefficients of any
    orbital. "spin" gives the density of alpha less that of beta, and "potential" the electrostatic
    potential of the electrons and nuclei. If `mf` is unrestricted, `spin` says whose the orbital is.
    The points are `spacing` apart, and reach `margin` past the atoms, in bohr.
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
    sets = _finished(mf)
    molecule = mf.mol.molecule
    values_at: Callable[[Array], Array]
    if isinstance(orbital, str) and orbital.lower() == "potential":
        from .electrostatics import ElectrostaticPotential

        title = "electrostatic potential"
        values_at = ElectrostaticPotential(mf.mol, _density(mf, is_spin=False), spacing / 2)
    else:
        title, values_at = _density_or_orbital(mf, sets, orbital, spin)
    atoms = [
        (NUMBERS.get(symbol, 0) if charge else 0, charge, place)
        for symbol, charge, place in zip(molecule.symbols, molecule.charges, molecule.coordinates)
    ]
    title = f"slaterforge: {molecule.formula}, {reference_name(mf)} {title}"
    cube.write_cube(path, title, atoms, values_at, spacing, margin)


def _natural_orbitals(solver: Any) -> tuple[Array, Array, Array]:
    """Of an active space. They have no energies, and so get zeros."""
    density = _density(solver, is_spin=False)
    orbitals = np.array(solver.mo_coeff)
    active = slice(solver.ncore, solver.ncore + solver.ncas)
    duals = solver.mol.intor("int1e_ovlp") @ orbitals[:, active]
    numbers, axes = np.linalg.eigh(duals.T @ density @ duals)
    orbitals[:, active] = orbitals[:, active] @ axes[:, ::-1]
    occupations = np.zeros(orbitals.shape[1])
    occupations[: solver.ncore] = 2
    occupations[active] = numbers[::-1].clip(0, 2)
    return orbitals, occupations, np.zeros_like(occupations)


def _vibrations(frequencies: Any, atoms: int) -> molden.Vibrations:
    if not all(hasattr(frequencies, name) for name in molden.Vibrations._fields):
        raise TypeError(f"frequencies must be what sf.frequencies returns, not {frequencies!r:.60}")
    if (count := frequencies.modes.shape[1]) != atoms:
        raise ValueError(f"the frequencies are those of {count} atoms, and mf has {atoms}")
    return molden.Vibrations(frequencies.wavenumbers, frequencies.modes, frequencies.intensities)


def write_molden(mf: Any, path: PathLike, *, frequencies: Any = None) -> None:
    """The orbitals of a mean field that has run, as a Molden file for a viewer.

    Few viewers know Slater orbitals, so each shell, up to g, is expanded in Gaussians, and the orbitals
    are made orthonormal again. The file's title says by how much. A CASCI or CASSCF in the place of `mf`
    gives its natural orbitals. `frequencies`, as `sf.frequencies` returns them, adds the normal modes.
    The file is written whole or not at all.

    >>> import slaterforge as sf, pathlib, tempfile
    >>> helium = sf.mean_field(sf.Molecule(["He"], [(0, 0, 0)]), "slater").run()
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_molden(helium, path := pathlib.Path(folder, "helium.molden"))
    ...     print(path.read_text().splitlines()[0])
    [Molden Format]
    """
    sets = _finished(mf)
    if has_determinants(mf):
        sets = [_natural_orbitals(mf)]
    expansion = expanded(mf.mol, sets)
    vibrations = None if frequencies is None else _vibrations(frequencies, len(expansion.atoms))
    title = (
        f"slaterforge: {mf.mol.molecule.formula}, {reference_name(mf)}. Slater orbitals expanded in "
        "Gaussians, and orthonormalised again: their overlap was off by "
        f"{expansion.occupied_error:.0e} (occupied) and {expansion.error:.0e} (all)"
    )
    molden.write_molden(path, title, expansion.atoms, expansion.sets, vibrations)
