# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The repulsion between two sectoral Gaussians.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef cloned_void _sectoral_adjoint_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        out[6 * WIDTH + lane] += seed_0  # x0


cdef void sectoral_adjoint_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_re = 0.5 * seed_0
        by_e0_im = 0.5 * seed_1
        by_e0_re = 0.5 * seed_0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im - 0.5 * seed_1  # x1_im


cdef void sectoral_adjoint_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_im = -0.5 * seed_1
        out[9 * WIDTH + lane] += seed_0  # x2_re
        out[10 * WIDTH + lane] += -by_f0_im + 0.5 * seed_1  # x2_im


cdef void sectoral_adjoint_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_re = 0.5 * seed_0
        by_e0_im = 0.5 * seed_1
        by_e0_re = 0.5 * seed_0
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im - 0.5 * seed_1  # x3_im


cdef void sectoral_adjoint_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_im = -0.5 * seed_1
        out[13 * WIDTH + lane] += seed_0  # x4_re
        out[14 * WIDTH + lane] += -by_f0_im + 0.5 * seed_1  # x4_im


cdef void sectoral_adjoint_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_re = 0.5 * seed_0
        by_e0_im = 0.5 * seed_1
        by_e0_re = 0.5 * seed_0
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im - 0.5 * seed_1  # x5_im


cdef void sectoral_adjoint_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_im = -0.5 * seed_1
        out[17 * WIDTH + lane] += seed_0  # x6_re
        out[18 * WIDTH + lane] += -by_f0_im + 0.5 * seed_1  # x6_im


cdef void sectoral_adjoint_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_0_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        by_f0_re = 0.5 * seed_0
        by_e0_im = 0.5 * seed_1
        by_e0_re = 0.5 * seed_0
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im - 0.5 * seed_1  # x7_im


cdef void sectoral_adjoint_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_0_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        out[0 * WIDTH + lane] += seed_0 * x0  # w_re
        out[1 * WIDTH + lane] += seed_1 * x0  # w_im
        out[6 * WIDTH + lane] += seed_0 * w_re + seed_1 * w_im  # x0


cdef void sectoral_adjoint_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        f0_re = -x1_re
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        out[0 * WIDTH + lane] += by_e1_im * e0_im + by_e1_re * e0_re + by_f1_im * x1_im + by_f1_re * f0_re  # w_re
        out[1 * WIDTH + lane] += by_e1_im * e0_re - by_e1_re * e0_im + by_f1_im * f0_re - by_f1_re * x1_im  # w_im
        out[2 * WIDTH + lane] += -by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += -by_e1_im * c_im - by_e1_re * c_re - by_f1_im * d_im - by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        f0_im = -x2_im
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        t_1 = 2.0 * by_e1_im * c_im + 2.0 * by_e1_re * c_re + 2.0 * by_f1_im * d_im
        t_2 = 2.0 * by_e1_im * c_re - 2.0 * by_e1_re * c_im - 2.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += by_e1_im * x2_im + by_f1_im * f0_im + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += -by_e1_re * x2_im - by_f1_re * f0_im + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += 2.0 * by_e1_im * x1_im + 2.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += 2.0 * by_e1_im * x1_re - 2.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += -2.0 * by_f1_im * x1_im + 2.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += 2.0 * by_f1_im * x1_re + 2.0 * by_f1_re * x1_im  # d_im
        out[7 * WIDTH + lane] += t_1 + 2.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_2 + 2.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        e0_re = -x3_re
        e0_im = -x3_im
        f0_re = -x3_re
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = -3.0 * by_e1_im * c_im - 3.0 * by_e1_re * c_re - 3.0 * by_f1_im * d_im
        t_2 = -3.0 * by_e1_im * c_re + 3.0 * by_e1_re * c_im + 3.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += by_e1_im * e0_im + by_e1_re * e0_re + by_f1_im * x3_im + by_f1_re * f0_re  # w_re
        out[1 * WIDTH + lane] += by_e1_im * e0_re - by_e1_re * e0_im + by_f1_im * f0_re - by_f1_re * x3_im  # w_im
        out[2 * WIDTH + lane] += -3.0 * by_e1_im * x2_im - 3.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += -3.0 * by_e1_im * x2_re + 3.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += 3.0 * by_f1_im * x2_im - 3.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += -3.0 * by_f1_im * x2_re - 3.0 * by_f1_re * x2_im  # d_im
        out[9 * WIDTH + lane] += t_1 - 3.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_2 - 3.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        f0_im = -x4_im
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        t_1 = 4.0 * by_e1_im * c_im + 4.0 * by_e1_re * c_re + 4.0 * by_f1_im * d_im
        t_2 = 4.0 * by_e1_im * c_re - 4.0 * by_e1_re * c_im - 4.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += by_e1_im * x4_im + by_f1_im * f0_im + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += -by_e1_re * x4_im - by_f1_re * f0_im + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += 4.0 * by_e1_im * x3_im + 4.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += 4.0 * by_e1_im * x3_re - 4.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += -4.0 * by_f1_im * x3_im + 4.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += 4.0 * by_f1_im * x3_re + 4.0 * by_f1_re * x3_im  # d_im
        out[11 * WIDTH + lane] += t_1 + 4.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_2 + 4.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        e0_re = -x5_re
        e0_im = -x5_im
        f0_re = -x5_re
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = -5.0 * by_e1_im * c_im - 5.0 * by_e1_re * c_re - 5.0 * by_f1_im * d_im
        t_2 = -5.0 * by_e1_im * c_re + 5.0 * by_e1_re * c_im + 5.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += by_e1_im * e0_im + by_e1_re * e0_re + by_f1_im * x5_im + by_f1_re * f0_re  # w_re
        out[1 * WIDTH + lane] += by_e1_im * e0_re - by_e1_re * e0_im + by_f1_im * f0_re - by_f1_re * x5_im  # w_im
        out[2 * WIDTH + lane] += -5.0 * by_e1_im * x4_im - 5.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += -5.0 * by_e1_im * x4_re + 5.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += 5.0 * by_f1_im * x4_im - 5.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += -5.0 * by_f1_im * x4_re - 5.0 * by_f1_re * x4_im  # d_im
        out[13 * WIDTH + lane] += t_1 - 5.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_2 - 5.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        f0_im = -x6_im
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        t_1 = 6.0 * by_e1_im * c_im + 6.0 * by_e1_re * c_re + 6.0 * by_f1_im * d_im
        t_2 = 6.0 * by_e1_im * c_re - 6.0 * by_e1_re * c_im - 6.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += by_e1_im * x6_im + by_f1_im * f0_im + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += -by_e1_re * x6_im - by_f1_re * f0_im + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += 6.0 * by_e1_im * x5_im + 6.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += 6.0 * by_e1_im * x5_re - 6.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += -6.0 * by_f1_im * x5_im + 6.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += 6.0 * by_f1_im * x5_re + 6.0 * by_f1_re * x5_im  # d_im
        out[15 * WIDTH + lane] += t_1 + 6.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_2 + 6.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_1_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        e0_re = -x7_re
        e0_im = -x7_im
        f0_re = -x7_re
        by_f1_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f1_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e1_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e1_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = -7.0 * by_e1_im * c_im - 7.0 * by_e1_re * c_re - 7.0 * by_f1_im * d_im
        t_2 = -7.0 * by_e1_im * c_re + 7.0 * by_e1_re * c_im + 7.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += by_e1_im * e0_im + by_e1_re * e0_re + by_f1_im * x7_im + by_f1_re * f0_re  # w_re
        out[1 * WIDTH + lane] += by_e1_im * e0_re - by_e1_re * e0_im + by_f1_im * f0_re - by_f1_re * x7_im  # w_im
        out[2 * WIDTH + lane] += -7.0 * by_e1_im * x6_im - 7.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += -7.0 * by_e1_im * x6_re + 7.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += 7.0 * by_f1_im * x6_im - 7.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += -7.0 * by_f1_im * x6_re - 7.0 * by_f1_re * x6_im  # d_im
        out[17 * WIDTH + lane] += t_1 - 7.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_2 - 7.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_1_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        by_e1_im = -seed_0 * w_im + seed_1 * w_re
        by_e1_re = seed_0 * w_re + seed_1 * w_im
        out[0 * WIDTH + lane] += by_e1_re * x0 + e1_im * seed_1 + e1_re * seed_0  # w_re
        out[1 * WIDTH + lane] += by_e1_im * x0 - e1_im * seed_0 + e1_re * seed_1  # w_im
        out[6 * WIDTH + lane] += by_e1_im * w_im + by_e1_re * w_re  # x0


cdef void sectoral_adjoint_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -2.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -2.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        f0_re = -x1_re
        f1_re = -2.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -2.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_f1_im * x1_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_3 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_4 = t_3 + by_f1_im * f0_re - by_f1_re * x1_im + by_f2_im * f1_re
        t_5 = -2.0 * by_e1_im * c_im - 2.0 * by_e1_re * c_re - 2.0 * by_f1_im * d_im
        out[0 * WIDTH + lane] += t_2 + by_f2_re * f1_re  # w_re
        out[1 * WIDTH + lane] += t_4 - by_f2_re * f1_im  # w_im
        out[2 * WIDTH + lane] += -2.0 * by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -2.0 * by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -2.0 * by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -2.0 * by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += t_5 - 2.0 * by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -4.0 * c_im * x1_im + 4.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 4.0 * c_im * x1_re + 4.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        f0_im = -x2_im
        f1_re = 4.0 * d_im * x1_im + 4.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 4.0 * d_im * x1_re - 4.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 2.0 * by_f2_im * x0
        by_d2_re = 2.0 * by_f2_re * x0
        by_c2_im = 2.0 * by_e2_im * x0
        by_c2_re = 2.0 * by_e2_re * x0
        t_1 = by_e1_im * x2_im + by_e2_im * e1_im + by_e2_re * e1_re + by_f1_im * f0_im
        t_2 = -by_e1_re * x2_im + by_e2_im * e1_re - by_e2_re * e1_im - by_f1_re * f0_im
        t_3 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 4.0 * by_e1_im * x1_im
        t_4 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 4.0 * by_e1_im * x1_re
        t_5 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 4.0 * by_f1_im * x1_im
        t_6 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 4.0 * by_f1_im * x1_re
        t_7 = 2.0 * by_e2_im * c2_im + 2.0 * by_e2_re * c2_re + 2.0 * by_f2_im * d2_im
        t_8 = 4.0 * by_e1_im * c_im + 4.0 * by_e1_re * c_re + 4.0 * by_f1_im * d_im
        t_9 = 4.0 * by_e1_im * c_re - 4.0 * by_e1_re * c_im - 4.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_1 + by_f2_im * f1_im + by_f2_re * f1_re + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_2 + by_f2_im * f1_re - by_f2_re * f1_im + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_3 + 4.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += t_4 - 4.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += t_5 + 4.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += t_6 + 4.0 * by_f1_re * x1_im  # d_im
        out[6 * WIDTH + lane] += t_7 + 2.0 * by_f2_re * d2_re  # x0
        out[7 * WIDTH + lane] += t_8 + 4.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_9 + 4.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 6.0 * c_im * x2_im - 6.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -6.0 * c_im * x2_re - 6.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        f0_re = -x3_re
        f1_re = -6.0 * d_im * x2_im - 6.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -6.0 * d_im * x2_re + 6.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d2_im = -6.0 * by_f2_im * x1_re - 6.0 * by_f2_re * x1_im
        by_d2_re = 6.0 * by_f2_im * x1_im - 6.0 * by_f2_re * x1_re
        by_c2_im = -6.0 * by_e2_im * x1_re + 6.0 * by_e2_re * x1_im
        by_c2_re = -6.0 * by_e2_im * x1_im - 6.0 * by_e2_re * x1_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_f1_im * x3_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_3 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_4 = t_3 + by_f1_im * f0_re - by_f1_re * x3_im + by_f2_im * f1_re
        t_5 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re - 6.0 * by_e1_im * x2_im
        t_6 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im - 6.0 * by_e1_im * x2_re
        t_7 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + 6.0 * by_f1_im * x2_im
        t_8 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im - 6.0 * by_f1_im * x2_re
        t_9 = -6.0 * by_e2_im * c2_im - 6.0 * by_e2_re * c2_re - 6.0 * by_f2_im * d2_im
        t_10 = -6.0 * by_e2_im * c2_re + 6.0 * by_e2_re * c2_im + 6.0 * by_f2_im * d2_re
        t_11 = -6.0 * by_e1_im * c_im - 6.0 * by_e1_re * c_re - 6.0 * by_f1_im * d_im
        t_12 = -6.0 * by_e1_im * c_re + 6.0 * by_e1_re * c_im + 6.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_2 + by_f2_re * f1_re  # w_re
        out[1 * WIDTH + lane] += t_4 - by_f2_re * f1_im  # w_im
        out[2 * WIDTH + lane] += t_5 - 6.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += t_6 + 6.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += t_7 - 6.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += t_8 - 6.0 * by_f1_re * x2_im  # d_im
        out[7 * WIDTH + lane] += t_9 - 6.0 * by_f2_re * d2_re  # x1_re
        out[8 * WIDTH + lane] += t_10 - 6.0 * by_f2_re * d2_im  # x1_im
        out[9 * WIDTH + lane] += t_11 - 6.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_12 - 6.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -8.0 * c_im * x3_im + 8.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 8.0 * c_im * x3_re + 8.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        f0_im = -x4_im
        f1_re = 8.0 * d_im * x3_im + 8.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 8.0 * d_im * x3_re - 8.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 12.0 * by_f2_im * x2_re + 12.0 * by_f2_re * x2_im
        by_d2_re = -12.0 * by_f2_im * x2_im + 12.0 * by_f2_re * x2_re
        by_c2_im = 12.0 * by_e2_im * x2_re - 12.0 * by_e2_re * x2_im
        by_c2_re = 12.0 * by_e2_im * x2_im + 12.0 * by_e2_re * x2_re
        t_1 = by_e1_im * x4_im + by_e2_im * e1_im + by_e2_re * e1_re + by_f1_im * f0_im
        t_2 = -by_e1_re * x4_im + by_e2_im * e1_re - by_e2_re * e1_im - by_f1_re * f0_im
        t_3 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 8.0 * by_e1_im * x3_im
        t_4 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 8.0 * by_e1_im * x3_re
        t_5 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 8.0 * by_f1_im * x3_im
        t_6 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 8.0 * by_f1_im * x3_re
        t_7 = 12.0 * by_e2_im * c2_im + 12.0 * by_e2_re * c2_re + 12.0 * by_f2_im * d2_im
        t_8 = 12.0 * by_e2_im * c2_re - 12.0 * by_e2_re * c2_im
        t_9 = 8.0 * by_e1_im * c_im + 8.0 * by_e1_re * c_re + 8.0 * by_f1_im * d_im
        t_10 = 8.0 * by_e1_im * c_re - 8.0 * by_e1_re * c_im - 8.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_1 + by_f2_im * f1_im + by_f2_re * f1_re + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_2 + by_f2_im * f1_re - by_f2_re * f1_im + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_3 + 8.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += t_4 - 8.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += t_5 + 8.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += t_6 + 8.0 * by_f1_re * x3_im  # d_im
        out[9 * WIDTH + lane] += t_7 + 12.0 * by_f2_re * d2_re  # x2_re
        out[10 * WIDTH + lane] += t_8 - 12.0 * by_f2_im * d2_re + 12.0 * by_f2_re * d2_im  # x2_im
        out[11 * WIDTH + lane] += t_9 + 8.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_10 + 8.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 10.0 * c_im * x4_im - 10.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -10.0 * c_im * x4_re - 10.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        f0_re = -x5_re
        f1_re = -10.0 * d_im * x4_im - 10.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -10.0 * d_im * x4_re + 10.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d2_im = -20.0 * by_f2_im * x3_re - 20.0 * by_f2_re * x3_im
        by_d2_re = 20.0 * by_f2_im * x3_im - 20.0 * by_f2_re * x3_re
        by_c2_im = -20.0 * by_e2_im * x3_re + 20.0 * by_e2_re * x3_im
        by_c2_re = -20.0 * by_e2_im * x3_im - 20.0 * by_e2_re * x3_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_f1_im * x5_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_3 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_4 = t_3 + by_f1_im * f0_re - by_f1_re * x5_im + by_f2_im * f1_re
        t_5 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re - 10.0 * by_e1_im * x4_im
        t_6 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im - 10.0 * by_e1_im * x4_re
        t_7 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + 10.0 * by_f1_im * x4_im
        t_8 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im - 10.0 * by_f1_im * x4_re
        t_9 = -20.0 * by_e2_im * c2_im - 20.0 * by_e2_re * c2_re
        t_10 = -20.0 * by_e2_im * c2_re + 20.0 * by_e2_re * c2_im
        t_11 = -10.0 * by_e1_im * c_im - 10.0 * by_e1_re * c_re - 10.0 * by_f1_im * d_im
        t_12 = -10.0 * by_e1_im * c_re + 10.0 * by_e1_re * c_im + 10.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_2 + by_f2_re * f1_re  # w_re
        out[1 * WIDTH + lane] += t_4 - by_f2_re * f1_im  # w_im
        out[2 * WIDTH + lane] += t_5 - 10.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += t_6 + 10.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += t_7 - 10.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += t_8 - 10.0 * by_f1_re * x4_im  # d_im
        out[11 * WIDTH + lane] += t_9 - 20.0 * by_f2_im * d2_im - 20.0 * by_f2_re * d2_re  # x3_re
        out[12 * WIDTH + lane] += t_10 + 20.0 * by_f2_im * d2_re - 20.0 * by_f2_re * d2_im  # x3_im
        out[13 * WIDTH + lane] += t_11 - 10.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_12 - 10.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -12.0 * c_im * x5_im + 12.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 12.0 * c_im * x5_re + 12.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        f0_im = -x6_im
        f1_re = 12.0 * d_im * x5_im + 12.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 12.0 * d_im * x5_re - 12.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 30.0 * by_f2_im * x4_re + 30.0 * by_f2_re * x4_im
        by_d2_re = -30.0 * by_f2_im * x4_im + 30.0 * by_f2_re * x4_re
        by_c2_im = 30.0 * by_e2_im * x4_re - 30.0 * by_e2_re * x4_im
        by_c2_re = 30.0 * by_e2_im * x4_im + 30.0 * by_e2_re * x4_re
        t_1 = by_e1_im * x6_im + by_e2_im * e1_im + by_e2_re * e1_re + by_f1_im * f0_im
        t_2 = -by_e1_re * x6_im + by_e2_im * e1_re - by_e2_re * e1_im - by_f1_re * f0_im
        t_3 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 12.0 * by_e1_im * x5_im
        t_4 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 12.0 * by_e1_im * x5_re
        t_5 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 12.0 * by_f1_im * x5_im
        t_6 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 12.0 * by_f1_im * x5_re
        t_7 = 30.0 * by_e2_im * c2_im + 30.0 * by_e2_re * c2_re + 30.0 * by_f2_im * d2_im
        t_8 = 30.0 * by_e2_im * c2_re - 30.0 * by_e2_re * c2_im
        t_9 = 12.0 * by_e1_im * c_im + 12.0 * by_e1_re * c_re + 12.0 * by_f1_im * d_im
        t_10 = 12.0 * by_e1_im * c_re - 12.0 * by_e1_re * c_im - 12.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_1 + by_f2_im * f1_im + by_f2_re * f1_re + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_2 + by_f2_im * f1_re - by_f2_re * f1_im + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_3 + 12.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += t_4 - 12.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += t_5 + 12.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += t_6 + 12.0 * by_f1_re * x5_im  # d_im
        out[13 * WIDTH + lane] += t_7 + 30.0 * by_f2_re * d2_re  # x4_re
        out[14 * WIDTH + lane] += t_8 - 30.0 * by_f2_im * d2_re + 30.0 * by_f2_re * d2_im  # x4_im
        out[15 * WIDTH + lane] += t_9 + 12.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_10 + 12.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_2_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 14.0 * c_im * x6_im - 14.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -14.0 * c_im * x6_re - 14.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        f0_re = -x7_re
        f1_re = -14.0 * d_im * x6_im - 14.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -14.0 * d_im * x6_re + 14.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        by_f2_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f2_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e2_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e2_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d2_im = -42.0 * by_f2_im * x5_re - 42.0 * by_f2_re * x5_im
        by_d2_re = 42.0 * by_f2_im * x5_im - 42.0 * by_f2_re * x5_re
        by_c2_im = -42.0 * by_e2_im * x5_re + 42.0 * by_e2_re * x5_im
        by_c2_re = -42.0 * by_e2_im * x5_im - 42.0 * by_e2_re * x5_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_f1_im * x7_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_3 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_4 = t_3 + by_f1_im * f0_re - by_f1_re * x7_im + by_f2_im * f1_re
        t_5 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re - 14.0 * by_e1_im * x6_im
        t_6 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im - 14.0 * by_e1_im * x6_re
        t_7 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + 14.0 * by_f1_im * x6_im
        t_8 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im - 14.0 * by_f1_im * x6_re
        t_9 = -42.0 * by_e2_im * c2_im - 42.0 * by_e2_re * c2_re
        t_10 = -42.0 * by_e2_im * c2_re + 42.0 * by_e2_re * c2_im
        t_11 = -14.0 * by_e1_im * c_im - 14.0 * by_e1_re * c_re - 14.0 * by_f1_im * d_im
        t_12 = -14.0 * by_e1_im * c_re + 14.0 * by_e1_re * c_im + 14.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_2 + by_f2_re * f1_re  # w_re
        out[1 * WIDTH + lane] += t_4 - by_f2_re * f1_im  # w_im
        out[2 * WIDTH + lane] += t_5 - 14.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += t_6 + 14.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += t_7 - 14.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += t_8 - 14.0 * by_f1_re * x6_im  # d_im
        out[15 * WIDTH + lane] += t_9 - 42.0 * by_f2_im * d2_im - 42.0 * by_f2_re * d2_re  # x5_re
        out[16 * WIDTH + lane] += t_10 + 42.0 * by_f2_im * d2_re - 42.0 * by_f2_re * d2_im  # x5_im
        out[17 * WIDTH + lane] += t_11 - 14.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_12 - 14.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_2_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        by_e2_im = -seed_0 * w_im + seed_1 * w_re
        by_e2_re = seed_0 * w_re + seed_1 * w_im
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        t_1 = by_e1_re * x0 + by_e2_im * e1_im + by_e2_re * e1_re + e2_im * seed_1
        t_2 = by_e1_im * x0 + by_e2_im * e1_re - by_e2_re * e1_im - e2_im * seed_0
        out[0 * WIDTH + lane] += t_1 + e2_re * seed_0  # w_re
        out[1 * WIDTH + lane] += t_2 + e2_re * seed_1  # w_im
        out[6 * WIDTH + lane] += by_e1_im * w_im + by_e1_re * w_re  # x0


cdef void sectoral_adjoint_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -3.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -3.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        f0_re = -x1_re
        f1_re = -3.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -3.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_e3_im * e2_im + by_e3_re * e2_re + by_f1_im * x1_im
        t_3 = t_2 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_4 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_5 = t_4 + by_e3_im * e2_re - by_e3_re * e2_im + by_f1_im * f0_re
        t_6 = t_5 - by_f1_re * x1_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_7 = -3.0 * by_e1_im * c_im - 3.0 * by_e1_re * c_re - 3.0 * by_f1_im * d_im
        out[0 * WIDTH + lane] += t_3 + by_f3_im * f2_im + by_f3_re * f2_re  # w_re
        out[1 * WIDTH + lane] += t_6 + by_f3_im * f2_re - by_f3_re * f2_im  # w_im
        out[2 * WIDTH + lane] += -3.0 * by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -3.0 * by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -3.0 * by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -3.0 * by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += t_7 - 3.0 * by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -6.0 * c_im * x1_im + 6.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 6.0 * c_im * x1_re + 6.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 6.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 6.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        f0_im = -x2_im
        f1_re = 6.0 * d_im * x1_im + 6.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 6.0 * d_im * x1_re - 6.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 6.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 6.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 6.0 * by_f2_im * x0
        by_d2_re = 6.0 * by_f2_re * x0
        by_c2_im = 6.0 * by_e2_im * x0
        by_c2_re = 6.0 * by_e2_re * x0
        t_1 = by_e1_im * x2_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_f1_im * f0_im + by_f2_im * f1_im
        t_3 = t_2 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_4 = -by_e1_re * x2_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_5 = t_4 - by_e3_re * e2_im - by_f1_re * f0_im + by_f2_im * f1_re
        t_6 = t_5 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_7 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 6.0 * by_e1_im * x1_im
        t_8 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 6.0 * by_e1_im * x1_re
        t_9 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 6.0 * by_f1_im * x1_im
        t_10 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 6.0 * by_f1_im * x1_re
        t_11 = 6.0 * by_e2_im * c2_im + 6.0 * by_e2_re * c2_re + 6.0 * by_f2_im * d2_im
        t_12 = 6.0 * by_e1_im * c_im + 6.0 * by_e1_re * c_re + 6.0 * by_f1_im * d_im
        t_13 = 6.0 * by_e1_im * c_re - 6.0 * by_e1_re * c_im - 6.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_3 + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_6 + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_7 + 6.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += t_8 - 6.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += t_9 + 6.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += t_10 + 6.0 * by_f1_re * x1_im  # d_im
        out[6 * WIDTH + lane] += t_11 + 6.0 * by_f2_re * d2_re  # x0
        out[7 * WIDTH + lane] += t_12 + 6.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_13 + 6.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 9.0 * c_im * x2_im - 9.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -9.0 * c_im * x2_re - 9.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 18.0 * c2_im * x1_im - 18.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -18.0 * c2_im * x1_re - 18.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        f0_re = -x3_re
        f1_re = -9.0 * d_im * x2_im - 9.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -9.0 * d_im * x2_re + 9.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -18.0 * d2_im * x1_im - 18.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -18.0 * d2_im * x1_re + 18.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -6.0 * by_f3_im * x0
        by_d3_re = -6.0 * by_f3_re * x0
        t_1 = by_d3_im * d_re - by_d3_re * d_im - 18.0 * by_f2_im * x1_re
        by_d2_im = t_1 - 18.0 * by_f2_re * x1_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re + 18.0 * by_f2_im * x1_im
        by_d2_re = t_2 - 18.0 * by_f2_re * x1_re
        by_c3_im = -6.0 * by_e3_im * x0
        by_c3_re = -6.0 * by_e3_re * x0
        t_3 = by_c3_im * c_re - by_c3_re * c_im - 18.0 * by_e2_im * x1_re
        by_c2_im = t_3 + 18.0 * by_e2_re * x1_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re - 18.0 * by_e2_im * x1_im
        by_c2_re = t_4 - 18.0 * by_e2_re * x1_re
        t_5 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_6 = t_5 + by_e3_im * e2_im + by_e3_re * e2_re + by_f1_im * x3_im
        t_7 = t_6 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_8 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_9 = t_8 + by_e3_im * e2_re - by_e3_re * e2_im + by_f1_im * f0_re
        t_10 = t_9 - by_f1_re * x3_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_11 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_12 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_13 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_14 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_15 = -6.0 * by_e3_im * c3_im - 6.0 * by_e3_re * c3_re - 6.0 * by_f3_im * d3_im
        t_16 = -18.0 * by_e2_im * c2_im - 18.0 * by_e2_re * c2_re
        t_17 = -18.0 * by_e2_im * c2_re + 18.0 * by_e2_re * c2_im
        t_18 = -9.0 * by_e1_im * c_im - 9.0 * by_e1_re * c_re - 9.0 * by_f1_im * d_im
        t_19 = -9.0 * by_e1_im * c_re + 9.0 * by_e1_re * c_im + 9.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_7 + by_f3_im * f2_im + by_f3_re * f2_re  # w_re
        out[1 * WIDTH + lane] += t_10 + by_f3_im * f2_re - by_f3_re * f2_im  # w_im
        out[2 * WIDTH + lane] += t_11 + by_c3_re * c2_re - 9.0 * by_e1_im * x2_im - 9.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += t_12 - by_c3_re * c2_im - 9.0 * by_e1_im * x2_re + 9.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += t_13 + by_d3_re * d2_re + 9.0 * by_f1_im * x2_im - 9.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += t_14 - by_d3_re * d2_im - 9.0 * by_f1_im * x2_re - 9.0 * by_f1_re * x2_im  # d_im
        out[6 * WIDTH + lane] += t_15 - 6.0 * by_f3_re * d3_re  # x0
        out[7 * WIDTH + lane] += t_16 - 18.0 * by_f2_im * d2_im - 18.0 * by_f2_re * d2_re  # x1_re
        out[8 * WIDTH + lane] += t_17 + 18.0 * by_f2_im * d2_re - 18.0 * by_f2_re * d2_im  # x1_im
        out[9 * WIDTH + lane] += t_18 - 9.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_19 - 9.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e1_re = -12.0 * c_im * x3_im + 12.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 12.0 * c_im * x3_re + 12.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        e2_re = -36.0 * c2_im * x2_im + 36.0 * c2_re * x2_re - e1_im * w_im + e1_re * w_re
        e2_im = 36.0 * c2_im * x2_re + 36.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        f0_im = -x4_im
        f1_re = 12.0 * d_im * x3_im + 12.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 12.0 * d_im * x3_re - 12.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 36.0 * d2_im * x2_im + 36.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 36.0 * d2_im * x2_re - 36.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d3_im = 24.0 * by_f3_im * x1_re + 24.0 * by_f3_re * x1_im
        by_d3_re = -24.0 * by_f3_im * x1_im + 24.0 * by_f3_re * x1_re
        t_1 = by_d3_im * d_re - by_d3_re * d_im + 36.0 * by_f2_im * x2_re
        by_d2_im = t_1 + 36.0 * by_f2_re * x2_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re - 36.0 * by_f2_im * x2_im
        by_d2_re = t_2 + 36.0 * by_f2_re * x2_re
        by_c3_im = 24.0 * by_e3_im * x1_re - 24.0 * by_e3_re * x1_im
        by_c3_re = 24.0 * by_e3_im * x1_im + 24.0 * by_e3_re * x1_re
        t_3 = by_c3_im * c_re - by_c3_re * c_im + 36.0 * by_e2_im * x2_re
        by_c2_im = t_3 - 36.0 * by_e2_re * x2_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re + 36.0 * by_e2_im * x2_im
        by_c2_re = t_4 + 36.0 * by_e2_re * x2_re
        t_5 = by_e1_im * x4_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_6 = t_5 + by_e3_re * e2_re + by_f1_im * f0_im + by_f2_im * f1_im
        t_7 = t_6 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_8 = -by_e1_re * x4_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_9 = t_8 - by_e3_re * e2_im - by_f1_re * f0_im + by_f2_im * f1_re
        t_10 = t_9 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_11 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_12 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_13 = t_12 - by_c3_re * c2_im + 12.0 * by_e1_im * x3_re
        t_14 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_15 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_16 = 24.0 * by_e3_im * c3_im + 24.0 * by_e3_re * c3_re + 24.0 * by_f3_im * d3_im
        t_17 = 24.0 * by_e3_im * c3_re - 24.0 * by_e3_re * c3_im
        t_18 = 36.0 * by_e2_im * c2_im + 36.0 * by_e2_re * c2_re + 36.0 * by_f2_im * d2_im
        t_19 = 36.0 * by_e2_im * c2_re - 36.0 * by_e2_re * c2_im
        t_20 = 12.0 * by_e1_im * c_im + 12.0 * by_e1_re * c_re + 12.0 * by_f1_im * d_im
        t_21 = 12.0 * by_e1_im * c_re - 12.0 * by_e1_re * c_im - 12.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_7 + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_10 + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_11 + by_c3_re * c2_re + 12.0 * by_e1_im * x3_im + 12.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += t_13 - 12.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += t_14 + by_d3_re * d2_re - 12.0 * by_f1_im * x3_im + 12.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += t_15 - by_d3_re * d2_im + 12.0 * by_f1_im * x3_re + 12.0 * by_f1_re * x3_im  # d_im
        out[7 * WIDTH + lane] += t_16 + 24.0 * by_f3_re * d3_re  # x1_re
        out[8 * WIDTH + lane] += t_17 - 24.0 * by_f3_im * d3_re + 24.0 * by_f3_re * d3_im  # x1_im
        out[9 * WIDTH + lane] += t_18 + 36.0 * by_f2_re * d2_re  # x2_re
        out[10 * WIDTH + lane] += t_19 - 36.0 * by_f2_im * d2_re + 36.0 * by_f2_re * d2_im  # x2_im
        out[11 * WIDTH + lane] += t_20 + 12.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_21 + 12.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 15.0 * c_im * x4_im - 15.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -15.0 * c_im * x4_re - 15.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 60.0 * c2_im * x3_im - 60.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        e2_im = -60.0 * c2_im * x3_re - 60.0 * c2_re * x3_im + e1_im * w_re + e1_re * w_im
        f0_re = -x5_re
        f1_re = -15.0 * d_im * x4_im - 15.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -15.0 * d_im * x4_re + 15.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        f2_re = -60.0 * d2_im * x3_im - 60.0 * d2_re * x3_re - f1_im * w_im + f1_re * w_re
        f2_im = -60.0 * d2_im * x3_re + 60.0 * d2_re * x3_im + f1_im * w_re + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -60.0 * by_f3_im * x2_re - 60.0 * by_f3_re * x2_im
        by_d3_re = 60.0 * by_f3_im * x2_im - 60.0 * by_f3_re * x2_re
        t_1 = by_d3_im * d_re - by_d3_re * d_im - 60.0 * by_f2_im * x3_re
        by_d2_im = t_1 - 60.0 * by_f2_re * x3_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re + 60.0 * by_f2_im * x3_im
        by_d2_re = t_2 - 60.0 * by_f2_re * x3_re
        by_c3_im = -60.0 * by_e3_im * x2_re + 60.0 * by_e3_re * x2_im
        by_c3_re = -60.0 * by_e3_im * x2_im - 60.0 * by_e3_re * x2_re
        t_3 = by_c3_im * c_re - by_c3_re * c_im - 60.0 * by_e2_im * x3_re
        by_c2_im = t_3 + 60.0 * by_e2_re * x3_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re - 60.0 * by_e2_im * x3_im
        by_c2_re = t_4 - 60.0 * by_e2_re * x3_re
        t_5 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_6 = t_5 + by_e3_im * e2_im + by_e3_re * e2_re + by_f1_im * x5_im
        t_7 = t_6 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_8 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_9 = t_8 + by_e3_im * e2_re - by_e3_re * e2_im + by_f1_im * f0_re
        t_10 = t_9 - by_f1_re * x5_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_11 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_12 = t_11 + by_c3_re * c2_re - 15.0 * by_e1_im * x4_im
        t_13 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_14 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_15 = t_14 + by_d3_re * d2_re + 15.0 * by_f1_im * x4_im
        t_16 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_17 = t_16 - by_d3_re * d2_im - 15.0 * by_f1_im * x4_re
        t_18 = -60.0 * by_e3_im * c3_im - 60.0 * by_e3_re * c3_re
        t_19 = -60.0 * by_e3_im * c3_re + 60.0 * by_e3_re * c3_im
        t_20 = -60.0 * by_e2_im * c2_im - 60.0 * by_e2_re * c2_re
        t_21 = -60.0 * by_e2_im * c2_re + 60.0 * by_e2_re * c2_im
        t_22 = -15.0 * by_e1_im * c_im - 15.0 * by_e1_re * c_re - 15.0 * by_f1_im * d_im
        t_23 = -15.0 * by_e1_im * c_re + 15.0 * by_e1_re * c_im + 15.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_7 + by_f3_im * f2_im + by_f3_re * f2_re  # w_re
        out[1 * WIDTH + lane] += t_10 + by_f3_im * f2_re - by_f3_re * f2_im  # w_im
        out[2 * WIDTH + lane] += t_12 - 15.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += t_13 - by_c3_re * c2_im - 15.0 * by_e1_im * x4_re + 15.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += t_15 - 15.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += t_17 - 15.0 * by_f1_re * x4_im  # d_im
        out[9 * WIDTH + lane] += t_18 - 60.0 * by_f3_im * d3_im - 60.0 * by_f3_re * d3_re  # x2_re
        out[10 * WIDTH + lane] += t_19 + 60.0 * by_f3_im * d3_re - 60.0 * by_f3_re * d3_im  # x2_im
        out[11 * WIDTH + lane] += t_20 - 60.0 * by_f2_im * d2_im - 60.0 * by_f2_re * d2_re  # x3_re
        out[12 * WIDTH + lane] += t_21 + 60.0 * by_f2_im * d2_re - 60.0 * by_f2_re * d2_im  # x3_im
        out[13 * WIDTH + lane] += t_22 - 15.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_23 - 15.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e1_re = -18.0 * c_im * x5_im + 18.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 18.0 * c_im * x5_re + 18.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        e2_re = -90.0 * c2_im * x4_im + 90.0 * c2_re * x4_re - e1_im * w_im + e1_re * w_re
        e2_im = 90.0 * c2_im * x4_re + 90.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        f0_im = -x6_im
        f1_re = 18.0 * d_im * x5_im + 18.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 18.0 * d_im * x5_re - 18.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 90.0 * d2_im * x4_im + 90.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 90.0 * d2_im * x4_re - 90.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d3_im = 120.0 * by_f3_im * x3_re + 120.0 * by_f3_re * x3_im
        by_d3_re = -120.0 * by_f3_im * x3_im + 120.0 * by_f3_re * x3_re
        t_1 = by_d3_im * d_re - by_d3_re * d_im + 90.0 * by_f2_im * x4_re
        by_d2_im = t_1 + 90.0 * by_f2_re * x4_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re - 90.0 * by_f2_im * x4_im
        by_d2_re = t_2 + 90.0 * by_f2_re * x4_re
        by_c3_im = 120.0 * by_e3_im * x3_re - 120.0 * by_e3_re * x3_im
        by_c3_re = 120.0 * by_e3_im * x3_im + 120.0 * by_e3_re * x3_re
        t_3 = by_c3_im * c_re - by_c3_re * c_im + 90.0 * by_e2_im * x4_re
        by_c2_im = t_3 - 90.0 * by_e2_re * x4_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re + 90.0 * by_e2_im * x4_im
        by_c2_re = t_4 + 90.0 * by_e2_re * x4_re
        t_5 = by_e1_im * x6_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_6 = t_5 + by_e3_re * e2_re + by_f1_im * f0_im + by_f2_im * f1_im
        t_7 = t_6 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_8 = -by_e1_re * x6_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_9 = t_8 - by_e3_re * e2_im - by_f1_re * f0_im + by_f2_im * f1_re
        t_10 = t_9 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_11 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_12 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_13 = t_12 - by_c3_re * c2_im + 18.0 * by_e1_im * x5_re
        t_14 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_15 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_16 = 120.0 * by_e3_im * c3_im + 120.0 * by_e3_re * c3_re
        t_17 = 120.0 * by_e3_im * c3_re - 120.0 * by_e3_re * c3_im
        t_18 = 90.0 * by_e2_im * c2_im + 90.0 * by_e2_re * c2_re + 90.0 * by_f2_im * d2_im
        t_19 = 90.0 * by_e2_im * c2_re - 90.0 * by_e2_re * c2_im
        t_20 = 18.0 * by_e1_im * c_im + 18.0 * by_e1_re * c_re + 18.0 * by_f1_im * d_im
        t_21 = 18.0 * by_e1_im * c_re - 18.0 * by_e1_re * c_im - 18.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_7 + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_10 + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_11 + by_c3_re * c2_re + 18.0 * by_e1_im * x5_im + 18.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += t_13 - 18.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += t_14 + by_d3_re * d2_re - 18.0 * by_f1_im * x5_im + 18.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += t_15 - by_d3_re * d2_im + 18.0 * by_f1_im * x5_re + 18.0 * by_f1_re * x5_im  # d_im
        out[11 * WIDTH + lane] += t_16 + 120.0 * by_f3_im * d3_im + 120.0 * by_f3_re * d3_re  # x3_re
        out[12 * WIDTH + lane] += t_17 - 120.0 * by_f3_im * d3_re + 120.0 * by_f3_re * d3_im  # x3_im
        out[13 * WIDTH + lane] += t_18 + 90.0 * by_f2_re * d2_re  # x4_re
        out[14 * WIDTH + lane] += t_19 - 90.0 * by_f2_im * d2_re + 90.0 * by_f2_re * d2_im  # x4_im
        out[15 * WIDTH + lane] += t_20 + 18.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_21 + 18.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_3_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_3_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 21.0 * c_im * x6_im - 21.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -21.0 * c_im * x6_re - 21.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 126.0 * c2_im * x5_im - 126.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -126.0 * c2_im * x5_re - 126.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        f0_re = -x7_re
        f1_re = -21.0 * d_im * x6_im - 21.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -21.0 * d_im * x6_re + 21.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_2 = -126.0 * d2_im * x5_im - 126.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_2 + f1_re * w_re
        t_3 = -126.0 * d2_im * x5_re + 126.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_3 + f1_re * w_im
        by_f3_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f3_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e3_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e3_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -210.0 * by_f3_im * x4_re - 210.0 * by_f3_re * x4_im
        by_d3_re = 210.0 * by_f3_im * x4_im - 210.0 * by_f3_re * x4_re
        t_4 = by_d3_im * d_re - by_d3_re * d_im - 126.0 * by_f2_im * x5_re
        by_d2_im = t_4 - 126.0 * by_f2_re * x5_im
        t_5 = by_d3_im * d_im + by_d3_re * d_re + 126.0 * by_f2_im * x5_im
        by_d2_re = t_5 - 126.0 * by_f2_re * x5_re
        by_c3_im = -210.0 * by_e3_im * x4_re + 210.0 * by_e3_re * x4_im
        by_c3_re = -210.0 * by_e3_im * x4_im - 210.0 * by_e3_re * x4_re
        t_6 = by_c3_im * c_re - by_c3_re * c_im - 126.0 * by_e2_im * x5_re
        by_c2_im = t_6 + 126.0 * by_e2_re * x5_im
        t_7 = by_c3_im * c_im + by_c3_re * c_re - 126.0 * by_e2_im * x5_im
        by_c2_re = t_7 - 126.0 * by_e2_re * x5_re
        t_8 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_9 = t_8 + by_e3_im * e2_im + by_e3_re * e2_re + by_f1_im * x7_im
        t_10 = t_9 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_11 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_12 = t_11 + by_e3_im * e2_re - by_e3_re * e2_im + by_f1_im * f0_re
        t_13 = t_12 - by_f1_re * x7_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_14 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_15 = t_14 + by_c3_re * c2_re - 21.0 * by_e1_im * x6_im
        t_16 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_17 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_18 = t_17 + by_d3_re * d2_re + 21.0 * by_f1_im * x6_im
        t_19 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_20 = t_19 - by_d3_re * d2_im - 21.0 * by_f1_im * x6_re
        t_21 = -210.0 * by_e3_im * c3_im - 210.0 * by_e3_re * c3_re
        t_22 = -210.0 * by_e3_im * c3_re + 210.0 * by_e3_re * c3_im
        t_23 = -126.0 * by_e2_im * c2_im - 126.0 * by_e2_re * c2_re
        t_24 = -126.0 * by_e2_im * c2_re + 126.0 * by_e2_re * c2_im
        t_25 = -21.0 * by_e1_im * c_im - 21.0 * by_e1_re * c_re - 21.0 * by_f1_im * d_im
        t_26 = -21.0 * by_e1_im * c_re + 21.0 * by_e1_re * c_im + 21.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_10 + by_f3_im * f2_im + by_f3_re * f2_re  # w_re
        out[1 * WIDTH + lane] += t_13 + by_f3_im * f2_re - by_f3_re * f2_im  # w_im
        out[2 * WIDTH + lane] += t_15 - 21.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += t_16 - by_c3_re * c2_im - 21.0 * by_e1_im * x6_re + 21.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += t_18 - 21.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += t_20 - 21.0 * by_f1_re * x6_im  # d_im
        out[13 * WIDTH + lane] += t_21 - 210.0 * by_f3_im * d3_im - 210.0 * by_f3_re * d3_re  # x4_re
        out[14 * WIDTH + lane] += t_22 + 210.0 * by_f3_im * d3_re - 210.0 * by_f3_re * d3_im  # x4_im
        out[15 * WIDTH + lane] += t_23 - 126.0 * by_f2_im * d2_im - 126.0 * by_f2_re * d2_re  # x5_re
        out[16 * WIDTH + lane] += t_24 + 126.0 * by_f2_im * d2_re - 126.0 * by_f2_re * d2_im  # x5_im
        out[17 * WIDTH + lane] += t_25 - 21.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_26 - 21.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_3_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_3_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        by_e3_im = -seed_0 * w_im + seed_1 * w_re
        by_e3_re = seed_0 * w_re + seed_1 * w_im
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        t_1 = by_e1_re * x0 + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = by_e1_im * x0 + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        out[0 * WIDTH + lane] += t_1 + by_e3_re * e2_re + e3_im * seed_1 + e3_re * seed_0  # w_re
        out[1 * WIDTH + lane] += t_2 - by_e3_re * e2_im - e3_im * seed_0 + e3_re * seed_1  # w_im
        out[6 * WIDTH + lane] += by_e1_im * w_im + by_e1_re * w_re  # x0


