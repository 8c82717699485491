# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: t, alpha, beta
# out:  term
cdef void T_plus_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_10_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_11_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_12_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_13_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_14_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_15_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_16_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_6_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_7_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_8_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  term
cdef void T_plus_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void T_plus_9_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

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
