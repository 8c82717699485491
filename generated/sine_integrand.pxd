# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_10p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_10p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_10p5_21_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_10p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_10p5_21_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_10p5_21_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_11p5_21_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_11p5_21_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_11p5_23_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_11p5_23_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_11p5_23_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_11p5_23_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_13p5_29_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_14p5_25_7_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_15p5_23_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_16p5_33_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_2p5_1_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_2p5_5_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_2p5_5_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_3p5_3_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_3p5_5_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_4p5_3_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_4p5_7_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_4p5_9_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_4p5_9_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_6p5_13_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_6p5_13_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_6p5_13_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_6p5_5_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_6p5_9_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_7p5_11_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_7p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_7p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_7p5_15_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_7p5_6_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_7p5_6_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_8p5_9_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_8p5_9_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_8p5_9_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_11_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_11_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_11_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_11_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_13_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_17_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_19_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_19_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, s, zeta1, zeta2, r2
# out:  value; error
cdef void sine_integrand_9p5_19_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil
