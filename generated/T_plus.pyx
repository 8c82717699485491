# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The auxiliary function T+_n.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void T_plus_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = inline_exp(-alpha * x)
        t_4 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * beta)
        ei3 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        t_5 = fabs(ei2)
        t_6 = fabs(exp0)
        t_7 = fabs(ei3)
        t_8 = fabs(exp1)
        t_9 = fabs(beta)
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_9
        t_11 = larger(0.0, alpha + t_9 - 300.0)
        t_12 = alpha_inv * (t_5 * t_6 + t_7 * t_8) * (t_10 + 1.7763568394002505e-15)
        out[0 * WIDTH + lane] = alpha_inv * (ei2 * exp0 - ei3 * exp1)  # value
        out[1 * WIDTH + lane] = t_12 + t_11  # error


cdef void T_plus_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        beta = rows[2 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = inline_exp(-alpha * x)
        t_4 = negative_ei(-beta * (x + 2.0))
        partial = half * x * (x + 1.0) * t_3 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow10 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow11 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow12 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow13 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow14 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow15 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow16 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow17 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow18 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow19 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv)
        t_7 = fabs(beta)
        t_8 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_7
        t_9 = fabs(ei3)
        t_10 = fabs(exp0)
        t_11 = fabs(ei4)
        t_12 = fabs(exp1)
        t_13 = fabs(exp2)
        t_14 = t_9 * t_10 + t_11 * t_12 + sigma_inv * t_10 * t_13
        t_15 = larger(0.0, alpha + t_7 - 300.0)
        t_16 = (t_8 + 1.9984014443252818e-15) * alpha_inv * (t_14 + alpha_inv * (t_9 * t_10 + t_11 * t_12))
        out[0 * WIDTH + lane] = alpha_inv * (t_6 + alpha_inv * (ei3 * exp0 - ei4 * exp1))  # value
        out[1 * WIDTH + lane] = t_16 + t_15  # error


