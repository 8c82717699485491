"""Stepped shells that share their nodes, beside the Gaussian route, which takes each pair alone."""

import numpy as np
import pytest

import slaterforge as sf
from slaterforge.algebra.named import find_operator
from slaterforge.kernels.plans import Plan, groups_of


def random_shells(rng, center, count):
    momenta = rng.integers(0, 3, count).tolist()
    return [
        sf.Slater(l + int(rng.integers(1, 4)), l, float(np.exp(rng.uniform(-1, 3))), center)
        for l in momenta
    ]


def worst_share(name, seed, tol, count=7):
    """Give the largest error over what tol allows, for one atom's shells with those of three."""
    rng = np.random.default_rng(seed)
    centers = rng.normal(size=(3, 3)) * np.exp(rng.uniform(-3, 1.5, (3, 1)))
    kets = [shell for center in centers for shell in random_shells(rng, tuple(center), 3)]
    bras = kets[:3]
    scattered = centers[0] + rng.normal(size=(count, 3)) * np.exp(rng.uniform(-5, 3, (count, 1)))
    points = np.vstack([centers, scattered])
    operator = find_operator(name)
    (group,) = groups_of(operator)
    plan = Plan(group, *(np.array([shell.record for shell in side]) for side in (bras, kets)))
    sizes = [sum(shell.size for shell in side) for side in (bras, kets)]

    def integrals(route, tol):
        out = np.zeros((len(points), len(operator.components), *sizes))
        tols = np.full((len(bras), len(kets)), tol)
        spans = slice(0, len(bras)), slice(0, len(kets))
        plan.add_to(out, spans, np.zeros(3), points, tols, bytearray(1), route)
        return out

    expected = integrals("Gaussian", tol / 100)
    return (
        np.abs(integrals("either", tol) - expected) / np.maximum(np.abs(expected), 1)
    ).max() / tol


@pytest.mark.parametrize("name", ["int1e_iprinv", "int1e_prinvxp", "int1e_iprinvip"])
@pytest.mark.parametrize(("seed", "tol"), [(0, 1e-6), (1, 1e-8), (2, 1e-10)])
def test_random_shells_meet_their_tolerance(name, seed, tol):
    assert worst_share(name, seed, tol) < 1


def test_more_points_than_one_row_holds():
    assert worst_share("int1e_iprinv", 3, 1e-8, count=70) < 1
