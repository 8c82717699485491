# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The auxiliary function T-_n.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void T_minus_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = inline_exp(-alpha * x)
        t_4 = negative_ei(-beta * x)
        partial = half * x * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = larger(0.0, alpha + t_2 - 300.0)
        t_5 = fabs(log1)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_7 = fabs(exp0)
        out[0 * WIDTH + lane] = alpha_inv * exp0 * log1  # value
        out[1 * WIDTH + lane] = t_4 + alpha_inv * (t_5 + 1.0) * (t_6 + 1.7763568394002505e-15) * t_7  # error


cdef void T_minus_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = inline_exp(-alpha * x)
        t_4 = negative_ei(-beta * x)
        partial = half * x * (x + 1.0) * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow10 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow11 = t_3_pow5 * t_3_pow6
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow11 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow12 = t_3_pow6 * t_3_pow6
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow12 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow13 = t_3_pow6 * t_3_pow7
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow13 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow14 = t_3_pow7 * t_3_pow7
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow14 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow15 = t_3_pow7 * t_3_pow8
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow15 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow16 = t_3_pow8 * t_3_pow8
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow16 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow17 = t_3_pow8 * t_3_pow9
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow17 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow18 = t_3_pow9 * t_3_pow9
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow18 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow19 = t_3_pow9 * t_3_pow10
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow19 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_5 = fabs(log1)
        t_6 = t_5 + 1.0
        t_7 = fabs(exp0)
        t_8 = larger(0.0, alpha + t_2 - 300.0)
        t_9 = (t_4 + 1.9984014443252818e-15) * t_7 * alpha_inv * (t_6 + sigma_inv + alpha_inv * t_6)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * (log1 + sigma_inv + alpha_inv * log1)  # value
        out[1 * WIDTH + lane] = t_9 + t_8  # error


cdef void T_minus_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow2 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow20 = t_3_pow10 * t_3_pow10
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow20 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow11 = t_3_pow5 * t_3_pow6
        t_3_pow21 = t_3_pow10 * t_3_pow11
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow21 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow11 = t_3_pow5 * t_3_pow6
        t_3_pow22 = t_3_pow11 * t_3_pow11
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow22 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow11 = t_3_pow5 * t_3_pow6
        t_3_pow12 = t_3_pow6 * t_3_pow6
        t_3_pow23 = t_3_pow11 * t_3_pow12
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow23 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow12 = t_3_pow6 * t_3_pow6
        t_3_pow24 = t_3_pow12 * t_3_pow12
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow24 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow12 = t_3_pow6 * t_3_pow6
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow13 = t_3_pow6 * t_3_pow7
        t_3_pow25 = t_3_pow12 * t_3_pow13
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow25 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow13 = t_3_pow6 * t_3_pow7
        t_3_pow26 = t_3_pow13 * t_3_pow13
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow26 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow13 = t_3_pow6 * t_3_pow7
        t_3_pow14 = t_3_pow7 * t_3_pow7
        t_3_pow27 = t_3_pow13 * t_3_pow14
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow27 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow14 = t_3_pow7 * t_3_pow7
        t_3_pow28 = t_3_pow14 * t_3_pow14
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow28 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow14 = t_3_pow7 * t_3_pow7
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow15 = t_3_pow7 * t_3_pow8
        t_3_pow29 = t_3_pow14 * t_3_pow15
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow29 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = log1 + sigma_inv * (2.0 + sigma_inv)
        t_5 = t_4 + alpha_inv * (2.0 * log1 + 2.0 * sigma_inv + alpha_inv * 2.0 * log1)
        t_6 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_7 = fabs(log1)
        t_8 = t_7 + 1.0
        t_9 = t_8 + sigma_inv * (2.0 + sigma_inv)
        t_10 = fabs(exp0)
        t_11 = alpha_inv * (t_9 + alpha_inv * (2.0 * t_8 + 2.0 * sigma_inv + alpha_inv * 2.0 * t_8))
        t_12 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_5  # value
        out[1 * WIDTH + lane] = (t_6 + 2.220446049250313e-15) * t_10 * t_11 + t_12  # error