cdef void T_plus_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow2 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow20 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow21 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow22 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow23 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow24 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow25 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow26 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow27 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow28 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow29 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 2.0 * ei4 * exp1 + exp0 * (2.0 * ei3 + 2.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (2.0 * ei3 * exp0 - 2.0 * ei4 * exp1))
        t_9 = fabs(beta)
        t_10 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_9
        t_11 = fabs(ei3)
        t_12 = fabs(exp0)
        t_13 = fabs(ei4)
        t_14 = fabs(exp1)
        t_15 = fabs(exp2)
        t_16 = 2.0 * t_11 * t_12 + 2.0 * t_13 * t_14 + 2.0 * sigma_inv * t_12 * t_15
        t_17 = t_11 * t_12 + t_13 * t_14 + sigma_inv_pow2 * t_12 * t_15
        t_18 = t_17 + alpha_inv * (t_16 + alpha_inv * (2.0 * t_11 * t_12 + 2.0 * t_13 * t_14))
        t_19 = larger(0.0, alpha + t_9 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * t_8  # value
        out[1 * WIDTH + lane] = (t_10 + 2.220446049250313e-15) * alpha_inv * t_18 + t_19  # error


cdef void T_plus_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow3 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow30 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow31 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow32 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow33 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow34 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow35 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow36 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow37 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow38 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow39 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 6.0 * ei4 * exp1 + exp0 * (6.0 * ei3 + 6.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -3.0 * ei4 * exp1 + exp0 * (3.0 * ei3 + 3.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (6.0 * ei3 * exp0 - 6.0 * ei4 * exp1))
        t_9 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * (1.0 + sigma_inv * (1.0 + sigma_inv * 2.0)))
        t_10 = fabs(beta)
        t_11 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_10
        t_12 = fabs(ei3)
        t_13 = fabs(exp0)
        t_14 = fabs(ei4)
        t_15 = fabs(exp1)
        t_16 = fabs(exp2)
        t_17 = 6.0 * t_12 * t_13 + 6.0 * t_14 * t_15 + 6.0 * sigma_inv * t_13 * t_16
        t_18 = 3.0 * t_12 * t_13 + 3.0 * t_14 * t_15 + 3.0 * sigma_inv_pow2 * t_13 * t_16
        t_19 = t_18 + alpha_inv * (t_17 + alpha_inv * (6.0 * t_12 * t_13 + 6.0 * t_14 * t_15))
        t_20 = t_12 * t_13 + t_14 * t_15
        t_21 = t_20 + sigma_inv * (t_13 * t_16 + sigma_inv * (t_13 * t_16 + sigma_inv * 2.0 * t_13 * t_16))
        t_22 = larger(0.0, alpha + t_10 - 300.0)
        t_23 = (t_11 + 2.4424906541753444e-15) * alpha_inv * (t_21 + alpha_inv * t_19)
        out[0 * WIDTH + lane] = alpha_inv * (t_9 + alpha_inv * t_8)  # value
        out[1 * WIDTH + lane] = t_23 + t_22  # error


cdef void T_plus_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow4 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow40 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 24.0 * ei4 * exp1 + exp0 * (24.0 * ei3 + 24.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -12.0 * ei4 * exp1 + exp0 * (12.0 * ei3 + 12.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (24.0 * ei3 * exp0 - 24.0 * ei4 * exp1))
        t_9 = 4.0 * ei3 + exp2 * sigma_inv * (4.0 + sigma_inv * (4.0 + sigma_inv * 8.0))
        t_10 = ei3 + exp2 * sigma_inv_pow2 * (2.0 + sigma_inv * (4.0 + sigma_inv * 6.0))
        t_11 = -ei4 * exp1 + exp0 * t_10
        t_12 = fabs(beta)
        t_13 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_12
        t_14 = fabs(ei3)
        t_15 = fabs(exp0)
        t_16 = fabs(ei4)
        t_17 = fabs(exp1)
        t_18 = fabs(exp2)
        t_19 = 24.0 * t_14 * t_15 + 24.0 * t_16 * t_17 + 24.0 * sigma_inv * t_15 * t_18
        t_20 = 12.0 * t_14 * t_15 + 12.0 * t_16 * t_17
        t_21 = t_20 + 12.0 * sigma_inv_pow2 * t_15 * t_18
        t_22 = t_21 + alpha_inv * (t_19 + alpha_inv * (24.0 * t_14 * t_15 + 24.0 * t_16 * t_17))
        t_23 = 4.0 * t_15 * t_18 + sigma_inv * (4.0 * t_15 * t_18 + sigma_inv * 8.0 * t_15 * t_18)
        t_24 = 4.0 * t_14 * t_15 + 4.0 * t_16 * t_17 + sigma_inv * t_23 + alpha_inv * t_22
        t_25 = 2.0 * t_15 * t_18 + sigma_inv * (4.0 * t_15 * t_18 + sigma_inv * 6.0 * t_15 * t_18)
        t_26 = alpha_inv * (t_14 * t_15 + t_16 * t_17 + sigma_inv_pow2 * t_25 + alpha_inv * t_24)
        t_27 = larger(0.0, alpha + t_12 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (t_11 + alpha_inv * (4.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8))  # value
        out[1 * WIDTH + lane] = (t_13 + 2.6645352591003757e-15) * t_26 + t_27  # error


cdef void T_plus_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow5 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 120.0 * ei4 * exp1 + exp0 * (120.0 * ei3 + 120.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -60.0 * ei4 * exp1 + exp0 * (60.0 * ei3 + 60.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (120.0 * ei3 * exp0 - 120.0 * ei4 * exp1))
        t_9 = 20.0 * ei3 + exp2 * sigma_inv * (20.0 + sigma_inv * (20.0 + sigma_inv * 40.0))
        t_10 = 5.0 * ei3 + exp2 * sigma_inv_pow2 * (10.0 + sigma_inv * (20.0 + sigma_inv * 30.0))
        t_11 = -5.0 * ei4 * exp1 + exp0 * t_10
        t_12 = 1.0 + sigma_inv * (2.0 + sigma_inv * (8.0 + sigma_inv * (18.0 + sigma_inv * 24.0)))
        t_13 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * t_12)
        t_14 = t_13 + alpha_inv * (t_11 + alpha_inv * (20.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8))
        t_15 = fabs(beta)
        t_16 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_15
        t_17 = fabs(ei3)
        t_18 = fabs(exp0)
        t_19 = fabs(ei4)
        t_20 = fabs(exp1)
        t_21 = fabs(exp2)
        t_22 = 120.0 * t_17 * t_18 + 120.0 * t_19 * t_20 + 120.0 * sigma_inv * t_18 * t_21
        t_23 = 60.0 * t_17 * t_18 + 60.0 * t_19 * t_20
        t_24 = t_23 + 60.0 * sigma_inv_pow2 * t_18 * t_21
        t_25 = t_24 + alpha_inv * (t_22 + alpha_inv * (120.0 * t_17 * t_18 + 120.0 * t_19 * t_20))
        t_26 = 20.0 * t_18 * t_21 + sigma_inv * (20.0 * t_18 * t_21 + sigma_inv * 40.0 * t_18 * t_21)
        t_27 = 20.0 * t_17 * t_18 + 20.0 * t_19 * t_20 + sigma_inv * t_26
        t_28 = 10.0 * t_18 * t_21 + sigma_inv * (20.0 * t_18 * t_21 + sigma_inv * 30.0 * t_18 * t_21)
        t_29 = 5.0 * t_17 * t_18 + 5.0 * t_19 * t_20 + sigma_inv_pow2 * t_28
        t_30 = 8.0 * t_18 * t_21 + sigma_inv * (18.0 * t_18 * t_21 + sigma_inv * 24.0 * t_18 * t_21)
        t_31 = t_17 * t_18 + t_19 * t_20
        t_32 = t_31 + sigma_inv * (t_18 * t_21 + sigma_inv * (2.0 * t_18 * t_21 + sigma_inv * t_30))
        t_33 = alpha_inv * (t_32 + alpha_inv * (t_29 + alpha_inv * (t_27 + alpha_inv * t_25)))
        t_34 = larger(0.0, alpha + t_15 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * t_14  # value
        out[1 * WIDTH + lane] = (t_16 + 2.886579864025407e-15) * t_33 + t_34  # error


cdef void T_plus_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow6 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_6_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 720.0 * ei4 * exp1 + exp0 * (720.0 * ei3 + 720.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -360.0 * ei4 * exp1 + exp0 * (360.0 * ei3 + 360.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (720.0 * ei3 * exp0 - 720.0 * ei4 * exp1))
        t_9 = 120.0 * ei3 + exp2 * sigma_inv * (120.0 + sigma_inv * (120.0 + sigma_inv * 240.0))
        t_10 = 30.0 * ei3 + exp2 * sigma_inv_pow2 * (60.0 + sigma_inv * (120.0 + sigma_inv * 180.0))
        t_11 = -30.0 * ei4 * exp1 + exp0 * t_10
        t_12 = 6.0 + sigma_inv * (12.0 + sigma_inv * (48.0 + sigma_inv * (108.0 + sigma_inv * 144.0)))
        t_13 = 6.0 * ei4 * exp1 + exp0 * (6.0 * ei3 + exp2 * sigma_inv * t_12)
        t_14 = t_13 + alpha_inv * (t_11 + alpha_inv * (120.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8))
        t_15 = 3.0 + sigma_inv * (12.0 + sigma_inv * (42.0 + sigma_inv * (96.0 + sigma_inv * 120.0)))
        t_16 = -ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv_pow2 * t_15)
        t_17 = fabs(beta)
        t_18 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_17
        t_19 = fabs(ei3)
        t_20 = fabs(exp0)
        t_21 = fabs(ei4)
        t_22 = fabs(exp1)
        t_23 = fabs(exp2)
        t_24 = 720.0 * t_19 * t_20 + 720.0 * t_21 * t_22 + 720.0 * sigma_inv * t_20 * t_23
        t_25 = 360.0 * t_19 * t_20 + 360.0 * t_21 * t_22
        t_26 = t_25 + 360.0 * sigma_inv_pow2 * t_20 * t_23
        t_27 = t_26 + alpha_inv * (t_24 + alpha_inv * (720.0 * t_19 * t_20 + 720.0 * t_21 * t_22))
        t_28 = 120.0 * t_20 * t_23 + sigma_inv * (120.0 * t_20 * t_23 + sigma_inv * 240.0 * t_20 * t_23)
        t_29 = 120.0 * t_19 * t_20 + 120.0 * t_21 * t_22 + sigma_inv * t_28
        t_30 = 60.0 * t_20 * t_23 + sigma_inv * (120.0 * t_20 * t_23 + sigma_inv * 180.0 * t_20 * t_23)
        t_31 = 30.0 * t_19 * t_20 + 30.0 * t_21 * t_22 + sigma_inv_pow2 * t_30
        t_32 = 48.0 * t_20 * t_23 + sigma_inv * (108.0 * t_20 * t_23 + sigma_inv * 144.0 * t_20 * t_23)
        t_33 = 6.0 * t_19 * t_20 + 6.0 * t_21 * t_22
        t_34 = t_33 + sigma_inv * (6.0 * t_20 * t_23 + sigma_inv * (12.0 * t_20 * t_23 + sigma_inv * t_32))
        t_35 = 42.0 * t_20 * t_23 + sigma_inv * (96.0 * t_20 * t_23 + sigma_inv * 120.0 * t_20 * t_23)
        t_36 = t_19 * t_20 + t_21 * t_22
        t_37 = t_36 + sigma_inv_pow2 * (3.0 * t_20 * t_23 + sigma_inv * (12.0 * t_20 * t_23 + sigma_inv * t_35))
        t_38 = t_37 + alpha_inv * (t_34 + alpha_inv * (t_31 + alpha_inv * (t_29 + alpha_inv * t_27)))
        t_39 = larger(0.0, alpha + t_17 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (t_16 + alpha_inv * t_14)  # value
        out[1 * WIDTH + lane] = (t_18 + 3.1086244689504383e-15) * alpha_inv * t_38 + t_39  # error


cdef void T_plus_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow7 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_7_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 5040.0 * ei4 * exp1 + exp0 * (5040.0 * ei3 + 5040.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -2520.0 * ei4 * exp1 + exp0 * (2520.0 * ei3 + 2520.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (5040.0 * ei3 * exp0 - 5040.0 * ei4 * exp1))
        t_9 = 840.0 * ei3 + exp2 * sigma_inv * (840.0 + sigma_inv * (840.0 + sigma_inv * 1680.0))
        t_10 = 210.0 * ei3 + exp2 * sigma_inv_pow2 * (420.0 + sigma_inv * (840.0 + sigma_inv * 1260.0))
        t_11 = -210.0 * ei4 * exp1 + exp0 * t_10
        t_12 = 42.0 + sigma_inv * (84.0 + sigma_inv * (336.0 + sigma_inv * (756.0 + sigma_inv * 1008.0)))
        t_13 = 42.0 * ei4 * exp1 + exp0 * (42.0 * ei3 + exp2 * sigma_inv * t_12)
        t_14 = t_13 + alpha_inv * (t_11 + alpha_inv * (840.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8))
        t_15 = 21.0 + sigma_inv * (84.0 + sigma_inv * (294.0 + sigma_inv * (672.0 + sigma_inv * 840.0)))
        t_16 = -7.0 * ei4 * exp1 + exp0 * (7.0 * ei3 + exp2 * sigma_inv_pow2 * t_15)
        t_17 = 18.0 + sigma_inv * (78.0 + sigma_inv * (264.0 + sigma_inv * (600.0 + sigma_inv * 720.0)))
        t_18 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * (1.0 + sigma_inv * (3.0 + sigma_inv * t_17)))
        t_19 = fabs(beta)
        t_20 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_19
        t_21 = fabs(ei3)
        t_22 = fabs(exp0)
        t_23 = fabs(ei4)
        t_24 = fabs(exp1)
        t_25 = fabs(exp2)
        t_26 = 5040.0 * t_21 * t_22 + 5040.0 * t_23 * t_24
        t_27 = t_26 + 5040.0 * sigma_inv * t_22 * t_25
        t_28 = 2520.0 * t_21 * t_22 + 2520.0 * t_23 * t_24
        t_29 = t_28 + 2520.0 * sigma_inv_pow2 * t_22 * t_25
        t_30 = t_29 + alpha_inv * (t_27 + alpha_inv * (5040.0 * t_21 * t_22 + 5040.0 * t_23 * t_24))
        t_31 = 840.0 * t_22 * t_25 + sigma_inv * (840.0 * t_22 * t_25 + sigma_inv * 1680.0 * t_22 * t_25)
        t_32 = 840.0 * t_21 * t_22 + 840.0 * t_23 * t_24 + sigma_inv * t_31
        t_33 = 420.0 * t_22 * t_25 + sigma_inv * (840.0 * t_22 * t_25 + sigma_inv * 1260.0 * t_22 * t_25)
        t_34 = 210.0 * t_21 * t_22 + 210.0 * t_23 * t_24 + sigma_inv_pow2 * t_33
        t_35 = 336.0 * t_22 * t_25 + sigma_inv * (756.0 * t_22 * t_25 + sigma_inv * 1008.0 * t_22 * t_25)
        t_36 = 42.0 * t_21 * t_22 + 42.0 * t_23 * t_24
        t_37 = t_36 + sigma_inv * (42.0 * t_22 * t_25 + sigma_inv * (84.0 * t_22 * t_25 + sigma_inv * t_35))
        t_38 = 294.0 * t_22 * t_25 + sigma_inv * (672.0 * t_22 * t_25 + sigma_inv * 840.0 * t_22 * t_25)
        t_39 = 7.0 * t_21 * t_22 + 7.0 * t_23 * t_24
        t_40 = t_39 + sigma_inv_pow2 * (21.0 * t_22 * t_25 + sigma_inv * (84.0 * t_22 * t_25 + sigma_inv * t_38))
        t_41 = t_40 + alpha_inv * (t_37 + alpha_inv * (t_34 + alpha_inv * (t_32 + alpha_inv * t_30)))
        t_42 = 264.0 * t_22 * t_25 + sigma_inv * (600.0 * t_22 * t_25 + sigma_inv * 720.0 * t_22 * t_25)
        t_43 = 3.0 * t_22 * t_25 + sigma_inv * (18.0 * t_22 * t_25 + sigma_inv * (78.0 * t_22 * t_25 + sigma_inv * t_42))
        t_44 = t_21 * t_22 + t_23 * t_24 + sigma_inv * (t_22 * t_25 + sigma_inv * t_43)
        t_45 = larger(0.0, alpha + t_19 - 300.0)
        t_46 = (t_20 + 3.3306690738754696e-15) * alpha_inv * (t_44 + alpha_inv * t_41)
        out[0 * WIDTH + lane] = alpha_inv * (t_18 + alpha_inv * (t_16 + alpha_inv * t_14))  # value
        out[1 * WIDTH + lane] = t_46 + t_45  # error


cdef void T_plus_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
        partial = half * x * t_3_pow8 * t_4 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void T_plus_8_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        beta = rows[1 * WIDTH + lane]
        sigma = alpha + beta
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        exp2 = inline_exp(-2.0 * beta)
        ei3 = negative_ei(-2.0 * beta)
        ei4 = negative_ei(-2.0 * sigma)
        alpha_inv = 1.0 / alpha
        sigma_inv = 1.0 / sigma
        t_6 = 40320.0 * ei4 * exp1 + exp0 * (40320.0 * ei3 + 40320.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -20160.0 * ei4 * exp1 + exp0 * (20160.0 * ei3 + 20160.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (40320.0 * ei3 * exp0 - 40320.0 * ei4 * exp1))
        t_9 = 6720.0 * ei3 + exp2 * sigma_inv * (6720.0 + sigma_inv * (6720.0 + sigma_inv * 13440.0))
        t_10 = 1680.0 * ei3 + exp2 * sigma_inv_pow2 * (3360.0 + sigma_inv * (6720.0 + sigma_inv * 10080.0))
        t_11 = -1680.0 * ei4 * exp1 + exp0 * t_10
        t_12 = 336.0 + sigma_inv * (672.0 + sigma_inv * (2688.0 + sigma_inv * (6048.0 + sigma_inv * 8064.0)))
        t_13 = 336.0 * ei4 * exp1 + exp0 * (336.0 * ei3 + exp2 * sigma_inv * t_12)
        t_14 = t_13 + alpha_inv * (t_11 + alpha_inv * (6720.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8))
        t_15 = 168.0 + sigma_inv * (672.0 + sigma_inv * (2352.0 + sigma_inv * (5376.0 + sigma_inv * 6720.0)))
        t_16 = -56.0 * ei4 * exp1 + exp0 * (56.0 * ei3 + exp2 * sigma_inv_pow2 * t_15)
        t_17 = 144.0 + sigma_inv * (624.0 + sigma_inv * (2112.0 + sigma_inv * (4800.0 + sigma_inv * 5760.0)))
        t_18 = 8.0 * ei3 + exp2 * sigma_inv * (8.0 + sigma_inv * (24.0 + sigma_inv * t_17))
        t_19 = 132.0 + sigma_inv * (576.0 + sigma_inv * (1920.0 + sigma_inv * (4320.0 + sigma_inv * 5040.0)))
        t_20 = ei3 + exp2 * sigma_inv_pow2 * (4.0 + sigma_inv * (24.0 + sigma_inv * t_19))
        t_21 = -ei4 * exp1 + exp0 * t_20
        t_22 = t_21 + alpha_inv * (8.0 * ei4 * exp1 + exp0 * t_18 + alpha_inv * (t_16 + alpha_inv * t_14))
        t_23 = fabs(beta)
        t_24 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_23
        t_25 = fabs(ei3)
        t_26 = fabs(exp0)
        t_27 = fabs(ei4)
        t_28 = fabs(exp1)
        t_29 = fabs(exp2)
        t_30 = 40320.0 * t_25 * t_26 + 40320.0 * t_27 * t_28
        t_31 = t_30 + 40320.0 * sigma_inv * t_26 * t_29
        t_32 = 20160.0 * t_25 * t_26 + 20160.0 * t_27 * t_28
        t_33 = t_32 + 20160.0 * sigma_inv_pow2 * t_26 * t_29
        t_34 = t_33 + alpha_inv * (t_31 + alpha_inv * (40320.0 * t_25 * t_26 + 40320.0 * t_27 * t_28))
        t_35 = 6720.0 * t_26 * t_29 + sigma_inv * (6720.0 * t_26 * t_29 + sigma_inv * 13440.0 * t_26 * t_29)
        t_36 = 6720.0 * t_25 * t_26 + 6720.0 * t_27 * t_28 + sigma_inv * t_35
        t_37 = 3360.0 * t_26 * t_29 + sigma_inv * (6720.0 * t_26 * t_29 + sigma_inv * 10080.0 * t_26 * t_29)
        t_38 = 1680.0 * t_25 * t_26 + 1680.0 * t_27 * t_28 + sigma_inv_pow2 * t_37
        t_39 = 2688.0 * t_26 * t_29 + sigma_inv * (6048.0 * t_26 * t_29 + sigma_inv * 8064.0 * t_26 * t_29)
        t_40 = 336.0 * t_26 * t_29 + sigma_inv * (672.0 * t_26 * t_29 + sigma_inv * t_39)
        t_41 = 336.0 * t_25 * t_26 + 336.0 * t_27 * t_28 + sigma_inv * t_40
        t_42 = 2352.0 * t_26 * t_29 + sigma_inv * (5376.0 * t_26 * t_29 + sigma_inv * 6720.0 * t_26 * t_29)
        t_43 = 168.0 * t_26 * t_29 + sigma_inv * (672.0 * t_26 * t_29 + sigma_inv * t_42)
        t_44 = 56.0 * t_25 * t_26 + 56.0 * t_27 * t_28 + sigma_inv_pow2 * t_43
        t_45 = t_44 + alpha_inv * (t_41 + alpha_inv * (t_38 + alpha_inv * (t_36 + alpha_inv * t_34)))
        t_46 = 2112.0 * t_26 * t_29 + sigma_inv * (4800.0 * t_26 * t_29 + sigma_inv * 5760.0 * t_26 * t_29)
        t_47 = 144.0 * t_26 * t_29 + sigma_inv * (624.0 * t_26 * t_29 + sigma_inv * t_46)
        t_48 = 8.0 * t_25 * t_26 + 8.0 * t_27 * t_28
        t_49 = t_48 + sigma_inv * (8.0 * t_26 * t_29 + sigma_inv * (24.0 * t_26 * t_29 + sigma_inv * t_47))
        t_50 = 1920.0 * t_26 * t_29 + sigma_inv * (4320.0 * t_26 * t_29 + sigma_inv * 5040.0 * t_26 * t_29)
        t_51 = 132.0 * t_26 * t_29 + sigma_inv * (576.0 * t_26 * t_29 + sigma_inv * t_50)
        t_52 = t_25 * t_26 + t_27 * t_28
        t_53 = t_52 + sigma_inv_pow2 * (4.0 * t_26 * t_29 + sigma_inv * (24.0 * t_26 * t_29 + sigma_inv * t_51))
        t_54 = larger(0.0, alpha + t_23 - 300.0)
        t_55 = (t_24 + 3.552713678800501e-15) * alpha_inv * (t_53 + alpha_inv * (t_49 + alpha_inv * t_45))
        out[0 * WIDTH + lane] = alpha_inv * t_22  # value
        out[1 * WIDTH + lane] = t_55 + t_54  # error


cdef void T_plus_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_5 = negative_ei(-beta * (x + 2.0))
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
