# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The residue integral.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void residue_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 1.5707963267948966 * zeta_inv  # value


cdef void residue_0_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow19 = zeta_inv_pow9 * zeta_inv_pow10
        out[0 * WIDTH + lane] = 0.29133650744921824 * zeta_inv_pow19  # value


cdef void residue_0_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow21 = zeta_inv_pow10 * zeta_inv_pow11
        out[0 * WIDTH + lane] = 0.27676968207675734 * zeta_inv_pow21  # value


cdef void residue_0_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow12 = zeta_inv_pow6 * zeta_inv_pow6
        zeta_inv_pow23 = zeta_inv_pow11 * zeta_inv_pow12
        out[0 * WIDTH + lane] = 0.26418924198235927 * zeta_inv_pow23  # value


cdef void residue_0_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow12 = zeta_inv_pow6 * zeta_inv_pow6
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        zeta_inv_pow25 = zeta_inv_pow12 * zeta_inv_pow13
        out[0 * WIDTH + lane] = 0.253181356899761 * zeta_inv_pow25  # value


cdef void residue_0_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        zeta_inv_pow14 = zeta_inv_pow7 * zeta_inv_pow7
        zeta_inv_pow27 = zeta_inv_pow13 * zeta_inv_pow14
        out[0 * WIDTH + lane] = 0.24344361240361634 * zeta_inv_pow27  # value


cdef void residue_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.7853981633974483 * zeta_inv_pow3  # value


cdef void residue_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.5890486225480862 * zeta_inv_pow5  # value


cdef void residue_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.4908738521234052 * zeta_inv_pow7  # value


cdef void residue_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.42951462060797957 * zeta_inv_pow9  # value


cdef void residue_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.3865631585471816 * zeta_inv_pow11  # value


cdef void residue_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 0.35434956200158313 * zeta_inv_pow13  # value


cdef void residue_0_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 0.32903887900147005 * zeta_inv_pow15  # value


cdef void residue_0_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow17 = zeta_inv_pow8 * zeta_inv_pow9
        out[0 * WIDTH + lane] = 0.30847394906387815 * zeta_inv_pow17  # value


cdef void residue_10_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.0008388957433749601 * zeta_inv_pow9  # value


cdef void residue_10_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.000377503084518732 * zeta_inv_pow11  # value


cdef void residue_10_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 0.000188751542259366 * zeta_inv_pow13  # value


cdef void residue_10_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 0.00010224041872382326 * zeta_inv_pow15  # value


cdef void residue_10_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow17 = zeta_inv_pow8 * zeta_inv_pow9
        out[0 * WIDTH + lane] = 5.898485695605188e-05 * zeta_inv_pow17  # value


cdef void residue_10_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.3865631585471816 * zeta_inv  # value


cdef void residue_10_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.032213596545598466 * zeta_inv_pow3  # value


cdef void residue_10_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.006902913545485385 * zeta_inv_pow5  # value


cdef void residue_10_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.002157160482964183 * zeta_inv_pow7  # value


cdef void residue_12_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.001318264739589223 * zeta_inv_pow7  # value


cdef void residue_12_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.000461392658856228 * zeta_inv_pow9  # value


cdef void residue_12_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.000188751542259366 * zeta_inv_pow11  # value


cdef void residue_12_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 8.651112353554276e-05 * zeta_inv_pow13  # value


cdef void residue_12_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 4.325556176777138e-05 * zeta_inv_pow15  # value


cdef void residue_12_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.35434956200158313 * zeta_inv  # value


cdef void residue_12_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.02531068300011308 * zeta_inv_pow3  # value


cdef void residue_12_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.004745753062521203 * zeta_inv_pow5  # value


cdef void residue_14_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.0034274883229319796 * zeta_inv_pow5  # value


cdef void residue_14_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.0008568720807329949 * zeta_inv_pow7  # value


cdef void residue_14_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.000272641116596862 * zeta_inv_pow9  # value


cdef void residue_14_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.00010224041872382326 * zeta_inv_pow11  # value


cdef void residue_14_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 4.325556176777138e-05 * zeta_inv_pow13  # value


cdef void residue_14_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.32903887900147005 * zeta_inv  # value


cdef void residue_14_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.02056492993759188 * zeta_inv_pow3  # value


cdef void residue_16_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.0171374416146599 * zeta_inv_pow3  # value


