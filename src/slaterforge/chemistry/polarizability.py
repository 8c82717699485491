"""The dipole polarizability, from the coupled equations of Hartree-Fock or Kohn-Sham theory."""

from typing import Any

import numpy as np

from ..bridges.refusals import NotOffered
from ..core.arguments import Array
from ..core.shells import number
from .response import check_mean_field, require_solved, solve, threshold_of

_WHAT = "the polarizability"


def check_polarizability(mf: Any, frequency: Any) -> float:
    check_mean_field(mf, _WHAT)
    if mf.istype("ROHF"):
        raise NotOffered(
            f"{_WHAT} is not offered for a restricted open shell; leave it unrestricted"
        )
    return float(number("frequency", frequency))


def polarizability(mf: Any, frequency: float = 0.0) -> Array:
    """The tensor α of shape (3, 3) in atomic units, static or at a frequency in hartree.

    It needs diffuse shells, as in aug-sf-TZP. A response that does not converge raises an error.

    >>> from slaterforge import Molecule, mean_field
    >>> basis = {"H": [(1, 0, 1.0), (2, 1, 1.0), (3, 1, 1.0)]}  # which holds the exact response
    >>> polarizability(mean_field(Molecule(["H"], [(0, 0, 0)]), basis)).diagonal().round(6)
    array([4.5, 4.5, 4.5])
    """
    omega = check_polarizability(mf, frequency)
    require_solved(mf, _WHAT)
    is_unrestricted, size = mf.istype("UHF"), mf.mol.nao
    rows = (x if is_unrestricted else [x] for x in (mf.mo_coeff, mf.mo_occ, mf.mo_energy))
    spins = [
        (c[:, n == 0], c[:, n > 0], np.subtract.outer(e[n == 0], e[n > 0]))
        for c, n, e in zip(*rows)
    ]
    if np.any(np.asarray(mf.mo_occ) % 1):
        raise NotOffered(f"{_WHAT} is not offered for fractional occupations")
    gaps, signs = np.concatenate([own.ravel() for _, _, own in spins]), (1, -1) if omega else (1,)
    ends, response = (
        np.cumsum([own.size for _, _, own in spins]),
        mf.gen_response(hermi=int(not omega)),
    )

    def projected(matrices: Array) -> Array:
        """From [spin, row, function, function] to the excitations, and then any de-excitations."""
        both = (matrices, matrices.swapaxes(2, 3))[: len(signs)]
        return np.hstack(
            [(v.T @ m @ o).reshape(len(m), -1) for own in both for m, (v, o, _) in zip(own, spins)]
        )

    def densities(amplitudes: Array) -> Array:
        up, *down = (
            np.array(
                [
                    v @ x.reshape(len(x), *own.shape) @ o.T
                    for x, (v, o, own) in zip(np.split(half, ends, 1), spins)
                ]
            )
            for half in np.split(amplitudes, len(signs), 1)
        )
        return np.asarray(2 / len(spins) * (up + (down or [up])[0].swapaxes(2, 3)))

    def coupling(amplitudes: Array) -> Array:
        own = densities(amplitudes)
        return projected(np.reshape(response(own if is_unrestricted else own[0]), own.shape))

    position = mf.mol.intor("int1e_r")
    sources = -projected(np.broadcast_to(position, (len(spins), 3, size, size)))
    amplitudes = solve(
        coupling,
        np.concatenate([gaps - sign * omega for sign in signs]),
        sources,
        threshold_of(mf),
        _WHAT,
    )
    tensor: Array = -np.einsum("xij,syij->xy", position, densities(amplitudes))
    return (tensor + tensor.T) / 2
