"""An ASE calculator."""

from collections.abc import Sequence
from typing import Any

from ..basis.molecule import Molecule
from ..core.errors import NotOffered
from ..core.extras import require
from ..core.geometry import BOHR
from ..core.method import Method
from ..formats.electrons import electron_keys
from .mean_field import mean_field
from .projection import read_guess
from .surface import move

require("ase", "the calculator")

from ase import units  # noqa: E402
from ase.calculators import calculator  # noqa: E402


class Slaterforge(calculator.Calculator):
    """Energy in eV, forces in eV/Å and the dipole in e·Å, with the arguments of `mean_field`.

    Unless given, the charge and the spin are those that `Molecule.from_ase` finds. Each geometry
    starts from the last one's density.

    >>> from ase import Atoms
    >>> hydrogen = Atoms("H", calculator=Slaterforge(basis="slater"))
    >>> print(f"{hydrogen.get_potential_energy():.4f}")
    -13.6057
    """

    implemented_properties = ("energy", "free_energy", "forces", "dipole")
    discard_results_on_any_change = True

    def __init__(
        self, basis: Any = None, *, executor: Any = None, guess: Any = None, **options: Any
    ) -> None:
        self.executor = executor  # apart from the parameters, which ASE writes to its files
        self.guess = read_guess(guess)
        self.mean_field: Any = None
        self._made_for: Any = None
        self._computed_with: Any = None
        super().__init__(basis=basis, **options)

    def set(self, **options: Any) -> Any:
        if "guess" in options:
            self.guess = read_guess(options.pop("guess"))
            self.reset()
        Method.of("Slaterforge", **{name: x for name, x in options.items() if name != "basis"})
        self.parameters.update(options)
        if options:
            self.reset()
        return options

    def reset(self) -> None:
        super().reset()
        self.mean_field = None

    def todict(self, skip_default: bool = True) -> dict[str, Any]:
        """For ASE's trajectories and databases, which take only JSON."""
        return {
            name: value if isinstance(value, str | int | float | None) else str(value)
            for name, value in self.parameters.items()
        }

    def _other_inputs(self, atoms: Any) -> tuple[list[tuple[str, str]], str]:
        """What a result depends on and ASE does not watch, as text, which no later edit reaches."""
        return electron_keys(atoms.info), repr(self.parameters)

    def check_state(self, atoms: Any, tol: float = 1e-15) -> list[str]:
        changes = list(super().check_state(atoms, tol))
        if not changes and self._other_inputs(atoms) != self._computed_with:
            changes.append("info")
        return changes

    def _molecule(self) -> Molecule:
        atoms = self.atoms.copy()
        atoms.set_masses(None)  # no result depends on them, and dynamics may use any
        options = self.parameters
        return Molecule.from_ase(atoms, charge=options.get("charge"), spin=options.get("spin"))

    def calculate(
        self,
        atoms: Any = None,
        properties: Sequence[str] = ("energy",),
        system_changes: Sequence[str] = tuple(calculator.all_changes),
    ) -> None:
        super().calculate(atoms, properties, system_changes)
        self.results = {}
        self._computed_with = self._other_inputs(self.atoms)
        if self.atoms.pbc.any():
            raise NotOffered("periodic atoms are not offered; set atoms.pbc = False for a molecule")
        molecule, options = self._molecule(), dict(self.parameters)
        moments = None if molecule.moments is None else molecule.moments.tolist()
        system = molecule.symbols, molecule.charge, molecule.spin, moments, repr(self.parameters)
        if self.mean_field is None or system != self._made_for:
            self.mean_field = mean_field(
                molecule, executor=self.executor, guess=self.guess, **options
            )
            self._made_for = system
        mf = self.mean_field
        gradients = mf.nuc_grad_method() if "forces" in properties else None
        move(mf, molecule.coordinates)
        if not mf.converged:
            raise calculator.SCFError(f"the SCF of {molecule.formula} did not converge")
        energy = float(mf.e_tot) * units.Hartree
        dipole = mf.dip_moment(unit="AU", verbose=0) * BOHR
        self.results = {"energy": energy, "free_energy": energy, "dipole": dipole}
        if gradients is not None:
            self.results["forces"] = -gradients.kernel() * units.Hartree / BOHR