cdef void sectoral_adjoint_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -4.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -4.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        f0_re = -x1_re
        f1_re = -4.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -4.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_3 = t_2 + by_e4_re * e3_re + by_f1_im * x1_im + by_f1_re * f0_re
        t_4 = t_3 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_5 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_6 = t_5 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_7 = t_6 - by_e4_re * e3_im + by_f1_im * f0_re - by_f1_re * x1_im
        t_8 = t_7 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_9 = -4.0 * by_e1_im * c_im - 4.0 * by_e1_re * c_re - 4.0 * by_f1_im * d_im
        out[0 * WIDTH + lane] += t_4 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re  # w_re
        out[1 * WIDTH + lane] += t_8 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im  # w_im
        out[2 * WIDTH + lane] += -4.0 * by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -4.0 * by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -4.0 * by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -4.0 * by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += t_9 - 4.0 * by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -8.0 * c_im * x1_im + 8.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 8.0 * c_im * x1_re + 8.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 12.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 12.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        f0_im = -x2_im
        f1_re = 8.0 * d_im * x1_im + 8.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 8.0 * d_im * x1_re - 8.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 12.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 12.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 12.0 * by_f2_im * x0
        by_d2_re = 12.0 * by_f2_re * x0
        by_c2_im = 12.0 * by_e2_im * x0
        by_c2_re = 12.0 * by_e2_re * x0
        t_1 = by_e1_im * x2_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = t_2 + by_f1_im * f0_im + by_f2_im * f1_im + by_f2_re * f1_re
        t_4 = t_3 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_5 = -by_e1_re * x2_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_6 = t_5 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_7 = t_6 - by_f1_re * f0_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_8 = t_7 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_9 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 8.0 * by_e1_im * x1_im
        t_10 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 8.0 * by_e1_im * x1_re
        t_11 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 8.0 * by_f1_im * x1_im
        t_12 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 8.0 * by_f1_im * x1_re
        t_13 = 12.0 * by_e2_im * c2_im + 12.0 * by_e2_re * c2_re + 12.0 * by_f2_im * d2_im
        t_14 = 8.0 * by_e1_im * c_im + 8.0 * by_e1_re * c_re + 8.0 * by_f1_im * d_im
        t_15 = 8.0 * by_e1_im * c_re - 8.0 * by_e1_re * c_im - 8.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_4 + by_f4_re * f3_re + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_8 - by_f4_re * f3_im + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_9 + 8.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += t_10 - 8.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += t_11 + 8.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += t_12 + 8.0 * by_f1_re * x1_im  # d_im
        out[6 * WIDTH + lane] += t_13 + 12.0 * by_f2_re * d2_re  # x0
        out[7 * WIDTH + lane] += t_14 + 8.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_15 + 8.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 12.0 * c_im * x2_im - 12.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -12.0 * c_im * x2_re - 12.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 36.0 * c2_im * x1_im - 36.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -36.0 * c2_im * x1_re - 36.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -24.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -24.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        f0_re = -x3_re
        f1_re = -12.0 * d_im * x2_im - 12.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -12.0 * d_im * x2_re + 12.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -36.0 * d2_im * x1_im - 36.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -36.0 * d2_im * x1_re + 36.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -24.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -24.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -24.0 * by_f3_im * x0
        by_d3_re = -24.0 * by_f3_re * x0
        t_1 = by_d3_im * d_re - by_d3_re * d_im - 36.0 * by_f2_im * x1_re
        by_d2_im = t_1 - 36.0 * by_f2_re * x1_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re + 36.0 * by_f2_im * x1_im
        by_d2_re = t_2 - 36.0 * by_f2_re * x1_re
        by_c3_im = -24.0 * by_e3_im * x0
        by_c3_re = -24.0 * by_e3_re * x0
        t_3 = by_c3_im * c_re - by_c3_re * c_im - 36.0 * by_e2_im * x1_re
        by_c2_im = t_3 + 36.0 * by_e2_re * x1_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re - 36.0 * by_e2_im * x1_im
        by_c2_re = t_4 - 36.0 * by_e2_re * x1_re
        t_5 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_6 = t_5 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_7 = t_6 + by_e4_re * e3_re + by_f1_im * x3_im + by_f1_re * f0_re
        t_8 = t_7 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_9 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_10 = t_9 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_11 = t_10 - by_e4_re * e3_im + by_f1_im * f0_re - by_f1_re * x3_im
        t_12 = t_11 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_13 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_14 = t_13 + by_c3_re * c2_re - 12.0 * by_e1_im * x2_im
        t_15 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_16 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_17 = t_16 + by_d3_re * d2_re + 12.0 * by_f1_im * x2_im
        t_18 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_19 = t_18 - by_d3_re * d2_im - 12.0 * by_f1_im * x2_re
        t_20 = -24.0 * by_e3_im * c3_im - 24.0 * by_e3_re * c3_re
        t_21 = -36.0 * by_e2_im * c2_im - 36.0 * by_e2_re * c2_re
        t_22 = -36.0 * by_e2_im * c2_re + 36.0 * by_e2_re * c2_im
        t_23 = -12.0 * by_e1_im * c_im - 12.0 * by_e1_re * c_re - 12.0 * by_f1_im * d_im
        t_24 = -12.0 * by_e1_im * c_re + 12.0 * by_e1_re * c_im + 12.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_8 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re  # w_re
        out[1 * WIDTH + lane] += t_12 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im  # w_im
        out[2 * WIDTH + lane] += t_14 - 12.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += t_15 - by_c3_re * c2_im - 12.0 * by_e1_im * x2_re + 12.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += t_17 - 12.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += t_19 - 12.0 * by_f1_re * x2_im  # d_im
        out[6 * WIDTH + lane] += t_20 - 24.0 * by_f3_im * d3_im - 24.0 * by_f3_re * d3_re  # x0
        out[7 * WIDTH + lane] += t_21 - 36.0 * by_f2_im * d2_im - 36.0 * by_f2_re * d2_re  # x1_re
        out[8 * WIDTH + lane] += t_22 + 36.0 * by_f2_im * d2_re - 36.0 * by_f2_re * d2_im  # x1_im
        out[9 * WIDTH + lane] += t_23 - 12.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_24 - 12.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -16.0 * c_im * x3_im + 16.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 16.0 * c_im * x3_re + 16.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        e2_re = -72.0 * c2_im * x2_im + 72.0 * c2_re * x2_re - e1_im * w_im + e1_re * w_re
        e2_im = 72.0 * c2_im * x2_re + 72.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        e3_re = -96.0 * c3_im * x1_im + 96.0 * c3_re * x1_re - e2_im * w_im + e2_re * w_re
        e3_im = 96.0 * c3_im * x1_re + 96.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        f0_im = -x4_im
        f1_re = 16.0 * d_im * x3_im + 16.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 16.0 * d_im * x3_re - 16.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 72.0 * d2_im * x2_im + 72.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 72.0 * d2_im * x2_re - 72.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 96.0 * d3_im * x1_im + 96.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 96.0 * d3_im * x1_re - 96.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d4_im = 24.0 * by_f4_im * x0
        by_d4_re = 24.0 * by_f4_re * x0
        t_1 = by_d4_im * d_re - by_d4_re * d_im + 96.0 * by_f3_im * x1_re
        by_d3_im = t_1 + 96.0 * by_f3_re * x1_im
        t_2 = by_d4_im * d_im + by_d4_re * d_re - 96.0 * by_f3_im * x1_im
        by_d3_re = t_2 + 96.0 * by_f3_re * x1_re
        t_3 = by_d3_im * d_re - by_d3_re * d_im + 72.0 * by_f2_im * x2_re
        by_d2_im = t_3 + 72.0 * by_f2_re * x2_im
        t_4 = by_d3_im * d_im + by_d3_re * d_re - 72.0 * by_f2_im * x2_im
        by_d2_re = t_4 + 72.0 * by_f2_re * x2_re
        by_c4_im = 24.0 * by_e4_im * x0
        by_c4_re = 24.0 * by_e4_re * x0
        t_5 = by_c4_im * c_re - by_c4_re * c_im + 96.0 * by_e3_im * x1_re
        by_c3_im = t_5 - 96.0 * by_e3_re * x1_im
        t_6 = by_c4_im * c_im + by_c4_re * c_re + 96.0 * by_e3_im * x1_im
        by_c3_re = t_6 + 96.0 * by_e3_re * x1_re
        t_7 = by_c3_im * c_re - by_c3_re * c_im + 72.0 * by_e2_im * x2_re
        by_c2_im = t_7 - 72.0 * by_e2_re * x2_im
        t_8 = by_c3_im * c_im + by_c3_re * c_re + 72.0 * by_e2_im * x2_im
        by_c2_re = t_8 + 72.0 * by_e2_re * x2_re
        t_9 = by_e1_im * x4_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_10 = t_9 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_11 = t_10 + by_f1_im * f0_im + by_f2_im * f1_im + by_f2_re * f1_re
        t_12 = t_11 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_13 = -by_e1_re * x4_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_14 = t_13 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_15 = t_14 - by_f1_re * f0_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_16 = t_15 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_17 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_18 = t_17 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_19 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_20 = t_19 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_21 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_22 = t_21 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_23 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_24 = t_23 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_25 = 24.0 * by_e4_im * c4_im + 24.0 * by_e4_re * c4_re + 24.0 * by_f4_im * d4_im
        t_26 = 96.0 * by_e3_im * c3_im + 96.0 * by_e3_re * c3_re + 96.0 * by_f3_im * d3_im
        t_27 = 96.0 * by_e3_im * c3_re - 96.0 * by_e3_re * c3_im
        t_28 = 72.0 * by_e2_im * c2_im + 72.0 * by_e2_re * c2_re + 72.0 * by_f2_im * d2_im
        t_29 = 72.0 * by_e2_im * c2_re - 72.0 * by_e2_re * c2_im
        t_30 = 16.0 * by_e1_im * c_im + 16.0 * by_e1_re * c_re + 16.0 * by_f1_im * d_im
        t_31 = 16.0 * by_e1_im * c_re - 16.0 * by_e1_re * c_im - 16.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_12 + by_f4_re * f3_re + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_16 - by_f4_re * f3_im + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_18 + 16.0 * by_e1_im * x3_im + 16.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += t_20 + 16.0 * by_e1_im * x3_re - 16.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += t_22 - 16.0 * by_f1_im * x3_im + 16.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += t_24 + 16.0 * by_f1_im * x3_re + 16.0 * by_f1_re * x3_im  # d_im
        out[6 * WIDTH + lane] += t_25 + 24.0 * by_f4_re * d4_re  # x0
        out[7 * WIDTH + lane] += t_26 + 96.0 * by_f3_re * d3_re  # x1_re
        out[8 * WIDTH + lane] += t_27 - 96.0 * by_f3_im * d3_re + 96.0 * by_f3_re * d3_im  # x1_im
        out[9 * WIDTH + lane] += t_28 + 72.0 * by_f2_re * d2_re  # x2_re
        out[10 * WIDTH + lane] += t_29 - 72.0 * by_f2_im * d2_re + 72.0 * by_f2_re * d2_im  # x2_im
        out[11 * WIDTH + lane] += t_30 + 16.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_31 + 16.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 20.0 * c_im * x4_im - 20.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -20.0 * c_im * x4_re - 20.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 120.0 * c2_im * x3_im - 120.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -120.0 * c2_im * x3_re - 120.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 240.0 * c3_im * x2_im - 240.0 * c3_re * x2_re - e2_im * w_im + e2_re * w_re
        t_2 = -240.0 * c3_im * x2_re - 240.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        f0_re = -x5_re
        f1_re = -20.0 * d_im * x4_im - 20.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -20.0 * d_im * x4_re + 20.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_3 = -120.0 * d2_im * x3_im - 120.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_3 + f1_re * w_re
        t_4 = -120.0 * d2_im * x3_re + 120.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_4 + f1_re * w_im
        t_5 = -240.0 * d3_im * x2_im - 240.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_5 + f2_re * w_re
        t_6 = -240.0 * d3_im * x2_re + 240.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_6 + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d4_im = -120.0 * by_f4_im * x1_re - 120.0 * by_f4_re * x1_im
        by_d4_re = 120.0 * by_f4_im * x1_im - 120.0 * by_f4_re * x1_re
        t_7 = by_d4_im * d_re - by_d4_re * d_im - 240.0 * by_f3_im * x2_re
        by_d3_im = t_7 - 240.0 * by_f3_re * x2_im
        t_8 = by_d4_im * d_im + by_d4_re * d_re + 240.0 * by_f3_im * x2_im
        by_d3_re = t_8 - 240.0 * by_f3_re * x2_re
        t_9 = by_d3_im * d_re - by_d3_re * d_im - 120.0 * by_f2_im * x3_re
        by_d2_im = t_9 - 120.0 * by_f2_re * x3_im
        t_10 = by_d3_im * d_im + by_d3_re * d_re + 120.0 * by_f2_im * x3_im
        by_d2_re = t_10 - 120.0 * by_f2_re * x3_re
        by_c4_im = -120.0 * by_e4_im * x1_re + 120.0 * by_e4_re * x1_im
        by_c4_re = -120.0 * by_e4_im * x1_im - 120.0 * by_e4_re * x1_re
        t_11 = by_c4_im * c_re - by_c4_re * c_im - 240.0 * by_e3_im * x2_re
        by_c3_im = t_11 + 240.0 * by_e3_re * x2_im
        t_12 = by_c4_im * c_im + by_c4_re * c_re - 240.0 * by_e3_im * x2_im
        by_c3_re = t_12 - 240.0 * by_e3_re * x2_re
        t_13 = by_c3_im * c_re - by_c3_re * c_im - 120.0 * by_e2_im * x3_re
        by_c2_im = t_13 + 120.0 * by_e2_re * x3_im
        t_14 = by_c3_im * c_im + by_c3_re * c_re - 120.0 * by_e2_im * x3_im
        by_c2_re = t_14 - 120.0 * by_e2_re * x3_re
        t_15 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_16 = t_15 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_17 = t_16 + by_e4_re * e3_re + by_f1_im * x5_im + by_f1_re * f0_re
        t_18 = t_17 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_19 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_20 = t_19 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_21 = t_20 - by_e4_re * e3_im + by_f1_im * f0_re - by_f1_re * x5_im
        t_22 = t_21 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_23 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_24 = t_23 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_25 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_26 = t_25 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_27 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_28 = t_27 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_29 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_30 = t_29 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_31 = -120.0 * by_e4_im * c4_im - 120.0 * by_e4_re * c4_re
        t_32 = -120.0 * by_e4_im * c4_re + 120.0 * by_e4_re * c4_im
        t_33 = -240.0 * by_e3_im * c3_im - 240.0 * by_e3_re * c3_re
        t_34 = -240.0 * by_e3_im * c3_re + 240.0 * by_e3_re * c3_im
        t_35 = -120.0 * by_e2_im * c2_im - 120.0 * by_e2_re * c2_re
        t_36 = -120.0 * by_e2_im * c2_re + 120.0 * by_e2_re * c2_im
        t_37 = -20.0 * by_e1_im * c_im - 20.0 * by_e1_re * c_re - 20.0 * by_f1_im * d_im
        t_38 = -20.0 * by_e1_im * c_re + 20.0 * by_e1_re * c_im + 20.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_18 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re  # w_re
        out[1 * WIDTH + lane] += t_22 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im  # w_im
        out[2 * WIDTH + lane] += t_24 - 20.0 * by_e1_im * x4_im - 20.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += t_26 - 20.0 * by_e1_im * x4_re + 20.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += t_28 + 20.0 * by_f1_im * x4_im - 20.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += t_30 - 20.0 * by_f1_im * x4_re - 20.0 * by_f1_re * x4_im  # d_im
        out[7 * WIDTH + lane] += t_31 - 120.0 * by_f4_im * d4_im - 120.0 * by_f4_re * d4_re  # x1_re
        out[8 * WIDTH + lane] += t_32 + 120.0 * by_f4_im * d4_re - 120.0 * by_f4_re * d4_im  # x1_im
        out[9 * WIDTH + lane] += t_33 - 240.0 * by_f3_im * d3_im - 240.0 * by_f3_re * d3_re  # x2_re
        out[10 * WIDTH + lane] += t_34 + 240.0 * by_f3_im * d3_re - 240.0 * by_f3_re * d3_im  # x2_im
        out[11 * WIDTH + lane] += t_35 - 120.0 * by_f2_im * d2_im - 120.0 * by_f2_re * d2_re  # x3_re
        out[12 * WIDTH + lane] += t_36 + 120.0 * by_f2_im * d2_re - 120.0 * by_f2_re * d2_im  # x3_im
        out[13 * WIDTH + lane] += t_37 - 20.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_38 - 20.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -24.0 * c_im * x5_im + 24.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 24.0 * c_im * x5_re + 24.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -180.0 * c2_im * x4_im + 180.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 180.0 * c2_im * x4_re + 180.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -480.0 * c3_im * x3_im + 480.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 480.0 * c3_im * x3_re + 480.0 * c3_re * x3_im + e2_im * w_re + e2_re * w_im
        f0_im = -x6_im
        f1_re = 24.0 * d_im * x5_im + 24.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 24.0 * d_im * x5_re - 24.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 180.0 * d2_im * x4_im + 180.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 180.0 * d2_im * x4_re - 180.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        f3_re = 480.0 * d3_im * x3_im + 480.0 * d3_re * x3_re - f2_im * w_im + f2_re * w_re
        f3_im = 480.0 * d3_im * x3_re - 480.0 * d3_re * x3_im + f2_im * w_re + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d4_im = 360.0 * by_f4_im * x2_re + 360.0 * by_f4_re * x2_im
        by_d4_re = -360.0 * by_f4_im * x2_im + 360.0 * by_f4_re * x2_re
        t_3 = by_d4_im * d_re - by_d4_re * d_im + 480.0 * by_f3_im * x3_re
        by_d3_im = t_3 + 480.0 * by_f3_re * x3_im
        t_4 = by_d4_im * d_im + by_d4_re * d_re - 480.0 * by_f3_im * x3_im
        by_d3_re = t_4 + 480.0 * by_f3_re * x3_re
        t_5 = by_d3_im * d_re - by_d3_re * d_im + 180.0 * by_f2_im * x4_re
        by_d2_im = t_5 + 180.0 * by_f2_re * x4_im
        t_6 = by_d3_im * d_im + by_d3_re * d_re - 180.0 * by_f2_im * x4_im
        by_d2_re = t_6 + 180.0 * by_f2_re * x4_re
        by_c4_im = 360.0 * by_e4_im * x2_re - 360.0 * by_e4_re * x2_im
        by_c4_re = 360.0 * by_e4_im * x2_im + 360.0 * by_e4_re * x2_re
        t_7 = by_c4_im * c_re - by_c4_re * c_im + 480.0 * by_e3_im * x3_re
        by_c3_im = t_7 - 480.0 * by_e3_re * x3_im
        t_8 = by_c4_im * c_im + by_c4_re * c_re + 480.0 * by_e3_im * x3_im
        by_c3_re = t_8 + 480.0 * by_e3_re * x3_re
        t_9 = by_c3_im * c_re - by_c3_re * c_im + 180.0 * by_e2_im * x4_re
        by_c2_im = t_9 - 180.0 * by_e2_re * x4_im
        t_10 = by_c3_im * c_im + by_c3_re * c_re + 180.0 * by_e2_im * x4_im
        by_c2_re = t_10 + 180.0 * by_e2_re * x4_re
        t_11 = by_e1_im * x6_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_12 = t_11 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_13 = t_12 + by_f1_im * f0_im + by_f2_im * f1_im + by_f2_re * f1_re
        t_14 = t_13 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_15 = -by_e1_re * x6_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_16 = t_15 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_17 = t_16 - by_f1_re * f0_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_18 = t_17 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_19 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_20 = t_19 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_21 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_22 = t_21 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_23 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_24 = t_23 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_25 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_26 = t_25 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_27 = 360.0 * by_e4_im * c4_im + 360.0 * by_e4_re * c4_re
        t_28 = 360.0 * by_e4_im * c4_re - 360.0 * by_e4_re * c4_im
        t_29 = 480.0 * by_e3_im * c3_im + 480.0 * by_e3_re * c3_re
        t_30 = 480.0 * by_e3_im * c3_re - 480.0 * by_e3_re * c3_im
        t_31 = 180.0 * by_e2_im * c2_im + 180.0 * by_e2_re * c2_re
        t_32 = 180.0 * by_e2_im * c2_re - 180.0 * by_e2_re * c2_im
        t_33 = 24.0 * by_e1_im * c_im + 24.0 * by_e1_re * c_re + 24.0 * by_f1_im * d_im
        t_34 = 24.0 * by_e1_im * c_re - 24.0 * by_e1_re * c_im - 24.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_14 + by_f4_re * f3_re + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_18 - by_f4_re * f3_im + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_20 + 24.0 * by_e1_im * x5_im + 24.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += t_22 + 24.0 * by_e1_im * x5_re - 24.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += t_24 - 24.0 * by_f1_im * x5_im + 24.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += t_26 + 24.0 * by_f1_im * x5_re + 24.0 * by_f1_re * x5_im  # d_im
        out[9 * WIDTH + lane] += t_27 + 360.0 * by_f4_im * d4_im + 360.0 * by_f4_re * d4_re  # x2_re
        out[10 * WIDTH + lane] += t_28 - 360.0 * by_f4_im * d4_re + 360.0 * by_f4_re * d4_im  # x2_im
        out[11 * WIDTH + lane] += t_29 + 480.0 * by_f3_im * d3_im + 480.0 * by_f3_re * d3_re  # x3_re
        out[12 * WIDTH + lane] += t_30 - 480.0 * by_f3_im * d3_re + 480.0 * by_f3_re * d3_im  # x3_im
        out[13 * WIDTH + lane] += t_31 + 180.0 * by_f2_im * d2_im + 180.0 * by_f2_re * d2_re  # x4_re
        out[14 * WIDTH + lane] += t_32 - 180.0 * by_f2_im * d2_re + 180.0 * by_f2_re * d2_im  # x4_im
        out[15 * WIDTH + lane] += t_33 + 24.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_34 + 24.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_4_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 28.0 * c_im * x6_im - 28.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -28.0 * c_im * x6_re - 28.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 252.0 * c2_im * x5_im - 252.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -252.0 * c2_im * x5_re - 252.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 840.0 * c3_im * x4_im - 840.0 * c3_re * x4_re - e2_im * w_im + e2_re * w_re
        t_2 = -840.0 * c3_im * x4_re - 840.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        f0_re = -x7_re
        f1_re = -28.0 * d_im * x6_im - 28.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -28.0 * d_im * x6_re + 28.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_3 = -252.0 * d2_im * x5_im - 252.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_3 + f1_re * w_re
        t_4 = -252.0 * d2_im * x5_re + 252.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_4 + f1_re * w_im
        t_5 = -840.0 * d3_im * x4_im - 840.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_5 + f2_re * w_re
        t_6 = -840.0 * d3_im * x4_re + 840.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_6 + f2_re * w_im
        by_f4_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f4_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e4_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e4_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d4_im = -840.0 * by_f4_im * x3_re - 840.0 * by_f4_re * x3_im
        by_d4_re = 840.0 * by_f4_im * x3_im - 840.0 * by_f4_re * x3_re
        t_7 = by_d4_im * d_re - by_d4_re * d_im - 840.0 * by_f3_im * x4_re
        by_d3_im = t_7 - 840.0 * by_f3_re * x4_im
        t_8 = by_d4_im * d_im + by_d4_re * d_re + 840.0 * by_f3_im * x4_im
        by_d3_re = t_8 - 840.0 * by_f3_re * x4_re
        t_9 = by_d3_im * d_re - by_d3_re * d_im - 252.0 * by_f2_im * x5_re
        by_d2_im = t_9 - 252.0 * by_f2_re * x5_im
        t_10 = by_d3_im * d_im + by_d3_re * d_re + 252.0 * by_f2_im * x5_im
        by_d2_re = t_10 - 252.0 * by_f2_re * x5_re
        by_c4_im = -840.0 * by_e4_im * x3_re + 840.0 * by_e4_re * x3_im
        by_c4_re = -840.0 * by_e4_im * x3_im - 840.0 * by_e4_re * x3_re
        t_11 = by_c4_im * c_re - by_c4_re * c_im - 840.0 * by_e3_im * x4_re
        by_c3_im = t_11 + 840.0 * by_e3_re * x4_im
        t_12 = by_c4_im * c_im + by_c4_re * c_re - 840.0 * by_e3_im * x4_im
        by_c3_re = t_12 - 840.0 * by_e3_re * x4_re
        t_13 = by_c3_im * c_re - by_c3_re * c_im - 252.0 * by_e2_im * x5_re
        by_c2_im = t_13 + 252.0 * by_e2_re * x5_im
        t_14 = by_c3_im * c_im + by_c3_re * c_re - 252.0 * by_e2_im * x5_im
        by_c2_re = t_14 - 252.0 * by_e2_re * x5_re
        t_15 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_16 = t_15 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_17 = t_16 + by_e4_re * e3_re + by_f1_im * x7_im + by_f1_re * f0_re
        t_18 = t_17 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_19 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_20 = t_19 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_21 = t_20 - by_e4_re * e3_im + by_f1_im * f0_re - by_f1_re * x7_im
        t_22 = t_21 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_23 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_24 = t_23 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_25 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_26 = t_25 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_27 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_28 = t_27 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_29 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_30 = t_29 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_31 = -840.0 * by_e4_im * c4_im - 840.0 * by_e4_re * c4_re
        t_32 = -840.0 * by_e4_im * c4_re + 840.0 * by_e4_re * c4_im
        t_33 = -840.0 * by_e3_im * c3_im - 840.0 * by_e3_re * c3_re
        t_34 = -840.0 * by_e3_im * c3_re + 840.0 * by_e3_re * c3_im
        t_35 = -252.0 * by_e2_im * c2_im - 252.0 * by_e2_re * c2_re
        t_36 = -252.0 * by_e2_im * c2_re + 252.0 * by_e2_re * c2_im
        t_37 = -28.0 * by_e1_im * c_im - 28.0 * by_e1_re * c_re - 28.0 * by_f1_im * d_im
        t_38 = -28.0 * by_e1_im * c_re + 28.0 * by_e1_re * c_im + 28.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_18 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re  # w_re
        out[1 * WIDTH + lane] += t_22 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im  # w_im
        out[2 * WIDTH + lane] += t_24 - 28.0 * by_e1_im * x6_im - 28.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += t_26 - 28.0 * by_e1_im * x6_re + 28.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += t_28 + 28.0 * by_f1_im * x6_im - 28.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += t_30 - 28.0 * by_f1_im * x6_re - 28.0 * by_f1_re * x6_im  # d_im
        out[11 * WIDTH + lane] += t_31 - 840.0 * by_f4_im * d4_im - 840.0 * by_f4_re * d4_re  # x3_re
        out[12 * WIDTH + lane] += t_32 + 840.0 * by_f4_im * d4_re - 840.0 * by_f4_re * d4_im  # x3_im
        out[13 * WIDTH + lane] += t_33 - 840.0 * by_f3_im * d3_im - 840.0 * by_f3_re * d3_re  # x4_re
        out[14 * WIDTH + lane] += t_34 + 840.0 * by_f3_im * d3_re - 840.0 * by_f3_re * d3_im  # x4_im
        out[15 * WIDTH + lane] += t_35 - 252.0 * by_f2_im * d2_im - 252.0 * by_f2_re * d2_re  # x5_re
        out[16 * WIDTH + lane] += t_36 + 252.0 * by_f2_im * d2_re - 252.0 * by_f2_re * d2_im  # x5_im
        out[17 * WIDTH + lane] += t_37 - 28.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_38 - 28.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_4_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        by_e4_im = -seed_0 * w_im + seed_1 * w_re
        by_e4_re = seed_0 * w_re + seed_1 * w_im
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        t_1 = by_e1_re * x0 + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = by_e1_im * x0 + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_4 = t_3 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        out[0 * WIDTH + lane] += t_2 + e4_im * seed_1 + e4_re * seed_0  # w_re
        out[1 * WIDTH + lane] += t_4 - e4_im * seed_0 + e4_re * seed_1  # w_im
        out[6 * WIDTH + lane] += by_e1_im * w_im + by_e1_re * w_re  # x0


