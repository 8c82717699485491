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
