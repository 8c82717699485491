"""Compare a compiled part with the formulas that it was rendered from."""

from collections.abc import Callable
from typing import Any

import mpmath as mp
import numpy as np

from ..symbolic.derivation import Part
from ..symbolic.evaluate import evaluate_part

ALLOWED = 2e-13  # of the sum of the terms' sizes, so that a right formula that cancels still passes
POINTS = 3


def part_error(part: Part, address: Any, evaluate: Callable[..., Any]) -> float:
    """The largest error of any output at a few fixed points, beside the size of its terms.

    `evaluate` is the driver `elementwise.evaluate`.
    """
    inputs = np.random.default_rng(0).uniform(0.3, 0.95, (len(part.inputs) or 1, POINTS))
    compiled = evaluate([(address, len(inputs), len(part.outputs))], list(inputs))
    worst = 0.0
    with mp.workdps(25):
        for point, values in zip(inputs.T.tolist(), compiled.T.tolist()):
            for value, (exact, size) in zip(values, evaluate_part(part, point)):
                if size < 1e290:  # past that, overflow is the right answer
                    error = float(abs(value - exact) / max(size, 1e-290))
                    worst = max(worst, error if np.isfinite(error) else np.inf)
    return worst