cdef void sectoral_adjoint_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -5.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -5.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        f0_re = -x1_re
        f1_re = -5.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -5.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_3 = t_2 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_4 = t_3 + by_f1_im * x1_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_5 = t_4 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_6 = t_5 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_7 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_8 = t_7 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_9 = t_8 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_10 = t_9 + by_f1_im * f0_re - by_f1_re * x1_im + by_f2_im * f1_re
        t_11 = t_10 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_12 = t_11 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_13 = -5.0 * by_e1_im * c_im - 5.0 * by_e1_re * c_re - 5.0 * by_f1_im * d_im
        out[0 * WIDTH + lane] += t_6 + by_f5_re * f4_re  # w_re
        out[1 * WIDTH + lane] += t_12 - by_f5_re * f4_im  # w_im
        out[2 * WIDTH + lane] += -5.0 * by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -5.0 * by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -5.0 * by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -5.0 * by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += t_13 - 5.0 * by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -10.0 * c_im * x1_im + 10.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 10.0 * c_im * x1_re + 10.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 20.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 20.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        f0_im = -x2_im
        f1_re = 10.0 * d_im * x1_im + 10.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 10.0 * d_im * x1_re - 10.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 20.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 20.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 20.0 * by_f2_im * x0
        by_d2_re = 20.0 * by_f2_re * x0
        by_c2_im = 20.0 * by_e2_im * x0
        by_c2_re = 20.0 * by_e2_re * x0
        t_1 = by_e1_im * x2_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = t_2 + by_e5_im * e4_im + by_e5_re * e4_re + by_f1_im * f0_im
        t_4 = t_3 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_5 = t_4 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_6 = -by_e1_re * x2_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_7 = t_6 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_8 = t_7 + by_e5_im * e4_re - by_e5_re * e4_im - by_f1_re * f0_im
        t_9 = t_8 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_10 = t_9 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_11 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 10.0 * by_e1_im * x1_im
        t_12 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 10.0 * by_e1_im * x1_re
        t_13 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 10.0 * by_f1_im * x1_im
        t_14 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 10.0 * by_f1_im * x1_re
        t_15 = 20.0 * by_e2_im * c2_im + 20.0 * by_e2_re * c2_re + 20.0 * by_f2_im * d2_im
        t_16 = 10.0 * by_e1_im * c_im + 10.0 * by_e1_re * c_re + 10.0 * by_f1_im * d_im
        t_17 = 10.0 * by_e1_im * c_re - 10.0 * by_e1_re * c_im - 10.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_5 + by_f5_im * f4_im + by_f5_re * f4_re + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_10 + by_f5_im * f4_re - by_f5_re * f4_im + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_11 + 10.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += t_12 - 10.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += t_13 + 10.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += t_14 + 10.0 * by_f1_re * x1_im  # d_im
        out[6 * WIDTH + lane] += t_15 + 20.0 * by_f2_re * d2_re  # x0
        out[7 * WIDTH + lane] += t_16 + 10.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_17 + 10.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 15.0 * c_im * x2_im - 15.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -15.0 * c_im * x2_re - 15.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 60.0 * c2_im * x1_im - 60.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -60.0 * c2_im * x1_re - 60.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -60.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -60.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        f0_re = -x3_re
        f1_re = -15.0 * d_im * x2_im - 15.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -15.0 * d_im * x2_re + 15.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -60.0 * d2_im * x1_im - 60.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -60.0 * d2_im * x1_re + 60.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -60.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -60.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -60.0 * by_f3_im * x0
        by_d3_re = -60.0 * by_f3_re * x0
        t_1 = by_d3_im * d_re - by_d3_re * d_im - 60.0 * by_f2_im * x1_re
        by_d2_im = t_1 - 60.0 * by_f2_re * x1_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re + 60.0 * by_f2_im * x1_im
        by_d2_re = t_2 - 60.0 * by_f2_re * x1_re
        by_c3_im = -60.0 * by_e3_im * x0
        by_c3_re = -60.0 * by_e3_re * x0
        t_3 = by_c3_im * c_re - by_c3_re * c_im - 60.0 * by_e2_im * x1_re
        by_c2_im = t_3 + 60.0 * by_e2_re * x1_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re - 60.0 * by_e2_im * x1_im
        by_c2_re = t_4 - 60.0 * by_e2_re * x1_re
        t_5 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_6 = t_5 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_7 = t_6 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_8 = t_7 + by_f1_im * x3_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_9 = t_8 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_10 = t_9 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_11 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_12 = t_11 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_13 = t_12 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_14 = t_13 + by_f1_im * f0_re - by_f1_re * x3_im + by_f2_im * f1_re
        t_15 = t_14 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_16 = t_15 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_17 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_18 = t_17 + by_c3_re * c2_re - 15.0 * by_e1_im * x2_im
        t_19 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_20 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_21 = t_20 + by_d3_re * d2_re + 15.0 * by_f1_im * x2_im
        t_22 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_23 = t_22 - by_d3_re * d2_im - 15.0 * by_f1_im * x2_re
        t_24 = -60.0 * by_e3_im * c3_im - 60.0 * by_e3_re * c3_re
        t_25 = -60.0 * by_e2_im * c2_im - 60.0 * by_e2_re * c2_re
        t_26 = -60.0 * by_e2_im * c2_re + 60.0 * by_e2_re * c2_im
        t_27 = -15.0 * by_e1_im * c_im - 15.0 * by_e1_re * c_re - 15.0 * by_f1_im * d_im
        t_28 = -15.0 * by_e1_im * c_re + 15.0 * by_e1_re * c_im + 15.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_10 + by_f5_re * f4_re  # w_re
        out[1 * WIDTH + lane] += t_16 - by_f5_re * f4_im  # w_im
        out[2 * WIDTH + lane] += t_18 - 15.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += t_19 - by_c3_re * c2_im - 15.0 * by_e1_im * x2_re + 15.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += t_21 - 15.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += t_23 - 15.0 * by_f1_re * x2_im  # d_im
        out[6 * WIDTH + lane] += t_24 - 60.0 * by_f3_im * d3_im - 60.0 * by_f3_re * d3_re  # x0
        out[7 * WIDTH + lane] += t_25 - 60.0 * by_f2_im * d2_im - 60.0 * by_f2_re * d2_re  # x1_re
        out[8 * WIDTH + lane] += t_26 + 60.0 * by_f2_im * d2_re - 60.0 * by_f2_re * d2_im  # x1_im
        out[9 * WIDTH + lane] += t_27 - 15.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_28 - 15.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -20.0 * c_im * x3_im + 20.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 20.0 * c_im * x3_re + 20.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        t_1 = -120.0 * c2_im * x2_im + 120.0 * c2_re * x2_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 120.0 * c2_im * x2_re + 120.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        t_2 = -240.0 * c3_im * x1_im + 240.0 * c3_re * x1_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 240.0 * c3_im * x1_re + 240.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 120.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 120.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        f0_im = -x4_im
        f1_re = 20.0 * d_im * x3_im + 20.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 20.0 * d_im * x3_re - 20.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 120.0 * d2_im * x2_im + 120.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 120.0 * d2_im * x2_re - 120.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 240.0 * d3_im * x1_im + 240.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 240.0 * d3_im * x1_re - 240.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 120.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 120.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d4_im = 120.0 * by_f4_im * x0
        by_d4_re = 120.0 * by_f4_re * x0
        t_3 = by_d4_im * d_re - by_d4_re * d_im + 240.0 * by_f3_im * x1_re
        by_d3_im = t_3 + 240.0 * by_f3_re * x1_im
        t_4 = by_d4_im * d_im + by_d4_re * d_re - 240.0 * by_f3_im * x1_im
        by_d3_re = t_4 + 240.0 * by_f3_re * x1_re
        t_5 = by_d3_im * d_re - by_d3_re * d_im + 120.0 * by_f2_im * x2_re
        by_d2_im = t_5 + 120.0 * by_f2_re * x2_im
        t_6 = by_d3_im * d_im + by_d3_re * d_re - 120.0 * by_f2_im * x2_im
        by_d2_re = t_6 + 120.0 * by_f2_re * x2_re
        by_c4_im = 120.0 * by_e4_im * x0
        by_c4_re = 120.0 * by_e4_re * x0
        t_7 = by_c4_im * c_re - by_c4_re * c_im + 240.0 * by_e3_im * x1_re
        by_c3_im = t_7 - 240.0 * by_e3_re * x1_im
        t_8 = by_c4_im * c_im + by_c4_re * c_re + 240.0 * by_e3_im * x1_im
        by_c3_re = t_8 + 240.0 * by_e3_re * x1_re
        t_9 = by_c3_im * c_re - by_c3_re * c_im + 120.0 * by_e2_im * x2_re
        by_c2_im = t_9 - 120.0 * by_e2_re * x2_im
        t_10 = by_c3_im * c_im + by_c3_re * c_re + 120.0 * by_e2_im * x2_im
        by_c2_re = t_10 + 120.0 * by_e2_re * x2_re
        t_11 = by_e1_im * x4_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_12 = t_11 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_13 = t_12 + by_e5_im * e4_im + by_e5_re * e4_re + by_f1_im * f0_im
        t_14 = t_13 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_15 = t_14 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_16 = -by_e1_re * x4_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_17 = t_16 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_18 = t_17 + by_e5_im * e4_re - by_e5_re * e4_im - by_f1_re * f0_im
        t_19 = t_18 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_20 = t_19 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_21 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_22 = t_21 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_23 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_24 = t_23 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_25 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_26 = t_25 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_27 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_28 = t_27 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_29 = 120.0 * by_e4_im * c4_im + 120.0 * by_e4_re * c4_re
        t_30 = 240.0 * by_e3_im * c3_im + 240.0 * by_e3_re * c3_re
        t_31 = 240.0 * by_e3_im * c3_re - 240.0 * by_e3_re * c3_im
        t_32 = 120.0 * by_e2_im * c2_im + 120.0 * by_e2_re * c2_re
        t_33 = 120.0 * by_e2_im * c2_re - 120.0 * by_e2_re * c2_im
        t_34 = 20.0 * by_e1_im * c_im + 20.0 * by_e1_re * c_re + 20.0 * by_f1_im * d_im
        t_35 = 20.0 * by_e1_im * c_re - 20.0 * by_e1_re * c_im - 20.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_15 + by_f5_im * f4_im + by_f5_re * f4_re + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_20 + by_f5_im * f4_re - by_f5_re * f4_im + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_22 + 20.0 * by_e1_im * x3_im + 20.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += t_24 + 20.0 * by_e1_im * x3_re - 20.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += t_26 - 20.0 * by_f1_im * x3_im + 20.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += t_28 + 20.0 * by_f1_im * x3_re + 20.0 * by_f1_re * x3_im  # d_im
        out[6 * WIDTH + lane] += t_29 + 120.0 * by_f4_im * d4_im + 120.0 * by_f4_re * d4_re  # x0
        out[7 * WIDTH + lane] += t_30 + 240.0 * by_f3_im * d3_im + 240.0 * by_f3_re * d3_re  # x1_re
        out[8 * WIDTH + lane] += t_31 - 240.0 * by_f3_im * d3_re + 240.0 * by_f3_re * d3_im  # x1_im
        out[9 * WIDTH + lane] += t_32 + 120.0 * by_f2_im * d2_im + 120.0 * by_f2_re * d2_re  # x2_re
        out[10 * WIDTH + lane] += t_33 - 120.0 * by_f2_im * d2_re + 120.0 * by_f2_re * d2_im  # x2_im
        out[11 * WIDTH + lane] += t_34 + 20.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_35 + 20.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 25.0 * c_im * x4_im - 25.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -25.0 * c_im * x4_re - 25.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 200.0 * c2_im * x3_im - 200.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -200.0 * c2_im * x3_re - 200.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 600.0 * c3_im * x2_im - 600.0 * c3_re * x2_re - e2_im * w_im + e2_re * w_re
        t_2 = -600.0 * c3_im * x2_re - 600.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        e4_re = 600.0 * c4_im * x1_im - 600.0 * c4_re * x1_re - e3_im * w_im + e3_re * w_re
        t_3 = -600.0 * c4_im * x1_re - 600.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_3 + e3_re * w_im
        f0_re = -x5_re
        f1_re = -25.0 * d_im * x4_im - 25.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -25.0 * d_im * x4_re + 25.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_4 = -200.0 * d2_im * x3_im - 200.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_4 + f1_re * w_re
        t_5 = -200.0 * d2_im * x3_re + 200.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_5 + f1_re * w_im
        t_6 = -600.0 * d3_im * x2_im - 600.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_6 + f2_re * w_re
        t_7 = -600.0 * d3_im * x2_re + 600.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_7 + f2_re * w_im
        t_8 = -600.0 * d4_im * x1_im - 600.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_8 + f3_re * w_re
        t_9 = -600.0 * d4_im * x1_re + 600.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_9 + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d5_im = -120.0 * by_f5_im * x0
        by_d5_re = -120.0 * by_f5_re * x0
        t_10 = by_d5_im * d_re - by_d5_re * d_im - 600.0 * by_f4_im * x1_re
        by_d4_im = t_10 - 600.0 * by_f4_re * x1_im
        t_11 = by_d5_im * d_im + by_d5_re * d_re + 600.0 * by_f4_im * x1_im
        by_d4_re = t_11 - 600.0 * by_f4_re * x1_re
        t_12 = by_d4_im * d_re - by_d4_re * d_im - 600.0 * by_f3_im * x2_re
        by_d3_im = t_12 - 600.0 * by_f3_re * x2_im
        t_13 = by_d4_im * d_im + by_d4_re * d_re + 600.0 * by_f3_im * x2_im
        by_d3_re = t_13 - 600.0 * by_f3_re * x2_re
        t_14 = by_d3_im * d_re - by_d3_re * d_im - 200.0 * by_f2_im * x3_re
        by_d2_im = t_14 - 200.0 * by_f2_re * x3_im
        t_15 = by_d3_im * d_im + by_d3_re * d_re + 200.0 * by_f2_im * x3_im
        by_d2_re = t_15 - 200.0 * by_f2_re * x3_re
        by_c5_im = -120.0 * by_e5_im * x0
        by_c5_re = -120.0 * by_e5_re * x0
        t_16 = by_c5_im * c_re - by_c5_re * c_im - 600.0 * by_e4_im * x1_re
        by_c4_im = t_16 + 600.0 * by_e4_re * x1_im
        t_17 = by_c5_im * c_im + by_c5_re * c_re - 600.0 * by_e4_im * x1_im
        by_c4_re = t_17 - 600.0 * by_e4_re * x1_re
        t_18 = by_c4_im * c_re - by_c4_re * c_im - 600.0 * by_e3_im * x2_re
        by_c3_im = t_18 + 600.0 * by_e3_re * x2_im
        t_19 = by_c4_im * c_im + by_c4_re * c_re - 600.0 * by_e3_im * x2_im
        by_c3_re = t_19 - 600.0 * by_e3_re * x2_re
        t_20 = by_c3_im * c_re - by_c3_re * c_im - 200.0 * by_e2_im * x3_re
        by_c2_im = t_20 + 200.0 * by_e2_re * x3_im
        t_21 = by_c3_im * c_im + by_c3_re * c_re - 200.0 * by_e2_im * x3_im
        by_c2_re = t_21 - 200.0 * by_e2_re * x3_re
        t_22 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_23 = t_22 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_24 = t_23 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_25 = t_24 + by_f1_im * x5_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_26 = t_25 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_27 = t_26 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_28 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_29 = t_28 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_30 = t_29 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_31 = t_30 + by_f1_im * f0_re - by_f1_re * x5_im + by_f2_im * f1_re
        t_32 = t_31 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_33 = t_32 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_34 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_35 = t_34 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_36 = t_35 + by_c5_im * c4_im + by_c5_re * c4_re - 25.0 * by_e1_im * x4_im
        t_37 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_38 = t_37 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_39 = t_38 + by_c5_im * c4_re - by_c5_re * c4_im - 25.0 * by_e1_im * x4_re
        t_40 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_41 = t_40 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_42 = t_41 + by_d5_im * d4_im + by_d5_re * d4_re + 25.0 * by_f1_im * x4_im
        t_43 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_44 = t_43 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_45 = t_44 + by_d5_im * d4_re - by_d5_re * d4_im - 25.0 * by_f1_im * x4_re
        t_46 = -120.0 * by_e5_im * c5_im - 120.0 * by_e5_re * c5_re
        t_47 = -600.0 * by_e4_im * c4_im - 600.0 * by_e4_re * c4_re
        t_48 = -600.0 * by_e4_im * c4_re + 600.0 * by_e4_re * c4_im
        t_49 = -600.0 * by_e3_im * c3_im - 600.0 * by_e3_re * c3_re
        t_50 = -600.0 * by_e3_im * c3_re + 600.0 * by_e3_re * c3_im
        t_51 = -200.0 * by_e2_im * c2_im - 200.0 * by_e2_re * c2_re
        t_52 = -200.0 * by_e2_im * c2_re + 200.0 * by_e2_re * c2_im
        t_53 = -25.0 * by_e1_im * c_im - 25.0 * by_e1_re * c_re - 25.0 * by_f1_im * d_im
        t_54 = -25.0 * by_e1_im * c_re + 25.0 * by_e1_re * c_im + 25.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_27 + by_f5_re * f4_re  # w_re
        out[1 * WIDTH + lane] += t_33 - by_f5_re * f4_im  # w_im
        out[2 * WIDTH + lane] += t_36 - 25.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += t_39 + 25.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += t_42 - 25.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += t_45 - 25.0 * by_f1_re * x4_im  # d_im
        out[6 * WIDTH + lane] += t_46 - 120.0 * by_f5_im * d5_im - 120.0 * by_f5_re * d5_re  # x0
        out[7 * WIDTH + lane] += t_47 - 600.0 * by_f4_im * d4_im - 600.0 * by_f4_re * d4_re  # x1_re
        out[8 * WIDTH + lane] += t_48 + 600.0 * by_f4_im * d4_re - 600.0 * by_f4_re * d4_im  # x1_im
        out[9 * WIDTH + lane] += t_49 - 600.0 * by_f3_im * d3_im - 600.0 * by_f3_re * d3_re  # x2_re
        out[10 * WIDTH + lane] += t_50 + 600.0 * by_f3_im * d3_re - 600.0 * by_f3_re * d3_im  # x2_im
        out[11 * WIDTH + lane] += t_51 - 200.0 * by_f2_im * d2_im - 200.0 * by_f2_re * d2_re  # x3_re
        out[12 * WIDTH + lane] += t_52 + 200.0 * by_f2_im * d2_re - 200.0 * by_f2_re * d2_im  # x3_im
        out[13 * WIDTH + lane] += t_53 - 25.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_54 - 25.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_5_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e1_re = -30.0 * c_im * x5_im + 30.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 30.0 * c_im * x5_re + 30.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -300.0 * c2_im * x4_im + 300.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 300.0 * c2_im * x4_re + 300.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -1200.0 * c3_im * x3_im + 1200.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = 1200.0 * c3_im * x3_re + 1200.0 * c3_re * x3_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = -1800.0 * c4_im * x2_im + 1800.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = 1800.0 * c4_im * x2_re + 1800.0 * c4_re * x2_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        f0_im = -x6_im
        f1_re = 30.0 * d_im * x5_im + 30.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 30.0 * d_im * x5_re - 30.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 300.0 * d2_im * x4_im + 300.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 300.0 * d2_im * x4_re - 300.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        t_6 = 1200.0 * d3_im * x3_im + 1200.0 * d3_re * x3_re - f2_im * w_im
        f3_re = t_6 + f2_re * w_re
        t_7 = 1200.0 * d3_im * x3_re - 1200.0 * d3_re * x3_im + f2_im * w_re
        f3_im = t_7 + f2_re * w_im
        t_8 = 1800.0 * d4_im * x2_im + 1800.0 * d4_re * x2_re - f3_im * w_im
        f4_re = t_8 + f3_re * w_re
        t_9 = 1800.0 * d4_im * x2_re - 1800.0 * d4_re * x2_im + f3_im * w_re
        f4_im = t_9 + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d5_im = 720.0 * by_f5_im * x1_re + 720.0 * by_f5_re * x1_im
        by_d5_re = -720.0 * by_f5_im * x1_im + 720.0 * by_f5_re * x1_re
        t_10 = by_d5_im * d_re - by_d5_re * d_im + 1800.0 * by_f4_im * x2_re
        by_d4_im = t_10 + 1800.0 * by_f4_re * x2_im
        t_11 = by_d5_im * d_im + by_d5_re * d_re - 1800.0 * by_f4_im * x2_im
        by_d4_re = t_11 + 1800.0 * by_f4_re * x2_re
        t_12 = by_d4_im * d_re - by_d4_re * d_im + 1200.0 * by_f3_im * x3_re
        by_d3_im = t_12 + 1200.0 * by_f3_re * x3_im
        t_13 = by_d4_im * d_im + by_d4_re * d_re - 1200.0 * by_f3_im * x3_im
        by_d3_re = t_13 + 1200.0 * by_f3_re * x3_re
        t_14 = by_d3_im * d_re - by_d3_re * d_im + 300.0 * by_f2_im * x4_re
        by_d2_im = t_14 + 300.0 * by_f2_re * x4_im
        t_15 = by_d3_im * d_im + by_d3_re * d_re - 300.0 * by_f2_im * x4_im
        by_d2_re = t_15 + 300.0 * by_f2_re * x4_re
        by_c5_im = 720.0 * by_e5_im * x1_re - 720.0 * by_e5_re * x1_im
        by_c5_re = 720.0 * by_e5_im * x1_im + 720.0 * by_e5_re * x1_re
        t_16 = by_c5_im * c_re - by_c5_re * c_im + 1800.0 * by_e4_im * x2_re
        by_c4_im = t_16 - 1800.0 * by_e4_re * x2_im
        t_17 = by_c5_im * c_im + by_c5_re * c_re + 1800.0 * by_e4_im * x2_im
        by_c4_re = t_17 + 1800.0 * by_e4_re * x2_re
        t_18 = by_c4_im * c_re - by_c4_re * c_im + 1200.0 * by_e3_im * x3_re
        by_c3_im = t_18 - 1200.0 * by_e3_re * x3_im
        t_19 = by_c4_im * c_im + by_c4_re * c_re + 1200.0 * by_e3_im * x3_im
        by_c3_re = t_19 + 1200.0 * by_e3_re * x3_re
        t_20 = by_c3_im * c_re - by_c3_re * c_im + 300.0 * by_e2_im * x4_re
        by_c2_im = t_20 - 300.0 * by_e2_re * x4_im
        t_21 = by_c3_im * c_im + by_c3_re * c_re + 300.0 * by_e2_im * x4_im
        by_c2_re = t_21 + 300.0 * by_e2_re * x4_re
        t_22 = by_e1_im * x6_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_23 = t_22 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_24 = t_23 + by_e5_im * e4_im + by_e5_re * e4_re + by_f1_im * f0_im
        t_25 = t_24 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_26 = t_25 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_27 = -by_e1_re * x6_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_28 = t_27 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_29 = t_28 + by_e5_im * e4_re - by_e5_re * e4_im - by_f1_re * f0_im
        t_30 = t_29 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_31 = t_30 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_32 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_33 = t_32 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_34 = t_33 + by_c5_im * c4_im + by_c5_re * c4_re + 30.0 * by_e1_im * x5_im
        t_35 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_36 = t_35 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_37 = t_36 + by_c5_im * c4_re - by_c5_re * c4_im + 30.0 * by_e1_im * x5_re
        t_38 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_39 = t_38 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_40 = t_39 + by_d5_im * d4_im + by_d5_re * d4_re - 30.0 * by_f1_im * x5_im
        t_41 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_42 = t_41 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_43 = t_42 + by_d5_im * d4_re - by_d5_re * d4_im + 30.0 * by_f1_im * x5_re
        t_44 = 720.0 * by_e5_im * c5_im + 720.0 * by_e5_re * c5_re
        t_45 = 720.0 * by_e5_im * c5_re - 720.0 * by_e5_re * c5_im
        t_46 = 1800.0 * by_e4_im * c4_im + 1800.0 * by_e4_re * c4_re
        t_47 = 1800.0 * by_e4_im * c4_re - 1800.0 * by_e4_re * c4_im
        t_48 = 1200.0 * by_e3_im * c3_im + 1200.0 * by_e3_re * c3_re
        t_49 = 1200.0 * by_e3_im * c3_re - 1200.0 * by_e3_re * c3_im
        t_50 = 300.0 * by_e2_im * c2_im + 300.0 * by_e2_re * c2_re
        t_51 = 300.0 * by_e2_im * c2_re - 300.0 * by_e2_re * c2_im
        t_52 = 30.0 * by_e1_im * c_im + 30.0 * by_e1_re * c_re + 30.0 * by_f1_im * d_im
        t_53 = 30.0 * by_e1_im * c_re - 30.0 * by_e1_re * c_im - 30.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_26 + by_f5_im * f4_im + by_f5_re * f4_re + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_31 + by_f5_im * f4_re - by_f5_re * f4_im + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_34 + 30.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += t_37 - 30.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += t_40 + 30.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += t_43 + 30.0 * by_f1_re * x5_im  # d_im
        out[7 * WIDTH + lane] += t_44 + 720.0 * by_f5_im * d5_im + 720.0 * by_f5_re * d5_re  # x1_re
        out[8 * WIDTH + lane] += t_45 - 720.0 * by_f5_im * d5_re + 720.0 * by_f5_re * d5_im  # x1_im
        out[9 * WIDTH + lane] += t_46 + 1800.0 * by_f4_im * d4_im + 1800.0 * by_f4_re * d4_re  # x2_re
        out[10 * WIDTH + lane] += t_47 - 1800.0 * by_f4_im * d4_re + 1800.0 * by_f4_re * d4_im  # x2_im
        out[11 * WIDTH + lane] += t_48 + 1200.0 * by_f3_im * d3_im + 1200.0 * by_f3_re * d3_re  # x3_re
        out[12 * WIDTH + lane] += t_49 - 1200.0 * by_f3_im * d3_re + 1200.0 * by_f3_re * d3_im  # x3_im
        out[13 * WIDTH + lane] += t_50 + 300.0 * by_f2_im * d2_im + 300.0 * by_f2_re * d2_re  # x4_re
        out[14 * WIDTH + lane] += t_51 - 300.0 * by_f2_im * d2_re + 300.0 * by_f2_re * d2_im  # x4_im
        out[15 * WIDTH + lane] += t_52 + 30.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_53 + 30.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_5_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_5_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 35.0 * c_im * x6_im - 35.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -35.0 * c_im * x6_re - 35.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 420.0 * c2_im * x5_im - 420.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -420.0 * c2_im * x5_re - 420.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 2100.0 * c3_im * x4_im - 2100.0 * c3_re * x4_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -2100.0 * c3_im * x4_re - 2100.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 4200.0 * c4_im * x3_im - 4200.0 * c4_re * x3_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -4200.0 * c4_im * x3_re - 4200.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        f0_re = -x7_re
        f1_re = -35.0 * d_im * x6_im - 35.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -35.0 * d_im * x6_re + 35.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_6 = -420.0 * d2_im * x5_im - 420.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_6 + f1_re * w_re
        t_7 = -420.0 * d2_im * x5_re + 420.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_7 + f1_re * w_im
        t_8 = -2100.0 * d3_im * x4_im - 2100.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = -2100.0 * d3_im * x4_re + 2100.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = -4200.0 * d4_im * x3_im - 4200.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = -4200.0 * d4_im * x3_re + 4200.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        by_f5_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f5_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e5_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e5_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d5_im = -2520.0 * by_f5_im * x2_re - 2520.0 * by_f5_re * x2_im
        by_d5_re = 2520.0 * by_f5_im * x2_im - 2520.0 * by_f5_re * x2_re
        t_12 = by_d5_im * d_re - by_d5_re * d_im - 4200.0 * by_f4_im * x3_re
        by_d4_im = t_12 - 4200.0 * by_f4_re * x3_im
        t_13 = by_d5_im * d_im + by_d5_re * d_re + 4200.0 * by_f4_im * x3_im
        by_d4_re = t_13 - 4200.0 * by_f4_re * x3_re
        t_14 = by_d4_im * d_re - by_d4_re * d_im - 2100.0 * by_f3_im * x4_re
        by_d3_im = t_14 - 2100.0 * by_f3_re * x4_im
        t_15 = by_d4_im * d_im + by_d4_re * d_re + 2100.0 * by_f3_im * x4_im
        by_d3_re = t_15 - 2100.0 * by_f3_re * x4_re
        t_16 = by_d3_im * d_re - by_d3_re * d_im - 420.0 * by_f2_im * x5_re
        by_d2_im = t_16 - 420.0 * by_f2_re * x5_im
        t_17 = by_d3_im * d_im + by_d3_re * d_re + 420.0 * by_f2_im * x5_im
        by_d2_re = t_17 - 420.0 * by_f2_re * x5_re
        by_c5_im = -2520.0 * by_e5_im * x2_re + 2520.0 * by_e5_re * x2_im
        by_c5_re = -2520.0 * by_e5_im * x2_im - 2520.0 * by_e5_re * x2_re
        t_18 = by_c5_im * c_re - by_c5_re * c_im - 4200.0 * by_e4_im * x3_re
        by_c4_im = t_18 + 4200.0 * by_e4_re * x3_im
        t_19 = by_c5_im * c_im + by_c5_re * c_re - 4200.0 * by_e4_im * x3_im
        by_c4_re = t_19 - 4200.0 * by_e4_re * x3_re
        t_20 = by_c4_im * c_re - by_c4_re * c_im - 2100.0 * by_e3_im * x4_re
        by_c3_im = t_20 + 2100.0 * by_e3_re * x4_im
        t_21 = by_c4_im * c_im + by_c4_re * c_re - 2100.0 * by_e3_im * x4_im
        by_c3_re = t_21 - 2100.0 * by_e3_re * x4_re
        t_22 = by_c3_im * c_re - by_c3_re * c_im - 420.0 * by_e2_im * x5_re
        by_c2_im = t_22 + 420.0 * by_e2_re * x5_im
        t_23 = by_c3_im * c_im + by_c3_re * c_re - 420.0 * by_e2_im * x5_im
        by_c2_re = t_23 - 420.0 * by_e2_re * x5_re
        t_24 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_25 = t_24 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_26 = t_25 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_27 = t_26 + by_f1_im * x7_im + by_f1_re * f0_re + by_f2_im * f1_im
        t_28 = t_27 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_29 = t_28 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_30 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_31 = t_30 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_32 = t_31 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_33 = t_32 + by_f1_im * f0_re - by_f1_re * x7_im + by_f2_im * f1_re
        t_34 = t_33 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_35 = t_34 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_36 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_37 = t_36 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_38 = t_37 + by_c5_im * c4_im + by_c5_re * c4_re - 35.0 * by_e1_im * x6_im
        t_39 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_40 = t_39 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_41 = t_40 + by_c5_im * c4_re - by_c5_re * c4_im - 35.0 * by_e1_im * x6_re
        t_42 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_43 = t_42 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_44 = t_43 + by_d5_im * d4_im + by_d5_re * d4_re + 35.0 * by_f1_im * x6_im
        t_45 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_46 = t_45 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_47 = t_46 + by_d5_im * d4_re - by_d5_re * d4_im - 35.0 * by_f1_im * x6_re
        t_48 = -2520.0 * by_e5_im * c5_im - 2520.0 * by_e5_re * c5_re
        t_49 = -2520.0 * by_e5_im * c5_re + 2520.0 * by_e5_re * c5_im
        t_50 = -4200.0 * by_e4_im * c4_im - 4200.0 * by_e4_re * c4_re
        t_51 = -4200.0 * by_e4_im * c4_re + 4200.0 * by_e4_re * c4_im
        t_52 = -2100.0 * by_e3_im * c3_im - 2100.0 * by_e3_re * c3_re
        t_53 = -2100.0 * by_e3_im * c3_re + 2100.0 * by_e3_re * c3_im
        t_54 = -420.0 * by_e2_im * c2_im - 420.0 * by_e2_re * c2_re
        t_55 = -420.0 * by_e2_im * c2_re + 420.0 * by_e2_re * c2_im
        t_56 = -35.0 * by_e1_im * c_im - 35.0 * by_e1_re * c_re - 35.0 * by_f1_im * d_im
        t_57 = -35.0 * by_e1_im * c_re + 35.0 * by_e1_re * c_im + 35.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_29 + by_f5_re * f4_re  # w_re
        out[1 * WIDTH + lane] += t_35 - by_f5_re * f4_im  # w_im
        out[2 * WIDTH + lane] += t_38 - 35.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += t_41 + 35.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += t_44 - 35.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += t_47 - 35.0 * by_f1_re * x6_im  # d_im
        out[9 * WIDTH + lane] += t_48 - 2520.0 * by_f5_im * d5_im - 2520.0 * by_f5_re * d5_re  # x2_re
        out[10 * WIDTH + lane] += t_49 + 2520.0 * by_f5_im * d5_re - 2520.0 * by_f5_re * d5_im  # x2_im
        out[11 * WIDTH + lane] += t_50 - 4200.0 * by_f4_im * d4_im - 4200.0 * by_f4_re * d4_re  # x3_re
        out[12 * WIDTH + lane] += t_51 + 4200.0 * by_f4_im * d4_re - 4200.0 * by_f4_re * d4_im  # x3_im
        out[13 * WIDTH + lane] += t_52 - 2100.0 * by_f3_im * d3_im - 2100.0 * by_f3_re * d3_re  # x4_re
        out[14 * WIDTH + lane] += t_53 + 2100.0 * by_f3_im * d3_re - 2100.0 * by_f3_re * d3_im  # x4_im
        out[15 * WIDTH + lane] += t_54 - 420.0 * by_f2_im * d2_im - 420.0 * by_f2_re * d2_re  # x5_re
        out[16 * WIDTH + lane] += t_55 + 420.0 * by_f2_im * d2_re - 420.0 * by_f2_re * d2_im  # x5_im
        out[17 * WIDTH + lane] += t_56 - 35.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_57 - 35.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_5_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_5_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        by_e5_im = -seed_0 * w_im + seed_1 * w_re
        by_e5_re = seed_0 * w_re + seed_1 * w_im
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        t_1 = by_e1_re * x0 + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = by_e1_im * x0 + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_4 = t_3 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        out[0 * WIDTH + lane] += t_2 + by_e5_im * e4_im + by_e5_re * e4_re + e5_im * seed_1 + e5_re * seed_0  # w_re
        out[1 * WIDTH + lane] += t_4 + by_e5_im * e4_re - by_e5_re * e4_im - e5_im * seed_0 + e5_re * seed_1  # w_im
        out[6 * WIDTH + lane] += by_e1_im * w_im + by_e1_re * w_re  # x0