cdef void T_minus_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow3 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow15 = t_3_pow7 * t_3_pow8
        t_3_pow30 = t_3_pow15 * t_3_pow15
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow30 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow15 = t_3_pow7 * t_3_pow8
        t_3_pow16 = t_3_pow8 * t_3_pow8
        t_3_pow31 = t_3_pow15 * t_3_pow16
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow31 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow16 = t_3_pow8 * t_3_pow8
        t_3_pow32 = t_3_pow16 * t_3_pow16
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow32 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow16 = t_3_pow8 * t_3_pow8
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow17 = t_3_pow8 * t_3_pow9
        t_3_pow33 = t_3_pow16 * t_3_pow17
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow33 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow17 = t_3_pow8 * t_3_pow9
        t_3_pow34 = t_3_pow17 * t_3_pow17
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow34 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow17 = t_3_pow8 * t_3_pow9
        t_3_pow18 = t_3_pow9 * t_3_pow9
        t_3_pow35 = t_3_pow17 * t_3_pow18
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow35 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow18 = t_3_pow9 * t_3_pow9
        t_3_pow36 = t_3_pow18 * t_3_pow18
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow36 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow18 = t_3_pow9 * t_3_pow9
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow19 = t_3_pow9 * t_3_pow10
        t_3_pow37 = t_3_pow18 * t_3_pow19
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow37 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow19 = t_3_pow9 * t_3_pow10
        t_3_pow38 = t_3_pow19 * t_3_pow19
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow38 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow19 = t_3_pow9 * t_3_pow10
        t_3_pow20 = t_3_pow10 * t_3_pow10
        t_3_pow39 = t_3_pow19 * t_3_pow20
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow39 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 3.0 * log1 + sigma_inv * (6.0 + sigma_inv * 3.0)
        t_5 = t_4 + alpha_inv * (6.0 * log1 + 6.0 * sigma_inv + alpha_inv * 6.0 * log1)
        t_6 = log1 + sigma_inv * (3.0 + sigma_inv * (3.0 + sigma_inv * 2.0))
        t_7 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_8 = fabs(log1)
        t_9 = t_8 + 1.0
        t_10 = 3.0 * t_9 + sigma_inv * (6.0 + sigma_inv * 3.0)
        t_11 = t_9 + sigma_inv * (3.0 + sigma_inv * (3.0 + sigma_inv * 2.0))
        t_12 = t_11 + alpha_inv * (t_10 + alpha_inv * (6.0 * t_9 + 6.0 * sigma_inv + alpha_inv * 6.0 * t_9))
        t_13 = fabs(exp0)
        t_14 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * (t_6 + alpha_inv * t_5)  # value
        out[1 * WIDTH + lane] = (t_7 + 2.4424906541753444e-15) * t_13 * alpha_inv * t_12 + t_14  # error


cdef void T_minus_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow4 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow10 = t_3_pow5 * t_3_pow5
        t_3_pow20 = t_3_pow10 * t_3_pow10
        t_3_pow40 = t_3_pow20 * t_3_pow20
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow40 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 12.0 * log1 + sigma_inv * (24.0 + sigma_inv * 12.0)
        t_5 = t_4 + alpha_inv * (24.0 * log1 + 24.0 * sigma_inv + alpha_inv * 24.0 * log1)
        t_6 = 4.0 * log1 + sigma_inv * (12.0 + sigma_inv * (12.0 + sigma_inv * 8.0))
        t_7 = log1 + sigma_inv * (4.0 + sigma_inv * (6.0 + sigma_inv * (8.0 + sigma_inv * 6.0)))
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_9 = fabs(log1)
        t_10 = t_9 + 1.0
        t_11 = 12.0 * t_10 + sigma_inv * (24.0 + sigma_inv * 12.0)
        t_12 = t_11 + alpha_inv * (24.0 * t_10 + 24.0 * sigma_inv + alpha_inv * 24.0 * t_10)
        t_13 = 4.0 * t_10 + sigma_inv * (12.0 + sigma_inv * (12.0 + sigma_inv * 8.0))
        t_14 = t_10 + sigma_inv * (4.0 + sigma_inv * (6.0 + sigma_inv * (8.0 + sigma_inv * 6.0)))
        t_15 = fabs(exp0)
        t_16 = larger(0.0, alpha + t_2 - 300.0)
        t_17 = (t_8 + 2.6645352591003757e-15) * t_15 * alpha_inv * (t_14 + alpha_inv * (t_13 + alpha_inv * t_12))
        out[0 * WIDTH + lane] = exp0 * alpha_inv * (t_7 + alpha_inv * (t_6 + alpha_inv * t_5))  # value
        out[1 * WIDTH + lane] = t_17 + t_16  # error


cdef void T_minus_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow5 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 60.0 * log1 + sigma_inv * (120.0 + sigma_inv * 60.0)
        t_5 = t_4 + alpha_inv * (120.0 * log1 + 120.0 * sigma_inv + alpha_inv * 120.0 * log1)
        t_6 = 20.0 * log1 + sigma_inv * (60.0 + sigma_inv * (60.0 + sigma_inv * 40.0))
        t_7 = 5.0 * log1 + sigma_inv * (20.0 + sigma_inv * (30.0 + sigma_inv * (40.0 + sigma_inv * 30.0)))
        t_8 = 5.0 + sigma_inv * (10.0 + sigma_inv * (20.0 + sigma_inv * (30.0 + sigma_inv * 24.0)))
        t_9 = log1 + sigma_inv * t_8 + alpha_inv * (t_7 + alpha_inv * (t_6 + alpha_inv * t_5))
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_11 = fabs(log1)
        t_12 = t_11 + 1.0
        t_13 = 60.0 * t_12 + sigma_inv * (120.0 + sigma_inv * 60.0)
        t_14 = t_13 + alpha_inv * (120.0 * t_12 + 120.0 * sigma_inv + alpha_inv * 120.0 * t_12)
        t_15 = 20.0 * t_12 + sigma_inv * (60.0 + sigma_inv * (60.0 + sigma_inv * 40.0))
        t_16 = 5.0 * t_12 + sigma_inv * (20.0 + sigma_inv * (30.0 + sigma_inv * (40.0 + sigma_inv * 30.0)))
        t_17 = t_12 + sigma_inv * t_8 + alpha_inv * (t_16 + alpha_inv * (t_15 + alpha_inv * t_14))
        t_18 = fabs(exp0)
        t_19 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_9  # value
        out[1 * WIDTH + lane] = (t_10 + 2.886579864025407e-15) * t_18 * alpha_inv * t_17 + t_19  # error


