# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The semi-infinite integral I(s) in closed form.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef cloned_void _semi_infinite_10p5_17_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        outside = decay * gamma0_inv_pow17 * z
        a_pow2 = a * a
        inside = decay * (323.0 * k8 + a_pow2 * (34.0 * k7 + a_pow2 * k6))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_10p5_17_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_17_0_0(rows, out, count)


cdef cloned_void _semi_infinite_10p5_19_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow19 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k7 + 19.0 * k8)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_10p5_19_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_19_2_0(rows, out, count)


cdef cloned_void _semi_infinite_10p5_19_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow19 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k6 + 19.0 * k7)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_10p5_19_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_19_2_2(rows, out, count)


cdef cloned_void _semi_infinite_10p5_19_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow19 * z_pow5
        b_pow2 = b * b
        a_pow2 = a * a
        inside = decay * (-19.0 * b_pow2 * k6 + 57.0 * k7 + a_pow2 * (-b_pow2 * k5 + 3.0 * k6))
        t_1 = fabs(inside)
        t_2 = 6.0 * decay * (19.0 * b_pow2 * k6 + 57.0 * k7 + a_pow2 * (b_pow2 * k5 + 3.0 * k6))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_2 + (2.0 * y + 23.0) * t_1)  # error


cdef void semi_infinite_10p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_19_4_0(rows, out, count)


cdef cloned_void _semi_infinite_10p5_19_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow19 * z_pow6
        b_pow2 = b * b
        a_pow2 = a * a
        inside = decay * (-19.0 * b_pow2 * k5 + 95.0 * k6 + a_pow2 * (-b_pow2 * k4 + 5.0 * k5))
        t_1 = fabs(inside)
        t_2 = 6.0 * decay * (19.0 * b_pow2 * k5 + 95.0 * k6 + a_pow2 * (b_pow2 * k4 + 5.0 * k5))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_2 + (2.0 * y + 24.0) * t_1)  # error


cdef void semi_infinite_10p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_19_5_1(rows, out, count)


cdef cloned_void _semi_infinite_10p5_21_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow21 = gamma0_inv_pow10 * gamma0_inv_pow11
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow21 * z_pow4
        inside = decay * k8
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 24.0) * t_1)  # error


cdef void semi_infinite_10p5_21_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_21_3_1(rows, out, count)


cdef cloned_void _semi_infinite_10p5_21_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow21 = gamma0_inv_pow10 * gamma0_inv_pow11
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow21 * z_pow5
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k7 + 3.0 * k8)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k7 + 3.0 * k8) + (2.0 * y + 25.0) * t_1)  # error


cdef void semi_infinite_10p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_21_4_0(rows, out, count)


cdef cloned_void _semi_infinite_10p5_21_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow21 = gamma0_inv_pow10 * gamma0_inv_pow11
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow21 * z_pow5
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 25.0) * t_1)  # error


cdef void semi_infinite_10p5_21_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_21_4_2(rows, out, count)


cdef cloned_void _semi_infinite_10p5_21_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        b_pow2 = b * b
        b_pow4 = b_pow2 * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow21 = gamma0_inv_pow10 * gamma0_inv_pow11
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow4 * decay * gamma0_inv_pow21 * z_pow5
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 25.0) * t_1)  # error


cdef void semi_infinite_10p5_21_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_21_4_4(rows, out, count)


cdef cloned_void _semi_infinite_10p5_21_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow21 = gamma0_inv_pow10 * gamma0_inv_pow11
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow21 * z_pow6
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k6 + 5.0 * k7)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k6 + 5.0 * k7) + (2.0 * y + 26.0) * t_1)  # error


cdef void semi_infinite_10p5_21_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_10p5_21_5_1(rows, out, count)


cdef cloned_void _semi_infinite_11p5_21_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow21 = gamma0_inv_pow10 * gamma0_inv_pow11
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow21 * z_pow5
        b_pow2 = b * b
        a_pow2 = a * a
        inside = decay * (-21.0 * b_pow2 * k7 + 63.0 * k8 + a_pow2 * (-b_pow2 * k6 + 3.0 * k7))
        t_1 = fabs(inside)
        t_2 = 6.0 * decay * (21.0 * b_pow2 * k7 + 63.0 * k8 + a_pow2 * (b_pow2 * k6 + 3.0 * k7))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_2 + (2.0 * y + 25.0) * t_1)  # error


cdef void semi_infinite_11p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_11p5_21_4_0(rows, out, count)


cdef cloned_void _semi_infinite_11p5_23_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        k9 = k7 * y_pow2 + 16.0 * k8
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow12 = gamma0_inv_pow6 * gamma0_inv_pow6
        gamma0_inv_pow23 = gamma0_inv_pow11 * gamma0_inv_pow12
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow23 * z_pow4
        inside = decay * k9
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 26.0) * t_1)  # error


