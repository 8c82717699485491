"""The chain rule, run backwards through a Part (reverse-mode differentiation)."""

from collections import defaultdict
from collections.abc import Sequence

import sympy as sp

from .derivation import Expr, Part


def adjoint(
    part: Part, name: str, summary: str, seeds: Sequence[Expr], accumulates: bool = False
) -> Part:
    """The derivatives of Σ seed · output by each input. It reads the seeds, and then the inputs."""
    slopes: dict[Expr, Expr] = defaultdict(lambda: sp.S.Zero)
    definitions = part.essentials()[0]

    def pass_back(seed: Expr, value: Expr) -> None:
        for symbol in value.free_symbols:
            slopes[symbol] += seed * value.diff(symbol)

    for seed, (_, value) in zip(seeds, part.outputs):
        pass_back(seed, value)
    for symbol, value in definitions[::-1]:
        if not (seed := slopes[symbol]).is_Atom:
            definitions.append((seed := sp.Symbol(f"by_{symbol}", real=True), slopes[symbol]))
        pass_back(seed, value)
    outputs = [(str(symbol), slopes[symbol]) for symbol in part.inputs]
    return Part(name, summary, (*seeds, *part.inputs), outputs, definitions, accumulates)
