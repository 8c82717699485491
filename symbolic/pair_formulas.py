"""The formulas of the pair integrals that hold for every tuple. The driver's loops call them.

Both routes write the product of two shells as a sum of round distributions on the line AB. Each
has a place s, a spread and a weight, and adds weight · spread^k · profile to contraction k.
"""

from functools import cache
from itertools import product

import sympy as sp

from . import gaussian
from .bessel import HALF
from .derivation import Expr, Formula, formula, magnitude
from .gaussian import EXPONENT, H, x
from .pair import Expansion, R, laplacian, r, s, s_bar, series, share1, share2, zeta1, zeta2
from .screening import SCREENING

alpha, beta, p, rho, spread, zeta = sp.symbols("alpha beta p rho spread zeta", positive=True)
z_a, z_b = sp.symbols("z_a z_b", real=True)  # the height of C above A and above B
k, l, n, t, tau, volume = sp.symbols("k l n t tau volume", real=True)
weight, coefficient, profile = sp.symbols("weight coefficient profile", real=True)
argument, v_squared, ub_squared = sp.symbols("argument v_squared ub_squared", positive=True)

# Both routes.

node_distance = formula(
    "node_distance_squared",
    "v², from P = A + s (B - A) to C.",
    (s, s_bar, z_a, z_b, rho),
    (s_bar * z_a + s * z_b) ** 2 + rho**2,
)
contracted = formula(
    "contracted", "The weight of the next contraction.", (weight, spread), weight * spread
)

# The tuned route.

term = formula(
    "series_term",
    "One term of the integrand. The profile is a Bessel function.",
    (weight, coefficient, profile),
    weight * coefficient * profile,
)
reduced_distance = formula(
    "reduced_distance_squared",
    "b², which is v² in units of the spread.",
    (v_squared, spread),
    v_squared / spread,
)
bessel_argument = formula(
    "bessel_argument_squared",
    "y², from gamma R and (u b)².",
    (argument, ub_squared),
    argument**2 + ub_squared,
)

# The series of two shells that an operator has made, whose coefficients are known only at run time.

e1, e2, p1, p2, shares = sp.symbols("e1 e2 p1 p2 shares", real=True)
(_series_product,) = series(((p1, e1),), ((p2, e2),)).values()
_coefficients, _shares = _series_product.as_independent(share1, share2)

series_product = formula(
    "series_product",
    "What a Bessel function of each shell adds to the order p1 + p2.",
    (e1, e2, shares),
    _coefficients * shares,
)
next_bra_term = formula(
    "next_bra_term",
    "The `shares` of the next p1. They are 1 at p1 = p2 = 0.",
    (shares, share1),
    shares * sp.powsimp(_shares.subs(p1, p1 + 1) / _shares),
)
next_ket_term = formula(
    "next_ket_term",
    "The `shares` of the next p2.",
    (shares, share2),
    shares * sp.powsimp(_shares.subs(p2, p2 + 1) / _shares),
)
SERIES = [series_product, next_bra_term, next_ket_term]


@cache
def series_differences(first: Expansion, second: Expansion) -> list[Expr]:
    """The compiled factors, taken as the driver takes them, give the series of a radial part."""
    left = dict(series(first, second))
    for (bra_order, bra), (ket_order, ket) in product(first, second):
        both = sp.S.One
        for step, share, order in (
            (next_bra_term, share1, bra_order),
            (next_ket_term, share2, ket_order),
        ):
            both *= step(1, share) ** order
        left[bra_order + ket_order] -= series_product(bra, ket, both)
    return list(left.values())


# The multipole tail. Far from a distribution, its integrand f has died out before u = 1.

nearness = sp.Symbol("nearness", positive=True)  # the distribution's reach over the distance of C


def _multipole(j: int) -> Expr:
    """∫ u^(2j) f(u² b²) du over u > 0, divided by its value at the reach, where b = 1."""
    u, t, f = sp.Dummy(positive=True), sp.Dummy(positive=True), sp.Function("f")
    moment = sp.Integral(u ** (2 * j) * f((u / nearness) ** 2), (u, 0, sp.oo))
    integrand = moment.transform(u, (t * nearness, t)).function
    return integrand / integrand.subs(nearness, 1)