cdef void semi_infinite_11p5_23_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_11p5_23_3_1(rows, out, count)


cdef cloned_void _semi_infinite_11p5_23_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow12 = gamma0_inv_pow6 * gamma0_inv_pow6
        gamma0_inv_pow23 = gamma0_inv_pow11 * gamma0_inv_pow12
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow23 * z_pow5
        inside = decay * k8
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 27.0) * t_1)  # error


cdef void semi_infinite_11p5_23_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_11p5_23_4_2(rows, out, count)


cdef cloned_void _semi_infinite_11p5_23_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow12 = gamma0_inv_pow6 * gamma0_inv_pow6
        gamma0_inv_pow23 = gamma0_inv_pow11 * gamma0_inv_pow12
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow23 * z_pow6
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k7 + 5.0 * k8)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k7 + 5.0 * k8) + (2.0 * y + 28.0) * t_1)  # error


cdef void semi_infinite_11p5_23_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_11p5_23_5_1(rows, out, count)


cdef cloned_void _semi_infinite_11p5_23_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow12 = gamma0_inv_pow6 * gamma0_inv_pow6
        gamma0_inv_pow23 = gamma0_inv_pow11 * gamma0_inv_pow12
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b_pow3 * decay * gamma0_inv_pow23 * z_pow6
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 28.0) * t_1)  # error


cdef void semi_infinite_11p5_23_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_11p5_23_5_3(rows, out, count)


cdef cloned_void _semi_infinite_15p5_23_7_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        b_pow4 = b_pow2 * b_pow2
        b_pow7 = b_pow3 * b_pow4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        gamma0_inv_pow12 = gamma0_inv_pow6 * gamma0_inv_pow6
        gamma0_inv_pow23 = gamma0_inv_pow11 * gamma0_inv_pow12
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        z_pow8 = z_pow4 * z_pow4
        outside = b_pow7 * decay * gamma0_inv_pow23 * z_pow8
        a_pow2 = a * a
        t_1 = 62100.0 * k3 + a_pow2 * (3450.0 * k2 + a_pow2 * (92.0 * k1 + a_pow2 * k0))
        inside = decay * (450225.0 * k4 + a_pow2 * t_1)
        t_2 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 30.0) * t_2)  # error


cdef void semi_infinite_15p5_23_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_15p5_23_7_7(rows, out, count)


cdef cloned_void _semi_infinite_16p5_33_7_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        k9 = k7 * y_pow2 + 16.0 * k8
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        b_pow4 = b_pow2 * b_pow2
        b_pow7 = b_pow3 * b_pow4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow16 = gamma0_inv_pow8 * gamma0_inv_pow8
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        gamma0_inv_pow33 = gamma0_inv_pow16 * gamma0_inv_pow17
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        z_pow8 = z_pow4 * z_pow4
        outside = b_pow7 * decay * gamma0_inv_pow33 * z_pow8
        inside = decay * k9
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 40.0) * t_1)  # error


cdef void semi_infinite_16p5_33_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_16p5_33_7_7(rows, out, count)


cdef cloned_void _semi_infinite_2p5_1_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        gamma0_inv = 1.0 / gamma0
        outside = decay * gamma0_inv * z
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        y_inv_pow4 = y_inv_pow2 * y_inv_pow2
        a_pow2 = a * a
        inside = decay * (3.0 * k0 + a_pow2 * (2.0 * k1 * y_inv_pow2 + a_pow2 * k2 * y_inv_pow4))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 1.0) * t_1)  # error


cdef void semi_infinite_2p5_1_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_2p5_1_0_0(rows, out, count)


cdef cloned_void _semi_infinite_2p5_5_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        outside = decay * gamma0_inv_pow5 * z
        inside = decay * k2
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 5.0) * t_1)  # error


cdef void semi_infinite_2p5_5_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_2p5_5_0_0(rows, out, count)


cdef cloned_void _semi_infinite_3p5_5_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow5 * z_pow3
        a_pow2 = a * a
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        inside = decay * (a_pow2 * k1 * y_inv_pow2 + 5.0 * k0)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 7.0) * t_1)  # error


cdef void semi_infinite_3p5_5_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_3p5_5_2_2(rows, out, count)


cdef cloned_void _semi_infinite_3p5_7_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        outside = decay * gamma0_inv_pow7 * z
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 7.0) * t_1)  # error


cdef void semi_infinite_3p5_7_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_3p5_7_0_0(rows, out, count)


cdef cloned_void _semi_infinite_3p5_7_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow7 * z_pow2
        inside = decay * k2
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 8.0) * t_1)  # error


cdef void semi_infinite_3p5_7_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_3p5_7_1_1(rows, out, count)


