"""What the name of a functional means, and which are refused. This module loads without PySCF."""

import re
from contextlib import suppress
from typing import Any, NamedTuple

from ..core.errors import NotOffered
from ..coulomb.routes import Exchange

# By Libxc's numbers, those that were fitted with a dispersion term which Libxc does not hold.
_FITTED_WITH_DISPERSION = {64, 65, 66, 67, 92, 170, 312, 327, 340, 341, 399, 471}
_WITH_REVISED_VV10 = {292, 652, 703}  # for which PySCF would take the original kernel
_WITH_D3 = re.compile(r"(?P<name>.+)-g?d3(?P<m>m?)(?:[-(]?(?P<damping>bj|op|0|zero)\)?)?")
_DASH = re.compile(r"-(?![^(]*\))")  # outside brackets, where it would be a minus sign
_MINUS_A_NUMBER = re.compile(r"(?<![0-9.]e)-\s*[0-9]+\s*($|[-+,])(?![^(]*\))")


class UnknownFunctional(ValueError):
    """PySCF knows none of that name."""


class Meaning(NamedTuple):
    """As PySCF's attributes `xc` and `disp`. With a `dispersion`, any VV10 part is left out."""

    xc: str
    dispersion: str | None = None


_MEANINGS = {
    "lda": Meaning("svwn"),  # where PySCF has exchange alone
    "lsda": Meaning("svwn"),
    # That of Najibi and Goerigk, which replaces the VV10 part of ωB97X-V.
    "wb97x-d4": Meaning("wb97x_v", "d4:wb97x"),
}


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


def _in_pyscf_spelling(xc: str) -> str:
    """B3LYP-D3(BJ) is b3lyp-d3bj there, and D3 alone or D3(0) is d3zero."""
    if not (match := _WITH_D3.fullmatch(xc.strip().lower())):
        return xc
    name, modified, damping = match["name"], match["m"], match["damping"] or ""
    if not damping and name in ("wb97x", "b97", "b97m", "wb97m"):
        return xc  # which names a functional that was fitted with its own correction
    # B97-D3(BJ) has the semilocal part of Grimme's B97-D, not Becke's hybrid.
    name = "b97_d" if name == "b97" else name
    return f"{name}-d3{damping if damping in ('bj', 'op') else 'zero'}{modified}"


def _without_subtraction(xc: str) -> str:
    """PySCF reads a dash as a minus sign, but for the names in a list of its own."""
    base = re.split("-[dD][34]", xc)[0]
    if "*" in base:  # the user's own formula
        if _MINUS_A_NUMBER.search(base.lower()):
            raise KeyError(base)
        return xc
    joined = _DASH.sub("_", base)
    with suppress(KeyError):
        if joined == base or _libxc_terms(base) == _libxc_terms(joined):
            return xc
    _libxc_terms(joined)
    return joined + xc[len(base) :]


def meaning_of(xc: Any) -> Meaning:
    """What chemists mean by that name. It refuses a name that PySCF would run as something else."""
    from pyscf.dft import libxc
    from pyscf.scf.dispersion import parse_dft

    if not isinstance(xc, str):
        raise TypeError(f"xc must be the name of a functional, such as 'PBE', not {xc!r:.60}")
    if xc.lower().endswith("3c"):
        raise NotOffered(f"{xc!r:.60} is not offered, as it is defined with a Gaussian basis")
    if meaning := _MEANINGS.get(xc.lower().strip()):
        return meaning
    try:
        spelt = _without_subtraction(_in_pyscf_spelling(xc))
        name = parse_dft(spelt)[0]
        hybrid, terms = libxc.parse_xc(name)
        laplacian = libxc.needs_laplacian(name)
        libxc.rsh_coeff(name)  # which refuses operators other than erf and erfc
        known = any(hybrid) or len(terms)
    except (KeyError, ValueError, IndexError, RuntimeError, AssertionError):
        known = False
    if not known:
        raise UnknownFunctional(
            f"{xc!r:.60} is no functional that PySCF can run, as SVWN, PBE and B3LYP are; "
            "double hybrids are not offered"
        )
    if laplacian:
        raise NotOffered(f"{xc!r:.60} needs the density's Laplacian, which PySCF does not offer")
    _check_correlation(xc, name)
    return Meaning(spelt)


def _check_correlation(xc: str, name: str) -> None:
    """A short name may stand in PySCF for only the exchange part of a functional."""
    parts = [_libxc_name(number) for number, _ in _libxc_terms(name)]
    is_spelt_out = re.search(r"[,*+]|_x(_|$)", name.lower())
    if parts and not is_spelt_out and not any("C_" in part for part in parts):
        raise NotOffered(
            f"{xc!r:.60} would run as {' + '.join(parts)}, with no correlation; name that after a "
            f"comma, or write '{name},' for exchange alone"
        )


def check_terms_of_functional(xc: str, has_dispersion: bool) -> None:
    """Refuse those of Libxc's functionals that cannot run as their authors meant."""
    from pyscf.scf.dispersion import parse_dft

    from .pyscf_private import has_energy

    for number, _ in _libxc_terms(parse_dft(xc)[0]):
        if not has_energy(number):  # Libxc would end the whole process
            reason = "is a model potential with no energy"
        elif number in _WITH_REVISED_VV10:
            reason = "needs the revised VV10 kernel, which PySCF lacks"
        elif number in _FITTED_WITH_DISPERSION and not has_dispersion:
            reason = (
                "would run without the dispersion term that it was fitted with; take a relative, "
                "such as wb97x-d4, wb97x-d3(bj) or b97-d3(bj)"
            )
        else:
            continue
        raise NotOffered(f"{xc!r:.60} is not offered, as {_libxc_name(number)} {reason}")


def settle_functional(mf: Any) -> None:
    """Give `mf.xc` its meaning. It may have been set since the last time, or be the user's own."""
    from .pyscf_private import integrator

    if vars(mf).get("dispersion_is_for") not in (None, mf.xc):
        mf.set(disp=None, nlc="", dispersion_is_for=None)
    if {"eval_xc", "libxc"} & set(vars(integrator(mf))):  # as `define_xc_` leaves it
        return
    mf.xc, dispersion = meaning_of(mf.xc)
    if dispersion:
        mf.set(disp=dispersion, nlc=False, dispersion_is_for=mf.xc)
    try:
        has_dispersion = mf.do_disp()
    except ValueError:
        raise ValueError(
            f"the dispersion of {mf.xc!r:.60} is not known; end the name in -d3(bj), -d3(0) or -d4"
        ) from None
    check_terms_of_functional(mf.xc, has_dispersion)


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
