"""The defining integral of I(s) in mpmath, along a ray where it does not oscillate for long."""

from itertools import pairwise

import mpmath as mp


def semi_infinite(nu, n_gamma, n_x, lam, *, s, zeta1, zeta2, r2, v):
    """Extra digits make up for the cancellation, and are raised until they suffice."""
    digits = 25
    while True:
        with mp.workdps(digits):
            value, size = _along_ray(nu, n_gamma, n_x, lam, *map(mp.mpf, (s, zeta1, zeta2, r2, v)))
            if abs(value) >= size * mp.mpf(10) ** (17 - digits):
                return float(value)
        digits += 20


def _along_ray(nu, n_gamma, n_x, lam, s, zeta1, zeta2, r2, v):
    order, f = int(nu), mp.factorial
    bessel = [f(order + k) / (f(k) * f(order - k) * 2**k) for k in range(order + 1)]
    hankel = [f(lam + k) / (f(k) * f(lam - k) * (-2j) ** k) for k in range(lam, -1, -1)]
    constant, slope = (1 - s) * zeta1**2 + s * zeta2**2, s * (1 - s)

    def smooth(x):
        gamma = mp.sqrt(constant + slope * x * x)
        return x**n_x * mp.polyval(bessel, r2 * gamma) * mp.exp(-r2 * gamma) / gamma**n_gamma

    def on_axis(x):
        spherical = (
            (v * x) ** lam * mp.hyp0f1(lam + 1.5, -((v * x) ** 2) / 4) / mp.fac2(2 * lam + 1)
        )
        return smooth(x) * spherical

    def on_ray(t):
        x = corner + t * mp.mpc(1, 1)
        wave = (-1j) ** (lam + 1) * mp.expj(v * x) / (v * x) * mp.polyval(hankel, 1 / (v * x))
        return (mp.mpc(1, 1) * smooth(x) * wave).real

    width, decay = mp.sqrt(constant / slope), v + r2 * mp.sqrt(slope)
    far = (2.5 * mp.mp.dps + 4 * (nu + n_x)) / decay + 3 * width * (decay - v) / decay
    corner = min((lam + 2) / v, far) if v else far
    scale = min(width / (2 + mp.sqrt(n_gamma + r2 * mp.sqrt(constant))), 4 / decay)

    def pieces(function, end):
        edges = [0, *(scale * 2**k for k in range(60) if scale * 2**k < end), end]
        unit = max(abs(function(x)) for x in edges[1:]) or 1  # mp.quad's tolerance is absolute
        return [
            unit * mp.quad(lambda x: function(x) / unit, span, method="gauss-legendre")
            for span in pairwise(edges)
        ]

    parts = pieces(on_axis, corner) + (pieces(on_ray, far) if corner < far else [])
    return sum(parts), sum(map(abs, parts))
