# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The two-centre overlap integral.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void axial_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        inner_0 = rows[3 * WIDTH + lane]
        out[0 * WIDTH + lane] += 0.07957747154594767 * inner_0  # |m| = 0


cdef void axial_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        out[0 * WIDTH + lane] += -0.13783222385544802 * R * inner_0 * s_bar  # |m| = 0


cdef void axial_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        R_pow2 = R * R
        s_bar_pow2 = s_bar * s_bar
        out[0 * WIDTH + lane] += 0.17794063585429426 * R_pow2 * inner_0 * s_bar_pow2  # |m| = 0


cdef void axial_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        R_pow2 = R * R
        R_pow3 = R * R_pow2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        out[0 * WIDTH + lane] += -0.2105421996738962 * R_pow3 * inner_0 * s_bar_pow3  # |m| = 0


cdef void axial_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        out[0 * WIDTH + lane] += 0.13783222385544802 * R * inner_0 * s  # |m| = 0


cdef void axial_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        R_pow2 = R * R
        out[0 * WIDTH + lane] += 0.238732414637843 * (-R_pow2 * inner_0 * s * s_bar + inner_1)  # |m| = 0
        out[1 * WIDTH + lane] += 0.238732414637843 * inner_1  # |m| = 1


cdef void axial_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        s_bar_pow2 = s_bar * s_bar
        R_pow2 = R * R
        out[0 * WIDTH + lane] += 0.30820222203074993 * R * (-2.0 * inner_1 * s_bar + R_pow2 * inner_0 * s * s_bar_pow2)  # |m| = 0
        out[1 * WIDTH + lane] += -0.5338219075628828 * R * inner_1 * s_bar  # |m| = 1


cdef void axial_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        R_pow2 = R * R
        t_1 = R_pow2 * (3.0 * inner_1 * s_bar_pow2 + R_pow2 * -inner_0 * s * s_bar_pow3)
        out[0 * WIDTH + lane] += 0.36466978697249974 * t_1  # |m| = 0
        out[1 * WIDTH + lane] += 0.8932549026920646 * R_pow2 * inner_1 * s_bar_pow2  # |m| = 1


cdef void axial_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        R_pow2 = R * R
        s_pow2 = s * s
        out[0 * WIDTH + lane] += 0.17794063585429426 * R_pow2 * inner_0 * s_pow2  # |m| = 0


cdef void axial_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        s_pow2 = s * s
        R_pow2 = R * R
        out[0 * WIDTH + lane] += 0.30820222203074993 * R * (2.0 * inner_1 * s + R_pow2 * -inner_0 * s_pow2 * s_bar)  # |m| = 0
        out[1 * WIDTH + lane] += 0.5338219075628828 * R * inner_1 * s  # |m| = 1


cdef void axial_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        s_pow2 = s * s
        s_bar_pow2 = s_bar * s_bar
        R_pow2 = R * R
        t_1 = 3.0 * inner_2 + R_pow2 * (-4.0 * inner_1 * s * s_bar + R_pow2 * inner_0 * s_pow2 * s_bar_pow2)
        out[0 * WIDTH + lane] += 0.3978873577297383 * t_1  # |m| = 0
        out[1 * WIDTH + lane] += 0.1326291192432461 * (-9.0 * R_pow2 * inner_1 * s * s_bar + 9.0 * inner_2)  # |m| = 1
        out[2 * WIDTH + lane] += 1.193662073189215 * inner_2  # |m| = 2


cdef void axial_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        s_pow2 = s * s
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        R_pow2 = R * R
        t_1 = -9.0 * inner_2 * s_bar + R_pow2 * (6.0 * inner_1 * s * s_bar_pow2 + R_pow2 * -inner_0 * s_pow2 * s_bar_pow3)
        out[0 * WIDTH + lane] += 0.4707866706031659 * R * t_1  # |m| = 0
        out[1 * WIDTH + lane] += 0.11096548242524536 * R * (-36.0 * inner_2 * s_bar + R_pow2 * 18.0 * inner_1 * s * s_bar_pow2)  # |m| = 1
        out[2 * WIDTH + lane] += -3.158132995108443 * R * inner_2 * s_bar  # |m| = 2


cdef void axial_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        R_pow2 = R * R
        R_pow3 = R * R_pow2
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        out[0 * WIDTH + lane] += 0.2105421996738962 * R_pow3 * inner_0 * s_pow3  # |m| = 0


cdef void axial_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        R_pow2 = R * R
        out[0 * WIDTH + lane] += 0.36466978697249974 * R_pow2 * (3.0 * inner_1 * s_pow2 + R_pow2 * -inner_0 * s_pow3 * s_bar)  # |m| = 0
        out[1 * WIDTH + lane] += 0.8932549026920646 * R_pow2 * inner_1 * s_pow2  # |m| = 1


cdef void axial_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_bar_pow2 = s_bar * s_bar
        R_pow2 = R * R
        t_1 = 9.0 * inner_2 * s + R_pow2 * (-6.0 * inner_1 * s_pow2 * s_bar + R_pow2 * inner_0 * s_pow3 * s_bar_pow2)
        out[0 * WIDTH + lane] += 0.4707866706031659 * R * t_1  # |m| = 0
        out[1 * WIDTH + lane] += 0.11096548242524536 * R * (36.0 * inner_2 * s + R_pow2 * -18.0 * inner_1 * s_pow2 * s_bar)  # |m| = 1
        out[2 * WIDTH + lane] += 3.158132995108443 * R * inner_2 * s  # |m| = 2