cdef cloned_void _semi_infinite_4p5_3_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow3 * z_pow3
        a_pow2 = a * a
        a_pow3 = a * a_pow2
        a_pow6 = a_pow3 * a_pow3
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        a_pow4 = a_pow2 * a_pow2
        t_1 = 45.0 * a_pow2 * k2 + y_inv_pow2 * (9.0 * a_pow4 * k3 + y_inv_pow2 * a_pow6 * k4)
        inside = decay * y_inv_pow2 * (105.0 * k1 + y_inv_pow2 * t_1)
        t_2 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 5.0) * t_2)  # error


cdef void semi_infinite_4p5_3_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_3_2_2(rows, out, count)


cdef cloned_void _semi_infinite_4p5_7_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        outside = decay * gamma0_inv_pow7 * z
        a_pow2 = a * a
        inside = decay * (a_pow2 * k2 + 7.0 * k3)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 7.0) * t_1)  # error


cdef void semi_infinite_4p5_7_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_7_0_0(rows, out, count)


cdef cloned_void _semi_infinite_4p5_7_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow7 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k0 + 7.0 * k1)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 9.0) * t_1)  # error


cdef void semi_infinite_4p5_7_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_7_2_2(rows, out, count)


cdef cloned_void _semi_infinite_4p5_9_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        outside = decay * gamma0_inv_pow9 * z
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 9.0) * t_1)  # error


cdef void semi_infinite_4p5_9_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_9_0_0(rows, out, count)


cdef cloned_void _semi_infinite_4p5_9_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow9 * z_pow2
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 10.0) * t_1)  # error


cdef void semi_infinite_4p5_9_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_9_1_1(rows, out, count)


cdef cloned_void _semi_infinite_4p5_9_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow9 * z_pow3
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 11.0) * t_1)  # error


cdef void semi_infinite_4p5_9_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_9_2_0(rows, out, count)


cdef cloned_void _semi_infinite_4p5_9_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow9 * z_pow3
        inside = decay * k2
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 11.0) * t_1)  # error


cdef void semi_infinite_4p5_9_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_4p5_9_2_2(rows, out, count)


cdef cloned_void _semi_infinite_5p5_11_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        outside = decay * gamma0_inv_pow11 * z
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 11.0) * t_1)  # error


cdef void semi_infinite_5p5_11_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_11_0_0(rows, out, count)


cdef cloned_void _semi_infinite_5p5_11_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow11 * z_pow2
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 12.0) * t_1)  # error


cdef void semi_infinite_5p5_11_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_11_1_1(rows, out, count)


cdef cloned_void _semi_infinite_5p5_11_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow11 * z_pow3
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_5p5_11_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_11_2_0(rows, out, count)


cdef cloned_void _semi_infinite_5p5_11_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow11 * z_pow3
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_5p5_11_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_11_2_2(rows, out, count)


cdef cloned_void _semi_infinite_5p5_11_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow11 * z_pow4
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 14.0) * t_1)  # error


cdef void semi_infinite_5p5_11_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_11_3_1(rows, out, count)


cdef cloned_void _semi_infinite_5p5_11_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b_pow3 * decay * gamma0_inv_pow11 * z_pow4
        inside = decay * k2
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 14.0) * t_1)  # error


cdef void semi_infinite_5p5_11_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_11_3_3(rows, out, count)


cdef cloned_void _semi_infinite_5p5_9_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        outside = decay * gamma0_inv_pow9 * z
        a_pow2 = a * a
        inside = decay * (a_pow2 * k3 + 9.0 * k4)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 9.0) * t_1)  # error


cdef void semi_infinite_5p5_9_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_9_0_0(rows, out, count)


cdef cloned_void _semi_infinite_5p5_9_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow9 * z_pow2
        a_pow2 = a * a
        inside = decay * (a_pow2 * k2 + 9.0 * k3)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 10.0) * t_1)  # error


cdef void semi_infinite_5p5_9_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_5p5_9_1_1(rows, out, count)


cdef cloned_void _semi_infinite_6p5_11_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        outside = decay * gamma0_inv_pow11 * z
        a_pow2 = a * a
        inside = decay * (a_pow2 * k4 + 11.0 * k5)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 11.0) * t_1)  # error


cdef void semi_infinite_6p5_11_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_11_0_0(rows, out, count)


cdef cloned_void _semi_infinite_6p5_11_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow11 * z_pow2
        a_pow2 = a * a
        inside = decay * (a_pow2 * k3 + 11.0 * k4)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 12.0) * t_1)  # error


cdef void semi_infinite_6p5_11_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_11_1_1(rows, out, count)


cdef cloned_void _semi_infinite_6p5_11_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow11 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k3 + 11.0 * k4)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_6p5_11_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_11_2_0(rows, out, count)


cdef cloned_void _semi_infinite_6p5_11_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow11 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k2 + 11.0 * k3)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_6p5_11_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_11_2_2(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        outside = decay * gamma0_inv_pow13 * z
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_6p5_13_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_0_0(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow13 * z_pow2
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 14.0) * t_1)  # error


