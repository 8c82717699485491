# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_3_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_3_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_5_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_5_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_5_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_6_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_6_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_6_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_6_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0
cdef void sectoral_adjoint_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im
cdef void sectoral_adjoint_7_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im
cdef void sectoral_adjoint_7_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im
cdef void sectoral_adjoint_7_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_7_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_7_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_7_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: seed_0, seed_1, seed_2, seed_3, w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re,...
# out:  w_re; w_im; c_re; c_im; d_re; d_im; x0; x1_re; x1_im; x2_re; x2_im; x3_re; x3_im;...
cdef void sectoral_adjoint_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared
# out:  x; mu
cdef void sectoral_argument(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0
# out:  B_0
cdef void sectoral_derivatives_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1
# out:  B_0; B_1
cdef void sectoral_derivatives_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9, F_10
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9; B_10
cdef void sectoral_derivatives_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9, F_10, F_11
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9; B_10; B_11
cdef void sectoral_derivatives_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9, F_10, F_11, F_12
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9; B_10; B_11; B_12
cdef void sectoral_derivatives_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9, F_10, F_11, F_12, F_13
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9; B_10; B_11; B_12; B_13
cdef void sectoral_derivatives_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9, F_10, F_11, F_12, F_13, F_14
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9; B_10; B_11; B_12; B_13; B_14
cdef void sectoral_derivatives_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9, F_10, F_11, F_12, F_13, F_14, F_15
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9; B_10; B_11; B_12; B_13; B_14; B_15
cdef void sectoral_derivatives_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2
# out:  B_0; B_1; B_2
cdef void sectoral_derivatives_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3
# out:  B_0; B_1; B_2; B_3
cdef void sectoral_derivatives_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4
# out:  B_0; B_1; B_2; B_3; B_4
cdef void sectoral_derivatives_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5
# out:  B_0; B_1; B_2; B_3; B_4; B_5
cdef void sectoral_derivatives_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6
cdef void sectoral_derivatives_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7
cdef void sectoral_derivatives_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8
cdef void sectoral_derivatives_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: mu, F_0, F_1, F_2, F_3, F_4, F_5, F_6, F_7, F_8, F_9
# out:  B_0; B_1; B_2; B_3; B_4; B_5; B_6; B_7; B_8; B_9
cdef void sectoral_derivatives_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, B_0, B_1
# out:  R²; 1/mu
cdef void sectoral_slopes_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, B_0, B_1, B_2
# out:  R²; 1/mu
cdef void sectoral_slopes_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, B_0, B_1, B_2, B_3
# out:  R²; 1/mu
cdef void sectoral_slopes_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, B_0, B_1, B_2, B_3, B_4
# out:  R²; 1/mu
cdef void sectoral_slopes_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, B_0, B_1,...
# out:  R²; 1/mu
cdef void sectoral_slopes_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: inverse_p, inverse_q, r_squared, seed_0, seed_1, seed_2, seed_3, seed_4, seed_5,...
# out:  R²; 1/mu
cdef void sectoral_slopes_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re
cdef void sectoral_summed_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im
cdef void sectoral_summed_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im
cdef void sectoral_summed_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im
cdef void sectoral_summed_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im
cdef void sectoral_summed_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im
cdef void sectoral_summed_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im
cdef void sectoral_summed_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im
cdef void sectoral_summed_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_3_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_5_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_6_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0
# out:  re, re; im, re
cdef void sectoral_summed_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: w_re, w_im, c_re, c_im, d_re, d_im, x0, x1_re, x1_im, x2_re, x2_im, x3_re, x3_im,...
# out:  re, re; re, im; im, re; im, im
cdef void sectoral_summed_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil
