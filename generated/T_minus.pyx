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


cdef void T_minus_10_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 1814400.0 * log1 + sigma_inv * (3628800.0 + sigma_inv * 1814400.0)
        t_5 = t_4 + alpha_inv * (3628800.0 * log1 + 3628800.0 * sigma_inv + alpha_inv * 3628800.0 * log1)
        t_6 = 604800.0 * log1 + sigma_inv * (1814400.0 + sigma_inv * (1814400.0 + sigma_inv * 1209600.0))
        t_7 = 604800.0 + sigma_inv * (907200.0 + sigma_inv * (1209600.0 + sigma_inv * 907200.0))
        t_8 = 302400.0 + sigma_inv * (604800.0 + sigma_inv * (907200.0 + sigma_inv * 725760.0))
        t_9 = 30240.0 * log1 + sigma_inv * (151200.0 + sigma_inv * t_8)
        t_10 = t_9 + alpha_inv * (151200.0 * log1 + sigma_inv * t_7 + alpha_inv * (t_6 + alpha_inv * t_5))
        t_11 = 201600.0 + sigma_inv * (453600.0 + sigma_inv * (725760.0 + sigma_inv * 604800.0))
        t_12 = 5040.0 * log1 + sigma_inv * (30240.0 + sigma_inv * (75600.0 + sigma_inv * t_11))
        t_13 = 151200.0 + sigma_inv * (362880.0 + sigma_inv * (604800.0 + sigma_inv * 518400.0))
        t_14 = 5040.0 + sigma_inv * (15120.0 + sigma_inv * (50400.0 + sigma_inv * t_13))
        t_15 = 120960.0 + sigma_inv * (302400.0 + sigma_inv * (518400.0 + sigma_inv * 453600.0))
        t_16 = 2520.0 + sigma_inv * (10080.0 + sigma_inv * (37800.0 + sigma_inv * t_15))
        t_17 = 90.0 * log1 + sigma_inv * (720.0 + sigma_inv * t_16)
        t_18 = t_17 + alpha_inv * (720.0 * log1 + sigma_inv * t_14 + alpha_inv * (t_12 + alpha_inv * t_10))
        t_19 = 100800.0 + sigma_inv * (259200.0 + sigma_inv * (453600.0 + sigma_inv * 403200.0))
        t_20 = 360.0 + sigma_inv * (1680.0 + sigma_inv * (7560.0 + sigma_inv * (30240.0 + sigma_inv * t_19)))
        t_21 = 86400.0 + sigma_inv * (226800.0 + sigma_inv * (403200.0 + sigma_inv * 362880.0))
        t_22 = 240.0 + sigma_inv * (1260.0 + sigma_inv * (6048.0 + sigma_inv * (25200.0 + sigma_inv * t_21)))
        t_23 = log1 + sigma_inv * (10.0 + sigma_inv * (45.0 + sigma_inv * t_22))
        t_24 = t_23 + alpha_inv * (10.0 * log1 + sigma_inv * (90.0 + sigma_inv * t_20) + alpha_inv * t_18)
        t_25 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_26 = fabs(log1)
        t_27 = t_26 + 1.0
        t_28 = 1814400.0 * t_27 + sigma_inv * (3628800.0 + sigma_inv * 1814400.0)
        t_29 = t_28 + alpha_inv * (3628800.0 * t_27 + 3628800.0 * sigma_inv + alpha_inv * 3628800.0 * t_27)
        t_30 = 604800.0 * t_27 + sigma_inv * (1814400.0 + sigma_inv * (1814400.0 + sigma_inv * 1209600.0))
        t_31 = 151200.0 * t_27 + sigma_inv * t_7 + alpha_inv * (t_30 + alpha_inv * t_29)
        t_32 = 30240.0 * t_27 + sigma_inv * (151200.0 + sigma_inv * t_8)
        t_33 = 5040.0 * t_27 + sigma_inv * (30240.0 + sigma_inv * (75600.0 + sigma_inv * t_11))
        t_34 = 720.0 * t_27 + sigma_inv * t_14
        t_35 = 90.0 * t_27 + sigma_inv * (720.0 + sigma_inv * t_16)
        t_36 = t_35 + alpha_inv * (t_34 + alpha_inv * (t_33 + alpha_inv * (t_32 + alpha_inv * t_31)))
        t_37 = t_27 + sigma_inv * (10.0 + sigma_inv * (45.0 + sigma_inv * t_22))
        t_38 = t_37 + alpha_inv * (10.0 * t_27 + sigma_inv * (90.0 + sigma_inv * t_20) + alpha_inv * t_36)
        t_39 = fabs(exp0)
        t_40 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_24  # value
        out[1 * WIDTH + lane] = (t_25 + 3.9968028886505635e-15) * t_39 * alpha_inv * t_38 + t_40  # error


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