cdef void semi_infinite_6p5_13_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_1_1(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow13 * z_pow3
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_6p5_13_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_2_0(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow13 * z_pow3
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_6p5_13_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_2_2(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow13 * z_pow4
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 16.0) * t_1)  # error


cdef void semi_infinite_6p5_13_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_3_1(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b_pow3 * decay * gamma0_inv_pow13 * z_pow4
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 16.0) * t_1)  # error


cdef void semi_infinite_6p5_13_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_3_3(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow13 * z_pow5
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k3 + 3.0 * k4)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k3 + 3.0 * k4) + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_6p5_13_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_4_0(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow13 * z_pow5
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_6p5_13_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_4_2(rows, out, count)


cdef cloned_void _semi_infinite_6p5_13_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        b_pow2 = b * b
        b_pow4 = b_pow2 * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow4 * decay * gamma0_inv_pow13 * z_pow5
        inside = decay * k2
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_6p5_13_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_13_4_4(rows, out, count)


cdef cloned_void _semi_infinite_6p5_5_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b_pow3 * decay * gamma0_inv_pow5 * z_pow4
        a_pow2 = a * a
        a_pow4 = a_pow2 * a_pow2
        a_pow8 = a_pow4 * a_pow4
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        a_pow3 = a * a_pow2
        a_pow6 = a_pow3 * a_pow3
        t_1 = 210.0 * a_pow4 * k3 + y_inv_pow2 * (20.0 * a_pow6 * k4 + y_inv_pow2 * a_pow8 * k5)
        t_2 = y_inv_pow2 * (3465.0 * k1 + y_inv_pow2 * (1260.0 * a_pow2 * k2 + y_inv_pow2 * t_1))
        inside = decay * t_2
        t_3 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 8.0) * t_3)  # error


cdef void semi_infinite_6p5_5_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_5_3_3(rows, out, count)


cdef cloned_void _semi_infinite_6p5_9_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        outside = decay * gamma0_inv_pow9 * z
        a_pow2 = a * a
        inside = decay * (99.0 * k4 + a_pow2 * (18.0 * k3 + a_pow2 * k2))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 9.0) * t_1)  # error


cdef void semi_infinite_6p5_9_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_6p5_9_0_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_11_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        outside = decay * gamma0_inv_pow11 * z
        a_pow2 = a * a
        inside = decay * (143.0 * k5 + a_pow2 * (22.0 * k4 + a_pow2 * k3))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 11.0) * t_1)  # error


cdef void semi_infinite_7p5_11_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_11_0_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_11_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow11 * z_pow4
        a_pow2 = a * a
        inside = decay * (143.0 * k3 + a_pow2 * (22.0 * k2 + a_pow2 * k1))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 14.0) * t_1)  # error


cdef void semi_infinite_7p5_11_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_11_3_1(rows, out, count)


cdef cloned_void _semi_infinite_7p5_11_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow11 * z_pow5
        b_pow2 = b * b
        a_pow2 = a * a
        t_1 = -143.0 * b_pow2 * k2 + 429.0 * k3
        t_2 = t_1 + a_pow2 * (-22.0 * b_pow2 * k1 + 66.0 * k2 + a_pow2 * (-b_pow2 * k0 + 3.0 * k1))
        inside = decay * t_2
        t_3 = 143.0 * b_pow2 * k2 + 429.0 * k3
        t_4 = t_3 + a_pow2 * (22.0 * b_pow2 * k1 + 66.0 * k2 + a_pow2 * (b_pow2 * k0 + 3.0 * k1))
        t_5 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * t_4 + (2.0 * y + 15.0) * t_5)  # error


cdef void semi_infinite_7p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_11_4_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_11_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow11 * z_pow5
        a_pow2 = a * a
        inside = decay * (143.0 * k2 + a_pow2 * (22.0 * k1 + a_pow2 * k0))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_7p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_11_4_2(rows, out, count)


cdef cloned_void _semi_infinite_7p5_13_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        outside = decay * gamma0_inv_pow13 * z
        a_pow2 = a * a
        inside = decay * (a_pow2 * k5 + 13.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_7p5_13_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_13_0_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_13_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow13 * z_pow2
        a_pow2 = a * a
        inside = decay * (a_pow2 * k4 + 13.0 * k5)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 14.0) * t_1)  # error


cdef void semi_infinite_7p5_13_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_13_1_1(rows, out, count)


cdef cloned_void _semi_infinite_7p5_13_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow13 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k4 + 13.0 * k5)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_7p5_13_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_13_2_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_13_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow13 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k3 + 13.0 * k4)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_7p5_13_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_13_2_2(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        outside = decay * gamma0_inv_pow15 * z
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_7p5_15_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_0_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow15 * z_pow2
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 16.0) * t_1)  # error


cdef void semi_infinite_7p5_15_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_1_1(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow15 * z_pow3
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_7p5_15_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_2_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow15 * z_pow3
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_7p5_15_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_2_2(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow15 * z_pow4
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 18.0) * t_1)  # error


