"""The families of kernels. Generation, dispatch, the audit and the command line all read this.

It imports no generator, so that calling a shipped kernel stays light.
"""

from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from itertools import product
from keyword import iskeyword
from typing import Any, cast
from warnings import warn

from ..core.shells import MAX_L, MAX_N, Key
from . import tuples
from .family import MAX_TUPLES, Family, Index

__all__ = [
    "FAMILIES",
    "MAX_TUPLES",
    "Family",
    "Index",
    "Key",
    "find_family",
    "function_of",
    "register_family",
]

_BESSEL_INDICES = (
    Index("nu", 0.5, 40.5),
    Index("n_gamma", 0, 81),
    Index("n_x", 0, 30),
    Index("lam", 0, 30),
)

_PAIR_INDICES = (
    Index("n1", 1, MAX_N),
    Index("l1", 0, MAX_L),
    Index("n2", 1, MAX_N),
    Index("l2", 0, MAX_L),
    Index("b1", 0, 1, default=0),
    Index("b2", 0, 1, default=0),
)


def _auxiliary(
    name: str,
    derivation: str,
    indices: tuple[Index, ...],
    shipped: Callable[[], Iterable[Key]],
    **more: Any,
) -> Family:
    return Family(name, indices, f".symbolic.{derivation}", "auxiliary", shipped, **more)


def _pair_family(
    name: str, derivation: str, shipped: Callable[[], Iterable[Key]] = tuples.stepped_pairs
) -> Family:
    return Family(
        name,
        _PAIR_INDICES,
        derivation,
        "pairs",
        shipped,
        tuples.no_such_pair,
        drivers=("pairs", "plans"),
        probe=".audit.pairs:Pair",
    )


FAMILIES = {
    family.name: family
    for family in (
        Family(
            "semi_infinite",
            _BESSEL_INDICES,
            ".symbolic.semi_infinite:SemiInfinite",
            "semi_infinite",
            tuples.closed_forms,
            tuples.no_closed_form,
            probe=".audit.semi_infinite:SemiInfinite",
        ),
        Family(
            "sine_integrand",
            _BESSEL_INDICES,
            ".symbolic.sine_integrand:SineIntegrand",
            "semi_infinite",
            tuples.sine_integrands,
            tuples.no_sine_transform,
            drivers=("oscillatory",),
            probe=".audit.semi_infinite:SineIntegrand",
        ),
        _pair_family(
            "nuclear_attraction",
            ".symbolic.nuclear_attraction:NuclearAttraction",
            tuples.attraction_pairs,
        ),
        _pair_family("overlap", ".symbolic.overlap:Overlap"),
        _pair_family("kinetic", ".symbolic.overlap:Kinetic", tuples.pairs),
        Family(
            "three_center_overlap",
            (
                Index("n1", 0, 2 * MAX_N - 1),  # the Coulomb integrals need n1 from 0 to n + n' - 1
                *(Index(name, 1, MAX_N) for name in ("n2", "n3")),
                *(Index(name, 0, MAX_L, default=0) for name in ("l1", "l2", "l3")),
            ),
            ".symbolic.three_center_overlap:ThreeCenterOverlap",
            "three_center",
            lambda: product(range(8), range(1, 5), range(1, 5), [0], [0], [0]),
            tuples.no_such_triple,
            drivers=("simplex",),
            probe=".audit.three_center:ThreeCenter",
        ),
        Family(
            "repulsion",
            tuple(Index(f"l{i}", 0, MAX_L) for i in range(1, 5)),
            ".symbolic.repulsion:Repulsion",
            "repulsion",
            lambda: product(range(4), repeat=4),
            drivers=("quartet",),
            probe=".audit.repulsion:Repulsion",
        ),
        Family(
            "sectoral",
            (Index("L1", 0, 2 * MAX_L), Index("L2", 0, 2 * MAX_L)),
            ".symbolic.sectoral:Sectoral",
            "lines",
            tuples.sectoral_degrees,
            drivers=("lines",),
            probe=".audit.sectoral:Sectoral",
        ),
        Family(
            "orbital",
            (Index("l", 0, MAX_L), Index("derivatives", 0, 2, default=0)),
            ".symbolic.orbital:Orbital",
            "orbital",
            lambda: product(range(4), range(3)),
            drivers=("values", "grid"),
            probe=".audit.orbital:Orbital",
        ),
        _auxiliary("A", "auxiliary:A", (Index("n", -60, 100),), lambda: product(range(-10, 41))),
        _auxiliary(
            "A_mk",
            "auxiliary:AMK",
            (Index("n", 0, 40), Index("m", -40, 40), Index("k", 0, 40)),
            lambda: product(range(3), range(-2, 3), range(4)),
        ),
        _auxiliary(
            "B",
            "auxiliary_b:B",
            (Index("n", 0, 24), Index("m", 0, 100), Index("k", -101, 36)),
            tuples.tabulated_b,
            why_invalid=tuples.no_such_b,
        ),
        _auxiliary("T_plus", "auxiliary:TPlus", (Index("n", 0, 80),), lambda: product(range(41))),
        _auxiliary("T_minus", "auxiliary:TMinus", (Index("n", 0, 80),), lambda: product(range(41))),
        Family(
            "residue",
            (Index("p", 0, 118), Index("kappa", 1, 60)),
            ".symbolic.residue:Residue",
            "auxiliary",
            lambda: ((p, kappa) for kappa in range(1, 15) for p in range(0, 2 * kappa, 2)),
            tuples.no_residue,
        ),
        Family(
            "shielding",
            _PAIR_INDICES,
            ".symbolic.shielding:Shielding",
            "shielding",
            tuples.shielding_pairs,
            tuples.no_such_pair,
            probe=".audit.shielding:Shielding",
        ),
    )
}


