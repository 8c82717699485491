# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: t, alpha, beta
# out:  term
cdef void T_minus_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_10_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_11_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_12_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_13_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_14_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_15_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_16_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_6_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_7_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_8_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_minus_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_minus_9_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_degree_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil
