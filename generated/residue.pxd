# Written by `slaterforge generate` from templates/kernels.pxd.j2. Do not edit.
# Row r of `rows` and of `out` starts at r * 64. `count`, at most 64, says how many columns to do.

# rows: zeta
# out:  value
cdef void residue_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_0_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_10_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_12_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_14_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_16_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_16_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_16_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_16_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_16_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_16_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_18_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_18_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_18_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_18_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_18_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_20_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_20_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_20_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_20_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_22_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_22_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_22_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_24_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_24_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_26_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_2_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_4_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_6_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil

# rows: zeta
# out:  value
cdef void residue_8_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil
