# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: t, alpha
# out:  value
cdef void A_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m10_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m6_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m7_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m8_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_m9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_m9_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_one_node(const double* rows, double* out, Py_ssize_t count) noexcept nogil
