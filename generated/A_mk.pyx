# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The auxiliary function A_(n;m,k).

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void A_mk_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = alpha_inv * half
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        partial = alpha_inv_pow2 * half
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        partial = 2.0 * alpha_inv_pow3 * half
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        partial = 6.0 * alpha_inv_pow4 * half
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (2.0 + alpha_inv)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        partial = half * alpha_inv_pow2 * (2.0 + alpha_inv * 2.0)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        partial = half * alpha_inv_pow3 * (4.0 + alpha_inv * 6.0)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        partial = half * alpha_inv_pow4 * (12.0 + alpha_inv * 24.0)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (4.0 + alpha_inv * (4.0 + alpha_inv * 2.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        partial = half * alpha_inv_pow2 * (4.0 + alpha_inv * (8.0 + alpha_inv * 6.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        partial = half * alpha_inv_pow3 * (8.0 + alpha_inv * (24.0 + alpha_inv * 24.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        partial = half * alpha_inv_pow4 * (24.0 + alpha_inv * (96.0 + alpha_inv * 120.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_0_m1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(alpha)
        ei1 = negative_ei(-2.0 * alpha)
        t_3 = fabs(ei1)
        t_4 = fabs(exp0)
        t_5 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = -ei1 * exp0  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 1.9984014443252818e-15) * t_3 * t_4 + t_5  # error


cdef void A_mk_0_m1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow2 * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.220446049250313e-15) * (2.0 * t_4 * t_5 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = 2.0 * ei2 * exp1 + alpha_inv * exp0  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_0_m1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow3 = x * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow3 * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(exp0)
        t_5 = fabs(ei2)
        t_6 = fabs(exp1)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.4424906541753444e-15) * (4.0 * t_5 * t_6 + alpha_inv * (2.0 * t_4 + alpha_inv * t_4))
        out[0 * WIDTH + lane] = -4.0 * ei2 * exp1 + alpha_inv * (-2.0 * exp0 + alpha_inv * exp0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_0_m1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow4 = x_pow2 * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow4 * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(exp0)
        t_5 = fabs(ei2)
        t_6 = fabs(exp1)
        t_7 = 8.0 * t_5 * t_6 + alpha_inv * (4.0 * t_4 + alpha_inv * (2.0 * t_4 + alpha_inv * 2.0 * t_4))
        t_8 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = 8.0 * ei2 * exp1 + alpha_inv * (4.0 * exp0 + alpha_inv * (-2.0 * exp0 + alpha_inv * 2.0 * exp0))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * t_7 + t_8  # error


cdef void A_mk_0_m2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.220446049250313e-15) * (alpha * t_4 * t_5 + 0.5 * t_6)
        out[0 * WIDTH + lane] = alpha * ei2 * exp1 + 0.5 * exp0  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_0_m2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow2 * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.4424906541753444e-15) * (2.0 * alpha * t_4 * t_5 + t_4 * t_5 + t_6)
        out[0 * WIDTH + lane] = -exp0 + ei2 * exp1 * (-2.0 * alpha - 1.0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_0_m2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow3 = x * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow3 * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * (4.0 * alpha * t_4 * t_5 + 4.0 * t_4 * t_5 + 2.0 * t_6 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = exp0 * (2.0 + alpha_inv) + ei2 * exp1 * (4.0 * alpha + 4.0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_0_m2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow4 = x_pow2 * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow4 * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_0_m2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = ei2 * exp1 * (-8.0 * alpha - 12.0)
        t_5 = fabs(exp0)
        t_6 = fabs(ei2)
        t_7 = fabs(exp1)
        t_8 = 8.0 * alpha * t_6 * t_7 + 12.0 * t_6 * t_7 + 4.0 * t_5
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 2.886579864025407e-15) * (t_8 + alpha_inv * (4.0 * t_5 + alpha_inv * t_5))
        out[0 * WIDTH + lane] = t_4 + exp0 * (-4.0 + alpha_inv * (-4.0 + alpha_inv))  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_mk_1_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (1.0 + alpha_inv)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        partial = half * alpha_inv_pow2 * (1.0 + alpha_inv * 2.0)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        partial = half * alpha_inv_pow3 * (2.0 + alpha_inv * 6.0)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        partial = half * alpha_inv_pow4 * (6.0 + alpha_inv * 24.0)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (2.0 + alpha_inv * (3.0 + alpha_inv * 2.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        partial = half * alpha_inv_pow2 * (2.0 + alpha_inv * (6.0 + alpha_inv * 6.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        partial = half * alpha_inv_pow3 * (4.0 + alpha_inv * (18.0 + alpha_inv * 24.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        partial = half * alpha_inv_pow4 * (12.0 + alpha_inv * (72.0 + alpha_inv * 120.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = alpha_inv * (4.0 + alpha_inv * (8.0 + alpha_inv * (10.0 + alpha_inv * 6.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_2 = alpha_inv_pow2 * (4.0 + alpha_inv * (16.0 + alpha_inv * (30.0 + alpha_inv * 24.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        t_2 = alpha_inv_pow3 * (8.0 + alpha_inv * (48.0 + alpha_inv * (120.0 + alpha_inv * 120.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        t_2 = alpha_inv_pow4 * (24.0 + alpha_inv * (192.0 + alpha_inv * (600.0 + alpha_inv * 720.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_1_m1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x * (x + 1.0) * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.220446049250313e-15) * (t_4 * t_5 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = ei2 * exp1 + alpha_inv * exp0  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_1_m1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow2 * (x + 1.0) * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(exp0)
        t_5 = fabs(ei2)
        t_6 = fabs(exp1)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.4424906541753444e-15) * (2.0 * t_5 * t_6 + alpha_inv * (t_4 + alpha_inv * t_4))
        out[0 * WIDTH + lane] = -2.0 * ei2 * exp1 + alpha_inv * (-exp0 + alpha_inv * exp0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_1_m1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow3 = x * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow3 * (x + 1.0) * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(exp0)
        t_5 = fabs(ei2)
        t_6 = fabs(exp1)
        t_7 = 4.0 * t_5 * t_6 + alpha_inv * (2.0 * t_4 + alpha_inv * (t_4 + alpha_inv * 2.0 * t_4))
        t_8 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = 4.0 * ei2 * exp1 + alpha_inv * (2.0 * exp0 + alpha_inv * (-exp0 + alpha_inv * 2.0 * exp0))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * t_7 + t_8  # error


cdef void A_mk_1_m1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow4 = x_pow2 * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow4 * (x + 1.0) * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = -4.0 * exp0 + alpha_inv * (2.0 * exp0 + alpha_inv * (-2.0 * exp0 + alpha_inv * 6.0 * exp0))
        t_5 = fabs(exp0)
        t_6 = 4.0 * t_5 + alpha_inv * (2.0 * t_5 + alpha_inv * (2.0 * t_5 + alpha_inv * 6.0 * t_5))
        t_7 = fabs(ei2)
        t_8 = fabs(exp1)
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 2.886579864025407e-15) * (8.0 * t_7 * t_8 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = -8.0 * ei2 * exp1 + alpha_inv * t_4  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_mk_1_m2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x * (x + 1.0) * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.4424906541753444e-15) * (alpha * t_4 * t_5 + t_4 * t_5 + 0.5 * t_6)
        out[0 * WIDTH + lane] = -0.5 * exp0 + ei2 * exp1 * (-alpha - 1.0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_1_m2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow2 * (x + 1.0) * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * (2.0 * alpha * t_4 * t_5 + 3.0 * t_4 * t_5 + t_6 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = exp0 * (1.0 + alpha_inv) + ei2 * exp1 * (2.0 * alpha + 3.0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_1_m2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow3 = x * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow3 * (x + 1.0) * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = ei2 * exp1 * (-4.0 * alpha - 8.0)
        t_5 = fabs(exp0)
        t_6 = fabs(ei2)
        t_7 = fabs(exp1)
        t_8 = 4.0 * alpha * t_6 * t_7 + 8.0 * t_6 * t_7 + 2.0 * t_5
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 2.886579864025407e-15) * (t_8 + alpha_inv * (3.0 * t_5 + alpha_inv * t_5))
        out[0 * WIDTH + lane] = t_4 + exp0 * (-2.0 + alpha_inv * (-3.0 + alpha_inv))  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_mk_1_m2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow4 = x_pow2 * x_pow2
        t_3 = x + 2.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x_pow4 * (x + 1.0) * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_1_m2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = ei2 * exp1 * (8.0 * alpha + 20.0)
        t_5 = fabs(exp0)
        t_6 = fabs(ei2)
        t_7 = fabs(exp1)
        t_8 = 8.0 * alpha * t_6 * t_7 + 20.0 * t_6 * t_7 + 4.0 * t_5
        t_9 = t_8 + alpha_inv * (8.0 * t_5 + alpha_inv * (3.0 * t_5 + alpha_inv * 2.0 * t_5))
        t_10 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = t_4 + exp0 * (4.0 + alpha_inv * (8.0 + alpha_inv * (-3.0 + alpha_inv * 2.0)))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 3.1086244689504383e-15) * t_9 + t_10  # error


cdef void A_mk_2_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (1.0 + alpha_inv * (2.0 + alpha_inv * 2.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        partial = half * alpha_inv_pow2 * (1.0 + alpha_inv * (4.0 + alpha_inv * 6.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        partial = half * alpha_inv_pow3 * (2.0 + alpha_inv * (12.0 + alpha_inv * 24.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        partial = half * alpha_inv_pow4 * (6.0 + alpha_inv * (48.0 + alpha_inv * 120.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = alpha_inv * (2.0 + alpha_inv * (5.0 + alpha_inv * (8.0 + alpha_inv * 6.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_2 = alpha_inv_pow2 * (2.0 + alpha_inv * (10.0 + alpha_inv * (24.0 + alpha_inv * 24.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        t_2 = alpha_inv_pow3 * (4.0 + alpha_inv * (30.0 + alpha_inv * (96.0 + alpha_inv * 120.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        t_2 = alpha_inv_pow4 * (12.0 + alpha_inv * (120.0 + alpha_inv * (480.0 + alpha_inv * 720.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 4.0 + alpha_inv * (12.0 + alpha_inv * (26.0 + alpha_inv * (36.0 + alpha_inv * 24.0)))
        partial = half * alpha_inv * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_2 = 4.0 + alpha_inv * (24.0 + alpha_inv * (78.0 + alpha_inv * (144.0 + alpha_inv * 120.0)))
        partial = half * alpha_inv_pow2 * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow3 = alpha_inv * alpha_inv_pow2
        t_2 = 8.0 + alpha_inv * (72.0 + alpha_inv * (312.0 + alpha_inv * (720.0 + alpha_inv * 720.0)))
        partial = half * alpha_inv_pow3 * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        alpha_inv_pow4 = alpha_inv_pow2 * alpha_inv_pow2
        t_2 = 24.0 + alpha_inv * (288.0 + alpha_inv * (1560.0 + alpha_inv * (4320.0 + alpha_inv * 5040.0)))
        partial = half * alpha_inv_pow4 * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_mk_2_m1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_5 = inline_exp(-alpha * x)
        partial = half * x * t_3_pow2 * t_4_inv * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.4424906541753444e-15) * (t_4 * t_5 + alpha_inv_pow2 * t_6)
        out[0 * WIDTH + lane] = -ei2 * exp1 + alpha_inv_pow2 * exp0  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_2_m1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_5 = inline_exp(-alpha * x)
        partial = half * x_pow2 * t_3_pow2 * t_4_inv * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_4 = fabs(exp0)
        t_5 = fabs(ei2)
        t_6 = fabs(exp1)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * (2.0 * t_5 * t_6 + alpha_inv * (t_4 + alpha_inv_pow2 * 2.0 * t_4))
        out[0 * WIDTH + lane] = 2.0 * ei2 * exp1 + alpha_inv * (exp0 + alpha_inv_pow2 * 2.0 * exp0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_2_m1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow3 = x * x_pow2
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_5 = inline_exp(-alpha * x)
        partial = half * x_pow3 * t_3_pow2 * t_4_inv * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_4 = fabs(exp0)
        t_5 = fabs(ei2)
        t_6 = fabs(exp1)
        t_7 = 4.0 * t_5 * t_6 + alpha_inv * (2.0 * t_4 + alpha_inv * (t_4 + alpha_inv_pow2 * 6.0 * t_4))
        t_8 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = -4.0 * ei2 * exp1 + alpha_inv * (-2.0 * exp0 + alpha_inv * (exp0 + alpha_inv_pow2 * 6.0 * exp0))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 2.886579864025407e-15) * t_7 + t_8  # error


cdef void A_mk_2_m1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow4 = x_pow2 * x_pow2
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_5 = inline_exp(-alpha * x)
        partial = half * x_pow4 * t_3_pow2 * t_4_inv * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        alpha_inv_pow2 = alpha_inv * alpha_inv
        t_4 = 4.0 * exp0 + alpha_inv * (-2.0 * exp0 + alpha_inv * (2.0 * exp0 + alpha_inv_pow2 * 24.0 * exp0))
        t_5 = fabs(exp0)
        t_6 = 4.0 * t_5 + alpha_inv * (2.0 * t_5 + alpha_inv * (2.0 * t_5 + alpha_inv_pow2 * 24.0 * t_5))
        t_7 = fabs(ei2)
        t_8 = fabs(exp1)
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 3.1086244689504383e-15) * (8.0 * t_7 * t_8 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = 8.0 * ei2 * exp1 + alpha_inv * t_4  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_mk_2_m2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_4_inv_pow2 = t_4_inv * t_4_inv
        t_5 = inline_exp(-alpha * x)
        partial = half * x * t_3_pow2 * t_4_inv_pow2 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = fabs(ei2)
        t_5 = fabs(exp1)
        t_6 = fabs(exp0)
        t_7 = larger(0.0, alpha - 300.0)
        t_8 = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * (alpha * t_4 * t_5 + 2.0 * t_4 * t_5 + 0.5 * t_6 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = exp0 * (0.5 + alpha_inv) + ei2 * exp1 * (alpha + 2.0)  # value
        out[1 * WIDTH + lane] = t_8 + t_7  # error


cdef void A_mk_2_m2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_4_inv_pow2 = t_4_inv * t_4_inv
        t_5 = inline_exp(-alpha * x)
        partial = half * x_pow2 * t_3_pow2 * t_4_inv_pow2 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = ei2 * exp1 * (-2.0 * alpha - 5.0)
        t_5 = fabs(exp0)
        t_6 = fabs(ei2)
        t_7 = fabs(exp1)
        t_8 = 2.0 * alpha * t_6 * t_7 + 5.0 * t_6 * t_7 + t_5
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 2.886579864025407e-15) * (t_8 + alpha_inv * (2.0 * t_5 + alpha_inv * t_5))
        out[0 * WIDTH + lane] = t_4 + exp0 * (-1.0 + alpha_inv * (-2.0 + alpha_inv))  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_mk_2_m2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow3 = x * x_pow2
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_4_inv_pow2 = t_4_inv * t_4_inv
        t_5 = inline_exp(-alpha * x)
        partial = half * x_pow3 * t_3_pow2 * t_4_inv_pow2 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = ei2 * exp1 * (4.0 * alpha + 12.0)
        t_5 = fabs(exp0)
        t_6 = fabs(ei2)
        t_7 = fabs(exp1)
        t_8 = 4.0 * alpha * t_6 * t_7 + 12.0 * t_6 * t_7 + 2.0 * t_5
        t_9 = t_8 + alpha_inv * (5.0 * t_5 + alpha_inv * (2.0 * t_5 + alpha_inv * 2.0 * t_5))
        t_10 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = t_4 + exp0 * (2.0 + alpha_inv * (5.0 + alpha_inv * (-2.0 + alpha_inv * 2.0)))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 3.1086244689504383e-15) * t_9 + t_10  # error


cdef void A_mk_2_m2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        x_pow2 = x * x
        x_pow4 = x_pow2 * x_pow2
        t_3 = x + 1.0
        t_3_pow2 = t_3 * t_3
        t_4 = x + 2.0
        t_4_inv = 1.0 / t_4
        t_4_inv_pow2 = t_4_inv * t_4_inv
        t_5 = inline_exp(-alpha * x)
        partial = half * x_pow4 * t_3_pow2 * t_4_inv_pow2 * t_5
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_mk_2_m2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        exp1 = inline_exp(alpha)
        ei2 = negative_ei(-2.0 * alpha)
        alpha_inv = 1.0 / alpha
        t_4 = -4.0 + alpha_inv * (-12.0 + alpha_inv * (5.0 + alpha_inv * (-4.0 + alpha_inv * 6.0)))
        t_5 = fabs(exp0)
        t_6 = 12.0 * t_5 + alpha_inv * (5.0 * t_5 + alpha_inv * (4.0 * t_5 + alpha_inv * 6.0 * t_5))
        t_7 = fabs(ei2)
        t_8 = fabs(exp1)
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 3.3306690738754696e-15) * (8.0 * alpha * t_7 * t_8 + 28.0 * t_7 * t_8 + 4.0 * t_5 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = ei2 * exp1 * (-8.0 * alpha - 28.0) + exp0 * t_4  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void rule_degree_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(48.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.18898223650461363  # step


cdef void rule_degree_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(51.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1796053020267749  # step


cdef void rule_degree_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(54.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.17149858514250885  # step


cdef void rule_degree_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(57.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1643989873053573  # step


cdef void rule_degree_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(60.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.15811388300841897  # step


cdef void rule_degree_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(63.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.15249857033260467  # step


cdef void rule_degree_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(66.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.14744195615489714  # step


cdef void rule_one_node(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        out[0 * WIDTH + lane] = 0.0  # first t
        out[1 * WIDTH + lane] = 0.0  # last t
        out[2 * WIDTH + lane] = 1.0  # step
