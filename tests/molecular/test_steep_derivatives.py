"""Two derivatives of an s shell, which rise as 1/r or faster at its centre."""

import numpy as np
import pytest
from scipy.integrate import quad

import slaterforge as sf
from slaterforge.operators import coulomb, dot, nabla

OPERATOR = nabla * dot(nabla * coulomb, nabla)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_two_1s_shells_on_one_centre_against_quadrature(seed):
    """By parts it is ∫ a″ b′ r̂ / |r - C|, which takes only the dipole term of Laplace's expansion."""
    rng = np.random.default_rng(seed)
    alpha, beta = rng.uniform(0.5, 3, 2)
    point = rng.normal(size=3)
    distance = np.linalg.norm(point)

    def radial(r):
        return r**2 * np.exp(-(alpha + beta) * r) * min(r, distance) / max(r, distance) ** 2

    integral = quad(radial, 0, distance)[0] + quad(radial, distance, np.inf, epsabs=1e-13)[0]
    factor = -4 / 3 * alpha**2 * beta * (alpha * beta) ** 1.5
    block = sf.operator_block(OPERATOR, sf.Slater(1, 0, alpha), sf.Slater(1, 0, beta), point=point)
    assert block.ravel() == pytest.approx(factor * integral * point / distance, abs=1e-10)


@pytest.mark.parametrize(("n", "l"), [(1.01, 0), (0.6, 1)])
def test_an_overflow_names_its_shell(n, l):
    with pytest.raises(ValueError, match=f"overflow.* n = {n}, l = {l} "):
        sf.operator_block(OPERATOR, sf.Slater(n, l, 1.2), sf.Slater(1.9, 0, 1), point=(0.3, 0.4, 1))