cdef void T_minus_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow6 = t_3_pow3 * t_3_pow3
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow6 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_6_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 360.0 * log1 + sigma_inv * (720.0 + sigma_inv * 360.0)
        t_5 = t_4 + alpha_inv * (720.0 * log1 + 720.0 * sigma_inv + alpha_inv * 720.0 * log1)
        t_6 = 120.0 * log1 + sigma_inv * (360.0 + sigma_inv * (360.0 + sigma_inv * 240.0))
        t_7 = 30.0 * log1 + sigma_inv * (120.0 + sigma_inv * (180.0 + sigma_inv * (240.0 + sigma_inv * 180.0)))
        t_8 = 30.0 + sigma_inv * (60.0 + sigma_inv * (120.0 + sigma_inv * (180.0 + sigma_inv * 144.0)))
        t_9 = 6.0 * log1 + sigma_inv * t_8
        t_10 = 15.0 + sigma_inv * (40.0 + sigma_inv * (90.0 + sigma_inv * (144.0 + sigma_inv * 120.0)))
        t_11 = log1 + sigma_inv * (6.0 + sigma_inv * t_10)
        t_12 = t_11 + alpha_inv * (t_9 + alpha_inv * (t_7 + alpha_inv * (t_6 + alpha_inv * t_5)))
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_14 = fabs(log1)
        t_15 = t_14 + 1.0
        t_16 = 360.0 * t_15 + sigma_inv * (720.0 + sigma_inv * 360.0)
        t_17 = t_16 + alpha_inv * (720.0 * t_15 + 720.0 * sigma_inv + alpha_inv * 720.0 * t_15)
        t_18 = 120.0 * t_15 + sigma_inv * (360.0 + sigma_inv * (360.0 + sigma_inv * 240.0))
        t_19 = 30.0 * t_15 + sigma_inv * (120.0 + sigma_inv * (180.0 + sigma_inv * (240.0 + sigma_inv * 180.0)))
        t_20 = 6.0 * t_15 + sigma_inv * t_8
        t_21 = t_15 + sigma_inv * (6.0 + sigma_inv * t_10)
        t_22 = t_21 + alpha_inv * (t_20 + alpha_inv * (t_19 + alpha_inv * (t_18 + alpha_inv * t_17)))
        t_23 = fabs(exp0)
        t_24 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_12  # value
        out[1 * WIDTH + lane] = (t_13 + 3.1086244689504383e-15) * t_23 * alpha_inv * t_22 + t_24  # error


cdef void T_minus_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow7 = t_3_pow3 * t_3_pow4
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow7 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_7_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 2520.0 * log1 + sigma_inv * (5040.0 + sigma_inv * 2520.0)
        t_5 = t_4 + alpha_inv * (5040.0 * log1 + 5040.0 * sigma_inv + alpha_inv * 5040.0 * log1)
        t_6 = 840.0 * log1 + sigma_inv * (2520.0 + sigma_inv * (2520.0 + sigma_inv * 1680.0))
        t_7 = 210.0 * log1 + sigma_inv * (840.0 + sigma_inv * (1260.0 + sigma_inv * (1680.0 + sigma_inv * 1260.0)))
        t_8 = 210.0 + sigma_inv * (420.0 + sigma_inv * (840.0 + sigma_inv * (1260.0 + sigma_inv * 1008.0)))
        t_9 = 42.0 * log1 + sigma_inv * t_8
        t_10 = 105.0 + sigma_inv * (280.0 + sigma_inv * (630.0 + sigma_inv * (1008.0 + sigma_inv * 840.0)))
        t_11 = 7.0 * log1 + sigma_inv * (42.0 + sigma_inv * t_10)
        t_12 = t_11 + alpha_inv * (t_9 + alpha_inv * (t_7 + alpha_inv * (t_6 + alpha_inv * t_5)))
        t_13 = 70.0 + sigma_inv * (210.0 + sigma_inv * (504.0 + sigma_inv * (840.0 + sigma_inv * 720.0)))
        t_14 = log1 + sigma_inv * (7.0 + sigma_inv * (21.0 + sigma_inv * t_13))
        t_15 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_16 = fabs(log1)
        t_17 = t_16 + 1.0
        t_18 = 2520.0 * t_17 + sigma_inv * (5040.0 + sigma_inv * 2520.0)
        t_19 = t_18 + alpha_inv * (5040.0 * t_17 + 5040.0 * sigma_inv + alpha_inv * 5040.0 * t_17)
        t_20 = 840.0 * t_17 + sigma_inv * (2520.0 + sigma_inv * (2520.0 + sigma_inv * 1680.0))
        t_21 = 210.0 * t_17 + sigma_inv * (840.0 + sigma_inv * (1260.0 + sigma_inv * (1680.0 + sigma_inv * 1260.0)))
        t_22 = 42.0 * t_17 + sigma_inv * t_8
        t_23 = 7.0 * t_17 + sigma_inv * (42.0 + sigma_inv * t_10)
        t_24 = t_23 + alpha_inv * (t_22 + alpha_inv * (t_21 + alpha_inv * (t_20 + alpha_inv * t_19)))
        t_25 = t_17 + sigma_inv * (7.0 + sigma_inv * (21.0 + sigma_inv * t_13))
        t_26 = fabs(exp0)
        t_27 = larger(0.0, alpha + t_2 - 300.0)
        t_28 = (t_15 + 3.3306690738754696e-15) * t_26 * alpha_inv * (t_25 + alpha_inv * t_24)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * (t_14 + alpha_inv * t_12)  # value
        out[1 * WIDTH + lane] = t_28 + t_27  # error


