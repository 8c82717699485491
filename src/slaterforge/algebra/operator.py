"""One-electron operators: sums and ordered products of r, ∇ and one 1/|r - C|.

Each component is kept in normal order, as a sum of terms ∂^left v x^powers ∂^right with v = 1/|r - C|.
Here x is measured from the bra's centre A, so every other position is x plus a constant vector.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from math import isfinite, prod
from numbers import Rational, Real
from typing import Any, NamedTuple

import numpy as np

Powers = tuple[int, ...]
# The vectors that a term's powers count, three each: r - A, and then the constants.
VECTORS = ("x", "A - B", "A - origin", "A - point", "A")
MOST_POSITIONS = 8  # in a product
MOST_GRADIENTS = 4  # in a product; half of them may stand on each side of v
MOST_COMPONENTS = 729
_NONE = (0, 0, 0)
_SUM, _PRODUCT, _ATOM = range(3)  # how tightly an operator's text binds


class NormalProduct(NamedTuple):
    """A product in normal order: ∂^left v x^powers ∂^right."""

    left: Powers  # 0 unless it has v
    has_coulomb: bool
    powers: Powers
    right: Powers


Component = tuple[tuple[NormalProduct, Fraction], ...]
_Terms = Iterable[tuple[NormalProduct, Fraction]]
ONE = NormalProduct(_NONE, False, _NONE * len(VECTORS), _NONE)


def raised(powers: Powers, index: int, by: int = 1) -> Powers:
    return (*powers[:index], powers[index] + by, *powers[index + 1 :])


def listed(powers: Powers) -> list[int]:
    """Each index as often as its power."""
    return [index for index, power in enumerate(powers) for _ in range(power)]


def collected(terms: Iterable[tuple[Any, Fraction]]) -> tuple[tuple[Any, Fraction], ...]:
    sums: dict[Any, Fraction] = defaultdict(Fraction)
    for term, coefficient in terms:
        sums[term] += coefficient
    return tuple(sorted(item for item in sums.items() if item[1]))


def _times_variable(term: NormalProduct, index: int) -> _Terms:
    yield term._replace(powers=raised(term.powers, index)), Fraction(1)
    if index < 3 and term.right[index]:  # ∂ x = x ∂ + 1
        yield term._replace(right=raised(term.right, index, -1)), Fraction(term.right[index])


def _times_gradient(term: NormalProduct, axis: int) -> _Terms:
    yield term._replace(right=raised(term.right, axis)), Fraction(1)


def _times_coulomb(term: NormalProduct, unused: int = 0) -> _Terms:
    """Each ∂ on the right first moves to the left, as x ∂ = ∂ x - 1."""
    if term.has_coulomb:
        raise ValueError("a product may hold coulomb once at most")
    if not any(term.right):
        yield term._replace(has_coulomb=True), Fraction(1)
        return
    axis = listed(term.right)[0]
    rest = term._replace(right=raised(term.right, axis, -1))
    yield from _times_coulomb(rest._replace(left=raised(term.left, axis)))
    if count := term.powers[axis]:
        lower = _times_coulomb(rest._replace(powers=raised(term.powers, axis, -1)))
        yield from ((product, -count * share) for product, share in lower)


def _check_limits(term: NormalProduct) -> None:
    if sum(term.powers) > MOST_POSITIONS:
        raise ValueError(f"a product may hold {MOST_POSITIONS} factors of r at most")
    most = MOST_GRADIENTS // 2 if term.has_coulomb else MOST_GRADIENTS
    if max(sum(term.left), sum(term.right)) > most:
        raise ValueError(
            f"a product may hold {MOST_GRADIENTS} factors of nabla at most, and with coulomb "
            f"{MOST_GRADIENTS // 2} on each side of it"
        )


def _product(first: Component, second: Component) -> Component:
    terms: list[tuple[NormalProduct, Fraction]] = []
    for term, coefficient in second:
        factors: list[tuple[Callable[[NormalProduct, int], _Terms], int]] = [
            *((_times_gradient, axis) for axis in listed(term.left)),
            *[(_times_coulomb, 0)] * term.has_coulomb,
            *((_times_variable, index) for index in listed(term.powers)),
            *((_times_gradient, axis) for axis in listed(term.right)),
        ]
        products = [(each, coefficient * share) for each, share in first]
        for times, index in factors:
            products = [
                (new, share * more) for each, share in products for new, more in times(each, index)
            ]
        for each, _ in products:
            _check_limits(each)
        terms += products
    return collected(terms)


@dataclass(frozen=True)
class Operator:
    """A scalar, vector or tensor of one-electron operators. `slaterforge.operators` has those to start from.

    Two are equal if they act alike, however they were written.

    >>> from slaterforge.operators import nabla, r
    >>> nabla[0] * r[0] - r[0] * nabla[0] == nabla[0] ** 0
    True
    """

    shape: tuple[int, ...]
    components: tuple[Component, ...]  # by rows
    text: str = field(compare=False)
    tex: str = field(compare=False)
    binding: int = field(default=_ATOM, compare=False)

    __array_ufunc__ = None  # so that a NumPy number on the left leaves the product to us

    def __repr__(self) -> str:
        return self.text

    def latex(self) -> str:
        """Its LaTeX, for math mode."""
        return self.tex

    def _repr_latex_(self) -> str:
        return f"${self.tex}$"

    def grouped(self, binding: int) -> tuple[str, str]:
        """Its text and its LaTeX, as a part of something that binds so tightly."""
        if self.binding >= binding:
            return self.text, self.tex
        return f"({self.text})", rf"\left({self.tex}\right)"

    @property
    def places(self) -> Any:
        return np.arange(len(self.components)).reshape(self.shape)

    def __iter__(self) -> Iterator["Operator"]:
        if not self.shape:
            raise TypeError(f"{self} is a scalar, and has no components")
        return (self[i] for i in range(self.shape[0]))

    def __getitem__(self, index: int | tuple[int, ...]) -> "Operator":
        indices = index if isinstance(index, tuple) else (index,)
        if not all(isinstance(i, int | np.integer) and not isinstance(i, bool) for i in indices):
            raise TypeError(f"an operator's indices must be integers, not {index!r:.60}")
        if len(indices) > len(self.shape) or any(
            not -n <= i < n for i, n in zip(indices, self.shape)
        ):
            raise IndexError(f"{self} has the shape {self.shape}, and no component {index}")
        places = self.places[indices]
        text, tex = self.grouped(_ATOM)
        numbers = ", ".join(map(str, indices))
        components = tuple(self.components[i] for i in places.ravel())
        return Operator(places.shape, components, f"{text}[{numbers}]", f"{{{tex}}}_{{{numbers}}}")

    def _sum(self, other: Any, sign: str) -> "Operator":
        other = as_operator(other)
        if other.shape != self.shape:
            raise ValueError(f"a sum needs one shape, not {self.shape} and {other.shape}")
        pairs = zip(self.components, (other if sign == "+" else -other).components)
        text, tex = other.grouped(_SUM if sign == "+" else _PRODUCT)
        components = tuple(collected(a + b) for a, b in pairs)
        return Operator(
            self.shape, components, f"{self.text} {sign} {text}", f"{self.tex} {sign} {tex}", _SUM
        )

    def __add__(self, other: Any) -> "Operator":
        return self._sum(other, "+")

    def __radd__(self, other: Any) -> "Operator":
        # Python's `sum` starts from 0.
        return self if isinstance(other, int) and not other else as_operator(other) + self

    def __sub__(self, other: Any) -> "Operator":
        return self._sum(other, "-")

    def __rsub__(self, other: Any) -> "Operator":
        return as_operator(other) - self

    def __neg__(self) -> "Operator":
        components = tuple(
            tuple((term, -share) for term, share in each) for each in self.components
        )
        text, tex = self.grouped(_PRODUCT)
        return Operator(self.shape, components, f"-{text}", f"-{tex}", _SUM)

    def __mul__(self, other: Any) -> "Operator":
        other = as_operator(other)
        if self.shape and other.shape:
            raise ValueError(
                "* needs a scalar on one side; between vectors, use dot, cross or outer"
            )
        text, tex = self.grouped(_PRODUCT)
        more, more_tex = other.grouped(_PRODUCT)
        product = outer(self, other)
        return Operator(
            product.shape, product.components, f"{text} * {more}", rf"{tex}\,{more_tex}", _PRODUCT
        )

    def __rmul__(self, other: Any) -> "Operator":
        return as_operator(other) * self

    def __truediv__(self, number: float) -> "Operator":
        quotient = self * (1 / _exact(number))
        text, tex = self.grouped(_PRODUCT)
        by, by_tex = as_operator(number).grouped(_ATOM)
        return Operator(
            self.shape, quotient.components, f"{text} / {by}", f"{tex} / {by_tex}", _PRODUCT
        )

    def __pow__(self, power: int) -> "Operator":
        if self.shape or not isinstance(power, int) or not 0 <= power <= MOST_POSITIONS:
            raise ValueError(f"** takes a scalar, and a whole power from 0 to {MOST_POSITIONS}")
        product = reduce(Operator.__mul__, [self] * power, as_operator(1))
        text, tex = self.grouped(_ATOM)
        return Operator(
            (), product.components, f"{text}**{power}", f"{{{tex}}}^{{{power}}}", _PRODUCT
        )


def _exact(number: Any) -> Fraction:
    """A float is the decimal that it prints as."""
    if isinstance(number, bool) or not isinstance(number, Real):
        raise TypeError(f"an operator takes other operators and real numbers, not {number!r:.60}")
    if not isfinite(number):
        raise ValueError(f"an operator's numbers must be finite, not {number}")
    if isinstance(number, Rational):
        return Fraction(int(number.numerator), int(number.denominator))
    return Fraction(repr(float(number)))


def stack(operators: Iterable[Any]) -> Operator:
    """Operators or numbers of one shape, along a new first axis.

    >>> from slaterforge.operators import nabla, r
    >>> stack([r, nabla]).shape
    (2, 3)
    """
    rows = list(map(as_operator, operators))
    if len({each.shape for each in rows}) != 1:
        raise ValueError("stack needs at least one operator, and all of one shape")
    text = ", ".join(x.text for x in rows)
    tex = r",\ ".join(x.tex for x in rows)
    components = tuple(component for each in rows for component in each.components)
    return Operator(
        (len(rows), *rows[0].shape), components, f"stack([{text}])", rf"\left[{tex}\right]"
    )


def as_operator(given: Any) -> Operator:
    # Not isinstance: a standalone package has its own class, and takes slaterforge's too.
    if hasattr(given, "components") and hasattr(given, "tex"):
        return given  # type: ignore[no-any-return]
    if isinstance(given, list | tuple) or np.ndim(given):
        return stack(given)
    value = _exact(given)
    text = str(value) if isinstance(given, Rational) else repr(float(given))
    binding = _SUM if value < 0 else _PRODUCT if "/" in text else _ATOM
    return Operator((), (collected([(ONE, value)]),), text, text, binding)


def _contracted(
    name: str, sign: str, u: Operator, v: Operator, table: Any, shape: Powers
) -> Operator:
    """`table` lists for each component its products: a sign and a component of each operator."""
    if prod(shape) > MOST_COMPONENTS:
        raise ValueError(f"an operator may have {MOST_COMPONENTS} components at most")
    components = tuple(
        collected(
            (x, by * share)
            for by, i, j in row
            for x, share in _product(u.components[i], v.components[j])
        )
        for row in table
    )
    tex = rf"\left({u.grouped(_ATOM)[1]} {sign} {v.grouped(_ATOM)[1]}\right)"
    return Operator(shape, components, f"{name}({u.text}, {v.text})", tex)


def outer(u: Any, v: Any) -> Operator:
    """Each component of u times each of v, in that order.

    >>> from slaterforge.operators import r
    >>> outer(r, r).shape
    (3, 3)
    """
    u, v = as_operator(u), as_operator(v)
    table = ([(1, i, j)] for i in u.places.ravel() for j in v.places.ravel())
    return _contracted("outer", r"\otimes", u, v, table, u.shape + v.shape)


def dot(u: Any, v: Any) -> Operator:
    """The sum over the last axis of u and the first of v. Either may be a list of numbers.

    >>> from slaterforge.operators import r
    >>> dot([0, 0, 1], r) == r[2]
    True
    """
    u, v = as_operator(u), as_operator(v)
    if not u.shape or u.shape[-1:] != v.shape[:1]:
        raise ValueError(
            f"dot needs two axes of one length, not the shapes {u.shape} and {v.shape}"
        )
    rows = u.places.reshape(-1, v.shape[0])
    columns = v.places.reshape(v.shape[0], -1).T
    table = ([(1, i, j) for i, j in zip(row, column)] for row in rows for column in columns)
    return _contracted("dot", r"\cdot", u, v, table, u.shape[:-1] + v.shape[1:])


def cross(u: Any, v: Any) -> Operator:
    """The vector product, with the components of u on the left.

    >>> from slaterforge.operators import nabla, r
    >>> cross(r, nabla)[2] == r[0] * nabla[1] - r[1] * nabla[0]
    True
    """
    u, v = as_operator(u), as_operator(v)
    if u.shape != (3,) or v.shape != (3,):
        raise ValueError(f"cross needs two vectors, not the shapes {u.shape} and {v.shape}")
    table = ([(1, j, k), (-1, k, j)] for j, k in ((1, 2), (2, 0), (0, 1)))
    return _contracted("cross", r"\times", u, v, table, (3,))


def position(text: str, tex: str, shift: str | None) -> Operator:
    """The vector r - A, plus one of the constant `VECTORS`."""
    starts = {0, 3 * VECTORS.index(shift or "x")}
    components = (
        collected(
            (ONE._replace(powers=raised(ONE.powers, start + axis)), Fraction(1)) for start in starts
        )
        for axis in range(3)
    )
    return Operator((3,), tuple(components), text, tex)
