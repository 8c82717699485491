# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: K_0, K_2
# out:  xx: 0, 0; xy: 0, 0; xz: 0, 0; yx: 0, 0; yy: 0, 0; yz: 0, 0; zx: 0, 0; zy: 0, 0; zz: 0, 0
cdef void shielding_angular_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: 0, -1; xx: 0, 0; xx: 0, 1; xy: 0, -1; xy: 0, 0; xy: 0, 1; xz: 0, -1; xz: 0, 0;...
cdef void shielding_angular_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: 0, -2; xx: 0, -1; xx: 0, 0; xx: 0, 1; xx: 0, 2; xy: 0, -2; xy: 0, -1; xy: 0, 0;...
cdef void shielding_angular_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: 0, -3; xx: 0, -2; xx: 0, -1; xx: 0, 0; xx: 0, 1; xx: 0, 2; xx: 0, 3; xy: 0, -3;...
cdef void shielding_angular_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -1, 0; xx: 0, 0; xx: 1, 0; xy: -1, 0; xy: 0, 0; xy: 1, 0; xz: -1, 0; xz: 0, 0;...
cdef void shielding_angular_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -1, -1; xx: -1, 0; xx: -1, 1; xx: 0, -1; xx: 0, 0; xx: 0, 1; xx: 1, -1; xx: 1,...
cdef void shielding_angular_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -1, -2; xx: -1, -1; xx: -1, 0; xx: -1, 1; xx: -1, 2; xx: 0, -2; xx: 0, -1; xx:...
cdef void shielding_angular_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -1, -3; xx: -1, -2; xx: -1, -1; xx: -1, 0; xx: -1, 1; xx: -1, 2; xx: -1, 3; xx:...
cdef void shielding_angular_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -2, 0; xx: -1, 0; xx: 0, 0; xx: 1, 0; xx: 2, 0; xy: -2, 0; xy: -1, 0; xy: 0, 0;...
cdef void shielding_angular_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -2, -1; xx: -2, 0; xx: -2, 1; xx: -1, -1; xx: -1, 0; xx: -1, 1; xx: 0, -1; xx:...
cdef void shielding_angular_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -2, -2; xx: -2, -1; xx: -2, 0; xx: -2, 1; xx: -2, 2; xx: -1, -2; xx: -1, -1; xx:...
cdef void shielding_angular_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -2, -3; xx: -2, -2; xx: -2, -1; xx: -2, 0; xx: -2, 1; xx: -2, 2; xx: -2, 3; xx:...
cdef void shielding_angular_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -3, 0; xx: -2, 0; xx: -1, 0; xx: 0, 0; xx: 1, 0; xx: 2, 0; xx: 3, 0; xy: -3, 0;...
cdef void shielding_angular_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -3, -1; xx: -3, 0; xx: -3, 1; xx: -2, -1; xx: -2, 0; xx: -2, 1; xx: -1, -1; xx:...
cdef void shielding_angular_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -3, -2; xx: -3, -1; xx: -3, 0; xx: -3, 1; xx: -3, 2; xx: -2, -2; xx: -2, -1; xx:...
cdef void shielding_angular_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -3, -3; xx: -3, -2; xx: -3, -1; xx: -3, 0; xx: -3, 1; xx: -3, 2; xx: -3, 3; xx:...
cdef void shielding_angular_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -4, -3; xx: -4, -2; xx: -4, -1; xx: -4, 0; xx: -4, 1; xx: -4, 2; xx: -4, 3; xx:...
cdef void shielding_angular_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -5, -2; xx: -5, -1; xx: -5, 0; xx: -5, 1; xx: -5, 2; xx: -4, -2; xx: -4, -1; xx:...
cdef void shielding_angular_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: K_0, K_2
# out:  xx: -5, -3; xx: -5, -2; xx: -5, -1; xx: -5, 0; xx: -5, 1; xx: -5, 2; xx: -5, 3; xx:...
cdef void shielding_angular_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l0_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b1l2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l0_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b2l2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l0_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b3l2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b4l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b4l3_b4l3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b5l3_b4l3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_b6l5_b5l3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n3_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b1l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b2l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b3l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n4_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b1l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b2l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b3l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_radial_n5_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta1, zeta2
# out:  K_0; K_2
cdef void shielding_vanishes(const double* rows, double* out, Py_ssize_t count) noexcept nogil