lowest_multipole = formula(
    "lowest_multipole",
    "The integral over u past the reach, over its value there.",
    (nearness,),
    _multipole(0),
)
multipole_ratio = formula(
    "multipole_ratio",
    "What each further u² multiplies that by.",
    (nearness,),
    _multipole(1) / _multipole(0),
)
MULTIPOLE = [lowest_multipole, multipole_ratio]


@cache
def multipole_differences(highest: int) -> list[Expr]:
    """The compiled factors give the tail of every power of u², up to the highest."""
    lowest, step = lowest_multipole(nearness), multipole_ratio(nearness)
    return [lowest * step**j - _multipole(j) for j in range(highest + 1)]


# The Gaussian transform of one shell. The exponents are ζ² exp(tau).

bend, softness = sp.symbols("bend softness", positive=True)
grid_node = formula(
    "grid_node",
    "tau, from the t of the trapezoid rule. Past the bend the steps widen.",
    (t, bend, softness),
    t + softness * sp.exp((t - bend) / softness),
)
grid_slope = formula("grid_slope", "d tau / dt.", grid_node.inputs, grid_node.value.diff(t))
exponent = formula("gaussian_exponent", "The exponent.", (zeta, tau), zeta**2 * sp.exp(tau))
(_x_of_tau,) = sp.solve(EXPONENT - sp.exp(tau), x)
hermite_argument = formula("hermite_argument", "x, for the weights.", (tau,), _x_of_tau)


def _weight(name: str, summary: str, power: Expr, of_x: Expr, *more: Expr) -> Formula:
    """A weight that holds x^power, times (exponent / ζ²)^(-volume).

    The powers of exp(tau) are joined into one, as each alone may overflow.
    """
    named = {H(k + 1 - i, x): symbol for i, symbol in enumerate(HERMITE)}
    rest = sp.factor_terms(sp.expand(of_x.xreplace(named) * x**-power * sp.exp(x**2)))
    number, growth = _x_of_tau.as_independent(tau)
    decay = sp.exp((power * sp.log(growth) / tau - volume) * tau - x**2)
    return formula(name, summary, (tau, x, volume, *more), sp.powsimp(rest * number**power) * decay)


HERMITE = sp.symbols("hermite_0:3", real=True)  # H(k + 1 - i, x)


def _kinetic(of_x: Expr) -> Expr:
    """The weight of -∇²/2 of a shell, from the shell's. The term in r² is integrated by parts."""
    slope = of_x.diff(x) * EXPONENT / EXPONENT.diff(x)
    return -EXPONENT * (2 * slope - (2 * l + 1) * of_x)


@cache
def shell_weight(is_b_function: int, kinetic: bool) -> Formula:
    name = f"{'b_function' if is_b_function else 'slater'}{'_kinetic' * kinetic}_weight"
    what = f"The weight of {'-∇²/2 of ' * kinetic}"
    if is_b_function:
        of_x = 2 ** (n - 1) * x ** (2 * n - 1) * sp.exp(-(x**2)) / sp.sqrt(sp.pi)
        of_x = zeta**2 * _kinetic(of_x) if kinetic else of_x
        inputs = (n, l, zeta) if kinetic else (n,)
        return _weight(name, what + "k̂_(n-1/2)(ζr).", 2 * n - 1 - 2 * kinetic, of_x, *inputs)
    radial = r**k * sp.exp(-r)
    of_x = gaussian.transform(-(zeta**2) * laplacian(radial, l) / 2 if kinetic else radial)
    inputs = (k, l, zeta, *HERMITE) if kinetic else (k, HERMITE[0])
    return _weight(name, what + "(ζr)^k exp(-ζr).", k - 2 * kinetic, of_x, *inputs)


amplitude = sp.Symbol("amplitude", real=True)
shell_scale = formula(
    "shell_scale",
    "What multiplies a weight. Each Gaussian holds exponent^(-volume), which keeps it in range.",
    (amplitude, zeta, l, volume),
    amplitude * zeta ** (l + 3 * HALF - 2 * volume),
)

# The product of two Gaussians, at A and at B, by completing the square along AB.