cdef void T_minus_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow8 = t_3_pow4 * t_3_pow4
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow8 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_minus_8_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        sigma_inv = 1.0 / sigma
        t_2 = fabs(beta)
        log1 = inline_log(sigma_inv * t_2)
        alpha_inv = 1.0 / alpha
        t_4 = 20160.0 * log1 + sigma_inv * (40320.0 + sigma_inv * 20160.0)
        t_5 = t_4 + alpha_inv * (40320.0 * log1 + 40320.0 * sigma_inv + alpha_inv * 40320.0 * log1)
        t_6 = 6720.0 * log1 + sigma_inv * (20160.0 + sigma_inv * (20160.0 + sigma_inv * 13440.0))
        t_7 = 6720.0 + sigma_inv * (10080.0 + sigma_inv * (13440.0 + sigma_inv * 10080.0))
        t_8 = 3360.0 + sigma_inv * (6720.0 + sigma_inv * (10080.0 + sigma_inv * 8064.0))
        t_9 = 336.0 * log1 + sigma_inv * (1680.0 + sigma_inv * t_8)
        t_10 = t_9 + alpha_inv * (1680.0 * log1 + sigma_inv * t_7 + alpha_inv * (t_6 + alpha_inv * t_5))
        t_11 = 2240.0 + sigma_inv * (5040.0 + sigma_inv * (8064.0 + sigma_inv * 6720.0))
        t_12 = 56.0 * log1 + sigma_inv * (336.0 + sigma_inv * (840.0 + sigma_inv * t_11))
        t_13 = 1680.0 + sigma_inv * (4032.0 + sigma_inv * (6720.0 + sigma_inv * 5760.0))
        t_14 = 8.0 * log1 + sigma_inv * (56.0 + sigma_inv * (168.0 + sigma_inv * (560.0 + sigma_inv * t_13)))
        t_15 = 1344.0 + sigma_inv * (3360.0 + sigma_inv * (5760.0 + sigma_inv * 5040.0))
        t_16 = 8.0 + sigma_inv * (28.0 + sigma_inv * (112.0 + sigma_inv * (420.0 + sigma_inv * t_15)))
        t_17 = log1 + sigma_inv * t_16 + alpha_inv * (t_14 + alpha_inv * (t_12 + alpha_inv * t_10))
        t_18 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_19 = fabs(log1)
        t_20 = t_19 + 1.0
        t_21 = 20160.0 * t_20 + sigma_inv * (40320.0 + sigma_inv * 20160.0)
        t_22 = t_21 + alpha_inv * (40320.0 * t_20 + 40320.0 * sigma_inv + alpha_inv * 40320.0 * t_20)
        t_23 = 6720.0 * t_20 + sigma_inv * (20160.0 + sigma_inv * (20160.0 + sigma_inv * 13440.0))
        t_24 = 336.0 * t_20 + sigma_inv * (1680.0 + sigma_inv * t_8)
        t_25 = t_24 + alpha_inv * (1680.0 * t_20 + sigma_inv * t_7 + alpha_inv * (t_23 + alpha_inv * t_22))
        t_26 = 56.0 * t_20 + sigma_inv * (336.0 + sigma_inv * (840.0 + sigma_inv * t_11))
        t_27 = 8.0 * t_20 + sigma_inv * (56.0 + sigma_inv * (168.0 + sigma_inv * (560.0 + sigma_inv * t_13)))
        t_28 = t_20 + sigma_inv * t_16 + alpha_inv * (t_27 + alpha_inv * (t_26 + alpha_inv * t_25))
        t_29 = fabs(exp0)
        t_30 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_17  # value
        out[1 * WIDTH + lane] = (t_18 + 3.552713678800501e-15) * t_29 * alpha_inv * t_28 + t_30  # error


