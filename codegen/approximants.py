"""Fit the polynomials behind the inline exp, log, K0, K1, erfc and Boys function.

`python -m slaterforge.codegen.approximants` rewrites runtime/fitted.pxi.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import mpmath as mp

from ..machine.files import write_atomically
from .render import RUNTIME, render


@dataclass(frozen=True)
class Fit:
    name: str
    meaning: str
    coefficients: list[float]  # constant first
    error: float


def _fit(name: str, meaning: str, function: Callable[[Any], Any], span: Any, terms: int) -> Fit:
    coefficients, error = mp.chebyfit(function, span, terms, error=True)
    return Fit(name, meaning, [float(c) for c in reversed(coefficients)], float(error))


def _far(order: int, x: Any) -> Any:
    y = 4 / (x + 1) ** 2 if x > -1 else mp.mpf(10) ** 40
    return mp.sqrt(y) * mp.exp(y) * mp.besselk(order, y)


def _erfc(x: Any) -> Any:
    root = 4 / (x + 1) if x > -1 else mp.mpf(10) ** 20
    return root * mp.hyperu(0.5, 0.5, root**2)


def _whole_erfc(x: Any) -> Any:
    y = mp.mpf("3.75") * (1 + x) / (1 - x) if x < 1 else mp.mpf(10) ** 20
    return (1 + 2 * y) * (mp.hyperu(0.5, 0.5, y**2) / mp.sqrt(mp.pi) if y else 1)


def _regular(order: int, x: Any) -> Any:
    y = mp.sqrt(x) or mp.mpf(10) ** -20
    return y**order * (mp.besselk(order, y) + (-1) ** order * mp.log(y) * mp.besseli(order, y))


def fit_all() -> list[Fit]:
    with mp.workdps(30):
        reach = mp.mpf("0.3466")  # just over ln(2) / 2
        return [
            _fit(
                "exp_tail",
                "(exp(x) - 1 - x) / x² for |x| <= ln(2) / 2",
                lambda x: mp.hyp1f1(1, 3, x) / 2,
                [-reach, reach],
                11,
            ),
            _fit(
                "log_tail",
                "(2 atanh(q) - 2q) / q³ with x = q², for |q| <= 3 - √8",
                lambda x: 2 * mp.hyp2f1(1, 1.5, 2.5, x) / 3,
                [0, mp.mpf("0.0295")],
                7,
            ),
            _fit(
                "boys_tail",
                "√(πy) exp(y) erfc(√y) with x = 4/√y - 1, for y >= 4",
                _erfc,
                [-1, 1],
                20,
            ),
            _fit(
                "erfc_body",
                "(1 + 2y) exp(y²) erfc(y) with x = (y - 3.75) / (y + 3.75), for y >= 0",
                _whole_erfc,
                [-1, 1],
                24,
            ),
            _fit(
                "far_k0",
                "√y exp(y) K0(y) with x = 2/√y - 1, for y >= 1",
                lambda x: _far(0, x),
                [-1, 1],
                26,
            ),
            _fit(
                "far_k1",
                "√y exp(y) K1(y) with x = 2/√y - 1, for y >= 1",
                lambda x: _far(1, x),
                [-1, 1],
                26,
            ),
            _fit(
                "near_k0",
                "K0(y) + ln(y) I0(y) with x = y², for y <= 1",
                lambda x: _regular(0, x),
                [0, 1],
                8,
            ),
            _fit(
                "near_k1",
                "y K1(y) - y ln(y) I1(y) with x = y², for y <= 1",
                lambda x: _regular(1, x),
                [0, 1],
                8,
            ),
            _fit(
                "near_i0", "I0(y) with x = y², for y <= 1", lambda x: mp.hyp0f1(1, x / 4), [0, 1], 8
            ),
            _fit(
                "near_i1",
                "I1(y) / y with x = y², for y <= 1",
                lambda x: mp.hyp0f1(2, x / 4) / 2,
                [0, 1],
                8,
            ),
        ]


def source() -> str:
    return render("fitted.pxi.j2", fits=fit_all())


if __name__ == "__main__":
    write_atomically(RUNTIME / "fitted.pxi", source().encode())
