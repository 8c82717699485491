# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2
# out:  |m| = 0; |m| = 1; |m| = 2
cdef void axial_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2
# out:  |m| = 0; |m| = 1; |m| = 2
cdef void axial_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2
# out:  |m| = 0; |m| = 1; |m| = 2
cdef void axial_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2, inner_3
# out:  |m| = 0; |m| = 1; |m| = 2; |m| = 3
cdef void axial_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2
# out:  |m| = 0; |m| = 1; |m| = 2
cdef void axial_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2, inner_3
# out:  |m| = 0; |m| = 1; |m| = 2; |m| = 3
cdef void axial_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2, inner_3, inner_4
# out:  |m| = 0; |m| = 1; |m| = 2; |m| = 3; |m| = 4
cdef void axial_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0
# out:  |m| = 0
cdef void axial_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1
# out:  |m| = 0; |m| = 1
cdef void axial_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2
# out:  |m| = 0; |m| = 1; |m| = 2
cdef void axial_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2, inner_3
# out:  |m| = 0; |m| = 1; |m| = 2; |m| = 3
cdef void axial_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: s, s_bar, R, inner_0, inner_1, inner_2, inner_3, inner_4
# out:  |m| = 0; |m| = 1; |m| = 2; |m| = 3; |m| = 4
cdef void axial_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: t, zeta1, zeta2, R
# out:  share1; share2; s; 1 - s; gamma R; spread; weight per unit of t
cdef void overlap_path(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2
cdef void overlap_radial_b2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2
cdef void overlap_radial_b2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2
cdef void overlap_radial_b2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2
cdef void overlap_radial_b2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2
cdef void overlap_radial_b2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_b2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_b2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2
cdef void overlap_radial_b3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 13/2
cdef void overlap_radial_b3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2
cdef void overlap_radial_b3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2
cdef void overlap_radial_b3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2
cdef void overlap_radial_b3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_b3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 13/2; order 15/2; order 17/2
cdef void overlap_radial_b3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2
cdef void overlap_radial_r0_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2
cdef void overlap_radial_r0_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5/2
cdef void overlap_radial_r0_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5/2; order 7/2
cdef void overlap_radial_r0_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2
cdef void overlap_radial_r0_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2; order 11/2
cdef void overlap_radial_r0_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_r0_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2
cdef void overlap_radial_r1_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2
cdef void overlap_radial_r1_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5/2; order 7/2
cdef void overlap_radial_r1_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 5/2; order 7/2; order 9/2
cdef void overlap_radial_r1_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2; order 11/2
cdef void overlap_radial_r1_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_r1_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_r1_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2
cdef void overlap_radial_r2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2
cdef void overlap_radial_r2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2
cdef void overlap_radial_r2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2; order 11/2
cdef void overlap_radial_r2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_r2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_r2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2; order 17/2
cdef void overlap_radial_r2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_r3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_r3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2; order 11/2
cdef void overlap_radial_r3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 7/2; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_r3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_r3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2; order 15/2; order 17/2
cdef void overlap_radial_r3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2; order 17/2; order 19/2
cdef void overlap_radial_r3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_r4_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 13/2; order 15/2; order 17/2
cdef void overlap_radial_r4_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2
cdef void overlap_radial_r4_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 9/2; order 11/2; order 13/2; order 15/2
cdef void overlap_radial_r4_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2; order 17/2
cdef void overlap_radial_r4_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 11/2; order 13/2; order 15/2; order 17/2; order 19/2
cdef void overlap_radial_r4_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: share1, share2
# out:  lowest order; number of terms; order 13/2; order 15/2; order 17/2; order 19/2; order 21/2
cdef void overlap_radial_r4_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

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