cdef void residue_16_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.002570616242198985 * zeta_inv_pow5  # value


cdef void residue_16_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.0005842309641361328 * zeta_inv_pow7  # value


cdef void residue_16_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.00017040069787303876 * zeta_inv_pow9  # value


cdef void residue_16_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 5.898485695605188e-05 * zeta_inv_pow11  # value


cdef void residue_16_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.30847394906387815 * zeta_inv  # value


cdef void residue_18_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.29133650744921824 * zeta_inv  # value


cdef void residue_18_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.014566825372460913 * zeta_inv_pow3  # value


cdef void residue_18_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.0019863852780628516 * zeta_inv_pow5  # value


cdef void residue_18_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.0004138302662630941 * zeta_inv_pow7  # value


cdef void residue_18_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.00011141584091698689 * zeta_inv_pow9  # value


cdef void residue_20_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.27676968207675734 * zeta_inv  # value


cdef void residue_20_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.012580440094398062 * zeta_inv_pow3  # value


cdef void residue_20_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.0015725550117997578 * zeta_inv_pow5  # value


cdef void residue_20_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.0003024144253461073 * zeta_inv_pow7  # value


cdef void residue_22_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.26418924198235927 * zeta_inv  # value


cdef void residue_22_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.011007885082598303 * zeta_inv_pow3  # value


cdef void residue_22_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.0012701405864536505 * zeta_inv_pow5  # value


cdef void residue_24_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.253181356899761 * zeta_inv  # value


cdef void residue_24_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.009737744496144653 * zeta_inv_pow3  # value


cdef void residue_26_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.24344361240361634 * zeta_inv  # value


cdef void residue_2_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow17 = zeta_inv_pow8 * zeta_inv_pow9
        out[0 * WIDTH + lane] = 0.0171374416146599 * zeta_inv_pow17  # value


cdef void residue_2_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow19 = zeta_inv_pow9 * zeta_inv_pow10
        out[0 * WIDTH + lane] = 0.014566825372460913 * zeta_inv_pow19  # value


cdef void residue_2_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow21 = zeta_inv_pow10 * zeta_inv_pow11
        out[0 * WIDTH + lane] = 0.012580440094398062 * zeta_inv_pow21  # value


cdef void residue_2_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow12 = zeta_inv_pow6 * zeta_inv_pow6
        zeta_inv_pow23 = zeta_inv_pow11 * zeta_inv_pow12
        out[0 * WIDTH + lane] = 0.011007885082598303 * zeta_inv_pow23  # value


cdef void residue_2_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow12 = zeta_inv_pow6 * zeta_inv_pow6
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        zeta_inv_pow25 = zeta_inv_pow12 * zeta_inv_pow13
        out[0 * WIDTH + lane] = 0.009737744496144653 * zeta_inv_pow25  # value


cdef void residue_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.7853981633974483 * zeta_inv  # value


cdef void residue_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.19634954084936207 * zeta_inv_pow3  # value


cdef void residue_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.09817477042468103 * zeta_inv_pow5  # value


cdef void residue_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.06135923151542565 * zeta_inv_pow7  # value


cdef void residue_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.04295146206079795 * zeta_inv_pow9  # value


cdef void residue_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.032213596545598466 * zeta_inv_pow11  # value


cdef void residue_2_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 0.02531068300011308 * zeta_inv_pow13  # value


cdef void residue_2_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 0.02056492993759188 * zeta_inv_pow15  # value


cdef void residue_4_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 0.0034274883229319796 * zeta_inv_pow15  # value


cdef void residue_4_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow17 = zeta_inv_pow8 * zeta_inv_pow9
        out[0 * WIDTH + lane] = 0.002570616242198985 * zeta_inv_pow17  # value


cdef void residue_4_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow19 = zeta_inv_pow9 * zeta_inv_pow10
        out[0 * WIDTH + lane] = 0.0019863852780628516 * zeta_inv_pow19  # value


cdef void residue_4_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow21 = zeta_inv_pow10 * zeta_inv_pow11
        out[0 * WIDTH + lane] = 0.0015725550117997578 * zeta_inv_pow21  # value


cdef void residue_4_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow12 = zeta_inv_pow6 * zeta_inv_pow6
        zeta_inv_pow23 = zeta_inv_pow11 * zeta_inv_pow12
        out[0 * WIDTH + lane] = 0.0012701405864536505 * zeta_inv_pow23  # value


