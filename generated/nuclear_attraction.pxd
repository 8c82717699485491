# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0
# out:  0, 0
cdef void attraction_angular_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1
# out:  0, -1; 0, 0; 0, 1
cdef void attraction_angular_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2
# out:  0, -2; 0, -1; 0, 0; 0, 1; 0, 2
cdef void attraction_angular_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2, moment_0_0_3
# out:  0, -3; 0, -2; 0, -1; 0, 0; 0, 1; 0, 2; 0, 3
cdef void attraction_angular_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  0, -4; 0, -3; 0, -2; 0, -1; 0, 0; 0, 1; 0, 2; 0, 3; 0, 4
cdef void attraction_angular_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_1_0
# out:  -1, 0; 0, 0; 1, 0
cdef void attraction_angular_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_1_0,...
# out:  -1, -1; -1, 0; -1, 1; 0, -1; 0, 0; 0, 1; 1, -1; 1, 0; 1, 1
cdef void attraction_angular_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -1, -2; -1, -1; -1, 0; -1, 1; -1, 2; 0, -2; 0, -1; 0, 0; 0, 1; 0, 2; 1, -2; 1, -1;...
cdef void attraction_angular_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -1, -3; -1, -2; -1, -1; -1, 0; -1, 1; -1, 2; -1, 3; 0, -3; 0, -2; 0, -1; 0, 0; 0, 1;...
cdef void attraction_angular_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -1, -4; -1, -3; -1, -2; -1, -1; -1, 0; -1, 1; -1, 2; -1, 3; -1, 4; 0, -4; 0, -3; 0,...
cdef void attraction_angular_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_1_0, moment_0_2_0
# out:  -2, 0; -1, 0; 0, 0; 1, 0; 2, 0
cdef void attraction_angular_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_1_0,...
# out:  -2, -1; -2, 0; -2, 1; -1, -1; -1, 0; -1, 1; 0, -1; 0, 0; 0, 1; 1, -1; 1, 0; 1, 1; 2,...
cdef void attraction_angular_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -2, -2; -2, -1; -2, 0; -2, 1; -2, 2; -1, -2; -1, -1; -1, 0; -1, 1; -1, 2; 0, -2; 0,...
cdef void attraction_angular_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -2, -3; -2, -2; -2, -1; -2, 0; -2, 1; -2, 2; -2, 3; -1, -3; -1, -2; -1, -1; -1, 0;...
cdef void attraction_angular_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -2, -4; -2, -3; -2, -2; -2, -1; -2, 0; -2, 1; -2, 2; -2, 3; -2, 4; -1, -4; -1, -3;...
cdef void attraction_angular_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_1_0, moment_0_2_0, moment_0_3_0
# out:  -3, 0; -2, 0; -1, 0; 0, 0; 1, 0; 2, 0; 3, 0
cdef void attraction_angular_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_1_0,...
# out:  -3, -1; -3, 0; -3, 1; -2, -1; -2, 0; -2, 1; -1, -1; -1, 0; -1, 1; 0, -1; 0, 0; 0, 1;...
cdef void attraction_angular_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -3, -2; -3, -1; -3, 0; -3, 1; -3, 2; -2, -2; -2, -1; -2, 0; -2, 1; -2, 2; -1, -2;...
cdef void attraction_angular_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -3, -3; -3, -2; -3, -1; -3, 0; -3, 1; -3, 2; -3, 3; -2, -3; -2, -2; -2, -1; -2, 0;...
cdef void attraction_angular_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -3, -4; -3, -3; -3, -2; -3, -1; -3, 0; -3, 1; -3, 2; -3, 3; -3, 4; -2, -4; -2, -3;...
cdef void attraction_angular_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_1_0, moment_0_2_0,...
# out:  -4, 0; -3, 0; -2, 0; -1, 0; 0, 0; 1, 0; 2, 0; 3, 0; 4, 0
cdef void attraction_angular_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_1_0,...
# out:  -4, -1; -4, 0; -4, 1; -3, -1; -3, 0; -3, 1; -2, -1; -2, 0; -2, 1; -1, -1; -1, 0; -1,...
cdef void attraction_angular_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -4, -2; -4, -1; -4, 0; -4, 1; -4, 2; -3, -2; -3, -1; -3, 0; -3, 1; -3, 2; -2, -2;...
cdef void attraction_angular_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -4, -3; -4, -2; -4, -1; -4, 0; -4, 1; -4, 2; -4, 3; -3, -3; -3, -2; -3, -1; -3, 0;...
cdef void attraction_angular_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -4, -4; -4, -3; -4, -2; -4, -1; -4, 0; -4, 1; -4, 2; -4, 3; -4, 4; -3, -4; -3, -3;...
cdef void attraction_angular_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_1_0, moment_0_2_0,...
# out:  -5, 0; -4, 0; -3, 0; -2, 0; -1, 0; 0, 0; 1, 0; 2, 0; 3, 0; 4, 0; 5, 0
cdef void attraction_angular_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_1_0,...
# out:  -5, -1; -5, 0; -5, 1; -4, -1; -4, 0; -4, 1; -3, -1; -3, 0; -3, 1; -2, -1; -2, 0; -2,...
cdef void attraction_angular_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -5, -2; -5, -1; -5, 0; -5, 1; -5, 2; -4, -2; -4, -1; -4, 0; -4, 1; -4, 2; -3, -2;...
cdef void attraction_angular_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -5, -3; -5, -2; -5, -1; -5, 0; -5, 1; -5, 2; -5, 3; -4, -3; -4, -2; -4, -1; -4, 0;...
cdef void attraction_angular_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: R, z_a, z_b, rho, cos_phi, sin_phi, moment_0_0_0, moment_0_0_1, moment_0_0_2,...
# out:  -5, -4; -5, -3; -5, -2; -5, -1; -5, 0; -5, 1; -5, 2; -5, 3; -5, 4; -4, -4; -4, -3;...
cdef void attraction_angular_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0
# out:  moment_0_0_0
cdef void attraction_moments_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1
# out:  moment_0_0_0; moment_0_0_1
cdef void attraction_moments_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2
cdef void attraction_moments_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3
cdef void attraction_moments_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_0_4
cdef void attraction_moments_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1
# out:  moment_0_0_0; moment_0_1_0
cdef void attraction_moments_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_1_0, inner_1_1
# out:  moment_0_0_0; moment_0_0_1; moment_0_1_0; moment_0_1_1; moment_1_0_0
cdef void attraction_moments_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_1_0, inner_1_1, inner_1_2
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_1_0; moment_0_1_1; moment_0_1_2;...
cdef void attraction_moments_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_1_0,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_1_0; moment_0_1_1;...
cdef void attraction_moments_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_0_4; moment_0_1_0;...
cdef void attraction_moments_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2
# out:  moment_0_0_0; moment_0_1_0; moment_0_2_0
cdef void attraction_moments_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_1_0, inner_1_1, inner_1_2
# out:  moment_0_0_0; moment_0_0_1; moment_0_1_0; moment_0_1_1; moment_0_2_0; moment_0_2_1;...
cdef void attraction_moments_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_1_0,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_1_0; moment_0_1_1; moment_0_1_2;...
cdef void attraction_moments_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_1_0; moment_0_1_1;...
cdef void attraction_moments_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_0_4; moment_0_1_0;...
cdef void attraction_moments_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3
# out:  moment_0_0_0; moment_0_1_0; moment_0_2_0; moment_0_3_0
cdef void attraction_moments_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_1_0,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_1_0; moment_0_1_1; moment_0_2_0; moment_0_2_1;...
cdef void attraction_moments_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_1_0; moment_0_1_1; moment_0_1_2;...
cdef void attraction_moments_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_1_0; moment_0_1_1;...
cdef void attraction_moments_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_0_4; moment_0_1_0;...
cdef void attraction_moments_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4
# out:  moment_0_0_0; moment_0_1_0; moment_0_2_0; moment_0_3_0; moment_0_4_0
cdef void attraction_moments_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_1_0; moment_0_1_1; moment_0_2_0; moment_0_2_1;...
cdef void attraction_moments_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_1_0; moment_0_1_1; moment_0_1_2;...
cdef void attraction_moments_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_1_0; moment_0_1_1;...
cdef void attraction_moments_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_0_4; moment_0_1_0;...
cdef void attraction_moments_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5
# out:  moment_0_0_0; moment_0_1_0; moment_0_2_0; moment_0_3_0; moment_0_4_0; moment_0_5_0
cdef void attraction_moments_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_1_0; moment_0_1_1; moment_0_2_0; moment_0_2_1;...
cdef void attraction_moments_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_1_0; moment_0_1_1; moment_0_1_2;...
cdef void attraction_moments_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_1_0; moment_0_1_1;...
cdef void attraction_moments_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, inner_0_0, inner_0_1, inner_0_2, inner_0_3, inner_0_4, inner_0_5,...
# out:  moment_0_0_0; moment_0_0_1; moment_0_0_2; moment_0_0_3; moment_0_0_4; moment_0_1_0;...
cdef void attraction_moments_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, zeta1, zeta2, R
# out:  share1; share2; s; 1 - s; gamma R; spread; weight per unit of t
cdef void nuclear_attraction_path(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4
cdef void nuclear_attraction_radial_b2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5
cdef void nuclear_attraction_radial_b2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3
cdef void nuclear_attraction_radial_b2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4
cdef void nuclear_attraction_radial_b2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5
cdef void nuclear_attraction_radial_b2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6
cdef void nuclear_attraction_radial_b2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7
cdef void nuclear_attraction_radial_b2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5
cdef void nuclear_attraction_radial_b3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 6
cdef void nuclear_attraction_radial_b3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4
cdef void nuclear_attraction_radial_b3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5
cdef void nuclear_attraction_radial_b3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6
cdef void nuclear_attraction_radial_b3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7
cdef void nuclear_attraction_radial_b3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 6; order 7; order 8
cdef void nuclear_attraction_radial_b3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3
cdef void nuclear_attraction_radial_r0_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4
cdef void nuclear_attraction_radial_r0_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 2
cdef void nuclear_attraction_radial_r0_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 2; order 3
cdef void nuclear_attraction_radial_r0_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4
cdef void nuclear_attraction_radial_r0_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4; order 5
cdef void nuclear_attraction_radial_r0_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6
cdef void nuclear_attraction_radial_r0_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4
cdef void nuclear_attraction_radial_r1_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5
cdef void nuclear_attraction_radial_r1_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 2; order 3
cdef void nuclear_attraction_radial_r1_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 2; order 3; order 4
cdef void nuclear_attraction_radial_r1_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4; order 5
cdef void nuclear_attraction_radial_r1_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4; order 5; order 6
cdef void nuclear_attraction_radial_r1_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6; order 7
cdef void nuclear_attraction_radial_r1_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5
cdef void nuclear_attraction_radial_r2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6
cdef void nuclear_attraction_radial_r2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4
cdef void nuclear_attraction_radial_r2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4; order 5
cdef void nuclear_attraction_radial_r2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6
cdef void nuclear_attraction_radial_r2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6; order 7
cdef void nuclear_attraction_radial_r2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7; order 8
cdef void nuclear_attraction_radial_r2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6
cdef void nuclear_attraction_radial_r3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7
cdef void nuclear_attraction_radial_r3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4; order 5
cdef void nuclear_attraction_radial_r3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 3; order 4; order 5; order 6
cdef void nuclear_attraction_radial_r3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6; order 7
cdef void nuclear_attraction_radial_r3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6; order 7; order 8
cdef void nuclear_attraction_radial_r3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7; order 8; order 9
cdef void nuclear_attraction_radial_r3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7
cdef void nuclear_attraction_radial_r4_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 6; order 7; order 8
cdef void nuclear_attraction_radial_r4_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6
cdef void nuclear_attraction_radial_r4_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 4; order 5; order 6; order 7
cdef void nuclear_attraction_radial_r4_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7; order 8
cdef void nuclear_attraction_radial_r4_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5; order 6; order 7; order 8; order 9
cdef void nuclear_attraction_radial_r4_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 6; order 7; order 8; order 9; order 10
cdef void nuclear_attraction_radial_r4_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: cos_theta, sin_theta, cos_phi, sin_phi
# out:  0, 0
cdef void rotation_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: cos_theta, sin_theta, cos_phi, sin_phi
# out:  -1, -1; -1, 0; -1, 1; 0, -1; 0, 0; 0, 1; 1, -1; 1, 0; 1, 1
cdef void rotation_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: cos_theta, sin_theta, cos_phi, sin_phi
# out:  -2, -2; -2, -1; -2, 0; -2, 1; -2, 2; -1, -2; -1, -1; -1, 0; -1, 1; -1, 2; 0, -2; 0,...
cdef void rotation_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: cos_theta, sin_theta, cos_phi, sin_phi
# out:  -3, -3; -3, -2; -3, -1; -3, 0; -3, 1; -3, 2; -3, 3; -2, -3; -2, -2; -2, -1; -2, 0;...
cdef void rotation_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: cos_theta, sin_theta, cos_phi, sin_phi
# out:  -4, -4; -4, -3; -4, -2; -4, -1; -4, 0; -4, 1; -4, 2; -4, 3; -4, 4; -3, -4; -3, -3;...
cdef void rotation_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: cos_theta, sin_theta, cos_phi, sin_phi
# out:  -5, -5; -5, -4; -5, -3; -5, -2; -5, -1; -5, 0; -5, 1; -5, 2; -5, 3; -5, 4; -5, 5;...
cdef void rotation_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil
