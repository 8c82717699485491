"""Lower a Part to plain assignments: Horner's rule, shared subexpressions and powers by squaring.

Coefficients stay exact until they are printed.
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass
from math import isfinite

import sympy as sp

from ..symbolic.derivation import Expr, Part

Term = tuple[Expr, dict[Expr, Expr]]  # a number, and the exponent of each other factor

LONGEST = 72  # a longer piece gets a name, which keeps lines short and Cython's parser shallow


@dataclass(frozen=True)
class Loop:
    """A Part as text, ready for a template."""

    name: str
    summary: str
    inputs: list[tuple[int, str]]  # the rows that are read, and their names
    input_names: list[str]
    statements: list[tuple[str, str]]
    outputs: list[tuple[int, str, str]]  # the rows that are written: their meanings and values
    output_names: list[str]
    accumulates: bool
    vectorised: bool


def lower(part: Part) -> Loop:
    definitions, needed = part.essentials()
    if unknown := needed - set(part.inputs):
        raise ValueError(f"{part.name} uses {sorted(map(str, unknown))}, which it does not define")

    writer = _Writer(value for _, value in (*definitions, *part.outputs))
    for symbol, value in definitions:
        writer.assign(str(symbol), writer.text(value))
    outputs = [
        (row, meaning, writer.text(value))
        for row, (meaning, value) in enumerate(part.outputs)
        if value != 0 or not part.accumulates
    ]
    return Loop(
        part.name,
        part.summary,
        [(row, str(symbol)) for row, symbol in enumerate(part.inputs) if symbol in needed],
        [str(symbol) for symbol in part.inputs],
        writer.statements,
        outputs,
        [meaning for meaning, _ in part.outputs],
        part.accumulates,
        part.vectorised,
    )


def _number(value: Expr) -> str:
    rounded = value.p / value.q if value.is_Rational else float(value.evalf(30))
    if not isfinite(rounded):
        raise OverflowError(f"the coefficient {value.evalf(3)} does not fit in a double")
    return repr(rounded)


def _split(term: Expr) -> Term:
    number, factors = sp.S.One, {}
    for factor in sp.Mul.make_args(term):
        if factor.is_number:
            number *= factor
        elif factor.is_Pow and factor.exp.is_Rational and factor.exp.q <= 2:
            factors[factor.base] = factor.exp
        else:
            factors[factor] = sp.S.One
    return number, factors


def _without(factors: dict[Expr, Expr], left_out: Container[Expr]) -> dict[Expr, Expr]:
    return {base: power for base, power in factors.items() if base not in left_out}


def _grouped(text: str) -> str:
    """Parenthesise a sum."""
    depth = 0
    for position, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if depth == 0 and text[position : position + 3] in (" + ", " - "):
            return f"({text})"
    return text


class _Writer:
    def __init__(self, expressions: Iterable[Expr]) -> None:
        self.statements: list[tuple[str, str]] = []
        self._names: dict[str, str] = {}
        self._temporaries = 0
        self._uses = Counter(
            node for root in expressions for node in sp.preorder_traversal(root) if node.is_Add
        )

    def assign(self, name: str, text: str) -> str:
        if text.startswith("t_") and self.statements[-1][0] == text:  # rename the last temporary
            text = self.statements.pop()[1]
            del self._names[text]
        self.statements.append((name, text))
        self._names.setdefault(text, name)
        return name

    def named(self, text: str, name: str | None = None) -> str:
        if text.isidentifier():
            return text
        if text in self._names:
            return self._names[text]
        if name is None:
            self._temporaries += 1
            name = f"t_{self._temporaries}"
        return self.assign(name, text)

    def _short(self, text: str) -> str:
        return self.named(text) if len(text) > LONGEST else text

    def text(self, expression: Expr) -> str:
        if expression.is_Add:
            text = self._sum([_split(term) for term in expression.as_ordered_terms()])
            return self.named(text) if self._uses[expression] > 1 else text
        return self._product(*_split(expression))

    def _sum(self, terms: list[Term]) -> str:
        """Horner's rule in the symbol, or the reciprocal, that most terms hold, and so on inside."""
        common = {
            f: p for f, p in terms[0][1].items() if all(factors.get(f) == p for _, factors in terms)
        }
        if common and len(terms) > 1:
            rest = self._sum([(number, _without(factors, common)) for number, factors in terms])
            return f"{self._product(sp.S.One, common)} * {_grouped(self._short(rest))}"
        held = Counter(
            (base, 1 if power > 0 else -1)
            for _, factors in terms
            for base, power in factors.items()
            if base.is_Symbol and power.is_Integer
        )
        if max(held.values(), default=0) < 2:
            return self._joined(self._product(*term) for term in terms)

        base, sign = min(held, key=lambda key: (-held[key], key[0].name, key[1]))
        by_power: dict[int, list[Term]] = defaultdict(list)
        for number, factors in terms:
            power = sign * factors.get(base, sp.S.Zero)
            if power.is_Integer and power > 0:
                by_power[int(power)].append((number, _without(factors, [base])))
            else:
                by_power[0].append((number, factors))
        text, powers = "", sorted(by_power, reverse=True)
        for power, lower_power in zip(powers, [*powers[1:], 0]):
            text = self._joined(filter(None, [self._sum(by_power[power]), text]))
            if power:
                step = self._power(str(base), sign * (power - lower_power))
                text = step if text == "1.0" else f"{step} * {_grouped(self._short(text))}"
        return text

    def _joined(self, pieces: Iterable[str]) -> str:
        text = ""
        for piece in pieces:
            if text and len(text) + len(piece) > LONGEST:
                text = self.named(text) if len(text) > 24 else text
            sign = " - " if piece.startswith("-") else " + "
            text = text + sign + piece.removeprefix("-") if text else piece
        return text

    def _product(self, number: Expr, factors: dict[Expr, Expr]) -> str:
        factors, pieces = dict(factors), []
        for bessel in [base for base in factors if isinstance(base, sp.besselk)]:
            if factors.get(growth := sp.exp(bessel.args[1])) == factors[bessel] == 1:
                del factors[growth], factors[bessel]
                pieces.append(self._call(f"scaled_bessel_k{bessel.args[0]}", bessel.args[1]))
        for base in sorted(factors, key=sp.default_sort_key):
            text = self._factor(base)
            if factors[base] == 1:
                pieces.append(_grouped(self._short(text)))
            else:
                pieces.append(self._power(self.named(text), factors[base]))
        if abs(number) != 1 or not pieces:
            return " * ".join([_number(number), *pieces])
        return ("-" if number < 0 else "") + " * ".join(pieces)

    def _power(self, base: str, exponent: Expr) -> str:
        if exponent == 1:
            return base
        if not sp.S(exponent).is_Integer:
            root = self.named(f"sqrt({base})", f"{base}_sqrt")
            return root if 2 * exponent == 1 else self._power(root, 2 * exponent)
        if exponent < 0:
            return self._power(self.named(f"1.0 / {base}", f"{base}_inv"), -exponent)
        half = int(exponent) // 2
        text = f"{self._power(base, half)} * {self._power(base, exponent - half)}"
        return self.named(text, f"{base}_pow{exponent}")

    def _call(self, function: str, *arguments: Expr) -> str:
        return self.named(f"{function}({', '.join(map(self.text, arguments))})")

    def _factor(self, base: Expr) -> str:
        """A factor that is not a power. The functions are those of runtime/special.pxi."""
        if base.is_Symbol:
            return str(base)
        if base.is_Add or base.is_Mul:
            return self.text(base)
        if isinstance(base, sp.besselk) and base.args[0] in (0, 1):
            return self._call(f"bessel_k{base.args[0]}", base.args[1])
        if isinstance(base, sp.hyper) and base.bq[0] == base.ap[0] + 1:
            return self._call("kummer", base.ap[0], base.argument)
        if isinstance(base, sp.betainc) and base.args[2] == 0:
            return self._call("incomplete_beta", *base.args[:2], base.args[3])
        if base.is_Pow:
            return self._call("pow", *base.args)
        if base.func in _FUNCTIONS:
            return self._call(_FUNCTIONS[base.func], *base.args)
        raise ValueError(f"kernels cannot evaluate {base}")


_FUNCTIONS = {
    sp.exp: "inline_exp",
    sp.log: "inline_log",
    sp.gamma: "tgamma",
    sp.Abs: "fabs",
    sp.Max: "larger",
    sp.Ei: "negative_ei",
}