cdef void T_minus_11_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 39916800.0 * log1 + 39916800.0 * sigma_inv + alpha_inv * 39916800.0 * log1
        t_5 = 19958400.0 * log1 + sigma_inv * (39916800.0 + sigma_inv * 19958400.0)
        t_6 = 6652800.0 * log1 + sigma_inv * (19958400.0 + sigma_inv * (19958400.0 + sigma_inv * 13305600.0))
        t_7 = 6652800.0 + sigma_inv * (9979200.0 + sigma_inv * (13305600.0 + sigma_inv * 9979200.0))
        t_8 = 1663200.0 * log1 + sigma_inv * t_7
        t_9 = 3326400.0 + sigma_inv * (6652800.0 + sigma_inv * (9979200.0 + sigma_inv * 7983360.0))
        t_10 = 332640.0 * log1 + sigma_inv * (1663200.0 + sigma_inv * t_9)
        t_11 = t_10 + alpha_inv * (t_8 + alpha_inv * (t_6 + alpha_inv * (t_5 + alpha_inv * t_4)))
        t_12 = 2217600.0 + sigma_inv * (4989600.0 + sigma_inv * (7983360.0 + sigma_inv * 6652800.0))
        t_13 = 55440.0 * log1 + sigma_inv * (332640.0 + sigma_inv * (831600.0 + sigma_inv * t_12))
        t_14 = 1663200.0 + sigma_inv * (3991680.0 + sigma_inv * (6652800.0 + sigma_inv * 5702400.0))
        t_15 = 55440.0 + sigma_inv * (166320.0 + sigma_inv * (554400.0 + sigma_inv * t_14))
        t_16 = 1330560.0 + sigma_inv * (3326400.0 + sigma_inv * (5702400.0 + sigma_inv * 4989600.0))
        t_17 = 27720.0 + sigma_inv * (110880.0 + sigma_inv * (415800.0 + sigma_inv * t_16))
        t_18 = 990.0 * log1 + sigma_inv * (7920.0 + sigma_inv * t_17)
        t_19 = t_18 + alpha_inv * (7920.0 * log1 + sigma_inv * t_15 + alpha_inv * (t_13 + alpha_inv * t_11))
        t_20 = 1108800.0 + sigma_inv * (2851200.0 + sigma_inv * (4989600.0 + sigma_inv * 4435200.0))
        t_21 = 18480.0 + sigma_inv * (83160.0 + sigma_inv * (332640.0 + sigma_inv * t_20))
        t_22 = 110.0 * log1 + sigma_inv * (990.0 + sigma_inv * (3960.0 + sigma_inv * t_21))
        t_23 = 950400.0 + sigma_inv * (2494800.0 + sigma_inv * (4435200.0 + sigma_inv * 3991680.0))
        t_24 = 13860.0 + sigma_inv * (66528.0 + sigma_inv * (277200.0 + sigma_inv * t_23))
        t_25 = 11.0 * log1 + sigma_inv * (110.0 + sigma_inv * (495.0 + sigma_inv * (2640.0 + sigma_inv * t_24)))
        t_26 = 831600.0 + sigma_inv * (2217600.0 + sigma_inv * (3991680.0 + sigma_inv * 3628800.0))
        t_27 = 11088.0 + sigma_inv * (55440.0 + sigma_inv * (237600.0 + sigma_inv * t_26))
        t_28 = 11.0 + sigma_inv * (55.0 + sigma_inv * (330.0 + sigma_inv * (1980.0 + sigma_inv * t_27)))
        t_29 = log1 + sigma_inv * t_28 + alpha_inv * (t_25 + alpha_inv * (t_22 + alpha_inv * t_19))
        t_30 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_31 = fabs(log1)
        t_32 = t_31 + 1.0
        t_33 = 39916800.0 * t_32 + 39916800.0 * sigma_inv + alpha_inv * 39916800.0 * t_32
        t_34 = 19958400.0 * t_32 + sigma_inv * (39916800.0 + sigma_inv * 19958400.0)
        t_35 = 6652800.0 * t_32 + sigma_inv * (19958400.0 + sigma_inv * (19958400.0 + sigma_inv * 13305600.0))
        t_36 = 1663200.0 * t_32 + sigma_inv * t_7
        t_37 = 332640.0 * t_32 + sigma_inv * (1663200.0 + sigma_inv * t_9)
        t_38 = t_37 + alpha_inv * (t_36 + alpha_inv * (t_35 + alpha_inv * (t_34 + alpha_inv * t_33)))
        t_39 = 55440.0 * t_32 + sigma_inv * (332640.0 + sigma_inv * (831600.0 + sigma_inv * t_12))
        t_40 = 990.0 * t_32 + sigma_inv * (7920.0 + sigma_inv * t_17)
        t_41 = t_40 + alpha_inv * (7920.0 * t_32 + sigma_inv * t_15 + alpha_inv * (t_39 + alpha_inv * t_38))
        t_42 = 110.0 * t_32 + sigma_inv * (990.0 + sigma_inv * (3960.0 + sigma_inv * t_21))
        t_43 = 11.0 * t_32 + sigma_inv * (110.0 + sigma_inv * (495.0 + sigma_inv * (2640.0 + sigma_inv * t_24)))
        t_44 = t_32 + sigma_inv * t_28 + alpha_inv * (t_43 + alpha_inv * (t_42 + alpha_inv * t_41))
        t_45 = fabs(exp0)
        t_46 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_29  # value
        out[1 * WIDTH + lane] = (t_30 + 4.218847493575595e-15) * t_45 * alpha_inv * t_44 + t_46  # error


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


cdef void T_minus_12_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 479001600.0 * log1 + 479001600.0 * sigma_inv
        t_5 = 239500800.0 * log1 + sigma_inv * (479001600.0 + sigma_inv * 239500800.0)
        t_6 = 79833600.0 * log1 + sigma_inv * (239500800.0 + sigma_inv * (239500800.0 + sigma_inv * 159667200.0))
        t_7 = t_6 + alpha_inv * (t_5 + alpha_inv * (t_4 + alpha_inv * 479001600.0 * log1))
        t_8 = 79833600.0 + sigma_inv * (119750400.0 + sigma_inv * (159667200.0 + sigma_inv * 119750400.0))
        t_9 = 39916800.0 + sigma_inv * (79833600.0 + sigma_inv * (119750400.0 + sigma_inv * 95800320.0))
        t_10 = 3991680.0 * log1 + sigma_inv * (19958400.0 + sigma_inv * t_9)
        t_11 = t_10 + alpha_inv * (19958400.0 * log1 + sigma_inv * t_8 + alpha_inv * t_7)
        t_12 = 26611200.0 + sigma_inv * (59875200.0 + sigma_inv * (95800320.0 + sigma_inv * 79833600.0))
        t_13 = 665280.0 * log1 + sigma_inv * (3991680.0 + sigma_inv * (9979200.0 + sigma_inv * t_12))
        t_14 = 19958400.0 + sigma_inv * (47900160.0 + sigma_inv * (79833600.0 + sigma_inv * 68428800.0))
        t_15 = 665280.0 + sigma_inv * (1995840.0 + sigma_inv * (6652800.0 + sigma_inv * t_14))
        t_16 = 95040.0 * log1 + sigma_inv * t_15 + alpha_inv * (t_13 + alpha_inv * t_11)
        t_17 = 15966720.0 + sigma_inv * (39916800.0 + sigma_inv * (68428800.0 + sigma_inv * 59875200.0))
        t_18 = 332640.0 + sigma_inv * (1330560.0 + sigma_inv * (4989600.0 + sigma_inv * t_17))
        t_19 = 11880.0 * log1 + sigma_inv * (95040.0 + sigma_inv * t_18)
        t_20 = 13305600.0 + sigma_inv * (34214400.0 + sigma_inv * (59875200.0 + sigma_inv * 53222400.0))
        t_21 = 221760.0 + sigma_inv * (997920.0 + sigma_inv * (3991680.0 + sigma_inv * t_20))
        t_22 = 1320.0 * log1 + sigma_inv * (11880.0 + sigma_inv * (47520.0 + sigma_inv * t_21))
        t_23 = 11404800.0 + sigma_inv * (29937600.0 + sigma_inv * (53222400.0 + sigma_inv * 47900160.0))
        t_24 = 166320.0 + sigma_inv * (798336.0 + sigma_inv * (3326400.0 + sigma_inv * t_23))
        t_25 = 132.0 * log1 + sigma_inv * (1320.0 + sigma_inv * (5940.0 + sigma_inv * (31680.0 + sigma_inv * t_24)))
        t_26 = 9979200.0 + sigma_inv * (26611200.0 + sigma_inv * (47900160.0 + sigma_inv * 43545600.0))
        t_27 = 133056.0 + sigma_inv * (665280.0 + sigma_inv * (2851200.0 + sigma_inv * t_26))
        t_28 = 132.0 + sigma_inv * (660.0 + sigma_inv * (3960.0 + sigma_inv * (23760.0 + sigma_inv * t_27)))
        t_29 = 12.0 * log1 + sigma_inv * t_28
        t_30 = t_29 + alpha_inv * (t_25 + alpha_inv * (t_22 + alpha_inv * (t_19 + alpha_inv * t_16)))
        t_31 = 8870400.0 + sigma_inv * (23950080.0 + sigma_inv * (43545600.0 + sigma_inv * 39916800.0))
        t_32 = 110880.0 + sigma_inv * (570240.0 + sigma_inv * (2494800.0 + sigma_inv * t_31))
        t_33 = 66.0 + sigma_inv * (440.0 + sigma_inv * (2970.0 + sigma_inv * (19008.0 + sigma_inv * t_32)))
        t_34 = alpha_inv * (log1 + sigma_inv * (12.0 + sigma_inv * t_33) + alpha_inv * t_30)
        t_35 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_36 = fabs(log1)
        t_37 = t_36 + 1.0
        t_38 = 479001600.0 * t_37 + 479001600.0 * sigma_inv
        t_39 = 239500800.0 * t_37 + sigma_inv * (479001600.0 + sigma_inv * 239500800.0)
        t_40 = 79833600.0 * t_37 + sigma_inv * (239500800.0 + sigma_inv * (239500800.0 + sigma_inv * 159667200.0))
        t_41 = t_40 + alpha_inv * (t_39 + alpha_inv * (t_38 + alpha_inv * 479001600.0 * t_37))
        t_42 = 3991680.0 * t_37 + sigma_inv * (19958400.0 + sigma_inv * t_9)
        t_43 = t_42 + alpha_inv * (19958400.0 * t_37 + sigma_inv * t_8 + alpha_inv * t_41)
        t_44 = 665280.0 * t_37 + sigma_inv * (3991680.0 + sigma_inv * (9979200.0 + sigma_inv * t_12))
        t_45 = 95040.0 * t_37 + sigma_inv * t_15 + alpha_inv * (t_44 + alpha_inv * t_43)
        t_46 = 11880.0 * t_37 + sigma_inv * (95040.0 + sigma_inv * t_18)
        t_47 = 1320.0 * t_37 + sigma_inv * (11880.0 + sigma_inv * (47520.0 + sigma_inv * t_21))
        t_48 = 132.0 * t_37 + sigma_inv * (1320.0 + sigma_inv * (5940.0 + sigma_inv * (31680.0 + sigma_inv * t_24)))
        t_49 = 12.0 * t_37 + sigma_inv * t_28
        t_50 = t_49 + alpha_inv * (t_48 + alpha_inv * (t_47 + alpha_inv * (t_46 + alpha_inv * t_45)))
        t_51 = fabs(exp0)
        t_52 = alpha_inv * (t_37 + sigma_inv * (12.0 + sigma_inv * t_33) + alpha_inv * t_50)
        t_53 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * t_34  # value
        out[1 * WIDTH + lane] = (t_35 + 4.440892098500626e-15) * t_51 * t_52 + t_53  # error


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


