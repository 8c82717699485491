# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: t, alpha, beta
# out:  value
cdef void B_0_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_0_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_0_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_0_5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_0_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_1_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_2_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_2_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_3_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_3_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_0_3_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_6_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_7_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_0_8_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_0_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_0_4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_2_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_2_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_1_3_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_1_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_0_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_0_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_1_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_2_2_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_2_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_0_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_0_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_1_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_3_2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_3_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_4_0_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_4_0_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_4_1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  value; error
cdef void B_4_1_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_4_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_5_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_5_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_5_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_5_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_5_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  value
cdef void B_5_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha, beta
# out:  inverse; weight; half
cdef void laplace_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_0_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_1_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_2_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_3_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_4_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  term
cdef void poly_5_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse, x, half
# out:  inverse; weight; half
cdef void power_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_laplace_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha, beta
# out:  first t; last t; step
cdef void rule_one_node(const double* rows, double* out, Py_ssize_t count) noexcept nogil