cdef void T_minus_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_3_pow4 = t_3_pow2 * t_3_pow2
        t_3_pow3 = t_3 * t_3_pow2
        t_3_pow5 = t_3_pow2 * t_3_pow3
        t_3_pow9 = t_3_pow4 * t_3_pow5
        t_4 = inline_exp(-alpha * x)
        t_5 = negative_ei(-beta * x)
        partial = half * x * t_3_pow9 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void rule_degree_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(45.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.2  # step


cdef void rule_degree_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(48.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.18898223650461363  # step


cdef void rule_degree_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(75.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.13483997249264842  # step


cdef void rule_degree_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(78.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.13130643285972254  # step


cdef void rule_degree_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(81.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.12803687993289598  # step


cdef void rule_degree_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(84.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.125  # step


cdef void rule_degree_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(87.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.12216944435630522  # step


cdef void rule_degree_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(90.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.11952286093343936  # step


cdef void rule_degree_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(93.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.11704114719613057  # step


cdef void rule_degree_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(96.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.11470786693528089  # step


cdef void rule_degree_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(99.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1125087900926024  # step


cdef void rule_degree_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(102.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.11043152607484655  # step


cdef void rule_degree_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(51.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1796053020267749  # step


cdef void rule_degree_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(105.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.10846522890932808  # step


cdef void rule_degree_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(108.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.10660035817780522  # step


cdef void rule_degree_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(111.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.10482848367219183  # step


cdef void rule_degree_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(114.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.10314212462587934  # step


cdef void rule_degree_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(117.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1015346165133619  # step


cdef void rule_degree_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(120.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1  # step


cdef void rule_degree_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(123.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09853292781642932  # step


cdef void rule_degree_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(126.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09712858623572641  # step


cdef void rule_degree_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(129.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09578262852211514  # step


cdef void rule_degree_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(132.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09449111825230681  # step


cdef void rule_degree_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(54.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.17149858514250885  # step


cdef void rule_degree_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(135.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09325048082403138  # step


cdef void rule_degree_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(138.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09205746178983233  # step


cdef void rule_degree_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(141.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.09090909090909091  # step


cdef void rule_degree_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(144.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08980265101338746  # step


cdef void rule_degree_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(147.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08873565094161137  # step


cdef void rule_degree_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(150.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08770580193070292  # step


cdef void rule_degree_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(153.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.086710996952412  # step


cdef void rule_degree_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(156.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08574929257125442  # step


cdef void rule_degree_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(159.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08481889296799709  # step


cdef void rule_degree_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(162.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08391813582966891  # step


cdef void rule_degree_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(57.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1643989873053573  # step


cdef void rule_degree_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(165.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.08304547985373997  # step


cdef void rule_degree_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(60.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.15811388300841897  # step


cdef void rule_degree_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(63.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.15249857033260467  # step


cdef void rule_degree_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(66.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.14744195615489714  # step


cdef void rule_degree_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(69.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.14285714285714285  # step


cdef void rule_degree_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        t_1 = inline_log(sigma)
        t_2 = larger(0.0, t_1)
        sigma_inv = 1.0 / sigma
        t_3 = inline_log(72.0 * sigma_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1386750490563073  # step