cdef void T_minus_13_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 6227020800.0 * log1 + 6227020800.0 * sigma_inv
        t_5 = 3113510400.0 * log1 + sigma_inv * (6227020800.0 + sigma_inv * 3113510400.0)
        t_6 = 1037836800.0 * log1 + sigma_inv * (3113510400.0 + sigma_inv * (3113510400.0 + sigma_inv * 2075673600.0))
        t_7 = t_6 + alpha_inv * (t_5 + alpha_inv * (t_4 + alpha_inv * 6227020800.0 * log1))
        t_8 = 1037836800.0 + sigma_inv * (1556755200.0 + sigma_inv * (2075673600.0 + sigma_inv * 1556755200.0))
        t_9 = 518918400.0 + sigma_inv * (1037836800.0 + sigma_inv * (1556755200.0 + sigma_inv * 1245404160.0))
        t_10 = 51891840.0 * log1 + sigma_inv * (259459200.0 + sigma_inv * t_9)
        t_11 = t_10 + alpha_inv * (259459200.0 * log1 + sigma_inv * t_8 + alpha_inv * t_7)
        t_12 = 345945600.0 + sigma_inv * (778377600.0 + sigma_inv * (1245404160.0 + sigma_inv * 1037836800.0))
        t_13 = 8648640.0 * log1 + sigma_inv * (51891840.0 + sigma_inv * (129729600.0 + sigma_inv * t_12))
        t_14 = 259459200.0 + sigma_inv * (622702080.0 + sigma_inv * (1037836800.0 + sigma_inv * 889574400.0))
        t_15 = 8648640.0 + sigma_inv * (25945920.0 + sigma_inv * (86486400.0 + sigma_inv * t_14))
        t_16 = 1235520.0 * log1 + sigma_inv * t_15 + alpha_inv * (t_13 + alpha_inv * t_11)
        t_17 = 207567360.0 + sigma_inv * (518918400.0 + sigma_inv * (889574400.0 + sigma_inv * 778377600.0))
        t_18 = 4324320.0 + sigma_inv * (17297280.0 + sigma_inv * (64864800.0 + sigma_inv * t_17))
        t_19 = 154440.0 * log1 + sigma_inv * (1235520.0 + sigma_inv * t_18)
        t_20 = 172972800.0 + sigma_inv * (444787200.0 + sigma_inv * (778377600.0 + sigma_inv * 691891200.0))
        t_21 = 2882880.0 + sigma_inv * (12972960.0 + sigma_inv * (51891840.0 + sigma_inv * t_20))
        t_22 = 17160.0 * log1 + sigma_inv * (154440.0 + sigma_inv * (617760.0 + sigma_inv * t_21))
        t_23 = 148262400.0 + sigma_inv * (389188800.0 + sigma_inv * (691891200.0 + sigma_inv * 622702080.0))
        t_24 = 2162160.0 + sigma_inv * (10378368.0 + sigma_inv * (43243200.0 + sigma_inv * t_23))
        t_25 = 17160.0 + sigma_inv * (77220.0 + sigma_inv * (411840.0 + sigma_inv * t_24))
        t_26 = 1716.0 * log1 + sigma_inv * t_25
        t_27 = 129729600.0 + sigma_inv * (345945600.0 + sigma_inv * (622702080.0 + sigma_inv * 566092800.0))
        t_28 = 1729728.0 + sigma_inv * (8648640.0 + sigma_inv * (37065600.0 + sigma_inv * t_27))
        t_29 = 8580.0 + sigma_inv * (51480.0 + sigma_inv * (308880.0 + sigma_inv * t_28))
        t_30 = 156.0 * log1 + sigma_inv * (1716.0 + sigma_inv * t_29)
        t_31 = t_30 + alpha_inv * (t_26 + alpha_inv * (t_22 + alpha_inv * (t_19 + alpha_inv * t_16)))
        t_32 = 115315200.0 + sigma_inv * (311351040.0 + sigma_inv * (566092800.0 + sigma_inv * 518918400.0))
        t_33 = 1441440.0 + sigma_inv * (7413120.0 + sigma_inv * (32432400.0 + sigma_inv * t_32))
        t_34 = 5720.0 + sigma_inv * (38610.0 + sigma_inv * (247104.0 + sigma_inv * t_33))
        t_35 = 13.0 * log1 + sigma_inv * (156.0 + sigma_inv * (858.0 + sigma_inv * t_34))
        t_36 = 103783680.0 + sigma_inv * (283046400.0 + sigma_inv * (518918400.0 + sigma_inv * 479001600.0))
        t_37 = 1235520.0 + sigma_inv * (6486480.0 + sigma_inv * (28828800.0 + sigma_inv * t_36))
        t_38 = 4290.0 + sigma_inv * (30888.0 + sigma_inv * (205920.0 + sigma_inv * t_37))
        t_39 = log1 + sigma_inv * (13.0 + sigma_inv * (78.0 + sigma_inv * (572.0 + sigma_inv * t_38)))
        t_40 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_41 = fabs(log1)
        t_42 = t_41 + 1.0
        t_43 = 6227020800.0 * t_42 + 6227020800.0 * sigma_inv
        t_44 = 3113510400.0 * t_42 + sigma_inv * (6227020800.0 + sigma_inv * 3113510400.0)
        t_45 = 1037836800.0 * t_42 + sigma_inv * (3113510400.0 + sigma_inv * (3113510400.0 + sigma_inv * 2075673600.0))
        t_46 = t_45 + alpha_inv * (t_44 + alpha_inv * (t_43 + alpha_inv * 6227020800.0 * t_42))
        t_47 = 51891840.0 * t_42 + sigma_inv * (259459200.0 + sigma_inv * t_9)
        t_48 = t_47 + alpha_inv * (259459200.0 * t_42 + sigma_inv * t_8 + alpha_inv * t_46)
        t_49 = 8648640.0 * t_42 + sigma_inv * (51891840.0 + sigma_inv * (129729600.0 + sigma_inv * t_12))
        t_50 = 1235520.0 * t_42 + sigma_inv * t_15 + alpha_inv * (t_49 + alpha_inv * t_48)
        t_51 = 154440.0 * t_42 + sigma_inv * (1235520.0 + sigma_inv * t_18)
        t_52 = 17160.0 * t_42 + sigma_inv * (154440.0 + sigma_inv * (617760.0 + sigma_inv * t_21))
        t_53 = 1716.0 * t_42 + sigma_inv * t_25
        t_54 = 156.0 * t_42 + sigma_inv * (1716.0 + sigma_inv * t_29)
        t_55 = t_54 + alpha_inv * (t_53 + alpha_inv * (t_52 + alpha_inv * (t_51 + alpha_inv * t_50)))
        t_56 = 13.0 * t_42 + sigma_inv * (156.0 + sigma_inv * (858.0 + sigma_inv * t_34))
        t_57 = t_42 + sigma_inv * (13.0 + sigma_inv * (78.0 + sigma_inv * (572.0 + sigma_inv * t_38)))
        t_58 = fabs(exp0)
        t_59 = larger(0.0, alpha + t_2 - 300.0)
        t_60 = (t_40 + 4.6629367034256575e-15) * t_58 * alpha_inv * (t_57 + alpha_inv * (t_56 + alpha_inv * t_55))
        out[0 * WIDTH + lane] = exp0 * alpha_inv * (t_39 + alpha_inv * (t_35 + alpha_inv * t_31))  # value
        out[1 * WIDTH + lane] = t_60 + t_59  # error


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


