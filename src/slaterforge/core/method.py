"""Every option of a calculation. The flags, the ASE calculator and pickles all come from these fields."""

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any, Self, cast

import numpy as np

from .errors import NotOffered
from .shells import whole

SPIN_ORBIT = "spin-orbit"


def spin_orbit_refusal(what: str) -> NotOffered:
    return NotOffered(
        f"{what} is not offered with spin-orbit coupling, which gives Hartree-Fock and DFT "
        "energies only; take spin-free X2C (--x2c, or x2c=True)"
    )


def _option(default: Any, kind: type, help: str, metavar: str | None = None) -> Any:
    """A field that the commands offer as a flag."""
    return field(default=default, metadata={"type": kind, "help": help, "metavar": metavar})


@dataclass(frozen=True)
class Method:
    """The options of `mean_field`. None leaves the choice to slaterforge."""

    #: the name of a functional, or None for Hartree-Fock
    xc: str | None = None
    #: of the whole molecule, in the place of the molecule's own
    charge: int | None = _option(None, int, "of the molecule (default: the file's, or 0)", "Q")
    #: N(alpha) - N(beta), in the place of the molecule's own. By default, the ground state's
    spin: int | None = _option(
        None, int, "N(alpha) - N(beta) (default: the file's, or the ground state's)", "S"
    )
    #: whether both spins share their orbitals. By default they do only in a closed shell
    restricted: bool | None = _option(
        None, bool, "the same orbitals for both spins (default: only for closed shells)"
    )
    #: whether to check that the SCF is a minimum. By default it does where that is in doubt
    stability: bool | None = _option(
        None,
        bool,
        "follow any instability of the SCF (default: for open shells and small gaps)",
    )
    #: density fitting, and the usual thresholds and grid. It is the default with `xc`, unless `tol`
    #: or `cholesky` is given
    fast: bool | None = _option(
        None, bool, "density fitting, and the usual thresholds and grid (default: for DFT)"
    )
    #: "water" takes SMD; or a model and a solvent or a dielectric constant, as in "cpcm:78.4"
    solvent: str | None = _option(
        None, str, "as in water (SMD), iefpcm:methanol, cpcm:78.4 or cosmo:water", "NAME"
    )
    #: True for scalar relativity, by spin-free X2C; or "spin-orbit" for two-component energies
    x2c: bool | str = _option(False, bool, "include scalar relativity, by spin-free X2C")
    #: "point", or "gaussian" for nuclei of a finite size
    nucleus: str = _option("point", str, "point or gaussian (default: point)", "MODEL")
    #: atoms that keep only their basis functions: indices from 0, or text such as "3..5"
    ghost: str | Sequence[int] | None = _option(
        None, str, "keep only the functions of these atoms, as in 3..5 or 0,2", "ATOMS"
    )
    #: the error allowed in the full repulsion integrals, by default 1e-9
    tol: float | None = _option(None, float, "of the full repulsion integrals (default: 1e-9)")
    #: a tolerance for Cholesky factors in the place of full integrals, or False for none. By default
    #: factors at 1e-7 serve once the integrals would pass 4 GB or a third of the free memory
    cholesky: float | bool | None = _option(
        None,
        float,
        "use Cholesky factors this accurate (default: 1e-7, for large molecules only)",
        "TOL",
    )
    #: the most cycles of each SCF solver
    max_cycles: int = _option(100, int, "of each SCF solver (default: 100)", "N")
    #: "cpu"; "cuda" for a GPU; or "emulated", which runs the GPU's code on the processor, for tests
    device: str = _option("cpu", str, "cpu, or cuda for a GPU (default: cpu)", "NAME")
    #: by default all cores, or OMP_NUM_THREADS
    threads: int | None = _option(None, int, "to work on (default: all cores, or OMP_NUM_THREADS)")
    #: more terms of the energy, each an `EnergyTerm`
    terms: Sequence[Any] = ()

    @classmethod
    def names(cls) -> list[str]:
        return [option.name for option in fields(cls)]

    @classmethod
    def of(cls, caller: str, **options: Any) -> Self:
        if unknown := sorted(set(options) - set(cls.names())):
            raise TypeError(f"{caller} takes {', '.join(cls.names())}, not {', '.join(unknown)}")
        return cls(**options)

    def __post_init__(self) -> None:
        for option in fields(self):
            value = getattr(self, option.name)
            if option.metadata.get("type") is not bool or value is option.default:
                continue
            if option.name == "x2c" and not isinstance(value, bool | np.bool_):
                if not self.has_spin_orbit:
                    raise TypeError(f'x2c must be True, False or "spin-orbit", not {value!r:.60}')
                continue
            if not isinstance(value, bool | np.bool_):
                allowed = "True, False or None" if option.default is None else "True or False"
                raise TypeError(f"{option.name} must be {allowed}, not {value!r:.60}")
            object.__setattr__(self, option.name, bool(value))
        if not isinstance(self.nucleus, str) or self.nucleus not in ("point", "gaussian"):
            raise ValueError(f'nucleus must be "point" or "gaussian", not {self.nucleus!r:.60}')
        if not isinstance(self.device, str) or self.device not in ("cpu", "cuda", "emulated"):
            raise ValueError(f'device must be "cpu", "cuda" or "emulated", not {self.device!r:.60}')
        whole("max_cycles", self.max_cycles, 1, 10**6)
        if self.fast and self.cholesky is not None:
            raise ValueError(
                "fast and cholesky are two ways to the repulsion integrals; give only one"
            )

    @property
    def has_spin_orbit(self) -> bool:
        return isinstance(self.x2c, str) and self.x2c == SPIN_ORBIT

    def refuse_spin_orbit(self, what: str) -> None:
        if self.has_spin_orbit:
            raise spin_orbit_refusal(what)

    def refuse_device(self, what: str) -> None:
        if self.device != "cpu":
            raise NotOffered(
                f"{what} is not offered on the device {self.device}, which runs density-fitted "
                "Hartree-Fock and DFT; take the device cpu"
            )

    @property
    def hamiltonian(self) -> str:
        """As a report names it."""
        nuclei = "Gaussian nuclei" if self.nucleus == "gaussian" else "point nuclei"
        if self.has_spin_orbit:
            return f"two-component X2C with screened spin-orbit coupling, {nuclei}"
        return f"{'spin-free X2C' if self.x2c else 'nonrelativistic'}, {nuclei}"

    def chosen(self) -> dict[str, Any]:
        """The options that are not at their defaults."""
        values = ((option, getattr(self, option.name)) for option in fields(self))
        return {
            option.name: value
            for option, value in values
            if not np.array_equal(value, cast(Any, option.default))
        }
