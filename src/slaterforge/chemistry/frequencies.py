"""Harmonic frequencies, infrared intensities and thermochemistry. PySCF does the analysis."""

from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import numpy as np
from scipy import constants

from ..core.arguments import Array, ranged, warn
from ..core.errors import NotOffered
from ..core.shells import number
from ..formats.text import PathLike
from .checks import check_mean_field, require_solved
from .hessian import differences
from .motions import is_held, rigid_motions, rotations
from .symmetry import on_a_line, symmetry_number

STATIONARY = 1e-3  # hartree/bohr: twice the largest force that `optimize` leaves
# cm⁻¹. The forces that an optimiser leaves can make a nearly free torsion slightly imaginary. This limit
# is a rule of thumb, and is not measured.
NOISE_WAVENUMBER = 30
# The intensity of a mode is N_A (dμ/dQ)² / (12 ε0 c²), here in km/mol for one e² / dalton.
KM_PER_MOL = (
    constants.N_A
    * constants.e**2
    / (12 * constants.epsilon_0 * constants.c**2 * constants.atomic_mass * constants.kilo)
)
_MASSES = {"H2": 2.014102, "H3": 3.016049}  # dalton
_WHAT = "a frequency"


@dataclass(frozen=True, eq=False)
class Frequencies:
    """What `frequencies` returns. Energies are in hartree.

    The thermochemistry is None unless the geometry is a minimum or a transition state.
    """

    wavenumbers: Array  #: in cm⁻¹ and rising. An imaginary one is negative
    #: [mode, atom, axis]: Cartesian displacements, of unit length when weighted by mass
    modes: Array
    intensities: Array  #: infrared, in km/mol
    hessian: Array  #: [atom, atom, axis, axis] in hartree/bohr², as in PySCF
    zero_point: float | None
    enthalpy: float | None  #: with the electronic energy, as is `gibbs`
    gibbs: float | None
    entropy: float | None  #: in hartree/K
    symmetry_number: int
    temperature: float
    pressure: float
    largest_force: float  #: in hartree/bohr


def check_frequencies(mf: Any, temperature: Any, pressure: Any) -> tuple[float, float]:
    check_mean_field(mf, _WHAT)
    mf.nuc_grad_method()  # refuses now what it does not offer
    if len(mf.mol.nuclei()) < mf.mol.natm:
        raise ValueError(
            "frequencies need a free molecule, with no ghosts, dummies or point charges"
        )
    for term in mf.terms:
        if not term.follows_molecule:
            raise NotOffered(f"frequencies need a free molecule, and {term.name} holds this one")
    kelvin, pascal = float(number("temperature", temperature)), float(number("pressure", pressure))
    ranged("temperature", kelvin, "from 0.001 to 1e5 K", lambda x: 1e-3 <= x <= 1e5)
    ranged("pressure", pascal, "from 1e-20 to 1e12 Pa", lambda x: 1e-20 <= x <= 1e12)
    return kelvin, pascal


def _rigid_body(mol: Any) -> Any:
    """A plain Mole for PySCF's analysis, which takes a molecule for linear only if it is exactly so."""
    from pyscf import gto

    nuclei = mol.nuclei()
    straight = on_a_line(mol.atom_coords()[nuclei])
    places = mol.atom_coords()[nuclei] if straight is None else straight
    labels = mol.molecule.atom_labels()
    # A label of its own gives an isotope its mass, and sets it apart in the search for symmetry.
    symbols = [f"{labels[i].symbol}{labels[i].mass_number or ''}" for i in nuclei]
    basis = {symbol: [[0, (1.0, 1.0)]] for symbol in symbols}
    plain = gto.M(atom=list(zip(symbols, places)), unit="Bohr", basis=basis, spin=None, verbose=0)
    return plain.set(spin=abs(mol.spin), nucprop={x: {"mass": mass} for x, mass in _MASSES.items()})


def _largest_force(mf: Any, any_geometry: bool) -> float:
    """It refuses a geometry that is not stationary."""
    mf.mol.expect_moves()
    force = float(np.linalg.norm(mf.nuc_grad_method().kernel(), axis=1).max())
    if force > STATIONARY and not any_geometry:
        raise ValueError(
            f"the geometry is not stationary, with a force of {force:.1e} hartree/bohr; optimise it "
            "with the same method and basis, or give --any-geometry (any_geometry=True)"
        )
    return force


def _without_residual_forces(hessian: Array, places: Array, gradient: Array) -> Array:
    """A force g that is left gives even a free rotation R a curvature, as H R x = R g. This removes it."""
    rigid = rigid_motions(places)
    inverse = np.linalg.pinv(rigid, 1e-3)  # a line has no rotation about itself
    term = rotations(gradient) @ inverse[3:]
    counted_twice = rigid @ inverse @ term
    return np.asarray(hessian - term - term.T + (counted_twice + counted_twice.T) / 2)


