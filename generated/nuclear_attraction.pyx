# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The three-centre nuclear attraction integral.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef cloned_void _attraction_angular_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        moment_0_0_0 = rows[6 * WIDTH + lane]
        mean_0_0_0 = moment_0_0_0
        plane_c0_c0 = 0.07957747154594767 * mean_0_0_0
        out[0 * WIDTH + lane] = plane_c0_c0  # 0, 0


cdef void attraction_angular_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_0_0(rows, out, count)


cdef cloned_void _attraction_angular_0_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        mean_0_0_0 = moment_0_0_0 * rho
        mean_0_0_1 = -R * moment_0_0_1 + moment_0_0_0 * z_b
        plane_c0_c0 = 0.13783222385544802 * mean_0_0_1
        plane_c0_c1 = 0.13783222385544802 * mean_0_0_0
        out[0 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[1 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[2 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1


cdef void attraction_angular_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_0_1(rows, out, count)


cdef cloned_void _attraction_angular_0_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        rho_pow2 = rho * rho
        mean_0_0_0 = moment_0_0_0 * rho_pow2
        mean_0_0_1 = rho * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        mean_0_0_2 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        plane_c0_c0 = -0.08897031792714713 * mean_0_0_0 + 0.17794063585429426 * mean_0_0_2
        plane_c0_c1 = 0.30820222203074993 * mean_0_0_1
        plane_c0_c2 = 0.15410111101537496 * mean_0_0_0
        out[0 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[1 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[2 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[3 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[4 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2


cdef void attraction_angular_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_0_2(rows, out, count)


cdef cloned_void _attraction_angular_0_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_0_3 = rows[9 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow3
        mean_0_0_1 = rho_pow2 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho * t_1
        t_2 = -3.0 * moment_0_0_1 * z_b_pow2
        z_b_pow3 = z_b * z_b_pow2
        mean_0_0_3 = moment_0_0_0 * z_b_pow3 + R * (t_2 + R * (3.0 * moment_0_0_2 * z_b + R * -moment_0_0_3))
        plane_c0_c0 = -0.3158132995108443 * mean_0_0_1 + 0.2105421996738962 * mean_0_0_3
        plane_c0_c1 = -0.12893023963105413 * mean_0_0_0 + 0.5157209585242165 * mean_0_0_2
        plane_c0_c2 = 0.4077132165054383 * mean_0_0_1
        plane_c0_c3 = 0.16644822363786804 * mean_0_0_0
        out[0 * WIDTH + lane] = plane_c0_c3 * sin_3phi  # 0, -3
        out[1 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[2 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[3 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[4 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[5 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[6 * WIDTH + lane] = cos_3phi * plane_c0_c3  # 0, 3


cdef void attraction_angular_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_0_3(rows, out, count)


cdef cloned_void _attraction_angular_1_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_1_0 = rows[7 * WIDTH + lane]
        mean_0_0_0 = moment_0_0_0 * rho
        mean_0_1_0 = R * moment_0_1_0 + moment_0_0_0 * z_a
        plane_c0_c0 = 0.13783222385544802 * mean_0_1_0
        plane_c1_c0 = 0.13783222385544802 * mean_0_0_0
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        out[0 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[1 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[2 * WIDTH + lane] = half_c1_c0  # 1, 0


cdef void attraction_angular_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_1_0(rows, out, count)


cdef cloned_void _attraction_angular_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_1_0 = rows[8 * WIDTH + lane]
        moment_0_1_1 = rows[9 * WIDTH + lane]
        moment_1_0_0 = rows[10 * WIDTH + lane]
        rho_pow2 = rho * rho
        mean_0_0_0 = moment_0_0_0 * rho_pow2
        mean_0_0_1 = rho * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        mean_0_1_0 = rho * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        mean_0_1_1 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_1_0_0 = moment_1_0_0
        plane_s1_s1 = 0.238732414637843 * mean_1_0_0
        plane_c0_c0 = 0.238732414637843 * mean_0_1_1 + 0.238732414637843 * mean_1_0_0
        plane_c0_c1 = 0.238732414637843 * mean_0_1_0
        plane_c1_c0 = 0.238732414637843 * mean_0_0_1
        plane_c1_c1 = 0.238732414637843 * mean_0_0_0 + 0.238732414637843 * mean_1_0_0
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        out[0 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[1 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[2 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[3 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[4 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[5 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[6 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[7 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[8 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1


cdef void attraction_angular_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_1_1(rows, out, count)


cdef cloned_void _attraction_angular_1_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_1_0 = rows[9 * WIDTH + lane]
        moment_0_1_1 = rows[10 * WIDTH + lane]
        moment_0_1_2 = rows[11 * WIDTH + lane]
        moment_1_0_0 = rows[12 * WIDTH + lane]
        moment_1_0_1 = rows[13 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow3
        mean_0_0_1 = rho_pow2 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho * t_1
        mean_0_1_0 = rho_pow2 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_2 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho * t_2
        t_3 = z_b * (-2.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0)
        t_4 = t_3 + R * (moment_0_0_2 * z_a - 2.0 * moment_0_1_1 * z_b + R * moment_0_1_2)
        mean_0_1_2 = moment_0_0_0 * z_a * z_b_pow2 + R * t_4
        mean_1_0_0 = moment_1_0_0 * rho
        mean_1_0_1 = -R * moment_1_0_1 + moment_1_0_0 * z_b
        plane_s1_s2 = 0.5338219075628828 * mean_1_0_0
        plane_s1_s1 = 0.5338219075628828 * mean_1_0_1
        t_5 = -0.15410111101537496 * mean_0_1_0 + 0.30820222203074993 * mean_0_1_2
        plane_c0_c0 = t_5 + 0.6164044440614999 * mean_1_0_1
        plane_c0_c1 = 0.5338219075628828 * mean_0_1_1 + 0.5338219075628828 * mean_1_0_0
        plane_c0_c2 = 0.2669109537814414 * mean_0_1_0
        t_6 = -0.15410111101537496 * mean_0_0_0 + 0.30820222203074993 * mean_0_0_2
        plane_c1_c0 = t_6 - 0.30820222203074993 * mean_1_0_0
        plane_c1_c1 = 0.5338219075628828 * mean_0_0_1 + 0.5338219075628828 * mean_1_0_1
        plane_c1_c2 = 0.2669109537814414 * mean_0_0_0 + 0.5338219075628828 * mean_1_0_0
        half_s1_s2 = cos_phi * plane_s1_s2
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_s1_c2 = plane_c1_c2 * sin_phi
        half_c1_s2 = -plane_s1_s2 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c1_c2 = cos_phi * plane_c1_c2
        out[0 * WIDTH + lane] = cos_2phi * half_s1_s2 + half_s1_c2 * sin_2phi  # -1, -2
        out[1 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[2 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[3 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[4 * WIDTH + lane] = cos_2phi * half_s1_c2 - half_s1_s2 * sin_2phi  # -1, 2
        out[5 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[6 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[7 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[8 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[9 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[10 * WIDTH + lane] = cos_2phi * half_c1_s2 + half_c1_c2 * sin_2phi  # 1, -2
        out[11 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[12 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[13 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[14 * WIDTH + lane] = cos_2phi * half_c1_c2 - half_c1_s2 * sin_2phi  # 1, 2


cdef void attraction_angular_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_1_2(rows, out, count)


cdef cloned_void _attraction_angular_1_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_0_3 = rows[9 * WIDTH + lane]
        moment_0_1_0 = rows[10 * WIDTH + lane]
        moment_0_1_1 = rows[11 * WIDTH + lane]
        moment_0_1_2 = rows[12 * WIDTH + lane]
        moment_0_1_3 = rows[13 * WIDTH + lane]
        moment_1_0_0 = rows[14 * WIDTH + lane]
        moment_1_0_1 = rows[15 * WIDTH + lane]
        moment_1_0_2 = rows[16 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow4 = rho_pow2 * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow4
        rho_pow3 = rho * rho_pow2
        mean_0_0_1 = rho_pow3 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho_pow2 * t_1
        t_2 = -3.0 * moment_0_0_1 * z_b_pow2
        z_b_pow3 = z_b * z_b_pow2
        t_3 = moment_0_0_0 * z_b_pow3 + R * (t_2 + R * (3.0 * moment_0_0_2 * z_b + R * -moment_0_0_3))
        mean_0_0_3 = rho * t_3
        mean_0_1_0 = rho_pow3 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_4 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho_pow2 * t_4
        t_5 = z_b * (-2.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0)
        t_6 = t_5 + R * (moment_0_0_2 * z_a - 2.0 * moment_0_1_1 * z_b + R * moment_0_1_2)
        mean_0_1_2 = rho * (moment_0_0_0 * z_a * z_b_pow2 + R * t_6)
        t_7 = z_b * (3.0 * moment_0_0_2 * z_a + z_b * -3.0 * moment_0_1_1)
        t_8 = t_7 + R * (-moment_0_0_3 * z_a + 3.0 * moment_0_1_2 * z_b + R * -moment_0_1_3)
        t_9 = moment_0_0_0 * z_a * z_b_pow3
        mean_0_1_3 = t_9 + R * (z_b_pow2 * (-3.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0) + R * t_8)
        mean_1_0_0 = moment_1_0_0 * rho_pow2
        mean_1_0_1 = rho * (-R * moment_1_0_1 + moment_1_0_0 * z_b)
        mean_1_0_2 = moment_1_0_0 * z_b_pow2 + R * (-2.0 * moment_1_0_1 * z_b + R * moment_1_0_2)
        plane_s1_s3 = 0.8648903405111233 * mean_1_0_0
        plane_s1_s2 = 1.4123600118094979 * mean_1_0_1
        plane_s1_s1 = -0.22331372567301616 * mean_1_0_0 + 0.8932549026920646 * mean_1_0_2
        t_10 = -0.5470046804587496 * mean_0_1_1 + 0.36466978697249974 * mean_0_1_3
        plane_c0_c0 = t_10 - 0.5470046804587496 * mean_1_0_0 + 1.0940093609174992 * mean_1_0_2
        t_11 = -0.22331372567301616 * mean_0_1_0 + 0.8932549026920646 * mean_0_1_2
        plane_c0_c1 = t_11 + 1.7865098053841293 * mean_1_0_1
        plane_c0_c2 = 0.7061800059047489 * mean_0_1_1 + 0.7061800059047489 * mean_1_0_0
        plane_c0_c3 = 0.2882967801703744 * mean_0_1_0
        t_12 = -0.5470046804587496 * mean_0_0_1 + 0.36466978697249974 * mean_0_0_3
        plane_c1_c0 = t_12 - 1.0940093609174992 * mean_1_0_1
        t_13 = -0.22331372567301616 * mean_0_0_0 + 0.8932549026920646 * mean_0_0_2
        plane_c1_c1 = t_13 - 0.6699411770190485 * mean_1_0_0 + 0.8932549026920646 * mean_1_0_2
        plane_c1_c2 = 0.7061800059047489 * mean_0_0_1 + 1.4123600118094979 * mean_1_0_1
        plane_c1_c3 = 0.2882967801703744 * mean_0_0_0 + 0.8648903405111233 * mean_1_0_0
        half_s1_s3 = cos_phi * plane_s1_s3
        half_s1_s2 = cos_phi * plane_s1_s2
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_s1_c2 = plane_c1_c2 * sin_phi
        half_s1_c3 = plane_c1_c3 * sin_phi
        half_c1_s3 = -plane_s1_s3 * sin_phi
        half_c1_s2 = -plane_s1_s2 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c1_c2 = cos_phi * plane_c1_c2
        half_c1_c3 = cos_phi * plane_c1_c3
        out[0 * WIDTH + lane] = cos_3phi * half_s1_s3 + half_s1_c3 * sin_3phi  # -1, -3
        out[1 * WIDTH + lane] = cos_2phi * half_s1_s2 + half_s1_c2 * sin_2phi  # -1, -2
        out[2 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[3 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[4 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[5 * WIDTH + lane] = cos_2phi * half_s1_c2 - half_s1_s2 * sin_2phi  # -1, 2
        out[6 * WIDTH + lane] = cos_3phi * half_s1_c3 - half_s1_s3 * sin_3phi  # -1, 3
        out[7 * WIDTH + lane] = plane_c0_c3 * sin_3phi  # 0, -3
        out[8 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[9 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[10 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[11 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[12 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[13 * WIDTH + lane] = cos_3phi * plane_c0_c3  # 0, 3
        out[14 * WIDTH + lane] = cos_3phi * half_c1_s3 + half_c1_c3 * sin_3phi  # 1, -3
        out[15 * WIDTH + lane] = cos_2phi * half_c1_s2 + half_c1_c2 * sin_2phi  # 1, -2
        out[16 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[17 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[18 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[19 * WIDTH + lane] = cos_2phi * half_c1_c2 - half_c1_s2 * sin_2phi  # 1, 2
        out[20 * WIDTH + lane] = cos_3phi * half_c1_c3 - half_c1_s3 * sin_3phi  # 1, 3


cdef void attraction_angular_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_1_3(rows, out, count)


cdef cloned_void _attraction_angular_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_1_0 = rows[7 * WIDTH + lane]
        moment_0_2_0 = rows[8 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        rho_pow2 = rho * rho
        mean_0_0_0 = moment_0_0_0 * rho_pow2
        mean_0_1_0 = rho * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        z_a_pow2 = z_a * z_a
        mean_0_2_0 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        plane_c0_c0 = -0.08897031792714713 * mean_0_0_0 + 0.17794063585429426 * mean_0_2_0
        plane_c1_c0 = 0.30820222203074993 * mean_0_1_0
        plane_c2_c0 = 0.15410111101537496 * mean_0_0_0
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c2_c0 = cos_2phi * plane_c2_c0
        out[0 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[1 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[2 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[3 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[4 * WIDTH + lane] = half_c2_c0  # 2, 0


cdef void attraction_angular_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_2_0(rows, out, count)


cdef cloned_void _attraction_angular_2_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_1_0 = rows[8 * WIDTH + lane]
        moment_0_1_1 = rows[9 * WIDTH + lane]
        moment_0_2_0 = rows[10 * WIDTH + lane]
        moment_0_2_1 = rows[11 * WIDTH + lane]
        moment_1_0_0 = rows[12 * WIDTH + lane]
        moment_1_1_0 = rows[13 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow3
        mean_0_0_1 = rho_pow2 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        mean_0_1_0 = rho_pow2 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_1 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho * t_1
        z_a_pow2 = z_a * z_a
        t_2 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho * t_2
        t_3 = z_a * (2.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1)
        t_4 = t_3 + R * (-2.0 * moment_0_1_1 * z_a + moment_0_2_0 * z_b + R * -moment_0_2_1)
        mean_0_2_1 = moment_0_0_0 * z_a_pow2 * z_b + R * t_4
        mean_1_0_0 = moment_1_0_0 * rho
        mean_1_1_0 = R * moment_1_1_0 + moment_1_0_0 * z_a
        plane_s2_s1 = 0.5338219075628828 * mean_1_0_0
        plane_s1_s1 = 0.5338219075628828 * mean_1_1_0
        t_5 = -0.15410111101537496 * mean_0_0_1 + 0.30820222203074993 * mean_0_2_1
        plane_c0_c0 = t_5 + 0.6164044440614999 * mean_1_1_0
        t_6 = -0.15410111101537496 * mean_0_0_0 + 0.30820222203074993 * mean_0_2_0
        plane_c0_c1 = t_6 - 0.30820222203074993 * mean_1_0_0
        plane_c1_c0 = 0.5338219075628828 * mean_0_1_1 + 0.5338219075628828 * mean_1_0_0
        plane_c1_c1 = 0.5338219075628828 * mean_0_1_0 + 0.5338219075628828 * mean_1_1_0
        plane_c2_c0 = 0.2669109537814414 * mean_0_0_1
        plane_c2_c1 = 0.2669109537814414 * mean_0_0_0 + 0.5338219075628828 * mean_1_0_0
        half_s2_s1 = cos_2phi * plane_s2_s1
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s2_c1 = plane_c2_c1 * sin_2phi
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c2_s1 = -plane_s2_s1 * sin_2phi
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c2_c1 = cos_2phi * plane_c2_c1
        out[0 * WIDTH + lane] = cos_phi * half_s2_s1 + half_s2_c1 * sin_phi  # -2, -1
        out[1 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[2 * WIDTH + lane] = cos_phi * half_s2_c1 - half_s2_s1 * sin_phi  # -2, 1
        out[3 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[4 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[5 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[6 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[7 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[8 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[9 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[10 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[11 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[12 * WIDTH + lane] = cos_phi * half_c2_s1 + half_c2_c1 * sin_phi  # 2, -1
        out[13 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[14 * WIDTH + lane] = cos_phi * half_c2_c1 - half_c2_s1 * sin_phi  # 2, 1


cdef void attraction_angular_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_2_1(rows, out, count)


cdef cloned_void _attraction_angular_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_1_0 = rows[9 * WIDTH + lane]
        moment_0_1_1 = rows[10 * WIDTH + lane]
        moment_0_1_2 = rows[11 * WIDTH + lane]
        moment_0_2_0 = rows[12 * WIDTH + lane]
        moment_0_2_1 = rows[13 * WIDTH + lane]
        moment_0_2_2 = rows[14 * WIDTH + lane]
        moment_1_0_0 = rows[15 * WIDTH + lane]
        moment_1_0_1 = rows[16 * WIDTH + lane]
        moment_1_1_0 = rows[17 * WIDTH + lane]
        moment_1_1_1 = rows[18 * WIDTH + lane]
        moment_2_0_0 = rows[19 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        rho_pow2 = rho * rho
        rho_pow4 = rho_pow2 * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow4
        rho_pow3 = rho * rho_pow2
        mean_0_0_1 = rho_pow3 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho_pow2 * t_1
        mean_0_1_0 = rho_pow3 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_2 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho_pow2 * t_2
        t_3 = z_b * (-2.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0)
        t_4 = t_3 + R * (moment_0_0_2 * z_a - 2.0 * moment_0_1_1 * z_b + R * moment_0_1_2)
        mean_0_1_2 = rho * (moment_0_0_0 * z_a * z_b_pow2 + R * t_4)
        z_a_pow2 = z_a * z_a
        t_5 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho_pow2 * t_5
        t_6 = z_a * (2.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1)
        t_7 = t_6 + R * (-2.0 * moment_0_1_1 * z_a + moment_0_2_0 * z_b + R * -moment_0_2_1)
        mean_0_2_1 = rho * (moment_0_0_0 * z_a_pow2 * z_b + R * t_7)
        t_8 = moment_0_2_0 * z_b_pow2 + z_a * (-4.0 * moment_0_1_1 * z_b + z_a * moment_0_0_2)
        t_9 = t_8 + R * (2.0 * moment_0_1_2 * z_a - 2.0 * moment_0_2_1 * z_b + R * moment_0_2_2)
        t_10 = z_a * (2.0 * moment_0_1_0 * z_b_pow2 + z_a * -2.0 * moment_0_0_1 * z_b)
        mean_0_2_2 = moment_0_0_0 * z_a_pow2 * z_b_pow2 + R * (t_10 + R * t_9)
        mean_1_0_0 = moment_1_0_0 * rho_pow2
        mean_1_0_1 = rho * (-R * moment_1_0_1 + moment_1_0_0 * z_b)
        mean_1_1_0 = rho * (R * moment_1_1_0 + moment_1_0_0 * z_a)
        mean_1_1_1 = moment_1_0_0 * z_a * z_b + R * (-moment_1_0_1 * z_a + moment_1_1_0 * z_b + R * -moment_1_1_1)
        mean_2_0_0 = moment_2_0_0
        plane_s2_s2 = 1.193662073189215 * mean_1_0_0 + 1.193662073189215 * mean_2_0_0
        plane_s2_s1 = 1.193662073189215 * mean_1_0_1
        plane_s1_s2 = 1.193662073189215 * mean_1_1_0
        plane_s1_s1 = 1.193662073189215 * mean_1_1_1 + 1.193662073189215 * mean_2_0_0
        t_11 = 0.09947183943243458 * mean_0_0_0 - 0.19894367886486916 * mean_0_0_2
        t_12 = t_11 - 0.19894367886486916 * mean_0_2_0 + 0.3978873577297383 * mean_0_2_2
        t_13 = t_12 + 0.3978873577297383 * mean_1_0_0 + 1.5915494309189533 * mean_1_1_1
        plane_c0_c0 = t_13 + 1.193662073189215 * mean_2_0_0
        t_14 = -0.34458055963862005 * mean_0_0_1 + 0.6891611192772401 * mean_0_2_1
        plane_c0_c1 = t_14 - 0.6891611192772401 * mean_1_0_1 + 1.3783222385544802 * mean_1_1_0
        t_15 = -0.17229027981931003 * mean_0_0_0 + 0.34458055963862005 * mean_0_2_0
        plane_c0_c2 = t_15 - 0.6891611192772401 * mean_1_0_0
        t_16 = -0.34458055963862005 * mean_0_1_0 + 0.6891611192772401 * mean_0_1_2
        plane_c1_c0 = t_16 + 1.3783222385544802 * mean_1_0_1 - 0.6891611192772401 * mean_1_1_0
        t_17 = 1.193662073189215 * mean_0_1_1 + 1.193662073189215 * mean_1_0_0
        plane_c1_c1 = t_17 + 1.193662073189215 * mean_1_1_1 + 1.193662073189215 * mean_2_0_0
        plane_c1_c2 = 0.5968310365946075 * mean_0_1_0 + 1.193662073189215 * mean_1_1_0
        t_18 = -0.17229027981931003 * mean_0_0_0 + 0.34458055963862005 * mean_0_0_2
        plane_c2_c0 = t_18 - 0.6891611192772401 * mean_1_0_0
        plane_c2_c1 = 0.5968310365946075 * mean_0_0_1 + 1.193662073189215 * mean_1_0_1
        t_19 = 0.29841551829730373 * mean_0_0_0 + 1.193662073189215 * mean_1_0_0
        plane_c2_c2 = t_19 + 1.193662073189215 * mean_2_0_0
        half_s2_s2 = cos_2phi * plane_s2_s2
        half_s2_s1 = cos_2phi * plane_s2_s1
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s2_c1 = plane_c2_c1 * sin_2phi
        half_s2_c2 = plane_c2_c2 * sin_2phi
        half_s1_s2 = cos_phi * plane_s1_s2
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_s1_c2 = plane_c1_c2 * sin_phi
        half_c1_s2 = -plane_s1_s2 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c1_c2 = cos_phi * plane_c1_c2
        half_c2_s2 = -plane_s2_s2 * sin_2phi
        half_c2_s1 = -plane_s2_s1 * sin_2phi
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c2_c1 = cos_2phi * plane_c2_c1
        half_c2_c2 = cos_2phi * plane_c2_c2
        out[0 * WIDTH + lane] = cos_2phi * half_s2_s2 + half_s2_c2 * sin_2phi  # -2, -2
        out[1 * WIDTH + lane] = cos_phi * half_s2_s1 + half_s2_c1 * sin_phi  # -2, -1
        out[2 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[3 * WIDTH + lane] = cos_phi * half_s2_c1 - half_s2_s1 * sin_phi  # -2, 1
        out[4 * WIDTH + lane] = cos_2phi * half_s2_c2 - half_s2_s2 * sin_2phi  # -2, 2
        out[5 * WIDTH + lane] = cos_2phi * half_s1_s2 + half_s1_c2 * sin_2phi  # -1, -2
        out[6 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[7 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[8 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[9 * WIDTH + lane] = cos_2phi * half_s1_c2 - half_s1_s2 * sin_2phi  # -1, 2
        out[10 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[11 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[12 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[13 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[14 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[15 * WIDTH + lane] = cos_2phi * half_c1_s2 + half_c1_c2 * sin_2phi  # 1, -2
        out[16 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[17 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[18 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[19 * WIDTH + lane] = cos_2phi * half_c1_c2 - half_c1_s2 * sin_2phi  # 1, 2
        out[20 * WIDTH + lane] = cos_2phi * half_c2_s2 + half_c2_c2 * sin_2phi  # 2, -2
        out[21 * WIDTH + lane] = cos_phi * half_c2_s1 + half_c2_c1 * sin_phi  # 2, -1
        out[22 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[23 * WIDTH + lane] = cos_phi * half_c2_c1 - half_c2_s1 * sin_phi  # 2, 1
        out[24 * WIDTH + lane] = cos_2phi * half_c2_c2 - half_c2_s2 * sin_2phi  # 2, 2


cdef void attraction_angular_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_2_2(rows, out, count)


cdef cloned_void _attraction_angular_2_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_0_3 = rows[9 * WIDTH + lane]
        moment_0_1_0 = rows[10 * WIDTH + lane]
        moment_0_1_1 = rows[11 * WIDTH + lane]
        moment_0_1_2 = rows[12 * WIDTH + lane]
        moment_0_1_3 = rows[13 * WIDTH + lane]
        moment_0_2_0 = rows[14 * WIDTH + lane]
        moment_0_2_1 = rows[15 * WIDTH + lane]
        moment_0_2_2 = rows[16 * WIDTH + lane]
        moment_0_2_3 = rows[17 * WIDTH + lane]
        moment_1_0_0 = rows[18 * WIDTH + lane]
        moment_1_0_1 = rows[19 * WIDTH + lane]
        moment_1_0_2 = rows[20 * WIDTH + lane]
        moment_1_1_0 = rows[21 * WIDTH + lane]
        moment_1_1_1 = rows[22 * WIDTH + lane]
        moment_1_1_2 = rows[23 * WIDTH + lane]
        moment_2_0_0 = rows[24 * WIDTH + lane]
        moment_2_0_1 = rows[25 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        rho_pow5 = rho_pow2 * rho_pow3
        mean_0_0_0 = moment_0_0_0 * rho_pow5
        rho_pow4 = rho_pow2 * rho_pow2
        mean_0_0_1 = rho_pow4 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho_pow3 * t_1
        t_2 = -3.0 * moment_0_0_1 * z_b_pow2
        z_b_pow3 = z_b * z_b_pow2
        t_3 = moment_0_0_0 * z_b_pow3 + R * (t_2 + R * (3.0 * moment_0_0_2 * z_b + R * -moment_0_0_3))
        mean_0_0_3 = rho_pow2 * t_3
        mean_0_1_0 = rho_pow4 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_4 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho_pow3 * t_4
        t_5 = z_b * (-2.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0)
        t_6 = t_5 + R * (moment_0_0_2 * z_a - 2.0 * moment_0_1_1 * z_b + R * moment_0_1_2)
        mean_0_1_2 = rho_pow2 * (moment_0_0_0 * z_a * z_b_pow2 + R * t_6)
        t_7 = z_b * (3.0 * moment_0_0_2 * z_a + z_b * -3.0 * moment_0_1_1)
        t_8 = t_7 + R * (-moment_0_0_3 * z_a + 3.0 * moment_0_1_2 * z_b + R * -moment_0_1_3)
        t_9 = moment_0_0_0 * z_a * z_b_pow3
        t_10 = t_9 + R * (z_b_pow2 * (-3.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0) + R * t_8)
        mean_0_1_3 = rho * t_10
        z_a_pow2 = z_a * z_a
        t_11 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho_pow3 * t_11
        t_12 = z_a * (2.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1)
        t_13 = t_12 + R * (-2.0 * moment_0_1_1 * z_a + moment_0_2_0 * z_b + R * -moment_0_2_1)
        mean_0_2_1 = rho_pow2 * (moment_0_0_0 * z_a_pow2 * z_b + R * t_13)
        t_14 = moment_0_2_0 * z_b_pow2 + z_a * (-4.0 * moment_0_1_1 * z_b + z_a * moment_0_0_2)
        t_15 = t_14 + R * (2.0 * moment_0_1_2 * z_a - 2.0 * moment_0_2_1 * z_b + R * moment_0_2_2)
        t_16 = z_a * (2.0 * moment_0_1_0 * z_b_pow2 + z_a * -2.0 * moment_0_0_1 * z_b)
        mean_0_2_2 = rho * (moment_0_0_0 * z_a_pow2 * z_b_pow2 + R * (t_16 + R * t_15))
        t_17 = -3.0 * moment_0_2_1 * z_b_pow2
        t_18 = t_17 + z_a * (6.0 * moment_0_1_2 * z_b + z_a * -moment_0_0_3)
        t_19 = t_18 + R * (-2.0 * moment_0_1_3 * z_a + 3.0 * moment_0_2_2 * z_b + R * -moment_0_2_3)
        t_20 = 3.0 * moment_0_0_2 * z_a_pow2
        t_21 = z_b * (t_20 + z_b * (-6.0 * moment_0_1_1 * z_a + z_b * moment_0_2_0))
        t_22 = z_a * (2.0 * moment_0_1_0 * z_b_pow3 + z_a * -3.0 * moment_0_0_1 * z_b_pow2)
        mean_0_2_3 = moment_0_0_0 * z_a_pow2 * z_b_pow3 + R * (t_22 + R * (t_21 + R * t_19))
        mean_1_0_0 = moment_1_0_0 * rho_pow3
        mean_1_0_1 = rho_pow2 * (-R * moment_1_0_1 + moment_1_0_0 * z_b)
        t_23 = moment_1_0_0 * z_b_pow2 + R * (-2.0 * moment_1_0_1 * z_b + R * moment_1_0_2)
        mean_1_0_2 = rho * t_23
        mean_1_1_0 = rho_pow2 * (R * moment_1_1_0 + moment_1_0_0 * z_a)
        t_24 = moment_1_0_0 * z_a * z_b + R * (-moment_1_0_1 * z_a + moment_1_1_0 * z_b + R * -moment_1_1_1)
        mean_1_1_1 = rho * t_24
        t_25 = z_b * (-2.0 * moment_1_0_1 * z_a + z_b * moment_1_1_0)
        t_26 = t_25 + R * (moment_1_0_2 * z_a - 2.0 * moment_1_1_1 * z_b + R * moment_1_1_2)
        mean_1_1_2 = moment_1_0_0 * z_a * z_b_pow2 + R * t_26
        mean_2_0_0 = moment_2_0_0 * rho
        mean_2_0_1 = -R * moment_2_0_1 + moment_2_0_0 * z_b
        plane_s2_s3 = 1.933953594465812 * mean_1_0_0 + 3.867907188931624 * mean_2_0_0
        plane_s2_s2 = 3.158132995108443 * mean_1_0_1 + 3.158132995108443 * mean_2_0_1
        t_27 = -0.4993446709136041 * mean_1_0_0 + 1.9973786836544165 * mean_1_0_2
        plane_s2_s1 = t_27 - 0.9986893418272083 * mean_2_0_0
        plane_s1_s3 = 1.933953594465812 * mean_1_1_0
        plane_s1_s2 = 3.158132995108443 * mean_1_1_1 + 3.158132995108443 * mean_2_0_0
        t_28 = -0.4993446709136041 * mean_1_1_0 + 1.9973786836544165 * mean_1_1_2
        plane_s1_s1 = t_28 + 3.994757367308833 * mean_2_0_1
        t_29 = 0.35309000295237447 * mean_0_0_1 - 0.23539333530158296 * mean_0_0_3
        t_30 = t_29 - 0.7061800059047489 * mean_0_2_1 + 0.4707866706031659 * mean_0_2_3
        t_31 = t_30 + 1.4123600118094979 * mean_1_0_1 - 1.4123600118094979 * mean_1_1_0
        plane_c0_c0 = t_31 + 2.8247200236189958 * mean_1_1_2 + 4.237080035428494 * mean_2_0_1
        t_32 = 0.1441483900851872 * mean_0_0_0 - 0.5765935603407488 * mean_0_0_2
        t_33 = t_32 - 0.2882967801703744 * mean_0_2_0 + 1.1531871206814976 * mean_0_2_2
        t_34 = t_33 + 0.8648903405111233 * mean_1_0_0 - 1.1531871206814976 * mean_1_0_2
        plane_c0_c1 = t_34 + 4.612748482725991 * mean_1_1_1 + 3.4595613620444934 * mean_2_0_0
        t_35 = -0.4558372337156246 * mean_0_0_1 + 0.9116744674312492 * mean_0_2_1
        plane_c0_c2 = t_35 - 1.8233489348624985 * mean_1_0_1 + 1.8233489348624985 * mean_1_1_0
        t_36 = -0.18609477139418015 * mean_0_0_0 + 0.3721895427883603 * mean_0_2_0
        plane_c0_c3 = t_36 - 1.1165686283650809 * mean_1_0_0
        t_37 = -1.223139649516315 * mean_0_1_1 + 0.8154264330108766 * mean_0_1_3
        t_38 = t_37 - 1.223139649516315 * mean_1_0_0 + 2.44627929903263 * mean_1_0_2
        plane_c1_c0 = t_38 - 2.44627929903263 * mean_1_1_1 - 2.44627929903263 * mean_2_0_0
        t_39 = -0.4993446709136041 * mean_0_1_0 + 1.9973786836544165 * mean_0_1_2
        t_40 = t_39 + 3.994757367308833 * mean_1_0_1 - 1.4980340127408125 * mean_1_1_0
        plane_c1_c1 = t_40 + 1.9973786836544165 * mean_1_1_2 + 3.994757367308833 * mean_2_0_1
        t_41 = 1.5790664975542215 * mean_0_1_1 + 1.5790664975542215 * mean_1_0_0
        plane_c1_c2 = t_41 + 3.158132995108443 * mean_1_1_1 + 3.158132995108443 * mean_2_0_0
        plane_c1_c3 = 0.6446511981552706 * mean_0_1_0 + 1.933953594465812 * mean_1_1_0
        t_42 = -0.6115698247581575 * mean_0_0_1 + 0.4077132165054383 * mean_0_0_3
        plane_c2_c0 = t_42 - 2.44627929903263 * mean_1_0_1
        t_43 = -0.24967233545680206 * mean_0_0_0 + 0.9986893418272083 * mean_0_0_2
        t_44 = t_43 - 1.4980340127408125 * mean_1_0_0 + 1.9973786836544165 * mean_1_0_2
        plane_c2_c1 = t_44 - 0.9986893418272083 * mean_2_0_0
        t_45 = 0.7895332487771107 * mean_0_0_1 + 3.158132995108443 * mean_1_0_1
        plane_c2_c2 = t_45 + 3.158132995108443 * mean_2_0_1
        t_46 = 0.3223255990776353 * mean_0_0_0 + 1.933953594465812 * mean_1_0_0
        plane_c2_c3 = t_46 + 3.867907188931624 * mean_2_0_0
        half_s2_s3 = cos_2phi * plane_s2_s3
        half_s2_s2 = cos_2phi * plane_s2_s2
        half_s2_s1 = cos_2phi * plane_s2_s1
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s2_c1 = plane_c2_c1 * sin_2phi
        half_s2_c2 = plane_c2_c2 * sin_2phi
        half_s2_c3 = plane_c2_c3 * sin_2phi
        half_s1_s3 = cos_phi * plane_s1_s3
        half_s1_s2 = cos_phi * plane_s1_s2
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_s1_c2 = plane_c1_c2 * sin_phi
        half_s1_c3 = plane_c1_c3 * sin_phi
        half_c1_s3 = -plane_s1_s3 * sin_phi
        half_c1_s2 = -plane_s1_s2 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c1_c2 = cos_phi * plane_c1_c2
        half_c1_c3 = cos_phi * plane_c1_c3
        half_c2_s3 = -plane_s2_s3 * sin_2phi
        half_c2_s2 = -plane_s2_s2 * sin_2phi
        half_c2_s1 = -plane_s2_s1 * sin_2phi
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c2_c1 = cos_2phi * plane_c2_c1
        half_c2_c2 = cos_2phi * plane_c2_c2
        half_c2_c3 = cos_2phi * plane_c2_c3
        out[0 * WIDTH + lane] = cos_3phi * half_s2_s3 + half_s2_c3 * sin_3phi  # -2, -3
        out[1 * WIDTH + lane] = cos_2phi * half_s2_s2 + half_s2_c2 * sin_2phi  # -2, -2
        out[2 * WIDTH + lane] = cos_phi * half_s2_s1 + half_s2_c1 * sin_phi  # -2, -1
        out[3 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[4 * WIDTH + lane] = cos_phi * half_s2_c1 - half_s2_s1 * sin_phi  # -2, 1
        out[5 * WIDTH + lane] = cos_2phi * half_s2_c2 - half_s2_s2 * sin_2phi  # -2, 2
        out[6 * WIDTH + lane] = cos_3phi * half_s2_c3 - half_s2_s3 * sin_3phi  # -2, 3
        out[7 * WIDTH + lane] = cos_3phi * half_s1_s3 + half_s1_c3 * sin_3phi  # -1, -3
        out[8 * WIDTH + lane] = cos_2phi * half_s1_s2 + half_s1_c2 * sin_2phi  # -1, -2
        out[9 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[10 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[11 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[12 * WIDTH + lane] = cos_2phi * half_s1_c2 - half_s1_s2 * sin_2phi  # -1, 2
        out[13 * WIDTH + lane] = cos_3phi * half_s1_c3 - half_s1_s3 * sin_3phi  # -1, 3
        out[14 * WIDTH + lane] = plane_c0_c3 * sin_3phi  # 0, -3
        out[15 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[16 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[17 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[18 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[19 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[20 * WIDTH + lane] = cos_3phi * plane_c0_c3  # 0, 3
        out[21 * WIDTH + lane] = cos_3phi * half_c1_s3 + half_c1_c3 * sin_3phi  # 1, -3
        out[22 * WIDTH + lane] = cos_2phi * half_c1_s2 + half_c1_c2 * sin_2phi  # 1, -2
        out[23 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[24 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[25 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[26 * WIDTH + lane] = cos_2phi * half_c1_c2 - half_c1_s2 * sin_2phi  # 1, 2
        out[27 * WIDTH + lane] = cos_3phi * half_c1_c3 - half_c1_s3 * sin_3phi  # 1, 3
        out[28 * WIDTH + lane] = cos_3phi * half_c2_s3 + half_c2_c3 * sin_3phi  # 2, -3
        out[29 * WIDTH + lane] = cos_2phi * half_c2_s2 + half_c2_c2 * sin_2phi  # 2, -2
        out[30 * WIDTH + lane] = cos_phi * half_c2_s1 + half_c2_c1 * sin_phi  # 2, -1
        out[31 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[32 * WIDTH + lane] = cos_phi * half_c2_c1 - half_c2_s1 * sin_phi  # 2, 1
        out[33 * WIDTH + lane] = cos_2phi * half_c2_c2 - half_c2_s2 * sin_2phi  # 2, 2
        out[34 * WIDTH + lane] = cos_3phi * half_c2_c3 - half_c2_s3 * sin_3phi  # 2, 3


cdef void attraction_angular_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_2_3(rows, out, count)


cdef cloned_void _attraction_angular_3_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_1_0 = rows[7 * WIDTH + lane]
        moment_0_2_0 = rows[8 * WIDTH + lane]
        moment_0_3_0 = rows[9 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow3
        mean_0_1_0 = rho_pow2 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        z_a_pow2 = z_a * z_a
        t_1 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho * t_1
        t_2 = 3.0 * moment_0_1_0 * z_a_pow2
        z_a_pow3 = z_a * z_a_pow2
        mean_0_3_0 = moment_0_0_0 * z_a_pow3 + R * (t_2 + R * (3.0 * moment_0_2_0 * z_a + R * moment_0_3_0))
        plane_c0_c0 = -0.3158132995108443 * mean_0_1_0 + 0.2105421996738962 * mean_0_3_0
        plane_c1_c0 = -0.12893023963105413 * mean_0_0_0 + 0.5157209585242165 * mean_0_2_0
        plane_c2_c0 = 0.4077132165054383 * mean_0_1_0
        plane_c3_c0 = 0.16644822363786804 * mean_0_0_0
        half_s3_c0 = plane_c3_c0 * sin_3phi
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c3_c0 = cos_3phi * plane_c3_c0
        out[0 * WIDTH + lane] = half_s3_c0  # -3, 0
        out[1 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[2 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[3 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[4 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[5 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[6 * WIDTH + lane] = half_c3_c0  # 3, 0


cdef void attraction_angular_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_3_0(rows, out, count)


cdef cloned_void _attraction_angular_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_1_0 = rows[8 * WIDTH + lane]
        moment_0_1_1 = rows[9 * WIDTH + lane]
        moment_0_2_0 = rows[10 * WIDTH + lane]
        moment_0_2_1 = rows[11 * WIDTH + lane]
        moment_0_3_0 = rows[12 * WIDTH + lane]
        moment_0_3_1 = rows[13 * WIDTH + lane]
        moment_1_0_0 = rows[14 * WIDTH + lane]
        moment_1_1_0 = rows[15 * WIDTH + lane]
        moment_1_2_0 = rows[16 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow4 = rho_pow2 * rho_pow2
        mean_0_0_0 = moment_0_0_0 * rho_pow4
        rho_pow3 = rho * rho_pow2
        mean_0_0_1 = rho_pow3 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        mean_0_1_0 = rho_pow3 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_1 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho_pow2 * t_1
        z_a_pow2 = z_a * z_a
        t_2 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho_pow2 * t_2
        t_3 = z_a * (2.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1)
        t_4 = t_3 + R * (-2.0 * moment_0_1_1 * z_a + moment_0_2_0 * z_b + R * -moment_0_2_1)
        mean_0_2_1 = rho * (moment_0_0_0 * z_a_pow2 * z_b + R * t_4)
        t_5 = 3.0 * moment_0_1_0 * z_a_pow2
        z_a_pow3 = z_a * z_a_pow2
        t_6 = moment_0_0_0 * z_a_pow3 + R * (t_5 + R * (3.0 * moment_0_2_0 * z_a + R * moment_0_3_0))
        mean_0_3_0 = rho * t_6
        t_7 = z_a * (3.0 * moment_0_2_0 * z_b + z_a * -3.0 * moment_0_1_1)
        t_8 = t_7 + R * (-3.0 * moment_0_2_1 * z_a + moment_0_3_0 * z_b + R * -moment_0_3_1)
        t_9 = moment_0_0_0 * z_a_pow3 * z_b
        mean_0_3_1 = t_9 + R * (z_a_pow2 * (3.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1) + R * t_8)
        mean_1_0_0 = moment_1_0_0 * rho_pow2
        mean_1_1_0 = rho * (R * moment_1_1_0 + moment_1_0_0 * z_a)
        mean_1_2_0 = moment_1_0_0 * z_a_pow2 + R * (2.0 * moment_1_1_0 * z_a + R * moment_1_2_0)
        plane_s3_s1 = 0.8648903405111233 * mean_1_0_0
        plane_s2_s1 = 1.4123600118094979 * mean_1_1_0
        plane_s1_s1 = -0.22331372567301616 * mean_1_0_0 + 0.8932549026920646 * mean_1_2_0
        t_10 = -0.5470046804587496 * mean_0_1_1 + 0.36466978697249974 * mean_0_3_1
        plane_c0_c0 = t_10 - 0.5470046804587496 * mean_1_0_0 + 1.0940093609174992 * mean_1_2_0
        t_11 = -0.5470046804587496 * mean_0_1_0 + 0.36466978697249974 * mean_0_3_0
        plane_c0_c1 = t_11 - 1.0940093609174992 * mean_1_1_0
        t_12 = -0.22331372567301616 * mean_0_0_1 + 0.8932549026920646 * mean_0_2_1
        plane_c1_c0 = t_12 + 1.7865098053841293 * mean_1_1_0
        t_13 = -0.22331372567301616 * mean_0_0_0 + 0.8932549026920646 * mean_0_2_0
        plane_c1_c1 = t_13 - 0.6699411770190485 * mean_1_0_0 + 0.8932549026920646 * mean_1_2_0
        plane_c2_c0 = 0.7061800059047489 * mean_0_1_1 + 0.7061800059047489 * mean_1_0_0
        plane_c2_c1 = 0.7061800059047489 * mean_0_1_0 + 1.4123600118094979 * mean_1_1_0
        plane_c3_c0 = 0.2882967801703744 * mean_0_0_1
        plane_c3_c1 = 0.2882967801703744 * mean_0_0_0 + 0.8648903405111233 * mean_1_0_0
        half_s3_s1 = cos_3phi * plane_s3_s1
        half_s3_c0 = plane_c3_c0 * sin_3phi
        half_s3_c1 = plane_c3_c1 * sin_3phi
        half_s2_s1 = cos_2phi * plane_s2_s1
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s2_c1 = plane_c2_c1 * sin_2phi
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c2_s1 = -plane_s2_s1 * sin_2phi
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c2_c1 = cos_2phi * plane_c2_c1
        half_c3_s1 = -plane_s3_s1 * sin_3phi
        half_c3_c0 = cos_3phi * plane_c3_c0
        half_c3_c1 = cos_3phi * plane_c3_c1
        out[0 * WIDTH + lane] = cos_phi * half_s3_s1 + half_s3_c1 * sin_phi  # -3, -1
        out[1 * WIDTH + lane] = half_s3_c0  # -3, 0
        out[2 * WIDTH + lane] = cos_phi * half_s3_c1 - half_s3_s1 * sin_phi  # -3, 1
        out[3 * WIDTH + lane] = cos_phi * half_s2_s1 + half_s2_c1 * sin_phi  # -2, -1
        out[4 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[5 * WIDTH + lane] = cos_phi * half_s2_c1 - half_s2_s1 * sin_phi  # -2, 1
        out[6 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[7 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[8 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[9 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[10 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[11 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[12 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[13 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[14 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[15 * WIDTH + lane] = cos_phi * half_c2_s1 + half_c2_c1 * sin_phi  # 2, -1
        out[16 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[17 * WIDTH + lane] = cos_phi * half_c2_c1 - half_c2_s1 * sin_phi  # 2, 1
        out[18 * WIDTH + lane] = cos_phi * half_c3_s1 + half_c3_c1 * sin_phi  # 3, -1
        out[19 * WIDTH + lane] = half_c3_c0  # 3, 0
        out[20 * WIDTH + lane] = cos_phi * half_c3_c1 - half_c3_s1 * sin_phi  # 3, 1


cdef void attraction_angular_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_3_1(rows, out, count)


cdef cloned_void _attraction_angular_3_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_1_0 = rows[9 * WIDTH + lane]
        moment_0_1_1 = rows[10 * WIDTH + lane]
        moment_0_1_2 = rows[11 * WIDTH + lane]
        moment_0_2_0 = rows[12 * WIDTH + lane]
        moment_0_2_1 = rows[13 * WIDTH + lane]
        moment_0_2_2 = rows[14 * WIDTH + lane]
        moment_0_3_0 = rows[15 * WIDTH + lane]
        moment_0_3_1 = rows[16 * WIDTH + lane]
        moment_0_3_2 = rows[17 * WIDTH + lane]
        moment_1_0_0 = rows[18 * WIDTH + lane]
        moment_1_0_1 = rows[19 * WIDTH + lane]
        moment_1_1_0 = rows[20 * WIDTH + lane]
        moment_1_1_1 = rows[21 * WIDTH + lane]
        moment_1_2_0 = rows[22 * WIDTH + lane]
        moment_1_2_1 = rows[23 * WIDTH + lane]
        moment_2_0_0 = rows[24 * WIDTH + lane]
        moment_2_1_0 = rows[25 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        rho_pow5 = rho_pow2 * rho_pow3
        mean_0_0_0 = moment_0_0_0 * rho_pow5
        rho_pow4 = rho_pow2 * rho_pow2
        mean_0_0_1 = rho_pow4 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho_pow3 * t_1
        mean_0_1_0 = rho_pow4 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_2 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho_pow3 * t_2
        t_3 = z_b * (-2.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0)
        t_4 = t_3 + R * (moment_0_0_2 * z_a - 2.0 * moment_0_1_1 * z_b + R * moment_0_1_2)
        mean_0_1_2 = rho_pow2 * (moment_0_0_0 * z_a * z_b_pow2 + R * t_4)
        z_a_pow2 = z_a * z_a
        t_5 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho_pow3 * t_5
        t_6 = z_a * (2.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1)
        t_7 = t_6 + R * (-2.0 * moment_0_1_1 * z_a + moment_0_2_0 * z_b + R * -moment_0_2_1)
        mean_0_2_1 = rho_pow2 * (moment_0_0_0 * z_a_pow2 * z_b + R * t_7)
        t_8 = moment_0_2_0 * z_b_pow2 + z_a * (-4.0 * moment_0_1_1 * z_b + z_a * moment_0_0_2)
        t_9 = t_8 + R * (2.0 * moment_0_1_2 * z_a - 2.0 * moment_0_2_1 * z_b + R * moment_0_2_2)
        t_10 = z_a * (2.0 * moment_0_1_0 * z_b_pow2 + z_a * -2.0 * moment_0_0_1 * z_b)
        mean_0_2_2 = rho * (moment_0_0_0 * z_a_pow2 * z_b_pow2 + R * (t_10 + R * t_9))
        t_11 = 3.0 * moment_0_1_0 * z_a_pow2
        z_a_pow3 = z_a * z_a_pow2
        t_12 = moment_0_0_0 * z_a_pow3 + R * (t_11 + R * (3.0 * moment_0_2_0 * z_a + R * moment_0_3_0))
        mean_0_3_0 = rho_pow2 * t_12
        t_13 = z_a * (3.0 * moment_0_2_0 * z_b + z_a * -3.0 * moment_0_1_1)
        t_14 = t_13 + R * (-3.0 * moment_0_2_1 * z_a + moment_0_3_0 * z_b + R * -moment_0_3_1)
        t_15 = moment_0_0_0 * z_a_pow3 * z_b
        t_16 = t_15 + R * (z_a_pow2 * (3.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1) + R * t_14)
        mean_0_3_1 = rho * t_16
        t_17 = moment_0_3_0 * z_b_pow2 + z_a * (-6.0 * moment_0_2_1 * z_b + z_a * 3.0 * moment_0_1_2)
        t_18 = t_17 + R * (3.0 * moment_0_2_2 * z_a - 2.0 * moment_0_3_1 * z_b + R * moment_0_3_2)
        t_19 = 3.0 * moment_0_2_0 * z_b_pow2
        t_20 = z_a * (t_19 + z_a * (-6.0 * moment_0_1_1 * z_b + z_a * moment_0_0_2))
        t_21 = z_a_pow2 * (3.0 * moment_0_1_0 * z_b_pow2 + z_a * -2.0 * moment_0_0_1 * z_b)
        mean_0_3_2 = moment_0_0_0 * z_a_pow3 * z_b_pow2 + R * (t_21 + R * (t_20 + R * t_18))
        mean_1_0_0 = moment_1_0_0 * rho_pow3
        mean_1_0_1 = rho_pow2 * (-R * moment_1_0_1 + moment_1_0_0 * z_b)
        mean_1_1_0 = rho_pow2 * (R * moment_1_1_0 + moment_1_0_0 * z_a)
        t_22 = moment_1_0_0 * z_a * z_b + R * (-moment_1_0_1 * z_a + moment_1_1_0 * z_b + R * -moment_1_1_1)
        mean_1_1_1 = rho * t_22
        t_23 = moment_1_0_0 * z_a_pow2 + R * (2.0 * moment_1_1_0 * z_a + R * moment_1_2_0)
        mean_1_2_0 = rho * t_23
        t_24 = z_a * (2.0 * moment_1_1_0 * z_b + z_a * -moment_1_0_1)
        t_25 = t_24 + R * (-2.0 * moment_1_1_1 * z_a + moment_1_2_0 * z_b + R * -moment_1_2_1)
        mean_1_2_1 = moment_1_0_0 * z_a_pow2 * z_b + R * t_25
        mean_2_0_0 = moment_2_0_0 * rho
        mean_2_1_0 = R * moment_2_1_0 + moment_2_0_0 * z_a
        plane_s3_s2 = 1.933953594465812 * mean_1_0_0 + 3.867907188931624 * mean_2_0_0
        plane_s3_s1 = 1.933953594465812 * mean_1_0_1
        plane_s2_s2 = 3.158132995108443 * mean_1_1_0 + 3.158132995108443 * mean_2_1_0
        plane_s2_s1 = 3.158132995108443 * mean_1_1_1 + 3.158132995108443 * mean_2_0_0
        t_26 = -0.4993446709136041 * mean_1_0_0 + 1.9973786836544165 * mean_1_2_0
        plane_s1_s2 = t_26 - 0.9986893418272083 * mean_2_0_0
        t_27 = -0.4993446709136041 * mean_1_0_1 + 1.9973786836544165 * mean_1_2_1
        plane_s1_s1 = t_27 + 3.994757367308833 * mean_2_1_0
        t_28 = 0.35309000295237447 * mean_0_1_0 - 0.7061800059047489 * mean_0_1_2
        t_29 = t_28 - 0.23539333530158296 * mean_0_3_0 + 0.4707866706031659 * mean_0_3_2
        t_30 = t_29 - 1.4123600118094979 * mean_1_0_1 + 1.4123600118094979 * mean_1_1_0
        plane_c0_c0 = t_30 + 2.8247200236189958 * mean_1_2_1 + 4.237080035428494 * mean_2_1_0
        t_31 = -1.223139649516315 * mean_0_1_1 + 0.8154264330108766 * mean_0_3_1
        t_32 = t_31 - 1.223139649516315 * mean_1_0_0 - 2.44627929903263 * mean_1_1_1
        plane_c0_c1 = t_32 + 2.44627929903263 * mean_1_2_0 - 2.44627929903263 * mean_2_0_0
        t_33 = -0.6115698247581575 * mean_0_1_0 + 0.4077132165054383 * mean_0_3_0
        plane_c0_c2 = t_33 - 2.44627929903263 * mean_1_1_0
        t_34 = 0.1441483900851872 * mean_0_0_0 - 0.2882967801703744 * mean_0_0_2
        t_35 = t_34 - 0.5765935603407488 * mean_0_2_0 + 1.1531871206814976 * mean_0_2_2
        t_36 = t_35 + 0.8648903405111233 * mean_1_0_0 + 4.612748482725991 * mean_1_1_1
        plane_c1_c0 = t_36 - 1.1531871206814976 * mean_1_2_0 + 3.4595613620444934 * mean_2_0_0
        t_37 = -0.4993446709136041 * mean_0_0_1 + 1.9973786836544165 * mean_0_2_1
        t_38 = t_37 - 1.4980340127408125 * mean_1_0_1 + 3.994757367308833 * mean_1_1_0
        plane_c1_c1 = t_38 + 1.9973786836544165 * mean_1_2_1 + 3.994757367308833 * mean_2_1_0
        t_39 = -0.24967233545680206 * mean_0_0_0 + 0.9986893418272083 * mean_0_2_0
        t_40 = t_39 - 1.4980340127408125 * mean_1_0_0 + 1.9973786836544165 * mean_1_2_0
        plane_c1_c2 = t_40 - 0.9986893418272083 * mean_2_0_0
        t_41 = -0.4558372337156246 * mean_0_1_0 + 0.9116744674312492 * mean_0_1_2
        plane_c2_c0 = t_41 + 1.8233489348624985 * mean_1_0_1 - 1.8233489348624985 * mean_1_1_0
        t_42 = 1.5790664975542215 * mean_0_1_1 + 1.5790664975542215 * mean_1_0_0
        plane_c2_c1 = t_42 + 3.158132995108443 * mean_1_1_1 + 3.158132995108443 * mean_2_0_0
        t_43 = 0.7895332487771107 * mean_0_1_0 + 3.158132995108443 * mean_1_1_0
        plane_c2_c2 = t_43 + 3.158132995108443 * mean_2_1_0
        t_44 = -0.18609477139418015 * mean_0_0_0 + 0.3721895427883603 * mean_0_0_2
        plane_c3_c0 = t_44 - 1.1165686283650809 * mean_1_0_0
        plane_c3_c1 = 0.6446511981552706 * mean_0_0_1 + 1.933953594465812 * mean_1_0_1
        t_45 = 0.3223255990776353 * mean_0_0_0 + 1.933953594465812 * mean_1_0_0
        plane_c3_c2 = t_45 + 3.867907188931624 * mean_2_0_0
        half_s3_s2 = cos_3phi * plane_s3_s2
        half_s3_s1 = cos_3phi * plane_s3_s1
        half_s3_c0 = plane_c3_c0 * sin_3phi
        half_s3_c1 = plane_c3_c1 * sin_3phi
        half_s3_c2 = plane_c3_c2 * sin_3phi
        half_s2_s2 = cos_2phi * plane_s2_s2
        half_s2_s1 = cos_2phi * plane_s2_s1
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s2_c1 = plane_c2_c1 * sin_2phi
        half_s2_c2 = plane_c2_c2 * sin_2phi
        half_s1_s2 = cos_phi * plane_s1_s2
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_s1_c2 = plane_c1_c2 * sin_phi
        half_c1_s2 = -plane_s1_s2 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c1_c2 = cos_phi * plane_c1_c2
        half_c2_s2 = -plane_s2_s2 * sin_2phi
        half_c2_s1 = -plane_s2_s1 * sin_2phi
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c2_c1 = cos_2phi * plane_c2_c1
        half_c2_c2 = cos_2phi * plane_c2_c2
        half_c3_s2 = -plane_s3_s2 * sin_3phi
        half_c3_s1 = -plane_s3_s1 * sin_3phi
        half_c3_c0 = cos_3phi * plane_c3_c0
        half_c3_c1 = cos_3phi * plane_c3_c1
        half_c3_c2 = cos_3phi * plane_c3_c2
        out[0 * WIDTH + lane] = cos_2phi * half_s3_s2 + half_s3_c2 * sin_2phi  # -3, -2
        out[1 * WIDTH + lane] = cos_phi * half_s3_s1 + half_s3_c1 * sin_phi  # -3, -1
        out[2 * WIDTH + lane] = half_s3_c0  # -3, 0
        out[3 * WIDTH + lane] = cos_phi * half_s3_c1 - half_s3_s1 * sin_phi  # -3, 1
        out[4 * WIDTH + lane] = cos_2phi * half_s3_c2 - half_s3_s2 * sin_2phi  # -3, 2
        out[5 * WIDTH + lane] = cos_2phi * half_s2_s2 + half_s2_c2 * sin_2phi  # -2, -2
        out[6 * WIDTH + lane] = cos_phi * half_s2_s1 + half_s2_c1 * sin_phi  # -2, -1
        out[7 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[8 * WIDTH + lane] = cos_phi * half_s2_c1 - half_s2_s1 * sin_phi  # -2, 1
        out[9 * WIDTH + lane] = cos_2phi * half_s2_c2 - half_s2_s2 * sin_2phi  # -2, 2
        out[10 * WIDTH + lane] = cos_2phi * half_s1_s2 + half_s1_c2 * sin_2phi  # -1, -2
        out[11 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[12 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[13 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[14 * WIDTH + lane] = cos_2phi * half_s1_c2 - half_s1_s2 * sin_2phi  # -1, 2
        out[15 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[16 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[17 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[18 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[19 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[20 * WIDTH + lane] = cos_2phi * half_c1_s2 + half_c1_c2 * sin_2phi  # 1, -2
        out[21 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[22 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[23 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[24 * WIDTH + lane] = cos_2phi * half_c1_c2 - half_c1_s2 * sin_2phi  # 1, 2
        out[25 * WIDTH + lane] = cos_2phi * half_c2_s2 + half_c2_c2 * sin_2phi  # 2, -2
        out[26 * WIDTH + lane] = cos_phi * half_c2_s1 + half_c2_c1 * sin_phi  # 2, -1
        out[27 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[28 * WIDTH + lane] = cos_phi * half_c2_c1 - half_c2_s1 * sin_phi  # 2, 1
        out[29 * WIDTH + lane] = cos_2phi * half_c2_c2 - half_c2_s2 * sin_2phi  # 2, 2
        out[30 * WIDTH + lane] = cos_2phi * half_c3_s2 + half_c3_c2 * sin_2phi  # 3, -2
        out[31 * WIDTH + lane] = cos_phi * half_c3_s1 + half_c3_c1 * sin_phi  # 3, -1
        out[32 * WIDTH + lane] = half_c3_c0  # 3, 0
        out[33 * WIDTH + lane] = cos_phi * half_c3_c1 - half_c3_s1 * sin_phi  # 3, 1
        out[34 * WIDTH + lane] = cos_2phi * half_c3_c2 - half_c3_s2 * sin_2phi  # 3, 2


cdef void attraction_angular_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_3_2(rows, out, count)


cdef cloned_void _attraction_angular_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The block from the moments, with z from A to B and C at (rho, phi).
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        R = rows[0 * WIDTH + lane]
        z_a = rows[1 * WIDTH + lane]
        z_b = rows[2 * WIDTH + lane]
        rho = rows[3 * WIDTH + lane]
        cos_phi = rows[4 * WIDTH + lane]
        sin_phi = rows[5 * WIDTH + lane]
        moment_0_0_0 = rows[6 * WIDTH + lane]
        moment_0_0_1 = rows[7 * WIDTH + lane]
        moment_0_0_2 = rows[8 * WIDTH + lane]
        moment_0_0_3 = rows[9 * WIDTH + lane]
        moment_0_1_0 = rows[10 * WIDTH + lane]
        moment_0_1_1 = rows[11 * WIDTH + lane]
        moment_0_1_2 = rows[12 * WIDTH + lane]
        moment_0_1_3 = rows[13 * WIDTH + lane]
        moment_0_2_0 = rows[14 * WIDTH + lane]
        moment_0_2_1 = rows[15 * WIDTH + lane]
        moment_0_2_2 = rows[16 * WIDTH + lane]
        moment_0_2_3 = rows[17 * WIDTH + lane]
        moment_0_3_0 = rows[18 * WIDTH + lane]
        moment_0_3_1 = rows[19 * WIDTH + lane]
        moment_0_3_2 = rows[20 * WIDTH + lane]
        moment_0_3_3 = rows[21 * WIDTH + lane]
        moment_1_0_0 = rows[22 * WIDTH + lane]
        moment_1_0_1 = rows[23 * WIDTH + lane]
        moment_1_0_2 = rows[24 * WIDTH + lane]
        moment_1_1_0 = rows[25 * WIDTH + lane]
        moment_1_1_1 = rows[26 * WIDTH + lane]
        moment_1_1_2 = rows[27 * WIDTH + lane]
        moment_1_2_0 = rows[28 * WIDTH + lane]
        moment_1_2_1 = rows[29 * WIDTH + lane]
        moment_1_2_2 = rows[30 * WIDTH + lane]
        moment_2_0_0 = rows[31 * WIDTH + lane]
        moment_2_0_1 = rows[32 * WIDTH + lane]
        moment_2_1_0 = rows[33 * WIDTH + lane]
        moment_2_1_1 = rows[34 * WIDTH + lane]
        moment_3_0_0 = rows[35 * WIDTH + lane]
        cos_phi_pow2 = cos_phi * cos_phi
        sin_phi_pow2 = sin_phi * sin_phi
        cos_2phi = cos_phi_pow2 - sin_phi_pow2
        sin_2phi = 2.0 * cos_phi * sin_phi
        cos_3phi = cos_2phi * cos_phi - sin_2phi * sin_phi
        sin_3phi = cos_2phi * sin_phi + cos_phi * sin_2phi
        rho_pow2 = rho * rho
        rho_pow3 = rho * rho_pow2
        rho_pow6 = rho_pow3 * rho_pow3
        mean_0_0_0 = moment_0_0_0 * rho_pow6
        rho_pow5 = rho_pow2 * rho_pow3
        mean_0_0_1 = rho_pow5 * (-R * moment_0_0_1 + moment_0_0_0 * z_b)
        rho_pow4 = rho_pow2 * rho_pow2
        z_b_pow2 = z_b * z_b
        t_1 = moment_0_0_0 * z_b_pow2 + R * (-2.0 * moment_0_0_1 * z_b + R * moment_0_0_2)
        mean_0_0_2 = rho_pow4 * t_1
        t_2 = -3.0 * moment_0_0_1 * z_b_pow2
        z_b_pow3 = z_b * z_b_pow2
        t_3 = moment_0_0_0 * z_b_pow3 + R * (t_2 + R * (3.0 * moment_0_0_2 * z_b + R * -moment_0_0_3))
        mean_0_0_3 = rho_pow3 * t_3
        mean_0_1_0 = rho_pow5 * (R * moment_0_1_0 + moment_0_0_0 * z_a)
        t_4 = moment_0_0_0 * z_a * z_b + R * (-moment_0_0_1 * z_a + moment_0_1_0 * z_b + R * -moment_0_1_1)
        mean_0_1_1 = rho_pow4 * t_4
        t_5 = z_b * (-2.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0)
        t_6 = t_5 + R * (moment_0_0_2 * z_a - 2.0 * moment_0_1_1 * z_b + R * moment_0_1_2)
        mean_0_1_2 = rho_pow3 * (moment_0_0_0 * z_a * z_b_pow2 + R * t_6)
        t_7 = z_b * (3.0 * moment_0_0_2 * z_a + z_b * -3.0 * moment_0_1_1)
        t_8 = t_7 + R * (-moment_0_0_3 * z_a + 3.0 * moment_0_1_2 * z_b + R * -moment_0_1_3)
        t_9 = moment_0_0_0 * z_a * z_b_pow3
        t_10 = t_9 + R * (z_b_pow2 * (-3.0 * moment_0_0_1 * z_a + z_b * moment_0_1_0) + R * t_8)
        mean_0_1_3 = rho_pow2 * t_10
        z_a_pow2 = z_a * z_a
        t_11 = moment_0_0_0 * z_a_pow2 + R * (2.0 * moment_0_1_0 * z_a + R * moment_0_2_0)
        mean_0_2_0 = rho_pow4 * t_11
        t_12 = z_a * (2.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1)
        t_13 = t_12 + R * (-2.0 * moment_0_1_1 * z_a + moment_0_2_0 * z_b + R * -moment_0_2_1)
        mean_0_2_1 = rho_pow3 * (moment_0_0_0 * z_a_pow2 * z_b + R * t_13)
        t_14 = moment_0_2_0 * z_b_pow2 + z_a * (-4.0 * moment_0_1_1 * z_b + z_a * moment_0_0_2)
        t_15 = t_14 + R * (2.0 * moment_0_1_2 * z_a - 2.0 * moment_0_2_1 * z_b + R * moment_0_2_2)
        t_16 = z_a * (2.0 * moment_0_1_0 * z_b_pow2 + z_a * -2.0 * moment_0_0_1 * z_b)
        mean_0_2_2 = rho_pow2 * (moment_0_0_0 * z_a_pow2 * z_b_pow2 + R * (t_16 + R * t_15))
        t_17 = -3.0 * moment_0_2_1 * z_b_pow2
        t_18 = t_17 + z_a * (6.0 * moment_0_1_2 * z_b + z_a * -moment_0_0_3)
        t_19 = t_18 + R * (-2.0 * moment_0_1_3 * z_a + 3.0 * moment_0_2_2 * z_b + R * -moment_0_2_3)
        t_20 = 3.0 * moment_0_0_2 * z_a_pow2
        t_21 = z_b * (t_20 + z_b * (-6.0 * moment_0_1_1 * z_a + z_b * moment_0_2_0))
        t_22 = z_a * (2.0 * moment_0_1_0 * z_b_pow3 + z_a * -3.0 * moment_0_0_1 * z_b_pow2)
        mean_0_2_3 = rho * (moment_0_0_0 * z_a_pow2 * z_b_pow3 + R * (t_22 + R * (t_21 + R * t_19)))
        t_23 = 3.0 * moment_0_1_0 * z_a_pow2
        z_a_pow3 = z_a * z_a_pow2
        t_24 = moment_0_0_0 * z_a_pow3 + R * (t_23 + R * (3.0 * moment_0_2_0 * z_a + R * moment_0_3_0))
        mean_0_3_0 = rho_pow3 * t_24
        t_25 = z_a * (3.0 * moment_0_2_0 * z_b + z_a * -3.0 * moment_0_1_1)
        t_26 = t_25 + R * (-3.0 * moment_0_2_1 * z_a + moment_0_3_0 * z_b + R * -moment_0_3_1)
        t_27 = moment_0_0_0 * z_a_pow3 * z_b
        t_28 = t_27 + R * (z_a_pow2 * (3.0 * moment_0_1_0 * z_b + z_a * -moment_0_0_1) + R * t_26)
        mean_0_3_1 = rho_pow2 * t_28
        t_29 = moment_0_3_0 * z_b_pow2 + z_a * (-6.0 * moment_0_2_1 * z_b + z_a * 3.0 * moment_0_1_2)
        t_30 = t_29 + R * (3.0 * moment_0_2_2 * z_a - 2.0 * moment_0_3_1 * z_b + R * moment_0_3_2)
        t_31 = 3.0 * moment_0_2_0 * z_b_pow2
        t_32 = z_a * (t_31 + z_a * (-6.0 * moment_0_1_1 * z_b + z_a * moment_0_0_2))
        t_33 = z_a_pow2 * (3.0 * moment_0_1_0 * z_b_pow2 + z_a * -2.0 * moment_0_0_1 * z_b)
        mean_0_3_2 = rho * (moment_0_0_0 * z_a_pow3 * z_b_pow2 + R * (t_33 + R * (t_32 + R * t_30)))
        t_34 = -3.0 * moment_0_3_1 * z_b_pow2
        t_35 = t_34 + z_a * (9.0 * moment_0_2_2 * z_b + z_a * -3.0 * moment_0_1_3)
        t_36 = t_35 + R * (-3.0 * moment_0_2_3 * z_a + 3.0 * moment_0_3_2 * z_b + R * -moment_0_3_3)
        t_37 = -9.0 * moment_0_2_1 * z_b_pow2
        t_38 = moment_0_3_0 * z_b_pow3 + z_a * (t_37 + z_a * (9.0 * moment_0_1_2 * z_b + z_a * -moment_0_0_3))
        t_39 = 3.0 * moment_0_2_0 * z_b_pow3
        t_40 = t_39 + z_a * (-9.0 * moment_0_1_1 * z_b_pow2 + z_a * 3.0 * moment_0_0_2 * z_b)
        t_41 = z_a_pow2 * (3.0 * moment_0_1_0 * z_b_pow3 + z_a * -3.0 * moment_0_0_1 * z_b_pow2)
        t_42 = moment_0_0_0 * z_a_pow3 * z_b_pow3
        mean_0_3_3 = t_42 + R * (t_41 + R * (z_a * t_40 + R * (t_38 + R * t_36)))
        mean_1_0_0 = moment_1_0_0 * rho_pow4
        mean_1_0_1 = rho_pow3 * (-R * moment_1_0_1 + moment_1_0_0 * z_b)
        t_43 = moment_1_0_0 * z_b_pow2 + R * (-2.0 * moment_1_0_1 * z_b + R * moment_1_0_2)
        mean_1_0_2 = rho_pow2 * t_43
        mean_1_1_0 = rho_pow3 * (R * moment_1_1_0 + moment_1_0_0 * z_a)
        t_44 = moment_1_0_0 * z_a * z_b + R * (-moment_1_0_1 * z_a + moment_1_1_0 * z_b + R * -moment_1_1_1)
        mean_1_1_1 = rho_pow2 * t_44
        t_45 = z_b * (-2.0 * moment_1_0_1 * z_a + z_b * moment_1_1_0)
        t_46 = t_45 + R * (moment_1_0_2 * z_a - 2.0 * moment_1_1_1 * z_b + R * moment_1_1_2)
        mean_1_1_2 = rho * (moment_1_0_0 * z_a * z_b_pow2 + R * t_46)
        t_47 = moment_1_0_0 * z_a_pow2 + R * (2.0 * moment_1_1_0 * z_a + R * moment_1_2_0)
        mean_1_2_0 = rho_pow2 * t_47
        t_48 = z_a * (2.0 * moment_1_1_0 * z_b + z_a * -moment_1_0_1)
        t_49 = t_48 + R * (-2.0 * moment_1_1_1 * z_a + moment_1_2_0 * z_b + R * -moment_1_2_1)
        mean_1_2_1 = rho * (moment_1_0_0 * z_a_pow2 * z_b + R * t_49)
        t_50 = moment_1_2_0 * z_b_pow2 + z_a * (-4.0 * moment_1_1_1 * z_b + z_a * moment_1_0_2)
        t_51 = t_50 + R * (2.0 * moment_1_1_2 * z_a - 2.0 * moment_1_2_1 * z_b + R * moment_1_2_2)
        t_52 = z_a * (2.0 * moment_1_1_0 * z_b_pow2 + z_a * -2.0 * moment_1_0_1 * z_b)
        mean_1_2_2 = moment_1_0_0 * z_a_pow2 * z_b_pow2 + R * (t_52 + R * t_51)
        mean_2_0_0 = moment_2_0_0 * rho_pow2
        mean_2_0_1 = rho * (-R * moment_2_0_1 + moment_2_0_0 * z_b)
        mean_2_1_0 = rho * (R * moment_2_1_0 + moment_2_0_0 * z_a)
        mean_2_1_1 = moment_2_0_0 * z_a * z_b + R * (-moment_2_0_1 * z_a + moment_2_1_0 * z_b + R * -moment_2_1_1)
        mean_3_0_0 = moment_3_0_0
        t_53 = 3.1333629421216895 * mean_1_0_0 + 12.533451768486758 * mean_2_0_0
        plane_s3_s3 = t_53 + 8.355634512324505 * mean_3_0_0
        plane_s3_s2 = 5.116760258096 * mean_1_0_1 + 10.233520516192 * mean_2_0_1
        t_54 = -0.8090308328307185 * mean_1_0_0 + 3.236123331322874 * mean_1_0_2
        plane_s3_s1 = t_54 - 3.236123331322874 * mean_2_0_0
        plane_s2_s3 = 5.116760258096 * mean_1_1_0 + 10.233520516192 * mean_2_1_0
        t_55 = 8.355634512324505 * mean_1_1_1 + 8.355634512324505 * mean_2_0_0
        plane_s2_s2 = t_55 + 8.355634512324505 * mean_2_1_1 + 8.355634512324505 * mean_3_0_0
        t_56 = -1.3211418177427847 * mean_1_1_0 + 5.284567270971139 * mean_1_1_2
        plane_s2_s1 = t_56 + 10.569134541942278 * mean_2_0_1 - 2.6422836354855694 * mean_2_1_0
        t_57 = -0.8090308328307185 * mean_1_0_0 + 3.236123331322874 * mean_1_2_0
        plane_s1_s3 = t_57 - 3.236123331322874 * mean_2_0_0
        t_58 = -1.3211418177427847 * mean_1_0_1 + 5.284567270971139 * mean_1_2_1
        plane_s1_s2 = t_58 - 2.6422836354855694 * mean_2_0_1 + 10.569134541942278 * mean_2_1_0
        t_59 = 0.20889086280811262 * mean_1_0_0 - 0.8355634512324505 * mean_1_0_2
        t_60 = t_59 - 0.8355634512324505 * mean_1_2_0 + 3.342253804929802 * mean_1_2_2
        t_61 = t_60 + 0.8355634512324505 * mean_2_0_0 + 13.369015219719207 * mean_2_1_1
        plane_s1_s1 = t_61 + 8.355634512324505 * mean_3_0_0
        t_62 = 1.2533451768486759 * mean_0_1_1 - 0.8355634512324505 * mean_0_1_3
        t_63 = t_62 - 0.8355634512324505 * mean_0_3_1 + 0.5570423008216336 * mean_0_3_3
        t_64 = t_63 + 1.2533451768486759 * mean_1_0_0 - 2.5066903536973517 * mean_1_0_2
        t_65 = t_64 + 5.013380707394703 * mean_1_1_1 - 2.5066903536973517 * mean_1_2_0
        t_66 = t_65 + 5.013380707394703 * mean_1_2_2 + 5.013380707394703 * mean_2_0_0
        plane_c0_c0 = t_66 + 15.04014212218411 * mean_2_1_1 + 8.355634512324505 * mean_3_0_0
        t_67 = 0.5116760258095999 * mean_0_1_0 - 2.0467041032383997 * mean_0_1_2
        t_68 = t_67 - 0.3411173505397333 * mean_0_3_0 + 1.3644694021589332 * mean_0_3_2
        t_69 = t_68 - 4.093408206476799 * mean_1_0_1 + 3.0700561548575998 * mean_1_1_0
        t_70 = t_69 - 4.093408206476799 * mean_1_1_2 + 8.186816412953599 * mean_1_2_1
        plane_c0_c1 = t_70 - 8.186816412953599 * mean_2_0_1 + 12.280224619430399 * mean_2_1_0
        t_71 = -1.618061665661437 * mean_0_1_1 + 1.0787077771076246 * mean_0_3_1
        t_72 = t_71 - 1.618061665661437 * mean_1_0_0 - 6.472246662645748 * mean_1_1_1
        plane_c0_c2 = t_72 + 3.236123331322874 * mean_1_2_0 - 6.472246662645748 * mean_2_0_0
        t_73 = -0.6605709088713924 * mean_0_1_0 + 0.44038060591426154 * mean_0_3_0
        plane_c0_c3 = t_73 - 3.963425453228354 * mean_1_1_0
        t_74 = 0.5116760258095999 * mean_0_0_1 - 0.3411173505397333 * mean_0_0_3
        t_75 = t_74 - 2.0467041032383997 * mean_0_2_1 + 1.3644694021589332 * mean_0_2_3
        t_76 = t_75 + 3.0700561548575998 * mean_1_0_1 - 4.093408206476799 * mean_1_1_0
        t_77 = t_76 + 8.186816412953599 * mean_1_1_2 - 4.093408206476799 * mean_1_2_1
        plane_c1_c0 = t_77 + 12.280224619430399 * mean_2_0_1 - 8.186816412953599 * mean_2_1_0
        t_78 = 0.20889086280811262 * mean_0_0_0 - 0.8355634512324505 * mean_0_0_2
        t_79 = t_78 - 0.8355634512324505 * mean_0_2_0 + 3.342253804929802 * mean_0_2_2
        t_80 = t_79 + 1.8800177652730137 * mean_1_0_0 - 2.5066903536973517 * mean_1_0_2
        t_81 = t_80 + 13.369015219719207 * mean_1_1_1 - 2.5066903536973517 * mean_1_2_0
        t_82 = t_81 + 3.342253804929802 * mean_1_2_2 + 10.862324866021856 * mean_2_0_0
        plane_c1_c1 = t_82 + 13.369015219719207 * mean_2_1_1 + 8.355634512324505 * mean_3_0_0
        t_83 = -0.6605709088713924 * mean_0_0_1 + 2.6422836354855694 * mean_0_2_1
        t_84 = t_83 - 3.963425453228354 * mean_1_0_1 + 5.284567270971139 * mean_1_1_0
        t_85 = t_84 + 5.284567270971139 * mean_1_2_1 - 2.6422836354855694 * mean_2_0_1
        plane_c1_c2 = t_85 + 10.569134541942278 * mean_2_1_0
        t_86 = -0.26967694427690614 * mean_0_0_0 + 1.0787077771076246 * mean_0_2_0
        t_87 = t_86 - 2.4270924984921556 * mean_1_0_0 + 3.236123331322874 * mean_1_2_0
        plane_c1_c3 = t_87 - 3.236123331322874 * mean_2_0_0
        t_88 = -1.618061665661437 * mean_0_1_1 + 1.0787077771076246 * mean_0_1_3
        t_89 = t_88 - 1.618061665661437 * mean_1_0_0 + 3.236123331322874 * mean_1_0_2
        plane_c2_c0 = t_89 - 6.472246662645748 * mean_1_1_1 - 6.472246662645748 * mean_2_0_0
        t_90 = -0.6605709088713924 * mean_0_1_0 + 2.6422836354855694 * mean_0_1_2
        t_91 = t_90 + 5.284567270971139 * mean_1_0_1 - 3.963425453228354 * mean_1_1_0
        t_92 = t_91 + 5.284567270971139 * mean_1_1_2 + 10.569134541942278 * mean_2_0_1
        plane_c2_c1 = t_92 - 2.6422836354855694 * mean_2_1_0
        t_93 = 2.088908628081126 * mean_0_1_1 + 2.088908628081126 * mean_1_0_0
        t_94 = t_93 + 8.355634512324505 * mean_1_1_1 + 8.355634512324505 * mean_2_0_0
        plane_c2_c2 = t_94 + 8.355634512324505 * mean_2_1_1 + 8.355634512324505 * mean_3_0_0
        t_95 = 0.8527933763493333 * mean_0_1_0 + 5.116760258096 * mean_1_1_0
        plane_c2_c3 = t_95 + 10.233520516192 * mean_2_1_0
        t_96 = -0.6605709088713924 * mean_0_0_1 + 0.44038060591426154 * mean_0_0_3
        plane_c3_c0 = t_96 - 3.963425453228354 * mean_1_0_1
        t_97 = -0.26967694427690614 * mean_0_0_0 + 1.0787077771076246 * mean_0_0_2
        t_98 = t_97 - 2.4270924984921556 * mean_1_0_0 + 3.236123331322874 * mean_1_0_2
        plane_c3_c1 = t_98 - 3.236123331322874 * mean_2_0_0
        t_99 = 0.8527933763493333 * mean_0_0_1 + 5.116760258096 * mean_1_0_1
        plane_c3_c2 = t_99 + 10.233520516192 * mean_2_0_1
        t_100 = 0.34815143801352105 * mean_0_0_0 + 3.1333629421216895 * mean_1_0_0
        plane_c3_c3 = t_100 + 12.533451768486758 * mean_2_0_0 + 8.355634512324505 * mean_3_0_0
        half_s3_s3 = cos_3phi * plane_s3_s3
        half_s3_s2 = cos_3phi * plane_s3_s2
        half_s3_s1 = cos_3phi * plane_s3_s1
        half_s3_c0 = plane_c3_c0 * sin_3phi
        half_s3_c1 = plane_c3_c1 * sin_3phi
        half_s3_c2 = plane_c3_c2 * sin_3phi
        half_s3_c3 = plane_c3_c3 * sin_3phi
        half_s2_s3 = cos_2phi * plane_s2_s3
        half_s2_s2 = cos_2phi * plane_s2_s2
        half_s2_s1 = cos_2phi * plane_s2_s1
        half_s2_c0 = plane_c2_c0 * sin_2phi
        half_s2_c1 = plane_c2_c1 * sin_2phi
        half_s2_c2 = plane_c2_c2 * sin_2phi
        half_s2_c3 = plane_c2_c3 * sin_2phi
        half_s1_s3 = cos_phi * plane_s1_s3
        half_s1_s2 = cos_phi * plane_s1_s2
        half_s1_s1 = cos_phi * plane_s1_s1
        half_s1_c0 = plane_c1_c0 * sin_phi
        half_s1_c1 = plane_c1_c1 * sin_phi
        half_s1_c2 = plane_c1_c2 * sin_phi
        half_s1_c3 = plane_c1_c3 * sin_phi
        half_c1_s3 = -plane_s1_s3 * sin_phi
        half_c1_s2 = -plane_s1_s2 * sin_phi
        half_c1_s1 = -plane_s1_s1 * sin_phi
        half_c1_c0 = cos_phi * plane_c1_c0
        half_c1_c1 = cos_phi * plane_c1_c1
        half_c1_c2 = cos_phi * plane_c1_c2
        half_c1_c3 = cos_phi * plane_c1_c3
        half_c2_s3 = -plane_s2_s3 * sin_2phi
        half_c2_s2 = -plane_s2_s2 * sin_2phi
        half_c2_s1 = -plane_s2_s1 * sin_2phi
        half_c2_c0 = cos_2phi * plane_c2_c0
        half_c2_c1 = cos_2phi * plane_c2_c1
        half_c2_c2 = cos_2phi * plane_c2_c2
        half_c2_c3 = cos_2phi * plane_c2_c3
        half_c3_s3 = -plane_s3_s3 * sin_3phi
        half_c3_s2 = -plane_s3_s2 * sin_3phi
        half_c3_s1 = -plane_s3_s1 * sin_3phi
        half_c3_c0 = cos_3phi * plane_c3_c0
        half_c3_c1 = cos_3phi * plane_c3_c1
        half_c3_c2 = cos_3phi * plane_c3_c2
        half_c3_c3 = cos_3phi * plane_c3_c3
        out[0 * WIDTH + lane] = cos_3phi * half_s3_s3 + half_s3_c3 * sin_3phi  # -3, -3
        out[1 * WIDTH + lane] = cos_2phi * half_s3_s2 + half_s3_c2 * sin_2phi  # -3, -2
        out[2 * WIDTH + lane] = cos_phi * half_s3_s1 + half_s3_c1 * sin_phi  # -3, -1
        out[3 * WIDTH + lane] = half_s3_c0  # -3, 0
        out[4 * WIDTH + lane] = cos_phi * half_s3_c1 - half_s3_s1 * sin_phi  # -3, 1
        out[5 * WIDTH + lane] = cos_2phi * half_s3_c2 - half_s3_s2 * sin_2phi  # -3, 2
        out[6 * WIDTH + lane] = cos_3phi * half_s3_c3 - half_s3_s3 * sin_3phi  # -3, 3
        out[7 * WIDTH + lane] = cos_3phi * half_s2_s3 + half_s2_c3 * sin_3phi  # -2, -3
        out[8 * WIDTH + lane] = cos_2phi * half_s2_s2 + half_s2_c2 * sin_2phi  # -2, -2
        out[9 * WIDTH + lane] = cos_phi * half_s2_s1 + half_s2_c1 * sin_phi  # -2, -1
        out[10 * WIDTH + lane] = half_s2_c0  # -2, 0
        out[11 * WIDTH + lane] = cos_phi * half_s2_c1 - half_s2_s1 * sin_phi  # -2, 1
        out[12 * WIDTH + lane] = cos_2phi * half_s2_c2 - half_s2_s2 * sin_2phi  # -2, 2
        out[13 * WIDTH + lane] = cos_3phi * half_s2_c3 - half_s2_s3 * sin_3phi  # -2, 3
        out[14 * WIDTH + lane] = cos_3phi * half_s1_s3 + half_s1_c3 * sin_3phi  # -1, -3
        out[15 * WIDTH + lane] = cos_2phi * half_s1_s2 + half_s1_c2 * sin_2phi  # -1, -2
        out[16 * WIDTH + lane] = cos_phi * half_s1_s1 + half_s1_c1 * sin_phi  # -1, -1
        out[17 * WIDTH + lane] = half_s1_c0  # -1, 0
        out[18 * WIDTH + lane] = cos_phi * half_s1_c1 - half_s1_s1 * sin_phi  # -1, 1
        out[19 * WIDTH + lane] = cos_2phi * half_s1_c2 - half_s1_s2 * sin_2phi  # -1, 2
        out[20 * WIDTH + lane] = cos_3phi * half_s1_c3 - half_s1_s3 * sin_3phi  # -1, 3
        out[21 * WIDTH + lane] = plane_c0_c3 * sin_3phi  # 0, -3
        out[22 * WIDTH + lane] = plane_c0_c2 * sin_2phi  # 0, -2
        out[23 * WIDTH + lane] = plane_c0_c1 * sin_phi  # 0, -1
        out[24 * WIDTH + lane] = plane_c0_c0  # 0, 0
        out[25 * WIDTH + lane] = cos_phi * plane_c0_c1  # 0, 1
        out[26 * WIDTH + lane] = cos_2phi * plane_c0_c2  # 0, 2
        out[27 * WIDTH + lane] = cos_3phi * plane_c0_c3  # 0, 3
        out[28 * WIDTH + lane] = cos_3phi * half_c1_s3 + half_c1_c3 * sin_3phi  # 1, -3
        out[29 * WIDTH + lane] = cos_2phi * half_c1_s2 + half_c1_c2 * sin_2phi  # 1, -2
        out[30 * WIDTH + lane] = cos_phi * half_c1_s1 + half_c1_c1 * sin_phi  # 1, -1
        out[31 * WIDTH + lane] = half_c1_c0  # 1, 0
        out[32 * WIDTH + lane] = cos_phi * half_c1_c1 - half_c1_s1 * sin_phi  # 1, 1
        out[33 * WIDTH + lane] = cos_2phi * half_c1_c2 - half_c1_s2 * sin_2phi  # 1, 2
        out[34 * WIDTH + lane] = cos_3phi * half_c1_c3 - half_c1_s3 * sin_3phi  # 1, 3
        out[35 * WIDTH + lane] = cos_3phi * half_c2_s3 + half_c2_c3 * sin_3phi  # 2, -3
        out[36 * WIDTH + lane] = cos_2phi * half_c2_s2 + half_c2_c2 * sin_2phi  # 2, -2
        out[37 * WIDTH + lane] = cos_phi * half_c2_s1 + half_c2_c1 * sin_phi  # 2, -1
        out[38 * WIDTH + lane] = half_c2_c0  # 2, 0
        out[39 * WIDTH + lane] = cos_phi * half_c2_c1 - half_c2_s1 * sin_phi  # 2, 1
        out[40 * WIDTH + lane] = cos_2phi * half_c2_c2 - half_c2_s2 * sin_2phi  # 2, 2
        out[41 * WIDTH + lane] = cos_3phi * half_c2_c3 - half_c2_s3 * sin_3phi  # 2, 3
        out[42 * WIDTH + lane] = cos_3phi * half_c3_s3 + half_c3_c3 * sin_3phi  # 3, -3
        out[43 * WIDTH + lane] = cos_2phi * half_c3_s2 + half_c3_c2 * sin_2phi  # 3, -2
        out[44 * WIDTH + lane] = cos_phi * half_c3_s1 + half_c3_c1 * sin_phi  # 3, -1
        out[45 * WIDTH + lane] = half_c3_c0  # 3, 0
        out[46 * WIDTH + lane] = cos_phi * half_c3_c1 - half_c3_s1 * sin_phi  # 3, 1
        out[47 * WIDTH + lane] = cos_2phi * half_c3_c2 - half_c3_s2 * sin_2phi  # 3, 2
        out[48 * WIDTH + lane] = cos_3phi * half_c3_c3 - half_c3_s3 * sin_3phi  # 3, 3


cdef void attraction_angular_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_angular_3_3(rows, out, count)


cdef cloned_void _attraction_moments_0_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        inner_0_0 = rows[2 * WIDTH + lane]
        out[0 * WIDTH + lane] += inner_0_0  # moment_0_0_0


cdef void attraction_moments_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_0_0(rows, out, count)


cdef cloned_void _attraction_moments_0_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_0_1 = inner_0_0 - inner_0_1
        out[0 * WIDTH + lane] += inner_0_1  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_0_1 * s_bar  # moment_0_0_1


cdef void attraction_moments_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_0_1(rows, out, count)


cdef cloned_void _attraction_moments_0_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        s_bar_pow2 = s_bar * s_bar
        out[0 * WIDTH + lane] += inner_0_2  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_1_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_0_2 * s_bar_pow2  # moment_0_0_2


cdef void attraction_moments_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_0_2(rows, out, count)


cdef cloned_void _attraction_moments_0_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        out[0 * WIDTH + lane] += inner_0_3  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_2_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_1_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_0_3 * s_bar_pow3  # moment_0_0_3


cdef void attraction_moments_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_0_3(rows, out, count)


cdef cloned_void _attraction_moments_1_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_0_1 = inner_0_0 - inner_0_1
        out[0 * WIDTH + lane] += inner_0_1  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_0_1 * s  # moment_0_1_0


cdef void attraction_moments_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_1_0(rows, out, count)


cdef cloned_void _attraction_moments_1_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_1_0 = rows[5 * WIDTH + lane]
        inner_1_1 = rows[6 * WIDTH + lane]
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_1_0_1 = inner_1_0 - inner_1_1
        out[0 * WIDTH + lane] += inner_0_2  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_1_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_1_1 * s  # moment_0_1_0
        out[3 * WIDTH + lane] += inner_0_0_2 * s * s_bar  # moment_0_1_1
        out[4 * WIDTH + lane] += inner_1_0_1  # moment_1_0_0


cdef void attraction_moments_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_1_1(rows, out, count)


cdef cloned_void _attraction_moments_1_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_1_0 = rows[6 * WIDTH + lane]
        inner_1_1 = rows[7 * WIDTH + lane]
        inner_1_2 = rows[8 * WIDTH + lane]
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        s_bar_pow2 = s_bar * s_bar
        out[0 * WIDTH + lane] += inner_0_3  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_2_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_1_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_2_1 * s  # moment_0_1_0
        out[4 * WIDTH + lane] += inner_0_1_2 * s * s_bar  # moment_0_1_1
        out[5 * WIDTH + lane] += inner_0_0_3 * s * s_bar_pow2  # moment_0_1_2
        out[6 * WIDTH + lane] += inner_1_1_1  # moment_1_0_0
        out[7 * WIDTH + lane] += inner_1_0_2 * s_bar  # moment_1_0_1


cdef void attraction_moments_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_1_2(rows, out, count)


cdef cloned_void _attraction_moments_1_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_4 = rows[6 * WIDTH + lane]
        inner_1_0 = rows[7 * WIDTH + lane]
        inner_1_1 = rows[8 * WIDTH + lane]
        inner_1_2 = rows[9 * WIDTH + lane]
        inner_1_3 = rows[10 * WIDTH + lane]
        inner_0_3_1 = inner_0_3 - inner_0_4
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_2_2 = inner_0_2_1 - inner_0_3_1
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_1_3 = inner_0_1_2 - inner_0_2_2
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_0_0_4 = inner_0_0_3 - inner_0_1_3
        inner_1_2_1 = inner_1_2 - inner_1_3
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_1_2 = inner_1_1_1 - inner_1_2_1
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        inner_1_0_3 = inner_1_0_2 - inner_1_1_2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        out[0 * WIDTH + lane] += inner_0_4  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_3_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_2_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_1_3 * s_bar_pow3  # moment_0_0_3
        out[4 * WIDTH + lane] += inner_0_3_1 * s  # moment_0_1_0
        out[5 * WIDTH + lane] += inner_0_2_2 * s * s_bar  # moment_0_1_1
        out[6 * WIDTH + lane] += inner_0_1_3 * s * s_bar_pow2  # moment_0_1_2
        out[7 * WIDTH + lane] += inner_0_0_4 * s * s_bar_pow3  # moment_0_1_3
        out[8 * WIDTH + lane] += inner_1_2_1  # moment_1_0_0
        out[9 * WIDTH + lane] += inner_1_1_2 * s_bar  # moment_1_0_1
        out[10 * WIDTH + lane] += inner_1_0_3 * s_bar_pow2  # moment_1_0_2


cdef void attraction_moments_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_1_3(rows, out, count)


cdef cloned_void _attraction_moments_2_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        s_pow2 = s * s
        out[0 * WIDTH + lane] += inner_0_2  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_1_1 * s  # moment_0_1_0
        out[2 * WIDTH + lane] += inner_0_0_2 * s_pow2  # moment_0_2_0


cdef void attraction_moments_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_2_0(rows, out, count)


cdef cloned_void _attraction_moments_2_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_1_0 = rows[6 * WIDTH + lane]
        inner_1_1 = rows[7 * WIDTH + lane]
        inner_1_2 = rows[8 * WIDTH + lane]
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        s_pow2 = s * s
        out[0 * WIDTH + lane] += inner_0_3  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_2_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_2_1 * s  # moment_0_1_0
        out[3 * WIDTH + lane] += inner_0_1_2 * s * s_bar  # moment_0_1_1
        out[4 * WIDTH + lane] += inner_0_1_2 * s_pow2  # moment_0_2_0
        out[5 * WIDTH + lane] += inner_0_0_3 * s_pow2 * s_bar  # moment_0_2_1
        out[6 * WIDTH + lane] += inner_1_1_1  # moment_1_0_0
        out[7 * WIDTH + lane] += inner_1_0_2 * s  # moment_1_1_0


cdef void attraction_moments_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_2_1(rows, out, count)


cdef cloned_void _attraction_moments_2_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_4 = rows[6 * WIDTH + lane]
        inner_1_0 = rows[7 * WIDTH + lane]
        inner_1_1 = rows[8 * WIDTH + lane]
        inner_1_2 = rows[9 * WIDTH + lane]
        inner_1_3 = rows[10 * WIDTH + lane]
        inner_2_0 = rows[11 * WIDTH + lane]
        inner_2_1 = rows[12 * WIDTH + lane]
        inner_2_2 = rows[13 * WIDTH + lane]
        inner_0_3_1 = inner_0_3 - inner_0_4
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_2_2 = inner_0_2_1 - inner_0_3_1
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_1_3 = inner_0_1_2 - inner_0_2_2
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_0_0_4 = inner_0_0_3 - inner_0_1_3
        inner_1_2_1 = inner_1_2 - inner_1_3
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_1_2 = inner_1_1_1 - inner_1_2_1
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        inner_1_0_3 = inner_1_0_2 - inner_1_1_2
        inner_2_0_1 = inner_2_0 - inner_2_1
        inner_2_1_1 = inner_2_1 - inner_2_2
        inner_2_0_2 = inner_2_0_1 - inner_2_1_1
        s_bar_pow2 = s_bar * s_bar
        s_pow2 = s * s
        out[0 * WIDTH + lane] += inner_0_4  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_3_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_2_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_3_1 * s  # moment_0_1_0
        out[4 * WIDTH + lane] += inner_0_2_2 * s * s_bar  # moment_0_1_1
        out[5 * WIDTH + lane] += inner_0_1_3 * s * s_bar_pow2  # moment_0_1_2
        out[6 * WIDTH + lane] += inner_0_2_2 * s_pow2  # moment_0_2_0
        out[7 * WIDTH + lane] += inner_0_1_3 * s_pow2 * s_bar  # moment_0_2_1
        out[8 * WIDTH + lane] += inner_0_0_4 * s_pow2 * s_bar_pow2  # moment_0_2_2
        out[9 * WIDTH + lane] += inner_1_2_1  # moment_1_0_0
        out[10 * WIDTH + lane] += inner_1_1_2 * s_bar  # moment_1_0_1
        out[11 * WIDTH + lane] += inner_1_1_2 * s  # moment_1_1_0
        out[12 * WIDTH + lane] += inner_1_0_3 * s * s_bar  # moment_1_1_1
        out[13 * WIDTH + lane] += inner_2_0_2  # moment_2_0_0


cdef void attraction_moments_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_2_2(rows, out, count)


cdef cloned_void _attraction_moments_2_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_4 = rows[6 * WIDTH + lane]
        inner_0_5 = rows[7 * WIDTH + lane]
        inner_1_0 = rows[8 * WIDTH + lane]
        inner_1_1 = rows[9 * WIDTH + lane]
        inner_1_2 = rows[10 * WIDTH + lane]
        inner_1_3 = rows[11 * WIDTH + lane]
        inner_1_4 = rows[12 * WIDTH + lane]
        inner_2_0 = rows[13 * WIDTH + lane]
        inner_2_1 = rows[14 * WIDTH + lane]
        inner_2_2 = rows[15 * WIDTH + lane]
        inner_2_3 = rows[16 * WIDTH + lane]
        inner_0_4_1 = inner_0_4 - inner_0_5
        inner_0_3_1 = inner_0_3 - inner_0_4
        inner_0_3_2 = inner_0_3_1 - inner_0_4_1
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_2_2 = inner_0_2_1 - inner_0_3_1
        inner_0_2_3 = inner_0_2_2 - inner_0_3_2
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_1_3 = inner_0_1_2 - inner_0_2_2
        inner_0_1_4 = inner_0_1_3 - inner_0_2_3
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_0_0_4 = inner_0_0_3 - inner_0_1_3
        inner_0_0_5 = inner_0_0_4 - inner_0_1_4
        inner_1_3_1 = inner_1_3 - inner_1_4
        inner_1_2_1 = inner_1_2 - inner_1_3
        inner_1_2_2 = inner_1_2_1 - inner_1_3_1
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_1_2 = inner_1_1_1 - inner_1_2_1
        inner_1_1_3 = inner_1_1_2 - inner_1_2_2
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        inner_1_0_3 = inner_1_0_2 - inner_1_1_2
        inner_1_0_4 = inner_1_0_3 - inner_1_1_3
        inner_2_1_1 = inner_2_1 - inner_2_2
        inner_2_2_1 = inner_2_2 - inner_2_3
        inner_2_1_2 = inner_2_1_1 - inner_2_2_1
        inner_2_0_1 = inner_2_0 - inner_2_1
        inner_2_0_2 = inner_2_0_1 - inner_2_1_1
        inner_2_0_3 = inner_2_0_2 - inner_2_1_2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        s_pow2 = s * s
        out[0 * WIDTH + lane] += inner_0_5  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_4_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_3_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_2_3 * s_bar_pow3  # moment_0_0_3
        out[4 * WIDTH + lane] += inner_0_4_1 * s  # moment_0_1_0
        out[5 * WIDTH + lane] += inner_0_3_2 * s * s_bar  # moment_0_1_1
        out[6 * WIDTH + lane] += inner_0_2_3 * s * s_bar_pow2  # moment_0_1_2
        out[7 * WIDTH + lane] += inner_0_1_4 * s * s_bar_pow3  # moment_0_1_3
        out[8 * WIDTH + lane] += inner_0_3_2 * s_pow2  # moment_0_2_0
        out[9 * WIDTH + lane] += inner_0_2_3 * s_pow2 * s_bar  # moment_0_2_1
        out[10 * WIDTH + lane] += inner_0_1_4 * s_pow2 * s_bar_pow2  # moment_0_2_2
        out[11 * WIDTH + lane] += inner_0_0_5 * s_pow2 * s_bar_pow3  # moment_0_2_3
        out[12 * WIDTH + lane] += inner_1_3_1  # moment_1_0_0
        out[13 * WIDTH + lane] += inner_1_2_2 * s_bar  # moment_1_0_1
        out[14 * WIDTH + lane] += inner_1_1_3 * s_bar_pow2  # moment_1_0_2
        out[15 * WIDTH + lane] += inner_1_2_2 * s  # moment_1_1_0
        out[16 * WIDTH + lane] += inner_1_1_3 * s * s_bar  # moment_1_1_1
        out[17 * WIDTH + lane] += inner_1_0_4 * s * s_bar_pow2  # moment_1_1_2
        out[18 * WIDTH + lane] += inner_2_1_2  # moment_2_0_0
        out[19 * WIDTH + lane] += inner_2_0_3 * s_bar  # moment_2_0_1


cdef void attraction_moments_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_2_3(rows, out, count)


cdef cloned_void _attraction_moments_3_0(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        out[0 * WIDTH + lane] += inner_0_3  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_2_1 * s  # moment_0_1_0
        out[2 * WIDTH + lane] += inner_0_1_2 * s_pow2  # moment_0_2_0
        out[3 * WIDTH + lane] += inner_0_0_3 * s_pow3  # moment_0_3_0


cdef void attraction_moments_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_3_0(rows, out, count)


cdef cloned_void _attraction_moments_3_1(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_4 = rows[6 * WIDTH + lane]
        inner_1_0 = rows[7 * WIDTH + lane]
        inner_1_1 = rows[8 * WIDTH + lane]
        inner_1_2 = rows[9 * WIDTH + lane]
        inner_1_3 = rows[10 * WIDTH + lane]
        inner_0_3_1 = inner_0_3 - inner_0_4
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_2_2 = inner_0_2_1 - inner_0_3_1
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_1_3 = inner_0_1_2 - inner_0_2_2
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_0_0_4 = inner_0_0_3 - inner_0_1_3
        inner_1_2_1 = inner_1_2 - inner_1_3
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_1_2 = inner_1_1_1 - inner_1_2_1
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        inner_1_0_3 = inner_1_0_2 - inner_1_1_2
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        out[0 * WIDTH + lane] += inner_0_4  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_3_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_3_1 * s  # moment_0_1_0
        out[3 * WIDTH + lane] += inner_0_2_2 * s * s_bar  # moment_0_1_1
        out[4 * WIDTH + lane] += inner_0_2_2 * s_pow2  # moment_0_2_0
        out[5 * WIDTH + lane] += inner_0_1_3 * s_pow2 * s_bar  # moment_0_2_1
        out[6 * WIDTH + lane] += inner_0_1_3 * s_pow3  # moment_0_3_0
        out[7 * WIDTH + lane] += inner_0_0_4 * s_pow3 * s_bar  # moment_0_3_1
        out[8 * WIDTH + lane] += inner_1_2_1  # moment_1_0_0
        out[9 * WIDTH + lane] += inner_1_1_2 * s  # moment_1_1_0
        out[10 * WIDTH + lane] += inner_1_0_3 * s_pow2  # moment_1_2_0


cdef void attraction_moments_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_3_1(rows, out, count)


cdef cloned_void _attraction_moments_3_2(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_4 = rows[6 * WIDTH + lane]
        inner_0_5 = rows[7 * WIDTH + lane]
        inner_1_0 = rows[8 * WIDTH + lane]
        inner_1_1 = rows[9 * WIDTH + lane]
        inner_1_2 = rows[10 * WIDTH + lane]
        inner_1_3 = rows[11 * WIDTH + lane]
        inner_1_4 = rows[12 * WIDTH + lane]
        inner_2_0 = rows[13 * WIDTH + lane]
        inner_2_1 = rows[14 * WIDTH + lane]
        inner_2_2 = rows[15 * WIDTH + lane]
        inner_2_3 = rows[16 * WIDTH + lane]
        inner_0_4_1 = inner_0_4 - inner_0_5
        inner_0_3_1 = inner_0_3 - inner_0_4
        inner_0_3_2 = inner_0_3_1 - inner_0_4_1
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_2_2 = inner_0_2_1 - inner_0_3_1
        inner_0_2_3 = inner_0_2_2 - inner_0_3_2
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_1_3 = inner_0_1_2 - inner_0_2_2
        inner_0_1_4 = inner_0_1_3 - inner_0_2_3
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_0_0_4 = inner_0_0_3 - inner_0_1_3
        inner_0_0_5 = inner_0_0_4 - inner_0_1_4
        inner_1_3_1 = inner_1_3 - inner_1_4
        inner_1_2_1 = inner_1_2 - inner_1_3
        inner_1_2_2 = inner_1_2_1 - inner_1_3_1
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_1_2 = inner_1_1_1 - inner_1_2_1
        inner_1_1_3 = inner_1_1_2 - inner_1_2_2
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        inner_1_0_3 = inner_1_0_2 - inner_1_1_2
        inner_1_0_4 = inner_1_0_3 - inner_1_1_3
        inner_2_1_1 = inner_2_1 - inner_2_2
        inner_2_2_1 = inner_2_2 - inner_2_3
        inner_2_1_2 = inner_2_1_1 - inner_2_2_1
        inner_2_0_1 = inner_2_0 - inner_2_1
        inner_2_0_2 = inner_2_0_1 - inner_2_1_1
        inner_2_0_3 = inner_2_0_2 - inner_2_1_2
        s_bar_pow2 = s_bar * s_bar
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        out[0 * WIDTH + lane] += inner_0_5  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_4_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_3_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_4_1 * s  # moment_0_1_0
        out[4 * WIDTH + lane] += inner_0_3_2 * s * s_bar  # moment_0_1_1
        out[5 * WIDTH + lane] += inner_0_2_3 * s * s_bar_pow2  # moment_0_1_2
        out[6 * WIDTH + lane] += inner_0_3_2 * s_pow2  # moment_0_2_0
        out[7 * WIDTH + lane] += inner_0_2_3 * s_pow2 * s_bar  # moment_0_2_1
        out[8 * WIDTH + lane] += inner_0_1_4 * s_pow2 * s_bar_pow2  # moment_0_2_2
        out[9 * WIDTH + lane] += inner_0_2_3 * s_pow3  # moment_0_3_0
        out[10 * WIDTH + lane] += inner_0_1_4 * s_pow3 * s_bar  # moment_0_3_1
        out[11 * WIDTH + lane] += inner_0_0_5 * s_pow3 * s_bar_pow2  # moment_0_3_2
        out[12 * WIDTH + lane] += inner_1_3_1  # moment_1_0_0
        out[13 * WIDTH + lane] += inner_1_2_2 * s_bar  # moment_1_0_1
        out[14 * WIDTH + lane] += inner_1_2_2 * s  # moment_1_1_0
        out[15 * WIDTH + lane] += inner_1_1_3 * s * s_bar  # moment_1_1_1
        out[16 * WIDTH + lane] += inner_1_1_3 * s_pow2  # moment_1_2_0
        out[17 * WIDTH + lane] += inner_1_0_4 * s_pow2 * s_bar  # moment_1_2_1
        out[18 * WIDTH + lane] += inner_2_1_2  # moment_2_0_0
        out[19 * WIDTH + lane] += inner_2_0_3 * s  # moment_2_1_0


cdef void attraction_moments_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_3_2(rows, out, count)


cdef cloned_void _attraction_moments_3_3(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # One node's share of the moments. inner_k_j is the integral of u^(2j) at contraction k.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        s = rows[0 * WIDTH + lane]
        s_bar = rows[1 * WIDTH + lane]
        inner_0_0 = rows[2 * WIDTH + lane]
        inner_0_1 = rows[3 * WIDTH + lane]
        inner_0_2 = rows[4 * WIDTH + lane]
        inner_0_3 = rows[5 * WIDTH + lane]
        inner_0_4 = rows[6 * WIDTH + lane]
        inner_0_5 = rows[7 * WIDTH + lane]
        inner_0_6 = rows[8 * WIDTH + lane]
        inner_1_0 = rows[9 * WIDTH + lane]
        inner_1_1 = rows[10 * WIDTH + lane]
        inner_1_2 = rows[11 * WIDTH + lane]
        inner_1_3 = rows[12 * WIDTH + lane]
        inner_1_4 = rows[13 * WIDTH + lane]
        inner_1_5 = rows[14 * WIDTH + lane]
        inner_2_0 = rows[15 * WIDTH + lane]
        inner_2_1 = rows[16 * WIDTH + lane]
        inner_2_2 = rows[17 * WIDTH + lane]
        inner_2_3 = rows[18 * WIDTH + lane]
        inner_2_4 = rows[19 * WIDTH + lane]
        inner_3_0 = rows[20 * WIDTH + lane]
        inner_3_1 = rows[21 * WIDTH + lane]
        inner_3_2 = rows[22 * WIDTH + lane]
        inner_3_3 = rows[23 * WIDTH + lane]
        inner_0_5_1 = inner_0_5 - inner_0_6
        inner_0_4_1 = inner_0_4 - inner_0_5
        inner_0_4_2 = inner_0_4_1 - inner_0_5_1
        inner_0_3_1 = inner_0_3 - inner_0_4
        inner_0_3_2 = inner_0_3_1 - inner_0_4_1
        inner_0_3_3 = inner_0_3_2 - inner_0_4_2
        inner_0_2_1 = inner_0_2 - inner_0_3
        inner_0_2_2 = inner_0_2_1 - inner_0_3_1
        inner_0_2_3 = inner_0_2_2 - inner_0_3_2
        inner_0_2_4 = inner_0_2_3 - inner_0_3_3
        inner_0_1_1 = inner_0_1 - inner_0_2
        inner_0_1_2 = inner_0_1_1 - inner_0_2_1
        inner_0_1_3 = inner_0_1_2 - inner_0_2_2
        inner_0_1_4 = inner_0_1_3 - inner_0_2_3
        inner_0_1_5 = inner_0_1_4 - inner_0_2_4
        inner_0_0_1 = inner_0_0 - inner_0_1
        inner_0_0_2 = inner_0_0_1 - inner_0_1_1
        inner_0_0_3 = inner_0_0_2 - inner_0_1_2
        inner_0_0_4 = inner_0_0_3 - inner_0_1_3
        inner_0_0_5 = inner_0_0_4 - inner_0_1_4
        inner_0_0_6 = inner_0_0_5 - inner_0_1_5
        inner_1_4_1 = inner_1_4 - inner_1_5
        inner_1_3_1 = inner_1_3 - inner_1_4
        inner_1_3_2 = inner_1_3_1 - inner_1_4_1
        inner_1_2_1 = inner_1_2 - inner_1_3
        inner_1_2_2 = inner_1_2_1 - inner_1_3_1
        inner_1_2_3 = inner_1_2_2 - inner_1_3_2
        inner_1_1_1 = inner_1_1 - inner_1_2
        inner_1_1_2 = inner_1_1_1 - inner_1_2_1
        inner_1_1_3 = inner_1_1_2 - inner_1_2_2
        inner_1_1_4 = inner_1_1_3 - inner_1_2_3
        inner_1_0_1 = inner_1_0 - inner_1_1
        inner_1_0_2 = inner_1_0_1 - inner_1_1_1
        inner_1_0_3 = inner_1_0_2 - inner_1_1_2
        inner_1_0_4 = inner_1_0_3 - inner_1_1_3
        inner_1_0_5 = inner_1_0_4 - inner_1_1_4
        inner_2_2_1 = inner_2_2 - inner_2_3
        inner_2_3_1 = inner_2_3 - inner_2_4
        inner_2_2_2 = inner_2_2_1 - inner_2_3_1
        inner_2_1_1 = inner_2_1 - inner_2_2
        inner_2_1_2 = inner_2_1_1 - inner_2_2_1
        inner_2_1_3 = inner_2_1_2 - inner_2_2_2
        inner_2_0_1 = inner_2_0 - inner_2_1
        inner_2_0_2 = inner_2_0_1 - inner_2_1_1
        inner_2_0_3 = inner_2_0_2 - inner_2_1_2
        inner_2_0_4 = inner_2_0_3 - inner_2_1_3
        inner_3_0_1 = inner_3_0 - inner_3_1
        inner_3_1_1 = inner_3_1 - inner_3_2
        inner_3_0_2 = inner_3_0_1 - inner_3_1_1
        inner_3_2_1 = inner_3_2 - inner_3_3
        inner_3_1_2 = inner_3_1_1 - inner_3_2_1
        inner_3_0_3 = inner_3_0_2 - inner_3_1_2
        s_bar_pow2 = s_bar * s_bar
        s_bar_pow3 = s_bar * s_bar_pow2
        s_pow2 = s * s
        s_pow3 = s * s_pow2
        out[0 * WIDTH + lane] += inner_0_6  # moment_0_0_0
        out[1 * WIDTH + lane] += inner_0_5_1 * s_bar  # moment_0_0_1
        out[2 * WIDTH + lane] += inner_0_4_2 * s_bar_pow2  # moment_0_0_2
        out[3 * WIDTH + lane] += inner_0_3_3 * s_bar_pow3  # moment_0_0_3
        out[4 * WIDTH + lane] += inner_0_5_1 * s  # moment_0_1_0
        out[5 * WIDTH + lane] += inner_0_4_2 * s * s_bar  # moment_0_1_1
        out[6 * WIDTH + lane] += inner_0_3_3 * s * s_bar_pow2  # moment_0_1_2
        out[7 * WIDTH + lane] += inner_0_2_4 * s * s_bar_pow3  # moment_0_1_3
        out[8 * WIDTH + lane] += inner_0_4_2 * s_pow2  # moment_0_2_0
        out[9 * WIDTH + lane] += inner_0_3_3 * s_pow2 * s_bar  # moment_0_2_1
        out[10 * WIDTH + lane] += inner_0_2_4 * s_pow2 * s_bar_pow2  # moment_0_2_2
        out[11 * WIDTH + lane] += inner_0_1_5 * s_pow2 * s_bar_pow3  # moment_0_2_3
        out[12 * WIDTH + lane] += inner_0_3_3 * s_pow3  # moment_0_3_0
        out[13 * WIDTH + lane] += inner_0_2_4 * s_pow3 * s_bar  # moment_0_3_1
        out[14 * WIDTH + lane] += inner_0_1_5 * s_pow3 * s_bar_pow2  # moment_0_3_2
        out[15 * WIDTH + lane] += inner_0_0_6 * s_pow3 * s_bar_pow3  # moment_0_3_3
        out[16 * WIDTH + lane] += inner_1_4_1  # moment_1_0_0
        out[17 * WIDTH + lane] += inner_1_3_2 * s_bar  # moment_1_0_1
        out[18 * WIDTH + lane] += inner_1_2_3 * s_bar_pow2  # moment_1_0_2
        out[19 * WIDTH + lane] += inner_1_3_2 * s  # moment_1_1_0
        out[20 * WIDTH + lane] += inner_1_2_3 * s * s_bar  # moment_1_1_1
        out[21 * WIDTH + lane] += inner_1_1_4 * s * s_bar_pow2  # moment_1_1_2
        out[22 * WIDTH + lane] += inner_1_2_3 * s_pow2  # moment_1_2_0
        out[23 * WIDTH + lane] += inner_1_1_4 * s_pow2 * s_bar  # moment_1_2_1
        out[24 * WIDTH + lane] += inner_1_0_5 * s_pow2 * s_bar_pow2  # moment_1_2_2
        out[25 * WIDTH + lane] += inner_2_2_2  # moment_2_0_0
        out[26 * WIDTH + lane] += inner_2_1_3 * s_bar  # moment_2_0_1
        out[27 * WIDTH + lane] += inner_2_1_3 * s  # moment_2_1_0
        out[28 * WIDTH + lane] += inner_2_0_4 * s * s_bar  # moment_2_1_1
        out[29 * WIDTH + lane] += inner_3_0_3  # moment_3_0_0


cdef void attraction_moments_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _attraction_moments_3_3(rows, out, count)


cdef cloned_void _nuclear_attraction_path(const_row rows, row out, Py_ssize_t count) noexcept nogil:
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
        s_sqrt = sqrt(s)
        s_bar_sqrt = sqrt(s_bar)
        zeta1_inv = 1.0 / zeta1
        zeta2_inv = 1.0 / zeta2
        out[0 * WIDTH + lane] = gamma_inv_pow2 * s * zeta1_pow2  # share1
        out[1 * WIDTH + lane] = gamma_inv_pow2 * s_bar * zeta2_pow2  # share2
        out[2 * WIDTH + lane] = s  # s
        out[3 * WIDTH + lane] = s_bar  # 1 - s
        out[4 * WIDTH + lane] = R * gamma  # gamma R
        out[5 * WIDTH + lane] = gamma_inv_pow2 * s * s_bar  # spread
        out[6 * WIDTH + lane] = 4.0 * s_sqrt * s_bar_sqrt * zeta1_inv * zeta2_inv  # weight per unit of t


cdef void nuclear_attraction_path(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _nuclear_attraction_path(rows, out, count)


cdef void nuclear_attraction_radial_b2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 4


cdef void nuclear_attraction_radial_b2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 5


cdef void nuclear_attraction_radial_b2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow2 * share2  # order 3


cdef void nuclear_attraction_radial_b2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1_pow2 * share2  # order 3
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 4


cdef void nuclear_attraction_radial_b2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 5


cdef void nuclear_attraction_radial_b2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = -6.0 * share1_pow2 * share2_pow3  # order 5
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow4  # order 6


cdef void nuclear_attraction_radial_b2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow2 * share2_pow3  # order 5
        out[3 * WIDTH + lane] = -10.0 * share1_pow2 * share2_pow4  # order 6
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow5  # order 7


cdef void nuclear_attraction_radial_b3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 5


cdef void nuclear_attraction_radial_b3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 6.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 6


cdef void nuclear_attraction_radial_b3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1_pow3 * share2  # order 4


cdef void nuclear_attraction_radial_b3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1_pow3 * share2  # order 4
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 5


cdef void nuclear_attraction_radial_b3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow3 * share2_pow2  # order 5
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 6


cdef void nuclear_attraction_radial_b3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow3 * share2_pow2  # order 5
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2_pow3  # order 6
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow4  # order 7


cdef void nuclear_attraction_radial_b3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 6.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2_pow3  # order 6
        out[3 * WIDTH + lane] = -10.0 * share1_pow3 * share2_pow4  # order 7
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow5  # order 8


cdef void nuclear_attraction_radial_r0_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2_pow2  # order 3


cdef void nuclear_attraction_radial_r0_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2_pow3  # order 4


cdef void nuclear_attraction_radial_r0_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        out[0 * WIDTH + lane] = 2.0  # lowest order
        out[1 * WIDTH + lane] = 1.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2  # order 2


cdef void nuclear_attraction_radial_r0_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        out[0 * WIDTH + lane] = 2.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2  # order 2
        out[3 * WIDTH + lane] = share1 * share2_pow2  # order 3


cdef void nuclear_attraction_radial_r0_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1 * share2_pow2  # order 3
        out[3 * WIDTH + lane] = share1 * share2_pow3  # order 4


cdef void nuclear_attraction_radial_r0_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1 * share2_pow2  # order 3
        out[3 * WIDTH + lane] = -6.0 * share1 * share2_pow3  # order 4
        out[4 * WIDTH + lane] = share1 * share2_pow4  # order 5


cdef void nuclear_attraction_radial_r0_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share2_pow5 = share2_pow2 * share2_pow3
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1 * share2_pow3  # order 4
        out[3 * WIDTH + lane] = -10.0 * share1 * share2_pow4  # order 5
        out[4 * WIDTH + lane] = share1 * share2_pow5  # order 6


cdef void nuclear_attraction_radial_r1_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2_pow2  # order 3
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 4


cdef void nuclear_attraction_radial_r1_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2_pow3  # order 4
        out[3 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 5


cdef void nuclear_attraction_radial_r1_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 2.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -share1 * share2  # order 2
        out[3 * WIDTH + lane] = share1_pow2 * share2  # order 3


cdef void nuclear_attraction_radial_r1_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 2.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = share1 * share2  # order 2
        out[3 * WIDTH + lane] = share1 * (-share2_pow2 + share1 * -share2)  # order 3
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow2  # order 4


cdef void nuclear_attraction_radial_r1_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1 * share2_pow2  # order 3
        out[3 * WIDTH + lane] = share1 * (-share2_pow3 + share1 * -3.0 * share2_pow2)  # order 4
        out[4 * WIDTH + lane] = share1_pow2 * share2_pow3  # order 5


cdef void nuclear_attraction_radial_r1_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share2_pow4 = share2_pow2 * share2_pow2
        share1_pow2 = share1 * share1
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1 * share2_pow2  # order 3
        out[3 * WIDTH + lane] = share1 * (6.0 * share2_pow3 + share1 * 3.0 * share2_pow2)  # order 4
        out[4 * WIDTH + lane] = share1 * (-share2_pow4 + share1 * -6.0 * share2_pow3)  # order 5
        out[5 * WIDTH + lane] = share1_pow2 * share2_pow4  # order 6


cdef void nuclear_attraction_radial_r1_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -15.0 * share1 * share2_pow3  # order 4
        out[3 * WIDTH + lane] = share1 * (10.0 * share2_pow4 + share1 * 15.0 * share2_pow3)  # order 5
        out[4 * WIDTH + lane] = share1 * (-share2_pow5 + share1 * -10.0 * share2_pow4)  # order 6
        out[5 * WIDTH + lane] = share1_pow2 * share2_pow5  # order 7


cdef void nuclear_attraction_radial_r2_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 5


cdef void nuclear_attraction_radial_r2_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2_pow3  # order 5
        out[3 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 6


cdef void nuclear_attraction_radial_r2_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 2.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2  # order 3
        out[3 * WIDTH + lane] = share1_pow3 * share2  # order 4


cdef void nuclear_attraction_radial_r2_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2  # order 3
        out[3 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow2 + share1 * -share2)  # order 4
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow2  # order 5


cdef void nuclear_attraction_radial_r2_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        share1_pow3 = share1 * share1_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 9.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow3 + share1 * -3.0 * share2_pow2)  # order 5
        out[4 * WIDTH + lane] = share1_pow3 * share2_pow3  # order 6


cdef void nuclear_attraction_radial_r2_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -9.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = share1_pow2 * (18.0 * share2_pow3 + share1 * 3.0 * share2_pow2)  # order 5
        out[4 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow4 + share1 * -6.0 * share2_pow3)  # order 6
        out[5 * WIDTH + lane] = share1_pow3 * share2_pow4  # order 7


cdef void nuclear_attraction_radial_r2_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -45.0 * share1_pow2 * share2_pow3  # order 5
        out[3 * WIDTH + lane] = share1_pow2 * (30.0 * share2_pow4 + share1 * 15.0 * share2_pow3)  # order 6
        out[4 * WIDTH + lane] = share1_pow2 * (-3.0 * share2_pow5 + share1 * -10.0 * share2_pow4)  # order 7
        out[5 * WIDTH + lane] = share1_pow3 * share2_pow5  # order 8


cdef void nuclear_attraction_radial_r3_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2_pow2  # order 5
        out[4 * WIDTH + lane] = share1_pow4 * share2_pow2  # order 6


cdef void nuclear_attraction_radial_r3_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2_pow3  # order 5
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2_pow3  # order 6
        out[4 * WIDTH + lane] = share1_pow4 * share2_pow3  # order 7


cdef void nuclear_attraction_radial_r3_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 3.0 * share1_pow2 * share2  # order 3
        out[3 * WIDTH + lane] = -6.0 * share1_pow3 * share2  # order 4
        out[4 * WIDTH + lane] = share1_pow4 * share2  # order 5


cdef void nuclear_attraction_radial_r3_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        out[0 * WIDTH + lane] = 3.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -3.0 * share1_pow2 * share2  # order 3
        out[3 * WIDTH + lane] = share1_pow2 * (3.0 * share2_pow2 + share1 * 6.0 * share2)  # order 4
        out[4 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow2 + share1 * -share2)  # order 5
        out[5 * WIDTH + lane] = share1_pow4 * share2_pow2  # order 6


cdef void nuclear_attraction_radial_r3_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -9.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = share1_pow2 * (3.0 * share2_pow3 + share1 * 18.0 * share2_pow2)  # order 5
        out[4 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow3 + share1 * -3.0 * share2_pow2)  # order 6
        out[5 * WIDTH + lane] = share1_pow4 * share2_pow3  # order 7


cdef void nuclear_attraction_radial_r3_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 9.0 * share1_pow2 * share2_pow2  # order 4
        out[3 * WIDTH + lane] = share1_pow2 * (-18.0 * share2_pow3 + share1 * -18.0 * share2_pow2)  # order 5
        out[4 * WIDTH + lane] = share1_pow2 * t_1  # order 6
        out[5 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow4 + share1 * -6.0 * share2_pow3)  # order 7
        out[6 * WIDTH + lane] = share1_pow4 * share2_pow4  # order 8


cdef void nuclear_attraction_radial_r3_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 45.0 * share1_pow2 * share2_pow3  # order 5
        out[3 * WIDTH + lane] = share1_pow2 * (-30.0 * share2_pow4 + share1 * -90.0 * share2_pow3)  # order 6
        out[4 * WIDTH + lane] = share1_pow2 * t_1  # order 7
        out[5 * WIDTH + lane] = share1_pow3 * (-6.0 * share2_pow5 + share1 * -10.0 * share2_pow4)  # order 8
        out[6 * WIDTH + lane] = share1_pow4 * share2_pow5  # order 9


cdef void nuclear_attraction_radial_r4_b2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2_pow2  # order 5
        out[3 * WIDTH + lane] = -10.0 * share1_pow4 * share2_pow2  # order 6
        out[4 * WIDTH + lane] = share1_pow5 * share2_pow2  # order 7


cdef void nuclear_attraction_radial_r4_b3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 6.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2_pow3  # order 6
        out[3 * WIDTH + lane] = -10.0 * share1_pow4 * share2_pow3  # order 7
        out[4 * WIDTH + lane] = share1_pow5 * share2_pow3  # order 8


cdef void nuclear_attraction_radial_r4_r0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The coefficients of the Bessel functions. rK is r^K exp(-r), and bN a B function.
    cdef Py_ssize_t lane
    for lane in range(count):
        share1 = rows[0 * WIDTH + lane]
        share2 = rows[1 * WIDTH + lane]
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share1_pow4 = share1_pow2 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 3.0  # number of terms
        out[2 * WIDTH + lane] = 15.0 * share1_pow3 * share2  # order 4
        out[3 * WIDTH + lane] = -10.0 * share1_pow4 * share2  # order 5
        out[4 * WIDTH + lane] = share1_pow5 * share2  # order 6


cdef void nuclear_attraction_radial_r4_r1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 4.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -15.0 * share1_pow3 * share2  # order 4
        out[3 * WIDTH + lane] = share1_pow3 * (15.0 * share2_pow2 + share1 * 10.0 * share2)  # order 5
        out[4 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow2 + share1 * -share2)  # order 6
        out[5 * WIDTH + lane] = share1_pow5 * share2_pow2  # order 7


cdef void nuclear_attraction_radial_r4_r2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 4.0  # number of terms
        out[2 * WIDTH + lane] = -45.0 * share1_pow3 * share2_pow2  # order 5
        out[3 * WIDTH + lane] = share1_pow3 * (15.0 * share2_pow3 + share1 * 30.0 * share2_pow2)  # order 6
        out[4 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow3 + share1 * -3.0 * share2_pow2)  # order 7
        out[5 * WIDTH + lane] = share1_pow5 * share2_pow3  # order 8


cdef void nuclear_attraction_radial_r4_r3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 5.0  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 45.0 * share1_pow3 * share2_pow2  # order 5
        out[3 * WIDTH + lane] = share1_pow3 * (-90.0 * share2_pow3 + share1 * -30.0 * share2_pow2)  # order 6
        out[4 * WIDTH + lane] = share1_pow3 * t_1  # order 7
        out[5 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow4 + share1 * -6.0 * share2_pow3)  # order 8
        out[6 * WIDTH + lane] = share1_pow5 * share2_pow4  # order 9


cdef void nuclear_attraction_radial_r4_r4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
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
        out[0 * WIDTH + lane] = 6.0  # lowest order
        out[1 * WIDTH + lane] = 5.0  # number of terms
        out[2 * WIDTH + lane] = 225.0 * share1_pow3 * share2_pow3  # order 6
        out[3 * WIDTH + lane] = share1_pow3 * (-150.0 * share2_pow4 + share1 * -150.0 * share2_pow3)  # order 7
        out[4 * WIDTH + lane] = share1_pow3 * t_1  # order 8
        out[5 * WIDTH + lane] = share1_pow4 * (-10.0 * share2_pow5 + share1 * -10.0 * share2_pow4)  # order 9
        out[6 * WIDTH + lane] = share1_pow5 * share2_pow5  # order 10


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