cdef void semi_infinite_7p5_15_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_3_1(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b_pow3 * decay * gamma0_inv_pow15 * z_pow4
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 18.0) * t_1)  # error


cdef void semi_infinite_7p5_15_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_3_3(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow15 * z_pow5
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k4 + 3.0 * k5)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k4 + 3.0 * k5) + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_7p5_15_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_4_0(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow15 * z_pow5
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_7p5_15_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_4_2(rows, out, count)


cdef cloned_void _semi_infinite_7p5_15_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        b_pow2 = b * b
        b_pow4 = b_pow2 * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow4 * decay * gamma0_inv_pow15 * z_pow5
        inside = decay * k3
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_7p5_15_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_7p5_15_4_4(rows, out, count)


cdef cloned_void _semi_infinite_8p5_13_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        outside = decay * gamma0_inv_pow13 * z
        a_pow2 = a * a
        inside = decay * (195.0 * k6 + a_pow2 * (26.0 * k5 + a_pow2 * k4))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 13.0) * t_1)  # error


cdef void semi_infinite_8p5_13_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_13_0_0(rows, out, count)


cdef cloned_void _semi_infinite_8p5_15_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        outside = decay * gamma0_inv_pow15 * z
        a_pow2 = a * a
        inside = decay * (a_pow2 * k6 + 15.0 * k7)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_8p5_15_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_15_0_0(rows, out, count)


cdef cloned_void _semi_infinite_8p5_15_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow15 * z_pow2
        a_pow2 = a * a
        inside = decay * (a_pow2 * k5 + 15.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 16.0) * t_1)  # error


cdef void semi_infinite_8p5_15_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_15_1_1(rows, out, count)


cdef cloned_void _semi_infinite_8p5_15_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow15 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k5 + 15.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_8p5_15_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_15_2_0(rows, out, count)


cdef cloned_void _semi_infinite_8p5_15_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow15 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k4 + 15.0 * k5)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_8p5_15_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_15_2_2(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        outside = decay * gamma0_inv_pow17 * z
        inside = decay * k8
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_8p5_17_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_0_0(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow17 * z_pow2
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 18.0) * t_1)  # error


cdef void semi_infinite_8p5_17_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_1_1(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow17 * z_pow3
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_8p5_17_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_2_0(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow17 * z_pow3
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_8p5_17_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_2_2(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow17 * z_pow4
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 20.0) * t_1)  # error


cdef void semi_infinite_8p5_17_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_3_1(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b_pow3 * decay * gamma0_inv_pow17 * z_pow4
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 20.0) * t_1)  # error


cdef void semi_infinite_8p5_17_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_3_3(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow17 * z_pow5
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k5 + 3.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k5 + 3.0 * k6) + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_8p5_17_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_4_0(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow17 * z_pow5
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_8p5_17_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_4_2(rows, out, count)


cdef cloned_void _semi_infinite_8p5_17_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        b_pow4 = b_pow2 * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow4 * decay * gamma0_inv_pow17 * z_pow5
        inside = decay * k4
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_8p5_17_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_17_4_4(rows, out, count)


cdef cloned_void _semi_infinite_8p5_9_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow9 * z_pow6
        b_pow2 = b * b
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        y_inv_pow3 = y_inv * y_inv_pow2
        y_inv_pow6 = y_inv_pow3 * y_inv_pow3
        a_pow2 = a * a
        y_inv_pow4 = y_inv_pow2 * y_inv_pow2
        t_1 = y_inv_pow4 * (180.0 * k2 + y_inv_pow2 * -36.0 * b_pow2 * k3)
        t_2 = y_inv_pow2 * (2970.0 * k1 + y_inv_pow2 * -594.0 * b_pow2 * k2)
        t_3 = t_2 + a_pow2 * (t_1 + a_pow2 * y_inv_pow6 * (5.0 * k3 + y_inv_pow2 * -b_pow2 * k4))
        t_4 = -19305.0 * b_pow2 * k0 + 96525.0 * k1
        t_5 = t_4 + a_pow2 * (-5148.0 * b_pow2 * k1 * y_inv_pow2 + 25740.0 * k0 + a_pow2 * t_3)
        inside = decay * t_5
        t_6 = y_inv_pow4 * (180.0 * k2 + y_inv_pow2 * 36.0 * b_pow2 * k3)
        t_7 = y_inv_pow2 * (2970.0 * k1 + y_inv_pow2 * 594.0 * b_pow2 * k2)
        t_8 = t_7 + a_pow2 * (t_6 + a_pow2 * y_inv_pow6 * (5.0 * k3 + y_inv_pow2 * b_pow2 * k4))
        t_9 = 19305.0 * b_pow2 * k0 + 96525.0 * k1
        t_10 = t_9 + a_pow2 * (5148.0 * b_pow2 * k1 * y_inv_pow2 + 25740.0 * k0 + a_pow2 * t_8)
        t_11 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * t_10 + (2.0 * y + 14.0) * t_11)  # error


