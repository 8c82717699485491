"""Whether an operator's matrix is symmetric or antisymmetric, so that one triangle will do."""

from functools import lru_cache, reduce
from operator import mul

from .named import coulomb, nabla, r, r_absolute, r_bra, r_ket, r_point
from .operator import NormalProduct, Operator, as_operator, listed

_MOST_TERMS = 300  # past them, finding out could take longer than the other triangle


def _transposed(term: NormalProduct) -> Operator:
    """By parts the factors run backward and each ∇ changes sign. The two centres change places."""
    vectors = r_ket, r_bra - r_ket, r - r_ket, r_point - r_ket, r_absolute - r_ket
    factors = [
        *(-nabla[axis] for axis in listed(term.right)),
        *(vectors[index // 3][index % 3] for index in listed(term.powers)),
        *[coulomb] * term.has_coulomb,
        *(-nabla[axis] for axis in listed(term.left)),
    ]
    return reduce(mul, factors, as_operator(1))


@lru_cache(maxsize=128)
def transposition_signs(operator: Operator) -> tuple[int, ...]:
    """1 or -1 for each component, or nothing if any is neither."""
    if sum(map(len, operator.components)) > _MOST_TERMS:
        return ()
    signs = []
    for component in operator.components:
        other = sum(
            (share * _transposed(NormalProduct(*term)) for term, share in component), as_operator(0)
        )
        if component not in (other.components[0], (-other).components[0]):
            return ()
        signs.append(1 if component == other.components[0] else -1)
    return tuple(signs)
