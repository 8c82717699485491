# Special functions for kernels. exp, log, K0 and K1 are inline and free of branches (a select is
# none), so that loops over them vectorise. Each is good to a few units in the last place.

from libc.math cimport NAN, exp, expm1, fabs, log, pow, sqrt, tgamma
from libc.stdint cimport uint64_t
from libc.string cimport memcpy

include "fitted.pxi"

cdef extern from *:
    """
    #define LN2_HIGH 0x1.62e42feep-1  /* ends in zeros, so its multiples are exact */
    #define LN2_LOW 0x1.a39ef35793c76p-33
    #define ROUNDER 0x1.8p52          /* adding it leaves an integer in the low bits */
    #define EPSILON 0x1p-52
    """
    const double LN2_HIGH, LN2_LOW, ROUNDER, EPSILON


cdef inline double larger(double a, double b) noexcept nogil:
    return a if a > b else b


cdef inline double smaller(double a, double b) noexcept nogil:
    return a if a < b else b


cdef inline uint64_t bits_of(double x) noexcept nogil:
    cdef uint64_t bits
    memcpy(&bits, &x, 8)
    return bits


cdef inline double from_bits(uint64_t bits) noexcept nogil:
    cdef double x
    memcpy(&x, &bits, 8)
    return x


cdef inline double inline_exp(double argument) noexcept nogil:
    # 0 below -708, and infinite above 709.5.
    cdef double x = smaller(larger(argument, -708.0), 710.0)
    cdef double shifted = x * 1.4426950408889634 + ROUNDER
    cdef double twos = shifted - ROUNDER
    cdef double rest = (x - twos * LN2_HIGH) - twos * LN2_LOW
    cdef double scale = from_bits((bits_of(shifted) + 1023) << 52)
    cdef double value = (1.0 + (rest + rest * rest * exp_tail(rest))) * scale
    return value if argument > -708.0 else 0.0


cdef inline double inline_log(double x) noexcept nogil:
    # For a positive normal x = 2^twos m, with m between √½ and √2.
    cdef uint64_t exponent = (bits_of(x) + bits_of(1.0) - bits_of(0.7071067811865476)) >> 52
    cdef double twos = from_bits(bits_of(ROUNDER) + exponent) - (ROUNDER + 1023.0)
    cdef double m = from_bits(bits_of(x) + bits_of(1.0) - (exponent << 52))
    cdef double q = (m - 1.0) / (m + 1.0)
    return twos * LN2_HIGH + (2.0 * q + (q * q * q * log_tail(q * q) + twos * LN2_LOW))


cdef inline double inverse_root(double x) noexcept nogil:
    # 1/√x for a positive normal x. Vector units multiply far faster than they divide or take roots.
    # Halving the exponent gives it to 4%, and each of Halley's steps cubes the error.
    cdef double root = from_bits(<uint64_t>0x5FE6EB0000000000 - (bits_of(x) >> 1)), miss
    for _ in range(3):
        miss = 1.0 - (x * root) * root
        root += (root * miss) * (0.5 + 0.375 * miss)
    return root


cdef inline double large_k0(double y) noexcept nogil:
    # exp(y) K0(y) for y >= 1.
    cdef double t = inverse_root(y)
    return t * far_k0(2.0 * t - 1.0)


cdef inline double large_k1(double y) noexcept nogil:
    cdef double t = inverse_root(y)
    return t * far_k1(2.0 * t - 1.0)


cdef inline double small_k0(double y) noexcept nogil:
    # K0(y) for y <= 1.
    return near_k0(y * y) - inline_log(y) * near_i0(y * y)


cdef inline double small_y_k1(double y) noexcept nogil:
    return near_k1(y * y) + y * y * inline_log(y) * near_i1(y * y)


cdef inline double scaled_bessel_k0(double y) noexcept nogil:
    cdef double large = large_k0(y), small = small_k0(y) * inline_exp(y)
    return large if y >= 1.0 else small


cdef inline double scaled_bessel_k1(double y) noexcept nogil:
    cdef double large = large_k1(y), small = small_y_k1(y) / y * inline_exp(y)
    return large if y >= 1.0 else small


cdef inline double bessel_k0(double y) noexcept nogil:
    cdef double large = large_k0(y) * inline_exp(-y), small = small_k0(y)
    return large if y >= 1.0 else small


cdef inline double bessel_k1(double y) noexcept nogil:
    cdef double large = large_k1(y) * inline_exp(-y)
    cdef double small = small_y_k1(y) * inverse_root(y) * inverse_root(y)
    return large if y >= 1.0 else small


# These branch and loop, so the kernels that use them are not vectorised.

cdef double negative_ei(double argument) noexcept nogil:
    # Ei(x) for x < 0, and NaN elsewhere.
    cdef double x = -argument, total = 0.0
    cdef int k
    if not x > 0.0:
        return NAN
    if x < 0.7:
        for k in range(18, 0, -1):
            total = (1.0 / k - total) * x / k
        return 0.5772156649015329 + log(x) - total
    for k in range(8 + <int>(125.0 / x), 0, -1):  # the continued fraction, from its tail
        total = k * k / (x + 2 * k + 1.0 - total)
    return -exp(-x) / (x + 1.0 - total)


cdef double kummer(double a, double x) noexcept nogil:
    # 1F1(a; a + 1; x), by a series of positive terms.
    cdef double term = 1.0, total = 1.0
    cdef int i = 0
    if a == 1.0:
        return expm1(x) / x if x != 0.0 else 1.0
    if x < -2.0 * a - 60.0:
        return tgamma(a + 1.0) * pow(-x, -a)
    while term > 1e-17 * total:
        i += 1
        term *= -x / (a + i) if x < 0.0 else x / i * (a + i - 1.0) / (a + i)
        total += term
    return total * exp(x) if x < 0.0 else total


cdef double incomplete_beta(double a, double b, double x) noexcept nogil:
    # The integral of t^(a-1) (1-t)^(b-1) from 0 to x, by a series of positive terms.
    cdef double term = 1.0, total = 1.0
    cdef int i = 0
    if x > (a + 1.0) / (a + b + 2.0) + 1e-9:
        return tgamma(a) * tgamma(b) / tgamma(a + b) - incomplete_beta(b, a, 1.0 - x)
    while term > 1e-18 * total:
        term *= x * (a + b + i) / (a + 1.0 + i)
        total += term
        i += 1
    return pow(x, a) * pow(1.0 - x, b) * total / a
