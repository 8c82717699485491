"""The lines of a spin system, against closed forms and against the whole Hamiltonian."""

from functools import reduce
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from slaterforge.chemistry.spin_system import Spin, spectral_lines

PAULI = np.array([[[0, 1], [1, 0]], [[0, -1j], [1j, 0]], [[1, 0], [0, -1]]])


def protons(frequencies):
    return [Spin("1H", 0.5, frequency) for frequency in frequencies]


def shape(frequencies, intensities):
    return (
        1 / (1 + np.subtract.outer(np.linspace(-100, 1000, 4000), frequencies) ** 2)
    ) @ intensities


@given(st.floats(3, 500), st.floats(1, 20), st.sampled_from([1, -1]))
def test_an_ab_system(apart, size, sign):
    couplings = sign * size * (1 - np.eye(2))
    places, heights = spectral_lines(protons([100, 100 + apart]), couplings, "1H")
    root = np.hypot(apart, size)
    offsets = np.array([-root - size, -root + size, root - size, root + size]) / 2
    assert places == pytest.approx(100 + apart / 2 + offsets, abs=1e-10)
    assert heights == pytest.approx((1 + np.array([-1, 1, 1, -1]) * size / root) / 2, abs=1e-12)


def test_a_deuteron_gives_three_equal_lines_and_is_split_in_two():
    spins, couplings = [Spin("1H", 0.5, 0), Spin("2H", 1, 0)], 43 * (1 - np.eye(2))
    assert np.allclose(spectral_lines(spins, couplings, "1H"), [[-43, 0, 43], [1 / 3] * 3])
    assert np.allclose(spectral_lines(spins, couplings, "2H"), [[-21.5, 21.5], [0.5, 0.5]])


@settings(max_examples=8)
@given(st.integers(0, 2**32 - 1))
def test_against_the_whole_hamiltonian_in_the_laboratory_frame(seed):
    """A₃BCXY, with X and Y another isotope that is 1e8 Hz away."""
    random = np.random.default_rng(seed)
    kinds = [0, 0, 0, 1, 2, 3, 4]
    frequencies = random.uniform(0, 40, 5)[kinds]
    couplings = random.uniform(-8, 8, (5, 5))
    couplings = (couplings + couplings.T)[np.ix_(kinds, kinds)]
    spin = np.array(
        [
            [reduce(np.kron, [np.eye(2**i), axis / 2, np.eye(2 ** (6 - i))]) for axis in PAULI]
            for i in range(7)
        ]
    )
    hamiltonian = np.tensordot(frequencies + 1e8 * (np.arange(7) > 4), spin[:, 2], 1)
    for i, j in combinations(range(7), 2):
        hamiltonian += couplings[i, j] * (spin[i] @ spin[j]).sum(axis=0)
    energies, states = np.linalg.eigh(hamiltonian.real)
    lowering = (spin[:5, 0] - 1j * spin[:5, 1]).sum(axis=0).real
    strengths = (states.T @ lowering @ states) ** 2 / 2**6
    is_seen = strengths > 1e-10
    expected = shape((energies - energies[:, None])[is_seen], strengths[is_seen])
    spins = protons(frequencies[:5]) + [Spin("19F", 0.5, x) for x in frequencies[5:]]
    assert shape(*spectral_lines(spins, couplings, "1H")) == pytest.approx(expected, abs=1e-4)


def test_parts_give_the_spectrum_of_the_whole():
    frequencies = [0, 12, 300, 500, 520, 900, 100, 700, 400]  # a chain with two strong couplings
    couplings = 7.0 * (np.eye(9, k=1) + np.eye(9, k=-1))
    whole = spectral_lines(protons(frequencies), couplings, "1H")
    parts = spectral_lines(protons(frequencies), couplings, "1H", most_states=2**6)
    assert parts[1].sum() == pytest.approx(9, abs=1e-5)
    assert 0 < np.abs(shape(*parts) - shape(*whole)).max() < 0.01 * shape(*whole).max()
