# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The integrand f(x) of I(s) after the S transformation.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef cloned_void _sine_integrand_10p5_19_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow19 = gamma_inv_pow9 * gamma_inv_pow10
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow19 * x_pow3
        inside = k10
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k10 + 0.5 * (y + 20.0) * t_4)  # error


cdef void sine_integrand_10p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_10p5_19_4_0(rows, out, count)


cdef cloned_void _sine_integrand_10p5_19_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow19 = gamma_inv_pow9 * gamma_inv_pow10
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow19 * x_pow3
        inside = -k9 * share * y_pow2 + k10 * (-19.0 * share + 5.0)
        t_4 = fabs(inside)
        t_5 = k9 * share * y_pow2 + 0.5 * (y + 20.0) * t_4 + k10 * (19.0 * share + 5.0)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_5  # error


cdef void sine_integrand_10p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_10p5_19_5_1(rows, out, count)


cdef cloned_void _sine_integrand_10p5_21_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow21 = gamma_inv_pow10 * gamma_inv_pow11
        outside = gamma_inv_pow21 * x
        inside = -k9 * share * y_pow2 + k10 * (-21.0 * share + 3.0)
        t_4 = fabs(inside)
        t_5 = k9 * share * y_pow2 + 0.5 * (y + 22.0) * t_4 + k10 * (21.0 * share + 3.0)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_5  # error


cdef void sine_integrand_10p5_21_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_10p5_21_3_1(rows, out, count)


cdef cloned_void _sine_integrand_10p5_21_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow21 = gamma_inv_pow10 * gamma_inv_pow11
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow21 * x_pow3
        inside = k10
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k10 + 0.5 * (y + 22.0) * t_4)  # error


cdef void sine_integrand_10p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_10p5_21_4_0(rows, out, count)


cdef cloned_void _sine_integrand_10p5_21_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow21 = gamma_inv_pow10 * gamma_inv_pow11
        outside = gamma_inv_pow21 * x
        t_4 = -210.0 * k10 - 10.0 * k9 * y_pow2
        inside = 15.0 * k10 + share * (t_4 + share * (483.0 * k10 + y_pow2 * (42.0 * k9 + y_pow2 * k8)))
        t_5 = 210.0 * k10 + 10.0 * k9 * y_pow2
        t_6 = fabs(inside)
        t_7 = 15.0 * k10 + 0.5 * (y + 22.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (483.0 * k10 + y_pow2 * (42.0 * k9 + y_pow2 * k8)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_10p5_21_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_10p5_21_4_2(rows, out, count)


cdef cloned_void _sine_integrand_10p5_21_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow21 = gamma_inv_pow10 * gamma_inv_pow11
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow21 * x_pow3
        inside = -k9 * share * y_pow2 + k10 * (-21.0 * share + 5.0)
        t_4 = fabs(inside)
        t_5 = k9 * share * y_pow2 + 0.5 * (y + 22.0) * t_4 + k10 * (21.0 * share + 5.0)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_5  # error


cdef void sine_integrand_10p5_21_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_10p5_21_5_1(rows, out, count)


cdef cloned_void _sine_integrand_11p5_21_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow21 = gamma_inv_pow10 * gamma_inv_pow11
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow21 * x_pow3
        inside = k11
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k11 + 0.5 * (y + 22.0) * t_4)  # error


cdef void sine_integrand_11p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_11p5_21_4_0(rows, out, count)


cdef cloned_void _sine_integrand_11p5_21_6_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow21 = gamma_inv_pow10 * gamma_inv_pow11
        outside = gamma_inv_pow21
        t_4 = -120750.0 * k9 + y_pow2 * (-4830.0 * k8 + y_pow2 * (-105.0 * k7 + y_pow2 * -k6))
        t_5 = 2415000.0 * k10 + y_pow2 * (144900.0 * k9 + y_pow2 * (4200.0 * k8 + y_pow2 * 50.0 * k7))
        t_6 = 16301250.0 * k11 + y_pow2 * t_5
        t_7 = t_6 + share * (-9454725.0 * k11 + y_pow2 * (-1630125.0 * k10 + y_pow2 * t_4))
        t_8 = -9660000.0 * k11 + y_pow2 * (-1159200.0 * k10 + y_pow2 * (-50400.0 * k9 + y_pow2 * -800.0 * k8))
        t_9 = 2318400.0 * k11 + y_pow2 * (201600.0 * k10 + y_pow2 * 4800.0 * k9)
        t_10 = -9600.0 * k10 * y_pow2 - 201600.0 * k11
        inside = 3840.0 * k11 + share * (t_10 + share * (t_9 + share * (t_8 + share * t_7)))
        t_11 = 120750.0 * k9 + y_pow2 * (4830.0 * k8 + y_pow2 * (105.0 * k7 + y_pow2 * k6))
        t_12 = t_6 + share * (9454725.0 * k11 + y_pow2 * (1630125.0 * k10 + y_pow2 * t_11))
        t_13 = 9660000.0 * k11 + y_pow2 * (1159200.0 * k10 + y_pow2 * (50400.0 * k9 + y_pow2 * 800.0 * k8))
        t_14 = 9600.0 * k10 * y_pow2 + 201600.0 * k11
        t_15 = fabs(inside)
        t_16 = 3840.0 * k11 + 0.5 * (y + 22.0) * t_15
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_16 + share * (t_14 + share * (t_9 + share * (t_13 + share * t_12))))  # error


cdef void sine_integrand_11p5_21_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_11p5_21_6_5(rows, out, count)


