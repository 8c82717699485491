# Written by `slaterforge generate` from templates/formulas.pxi.j2. Do not edit.
# The formulas that a driver's loops call. Each is also wrapped as a part, for the audit.


cdef void spherical_potential(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The potential is scale times the point charge and the screening terms, for j from 0 to n.
    cdef Py_ssize_t lane
    for lane in range(count):
        n = rows[0 * WIDTH + lane]
        j = rows[1 * WIDTH + lane]
        zeta = rows[2 * WIDTH + lane]
        t_1 = pow(zeta, -n - 2.0)
        t_2 = n + 1.0
        t_3 = tgamma(t_2)
        t_4 = pow(zeta, j)
        t_5 = tgamma(j + 1.0)
        t_5_inv = 1.0 / t_5
        out[0 * WIDTH + lane] = 12.566370614359172 * t_1 * t_3  # scale
        out[1 * WIDTH + lane] = t_2  # of 1 / r
        out[2 * WIDTH + lane] = t_4 * (j - n - 1.0) * t_5_inv  # of r^(j-1) exp(-zeta r)


cdef void shielding_operator(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The angular integrals of the operator, from those of the harmonics with l = 0 and 2.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_0_c0 = rows[0 * WIDTH + lane]
        harmonic_2_s2 = rows[1 * WIDTH + lane]
        harmonic_2_s1 = rows[2 * WIDTH + lane]
        harmonic_2_c0 = rows[3 * WIDTH + lane]
        harmonic_2_c1 = rows[4 * WIDTH + lane]
        harmonic_2_c2 = rows[5 * WIDTH + lane]
        t_1 = 2.363271801207355 * harmonic_0_c0 + 0.5284436396808014 * harmonic_2_c0
        out[0 * WIDTH + lane] = t_1 - 0.915291232863769 * harmonic_2_c2  # xx
        out[1 * WIDTH + lane] = -0.915291232863769 * harmonic_2_s2  # xy
        out[2 * WIDTH + lane] = -0.915291232863769 * harmonic_2_c1  # xz
        out[3 * WIDTH + lane] = -0.915291232863769 * harmonic_2_s2  # yx
        out[4 * WIDTH + lane] = t_1 + 0.915291232863769 * harmonic_2_c2  # yy
        out[5 * WIDTH + lane] = -0.915291232863769 * harmonic_2_s1  # yz
        out[6 * WIDTH + lane] = -0.915291232863769 * harmonic_2_c1  # zx
        out[7 * WIDTH + lane] = -0.915291232863769 * harmonic_2_s1  # zy
        out[8 * WIDTH + lane] = 2.363271801207355 * harmonic_0_c0 - 1.0568872793616029 * harmonic_2_c0  # zz


cdef void rotation_generators_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        out[0 * WIDTH + lane] = 0.0  # x, 0
        out[1 * WIDTH + lane] = 0.0  # y, 0
        out[2 * WIDTH + lane] = 0.0  # z, 0


cdef void rotation_generators_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_s1 = rows[0 * WIDTH + lane]
        harmonic_c0 = rows[1 * WIDTH + lane]
        harmonic_c1 = rows[2 * WIDTH + lane]
        out[0 * WIDTH + lane] = -harmonic_c0  # x, -1
        out[1 * WIDTH + lane] = harmonic_s1  # x, 0
        out[2 * WIDTH + lane] = 0.0  # x, 1
        out[3 * WIDTH + lane] = 0.0  # y, -1
        out[4 * WIDTH + lane] = -harmonic_c1  # y, 0
        out[5 * WIDTH + lane] = harmonic_c0  # y, 1
        out[6 * WIDTH + lane] = harmonic_c1  # z, -1
        out[7 * WIDTH + lane] = 0.0  # z, 0
        out[8 * WIDTH + lane] = -harmonic_s1  # z, 1


cdef void rotation_generators_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_s2 = rows[0 * WIDTH + lane]
        harmonic_s1 = rows[1 * WIDTH + lane]
        harmonic_c0 = rows[2 * WIDTH + lane]
        harmonic_c1 = rows[3 * WIDTH + lane]
        harmonic_c2 = rows[4 * WIDTH + lane]
        out[0 * WIDTH + lane] = -harmonic_c1  # x, -2
        out[1 * WIDTH + lane] = -1.7320508075688772 * harmonic_c0 - harmonic_c2  # x, -1
        out[2 * WIDTH + lane] = 1.7320508075688772 * harmonic_s1  # x, 0
        out[3 * WIDTH + lane] = harmonic_s2  # x, 1
        out[4 * WIDTH + lane] = harmonic_s1  # x, 2
        out[5 * WIDTH + lane] = harmonic_s1  # y, -2
        out[6 * WIDTH + lane] = -harmonic_s2  # y, -1
        out[7 * WIDTH + lane] = -1.7320508075688772 * harmonic_c1  # y, 0
        out[8 * WIDTH + lane] = 1.7320508075688772 * harmonic_c0 - harmonic_c2  # y, 1
        out[9 * WIDTH + lane] = harmonic_c1  # y, 2
        out[10 * WIDTH + lane] = 2.0 * harmonic_c2  # z, -2
        out[11 * WIDTH + lane] = harmonic_c1  # z, -1
        out[12 * WIDTH + lane] = 0.0  # z, 0
        out[13 * WIDTH + lane] = -harmonic_s1  # z, 1
        out[14 * WIDTH + lane] = -2.0 * harmonic_s2  # z, 2


cdef void rotation_generators_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_s3 = rows[0 * WIDTH + lane]
        harmonic_s2 = rows[1 * WIDTH + lane]
        harmonic_s1 = rows[2 * WIDTH + lane]
        harmonic_c0 = rows[3 * WIDTH + lane]
        harmonic_c1 = rows[4 * WIDTH + lane]
        harmonic_c2 = rows[5 * WIDTH + lane]
        harmonic_c3 = rows[6 * WIDTH + lane]
        out[0 * WIDTH + lane] = -1.224744871391589 * harmonic_c2  # x, -3
        out[1 * WIDTH + lane] = -1.5811388300841898 * harmonic_c1 - 1.224744871391589 * harmonic_c3  # x, -2
        out[2 * WIDTH + lane] = -2.449489742783178 * harmonic_c0 - 1.5811388300841898 * harmonic_c2  # x, -1
        out[3 * WIDTH + lane] = 2.449489742783178 * harmonic_s1  # x, 0
        out[4 * WIDTH + lane] = 1.5811388300841898 * harmonic_s2  # x, 1
        out[5 * WIDTH + lane] = 1.5811388300841898 * harmonic_s1 + 1.224744871391589 * harmonic_s3  # x, 2
        out[6 * WIDTH + lane] = 1.224744871391589 * harmonic_s2  # x, 3
        out[7 * WIDTH + lane] = 1.224744871391589 * harmonic_s2  # y, -3
        out[8 * WIDTH + lane] = 1.5811388300841898 * harmonic_s1 - 1.224744871391589 * harmonic_s3  # y, -2
        out[9 * WIDTH + lane] = -1.5811388300841898 * harmonic_s2  # y, -1
        out[10 * WIDTH + lane] = -2.449489742783178 * harmonic_c1  # y, 0
        out[11 * WIDTH + lane] = 2.449489742783178 * harmonic_c0 - 1.5811388300841898 * harmonic_c2  # y, 1
        out[12 * WIDTH + lane] = 1.5811388300841898 * harmonic_c1 - 1.224744871391589 * harmonic_c3  # y, 2
        out[13 * WIDTH + lane] = 1.224744871391589 * harmonic_c2  # y, 3
        out[14 * WIDTH + lane] = 3.0 * harmonic_c3  # z, -3
        out[15 * WIDTH + lane] = 2.0 * harmonic_c2  # z, -2
        out[16 * WIDTH + lane] = harmonic_c1  # z, -1
        out[17 * WIDTH + lane] = 0.0  # z, 0
        out[18 * WIDTH + lane] = -harmonic_s1  # z, 1
        out[19 * WIDTH + lane] = -2.0 * harmonic_s2  # z, 2
        out[20 * WIDTH + lane] = -3.0 * harmonic_s3  # z, 3


cdef void rotation_generators_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_s4 = rows[0 * WIDTH + lane]
        harmonic_s3 = rows[1 * WIDTH + lane]
        harmonic_s2 = rows[2 * WIDTH + lane]
        harmonic_s1 = rows[3 * WIDTH + lane]
        harmonic_c0 = rows[4 * WIDTH + lane]
        harmonic_c1 = rows[5 * WIDTH + lane]
        harmonic_c2 = rows[6 * WIDTH + lane]
        harmonic_c3 = rows[7 * WIDTH + lane]
        harmonic_c4 = rows[8 * WIDTH + lane]
        out[0 * WIDTH + lane] = -1.4142135623730951 * harmonic_c3  # x, -4
        out[1 * WIDTH + lane] = -1.8708286933869707 * harmonic_c2 - 1.4142135623730951 * harmonic_c4  # x, -3
        out[2 * WIDTH + lane] = -2.1213203435596424 * harmonic_c1 - 1.8708286933869707 * harmonic_c3  # x, -2
        out[3 * WIDTH + lane] = -3.1622776601683795 * harmonic_c0 - 2.1213203435596424 * harmonic_c2  # x, -1
        out[4 * WIDTH + lane] = 3.1622776601683795 * harmonic_s1  # x, 0
        out[5 * WIDTH + lane] = 2.1213203435596424 * harmonic_s2  # x, 1
        out[6 * WIDTH + lane] = 2.1213203435596424 * harmonic_s1 + 1.8708286933869707 * harmonic_s3  # x, 2
        out[7 * WIDTH + lane] = 1.8708286933869707 * harmonic_s2 + 1.4142135623730951 * harmonic_s4  # x, 3
        out[8 * WIDTH + lane] = 1.4142135623730951 * harmonic_s3  # x, 4
        out[9 * WIDTH + lane] = 1.4142135623730951 * harmonic_s3  # y, -4
        out[10 * WIDTH + lane] = 1.8708286933869707 * harmonic_s2 - 1.4142135623730951 * harmonic_s4  # y, -3
        out[11 * WIDTH + lane] = 2.1213203435596424 * harmonic_s1 - 1.8708286933869707 * harmonic_s3  # y, -2
        out[12 * WIDTH + lane] = -2.1213203435596424 * harmonic_s2  # y, -1
        out[13 * WIDTH + lane] = -3.1622776601683795 * harmonic_c1  # y, 0
        out[14 * WIDTH + lane] = 3.1622776601683795 * harmonic_c0 - 2.1213203435596424 * harmonic_c2  # y, 1
        out[15 * WIDTH + lane] = 2.1213203435596424 * harmonic_c1 - 1.8708286933869707 * harmonic_c3  # y, 2
        out[16 * WIDTH + lane] = 1.8708286933869707 * harmonic_c2 - 1.4142135623730951 * harmonic_c4  # y, 3
        out[17 * WIDTH + lane] = 1.4142135623730951 * harmonic_c3  # y, 4
        out[18 * WIDTH + lane] = 4.0 * harmonic_c4  # z, -4
        out[19 * WIDTH + lane] = 3.0 * harmonic_c3  # z, -3
        out[20 * WIDTH + lane] = 2.0 * harmonic_c2  # z, -2
        out[21 * WIDTH + lane] = harmonic_c1  # z, -1
        out[22 * WIDTH + lane] = 0.0  # z, 0
        out[23 * WIDTH + lane] = -harmonic_s1  # z, 1
        out[24 * WIDTH + lane] = -2.0 * harmonic_s2  # z, 2
        out[25 * WIDTH + lane] = -3.0 * harmonic_s3  # z, 3
        out[26 * WIDTH + lane] = -4.0 * harmonic_s4  # z, 4


cdef void rotation_generators_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_s5 = rows[0 * WIDTH + lane]
        harmonic_s4 = rows[1 * WIDTH + lane]
        harmonic_s3 = rows[2 * WIDTH + lane]
        harmonic_s2 = rows[3 * WIDTH + lane]
        harmonic_s1 = rows[4 * WIDTH + lane]
        harmonic_c0 = rows[5 * WIDTH + lane]
        harmonic_c1 = rows[6 * WIDTH + lane]
        harmonic_c2 = rows[7 * WIDTH + lane]
        harmonic_c3 = rows[8 * WIDTH + lane]
        harmonic_c4 = rows[9 * WIDTH + lane]
        harmonic_c5 = rows[10 * WIDTH + lane]
        out[0 * WIDTH + lane] = -1.5811388300841898 * harmonic_c4  # x, -5
        out[1 * WIDTH + lane] = -2.1213203435596424 * harmonic_c3 - 1.5811388300841898 * harmonic_c5  # x, -4
        out[2 * WIDTH + lane] = -2.449489742783178 * harmonic_c2 - 2.1213203435596424 * harmonic_c4  # x, -3
        out[3 * WIDTH + lane] = -2.6457513110645907 * harmonic_c1 - 2.449489742783178 * harmonic_c3  # x, -2
        out[4 * WIDTH + lane] = -3.872983346207417 * harmonic_c0 - 2.6457513110645907 * harmonic_c2  # x, -1
        out[5 * WIDTH + lane] = 3.872983346207417 * harmonic_s1  # x, 0
        out[6 * WIDTH + lane] = 2.6457513110645907 * harmonic_s2  # x, 1
        out[7 * WIDTH + lane] = 2.6457513110645907 * harmonic_s1 + 2.449489742783178 * harmonic_s3  # x, 2
        out[8 * WIDTH + lane] = 2.449489742783178 * harmonic_s2 + 2.1213203435596424 * harmonic_s4  # x, 3
        out[9 * WIDTH + lane] = 2.1213203435596424 * harmonic_s3 + 1.5811388300841898 * harmonic_s5  # x, 4
        out[10 * WIDTH + lane] = 1.5811388300841898 * harmonic_s4  # x, 5
        out[11 * WIDTH + lane] = 1.5811388300841898 * harmonic_s4  # y, -5
        out[12 * WIDTH + lane] = 2.1213203435596424 * harmonic_s3 - 1.5811388300841898 * harmonic_s5  # y, -4
        out[13 * WIDTH + lane] = 2.449489742783178 * harmonic_s2 - 2.1213203435596424 * harmonic_s4  # y, -3
        out[14 * WIDTH + lane] = 2.6457513110645907 * harmonic_s1 - 2.449489742783178 * harmonic_s3  # y, -2
        out[15 * WIDTH + lane] = -2.6457513110645907 * harmonic_s2  # y, -1
        out[16 * WIDTH + lane] = -3.872983346207417 * harmonic_c1  # y, 0
        out[17 * WIDTH + lane] = 3.872983346207417 * harmonic_c0 - 2.6457513110645907 * harmonic_c2  # y, 1
        out[18 * WIDTH + lane] = 2.6457513110645907 * harmonic_c1 - 2.449489742783178 * harmonic_c3  # y, 2
        out[19 * WIDTH + lane] = 2.449489742783178 * harmonic_c2 - 2.1213203435596424 * harmonic_c4  # y, 3
        out[20 * WIDTH + lane] = 2.1213203435596424 * harmonic_c3 - 1.5811388300841898 * harmonic_c5  # y, 4
        out[21 * WIDTH + lane] = 1.5811388300841898 * harmonic_c4  # y, 5
        out[22 * WIDTH + lane] = 5.0 * harmonic_c5  # z, -5
        out[23 * WIDTH + lane] = 4.0 * harmonic_c4  # z, -4
        out[24 * WIDTH + lane] = 3.0 * harmonic_c3  # z, -3
        out[25 * WIDTH + lane] = 2.0 * harmonic_c2  # z, -2
        out[26 * WIDTH + lane] = harmonic_c1  # z, -1
        out[27 * WIDTH + lane] = 0.0  # z, 0
        out[28 * WIDTH + lane] = -harmonic_s1  # z, 1
        out[29 * WIDTH + lane] = -2.0 * harmonic_s2  # z, 2
        out[30 * WIDTH + lane] = -3.0 * harmonic_s3  # z, 3
        out[31 * WIDTH + lane] = -4.0 * harmonic_s4  # z, 4
        out[32 * WIDTH + lane] = -5.0 * harmonic_s5  # z, 5


cdef void rotation_generators_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the harmonics by a turn about each axis, from their values.
    cdef Py_ssize_t lane
    for lane in range(count):
        harmonic_s6 = rows[0 * WIDTH + lane]
        harmonic_s5 = rows[1 * WIDTH + lane]
        harmonic_s4 = rows[2 * WIDTH + lane]
        harmonic_s3 = rows[3 * WIDTH + lane]
        harmonic_s2 = rows[4 * WIDTH + lane]
        harmonic_s1 = rows[5 * WIDTH + lane]
        harmonic_c0 = rows[6 * WIDTH + lane]
        harmonic_c1 = rows[7 * WIDTH + lane]
        harmonic_c2 = rows[8 * WIDTH + lane]
        harmonic_c3 = rows[9 * WIDTH + lane]
        harmonic_c4 = rows[10 * WIDTH + lane]
        harmonic_c5 = rows[11 * WIDTH + lane]
        harmonic_c6 = rows[12 * WIDTH + lane]
        out[0 * WIDTH + lane] = -1.7320508075688772 * harmonic_c5  # x, -6
        out[1 * WIDTH + lane] = -2.345207879911715 * harmonic_c4 - 1.7320508075688772 * harmonic_c6  # x, -5
        out[2 * WIDTH + lane] = -2.7386127875258306 * harmonic_c3 - 2.345207879911715 * harmonic_c5  # x, -4
        out[3 * WIDTH + lane] = -3.0 * harmonic_c2 - 2.7386127875258306 * harmonic_c4  # x, -3
        out[4 * WIDTH + lane] = -3.1622776601683795 * harmonic_c1 - 3.0 * harmonic_c3  # x, -2
        out[5 * WIDTH + lane] = -4.58257569495584 * harmonic_c0 - 3.1622776601683795 * harmonic_c2  # x, -1
        out[6 * WIDTH + lane] = 4.58257569495584 * harmonic_s1  # x, 0
        out[7 * WIDTH + lane] = 3.1622776601683795 * harmonic_s2  # x, 1
        out[8 * WIDTH + lane] = 3.1622776601683795 * harmonic_s1 + 3.0 * harmonic_s3  # x, 2
        out[9 * WIDTH + lane] = 3.0 * harmonic_s2 + 2.7386127875258306 * harmonic_s4  # x, 3
        out[10 * WIDTH + lane] = 2.7386127875258306 * harmonic_s3 + 2.345207879911715 * harmonic_s5  # x, 4
        out[11 * WIDTH + lane] = 2.345207879911715 * harmonic_s4 + 1.7320508075688772 * harmonic_s6  # x, 5
        out[12 * WIDTH + lane] = 1.7320508075688772 * harmonic_s5  # x, 6
        out[13 * WIDTH + lane] = 1.7320508075688772 * harmonic_s5  # y, -6
        out[14 * WIDTH + lane] = 2.345207879911715 * harmonic_s4 - 1.7320508075688772 * harmonic_s6  # y, -5
        out[15 * WIDTH + lane] = 2.7386127875258306 * harmonic_s3 - 2.345207879911715 * harmonic_s5  # y, -4
        out[16 * WIDTH + lane] = 3.0 * harmonic_s2 - 2.7386127875258306 * harmonic_s4  # y, -3
        out[17 * WIDTH + lane] = 3.1622776601683795 * harmonic_s1 - 3.0 * harmonic_s3  # y, -2
        out[18 * WIDTH + lane] = -3.1622776601683795 * harmonic_s2  # y, -1
        out[19 * WIDTH + lane] = -4.58257569495584 * harmonic_c1  # y, 0
        out[20 * WIDTH + lane] = 4.58257569495584 * harmonic_c0 - 3.1622776601683795 * harmonic_c2  # y, 1
        out[21 * WIDTH + lane] = 3.1622776601683795 * harmonic_c1 - 3.0 * harmonic_c3  # y, 2
        out[22 * WIDTH + lane] = 3.0 * harmonic_c2 - 2.7386127875258306 * harmonic_c4  # y, 3
        out[23 * WIDTH + lane] = 2.7386127875258306 * harmonic_c3 - 2.345207879911715 * harmonic_c5  # y, 4
        out[24 * WIDTH + lane] = 2.345207879911715 * harmonic_c4 - 1.7320508075688772 * harmonic_c6  # y, 5
        out[25 * WIDTH + lane] = 1.7320508075688772 * harmonic_c5  # y, 6
        out[26 * WIDTH + lane] = 6.0 * harmonic_c6  # z, -6
        out[27 * WIDTH + lane] = 5.0 * harmonic_c5  # z, -5
        out[28 * WIDTH + lane] = 4.0 * harmonic_c4  # z, -4
        out[29 * WIDTH + lane] = 3.0 * harmonic_c3  # z, -3
        out[30 * WIDTH + lane] = 2.0 * harmonic_c2  # z, -2
        out[31 * WIDTH + lane] = harmonic_c1  # z, -1
        out[32 * WIDTH + lane] = 0.0  # z, 0
        out[33 * WIDTH + lane] = -harmonic_s1  # z, 1
        out[34 * WIDTH + lane] = -2.0 * harmonic_s2  # z, 2
        out[35 * WIDTH + lane] = -3.0 * harmonic_s3  # z, 3
        out[36 * WIDTH + lane] = -4.0 * harmonic_s4  # z, 4
        out[37 * WIDTH + lane] = -5.0 * harmonic_s5  # z, 5
        out[38 * WIDTH + lane] = -6.0 * harmonic_s6  # z, 6


FORMULAS = {
    "spherical_potential": <size_t>&spherical_potential,
    "shielding_operator": <size_t>&shielding_operator,
    "rotation_generators_0": <size_t>&rotation_generators_0,
    "rotation_generators_1": <size_t>&rotation_generators_1,
    "rotation_generators_2": <size_t>&rotation_generators_2,
    "rotation_generators_3": <size_t>&rotation_generators_3,
    "rotation_generators_4": <size_t>&rotation_generators_4,
    "rotation_generators_5": <size_t>&rotation_generators_5,
    "rotation_generators_6": <size_t>&rotation_generators_6,
}
