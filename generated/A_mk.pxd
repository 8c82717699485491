# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: t, alpha
# out:  value
cdef void A_mk_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_0_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_0_m2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_0_m2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_1_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_1_m2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_1_m2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  value
cdef void A_mk_2_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m1_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m1_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m1_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m1_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m2_0_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m2_1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m2_2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, alpha
# out:  term
cdef void A_mk_2_m2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  value; error
cdef void A_mk_2_m2_3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: alpha
# out:  first t; last t; step
cdef void rule_degree_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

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
cdef void rule_one_node(const double* rows, double* out, Py_ssize_t count) noexcept nogil
