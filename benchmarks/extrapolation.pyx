# cython: language_level=3, cdivision=True
"""The baseline of Slevinsky & Safouhi: the D̄ transformation by Sidi's W algorithm, compiled.

It integrates between the zeros of j_lam by a 20-point Gauss rule, and extrapolates the partial sums.
"""

from libc.math cimport M_PI, cos, exp, fabs, pow, sin, sqrt

import numpy as np

cdef enum:
    ORDER = 20
    MOST = 100

cdef double[ORDER] NODES
cdef double[ORDER] WEIGHTS
for index, (node, weight) in enumerate(zip(*np.polynomial.legendre.leggauss(ORDER))):
    NODES[index], WEIGHTS[index] = node, weight


cdef double spherical(int order, double x) noexcept:
    cdef double below, current, term
    cdef int k
    if x < order:  # the recurrence is unstable here
        term = 1.0
        for k in range(order):
            term *= x / (2 * k + 3)
        current, k = term, 0
        while fabs(term) > 1e-17 * fabs(current):
            k += 1
            term *= -x * x / (2 * k * (2 * (order + k) + 1))
            current += term
        return current
    below, current = cos(x) / x, sin(x) / x
    for k in range(order):
        below, current = current, (2 * k + 1) / x * current - below
    return current


cdef class Integrand:
    cdef int order, n_gamma, n_x, lam
    cdef double constant, slope, r2, v

    def __init__(self, nu, n_gamma, n_x, lam, s, zeta1, zeta2, r2, v):
        self.order, self.n_gamma, self.n_x, self.lam, self.r2, self.v = int(nu), n_gamma, n_x, lam, r2, v
        self.constant, self.slope = (1 - s) * zeta1**2 + s * zeta2**2, s * (1 - s)

    cdef double smooth(self, double x) noexcept:
        cdef double gamma = sqrt(self.constant + self.slope * x * x), z = self.r2 * gamma
        cdef double below = 1 / z, current = 1.0
        cdef int k
        for k in range(self.order):
            below, current = current, (2 * k + 1) * current + z * z * below
        return pow(x, self.n_x) * current * exp(-z) / pow(gamma, self.n_gamma)

    def __call__(self, double x):
        return self.smooth(x) * spherical(self.lam, self.v * x)

    cdef double zero(self, int index) noexcept:
        """McMahon's estimate, and Newton's method."""
        cdef double x = (index + 0.5 * self.lam) * M_PI
        x -= self.lam * (self.lam + 1) / (2 * x)
        for _ in range(4):
            x -= 1 / (self.lam / x - spherical(self.lam + 1, x) / spherical(self.lam, x))
        return x

    def extrapolate(self, double tol=1e-13):
        cdef double[MOST] inverse, numerators, denominators
        cdef double left = 0.0, right, root, total = 0.0, remainder, x, value = 0.0, previous
        cdef int n, i
        for n in range(MOST):
            root = self.zero(n + 1)
            right = root / self.v
            for i in range(ORDER):
                x = left + 0.5 * (right - left) * (1 + NODES[i])
                total += 0.5 * (right - left) * WEIGHTS[i] * self.smooth(x) * spherical(self.lam, self.v * x)
            remainder = self.smooth(right) * spherical(self.lam + 1, root)
            inverse[n], numerators[n], denominators[n] = 1 / right, total / remainder, 1 / remainder
            for i in range(n - 1, -1, -1):
                numerators[i] = (numerators[i + 1] - numerators[i]) / (inverse[n] - inverse[i])
                denominators[i] = (denominators[i + 1] - denominators[i]) / (inverse[n] - inverse[i])
            left, previous, value = right, value, numerators[0] / denominators[0]
            if fabs(value - previous) <= tol * fabs(value):
                break
        return value
