# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The three-centre overlap integral, not normalised.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef cloned_void _simplex_bessel_000(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        volume_sqrt = sqrt(volume)
        outside = 2.0 * volume_sqrt
        out[0 * WIDTH + lane] = bessel0 * outside  # k0
        out[1 * WIDTH + lane] = bessel1 * outside  # k1
        out[2 * WIDTH + lane] = 0.0  # order


cdef void simplex_bessel_000(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_000(rows, out, count)


cdef cloned_void _simplex_bessel_001(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale3 = rows[6 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale3 * volume_sqrt
        out[0 * WIDTH + lane] = bessel1 * outside  # k0
        out[1 * WIDTH + lane] = bessel2 * outside  # k1
        out[2 * WIDTH + lane] = 1.0  # order


cdef void simplex_bessel_001(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_001(rows, out, count)


cdef cloned_void _simplex_bessel_010(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale2 = rows[5 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale2 * volume_sqrt
        out[0 * WIDTH + lane] = bessel1 * outside  # k0
        out[1 * WIDTH + lane] = bessel2 * outside  # k1
        out[2 * WIDTH + lane] = 1.0  # order


cdef void simplex_bessel_010(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_010(rows, out, count)


cdef cloned_void _simplex_bessel_011(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale2 = rows[5 * WIDTH + lane]
        scale3 = rows[6 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        bessel3 = bessel1 * x_squared + 4.0 * bessel2
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale2 * scale3 * volume_sqrt
        out[0 * WIDTH + lane] = bessel2 * outside  # k0
        out[1 * WIDTH + lane] = bessel3 * outside  # k1
        out[2 * WIDTH + lane] = 2.0  # order


cdef void simplex_bessel_011(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_011(rows, out, count)


cdef cloned_void _simplex_bessel_100(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale1 = rows[4 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale1 * volume_sqrt
        out[0 * WIDTH + lane] = bessel1 * outside  # k0
        out[1 * WIDTH + lane] = bessel2 * outside  # k1
        out[2 * WIDTH + lane] = 1.0  # order


cdef void simplex_bessel_100(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_100(rows, out, count)


cdef cloned_void _simplex_bessel_101(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale1 = rows[4 * WIDTH + lane]
        scale3 = rows[6 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        bessel3 = bessel1 * x_squared + 4.0 * bessel2
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale1 * scale3 * volume_sqrt
        out[0 * WIDTH + lane] = bessel2 * outside  # k0
        out[1 * WIDTH + lane] = bessel3 * outside  # k1
        out[2 * WIDTH + lane] = 2.0  # order


cdef void simplex_bessel_101(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_101(rows, out, count)


cdef cloned_void _simplex_bessel_110(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale1 = rows[4 * WIDTH + lane]
        scale2 = rows[5 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        bessel3 = bessel1 * x_squared + 4.0 * bessel2
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale1 * scale2 * volume_sqrt
        out[0 * WIDTH + lane] = bessel2 * outside  # k0
        out[1 * WIDTH + lane] = bessel3 * outside  # k1
        out[2 * WIDTH + lane] = 2.0  # order


cdef void simplex_bessel_110(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_110(rows, out, count)


cdef cloned_void _simplex_bessel_111(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The first two of x^N K_N(x), times the factor before the sum over q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        x_squared = rows[1 * WIDTH + lane]
        volume = rows[3 * WIDTH + lane]
        scale1 = rows[4 * WIDTH + lane]
        scale2 = rows[5 * WIDTH + lane]
        scale3 = rows[6 * WIDTH + lane]
        bessel0 = bessel_k0(x)
        t_2 = bessel_k1(x)
        bessel1 = x * t_2
        bessel2 = bessel0 * x_squared + 2.0 * bessel1
        bessel3 = bessel1 * x_squared + 4.0 * bessel2
        bessel4 = bessel2 * x_squared + 6.0 * bessel3
        volume_sqrt = sqrt(volume)
        outside = 2.0 * scale1 * scale2 * scale3 * volume_sqrt
        out[0 * WIDTH + lane] = bessel3 * outside  # k0
        out[1 * WIDTH + lane] = bessel4 * outside  # k1
        out[2 * WIDTH + lane] = 3.0  # order


cdef void simplex_bessel_111(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_bessel_111(rows, out, count)


cdef cloned_void _simplex_place(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The point u ∝ (exp t1, exp t2, 1) of the simplex, in the plane of the three centres.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        t1 = rows[0 * WIDTH + lane]
        t2 = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        zeta3 = rows[4 * WIDTH + lane]
        side12_x = rows[5 * WIDTH + lane]
        side12_y = rows[6 * WIDTH + lane]
        side13_x = rows[7 * WIDTH + lane]
        side13_y = rows[8 * WIDTH + lane]
        side23_x = rows[9 * WIDTH + lane]
        side23_y = rows[10 * WIDTH + lane]
        first = inline_exp(t1)
        second = inline_exp(t2)
        whole = first + second + 1.0
        product = first * second * whole
        product_inv = 1.0 / product
        u3 = first * product_inv * second
        u1 = first * u3
        u2 = second * u3
        whole_pow2 = whole * whole
        inverse1 = product_inv * second * whole_pow2
        inverse2 = first * product_inv * whole_pow2
        inverse3 = whole
        zeta1_pow2 = zeta1 * zeta1
        zeta2_pow2 = zeta2 * zeta2
        zeta3_pow2 = zeta3 * zeta3
        Z = inverse1 * zeta1_pow2 + inverse2 * zeta2_pow2 + inverse3 * zeta3_pow2
        side12_x_pow2 = side12_x * side12_x
        side12_y_pow2 = side12_y * side12_y
        side13_x_pow2 = side13_x * side13_x
        side13_y_pow2 = side13_y * side13_y
        t_3 = u2 * (side12_x_pow2 + side12_y_pow2) + u3 * (side13_x_pow2 + side13_y_pow2)
        side23_x_pow2 = side23_x * side23_x
        side23_y_pow2 = side23_y * side23_y
        x_squared = larger(1e-200, Z * (u2 * u3 * (side23_x_pow2 + side23_y_pow2) + u1 * t_3))
        x_squared_sqrt = sqrt(x_squared)
        Z_inv = 1.0 / Z
        out[0 * WIDTH + lane] = x_squared_sqrt  # x
        out[1 * WIDTH + lane] = x_squared  # x_squared
        out[2 * WIDTH + lane] = 0.5 * Z_inv  # spread
        out[3 * WIDTH + lane] = u1 * u2 * u3  # volume
        out[4 * WIDTH + lane] = Z_inv * inverse1 * zeta1  # scale1
        out[5 * WIDTH + lane] = Z_inv * inverse2 * zeta2  # scale2
        out[6 * WIDTH + lane] = Z_inv * inverse3 * zeta3  # scale3
        out[7 * WIDTH + lane] = side12_x * u2 + side13_x * u3  # x1
        out[8 * WIDTH + lane] = side12_y * u2 + side13_y * u3  # y1
        out[9 * WIDTH + lane] = -side12_x * u1 + side23_x * u3  # x2
        out[10 * WIDTH + lane] = -side12_y * u1 + side23_y * u3  # y2
        out[11 * WIDTH + lane] = -side13_x * u1 - side23_x * u2  # x3
        out[12 * WIDTH + lane] = -side13_y * u1 - side23_y * u2  # y3


cdef void simplex_place(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_place(rows, out, count)


cdef cloned_void _simplex_sum_0_0_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        out[0 * WIDTH + lane] = k0  # value


cdef void simplex_sum_0_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_0_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_0_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        out[0 * WIDTH + lane] = g33 * k0 + 6.0 * k1 * spread  # value


cdef void simplex_sum_0_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_0_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_0_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        spread_pow2 = spread * spread
        out[0 * WIDTH + lane] = 60.0 * k2 * spread_pow2 + g33 * (20.0 * k1 * spread + g33 * k0)  # value


cdef void simplex_sum_0_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_0_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_1_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        out[0 * WIDTH + lane] = g22 * k0 + 6.0 * k1 * spread  # value


cdef void simplex_sum_0_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_1_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_1_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        out[0 * WIDTH + lane] = g22 * g33 * k0 + spread * (k1 * (6.0 * g22 + 8.0 * g23 + 6.0 * g33) + spread * 60.0 * k2)  # value


cdef void simplex_sum_0_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_1_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_1_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k1 * g33 * (20.0 * g22 + 16.0 * g23 + g33 * 6.0)
        t_2 = t_1 + spread * (k2 * (60.0 * g22 + 160.0 * g23 + 200.0 * g33) + spread * 840.0 * k3)
        g33_pow2 = g33 * g33
        out[0 * WIDTH + lane] = g22 * g33_pow2 * k0 + spread * t_2  # value


cdef void simplex_sum_0_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_1_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_2_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        spread_pow2 = spread * spread
        out[0 * WIDTH + lane] = 60.0 * k2 * spread_pow2 + g22 * (20.0 * k1 * spread + g22 * k0)  # value


cdef void simplex_sum_0_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_2_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_2_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k1 * g22 * (16.0 * g23 + 20.0 * g33 + g22 * 6.0)
        t_2 = t_1 + spread * (k2 * (200.0 * g22 + 160.0 * g23 + 60.0 * g33) + spread * 840.0 * k3)
        g22_pow2 = g22 * g22
        out[0 * WIDTH + lane] = g22_pow2 * g33 * k0 + spread * t_2  # value


cdef void simplex_sum_0_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_2_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_0_2_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k3 * (2800.0 * g22 + 4480.0 * g23 + 2800.0 * g33) + spread * 15120.0 * k4
        g33_pow2 = g33 * g33
        t_2 = 60.0 * g33_pow2 + g23 * (320.0 * g33 + g23 * 128.0)
        t_3 = k2 * (t_2 + g22 * (320.0 * g23 + 624.0 * g33 + g22 * 60.0)) + spread * t_1
        t_4 = k1 * g22 * (g33 * (32.0 * g23 + g33 * 20.0) + g22 * 20.0 * g33)
        g22_pow2 = g22 * g22
        out[0 * WIDTH + lane] = g22_pow2 * g33_pow2 * k0 + spread * (t_4 + spread * t_3)  # value


cdef void simplex_sum_0_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_0_2_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_0_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        out[0 * WIDTH + lane] = g11 * k0 + 6.0 * k1 * spread  # value


cdef void simplex_sum_1_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_0_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_0_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g13 = x1 * x3 + y1 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        out[0 * WIDTH + lane] = g11 * g33 * k0 + spread * (k1 * (6.0 * g11 + 8.0 * g13 + 6.0 * g33) + spread * 60.0 * k2)  # value


cdef void simplex_sum_1_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_0_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_0_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g13 = x1 * x3 + y1 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k1 * g33 * (20.0 * g11 + 16.0 * g13 + g33 * 6.0)
        t_2 = t_1 + spread * (k2 * (60.0 * g11 + 160.0 * g13 + 200.0 * g33) + spread * 840.0 * k3)
        g33_pow2 = g33 * g33
        out[0 * WIDTH + lane] = g11 * g33_pow2 * k0 + spread * t_2  # value


cdef void simplex_sum_1_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_0_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_1_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        out[0 * WIDTH + lane] = g11 * g22 * k0 + spread * (k1 * (6.0 * g11 + 8.0 * g12 + 6.0 * g22) + spread * 60.0 * k2)  # value


cdef void simplex_sum_1_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_1_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_1_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 60.0 * g11 + 80.0 * g12 + 80.0 * g13 + 60.0 * g22 + 80.0 * g23 + 60.0 * g33
        t_2 = 8.0 * g12 * g33 + g22 * (8.0 * g13 + 6.0 * g33)
        t_3 = k1 * (t_2 + g11 * (6.0 * g22 + 8.0 * g23 + 6.0 * g33))
        out[0 * WIDTH + lane] = g11 * g22 * g33 * k0 + spread * (t_3 + spread * (k2 * t_1 + spread * 840.0 * k3))  # value


cdef void simplex_sum_1_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_1_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_1_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 840.0 * g11 + 1120.0 * g12 + 2240.0 * g13 + 840.0 * g22 + 2240.0 * g23
        t_2 = 200.0 * g11 + 224.0 * g12 + 160.0 * g13 + 200.0 * g22 + 160.0 * g23
        t_3 = g13 * (160.0 * g22 + 128.0 * g23) + g11 * (60.0 * g22 + 160.0 * g23)
        t_4 = k2 * (t_3 + g33 * (t_2 + g33 * 60.0))
        t_5 = 16.0 * g13 * g22 + g11 * (20.0 * g22 + 16.0 * g23)
        t_6 = k1 * g33 * (t_5 + g33 * (6.0 * g11 + 8.0 * g12 + 6.0 * g22))
        t_7 = t_6 + spread * (t_4 + spread * (k3 * (t_1 + 2800.0 * g33) + spread * 15120.0 * k4))
        g33_pow2 = g33 * g33
        out[0 * WIDTH + lane] = g11 * g22 * g33_pow2 * k0 + spread * t_7  # value


cdef void simplex_sum_1_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_1_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_2_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        t_1 = k1 * g22 * (20.0 * g11 + 16.0 * g12 + g22 * 6.0)
        t_2 = t_1 + spread * (k2 * (60.0 * g11 + 160.0 * g12 + 200.0 * g22) + spread * 840.0 * k3)
        g22_pow2 = g22 * g22
        out[0 * WIDTH + lane] = g11 * g22_pow2 * k0 + spread * t_2  # value


cdef void simplex_sum_1_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_2_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_2_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 840.0 * g11 + 2240.0 * g12 + 1120.0 * g13 + 2800.0 * g22 + 2240.0 * g23
        t_2 = 200.0 * g11 + 160.0 * g12 + 224.0 * g13 + 160.0 * g23 + 200.0 * g33
        t_3 = g12 * (128.0 * g23 + 160.0 * g33) + g11 * (160.0 * g23 + 60.0 * g33)
        t_4 = k2 * (t_3 + g22 * (t_2 + g22 * 60.0))
        t_5 = 16.0 * g12 * g33 + g11 * (16.0 * g23 + 20.0 * g33)
        t_6 = k1 * g22 * (t_5 + g22 * (6.0 * g11 + 8.0 * g13 + 6.0 * g33))
        t_7 = t_6 + spread * (t_4 + spread * (k3 * (t_1 + 840.0 * g33) + spread * 15120.0 * k4))
        g22_pow2 = g22 * g22
        out[0 * WIDTH + lane] = g11 * g22_pow2 * g33 * k0 + spread * t_7  # value


cdef void simplex_sum_1_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_2_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_1_2_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 15120.0 * g11 + 40320.0 * g12 + 40320.0 * g13 + 50400.0 * g22
        t_2 = 2800.0 * g11 + 2240.0 * g12 + 6272.0 * g13 + 4480.0 * g23 + 8736.0 * g33
        t_3 = g33 * (2800.0 * g11 + 6272.0 * g12 + 2240.0 * g13 + g33 * 840.0)
        t_4 = t_3 + g23 * (4480.0 * g11 + 3584.0 * g12 + 3584.0 * g13 + 4480.0 * g33 + g23 * 1792.0)
        t_5 = k3 * (t_4 + g22 * (t_2 + g22 * 840.0))
        t_6 = t_5 + spread * (k4 * (t_1 + 80640.0 * g23 + 50400.0 * g33) + spread * 332640.0 * k5)
        t_7 = g23 * (320.0 * g11 + 256.0 * g13)
        t_8 = t_7 + g33 * (624.0 * g11 + 448.0 * g12 + 448.0 * g13 + 320.0 * g23 + g33 * 200.0)
        g23_pow2 = g23 * g23
        t_9 = 128.0 * g11 * g23_pow2 + g33 * (g23 * (320.0 * g11 + 256.0 * g12) + g33 * (60.0 * g11 + 160.0 * g12))
        t_10 = k2 * (t_9 + g22 * (t_8 + g22 * (60.0 * g11 + 160.0 * g13 + 200.0 * g33)))
        t_11 = g33 * (32.0 * g11 * g23 + g33 * (20.0 * g11 + 16.0 * g12))
        t_12 = k1 * g22 * (t_11 + g22 * g33 * (20.0 * g11 + 16.0 * g13 + g33 * 6.0))
        g22_pow2 = g22 * g22
        g33_pow2 = g33 * g33
        t_13 = g11 * g22_pow2 * g33_pow2 * k0
        out[0 * WIDTH + lane] = t_13 + spread * (t_12 + spread * (t_10 + spread * t_6))  # value


cdef void simplex_sum_1_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_1_2_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_0_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        spread_pow2 = spread * spread
        out[0 * WIDTH + lane] = 60.0 * k2 * spread_pow2 + g11 * (20.0 * k1 * spread + g11 * k0)  # value


cdef void simplex_sum_2_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_0_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_0_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g13 = x1 * x3 + y1 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k1 * g11 * (16.0 * g13 + 20.0 * g33 + g11 * 6.0)
        t_2 = t_1 + spread * (k2 * (200.0 * g11 + 160.0 * g13 + 60.0 * g33) + spread * 840.0 * k3)
        g11_pow2 = g11 * g11
        out[0 * WIDTH + lane] = g11_pow2 * g33 * k0 + spread * t_2  # value


cdef void simplex_sum_2_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_0_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_0_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g13 = x1 * x3 + y1 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k3 * (2800.0 * g11 + 4480.0 * g13 + 2800.0 * g33) + spread * 15120.0 * k4
        g33_pow2 = g33 * g33
        t_2 = 60.0 * g33_pow2 + g13 * (320.0 * g33 + g13 * 128.0)
        t_3 = k2 * (t_2 + g11 * (320.0 * g13 + 624.0 * g33 + g11 * 60.0)) + spread * t_1
        t_4 = k1 * g11 * (g33 * (32.0 * g13 + g33 * 20.0) + g11 * 20.0 * g33)
        g11_pow2 = g11 * g11
        out[0 * WIDTH + lane] = g11_pow2 * g33_pow2 * k0 + spread * (t_4 + spread * t_3)  # value


cdef void simplex_sum_2_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_0_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_1_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        t_1 = k1 * g11 * (16.0 * g12 + 20.0 * g22 + g11 * 6.0)
        t_2 = t_1 + spread * (k2 * (200.0 * g11 + 160.0 * g12 + 60.0 * g22) + spread * 840.0 * k3)
        g11_pow2 = g11 * g11
        out[0 * WIDTH + lane] = g11_pow2 * g22 * k0 + spread * t_2  # value


cdef void simplex_sum_2_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_1_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_1_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 2800.0 * g11 + 2240.0 * g12 + 2240.0 * g13 + 840.0 * g22 + 1120.0 * g23
        t_2 = 160.0 * g12 + 160.0 * g13 + 200.0 * g22 + 224.0 * g23 + 200.0 * g33
        t_3 = g22 * (160.0 * g13 + 60.0 * g33) + g12 * (128.0 * g13 + 160.0 * g33)
        t_4 = k2 * (t_3 + g11 * (t_2 + g11 * 60.0))
        t_5 = 16.0 * g12 * g33 + g22 * (16.0 * g13 + 20.0 * g33)
        t_6 = k1 * g11 * (t_5 + g11 * (6.0 * g22 + 8.0 * g23 + 6.0 * g33))
        t_7 = t_6 + spread * (t_4 + spread * (k3 * (t_1 + 840.0 * g33) + spread * 15120.0 * k4))
        g11_pow2 = g11 * g11
        out[0 * WIDTH + lane] = g11_pow2 * g22 * g33 * k0 + spread * t_7  # value


cdef void simplex_sum_2_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_1_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_1_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 50400.0 * g11 + 40320.0 * g12 + 80640.0 * g13 + 15120.0 * g22
        t_2 = 2240.0 * g12 + 4480.0 * g13 + 2800.0 * g22 + 6272.0 * g23 + 8736.0 * g33
        t_3 = g33 * (6272.0 * g12 + 2800.0 * g22 + 2240.0 * g23 + g33 * 840.0)
        t_4 = t_3 + g13 * (3584.0 * g12 + 4480.0 * g22 + 3584.0 * g23 + 4480.0 * g33 + g13 * 1792.0)
        t_5 = k3 * (t_4 + g11 * (t_2 + g11 * 840.0))
        t_6 = t_5 + spread * (k4 * (t_1 + 40320.0 * g23 + 50400.0 * g33) + spread * 332640.0 * k5)
        t_7 = g13 * (320.0 * g22 + 256.0 * g23)
        t_8 = t_7 + g33 * (448.0 * g12 + 320.0 * g13 + 624.0 * g22 + 448.0 * g23 + g33 * 200.0)
        g13_pow2 = g13 * g13
        t_9 = 128.0 * g13_pow2 * g22 + g33 * (g13 * (256.0 * g12 + 320.0 * g22) + g33 * (160.0 * g12 + 60.0 * g22))
        t_10 = k2 * (t_9 + g11 * (t_8 + g11 * (60.0 * g22 + 160.0 * g23 + 200.0 * g33)))
        t_11 = g33 * (32.0 * g13 * g22 + g33 * (16.0 * g12 + 20.0 * g22))
        t_12 = k1 * g11 * (t_11 + g11 * g33 * (20.0 * g22 + 16.0 * g23 + g33 * 6.0))
        g11_pow2 = g11 * g11
        g33_pow2 = g33 * g33
        t_13 = g11_pow2 * g22 * g33_pow2 * k0
        out[0 * WIDTH + lane] = t_13 + spread * (t_12 + spread * (t_10 + spread * t_6))  # value


cdef void simplex_sum_2_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_1_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_2_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        t_1 = k3 * (2800.0 * g11 + 4480.0 * g12 + 2800.0 * g22) + spread * 15120.0 * k4
        g22_pow2 = g22 * g22
        t_2 = 60.0 * g22_pow2 + g12 * (320.0 * g22 + g12 * 128.0)
        t_3 = k2 * (t_2 + g11 * (320.0 * g12 + 624.0 * g22 + g11 * 60.0)) + spread * t_1
        t_4 = k1 * g11 * (g22 * (32.0 * g12 + g22 * 20.0) + g11 * 20.0 * g22)
        g11_pow2 = g11 * g11
        out[0 * WIDTH + lane] = g11_pow2 * g22_pow2 * k0 + spread * (t_4 + spread * t_3)  # value


cdef void simplex_sum_2_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_2_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_2_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 50400.0 * g11 + 80640.0 * g12 + 40320.0 * g13 + 50400.0 * g22
        t_2 = 4480.0 * g12 + 2240.0 * g13 + 8736.0 * g22 + 6272.0 * g23 + 2800.0 * g33
        t_3 = g22 * (6272.0 * g13 + 2240.0 * g23 + 2800.0 * g33 + g22 * 840.0)
        t_4 = t_3 + g12 * (3584.0 * g13 + 4480.0 * g22 + 3584.0 * g23 + 4480.0 * g33 + g12 * 1792.0)
        t_5 = k3 * (t_4 + g11 * (t_2 + g11 * 840.0))
        t_6 = t_5 + spread * (k4 * (t_1 + 40320.0 * g23 + 15120.0 * g33) + spread * 332640.0 * k5)
        t_7 = g12 * (256.0 * g23 + 320.0 * g33)
        t_8 = t_7 + g22 * (320.0 * g12 + 448.0 * g13 + 448.0 * g23 + 624.0 * g33 + g22 * 200.0)
        g12_pow2 = g12 * g12
        t_9 = 128.0 * g12_pow2 * g33 + g22 * (g12 * (256.0 * g13 + 320.0 * g33) + g22 * (160.0 * g13 + 60.0 * g33))
        t_10 = k2 * (t_9 + g11 * (t_8 + g11 * (200.0 * g22 + 160.0 * g23 + 60.0 * g33)))
        t_11 = g22 * (32.0 * g12 * g33 + g22 * (16.0 * g13 + 20.0 * g33))
        t_12 = k1 * g11 * (t_11 + g11 * g22 * (16.0 * g23 + 20.0 * g33 + g22 * 6.0))
        g11_pow2 = g11 * g11
        g22_pow2 = g22 * g22
        t_13 = g11_pow2 * g22_pow2 * g33 * k0
        out[0 * WIDTH + lane] = t_13 + spread * (t_12 + spread * (t_10 + spread * t_6))  # value


cdef void simplex_sum_2_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_2_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_2_2_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        k6 = k4 * x_squared + k5 * (2.0 * order + 10.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 1108800.0 * g11 + 1774080.0 * g12 + 1774080.0 * g13 + 1108800.0 * g22
        t_2 = 80640.0 * g12 + 80640.0 * g13 + 157248.0 * g22 + 225792.0 * g23
        t_3 = 129024.0 * g13 + 80640.0 * g22 + 129024.0 * g23 + 225792.0 * g33
        g33_pow2 = g33 * g33
        t_4 = 15120.0 * g33_pow2 + g23 * (80640.0 * g33 + g23 * 32256.0)
        t_5 = t_4 + g22 * (80640.0 * g23 + 157248.0 * g33 + g22 * 15120.0)
        t_6 = t_5 + g13 * (225792.0 * g22 + 129024.0 * g23 + 80640.0 * g33 + g13 * 32256.0)
        t_7 = t_6 + g12 * (t_3 + g12 * 32256.0)
        t_8 = k4 * (t_7 + g11 * (t_2 + 157248.0 * g33 + g11 * 15120.0))
        t_9 = t_8 + spread * (k5 * (t_1 + 1774080.0 * g23 + 1108800.0 * g33) + spread * 8648640.0 * k6)
        t_10 = 4480.0 * g12 + 12544.0 * g13 + 12544.0 * g23 + 26048.0 * g33 + g22 * 2800.0
        t_11 = g33 * (12544.0 * g12 + 4480.0 * g13 + g33 * 2800.0)
        t_12 = t_11 + g23 * (7168.0 * g12 + 7168.0 * g13 + 12544.0 * g33 + g23 * 4608.0)
        t_13 = g33 * (12544.0 * g12 + 4480.0 * g23 + g33 * 2800.0)
        t_14 = t_13 + g13 * (7168.0 * g12 + 7168.0 * g23 + 12544.0 * g33 + g13 * 4608.0)
        t_15 = 4096.0 * g13 * g23 + g33 * (7168.0 * g13 + 7168.0 * g23 + g33 * 4480.0)
        t_16 = g12 * (t_15 + g12 * 4608.0 * g33)
        t_17 = t_16 + g22 * (t_14 + g22 * (4480.0 * g13 + 2800.0 * g33))
        t_18 = t_17 + g11 * (t_12 + g22 * t_10 + g11 * (2800.0 * g22 + 4480.0 * g23 + 2800.0 * g33))
        t_19 = 60.0 * g33_pow2 + g23 * (320.0 * g33 + g23 * 128.0)
        t_20 = 512.0 * g13 * g23 + g33 * (896.0 * g12 + 896.0 * g13 + 896.0 * g23 + g33 * 624.0)
        t_21 = g12 * g33 * (512.0 * g23 + g33 * 320.0)
        t_22 = t_21 + g22 * (t_20 + g22 * (320.0 * g13 + 624.0 * g33))
        t_23 = g12 * g33 * (512.0 * g13 + g33 * 320.0)
        g12_pow2 = g12 * g12
        t_24 = 128.0 * g12_pow2 * g33_pow2
        t_25 = t_24 + g22 * (t_23 + g22 * (60.0 * g33_pow2 + g13 * (320.0 * g33 + g13 * 128.0)))
        t_26 = t_25 + g11 * (t_22 + g11 * (t_19 + g22 * (320.0 * g23 + 624.0 * g33 + g22 * 60.0)))
        t_27 = g22 * (32.0 * g12 * g33_pow2 + g22 * g33 * (32.0 * g13 + g33 * 20.0))
        t_28 = g11 * (t_27 + g11 * g22 * (g33 * (32.0 * g23 + g33 * 20.0) + g22 * 20.0 * g33))
        g11_pow2 = g11 * g11
        g22_pow2 = g22 * g22
        t_29 = g11_pow2 * g22_pow2 * g33_pow2 * k0
        out[0 * WIDTH + lane] = t_29 + spread * (k1 * t_28 + spread * (k2 * t_26 + spread * (k3 * t_18 + spread * t_9)))  # value


cdef void simplex_sum_2_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_2_2_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_0_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        spread_pow2 = spread * spread
        spread_pow3 = spread * spread_pow2
        out[0 * WIDTH + lane] = 840.0 * k3 * spread_pow3 + g11 * (420.0 * k2 * spread_pow2 + g11 * (42.0 * k1 * spread + g11 * k0))  # value


cdef void simplex_sum_3_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_0_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_0_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g13 = x1 * x3 + y1 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k2 * g11 * (672.0 * g13 + 420.0 * g33 + g11 * 420.0)
        t_2 = t_1 + spread * (k3 * (5880.0 * g11 + 3360.0 * g13 + 840.0 * g33) + spread * 15120.0 * k4)
        g11_pow2 = g11 * g11
        g11_pow3 = g11 * g11_pow2
        out[0 * WIDTH + lane] = g11_pow3 * g33 * k0 + spread * (k1 * g11_pow2 * (24.0 * g13 + 42.0 * g33 + g11 * 6.0) + spread * t_2)  # value


cdef void simplex_sum_3_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_0_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_0_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g13 = x1 * x3 + y1 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = k4 * (105840.0 * g11 + 120960.0 * g13 + 50400.0 * g33)
        g33_pow2 = g33 * g33
        t_2 = 840.0 * g33_pow2 + g13 * (6720.0 * g33 + g13 * 5376.0)
        t_3 = k3 * (t_2 + g11 * (18816.0 * g13 + 17808.0 * g33 + g11 * 5880.0))
        t_4 = 420.0 * g33_pow2 + g13 * (1344.0 * g33 + g13 * 384.0)
        t_5 = k2 * g11 * (t_4 + g11 * (480.0 * g13 + 1272.0 * g33 + g11 * 60.0))
        g11_pow2 = g11 * g11
        t_6 = k1 * g11_pow2 * (g33 * (48.0 * g13 + g33 * 42.0) + g11 * 20.0 * g33)
        t_7 = t_6 + spread * (t_5 + spread * (t_3 + spread * (t_1 + spread * 332640.0 * k5)))
        g11_pow3 = g11 * g11_pow2
        out[0 * WIDTH + lane] = g11_pow3 * g33_pow2 * k0 + spread * t_7  # value


cdef void simplex_sum_3_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_0_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_1_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        t_1 = k2 * g11 * (672.0 * g12 + 420.0 * g22 + g11 * 420.0)
        t_2 = t_1 + spread * (k3 * (5880.0 * g11 + 3360.0 * g12 + 840.0 * g22) + spread * 15120.0 * k4)
        g11_pow2 = g11 * g11
        g11_pow3 = g11 * g11_pow2
        out[0 * WIDTH + lane] = g11_pow3 * g22 * k0 + spread * (k1 * g11_pow2 * (24.0 * g12 + 42.0 * g22 + g11 * 6.0) + spread * t_2)  # value


cdef void simplex_sum_3_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_1_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_1_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 105840.0 * g11 + 60480.0 * g12 + 60480.0 * g13 + 15120.0 * g22
        t_2 = 9408.0 * g12 + 9408.0 * g13 + 5880.0 * g22 + 6048.0 * g23 + 5880.0 * g33
        t_3 = g22 * (3360.0 * g13 + 840.0 * g33) + g12 * (5376.0 * g13 + 3360.0 * g33)
        t_4 = k3 * (t_3 + g11 * (t_2 + g11 * 5880.0))
        t_5 = t_4 + spread * (k4 * (t_1 + 20160.0 * g23 + 15120.0 * g33) + spread * 332640.0 * k5)
        t_6 = 240.0 * g12 + 240.0 * g13 + 420.0 * g22 + 432.0 * g23 + 420.0 * g33
        t_7 = g22 * (672.0 * g13 + 420.0 * g33) + g12 * (384.0 * g13 + 672.0 * g33)
        t_8 = 24.0 * g12 * g33 + g22 * (24.0 * g13 + 42.0 * g33)
        g11_pow2 = g11 * g11
        t_9 = k1 * g11_pow2 * (t_8 + g11 * (6.0 * g22 + 8.0 * g23 + 6.0 * g33))
        t_10 = t_9 + spread * (k2 * g11 * (t_7 + g11 * (t_6 + g11 * 60.0)) + spread * t_5)
        g11_pow3 = g11 * g11_pow2
        out[0 * WIDTH + lane] = g11_pow3 * g22 * g33 * k0 + spread * t_10  # value


cdef void simplex_sum_3_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_1_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_1_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        k6 = k4 * x_squared + k5 * (2.0 * order + 10.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 2328480.0 * g11 + 1330560.0 * g12 + 2661120.0 * g13 + 332640.0 * g22
        t_2 = 169344.0 * g12 + 338688.0 * g13 + 105840.0 * g22 + 217728.0 * g23
        t_3 = 193536.0 * g12 + 120960.0 * g22 + 96768.0 * g23 + 120960.0 * g33
        t_4 = g33 * (169344.0 * g12 + 50400.0 * g22 + 40320.0 * g23 + g33 * 15120.0)
        t_5 = t_4 + g13 * (t_3 + g13 * 96768.0)
        t_6 = k4 * (t_5 + g11 * (t_2 + 320544.0 * g33 + g11 * 105840.0))
        t_7 = t_6 + spread * (k5 * (t_1 + 887040.0 * g23 + 1108800.0 * g33) + spread * 8648640.0 * k6)
        t_8 = 3360.0 * g12 + 6720.0 * g13 + 5880.0 * g22 + 12096.0 * g23 + 17808.0 * g33
        t_9 = 10752.0 * g12 + 18816.0 * g22 + 13824.0 * g23 + 18816.0 * g33
        t_10 = g33 * (25728.0 * g12 + 17808.0 * g22 + 12096.0 * g23 + g33 * 5880.0)
        t_11 = g33 * (10752.0 * g12 + 6720.0 * g22) + g13 * (3072.0 * g12 + 5376.0 * g22)
        g33_pow2 = g33 * g33
        t_12 = g33_pow2 * (3360.0 * g12 + 840.0 * g22) + g13 * t_11
        t_13 = t_12 + g11 * (t_10 + g13 * (t_9 + g13 * 5376.0) + g11 * (t_8 + g11 * 840.0))
        t_14 = g13 * (480.0 * g22 + 384.0 * g23)
        t_15 = t_14 + g33 * (672.0 * g12 + 480.0 * g13 + 1272.0 * g22 + 864.0 * g23 + g33 * 420.0)
        g13_pow2 = g13 * g13
        t_16 = 384.0 * g13_pow2 * g22 + g33 * (g13 * (768.0 * g12 + 1344.0 * g22) + g33 * (672.0 * g12 + 420.0 * g22))
        t_17 = g11 * (t_16 + g11 * (t_15 + g11 * (60.0 * g22 + 160.0 * g23 + 200.0 * g33)))
        t_18 = g33 * (48.0 * g13 * g22 + g33 * (24.0 * g12 + 42.0 * g22))
        g11_pow2 = g11 * g11
        t_19 = k1 * g11_pow2 * (t_18 + g11 * g33 * (20.0 * g22 + 16.0 * g23 + g33 * 6.0))
        g11_pow3 = g11 * g11_pow2
        t_20 = g11_pow3 * g22 * g33_pow2 * k0
        out[0 * WIDTH + lane] = t_20 + spread * (t_19 + spread * (k2 * t_17 + spread * (k3 * t_13 + spread * t_7)))  # value


cdef void simplex_sum_3_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_1_2_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_2_0_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        t_1 = k4 * (105840.0 * g11 + 120960.0 * g12 + 50400.0 * g22)
        g22_pow2 = g22 * g22
        t_2 = 840.0 * g22_pow2 + g12 * (6720.0 * g22 + g12 * 5376.0)
        t_3 = k3 * (t_2 + g11 * (18816.0 * g12 + 17808.0 * g22 + g11 * 5880.0))
        t_4 = 420.0 * g22_pow2 + g12 * (1344.0 * g22 + g12 * 384.0)
        t_5 = k2 * g11 * (t_4 + g11 * (480.0 * g12 + 1272.0 * g22 + g11 * 60.0))
        g11_pow2 = g11 * g11
        t_6 = k1 * g11_pow2 * (g22 * (48.0 * g12 + g22 * 42.0) + g11 * 20.0 * g22)
        t_7 = t_6 + spread * (t_5 + spread * (t_3 + spread * (t_1 + spread * 332640.0 * k5)))
        g11_pow3 = g11 * g11_pow2
        out[0 * WIDTH + lane] = g11_pow3 * g22_pow2 * k0 + spread * t_7  # value


cdef void simplex_sum_3_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_2_0_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_2_1_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        k6 = k4 * x_squared + k5 * (2.0 * order + 10.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 2328480.0 * g11 + 2661120.0 * g12 + 1330560.0 * g13 + 1108800.0 * g22
        t_2 = 338688.0 * g12 + 169344.0 * g13 + 320544.0 * g22 + 217728.0 * g23
        t_3 = 193536.0 * g13 + 120960.0 * g22 + 96768.0 * g23 + 120960.0 * g33
        t_4 = g22 * (169344.0 * g13 + 40320.0 * g23 + 50400.0 * g33 + g22 * 15120.0)
        t_5 = t_4 + g12 * (t_3 + g12 * 96768.0)
        t_6 = k4 * (t_5 + g11 * (t_2 + 105840.0 * g33 + g11 * 105840.0))
        t_7 = t_6 + spread * (k5 * (t_1 + 887040.0 * g23 + 332640.0 * g33) + spread * 8648640.0 * k6)
        t_8 = 6720.0 * g12 + 3360.0 * g13 + 17808.0 * g22 + 12096.0 * g23 + 5880.0 * g33
        t_9 = 10752.0 * g13 + 18816.0 * g22 + 13824.0 * g23 + 18816.0 * g33
        t_10 = g22 * (25728.0 * g13 + 12096.0 * g23 + 17808.0 * g33 + g22 * 5880.0)
        t_11 = g22 * (10752.0 * g13 + 6720.0 * g33) + g12 * (3072.0 * g13 + 5376.0 * g33)
        g22_pow2 = g22 * g22
        t_12 = g22_pow2 * (3360.0 * g13 + 840.0 * g33) + g12 * t_11
        t_13 = t_12 + g11 * (t_10 + g12 * (t_9 + g12 * 5376.0) + g11 * (t_8 + g11 * 840.0))
        t_14 = g12 * (384.0 * g23 + 480.0 * g33)
        t_15 = t_14 + g22 * (480.0 * g12 + 672.0 * g13 + 864.0 * g23 + 1272.0 * g33 + g22 * 420.0)
        g12_pow2 = g12 * g12
        t_16 = 384.0 * g12_pow2 * g33 + g22 * (g12 * (768.0 * g13 + 1344.0 * g33) + g22 * (672.0 * g13 + 420.0 * g33))
        t_17 = g11 * (t_16 + g11 * (t_15 + g11 * (200.0 * g22 + 160.0 * g23 + 60.0 * g33)))
        t_18 = g22 * (48.0 * g12 * g33 + g22 * (24.0 * g13 + 42.0 * g33))
        g11_pow2 = g11 * g11
        t_19 = k1 * g11_pow2 * (t_18 + g11 * g22 * (16.0 * g23 + 20.0 * g33 + g22 * 6.0))
        g11_pow3 = g11 * g11_pow2
        t_20 = g11_pow3 * g22_pow2 * g33 * k0
        out[0 * WIDTH + lane] = t_20 + spread * (t_19 + spread * (k2 * t_17 + spread * (k3 * t_13 + spread * t_7)))  # value


cdef void simplex_sum_3_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_2_1_0_0_0(rows, out, count)


cdef cloned_void _simplex_sum_3_2_2_0_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrand: the sum over q of W_q.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        k0 = rows[0 * WIDTH + lane]
        k1 = rows[1 * WIDTH + lane]
        order = rows[2 * WIDTH + lane]
        x_squared = rows[4 * WIDTH + lane]
        spread = rows[5 * WIDTH + lane]
        x1 = rows[10 * WIDTH + lane]
        y1 = rows[11 * WIDTH + lane]
        x2 = rows[12 * WIDTH + lane]
        y2 = rows[13 * WIDTH + lane]
        x3 = rows[14 * WIDTH + lane]
        y3 = rows[15 * WIDTH + lane]
        k2 = k0 * x_squared + k1 * (2.0 * order + 2.0)
        k3 = k1 * x_squared + k2 * (2.0 * order + 4.0)
        k4 = k2 * x_squared + k3 * (2.0 * order + 6.0)
        k5 = k3 * x_squared + k4 * (2.0 * order + 8.0)
        k6 = k4 * x_squared + k5 * (2.0 * order + 10.0)
        k7 = k5 * x_squared + k6 * (2.0 * order + 12.0)
        x1_pow2 = x1 * x1
        y1_pow2 = y1 * y1
        g11 = x1_pow2 + y1_pow2
        g12 = x1 * x2 + y1 * y2
        g13 = x1 * x3 + y1 * y3
        x2_pow2 = x2 * x2
        y2_pow2 = y2 * y2
        g22 = x2_pow2 + y2_pow2
        g23 = x2 * x3 + y2 * y3
        x3_pow2 = x3 * x3
        y3_pow2 = y3 * y3
        g33 = x3_pow2 + y3_pow2
        t_1 = 60540480.0 * g11 + 69189120.0 * g12 + 69189120.0 * g13 + 28828800.0 * g22
        t_2 = k6 * (t_1 + 46126080.0 * g23 + 28828800.0 * g33)
        t_3 = 7451136.0 * g12 + 7451136.0 * g13 + 7051968.0 * g22 + 9580032.0 * g23
        t_4 = 8515584.0 * g13 + 2661120.0 * g22 + 4257792.0 * g23 + 7451136.0 * g33
        g33_pow2 = g33 * g33
        t_5 = 332640.0 * g33_pow2 + g23 * (1774080.0 * g33 + g23 * 709632.0)
        t_6 = t_5 + g22 * (1774080.0 * g23 + 3459456.0 * g33 + g22 * 332640.0)
        t_7 = t_6 + g13 * (7451136.0 * g22 + 4257792.0 * g23 + 2661120.0 * g33 + g13 * 2128896.0)
        t_8 = t_7 + g12 * (t_4 + g12 * 2128896.0)
        t_9 = k5 * (t_8 + g11 * (t_3 + 7051968.0 * g33 + g11 * 2328480.0))
        t_10 = 120960.0 * g12 + 120960.0 * g13 + 320544.0 * g22 + 435456.0 * g23
        t_11 = 387072.0 * g13 + 338688.0 * g22 + 497664.0 * g23 + 926208.0 * g33
        t_12 = 105840.0 * g33_pow2 + g23 * (435456.0 * g33 + g23 * 152064.0)
        t_13 = t_12 + g22 * (435456.0 * g23 + 934848.0 * g33 + g22 * 105840.0)
        t_14 = t_13 + g13 * (926208.0 * g22 + 497664.0 * g23 + 338688.0 * g33 + g13 * 96768.0)
        t_15 = t_14 + g12 * (t_11 + g12 * 96768.0)
        t_16 = g33 * (338688.0 * g22 + 193536.0 * g23 + g33 * 120960.0)
        t_17 = t_16 + g13 * (387072.0 * g22 + 221184.0 * g23 + 387072.0 * g33 + g13 * 110592.0)
        t_18 = g33 * (80640.0 * g23 + g33 * 50400.0)
        t_19 = t_18 + g13 * (193536.0 * g23 + 338688.0 * g33 + g13 * 248832.0)
        t_20 = g22 * (t_19 + g22 * (120960.0 * g13 + 50400.0 * g33))
        t_21 = t_20 + g12 * (t_17 + g12 * (110592.0 * g13 + 248832.0 * g33))
        t_22 = k4 * (t_21 + g11 * (t_15 + g11 * (t_10 + 320544.0 * g33 + g11 * 15120.0)))
        t_23 = 6720.0 * g12 + 18816.0 * g13 + 24192.0 * g23 + 51936.0 * g33 + g22 * 5880.0
        t_24 = g33 * (18816.0 * g12 + 6720.0 * g13 + g33 * 5880.0)
        t_25 = t_24 + g23 * (10752.0 * g12 + 10752.0 * g13 + 24192.0 * g33 + g23 * 8448.0)
        t_26 = g33 * (51456.0 * g12 + 24192.0 * g23 + g33 * 17808.0)
        t_27 = t_26 + g13 * (21504.0 * g12 + 27648.0 * g23 + 51456.0 * g33 + g13 * 13824.0)
        t_28 = 12288.0 * g13 * g23 + g33 * (21504.0 * g13 + 27648.0 * g23 + g33 * 18816.0)
        t_29 = g12 * (t_28 + g12 * 13824.0 * g33)
        t_30 = t_29 + g22 * (t_27 + g22 * (18816.0 * g13 + 17808.0 * g33))
        t_31 = t_30 + g11 * (t_25 + g22 * t_23 + g11 * (2800.0 * g22 + 4480.0 * g23 + 2800.0 * g33))
        t_32 = g12 * (6720.0 * g33_pow2 + g13 * (21504.0 * g33 + g13 * 6144.0))
        g12_pow2 = g12 * g12
        t_33 = g12_pow2 * g33 * (6144.0 * g13 + g33 * 5376.0)
        t_34 = t_33 + g22 * (t_32 + g22 * (840.0 * g33_pow2 + g13 * (6720.0 * g33 + g13 * 5376.0)))
        t_35 = k3 * (t_34 + g11 * t_31) + spread * (t_22 + spread * (t_9 + spread * (t_2 + spread * 259459200.0 * k7)))
        t_36 = 60.0 * g33_pow2 + g23 * (320.0 * g33 + g23 * 128.0)
        t_37 = 768.0 * g13 * g23 + g33 * (1344.0 * g12 + 1344.0 * g13 + 1728.0 * g23 + g33 * 1272.0)
        t_38 = g12 * g33 * (768.0 * g23 + g33 * 480.0)
        t_39 = t_38 + g22 * (t_37 + g22 * (480.0 * g13 + 1272.0 * g33))
        t_40 = g12 * g33 * (1536.0 * g13 + g33 * 1344.0)
        t_41 = 384.0 * g12_pow2 * g33_pow2
        t_42 = t_41 + g22 * (t_40 + g22 * (420.0 * g33_pow2 + g13 * (1344.0 * g33 + g13 * 384.0)))
        t_43 = t_42 + g11 * (t_39 + g11 * (t_36 + g22 * (320.0 * g23 + 624.0 * g33 + g22 * 60.0)))
        t_44 = g22 * (48.0 * g12 * g33_pow2 + g22 * g33 * (48.0 * g13 + g33 * 42.0))
        g11_pow2 = g11 * g11
        t_45 = g11_pow2 * (t_44 + g11 * g22 * (g33 * (32.0 * g23 + g33 * 20.0) + g22 * 20.0 * g33))
        g11_pow3 = g11 * g11_pow2
        g22_pow2 = g22 * g22
        t_46 = g11_pow3 * g22_pow2 * g33_pow2 * k0
        out[0 * WIDTH + lane] = t_46 + spread * (k1 * t_45 + spread * (k2 * g11 * t_43 + spread * t_35))  # value


cdef void simplex_sum_3_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _simplex_sum_3_2_2_0_0_0(rows, out, count)