_square = sp.Poly(alpha * t**2 + beta * (t - R) ** 2, t)
_curvature, _linear, _constant = _square.all_coeffs()
_share = sp.factor(-_linear / (2 * _curvature * R))
_least = sp.factor(_constant - _curvature * (_share * R) ** 2)

product_exponent = formula("product_exponent", "p.", (alpha, beta), _curvature)
product_share = formula(
    "product_share", "s; or 1 - s, with the two swapped.", (alpha, beta), _share
)
product_decay = formula("product_decay", "The height at P.", (alpha, beta, R), sp.exp(-_least))
product_spread = formula("product_spread", "The variance along each axis.", (p,), 1 / (2 * p))

u = sp.Symbol("u", positive=True)


def _charge(exponent: Expr) -> Expr:
    """∫ exp(-exponent r²) d³r."""
    return (sp.pi / exponent) ** (3 * HALF)


def _potential() -> Expr:
    """What multiplies ∫ exp(-p v² u²) du: 1/|r - C| is 2/√π ∫ exp(-q² |r - C|²) dq."""
    complement = sp.Dummy(positive=True)  # 1 - u²
    q = sp.sqrt(p) * u / sp.sqrt(1 - u**2)
    slope, joined = (sp.factor(f.subs(u, sp.sqrt(1 - complement))) for f in (q.diff(u), p + q**2))
    return 2 / sp.sqrt(sp.pi) * _charge(joined) * slope


@cache
def product_volume(attraction: bool) -> tuple[Expr, Formula]:
    """The `volume` whose powers of the two exponents cancel those of p, and the factor that is left."""
    integral = _potential() if attraction else _charge(p)
    power = -integral.as_coeff_exponent(p)[1] / 2
    both, mean = sp.symbols("both mean", positive=True)
    return power, formula(
        "attraction_volume" if attraction else "overlap_volume",
        f"{integral}, times (alpha beta)^({power}).",
        (s, s_bar),
        integral * (p * mean) ** (2 * power),
        [(both, s * s_bar), (mean, sp.sqrt(both))],
    )


def volume_power(attraction: bool) -> Formula:
    name = "attraction_volume_power" if attraction else "overlap_volume_power"
    return formula(name, "The `volume` of the weights.", (), product_volume(attraction)[0])


boys_argument = formula(
    "boys_argument", "The profile is exp(-this u²).", (p, v_squared), p * v_squared
)

# The tuned route on a lattice of exponents. y^N K_N(y) is the integral over ln(ratio) of this:

ratio, variance, order, y_squared = sp.symbols("ratio variance N y_squared", positive=True)
BESSEL_TRANSFORM = ratio**order * sp.exp(-ratio / 2 - y_squared / (2 * ratio)) / 2

lattice_ratio = formula(
    "lattice_ratio", "A Gaussian's variance, in spreads.", (variance, spread), variance / spread
)
decay = sp.Symbol("decay", real=True)
(_falling,) = BESSEL_TRANSFORM.atoms(sp.exp)
lattice_decay = formula(
    "lattice_decay",
    "The exponent of the transform at u = 0.",
    (ratio, p, spread, argument),
    _falling.exp.subs(y_squared, argument**2 * ratio / lattice_ratio(product_spread(p), spread)),
)
lattice_profile = formula(
    "lattice_profile",
    "The Gaussian's share of K_0(y), per unit of ln p. The series of two derivatives may start there.",
    (decay,),
    BESSEL_TRANSFORM.xreplace({_falling: sp.exp(decay), order: 0}),
)
next_order = formula(
    "next_order",
    "Its share of the next Bessel function.",
    (profile, ratio),
    profile * sp.powsimp(BESSEL_TRANSFORM.subs(order, order + 1) / BESSEL_TRANSFORM),
)
LATTICE = [lattice_ratio, lattice_decay, lattice_profile, next_order]


@cache
def lattice_differences() -> list[Expr]:
    """The compiled factors multiply to the transform, and a contraction raises its order."""
    at = lattice_ratio(product_spread(p), spread)
    y = bessel_argument(argument, u**2 * reduced_distance(v_squared, spread))
    lowest, above = (BESSEL_TRANSFORM.subs({order: i, y_squared: y, ratio: at}) for i in (0, 1))
    compiled = lattice_profile(lattice_decay(at, p, spread, argument))
    compiled *= sp.exp(-boys_argument(p, v_squared) * u**2)
    return [
        sp.expand(compiled - lowest),
        sp.expand(next_order(compiled, at) - above),
        sp.expand(contracted(compiled, product_spread(p)) - contracted(above, spread)),
    ]


