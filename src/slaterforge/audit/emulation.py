"""The CUDA back end, compiled for this processor and run through its own drivers, for the audit."""

from functools import cache
from typing import Any

import numpy as np
from scipy.sparse import csr_array, eye_array

from ..codegen import check, cuda
from ..codegen.options import compiler_problem
from ..core.arguments import Array
from ..core.shells import Key, Slater
from ..fitting.device_blocks import DeviceCenters, LineSlopes
from ..fitting.placed import Fitted
from ..integrals.device_values import DeviceValues
from ..integrals.lines import Line
from ..integrals.orbital import Orbitals
from ..kernels.dispatch import may_compile
from ..machine.device import device_named
from ..symbolic.grid_formulas import GRID_FORMULAS

_UNITS = np.array([1, 1j])


def is_possible() -> bool:
    return may_compile() and not compiler_problem()


def _gaussian(degree: int, exponent: float, place: Any, null: Any, directions: int) -> Fitted:
    """Its functions are the real and the imaginary part, in the first direction."""
    frame = np.array([place, (0, 0, 1), null.real, null.imag], float)
    sums = [np.ones((int(m == degree), 1)) for m in range(degree + 1)]
    line = Line(frame, np.zeros(1), np.array([1 / exponent]), sums)
    halves = 2 if degree else 1
    return Fitted([line] * directions, csr_array(eye_array(halves, halves * directions)))


def sectoral(
    key: Key, p: float, q: float, apart: Array, e: Any, f: Any
) -> tuple[complex, Array, LineSlopes]:
    """The integral, and the derivatives of that of the real parts by the bra's place and by the ket."""
    l1, l2 = map(int, key)
    centers = DeviceCenters(device_named("emulated"), [_gaussian(l1, p, apart, e, l1 + 1)])
    kets = [_gaussian(l2, q, (0, 0, 0), f, 1)]
    block = centers.against(kets)
    weights = np.zeros(block.shape)
    weights[0, 0] = 1
    (by_center,), (by_ket,), _ = centers.slopes(kets, weights)
    return complex(_UNITS[: len(block)] @ block @ _UNITS[: block.shape[1]]), by_center, by_ket


def orbital(shell: Slater, point: Any, derivatives: int) -> Array:
    functions = Orbitals([shell], np.arange(shell.size))
    values = DeviceValues(device_named("emulated"), functions)
    return np.asarray(values(np.array([point]), derivatives)[..., 0])


@cache
def grid_error() -> float:
    """The largest error of any formula of the grid, beside the size of its terms."""
    source = cuda.source("grid", for_audit=True)
    find = device_named("emulated").load(source)

    def evaluate(parts: list[tuple[str, int, int]], rows: list[Array]) -> Array:
        out = np.empty((1, len(rows[0])))
        find(f"{parts[0][0]}_rows")(out.size, np.array(rows), out)
        return out

    formulas = (formula for formula in GRID_FORMULAS if f"{formula.name}_rows" in source)
    return max(check.part_error(formula, formula.name, evaluate) for formula in formulas)
