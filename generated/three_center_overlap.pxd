# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_000(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_001(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_010(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_011(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_100(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_101(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_110(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  k0; k1; order
cdef void simplex_bessel_111(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t1, t2, zeta1, zeta2, zeta3, side12_x, side12_y, side13_x, side13_y, side23_x, side23_y
# out:  x; x_squared; spread; volume; scale1; scale2; scale3; x1; y1; x2; y2; x3; y3
cdef void simplex_place(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_0_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_1_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_2_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_0_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_0_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_0_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_1_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_1_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_1_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_2_0_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_2_1_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: k0, k1, order, x, x_squared, spread, volume, scale1, scale2, scale3, x1, y1, x2, y2, x3, y3
# out:  value
cdef void simplex_sum_3_2_2_0_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil
