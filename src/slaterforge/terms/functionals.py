"""What the name of a functional means, and which are refused. This module loads without PySCF."""

import re
from contextlib import suppress
from typing import Any

from ..core.arguments import warn
from ..core.errors import NotOffered
from ..coulomb.routes import Exchange

_EXCHANGE_ALONE = ("lda",)
# Libxc has only the semilocal part of these, and PySCF adds nothing to it.
_WITHOUT_DISPERSION = re.compile(
    r"(?:(?:hyb_)?m?gga_xc_)?(b97|ssb)[-_]?d3?|oblyp[-_]?d|opbe[-_]?d|opwlyp[-_]?d"
)
_WITH_D3 = re.compile(r"(?P<name>.+)-g?d3(?P<m>m?)(?:[-(]?(?P<damping>bj|op|0|zero)\)?)?")


class UnknownFunctional(ValueError):
    """PySCF knows none of that name."""


def exchange_of(mf: Any) -> Exchange:
    from .pyscf_private import integrator

    if not mf.istype("KohnShamDFT"):
        return Exchange(1.0, 0.0, 0.0)
    omega, far, near = map(float, integrator(mf).rsh_and_hybrid_coeff(mf.xc, spin=mf.mol.spin))
    return Exchange(near, far - near if omega else 0.0, omega)


def _libxc_terms(name: str) -> list[tuple[int, float]]:
    from pyscf.dft import libxc

    return [(int(number), float(weight)) for number, weight in libxc.parse_xc(name)[1]]


def _libxc_name(number: int) -> str:
    from pyscf.dft import libxc

    names = libxc.available_libxc_functionals()
    return str(next((name for name, each in names.items() if each == number), number))


def in_pyscf_spelling(xc: Any) -> Any:
    """B3LYP-D3(BJ) is b3lyp-d3bj there, and D3 alone or D3(0) is d3zero."""
    match = isinstance(xc, str) and _WITH_D3.fullmatch(xc.strip().lower())
    if not match:
        return xc
    name, modified, damping = match["name"], match["m"], match["damping"] or ""
    if not damping and name in ("wb97x", "b97", "b97m", "wb97m"):
        return xc  # which names a functional that was fitted with its own correction
    # B97-D3(BJ) has the semilocal part of Grimme's B97-D, not Becke's hybrid.
    name = "b97_d" if name == "b97" else name
    return f"{name}-d3{damping if damping in ('bj', 'op') else 'zero'}{modified}"


def check_functional(xc: Any) -> None:
    from pyscf.dft import libxc
    from pyscf.scf.dispersion import parse_dft

    if not isinstance(xc, str):
        raise TypeError(f"xc must be the name of a functional, such as 'PBE', not {xc!r:.60}")
    if xc.lower().endswith("3c"):
        raise NotOffered(f"{xc!r:.60} is not offered, as it is defined with a Gaussian basis")
    try:
        name = parse_dft(in_pyscf_spelling(xc))[0]
        hybrid, terms = libxc.parse_xc(name)
        laplacian = libxc.needs_laplacian(name)
        libxc.rsh_coeff(name)  # which refuses operators other than erf and erfc
        known = any(hybrid) or len(terms)
    except (KeyError, ValueError, IndexError, RuntimeError, AssertionError):
        known = False
    if not known:
        raise UnknownFunctional(
            f"{xc!r:.60} is no functional that PySCF knows, as SVWN, PBE and B3LYP are"
        )
    if laplacian:
        raise NotOffered(f"{xc!r:.60} needs the density's Laplacian, which PySCF does not offer")
    _check_energy(xc, name)


def _check_energy(xc: str, name: str) -> None:
    """Libxc would end the whole process."""
    from .pyscf_private import has_energy

    for number, _ in _libxc_terms(name):
        if not has_energy(number):
            raise NotOffered(
                f"{xc!r:.60} is not offered, as {_libxc_name(number)} is a model potential with no energy"
            )


def check_functional_can_run(mf: Any) -> None:
    """`mf.xc` may have been set since it was checked, or may be the user's own."""
    from pyscf.scf.dispersion import parse_dft

    with suppress(KeyError):
        _check_energy(mf.xc, parse_dft(mf.xc)[0])


def warn_of_a_misleading_name(xc: str) -> None:
    name = xc.lower().strip()
    if name in _EXCHANGE_ALONE:
        warn(
            f"{xc!r} is Slater's exchange alone, with no correlation; for the usual local density "
            "approximation give 'svwn', and for exchange alone without this warning, 'lda,'"
        )
    elif _WITHOUT_DISPERSION.fullmatch(name) and "-d3" not in name:
        warn(
            f"{xc!r} runs without the dispersion term that its name promises, as PySCF has only its "
            "semilocal part; name a correction, as in 'b97-d3(bj)'"
        )


def describe_functional(mf: Any) -> str:
    """Its terms by Libxc's names, its exact exchange and its dispersion."""
    from pyscf.dft import libxc
    from pyscf.scf.dispersion import parse_dft, parse_disp

    name = parse_dft(mf.xc)[0]
    terms = [(_libxc_name(number), weight) for number, weight in _libxc_terms(name)]
    words = [" + ".join(f"{weight:g} " * (weight != 1) + term for term, weight in terms)]
    omega, long_range, difference = libxc.rsh_coeff(name)
    if omega:
        share = f"{long_range + difference:.0%} at short range and {long_range:.0%} at long range"
        words.append(f"exact exchange {share}, with ω = {abs(omega):g}")
    elif share := libxc.hybrid_coeff(name):
        words.append(f"{100 * share:g}% exact exchange")
    if not any("C_" in term for term, _ in terms):
        words.append("no correlation")
    if mf.do_disp():
        words.append(f"{parse_disp(mf.xc, mf.disp)[1].upper()} dispersion")
    else:
        words.append("VV10 dispersion" if mf.do_nlc() else "no dispersion")
    return "; ".join(filter(None, words))