cdef void semi_infinite_8p5_9_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_9_5_1(rows, out, count)


cdef cloned_void _semi_infinite_8p5_9_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b_pow3 * decay * gamma0_inv_pow9 * z_pow6
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        y_inv_pow4 = y_inv_pow2 * y_inv_pow2
        y_inv_pow8 = y_inv_pow4 * y_inv_pow4
        a_pow2 = a * a
        y_inv_pow3 = y_inv * y_inv_pow2
        y_inv_pow6 = y_inv_pow3 * y_inv_pow3
        t_1 = 594.0 * k2 * y_inv_pow4 + a_pow2 * (36.0 * k3 * y_inv_pow6 + a_pow2 * k4 * y_inv_pow8)
        inside = decay * (19305.0 * k0 + a_pow2 * (5148.0 * k1 * y_inv_pow2 + a_pow2 * t_1))
        t_2 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 14.0) * t_2)  # error


cdef void semi_infinite_8p5_9_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_8p5_9_5_3(rows, out, count)


cdef cloned_void _semi_infinite_9p5_11_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow11 * z_pow5
        b_pow2 = b * b
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        a_pow2 = a * a
        t_1 = -44.0 * b_pow2 * k1 * y_inv_pow2 + 132.0 * k0
        t_2 = -858.0 * b_pow2 * k0 + 2574.0 * k1
        t_3 = t_2 + a_pow2 * (t_1 + a_pow2 * y_inv_pow2 * (3.0 * k1 + y_inv_pow2 * -b_pow2 * k2))
        t_4 = -36465.0 * b_pow2 * k2 + 109395.0 * k3
        inside = decay * (t_4 + a_pow2 * (-8580.0 * b_pow2 * k1 + 25740.0 * k2 + a_pow2 * t_3))
        t_5 = 44.0 * b_pow2 * k1 * y_inv_pow2 + 132.0 * k0
        t_6 = 858.0 * b_pow2 * k0 + 2574.0 * k1
        t_7 = t_6 + a_pow2 * (t_5 + a_pow2 * y_inv_pow2 * (3.0 * k1 + y_inv_pow2 * b_pow2 * k2))
        t_8 = 36465.0 * b_pow2 * k2 + 109395.0 * k3
        t_9 = fabs(inside)
        t_10 = 6.0 * decay * (t_8 + a_pow2 * (8580.0 * b_pow2 * k1 + 25740.0 * k2 + a_pow2 * t_7))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_10 + (2.0 * y + 15.0) * t_9)  # error


cdef void semi_infinite_9p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_11_4_0(rows, out, count)


cdef cloned_void _semi_infinite_9p5_11_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow11 * z_pow5
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        y_inv_pow4 = y_inv_pow2 * y_inv_pow2
        a_pow2 = a * a
        t_1 = 858.0 * k0 + a_pow2 * (44.0 * k1 * y_inv_pow2 + a_pow2 * k2 * y_inv_pow4)
        inside = decay * (36465.0 * k2 + a_pow2 * (8580.0 * k1 + a_pow2 * t_1))
        t_2 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_2)  # error


cdef void semi_infinite_9p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_11_4_2(rows, out, count)


cdef cloned_void _semi_infinite_9p5_11_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow11 * z_pow6
        b_pow2 = b * b
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        y_inv_pow4 = y_inv_pow2 * y_inv_pow2
        a_pow2 = a * a
        t_1 = y_inv_pow2 * (220.0 * k1 + y_inv_pow2 * -44.0 * b_pow2 * k2)
        t_2 = -858.0 * b_pow2 * k1 * y_inv_pow2 + 4290.0 * k0
        t_3 = t_2 + a_pow2 * (t_1 + a_pow2 * y_inv_pow4 * (5.0 * k2 + y_inv_pow2 * -b_pow2 * k3))
        t_4 = -36465.0 * b_pow2 * k1 + 182325.0 * k2
        inside = decay * (t_4 + a_pow2 * (-8580.0 * b_pow2 * k0 + 42900.0 * k1 + a_pow2 * t_3))
        t_5 = y_inv_pow2 * (220.0 * k1 + y_inv_pow2 * 44.0 * b_pow2 * k2)
        t_6 = 858.0 * b_pow2 * k1 * y_inv_pow2 + 4290.0 * k0
        t_7 = t_6 + a_pow2 * (t_5 + a_pow2 * y_inv_pow4 * (5.0 * k2 + y_inv_pow2 * b_pow2 * k3))
        t_8 = 36465.0 * b_pow2 * k1 + 182325.0 * k2
        t_9 = fabs(inside)
        t_10 = 6.0 * decay * (t_8 + a_pow2 * (8580.0 * b_pow2 * k0 + 42900.0 * k1 + a_pow2 * t_7))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_10 + (2.0 * y + 16.0) * t_9)  # error


