# Written by `slaterforge generate` from templates/formulas.pxi.j2. Do not edit.
# The formulas that a driver's loops call. Each is also wrapped as a part, for the audit.


cdef void move_terms(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Each step as two Slater shells, n + lowest and the next, for a shell r^k exp(-zeta r).
    cdef Py_ssize_t lane
    for lane in range(count):
        k = rows[0 * WIDTH + lane]
        l = rows[1 * WIDTH + lane]
        zeta = rows[2 * WIDTH + lane]
        out[0 * WIDTH + lane] = -zeta  # scale
        out[1 * WIDTH + lane] = -1.0  # lowest
        out[2 * WIDTH + lane] = k  # up 0
        out[3 * WIDTH + lane] = -1.0  # up 1
        out[4 * WIDTH + lane] = k + 2.0 * l + 1.0  # down 0
        out[5 * WIDTH + lane] = -1.0  # down 1


cdef void coordinate_terms(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # Each step as two Slater shells, n + lowest and the next, for a shell r^k exp(-zeta r).
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta = rows[2 * WIDTH + lane]
        zeta_inv = 1.0 / zeta
        out[0 * WIDTH + lane] = zeta_inv  # scale
        out[1 * WIDTH + lane] = 1.0  # lowest
        out[2 * WIDTH + lane] = 1.0  # up 0
        out[3 * WIDTH + lane] = 0.0  # up 1
        out[4 * WIDTH + lane] = 1.0  # down 0
        out[5 * WIDTH + lane] = 0.0  # down 1


cdef void bessel_series(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # From the coefficients of r^k exp(-r), for k from -1, to those of the reduced Bessel functions.
    cdef Py_ssize_t lane
    for lane in range(count):
        c_0 = rows[0 * WIDTH + lane]
        c_1 = rows[1 * WIDTH + lane]
        c_2 = rows[2 * WIDTH + lane]
        c_3 = rows[3 * WIDTH + lane]
        c_4 = rows[4 * WIDTH + lane]
        c_5 = rows[5 * WIDTH + lane]
        c_6 = rows[6 * WIDTH + lane]
        c_7 = rows[7 * WIDTH + lane]
        c_8 = rows[8 * WIDTH + lane]
        c_9 = rows[9 * WIDTH + lane]
        c_10 = rows[10 * WIDTH + lane]
        c_11 = rows[11 * WIDTH + lane]
        c_12 = rows[12 * WIDTH + lane]
        c_13 = rows[13 * WIDTH + lane]
        c_14 = rows[14 * WIDTH + lane]
        c_15 = rows[15 * WIDTH + lane]
        c_16 = rows[16 * WIDTH + lane]
        c_17 = rows[17 * WIDTH + lane]
        t_1 = 4725.0 * c_10 - 10395.0 * c_11 + 10395.0 * c_12 + c_6 - 21.0 * c_7
        t_2 = -3150.0 * c_10 + 17325.0 * c_11 - 62370.0 * c_12 + 135135.0 * c_13
        t_3 = 630.0 * c_10 - 6930.0 * c_11 + 51975.0 * c_12 - 270270.0 * c_13
        t_4 = t_3 + 945945.0 * c_14 - 2027025.0 * c_15 + 2027025.0 * c_16 + c_8
        t_5 = -45.0 * c_10 + 990.0 * c_11 - 13860.0 * c_12 + 135135.0 * c_13
        t_6 = t_5 - 945945.0 * c_14 + 4729725.0 * c_15 - 16216200.0 * c_16
        t_7 = c_10 - 55.0 * c_11 + 1485.0 * c_12 - 25740.0 * c_13 + 315315.0 * c_14
        t_8 = c_11 - 66.0 * c_12 + 2145.0 * c_13 - 45045.0 * c_14 + 675675.0 * c_15
        t_9 = c_12 - 78.0 * c_13 + 3003.0 * c_14 - 75075.0 * c_15 + 1351350.0 * c_16
        out[0 * WIDTH + lane] = c_0  # p = 0
        out[1 * WIDTH + lane] = c_1 - c_2  # p = 1
        out[2 * WIDTH + lane] = c_2 - 3.0 * c_3 + 3.0 * c_4  # p = 2
        out[3 * WIDTH + lane] = c_3 - 6.0 * c_4 + 15.0 * c_5 - 15.0 * c_6  # p = 3
        out[4 * WIDTH + lane] = c_4 - 10.0 * c_5 + 45.0 * c_6 - 105.0 * c_7 + 105.0 * c_8  # p = 4
        out[5 * WIDTH + lane] = -945.0 * c_10 + c_5 - 15.0 * c_6 + 105.0 * c_7 - 420.0 * c_8 + 945.0 * c_9  # p = 5
        out[6 * WIDTH + lane] = t_1 + 210.0 * c_8 - 1260.0 * c_9  # p = 6
        out[7 * WIDTH + lane] = t_2 - 135135.0 * c_14 + c_7 - 28.0 * c_8 + 378.0 * c_9  # p = 7
        out[8 * WIDTH + lane] = t_4 - 36.0 * c_9  # p = 8
        out[9 * WIDTH + lane] = t_6 + 34459425.0 * c_17 + c_9  # p = 9
        out[10 * WIDTH + lane] = t_7 - 2837835.0 * c_15 + 18918900.0 * c_16 - 91891800.0 * c_17  # p = 10
        out[11 * WIDTH + lane] = t_8 - 7567560.0 * c_16 + 64324260.0 * c_17  # p = 11
        out[12 * WIDTH + lane] = t_9 - 18378360.0 * c_17  # p = 12
        out[13 * WIDTH + lane] = c_13 - 91.0 * c_14 + 4095.0 * c_15 - 120120.0 * c_16 + 2552550.0 * c_17  # p = 13
        out[14 * WIDTH + lane] = c_14 - 105.0 * c_15 + 5460.0 * c_16 - 185640.0 * c_17  # p = 14
        out[15 * WIDTH + lane] = c_15 - 120.0 * c_16 + 7140.0 * c_17  # p = 15
        out[16 * WIDTH + lane] = c_16 - 136.0 * c_17  # p = 16
        out[17 * WIDTH + lane] = c_17  # p = 17


cdef void coupling_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s1 = rows[0 * WIDTH + lane]
        up_c0 = rows[1 * WIDTH + lane]
        up_c1 = rows[2 * WIDTH + lane]
        out[0 * WIDTH + lane] = 0.5773502691896257 * up_c1  # x, 0
        out[1 * WIDTH + lane] = 0.5773502691896257 * up_s1  # y, 0
        out[2 * WIDTH + lane] = 0.5773502691896257 * up_c0  # z, 0


cdef void coupling_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s2 = rows[0 * WIDTH + lane]
        up_s1 = rows[1 * WIDTH + lane]
        up_c0 = rows[2 * WIDTH + lane]
        up_c1 = rows[3 * WIDTH + lane]
        up_c2 = rows[4 * WIDTH + lane]
        down_c0 = rows[5 * WIDTH + lane]
        t_1 = 0.5773502691896257 * down_c0 - 0.25819888974716115 * up_c0
        out[0 * WIDTH + lane] = 0.4472135954999579 * up_s2  # x, -1
        out[1 * WIDTH + lane] = 0.4472135954999579 * up_c1  # x, 0
        out[2 * WIDTH + lane] = t_1 + 0.4472135954999579 * up_c2  # x, 1
        out[3 * WIDTH + lane] = t_1 - 0.4472135954999579 * up_c2  # y, -1
        out[4 * WIDTH + lane] = 0.4472135954999579 * up_s1  # y, 0
        out[5 * WIDTH + lane] = 0.4472135954999579 * up_s2  # y, 1
        out[6 * WIDTH + lane] = 0.4472135954999579 * up_s1  # z, -1
        out[7 * WIDTH + lane] = 0.5773502691896257 * down_c0 + 0.5163977794943223 * up_c0  # z, 0
        out[8 * WIDTH + lane] = 0.4472135954999579 * up_c1  # z, 1


cdef void coupling_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s3 = rows[0 * WIDTH + lane]
        up_s2 = rows[1 * WIDTH + lane]
        up_s1 = rows[2 * WIDTH + lane]
        up_c0 = rows[3 * WIDTH + lane]
        up_c1 = rows[4 * WIDTH + lane]
        up_c2 = rows[5 * WIDTH + lane]
        up_c3 = rows[6 * WIDTH + lane]
        down_s1 = rows[7 * WIDTH + lane]
        down_c0 = rows[8 * WIDTH + lane]
        down_c1 = rows[9 * WIDTH + lane]
        t_1 = 0.4472135954999579 * down_s1 - 0.11952286093343936 * up_s1
        t_2 = 0.4472135954999579 * down_c0 - 0.29277002188455997 * up_c0
        t_3 = 0.4472135954999579 * down_c1 - 0.11952286093343936 * up_c1
        t_4 = -0.4472135954999579 * down_s1 + 0.11952286093343936 * up_s1
        out[0 * WIDTH + lane] = t_1 + 0.4629100498862757 * up_s3  # x, -2
        out[1 * WIDTH + lane] = 0.37796447300922725 * up_s2  # x, -1
        out[2 * WIDTH + lane] = -0.25819888974716115 * down_c1 + 0.4140393356054125 * up_c1  # x, 0
        out[3 * WIDTH + lane] = t_2 + 0.37796447300922725 * up_c2  # x, 1
        out[4 * WIDTH + lane] = t_3 + 0.4629100498862757 * up_c3  # x, 2
        out[5 * WIDTH + lane] = t_3 - 0.4629100498862757 * up_c3  # y, -2
        out[6 * WIDTH + lane] = t_2 - 0.37796447300922725 * up_c2  # y, -1
        out[7 * WIDTH + lane] = -0.25819888974716115 * down_s1 + 0.4140393356054125 * up_s1  # y, 0
        out[8 * WIDTH + lane] = 0.37796447300922725 * up_s2  # y, 1
        out[9 * WIDTH + lane] = t_4 + 0.4629100498862757 * up_s3  # y, 2
        out[10 * WIDTH + lane] = 0.37796447300922725 * up_s2  # z, -2
        out[11 * WIDTH + lane] = 0.4472135954999579 * down_s1 + 0.47809144373375745 * up_s1  # z, -1
        out[12 * WIDTH + lane] = 0.5163977794943223 * down_c0 + 0.50709255283711 * up_c0  # z, 0
        out[13 * WIDTH + lane] = 0.4472135954999579 * down_c1 + 0.47809144373375745 * up_c1  # z, 1
        out[14 * WIDTH + lane] = 0.37796447300922725 * up_c2  # z, 2


cdef void coupling_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s4 = rows[0 * WIDTH + lane]
        up_s3 = rows[1 * WIDTH + lane]
        up_s2 = rows[2 * WIDTH + lane]
        up_s1 = rows[3 * WIDTH + lane]
        up_c0 = rows[4 * WIDTH + lane]
        up_c1 = rows[5 * WIDTH + lane]
        up_c2 = rows[6 * WIDTH + lane]
        up_c3 = rows[7 * WIDTH + lane]
        up_c4 = rows[8 * WIDTH + lane]
        down_s2 = rows[9 * WIDTH + lane]
        down_s1 = rows[10 * WIDTH + lane]
        down_c0 = rows[11 * WIDTH + lane]
        down_c1 = rows[12 * WIDTH + lane]
        down_c2 = rows[13 * WIDTH + lane]
        t_1 = 0.4629100498862757 * down_s2 - 0.0890870806374748 * up_s2
        t_2 = 0.37796447300922725 * down_s1 - 0.1543033499620919 * up_s1
        t_3 = -0.11952286093343936 * down_s2 + 0.3450327796711771 * up_s2
        t_4 = 0.4140393356054125 * down_c0 - 0.11952286093343936 * down_c2
        t_5 = 0.37796447300922725 * down_c1 - 0.1543033499620919 * up_c1
        t_6 = 0.4629100498862757 * down_c2 - 0.0890870806374748 * up_c2
        t_7 = 0.4140393356054125 * down_c0 + 0.11952286093343936 * down_c2
        t_8 = -0.37796447300922725 * down_s1 + 0.1543033499620919 * up_s1
        t_9 = -0.4629100498862757 * down_s2 + 0.0890870806374748 * up_s2
        out[0 * WIDTH + lane] = t_1 + 0.4714045207910317 * up_s4  # x, -3
        out[1 * WIDTH + lane] = t_2 + 0.408248290463863 * up_s3  # x, -2
        out[2 * WIDTH + lane] = t_3  # x, -1
        out[3 * WIDTH + lane] = -0.29277002188455997 * down_c1 + 0.3984095364447979 * up_c1  # x, 0
        out[4 * WIDTH + lane] = t_4 - 0.3086066999241838 * up_c0 + 0.3450327796711771 * up_c2  # x, 1
        out[5 * WIDTH + lane] = t_5 + 0.408248290463863 * up_c3  # x, 2
        out[6 * WIDTH + lane] = t_6 + 0.4714045207910317 * up_c4  # x, 3
        out[7 * WIDTH + lane] = t_6 - 0.4714045207910317 * up_c4  # y, -3
        out[8 * WIDTH + lane] = t_5 - 0.408248290463863 * up_c3  # y, -2
        out[9 * WIDTH + lane] = t_7 - 0.3086066999241838 * up_c0 - 0.3450327796711771 * up_c2  # y, -1
        out[10 * WIDTH + lane] = -0.29277002188455997 * down_s1 + 0.3984095364447979 * up_s1  # y, 0
        out[11 * WIDTH + lane] = t_3  # y, 1
        out[12 * WIDTH + lane] = t_8 + 0.408248290463863 * up_s3  # y, 2
        out[13 * WIDTH + lane] = t_9 + 0.4714045207910317 * up_s4  # y, 3
        out[14 * WIDTH + lane] = 0.3333333333333333 * up_s3  # z, -3
        out[15 * WIDTH + lane] = 0.37796447300922725 * down_s2 + 0.4364357804719848 * up_s2  # z, -2
        out[16 * WIDTH + lane] = 0.47809144373375745 * down_s1 + 0.4879500364742666 * up_s1  # z, -1
        out[17 * WIDTH + lane] = 0.50709255283711 * down_c0 + 0.5039526306789697 * up_c0  # z, 0
        out[18 * WIDTH + lane] = 0.47809144373375745 * down_c1 + 0.4879500364742666 * up_c1  # z, 1
        out[19 * WIDTH + lane] = 0.37796447300922725 * down_c2 + 0.4364357804719848 * up_c2  # z, 2
        out[20 * WIDTH + lane] = 0.3333333333333333 * up_c3  # z, 3


cdef void coupling_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s5 = rows[0 * WIDTH + lane]
        up_s4 = rows[1 * WIDTH + lane]
        up_s3 = rows[2 * WIDTH + lane]
        up_s2 = rows[3 * WIDTH + lane]
        up_s1 = rows[4 * WIDTH + lane]
        up_c0 = rows[5 * WIDTH + lane]
        up_c1 = rows[6 * WIDTH + lane]
        up_c2 = rows[7 * WIDTH + lane]
        up_c3 = rows[8 * WIDTH + lane]
        up_c4 = rows[9 * WIDTH + lane]
        up_c5 = rows[10 * WIDTH + lane]
        down_s3 = rows[11 * WIDTH + lane]
        down_s2 = rows[12 * WIDTH + lane]
        down_s1 = rows[13 * WIDTH + lane]
        down_c0 = rows[14 * WIDTH + lane]
        down_c1 = rows[15 * WIDTH + lane]
        down_c2 = rows[16 * WIDTH + lane]
        down_c3 = rows[17 * WIDTH + lane]
        t_1 = 0.4714045207910317 * down_s3 - 0.07106690545187014 * up_s3
        t_2 = 0.408248290463863 * down_s2 - 0.12309149097933274 * up_s2
        t_3 = 0.3450327796711771 * down_s1 - 0.0890870806374748 * down_s3
        t_4 = -0.1543033499620919 * down_s2 + 0.3256694736394648 * up_s2
        t_5 = 0.3984095364447979 * down_c0 - 0.1543033499620919 * down_c2
        t_6 = 0.3450327796711771 * down_c1 - 0.0890870806374748 * down_c3
        t_7 = 0.408248290463863 * down_c2 - 0.12309149097933274 * up_c2
        t_8 = 0.4714045207910317 * down_c3 - 0.07106690545187014 * up_c3
        t_9 = 0.3450327796711771 * down_c1 + 0.0890870806374748 * down_c3
        t_10 = 0.3984095364447979 * down_c0 + 0.1543033499620919 * down_c2
        t_11 = -0.3450327796711771 * down_s1 - 0.0890870806374748 * down_s3
        t_12 = -0.408248290463863 * down_s2 + 0.12309149097933274 * up_s2
        t_13 = -0.4714045207910317 * down_s3 + 0.07106690545187014 * up_s3
        out[0 * WIDTH + lane] = t_1 + 0.4767312946227962 * up_s5  # x, -4
        out[1 * WIDTH + lane] = t_2 + 0.4264014327112209 * up_s4  # x, -3
        out[2 * WIDTH + lane] = t_3 - 0.17407765595569785 * up_s1 + 0.37605071654517747 * up_s3  # x, -2
        out[3 * WIDTH + lane] = t_4  # x, -1
        out[4 * WIDTH + lane] = -0.3086066999241838 * down_c1 + 0.3892494720807615 * up_c1  # x, 0
        out[5 * WIDTH + lane] = t_5 - 0.3178208630818641 * up_c0 + 0.3256694736394648 * up_c2  # x, 1
        out[6 * WIDTH + lane] = t_6 - 0.17407765595569785 * up_c1 + 0.37605071654517747 * up_c3  # x, 2
        out[7 * WIDTH + lane] = t_7 + 0.4264014327112209 * up_c4  # x, 3
        out[8 * WIDTH + lane] = t_8 + 0.4767312946227962 * up_c5  # x, 4
        out[9 * WIDTH + lane] = t_8 - 0.4767312946227962 * up_c5  # y, -4
        out[10 * WIDTH + lane] = t_7 - 0.4264014327112209 * up_c4  # y, -3
        out[11 * WIDTH + lane] = t_9 - 0.17407765595569785 * up_c1 - 0.37605071654517747 * up_c3  # y, -2
        out[12 * WIDTH + lane] = t_10 - 0.3178208630818641 * up_c0 - 0.3256694736394648 * up_c2  # y, -1
        out[13 * WIDTH + lane] = -0.3086066999241838 * down_s1 + 0.3892494720807615 * up_s1  # y, 0
        out[14 * WIDTH + lane] = t_4  # y, 1
        out[15 * WIDTH + lane] = t_11 + 0.17407765595569785 * up_s1 + 0.37605071654517747 * up_s3  # y, 2
        out[16 * WIDTH + lane] = t_12 + 0.4264014327112209 * up_s4  # y, 3
        out[17 * WIDTH + lane] = t_13 + 0.4767312946227962 * up_s5  # y, 4
        out[18 * WIDTH + lane] = 0.30151134457776363 * up_s4  # z, -4
        out[19 * WIDTH + lane] = 0.3333333333333333 * down_s3 + 0.40201512610368484 * up_s3  # z, -3
        out[20 * WIDTH + lane] = 0.4364357804719848 * down_s2 + 0.4605661864718383 * up_s2  # z, -2
        out[21 * WIDTH + lane] = 0.4879500364742666 * down_s1 + 0.49236596391733095 * up_s1  # z, -1
        out[22 * WIDTH + lane] = 0.5039526306789697 * down_c0 + 0.502518907629606 * up_c0  # z, 0
        out[23 * WIDTH + lane] = 0.4879500364742666 * down_c1 + 0.49236596391733095 * up_c1  # z, 1
        out[24 * WIDTH + lane] = 0.4364357804719848 * down_c2 + 0.4605661864718383 * up_c2  # z, 2
        out[25 * WIDTH + lane] = 0.3333333333333333 * down_c3 + 0.40201512610368484 * up_c3  # z, 3
        out[26 * WIDTH + lane] = 0.30151134457776363 * up_c4  # z, 4


cdef void coupling_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s6 = rows[0 * WIDTH + lane]
        up_s5 = rows[1 * WIDTH + lane]
        up_s4 = rows[2 * WIDTH + lane]
        up_s3 = rows[3 * WIDTH + lane]
        up_s2 = rows[4 * WIDTH + lane]
        up_s1 = rows[5 * WIDTH + lane]
        up_c0 = rows[6 * WIDTH + lane]
        up_c1 = rows[7 * WIDTH + lane]
        up_c2 = rows[8 * WIDTH + lane]
        up_c3 = rows[9 * WIDTH + lane]
        up_c4 = rows[10 * WIDTH + lane]
        up_c5 = rows[11 * WIDTH + lane]
        up_c6 = rows[12 * WIDTH + lane]
        down_s4 = rows[13 * WIDTH + lane]
        down_s3 = rows[14 * WIDTH + lane]
        down_s2 = rows[15 * WIDTH + lane]
        down_s1 = rows[16 * WIDTH + lane]
        down_c0 = rows[17 * WIDTH + lane]
        down_c1 = rows[18 * WIDTH + lane]
        down_c2 = rows[19 * WIDTH + lane]
        down_c3 = rows[20 * WIDTH + lane]
        down_c4 = rows[21 * WIDTH + lane]
        t_1 = 0.4767312946227962 * down_s4 - 0.05913123959890826 * up_s4
        t_2 = 0.4264014327112209 * down_s3 - 0.10241831129983783 * up_s3
        t_3 = 0.37605071654517747 * down_s2 - 0.07106690545187014 * down_s4
        t_4 = 0.3256694736394648 * down_s1 - 0.12309149097933274 * down_s3
        t_5 = -0.17407765595569785 * down_s2 + 0.3128931093873719 * up_s2
        t_6 = 0.3892494720807615 * down_c0 - 0.17407765595569785 * down_c2
        t_7 = 0.3256694736394648 * down_c1 - 0.12309149097933274 * down_c3
        t_8 = 0.37605071654517747 * down_c2 - 0.07106690545187014 * down_c4
        t_9 = 0.4264014327112209 * down_c3 - 0.10241831129983783 * up_c3
        t_10 = 0.4767312946227962 * down_c4 - 0.05913123959890826 * up_c4
        t_11 = 0.37605071654517747 * down_c2 + 0.07106690545187014 * down_c4
        t_12 = 0.3256694736394648 * down_c1 + 0.12309149097933274 * down_c3
        t_13 = 0.3892494720807615 * down_c0 + 0.17407765595569785 * down_c2
        t_14 = -0.3256694736394648 * down_s1 - 0.12309149097933274 * down_s3
        t_15 = -0.37605071654517747 * down_s2 - 0.07106690545187014 * down_s4
        t_16 = -0.4264014327112209 * down_s3 + 0.10241831129983783 * up_s3
        t_17 = -0.4767312946227962 * down_s4 + 0.05913123959890826 * up_s4
        out[0 * WIDTH + lane] = t_1 + 0.4803844614152614 * up_s6  # x, -5
        out[1 * WIDTH + lane] = t_2 + 0.4385290096535146 * up_s5  # x, -4
        out[2 * WIDTH + lane] = t_3 - 0.14484136487558028 * up_s2 + 0.3966644140109588 * up_s4  # x, -3
        out[3 * WIDTH + lane] = t_4 - 0.18698939800169143 * up_s1 + 0.35478743759344955 * up_s3  # x, -2
        out[4 * WIDTH + lane] = t_5  # x, -1
        out[5 * WIDTH + lane] = -0.3178208630818641 * down_c1 + 0.38321423101595126 * up_c1  # x, 0
        out[6 * WIDTH + lane] = t_6 - 0.32387513781564786 * up_c0 + 0.3128931093873719 * up_c2  # x, 1
        out[7 * WIDTH + lane] = t_7 - 0.18698939800169143 * up_c1 + 0.35478743759344955 * up_c3  # x, 2
        out[8 * WIDTH + lane] = t_8 - 0.14484136487558028 * up_c2 + 0.3966644140109588 * up_c4  # x, 3
        out[9 * WIDTH + lane] = t_9 + 0.4385290096535146 * up_c5  # x, 4
        out[10 * WIDTH + lane] = t_10 + 0.4803844614152614 * up_c6  # x, 5
        out[11 * WIDTH + lane] = t_10 - 0.4803844614152614 * up_c6  # y, -5
        out[12 * WIDTH + lane] = t_9 - 0.4385290096535146 * up_c5  # y, -4
        out[13 * WIDTH + lane] = t_11 - 0.14484136487558028 * up_c2 - 0.3966644140109588 * up_c4  # y, -3
        out[14 * WIDTH + lane] = t_12 - 0.18698939800169143 * up_c1 - 0.35478743759344955 * up_c3  # y, -2
        out[15 * WIDTH + lane] = t_13 - 0.32387513781564786 * up_c0 - 0.3128931093873719 * up_c2  # y, -1
        out[16 * WIDTH + lane] = -0.3178208630818641 * down_s1 + 0.38321423101595126 * up_s1  # y, 0
        out[17 * WIDTH + lane] = t_5  # y, 1
        out[18 * WIDTH + lane] = t_14 + 0.18698939800169143 * up_s1 + 0.35478743759344955 * up_s3  # y, 2
        out[19 * WIDTH + lane] = t_15 + 0.14484136487558028 * up_s2 + 0.3966644140109588 * up_s4  # y, 3
        out[20 * WIDTH + lane] = t_16 + 0.4385290096535146 * up_s5  # y, 4
        out[21 * WIDTH + lane] = t_17 + 0.4803844614152614 * up_s6  # y, 5
        out[22 * WIDTH + lane] = 0.2773500981126146 * up_s5  # z, -5
        out[23 * WIDTH + lane] = 0.30151134457776363 * down_s4 + 0.37397879600338285 * up_s4  # z, -4
        out[24 * WIDTH + lane] = 0.40201512610368484 * down_s3 + 0.4345240946267408 * up_s3  # z, -3
        out[25 * WIDTH + lane] = 0.4605661864718383 * down_s2 + 0.47304991679126607 * up_s2  # z, -2
        out[26 * WIDTH + lane] = 0.49236596391733095 * down_s1 + 0.4947274449181536 * up_s1  # z, -1
        out[27 * WIDTH + lane] = 0.502518907629606 * down_c0 + 0.5017452060042544 * up_c0  # z, 0
        out[28 * WIDTH + lane] = 0.49236596391733095 * down_c1 + 0.4947274449181536 * up_c1  # z, 1
        out[29 * WIDTH + lane] = 0.4605661864718383 * down_c2 + 0.47304991679126607 * up_c2  # z, 2
        out[30 * WIDTH + lane] = 0.40201512610368484 * down_c3 + 0.4345240946267408 * up_c3  # z, 3
        out[31 * WIDTH + lane] = 0.30151134457776363 * down_c4 + 0.37397879600338285 * up_c4  # z, 4
        out[32 * WIDTH + lane] = 0.2773500981126146 * up_c5  # z, 5


cdef void coupling_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s7 = rows[0 * WIDTH + lane]
        up_s6 = rows[1 * WIDTH + lane]
        up_s5 = rows[2 * WIDTH + lane]
        up_s4 = rows[3 * WIDTH + lane]
        up_s3 = rows[4 * WIDTH + lane]
        up_s2 = rows[5 * WIDTH + lane]
        up_s1 = rows[6 * WIDTH + lane]
        up_c0 = rows[7 * WIDTH + lane]
        up_c1 = rows[8 * WIDTH + lane]
        up_c2 = rows[9 * WIDTH + lane]
        up_c3 = rows[10 * WIDTH + lane]
        up_c4 = rows[11 * WIDTH + lane]
        up_c5 = rows[12 * WIDTH + lane]
        up_c6 = rows[13 * WIDTH + lane]
        up_c7 = rows[14 * WIDTH + lane]
        down_s5 = rows[15 * WIDTH + lane]
        down_s4 = rows[16 * WIDTH + lane]
        down_s3 = rows[17 * WIDTH + lane]
        down_s2 = rows[18 * WIDTH + lane]
        down_s1 = rows[19 * WIDTH + lane]
        down_c0 = rows[20 * WIDTH + lane]
        down_c1 = rows[21 * WIDTH + lane]
        down_c2 = rows[22 * WIDTH + lane]
        down_c3 = rows[23 * WIDTH + lane]
        down_c4 = rows[24 * WIDTH + lane]
        down_c5 = rows[25 * WIDTH + lane]
        t_1 = 0.4803844614152614 * down_s5 - 0.05063696835418333 * up_s5
        t_2 = 0.4385290096535146 * down_s4 - 0.08770580193070292 * up_s4
        t_3 = 0.3966644140109588 * down_s3 - 0.05913123959890826 * down_s5
        t_4 = 0.35478743759344955 * down_s2 - 0.10241831129983783 * down_s4
        t_5 = 0.3128931093873719 * down_s1 - 0.14484136487558028 * down_s3
        t_6 = -0.18698939800169143 * down_s2 + 0.3038218101251 * up_s2
        t_7 = 0.38321423101595126 * down_c0 - 0.18698939800169143 * down_c2
        t_8 = 0.3128931093873719 * down_c1 - 0.14484136487558028 * down_c3
        t_9 = 0.35478743759344955 * down_c2 - 0.10241831129983783 * down_c4
        t_10 = 0.3966644140109588 * down_c3 - 0.05913123959890826 * down_c5
        t_11 = 0.4385290096535146 * down_c4 - 0.08770580193070292 * up_c4
        t_12 = 0.4803844614152614 * down_c5 - 0.05063696835418333 * up_c5
        t_13 = 0.3966644140109588 * down_c3 + 0.05913123959890826 * down_c5
        t_14 = 0.35478743759344955 * down_c2 + 0.10241831129983783 * down_c4
        t_15 = 0.3128931093873719 * down_c1 + 0.14484136487558028 * down_c3
        t_16 = 0.38321423101595126 * down_c0 + 0.18698939800169143 * down_c2
        t_17 = -0.3128931093873719 * down_s1 - 0.14484136487558028 * down_s3
        t_18 = -0.35478743759344955 * down_s2 - 0.10241831129983783 * down_s4
        t_19 = -0.3966644140109588 * down_s3 - 0.05913123959890826 * down_s5
        t_20 = -0.4385290096535146 * down_s4 + 0.08770580193070292 * up_s4
        t_21 = -0.4803844614152614 * down_s5 + 0.05063696835418333 * up_s5
        out[0 * WIDTH + lane] = t_1 + 0.48304589153964794 * up_s7  # x, -6
        out[1 * WIDTH + lane] = t_2 + 0.4472135954999579 * up_s6  # x, -5
        out[2 * WIDTH + lane] = t_3 - 0.12403473458920845 * up_s3 + 0.41137667560372115 * up_s5  # x, -4
        out[3 * WIDTH + lane] = t_4 - 0.16012815380508713 * up_s2 + 0.3755338080994054 * up_s4  # x, -3
        out[4 * WIDTH + lane] = t_5 - 0.19611613513818404 * up_s1 + 0.3396831102433787 * up_s3  # x, -2
        out[5 * WIDTH + lane] = t_6  # x, -1
        out[6 * WIDTH + lane] = -0.32387513781564786 * down_c1 + 0.3789323733725367 * up_c1  # x, 0
        out[7 * WIDTH + lane] = t_7 - 0.3281650616569468 * up_c0 + 0.3038218101251 * up_c2  # x, 1
        out[8 * WIDTH + lane] = t_8 - 0.19611613513818404 * up_c1 + 0.3396831102433787 * up_c3  # x, 2
        out[9 * WIDTH + lane] = t_9 - 0.16012815380508713 * up_c2 + 0.3755338080994054 * up_c4  # x, 3
        out[10 * WIDTH + lane] = t_10 - 0.12403473458920845 * up_c3 + 0.41137667560372115 * up_c5  # x, 4
        out[11 * WIDTH + lane] = t_11 + 0.4472135954999579 * up_c6  # x, 5
        out[12 * WIDTH + lane] = t_12 + 0.48304589153964794 * up_c7  # x, 6
        out[13 * WIDTH + lane] = t_12 - 0.48304589153964794 * up_c7  # y, -6
        out[14 * WIDTH + lane] = t_11 - 0.4472135954999579 * up_c6  # y, -5
        out[15 * WIDTH + lane] = t_13 - 0.12403473458920845 * up_c3 - 0.41137667560372115 * up_c5  # y, -4
        out[16 * WIDTH + lane] = t_14 - 0.16012815380508713 * up_c2 - 0.3755338080994054 * up_c4  # y, -3
        out[17 * WIDTH + lane] = t_15 - 0.19611613513818404 * up_c1 - 0.3396831102433787 * up_c3  # y, -2
        out[18 * WIDTH + lane] = t_16 - 0.3281650616569468 * up_c0 - 0.3038218101251 * up_c2  # y, -1
        out[19 * WIDTH + lane] = -0.32387513781564786 * down_s1 + 0.3789323733725367 * up_s1  # y, 0
        out[20 * WIDTH + lane] = t_6  # y, 1
        out[21 * WIDTH + lane] = t_17 + 0.19611613513818404 * up_s1 + 0.3396831102433787 * up_s3  # y, 2
        out[22 * WIDTH + lane] = t_18 + 0.16012815380508713 * up_s2 + 0.3755338080994054 * up_s4  # y, 3
        out[23 * WIDTH + lane] = t_19 + 0.12403473458920845 * up_s3 + 0.41137667560372115 * up_s5  # y, 4
        out[24 * WIDTH + lane] = t_20 + 0.4472135954999579 * up_s6  # y, 5
        out[25 * WIDTH + lane] = t_21 + 0.48304589153964794 * up_s7  # y, 6
        out[26 * WIDTH + lane] = 0.25819888974716115 * up_s6  # z, -6
        out[27 * WIDTH + lane] = 0.2773500981126146 * down_s5 + 0.35082320772281167 * up_s5  # z, -5
        out[28 * WIDTH + lane] = 0.37397879600338285 * down_s4 + 0.41137667560372115 * up_s4  # z, -4
        out[29 * WIDTH + lane] = 0.4345240946267408 * down_s3 + 0.4529108136578383 * up_s3  # z, -3
        out[30 * WIDTH + lane] = 0.47304991679126607 * down_s2 + 0.4803844614152614 * up_s2  # z, -2
        out[31 * WIDTH + lane] = 0.4947274449181536 * down_s1 + 0.4961389383568338 * up_s1  # z, -1
        out[32 * WIDTH + lane] = 0.5017452060042544 * down_c0 + 0.501280411827603 * up_c0  # z, 0
        out[33 * WIDTH + lane] = 0.4947274449181536 * down_c1 + 0.4961389383568338 * up_c1  # z, 1
        out[34 * WIDTH + lane] = 0.47304991679126607 * down_c2 + 0.4803844614152614 * up_c2  # z, 2
        out[35 * WIDTH + lane] = 0.4345240946267408 * down_c3 + 0.4529108136578383 * up_c3  # z, 3
        out[36 * WIDTH + lane] = 0.37397879600338285 * down_c4 + 0.41137667560372115 * up_c4  # z, 4
        out[37 * WIDTH + lane] = 0.2773500981126146 * down_c5 + 0.35082320772281167 * up_c5  # z, 5
        out[38 * WIDTH + lane] = 0.25819888974716115 * up_c6  # z, 6


cdef void coupling_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s8 = rows[0 * WIDTH + lane]
        up_s7 = rows[1 * WIDTH + lane]
        up_s6 = rows[2 * WIDTH + lane]
        up_s5 = rows[3 * WIDTH + lane]
        up_s4 = rows[4 * WIDTH + lane]
        up_s3 = rows[5 * WIDTH + lane]
        up_s2 = rows[6 * WIDTH + lane]
        up_s1 = rows[7 * WIDTH + lane]
        up_c0 = rows[8 * WIDTH + lane]
        up_c1 = rows[9 * WIDTH + lane]
        up_c2 = rows[10 * WIDTH + lane]
        up_c3 = rows[11 * WIDTH + lane]
        up_c4 = rows[12 * WIDTH + lane]
        up_c5 = rows[13 * WIDTH + lane]
        up_c6 = rows[14 * WIDTH + lane]
        up_c7 = rows[15 * WIDTH + lane]
        up_c8 = rows[16 * WIDTH + lane]
        down_s6 = rows[17 * WIDTH + lane]
        down_s5 = rows[18 * WIDTH + lane]
        down_s4 = rows[19 * WIDTH + lane]
        down_s3 = rows[20 * WIDTH + lane]
        down_s2 = rows[21 * WIDTH + lane]
        down_s1 = rows[22 * WIDTH + lane]
        down_c0 = rows[23 * WIDTH + lane]
        down_c1 = rows[24 * WIDTH + lane]
        down_c2 = rows[25 * WIDTH + lane]
        down_c3 = rows[26 * WIDTH + lane]
        down_c4 = rows[27 * WIDTH + lane]
        down_c5 = rows[28 * WIDTH + lane]
        down_c6 = rows[29 * WIDTH + lane]
        t_1 = 0.48304589153964794 * down_s6 - 0.04428074427700476 * up_s6
        t_2 = 0.4472135954999579 * down_s5 - 0.07669649888473705 * up_s5
        t_3 = 0.41137667560372115 * down_s4 - 0.05063696835418333 * down_s6
        t_4 = 0.3755338080994054 * down_s3 - 0.08770580193070292 * down_s5
        t_5 = 0.3396831102433787 * down_s2 - 0.12403473458920845 * down_s4
        t_6 = 0.3038218101251 * down_s1 - 0.16012815380508713 * down_s3
        t_7 = -0.19611613513818404 * down_s2 + 0.2970442628930023 * up_s2
        t_8 = 0.3789323733725367 * down_c0 - 0.19611613513818404 * down_c2
        t_9 = 0.3038218101251 * down_c1 - 0.16012815380508713 * down_c3
        t_10 = 0.3396831102433787 * down_c2 - 0.12403473458920845 * down_c4
        t_11 = 0.3755338080994054 * down_c3 - 0.08770580193070292 * down_c5
        t_12 = 0.41137667560372115 * down_c4 - 0.05063696835418333 * down_c6
        t_13 = 0.4472135954999579 * down_c5 - 0.07669649888473705 * up_c5
        t_14 = 0.48304589153964794 * down_c6 - 0.04428074427700476 * up_c6
        t_15 = 0.41137667560372115 * down_c4 + 0.05063696835418333 * down_c6
        t_16 = 0.3755338080994054 * down_c3 + 0.08770580193070292 * down_c5
        t_17 = 0.3396831102433787 * down_c2 + 0.12403473458920845 * down_c4
        t_18 = 0.3038218101251 * down_c1 + 0.16012815380508713 * down_c3
        t_19 = 0.3789323733725367 * down_c0 + 0.19611613513818404 * down_c2
        t_20 = -0.3038218101251 * down_s1 - 0.16012815380508713 * down_s3
        t_21 = -0.3396831102433787 * down_s2 - 0.12403473458920845 * down_s4
        t_22 = -0.3755338080994054 * down_s3 - 0.08770580193070292 * down_s5
        t_23 = -0.41137667560372115 * down_s4 - 0.05063696835418333 * down_s6
        t_24 = -0.4472135954999579 * down_s5 + 0.07669649888473705 * up_s5
        t_25 = -0.48304589153964794 * down_s6 + 0.04428074427700476 * up_s6
        out[0 * WIDTH + lane] = t_1 + 0.48507125007266594 * up_s8  # x, -7
        out[1 * WIDTH + lane] = t_2 + 0.4537426064865151 * up_s7  # x, -6
        out[2 * WIDTH + lane] = t_3 - 0.10846522890932808 * up_s4 + 0.4224113783375391 * up_s6  # x, -5
        out[3 * WIDTH + lane] = t_4 - 0.14002800840280097 * up_s3 + 0.39107694443752145 * up_s5  # x, -4
        out[4 * WIDTH + lane] = t_5 - 0.17149858514250885 * up_s2 + 0.3597384670922507 * up_s4  # x, -3
        out[5 * WIDTH + lane] = t_6 - 0.20291986247835694 * up_s1 + 0.32839478871459266 * up_s3  # x, -2
        out[6 * WIDTH + lane] = t_7  # x, -1
        out[7 * WIDTH + lane] = -0.3281650616569468 * down_c1 + 0.37573457465108967 * up_c1  # x, 0
        out[8 * WIDTH + lane] = t_8 - 0.33136674783180564 * up_c0 + 0.2970442628930023 * up_c2  # x, 1
        out[9 * WIDTH + lane] = t_9 - 0.20291986247835694 * up_c1 + 0.32839478871459266 * up_c3  # x, 2
        out[10 * WIDTH + lane] = t_10 - 0.17149858514250885 * up_c2 + 0.3597384670922507 * up_c4  # x, 3
        out[11 * WIDTH + lane] = t_11 - 0.14002800840280097 * up_c3 + 0.39107694443752145 * up_c5  # x, 4
        out[12 * WIDTH + lane] = t_12 - 0.10846522890932808 * up_c4 + 0.4224113783375391 * up_c6  # x, 5
        out[13 * WIDTH + lane] = t_13 + 0.4537426064865151 * up_c7  # x, 6
        out[14 * WIDTH + lane] = t_14 + 0.48507125007266594 * up_c8  # x, 7
        out[15 * WIDTH + lane] = t_14 - 0.48507125007266594 * up_c8  # y, -7
        out[16 * WIDTH + lane] = t_13 - 0.4537426064865151 * up_c7  # y, -6
        out[17 * WIDTH + lane] = t_15 - 0.10846522890932808 * up_c4 - 0.4224113783375391 * up_c6  # y, -5
        out[18 * WIDTH + lane] = t_16 - 0.14002800840280097 * up_c3 - 0.39107694443752145 * up_c5  # y, -4
        out[19 * WIDTH + lane] = t_17 - 0.17149858514250885 * up_c2 - 0.3597384670922507 * up_c4  # y, -3
        out[20 * WIDTH + lane] = t_18 - 0.20291986247835694 * up_c1 - 0.32839478871459266 * up_c3  # y, -2
        out[21 * WIDTH + lane] = t_19 - 0.33136674783180564 * up_c0 - 0.2970442628930023 * up_c2  # y, -1
        out[22 * WIDTH + lane] = -0.3281650616569468 * down_s1 + 0.37573457465108967 * up_s1  # y, 0
        out[23 * WIDTH + lane] = t_7  # y, 1
        out[24 * WIDTH + lane] = t_20 + 0.20291986247835694 * up_s1 + 0.32839478871459266 * up_s3  # y, 2
        out[25 * WIDTH + lane] = t_21 + 0.17149858514250885 * up_s2 + 0.3597384670922507 * up_s4  # y, 3
        out[26 * WIDTH + lane] = t_22 + 0.14002800840280097 * up_s3 + 0.39107694443752145 * up_s5  # y, 4
        out[27 * WIDTH + lane] = t_23 + 0.10846522890932808 * up_s4 + 0.4224113783375391 * up_s6  # y, 5
        out[28 * WIDTH + lane] = t_24 + 0.4537426064865151 * up_s7  # y, 6
        out[29 * WIDTH + lane] = t_25 + 0.48507125007266594 * up_s8  # y, 7
        out[30 * WIDTH + lane] = 0.24253562503633297 * up_s7  # z, -7
        out[31 * WIDTH + lane] = 0.25819888974716115 * down_s6 + 0.33136674783180564 * up_s6  # z, -6
        out[32 * WIDTH + lane] = 0.35082320772281167 * down_s5 + 0.39107694443752145 * up_s5  # z, -5
        out[33 * WIDTH + lane] = 0.41137667560372115 * down_s4 + 0.4338609156373123 * up_s4  # z, -4
        out[34 * WIDTH + lane] = 0.4529108136578383 * down_s3 + 0.464420364012824 * up_s3  # z, -3
        out[35 * WIDTH + lane] = 0.4803844614152614 * down_s2 + 0.48507125007266594 * up_s2  # z, -2
        out[36 * WIDTH + lane] = 0.4961389383568338 * down_s1 + 0.4970501217477084 * up_s1  # z, -1
        out[37 * WIDTH + lane] = 0.501280411827603 * down_c0 + 0.5009794328681196 * up_c0  # z, 0
        out[38 * WIDTH + lane] = 0.4961389383568338 * down_c1 + 0.4970501217477084 * up_c1  # z, 1
        out[39 * WIDTH + lane] = 0.4803844614152614 * down_c2 + 0.48507125007266594 * up_c2  # z, 2
        out[40 * WIDTH + lane] = 0.4529108136578383 * down_c3 + 0.464420364012824 * up_c3  # z, 3
        out[41 * WIDTH + lane] = 0.41137667560372115 * down_c4 + 0.4338609156373123 * up_c4  # z, 4
        out[42 * WIDTH + lane] = 0.35082320772281167 * down_c5 + 0.39107694443752145 * up_c5  # z, 5
        out[43 * WIDTH + lane] = 0.25819888974716115 * down_c6 + 0.33136674783180564 * up_c6  # z, 6
        out[44 * WIDTH + lane] = 0.24253562503633297 * up_c7  # z, 7


cdef void coupling_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The three components for each m, from the integrals over the two steps.
    cdef Py_ssize_t lane
    for lane in range(count):
        up_s9 = rows[0 * WIDTH + lane]
        up_s8 = rows[1 * WIDTH + lane]
        up_s7 = rows[2 * WIDTH + lane]
        up_s6 = rows[3 * WIDTH + lane]
        up_s5 = rows[4 * WIDTH + lane]
        up_s4 = rows[5 * WIDTH + lane]
        up_s3 = rows[6 * WIDTH + lane]
        up_s2 = rows[7 * WIDTH + lane]
        up_s1 = rows[8 * WIDTH + lane]
        up_c0 = rows[9 * WIDTH + lane]
        up_c1 = rows[10 * WIDTH + lane]
        up_c2 = rows[11 * WIDTH + lane]
        up_c3 = rows[12 * WIDTH + lane]
        up_c4 = rows[13 * WIDTH + lane]
        up_c5 = rows[14 * WIDTH + lane]
        up_c6 = rows[15 * WIDTH + lane]
        up_c7 = rows[16 * WIDTH + lane]
        up_c8 = rows[17 * WIDTH + lane]
        up_c9 = rows[18 * WIDTH + lane]
        down_s7 = rows[19 * WIDTH + lane]
        down_s6 = rows[20 * WIDTH + lane]
        down_s5 = rows[21 * WIDTH + lane]
        down_s4 = rows[22 * WIDTH + lane]
        down_s3 = rows[23 * WIDTH + lane]
        down_s2 = rows[24 * WIDTH + lane]
        down_s1 = rows[25 * WIDTH + lane]
        down_c0 = rows[26 * WIDTH + lane]
        down_c1 = rows[27 * WIDTH + lane]
        down_c2 = rows[28 * WIDTH + lane]
        down_c3 = rows[29 * WIDTH + lane]
        down_c4 = rows[30 * WIDTH + lane]
        down_c5 = rows[31 * WIDTH + lane]
        down_c6 = rows[32 * WIDTH + lane]
        down_c7 = rows[33 * WIDTH + lane]
        t_1 = 0.48507125007266594 * down_s7 - 0.039344473768231684 * up_s7
        t_2 = 0.4537426064865151 * down_s6 - 0.06814662756363819 * up_s6
        t_3 = 0.4224113783375391 * down_s5 - 0.04428074427700476 * down_s7
        t_4 = 0.39107694443752145 * down_s4 - 0.07669649888473705 * down_s6
        t_5 = 0.3597384670922507 * down_s3 - 0.10846522890932808 * down_s5
        t_6 = 0.32839478871459266 * down_s2 - 0.14002800840280097 * down_s4
        t_7 = 0.2970442628930023 * down_s1 - 0.17149858514250885 * down_s3
        t_8 = -0.20291986247835694 * down_s2 + 0.2917864268355348 * up_s2
        t_9 = 0.37573457465108967 * down_c0 - 0.20291986247835694 * down_c2
        t_10 = 0.2970442628930023 * down_c1 - 0.17149858514250885 * down_c3
        t_11 = 0.32839478871459266 * down_c2 - 0.14002800840280097 * down_c4
        t_12 = 0.3597384670922507 * down_c3 - 0.10846522890932808 * down_c5
        t_13 = 0.39107694443752145 * down_c4 - 0.07669649888473705 * down_c6
        t_14 = 0.4224113783375391 * down_c5 - 0.04428074427700476 * down_c7
        t_15 = 0.4537426064865151 * down_c6 - 0.06814662756363819 * up_c6
        t_16 = 0.48507125007266594 * down_c7 - 0.039344473768231684 * up_c7
        t_17 = 0.4224113783375391 * down_c5 + 0.04428074427700476 * down_c7
        t_18 = 0.39107694443752145 * down_c4 + 0.07669649888473705 * down_c6
        t_19 = 0.3597384670922507 * down_c3 + 0.10846522890932808 * down_c5
        t_20 = 0.32839478871459266 * down_c2 + 0.14002800840280097 * down_c4
        t_21 = 0.2970442628930023 * down_c1 + 0.17149858514250885 * down_c3
        t_22 = 0.37573457465108967 * down_c0 + 0.20291986247835694 * down_c2
        t_23 = -0.2970442628930023 * down_s1 - 0.17149858514250885 * down_s3
        t_24 = -0.32839478871459266 * down_s2 - 0.14002800840280097 * down_s4
        t_25 = -0.3597384670922507 * down_s3 - 0.10846522890932808 * down_s5
        t_26 = -0.39107694443752145 * down_s4 - 0.07669649888473705 * down_s6
        t_27 = -0.4224113783375391 * down_s5 - 0.04428074427700476 * down_s7
        t_28 = -0.4537426064865151 * down_s6 + 0.06814662756363819 * up_s6
        t_29 = -0.48507125007266594 * down_s7 + 0.039344473768231684 * up_s7
        out[0 * WIDTH + lane] = t_1 + 0.48666426339228763 * up_s9  # x, -8
        out[1 * WIDTH + lane] = t_2 + 0.45883146774112354 * up_s8  # x, -7
        out[2 * WIDTH + lane] = t_3 - 0.09637388493048533 * up_s5 + 0.43099711592061557 * up_s7  # x, -6
        out[3 * WIDTH + lane] = t_4 - 0.12441815044835987 * up_s4 + 0.403160885615659 * up_s6  # x, -5
        out[4 * WIDTH + lane] = t_5 - 0.1523804916696559 * up_s3 + 0.375322358866369 * up_s5  # x, -4
        out[5 * WIDTH + lane] = t_6 - 0.18029902922112614 * up_s2 + 0.3474809837325311 * up_s4  # x, -3
        out[6 * WIDTH + lane] = t_7 - 0.20819138611089075 * up_s1 + 0.3196360159033063 * up_s3  # x, -2
        out[7 * WIDTH + lane] = t_8  # x, -1
        out[8 * WIDTH + lane] = -0.33136674783180564 * down_c1 + 0.3732544513450796 * up_c1  # x, 0
        out[9 * WIDTH + lane] = t_9 - 0.33384893044479436 * up_c0 + 0.2917864268355348 * up_c2  # x, 1
        out[10 * WIDTH + lane] = t_10 - 0.20819138611089075 * up_c1 + 0.3196360159033063 * up_c3  # x, 2
        out[11 * WIDTH + lane] = t_11 - 0.18029902922112614 * up_c2 + 0.3474809837325311 * up_c4  # x, 3
        out[12 * WIDTH + lane] = t_12 - 0.1523804916696559 * up_c3 + 0.375322358866369 * up_c5  # x, 4
        out[13 * WIDTH + lane] = t_13 - 0.12441815044835987 * up_c4 + 0.403160885615659 * up_c6  # x, 5
        out[14 * WIDTH + lane] = t_14 - 0.09637388493048533 * up_c5 + 0.43099711592061557 * up_c7  # x, 6
        out[15 * WIDTH + lane] = t_15 + 0.45883146774112354 * up_c8  # x, 7
        out[16 * WIDTH + lane] = t_16 + 0.48666426339228763 * up_c9  # x, 8
        out[17 * WIDTH + lane] = t_16 - 0.48666426339228763 * up_c9  # y, -8
        out[18 * WIDTH + lane] = t_15 - 0.45883146774112354 * up_c8  # y, -7
        out[19 * WIDTH + lane] = t_17 - 0.09637388493048533 * up_c5 - 0.43099711592061557 * up_c7  # y, -6
        out[20 * WIDTH + lane] = t_18 - 0.12441815044835987 * up_c4 - 0.403160885615659 * up_c6  # y, -5
        out[21 * WIDTH + lane] = t_19 - 0.1523804916696559 * up_c3 - 0.375322358866369 * up_c5  # y, -4
        out[22 * WIDTH + lane] = t_20 - 0.18029902922112614 * up_c2 - 0.3474809837325311 * up_c4  # y, -3
        out[23 * WIDTH + lane] = t_21 - 0.20819138611089075 * up_c1 - 0.3196360159033063 * up_c3  # y, -2
        out[24 * WIDTH + lane] = t_22 - 0.33384893044479436 * up_c0 - 0.2917864268355348 * up_c2  # y, -1
        out[25 * WIDTH + lane] = -0.33136674783180564 * down_s1 + 0.3732544513450796 * up_s1  # y, 0
        out[26 * WIDTH + lane] = t_8  # y, 1
        out[27 * WIDTH + lane] = t_23 + 0.20819138611089075 * up_s1 + 0.3196360159033063 * up_s3  # y, 2
        out[28 * WIDTH + lane] = t_24 + 0.18029902922112614 * up_s2 + 0.3474809837325311 * up_s4  # y, 3
        out[29 * WIDTH + lane] = t_25 + 0.1523804916696559 * up_s3 + 0.375322358866369 * up_s5  # y, 4
        out[30 * WIDTH + lane] = t_26 + 0.12441815044835987 * up_s4 + 0.403160885615659 * up_s6  # y, 5
        out[31 * WIDTH + lane] = t_27 + 0.09637388493048533 * up_s5 + 0.43099711592061557 * up_s7  # y, 6
        out[32 * WIDTH + lane] = t_28 + 0.45883146774112354 * up_s8  # y, 7
        out[33 * WIDTH + lane] = t_29 + 0.48666426339228763 * up_s9  # y, 8
        out[34 * WIDTH + lane] = 0.22941573387056177 * up_s8  # z, -8
        out[35 * WIDTH + lane] = 0.24253562503633297 * down_s7 + 0.3147557901458535 * up_s7  # z, -7
        out[36 * WIDTH + lane] = 0.33136674783180564 * down_s6 + 0.3732544513450796 * up_s6  # z, -6
        out[37 * WIDTH + lane] = 0.39107694443752145 * down_s5 + 0.4163827722217815 * up_s5  # z, -5
        out[38 * WIDTH + lane] = 0.4338609156373123 * down_s4 + 0.44859602103995444 * up_s4  # z, -4
        out[39 * WIDTH + lane] = 0.464420364012824 * down_s3 + 0.47213368521878024 * up_s3  # z, -3
        out[40 * WIDTH + lane] = 0.48507125007266594 * down_s2 + 0.4882520792370033 * up_s2  # z, -2
        out[41 * WIDTH + lane] = 0.4970501217477084 * down_s1 + 0.4976726017934395 * up_s1  # z, -1
        out[42 * WIDTH + lane] = 0.5009794328681196 * down_c0 + 0.5007733956671915 * up_c0  # z, 0
        out[43 * WIDTH + lane] = 0.4970501217477084 * down_c1 + 0.4976726017934395 * up_c1  # z, 1
        out[44 * WIDTH + lane] = 0.48507125007266594 * down_c2 + 0.4882520792370033 * up_c2  # z, 2
        out[45 * WIDTH + lane] = 0.464420364012824 * down_c3 + 0.47213368521878024 * up_c3  # z, 3
        out[46 * WIDTH + lane] = 0.4338609156373123 * down_c4 + 0.44859602103995444 * up_c4  # z, 4
        out[47 * WIDTH + lane] = 0.39107694443752145 * down_c5 + 0.4163827722217815 * up_c5  # z, 5
        out[48 * WIDTH + lane] = 0.33136674783180564 * down_c6 + 0.3732544513450796 * up_c6  # z, 6
        out[49 * WIDTH + lane] = 0.24253562503633297 * down_c7 + 0.3147557901458535 * up_c7  # z, 7
        out[50 * WIDTH + lane] = 0.22941573387056177 * up_c8  # z, 8


FORMULAS = {
    "move_terms": <size_t>&move_terms,
    "coordinate_terms": <size_t>&coordinate_terms,
    "bessel_series": <size_t>&bessel_series,
    "coupling_0": <size_t>&coupling_0,
    "coupling_1": <size_t>&coupling_1,
    "coupling_2": <size_t>&coupling_2,
    "coupling_3": <size_t>&coupling_3,
    "coupling_4": <size_t>&coupling_4,
    "coupling_5": <size_t>&coupling_5,
    "coupling_6": <size_t>&coupling_6,
    "coupling_7": <size_t>&coupling_7,
    "coupling_8": <size_t>&coupling_8,
}