cdef void axial_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        inner_3 = rows[6 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        R_pow2 = R * R
        t_1 = 9.0 * inner_1 * s_pow2 * s_bar_pow2
        t_2 = -27.0 * inner_2 * s * s_bar
        t_3 = 15.0 * inner_3 + R_pow2 * (t_2 + R_pow2 * (t_1 + R_pow2 * -inner_0 * s_pow3 * s_bar_pow3))
        t_4 = -144.0 * inner_2 * s * s_bar
        t_5 = 90.0 * inner_3 + R_pow2 * (t_4 + R_pow2 * 36.0 * inner_1 * s_pow2 * s_bar_pow2)
        out[0 * WIDTH + lane] += 0.5570423008216336 * t_3  # |m| = 0
        out[1 * WIDTH + lane] += 0.09284038347027228 * t_5  # |m| = 1
        out[2 * WIDTH + lane] += 0.009284038347027228 * (-900.0 * R_pow2 * inner_2 * s * s_bar + 900.0 * inner_3)  # |m| = 2
        out[3 * WIDTH + lane] += 8.355634512324505 * inner_3  # |m| = 3


cdef void axial_4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        R_pow2 = R * R
        R_pow4 = R_pow2 * R_pow2
        s_pow2 = s * s
        s_pow4 = s_pow2 * s_pow2
        out[0 * WIDTH + lane] += 0.238732414637843 * R_pow4 * inner_0 * s_pow4  # |m| = 0


cdef void axial_4_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        s_pow2 = s * s
        s_pow4 = s_pow2 * s_pow2
        R_pow2 = R * R
        s_pow3 = s * s_pow2
        R_pow3 = R * R_pow2
        out[0 * WIDTH + lane] += 0.413496671566344 * R_pow3 * (4.0 * inner_1 * s_pow3 + R_pow2 * -inner_0 * s_pow4 * s_bar)  # |m| = 0
        out[1 * WIDTH + lane] += 1.3075912870482314 * R_pow3 * inner_1 * s_pow3  # |m| = 1


cdef void axial_4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        s_pow2 = s * s
        s_pow4 = s_pow2 * s_pow2
        s_bar_pow2 = s_bar * s_bar
        R_pow2 = R * R
        s_pow3 = s * s_pow2
        t_1 = 18.0 * inner_2 * s_pow2 + R_pow2 * (-8.0 * inner_1 * s_pow3 * s_bar + R_pow2 * inner_0 * s_pow4 * s_bar_pow2)
        t_2 = R_pow2 * (90.0 * inner_2 * s_pow2 + R_pow2 * -30.0 * inner_1 * s_pow3 * s_bar)
        out[0 * WIDTH + lane] += 0.5338219075628828 * R_pow2 * t_1  # |m| = 0
        out[1 * WIDTH + lane] += 0.09746210015420952 * t_2  # |m| = 1
        out[2 * WIDTH + lane] += 6.202450073495161 * R_pow2 * inner_2 * s_pow2  # |m| = 2


cdef void axial_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        inner_3 = rows[6 * WIDTH + lane]
        s_pow2 = s * s
        s_pow4 = s_pow2 * s_pow2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        R_pow2 = R * R
        s_pow3 = s * s_pow2
        t_1 = 12.0 * inner_1 * s_pow3 * s_bar_pow2
        t_2 = -54.0 * inner_2 * s_pow2 * s_bar
        t_3 = 60.0 * inner_3 * s + R_pow2 * (t_2 + R_pow2 * (t_1 + R_pow2 * -inner_0 * s_pow4 * s_bar_pow3))
        t_4 = -360.0 * inner_2 * s_pow2 * s_bar
        t_5 = 450.0 * inner_3 * s + R_pow2 * (t_4 + R_pow2 * 60.0 * inner_1 * s_pow3 * s_bar_pow2)
        out[0 * WIDTH + lane] += 0.6316265990216886 * R * t_3  # |m| = 0
        out[1 * WIDTH + lane] += 0.08154264330108767 * R * t_5  # |m| = 1
        out[2 * WIDTH + lane] += 0.006077829782874996 * R * (5400.0 * inner_3 * s + R_pow2 * -2700.0 * inner_2 * s_pow2 * s_bar)  # |m| = 2
        out[3 * WIDTH + lane] += 25.066903536973516 * R * inner_3 * s  # |m| = 3


cdef void axial_4_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        inner_3 = rows[6 * WIDTH + lane]
        inner_4 = rows[7 * WIDTH + lane]
        s_pow2 = s * s
        s_pow4 = s_pow2 * s_pow2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow4 = s_bar_pow2 * s_bar_pow2
        R_pow2 = R * R
        s_pow3 = s * s_pow2
        s_bar_pow3 = s_bar * s_bar_pow2
        t_1 = -16.0 * inner_1 * s_pow3 * s_bar_pow3
        t_2 = 108.0 * inner_2 * s_pow2 * s_bar_pow2
        t_3 = -240.0 * inner_3 * s * s_bar
        t_4 = t_3 + R_pow2 * (t_2 + R_pow2 * (t_1 + R_pow2 * inner_0 * s_pow4 * s_bar_pow4))
        t_5 = 900.0 * inner_2 * s_pow2 * s_bar_pow2
        t_6 = -2250.0 * inner_3 * s * s_bar
        t_7 = 1050.0 * inner_4 + R_pow2 * (t_6 + R_pow2 * (t_5 + R_pow2 * -100.0 * inner_1 * s_pow3 * s_bar_pow3))
        t_8 = -32400.0 * inner_3 * s * s_bar
        t_9 = 18900.0 * inner_4 + R_pow2 * (t_8 + R_pow2 * 8100.0 * inner_2 * s_pow2 * s_bar_pow2)
        out[0 * WIDTH + lane] += 0.716197243913529 * (105.0 * inner_4 + R_pow2 * t_4)  # |m| = 0
        out[1 * WIDTH + lane] += 0.0716197243913529 * t_7  # |m| = 1
        out[2 * WIDTH + lane] += 0.0039788735772973835 * t_9  # |m| = 2
        out[3 * WIDTH + lane] += 0.0002842052555212417 * (-264600.0 * R_pow2 * inner_3 * s * s_bar + 264600.0 * inner_4)  # |m| = 3
        out[4 * WIDTH + lane] += 75.20071061092055 * inner_4  # |m| = 4


cdef void axial_5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        R_pow2 = R * R
        R_pow3 = R * R_pow2
        R_pow5 = R_pow2 * R_pow3
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_pow5 = s_pow2 * s_pow3
        out[0 * WIDTH + lane] += 0.2639286148830915 * R_pow5 * inner_0 * s_pow5  # |m| = 0


cdef void axial_5_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_pow5 = s_pow2 * s_pow3
        R_pow2 = R * R
        s_pow4 = s_pow2 * s_pow2
        R_pow4 = R_pow2 * R_pow2
        out[0 * WIDTH + lane] += 0.4571377705487938 * R_pow4 * (5.0 * inner_1 * s_pow4 + R_pow2 * -inner_0 * s_pow5 * s_bar)  # |m| = 0
        out[1 * WIDTH + lane] += 1.7704869722578658 * R_pow4 * inner_1 * s_pow4  # |m| = 1


cdef void axial_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_pow5 = s_pow2 * s_pow3
        s_bar_pow2 = s_bar * s_bar
        R_pow2 = R * R
        s_pow4 = s_pow2 * s_pow2
        t_1 = -10.0 * inner_1 * s_pow4 * s_bar + R_pow2 * inner_0 * s_pow5 * s_bar_pow2
        R_pow3 = R * R_pow2
        t_2 = R_pow3 * (180.0 * inner_2 * s_pow3 + R_pow2 * -45.0 * inner_1 * s_pow4 * s_bar)
        out[0 * WIDTH + lane] += 0.5901623240859553 * R_pow3 * (30.0 * inner_2 * s_pow3 + R_pow2 * t_1)  # |m| = 0
        out[1 * WIDTH + lane] += 0.0879762049610305 * t_2  # |m| = 1
        out[2 * WIDTH + lane] += 10.474342182816011 * R_pow3 * inner_2 * s_pow3  # |m| = 2


cdef void axial_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        inner_3 = rows[6 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_pow5 = s_pow2 * s_pow3
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        R_pow2 = R * R
        s_pow4 = s_pow2 * s_pow2
        t_1 = 15.0 * inner_1 * s_pow4 * s_bar_pow2
        t_2 = -90.0 * inner_2 * s_pow3 * s_bar
        t_3 = 150.0 * inner_3 * s_pow2 + R_pow2 * (t_2 + R_pow2 * (t_1 + R_pow2 * -inner_0 * s_pow5 * s_bar_pow3))
        t_4 = -720.0 * inner_2 * s_pow3 * s_bar
        t_5 = 1350.0 * inner_3 * s_pow2
        t_6 = R_pow2 * (t_5 + R_pow2 * (t_4 + R_pow2 * 90.0 * inner_1 * s_pow4 * s_bar_pow2))
        t_7 = R_pow2 * (18900.0 * inner_3 * s_pow2 + R_pow2 * -6300.0 * inner_2 * s_pow3 * s_bar)
        out[0 * WIDTH + lane] += 0.6982894788544007 * R_pow2 * t_3  # |m| = 0
        out[1 * WIDTH + lane] += 0.07360617397706304 * t_6  # |m| = 1
        out[2 * WIDTH + lane] += 0.004398810248051525 * t_7  # |m| = 2
        out[3 * WIDTH + lane] += 55.42500912544921 * R_pow2 * inner_3 * s_pow2  # |m| = 3


cdef void axial_5_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # One node's share of the block, which is diagonal in m when z runs from A to B.
    cdef Py_ssize_t lane
    for lane in range(count):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        R = rows[2 * WIDTH + lane]
        inner_0 = rows[3 * WIDTH + lane]
        inner_1 = rows[4 * WIDTH + lane]
        inner_2 = rows[5 * WIDTH + lane]
        inner_3 = rows[6 * WIDTH + lane]
        inner_4 = rows[7 * WIDTH + lane]
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        s_pow5 = s_pow2 * s_pow3
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow4 = s_bar_pow2 * s_bar_pow2
        R_pow2 = R * R
        s_pow4 = s_pow2 * s_pow2
        s_bar_pow3 = s_bar * s_bar_pow2
        t_1 = -20.0 * inner_1 * s_pow4 * s_bar_pow3
        t_2 = 180.0 * inner_2 * s_pow3 * s_bar_pow2
        t_3 = -600.0 * inner_3 * s_pow2 * s_bar
        t_4 = t_3 + R_pow2 * (t_2 + R_pow2 * (t_1 + R_pow2 * inner_0 * s_pow5 * s_bar_pow4))
        t_5 = 1800.0 * inner_2 * s_pow3 * s_bar_pow2
        t_6 = -6750.0 * inner_3 * s_pow2 * s_bar
        t_7 = 6300.0 * inner_4 * s + R_pow2 * (t_6 + R_pow2 * (t_5 + R_pow2 * -150.0 * inner_1 * s_pow4 * s_bar_pow3))
        t_8 = -113400.0 * inner_3 * s_pow2 * s_bar
        t_9 = 132300.0 * inner_4 * s + R_pow2 * (t_8 + R_pow2 * 18900.0 * inner_2 * s_pow3 * s_bar_pow2)
        t_10 = R * (2116800.0 * inner_4 * s + R_pow2 * -1058400.0 * inner_3 * s_pow2 * s_bar)
        out[0 * WIDTH + lane] += 0.7917858446492745 * R * (525.0 * inner_4 * s + R_pow2 * t_4)  # |m| = 0
        out[1 * WIDTH + lane] += 0.06464904349831042 * R * t_7  # |m| = 1
        out[2 * WIDTH + lane] += 0.002879697275634798 * R * t_9  # |m| = 2
        out[3 * WIDTH + lane] += 0.00015710036600184016 * t_10  # |m| = 3
        out[4 * WIDTH + lane] += 249.41254106452146 * R * inner_4 * s  # |m| = 4


cdef cloned_void _overlap_path(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The distribution at t = ln(s / (1 - s)). 1 - s comes from t, never from a subtraction.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        t = rows[0 * WIDTH + lane]
        zeta1 = rows[1 * WIDTH + lane]
        zeta2 = rows[2 * WIDTH + lane]
        R = rows[3 * WIDTH + lane]
        odds = inline_exp(t)
        t_2 = odds + 1.0
        s_bar = 1.0 / t_2
        s = odds * s_bar
        zeta1_pow2 = zeta1 * zeta1
        zeta2_pow2 = zeta2 * zeta2
        t_3 = s * zeta1_pow2 + s_bar * zeta2_pow2
        gamma = sqrt(t_3)
        gamma_inv = 1.0 / gamma
        gamma_inv_pow2 = gamma_inv * gamma_inv
        zeta1_inv = 1.0 / zeta1
        zeta2_inv = 1.0 / zeta2
        out[0 * WIDTH + lane] = gamma_inv_pow2 * s * zeta1_pow2  # share1
        out[1 * WIDTH + lane] = gamma_inv_pow2 * s_bar * zeta2_pow2  # share2
        out[2 * WIDTH + lane] = s  # s
        out[3 * WIDTH + lane] = s_bar  # 1 - s
        out[4 * WIDTH + lane] = R * gamma  # gamma R
        out[5 * WIDTH + lane] = gamma_inv_pow2 * s * s_bar  # spread
        out[6 * WIDTH + lane] = 6.283185307179586 * gamma_inv * s * s_bar * zeta1_inv * zeta2_inv  # weight per unit of t


cdef void overlap_path(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _overlap_path(rows, out, count)


cdef void overlap_radial_b2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 9/2


cdef void overlap_radial_b2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 11/2


cdef void overlap_radial_b2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow2 * share2  # order 7/2


cdef void overlap_radial_b2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1_pow2 * share2  # order 7/2
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 9/2


cdef void overlap_radial_b2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 11/2


cdef void overlap_radial_b2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = -6.0 * share1_pow2 * share2_pow3  # order 11/2
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow4  # order 13/2


cdef void overlap_radial_b2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow2 * share2_pow3  # order 11/2
        out[3 * WIDTH + lane] = -10.0 * share1_pow2 * share2_pow4  # order 13/2
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow5  # order 15/2


cdef void overlap_radial_b3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 11/2


cdef void overlap_radial_b3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 6.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 13/2


cdef void overlap_radial_b3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow3 * share2  # order 9/2


cdef void overlap_radial_b3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1_pow3 * share2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 11/2


cdef void overlap_radial_b3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow3 * share2_pow2  # order 11/2
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 13/2


cdef void overlap_radial_b3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow3 * share2_pow2  # order 11/2
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2_pow3  # order 13/2
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow4  # order 15/2


cdef void overlap_radial_b3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        out[0 * WIDTH + lane] = 6.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2_pow3  # order 13/2
        out[3 * WIDTH + lane] = -10.0 * share1_pow3 * share2_pow4  # order 15/2
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow5  # order 17/2


cdef void overlap_radial_r0_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2_pow2  # order 7/2


cdef void overlap_radial_r0_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2_pow3  # order 9/2


cdef void overlap_radial_r0_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        out[0 * WIDTH + lane] = 2.5  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2  # order 5/2


cdef void overlap_radial_r0_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 2.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2  # order 5/2
        out[3 * WIDTH + lane] = share1 * share2_pow2  # order 7/2


cdef void overlap_radial_r0_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1 * share2_pow2  # order 7/2
        out[3 * WIDTH + lane] = share1 * share2_pow3  # order 9/2


cdef void overlap_radial_r0_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1 * share2_pow2  # order 7/2
        out[3 * WIDTH + lane] = -6.0 * share1 * share2_pow3  # order 9/2
        out[4 * WIDTH + lane] = share1 * share2_pow4  # order 11/2


cdef void overlap_radial_r0_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1 * share2_pow3  # order 9/2
        out[3 * WIDTH + lane] = -10.0 * share1 * share2_pow4  # order 11/2
        out[4 * WIDTH + lane] = share1 * share2_pow5  # order 13/2


cdef void overlap_radial_r1_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2_pow2  # order 7/2
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 9/2


cdef void overlap_radial_r1_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2_pow3  # order 9/2
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 11/2


cdef void overlap_radial_r1_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 2.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2  # order 5/2
        out[3 * WIDTH + lane] = share1_pow2 * share2  # order 7/2


cdef void overlap_radial_r1_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 2.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2  # order 5/2
        out[3 * WIDTH + lane] = share1 * (-share2_pow2 + share1 * -share2)  # order 7/2
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 9/2


cdef void overlap_radial_r1_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1 * share2_pow2  # order 7/2
        out[3 * WIDTH + lane] = share1 * (-share2_pow3 + share1 * -3.0 * share2_pow2)  # order 9/2
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 11/2


cdef void overlap_radial_r1_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1 * share2_pow2  # order 7/2
        out[3 * WIDTH + lane] = share1 * (6.0 * share2_pow3 + share1 * 3.0 * share2_pow2)  # order 9/2
        out[4 * WIDTH + lane] = share1 * (-share2_pow4 + share1 * -6.0 * share2_pow3)  # order 11/2
        out[5 * WIDTH + lane] = share1_pow2 * share2_pow4  # order 13/2


cdef void overlap_radial_r1_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -15.0 * share1 * share2_pow3  # order 9/2
        out[3 * WIDTH + lane] = share1 * (10.0 * share2_pow4 + share1 * 15.0 * share2_pow3)  # order 11/2
        out[4 * WIDTH + lane] = share1 * (-share2_pow5 + share1 * -10.0 * share2_pow4)  # order 13/2
        out[5 * WIDTH + lane] = share1_pow2 * share2_pow5  # order 15/2


cdef void overlap_radial_r2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 11/2


cdef void overlap_radial_r2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2_pow3  # order 11/2
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 13/2


cdef void overlap_radial_r2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2  # order 7/2
        out[3 * WIDTH + lane] = share1_pow3 * share2  # order 9/2


cdef void overlap_radial_r2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2  # order 7/2
        out[3 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow2 + share1 * -share2)  # order 9/2
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 11/2


cdef void overlap_radial_r2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 9.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow3 + share1 * -3.0 * share2_pow2)  # order 11/2
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 13/2


cdef void overlap_radial_r2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -9.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow2 * (18.0 * share2_pow3 + share1 * 3.0 * share2_pow2)  # order 11/2
        out[4 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow4 + share1 * -6.0 * share2_pow3)  # order 13/2
        out[5 * WIDTH + lane] = share1_pow3 * share2_pow4  # order 15/2


cdef void overlap_radial_r2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -45.0 * share1_pow2 * share2_pow3  # order 11/2
        out[3 * WIDTH + lane] = share1_pow2 * (30.0 * share2_pow4 + share1 * 15.0 * share2_pow3)  # order 13/2
        out[4 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow5 + share1 * -10.0 * share2_pow4)  # order 15/2
        out[5 * WIDTH + lane] = share1_pow3 * share2_pow5  # order 17/2


cdef void overlap_radial_r3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2_pow2  # order 11/2
        out[4 * WIDTH + lane] = share1_pow4 * share2_pow2  # order 13/2


cdef void overlap_radial_r3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2_pow3  # order 11/2
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2_pow3  # order 13/2
        out[4 * WIDTH + lane] = share1_pow4 * share2_pow3  # order 15/2


cdef void overlap_radial_r3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2  # order 7/2
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2  # order 9/2
        out[4 * WIDTH + lane] = share1_pow4 * share2  # order 11/2


cdef void overlap_radial_r3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 3.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2  # order 7/2
        out[3 * WIDTH + lane] = share1_pow2 * (3.0 * share2_pow2 + share1 * 6.0 * share2)  # order 9/2
        out[4 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow2 + share1 * -share2)  # order 11/2
        out[5 * WIDTH + lane] = share1_pow4 * share2_pow2  # order 13/2


cdef void overlap_radial_r3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -9.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow2 * (3.0 * share2_pow3 + share1 * 18.0 * share2_pow2)  # order 11/2
        out[4 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow3 + share1 * -3.0 * share2_pow2)  # order 13/2
        out[5 * WIDTH + lane] = share1_pow4 * share2_pow3  # order 15/2


cdef void overlap_radial_r3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        t_1 = 3.0 * share2_pow4 + share1 * (36.0 * share2_pow3 + share1 * 3.0 * share2_pow2)
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 9.0 * share1_pow2 * share2_pow2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow2 * (-18.0 * share2_pow3 + share1 * -18.0 * share2_pow2)  # order 11/2
        out[4 * WIDTH + lane] = share1_pow2 * t_1  # order 13/2
        out[5 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow4 + share1 * -6.0 * share2_pow3)  # order 15/2
        out[6 * WIDTH + lane] = share1_pow4 * share2_pow4  # order 17/2


cdef void overlap_radial_r3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        t_1 = 3.0 * share2_pow5 + share1 * (60.0 * share2_pow4 + share1 * 15.0 * share2_pow3)
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 45.0 * share1_pow2 * share2_pow3  # order 11/2
        out[3 * WIDTH + lane] = share1_pow2 * (-30.0 * share2_pow4 + share1 * -90.0 * share2_pow3)  # order 13/2
        out[4 * WIDTH + lane] = share1_pow2 * t_1  # order 15/2
        out[5 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow5 + share1 * -10.0 * share2_pow4)  # order 17/2
        out[6 * WIDTH + lane] = share1_pow4 * share2_pow5  # order 19/2


cdef void overlap_radial_r4_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2_pow2  # order 11/2
        out[3 * WIDTH + lane] = -10.0 * share1_pow4 * share2_pow2  # order 13/2
        out[4 * WIDTH + lane] = share1_pow5 * share2_pow2  # order 15/2


cdef void overlap_radial_r4_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 6.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2_pow3  # order 13/2
        out[3 * WIDTH + lane] = -10.0 * share1_pow4 * share2_pow3  # order 15/2
        out[4 * WIDTH + lane] = share1_pow5 * share2_pow3  # order 17/2


cdef void overlap_radial_r4_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2  # order 9/2
        out[3 * WIDTH + lane] = -10.0 * share1_pow4 * share2  # order 11/2
        out[4 * WIDTH + lane] = share1_pow5 * share2  # order 13/2


cdef void overlap_radial_r4_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 4.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -15.0 * share1_pow3 * share2  # order 9/2
        out[3 * WIDTH + lane] = share1_pow3 * (15.0 * share2_pow2 + share1 * 10.0 * share2)  # order 11/2
        out[4 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow2 + share1 * -share2)  # order 13/2
        out[5 * WIDTH + lane] = share1_pow5 * share2_pow2  # order 15/2


cdef void overlap_radial_r4_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -45.0 * share1_pow3 * share2_pow2  # order 11/2
        out[3 * WIDTH + lane] = share1_pow3 * (15.0 * share2_pow3 + share1 * 30.0 * share2_pow2)  # order 13/2
        out[4 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow3 + share1 * -3.0 * share2_pow2)  # order 15/2
        out[5 * WIDTH + lane] = share1_pow5 * share2_pow3  # order 17/2


cdef void overlap_radial_r4_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        t_1 = 15.0 * share2_pow4 + share1 * (60.0 * share2_pow3 + share1 * 3.0 * share2_pow2)
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 5.5  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 45.0 * share1_pow3 * share2_pow2  # order 11/2
        out[3 * WIDTH + lane] = share1_pow3 * (-90.0 * share2_pow3 + share1 * -30.0 * share2_pow2)  # order 13/2
        out[4 * WIDTH + lane] = share1_pow3 * t_1  # order 15/2
        out[5 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow4 + share1 * -6.0 * share2_pow3)  # order 17/2
        out[6 * WIDTH + lane] = share1_pow5 * share2_pow4  # order 19/2


cdef void overlap_radial_r4_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        t_1 = 15.0 * share2_pow5 + share1 * (100.0 * share2_pow4 + share1 * 15.0 * share2_pow3)
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 6.5  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 225.0 * share1_pow3 * share2_pow3  # order 13/2
        out[3 * WIDTH + lane] = share1_pow3 * (-150.0 * share2_pow4 + share1 * -150.0 * share2_pow3)  # order 15/2
        out[4 * WIDTH + lane] = share1_pow3 * t_1  # order 17/2
        out[5 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow5 + share1 * -10.0 * share2_pow4)  # order 19/2
        out[6 * WIDTH + lane] = share1_pow5 * share2_pow5  # order 21/2


cdef void rotation_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The harmonics with l = 0 in terms of those of a frame whose z axis is at (theta, phi).
    cdef Py_ssize_t lane
    for lane in range(count):
        tilt_c0_c0 = 1.0
        out[0 * WIDTH + lane] = tilt_c0_c0  # 0, 0


cdef void rotation_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The harmonics with l = 1 in terms of those of a frame whose z axis is at (theta, phi).
    cdef Py_ssize_t lane
    for lane in range(count):
        cos_theta = rows[0 * WIDTH + lane]
        sin_theta = rows[1 * WIDTH + lane]
        cos_phi = rows[2 * WIDTH + lane]
        sin_phi = rows[3 * WIDTH + lane]
        tilt_s1_s1 = 1.0
        tilt_c0_c0 = cos_theta
        tilt_c0_c1 = -sin_theta
        tilt_c1_c0 = sin_theta
        tilt_c1_c1 = cos_theta
        out[0 * WIDTH + lane] = cos_phi * tilt_s1_s1  # -1, -1
        out[1 * WIDTH + lane] = sin_phi * tilt_c1_c0  # -1, 0
        out[2 * WIDTH + lane] = sin_phi * tilt_c1_c1  # -1, 1
        out[3 * WIDTH + lane] = 0.0  # 0, -1
        out[4 * WIDTH + lane] = tilt_c0_c0  # 0, 0
        out[5 * WIDTH + lane] = tilt_c0_c1  # 0, 1
        out[6 * WIDTH + lane] = -sin_phi * tilt_s1_s1  # 1, -1
        out[7 * WIDTH + lane] = cos_phi * tilt_c1_c0  # 1, 0
        out[8 * WIDTH + lane] = cos_phi * tilt_c1_c1  # 1, 1


cdef void rotation_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The harmonics with l = 2 in terms of those of a frame whose z axis is at (theta, phi).
    cdef Py_ssize_t lane
    for lane in range(count):
        cos_theta = rows[0 * WIDTH + lane]
        sin_theta = rows[1 * WIDTH + lane]
        cos_phi = rows[2 * WIDTH + lane]
        sin_phi = rows[3 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        tilt_s2_s2 = cos_theta
        tilt_s2_s1 = sin_theta
        tilt_s1_s2 = -sin_theta
        tilt_s1_s1 = cos_theta
        cos_theta_pow2 = cos_theta * cos_theta
        sin_theta_pow2 = sin_theta * sin_theta
        t_1 = 0.8333333333333334 * cos_theta_pow2 - 0.6666666666666666 * sin_theta_pow2
        tilt_c0_c0 = t_1 + 0.16666666666666666
        tilt_c0_c1 = -1.7320508075688772 * cos_theta * sin_theta
        t_2 = -0.08333333333333333 * cos_theta_pow2
        tilt_c0_c2 = 3.4641016151377544 * (t_2 + 0.16666666666666666 * sin_theta_pow2 + 0.08333333333333333)
        tilt_c1_c0 = 1.7320508075688772 * cos_theta * sin_theta
        tilt_c1_c1 = cos_theta_pow2 - sin_theta_pow2
        tilt_c1_c2 = -cos_theta * sin_theta
        tilt_c2_c0 = 0.28867513459481287 * (-cos_theta_pow2 + 2.0 * sin_theta_pow2 + 1.0)
        tilt_c2_c1 = cos_theta * sin_theta
        tilt_c2_c2 = 0.5 * cos_theta_pow2 + 0.5
        out[0 * WIDTH + lane] = cos_2phi * tilt_s2_s2  # -2, -2
        out[1 * WIDTH + lane] = cos_2phi * tilt_s2_s1  # -2, -1
        out[2 * WIDTH + lane] = sin_2phi * tilt_c2_c0  # -2, 0
        out[3 * WIDTH + lane] = sin_2phi * tilt_c2_c1  # -2, 1
        out[4 * WIDTH + lane] = sin_2phi * tilt_c2_c2  # -2, 2
        out[5 * WIDTH + lane] = cos_phi * tilt_s1_s2  # -1, -2
        out[6 * WIDTH + lane] = cos_phi * tilt_s1_s1  # -1, -1
        out[7 * WIDTH + lane] = sin_phi * tilt_c1_c0  # -1, 0
        out[8 * WIDTH + lane] = sin_phi * tilt_c1_c1  # -1, 1
        out[9 * WIDTH + lane] = sin_phi * tilt_c1_c2  # -1, 2
        out[10 * WIDTH + lane] = 0.0  # 0, -2
        out[11 * WIDTH + lane] = 0.0  # 0, -1
        out[12 * WIDTH + lane] = tilt_c0_c0  # 0, 0
        out[13 * WIDTH + lane] = tilt_c0_c1  # 0, 1
        out[14 * WIDTH + lane] = tilt_c0_c2  # 0, 2
        out[15 * WIDTH + lane] = -sin_phi * tilt_s1_s2  # 1, -2
        out[16 * WIDTH + lane] = -sin_phi * tilt_s1_s1  # 1, -1
        out[17 * WIDTH + lane] = cos_phi * tilt_c1_c0  # 1, 0
        out[18 * WIDTH + lane] = cos_phi * tilt_c1_c1  # 1, 1
        out[19 * WIDTH + lane] = cos_phi * tilt_c1_c2  # 1, 2
        out[20 * WIDTH + lane] = -sin_2phi * tilt_s2_s2  # 2, -2
        out[21 * WIDTH + lane] = -sin_2phi * tilt_s2_s1  # 2, -1
        out[22 * WIDTH + lane] = cos_2phi * tilt_c2_c0  # 2, 0
        out[23 * WIDTH + lane] = cos_2phi * tilt_c2_c1  # 2, 1
        out[24 * WIDTH + lane] = cos_2phi * tilt_c2_c2  # 2, 2


cdef void rotation_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The harmonics with l = 3 in terms of those of a frame whose z axis is at (theta, phi).
    cdef Py_ssize_t lane
    for lane in range(count):
        cos_theta = rows[0 * WIDTH + lane]
        sin_theta = rows[1 * WIDTH + lane]
        cos_phi = rows[2 * WIDTH + lane]
        sin_phi = rows[3 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        cos_theta_pow2 = cos_theta * cos_theta
        tilt_s3_s3 = 0.75 * cos_theta_pow2 + 0.25
        tilt_s3_s2 = 1.224744871391589 * cos_theta * sin_theta
        sin_theta_pow2 = sin_theta * sin_theta
        tilt_s3_s1 = 0.12909944487358058 * (-1.5 * cos_theta_pow2 + 6.0 * sin_theta_pow2 + 1.5)
        tilt_s2_s3 = -1.224744871391589 * cos_theta * sin_theta
        tilt_s2_s2 = cos_theta_pow2 - sin_theta_pow2
        tilt_s2_s1 = 1.5811388300841898 * cos_theta * sin_theta
        tilt_s1_s3 = 7.745966692414834 * (-0.025 * cos_theta_pow2 + 0.1 * sin_theta_pow2 + 0.025)
        tilt_s1_s2 = -1.5811388300841898 * cos_theta * sin_theta
        tilt_s1_s1 = 0.85 * cos_theta_pow2 - 0.4 * sin_theta_pow2 + 0.15
        tilt_c0_c0 = cos_theta * (-1.8 * sin_theta_pow2 + 0.3 + cos_theta_pow2 * 0.7)
        tilt_c0_c1 = 2.449489742783178 * sin_theta * (-0.95 * cos_theta_pow2 - 0.05 + sin_theta_pow2 * 0.3)
        tilt_c0_c2 = 7.745966692414834 * cos_theta * (0.2 * sin_theta_pow2 + 0.05 + cos_theta_pow2 * -0.05)
        t_1 = sin_theta * (0.025 * cos_theta_pow2 - 0.025 + sin_theta_pow2 * -0.016666666666666666)
        tilt_c0_c3 = 18.973665961010276 * t_1
        tilt_c1_c0 = 0.408248290463863 * sin_theta * (5.7 * cos_theta_pow2 + 0.3 + sin_theta_pow2 * -1.8)
        tilt_c1_c1 = cos_theta * (-2.8 * sin_theta_pow2 + 0.05 + cos_theta_pow2 * 0.95)
        tilt_c1_c2 = 3.1622776601683795 * sin_theta * (-0.55 * cos_theta_pow2 + 0.05 + sin_theta_pow2 * 0.2)
        tilt_c1_c3 = 7.745966692414834 * cos_theta * (0.1 * sin_theta_pow2 + 0.025 + cos_theta_pow2 * -0.025)
        tilt_c2_c0 = 0.12909944487358058 * cos_theta * (12.0 * sin_theta_pow2 + 3.0 + cos_theta_pow2 * -3.0)
        tilt_c2_c1 = 0.31622776601683794 * sin_theta * (5.5 * cos_theta_pow2 - 0.5 + sin_theta_pow2 * -2.0)
        tilt_c2_c2 = cos_theta * (-sin_theta_pow2 + 0.5 + cos_theta_pow2 * 0.5)
        tilt_c2_c3 = 2.449489742783178 * sin_theta * (-0.25 * cos_theta_pow2 - 0.25)
        tilt_c3_c0 = 0.05270462766947299 * sin_theta * (-9.0 * cos_theta_pow2 + 9.0 + sin_theta_pow2 * 6.0)
        tilt_c3_c1 = 0.12909944487358058 * cos_theta * (6.0 * sin_theta_pow2 + 1.5 + cos_theta_pow2 * -1.5)
        tilt_c3_c2 = 0.408248290463863 * sin_theta * (1.5 * cos_theta_pow2 + 1.5)
        tilt_c3_c3 = cos_theta * (0.75 + cos_theta_pow2 * 0.25)
        out[0 * WIDTH + lane] = cos_3phi * tilt_s3_s3  # -3, -3
        out[1 * WIDTH + lane] = cos_3phi * tilt_s3_s2  # -3, -2
        out[2 * WIDTH + lane] = cos_3phi * tilt_s3_s1  # -3, -1
        out[3 * WIDTH + lane] = sin_3phi * tilt_c3_c0  # -3, 0
        out[4 * WIDTH + lane] = sin_3phi * tilt_c3_c1  # -3, 1
        out[5 * WIDTH + lane] = sin_3phi * tilt_c3_c2  # -3, 2
        out[6 * WIDTH + lane] = sin_3phi * tilt_c3_c3  # -3, 3
        out[7 * WIDTH + lane] = cos_2phi * tilt_s2_s3  # -2, -3
        out[8 * WIDTH + lane] = cos_2phi * tilt_s2_s2  # -2, -2
        out[9 * WIDTH + lane] = cos_2phi * tilt_s2_s1  # -2, -1
        out[10 * WIDTH + lane] = sin_2phi * tilt_c2_c0  # -2, 0
        out[11 * WIDTH + lane] = sin_2phi * tilt_c2_c1  # -2, 1
        out[12 * WIDTH + lane] = sin_2phi * tilt_c2_c2  # -2, 2
        out[13 * WIDTH + lane] = sin_2phi * tilt_c2_c3  # -2, 3
        out[14 * WIDTH + lane] = cos_phi * tilt_s1_s3  # -1, -3
        out[15 * WIDTH + lane] = cos_phi * tilt_s1_s2  # -1, -2
        out[16 * WIDTH + lane] = cos_phi * tilt_s1_s1  # -1, -1
        out[17 * WIDTH + lane] = sin_phi * tilt_c1_c0  # -1, 0
        out[18 * WIDTH + lane] = sin_phi * tilt_c1_c1  # -1, 1
        out[19 * WIDTH + lane] = sin_phi * tilt_c1_c2  # -1, 2
        out[20 * WIDTH + lane] = sin_phi * tilt_c1_c3  # -1, 3
        out[21 * WIDTH + lane] = 0.0  # 0, -3
        out[22 * WIDTH + lane] = 0.0  # 0, -2
        out[23 * WIDTH + lane] = 0.0  # 0, -1
        out[24 * WIDTH + lane] = tilt_c0_c0  # 0, 0
        out[25 * WIDTH + lane] = tilt_c0_c1  # 0, 1
        out[26 * WIDTH + lane] = tilt_c0_c2  # 0, 2
        out[27 * WIDTH + lane] = tilt_c0_c3  # 0, 3
        out[28 * WIDTH + lane] = -sin_phi * tilt_s1_s3  # 1, -3
        out[29 * WIDTH + lane] = -sin_phi * tilt_s1_s2  # 1, -2
        out[30 * WIDTH + lane] = -sin_phi * tilt_s1_s1  # 1, -1
        out[31 * WIDTH + lane] = cos_phi * tilt_c1_c0  # 1, 0
        out[32 * WIDTH + lane] = cos_phi * tilt_c1_c1  # 1, 1
        out[33 * WIDTH + lane] = cos_phi * tilt_c1_c2  # 1, 2
        out[34 * WIDTH + lane] = cos_phi * tilt_c1_c3  # 1, 3
        out[35 * WIDTH + lane] = -sin_2phi * tilt_s2_s3  # 2, -3
        out[36 * WIDTH + lane] = -sin_2phi * tilt_s2_s2  # 2, -2
        out[37 * WIDTH + lane] = -sin_2phi * tilt_s2_s1  # 2, -1
        out[38 * WIDTH + lane] = cos_2phi * tilt_c2_c0  # 2, 0
        out[39 * WIDTH + lane] = cos_2phi * tilt_c2_c1  # 2, 1
        out[40 * WIDTH + lane] = cos_2phi * tilt_c2_c2  # 2, 2
        out[41 * WIDTH + lane] = cos_2phi * tilt_c2_c3  # 2, 3
        out[42 * WIDTH + lane] = -sin_3phi * tilt_s3_s3  # 3, -3
        out[43 * WIDTH + lane] = -sin_3phi * tilt_s3_s2  # 3, -2
        out[44 * WIDTH + lane] = -sin_3phi * tilt_s3_s1  # 3, -1
        out[45 * WIDTH + lane] = cos_3phi * tilt_c3_c0  # 3, 0
        out[46 * WIDTH + lane] = cos_3phi * tilt_c3_c1  # 3, 1
        out[47 * WIDTH + lane] = cos_3phi * tilt_c3_c2  # 3, 2
        out[48 * WIDTH + lane] = cos_3phi * tilt_c3_c3  # 3, 3


cdef void rotation_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The harmonics with l = 4 in terms of those of a frame whose z axis is at (theta, phi).
    cdef Py_ssize_t lane
    for lane in range(count):
        cos_theta = rows[0 * WIDTH + lane]
        sin_theta = rows[1 * WIDTH + lane]
        cos_phi = rows[2 * WIDTH + lane]
        sin_phi = rows[3 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        cos_4phi = cos_3phi * cos_phi - sin_3phi * sin_phi
        sin_4phi = cos_3phi * sin_phi + cos_phi * sin_3phi
        cos_theta_pow2 = cos_theta * cos_theta
        tilt_s4_s4 = cos_theta * (0.5 + cos_theta_pow2 * 0.5)
        tilt_s4_s3 = 0.3535533905932738 * sin_theta * (3.0 * cos_theta_pow2 + 1.0)
        sin_theta_pow2 = sin_theta * sin_theta
        tilt_s4_s2 = 0.09449111825230681 * cos_theta * (12.0 * sin_theta_pow2 + 2.0 + cos_theta_pow2 * -2.0)
        tilt_s4_s1 = 0.0222717701593687 * sin_theta * (-18.0 * cos_theta_pow2 + 18.0 + sin_theta_pow2 * 24.0)
        tilt_s3_s4 = 2.8284271247461903 * sin_theta * (-0.375 * cos_theta_pow2 - 0.125)
        tilt_s3_s3 = cos_theta * (-1.5 * sin_theta_pow2 + 0.25 + cos_theta_pow2 * 0.75)
        tilt_s3_s2 = 0.2672612419124244 * sin_theta * (7.5 * cos_theta_pow2 - 0.5 + sin_theta_pow2 * -3.0)
        tilt_s3_s1 = 0.06299407883487121 * cos_theta * (27.0 * sin_theta_pow2 + 4.5 + cos_theta_pow2 * -4.5)
        t_1 = 0.10714285714285714 * sin_theta_pow2 + 0.017857142857142856
        t_2 = cos_theta * (t_1 + cos_theta_pow2 * -0.017857142857142856)
        tilt_s2_s4 = 10.583005244258363 * t_2
        t_3 = -0.5357142857142857 * cos_theta_pow2 + 0.03571428571428571
        tilt_s2_s3 = 3.7416573867739413 * sin_theta * (t_3 + sin_theta_pow2 * 0.21428571428571427)
        t_4 = -2.5714285714285716 * sin_theta_pow2 + 0.07142857142857142
        tilt_s2_s2 = cos_theta * (t_4 + cos_theta_pow2 * 0.9285714285714286)
        t_5 = 8.357142857142858 * cos_theta_pow2 + 0.6428571428571429
        tilt_s2_s1 = 0.23570226039551584 * sin_theta * (t_5 + sin_theta_pow2 * -2.142857142857143)
        t_6 = 0.008928571428571428 * cos_theta_pow2 - 0.008928571428571428
        tilt_s1_s4 = 44.8998886412873 * sin_theta * (t_6 + sin_theta_pow2 * -0.011904761904761904)
        tilt_s1_s3 = 15.874507866387544 * t_2
        t_7 = -0.4642857142857143 * cos_theta_pow2 - 0.03571428571428571
        tilt_s1_s2 = 4.242640687119285 * sin_theta * (t_7 + sin_theta_pow2 * 0.11904761904761904)
        t_8 = -1.0714285714285714 * sin_theta_pow2 + 0.32142857142857145
        tilt_s1_s1 = cos_theta * (t_8 + cos_theta_pow2 * 0.6785714285714286)
        t_9 = -3.257142857142857 * sin_theta_pow2 + 0.36428571428571427
        t_10 = 0.03214285714285714 + sin_theta_pow2 * (-0.17142857142857143 + sin_theta_pow2 * 0.5142857142857142)
        tilt_c0_c0 = t_10 + cos_theta_pow2 * (t_9 + cos_theta_pow2 * 0.6035714285714285)
        t_11 = sin_theta * (-0.10714285714285714 + sin_theta_pow2 * 0.8571428571428571)
        tilt_c0_c1 = 3.1622776601683795 * cos_theta * (t_11 + cos_theta_pow2 * -0.8928571428571429 * sin_theta)
        t_12 = 0.22142857142857142 * sin_theta_pow2 + 0.02857142857142857
        t_13 = 0.0035714285714285713 + sin_theta_pow2 * (-0.007142857142857143 + sin_theta_pow2 * -0.0380952380952381)
        tilt_c0_c2 = 13.416407864998739 * (t_13 + cos_theta_pow2 * (t_12 + cos_theta_pow2 * -0.03214285714285714))
        t_14 = sin_theta * (-0.017857142857142856 + sin_theta_pow2 * -0.023809523809523808)
        tilt_c0_c3 = 50.19960159204453 * cos_theta * (t_14 + cos_theta_pow2 * 0.017857142857142856 * sin_theta)
        t_15 = -0.0035714285714285713 * sin_theta_pow2 - 0.0008928571428571428
        t_16 = 0.0004464285714285714 + sin_theta_pow2 * (0.0035714285714285713 + sin_theta_pow2 * 0.0011904761904761906)
        tilt_c0_c4 = 141.9859147943908 * (t_16 + cos_theta_pow2 * (t_15 + cos_theta_pow2 * 0.0004464285714285714))
        t_17 = sin_theta * (1.0714285714285714 + sin_theta_pow2 * -8.571428571428571)
        tilt_c1_c0 = 0.31622776601683794 * cos_theta * (t_17 + cos_theta_pow2 * 8.928571428571429 * sin_theta)
        t_18 = -5.25 * sin_theta_pow2 + 0.10714285714285714
        t_19 = sin_theta_pow2 * (-0.10714285714285714 + sin_theta_pow2 * 0.8571428571428571)
        tilt_c1_c1 = t_19 + cos_theta_pow2 * (t_18 + cos_theta_pow2 * 0.8928571428571429)
        t_20 = sin_theta * (0.07142857142857142 + sin_theta_pow2 * 0.5952380952380952)
        tilt_c1_c2 = 4.242640687119285 * cos_theta * (t_20 + cos_theta_pow2 * -0.5714285714285714 * sin_theta)
        t_21 = 0.125 * sin_theta_pow2 + 0.017857142857142856
        t_22 = sin_theta_pow2 * (-0.017857142857142856 + sin_theta_pow2 * -0.023809523809523808)
        tilt_c1_c3 = 15.874507866387544 * (t_22 + cos_theta_pow2 * (t_21 + cos_theta_pow2 * -0.017857142857142856))
        t_23 = sin_theta * (-0.008928571428571428 + sin_theta_pow2 * -0.011904761904761904)
        tilt_c1_c4 = 44.8998886412873 * cos_theta * (t_23 + cos_theta_pow2 * 0.008928571428571428 * sin_theta)
        t_24 = 39.857142857142854 * sin_theta_pow2 + 5.142857142857143
        t_25 = 0.6428571428571429 + sin_theta_pow2 * (-1.2857142857142858 + sin_theta_pow2 * -6.857142857142857)
        tilt_c2_c0 = 0.07453559924999299 * (t_25 + cos_theta_pow2 * (t_24 + cos_theta_pow2 * -5.785714285714286))
        t_26 = sin_theta * (-1.2857142857142858 + sin_theta_pow2 * -10.714285714285714)
        tilt_c2_c1 = 0.23570226039551584 * cos_theta * (t_26 + cos_theta_pow2 * 10.285714285714286 * sin_theta)
        t_27 = -2.5714285714285716 * sin_theta_pow2 + 0.42857142857142855
        sin_theta_pow4 = sin_theta_pow2 * sin_theta_pow2
        t_28 = 0.42857142857142855 * sin_theta_pow4 + 0.07142857142857142
        tilt_c2_c2 = t_28 + cos_theta_pow2 * (t_27 + cos_theta_pow2 * 0.5)
        t_29 = sin_theta * (-0.21428571428571427 + sin_theta_pow2 * 0.21428571428571427)
        tilt_c2_c3 = 3.7416573867739413 * cos_theta * (t_29 + cos_theta_pow2 * -0.2857142857142857 * sin_theta)
        t_30 = 0.05357142857142857 * sin_theta_pow2
        t_31 = 0.05357142857142857 * sin_theta_pow2 + 0.008928571428571428
        tilt_c2_c4 = 10.583005244258363 * (t_31 + cos_theta_pow2 * (t_30 + cos_theta_pow2 * -0.008928571428571428))
        t_32 = sin_theta * (45.0 + sin_theta_pow2 * 60.0)
        tilt_c3_c0 = 0.019920476822239894 * cos_theta * (t_32 + cos_theta_pow2 * -45.0 * sin_theta)
        t_33 = sin_theta_pow2 * (-4.5 + sin_theta_pow2 * -6.0)
        t_34 = t_33 + cos_theta_pow2 * (31.5 * sin_theta_pow2 + 4.5 + cos_theta_pow2 * -4.5)
        tilt_c3_c1 = 0.06299407883487121 * t_34
        t_35 = sin_theta * (3.0 + sin_theta_pow2 * -3.0)
        tilt_c3_c2 = 0.2672612419124244 * cos_theta * (t_35 + cos_theta_pow2 * 4.0 * sin_theta)
        tilt_c3_c3 = -0.75 * sin_theta_pow2 + cos_theta_pow2 * (-0.75 * sin_theta_pow2 + 0.75 + cos_theta_pow2 * 0.25)
        tilt_c3_c4 = 2.8284271247461903 * sin_theta * cos_theta * (-0.375 + cos_theta_pow2 * -0.125)
        t_36 = 9.0 + sin_theta_pow2 * (72.0 + sin_theta_pow2 * 24.0)
        t_37 = t_36 + cos_theta_pow2 * (-72.0 * sin_theta_pow2 - 18.0 + cos_theta_pow2 * 9.0)
        tilt_c4_c0 = 0.0070429521227376385 * t_37
        t_38 = sin_theta * (18.0 + sin_theta_pow2 * 24.0)
        tilt_c4_c1 = 0.0222717701593687 * cos_theta * (t_38 + cos_theta_pow2 * -18.0 * sin_theta)
        t_39 = 6.0 * sin_theta_pow2 + 1.0
        tilt_c4_c2 = 0.09449111825230681 * (t_39 + cos_theta_pow2 * (6.0 * sin_theta_pow2 + cos_theta_pow2 * -1.0))
        tilt_c4_c3 = 0.3535533905932738 * sin_theta * cos_theta * (3.0 + cos_theta_pow2)
        tilt_c4_c4 = 0.125 + cos_theta_pow2 * (0.75 + cos_theta_pow2 * 0.125)
        out[0 * WIDTH + lane] = cos_4phi * tilt_s4_s4  # -4, -4
        out[1 * WIDTH + lane] = cos_4phi * tilt_s4_s3  # -4, -3
        out[2 * WIDTH + lane] = cos_4phi * tilt_s4_s2  # -4, -2
        out[3 * WIDTH + lane] = cos_4phi * tilt_s4_s1  # -4, -1
        out[4 * WIDTH + lane] = sin_4phi * tilt_c4_c0  # -4, 0
        out[5 * WIDTH + lane] = sin_4phi * tilt_c4_c1  # -4, 1
        out[6 * WIDTH + lane] = sin_4phi * tilt_c4_c2  # -4, 2
        out[7 * WIDTH + lane] = sin_4phi * tilt_c4_c3  # -4, 3
        out[8 * WIDTH + lane] = sin_4phi * tilt_c4_c4  # -4, 4
        out[9 * WIDTH + lane] = cos_3phi * tilt_s3_s4  # -3, -4
        out[10 * WIDTH + lane] = cos_3phi * tilt_s3_s3  # -3, -3
        out[11 * WIDTH + lane] = cos_3phi * tilt_s3_s2  # -3, -2
        out[12 * WIDTH + lane] = cos_3phi * tilt_s3_s1  # -3, -1
        out[13 * WIDTH + lane] = sin_3phi * tilt_c3_c0  # -3, 0
        out[14 * WIDTH + lane] = sin_3phi * tilt_c3_c1  # -3, 1
        out[15 * WIDTH + lane] = sin_3phi * tilt_c3_c2  # -3, 2
        out[16 * WIDTH + lane] = sin_3phi * tilt_c3_c3  # -3, 3
        out[17 * WIDTH + lane] = sin_3phi * tilt_c3_c4  # -3, 4
        out[18 * WIDTH + lane] = cos_2phi * tilt_s2_s4  # -2, -4
        out[19 * WIDTH + lane] = cos_2phi * tilt_s2_s3  # -2, -3
        out[20 * WIDTH + lane] = cos_2phi * tilt_s2_s2  # -2, -2
        out[21 * WIDTH + lane] = cos_2phi * tilt_s2_s1  # -2, -1
        out[22 * WIDTH + lane] = sin_2phi * tilt_c2_c0  # -2, 0
        out[23 * WIDTH + lane] = sin_2phi * tilt_c2_c1  # -2, 1
        out[24 * WIDTH + lane] = sin_2phi * tilt_c2_c2  # -2, 2
        out[25 * WIDTH + lane] = sin_2phi * tilt_c2_c3  # -2, 3
        out[26 * WIDTH + lane] = sin_2phi * tilt_c2_c4  # -2, 4
        out[27 * WIDTH + lane] = cos_phi * tilt_s1_s4  # -1, -4
        out[28 * WIDTH + lane] = cos_phi * tilt_s1_s3  # -1, -3
        out[29 * WIDTH + lane] = cos_phi * tilt_s1_s2  # -1, -2
        out[30 * WIDTH + lane] = cos_phi * tilt_s1_s1  # -1, -1
        out[31 * WIDTH + lane] = sin_phi * tilt_c1_c0  # -1, 0
        out[32 * WIDTH + lane] = sin_phi * tilt_c1_c1  # -1, 1
        out[33 * WIDTH + lane] = sin_phi * tilt_c1_c2  # -1, 2
        out[34 * WIDTH + lane] = sin_phi * tilt_c1_c3  # -1, 3
        out[35 * WIDTH + lane] = sin_phi * tilt_c1_c4  # -1, 4
        out[36 * WIDTH + lane] = 0.0  # 0, -4
        out[37 * WIDTH + lane] = 0.0  # 0, -3
        out[38 * WIDTH + lane] = 0.0  # 0, -2
        out[39 * WIDTH + lane] = 0.0  # 0, -1
        out[40 * WIDTH + lane] = tilt_c0_c0  # 0, 0
        out[41 * WIDTH + lane] = tilt_c0_c1  # 0, 1
        out[42 * WIDTH + lane] = tilt_c0_c2  # 0, 2
        out[43 * WIDTH + lane] = tilt_c0_c3  # 0, 3
        out[44 * WIDTH + lane] = tilt_c0_c4  # 0, 4
        out[45 * WIDTH + lane] = -sin_phi * tilt_s1_s4  # 1, -4
        out[46 * WIDTH + lane] = -sin_phi * tilt_s1_s3  # 1, -3
        out[47 * WIDTH + lane] = -sin_phi * tilt_s1_s2  # 1, -2
        out[48 * WIDTH + lane] = -sin_phi * tilt_s1_s1  # 1, -1
        out[49 * WIDTH + lane] = cos_phi * tilt_c1_c0  # 1, 0
        out[50 * WIDTH + lane] = cos_phi * tilt_c1_c1  # 1, 1
        out[51 * WIDTH + lane] = cos_phi * tilt_c1_c2  # 1, 2
        out[52 * WIDTH + lane] = cos_phi * tilt_c1_c3  # 1, 3
        out[53 * WIDTH + lane] = cos_phi * tilt_c1_c4  # 1, 4
        out[54 * WIDTH + lane] = -sin_2phi * tilt_s2_s4  # 2, -4
        out[55 * WIDTH + lane] = -sin_2phi * tilt_s2_s3  # 2, -3
        out[56 * WIDTH + lane] = -sin_2phi * tilt_s2_s2  # 2, -2
        out[57 * WIDTH + lane] = -sin_2phi * tilt_s2_s1  # 2, -1
        out[58 * WIDTH + lane] = cos_2phi * tilt_c2_c0  # 2, 0
        out[59 * WIDTH + lane] = cos_2phi * tilt_c2_c1  # 2, 1
        out[60 * WIDTH + lane] = cos_2phi * tilt_c2_c2  # 2, 2
        out[61 * WIDTH + lane] = cos_2phi * tilt_c2_c3  # 2, 3
        out[62 * WIDTH + lane] = cos_2phi * tilt_c2_c4  # 2, 4
        out[63 * WIDTH + lane] = -sin_3phi * tilt_s3_s4  # 3, -4
        out[64 * WIDTH + lane] = -sin_3phi * tilt_s3_s3  # 3, -3
        out[65 * WIDTH + lane] = -sin_3phi * tilt_s3_s2  # 3, -2
        out[66 * WIDTH + lane] = -sin_3phi * tilt_s3_s1  # 3, -1
        out[67 * WIDTH + lane] = cos_3phi * tilt_c3_c0  # 3, 0
        out[68 * WIDTH + lane] = cos_3phi * tilt_c3_c1  # 3, 1
        out[69 * WIDTH + lane] = cos_3phi * tilt_c3_c2  # 3, 2
        out[70 * WIDTH + lane] = cos_3phi * tilt_c3_c3  # 3, 3
        out[71 * WIDTH + lane] = cos_3phi * tilt_c3_c4  # 3, 4
        out[72 * WIDTH + lane] = -sin_4phi * tilt_s4_s4  # 4, -4
        out[73 * WIDTH + lane] = -sin_4phi * tilt_s4_s3  # 4, -3
        out[74 * WIDTH + lane] = -sin_4phi * tilt_s4_s2  # 4, -2
        out[75 * WIDTH + lane] = -sin_4phi * tilt_s4_s1  # 4, -1
        out[76 * WIDTH + lane] = cos_4phi * tilt_c4_c0  # 4, 0
        out[77 * WIDTH + lane] = cos_4phi * tilt_c4_c1  # 4, 1
        out[78 * WIDTH + lane] = cos_4phi * tilt_c4_c2  # 4, 2
        out[79 * WIDTH + lane] = cos_4phi * tilt_c4_c3  # 4, 3
        out[80 * WIDTH + lane] = cos_4phi * tilt_c4_c4  # 4, 4


cdef void rotation_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The harmonics with l = 5 in terms of those of a frame whose z axis is at (theta, phi).
    cdef Py_ssize_t lane
    for lane in range(count):
        cos_theta = rows[0 * WIDTH + lane]
        sin_theta = rows[1 * WIDTH + lane]
        cos_phi = rows[2 * WIDTH + lane]
        sin_phi = rows[3 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        cos_4phi = cos_3phi * cos_phi - sin_3phi * sin_phi
        sin_4phi = cos_3phi * sin_phi + cos_phi * sin_3phi
        cos_5phi = cos_4phi * cos_phi - sin_4phi * sin_phi
        sin_5phi = cos_4phi * sin_phi + cos_phi * sin_4phi
        cos_theta_pow2 = cos_theta * cos_theta
        tilt_s5_s5 = 0.0625 + cos_theta_pow2 * (0.625 + cos_theta_pow2 * 0.3125)
        tilt_s5_s4 = 0.31622776601683794 * sin_theta * cos_theta * (2.5 + cos_theta_pow2 * 2.5)
        sin_theta_pow2 = sin_theta * sin_theta
        t_1 = 5.0 * sin_theta_pow2 + 0.625
        t_2 = t_1 + cos_theta_pow2 * (15.0 * sin_theta_pow2 + 1.25 + cos_theta_pow2 * -1.875)
        tilt_s5_s3 = 0.07453559924999299 * t_2
        t_3 = sin_theta * (30.0 + sin_theta_pow2 * 60.0)
        tilt_s5_s2 = 0.015214515486254614 * cos_theta * (t_3 + cos_theta_pow2 * -30.0 * sin_theta)
        t_4 = 15.0 + sin_theta_pow2 * (180.0 + sin_theta_pow2 * 120.0)
        t_5 = t_4 + cos_theta_pow2 * (-180.0 * sin_theta_pow2 - 30.0 + cos_theta_pow2 * 15.0)
        tilt_s5_s1 = 0.002875273163926476 * t_5
        tilt_s4_s5 = 3.1622776601683795 * sin_theta * cos_theta * (-0.25 + cos_theta_pow2 * -0.25)
        tilt_s4_s4 = -0.5 * sin_theta_pow2 + cos_theta_pow2 * (-1.5 * sin_theta_pow2 + 0.5 + cos_theta_pow2 * 0.5)
        t_6 = sin_theta * (1.5 + sin_theta_pow2 * -6.0)
        tilt_s4_s3 = 0.23570226039551584 * cos_theta * (t_6 + cos_theta_pow2 * 7.5 * sin_theta)
        t_7 = sin_theta_pow2 * (-6.0 + sin_theta_pow2 * -12.0)
        t_8 = t_7 + cos_theta_pow2 * (54.0 * sin_theta_pow2 + 6.0 + cos_theta_pow2 * -6.0)
        tilt_s4_s2 = 0.048112522432468816 * t_8
        t_9 = sin_theta * (84.0 + sin_theta_pow2 * 168.0)
        tilt_s4_s1 = 0.009092412093166349 * cos_theta * (t_9 + cos_theta_pow2 * -84.0 * sin_theta)
        t_10 = 0.08333333333333333 * sin_theta_pow2 + 0.006944444444444444
        t_11 = 0.027777777777777776 * sin_theta_pow2 + 0.003472222222222222
        tilt_s3_s5 = 13.416407864998739 * (t_11 + cos_theta_pow2 * (t_10 + cos_theta_pow2 * -0.010416666666666666))
        t_12 = sin_theta * (-0.08333333333333333 + sin_theta_pow2 * 0.3333333333333333)
        t_13 = cos_theta * (t_12 + cos_theta_pow2 * -0.4166666666666667 * sin_theta)
        tilt_s3_s4 = 4.242640687119285 * t_13
        t_14 = -3.6666666666666665 * sin_theta_pow2 + 0.2361111111111111
        t_15 = 0.034722222222222224 + sin_theta_pow2 * (0.1111111111111111 + sin_theta_pow2 * 0.6666666666666666)
        tilt_s3_s3 = t_15 + cos_theta_pow2 * (t_14 + cos_theta_pow2 * 0.7291666666666666)
        t_16 = sin_theta * (-1.0 + sin_theta_pow2 * -14.0)
        tilt_s3_s2 = 0.2041241452319315 * cos_theta * (t_16 + cos_theta_pow2 * 13.0 * sin_theta)
        t_17 = 0.8333333333333334 + sin_theta_pow2 * (0.6666666666666666 + sin_theta_pow2 * -12.0)
        t_18 = t_17 + cos_theta_pow2 * (74.0 * sin_theta_pow2 + 7.666666666666667 + cos_theta_pow2 * -8.5)
        tilt_s3_s1 = 0.03857583749052298 * t_18
        t_19 = sin_theta * (-0.006944444444444444 + sin_theta_pow2 * -0.013888888888888888)
        t_20 = cos_theta * (t_19 + cos_theta_pow2 * 0.006944444444444444 * sin_theta)
        tilt_s2_s5 = 65.72670690061993 * t_20
        t_21 = 0.125 * sin_theta_pow2 + 0.013888888888888888
        t_22 = sin_theta_pow2 * (-0.013888888888888888 + sin_theta_pow2 * -0.027777777777777776)
        tilt_s2_s4 = 20.784609690826528 * (t_22 + cos_theta_pow2 * (t_21 + cos_theta_pow2 * -0.013888888888888888))
        t_23 = sin_theta * (0.041666666666666664 + sin_theta_pow2 * 0.5833333333333334)
        tilt_s2_s3 = 4.898979485566356 * cos_theta * (t_23 + cos_theta_pow2 * -0.5416666666666666 * sin_theta)
        t_24 = -4.5 * sin_theta_pow2 + 0.16666666666666666
        t_25 = sin_theta_pow2 * (-0.16666666666666666 + sin_theta_pow2 * 0.6666666666666666)
        tilt_s2_s2 = t_25 + cos_theta_pow2 * (t_24 + cos_theta_pow2 * 0.8333333333333334)
        t_26 = sin_theta * (2.3333333333333335 + sin_theta_pow2 * -9.333333333333334)
        tilt_s2_s1 = 0.18898223650461363 * cos_theta * (t_26 + cos_theta_pow2 * 11.666666666666666 * sin_theta)
        t_27 = -0.001488095238095238 * sin_theta_pow2 - 0.000248015873015873
        t_28 = 0.0001240079365079365 + sin_theta_pow2 * (0.001488095238095238 + sin_theta_pow2 * 0.000992063492063492)
        tilt_s1_s5 = 347.7930419085465 * (t_28 + cos_theta_pow2 * (t_27 + cos_theta_pow2 * 0.0001240079365079365))
        tilt_s1_s4 = 109.98181667894016 * t_20
        t_29 = 0.11011904761904762 * sin_theta_pow2 + 0.011408730158730158
        t_30 = 0.001240079365079365 + sin_theta_pow2 * (0.000992063492063492 + sin_theta_pow2 * -0.017857142857142856)
        tilt_s1_s3 = 25.92296279363144 * (t_30 + cos_theta_pow2 * (t_29 + cos_theta_pow2 * -0.012648809523809524))
        tilt_s1_s2 = 5.291502622129181 * t_13
        t_31 = -1.8571428571428572 * sin_theta_pow2 + 0.44047619047619047
        t_32 = 0.02976190476190476 + sin_theta_pow2 * (-0.14285714285714285 + sin_theta_pow2 * 0.23809523809523808)
        tilt_s1_s1 = t_32 + cos_theta_pow2 * (t_31 + cos_theta_pow2 * 0.5297619047619048)
        t_33 = -4.9603174603174605 * sin_theta_pow2 + 0.376984126984127
        t_34 = 0.08928571428571429 + sin_theta_pow2 * (-0.5952380952380952 + sin_theta_pow2 * 2.380952380952381)
        tilt_c0_c0 = cos_theta * (t_34 + cos_theta_pow2 * (t_33 + cos_theta_pow2 * 0.5337301587301587))
        t_35 = 1.626984126984127 * cos_theta_pow2 + 0.03968253968253968
        t_36 = -0.005952380952380952 + cos_theta_pow2 * (-0.15476190476190477 + cos_theta_pow2 * -0.8392857142857143)
        t_37 = sin_theta * (t_36 + sin_theta_pow2 * (t_35 + sin_theta_pow2 * -0.15873015873015872))
        tilt_c0_c1 = 3.872983346207417 * t_37
        t_38 = 0.23412698412698413 * sin_theta_pow2 + 0.015873015873015872
        t_39 = 0.005952380952380952 + sin_theta_pow2 * (-0.011904761904761904 + sin_theta_pow2 * -0.11904761904761904)
        t_40 = cos_theta * (t_39 + cos_theta_pow2 * (t_38 + cos_theta_pow2 * -0.021825396825396824))
        tilt_c0_c2 = 20.493901531919196 * t_40
        t_41 = -0.03042328042328042 * cos_theta_pow2 + 0.0026455026455026454
        t_42 = -0.000744047619047619 + cos_theta_pow2 * (-0.01240079365079365 + cos_theta_pow2 * 0.01314484126984127)
        t_43 = sin_theta * (t_42 + sin_theta_pow2 * (t_41 + sin_theta_pow2 * 0.0033068783068783067))
        tilt_c0_c3 = 100.39920318408906 * t_43
        t_44 = -0.002976190476190476 * sin_theta_pow2 - 0.000496031746031746
        t_45 = 0.000248015873015873 + sin_theta_pow2 * (0.002976190476190476 + sin_theta_pow2 * 0.001984126984126984)
        t_46 = cos_theta * (t_45 + cos_theta_pow2 * (t_44 + cos_theta_pow2 * 0.000248015873015873))
        tilt_c0_c4 = 425.9577443831724 * t_46
        t_47 = 0.00033068783068783067 * cos_theta_pow2 - 0.00033068783068783067
        t_48 = -0.0001240079365079365 + cos_theta_pow2 * (0.000248015873015873 + cos_theta_pow2 * -0.0001240079365079365)
        t_49 = sin_theta * (t_48 + sin_theta_pow2 * (t_47 + sin_theta_pow2 * -6.613756613756614e-05))
        tilt_c0_c5 = 1346.9966592386188 * t_49
        t_50 = -24.404761904761905 * cos_theta_pow2 - 0.5952380952380952
        t_51 = 0.08928571428571429 + cos_theta_pow2 * (2.3214285714285716 + cos_theta_pow2 * 12.589285714285714)
        t_52 = sin_theta * (t_51 + sin_theta_pow2 * (t_50 + sin_theta_pow2 * 2.380952380952381))
        tilt_c1_c0 = 0.25819888974716115 * t_52
        t_53 = -8.238095238095237 * sin_theta_pow2 + 0.15476190476190477
        t_54 = 0.005952380952380952 + sin_theta_pow2 * (-0.42857142857142855 + sin_theta_pow2 * 4.0476190476190474)
        tilt_c1_c1 = cos_theta * (t_54 + cos_theta_pow2 * (t_53 + cos_theta_pow2 * 0.8392857142857143))
        t_55 = 1.1785714285714286 * cos_theta_pow2 - 0.011904761904761904
        t_56 = 0.005952380952380952 + cos_theta_pow2 * (0.07142857142857142 + cos_theta_pow2 * -0.5773809523809523)
        t_57 = sin_theta * (t_56 + sin_theta_pow2 * (t_55 + sin_theta_pow2 * -0.11904761904761904))
        tilt_c1_c2 = 5.291502622129181 * t_57
        t_58 = 0.14384920634920634 * sin_theta_pow2 + 0.01240079365079365
        t_59 = 0.000744047619047619 + sin_theta_pow2 * (-0.03273809523809524 + sin_theta_pow2 * -0.07738095238095238)
        t_60 = cos_theta * (t_59 + cos_theta_pow2 * (t_58 + cos_theta_pow2 * -0.01314484126984127))
        tilt_c1_c3 = 25.92296279363144 * t_60
        t_61 = -0.016865079365079364 * cos_theta_pow2 + 0.002976190476190476
        t_62 = 0.000248015873015873 + cos_theta_pow2 * (-0.00744047619047619 + cos_theta_pow2 * 0.007192460317460317)
        t_63 = sin_theta * (t_62 + sin_theta_pow2 * (t_61 + sin_theta_pow2 * 0.001984126984126984))
        tilt_c1_c4 = 109.98181667894016 * t_63
        t_64 = cos_theta * (t_28 + cos_theta_pow2 * (t_27 + cos_theta_pow2 * 0.0001240079365079365))
        tilt_c1_c5 = 347.7930419085465 * t_64
        t_65 = 98.33333333333333 * sin_theta_pow2 + 6.666666666666667
        t_66 = 2.5 + sin_theta_pow2 * (-5.0 + sin_theta_pow2 * -50.0)
        t_67 = cos_theta * (t_66 + cos_theta_pow2 * (t_65 + cos_theta_pow2 * -9.166666666666666))
        tilt_c2_c0 = 0.04879500364742666 * t_67
        t_68 = -33.0 * cos_theta_pow2 + 0.3333333333333333
        t_69 = -0.16666666666666666 + cos_theta_pow2 * (-2.0 + cos_theta_pow2 * 16.166666666666668)
        t_70 = sin_theta * (t_69 + sin_theta_pow2 * (t_68 + sin_theta_pow2 * 3.3333333333333335))
        tilt_c2_c1 = 0.18898223650461363 * t_70
        t_71 = -4.666666666666667 * sin_theta_pow2 + 0.3333333333333333
        sin_theta_pow4 = sin_theta_pow2 * sin_theta_pow2
        t_72 = 2.3333333333333335 * sin_theta_pow4 + 0.16666666666666666
        tilt_c2_c2 = cos_theta * (t_72 + cos_theta_pow2 * (t_71 + cos_theta_pow2 * 0.5))
        t_73 = 0.5694444444444444 * cos_theta_pow2 + 0.013888888888888888
        t_74 = -0.020833333333333332 + cos_theta_pow2 * (-0.16666666666666666 + cos_theta_pow2 * -0.3125)
        t_75 = sin_theta * (t_74 + sin_theta_pow2 * (t_73 + sin_theta_pow2 * -0.05555555555555555))
        tilt_c2_c3 = 4.898979485566356 * t_75
        t_76 = 0.06944444444444445 * sin_theta_pow2
        t_77 = 0.006944444444444444 + sin_theta_pow2 * (0.041666666666666664 + sin_theta_pow2 * -0.027777777777777776)
        t_78 = cos_theta * (t_77 + cos_theta_pow2 * (t_76 + cos_theta_pow2 * -0.006944444444444444))
        tilt_c2_c4 = 20.784609690826528 * t_78
        cos_theta_pow4 = cos_theta_pow2 * cos_theta_pow2
        t_79 = 0.003472222222222222 * cos_theta_pow4 - 0.003472222222222222
        t_80 = t_79 + sin_theta_pow2 * (-0.006944444444444444 * cos_theta_pow2 - 0.006944444444444444)
        tilt_c2_c5 = 65.72670690061993 * sin_theta * t_80
        t_81 = 306.6666666666667 * cos_theta_pow2 - 26.666666666666668
        t_82 = 7.5 + cos_theta_pow2 * (125.0 + cos_theta_pow2 * -132.5)
        t_83 = sin_theta * (t_82 + sin_theta_pow2 * (t_81 + sin_theta_pow2 * -33.333333333333336))
        tilt_c3_c0 = 0.009960238411119947 * t_83
        t_84 = 96.66666666666667 * sin_theta_pow2 + 8.333333333333334
        t_85 = 0.5 + sin_theta_pow2 * (-22.0 + sin_theta_pow2 * -52.0)
        t_86 = cos_theta * (t_85 + cos_theta_pow2 * (t_84 + cos_theta_pow2 * -8.833333333333334))
        tilt_c3_c1 = 0.03857583749052298 * t_86
        t_87 = -13.666666666666666 * cos_theta_pow2 - 0.3333333333333333
        t_88 = 0.5 + cos_theta_pow2 * (4.0 + cos_theta_pow2 * 7.5)
        t_89 = sin_theta * (t_88 + sin_theta_pow2 * (t_87 + sin_theta_pow2 * 1.3333333333333333))
        tilt_c3_c2 = 0.2041241452319315 * t_89
        t_90 = -1.8888888888888888 * sin_theta_pow2 + 0.6805555555555556
        t_91 = 0.0625 + sin_theta_pow2 * (-1.6666666666666667 + sin_theta_pow2 * 0.6666666666666666)
        tilt_c3_c3 = cos_theta * (t_91 + cos_theta_pow2 * (t_90 + cos_theta_pow2 * 0.2569444444444444))
        t_92 = 0.020833333333333332 + cos_theta_pow2 * (-0.375 + cos_theta_pow2 * -0.14583333333333334)
        t_93 = t_92 + sin_theta_pow2 * (0.16666666666666666 * cos_theta_pow2 + 0.16666666666666666)
        tilt_c3_c4 = 4.242640687119285 * sin_theta * t_93
        t_94 = 0.027777777777777776 * sin_theta_pow2 - 0.006944444444444444
        t_95 = 0.08333333333333333 * sin_theta_pow2 + 0.010416666666666666
        t_96 = cos_theta * (t_95 + cos_theta_pow2 * (t_94 + cos_theta_pow2 * -0.003472222222222222))
        tilt_c3_c5 = 13.416407864998739 * t_96
        t_97 = 45.0 + sin_theta_pow2 * (540.0 + sin_theta_pow2 * 360.0)
        t_98 = t_97 + cos_theta_pow2 * (-540.0 * sin_theta_pow2 - 90.0 + cos_theta_pow2 * 45.0)
        tilt_c4_c0 = 0.002347650707579213 * cos_theta * t_98
        t_99 = -3.0 + cos_theta_pow2 * (90.0 + cos_theta_pow2 * -87.0)
        t_100 = t_99 + sin_theta_pow2 * (204.0 * cos_theta_pow2 - 36.0 + sin_theta_pow2 * -24.0)
        tilt_c4_c1 = 0.009092412093166349 * sin_theta * t_100
        t_101 = 3.0 + sin_theta_pow2 * (18.0 + sin_theta_pow2 * -12.0)
        t_102 = cos_theta * (t_101 + cos_theta_pow2 * (30.0 * sin_theta_pow2 + cos_theta_pow2 * -3.0))
        tilt_c4_c2 = 0.048112522432468816 * t_102
        t_103 = -0.375 + cos_theta_pow2 * (6.75 + cos_theta_pow2 * 2.625)
        tilt_c4_c3 = 0.23570226039551584 * sin_theta * (t_103 + sin_theta_pow2 * (-3.0 * cos_theta_pow2 - 3.0))
        t_104 = -1.5 * sin_theta_pow2 + 0.125
        t_105 = t_104 + cos_theta_pow2 * (-0.5 * sin_theta_pow2 + 0.75 + cos_theta_pow2 * 0.125)
        tilt_c4_c4 = cos_theta * t_105
        t_106 = sin_theta * (-0.0625 + cos_theta_pow2 * (-0.375 + cos_theta_pow2 * -0.0625))
        tilt_c4_c5 = 3.1622776601683795 * t_106
        t_107 = 225.0 + cos_theta_pow2 * (-450.0 + cos_theta_pow2 * 225.0)
        t_108 = t_107 + sin_theta_pow2 * (-600.0 * cos_theta_pow2 + 600.0 + sin_theta_pow2 * 120.0)
        tilt_c5_c0 = 0.0007423923386456233 * sin_theta * t_108
        tilt_c5_c1 = 0.002875273163926476 * cos_theta * t_5
        t_109 = -15.0 * cos_theta_pow4 + 15.0
        tilt_c5_c2 = 0.015214515486254614 * sin_theta * (t_109 + sin_theta_pow2 * (30.0 * cos_theta_pow2 + 30.0))
        t_110 = 15.0 * sin_theta_pow2 + 1.875
        t_111 = t_110 + cos_theta_pow2 * (5.0 * sin_theta_pow2 - 1.25 + cos_theta_pow2 * -0.625)
        tilt_c5_c3 = 0.07453559924999299 * cos_theta * t_111
        tilt_c5_c4 = 0.31622776601683794 * sin_theta * (0.625 + cos_theta_pow2 * (3.75 + cos_theta_pow2 * 0.625))
        tilt_c5_c5 = cos_theta * (0.3125 + cos_theta_pow2 * (0.625 + cos_theta_pow2 * 0.0625))
        out[0 * WIDTH + lane] = cos_5phi * tilt_s5_s5  # -5, -5
        out[1 * WIDTH + lane] = cos_5phi * tilt_s5_s4  # -5, -4
        out[2 * WIDTH + lane] = cos_5phi * tilt_s5_s3  # -5, -3
        out[3 * WIDTH + lane] = cos_5phi * tilt_s5_s2  # -5, -2
        out[4 * WIDTH + lane] = cos_5phi * tilt_s5_s1  # -5, -1
        out[5 * WIDTH + lane] = sin_5phi * tilt_c5_c0  # -5, 0
        out[6 * WIDTH + lane] = sin_5phi * tilt_c5_c1  # -5, 1
        out[7 * WIDTH + lane] = sin_5phi * tilt_c5_c2  # -5, 2
        out[8 * WIDTH + lane] = sin_5phi * tilt_c5_c3  # -5, 3
        out[9 * WIDTH + lane] = sin_5phi * tilt_c5_c4  # -5, 4
        out[10 * WIDTH + lane] = sin_5phi * tilt_c5_c5  # -5, 5
        out[11 * WIDTH + lane] = cos_4phi * tilt_s4_s5  # -4, -5
        out[12 * WIDTH + lane] = cos_4phi * tilt_s4_s4  # -4, -4
        out[13 * WIDTH + lane] = cos_4phi * tilt_s4_s3  # -4, -3
        out[14 * WIDTH + lane] = cos_4phi * tilt_s4_s2  # -4, -2
        out[15 * WIDTH + lane] = cos_4phi * tilt_s4_s1  # -4, -1
        out[16 * WIDTH + lane] = sin_4phi * tilt_c4_c0  # -4, 0
        out[17 * WIDTH + lane] = sin_4phi * tilt_c4_c1  # -4, 1
        out[18 * WIDTH + lane] = sin_4phi * tilt_c4_c2  # -4, 2
        out[19 * WIDTH + lane] = sin_4phi * tilt_c4_c3  # -4, 3
        out[20 * WIDTH + lane] = sin_4phi * tilt_c4_c4  # -4, 4
        out[21 * WIDTH + lane] = sin_4phi * tilt_c4_c5  # -4, 5
        out[22 * WIDTH + lane] = cos_3phi * tilt_s3_s5  # -3, -5
        out[23 * WIDTH + lane] = cos_3phi * tilt_s3_s4  # -3, -4
        out[24 * WIDTH + lane] = cos_3phi * tilt_s3_s3  # -3, -3
        out[25 * WIDTH + lane] = cos_3phi * tilt_s3_s2  # -3, -2
        out[26 * WIDTH + lane] = cos_3phi * tilt_s3_s1  # -3, -1
        out[27 * WIDTH + lane] = sin_3phi * tilt_c3_c0  # -3, 0
        out[28 * WIDTH + lane] = sin_3phi * tilt_c3_c1  # -3, 1
        out[29 * WIDTH + lane] = sin_3phi * tilt_c3_c2  # -3, 2
        out[30 * WIDTH + lane] = sin_3phi * tilt_c3_c3  # -3, 3
        out[31 * WIDTH + lane] = sin_3phi * tilt_c3_c4  # -3, 4
        out[32 * WIDTH + lane] = sin_3phi * tilt_c3_c5  # -3, 5
        out[33 * WIDTH + lane] = cos_2phi * tilt_s2_s5  # -2, -5
        out[34 * WIDTH + lane] = cos_2phi * tilt_s2_s4  # -2, -4
        out[35 * WIDTH + lane] = cos_2phi * tilt_s2_s3  # -2, -3
        out[36 * WIDTH + lane] = cos_2phi * tilt_s2_s2  # -2, -2
        out[37 * WIDTH + lane] = cos_2phi * tilt_s2_s1  # -2, -1
        out[38 * WIDTH + lane] = sin_2phi * tilt_c2_c0  # -2, 0
        out[39 * WIDTH + lane] = sin_2phi * tilt_c2_c1  # -2, 1
        out[40 * WIDTH + lane] = sin_2phi * tilt_c2_c2  # -2, 2
        out[41 * WIDTH + lane] = sin_2phi * tilt_c2_c3  # -2, 3
        out[42 * WIDTH + lane] = sin_2phi * tilt_c2_c4  # -2, 4
        out[43 * WIDTH + lane] = sin_2phi * tilt_c2_c5  # -2, 5
        out[44 * WIDTH + lane] = cos_phi * tilt_s1_s5  # -1, -5
        out[45 * WIDTH + lane] = cos_phi * tilt_s1_s4  # -1, -4
        out[46 * WIDTH + lane] = cos_phi * tilt_s1_s3  # -1, -3
        out[47 * WIDTH + lane] = cos_phi * tilt_s1_s2  # -1, -2
        out[48 * WIDTH + lane] = cos_phi * tilt_s1_s1  # -1, -1
        out[49 * WIDTH + lane] = sin_phi * tilt_c1_c0  # -1, 0
        out[50 * WIDTH + lane] = sin_phi * tilt_c1_c1  # -1, 1
        out[51 * WIDTH + lane] = sin_phi * tilt_c1_c2  # -1, 2
        out[52 * WIDTH + lane] = sin_phi * tilt_c1_c3  # -1, 3
        out[53 * WIDTH + lane] = sin_phi * tilt_c1_c4  # -1, 4
        out[54 * WIDTH + lane] = sin_phi * tilt_c1_c5  # -1, 5
        out[55 * WIDTH + lane] = 0.0  # 0, -5
        out[56 * WIDTH + lane] = 0.0  # 0, -4
        out[57 * WIDTH + lane] = 0.0  # 0, -3
        out[58 * WIDTH + lane] = 0.0  # 0, -2
        out[59 * WIDTH + lane] = 0.0  # 0, -1
        out[60 * WIDTH + lane] = tilt_c0_c0  # 0, 0
        out[61 * WIDTH + lane] = tilt_c0_c1  # 0, 1
        out[62 * WIDTH + lane] = tilt_c0_c2  # 0, 2
        out[63 * WIDTH + lane] = tilt_c0_c3  # 0, 3
        out[64 * WIDTH + lane] = tilt_c0_c4  # 0, 4
        out[65 * WIDTH + lane] = tilt_c0_c5  # 0, 5
        out[66 * WIDTH + lane] = -sin_phi * tilt_s1_s5  # 1, -5
        out[67 * WIDTH + lane] = -sin_phi * tilt_s1_s4  # 1, -4
        out[68 * WIDTH + lane] = -sin_phi * tilt_s1_s3  # 1, -3
        out[69 * WIDTH + lane] = -sin_phi * tilt_s1_s2  # 1, -2
        out[70 * WIDTH + lane] = -sin_phi * tilt_s1_s1  # 1, -1
        out[71 * WIDTH + lane] = cos_phi * tilt_c1_c0  # 1, 0
        out[72 * WIDTH + lane] = cos_phi * tilt_c1_c1  # 1, 1
        out[73 * WIDTH + lane] = cos_phi * tilt_c1_c2  # 1, 2
        out[74 * WIDTH + lane] = cos_phi * tilt_c1_c3  # 1, 3
        out[75 * WIDTH + lane] = cos_phi * tilt_c1_c4  # 1, 4
        out[76 * WIDTH + lane] = cos_phi * tilt_c1_c5  # 1, 5
        out[77 * WIDTH + lane] = -sin_2phi * tilt_s2_s5  # 2, -5
        out[78 * WIDTH + lane] = -sin_2phi * tilt_s2_s4  # 2, -4
        out[79 * WIDTH + lane] = -sin_2phi * tilt_s2_s3  # 2, -3
        out[80 * WIDTH + lane] = -sin_2phi * tilt_s2_s2  # 2, -2
        out[81 * WIDTH + lane] = -sin_2phi * tilt_s2_s1  # 2, -1
        out[82 * WIDTH + lane] = cos_2phi * tilt_c2_c0  # 2, 0
        out[83 * WIDTH + lane] = cos_2phi * tilt_c2_c1  # 2, 1
        out[84 * WIDTH + lane] = cos_2phi * tilt_c2_c2  # 2, 2
        out[85 * WIDTH + lane] = cos_2phi * tilt_c2_c3  # 2, 3
        out[86 * WIDTH + lane] = cos_2phi * tilt_c2_c4  # 2, 4
        out[87 * WIDTH + lane] = cos_2phi * tilt_c2_c5  # 2, 5
        out[88 * WIDTH + lane] = -sin_3phi * tilt_s3_s5  # 3, -5
        out[89 * WIDTH + lane] = -sin_3phi * tilt_s3_s4  # 3, -4
        out[90 * WIDTH + lane] = -sin_3phi * tilt_s3_s3  # 3, -3
        out[91 * WIDTH + lane] = -sin_3phi * tilt_s3_s2  # 3, -2
        out[92 * WIDTH + lane] = -sin_3phi * tilt_s3_s1  # 3, -1
        out[93 * WIDTH + lane] = cos_3phi * tilt_c3_c0  # 3, 0
        out[94 * WIDTH + lane] = cos_3phi * tilt_c3_c1  # 3, 1
        out[95 * WIDTH + lane] = cos_3phi * tilt_c3_c2  # 3, 2
        out[96 * WIDTH + lane] = cos_3phi * tilt_c3_c3  # 3, 3
        out[97 * WIDTH + lane] = cos_3phi * tilt_c3_c4  # 3, 4
        out[98 * WIDTH + lane] = cos_3phi * tilt_c3_c5  # 3, 5
        out[99 * WIDTH + lane] = -sin_4phi * tilt_s4_s5  # 4, -5
        out[100 * WIDTH + lane] = -sin_4phi * tilt_s4_s4  # 4, -4
        out[101 * WIDTH + lane] = -sin_4phi * tilt_s4_s3  # 4, -3
        out[102 * WIDTH + lane] = -sin_4phi * tilt_s4_s2  # 4, -2
        out[103 * WIDTH + lane] = -sin_4phi * tilt_s4_s1  # 4, -1
        out[104 * WIDTH + lane] = cos_4phi * tilt_c4_c0  # 4, 0
        out[105 * WIDTH + lane] = cos_4phi * tilt_c4_c1  # 4, 1
        out[106 * WIDTH + lane] = cos_4phi * tilt_c4_c2  # 4, 2
        out[107 * WIDTH + lane] = cos_4phi * tilt_c4_c3  # 4, 3
        out[108 * WIDTH + lane] = cos_4phi * tilt_c4_c4  # 4, 4
        out[109 * WIDTH + lane] = cos_4phi * tilt_c4_c5  # 4, 5
        out[110 * WIDTH + lane] = -sin_5phi * tilt_s5_s5  # 5, -5
        out[111 * WIDTH + lane] = -sin_5phi * tilt_s5_s4  # 5, -4
        out[112 * WIDTH + lane] = -sin_5phi * tilt_s5_s3  # 5, -3
        out[113 * WIDTH + lane] = -sin_5phi * tilt_s5_s2  # 5, -2
        out[114 * WIDTH + lane] = -sin_5phi * tilt_s5_s1  # 5, -1
        out[115 * WIDTH + lane] = cos_5phi * tilt_c5_c0  # 5, 0
        out[116 * WIDTH + lane] = cos_5phi * tilt_c5_c1  # 5, 1
        out[117 * WIDTH + lane] = cos_5phi * tilt_c5_c2  # 5, 2
        out[118 * WIDTH + lane] = cos_5phi * tilt_c5_c3  # 5, 3
        out[119 * WIDTH + lane] = cos_5phi * tilt_c5_c4  # 5, 4
        out[120 * WIDTH + lane] = cos_5phi * tilt_c5_c5  # 5, 5