cdef void sectoral_adjoint_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -6.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -6.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_re = -x1_re
        f1_re = -6.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -6.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_3 = t_2 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_4 = t_3 + by_e6_im * e5_im + by_e6_re * e5_re + by_f1_im * x1_im
        t_5 = t_4 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_6 = t_5 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_7 = t_6 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_8 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_9 = t_8 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_10 = t_9 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_11 = t_10 + by_e6_im * e5_re - by_e6_re * e5_im + by_f1_im * f0_re
        t_12 = t_11 - by_f1_re * x1_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_13 = t_12 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_14 = t_13 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_15 = -6.0 * by_e1_im * c_im - 6.0 * by_e1_re * c_re - 6.0 * by_f1_im * d_im
        out[0 * WIDTH + lane] += t_7 + by_f6_im * f5_im + by_f6_re * f5_re  # w_re
        out[1 * WIDTH + lane] += t_14 + by_f6_im * f5_re - by_f6_re * f5_im  # w_im
        out[2 * WIDTH + lane] += -6.0 * by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -6.0 * by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -6.0 * by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -6.0 * by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += t_15 - 6.0 * by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -12.0 * c_im * x1_im + 12.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 12.0 * c_im * x1_re + 12.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 30.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 30.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_im = -x2_im
        f1_re = 12.0 * d_im * x1_im + 12.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 12.0 * d_im * x1_re - 12.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 30.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 30.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 30.0 * by_f2_im * x0
        by_d2_re = 30.0 * by_f2_re * x0
        by_c2_im = 30.0 * by_e2_im * x0
        by_c2_re = 30.0 * by_e2_re * x0
        t_1 = by_e1_im * x2_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = t_2 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_4 = t_3 + by_e6_re * e5_re + by_f1_im * f0_im + by_f2_im * f1_im
        t_5 = t_4 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_6 = t_5 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_7 = t_6 + by_f5_re * f4_re + by_f6_im * f5_im + by_f6_re * f5_re
        t_8 = -by_e1_re * x2_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_9 = t_8 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_10 = t_9 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        t_11 = t_10 - by_e6_re * e5_im - by_f1_re * f0_im + by_f2_im * f1_re
        t_12 = t_11 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_13 = t_12 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_14 = t_13 - by_f5_re * f4_im + by_f6_im * f5_re - by_f6_re * f5_im
        t_15 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 12.0 * by_e1_im * x1_im
        t_16 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 12.0 * by_e1_im * x1_re
        t_17 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 12.0 * by_f1_im * x1_im
        t_18 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 12.0 * by_f1_im * x1_re
        t_19 = 30.0 * by_e2_im * c2_im + 30.0 * by_e2_re * c2_re + 30.0 * by_f2_im * d2_im
        t_20 = 12.0 * by_e1_im * c_im + 12.0 * by_e1_re * c_re + 12.0 * by_f1_im * d_im
        t_21 = 12.0 * by_e1_im * c_re - 12.0 * by_e1_re * c_im - 12.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_7 + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_14 + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_15 + 12.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += t_16 - 12.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += t_17 + 12.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += t_18 + 12.0 * by_f1_re * x1_im  # d_im
        out[6 * WIDTH + lane] += t_19 + 30.0 * by_f2_re * d2_re  # x0
        out[7 * WIDTH + lane] += t_20 + 12.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_21 + 12.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_6_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 18.0 * c_im * x2_im - 18.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -18.0 * c_im * x2_re - 18.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 90.0 * c2_im * x1_im - 90.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -90.0 * c2_im * x1_re - 90.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -120.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -120.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_re = -x3_re
        f1_re = -18.0 * d_im * x2_im - 18.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -18.0 * d_im * x2_re + 18.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -90.0 * d2_im * x1_im - 90.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -90.0 * d2_im * x1_re + 90.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -120.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -120.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -120.0 * by_f3_im * x0
        by_d3_re = -120.0 * by_f3_re * x0
        t_1 = by_d3_im * d_re - by_d3_re * d_im - 90.0 * by_f2_im * x1_re
        by_d2_im = t_1 - 90.0 * by_f2_re * x1_im
        t_2 = by_d3_im * d_im + by_d3_re * d_re + 90.0 * by_f2_im * x1_im
        by_d2_re = t_2 - 90.0 * by_f2_re * x1_re
        by_c3_im = -120.0 * by_e3_im * x0
        by_c3_re = -120.0 * by_e3_re * x0
        t_3 = by_c3_im * c_re - by_c3_re * c_im - 90.0 * by_e2_im * x1_re
        by_c2_im = t_3 + 90.0 * by_e2_re * x1_im
        t_4 = by_c3_im * c_im + by_c3_re * c_re - 90.0 * by_e2_im * x1_im
        by_c2_re = t_4 - 90.0 * by_e2_re * x1_re
        t_5 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_6 = t_5 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_7 = t_6 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_8 = t_7 + by_e6_im * e5_im + by_e6_re * e5_re + by_f1_im * x3_im
        t_9 = t_8 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_10 = t_9 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_11 = t_10 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_12 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_13 = t_12 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_14 = t_13 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_15 = t_14 + by_e6_im * e5_re - by_e6_re * e5_im + by_f1_im * f0_re
        t_16 = t_15 - by_f1_re * x3_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_17 = t_16 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_18 = t_17 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_19 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_20 = t_19 + by_c3_re * c2_re - 18.0 * by_e1_im * x2_im
        t_21 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_22 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_23 = t_22 + by_d3_re * d2_re + 18.0 * by_f1_im * x2_im
        t_24 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_25 = t_24 - by_d3_re * d2_im - 18.0 * by_f1_im * x2_re
        t_26 = -120.0 * by_e3_im * c3_im - 120.0 * by_e3_re * c3_re
        t_27 = -90.0 * by_e2_im * c2_im - 90.0 * by_e2_re * c2_re
        t_28 = -90.0 * by_e2_im * c2_re + 90.0 * by_e2_re * c2_im
        t_29 = -18.0 * by_e1_im * c_im - 18.0 * by_e1_re * c_re - 18.0 * by_f1_im * d_im
        t_30 = -18.0 * by_e1_im * c_re + 18.0 * by_e1_re * c_im + 18.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_11 + by_f6_im * f5_im + by_f6_re * f5_re  # w_re
        out[1 * WIDTH + lane] += t_18 + by_f6_im * f5_re - by_f6_re * f5_im  # w_im
        out[2 * WIDTH + lane] += t_20 - 18.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += t_21 - by_c3_re * c2_im - 18.0 * by_e1_im * x2_re + 18.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += t_23 - 18.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += t_25 - 18.0 * by_f1_re * x2_im  # d_im
        out[6 * WIDTH + lane] += t_26 - 120.0 * by_f3_im * d3_im - 120.0 * by_f3_re * d3_re  # x0
        out[7 * WIDTH + lane] += t_27 - 90.0 * by_f2_im * d2_im - 90.0 * by_f2_re * d2_re  # x1_re
        out[8 * WIDTH + lane] += t_28 + 90.0 * by_f2_im * d2_re - 90.0 * by_f2_re * d2_im  # x1_im
        out[9 * WIDTH + lane] += t_29 - 18.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_30 - 18.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_6_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -24.0 * c_im * x3_im + 24.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 24.0 * c_im * x3_re + 24.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        t_1 = -180.0 * c2_im * x2_im + 180.0 * c2_re * x2_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 180.0 * c2_im * x2_re + 180.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        t_2 = -480.0 * c3_im * x1_im + 480.0 * c3_re * x1_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 480.0 * c3_im * x1_re + 480.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 360.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 360.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_im = -x4_im
        f1_re = 24.0 * d_im * x3_im + 24.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 24.0 * d_im * x3_re - 24.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 180.0 * d2_im * x2_im + 180.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 180.0 * d2_im * x2_re - 180.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 480.0 * d3_im * x1_im + 480.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 480.0 * d3_im * x1_re - 480.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 360.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 360.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d4_im = 360.0 * by_f4_im * x0
        by_d4_re = 360.0 * by_f4_re * x0
        t_3 = by_d4_im * d_re - by_d4_re * d_im + 480.0 * by_f3_im * x1_re
        by_d3_im = t_3 + 480.0 * by_f3_re * x1_im
        t_4 = by_d4_im * d_im + by_d4_re * d_re - 480.0 * by_f3_im * x1_im
        by_d3_re = t_4 + 480.0 * by_f3_re * x1_re
        t_5 = by_d3_im * d_re - by_d3_re * d_im + 180.0 * by_f2_im * x2_re
        by_d2_im = t_5 + 180.0 * by_f2_re * x2_im
        t_6 = by_d3_im * d_im + by_d3_re * d_re - 180.0 * by_f2_im * x2_im
        by_d2_re = t_6 + 180.0 * by_f2_re * x2_re
        by_c4_im = 360.0 * by_e4_im * x0
        by_c4_re = 360.0 * by_e4_re * x0
        t_7 = by_c4_im * c_re - by_c4_re * c_im + 480.0 * by_e3_im * x1_re
        by_c3_im = t_7 - 480.0 * by_e3_re * x1_im
        t_8 = by_c4_im * c_im + by_c4_re * c_re + 480.0 * by_e3_im * x1_im
        by_c3_re = t_8 + 480.0 * by_e3_re * x1_re
        t_9 = by_c3_im * c_re - by_c3_re * c_im + 180.0 * by_e2_im * x2_re
        by_c2_im = t_9 - 180.0 * by_e2_re * x2_im
        t_10 = by_c3_im * c_im + by_c3_re * c_re + 180.0 * by_e2_im * x2_im
        by_c2_re = t_10 + 180.0 * by_e2_re * x2_re
        t_11 = by_e1_im * x4_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_12 = t_11 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_13 = t_12 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_14 = t_13 + by_e6_re * e5_re + by_f1_im * f0_im + by_f2_im * f1_im
        t_15 = t_14 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_16 = t_15 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_17 = t_16 + by_f5_re * f4_re + by_f6_im * f5_im + by_f6_re * f5_re
        t_18 = -by_e1_re * x4_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_19 = t_18 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_20 = t_19 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        t_21 = t_20 - by_e6_re * e5_im - by_f1_re * f0_im + by_f2_im * f1_re
        t_22 = t_21 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_23 = t_22 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_24 = t_23 - by_f5_re * f4_im + by_f6_im * f5_re - by_f6_re * f5_im
        t_25 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_26 = t_25 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_27 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_28 = t_27 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_29 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_30 = t_29 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_31 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_32 = t_31 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_33 = 360.0 * by_e4_im * c4_im + 360.0 * by_e4_re * c4_re
        t_34 = 480.0 * by_e3_im * c3_im + 480.0 * by_e3_re * c3_re
        t_35 = 480.0 * by_e3_im * c3_re - 480.0 * by_e3_re * c3_im
        t_36 = 180.0 * by_e2_im * c2_im + 180.0 * by_e2_re * c2_re
        t_37 = 180.0 * by_e2_im * c2_re - 180.0 * by_e2_re * c2_im
        t_38 = 24.0 * by_e1_im * c_im + 24.0 * by_e1_re * c_re + 24.0 * by_f1_im * d_im
        t_39 = 24.0 * by_e1_im * c_re - 24.0 * by_e1_re * c_im - 24.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_17 + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_24 + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_26 + 24.0 * by_e1_im * x3_im + 24.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += t_28 + 24.0 * by_e1_im * x3_re - 24.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += t_30 - 24.0 * by_f1_im * x3_im + 24.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += t_32 + 24.0 * by_f1_im * x3_re + 24.0 * by_f1_re * x3_im  # d_im
        out[6 * WIDTH + lane] += t_33 + 360.0 * by_f4_im * d4_im + 360.0 * by_f4_re * d4_re  # x0
        out[7 * WIDTH + lane] += t_34 + 480.0 * by_f3_im * d3_im + 480.0 * by_f3_re * d3_re  # x1_re
        out[8 * WIDTH + lane] += t_35 - 480.0 * by_f3_im * d3_re + 480.0 * by_f3_re * d3_im  # x1_im
        out[9 * WIDTH + lane] += t_36 + 180.0 * by_f2_im * d2_im + 180.0 * by_f2_re * d2_re  # x2_re
        out[10 * WIDTH + lane] += t_37 - 180.0 * by_f2_im * d2_re + 180.0 * by_f2_re * d2_im  # x2_im
        out[11 * WIDTH + lane] += t_38 + 24.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_39 + 24.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_6_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 30.0 * c_im * x4_im - 30.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -30.0 * c_im * x4_re - 30.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 300.0 * c2_im * x3_im - 300.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -300.0 * c2_im * x3_re - 300.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 1200.0 * c3_im * x2_im - 1200.0 * c3_re * x2_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -1200.0 * c3_im * x2_re - 1200.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 1800.0 * c4_im * x1_im - 1800.0 * c4_re * x1_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -1800.0 * c4_im * x1_re - 1800.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        e5_re = -720.0 * c5_re * x0 - e4_im * w_im + e4_re * w_re
        e5_im = -720.0 * c5_im * x0 + e4_im * w_re + e4_re * w_im
        f0_re = -x5_re
        f1_re = -30.0 * d_im * x4_im - 30.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -30.0 * d_im * x4_re + 30.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_6 = -300.0 * d2_im * x3_im - 300.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_6 + f1_re * w_re
        t_7 = -300.0 * d2_im * x3_re + 300.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_7 + f1_re * w_im
        t_8 = -1200.0 * d3_im * x2_im - 1200.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = -1200.0 * d3_im * x2_re + 1200.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = -1800.0 * d4_im * x1_im - 1800.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = -1800.0 * d4_im * x1_re + 1800.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        f5_re = -720.0 * d5_re * x0 - f4_im * w_im + f4_re * w_re
        f5_im = -720.0 * d5_im * x0 + f4_im * w_re + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d5_im = -720.0 * by_f5_im * x0
        by_d5_re = -720.0 * by_f5_re * x0
        t_12 = by_d5_im * d_re - by_d5_re * d_im - 1800.0 * by_f4_im * x1_re
        by_d4_im = t_12 - 1800.0 * by_f4_re * x1_im
        t_13 = by_d5_im * d_im + by_d5_re * d_re + 1800.0 * by_f4_im * x1_im
        by_d4_re = t_13 - 1800.0 * by_f4_re * x1_re
        t_14 = by_d4_im * d_re - by_d4_re * d_im - 1200.0 * by_f3_im * x2_re
        by_d3_im = t_14 - 1200.0 * by_f3_re * x2_im
        t_15 = by_d4_im * d_im + by_d4_re * d_re + 1200.0 * by_f3_im * x2_im
        by_d3_re = t_15 - 1200.0 * by_f3_re * x2_re
        t_16 = by_d3_im * d_re - by_d3_re * d_im - 300.0 * by_f2_im * x3_re
        by_d2_im = t_16 - 300.0 * by_f2_re * x3_im
        t_17 = by_d3_im * d_im + by_d3_re * d_re + 300.0 * by_f2_im * x3_im
        by_d2_re = t_17 - 300.0 * by_f2_re * x3_re
        by_c5_im = -720.0 * by_e5_im * x0
        by_c5_re = -720.0 * by_e5_re * x0
        t_18 = by_c5_im * c_re - by_c5_re * c_im - 1800.0 * by_e4_im * x1_re
        by_c4_im = t_18 + 1800.0 * by_e4_re * x1_im
        t_19 = by_c5_im * c_im + by_c5_re * c_re - 1800.0 * by_e4_im * x1_im
        by_c4_re = t_19 - 1800.0 * by_e4_re * x1_re
        t_20 = by_c4_im * c_re - by_c4_re * c_im - 1200.0 * by_e3_im * x2_re
        by_c3_im = t_20 + 1200.0 * by_e3_re * x2_im
        t_21 = by_c4_im * c_im + by_c4_re * c_re - 1200.0 * by_e3_im * x2_im
        by_c3_re = t_21 - 1200.0 * by_e3_re * x2_re
        t_22 = by_c3_im * c_re - by_c3_re * c_im - 300.0 * by_e2_im * x3_re
        by_c2_im = t_22 + 300.0 * by_e2_re * x3_im
        t_23 = by_c3_im * c_im + by_c3_re * c_re - 300.0 * by_e2_im * x3_im
        by_c2_re = t_23 - 300.0 * by_e2_re * x3_re
        t_24 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_25 = t_24 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_26 = t_25 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_27 = t_26 + by_e6_im * e5_im + by_e6_re * e5_re + by_f1_im * x5_im
        t_28 = t_27 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_29 = t_28 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_30 = t_29 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_31 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_32 = t_31 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_33 = t_32 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_34 = t_33 + by_e6_im * e5_re - by_e6_re * e5_im + by_f1_im * f0_re
        t_35 = t_34 - by_f1_re * x5_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_36 = t_35 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_37 = t_36 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_38 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_39 = t_38 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_40 = t_39 + by_c5_im * c4_im + by_c5_re * c4_re - 30.0 * by_e1_im * x4_im
        t_41 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_42 = t_41 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_43 = t_42 + by_c5_im * c4_re - by_c5_re * c4_im - 30.0 * by_e1_im * x4_re
        t_44 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_45 = t_44 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_46 = t_45 + by_d5_im * d4_im + by_d5_re * d4_re + 30.0 * by_f1_im * x4_im
        t_47 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_48 = t_47 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_49 = t_48 + by_d5_im * d4_re - by_d5_re * d4_im - 30.0 * by_f1_im * x4_re
        t_50 = -720.0 * by_e5_im * c5_im - 720.0 * by_e5_re * c5_re
        t_51 = -1800.0 * by_e4_im * c4_im - 1800.0 * by_e4_re * c4_re
        t_52 = -1800.0 * by_e4_im * c4_re + 1800.0 * by_e4_re * c4_im
        t_53 = -1200.0 * by_e3_im * c3_im - 1200.0 * by_e3_re * c3_re
        t_54 = -1200.0 * by_e3_im * c3_re + 1200.0 * by_e3_re * c3_im
        t_55 = -300.0 * by_e2_im * c2_im - 300.0 * by_e2_re * c2_re
        t_56 = -300.0 * by_e2_im * c2_re + 300.0 * by_e2_re * c2_im
        t_57 = -30.0 * by_e1_im * c_im - 30.0 * by_e1_re * c_re - 30.0 * by_f1_im * d_im
        t_58 = -30.0 * by_e1_im * c_re + 30.0 * by_e1_re * c_im + 30.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_30 + by_f6_im * f5_im + by_f6_re * f5_re  # w_re
        out[1 * WIDTH + lane] += t_37 + by_f6_im * f5_re - by_f6_re * f5_im  # w_im
        out[2 * WIDTH + lane] += t_40 - 30.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += t_43 + 30.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += t_46 - 30.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += t_49 - 30.0 * by_f1_re * x4_im  # d_im
        out[6 * WIDTH + lane] += t_50 - 720.0 * by_f5_im * d5_im - 720.0 * by_f5_re * d5_re  # x0
        out[7 * WIDTH + lane] += t_51 - 1800.0 * by_f4_im * d4_im - 1800.0 * by_f4_re * d4_re  # x1_re
        out[8 * WIDTH + lane] += t_52 + 1800.0 * by_f4_im * d4_re - 1800.0 * by_f4_re * d4_im  # x1_im
        out[9 * WIDTH + lane] += t_53 - 1200.0 * by_f3_im * d3_im - 1200.0 * by_f3_re * d3_re  # x2_re
        out[10 * WIDTH + lane] += t_54 + 1200.0 * by_f3_im * d3_re - 1200.0 * by_f3_re * d3_im  # x2_im
        out[11 * WIDTH + lane] += t_55 - 300.0 * by_f2_im * d2_im - 300.0 * by_f2_re * d2_re  # x3_re
        out[12 * WIDTH + lane] += t_56 + 300.0 * by_f2_im * d2_re - 300.0 * by_f2_re * d2_im  # x3_im
        out[13 * WIDTH + lane] += t_57 - 30.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_58 - 30.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        e1_re = -36.0 * c_im * x5_im + 36.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 36.0 * c_im * x5_re + 36.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -450.0 * c2_im * x4_im + 450.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 450.0 * c2_im * x4_re + 450.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -2400.0 * c3_im * x3_im + 2400.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = 2400.0 * c3_im * x3_re + 2400.0 * c3_re * x3_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = -5400.0 * c4_im * x2_im + 5400.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = 5400.0 * c4_im * x2_re + 5400.0 * c4_re * x2_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = -4320.0 * c5_im * x1_im + 4320.0 * c5_re * x1_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = 4320.0 * c5_im * x1_re + 4320.0 * c5_re * x1_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        f0_im = -x6_im
        f1_re = 36.0 * d_im * x5_im + 36.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 36.0 * d_im * x5_re - 36.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 450.0 * d2_im * x4_im + 450.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 450.0 * d2_im * x4_re - 450.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        t_8 = 2400.0 * d3_im * x3_im + 2400.0 * d3_re * x3_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = 2400.0 * d3_im * x3_re - 2400.0 * d3_re * x3_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = 5400.0 * d4_im * x2_im + 5400.0 * d4_re * x2_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = 5400.0 * d4_im * x2_re - 5400.0 * d4_re * x2_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        t_12 = 4320.0 * d5_im * x1_im + 4320.0 * d5_re * x1_re - f4_im * w_im
        f5_re = t_12 + f4_re * w_re
        t_13 = 4320.0 * d5_im * x1_re - 4320.0 * d5_re * x1_im + f4_im * w_re
        f5_im = t_13 + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d6_im = 720.0 * by_f6_im * x0
        by_d6_re = 720.0 * by_f6_re * x0
        t_14 = by_d6_im * d_re - by_d6_re * d_im + 4320.0 * by_f5_im * x1_re
        by_d5_im = t_14 + 4320.0 * by_f5_re * x1_im
        t_15 = by_d6_im * d_im + by_d6_re * d_re - 4320.0 * by_f5_im * x1_im
        by_d5_re = t_15 + 4320.0 * by_f5_re * x1_re
        t_16 = by_d5_im * d_re - by_d5_re * d_im + 5400.0 * by_f4_im * x2_re
        by_d4_im = t_16 + 5400.0 * by_f4_re * x2_im
        t_17 = by_d5_im * d_im + by_d5_re * d_re - 5400.0 * by_f4_im * x2_im
        by_d4_re = t_17 + 5400.0 * by_f4_re * x2_re
        t_18 = by_d4_im * d_re - by_d4_re * d_im + 2400.0 * by_f3_im * x3_re
        by_d3_im = t_18 + 2400.0 * by_f3_re * x3_im
        t_19 = by_d4_im * d_im + by_d4_re * d_re - 2400.0 * by_f3_im * x3_im
        by_d3_re = t_19 + 2400.0 * by_f3_re * x3_re
        t_20 = by_d3_im * d_re - by_d3_re * d_im + 450.0 * by_f2_im * x4_re
        by_d2_im = t_20 + 450.0 * by_f2_re * x4_im
        t_21 = by_d3_im * d_im + by_d3_re * d_re - 450.0 * by_f2_im * x4_im
        by_d2_re = t_21 + 450.0 * by_f2_re * x4_re
        by_c6_im = 720.0 * by_e6_im * x0
        by_c6_re = 720.0 * by_e6_re * x0
        t_22 = by_c6_im * c_re - by_c6_re * c_im + 4320.0 * by_e5_im * x1_re
        by_c5_im = t_22 - 4320.0 * by_e5_re * x1_im
        t_23 = by_c6_im * c_im + by_c6_re * c_re + 4320.0 * by_e5_im * x1_im
        by_c5_re = t_23 + 4320.0 * by_e5_re * x1_re
        t_24 = by_c5_im * c_re - by_c5_re * c_im + 5400.0 * by_e4_im * x2_re
        by_c4_im = t_24 - 5400.0 * by_e4_re * x2_im
        t_25 = by_c5_im * c_im + by_c5_re * c_re + 5400.0 * by_e4_im * x2_im
        by_c4_re = t_25 + 5400.0 * by_e4_re * x2_re
        t_26 = by_c4_im * c_re - by_c4_re * c_im + 2400.0 * by_e3_im * x3_re
        by_c3_im = t_26 - 2400.0 * by_e3_re * x3_im
        t_27 = by_c4_im * c_im + by_c4_re * c_re + 2400.0 * by_e3_im * x3_im
        by_c3_re = t_27 + 2400.0 * by_e3_re * x3_re
        t_28 = by_c3_im * c_re - by_c3_re * c_im + 450.0 * by_e2_im * x4_re
        by_c2_im = t_28 - 450.0 * by_e2_re * x4_im
        t_29 = by_c3_im * c_im + by_c3_re * c_re + 450.0 * by_e2_im * x4_im
        by_c2_re = t_29 + 450.0 * by_e2_re * x4_re
        t_30 = by_e1_im * x6_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_31 = t_30 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_32 = t_31 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_33 = t_32 + by_e6_re * e5_re + by_f1_im * f0_im + by_f2_im * f1_im
        t_34 = t_33 + by_f2_re * f1_re + by_f3_im * f2_im + by_f3_re * f2_re
        t_35 = t_34 + by_f4_im * f3_im + by_f4_re * f3_re + by_f5_im * f4_im
        t_36 = t_35 + by_f5_re * f4_re + by_f6_im * f5_im + by_f6_re * f5_re
        t_37 = -by_e1_re * x6_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_38 = t_37 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_39 = t_38 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        t_40 = t_39 - by_e6_re * e5_im - by_f1_re * f0_im + by_f2_im * f1_re
        t_41 = t_40 - by_f2_re * f1_im + by_f3_im * f2_re - by_f3_re * f2_im
        t_42 = t_41 + by_f4_im * f3_re - by_f4_re * f3_im + by_f5_im * f4_re
        t_43 = t_42 - by_f5_re * f4_im + by_f6_im * f5_re - by_f6_re * f5_im
        t_44 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_45 = t_44 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_46 = t_45 + by_c5_im * c4_im + by_c5_re * c4_re + by_c6_im * c5_im
        t_47 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_48 = t_47 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_49 = t_48 + by_c5_im * c4_re - by_c5_re * c4_im + by_c6_im * c5_re
        t_50 = t_49 - by_c6_re * c5_im + 36.0 * by_e1_im * x5_re
        t_51 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_52 = t_51 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_53 = t_52 + by_d5_im * d4_im + by_d5_re * d4_re + by_d6_im * d5_im
        t_54 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_55 = t_54 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_56 = t_55 + by_d5_im * d4_re - by_d5_re * d4_im + by_d6_im * d5_re
        t_57 = 720.0 * by_e6_im * c6_im + 720.0 * by_e6_re * c6_re
        t_58 = 4320.0 * by_e5_im * c5_im + 4320.0 * by_e5_re * c5_re
        t_59 = 4320.0 * by_e5_im * c5_re - 4320.0 * by_e5_re * c5_im
        t_60 = 5400.0 * by_e4_im * c4_im + 5400.0 * by_e4_re * c4_re
        t_61 = 5400.0 * by_e4_im * c4_re - 5400.0 * by_e4_re * c4_im
        t_62 = 2400.0 * by_e3_im * c3_im + 2400.0 * by_e3_re * c3_re
        t_63 = 2400.0 * by_e3_im * c3_re - 2400.0 * by_e3_re * c3_im
        t_64 = 450.0 * by_e2_im * c2_im + 450.0 * by_e2_re * c2_re
        t_65 = 450.0 * by_e2_im * c2_re - 450.0 * by_e2_re * c2_im
        t_66 = 36.0 * by_e1_im * c_im + 36.0 * by_e1_re * c_re + 36.0 * by_f1_im * d_im
        t_67 = 36.0 * by_e1_im * c_re - 36.0 * by_e1_re * c_im - 36.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_36 + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_43 + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_46 + by_c6_re * c5_re + 36.0 * by_e1_im * x5_im + 36.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += t_50 - 36.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += t_53 + by_d6_re * d5_re - 36.0 * by_f1_im * x5_im + 36.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += t_56 - by_d6_re * d5_im + 36.0 * by_f1_im * x5_re + 36.0 * by_f1_re * x5_im  # d_im
        out[6 * WIDTH + lane] += t_57 + 720.0 * by_f6_im * d6_im + 720.0 * by_f6_re * d6_re  # x0
        out[7 * WIDTH + lane] += t_58 + 4320.0 * by_f5_im * d5_im + 4320.0 * by_f5_re * d5_re  # x1_re
        out[8 * WIDTH + lane] += t_59 - 4320.0 * by_f5_im * d5_re + 4320.0 * by_f5_re * d5_im  # x1_im
        out[9 * WIDTH + lane] += t_60 + 5400.0 * by_f4_im * d4_im + 5400.0 * by_f4_re * d4_re  # x2_re
        out[10 * WIDTH + lane] += t_61 - 5400.0 * by_f4_im * d4_re + 5400.0 * by_f4_re * d4_im  # x2_im
        out[11 * WIDTH + lane] += t_62 + 2400.0 * by_f3_im * d3_im + 2400.0 * by_f3_re * d3_re  # x3_re
        out[12 * WIDTH + lane] += t_63 - 2400.0 * by_f3_im * d3_re + 2400.0 * by_f3_re * d3_im  # x3_im
        out[13 * WIDTH + lane] += t_64 + 450.0 * by_f2_im * d2_im + 450.0 * by_f2_re * d2_re  # x4_re
        out[14 * WIDTH + lane] += t_65 - 450.0 * by_f2_im * d2_re + 450.0 * by_f2_re * d2_im  # x4_im
        out[15 * WIDTH + lane] += t_66 + 36.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_67 + 36.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_6_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 42.0 * c_im * x6_im - 42.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -42.0 * c_im * x6_re - 42.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 630.0 * c2_im * x5_im - 630.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -630.0 * c2_im * x5_re - 630.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 4200.0 * c3_im * x4_im - 4200.0 * c3_re * x4_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -4200.0 * c3_im * x4_re - 4200.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 12600.0 * c4_im * x3_im - 12600.0 * c4_re * x3_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -12600.0 * c4_im * x3_re - 12600.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = 15120.0 * c5_im * x2_im - 15120.0 * c5_re * x2_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = -15120.0 * c5_im * x2_re - 15120.0 * c5_re * x2_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        f0_re = -x7_re
        f1_re = -42.0 * d_im * x6_im - 42.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -42.0 * d_im * x6_re + 42.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_8 = -630.0 * d2_im * x5_im - 630.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_8 + f1_re * w_re
        t_9 = -630.0 * d2_im * x5_re + 630.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_9 + f1_re * w_im
        t_10 = -4200.0 * d3_im * x4_im - 4200.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_10 + f2_re * w_re
        t_11 = -4200.0 * d3_im * x4_re + 4200.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_11 + f2_re * w_im
        t_12 = -12600.0 * d4_im * x3_im - 12600.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_12 + f3_re * w_re
        t_13 = -12600.0 * d4_im * x3_re + 12600.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_13 + f3_re * w_im
        t_14 = -15120.0 * d5_im * x2_im - 15120.0 * d5_re * x2_re - f4_im * w_im
        f5_re = t_14 + f4_re * w_re
        t_15 = -15120.0 * d5_im * x2_re + 15120.0 * d5_re * x2_im + f4_im * w_re
        f5_im = t_15 + f4_re * w_im
        by_f6_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f6_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e6_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e6_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d6_im = -5040.0 * by_f6_im * x1_re - 5040.0 * by_f6_re * x1_im
        by_d6_re = 5040.0 * by_f6_im * x1_im - 5040.0 * by_f6_re * x1_re
        t_16 = by_d6_im * d_re - by_d6_re * d_im - 15120.0 * by_f5_im * x2_re
        by_d5_im = t_16 - 15120.0 * by_f5_re * x2_im
        t_17 = by_d6_im * d_im + by_d6_re * d_re + 15120.0 * by_f5_im * x2_im
        by_d5_re = t_17 - 15120.0 * by_f5_re * x2_re
        t_18 = by_d5_im * d_re - by_d5_re * d_im - 12600.0 * by_f4_im * x3_re
        by_d4_im = t_18 - 12600.0 * by_f4_re * x3_im
        t_19 = by_d5_im * d_im + by_d5_re * d_re + 12600.0 * by_f4_im * x3_im
        by_d4_re = t_19 - 12600.0 * by_f4_re * x3_re
        t_20 = by_d4_im * d_re - by_d4_re * d_im - 4200.0 * by_f3_im * x4_re
        by_d3_im = t_20 - 4200.0 * by_f3_re * x4_im
        t_21 = by_d4_im * d_im + by_d4_re * d_re + 4200.0 * by_f3_im * x4_im
        by_d3_re = t_21 - 4200.0 * by_f3_re * x4_re
        t_22 = by_d3_im * d_re - by_d3_re * d_im - 630.0 * by_f2_im * x5_re
        by_d2_im = t_22 - 630.0 * by_f2_re * x5_im
        t_23 = by_d3_im * d_im + by_d3_re * d_re + 630.0 * by_f2_im * x5_im
        by_d2_re = t_23 - 630.0 * by_f2_re * x5_re
        by_c6_im = -5040.0 * by_e6_im * x1_re + 5040.0 * by_e6_re * x1_im
        by_c6_re = -5040.0 * by_e6_im * x1_im - 5040.0 * by_e6_re * x1_re
        t_24 = by_c6_im * c_re - by_c6_re * c_im - 15120.0 * by_e5_im * x2_re
        by_c5_im = t_24 + 15120.0 * by_e5_re * x2_im
        t_25 = by_c6_im * c_im + by_c6_re * c_re - 15120.0 * by_e5_im * x2_im
        by_c5_re = t_25 - 15120.0 * by_e5_re * x2_re
        t_26 = by_c5_im * c_re - by_c5_re * c_im - 12600.0 * by_e4_im * x3_re
        by_c4_im = t_26 + 12600.0 * by_e4_re * x3_im
        t_27 = by_c5_im * c_im + by_c5_re * c_re - 12600.0 * by_e4_im * x3_im
        by_c4_re = t_27 - 12600.0 * by_e4_re * x3_re
        t_28 = by_c4_im * c_re - by_c4_re * c_im - 4200.0 * by_e3_im * x4_re
        by_c3_im = t_28 + 4200.0 * by_e3_re * x4_im
        t_29 = by_c4_im * c_im + by_c4_re * c_re - 4200.0 * by_e3_im * x4_im
        by_c3_re = t_29 - 4200.0 * by_e3_re * x4_re
        t_30 = by_c3_im * c_re - by_c3_re * c_im - 630.0 * by_e2_im * x5_re
        by_c2_im = t_30 + 630.0 * by_e2_re * x5_im
        t_31 = by_c3_im * c_im + by_c3_re * c_re - 630.0 * by_e2_im * x5_im
        by_c2_re = t_31 - 630.0 * by_e2_re * x5_re
        t_32 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_33 = t_32 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_34 = t_33 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_35 = t_34 + by_e6_im * e5_im + by_e6_re * e5_re + by_f1_im * x7_im
        t_36 = t_35 + by_f1_re * f0_re + by_f2_im * f1_im + by_f2_re * f1_re
        t_37 = t_36 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_38 = t_37 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_39 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_40 = t_39 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_41 = t_40 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_42 = t_41 + by_e6_im * e5_re - by_e6_re * e5_im + by_f1_im * f0_re
        t_43 = t_42 - by_f1_re * x7_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_44 = t_43 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_45 = t_44 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_46 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_47 = t_46 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_48 = t_47 + by_c5_im * c4_im + by_c5_re * c4_re + by_c6_im * c5_im
        t_49 = t_48 + by_c6_re * c5_re - 42.0 * by_e1_im * x6_im
        t_50 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_51 = t_50 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_52 = t_51 + by_c5_im * c4_re - by_c5_re * c4_im + by_c6_im * c5_re
        t_53 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_54 = t_53 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_55 = t_54 + by_d5_im * d4_im + by_d5_re * d4_re + by_d6_im * d5_im
        t_56 = t_55 + by_d6_re * d5_re + 42.0 * by_f1_im * x6_im
        t_57 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_58 = t_57 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_59 = t_58 + by_d5_im * d4_re - by_d5_re * d4_im + by_d6_im * d5_re
        t_60 = t_59 - by_d6_re * d5_im - 42.0 * by_f1_im * x6_re
        t_61 = -5040.0 * by_e6_im * c6_im - 5040.0 * by_e6_re * c6_re
        t_62 = -5040.0 * by_e6_im * c6_re + 5040.0 * by_e6_re * c6_im
        t_63 = -15120.0 * by_e5_im * c5_im - 15120.0 * by_e5_re * c5_re
        t_64 = -15120.0 * by_e5_im * c5_re + 15120.0 * by_e5_re * c5_im
        t_65 = -12600.0 * by_e4_im * c4_im - 12600.0 * by_e4_re * c4_re
        t_66 = -12600.0 * by_e4_im * c4_re + 12600.0 * by_e4_re * c4_im
        t_67 = -4200.0 * by_e3_im * c3_im - 4200.0 * by_e3_re * c3_re
        t_68 = -4200.0 * by_e3_im * c3_re + 4200.0 * by_e3_re * c3_im
        t_69 = -630.0 * by_e2_im * c2_im - 630.0 * by_e2_re * c2_re
        t_70 = -630.0 * by_e2_im * c2_re + 630.0 * by_e2_re * c2_im
        t_71 = -42.0 * by_e1_im * c_im - 42.0 * by_e1_re * c_re - 42.0 * by_f1_im * d_im
        t_72 = -42.0 * by_e1_im * c_re + 42.0 * by_e1_re * c_im + 42.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_38 + by_f6_im * f5_im + by_f6_re * f5_re  # w_re
        out[1 * WIDTH + lane] += t_45 + by_f6_im * f5_re - by_f6_re * f5_im  # w_im
        out[2 * WIDTH + lane] += t_49 - 42.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += t_52 - by_c6_re * c5_im - 42.0 * by_e1_im * x6_re + 42.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += t_56 - 42.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += t_60 - 42.0 * by_f1_re * x6_im  # d_im
        out[7 * WIDTH + lane] += t_61 - 5040.0 * by_f6_im * d6_im - 5040.0 * by_f6_re * d6_re  # x1_re
        out[8 * WIDTH + lane] += t_62 + 5040.0 * by_f6_im * d6_re - 5040.0 * by_f6_re * d6_im  # x1_im
        out[9 * WIDTH + lane] += t_63 - 15120.0 * by_f5_im * d5_im - 15120.0 * by_f5_re * d5_re  # x2_re
        out[10 * WIDTH + lane] += t_64 + 15120.0 * by_f5_im * d5_re - 15120.0 * by_f5_re * d5_im  # x2_im
        out[11 * WIDTH + lane] += t_65 - 12600.0 * by_f4_im * d4_im - 12600.0 * by_f4_re * d4_re  # x3_re
        out[12 * WIDTH + lane] += t_66 + 12600.0 * by_f4_im * d4_re - 12600.0 * by_f4_re * d4_im  # x3_im
        out[13 * WIDTH + lane] += t_67 - 4200.0 * by_f3_im * d3_im - 4200.0 * by_f3_re * d3_re  # x4_re
        out[14 * WIDTH + lane] += t_68 + 4200.0 * by_f3_im * d3_re - 4200.0 * by_f3_re * d3_im  # x4_im
        out[15 * WIDTH + lane] += t_69 - 630.0 * by_f2_im * d2_im - 630.0 * by_f2_re * d2_re  # x5_re
        out[16 * WIDTH + lane] += t_70 + 630.0 * by_f2_im * d2_re - 630.0 * by_f2_re * d2_im  # x5_im
        out[17 * WIDTH + lane] += t_71 - 42.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_72 - 42.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_6_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_6_7(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        by_e6_im = -seed_0 * w_im + seed_1 * w_re
        by_e6_re = seed_0 * w_re + seed_1 * w_im
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        t_1 = by_e1_re * x0 + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = t_2 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_4 = by_e1_im * x0 + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_5 = t_4 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_6 = t_5 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        out[0 * WIDTH + lane] += t_3 + by_e6_re * e5_re + e6_im * seed_1 + e6_re * seed_0  # w_re
        out[1 * WIDTH + lane] += t_6 - by_e6_re * e5_im - e6_im * seed_0 + e6_re * seed_1  # w_im
        out[6 * WIDTH + lane] += by_e1_im * w_im + by_e1_re * w_re  # x0


cdef void sectoral_adjoint_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_0(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -7.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -7.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_re = -x1_re
        f1_re = -7.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -7.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        t_1 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_2 = t_1 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_3 = t_2 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_4 = t_3 + by_e6_im * e5_im + by_e6_re * e5_re + by_e7_im * e6_im
        t_5 = t_4 + by_e7_re * e6_re + by_f1_im * x1_im + by_f1_re * f0_re
        t_6 = t_5 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_7 = t_6 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_8 = t_7 + by_f5_im * f4_im + by_f5_re * f4_re + by_f6_im * f5_im
        t_9 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_10 = t_9 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_11 = t_10 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_12 = t_11 + by_e6_im * e5_re - by_e6_re * e5_im + by_e7_im * e6_re
        t_13 = t_12 - by_e7_re * e6_im + by_f1_im * f0_re - by_f1_re * x1_im
        t_14 = t_13 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_15 = t_14 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_16 = t_15 + by_f5_im * f4_re - by_f5_re * f4_im + by_f6_im * f5_re
        t_17 = -7.0 * by_e1_im * c_im - 7.0 * by_e1_re * c_re - 7.0 * by_f1_im * d_im
        out[0 * WIDTH + lane] += t_8 + by_f6_re * f5_re + by_f7_im * f6_im + by_f7_re * f6_re  # w_re
        out[1 * WIDTH + lane] += t_16 - by_f6_re * f5_im + by_f7_im * f6_re - by_f7_re * f6_im  # w_im
        out[2 * WIDTH + lane] += -7.0 * by_e1_re * x0  # c_re
        out[3 * WIDTH + lane] += -7.0 * by_e1_im * x0  # c_im
        out[4 * WIDTH + lane] += -7.0 * by_f1_re * x0  # d_re
        out[5 * WIDTH + lane] += -7.0 * by_f1_im * x0  # d_im
        out[6 * WIDTH + lane] += t_17 - 7.0 * by_f1_re * d_re  # x0
        out[7 * WIDTH + lane] += -by_e0_re - by_f0_re  # x1_re
        out[8 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x1_im


cdef void sectoral_adjoint_7_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_1(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -14.0 * c_im * x1_im + 14.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 14.0 * c_im * x1_re + 14.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 42.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 42.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_im = -x2_im
        f1_re = 14.0 * d_im * x1_im + 14.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 14.0 * d_im * x1_re - 14.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 42.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 42.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d2_im = 42.0 * by_f2_im * x0
        by_d2_re = 42.0 * by_f2_re * x0
        by_c2_im = 42.0 * by_e2_im * x0
        by_c2_re = 42.0 * by_e2_re * x0
        t_1 = by_e1_im * x2_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_2 = t_1 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_3 = t_2 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_4 = t_3 + by_e6_re * e5_re + by_e7_im * e6_im + by_e7_re * e6_re
        t_5 = t_4 + by_f1_im * f0_im + by_f2_im * f1_im + by_f2_re * f1_re
        t_6 = t_5 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_7 = t_6 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_8 = t_7 + by_f6_im * f5_im + by_f6_re * f5_re + by_f7_im * f6_im
        t_9 = -by_e1_re * x2_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_10 = t_9 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_11 = t_10 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        t_12 = t_11 - by_e6_re * e5_im + by_e7_im * e6_re - by_e7_re * e6_im
        t_13 = t_12 - by_f1_re * f0_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_14 = t_13 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_15 = t_14 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_16 = t_15 + by_f6_im * f5_re - by_f6_re * f5_im + by_f7_im * f6_re
        t_17 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + 14.0 * by_e1_im * x1_im
        t_18 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + 14.0 * by_e1_im * x1_re
        t_19 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re - 14.0 * by_f1_im * x1_im
        t_20 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + 14.0 * by_f1_im * x1_re
        t_21 = 42.0 * by_e2_im * c2_im + 42.0 * by_e2_re * c2_re + 42.0 * by_f2_im * d2_im
        t_22 = 14.0 * by_e1_im * c_im + 14.0 * by_e1_re * c_re + 14.0 * by_f1_im * d_im
        t_23 = 14.0 * by_e1_im * c_re - 14.0 * by_e1_re * c_im - 14.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_8 + by_f7_re * f6_re + x2_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_16 - by_f7_re * f6_im + x2_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_17 + 14.0 * by_e1_re * x1_re  # c_re
        out[3 * WIDTH + lane] += t_18 - 14.0 * by_e1_re * x1_im  # c_im
        out[4 * WIDTH + lane] += t_19 + 14.0 * by_f1_re * x1_re  # d_re
        out[5 * WIDTH + lane] += t_20 + 14.0 * by_f1_re * x1_im  # d_im
        out[6 * WIDTH + lane] += t_21 + 42.0 * by_f2_re * d2_re  # x0
        out[7 * WIDTH + lane] += t_22 + 14.0 * by_f1_re * d_re  # x1_re
        out[8 * WIDTH + lane] += t_23 + 14.0 * by_f1_re * d_im  # x1_im
        out[9 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x2_re
        out[10 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x2_im


cdef void sectoral_adjoint_7_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_2(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 21.0 * c_im * x2_im - 21.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -21.0 * c_im * x2_re - 21.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 126.0 * c2_im * x1_im - 126.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        t_1 = -126.0 * c2_im * x1_re - 126.0 * c2_re * x1_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = -210.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -210.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_re = -x3_re
        f1_re = -21.0 * d_im * x2_im - 21.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -21.0 * d_im * x2_re + 21.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        t_2 = -126.0 * d2_im * x1_im - 126.0 * d2_re * x1_re - f1_im * w_im
        f2_re = t_2 + f1_re * w_re
        t_3 = -126.0 * d2_im * x1_re + 126.0 * d2_re * x1_im + f1_im * w_re
        f2_im = t_3 + f1_re * w_im
        f3_re = -210.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -210.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d3_im = -210.0 * by_f3_im * x0
        by_d3_re = -210.0 * by_f3_re * x0
        t_4 = by_d3_im * d_re - by_d3_re * d_im - 126.0 * by_f2_im * x1_re
        by_d2_im = t_4 - 126.0 * by_f2_re * x1_im
        t_5 = by_d3_im * d_im + by_d3_re * d_re + 126.0 * by_f2_im * x1_im
        by_d2_re = t_5 - 126.0 * by_f2_re * x1_re
        by_c3_im = -210.0 * by_e3_im * x0
        by_c3_re = -210.0 * by_e3_re * x0
        t_6 = by_c3_im * c_re - by_c3_re * c_im - 126.0 * by_e2_im * x1_re
        by_c2_im = t_6 + 126.0 * by_e2_re * x1_im
        t_7 = by_c3_im * c_im + by_c3_re * c_re - 126.0 * by_e2_im * x1_im
        by_c2_re = t_7 - 126.0 * by_e2_re * x1_re
        t_8 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_9 = t_8 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_10 = t_9 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_11 = t_10 + by_e6_im * e5_im + by_e6_re * e5_re + by_e7_im * e6_im
        t_12 = t_11 + by_e7_re * e6_re + by_f1_im * x3_im + by_f1_re * f0_re
        t_13 = t_12 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_14 = t_13 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_15 = t_14 + by_f5_im * f4_im + by_f5_re * f4_re + by_f6_im * f5_im
        t_16 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_17 = t_16 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_18 = t_17 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_19 = t_18 + by_e6_im * e5_re - by_e6_re * e5_im + by_e7_im * e6_re
        t_20 = t_19 - by_e7_re * e6_im + by_f1_im * f0_re - by_f1_re * x3_im
        t_21 = t_20 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_22 = t_21 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_23 = t_22 + by_f5_im * f4_re - by_f5_re * f4_im + by_f6_im * f5_re
        t_24 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_25 = t_24 + by_c3_re * c2_re - 21.0 * by_e1_im * x2_im
        t_26 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_27 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_28 = t_27 + by_d3_re * d2_re + 21.0 * by_f1_im * x2_im
        t_29 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_30 = t_29 - by_d3_re * d2_im - 21.0 * by_f1_im * x2_re
        t_31 = -210.0 * by_e3_im * c3_im - 210.0 * by_e3_re * c3_re
        t_32 = -126.0 * by_e2_im * c2_im - 126.0 * by_e2_re * c2_re
        t_33 = -126.0 * by_e2_im * c2_re + 126.0 * by_e2_re * c2_im
        t_34 = -21.0 * by_e1_im * c_im - 21.0 * by_e1_re * c_re - 21.0 * by_f1_im * d_im
        t_35 = -21.0 * by_e1_im * c_re + 21.0 * by_e1_re * c_im + 21.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_15 + by_f6_re * f5_re + by_f7_im * f6_im + by_f7_re * f6_re  # w_re
        out[1 * WIDTH + lane] += t_23 - by_f6_re * f5_im + by_f7_im * f6_re - by_f7_re * f6_im  # w_im
        out[2 * WIDTH + lane] += t_25 - 21.0 * by_e1_re * x2_re  # c_re
        out[3 * WIDTH + lane] += t_26 - by_c3_re * c2_im - 21.0 * by_e1_im * x2_re + 21.0 * by_e1_re * x2_im  # c_im
        out[4 * WIDTH + lane] += t_28 - 21.0 * by_f1_re * x2_re  # d_re
        out[5 * WIDTH + lane] += t_30 - 21.0 * by_f1_re * x2_im  # d_im
        out[6 * WIDTH + lane] += t_31 - 210.0 * by_f3_im * d3_im - 210.0 * by_f3_re * d3_re  # x0
        out[7 * WIDTH + lane] += t_32 - 126.0 * by_f2_im * d2_im - 126.0 * by_f2_re * d2_re  # x1_re
        out[8 * WIDTH + lane] += t_33 + 126.0 * by_f2_im * d2_re - 126.0 * by_f2_re * d2_im  # x1_im
        out[9 * WIDTH + lane] += t_34 - 21.0 * by_f1_re * d_re  # x2_re
        out[10 * WIDTH + lane] += t_35 - 21.0 * by_f1_re * d_im  # x2_im
        out[11 * WIDTH + lane] += -by_e0_re - by_f0_re  # x3_re
        out[12 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x3_im


cdef void sectoral_adjoint_7_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_3(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -28.0 * c_im * x3_im + 28.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 28.0 * c_im * x3_re + 28.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        t_1 = -252.0 * c2_im * x2_im + 252.0 * c2_re * x2_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 252.0 * c2_im * x2_re + 252.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        t_2 = -840.0 * c3_im * x1_im + 840.0 * c3_re * x1_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 840.0 * c3_im * x1_re + 840.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 840.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 840.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_im = -x4_im
        f1_re = 28.0 * d_im * x3_im + 28.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 28.0 * d_im * x3_re - 28.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 252.0 * d2_im * x2_im + 252.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 252.0 * d2_im * x2_re - 252.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 840.0 * d3_im * x1_im + 840.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 840.0 * d3_im * x1_re - 840.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 840.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 840.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d4_im = 840.0 * by_f4_im * x0
        by_d4_re = 840.0 * by_f4_re * x0
        t_3 = by_d4_im * d_re - by_d4_re * d_im + 840.0 * by_f3_im * x1_re
        by_d3_im = t_3 + 840.0 * by_f3_re * x1_im
        t_4 = by_d4_im * d_im + by_d4_re * d_re - 840.0 * by_f3_im * x1_im
        by_d3_re = t_4 + 840.0 * by_f3_re * x1_re
        t_5 = by_d3_im * d_re - by_d3_re * d_im + 252.0 * by_f2_im * x2_re
        by_d2_im = t_5 + 252.0 * by_f2_re * x2_im
        t_6 = by_d3_im * d_im + by_d3_re * d_re - 252.0 * by_f2_im * x2_im
        by_d2_re = t_6 + 252.0 * by_f2_re * x2_re
        by_c4_im = 840.0 * by_e4_im * x0
        by_c4_re = 840.0 * by_e4_re * x0
        t_7 = by_c4_im * c_re - by_c4_re * c_im + 840.0 * by_e3_im * x1_re
        by_c3_im = t_7 - 840.0 * by_e3_re * x1_im
        t_8 = by_c4_im * c_im + by_c4_re * c_re + 840.0 * by_e3_im * x1_im
        by_c3_re = t_8 + 840.0 * by_e3_re * x1_re
        t_9 = by_c3_im * c_re - by_c3_re * c_im + 252.0 * by_e2_im * x2_re
        by_c2_im = t_9 - 252.0 * by_e2_re * x2_im
        t_10 = by_c3_im * c_im + by_c3_re * c_re + 252.0 * by_e2_im * x2_im
        by_c2_re = t_10 + 252.0 * by_e2_re * x2_re
        t_11 = by_e1_im * x4_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_12 = t_11 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_13 = t_12 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_14 = t_13 + by_e6_re * e5_re + by_e7_im * e6_im + by_e7_re * e6_re
        t_15 = t_14 + by_f1_im * f0_im + by_f2_im * f1_im + by_f2_re * f1_re
        t_16 = t_15 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_17 = t_16 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_18 = t_17 + by_f6_im * f5_im + by_f6_re * f5_re + by_f7_im * f6_im
        t_19 = -by_e1_re * x4_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_20 = t_19 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_21 = t_20 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        t_22 = t_21 - by_e6_re * e5_im + by_e7_im * e6_re - by_e7_re * e6_im
        t_23 = t_22 - by_f1_re * f0_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_24 = t_23 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_25 = t_24 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_26 = t_25 + by_f6_im * f5_re - by_f6_re * f5_im + by_f7_im * f6_re
        t_27 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_28 = t_27 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_29 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_30 = t_29 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_31 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_32 = t_31 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_33 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_34 = t_33 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_35 = 840.0 * by_e4_im * c4_im + 840.0 * by_e4_re * c4_re
        t_36 = 840.0 * by_e3_im * c3_im + 840.0 * by_e3_re * c3_re
        t_37 = 840.0 * by_e3_im * c3_re - 840.0 * by_e3_re * c3_im
        t_38 = 252.0 * by_e2_im * c2_im + 252.0 * by_e2_re * c2_re
        t_39 = 252.0 * by_e2_im * c2_re - 252.0 * by_e2_re * c2_im
        t_40 = 28.0 * by_e1_im * c_im + 28.0 * by_e1_re * c_re + 28.0 * by_f1_im * d_im
        t_41 = 28.0 * by_e1_im * c_re - 28.0 * by_e1_re * c_im - 28.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_18 + by_f7_re * f6_re + x4_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_26 - by_f7_re * f6_im + x4_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_28 + 28.0 * by_e1_im * x3_im + 28.0 * by_e1_re * x3_re  # c_re
        out[3 * WIDTH + lane] += t_30 + 28.0 * by_e1_im * x3_re - 28.0 * by_e1_re * x3_im  # c_im
        out[4 * WIDTH + lane] += t_32 - 28.0 * by_f1_im * x3_im + 28.0 * by_f1_re * x3_re  # d_re
        out[5 * WIDTH + lane] += t_34 + 28.0 * by_f1_im * x3_re + 28.0 * by_f1_re * x3_im  # d_im
        out[6 * WIDTH + lane] += t_35 + 840.0 * by_f4_im * d4_im + 840.0 * by_f4_re * d4_re  # x0
        out[7 * WIDTH + lane] += t_36 + 840.0 * by_f3_im * d3_im + 840.0 * by_f3_re * d3_re  # x1_re
        out[8 * WIDTH + lane] += t_37 - 840.0 * by_f3_im * d3_re + 840.0 * by_f3_re * d3_im  # x1_im
        out[9 * WIDTH + lane] += t_38 + 252.0 * by_f2_im * d2_im + 252.0 * by_f2_re * d2_re  # x2_re
        out[10 * WIDTH + lane] += t_39 - 252.0 * by_f2_im * d2_re + 252.0 * by_f2_re * d2_im  # x2_im
        out[11 * WIDTH + lane] += t_40 + 28.0 * by_f1_re * d_re  # x3_re
        out[12 * WIDTH + lane] += t_41 + 28.0 * by_f1_re * d_im  # x3_im
        out[13 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x4_re
        out[14 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x4_im


cdef void sectoral_adjoint_7_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_4(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 35.0 * c_im * x4_im - 35.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -35.0 * c_im * x4_re - 35.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 420.0 * c2_im * x3_im - 420.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -420.0 * c2_im * x3_re - 420.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 2100.0 * c3_im * x2_im - 2100.0 * c3_re * x2_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -2100.0 * c3_im * x2_re - 2100.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 4200.0 * c4_im * x1_im - 4200.0 * c4_re * x1_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -4200.0 * c4_im * x1_re - 4200.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        e5_re = -2520.0 * c5_re * x0 - e4_im * w_im + e4_re * w_re
        e5_im = -2520.0 * c5_im * x0 + e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_re = -x5_re
        f1_re = -35.0 * d_im * x4_im - 35.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -35.0 * d_im * x4_re + 35.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_6 = -420.0 * d2_im * x3_im - 420.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_6 + f1_re * w_re
        t_7 = -420.0 * d2_im * x3_re + 420.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_7 + f1_re * w_im
        t_8 = -2100.0 * d3_im * x2_im - 2100.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = -2100.0 * d3_im * x2_re + 2100.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = -4200.0 * d4_im * x1_im - 4200.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = -4200.0 * d4_im * x1_re + 4200.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        f5_re = -2520.0 * d5_re * x0 - f4_im * w_im + f4_re * w_re
        f5_im = -2520.0 * d5_im * x0 + f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d5_im = -2520.0 * by_f5_im * x0
        by_d5_re = -2520.0 * by_f5_re * x0
        t_12 = by_d5_im * d_re - by_d5_re * d_im - 4200.0 * by_f4_im * x1_re
        by_d4_im = t_12 - 4200.0 * by_f4_re * x1_im
        t_13 = by_d5_im * d_im + by_d5_re * d_re + 4200.0 * by_f4_im * x1_im
        by_d4_re = t_13 - 4200.0 * by_f4_re * x1_re
        t_14 = by_d4_im * d_re - by_d4_re * d_im - 2100.0 * by_f3_im * x2_re
        by_d3_im = t_14 - 2100.0 * by_f3_re * x2_im
        t_15 = by_d4_im * d_im + by_d4_re * d_re + 2100.0 * by_f3_im * x2_im
        by_d3_re = t_15 - 2100.0 * by_f3_re * x2_re
        t_16 = by_d3_im * d_re - by_d3_re * d_im - 420.0 * by_f2_im * x3_re
        by_d2_im = t_16 - 420.0 * by_f2_re * x3_im
        t_17 = by_d3_im * d_im + by_d3_re * d_re + 420.0 * by_f2_im * x3_im
        by_d2_re = t_17 - 420.0 * by_f2_re * x3_re
        by_c5_im = -2520.0 * by_e5_im * x0
        by_c5_re = -2520.0 * by_e5_re * x0
        t_18 = by_c5_im * c_re - by_c5_re * c_im - 4200.0 * by_e4_im * x1_re
        by_c4_im = t_18 + 4200.0 * by_e4_re * x1_im
        t_19 = by_c5_im * c_im + by_c5_re * c_re - 4200.0 * by_e4_im * x1_im
        by_c4_re = t_19 - 4200.0 * by_e4_re * x1_re
        t_20 = by_c4_im * c_re - by_c4_re * c_im - 2100.0 * by_e3_im * x2_re
        by_c3_im = t_20 + 2100.0 * by_e3_re * x2_im
        t_21 = by_c4_im * c_im + by_c4_re * c_re - 2100.0 * by_e3_im * x2_im
        by_c3_re = t_21 - 2100.0 * by_e3_re * x2_re
        t_22 = by_c3_im * c_re - by_c3_re * c_im - 420.0 * by_e2_im * x3_re
        by_c2_im = t_22 + 420.0 * by_e2_re * x3_im
        t_23 = by_c3_im * c_im + by_c3_re * c_re - 420.0 * by_e2_im * x3_im
        by_c2_re = t_23 - 420.0 * by_e2_re * x3_re
        t_24 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_25 = t_24 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_26 = t_25 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_27 = t_26 + by_e6_im * e5_im + by_e6_re * e5_re + by_e7_im * e6_im
        t_28 = t_27 + by_e7_re * e6_re + by_f1_im * x5_im + by_f1_re * f0_re
        t_29 = t_28 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_30 = t_29 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_31 = t_30 + by_f5_im * f4_im + by_f5_re * f4_re + by_f6_im * f5_im
        t_32 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_33 = t_32 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_34 = t_33 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_35 = t_34 + by_e6_im * e5_re - by_e6_re * e5_im + by_e7_im * e6_re
        t_36 = t_35 - by_e7_re * e6_im + by_f1_im * f0_re - by_f1_re * x5_im
        t_37 = t_36 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_38 = t_37 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_39 = t_38 + by_f5_im * f4_re - by_f5_re * f4_im + by_f6_im * f5_re
        t_40 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_41 = t_40 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_42 = t_41 + by_c5_im * c4_im + by_c5_re * c4_re - 35.0 * by_e1_im * x4_im
        t_43 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_44 = t_43 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_45 = t_44 + by_c5_im * c4_re - by_c5_re * c4_im - 35.0 * by_e1_im * x4_re
        t_46 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_47 = t_46 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_48 = t_47 + by_d5_im * d4_im + by_d5_re * d4_re + 35.0 * by_f1_im * x4_im
        t_49 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_50 = t_49 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_51 = t_50 + by_d5_im * d4_re - by_d5_re * d4_im - 35.0 * by_f1_im * x4_re
        t_52 = -2520.0 * by_e5_im * c5_im - 2520.0 * by_e5_re * c5_re
        t_53 = -4200.0 * by_e4_im * c4_im - 4200.0 * by_e4_re * c4_re
        t_54 = -4200.0 * by_e4_im * c4_re + 4200.0 * by_e4_re * c4_im
        t_55 = -2100.0 * by_e3_im * c3_im - 2100.0 * by_e3_re * c3_re
        t_56 = -2100.0 * by_e3_im * c3_re + 2100.0 * by_e3_re * c3_im
        t_57 = -420.0 * by_e2_im * c2_im - 420.0 * by_e2_re * c2_re
        t_58 = -420.0 * by_e2_im * c2_re + 420.0 * by_e2_re * c2_im
        t_59 = -35.0 * by_e1_im * c_im - 35.0 * by_e1_re * c_re - 35.0 * by_f1_im * d_im
        t_60 = -35.0 * by_e1_im * c_re + 35.0 * by_e1_re * c_im + 35.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_31 + by_f6_re * f5_re + by_f7_im * f6_im + by_f7_re * f6_re  # w_re
        out[1 * WIDTH + lane] += t_39 - by_f6_re * f5_im + by_f7_im * f6_re - by_f7_re * f6_im  # w_im
        out[2 * WIDTH + lane] += t_42 - 35.0 * by_e1_re * x4_re  # c_re
        out[3 * WIDTH + lane] += t_45 + 35.0 * by_e1_re * x4_im  # c_im
        out[4 * WIDTH + lane] += t_48 - 35.0 * by_f1_re * x4_re  # d_re
        out[5 * WIDTH + lane] += t_51 - 35.0 * by_f1_re * x4_im  # d_im
        out[6 * WIDTH + lane] += t_52 - 2520.0 * by_f5_im * d5_im - 2520.0 * by_f5_re * d5_re  # x0
        out[7 * WIDTH + lane] += t_53 - 4200.0 * by_f4_im * d4_im - 4200.0 * by_f4_re * d4_re  # x1_re
        out[8 * WIDTH + lane] += t_54 + 4200.0 * by_f4_im * d4_re - 4200.0 * by_f4_re * d4_im  # x1_im
        out[9 * WIDTH + lane] += t_55 - 2100.0 * by_f3_im * d3_im - 2100.0 * by_f3_re * d3_re  # x2_re
        out[10 * WIDTH + lane] += t_56 + 2100.0 * by_f3_im * d3_re - 2100.0 * by_f3_re * d3_im  # x2_im
        out[11 * WIDTH + lane] += t_57 - 420.0 * by_f2_im * d2_im - 420.0 * by_f2_re * d2_re  # x3_re
        out[12 * WIDTH + lane] += t_58 + 420.0 * by_f2_im * d2_re - 420.0 * by_f2_re * d2_im  # x3_im
        out[13 * WIDTH + lane] += t_59 - 35.0 * by_f1_re * d_re  # x4_re
        out[14 * WIDTH + lane] += t_60 - 35.0 * by_f1_re * d_im  # x4_im
        out[15 * WIDTH + lane] += -by_e0_re - by_f0_re  # x5_re
        out[16 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x5_im


cdef void sectoral_adjoint_7_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_5(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        e1_re = -42.0 * c_im * x5_im + 42.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 42.0 * c_im * x5_re + 42.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -630.0 * c2_im * x4_im + 630.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 630.0 * c2_im * x4_re + 630.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -4200.0 * c3_im * x3_im + 4200.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = 4200.0 * c3_im * x3_re + 4200.0 * c3_re * x3_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = -12600.0 * c4_im * x2_im + 12600.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = 12600.0 * c4_im * x2_re + 12600.0 * c4_re * x2_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = -15120.0 * c5_im * x1_im + 15120.0 * c5_re * x1_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = 15120.0 * c5_im * x1_re + 15120.0 * c5_re * x1_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        e6_re = 5040.0 * c6_re * x0 - e5_im * w_im + e5_re * w_re
        e6_im = 5040.0 * c6_im * x0 + e5_im * w_re + e5_re * w_im
        f0_im = -x6_im
        f1_re = 42.0 * d_im * x5_im + 42.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 42.0 * d_im * x5_re - 42.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 630.0 * d2_im * x4_im + 630.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 630.0 * d2_im * x4_re - 630.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        t_8 = 4200.0 * d3_im * x3_im + 4200.0 * d3_re * x3_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = 4200.0 * d3_im * x3_re - 4200.0 * d3_re * x3_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = 12600.0 * d4_im * x2_im + 12600.0 * d4_re * x2_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = 12600.0 * d4_im * x2_re - 12600.0 * d4_re * x2_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        t_12 = 15120.0 * d5_im * x1_im + 15120.0 * d5_re * x1_re - f4_im * w_im
        f5_re = t_12 + f4_re * w_re
        t_13 = 15120.0 * d5_im * x1_re - 15120.0 * d5_re * x1_im + f4_im * w_re
        f5_im = t_13 + f4_re * w_im
        f6_re = 5040.0 * d6_re * x0 - f5_im * w_im + f5_re * w_re
        f6_im = 5040.0 * d6_im * x0 + f5_im * w_re + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_im = by_f1_im * w_re - by_f1_re * w_im
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_d6_im = 5040.0 * by_f6_im * x0
        by_d6_re = 5040.0 * by_f6_re * x0
        t_14 = by_d6_im * d_re - by_d6_re * d_im + 15120.0 * by_f5_im * x1_re
        by_d5_im = t_14 + 15120.0 * by_f5_re * x1_im
        t_15 = by_d6_im * d_im + by_d6_re * d_re - 15120.0 * by_f5_im * x1_im
        by_d5_re = t_15 + 15120.0 * by_f5_re * x1_re
        t_16 = by_d5_im * d_re - by_d5_re * d_im + 12600.0 * by_f4_im * x2_re
        by_d4_im = t_16 + 12600.0 * by_f4_re * x2_im
        t_17 = by_d5_im * d_im + by_d5_re * d_re - 12600.0 * by_f4_im * x2_im
        by_d4_re = t_17 + 12600.0 * by_f4_re * x2_re
        t_18 = by_d4_im * d_re - by_d4_re * d_im + 4200.0 * by_f3_im * x3_re
        by_d3_im = t_18 + 4200.0 * by_f3_re * x3_im
        t_19 = by_d4_im * d_im + by_d4_re * d_re - 4200.0 * by_f3_im * x3_im
        by_d3_re = t_19 + 4200.0 * by_f3_re * x3_re
        t_20 = by_d3_im * d_re - by_d3_re * d_im + 630.0 * by_f2_im * x4_re
        by_d2_im = t_20 + 630.0 * by_f2_re * x4_im
        t_21 = by_d3_im * d_im + by_d3_re * d_re - 630.0 * by_f2_im * x4_im
        by_d2_re = t_21 + 630.0 * by_f2_re * x4_re
        by_c6_im = 5040.0 * by_e6_im * x0
        by_c6_re = 5040.0 * by_e6_re * x0
        t_22 = by_c6_im * c_re - by_c6_re * c_im + 15120.0 * by_e5_im * x1_re
        by_c5_im = t_22 - 15120.0 * by_e5_re * x1_im
        t_23 = by_c6_im * c_im + by_c6_re * c_re + 15120.0 * by_e5_im * x1_im
        by_c5_re = t_23 + 15120.0 * by_e5_re * x1_re
        t_24 = by_c5_im * c_re - by_c5_re * c_im + 12600.0 * by_e4_im * x2_re
        by_c4_im = t_24 - 12600.0 * by_e4_re * x2_im
        t_25 = by_c5_im * c_im + by_c5_re * c_re + 12600.0 * by_e4_im * x2_im
        by_c4_re = t_25 + 12600.0 * by_e4_re * x2_re
        t_26 = by_c4_im * c_re - by_c4_re * c_im + 4200.0 * by_e3_im * x3_re
        by_c3_im = t_26 - 4200.0 * by_e3_re * x3_im
        t_27 = by_c4_im * c_im + by_c4_re * c_re + 4200.0 * by_e3_im * x3_im
        by_c3_re = t_27 + 4200.0 * by_e3_re * x3_re
        t_28 = by_c3_im * c_re - by_c3_re * c_im + 630.0 * by_e2_im * x4_re
        by_c2_im = t_28 - 630.0 * by_e2_re * x4_im
        t_29 = by_c3_im * c_im + by_c3_re * c_re + 630.0 * by_e2_im * x4_im
        by_c2_re = t_29 + 630.0 * by_e2_re * x4_re
        t_30 = by_e1_im * x6_im + by_e2_im * e1_im + by_e2_re * e1_re + by_e3_im * e2_im
        t_31 = t_30 + by_e3_re * e2_re + by_e4_im * e3_im + by_e4_re * e3_re
        t_32 = t_31 + by_e5_im * e4_im + by_e5_re * e4_re + by_e6_im * e5_im
        t_33 = t_32 + by_e6_re * e5_re + by_e7_im * e6_im + by_e7_re * e6_re
        t_34 = t_33 + by_f1_im * f0_im + by_f2_im * f1_im + by_f2_re * f1_re
        t_35 = t_34 + by_f3_im * f2_im + by_f3_re * f2_re + by_f4_im * f3_im
        t_36 = t_35 + by_f4_re * f3_re + by_f5_im * f4_im + by_f5_re * f4_re
        t_37 = t_36 + by_f6_im * f5_im + by_f6_re * f5_re + by_f7_im * f6_im
        t_38 = -by_e1_re * x6_im + by_e2_im * e1_re - by_e2_re * e1_im + by_e3_im * e2_re
        t_39 = t_38 - by_e3_re * e2_im + by_e4_im * e3_re - by_e4_re * e3_im
        t_40 = t_39 + by_e5_im * e4_re - by_e5_re * e4_im + by_e6_im * e5_re
        t_41 = t_40 - by_e6_re * e5_im + by_e7_im * e6_re - by_e7_re * e6_im
        t_42 = t_41 - by_f1_re * f0_im + by_f2_im * f1_re - by_f2_re * f1_im
        t_43 = t_42 + by_f3_im * f2_re - by_f3_re * f2_im + by_f4_im * f3_re
        t_44 = t_43 - by_f4_re * f3_im + by_f5_im * f4_re - by_f5_re * f4_im
        t_45 = t_44 + by_f6_im * f5_re - by_f6_re * f5_im + by_f7_im * f6_re
        t_46 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_47 = t_46 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_48 = t_47 + by_c5_im * c4_im + by_c5_re * c4_re + by_c6_im * c5_im
        t_49 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_50 = t_49 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_51 = t_50 + by_c5_im * c4_re - by_c5_re * c4_im + by_c6_im * c5_re
        t_52 = t_51 - by_c6_re * c5_im + 42.0 * by_e1_im * x5_re
        t_53 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_54 = t_53 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_55 = t_54 + by_d5_im * d4_im + by_d5_re * d4_re + by_d6_im * d5_im
        t_56 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_57 = t_56 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_58 = t_57 + by_d5_im * d4_re - by_d5_re * d4_im + by_d6_im * d5_re
        t_59 = 5040.0 * by_e6_im * c6_im + 5040.0 * by_e6_re * c6_re
        t_60 = 15120.0 * by_e5_im * c5_im + 15120.0 * by_e5_re * c5_re
        t_61 = 15120.0 * by_e5_im * c5_re - 15120.0 * by_e5_re * c5_im
        t_62 = 12600.0 * by_e4_im * c4_im + 12600.0 * by_e4_re * c4_re
        t_63 = 12600.0 * by_e4_im * c4_re - 12600.0 * by_e4_re * c4_im
        t_64 = 4200.0 * by_e3_im * c3_im + 4200.0 * by_e3_re * c3_re
        t_65 = 4200.0 * by_e3_im * c3_re - 4200.0 * by_e3_re * c3_im
        t_66 = 630.0 * by_e2_im * c2_im + 630.0 * by_e2_re * c2_re
        t_67 = 630.0 * by_e2_im * c2_re - 630.0 * by_e2_re * c2_im
        t_68 = 42.0 * by_e1_im * c_im + 42.0 * by_e1_re * c_re + 42.0 * by_f1_im * d_im
        t_69 = 42.0 * by_e1_im * c_re - 42.0 * by_e1_re * c_im - 42.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_37 + by_f7_re * f6_re + x6_re * (by_e1_re + by_f1_re)  # w_re
        out[1 * WIDTH + lane] += t_45 - by_f7_re * f6_im + x6_re * (by_e1_im + by_f1_im)  # w_im
        out[2 * WIDTH + lane] += t_48 + by_c6_re * c5_re + 42.0 * by_e1_im * x5_im + 42.0 * by_e1_re * x5_re  # c_re
        out[3 * WIDTH + lane] += t_52 - 42.0 * by_e1_re * x5_im  # c_im
        out[4 * WIDTH + lane] += t_55 + by_d6_re * d5_re - 42.0 * by_f1_im * x5_im + 42.0 * by_f1_re * x5_re  # d_re
        out[5 * WIDTH + lane] += t_58 - by_d6_re * d5_im + 42.0 * by_f1_im * x5_re + 42.0 * by_f1_re * x5_im  # d_im
        out[6 * WIDTH + lane] += t_59 + 5040.0 * by_f6_im * d6_im + 5040.0 * by_f6_re * d6_re  # x0
        out[7 * WIDTH + lane] += t_60 + 15120.0 * by_f5_im * d5_im + 15120.0 * by_f5_re * d5_re  # x1_re
        out[8 * WIDTH + lane] += t_61 - 15120.0 * by_f5_im * d5_re + 15120.0 * by_f5_re * d5_im  # x1_im
        out[9 * WIDTH + lane] += t_62 + 12600.0 * by_f4_im * d4_im + 12600.0 * by_f4_re * d4_re  # x2_re
        out[10 * WIDTH + lane] += t_63 - 12600.0 * by_f4_im * d4_re + 12600.0 * by_f4_re * d4_im  # x2_im
        out[11 * WIDTH + lane] += t_64 + 4200.0 * by_f3_im * d3_im + 4200.0 * by_f3_re * d3_re  # x3_re
        out[12 * WIDTH + lane] += t_65 - 4200.0 * by_f3_im * d3_re + 4200.0 * by_f3_re * d3_im  # x3_im
        out[13 * WIDTH + lane] += t_66 + 630.0 * by_f2_im * d2_im + 630.0 * by_f2_re * d2_re  # x4_re
        out[14 * WIDTH + lane] += t_67 - 630.0 * by_f2_im * d2_re + 630.0 * by_f2_re * d2_im  # x4_im
        out[15 * WIDTH + lane] += t_68 + 42.0 * by_f1_re * d_re  # x5_re
        out[16 * WIDTH + lane] += t_69 + 42.0 * by_f1_re * d_im  # x5_im
        out[17 * WIDTH + lane] += w_re * (by_e1_re + by_f1_re) + w_im * (by_e1_im + by_f1_im)  # x6_re
        out[18 * WIDTH + lane] += by_e1_im * w_re - by_e1_re * w_im - by_f0_im  # x6_im


cdef void sectoral_adjoint_7_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_6(rows, out, count)


cdef cloned_void _sectoral_adjoint_7_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the summed part's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        w_re = rows[4 * WIDTH + lane]
        w_im = rows[5 * WIDTH + lane]
        c_re = rows[6 * WIDTH + lane]
        c_im = rows[7 * WIDTH + lane]
        d_re = rows[8 * WIDTH + lane]
        d_im = rows[9 * WIDTH + lane]
        x0 = rows[10 * WIDTH + lane]
        x1_re = rows[11 * WIDTH + lane]
        x1_im = rows[12 * WIDTH + lane]
        x2_re = rows[13 * WIDTH + lane]
        x2_im = rows[14 * WIDTH + lane]
        x3_re = rows[15 * WIDTH + lane]
        x3_im = rows[16 * WIDTH + lane]
        x4_re = rows[17 * WIDTH + lane]
        x4_im = rows[18 * WIDTH + lane]
        x5_re = rows[19 * WIDTH + lane]
        x5_im = rows[20 * WIDTH + lane]
        x6_re = rows[21 * WIDTH + lane]
        x6_im = rows[22 * WIDTH + lane]
        x7_re = rows[23 * WIDTH + lane]
        x7_im = rows[24 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        c7_re = -c6_im * c_im + c6_re * c_re
        c7_im = c6_im * c_re + c6_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        d7_re = -d6_im * d_im + d6_re * d_re
        d7_im = d6_im * d_re + d6_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 49.0 * c_im * x6_im - 49.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -49.0 * c_im * x6_re - 49.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 882.0 * c2_im * x5_im - 882.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -882.0 * c2_im * x5_re - 882.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 7350.0 * c3_im * x4_im - 7350.0 * c3_re * x4_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -7350.0 * c3_im * x4_re - 7350.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 29400.0 * c4_im * x3_im - 29400.0 * c4_re * x3_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -29400.0 * c4_im * x3_re - 29400.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = 52920.0 * c5_im * x2_im - 52920.0 * c5_re * x2_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = -52920.0 * c5_im * x2_re - 52920.0 * c5_re * x2_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        t_8 = 35280.0 * c6_im * x1_im - 35280.0 * c6_re * x1_re - e5_im * w_im
        e6_re = t_8 + e5_re * w_re
        t_9 = -35280.0 * c6_im * x1_re - 35280.0 * c6_re * x1_im + e5_im * w_re
        e6_im = t_9 + e5_re * w_im
        f0_re = -x7_re
        f1_re = -49.0 * d_im * x6_im - 49.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -49.0 * d_im * x6_re + 49.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_10 = -882.0 * d2_im * x5_im - 882.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_10 + f1_re * w_re
        t_11 = -882.0 * d2_im * x5_re + 882.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_11 + f1_re * w_im
        t_12 = -7350.0 * d3_im * x4_im - 7350.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_12 + f2_re * w_re
        t_13 = -7350.0 * d3_im * x4_re + 7350.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_13 + f2_re * w_im
        t_14 = -29400.0 * d4_im * x3_im - 29400.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_14 + f3_re * w_re
        t_15 = -29400.0 * d4_im * x3_re + 29400.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_15 + f3_re * w_im
        t_16 = -52920.0 * d5_im * x2_im - 52920.0 * d5_re * x2_re - f4_im * w_im
        f5_re = t_16 + f4_re * w_re
        t_17 = -52920.0 * d5_im * x2_re + 52920.0 * d5_re * x2_im + f4_im * w_re
        f5_im = t_17 + f4_re * w_im
        t_18 = -35280.0 * d6_im * x1_im - 35280.0 * d6_re * x1_re - f5_im * w_im
        f6_re = t_18 + f5_re * w_re
        t_19 = -35280.0 * d6_im * x1_re + 35280.0 * d6_re * x1_im + f5_im * w_re
        f6_im = t_19 + f5_re * w_im
        by_f7_im = -0.5 * seed_1 + 0.5 * seed_2
        by_f7_re = 0.5 * seed_0 + 0.5 * seed_3
        by_f6_im = by_f7_im * w_re - by_f7_re * w_im
        by_f6_re = by_f7_im * w_im + by_f7_re * w_re
        by_f5_im = by_f6_im * w_re - by_f6_re * w_im
        by_f5_re = by_f6_im * w_im + by_f6_re * w_re
        by_f4_im = by_f5_im * w_re - by_f5_re * w_im
        by_f4_re = by_f5_im * w_im + by_f5_re * w_re
        by_f3_im = by_f4_im * w_re - by_f4_re * w_im
        by_f3_re = by_f4_im * w_im + by_f4_re * w_re
        by_f2_im = by_f3_im * w_re - by_f3_re * w_im
        by_f2_re = by_f3_im * w_im + by_f3_re * w_re
        by_f1_im = by_f2_im * w_re - by_f2_re * w_im
        by_f1_re = by_f2_im * w_im + by_f2_re * w_re
        by_f0_re = by_f1_im * w_im + by_f1_re * w_re
        by_e7_im = 0.5 * seed_1 + 0.5 * seed_2
        by_e7_re = 0.5 * seed_0 - 0.5 * seed_3
        by_e6_im = by_e7_im * w_re - by_e7_re * w_im
        by_e6_re = by_e7_im * w_im + by_e7_re * w_re
        by_e5_im = by_e6_im * w_re - by_e6_re * w_im
        by_e5_re = by_e6_im * w_im + by_e6_re * w_re
        by_e4_im = by_e5_im * w_re - by_e5_re * w_im
        by_e4_re = by_e5_im * w_im + by_e5_re * w_re
        by_e3_im = by_e4_im * w_re - by_e4_re * w_im
        by_e3_re = by_e4_im * w_im + by_e4_re * w_re
        by_e2_im = by_e3_im * w_re - by_e3_re * w_im
        by_e2_re = by_e3_im * w_im + by_e3_re * w_re
        by_e1_im = by_e2_im * w_re - by_e2_re * w_im
        by_e1_re = by_e2_im * w_im + by_e2_re * w_re
        by_e0_im = by_e1_im * w_re - by_e1_re * w_im
        by_e0_re = by_e1_im * w_im + by_e1_re * w_re
        by_d7_im = -5040.0 * by_f7_im * x0
        by_d7_re = -5040.0 * by_f7_re * x0
        t_20 = by_d7_im * d_re - by_d7_re * d_im - 35280.0 * by_f6_im * x1_re
        by_d6_im = t_20 - 35280.0 * by_f6_re * x1_im
        t_21 = by_d7_im * d_im + by_d7_re * d_re + 35280.0 * by_f6_im * x1_im
        by_d6_re = t_21 - 35280.0 * by_f6_re * x1_re
        t_22 = by_d6_im * d_re - by_d6_re * d_im - 52920.0 * by_f5_im * x2_re
        by_d5_im = t_22 - 52920.0 * by_f5_re * x2_im
        t_23 = by_d6_im * d_im + by_d6_re * d_re + 52920.0 * by_f5_im * x2_im
        by_d5_re = t_23 - 52920.0 * by_f5_re * x2_re
        t_24 = by_d5_im * d_re - by_d5_re * d_im - 29400.0 * by_f4_im * x3_re
        by_d4_im = t_24 - 29400.0 * by_f4_re * x3_im
        t_25 = by_d5_im * d_im + by_d5_re * d_re + 29400.0 * by_f4_im * x3_im
        by_d4_re = t_25 - 29400.0 * by_f4_re * x3_re
        t_26 = by_d4_im * d_re - by_d4_re * d_im - 7350.0 * by_f3_im * x4_re
        by_d3_im = t_26 - 7350.0 * by_f3_re * x4_im
        t_27 = by_d4_im * d_im + by_d4_re * d_re + 7350.0 * by_f3_im * x4_im
        by_d3_re = t_27 - 7350.0 * by_f3_re * x4_re
        t_28 = by_d3_im * d_re - by_d3_re * d_im - 882.0 * by_f2_im * x5_re
        by_d2_im = t_28 - 882.0 * by_f2_re * x5_im
        t_29 = by_d3_im * d_im + by_d3_re * d_re + 882.0 * by_f2_im * x5_im
        by_d2_re = t_29 - 882.0 * by_f2_re * x5_re
        by_c7_im = -5040.0 * by_e7_im * x0
        by_c7_re = -5040.0 * by_e7_re * x0
        t_30 = by_c7_im * c_re - by_c7_re * c_im - 35280.0 * by_e6_im * x1_re
        by_c6_im = t_30 + 35280.0 * by_e6_re * x1_im
        t_31 = by_c7_im * c_im + by_c7_re * c_re - 35280.0 * by_e6_im * x1_im
        by_c6_re = t_31 - 35280.0 * by_e6_re * x1_re
        t_32 = by_c6_im * c_re - by_c6_re * c_im - 52920.0 * by_e5_im * x2_re
        by_c5_im = t_32 + 52920.0 * by_e5_re * x2_im
        t_33 = by_c6_im * c_im + by_c6_re * c_re - 52920.0 * by_e5_im * x2_im
        by_c5_re = t_33 - 52920.0 * by_e5_re * x2_re
        t_34 = by_c5_im * c_re - by_c5_re * c_im - 29400.0 * by_e4_im * x3_re
        by_c4_im = t_34 + 29400.0 * by_e4_re * x3_im
        t_35 = by_c5_im * c_im + by_c5_re * c_re - 29400.0 * by_e4_im * x3_im
        by_c4_re = t_35 - 29400.0 * by_e4_re * x3_re
        t_36 = by_c4_im * c_re - by_c4_re * c_im - 7350.0 * by_e3_im * x4_re
        by_c3_im = t_36 + 7350.0 * by_e3_re * x4_im
        t_37 = by_c4_im * c_im + by_c4_re * c_re - 7350.0 * by_e3_im * x4_im
        by_c3_re = t_37 - 7350.0 * by_e3_re * x4_re
        t_38 = by_c3_im * c_re - by_c3_re * c_im - 882.0 * by_e2_im * x5_re
        by_c2_im = t_38 + 882.0 * by_e2_re * x5_im
        t_39 = by_c3_im * c_im + by_c3_re * c_re - 882.0 * by_e2_im * x5_im
        by_c2_re = t_39 - 882.0 * by_e2_re * x5_re
        t_40 = by_e1_im * e0_im + by_e1_re * e0_re + by_e2_im * e1_im + by_e2_re * e1_re
        t_41 = t_40 + by_e3_im * e2_im + by_e3_re * e2_re + by_e4_im * e3_im
        t_42 = t_41 + by_e4_re * e3_re + by_e5_im * e4_im + by_e5_re * e4_re
        t_43 = t_42 + by_e6_im * e5_im + by_e6_re * e5_re + by_e7_im * e6_im
        t_44 = t_43 + by_e7_re * e6_re + by_f1_im * x7_im + by_f1_re * f0_re
        t_45 = t_44 + by_f2_im * f1_im + by_f2_re * f1_re + by_f3_im * f2_im
        t_46 = t_45 + by_f3_re * f2_re + by_f4_im * f3_im + by_f4_re * f3_re
        t_47 = t_46 + by_f5_im * f4_im + by_f5_re * f4_re + by_f6_im * f5_im
        t_48 = by_e1_im * e0_re - by_e1_re * e0_im + by_e2_im * e1_re - by_e2_re * e1_im
        t_49 = t_48 + by_e3_im * e2_re - by_e3_re * e2_im + by_e4_im * e3_re
        t_50 = t_49 - by_e4_re * e3_im + by_e5_im * e4_re - by_e5_re * e4_im
        t_51 = t_50 + by_e6_im * e5_re - by_e6_re * e5_im + by_e7_im * e6_re
        t_52 = t_51 - by_e7_re * e6_im + by_f1_im * f0_re - by_f1_re * x7_im
        t_53 = t_52 + by_f2_im * f1_re - by_f2_re * f1_im + by_f3_im * f2_re
        t_54 = t_53 - by_f3_re * f2_im + by_f4_im * f3_re - by_f4_re * f3_im
        t_55 = t_54 + by_f5_im * f4_re - by_f5_re * f4_im + by_f6_im * f5_re
        t_56 = 2.0 * by_c2_im * c_im + 2.0 * by_c2_re * c_re + by_c3_im * c2_im
        t_57 = t_56 + by_c3_re * c2_re + by_c4_im * c3_im + by_c4_re * c3_re
        t_58 = t_57 + by_c5_im * c4_im + by_c5_re * c4_re + by_c6_im * c5_im
        t_59 = t_58 + by_c6_re * c5_re + by_c7_im * c6_im + by_c7_re * c6_re
        t_60 = 2.0 * by_c2_im * c_re - 2.0 * by_c2_re * c_im + by_c3_im * c2_re
        t_61 = t_60 - by_c3_re * c2_im + by_c4_im * c3_re - by_c4_re * c3_im
        t_62 = t_61 + by_c5_im * c4_re - by_c5_re * c4_im + by_c6_im * c5_re
        t_63 = t_62 - by_c6_re * c5_im + by_c7_im * c6_re - by_c7_re * c6_im
        t_64 = 2.0 * by_d2_im * d_im + 2.0 * by_d2_re * d_re + by_d3_im * d2_im
        t_65 = t_64 + by_d3_re * d2_re + by_d4_im * d3_im + by_d4_re * d3_re
        t_66 = t_65 + by_d5_im * d4_im + by_d5_re * d4_re + by_d6_im * d5_im
        t_67 = t_66 + by_d6_re * d5_re + by_d7_im * d6_im + by_d7_re * d6_re
        t_68 = 2.0 * by_d2_im * d_re - 2.0 * by_d2_re * d_im + by_d3_im * d2_re
        t_69 = t_68 - by_d3_re * d2_im + by_d4_im * d3_re - by_d4_re * d3_im
        t_70 = t_69 + by_d5_im * d4_re - by_d5_re * d4_im + by_d6_im * d5_re
        t_71 = t_70 - by_d6_re * d5_im + by_d7_im * d6_re - by_d7_re * d6_im
        t_72 = -5040.0 * by_e7_im * c7_im - 5040.0 * by_e7_re * c7_re
        t_73 = -35280.0 * by_e6_im * c6_im - 35280.0 * by_e6_re * c6_re
        t_74 = -35280.0 * by_e6_im * c6_re + 35280.0 * by_e6_re * c6_im
        t_75 = -52920.0 * by_e5_im * c5_im - 52920.0 * by_e5_re * c5_re
        t_76 = -52920.0 * by_e5_im * c5_re + 52920.0 * by_e5_re * c5_im
        t_77 = -29400.0 * by_e4_im * c4_im - 29400.0 * by_e4_re * c4_re
        t_78 = -29400.0 * by_e4_im * c4_re + 29400.0 * by_e4_re * c4_im
        t_79 = -7350.0 * by_e3_im * c3_im - 7350.0 * by_e3_re * c3_re
        t_80 = -7350.0 * by_e3_im * c3_re + 7350.0 * by_e3_re * c3_im
        t_81 = -882.0 * by_e2_im * c2_im - 882.0 * by_e2_re * c2_re
        t_82 = -882.0 * by_e2_im * c2_re + 882.0 * by_e2_re * c2_im
        t_83 = -49.0 * by_e1_im * c_im - 49.0 * by_e1_re * c_re - 49.0 * by_f1_im * d_im
        t_84 = -49.0 * by_e1_im * c_re + 49.0 * by_e1_re * c_im + 49.0 * by_f1_im * d_re
        out[0 * WIDTH + lane] += t_47 + by_f6_re * f5_re + by_f7_im * f6_im + by_f7_re * f6_re  # w_re
        out[1 * WIDTH + lane] += t_55 - by_f6_re * f5_im + by_f7_im * f6_re - by_f7_re * f6_im  # w_im
        out[2 * WIDTH + lane] += t_59 - 49.0 * by_e1_im * x6_im - 49.0 * by_e1_re * x6_re  # c_re
        out[3 * WIDTH + lane] += t_63 - 49.0 * by_e1_im * x6_re + 49.0 * by_e1_re * x6_im  # c_im
        out[4 * WIDTH + lane] += t_67 + 49.0 * by_f1_im * x6_im - 49.0 * by_f1_re * x6_re  # d_re
        out[5 * WIDTH + lane] += t_71 - 49.0 * by_f1_im * x6_re - 49.0 * by_f1_re * x6_im  # d_im
        out[6 * WIDTH + lane] += t_72 - 5040.0 * by_f7_im * d7_im - 5040.0 * by_f7_re * d7_re  # x0
        out[7 * WIDTH + lane] += t_73 - 35280.0 * by_f6_im * d6_im - 35280.0 * by_f6_re * d6_re  # x1_re
        out[8 * WIDTH + lane] += t_74 + 35280.0 * by_f6_im * d6_re - 35280.0 * by_f6_re * d6_im  # x1_im
        out[9 * WIDTH + lane] += t_75 - 52920.0 * by_f5_im * d5_im - 52920.0 * by_f5_re * d5_re  # x2_re
        out[10 * WIDTH + lane] += t_76 + 52920.0 * by_f5_im * d5_re - 52920.0 * by_f5_re * d5_im  # x2_im
        out[11 * WIDTH + lane] += t_77 - 29400.0 * by_f4_im * d4_im - 29400.0 * by_f4_re * d4_re  # x3_re
        out[12 * WIDTH + lane] += t_78 + 29400.0 * by_f4_im * d4_re - 29400.0 * by_f4_re * d4_im  # x3_im
        out[13 * WIDTH + lane] += t_79 - 7350.0 * by_f3_im * d3_im - 7350.0 * by_f3_re * d3_re  # x4_re
        out[14 * WIDTH + lane] += t_80 + 7350.0 * by_f3_im * d3_re - 7350.0 * by_f3_re * d3_im  # x4_im
        out[15 * WIDTH + lane] += t_81 - 882.0 * by_f2_im * d2_im - 882.0 * by_f2_re * d2_re  # x5_re
        out[16 * WIDTH + lane] += t_82 + 882.0 * by_f2_im * d2_re - 882.0 * by_f2_re * d2_im  # x5_im
        out[17 * WIDTH + lane] += t_83 - 49.0 * by_f1_re * d_re  # x6_re
        out[18 * WIDTH + lane] += t_84 - 49.0 * by_f1_re * d_im  # x6_im
        out[19 * WIDTH + lane] += -by_e0_re - by_f0_re  # x7_re
        out[20 * WIDTH + lane] += -by_e0_im + by_f1_im * w_re - by_f1_re * w_im  # x7_im


cdef void sectoral_adjoint_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_adjoint_7_7(rows, out, count)


cdef cloned_void _sectoral_argument(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The argument of Boys's function, for two Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        out[0 * WIDTH + lane] = mu * r_squared  # x
        out[1 * WIDTH + lane] = mu  # mu


cdef void sectoral_argument(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_argument(rows, out, count)


cdef cloned_void _sectoral_derivatives_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0


cdef void sectoral_derivatives_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_0(rows, out, count)


cdef cloned_void _sectoral_derivatives_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1


cdef void sectoral_derivatives_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_1(rows, out, count)


cdef cloned_void _sectoral_derivatives_10(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        F_10 = rows[11 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        mu_sqrt_pow21 = mu_sqrt_pow10 * mu_sqrt_pow11
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9
        out[10 * WIDTH + lane] = 1155.4602671058049 * F_10 * mu_sqrt_pow21  # B_10


cdef void sectoral_derivatives_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_10(rows, out, count)


cdef cloned_void _sectoral_derivatives_11(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        F_10 = rows[11 * WIDTH + lane]
        F_11 = rows[12 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        mu_sqrt_pow21 = mu_sqrt_pow10 * mu_sqrt_pow11
        mu_sqrt_pow12 = mu_sqrt_pow6 * mu_sqrt_pow6
        mu_sqrt_pow23 = mu_sqrt_pow11 * mu_sqrt_pow12
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9
        out[10 * WIDTH + lane] = 1155.4602671058049 * F_10 * mu_sqrt_pow21  # B_10
        out[11 * WIDTH + lane] = -2310.9205342116097 * F_11 * mu_sqrt_pow23  # B_11


cdef void sectoral_derivatives_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_11(rows, out, count)


cdef cloned_void _sectoral_derivatives_12(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        F_10 = rows[11 * WIDTH + lane]
        F_11 = rows[12 * WIDTH + lane]
        F_12 = rows[13 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        mu_sqrt_pow21 = mu_sqrt_pow10 * mu_sqrt_pow11
        mu_sqrt_pow12 = mu_sqrt_pow6 * mu_sqrt_pow6
        mu_sqrt_pow23 = mu_sqrt_pow11 * mu_sqrt_pow12
        mu_sqrt_pow25 = mu_sqrt_pow12 * mu_sqrt_pow13
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9
        out[10 * WIDTH + lane] = 1155.4602671058049 * F_10 * mu_sqrt_pow21  # B_10
        out[11 * WIDTH + lane] = -2310.9205342116097 * F_11 * mu_sqrt_pow23  # B_11
        out[12 * WIDTH + lane] = 4621.841068423219 * F_12 * mu_sqrt_pow25  # B_12


cdef void sectoral_derivatives_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_12(rows, out, count)


cdef cloned_void _sectoral_derivatives_13(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        F_10 = rows[11 * WIDTH + lane]
        F_11 = rows[12 * WIDTH + lane]
        F_12 = rows[13 * WIDTH + lane]
        F_13 = rows[14 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        mu_sqrt_pow21 = mu_sqrt_pow10 * mu_sqrt_pow11
        mu_sqrt_pow12 = mu_sqrt_pow6 * mu_sqrt_pow6
        mu_sqrt_pow23 = mu_sqrt_pow11 * mu_sqrt_pow12
        mu_sqrt_pow25 = mu_sqrt_pow12 * mu_sqrt_pow13
        mu_sqrt_pow14 = mu_sqrt_pow7 * mu_sqrt_pow7
        mu_sqrt_pow27 = mu_sqrt_pow13 * mu_sqrt_pow14
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9
        out[10 * WIDTH + lane] = 1155.4602671058049 * F_10 * mu_sqrt_pow21  # B_10
        out[11 * WIDTH + lane] = -2310.9205342116097 * F_11 * mu_sqrt_pow23  # B_11
        out[12 * WIDTH + lane] = 4621.841068423219 * F_12 * mu_sqrt_pow25  # B_12
        out[13 * WIDTH + lane] = -9243.682136846439 * F_13 * mu_sqrt_pow27  # B_13


cdef void sectoral_derivatives_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_13(rows, out, count)


cdef cloned_void _sectoral_derivatives_14(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        F_10 = rows[11 * WIDTH + lane]
        F_11 = rows[12 * WIDTH + lane]
        F_12 = rows[13 * WIDTH + lane]
        F_13 = rows[14 * WIDTH + lane]
        F_14 = rows[15 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        mu_sqrt_pow21 = mu_sqrt_pow10 * mu_sqrt_pow11
        mu_sqrt_pow12 = mu_sqrt_pow6 * mu_sqrt_pow6
        mu_sqrt_pow23 = mu_sqrt_pow11 * mu_sqrt_pow12
        mu_sqrt_pow25 = mu_sqrt_pow12 * mu_sqrt_pow13
        mu_sqrt_pow14 = mu_sqrt_pow7 * mu_sqrt_pow7
        mu_sqrt_pow27 = mu_sqrt_pow13 * mu_sqrt_pow14
        mu_sqrt_pow29 = mu_sqrt_pow14 * mu_sqrt_pow15
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9
        out[10 * WIDTH + lane] = 1155.4602671058049 * F_10 * mu_sqrt_pow21  # B_10
        out[11 * WIDTH + lane] = -2310.9205342116097 * F_11 * mu_sqrt_pow23  # B_11
        out[12 * WIDTH + lane] = 4621.841068423219 * F_12 * mu_sqrt_pow25  # B_12
        out[13 * WIDTH + lane] = -9243.682136846439 * F_13 * mu_sqrt_pow27  # B_13
        out[14 * WIDTH + lane] = 18487.364273692878 * F_14 * mu_sqrt_pow29  # B_14


cdef void sectoral_derivatives_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_14(rows, out, count)


cdef cloned_void _sectoral_derivatives_15(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        F_10 = rows[11 * WIDTH + lane]
        F_11 = rows[12 * WIDTH + lane]
        F_12 = rows[13 * WIDTH + lane]
        F_13 = rows[14 * WIDTH + lane]
        F_14 = rows[15 * WIDTH + lane]
        F_15 = rows[16 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        mu_sqrt_pow21 = mu_sqrt_pow10 * mu_sqrt_pow11
        mu_sqrt_pow12 = mu_sqrt_pow6 * mu_sqrt_pow6
        mu_sqrt_pow23 = mu_sqrt_pow11 * mu_sqrt_pow12
        mu_sqrt_pow25 = mu_sqrt_pow12 * mu_sqrt_pow13
        mu_sqrt_pow14 = mu_sqrt_pow7 * mu_sqrt_pow7
        mu_sqrt_pow27 = mu_sqrt_pow13 * mu_sqrt_pow14
        mu_sqrt_pow29 = mu_sqrt_pow14 * mu_sqrt_pow15
        mu_sqrt_pow16 = mu_sqrt_pow8 * mu_sqrt_pow8
        mu_sqrt_pow31 = mu_sqrt_pow15 * mu_sqrt_pow16
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9
        out[10 * WIDTH + lane] = 1155.4602671058049 * F_10 * mu_sqrt_pow21  # B_10
        out[11 * WIDTH + lane] = -2310.9205342116097 * F_11 * mu_sqrt_pow23  # B_11
        out[12 * WIDTH + lane] = 4621.841068423219 * F_12 * mu_sqrt_pow25  # B_12
        out[13 * WIDTH + lane] = -9243.682136846439 * F_13 * mu_sqrt_pow27  # B_13
        out[14 * WIDTH + lane] = 18487.364273692878 * F_14 * mu_sqrt_pow29  # B_14
        out[15 * WIDTH + lane] = -36974.728547385756 * F_15 * mu_sqrt_pow31  # B_15


cdef void sectoral_derivatives_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_15(rows, out, count)


cdef cloned_void _sectoral_derivatives_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2


cdef void sectoral_derivatives_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_2(rows, out, count)


cdef cloned_void _sectoral_derivatives_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3


cdef void sectoral_derivatives_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_3(rows, out, count)


cdef cloned_void _sectoral_derivatives_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4


cdef void sectoral_derivatives_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_4(rows, out, count)


cdef cloned_void _sectoral_derivatives_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5


cdef void sectoral_derivatives_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_5(rows, out, count)


cdef cloned_void _sectoral_derivatives_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6


cdef void sectoral_derivatives_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_6(rows, out, count)


cdef cloned_void _sectoral_derivatives_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7


cdef void sectoral_derivatives_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_7(rows, out, count)


cdef cloned_void _sectoral_derivatives_8(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8


cdef void sectoral_derivatives_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_8(rows, out, count)


cdef cloned_void _sectoral_derivatives_9(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The radial derivatives of the repulsion between two unit charges.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        mu = rows[0 * WIDTH + lane]
        F_0 = rows[1 * WIDTH + lane]
        F_1 = rows[2 * WIDTH + lane]
        F_2 = rows[3 * WIDTH + lane]
        F_3 = rows[4 * WIDTH + lane]
        F_4 = rows[5 * WIDTH + lane]
        F_5 = rows[6 * WIDTH + lane]
        F_6 = rows[7 * WIDTH + lane]
        F_7 = rows[8 * WIDTH + lane]
        F_8 = rows[9 * WIDTH + lane]
        F_9 = rows[10 * WIDTH + lane]
        mu_sqrt = sqrt(mu)
        mu_sqrt_pow2 = mu_sqrt * mu_sqrt
        mu_sqrt_pow3 = mu_sqrt * mu_sqrt_pow2
        mu_sqrt_pow5 = mu_sqrt_pow2 * mu_sqrt_pow3
        mu_sqrt_pow4 = mu_sqrt_pow2 * mu_sqrt_pow2
        mu_sqrt_pow7 = mu_sqrt_pow3 * mu_sqrt_pow4
        mu_sqrt_pow9 = mu_sqrt_pow4 * mu_sqrt_pow5
        mu_sqrt_pow6 = mu_sqrt_pow3 * mu_sqrt_pow3
        mu_sqrt_pow11 = mu_sqrt_pow5 * mu_sqrt_pow6
        mu_sqrt_pow13 = mu_sqrt_pow6 * mu_sqrt_pow7
        mu_sqrt_pow8 = mu_sqrt_pow4 * mu_sqrt_pow4
        mu_sqrt_pow15 = mu_sqrt_pow7 * mu_sqrt_pow8
        mu_sqrt_pow17 = mu_sqrt_pow8 * mu_sqrt_pow9
        mu_sqrt_pow10 = mu_sqrt_pow5 * mu_sqrt_pow5
        mu_sqrt_pow19 = mu_sqrt_pow9 * mu_sqrt_pow10
        out[0 * WIDTH + lane] = 1.1283791670955126 * F_0 * mu_sqrt  # B_0
        out[1 * WIDTH + lane] = -2.256758334191025 * F_1 * mu_sqrt_pow3  # B_1
        out[2 * WIDTH + lane] = 4.51351666838205 * F_2 * mu_sqrt_pow5  # B_2
        out[3 * WIDTH + lane] = -9.0270333367641 * F_3 * mu_sqrt_pow7  # B_3
        out[4 * WIDTH + lane] = 18.0540666735282 * F_4 * mu_sqrt_pow9  # B_4
        out[5 * WIDTH + lane] = -36.1081333470564 * F_5 * mu_sqrt_pow11  # B_5
        out[6 * WIDTH + lane] = 72.2162666941128 * F_6 * mu_sqrt_pow13  # B_6
        out[7 * WIDTH + lane] = -144.4325333882256 * F_7 * mu_sqrt_pow15  # B_7
        out[8 * WIDTH + lane] = 288.8650667764512 * F_8 * mu_sqrt_pow17  # B_8
        out[9 * WIDTH + lane] = -577.7301335529024 * F_9 * mu_sqrt_pow19  # B_9


cdef void sectoral_derivatives_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_derivatives_9(rows, out, count)


cdef cloned_void _sectoral_slopes_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        B_0 = rows[4 * WIDTH + lane]
        B_1 = rows[5 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        out[0 * WIDTH + lane] = 0.5 * B_1 * seed_0  # R²
        out[1 * WIDTH + lane] = mu * seed_0 * (-0.5 * B_0 - 0.5 * B_1 * r_squared)  # 1/mu


cdef void sectoral_slopes_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_0(rows, out, count)


cdef cloned_void _sectoral_slopes_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        B_0 = rows[5 * WIDTH + lane]
        B_1 = rows[6 * WIDTH + lane]
        B_2 = rows[7 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = -0.5 * B_0 * seed_0 - 0.5 * B_2 * r_squared * seed_1
        out[0 * WIDTH + lane] = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1  # R²
        out[1 * WIDTH + lane] = mu * (t_2 + B_1 * (-0.5 * r_squared * seed_0 - 1.5 * seed_1))  # 1/mu


cdef void sectoral_slopes_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_1(rows, out, count)


cdef cloned_void _sectoral_slopes_10(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        seed_9 = rows[12 * WIDTH + lane]
        seed_10 = rows[13 * WIDTH + lane]
        B_0 = rows[14 * WIDTH + lane]
        B_1 = rows[15 * WIDTH + lane]
        B_2 = rows[16 * WIDTH + lane]
        B_3 = rows[17 * WIDTH + lane]
        B_4 = rows[18 * WIDTH + lane]
        B_5 = rows[19 * WIDTH + lane]
        B_6 = rows[20 * WIDTH + lane]
        B_7 = rows[21 * WIDTH + lane]
        B_8 = rows[22 * WIDTH + lane]
        B_9 = rows[23 * WIDTH + lane]
        B_10 = rows[24 * WIDTH + lane]
        B_11 = rows[25 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_10 * seed_9 + 0.5 * B_11 * seed_10
        t_3 = t_2 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2 + 0.5 * B_4 * seed_3
        t_4 = t_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5 + 0.5 * B_7 * seed_6
        t_5 = -0.5 * B_1 * seed_0 - 0.5 * B_10 * seed_9 - 0.5 * B_11 * seed_10
        t_6 = t_5 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2 - 0.5 * B_4 * seed_3
        t_7 = t_6 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5 - 0.5 * B_7 * seed_6
        t_8 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 10.5 * B_10 * seed_10
        t_9 = t_8 - 2.5 * B_2 * seed_2 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4
        t_10 = t_9 - 5.5 * B_5 * seed_5 - 6.5 * B_6 * seed_6 - 7.5 * B_7 * seed_7
        t_11 = t_10 - 8.5 * B_8 * seed_8 - 9.5 * B_9 * seed_9
        out[0 * WIDTH + lane] = t_4 + 0.5 * B_8 * seed_7 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * (t_11 + r_squared * (t_7 - 0.5 * B_8 * seed_7 - 0.5 * B_9 * seed_8))  # 1/mu


cdef void sectoral_slopes_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_10(rows, out, count)


cdef cloned_void _sectoral_slopes_11(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        seed_9 = rows[12 * WIDTH + lane]
        seed_10 = rows[13 * WIDTH + lane]
        seed_11 = rows[14 * WIDTH + lane]
        B_0 = rows[15 * WIDTH + lane]
        B_1 = rows[16 * WIDTH + lane]
        B_2 = rows[17 * WIDTH + lane]
        B_3 = rows[18 * WIDTH + lane]
        B_4 = rows[19 * WIDTH + lane]
        B_5 = rows[20 * WIDTH + lane]
        B_6 = rows[21 * WIDTH + lane]
        B_7 = rows[22 * WIDTH + lane]
        B_8 = rows[23 * WIDTH + lane]
        B_9 = rows[24 * WIDTH + lane]
        B_10 = rows[25 * WIDTH + lane]
        B_11 = rows[26 * WIDTH + lane]
        B_12 = rows[27 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_10 * seed_9 + 0.5 * B_11 * seed_10
        t_3 = t_2 + 0.5 * B_12 * seed_11 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_4 = t_3 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5
        t_5 = -0.5 * B_1 * seed_0 - 0.5 * B_10 * seed_9 - 0.5 * B_11 * seed_10
        t_6 = t_5 - 0.5 * B_12 * seed_11 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_7 = t_6 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5
        t_8 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 10.5 * B_10 * seed_10
        t_9 = t_8 - 11.5 * B_11 * seed_11 - 2.5 * B_2 * seed_2 - 3.5 * B_3 * seed_3
        t_10 = t_9 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5 - 6.5 * B_6 * seed_6
        t_11 = t_10 - 7.5 * B_7 * seed_7 - 8.5 * B_8 * seed_8 - 9.5 * B_9 * seed_9
        t_12 = t_11 + r_squared * (t_7 - 0.5 * B_7 * seed_6 - 0.5 * B_8 * seed_7 - 0.5 * B_9 * seed_8)
        out[0 * WIDTH + lane] = t_4 + 0.5 * B_7 * seed_6 + 0.5 * B_8 * seed_7 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * t_12  # 1/mu


cdef void sectoral_slopes_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_11(rows, out, count)


cdef cloned_void _sectoral_slopes_12(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        seed_9 = rows[12 * WIDTH + lane]
        seed_10 = rows[13 * WIDTH + lane]
        seed_11 = rows[14 * WIDTH + lane]
        seed_12 = rows[15 * WIDTH + lane]
        B_0 = rows[16 * WIDTH + lane]
        B_1 = rows[17 * WIDTH + lane]
        B_2 = rows[18 * WIDTH + lane]
        B_3 = rows[19 * WIDTH + lane]
        B_4 = rows[20 * WIDTH + lane]
        B_5 = rows[21 * WIDTH + lane]
        B_6 = rows[22 * WIDTH + lane]
        B_7 = rows[23 * WIDTH + lane]
        B_8 = rows[24 * WIDTH + lane]
        B_9 = rows[25 * WIDTH + lane]
        B_10 = rows[26 * WIDTH + lane]
        B_11 = rows[27 * WIDTH + lane]
        B_12 = rows[28 * WIDTH + lane]
        B_13 = rows[29 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_10 * seed_9 + 0.5 * B_11 * seed_10
        t_3 = t_2 + 0.5 * B_12 * seed_11 + 0.5 * B_13 * seed_12 + 0.5 * B_2 * seed_1
        t_4 = t_3 + 0.5 * B_3 * seed_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4
        t_5 = t_4 + 0.5 * B_6 * seed_5 + 0.5 * B_7 * seed_6 + 0.5 * B_8 * seed_7
        t_6 = -0.5 * B_1 * seed_0 - 0.5 * B_10 * seed_9 - 0.5 * B_11 * seed_10
        t_7 = t_6 - 0.5 * B_12 * seed_11 - 0.5 * B_13 * seed_12 - 0.5 * B_2 * seed_1
        t_8 = t_7 - 0.5 * B_3 * seed_2 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4
        t_9 = t_8 - 0.5 * B_6 * seed_5 - 0.5 * B_7 * seed_6 - 0.5 * B_8 * seed_7
        t_10 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 10.5 * B_10 * seed_10
        t_11 = t_10 - 11.5 * B_11 * seed_11 - 12.5 * B_12 * seed_12 - 2.5 * B_2 * seed_2
        t_12 = t_11 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        t_13 = t_12 - 6.5 * B_6 * seed_6 - 7.5 * B_7 * seed_7 - 8.5 * B_8 * seed_8
        out[0 * WIDTH + lane] = t_5 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * (t_13 - 9.5 * B_9 * seed_9 + r_squared * (t_9 - 0.5 * B_9 * seed_8))  # 1/mu


cdef void sectoral_slopes_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_12(rows, out, count)


cdef cloned_void _sectoral_slopes_13(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        seed_9 = rows[12 * WIDTH + lane]
        seed_10 = rows[13 * WIDTH + lane]
        seed_11 = rows[14 * WIDTH + lane]
        seed_12 = rows[15 * WIDTH + lane]
        seed_13 = rows[16 * WIDTH + lane]
        B_0 = rows[17 * WIDTH + lane]
        B_1 = rows[18 * WIDTH + lane]
        B_2 = rows[19 * WIDTH + lane]
        B_3 = rows[20 * WIDTH + lane]
        B_4 = rows[21 * WIDTH + lane]
        B_5 = rows[22 * WIDTH + lane]
        B_6 = rows[23 * WIDTH + lane]
        B_7 = rows[24 * WIDTH + lane]
        B_8 = rows[25 * WIDTH + lane]
        B_9 = rows[26 * WIDTH + lane]
        B_10 = rows[27 * WIDTH + lane]
        B_11 = rows[28 * WIDTH + lane]
        B_12 = rows[29 * WIDTH + lane]
        B_13 = rows[30 * WIDTH + lane]
        B_14 = rows[31 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_10 * seed_9 + 0.5 * B_11 * seed_10
        t_3 = t_2 + 0.5 * B_12 * seed_11 + 0.5 * B_13 * seed_12 + 0.5 * B_14 * seed_13
        t_4 = t_3 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2 + 0.5 * B_4 * seed_3
        t_5 = t_4 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5 + 0.5 * B_7 * seed_6
        t_6 = -0.5 * B_1 * seed_0 - 0.5 * B_10 * seed_9 - 0.5 * B_11 * seed_10
        t_7 = t_6 - 0.5 * B_12 * seed_11 - 0.5 * B_13 * seed_12 - 0.5 * B_14 * seed_13
        t_8 = t_7 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2 - 0.5 * B_4 * seed_3
        t_9 = t_8 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5 - 0.5 * B_7 * seed_6
        t_10 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 10.5 * B_10 * seed_10
        t_11 = t_10 - 11.5 * B_11 * seed_11 - 12.5 * B_12 * seed_12
        t_12 = t_11 - 13.5 * B_13 * seed_13 - 2.5 * B_2 * seed_2 - 3.5 * B_3 * seed_3
        t_13 = t_12 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5 - 6.5 * B_6 * seed_6
        t_14 = t_13 - 7.5 * B_7 * seed_7 - 8.5 * B_8 * seed_8 - 9.5 * B_9 * seed_9
        out[0 * WIDTH + lane] = t_5 + 0.5 * B_8 * seed_7 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * (t_14 + r_squared * (t_9 - 0.5 * B_8 * seed_7 - 0.5 * B_9 * seed_8))  # 1/mu


cdef void sectoral_slopes_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_13(rows, out, count)


cdef cloned_void _sectoral_slopes_14(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        seed_9 = rows[12 * WIDTH + lane]
        seed_10 = rows[13 * WIDTH + lane]
        seed_11 = rows[14 * WIDTH + lane]
        seed_12 = rows[15 * WIDTH + lane]
        seed_13 = rows[16 * WIDTH + lane]
        seed_14 = rows[17 * WIDTH + lane]
        B_0 = rows[18 * WIDTH + lane]
        B_1 = rows[19 * WIDTH + lane]
        B_2 = rows[20 * WIDTH + lane]
        B_3 = rows[21 * WIDTH + lane]
        B_4 = rows[22 * WIDTH + lane]
        B_5 = rows[23 * WIDTH + lane]
        B_6 = rows[24 * WIDTH + lane]
        B_7 = rows[25 * WIDTH + lane]
        B_8 = rows[26 * WIDTH + lane]
        B_9 = rows[27 * WIDTH + lane]
        B_10 = rows[28 * WIDTH + lane]
        B_11 = rows[29 * WIDTH + lane]
        B_12 = rows[30 * WIDTH + lane]
        B_13 = rows[31 * WIDTH + lane]
        B_14 = rows[32 * WIDTH + lane]
        B_15 = rows[33 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_10 * seed_9 + 0.5 * B_11 * seed_10
        t_3 = t_2 + 0.5 * B_12 * seed_11 + 0.5 * B_13 * seed_12 + 0.5 * B_14 * seed_13
        t_4 = t_3 + 0.5 * B_15 * seed_14 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_5 = t_4 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5
        t_6 = -0.5 * B_1 * seed_0 - 0.5 * B_10 * seed_9 - 0.5 * B_11 * seed_10
        t_7 = t_6 - 0.5 * B_12 * seed_11 - 0.5 * B_13 * seed_12 - 0.5 * B_14 * seed_13
        t_8 = t_7 - 0.5 * B_15 * seed_14 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_9 = t_8 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5
        t_10 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 10.5 * B_10 * seed_10
        t_11 = t_10 - 11.5 * B_11 * seed_11 - 12.5 * B_12 * seed_12
        t_12 = t_11 - 13.5 * B_13 * seed_13 - 14.5 * B_14 * seed_14 - 2.5 * B_2 * seed_2
        t_13 = t_12 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        t_14 = t_13 - 6.5 * B_6 * seed_6 - 7.5 * B_7 * seed_7 - 8.5 * B_8 * seed_8
        t_15 = t_14 - 9.5 * B_9 * seed_9
        t_16 = t_15 + r_squared * (t_9 - 0.5 * B_7 * seed_6 - 0.5 * B_8 * seed_7 - 0.5 * B_9 * seed_8)
        out[0 * WIDTH + lane] = t_5 + 0.5 * B_7 * seed_6 + 0.5 * B_8 * seed_7 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * t_16  # 1/mu


cdef void sectoral_slopes_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_14(rows, out, count)


cdef cloned_void _sectoral_slopes_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        B_0 = rows[6 * WIDTH + lane]
        B_1 = rows[7 * WIDTH + lane]
        B_2 = rows[8 * WIDTH + lane]
        B_3 = rows[9 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_3 = t_2 + r_squared * (-0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2)
        out[0 * WIDTH + lane] = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2  # R²
        out[1 * WIDTH + lane] = mu * t_3  # 1/mu


cdef void sectoral_slopes_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_2(rows, out, count)


cdef cloned_void _sectoral_slopes_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        B_0 = rows[7 * WIDTH + lane]
        B_1 = rows[8 * WIDTH + lane]
        B_2 = rows[9 * WIDTH + lane]
        B_3 = rows[10 * WIDTH + lane]
        B_4 = rows[11 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_3 = -0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_4 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        out[0 * WIDTH + lane] = t_2 + 0.5 * B_4 * seed_3  # R²
        out[1 * WIDTH + lane] = mu * (t_4 - 3.5 * B_3 * seed_3 + r_squared * (t_3 - 0.5 * B_4 * seed_3))  # 1/mu


cdef void sectoral_slopes_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_3(rows, out, count)


cdef cloned_void _sectoral_slopes_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        B_0 = rows[8 * WIDTH + lane]
        B_1 = rows[9 * WIDTH + lane]
        B_2 = rows[10 * WIDTH + lane]
        B_3 = rows[11 * WIDTH + lane]
        B_4 = rows[12 * WIDTH + lane]
        B_5 = rows[13 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_3 = -0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_4 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_5 = t_4 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4
        out[0 * WIDTH + lane] = t_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4  # R²
        out[1 * WIDTH + lane] = mu * (t_5 + r_squared * (t_3 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4))  # 1/mu


cdef void sectoral_slopes_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_4(rows, out, count)


cdef cloned_void _sectoral_slopes_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        B_0 = rows[9 * WIDTH + lane]
        B_1 = rows[10 * WIDTH + lane]
        B_2 = rows[11 * WIDTH + lane]
        B_3 = rows[12 * WIDTH + lane]
        B_4 = rows[13 * WIDTH + lane]
        B_5 = rows[14 * WIDTH + lane]
        B_6 = rows[15 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_3 = -0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_4 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_5 = t_4 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        t_6 = t_5 + r_squared * (t_3 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5)
        out[0 * WIDTH + lane] = t_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5  # R²
        out[1 * WIDTH + lane] = mu * t_6  # 1/mu


cdef void sectoral_slopes_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_5(rows, out, count)


cdef cloned_void _sectoral_slopes_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        B_0 = rows[10 * WIDTH + lane]
        B_1 = rows[11 * WIDTH + lane]
        B_2 = rows[12 * WIDTH + lane]
        B_3 = rows[13 * WIDTH + lane]
        B_4 = rows[14 * WIDTH + lane]
        B_5 = rows[15 * WIDTH + lane]
        B_6 = rows[16 * WIDTH + lane]
        B_7 = rows[17 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_3 = t_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5
        t_4 = -0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_5 = t_4 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5
        t_6 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_7 = t_6 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        out[0 * WIDTH + lane] = t_3 + 0.5 * B_7 * seed_6  # R²
        out[1 * WIDTH + lane] = mu * (t_7 - 6.5 * B_6 * seed_6 + r_squared * (t_5 - 0.5 * B_7 * seed_6))  # 1/mu


cdef void sectoral_slopes_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_6(rows, out, count)


cdef cloned_void _sectoral_slopes_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        B_0 = rows[11 * WIDTH + lane]
        B_1 = rows[12 * WIDTH + lane]
        B_2 = rows[13 * WIDTH + lane]
        B_3 = rows[14 * WIDTH + lane]
        B_4 = rows[15 * WIDTH + lane]
        B_5 = rows[16 * WIDTH + lane]
        B_6 = rows[17 * WIDTH + lane]
        B_7 = rows[18 * WIDTH + lane]
        B_8 = rows[19 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_3 = t_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5
        t_4 = -0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_5 = t_4 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5
        t_6 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_7 = t_6 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        t_8 = t_7 - 6.5 * B_6 * seed_6 - 7.5 * B_7 * seed_7
        out[0 * WIDTH + lane] = t_3 + 0.5 * B_7 * seed_6 + 0.5 * B_8 * seed_7  # R²
        out[1 * WIDTH + lane] = mu * (t_8 + r_squared * (t_5 - 0.5 * B_7 * seed_6 - 0.5 * B_8 * seed_7))  # 1/mu


cdef void sectoral_slopes_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_7(rows, out, count)


cdef cloned_void _sectoral_slopes_8(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        B_0 = rows[12 * WIDTH + lane]
        B_1 = rows[13 * WIDTH + lane]
        B_2 = rows[14 * WIDTH + lane]
        B_3 = rows[15 * WIDTH + lane]
        B_4 = rows[16 * WIDTH + lane]
        B_5 = rows[17 * WIDTH + lane]
        B_6 = rows[18 * WIDTH + lane]
        B_7 = rows[19 * WIDTH + lane]
        B_8 = rows[20 * WIDTH + lane]
        B_9 = rows[21 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_2 * seed_1 + 0.5 * B_3 * seed_2
        t_3 = t_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4 + 0.5 * B_6 * seed_5
        t_4 = -0.5 * B_1 * seed_0 - 0.5 * B_2 * seed_1 - 0.5 * B_3 * seed_2
        t_5 = t_4 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4 - 0.5 * B_6 * seed_5
        t_6 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_7 = t_6 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        t_8 = t_7 - 6.5 * B_6 * seed_6 - 7.5 * B_7 * seed_7 - 8.5 * B_8 * seed_8
        t_9 = t_8 + r_squared * (t_5 - 0.5 * B_7 * seed_6 - 0.5 * B_8 * seed_7 - 0.5 * B_9 * seed_8)
        out[0 * WIDTH + lane] = t_3 + 0.5 * B_7 * seed_6 + 0.5 * B_8 * seed_7 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * t_9  # 1/mu


cdef void sectoral_slopes_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_8(rows, out, count)


cdef cloned_void _sectoral_slopes_9(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the sum of seed_n B_n, by R² and by 1/mu.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inverse_p = rows[0 * WIDTH + lane]
        inverse_q = rows[1 * WIDTH + lane]
        r_squared = rows[2 * WIDTH + lane]
        seed_0 = rows[3 * WIDTH + lane]
        seed_1 = rows[4 * WIDTH + lane]
        seed_2 = rows[5 * WIDTH + lane]
        seed_3 = rows[6 * WIDTH + lane]
        seed_4 = rows[7 * WIDTH + lane]
        seed_5 = rows[8 * WIDTH + lane]
        seed_6 = rows[9 * WIDTH + lane]
        seed_7 = rows[10 * WIDTH + lane]
        seed_8 = rows[11 * WIDTH + lane]
        seed_9 = rows[12 * WIDTH + lane]
        B_0 = rows[13 * WIDTH + lane]
        B_1 = rows[14 * WIDTH + lane]
        B_2 = rows[15 * WIDTH + lane]
        B_3 = rows[16 * WIDTH + lane]
        B_4 = rows[17 * WIDTH + lane]
        B_5 = rows[18 * WIDTH + lane]
        B_6 = rows[19 * WIDTH + lane]
        B_7 = rows[20 * WIDTH + lane]
        B_8 = rows[21 * WIDTH + lane]
        B_9 = rows[22 * WIDTH + lane]
        B_10 = rows[23 * WIDTH + lane]
        t_1 = inverse_p + inverse_q
        mu = 1.0 / t_1
        t_2 = 0.5 * B_1 * seed_0 + 0.5 * B_10 * seed_9 + 0.5 * B_2 * seed_1
        t_3 = t_2 + 0.5 * B_3 * seed_2 + 0.5 * B_4 * seed_3 + 0.5 * B_5 * seed_4
        t_4 = t_3 + 0.5 * B_6 * seed_5 + 0.5 * B_7 * seed_6 + 0.5 * B_8 * seed_7
        t_5 = -0.5 * B_1 * seed_0 - 0.5 * B_10 * seed_9 - 0.5 * B_2 * seed_1
        t_6 = t_5 - 0.5 * B_3 * seed_2 - 0.5 * B_4 * seed_3 - 0.5 * B_5 * seed_4
        t_7 = t_6 - 0.5 * B_6 * seed_5 - 0.5 * B_7 * seed_6 - 0.5 * B_8 * seed_7
        t_8 = -0.5 * B_0 * seed_0 - 1.5 * B_1 * seed_1 - 2.5 * B_2 * seed_2
        t_9 = t_8 - 3.5 * B_3 * seed_3 - 4.5 * B_4 * seed_4 - 5.5 * B_5 * seed_5
        t_10 = t_9 - 6.5 * B_6 * seed_6 - 7.5 * B_7 * seed_7 - 8.5 * B_8 * seed_8
        out[0 * WIDTH + lane] = t_4 + 0.5 * B_9 * seed_8  # R²
        out[1 * WIDTH + lane] = mu * (t_10 - 9.5 * B_9 * seed_9 + r_squared * (t_7 - 0.5 * B_9 * seed_8))  # 1/mu


cdef void sectoral_slopes_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_slopes_9(rows, out, count)


cdef cloned_void _sectoral_summed_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x0 = rows[6 * WIDTH + lane]
        out[0 * WIDTH + lane] = x0  # re, re


cdef void sectoral_summed_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_0(rows, out, count)


cdef cloned_void _sectoral_summed_0_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        f0_re = -x1_re
        out[0 * WIDTH + lane] = 0.5 * e0_re + 0.5 * f0_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e0_im - 0.5 * x1_im  # re, im


cdef void sectoral_summed_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_1(rows, out, count)


cdef cloned_void _sectoral_summed_0_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        f0_im = -x2_im
        out[0 * WIDTH + lane] = x2_re  # re, re
        out[1 * WIDTH + lane] = -0.5 * f0_im + 0.5 * x2_im  # re, im


cdef void sectoral_summed_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_2(rows, out, count)


cdef cloned_void _sectoral_summed_0_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        e0_re = -x3_re
        e0_im = -x3_im
        f0_re = -x3_re
        out[0 * WIDTH + lane] = 0.5 * e0_re + 0.5 * f0_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e0_im - 0.5 * x3_im  # re, im


cdef void sectoral_summed_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_3(rows, out, count)


cdef cloned_void _sectoral_summed_0_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        f0_im = -x4_im
        out[0 * WIDTH + lane] = x4_re  # re, re
        out[1 * WIDTH + lane] = -0.5 * f0_im + 0.5 * x4_im  # re, im


cdef void sectoral_summed_0_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_4(rows, out, count)


cdef cloned_void _sectoral_summed_0_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        e0_re = -x5_re
        e0_im = -x5_im
        f0_re = -x5_re
        out[0 * WIDTH + lane] = 0.5 * e0_re + 0.5 * f0_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e0_im - 0.5 * x5_im  # re, im


cdef void sectoral_summed_0_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_5(rows, out, count)


cdef cloned_void _sectoral_summed_0_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        f0_im = -x6_im
        out[0 * WIDTH + lane] = x6_re  # re, re
        out[1 * WIDTH + lane] = -0.5 * f0_im + 0.5 * x6_im  # re, im


cdef void sectoral_summed_0_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_6(rows, out, count)


cdef cloned_void _sectoral_summed_0_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        e0_re = -x7_re
        e0_im = -x7_im
        f0_re = -x7_re
        out[0 * WIDTH + lane] = 0.5 * e0_re + 0.5 * f0_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e0_im - 0.5 * x7_im  # re, im


cdef void sectoral_summed_0_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_0_7(rows, out, count)


cdef cloned_void _sectoral_summed_1_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        out[0 * WIDTH + lane] = e1_re  # re, re
        out[1 * WIDTH + lane] = e1_im  # im, re


cdef void sectoral_summed_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_0(rows, out, count)


cdef cloned_void _sectoral_summed_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -c_im * x0 + e0_im * w_re + e0_re * w_im
        f0_re = -x1_re
        f1_re = -d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -d_im * x0 + f0_re * w_im + w_re * x1_im
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_1(rows, out, count)


cdef cloned_void _sectoral_summed_1_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        e1_re = -2.0 * c_im * x1_im + 2.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 2.0 * c_im * x1_re + 2.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        f0_im = -x2_im
        f1_re = 2.0 * d_im * x1_im + 2.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 2.0 * d_im * x1_re - 2.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_2(rows, out, count)


cdef cloned_void _sectoral_summed_1_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 3.0 * c_im * x2_im - 3.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -3.0 * c_im * x2_re - 3.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        f0_re = -x3_re
        f1_re = -3.0 * d_im * x2_im - 3.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -3.0 * d_im * x2_re + 3.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_3(rows, out, count)


cdef cloned_void _sectoral_summed_1_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        e1_re = -4.0 * c_im * x3_im + 4.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 4.0 * c_im * x3_re + 4.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        f0_im = -x4_im
        f1_re = 4.0 * d_im * x3_im + 4.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 4.0 * d_im * x3_re - 4.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_4(rows, out, count)


cdef cloned_void _sectoral_summed_1_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 5.0 * c_im * x4_im - 5.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -5.0 * c_im * x4_re - 5.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        f0_re = -x5_re
        f1_re = -5.0 * d_im * x4_im - 5.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -5.0 * d_im * x4_re + 5.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_5(rows, out, count)


cdef cloned_void _sectoral_summed_1_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        e1_re = -6.0 * c_im * x5_im + 6.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 6.0 * c_im * x5_re + 6.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        f0_im = -x6_im
        f1_re = 6.0 * d_im * x5_im + 6.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 6.0 * d_im * x5_re - 6.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_6(rows, out, count)


cdef cloned_void _sectoral_summed_1_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 7.0 * c_im * x6_im - 7.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -7.0 * c_im * x6_re - 7.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        f0_re = -x7_re
        f1_re = -7.0 * d_im * x6_im - 7.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -7.0 * d_im * x6_re + 7.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        out[0 * WIDTH + lane] = 0.5 * e1_re + 0.5 * f1_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e1_im - 0.5 * f1_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e1_im + 0.5 * f1_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e1_re + 0.5 * f1_re  # im, im


cdef void sectoral_summed_1_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_1_7(rows, out, count)


cdef cloned_void _sectoral_summed_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        out[0 * WIDTH + lane] = e2_re  # re, re
        out[1 * WIDTH + lane] = e2_im  # im, re


cdef void sectoral_summed_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_0(rows, out, count)


cdef cloned_void _sectoral_summed_2_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -2.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -2.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        f0_re = -x1_re
        f1_re = -2.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -2.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_1(rows, out, count)


cdef cloned_void _sectoral_summed_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -4.0 * c_im * x1_im + 4.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 4.0 * c_im * x1_re + 4.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 2.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 2.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        f0_im = -x2_im
        f1_re = 4.0 * d_im * x1_im + 4.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 4.0 * d_im * x1_re - 4.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 2.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 2.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_2(rows, out, count)


cdef cloned_void _sectoral_summed_2_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 6.0 * c_im * x2_im - 6.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -6.0 * c_im * x2_re - 6.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 6.0 * c2_im * x1_im - 6.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -6.0 * c2_im * x1_re - 6.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        f0_re = -x3_re
        f1_re = -6.0 * d_im * x2_im - 6.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -6.0 * d_im * x2_re + 6.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -6.0 * d2_im * x1_im - 6.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -6.0 * d2_im * x1_re + 6.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_3(rows, out, count)


cdef cloned_void _sectoral_summed_2_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -8.0 * c_im * x3_im + 8.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 8.0 * c_im * x3_re + 8.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        e2_re = -12.0 * c2_im * x2_im + 12.0 * c2_re * x2_re - e1_im * w_im + e1_re * w_re
        e2_im = 12.0 * c2_im * x2_re + 12.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        f0_im = -x4_im
        f1_re = 8.0 * d_im * x3_im + 8.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 8.0 * d_im * x3_re - 8.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 12.0 * d2_im * x2_im + 12.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 12.0 * d2_im * x2_re - 12.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_4(rows, out, count)


cdef cloned_void _sectoral_summed_2_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 10.0 * c_im * x4_im - 10.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -10.0 * c_im * x4_re - 10.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 20.0 * c2_im * x3_im - 20.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        e2_im = -20.0 * c2_im * x3_re - 20.0 * c2_re * x3_im + e1_im * w_re + e1_re * w_im
        f0_re = -x5_re
        f1_re = -10.0 * d_im * x4_im - 10.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -10.0 * d_im * x4_re + 10.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        f2_re = -20.0 * d2_im * x3_im - 20.0 * d2_re * x3_re - f1_im * w_im + f1_re * w_re
        f2_im = -20.0 * d2_im * x3_re + 20.0 * d2_re * x3_im + f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_5(rows, out, count)


cdef cloned_void _sectoral_summed_2_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -12.0 * c_im * x5_im + 12.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 12.0 * c_im * x5_re + 12.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        e2_re = -30.0 * c2_im * x4_im + 30.0 * c2_re * x4_re - e1_im * w_im + e1_re * w_re
        e2_im = 30.0 * c2_im * x4_re + 30.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        f0_im = -x6_im
        f1_re = 12.0 * d_im * x5_im + 12.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 12.0 * d_im * x5_re - 12.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 30.0 * d2_im * x4_im + 30.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 30.0 * d2_im * x4_re - 30.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_6(rows, out, count)


cdef cloned_void _sectoral_summed_2_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 14.0 * c_im * x6_im - 14.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -14.0 * c_im * x6_re - 14.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 42.0 * c2_im * x5_im - 42.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        e2_im = -42.0 * c2_im * x5_re - 42.0 * c2_re * x5_im + e1_im * w_re + e1_re * w_im
        f0_re = -x7_re
        f1_re = -14.0 * d_im * x6_im - 14.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -14.0 * d_im * x6_re + 14.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        f2_re = -42.0 * d2_im * x5_im - 42.0 * d2_re * x5_re - f1_im * w_im + f1_re * w_re
        f2_im = -42.0 * d2_im * x5_re + 42.0 * d2_re * x5_im + f1_im * w_re + f1_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e2_re + 0.5 * f2_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e2_im - 0.5 * f2_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e2_im + 0.5 * f2_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e2_re + 0.5 * f2_re  # im, im


cdef void sectoral_summed_2_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_2_7(rows, out, count)


cdef cloned_void _sectoral_summed_3_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        out[0 * WIDTH + lane] = e3_re  # re, re
        out[1 * WIDTH + lane] = e3_im  # im, re


cdef void sectoral_summed_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_0(rows, out, count)


cdef cloned_void _sectoral_summed_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -3.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -3.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        f0_re = -x1_re
        f1_re = -3.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -3.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_1(rows, out, count)


cdef cloned_void _sectoral_summed_3_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -6.0 * c_im * x1_im + 6.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 6.0 * c_im * x1_re + 6.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 6.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 6.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        f0_im = -x2_im
        f1_re = 6.0 * d_im * x1_im + 6.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 6.0 * d_im * x1_re - 6.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 6.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 6.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_2(rows, out, count)


cdef cloned_void _sectoral_summed_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 9.0 * c_im * x2_im - 9.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -9.0 * c_im * x2_re - 9.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 18.0 * c2_im * x1_im - 18.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -18.0 * c2_im * x1_re - 18.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -6.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -6.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        f0_re = -x3_re
        f1_re = -9.0 * d_im * x2_im - 9.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -9.0 * d_im * x2_re + 9.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -18.0 * d2_im * x1_im - 18.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -18.0 * d2_im * x1_re + 18.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -6.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -6.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_3(rows, out, count)


cdef cloned_void _sectoral_summed_3_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e1_re = -12.0 * c_im * x3_im + 12.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 12.0 * c_im * x3_re + 12.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        e2_re = -36.0 * c2_im * x2_im + 36.0 * c2_re * x2_re - e1_im * w_im + e1_re * w_re
        e2_im = 36.0 * c2_im * x2_re + 36.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        e3_re = -24.0 * c3_im * x1_im + 24.0 * c3_re * x1_re - e2_im * w_im + e2_re * w_re
        e3_im = 24.0 * c3_im * x1_re + 24.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        f0_im = -x4_im
        f1_re = 12.0 * d_im * x3_im + 12.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 12.0 * d_im * x3_re - 12.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 36.0 * d2_im * x2_im + 36.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 36.0 * d2_im * x2_re - 36.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 24.0 * d3_im * x1_im + 24.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 24.0 * d3_im * x1_re - 24.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_4(rows, out, count)


cdef cloned_void _sectoral_summed_3_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 15.0 * c_im * x4_im - 15.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -15.0 * c_im * x4_re - 15.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 60.0 * c2_im * x3_im - 60.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        e2_im = -60.0 * c2_im * x3_re - 60.0 * c2_re * x3_im + e1_im * w_re + e1_re * w_im
        e3_re = 60.0 * c3_im * x2_im - 60.0 * c3_re * x2_re - e2_im * w_im + e2_re * w_re
        e3_im = -60.0 * c3_im * x2_re - 60.0 * c3_re * x2_im + e2_im * w_re + e2_re * w_im
        f0_re = -x5_re
        f1_re = -15.0 * d_im * x4_im - 15.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -15.0 * d_im * x4_re + 15.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        f2_re = -60.0 * d2_im * x3_im - 60.0 * d2_re * x3_re - f1_im * w_im + f1_re * w_re
        f2_im = -60.0 * d2_im * x3_re + 60.0 * d2_re * x3_im + f1_im * w_re + f1_re * w_im
        f3_re = -60.0 * d3_im * x2_im - 60.0 * d3_re * x2_re - f2_im * w_im + f2_re * w_re
        f3_im = -60.0 * d3_im * x2_re + 60.0 * d3_re * x2_im + f2_im * w_re + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_5(rows, out, count)


cdef cloned_void _sectoral_summed_3_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e1_re = -18.0 * c_im * x5_im + 18.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 18.0 * c_im * x5_re + 18.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        e2_re = -90.0 * c2_im * x4_im + 90.0 * c2_re * x4_re - e1_im * w_im + e1_re * w_re
        e2_im = 90.0 * c2_im * x4_re + 90.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_1 = -120.0 * c3_im * x3_im + 120.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_1 + e2_re * w_re
        e3_im = 120.0 * c3_im * x3_re + 120.0 * c3_re * x3_im + e2_im * w_re + e2_re * w_im
        f0_im = -x6_im
        f1_re = 18.0 * d_im * x5_im + 18.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 18.0 * d_im * x5_re - 18.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 90.0 * d2_im * x4_im + 90.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 90.0 * d2_im * x4_re - 90.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        f3_re = 120.0 * d3_im * x3_im + 120.0 * d3_re * x3_re - f2_im * w_im + f2_re * w_re
        f3_im = 120.0 * d3_im * x3_re - 120.0 * d3_re * x3_im + f2_im * w_re + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_6(rows, out, count)


cdef cloned_void _sectoral_summed_3_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 21.0 * c_im * x6_im - 21.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -21.0 * c_im * x6_re - 21.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 126.0 * c2_im * x5_im - 126.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -126.0 * c2_im * x5_re - 126.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 210.0 * c3_im * x4_im - 210.0 * c3_re * x4_re - e2_im * w_im + e2_re * w_re
        t_2 = -210.0 * c3_im * x4_re - 210.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        f0_re = -x7_re
        f1_re = -21.0 * d_im * x6_im - 21.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -21.0 * d_im * x6_re + 21.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_3 = -126.0 * d2_im * x5_im - 126.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_3 + f1_re * w_re
        t_4 = -126.0 * d2_im * x5_re + 126.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_4 + f1_re * w_im
        t_5 = -210.0 * d3_im * x4_im - 210.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_5 + f2_re * w_re
        t_6 = -210.0 * d3_im * x4_re + 210.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_6 + f2_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e3_re + 0.5 * f3_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e3_im - 0.5 * f3_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e3_im + 0.5 * f3_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e3_re + 0.5 * f3_re  # im, im


cdef void sectoral_summed_3_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_3_7(rows, out, count)


cdef cloned_void _sectoral_summed_4_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        out[0 * WIDTH + lane] = e4_re  # re, re
        out[1 * WIDTH + lane] = e4_im  # im, re


cdef void sectoral_summed_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_0(rows, out, count)


cdef cloned_void _sectoral_summed_4_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -4.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -4.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        f0_re = -x1_re
        f1_re = -4.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -4.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_1(rows, out, count)


cdef cloned_void _sectoral_summed_4_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -8.0 * c_im * x1_im + 8.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 8.0 * c_im * x1_re + 8.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 12.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 12.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        f0_im = -x2_im
        f1_re = 8.0 * d_im * x1_im + 8.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 8.0 * d_im * x1_re - 8.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 12.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 12.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_2(rows, out, count)


cdef cloned_void _sectoral_summed_4_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 12.0 * c_im * x2_im - 12.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -12.0 * c_im * x2_re - 12.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 36.0 * c2_im * x1_im - 36.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -36.0 * c2_im * x1_re - 36.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -24.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -24.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        f0_re = -x3_re
        f1_re = -12.0 * d_im * x2_im - 12.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -12.0 * d_im * x2_re + 12.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -36.0 * d2_im * x1_im - 36.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -36.0 * d2_im * x1_re + 36.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -24.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -24.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_3(rows, out, count)


cdef cloned_void _sectoral_summed_4_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -16.0 * c_im * x3_im + 16.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 16.0 * c_im * x3_re + 16.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        e2_re = -72.0 * c2_im * x2_im + 72.0 * c2_re * x2_re - e1_im * w_im + e1_re * w_re
        e2_im = 72.0 * c2_im * x2_re + 72.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        e3_re = -96.0 * c3_im * x1_im + 96.0 * c3_re * x1_re - e2_im * w_im + e2_re * w_re
        e3_im = 96.0 * c3_im * x1_re + 96.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 24.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 24.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        f0_im = -x4_im
        f1_re = 16.0 * d_im * x3_im + 16.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 16.0 * d_im * x3_re - 16.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 72.0 * d2_im * x2_im + 72.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 72.0 * d2_im * x2_re - 72.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 96.0 * d3_im * x1_im + 96.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 96.0 * d3_im * x1_re - 96.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 24.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 24.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_4(rows, out, count)


cdef cloned_void _sectoral_summed_4_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 20.0 * c_im * x4_im - 20.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -20.0 * c_im * x4_re - 20.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 120.0 * c2_im * x3_im - 120.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -120.0 * c2_im * x3_re - 120.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 240.0 * c3_im * x2_im - 240.0 * c3_re * x2_re - e2_im * w_im + e2_re * w_re
        t_2 = -240.0 * c3_im * x2_re - 240.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        e4_re = 120.0 * c4_im * x1_im - 120.0 * c4_re * x1_re - e3_im * w_im + e3_re * w_re
        t_3 = -120.0 * c4_im * x1_re - 120.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_3 + e3_re * w_im
        f0_re = -x5_re
        f1_re = -20.0 * d_im * x4_im - 20.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -20.0 * d_im * x4_re + 20.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_4 = -120.0 * d2_im * x3_im - 120.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_4 + f1_re * w_re
        t_5 = -120.0 * d2_im * x3_re + 120.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_5 + f1_re * w_im
        t_6 = -240.0 * d3_im * x2_im - 240.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_6 + f2_re * w_re
        t_7 = -240.0 * d3_im * x2_re + 240.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_7 + f2_re * w_im
        t_8 = -120.0 * d4_im * x1_im - 120.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_8 + f3_re * w_re
        t_9 = -120.0 * d4_im * x1_re + 120.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_9 + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_5(rows, out, count)


cdef cloned_void _sectoral_summed_4_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -24.0 * c_im * x5_im + 24.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 24.0 * c_im * x5_re + 24.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -180.0 * c2_im * x4_im + 180.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 180.0 * c2_im * x4_re + 180.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -480.0 * c3_im * x3_im + 480.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 480.0 * c3_im * x3_re + 480.0 * c3_re * x3_im + e2_im * w_re + e2_re * w_im
        t_3 = -360.0 * c4_im * x2_im + 360.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_3 + e3_re * w_re
        e4_im = 360.0 * c4_im * x2_re + 360.0 * c4_re * x2_im + e3_im * w_re + e3_re * w_im
        f0_im = -x6_im
        f1_re = 24.0 * d_im * x5_im + 24.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 24.0 * d_im * x5_re - 24.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 180.0 * d2_im * x4_im + 180.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 180.0 * d2_im * x4_re - 180.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        f3_re = 480.0 * d3_im * x3_im + 480.0 * d3_re * x3_re - f2_im * w_im + f2_re * w_re
        f3_im = 480.0 * d3_im * x3_re - 480.0 * d3_re * x3_im + f2_im * w_re + f2_re * w_im
        f4_re = 360.0 * d4_im * x2_im + 360.0 * d4_re * x2_re - f3_im * w_im + f3_re * w_re
        f4_im = 360.0 * d4_im * x2_re - 360.0 * d4_re * x2_im + f3_im * w_re + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_6(rows, out, count)


cdef cloned_void _sectoral_summed_4_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 28.0 * c_im * x6_im - 28.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -28.0 * c_im * x6_re - 28.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 252.0 * c2_im * x5_im - 252.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -252.0 * c2_im * x5_re - 252.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 840.0 * c3_im * x4_im - 840.0 * c3_re * x4_re - e2_im * w_im + e2_re * w_re
        t_2 = -840.0 * c3_im * x4_re - 840.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        e4_re = 840.0 * c4_im * x3_im - 840.0 * c4_re * x3_re - e3_im * w_im + e3_re * w_re
        t_3 = -840.0 * c4_im * x3_re - 840.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_3 + e3_re * w_im
        f0_re = -x7_re
        f1_re = -28.0 * d_im * x6_im - 28.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -28.0 * d_im * x6_re + 28.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_4 = -252.0 * d2_im * x5_im - 252.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_4 + f1_re * w_re
        t_5 = -252.0 * d2_im * x5_re + 252.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_5 + f1_re * w_im
        t_6 = -840.0 * d3_im * x4_im - 840.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_6 + f2_re * w_re
        t_7 = -840.0 * d3_im * x4_re + 840.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_7 + f2_re * w_im
        t_8 = -840.0 * d4_im * x3_im - 840.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_8 + f3_re * w_re
        t_9 = -840.0 * d4_im * x3_re + 840.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_9 + f3_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e4_re + 0.5 * f4_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e4_im - 0.5 * f4_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e4_im + 0.5 * f4_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e4_re + 0.5 * f4_re  # im, im


cdef void sectoral_summed_4_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_4_7(rows, out, count)


cdef cloned_void _sectoral_summed_5_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        out[0 * WIDTH + lane] = e5_re  # re, re
        out[1 * WIDTH + lane] = e5_im  # im, re


cdef void sectoral_summed_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_0(rows, out, count)


cdef cloned_void _sectoral_summed_5_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -5.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -5.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_re = -x1_re
        f1_re = -5.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -5.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_1(rows, out, count)


cdef cloned_void _sectoral_summed_5_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -10.0 * c_im * x1_im + 10.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 10.0 * c_im * x1_re + 10.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 20.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 20.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_im = -x2_im
        f1_re = 10.0 * d_im * x1_im + 10.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 10.0 * d_im * x1_re - 10.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 20.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 20.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_2(rows, out, count)


cdef cloned_void _sectoral_summed_5_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 15.0 * c_im * x2_im - 15.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -15.0 * c_im * x2_re - 15.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 60.0 * c2_im * x1_im - 60.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -60.0 * c2_im * x1_re - 60.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -60.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -60.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_re = -x3_re
        f1_re = -15.0 * d_im * x2_im - 15.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -15.0 * d_im * x2_re + 15.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -60.0 * d2_im * x1_im - 60.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -60.0 * d2_im * x1_re + 60.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -60.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -60.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_3(rows, out, count)


cdef cloned_void _sectoral_summed_5_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -20.0 * c_im * x3_im + 20.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 20.0 * c_im * x3_re + 20.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        t_1 = -120.0 * c2_im * x2_im + 120.0 * c2_re * x2_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 120.0 * c2_im * x2_re + 120.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        t_2 = -240.0 * c3_im * x1_im + 240.0 * c3_re * x1_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 240.0 * c3_im * x1_re + 240.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 120.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 120.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        f0_im = -x4_im
        f1_re = 20.0 * d_im * x3_im + 20.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 20.0 * d_im * x3_re - 20.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 120.0 * d2_im * x2_im + 120.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 120.0 * d2_im * x2_re - 120.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 240.0 * d3_im * x1_im + 240.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 240.0 * d3_im * x1_re - 240.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 120.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 120.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_4(rows, out, count)


cdef cloned_void _sectoral_summed_5_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 25.0 * c_im * x4_im - 25.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -25.0 * c_im * x4_re - 25.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 200.0 * c2_im * x3_im - 200.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -200.0 * c2_im * x3_re - 200.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = 600.0 * c3_im * x2_im - 600.0 * c3_re * x2_re - e2_im * w_im + e2_re * w_re
        t_2 = -600.0 * c3_im * x2_re - 600.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_2 + e2_re * w_im
        e4_re = 600.0 * c4_im * x1_im - 600.0 * c4_re * x1_re - e3_im * w_im + e3_re * w_re
        t_3 = -600.0 * c4_im * x1_re - 600.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_3 + e3_re * w_im
        e5_re = -120.0 * c5_re * x0 - e4_im * w_im + e4_re * w_re
        e5_im = -120.0 * c5_im * x0 + e4_im * w_re + e4_re * w_im
        f0_re = -x5_re
        f1_re = -25.0 * d_im * x4_im - 25.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -25.0 * d_im * x4_re + 25.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_4 = -200.0 * d2_im * x3_im - 200.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_4 + f1_re * w_re
        t_5 = -200.0 * d2_im * x3_re + 200.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_5 + f1_re * w_im
        t_6 = -600.0 * d3_im * x2_im - 600.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_6 + f2_re * w_re
        t_7 = -600.0 * d3_im * x2_re + 600.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_7 + f2_re * w_im
        t_8 = -600.0 * d4_im * x1_im - 600.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_8 + f3_re * w_re
        t_9 = -600.0 * d4_im * x1_re + 600.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_9 + f3_re * w_im
        f5_re = -120.0 * d5_re * x0 - f4_im * w_im + f4_re * w_re
        f5_im = -120.0 * d5_im * x0 + f4_im * w_re + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_5(rows, out, count)


cdef cloned_void _sectoral_summed_5_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e1_re = -30.0 * c_im * x5_im + 30.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 30.0 * c_im * x5_re + 30.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -300.0 * c2_im * x4_im + 300.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 300.0 * c2_im * x4_re + 300.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -1200.0 * c3_im * x3_im + 1200.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = 1200.0 * c3_im * x3_re + 1200.0 * c3_re * x3_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = -1800.0 * c4_im * x2_im + 1800.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = 1800.0 * c4_im * x2_re + 1800.0 * c4_re * x2_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = -720.0 * c5_im * x1_im + 720.0 * c5_re * x1_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        e5_im = 720.0 * c5_im * x1_re + 720.0 * c5_re * x1_im + e4_im * w_re + e4_re * w_im
        f0_im = -x6_im
        f1_re = 30.0 * d_im * x5_im + 30.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 30.0 * d_im * x5_re - 30.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 300.0 * d2_im * x4_im + 300.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 300.0 * d2_im * x4_re - 300.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        t_7 = 1200.0 * d3_im * x3_im + 1200.0 * d3_re * x3_re - f2_im * w_im
        f3_re = t_7 + f2_re * w_re
        t_8 = 1200.0 * d3_im * x3_re - 1200.0 * d3_re * x3_im + f2_im * w_re
        f3_im = t_8 + f2_re * w_im
        t_9 = 1800.0 * d4_im * x2_im + 1800.0 * d4_re * x2_re - f3_im * w_im
        f4_re = t_9 + f3_re * w_re
        t_10 = 1800.0 * d4_im * x2_re - 1800.0 * d4_re * x2_im + f3_im * w_re
        f4_im = t_10 + f3_re * w_im
        f5_re = 720.0 * d5_im * x1_im + 720.0 * d5_re * x1_re - f4_im * w_im + f4_re * w_re
        f5_im = 720.0 * d5_im * x1_re - 720.0 * d5_re * x1_im + f4_im * w_re + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_6(rows, out, count)


cdef cloned_void _sectoral_summed_5_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 35.0 * c_im * x6_im - 35.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -35.0 * c_im * x6_re - 35.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 420.0 * c2_im * x5_im - 420.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -420.0 * c2_im * x5_re - 420.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 2100.0 * c3_im * x4_im - 2100.0 * c3_re * x4_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -2100.0 * c3_im * x4_re - 2100.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 4200.0 * c4_im * x3_im - 4200.0 * c4_re * x3_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -4200.0 * c4_im * x3_re - 4200.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = 2520.0 * c5_im * x2_im - 2520.0 * c5_re * x2_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = -2520.0 * c5_im * x2_re - 2520.0 * c5_re * x2_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        f0_re = -x7_re
        f1_re = -35.0 * d_im * x6_im - 35.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -35.0 * d_im * x6_re + 35.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_8 = -420.0 * d2_im * x5_im - 420.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_8 + f1_re * w_re
        t_9 = -420.0 * d2_im * x5_re + 420.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_9 + f1_re * w_im
        t_10 = -2100.0 * d3_im * x4_im - 2100.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_10 + f2_re * w_re
        t_11 = -2100.0 * d3_im * x4_re + 2100.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_11 + f2_re * w_im
        t_12 = -4200.0 * d4_im * x3_im - 4200.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_12 + f3_re * w_re
        t_13 = -4200.0 * d4_im * x3_re + 4200.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_13 + f3_re * w_im
        t_14 = -2520.0 * d5_im * x2_im - 2520.0 * d5_re * x2_re - f4_im * w_im
        f5_re = t_14 + f4_re * w_re
        t_15 = -2520.0 * d5_im * x2_re + 2520.0 * d5_re * x2_im + f4_im * w_re
        f5_im = t_15 + f4_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e5_re + 0.5 * f5_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e5_im - 0.5 * f5_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e5_im + 0.5 * f5_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e5_re + 0.5 * f5_re  # im, im


cdef void sectoral_summed_5_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_5_7(rows, out, count)


cdef cloned_void _sectoral_summed_6_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        out[0 * WIDTH + lane] = e6_re  # re, re
        out[1 * WIDTH + lane] = e6_im  # im, re


cdef void sectoral_summed_6_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_0(rows, out, count)


cdef cloned_void _sectoral_summed_6_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -6.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -6.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_re = -x1_re
        f1_re = -6.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -6.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_1(rows, out, count)


cdef cloned_void _sectoral_summed_6_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -12.0 * c_im * x1_im + 12.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 12.0 * c_im * x1_re + 12.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 30.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 30.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_im = -x2_im
        f1_re = 12.0 * d_im * x1_im + 12.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 12.0 * d_im * x1_re - 12.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 30.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 30.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_2(rows, out, count)


cdef cloned_void _sectoral_summed_6_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 18.0 * c_im * x2_im - 18.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -18.0 * c_im * x2_re - 18.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 90.0 * c2_im * x1_im - 90.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        e2_im = -90.0 * c2_im * x1_re - 90.0 * c2_re * x1_im + e1_im * w_re + e1_re * w_im
        e3_re = -120.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -120.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_re = -x3_re
        f1_re = -18.0 * d_im * x2_im - 18.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -18.0 * d_im * x2_re + 18.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        f2_re = -90.0 * d2_im * x1_im - 90.0 * d2_re * x1_re - f1_im * w_im + f1_re * w_re
        f2_im = -90.0 * d2_im * x1_re + 90.0 * d2_re * x1_im + f1_im * w_re + f1_re * w_im
        f3_re = -120.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -120.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_3(rows, out, count)


cdef cloned_void _sectoral_summed_6_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -24.0 * c_im * x3_im + 24.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 24.0 * c_im * x3_re + 24.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        t_1 = -180.0 * c2_im * x2_im + 180.0 * c2_re * x2_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 180.0 * c2_im * x2_re + 180.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        t_2 = -480.0 * c3_im * x1_im + 480.0 * c3_re * x1_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 480.0 * c3_im * x1_re + 480.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 360.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 360.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_im = -x4_im
        f1_re = 24.0 * d_im * x3_im + 24.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 24.0 * d_im * x3_re - 24.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 180.0 * d2_im * x2_im + 180.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 180.0 * d2_im * x2_re - 180.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 480.0 * d3_im * x1_im + 480.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 480.0 * d3_im * x1_re - 480.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 360.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 360.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_4(rows, out, count)


cdef cloned_void _sectoral_summed_6_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 30.0 * c_im * x4_im - 30.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -30.0 * c_im * x4_re - 30.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 300.0 * c2_im * x3_im - 300.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -300.0 * c2_im * x3_re - 300.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 1200.0 * c3_im * x2_im - 1200.0 * c3_re * x2_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -1200.0 * c3_im * x2_re - 1200.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 1800.0 * c4_im * x1_im - 1800.0 * c4_re * x1_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -1800.0 * c4_im * x1_re - 1800.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        e5_re = -720.0 * c5_re * x0 - e4_im * w_im + e4_re * w_re
        e5_im = -720.0 * c5_im * x0 + e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        f0_re = -x5_re
        f1_re = -30.0 * d_im * x4_im - 30.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -30.0 * d_im * x4_re + 30.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_6 = -300.0 * d2_im * x3_im - 300.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_6 + f1_re * w_re
        t_7 = -300.0 * d2_im * x3_re + 300.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_7 + f1_re * w_im
        t_8 = -1200.0 * d3_im * x2_im - 1200.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = -1200.0 * d3_im * x2_re + 1200.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = -1800.0 * d4_im * x1_im - 1800.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = -1800.0 * d4_im * x1_re + 1800.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        f5_re = -720.0 * d5_re * x0 - f4_im * w_im + f4_re * w_re
        f5_im = -720.0 * d5_im * x0 + f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_5(rows, out, count)


cdef cloned_void _sectoral_summed_6_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        e1_re = -36.0 * c_im * x5_im + 36.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 36.0 * c_im * x5_re + 36.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -450.0 * c2_im * x4_im + 450.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 450.0 * c2_im * x4_re + 450.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -2400.0 * c3_im * x3_im + 2400.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = 2400.0 * c3_im * x3_re + 2400.0 * c3_re * x3_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = -5400.0 * c4_im * x2_im + 5400.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = 5400.0 * c4_im * x2_re + 5400.0 * c4_re * x2_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = -4320.0 * c5_im * x1_im + 4320.0 * c5_re * x1_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = 4320.0 * c5_im * x1_re + 4320.0 * c5_re * x1_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        e6_re = 720.0 * c6_re * x0 - e5_im * w_im + e5_re * w_re
        e6_im = 720.0 * c6_im * x0 + e5_im * w_re + e5_re * w_im
        f0_im = -x6_im
        f1_re = 36.0 * d_im * x5_im + 36.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 36.0 * d_im * x5_re - 36.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 450.0 * d2_im * x4_im + 450.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 450.0 * d2_im * x4_re - 450.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        t_8 = 2400.0 * d3_im * x3_im + 2400.0 * d3_re * x3_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = 2400.0 * d3_im * x3_re - 2400.0 * d3_re * x3_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = 5400.0 * d4_im * x2_im + 5400.0 * d4_re * x2_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = 5400.0 * d4_im * x2_re - 5400.0 * d4_re * x2_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        t_12 = 4320.0 * d5_im * x1_im + 4320.0 * d5_re * x1_re - f4_im * w_im
        f5_re = t_12 + f4_re * w_re
        t_13 = 4320.0 * d5_im * x1_re - 4320.0 * d5_re * x1_im + f4_im * w_re
        f5_im = t_13 + f4_re * w_im
        f6_re = 720.0 * d6_re * x0 - f5_im * w_im + f5_re * w_re
        f6_im = 720.0 * d6_im * x0 + f5_im * w_re + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_6(rows, out, count)


cdef cloned_void _sectoral_summed_6_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 42.0 * c_im * x6_im - 42.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -42.0 * c_im * x6_re - 42.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 630.0 * c2_im * x5_im - 630.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -630.0 * c2_im * x5_re - 630.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 4200.0 * c3_im * x4_im - 4200.0 * c3_re * x4_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -4200.0 * c3_im * x4_re - 4200.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 12600.0 * c4_im * x3_im - 12600.0 * c4_re * x3_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -12600.0 * c4_im * x3_re - 12600.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = 15120.0 * c5_im * x2_im - 15120.0 * c5_re * x2_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = -15120.0 * c5_im * x2_re - 15120.0 * c5_re * x2_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        t_8 = 5040.0 * c6_im * x1_im - 5040.0 * c6_re * x1_re - e5_im * w_im
        e6_re = t_8 + e5_re * w_re
        t_9 = -5040.0 * c6_im * x1_re - 5040.0 * c6_re * x1_im + e5_im * w_re
        e6_im = t_9 + e5_re * w_im
        f0_re = -x7_re
        f1_re = -42.0 * d_im * x6_im - 42.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -42.0 * d_im * x6_re + 42.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_10 = -630.0 * d2_im * x5_im - 630.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_10 + f1_re * w_re
        t_11 = -630.0 * d2_im * x5_re + 630.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_11 + f1_re * w_im
        t_12 = -4200.0 * d3_im * x4_im - 4200.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_12 + f2_re * w_re
        t_13 = -4200.0 * d3_im * x4_re + 4200.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_13 + f2_re * w_im
        t_14 = -12600.0 * d4_im * x3_im - 12600.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_14 + f3_re * w_re
        t_15 = -12600.0 * d4_im * x3_re + 12600.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_15 + f3_re * w_im
        t_16 = -15120.0 * d5_im * x2_im - 15120.0 * d5_re * x2_re - f4_im * w_im
        f5_re = t_16 + f4_re * w_re
        t_17 = -15120.0 * d5_im * x2_re + 15120.0 * d5_re * x2_im + f4_im * w_re
        f5_im = t_17 + f4_re * w_im
        t_18 = -5040.0 * d6_im * x1_im - 5040.0 * d6_re * x1_re - f5_im * w_im
        f6_re = t_18 + f5_re * w_re
        t_19 = -5040.0 * d6_im * x1_re + 5040.0 * d6_re * x1_im + f5_im * w_re
        f6_im = t_19 + f5_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e6_re + 0.5 * f6_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e6_im - 0.5 * f6_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e6_im + 0.5 * f6_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e6_re + 0.5 * f6_re  # im, im


cdef void sectoral_summed_6_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_6_7(rows, out, count)


cdef cloned_void _sectoral_summed_7_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        e1_re = w_re * x0
        e1_im = w_im * x0
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        out[0 * WIDTH + lane] = e7_re  # re, re
        out[1 * WIDTH + lane] = e7_im  # im, re


cdef void sectoral_summed_7_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_0(rows, out, count)


cdef cloned_void _sectoral_summed_7_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        e0_re = -x1_re
        e0_im = -x1_im
        e1_re = -7.0 * c_re * x0 - e0_im * w_im + e0_re * w_re
        e1_im = -7.0 * c_im * x0 + e0_im * w_re + e0_re * w_im
        e2_re = -e1_im * w_im + e1_re * w_re
        e2_im = e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        f0_re = -x1_re
        f1_re = -7.0 * d_re * x0 + f0_re * w_re - w_im * x1_im
        f1_im = -7.0 * d_im * x0 + f0_re * w_im + w_re * x1_im
        f2_re = -f1_im * w_im + f1_re * w_re
        f2_im = f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        f7_re = -f6_im * w_im + f6_re * w_re
        f7_im = f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_1(rows, out, count)


cdef cloned_void _sectoral_summed_7_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        e1_re = -14.0 * c_im * x1_im + 14.0 * c_re * x1_re - w_im * x2_im + w_re * x2_re
        e1_im = 14.0 * c_im * x1_re + 14.0 * c_re * x1_im + w_im * x2_re + w_re * x2_im
        e2_re = 42.0 * c2_re * x0 - e1_im * w_im + e1_re * w_re
        e2_im = 42.0 * c2_im * x0 + e1_im * w_re + e1_re * w_im
        e3_re = -e2_im * w_im + e2_re * w_re
        e3_im = e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        f0_im = -x2_im
        f1_re = 14.0 * d_im * x1_im + 14.0 * d_re * x1_re - f0_im * w_im + w_re * x2_re
        f1_im = 14.0 * d_im * x1_re - 14.0 * d_re * x1_im + f0_im * w_re + w_im * x2_re
        f2_re = 42.0 * d2_re * x0 - f1_im * w_im + f1_re * w_re
        f2_im = 42.0 * d2_im * x0 + f1_im * w_re + f1_re * w_im
        f3_re = -f2_im * w_im + f2_re * w_re
        f3_im = f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        f7_re = -f6_im * w_im + f6_re * w_re
        f7_im = f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_2(rows, out, count)


cdef cloned_void _sectoral_summed_7_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        e0_re = -x3_re
        e0_im = -x3_im
        e1_re = 21.0 * c_im * x2_im - 21.0 * c_re * x2_re - e0_im * w_im + e0_re * w_re
        e1_im = -21.0 * c_im * x2_re - 21.0 * c_re * x2_im + e0_im * w_re + e0_re * w_im
        e2_re = 126.0 * c2_im * x1_im - 126.0 * c2_re * x1_re - e1_im * w_im + e1_re * w_re
        t_1 = -126.0 * c2_im * x1_re - 126.0 * c2_re * x1_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        e3_re = -210.0 * c3_re * x0 - e2_im * w_im + e2_re * w_re
        e3_im = -210.0 * c3_im * x0 + e2_im * w_re + e2_re * w_im
        e4_re = -e3_im * w_im + e3_re * w_re
        e4_im = e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        f0_re = -x3_re
        f1_re = -21.0 * d_im * x2_im - 21.0 * d_re * x2_re + f0_re * w_re - w_im * x3_im
        f1_im = -21.0 * d_im * x2_re + 21.0 * d_re * x2_im + f0_re * w_im + w_re * x3_im
        t_2 = -126.0 * d2_im * x1_im - 126.0 * d2_re * x1_re - f1_im * w_im
        f2_re = t_2 + f1_re * w_re
        t_3 = -126.0 * d2_im * x1_re + 126.0 * d2_re * x1_im + f1_im * w_re
        f2_im = t_3 + f1_re * w_im
        f3_re = -210.0 * d3_re * x0 - f2_im * w_im + f2_re * w_re
        f3_im = -210.0 * d3_im * x0 + f2_im * w_re + f2_re * w_im
        f4_re = -f3_im * w_im + f3_re * w_re
        f4_im = f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        f7_re = -f6_im * w_im + f6_re * w_re
        f7_im = f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_3(rows, out, count)


cdef cloned_void _sectoral_summed_7_4(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        e1_re = -28.0 * c_im * x3_im + 28.0 * c_re * x3_re - w_im * x4_im + w_re * x4_re
        e1_im = 28.0 * c_im * x3_re + 28.0 * c_re * x3_im + w_im * x4_re + w_re * x4_im
        t_1 = -252.0 * c2_im * x2_im + 252.0 * c2_re * x2_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 252.0 * c2_im * x2_re + 252.0 * c2_re * x2_im + e1_im * w_re + e1_re * w_im
        t_2 = -840.0 * c3_im * x1_im + 840.0 * c3_re * x1_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        e3_im = 840.0 * c3_im * x1_re + 840.0 * c3_re * x1_im + e2_im * w_re + e2_re * w_im
        e4_re = 840.0 * c4_re * x0 - e3_im * w_im + e3_re * w_re
        e4_im = 840.0 * c4_im * x0 + e3_im * w_re + e3_re * w_im
        e5_re = -e4_im * w_im + e4_re * w_re
        e5_im = e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        f0_im = -x4_im
        f1_re = 28.0 * d_im * x3_im + 28.0 * d_re * x3_re - f0_im * w_im + w_re * x4_re
        f1_im = 28.0 * d_im * x3_re - 28.0 * d_re * x3_im + f0_im * w_re + w_im * x4_re
        f2_re = 252.0 * d2_im * x2_im + 252.0 * d2_re * x2_re - f1_im * w_im + f1_re * w_re
        f2_im = 252.0 * d2_im * x2_re - 252.0 * d2_re * x2_im + f1_im * w_re + f1_re * w_im
        f3_re = 840.0 * d3_im * x1_im + 840.0 * d3_re * x1_re - f2_im * w_im + f2_re * w_re
        f3_im = 840.0 * d3_im * x1_re - 840.0 * d3_re * x1_im + f2_im * w_re + f2_re * w_im
        f4_re = 840.0 * d4_re * x0 - f3_im * w_im + f3_re * w_re
        f4_im = 840.0 * d4_im * x0 + f3_im * w_re + f3_re * w_im
        f5_re = -f4_im * w_im + f4_re * w_re
        f5_im = f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        f7_re = -f6_im * w_im + f6_re * w_re
        f7_im = f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_4(rows, out, count)


cdef cloned_void _sectoral_summed_7_5(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        e0_re = -x5_re
        e0_im = -x5_im
        e1_re = 35.0 * c_im * x4_im - 35.0 * c_re * x4_re - e0_im * w_im + e0_re * w_re
        e1_im = -35.0 * c_im * x4_re - 35.0 * c_re * x4_im + e0_im * w_re + e0_re * w_im
        e2_re = 420.0 * c2_im * x3_im - 420.0 * c2_re * x3_re - e1_im * w_im + e1_re * w_re
        t_1 = -420.0 * c2_im * x3_re - 420.0 * c2_re * x3_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 2100.0 * c3_im * x2_im - 2100.0 * c3_re * x2_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -2100.0 * c3_im * x2_re - 2100.0 * c3_re * x2_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 4200.0 * c4_im * x1_im - 4200.0 * c4_re * x1_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -4200.0 * c4_im * x1_re - 4200.0 * c4_re * x1_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        e5_re = -2520.0 * c5_re * x0 - e4_im * w_im + e4_re * w_re
        e5_im = -2520.0 * c5_im * x0 + e4_im * w_re + e4_re * w_im
        e6_re = -e5_im * w_im + e5_re * w_re
        e6_im = e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        f0_re = -x5_re
        f1_re = -35.0 * d_im * x4_im - 35.0 * d_re * x4_re + f0_re * w_re - w_im * x5_im
        f1_im = -35.0 * d_im * x4_re + 35.0 * d_re * x4_im + f0_re * w_im + w_re * x5_im
        t_6 = -420.0 * d2_im * x3_im - 420.0 * d2_re * x3_re - f1_im * w_im
        f2_re = t_6 + f1_re * w_re
        t_7 = -420.0 * d2_im * x3_re + 420.0 * d2_re * x3_im + f1_im * w_re
        f2_im = t_7 + f1_re * w_im
        t_8 = -2100.0 * d3_im * x2_im - 2100.0 * d3_re * x2_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = -2100.0 * d3_im * x2_re + 2100.0 * d3_re * x2_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = -4200.0 * d4_im * x1_im - 4200.0 * d4_re * x1_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = -4200.0 * d4_im * x1_re + 4200.0 * d4_re * x1_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        f5_re = -2520.0 * d5_re * x0 - f4_im * w_im + f4_re * w_re
        f5_im = -2520.0 * d5_im * x0 + f4_im * w_re + f4_re * w_im
        f6_re = -f5_im * w_im + f5_re * w_re
        f6_im = f5_im * w_re + f5_re * w_im
        f7_re = -f6_im * w_im + f6_re * w_re
        f7_im = f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_5(rows, out, count)


cdef cloned_void _sectoral_summed_7_6(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        e1_re = -42.0 * c_im * x5_im + 42.0 * c_re * x5_re - w_im * x6_im + w_re * x6_re
        e1_im = 42.0 * c_im * x5_re + 42.0 * c_re * x5_im + w_im * x6_re + w_re * x6_im
        t_1 = -630.0 * c2_im * x4_im + 630.0 * c2_re * x4_re - e1_im * w_im
        e2_re = t_1 + e1_re * w_re
        e2_im = 630.0 * c2_im * x4_re + 630.0 * c2_re * x4_im + e1_im * w_re + e1_re * w_im
        t_2 = -4200.0 * c3_im * x3_im + 4200.0 * c3_re * x3_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = 4200.0 * c3_im * x3_re + 4200.0 * c3_re * x3_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = -12600.0 * c4_im * x2_im + 12600.0 * c4_re * x2_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = 12600.0 * c4_im * x2_re + 12600.0 * c4_re * x2_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = -15120.0 * c5_im * x1_im + 15120.0 * c5_re * x1_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = 15120.0 * c5_im * x1_re + 15120.0 * c5_re * x1_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        e6_re = 5040.0 * c6_re * x0 - e5_im * w_im + e5_re * w_re
        e6_im = 5040.0 * c6_im * x0 + e5_im * w_re + e5_re * w_im
        e7_re = -e6_im * w_im + e6_re * w_re
        e7_im = e6_im * w_re + e6_re * w_im
        f0_im = -x6_im
        f1_re = 42.0 * d_im * x5_im + 42.0 * d_re * x5_re - f0_im * w_im + w_re * x6_re
        f1_im = 42.0 * d_im * x5_re - 42.0 * d_re * x5_im + f0_im * w_re + w_im * x6_re
        f2_re = 630.0 * d2_im * x4_im + 630.0 * d2_re * x4_re - f1_im * w_im + f1_re * w_re
        f2_im = 630.0 * d2_im * x4_re - 630.0 * d2_re * x4_im + f1_im * w_re + f1_re * w_im
        t_8 = 4200.0 * d3_im * x3_im + 4200.0 * d3_re * x3_re - f2_im * w_im
        f3_re = t_8 + f2_re * w_re
        t_9 = 4200.0 * d3_im * x3_re - 4200.0 * d3_re * x3_im + f2_im * w_re
        f3_im = t_9 + f2_re * w_im
        t_10 = 12600.0 * d4_im * x2_im + 12600.0 * d4_re * x2_re - f3_im * w_im
        f4_re = t_10 + f3_re * w_re
        t_11 = 12600.0 * d4_im * x2_re - 12600.0 * d4_re * x2_im + f3_im * w_re
        f4_im = t_11 + f3_re * w_im
        t_12 = 15120.0 * d5_im * x1_im + 15120.0 * d5_re * x1_re - f4_im * w_im
        f5_re = t_12 + f4_re * w_re
        t_13 = 15120.0 * d5_im * x1_re - 15120.0 * d5_re * x1_im + f4_im * w_re
        f5_im = t_13 + f4_re * w_im
        f6_re = 5040.0 * d6_re * x0 - f5_im * w_im + f5_re * w_re
        f6_im = 5040.0 * d6_im * x0 + f5_im * w_re + f5_re * w_im
        f7_re = -f6_im * w_im + f6_re * w_re
        f7_im = f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_6(rows, out, count)


cdef cloned_void _sectoral_summed_7_7(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The integrals, where xm is u^m B_(L1+m), summed over the bra's Gaussians.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        w_re = rows[0 * WIDTH + lane]
        w_im = rows[1 * WIDTH + lane]
        c_re = rows[2 * WIDTH + lane]
        c_im = rows[3 * WIDTH + lane]
        d_re = rows[4 * WIDTH + lane]
        d_im = rows[5 * WIDTH + lane]
        x0 = rows[6 * WIDTH + lane]
        x1_re = rows[7 * WIDTH + lane]
        x1_im = rows[8 * WIDTH + lane]
        x2_re = rows[9 * WIDTH + lane]
        x2_im = rows[10 * WIDTH + lane]
        x3_re = rows[11 * WIDTH + lane]
        x3_im = rows[12 * WIDTH + lane]
        x4_re = rows[13 * WIDTH + lane]
        x4_im = rows[14 * WIDTH + lane]
        x5_re = rows[15 * WIDTH + lane]
        x5_im = rows[16 * WIDTH + lane]
        x6_re = rows[17 * WIDTH + lane]
        x6_im = rows[18 * WIDTH + lane]
        x7_re = rows[19 * WIDTH + lane]
        x7_im = rows[20 * WIDTH + lane]
        c_im_pow2 = c_im * c_im
        c_re_pow2 = c_re * c_re
        c2_re = -c_im_pow2 + c_re_pow2
        c2_im = 2.0 * c_im * c_re
        c3_re = -c2_im * c_im + c2_re * c_re
        c3_im = c2_im * c_re + c2_re * c_im
        c4_re = -c3_im * c_im + c3_re * c_re
        c4_im = c3_im * c_re + c3_re * c_im
        c5_re = -c4_im * c_im + c4_re * c_re
        c5_im = c4_im * c_re + c4_re * c_im
        c6_re = -c5_im * c_im + c5_re * c_re
        c6_im = c5_im * c_re + c5_re * c_im
        c7_re = -c6_im * c_im + c6_re * c_re
        c7_im = c6_im * c_re + c6_re * c_im
        d_im_pow2 = d_im * d_im
        d_re_pow2 = d_re * d_re
        d2_re = -d_im_pow2 + d_re_pow2
        d2_im = 2.0 * d_im * d_re
        d3_re = -d2_im * d_im + d2_re * d_re
        d3_im = d2_im * d_re + d2_re * d_im
        d4_re = -d3_im * d_im + d3_re * d_re
        d4_im = d3_im * d_re + d3_re * d_im
        d5_re = -d4_im * d_im + d4_re * d_re
        d5_im = d4_im * d_re + d4_re * d_im
        d6_re = -d5_im * d_im + d5_re * d_re
        d6_im = d5_im * d_re + d5_re * d_im
        d7_re = -d6_im * d_im + d6_re * d_re
        d7_im = d6_im * d_re + d6_re * d_im
        e0_re = -x7_re
        e0_im = -x7_im
        e1_re = 49.0 * c_im * x6_im - 49.0 * c_re * x6_re - e0_im * w_im + e0_re * w_re
        e1_im = -49.0 * c_im * x6_re - 49.0 * c_re * x6_im + e0_im * w_re + e0_re * w_im
        e2_re = 882.0 * c2_im * x5_im - 882.0 * c2_re * x5_re - e1_im * w_im + e1_re * w_re
        t_1 = -882.0 * c2_im * x5_re - 882.0 * c2_re * x5_im + e1_im * w_re
        e2_im = t_1 + e1_re * w_im
        t_2 = 7350.0 * c3_im * x4_im - 7350.0 * c3_re * x4_re - e2_im * w_im
        e3_re = t_2 + e2_re * w_re
        t_3 = -7350.0 * c3_im * x4_re - 7350.0 * c3_re * x4_im + e2_im * w_re
        e3_im = t_3 + e2_re * w_im
        t_4 = 29400.0 * c4_im * x3_im - 29400.0 * c4_re * x3_re - e3_im * w_im
        e4_re = t_4 + e3_re * w_re
        t_5 = -29400.0 * c4_im * x3_re - 29400.0 * c4_re * x3_im + e3_im * w_re
        e4_im = t_5 + e3_re * w_im
        t_6 = 52920.0 * c5_im * x2_im - 52920.0 * c5_re * x2_re - e4_im * w_im
        e5_re = t_6 + e4_re * w_re
        t_7 = -52920.0 * c5_im * x2_re - 52920.0 * c5_re * x2_im + e4_im * w_re
        e5_im = t_7 + e4_re * w_im
        t_8 = 35280.0 * c6_im * x1_im - 35280.0 * c6_re * x1_re - e5_im * w_im
        e6_re = t_8 + e5_re * w_re
        t_9 = -35280.0 * c6_im * x1_re - 35280.0 * c6_re * x1_im + e5_im * w_re
        e6_im = t_9 + e5_re * w_im
        e7_re = -5040.0 * c7_re * x0 - e6_im * w_im + e6_re * w_re
        e7_im = -5040.0 * c7_im * x0 + e6_im * w_re + e6_re * w_im
        f0_re = -x7_re
        f1_re = -49.0 * d_im * x6_im - 49.0 * d_re * x6_re + f0_re * w_re - w_im * x7_im
        f1_im = -49.0 * d_im * x6_re + 49.0 * d_re * x6_im + f0_re * w_im + w_re * x7_im
        t_10 = -882.0 * d2_im * x5_im - 882.0 * d2_re * x5_re - f1_im * w_im
        f2_re = t_10 + f1_re * w_re
        t_11 = -882.0 * d2_im * x5_re + 882.0 * d2_re * x5_im + f1_im * w_re
        f2_im = t_11 + f1_re * w_im
        t_12 = -7350.0 * d3_im * x4_im - 7350.0 * d3_re * x4_re - f2_im * w_im
        f3_re = t_12 + f2_re * w_re
        t_13 = -7350.0 * d3_im * x4_re + 7350.0 * d3_re * x4_im + f2_im * w_re
        f3_im = t_13 + f2_re * w_im
        t_14 = -29400.0 * d4_im * x3_im - 29400.0 * d4_re * x3_re - f3_im * w_im
        f4_re = t_14 + f3_re * w_re
        t_15 = -29400.0 * d4_im * x3_re + 29400.0 * d4_re * x3_im + f3_im * w_re
        f4_im = t_15 + f3_re * w_im
        t_16 = -52920.0 * d5_im * x2_im - 52920.0 * d5_re * x2_re - f4_im * w_im
        f5_re = t_16 + f4_re * w_re
        t_17 = -52920.0 * d5_im * x2_re + 52920.0 * d5_re * x2_im + f4_im * w_re
        f5_im = t_17 + f4_re * w_im
        t_18 = -35280.0 * d6_im * x1_im - 35280.0 * d6_re * x1_re - f5_im * w_im
        f6_re = t_18 + f5_re * w_re
        t_19 = -35280.0 * d6_im * x1_re + 35280.0 * d6_re * x1_im + f5_im * w_re
        f6_im = t_19 + f5_re * w_im
        f7_re = -5040.0 * d7_re * x0 - f6_im * w_im + f6_re * w_re
        f7_im = -5040.0 * d7_im * x0 + f6_im * w_re + f6_re * w_im
        out[0 * WIDTH + lane] = 0.5 * e7_re + 0.5 * f7_re  # re, re
        out[1 * WIDTH + lane] = 0.5 * e7_im - 0.5 * f7_im  # re, im
        out[2 * WIDTH + lane] = 0.5 * e7_im + 0.5 * f7_im  # im, re
        out[3 * WIDTH + lane] = -0.5 * e7_re + 0.5 * f7_re  # im, im


cdef void sectoral_summed_7_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _sectoral_summed_7_7(rows, out, count)
