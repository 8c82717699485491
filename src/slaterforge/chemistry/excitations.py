"""Vertical excitations, by time-dependent Hartree-Fock or density functional theory."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.constants import physical_constants

from ..core.arguments import Array
from ..core.shells import whole
from ..numeric.davidson import Unstable
from .checks import suited_to
from .response import Response, check_response

_WHAT = "an excitation"
_ELECTRONVOLTS = physical_constants["Hartree energy in eV"][0]
_NANOMETRES = 1e9 / physical_constants["hartree-inverse meter relationship"][0]
_LEADING = 0.1  # the least weight of a transition that is listed after the first


class Transition(NamedTuple):
    """From an occupied orbital to a virtual one. `str` gives its name, such as HOMO-1 → LUMO."""

    #: 0 for the HOMO, 1 for the orbital below it, and so on
    below_homo: int
    #: 0 for the LUMO
    above_lumo: int
    #: "alpha" or "beta", each with its own HOMO and LUMO; or None for restricted orbitals
    spin: str | None
    #: X² - Y². Those of all a state's transitions add up to 1
    weight: float

    def __str__(self) -> str:
        occupied = f"HOMO-{self.below_homo}" if self.below_homo else "HOMO"
        virtual = f"LUMO+{self.above_lumo}" if self.above_lumo else "LUMO"
        return f"{occupied} → {virtual}" + (f" ({self.spin})" if self.spin else "")


@dataclass(frozen=True, eq=False)
class Excitations:
    """What `excitations` gives, with one entry for each state."""

    #: in hartree, rising
    energies: Array
    #: the oscillator strengths, in the length gauge
    strengths: Array
    #: the leading ones, largest first
    transitions: list[list[Transition]]

    @property
    def electronvolts(self) -> Array:
        """The energies in eV."""
        return np.asarray(self.energies * _ELECTRONVOLTS)

    @property
    def nanometres(self) -> Array:
        """The wavelengths in a vacuum."""
        with np.errstate(divide="ignore"):
            return np.asarray(_NANOMETRES / self.energies)


def _require_states(states: int, available: int) -> None:
    if states > available:
        raise ValueError(
            f"states is {states}, but this molecule has only {available} single "
            f"excitation{'s' * (available != 1)} in this basis; ask for fewer, or take a larger basis"
        )


def _checked(mf: Any, states: Any, triplets: Any, tda: Any) -> int:
    check_response(mf, _WHAT)
    for name, flag in {"triplets": triplets, "tda": tda}.items():
        if not isinstance(flag, bool | np.bool_):
            raise TypeError(f"{name} must be True or False, not {flag!r:.60}")
    if triplets and mf.istype("UHF"):
        raise ValueError(
            "triplets need a restricted closed shell, as the excitations of unrestricted orbitals "
            "are not sorted by spin; leave that option out"
        )
    return whole("states", states, 1, 10**6)


def check_excitations(mf: Any, states: int, triplets: bool, tda: bool) -> None:
    """Refuse what can be refused before the SCF."""
    states = _checked(mf, states, triplets, tda)
    electrons = mf.nelec if mf.istype("UHF") else mf.mol.nelec[:1]
    _require_states(states, sum(count * (mf.mol.nao - count) for count in electrons))


def _instability(triplets: bool, tda: bool) -> str:
    kind = "negative" if tda else "imaginary or negative"
    if triplets:
        milder = "" if tda else "take tda=True (--tda), which suffers less from it, or "
        return (
            f"a triplet's energy is {kind}, as the closed shell is unstable towards unpairing its "
            f"spins; {milder}start from the triplet itself with spin=2 (--spin 2)"
        )
    milder = "" if tda else "; if the SCF stays as it is, take tda=True (--tda) or another spin"
    return (
        f"an excitation's energy is {kind}, as the SCF is unstable and not the ground state; "
        f"solve it with stability=True (--stability){milder}"
    )


def _leading(response: Response, weights: Array) -> list[Transition]:
    names = ("alpha", "beta") if len(response.spins) == 2 else (None,)
    transitions = []
    largest = weights.max()
    for name, spin, block in zip(names, response.spins, response.by_spins(weights[None])):
        table = block.reshape(spin.gaps.shape)[:, ::-1]
        for virtual, occupied in np.argwhere(table >= min(_LEADING, largest)).tolist():
            transitions.append(Transition(occupied, virtual, name, float(table[virtual, occupied])))
    return sorted(transitions, key=lambda transition: -transition.weight)


def excitations(
    mf: Any, states: int = 5, *, triplets: bool = False, tda: bool = False
) -> Excitations:
    """The lowest excited states by TDDFT, or by TDHF if `mf` has no functional.

    A closed shell gives its singlets, or its `triplets`. Unrestricted orbitals give the states that
    flip no spin. `tda` takes the Tamm-Dancoff approximation, which for Hartree-Fock is CIS. A
    degenerate level is kept whole, so there may be more than `states`.

    Excited states need diffuse shells, so if no basis was chosen, the mean field is solved again in a
    set that has them. An unstable mean field is refused, and states that do not converge raise an error.

    >>> from slaterforge import Molecule, mean_field
    >>> basis = {"H": [(1, 0, 1.0), (2, 1, 0.5)]}  # the exact 1s and 2p
    >>> lyman = excitations(mean_field(Molecule(["H"], [(0, 0, 0)]), basis), states=1)
    >>> lyman.energies.round(6), lyman.nanometres.round(1), f"{lyman.strengths.sum():.4f}"
    (array([0.375, 0.375, 0.375]), array([121.5, 121.5, 121.5]), '0.4162')
    """
    states = _checked(mf, states, triplets, tda)
    mf = suited_to("excitations", mf, _WHAT)
    check_excitations(mf, states, triplets, tda)
    response = Response(mf, _WHAT, triplet=triplets, fast=True)
    _require_states(states, len(response.gaps))  # fewer, if the SCF dropped dependent functions
    try:
        roots = response.roots(states, tda)
    except Unstable:
        raise ValueError(_instability(triplets, tda)) from None

    # f = ⅔ ω |⟨0|r|n⟩|², where a singlet has both spins, each with the amplitude (X + Y) / √2.
    spins = len(response.spins)
    moments = roots.p @ response.to_amplitudes(np.array([mf.mol.intor("int1e_r")] * spins)).T
    strengths = 4 / (3 * spins) * np.sum(moments**2, axis=1) * (roots.energies if tda else 1)
    return Excitations(
        roots.energies,
        np.zeros_like(strengths) if triplets else strengths,
        [_leading(response, weights) for weights in roots.p * roots.q],
    )