def _is_operator_name(name: str) -> bool:
    from ..algebra.named import BRA_OPERATORS

    return name.startswith("int1e_") or name in BRA_OPERATORS


def find_family(name: Any) -> Family:
    """The family of that name. An operator stands for a family too, and so does an operator's name."""
    if hasattr(name, "components") or (isinstance(name, str) and _is_operator_name(name)):
        from .operators import OperatorFamily

        return OperatorFamily(name)
    if hasattr(type(name), "amplification") or name in ("int2e_yp", "int2e_stg"):
        from ..algebra.two_electron import named_operator
        from .operators import TwoElectronFamily

        return TwoElectronFamily(str(name), named_operator(name) if isinstance(name, str) else name)
    if name == "int2e_ig1":
        from .operators import MAGNETIC_REPULSION

        return MAGNETIC_REPULSION
    if name in ("int2e_ip1", "int2e_p1vxp1"):
        from .operators import GRADIENT_REPULSIONS

        return GRADIENT_REPULSIONS[name]
    if isinstance(name, str) and name not in FAMILIES:
        load_installed_families()
    if not isinstance(name, str) or name not in FAMILIES:
        raise ValueError(
            f"unknown family {name!r}: the families are {', '.join(FAMILIES)}, "
            "and operators such as int1e_rr"
        )
    return FAMILIES[name]


@cache
def load_installed_families() -> None:
    """Import each module that a package names in the entry points `slaterforge.families`."""
    from importlib.metadata import entry_points

    for entry in entry_points(group="slaterforge.families"):
        try:
            entry.load()
        except Exception as error:  # one broken package must not hide the others
            warn(
                f"the families of {entry.value} failed to load: {type(error).__name__}: {error}",
                stacklevel=2,
            )


_added_functions: dict[str, Callable[..., Any]] = {}


def register_family(family: Family, function: Callable[..., Any]) -> None:
    """Add a family from outside the package, for generation, the cache and the audit.

    `function` is what its users call: it takes the indices, then the real arguments by name. The
    audit tests it. docs/adding-a-family.md has a whole example.

    >>> register_family(FAMILIES["overlap"], print)
    Traceback (most recent call last):
    ValueError: 'overlap' is one of slaterforge's own families; choose another name
    """
    if not isinstance(family, Family):
        raise TypeError(f"family must be a Family, not {family!r:.60}")
    if not callable(function):
        raise TypeError(f"function must be callable, not {function!r:.60}")
    name = family.name
    # It becomes the name of a module, beside the drivers, and of C functions.
    if not (isinstance(name, str) and name.isascii() and name.isidentifier()) or iskeyword(name):
        raise ValueError(f"a family's name must be an identifier, not {name!r:.60}")
    drivers = {"elementwise", *(driver for each in FAMILIES.values() for driver in each.drivers)}
    if (
        name in drivers
        or _is_operator_name(name)
        or name.startswith("int2e_")
        or (name in FAMILIES and name not in _added_functions)
    ):
        raise ValueError(f"{name!r} is one of slaterforge's own families; choose another name")
    FAMILIES[name] = family
    _added_functions[name] = function


def function_of(family: Family) -> Callable[..., Any]:
    """The function that the family's users call."""
    if family.name in _added_functions:
        return _added_functions[family.name]
    module = import_module(f"..integrals.{family.module}", __package__)
    return cast(Callable[..., Any], getattr(module, family.name))