cdef void semi_infinite_9p5_11_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_11_5_1(rows, out, count)


cdef cloned_void _semi_infinite_9p5_11_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow11 = gamma0_inv_pow5 * gamma0_inv_pow6
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b_pow3 * decay * gamma0_inv_pow11 * z_pow6
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        y_inv_pow3 = y_inv * y_inv_pow2
        y_inv_pow6 = y_inv_pow3 * y_inv_pow3
        a_pow2 = a * a
        y_inv_pow4 = y_inv_pow2 * y_inv_pow2
        t_1 = 858.0 * k1 * y_inv_pow2 + a_pow2 * (44.0 * k2 * y_inv_pow4 + a_pow2 * k3 * y_inv_pow6)
        inside = decay * (36465.0 * k1 + a_pow2 * (8580.0 * k0 + a_pow2 * t_1))
        t_2 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 16.0) * t_2)  # error


cdef void semi_infinite_9p5_11_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_11_5_3(rows, out, count)


cdef cloned_void _semi_infinite_9p5_13_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow6 = gamma0_inv_pow3 * gamma0_inv_pow3
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow13 = gamma0_inv_pow6 * gamma0_inv_pow7
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow13 * z_pow6
        b_pow2 = b * b
        y_inv = 1.0 / y
        y_inv_pow2 = y_inv * y_inv
        a_pow2 = a * a
        t_1 = -39.0 * b_pow2 * k0 + 195.0 * k1
        t_2 = -585.0 * b_pow2 * k1 + 2925.0 * k2
        t_3 = -3315.0 * b_pow2 * k2 + 16575.0 * k3
        t_4 = t_3 + a_pow2 * (t_2 + a_pow2 * (t_1 + a_pow2 * (-b_pow2 * k1 * y_inv_pow2 + 5.0 * k0)))
        inside = decay * t_4
        t_5 = 39.0 * b_pow2 * k0 + 195.0 * k1
        t_6 = 585.0 * b_pow2 * k1 + 2925.0 * k2
        t_7 = 3315.0 * b_pow2 * k2 + 16575.0 * k3
        t_8 = t_7 + a_pow2 * (t_6 + a_pow2 * (t_5 + a_pow2 * (b_pow2 * k1 * y_inv_pow2 + 5.0 * k0)))
        t_9 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * t_8 + (2.0 * y + 18.0) * t_9)  # error


cdef void semi_infinite_9p5_13_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_13_5_1(rows, out, count)


cdef cloned_void _semi_infinite_9p5_15_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow7 = gamma0_inv_pow3 * gamma0_inv_pow4
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow15 = gamma0_inv_pow7 * gamma0_inv_pow8
        outside = decay * gamma0_inv_pow15 * z
        a_pow2 = a * a
        inside = decay * (255.0 * k7 + a_pow2 * (30.0 * k6 + a_pow2 * k5))
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 15.0) * t_1)  # error


cdef void semi_infinite_9p5_15_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_15_0_0(rows, out, count)


cdef cloned_void _semi_infinite_9p5_17_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        outside = decay * gamma0_inv_pow17 * z
        a_pow2 = a * a
        inside = decay * (a_pow2 * k7 + 17.0 * k8)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 17.0) * t_1)  # error


cdef void semi_infinite_9p5_17_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_17_0_0(rows, out, count)


cdef cloned_void _semi_infinite_9p5_17_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        outside = b * decay * gamma0_inv_pow17 * z_pow2
        a_pow2 = a * a
        inside = decay * (a_pow2 * k6 + 17.0 * k7)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 18.0) * t_1)  # error


cdef void semi_infinite_9p5_17_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_17_1_1(rows, out, count)


cdef cloned_void _semi_infinite_9p5_17_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow17 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k6 + 17.0 * k7)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_9p5_17_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_17_2_0(rows, out, count)


cdef cloned_void _semi_infinite_9p5_17_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow17 * z_pow3
        a_pow2 = a * a
        inside = decay * (a_pow2 * k5 + 17.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 19.0) * t_1)  # error


cdef void semi_infinite_9p5_17_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_17_2_2(rows, out, count)


cdef cloned_void _semi_infinite_9p5_17_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        a = rows[0 * WIDTH + lane]
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow8 = gamma0_inv_pow4 * gamma0_inv_pow4
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow17 = gamma0_inv_pow8 * gamma0_inv_pow9
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow17 * z_pow4
        a_pow2 = a * a
        inside = decay * (a_pow2 * k5 + 17.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 20.0) * t_1)  # error


cdef void semi_infinite_9p5_17_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_17_3_1(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        k8 = k6 * y_pow2 + 14.0 * k7
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = decay * gamma0_inv_pow19 * z_pow3
        inside = decay * k8
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_9p5_19_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_2_0(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        outside = b_pow2 * decay * gamma0_inv_pow19 * z_pow3
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 21.0) * t_1)  # error


