# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_17_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_19_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_19_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_21_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_21_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_21_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_10p5_21_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_11p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_11p5_23_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_11p5_23_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_11p5_23_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_11p5_23_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_15p5_23_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_16p5_33_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_2p5_1_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_2p5_5_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_3p5_5_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_3p5_7_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_3p5_7_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_3_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_7_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_7_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_9_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_9_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_9_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_4p5_9_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_11_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_11_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_11_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_11_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_11_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_11_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_9_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_5p5_9_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_11_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_11_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_11_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_11_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_13_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_5_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_6p5_9_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_11_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_11_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_13_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_13_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_13_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_13_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_7p5_15_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_13_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_15_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_15_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_15_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_15_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_17_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_9_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_8p5_9_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_11_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_11_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_13_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_15_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_17_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_17_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_17_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_17_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_17_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: a, b, y, z, gamma0, decay, k0, k1
# out:  value; error
cdef void semi_infinite_9p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, zeta1, zeta2, r2, v
# out:  a; b; y; z; gamma0; decay; k0; k1
cdef void semi_infinite_arguments(const double* rows, double* out, Py_ssize_t count) noexcept nogil
