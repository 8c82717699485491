"""A PySCF `Mole` whose functions are Slater orbitals.

It has no Gaussians at all, and refuses whatever would go to libcint. So a
method either gets its integrals from `intor` and `eval_gto`, or stops.
"""

import re
from collections import defaultdict
from copy import copy
from dataclasses import replace
from operator import attrgetter
from typing import Any, Self

import numpy as np
from pyscf import ao2mo, gto, lib

from ..algebra.named import NAMES
from ..algebra.two_electron import GRADIENT_NAMES, chosen_operator, named_operator
from ..algebra.two_electron import NAMES as GEMINALS
from ..basis.gaussians import gaussian_expansion
from ..basis.molecule import Molecule
from ..basis.sets import Basis
from ..core.arguments import Array
from ..core.elements import DUMMY
from ..core.errors import NotOffered
from ..core.method import Method
from ..coulomb.gradient_integrals import gradient_integrals
from ..coulomb.two_electron import all_integrals
from ..machine.memory import require_memory
from ..molecular.values import basis_values
from ..terms.core import Core
from ..terms.hamiltonian import Hamiltonian, Settings
from ..terms.relativity import SpinFreeX2C
from ..terms.solvent import Solvent
from ..terms.solvent_models import continuum_of
from ..terms.term import EnergyTerm, OneElectronTerm
from .pyscf_private import (
    UNPICKLED,
    NoGaussians,
    common_origin,
    coulomb_origin,
    geminal_exponent,
    standard_symbol,
    warn_if_untested,
)
from .refusals import refuse

_OWN = ("_template", "_settings", "_hamiltonian")
_MATRICES = {
    "int1e_ovlp": attrgetter("matrices.overlap"),
    "int1e_kin": attrgetter("matrices.kinetic"),
    "int1e_nuc": attrgetter("attraction"),
    "int1e_pnucp": attrgetter("pvp"),
}


def _symbols(molecule: Molecule) -> list[str]:
    return ["GHOST-" * label.ghost + label.symbol for label in molecule.atom_labels()]


def _labels(molecule: Molecule, basis: Basis) -> list[str]:
    """PySCF takes atoms of one label to have the same shells, so a second kind gets a number."""
    kinds: dict[str, list[Any]] = defaultdict(list)
    labels = []
    for symbol, shells in zip(_symbols(molecule), basis.for_atoms(molecule.atom_labels())):
        if shells not in kinds[symbol]:
            kinds[symbol].append(shells)
        labels.append(f"{symbol}{kinds[symbol].index(shells) or ''}")
    return labels