# Two Slater shells on one centre. Their kinetic energy cancels far less in closed form.

n1, n2 = sp.symbols("n1 n2", positive=True)
_total = zeta1 + zeta2


def _moment(power: Expr) -> Expr:
    """∫ r^(n1 + n2 + power) exp(-(ζ1 + ζ2) r) dr."""
    return sp.gamma(n1 + n2 + power + 1) / _total ** (n1 + n2 + power + 1)


def _one_center() -> list[Formula]:
    first, second = sp.symbols("first second", positive=True)
    norms = (first * _total) ** (n1 + HALF) * (second * _total) ** (n2 + HALF)
    overlap = sp.powsimp(sp.expand_power_base(norms) * _moment(0))
    ket = r ** (n2 - l - 1) * sp.exp(-zeta2 * r)
    factor = sp.expand(-laplacian(ket, l) / ket / 2)
    means = (factor.coeff(r, -i) * sp.expand_func(_moment(-i) / _moment(0)) for i in range(3))
    above, below = sp.fraction(sp.factor(sp.Add(*map(sp.powsimp, means))))
    # Whole numbers, which stay exact if they are computed apart from the exponents.
    whole = list(zip(sp.symbols("c_:3"), sp.Poly(above, zeta1, zeta2).coeffs()))
    ratio = sum(c * zeta1 ** (2 - i) * zeta2**i for i, (c, _) in enumerate(whole))
    inputs = n1, n2, l, zeta1, zeta2
    return [
        formula(
            "one_center_overlap",
            "The overlap, divided by the two amplitudes.",
            (n1, n2, zeta1, zeta2),
            overlap,
            [(first, zeta1 / _total), (second, zeta2 / _total)],
        ),
        formula("one_center_kinetic", "Over the overlap.", inputs, ratio / below, whole),
        formula(
            "one_center_kinetic_size",
            "The same if no terms cancelled.",
            inputs,
            magnitude(ratio) / sp.Abs(below),
            whole,
        ),
    ]


ONE_CENTER = _one_center()


def _joined() -> list[Formula]:
    """For attraction, the two radial parts are one, of n = n1 + n2 - 1, l = l1 + l2 and ζ1 + ζ2."""

    def radial(n: Expr, zeta: Expr) -> Expr:
        return zeta ** (n + HALF) * r ** (n - 1) * sp.exp(-zeta * r)

    scale = radial(n1, zeta1) * radial(n2, zeta2) / radial(n1 + n2 - 1, _total)
    return [
        formula(
            "joined_amplitude",
            "The amplitude of the product of two shells, divided by theirs.",
            (n1, n2, zeta1, zeta2),
            sp.powsimp(scale).replace(sp.exp, lambda power: sp.exp(sp.expand(power))),
        ),
        formula(
            "joined_volume",
            "What is left of one Gaussian's potential, once its weight has taken the `volume`.",
            (p,),
            _potential() * p ** product_volume(True)[0],
        ),
    ]


JOINED = _joined()


def used_by(attraction: bool, weights: list[Formula]) -> list[Formula]:
    """The formulas of one operator, given those of its shells' weights."""
    to_point = [node_distance, reduced_distance, bessel_argument, boys_argument]
    to_point += LATTICE + MULTIPOLE
    shell = [grid_node, grid_slope, exponent, hermite_argument, shell_scale, *weights]
    products = [product_exponent, product_share, product_decay, product_spread]
    volumes = [volume_power(attraction), product_volume(attraction)[1]]
    return [
        contracted,
        term,
        *SERIES,
        *(to_point if attraction else []),
        *shell,
        *products,
        *volumes,
    ]


def every_formula() -> list[Formula]:
    weights = [shell_weight(b, kinetic) for b in (0, 1) for kinetic in (False, True)]
    formulas = used_by(True, weights) + used_by(False, []) + ONE_CENTER + JOINED + SCREENING
    return list({each.name: each for each in formulas}.values())
