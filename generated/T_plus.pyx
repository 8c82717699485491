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


cdef void T_plus_10_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 3628800.0 * ei4 * exp1 + exp0 * (3628800.0 * ei3 + 3628800.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -1814400.0 * ei4 * exp1 + exp0 * (1814400.0 * ei3 + 1814400.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (3628800.0 * ei3 * exp0 - 3628800.0 * ei4 * exp1))
        t_9 = 604800.0 * ei3 + exp2 * sigma_inv * (604800.0 + sigma_inv * (604800.0 + sigma_inv * 1209600.0))
        t_10 = sigma_inv_pow2 * (302400.0 + sigma_inv * (604800.0 + sigma_inv * 907200.0))
        t_11 = -151200.0 * ei4 * exp1 + exp0 * (151200.0 * ei3 + exp2 * t_10)
        t_12 = t_11 + alpha_inv * (604800.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8)
        t_13 = 60480.0 + sigma_inv * (241920.0 + sigma_inv * (544320.0 + sigma_inv * 725760.0))
        t_14 = 30240.0 * ei4 * exp1 + exp0 * (30240.0 * ei3 + exp2 * sigma_inv * (30240.0 + sigma_inv * t_13))
        t_15 = 60480.0 + sigma_inv * (211680.0 + sigma_inv * (483840.0 + sigma_inv * 604800.0))
        t_16 = -5040.0 * ei4 * exp1 + exp0 * (5040.0 * ei3 + exp2 * sigma_inv_pow2 * (15120.0 + sigma_inv * t_15))
        t_17 = 56160.0 + sigma_inv * (190080.0 + sigma_inv * (432000.0 + sigma_inv * 518400.0))
        t_18 = sigma_inv * (720.0 + sigma_inv * (2160.0 + sigma_inv * (12960.0 + sigma_inv * t_17)))
        t_19 = 720.0 * ei4 * exp1 + exp0 * (720.0 * ei3 + exp2 * t_18)
        t_20 = 51840.0 + sigma_inv * (172800.0 + sigma_inv * (388800.0 + sigma_inv * 453600.0))
        t_21 = sigma_inv_pow2 * (360.0 + sigma_inv * (2160.0 + sigma_inv * (11880.0 + sigma_inv * t_20)))
        t_22 = -90.0 * ei4 * exp1 + exp0 * (90.0 * ei3 + exp2 * t_21)
        t_23 = t_22 + alpha_inv * (t_19 + alpha_inv * (t_16 + alpha_inv * (t_14 + alpha_inv * t_12)))
        t_24 = 48000.0 + sigma_inv * (158400.0 + sigma_inv * (352800.0 + sigma_inv * 403200.0))
        t_25 = 40.0 + sigma_inv * (320.0 + sigma_inv * (2040.0 + sigma_inv * (11040.0 + sigma_inv * t_24)))
        t_26 = 10.0 * ei4 * exp1 + exp0 * (10.0 * ei3 + exp2 * sigma_inv * (10.0 + sigma_inv * t_25))
        t_27 = 44640.0 + sigma_inv * (146160.0 + sigma_inv * (322560.0 + sigma_inv * 362880.0))
        t_28 = 40.0 + sigma_inv * (300.0 + sigma_inv * (1920.0 + sigma_inv * (10320.0 + sigma_inv * t_27)))
        t_29 = -ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv_pow2 * (5.0 + sigma_inv * t_28))
        t_30 = fabs(beta)
        t_31 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_30
        t_32 = fabs(ei3)
        t_33 = fabs(exp0)
        t_34 = fabs(ei4)
        t_35 = fabs(exp1)
        t_36 = fabs(exp2)
        t_37 = 3628800.0 * t_32 * t_33 + 3628800.0 * t_34 * t_35
        t_38 = t_37 + 3628800.0 * sigma_inv * t_33 * t_36
        t_39 = 1814400.0 * t_32 * t_33 + 1814400.0 * t_34 * t_35
        t_40 = t_39 + 1814400.0 * sigma_inv_pow2 * t_33 * t_36
        t_41 = t_40 + alpha_inv * (t_38 + alpha_inv * (3628800.0 * t_32 * t_33 + 3628800.0 * t_34 * t_35))
        t_42 = 604800.0 * t_33 * t_36 + sigma_inv * (604800.0 * t_33 * t_36 + sigma_inv * 1209600.0 * t_33 * t_36)
        t_43 = 604800.0 * t_32 * t_33 + 604800.0 * t_34 * t_35 + sigma_inv * t_42
        t_44 = 302400.0 * t_33 * t_36 + sigma_inv * (604800.0 * t_33 * t_36 + sigma_inv * 907200.0 * t_33 * t_36)
        t_45 = 151200.0 * t_32 * t_33 + 151200.0 * t_34 * t_35 + sigma_inv_pow2 * t_44
        t_46 = 241920.0 * t_33 * t_36 + sigma_inv * (544320.0 * t_33 * t_36 + sigma_inv * 725760.0 * t_33 * t_36)
        t_47 = 30240.0 * t_33 * t_36 + sigma_inv * (60480.0 * t_33 * t_36 + sigma_inv * t_46)
        t_48 = 30240.0 * t_32 * t_33 + 30240.0 * t_34 * t_35 + sigma_inv * t_47
        t_49 = 211680.0 * t_33 * t_36 + sigma_inv * (483840.0 * t_33 * t_36 + sigma_inv * 604800.0 * t_33 * t_36)
        t_50 = 15120.0 * t_33 * t_36 + sigma_inv * (60480.0 * t_33 * t_36 + sigma_inv * t_49)
        t_51 = 5040.0 * t_32 * t_33 + 5040.0 * t_34 * t_35 + sigma_inv_pow2 * t_50
        t_52 = t_51 + alpha_inv * (t_48 + alpha_inv * (t_45 + alpha_inv * (t_43 + alpha_inv * t_41)))
        t_53 = 190080.0 * t_33 * t_36 + sigma_inv * (432000.0 * t_33 * t_36 + sigma_inv * 518400.0 * t_33 * t_36)
        t_54 = 12960.0 * t_33 * t_36 + sigma_inv * (56160.0 * t_33 * t_36 + sigma_inv * t_53)
        t_55 = 720.0 * t_33 * t_36 + sigma_inv * (2160.0 * t_33 * t_36 + sigma_inv * t_54)
        t_56 = 720.0 * t_32 * t_33 + 720.0 * t_34 * t_35 + sigma_inv * t_55
        t_57 = 172800.0 * t_33 * t_36 + sigma_inv * (388800.0 * t_33 * t_36 + sigma_inv * 453600.0 * t_33 * t_36)
        t_58 = 11880.0 * t_33 * t_36 + sigma_inv * (51840.0 * t_33 * t_36 + sigma_inv * t_57)
        t_59 = 360.0 * t_33 * t_36 + sigma_inv * (2160.0 * t_33 * t_36 + sigma_inv * t_58)
        t_60 = 90.0 * t_32 * t_33 + 90.0 * t_34 * t_35 + sigma_inv_pow2 * t_59
        t_61 = 158400.0 * t_33 * t_36 + sigma_inv * (352800.0 * t_33 * t_36 + sigma_inv * 403200.0 * t_33 * t_36)
        t_62 = 11040.0 * t_33 * t_36 + sigma_inv * (48000.0 * t_33 * t_36 + sigma_inv * t_61)
        t_63 = 320.0 * t_33 * t_36 + sigma_inv * (2040.0 * t_33 * t_36 + sigma_inv * t_62)
        t_64 = 10.0 * t_32 * t_33 + 10.0 * t_34 * t_35
        t_65 = t_64 + sigma_inv * (10.0 * t_33 * t_36 + sigma_inv * (40.0 * t_33 * t_36 + sigma_inv * t_63))
        t_66 = 146160.0 * t_33 * t_36 + sigma_inv * (322560.0 * t_33 * t_36 + sigma_inv * 362880.0 * t_33 * t_36)
        t_67 = 10320.0 * t_33 * t_36 + sigma_inv * (44640.0 * t_33 * t_36 + sigma_inv * t_66)
        t_68 = 300.0 * t_33 * t_36 + sigma_inv * (1920.0 * t_33 * t_36 + sigma_inv * t_67)
        t_69 = t_32 * t_33 + t_34 * t_35
        t_70 = t_69 + sigma_inv_pow2 * (5.0 * t_33 * t_36 + sigma_inv * (40.0 * t_33 * t_36 + sigma_inv * t_68))
        t_71 = t_70 + alpha_inv * (t_65 + alpha_inv * (t_60 + alpha_inv * (t_56 + alpha_inv * t_52)))
        t_72 = larger(0.0, alpha + t_30 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (t_29 + alpha_inv * (t_26 + alpha_inv * t_23))  # value
        out[1 * WIDTH + lane] = (t_31 + 3.9968028886505635e-15) * alpha_inv * t_71 + t_72  # error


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


cdef void T_plus_11_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 39916800.0 * ei4 * exp1 + exp0 * (39916800.0 * ei3 + 39916800.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -19958400.0 * ei4 * exp1 + exp0 * (19958400.0 * ei3 + 19958400.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (39916800.0 * ei3 * exp0 - 39916800.0 * ei4 * exp1))
        t_9 = sigma_inv * (6652800.0 + sigma_inv * (6652800.0 + sigma_inv * 13305600.0))
        t_10 = 6652800.0 * ei4 * exp1 + exp0 * (6652800.0 * ei3 + exp2 * t_9)
        t_11 = sigma_inv_pow2 * (3326400.0 + sigma_inv * (6652800.0 + sigma_inv * 9979200.0))
        t_12 = -1663200.0 * ei4 * exp1 + exp0 * (1663200.0 * ei3 + exp2 * t_11)
        t_13 = 665280.0 + sigma_inv * (2661120.0 + sigma_inv * (5987520.0 + sigma_inv * 7983360.0))
        t_14 = 332640.0 * ei4 * exp1 + exp0 * (332640.0 * ei3 + exp2 * sigma_inv * (332640.0 + sigma_inv * t_13))
        t_15 = 665280.0 + sigma_inv * (2328480.0 + sigma_inv * (5322240.0 + sigma_inv * 6652800.0))
        t_16 = -55440.0 * ei4 * exp1 + exp0 * (55440.0 * ei3 + exp2 * sigma_inv_pow2 * (166320.0 + sigma_inv * t_15))
        t_17 = t_16 + alpha_inv * (t_14 + alpha_inv * (t_12 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_18 = 617760.0 + sigma_inv * (2090880.0 + sigma_inv * (4752000.0 + sigma_inv * 5702400.0))
        t_19 = 7920.0 + sigma_inv * (23760.0 + sigma_inv * (142560.0 + sigma_inv * t_18))
        t_20 = 7920.0 * ei4 * exp1 + exp0 * (7920.0 * ei3 + exp2 * sigma_inv * t_19)
        t_21 = 570240.0 + sigma_inv * (1900800.0 + sigma_inv * (4276800.0 + sigma_inv * 4989600.0))
        t_22 = 3960.0 + sigma_inv * (23760.0 + sigma_inv * (130680.0 + sigma_inv * t_21))
        t_23 = -990.0 * ei4 * exp1 + exp0 * (990.0 * ei3 + exp2 * sigma_inv_pow2 * t_22)
        t_24 = 528000.0 + sigma_inv * (1742400.0 + sigma_inv * (3880800.0 + sigma_inv * 4435200.0))
        t_25 = 3520.0 + sigma_inv * (22440.0 + sigma_inv * (121440.0 + sigma_inv * t_24))
        t_26 = 110.0 * ei3 + exp2 * sigma_inv * (110.0 + sigma_inv * (440.0 + sigma_inv * t_25))
        t_27 = 110.0 * ei4 * exp1 + exp0 * t_26
        t_28 = 491040.0 + sigma_inv * (1607760.0 + sigma_inv * (3548160.0 + sigma_inv * 3991680.0))
        t_29 = 3300.0 + sigma_inv * (21120.0 + sigma_inv * (113520.0 + sigma_inv * t_28))
        t_30 = 11.0 * ei3 + exp2 * sigma_inv_pow2 * (55.0 + sigma_inv * (440.0 + sigma_inv * t_29))
        t_31 = -11.0 * ei4 * exp1 + exp0 * t_30
        t_32 = t_31 + alpha_inv * (t_27 + alpha_inv * (t_23 + alpha_inv * (t_20 + alpha_inv * t_17)))
        t_33 = 458640.0 + sigma_inv * (1491840.0 + sigma_inv * (3265920.0 + sigma_inv * 3628800.0))
        t_34 = 3120.0 + sigma_inv * (19920.0 + sigma_inv * (106560.0 + sigma_inv * t_33))
        t_35 = 1.0 + sigma_inv * (5.0 + sigma_inv * (50.0 + sigma_inv * (420.0 + sigma_inv * t_34)))
        t_36 = fabs(beta)
        t_37 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_36
        t_38 = fabs(ei3)
        t_39 = fabs(exp0)
        t_40 = fabs(ei4)
        t_41 = fabs(exp1)
        t_42 = fabs(exp2)
        t_43 = 39916800.0 * t_38 * t_39 + 39916800.0 * t_40 * t_41
        t_44 = t_43 + 39916800.0 * sigma_inv * t_39 * t_42
        t_45 = 19958400.0 * t_38 * t_39 + 19958400.0 * t_40 * t_41
        t_46 = t_45 + 19958400.0 * sigma_inv_pow2 * t_39 * t_42
        t_47 = t_46 + alpha_inv * (t_44 + alpha_inv * (39916800.0 * t_38 * t_39 + 39916800.0 * t_40 * t_41))
        t_48 = 6652800.0 * t_39 * t_42 + sigma_inv * (6652800.0 * t_39 * t_42 + sigma_inv * 13305600.0 * t_39 * t_42)
        t_49 = 6652800.0 * t_38 * t_39 + 6652800.0 * t_40 * t_41 + sigma_inv * t_48
        t_50 = 3326400.0 * t_39 * t_42 + sigma_inv * (6652800.0 * t_39 * t_42 + sigma_inv * 9979200.0 * t_39 * t_42)
        t_51 = 1663200.0 * t_38 * t_39 + 1663200.0 * t_40 * t_41 + sigma_inv_pow2 * t_50
        t_52 = 2661120.0 * t_39 * t_42 + sigma_inv * (5987520.0 * t_39 * t_42 + sigma_inv * 7983360.0 * t_39 * t_42)
        t_53 = 332640.0 * t_39 * t_42 + sigma_inv * (665280.0 * t_39 * t_42 + sigma_inv * t_52)
        t_54 = 332640.0 * t_38 * t_39 + 332640.0 * t_40 * t_41 + sigma_inv * t_53
        t_55 = 2328480.0 * t_39 * t_42 + sigma_inv * (5322240.0 * t_39 * t_42 + sigma_inv * 6652800.0 * t_39 * t_42)
        t_56 = 166320.0 * t_39 * t_42 + sigma_inv * (665280.0 * t_39 * t_42 + sigma_inv * t_55)
        t_57 = 55440.0 * t_38 * t_39 + 55440.0 * t_40 * t_41 + sigma_inv_pow2 * t_56
        t_58 = t_57 + alpha_inv * (t_54 + alpha_inv * (t_51 + alpha_inv * (t_49 + alpha_inv * t_47)))
        t_59 = 2090880.0 * t_39 * t_42 + sigma_inv * (4752000.0 * t_39 * t_42 + sigma_inv * 5702400.0 * t_39 * t_42)
        t_60 = 142560.0 * t_39 * t_42 + sigma_inv * (617760.0 * t_39 * t_42 + sigma_inv * t_59)
        t_61 = 7920.0 * t_39 * t_42 + sigma_inv * (23760.0 * t_39 * t_42 + sigma_inv * t_60)
        t_62 = 7920.0 * t_38 * t_39 + 7920.0 * t_40 * t_41 + sigma_inv * t_61
        t_63 = 1900800.0 * t_39 * t_42 + sigma_inv * (4276800.0 * t_39 * t_42 + sigma_inv * 4989600.0 * t_39 * t_42)
        t_64 = 130680.0 * t_39 * t_42 + sigma_inv * (570240.0 * t_39 * t_42 + sigma_inv * t_63)
        t_65 = 3960.0 * t_39 * t_42 + sigma_inv * (23760.0 * t_39 * t_42 + sigma_inv * t_64)
        t_66 = 990.0 * t_38 * t_39 + 990.0 * t_40 * t_41 + sigma_inv_pow2 * t_65
        t_67 = 1742400.0 * t_39 * t_42 + sigma_inv * (3880800.0 * t_39 * t_42 + sigma_inv * 4435200.0 * t_39 * t_42)
        t_68 = 121440.0 * t_39 * t_42 + sigma_inv * (528000.0 * t_39 * t_42 + sigma_inv * t_67)
        t_69 = 3520.0 * t_39 * t_42 + sigma_inv * (22440.0 * t_39 * t_42 + sigma_inv * t_68)
        t_70 = 110.0 * t_39 * t_42 + sigma_inv * (440.0 * t_39 * t_42 + sigma_inv * t_69)
        t_71 = 110.0 * t_38 * t_39 + 110.0 * t_40 * t_41 + sigma_inv * t_70
        t_72 = 1607760.0 * t_39 * t_42 + sigma_inv * (3548160.0 * t_39 * t_42 + sigma_inv * 3991680.0 * t_39 * t_42)
        t_73 = 113520.0 * t_39 * t_42 + sigma_inv * (491040.0 * t_39 * t_42 + sigma_inv * t_72)
        t_74 = 3300.0 * t_39 * t_42 + sigma_inv * (21120.0 * t_39 * t_42 + sigma_inv * t_73)
        t_75 = 55.0 * t_39 * t_42 + sigma_inv * (440.0 * t_39 * t_42 + sigma_inv * t_74)
        t_76 = 11.0 * t_38 * t_39 + 11.0 * t_40 * t_41 + sigma_inv_pow2 * t_75
        t_77 = t_76 + alpha_inv * (t_71 + alpha_inv * (t_66 + alpha_inv * (t_62 + alpha_inv * t_58)))
        t_78 = 1491840.0 * t_39 * t_42 + sigma_inv * (3265920.0 * t_39 * t_42 + sigma_inv * 3628800.0 * t_39 * t_42)
        t_79 = 106560.0 * t_39 * t_42 + sigma_inv * (458640.0 * t_39 * t_42 + sigma_inv * t_78)
        t_80 = 3120.0 * t_39 * t_42 + sigma_inv * (19920.0 * t_39 * t_42 + sigma_inv * t_79)
        t_81 = 50.0 * t_39 * t_42 + sigma_inv * (420.0 * t_39 * t_42 + sigma_inv * t_80)
        t_82 = t_38 * t_39 + t_40 * t_41
        t_83 = t_82 + sigma_inv * (t_39 * t_42 + sigma_inv * (5.0 * t_39 * t_42 + sigma_inv * t_81))
        t_84 = larger(0.0, alpha + t_36 - 300.0)
        t_85 = (t_37 + 4.218847493575595e-15) * alpha_inv * (t_83 + alpha_inv * t_77)
        out[0 * WIDTH + lane] = alpha_inv * (ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * t_35) + alpha_inv * t_32)  # value
        out[1 * WIDTH + lane] = t_85 + t_84  # error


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


cdef void T_plus_12_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 479001600.0 * ei4 * exp1 + exp0 * (479001600.0 * ei3 + 479001600.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -239500800.0 * ei4 * exp1
        t_8 = t_7 + exp0 * (239500800.0 * ei3 + 239500800.0 * exp2 * sigma_inv_pow2)
        t_9 = t_8 + alpha_inv * (t_6 + alpha_inv * (479001600.0 * ei3 * exp0 - 479001600.0 * ei4 * exp1))
        t_10 = sigma_inv * (79833600.0 + sigma_inv * (79833600.0 + sigma_inv * 159667200.0))
        t_11 = 79833600.0 * ei4 * exp1 + exp0 * (79833600.0 * ei3 + exp2 * t_10)
        t_12 = sigma_inv_pow2 * (39916800.0 + sigma_inv * (79833600.0 + sigma_inv * 119750400.0))
        t_13 = -19958400.0 * ei4 * exp1 + exp0 * (19958400.0 * ei3 + exp2 * t_12)
        t_14 = 7983360.0 + sigma_inv * (31933440.0 + sigma_inv * (71850240.0 + sigma_inv * 95800320.0))
        t_15 = 3991680.0 * ei4 * exp1 + exp0 * (3991680.0 * ei3 + exp2 * sigma_inv * (3991680.0 + sigma_inv * t_14))
        t_16 = 7983360.0 + sigma_inv * (27941760.0 + sigma_inv * (63866880.0 + sigma_inv * 79833600.0))
        t_17 = -665280.0 * ei4 * exp1 + exp0 * (665280.0 * ei3 + exp2 * sigma_inv_pow2 * (1995840.0 + sigma_inv * t_16))
        t_18 = t_17 + alpha_inv * (t_15 + alpha_inv * (t_13 + alpha_inv * (t_11 + alpha_inv * t_9)))
        t_19 = 7413120.0 + sigma_inv * (25090560.0 + sigma_inv * (57024000.0 + sigma_inv * 68428800.0))
        t_20 = 95040.0 + sigma_inv * (285120.0 + sigma_inv * (1710720.0 + sigma_inv * t_19))
        t_21 = 95040.0 * ei4 * exp1 + exp0 * (95040.0 * ei3 + exp2 * sigma_inv * t_20)
        t_22 = 6842880.0 + sigma_inv * (22809600.0 + sigma_inv * (51321600.0 + sigma_inv * 59875200.0))
        t_23 = 47520.0 + sigma_inv * (285120.0 + sigma_inv * (1568160.0 + sigma_inv * t_22))
        t_24 = -11880.0 * ei4 * exp1 + exp0 * (11880.0 * ei3 + exp2 * sigma_inv_pow2 * t_23)
        t_25 = 6336000.0 + sigma_inv * (20908800.0 + sigma_inv * (46569600.0 + sigma_inv * 53222400.0))
        t_26 = 42240.0 + sigma_inv * (269280.0 + sigma_inv * (1457280.0 + sigma_inv * t_25))
        t_27 = 1320.0 * ei3 + exp2 * sigma_inv * (1320.0 + sigma_inv * (5280.0 + sigma_inv * t_26))
        t_28 = 1320.0 * ei4 * exp1 + exp0 * t_27
        t_29 = 5892480.0 + sigma_inv * (19293120.0 + sigma_inv * (42577920.0 + sigma_inv * 47900160.0))
        t_30 = 39600.0 + sigma_inv * (253440.0 + sigma_inv * (1362240.0 + sigma_inv * t_29))
        t_31 = 132.0 * ei3 + exp2 * sigma_inv_pow2 * (660.0 + sigma_inv * (5280.0 + sigma_inv * t_30))
        t_32 = -132.0 * ei4 * exp1 + exp0 * t_31
        t_33 = t_32 + alpha_inv * (t_28 + alpha_inv * (t_24 + alpha_inv * (t_21 + alpha_inv * t_18)))
        t_34 = 5503680.0 + sigma_inv * (17902080.0 + sigma_inv * (39191040.0 + sigma_inv * 43545600.0))
        t_35 = 37440.0 + sigma_inv * (239040.0 + sigma_inv * (1278720.0 + sigma_inv * t_34))
        t_36 = 12.0 + sigma_inv * (60.0 + sigma_inv * (600.0 + sigma_inv * (5040.0 + sigma_inv * t_35)))
        t_37 = 12.0 * ei4 * exp1 + exp0 * (12.0 * ei3 + exp2 * sigma_inv * t_36)
        t_38 = 5160960.0 + sigma_inv * (16692480.0 + sigma_inv * (36288000.0 + sigma_inv * 39916800.0))
        t_39 = 35520.0 + sigma_inv * (226080.0 + sigma_inv * (1204560.0 + sigma_inv * t_38))
        t_40 = 6.0 + sigma_inv * (60.0 + sigma_inv * (570.0 + sigma_inv * (4800.0 + sigma_inv * t_39)))
        t_41 = -ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv_pow2 * t_40)
        t_42 = fabs(beta)
        t_43 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_42
        t_44 = fabs(ei3)
        t_45 = fabs(exp0)
        t_46 = fabs(ei4)
        t_47 = fabs(exp1)
        t_48 = fabs(exp2)
        t_49 = 479001600.0 * t_44 * t_45 + 479001600.0 * t_46 * t_47
        t_50 = t_49 + 479001600.0 * sigma_inv * t_45 * t_48
        t_51 = t_50 + alpha_inv * (479001600.0 * t_44 * t_45 + 479001600.0 * t_46 * t_47)
        t_52 = 239500800.0 * t_44 * t_45 + 239500800.0 * t_46 * t_47
        t_53 = 79833600.0 * t_45 * t_48 + sigma_inv * (79833600.0 * t_45 * t_48 + sigma_inv * 159667200.0 * t_45 * t_48)
        t_54 = 79833600.0 * t_44 * t_45 + 79833600.0 * t_46 * t_47 + sigma_inv * t_53
        t_55 = t_54 + alpha_inv * (t_52 + 239500800.0 * sigma_inv_pow2 * t_45 * t_48 + alpha_inv * t_51)
        t_56 = 39916800.0 * t_45 * t_48 + sigma_inv * (79833600.0 * t_45 * t_48 + sigma_inv * 119750400.0 * t_45 * t_48)
        t_57 = 19958400.0 * t_44 * t_45 + 19958400.0 * t_46 * t_47 + sigma_inv_pow2 * t_56
        t_58 = 31933440.0 * t_45 * t_48 + sigma_inv * (71850240.0 * t_45 * t_48 + sigma_inv * 95800320.0 * t_45 * t_48)
        t_59 = 3991680.0 * t_45 * t_48 + sigma_inv * (7983360.0 * t_45 * t_48 + sigma_inv * t_58)
        t_60 = 3991680.0 * t_44 * t_45 + 3991680.0 * t_46 * t_47 + sigma_inv * t_59
        t_61 = 27941760.0 * t_45 * t_48 + sigma_inv * (63866880.0 * t_45 * t_48 + sigma_inv * 79833600.0 * t_45 * t_48)
        t_62 = 1995840.0 * t_45 * t_48 + sigma_inv * (7983360.0 * t_45 * t_48 + sigma_inv * t_61)
        t_63 = 665280.0 * t_44 * t_45 + 665280.0 * t_46 * t_47 + sigma_inv_pow2 * t_62
        t_64 = 25090560.0 * t_45 * t_48 + sigma_inv * (57024000.0 * t_45 * t_48 + sigma_inv * 68428800.0 * t_45 * t_48)
        t_65 = 1710720.0 * t_45 * t_48 + sigma_inv * (7413120.0 * t_45 * t_48 + sigma_inv * t_64)
        t_66 = 95040.0 * t_45 * t_48 + sigma_inv * (285120.0 * t_45 * t_48 + sigma_inv * t_65)
        t_67 = 95040.0 * t_44 * t_45 + 95040.0 * t_46 * t_47 + sigma_inv * t_66
        t_68 = t_67 + alpha_inv * (t_63 + alpha_inv * (t_60 + alpha_inv * (t_57 + alpha_inv * t_55)))
        t_69 = 22809600.0 * t_45 * t_48 + sigma_inv * (51321600.0 * t_45 * t_48 + sigma_inv * 59875200.0 * t_45 * t_48)
        t_70 = 1568160.0 * t_45 * t_48 + sigma_inv * (6842880.0 * t_45 * t_48 + sigma_inv * t_69)
        t_71 = 47520.0 * t_45 * t_48 + sigma_inv * (285120.0 * t_45 * t_48 + sigma_inv * t_70)
        t_72 = 11880.0 * t_44 * t_45 + 11880.0 * t_46 * t_47 + sigma_inv_pow2 * t_71
        t_73 = 20908800.0 * t_45 * t_48 + sigma_inv * (46569600.0 * t_45 * t_48 + sigma_inv * 53222400.0 * t_45 * t_48)
        t_74 = 1457280.0 * t_45 * t_48 + sigma_inv * (6336000.0 * t_45 * t_48 + sigma_inv * t_73)
        t_75 = 42240.0 * t_45 * t_48 + sigma_inv * (269280.0 * t_45 * t_48 + sigma_inv * t_74)
        t_76 = 1320.0 * t_45 * t_48 + sigma_inv * (5280.0 * t_45 * t_48 + sigma_inv * t_75)
        t_77 = 1320.0 * t_44 * t_45 + 1320.0 * t_46 * t_47 + sigma_inv * t_76
        t_78 = 19293120.0 * t_45 * t_48 + sigma_inv * (42577920.0 * t_45 * t_48 + sigma_inv * 47900160.0 * t_45 * t_48)
        t_79 = 1362240.0 * t_45 * t_48 + sigma_inv * (5892480.0 * t_45 * t_48 + sigma_inv * t_78)
        t_80 = 39600.0 * t_45 * t_48 + sigma_inv * (253440.0 * t_45 * t_48 + sigma_inv * t_79)
        t_81 = 660.0 * t_45 * t_48 + sigma_inv * (5280.0 * t_45 * t_48 + sigma_inv * t_80)
        t_82 = 132.0 * t_44 * t_45 + 132.0 * t_46 * t_47 + sigma_inv_pow2 * t_81
        t_83 = 17902080.0 * t_45 * t_48 + sigma_inv * (39191040.0 * t_45 * t_48 + sigma_inv * 43545600.0 * t_45 * t_48)
        t_84 = 1278720.0 * t_45 * t_48 + sigma_inv * (5503680.0 * t_45 * t_48 + sigma_inv * t_83)
        t_85 = 37440.0 * t_45 * t_48 + sigma_inv * (239040.0 * t_45 * t_48 + sigma_inv * t_84)
        t_86 = 600.0 * t_45 * t_48 + sigma_inv * (5040.0 * t_45 * t_48 + sigma_inv * t_85)
        t_87 = 12.0 * t_44 * t_45 + 12.0 * t_46 * t_47
        t_88 = t_87 + sigma_inv * (12.0 * t_45 * t_48 + sigma_inv * (60.0 * t_45 * t_48 + sigma_inv * t_86))
        t_89 = t_88 + alpha_inv * (t_82 + alpha_inv * (t_77 + alpha_inv * (t_72 + alpha_inv * t_68)))
        t_90 = 16692480.0 * t_45 * t_48 + sigma_inv * (36288000.0 * t_45 * t_48 + sigma_inv * 39916800.0 * t_45 * t_48)
        t_91 = 1204560.0 * t_45 * t_48 + sigma_inv * (5160960.0 * t_45 * t_48 + sigma_inv * t_90)
        t_92 = 35520.0 * t_45 * t_48 + sigma_inv * (226080.0 * t_45 * t_48 + sigma_inv * t_91)
        t_93 = 570.0 * t_45 * t_48 + sigma_inv * (4800.0 * t_45 * t_48 + sigma_inv * t_92)
        t_94 = t_44 * t_45 + t_46 * t_47
        t_95 = t_94 + sigma_inv_pow2 * (6.0 * t_45 * t_48 + sigma_inv * (60.0 * t_45 * t_48 + sigma_inv * t_93))
        t_96 = larger(0.0, alpha + t_42 - 300.0)
        t_97 = (t_43 + 4.440892098500626e-15) * alpha_inv * (t_95 + alpha_inv * t_89)
        out[0 * WIDTH + lane] = alpha_inv * (t_41 + alpha_inv * (t_37 + alpha_inv * t_33))  # value
        out[1 * WIDTH + lane] = t_97 + t_96  # error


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


cdef void T_plus_13_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 6227020800.0 * ei4 * exp1
        t_7 = t_6 + exp0 * (6227020800.0 * ei3 + 6227020800.0 * exp2 * sigma_inv)
        t_8 = t_7 + alpha_inv * (6227020800.0 * ei3 * exp0 - 6227020800.0 * ei4 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_9 = -3113510400.0 * ei4 * exp1
        t_10 = t_9 + exp0 * (3113510400.0 * ei3 + 3113510400.0 * exp2 * sigma_inv_pow2)
        t_11 = sigma_inv * (1037836800.0 + sigma_inv * (1037836800.0 + sigma_inv * 2075673600.0))
        t_12 = 1037836800.0 * ei4 * exp1 + exp0 * (1037836800.0 * ei3 + exp2 * t_11)
        t_13 = sigma_inv_pow2 * (518918400.0 + sigma_inv * (1037836800.0 + sigma_inv * 1556755200.0))
        t_14 = -259459200.0 * ei4 * exp1 + exp0 * (259459200.0 * ei3 + exp2 * t_13)
        t_15 = 103783680.0 + sigma_inv * (415134720.0 + sigma_inv * (934053120.0 + sigma_inv * 1245404160.0))
        t_16 = 51891840.0 * ei4 * exp1 + exp0 * (51891840.0 * ei3 + exp2 * sigma_inv * (51891840.0 + sigma_inv * t_15))
        t_17 = t_16 + alpha_inv * (t_14 + alpha_inv * (t_12 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_18 = 103783680.0 + sigma_inv * (363242880.0 + sigma_inv * (830269440.0 + sigma_inv * 1037836800.0))
        t_19 = 8648640.0 * ei3 + exp2 * sigma_inv_pow2 * (25945920.0 + sigma_inv * t_18)
        t_20 = 96370560.0 + sigma_inv * (326177280.0 + sigma_inv * (741312000.0 + sigma_inv * 889574400.0))
        t_21 = 1235520.0 + sigma_inv * (3706560.0 + sigma_inv * (22239360.0 + sigma_inv * t_20))
        t_22 = 1235520.0 * ei4 * exp1 + exp0 * (1235520.0 * ei3 + exp2 * sigma_inv * t_21)
        t_23 = t_22 + alpha_inv * (-8648640.0 * ei4 * exp1 + exp0 * t_19 + alpha_inv * t_17)
        t_24 = 88957440.0 + sigma_inv * (296524800.0 + sigma_inv * (667180800.0 + sigma_inv * 778377600.0))
        t_25 = 617760.0 + sigma_inv * (3706560.0 + sigma_inv * (20386080.0 + sigma_inv * t_24))
        t_26 = -154440.0 * ei4 * exp1 + exp0 * (154440.0 * ei3 + exp2 * sigma_inv_pow2 * t_25)
        t_27 = 82368000.0 + sigma_inv * (271814400.0 + sigma_inv * (605404800.0 + sigma_inv * 691891200.0))
        t_28 = 549120.0 + sigma_inv * (3500640.0 + sigma_inv * (18944640.0 + sigma_inv * t_27))
        t_29 = 17160.0 * ei3 + exp2 * sigma_inv * (17160.0 + sigma_inv * (68640.0 + sigma_inv * t_28))
        t_30 = 17160.0 * ei4 * exp1 + exp0 * t_29 + alpha_inv * (t_26 + alpha_inv * t_23)
        t_31 = 76602240.0 + sigma_inv * (250810560.0 + sigma_inv * (553512960.0 + sigma_inv * 622702080.0))
        t_32 = 514800.0 + sigma_inv * (3294720.0 + sigma_inv * (17709120.0 + sigma_inv * t_31))
        t_33 = 1716.0 * ei3 + exp2 * sigma_inv_pow2 * (8580.0 + sigma_inv * (68640.0 + sigma_inv * t_32))
        t_34 = 71547840.0 + sigma_inv * (232727040.0 + sigma_inv * (509483520.0 + sigma_inv * 566092800.0))
        t_35 = 486720.0 + sigma_inv * (3107520.0 + sigma_inv * (16623360.0 + sigma_inv * t_34))
        t_36 = 156.0 + sigma_inv * (780.0 + sigma_inv * (7800.0 + sigma_inv * (65520.0 + sigma_inv * t_35)))
        t_37 = 156.0 * ei4 * exp1 + exp0 * (156.0 * ei3 + exp2 * sigma_inv * t_36)
        t_38 = t_37 + alpha_inv * (-1716.0 * ei4 * exp1 + exp0 * t_33 + alpha_inv * t_30)
        t_39 = 67092480.0 + sigma_inv * (217002240.0 + sigma_inv * (471744000.0 + sigma_inv * 518918400.0))
        t_40 = 461760.0 + sigma_inv * (2939040.0 + sigma_inv * (15659280.0 + sigma_inv * t_39))
        t_41 = 78.0 + sigma_inv * (780.0 + sigma_inv * (7410.0 + sigma_inv * (62400.0 + sigma_inv * t_40)))
        t_42 = -13.0 * ei4 * exp1 + exp0 * (13.0 * ei3 + exp2 * sigma_inv_pow2 * t_41)
        t_43 = 63141120.0 + sigma_inv * (203212800.0 + sigma_inv * (439084800.0 + sigma_inv * 479001600.0))
        t_44 = 439200.0 + sigma_inv * (2787120.0 + sigma_inv * (14797440.0 + sigma_inv * t_43))
        t_45 = 72.0 + sigma_inv * (750.0 + sigma_inv * (7080.0 + sigma_inv * (59520.0 + sigma_inv * t_44)))
        t_46 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * (1.0 + sigma_inv * (6.0 + sigma_inv * t_45)))
        t_47 = fabs(beta)
        t_48 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_47
        t_49 = fabs(ei3)
        t_50 = fabs(exp0)
        t_51 = fabs(ei4)
        t_52 = fabs(exp1)
        t_53 = fabs(exp2)
        t_54 = 6227020800.0 * t_49 * t_50 + 6227020800.0 * t_51 * t_52
        t_55 = t_54 + 6227020800.0 * sigma_inv * t_50 * t_53
        t_56 = t_55 + alpha_inv * (6227020800.0 * t_49 * t_50 + 6227020800.0 * t_51 * t_52)
        t_57 = 3113510400.0 * t_49 * t_50 + 3113510400.0 * t_51 * t_52
        t_58 = 1037836800.0 * t_50 * t_53
        t_59 = t_58 + sigma_inv * (1037836800.0 * t_50 * t_53 + sigma_inv * 2075673600.0 * t_50 * t_53)
        t_60 = 1037836800.0 * t_49 * t_50 + 1037836800.0 * t_51 * t_52 + sigma_inv * t_59
        t_61 = t_60 + alpha_inv * (t_57 + 3113510400.0 * sigma_inv_pow2 * t_50 * t_53 + alpha_inv * t_56)
        t_62 = 518918400.0 * t_50 * t_53
        t_63 = t_62 + sigma_inv * (1037836800.0 * t_50 * t_53 + sigma_inv * 1556755200.0 * t_50 * t_53)
        t_64 = 259459200.0 * t_49 * t_50 + 259459200.0 * t_51 * t_52
        t_65 = 415134720.0 * t_50 * t_53
        t_66 = t_65 + sigma_inv * (934053120.0 * t_50 * t_53 + sigma_inv * 1245404160.0 * t_50 * t_53)
        t_67 = 51891840.0 * t_50 * t_53 + sigma_inv * (103783680.0 * t_50 * t_53 + sigma_inv * t_66)
        t_68 = 51891840.0 * t_49 * t_50 + 51891840.0 * t_51 * t_52 + sigma_inv * t_67
        t_69 = 363242880.0 * t_50 * t_53
        t_70 = t_69 + sigma_inv * (830269440.0 * t_50 * t_53 + sigma_inv * 1037836800.0 * t_50 * t_53)
        t_71 = 25945920.0 * t_50 * t_53 + sigma_inv * (103783680.0 * t_50 * t_53 + sigma_inv * t_70)
        t_72 = 8648640.0 * t_49 * t_50 + 8648640.0 * t_51 * t_52 + sigma_inv_pow2 * t_71
        t_73 = t_72 + alpha_inv * (t_68 + alpha_inv * (t_64 + sigma_inv_pow2 * t_63 + alpha_inv * t_61))
        t_74 = 326177280.0 * t_50 * t_53
        t_75 = t_74 + sigma_inv * (741312000.0 * t_50 * t_53 + sigma_inv * 889574400.0 * t_50 * t_53)
        t_76 = 22239360.0 * t_50 * t_53 + sigma_inv * (96370560.0 * t_50 * t_53 + sigma_inv * t_75)
        t_77 = 1235520.0 * t_50 * t_53 + sigma_inv * (3706560.0 * t_50 * t_53 + sigma_inv * t_76)
        t_78 = 1235520.0 * t_49 * t_50 + 1235520.0 * t_51 * t_52 + sigma_inv * t_77
        t_79 = 296524800.0 * t_50 * t_53
        t_80 = t_79 + sigma_inv * (667180800.0 * t_50 * t_53 + sigma_inv * 778377600.0 * t_50 * t_53)
        t_81 = 20386080.0 * t_50 * t_53 + sigma_inv * (88957440.0 * t_50 * t_53 + sigma_inv * t_80)
        t_82 = 617760.0 * t_50 * t_53 + sigma_inv * (3706560.0 * t_50 * t_53 + sigma_inv * t_81)
        t_83 = 154440.0 * t_49 * t_50 + 154440.0 * t_51 * t_52 + sigma_inv_pow2 * t_82
        t_84 = 271814400.0 * t_50 * t_53
        t_85 = t_84 + sigma_inv * (605404800.0 * t_50 * t_53 + sigma_inv * 691891200.0 * t_50 * t_53)
        t_86 = 18944640.0 * t_50 * t_53 + sigma_inv * (82368000.0 * t_50 * t_53 + sigma_inv * t_85)
        t_87 = 549120.0 * t_50 * t_53 + sigma_inv * (3500640.0 * t_50 * t_53 + sigma_inv * t_86)
        t_88 = 17160.0 * t_50 * t_53 + sigma_inv * (68640.0 * t_50 * t_53 + sigma_inv * t_87)
        t_89 = 17160.0 * t_49 * t_50 + 17160.0 * t_51 * t_52 + sigma_inv * t_88
        t_90 = 250810560.0 * t_50 * t_53
        t_91 = t_90 + sigma_inv * (553512960.0 * t_50 * t_53 + sigma_inv * 622702080.0 * t_50 * t_53)
        t_92 = 17709120.0 * t_50 * t_53 + sigma_inv * (76602240.0 * t_50 * t_53 + sigma_inv * t_91)
        t_93 = 514800.0 * t_50 * t_53 + sigma_inv * (3294720.0 * t_50 * t_53 + sigma_inv * t_92)
        t_94 = 8580.0 * t_50 * t_53 + sigma_inv * (68640.0 * t_50 * t_53 + sigma_inv * t_93)
        t_95 = 1716.0 * t_49 * t_50 + 1716.0 * t_51 * t_52 + sigma_inv_pow2 * t_94
        t_96 = t_95 + alpha_inv * (t_89 + alpha_inv * (t_83 + alpha_inv * (t_78 + alpha_inv * t_73)))
        t_97 = 232727040.0 * t_50 * t_53
        t_98 = t_97 + sigma_inv * (509483520.0 * t_50 * t_53 + sigma_inv * 566092800.0 * t_50 * t_53)
        t_99 = 16623360.0 * t_50 * t_53 + sigma_inv * (71547840.0 * t_50 * t_53 + sigma_inv * t_98)
        t_100 = 486720.0 * t_50 * t_53 + sigma_inv * (3107520.0 * t_50 * t_53 + sigma_inv * t_99)
        t_101 = 7800.0 * t_50 * t_53 + sigma_inv * (65520.0 * t_50 * t_53 + sigma_inv * t_100)
        t_102 = 156.0 * t_50 * t_53 + sigma_inv * (780.0 * t_50 * t_53 + sigma_inv * t_101)
        t_103 = 156.0 * t_49 * t_50 + 156.0 * t_51 * t_52 + sigma_inv * t_102
        t_104 = 217002240.0 * t_50 * t_53
        t_105 = t_104 + sigma_inv * (471744000.0 * t_50 * t_53 + sigma_inv * 518918400.0 * t_50 * t_53)
        t_106 = 15659280.0 * t_50 * t_53 + sigma_inv * (67092480.0 * t_50 * t_53 + sigma_inv * t_105)
        t_107 = 461760.0 * t_50 * t_53 + sigma_inv * (2939040.0 * t_50 * t_53 + sigma_inv * t_106)
        t_108 = 7410.0 * t_50 * t_53 + sigma_inv * (62400.0 * t_50 * t_53 + sigma_inv * t_107)
        t_109 = 78.0 * t_50 * t_53 + sigma_inv * (780.0 * t_50 * t_53 + sigma_inv * t_108)
        t_110 = 13.0 * t_49 * t_50 + 13.0 * t_51 * t_52 + sigma_inv_pow2 * t_109
        t_111 = 203212800.0 * t_50 * t_53
        t_112 = t_111 + sigma_inv * (439084800.0 * t_50 * t_53 + sigma_inv * 479001600.0 * t_50 * t_53)
        t_113 = 14797440.0 * t_50 * t_53 + sigma_inv * (63141120.0 * t_50 * t_53 + sigma_inv * t_112)
        t_114 = 439200.0 * t_50 * t_53 + sigma_inv * (2787120.0 * t_50 * t_53 + sigma_inv * t_113)
        t_115 = 7080.0 * t_50 * t_53 + sigma_inv * (59520.0 * t_50 * t_53 + sigma_inv * t_114)
        t_116 = 72.0 * t_50 * t_53 + sigma_inv * (750.0 * t_50 * t_53 + sigma_inv * t_115)
        t_117 = t_49 * t_50 + t_51 * t_52
        t_118 = t_117 + sigma_inv * (t_50 * t_53 + sigma_inv * (6.0 * t_50 * t_53 + sigma_inv * t_116))
        t_119 = alpha_inv * (t_118 + alpha_inv * (t_110 + alpha_inv * (t_103 + alpha_inv * t_96)))
        t_120 = larger(0.0, alpha + t_47 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (t_46 + alpha_inv * (t_42 + alpha_inv * t_38))  # value
        out[1 * WIDTH + lane] = (t_48 + 4.6629367034256575e-15) * t_119 + t_120  # error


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


cdef void T_plus_14_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 87178291200.0 * ei4 * exp1
        t_7 = t_6 + exp0 * (87178291200.0 * ei3 + 87178291200.0 * exp2 * sigma_inv)
        t_8 = t_7 + alpha_inv * (87178291200.0 * ei3 * exp0 - 87178291200.0 * ei4 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_9 = -43589145600.0 * ei4 * exp1
        t_10 = t_9 + exp0 * (43589145600.0 * ei3 + 43589145600.0 * exp2 * sigma_inv_pow2)
        t_11 = sigma_inv * (14529715200.0 + sigma_inv * (14529715200.0 + sigma_inv * 29059430400.0))
        t_12 = 14529715200.0 * ei4 * exp1 + exp0 * (14529715200.0 * ei3 + exp2 * t_11)
        t_13 = sigma_inv_pow2 * (7264857600.0 + sigma_inv * (14529715200.0 + sigma_inv * 21794572800.0))
        t_14 = -3632428800.0 * ei4 * exp1 + exp0 * (3632428800.0 * ei3 + exp2 * t_13)
        t_15 = 1452971520.0 + sigma_inv * (5811886080.0 + sigma_inv * (13076743680.0 + sigma_inv * 17435658240.0))
        t_16 = 726485760.0 * ei4 * exp1 + exp0 * (726485760.0 * ei3 + exp2 * sigma_inv * (726485760.0 + sigma_inv * t_15))
        t_17 = t_16 + alpha_inv * (t_14 + alpha_inv * (t_12 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_18 = 1452971520.0 + sigma_inv * (5085400320.0 + sigma_inv * (11623772160.0 + sigma_inv * 14529715200.0))
        t_19 = 121080960.0 * ei3 + exp2 * sigma_inv_pow2 * (363242880.0 + sigma_inv * t_18)
        t_20 = 1349187840.0 + sigma_inv * (4566481920.0 + sigma_inv * (10378368000.0 + sigma_inv * 12454041600.0))
        t_21 = 17297280.0 + sigma_inv * (51891840.0 + sigma_inv * (311351040.0 + sigma_inv * t_20))
        t_22 = 17297280.0 * ei4 * exp1 + exp0 * (17297280.0 * ei3 + exp2 * sigma_inv * t_21)
        t_23 = t_22 + alpha_inv * (-121080960.0 * ei4 * exp1 + exp0 * t_19 + alpha_inv * t_17)
        t_24 = 1245404160.0 + sigma_inv * (4151347200.0 + sigma_inv * (9340531200.0 + sigma_inv * 10897286400.0))
        t_25 = 8648640.0 + sigma_inv * (51891840.0 + sigma_inv * (285405120.0 + sigma_inv * t_24))
        t_26 = -2162160.0 * ei4 * exp1 + exp0 * (2162160.0 * ei3 + exp2 * sigma_inv_pow2 * t_25)
        t_27 = 1153152000.0 + sigma_inv * (3805401600.0 + sigma_inv * (8475667200.0 + sigma_inv * 9686476800.0))
        t_28 = 7687680.0 + sigma_inv * (49008960.0 + sigma_inv * (265224960.0 + sigma_inv * t_27))
        t_29 = 240240.0 * ei3 + exp2 * sigma_inv * (240240.0 + sigma_inv * (960960.0 + sigma_inv * t_28))
        t_30 = 240240.0 * ei4 * exp1 + exp0 * t_29 + alpha_inv * (t_26 + alpha_inv * t_23)
        t_31 = 1072431360.0 + sigma_inv * (3511347840.0 + sigma_inv * (7749181440.0 + sigma_inv * 8717829120.0))
        t_32 = 7207200.0 + sigma_inv * (46126080.0 + sigma_inv * (247927680.0 + sigma_inv * t_31))
        t_33 = 24024.0 * ei3 + exp2 * sigma_inv_pow2 * (120120.0 + sigma_inv * (960960.0 + sigma_inv * t_32))
        t_34 = 1001669760.0 + sigma_inv * (3258178560.0 + sigma_inv * (7132769280.0 + sigma_inv * 7925299200.0))
        t_35 = 6814080.0 + sigma_inv * (43505280.0 + sigma_inv * (232727040.0 + sigma_inv * t_34))
        t_36 = 10920.0 + sigma_inv * (109200.0 + sigma_inv * (917280.0 + sigma_inv * t_35))
        t_37 = 2184.0 * ei4 * exp1 + exp0 * (2184.0 * ei3 + exp2 * sigma_inv * (2184.0 + sigma_inv * t_36))
        t_38 = t_37 + alpha_inv * (-24024.0 * ei4 * exp1 + exp0 * t_33 + alpha_inv * t_30)
        t_39 = 939294720.0 + sigma_inv * (3038031360.0 + sigma_inv * (6604416000.0 + sigma_inv * 7264857600.0))
        t_40 = 6464640.0 + sigma_inv * (41146560.0 + sigma_inv * (219229920.0 + sigma_inv * t_39))
        t_41 = 10920.0 + sigma_inv * (103740.0 + sigma_inv * (873600.0 + sigma_inv * t_40))
        t_42 = -182.0 * ei4 * exp1 + exp0 * (182.0 * ei3 + exp2 * sigma_inv_pow2 * (1092.0 + sigma_inv * t_41))
        t_43 = 883975680.0 + sigma_inv * (2844979200.0 + sigma_inv * (6147187200.0 + sigma_inv * 6706022400.0))
        t_44 = 6148800.0 + sigma_inv * (39019680.0 + sigma_inv * (207164160.0 + sigma_inv * t_43))
        t_45 = 10500.0 + sigma_inv * (99120.0 + sigma_inv * (833280.0 + sigma_inv * t_44))
        t_46 = sigma_inv * (14.0 + sigma_inv * (84.0 + sigma_inv * (1008.0 + sigma_inv * t_45)))
        t_47 = 14.0 * ei4 * exp1 + exp0 * (14.0 * ei3 + exp2 * t_46)
        t_48 = 834624000.0 + sigma_inv * (2674425600.0 + sigma_inv * (5748019200.0 + sigma_inv * 6227020800.0))
        t_49 = 5861520.0 + sigma_inv * (37094400.0 + sigma_inv * (196318080.0 + sigma_inv * t_48))
        t_50 = 10080.0 + sigma_inv * (94920.0 + sigma_inv * (796320.0 + sigma_inv * t_49))
        t_51 = sigma_inv_pow2 * (7.0 + sigma_inv * (84.0 + sigma_inv * (966.0 + sigma_inv * t_50)))
        t_52 = -ei4 * exp1 + exp0 * (ei3 + exp2 * t_51)
        t_53 = fabs(beta)
        t_54 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_53
        t_55 = fabs(ei3)
        t_56 = fabs(exp0)
        t_57 = fabs(ei4)
        t_58 = fabs(exp1)
        t_59 = fabs(exp2)
        t_60 = 87178291200.0 * t_55 * t_56 + 87178291200.0 * t_57 * t_58
        t_61 = t_60 + 87178291200.0 * sigma_inv * t_56 * t_59
        t_62 = t_61 + alpha_inv * (87178291200.0 * t_55 * t_56 + 87178291200.0 * t_57 * t_58)
        t_63 = 43589145600.0 * t_55 * t_56 + 43589145600.0 * t_57 * t_58
        t_64 = 14529715200.0 * t_56 * t_59
        t_65 = t_64 + sigma_inv * (14529715200.0 * t_56 * t_59 + sigma_inv * 29059430400.0 * t_56 * t_59)
        t_66 = 14529715200.0 * t_55 * t_56 + 14529715200.0 * t_57 * t_58
        t_67 = t_66 + sigma_inv * t_65 + alpha_inv * (t_63 + 43589145600.0 * sigma_inv_pow2 * t_56 * t_59 + alpha_inv * t_62)
        t_68 = 7264857600.0 * t_56 * t_59
        t_69 = t_68 + sigma_inv * (14529715200.0 * t_56 * t_59 + sigma_inv * 21794572800.0 * t_56 * t_59)
        t_70 = 3632428800.0 * t_55 * t_56 + 3632428800.0 * t_57 * t_58
        t_71 = 5811886080.0 * t_56 * t_59
        t_72 = t_71 + sigma_inv * (13076743680.0 * t_56 * t_59 + sigma_inv * 17435658240.0 * t_56 * t_59)
        t_73 = 726485760.0 * t_56 * t_59
        t_74 = 726485760.0 * t_55 * t_56 + 726485760.0 * t_57 * t_58
        t_75 = t_74 + sigma_inv * (t_73 + sigma_inv * (1452971520.0 * t_56 * t_59 + sigma_inv * t_72))
        t_76 = 5085400320.0 * t_56 * t_59
        t_77 = t_76 + sigma_inv * (11623772160.0 * t_56 * t_59 + sigma_inv * 14529715200.0 * t_56 * t_59)
        t_78 = 363242880.0 * t_56 * t_59
        t_79 = 121080960.0 * t_55 * t_56 + 121080960.0 * t_57 * t_58
        t_80 = t_79 + sigma_inv_pow2 * (t_78 + sigma_inv * (1452971520.0 * t_56 * t_59 + sigma_inv * t_77))
        t_81 = t_80 + alpha_inv * (t_75 + alpha_inv * (t_70 + sigma_inv_pow2 * t_69 + alpha_inv * t_67))
        t_82 = 4566481920.0 * t_56 * t_59
        t_83 = t_82 + sigma_inv * (10378368000.0 * t_56 * t_59 + sigma_inv * 12454041600.0 * t_56 * t_59)
        t_84 = 311351040.0 * t_56 * t_59
        t_85 = 51891840.0 * t_56 * t_59 + sigma_inv * (t_84 + sigma_inv * (1349187840.0 * t_56 * t_59 + sigma_inv * t_83))
        t_86 = 17297280.0 * t_55 * t_56 + 17297280.0 * t_57 * t_58
        t_87 = t_86 + sigma_inv * (17297280.0 * t_56 * t_59 + sigma_inv * t_85)
        t_88 = 4151347200.0 * t_56 * t_59
        t_89 = t_88 + sigma_inv * (9340531200.0 * t_56 * t_59 + sigma_inv * 10897286400.0 * t_56 * t_59)
        t_90 = 285405120.0 * t_56 * t_59
        t_91 = 51891840.0 * t_56 * t_59 + sigma_inv * (t_90 + sigma_inv * (1245404160.0 * t_56 * t_59 + sigma_inv * t_89))
        t_92 = 2162160.0 * t_55 * t_56 + 2162160.0 * t_57 * t_58
        t_93 = t_92 + sigma_inv_pow2 * (8648640.0 * t_56 * t_59 + sigma_inv * t_91)
        t_94 = 3805401600.0 * t_56 * t_59
        t_95 = t_94 + sigma_inv * (8475667200.0 * t_56 * t_59 + sigma_inv * 9686476800.0 * t_56 * t_59)
        t_96 = 265224960.0 * t_56 * t_59
        t_97 = 49008960.0 * t_56 * t_59 + sigma_inv * (t_96 + sigma_inv * (1153152000.0 * t_56 * t_59 + sigma_inv * t_95))
        t_98 = 960960.0 * t_56 * t_59 + sigma_inv * (7687680.0 * t_56 * t_59 + sigma_inv * t_97)
        t_99 = 240240.0 * t_55 * t_56 + 240240.0 * t_57 * t_58
        t_100 = t_99 + sigma_inv * (240240.0 * t_56 * t_59 + sigma_inv * t_98)
        t_101 = 3511347840.0 * t_56 * t_59
        t_102 = t_101 + sigma_inv * (7749181440.0 * t_56 * t_59 + sigma_inv * 8717829120.0 * t_56 * t_59)
        t_103 = 247927680.0 * t_56 * t_59
        t_104 = 46126080.0 * t_56 * t_59 + sigma_inv * (t_103 + sigma_inv * (1072431360.0 * t_56 * t_59 + sigma_inv * t_102))
        t_105 = 960960.0 * t_56 * t_59 + sigma_inv * (7207200.0 * t_56 * t_59 + sigma_inv * t_104)
        t_106 = 24024.0 * t_55 * t_56 + 24024.0 * t_57 * t_58
        t_107 = t_106 + sigma_inv_pow2 * (120120.0 * t_56 * t_59 + sigma_inv * t_105)
        t_108 = t_107 + alpha_inv * (t_100 + alpha_inv * (t_93 + alpha_inv * (t_87 + alpha_inv * t_81)))
        t_109 = 3258178560.0 * t_56 * t_59
        t_110 = t_109 + sigma_inv * (7132769280.0 * t_56 * t_59 + sigma_inv * 7925299200.0 * t_56 * t_59)
        t_111 = 232727040.0 * t_56 * t_59
        t_112 = 43505280.0 * t_56 * t_59 + sigma_inv * (t_111 + sigma_inv * (1001669760.0 * t_56 * t_59 + sigma_inv * t_110))
        t_113 = 917280.0 * t_56 * t_59 + sigma_inv * (6814080.0 * t_56 * t_59 + sigma_inv * t_112)
        t_114 = 10920.0 * t_56 * t_59 + sigma_inv * (109200.0 * t_56 * t_59 + sigma_inv * t_113)
        t_115 = 2184.0 * t_55 * t_56 + 2184.0 * t_57 * t_58
        t_116 = t_115 + sigma_inv * (2184.0 * t_56 * t_59 + sigma_inv * t_114)
        t_117 = 3038031360.0 * t_56 * t_59
        t_118 = t_117 + sigma_inv * (6604416000.0 * t_56 * t_59 + sigma_inv * 7264857600.0 * t_56 * t_59)
        t_119 = 219229920.0 * t_56 * t_59
        t_120 = 41146560.0 * t_56 * t_59 + sigma_inv * (t_119 + sigma_inv * (939294720.0 * t_56 * t_59 + sigma_inv * t_118))
        t_121 = 873600.0 * t_56 * t_59 + sigma_inv * (6464640.0 * t_56 * t_59 + sigma_inv * t_120)
        t_122 = 10920.0 * t_56 * t_59 + sigma_inv * (103740.0 * t_56 * t_59 + sigma_inv * t_121)
        t_123 = 182.0 * t_55 * t_56 + 182.0 * t_57 * t_58
        t_124 = t_123 + sigma_inv_pow2 * (1092.0 * t_56 * t_59 + sigma_inv * t_122)
        t_125 = 2844979200.0 * t_56 * t_59
        t_126 = t_125 + sigma_inv * (6147187200.0 * t_56 * t_59 + sigma_inv * 6706022400.0 * t_56 * t_59)
        t_127 = 207164160.0 * t_56 * t_59
        t_128 = 39019680.0 * t_56 * t_59 + sigma_inv * (t_127 + sigma_inv * (883975680.0 * t_56 * t_59 + sigma_inv * t_126))
        t_129 = 833280.0 * t_56 * t_59 + sigma_inv * (6148800.0 * t_56 * t_59 + sigma_inv * t_128)
        t_130 = 10500.0 * t_56 * t_59 + sigma_inv * (99120.0 * t_56 * t_59 + sigma_inv * t_129)
        t_131 = 84.0 * t_56 * t_59 + sigma_inv * (1008.0 * t_56 * t_59 + sigma_inv * t_130)
        t_132 = 14.0 * t_55 * t_56 + 14.0 * t_57 * t_58
        t_133 = t_132 + sigma_inv * (14.0 * t_56 * t_59 + sigma_inv * t_131)
        t_134 = 2674425600.0 * t_56 * t_59
        t_135 = t_134 + sigma_inv * (5748019200.0 * t_56 * t_59 + sigma_inv * 6227020800.0 * t_56 * t_59)
        t_136 = 196318080.0 * t_56 * t_59
        t_137 = 37094400.0 * t_56 * t_59 + sigma_inv * (t_136 + sigma_inv * (834624000.0 * t_56 * t_59 + sigma_inv * t_135))
        t_138 = 796320.0 * t_56 * t_59 + sigma_inv * (5861520.0 * t_56 * t_59 + sigma_inv * t_137)
        t_139 = 10080.0 * t_56 * t_59 + sigma_inv * (94920.0 * t_56 * t_59 + sigma_inv * t_138)
        t_140 = 84.0 * t_56 * t_59 + sigma_inv * (966.0 * t_56 * t_59 + sigma_inv * t_139)
        t_141 = t_55 * t_56 + t_57 * t_58
        t_142 = t_141 + sigma_inv_pow2 * (7.0 * t_56 * t_59 + sigma_inv * t_140)
        t_143 = t_142 + alpha_inv * (t_133 + alpha_inv * (t_124 + alpha_inv * (t_116 + alpha_inv * t_108)))
        t_144 = larger(0.0, alpha + t_53 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (t_52 + alpha_inv * (t_47 + alpha_inv * (t_42 + alpha_inv * t_38)))  # value
        out[1 * WIDTH + lane] = (t_54 + 4.884981308350689e-15) * alpha_inv * t_143 + t_144  # error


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


cdef void T_plus_15_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 1307674368000.0 * ei4 * exp1
        t_7 = t_6 + exp0 * (1307674368000.0 * ei3 + 1307674368000.0 * exp2 * sigma_inv)
        t_8 = t_7 + alpha_inv * (1307674368000.0 * ei3 * exp0 - 1307674368000.0 * ei4 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_9 = -653837184000.0 * ei4 * exp1
        t_10 = t_9 + exp0 * (653837184000.0 * ei3 + 653837184000.0 * exp2 * sigma_inv_pow2)
        t_11 = 217945728000.0 + sigma_inv * (217945728000.0 + sigma_inv * 435891456000.0)
        t_12 = 217945728000.0 * ei4 * exp1
        t_13 = t_12 + exp0 * (217945728000.0 * ei3 + exp2 * sigma_inv * t_11)
        t_14 = 108972864000.0 + sigma_inv * (217945728000.0 + sigma_inv * 326918592000.0)
        t_15 = -54486432000.0 * ei4 * exp1
        t_16 = t_15 + exp0 * (54486432000.0 * ei3 + exp2 * sigma_inv_pow2 * t_14)
        t_17 = 87178291200.0 + sigma_inv * (196151155200.0 + sigma_inv * 261534873600.0)
        t_18 = sigma_inv * (10897286400.0 + sigma_inv * (21794572800.0 + sigma_inv * t_17))
        t_19 = 10897286400.0 * ei4 * exp1 + exp0 * (10897286400.0 * ei3 + exp2 * t_18)
        t_20 = t_19 + alpha_inv * (t_16 + alpha_inv * (t_13 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_21 = 76281004800.0 + sigma_inv * (174356582400.0 + sigma_inv * 217945728000.0)
        t_22 = sigma_inv_pow2 * (5448643200.0 + sigma_inv * (21794572800.0 + sigma_inv * t_21))
        t_23 = -1816214400.0 * ei4 * exp1 + exp0 * (1816214400.0 * ei3 + exp2 * t_22)
        t_24 = 68497228800.0 + sigma_inv * (155675520000.0 + sigma_inv * 186810624000.0)
        t_25 = 778377600.0 + sigma_inv * (4670265600.0 + sigma_inv * (20237817600.0 + sigma_inv * t_24))
        t_26 = 259459200.0 * ei4 * exp1 + exp0 * (259459200.0 * ei3 + exp2 * sigma_inv * (259459200.0 + sigma_inv * t_25))
        t_27 = 62270208000.0 + sigma_inv * (140107968000.0 + sigma_inv * 163459296000.0)
        t_28 = 778377600.0 + sigma_inv * (4281076800.0 + sigma_inv * (18681062400.0 + sigma_inv * t_27))
        t_29 = 32432400.0 * ei3 + exp2 * sigma_inv_pow2 * (129729600.0 + sigma_inv * t_28)
        t_30 = -32432400.0 * ei4 * exp1 + exp0 * t_29
        t_31 = 57081024000.0 + sigma_inv * (127135008000.0 + sigma_inv * 145297152000.0)
        t_32 = 735134400.0 + sigma_inv * (3978374400.0 + sigma_inv * (17297280000.0 + sigma_inv * t_31))
        t_33 = 3603600.0 + sigma_inv * (14414400.0 + sigma_inv * (115315200.0 + sigma_inv * t_32))
        t_34 = 3603600.0 * ei4 * exp1 + exp0 * (3603600.0 * ei3 + exp2 * sigma_inv * t_33)
        t_35 = t_34 + alpha_inv * (t_30 + alpha_inv * (t_26 + alpha_inv * (t_23 + alpha_inv * t_20)))
        t_36 = 52670217600.0 + sigma_inv * (116237721600.0 + sigma_inv * 130767436800.0)
        t_37 = 691891200.0 + sigma_inv * (3718915200.0 + sigma_inv * (16086470400.0 + sigma_inv * t_36))
        t_38 = 1801800.0 + sigma_inv * (14414400.0 + sigma_inv * (108108000.0 + sigma_inv * t_37))
        t_39 = -360360.0 * ei4 * exp1 + exp0 * (360360.0 * ei3 + exp2 * sigma_inv_pow2 * t_38)
        t_40 = 48872678400.0 + sigma_inv * (106991539200.0 + sigma_inv * 118879488000.0)
        t_41 = 652579200.0 + sigma_inv * (3490905600.0 + sigma_inv * (15025046400.0 + sigma_inv * t_40))
        t_42 = 1638000.0 + sigma_inv * (13759200.0 + sigma_inv * (102211200.0 + sigma_inv * t_41))
        t_43 = 32760.0 * ei3 + exp2 * sigma_inv * (32760.0 + sigma_inv * (163800.0 + sigma_inv * t_42))
        t_44 = 32760.0 * ei4 * exp1 + exp0 * t_43 + alpha_inv * (t_39 + alpha_inv * t_35)
        t_45 = 14089420800.0 + sigma_inv * (45570470400.0 + sigma_inv * (99066240000.0 + sigma_inv * 108972864000.0))
        t_46 = 96969600.0 + sigma_inv * (617198400.0 + sigma_inv * (3288448800.0 + sigma_inv * t_45))
        t_47 = 163800.0 + sigma_inv * (1556100.0 + sigma_inv * (13104000.0 + sigma_inv * t_46))
        t_48 = -2730.0 * ei4 * exp1 + exp0 * (2730.0 * ei3 + exp2 * sigma_inv_pow2 * (16380.0 + sigma_inv * t_47))
        t_49 = 13259635200.0 + sigma_inv * (42674688000.0 + sigma_inv * (92207808000.0 + sigma_inv * 100590336000.0))
        t_50 = 92232000.0 + sigma_inv * (585295200.0 + sigma_inv * (3107462400.0 + sigma_inv * t_49))
        t_51 = 157500.0 + sigma_inv * (1486800.0 + sigma_inv * (12499200.0 + sigma_inv * t_50))
        t_52 = sigma_inv * (210.0 + sigma_inv * (1260.0 + sigma_inv * (15120.0 + sigma_inv * t_51)))
        t_53 = 210.0 * ei4 * exp1 + exp0 * (210.0 * ei3 + exp2 * t_52)
        t_54 = 12519360000.0 + sigma_inv * (40116384000.0 + sigma_inv * (86220288000.0 + sigma_inv * 93405312000.0))
        t_55 = 87922800.0 + sigma_inv * (556416000.0 + sigma_inv * (2944771200.0 + sigma_inv * t_54))
        t_56 = 151200.0 + sigma_inv * (1423800.0 + sigma_inv * (11944800.0 + sigma_inv * t_55))
        t_57 = sigma_inv_pow2 * (105.0 + sigma_inv * (1260.0 + sigma_inv * (14490.0 + sigma_inv * t_56)))
        t_58 = -15.0 * ei4 * exp1 + exp0 * (15.0 * ei3 + exp2 * t_57)
        t_59 = 11855289600.0 + sigma_inv * (37841126400.0 + sigma_inv * (80951270400.0 + sigma_inv * 87178291200.0))
        t_60 = 83986560.0 + sigma_inv * (530167680.0 + sigma_inv * (2797804800.0 + sigma_inv * t_59))
        t_61 = 145320.0 + sigma_inv * (1365840.0 + sigma_inv * (11435760.0 + sigma_inv * t_60))
        t_62 = 7.0 + sigma_inv * (98.0 + sigma_inv * (1218.0 + sigma_inv * (13944.0 + sigma_inv * t_61)))
        t_63 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * (1.0 + sigma_inv * t_62))
        t_64 = t_63 + alpha_inv * (t_58 + alpha_inv * (t_53 + alpha_inv * (t_48 + alpha_inv * t_44)))
        t_65 = fabs(beta)
        t_66 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_65
        t_67 = fabs(ei3)
        t_68 = fabs(exp0)
        t_69 = fabs(ei4)
        t_70 = fabs(exp1)
        t_71 = fabs(exp2)
        t_72 = 1307674368000.0 * t_67 * t_68 + 1307674368000.0 * t_69 * t_70
        t_73 = t_72 + 1307674368000.0 * sigma_inv * t_68 * t_71
        t_74 = t_73 + alpha_inv * (1307674368000.0 * t_67 * t_68 + 1307674368000.0 * t_69 * t_70)
        t_75 = 653837184000.0 * t_67 * t_68 + 653837184000.0 * t_69 * t_70
        t_76 = 217945728000.0 * t_68 * t_71
        t_77 = t_76 + sigma_inv * (217945728000.0 * t_68 * t_71 + sigma_inv * 435891456000.0 * t_68 * t_71)
        t_78 = 217945728000.0 * t_67 * t_68 + 217945728000.0 * t_69 * t_70
        t_79 = t_78 + sigma_inv * t_77 + alpha_inv * (t_75 + 653837184000.0 * sigma_inv_pow2 * t_68 * t_71 + alpha_inv * t_74)
        t_80 = 108972864000.0 * t_68 * t_71
        t_81 = t_80 + sigma_inv * (217945728000.0 * t_68 * t_71 + sigma_inv * 326918592000.0 * t_68 * t_71)
        t_82 = 54486432000.0 * t_67 * t_68 + 54486432000.0 * t_69 * t_70
        t_83 = 87178291200.0 * t_68 * t_71
        t_84 = t_83 + sigma_inv * (196151155200.0 * t_68 * t_71 + sigma_inv * 261534873600.0 * t_68 * t_71)
        t_85 = 10897286400.0 * t_68 * t_71
        t_86 = 10897286400.0 * t_67 * t_68 + 10897286400.0 * t_69 * t_70
        t_87 = t_86 + sigma_inv * (t_85 + sigma_inv * (21794572800.0 * t_68 * t_71 + sigma_inv * t_84))
        t_88 = 76281004800.0 * t_68 * t_71
        t_89 = t_88 + sigma_inv * (174356582400.0 * t_68 * t_71 + sigma_inv * 217945728000.0 * t_68 * t_71)
        t_90 = 5448643200.0 * t_68 * t_71
        t_91 = 1816214400.0 * t_67 * t_68 + 1816214400.0 * t_69 * t_70
        t_92 = t_91 + sigma_inv_pow2 * (t_90 + sigma_inv * (21794572800.0 * t_68 * t_71 + sigma_inv * t_89))
        t_93 = t_92 + alpha_inv * (t_87 + alpha_inv * (t_82 + sigma_inv_pow2 * t_81 + alpha_inv * t_79))
        t_94 = 68497228800.0 * t_68 * t_71
        t_95 = t_94 + sigma_inv * (155675520000.0 * t_68 * t_71 + sigma_inv * 186810624000.0 * t_68 * t_71)
        t_96 = 4670265600.0 * t_68 * t_71
        t_97 = 778377600.0 * t_68 * t_71
        t_98 = t_97 + sigma_inv * (t_96 + sigma_inv * (20237817600.0 * t_68 * t_71 + sigma_inv * t_95))
        t_99 = 259459200.0 * t_67 * t_68 + 259459200.0 * t_69 * t_70
        t_100 = t_99 + sigma_inv * (259459200.0 * t_68 * t_71 + sigma_inv * t_98)
        t_101 = 62270208000.0 * t_68 * t_71
        t_102 = t_101 + sigma_inv * (140107968000.0 * t_68 * t_71 + sigma_inv * 163459296000.0 * t_68 * t_71)
        t_103 = 4281076800.0 * t_68 * t_71
        t_104 = t_97 + sigma_inv * (t_103 + sigma_inv * (18681062400.0 * t_68 * t_71 + sigma_inv * t_102))
        t_105 = 32432400.0 * t_67 * t_68 + 32432400.0 * t_69 * t_70
        t_106 = t_105 + sigma_inv_pow2 * (129729600.0 * t_68 * t_71 + sigma_inv * t_104)
        t_107 = 57081024000.0 * t_68 * t_71
        t_108 = t_107 + sigma_inv * (127135008000.0 * t_68 * t_71 + sigma_inv * 145297152000.0 * t_68 * t_71)
        t_109 = 3978374400.0 * t_68 * t_71
        t_110 = 735134400.0 * t_68 * t_71
        t_111 = t_110 + sigma_inv * (t_109 + sigma_inv * (17297280000.0 * t_68 * t_71 + sigma_inv * t_108))
        t_112 = 14414400.0 * t_68 * t_71 + sigma_inv * (115315200.0 * t_68 * t_71 + sigma_inv * t_111)
        t_113 = 3603600.0 * t_67 * t_68 + 3603600.0 * t_69 * t_70
        t_114 = t_113 + sigma_inv * (3603600.0 * t_68 * t_71 + sigma_inv * t_112)
        t_115 = 52670217600.0 * t_68 * t_71
        t_116 = t_115 + sigma_inv * (116237721600.0 * t_68 * t_71 + sigma_inv * 130767436800.0 * t_68 * t_71)
        t_117 = 3718915200.0 * t_68 * t_71
        t_118 = 691891200.0 * t_68 * t_71
        t_119 = t_118 + sigma_inv * (t_117 + sigma_inv * (16086470400.0 * t_68 * t_71 + sigma_inv * t_116))
        t_120 = 14414400.0 * t_68 * t_71 + sigma_inv * (108108000.0 * t_68 * t_71 + sigma_inv * t_119)
        t_121 = 360360.0 * t_67 * t_68 + 360360.0 * t_69 * t_70
        t_122 = t_121 + sigma_inv_pow2 * (1801800.0 * t_68 * t_71 + sigma_inv * t_120)
        t_123 = t_122 + alpha_inv * (t_114 + alpha_inv * (t_106 + alpha_inv * (t_100 + alpha_inv * t_93)))
        t_124 = 48872678400.0 * t_68 * t_71
        t_125 = t_124 + sigma_inv * (106991539200.0 * t_68 * t_71 + sigma_inv * 118879488000.0 * t_68 * t_71)
        t_126 = 3490905600.0 * t_68 * t_71
        t_127 = 652579200.0 * t_68 * t_71
        t_128 = t_127 + sigma_inv * (t_126 + sigma_inv * (15025046400.0 * t_68 * t_71 + sigma_inv * t_125))
        t_129 = 13759200.0 * t_68 * t_71 + sigma_inv * (102211200.0 * t_68 * t_71 + sigma_inv * t_128)
        t_130 = 163800.0 * t_68 * t_71 + sigma_inv * (1638000.0 * t_68 * t_71 + sigma_inv * t_129)
        t_131 = 32760.0 * t_67 * t_68 + 32760.0 * t_69 * t_70
        t_132 = t_131 + sigma_inv * (32760.0 * t_68 * t_71 + sigma_inv * t_130)
        t_133 = 45570470400.0 * t_68 * t_71
        t_134 = t_133 + sigma_inv * (99066240000.0 * t_68 * t_71 + sigma_inv * 108972864000.0 * t_68 * t_71)
        t_135 = 3288448800.0 * t_68 * t_71
        t_136 = 617198400.0 * t_68 * t_71
        t_137 = t_136 + sigma_inv * (t_135 + sigma_inv * (14089420800.0 * t_68 * t_71 + sigma_inv * t_134))
        t_138 = 13104000.0 * t_68 * t_71 + sigma_inv * (96969600.0 * t_68 * t_71 + sigma_inv * t_137)
        t_139 = 163800.0 * t_68 * t_71 + sigma_inv * (1556100.0 * t_68 * t_71 + sigma_inv * t_138)
        t_140 = 2730.0 * t_67 * t_68 + 2730.0 * t_69 * t_70
        t_141 = t_140 + sigma_inv_pow2 * (16380.0 * t_68 * t_71 + sigma_inv * t_139)
        t_142 = 42674688000.0 * t_68 * t_71
        t_143 = t_142 + sigma_inv * (92207808000.0 * t_68 * t_71 + sigma_inv * 100590336000.0 * t_68 * t_71)
        t_144 = 3107462400.0 * t_68 * t_71
        t_145 = 585295200.0 * t_68 * t_71
        t_146 = t_145 + sigma_inv * (t_144 + sigma_inv * (13259635200.0 * t_68 * t_71 + sigma_inv * t_143))
        t_147 = 12499200.0 * t_68 * t_71 + sigma_inv * (92232000.0 * t_68 * t_71 + sigma_inv * t_146)
        t_148 = 157500.0 * t_68 * t_71 + sigma_inv * (1486800.0 * t_68 * t_71 + sigma_inv * t_147)
        t_149 = 1260.0 * t_68 * t_71 + sigma_inv * (15120.0 * t_68 * t_71 + sigma_inv * t_148)
        t_150 = 210.0 * t_67 * t_68 + 210.0 * t_69 * t_70
        t_151 = t_150 + sigma_inv * (210.0 * t_68 * t_71 + sigma_inv * t_149)
        t_152 = 40116384000.0 * t_68 * t_71
        t_153 = t_152 + sigma_inv * (86220288000.0 * t_68 * t_71 + sigma_inv * 93405312000.0 * t_68 * t_71)
        t_154 = 2944771200.0 * t_68 * t_71
        t_155 = 556416000.0 * t_68 * t_71
        t_156 = t_155 + sigma_inv * (t_154 + sigma_inv * (12519360000.0 * t_68 * t_71 + sigma_inv * t_153))
        t_157 = 11944800.0 * t_68 * t_71 + sigma_inv * (87922800.0 * t_68 * t_71 + sigma_inv * t_156)
        t_158 = 151200.0 * t_68 * t_71 + sigma_inv * (1423800.0 * t_68 * t_71 + sigma_inv * t_157)
        t_159 = 1260.0 * t_68 * t_71 + sigma_inv * (14490.0 * t_68 * t_71 + sigma_inv * t_158)
        t_160 = 15.0 * t_67 * t_68 + 15.0 * t_69 * t_70
        t_161 = t_160 + sigma_inv_pow2 * (105.0 * t_68 * t_71 + sigma_inv * t_159)
        t_162 = t_161 + alpha_inv * (t_151 + alpha_inv * (t_141 + alpha_inv * (t_132 + alpha_inv * t_123)))
        t_163 = 37841126400.0 * t_68 * t_71
        t_164 = t_163 + sigma_inv * (80951270400.0 * t_68 * t_71 + sigma_inv * 87178291200.0 * t_68 * t_71)
        t_165 = 2797804800.0 * t_68 * t_71
        t_166 = 530167680.0 * t_68 * t_71
        t_167 = t_166 + sigma_inv * (t_165 + sigma_inv * (11855289600.0 * t_68 * t_71 + sigma_inv * t_164))
        t_168 = 11435760.0 * t_68 * t_71 + sigma_inv * (83986560.0 * t_68 * t_71 + sigma_inv * t_167)
        t_169 = 145320.0 * t_68 * t_71 + sigma_inv * (1365840.0 * t_68 * t_71 + sigma_inv * t_168)
        t_170 = 1218.0 * t_68 * t_71 + sigma_inv * (13944.0 * t_68 * t_71 + sigma_inv * t_169)
        t_171 = t_68 * t_71 + sigma_inv * (7.0 * t_68 * t_71 + sigma_inv * (98.0 * t_68 * t_71 + sigma_inv * t_170))
        t_172 = alpha_inv * (t_67 * t_68 + t_69 * t_70 + sigma_inv * t_171 + alpha_inv * t_162)
        t_173 = larger(0.0, alpha + t_65 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * t_64  # value
        out[1 * WIDTH + lane] = (t_66 + 5.10702591327572e-15) * t_172 + t_173  # error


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


cdef void T_plus_16_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 20922789888000.0 * ei4 * exp1
        t_7 = t_6 + exp0 * (20922789888000.0 * ei3 + 20922789888000.0 * exp2 * sigma_inv)
        t_8 = t_7 + alpha_inv * (20922789888000.0 * ei3 * exp0 - 20922789888000.0 * ei4 * exp1)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_9 = -10461394944000.0 * ei4 * exp1
        t_10 = t_9 + exp0 * (10461394944000.0 * ei3 + 10461394944000.0 * exp2 * sigma_inv_pow2)
        t_11 = 3487131648000.0 + sigma_inv * (3487131648000.0 + sigma_inv * 6974263296000.0)
        t_12 = 3487131648000.0 * ei4 * exp1
        t_13 = t_12 + exp0 * (3487131648000.0 * ei3 + exp2 * sigma_inv * t_11)
        t_14 = 1743565824000.0 + sigma_inv * (3487131648000.0 + sigma_inv * 5230697472000.0)
        t_15 = -871782912000.0 * ei4 * exp1
        t_16 = t_15 + exp0 * (871782912000.0 * ei3 + exp2 * sigma_inv_pow2 * t_14)
        t_17 = 1394852659200.0 + sigma_inv * (3138418483200.0 + sigma_inv * 4184557977600.0)
        t_18 = sigma_inv * (174356582400.0 + sigma_inv * (348713164800.0 + sigma_inv * t_17))
        t_19 = 174356582400.0 * ei4 * exp1 + exp0 * (174356582400.0 * ei3 + exp2 * t_18)
        t_20 = t_19 + alpha_inv * (t_16 + alpha_inv * (t_13 + alpha_inv * (t_10 + alpha_inv * t_8)))
        t_21 = 1220496076800.0 + sigma_inv * (2789705318400.0 + sigma_inv * 3487131648000.0)
        t_22 = sigma_inv_pow2 * (87178291200.0 + sigma_inv * (348713164800.0 + sigma_inv * t_21))
        t_23 = -29059430400.0 * ei4 * exp1 + exp0 * (29059430400.0 * ei3 + exp2 * t_22)
        t_24 = 1095955660800.0 + sigma_inv * (2490808320000.0 + sigma_inv * 2988969984000.0)
        t_25 = 12454041600.0 + sigma_inv * (74724249600.0 + sigma_inv * (323805081600.0 + sigma_inv * t_24))
        t_26 = 4151347200.0 * ei3 + exp2 * sigma_inv * (4151347200.0 + sigma_inv * t_25)
        t_27 = 4151347200.0 * ei4 * exp1 + exp0 * t_26
        t_28 = 996323328000.0 + sigma_inv * (2241727488000.0 + sigma_inv * 2615348736000.0)
        t_29 = 12454041600.0 + sigma_inv * (68497228800.0 + sigma_inv * (298896998400.0 + sigma_inv * t_28))
        t_30 = 518918400.0 * ei3 + exp2 * sigma_inv_pow2 * (2075673600.0 + sigma_inv * t_29)
        t_31 = -518918400.0 * ei4 * exp1 + exp0 * t_30
        t_32 = 913296384000.0 + sigma_inv * (2034160128000.0 + sigma_inv * 2324754432000.0)
        t_33 = 11762150400.0 + sigma_inv * (63653990400.0 + sigma_inv * (276756480000.0 + sigma_inv * t_32))
        t_34 = 57657600.0 + sigma_inv * (230630400.0 + sigma_inv * (1845043200.0 + sigma_inv * t_33))
        t_35 = 57657600.0 * ei4 * exp1 + exp0 * (57657600.0 * ei3 + exp2 * sigma_inv * t_34)
        t_36 = t_35 + alpha_inv * (t_31 + alpha_inv * (t_27 + alpha_inv * (t_23 + alpha_inv * t_20)))
        t_37 = 842723481600.0 + sigma_inv * (1859803545600.0 + sigma_inv * 2092278988800.0)
        t_38 = 11070259200.0 + sigma_inv * (59502643200.0 + sigma_inv * (257383526400.0 + sigma_inv * t_37))
        t_39 = 28828800.0 + sigma_inv * (230630400.0 + sigma_inv * (1729728000.0 + sigma_inv * t_38))
        t_40 = -5765760.0 * ei4 * exp1 + exp0 * (5765760.0 * ei3 + exp2 * sigma_inv_pow2 * t_39)
        t_41 = 781962854400.0 + sigma_inv * (1711864627200.0 + sigma_inv * 1902071808000.0)
        t_42 = 10441267200.0 + sigma_inv * (55854489600.0 + sigma_inv * (240400742400.0 + sigma_inv * t_41))
        t_43 = 26208000.0 + sigma_inv * (220147200.0 + sigma_inv * (1635379200.0 + sigma_inv * t_42))
        t_44 = 524160.0 * ei3 + exp2 * sigma_inv * (524160.0 + sigma_inv * (2620800.0 + sigma_inv * t_43))
        t_45 = 524160.0 * ei4 * exp1 + exp0 * t_44 + alpha_inv * (t_40 + alpha_inv * t_36)
        t_46 = 729127526400.0 + sigma_inv * (1585059840000.0 + sigma_inv * 1743565824000.0)
        t_47 = 9875174400.0 + sigma_inv * (52615180800.0 + sigma_inv * (225430732800.0 + sigma_inv * t_46))
        t_48 = 24897600.0 + sigma_inv * (209664000.0 + sigma_inv * (1551513600.0 + sigma_inv * t_47))
        t_49 = 43680.0 * ei3 + exp2 * sigma_inv_pow2 * (262080.0 + sigma_inv * (2620800.0 + sigma_inv * t_48))
        t_50 = 682795008000.0 + sigma_inv * (1475324928000.0 + sigma_inv * 1609445376000.0)
        t_51 = 9364723200.0 + sigma_inv * (49719398400.0 + sigma_inv * (212154163200.0 + sigma_inv * t_50))
        t_52 = 23788800.0 + sigma_inv * (199987200.0 + sigma_inv * (1475712000.0 + sigma_inv * t_51))
        t_53 = 20160.0 + sigma_inv * (241920.0 + sigma_inv * (2520000.0 + sigma_inv * t_52))
        t_54 = 3360.0 * ei4 * exp1 + exp0 * (3360.0 * ei3 + exp2 * sigma_inv * (3360.0 + sigma_inv * t_53))
        t_55 = t_54 + alpha_inv * (-43680.0 * ei4 * exp1 + exp0 * t_49 + alpha_inv * t_45)
        t_56 = 641862144000.0 + sigma_inv * (1379524608000.0 + sigma_inv * 1494484992000.0)
        t_57 = 8902656000.0 + sigma_inv * (47116339200.0 + sigma_inv * (200309760000.0 + sigma_inv * t_56))
        t_58 = 22780800.0 + sigma_inv * (191116800.0 + sigma_inv * (1406764800.0 + sigma_inv * t_57))
        t_59 = 20160.0 + sigma_inv * (231840.0 + sigma_inv * (2419200.0 + sigma_inv * t_58))
        t_60 = -240.0 * ei4 * exp1 + exp0 * (240.0 * ei3 + exp2 * sigma_inv_pow2 * (1680.0 + sigma_inv * t_59))
        t_61 = 605458022400.0 + sigma_inv * (1295220326400.0 + sigma_inv * 1394852659200.0)
        t_62 = 8482682880.0 + sigma_inv * (44764876800.0 + sigma_inv * (189684633600.0 + sigma_inv * t_61))
        t_63 = 21853440.0 + sigma_inv * (182972160.0 + sigma_inv * (1343784960.0 + sigma_inv * t_62))
        t_64 = 19488.0 + sigma_inv * (223104.0 + sigma_inv * (2325120.0 + sigma_inv * t_63))
        t_65 = sigma_inv * (16.0 + sigma_inv * (112.0 + sigma_inv * (1568.0 + sigma_inv * t_64)))
        t_66 = 16.0 * ei4 * exp1 + exp0 * (16.0 * ei3 + exp2 * t_65)
        t_67 = 572885913600.0 + sigma_inv * (1220496076800.0 + sigma_inv * 1307674368000.0)
        t_68 = 8099481600.0 + sigma_inv * (42631142400.0 + sigma_inv * (180104601600.0 + sigma_inv * t_67))
        t_69 = 20996640.0 + sigma_inv * (175472640.0 + sigma_inv * (1286046720.0 + sigma_inv * t_68))
        t_70 = 18816.0 + sigma_inv * (215040.0 + sigma_inv * (2237760.0 + sigma_inv * t_69))
        t_71 = sigma_inv_pow2 * (8.0 + sigma_inv * (112.0 + sigma_inv * (1512.0 + sigma_inv * t_70)))
        t_72 = -ei4 * exp1 + exp0 * (ei3 + exp2 * t_71)
        t_73 = fabs(beta)
        t_74 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_73
        t_75 = fabs(ei3)
        t_76 = fabs(exp0)
        t_77 = fabs(ei4)
        t_78 = fabs(exp1)
        t_79 = fabs(exp2)
        t_80 = 20922789888000.0 * t_75 * t_76 + 20922789888000.0 * t_77 * t_78
        t_81 = t_80 + 20922789888000.0 * sigma_inv * t_76 * t_79
        t_82 = t_81 + alpha_inv * (20922789888000.0 * t_75 * t_76 + 20922789888000.0 * t_77 * t_78)
        t_83 = 10461394944000.0 * t_75 * t_76 + 10461394944000.0 * t_77 * t_78
        t_84 = t_83 + 10461394944000.0 * sigma_inv_pow2 * t_76 * t_79 + alpha_inv * t_82
        t_85 = 3487131648000.0 * t_76 * t_79 + sigma_inv * 6974263296000.0 * t_76 * t_79
        t_86 = 3487131648000.0 * t_75 * t_76 + 3487131648000.0 * t_77 * t_78
        t_87 = t_86 + sigma_inv * (3487131648000.0 * t_76 * t_79 + sigma_inv * t_85)
        t_88 = 3487131648000.0 * t_76 * t_79 + sigma_inv * 5230697472000.0 * t_76 * t_79
        t_89 = 871782912000.0 * t_75 * t_76 + 871782912000.0 * t_77 * t_78
        t_90 = t_89 + sigma_inv_pow2 * (1743565824000.0 * t_76 * t_79 + sigma_inv * t_88)
        t_91 = 3138418483200.0 * t_76 * t_79 + sigma_inv * 4184557977600.0 * t_76 * t_79
        t_92 = 348713164800.0 * t_76 * t_79
        t_93 = 174356582400.0 * t_76 * t_79
        t_94 = t_93 + sigma_inv * (t_92 + sigma_inv * (1394852659200.0 * t_76 * t_79 + sigma_inv * t_91))
        t_95 = 174356582400.0 * t_75 * t_76 + 174356582400.0 * t_77 * t_78
        t_96 = t_95 + sigma_inv * t_94 + alpha_inv * (t_90 + alpha_inv * (t_87 + alpha_inv * t_84))
        t_97 = 2789705318400.0 * t_76 * t_79 + sigma_inv * 3487131648000.0 * t_76 * t_79
        t_98 = 87178291200.0 * t_76 * t_79
        t_99 = t_98 + sigma_inv * (t_92 + sigma_inv * (1220496076800.0 * t_76 * t_79 + sigma_inv * t_97))
        t_100 = 29059430400.0 * t_75 * t_76 + 29059430400.0 * t_77 * t_78
        t_101 = 2490808320000.0 * t_76 * t_79 + sigma_inv * 2988969984000.0 * t_76 * t_79
        t_102 = 323805081600.0 * t_76 * t_79
        t_103 = 74724249600.0 * t_76 * t_79
        t_104 = t_103 + sigma_inv * (t_102 + sigma_inv * (1095955660800.0 * t_76 * t_79 + sigma_inv * t_101))
        t_105 = 4151347200.0 * t_76 * t_79
        t_106 = 4151347200.0 * t_75 * t_76 + 4151347200.0 * t_77 * t_78
        t_107 = t_106 + sigma_inv * (t_105 + sigma_inv * (12454041600.0 * t_76 * t_79 + sigma_inv * t_104))
        t_108 = 2241727488000.0 * t_76 * t_79 + sigma_inv * 2615348736000.0 * t_76 * t_79
        t_109 = 298896998400.0 * t_76 * t_79
        t_110 = 68497228800.0 * t_76 * t_79
        t_111 = t_110 + sigma_inv * (t_109 + sigma_inv * (996323328000.0 * t_76 * t_79 + sigma_inv * t_108))
        t_112 = 2075673600.0 * t_76 * t_79
        t_113 = 518918400.0 * t_75 * t_76 + 518918400.0 * t_77 * t_78
        t_114 = t_113 + sigma_inv_pow2 * (t_112 + sigma_inv * (12454041600.0 * t_76 * t_79 + sigma_inv * t_111))
        t_115 = t_114 + alpha_inv * (t_107 + alpha_inv * (t_100 + sigma_inv_pow2 * t_99 + alpha_inv * t_96))
        t_116 = 2034160128000.0 * t_76 * t_79 + sigma_inv * 2324754432000.0 * t_76 * t_79
        t_117 = 276756480000.0 * t_76 * t_79
        t_118 = 63653990400.0 * t_76 * t_79
        t_119 = t_118 + sigma_inv * (t_117 + sigma_inv * (913296384000.0 * t_76 * t_79 + sigma_inv * t_116))
        t_120 = 1845043200.0 * t_76 * t_79
        t_121 = 230630400.0 * t_76 * t_79
        t_122 = t_121 + sigma_inv * (t_120 + sigma_inv * (11762150400.0 * t_76 * t_79 + sigma_inv * t_119))
        t_123 = 57657600.0 * t_75 * t_76 + 57657600.0 * t_77 * t_78
        t_124 = t_123 + sigma_inv * (57657600.0 * t_76 * t_79 + sigma_inv * t_122)
        t_125 = 1859803545600.0 * t_76 * t_79 + sigma_inv * 2092278988800.0 * t_76 * t_79
        t_126 = 257383526400.0 * t_76 * t_79
        t_127 = 59502643200.0 * t_76 * t_79
        t_128 = t_127 + sigma_inv * (t_126 + sigma_inv * (842723481600.0 * t_76 * t_79 + sigma_inv * t_125))
        t_129 = 1729728000.0 * t_76 * t_79
        t_130 = t_121 + sigma_inv * (t_129 + sigma_inv * (11070259200.0 * t_76 * t_79 + sigma_inv * t_128))
        t_131 = 5765760.0 * t_75 * t_76 + 5765760.0 * t_77 * t_78
        t_132 = t_131 + sigma_inv_pow2 * (28828800.0 * t_76 * t_79 + sigma_inv * t_130)
        t_133 = 1711864627200.0 * t_76 * t_79 + sigma_inv * 1902071808000.0 * t_76 * t_79
        t_134 = 240400742400.0 * t_76 * t_79
        t_135 = 55854489600.0 * t_76 * t_79
        t_136 = t_135 + sigma_inv * (t_134 + sigma_inv * (781962854400.0 * t_76 * t_79 + sigma_inv * t_133))
        t_137 = 1635379200.0 * t_76 * t_79
        t_138 = 220147200.0 * t_76 * t_79
        t_139 = t_138 + sigma_inv * (t_137 + sigma_inv * (10441267200.0 * t_76 * t_79 + sigma_inv * t_136))
        t_140 = 2620800.0 * t_76 * t_79 + sigma_inv * (26208000.0 * t_76 * t_79 + sigma_inv * t_139)
        t_141 = 524160.0 * t_75 * t_76 + 524160.0 * t_77 * t_78
        t_142 = t_141 + sigma_inv * (524160.0 * t_76 * t_79 + sigma_inv * t_140)
        t_143 = 1585059840000.0 * t_76 * t_79 + sigma_inv * 1743565824000.0 * t_76 * t_79
        t_144 = 225430732800.0 * t_76 * t_79
        t_145 = 52615180800.0 * t_76 * t_79
        t_146 = t_145 + sigma_inv * (t_144 + sigma_inv * (729127526400.0 * t_76 * t_79 + sigma_inv * t_143))
        t_147 = 1551513600.0 * t_76 * t_79
        t_148 = 209664000.0 * t_76 * t_79
        t_149 = t_148 + sigma_inv * (t_147 + sigma_inv * (9875174400.0 * t_76 * t_79 + sigma_inv * t_146))
        t_150 = 2620800.0 * t_76 * t_79 + sigma_inv * (24897600.0 * t_76 * t_79 + sigma_inv * t_149)
        t_151 = 43680.0 * t_75 * t_76 + 43680.0 * t_77 * t_78
        t_152 = t_151 + sigma_inv_pow2 * (262080.0 * t_76 * t_79 + sigma_inv * t_150)
        t_153 = t_152 + alpha_inv * (t_142 + alpha_inv * (t_132 + alpha_inv * (t_124 + alpha_inv * t_115)))
        t_154 = 1475324928000.0 * t_76 * t_79 + sigma_inv * 1609445376000.0 * t_76 * t_79
        t_155 = 212154163200.0 * t_76 * t_79
        t_156 = 49719398400.0 * t_76 * t_79
        t_157 = t_156 + sigma_inv * (t_155 + sigma_inv * (682795008000.0 * t_76 * t_79 + sigma_inv * t_154))
        t_158 = 1475712000.0 * t_76 * t_79
        t_159 = 199987200.0 * t_76 * t_79
        t_160 = t_159 + sigma_inv * (t_158 + sigma_inv * (9364723200.0 * t_76 * t_79 + sigma_inv * t_157))
        t_161 = 2520000.0 * t_76 * t_79 + sigma_inv * (23788800.0 * t_76 * t_79 + sigma_inv * t_160)
        t_162 = 20160.0 * t_76 * t_79 + sigma_inv * (241920.0 * t_76 * t_79 + sigma_inv * t_161)
        t_163 = 3360.0 * t_75 * t_76 + 3360.0 * t_77 * t_78
        t_164 = t_163 + sigma_inv * (3360.0 * t_76 * t_79 + sigma_inv * t_162)
        t_165 = 1379524608000.0 * t_76 * t_79 + sigma_inv * 1494484992000.0 * t_76 * t_79
        t_166 = 200309760000.0 * t_76 * t_79
        t_167 = 47116339200.0 * t_76 * t_79
        t_168 = t_167 + sigma_inv * (t_166 + sigma_inv * (641862144000.0 * t_76 * t_79 + sigma_inv * t_165))
        t_169 = 1406764800.0 * t_76 * t_79
        t_170 = 191116800.0 * t_76 * t_79
        t_171 = t_170 + sigma_inv * (t_169 + sigma_inv * (8902656000.0 * t_76 * t_79 + sigma_inv * t_168))
        t_172 = 2419200.0 * t_76 * t_79 + sigma_inv * (22780800.0 * t_76 * t_79 + sigma_inv * t_171)
        t_173 = 20160.0 * t_76 * t_79 + sigma_inv * (231840.0 * t_76 * t_79 + sigma_inv * t_172)
        t_174 = 240.0 * t_75 * t_76 + 240.0 * t_77 * t_78
        t_175 = t_174 + sigma_inv_pow2 * (1680.0 * t_76 * t_79 + sigma_inv * t_173)
        t_176 = 1295220326400.0 * t_76 * t_79 + sigma_inv * 1394852659200.0 * t_76 * t_79
        t_177 = 189684633600.0 * t_76 * t_79
        t_178 = 44764876800.0 * t_76 * t_79
        t_179 = t_178 + sigma_inv * (t_177 + sigma_inv * (605458022400.0 * t_76 * t_79 + sigma_inv * t_176))
        t_180 = 1343784960.0 * t_76 * t_79
        t_181 = 182972160.0 * t_76 * t_79
        t_182 = t_181 + sigma_inv * (t_180 + sigma_inv * (8482682880.0 * t_76 * t_79 + sigma_inv * t_179))
        t_183 = 2325120.0 * t_76 * t_79 + sigma_inv * (21853440.0 * t_76 * t_79 + sigma_inv * t_182)
        t_184 = 19488.0 * t_76 * t_79 + sigma_inv * (223104.0 * t_76 * t_79 + sigma_inv * t_183)
        t_185 = 112.0 * t_76 * t_79 + sigma_inv * (1568.0 * t_76 * t_79 + sigma_inv * t_184)
        t_186 = 16.0 * t_75 * t_76 + 16.0 * t_77 * t_78
        t_187 = t_186 + sigma_inv * (16.0 * t_76 * t_79 + sigma_inv * t_185)
        t_188 = 1220496076800.0 * t_76 * t_79 + sigma_inv * 1307674368000.0 * t_76 * t_79
        t_189 = 180104601600.0 * t_76 * t_79
        t_190 = 42631142400.0 * t_76 * t_79
        t_191 = t_190 + sigma_inv * (t_189 + sigma_inv * (572885913600.0 * t_76 * t_79 + sigma_inv * t_188))
        t_192 = 1286046720.0 * t_76 * t_79
        t_193 = 175472640.0 * t_76 * t_79
        t_194 = t_193 + sigma_inv * (t_192 + sigma_inv * (8099481600.0 * t_76 * t_79 + sigma_inv * t_191))
        t_195 = 2237760.0 * t_76 * t_79 + sigma_inv * (20996640.0 * t_76 * t_79 + sigma_inv * t_194)
        t_196 = 18816.0 * t_76 * t_79 + sigma_inv * (215040.0 * t_76 * t_79 + sigma_inv * t_195)
        t_197 = 112.0 * t_76 * t_79 + sigma_inv * (1512.0 * t_76 * t_79 + sigma_inv * t_196)
        t_198 = t_75 * t_76 + t_77 * t_78
        t_199 = t_198 + sigma_inv_pow2 * (8.0 * t_76 * t_79 + sigma_inv * t_197)
        t_200 = t_199 + alpha_inv * (t_187 + alpha_inv * (t_175 + alpha_inv * (t_164 + alpha_inv * t_153)))
        t_201 = larger(0.0, alpha + t_73 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * (t_72 + alpha_inv * (t_66 + alpha_inv * (t_60 + alpha_inv * t_55)))  # value
        out[1 * WIDTH + lane] = (t_74 + 5.329070518200751e-15) * alpha_inv * t_200 + t_201  # error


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


cdef void T_plus_9_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        t_6 = 362880.0 * ei4 * exp1 + exp0 * (362880.0 * ei3 + 362880.0 * exp2 * sigma_inv)
        sigma_inv_pow2 = sigma_inv * sigma_inv
        t_7 = -181440.0 * ei4 * exp1 + exp0 * (181440.0 * ei3 + 181440.0 * exp2 * sigma_inv_pow2)
        t_8 = t_7 + alpha_inv * (t_6 + alpha_inv * (362880.0 * ei3 * exp0 - 362880.0 * ei4 * exp1))
        t_9 = 60480.0 * ei3 + exp2 * sigma_inv * (60480.0 + sigma_inv * (60480.0 + sigma_inv * 120960.0))
        t_10 = 15120.0 * ei3 + exp2 * sigma_inv_pow2 * (30240.0 + sigma_inv * (60480.0 + sigma_inv * 90720.0))
        t_11 = -15120.0 * ei4 * exp1 + exp0 * t_10
        t_12 = 6048.0 + sigma_inv * (24192.0 + sigma_inv * (54432.0 + sigma_inv * 72576.0))
        t_13 = 3024.0 * ei4 * exp1 + exp0 * (3024.0 * ei3 + exp2 * sigma_inv * (3024.0 + sigma_inv * t_12))
        t_14 = t_13 + alpha_inv * (t_11 + alpha_inv * (60480.0 * ei4 * exp1 + exp0 * t_9 + alpha_inv * t_8))
        t_15 = 6048.0 + sigma_inv * (21168.0 + sigma_inv * (48384.0 + sigma_inv * 60480.0))
        t_16 = -504.0 * ei4 * exp1 + exp0 * (504.0 * ei3 + exp2 * sigma_inv_pow2 * (1512.0 + sigma_inv * t_15))
        t_17 = 5616.0 + sigma_inv * (19008.0 + sigma_inv * (43200.0 + sigma_inv * 51840.0))
        t_18 = sigma_inv * (72.0 + sigma_inv * (216.0 + sigma_inv * (1296.0 + sigma_inv * t_17)))
        t_19 = 72.0 * ei4 * exp1 + exp0 * (72.0 * ei3 + exp2 * t_18)
        t_20 = 5184.0 + sigma_inv * (17280.0 + sigma_inv * (38880.0 + sigma_inv * 45360.0))
        t_21 = sigma_inv_pow2 * (36.0 + sigma_inv * (216.0 + sigma_inv * (1188.0 + sigma_inv * t_20)))
        t_22 = -9.0 * ei4 * exp1 + exp0 * (9.0 * ei3 + exp2 * t_21)
        t_23 = 4800.0 + sigma_inv * (15840.0 + sigma_inv * (35280.0 + sigma_inv * 40320.0))
        t_24 = 4.0 + sigma_inv * (32.0 + sigma_inv * (204.0 + sigma_inv * (1104.0 + sigma_inv * t_23)))
        t_25 = ei4 * exp1 + exp0 * (ei3 + exp2 * sigma_inv * (1.0 + sigma_inv * t_24))
        t_26 = t_25 + alpha_inv * (t_22 + alpha_inv * (t_19 + alpha_inv * (t_16 + alpha_inv * t_14)))
        t_27 = fabs(beta)
        t_28 = 4.440892098500626e-16 * alpha + 4.440892098500626e-16 * t_27
        t_29 = fabs(ei3)
        t_30 = fabs(exp0)
        t_31 = fabs(ei4)
        t_32 = fabs(exp1)
        t_33 = fabs(exp2)
        t_34 = 362880.0 * t_29 * t_30 + 362880.0 * t_31 * t_32
        t_35 = t_34 + 362880.0 * sigma_inv * t_30 * t_33
        t_36 = 181440.0 * t_29 * t_30 + 181440.0 * t_31 * t_32
        t_37 = t_36 + 181440.0 * sigma_inv_pow2 * t_30 * t_33
        t_38 = t_37 + alpha_inv * (t_35 + alpha_inv * (362880.0 * t_29 * t_30 + 362880.0 * t_31 * t_32))
        t_39 = 60480.0 * t_30 * t_33 + sigma_inv * (60480.0 * t_30 * t_33 + sigma_inv * 120960.0 * t_30 * t_33)
        t_40 = 60480.0 * t_29 * t_30 + 60480.0 * t_31 * t_32 + sigma_inv * t_39
        t_41 = 30240.0 * t_30 * t_33 + sigma_inv * (60480.0 * t_30 * t_33 + sigma_inv * 90720.0 * t_30 * t_33)
        t_42 = 15120.0 * t_29 * t_30 + 15120.0 * t_31 * t_32 + sigma_inv_pow2 * t_41
        t_43 = 24192.0 * t_30 * t_33 + sigma_inv * (54432.0 * t_30 * t_33 + sigma_inv * 72576.0 * t_30 * t_33)
        t_44 = 3024.0 * t_30 * t_33 + sigma_inv * (6048.0 * t_30 * t_33 + sigma_inv * t_43)
        t_45 = 3024.0 * t_29 * t_30 + 3024.0 * t_31 * t_32 + sigma_inv * t_44
        t_46 = 21168.0 * t_30 * t_33 + sigma_inv * (48384.0 * t_30 * t_33 + sigma_inv * 60480.0 * t_30 * t_33)
        t_47 = 1512.0 * t_30 * t_33 + sigma_inv * (6048.0 * t_30 * t_33 + sigma_inv * t_46)
        t_48 = 504.0 * t_29 * t_30 + 504.0 * t_31 * t_32 + sigma_inv_pow2 * t_47
        t_49 = t_48 + alpha_inv * (t_45 + alpha_inv * (t_42 + alpha_inv * (t_40 + alpha_inv * t_38)))
        t_50 = 19008.0 * t_30 * t_33 + sigma_inv * (43200.0 * t_30 * t_33 + sigma_inv * 51840.0 * t_30 * t_33)
        t_51 = 1296.0 * t_30 * t_33 + sigma_inv * (5616.0 * t_30 * t_33 + sigma_inv * t_50)
        t_52 = 72.0 * t_30 * t_33 + sigma_inv * (216.0 * t_30 * t_33 + sigma_inv * t_51)
        t_53 = 72.0 * t_29 * t_30 + 72.0 * t_31 * t_32 + sigma_inv * t_52
        t_54 = 17280.0 * t_30 * t_33 + sigma_inv * (38880.0 * t_30 * t_33 + sigma_inv * 45360.0 * t_30 * t_33)
        t_55 = 1188.0 * t_30 * t_33 + sigma_inv * (5184.0 * t_30 * t_33 + sigma_inv * t_54)
        t_56 = 36.0 * t_30 * t_33 + sigma_inv * (216.0 * t_30 * t_33 + sigma_inv * t_55)
        t_57 = 9.0 * t_29 * t_30 + 9.0 * t_31 * t_32 + sigma_inv_pow2 * t_56
        t_58 = 15840.0 * t_30 * t_33 + sigma_inv * (35280.0 * t_30 * t_33 + sigma_inv * 40320.0 * t_30 * t_33)
        t_59 = 1104.0 * t_30 * t_33 + sigma_inv * (4800.0 * t_30 * t_33 + sigma_inv * t_58)
        t_60 = 32.0 * t_30 * t_33 + sigma_inv * (204.0 * t_30 * t_33 + sigma_inv * t_59)
        t_61 = t_29 * t_30 + t_31 * t_32
        t_62 = t_61 + sigma_inv * (t_30 * t_33 + sigma_inv * (4.0 * t_30 * t_33 + sigma_inv * t_60))
        t_63 = alpha_inv * (t_62 + alpha_inv * (t_57 + alpha_inv * (t_53 + alpha_inv * t_49)))
        t_64 = larger(0.0, alpha + t_27 - 300.0)
        out[0 * WIDTH + lane] = alpha_inv * t_26  # value
        out[1 * WIDTH + lane] = (t_28 + 3.774758283725532e-15) * t_63 + t_64  # error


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