cdef void residue_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.5890486225480862 * zeta_inv  # value


cdef void residue_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.09817477042468103 * zeta_inv_pow3  # value


cdef void residue_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.03681553890925539 * zeta_inv_pow5  # value


cdef void residue_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.018407769454627694 * zeta_inv_pow7  # value


cdef void residue_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.010737865515199488 * zeta_inv_pow9  # value


cdef void residue_4_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.006902913545485385 * zeta_inv_pow11  # value


cdef void residue_4_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 0.004745753062521203 * zeta_inv_pow13  # value


cdef void residue_6_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 0.001318264739589223 * zeta_inv_pow13  # value


cdef void residue_6_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 0.0008568720807329949 * zeta_inv_pow15  # value


cdef void residue_6_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow17 = zeta_inv_pow8 * zeta_inv_pow9
        out[0 * WIDTH + lane] = 0.0005842309641361328 * zeta_inv_pow17  # value


cdef void residue_6_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow19 = zeta_inv_pow9 * zeta_inv_pow10
        out[0 * WIDTH + lane] = 0.0004138302662630941 * zeta_inv_pow19  # value


cdef void residue_6_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        zeta_inv_pow21 = zeta_inv_pow10 * zeta_inv_pow11
        out[0 * WIDTH + lane] = 0.0003024144253461073 * zeta_inv_pow21  # value


cdef void residue_6_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.4908738521234052 * zeta_inv  # value


cdef void residue_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.06135923151542565 * zeta_inv_pow3  # value


cdef void residue_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.018407769454627694 * zeta_inv_pow5  # value


cdef void residue_6_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.007669903939428206 * zeta_inv_pow7  # value


cdef void residue_6_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.003834951969714103 * zeta_inv_pow9  # value


cdef void residue_6_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.002157160482964183 * zeta_inv_pow11  # value


cdef void residue_8_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow11 = zeta_inv_pow5 * zeta_inv_pow6
        out[0 * WIDTH + lane] = 0.0008388957433749601 * zeta_inv_pow11  # value


cdef void residue_8_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow6 = zeta_inv_pow3 * zeta_inv_pow3
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow13 = zeta_inv_pow6 * zeta_inv_pow7
        out[0 * WIDTH + lane] = 0.000461392658856228 * zeta_inv_pow13  # value


cdef void residue_8_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow15 = zeta_inv_pow7 * zeta_inv_pow8
        out[0 * WIDTH + lane] = 0.000272641116596862 * zeta_inv_pow15  # value


cdef void residue_8_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow8 = zeta_inv_pow4 * zeta_inv_pow4
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow17 = zeta_inv_pow8 * zeta_inv_pow9
        out[0 * WIDTH + lane] = 0.00017040069787303876 * zeta_inv_pow17  # value


cdef void residue_8_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        zeta_inv_pow10 = zeta_inv_pow5 * zeta_inv_pow5
        zeta_inv_pow19 = zeta_inv_pow9 * zeta_inv_pow10
        out[0 * WIDTH + lane] = 0.00011141584091698689 * zeta_inv_pow19  # value


cdef void residue_8_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = 0.42951462060797957 * zeta_inv  # value


cdef void residue_8_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        out[0 * WIDTH + lane] = 0.04295146206079795 * zeta_inv_pow3  # value


cdef void residue_8_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        out[0 * WIDTH + lane] = 0.010737865515199488 * zeta_inv_pow5  # value


cdef void residue_8_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow7 = zeta_inv_pow3 * zeta_inv_pow4
        out[0 * WIDTH + lane] = 0.003834951969714103 * zeta_inv_pow7  # value


cdef void residue_8_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integral.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[0 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        zeta_inv_pow2 = zeta_inv * zeta_inv
        zeta_inv_pow4 = zeta_inv_pow2 * zeta_inv_pow2
        zeta_inv_pow3 = zeta_inv * zeta_inv_pow2
        zeta_inv_pow5 = zeta_inv_pow2 * zeta_inv_pow3
        zeta_inv_pow9 = zeta_inv_pow4 * zeta_inv_pow5
        out[0 * WIDTH + lane] = 0.0016777914867499202 * zeta_inv_pow9  # value
