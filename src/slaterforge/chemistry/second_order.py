"""Second-order energies of a closed shell, for many static perturbations that move no charge."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from ..core.arguments import Array
from ..core.errors import NotConverged
from ..machine import blas
from ..machine.progress import progress
from ..numeric.davidson import Unstable
from ..numeric.subspace import Subspace
from ..terms.term import Kernel, Perturbation
from .response import CYCLES, Response

# The residual at which the least eigenvalue of the scaled Hessian, which lies near 1 or below, is known.
STABILITY_CONVERGED = 0.05


class SecondOrder(Response):
    """For a triplet or an imaginary perturbation. Terms that can do so act on the amplitudes directly."""

    def _take_terms(self, mf: Any, terms: Sequence[Any], perturbation: Perturbation) -> None:
        (spin,) = self.spins
        self._direct: list[Kernel] = []
        others = []
        for term in terms:
            kernel = term.amplitude_response(mf.mol, perturbation, spin.virtual, spin.occupied)
            if kernel:
                self._direct.append(kernel)
            else:
                others.append(term)
        super()._take_terms(mf, others, perturbation)

    def _coupling(self, rows: Array) -> Array:
        products = np.zeros(rows.shape)
        if self._kernels:
            products += np.vstack(list(map(self._static_coupling, self._batches(rows))))
        for kernel in self._direct:
            products += kernel(rows.reshape(-1, *self.spins[0].gaps.shape)).reshape(rows.shape)
        return products

    def products(
        self,
        sources: Array,
        pairs: Sequence[tuple[int, int]],
        solved: Collection[int],
        tol: float,
        least_stability: float = 0.0,
    ) -> Array:
        """b H⁻¹ b' as [group, group, row, row], for the orbital Hessian H and b[group, row, amplitude].

        The groups of each pair get it within `tol`, for which one of the two must be among the `solved`.
        Their residuals bound the error by |r| |r'| / λ. The stability λ is the least eigenvalue of H over
        the gaps, and `Unstable` is raised with it if it is not above `least_stability`.
        """
        groups, rows, size = sources.shape
        if not size:
            return np.zeros((groups, groups, rows, rows))
        if self.gaps.min() <= 0:
            raise Unstable(0.0)
        roots = np.sqrt(self.gaps)
        sources = sources.reshape(-1, size) / roots
        is_solved = np.isin(np.arange(groups), list(solved))
        has_unsolved_partner = np.zeros((groups, groups), bool)
        for a, b in pairs:
            has_unsolved_partner[a, b] = not is_solved[b]
            has_unsolved_partner[b, a] = not is_solved[a]

        space = Subspace(lambda vectors: self._coupling(vectors / roots) / roots, size)
        # A random vector holds some of every symmetry, so that none can hide an instability.
        new = np.random.default_rng(0).standard_normal((1, size)) / self.gaps**2
        with blas.at_most(self._threads), progress(0, "response", " cycles") as advance:
            for _ in range(CYCLES):
                if not space.extend(new):
                    break
                advance(1)
                stability, of_lowest = space.lowest()
                if stability <= least_stability:
                    raise Unstable(stability)
                products, residuals = space.products(sources)
                lengths = np.linalg.norm(residuals, axis=1).reshape(groups, rows)
                partners = (has_unsolved_partner * lengths.max(axis=1)).max(axis=1)
                allowed = tol * stability / np.maximum(partners, np.sqrt(tol * stability))
                new = residuals[(is_solved[:, None] & (lengths > allowed[:, None])).ravel()]
                if least_stability and np.linalg.norm(of_lowest) > STABILITY_CONVERGED:
                    new = np.vstack([new, of_lowest])
                if not len(new):
                    return products.reshape(groups, rows, groups, rows).swapaxes(1, 2)
        raise NotConverged(f"the response of {self._what} did not converge")