cdef cloned_void _sine_integrand_11p5_23_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow12 = gamma_inv_pow6 * gamma_inv_pow6
        gamma_inv_pow23 = gamma_inv_pow11 * gamma_inv_pow12
        outside = gamma_inv_pow23 * x
        inside = -k10 * share * y_pow2 + k11 * (-23.0 * share + 3.0)
        t_4 = fabs(inside)
        t_5 = k10 * share * y_pow2 + 0.5 * (y + 24.0) * t_4 + k11 * (23.0 * share + 3.0)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_5  # error


cdef void sine_integrand_11p5_23_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_11p5_23_3_1(rows, out, count)


cdef cloned_void _sine_integrand_11p5_23_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow12 = gamma_inv_pow6 * gamma_inv_pow6
        gamma_inv_pow23 = gamma_inv_pow11 * gamma_inv_pow12
        outside = gamma_inv_pow23 * x
        t_4 = -10.0 * k10 * y_pow2 - 230.0 * k11
        inside = 15.0 * k11 + share * (t_4 + share * (575.0 * k11 + y_pow2 * (46.0 * k10 + y_pow2 * k9)))
        t_5 = 10.0 * k10 * y_pow2 + 230.0 * k11
        t_6 = fabs(inside)
        t_7 = 15.0 * k11 + 0.5 * (y + 24.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (575.0 * k11 + y_pow2 * (46.0 * k10 + y_pow2 * k9)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_11p5_23_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_11p5_23_4_2(rows, out, count)


cdef cloned_void _sine_integrand_11p5_23_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow12 = gamma_inv_pow6 * gamma_inv_pow6
        gamma_inv_pow23 = gamma_inv_pow11 * gamma_inv_pow12
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow23 * x_pow3
        inside = -k10 * share * y_pow2 + k11 * (-23.0 * share + 5.0)
        t_4 = fabs(inside)
        t_5 = k10 * share * y_pow2 + 0.5 * (y + 24.0) * t_4 + k11 * (23.0 * share + 5.0)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_5  # error


cdef void sine_integrand_11p5_23_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_11p5_23_5_1(rows, out, count)


cdef cloned_void _sine_integrand_11p5_23_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow12 = gamma_inv_pow6 * gamma_inv_pow6
        gamma_inv_pow23 = gamma_inv_pow11 * gamma_inv_pow12
        outside = gamma_inv_pow23 * x
        t_4 = -15525.0 * k11 + y_pow2 * (-1725.0 * k10 + y_pow2 * (-69.0 * k9 + y_pow2 * -k8))
        t_5 = 12075.0 * k11 + y_pow2 * (966.0 * k10 + y_pow2 * 21.0 * k9) + share * t_4
        inside = 105.0 * k11 + share * (-105.0 * k10 * y_pow2 - 2415.0 * k11 + share * t_5)
        t_6 = 15525.0 * k11 + y_pow2 * (1725.0 * k10 + y_pow2 * (69.0 * k9 + y_pow2 * k8))
        t_7 = 12075.0 * k11 + y_pow2 * (966.0 * k10 + y_pow2 * 21.0 * k9) + share * t_6
        t_8 = fabs(inside)
        t_9 = 105.0 * k11 + 0.5 * (y + 24.0) * t_8
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_9 + share * (105.0 * k10 * y_pow2 + 2415.0 * k11 + share * t_7))  # error


cdef void sine_integrand_11p5_23_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_11p5_23_5_3(rows, out, count)


cdef cloned_void _sine_integrand_13p5_29_6_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        k12 = k10 * y_pow2 + 23.0 * k11
        k13 = k11 * y_pow2 + 25.0 * k12
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow14 = gamma_inv_pow7 * gamma_inv_pow7
        gamma_inv_pow8 = gamma_inv_pow4 * gamma_inv_pow4
        gamma_inv_pow15 = gamma_inv_pow7 * gamma_inv_pow8
        gamma_inv_pow29 = gamma_inv_pow14 * gamma_inv_pow15
        x_inv = 1.0 / x
        outside = gamma_inv_pow29 * x_inv
        t_4 = 593340.0 * k10 + y_pow2 * (13485.0 * k9 + y_pow2 * (174.0 * k8 + y_pow2 * k7))
        t_5 = 1498331835.0 * k13 + y_pow2 * (230512590.0 * k12 + y_pow2 * (15575175.0 * k11 + y_pow2 * t_4))
        t_6 = -19580220.0 * k11 + y_pow2 * (-593340.0 * k10 + y_pow2 * (-9570.0 * k9 + y_pow2 * -66.0 * k8))
        t_7 = -2535638490.0 * k13 + y_pow2 * (-342653850.0 * k12 + y_pow2 * t_6)
        t_8 = 176221980.0 * k12 + y_pow2 * (8010090.0 * k11 + y_pow2 * (172260.0 * k10 + y_pow2 * 1485.0 * k9))
        t_9 = -37380420.0 * k12 + y_pow2 * (-1205820.0 * k11 + y_pow2 * -13860.0 * k10)
        t_10 = -411184620.0 * k13 + y_pow2 * t_9
        t_11 = t_10 + share * (1541942325.0 * k13 + y_pow2 * t_8 + share * (t_7 + share * t_5))
        t_12 = 46725525.0 * k13 + y_pow2 * (3014550.0 * k12 + y_pow2 * 51975.0 * k11)
        t_13 = -62370.0 * k12 * y_pow2 - 1808730.0 * k13 + share * (t_12 + share * t_11)
        inside = 10395.0 * k13 + share * t_13
        t_14 = 19580220.0 * k11 + y_pow2 * (593340.0 * k10 + y_pow2 * (9570.0 * k9 + y_pow2 * 66.0 * k8))
        t_15 = 2535638490.0 * k13 + y_pow2 * (342653850.0 * k12 + y_pow2 * t_14)
        t_16 = 411184620.0 * k13 + y_pow2 * (37380420.0 * k12 + y_pow2 * (1205820.0 * k11 + y_pow2 * 13860.0 * k10))
        t_17 = t_16 + share * (1541942325.0 * k13 + y_pow2 * t_8 + share * (t_15 + share * t_5))
        t_18 = fabs(inside)
        t_19 = 10395.0 * k13 + 0.5 * (y + 30.0) * t_18
        t_20 = t_19 + share * (62370.0 * k12 * y_pow2 + 1808730.0 * k13 + share * (t_12 + share * t_17))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_20  # error


cdef void sine_integrand_13p5_29_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_13p5_29_6_6(rows, out, count)


cdef cloned_void _sine_integrand_14p5_25_7_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        k12 = k10 * y_pow2 + 23.0 * k11
        k13 = k11 * y_pow2 + 25.0 * k12
        k14 = k12 * y_pow2 + 27.0 * k13
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow12 = gamma_inv_pow6 * gamma_inv_pow6
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow13 = gamma_inv_pow6 * gamma_inv_pow7
        gamma_inv_pow25 = gamma_inv_pow12 * gamma_inv_pow13
        outside = gamma_inv_pow25
        t_4 = 391500.0 * k11 + y_pow2 * (10125.0 * k10 + y_pow2 * (150.0 * k9 + y_pow2 * k8))
        t_5 = 700882875.0 * k14 + y_pow2 * (120151350.0 * k13 + y_pow2 * (9102375.0 * k12 + y_pow2 * t_4))
        t_6 = -14094000.0 * k12 + y_pow2 * (-486000.0 * k11 + y_pow2 * (-9000.0 * k10 + y_pow2 * -72.0 * k9))
        t_7 = -1441816200.0 * k14 + y_pow2 * (-218457000.0 * k13 + y_pow2 * t_6)
        t_8 = 140940000.0 * k13 + y_pow2 * (7290000.0 * k12 + y_pow2 * (180000.0 * k11 + y_pow2 * 1800.0 * k10))
        t_9 = -38880000.0 * k13 + y_pow2 * (-1440000.0 * k12 + y_pow2 * -19200.0 * k11)
        t_10 = -375840000.0 * k14 + y_pow2 * t_9
        t_11 = t_10 + share * (1092285000.0 * k14 + y_pow2 * t_8 + share * (t_7 + share * t_5))
        t_12 = 58320000.0 * k14 + y_pow2 * (4320000.0 * k13 + y_pow2 * 86400.0 * k12)
        t_13 = -138240.0 * k13 * y_pow2 - 3456000.0 * k14 + share * (t_12 + share * t_11)
        inside = 46080.0 * k14 + share * t_13
        t_14 = 14094000.0 * k12 + y_pow2 * (486000.0 * k11 + y_pow2 * (9000.0 * k10 + y_pow2 * 72.0 * k9))
        t_15 = 1441816200.0 * k14 + y_pow2 * (218457000.0 * k13 + y_pow2 * t_14)
        t_16 = 375840000.0 * k14 + y_pow2 * (38880000.0 * k13 + y_pow2 * (1440000.0 * k12 + y_pow2 * 19200.0 * k11))
        t_17 = t_16 + share * (1092285000.0 * k14 + y_pow2 * t_8 + share * (t_15 + share * t_5))
        t_18 = 138240.0 * k13 * y_pow2 + 3456000.0 * k14 + share * (t_12 + share * t_17)
        t_19 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (46080.0 * k14 + 0.5 * (y + 26.0) * t_19 + share * t_18)  # error


cdef void sine_integrand_14p5_25_7_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_14p5_25_7_6(rows, out, count)


cdef cloned_void _sine_integrand_15p5_23_7_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        k12 = k10 * y_pow2 + 23.0 * k11
        k13 = k11 * y_pow2 + 25.0 * k12
        k14 = k12 * y_pow2 + 27.0 * k13
        k15 = k13 * y_pow2 + 29.0 * k14
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        gamma_inv_pow12 = gamma_inv_pow6 * gamma_inv_pow6
        gamma_inv_pow23 = gamma_inv_pow11 * gamma_inv_pow12
        x_inv = 1.0 / x
        outside = gamma_inv_pow23 * x_inv
        t_4 = -543375.0 * k11 + y_pow2 * (-12075.0 * k10 + y_pow2 * (-161.0 * k9 + y_pow2 * -k8))
        t_5 = -3224061225.0 * k14 + y_pow2 * (-293096475.0 * k13 + y_pow2 * (-15757875.0 * k12 + y_pow2 * t_4))
        t_6 = 28255500.0 * k12 + y_pow2 * (784875.0 * k11 + y_pow2 * (12558.0 * k10 + y_pow2 * 91.0 * k9))
        t_7 = 41912795925.0 * k15 + y_pow2 * (7620508350.0 * k14 + y_pow2 * (614557125.0 * k13 + y_pow2 * t_6))
        t_8 = -466215750.0 * k13 + y_pow2 * (-17267250.0 * k12 + y_pow2 * (-345345.0 * k11 + y_pow2 * -3003.0 * k10))
        t_9 = -41912795925.0 * k15 + y_pow2 * (-6760128375.0 * k14 + y_pow2 * t_8)
        t_10 = 2797294500.0 * k14 + y_pow2 * (155405250.0 * k13 + y_pow2 * (4144140.0 * k12 + y_pow2 * 45045.0 * k11))
        t_11 = 20280385125.0 * k15 + y_pow2 * t_10
        t_12 = t_11 + share * (t_9 + share * (t_7 + share * (-16120306125.0 * k15 + y_pow2 * t_5)))
        t_13 = -543918375.0 * k14 + y_pow2 * (-21756735.0 * k13 + y_pow2 * -315315.0 * k12)
        t_14 = 543918375.0 * k15 + y_pow2 * (43513470.0 * k14 + y_pow2 * 945945.0 * k13)
        t_15 = -945945.0 * k14 * y_pow2 - 21756735.0 * k15
        t_16 = t_15 + share * (t_14 + share * (-4895265375.0 * k15 + y_pow2 * t_13 + share * t_12))
        inside = 135135.0 * k15 + share * t_16
        t_17 = 543375.0 * k11 + y_pow2 * (12075.0 * k10 + y_pow2 * (161.0 * k9 + y_pow2 * k8))
        t_18 = 3224061225.0 * k14 + y_pow2 * (293096475.0 * k13 + y_pow2 * (15757875.0 * k12 + y_pow2 * t_17))
        t_19 = 466215750.0 * k13 + y_pow2 * (17267250.0 * k12 + y_pow2 * (345345.0 * k11 + y_pow2 * 3003.0 * k10))
        t_20 = 41912795925.0 * k15 + y_pow2 * (6760128375.0 * k14 + y_pow2 * t_19)
        t_21 = t_11 + share * (t_20 + share * (t_7 + share * (16120306125.0 * k15 + y_pow2 * t_18)))
        t_22 = 543918375.0 * k14 + y_pow2 * (21756735.0 * k13 + y_pow2 * 315315.0 * k12)
        t_23 = 945945.0 * k14 * y_pow2 + 21756735.0 * k15
        t_24 = t_23 + share * (t_14 + share * (4895265375.0 * k15 + y_pow2 * t_22 + share * t_21))
        t_25 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (135135.0 * k15 + 0.5 * (y + 24.0) * t_25 + share * t_24)  # error


cdef void sine_integrand_15p5_23_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_15p5_23_7_7(rows, out, count)


cdef cloned_void _sine_integrand_16p5_33_7_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        k10 = k8 * y_pow2 + 19.0 * k9
        k11 = 21.0 * k10 + k9 * y_pow2
        k12 = k10 * y_pow2 + 23.0 * k11
        k13 = k11 * y_pow2 + 25.0 * k12
        k14 = k12 * y_pow2 + 27.0 * k13
        k15 = k13 * y_pow2 + 29.0 * k14
        k16 = k14 * y_pow2 + 31.0 * k15
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow8 = gamma_inv_pow4 * gamma_inv_pow4
        gamma_inv_pow16 = gamma_inv_pow8 * gamma_inv_pow8
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow17 = gamma_inv_pow8 * gamma_inv_pow9
        gamma_inv_pow33 = gamma_inv_pow16 * gamma_inv_pow17
        x_inv = 1.0 / x
        outside = gamma_inv_pow33 * x_inv
        t_4 = -1495725.0 * k12 + y_pow2 * (-24255.0 * k11 + y_pow2 * (-231.0 * k10 + y_pow2 * -k9))
        t_5 = -20568312765.0 * k15 + y_pow2 * (-1434998565.0 * k14 + y_pow2 * (-58333275.0 * k13 + y_pow2 * t_4))
        t_6 = 77777700.0 * k13 + y_pow2 * (1576575.0 * k12 + y_pow2 * (18018.0 * k11 + y_pow2 * 91.0 * k10))
        t_7 = 267388065945.0 * k16 + y_pow2 * (37309962690.0 * k15 + y_pow2 * (2274997725.0 * k14 + y_pow2 * t_6))
        t_8 = -1283332050.0 * k14 + y_pow2 * (-34684650.0 * k13 + y_pow2 * (-495495.0 * k12 + y_pow2 * -3003.0 * k11))
        t_9 = -205204794795.0 * k16 + y_pow2 * (-25024974975.0 * k15 + y_pow2 * t_8)
        t_10 = 7699992300.0 * k15 + y_pow2 * (312161850.0 * k14 + y_pow2 * (5945940.0 * k13 + y_pow2 * 45045.0 * k12))
        t_11 = 75074924925.0 * k16 + y_pow2 * t_10
        t_12 = t_11 + share * (t_9 + share * (t_7 + share * (-132224867775.0 * k16 + y_pow2 * t_5)))
        t_13 = -1092566475.0 * k15 + y_pow2 * (-31216185.0 * k14 + y_pow2 * -315315.0 * k13)
        t_14 = 1092566475.0 * k16 + y_pow2 * (62432370.0 * k15 + y_pow2 * 945945.0 * k14)
        t_15 = -945945.0 * k15 * y_pow2 - 31216185.0 * k16
        t_16 = t_15 + share * (t_14 + share * (-13474986525.0 * k16 + y_pow2 * t_13 + share * t_12))
        inside = 135135.0 * k16 + share * t_16
        t_17 = 1495725.0 * k12 + y_pow2 * (24255.0 * k11 + y_pow2 * (231.0 * k10 + y_pow2 * k9))
        t_18 = 20568312765.0 * k15 + y_pow2 * (1434998565.0 * k14 + y_pow2 * (58333275.0 * k13 + y_pow2 * t_17))
        t_19 = 1283332050.0 * k14 + y_pow2 * (34684650.0 * k13 + y_pow2 * (495495.0 * k12 + y_pow2 * 3003.0 * k11))
        t_20 = 205204794795.0 * k16 + y_pow2 * (25024974975.0 * k15 + y_pow2 * t_19)
        t_21 = t_11 + share * (t_20 + share * (t_7 + share * (132224867775.0 * k16 + y_pow2 * t_18)))
        t_22 = 1092566475.0 * k15 + y_pow2 * (31216185.0 * k14 + y_pow2 * 315315.0 * k13)
        t_23 = 945945.0 * k15 * y_pow2 + 31216185.0 * k16
        t_24 = t_23 + share * (t_14 + share * (13474986525.0 * k16 + y_pow2 * t_22 + share * t_21))
        t_25 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (135135.0 * k16 + 0.5 * (y + 34.0) * t_25 + share * t_24)  # error


cdef void sine_integrand_16p5_33_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_16p5_33_7_7(rows, out, count)


cdef cloned_void _sine_integrand_2p5_1_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        gamma_inv = 1.0 / gamma
        x_inv = 1.0 / x
        outside = gamma_inv * x_inv
        inside = k2
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k2 + 0.5 * (y + 2.0) * t_4)  # error