cdef void T_minus_14_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 87178291200.0 * log1 + 87178291200.0 * sigma_inv
        t_5 = 43589145600.0 * log1 + sigma_inv * (87178291200.0 + sigma_inv * 43589145600.0)
        t_6 = 14529715200.0 * log1 + sigma_inv * (43589145600.0 + sigma_inv * (43589145600.0 + sigma_inv * 29059430400.0))
        t_7 = t_6 + alpha_inv * (t_5 + alpha_inv * (t_4 + alpha_inv * 87178291200.0 * log1))
        t_8 = 14529715200.0 + sigma_inv * (21794572800.0 + sigma_inv * (29059430400.0 + sigma_inv * 21794572800.0))
        t_9 = 7264857600.0 + sigma_inv * (14529715200.0 + sigma_inv * (21794572800.0 + sigma_inv * 17435658240.0))
        t_10 = 726485760.0 * log1 + sigma_inv * (3632428800.0 + sigma_inv * t_9)
        t_11 = t_10 + alpha_inv * (3632428800.0 * log1 + sigma_inv * t_8 + alpha_inv * t_7)
        t_12 = 4843238400.0 + sigma_inv * (10897286400.0 + sigma_inv * (17435658240.0 + sigma_inv * 14529715200.0))
        t_13 = 121080960.0 * log1 + sigma_inv * (726485760.0 + sigma_inv * (1816214400.0 + sigma_inv * t_12))
        t_14 = 3632428800.0 + sigma_inv * (8717829120.0 + sigma_inv * (14529715200.0 + sigma_inv * 12454041600.0))
        t_15 = 121080960.0 + sigma_inv * (363242880.0 + sigma_inv * (1210809600.0 + sigma_inv * t_14))
        t_16 = 17297280.0 * log1 + sigma_inv * t_15
        t_17 = 2905943040.0 + sigma_inv * (7264857600.0 + sigma_inv * (12454041600.0 + sigma_inv * 10897286400.0))
        t_18 = 60540480.0 + sigma_inv * (242161920.0 + sigma_inv * (908107200.0 + sigma_inv * t_17))
        t_19 = 2162160.0 * log1 + sigma_inv * (17297280.0 + sigma_inv * t_18)
        t_20 = 2421619200.0 + sigma_inv * (6227020800.0 + sigma_inv * (10897286400.0 + sigma_inv * 9686476800.0))
        t_21 = 40360320.0 + sigma_inv * (181621440.0 + sigma_inv * (726485760.0 + sigma_inv * t_20))
        t_22 = 240240.0 * log1 + sigma_inv * (2162160.0 + sigma_inv * (8648640.0 + sigma_inv * t_21))
        t_23 = t_22 + alpha_inv * (t_19 + alpha_inv * (t_16 + alpha_inv * (t_13 + alpha_inv * t_11)))
        t_24 = 2075673600.0 + sigma_inv * (5448643200.0 + sigma_inv * (9686476800.0 + sigma_inv * 8717829120.0))
        t_25 = 30270240.0 + sigma_inv * (145297152.0 + sigma_inv * (605404800.0 + sigma_inv * t_24))
        t_26 = 240240.0 + sigma_inv * (1081080.0 + sigma_inv * (5765760.0 + sigma_inv * t_25))
        t_27 = 1816214400.0 + sigma_inv * (4843238400.0 + sigma_inv * (8717829120.0 + sigma_inv * 7925299200.0))
        t_28 = 24216192.0 + sigma_inv * (121080960.0 + sigma_inv * (518918400.0 + sigma_inv * t_27))
        t_29 = 120120.0 + sigma_inv * (720720.0 + sigma_inv * (4324320.0 + sigma_inv * t_28))
        t_30 = 2184.0 * log1 + sigma_inv * (24024.0 + sigma_inv * t_29)
        t_31 = t_30 + alpha_inv * (24024.0 * log1 + sigma_inv * t_26 + alpha_inv * t_23)
        t_32 = 1614412800.0 + sigma_inv * (4358914560.0 + sigma_inv * (7925299200.0 + sigma_inv * 7264857600.0))
        t_33 = 20180160.0 + sigma_inv * (103783680.0 + sigma_inv * (454053600.0 + sigma_inv * t_32))
        t_34 = 80080.0 + sigma_inv * (540540.0 + sigma_inv * (3459456.0 + sigma_inv * t_33))
        t_35 = 182.0 * log1 + sigma_inv * (2184.0 + sigma_inv * (12012.0 + sigma_inv * t_34))
        t_36 = 1452971520.0 + sigma_inv * (3962649600.0 + sigma_inv * (7264857600.0 + sigma_inv * 6706022400.0))
        t_37 = 17297280.0 + sigma_inv * (90810720.0 + sigma_inv * (403603200.0 + sigma_inv * t_36))
        t_38 = 60060.0 + sigma_inv * (432432.0 + sigma_inv * (2882880.0 + sigma_inv * t_37))
        t_39 = 14.0 * log1 + sigma_inv * (182.0 + sigma_inv * (1092.0 + sigma_inv * (8008.0 + sigma_inv * t_38)))
        t_40 = 1320883200.0 + sigma_inv * (3632428800.0 + sigma_inv * (6706022400.0 + sigma_inv * 6227020800.0))
        t_41 = 15135120.0 + sigma_inv * (80720640.0 + sigma_inv * (363242880.0 + sigma_inv * t_40))
        t_42 = 48048.0 + sigma_inv * (360360.0 + sigma_inv * (2471040.0 + sigma_inv * t_41))
        t_43 = 14.0 + sigma_inv * (91.0 + sigma_inv * (728.0 + sigma_inv * (6006.0 + sigma_inv * t_42)))
        t_44 = log1 + sigma_inv * t_43 + alpha_inv * (t_39 + alpha_inv * (t_35 + alpha_inv * t_31))
        t_45 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_46 = fabs(log1)
        t_47 = t_46 + 1.0
        t_48 = 87178291200.0 * t_47 + 87178291200.0 * sigma_inv
        t_49 = 43589145600.0 * t_47 + sigma_inv * (87178291200.0 + sigma_inv * 43589145600.0)
        t_50 = 14529715200.0 * t_47 + sigma_inv * (43589145600.0 + sigma_inv * (43589145600.0 + sigma_inv * 29059430400.0))
        t_51 = t_50 + alpha_inv * (t_49 + alpha_inv * (t_48 + alpha_inv * 87178291200.0 * t_47))
        t_52 = 726485760.0 * t_47 + sigma_inv * (3632428800.0 + sigma_inv * t_9)
        t_53 = t_52 + alpha_inv * (3632428800.0 * t_47 + sigma_inv * t_8 + alpha_inv * t_51)
        t_54 = 121080960.0 * t_47 + sigma_inv * (726485760.0 + sigma_inv * (1816214400.0 + sigma_inv * t_12))
        t_55 = 17297280.0 * t_47 + sigma_inv * t_15
        t_56 = 2162160.0 * t_47 + sigma_inv * (17297280.0 + sigma_inv * t_18)
        t_57 = 240240.0 * t_47 + sigma_inv * (2162160.0 + sigma_inv * (8648640.0 + sigma_inv * t_21))
        t_58 = t_57 + alpha_inv * (t_56 + alpha_inv * (t_55 + alpha_inv * (t_54 + alpha_inv * t_53)))
        t_59 = 2184.0 * t_47 + sigma_inv * (24024.0 + sigma_inv * t_29)
        t_60 = t_59 + alpha_inv * (24024.0 * t_47 + sigma_inv * t_26 + alpha_inv * t_58)
        t_61 = 182.0 * t_47 + sigma_inv * (2184.0 + sigma_inv * (12012.0 + sigma_inv * t_34))
        t_62 = 14.0 * t_47 + sigma_inv * (182.0 + sigma_inv * (1092.0 + sigma_inv * (8008.0 + sigma_inv * t_38)))
        t_63 = t_47 + sigma_inv * t_43 + alpha_inv * (t_62 + alpha_inv * (t_61 + alpha_inv * t_60))
        t_64 = fabs(exp0)
        t_65 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_44  # value
        out[1 * WIDTH + lane] = (t_45 + 4.884981308350689e-15) * t_64 * alpha_inv * t_63 + t_65  # error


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


