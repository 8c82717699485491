# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The auxiliary function B_(nm;k).

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void B_0_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = kummer(3.0, -2.0 * beta)
        t_5 = 2.6666666666666665 * t_4 + sigma_inv * (4.0 * t_3 + sigma_inv * 4.0 * t_2)
        partial = half * sigma_inv * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-4.0 * exp0 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_5 = -4.0 * exp0 + sigma_inv * (-4.0 * exp0 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_6 = sigma_inv * t_5 + beta_inv * (t_4 + beta_inv * sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(exp0)
        t_10 = fabs(exp1)
        t_7_inv = 1.0 / t_7
        beta_inv_pow2 = beta_inv * beta_inv
        t_11 = 4.0 * t_7_inv * t_9 + beta_inv_pow2 * (2.0 * t_9 + 2.0 * t_10)
        t_12 = 4.0 * t_7_inv * t_9 + beta_inv_pow2 * (4.0 * t_9 + 2.0 * t_7_inv * t_9 + 2.0 * t_7_inv * t_10)
        t_13 = t_12 + sigma_inv * (t_11 + sigma_inv * t_7_inv * (2.0 * t_9 + 2.0 * t_10))
        t_14 = fabs(exp2)
        t_15 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_6  # value
        out[1 * WIDTH + lane] = (t_8 + 2.886579864025407e-15) * t_14 * sigma_inv * t_13 + t_15  # error


cdef void B_0_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = kummer(3.0, -2.0 * beta)
        t_5 = kummer(4.0, -2.0 * beta)
        t_6 = 4.0 * t_5 + sigma_inv * (8.0 * t_4 + sigma_inv * (12.0 * t_3 + sigma_inv * 12.0 * t_2))
        partial = half * sigma_inv * t_6
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_0_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-12.0 * exp0 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_5 = -12.0 * exp0 + sigma_inv * (-12.0 * exp0 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_6 = sigma_inv * t_5 + beta_inv * (t_4 + beta_inv * sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_7 = beta_inv * (sigma_inv * (-8.0 * exp0 + sigma_inv * t_5) + beta_inv * t_6)
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_8_inv = 1.0 / t_8
        beta_inv_pow2 = beta_inv * beta_inv
        t_12 = 12.0 * t_8_inv * t_10 + beta_inv_pow2 * (6.0 * t_10 + 6.0 * t_11)
        t_13 = 12.0 * t_8_inv * t_10 + beta_inv_pow2 * (12.0 * t_10 + 6.0 * t_8_inv * t_10 + 6.0 * t_8_inv * t_11)
        t_14 = t_13 + sigma_inv * (t_12 + sigma_inv * t_8_inv * (6.0 * t_10 + 6.0 * t_11))
        t_15 = t_10 * (12.0 + 12.0 * t_8_inv) + beta_inv_pow2 * (6.0 * t_10 + 6.0 * t_11)
        t_16 = fabs(exp2)
        t_17 = sigma_inv * (8.0 * t_8_inv * t_10 + beta_inv_pow2 * t_15 + sigma_inv * t_14)
        t_18 = larger(0.0, alpha + t_8 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_7  # value
        out[1 * WIDTH + lane] = (t_9 + 3.1086244689504383e-15) * t_16 * t_17 + t_18  # error


cdef void B_0_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = kummer(3.0, -2.0 * beta)
        t_5 = kummer(4.0, -2.0 * beta)
        t_6 = 16.0 * t_5 + sigma_inv * (32.0 * t_4 + sigma_inv * (48.0 * t_3 + sigma_inv * 48.0 * t_2))
        t_7 = kummer(5.0, -2.0 * beta)
        partial = half * sigma_inv * (6.4 * t_7 + sigma_inv * t_6)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_0_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-48.0 * exp0 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_5 = -48.0 * exp0 + sigma_inv * (-48.0 * exp0 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_6 = sigma_inv * t_5 + beta_inv * (t_4 + beta_inv * sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_7 = sigma_inv * (-16.0 * exp0 + sigma_inv * (-32.0 * exp0 + sigma_inv * t_5))
        t_8 = t_7 + beta_inv * (sigma_inv * (-32.0 * exp0 + sigma_inv * t_5) + beta_inv * t_6)
        t_9 = fabs(beta)
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_9
        t_11 = fabs(exp0)
        t_12 = fabs(exp1)
        t_9_inv = 1.0 / t_9
        beta_inv_pow2 = beta_inv * beta_inv
        t_13 = 48.0 * t_9_inv * t_11 + beta_inv_pow2 * (24.0 * t_11 + 24.0 * t_12)
        t_14 = 48.0 * t_9_inv * t_11 + beta_inv_pow2 * (48.0 * t_11 + 24.0 * t_9_inv * t_11 + 24.0 * t_9_inv * t_12)
        t_15 = t_14 + sigma_inv * (t_13 + sigma_inv * t_9_inv * (24.0 * t_11 + 24.0 * t_12))
        t_16 = t_11 * (48.0 + 48.0 * t_9_inv)
        t_17 = 32.0 * t_9_inv * t_11 + beta_inv_pow2 * (t_16 + beta_inv_pow2 * (24.0 * t_11 + 24.0 * t_12))
        t_18 = t_11 * (32.0 + 48.0 * t_9_inv)
        t_19 = t_18 + beta_inv_pow2 * (48.0 * t_11 + 24.0 * t_9_inv * t_11 + 24.0 * t_9_inv * t_12)
        t_20 = 16.0 * t_9_inv * t_11 + beta_inv_pow2 * t_19
        t_21 = fabs(exp2)
        t_22 = larger(0.0, alpha + t_9 - 300.0)
        t_23 = (t_10 + 3.3306690738754696e-15) * t_21 * sigma_inv * (t_20 + sigma_inv * (t_17 + sigma_inv * t_15))
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_8  # value
        out[1 * WIDTH + lane] = t_23 + t_22  # error


cdef void B_0_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = kummer(3.0, -2.0 * beta)
        t_5 = kummer(4.0, -2.0 * beta)
        t_6 = 80.0 * t_5 + sigma_inv * (160.0 * t_4 + sigma_inv * (240.0 * t_3 + sigma_inv * 240.0 * t_2))
        t_7 = kummer(5.0, -2.0 * beta)
        t_8 = kummer(6.0, -2.0 * beta)
        t_9 = sigma_inv * (10.666666666666666 * t_8 + sigma_inv * (32.0 * t_7 + sigma_inv * t_6))
        partial = half * t_9
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_0_5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-240.0 * exp0 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_5 = -240.0 * exp0 + sigma_inv * (-240.0 * exp0 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_6 = sigma_inv * t_5 + beta_inv * (t_4 + beta_inv * sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_7 = sigma_inv * (-80.0 * exp0 + sigma_inv * (-160.0 * exp0 + sigma_inv * t_5))
        t_8 = t_7 + beta_inv * (sigma_inv * (-160.0 * exp0 + sigma_inv * t_5) + beta_inv * t_6)
        t_9 = -32.0 * exp0 + sigma_inv * (-80.0 * exp0 + sigma_inv * (-160.0 * exp0 + sigma_inv * t_5))
        t_10 = fabs(beta)
        t_11 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_10
        t_12 = fabs(exp0)
        t_13 = fabs(exp1)
        t_10_inv = 1.0 / t_10
        beta_inv_pow2 = beta_inv * beta_inv
        t_14 = 240.0 * t_10_inv * t_12 + beta_inv_pow2 * (120.0 * t_12 + 120.0 * t_13)
        t_15 = 240.0 * t_10_inv * t_12 + beta_inv_pow2 * (240.0 * t_12 + 120.0 * t_10_inv * t_12 + 120.0 * t_10_inv * t_13)
        t_16 = t_15 + sigma_inv * (t_14 + sigma_inv * t_10_inv * (120.0 * t_12 + 120.0 * t_13))
        t_17 = t_12 * (240.0 + 240.0 * t_10_inv)
        t_18 = 160.0 * t_10_inv * t_12 + beta_inv_pow2 * (t_17 + beta_inv_pow2 * (120.0 * t_12 + 120.0 * t_13))
        t_19 = t_12 * (160.0 + 240.0 * t_10_inv)
        t_20 = t_19 + beta_inv_pow2 * (240.0 * t_12 + 120.0 * t_10_inv * t_12 + 120.0 * t_10_inv * t_13)
        t_21 = 80.0 * t_10_inv * t_12 + beta_inv_pow2 * t_20
        t_22 = t_12 * (80.0 + 160.0 * t_10_inv)
        t_23 = t_22 + beta_inv_pow2 * (t_17 + beta_inv_pow2 * (120.0 * t_12 + 120.0 * t_13))
        t_24 = 32.0 * t_10_inv * t_12 + beta_inv_pow2 * t_23
        t_25 = fabs(exp2)
        t_26 = sigma_inv * (t_24 + sigma_inv * (t_21 + sigma_inv * (t_18 + sigma_inv * t_16)))
        t_27 = larger(0.0, alpha + t_10 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (sigma_inv * t_9 + beta_inv * t_8)  # value
        out[1 * WIDTH + lane] = (t_11 + 3.552713678800501e-15) * t_25 * t_26 + t_27  # error


cdef void B_0_0_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = kummer(3.0, -2.0 * beta)
        t_5 = kummer(4.0, -2.0 * beta)
        t_6 = 26880.0 * t_5 + sigma_inv * (53760.0 * t_4 + sigma_inv * (80640.0 * t_3 + sigma_inv * 80640.0 * t_2))
        t_7 = kummer(5.0, -2.0 * beta)
        t_8 = kummer(6.0, -2.0 * beta)
        t_9 = kummer(7.0, -2.0 * beta)
        t_10 = 1024.0 * t_9 + sigma_inv * (3584.0 * t_8 + sigma_inv * (10752.0 * t_7 + sigma_inv * t_6))
        t_11 = kummer(8.0, -2.0 * beta)
        t_12 = kummer(9.0, -2.0 * beta)
        t_13 = 56.888888888888886 * t_12 + sigma_inv * (256.0 * t_11 + sigma_inv * t_10)
        partial = half * sigma_inv * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_4 = sigma_inv_pow2 * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_5 = fabs(beta)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_5
        t_7 = fabs(exp0)
        t_8 = fabs(exp1)
        t_5_inv = 1.0 / t_5
        t_9 = fabs(exp2)
        t_10 = sigma_inv_pow2 * (2.0 * t_7 + 2.0 * t_8 + sigma_inv * (2.0 * t_7 + 2.0 * t_8))
        t_11 = larger(0.0, alpha + t_5 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * t_4  # value
        out[1 * WIDTH + lane] = (t_6 + 2.886579864025407e-15) * t_5_inv * t_9 * t_10 + t_11  # error


cdef void B_0_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow3 * (4.0 + sigma_inv * 6.0) * t_2
        partial = half * (t_4 + 2.0 * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_3)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_4 = sigma_inv_pow2 * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_5 = -4.0 * exp0 + sigma_inv * (-8.0 * exp0 + 4.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_6 = fabs(beta)
        t_7 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_6
        t_8 = fabs(exp0)
        t_9 = fabs(exp1)
        t_6_inv = 1.0 / t_6
        beta_inv_pow2 = beta_inv * beta_inv
        t_10 = t_6_inv * (8.0 * t_8 + 4.0 * t_9) + beta_inv_pow2 * (2.0 * t_8 + 2.0 * t_9)
        t_11 = 4.0 * t_6_inv * t_8 + beta_inv_pow2 * (2.0 * t_8 + 2.0 * t_9)
        t_12 = t_11 + sigma_inv * (t_10 + sigma_inv * t_6_inv * (6.0 * t_8 + 6.0 * t_9))
        t_13 = fabs(exp2)
        t_14 = larger(0.0, alpha + t_6 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (sigma_inv_pow2 * t_5 + beta_inv * t_4)  # value
        out[1 * WIDTH + lane] = (t_7 + 3.1086244689504383e-15) * t_13 * sigma_inv_pow2 * t_12 + t_14  # error


cdef void B_0_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow4 * (12.0 + sigma_inv * 24.0) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 4.0 * sigma_inv_pow3 * (4.0 + sigma_inv * 6.0) * t_3
        t_7 = t_6 + 2.6666666666666665 * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_4 = sigma_inv_pow2 * (-4.0 * exp0 + 4.0 * exp1 + sigma_inv * (-4.0 * exp0 + 4.0 * exp1))
        t_5 = -8.0 * exp0 + sigma_inv * (-16.0 * exp0 + 8.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        t_6 = -24.0 * exp0 + sigma_inv * (-36.0 * exp0 + 12.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_7 = sigma_inv_pow2 * (-8.0 * exp0 + sigma_inv * t_6)
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_8_inv = 1.0 / t_8
        beta_inv_pow2 = beta_inv * beta_inv
        t_12 = t_8_inv * (36.0 * t_10 + 12.0 * t_11)
        t_13 = t_12 + beta_inv_pow2 * (12.0 * t_10 + 12.0 * t_11)
        t_14 = 24.0 * t_8_inv * t_10 + beta_inv_pow2 * (16.0 * t_10 + 8.0 * t_11 + 4.0 * t_8_inv * t_10 + 4.0 * t_8_inv * t_11)
        t_15 = t_14 + sigma_inv * (t_13 + sigma_inv * t_8_inv * (24.0 * t_10 + 24.0 * t_11))
        t_16 = 8.0 * t_8_inv * t_10 + beta_inv_pow2 * (8.0 * t_10 + 4.0 * t_8_inv * t_10 + 4.0 * t_8_inv * t_11)
        t_17 = fabs(exp2)
        t_18 = larger(0.0, alpha + t_8 - 300.0)
        t_19 = (t_9 + 3.3306690738754696e-15) * t_17 * sigma_inv_pow2 * (t_16 + sigma_inv * t_15)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_7 + beta_inv * (sigma_inv_pow2 * t_5 + beta_inv * t_4))  # value
        out[1 * WIDTH + lane] = t_19 + t_18  # error


cdef void B_0_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow5 * (48.0 + sigma_inv * 120.0) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 6.0 * sigma_inv_pow4 * (12.0 + sigma_inv * 24.0) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 8.0 * sigma_inv_pow3 * (4.0 + sigma_inv * 6.0) * t_5
        partial = half * (t_8 + 4.0 * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_4 = sigma_inv_pow2 * (-12.0 * exp0 + 12.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        t_5 = -24.0 * exp0 + sigma_inv * (-48.0 * exp0 + 24.0 * exp1 + sigma_inv * (-36.0 * exp0 + 36.0 * exp1))
        t_6 = -72.0 * exp0 + sigma_inv * (-108.0 * exp0 + 36.0 * exp1 + sigma_inv * (-72.0 * exp0 + 72.0 * exp1))
        t_7 = sigma_inv_pow2 * (-24.0 * exp0 + sigma_inv * t_6)
        t_8 = -144.0 * exp0 + sigma_inv * (-192.0 * exp0 + 48.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_9 = sigma_inv_pow2 * (-16.0 * exp0 + sigma_inv * (-64.0 * exp0 + sigma_inv * t_8))
        t_10 = t_9 + beta_inv * (t_7 + beta_inv * (sigma_inv_pow2 * t_5 + beta_inv * t_4))
        t_11 = fabs(beta)
        t_12 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_11
        t_13 = fabs(exp0)
        t_14 = fabs(exp1)
        t_11_inv = 1.0 / t_11
        beta_inv_pow2 = beta_inv * beta_inv
        t_15 = t_11_inv * (192.0 * t_13 + 48.0 * t_14)
        t_16 = t_15 + beta_inv_pow2 * (72.0 * t_13 + 72.0 * t_14)
        t_17 = 108.0 * t_13 + 36.0 * t_14 + 36.0 * t_11_inv * t_13
        t_18 = 144.0 * t_11_inv * t_13 + beta_inv_pow2 * (t_17 + 36.0 * t_11_inv * t_14)
        t_19 = t_18 + sigma_inv * (t_16 + sigma_inv * t_11_inv * (120.0 * t_13 + 120.0 * t_14))
        t_20 = 72.0 * t_13 + 48.0 * t_11_inv * t_13 + 24.0 * t_11_inv * t_14
        t_21 = 64.0 * t_11_inv * t_13 + beta_inv_pow2 * (t_20 + beta_inv_pow2 * (12.0 * t_13 + 12.0 * t_14))
        t_22 = t_13 * (24.0 + 24.0 * t_11_inv)
        t_23 = 16.0 * t_11_inv * t_13 + beta_inv_pow2 * (t_22 + beta_inv_pow2 * (12.0 * t_13 + 12.0 * t_14))
        t_24 = fabs(exp2)
        t_25 = larger(0.0, alpha + t_11 - 300.0)
        t_26 = (t_12 + 3.552713678800501e-15) * t_24 * sigma_inv_pow2 * (t_23 + sigma_inv * (t_21 + sigma_inv * t_19))
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_10  # value
        out[1 * WIDTH + lane] = t_26 + t_25  # error


cdef void B_0_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow6 * (240.0 + sigma_inv * 720.0) * t_2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 8.0 * sigma_inv_pow5 * (48.0 + sigma_inv * 120.0) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 16.0 * sigma_inv_pow4 * (12.0 + sigma_inv * 24.0) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 16.0 * sigma_inv_pow3 * (4.0 + sigma_inv * 6.0) * t_7
        partial = half * (t_10 + 6.4 * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_9)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_4 = sigma_inv_pow2 * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1))
        t_5 = -96.0 * exp0 + sigma_inv * (-192.0 * exp0 + 96.0 * exp1 + sigma_inv * (-144.0 * exp0 + 144.0 * exp1))
        t_6 = -432.0 * exp0 + 144.0 * exp1 + sigma_inv * (-288.0 * exp0 + 288.0 * exp1)
        t_7 = sigma_inv_pow2 * (-96.0 * exp0 + sigma_inv * (-288.0 * exp0 + sigma_inv * t_6))
        t_8 = -768.0 * exp0 + 192.0 * exp1 + sigma_inv * (-480.0 * exp0 + 480.0 * exp1)
        t_9 = -64.0 * exp0 + sigma_inv * (-256.0 * exp0 + sigma_inv * (-576.0 * exp0 + sigma_inv * t_8))
        t_10 = sigma_inv_pow2 * t_9 + beta_inv * (t_7 + beta_inv * (sigma_inv_pow2 * t_5 + beta_inv * t_4))
        t_11 = -1200.0 * exp0 + 240.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_12 = -160.0 * exp0 + sigma_inv * (-480.0 * exp0 + sigma_inv * (-960.0 * exp0 + sigma_inv * t_11))
        t_13 = beta_inv * (sigma_inv_pow2 * (-32.0 * exp0 + sigma_inv * t_12) + beta_inv * t_10)
        t_14 = fabs(beta)
        t_15 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_14
        t_16 = fabs(exp0)
        t_17 = fabs(exp1)
        t_14_inv = 1.0 / t_14
        beta_inv_pow2 = beta_inv * beta_inv
        t_18 = t_14_inv * (1200.0 * t_16 + 240.0 * t_17)
        t_19 = t_18 + beta_inv_pow2 * (480.0 * t_16 + 480.0 * t_17)
        t_20 = 768.0 * t_16 + 192.0 * t_17 + 288.0 * t_14_inv * t_16
        t_21 = 960.0 * t_14_inv * t_16 + beta_inv_pow2 * (t_20 + 288.0 * t_14_inv * t_17)
        t_22 = t_21 + sigma_inv * (t_19 + sigma_inv * t_14_inv * (720.0 * t_16 + 720.0 * t_17))
        t_23 = 576.0 * t_16 + 432.0 * t_14_inv * t_16 + 144.0 * t_14_inv * t_17
        t_24 = 480.0 * t_14_inv * t_16 + beta_inv_pow2 * (t_23 + beta_inv_pow2 * (144.0 * t_16 + 144.0 * t_17))
        t_25 = 192.0 * t_16 + 96.0 * t_17 + 48.0 * t_14_inv * t_16
        t_26 = t_16 * (256.0 + 288.0 * t_14_inv)
        t_27 = 160.0 * t_14_inv * t_16 + beta_inv_pow2 * (t_26 + beta_inv_pow2 * (t_25 + 48.0 * t_14_inv * t_17))
        t_28 = t_16 * (64.0 + 96.0 * t_14_inv)
        t_29 = t_28 + beta_inv_pow2 * (96.0 * t_16 + 48.0 * t_14_inv * t_16 + 48.0 * t_14_inv * t_17)
        t_30 = 32.0 * t_14_inv * t_16 + beta_inv_pow2 * t_29
        t_31 = fabs(exp2)
        t_32 = sigma_inv_pow2 * (t_30 + sigma_inv * (t_27 + sigma_inv * (t_24 + sigma_inv * t_22)))
        t_33 = larger(0.0, alpha + t_14 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_13  # value
        out[1 * WIDTH + lane] = (t_15 + 3.774758283725532e-15) * t_31 * t_32 + t_33  # error


cdef void B_0_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow8 * (10080.0 + sigma_inv * 40320.0) * t_2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 12.0 * sigma_inv_pow7 * (1440.0 + sigma_inv * 5040.0) * t_3
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 40.0 * sigma_inv_pow6 * (240.0 + sigma_inv * 720.0) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 80.0 * sigma_inv_pow5 * (48.0 + sigma_inv * 120.0) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 96.0 * sigma_inv_pow4 * (12.0 + sigma_inv * 24.0) * t_9
        t_13 = kummer(7.0, -2.0 * beta)
        t_14 = t_12 + 64.0 * sigma_inv_pow3 * (4.0 + sigma_inv * 6.0) * t_11
        t_15 = t_14 + 18.285714285714285 * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_13
        partial = half * t_15
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow9 * (80640.0 + sigma_inv * 362880.0) * t_2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 14.0 * sigma_inv_pow8 * (10080.0 + sigma_inv * 40320.0) * t_3
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 56.0 * sigma_inv_pow7 * (1440.0 + sigma_inv * 5040.0) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 140.0 * sigma_inv_pow6 * (240.0 + sigma_inv * 720.0) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 224.0 * sigma_inv_pow5 * (48.0 + sigma_inv * 120.0) * t_9
        t_13 = kummer(7.0, -2.0 * beta)
        t_14 = t_12 + 224.0 * sigma_inv_pow4 * (12.0 + sigma_inv * 24.0) * t_11
        t_15 = kummer(8.0, -2.0 * beta)
        t_16 = t_14 + 128.0 * sigma_inv_pow3 * (4.0 + sigma_inv * 6.0) * t_13
        partial = half * (t_16 + 32.0 * sigma_inv_pow2 * (2.0 + sigma_inv * 2.0) * t_15)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_4 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = fabs(beta)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_5
        t_7 = fabs(exp0)
        t_8 = fabs(exp1)
        t_9 = 8.0 * t_7 + 8.0 * t_8 + sigma_inv * (24.0 * t_7 + 24.0 * t_8 + sigma_inv * (24.0 * t_7 + 24.0 * t_8))
        t_5_inv = 1.0 / t_5
        t_10 = fabs(exp2)
        t_11 = larger(0.0, alpha + t_5 - 300.0)
        t_12 = (t_6 + 3.3306690738754696e-15) * t_5_inv * t_10 * sigma_inv_pow3 * t_9
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow3 * t_4  # value
        out[1 * WIDTH + lane] = t_12 + t_11  # error


cdef void B_0_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (96.0 + sigma_inv * 120.0)) * t_2
        t_5 = t_4 + 2.0 * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_3
        partial = half * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_4 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -72.0 * exp0 + 24.0 * exp1
        t_6 = t_5 + sigma_inv * (-144.0 * exp0 + 96.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_7 = sigma_inv_pow3 * (-16.0 * exp0 + sigma_inv * t_6)
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_8_inv = 1.0 / t_8
        beta_inv_pow2 = beta_inv * beta_inv
        t_12 = t_8_inv * (144.0 * t_10 + 96.0 * t_11)
        t_13 = t_12 + beta_inv_pow2 * (24.0 * t_10 + 24.0 * t_11)
        t_14 = t_8_inv * (72.0 * t_10 + 24.0 * t_11)
        t_15 = t_14 + beta_inv_pow2 * (24.0 * t_10 + 24.0 * t_11)
        t_16 = t_15 + sigma_inv * (t_13 + sigma_inv * t_8_inv * (120.0 * t_10 + 120.0 * t_11))
        t_17 = 16.0 * t_8_inv * t_10 + beta_inv_pow2 * (8.0 * t_10 + 8.0 * t_11)
        t_18 = fabs(exp2)
        t_19 = larger(0.0, alpha + t_8 - 300.0)
        t_20 = (t_9 + 3.552713678800501e-15) * t_18 * sigma_inv_pow3 * (t_17 + sigma_inv * t_16)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_7 + beta_inv * sigma_inv_pow3 * t_4)  # value
        out[1 * WIDTH + lane] = t_20 + t_19  # error


cdef void B_0_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (480.0 + sigma_inv * 720.0)) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 4.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (96.0 + sigma_inv * 120.0)) * t_3
        t_7 = t_6 + 2.6666666666666665 * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -16.0 * exp0 + 16.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_5 = t_4 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1))
        beta_inv = 1.0 / beta
        t_6 = -288.0 * exp0 + 192.0 * exp1 + sigma_inv * (-240.0 * exp0 + 240.0 * exp1)
        t_7 = -32.0 * exp0 + sigma_inv * (-144.0 * exp0 + 48.0 * exp1 + sigma_inv * t_6)
        t_8 = -960.0 * exp0 + 480.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_9 = -192.0 * exp0 + sigma_inv * (-576.0 * exp0 + 96.0 * exp1 + sigma_inv * t_8)
        t_10 = sigma_inv_pow3 * (-32.0 * exp0 + sigma_inv * t_9)
        t_11 = t_10 + beta_inv * (sigma_inv_pow3 * t_7 + beta_inv * sigma_inv_pow3 * t_5)
        t_12 = fabs(beta)
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_12
        t_14 = fabs(exp0)
        t_15 = fabs(exp1)
        t_12_inv = 1.0 / t_12
        beta_inv_pow2 = beta_inv * beta_inv
        t_16 = t_12_inv * (960.0 * t_14 + 480.0 * t_15)
        t_17 = t_16 + beta_inv_pow2 * (240.0 * t_14 + 240.0 * t_15)
        t_18 = 288.0 * t_14 + 192.0 * t_15 + 48.0 * t_12_inv * t_14
        t_19 = t_12_inv * (576.0 * t_14 + 96.0 * t_15)
        t_20 = t_19 + beta_inv_pow2 * (t_18 + 48.0 * t_12_inv * t_15)
        t_21 = t_20 + sigma_inv * (t_17 + sigma_inv * t_12_inv * (720.0 * t_14 + 720.0 * t_15))
        t_22 = 144.0 * t_14 + 48.0 * t_15 + 48.0 * t_12_inv * t_14
        t_23 = 192.0 * t_12_inv * t_14 + beta_inv_pow2 * (t_22 + 48.0 * t_12_inv * t_15)
        t_24 = 32.0 * t_12_inv * t_14 + beta_inv_pow2 * (32.0 * t_14 + 16.0 * t_12_inv * t_14 + 16.0 * t_12_inv * t_15)
        t_25 = fabs(exp2)
        t_26 = larger(0.0, alpha + t_12 - 300.0)
        t_27 = (t_13 + 3.774758283725532e-15) * t_25 * sigma_inv_pow3 * (t_24 + sigma_inv * (t_23 + sigma_inv * t_21))
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_11  # value
        out[1 * WIDTH + lane] = t_27 + t_26  # error


cdef void B_0_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow6 * (480.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)) * t_2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 6.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (480.0 + sigma_inv * 720.0)) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 8.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (96.0 + sigma_inv * 120.0)) * t_5
        t_9 = t_8 + 4.0 * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_7
        partial = half * t_9
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -144.0 * exp0 + 144.0 * exp1 + sigma_inv * (-144.0 * exp0 + 144.0 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        beta_inv = 1.0 / beta
        t_5 = -864.0 * exp0 + 576.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_6 = -96.0 * exp0 + sigma_inv * (-432.0 * exp0 + 144.0 * exp1 + sigma_inv * t_5)
        t_7 = sigma_inv_pow3 * t_6 + beta_inv * sigma_inv_pow3 * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * t_4)
        t_8 = -2880.0 * exp0 + 1440.0 * exp1
        t_9 = -1728.0 * exp0 + 288.0 * exp1
        t_10 = -576.0 * exp0 + sigma_inv * (t_9 + sigma_inv * (t_8 + sigma_inv * (-2160.0 * exp0 + 2160.0 * exp1)))
        t_11 = -7200.0 * exp0 + 2880.0 * exp1
        t_12 = -4800.0 * exp0 + 480.0 * exp1
        t_13 = -1920.0 * exp0 + sigma_inv * (t_12 + sigma_inv * (t_11 + sigma_inv * (-5040.0 * exp0 + 5040.0 * exp1)))
        t_14 = sigma_inv_pow3 * (-64.0 * exp0 + sigma_inv * (-480.0 * exp0 + sigma_inv * t_13))
        t_15 = t_14 + beta_inv * (sigma_inv_pow3 * (-96.0 * exp0 + sigma_inv * t_10) + beta_inv * t_7)
        t_16 = fabs(beta)
        t_17 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_16
        t_18 = fabs(exp0)
        t_19 = fabs(exp1)
        t_16_inv = 1.0 / t_16
        beta_inv_pow2 = beta_inv * beta_inv
        t_20 = t_16_inv * (7200.0 * t_18 + 2880.0 * t_19)
        t_21 = t_20 + beta_inv_pow2 * (2160.0 * t_18 + 2160.0 * t_19)
        t_22 = 2880.0 * t_18 + 1440.0 * t_19 + 720.0 * t_16_inv * t_18
        t_23 = t_16_inv * (4800.0 * t_18 + 480.0 * t_19)
        t_24 = t_23 + beta_inv_pow2 * (t_22 + 720.0 * t_16_inv * t_19)
        t_25 = t_24 + sigma_inv * (t_21 + sigma_inv * t_16_inv * (5040.0 * t_18 + 5040.0 * t_19))
        t_26 = 1728.0 * t_18 + 288.0 * t_19 + 864.0 * t_16_inv * t_18
        t_27 = t_26 + 576.0 * t_16_inv * t_19
        t_28 = 1920.0 * t_16_inv * t_18 + beta_inv_pow2 * (t_27 + beta_inv_pow2 * (144.0 * t_18 + 144.0 * t_19))
        t_29 = 576.0 * t_18 + 432.0 * t_16_inv * t_18 + 144.0 * t_16_inv * t_19
        t_30 = 480.0 * t_16_inv * t_18 + beta_inv_pow2 * (t_29 + beta_inv_pow2 * (144.0 * t_18 + 144.0 * t_19))
        t_31 = t_18 * (96.0 + 96.0 * t_16_inv)
        t_32 = 64.0 * t_16_inv * t_18 + beta_inv_pow2 * (t_31 + beta_inv_pow2 * (48.0 * t_18 + 48.0 * t_19))
        t_33 = fabs(exp2)
        t_34 = sigma_inv_pow3 * (t_32 + sigma_inv * (t_30 + sigma_inv * (t_28 + sigma_inv * t_25)))
        t_35 = larger(0.0, alpha + t_16 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_15  # value
        out[1 * WIDTH + lane] = (t_17 + 3.9968028886505635e-15) * t_33 * t_34 + t_35  # error


cdef void B_0_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow7 * (2880.0 + sigma_inv * (20160.0 + sigma_inv * 40320.0)) * t_2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 8.0 * sigma_inv_pow6 * (480.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 16.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (480.0 + sigma_inv * 720.0)) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 16.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (96.0 + sigma_inv * 120.0)) * t_7
        t_11 = t_10 + 6.4 * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_9
        partial = half * t_11
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_2 = sigma_inv_pow8 * (20160.0 + sigma_inv * (161280.0 + sigma_inv * 362880.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = 2.0 * t_2 * t_3 + 10.0 * sigma_inv_pow7 * (2880.0 + sigma_inv * (20160.0 + sigma_inv * 40320.0)) * t_4
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 26.666666666666668 * sigma_inv_pow6 * (480.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 40.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (480.0 + sigma_inv * 720.0)) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 32.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (96.0 + sigma_inv * 120.0)) * t_9
        t_13 = t_12 + 10.666666666666666 * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_11
        partial = half * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_2 = sigma_inv_pow9 * (161280.0 + sigma_inv * (1451520.0 + sigma_inv * 3628800.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_4 = sigma_inv_pow8 * (20160.0 + sigma_inv * (161280.0 + sigma_inv * 362880.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_6 = kummer(3.0, -2.0 * beta)
        t_7 = 2.0 * t_2 * t_3 + 12.0 * t_4 * t_5
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_8 = kummer(4.0, -2.0 * beta)
        t_9 = t_7 + 40.0 * sigma_inv_pow7 * (2880.0 + sigma_inv * (20160.0 + sigma_inv * 40320.0)) * t_6
        t_10 = kummer(5.0, -2.0 * beta)
        t_11 = t_9 + 80.0 * sigma_inv_pow6 * (480.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)) * t_8
        t_12 = kummer(6.0, -2.0 * beta)
        t_13 = t_11 + 96.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (480.0 + sigma_inv * 720.0)) * t_10
        t_14 = kummer(7.0, -2.0 * beta)
        t_15 = t_13 + 64.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (96.0 + sigma_inv * 120.0)) * t_12
        t_16 = t_15 + 18.285714285714285 * sigma_inv_pow3 * (8.0 + sigma_inv * (24.0 + sigma_inv * 24.0)) * t_14
        partial = half * t_16
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_2_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 24.0 * ei5 * exp1 + exp0 * (24.0 * ei4 - 24.0 * log3 + sigma_inv * (24.0 * exp2 - 24.0))
        t_9 = t_8 + alpha_inv * (-24.0 * ei5 * exp1 + exp0 * (24.0 * ei4 - 24.0 * log3))
        t_10 = 8.0 * ei4 - 8.0 * log3 + sigma_inv * (-24.0 + sigma_inv * (12.0 * exp2 - 12.0))
        t_11 = sigma_inv * (-8.0 + sigma_inv * (4.0 * exp2 - 12.0 + sigma_inv * (8.0 * exp2 - 8.0)))
        t_12 = exp0 * t_11 + alpha_inv * (-8.0 * ei5 * exp1 + exp0 * t_10 + alpha_inv * t_9)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_13 = sigma_inv_pow2 * (-4.0 + sigma_inv * (4.0 * exp2 - 8.0 + sigma_inv * (6.0 * exp2 - 6.0)))
        t_14 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_15 = fabs(log3)
        t_16 = t_15 + 1.0
        t_17 = fabs(exp0)
        t_18 = fabs(ei4)
        t_19 = fabs(ei5)
        t_20 = fabs(exp1)
        t_21 = fabs(exp2)
        t_22 = 24.0 * t_16 * t_17 + 24.0 * t_18 * t_17 + 24.0 * t_19 * t_20
        t_23 = t_22 + sigma_inv * t_17 * (24.0 * t_21 + 24.0)
        t_24 = t_23 + alpha_inv * (24.0 * t_16 * t_17 + 24.0 * t_18 * t_17 + 24.0 * t_19 * t_20)
        t_25 = 8.0 * t_16 * t_17 + 8.0 * t_18 * t_17 + 8.0 * t_19 * t_20
        t_26 = t_25 + sigma_inv * (24.0 * t_17 + sigma_inv * t_17 * (12.0 * t_21 + 12.0))
        t_27 = sigma_inv * (8.0 + sigma_inv * (4.0 * t_21 + 12.0 + sigma_inv * (8.0 * t_21 + 8.0)))
        t_28 = sigma_inv_pow2 * (4.0 + sigma_inv * (4.0 * t_21 + 8.0 + sigma_inv * (6.0 * t_21 + 6.0)))
        t_29 = t_17 * t_28 + alpha_inv * (t_17 * t_27 + alpha_inv * (t_26 + alpha_inv * t_24))
        t_30 = larger(0.0, alpha + t_4 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (exp0 * t_13 + alpha_inv * t_12)  # value
        out[1 * WIDTH + lane] = (t_14 + 3.552713678800501e-15) * alpha_inv * t_29 + t_30  # error


cdef void B_0_2_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        exp3 = inline_exp(-beta)
        exp4 = inline_exp(beta)
        exp5 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_7 = fabs(beta)
        log6 = inline_log(sigma_inv * t_7)
        ei7 = negative_ei(-2.0 * beta)
        ei8 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_11 = -24.0 * ei8 * exp1 + exp0 * (-24.0 * ei7 + 24.0 * log6 + sigma_inv * (-24.0 * exp2 + 24.0))
        t_12 = beta * t_11 + alpha_inv * beta * (24.0 * ei8 * exp1 + exp0 * (-24.0 * ei7 + 24.0 * log6))
        t_13 = -8.0 * ei7 + 8.0 * log6 + sigma_inv * (24.0 + sigma_inv * (-12.0 * exp2 + 12.0))
        t_14 = sigma_inv * (8.0 + sigma_inv * (-4.0 * exp2 + 12.0 + sigma_inv * (-8.0 * exp2 + 8.0)))
        t_15 = beta * exp0 * t_14 + alpha_inv * (beta * (8.0 * ei8 * exp1 + exp0 * t_13) + alpha_inv * t_12)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_16 = sigma_inv_pow2 * (4.0 + sigma_inv * (-4.0 * exp2 + 8.0 + sigma_inv * (-6.0 * exp2 + 6.0)))
        t_17 = 4.0 * exp4 + sigma_inv * (-4.0 * exp3 + 8.0 * exp4 + sigma_inv * (-6.0 * exp3 + 6.0 * exp4))
        t_18 = exp5 * sigma_inv_pow2 * t_17
        t_19 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_20 = fabs(log6)
        t_21 = t_20 + 1.0
        t_22 = fabs(exp0)
        t_23 = fabs(ei7)
        t_24 = fabs(ei8)
        t_25 = fabs(exp1)
        t_26 = fabs(exp2)
        t_27 = 24.0 * t_21 * t_22 + 24.0 * t_23 * t_22 + 24.0 * t_24 * t_25
        t_28 = t_7 * (t_27 + sigma_inv * t_22 * (24.0 * t_26 + 24.0))
        t_29 = t_28 + alpha_inv * t_7 * (24.0 * t_21 * t_22 + 24.0 * t_23 * t_22 + 24.0 * t_24 * t_25)
        t_30 = 8.0 * t_21 * t_22 + 8.0 * t_23 * t_22 + 8.0 * t_24 * t_25
        t_31 = t_30 + sigma_inv * (24.0 * t_22 + sigma_inv * t_22 * (12.0 * t_26 + 12.0))
        t_32 = sigma_inv * (8.0 + sigma_inv * (4.0 * t_26 + 12.0 + sigma_inv * (8.0 * t_26 + 8.0)))
        t_33 = sigma_inv_pow2 * (4.0 + sigma_inv * (4.0 * t_26 + 8.0 + sigma_inv * (6.0 * t_26 + 6.0)))
        t_34 = t_7 * t_22 * t_33 + alpha_inv * (t_7 * t_22 * t_32 + alpha_inv * (t_7 * t_31 + alpha_inv * t_29))
        t_35 = fabs(exp3)
        t_36 = fabs(exp4)
        t_37 = 4.0 * t_36 + sigma_inv * (4.0 * t_35 + 8.0 * t_36 + sigma_inv * (6.0 * t_35 + 6.0 * t_36))
        t_38 = fabs(exp5)
        t_39 = larger(0.0, alpha + t_7 - 300.0)
        t_40 = (t_19 + 3.774758283725532e-15) * (t_38 * sigma_inv_pow2 * t_37 + alpha_inv * t_34)
        out[0 * WIDTH + lane] = t_18 + alpha_inv * (beta * exp0 * t_16 + alpha_inv * t_15)  # value
        out[1 * WIDTH + lane] = t_40 + t_39  # error


cdef void B_0_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = sigma_inv_pow4 * (48.0 + sigma_inv * (288.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_3_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -720.0 * exp0 + 720.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_5 = -48.0 * exp0 + 48.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        beta_inv = 1.0 / beta
        t_6 = sigma_inv_pow4 * (t_5 + sigma_inv * (-288.0 * exp0 + 288.0 * exp1 + sigma_inv * t_4))
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(exp0)
        t_10 = fabs(exp1)
        t_11 = 288.0 * t_9 + 288.0 * t_10
        t_12 = t_11 + sigma_inv * (720.0 * t_9 + 720.0 * t_10 + sigma_inv * (720.0 * t_9 + 720.0 * t_10))
        t_7_inv = 1.0 / t_7
        t_13 = fabs(exp2)
        t_14 = t_7_inv * t_13 * sigma_inv_pow4 * (48.0 * t_9 + 48.0 * t_10 + sigma_inv * t_12)
        t_15 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * t_6  # value
        out[1 * WIDTH + lane] = (t_8 + 3.774758283725532e-15) * t_14 + t_15  # error


cdef void B_0_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_2 = sigma_inv_pow5 * (192.0 + sigma_inv * (1440.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = sigma_inv_pow4 * (48.0 + sigma_inv * (288.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 2.0 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_3_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -720.0 * exp0 + 720.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_5 = -48.0 * exp0 + 48.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        beta_inv = 1.0 / beta
        t_6 = sigma_inv_pow4 * (t_5 + sigma_inv * (-288.0 * exp0 + 288.0 * exp1 + sigma_inv * t_4))
        t_7 = -5760.0 * exp0 + 4320.0 * exp1
        t_8 = -2880.0 * exp0 + 1440.0 * exp1
        t_9 = -768.0 * exp0 + 192.0 * exp1
        t_10 = t_9 + sigma_inv * (t_8 + sigma_inv * (t_7 + sigma_inv * (-5040.0 * exp0 + 5040.0 * exp1)))
        t_11 = beta_inv * (sigma_inv_pow4 * (-96.0 * exp0 + sigma_inv * t_10) + beta_inv * t_6)
        t_12 = fabs(beta)
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_12
        t_14 = fabs(exp0)
        t_15 = fabs(exp1)
        t_12_inv = 1.0 / t_12
        beta_inv_pow2 = beta_inv * beta_inv
        t_16 = t_12_inv * (5760.0 * t_14 + 4320.0 * t_15)
        t_17 = t_16 + beta_inv_pow2 * (720.0 * t_14 + 720.0 * t_15)
        t_18 = t_12_inv * (2880.0 * t_14 + 1440.0 * t_15)
        t_19 = t_18 + beta_inv_pow2 * (720.0 * t_14 + 720.0 * t_15)
        t_20 = t_19 + sigma_inv * (t_17 + sigma_inv * t_12_inv * (5040.0 * t_14 + 5040.0 * t_15))
        t_21 = t_12_inv * (768.0 * t_14 + 192.0 * t_15)
        t_22 = 96.0 * t_12_inv * t_14 + beta_inv_pow2 * (48.0 * t_14 + 48.0 * t_15)
        t_23 = t_22 + sigma_inv * (t_21 + beta_inv_pow2 * (288.0 * t_14 + 288.0 * t_15) + sigma_inv * t_20)
        t_24 = fabs(exp2)
        t_25 = larger(0.0, alpha + t_12 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_11  # value
        out[1 * WIDTH + lane] = (t_13 + 3.9968028886505635e-15) * t_24 * sigma_inv_pow4 * t_23 + t_25  # error


cdef void B_0_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_2 = 960.0 + sigma_inv * (8640.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = sigma_inv_pow5 * (192.0 + sigma_inv * (1440.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = sigma_inv_pow4 * (48.0 + sigma_inv * (288.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow6 * t_2 * t_3 + 4.0 * t_4 * t_5
        partial = half * (t_8 + 2.6666666666666665 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_2 = 5760.0 + sigma_inv * (60480.0 + sigma_inv * (241920.0 + sigma_inv * 362880.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_4 = 960.0 + sigma_inv * (8640.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_6 = sigma_inv_pow5 * (192.0 + sigma_inv * (1440.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow7 * t_2 * t_3 + 6.0 * sigma_inv_pow6 * t_4 * t_5
        t_9 = sigma_inv_pow4 * (48.0 + sigma_inv * (288.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        partial = half * (t_8 + 8.0 * t_6 * t_7 + 4.0 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_2 = 40320.0 + sigma_inv * (483840.0 + sigma_inv * (2177280.0 + sigma_inv * 3628800.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = 5760.0 + sigma_inv * (60480.0 + sigma_inv * (241920.0 + sigma_inv * 362880.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_6 = 960.0 + sigma_inv * (8640.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow8 * t_2 * t_3 + 8.0 * sigma_inv_pow7 * t_4 * t_5
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_9 = sigma_inv_pow5 * (192.0 + sigma_inv * (1440.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = sigma_inv_pow4 * (48.0 + sigma_inv * (288.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_12 = kummer(5.0, -2.0 * beta)
        t_13 = t_8 + 16.0 * sigma_inv_pow6 * t_6 * t_7 + 16.0 * t_9 * t_10
        partial = half * (t_13 + 6.4 * t_11 * t_12)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_2 = 322560.0 + sigma_inv * (4354560.0 + sigma_inv * (21772800.0 + sigma_inv * 39916800.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_4 = 40320.0 + sigma_inv * (483840.0 + sigma_inv * (2177280.0 + sigma_inv * 3628800.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_6 = 5760.0 + sigma_inv * (60480.0 + sigma_inv * (241920.0 + sigma_inv * 362880.0))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow9 * t_2 * t_3 + 10.0 * sigma_inv_pow8 * t_4 * t_5
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_9 = 960.0 + sigma_inv * (8640.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = t_8 + 26.666666666666668 * sigma_inv_pow7 * t_6 * t_7
        t_12 = sigma_inv_pow5 * (192.0 + sigma_inv * (1440.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_13 = kummer(5.0, -2.0 * beta)
        t_14 = sigma_inv_pow4 * (48.0 + sigma_inv * (288.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_15 = kummer(6.0, -2.0 * beta)
        t_16 = t_11 + 40.0 * sigma_inv_pow6 * t_9 * t_10 + 32.0 * t_12 * t_13
        partial = half * (t_16 + 10.666666666666666 * t_14 * t_15)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_3_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 720.0 * ei5 * exp1 + exp0 * (720.0 * ei4 - 720.0 * log3 + sigma_inv * (720.0 * exp2 - 720.0))
        t_9 = t_8 + alpha_inv * (-720.0 * ei5 * exp1 + exp0 * (720.0 * ei4 - 720.0 * log3))
        t_10 = 288.0 * ei4 - 288.0 * log3
        t_11 = -288.0 * ei5 * exp1 + exp0 * (t_10 + sigma_inv * (-720.0 + sigma_inv * (360.0 * exp2 - 360.0)))
        t_12 = 48.0 * exp2 - 288.0 + sigma_inv * (120.0 * exp2 - 360.0 + sigma_inv * (240.0 * exp2 - 240.0))
        t_13 = 48.0 * ei5 * exp1 + exp0 * (48.0 * ei4 - 48.0 * log3 + sigma_inv * t_12)
        t_14 = 24.0 * exp2 - 144.0 + sigma_inv * (120.0 * exp2 - 240.0 + sigma_inv * (180.0 * exp2 - 180.0))
        t_15 = exp0 * sigma_inv * (-48.0 + sigma_inv * t_14)
        t_16 = 24.0 * exp2 - 96.0 + sigma_inv * (108.0 * exp2 - 180.0 + sigma_inv * (144.0 * exp2 - 144.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_17 = exp0 * sigma_inv_pow2 * (-24.0 + sigma_inv * t_16)
        t_18 = t_17 + alpha_inv * (t_15 + alpha_inv * (t_13 + alpha_inv * (t_11 + alpha_inv * t_9)))
        t_19 = 24.0 * exp2 - 72.0 + sigma_inv * (96.0 * exp2 - 144.0 + sigma_inv * (120.0 * exp2 - 120.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_20 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_21 = fabs(log3)
        t_22 = t_21 + 1.0
        t_23 = fabs(exp0)
        t_24 = fabs(ei4)
        t_25 = fabs(ei5)
        t_26 = fabs(exp1)
        t_27 = fabs(exp2)
        t_28 = 720.0 * t_22 * t_23 + 720.0 * t_24 * t_23 + 720.0 * t_25 * t_26
        t_29 = t_28 + sigma_inv * t_23 * (720.0 * t_27 + 720.0)
        t_30 = t_29 + alpha_inv * (720.0 * t_22 * t_23 + 720.0 * t_24 * t_23 + 720.0 * t_25 * t_26)
        t_31 = 288.0 * t_22 * t_23 + 288.0 * t_24 * t_23 + 288.0 * t_25 * t_26
        t_32 = t_31 + sigma_inv * (720.0 * t_23 + sigma_inv * t_23 * (360.0 * t_27 + 360.0))
        t_33 = t_23 * (120.0 * t_27 + 360.0) + sigma_inv * t_23 * (240.0 * t_27 + 240.0)
        t_34 = 48.0 * t_22 * t_23 + 48.0 * t_24 * t_23 + 48.0 * t_25 * t_26
        t_35 = t_34 + sigma_inv * (t_23 * (48.0 * t_27 + 288.0) + sigma_inv * t_33)
        t_36 = 24.0 * t_27 + 144.0 + sigma_inv * (120.0 * t_27 + 240.0 + sigma_inv * (180.0 * t_27 + 180.0))
        t_37 = t_23 * sigma_inv * (48.0 + sigma_inv * t_36)
        t_38 = 24.0 * t_27 + 96.0 + sigma_inv * (108.0 * t_27 + 180.0 + sigma_inv * (144.0 * t_27 + 144.0))
        t_39 = t_23 * sigma_inv_pow2 * (24.0 + sigma_inv * t_38)
        t_40 = t_39 + alpha_inv * (t_37 + alpha_inv * (t_35 + alpha_inv * (t_32 + alpha_inv * t_30)))
        t_41 = 24.0 * t_27 + 72.0 + sigma_inv * (96.0 * t_27 + 144.0 + sigma_inv * (120.0 * t_27 + 120.0))
        t_42 = alpha_inv * (t_23 * sigma_inv_pow3 * (16.0 + sigma_inv * t_41) + alpha_inv * t_40)
        t_43 = larger(0.0, alpha + t_4 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (exp0 * sigma_inv_pow3 * (-16.0 + sigma_inv * t_19) + alpha_inv * t_18)  # value
        out[1 * WIDTH + lane] = (t_20 + 3.9968028886505635e-15) * t_42 + t_43  # error


cdef void B_0_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 3840.0 + sigma_inv * (17280.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow5 * (384.0 + sigma_inv * t_2) * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 23040.0 + sigma_inv * (120960.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 3840.0 + sigma_inv * (17280.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * t_2) * t_3
        partial = half * (t_6 + 2.0 * sigma_inv_pow5 * (384.0 + sigma_inv * t_4) * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 161280.0 + sigma_inv * (967680.0 + sigma_inv * (2903040.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 23040.0 + sigma_inv * (120960.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow7 * (11520.0 + sigma_inv * t_2) * t_3
        t_7 = 3840.0 + sigma_inv * (17280.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * t_4) * t_5
        t_10 = t_9 + 2.6666666666666665 * sigma_inv_pow5 * (384.0 + sigma_inv * t_7) * t_8
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 1290240.0 + sigma_inv * (8709120.0 + sigma_inv * (29030400.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 161280.0 + sigma_inv * (967680.0 + sigma_inv * (2903040.0 + sigma_inv * 3628800.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow8 * (80640.0 + sigma_inv * t_2) * t_3
        t_7 = 23040.0 + sigma_inv * (120960.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow7 * (11520.0 + sigma_inv * t_4) * t_5
        t_10 = 3840.0 + sigma_inv * (17280.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * t_7) * t_8
        partial = half * (t_12 + 4.0 * sigma_inv_pow5 * (384.0 + sigma_inv * t_10) * t_11)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 11612160.0 + sigma_inv * (87091200.0 + sigma_inv * (319334400.0 + sigma_inv * 479001600.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 1290240.0 + sigma_inv * (8709120.0 + sigma_inv * (29030400.0 + sigma_inv * 39916800.0))
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow9 * (645120.0 + sigma_inv * t_2) * t_3
        t_7 = 161280.0 + sigma_inv * (967680.0 + sigma_inv * (2903040.0 + sigma_inv * 3628800.0))
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 8.0 * sigma_inv_pow8 * (80640.0 + sigma_inv * t_4) * t_5
        t_10 = 23040.0 + sigma_inv * (120960.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 16.0 * sigma_inv_pow7 * (11520.0 + sigma_inv * t_7) * t_8
        t_13 = 3840.0 + sigma_inv * (17280.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        t_14 = kummer(5.0, -2.0 * beta)
        t_15 = t_12 + 16.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * t_10) * t_11
        partial = half * (t_15 + 6.4 * sigma_inv_pow5 * (384.0 + sigma_inv * t_13) * t_14)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 403200.0 + sigma_inv * (1612800.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow6 * (3840.0 + sigma_inv * (57600.0 + sigma_inv * t_2)) * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 3225600.0 + sigma_inv * (14515200.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 403200.0 + sigma_inv * (1612800.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow7 * (23040.0 + sigma_inv * (403200.0 + sigma_inv * t_2)) * t_3
        t_7 = t_6 + 2.0 * sigma_inv_pow6 * (3840.0 + sigma_inv * (57600.0 + sigma_inv * t_4)) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 29030400.0 + sigma_inv * (145152000.0 + sigma_inv * (399168000.0 + sigma_inv * 479001600.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 3225600.0 + sigma_inv * (14515200.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow8 * (161280.0 + sigma_inv * (3225600.0 + sigma_inv * t_2)) * t_3
        t_7 = 403200.0 + sigma_inv * (1612800.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow7 * (23040.0 + sigma_inv * (403200.0 + sigma_inv * t_4)) * t_5
        t_10 = t_9 + 2.6666666666666665 * sigma_inv_pow6 * (3840.0 + sigma_inv * (57600.0 + sigma_inv * t_7)) * t_8
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 290304000.0 + sigma_inv * (1596672000.0 + sigma_inv * (4790016000.0 + sigma_inv * 6227020800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_3 = sigma_inv_pow9 * (1290240.0 + sigma_inv * (29030400.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 29030400.0 + sigma_inv * (145152000.0 + sigma_inv * (399168000.0 + sigma_inv * 479001600.0))
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_6 = kummer(2.0, -2.0 * beta)
        t_7 = 3225600.0 + sigma_inv * (14515200.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = 2.0 * t_3 * t_4 + 6.0 * sigma_inv_pow8 * (161280.0 + sigma_inv * (3225600.0 + sigma_inv * t_5)) * t_6
        t_10 = 403200.0 + sigma_inv * (1612800.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow7 * (23040.0 + sigma_inv * (403200.0 + sigma_inv * t_7)) * t_8
        t_13 = t_12 + 4.0 * sigma_inv_pow6 * (3840.0 + sigma_inv * (57600.0 + sigma_inv * t_10)) * t_11
        partial = half * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 58060800.0 + sigma_inv * (217728000.0 + sigma_inv * (479001600.0 + sigma_inv * 479001600.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = 46080.0 + sigma_inv * (967680.0 + sigma_inv * (9676800.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow7 * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 580608000.0 + sigma_inv * (2395008000.0 + sigma_inv * (5748019200.0 + sigma_inv * 6227020800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = 322560.0 + sigma_inv * (7741440.0 + sigma_inv * (87091200.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 58060800.0 + sigma_inv * (217728000.0 + sigma_inv * (479001600.0 + sigma_inv * 479001600.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_6 = 46080.0 + sigma_inv * (967680.0 + sigma_inv * (9676800.0 + sigma_inv * t_5))
        t_7 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow8 * t_3 * t_4 + 2.0 * sigma_inv_pow7 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_6_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 6386688000.0 + sigma_inv * (28740096000.0 + sigma_inv * (74724249600.0 + sigma_inv * 87178291200.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_3 = 2580480.0 + sigma_inv * (69672960.0 + sigma_inv * (870912000.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 580608000.0 + sigma_inv * (2395008000.0 + sigma_inv * (5748019200.0 + sigma_inv * 6227020800.0))
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_6 = 322560.0 + sigma_inv * (7741440.0 + sigma_inv * (87091200.0 + sigma_inv * t_5))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 58060800.0 + sigma_inv * (217728000.0 + sigma_inv * (479001600.0 + sigma_inv * 479001600.0))
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_9 = 46080.0 + sigma_inv * (967680.0 + sigma_inv * (9676800.0 + sigma_inv * t_8))
        t_10 = kummer(3.0, -2.0 * beta)
        t_11 = 2.0 * sigma_inv_pow9 * t_3 * t_4 + 4.0 * sigma_inv_pow8 * t_6 * t_7
        partial = half * (t_11 + 2.6666666666666665 * sigma_inv_pow7 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 11176704000.0 + sigma_inv * (40236134400.0 + sigma_inv * (87178291200.0 + sigma_inv * 87178291200.0))
        t_3 = 18063360.0 + sigma_inv * (243855360.0 + sigma_inv * (2032128000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow8 * (645120.0 + sigma_inv * t_3) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_7_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 523069747200.0 + sigma_inv * (1220496076800.0 + sigma_inv * 1307674368000.0)
        t_3 = 2438553600.0 + sigma_inv * (22353408000.0 + sigma_inv * (134120448000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_4 = sigma_inv_pow9 * (5160960.0 + sigma_inv * (162570240.0 + sigma_inv * t_3))
        t_5 = kummer(1.0, -2.0 * beta)
        t_6 = 11176704000.0 + sigma_inv * (40236134400.0 + sigma_inv * (87178291200.0 + sigma_inv * 87178291200.0))
        t_7 = 18063360.0 + sigma_inv * (243855360.0 + sigma_inv * (2032128000.0 + sigma_inv * t_6))
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_8 = kummer(2.0, -2.0 * beta)
        t_9 = 2.0 * t_4 * t_5 + 2.0 * sigma_inv_pow8 * (645120.0 + sigma_inv * t_7) * t_8
        partial = half * t_9
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_0_8_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 9763968614400.0 + sigma_inv * (20922789888000.0 + sigma_inv * 20922789888000.0)
        t_3 = 71530905600.0 + sigma_inv * (536481792000.0 + sigma_inv * (2789705318400.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        sigma_inv_pow9 = sigma_inv_pow4 * sigma_inv_pow5
        t_4 = 10321920.0 + sigma_inv * (371589120.0 + sigma_inv * (6502809600.0 + sigma_inv * t_3))
        t_5 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow9 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = kummer(1.0, -2.0 * beta)
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow2 * (1.0 + sigma_inv * 2.0) * t_2
        partial = half * (t_4 + 2.0 * sigma_inv * (1.0 + sigma_inv) * t_3)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = -2.0 * exp0 + sigma_inv * (-3.0 * exp0 + exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_5 = sigma_inv * t_4 + beta_inv * sigma_inv * (-exp0 + exp1 + sigma_inv * (-exp0 + exp1))
        t_6 = fabs(beta)
        t_7 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_6
        t_8 = fabs(exp0)
        t_9 = fabs(exp1)
        t_6_inv = 1.0 / t_6
        beta_inv_pow2 = beta_inv * beta_inv
        t_10 = t_6_inv * (3.0 * t_8 + t_9) + beta_inv_pow2 * (t_8 + t_9)
        t_11 = 2.0 * t_6_inv * t_8 + beta_inv_pow2 * (t_8 + t_9)
        t_12 = t_11 + sigma_inv * (t_10 + sigma_inv * t_6_inv * (2.0 * t_8 + 2.0 * t_9))
        t_13 = fabs(exp2)
        t_14 = larger(0.0, alpha + t_6 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_5  # value
        out[1 * WIDTH + lane] = (t_7 + 2.886579864025407e-15) * t_13 * sigma_inv * t_12 + t_14  # error


cdef void B_1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow3 * (2.0 + sigma_inv * 6.0) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 4.0 * sigma_inv_pow2 * (1.0 + sigma_inv * 2.0) * t_3
        partial = half * (t_6 + 2.6666666666666665 * sigma_inv * (1.0 + sigma_inv) * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        t_5 = -4.0 * exp0 + sigma_inv * (-6.0 * exp0 + 2.0 * exp1 + sigma_inv * (-4.0 * exp0 + 4.0 * exp1))
        t_6 = -8.0 * exp0 + sigma_inv * (-10.0 * exp0 + 2.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_7 = sigma_inv * (-4.0 * exp0 + sigma_inv * t_6)
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_8_inv = 1.0 / t_8
        beta_inv_pow2 = beta_inv * beta_inv
        t_12 = t_8_inv * (10.0 * t_10 + 2.0 * t_11)
        t_13 = t_12 + beta_inv_pow2 * (4.0 * t_10 + 4.0 * t_11)
        t_14 = 8.0 * t_8_inv * t_10 + beta_inv_pow2 * (6.0 * t_10 + 2.0 * t_11 + 2.0 * t_8_inv * t_10 + 2.0 * t_8_inv * t_11)
        t_15 = t_14 + sigma_inv * (t_13 + sigma_inv * t_8_inv * (6.0 * t_10 + 6.0 * t_11))
        t_16 = 4.0 * t_8_inv * t_10 + beta_inv_pow2 * (4.0 * t_10 + 2.0 * t_8_inv * t_10 + 2.0 * t_8_inv * t_11)
        t_17 = fabs(exp2)
        t_18 = larger(0.0, alpha + t_8 - 300.0)
        t_19 = (t_9 + 3.1086244689504383e-15) * t_17 * sigma_inv * (t_16 + sigma_inv * t_15)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_7 + beta_inv * (sigma_inv * t_5 + beta_inv * t_4))  # value
        out[1 * WIDTH + lane] = t_19 + t_18  # error


cdef void B_1_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow4 * (6.0 + sigma_inv * 24.0) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 6.0 * sigma_inv_pow3 * (2.0 + sigma_inv * 6.0) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 8.0 * sigma_inv_pow2 * (1.0 + sigma_inv * 2.0) * t_5
        partial = half * (t_8 + 4.0 * sigma_inv * (1.0 + sigma_inv) * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_0_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_5 = -12.0 * exp0 + sigma_inv * (-18.0 * exp0 + 6.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        t_6 = -24.0 * exp0 + sigma_inv * (-30.0 * exp0 + 6.0 * exp1 + sigma_inv * (-18.0 * exp0 + 18.0 * exp1))
        t_7 = sigma_inv * (-12.0 * exp0 + sigma_inv * t_6)
        t_8 = -36.0 * exp0 + sigma_inv * (-42.0 * exp0 + 6.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_9 = sigma_inv * (-8.0 * exp0 + sigma_inv * (-20.0 * exp0 + sigma_inv * t_8))
        t_10 = beta_inv * (t_9 + beta_inv * (t_7 + beta_inv * (sigma_inv * t_5 + beta_inv * t_4)))
        t_11 = fabs(beta)
        t_12 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_11
        t_13 = fabs(exp0)
        t_14 = fabs(exp1)
        t_11_inv = 1.0 / t_11
        beta_inv_pow2 = beta_inv * beta_inv
        t_15 = t_11_inv * (42.0 * t_13 + 6.0 * t_14)
        t_16 = t_15 + beta_inv_pow2 * (18.0 * t_13 + 18.0 * t_14)
        t_17 = 30.0 * t_13 + 6.0 * t_14 + 12.0 * t_11_inv * t_13 + 12.0 * t_11_inv * t_14
        t_18 = 36.0 * t_11_inv * t_13 + beta_inv_pow2 * t_17
        t_19 = t_18 + sigma_inv * (t_16 + sigma_inv * t_11_inv * (24.0 * t_13 + 24.0 * t_14))
        t_20 = 24.0 * t_13 + 18.0 * t_11_inv * t_13 + 6.0 * t_11_inv * t_14
        t_21 = 20.0 * t_11_inv * t_13 + beta_inv_pow2 * (t_20 + beta_inv_pow2 * (6.0 * t_13 + 6.0 * t_14))
        t_22 = t_13 * (12.0 + 12.0 * t_11_inv) + beta_inv_pow2 * (6.0 * t_13 + 6.0 * t_14)
        t_23 = 8.0 * t_11_inv * t_13 + beta_inv_pow2 * t_22
        t_24 = fabs(exp2)
        t_25 = larger(0.0, alpha + t_11 - 300.0)
        t_26 = (t_12 + 3.3306690738754696e-15) * t_24 * sigma_inv * (t_23 + sigma_inv * (t_21 + sigma_inv * t_19))
        out[0 * WIDTH + lane] = exp2 * t_10  # value
        out[1 * WIDTH + lane] = t_26 + t_25  # error


cdef void B_1_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow5 * (24.0 + sigma_inv * 120.0) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 8.0 * sigma_inv_pow4 * (6.0 + sigma_inv * 24.0) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 16.0 * sigma_inv_pow3 * (2.0 + sigma_inv * 6.0) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 16.0 * sigma_inv_pow2 * (1.0 + sigma_inv * 2.0) * t_7
        partial = half * (t_10 + 6.4 * sigma_inv * (1.0 + sigma_inv) * t_9)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_0_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        beta_inv = 1.0 / beta
        t_4 = sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_5 = -48.0 * exp0 + sigma_inv * (-72.0 * exp0 + 24.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1))
        t_6 = -96.0 * exp0 + sigma_inv * (-120.0 * exp0 + 24.0 * exp1 + sigma_inv * (-72.0 * exp0 + 72.0 * exp1))
        t_7 = sigma_inv * (-48.0 * exp0 + sigma_inv * t_6)
        t_8 = -144.0 * exp0 + sigma_inv * (-168.0 * exp0 + 24.0 * exp1 + sigma_inv * (-96.0 * exp0 + 96.0 * exp1))
        t_9 = sigma_inv * (-32.0 * exp0 + sigma_inv * (-80.0 * exp0 + sigma_inv * t_8))
        t_10 = -192.0 * exp0 + sigma_inv * (-216.0 * exp0 + 24.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_11 = -16.0 * exp0 + sigma_inv * (-48.0 * exp0 + sigma_inv * (-112.0 * exp0 + sigma_inv * t_10))
        t_12 = sigma_inv * t_11 + beta_inv * (t_9 + beta_inv * (t_7 + beta_inv * (sigma_inv * t_5 + beta_inv * t_4)))
        t_13 = fabs(beta)
        t_14 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_13
        t_15 = fabs(exp0)
        t_16 = fabs(exp1)
        t_13_inv = 1.0 / t_13
        beta_inv_pow2 = beta_inv * beta_inv
        t_17 = t_13_inv * (216.0 * t_15 + 24.0 * t_16)
        t_18 = t_17 + beta_inv_pow2 * (96.0 * t_15 + 96.0 * t_16)
        t_19 = 168.0 * t_15 + 24.0 * t_16 + 72.0 * t_13_inv * t_15
        t_20 = 192.0 * t_13_inv * t_15 + beta_inv_pow2 * (t_19 + 72.0 * t_13_inv * t_16)
        t_21 = t_20 + sigma_inv * (t_18 + sigma_inv * t_13_inv * (120.0 * t_15 + 120.0 * t_16))
        t_22 = 144.0 * t_15 + 120.0 * t_13_inv * t_15 + 24.0 * t_13_inv * t_16
        t_23 = 112.0 * t_13_inv * t_15 + beta_inv_pow2 * (t_22 + beta_inv_pow2 * (48.0 * t_15 + 48.0 * t_16))
        t_24 = 72.0 * t_15 + 24.0 * t_16 + 24.0 * t_13_inv * t_15 + 24.0 * t_13_inv * t_16
        t_25 = 48.0 * t_13_inv * t_15 + beta_inv_pow2 * (t_15 * (80.0 + 96.0 * t_13_inv) + beta_inv_pow2 * t_24)
        t_26 = t_15 * (32.0 + 48.0 * t_13_inv)
        t_27 = t_26 + beta_inv_pow2 * (48.0 * t_15 + 24.0 * t_13_inv * t_15 + 24.0 * t_13_inv * t_16)
        t_28 = 16.0 * t_13_inv * t_15 + beta_inv_pow2 * t_27
        t_29 = fabs(exp2)
        t_30 = sigma_inv * (t_28 + sigma_inv * (t_25 + sigma_inv * (t_23 + sigma_inv * t_21)))
        t_31 = larger(0.0, alpha + t_13 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_12  # value
        out[1 * WIDTH + lane] = (t_14 + 3.552713678800501e-15) * t_29 * t_30 + t_31  # error


cdef void B_1_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow8 * (5040.0 + sigma_inv * 40320.0) * t_2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 14.0 * sigma_inv_pow7 * (720.0 + sigma_inv * 5040.0) * t_3
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 56.0 * sigma_inv_pow6 * (120.0 + sigma_inv * 720.0) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 140.0 * sigma_inv_pow5 * (24.0 + sigma_inv * 120.0) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 224.0 * sigma_inv_pow4 * (6.0 + sigma_inv * 24.0) * t_9
        t_13 = kummer(7.0, -2.0 * beta)
        t_14 = t_12 + 224.0 * sigma_inv_pow3 * (2.0 + sigma_inv * 6.0) * t_11
        t_15 = kummer(8.0, -2.0 * beta)
        t_16 = t_14 + 128.0 * sigma_inv_pow2 * (1.0 + sigma_inv * 2.0) * t_13
        partial = half * (t_16 + 32.0 * sigma_inv * (1.0 + sigma_inv) * t_15)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow2 * (2.0 + sigma_inv * (6.0 + sigma_inv * 6.0)) * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_4 = -2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = fabs(beta)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_5
        t_7 = fabs(exp0)
        t_8 = fabs(exp1)
        t_9 = 2.0 * t_7 + 2.0 * t_8 + sigma_inv * (6.0 * t_7 + 6.0 * t_8 + sigma_inv * (6.0 * t_7 + 6.0 * t_8))
        t_5_inv = 1.0 / t_5
        t_10 = fabs(exp2)
        t_11 = larger(0.0, alpha + t_5 - 300.0)
        t_12 = (t_6 + 3.1086244689504383e-15) * t_5_inv * t_10 * sigma_inv_pow2 * t_9
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow2 * t_4  # value
        out[1 * WIDTH + lane] = t_12 + t_11  # error


cdef void B_1_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow3 * (4.0 + sigma_inv * (18.0 + sigma_inv * 24.0)) * t_2
        t_5 = t_4 + 2.0 * sigma_inv_pow2 * (2.0 + sigma_inv * (6.0 + sigma_inv * 6.0)) * t_3
        partial = half * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_4 = -2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -16.0 * exp0 + 4.0 * exp1
        t_6 = t_5 + sigma_inv * (-30.0 * exp0 + 18.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_7 = sigma_inv_pow2 * (-4.0 * exp0 + sigma_inv * t_6)
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_8_inv = 1.0 / t_8
        beta_inv_pow2 = beta_inv * beta_inv
        t_12 = t_8_inv * (30.0 * t_10 + 18.0 * t_11)
        t_13 = t_12 + beta_inv_pow2 * (6.0 * t_10 + 6.0 * t_11)
        t_14 = t_8_inv * (16.0 * t_10 + 4.0 * t_11)
        t_15 = t_14 + beta_inv_pow2 * (6.0 * t_10 + 6.0 * t_11)
        t_16 = t_15 + sigma_inv * (t_13 + sigma_inv * t_8_inv * (24.0 * t_10 + 24.0 * t_11))
        t_17 = 4.0 * t_8_inv * t_10 + beta_inv_pow2 * (2.0 * t_10 + 2.0 * t_11)
        t_18 = fabs(exp2)
        t_19 = larger(0.0, alpha + t_8 - 300.0)
        t_20 = (t_9 + 3.3306690738754696e-15) * t_18 * sigma_inv_pow2 * (t_17 + sigma_inv * t_16)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_7 + beta_inv * sigma_inv_pow2 * t_4)  # value
        out[1 * WIDTH + lane] = t_20 + t_19  # error


cdef void B_1_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow4 * (12.0 + sigma_inv * (72.0 + sigma_inv * 120.0)) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 4.0 * sigma_inv_pow3 * (4.0 + sigma_inv * (18.0 + sigma_inv * 24.0)) * t_3
        t_7 = t_6 + 2.6666666666666665 * sigma_inv_pow2 * (2.0 + sigma_inv * (6.0 + sigma_inv * 6.0)) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_4 = -4.0 * exp0 + 4.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -32.0 * exp0 + 8.0 * exp1
        t_6 = t_5 + sigma_inv * (-60.0 * exp0 + 36.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1))
        t_7 = sigma_inv_pow2 * (-8.0 * exp0 + sigma_inv * t_6)
        t_8 = -108.0 * exp0 + 12.0 * exp1
        t_9 = t_8 + sigma_inv * (-168.0 * exp0 + 72.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_10 = sigma_inv_pow2 * (-8.0 * exp0 + sigma_inv * (-40.0 * exp0 + sigma_inv * t_9))
        t_11 = fabs(beta)
        t_12 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_11
        t_13 = fabs(exp0)
        t_14 = fabs(exp1)
        t_11_inv = 1.0 / t_11
        beta_inv_pow2 = beta_inv * beta_inv
        t_15 = t_11_inv * (168.0 * t_13 + 72.0 * t_14)
        t_16 = t_15 + beta_inv_pow2 * (48.0 * t_13 + 48.0 * t_14)
        t_17 = 60.0 * t_13 + 36.0 * t_14 + 12.0 * t_11_inv * t_13 + 12.0 * t_11_inv * t_14
        t_18 = t_11_inv * (108.0 * t_13 + 12.0 * t_14) + beta_inv_pow2 * t_17
        t_19 = t_18 + sigma_inv * (t_16 + sigma_inv * t_11_inv * (120.0 * t_13 + 120.0 * t_14))
        t_20 = 32.0 * t_13 + 8.0 * t_14 + 12.0 * t_11_inv * t_13 + 12.0 * t_11_inv * t_14
        t_21 = 8.0 * t_11_inv * t_13 + beta_inv_pow2 * (8.0 * t_13 + 4.0 * t_11_inv * t_13 + 4.0 * t_11_inv * t_14)
        t_22 = t_21 + sigma_inv * (40.0 * t_11_inv * t_13 + beta_inv_pow2 * t_20 + sigma_inv * t_19)
        t_23 = fabs(exp2)
        t_24 = larger(0.0, alpha + t_11 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_10 + beta_inv * (t_7 + beta_inv * sigma_inv_pow2 * t_4))  # value
        out[1 * WIDTH + lane] = (t_12 + 3.552713678800501e-15) * t_23 * sigma_inv_pow2 * t_22 + t_24  # error


cdef void B_1_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow5 * (48.0 + sigma_inv * (360.0 + sigma_inv * 720.0)) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 6.0 * sigma_inv_pow4 * (12.0 + sigma_inv * (72.0 + sigma_inv * 120.0)) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 8.0 * sigma_inv_pow3 * (4.0 + sigma_inv * (18.0 + sigma_inv * 24.0)) * t_5
        t_9 = t_8 + 4.0 * sigma_inv_pow2 * (2.0 + sigma_inv * (6.0 + sigma_inv * 6.0)) * t_7
        partial = half * t_9
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -12.0 * exp0 + 12.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_5 = t_4 + sigma_inv * (-36.0 * exp0 + 36.0 * exp1 + sigma_inv * (-36.0 * exp0 + 36.0 * exp1))
        beta_inv = 1.0 / beta
        t_6 = -180.0 * exp0 + 108.0 * exp1 + sigma_inv * (-144.0 * exp0 + 144.0 * exp1)
        t_7 = -24.0 * exp0 + sigma_inv * (-96.0 * exp0 + 24.0 * exp1 + sigma_inv * t_6)
        t_8 = -504.0 * exp0 + 216.0 * exp1 + sigma_inv * (-360.0 * exp0 + 360.0 * exp1)
        t_9 = -120.0 * exp0 + sigma_inv * (-324.0 * exp0 + 36.0 * exp1 + sigma_inv * t_8)
        t_10 = sigma_inv_pow2 * (-24.0 * exp0 + sigma_inv * t_9)
        t_11 = t_10 + beta_inv * (sigma_inv_pow2 * t_7 + beta_inv * sigma_inv_pow2 * t_5)
        t_12 = -1080.0 * exp0 + 360.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_13 = -336.0 * exp0 + sigma_inv * (-768.0 * exp0 + 48.0 * exp1 + sigma_inv * t_12)
        t_14 = sigma_inv_pow2 * (-16.0 * exp0 + sigma_inv * (-96.0 * exp0 + sigma_inv * t_13))
        t_15 = fabs(beta)
        t_16 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_15
        t_17 = fabs(exp0)
        t_18 = fabs(exp1)
        t_15_inv = 1.0 / t_15
        beta_inv_pow2 = beta_inv * beta_inv
        t_19 = t_15_inv * (1080.0 * t_17 + 360.0 * t_18)
        t_20 = t_19 + beta_inv_pow2 * (360.0 * t_17 + 360.0 * t_18)
        t_21 = 504.0 * t_17 + 216.0 * t_18 + 144.0 * t_15_inv * t_17
        t_22 = t_15_inv * (768.0 * t_17 + 48.0 * t_18)
        t_23 = t_22 + beta_inv_pow2 * (t_21 + 144.0 * t_15_inv * t_18)
        t_24 = t_23 + sigma_inv * (t_20 + sigma_inv * t_15_inv * (720.0 * t_17 + 720.0 * t_18))
        t_25 = 324.0 * t_17 + 36.0 * t_18 + 180.0 * t_15_inv * t_17
        t_26 = t_25 + 108.0 * t_15_inv * t_18
        t_27 = 336.0 * t_15_inv * t_17 + beta_inv_pow2 * (t_26 + beta_inv_pow2 * (36.0 * t_17 + 36.0 * t_18))
        t_28 = 120.0 * t_17 + 96.0 * t_15_inv * t_17 + 24.0 * t_15_inv * t_18
        t_29 = 96.0 * t_15_inv * t_17 + beta_inv_pow2 * (t_28 + beta_inv_pow2 * (36.0 * t_17 + 36.0 * t_18))
        t_30 = t_17 * (24.0 + 24.0 * t_15_inv)
        t_31 = 16.0 * t_15_inv * t_17 + beta_inv_pow2 * (t_30 + beta_inv_pow2 * (12.0 * t_17 + 12.0 * t_18))
        t_32 = fabs(exp2)
        t_33 = sigma_inv_pow2 * (t_31 + sigma_inv * (t_29 + sigma_inv * (t_27 + sigma_inv * t_24)))
        t_34 = larger(0.0, alpha + t_15 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_14 + beta_inv * t_11)  # value
        out[1 * WIDTH + lane] = (t_16 + 3.774758283725532e-15) * t_32 * t_33 + t_34  # error


cdef void B_1_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow7 * (1440.0 + sigma_inv * (15120.0 + sigma_inv * 40320.0)) * t_2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 10.0 * sigma_inv_pow6 * (240.0 + sigma_inv * (2160.0 + sigma_inv * 5040.0)) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 26.666666666666668 * sigma_inv_pow5 * (48.0 + sigma_inv * (360.0 + sigma_inv * 720.0)) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 40.0 * sigma_inv_pow4 * (12.0 + sigma_inv * (72.0 + sigma_inv * 120.0)) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 32.0 * sigma_inv_pow3 * (4.0 + sigma_inv * (18.0 + sigma_inv * 24.0)) * t_9
        t_13 = t_12 + 10.666666666666666 * sigma_inv_pow2 * (2.0 + sigma_inv * (6.0 + sigma_inv * 6.0)) * t_11
        partial = half * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_2 = sigma_inv_pow8 * (10080.0 + sigma_inv * (120960.0 + sigma_inv * 362880.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = 2.0 * t_2 * t_3 + 12.0 * sigma_inv_pow7 * (1440.0 + sigma_inv * (15120.0 + sigma_inv * 40320.0)) * t_4
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 40.0 * sigma_inv_pow6 * (240.0 + sigma_inv * (2160.0 + sigma_inv * 5040.0)) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 80.0 * sigma_inv_pow5 * (48.0 + sigma_inv * (360.0 + sigma_inv * 720.0)) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 96.0 * sigma_inv_pow4 * (12.0 + sigma_inv * (72.0 + sigma_inv * 120.0)) * t_9
        t_13 = kummer(7.0, -2.0 * beta)
        t_14 = t_12 + 64.0 * sigma_inv_pow3 * (4.0 + sigma_inv * (18.0 + sigma_inv * 24.0)) * t_11
        t_15 = t_14 + 18.285714285714285 * sigma_inv_pow2 * (2.0 + sigma_inv * (6.0 + sigma_inv * 6.0)) * t_13
        partial = half * t_15
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 6.0 * ei5 * exp1 + exp0 * (6.0 * ei4 - 6.0 * log3 + sigma_inv * (6.0 * exp2 - 6.0))
        t_9 = 2.0 * ei4 - 2.0 * log3 + sigma_inv * (-6.0 + sigma_inv * (3.0 * exp2 - 3.0))
        t_10 = -2.0 * ei5 * exp1 + exp0 * t_9
        t_11 = t_10 + alpha_inv * (t_8 + alpha_inv * (-6.0 * ei5 * exp1 + exp0 * (6.0 * ei4 - 6.0 * log3)))
        t_12 = sigma_inv * (-2.0 + sigma_inv * (exp2 - 3.0 + sigma_inv * (2.0 * exp2 - 2.0)))
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_14 = fabs(log3)
        t_15 = t_14 + 1.0
        t_16 = fabs(exp0)
        t_17 = fabs(ei4)
        t_18 = fabs(ei5)
        t_19 = fabs(exp1)
        t_20 = fabs(exp2)
        t_21 = 6.0 * t_15 * t_16 + 6.0 * t_17 * t_16 + 6.0 * t_18 * t_19
        t_22 = t_21 + sigma_inv * t_16 * (6.0 * t_20 + 6.0)
        t_23 = t_22 + alpha_inv * (6.0 * t_15 * t_16 + 6.0 * t_17 * t_16 + 6.0 * t_18 * t_19)
        t_24 = 2.0 * t_15 * t_16 + 2.0 * t_17 * t_16 + 2.0 * t_18 * t_19
        t_25 = t_24 + sigma_inv * (6.0 * t_16 + sigma_inv * t_16 * (3.0 * t_20 + 3.0))
        t_26 = sigma_inv * (2.0 + sigma_inv * (t_20 + 3.0 + sigma_inv * (2.0 * t_20 + 2.0)))
        t_27 = larger(0.0, alpha + t_4 - 300.0)
        t_28 = (t_13 + 3.3306690738754696e-15) * alpha_inv * (t_16 * t_26 + alpha_inv * (t_25 + alpha_inv * t_23))
        out[0 * WIDTH + lane] = alpha_inv * (exp0 * t_12 + alpha_inv * t_11)  # value
        out[1 * WIDTH + lane] = t_28 + t_27  # error


cdef void B_1_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = sigma_inv_pow3 * (8.0 + sigma_inv * (48.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -120.0 * exp0 + 120.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_5 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * t_4)
        beta_inv = 1.0 / beta
        t_6 = fabs(beta)
        t_7 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_6
        t_8 = fabs(exp0)
        t_9 = fabs(exp1)
        t_10 = 48.0 * t_8 + 48.0 * t_9 + sigma_inv * (120.0 * t_8 + 120.0 * t_9 + sigma_inv * (120.0 * t_8 + 120.0 * t_9))
        t_6_inv = 1.0 / t_6
        t_11 = fabs(exp2)
        t_12 = t_6_inv * t_11 * sigma_inv_pow3 * (8.0 * t_8 + 8.0 * t_9 + sigma_inv * t_10)
        t_13 = larger(0.0, alpha + t_6 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow3 * t_5  # value
        out[1 * WIDTH + lane] = (t_7 + 3.552713678800501e-15) * t_12 + t_13  # error


cdef void B_1_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = sigma_inv_pow4 * (24.0 + sigma_inv * (192.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_4 = sigma_inv_pow3 * (8.0 + sigma_inv * (48.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 2.0 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -120.0 * exp0 + 120.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_5 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * t_4)
        beta_inv = 1.0 / beta
        t_6 = -840.0 * exp0 + 600.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_7 = -120.0 * exp0 + 24.0 * exp1
        t_8 = -16.0 * exp0 + sigma_inv * (t_7 + sigma_inv * (-432.0 * exp0 + 192.0 * exp1 + sigma_inv * t_6))
        t_9 = fabs(beta)
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_9
        t_11 = fabs(exp0)
        t_12 = fabs(exp1)
        t_9_inv = 1.0 / t_9
        beta_inv_pow2 = beta_inv * beta_inv
        t_13 = t_9_inv * (840.0 * t_11 + 600.0 * t_12)
        t_14 = t_13 + beta_inv_pow2 * (120.0 * t_11 + 120.0 * t_12)
        t_15 = t_9_inv * (432.0 * t_11 + 192.0 * t_12)
        t_16 = t_15 + beta_inv_pow2 * (120.0 * t_11 + 120.0 * t_12)
        t_17 = t_16 + sigma_inv * (t_14 + sigma_inv * t_9_inv * (720.0 * t_11 + 720.0 * t_12))
        t_18 = t_9_inv * (120.0 * t_11 + 24.0 * t_12)
        t_19 = 16.0 * t_9_inv * t_11 + beta_inv_pow2 * (8.0 * t_11 + 8.0 * t_12)
        t_20 = t_19 + sigma_inv * (t_18 + beta_inv_pow2 * (48.0 * t_11 + 48.0 * t_12) + sigma_inv * t_17)
        t_21 = fabs(exp2)
        t_22 = larger(0.0, alpha + t_9 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (sigma_inv_pow3 * t_8 + beta_inv * sigma_inv_pow3 * t_5)  # value
        out[1 * WIDTH + lane] = (t_10 + 3.774758283725532e-15) * t_21 * sigma_inv_pow3 * t_20 + t_22  # error


cdef void B_1_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_2 = sigma_inv_pow5 * (96.0 + sigma_inv * (960.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = sigma_inv_pow4 * (24.0 + sigma_inv * (192.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = sigma_inv_pow3 * (8.0 + sigma_inv * (48.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 4.0 * t_4 * t_5 + 2.6666666666666665 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -240.0 * exp0 + 240.0 * exp1 + sigma_inv * (-240.0 * exp0 + 240.0 * exp1)
        t_5 = -16.0 * exp0 + 16.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        beta_inv = 1.0 / beta
        t_6 = sigma_inv_pow3 * (t_5 + sigma_inv * (-96.0 * exp0 + 96.0 * exp1 + sigma_inv * t_4))
        t_7 = -1680.0 * exp0 + 1200.0 * exp1
        t_8 = -864.0 * exp0 + 384.0 * exp1
        t_9 = -240.0 * exp0 + 48.0 * exp1
        t_10 = t_9 + sigma_inv * (t_8 + sigma_inv * (t_7 + sigma_inv * (-1440.0 * exp0 + 1440.0 * exp1)))
        t_11 = -6480.0 * exp0 + 3600.0 * exp1
        t_12 = -3840.0 * exp0 + 960.0 * exp1
        t_13 = -1344.0 * exp0 + 96.0 * exp1
        t_14 = t_13 + sigma_inv * (t_12 + sigma_inv * (t_11 + sigma_inv * (-5040.0 * exp0 + 5040.0 * exp1)))
        t_15 = sigma_inv_pow3 * (-32.0 * exp0 + sigma_inv * (-288.0 * exp0 + sigma_inv * t_14))
        t_16 = t_15 + beta_inv * (sigma_inv_pow3 * (-32.0 * exp0 + sigma_inv * t_10) + beta_inv * t_6)
        t_17 = fabs(beta)
        t_18 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_17
        t_19 = fabs(exp0)
        t_20 = fabs(exp1)
        t_17_inv = 1.0 / t_17
        beta_inv_pow2 = beta_inv * beta_inv
        t_21 = t_17_inv * (6480.0 * t_19 + 3600.0 * t_20)
        t_22 = t_21 + beta_inv_pow2 * (1440.0 * t_19 + 1440.0 * t_20)
        t_23 = 1680.0 * t_19 + 1200.0 * t_20 + 240.0 * t_17_inv * t_19
        t_24 = t_17_inv * (3840.0 * t_19 + 960.0 * t_20)
        t_25 = t_24 + beta_inv_pow2 * (t_23 + 240.0 * t_17_inv * t_20)
        t_26 = t_25 + sigma_inv * (t_22 + sigma_inv * t_17_inv * (5040.0 * t_19 + 5040.0 * t_20))
        t_27 = 864.0 * t_19 + 384.0 * t_20 + 240.0 * t_17_inv * t_19
        t_28 = t_17_inv * (1344.0 * t_19 + 96.0 * t_20)
        t_29 = t_28 + beta_inv_pow2 * (t_27 + 240.0 * t_17_inv * t_20) + sigma_inv * t_26
        t_30 = 240.0 * t_19 + 48.0 * t_20 + 96.0 * t_17_inv * t_19
        t_31 = 288.0 * t_17_inv * t_19 + beta_inv_pow2 * (t_30 + 96.0 * t_17_inv * t_20)
        t_32 = 32.0 * t_17_inv * t_19 + beta_inv_pow2 * (32.0 * t_19 + 16.0 * t_17_inv * t_19 + 16.0 * t_17_inv * t_20)
        t_33 = fabs(exp2)
        t_34 = larger(0.0, alpha + t_17 - 300.0)
        t_35 = (t_18 + 3.9968028886505635e-15) * t_33 * sigma_inv_pow3 * (t_32 + sigma_inv * (t_31 + sigma_inv * t_29))
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_16  # value
        out[1 * WIDTH + lane] = t_35 + t_34  # error


cdef void B_1_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_2 = 480.0 + sigma_inv * (5760.0 + sigma_inv * (25200.0 + sigma_inv * 40320.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = sigma_inv_pow5 * (96.0 + sigma_inv * (960.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = sigma_inv_pow4 * (24.0 + sigma_inv * (192.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = sigma_inv_pow3 * (8.0 + sigma_inv * (48.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_9 = kummer(4.0, -2.0 * beta)
        t_10 = 2.0 * sigma_inv_pow6 * t_2 * t_3 + 6.0 * t_4 * t_5 + 8.0 * t_6 * t_7
        partial = half * (t_10 + 4.0 * t_8 * t_9)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_2 = 2880.0 + sigma_inv * (40320.0 + sigma_inv * (201600.0 + sigma_inv * 362880.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_4 = 480.0 + sigma_inv * (5760.0 + sigma_inv * (25200.0 + sigma_inv * 40320.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_6 = sigma_inv_pow5 * (96.0 + sigma_inv * (960.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow7 * t_2 * t_3 + 8.0 * sigma_inv_pow6 * t_4 * t_5
        t_9 = sigma_inv_pow4 * (24.0 + sigma_inv * (192.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = sigma_inv_pow3 * (8.0 + sigma_inv * (48.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_12 = kummer(5.0, -2.0 * beta)
        partial = half * (t_8 + 16.0 * t_6 * t_7 + 16.0 * t_9 * t_10 + 6.4 * t_11 * t_12)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_2 = 20160.0 + sigma_inv * (322560.0 + sigma_inv * (1814400.0 + sigma_inv * 3628800.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = 2880.0 + sigma_inv * (40320.0 + sigma_inv * (201600.0 + sigma_inv * 362880.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_6 = 480.0 + sigma_inv * (5760.0 + sigma_inv * (25200.0 + sigma_inv * 40320.0))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow8 * t_2 * t_3 + 10.0 * sigma_inv_pow7 * t_4 * t_5
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_9 = sigma_inv_pow5 * (96.0 + sigma_inv * (960.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = sigma_inv_pow4 * (24.0 + sigma_inv * (192.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_12 = kummer(5.0, -2.0 * beta)
        t_13 = t_8 + 26.666666666666668 * sigma_inv_pow6 * t_6 * t_7 + 40.0 * t_9 * t_10
        t_14 = sigma_inv_pow3 * (8.0 + sigma_inv * (48.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_15 = kummer(6.0, -2.0 * beta)
        partial = half * (t_13 + 32.0 * t_11 * t_12 + 10.666666666666666 * t_14 * t_15)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_2_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 120.0 * ei5 * exp1 + exp0 * (120.0 * ei4 - 120.0 * log3 + sigma_inv * (120.0 * exp2 - 120.0))
        t_9 = t_8 + alpha_inv * (-120.0 * ei5 * exp1 + exp0 * (120.0 * ei4 - 120.0 * log3))
        t_10 = 48.0 * ei4 - 48.0 * log3 + sigma_inv * (-120.0 + sigma_inv * (60.0 * exp2 - 60.0))
        t_11 = 8.0 * exp2 - 48.0 + sigma_inv * (20.0 * exp2 - 60.0 + sigma_inv * (40.0 * exp2 - 40.0))
        t_12 = 8.0 * ei5 * exp1 + exp0 * (8.0 * ei4 - 8.0 * log3 + sigma_inv * t_11)
        t_13 = 4.0 * exp2 - 24.0 + sigma_inv * (20.0 * exp2 - 40.0 + sigma_inv * (30.0 * exp2 - 30.0))
        t_14 = exp0 * sigma_inv * (-8.0 + sigma_inv * t_13)
        t_15 = t_14 + alpha_inv * (t_12 + alpha_inv * (-48.0 * ei5 * exp1 + exp0 * t_10 + alpha_inv * t_9))
        t_16 = 4.0 * exp2 - 16.0 + sigma_inv * (18.0 * exp2 - 30.0 + sigma_inv * (24.0 * exp2 - 24.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_17 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_18 = fabs(log3)
        t_19 = t_18 + 1.0
        t_20 = fabs(exp0)
        t_21 = fabs(ei4)
        t_22 = fabs(ei5)
        t_23 = fabs(exp1)
        t_24 = fabs(exp2)
        t_25 = 120.0 * t_19 * t_20 + 120.0 * t_21 * t_20 + 120.0 * t_22 * t_23
        t_26 = t_25 + sigma_inv * t_20 * (120.0 * t_24 + 120.0)
        t_27 = t_26 + alpha_inv * (120.0 * t_19 * t_20 + 120.0 * t_21 * t_20 + 120.0 * t_22 * t_23)
        t_28 = 48.0 * t_19 * t_20 + 48.0 * t_21 * t_20 + 48.0 * t_22 * t_23
        t_29 = t_28 + sigma_inv * (120.0 * t_20 + sigma_inv * t_20 * (60.0 * t_24 + 60.0))
        t_30 = t_20 * (8.0 * t_24 + 48.0)
        t_31 = t_30 + sigma_inv * (t_20 * (20.0 * t_24 + 60.0) + sigma_inv * t_20 * (40.0 * t_24 + 40.0))
        t_32 = 8.0 * t_19 * t_20 + 8.0 * t_21 * t_20 + 8.0 * t_22 * t_23
        t_33 = 4.0 * t_24 + 24.0 + sigma_inv * (20.0 * t_24 + 40.0 + sigma_inv * (30.0 * t_24 + 30.0))
        t_34 = t_20 * sigma_inv * (8.0 + sigma_inv * t_33)
        t_35 = t_34 + alpha_inv * (t_32 + sigma_inv * t_31 + alpha_inv * (t_29 + alpha_inv * t_27))
        t_36 = 4.0 * t_24 + 16.0 + sigma_inv * (18.0 * t_24 + 30.0 + sigma_inv * (24.0 * t_24 + 24.0))
        t_37 = alpha_inv * (t_20 * sigma_inv_pow2 * (4.0 + sigma_inv * t_36) + alpha_inv * t_35)
        t_38 = larger(0.0, alpha + t_4 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (exp0 * sigma_inv_pow2 * (-4.0 + sigma_inv * t_16) + alpha_inv * t_15)  # value
        out[1 * WIDTH + lane] = (t_17 + 3.774758283725532e-15) * t_37 + t_38  # error


cdef void B_1_2_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        exp3 = inline_exp(-beta)
        exp4 = inline_exp(beta)
        exp5 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_7 = fabs(beta)
        log6 = inline_log(sigma_inv * t_7)
        ei7 = negative_ei(-2.0 * beta)
        ei8 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_11 = -120.0 * ei8 * exp1 + exp0 * (-120.0 * ei7 + 120.0 * log6 + sigma_inv * (-120.0 * exp2 + 120.0))
        t_12 = beta * t_11 + alpha_inv * beta * (120.0 * ei8 * exp1 + exp0 * (-120.0 * ei7 + 120.0 * log6))
        t_13 = -48.0 * ei7 + 48.0 * log6
        t_14 = 48.0 * ei8 * exp1 + exp0 * (t_13 + sigma_inv * (120.0 + sigma_inv * (-60.0 * exp2 + 60.0)))
        t_15 = -8.0 * exp2 + 48.0 + sigma_inv * (-20.0 * exp2 + 60.0 + sigma_inv * (-40.0 * exp2 + 40.0))
        t_16 = beta * (-8.0 * ei8 * exp1 + exp0 * (-8.0 * ei7 + 8.0 * log6 + sigma_inv * t_15))
        t_17 = -4.0 * exp2 + 24.0 + sigma_inv * (-20.0 * exp2 + 40.0 + sigma_inv * (-30.0 * exp2 + 30.0))
        t_18 = beta * exp0 * sigma_inv * (8.0 + sigma_inv * t_17)
        t_19 = -4.0 * exp2 + 16.0 + sigma_inv * (-18.0 * exp2 + 30.0 + sigma_inv * (-24.0 * exp2 + 24.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_20 = beta * exp0 * sigma_inv_pow2 * (4.0 + sigma_inv * t_19)
        t_21 = t_20 + alpha_inv * (t_18 + alpha_inv * (t_16 + alpha_inv * (beta * t_14 + alpha_inv * t_12)))
        t_22 = -4.0 * exp3 + 16.0 * exp4
        t_23 = t_22 + sigma_inv * (-18.0 * exp3 + 30.0 * exp4 + sigma_inv * (-24.0 * exp3 + 24.0 * exp4))
        t_24 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_25 = fabs(log6)
        t_26 = t_25 + 1.0
        t_27 = fabs(exp0)
        t_28 = fabs(ei7)
        t_29 = fabs(ei8)
        t_30 = fabs(exp1)
        t_31 = fabs(exp2)
        t_32 = 120.0 * t_26 * t_27 + 120.0 * t_28 * t_27 + 120.0 * t_29 * t_30
        t_33 = t_7 * (t_32 + sigma_inv * t_27 * (120.0 * t_31 + 120.0))
        t_34 = t_33 + alpha_inv * t_7 * (120.0 * t_26 * t_27 + 120.0 * t_28 * t_27 + 120.0 * t_29 * t_30)
        t_35 = 48.0 * t_26 * t_27 + 48.0 * t_28 * t_27 + 48.0 * t_29 * t_30
        t_36 = t_35 + sigma_inv * (120.0 * t_27 + sigma_inv * t_27 * (60.0 * t_31 + 60.0))
        t_37 = t_27 * (8.0 * t_31 + 48.0)
        t_38 = t_37 + sigma_inv * (t_27 * (20.0 * t_31 + 60.0) + sigma_inv * t_27 * (40.0 * t_31 + 40.0))
        t_39 = 8.0 * t_26 * t_27 + 8.0 * t_28 * t_27 + 8.0 * t_29 * t_30
        t_40 = t_7 * (t_39 + sigma_inv * t_38)
        t_41 = 4.0 * t_31 + 24.0 + sigma_inv * (20.0 * t_31 + 40.0 + sigma_inv * (30.0 * t_31 + 30.0))
        t_42 = t_7 * t_27 * sigma_inv * (8.0 + sigma_inv * t_41)
        t_43 = 4.0 * t_31 + 16.0 + sigma_inv * (18.0 * t_31 + 30.0 + sigma_inv * (24.0 * t_31 + 24.0))
        t_44 = t_7 * t_27 * sigma_inv_pow2 * (4.0 + sigma_inv * t_43)
        t_45 = t_44 + alpha_inv * (t_42 + alpha_inv * (t_40 + alpha_inv * (t_7 * t_36 + alpha_inv * t_34)))
        t_46 = fabs(exp3)
        t_47 = fabs(exp4)
        t_48 = 4.0 * t_46 + 16.0 * t_47 + sigma_inv * (18.0 * t_46 + 30.0 * t_47 + sigma_inv * (24.0 * t_46 + 24.0 * t_47))
        t_49 = fabs(exp5)
        t_50 = t_49 * sigma_inv_pow2 * (4.0 * t_47 + sigma_inv * t_48) + alpha_inv * t_45
        t_51 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = exp5 * sigma_inv_pow2 * (4.0 * exp4 + sigma_inv * t_23) + alpha_inv * t_21  # value
        out[1 * WIDTH + lane] = (t_24 + 3.9968028886505635e-15) * t_50 + t_51  # error


cdef void B_1_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = 48.0 + sigma_inv * (480.0 + sigma_inv * (2160.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow4 * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_3_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -5040.0 * exp0 + 5040.0 * exp1
        t_5 = -2160.0 * exp0 + 2160.0 * exp1
        t_6 = -480.0 * exp0 + 480.0 * exp1
        t_7 = t_6 + sigma_inv * (t_5 + sigma_inv * (t_4 + sigma_inv * (-5040.0 * exp0 + 5040.0 * exp1)))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        beta_inv = 1.0 / beta
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_12 = 5040.0 * t_10 + 5040.0 * t_11 + sigma_inv * (5040.0 * t_10 + 5040.0 * t_11)
        t_13 = 480.0 * t_10 + 480.0 * t_11
        t_14 = 48.0 * t_10 + 48.0 * t_11
        t_15 = t_14 + sigma_inv * (t_13 + sigma_inv * (2160.0 * t_10 + 2160.0 * t_11 + sigma_inv * t_12))
        t_8_inv = 1.0 / t_8
        t_16 = fabs(exp2)
        t_17 = larger(0.0, alpha + t_8 - 300.0)
        t_18 = (t_9 + 3.9968028886505635e-15) * t_8_inv * t_16 * sigma_inv_pow4 * t_15
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow4 * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * t_7)  # value
        out[1 * WIDTH + lane] = t_18 + t_17  # error


cdef void B_1_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 2400.0 + sigma_inv * (12960.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = 48.0 + sigma_inv * (480.0 + sigma_inv * (2160.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (192.0 + sigma_inv * t_2) * t_3
        partial = half * (t_6 + 2.0 * sigma_inv_pow4 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 14400.0 + sigma_inv * (90720.0 + sigma_inv * (282240.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 2400.0 + sigma_inv * (12960.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (960.0 + sigma_inv * t_2) * t_3
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_7 = 48.0 + sigma_inv * (480.0 + sigma_inv * (2160.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow5 * (192.0 + sigma_inv * t_4) * t_5
        partial = half * (t_9 + 2.6666666666666665 * sigma_inv_pow4 * t_7 * t_8)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 100800.0 + sigma_inv * (725760.0 + sigma_inv * (2540160.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 14400.0 + sigma_inv * (90720.0 + sigma_inv * (282240.0 + sigma_inv * 362880.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow7 * (5760.0 + sigma_inv * t_2) * t_3
        t_7 = 2400.0 + sigma_inv * (12960.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow6 * (960.0 + sigma_inv * t_4) * t_5
        t_10 = 48.0 + sigma_inv * (480.0 + sigma_inv * (2160.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow5 * (192.0 + sigma_inv * t_7) * t_8
        partial = half * (t_12 + 4.0 * sigma_inv_pow4 * t_10 * t_11)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 806400.0 + sigma_inv * (6531840.0 + sigma_inv * (25401600.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 100800.0 + sigma_inv * (725760.0 + sigma_inv * (2540160.0 + sigma_inv * 3628800.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow8 * (40320.0 + sigma_inv * t_2) * t_3
        t_7 = 14400.0 + sigma_inv * (90720.0 + sigma_inv * (282240.0 + sigma_inv * 362880.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 8.0 * sigma_inv_pow7 * (5760.0 + sigma_inv * t_4) * t_5
        t_10 = 2400.0 + sigma_inv * (12960.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 16.0 * sigma_inv_pow6 * (960.0 + sigma_inv * t_7) * t_8
        t_13 = 48.0 + sigma_inv * (480.0 + sigma_inv * (2160.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_14 = kummer(5.0, -2.0 * beta)
        t_15 = t_12 + 16.0 * sigma_inv_pow5 * (192.0 + sigma_inv * t_10) * t_11
        partial = half * (t_15 + 6.4 * sigma_inv_pow4 * t_13 * t_14)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 40320.0 + sigma_inv * (161280.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow5 * (384.0 + sigma_inv * (5760.0 + sigma_inv * t_2)) * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 282240.0 + sigma_inv * (1290240.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 40320.0 + sigma_inv * (161280.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * (34560.0 + sigma_inv * t_2)) * t_3
        t_7 = t_6 + 2.0 * sigma_inv_pow5 * (384.0 + sigma_inv * (5760.0 + sigma_inv * t_4)) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 2257920.0 + sigma_inv * (11612160.0 + sigma_inv * (32659200.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 282240.0 + sigma_inv * (1290240.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow7 * (11520.0 + sigma_inv * (241920.0 + sigma_inv * t_2)) * t_3
        t_7 = 40320.0 + sigma_inv * (161280.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * (34560.0 + sigma_inv * t_4)) * t_5
        t_10 = t_9 + 2.6666666666666665 * sigma_inv_pow5 * (384.0 + sigma_inv * (5760.0 + sigma_inv * t_7)) * t_8
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 20321280.0 + sigma_inv * (116121600.0 + sigma_inv * (359251200.0 + sigma_inv * 479001600.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 2257920.0 + sigma_inv * (11612160.0 + sigma_inv * (32659200.0 + sigma_inv * 39916800.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow8 * (80640.0 + sigma_inv * (1935360.0 + sigma_inv * t_2)) * t_3
        t_7 = 282240.0 + sigma_inv * (1290240.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow7 * (11520.0 + sigma_inv * (241920.0 + sigma_inv * t_4)) * t_5
        t_10 = 40320.0 + sigma_inv * (161280.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * (34560.0 + sigma_inv * t_7)) * t_8
        t_13 = t_12 + 4.0 * sigma_inv_pow5 * (384.0 + sigma_inv * (5760.0 + sigma_inv * t_10)) * t_11
        partial = half * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 4838400.0 + sigma_inv * (18144000.0 + sigma_inv * (39916800.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = 3840.0 + sigma_inv * (80640.0 + sigma_inv * (806400.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow6 * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 43545600.0 + sigma_inv * (181440000.0 + sigma_inv * (439084800.0 + sigma_inv * 479001600.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = 23040.0 + sigma_inv * (564480.0 + sigma_inv * (6451200.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 4838400.0 + sigma_inv * (18144000.0 + sigma_inv * (39916800.0 + sigma_inv * 39916800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_6 = 3840.0 + sigma_inv * (80640.0 + sigma_inv * (806400.0 + sigma_inv * t_5))
        t_7 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow7 * t_3 * t_4 + 2.0 * sigma_inv_pow6 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 435456000.0 + sigma_inv * (1995840000.0 + sigma_inv * (5269017600.0 + sigma_inv * 6227020800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_3 = 161280.0 + sigma_inv * (4515840.0 + sigma_inv * (58060800.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 43545600.0 + sigma_inv * (181440000.0 + sigma_inv * (439084800.0 + sigma_inv * 479001600.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_6 = 23040.0 + sigma_inv * (564480.0 + sigma_inv * (6451200.0 + sigma_inv * t_5))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 4838400.0 + sigma_inv * (18144000.0 + sigma_inv * (39916800.0 + sigma_inv * 39916800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_9 = 3840.0 + sigma_inv * (80640.0 + sigma_inv * (806400.0 + sigma_inv * t_8))
        t_10 = kummer(3.0, -2.0 * beta)
        t_11 = 2.0 * sigma_inv_pow8 * t_3 * t_4 + 4.0 * sigma_inv_pow7 * t_6 * t_7
        partial = half * (t_11 + 2.6666666666666665 * sigma_inv_pow6 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 798336000.0 + sigma_inv * (2874009600.0 + sigma_inv * (6227020800.0 + sigma_inv * 6227020800.0))
        t_3 = 1290240.0 + sigma_inv * (17418240.0 + sigma_inv * (145152000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow7 * (46080.0 + sigma_inv * t_3) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 8781696000.0 + sigma_inv * (34488115200.0 + sigma_inv * (80951270400.0 + sigma_inv * 87178291200.0))
        t_3 = 10321920.0 + sigma_inv * (156764160.0 + sigma_inv * (1451520000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 798336000.0 + sigma_inv * (2874009600.0 + sigma_inv * (6227020800.0 + sigma_inv * 6227020800.0))
        t_6 = 1290240.0 + sigma_inv * (17418240.0 + sigma_inv * (145152000.0 + sigma_inv * t_5))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow8 * (322560.0 + sigma_inv * t_3) * t_4
        partial = half * (t_8 + 2.0 * sigma_inv_pow7 * (46080.0 + sigma_inv * t_6) * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_1_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 610248038400.0 + sigma_inv * (1307674368000.0 + sigma_inv * 1307674368000.0)
        t_3 = 4470681600.0 + sigma_inv * (33530112000.0 + sigma_inv * (174356582400.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow8 = sigma_inv_pow4 * sigma_inv_pow4
        t_4 = 645120.0 + sigma_inv * (23224320.0 + sigma_inv * (406425600.0 + sigma_inv * t_3))
        t_5 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow8 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv * (1.0 + sigma_inv * (2.0 + sigma_inv * 2.0)) * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_0_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -exp0 + exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = fabs(beta)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_5
        t_7 = fabs(exp0)
        t_8 = fabs(exp1)
        t_9 = t_7 + t_8 + sigma_inv * (2.0 * t_7 + 2.0 * t_8 + sigma_inv * (2.0 * t_7 + 2.0 * t_8))
        t_5_inv = 1.0 / t_5
        t_10 = fabs(exp2)
        t_11 = larger(0.0, alpha + t_5 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv * t_4  # value
        out[1 * WIDTH + lane] = (t_6 + 2.886579864025407e-15) * t_5_inv * t_10 * sigma_inv * t_9 + t_11  # error


cdef void B_2_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = kummer(1.0, -2.0 * beta)
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow2 * (1.0 + sigma_inv * (4.0 + sigma_inv * 6.0)) * t_2
        t_5 = t_4 + 2.0 * sigma_inv * (1.0 + sigma_inv * (2.0 + sigma_inv * 2.0)) * t_3
        partial = half * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -exp0 + exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-2.0 * exp0 + 2.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -5.0 * exp0 + exp1 + sigma_inv * (-8.0 * exp0 + 4.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        t_6 = beta_inv * (sigma_inv * (-2.0 * exp0 + sigma_inv * t_5) + beta_inv * sigma_inv * t_4)
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(exp0)
        t_10 = fabs(exp1)
        t_7_inv = 1.0 / t_7
        beta_inv_pow2 = beta_inv * beta_inv
        t_11 = t_7_inv * (8.0 * t_9 + 4.0 * t_10)
        t_12 = t_11 + beta_inv_pow2 * (2.0 * t_9 + 2.0 * t_10)
        t_13 = t_7_inv * (5.0 * t_9 + t_10) + beta_inv_pow2 * (2.0 * t_9 + 2.0 * t_10)
        t_14 = t_13 + sigma_inv * (t_12 + sigma_inv * t_7_inv * (6.0 * t_9 + 6.0 * t_10))
        t_15 = fabs(exp2)
        t_16 = sigma_inv * (2.0 * t_7_inv * t_9 + beta_inv_pow2 * (t_9 + t_10) + sigma_inv * t_14)
        t_17 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_6  # value
        out[1 * WIDTH + lane] = (t_8 + 3.1086244689504383e-15) * t_15 * t_16 + t_17  # error


cdef void B_2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow3 * (2.0 + sigma_inv * (12.0 + sigma_inv * 24.0)) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 4.0 * sigma_inv_pow2 * (1.0 + sigma_inv * (4.0 + sigma_inv * 6.0)) * t_3
        t_7 = t_6 + 2.6666666666666665 * sigma_inv * (1.0 + sigma_inv * (2.0 + sigma_inv * 2.0)) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -2.0 * exp0 + 2.0 * exp1 + sigma_inv * (-4.0 * exp0 + 4.0 * exp1 + sigma_inv * (-4.0 * exp0 + 4.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -10.0 * exp0 + 2.0 * exp1
        t_6 = t_5 + sigma_inv * (-16.0 * exp0 + 8.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        t_7 = -26.0 * exp0 + 2.0 * exp1
        t_8 = t_7 + sigma_inv * (-36.0 * exp0 + 12.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_9 = sigma_inv * (-4.0 * exp0 + sigma_inv * (-12.0 * exp0 + sigma_inv * t_8))
        t_10 = t_9 + beta_inv * (sigma_inv * (-4.0 * exp0 + sigma_inv * t_6) + beta_inv * sigma_inv * t_4)
        t_11 = fabs(beta)
        t_12 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_11
        t_13 = fabs(exp0)
        t_14 = fabs(exp1)
        t_11_inv = 1.0 / t_11
        beta_inv_pow2 = beta_inv * beta_inv
        t_15 = t_11_inv * (36.0 * t_13 + 12.0 * t_14)
        t_16 = t_15 + beta_inv_pow2 * (12.0 * t_13 + 12.0 * t_14)
        t_17 = t_11_inv * (26.0 * t_13 + 2.0 * t_14)
        t_18 = t_17 + beta_inv_pow2 * (16.0 * t_13 + 8.0 * t_14 + 4.0 * t_11_inv * t_13 + 4.0 * t_11_inv * t_14)
        t_19 = t_18 + sigma_inv * (t_16 + sigma_inv * t_11_inv * (24.0 * t_13 + 24.0 * t_14))
        t_20 = 12.0 * t_11_inv * t_13 + beta_inv_pow2 * (10.0 * t_13 + 2.0 * t_14 + 4.0 * t_11_inv * t_13 + 4.0 * t_11_inv * t_14)
        t_21 = 4.0 * t_11_inv * t_13 + beta_inv_pow2 * (4.0 * t_13 + 2.0 * t_11_inv * t_13 + 2.0 * t_11_inv * t_14)
        t_22 = fabs(exp2)
        t_23 = larger(0.0, alpha + t_11 - 300.0)
        t_24 = (t_12 + 3.3306690738754696e-15) * t_22 * sigma_inv * (t_21 + sigma_inv * (t_20 + sigma_inv * t_19))
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_10  # value
        out[1 * WIDTH + lane] = t_24 + t_23  # error


cdef void B_2_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow4 * (6.0 + sigma_inv * (48.0 + sigma_inv * 120.0)) * t_2
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 6.0 * sigma_inv_pow3 * (2.0 + sigma_inv * (12.0 + sigma_inv * 24.0)) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 8.0 * sigma_inv_pow2 * (1.0 + sigma_inv * (4.0 + sigma_inv * 6.0)) * t_5
        t_9 = t_8 + 4.0 * sigma_inv * (1.0 + sigma_inv * (2.0 + sigma_inv * 2.0)) * t_7
        partial = half * t_9
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_0_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -30.0 * exp0 + 6.0 * exp1
        t_6 = t_5 + sigma_inv * (-48.0 * exp0 + 24.0 * exp1 + sigma_inv * (-36.0 * exp0 + 36.0 * exp1))
        t_7 = sigma_inv * (-12.0 * exp0 + sigma_inv * t_6) + beta_inv * sigma_inv * t_4
        t_8 = -78.0 * exp0 + 6.0 * exp1
        t_9 = t_8 + sigma_inv * (-108.0 * exp0 + 36.0 * exp1 + sigma_inv * (-72.0 * exp0 + 72.0 * exp1))
        t_10 = sigma_inv * (-12.0 * exp0 + sigma_inv * (-36.0 * exp0 + sigma_inv * t_9))
        t_11 = -150.0 * exp0 + 6.0 * exp1
        t_12 = t_11 + sigma_inv * (-192.0 * exp0 + 48.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_13 = -8.0 * exp0 + sigma_inv * (-28.0 * exp0 + sigma_inv * (-76.0 * exp0 + sigma_inv * t_12))
        t_14 = fabs(beta)
        t_15 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_14
        t_16 = fabs(exp0)
        t_17 = fabs(exp1)
        t_14_inv = 1.0 / t_14
        beta_inv_pow2 = beta_inv * beta_inv
        t_18 = t_14_inv * (192.0 * t_16 + 48.0 * t_17)
        t_19 = t_18 + beta_inv_pow2 * (72.0 * t_16 + 72.0 * t_17)
        t_20 = 108.0 * t_16 + 36.0 * t_17 + 36.0 * t_14_inv * t_16
        t_21 = t_14_inv * (150.0 * t_16 + 6.0 * t_17)
        t_22 = t_21 + beta_inv_pow2 * (t_20 + 36.0 * t_14_inv * t_17)
        t_23 = t_22 + sigma_inv * (t_19 + sigma_inv * t_14_inv * (120.0 * t_16 + 120.0 * t_17))
        t_24 = 78.0 * t_16 + 6.0 * t_17 + 48.0 * t_14_inv * t_16 + 24.0 * t_14_inv * t_17
        t_25 = 76.0 * t_14_inv * t_16 + beta_inv_pow2 * (t_24 + beta_inv_pow2 * (12.0 * t_16 + 12.0 * t_17))
        t_26 = 36.0 * t_16 + 30.0 * t_14_inv * t_16 + 6.0 * t_14_inv * t_17
        t_27 = 28.0 * t_14_inv * t_16 + beta_inv_pow2 * (t_26 + beta_inv_pow2 * (12.0 * t_16 + 12.0 * t_17))
        t_28 = t_16 * (12.0 + 12.0 * t_14_inv) + beta_inv_pow2 * (6.0 * t_16 + 6.0 * t_17)
        t_29 = 8.0 * t_14_inv * t_16 + beta_inv_pow2 * t_28
        t_30 = fabs(exp2)
        t_31 = sigma_inv * (t_29 + sigma_inv * (t_27 + sigma_inv * (t_25 + sigma_inv * t_23)))
        t_32 = larger(0.0, alpha + t_14 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (sigma_inv * t_13 + beta_inv * (t_10 + beta_inv * t_7))  # value
        out[1 * WIDTH + lane] = (t_15 + 3.552713678800501e-15) * t_30 * t_31 + t_32  # error


cdef void B_2_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_2 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(2.0, -2.0 * beta)
        t_4 = 2.0 * sigma_inv_pow7 * (720.0 + sigma_inv * (10080.0 + sigma_inv * 40320.0)) * t_2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(3.0, -2.0 * beta)
        t_6 = t_4 + 12.0 * sigma_inv_pow6 * (120.0 + sigma_inv * (1440.0 + sigma_inv * 5040.0)) * t_3
        t_7 = kummer(4.0, -2.0 * beta)
        t_8 = t_6 + 40.0 * sigma_inv_pow5 * (24.0 + sigma_inv * (240.0 + sigma_inv * 720.0)) * t_5
        t_9 = kummer(5.0, -2.0 * beta)
        t_10 = t_8 + 80.0 * sigma_inv_pow4 * (6.0 + sigma_inv * (48.0 + sigma_inv * 120.0)) * t_7
        t_11 = kummer(6.0, -2.0 * beta)
        t_12 = t_10 + 96.0 * sigma_inv_pow3 * (2.0 + sigma_inv * (12.0 + sigma_inv * 24.0)) * t_9
        t_13 = kummer(7.0, -2.0 * beta)
        t_14 = t_12 + 64.0 * sigma_inv_pow2 * (1.0 + sigma_inv * (4.0 + sigma_inv * 6.0)) * t_11
        t_15 = t_14 + 18.285714285714285 * sigma_inv * (1.0 + sigma_inv * (2.0 + sigma_inv * 2.0)) * t_13
        partial = half * t_15
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = sigma_inv_pow2 * (2.0 + sigma_inv * (10.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -10.0 * exp0 + 10.0 * exp1
        t_5 = t_4 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_6 = fabs(beta)
        t_7 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_6
        t_8 = fabs(exp0)
        t_9 = fabs(exp1)
        t_10 = 10.0 * t_8 + 10.0 * t_9 + sigma_inv * (24.0 * t_8 + 24.0 * t_9 + sigma_inv * (24.0 * t_8 + 24.0 * t_9))
        t_6_inv = 1.0 / t_6
        t_11 = fabs(exp2)
        t_12 = t_6_inv * t_11 * sigma_inv_pow2 * (2.0 * t_8 + 2.0 * t_9 + sigma_inv * t_10)
        t_13 = larger(0.0, alpha + t_6 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow2 * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * t_5)  # value
        out[1 * WIDTH + lane] = (t_7 + 3.3306690738754696e-15) * t_12 + t_13  # error


cdef void B_2_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = sigma_inv_pow3 * (4.0 + sigma_inv * (30.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = sigma_inv_pow2 * (2.0 + sigma_inv * (10.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 2.0 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -10.0 * exp0 + 10.0 * exp1
        t_5 = t_4 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_6 = -78.0 * exp0 + 30.0 * exp1
        t_7 = t_6 + sigma_inv * (-144.0 * exp0 + 96.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_8 = sigma_inv_pow2 * (-4.0 * exp0 + sigma_inv * (-24.0 * exp0 + 4.0 * exp1 + sigma_inv * t_7))
        t_9 = t_8 + beta_inv * sigma_inv_pow2 * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * t_5)
        t_10 = fabs(beta)
        t_11 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_10
        t_12 = fabs(exp0)
        t_13 = fabs(exp1)
        t_10_inv = 1.0 / t_10
        beta_inv_pow2 = beta_inv * beta_inv
        t_14 = t_10_inv * (144.0 * t_12 + 96.0 * t_13)
        t_15 = t_14 + beta_inv_pow2 * (24.0 * t_12 + 24.0 * t_13)
        t_16 = t_10_inv * (78.0 * t_12 + 30.0 * t_13)
        t_17 = t_16 + beta_inv_pow2 * (24.0 * t_12 + 24.0 * t_13)
        t_18 = t_17 + sigma_inv * (t_15 + sigma_inv * t_10_inv * (120.0 * t_12 + 120.0 * t_13))
        t_19 = t_10_inv * (24.0 * t_12 + 4.0 * t_13)
        t_20 = 4.0 * t_10_inv * t_12 + beta_inv_pow2 * (2.0 * t_12 + 2.0 * t_13)
        t_21 = t_20 + sigma_inv * (t_19 + beta_inv_pow2 * (10.0 * t_12 + 10.0 * t_13) + sigma_inv * t_18)
        t_22 = fabs(exp2)
        t_23 = larger(0.0, alpha + t_10 - 300.0)
        out[0 * WIDTH + lane] = exp2 * beta_inv * t_9  # value
        out[1 * WIDTH + lane] = (t_11 + 3.552713678800501e-15) * t_22 * sigma_inv_pow2 * t_21 + t_23  # error


cdef void B_2_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = sigma_inv_pow4 * (12.0 + sigma_inv * (120.0 + sigma_inv * (480.0 + sigma_inv * 720.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_4 = sigma_inv_pow3 * (4.0 + sigma_inv * (30.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = sigma_inv_pow2 * (2.0 + sigma_inv * (10.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 4.0 * t_4 * t_5 + 2.6666666666666665 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -20.0 * exp0 + 20.0 * exp1
        t_5 = t_4 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_6 = -288.0 * exp0 + 192.0 * exp1 + sigma_inv * (-240.0 * exp0 + 240.0 * exp1)
        t_7 = -48.0 * exp0 + 8.0 * exp1
        t_8 = -8.0 * exp0 + sigma_inv * (t_7 + sigma_inv * (-156.0 * exp0 + 60.0 * exp1 + sigma_inv * t_6))
        t_9 = sigma_inv_pow2 * t_8 + beta_inv * sigma_inv_pow2 * (-4.0 * exp0 + 4.0 * exp1 + sigma_inv * t_5)
        t_10 = -960.0 * exp0 + 480.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_11 = -228.0 * exp0 + 12.0 * exp1
        t_12 = -56.0 * exp0 + sigma_inv * (t_11 + sigma_inv * (-600.0 * exp0 + 120.0 * exp1 + sigma_inv * t_10))
        t_13 = beta_inv * (sigma_inv_pow2 * (-8.0 * exp0 + sigma_inv * t_12) + beta_inv * t_9)
        t_14 = fabs(beta)
        t_15 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_14
        t_16 = fabs(exp0)
        t_17 = fabs(exp1)
        t_14_inv = 1.0 / t_14
        beta_inv_pow2 = beta_inv * beta_inv
        t_18 = t_14_inv * (960.0 * t_16 + 480.0 * t_17)
        t_19 = t_18 + beta_inv_pow2 * (240.0 * t_16 + 240.0 * t_17)
        t_20 = 288.0 * t_16 + 192.0 * t_17 + 48.0 * t_14_inv * t_16
        t_21 = t_14_inv * (600.0 * t_16 + 120.0 * t_17)
        t_22 = t_21 + beta_inv_pow2 * (t_20 + 48.0 * t_14_inv * t_17)
        t_23 = t_22 + sigma_inv * (t_19 + sigma_inv * t_14_inv * (720.0 * t_16 + 720.0 * t_17))
        t_24 = 156.0 * t_16 + 60.0 * t_17 + 48.0 * t_14_inv * t_16
        t_25 = t_14_inv * (228.0 * t_16 + 12.0 * t_17)
        t_26 = t_25 + beta_inv_pow2 * (t_24 + 48.0 * t_14_inv * t_17) + sigma_inv * t_23
        t_27 = 48.0 * t_16 + 8.0 * t_17 + 20.0 * t_14_inv * t_16 + 20.0 * t_14_inv * t_17
        t_28 = 8.0 * t_14_inv * t_16 + beta_inv_pow2 * (8.0 * t_16 + 4.0 * t_14_inv * t_16 + 4.0 * t_14_inv * t_17)
        t_29 = t_28 + sigma_inv * (56.0 * t_14_inv * t_16 + beta_inv_pow2 * t_27 + sigma_inv * t_26)
        t_30 = fabs(exp2)
        t_31 = larger(0.0, alpha + t_14 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_13  # value
        out[1 * WIDTH + lane] = (t_15 + 3.774758283725532e-15) * t_30 * sigma_inv_pow2 * t_29 + t_31  # error


cdef void B_2_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_2 = 240.0 + sigma_inv * (3600.0 + sigma_inv * (20160.0 + sigma_inv * 40320.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = sigma_inv_pow5 * (48.0 + sigma_inv * (600.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = sigma_inv_pow4 * (12.0 + sigma_inv * (120.0 + sigma_inv * (480.0 + sigma_inv * 720.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = sigma_inv_pow3 * (4.0 + sigma_inv * (30.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_9 = kummer(4.0, -2.0 * beta)
        t_10 = 2.0 * sigma_inv_pow6 * t_2 * t_3 + 8.0 * t_4 * t_5 + 16.0 * t_6 * t_7
        t_11 = sigma_inv_pow2 * (2.0 + sigma_inv * (10.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_12 = kummer(5.0, -2.0 * beta)
        partial = half * (t_10 + 16.0 * t_8 * t_9 + 6.4 * t_11 * t_12)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_2 = 1440.0 + sigma_inv * (25200.0 + sigma_inv * (161280.0 + sigma_inv * 362880.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_4 = 240.0 + sigma_inv * (3600.0 + sigma_inv * (20160.0 + sigma_inv * 40320.0))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_6 = sigma_inv_pow5 * (48.0 + sigma_inv * (600.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow7 * t_2 * t_3 + 10.0 * sigma_inv_pow6 * t_4 * t_5
        t_9 = sigma_inv_pow4 * (12.0 + sigma_inv * (120.0 + sigma_inv * (480.0 + sigma_inv * 720.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = sigma_inv_pow3 * (4.0 + sigma_inv * (30.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_12 = kummer(5.0, -2.0 * beta)
        t_13 = t_8 + 26.666666666666668 * t_6 * t_7 + 40.0 * t_9 * t_10
        t_14 = sigma_inv_pow2 * (2.0 + sigma_inv * (10.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_15 = kummer(6.0, -2.0 * beta)
        partial = half * (t_13 + 32.0 * t_11 * t_12 + 10.666666666666666 * t_14 * t_15)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 24.0 * ei5 * exp1 + exp0 * (24.0 * ei4 - 24.0 * log3 + sigma_inv * (24.0 * exp2 - 24.0))
        t_9 = t_8 + alpha_inv * (-24.0 * ei5 * exp1 + exp0 * (24.0 * ei4 - 24.0 * log3))
        t_10 = 10.0 * ei4 - 10.0 * log3 + sigma_inv * (-24.0 + sigma_inv * (12.0 * exp2 - 12.0))
        t_11 = 2.0 * exp2 - 10.0 + sigma_inv * (4.0 * exp2 - 12.0 + sigma_inv * (8.0 * exp2 - 8.0))
        t_12 = 2.0 * ei5 * exp1 + exp0 * (2.0 * ei4 - 2.0 * log3 + sigma_inv * t_11)
        t_13 = exp2 - 5.0 + sigma_inv * (4.0 * exp2 - 8.0 + sigma_inv * (6.0 * exp2 - 6.0))
        t_14 = exp0 * sigma_inv * (-2.0 + sigma_inv * t_13)
        t_15 = t_14 + alpha_inv * (t_12 + alpha_inv * (-10.0 * ei5 * exp1 + exp0 * t_10 + alpha_inv * t_9))
        t_16 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_17 = fabs(log3)
        t_18 = t_17 + 1.0
        t_19 = fabs(exp0)
        t_20 = fabs(ei4)
        t_21 = fabs(ei5)
        t_22 = fabs(exp1)
        t_23 = fabs(exp2)
        t_24 = 24.0 * t_18 * t_19 + 24.0 * t_20 * t_19 + 24.0 * t_21 * t_22
        t_25 = t_24 + sigma_inv * t_19 * (24.0 * t_23 + 24.0)
        t_26 = t_25 + alpha_inv * (24.0 * t_18 * t_19 + 24.0 * t_20 * t_19 + 24.0 * t_21 * t_22)
        t_27 = 10.0 * t_18 * t_19 + 10.0 * t_20 * t_19 + 10.0 * t_21 * t_22
        t_28 = t_27 + sigma_inv * (24.0 * t_19 + sigma_inv * t_19 * (12.0 * t_23 + 12.0))
        t_29 = t_19 * (2.0 * t_23 + 10.0)
        t_30 = t_29 + sigma_inv * (t_19 * (4.0 * t_23 + 12.0) + sigma_inv * t_19 * (8.0 * t_23 + 8.0))
        t_31 = 2.0 * t_18 * t_19 + 2.0 * t_20 * t_19 + 2.0 * t_21 * t_22
        t_32 = t_23 + 5.0 + sigma_inv * (4.0 * t_23 + 8.0 + sigma_inv * (6.0 * t_23 + 6.0))
        t_33 = t_19 * sigma_inv * (2.0 + sigma_inv * t_32)
        t_34 = t_33 + alpha_inv * (t_31 + sigma_inv * t_30 + alpha_inv * (t_28 + alpha_inv * t_26))
        t_35 = larger(0.0, alpha + t_4 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * t_15  # value
        out[1 * WIDTH + lane] = (t_16 + 3.552713678800501e-15) * alpha_inv * t_34 + t_35  # error


cdef void B_2_1_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        exp3 = inline_exp(-beta)
        exp4 = inline_exp(beta)
        exp5 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_7 = fabs(beta)
        log6 = inline_log(sigma_inv * t_7)
        ei7 = negative_ei(-2.0 * beta)
        ei8 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_11 = -24.0 * ei8 * exp1 + exp0 * (-24.0 * ei7 + 24.0 * log6 + sigma_inv * (-24.0 * exp2 + 24.0))
        t_12 = beta * t_11 + alpha_inv * beta * (24.0 * ei8 * exp1 + exp0 * (-24.0 * ei7 + 24.0 * log6))
        t_13 = -10.0 * ei7 + 10.0 * log6
        t_14 = 10.0 * ei8 * exp1 + exp0 * (t_13 + sigma_inv * (24.0 + sigma_inv * (-12.0 * exp2 + 12.0)))
        t_15 = -2.0 * exp2 + 10.0 + sigma_inv * (-4.0 * exp2 + 12.0 + sigma_inv * (-8.0 * exp2 + 8.0))
        t_16 = beta * (-2.0 * ei8 * exp1 + exp0 * (-2.0 * ei7 + 2.0 * log6 + sigma_inv * t_15))
        t_17 = -exp2 + 5.0 + sigma_inv * (-4.0 * exp2 + 8.0 + sigma_inv * (-6.0 * exp2 + 6.0))
        t_18 = beta * exp0 * sigma_inv * (2.0 + sigma_inv * t_17)
        t_19 = -exp3 + 5.0 * exp4 + sigma_inv * (-4.0 * exp3 + 8.0 * exp4 + sigma_inv * (-6.0 * exp3 + 6.0 * exp4))
        t_20 = exp5 * sigma_inv * (2.0 * exp4 + sigma_inv * t_19)
        t_21 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_22 = fabs(log6)
        t_23 = t_22 + 1.0
        t_24 = fabs(exp0)
        t_25 = fabs(ei7)
        t_26 = fabs(ei8)
        t_27 = fabs(exp1)
        t_28 = fabs(exp2)
        t_29 = 24.0 * t_23 * t_24 + 24.0 * t_25 * t_24 + 24.0 * t_26 * t_27
        t_30 = t_7 * (t_29 + sigma_inv * t_24 * (24.0 * t_28 + 24.0))
        t_31 = t_30 + alpha_inv * t_7 * (24.0 * t_23 * t_24 + 24.0 * t_25 * t_24 + 24.0 * t_26 * t_27)
        t_32 = 10.0 * t_23 * t_24 + 10.0 * t_25 * t_24 + 10.0 * t_26 * t_27
        t_33 = t_32 + sigma_inv * (24.0 * t_24 + sigma_inv * t_24 * (12.0 * t_28 + 12.0))
        t_34 = t_24 * (2.0 * t_28 + 10.0)
        t_35 = t_34 + sigma_inv * (t_24 * (4.0 * t_28 + 12.0) + sigma_inv * t_24 * (8.0 * t_28 + 8.0))
        t_36 = 2.0 * t_23 * t_24 + 2.0 * t_25 * t_24 + 2.0 * t_26 * t_27
        t_37 = t_7 * (t_36 + sigma_inv * t_35)
        t_38 = t_28 + 5.0 + sigma_inv * (4.0 * t_28 + 8.0 + sigma_inv * (6.0 * t_28 + 6.0))
        t_39 = t_7 * t_24 * sigma_inv * (2.0 + sigma_inv * t_38)
        t_40 = fabs(exp3)
        t_41 = fabs(exp4)
        t_42 = t_40 + 5.0 * t_41 + sigma_inv * (4.0 * t_40 + 8.0 * t_41 + sigma_inv * (6.0 * t_40 + 6.0 * t_41))
        t_43 = fabs(exp5)
        t_44 = t_43 * sigma_inv * (2.0 * t_41 + sigma_inv * t_42)
        t_45 = t_44 + alpha_inv * (t_39 + alpha_inv * (t_37 + alpha_inv * (t_7 * t_33 + alpha_inv * t_31)))
        t_46 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = t_20 + alpha_inv * (t_18 + alpha_inv * (t_16 + alpha_inv * (beta * t_14 + alpha_inv * t_12)))  # value
        out[1 * WIDTH + lane] = (t_21 + 3.774758283725532e-15) * t_45 + t_46  # error


cdef void B_2_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = 8.0 + sigma_inv * (72.0 + sigma_inv * (312.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow3 * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -720.0 * exp0 + 720.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_5 = -72.0 * exp0 + 72.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_6 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (t_5 + sigma_inv * (-312.0 * exp0 + 312.0 * exp1 + sigma_inv * t_4))
        beta_inv = 1.0 / beta
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(exp0)
        t_10 = fabs(exp1)
        t_11 = 312.0 * t_9 + 312.0 * t_10
        t_12 = t_11 + sigma_inv * (720.0 * t_9 + 720.0 * t_10 + sigma_inv * (720.0 * t_9 + 720.0 * t_10))
        t_13 = 8.0 * t_9 + 8.0 * t_10 + sigma_inv * (72.0 * t_9 + 72.0 * t_10 + sigma_inv * t_12)
        t_7_inv = 1.0 / t_7
        t_14 = fabs(exp2)
        t_15 = larger(0.0, alpha + t_7 - 300.0)
        t_16 = (t_8 + 3.774758283725532e-15) * t_7_inv * t_14 * sigma_inv_pow3 * t_13
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow3 * t_6  # value
        out[1 * WIDTH + lane] = t_16 + t_15  # error


cdef void B_2_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_2 = 24.0 + sigma_inv * (288.0 + sigma_inv * (1560.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_4 = 8.0 + sigma_inv * (72.0 + sigma_inv * (312.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow4 * t_2 * t_3 + 2.0 * sigma_inv_pow3 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -720.0 * exp0 + 720.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_5 = -72.0 * exp0 + 72.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_6 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (t_5 + sigma_inv * (-312.0 * exp0 + 312.0 * exp1 + sigma_inv * t_4))
        beta_inv = 1.0 / beta
        t_7 = -5760.0 * exp0 + 4320.0 * exp1
        t_8 = -3000.0 * exp0 + 1560.0 * exp1
        t_9 = -912.0 * exp0 + 288.0 * exp1
        t_10 = t_9 + sigma_inv * (t_8 + sigma_inv * (t_7 + sigma_inv * (-5040.0 * exp0 + 5040.0 * exp1)))
        t_11 = -16.0 * exp0 + sigma_inv * (-168.0 * exp0 + 24.0 * exp1 + sigma_inv * t_10)
        t_12 = fabs(beta)
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_12
        t_14 = fabs(exp0)
        t_15 = fabs(exp1)
        t_12_inv = 1.0 / t_12
        beta_inv_pow2 = beta_inv * beta_inv
        t_16 = t_12_inv * (5760.0 * t_14 + 4320.0 * t_15)
        t_17 = t_16 + beta_inv_pow2 * (720.0 * t_14 + 720.0 * t_15)
        t_18 = t_12_inv * (3000.0 * t_14 + 1560.0 * t_15)
        t_19 = t_18 + beta_inv_pow2 * (720.0 * t_14 + 720.0 * t_15)
        t_20 = t_19 + sigma_inv * (t_17 + sigma_inv * t_12_inv * (5040.0 * t_14 + 5040.0 * t_15))
        t_21 = t_12_inv * (912.0 * t_14 + 288.0 * t_15)
        t_22 = t_12_inv * (168.0 * t_14 + 24.0 * t_15)
        t_23 = t_22 + beta_inv_pow2 * (72.0 * t_14 + 72.0 * t_15)
        t_24 = t_23 + sigma_inv * (t_21 + beta_inv_pow2 * (312.0 * t_14 + 312.0 * t_15) + sigma_inv * t_20)
        t_25 = 16.0 * t_12_inv * t_14 + beta_inv_pow2 * (8.0 * t_14 + 8.0 * t_15)
        t_26 = fabs(exp2)
        t_27 = larger(0.0, alpha + t_12 - 300.0)
        t_28 = (t_13 + 3.9968028886505635e-15) * t_26 * sigma_inv_pow3 * (t_25 + sigma_inv * t_24)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (sigma_inv_pow3 * t_11 + beta_inv * sigma_inv_pow3 * t_6)  # value
        out[1 * WIDTH + lane] = t_28 + t_27  # error


cdef void B_2_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 1440.0 + sigma_inv * (9360.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = 24.0 + sigma_inv * (288.0 + sigma_inv * (1560.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (96.0 + sigma_inv * t_2) * t_3
        t_7 = 8.0 + sigma_inv * (72.0 + sigma_inv * (312.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow4 * t_4 * t_5
        partial = half * (t_9 + 2.6666666666666665 * sigma_inv_pow3 * t_7 * t_8)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 8640.0 + sigma_inv * (65520.0 + sigma_inv * (241920.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 1440.0 + sigma_inv * (9360.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (480.0 + sigma_inv * t_2) * t_3
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_7 = 24.0 + sigma_inv * (288.0 + sigma_inv * (1560.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow5 * (96.0 + sigma_inv * t_4) * t_5
        t_10 = 8.0 + sigma_inv * (72.0 + sigma_inv * (312.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow4 * t_7 * t_8 + 4.0 * sigma_inv_pow3 * t_10 * t_11
        partial = half * t_12
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 60480.0 + sigma_inv * (524160.0 + sigma_inv * (2177280.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 8640.0 + sigma_inv * (65520.0 + sigma_inv * (241920.0 + sigma_inv * 362880.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow7 * (2880.0 + sigma_inv * t_2) * t_3
        t_7 = 1440.0 + sigma_inv * (9360.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 8.0 * sigma_inv_pow6 * (480.0 + sigma_inv * t_4) * t_5
        t_10 = 24.0 + sigma_inv * (288.0 + sigma_inv * (1560.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 16.0 * sigma_inv_pow5 * (96.0 + sigma_inv * t_7) * t_8
        t_13 = 8.0 + sigma_inv * (72.0 + sigma_inv * (312.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_14 = kummer(5.0, -2.0 * beta)
        t_15 = t_12 + 16.0 * sigma_inv_pow4 * t_10 * t_11
        partial = half * (t_15 + 6.4 * sigma_inv_pow3 * t_13 * t_14)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_2_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 720.0 * ei5 * exp1 + exp0 * (720.0 * ei4 - 720.0 * log3 + sigma_inv * (720.0 * exp2 - 720.0))
        t_9 = t_8 + alpha_inv * (-720.0 * ei5 * exp1 + exp0 * (720.0 * ei4 - 720.0 * log3))
        t_10 = 312.0 * ei4 - 312.0 * log3
        t_11 = -312.0 * ei5 * exp1 + exp0 * (t_10 + sigma_inv * (-720.0 + sigma_inv * (360.0 * exp2 - 360.0)))
        t_12 = 72.0 * exp2 - 312.0 + sigma_inv * (120.0 * exp2 - 360.0 + sigma_inv * (240.0 * exp2 - 240.0))
        t_13 = 72.0 * ei5 * exp1 + exp0 * (72.0 * ei4 - 72.0 * log3 + sigma_inv * t_12)
        t_14 = 36.0 * exp2 - 156.0 + sigma_inv * (120.0 * exp2 - 240.0 + sigma_inv * (180.0 * exp2 - 180.0))
        t_15 = -8.0 * ei5 * exp1 + exp0 * (8.0 * ei4 - 8.0 * log3 + sigma_inv * (-72.0 + sigma_inv * t_14))
        t_16 = 32.0 * exp2 - 104.0 + sigma_inv * (108.0 * exp2 - 180.0 + sigma_inv * (144.0 * exp2 - 144.0))
        t_17 = exp0 * sigma_inv * (-8.0 + sigma_inv * (4.0 * exp2 - 36.0 + sigma_inv * t_16))
        t_18 = t_17 + alpha_inv * (t_15 + alpha_inv * (t_13 + alpha_inv * (t_11 + alpha_inv * t_9)))
        t_19 = 30.0 * exp2 - 78.0 + sigma_inv * (96.0 * exp2 - 144.0 + sigma_inv * (120.0 * exp2 - 120.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_20 = sigma_inv_pow2 * (-4.0 + sigma_inv * (4.0 * exp2 - 24.0 + sigma_inv * t_19))
        t_21 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_22 = fabs(log3)
        t_23 = t_22 + 1.0
        t_24 = fabs(exp0)
        t_25 = fabs(ei4)
        t_26 = fabs(ei5)
        t_27 = fabs(exp1)
        t_28 = fabs(exp2)
        t_29 = 720.0 * t_23 * t_24 + 720.0 * t_25 * t_24 + 720.0 * t_26 * t_27
        t_30 = t_29 + sigma_inv * t_24 * (720.0 * t_28 + 720.0)
        t_31 = t_30 + alpha_inv * (720.0 * t_23 * t_24 + 720.0 * t_25 * t_24 + 720.0 * t_26 * t_27)
        t_32 = 312.0 * t_23 * t_24 + 312.0 * t_25 * t_24 + 312.0 * t_26 * t_27
        t_33 = t_32 + sigma_inv * (720.0 * t_24 + sigma_inv * t_24 * (360.0 * t_28 + 360.0))
        t_34 = t_24 * (120.0 * t_28 + 360.0) + sigma_inv * t_24 * (240.0 * t_28 + 240.0)
        t_35 = 72.0 * t_23 * t_24 + 72.0 * t_25 * t_24 + 72.0 * t_26 * t_27
        t_36 = t_35 + sigma_inv * (t_24 * (72.0 * t_28 + 312.0) + sigma_inv * t_34)
        t_37 = t_24 * (120.0 * t_28 + 240.0) + sigma_inv * t_24 * (180.0 * t_28 + 180.0)
        t_38 = 72.0 * t_24 + sigma_inv * (t_24 * (36.0 * t_28 + 156.0) + sigma_inv * t_37)
        t_39 = 8.0 * t_23 * t_24 + 8.0 * t_25 * t_24 + 8.0 * t_26 * t_27
        t_40 = t_39 + sigma_inv * t_38 + alpha_inv * (t_36 + alpha_inv * (t_33 + alpha_inv * t_31))
        t_41 = 32.0 * t_28 + 104.0 + sigma_inv * (108.0 * t_28 + 180.0 + sigma_inv * (144.0 * t_28 + 144.0))
        t_42 = t_24 * sigma_inv * (8.0 + sigma_inv * (4.0 * t_28 + 36.0 + sigma_inv * t_41))
        t_43 = 30.0 * t_28 + 78.0 + sigma_inv * (96.0 * t_28 + 144.0 + sigma_inv * (120.0 * t_28 + 120.0))
        t_44 = sigma_inv_pow2 * (4.0 + sigma_inv * (4.0 * t_28 + 24.0 + sigma_inv * t_43))
        t_45 = larger(0.0, alpha + t_4 - 300.0)
        t_46 = (t_21 + 3.9968028886505635e-15) * alpha_inv * (t_24 * t_44 + alpha_inv * (t_42 + alpha_inv * t_40))
        out[0 * WIDTH + lane] = alpha_inv * (exp0 * t_20 + alpha_inv * t_18)  # value
        out[1 * WIDTH + lane] = t_46 + t_45  # error


cdef void B_2_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 4560.0 + sigma_inv * (18000.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow4 * (48.0 + sigma_inv * (672.0 + sigma_inv * t_2)) * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 27360.0 + sigma_inv * (126000.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 4560.0 + sigma_inv * (18000.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (192.0 + sigma_inv * (3360.0 + sigma_inv * t_2)) * t_3
        t_7 = t_6 + 2.0 * sigma_inv_pow4 * (48.0 + sigma_inv * (672.0 + sigma_inv * t_4)) * t_5
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 191520.0 + sigma_inv * (1008000.0 + sigma_inv * (2903040.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 27360.0 + sigma_inv * (126000.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (960.0 + sigma_inv * (20160.0 + sigma_inv * t_2)) * t_3
        t_7 = 4560.0 + sigma_inv * (18000.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow5 * (192.0 + sigma_inv * (3360.0 + sigma_inv * t_4)) * t_5
        t_10 = t_9 + 2.6666666666666665 * sigma_inv_pow4 * (48.0 + sigma_inv * (672.0 + sigma_inv * t_7)) * t_8
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 1532160.0 + sigma_inv * (9072000.0 + sigma_inv * (29030400.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 191520.0 + sigma_inv * (1008000.0 + sigma_inv * (2903040.0 + sigma_inv * 3628800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow7 * (5760.0 + sigma_inv * (141120.0 + sigma_inv * t_2)) * t_3
        t_7 = 27360.0 + sigma_inv * (126000.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow6 * (960.0 + sigma_inv * (20160.0 + sigma_inv * t_4)) * t_5
        t_10 = 4560.0 + sigma_inv * (18000.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow5 * (192.0 + sigma_inv * (3360.0 + sigma_inv * t_7)) * t_8
        t_13 = t_12 + 4.0 * sigma_inv_pow4 * (48.0 + sigma_inv * (672.0 + sigma_inv * t_10)) * t_11
        partial = half * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 443520.0 + sigma_inv * (1653120.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = sigma_inv_pow5 * (384.0 + sigma_inv * (7680.0 + sigma_inv * (74880.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 3548160.0 + sigma_inv * (14878080.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = 1920.0 + sigma_inv * (46080.0 + sigma_inv * (524160.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 443520.0 + sigma_inv * (1653120.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_6 = sigma_inv_pow5 * (384.0 + sigma_inv * (7680.0 + sigma_inv * (74880.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow6 * t_3 * t_4 + 2.0 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 31933440.0 + sigma_inv * (148780800.0 + sigma_inv * (399168000.0 + sigma_inv * 479001600.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_3 = 11520.0 + sigma_inv * (322560.0 + sigma_inv * (4193280.0 + sigma_inv * t_2))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 3548160.0 + sigma_inv * (14878080.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_6 = 1920.0 + sigma_inv * (46080.0 + sigma_inv * (524160.0 + sigma_inv * t_5))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 443520.0 + sigma_inv * (1653120.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_9 = sigma_inv_pow5 * (384.0 + sigma_inv * (7680.0 + sigma_inv * (74880.0 + sigma_inv * t_8)))
        t_10 = kummer(3.0, -2.0 * beta)
        t_11 = 2.0 * sigma_inv_pow7 * t_3 * t_4 + 4.0 * sigma_inv_pow6 * t_6 * t_7
        partial = half * (t_11 + 2.6666666666666665 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 61689600.0 + sigma_inv * (221356800.0 + sigma_inv * (479001600.0 + sigma_inv * 479001600.0))
        t_3 = 103680.0 + sigma_inv * (1370880.0 + sigma_inv * (11289600.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow6 * (3840.0 + sigma_inv * t_3) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 616896000.0 + sigma_inv * (2434924800.0 + sigma_inv * (5748019200.0 + sigma_inv * 6227020800.0))
        t_3 = 725760.0 + sigma_inv * (10967040.0 + sigma_inv * (101606400.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 61689600.0 + sigma_inv * (221356800.0 + sigma_inv * (479001600.0 + sigma_inv * 479001600.0))
        t_6 = 103680.0 + sigma_inv * (1370880.0 + sigma_inv * (11289600.0 + sigma_inv * t_5))
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow7 * (23040.0 + sigma_inv * t_3) * t_4
        partial = half * (t_8 + 2.0 * sigma_inv_pow6 * (3840.0 + sigma_inv * t_6) * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_2_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 11655705600.0 + sigma_inv * (40715136000.0 + sigma_inv * (87178291200.0 + sigma_inv * 87178291200.0))
        t_3 = 27740160.0 + sigma_inv * (301916160.0 + sigma_inv * (2249856000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        sigma_inv_pow7 = sigma_inv_pow3 * sigma_inv_pow4
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow7 * (46080.0 + sigma_inv * (1612800.0 + sigma_inv * t_3)) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = sigma_inv * (1.0 + sigma_inv * (3.0 + sigma_inv * (6.0 + sigma_inv * 6.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_0_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -3.0 * exp0 + 3.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = fabs(beta)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_5
        t_7 = fabs(exp0)
        t_8 = fabs(exp1)
        t_9 = 3.0 * t_7 + 3.0 * t_8 + sigma_inv * (6.0 * t_7 + 6.0 * t_8 + sigma_inv * (6.0 * t_7 + 6.0 * t_8))
        t_5_inv = 1.0 / t_5
        t_10 = fabs(exp2)
        t_11 = larger(0.0, alpha + t_5 - 300.0)
        t_12 = (t_6 + 3.1086244689504383e-15) * t_5_inv * t_10 * sigma_inv * (t_7 + t_8 + sigma_inv * t_9)
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv * (-exp0 + exp1 + sigma_inv * t_4)  # value
        out[1 * WIDTH + lane] = t_12 + t_11  # error


cdef void B_3_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = sigma_inv_pow2 * (1.0 + sigma_inv * (6.0 + sigma_inv * (18.0 + sigma_inv * 24.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = sigma_inv * (1.0 + sigma_inv * (3.0 + sigma_inv * (6.0 + sigma_inv * 6.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 2.0 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -3.0 * exp0 + 3.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-6.0 * exp0 + 6.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -18.0 * exp0 + 6.0 * exp1
        t_6 = t_5 + sigma_inv * (-30.0 * exp0 + 18.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        t_7 = sigma_inv * (-2.0 * exp0 + sigma_inv * (-7.0 * exp0 + exp1 + sigma_inv * t_6))
        t_8 = beta_inv * (t_7 + beta_inv * sigma_inv * (-exp0 + exp1 + sigma_inv * t_4))
        t_9 = fabs(beta)
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_9
        t_11 = fabs(exp0)
        t_12 = fabs(exp1)
        t_9_inv = 1.0 / t_9
        beta_inv_pow2 = beta_inv * beta_inv
        t_13 = t_9_inv * (30.0 * t_11 + 18.0 * t_12)
        t_14 = t_13 + beta_inv_pow2 * (6.0 * t_11 + 6.0 * t_12)
        t_15 = t_9_inv * (18.0 * t_11 + 6.0 * t_12)
        t_16 = t_15 + beta_inv_pow2 * (6.0 * t_11 + 6.0 * t_12)
        t_17 = t_16 + sigma_inv * (t_14 + sigma_inv * t_9_inv * (24.0 * t_11 + 24.0 * t_12))
        t_18 = t_9_inv * (7.0 * t_11 + t_12) + beta_inv_pow2 * (3.0 * t_11 + 3.0 * t_12)
        t_19 = 2.0 * t_9_inv * t_11 + beta_inv_pow2 * (t_11 + t_12)
        t_20 = fabs(exp2)
        t_21 = larger(0.0, alpha + t_9 - 300.0)
        t_22 = (t_10 + 3.3306690738754696e-15) * t_20 * sigma_inv * (t_19 + sigma_inv * (t_18 + sigma_inv * t_17))
        out[0 * WIDTH + lane] = exp2 * t_8  # value
        out[1 * WIDTH + lane] = t_22 + t_21  # error


cdef void B_3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = sigma_inv_pow3 * (2.0 + sigma_inv * (18.0 + sigma_inv * (72.0 + sigma_inv * 120.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = sigma_inv_pow2 * (1.0 + sigma_inv * (6.0 + sigma_inv * (18.0 + sigma_inv * 24.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = sigma_inv * (1.0 + sigma_inv * (3.0 + sigma_inv * (6.0 + sigma_inv * 6.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        partial = half * (2.0 * t_2 * t_3 + 4.0 * t_4 * t_5 + 2.6666666666666665 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -6.0 * exp0 + 6.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1 + sigma_inv * (-12.0 * exp0 + 12.0 * exp1))
        beta_inv = 1.0 / beta
        t_5 = -36.0 * exp0 + 12.0 * exp1
        t_6 = t_5 + sigma_inv * (-60.0 * exp0 + 36.0 * exp1 + sigma_inv * (-48.0 * exp0 + 48.0 * exp1))
        t_7 = sigma_inv * (-4.0 * exp0 + sigma_inv * (-14.0 * exp0 + 2.0 * exp1 + sigma_inv * t_6))
        t_8 = t_7 + beta_inv * sigma_inv * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * t_4)
        t_9 = -114.0 * exp0 + 18.0 * exp1
        t_10 = t_9 + sigma_inv * (-168.0 * exp0 + 72.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_11 = -16.0 * exp0 + sigma_inv * (-50.0 * exp0 + 2.0 * exp1 + sigma_inv * t_10)
        t_12 = beta_inv * (sigma_inv * (-4.0 * exp0 + sigma_inv * t_11) + beta_inv * t_8)
        t_13 = fabs(beta)
        t_14 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_13
        t_15 = fabs(exp0)
        t_16 = fabs(exp1)
        t_13_inv = 1.0 / t_13
        beta_inv_pow2 = beta_inv * beta_inv
        t_17 = t_13_inv * (168.0 * t_15 + 72.0 * t_16)
        t_18 = t_17 + beta_inv_pow2 * (48.0 * t_15 + 48.0 * t_16)
        t_19 = 60.0 * t_15 + 36.0 * t_16 + 12.0 * t_13_inv * t_15 + 12.0 * t_13_inv * t_16
        t_20 = t_13_inv * (114.0 * t_15 + 18.0 * t_16) + beta_inv_pow2 * t_19
        t_21 = t_20 + sigma_inv * (t_18 + sigma_inv * t_13_inv * (120.0 * t_15 + 120.0 * t_16))
        t_22 = 36.0 * t_15 + 12.0 * t_16 + 12.0 * t_13_inv * t_15 + 12.0 * t_13_inv * t_16
        t_23 = t_13_inv * (50.0 * t_15 + 2.0 * t_16) + beta_inv_pow2 * t_22
        t_24 = 16.0 * t_13_inv * t_15 + beta_inv_pow2 * (14.0 * t_15 + 2.0 * t_16 + 6.0 * t_13_inv * t_15 + 6.0 * t_13_inv * t_16)
        t_25 = 4.0 * t_13_inv * t_15 + beta_inv_pow2 * (4.0 * t_15 + 2.0 * t_13_inv * t_15 + 2.0 * t_13_inv * t_16)
        t_26 = fabs(exp2)
        t_27 = sigma_inv * (t_25 + sigma_inv * (t_24 + sigma_inv * (t_23 + sigma_inv * t_21)))
        t_28 = larger(0.0, alpha + t_13 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_12  # value
        out[1 * WIDTH + lane] = (t_14 + 3.552713678800501e-15) * t_26 * t_27 + t_28  # error


cdef void B_3_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_2 = 120.0 + sigma_inv * (2160.0 + sigma_inv * (15120.0 + sigma_inv * 40320.0))
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = sigma_inv_pow5 * (24.0 + sigma_inv * (360.0 + sigma_inv * (2160.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = sigma_inv_pow4 * (6.0 + sigma_inv * (72.0 + sigma_inv * (360.0 + sigma_inv * 720.0)))
        t_7 = kummer(3.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow6 * t_2 * t_3 + 10.0 * t_4 * t_5
        t_9 = sigma_inv_pow3 * (2.0 + sigma_inv * (18.0 + sigma_inv * (72.0 + sigma_inv * 120.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = sigma_inv_pow2 * (1.0 + sigma_inv * (6.0 + sigma_inv * (18.0 + sigma_inv * 24.0)))
        t_12 = kummer(5.0, -2.0 * beta)
        t_13 = t_8 + 26.666666666666668 * t_6 * t_7 + 40.0 * t_9 * t_10
        t_14 = sigma_inv * (1.0 + sigma_inv * (3.0 + sigma_inv * (6.0 + sigma_inv * 6.0)))
        t_15 = kummer(6.0, -2.0 * beta)
        partial = half * (t_13 + 32.0 * t_11 * t_12 + 10.666666666666666 * t_14 * t_15)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = 2.0 + sigma_inv * (14.0 + sigma_inv * (54.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow2 * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -120.0 * exp0 + 120.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1)
        t_5 = -14.0 * exp0 + 14.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_6 = -2.0 * exp0 + 2.0 * exp1 + sigma_inv * (t_5 + sigma_inv * (-54.0 * exp0 + 54.0 * exp1 + sigma_inv * t_4))
        beta_inv = 1.0 / beta
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(exp0)
        t_10 = fabs(exp1)
        t_11 = 54.0 * t_9 + 54.0 * t_10 + sigma_inv * (120.0 * t_9 + 120.0 * t_10 + sigma_inv * (120.0 * t_9 + 120.0 * t_10))
        t_12 = 2.0 * t_9 + 2.0 * t_10 + sigma_inv * (14.0 * t_9 + 14.0 * t_10 + sigma_inv * t_11)
        t_7_inv = 1.0 / t_7
        t_13 = fabs(exp2)
        t_14 = larger(0.0, alpha + t_7 - 300.0)
        t_15 = (t_8 + 3.552713678800501e-15) * t_7_inv * t_13 * sigma_inv_pow2 * t_12
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow2 * t_6  # value
        out[1 * WIDTH + lane] = t_15 + t_14  # error


cdef void B_3_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_2 = 4.0 + sigma_inv * (42.0 + sigma_inv * (216.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 2.0 + sigma_inv * (14.0 + sigma_inv * (54.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow3 * t_2 * t_3 + 2.0 * sigma_inv_pow2 * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -120.0 * exp0 + 120.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1)
        t_5 = -14.0 * exp0 + 14.0 * exp1
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_6 = -2.0 * exp0 + 2.0 * exp1 + sigma_inv * (t_5 + sigma_inv * (-54.0 * exp0 + 54.0 * exp1 + sigma_inv * t_4))
        beta_inv = 1.0 / beta
        t_7 = -840.0 * exp0 + 600.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_8 = -150.0 * exp0 + 42.0 * exp1
        t_9 = -32.0 * exp0 + 4.0 * exp1
        t_10 = t_9 + sigma_inv * (t_8 + sigma_inv * (-456.0 * exp0 + 216.0 * exp1 + sigma_inv * t_7))
        t_11 = sigma_inv_pow2 * (-4.0 * exp0 + sigma_inv * t_10)
        t_12 = fabs(beta)
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_12
        t_14 = fabs(exp0)
        t_15 = fabs(exp1)
        t_12_inv = 1.0 / t_12
        beta_inv_pow2 = beta_inv * beta_inv
        t_16 = t_12_inv * (840.0 * t_14 + 600.0 * t_15)
        t_17 = t_16 + beta_inv_pow2 * (120.0 * t_14 + 120.0 * t_15)
        t_18 = t_12_inv * (456.0 * t_14 + 216.0 * t_15)
        t_19 = t_18 + beta_inv_pow2 * (120.0 * t_14 + 120.0 * t_15)
        t_20 = t_19 + sigma_inv * (t_17 + sigma_inv * t_12_inv * (720.0 * t_14 + 720.0 * t_15))
        t_21 = t_12_inv * (150.0 * t_14 + 42.0 * t_15)
        t_22 = t_12_inv * (32.0 * t_14 + 4.0 * t_15)
        t_23 = t_22 + beta_inv_pow2 * (14.0 * t_14 + 14.0 * t_15)
        t_24 = t_23 + sigma_inv * (t_21 + beta_inv_pow2 * (54.0 * t_14 + 54.0 * t_15) + sigma_inv * t_20)
        t_25 = 4.0 * t_12_inv * t_14 + beta_inv_pow2 * (2.0 * t_14 + 2.0 * t_15)
        t_26 = fabs(exp2)
        t_27 = larger(0.0, alpha + t_12 - 300.0)
        t_28 = (t_13 + 3.774758283725532e-15) * t_26 * sigma_inv_pow2 * (t_25 + sigma_inv * t_24)
        out[0 * WIDTH + lane] = exp2 * beta_inv * (t_11 + beta_inv * sigma_inv_pow2 * t_6)  # value
        out[1 * WIDTH + lane] = t_28 + t_27  # error


cdef void B_3_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 840.0 + sigma_inv * (6480.0 + sigma_inv * (25200.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = 12.0 + sigma_inv * (168.0 + sigma_inv * (1080.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (48.0 + sigma_inv * t_2) * t_3
        t_7 = 4.0 + sigma_inv * (42.0 + sigma_inv * (216.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = 2.0 + sigma_inv * (14.0 + sigma_inv * (54.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = t_6 + 6.0 * sigma_inv_pow4 * t_4 * t_5 + 8.0 * sigma_inv_pow3 * t_7 * t_8
        partial = half * (t_11 + 4.0 * sigma_inv_pow2 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 5040.0 + sigma_inv * (45360.0 + sigma_inv * (201600.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 840.0 + sigma_inv * (6480.0 + sigma_inv * (25200.0 + sigma_inv * 40320.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (240.0 + sigma_inv * t_2) * t_3
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_7 = 12.0 + sigma_inv * (168.0 + sigma_inv * (1080.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 8.0 * sigma_inv_pow5 * (48.0 + sigma_inv * t_4) * t_5
        t_10 = 4.0 + sigma_inv * (42.0 + sigma_inv * (216.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 16.0 * sigma_inv_pow4 * t_7 * t_8
        t_13 = 2.0 + sigma_inv * (14.0 + sigma_inv * (54.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_14 = kummer(5.0, -2.0 * beta)
        t_15 = t_12 + 16.0 * sigma_inv_pow3 * t_10 * t_11
        partial = half * (t_15 + 6.4 * sigma_inv_pow2 * t_13 * t_14)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 120.0 * ei5 * exp1 + exp0 * (120.0 * ei4 - 120.0 * log3 + sigma_inv * (120.0 * exp2 - 120.0))
        t_9 = t_8 + alpha_inv * (-120.0 * ei5 * exp1 + exp0 * (120.0 * ei4 - 120.0 * log3))
        t_10 = 54.0 * ei4 - 54.0 * log3 + sigma_inv * (-120.0 + sigma_inv * (60.0 * exp2 - 60.0))
        t_11 = 14.0 * exp2 - 54.0 + sigma_inv * (20.0 * exp2 - 60.0 + sigma_inv * (40.0 * exp2 - 40.0))
        t_12 = 14.0 * ei5 * exp1 + exp0 * (14.0 * ei4 - 14.0 * log3 + sigma_inv * t_11)
        t_13 = 7.0 * exp2 - 27.0 + sigma_inv * (20.0 * exp2 - 40.0 + sigma_inv * (30.0 * exp2 - 30.0))
        t_14 = -2.0 * ei5 * exp1 + exp0 * (2.0 * ei4 - 2.0 * log3 + sigma_inv * (-14.0 + sigma_inv * t_13))
        t_15 = t_14 + alpha_inv * (t_12 + alpha_inv * (-54.0 * ei5 * exp1 + exp0 * t_10 + alpha_inv * t_9))
        t_16 = 6.0 * exp2 - 18.0 + sigma_inv * (18.0 * exp2 - 30.0 + sigma_inv * (24.0 * exp2 - 24.0))
        t_17 = exp0 * sigma_inv * (-2.0 + sigma_inv * (exp2 - 7.0 + sigma_inv * t_16))
        t_18 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_19 = fabs(log3)
        t_20 = t_19 + 1.0
        t_21 = fabs(exp0)
        t_22 = fabs(ei4)
        t_23 = fabs(ei5)
        t_24 = fabs(exp1)
        t_25 = fabs(exp2)
        t_26 = 120.0 * t_20 * t_21 + 120.0 * t_22 * t_21 + 120.0 * t_23 * t_24
        t_27 = t_26 + sigma_inv * t_21 * (120.0 * t_25 + 120.0)
        t_28 = t_27 + alpha_inv * (120.0 * t_20 * t_21 + 120.0 * t_22 * t_21 + 120.0 * t_23 * t_24)
        t_29 = 54.0 * t_20 * t_21 + 54.0 * t_22 * t_21 + 54.0 * t_23 * t_24
        t_30 = t_29 + sigma_inv * (120.0 * t_21 + sigma_inv * t_21 * (60.0 * t_25 + 60.0))
        t_31 = t_21 * (14.0 * t_25 + 54.0)
        t_32 = t_31 + sigma_inv * (t_21 * (20.0 * t_25 + 60.0) + sigma_inv * t_21 * (40.0 * t_25 + 40.0))
        t_33 = 14.0 * t_20 * t_21 + 14.0 * t_22 * t_21 + 14.0 * t_23 * t_24
        t_34 = t_21 * (7.0 * t_25 + 27.0)
        t_35 = t_34 + sigma_inv * (t_21 * (20.0 * t_25 + 40.0) + sigma_inv * t_21 * (30.0 * t_25 + 30.0))
        t_36 = 2.0 * t_20 * t_21 + 2.0 * t_22 * t_21 + 2.0 * t_23 * t_24
        t_37 = t_36 + sigma_inv * (14.0 * t_21 + sigma_inv * t_35)
        t_38 = t_37 + alpha_inv * (t_33 + sigma_inv * t_32 + alpha_inv * (t_30 + alpha_inv * t_28))
        t_39 = 6.0 * t_25 + 18.0 + sigma_inv * (18.0 * t_25 + 30.0 + sigma_inv * (24.0 * t_25 + 24.0))
        t_40 = t_21 * sigma_inv * (2.0 + sigma_inv * (t_25 + 7.0 + sigma_inv * t_39))
        t_41 = larger(0.0, alpha + t_4 - 300.0)
        t_42 = (t_18 + 3.774758283725532e-15) * alpha_inv * (t_40 + alpha_inv * t_38)
        out[0 * WIDTH + lane] = alpha_inv * (t_17 + alpha_inv * t_15)  # value
        out[1 * WIDTH + lane] = t_42 + t_41  # error


cdef void B_3_1_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        exp3 = inline_exp(-beta)
        exp4 = inline_exp(beta)
        exp5 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_7 = fabs(beta)
        log6 = inline_log(sigma_inv * t_7)
        ei7 = negative_ei(-2.0 * beta)
        ei8 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_11 = -120.0 * ei8 * exp1 + exp0 * (-120.0 * ei7 + 120.0 * log6 + sigma_inv * (-120.0 * exp2 + 120.0))
        t_12 = beta * t_11 + alpha_inv * beta * (120.0 * ei8 * exp1 + exp0 * (-120.0 * ei7 + 120.0 * log6))
        t_13 = -54.0 * ei7 + 54.0 * log6
        t_14 = 54.0 * ei8 * exp1 + exp0 * (t_13 + sigma_inv * (120.0 + sigma_inv * (-60.0 * exp2 + 60.0)))
        t_15 = -14.0 * exp2 + 54.0 + sigma_inv * (-20.0 * exp2 + 60.0 + sigma_inv * (-40.0 * exp2 + 40.0))
        t_16 = -14.0 * ei8 * exp1 + exp0 * (-14.0 * ei7 + 14.0 * log6 + sigma_inv * t_15)
        t_17 = -7.0 * exp2 + 27.0 + sigma_inv * (-20.0 * exp2 + 40.0 + sigma_inv * (-30.0 * exp2 + 30.0))
        t_18 = 2.0 * ei8 * exp1 + exp0 * (-2.0 * ei7 + 2.0 * log6 + sigma_inv * (14.0 + sigma_inv * t_17))
        t_19 = beta * t_18 + alpha_inv * (beta * t_16 + alpha_inv * (beta * t_14 + alpha_inv * t_12))
        t_20 = -6.0 * exp2 + 18.0 + sigma_inv * (-18.0 * exp2 + 30.0 + sigma_inv * (-24.0 * exp2 + 24.0))
        t_21 = beta * exp0 * sigma_inv * (2.0 + sigma_inv * (-exp2 + 7.0 + sigma_inv * t_20))
        t_22 = -6.0 * exp3 + 18.0 * exp4
        t_23 = t_22 + sigma_inv * (-18.0 * exp3 + 30.0 * exp4 + sigma_inv * (-24.0 * exp3 + 24.0 * exp4))
        t_24 = sigma_inv * (2.0 * exp4 + sigma_inv * (-exp3 + 7.0 * exp4 + sigma_inv * t_23))
        t_25 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_26 = fabs(log6)
        t_27 = t_26 + 1.0
        t_28 = fabs(exp0)
        t_29 = fabs(ei7)
        t_30 = fabs(ei8)
        t_31 = fabs(exp1)
        t_32 = fabs(exp2)
        t_33 = 120.0 * t_27 * t_28 + 120.0 * t_29 * t_28 + 120.0 * t_30 * t_31
        t_34 = t_7 * (t_33 + sigma_inv * t_28 * (120.0 * t_32 + 120.0))
        t_35 = t_34 + alpha_inv * t_7 * (120.0 * t_27 * t_28 + 120.0 * t_29 * t_28 + 120.0 * t_30 * t_31)
        t_36 = 54.0 * t_27 * t_28 + 54.0 * t_29 * t_28 + 54.0 * t_30 * t_31
        t_37 = t_36 + sigma_inv * (120.0 * t_28 + sigma_inv * t_28 * (60.0 * t_32 + 60.0))
        t_38 = t_28 * (14.0 * t_32 + 54.0)
        t_39 = t_38 + sigma_inv * (t_28 * (20.0 * t_32 + 60.0) + sigma_inv * t_28 * (40.0 * t_32 + 40.0))
        t_40 = 14.0 * t_27 * t_28 + 14.0 * t_29 * t_28 + 14.0 * t_30 * t_31
        t_41 = t_7 * (t_40 + sigma_inv * t_39)
        t_42 = t_28 * (7.0 * t_32 + 27.0)
        t_43 = t_42 + sigma_inv * (t_28 * (20.0 * t_32 + 40.0) + sigma_inv * t_28 * (30.0 * t_32 + 30.0))
        t_44 = 2.0 * t_27 * t_28 + 2.0 * t_29 * t_28 + 2.0 * t_30 * t_31
        t_45 = t_7 * (t_44 + sigma_inv * (14.0 * t_28 + sigma_inv * t_43))
        t_46 = 6.0 * t_32 + 18.0 + sigma_inv * (18.0 * t_32 + 30.0 + sigma_inv * (24.0 * t_32 + 24.0))
        t_47 = t_7 * t_28 * sigma_inv * (2.0 + sigma_inv * (t_32 + 7.0 + sigma_inv * t_46))
        t_48 = t_47 + alpha_inv * (t_45 + alpha_inv * (t_41 + alpha_inv * (t_7 * t_37 + alpha_inv * t_35)))
        t_49 = fabs(exp3)
        t_50 = fabs(exp4)
        t_51 = 6.0 * t_49 + 18.0 * t_50 + sigma_inv * (18.0 * t_49 + 30.0 * t_50 + sigma_inv * (24.0 * t_49 + 24.0 * t_50))
        t_52 = fabs(exp5)
        t_53 = sigma_inv * (2.0 * t_50 + sigma_inv * (t_49 + 7.0 * t_50 + sigma_inv * t_51))
        t_54 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = exp5 * t_24 + alpha_inv * (t_21 + alpha_inv * t_19)  # value
        out[1 * WIDTH + lane] = (t_25 + 3.9968028886505635e-15) * (t_52 * t_53 + alpha_inv * t_48) + t_54  # error


cdef void B_3_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 96.0 + sigma_inv * (600.0 + sigma_inv * (2280.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow3 * (8.0 + sigma_inv * t_2) * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -5040.0 * exp0 + 5040.0 * exp1
        t_5 = -2280.0 * exp0 + 2280.0 * exp1
        t_6 = -600.0 * exp0 + 600.0 * exp1
        t_7 = t_6 + sigma_inv * (t_5 + sigma_inv * (t_4 + sigma_inv * (-5040.0 * exp0 + 5040.0 * exp1)))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_8 = -8.0 * exp0 + 8.0 * exp1 + sigma_inv * (-96.0 * exp0 + 96.0 * exp1 + sigma_inv * t_7)
        beta_inv = 1.0 / beta
        t_9 = fabs(beta)
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_9
        t_11 = fabs(exp0)
        t_12 = fabs(exp1)
        t_13 = 5040.0 * t_11 + 5040.0 * t_12 + sigma_inv * (5040.0 * t_11 + 5040.0 * t_12)
        t_14 = 600.0 * t_11 + 600.0 * t_12
        t_15 = 96.0 * t_11 + 96.0 * t_12
        t_16 = t_15 + sigma_inv * (t_14 + sigma_inv * (2280.0 * t_11 + 2280.0 * t_12 + sigma_inv * t_13))
        t_9_inv = 1.0 / t_9
        t_17 = fabs(exp2)
        t_18 = t_9_inv * t_17 * sigma_inv_pow3 * (8.0 * t_11 + 8.0 * t_12 + sigma_inv * t_16)
        t_19 = larger(0.0, alpha + t_9 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow3 * t_8  # value
        out[1 * WIDTH + lane] = (t_10 + 3.9968028886505635e-15) * t_18 + t_19  # error


cdef void B_3_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 3000.0 + sigma_inv * (13680.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 96.0 + sigma_inv * (600.0 + sigma_inv * (2280.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (384.0 + sigma_inv * t_2)) * t_3
        partial = half * (t_6 + 2.0 * sigma_inv_pow3 * (8.0 + sigma_inv * t_4) * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 18000.0 + sigma_inv * (95760.0 + sigma_inv * (282240.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 3000.0 + sigma_inv * (13680.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (1920.0 + sigma_inv * t_2)) * t_3
        t_7 = 96.0 + sigma_inv * (600.0 + sigma_inv * (2280.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (384.0 + sigma_inv * t_4)) * t_5
        t_10 = t_9 + 2.6666666666666665 * sigma_inv_pow3 * (8.0 + sigma_inv * t_7) * t_8
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 126000.0 + sigma_inv * (766080.0 + sigma_inv * (2540160.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 18000.0 + sigma_inv * (95760.0 + sigma_inv * (282240.0 + sigma_inv * 362880.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow6 * (480.0 + sigma_inv * (11520.0 + sigma_inv * t_2)) * t_3
        t_7 = 3000.0 + sigma_inv * (13680.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow5 * (96.0 + sigma_inv * (1920.0 + sigma_inv * t_4)) * t_5
        t_10 = 96.0 + sigma_inv * (600.0 + sigma_inv * (2280.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow4 * (24.0 + sigma_inv * (384.0 + sigma_inv * t_7)) * t_8
        partial = half * (t_12 + 4.0 * sigma_inv_pow3 * (8.0 + sigma_inv * t_10) * t_11)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 45360.0 + sigma_inv * (166320.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = sigma_inv_pow4 * (48.0 + sigma_inv * (864.0 + sigma_inv * (7920.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 317520.0 + sigma_inv * (1330560.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = sigma_inv_pow5 * (192.0 + sigma_inv * (4320.0 + sigma_inv * (47520.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 45360.0 + sigma_inv * (166320.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = sigma_inv_pow4 * (48.0 + sigma_inv * (864.0 + sigma_inv * (7920.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * t_3 * t_4 + 2.0 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 2540160.0 + sigma_inv * (11975040.0 + sigma_inv * (32659200.0 + sigma_inv * 39916800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_3 = sigma_inv_pow6 * (960.0 + sigma_inv * (25920.0 + sigma_inv * (332640.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 317520.0 + sigma_inv * (1330560.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_6 = sigma_inv_pow5 * (192.0 + sigma_inv * (4320.0 + sigma_inv * (47520.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 45360.0 + sigma_inv * (166320.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_9 = sigma_inv_pow4 * (48.0 + sigma_inv * (864.0 + sigma_inv * (7920.0 + sigma_inv * t_8)))
        t_10 = kummer(3.0, -2.0 * beta)
        partial = half * (2.0 * t_3 * t_4 + 4.0 * t_6 * t_7 + 2.6666666666666665 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 5201280.0 + sigma_inv * (18506880.0 + sigma_inv * (39916800.0 + sigma_inv * 39916800.0))
        t_3 = 9600.0 + sigma_inv * (120960.0 + sigma_inv * (967680.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow5 * (384.0 + sigma_inv * t_3) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 46811520.0 + sigma_inv * (185068800.0 + sigma_inv * (439084800.0 + sigma_inv * 479001600.0))
        t_3 = 57600.0 + sigma_inv * (846720.0 + sigma_inv * (7741440.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 5201280.0 + sigma_inv * (18506880.0 + sigma_inv * (39916800.0 + sigma_inv * 39916800.0))
        t_6 = 9600.0 + sigma_inv * (120960.0 + sigma_inv * (967680.0 + sigma_inv * t_5))
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow6 * (1920.0 + sigma_inv * t_3) * t_4
        partial = half * (t_8 + 2.0 * sigma_inv_pow5 * (384.0 + sigma_inv * t_6) * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_3_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 838252800.0 + sigma_inv * (2913926400.0 + sigma_inv * (6227020800.0 + sigma_inv * 6227020800.0))
        t_3 = 2096640.0 + sigma_inv * (22256640.0 + sigma_inv * (163296000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow6 = sigma_inv_pow3 * sigma_inv_pow3
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow6 * (3840.0 + sigma_inv * (126720.0 + sigma_inv * t_3)) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 1.0 + sigma_inv * (4.0 + sigma_inv * (12.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv * t_2 * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_0_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -12.0 * exp0 + 12.0 * exp1
        t_5 = t_4 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        beta_inv = 1.0 / beta
        t_6 = sigma_inv * (-exp0 + exp1 + sigma_inv * (-4.0 * exp0 + 4.0 * exp1 + sigma_inv * t_5))
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(exp0)
        t_10 = fabs(exp1)
        t_11 = 12.0 * t_9 + 12.0 * t_10 + sigma_inv * (24.0 * t_9 + 24.0 * t_10 + sigma_inv * (24.0 * t_9 + 24.0 * t_10))
        t_7_inv = 1.0 / t_7
        t_12 = fabs(exp2)
        t_13 = sigma_inv * (t_9 + t_10 + sigma_inv * (4.0 * t_9 + 4.0 * t_10 + sigma_inv * t_11))
        t_14 = larger(0.0, alpha + t_7 - 300.0)
        out[0 * WIDTH + lane] = beta_inv * exp2 * t_6  # value
        out[1 * WIDTH + lane] = (t_8 + 3.3306690738754696e-15) * t_7_inv * t_12 * t_13 + t_14  # error


cdef void B_4_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_2 = 1.0 + sigma_inv * (8.0 + sigma_inv * (36.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 1.0 + sigma_inv * (4.0 + sigma_inv * (12.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow2 * t_2 * t_3 + 2.0 * sigma_inv * t_4 * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -12.0 * exp0 + 12.0 * exp1
        t_5 = t_4 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1 + sigma_inv * (-24.0 * exp0 + 24.0 * exp1))
        beta_inv = 1.0 / beta
        t_6 = sigma_inv * (-exp0 + exp1 + sigma_inv * (-4.0 * exp0 + 4.0 * exp1 + sigma_inv * t_5))
        t_7 = -84.0 * exp0 + 36.0 * exp1
        t_8 = t_7 + sigma_inv * (-144.0 * exp0 + 96.0 * exp1 + sigma_inv * (-120.0 * exp0 + 120.0 * exp1))
        t_9 = -9.0 * exp0 + exp1 + sigma_inv * (-32.0 * exp0 + 8.0 * exp1 + sigma_inv * t_8)
        t_10 = beta_inv * (sigma_inv * (-2.0 * exp0 + sigma_inv * t_9) + beta_inv * t_6)
        t_11 = fabs(beta)
        t_12 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_11
        t_13 = fabs(exp0)
        t_14 = fabs(exp1)
        t_11_inv = 1.0 / t_11
        beta_inv_pow2 = beta_inv * beta_inv
        t_15 = t_11_inv * (144.0 * t_13 + 96.0 * t_14)
        t_16 = t_15 + beta_inv_pow2 * (24.0 * t_13 + 24.0 * t_14)
        t_17 = t_11_inv * (84.0 * t_13 + 36.0 * t_14)
        t_18 = t_17 + beta_inv_pow2 * (24.0 * t_13 + 24.0 * t_14)
        t_19 = t_18 + sigma_inv * (t_16 + sigma_inv * t_11_inv * (120.0 * t_13 + 120.0 * t_14))
        t_20 = t_11_inv * (32.0 * t_13 + 8.0 * t_14)
        t_21 = t_11_inv * (9.0 * t_13 + t_14) + beta_inv_pow2 * (4.0 * t_13 + 4.0 * t_14)
        t_22 = t_21 + sigma_inv * (t_20 + beta_inv_pow2 * (12.0 * t_13 + 12.0 * t_14) + sigma_inv * t_19)
        t_23 = fabs(exp2)
        t_24 = sigma_inv * (2.0 * t_11_inv * t_13 + beta_inv_pow2 * (t_13 + t_14) + sigma_inv * t_22)
        t_25 = larger(0.0, alpha + t_11 - 300.0)
        out[0 * WIDTH + lane] = exp2 * t_10  # value
        out[1 * WIDTH + lane] = (t_12 + 3.552713678800501e-15) * t_23 * t_24 + t_25  # error


cdef void B_4_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 480.0 + sigma_inv * (4320.0 + sigma_inv * (20160.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = 6.0 + sigma_inv * (96.0 + sigma_inv * (720.0 + sigma_inv * (2880.0 + sigma_inv * 5040.0)))
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (24.0 + sigma_inv * t_2) * t_3
        t_7 = 2.0 + sigma_inv * (24.0 + sigma_inv * (144.0 + sigma_inv * (480.0 + sigma_inv * 720.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = 1.0 + sigma_inv * (8.0 + sigma_inv * (36.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_10 = kummer(4.0, -2.0 * beta)
        t_11 = t_6 + 8.0 * sigma_inv_pow4 * t_4 * t_5 + 16.0 * sigma_inv_pow3 * t_7 * t_8
        t_12 = 1.0 + sigma_inv * (4.0 + sigma_inv * (12.0 + sigma_inv * (24.0 + sigma_inv * 24.0)))
        t_13 = kummer(5.0, -2.0 * beta)
        t_14 = t_11 + 16.0 * sigma_inv_pow2 * t_9 * t_10 + 6.4 * sigma_inv * t_12 * t_13
        partial = half * t_14
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 18.0 + sigma_inv * (96.0 + sigma_inv * (336.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_3 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow2 * (2.0 + sigma_inv * t_2) * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-beta)
        exp1 = inline_exp(beta)
        exp2 = inline_exp(-sigma)
        sigma_inv = 1.0 / sigma
        t_4 = -720.0 * exp0 + 720.0 * exp1 + sigma_inv * (-720.0 * exp0 + 720.0 * exp1)
        t_5 = -96.0 * exp0 + 96.0 * exp1
        t_6 = -18.0 * exp0 + 18.0 * exp1
        t_7 = t_6 + sigma_inv * (t_5 + sigma_inv * (-336.0 * exp0 + 336.0 * exp1 + sigma_inv * t_4))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        beta_inv = 1.0 / beta
        t_8 = fabs(beta)
        t_9 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_8
        t_10 = fabs(exp0)
        t_11 = fabs(exp1)
        t_12 = 336.0 * t_10 + 336.0 * t_11
        t_13 = t_12 + sigma_inv * (720.0 * t_10 + 720.0 * t_11 + sigma_inv * (720.0 * t_10 + 720.0 * t_11))
        t_14 = 18.0 * t_10 + 18.0 * t_11
        t_15 = 2.0 * t_10 + 2.0 * t_11 + sigma_inv * (t_14 + sigma_inv * (96.0 * t_10 + 96.0 * t_11 + sigma_inv * t_13))
        t_8_inv = 1.0 / t_8
        t_16 = fabs(exp2)
        t_17 = larger(0.0, alpha + t_8 - 300.0)
        t_18 = (t_9 + 3.774758283725532e-15) * t_8_inv * t_16 * sigma_inv_pow2 * t_15
        out[0 * WIDTH + lane] = beta_inv * exp2 * sigma_inv_pow2 * (-2.0 * exp0 + 2.0 * exp1 + sigma_inv * t_7)  # value
        out[1 * WIDTH + lane] = t_18 + t_17  # error


cdef void B_4_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 1920.0 + sigma_inv * (10080.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 54.0 + sigma_inv * (384.0 + sigma_inv * (1680.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow4 * (12.0 + sigma_inv * (216.0 + sigma_inv * t_2)) * t_3
        t_7 = 18.0 + sigma_inv * (96.0 + sigma_inv * (336.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 4.0 * sigma_inv_pow3 * (4.0 + sigma_inv * t_4) * t_5
        t_10 = t_9 + 2.6666666666666665 * sigma_inv_pow2 * (2.0 + sigma_inv * t_7) * t_8
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 11520.0 + sigma_inv * (70560.0 + sigma_inv * (241920.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 1920.0 + sigma_inv * (10080.0 + sigma_inv * (30240.0 + sigma_inv * 40320.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow5 * (48.0 + sigma_inv * (1080.0 + sigma_inv * t_2)) * t_3
        t_7 = 54.0 + sigma_inv * (384.0 + sigma_inv * (1680.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow4 * (12.0 + sigma_inv * (216.0 + sigma_inv * t_4)) * t_5
        t_10 = 18.0 + sigma_inv * (96.0 + sigma_inv * (336.0 + sigma_inv * (720.0 + sigma_inv * 720.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow3 * (4.0 + sigma_inv * t_7) * t_8
        partial = half * (t_12 + 4.0 * sigma_inv_pow2 * (2.0 + sigma_inv * t_10) * t_11)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        sigma_inv = 1.0 / sigma
        t_4 = fabs(beta)
        log3 = inline_log(sigma_inv * t_4)
        ei4 = negative_ei(-2.0 * beta)
        ei5 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_8 = 720.0 * ei5 * exp1 + exp0 * (720.0 * ei4 - 720.0 * log3 + sigma_inv * (720.0 * exp2 - 720.0))
        t_9 = t_8 + alpha_inv * (-720.0 * ei5 * exp1 + exp0 * (720.0 * ei4 - 720.0 * log3))
        t_10 = 336.0 * ei4 - 336.0 * log3
        t_11 = -336.0 * ei5 * exp1 + exp0 * (t_10 + sigma_inv * (-720.0 + sigma_inv * (360.0 * exp2 - 360.0)))
        t_12 = 96.0 * exp2 - 336.0 + sigma_inv * (120.0 * exp2 - 360.0 + sigma_inv * (240.0 * exp2 - 240.0))
        t_13 = 96.0 * ei5 * exp1 + exp0 * (96.0 * ei4 - 96.0 * log3 + sigma_inv * t_12)
        t_14 = 48.0 * exp2 - 168.0 + sigma_inv * (120.0 * exp2 - 240.0 + sigma_inv * (180.0 * exp2 - 180.0))
        t_15 = -18.0 * ei5 * exp1 + exp0 * (18.0 * ei4 - 18.0 * log3 + sigma_inv * (-96.0 + sigma_inv * t_14))
        t_16 = 40.0 * exp2 - 112.0 + sigma_inv * (108.0 * exp2 - 180.0 + sigma_inv * (144.0 * exp2 - 144.0))
        t_17 = 2.0 * ei4 - 2.0 * log3 + sigma_inv * (2.0 * exp2 - 18.0 + sigma_inv * (8.0 * exp2 - 48.0 + sigma_inv * t_16))
        t_18 = 2.0 * ei5 * exp1 + exp0 * t_17
        t_19 = t_18 + alpha_inv * (t_15 + alpha_inv * (t_13 + alpha_inv * (t_11 + alpha_inv * t_9)))
        t_20 = 36.0 * exp2 - 84.0 + sigma_inv * (96.0 * exp2 - 144.0 + sigma_inv * (120.0 * exp2 - 120.0))
        t_21 = -2.0 + sigma_inv * (exp2 - 9.0 + sigma_inv * (8.0 * exp2 - 32.0 + sigma_inv * t_20))
        t_22 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_4
        t_23 = fabs(log3)
        t_24 = t_23 + 1.0
        t_25 = fabs(exp0)
        t_26 = fabs(ei4)
        t_27 = fabs(ei5)
        t_28 = fabs(exp1)
        t_29 = fabs(exp2)
        t_30 = 720.0 * t_24 * t_25 + 720.0 * t_26 * t_25 + 720.0 * t_27 * t_28
        t_31 = t_30 + sigma_inv * t_25 * (720.0 * t_29 + 720.0)
        t_32 = t_31 + alpha_inv * (720.0 * t_24 * t_25 + 720.0 * t_26 * t_25 + 720.0 * t_27 * t_28)
        t_33 = 336.0 * t_24 * t_25 + 336.0 * t_26 * t_25 + 336.0 * t_27 * t_28
        t_34 = t_33 + sigma_inv * (720.0 * t_25 + sigma_inv * t_25 * (360.0 * t_29 + 360.0))
        t_35 = t_25 * (120.0 * t_29 + 360.0) + sigma_inv * t_25 * (240.0 * t_29 + 240.0)
        t_36 = 96.0 * t_24 * t_25 + 96.0 * t_26 * t_25 + 96.0 * t_27 * t_28
        t_37 = t_36 + sigma_inv * (t_25 * (96.0 * t_29 + 336.0) + sigma_inv * t_35)
        t_38 = t_25 * (120.0 * t_29 + 240.0) + sigma_inv * t_25 * (180.0 * t_29 + 180.0)
        t_39 = 96.0 * t_25 + sigma_inv * (t_25 * (48.0 * t_29 + 168.0) + sigma_inv * t_38)
        t_40 = 18.0 * t_24 * t_25 + 18.0 * t_26 * t_25 + 18.0 * t_27 * t_28
        t_41 = t_40 + sigma_inv * t_39 + alpha_inv * (t_37 + alpha_inv * (t_34 + alpha_inv * t_32))
        t_42 = t_25 * (108.0 * t_29 + 180.0) + sigma_inv * t_25 * (144.0 * t_29 + 144.0)
        t_43 = t_25 * (8.0 * t_29 + 48.0)
        t_44 = t_25 * (2.0 * t_29 + 18.0)
        t_45 = t_44 + sigma_inv * (t_43 + sigma_inv * (t_25 * (40.0 * t_29 + 112.0) + sigma_inv * t_42))
        t_46 = 2.0 * t_24 * t_25 + 2.0 * t_26 * t_25 + 2.0 * t_27 * t_28
        t_47 = 36.0 * t_29 + 84.0 + sigma_inv * (96.0 * t_29 + 144.0 + sigma_inv * (120.0 * t_29 + 120.0))
        t_48 = 2.0 + sigma_inv * (t_29 + 9.0 + sigma_inv * (8.0 * t_29 + 32.0 + sigma_inv * t_47))
        t_49 = t_25 * sigma_inv * t_48 + alpha_inv * (t_46 + sigma_inv * t_45 + alpha_inv * t_41)
        t_50 = larger(0.0, alpha + t_4 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (exp0 * sigma_inv * t_21 + alpha_inv * t_19)  # value
        out[1 * WIDTH + lane] = (t_22 + 3.9968028886505635e-15) * alpha_inv * t_49 + t_50  # error


cdef void B_4_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 5280.0 + sigma_inv * (18720.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = sigma_inv_pow3 * (8.0 + sigma_inv * (120.0 + sigma_inv * (984.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 31680.0 + sigma_inv * (131040.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = sigma_inv_pow4 * (24.0 + sigma_inv * (480.0 + sigma_inv * (4920.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 5280.0 + sigma_inv * (18720.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_6 = sigma_inv_pow3 * (8.0 + sigma_inv * (120.0 + sigma_inv * (984.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * t_3 * t_4 + 2.0 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 221760.0 + sigma_inv * (1048320.0 + sigma_inv * (2903040.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_3 = sigma_inv_pow5 * (96.0 + sigma_inv * (2400.0 + sigma_inv * (29520.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 31680.0 + sigma_inv * (131040.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = sigma_inv_pow4 * (24.0 + sigma_inv * (480.0 + sigma_inv * (4920.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 5280.0 + sigma_inv * (18720.0 + sigma_inv * (40320.0 + sigma_inv * 40320.0))
        t_9 = sigma_inv_pow3 * (8.0 + sigma_inv * (120.0 + sigma_inv * (984.0 + sigma_inv * t_8)))
        t_10 = kummer(3.0, -2.0 * beta)
        partial = half * (2.0 * t_3 * t_4 + 4.0 * t_6 * t_7 + 2.6666666666666665 * t_9 * t_10)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 483840.0 + sigma_inv * (1693440.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = 48.0 + sigma_inv * (1056.0 + sigma_inv * (12240.0 + sigma_inv * (92880.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow4 * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 3870720.0 + sigma_inv * (15240960.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        t_3 = 5280.0 + sigma_inv * (73440.0 + sigma_inv * (650160.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 483840.0 + sigma_inv * (1693440.0 + sigma_inv * (3628800.0 + sigma_inv * 3628800.0))
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_6 = 48.0 + sigma_inv * (1056.0 + sigma_inv * (12240.0 + sigma_inv * (92880.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 2.0 * sigma_inv_pow5 * (192.0 + sigma_inv * t_3) * t_4
        partial = half * (t_8 + 2.0 * sigma_inv_pow4 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_4_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 65318400.0 + sigma_inv * (224985600.0 + sigma_inv * (479001600.0 + sigma_inv * 479001600.0))
        t_3 = 178560.0 + sigma_inv * (1814400.0 + sigma_inv * (12942720.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        sigma_inv_pow5 = sigma_inv_pow2 * sigma_inv_pow3
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow5 * (384.0 + sigma_inv * (11520.0 + sigma_inv * t_3)) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_5_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 1200.0 + sigma_inv * (7200.0 + sigma_inv * (25200.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = kummer(1.0, -2.0 * beta)
        t_4 = 30.0 + sigma_inv * (240.0 + sigma_inv * (1200.0 + sigma_inv * (3600.0 + sigma_inv * 5040.0)))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_5 = kummer(2.0, -2.0 * beta)
        t_6 = 2.0 * sigma_inv_pow4 * (6.0 + sigma_inv * (120.0 + sigma_inv * t_2)) * t_3
        t_7 = 10.0 + sigma_inv * (60.0 + sigma_inv * (240.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_8 = kummer(3.0, -2.0 * beta)
        t_9 = t_6 + 6.0 * sigma_inv_pow3 * (2.0 + sigma_inv * t_4) * t_5
        t_10 = 5.0 + sigma_inv * (20.0 + sigma_inv * (60.0 + sigma_inv * (120.0 + sigma_inv * 120.0)))
        t_11 = kummer(4.0, -2.0 * beta)
        t_12 = t_9 + 8.0 * sigma_inv_pow2 * (1.0 + sigma_inv * t_7) * t_8
        partial = half * (t_12 + 4.0 * sigma_inv * (1.0 + sigma_inv * t_10) * t_11)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_5_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 3600.0 + sigma_inv * (14400.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = sigma_inv_pow3 * (4.0 + sigma_inv * (66.0 + sigma_inv * (600.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 150.0 + sigma_inv * (720.0 + sigma_inv * (2400.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_6 = kummer(2.0, -2.0 * beta)
        t_7 = 2.0 * t_3 * t_4 + 2.0 * sigma_inv_pow2 * (2.0 + sigma_inv * (22.0 + sigma_inv * t_5)) * t_6
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_5_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 21600.0 + sigma_inv * (100800.0 + sigma_inv * (282240.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = sigma_inv_pow4 * (12.0 + sigma_inv * (264.0 + sigma_inv * (3000.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 3600.0 + sigma_inv * (14400.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_6 = sigma_inv_pow3 * (4.0 + sigma_inv * (66.0 + sigma_inv * (600.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        t_8 = 150.0 + sigma_inv * (720.0 + sigma_inv * (2400.0 + sigma_inv * (5040.0 + sigma_inv * 5040.0)))
        t_9 = kummer(3.0, -2.0 * beta)
        t_10 = 2.0 * t_3 * t_4 + 4.0 * t_6 * t_7
        t_11 = t_10 + 2.6666666666666665 * sigma_inv_pow2 * (2.0 + sigma_inv * (22.0 + sigma_inv * t_8)) * t_9
        partial = half * t_11
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_5_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 50400.0 + sigma_inv * (171360.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_3 = 8.0 + sigma_inv * (144.0 + sigma_inv * (1464.0 + sigma_inv * (10200.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow3 * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_5_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 352800.0 + sigma_inv * (1370880.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_3 = 24.0 + sigma_inv * (576.0 + sigma_inv * (7320.0 + sigma_inv * (61200.0 + sigma_inv * t_2)))
        t_4 = kummer(1.0, -2.0 * beta)
        t_5 = 50400.0 + sigma_inv * (171360.0 + sigma_inv * (362880.0 + sigma_inv * 362880.0))
        sigma_inv_pow3 = sigma_inv * sigma_inv_pow2
        t_6 = 8.0 + sigma_inv * (144.0 + sigma_inv * (1464.0 + sigma_inv * (10200.0 + sigma_inv * t_5)))
        t_7 = kummer(2.0, -2.0 * beta)
        partial = half * (2.0 * sigma_inv_pow4 * t_3 * t_4 + 2.0 * sigma_inv_pow3 * t_6 * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void B_5_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        sigma_inv = 1.0 / sigma
        t_2 = 5564160.0 + sigma_inv * (18869760.0 + sigma_inv * (39916800.0 + sigma_inv * 39916800.0))
        t_3 = 17520.0 + sigma_inv * (166320.0 + sigma_inv * (1134000.0 + sigma_inv * t_2))
        sigma_inv_pow2 = sigma_inv * sigma_inv
        sigma_inv_pow4 = sigma_inv_pow2 * sigma_inv_pow2
        t_4 = kummer(1.0, -2.0 * beta)
        partial = 2.0 * half * sigma_inv_pow4 * (48.0 + sigma_inv * (1248.0 + sigma_inv * t_3)) * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void laplace_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 2.0 * partial * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow10 = partial_pow5 * partial_pow5
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 5.5114638447971785e-06 * partial_pow10 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow11 = partial_pow5 * partial_pow6
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 5.511463844797178e-07 * partial_pow11 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow12 = partial_pow6 * partial_pow6
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 5.010421677088344e-08 * partial_pow12 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow13 = partial_pow6 * partial_pow7
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 4.17535139757362e-09 * partial_pow13 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow14 = partial_pow7 * partial_pow7
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 3.2118087673643227e-10 * partial_pow14 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow15 = partial_pow7 * partial_pow8
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 2.294149119545945e-11 * partial_pow15 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow16 = partial_pow8 * partial_pow8
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.5294327463639633e-12 * partial_pow16 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow17 = partial_pow8 * partial_pow9
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 9.55895466477477e-14 * partial_pow17 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow18 = partial_pow9 * partial_pow9
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 5.622914508691041e-15 * partial_pow18 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow19 = partial_pow9 * partial_pow10
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 3.123841393717245e-16 * partial_pow19 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 2.0 * partial_pow2 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow20 = partial_pow10 * partial_pow10
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.644127049324866e-17 * partial_pow20 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow11 = partial_pow5 * partial_pow6
        partial_pow21 = partial_pow10 * partial_pow11
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 8.22063524662433e-19 * partial_pow21 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow11 = partial_pow5 * partial_pow6
        partial_pow22 = partial_pow11 * partial_pow11
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 3.9145882126782525e-20 * partial_pow22 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow11 = partial_pow5 * partial_pow6
        partial_pow12 = partial_pow6 * partial_pow6
        partial_pow23 = partial_pow11 * partial_pow12
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.779358278490115e-21 * partial_pow23 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow12 = partial_pow6 * partial_pow6
        partial_pow24 = partial_pow12 * partial_pow12
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 7.736340341261368e-23 * partial_pow24 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow12 = partial_pow6 * partial_pow6
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow13 = partial_pow6 * partial_pow7
        partial_pow25 = partial_pow12 * partial_pow13
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 3.2234751421922368e-24 * partial_pow25 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow13 = partial_pow6 * partial_pow7
        partial_pow26 = partial_pow13 * partial_pow13
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.2893900568768947e-25 * partial_pow26 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow13 = partial_pow6 * partial_pow7
        partial_pow14 = partial_pow7 * partial_pow7
        partial_pow27 = partial_pow13 * partial_pow14
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 4.959192526449595e-27 * partial_pow27 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow14 = partial_pow7 * partial_pow7
        partial_pow28 = partial_pow14 * partial_pow14
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.8367379727591092e-28 * partial_pow28 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow14 = partial_pow7 * partial_pow7
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow15 = partial_pow7 * partial_pow8
        partial_pow29 = partial_pow14 * partial_pow15
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 6.559778474139676e-30 * partial_pow29 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = partial_pow3 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow15 = partial_pow7 * partial_pow8
        partial_pow30 = partial_pow15 * partial_pow15
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 2.261992577289543e-31 * partial_pow30 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow15 = partial_pow7 * partial_pow8
        partial_pow16 = partial_pow8 * partial_pow8
        partial_pow31 = partial_pow15 * partial_pow16
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 7.539975257631811e-33 * partial_pow31 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow16 = partial_pow8 * partial_pow8
        partial_pow32 = partial_pow16 * partial_pow16
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 2.432250083107036e-34 * partial_pow32 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow16 = partial_pow8 * partial_pow8
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow17 = partial_pow8 * partial_pow9
        partial_pow33 = partial_pow16 * partial_pow17
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 7.600781509709487e-36 * partial_pow33 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow17 = partial_pow8 * partial_pow9
        partial_pow34 = partial_pow17 * partial_pow17
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 2.30326712415439e-37 * partial_pow34 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow17 = partial_pow8 * partial_pow9
        partial_pow18 = partial_pow9 * partial_pow9
        partial_pow35 = partial_pow17 * partial_pow18
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 6.774315071042324e-39 * partial_pow35 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow18 = partial_pow9 * partial_pow9
        partial_pow36 = partial_pow18 * partial_pow18
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.935518591726378e-40 * partial_pow36 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow18 = partial_pow9 * partial_pow9
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow19 = partial_pow9 * partial_pow10
        partial_pow37 = partial_pow18 * partial_pow19
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 5.3764405325732727e-42 * partial_pow37 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow19 = partial_pow9 * partial_pow10
        partial_pow38 = partial_pow19 * partial_pow19
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 1.4530920358306143e-43 * partial_pow38 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow19 = partial_pow9 * partial_pow10
        partial_pow20 = partial_pow10 * partial_pow10
        partial_pow39 = partial_pow19 * partial_pow20
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 3.823926410080564e-45 * partial_pow39 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 0.3333333333333333 * partial_pow4 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow10 = partial_pow5 * partial_pow5
        partial_pow20 = partial_pow10 * partial_pow10
        partial_pow40 = partial_pow20 * partial_pow20
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 9.804939513027087e-47 * partial_pow40 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 0.08333333333333333 * partial_pow5 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow6 = partial_pow3 * partial_pow3
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 0.016666666666666666 * partial_pow6 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow3 = partial * partial_pow2
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow7 = partial_pow3 * partial_pow4
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 0.002777777777777778 * partial_pow7 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow8 = partial_pow4 * partial_pow4
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 0.0003968253968253968 * partial_pow8 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void laplace_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The nodes for a negative index -k.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        sigma = alpha + beta
        half = inline_exp(-0.5 * alpha)
        t_2 = inline_exp(t)
        y = sigma * t_2
        t_3 = sigma + y
        inverse = 1.0 / t_3
        partial = inverse * y
        partial_pow2 = partial * partial
        partial_pow4 = partial_pow2 * partial_pow2
        partial_pow3 = partial * partial_pow2
        partial_pow5 = partial_pow2 * partial_pow3
        partial_pow9 = partial_pow4 * partial_pow5
        t_4 = kummer(1.0, -2.0 * beta - 2.0 * y)
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = 4.96031746031746e-05 * partial_pow9 * t_4  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void poly_0_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 94097203200.0 + inverse * (317578060800.0 + inverse * (670442572800.0 + inverse * 670442572800.0))
        t_2 = 322882560.0 + inverse * (2905943040.0 + inverse * (19372953600.0 + inverse * t_1))
        t_3 = 1024.0 + inverse * (56320.0 + inverse * (1520640.0 + inverse * (26357760.0 + inverse * t_2)))
        y = 3628800.0 * x * t_3
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 13408851456000.0 + inverse * (28158588057600.0 + inverse * 28158588057600.0)
        t_2 = 131736084480.0 + inverse * (846874828800.0 + inverse * (4022655436800.0 + inverse * t_1))
        t_3 = 92252160.0 + inverse * (1383782400.0 + inverse * (15498362880.0 + inverse * t_2))
        y = 39916800.0 * x * (2048.0 + inverse * (135168.0 + inverse * (4392960.0 + inverse * t_3)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 619488937267200.0 + inverse * (1295295050649600.0 + inverse * 1295295050649600.0)
        t_2 = 6436248698880.0 + inverse * (40226554368000.0 + inverse * (187723920384000.0 + inverse * t_1))
        t_3 = 5535129600.0 + inverse * (75277762560.0 + inverse * (790416506880.0 + inverse * t_2))
        t_4 = 319488.0 + inverse * (12300288.0 + inverse * (307507200.0 + inverse * t_3))
        y = 479001600.0 * x * (4096.0 + inverse * t_4)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.10870812155904e+16 + inverse * (6.476475253248e+16 + inverse * 6.476475253248e+16)
        t_2 = 337903056691200.0 + inverse * (2064963124224000.0 + inverse * (9498830371430400.0 + inverse * t_1))
        t_3 = 338749931520.0 + inverse * (4290832465920.0 + inverse * (42908324659200.0 + inverse * t_2))
        t_4 = 33546240.0 + inverse * (984023040.0 + inverse * (20910489600.0 + inverse * t_3))
        y = 6227020800.0 * x * (8192.0 + inverse * (745472.0 + inverse * t_4))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.68388356584448e+18 + inverse * (3.49729663675392e+18 + inverse * 3.49729663675392e+18)
        t_2 = 1.89976607428608e+16 + inverse * (1.139859644571648e+17 + inverse * (5.1811802025984e+17 + inverse * t_1))
        t_3 = 21454162329600.0 + inverse * (257449947955200.0 + inverse * (2477955749068800.0 + inverse * t_2))
        t_4 = 3041525760.0 + inverse * (75277762560.0 + inverse * (1430277488640.0 + inverse * t_3))
        y = 87178291200.0 * x * (16384.0 + inverse * (1720320.0 + inverse * (89456640.0 + inverse * t_4)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.792430582910976e+19 + inverse * (2.0284320493172736e+20 + inverse * 2.0284320493172736e+20)
        t_2 = 1.139859644571648e+18 + inverse * (6.73553426337792e+18 + inverse * (3.030990418520064e+19 + inverse * t_1))
        t_3 = 1415974713753600.0 + inverse * (1.62837092081664e+16 + inverse * (1.519812859428864e+17 + inverse * t_2))
        t_4 = 260050452480.0 + inverse * (5721109954560.0 + inverse * (100119424204800.0 + inverse * t_3))
        t_5 = 3932160.0 + inverse * (233963520.0 + inverse * (9124577280.0 + inverse * t_4))
        y = 1307674368000.0 * x * (32768.0 + inverse * t_5)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.085296147951821e+21 + inverse * (1.2576278705767096e+22 + inverse * 1.2576278705767096e+22)
        t_2 = 4.2433865859280896e+20 + inverse * (1.8932032460294555e+21 + inverse * t_1)
        t_3 = 9.878783586287616e+18 + inverse * (7.274377004448154e+19 + inverse * t_2)
        t_4 = 7237204092518400.0 + inverse * (9.77022552489984e+16 + inverse * (1.08558061387776e+18 + inverse * t_3))
        t_5 = 866834841600.0 + inverse * (21844238008320.0 + inverse * (440525466501120.0 + inverse * t_4))
        t_6 = 8912896.0 + inverse * (601620480.0 + inverse * (26671841280.0 + inverse * t_5))
        y = 20922789888000.0 * x * (65536.0 + inverse * t_6)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.024409185845471e+23 + inverse * (8.300343945806283e+23 + inverse * 8.300343945806283e+23)
        t_2 = 2.839804869044183e+22 + inverse * (1.2576278705767096e+23 + inverse * t_1)
        t_3 = 6.789418537484943e+20 + inverse * (4.922328439676584e+21 + inverse * t_2)
        t_4 = 5.4279030693888e+17 + inverse * (7.05627399020544e+18 + inverse * (7.620775909421875e+19 + inverse * t_3))
        t_5 = 80095539363840.0 + inverse * (1842197405368320.0 + inverse * (3.473857964408832e+16 + inverse * t_4))
        t_6 = 1524105216.0 + inverse * (76205260800.0 + inverse * (2800543334400.0 + inverse * t_5))
        y = 355687428096000.0 * x * (131072.0 + inverse * (20054016.0 + inverse * t_6))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.8221169415741365e+25 + inverse * (5.810240762064398e+25 + inverse * 5.810240762064398e+25)
        t_2 = 2.0122045929227353e+24 + inverse * (8.853700208860035e+24 + inverse * t_1)
        t_3 = 4.922328439676584e+22 + inverse * (3.521358037614787e+23 + inverse * t_2)
        t_4 = 5.3345431365953126e+20 + inverse * (5.625518216773239e+21 + inverse * t_3)
        t_5 = 2.822509596082176e+18 + inverse * (4.233764394123264e+19 + inverse * t_4)
        t_6 = 283414985441280.0 + inverse * (7368789621473280.0 + inverse * (1.57902634745856e+17 + inverse * t_5))
        t_7 = 3810263040.0 + inverse * (213374730240.0 + inverse * (8801707622400.0 + inverse * t_6))
        y = 6402373705728000.0 * x * (262144.0 + inverse * (44826624.0 + inverse * t_7))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.0916866743431835e+27 + inverse * (4.299578163927655e+27 + inverse * 4.299578163927655e+27)
        t_2 = 1.5051290355062061e+26 + inverse * (6.584939530339652e+26 + inverse * t_1)
        t_3 = 3.7561152401224393e+24 + inverse * (2.6561100626580106e+25 + inverse * t_2)
        t_4 = 3.4378166880280904e+21 + inverse * (4.219138662579929e+22 + inverse * (4.35977661799926e+23 + inverse * t_3))
        t_5 = 1.3855956198948864e+19 + inverse * (2.370908060709028e+20 + inverse * t_4)
        t_6 = 971708521512960.0 + inverse * (2.8341498544128e+16 + inverse * (6.84244750565376e+17 + inverse * t_5))
        t_7 = 9413591040.0 + inverse * (586780508160.0 + inverse * (26991903375360.0 + inverse * t_6))
        y = 1.21645100408832e+17 * x * (524288.0 + inverse * (99614720.0 + inverse * t_7))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        y = 2.0 * x * (4.0 + inverse * (12.0 + inverse * 12.0))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.633839702292509e+29 + inverse * (3.3536709678635706e+29 + inverse * 3.3536709678635706e+29)
        t_2 = 1.1852891154611373e+28 + inverse * (5.159493796713186e+28 + inverse * t_1)
        t_3 = 3.0102580710124122e+26 + inverse * (2.1071806497086884e+27 + inverse * t_2)
        t_4 = 3.487821294399408e+24 + inverse * (3.541480083544014e+25 + inverse * t_3)
        t_5 = 1.250115159282942e+21 + inverse * (2.062690012816854e+22 + inverse * (2.90651774533284e+23 + inverse * t_4))
        t_6 = 2.842247425425408e+18 + inverse * (6.466112892842803e+19 + inverse * t_5)
        t_7 = 80975710126080.0 + inverse * (3239028405043200.0 + inverse * (1.05268423163904e+17 + inverse * t_6))
        t_8 = 220200960.0 + inverse * (23011000320.0 + inverse * (1587759022080.0 + inverse * t_7))
        y = 2.43290200817664e+18 * x * (1048576.0 + inverse * t_8)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.3414683871454284e+31 + inverse * (2.750010193648128e+31 + inverse * 2.750010193648128e+31)
        t_2 = 9.803038213755053e+29 + inverse * (4.247983225960523e+30 + inverse * t_1)
        t_3 = 2.528616779650426e+28 + inverse * (1.754227890882483e+29 + inverse * t_2)
        t_4 = 3.0102580710124122e+26 + inverse * (3.010258071012412e+27 + inverse * t_3)
        t_5 = 1.8601713570130176e+24 + inverse * (2.5577356158928993e+25 + inverse * t_4)
        t_6 = 2.884881136806789e+20 + inverse * (6.25057579641471e+21 + inverse * (1.162607098133136e+23 + inverse * t_5))
        t_7 = 3.789663233900544e+17 + inverse * (1.1368989701701632e+19 + inverse * t_6)
        t_8 = 4234024058880.0 + inverse * (238163853312000.0 + inverse * (1.05268423163904e+16 + inverse * t_7))
        t_9 = 2097152.0 + inverse * (484442112.0 + inverse * (55710842880.0 + inverse * t_8))
        y = 5.109094217170944e+19 * x * t_9
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1550042813322138e+33 + inverse * (2.3650087665373902e+33 + inverse * 2.3650087665373902e+33)
        t_2 = 8.495966451921047e+31 + inverse * (3.666680258197504e+32 + inverse * t_1)
        t_3 = 2.222021995117812e+30 + inverse * (1.5292739613457882e+31 + inverse * t_2)
        t_4 = 2.709232263911171e+28 + inverse * (2.673109167059022e+29 + inverse * t_3)
        t_5 = 1.7392602188071714e+26 + inverse * (2.341311833009654e+27 + inverse * t_4)
        t_6 = 6.200571190043392e+23 + inverse * (1.1161028142078106e+25 + inverse * t_5)
        t_7 = 1.2363776300600525e+21 + inverse * (2.9810438413670154e+22 + inverse * t_6)
        t_8 = 1.3263821318651904e+18 + inverse * (4.396009351324631e+19 + inverse * t_7)
        t_9 = 11142168576000.0 + inverse * (688028909568000.0 + inverse * (3.34382050050048e+16 + inverse * t_8))
        t_10 = 4194304.0 + inverse * (1061158912.0 + inverse * (133706022912.0 + inverse * t_9))
        y = 1.1240007277776077e+21 * x * t_10
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.0406038572764516e+35 + inverse * (2.128507889883651e+35 + inverse * 2.128507889883651e+35)
        t_2 = 7.700028542214758e+33 + inverse * (3.311012273152346e+34 + inverse * t_1)
        t_3 = 2.039031948461051e+32 + inverse * (1.3933384981150515e+33 + inverse * t_2)
        t_4 = 2.5394537087060707e+30 + inverse * (2.475967365988419e+31 + inverse * t_3)
        t_5 = 1.6857445197669507e+28 + inverse * (2.227590972549185e+29 + inverse * t_4)
        t_6 = 6.32458261384426e+25 + inverse * (1.1068019574227455e+27 + inverse * t_5)
        t_7 = 1.3627628989106356e+23 + inverse * (3.1479822964835684e+24 + inverse * t_6)
        t_8 = 1.6485035067467366e+20 + inverse * (5.110360870914884e+21 + inverse * t_7)
        t_9 = 1.040299711266816e+17 + inverse * (4.5253037440106496e+18 + inverse * t_8)
        t_10 = 318347673600.0 + inverse * (28969638297600.0 + inverse * (1955450585088000.0 + inverse * t_9))
        y = 2.585201673888498e+22 * x * (8388608.0 + inverse * (2315255808.0 + inverse * t_10))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.791136293464796e+36 + inverse * (2.0007974164906321e+37 + inverse * 2.0007974164906321e+37)
        t_2 = 7.284227000935161e+35 + inverse * (3.121811571829355e+36 + inverse * t_1)
        t_3 = 1.950673897361072e+34 + inverse * (1.3244049092609384e+35 + inverse * t_2)
        t_4 = 2.4759673659884193e+32 + inverse * (2.3885802824829455e+33 + inverse * t_3)
        t_5 = 1.6929691391373807e+30 + inverse * (2.2008598808785946e+31 + inverse * t_4)
        t_6 = 6.640811744536473e+27 + inverse * (1.134046313297767e+29 + inverse * t_5)
        t_7 = 1.5290199725777332e+25 + inverse * (3.4055444843776786e+26 + inverse * t_6)
        t_8 = 2.0441443483659534e+22 + inverse * (5.996156755206797e+23 + inverse * t_7)
        t_9 = 1.5084345813368832e+19 + inverse * (6.012189259899863e+20 + inverse * t_8)
        t_10 = 74493355622400.0 + inverse * (5475261638246400.0 + inverse * (3.175651750182912e+17 + inverse * t_9))
        t_11 = 16777216.0 + inverse * (5033164800.0 + inverse * (752458137600.0 + inverse * t_10))
        y = 6.204484017332394e+23 * x * t_11
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.603827599155034e+38 + inverse * (1.9607814681608194e+39 + inverse * 1.9607814681608194e+39)
        t_2 = 7.180166615207517e+37 + inverse * (3.0678893719523026e+38 + inverse * t_1)
        t_3 = 1.9424605335827098e+36 + inverse * (1.3111608601683291e+37 + inverse * t_2)
        t_4 = 2.508009296607093e+34 + inverse * (2.3965422167578887e+35 + inverse * t_3)
        t_5 = 1.7606879047028757e+32 + inverse * (2.2558813779005597e+33 + inverse * t_4)
        t_6 = 7.182293317552523e+29 + inverse * (1.200469025933779e+31 + inverse * t_5)
        t_7 = 1.751422877679949e+27 + inverse * (3.7801543776592233e+28 + inverse * t_6)
        t_8 = 2.5483666209628884e+24 + inverse * (7.135426538696088e+25 + inverse * t_7)
        t_9 = 2.1376672924088402e+21 + inverse * (7.93608982306782e+22 + inverse * t_8)
        t_10 = 9.526955250548736e+17 + inverse * (4.922260212783514e+19 + inverse * t_9)
        t_11 = 1766640844800.0 + inverse * (189619450675200.0 + inverse * (1.51221511913472e+16 + inverse * t_10))
        y = 1.5511210043330986e+25 * x * (33554432.0 + inverse * (10905190400.0 + inverse * t_11))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.803907340804097e+40 + inverse * (1.9999970975240357e+41 + inverse * 1.9999970975240357e+41)
        t_2 = 7.362934492685525e+39 + inverse * (3.137250349057311e+40 + inverse * t_1)
        t_3 = 2.0104466522581046e+38 + inverse * (1.3498713236590131e+39 + inverse * t_2)
        t_4 = 2.6361964384336774e+36 + inverse * (2.497449257463484e+37 + inverse * t_3)
        t_5 = 1.8949403574364702e+34 + inverse * (2.3965422167578887e+35 + inverse * t_4)
        t_6 = 8.003126839558526e+31 + inverse * (1.3125128016875985e+33 + inverse * t_5)
        t_7 = 2.052083805015007e+29 + inverse * (4.309375990531514e+30 + inverse * t_6)
        t_8 = 3.2109419424132396e+26 + inverse * (8.640352863221081e+27 + inverse * t_7)
        t_9 = 2.9980783776033984e+23 + inverse * (1.0493274321611894e+25 + inverse * t_8)
        t_10 = 1.5751232680907244e+20 + inverse * (7.425581120999129e+21 + inverse * t_9)
        t_11 = 478170788659200.0 + inverse * (4.1242230521856e+16 + inverse * (2.812720121590579e+18 + inverse * t_10))
        t_12 = 67108864.0 + inverse * (23555211264.0 + inverse * (4122161971200.0 + inverse * t_11))
        y = 4.0329146112660565e+26 * x * t_12
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.0399984907124986e+43 + inverse * (2.1199969233754778e+43 + inverse * 2.1199969233754778e+43)
        t_2 = 7.843125872643278e+41 + inverse * (3.333328495873393e+42 + inverse * t_1)
        t_3 = 2.159794117854421e+40 + inverse * (1.443135160566363e+41 + inverse * t_2)
        t_4 = 2.8720666460830067e+38 + inverse * (2.6997426473180262e+39 + inverse * t_3)
        t_5 = 2.108957150746942e+36 + inverse * (2.6361964384336775e+37 + inverse * t_4)
        t_6 = 9.187589611813188e+33 + inverse * (1.4814988249048766e+35 + inverse * t_5)
        t_7 = 2.462500566018008e+31 + inverse * (5.048126160336917e+32 + inverse * t_6)
        t_8 = 4.104167610030014e+28 + inverse * (1.0670835786078035e+30 + inverse * t_7)
        t_9 = 4.197309728644758e+25 + inverse * (1.3977041396387045e+27 + inverse * t_8)
        t_10 = 2.524697581139704e+22 + inverse * (1.1045551917486205e+24 + inverse * t_9)
        t_11 = 8.18245853553623e+18 + inverse * (4.9503874139994194e+20 + inverse * t_10)
        t_12 = 9563415773184.0 + inverse * (1195426971648000.0 + inverse * (1.11174708363264e+17 + inverse * t_11))
        y = 1.0888869450418352e+28 * x * (134217728.0 + inverse * (50734301184.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1447983386227581e+45 + inverse * (2.3319966157130258e+45 + inverse * 2.3319966157130258e+45)
        t_2 = 8.666654089270822e+43 + inverse * (3.674661333850828e+44 + inverse * t_1)
        t_3 = 2.4052252676106053e+42 + inverse * (1.5999976780192286e+43 + inverse * t_2)
        t_4 = 3.2396911767816312e+40 + inverse * (3.0237117649961893e+41 + inverse * t_3)
        t_5 = 2.4253007233589834e+38 + inverse * (2.9997140525755844e+39 + inverse * t_4)
        t_6 = 1.0864324715969096e+36 + inverse * (1.7255103960656797e+37 + inverse * t_5)
        t_7 = 1.3461669760898445e+32 + inverse * (3.02887569620215e+33 + inverse * (6.077943897045647e+34 + inverse * t_6))
        t_8 = 1.883088668131418e+29 + inverse * (5.335417893039018e+30 + inverse * t_7)
        t_9 = 1.6347416837879584e+26 + inverse * (5.901417478474529e+27 + inverse * t_8)
        t_10 = 8.415658603799013e+22 + inverse * (3.9763986902950336e+24 + inverse * t_9)
        t_11 = 2.3480098406321357e+19 + inverse * (1.530119746145275e+21 + inverse * t_10)
        t_12 = 22069421015040.0 + inverse * (2964658889687040.0 + inverse * (2.96465888968704e+17 + inverse * t_11))
        y = 3.0488834461171387e+29 * x * (268435456.0 + inverse * (108984795136.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.3059181047992944e+47 + inverse * (2.6584761419128492e+47 + inverse * 2.6584761419128492e+47)
        t_2 = 9.921585601397237e+45 + inverse * (4.1975939082834465e+46 + inverse * t_1)
        t_3 = 2.773329308566663e+44 + inverse * (1.837330666925414e+45 + inverse * t_2)
        t_4 = 3.7796397062452366e+42 + inverse * (3.50475681851831e+43 + inverse * t_3)
        t_5 = 2.879725490472561e+40 + inverse * (3.527663725828887e+41 + inverse * t_4)
        t_6 = 1.3228913036503545e+38 + inverse * (2.072529709052222e+39 + inverse * t_5)
        t_7 = 1.7365553991558995e+34 + inverse * (3.820421878142979e+35 + inverse * (7.52145557259399e+36 + inverse * t_6))
        t_8 = 2.573554513112938e+31 + inverse * (7.067376624471684e+32 + inverse * t_7)
        t_9 = 2.422687175373754e+28 + inverse * (8.369282969472968e+29 + inverse * t_8)
        t_10 = 1.4012071575325358e+25 + inverse * (6.212018398394241e+26 + inverse * t_9)
        t_11 = 4.6568861839204024e+21 + inverse * (2.754215543061495e+23 + inverse * t_10)
        t_12 = 7.826699468773786e+17 + inverse * (6.652694548457718e+19 + inverse * t_11)
        t_13 = 233538846720.0 + inverse * (50677929738240.0 + inverse * (7297621882306560.0 + inverse * t_12))
        y = 8.841761993739702e+30 * x * (536870912.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        y = 6.0 * x * (8.0 + inverse * (48.0 + inverse * (120.0 + inverse * 120.0)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.5419161623094525e+49 + inverse * (3.1370018474571624e+49 + inverse * 3.1370018474571624e+49)
        t_2 = 1.175326294319365e+48 + inverse * (4.9624887982373187e+48 + inverse * t_1)
        t_3 = 3.3071952004657455e+46 + inverse * (2.182748832307392e+47 + inverse * t_2)
        t_4 = 4.556183864073804e+44 + inverse * (4.1996129529723754e+45 + inverse * t_3)
        t_5 = 3.527663725828888e+42 + inverse * (4.283591667077935e+43 + inverse * t_4)
        t_6 = 1.6580237672417776e+40 + inverse * (2.5655736187846454e+41 + inverse * t_5)
        t_7 = 2.2922531268857872e+36 + inverse * (4.942670804847479e+37 + inverse * (9.56552173408718e+38 + inverse * t_6))
        t_8 = 3.575261115909205e+33 + inverse * (9.551054695357447e+34 + inverse * t_7)
        t_9 = 3.612006334193597e+30 + inverse * (1.200992106119371e+32 + inverse * t_8)
        t_10 = 2.3073211194035754e+27 + inverse * (9.690748701495016e+28 + inverse * t_9)
        t_11 = 8.86138913854568e+23 + inverse * (4.840533816930578e+25 + inverse * t_10)
        t_12 = 1.862754473568161e+20 + inverse * (1.3970658551761207e+22 + inverse * t_11)
        t_13 = 1.783863126786048e+16 + inverse * (2.04698293798699e+18 + inverse * t_12)
        t_14 = 1073741824.0 + inverse * (499289948160.0 + inverse * (115835267973120.0 + inverse * t_13))
        y = 2.6525285981219107e+32 * x * t_14
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.8822011084742972e+51 + inverse * (3.827142253897738e+51 + inverse * 3.827142253897738e+51)
        t_2 = 1.4391217514888224e+50 + inverse * (6.06487023841718e+50 + inverse * t_1)
        t_3 = 4.0744644869737984e+48 + inverse * (2.679743951048152e+49 + inverse * t_2)
        t_4 = 5.669477486512707e+46 + inverse * (5.197021029303315e+47 + inverse * t_3)
        t_5 = 4.454935333761052e+44 + inverse * (5.366172106575813e+45 + inverse * t_4)
        t_6 = 2.1379780156538713e+42 + inverse * (3.271106363950423e+43 + inverse * t_5)
        t_7 = 6.559214903374066e+39 + inverse * (1.2498948399207248e+41 + inverse * t_6)
        t_8 = 1.3180455479593277e+37 + inverse * (3.09740703770442e+38 + inverse * t_7)
        t_9 = 5.4360695329613636e+32 + inverse * (1.7479054344445e+34 + inverse * (5.0564407210715896e+35 + inverse * t_8))
        t_10 = 3.7840066358218635e+29 + inverse * (1.5170426603613108e+31 + inverse * t_9)
        t_11 = 1.6415723379155873e+26 + inverse * (8.390258616013001e+27 + inverse * t_10)
        t_12 = 4.135314931321317e+22 + inverse * (2.8061065605394654e+24 + inverse * t_11)
        t_13 = 5.306992802188493e+18 + inverse * (5.158397003727215e+20 + inverse * t_12)
        t_14 = 1065151889408.0 + inverse * (263625092628480.0 + inverse * (4.332239022194688e+16 + inverse * t_13))
        y = 8.222838654177922e+33 * x * (2147483648.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.3728281974165975e+53 + inverse * (4.8221992399111496e+53 + inverse * 4.8221992399111496e+53)
        t_2 = 1.8194610715251541e+52 + inverse * (7.654284507795476e+52 + inverse * t_1)
        t_3 = 5.180838305359761e+50 + inverse * (3.396327333513621e+51 + inverse * t_2)
        t_4 = 7.275829441024641e+48 + inverse * (6.635556450214472e+49 + inverse * t_3)
        t_5 = 5.795465875101878e+46 + inverse * (6.929361372404419e+47 + inverse * t_4)
        t_6 = 1.677490443051499e+43 + inverse * (2.834958848757033e+44 + inverse * (4.29293768526065e+45 + inverse * t_5))
        t_7 = 4.285353736871056e+40 + inverse * (8.927820285148034e+41 + inverse * t_6)
        t_8 = 7.288016559304517e+37 + inverse * (1.858444222622652e+39 + inverse * t_7)
        t_9 = 2.391870594503e+33 + inverse * (8.279552057895e+34 + inverse * (2.5844030352143677e+36 + inverse * t_8))
        t_10 = 1.4448025336774387e+30 + inverse * (6.212650894812987e+31 + inverse * t_9)
        t_11 = 5.4719077930519573e+26 + inverse * (2.99130959353507e+28 + inverse * t_10)
        t_12 = 1.2087843645400774e+23 + inverse * (8.755052468883132e+24 + inverse * t_11)
        t_13 = 1.3646552919913267e+19 + inverse * (1.4137828825030145e+21 + inverse * t_12)
        t_14 = 2267742732288.0 + inverse * (597550209957888.0 + inverse * (1.045712867426304e+17 + inverse * t_13))
        y = 2.631308369336935e+35 * x * (4294967296.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.0862075135431357e+55 + inverse * (6.268859011884495e+55 + inverse * 6.268859011884495e+55)
        t_2 = 2.3728281974165975e+54 + inverse * (9.96587842914971e+54 + inverse * t_1)
        t_3 = 6.792654667027241e+52 + inverse * (4.439485014521376e+53 + inverse * t_2)
        t_4 = 9.216050625297878e+49 + inverse * (9.621556852810984e+50 + inverse * (8.73341314332074e+51 + inverse * t_3))
        t_5 = 3.863643916734585e+46 + inverse * (5.795465875101878e+47 + inverse * (7.76088473709295e+48 + inverse * t_4))
        t_6 = 1.2461357576953992e+44 + inverse * (2.3115818305249655e+45 + inverse * t_5)
        t_7 = 2.6783460855444102e+41 + inverse * (6.070917793900663e+42 + inverse * t_6)
        t_8 = 3.8869421649624096e+38 + inverse * (1.071338434217764e+40 + inverse * t_7)
        t_9 = 1.0250873976441429e+34 + inverse * (3.8085939466317e+35 + inverse * (1.2785993963692137e+37 + inverse * t_8))
        t_10 = 5.402305125924336e+30 + inverse * (2.485060357925195e+32 + inverse * t_9)
        t_11 = 1.7947857561210422e+27 + inverse * (1.0469583577372746e+29 + inverse * t_10)
        t_12 = 3.492043719782446e+23 + inverse * (2.6938622981178867e+25 + inverse * t_11)
        t_13 = 3.4822238485295923e+19 + inverse * (3.8374106810796107e+21 + inverse * t_12)
        t_14 = 4818953306112.0 + inverse * (1349306925711360.0 + inverse * (2.5097108818231296e+17 + inverse * t_13))
        y = 8.683317618811886e+36 * x * (8589934592.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.137446947843766e+57 + inverse * (8.400271075925223e+57 + inverse * 8.400271075925223e+57)
        t_2 = 3.189081097327907e+56 + inverse * (1.3373565892020255e+57 + inverse * t_1)
        t_3 = 1.1838626705390337e+54 + inverse * (9.17493569667751e+54 + inverse * (5.979527057489826e+55 + inverse * t_2))
        t_4 = 1.2614930095907735e+52 + inverse * (1.310011971498111e+53 + inverse * t_3)
        t_5 = 8.043098727532694e+49 + inverse * (1.0690618725345538e+51 + inverse * t_4)
        t_6 = 3.2692371603138798e+47 + inverse * (5.4091014834284197e+48 + inverse * t_5)
        t_7 = 8.806026021047488e+44 + inverse * (1.7832202692621162e+46 + inverse * t_6)
        t_8 = 1.607007651326646e+42 + inverse * (3.946096566035431e+43 + inverse * t_7)
        t_9 = 6.137277102572225e+37 + inverse * (2.004843853506927e+39 + inverse * (5.95188019009869e+40 + inverse * t_8))
        t_10 = 4.286729117420961e+34 + inverse * (1.7047991951589514e+36 + inverse * t_9)
        t_11 = 1.9808452128389234e+31 + inverse * (9.724149226663806e+32 + inverse * t_10)
        t_12 = 5.798538596698752e+27 + inverse * (3.601536750616224e+29 + inverse * t_11)
        t_13 = 9.977267770806988e+23 + inverse * (8.18135957206173e+25 + inverse * t_12)
        t_14 = 8.8216337496083e+19 + inverse * (1.0321311487041712e+22 + inverse * t_13)
        t_15 = 10222022164480.0 + inverse * (3035940582850560.0 + inverse * (5.990922750158438e+17 + inverse * t_14))
        y = 2.9523279903960416e+38 * x * (17179869184.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.712184331629151e+59 + inverse * (1.1592374084776808e+60 + inverse * 1.1592374084776808e+60)
        t_2 = 4.4132767443666845e+58 + inverse * (1.848059636703549e+59 + inverse * t_1)
        t_3 = 1.2756324389311628e+57 + inverse * (8.291610853052559e+57 + inverse * t_2)
        t_4 = 1.834987139335502e+55 + inverse * (1.6514884254019518e+56 + inverse * t_3)
        t_5 = 1.5137916115089282e+53 + inverse * (1.7757940058085506e+54 + inverse * t_4)
        t_6 = 7.774995436614938e+50 + inverse * (1.1468118269007031e+52 + inverse * t_5)
        t_7 = 2.6153897282511038e+48 + inverse * (4.74336591623723e+49 + inverse * t_6)
        t_8 = 5.944067564207055e+45 + inverse * (1.3076948641255519e+47 + inverse * t_7)
        t_9 = 9.284933096553955e+42 + inverse * (2.460507270586798e+44 + inverse * t_8)
        t_10 = 1.0024219267534634e+40 + inverse * (3.1952198915266647e+41 + inverse * t_9)
        t_11 = 7.439123760693607e+36 + inverse * (2.8640626478670383e+38 + inverse * t_10)
        t_12 = 3.727590536887792e+33 + inverse * (1.7519675523372624e+35 + inverse * t_11)
        t_13 = 1.2189816694393375e+30 + inverse * (7.131042766220124e+31 + inverse * t_12)
        t_14 = 2.454407871618519e+26 + inverse * (1.8469419233929356e+28 + inverse * t_13)
        t_15 = 2.7523497298777898e+22 + inverse * (2.8211584731247345e+24 + inverse * t_14)
        t_16 = 1.422844153162629e+18 + inverse * (2.2196368789337014e+20 + inverse * t_15)
        t_17 = 34359738368.0 + inverse * (21646635171840.0 + inverse * (6807866761543680.0 + inverse * t_16))
        y = 1.0333147966386145e+40 * x * t_17
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.114661859343765e+61 + inverse * (1.6461171200383067e+62 + inverse * 1.6461171200383067e+62)
        t_2 = 1.1827581674902713e+60 + inverse * (6.283402764792067e+60 + inverse * (2.62760479254941e+61 + inverse * t_1))
        t_3 = 2.369031672300731e+58 + inverse * (1.824154387671563e+59 + inverse * t_2)
        t_4 = 2.5689819950697027e+56 + inverse * (2.642381480643123e+57 + inverse * t_3)
        t_5 = 1.6789325145826295e+54 + inverse * (2.2019845672026026e+55 + inverse * t_4)
        t_6 = 7.057303550158174e+51 + inverse * (1.1468118269007033e+53 + inverse * t_5)
        t_7 = 1.987696193470839e+49 + inverse * (3.930217473453704e+50 + inverse * t_6)
        t_8 = 3.846161365075153e+46 + inverse * (9.153864048878864e+47 + inverse * t_7)
        t_9 = 5.180015306498522e+43 + inverse * (1.4763043623520788e+45 + inverse * t_8)
        t_10 = 4.868906501373965e+40 + inverse * (1.6615143435938657e+42 + inverse * t_9)
        t_11 = 3.169713602382493e+37 + inverse * (1.3018466581213811e+39 + inverse * t_10)
        t_12 = 2.5232920557394287e+32 + inverse * (1.40157404186981e+34 + inverse * (7.00787020934905e+35 + inverse * t_11))
        t_13 = 5.804674616377797e+28 + inverse * (4.063272231464458e+30 + inverse * t_12)
        t_14 = 7.899243724749257e+24 + inverse * (7.278588860661815e+26 + inverse * t_13)
        t_15 = 5.5490921973342536e+20 + inverse * (7.280408962902541e+22 + inverse * t_14)
        t_16 = 1.521758452580352e+16 + inverse * (3.363086180202578e+18 + inverse * t_15)
        y = 3.7199332678990125e+41 * x * (68719476736.0 + inverse * (45767171506176.0 + inverse * t_16))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1852043264275808e+64 + inverse * (2.4033309952559277e+64 + inverse * 2.4033309952559277e+64)
        t_2 = 9.196616773922934e+62 + inverse * (3.840939946756049e+63 + inverse * t_1)
        t_3 = 2.6809185129779484e+61 + inverse * (1.7342191630826105e+62 + inverse * t_2)
        t_4 = 3.908902259296206e+59 + inverse * (3.4919526849712776e+60 + inverse * t_3)
        t_5 = 3.28829695368922e+57 + inverse * (3.8167732498178444e+58 + inverse * t_4)
        t_6 = 1.7348969317353837e+55 + inverse * (2.522273231522981e+56 + inverse * t_5)
        t_7 = 6.049117328707005e+52 + inverse * (1.0762387913991215e+54 + inverse * t_6)
        t_8 = 1.4410797402663582e+50 + inverse * (3.091771079116914e+51 + inverse * t_7)
        t_9 = 2.393167071602317e+47 + inverse * (6.138473538659944e+48 + inverse * t_8)
        t_10 = 2.7972082655092023e+44 + inverse * (8.547025255722562e+45 + inverse * t_9)
        t_11 = 2.3016648915586018e+41 + inverse * (8.386691448616656e+42 + inverse * t_10)
        t_12 = 1.3207140009927054e+38 + inverse * (5.773406918625256e+39 + inverse * t_11)
        t_13 = 5.175042616134682e+34 + inverse * (2.747085122064827e+36 + inverse * t_12)
        t_14 = 1.3350751617668934e+31 + inverse * (8.784794564426159e+32 + inverse * t_13)
        t_15 = 2.135052732460799e+27 + inverse * (1.801450743013799e+29 + inverse * t_14)
        t_16 = 1.911107352761917e+23 + inverse * (2.1914030978336647e+25 + inverse * t_15)
        t_17 = 7.91314395341783e+18 + inverse * (1.378865333883057e+21 + inverse * t_16)
        t_18 = 137438953472.0 + inverse * (96619584290816.0 + inverse * (3.3913474086076416e+16 + inverse * t_17))
        y = 1.3763753091226346e+43 * x * t_18
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.7784649364893864e+66 + inverse * (3.6049964928838914e+66 + inverse * 3.6049964928838914e+66)
        t_2 = 1.3827383808321777e+65 + inverse * (5.767994388614227e+65 + inverse * t_1)
        t_3 = 4.046511380526091e+63 + inverse * (2.6118391637941132e+64 + inverse * t_2)
        t_4 = 5.936319564451172e+61 + inverse * (5.285239354156527e+62 + inverse * t_3)
        t_5 = 5.038140689759555e+59 + inverse * (5.819921141618796e+60 + inverse * t_4)
        t_6 = 2.6904247802911796e+57 + inverse * (3.88616912708726e+58 + inverse * t_5)
        t_7 = 9.53240072382079e+54 + inverse * (1.6815154876819873e+56 + inverse * t_6)
        t_8 = 2.3188283093376857e+52 + inverse * (4.919948760681698e+53 + inverse * t_7)
        t_9 = 3.9559051693586305e+49 + inverse * (1.0002788785378252e+51 + inverse * t_8)
        t_10 = 4.786334143204635e+46 + inverse * (1.4359002429613904e+48 + inverse * t_9)
        t_11 = 4.117103074775449e+43 + inverse * (1.465204329552439e+45 + inverse * t_10)
        t_12 = 2.5018096647376107e+40 + inverse * (1.0607672978487468e+42 + inverse * t_11)
        t_13 = 1.0565712007941644e+37 + inverse * (5.3885131240502384e+38 + inverse * t_12)
        t_14 = 3.0119295649461116e+33 + inverse * (1.878348801411848e+35 + inverse * t_13)
        t_15 = 5.524448945242318e+29 + inverse * (4.3274850071064825e+31 + inverse * t_14)
        t_16 = 6.026358519042578e+25 + inverse * (6.198540191015223e+27 + inverse * t_15)
        t_17 = 3.406608471946376e+21 + inverse * (4.980461585985602e+23 + inverse * t_16)
        t_18 = 7.536327574683648e+16 + inverse * (1.8539365833721774e+19 + inverse * t_17)
        y = 5.230226174666011e+44 * x * (274877906944.0 + inverse * (203684529045504.0 + inverse * t_18))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.7397973345917575e+68 + inverse * (5.551694599041193e+68 + inverse * 5.551694599041193e+68)
        t_2 = 2.134157923787264e+67 + inverse * (8.892324682446933e+67 + inverse * t_1)
        t_3 = 6.268413993105872e+65 + inverse * (4.0375960720299585e+66 + inverse * t_2)
        t_4 = 9.249168869773922e+63 + inverse * (8.208637371924357e+64 + inverse * t_3)
        t_5 = 7.915092752601562e+61 + inverse * (9.102356665491796e+62 + inverse * t_4)
        t_6 = 4.274786039795986e+59 + inverse * (6.137371385707094e+60 + inverse * t_5)
        t_7 = 1.537385588737817e+57 + inverse * (2.6904247802911796e+58 + inverse * t_6)
        t_8 = 3.812960289528316e+54 + inverse * (8.007216608009463e+55 + inverse * t_7)
        t_9 = 6.668525856918834e+51 + inverse * (1.6641003161129274e+53 + inverse * t_8)
        t_10 = 8.328221409176065e+48 + inverse * (2.456825315706939e+50 + inverse * t_9)
        t_11 = 7.459222041357873e+45 + inverse * (2.598295677739659e+47 + inverse * t_10)
        t_12 = 4.773452840319361e+42 + inverse * (1.9690492966317363e+44 + inverse * t_11)
        t_13 = 2.1554052496200954e+39 + inverse * (1.0607672978487469e+41 + inverse * t_12)
        t_14 = 6.708388576470885e+35 + inverse * (3.9914912030001766e+37 + inverse * t_13)
        t_15 = 1.3847952022740743e+32 + inverse * (1.0178244736714446e+34 + inverse * t_14)
        t_16 = 1.7820803049168767e+28 + inverse * (1.675155486621864e+30 + inverse * t_15)
        t_17 = 1.2890606457845087e+24 + inverse * (1.6435523233752486e+26 + inverse * t_16)
        t_18 = 4.325852027868414e+19 + inverse * (8.370523673925381e+21 + inverse * t_17)
        t_19 = 549755813888.0 + inverse * (428809534832640.0 + inverse * (1.6702131381731328e+17 + inverse * t_18))
        y = 2.0397882081197444e+46 * x * t_19
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 16.0 + inverse * (160.0 + inverse * (720.0 + inverse * (1680.0 + inverse * 1680.0)))
        y = 24.0 * x * t_1
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 480.0 + inverse * (3360.0 + inverse * (13440.0 + inverse * (30240.0 + inverse * 30240.0)))
        y = 120.0 * x * (32.0 + inverse * t_1)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 80640.0 + inverse * (302400.0 + inverse * (665280.0 + inverse * 665280.0))
        y = 720.0 * x * (64.0 + inverse * (1344.0 + inverse * (13440.0 + inverse * t_1)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2217600.0 + inverse * (7983360.0 + inverse * (17297280.0 + inverse * 17297280.0))
        t_2 = 128.0 + inverse * (3584.0 + inverse * (48384.0 + inverse * (403200.0 + inverse * t_1)))
        y = 5040.0 * x * t_2
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 69189120.0 + inverse * (242161920.0 + inverse * (518918400.0 + inverse * 518918400.0))
        t_2 = 161280.0 + inverse * (1774080.0 + inverse * (13305600.0 + inverse * t_1))
        y = 40320.0 * x * (256.0 + inverse * (9216.0 + inverse * t_2))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_0_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2421619200.0 + inverse * (8302694400.0 + inverse * (17643225600.0 + inverse * 17643225600.0))
        t_2 = 7096320.0 + inverse * (69189120.0 + inverse * (484323840.0 + inverse * t_1))
        y = 362880.0 * x * (512.0 + inverse * (23040.0 + inverse * (506880.0 + inverse * t_2)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        y = x * (2.0 + inverse * (6.0 + inverse * 6.0))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6704425728000.0 + inverse * (14079294028800.0 + inverse * 14079294028800.0)
        t_2 = 65868042240.0 + inverse * (423437414400.0 + inverse * (2011327718400.0 + inverse * t_1))
        t_3 = 46126080.0 + inverse * (691891200.0 + inverse * (7749181440.0 + inverse * t_2))
        y = 3628800.0 * x * (1024.0 + inverse * (67584.0 + inverse * (2196480.0 + inverse * t_3)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 309744468633600.0 + inverse * (647647525324800.0 + inverse * 647647525324800.0)
        t_2 = 3218124349440.0 + inverse * (20113277184000.0 + inverse * (93861960192000.0 + inverse * t_1))
        t_3 = 2767564800.0 + inverse * (37638881280.0 + inverse * (395208253440.0 + inverse * t_2))
        t_4 = 159744.0 + inverse * (6150144.0 + inverse * (153753600.0 + inverse * t_3))
        y = 39916800.0 * x * (2048.0 + inverse * t_4)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.55435406077952e+16 + inverse * (3.238237626624e+16 + inverse * 3.238237626624e+16)
        t_2 = 168951528345600.0 + inverse * (1032481562112000.0 + inverse * (4749415185715200.0 + inverse * t_1))
        t_3 = 169374965760.0 + inverse * (2145416232960.0 + inverse * (21454162329600.0 + inverse * t_2))
        t_4 = 16773120.0 + inverse * (492011520.0 + inverse * (10455244800.0 + inverse * t_3))
        y = 479001600.0 * x * (4096.0 + inverse * (372736.0 + inverse * t_4))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.4194178292224e+17 + inverse * (1.74864831837696e+18 + inverse * 1.74864831837696e+18)
        t_2 = 9498830371430400.0 + inverse * (5.69929822285824e+16 + inverse * (2.5905901012992e+17 + inverse * t_1))
        t_3 = 10727081164800.0 + inverse * (128724973977600.0 + inverse * (1238977874534400.0 + inverse * t_2))
        t_4 = 1520762880.0 + inverse * (37638881280.0 + inverse * (715138744320.0 + inverse * t_3))
        y = 6227020800.0 * x * (8192.0 + inverse * (860160.0 + inverse * (44728320.0 + inverse * t_4)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.896215291455488e+19 + inverse * (1.0142160246586368e+20 + inverse * 1.0142160246586368e+20)
        t_2 = 5.69929822285824e+17 + inverse * (3.36776713168896e+18 + inverse * (1.515495209260032e+19 + inverse * t_1))
        t_3 = 707987356876800.0 + inverse * (8141854604083200.0 + inverse * (7.59906429714432e+16 + inverse * t_2))
        t_4 = 130025226240.0 + inverse * (2860554977280.0 + inverse * (50059712102400.0 + inverse * t_3))
        t_5 = 1966080.0 + inverse * (116981760.0 + inverse * (4562288640.0 + inverse * t_4))
        y = 87178291200.0 * x * (16384.0 + inverse * t_5)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.0426480739759104e+21 + inverse * (6.288139352883548e+21 + inverse * 6.288139352883548e+21)
        t_2 = 2.1216932929640448e+20 + inverse * (9.466016230147277e+20 + inverse * t_1)
        t_3 = 4.939391793143808e+18 + inverse * (3.637188502224077e+19 + inverse * t_2)
        t_4 = 3618602046259200.0 + inverse * (4.88511276244992e+16 + inverse * (5.4279030693888e+17 + inverse * t_3))
        t_5 = 433417420800.0 + inverse * (10922119004160.0 + inverse * (220262733250560.0 + inverse * t_4))
        t_6 = 4456448.0 + inverse * (300810240.0 + inverse * (13335920640.0 + inverse * t_5))
        y = 1307674368000.0 * x * (32768.0 + inverse * t_6)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.0122045929227354e+23 + inverse * (4.1501719729031416e+23 + inverse * 4.1501719729031416e+23)
        t_2 = 1.4199024345220915e+22 + inverse * (6.288139352883548e+22 + inverse * t_1)
        t_3 = 3.394709268742472e+20 + inverse * (2.461164219838292e+21 + inverse * t_2)
        t_4 = 2.7139515346944e+17 + inverse * (3.52813699510272e+18 + inverse * (3.810387954710938e+19 + inverse * t_3))
        t_5 = 40047769681920.0 + inverse * (921098702684160.0 + inverse * (1.736928982204416e+16 + inverse * t_4))
        t_6 = 762052608.0 + inverse * (38102630400.0 + inverse * (1400271667200.0 + inverse * t_5))
        y = 20922789888000.0 * x * (65536.0 + inverse * (10027008.0 + inverse * t_6))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.4110584707870683e+25 + inverse * (2.905120381032199e+25 + inverse * 2.905120381032199e+25)
        t_2 = 1.0061022964613677e+24 + inverse * (4.4268501044300177e+24 + inverse * t_1)
        t_3 = 2.461164219838292e+22 + inverse * (1.7606790188073935e+23 + inverse * t_2)
        t_4 = 2.6672715682976563e+20 + inverse * (2.8127591083866194e+21 + inverse * t_3)
        t_5 = 1.411254798041088e+18 + inverse * (2.116882197061632e+19 + inverse * t_4)
        t_6 = 141707492720640.0 + inverse * (3684394810736640.0 + inverse * (7.8951317372928e+16 + inverse * t_5))
        t_7 = 1905131520.0 + inverse * (106687365120.0 + inverse * (4400853811200.0 + inverse * t_6))
        y = 355687428096000.0 * x * (131072.0 + inverse * (22413312.0 + inverse * t_7))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.0458433371715918e+27 + inverse * (2.1497890819638275e+27 + inverse * 2.1497890819638275e+27)
        t_2 = 7.5256451775310305e+25 + inverse * (3.292469765169826e+26 + inverse * t_1)
        t_3 = 1.8780576200612197e+24 + inverse * (1.3280550313290053e+25 + inverse * t_2)
        t_4 = 2.1095693312899645e+22 + inverse * (2.17988830899963e+23 + inverse * t_3)
        t_5 = 1.185454030354514e+20 + inverse * (1.7189083440140452e+21 + inverse * t_4)
        t_6 = 1.4170749272064e+16 + inverse * (3.42122375282688e+17 + inverse * (6.927978099474432e+18 + inverse * t_5))
        t_7 = 293390254080.0 + inverse * (13495951687680.0 + inverse * (485854260756480.0 + inverse * t_6))
        t_8 = 262144.0 + inverse * (49807360.0 + inverse * (4706795520.0 + inverse * t_7))
        y = 6402373705728000.0 * x * t_8
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.169198511462545e+28 + inverse * (1.6768354839317853e+29 + inverse * 1.6768354839317853e+29)
        t_2 = 5.926445577305687e+27 + inverse * (2.579746898356593e+28 + inverse * t_1)
        t_3 = 1.5051290355062061e+26 + inverse * (1.0535903248543442e+27 + inverse * t_2)
        t_4 = 1.743910647199704e+24 + inverse * (1.770740041772007e+25 + inverse * t_3)
        t_5 = 6.25057579641471e+20 + inverse * (1.031345006408427e+22 + inverse * (1.45325887266642e+23 + inverse * t_4))
        t_6 = 1.421123712712704e+18 + inverse * (3.2330564464214016e+19 + inverse * t_5)
        t_7 = 40487855063040.0 + inverse * (1619514202521600.0 + inverse * (5.2634211581952e+16 + inverse * t_6))
        t_8 = 110100480.0 + inverse * (11505500160.0 + inverse * (793879511040.0 + inverse * t_7))
        y = 1.21645100408832e+17 * x * (524288.0 + inverse * t_8)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        y = 2.0 * x * (4.0 + inverse * (24.0 + inverse * (60.0 + inverse * 60.0)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.707341935727142e+30 + inverse * (1.375005096824064e+31 + inverse * 1.375005096824064e+31)
        t_2 = 4.9015191068775264e+29 + inverse * (2.1239916129802616e+30 + inverse * t_1)
        t_3 = 1.264308389825213e+28 + inverse * (8.771139454412415e+28 + inverse * t_2)
        t_4 = 1.5051290355062061e+26 + inverse * (1.505129035506206e+27 + inverse * t_3)
        t_5 = 9.300856785065088e+23 + inverse * (1.2788678079464496e+25 + inverse * t_4)
        t_6 = 1.4424405684033946e+20 + inverse * (3.125287898207355e+21 + inverse * (5.81303549066568e+22 + inverse * t_5))
        t_7 = 1.894831616950272e+17 + inverse * (5.684494850850816e+18 + inverse * t_6)
        t_8 = 2117012029440.0 + inverse * (119081926656000.0 + inverse * (5263421158195200.0 + inverse * t_7))
        t_9 = 1048576.0 + inverse * (242221056.0 + inverse * (27855421440.0 + inverse * t_8))
        y = 2.43290200817664e+18 * x * t_9
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.775021406661069e+32 + inverse * (1.1825043832686951e+33 + inverse * 1.1825043832686951e+33)
        t_2 = 4.247983225960523e+31 + inverse * (1.833340129098752e+32 + inverse * t_1)
        t_3 = 1.111010997558906e+30 + inverse * (7.646369806728941e+30 + inverse * t_2)
        t_4 = 1.3546161319555855e+28 + inverse * (1.336554583529511e+29 + inverse * t_3)
        t_5 = 8.696301094035857e+25 + inverse * (1.170655916504827e+27 + inverse * t_4)
        t_6 = 3.100285595021696e+23 + inverse * (5.580514071039053e+24 + inverse * t_5)
        t_7 = 6.181888150300262e+20 + inverse * (1.4905219206835077e+22 + inverse * t_6)
        t_8 = 6.631910659325952e+17 + inverse * (2.1980046756623155e+19 + inverse * t_7)
        t_9 = 5571084288000.0 + inverse * (344014454784000.0 + inverse * (1.67191025025024e+16 + inverse * t_8))
        t_10 = 2097152.0 + inverse * (530579456.0 + inverse * (66853011456.0 + inverse * t_9))
        y = 5.109094217170944e+19 * x * t_10
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.203019286382258e+34 + inverse * (1.0642539449418255e+35 + inverse * 1.0642539449418255e+35)
        t_2 = 3.850014271107379e+33 + inverse * (1.655506136576173e+34 + inverse * t_1)
        t_3 = 1.0195159742305255e+32 + inverse * (6.966692490575257e+32 + inverse * t_2)
        t_4 = 1.2697268543530353e+30 + inverse * (1.2379836829942095e+31 + inverse * t_3)
        t_5 = 8.428722598834754e+27 + inverse * (1.1137954862745926e+29 + inverse * t_4)
        t_6 = 3.16229130692213e+25 + inverse * (5.5340097871137274e+26 + inverse * t_5)
        t_7 = 6.813814494553178e+22 + inverse * (1.5739911482417842e+24 + inverse * t_6)
        t_8 = 8.242517533733683e+19 + inverse * (2.555180435457442e+21 + inverse * t_7)
        t_9 = 5.20149855633408e+16 + inverse * (2.2626518720053248e+18 + inverse * t_8)
        t_10 = 159173836800.0 + inverse * (14484819148800.0 + inverse * (977725292544000.0 + inverse * t_9))
        y = 1.1240007277776077e+21 * x * (4194304.0 + inverse * (1157627904.0 + inverse * t_10))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.895568146732398e+36 + inverse * (1.0003987082453161e+37 + inverse * 1.0003987082453161e+37)
        t_2 = 3.6421135004675805e+35 + inverse * (1.5609057859146775e+36 + inverse * t_1)
        t_3 = 1.1942901412414727e+33 + inverse * (9.75336948680536e+33 + inverse * (6.622024546304692e+34 + inverse * t_2))
        t_4 = 1.1004299404392973e+31 + inverse * (1.2379836829942096e+32 + inverse * t_3)
        t_5 = 5.670231566488835e+28 + inverse * (8.464845695686904e+29 + inverse * t_4)
        t_6 = 1.7027722421888393e+26 + inverse * (3.3204058722682366e+27 + inverse * t_5)
        t_7 = 2.9980783776033984e+23 + inverse * (7.645099862888666e+24 + inverse * t_6)
        t_8 = 3.0060946299499315e+20 + inverse * (1.0220721741829767e+22 + inverse * t_7)
        t_9 = 1.587825875091456e+17 + inverse * (7.542172906684416e+18 + inverse * t_8)
        t_10 = 376229068800.0 + inverse * (37246677811200.0 + inverse * (2737630819123200.0 + inverse * t_9))
        y = 2.585201673888498e+22 * x * (8388608.0 + inverse * (2516582400.0 + inverse * t_10))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.801913799577517e+38 + inverse * (9.803907340804097e+38 + inverse * 9.803907340804097e+38)
        t_2 = 3.5900833076037584e+37 + inverse * (1.5339446859761513e+38 + inverse * t_1)
        t_3 = 9.712302667913549e+35 + inverse * (6.555804300841646e+36 + inverse * t_2)
        t_4 = 1.2540046483035465e+34 + inverse * (1.1982711083789444e+35 + inverse * t_3)
        t_5 = 8.803439523514378e+31 + inverse * (1.1279406889502798e+33 + inverse * t_4)
        t_6 = 3.591146658776262e+29 + inverse * (6.002345129668895e+30 + inverse * t_5)
        t_7 = 8.757114388399745e+26 + inverse * (1.8900771888296116e+28 + inverse * t_6)
        t_8 = 1.2741833104814442e+24 + inverse * (3.567713269348044e+25 + inverse * t_7)
        t_9 = 1.0688336462044201e+21 + inverse * (3.96804491153391e+22 + inverse * t_8)
        t_10 = 4.763477625274368e+17 + inverse * (2.461130106391757e+19 + inverse * t_9)
        t_11 = 883320422400.0 + inverse * (94809725337600.0 + inverse * (7561075595673600.0 + inverse * t_10))
        y = 6.204484017332394e+23 * x * (16777216.0 + inverse * (5452595200.0 + inverse * t_11))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.9019536704020485e+40 + inverse * (9.999985487620179e+40 + inverse * 9.999985487620179e+40)
        t_2 = 3.681467246342763e+39 + inverse * (1.5686251745286555e+40 + inverse * t_1)
        t_3 = 1.0052233261290523e+38 + inverse * (6.7493566182950656e+38 + inverse * t_2)
        t_4 = 1.3180982192168387e+36 + inverse * (1.248724628731742e+37 + inverse * t_3)
        t_5 = 9.474701787182351e+33 + inverse * (1.1982711083789444e+35 + inverse * t_4)
        t_6 = 4.001563419779263e+31 + inverse * (6.562564008437992e+32 + inverse * t_5)
        t_7 = 1.0260419025075034e+29 + inverse * (2.154687995265757e+30 + inverse * t_6)
        t_8 = 1.6054709712066198e+26 + inverse * (4.3201764316105407e+27 + inverse * t_7)
        t_9 = 1.4990391888016992e+23 + inverse * (5.246637160805947e+24 + inverse * t_8)
        t_10 = 7.875616340453622e+19 + inverse * (3.7127905604995645e+21 + inverse * t_9)
        t_11 = 2.0621115260928e+16 + inverse * (1.4063600607952896e+18 + inverse * t_10)
        t_12 = 11777605632.0 + inverse * (2061080985600.0 + inverse * (239085394329600.0 + inverse * t_11))
        y = 1.5511210043330986e+25 * x * (33554432.0 + inverse * t_12)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.199992453562493e+42 + inverse * (1.0599984616877389e+43 + inverse * 1.0599984616877389e+43)
        t_2 = 3.921562936321639e+41 + inverse * (1.6666642479366966e+42 + inverse * t_1)
        t_3 = 1.0798970589272105e+40 + inverse * (7.215675802831815e+40 + inverse * t_2)
        t_4 = 1.4360333230415034e+38 + inverse * (1.3498713236590131e+39 + inverse * t_3)
        t_5 = 1.054478575373471e+36 + inverse * (1.3180982192168388e+37 + inverse * t_4)
        t_6 = 4.593794805906594e+33 + inverse * (7.407494124524383e+34 + inverse * t_5)
        t_7 = 1.231250283009004e+31 + inverse * (2.5240630801684583e+32 + inverse * t_6)
        t_8 = 2.052083805015007e+28 + inverse * (5.3354178930390174e+29 + inverse * t_7)
        t_9 = 2.098654864322379e+25 + inverse * (6.988520698193522e+26 + inverse * t_8)
        t_10 = 1.262348790569852e+22 + inverse * (5.522775958743102e+23 + inverse * t_9)
        t_11 = 4.091229267768115e+18 + inverse * (2.4751937069997097e+20 + inverse * t_10)
        t_12 = 4781707886592.0 + inverse * (597713485824000.0 + inverse * (5.5587354181632e+16 + inverse * t_11))
        y = 4.0329146112660565e+26 * x * (67108864.0 + inverse * (25367150592.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.723991693113791e+44 + inverse * (1.1659983078565129e+45 + inverse * 1.1659983078565129e+45)
        t_2 = 4.333327044635411e+43 + inverse * (1.837330666925414e+44 + inverse * t_1)
        t_3 = 1.2026126338053026e+42 + inverse * (7.999988390096143e+42 + inverse * t_2)
        t_4 = 1.6198455883908156e+40 + inverse * (1.5118558824980946e+41 + inverse * t_3)
        t_5 = 1.2126503616794917e+38 + inverse * (1.4998570262877922e+39 + inverse * t_4)
        t_6 = 5.432162357984548e+35 + inverse * (8.627551980328399e+36 + inverse * t_5)
        t_7 = 1.514437848101075e+33 + inverse * (3.0389719485228237e+34 + inverse * t_6)
        t_8 = 2.667708946519509e+30 + inverse * (6.730834880449223e+31 + inverse * t_7)
        t_9 = 2.9507087392372646e+27 + inverse * (9.41544334065709e+28 + inverse * t_8)
        t_10 = 1.9881993451475168e+24 + inverse * (8.173708418939792e+25 + inverse * t_9)
        t_11 = 7.650598730726375e+20 + inverse * (4.2078293018995065e+22 + inverse * t_10)
        t_12 = 1.48232944484352e+17 + inverse * (1.1740049203160678e+19 + inverse * t_11)
        t_13 = 54492397568.0 + inverse * (11034710507520.0 + inverse * (1482329444843520.0 + inverse * t_12))
        y = 1.0888869450418352e+28 * x * (134217728.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.529590523996472e+46 + inverse * (1.3292380709564246e+47 + inverse * 1.3292380709564246e+47)
        t_2 = 4.9607928006986184e+45 + inverse * (2.0987969541417232e+46 + inverse * t_1)
        t_3 = 1.3866646542833316e+44 + inverse * (9.18665333462707e+44 + inverse * t_2)
        t_4 = 1.8898198531226183e+42 + inverse * (1.752378409259155e+43 + inverse * t_3)
        t_5 = 1.4398627452362806e+40 + inverse * (1.7638318629144437e+41 + inverse * t_4)
        t_6 = 6.614456518251773e+37 + inverse * (1.036264854526111e+39 + inverse * t_5)
        t_7 = 1.9102109390714894e+35 + inverse * (3.760727786296995e+36 + inverse * t_6)
        t_8 = 3.533688312235842e+32 + inverse * (8.682776995779497e+33 + inverse * t_7)
        t_9 = 4.184641484736484e+29 + inverse * (1.286777256556469e+31 + inverse * t_8)
        t_10 = 3.1060091991971206e+26 + inverse * (1.211343587686877e+28 + inverse * t_9)
        t_11 = 1.3771077715307476e+23 + inverse * (7.006035787662679e+24 + inverse * t_10)
        t_12 = 3.326347274228859e+19 + inverse * (2.3284430919602012e+21 + inverse * t_11)
        t_13 = 25338964869120.0 + inverse * (3648810941153280.0 + inverse * (3.913349734386893e+17 + inverse * t_12))
        y = 3.0488834461171387e+29 * x * (268435456.0 + inverse * (116769423360.0 + inverse * t_13))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 7.709580811547263e+48 + inverse * (1.5685009237285812e+49 + inverse * 1.5685009237285812e+49)
        t_2 = 5.876631471596825e+47 + inverse * (2.4812443991186593e+48 + inverse * t_1)
        t_3 = 1.6535976002328728e+46 + inverse * (1.091374416153696e+47 + inverse * t_2)
        t_4 = 2.278091932036902e+44 + inverse * (2.0998064764861877e+45 + inverse * t_3)
        t_5 = 1.763831862914444e+42 + inverse * (2.1417958335389675e+43 + inverse * t_4)
        t_6 = 8.290118836208888e+39 + inverse * (1.2827868093923227e+41 + inverse * t_5)
        t_7 = 2.4713354024237395e+37 + inverse * (4.78276086704359e+38 + inverse * t_6)
        t_8 = 4.775527347678724e+34 + inverse * (1.1461265634428936e+36 + inverse * t_7)
        t_9 = 6.004960530596855e+31 + inverse * (1.7876305579546024e+33 + inverse * t_8)
        t_10 = 4.845374350747508e+28 + inverse * (1.8060031670967986e+30 + inverse * t_9)
        t_11 = 2.420266908465289e+25 + inverse * (1.1536605597017877e+27 + inverse * t_10)
        t_12 = 6.985329275880604e+21 + inverse * (4.43069456927284e+23 + inverse * t_11)
        t_13 = 1.023491468993495e+18 + inverse * (9.313772367840805e+19 + inverse * t_12)
        t_14 = 249644974080.0 + inverse * (57917633986560.0 + inverse * (8919315633930240.0 + inverse * t_13))
        y = 8.841761993739702e+30 * x * (536870912.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.0 + inverse * (80.0 + inverse * (360.0 + inverse * (840.0 + inverse * 840.0)))
        y = 6.0 * x * t_1
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.411005542371486e+50 + inverse * (1.913571126948869e+51 + inverse * 1.913571126948869e+51)
        t_2 = 1.339871975524076e+49 + inverse * (7.195608757444112e+49 + inverse * (3.03243511920859e+50 + inverse * t_1))
        t_3 = 2.5985105146516574e+47 + inverse * (2.0372322434868992e+48 + inverse * t_2)
        t_4 = 2.6830860532879064e+45 + inverse * (2.8347387432563535e+46 + inverse * t_3)
        t_5 = 1.6355531819752116e+43 + inverse * (2.227467666880526e+44 + inverse * t_4)
        t_6 = 6.249474199603624e+40 + inverse * (1.0689890078269356e+42 + inverse * t_5)
        t_7 = 6.590227739796638e+36 + inverse * (1.54870351885221e+38 + inverse * (3.279607451687033e+39 + inverse * t_6))
        t_8 = 2.7180347664806818e+32 + inverse * (8.7395271722225e+33 + inverse * (2.5282203605357948e+35 + inverse * t_7))
        t_9 = 1.8920033179109317e+29 + inverse * (7.585213301806554e+30 + inverse * t_8)
        t_10 = 8.207861689577936e+25 + inverse * (4.1951293080065005e+27 + inverse * t_9)
        t_11 = 2.0676574656606587e+22 + inverse * (1.4030532802697327e+24 + inverse * t_10)
        t_12 = 2.6534964010942464e+18 + inverse * (2.5791985018636075e+20 + inverse * t_11)
        t_13 = 532575944704.0 + inverse * (131812546314240.0 + inverse * (2.166119511097344e+16 + inverse * t_12))
        y = 2.6525285981219107e+32 * x * (1073741824.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1864140987082988e+53 + inverse * (2.4110996199555748e+53 + inverse * 2.4110996199555748e+53)
        t_2 = 9.097305357625771e+51 + inverse * (3.827142253897738e+52 + inverse * t_1)
        t_3 = 2.5904191526798805e+50 + inverse * (1.6981636667568104e+51 + inverse * t_2)
        t_4 = 3.6379147205123205e+48 + inverse * (3.317778225107236e+49 + inverse * t_3)
        t_5 = 2.897732937550939e+46 + inverse * (3.4646806862022095e+47 + inverse * t_4)
        t_6 = 1.4174794243785165e+44 + inverse * (2.146468842630325e+45 + inverse * t_5)
        t_7 = 4.463910142574017e+41 + inverse * (8.387452215257494e+42 + inverse * t_6)
        t_8 = 3.6440082796522585e+37 + inverse * (9.29222111311326e+38 + inverse * (2.142676868435528e+40 + inverse * t_7))
        t_9 = 1.1959352972515e+33 + inverse * (4.1397760289475e+34 + inverse * (1.2922015176071839e+36 + inverse * t_8))
        t_10 = 7.224012668387194e+29 + inverse * (3.1063254474064936e+31 + inverse * t_9)
        t_11 = 2.7359538965259787e+26 + inverse * (1.495654796767535e+28 + inverse * t_10)
        t_12 = 6.043921822700387e+22 + inverse * (4.377526234441566e+24 + inverse * t_11)
        t_13 = 6.823276459956634e+18 + inverse * (7.068914412515072e+20 + inverse * t_12)
        t_14 = 1133871366144.0 + inverse * (298775104978944.0 + inverse * (5.22856433713152e+16 + inverse * t_13))
        y = 8.222838654177922e+33 * x * (2147483648.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.5431037567715679e+55 + inverse * (3.1344295059422474e+55 + inverse * 3.1344295059422474e+55)
        t_2 = 1.1864140987082988e+54 + inverse * (4.982939214574855e+54 + inverse * t_1)
        t_3 = 3.396327333513621e+52 + inverse * (2.219742507260688e+53 + inverse * t_2)
        t_4 = 4.608025312648939e+49 + inverse * (4.810778426405492e+50 + inverse * (4.36670657166037e+51 + inverse * t_3))
        t_5 = 2.897732937550939e+47 + inverse * (3.880442368546475e+48 + inverse * t_4)
        t_6 = 1.1557909152624827e+45 + inverse * (1.9318219583672926e+46 + inverse * t_5)
        t_7 = 3.0354588969503316e+42 + inverse * (6.230678788476996e+43 + inverse * t_6)
        t_8 = 5.35669217108882e+39 + inverse * (1.3391730427722051e+41 + inverse * t_7)
        t_9 = 6.392996981846068e+36 + inverse * (1.9434710824812048e+38 + inverse * t_8)
        t_10 = 5.1254369882207144e+33 + inverse * (1.90429697331585e+35 + inverse * t_9)
        t_11 = 2.701152562962168e+30 + inverse * (1.2425301789625975e+32 + inverse * t_10)
        t_12 = 8.973928780605211e+26 + inverse * (5.234791788686373e+28 + inverse * t_11)
        t_13 = 1.746021859891223e+23 + inverse * (1.3469311490589434e+25 + inverse * t_12)
        t_14 = 1.7411119242647962e+19 + inverse * (1.9187053405398054e+21 + inverse * t_13)
        t_15 = 2409476653056.0 + inverse * (674653462855680.0 + inverse * (1.2548554409115648e+17 + inverse * t_14))
        y = 2.631308369336935e+35 * x * (4294967296.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.068723473921883e+57 + inverse * (4.200135537962611e+57 + inverse * 4.200135537962611e+57)
        t_2 = 1.5945405486639535e+56 + inverse * (6.686782946010128e+56 + inverse * t_1)
        t_3 = 4.587467848338755e+54 + inverse * (2.989763528744913e+55 + inverse * t_2)
        t_4 = 6.550059857490555e+52 + inverse * (5.919313352695168e+53 + inverse * t_3)
        t_5 = 5.345309362672769e+50 + inverse * (6.307465047953867e+51 + inverse * t_4)
        t_6 = 2.7045507417142098e+48 + inverse * (4.021549363766347e+49 + inverse * t_5)
        t_7 = 8.916101346310581e+45 + inverse * (1.6346185801569399e+47 + inverse * t_6)
        t_8 = 1.9730482830177155e+43 + inverse * (4.403013010523744e+44 + inverse * t_7)
        t_9 = 1.0024219267534634e+39 + inverse * (2.975940095049345e+40 + inverse * (8.03503825663323e+41 + inverse * t_8))
        t_10 = 8.523995975794757e+35 + inverse * (3.0686385512861126e+37 + inverse * t_9)
        t_11 = 4.862074613331903e+32 + inverse * (2.1433645587104805e+34 + inverse * t_10)
        t_12 = 1.800768375308112e+29 + inverse * (9.904226064194617e+30 + inverse * t_11)
        t_13 = 4.090679786030865e+25 + inverse * (2.899269298349376e+27 + inverse * t_12)
        t_14 = 5.160655743520856e+21 + inverse * (4.988633885403494e+23 + inverse * t_13)
        t_15 = 2.995461375079219e+17 + inverse * (4.41081687480415e+19 + inverse * t_14)
        t_16 = 8589934592.0 + inverse * (5111011082240.0 + inverse * (1517970291425280.0 + inverse * t_15))
        y = 8.683317618811886e+36 * x * t_16
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.8560921658145756e+59 + inverse * (5.796187042388404e+59 + inverse * 5.796187042388404e+59)
        t_2 = 2.2066383721833423e+58 + inverse * (9.240298183517745e+58 + inverse * t_1)
        t_3 = 6.378162194655814e+56 + inverse * (4.1458054265262794e+57 + inverse * t_2)
        t_4 = 8.878970029042753e+53 + inverse * (9.17493569667751e+54 + inverse * (8.257442127009759e+55 + inverse * t_3))
        t_5 = 5.734059134503516e+51 + inverse * (7.568958057544641e+52 + inverse * t_4)
        t_6 = 2.371682958118615e+49 + inverse * (3.887497718307469e+50 + inverse * t_5)
        t_7 = 6.538474320627759e+46 + inverse * (1.3076948641255519e+48 + inverse * t_6)
        t_8 = 1.230253635293399e+44 + inverse * (2.9720337821035274e+45 + inverse * t_7)
        t_9 = 1.5976099457633323e+41 + inverse * (4.6424665482769774e+42 + inverse * t_8)
        t_10 = 1.4320313239335191e+38 + inverse * (5.012109633767317e+39 + inverse * t_9)
        t_11 = 8.759837761686312e+34 + inverse * (3.719561880346803e+36 + inverse * t_10)
        t_12 = 3.565521383110062e+31 + inverse * (1.863795268443896e+33 + inverse * t_11)
        t_13 = 9.234709616964678e+27 + inverse * (6.094908347196688e+29 + inverse * t_12)
        t_14 = 1.4105792365623673e+24 + inverse * (1.2272039358092595e+26 + inverse * t_13)
        t_15 = 1.1098184394668507e+20 + inverse * (1.3761748649388949e+22 + inverse * t_14)
        t_16 = 10823317585920.0 + inverse * (3403933380771840.0 + inverse * (7.114220765813146e+17 + inverse * t_15))
        y = 2.9523279903960416e+38 * x * (17179869184.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.0573309296718824e+61 + inverse * (8.230585600191534e+61 + inverse * 8.230585600191534e+61)
        t_2 = 3.1417013823960334e+60 + inverse * (1.313802396274705e+61 + inverse * t_1)
        t_3 = 9.120771938357815e+58 + inverse * (5.913790837451357e+59 + inverse * t_2)
        t_4 = 1.3211907403215614e+57 + inverse * (1.1845158361503655e+58 + inverse * t_3)
        t_5 = 1.1009922836013013e+55 + inverse * (1.2844909975348514e+56 + inverse * t_4)
        t_6 = 5.734059134503516e+52 + inverse * (8.394662572913147e+53 + inverse * t_5)
        t_7 = 1.965108736726852e+50 + inverse * (3.528651775079087e+51 + inverse * t_6)
        t_8 = 4.576932024439432e+47 + inverse * (9.938480967354195e+48 + inverse * t_7)
        t_9 = 7.381521811760394e+44 + inverse * (1.9230806825375765e+46 + inverse * t_8)
        t_10 = 8.307571717969328e+41 + inverse * (2.590007653249261e+43 + inverse * t_9)
        t_11 = 6.5092332906069054e+38 + inverse * (2.4344532506869825e+40 + inverse * t_10)
        t_12 = 3.503935104674525e+35 + inverse * (1.5848568011912464e+37 + inverse * t_11)
        t_13 = 1.2616460278697143e+32 + inverse * (7.00787020934905e+33 + inverse * t_12)
        t_14 = 2.9023373081888986e+28 + inverse * (2.031636115732229e+30 + inverse * t_13)
        t_15 = 3.9496218623746283e+24 + inverse * (3.6392944303309075e+26 + inverse * t_14)
        t_16 = 2.7745460986671268e+20 + inverse * (3.6402044814512703e+22 + inverse * t_15)
        t_17 = 22883585753088.0 + inverse * (7608792262901760.0 + inverse * (1.681543090101289e+18 + inverse * t_16))
        y = 1.0333147966386145e+40 * x * (34359738368.0 + inverse * t_17)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.926021632137904e+63 + inverse * (1.2016654976279639e+64 + inverse * 1.2016654976279639e+64)
        t_2 = 4.598308386961467e+62 + inverse * (1.9204699733780245e+63 + inverse * t_1)
        t_3 = 1.3404592564889742e+61 + inverse * (8.671095815413052e+61 + inverse * t_2)
        t_4 = 1.954451129648103e+59 + inverse * (1.7459763424856388e+60 + inverse * t_3)
        t_5 = 1.64414847684461e+57 + inverse * (1.9083866249089222e+58 + inverse * t_4)
        t_6 = 8.674484658676919e+54 + inverse * (1.2611366157614905e+56 + inverse * t_5)
        t_7 = 3.0245586643535027e+52 + inverse * (5.381193956995607e+53 + inverse * t_6)
        t_8 = 7.205398701331791e+49 + inverse * (1.545885539558457e+51 + inverse * t_7)
        t_9 = 1.1965835358011586e+47 + inverse * (3.069236769329972e+48 + inverse * t_8)
        t_10 = 1.3986041327546011e+44 + inverse * (4.273512627861281e+45 + inverse * t_9)
        t_11 = 1.1508324457793009e+41 + inverse * (4.193345724308328e+42 + inverse * t_10)
        t_12 = 6.603570004963527e+37 + inverse * (2.886703459312628e+39 + inverse * t_11)
        t_13 = 2.587521308067341e+34 + inverse * (1.3735425610324136e+36 + inverse * t_12)
        t_14 = 6.675375808834467e+30 + inverse * (4.3923972822130795e+32 + inverse * t_13)
        t_15 = 1.0675263662303995e+27 + inverse * (9.007253715068996e+28 + inverse * t_14)
        t_16 = 9.555536763809585e+22 + inverse * (1.0957015489168324e+25 + inverse * t_15)
        t_17 = 3.956571976708915e+18 + inverse * (6.894326669415285e+20 + inverse * t_16)
        t_18 = 68719476736.0 + inverse * (48309792145408.0 + inverse * (1.6956737043038208e+16 + inverse * t_17))
        y = 3.7199332678990125e+41 * x * t_18
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.892324682446932e+65 + inverse * (1.8024982464419457e+66 + inverse * 1.8024982464419457e+66)
        t_2 = 6.913691904160889e+64 + inverse * (2.8839971943071134e+65 + inverse * t_1)
        t_3 = 2.0232556902630455e+63 + inverse * (1.3059195818970566e+64 + inverse * t_2)
        t_4 = 2.968159782225586e+61 + inverse * (2.6426196770782637e+62 + inverse * t_3)
        t_5 = 2.5190703448797774e+59 + inverse * (2.909960570809398e+60 + inverse * t_4)
        t_6 = 1.3452123901455898e+57 + inverse * (1.94308456354363e+58 + inverse * t_5)
        t_7 = 4.766200361910395e+54 + inverse * (8.407577438409936e+55 + inverse * t_6)
        t_8 = 1.1594141546688428e+52 + inverse * (2.459974380340849e+53 + inverse * t_7)
        t_9 = 1.9779525846793152e+49 + inverse * (5.001394392689126e+50 + inverse * t_8)
        t_10 = 2.3931670716023173e+46 + inverse * (7.179501214806952e+47 + inverse * t_9)
        t_11 = 2.0585515373877246e+43 + inverse * (7.326021647762195e+44 + inverse * t_10)
        t_12 = 1.2509048323688053e+40 + inverse * (5.303836489243734e+41 + inverse * t_11)
        t_13 = 5.282856003970822e+36 + inverse * (2.6942565620251192e+38 + inverse * t_12)
        t_14 = 1.5059647824730558e+33 + inverse * (9.39174400705924e+34 + inverse * t_13)
        t_15 = 2.762224472621159e+29 + inverse * (2.1637425035532412e+31 + inverse * t_14)
        t_16 = 3.013179259521289e+25 + inverse * (3.0992700955076116e+27 + inverse * t_15)
        t_17 = 1.703304235973188e+21 + inverse * (2.490230792992801e+23 + inverse * t_16)
        t_18 = 3.768163787341824e+16 + inverse * (9.269682916860887e+18 + inverse * t_17)
        y = 1.3763753091226346e+43 * x * (137438953472.0 + inverse * (101842264522752.0 + inverse * t_18))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.3698986672958788e+68 + inverse * (2.7758472995205966e+68 + inverse * 2.7758472995205966e+68)
        t_2 = 1.067078961893632e+67 + inverse * (4.4461623412234664e+67 + inverse * t_1)
        t_3 = 3.134206996552936e+65 + inverse * (2.0187980360149793e+66 + inverse * t_2)
        t_4 = 4.624584434886961e+63 + inverse * (4.104318685962178e+64 + inverse * t_3)
        t_5 = 3.957546376300781e+61 + inverse * (4.551178332745898e+62 + inverse * t_4)
        t_6 = 2.137393019897993e+59 + inverse * (3.068685692853547e+60 + inverse * t_5)
        t_7 = 7.686927943689085e+56 + inverse * (1.3452123901455898e+58 + inverse * t_6)
        t_8 = 1.906480144764158e+54 + inverse * (4.0036083040047317e+55 + inverse * t_7)
        t_9 = 3.334262928459417e+51 + inverse * (8.320501580564637e+52 + inverse * t_8)
        t_10 = 4.164110704588032e+48 + inverse * (1.2284126578534696e+50 + inverse * t_9)
        t_11 = 3.7296110206789363e+45 + inverse * (1.2991478388698295e+47 + inverse * t_10)
        t_12 = 2.3867264201596805e+42 + inverse * (9.845246483158682e+43 + inverse * t_11)
        t_13 = 1.0777026248100477e+39 + inverse * (5.303836489243734e+40 + inverse * t_12)
        t_14 = 3.354194288235442e+35 + inverse * (1.9957456015000883e+37 + inverse * t_13)
        t_15 = 6.923976011370371e+31 + inverse * (5.089122368357223e+33 + inverse * t_14)
        t_16 = 8.910401524584384e+27 + inverse * (8.37577743310932e+29 + inverse * t_15)
        t_17 = 6.445303228922543e+23 + inverse * (8.217761616876243e+25 + inverse * t_16)
        t_18 = 2.162926013934207e+19 + inverse * (4.1852618369626905e+21 + inverse * t_17)
        t_19 = 274877906944.0 + inverse * (214404767416320.0 + inverse * (8.351065690865664e+16 + inverse * t_18))
        y = 5.230226174666011e+44 * x * t_19
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 240.0 + inverse * (1680.0 + inverse * (6720.0 + inverse * (15120.0 + inverse * 15120.0)))
        y = 24.0 * x * (16.0 + inverse * t_1)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 40320.0 + inverse * (151200.0 + inverse * (332640.0 + inverse * 332640.0))
        y = 120.0 * x * (32.0 + inverse * (672.0 + inverse * (6720.0 + inverse * t_1)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1108800.0 + inverse * (3991680.0 + inverse * (8648640.0 + inverse * 8648640.0))
        t_2 = 64.0 + inverse * (1792.0 + inverse * (24192.0 + inverse * (201600.0 + inverse * t_1)))
        y = 720.0 * x * t_2
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 34594560.0 + inverse * (121080960.0 + inverse * (259459200.0 + inverse * 259459200.0))
        t_2 = 4608.0 + inverse * (80640.0 + inverse * (887040.0 + inverse * (6652800.0 + inverse * t_1)))
        y = 5040.0 * x * (128.0 + inverse * t_2)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1210809600.0 + inverse * (4151347200.0 + inverse * (8821612800.0 + inverse * 8821612800.0))
        t_2 = 3548160.0 + inverse * (34594560.0 + inverse * (242161920.0 + inverse * t_1))
        y = 40320.0 * x * (256.0 + inverse * (11520.0 + inverse * (253440.0 + inverse * t_2)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_1_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 47048601600.0 + inverse * (158789030400.0 + inverse * (335221286400.0 + inverse * 335221286400.0))
        t_2 = 161441280.0 + inverse * (1452971520.0 + inverse * (9686476800.0 + inverse * t_1))
        t_3 = 512.0 + inverse * (28160.0 + inverse * (760320.0 + inverse * (13178880.0 + inverse * t_2)))
        y = 362880.0 * x * t_3
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        y = x * (2.0 + inverse * (10.0 + inverse * (24.0 + inverse * 24.0)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 148167808588800.0 + inverse * (309744468633600.0 + inverse * 309744468633600.0)
        t_2 = 1543194132480.0 + inverse * (9633201177600.0 + inverse * (44919652377600.0 + inverse * t_1))
        t_3 = 1337656320.0 + inverse * (18127549440.0 + inverse * (189854945280.0 + inverse * t_2))
        t_4 = 1024.0 + inverse * (78848.0 + inverse * (3007488.0 + inverse * (74680320.0 + inverse * t_3)))
        y = 3628800.0 * x * t_4
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 7462025835264000.0 + inverse * (1.55435406077952e+16 + inverse * 1.55435406077952e+16)
        t_2 = 81257639823360.0 + inverse * (496127503872000.0 + inverse * (2280845632665600.0 + inverse * t_1))
        t_3 = 81919918080.0 + inverse * (1035069235200.0 + inverse * (10331872911360.0 + inverse * t_2))
        t_4 = 8226816.0 + inverse * (239855616.0 + inverse * (5073868800.0 + inverse * t_3))
        y = 39916800.0 * x * (2048.0 + inverse * (184320.0 + inverse * t_4))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.054273508533248e+17 + inverse * (8.4194178292224e+17 + inverse * 8.4194178292224e+17)
        t_2 = 4580463657369600.0 + inverse * (2.74640095521792e+16 + inverse * (1.247800898792448e+17 + inverse * t_1))
        t_3 = 5194165616640.0 + inverse * (62217070755840.0 + inverse * (598034774937600.0 + inverse * t_2))
        t_4 = 743608320.0 + inverse * (18327429120.0 + inverse * (347114127360.0 + inverse * t_3))
        y = 479001600.0 * x * (4096.0 + inverse * (425984.0 + inverse * (21991424.0 + inverse * t_4)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.36391346743552e+19 + inverse * (4.896215291455488e+19 + inverse * 4.896215291455488e+19)
        t_2 = 1.6268905836158976e+18 + inverse * (7.31841703617024e+18 + inverse * t_1)
        t_3 = 3942202328064000.0 + inverse * (3.67563436111872e+16 + inverse * (2.754660807714816e+17 + inverse * t_2))
        t_4 = 1392638607360.0 + inverse * (24314717306880.0 + inverse * (343266597273600.0 + inverse * t_3))
        t_5 = 57630720.0 + inverse * (2236416000.0 + inverse * (63491850240.0 + inverse * t_4))
        y = 6227020800.0 * x * (8192.0 + inverse * (974848.0 + inverse * t_5))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.4723618840734002e+21 + inverse * (3.0426480739759104e+21 + inverse * 3.0426480739759104e+21)
        t_2 = 1.0271689751651328e+20 + inverse * (4.581458594147635e+20 + inverse * t_1)
        t_3 = 2.393705253600461e+18 + inverse * (1.761601268883456e+19 + inverse * t_2)
        t_4 = 1759241311027200.0 + inverse * (2.37175764553728e+16 + inverse * (2.632532988653568e+17 + inverse * t_3))
        t_5 = 212146421760.0 + inverse * (5331034275840.0 + inverse * (107270811648000.0 + inverse * t_4))
        t_6 = 2211840.0 + inverse * (148439040.0 + inverse * (6550978560.0 + inverse * t_5))
        y = 87178291200.0 * x * (16384.0 + inverse * t_6)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.756758157216085e+22 + inverse * (2.0122045929227354e+23 + inverse * 2.0122045929227354e+23)
        t_2 = 6.887342843314053e+21 + inverse * (3.0494095141403013e+22 + inverse * t_1)
        t_3 = 1.6479607164397978e+20 + inverse * (1.1942102248969053e+21 + inverse * t_2)
        t_4 = 1.7152173699268608e+18 + inverse * (1.850914946661581e+19 + inverse * t_3)
        t_5 = 449627232337920.0 + inverse * (8464382177771520.0 + inverse * (1.320789746884608e+17 + inverse * t_4))
        t_6 = 18750504960.0 + inverse * (686799912960.0 + inverse * (19590467420160.0 + inverse * t_5))
        t_7 = 32768.0 + inverse * (4980736.0 + inverse * (376569856.0 + inverse * t_6))
        y = 1307674368000.0 * x * t_7
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.854071894643067e+24 + inverse * (1.4110584707870683e+25 + inverse * 1.4110584707870683e+25)
        t_2 = 4.888521238854629e+23 + inverse * (2.1505436586861735e+24 + inverse * t_1)
        t_3 = 1.1966350172317213e+22 + inverse * (8.557278672053138e+22 + inverse * t_2)
        t_4 = 1.298354414197801e+20 + inverse * (1.3682756746462002e+21 + inverse * t_3)
        t_5 = 6.882581091984998e+17 + inverse * (1.031301583183872e+19 + inverse * t_4)
        t_6 = 69453474693120.0 + inverse * (1802149635686400.0 + inverse * (3.855455998377984e+16 + inverse * t_5))
        t_7 = 942538752.0 + inverse * (52581629952.0 + inverse * (2162324275200.0 + inverse * t_6))
        y = 20922789888000.0 * x * (65536.0 + inverse * (11141120.0 + inverse * t_7))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.088110838779252e+26 + inverse * (1.0458433371715918e+27 + inverse * 1.0458433371715918e+27)
        t_2 = 3.6622123591193783e+25 + inverse * (1.6019663815406127e+26 + inverse * t_1)
        t_3 = 1.0618165634159488e+23 + inverse * (9.14417167832227e+23 + inverse * (6.464207254764288e+24 + inverse * t_2))
        t_4 = 8.382853500364063e+20 + inverse * (1.0281119499620056e+22 + inverse * t_3)
        t_5 = 3.385037732364288e+18 + inverse * (5.786144671968461e+19 + inverse * t_4)
        t_6 = 238526276567040.0 + inverse * (6943667143311360.0 + inverse * (1.6737679283060736e+17 + inverse * t_5))
        t_7 = 2330984448.0 + inverse * (144789995520.0 + inverse * (6641288478720.0 + inverse * t_6))
        y = 355687428096000.0 * x * (131072.0 + inverse * (24772608.0 + inverse * t_7))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.980014922014113e+28 + inverse * (8.169198511462545e+28 + inverse * 8.169198511462545e+28)
        t_2 = 2.887966336877533e+27 + inverse * (1.2569487515265983e+28 + inverse * t_1)
        t_3 = 7.337839415524909e+25 + inverse * (5.135146121138821e+26 + inverse * t_2)
        t_4 = 8.508596302869523e+23 + inverse * (8.635711377960073e+24 + inverse * t_3)
        t_5 = 5.038179629006684e+21 + inverse * (7.094403528930696e+22 + inverse * t_4)
        t_6 = 1.582315985682432e+19 + inverse * (3.0560081172126106e+20 + inverse * t_5)
        t_7 = 796261149573120.0 + inverse * (2.583125153021952e+16 + inverse * (6.96391107084288e+17 + inverse * t_6))
        t_8 = 5702942720.0 + inverse * (392232960000.0 + inverse * (19950537277440.0 + inverse * t_7))
        y = 6402373705728000.0 * x * (262144.0 + inverse * (54788096.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.271978982748945e+30 + inverse * (6.707341935727142e+30 + inverse * 6.707341935727142e+30)
        t_2 = 2.3914950976657064e+29 + inverse * (1.0361983375065648e+30 + inverse * t_1)
        t_3 = 6.171029045575445e+27 + inverse * (4.280210694720774e+28 + inverse * t_2)
        t_4 = 6.249013152465606e+24 + inverse * (7.35125411281106e+25 + inverse * (7.34857117335383e+26 + inverse * t_3))
        t_5 = 2.844011987368693e+22 + inverse * (4.5472938918917014e+23 + inverse * t_4)
        t_6 = 7.070090470745702e+19 + inverse * (1.5303133846394634e+21 + inverse * t_5)
        t_7 = 2591222724034560.0 + inverse * (9.3122066644992e+16 + inverse * (2.789613213843456e+18 + inverse * t_6))
        t_8 = 13817610240.0 + inverse * (1047000514560.0 + inverse * (58747083816960.0 + inverse * t_7))
        y = 1.21645100408832e+17 * x * (524288.0 + inverse * (120586240.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.0 + inverse * (36.0 + inverse * (156.0 + inverse * (360.0 + inverse * 360.0)))
        y = 2.0 * x * t_1
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.820437283973263e+32 + inverse * (5.775021406661069e+32 + inverse * 5.775021406661069e+32)
        t_2 = 2.074976421911486e+31 + inverse * (8.954301484195734e+31 + inverse * t_1)
        t_3 = 5.428624148812009e+29 + inverse * (3.7354735088203463e+30 + inverse * t_2)
        t_4 = 6.622567756227307e+27 + inverse * (6.532260014096934e+28 + inverse * t_3)
        t_5 = 2.7321266806128697e+24 + inverse * (4.255141979167278e+25 + inverse * (5.72539280172949e+26 + inverse * t_4))
        t_6 = 7.308365546577199e+21 + inverse * (1.5188899185287743e+23 + inverse * t_5)
        t_7 = 1.080054021661655e+19 + inverse * (3.034099126641623e+20 + inverse * t_6)
        t_8 = 169890215362560.0 + inverse * (8240469324595200.0 + inverse * (3.263321118081024e+17 + inverse * t_7))
        t_9 = 264241152.0 + inverse * (33184284672.0 + inverse * (2757686722560.0 + inverse * t_8))
        y = 2.43290200817664e+18 * x * (1048576.0 + inverse * t_9)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.5437594291245185e+34 + inverse * (5.203019286382258e+34 + inverse * 5.203019286382258e+34)
        t_2 = 1.8825273032940844e+33 + inverse * (8.094196669970991e+33 + inverse * t_1)
        t_3 = 6.056262956618096e+30 + inverse * (4.986478771396737e+31 + inverse * (3.40688254722034e+32 + inverse * t_2))
        t_4 = 4.1273982884770186e+27 + inverse * (5.45191183972248e+28 + inverse * (6.213172658569619e+29 + inverse * t_3))
        t_5 = 1.550142797510848e+25 + inverse * (2.7111997528464733e+26 + inverse * t_4)
        t_6 = 3.3450883657735862e+22 + inverse * (7.72090354914057e+23 + inverse * t_5)
        t_7 = 4.054939660273582e+19 + inverse * (1.2556101709720977e+21 + inverse * t_6)
        t_8 = 483291561984000.0 + inverse * (2.56634783268864e+16 + inverse * (1.11460683350016e+18 + inverse * t_7))
        t_9 = 576716800.0 + inverse * (79056338944.0 + inverse * (7175556562944.0 + inverse * t_8))
        y = 5.109094217170944e+19 * x * (2097152.0 + inverse * t_9)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.395753880502376e+36 + inverse * (4.895568146732398e+36 + inverse * 4.895568146732398e+36)
        t_2 = 1.7825566075227166e+35 + inverse * (7.63897831591577e+35 + inverse * t_1)
        t_3 = 4.774733145979628e+33 + inverse * (3.2413453482465934e+34 + inverse * t_2)
        t_4 = 6.062945729535744e+31 + inverse * (5.8476523379079426e+32 + inverse * t_3)
        t_5 = 4.148135621855104e+29 + inverse * (5.390770153569027e+30 + inverse * t_4)
        t_6 = 8.356462096120018e+25 + inverse * (1.628580023064897e+27 + inverse * (2.77977568537328e+28 + inverse * t_5))
        t_7 = 1.4734873844471247e+23 + inverse * (3.754411786498801e+24 + inverse * t_6)
        t_8 = 1.4804207962549125e+20 + inverse * (5.027935695577547e+21 + inverse * t_7)
        t_9 = 1354330590412800.0 + inverse * (7.84135684620288e+16 + inverse * (3.719071467778867e+18 + inverse * t_8))
        t_10 = 1254096896.0 + inverse * (186956906496.0 + inverse * (18464165068800.0 + inverse * t_9))
        y = 1.1240007277776077e+21 * x * (4194304.0 + inverse * t_10)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.3520012183214345e+38 + inverse * (4.801913799577517e+38 + inverse * 4.801913799577517e+38)
        t_2 = 1.7586205187972033e+37 + inverse * (7.513632851289289e+37 + inverse * t_1)
        t_3 = 4.7586176390887205e+35 + inverse * (3.211681904957776e+36 + inverse * t_2)
        t_4 = 6.146224873218312e+33 + inverse * (5.871926527770574e+34 + inverse * t_3)
        t_5 = 4.317071304800321e+31 + inverse * (5.529660450707469e+32 + inverse * t_4)
        t_6 = 1.7623692706654485e+29 + inverse * (2.944470249169559e+30 + inverse * t_5)
        t_7 = 4.302106195570986e+26 + inverse * (9.280108719929174e+27 + inverse * t_6)
        t_8 = 6.268709334988924e+23 + inverse * (1.753875850897988e+25 + inverse * t_7)
        t_9 = 5.268746501955256e+20 + inverse * (1.9539615094674555e+22 + inverse * t_8)
        t_10 = 2.354362504445952e+17 + inverse * (1.2146867944449638e+19 + inverse * t_9)
        t_11 = 439143628800.0 + inverse * (47028633600000.0 + inverse * (3743291120025600.0 + inverse * t_10))
        y = 2.585201673888498e+22 * x * (8388608.0 + inverse * (2717908992.0 + inverse * t_11))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.402957697205249e+40 + inverse * (4.9019536704020485e+40 + inverse * 4.9019536704020485e+40)
        t_2 = 1.8048327900953438e+39 + inverse * (7.689731404045663e+39 + inverse * t_1)
        t_3 = 4.928993603966126e+37 + inverse * (3.3091202661391163e+38 + inverse * t_2)
        t_4 = 6.465090631253839e+35 + inverse * (6.123796032820816e+36 + inverse * t_3)
        t_5 = 4.6493164983560314e+33 + inverse * (5.878561472999694e+34 + inverse * t_4)
        t_6 = 1.964870243301869e+31 + inverse * (3.221258552922307e+32 + inverse * t_5)
        t_7 = 5.04263836865352e+28 + inverse * (1.0584432257445824e+30 + inverse * t_6)
        t_8 = 7.899936524984955e+25 + inverse * (2.1244110831117898e+27 + inverse * t_7)
        t_9 = 7.388312579388054e+22 + inverse * (2.5836381312876345e+24 + inverse * t_8)
        t_10 = 3.890173393974067e+19 + inverse * (1.8317839791858647e+21 + inverse * t_9)
        t_11 = 1.02157479051264e+16 + inverse * (6.956189548019712e+17 + inverse * t_10)
        t_12 = 5872025600.0 + inverse * (1025087897600.0 + inverse * (118659376742400.0 + inverse * t_11))
        y = 6.204484017332394e+23 * x * (16777216.0 + inverse * t_12)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.550976690077226e+42 + inverse * (5.199992453562493e+42 + inverse * 5.199992453562493e+42)
        t_2 = 1.9239667956973918e+41 + inverse * (8.176458722230616e+41 + inverse * t_1)
        t_3 = 5.2989629620231474e+39 + inverse * (3.540344335232957e+40 + inverse * t_2)
        t_4 = 7.048356793285832e+37 + inverse * (6.624484155421891e+38 + inverse * t_3)
        t_5 = 3.6381214221778117e+34 + inverse * (5.177645858995532e+35 + inverse * (6.4706639852463e+36 + inverse * t_4))
        t_6 = 1.2404846601315716e+32 + inverse * (2.2568817687555046e+33 + inverse * t_5)
        t_7 = 2.6245071822034034e+29 + inverse * (6.053647224794271e+30 + inverse * t_6)
        t_8 = 3.441793977488701e+26 + inverse * (1.0099871927954373e+28 + inverse * t_7)
        t_9 = 2.7242600737665555e+23 + inverse * (1.0343370402731724e+25 + inverse * t_8)
        t_10 = 1.223533252891902e+20 + inverse * (6.232987789444724e+21 + inverse * t_9)
        t_11 = 2.75545916964864e+16 + inverse * (2.0249935186231296e+18 + inverse * t_10)
        t_12 = 12650020864.0 + inverse * (2379076337664.0 + inverse * (296795661926400.0 + inverse * t_11))
        y = 1.5511210043330986e+25 * x * (33554432.0 + inverse * t_12)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.8099959220212702e+44 + inverse * (5.723991693113791e+44 + inverse * 5.723991693113791e+44)
        t_2 = 2.127447892954489e+43 + inverse * (9.019986909833402e+43 + inverse * t_1)
        t_3 = 5.905073463133792e+41 + inverse * (3.9278374370197537e+42 + inverse * t_2)
        t_4 = 7.955624609649928e+39 + inverse * (7.424292280124572e+40 + inverse * t_3)
        t_5 = 5.957803950860111e+37 + inverse * (7.367475309517277e+38 + inverse * t_4)
        t_6 = 2.670143230933208e+35 + inverse * (4.2397010489189556e+36 + inverse * t_5)
        t_7 = 7.449064212204475e+32 + inverse * (1.4942453434597275e+34 + inverse * t_6)
        t_8 = 1.3133336352096045e+30 + inverse * (3.312063261294221e+31 + inverse * t_7)
        t_9 = 1.4543678209754086e+27 + inverse * (4.6378364633466095e+28 + inverse * t_8)
        t_10 = 9.814761846680599e+23 + inverse * (4.031626449882465e+25 + inverse * t_9)
        t_11 = 3.7843870726855066e+20 + inverse * (2.079162713879756e+22 + inverse * t_10)
        t_12 = 736383014535168.0 + inverse * (7.3518758756352e+16 + inverse * (5.814437247398707e+18 + inverse * t_11))
        t_13 = 67108864.0 + inverse * (27179089920.0 + inverse * (5491988103168.0 + inverse * t_12))
        y = 4.0329146112660565e+26 * x * t_13
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.207555345067098e+46 + inverse * (6.529590523996472e+46 + inverse * 6.529590523996472e+46)
        t_2 = 2.4370631299029552e+45 + inverse * (1.0310251704016074e+46 + inverse * t_1)
        t_3 = 6.813062008036128e+43 + inverse * (4.513326783412574e+44 + inverse * t_2)
        t_4 = 8.669173611943439e+40 + inverse * (9.28711470677401e+41 + inverse * (8.610706458045967e+42 + inverse * t_3))
        t_5 = 5.095048752827271e+38 + inverse * (7.078048690013454e+39 + inverse * t_4)
        t_6 = 1.849974173663269e+36 + inverse * (3.252906635546041e+37 + inverse * t_5)
        t_7 = 1.7401670666527258e+32 + inverse * (4.274080149085256e+33 + inverse * (9.39961091054734e+34 + inverse * t_6))
        t_8 = 2.0628136549758695e+29 + inverse * (6.339731849375774e+30 + inverse * t_7)
        t_9 = 1.5331226061470852e+26 + inverse * (5.974980854244988e+27 + inverse * t_8)
        t_10 = 6.809032870346474e+22 + inverse * (3.4609396008123444e+24 + inverse * t_9)
        t_11 = 1.6483503426659942e+19 + inverse * (1.1524814967769399e+21 + inverse * t_10)
        t_12 = 12614990036992.0 + inverse * (1813370760069120.0 + inverse * (1.9418515727450112e+17 + inverse * t_11))
        y = 1.0888869450418352e+28 * x * (134217728.0 + inverse * (58250493952.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.789494500533667e+48 + inverse * (7.709580811547263e+48 + inverse * 7.709580811547263e+48)
        t_2 = 2.8887078077914263e+47 + inverse * (1.2196342300179125e+48 + inverse * t_1)
        t_3 = 1.0323794541505022e+45 + inverse * (8.129321535736031e+45 + inverse * (5.36500554742221e+46 + inverse * t_2))
        t_4 = 1.0532595981403392e+43 + inverse * (1.1201477674872247e+44 + inverse * t_3)
        t_5 = 4.0789148529219266e+39 + inverse * (6.310307561509003e+40 + inverse * (8.67517304004859e+41 + inverse * t_4))
        t_6 = 1.2165655918211547e+37 + inverse * (2.353773155658825e+38 + inverse * t_5)
        t_7 = 2.3524267907170033e+34 + inverse * (5.643805047256673e+35 + inverse * t_6)
        t_8 = 2.960633850451063e+31 + inverse * (8.809475064117364e+32 + inverse * t_7)
        t_9 = 2.391627083381783e+28 + inverse * (8.908881476715305e+29 + inverse * t_8)
        t_10 = 1.196362376517337e+25 + inverse * (5.6982424406323115e+26 + inverse * t_9)
        t_11 = 3.459401165198013e+21 + inverse * (2.192062853716818e+23 + inverse * t_10)
        t_12 = 5.0809692355559424e+17 + inverse * (4.6177526865765335e+19 + inverse * t_11)
        t_13 = 124554051584.0 + inverse * (28842047569920.0 + inverse * (4434318852096000.0 + inverse * t_12))
        y = 3.0488834461171387e+29 * x * (268435456.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.628406963070271e+50 + inverse * (9.411005542371486e+50 + inverse * 9.411005542371486e+50)
        t_2 = 3.539038064006088e+49 + inverse * (1.4914051156131085e+50 + inverse * t_1)
        t_3 = 1.002080145741121e+48 + inverse * (6.590222436005011e+48 + inverse * t_2)
        t_4 = 1.3945884523078077e+46 + inverse * (1.2782571925609668e+47 + inverse * t_3)
        t_5 = 1.0960955148111186e+44 + inverse * (1.3201250683085636e+45 + inverse * t_4)
        t_6 = 5.2620438507725896e+41 + inverse * (8.049487228936826e+42 + inverse * t_5)
        t_7 = 1.615090371819279e+39 + inverse * (3.076909491131376e+40 + inverse * t_6)
        t_8 = 3.2473585964215317e+36 + inverse * (7.62890493791676e+37 + inverse * t_7)
        t_9 = 4.309713980805281e+33 + inverse * (1.2462338746883513e+35 + inverse * t_8)
        t_10 = 3.7441529073958017e+30 + inverse * (1.340957351569373e+32 + inverse * t_9)
        t_11 = 2.0733619849185974e+27 + inverse * (9.34465053358448e+28 + inverse * t_10)
        t_12 = 6.945413108589857e+23 + inverse * (4.05962389909624e+25 + inverse * t_11)
        t_13 = 1.2793643362418688e+20 + inverse * (1.0245149604624885e+22 + inverse * t_12)
        t_14 = 1.077267992150016e+16 + inverse * (1.317828884913193e+18 + inverse * t_13)
        t_15 = 536870912.0 + inverse * (265751101440.0 + inverse * (65656628183040.0 + inverse * t_14))
        y = 8.841761993739702e+30 * x * t_15
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 112.0 + inverse * (760.0 + inverse * (3000.0 + inverse * (6720.0 + inverse * 6720.0)))
        y = 6.0 * x * (8.0 + inverse * t_1)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.837960438117779e+52 + inverse * (1.1864140987082988e+53 + inverse * 1.1864140987082988e+53)
        t_2 = 4.476696591238444e+51 + inverse * (1.883246775756783e+52 + inverse * t_1)
        t_3 = 1.2748372539050713e+50 + inverse * (8.356831136231644e+50 + inverse * t_2)
        t_4 = 1.7906099728235966e+48 + inverse * (1.6329040074071015e+49 + inverse * t_3)
        t_5 = 1.4265917921066642e+46 + inverse * (1.7055094825682258e+47 + inverse * t_4)
        t_6 = 6.98049822110989e+43 + inverse * (1.0568788894954105e+45 + inverse * t_5)
        t_7 = 2.199158996770138e+41 + inverse * (4.1312313656327114e+42 + inverse * t_6)
        t_8 = 4.580208279158663e+38 + inverse * (1.055851399029242e+40 + inverse * t_7)
        t_9 = 6.373612316313695e+35 + inverse * (1.7967219362207714e+37 + inverse * t_8)
        t_10 = 5.903824353239434e+32 + inverse * (2.0427076668089433e+34 + inverse * t_9)
        t_11 = 3.570055041113532e+29 + inverse * (1.5342426905241373e+31 + inverse * t_10)
        t_12 = 1.353946415460292e+26 + inverse * (7.396195366941896e+27 + inverse * t_11)
        t_13 = 2.9961689263315574e+22 + inverse * (2.1680865425641764e+24 + inverse * t_12)
        t_14 = 3.3899770348673434e+18 + inverse * (3.507922242246594e+20 + inverse * t_13)
        t_15 = 565861941248.0 + inverse * (148854976544768.0 + inverse * (2.601100913934336e+16 + inverse * t_14))
        y = 2.6525285981219107e+32 * x * (1073741824.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 7.59687737398701e+54 + inverse * (1.5431037567715679e+55 + inverse * 1.5431037567715679e+55)
        t_2 = 1.092889616962776e+53 + inverse * (5.841097439965236e+53 + inverse * (2.45319818474845e+54 + inverse * t_1))
        t_3 = 2.1501755035791126e+51 + inverse * (1.6722594752300118e+52 + inverse * t_2)
        t_4 = 2.2693658494624474e+49 + inverse * (2.369010065997623e+50 + inverse * t_3)
        t_5 = 1.4274017803491663e+47 + inverse * (1.911243854897728e+48 + inverse * t_4)
        t_6 = 5.695080054159839e+44 + inverse * (9.517361849398612e+45 + inverse * t_5)
        t_7 = 1.4963026797908105e+42 + inverse * (3.0707002928127577e+43 + inverse * t_6)
        t_8 = 2.6419060027478876e+39 + inverse * (6.602943002729893e+40 + inverse * t_7)
        t_9 = 3.155100730633559e+36 + inverse * (9.588135260645305e+37 + inverse * t_8)
        t_10 = 6.140410768129115e+31 + inverse * (2.5316552396362923e+33 + inverse * (9.4018913368541e+34 + inverse * t_9))
        t_11 = 2.5900363553779265e+28 + inverse * (1.3356197335134087e+30 + inverse * t_10)
        t_12 = 6.674216527067713e+24 + inverse * (4.4431891279581895e+26 + inverse * t_11)
        t_13 = 9.52529393809946e+20 + inverse * (8.659420155330964e+22 + inverse * t_12)
        t_14 = 6.24439969405993e+16 + inverse * (8.653273977952666e+18 + inverse * t_13)
        t_15 = 2147483648.0 + inverse * (1202590842880.0 + inverse * (336192860061696.0 + inverse * t_14))
        y = 8.222838654177922e+33 * x * t_15
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.018930699393226e+57 + inverse * (2.068723473921883e+57 + inverse * 2.068723473921883e+57)
        t_2 = 7.854061333448938e+55 + inverse * (3.2935620808593154e+56 + inverse * t_1)
        t_3 = 2.2597706508342415e+54 + inverse * (1.4726843392998495e+55 + inverse * t_2)
        t_4 = 3.2269221444812227e+52 + inverse * (2.91598961063098e+53 + inverse * t_3)
        t_5 = 2.6338502576509196e+50 + inverse * (3.1076522708504444e+51 + inverse * t_4)
        t_6 = 1.3329571512734319e+48 + inverse * (1.981797352507664e+49 + inverse * t_5)
        t_7 = 4.395743885270521e+45 + inverse * (8.057513809258451e+46 + inverse * t_6)
        t_8 = 9.731324110811357e+42 + inverse * (2.1711519162923688e+44 + inverse * t_7)
        t_9 = 1.4685353366998603e+40 + inverse * (3.963952206605727e+41 + inverse * t_8)
        t_10 = 1.515276305909898e+37 + inverse * (4.948179663948857e+38 + inverse * t_9)
        t_11 = 1.0592569775656143e+34 + inverse * (4.210743618015171e+35 + inverse * t_10)
        t_12 = 4.899765114210445e+30 + inverse * (2.40402578103633e+32 + inverse * t_11)
        t_13 = 1.4361653376840983e+27 + inverse * (8.914102588734508e+28 + inverse * t_12)
        t_14 = 2.475129889296349e+23 + inverse * (2.0278796744165203e+25 + inverse * t_13)
        t_15 = 2.1928598829929595e+19 + inverse * (2.56291675251778e+21 + inverse * t_14)
        t_16 = 2551210573824.0 + inverse * (756575669059584.0 + inverse * (1.4909841529110528e+17 + inverse * t_15))
        y = 2.631308369336935e+35 * x * (4294967296.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.407358848168069e+59 + inverse * (2.8560921658145756e+59 + inverse * 2.8560921658145756e+59)
        t_2 = 1.0873737806050315e+58 + inverse * (4.5532812622987713e+58 + inverse * t_1)
        t_3 = 3.1432064188445197e+56 + inverse * (2.0430050779756905e+57 + inverse * t_2)
        t_4 = 4.376410364041838e+53 + inverse * (4.52196724976385e+54 + inverse * (4.069527929977928e+55 + inverse * t_3))
        t_5 = 2.8268140736140947e+51 + inverse * (3.731025935145593e+52 + inverse * t_4)
        t_6 = 1.169495293257738e+49 + inverse * (1.916703351736592e+50 + inverse * t_5)
        t_7 = 3.2252070302086424e+46 + inverse * (6.449313307164654e+47 + inverse * t_6)
        t_8 = 6.070917793900663e+43 + inverse * (1.4662864082215865e+45 + inverse * t_7)
        t_9 = 7.887807536141316e+40 + inverse * (2.2914738731879955e+42 + inverse * t_8)
        t_10 = 7.074916659909648e+37 + inverse * (2.4753684313707975e+39 + inverse * t_9)
        t_11 = 4.331298134709837e+34 + inverse * (1.8383472945862968e+36 + inverse * t_10)
        t_12 = 1.7647530078019499e+31 + inverse * (9.219934081577534e+32 + inverse * t_11)
        t_13 = 4.57644801062203e+27 + inverse * (3.0184614806148498e+29 + inverse * t_12)
        t_14 = 7.001289625376628e+23 + inverse * (6.086133340192263e+25 + inverse * t_13)
        t_15 = 5.519137583583461e+19 + inverse * (6.836766155946433e+21 + inverse * t_14)
        t_16 = 5403068858368.0 + inverse * (1696855679303680.0 + inverse * (3.54193067999232e+17 + inverse * t_15))
        y = 8.683317618811886e+36 * x * (8589934592.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.0001045431777956e+61 + inverse * (4.0573309296718824e+61 + inverse * 4.0573309296718824e+61)
        t_2 = 1.5487843074761833e+60 + inverse * (6.476608999538347e+60 + inverse * t_1)
        t_3 = 4.4966043472323487e+58 + inverse * (2.9154373644604157e+59 + inverse * t_2)
        t_4 = 6.5142043446410325e+56 + inverse * (5.84000475948173e+57 + inverse * t_3)
        t_5 = 4.139990695111539e+53 + inverse * (5.42927183743106e+54 + inverse * (6.33366528738383e+55 + inverse * t_4))
        t_6 = 1.740609057958357e+51 + inverse * (2.828154590068683e+52 + inverse * t_5)
        t_7 = 2.258745674398681e+47 + inverse * (4.90385574047082e+48 + inverse * (9.694774197221705e+49 + inverse * t_6))
        t_8 = 3.644336240397428e+44 + inverse * (9.492378049158543e+45 + inverse * t_7)
        t_9 = 4.103664762646991e+41 + inverse * (1.2790277271669974e+43 + inverse * t_8)
        t_10 = 3.2174210264999847e+38 + inverse * (1.2029063121041562e+40 + inverse * t_9)
        t_11 = 1.7333295996528234e+35 + inverse * (7.83668562833937e+36 + inverse * t_10)
        t_12 = 6.247281055876604e+31 + inverse * (3.468279890843424e+33 + inverse * t_11)
        t_13 = 1.4388966147363567e+28 + inverse * (1.0065833482491499e+30 + inverse * t_12)
        t_14 = 1.9610491825379252e+24 + inverse * (1.80554142279983e+26 + inverse * t_13)
        t_15 = 1.3801588285677502e+20 + inverse * (1.8090040563309667e+22 + inverse * t_14)
        t_16 = 11424613007360.0 + inverse * (3793572813864960.0 + inverse * (8.373676116698726e+17 + inverse * t_15))
        y = 2.9523279903960416e+38 * x * (17179869184.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.922437506772233e+63 + inverse * (5.926021632137904e+63 + inverse * 5.926021632137904e+63)
        t_2 = 2.267737179656773e+62 + inverse * (9.470969627262652e+62 + inverse * t_1)
        t_3 = 6.611088563061293e+60 + inverse * (4.276409999332012e+61 + inverse * t_2)
        t_4 = 9.640136574208359e+58 + inverse * (8.611430128813156e+59 + inverse * t_3)
        t_5 = 6.221736453078321e+55 + inverse * (8.11064315586292e+56 + inverse * (9.413484024791125e+57 + inverse * t_4))
        t_6 = 2.655310460747013e+53 + inverse * (4.279901737993424e+54 + inverse * t_5)
        t_7 = 7.630042888118743e+50 + inverse * (1.4926282448094828e+52 + inverse * t_6)
        t_8 = 1.5153875778396103e+48 + inverse * (3.556930030421501e+49 + inverse * t_7)
        t_9 = 2.110856237398148e+45 + inverse * (5.909102460888189e+46 + inverse * t_8)
        t_10 = 2.072328329647294e+42 + inverse * (6.909944946593312e+43 + inverse * t_9)
        t_11 = 1.4275031616444012e+39 + inverse * (5.689069895990435e+40 + inverse * t_10)
        t_12 = 6.797634103068578e+35 + inverse * (3.266745651435018e+37 + inverse * t_11)
        t_13 = 2.1758822799492173e+32 + inverse * (1.2811441937549735e+34 + inverse * t_12)
        t_14 = 4.467233913231189e+28 + inverse * (3.308664531335345e+30 + inverse * t_13)
        t_15 = 5.442105699769649e+24 + inverse * (5.2981356125282514e+26 + inverse * t_14)
        t_16 = 3.4303479038066295e+20 + inverse * (4.750022920918121e+22 + inverse * t_15)
        t_17 = 24120536334336.0 + inverse * (8455484935766016.0 + inverse * (1.9706771960915558e+18 + inverse * t_16))
        y = 1.0333147966386145e+40 * x * (34359738368.0 + inverse * t_17)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.3869021249020875e+65 + inverse * (8.892324682446932e+65 + inverse * 8.892324682446932e+65)
        t_2 = 3.410862868210829e+64 + inverse * (1.4227938974197764e+65 + inverse * t_1)
        t_3 = 1.3038500751142753e+62 + inverse * (9.98223252566633e+62 + inverse * (6.442886951331153e+63 + inverse * t_2))
        t_4 = 1.4358964191556097e+60 + inverse * (1.4645353798163118e+61 + inverse * t_3)
        t_5 = 6.6393171041411805e+56 + inverse * (9.589309156142e+57 + inverse * (1.2430936876714426e+59 + inverse * t_4))
        t_6 = 2.3528545943116625e+54 + inverse * (4.149976779635012e+55 + inverse * t_5)
        t_7 = 5.725016786330896e+51 + inverse * (1.2145283347748399e+53 + inverse * t_6)
        t_8 = 9.770104569816461e+48 + inverse * (2.470004828651263e+50 + inverse * t_7)
        t_9 = 1.1825974944736127e+46 + inverse * (3.5470154811248633e+47 + inverse * t_8)
        t_10 = 1.0177674442360692e+43 + inverse * (3.621077366638015e+44 + inverse * t_9)
        t_11 = 6.188488461794392e+39 + inverse * (2.623051210028741e+41 + inverse * t_10)
        t_12 = 2.6155527889047376e+36 + inverse * (1.3333928554022354e+38 + inverse * t_11)
        t_13 = 7.463070154276935e+32 + inverse * (4.651948030707488e+34 + inverse * t_12)
        t_14 = 1.3704369726482755e+29 + inverse * (1.0728639980615515e+31 + inverse * t_13)
        t_15 = 1.497034092996835e+25 + inverse * (1.5386780322646375e+27 + inverse * t_14)
        t_16 = 8.476955460098851e+20 + inverse * (1.2382210698269851e+23 + inverse * t_15)
        t_17 = 1.879250914456371e+16 + inverse * (4.617884721387405e+18 + inverse * t_16)
        y = 3.7199332678990125e+41 * x * (68719476736.0 + inverse * (50852412784640.0 + inverse * t_17))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.760570089654925e+67 + inverse * (1.3698986672958788e+68 + inverse * 1.3698986672958788e+68)
        t_2 = 5.266257890426551e+66 + inverse * (2.194241198668662e+67 + inverse * t_1)
        t_3 = 1.5468709413738376e+65 + inverse * (9.963398221885191e+65 + inverse * t_2)
        t_4 = 2.282610619621225e+63 + inverse * (2.0257331462103063e+64 + inverse * t_3)
        t_5 = 1.9535824847015928e+61 + inverse * (2.246489560664855e+62 + inverse * t_4)
        t_6 = 1.0552443860475404e+59 + inverse * (1.5149120007913371e+60 + inverse * t_5)
        t_7 = 3.7958019682254388e+56 + inverse * (6.64198617634385e+57 + inverse * t_6)
        t_8 = 9.416459308353905e+53 + inverse * (1.9772044081989575e+55 + inverse * t_7)
        t_9 = 1.6473519383829154e+51 + inverse * (4.110236846355427e+52 + inverse * t_8)
        t_10 = 2.058123681577993e+48 + inverse * (6.070268277119277e+49 + inverse * t_9)
        t_11 = 1.8442199949655907e+45 + inverse * (6.422478977871525e+46 + inverse * t_10)
        t_12 = 1.1808541617561521e+42 + inverse * (4.869584876686903e+43 + inverse * t_11)
        t_13 = 5.33568456401053e+38 + inverse * (2.624975679001616e+40 + inverse * t_12)
        t_14 = 1.6620374962929905e+35 + inverse * (9.884810567429849e+36 + inverse * t_13)
        t_15 = 3.434365760958974e+31 + inverse * (2.522923759143079e+33 + inverse * t_14)
        t_16 = 4.425068969696979e+27 + inverse * (4.156896015599584e+29 + inverse * t_15)
        t_17 = 3.20561857210154e+23 + inverse * (4.083978500508193e+25 + inverse * t_16)
        t_18 = 1.0776948431797617e+19 + inverse * (2.0833612355644844e+21 + inverse * t_17)
        t_19 = 137438953472.0 + inverse * (107064944754688.0 + inverse * (4.165348618980557e+16 + inverse * t_18))
        y = 1.3763753091226346e+43 * x * t_19
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 18480.0 + inverse * (68880.0 + inverse * (151200.0 + inverse * 151200.0))
        y = 24.0 * x * (16.0 + inverse * (320.0 + inverse * (3120.0 + inverse * t_1)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 514080.0 + inverse * (1844640.0 + inverse * (3991680.0 + inverse * 3991680.0))
        t_2 = 32.0 + inverse * (864.0 + inverse * (11424.0 + inverse * (94080.0 + inverse * t_1)))
        y = 120.0 * x * t_2
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 16188480.0 + inverse * (56548800.0 + inverse * (121080960.0 + inverse * 121080960.0))
        t_2 = 2240.0 + inverse * (38528.0 + inverse * (419328.0 + inverse * (3124800.0 + inverse * t_1)))
        y = 720.0 * x * (64.0 + inverse * t_2)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 570810240.0 + inverse * (1954592640.0 + inverse * (4151347200.0 + inverse * 4151347200.0))
        t_2 = 1693440.0 + inverse * (16410240.0 + inverse * (114428160.0 + inverse * t_1))
        y = 5040.0 * x * (128.0 + inverse * (5632.0 + inverse * (122112.0 + inverse * t_2)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 22313491200.0 + inverse * (75243168000.0 + inverse * (158789030400.0 + inverse * 158789030400.0))
        t_2 = 77172480.0 + inverse * (691891200.0 + inverse * (4601076480.0 + inverse * t_1))
        t_3 = 256.0 + inverse * (13824.0 + inverse * (368640.0 + inverse * (6336000.0 + inverse * t_2)))
        y = 40320.0 * x * t_3
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_2_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3193423833600.0 + inverse * (6704425728000.0 + inverse * 6704425728000.0)
        t_2 = 31481049600.0 + inverse * (202032230400.0 + inverse * (958615257600.0 + inverse * t_1))
        t_3 = 22302720.0 + inverse * (332766720.0 + inverse * (3713149440.0 + inverse * t_2))
        y = 362880.0 * x * (512.0 + inverse * (33280.0 + inverse * (1070080.0 + inverse * t_3)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.0 + inverse * (14.0 + inverse * (54.0 + inverse * (120.0 + inverse * 120.0)))
        y = x * t_1
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3421268448998400.0 + inverse * (7124122778572800.0 + inverse * 7124122778572800.0)
        t_2 = 37410695562240.0 + inverse * (227950474752000.0 + inverse * (1046560856140800.0 + inverse * t_1))
        t_3 = 38192394240.0 + inverse * (479895736320.0 + inverse * (4770728202240.0 + inverse * t_2))
        t_4 = 3953664.0 + inverse * (113777664.0 + inverse * (2383180800.0 + inverse * t_3))
        y = 3628800.0 * x * (1024.0 + inverse * (90112.0 + inverse * t_4))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.871701348188672e+17 + inverse * (3.8858851519488e+17 + inverse * 3.8858851519488e+17)
        t_2 = 2121280300339200.0 + inverse * (1.26995232139776e+16 + inverse * (5.76406297539072e+16 + inverse * t_1))
        t_3 = 2427707842560.0 + inverse * (28963119144960.0 + inverse * (277563225139200.0 + inverse * t_2))
        t_4 = 355031040.0 + inverse * (8671703040.0 + inverse * (163101818880.0 + inverse * t_3))
        y = 39916800.0 * x * (2048.0 + inverse * (208896.0 + inverse * (10622976.0 + inverse * t_4)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.097762555425536e+19 + inverse * (2.273242813890048e+19 + inverse * 2.273242813890048e+19)
        t_2 = 1.282342100143104e+17 + inverse * (7.564523095793664e+17 + inverse * (3.4001495079552e+18 + inverse * t_1))
        t_3 = 160906217472000.0 + inverse * (1842376190054400.0 + inverse * (1.71391939310592e+16 + inverse * t_2))
        t_4 = 30225162240.0 + inverse * (658680422400.0 + inverse * (11442219909120.0 + inverse * t_3))
        t_5 = 479232.0 + inverse * (27955200.0 + inverse * (1073479680.0 + inverse * t_4))
        y = 479001600.0 * x * (4096.0 + inverse * t_5)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.872187891221453e+20 + inverse * (1.4199024345220915e+21 + inverse * 1.4199024345220915e+21)
        t_2 = 4.799068162656768e+19 + inverse * (2.1391797761478145e+20 + inverse * t_1)
        t_3 = 1.1208619838287872e+18 + inverse * (8.238076522131456e+18 + inverse * t_2)
        t_4 = 829560943411200.0 + inverse * (1.11508008708096e+16 + inverse * (1.234847948285952e+17 + inverse * t_3))
        t_5 = 101510922240.0 + inverse * (2535491911680.0 + inverse * (50774850846720.0 + inverse * t_4))
        t_6 = 1089536.0 + inverse * (72253440.0 + inverse * (3158507520.0 + inverse * t_5))
        y = 6227020800.0 * x * (8192.0 + inverse * t_6)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.574114271210452e+22 + inverse * (9.432209029325321e+22 + inverse * 9.432209029325321e+22)
        t_2 = 3.2315020923606223e+21 + inverse * (1.4300445947686778e+22 + inverse * t_1)
        t_3 = 7.745864402884608e+19 + inverse * (5.607332274262118e+20 + inverse * t_2)
        t_4 = 8.087575573389312e+17 + inverse * (8.711784426369024e+18 + inverse * t_3)
        t_5 = 213891497164800.0 + inverse * (4011928355635200.0 + inverse * (6.24208852979712e+16 + inverse * t_4))
        t_6 = 9074442240.0 + inverse * (330064035840.0 + inverse * (9361816289280.0 + inverse * t_5))
        t_7 = 16384.0 + inverse * (2457600.0 + inverse * (183828480.0 + inverse * t_6))
        y = 87178291200.0 * x * t_7
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.2258154880292603e+24 + inverse * (6.640275156645027e+24 + inverse * 6.640275156645027e+24)
        t_2 = 2.3022703759751055e+23 + inverse * (1.0123904358142513e+24 + inverse * t_1)
        t_3 = 6.460339577759908e+20 + inverse * (5.643704159284359e+21 + inverse * (4.03252291404274e+22 + inverse * t_2))
        t_4 = 3.2675976477720576e+17 + inverse * (4.88511276244992e+18 + inverse * (6.138958371478733e+19 + inverse * t_3))
        t_5 = 33326465679360.0 + inverse * (861027048161280.0 + inverse * (1.835618128920576e+16 + inverse * t_4))
        t_6 = 461242368.0 + inverse * (25528762368.0 + inverse * (1043059507200.0 + inverse * t_5))
        y = 1307674368000.0 * x * (32768.0 + inverse * (5505024.0 + inverse * t_6))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.402949572310919e+26 + inverse * (4.9387046477547386e+26 + inverse * 4.9387046477547386e+26)
        t_2 = 1.7304959499135524e+25 + inverse * (7.5671468972600615e+25 + inverse * t_1)
        t_3 = 4.325969417177306e+23 + inverse * (3.056035725501404e+24 + inverse * t_2)
        t_4 = 4.873832592980263e+21 + inverse * (5.027806906241082e+22 + inverse * t_3)
        t_5 = 2.7519468561801216e+19 + inverse * (3.979738530475868e+20 + inverse * t_4)
        t_6 = 8.000400160456704e+16 + inverse * (1.613567548809216e+18 + inverse * t_5)
        t_7 = 3213956874240.0 + inverse * (114862284472320.0 + inverse * (3330126078935040.0 + inverse * t_6))
        t_8 = 12255232.0 + inverse * (1143078912.0 + inverse * (70489866240.0 + inverse * t_7))
        y = 20922789888000.0 * x * (65536.0 + inverse * t_8)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.8854231272898972e+28 + inverse * (3.8696203475348894e+28 + inverse * 3.8696203475348894e+28)
        t_2 = 1.368726716663456e+27 + inverse * (5.955496781116008e+27 + inverse * t_1)
        t_3 = 3.481113945756332e+25 + inverse * (2.4347675574365098e+26 + inverse * t_2)
        t_4 = 4.043341218305766e+23 + inverse * (4.099866858080073e+24 + inverse * t_3)
        t_5 = 2.400544411467891e+21 + inverse * (3.3753109300639435e+22 + inverse * t_4)
        t_6 = 7.569457553129472e+18 + inverse * (1.458724277611561e+20 + inverse * t_5)
        t_7 = 384634623098880.0 + inverse * (1.242977150435328e+16 + inverse * (3.3402480427008e+17 + inverse * t_6))
        t_8 = 2801664000.0 + inverse * (191409684480.0 + inverse * (9681878384640.0 + inverse * t_7))
        y = 355687428096000.0 * x * (131072.0 + inverse * (27131904.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.5542975062598474e+30 + inverse * (3.185987419470392e+30 + inverse * 3.185987419470392e+30)
        t_2 = 1.1364830930597964e+29 + inverse * (4.923016997697165e+29 + inverse * t_1)
        t_3 = 2.935001619237102e+27 + inverse * (2.0347463148749524e+28 + inverse * t_2)
        t_4 = 3.5012359916855597e+25 + inverse * (3.4972115824997144e+26 + inverse * t_3)
        t_5 = 2.170512445305008e+23 + inverse * (2.979180688966161e+24 + inverse * t_4)
        t_6 = 7.328261278555177e+20 + inverse * (1.3595002357201993e+22 + inverse * t_5)
        t_7 = 1.342172395339776e+18 + inverse * (3.392932864101581e+19 + inverse * t_6)
        t_8 = 28579662397440.0 + inverse * (1255123506954240.0 + inverse * (4.49415191199744e+16 + inverse * t_7))
        t_9 = 59768832.0 + inverse * (6798704640.0 + inverse * (511994757120.0 + inverse * t_8))
        y = 6402373705728000.0 * x * (262144.0 + inverse * t_9)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.34314522262936e+32 + inverse * (2.750010193648128e+32 + inverse * 2.750010193648128e+32)
        t_2 = 9.884730198869679e+30 + inverse * (4.264751580799841e+31 + inverse * t_1)
        t_3 = 2.587881235423483e+29 + inverse * (1.7800253598660491e+30 + inverse * t_2)
        t_4 = 3.1607709745630325e+27 + inverse * (3.1156171034978465e+28 + inverse * t_3)
        t_5 = 1.307932985399778e+24 + inverse * (2.0345624217329882e+25 + inverse * (2.7348096200701e+26 + inverse * t_4))
        t_6 = 1.4602046148123034e+20 + inverse * (3.50993871644826e+21 + inverse * (7.281920802823137e+22 + inverse * t_5))
        t_7 = 4001152735641600.0 + inverse * (1.57902634745856e+17 + inverse * (5.210786946613248e+18 + inverse * t_6))
        t_8 = 16349921280.0 + inverse * (1350987939840.0 + inverse * (82828095651840.0 + inverse * t_7))
        y = 1.21645100408832e+17 * x * (524288.0 + inverse * (131072000.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 48.0 + inverse * (300.0 + inverse * (1140.0 + inverse * (2520.0 + inverse * 2520.0)))
        y = 2.0 * x * (4.0 + inverse * t_1)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.2141295004956486e+34 + inverse * (2.4832592048642595e+34 + inverse * 2.4832592048642595e+34)
        t_2 = 1.6269775755428804e+32 + inverse * (8.98783819387437e+32 + inverse * (3.86376432207562e+33 + inverse * t_1))
        t_3 = 2.894476019956097e+30 + inverse * (2.382138285942478e+31 + inverse * t_2)
        t_4 = 2.6088903282107573e+28 + inverse * (2.971124716089251e+29 + inverse * t_3)
        t_5 = 1.2997947357128461e+26 + inverse * (1.9767361332981505e+27 + inverse * t_4)
        t_6 = 1.6107253013837907e+22 + inverse * (3.711399582501934e+23 + inverse * (7.44068542805207e+24 + inverse * t_5))
        t_7 = 1.9611507235435315e+19 + inverse * (6.058250387294257e+20 + inverse * t_6)
        t_8 = 236074696704000.0 + inverse * (1.24877247086592e+16 + inverse * (5.405843142475776e+17 + inverse * t_7))
        t_9 = 286261248.0 + inverse * (38997590016.0 + inverse * (3520925270016.0 + inverse * t_8))
        y = 2.43290200817664e+18 * x * (1048576.0 + inverse * t_9)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1458467473873655e+36 + inverse * (2.341358678872016e+36 + inverse * 2.341358678872016e+36)
        t_2 = 8.527781610502845e+34 + inverse * (3.653938544300268e+35 + inverse * t_1)
        t_3 = 2.2854149755667614e+33 + inverse * (1.5510057492175443e+34 + inverse * t_2)
        t_4 = 2.9045001793325687e+31 + inverse * (2.8000278006545506e+32 + inverse * t_3)
        t_5 = 1.9897805849392045e+29 + inverse * (2.5840055281570544e+30 + inverse * t_4)
        t_6 = 7.826670984632272e+26 + inverse * (1.3345477448155027e+28 + inverse * t_5)
        t_7 = 1.8090677483038687e+24 + inverse * (4.020831933235831e+25 + inverse * t_6)
        t_8 = 2.4315426724514365e+21 + inverse * (7.11191887868988e+22 + inverse * t_7)
        t_9 = 1.8075207483260928e+18 + inverse * (7.17583879407403e+19 + inverse * t_8)
        t_10 = 9072908697600.0 + inverse * (662680476057600.0 + inverse * (3.82290589384704e+16 + inverse * t_9))
        t_11 = 2097152.0 + inverse * (622854144.0 + inverse * (92320825344.0 + inverse * t_10))
        y = 5.109094217170944e+19 * x * t_11
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1270449276933934e+38 + inverse * (2.3009170289642267e+38 + inverse * 2.3009170289642267e+38)
        t_2 = 8.428891243939259e+36 + inverse * (3.6007258470531765e+37 + inverse * t_1)
        t_3 = 2.2817751246763066e+35 + inverse * (1.539620707015841e+36 + inverse * t_2)
        t_4 = 2.9493140683097345e+33 + inverse * (2.81653424976114e+34 + inverse * t_3)
        t_5 = 2.0738871954432913e+31 + inverse * (2.654787231309805e+32 + inverse * t_4)
        t_6 = 8.479805766100419e+28 + inverse * (1.4155328089198911e+30 + inverse * t_5)
        t_7 = 2.0746020991566062e+26 + inverse * (4.469777135745703e+27 + inverse * t_6)
        t_8 = 9.469198084342284e+21 + inverse * (3.032147450076164e+23 + inverse * (8.4695714167296e+24 + inverse * t_7))
        t_9 = 5.914651384715674e+18 + inverse * (2.558951521910784e+20 + inverse * t_8)
        t_10 = 23138087731200.0 + inverse * (1834398882201600.0 + inverse * (1.149804944031744e+17 + inverse * t_9))
        t_11 = 4194304.0 + inverse * (1350565888.0 + inverse * (217055232000.0 + inverse * t_10))
        y = 1.1240007277776077e+21 * x * t_11
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.1534597106068495e+40 + inverse * (2.3529377617929835e+40 + inverse * 2.3529377617929835e+40)
        t_2 = 8.665155619716343e+38 + inverse * (3.691471233425216e+39 + inverse * t_1)
        t_3 = 2.3673737753039276e+37 + inverse * (1.5890020900611417e+38 + inverse * t_2)
        t_4 = 3.107144850796565e+35 + inverse * (2.9420709055725135e+36 + inverse * t_3)
        t_5 = 2.236623853942872e+33 + inverse * (2.826486667604819e+34 + inverse * t_4)
        t_6 = 9.465236550631718e+30 + inverse * (1.5506058251644645e+32 + inverse * t_5)
        t_7 = 2.4337480404427625e+28 + inverse * (5.103208409839951e+29 + inverse * t_6)
        t_8 = 3.822549931444333e+25 + inverse * (1.0265284088624145e+27 + inverse * t_7)
        t_9 = 3.587272925073585e+22 + inverse * (1.252138616528478e+24 + inverse * t_8)
        t_10 = 3.40248401805312e+17 + inverse * (1.89745192073429e+19 + inverse * (8.912806885290148e+20 + inverse * t_9))
        t_11 = 507091353600.0 + inverse * (58446367948800.0 + inverse * (5013064227225600.0 + inverse * t_10))
        y = 2.585201673888498e+22 * x * (8388608.0 + inverse * (2919235584.0 + inverse * t_11))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.2264688083345926e+42 + inverse * (2.4999963719050446e+42 + inverse * 2.4999963719050446e+42)
        t_2 = 9.251687253852683e+40 + inverse * (3.931366843662443e+41 + inverse * t_1)
        t_3 = 2.5489591483986683e+39 + inverse * (1.7026786014335278e+40 + inverse * t_2)
        t_4 = 3.3923685747212323e+37 + inverse * (3.1873696148377714e+38 + inverse * t_3)
        t_5 = 2.4940759116259423e+35 + inverse * (3.1155048817852555e+36 + inverse * t_4)
        t_6 = 1.0884252501799597e+33 + inverse * (1.753435071004526e+34 + inverse * t_5)
        t_7 = 2.924219422146385e+30 + inverse * (5.986954501131282e+31 + inverse * t_6)
        t_8 = 4.889388866856524e+27 + inverse * (1.2690518267855963e+29 + inverse * t_7)
        t_9 = 5.021781282485693e+24 + inverse * (1.668430617136291e+26 + inverse * t_8)
        t_10 = 3.0377377313178255e+21 + inverse * (1.3250021312782821e+23 + inverse * t_9)
        t_11 = 9.918756440506368e+17 + inverse * (5.977030258379981e+19 + inverse * t_10)
        t_12 = 1177760563200.0 + inverse * (146336749977600.0 + inverse * (1.35382104539136e+16 + inverse * t_11))
        y = 6.204484017332394e+23 * x * (16777216.0 + inverse * (6291456000.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.3529980364750102e+44 + inverse * (2.755996000388121e+44 + inverse * 2.755996000388121e+44)
        t_2 = 1.0245083171140281e+43 + inverse * (4.343327030123031e+43 + inverse * t_1)
        t_3 = 2.844547025674175e+41 + inverse * (1.8917619604815585e+42 + inverse * t_2)
        t_4 = 3.8342089725208137e+39 + inverse * (3.5771590076963845e+40 + inverse * t_3)
        t_5 = 2.8734541178927087e+37 + inverse * (3.551927832836955e+38 + inverse * t_4)
        t_6 = 1.289133667407538e+35 + inverse * (2.045775583214234e+36 + inverse * t_5)
        t_7 = 3.6014070778013366e+32 + inverse * (7.218820409281791e+33 + inverse * t_6)
        t_8 = 6.361459795546522e+29 + inverse * (1.6026774517167203e+31 + inverse * t_7)
        t_9 = 7.061973618444805e+26 + inverse * (2.2490330246913697e+28 + inverse * t_8)
        t_10 = 4.781146044283314e+23 + inverse * (1.9605854653538014e+25 + inverse * t_9)
        t_11 = 1.851281243665072e+20 + inverse * (1.014829419869881e+22 + inverse * t_10)
        t_12 = 3.6161665892352e+16 + inverse * (2.8516312695177216e+18 + inverse * t_11)
        t_13 = 13522436096.0 + inverse * (2720626900992.0 + inverse * (363409799380992.0 + inverse * t_12))
        y = 1.5511210043330986e+25 * x * (33554432.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.5465377556024112e+46 + inverse * (3.1481954312125847e+46 + inverse * 3.1481954312125847e+46)
        t_2 = 1.1751982945051234e+45 + inverse * (4.9713927853154955e+45 + inverse * t_1)
        t_3 = 3.286269740637533e+43 + inverse * (2.1766635078053258e+44 + inverse * t_2)
        t_4 = 4.4815727945479234e+41 + inverse * (4.1541676407731735e+42 + inverse * t_3)
        t_5 = 3.4177593088387775e+39 + inverse * (4.1846011033429408e+40 + inverse * t_4)
        t_6 = 1.572131694193175e+37 + inverse * (2.4612488566103517e+38 + inverse * t_5)
        t_7 = 4.548361670463562e+34 + inverse * (8.945973673464063e+35 + inverse * t_6)
        t_8 = 8.434064438611678e+31 + inverse * (2.0697317257381358e+33 + inverse * t_7)
        t_9 = 1.0018997400955622e+29 + inverse * (3.075711491281316e+30 + inverse * t_8)
        t_10 = 7.466793096220674e+25 + inverse * (2.905753342933096e+27 + inverse * t_9)
        t_11 = 3.3280104478659733e+22 + inverse * (1.688391507387177e+24 + inverse * t_10)
        t_12 = 8.093518768845619e+18 + inverse * (5.645006991853093e+20 + inverse * t_11)
        t_13 = 6253002620928.0 + inverse * (895650669527040.0 + inverse * (9.561024919240704e+16 + inverse * t_12))
        y = 4.0329146112660565e+26 * x * (67108864.0 + inverse * (28991029248.0 + inverse * t_13))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.8294513450268688e+48 + inverse * (3.721866598677989e+48 + inverse * 3.721866598677989e+48)
        t_2 = 2.590636240364834e+46 + inverse * (1.394745975888727e+47 + inverse * (5.88829145467539e+47 + inverse * t_1))
        t_3 = 4.986659429826596e+44 + inverse * (3.925994302439682e+45 + inverse * t_2)
        t_4 = 5.089914804410252e+42 + inverse * (5.411756852123862e+43 + inverse * t_3)
        t_5 = 1.9733128612784455e+39 + inverse * (3.05152729530189e+40 + inverse * (4.193600245500667e+41 + inverse * t_4))
        t_6 = 5.891806865198624e+36 + inverse * (1.1392792999664424e+38 + inverse * t_5)
        t_7 = 1.140876512236143e+34 + inverse * (2.7350747536705413e+35 + inverse * t_6)
        t_8 = 1.4384705103781666e+31 + inverse * (4.276059806403035e+32 + inverse * t_7)
        t_9 = 1.1647534496989202e+28 + inverse * (4.3333063795889645e+29 + inverse * t_8)
        t_10 = 1.072746995938807e+23 + inverse * (5.84410110543361e+24 + inverse * (2.779060862439529e+26 + inverse * t_9))
        t_11 = 2.269742845944398e+19 + inverse * (1.696437109856718e+21 + inverse * t_10)
        t_12 = 14304254361600.0 + inverse * (2191820461178880.0 + inverse * (2.5039965083664384e+17 + inverse * t_11))
        y = 1.0888869450418352e+28 * x * (134217728.0 + inverse * (62008590336.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.2371076734196627e+50 + inverse * (4.5486526788128855e+50 + inverse * 4.5486526788128855e+50)
        t_2 = 1.7107527172870758e+49 + inverse * (7.208901138153677e+49 + inverse * t_1)
        t_3 = 4.845040968682317e+47 + inverse * (3.185973776387136e+48 + inverse * t_2)
        t_4 = 6.745133068335349e+45 + inverse * (6.181305315156215e+46 + inverse * t_3)
        t_5 = 5.304094387764149e+43 + inverse * (6.386445758188921e+44 + inverse * t_4)
        t_6 = 2.5481207370242058e+41 + inverse * (3.8964649335291803e+42 + inverse * t_5)
        t_7 = 7.828318318854022e+38 + inverse * (1.490627136895252e+40 + inverse * t_6)
        t_8 = 1.5759240247339785e+36 + inverse * (3.699839812614091e+37 + inverse * t_7)
        t_9 = 2.094807385096672e+33 + inverse * (6.052406317646296e+34 + inverse * t_8)
        t_10 = 1.823622710190426e+30 + inverse * (6.524186441137185e+31 + inverse * t_9)
        t_11 = 1.0124783233746458e+27 + inverse * (4.556959210822061e+28 + inverse * t_10)
        t_12 = 3.4028532615361226e+23 + inverse * (1.9855050038553915e+25 + inverse * t_11)
        t_13 = 6.2944725343099945e+19 + inverse * (5.029437078634035e+21 + inverse * t_12)
        t_14 = 32578669117440.0 + inverse * (5328422326763520.0 + inverse * (6.499951268226662e+17 + inverse * t_13))
        y = 3.0488834461171387e+29 * x * (268435456.0 + inverse * (132338679808.0 + inverse * t_14))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.8248701636351747e+52 + inverse * (5.740713380846607e+52 + inverse * 5.740713380846607e+52)
        t_2 = 2.166392208044781e+51 + inverse * (9.112990366863057e+51 + inverse * t_1)
        t_3 = 6.170463045176666e+49 + inverse * (4.044428370563415e+50 + inverse * t_2)
        t_4 = 8.669575989792347e+47 + inverse * (7.904668985570341e+48 + inverse * t_3)
        t_5 = 6.910212193845268e+45 + inverse * (8.259238807512339e+46 + inverse * t_4)
        t_6 = 3.383350209772251e+43 + inverse * (5.120839129279531e+44 + inverse * t_5)
        t_7 = 1.0667834238681987e+41 + inverse * (2.0031209408203193e+42 + inverse * t_6)
        t_8 = 2.2242018621813653e+38 + inverse * (5.124386643260989e+39 + inverse * t_7)
        t_9 = 3.099410886434622e+35 + inverse * (8.730787645050278e+36 + inverse * t_8)
        t_10 = 2.8760600436016516e+32 + inverse * (9.941734857396648e+33 + inverse * t_9)
        t_11 = 1.743076227476701e+29 + inverse * (7.482013120829594e+30 + inverse * t_10)
        t_12 = 6.629426749274487e+25 + inverse * (3.616019066575168e+27 + inverse * t_11)
        t_13 = 1.4722924781471426e+22 + inverse * (1.0633666966254816e+24 + inverse * t_12)
        t_14 = 1.6733273223226982e+18 + inverse * (1.7274261571123544e+20 + inverse * t_13)
        t_15 = 281857228800.0 + inverse * (73894912327680.0 + inverse * (1.287369202335744e+16 + inverse * t_14))
        y = 8.841761993739702e+30 * x * (536870912.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1320.0 + inverse * (7560.0 + inverse * (27720.0 + inverse * (60480.0 + inverse * 60480.0)))
        y = 6.0 * x * (8.0 + inverse * (144.0 + inverse * t_1))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.679797277122675e+54 + inverse * (7.474408821862282e+54 + inverse * 7.474408821862282e+54)
        t_2 = 2.8295756664063602e+53 + inverse * (1.1883276698352476e+54 + inverse * t_1)
        t_3 = 1.041909969538484e+51 + inverse * (8.10225546088207e+51 + inverse * (5.294631718138198e+52 + inverse * t_2))
        t_4 = 1.1000361178692016e+49 + inverse * (1.1481258857936883e+50 + inverse * t_3)
        t_5 = 6.922362017482799e+46 + inverse * (9.266445980733546e+47 + inverse * t_4)
        t_6 = 2.7636655049273446e+44 + inverse * (4.6169329822614543e+45 + inverse * t_5)
        t_7 = 3.208549290233814e+40 + inverse * (7.2672457121105e+41 + inverse * (1.4907110449806387e+43 + inverse * t_6))
        t_8 = 4.664847478561934e+37 + inverse * (1.2845129185774212e+39 + inverse * t_7)
        t_9 = 1.2347643653440812e+33 + inverse * (4.5813521387019e+34 + inverse * (1.5361526050273044e+36 + inverse * t_8))
        t_10 = 6.52853318789029e+29 + inverse * (2.9979652573806854e+31 + inverse * t_9)
        t_11 = 2.177819301634679e+26 + inverse * (1.2676586387237034e+28 + inverse * t_10)
        t_12 = 4.259020933540331e+22 + inverse * (3.2766690453068526e+24 + inverse * t_11)
        t_13 = 4.2743513456050176e+18 + inverse * (4.694414204450164e+20 + inverse * t_12)
        t_14 = 599147937792.0 + inverse * (166962558664704.0 + inverse * (3.0923223365320704e+16 + inverse * t_13))
        y = 2.6525285981219107e+32 * x * (1073741824.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.940343121288973e+56 + inverse * (1.0030174419015192e+57 + inverse * 1.0030174419015192e+57)
        t_2 = 3.808389256853639e+55 + inverse * (1.596951648283909e+56 + inverse * t_1)
        t_3 = 1.0959220520819846e+54 + inverse * (7.141447445773178e+54 + inverse * t_2)
        t_4 = 1.5653532879765563e+52 + inverse * (1.4143277395988864e+53 + inverse * t_3)
        t_5 = 1.2781207051399952e+50 + inverse * (1.507745882298733e+51 + inverse * t_4)
        t_6 = 6.4716035605304304e+47 + inverse * (9.619213468783225e+48 + inverse * t_5)
        t_7 = 2.1355651547504904e+45 + inverse * (3.9131778131029773e+46 + inverse * t_6)
        t_8 = 4.7317447511284576e+42 + inverse * (1.055221369176681e+44 + inverse * t_7)
        t_9 = 7.148329575251181e+39 + inverse * (1.928409181591975e+41 + inverse * t_8)
        t_10 = 7.385951832217904e+36 + inverse * (2.4101598621559676e+38 + inverse * t_9)
        t_11 = 5.172031869931812e+33 + inverse * (2.0541174391253786e+35 + inverse * t_10)
        t_12 = 2.3975346392183587e+30 + inverse * (1.1750013648885432e+32 + inverse * t_11)
        t_13 = 7.046133573514598e+26 + inverse * (4.367312006561202e+28 + inverse * t_12)
        t_14 = 1.2183778912427764e+23 + inverse * (9.96479618609348e+24 + inverse * t_13)
        t_15 = 1.083881387087364e+19 + inverse * (1.264047257016242e+21 + inverse * t_14)
        t_16 = 1271310319616.0 + inverse * (375878357876736.0 + inverse * (7.387455418269696e+16 + inverse * t_15))
        y = 8.222838654177922e+33 * x * (2147483648.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.829921893448158e+58 + inverse * (1.3860447275276617e+59 + inverse * 1.3860447275276617e+59)
        t_2 = 5.277414848158762e+57 + inverse * (2.2097728016892843e+58 + inverse * t_1)
        t_3 = 1.5257285309388723e+56 + inverse * (9.916049037003962e+56 + inverse * t_2)
        t_4 = 2.1954830263070193e+54 + inverse * (1.9755708314620122e+55 + inverse * t_3)
        t_5 = 1.8120598739460688e+52 + inverse * (2.12513053154138e+53 + inverse * t_4)
        t_6 = 9.313061684511539e+49 + inverse * (1.3731915431693838e+51 + inverse * t_5)
        t_7 = 3.135495640119221e+47 + inverse * (5.684014608272996e+48 + inverse * t_6)
        t_8 = 7.134127212806161e+44 + inverse * (1.568573384999084e+46 + inverse * t_7)
        t_9 = 1.1159775356435042e+42 + inverse * (2.955108514383999e+43 + inverse * t_8)
        t_10 = 1.2069978301725375e+39 + inverse * (3.8436615753953116e+40 + inverse * t_9)
        t_11 = 8.977400017060436e+35 + inverse * (3.4522183701968765e+37 + inverse * t_10)
        t_12 = 4.510924780146821e+32 + inverse * (2.1170283212215995e+34 + inverse * t_11)
        t_13 = 1.4802380473239312e+29 + inverse * (8.643688201478938e+30 + inverse * t_12)
        t_14 = 2.9931803312420964e+25 + inverse * (2.2473172074507065e+27 + inverse * t_13)
        t_15 = 3.374274909225175e+21 + inverse * (3.449038255253105e+23 + inverse * t_14)
        t_16 = 1.7557856370819072e+17 + inverse * (2.7296141780409385e+19 + inverse * t_15)
        t_17 = 4294967296.0 + inverse * (2692944494592.0 + inverse * (843316828569600.0 + inverse * t_16))
        y = 2.631308369336935e+35 * x * t_17
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9.714913499307521e+60 + inverse * (1.9707035944120574e+61 + inverse * 1.9707035944120574e+61)
        t_2 = 7.523257700162582e+59 + inverse * (3.145901517933996e+60 + inverse * t_1)
        t_3 = 2.1845205516696163e+58 + inverse * (1.416260627964945e+59 + inverse * t_2)
        t_4 = 3.165352815353741e+56 + inverse * (2.8374279584707674e+57 + inverse * t_3)
        t_5 = 2.6389463381400836e+54 + inverse * (3.0780429434014873e+55 + inverse * t_4)
        t_6 = 1.3752023178512668e+52 + inverse * (2.012654756210734e+53 + inverse * t_5)
        t_7 = 4.716617612198297e+49 + inverse * (8.465876993979924e+50 + inverse * t_6)
        t_8 = 1.0996524993783051e+47 + inverse * (2.3865431270291324e+48 + inverse * t_7)
        t_9 = 1.7757434547159438e+44 + inverse * (4.623163661049931e+45 + inverse * t_8)
        t_10 = 2.0017112849858223e+41 + inverse * (6.235377641258653e+42 + inverse * t_9)
        t_11 = 1.5715148944465244e+38 + inverse * (5.871328428127429e+39 + inverse * t_10)
        t_12 = 8.480268471419727e+34 + inverse * (3.8307444365528215e+36 + inverse * t_11)
        t_13 = 3.0626914444663354e+31 + inverse * (1.6984847315906113e+33 + inverse * t_12)
        t_14 = 7.071762680100858e+27 + inverse * (4.9405696450761024e+29 + inverse * t_13)
        t_15 = 9.667628426195737e+23 + inverse * (8.886649190342914e+25 + inverse * t_14)
        t_16 = 6.82965193518062e+19 + inverse * (8.934038437708148e+21 + inverse * t_15)
        t_17 = 5695126634496.0 + inverse * (1885963089346560.0 + inverse * (4.152798724541645e+17 + inverse * t_16))
        y = 8.683317618811886e+36 * x * (8589934592.0 + inverse * t_17)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.4206454440893978e+63 + inverse * (2.8807049600670368e+63 + inverse * 2.8807049600670368e+63)
        t_2 = 1.1024515760044262e+62 + inverse * (4.604104574003856e+62 + inverse * t_1)
        t_3 = 3.2143365621470685e+60 + inverse * (2.0790670912914926e+61 + inverse * t_2)
        t_4 = 4.6879492130720233e+58 + inverse * (4.187263480791542e+59 + inverse * t_3)
        t_5 = 3.945222349571329e+56 + inverse * (4.5782929126420775e+57 + inverse * t_4)
        t_6 = 2.082610277651677e+54 + inverse * (3.026921600810029e+55 + inverse * t_5)
        t_7 = 7.26663035037473e+51 + inverse * (1.2923687126227156e+53 + inverse * t_6)
        t_8 = 1.7326956949663563e+49 + inverse * (3.7156366343858295e+50 + inverse * t_7)
        t_9 = 2.8807360123264906e+46 + inverse * (7.384629820944293e+47 + inverse * t_8)
        t_10 = 3.3718967561169625e+43 + inverse * (1.0295280421665813e+45 + inverse * t_9)
        t_11 = 2.779442615089149e+40 + inverse * (1.0118196323167772e+42 + inverse * t_10)
        t_12 = 1.598333474670764e+37 + inverse * (6.979030128102882e+38 + inverse * t_11)
        t_13 = 6.279556365987896e+33 + inverse * (3.328738349440798e+35 + inverse * t_12)
        t_14 = 1.6253088925857832e+30 + inverse * (1.0676247788172863e+32 + inverse * t_13)
        t_15 = 2.6095715876403794e+26 + inverse * (2.1972240123122854e+28 + inverse * t_14)
        t_16 = 2.3472659994723893e+22 + inverse * (2.684650805070312e+24 + inverse * t_15)
        t_17 = 9.777298057828762e+17 + inverse * (1.698358521002302e+20 + inverse * t_16)
        t_18 = 17179869184.0 + inverse * (12025908428800.0 + inverse * (4204858882129920.0 + inverse * t_17))
        y = 2.9523279903960416e+38 * x * t_18
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.134190846129665e+65 + inverse * (4.32599579146067e+65 + inverse * 4.32599579146067e+65)
        t_2 = 3.1347325175114456e+63 + inverse * (1.6594483502358e+64 + inverse * (6.92192248976108e+64 + inverse * t_1))
        t_3 = 6.344652741322813e+61 + inverse * (4.857070337184267e+62 + inverse * t_2)
        t_4 = 6.051053590672751e+58 + inverse * (6.988643433287156e+59 + inverse * (7.12723178611675e+60 + inverse * t_3))
        t_5 = 3.232913705483821e+56 + inverse * (4.668540916494851e+57 + inverse * t_4)
        t_6 = 1.1461817105122963e+54 + inverse * (2.02117645024755e+55 + inverse * t_5)
        t_7 = 1.204310046632332e+50 + inverse * (2.79045440615213e+51 + inverse * (5.918053119918354e+52 + inverse * t_6))
        t_8 = 1.7307726142838188e+47 + inverse * (4.765393931328114e+48 + inverse * t_7)
        t_9 = 1.768605226075924e+44 + inverse * (5.773127059092604e+45 + inverse * t_8)
        t_10 = 1.2826585704212441e+41 + inverse * (4.973753976602416e+42 + inverse * t_9)
        t_11 = 6.529610020907936e+37 + inverse * (3.0282085308475604e+39 + inverse * t_10)
        t_12 = 2.2820500425316134e+34 + inverse * (1.2819011813716953e+36 + inverse * t_11)
        t_13 = 5.274247453157068e+30 + inverse * (3.664781319050122e+32 + inverse * t_12)
        t_14 = 7.583820006431504e+26 + inverse * (6.745432226618337e+28 + inverse * t_13)
        t_15 = 6.122162082440773e+22 + inverse * (7.389615097346079e+24 + inverse * t_14)
        t_16 = 2.2919856236506644e+18 + inverse * (4.198912010282336e+20 + inverse * t_15)
        t_17 = 34359738368.0 + inverse * (25357486915584.0 + inverse * (9347944780136448.0 + inverse * t_16))
        y = 1.0333147966386145e+40 * x * t_17
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.291361798002993e+67 + inverse * (6.6692435118352e+67 + inverse * 6.6692435118352e+67)
        t_2 = 2.5639920261716667e+66 + inverse * (1.0682806273912599e+67 + inverse * t_1)
        t_3 = 9.864403763343706e+63 + inverse * (7.532029137842883e+64 + inverse * (4.85110715275289e+65 + inverse * t_2))
        t_4 = 1.0941451746243335e+62 + inverse * (1.1116237119883565e+63 + inverse * t_3)
        t_5 = 7.380251547602322e+59 + inverse * (9.516005389019986e+60 + inverse * t_4)
        t_6 = 3.2369173137878256e+57 + inverse * (5.141700691223144e+58 + inverse * t_5)
        t_7 = 9.640024602960703e+54 + inverse * (1.8502389804936153e+56 + inverse * t_6)
        t_8 = 2.0051044792508223e+52 + inverse * (4.5922882387100684e+53 + inverse * t_7)
        t_9 = 2.9633391264115694e+49 + inverse * (8.038964433446645e+50 + inverse * t_8)
        t_10 = 3.1379792724581406e+46 + inverse * (1.0051301700729733e+48 + inverse * t_9)
        t_11 = 2.3817540734510146e+43 + inverse * (9.015244821089181e+44 + inverse * t_10)
        t_12 = 1.285545273880557e+40 + inverse * (5.779180325543881e+41 + inverse * t_11)
        t_13 = 4.848487843644332e+36 + inverse * (2.615013721965557e+38 + inverse * t_12)
        t_14 = 1.2398244545360072e+33 + inverse * (8.1595910032176475e+34 + inverse * t_13)
        t_15 = 2.0474553068447158e+29 + inverse * (1.6895606357532756e+31 + inverse * t_14)
        t_16 = 2.0170869423241687e+25 + inverse * (2.1824026922532766e+27 + inverse * t_15)
        t_17 = 1.0324109348653813e+21 + inverse * (1.585776243691038e+23 + inverse * t_16)
        t_18 = 2.072490083038003e+16 + inverse * (5.35079257802539e+18 + inverse * t_17)
        y = 3.7199332678990125e+41 * x * (68719476736.0 + inverse * (53395033423872.0 + inverse * t_18))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 216720.0 + inverse * (771120.0 + inverse * (1663200.0 + inverse * 1663200.0))
        t_2 = 16.0 + inverse * (400.0 + inverse * (5040.0 + inverse * (40320.0 + inverse * t_1)))
        y = 24.0 * x * t_2
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6985440.0 + inverse * (24282720.0 + inverse * (51891840.0 + inverse * 51891840.0))
        t_2 = 1056.0 + inverse * (17472.0 + inverse * (185472.0 + inverse * (1360800.0 + inverse * t_1)))
        y = 120.0 * x * (32.0 + inverse * t_2)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 250810560.0 + inverse * (856215360.0 + inverse * (1816214400.0 + inverse * 1816214400.0))
        t_2 = 766080.0 + inverse * (7318080.0 + inverse * (50561280.0 + inverse * t_1))
        y = 720.0 * x * (64.0 + inverse * (2688.0 + inverse * (56448.0 + inverse * t_2)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 9945936000.0 + inverse * (33470236800.0 + inverse * (70572902400.0 + inverse * 70572902400.0))
        t_2 = 35038080.0 + inverse * (311351040.0 + inverse * (2058376320.0 + inverse * t_1))
        t_3 = 128.0 + inverse * (6656.0 + inverse * (172800.0 + inverse * (2914560.0 + inverse * t_2)))
        y = 5040.0 * x * t_3
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1437922886400.0 + inverse * (3016991577600.0 + inverse * 3016991577600.0)
        t_2 = 14287553280.0 + inverse * (91329638400.0 + inverse * (432259027200.0 + inverse * t_1))
        t_3 = 10391040.0 + inverse * (153204480.0 + inverse * (1695133440.0 + inverse * t_2))
        y = 40320.0 * x * (256.0 + inverse * (16128.0 + inverse * (506880.0 + inverse * t_3)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_3_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 67379478566400.0 + inverse * (140792940288000.0 + inverse * 140792940288000.0)
        t_2 = 705729024000.0 + inverse * (4393163174400.0 + inverse * (20448498470400.0 + inverse * t_1))
        t_3 = 622702080.0 + inverse * (8371883520.0 + inverse * (87178291200.0 + inverse * t_2))
        t_4 = 512.0 + inverse * (38400.0 + inverse * (1436160.0 + inverse * (35143680.0 + inverse * t_3)))
        y = 362880.0 * x * t_4
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 18.0 + inverse * (96.0 + inverse * (336.0 + inverse * (720.0 + inverse * 720.0)))
        y = x * (2.0 + inverse * t_1)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.23920286565376e+16 + inverse * (1.709789466857472e+17 + inverse * 1.709789466857472e+17)
        t_2 = 938753690434560.0 + inverse * (5605570351180800.0 + inverse * (2.53990464279552e+16 + inverse * t_1))
        t_3 = 1090974044160.0 + inverse * (12928955719680.0 + inverse * (123283803202560.0 + inverse * t_2))
        t_4 = 165175296.0 + inverse * (3976068096.0 + inverse * (73940106240.0 + inverse * t_3))
        y = 3628800.0 * x * (1024.0 + inverse * (101376.0 + inverse * (5035008.0 + inverse * t_4)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.880671750847693e+18 + inverse * (1.010330139506688e+19 + inverse * 1.010330139506688e+19)
        t_2 = 3.370301404614144e+17 + inverse * (1.5129046191587328e+18 + inverse * t_1)
        t_3 = 827862488893440.0 + inverse * (7672544803123200.0 + inverse * (5.72464095211008e+16 + inverse * t_2))
        t_4 = 301849067520.0 + inverse * (5200438763520.0 + inverse * (72661860311040.0 + inverse * t_3))
        t_5 = 13338624.0 + inverse * (503752704.0 + inverse * (13997168640.0 + inverse * t_4))
        y = 39916800.0 * x * (2048.0 + inverse * (233472.0 + inverse * t_5))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.0815069254953986e+20 + inverse * (6.365079878892134e+20 + inverse * 6.365079878892134e+20)
        t_2 = 2.1555004937859994e+19 + inverse * (9.598136325313536e+19 + inverse * t_1)
        t_3 = 5.052964764976128e+17 + inverse * (3.7058391399085056e+18 + inverse * t_2)
        t_4 = 378308395745280.0 + inverse * (5060500539494400.0 + inverse * (5.58290939222016e+16 + inverse * t_3))
        t_5 = 47400837120.0 + inverse * (1172508180480.0 + inverse * (23298467512320.0 + inverse * t_4))
        t_6 = 532480.0 + inverse * (34664448.0 + inverse * (1492807680.0 + inverse * t_5))
        y = 479001600.0 * x * (4096.0 + inverse * t_6)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.066202852994216e+22 + inverse * (4.259707303566275e+22 + inverse * 4.259707303566275e+22)
        t_2 = 1.4616756999055412e+21 + inverse * (6.463004184721245e+21 + inverse * t_1)
        t_3 = 3.513876413402235e+19 + inverse * (2.5394259467985407e+20 + inverse * t_2)
        t_4 = 3.688024139864064e+17 + inverse * (3.961012264886477e+18 + inverse * t_3)
        t_5 = 98949197168640.0 + inverse * (1845057960345600.0 + inverse * (2.85715806824448e+16 + inverse * t_4))
        t_6 = 4314562560.0 + inverse * (155205550080.0 + inverse * (4362688512000.0 + inverse * t_5))
        y = 6227020800.0 * x * (8192.0 + inverse * (1204224.0 + inverse * (88596480.0 + inverse * t_6)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.4665563716563887e+24 + inverse * (3.018306889384103e+24 + inverse * 3.018306889384103e+24)
        t_2 = 1.047825045337842e+23 + inverse * (4.604540751950211e+23 + inverse * t_1)
        t_3 = 2.952532546880717e+20 + inverse * (2.57465797217621e+21 + inverse * (1.837129923286834e+22 + inverse * t_2))
        t_4 = 2.2444379191922688e+18 + inverse * (2.8121965802503373e+19 + inverse * t_3)
        t_5 = 401127822950400.0 + inverse * (8503649796096000.0 + inverse * (1.506833091219456e+17 + inverse * t_4))
        t_6 = 12199526400.0 + inverse * (493403996160.0 + inverse * (15633032970240.0 + inverse * t_5))
        t_7 = 16384.0 + inverse * (2703360.0 + inverse * (223150080.0 + inverse * t_6))
        y = 87178291200.0 * x * t_7
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.0986637077358135e+26 + inverse * (2.2576935532593092e+26 + inverse * 2.2576935532593092e+26)
        t_2 = 7.919201563739568e+24 + inverse * (3.460991899827105e+25 + inverse * t_1)
        t_3 = 1.9834894560038944e+23 + inverse * (1.399658682669905e+24 + inverse * t_2)
        t_4 = 2.2421631343604612e+21 + inverse * (2.308662101923611e+22 + inverse * t_3)
        t_5 = 1.2727347117102858e+19 + inverse * (1.8351740277603533e+20 + inverse * t_4)
        t_6 = 3.729877634875392e+16 + inverse * (7.489519344289382e+17 + inverse * t_5)
        t_7 = 1528105992192.0 + inverse * (54187655823360.0 + inverse * (1560882827427840.0 + inverse * t_6))
        t_8 = 6029312.0 + inverse * (554827776.0 + inverse * (33831124992.0 + inverse * t_7))
        y = 1307674368000.0 * x * (32768.0 + inverse * t_8)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.663899010632598e+27 + inverse * (1.7779336731917059e+28 + inverse * 1.7779336731917059e+28)
        t_2 = 6.294301729449374e+26 + inverse * (2.737453433326912e+27 + inverse * t_1)
        t_3 = 1.6033943977033322e+25 + inverse * (1.1204206698967907e+26 + inverse * t_2)
        t_4 = 1.8674538166585818e+23 + inverse * (1.8906609445276445e+24 + inverse * t_3)
        t_5 = 1.1134800356544184e+21 + inverse * (1.5619126625265108e+22 + inverse * t_4)
        t_6 = 3.533663587318825e+18 + inverse * (6.785865728203162e+19 + inverse * t_5)
        t_7 = 182355378831360.0 + inverse * (5857096337326080.0 + inverse * (1.5659690142007296e+17 + inverse * t_6))
        t_8 = 1363673088.0 + inverse * (92208365568.0 + inverse * (4623754199040.0 + inverse * t_7))
        y = 20922789888000.0 * x * (65536.0 + inverse * (13369344.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 7.174485292997119e+29 + inverse * (1.470455732063258e+30 + inverse * 1.470455732063258e+30)
        t_2 = 5.249220514767352e+28 + inverse * (2.2729661861195928e+29 + inverse * t_1)
        t_3 = 1.3574332183856773e+27 + inverse * (9.403459656203938e+27 + inverse * t_2)
        t_4 = 1.622989051299737e+25 + inverse * (1.6190701205804558e+26 + inverse * t_3)
        t_5 = 1.0096835282174038e+23 + inverse * (1.38317429154912e+24 + inverse * t_4)
        t_6 = 3.426783241425224e+20 + inverse * (6.339099961019105e+21 + inverse * t_5)
        t_7 = 6.323393203745587e+17 + inverse * (1.5920077659881472e+19 + inverse * t_6)
        t_8 = 13701481758720.0 + inverse * (597635947560960.0 + inverse * (2.127636783562752e+16 + inverse * t_7))
        t_9 = 29491200.0 + inverse * (3317170176.0 + inverse * (247442964480.0 + inverse * t_8))
        y = 355687428096000.0 * x * (131072.0 + inverse * t_9)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.224929265734459e+31 + inverse * (1.274394967788157e+32 + inverse * 1.274394967788157e+32)
        t_2 = 4.5836408347849836e+30 + inverse * (1.9769460397739358e+31 + inverse * t_1)
        t_3 = 1.2013751820281098e+29 + inverse * (8.258095195122129e+29 + inverse * t_2)
        t_4 = 1.4701166755893505e+27 + inverse * (1.447579984148616e+28 + inverse * t_3)
        t_5 = 9.490718024881185e+24 + inverse * (1.2736696127480658e+26 + inverse * t_4)
        t_6 = 3.411413393715649e+22 + inverse * (6.113063128893586e+23 + inverse * t_5)
        t_7 = 6.882581091984998e+19 + inverse * (1.6489180011629445e+21 + inverse * t_6)
        t_8 = 7.506448328687616e+16 + inverse * (2.465710373339136e+18 + inverse * t_7)
        t_9 = 654767554560.0 + inverse * (39843547054080.0 + inverse * (1912455742095360.0 + inverse * t_8))
        t_10 = 262144.0 + inverse * (64749568.0 + inverse * (7994081280.0 + inverse * t_9))
        y = 6402373705728000.0 * x * t_10
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.647581909882254e+33 + inverse * (1.1550042813322138e+34 + inverse * 1.1550042813322138e+34)
        t_2 = 4.1826726336504616e+32 + inverse * (1.797567638774874e+33 + inverse * t_1)
        t_3 = 1.3492541097665945e+30 + inverse * (1.109639780739059e+31 + inverse * (7.57456685139135e+31 + inverse * t_2))
        t_4 = 1.2185642720794362e+28 + inverse * (1.3862238417012157e+29 + inverse * t_3)
        t_5 = 3.492509226246719e+24 + inverse * (6.0891546764723e+25 + inverse * (9.245409369615661e+26 + inverse * t_4))
        t_6 = 2.8671170903978803e+20 + inverse * (7.59851163792271e+21 + inverse * (1.746074308052309e+23 + inverse * t_5))
        t_7 = 5989027031285760.0 + inverse * (2.57931453136896e+17 + inverse * (9.316255450005504e+18 + inverse * t_6))
        t_8 = 19102433280.0 + inverse * (1710686208000.0 + inverse * (113900818268160.0 + inverse * t_7))
        y = 1.21645100408832e+17 * x * (524288.0 + inverse * (141557760.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 492.0 + inverse * (2640.0 + inverse * (9360.0 + inverse * (20160.0 + inverse * 20160.0)))
        y = 2.0 * x * (4.0 + inverse * (60.0 + inverse * t_1))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.34766982256815e+35 + inverse * (1.0926340501402743e+36 + inverse * 1.0926340501402743e+36)
        t_2 = 7.24399636400467e+33 + inverse * (3.98151170975731e+34 + inverse * (1.705556322100569e+35 + inverse * t_1))
        t_3 = 1.3091699559780038e+32 + inverse * (1.0679103062124297e+33 + inverse * t_2)
        t_4 = 1.2102240864826901e+30 + inverse * (1.3590524997877401e+31 + inverse * t_3)
        t_5 = 3.6808140726895084e+26 + inverse * (6.266058761150543e+27 + inverse * (9.32979318142447e+28 + inverse * t_4))
        t_6 = 8.543575486653305e+23 + inverse * (1.8946024133808067e+25 + inverse * t_5)
        t_7 = 1.1549472413216145e+21 + inverse * (3.3676179136991254e+22 + inverse * t_6)
        t_8 = 8.652651566727168e+17 + inverse * (3.420728372011991e+19 + inverse * t_7)
        t_9 = 4417869840384.0 + inverse * (320576903184384.0 + inverse * (1.83895921262592e+16 + inverse * t_8))
        t_10 = 1048576.0 + inverse * (308281344.0 + inverse * (45295337472.0 + inverse * t_9))
        y = 2.43290200817664e+18 * x * t_10
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.27586155639161e+37 + inverse * (1.0770249922811275e+38 + inverse * 1.0770249922811275e+38)
        t_2 = 3.947062130841222e+36 + inverse * (1.6857782487878517e+37 + inverse * t_1)
        t_3 = 1.069266565148459e+35 + inverse * (7.211901732842215e+35 + inverse * t_2)
        t_4 = 1.383712848211831e+33 + inverse * (1.320552339811951e+34 + inverse * t_3)
        t_5 = 9.747215633938191e+30 + inverse * (1.246532063351367e+32 + inverse * t_4)
        t_6 = 3.995615879590475e+28 + inverse * (6.660697691793465e+29 + inverse * t_5)
        t_7 = 9.80984872780821e+25 + inverse * (2.1095416364310513e+27 + inverse * t_6)
        t_8 = 1.4406546896044189e+23 + inverse * (4.0137626006977313e+24 + inverse * t_7)
        t_9 = 1.223689688938709e+20 + inverse * (4.5125359227329053e+21 + inverse * t_8)
        t_10 = 889503193497600.0 + inverse * (5.5458751315968e+16 + inverse * (2.8397053396647936e+18 + inverse * t_9))
        t_11 = 668991488.0 + inverse * (106646470656.0 + inverse * (11288608505856.0 + inverse * t_10))
        y = 5.109094217170944e+19 * x * (2097152.0 + inverse * t_11)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.414498370286032e+39 + inverse * (1.1044401739028289e+40 + inverse * 1.1044401739028289e+40)
        t_2 = 4.0687847320385916e+38 + inverse * (1.7330311239432687e+39 + inverse * t_1)
        t_3 = 1.1123076230656329e+37 + inverse * (7.463258164562042e+37 + inverse * t_2)
        t_4 = 1.4613790523000077e+35 + inverse * (1.382956554869698e+36 + inverse * t_3)
        t_5 = 1.0535558573994311e+33 + inverse * (1.3302984270417973e+34 + inverse * t_4)
        t_6 = 4.468262884716042e+30 + inverse * (7.311358588446889e+31 + inverse * t_5)
        t_7 = 1.1523424272878164e+28 + inverse * (2.412402574121038e+29 + inverse * t_6)
        t_8 = 1.8172443256973326e+25 + inverse * (4.869560666677374e+26 + inverse * t_7)
        t_9 = 1.7146052650074636e+22 + inverse * (5.967598856222272e+23 + inverse * t_8)
        t_10 = 9.134105228004557e+18 + inverse * (4.2742004234783293e+20 + inverse * t_9)
        t_11 = 28564468531200.0 + inverse * (2435989163212800.0 + inverse * (1.645092642226176e+17 + inverse * t_10))
        t_12 = 4194304.0 + inverse * (1447034880.0 + inverse * (249468813312.0 + inverse * t_11))
        y = 1.1240007277776077e+21 * x * t_12
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 5.771900387092175e+41 + inverse * (1.1764688808964917e+42 + inverse * 1.1764688808964917e+42)
        t_2 = 4.3551187084120396e+40 + inverse * (1.8503374507705366e+41 + inverse * t_1)
        t_3 = 1.2005446701398422e+39 + inverse * (8.017024967246771e+39 + inverse * t_2)
        t_4 = 1.5992079278918085e+37 + inverse * (1.5018278669265735e+38 + inverse * t_3)
        t_5 = 1.1772982083376307e+35 + inverse * (1.4695740187976322e+36 + inverse * t_4)
        t_6 = 5.1473957144045176e+32 + inverse * (8.283986572084284e+33 + inverse * t_5)
        t_7 = 1.3864701355433896e+30 + inverse * (2.8347107667039537e+31 + inverse * t_6)
        t_8 = 2.3261953855534876e+27 + inverse * (6.026597471461213e+28 + inverse * t_7)
        t_9 = 2.4000659525520252e+24 + inverse * (7.95460736598831e+25 + inverse * t_8)
        t_10 = 1.4605162647493018e+21 + inverse * (6.350243059513531e+22 + inverse * t_9)
        t_11 = 4.806142001676288e+17 + inverse * (2.8841722859696947e+19 + inverse * t_10)
        t_12 = 580072243200.0 + inverse * (71630743142400.0 + inverse * (6591116161843200.0 + inverse * t_11))
        y = 2.585201673888498e+22 * x * (8388608.0 + inverse * (3120562176.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.382343678863467e+43 + inverse * (1.2999981133906234e+44 + inverse * 1.2999981133906234e+44)
        t_2 = 4.833946566215532e+42 + inverse * (2.0490166342280562e+43 + inverse * t_1)
        t_3 = 1.3427890684067403e+41 + inverse * (8.927758152122849e+41 + inverse * t_2)
        t_4 = 1.8113791343611194e+39 + inverse * (1.689212241516864e+40 + inverse * t_3)
        t_5 = 1.3590623710614213e+37 + inverse * (1.678903956639783e+38 + inverse * t_4)
        t_6 = 6.107136071724364e+34 + inverse * (9.683159702744499e+35 + inverse * t_5)
        t_7 = 1.7098988305287543e+32 + inverse * (3.42333750562116e+33 + inverse * t_6)
        t_8 = 3.029231818853945e+29 + inverse * (7.619711181253091e+30 + inverse * t_7)
        t_9 = 3.375836253181427e+26 + inverse * (1.0728896026833543e+28 + inverse * t_8)
        t_10 = 2.2970782052999863e+23 + inverse * (9.394288315704023e+24 + inverse * t_9)
        t_11 = 8.952657190531891e+19 + inverse * (4.89061711141562e+21 + inverse * t_10)
        t_12 = 1.76356394532864e+16 + inverse * (1.3844837472141312e+18 + inverse * t_11)
        t_13 = 6710886400.0 + inverse * (1341338419200.0 + inverse * (178136285184000.0 + inverse * t_12))
        y = 6.204484017332394e+23 * x * (16777216.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 7.311189389708865e+45 + inverse * (1.4882378402095856e+46 + inverse * 1.4882378402095856e+46)
        t_2 = 5.556874288582444e+44 + inverse * (2.3503965890102468e+45 + inverse * t_1)
        t_3 = 1.5545587683717598e+43 + inverse * (1.0294141923473665e+44 + inverse * t_2)
        t_4 = 2.121452028129213e+41 + inverse * (1.9657194361847184e+42 + inverse * t_3)
        t_5 = 1.6195125951564874e+39 + inverse * (1.9817884220287111e+40 + inverse * t_4)
        t_6 = 7.460136986325894e+36 + inverse * (1.1670289125713914e+38 + inverse * t_5)
        t_7 = 2.1624448720487136e+34 + inverse * (4.248850035213072e+35 + inverse * t_6)
        t_8 = 4.020032174024398e+31 + inverse * (9.851849139496546e+32 + inverse * t_7)
        t_9 = 4.791343527331499e+28 + inverse * (1.468288198690459e+30 + inverse * t_8)
        t_10 = 3.5861751204101283e+25 + inverse * (1.3924022747183108e+27 + inverse * t_9)
        t_11 = 1.607239417842704e+22 + inverse * (8.130083129853922e+23 + inverse * t_10)
        t_12 = 3.9364812462882816e+18 + inverse * (2.7352869372155658e+20 + inverse * t_11)
        t_13 = 3085732675584.0 + inverse * (439587352608768.0 + inverse * (4.670055007440077e+16 + inverse * t_12))
        y = 1.5511210043330986e+25 * x * (33554432.0 + inverse * (14394851328.0 + inverse * t_13))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.666123423374279e+47 + inverse * (1.7629894414790473e+48 + inverse * 1.7629894414790473e+48)
        t_2 = 6.608170409958191e+46 + inverse * (2.789491951777454e+47 + inverse * t_1)
        t_3 = 1.860801221099299e+45 + inverse * (1.2276182184312284e+46 + inverse * t_2)
        t_4 = 2.5665717054603204e+43 + inverse * (2.3641691180426083e+44 + inverse * t_3)
        t_5 = 1.9906293924001317e+41 + inverse * (2.4149197980259743e+42 + inverse * t_4)
        t_6 = 9.378628311060321e+38 + inverse * (1.449337916358536e+40 + inverse * t_5)
        t_7 = 2.8049092689411025e+36 + inverse * (5.418900373782722e+37 + inverse * t_6)
        t_8 = 5.443357501182807e+33 + inverse * (1.3034261745989919e+35 + inverse * t_7)
        t_9 = 6.882930503644453e+30 + inverse * (2.042933925460881e+32 + inverse * t_8)
        t_10 = 5.593798857572539e+27 + inverse * (2.0770284769808075e+29 + inverse * t_9)
        t_11 = 2.819915059661608e+24 + inverse * (1.3376163372075794e+26 + inverse * t_10)
        t_12 = 8.234932997883691e+20 + inverse * (5.190862755177494e+22 + inverse * t_11)
        t_13 = 1.2247976927821824e+17 + inverse * (1.1057436493810237e+19 + inverse * t_12)
        t_14 = 30802968576.0 + inverse * (7064751439872.0 + inverse * (1076987745533952.0 + inverse * t_13))
        y = 4.0329146112660565e+26 * x * (67108864.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.0617114192018264e+50 + inverse * (2.1586826272332335e+50 + inverse * 2.1586826272332335e+50)
        t_2 = 8.120457415266665e+48 + inverse * (3.4215054345741516e+49 + inverse * t_1)
        t_3 = 2.300580661305118e+47 + inverse * (1.5125118049822348e+48 + inverse * t_2)
        t_4 = 3.0352339393734097e+44 + inverse * (3.20454436904459e+45 + inverse * (2.935795739455532e+46 + inverse * t_3))
        t_5 = 1.853577853341955e+42 + inverse * (2.5219195982813457e+43 + inverse * t_4)
        t_6 = 7.100069711127436e+39 + inverse * (1.212876645718274e+41 + inverse * t_5)
        t_7 = 1.7652628305981952e+37 + inverse * (3.731674320653837e+38 + inverse * t_6)
        t_8 = 2.894061032861388e+34 + inverse * (7.526756105062343e+35 + inverse * t_7)
        t_9 = 3.1284599984178627e+31 + inverse * (1.0029941847915701e+33 + inverse * t_8)
        t_10 = 2.193005968801546e+28 + inverse * (8.759369488444861e+29 + inverse * t_9)
        t_11 = 9.598715591219435e+24 + inverse * (4.8829372603956284e+26 + inverse * t_10)
        t_12 = 2.4454522490183693e+21 + inverse * (1.649535613290091e+23 + inverse * t_11)
        t_13 = 3.183460851331891e+17 + inverse * (3.071021728621658e+19 + inverse * t_12)
        t_14 = 65766686720.0 + inverse * (16102503481344.0 + inverse * (2620948092026880.0 + inverse * t_13))
        y = 1.0888869450418352e+28 * x * (134217728.0 + inverse * t_14)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.3430089773715332e+52 + inverse * (2.729191607287731e+52 + inverse * 2.729191607287731e+52)
        t_2 = 1.0301105330622992e+51 + inverse * (4.332784416089562e+51 + inverse * t_1)
        t_3 = 2.934919500727165e+49 + inverse * (1.923360848741632e+50 + inverse * t_2)
        t_4 = 4.125599727050002e+47 + inverse * (3.7605959139010257e+48 + inverse * t_3)
        t_5 = 3.290691769700966e+45 + inverse * (3.9316006435098845e+46 + inverse * t_4)
        t_6 = 1.6127444471245367e+43 + inverse * (2.4396772562057134e+44 + inverse * t_5)
        t_7 = 5.091653563568102e+40 + inverse * (9.554068280431891e+41 + inverse * t_6)
        t_8 = 1.0633905521443597e+38 + inverse * (2.447759747561743e+39 + inverse * t_7)
        t_9 = 1.485059733505232e+35 + inverse * (4.1784587413218863e+36 + inverse * t_8)
        t_10 = 1.3818677281898888e+32 + inverse * (4.769723825962918e+33 + inverse * t_9)
        t_11 = 8.404376839645715e+28 + inverse * (3.60083680241103e+30 + inverse * t_10)
        t_12 = 3.2105321780083956e+25 + inverse * (1.7471151748011406e+27 + inverse * t_11)
        t_13 = 7.169557740299433e+21 + inverse * (5.163156239058035e+23 + inverse * t_12)
        t_14 = 8.205046412790989e+17 + inverse * (8.439456452824793e+19 + inverse * t_13)
        t_15 = 140123308032.0 + inverse * (36548829511680.0 + inverse * (6338361069404160.0 + inverse * t_14))
        y = 3.0488834461171387e+29 * x * (268435456.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.752329231989571e+54 + inverse * (3.5592422961248965e+54 + inverse * 3.5592422961248965e+54)
        t_2 = 1.3476373843346034e+53 + inverse * (5.6591513328127205e+53 + inverse * t_1)
        t_3 = 3.8599021423552746e+51 + inverse * (2.5219633920256245e+52 + inverse * t_2)
        t_4 = 5.472037933044901e+49 + inverse * (4.964614246581355e+50 + inverse * t_3)
        t_5 = 4.419234221550773e+47 + inverse * (5.244354166960774e+48 + inverse * t_4)
        t_6 = 2.2037590178140787e+45 + inverse * (3.302649175317088e+46 + inverse * t_5)
        t_7 = 7.123681375387674e+42 + inverse * (1.3198642819791816e+44 + inverse * t_6)
        t_8 = 1.5355715209295269e+40 + inverse * (3.4752451462008634e+41 + inverse * t_7)
        t_9 = 2.2368195545362615e+37 + inverse * (6.1530563024539905e+38 + inverse * t_8)
        t_10 = 2.2021187040523583e+34 + inverse * (7.37435687511518e+35 + inverse * t_9)
        t_11 = 1.4454318030736398e+31 + inverse * (5.9436854231417854e+32 + inverse * t_10)
        t_12 = 6.135201231299474e+27 + inverse * (3.1533236634410168e+29 + inverse * t_11)
        t_13 = 1.593391988758453e+24 + inverse * (1.0563883526788768e+26 + inverse * t_12)
        t_14 = 2.2963574467020718e+20 + inverse * (2.0768916331364667e+22 + inverse * t_13)
        t_15 = 1.52383292178432e+16 + inverse * (2.0981591590934938e+18 + inverse * t_14)
        t_16 = 536870912.0 + inverse * (297963356160.0 + inverse * (82632486420480.0 + inverse * t_15))
        y = 8.841761993739702e+30 * x * t_16
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 80640.0 + inverse * (282240.0 + inverse * (604800.0 + inverse * 604800.0))
        t_2 = 8.0 + inverse * (176.0 + inverse * (2040.0 + inverse * (15480.0 + inverse * t_1)))
        y = 6.0 * x * t_2
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.356218400034681e+56 + inverse * (4.783621645991861e+56 + inverse * 4.783621645991861e+56)
        t_2 = 1.816578166827341e+55 + inverse * (7.616778513707278e+55 + inverse * t_1)
        t_3 = 6.749112372457566e+52 + inverse * (5.22877133912542e+53 + inverse * (3.406790280342173e+54 + inverse * t_2))
        t_4 = 7.198324534074297e+50 + inverse * (7.471414929983138e+51 + inverse * t_3)
        t_5 = 4.595496467339238e+48 + inverse * (6.103916947465317e+49 + inverse * t_4)
        t_6 = 1.8711627057390912e+46 + inverse * (3.093041352524236e+47 + inverse * t_5)
        t_7 = 5.051661443914784e+43 + inverse * (1.0217220729830538e+45 + inverse * t_6)
        t_8 = 9.245760007547694e+40 + inverse * (2.2668282305232804e+42 + inverse * t_7)
        t_9 = 1.1577534201184803e+38 + inverse * (3.430342758715911e+39 + inverse * t_8)
        t_10 = 9.89083890968145e+34 + inverse * (3.5519475460561406e+36 + inverse * t_9)
        t_11 = 5.674663864415705e+31 + inverse * (2.493909773443969e+33 + inverse * t_10)
        t_12 = 2.117008166361228e+28 + inverse * (1.1599167742785104e+30 + inverse * t_11)
        t_13 = 4.852506790716775e+24 + inverse * (3.422953538851283e+26 + inverse * t_12)
        t_14 = 5.325740940025922e+18 + inverse * (6.19043717541192e+20 + inverse * (5.94901004714239e+22 + inverse * t_13))
        t_15 = 632433934336.0 + inverse * (186135292674048.0 + inverse * (3.643298780125594e+16 + inverse * t_14))
        y = 2.6525285981219107e+32 * x * (1073741824.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.262121341815095e+58 + inverse * (6.619915116550026e+58 + inverse * 6.619915116550026e+58)
        t_2 = 2.520896504077647e+57 + inverse * (1.0554829696317525e+58 + inverse * t_1)
        t_3 = 7.289677057069225e+55 + inverse * (4.7371218676070035e+56 + inverse * t_2)
        t_4 = 1.0493376809862914e+54 + inverse * (9.440455715715415e+54 + inverse * t_3)
        t_5 = 8.665221831082705e+51 + inverse * (1.0159504817079332e+53 + inverse * t_4)
        t_6 = 4.456587269564755e+49 + inverse * (6.5686881129707694e+50 + inverse * t_5)
        t_7 = 1.5018116617805528e+47 + inverse * (2.721144596997621e+48 + inverse * t_6)
        t_8 = 1.4180949740929136e+43 + inverse * (3.42109374474091e+44 + inverse * (7.517194137551564e+45 + inverse * t_7))
        t_9 = 1.8476080927384229e+40 + inverse * (5.3596073777125424e+41 + inverse * t_8)
        t_10 = 1.6629480308282107e+37 + inverse * (5.807697704976203e+38 + inverse * t_9)
        t_11 = 1.0224537738952547e+34 + inverse * (4.3298114618953755e+35 + inverse * t_10)
        t_12 = 4.1881325619084517e+30 + inverse * (2.1819659133602538e+32 + inverse * t_11)
        t_13 = 1.0932404086091054e+27 + inverse * (7.185765435967041e+28 + inverse * t_12)
        t_14 = 1.686075376338786e+23 + inverse * (1.459463217281603e+25 + inverse * t_13)
        t_15 = 1.3424423267268035e+19 + inverse * (1.654244556367693e+21 + inverse * t_14)
        t_16 = 1340029796352.0 + inverse * (417831598424064.0 + inverse * (8.665441835050598e+16 + inverse * t_15))
        y = 8.222838654177922e+33 * x * (2147483648.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.64635292242855e+60 + inverse * (9.4251041471881e+60 + inverse * 9.4251041471881e+60)
        t_2 = 3.5985227829905364e+59 + inverse * (1.5046515400325164e+60 + inverse * t_1)
        t_3 = 1.0451121795521404e+58 + inverse * (6.774852378128371e+58 + inverse * t_2)
        t_4 = 1.5148468989304127e+56 + inverse * (1.3576710602857147e+57 + inverse * t_3)
        t_5 = 1.2635077800428578e+54 + inverse * (1.4733753162401162e+55 + inverse * t_4)
        t_6 = 6.588506086495846e+51 + inverse * (9.639251670011556e+52 + inverse * t_5)
        t_7 = 2.261569106491679e+49 + inverse * (4.057514203001302e+50 + inverse * t_6)
        t_8 = 5.278319535658287e+46 + inverse * (1.1448934580614365e+48 + inverse * t_7)
        t_9 = 8.53499619260152e+43 + inverse * (2.2205180636164557e+45 + inverse * t_8)
        t_10 = 9.637251160223492e+40 + inverse * (2.9993717075872065e+42 + inverse * t_9)
        t_11 = 7.581822378044677e+37 + inverse * (2.8295404641650696e+39 + inverse * t_10)
        t_12 = 4.1018352244862006e+34 + inverse * (1.8504027462557634e+36 + inverse * t_11)
        t_13 = 1.486068800023945e+31 + inverse * (8.227710706782765e+32 + inverse * t_12)
        t_14 = 3.444589339947545e+27 + inverse * (2.401638102378721e+29 + inverse * t_13)
        t_15 = 4.731262720758672e+23 + inverse * (4.3383052507908074e+25 + inverse * t_14)
        t_16 = 3.361697007390425e+19 + inverse * (4.384232155100322e+21 + inverse * t_15)
        t_17 = 2834678415360.0 + inverse * (934876941385728.0 + inverse * (2.0509465270812672e+17 + inverse * t_16))
        y = 2.631308369336935e+35 * x * (4294967296.0 + inverse * t_17)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.80321153897032e+62 + inverse * (1.3794925160884401e+63 + inverse * 1.3794925160884401e+63)
        t_2 = 5.279940233900704e+61 + inverse * (2.2049031520088524e+62 + inverse * t_1)
        t_3 = 2.006031669003545e+59 + inverse * (1.5397192158650489e+60 + inverse * (9.9580198517884e+60 + inverse * t_2))
        t_4 = 2.1941414770102813e+57 + inverse * (2.2462615413663963e+58 + inverse * t_3)
        t_5 = 1.4513609399783416e+55 + inverse * (1.891172097224199e+56 + inverse * t_4)
        t_6 = 6.200752204419824e+52 + inverse * (9.988828199748082e+53 + inverse * t_5)
        t_7 = 1.7842604810858526e+50 + inverse * (3.487893562229039e+51 + inverse * t_6)
        t_8 = 3.5499292397347687e+47 + inverse * (8.32466662367198e+48 + inverse * t_7)
        t_9 = 4.955786051757857e+44 + inverse * (1.385702962557284e+46 + inverse * t_8)
        t_10 = 4.878662214768263e+41 + inverse * (1.6243934066187764e+43 + inverse * t_9)
        t_11 = 3.3719647796263506e+38 + inverse * (1.3414599921470745e+40 + inverse * t_10)
        t_12 = 1.612344976357748e+35 + inverse * (7.731667933405896e+36 + inverse * t_11)
        t_13 = 5.1871363918490595e+31 + inverse * (3.046068967155799e+33 + inverse * t_12)
        t_14 = 1.0715288848141452e+28 + inverse * (7.910709970718463e+29 + inverse * t_13)
        t_15 = 1.3151903416901914e+24 + inverse * (1.2753700560821208e+26 + inverse * t_14)
        t_16 = 8.366187463261028e+19 + inverse * (1.1529306173076784e+22 + inverse * t_15)
        t_17 = 5987184410624.0 + inverse * (2085292521553920.0 + inverse * (4.8317454367064064e+17 + inverse * t_16))
        y = 8.683317618811886e+36 * x * (8589934592.0 + inverse * t_17)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.0232588604632488e+65 + inverse * (2.0741075712482663e+65 + inverse * 2.0741075712482663e+65)
        t_2 = 1.5032201087657428e+63 + inverse * (7.957081174230484e+63 + inverse * (3.3188967004716e+64 + inverse * t_1))
        t_3 = 3.043154918729209e+61 + inverse * (2.329368840146214e+62 + inverse * t_2)
        t_4 = 3.353119456271711e+59 + inverse * (3.4190138444452494e+60 + inverse * t_3)
        t_5 = 2.2409444114512506e+57 + inverse * (2.903867147998432e+58 + inverse * t_4)
        t_6 = 9.707585682125699e+54 + inverse * (1.5522583266720091e+56 + inverse * t_5)
        t_7 = 2.844575916637396e+52 + inverse * (5.507014315840058e+53 + inverse * t_6)
        t_8 = 5.794242096485718e+49 + inverse * (1.3418732526197426e+51 + inverse * t_7)
        t_9 = 8.337234635809372e+46 + inverse * (2.2940604287507342e+48 + inverse * t_8)
        t_10 = 8.532176880932526e+43 + inverse * (2.782914355347402e+45 + inverse * t_9)
        t_11 = 6.19916737785956e+40 + inverse * (2.4015409398613515e+42 + inverse * t_10)
        t_12 = 3.1628404989079394e+37 + inverse * (1.4651030806522548e+39 + inverse * t_11)
        t_13 = 1.1083867870665685e+34 + inverse * (6.217334277795231e+35 + inverse * t_12)
        t_14 = 2.570115217880066e+30 + inverse * (1.782760691555031e+32 + inverse * t_13)
        t_15 = 3.710278417719207e+26 + inverse * (3.293244079121245e+28 + inverse * t_14)
        t_16 = 3.009625822663287e+22 + inverse * (3.6235572048592676e+24 + inverse * t_15)
        t_17 = 1.1333095844216832e+18 + inverse * (2.0698958471997948e+20 + inverse * t_16)
        t_18 = 17179869184.0 + inverse * (12627203850240.0 + inverse * (4637791585566720.0 + inverse * t_17))
        y = 2.9523279903960416e+38 * x * t_18
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.5798773671279653e+67 + inverse * (3.2012368856808957e+67 + inverse * 3.2012368856808957e+67)
        t_2 = 1.2308330700626708e+66 + inverse * (5.127984052343333e+66 + inverse * t_1)
        t_3 = 3.6162810810364467e+64 + inverse * (2.3289102721064777e+65 + inverse * t_2)
        t_4 = 5.3384382529693355e+62 + inverse * (4.736624370404711e+63 + inverse * t_3)
        t_5 = 4.5715386413592766e+60 + inverse * (5.255341410248327e+61 + inverse * t_4)
        t_6 = 2.4712605890494542e+58 + inverse * (3.5462861364590314e+59 + inverse * t_5)
        t_7 = 8.898266713321327e+55 + inverse * (1.5562090051993877e+57 + inverse * t_6)
        t_8 = 2.210268867560071e+53 + inverse * (4.637833051264125e+54 + inverse * t_7)
        t_9 = 3.872930648176076e+50 + inverse * (9.655021671956422e+51 + inverse * t_8)
        t_10 = 4.848261226193824e+47 + inverse * (1.4284643309889118e+49 + inverse * t_9)
        t_11 = 1.151531268575076e+43 + inverse * (4.35495729390918e+44 + inverse * (1.5146734757295e+46 + inverse * t_10))
        t_12 = 6.227717441092449e+39 + inverse * (2.7967628358450244e+41 + inverse * t_11)
        t_13 = 2.3544647013615538e+36 + inverse * (1.2682735691492074e+38 + inverse * t_12)
        t_14 = 6.0381926729708026e+32 + inverse * (3.96784944929467e+34 + inverse * t_13)
        t_15 = 1.0006474829383883e+29 + inverse * (8.242237632869136e+30 + inverse * t_14)
        t_16 = 9.899701551146796e+24 + inverse * (1.0687458347316857e+27 + inverse * t_15)
        t_17 = 5.0927864035060954e+20 + inverse * (7.801726886553707e+22 + inverse * t_16)
        t_18 = 1.0286171796013056e+16 + inverse * (2.6472075252958495e+18 + inverse * t_17)
        y = 1.0333147966386145e+40 * x * (34359738368.0 + inverse * (26594437496832.0 + inverse * t_18))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2721600.0 + inverse * (9374400.0 + inverse * (19958400.0 + inverse * 19958400.0))
        t_2 = 480.0 + inverse * (7440.0 + inverse * (75600.0 + inverse * (539280.0 + inverse * t_1)))
        y = 24.0 * x * (16.0 + inverse * t_2)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 101122560.0 + inverse * (343284480.0 + inverse * (726485760.0 + inverse * 726485760.0))
        t_2 = 325248.0 + inverse * (3030048.0 + inverse * (20593440.0 + inverse * t_1))
        y = 120.0 * x * (32.0 + inverse * (1248.0 + inverse * (24864.0 + inverse * t_2)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4116752640.0 + inverse * (13803229440.0 + inverse * (29059430400.0 + inverse * 29059430400.0))
        t_2 = 14978880.0 + inverse * (131060160.0 + inverse * (857545920.0 + inverse * t_1))
        t_3 = 64.0 + inverse * (3136.0 + inverse * (77952.0 + inverse * (1274112.0 + inverse * t_2)))
        y = 720.0 * x * t_3
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 182659276800.0 + inverse * (606096691200.0 + inverse * (1270312243200.0 + inverse * 1270312243200.0))
        t_2 = 731808000.0 + inverse * (6105939840.0 + inverse * (38763204480.0 + inverse * t_1))
        t_3 = 232704.0 + inverse * (4642560.0 + inverse * (67098240.0 + inverse * t_2))
        y = 5040.0 * x * (128.0 + inverse * (7680.0 + inverse * t_3))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 28899603532800.0 + inverse * (60339831552000.0 + inverse * 60339831552000.0)
        t_2 = 305642937600.0 + inverse * (1893533241600.0 + inverse * (8786326348800.0 + inverse * t_1))
        t_3 = 277896960.0 + inverse * (3686791680.0 + inverse * (38019421440.0 + inverse * t_2))
        t_4 = 256.0 + inverse * (18432.0 + inverse * (668160.0 + inverse * (15966720.0 + inverse * t_3)))
        y = 40320.0 * x * t_4
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_4_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1488382511616000.0 + inverse * (3097444686336000.0 + inverse * 3097444686336000.0)
        t_2 = 16390556582400.0 + inverse * (99525435609600.0 + inverse * (455900949504000.0 + inverse * t_1))
        t_3 = 17089712640.0 + inverse * (212756544000.0 + inverse * (2100581683200.0 + inverse * t_2))
        t_4 = 1858560.0 + inverse * (52377600.0 + inverse * (1079569920.0 + inverse * t_3))
        y = 362880.0 * x * (512.0 + inverse * (43520.0 + inverse * t_4))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.065995605786112e+18 + inverse * (4.27447366714368e+18 + inverse * 4.27447366714368e+18)
        t_2 = 2.4380644159872e+16 + inverse * (1.43116023802752e+17 + inverse * (6.41171050071552e+17 + inverse * t_1))
        t_3 = 31475514470400.0 + inverse * (356005006156800.0 + inverse * (3281145951283200.0 + inverse * t_2))
        t_4 = 6288522240.0 + inverse * (133581127680.0 + inverse * (2274015744000.0 + inverse * t_3))
        t_5 = 112640.0 + inverse * (6251520.0 + inverse * (230630400.0 + inverse * t_4))
        y = 3628800.0 * x * (1024.0 + inverse * t_5)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.321200951662592e+20 + inverse * (2.7278913766680576e+20 + inverse * 2.7278913766680576e+20)
        t_2 = 9.264597849771264e+18 + inverse * (4.119038261065728e+19 + inverse * t_1)
        t_3 = 2.4229794580992e+16 + inverse * (2.18369850386688e+17 + inverse * (1.596451149925632e+18 + inverse * t_2))
        t_4 = 10331872911360.0 + inverse * (166269758054400.0 + inverse * (2208437834803200.0 + inverse * t_3))
        t_5 = 690493440.0 + inverse * (21553459200.0 + inverse * (525803765760.0 + inverse * t_4))
        y = 39916800.0 * x * (2048.0 + inverse * (258048.0 + inverse * (16373760.0 + inverse * t_5)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.956576686726789e+21 + inverse * (1.845873164878719e+22 + inverse * 1.845873164878719e+22)
        t_2 = 6.348564866996352e+20 + inverse * (2.803666137131059e+21 + inverse * t_1)
        t_3 = 1.53276580993536e+19 + inverse * (1.1049514429566412e+20 + inverse * t_2)
        t_4 = 1.26266684544e+16 + inverse * (1.62099605251584e+17 + inverse * (1.733536542786048e+18 + inverse * t_3))
        t_5 = 1978322411520.0 + inverse * (44403614760960.0 + inverse * (820979278479360.0 + inverse * t_4))
        t_6 = 42119168.0 + inverse * (2012774400.0 + inverse * (71285760000.0 + inverse * t_5))
        y = 479001600.0 * x * (4096.0 + inverse * (585728.0 + inverse * t_6))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.417959004039854e+23 + inverse * (1.3205092641055452e+24 + inverse * 1.3205092641055452e+24)
        t_2 = 4.5928248082170854e+22 + inverse * (2.0162614570213698e+23 + inverse * t_1)
        t_3 = 1.1324116980304128e+21 + inverse * (8.064183161581748e+21 + inverse * t_2)
        t_4 = 1.2443467786573824e+19 + inverse * (1.302030584912978e+20 + inverse * t_3)
        t_5 = 3824041903718400.0 + inverse * (6.73177978497024e+16 + inverse * (9.97377189000192e+17 + inverse * t_4))
        t_6 = 228553113600.0 + inverse * (7156388413440.0 + inverse * (181840278896640.0 + inverse * t_5))
        t_7 = 1318912.0 + inverse * (106659840.0 + inverse * (5732106240.0 + inverse * t_6))
        y = 6227020800.0 * x * (8192.0 + inverse * t_7)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.848155441073216e+25 + inverse * (9.96041273496754e+25 + inverse * 9.96041273496754e+25)
        t_2 = 3.4991467066747626e+24 + inverse * (1.5280178627507021e+25 + inverse * t_1)
        t_3 = 8.788706448162601e+22 + inverse * (6.191788830540978e+23 + inverse * t_2)
        t_4 = 9.98302399750656e+20 + inverse * (1.0251242594066074e+22 + inverse * t_3)
        t_5 = 5.710154028997018e+18 + inverse * (8.198847586311782e+19 + inverse * t_4)
        t_6 = 713788482355200.0 + inverse * (1.69273340780544e+16 + inverse * (3.377636046360576e+17 + inverse * t_5))
        t_7 = 15993077760.0 + inverse * (712995471360.0 + inverse * (25007708897280.0 + inverse * t_6))
        t_8 = 16384.0 + inverse * (2949120.0 + inverse * (266403840.0 + inverse * t_7))
        y = 87178291200.0 * x * t_8
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.851359590854116e+27 + inverse * (7.901927436407582e+27 + inverse * 7.901927436407582e+27)
        t_2 = 2.8010516747419764e+26 + inverse * (1.217383778718255e+27 + inverse * t_1)
        t_3 = 8.447743341390005e+23 + inverse * (7.1517781050812e+24 + inverse * (4.990896204383672e+25 + inverse * t_2))
        t_4 = 5.017010807036068e+20 + inverse * (7.01361560653738e+21 + inverse * (8.362502564696857e+22 + inverse * t_3))
        t_5 = 1.6068237904502784e+18 + inverse * (3.0702193543397376e+19 + inverse * t_4)
        t_6 = 84749775667200.0 + inverse * (2698823599718400.0 + inverse * (7.16381985521664e+16 + inverse * t_5))
        t_7 = 657326080.0 + inverse * (43818024960.0 + inverse * (2170897367040.0 + inverse * t_6))
        y = 1307674368000.0 * x * (32768.0 + inverse * (6553600.0 + inverse * t_7))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.21015802104058e+29 + inverse * (6.578354590809312e+29 + inverse * 6.578354590809312e+29)
        t_2 = 2.3508649140509846e+28 + inverse * (1.0173731574374763e+29 + inverse * t_1)
        t_3 = 6.09094330277712e+26 + inverse * (4.2147763166146675e+27 + inverse * t_2)
        t_4 = 7.306277012837532e+24 + inverse * (7.275377231286265e+25 + inverse * t_3)
        t_5 = 2.8778051249872406e+21 + inverse * (4.56830875879344e+22 + inverse * (6.240809271732811e+23 + inverse * t_4))
        t_6 = 7.291989221400576e+18 + inverse * (1.5620024696500224e+20 + inverse * t_5)
        t_7 = 279454217011200.0 + inverse * (9868914671616000.0 + inverse * (2.913101171785728e+17 + inverse * t_6))
        t_8 = 1604321280.0 + inverse * (118118154240.0 + inverse * (6467921510400.0 + inverse * t_7))
        y = 20922789888000.0 * x * (65536.0 + inverse * (14483456.0 + inverse * t_8))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.80160513161526e+31 + inverse * (5.734777355046706e+31 + inverse * 5.734777355046706e+31)
        t_2 = 2.0645237987805323e+30 + inverse * (8.900126799330245e+30 + inverse * t_1)
        t_3 = 5.419875586293129e+28 + inverse * (3.7220983345860744e+29 + inverse * t_2)
        t_4 = 5.772511925947097e+25 + inverse * (6.65033617960964e+26 + inverse * (6.538457604243136e+27 + inverse * t_3))
        t_5 = 2.7846315173027532e+23 + inverse * (4.311256523379591e+24 + inverse * t_4)
        t_6 = 7.566003432994406e+20 + inverse * (1.5591414712867209e+22 + inverse * t_5)
        t_7 = 1.1429721484296192e+18 + inverse * (3.172856066924544e+19 + inverse * t_6)
        t_8 = 18897784012800.0 + inverse * (899068546252800.0 + inverse * (3.50219946295296e+16 + inverse * t_7))
        t_9 = 31850496.0 + inverse * (3877502976.0 + inverse * (313786368000.0 + inverse * t_8))
        y = 355687428096000.0 * x * (131072.0 + inverse * t_9)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.5551619104152546e+33 + inverse * (5.225019367931443e+33 + inverse * 5.225019367931443e+33)
        t_2 = 1.8936417128478372e+32 + inverse * (8.134887877714401e+32 + inverse * t_1)
        t_3 = 5.030622656610598e+30 + inverse * (3.431278353722465e+31 + inverse * t_2)
        t_4 = 6.298965013593472e+28 + inverse * (6.123147128133404e+29 + inverse * t_3)
        t_5 = 4.215792200461233e+26 + inverse * (5.545859436383161e+27 + inverse * t_4)
        t_6 = 1.6006161970668968e+24 + inverse * (2.7829907411561943e+25 + inverse * t_5)
        t_7 = 3.507214895998894e+21 + inverse * (8.028383796971893e+22 + inverse * t_6)
        t_8 = 4.34232245551104e+18 + inverse * (1.3293428062666752e+20 + inverse * t_7)
        t_9 = 54248433254400.0 + inverse * (2828857324339200.0 + inverse * (1.209634210971648e+17 + inverse * t_8))
        t_10 = 69730304.0 + inverse * (9289072640.0 + inverse * (822643261440.0 + inverse * t_9))
        y = 6402373705728000.0 * x * (262144.0 + inverse * t_10)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.4310090111849453e+35 + inverse * (4.9665184097285196e+35 + inverse * 4.9665184097285196e+35)
        t_2 = 1.8109990910011675e+34 + inverse * (7.7550287460877215e+34 + inverse * t_1)
        t_3 = 4.863123873873653e+32 + inverse * (3.296602666893759e+33 + inverse * t_2)
        t_4 = 5.529342366771299e+29 + inverse * (6.20103755572085e+30 + inverse * (5.966954575898799e+31 + inverse * t_3))
        t_5 = 2.873070433432702e+27 + inverse * (4.269549364052605e+28 + inverse * t_4)
        t_6 = 8.730732150403646e+24 + inverse * (1.6915933277837128e+26 + inverse * t_5)
        t_7 = 1.5626439491036773e+22 + inverse * (3.949642683049895e+23 + inverse * t_6)
        t_8 = 1.60224732315648e+19 + inverse * (5.3825060618993664e+20 + inverse * t_7)
        t_9 = 153246601052160.0 + inverse * (8722646669721600.0 + inverse * (4.0765712891904e+17 + inverse * t_8))
        t_10 = 152043520.0 + inverse * (22075146240.0 + inverse * (2130939740160.0 + inverse * t_9))
        y = 1.21645100408832e+17 * x * (524288.0 + inverse * t_10)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 25200.0 + inverse * (85680.0 + inverse * (181440.0 + inverse * 181440.0))
        t_2 = 4.0 + inverse * (72.0 + inverse * (732.0 + inverse * (5100.0 + inverse * t_1)))
        y = 2.0 * x * t_2
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.408761428718332e+37 + inverse * (4.916853225631234e+37 + inverse * 4.916853225631234e+37)
        t_2 = 1.802975433210554e+36 + inverse * (7.698103535079205e+36 + inverse * t_1)
        t_3 = 4.889249830628942e+34 + inverse * (3.295749716577599e+35 + inverse * t_2)
        t_4 = 6.3376642051926415e+32 + inverse * (6.042756138928844e+33 + inverse * t_3)
        t_5 = 4.4756516999812543e+30 + inverse * (5.7158592111254245e+31 + inverse * t_4)
        t_6 = 1.8412745201025921e+28 + inverse * (3.0634392969336316e+29 + inverse * t_5)
        t_7 = 4.5431108142433314e+25 + inverse * (9.74354179550809e+26 + inverse * t_6)
        t_8 = 6.716964913531808e+22 + inverse * (1.864642922775068e+24 + inverse * t_7)
        t_9 = 5.756944295028326e+19 + inverse * (2.112751185484972e+21 + inverse * t_8)
        t_10 = 426605779353600.0 + inverse * (2.64040147058688e+16 + inverse * (1.343394551955456e+18 + inverse * t_9))
        t_11 = 330301440.0 + inverse * (52077527040.0 + inverse * (5459662602240.0 + inverse * t_10))
        y = 2.43290200817664e+18 * x * (1048576.0 + inverse * t_11)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.4818401996043374e+39 + inverse * (5.062017463721299e+39 + inverse * 5.062017463721299e+39)
        t_2 = 1.8658145411405105e+38 + inverse * (7.945010450305709e+38 + inverse * t_1)
        t_3 = 5.105183090392903e+36 + inverse * (3.4237049408778526e+37 + inverse * t_2)
        t_4 = 6.717032447838092e+34 + inverse * (6.351475924396262e+35 + inverse * t_3)
        t_5 = 4.853001847908498e+32 + inverse * (6.120534688947026e+33 + inverse * t_4)
        t_6 = 2.0645353270360127e+30 + inverse * (3.3725727324394662e+31 + inverse * t_5)
        t_7 = 5.34679171660776e+27 + inverse * (1.1168057443456049e+29 + inverse * t_6)
        t_8 = 8.479792138471431e+24 + inverse * (2.2653889050040952e+26 + inverse * t_7)
        t_9 = 8.061236020655161e+21 + inverse * (2.7944154664242904e+23 + inverse * t_8)
        t_10 = 4.3370916251959296e+18 + inverse * (2.0188071840448512e+20 + inverse * t_9)
        t_11 = 13848123801600.0 + inverse * (1171718406144000.0 + inverse * (7.85858343469056e+16 + inverse * t_10))
        t_12 = 2097152.0 + inverse * (715128832.0 + inverse * (122033274880.0 + inverse * t_11))
        y = 5.109094217170944e+19 * x * t_12
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.6552582514247178e+41 + inverse * (5.4117568521238614e+41 + inverse * 5.4117568521238614e+41)
        t_2 = 3.690712065611158e+39 + inverse * (2.004256241811693e+40 + inverse * (8.51339300716764e+40 + inverse * t_1))
        t_3 = 6.920725153518364e+37 + inverse * (5.529248595638426e+38 + inverse * t_2)
        t_4 = 5.439166270899579e+34 + inverse * (6.782572760467198e+35 + inverse * (7.37461066929973e+36 + inverse * t_3))
        t_5 = 2.3843931261896246e+32 + inverse * (3.831872121009249e+33 + inverse * t_4)
        t_6 = 6.445601069628395e+29 + inverse * (1.3152912151551778e+31 + inverse * t_5)
        t_7 = 1.0866466941478572e+27 + inverse * (2.8079930539581236e+28 + inverse * t_6)
        t_8 = 2.9968653920509624e+22 + inverse * (1.128287517774541e+24 + inverse * (3.72687595968846e+25 + inverse * t_7))
        t_9 = 1.374036462623785e+19 + inverse * (6.923090939599651e+20 + inverse * t_8)
        t_10 = 34801188864000.0 + inverse * (3178665345024000.0 + inverse * (2.302809716293632e+17 + inverse * t_9))
        t_11 = 4194304.0 + inverse * (1543503872.0 + inverse * (284197650432.0 + inverse * t_10))
        y = 1.1240007277776077e+21 * x * t_11
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.945878077764815e+43 + inverse * (5.999991292572107e+43 + inverse * 5.999991292572107e+43)
        t_2 = 2.2319395380307123e+42 + inverse * (9.458809802407793e+42 + inverse * t_1)
        t_3 = 6.204153512353967e+40 + inverse * (4.123343355774719e+41 + inverse * t_2)
        t_4 = 7.771418806841864e+37 + inverse * (8.37842195686135e+38 + inverse * (7.808587284616765e+39 + inverse * t_3))
        t_5 = 4.490892837171344e+35 + inverse * (6.296496672981917e+36 + inverse * t_4)
        t_6 = 1.5919296627879543e+33 + inverse * (2.8358829858261903e+34 + inverse * t_5)
        t_7 = 3.5560452252694264e+30 + inverse * (7.964650268214495e+31 + inverse * t_6)
        t_8 = 5.030761889989513e+27 + inverse * (1.416828132089842e+29 + inverse * t_7)
        t_9 = 4.4321437315963553e+24 + inverse * (1.5874825009409994e+26 + inverse * t_8)
        t_10 = 2.3257679505402102e+21 + inverse * (1.0877843480236366e+23 + inverse * t_9)
        t_11 = 6.651654526992384e+17 + inverse * (4.277953466455818e+19 + inverse * t_10)
        t_12 = 658086297600.0 + inverse * (86712621465600.0 + inverse * (8525146226688000.0 + inverse * t_11))
        y = 2.585201673888498e+22 * x * (8388608.0 + inverse * (3321888768.0 + inverse * t_12))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.3849950875594305e+45 + inverse * (6.889990000970304e+45 + inverse * 6.889990000970304e+45)
        t_2 = 2.573535480868416e+44 + inverse * (1.0883317539026628e+45 + inverse * t_1)
        t_3 = 9.113165379384315e+41 + inverse * (7.203884436723964e+42 + inverse * (4.76871856964052e+43 + inverse * t_2))
        t_4 = 7.522872152203895e+38 + inverse * (9.198556543576165e+39 + inverse * (9.8404183461419e+40 + inverse * t_3))
        t_5 = 3.472241759681439e+36 + inverse * (5.425989446214111e+37 + inverse * t_4)
        t_6 = 4.605389079404929e+32 + inverse * (1.0091942944683302e+34 + inverse * (1.9800486094209e+35 + inverse * t_5))
        t_7 = 6.89163438851402e+29 + inverse * (1.8827868911012687e+31 + inverse * t_6)
        t_8 = 6.569894280520795e+26 + inverse * (2.2544322912968537e+28 + inverse * t_7)
        t_9 = 3.862075680952985e+23 + inverse * (1.6974646393193978e+25 + inverse * t_8)
        t_10 = 1.3106108432174285e+20 + inverse * (7.665940840480506e+21 + inverse * t_9)
        t_11 = 2.26234554384384e+16 + inverse * (1.8959172913594368e+18 + inverse * t_10)
        t_12 = 7130316800.0 + inverse * (1515821465600.0 + inverse * (214352422502400.0 + inverse * t_11))
        y = 6.204484017332394e+23 * x * (16777216.0 + inverse * t_12)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.0237541605666575e+47 + inverse * (8.185308121152721e+47 + inverse * 8.185308121152721e+47)
        t_2 = 3.069045546078071e+46 + inverse * (1.295318120182417e+47 + inverse * t_1)
        t_3 = 8.646752157368989e+44 + inverse * (5.702758390595077e+45 + inverse * t_2)
        t_4 = 1.193654396839202e+43 + inverse * (1.0990012062058408e+44 + inverse * t_3)
        t_5 = 9.269595100232903e+40 + inverse * (1.1237678769461284e+42 + inverse * t_4)
        t_6 = 2.53053071342208e+37 + inverse * (4.374887816691526e+38 + inverse * (6.75443981047061e+39 + inverse * t_5))
        t_7 = 6.103184527847332e+34 + inverse * (1.3114874010612799e+36 + inverse * t_6)
        t_8 = 3.241085303803114e+30 + inverse * (9.599527329048142e+31 + inverse * (2.55299746181917e+33 + inverse * t_7))
        t_9 = 2.6475635668618556e+27 + inverse * (9.803991716317419e+28 + inverse * t_8)
        t_10 = 1.3433973208734846e+24 + inverse * (6.350403384560461e+25 + inverse * t_9)
        t_11 = 3.955596123564933e+20 + inverse * (2.482531237751685e+22 + inverse * t_10)
        t_12 = 5.944858330005504e+16 + inverse * (5.337497748520305e+18 + inverse * t_11)
        t_13 = 15267266560.0 + inverse * (3474393661440.0 + inverse * (525987867525120.0 + inverse * t_12))
        y = 1.5511210043330986e+25 * x * (33554432.0 + inverse * t_13)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.942666827003758e+49 + inverse * (1.004903981643057e+50 + inverse * 1.004903981643057e+50)
        t_2 = 3.781279512455587e+48 + inverse * (1.5929868881935678e+49 + inverse * t_1)
        t_3 = 1.0717704446037654e+47 + inverse * (7.044431776838207e+47 + inverse * t_2)
        t_4 = 1.494037047479818e+45 + inverse * (1.3681646811312342e+46 + inverse * t_3)
        t_5 = 1.1770877942306595e+43 + inverse * (1.4158186735984999e+44 + inverse * t_4)
        t_6 = 5.669720656335681e+40 + inverse * (8.657583807649398e+41 + inverse * t_5)
        t_7 = 1.7480010230229462e+38 + inverse * (3.32217899557043e+39 + inverse * t_6)
        t_8 = 3.535202750083943e+35 + inverse * (8.279299202256869e+36 + inverse * t_7)
        t_9 = 4.7272768218822174e+32 + inverse * (1.361509320302633e+34 + inverse * t_8)
        t_10 = 4.1467340542826466e+29 + inverse * (1.477563871617152e+31 + inverse * t_9)
        t_11 = 2.3245866080891422e+26 + inverse * (1.0409217671519825e+28 + inverse * t_10)
        t_12 = 7.908390644479112e+22 + inverse * (4.584808396421956e+24 + inverse * t_11)
        t_13 = 1.4854309341435003e+19 + inverse * (1.1773312675902967e+21 + inverse * t_12)
        t_14 = 7927234560000.0 + inverse * (1281865537290240.0 + inverse * (1.547894016442368e+17 + inverse * t_13))
        y = 4.0329146112660565e+26 * x * (67108864.0 + inverse * (32614907904.0 + inverse * t_14))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 6.267623352173733e+51 + inverse * (1.273622750067608e+52 + inverse * 1.273622750067608e+52)
        t_2 = 4.8084021218540804e+50 + inverse * (2.0222141852817075e+51 + inverse * t_1)
        t_3 = 1.370558930989936e+49 + inverse * (8.979609488430735e+49 + inverse * t_2)
        t_4 = 1.9278972021582943e+47 + inverse * (1.7566718506473884e+48 + inverse * t_3)
        t_5 = 1.5392639970952002e+45 + inverse * (1.838071406591164e+46 + inverse * t_4)
        t_6 = 7.554098088217842e+42 + inverse * (1.141909329432273e+44 + inverse * t_5)
        t_7 = 2.3892604154069705e+40 + inverse * (4.478908712836895e+41 + inverse * t_6)
        t_8 = 5.001767955775003e+37 + inverse * (1.1498830775285896e+39 + inverse * t_7)
        t_9 = 7.006337190506826e+34 + inverse * (1.968181244308017e+36 + inverse * t_8)
        t_10 = 6.544614098911359e+31 + inverse * (2.2543781841587152e+33 + inverse * t_9)
        t_11 = 3.999692755147929e+28 + inverse * (1.7092792169890738e+30 + inverse * t_10)
        t_12 = 1.5372090237734754e+25 + inverse * (8.338474873234625e+26 + inverse * t_11)
        t_13 = 3.4588894194635165e+21 + inverse * (2.4809893779563367e+23 + inverse * t_12)
        t_14 = 3.995954759860224e+17 + inverse * (4.089729201047863e+19 + inverse * t_13)
        t_15 = 69524783104.0 + inverse * (18009737396224.0 + inverse * (3104023196467200.0 + inverse * t_14))
        y = 1.0888869450418352e+28 * x * (134217728.0 + inverse * t_15)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 8.19667212722082e+53 + inverse * (1.664806880445516e+54 + inverse * 1.664806880445516e+54)
        t_2 = 6.304908480064061e+52 + inverse * (2.647315859069099e+53 + inverse * t_1)
        t_3 = 1.8065418102741038e+51 + inverse * (1.180093128601544e+52 + inverse * t_2)
        t_4 = 2.5626274467266037e+49 + inverse * (2.3242137435792705e+50 + inverse * t_3)
        t_5 = 2.0714128668984813e+47 + inverse * (2.45699230733014e+48 + inverse * t_4)
        t_6 = 1.0342125047115943e+45 + inverse * (1.5489078050729532e+46 + inverse * t_5)
        t_7 = 3.348484002920197e+42 + inverse * (6.198697221731845e+43 + inverse * t_6)
        t_8 = 7.233017232211362e+39 + inverse * (1.635134840235212e+41 + inverse * t_7)
        t_9 = 1.0564215595394384e+37 + inverse * (2.9019123983259897e+38 + inverse * t_8)
        t_10 = 1.0435381511541462e+34 + inverse * (3.488343740409657e+35 + inverse * t_9)
        t_11 = 6.878543769872859e+30 + inverse * (2.8222024491543008e+32 + inverse * t_10)
        t_12 = 2.935012080664247e+27 + inverse * (1.504341450389005e+29 + inverse * t_11)
        t_13 = 7.672501448162836e+23 + inverse * (5.069268424069288e+25 + inverse * t_12)
        t_14 = 1.114712176904582e+20 + inverse * (1.0038972934259862e+22 + inverse * t_13)
        t_15 = 40752528752640.0 + inverse * (7471374784266240.0 + inverse * (1.023332195500032e+18 + inverse * t_14))
        y = 3.0488834461171387e+29 * x * (268435456.0 + inverse * (147907936256.0 + inverse * t_15))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.104513254474887e+56 + inverse * (2.2423226465586845e+56 + inverse * 2.2423226465586845e+56)
        t_2 = 8.516975700855433e+54 + inverse * (3.5707237228865893e+55 + inverse * t_1)
        t_3 = 2.452340560345069e+53 + inverse * (1.5975025058083225e+54 + inverse * t_2)
        t_4 = 3.5060822878328316e+51 + inverse * (3.166174192321086e+52 + inverse * t_3)
        t_5 = 2.8666295541179873e+49 + inverse * (3.3791550434633082e+50 + inverse * t_4)
        t_6 = 1.454182016616889e+47 + inverse * (2.159300993319963e+48 + inverse * t_5)
        t_7 = 4.810468155919142e+44 + inverse * (8.803080427709987e+45 + inverse * t_6)
        t_8 = 1.069243129456964e+42 + inverse * (2.380485807715182e+43 + inverse * t_7)
        t_9 = 1.6218744297867166e+39 + inverse * (4.365977420058363e+40 + inverse * t_8)
        t_10 = 1.6843467302540323e+36 + inverse * (5.481536579586941e+37 + inverse * t_9)
        t_11 = 1.1869955815743708e+33 + inverse * (4.698466581771908e+34 + inverse * t_10)
        t_12 = 5.546052143647811e+29 + inverse * (2.7067612684500466e+31 + inverse * t_11)
        t_13 = 1.6459433885195045e+26 + inverse * (1.0149476971479207e+28 + inverse * t_12)
        t_14 = 2.8806167394821918e+22 + inverse * (2.341072976687581e+24 + inverse * t_13)
        t_15 = 2.6010240232823194e+18 + inverse * (3.00973156079386e+20 + inverse * t_14)
        t_16 = 314069483520.0 + inverse * (91869350461440.0 + inverse * (1.788256878329856e+16 + inverse * t_15))
        y = 8.841761993739702e+30 * x * (536870912.0 + inverse * t_16)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 927360.0 + inverse * (3144960.0 + inverse * (6652800.0 + inverse * 6652800.0))
        t_2 = 208.0 + inverse * (2920.0 + inverse * (27720.0 + inverse * (189000.0 + inverse * t_1)))
        y = 6.0 * x * (8.0 + inverse * t_2)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1.5322538084817678e+58 + inverse * (3.1093540698947097e+58 + inverse * 3.1093540698947097e+58)
        t_2 = 1.1842804669017508e+57 + inverse * (4.958024518501981e+57 + inverse * t_1)
        t_3 = 3.4256541181182155e+55 + inverse * (2.225731984888038e+56 + inverse * t_2)
        t_4 = 4.7782032320799203e+52 + inverse * (4.933617747336146e+53 + inverse * (4.43736230993793e+54 + inverse * t_3))
        t_5 = 2.098861563571769e+49 + inverse * (3.09195978710972e+50 + inverse * (4.076986774513354e+51 + inverse * t_4))
        t_6 = 7.081945277952666e+46 + inverse * (1.282308742236751e+48 + inverse * t_5)
        t_7 = 1.6159119773478858e+44 + inverse * (3.547552794940446e+45 + inverse * t_6)
        t_8 = 2.5368370973512475e+41 + inverse * (6.704793034146174e+42 + inverse * t_7)
        t_9 = 2.7561298158437437e+38 + inverse * (8.756008491260921e+39 + inverse * t_8)
        t_10 = 2.0614650935490518e+35 + inverse * (7.903916666315978e+36 + inverse * t_9)
        t_11 = 1.0430322638957597e+32 + inverse * (4.877268596498565e+33 + inverse * t_10)
        t_12 = 3.4519600465132287e+28 + inverse * (2.0067200408230018e+30 + inverse * t_11)
        t_13 = 7.05364050815946e+24 + inverse * (5.2669061193236575e+26 + inverse * t_12)
        t_14 = 8.054446504420993e+20 + inverse * (8.177567430290681e+22 + inverse * t_13)
        t_15 = 4.257545245949952e+16 + inverse * (6.564462525268623e+18 + inverse * t_14)
        t_16 = 1073741824.0 + inverse * (665719930880.0 + inverse * (206373178572800.0 + inverse * t_15))
        y = 2.6525285981219107e+32 * x * t_16
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 2.186578023345312e+60 + inverse * (4.4353431280885175e+60 + inverse * 4.4353431280885175e+60)
        t_2 = 1.693713094532093e+59 + inverse * (7.081303139824725e+59 + inverse * t_1)
        t_3 = 4.920415191572927e+57 + inverse * (3.1891052083241064e+58 + inverse * t_2)
        t_4 = 6.941850474892305e+54 + inverse * (7.13513788939066e+55 + inverse * (6.393241135136171e+56 + inverse * t_3))
        t_5 = 4.5449875263719013e+52 + inverse * (5.9551269254250754e+53 + inverse * t_4)
        t_6 = 1.915076809335191e+50 + inverse * (3.1079918095576924e+51 + inverse * t_5)
        t_7 = 5.410752613307366e+47 + inverse * (1.0680746404434551e+49 + inverse * t_6)
        t_8 = 1.0511568615205478e+45 + inverse * (2.4964772235730205e+46 + inverse * t_7)
        t_9 = 1.422812622285697e+42 + inverse * (4.044302589172059e+43 + inverse * t_8)
        t_10 = 1.3457258646785972e+39 + inverse * (4.577226014077238e+40 + inverse * t_9)
        t_11 = 8.828608067034497e+35 + inverse * (3.6113631886811297e+37 + inverse * t_10)
        t_12 = 3.940981589361804e+32 + inverse * (1.960699116640164e+34 + inverse * t_11)
        t_13 = 1.1558727070403463e+29 + inverse * (7.134296390654939e+30 + inverse * t_12)
        t_14 = 2.1001718602903416e+25 + inverse * (1.6624310633489305e+27 + inverse * t_13)
        t_15 = 2.1375237939893423e+21 + inverse * (2.2981458621948324e+23 + inverse * t_14)
        t_16 = 1.0086069269692416e+17 + inverse * (1.6457327909535744e+19 + inverse * t_15)
        t_17 = 2147483648.0 + inverse * (1408749273088.0 + inverse * (462052581703680.0 + inverse * t_16))
        y = 8.222838654177922e+33 * x * t_17
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.2073074994990095e+62 + inverse * (6.503321861559789e+62 + inverse * 6.503321861559789e+62)
        t_2 = 2.4895049629471004e+61 + inverse * (1.0395335456457463e+62 + inverse * t_1)
        t_3 = 7.261691968991322e+59 + inverse * (4.695757800301212e+60 + inverse * t_2)
        t_4 = 1.0598237143761233e+58 + inverse * (9.462672753323572e+58 + inverse * t_3)
        t_5 = 8.928071218492977e+55 + inverse * (1.0355098796371109e+57 + inverse * t_4)
        t_6 = 4.7193736363037874e+53 + inverse * (6.854273748649561e+54 + inverse * t_5)
        t_7 = 1.6496144288705536e+51 + inverse * (2.9310585623303137e+52 + inverse * t_6)
        t_8 = 3.942402811960329e+48 + inverse * (8.443993780023436e+49 + inverse * t_7)
        t_9 = 6.573366121843231e+45 + inverse * (1.6825013466463857e+47 + inverse * t_8)
        t_10 = 7.721624776096718e+42 + inverse * (2.3531854730537553e+44 + inverse * t_9)
        t_11 = 6.392996981846068e+39 + inverse * (2.3219045388215825e+41 + inverse * t_10)
        t_12 = 3.6962285972745536e+36 + inverse * (1.6093675010821189e+38 + inverse * t_11)
        t_13 = 1.4617806546885726e+33 + inverse * (7.722027935470617e+34 + inverse * t_12)
        t_14 = 3.813919731757214e+29 + inverse * (2.4947568030230077e+31 + inverse * t_13)
        t_15 = 6.1834977118866894e+25 + inverse * (5.179911440263868e+27 + inverse * t_14)
        t_16 = 5.62806004783478e+21 + inverse * (6.397270939696794e+23 + inverse * t_15)
        t_17 = 2.378153456566272e+17 + inverse * (4.100037757139681e+19 + inverse * t_16)
        t_18 = 4294967296.0 + inverse * (2976412336128.0 + inverse * (1031256007507968.0 + inverse * t_17))
        y = 2.631308369336935e+35 * x * t_18
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 4.8321652134983643e+64 + inverse * (9.794396864227925e+64 + inverse * 9.794396864227925e+64)
        t_2 = 3.7580502719143566e+63 + inverse * (1.567366258755723e+64 + inverse * t_1)
        t_3 = 1.1003976888301658e+62 + inverse * (7.100287125570415e+62 + inverse * t_2)
        t_4 = 1.615747937961184e+60 + inverse * (1.4378321897487737e+61 + inverse * t_3)
        t_5 = 1.3730291270077893e+58 + inverse * (1.584993869883014e+59 + inverse * t_4)
        t_6 = 7.34476957782971e+55 + inverse * (1.0599337737094248e+57 + inverse * t_5)
        t_7 = 2.6081745509125345e+53 + inverse * (4.595319098538306e+54 + inverse * t_6)
        t_8 = 6.3628271241054415e+50 + inverse * (1.3479752256309813e+52 + inverse * t_7)
        t_9 = 1.0894154941288373e+48 + inverse * (2.749428451823973e+49 + inverse * t_8)
        t_10 = 1.3240192425513618e+45 + inverse * (3.9627117094713694e+46 + inverse * t_9)
        t_11 = 1.1451816176288927e+42 + inverse * (4.0637245140029077e+43 + inverse * t_10)
        t_12 = 7.005848708327122e+38 + inverse * (2.960003086367723e+40 + inverse * t_11)
        t_13 = 2.9830760115778574e+35 + inverse * (1.5148454824651536e+37 + inverse * t_12)
        t_14 = 1.2411131286937873e+30 + inverse * (8.588741679258e+31 + inverse * (5.328408979569385e+33 + inverse * t_13))
        t_15 = 1.8014461927581974e+26 + inverse * (1.5944306078078148e+28 + inverse * t_14)
        t_16 = 1.4708457409115975e+22 + inverse * (1.764833282440186e+24 + inverse * t_15)
        t_17 = 5.5824507444658176e+17 + inverse * (1.0153933274842399e+20 + inverse * t_16)
        t_18 = 8589934592.0 + inverse * (6279242186752.0 + inverse * (2294843975925760.0 + inverse * t_17))
        y = 8.683317618811886e+36 * x * t_18
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 7.472548666413893e+66 + inverse * (1.5140985270112344e+67 + inverse * 1.5140985270112344e+67)
        t_2 = 5.822275680266194e+65 + inverse * (2.425553576376445e+66 + inverse * t_1)
        t_3 = 1.710999133774538e+64 + inverse * (1.1017604857030099e+65 + inverse * t_2)
        t_4 = 2.526674490762333e+62 + inverse * (2.2414191303758995e+63 + inverse * t_3)
        t_5 = 2.1647482488661832e+60 + inverse * (2.4878978364584203e+61 + inverse * t_4)
        t_6 = 1.1709720204150507e+58 + inverse * (1.6797722498996186e+59 + inverse * t_5)
        t_7 = 4.219897014558204e+55 + inverse * (7.376809735947429e+56 + inverse * t_6)
        t_8 = 1.0493253456569928e+53 + inverse * (2.2005554632336956e+54 + inverse * t_7)
        t_9 = 1.8411574454614757e+50 + inverse * (4.5866488266517446e+51 + inverse * t_8)
        t_10 = 7.219646333432315e+45 + inverse * (2.30866807191506e+47 + inverse * (6.796167132087795e+48 + inverse * t_9))
        t_11 = 5.501124628791132e+42 + inverse * (2.0780035674225418e+44 + inverse * t_10)
        t_12 = 2.9832665201280655e+39 + inverse * (1.337817247305561e+41 + inverse * t_11)
        t_13 = 1.1315913498301446e+36 + inverse * (6.084987609471697e+37 + inverse * t_12)
        t_14 = 2.91361138742226e+32 + inverse * (1.9106290982663325e+34 + inverse * t_13)
        t_15 = 4.851561014563312e+28 + inverse * (3.986210171902201e+30 + inverse * t_14)
        t_16 = 4.8274075339245824e+24 + inverse * (5.195936871711507e+26 + inverse * t_15)
        t_17 = 2.5005534892800344e+20 + inverse * (3.816885203071207e+22 + inverse * t_16)
        t_18 = 13228499271680.0 + inverse * (5092370924175360.0 + inverse * (1.3049078730876518e+18 + inverse * t_17))
        y = 2.9523279903960416e+38 * x * (17179869184.0 + inverse * t_18)
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 36590400.0 + inverse * (123076800.0 + inverse * (259459200.0 + inverse * 259459200.0))
        t_2 = 10320.0 + inverse * (127680.0 + inverse * (1144080.0 + inverse * (7575120.0 + inverse * t_1)))
        y = 24.0 * x * (16.0 + inverse * (560.0 + inverse * t_2))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 1556755200.0 + inverse * (5189184000.0 + inverse * (10897286400.0 + inverse * 10897286400.0))
        t_2 = 5957280.0 + inverse * (50893920.0 + inverse * (327650400.0 + inverse * t_1))
        t_3 = 32.0 + inverse * (1440.0 + inverse * (33600.0 + inverse * (524160.0 + inverse * t_2)))
        y = 120.0 * x * t_3
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 71437766400.0 + inverse * (236107872000.0 + inverse * (494010316800.0 + inverse * 494010316800.0))
        t_2 = 295827840.0 + inverse * (2430267840.0 + inverse * (15264849600.0 + inverse * t_1))
        t_3 = 103040.0 + inverse * (1975680.0 + inverse * (27720000.0 + inverse * t_2))
        y = 720.0 * x * (64.0 + inverse * (3584.0 + inverse * t_3))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 11573955993600.0 + inverse * (24135932620800.0 + inverse * 24135932620800.0)
        t_2 = 124246362240.0 + inverse * (764107344000.0 + inverse * (3528645120000.0 + inverse * t_1))
        t_3 = 118166400.0 + inverse * (1536986880.0 + inverse * (15619443840.0 + inverse * t_2))
        t_4 = 128.0 + inverse * (8704.0 + inverse * (301824.0 + inverse * (6969600.0 + inverse * t_3)))
        y = 5040.0 * x * t_4
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 609432298675200.0 + inverse * (1267136462592000.0 + inverse * 1267136462592000.0)
        t_2 = 6783820243200.0 + inverse * (40976391456000.0 + inverse * (187053477811200.0 + inverse * t_1))
        t_3 = 7299452160.0 + inverse * (89634504960.0 + inverse * (875934259200.0 + inverse * t_2))
        t_4 = 852480.0 + inverse * (23316480.0 + inverse * (469497600.0 + inverse * t_3))
        y = 40320.0 * x * (256.0 + inverse * (20736.0 + inverse * t_4))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void poly_5_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Applies the polynomial in A_(n;m,m).
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        t_1 = 3.4353477430272e+16 + inverse * (7.1241227785728e+16 + inverse * 7.1241227785728e+16)
        t_2 = 394555454092800.0 + inverse * (2346884226086400.0 + inverse * (1.0606401501696e+16 + inverse * t_1))
        t_3 = 469102233600.0 + inverse * (5504686387200.0 + inverse * (52100445196800.0 + inverse * t_2))
        t_4 = 74680320.0 + inverse * (1760478720.0 + inverse * (32203691520.0 + inverse * t_3))
        y = 362880.0 * x * (512.0 + inverse * (48640.0 + inverse * (2337280.0 + inverse * t_4)))
        partial = half * y
        out[0 * WIDTH + lane] = half * partial  # term


cdef void power_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow2 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow3 = inverse * inverse_pow2
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow3 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow4 = inverse_pow2 * inverse_pow2
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow4 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow3 = inverse * inverse_pow2
        inverse_pow5 = inverse_pow2 * inverse_pow3
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow5 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow3 = inverse * inverse_pow2
        inverse_pow6 = inverse_pow3 * inverse_pow3
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow6 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow3 = inverse * inverse_pow2
        inverse_pow4 = inverse_pow2 * inverse_pow2
        inverse_pow7 = inverse_pow3 * inverse_pow4
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow7 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow4 = inverse_pow2 * inverse_pow2
        inverse_pow8 = inverse_pow4 * inverse_pow4
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow8 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void power_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # What is left of the powers of σ + y.
    cdef Py_ssize_t lane
    for lane in range(count):
        inverse = rows[0 * WIDTH + lane]
        x = rows[1 * WIDTH + lane]
        half = rows[2 * WIDTH + lane]
        inverse_pow2 = inverse * inverse
        inverse_pow4 = inverse_pow2 * inverse_pow2
        inverse_pow3 = inverse * inverse_pow2
        inverse_pow5 = inverse_pow2 * inverse_pow3
        inverse_pow9 = inverse_pow4 * inverse_pow5
        out[0 * WIDTH + lane] = inverse  # inverse
        out[1 * WIDTH + lane] = inverse_pow9 * x  # weight
        out[2 * WIDTH + lane] = half  # half


cdef void rule_laplace_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 48.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.18898223650461363  # step


cdef void rule_laplace_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 10.2  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.13483997249264842  # step


cdef void rule_laplace_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 9.818181818181818  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.13130643285972254  # step


cdef void rule_laplace_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 9.5  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.12803687993289598  # step


cdef void rule_laplace_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 9.23076923076923  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.125  # step


cdef void rule_laplace_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 9.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.12216944435630522  # step


cdef void rule_laplace_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.8  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.11952286093343936  # step


cdef void rule_laplace_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.625  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.11704114719613057  # step


cdef void rule_laplace_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.470588235294118  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.11470786693528089  # step


cdef void rule_laplace_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.333333333333334  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.1125087900926024  # step


cdef void rule_laplace_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.210526315789474  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.11043152607484655  # step


cdef void rule_laplace_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 27.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.1796053020267749  # step


cdef void rule_laplace_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.1  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.10846522890932808  # step


cdef void rule_laplace_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 8.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.10660035817780522  # step


cdef void rule_laplace_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.909090909090909  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.10482848367219183  # step


cdef void rule_laplace_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.826086956521739  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.10314212462587934  # step


cdef void rule_laplace_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.75  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.1015346165133619  # step


cdef void rule_laplace_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.68  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.1  # step


cdef void rule_laplace_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.615384615384615  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09853292781642932  # step


cdef void rule_laplace_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.555555555555555  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09712858623572641  # step


cdef void rule_laplace_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.5  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09578262852211514  # step


cdef void rule_laplace_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.448275862068965  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09449111825230681  # step


cdef void rule_laplace_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 20.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.17149858514250885  # step


cdef void rule_laplace_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.4  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09325048082403138  # step


cdef void rule_laplace_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.354838709677419  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09205746178983233  # step


cdef void rule_laplace_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.3125  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.09090909090909091  # step


cdef void rule_laplace_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.2727272727272725  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08980265101338746  # step


cdef void rule_laplace_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.235294117647059  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08873565094161137  # step


cdef void rule_laplace_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.2  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08770580193070292  # step


cdef void rule_laplace_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.166666666666667  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.086710996952412  # step


cdef void rule_laplace_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.135135135135135  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08574929257125442  # step


cdef void rule_laplace_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.105263157894737  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08481889296799709  # step


cdef void rule_laplace_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.076923076923077  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08391813582966891  # step


cdef void rule_laplace_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 16.5  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.1643989873053573  # step


cdef void rule_laplace_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 7.05  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.08304547985373997  # step


cdef void rule_laplace_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 14.4  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.15811388300841897  # step


cdef void rule_laplace_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 13.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.15249857033260467  # step


cdef void rule_laplace_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 12.0  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.14744195615489714  # step


cdef void rule_laplace_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 11.25  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.14285714285714285  # step


cdef void rule_laplace_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        t_3 = larger(0.0, -t_1)
        out[0 * WIDTH + lane] = -t_2 - 10.666666666666666  # first t
        out[1 * WIDTH + lane] = t_3 + 42.0  # last t
        out[2 * WIDTH + lane] = 0.1386750490563073  # step


cdef void rule_one_node(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        out[0 * WIDTH + lane] = 0.0  # first t
        out[1 * WIDTH + lane] = 0.0  # last t
        out[2 * WIDTH + lane] = 1.0  # step