cdef void sine_integrand_2p5_1_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_2p5_1_0_0(rows, out, count)


cdef cloned_void _sine_integrand_2p5_5_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        x_inv = 1.0 / x
        outside = gamma_inv_pow5 * x_inv
        inside = k2
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k2 + 0.5 * (y + 6.0) * t_4)  # error


cdef void sine_integrand_2p5_5_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_2p5_5_0_0(rows, out, count)


cdef cloned_void _sine_integrand_2p5_5_1_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        outside = gamma_inv_pow5
        inside = k2
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k2 + 0.5 * (y + 6.0) * t_4)  # error


cdef void sine_integrand_2p5_5_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_2p5_5_1_0(rows, out, count)


cdef cloned_void _sine_integrand_3p5_3_2_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        outside = gamma_inv_pow3
        inside = -k2 * share * y_pow2 + k3 * (-3.0 * share + 2.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k2 * share * y_pow2 + 0.5 * (y + 4.0) * t_4 + k3 * (3.0 * share + 2.0))  # error


cdef void sine_integrand_3p5_3_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_3p5_3_2_1(rows, out, count)


cdef cloned_void _sine_integrand_3p5_5_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        x_inv = 1.0 / x
        outside = gamma_inv_pow5 * x_inv
        t_4 = -6.0 * k2 * y_pow2 - 30.0 * k3
        inside = 3.0 * k3 + share * (t_4 + share * (35.0 * k3 + y_pow2 * (10.0 * k2 + y_pow2 * k1)))
        t_5 = 6.0 * k2 * y_pow2 + 30.0 * k3
        t_6 = fabs(inside)
        t_7 = 3.0 * k3 + 0.5 * (y + 6.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (35.0 * k3 + y_pow2 * (10.0 * k2 + y_pow2 * k1)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_3p5_5_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_3p5_5_2_2(rows, out, count)


cdef cloned_void _sine_integrand_4p5_3_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        x_inv = 1.0 / x
        outside = gamma_inv_pow3 * x_inv
        t_4 = -6.0 * k3 * y_pow2 - 18.0 * k4
        inside = 3.0 * k4 + share * (t_4 + share * (15.0 * k4 + y_pow2 * (6.0 * k3 + y_pow2 * k2)))
        t_5 = 6.0 * k3 * y_pow2 + 18.0 * k4
        t_6 = fabs(inside)
        t_7 = 3.0 * k4 + 0.5 * (y + 4.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (15.0 * k4 + y_pow2 * (6.0 * k3 + y_pow2 * k2)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_4p5_3_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_4p5_3_2_2(rows, out, count)


cdef cloned_void _sine_integrand_4p5_7_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        x_inv = 1.0 / x
        outside = gamma_inv_pow7 * x_inv
        t_4 = -6.0 * k3 * y_pow2 - 42.0 * k4
        inside = 3.0 * k4 + share * (t_4 + share * (63.0 * k4 + y_pow2 * (14.0 * k3 + y_pow2 * k2)))
        t_5 = 6.0 * k3 * y_pow2 + 42.0 * k4
        t_6 = fabs(inside)
        t_7 = 3.0 * k4 + 0.5 * (y + 8.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (63.0 * k4 + y_pow2 * (14.0 * k3 + y_pow2 * k2)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_4p5_7_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_4p5_7_2_2(rows, out, count)


cdef cloned_void _sine_integrand_4p5_9_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        x_inv = 1.0 / x
        outside = gamma_inv_pow9 * x_inv
        inside = -k3 * share * y_pow2 + k4 * (-9.0 * share + 1.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k3 * share * y_pow2 + 0.5 * (y + 10.0) * t_4 + k4 * (9.0 * share + 1.0))  # error


cdef void sine_integrand_4p5_9_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_4p5_9_1_1(rows, out, count)


cdef cloned_void _sine_integrand_4p5_9_2_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        outside = gamma_inv_pow9
        inside = -k3 * share * y_pow2 + k4 * (-9.0 * share + 2.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k3 * share * y_pow2 + 0.5 * (y + 10.0) * t_4 + k4 * (9.0 * share + 2.0))  # error


cdef void sine_integrand_4p5_9_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_4p5_9_2_1(rows, out, count)


cdef cloned_void _sine_integrand_6p5_13_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow13 = gamma_inv_pow6 * gamma_inv_pow7
        outside = gamma_inv_pow13 * x
        inside = -k5 * share * y_pow2 + k6 * (-13.0 * share + 3.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k5 * share * y_pow2 + 0.5 * (y + 14.0) * t_4 + k6 * (13.0 * share + 3.0))  # error


cdef void sine_integrand_6p5_13_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_6p5_13_3_1(rows, out, count)


cdef cloned_void _sine_integrand_6p5_13_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow13 = gamma_inv_pow6 * gamma_inv_pow7
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow13 * x_pow3
        inside = k6
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k6 + 0.5 * (y + 14.0) * t_4)  # error


cdef void sine_integrand_6p5_13_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_6p5_13_4_0(rows, out, count)


cdef cloned_void _sine_integrand_6p5_13_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow13 = gamma_inv_pow6 * gamma_inv_pow7
        outside = gamma_inv_pow13 * x
        t_4 = -10.0 * k5 * y_pow2 - 130.0 * k6
        inside = 15.0 * k6 + share * (t_4 + share * (195.0 * k6 + y_pow2 * (26.0 * k5 + y_pow2 * k4)))
        t_5 = 10.0 * k5 * y_pow2 + 130.0 * k6
        t_6 = fabs(inside)
        t_7 = 15.0 * k6 + 0.5 * (y + 14.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (195.0 * k6 + y_pow2 * (26.0 * k5 + y_pow2 * k4)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_6p5_13_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_6p5_13_4_2(rows, out, count)


cdef cloned_void _sine_integrand_6p5_5_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        x_inv = 1.0 / x
        outside = gamma_inv_pow5 * x_inv
        t_4 = -315.0 * k6 + y_pow2 * (-105.0 * k5 + y_pow2 * (-15.0 * k4 + y_pow2 * -k3))
        t_5 = -45.0 * k5 * y_pow2 - 225.0 * k6
        t_6 = t_5 + share * (525.0 * k6 + y_pow2 * (150.0 * k5 + y_pow2 * 15.0 * k4) + share * t_4)
        inside = 15.0 * k6 + share * t_6
        t_7 = 525.0 * k6 + y_pow2 * (150.0 * k5 + y_pow2 * 15.0 * k4)
        t_8 = t_7 + share * (315.0 * k6 + y_pow2 * (105.0 * k5 + y_pow2 * (15.0 * k4 + y_pow2 * k3)))
        t_9 = fabs(inside)
        t_10 = 15.0 * k6 + 0.5 * (y + 6.0) * t_9
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_10 + share * (45.0 * k5 * y_pow2 + 225.0 * k6 + share * t_8))  # error


cdef void sine_integrand_6p5_5_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_6p5_5_3_3(rows, out, count)


cdef cloned_void _sine_integrand_6p5_9_3_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        outside = gamma_inv_pow9
        t_4 = -8.0 * k5 * y_pow2 - 72.0 * k6
        inside = 8.0 * k6 + share * (t_4 + share * (99.0 * k6 + y_pow2 * (18.0 * k5 + y_pow2 * k4)))
        t_5 = 8.0 * k5 * y_pow2 + 72.0 * k6
        t_6 = fabs(inside)
        t_7 = 8.0 * k6 + 0.5 * (y + 10.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (99.0 * k6 + y_pow2 * (18.0 * k5 + y_pow2 * k4)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_6p5_9_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_6p5_9_3_2(rows, out, count)


cdef cloned_void _sine_integrand_7p5_11_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        outside = gamma_inv_pow11 * x
        inside = -k6 * share * y_pow2 + k7 * (-11.0 * share + 3.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k6 * share * y_pow2 + 0.5 * (y + 12.0) * t_4 + k7 * (11.0 * share + 3.0))  # error


cdef void sine_integrand_7p5_11_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_7p5_11_3_1(rows, out, count)


cdef cloned_void _sine_integrand_7p5_11_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow11 * x_pow3
        inside = k7
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k7 + 0.5 * (y + 12.0) * t_4)  # error


cdef void sine_integrand_7p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_7p5_11_4_0(rows, out, count)


cdef cloned_void _sine_integrand_7p5_11_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        outside = gamma_inv_pow11 * x
        t_4 = -10.0 * k6 * y_pow2 - 110.0 * k7
        inside = 15.0 * k7 + share * (t_4 + share * (143.0 * k7 + y_pow2 * (22.0 * k6 + y_pow2 * k5)))
        t_5 = 10.0 * k6 * y_pow2 + 110.0 * k7
        t_6 = fabs(inside)
        t_7 = 15.0 * k7 + 0.5 * (y + 12.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (143.0 * k7 + y_pow2 * (22.0 * k6 + y_pow2 * k5)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_7p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_7p5_11_4_2(rows, out, count)


cdef cloned_void _sine_integrand_7p5_15_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow8 = gamma_inv_pow4 * gamma_inv_pow4
        gamma_inv_pow15 = gamma_inv_pow7 * gamma_inv_pow8
        outside = gamma_inv_pow15 * x
        inside = -k6 * share * y_pow2 + k7 * (-15.0 * share + 3.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k6 * share * y_pow2 + 0.5 * (y + 16.0) * t_4 + k7 * (15.0 * share + 3.0))  # error


cdef void sine_integrand_7p5_15_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_7p5_15_3_1(rows, out, count)


cdef cloned_void _sine_integrand_7p5_6_4_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        outside = gamma_inv_pow6
        t_4 = -480.0 * k7 + y_pow2 * (-144.0 * k6 + y_pow2 * (-18.0 * k5 + y_pow2 * -k4))
        t_5 = -72.0 * k6 * y_pow2 - 432.0 * k7
        t_6 = t_5 + share * (864.0 * k7 + y_pow2 * (216.0 * k6 + y_pow2 * 18.0 * k5) + share * t_4)
        inside = 48.0 * k7 + share * t_6
        t_7 = 864.0 * k7 + y_pow2 * (216.0 * k6 + y_pow2 * 18.0 * k5)
        t_8 = t_7 + share * (480.0 * k7 + y_pow2 * (144.0 * k6 + y_pow2 * (18.0 * k5 + y_pow2 * k4)))
        t_9 = fabs(inside)
        t_10 = 48.0 * k7 + 0.5 * (y + 7.0) * t_9
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_10 + share * (72.0 * k6 * y_pow2 + 432.0 * k7 + share * t_8))  # error


cdef void sine_integrand_7p5_6_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_7p5_6_4_3(rows, out, count)


cdef cloned_void _sine_integrand_7p5_6_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        x_inv = 1.0 / x
        outside = gamma_inv_pow6 * x_inv
        t_4 = 5760.0 * k7 + y_pow2 * (1920.0 * k6 + y_pow2 * (288.0 * k5 + y_pow2 * (24.0 * k4 + y_pow2 * k3)))
        t_5 = -13440.0 * k7 + y_pow2 * (-4032.0 * k6 + y_pow2 * (-504.0 * k5 + y_pow2 * -28.0 * k4))
        t_6 = 10080.0 * k7 + y_pow2 * (2520.0 * k6 + y_pow2 * 210.0 * k5)
        t_7 = -420.0 * k6 * y_pow2 - 2520.0 * k7
        inside = 105.0 * k7 + share * (t_7 + share * (t_6 + share * (t_5 + share * t_4)))
        t_8 = 13440.0 * k7 + y_pow2 * (4032.0 * k6 + y_pow2 * (504.0 * k5 + y_pow2 * 28.0 * k4))
        t_9 = 420.0 * k6 * y_pow2 + 2520.0 * k7
        t_10 = fabs(inside)
        t_11 = 105.0 * k7 + 0.5 * (y + 7.0) * t_10
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_11 + share * (t_9 + share * (t_6 + share * (t_8 + share * t_4))))  # error


cdef void sine_integrand_7p5_6_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_7p5_6_4_4(rows, out, count)


cdef cloned_void _sine_integrand_8p5_9_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow9 * x_pow3
        inside = -k7 * share * y_pow2 + k8 * (-9.0 * share + 5.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k7 * share * y_pow2 + 0.5 * (y + 10.0) * t_4 + k8 * (9.0 * share + 5.0))  # error


cdef void sine_integrand_8p5_9_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_8p5_9_5_1(rows, out, count)


cdef cloned_void _sine_integrand_8p5_9_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        outside = gamma_inv_pow9 * x
        t_4 = -1287.0 * k8 + y_pow2 * (-297.0 * k7 + y_pow2 * (-27.0 * k6 + y_pow2 * -k5))
        t_5 = -105.0 * k7 * y_pow2 - 945.0 * k8
        t_6 = t_5 + share * (2079.0 * k8 + y_pow2 * (378.0 * k7 + y_pow2 * 21.0 * k6) + share * t_4)
        inside = 105.0 * k8 + share * t_6
        t_7 = 2079.0 * k8 + y_pow2 * (378.0 * k7 + y_pow2 * 21.0 * k6)
        t_8 = t_7 + share * (1287.0 * k8 + y_pow2 * (297.0 * k7 + y_pow2 * (27.0 * k6 + y_pow2 * k5)))
        t_9 = fabs(inside)
        t_10 = 105.0 * k8 + 0.5 * (y + 10.0) * t_9
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_10 + share * (105.0 * k7 * y_pow2 + 945.0 * k8 + share * t_8))  # error


cdef void sine_integrand_8p5_9_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_8p5_9_5_3(rows, out, count)


cdef cloned_void _sine_integrand_8p5_9_5_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        outside = gamma_inv_pow9
        t_4 = 19305.0 * k8 + y_pow2 * (5148.0 * k7 + y_pow2 * (594.0 * k6 + y_pow2 * (36.0 * k5 + y_pow2 * k4)))
        t_5 = -41184.0 * k8 + y_pow2 * (-9504.0 * k7 + y_pow2 * (-864.0 * k6 + y_pow2 * -32.0 * k5))
        t_6 = 28512.0 * k8 + y_pow2 * (5184.0 * k7 + y_pow2 * 288.0 * k6)
        t_7 = -768.0 * k7 * y_pow2 - 6912.0 * k8
        inside = 384.0 * k8 + share * (t_7 + share * (t_6 + share * (t_5 + share * t_4)))
        t_8 = 41184.0 * k8 + y_pow2 * (9504.0 * k7 + y_pow2 * (864.0 * k6 + y_pow2 * 32.0 * k5))
        t_9 = 768.0 * k7 * y_pow2 + 6912.0 * k8
        t_10 = fabs(inside)
        t_11 = 384.0 * k8 + 0.5 * (y + 10.0) * t_10
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_11 + share * (t_9 + share * (t_6 + share * (t_8 + share * t_4))))  # error


cdef void sine_integrand_8p5_9_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_8p5_9_5_4(rows, out, count)


cdef cloned_void _sine_integrand_9p5_11_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow11 * x_pow3
        inside = k9
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k9 + 0.5 * (y + 12.0) * t_4)  # error


cdef void sine_integrand_9p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_11_4_0(rows, out, count)


cdef cloned_void _sine_integrand_9p5_11_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        outside = gamma_inv_pow11 * x
        t_4 = -10.0 * k8 * y_pow2 - 110.0 * k9
        inside = 15.0 * k9 + share * (t_4 + share * (143.0 * k9 + y_pow2 * (22.0 * k8 + y_pow2 * k7)))
        t_5 = 10.0 * k8 * y_pow2 + 110.0 * k9
        t_6 = fabs(inside)
        t_7 = 15.0 * k9 + 0.5 * (y + 12.0) * t_6
        t_8 = t_7 + share * (t_5 + share * (143.0 * k9 + y_pow2 * (22.0 * k8 + y_pow2 * k7)))
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * t_8  # error


cdef void sine_integrand_9p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_11_4_2(rows, out, count)


cdef cloned_void _sine_integrand_9p5_11_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow11 * x_pow3
        inside = -k8 * share * y_pow2 + k9 * (-11.0 * share + 5.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k8 * share * y_pow2 + 0.5 * (y + 12.0) * t_4 + k9 * (11.0 * share + 5.0))  # error


cdef void sine_integrand_9p5_11_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_11_5_1(rows, out, count)


cdef cloned_void _sine_integrand_9p5_11_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow11 = gamma_inv_pow5 * gamma_inv_pow6
        outside = gamma_inv_pow11 * x
        t_4 = -2145.0 * k9 + y_pow2 * (-429.0 * k8 + y_pow2 * (-33.0 * k7 + y_pow2 * -k6))
        t_5 = -105.0 * k8 * y_pow2 - 1155.0 * k9
        t_6 = t_5 + share * (3003.0 * k9 + y_pow2 * (462.0 * k8 + y_pow2 * 21.0 * k7) + share * t_4)
        inside = 105.0 * k9 + share * t_6
        t_7 = 3003.0 * k9 + y_pow2 * (462.0 * k8 + y_pow2 * 21.0 * k7)
        t_8 = t_7 + share * (2145.0 * k9 + y_pow2 * (429.0 * k8 + y_pow2 * (33.0 * k7 + y_pow2 * k6)))
        t_9 = fabs(inside)
        t_10 = 105.0 * k9 + 0.5 * (y + 12.0) * t_9
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (t_10 + share * (105.0 * k8 * y_pow2 + 1155.0 * k9 + share * t_8))  # error


cdef void sine_integrand_9p5_11_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_11_5_3(rows, out, count)


cdef cloned_void _sine_integrand_9p5_13_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow6 = gamma_inv_pow3 * gamma_inv_pow3
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow7 = gamma_inv_pow3 * gamma_inv_pow4
        gamma_inv_pow13 = gamma_inv_pow6 * gamma_inv_pow7
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow13 * x_pow3
        inside = -k8 * share * y_pow2 + k9 * (-13.0 * share + 5.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k8 * share * y_pow2 + 0.5 * (y + 14.0) * t_4 + k9 * (13.0 * share + 5.0))  # error


cdef void sine_integrand_9p5_13_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_13_5_1(rows, out, count)


cdef cloned_void _sine_integrand_9p5_17_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow8 = gamma_inv_pow4 * gamma_inv_pow4
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow17 = gamma_inv_pow8 * gamma_inv_pow9
        outside = gamma_inv_pow17 * x
        inside = -k8 * share * y_pow2 + k9 * (-17.0 * share + 3.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k8 * share * y_pow2 + 0.5 * (y + 18.0) * t_4 + k9 * (17.0 * share + 3.0))  # error


cdef void sine_integrand_9p5_17_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_17_3_1(rows, out, count)


cdef cloned_void _sine_integrand_9p5_19_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow19 = gamma_inv_pow9 * gamma_inv_pow10
        outside = gamma_inv_pow19 * x
        inside = -k8 * share * y_pow2 + k9 * (-19.0 * share + 3.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k8 * share * y_pow2 + 0.5 * (y + 20.0) * t_4 + k9 * (19.0 * share + 3.0))  # error


cdef void sine_integrand_9p5_19_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_19_3_1(rows, out, count)


cdef cloned_void _sine_integrand_9p5_19_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        x_pow2 = x * x
        t_1 = 1.0 - s
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow19 = gamma_inv_pow9 * gamma_inv_pow10
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow19 * x_pow3
        inside = k9
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k9 + 0.5 * (y + 20.0) * t_4)  # error


cdef void sine_integrand_9p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_19_4_0(rows, out, count)


cdef cloned_void _sine_integrand_9p5_19_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # f(x), and an estimate of its rounding error.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x = rows[0 * WIDTH + lane]
        s = rows[1 * WIDTH + lane]
        zeta1 = rows[2 * WIDTH + lane]
        zeta2 = rows[3 * WIDTH + lane]
        r2 = rows[4 * WIDTH + lane]
        t_1 = 1.0 - s
        p = s * t_1
        x_pow2 = x * x
        zeta2_pow2 = zeta2 * zeta2
        zeta1_pow2 = zeta1 * zeta1
        t_2 = zeta1_pow2 * t_1 + s * (x_pow2 * t_1 + zeta2_pow2)
        gamma = sqrt(t_2)
        y = gamma * r2
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        share = gamma_inv_pow2 * p * x_pow2
        k0 = inline_exp(-y)
        k1 = k0 * (y + 1.0)
        y_pow2 = y * y
        k2 = k0 * y_pow2 + 3.0 * k1
        k3 = k1 * y_pow2 + 5.0 * k2
        k4 = k2 * y_pow2 + 7.0 * k3
        k5 = k3 * y_pow2 + 9.0 * k4
        k6 = k4 * y_pow2 + 11.0 * k5
        k7 = k5 * y_pow2 + 13.0 * k6
        k8 = k6 * y_pow2 + 15.0 * k7
        k9 = k7 * y_pow2 + 17.0 * k8
        gamma_inv_pow4 = gamma_inv_pow2 * gamma_inv_pow2
        gamma_inv_pow3 = gamma_inv * gamma_inv_pow2
        gamma_inv_pow5 = gamma_inv_pow2 * gamma_inv_pow3
        gamma_inv_pow9 = gamma_inv_pow4 * gamma_inv_pow5
        gamma_inv_pow10 = gamma_inv_pow5 * gamma_inv_pow5
        gamma_inv_pow19 = gamma_inv_pow9 * gamma_inv_pow10
        x_pow3 = x * x_pow2
        outside = gamma_inv_pow19 * x_pow3
        inside = -k8 * share * y_pow2 + k9 * (-19.0 * share + 5.0)
        t_4 = fabs(inside)
        out[0 * WIDTH + lane] = inside * outside  # value
        out[1 * WIDTH + lane] = 2.220446049250313e-16 * outside * (k8 * share * y_pow2 + 0.5 * (y + 20.0) * t_4 + k9 * (19.0 * share + 5.0))  # error


cdef void sine_integrand_9p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sine_integrand_9p5_19_5_1(rows, out, count)