cdef void T_minus_15_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 1307674368000.0 * log1 + 1307674368000.0 * sigma_inv
        t_5 = 653837184000.0 * log1 + sigma_inv * (1307674368000.0 + sigma_inv * 653837184000.0)
        t_6 = 653837184000.0 + sigma_inv * (653837184000.0 + sigma_inv * 435891456000.0)
        t_7 = 217945728000.0 * log1 + sigma_inv * t_6
        t_8 = t_7 + alpha_inv * (t_5 + alpha_inv * (t_4 + alpha_inv * 1307674368000.0 * log1))
        t_9 = 326918592000.0 + sigma_inv * (435891456000.0 + sigma_inv * 326918592000.0)
        t_10 = 54486432000.0 * log1 + sigma_inv * (217945728000.0 + sigma_inv * t_9)
        t_11 = 217945728000.0 + sigma_inv * (326918592000.0 + sigma_inv * 261534873600.0)
        t_12 = 10897286400.0 * log1 + sigma_inv * (54486432000.0 + sigma_inv * (108972864000.0 + sigma_inv * t_11))
        t_13 = 163459296000.0 + sigma_inv * (261534873600.0 + sigma_inv * 217945728000.0)
        t_14 = 10897286400.0 + sigma_inv * (27243216000.0 + sigma_inv * (72648576000.0 + sigma_inv * t_13))
        t_15 = 1816214400.0 * log1 + sigma_inv * t_14
        t_16 = 130767436800.0 + sigma_inv * (217945728000.0 + sigma_inv * 186810624000.0)
        t_17 = 5448643200.0 + sigma_inv * (18162144000.0 + sigma_inv * (54486432000.0 + sigma_inv * t_16))
        t_18 = 259459200.0 * log1 + sigma_inv * (1816214400.0 + sigma_inv * t_17)
        t_19 = t_18 + alpha_inv * (t_15 + alpha_inv * (t_12 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_20 = 108972864000.0 + sigma_inv * (186810624000.0 + sigma_inv * 163459296000.0)
        t_21 = 3632428800.0 + sigma_inv * (13621608000.0 + sigma_inv * (43589145600.0 + sigma_inv * t_20))
        t_22 = 32432400.0 * log1 + sigma_inv * (259459200.0 + sigma_inv * (908107200.0 + sigma_inv * t_21))
        t_23 = 93405312000.0 + sigma_inv * (163459296000.0 + sigma_inv * 145297152000.0)
        t_24 = 2724321600.0 + sigma_inv * (10897286400.0 + sigma_inv * (36324288000.0 + sigma_inv * t_23))
        t_25 = 32432400.0 + sigma_inv * (129729600.0 + sigma_inv * (605404800.0 + sigma_inv * t_24))
        t_26 = 3603600.0 * log1 + sigma_inv * t_25 + alpha_inv * (t_22 + alpha_inv * t_19)
        t_27 = 81729648000.0 + sigma_inv * (145297152000.0 + sigma_inv * 130767436800.0)
        t_28 = 2179457280.0 + sigma_inv * (9081072000.0 + sigma_inv * (31135104000.0 + sigma_inv * t_27))
        t_29 = 16216200.0 + sigma_inv * (86486400.0 + sigma_inv * (454053600.0 + sigma_inv * t_28))
        t_30 = 360360.0 * log1 + sigma_inv * (3603600.0 + sigma_inv * t_29)
        t_31 = 72648576000.0 + sigma_inv * (130767436800.0 + sigma_inv * 118879488000.0)
        t_32 = 1816214400.0 + sigma_inv * (7783776000.0 + sigma_inv * (27243216000.0 + sigma_inv * t_31))
        t_33 = 10810800.0 + sigma_inv * (64864800.0 + sigma_inv * (363242880.0 + sigma_inv * t_32))
        t_34 = 32760.0 * log1 + sigma_inv * (360360.0 + sigma_inv * (1801800.0 + sigma_inv * t_33))
        t_35 = 65383718400.0 + sigma_inv * (118879488000.0 + sigma_inv * 108972864000.0)
        t_36 = 1556755200.0 + sigma_inv * (6810804000.0 + sigma_inv * (24216192000.0 + sigma_inv * t_35))
        t_37 = 8108100.0 + sigma_inv * (51891840.0 + sigma_inv * (302702400.0 + sigma_inv * t_36))
        t_38 = 32760.0 + sigma_inv * (180180.0 + sigma_inv * (1201200.0 + sigma_inv * t_37))
        t_39 = 2730.0 * log1 + sigma_inv * t_38
        t_40 = 59439744000.0 + sigma_inv * (108972864000.0 + sigma_inv * 100590336000.0)
        t_41 = 1362160800.0 + sigma_inv * (6054048000.0 + sigma_inv * (21794572800.0 + sigma_inv * t_40))
        t_42 = 6486480.0 + sigma_inv * (43243200.0 + sigma_inv * (259459200.0 + sigma_inv * t_41))
        t_43 = 16380.0 + sigma_inv * (120120.0 + sigma_inv * (900900.0 + sigma_inv * t_42))
        t_44 = 210.0 * log1 + sigma_inv * (2730.0 + sigma_inv * t_43)
        t_45 = t_44 + alpha_inv * (t_39 + alpha_inv * (t_34 + alpha_inv * (t_30 + alpha_inv * t_26)))
        t_46 = 19813248000.0 + sigma_inv * (54486432000.0 + sigma_inv * (100590336000.0 + sigma_inv * 93405312000.0))
        t_47 = 227026800.0 + sigma_inv * (1210809600.0 + sigma_inv * (5448643200.0 + sigma_inv * t_46))
        t_48 = 720720.0 + sigma_inv * (5405400.0 + sigma_inv * (37065600.0 + sigma_inv * t_47))
        t_49 = 1365.0 + sigma_inv * (10920.0 + sigma_inv * (90090.0 + sigma_inv * t_48))
        t_50 = 18162144000.0 + sigma_inv * (50295168000.0 + sigma_inv * (93405312000.0 + sigma_inv * 87178291200.0))
        t_51 = 201801600.0 + sigma_inv * (1089728640.0 + sigma_inv * (4953312000.0 + sigma_inv * t_50))
        t_52 = 600600.0 + sigma_inv * (4633200.0 + sigma_inv * (32432400.0 + sigma_inv * t_51))
        t_53 = 105.0 + sigma_inv * (910.0 + sigma_inv * (8190.0 + sigma_inv * (72072.0 + sigma_inv * t_52)))
        t_54 = log1 + sigma_inv * (15.0 + sigma_inv * t_53)
        t_55 = t_54 + alpha_inv * (15.0 * log1 + sigma_inv * (210.0 + sigma_inv * t_49) + alpha_inv * t_45)
        t_56 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_57 = fabs(log1)
        t_58 = t_57 + 1.0
        t_59 = 1307674368000.0 * t_58 + 1307674368000.0 * sigma_inv
        t_60 = 653837184000.0 * t_58 + sigma_inv * (1307674368000.0 + sigma_inv * 653837184000.0)
        t_61 = 217945728000.0 * t_58 + sigma_inv * t_6
        t_62 = t_61 + alpha_inv * (t_60 + alpha_inv * (t_59 + alpha_inv * 1307674368000.0 * t_58))
        t_63 = 54486432000.0 * t_58 + sigma_inv * (217945728000.0 + sigma_inv * t_9)
        t_64 = 10897286400.0 * t_58 + sigma_inv * (54486432000.0 + sigma_inv * (108972864000.0 + sigma_inv * t_11))
        t_65 = 1816214400.0 * t_58 + sigma_inv * t_14
        t_66 = 259459200.0 * t_58 + sigma_inv * (1816214400.0 + sigma_inv * t_17)
        t_67 = t_66 + alpha_inv * (t_65 + alpha_inv * (t_64 + alpha_inv * (t_63 + alpha_inv * t_62)))
        t_68 = 32432400.0 * t_58 + sigma_inv * (259459200.0 + sigma_inv * (908107200.0 + sigma_inv * t_21))
        t_69 = 3603600.0 * t_58 + sigma_inv * t_25 + alpha_inv * (t_68 + alpha_inv * t_67)
        t_70 = 360360.0 * t_58 + sigma_inv * (3603600.0 + sigma_inv * t_29)
        t_71 = 32760.0 * t_58 + sigma_inv * (360360.0 + sigma_inv * (1801800.0 + sigma_inv * t_33))
        t_72 = 2730.0 * t_58 + sigma_inv * t_38
        t_73 = 210.0 * t_58 + sigma_inv * (2730.0 + sigma_inv * t_43)
        t_74 = t_73 + alpha_inv * (t_72 + alpha_inv * (t_71 + alpha_inv * (t_70 + alpha_inv * t_69)))
        t_75 = t_58 + sigma_inv * (15.0 + sigma_inv * t_53)
        t_76 = t_75 + alpha_inv * (15.0 * t_58 + sigma_inv * (210.0 + sigma_inv * t_49) + alpha_inv * t_74)
        t_77 = fabs(exp0)
        t_78 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_55  # value
        out[1 * WIDTH + lane] = (t_56 + 5.10702591327572e-15) * t_77 * alpha_inv * t_76 + t_78  # error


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


cdef void T_minus_16_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 20922789888000.0 * log1 + 20922789888000.0 * sigma_inv
        t_5 = 10461394944000.0 * log1 + sigma_inv * (20922789888000.0 + sigma_inv * 10461394944000.0)
        t_6 = 10461394944000.0 + sigma_inv * (10461394944000.0 + sigma_inv * 6974263296000.0)
        t_7 = 3487131648000.0 * log1 + sigma_inv * t_6
        t_8 = t_7 + alpha_inv * (t_5 + alpha_inv * (t_4 + alpha_inv * 20922789888000.0 * log1))
        t_9 = 5230697472000.0 + sigma_inv * (6974263296000.0 + sigma_inv * 5230697472000.0)
        t_10 = 871782912000.0 * log1 + sigma_inv * (3487131648000.0 + sigma_inv * t_9)
        t_11 = 3487131648000.0 + sigma_inv * (5230697472000.0 + sigma_inv * 4184557977600.0)
        t_12 = 174356582400.0 * log1 + sigma_inv * (871782912000.0 + sigma_inv * (1743565824000.0 + sigma_inv * t_11))
        t_13 = 2615348736000.0 + sigma_inv * (4184557977600.0 + sigma_inv * 3487131648000.0)
        t_14 = 174356582400.0 + sigma_inv * (435891456000.0 + sigma_inv * (1162377216000.0 + sigma_inv * t_13))
        t_15 = 29059430400.0 * log1 + sigma_inv * t_14
        t_16 = 2092278988800.0 + sigma_inv * (3487131648000.0 + sigma_inv * 2988969984000.0)
        t_17 = 87178291200.0 + sigma_inv * (290594304000.0 + sigma_inv * (871782912000.0 + sigma_inv * t_16))
        t_18 = 4151347200.0 * log1 + sigma_inv * (29059430400.0 + sigma_inv * t_17)
        t_19 = t_18 + alpha_inv * (t_15 + alpha_inv * (t_12 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_20 = 1743565824000.0 + sigma_inv * (2988969984000.0 + sigma_inv * 2615348736000.0)
        t_21 = 58118860800.0 + sigma_inv * (217945728000.0 + sigma_inv * (697426329600.0 + sigma_inv * t_20))
        t_22 = 518918400.0 * log1 + sigma_inv * (4151347200.0 + sigma_inv * (14529715200.0 + sigma_inv * t_21))
        t_23 = 1494484992000.0 + sigma_inv * (2615348736000.0 + sigma_inv * 2324754432000.0)
        t_24 = 43589145600.0 + sigma_inv * (174356582400.0 + sigma_inv * (581188608000.0 + sigma_inv * t_23))
        t_25 = 518918400.0 + sigma_inv * (2075673600.0 + sigma_inv * (9686476800.0 + sigma_inv * t_24))
        t_26 = 57657600.0 * log1 + sigma_inv * t_25
        t_27 = 1307674368000.0 + sigma_inv * (2324754432000.0 + sigma_inv * 2092278988800.0)
        t_28 = 34871316480.0 + sigma_inv * (145297152000.0 + sigma_inv * (498161664000.0 + sigma_inv * t_27))
        t_29 = 259459200.0 + sigma_inv * (1383782400.0 + sigma_inv * (7264857600.0 + sigma_inv * t_28))
        t_30 = 5765760.0 * log1 + sigma_inv * (57657600.0 + sigma_inv * t_29)
        t_31 = 1162377216000.0 + sigma_inv * (2092278988800.0 + sigma_inv * 1902071808000.0)
        t_32 = 29059430400.0 + sigma_inv * (124540416000.0 + sigma_inv * (435891456000.0 + sigma_inv * t_31))
        t_33 = 172972800.0 + sigma_inv * (1037836800.0 + sigma_inv * (5811886080.0 + sigma_inv * t_32))
        t_34 = 524160.0 * log1 + sigma_inv * (5765760.0 + sigma_inv * (28828800.0 + sigma_inv * t_33))
        t_35 = t_34 + alpha_inv * (t_30 + alpha_inv * (t_26 + alpha_inv * (t_22 + alpha_inv * t_19)))
        t_36 = 1046139494400.0 + sigma_inv * (1902071808000.0 + sigma_inv * 1743565824000.0)
        t_37 = 24908083200.0 + sigma_inv * (108972864000.0 + sigma_inv * (387459072000.0 + sigma_inv * t_36))
        t_38 = 129729600.0 + sigma_inv * (830269440.0 + sigma_inv * (4843238400.0 + sigma_inv * t_37))
        t_39 = 524160.0 + sigma_inv * (2882880.0 + sigma_inv * (19219200.0 + sigma_inv * t_38))
        t_40 = 951035904000.0 + sigma_inv * (1743565824000.0 + sigma_inv * 1609445376000.0)
        t_41 = 21794572800.0 + sigma_inv * (96864768000.0 + sigma_inv * (348713164800.0 + sigma_inv * t_40))
        t_42 = 103783680.0 + sigma_inv * (691891200.0 + sigma_inv * (4151347200.0 + sigma_inv * t_41))
        t_43 = 262080.0 + sigma_inv * (1921920.0 + sigma_inv * (14414400.0 + sigma_inv * t_42))
        t_44 = 3360.0 * log1 + sigma_inv * (43680.0 + sigma_inv * t_43)
        t_45 = t_44 + alpha_inv * (43680.0 * log1 + sigma_inv * t_39 + alpha_inv * t_35)
        t_46 = 871782912000.0 + sigma_inv * (1609445376000.0 + sigma_inv * 1494484992000.0)
        t_47 = 19372953600.0 + sigma_inv * (87178291200.0 + sigma_inv * (317011968000.0 + sigma_inv * t_46))
        t_48 = 86486400.0 + sigma_inv * (593049600.0 + sigma_inv * (3632428800.0 + sigma_inv * t_47))
        t_49 = 174720.0 + sigma_inv * (1441440.0 + sigma_inv * (11531520.0 + sigma_inv * t_48))
        t_50 = 240.0 * log1 + sigma_inv * (3360.0 + sigma_inv * (21840.0 + sigma_inv * t_49))
        t_51 = 804722688000.0 + sigma_inv * (1494484992000.0 + sigma_inv * 1394852659200.0)
        t_52 = 17435658240.0 + sigma_inv * (79252992000.0 + sigma_inv * (290594304000.0 + sigma_inv * t_51))
        t_53 = 74131200.0 + sigma_inv * (518918400.0 + sigma_inv * (3228825600.0 + sigma_inv * t_52))
        t_54 = 131040.0 + sigma_inv * (1153152.0 + sigma_inv * (9609600.0 + sigma_inv * t_53))
        t_55 = 16.0 * log1 + sigma_inv * (240.0 + sigma_inv * (1680.0 + sigma_inv * (14560.0 + sigma_inv * t_54)))
        t_56 = 747242496000.0 + sigma_inv * (1394852659200.0 + sigma_inv * 1307674368000.0)
        t_57 = 15850598400.0 + sigma_inv * (72648576000.0 + sigma_inv * (268240896000.0 + sigma_inv * t_56))
        t_58 = 64864800.0 + sigma_inv * (461260800.0 + sigma_inv * (2905943040.0 + sigma_inv * t_57))
        t_59 = 104832.0 + sigma_inv * (960960.0 + sigma_inv * (8236800.0 + sigma_inv * t_58))
        t_60 = 16.0 + sigma_inv * (120.0 + sigma_inv * (1120.0 + sigma_inv * (10920.0 + sigma_inv * t_59)))
        t_61 = log1 + sigma_inv * t_60 + alpha_inv * (t_55 + alpha_inv * (t_50 + alpha_inv * t_45))
        t_62 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_63 = fabs(log1)
        t_64 = t_63 + 1.0
        t_65 = 20922789888000.0 * t_64 + 20922789888000.0 * sigma_inv
        t_66 = 10461394944000.0 * t_64 + sigma_inv * (20922789888000.0 + sigma_inv * 10461394944000.0)
        t_67 = 3487131648000.0 * t_64 + sigma_inv * t_6
        t_68 = t_67 + alpha_inv * (t_66 + alpha_inv * (t_65 + alpha_inv * 20922789888000.0 * t_64))
        t_69 = 871782912000.0 * t_64 + sigma_inv * (3487131648000.0 + sigma_inv * t_9)
        t_70 = 174356582400.0 * t_64 + sigma_inv * (871782912000.0 + sigma_inv * (1743565824000.0 + sigma_inv * t_11))
        t_71 = 29059430400.0 * t_64 + sigma_inv * t_14
        t_72 = 4151347200.0 * t_64 + sigma_inv * (29059430400.0 + sigma_inv * t_17)
        t_73 = t_72 + alpha_inv * (t_71 + alpha_inv * (t_70 + alpha_inv * (t_69 + alpha_inv * t_68)))
        t_74 = 518918400.0 * t_64 + sigma_inv * (4151347200.0 + sigma_inv * (14529715200.0 + sigma_inv * t_21))
        t_75 = 57657600.0 * t_64 + sigma_inv * t_25
        t_76 = 5765760.0 * t_64 + sigma_inv * (57657600.0 + sigma_inv * t_29)
        t_77 = 524160.0 * t_64 + sigma_inv * (5765760.0 + sigma_inv * (28828800.0 + sigma_inv * t_33))
        t_78 = t_77 + alpha_inv * (t_76 + alpha_inv * (t_75 + alpha_inv * (t_74 + alpha_inv * t_73)))
        t_79 = 3360.0 * t_64 + sigma_inv * (43680.0 + sigma_inv * t_43)
        t_80 = t_79 + alpha_inv * (43680.0 * t_64 + sigma_inv * t_39 + alpha_inv * t_78)
        t_81 = 240.0 * t_64 + sigma_inv * (3360.0 + sigma_inv * (21840.0 + sigma_inv * t_49))
        t_82 = 16.0 * t_64 + sigma_inv * (240.0 + sigma_inv * (1680.0 + sigma_inv * (14560.0 + sigma_inv * t_54)))
        t_83 = t_64 + sigma_inv * t_60 + alpha_inv * (t_82 + alpha_inv * (t_81 + alpha_inv * t_80))
        t_84 = fabs(exp0)
        t_85 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_61  # value
        out[1 * WIDTH + lane] = (t_62 + 5.329070518200751e-15) * t_84 * alpha_inv * t_83 + t_85  # error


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


cdef void T_minus_9_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_4 = 181440.0 * log1 + sigma_inv * (362880.0 + sigma_inv * 181440.0)
        t_5 = t_4 + alpha_inv * (362880.0 * log1 + 362880.0 * sigma_inv + alpha_inv * 362880.0 * log1)
        t_6 = 60480.0 * log1 + sigma_inv * (181440.0 + sigma_inv * (181440.0 + sigma_inv * 120960.0))
        t_7 = 60480.0 + sigma_inv * (90720.0 + sigma_inv * (120960.0 + sigma_inv * 90720.0))
        t_8 = 30240.0 + sigma_inv * (60480.0 + sigma_inv * (90720.0 + sigma_inv * 72576.0))
        t_9 = 3024.0 * log1 + sigma_inv * (15120.0 + sigma_inv * t_8)
        t_10 = t_9 + alpha_inv * (15120.0 * log1 + sigma_inv * t_7 + alpha_inv * (t_6 + alpha_inv * t_5))
        t_11 = 20160.0 + sigma_inv * (45360.0 + sigma_inv * (72576.0 + sigma_inv * 60480.0))
        t_12 = 504.0 * log1 + sigma_inv * (3024.0 + sigma_inv * (7560.0 + sigma_inv * t_11))
        t_13 = 15120.0 + sigma_inv * (36288.0 + sigma_inv * (60480.0 + sigma_inv * 51840.0))
        t_14 = 72.0 * log1 + sigma_inv * (504.0 + sigma_inv * (1512.0 + sigma_inv * (5040.0 + sigma_inv * t_13)))
        t_15 = 12096.0 + sigma_inv * (30240.0 + sigma_inv * (51840.0 + sigma_inv * 45360.0))
        t_16 = 72.0 + sigma_inv * (252.0 + sigma_inv * (1008.0 + sigma_inv * (3780.0 + sigma_inv * t_15)))
        t_17 = 9.0 * log1 + sigma_inv * t_16
        t_18 = 10080.0 + sigma_inv * (25920.0 + sigma_inv * (45360.0 + sigma_inv * 40320.0))
        t_19 = 36.0 + sigma_inv * (168.0 + sigma_inv * (756.0 + sigma_inv * (3024.0 + sigma_inv * t_18)))
        t_20 = log1 + sigma_inv * (9.0 + sigma_inv * t_19)
        t_21 = t_20 + alpha_inv * (t_17 + alpha_inv * (t_14 + alpha_inv * (t_12 + alpha_inv * t_10)))
        t_22 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_2
        t_23 = fabs(log1)
        t_24 = t_23 + 1.0
        t_25 = 181440.0 * t_24 + sigma_inv * (362880.0 + sigma_inv * 181440.0)
        t_26 = t_25 + alpha_inv * (362880.0 * t_24 + 362880.0 * sigma_inv + alpha_inv * 362880.0 * t_24)
        t_27 = 60480.0 * t_24 + sigma_inv * (181440.0 + sigma_inv * (181440.0 + sigma_inv * 120960.0))
        t_28 = 3024.0 * t_24 + sigma_inv * (15120.0 + sigma_inv * t_8)
        t_29 = t_28 + alpha_inv * (15120.0 * t_24 + sigma_inv * t_7 + alpha_inv * (t_27 + alpha_inv * t_26))
        t_30 = 504.0 * t_24 + sigma_inv * (3024.0 + sigma_inv * (7560.0 + sigma_inv * t_11))
        t_31 = 72.0 * t_24 + sigma_inv * (504.0 + sigma_inv * (1512.0 + sigma_inv * (5040.0 + sigma_inv * t_13)))
        t_32 = 9.0 * t_24 + sigma_inv * t_16
        t_33 = t_24 + sigma_inv * (9.0 + sigma_inv * t_19)
        t_34 = t_33 + alpha_inv * (t_32 + alpha_inv * (t_31 + alpha_inv * (t_30 + alpha_inv * t_29)))
        t_35 = fabs(exp0)
        t_36 = larger(0.0, alpha + t_2 - 300.0)
        out[0 * WIDTH + lane] = exp0 * alpha_inv * t_21  # value
        out[1 * WIDTH + lane] = (t_22 + 3.774758283725532e-15) * t_35 * alpha_inv * t_34 + t_36  # error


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