cdef void semi_infinite_9p5_19_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_2_2(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b * decay * gamma0_inv_pow19 * z_pow4
        inside = decay * k7
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 22.0) * t_1)  # error


cdef void semi_infinite_9p5_19_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_3_1(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        b_pow2 = b * b
        b_pow3 = b * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow4 = z_pow2 * z_pow2
        outside = b_pow3 * decay * gamma0_inv_pow19 * z_pow4
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 22.0) * t_1)  # error


cdef void semi_infinite_9p5_19_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_3_3(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        k7 = k5 * y_pow2 + 12.0 * k6
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = decay * gamma0_inv_pow19 * z_pow5
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k6 + 3.0 * k7)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k6 + 3.0 * k7) + (2.0 * y + 23.0) * t_1)  # error


cdef void semi_infinite_9p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_4_0(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        b_pow2 = b * b
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow2 * decay * gamma0_inv_pow19 * z_pow5
        inside = decay * k6
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 23.0) * t_1)  # error


cdef void semi_infinite_9p5_19_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_4_2(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # F(v), where I(s) is the integral of u^lam F(u v), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        b_pow2 = b * b
        b_pow4 = b_pow2 * b_pow2
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow5 = z_pow2 * z_pow3
        outside = b_pow4 * decay * gamma0_inv_pow19 * z_pow5
        inside = decay * k5
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * inside + (2.0 * y + 23.0) * t_1)  # error


cdef void semi_infinite_9p5_19_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_4_4(rows, out, count)


cdef cloned_void _semi_infinite_9p5_19_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # I(s), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        b = rows[1 * WIDTH + lane]
        y = rows[2 * WIDTH + lane]
        z = rows[3 * WIDTH + lane]
        gamma0 = rows[4 * WIDTH + lane]
        decay = rows[5 * WIDTH + lane]
        k0 = rows[6 * WIDTH + lane]
        k1 = rows[7 * WIDTH + lane]
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 2.0 * k1
        k3 = k1 * y_pow2 + 4.0 * k2
        k4 = k2 * y_pow2 + 6.0 * k3
        k5 = k3 * y_pow2 + 8.0 * k4
        k6 = k4 * y_pow2 + 10.0 * k5
        gamma0_inv = 1.0 / gamma0
        gamma0_inv_pow2 = gamma0_inv * gamma0_inv
        gamma0_inv_pow4 = gamma0_inv_pow2 * gamma0_inv_pow2
        gamma0_inv_pow3 = gamma0_inv * gamma0_inv_pow2
        gamma0_inv_pow5 = gamma0_inv_pow2 * gamma0_inv_pow3
        gamma0_inv_pow9 = gamma0_inv_pow4 * gamma0_inv_pow5
        gamma0_inv_pow10 = gamma0_inv_pow5 * gamma0_inv_pow5
        gamma0_inv_pow19 = gamma0_inv_pow9 * gamma0_inv_pow10
        z_pow2 = z * z
        z_pow3 = z * z_pow2
        z_pow6 = z_pow3 * z_pow3
        outside = b * decay * gamma0_inv_pow19 * z_pow6
        b_pow2 = b * b
        inside = decay * (-b_pow2 * k5 + 5.0 * k6)
        t_1 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (6.0 * decay * (b_pow2 * k5 + 5.0 * k6) + (2.0 * y + 24.0) * t_1)  # error


cdef void semi_infinite_9p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_9p5_19_5_1(rows, out, count)


cdef cloned_void _semi_infinite_arguments(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # What every tuple needs. exp(-y) is split in two, so that it underflows last.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        zeta1 = rows[1 * WIDTH + lane]
        zeta2 = rows[2 * WIDTH + lane]
        r2 = rows[3 * WIDTH + lane]
        v = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = s * zeta2_pow2 + zeta1_pow2 * t_1
        gamma0 = sqrt(t_2)
        p_sqrt = sqrt(p)
        p_sqrt_inv = 1.0 / p_sqrt
        z = gamma0 * p_sqrt_inv
        a = gamma0 * r2
        b = v * z
        a_pow2 = a * a
        b_pow2 = b * b
        t_3 = a_pow2 + b_pow2
        y = sqrt(t_3)
        t_4 = inline_exp(-0.5 * y)
        t_5 = scaled_bessel_k0(y)
        t_6 = scaled_bessel_k1(y)
        out[0 * WIDTH + lane] = a  # a
        out[1 * WIDTH + lane] = b  # b
        out[2 * WIDTH + lane] = y  # y
        out[3 * WIDTH + lane] = z  # z
        out[4 * WIDTH + lane] = gamma0  # gamma0
        out[5 * WIDTH + lane] = t_4  # decay
        out[6 * WIDTH + lane] = t_5  # k0
        out[7 * WIDTH + lane] = t_6 * y  # k1


cdef void semi_infinite_arguments(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _semi_infinite_arguments(rows, out, count)