class SlaterMole(NoGaussians, gto.Mole):
    """Its rows are those of `one_electron`, so p runs y, z, x. Its unit is the bohr."""

    incore_anyway = True  # or correlated methods turn to libcint when memory is short
    _template: Molecule
    _settings: Settings
    _hamiltonian: Hamiltonian | None

    @classmethod
    def of(cls, molecule: Molecule, settings: Settings) -> Self:
        warn_if_untested()
        mol = cls(basis={}, unit="Bohr", charge=molecule.charge, spin=molecule.spin)
        mol._template = molecule
        mol._settings = settings
        mol._hamiltonian = None
        mol.atom = list(zip(_labels(molecule, settings.basis), molecule.coordinates.tolist()))
        mol.build(dump_input=False, parse_arg=False, verbose=lib.logger.WARN)
        return mol

    @property
    def molecule(self) -> Molecule:
        """As slaterforge's own type, at the present geometry."""
        molecule: Molecule = copy(self._template)
        molecule.coordinates, molecule.charges = self.atom_coords(), molecule.charges.copy()
        molecule.charge, molecule.spin = self.charge, self.spin
        return molecule

    @property
    def hamiltonian(self) -> Hamiltonian:
        """Copies of the Mole share it until their atoms move."""
        known = self._hamiltonian
        if known is None or not np.array_equal(known.molecule.coordinates, self.atom_coords()):
            if known is not None:
                self._settings.expect_moves()
            known = self._hamiltonian = Hamiltonian(self.molecule, self._settings)
        return known

    @property
    def method(self) -> Method:
        return self._settings.method

    @property
    def core(self) -> OneElectronTerm:
        return SpinFreeX2C() if self.method.x2c else Core()

    @property
    def solvent(self) -> Solvent | None:
        if self.method.solvent is None:
            return None
        return Solvent(continuum_of(self.method.solvent))

    @property
    def added_terms(self) -> list[EnergyTerm]:
        """Those that PySCF's mean field knows nothing of."""
        return [*filter(None, [self.solvent]), *self.method.terms]

    def with_method(self, **options: Any) -> Self:
        """A copy with other options, which shares the integrals."""
        other = self.copy(deep=False)
        other._hamiltonian = self.hamiltonian
        other._settings = replace(self._settings, method=replace(self.method, **options))
        return other

    def expect_moves(self) -> None:
        """Keep from now on what later geometries can use."""
        self._settings.expect_moves()

    # No Gaussians, now or later

    def gaussian_expansions(self) -> dict[str, list[Any]]:
        """The shells of each kind of atom, as PySCF lists a basis. No integral of ours comes from them."""
        by_atom = self._settings.basis.for_atoms(self._template.atom_labels())
        return {
            label: [
                [shell.l, *np.transpose(gaussian_expansion(shell)).tolist()] for shell in shells
            ]
            for label, shells in dict(
                zip(_labels(self._template, self._settings.basis), by_atom)
            ).items()
        }

    def make_env(self, atoms: Any, basis: Any, *arguments: Any, **options: Any) -> Any:
        for option in ("ecp", "pseudo", "nucmod", "cart", "symmetry"):
            if getattr(self, option):
                raise NotOffered(f"mol.{option} is not offered in a Slater basis")
        symbols = _symbols(self._template)
        if [standard_symbol(symbol) for symbol, _ in atoms] != symbols:
            raise ValueError(
                f"the atoms must stay {' '.join(symbols):.200}; for others, call mean_field again"
            )
        return super().make_env(atoms, {symbol: [] for symbol, _ in atoms}, *arguments, **options)

    def set_nuc_mod(self, atm_id: int, zeta: float) -> Self:
        if zeta:
            raise NotOffered(
                'a finite nucleus is not offered through set_nuc_mod; give nucleus="gaussian"'
            )
        return self

    def __add__(self, other: object) -> Any:
        refuse("a Mole joined to another")

    # Copies and files

    def copy(self, deep: bool = True) -> Self:
        new: Self = self.view(type(self))
        if deep:
            new.__dict__.update(vars(self._without_functions().copy()))
        return new

    def _without_functions(self) -> Any:
        plain = self.view(gto.Mole)
        for name in _OWN:
            del vars(plain)[name]
        return plain

    def dumps(self) -> Any:
        """A checkpoint file gets the atoms, and no basis."""
        return self._without_functions().dumps()

    def __getstate__(self) -> dict[str, Any]:
        state = {name: value for name, value in vars(self).items() if name != "stdout"}
        return state | {"_hamiltonian": None} | UNPICKLED

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state)

    # Nuclei, whose charges the user may have replaced

    def atom_charges(self) -> Any:
        charges = self._template.charges
        return charges.astype(np.int32 if np.all(charges == charges.round()) else float)

    def atom_charge(self, atm_id: int) -> Any:
        """PySCF takes what a charge lacks of its element's for the electrons of an effective core."""
        charge = self.atom_charges()[atm_id].item()
        if charge != gto.charge(self.atom_symbol(atm_id)):
            raise NotOffered(
                f"PySCF would take the charge of atom {atm_id} for an effective core; give frozen= "
                "in the place of set_frozen(), and read the charges from mol.atom_charges()"
            )
        return charge

    def atom_nelec_core(self, atm_id: int) -> int:
        return 0

    def nuclei(self) -> list[int]:
        """The atoms that are neither ghosts nor dummies."""
        pairs = zip(self._template.symbols, self._template.charges)
        return [i for i, (symbol, charge) in enumerate(pairs) if charge and symbol != DUMMY]

    # Shells and rows

    @property
    def nbas(self) -> int:
        return len(self.hamiltonian.layout.shells)

    def nao_nr(self, cart: bool | None = None) -> int:
        if cart:
            refuse("Cartesian functions")
        return self.hamiltonian.layout.size

    def nao_2c(self) -> int:
        return 2 * self.nao_nr()

    def ao_loc_nr(self, cart: bool | None = None) -> Any:
        self.nao_nr(cart)
        return self.hamiltonian.layout.offsets.astype(np.int32)

    ao_loc = property(ao_loc_nr)

    def bas_atom(self, bas_id: int) -> int:
        return int(self.hamiltonian.layout.atoms[bas_id])

    def bas_angular(self, bas_id: int) -> int:
        return self.hamiltonian.layout.shells[bas_id].l

    def bas_nctr(self, bas_id: int) -> int:
        return 1

    def atom_shell_ids(self, atm_id: int) -> Any:
        return np.flatnonzero(self.hamiltonian.layout.atoms == atm_id)

    def atom_nshells(self, atm_id: int) -> int:
        return len(self.atom_shell_ids(atm_id))

    def aoslice_by_atom(self, ao_loc: Any = None) -> Any:
        layout = self.hamiltonian.layout
        shells = np.searchsorted(layout.atoms, np.arange(self.natm + 1))
        rows = (layout.offsets if ao_loc is None else ao_loc)[shells]
        return np.stack([shells[:-1], shells[1:], rows[:-1], rows[1:]], axis=1)

    aoslice_nr_by_atom = offset_ao_by_atom = offset_nr_by_atom = aoslice_by_atom

    def sph_labels(self, fmt: bool | str | None = True, base: int = 0) -> list[Any]:
        labels = []
        for label in self.hamiltonian.layout.labels:
            atom, symbol, shell, part = re.split(r"(\d+) (\S+) (\S+?[a-z])(\S*) ", label)[1:5]
            labels.append((int(atom) + base, symbol, shell, part))
        form = fmt if isinstance(fmt, str) else "%d %s %s%-4s"
        return [form % label for label in labels] if fmt else labels

    spheric_labels = sph_labels

    def get_overlap_cond(self, shls_slice: Any = None) -> Array:
        """No pair of shells is negligible: PySCF's screening assumes Gaussian decay."""
        return np.zeros((self.nbas, self.nbas))

    # Integrals and values

    def intor(
        self,
        intor: str,
        comp: int | None = None,
        hermi: int = 0,
        aosym: str | int = "s1",
        out: Any = None,
        shls_slice: Any = None,
        grids: Any = None,
    ) -> Any:
        name = intor.removeprefix("c").removesuffix("_sph")
        if shls_slice is not None or out is not None:
            refuse(f"{name} with shls_slice or out")
        if name in _MATRICES:
            return _MATRICES[name](self.hamiltonian).copy()
        if name in NAMES and "nuc" in name and self.hamiltonian.has_finite_nuclei:
            raise NotOffered(f'{name} is not offered with nucleus="gaussian"')
        if name in NAMES:
            return self._operator(name, grids)
        if name in GRADIENT_NAMES:
            return self._with_gradients(name, str(aosym))
        if name not in ("int2e", *GEMINALS):
            refuse(f"the integrals {name}")
        if str(aosym) in ("s1", "1"):
            require_memory(8 * self.nao**4, f"{name} for {self.nao} functions", 'use aosym="s8"')
        if name in GEMINALS:
            return ao2mo.restore(str(aosym), self._geminal(name), self.nao)
        return np.array(
            ao2mo.restore(str(aosym), self.hamiltonian.full.packed(self.omega), self.nao)
        )

    def _with_gradients(self, name: str, aosym: str) -> Array:
        if aosym not in ("s1", "1", "s2kl", "2kl"):
            refuse(f'{name} with aosym={aosym!r:.20}, where there are only "s1" and "s2kl"')
        assert self.method.tol is not None
        return gradient_integrals(
            name,
            self.hamiltonian.layout,
            self.method.tol,
            chosen_operator(None, self.omega),
            self.hamiltonian.workers,
            is_packed=aosym.endswith("kl"),
        )[0]

    def _geminal(self, name: str) -> Array:
        if self.omega or not (gamma := geminal_exponent(self)) > 0:
            raise ValueError(
                f"{name} needs an exponent above 0 from mol.set_f12_zeta, and no omega"
            )
        hamiltonian = self.hamiltonian
        system = hamiltonian.molecule, hamiltonian.layout
        assert self.method.tol is not None
        operator = named_operator(name, gamma)
        return all_integrals(*system, self.method.tol, operator, hamiltonian.workers).packed

    def _operator(self, name: str, grids: Any) -> Array:
        """With libcint's shape: one axis for all the components, and then one for any points."""
        is_on_grid = "grids" in name
        if is_on_grid and grids is None:
            raise ValueError(f"{name} needs grids, the points")
        point = grids if is_on_grid else None if "nuc" in name else coulomb_origin(self)
        matrices = self.hamiltonian.operator(name, origin=common_origin(self), point=point)
        if is_on_grid:
            return np.moveaxis(matrices, 0, -3)
        return matrices.reshape(-1, self.nao, self.nao) if matrices.ndim > 2 else matrices

    def ao2mo(self, mo_coeffs: Any, *, compact: bool = True) -> Any:
        return ao2mo.kernel(self.hamiltonian.full.packed(self.omega), mo_coeffs, compact=compact)

    def eval_gto(
        self,
        eval_name: str,
        coords: Any,
        comp: int | None = None,
        shls_slice: Any = None,
        *screening: Any,
        **unused: Any,
    ) -> Array:
        match = re.fullmatch(r"GTOval(?:_sph)?(?:_deriv([012]))?", eval_name)
        if not match or shls_slice is not None:
            refuse(f"the values {eval_name}" + " with shls_slice" * bool(match))
        hamiltonian = self.hamiltonian
        values = basis_values(
            hamiltonian.molecule, hamiltonian.basis, coords, derivatives=int(match[1] or 0)
        )
        # PySCF's C code takes the points to run fastest.
        return np.ascontiguousarray(values.swapaxes(-1, -2)).swapaxes(-1, -2)

    eval_ao = eval_gto