def imaginary_wavenumbers(mf: Any, gradient: Array) -> list[float]:
    """At the end of a search, as negative numbers and without those that could be its noise.

    Beside fixed charges or ghosts, the motions of the whole molecule count too.
    """
    from pyscf.hessian import thermo

    nuclei = mf.mol.nuclei()
    is_free = not is_held(mf)
    hessian = differences(mf).hessian
    if not is_free:
        square = hessian.reshape(3 * len(nuclei), -1)
        square = _without_residual_forces(square, mf.mol.atom_coords()[nuclei], gradient[nuclei])
        hessian = square.reshape(hessian.shape)
    analysis = thermo.harmonic_analysis(
        _rigid_body(mf.mol),
        hessian.transpose(0, 2, 1, 3),
        exclude_trans=is_free,
        exclude_rot=is_free,
        imaginary_freq=False,
    )
    wavenumbers = analysis["freq_wavenumber"].tolist()
    if is_free and -NOISE_WAVENUMBER <= wavenumbers[0] < 0:  # the barrier of a soft torsion
        return [wavenumbers[0]]
    return [x for x in wavenumbers if x < -NOISE_WAVENUMBER]


def frequencies(
    mf: Any,
    *,
    temperature: float = 298.15,
    pressure: float = 101325,
    checkpoint: PathLike | None = None,
    any_geometry: bool = False,
) -> Frequencies:
    """Harmonic frequencies from finite differences of analytic gradients, at most six for each atom.

    The thermochemistry is that of an ideal gas of rigid rotors and harmonic oscillators, at a
    temperature in K and a pressure in Pa, with average atomic masses, or those of D and T.
    Displacements go to the mean field's executor, if it has one.
    The file `checkpoint` keeps those that are done, so that an interrupted run resumes.

    A geometry that is not stationary is refused. The thermochemistry of a transition state leaves out
    its one imaginary mode. With more, or with one below 30i cm⁻¹, the thermochemistry is None.
    `any_geometry` computes it all regardless, without the imaginary modes.

    >>> from slaterforge import Molecule, mean_field
    >>> h2 = mean_field(Molecule(["H", "H"], [(0, 0, 0), (0, 0, 1.603)]), "slater")
    >>> found = frequencies(h2)
    >>> len(found.wavenumbers), found.symmetry_number
    (1, 2)
    """
    temperature, pressure = check_frequencies(mf, temperature, pressure)
    if not isinstance(any_geometry, bool | np.bool_):
        raise TypeError(f"any_geometry must be True or False, not {any_geometry!r:.60}")
    require_solved(mf, _WHAT)
    from pyscf import lib
    from pyscf.hessian import thermo

    body = _rigid_body(mf.mol)
    turns = symmetry_number(list(map(body.atom_symbol, range(body.natm))), body.atom_coords())
    if body.natm == 1:
        force, hessian, dipole_slopes = 0.0, np.zeros((1, 1, 3, 3)), np.zeros((1, 3, 3))
        in_atomic_units, wavenumbers, modes = np.zeros(0), np.zeros(0), np.zeros((0, 1, 3))
    else:
        force = _largest_force(mf, any_geometry)
        hessian, dipole_slopes = differences(mf, checkpoint)
        hessian = hessian.transpose(0, 2, 1, 3)
        analysis = thermo.harmonic_analysis(body, hessian, imaginary_freq=False)
        in_atomic_units, wavenumbers = analysis["freq_au"], analysis["freq_wavenumber"]
        modes = analysis["norm_mode"]
    model = SimpleNamespace(mol=body, e_tot=float(mf.e_tot))
    with lib.temporary_env(thermo, rotational_symmetry_number=lambda _: turns):
        gas = thermo.thermo(model, in_atomic_units, temperature, pressure)
    imaginary = wavenumbers[wavenumbers < 0]
    is_transition_state = len(imaginary) == 1 and imaginary[0] < -NOISE_WAVENUMBER
    has_thermochemistry = any_geometry or is_transition_state or not len(imaginary)
    if not has_thermochemistry:
        warn(
            "there is no thermochemistry, as the imaginary frequencies fit neither a minimum nor a "
            "transition state; optimise tightly, or leave them out with --any-geometry "
            "(any_geometry=True)"
        )

    def total(name: str) -> float | None:
        value = gas[name][0]  # its unit follows
        return float(value) if has_thermochemistry else None

    return Frequencies(
        wavenumbers=wavenumbers,
        modes=modes,
        intensities=KM_PER_MOL * np.sum(np.tensordot(modes, dipole_slopes, 2) ** 2, axis=1),
        hessian=hessian,
        zero_point=total("ZPE"),
        enthalpy=total("H_tot"),
        gibbs=total("G_tot"),
        entropy=total("S_tot"),
        symmetry_number=turns,
        temperature=temperature,
        pressure=pressure,
        largest_force=force,
    )
