# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The auxiliary function A_n.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void A_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = alpha_inv * half
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (1.0 + alpha_inv)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 604800.0 + alpha_inv * (1814400.0 + alpha_inv * (3628800.0 + alpha_inv * 3628800.0))
        t_3 = 5040.0 + alpha_inv * (30240.0 + alpha_inv * (151200.0 + alpha_inv * t_2))
        t_4 = 1.0 + alpha_inv * (10.0 + alpha_inv * (90.0 + alpha_inv * (720.0 + alpha_inv * t_3)))
        partial = half * alpha_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_11(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 6652800.0 + alpha_inv * (19958400.0 + alpha_inv * (39916800.0 + alpha_inv * 39916800.0))
        t_3 = 55440.0 + alpha_inv * (332640.0 + alpha_inv * (1663200.0 + alpha_inv * t_2))
        t_4 = 11.0 + alpha_inv * (110.0 + alpha_inv * (990.0 + alpha_inv * (7920.0 + alpha_inv * t_3)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_4)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_12(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 79833600.0 + alpha_inv * (239500800.0 + alpha_inv * (479001600.0 + alpha_inv * 479001600.0))
        t_3 = 665280.0 + alpha_inv * (3991680.0 + alpha_inv * (19958400.0 + alpha_inv * t_2))
        t_4 = 132.0 + alpha_inv * (1320.0 + alpha_inv * (11880.0 + alpha_inv * (95040.0 + alpha_inv * t_3)))
        partial = half * alpha_inv * (1.0 + alpha_inv * (12.0 + alpha_inv * t_4))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_13(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1037836800.0 + alpha_inv * (3113510400.0 + alpha_inv * (6227020800.0 + alpha_inv * 6227020800.0))
        t_3 = 8648640.0 + alpha_inv * (51891840.0 + alpha_inv * (259459200.0 + alpha_inv * t_2))
        t_4 = 17160.0 + alpha_inv * (154440.0 + alpha_inv * (1235520.0 + alpha_inv * t_3))
        t_5 = 1.0 + alpha_inv * (13.0 + alpha_inv * (156.0 + alpha_inv * (1716.0 + alpha_inv * t_4)))
        partial = half * alpha_inv * t_5
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_14(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 14529715200.0 + alpha_inv * (43589145600.0 + alpha_inv * (87178291200.0 + alpha_inv * 87178291200.0))
        t_3 = 121080960.0 + alpha_inv * (726485760.0 + alpha_inv * (3632428800.0 + alpha_inv * t_2))
        t_4 = 240240.0 + alpha_inv * (2162160.0 + alpha_inv * (17297280.0 + alpha_inv * t_3))
        t_5 = 14.0 + alpha_inv * (182.0 + alpha_inv * (2184.0 + alpha_inv * (24024.0 + alpha_inv * t_4)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_5)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_15(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 653837184000.0 + alpha_inv * (1307674368000.0 + alpha_inv * 1307674368000.0)
        t_3 = 10897286400.0 + alpha_inv * (54486432000.0 + alpha_inv * (217945728000.0 + alpha_inv * t_2))
        t_4 = 32432400.0 + alpha_inv * (259459200.0 + alpha_inv * (1816214400.0 + alpha_inv * t_3))
        t_5 = 32760.0 + alpha_inv * (360360.0 + alpha_inv * (3603600.0 + alpha_inv * t_4))
        t_6 = 1.0 + alpha_inv * (15.0 + alpha_inv * (210.0 + alpha_inv * (2730.0 + alpha_inv * t_5)))
        partial = half * alpha_inv * t_6
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_16(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 10461394944000.0 + alpha_inv * (20922789888000.0 + alpha_inv * 20922789888000.0)
        t_3 = 174356582400.0 + alpha_inv * (871782912000.0 + alpha_inv * (3487131648000.0 + alpha_inv * t_2))
        t_4 = 518918400.0 + alpha_inv * (4151347200.0 + alpha_inv * (29059430400.0 + alpha_inv * t_3))
        t_5 = 524160.0 + alpha_inv * (5765760.0 + alpha_inv * (57657600.0 + alpha_inv * t_4))
        t_6 = 16.0 + alpha_inv * (240.0 + alpha_inv * (3360.0 + alpha_inv * (43680.0 + alpha_inv * t_5)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_6)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_17(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 177843714048000.0 + alpha_inv * (355687428096000.0 + alpha_inv * 355687428096000.0)
        t_3 = 2964061900800.0 + alpha_inv * (14820309504000.0 + alpha_inv * (59281238016000.0 + alpha_inv * t_2))
        t_4 = 8821612800.0 + alpha_inv * (70572902400.0 + alpha_inv * (494010316800.0 + alpha_inv * t_3))
        t_5 = 8910720.0 + alpha_inv * (98017920.0 + alpha_inv * (980179200.0 + alpha_inv * t_4))
        t_6 = 4080.0 + alpha_inv * (57120.0 + alpha_inv * (742560.0 + alpha_inv * t_5))
        t_7 = alpha_inv * (1.0 + alpha_inv * (17.0 + alpha_inv * (272.0 + alpha_inv * t_6)))
        partial = half * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_18(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 3201186852864000.0 + alpha_inv * (6402373705728000.0 + alpha_inv * 6402373705728000.0)
        t_3 = 53353114214400.0 + alpha_inv * (266765571072000.0 + alpha_inv * (1067062284288000.0 + alpha_inv * t_2))
        t_4 = 158789030400.0 + alpha_inv * (1270312243200.0 + alpha_inv * (8892185702400.0 + alpha_inv * t_3))
        t_5 = 160392960.0 + alpha_inv * (1764322560.0 + alpha_inv * (17643225600.0 + alpha_inv * t_4))
        t_6 = 73440.0 + alpha_inv * (1028160.0 + alpha_inv * (13366080.0 + alpha_inv * t_5))
        t_7 = 1.0 + alpha_inv * (18.0 + alpha_inv * (306.0 + alpha_inv * (4896.0 + alpha_inv * t_6)))
        partial = half * alpha_inv * t_7
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_19(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 6.0822550204416e+16 + alpha_inv * (1.21645100408832e+17 + alpha_inv * 1.21645100408832e+17)
        t_3 = 1013709170073600.0 + alpha_inv * (5068545850368000.0 + alpha_inv * (2.0274183401472e+16 + alpha_inv * t_2))
        t_4 = 3016991577600.0 + alpha_inv * (24135932620800.0 + alpha_inv * (168951528345600.0 + alpha_inv * t_3))
        t_5 = 3047466240.0 + alpha_inv * (33522128640.0 + alpha_inv * (335221286400.0 + alpha_inv * t_4))
        t_6 = 1395360.0 + alpha_inv * (19535040.0 + alpha_inv * (253955520.0 + alpha_inv * t_5))
        t_7 = 19.0 + alpha_inv * (342.0 + alpha_inv * (5814.0 + alpha_inv * (93024.0 + alpha_inv * t_6)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_7)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        partial = half * alpha_inv * (1.0 + alpha_inv * (2.0 + alpha_inv * 2.0))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_20(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.21645100408832e+18 + alpha_inv * (2.43290200817664e+18 + alpha_inv * 2.43290200817664e+18)
        t_3 = 1.0137091700736e+17 + alpha_inv * (4.0548366802944e+17 + alpha_inv * t_2)
        t_4 = 482718652416000.0 + alpha_inv * (3379030566912000.0 + alpha_inv * (2.0274183401472e+16 + alpha_inv * t_3))
        t_5 = 670442572800.0 + alpha_inv * (6704425728000.0 + alpha_inv * (60339831552000.0 + alpha_inv * t_4))
        t_6 = 390700800.0 + alpha_inv * (5079110400.0 + alpha_inv * (60949324800.0 + alpha_inv * t_5))
        t_7 = 116280.0 + alpha_inv * (1860480.0 + alpha_inv * (27907200.0 + alpha_inv * t_6))
        t_8 = 1.0 + alpha_inv * (20.0 + alpha_inv * (380.0 + alpha_inv * (6840.0 + alpha_inv * t_7)))
        partial = half * alpha_inv * t_8
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_21(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 2.554547108585472e+19 + alpha_inv * (5.109094217170944e+19 + alpha_inv * 5.109094217170944e+19)
        t_3 = 2.12878925715456e+18 + alpha_inv * (8.51515702861824e+18 + alpha_inv * t_2)
        t_4 = 7.0959641905152e+16 + alpha_inv * (4.25757851430912e+17 + alpha_inv * t_3)
        t_5 = 140792940288000.0 + alpha_inv * (1267136462592000.0 + alpha_inv * (1.0137091700736e+16 + alpha_inv * t_4))
        t_6 = 106661318400.0 + alpha_inv * (1279935820800.0 + alpha_inv * (14079294028800.0 + alpha_inv * t_5))
        t_7 = 39070080.0 + alpha_inv * (586051200.0 + alpha_inv * (8204716800.0 + alpha_inv * t_6))
        t_8 = 7980.0 + alpha_inv * (143640.0 + alpha_inv * (2441880.0 + alpha_inv * t_7))
        t_9 = alpha_inv * (1.0 + alpha_inv * (21.0 + alpha_inv * (420.0 + alpha_inv * t_8)))
        partial = half * t_9
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_22(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 5.6200036388880384e+20 + alpha_inv * (1.1240007277776077e+21 + alpha_inv * 1.1240007277776077e+21)
        t_3 = 4.683336365740032e+19 + alpha_inv * (1.8733345462960128e+20 + alpha_inv * t_2)
        t_4 = 1.561112121913344e+18 + alpha_inv * (9.366672731480064e+18 + alpha_inv * t_3)
        t_5 = 2.7877002177024e+16 + alpha_inv * (2.23016017416192e+17 + alpha_inv * t_4)
        t_6 = 28158588057600.0 + alpha_inv * (309744468633600.0 + alpha_inv * (3097444686336000.0 + alpha_inv * t_5))
        t_7 = 12893126400.0 + alpha_inv * (180503769600.0 + alpha_inv * (2346549004800.0 + alpha_inv * t_6))
        t_8 = 3160080.0 + alpha_inv * (53721360.0 + alpha_inv * (859541760.0 + alpha_inv * t_7))
        t_9 = 22.0 + alpha_inv * (462.0 + alpha_inv * (9240.0 + alpha_inv * (175560.0 + alpha_inv * t_8)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_9)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_23(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.292600836944249e+22 + alpha_inv * (2.585201673888498e+22 + alpha_inv * 2.585201673888498e+22)
        t_3 = 1.0771673641202074e+21 + alpha_inv * (4.3086694564808297e+21 + alpha_inv * t_2)
        t_4 = 3.590557880400691e+19 + alpha_inv * (2.1543347282404147e+20 + alpha_inv * t_3)
        t_5 = 6.41171050071552e+17 + alpha_inv * (5.129368400572416e+18 + alpha_inv * t_4)
        t_6 = 647647525324800.0 + alpha_inv * (7124122778572800.0 + alpha_inv * (7.1241227785728e+16 + alpha_inv * t_5))
        t_7 = 296541907200.0 + alpha_inv * (4151586700800.0 + alpha_inv * (53970627110400.0 + alpha_inv * t_6))
        t_8 = 72681840.0 + alpha_inv * (1235591280.0 + alpha_inv * (19769460480.0 + alpha_inv * t_7))
        t_9 = 10626.0 + alpha_inv * (212520.0 + alpha_inv * (4037880.0 + alpha_inv * t_8))
        t_10 = alpha_inv * (1.0 + alpha_inv * (23.0 + alpha_inv * (506.0 + alpha_inv * t_9)))
        partial = half * t_10
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_24(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 3.102242008666197e+23 + alpha_inv * (6.204484017332394e+23 + alpha_inv * 6.204484017332394e+23)
        t_3 = 2.585201673888498e+22 + alpha_inv * (1.0340806695553991e+23 + alpha_inv * t_2)
        t_4 = 8.617338912961659e+20 + alpha_inv * (5.170403347776995e+21 + alpha_inv * t_3)
        t_5 = 1.5388105201717248e+19 + alpha_inv * (1.2310484161373798e+20 + alpha_inv * t_4)
        t_6 = 1.709789466857472e+17 + alpha_inv * (1.709789466857472e+18 + alpha_inv * t_5)
        t_7 = 1295295050649600.0 + alpha_inv * (1.55435406077952e+16 + alpha_inv * t_6)
        t_8 = 474467051520.0 + alpha_inv * (7117005772800.0 + alpha_inv * (99638080819200.0 + alpha_inv * t_7))
        t_9 = 96909120.0 + alpha_inv * (1744364160.0 + alpha_inv * (29654190720.0 + alpha_inv * t_8))
        t_10 = 12144.0 + alpha_inv * (255024.0 + alpha_inv * (5100480.0 + alpha_inv * t_9))
        t_11 = alpha_inv * (1.0 + alpha_inv * (24.0 + alpha_inv * (552.0 + alpha_inv * t_10)))
        partial = half * t_11
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_25(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 7.755605021665493e+24 + alpha_inv * (1.5511210043330986e+25 + alpha_inv * 1.5511210043330986e+25)
        t_3 = 6.463004184721245e+23 + alpha_inv * (2.585201673888498e+24 + alpha_inv * t_2)
        t_4 = 2.154334728240415e+22 + alpha_inv * (1.2926008369442488e+23 + alpha_inv * t_3)
        t_5 = 3.847026300429312e+20 + alpha_inv * (3.0776210403434493e+21 + alpha_inv * t_4)
        t_6 = 4.27447366714368e+18 + alpha_inv * (4.27447366714368e+19 + alpha_inv * t_5)
        t_7 = 2490952020480000.0 + alpha_inv * (3.238237626624e+16 + alpha_inv * (3.8858851519488e+17 + alpha_inv * t_6))
        t_8 = 741354768000.0 + alpha_inv * (11861676288000.0 + alpha_inv * (177925144320000.0 + alpha_inv * t_7))
        t_9 = 127512000.0 + alpha_inv * (2422728000.0 + alpha_inv * (43609104000.0 + alpha_inv * t_8))
        t_10 = 13800.0 + alpha_inv * (303600.0 + alpha_inv * (6375600.0 + alpha_inv * t_9))
        t_11 = alpha_inv * (1.0 + alpha_inv * (25.0 + alpha_inv * (600.0 + alpha_inv * t_10)))
        partial = half * t_11
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_26(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 2.0164573056330283e+26 + alpha_inv * (4.0329146112660565e+26 + alpha_inv * 4.0329146112660565e+26)
        t_3 = 1.6803810880275235e+25 + alpha_inv * (6.721524352110094e+25 + alpha_inv * t_2)
        t_4 = 5.601270293425078e+23 + alpha_inv * (3.360762176055047e+24 + alpha_inv * t_3)
        t_5 = 1.0002268381116212e+22 + alpha_inv * (8.00181470489297e+22 + alpha_inv * t_4)
        t_6 = 1.1113631534573568e+20 + alpha_inv * (1.1113631534573567e+21 + alpha_inv * t_5)
        t_7 = 8.4194178292224e+17 + alpha_inv * (1.010330139506688e+19 + alpha_inv * t_6)
        t_8 = 308403583488000.0 + alpha_inv * (4626053752320000.0 + alpha_inv * (6.476475253248e+16 + alpha_inv * t_7))
        t_9 = 62990928000.0 + alpha_inv * (1133836704000.0 + alpha_inv * (19275223968000.0 + alpha_inv * t_8))
        t_10 = 7893600.0 + alpha_inv * (165765600.0 + alpha_inv * (3315312000.0 + alpha_inv * t_9))
        t_11 = 650.0 + alpha_inv * (15600.0 + alpha_inv * (358800.0 + alpha_inv * t_10))
        partial = half * alpha_inv * (1.0 + alpha_inv * (26.0 + alpha_inv * t_11))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_27(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 5.444434725209176e+27 + alpha_inv * (1.0888869450418352e+28 + alpha_inv * 1.0888869450418352e+28)
        t_3 = 4.537028937674313e+26 + alpha_inv * (1.8148115750697253e+27 + alpha_inv * t_2)
        t_4 = 1.5123429792247711e+25 + alpha_inv * (9.074057875348627e+25 + alpha_inv * t_3)
        t_5 = 2.7006124629013772e+23 + alpha_inv * (2.1604899703211018e+24 + alpha_inv * t_4)
        t_6 = 3.0006805143348634e+21 + alpha_inv * (3.0006805143348635e+22 + alpha_inv * t_5)
        t_7 = 2.273242813890048e+19 + alpha_inv * (2.7278913766680576e+20 + alpha_inv * t_6)
        t_8 = 1.2490345131264e+17 + alpha_inv * (1.74864831837696e+18 + alpha_inv * t_7)
        t_9 = 30613591008000.0 + alpha_inv * (520431047136000.0 + alpha_inv * (8326896754176000.0 + alpha_inv * t_8))
        t_10 = 4475671200.0 + alpha_inv * (89513424000.0 + alpha_inv * (1700755056000.0 + alpha_inv * t_9))
        t_11 = 421200.0 + alpha_inv * (9687600.0 + alpha_inv * (213127200.0 + alpha_inv * t_10))
        t_12 = 1.0 + alpha_inv * (27.0 + alpha_inv * (702.0 + alpha_inv * (17550.0 + alpha_inv * t_11)))
        partial = half * alpha_inv * t_12
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_28(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.5244417230585694e+29 + alpha_inv * (3.0488834461171387e+29 + alpha_inv * 3.0488834461171387e+29)
        t_3 = 1.2703681025488077e+28 + alpha_inv * (5.081472410195231e+28 + alpha_inv * t_2)
        t_4 = 4.234560341829359e+26 + alpha_inv * (2.540736205097615e+27 + alpha_inv * t_3)
        t_5 = 7.561714896123856e+24 + alpha_inv * (6.049371916899085e+25 + alpha_inv * t_4)
        t_6 = 8.401905440137617e+22 + alpha_inv * (8.401905440137618e+23 + alpha_inv * t_5)
        t_7 = 6.365079878892134e+20 + alpha_inv * (7.638095854670561e+21 + alpha_inv * t_6)
        t_8 = 3.49729663675392e+18 + alpha_inv * (4.896215291455488e+19 + alpha_inv * t_7)
        t_9 = 1.4572069319808e+16 + alpha_inv * (2.33153109116928e+17 + alpha_inv * t_8)
        t_10 = 2506375872000.0 + alpha_inv * (47621141568000.0 + alpha_inv * (857180548224000.0 + alpha_inv * t_9))
        t_11 = 271252800.0 + alpha_inv * (5967561600.0 + alpha_inv * (125318793600.0 + alpha_inv * t_10))
        t_12 = 19656.0 + alpha_inv * (491400.0 + alpha_inv * (11793600.0 + alpha_inv * t_11))
        t_13 = alpha_inv * (1.0 + alpha_inv * (28.0 + alpha_inv * (756.0 + alpha_inv * t_12)))
        partial = half * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_29(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 4.420880996869851e+30 + alpha_inv * (8.841761993739702e+30 + alpha_inv * 8.841761993739702e+30)
        t_3 = 3.684067497391543e+29 + alpha_inv * (1.473626998956617e+30 + alpha_inv * t_2)
        t_4 = 1.2280224991305142e+28 + alpha_inv * (7.368134994783085e+28 + alpha_inv * t_3)
        t_5 = 2.1928973198759182e+26 + alpha_inv * (1.7543178559007346e+27 + alpha_inv * t_4)
        t_6 = 2.436552577639909e+24 + alpha_inv * (2.436552577639909e+25 + alpha_inv * t_5)
        t_7 = 1.845873164878719e+22 + alpha_inv * (2.215047797854463e+23 + alpha_inv * t_6)
        t_8 = 1.0142160246586368e+20 + alpha_inv * (1.4199024345220915e+21 + alpha_inv * t_7)
        t_9 = 4.22590010274432e+17 + alpha_inv * (6.761440164390912e+18 + alpha_inv * t_8)
        t_10 = 72684900288000.0 + alpha_inv * (1381013105472000.0 + alpha_inv * (2.4858235898496e+16 + alpha_inv * t_9))
        t_11 = 7866331200.0 + alpha_inv * (173059286400.0 + alpha_inv * (3634245014400.0 + alpha_inv * t_10))
        t_12 = 570024.0 + alpha_inv * (14250600.0 + alpha_inv * (342014400.0 + alpha_inv * t_11))
        t_13 = 1.0 + alpha_inv * (29.0 + alpha_inv * (812.0 + alpha_inv * (21924.0 + alpha_inv * t_12)))
        partial = half * alpha_inv * t_13
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = alpha_inv * (1.0 + alpha_inv * (3.0 + alpha_inv * (6.0 + alpha_inv * 6.0)))
        partial = half * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_30(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.3262642990609553e+32 + alpha_inv * (2.6525285981219107e+32 + alpha_inv * 2.6525285981219107e+32)
        t_3 = 1.1052202492174627e+31 + alpha_inv * (4.420880996869851e+31 + alpha_inv * t_2)
        t_4 = 3.684067497391543e+29 + alpha_inv * (2.2104404984349255e+30 + alpha_inv * t_3)
        t_5 = 6.578691959627754e+27 + alpha_inv * (5.262953567702203e+28 + alpha_inv * t_4)
        t_6 = 7.3096577329197275e+25 + alpha_inv * (7.309657732919727e+26 + alpha_inv * t_5)
        t_7 = 5.537619494636157e+23 + alpha_inv * (6.645143393563388e+24 + alpha_inv * t_6)
        t_8 = 3.0426480739759104e+21 + alpha_inv * (4.259707303566275e+22 + alpha_inv * t_7)
        t_9 = 1.267770030823296e+19 + alpha_inv * (2.0284320493172736e+20 + alpha_inv * t_8)
        t_10 = 2180547008640000.0 + alpha_inv * (4.143039316416e+16 + alpha_inv * (7.4574707695488e+17 + alpha_inv * t_9))
        t_11 = 235989936000.0 + alpha_inv * (5191778592000.0 + alpha_inv * (109027350432000.0 + alpha_inv * t_10))
        t_12 = 17100720.0 + alpha_inv * (427518000.0 + alpha_inv * (10260432000.0 + alpha_inv * t_11))
        t_13 = 870.0 + alpha_inv * (24360.0 + alpha_inv * (657720.0 + alpha_inv * t_12))
        partial = half * alpha_inv * (1.0 + alpha_inv * (30.0 + alpha_inv * t_13))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_31(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 4.111419327088961e+33 + alpha_inv * (8.222838654177922e+33 + alpha_inv * 8.222838654177922e+33)
        t_3 = 3.426182772574135e+32 + alpha_inv * (1.370473109029654e+33 + alpha_inv * t_2)
        t_4 = 1.1420609241913782e+31 + alpha_inv * (6.852365545148269e+31 + alpha_inv * t_3)
        t_5 = 2.0393945074846038e+29 + alpha_inv * (1.631515605987683e+30 + alpha_inv * t_4)
        t_6 = 2.2659938972051153e+27 + alpha_inv * (2.2659938972051156e+28 + alpha_inv * t_5)
        t_7 = 1.7166620433372087e+25 + alpha_inv * (2.0599944520046504e+26 + alpha_inv * t_6)
        t_8 = 9.432209029325321e+22 + alpha_inv * (1.3205092641055452e+24 + alpha_inv * t_7)
        t_9 = 3.9300870955522176e+20 + alpha_inv * (6.288139352883548e+21 + alpha_inv * t_8)
        t_10 = 1.28434218808896e+18 + alpha_inv * (2.311815938560128e+19 + alpha_inv * t_9)
        t_11 = 160945136352000.0 + alpha_inv * (3379847863392000.0 + alpha_inv * (6.759695726784e+16 + alpha_inv * t_10))
        t_12 = 13253058000.0 + alpha_inv * (318073392000.0 + alpha_inv * (7315688016000.0 + alpha_inv * t_11))
        t_13 = 755160.0 + alpha_inv * (20389320.0 + alpha_inv * (530122320.0 + alpha_inv * t_12))
        t_14 = 1.0 + alpha_inv * (31.0 + alpha_inv * (930.0 + alpha_inv * (26970.0 + alpha_inv * t_13)))
        partial = half * alpha_inv * t_14
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_32(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.3156541846684676e+35 + alpha_inv * (2.631308369336935e+35 + alpha_inv * 2.631308369336935e+35)
        t_3 = 1.0963784872237231e+34 + alpha_inv * (4.385513948894893e+34 + alpha_inv * t_2)
        t_4 = 3.65459495741241e+32 + alpha_inv * (2.192756974447446e+33 + alpha_inv * t_3)
        t_5 = 6.526062423950732e+30 + alpha_inv * (5.220849939160586e+31 + alpha_inv * t_4)
        t_6 = 7.251180471056369e+28 + alpha_inv * (7.25118047105637e+29 + alpha_inv * t_5)
        t_7 = 5.493318538679068e+26 + alpha_inv * (6.591982246414881e+27 + alpha_inv * t_6)
        t_8 = 3.018306889384103e+24 + alpha_inv * (4.225629645137745e+25 + alpha_inv * t_7)
        t_9 = 1.2576278705767096e+22 + alpha_inv * (2.0122045929227354e+23 + alpha_inv * t_8)
        t_10 = 4.109895001884672e+19 + alpha_inv * (7.397811003392409e+20 + alpha_inv * t_9)
        t_11 = 1.08155131628544e+17 + alpha_inv * (2.16310263257088e+18 + alpha_inv * t_10)
        t_12 = 10178348544000.0 + alpha_inv * (234102016512000.0 + alpha_inv * (5150244363264000.0 + alpha_inv * t_11))
        t_13 = 652458240.0 + alpha_inv * (16963914240.0 + alpha_inv * (424097856000.0 + alpha_inv * t_12))
        t_14 = 29760.0 + alpha_inv * (863040.0 + alpha_inv * (24165120.0 + alpha_inv * t_13))
        t_15 = alpha_inv * (1.0 + alpha_inv * (32.0 + alpha_inv * (992.0 + alpha_inv * t_14)))
        partial = half * t_15
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_33(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 4.341658809405943e+36 + alpha_inv * (8.683317618811886e+36 + alpha_inv * 8.683317618811886e+36)
        t_3 = 3.618049007838286e+35 + alpha_inv * (1.4472196031353144e+36 + alpha_inv * t_2)
        t_4 = 1.2060163359460953e+34 + alpha_inv * (7.236098015676572e+34 + alpha_inv * t_3)
        t_5 = 2.1536005999037416e+32 + alpha_inv * (1.7228804799229933e+33 + alpha_inv * t_4)
        t_6 = 2.392889555448602e+30 + alpha_inv * (2.392889555448602e+31 + alpha_inv * t_5)
        t_7 = 1.8127951177640922e+28 + alpha_inv * (2.175354141316911e+29 + alpha_inv * t_6)
        t_8 = 9.96041273496754e+25 + alpha_inv * (1.3944577828954558e+27 + alpha_inv * t_7)
        t_9 = 4.1501719729031416e+23 + alpha_inv * (6.640275156645027e+24 + alpha_inv * t_8)
        t_10 = 1.3562653506219417e+21 + alpha_inv * (2.4412776311194953e+22 + alpha_inv * t_9)
        t_11 = 3.569119343741952e+18 + alpha_inv * (7.138238687483904e+19 + alpha_inv * t_10)
        t_12 = 7725366544896000.0 + alpha_inv * (1.69958063987712e+17 + alpha_inv * t_11)
        t_13 = 559809169920.0 + alpha_inv * (13995229248000.0 + alpha_inv * (335885501952000.0 + alpha_inv * t_12))
        t_14 = 28480320.0 + alpha_inv * (797448960.0 + alpha_inv * (21531121920.0 + alpha_inv * t_13))
        t_15 = 1056.0 + alpha_inv * (32736.0 + alpha_inv * (982080.0 + alpha_inv * t_14))
        partial = half * alpha_inv * (1.0 + alpha_inv * (33.0 + alpha_inv * t_15))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_34(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.4761639951980208e+38 + alpha_inv * (2.9523279903960416e+38 + alpha_inv * 2.9523279903960416e+38)
        t_3 = 1.2301366626650172e+37 + alpha_inv * (4.920546650660069e+37 + alpha_inv * t_2)
        t_4 = 4.100455542216724e+35 + alpha_inv * (2.4602733253300345e+36 + alpha_inv * t_3)
        t_5 = 7.322242039672722e+33 + alpha_inv * (5.8577936317381775e+34 + alpha_inv * t_4)
        t_6 = 8.135824488525246e+31 + alpha_inv * (8.135824488525247e+32 + alpha_inv * t_5)
        t_7 = 6.163503400397914e+29 + alpha_inv * (7.396204080477497e+30 + alpha_inv * t_6)
        t_8 = 3.3865403298889636e+27 + alpha_inv * (4.741156461844549e+28 + alpha_inv * t_7)
        t_9 = 1.4110584707870683e+25 + alpha_inv * (2.2576935532593092e+26 + alpha_inv * t_8)
        t_10 = 4.611302192114602e+22 + alpha_inv * (8.300343945806283e+23 + alpha_inv * t_9)
        t_11 = 1.2135005768722637e+20 + alpha_inv * (2.427001153744527e+21 + alpha_inv * t_10)
        t_12 = 2.62662462526464e+17 + alpha_inv * (5.778574175582208e+18 + alpha_inv * t_11)
        t_13 = 19033511777280.0 + alpha_inv * (475837794432000.0 + alpha_inv * (1.1420107066368e+16 + alpha_inv * t_12))
        t_14 = 968330880.0 + alpha_inv * (27113264640.0 + alpha_inv * (732058145280.0 + alpha_inv * t_13))
        t_15 = 35904.0 + alpha_inv * (1113024.0 + alpha_inv * (33390720.0 + alpha_inv * t_14))
        t_16 = alpha_inv * (1.0 + alpha_inv * (34.0 + alpha_inv * (1122.0 + alpha_inv * t_15)))
        partial = half * t_16
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_35(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 5.166573983193073e+39 + alpha_inv * (1.0333147966386145e+40 + alpha_inv * 1.0333147966386145e+40)
        t_3 = 4.30547831932756e+38 + alpha_inv * (1.722191327731024e+39 + alpha_inv * t_2)
        t_4 = 1.4351594397758536e+37 + alpha_inv * (8.61095663865512e+37 + alpha_inv * t_3)
        t_5 = 2.5627847138854526e+35 + alpha_inv * (2.050227771108362e+36 + alpha_inv * t_4)
        t_6 = 2.847538570983836e+33 + alpha_inv * (2.847538570983836e+34 + alpha_inv * t_5)
        t_7 = 2.1572261901392697e+31 + alpha_inv * (2.588671428167124e+32 + alpha_inv * t_6)
        t_8 = 1.1852891154611373e+29 + alpha_inv * (1.659404761645592e+30 + alpha_inv * t_7)
        t_9 = 4.9387046477547386e+26 + alpha_inv * (7.901927436407582e+27 + alpha_inv * t_8)
        t_10 = 1.6139557672401106e+24 + alpha_inv * (2.905120381032199e+25 + alpha_inv * t_9)
        t_11 = 4.247252019052923e+21 + alpha_inv * (8.494504038105846e+22 + alpha_inv * t_10)
        t_12 = 9.19318618842624e+18 + alpha_inv * (2.0225009614537726e+20 + alpha_inv * t_11)
        t_13 = 1.665432280512e+16 + alpha_inv * (3.9970374732288e+17 + alpha_inv * t_12)
        t_14 = 948964262400.0 + alpha_inv * (25622035084800.0 + alpha_inv * (666172912204800.0 + alpha_inv * t_13))
        t_15 = 38955840.0 + alpha_inv * (1168675200.0 + alpha_inv * (33891580800.0 + alpha_inv * t_14))
        t_16 = 1190.0 + alpha_inv * (39270.0 + alpha_inv * (1256640.0 + alpha_inv * t_15))
        partial = half * alpha_inv * (1.0 + alpha_inv * (35.0 + alpha_inv * t_16))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_36(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.8599666339495063e+41 + alpha_inv * (3.7199332678990125e+41 + alpha_inv * 3.7199332678990125e+41)
        t_3 = 1.5499721949579218e+40 + alpha_inv * (6.199888779831687e+40 + alpha_inv * t_2)
        t_4 = 5.1665739831930726e+38 + alpha_inv * (3.0999443899158434e+39 + alpha_inv * t_3)
        t_5 = 9.22602496998763e+36 + alpha_inv * (7.380819975990104e+37 + alpha_inv * t_4)
        t_6 = 1.025113885554181e+35 + alpha_inv * (1.025113885554181e+36 + alpha_inv * t_5)
        t_7 = 7.766014284501371e+32 + alpha_inv * (9.319217141401645e+33 + alpha_inv * t_6)
        t_8 = 4.2670408156600944e+30 + alpha_inv * (5.973857141924132e+31 + alpha_inv * t_7)
        t_9 = 1.7779336731917059e+28 + alpha_inv * (2.8446938771067294e+29 + alpha_inv * t_8)
        t_10 = 5.810240762064398e+25 + alpha_inv * (1.0458433371715918e+27 + alpha_inv * t_9)
        t_11 = 1.529010726859052e+23 + alpha_inv * (3.0580214537181045e+24 + alpha_inv * t_10)
        t_12 = 3.309547027833447e+20 + alpha_inv * (7.281003461233583e+21 + alpha_inv * t_11)
        t_13 = 5.9955562098432e+17 + alpha_inv * (1.438933490362368e+19 + alpha_inv * t_12)
        t_14 = 922393263052800.0 + alpha_inv * (2.39822248393728e+16 + alpha_inv * t_13)
        t_15 = 42072307200.0 + alpha_inv * (1220096908800.0 + alpha_inv * (34162713446400.0 + alpha_inv * t_14))
        t_16 = 1413720.0 + alpha_inv * (45239040.0 + alpha_inv * (1402410240.0 + alpha_inv * t_15))
        t_17 = 1.0 + alpha_inv * (36.0 + alpha_inv * (1260.0 + alpha_inv * (42840.0 + alpha_inv * t_16)))
        partial = half * alpha_inv * t_17
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_37(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 6.881876545613173e+42 + alpha_inv * (1.3763753091226346e+43 + alpha_inv * 1.3763753091226346e+43)
        t_3 = 5.7348971213443104e+41 + alpha_inv * (2.2939588485377242e+42 + alpha_inv * t_2)
        t_4 = 1.9116323737814367e+40 + alpha_inv * (1.146979424268862e+41 + alpha_inv * t_3)
        t_5 = 3.4136292388954225e+38 + alpha_inv * (2.730903391116338e+39 + alpha_inv * t_4)
        t_6 = 3.79292137655047e+36 + alpha_inv * (3.79292137655047e+37 + alpha_inv * t_5)
        t_7 = 2.8734252852655075e+34 + alpha_inv * (3.448110342318609e+35 + alpha_inv * t_6)
        t_8 = 1.5788051017942349e+32 + alpha_inv * (2.2103271425119287e+33 + alpha_inv * t_7)
        t_9 = 6.578354590809312e+29 + alpha_inv * (1.05253673452949e+31 + alpha_inv * t_8)
        t_10 = 2.1497890819638275e+27 + alpha_inv * (3.8696203475348894e+28 + alpha_inv * t_9)
        t_11 = 5.657339689378493e+24 + alpha_inv * (1.1314679378756986e+26 + alpha_inv * t_10)
        t_12 = 1.2245324002983751e+22 + alpha_inv * (2.6939712806564254e+23 + alpha_inv * t_11)
        t_13 = 2.218355797641984e+19 + alpha_inv * (5.324053914340761e+20 + alpha_inv * t_12)
        t_14 = 3.41285507329536e+16 + alpha_inv * (8.873423190567936e+17 + alpha_inv * t_13)
        t_15 = 1556675366400.0 + alpha_inv * (45143585625600.0 + alpha_inv * (1264020397516800.0 + alpha_inv * t_14))
        t_16 = 52307640.0 + alpha_inv * (1673844480.0 + alpha_inv * (51889178880.0 + alpha_inv * t_15))
        t_17 = 1332.0 + alpha_inv * (46620.0 + alpha_inv * (1585080.0 + alpha_inv * t_16))
        partial = half * alpha_inv * (1.0 + alpha_inv * (37.0 + alpha_inv * t_17))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_38(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 2.6151130873330056e+44 + alpha_inv * (5.230226174666011e+44 + alpha_inv * 5.230226174666011e+44)
        t_3 = 2.179260906110838e+43 + alpha_inv * (8.717043624443352e+43 + alpha_inv * t_2)
        t_4 = 7.26420302036946e+41 + alpha_inv * (4.358521812221676e+42 + alpha_inv * t_3)
        t_5 = 1.2971791107802607e+40 + alpha_inv * (1.0377432886242086e+41 + alpha_inv * t_4)
        t_6 = 1.4413101230891785e+38 + alpha_inv * (1.4413101230891786e+39 + alpha_inv * t_5)
        t_7 = 1.0919016084008928e+36 + alpha_inv * (1.3102819300810714e+37 + alpha_inv * t_6)
        t_8 = 5.999459386818093e+33 + alpha_inv * (8.39924314154533e+34 + alpha_inv * t_7)
        t_9 = 2.4997747445075387e+31 + alpha_inv * (3.999639591212062e+32 + alpha_inv * t_8)
        t_10 = 8.169198511462545e+28 + alpha_inv * (1.470455732063258e+30 + alpha_inv * t_9)
        t_11 = 2.1497890819638275e+26 + alpha_inv * (4.299578163927655e+27 + alpha_inv * t_10)
        t_12 = 4.6532231211338253e+23 + alpha_inv * (1.0237090866494417e+25 + alpha_inv * t_11)
        t_13 = 8.429752031039539e+20 + alpha_inv * (2.0231404874494894e+22 + alpha_inv * t_12)
        t_14 = 1.2968849278522368e+18 + alpha_inv * (3.3719008124158157e+19 + alpha_inv * t_13)
        t_15 = 1715456253772800.0 + alpha_inv * (4.80327751056384e+16 + alpha_inv * t_14)
        t_16 = 63606090240.0 + alpha_inv * (1971788797440.0 + alpha_inv * (59153663923200.0 + alpha_inv * t_15))
        t_17 = 1771560.0 + alpha_inv * (60233040.0 + alpha_inv * (1987690320.0 + alpha_inv * t_16))
        t_18 = 1.0 + alpha_inv * (38.0 + alpha_inv * (1406.0 + alpha_inv * (50616.0 + alpha_inv * t_17)))
        partial = half * alpha_inv * t_18
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_39(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.0198941040598722e+46 + alpha_inv * (2.0397882081197444e+46 + alpha_inv * 2.0397882081197444e+46)
        t_3 = 8.499117533832268e+44 + alpha_inv * (3.399647013532907e+45 + alpha_inv * t_2)
        t_4 = 2.8330391779440895e+43 + alpha_inv * (1.6998235067664535e+44 + alpha_inv * t_3)
        t_5 = 5.058998532043017e+41 + alpha_inv * (4.0471988256344136e+42 + alpha_inv * t_4)
        t_6 = 5.621109480047796e+39 + alpha_inv * (5.6211094800477965e+40 + alpha_inv * t_5)
        t_7 = 4.258416272763482e+37 + alpha_inv * (5.1100995273161785e+38 + alpha_inv * t_6)
        t_8 = 2.339789160859056e+35 + alpha_inv * (3.2757048252026785e+36 + alpha_inv * t_7)
        t_9 = 9.7491215035794e+32 + alpha_inv * (1.559859440572704e+34 + alpha_inv * t_8)
        t_10 = 3.185987419470392e+30 + alpha_inv * (5.734777355046706e+31 + alpha_inv * t_9)
        t_11 = 8.384177419658927e+27 + alpha_inv * (1.6768354839317853e+29 + alpha_inv * t_10)
        t_12 = 1.814757017242192e+25 + alpha_inv * (3.9924654379328224e+26 + alpha_inv * t_11)
        t_13 = 3.28760329210542e+22 + alpha_inv * (7.890247901053009e+23 + alpha_inv * t_12)
        t_14 = 5.057851218623724e+19 + alpha_inv * (1.315041316842168e+21 + alpha_inv * t_13)
        t_15 = 6.69027938971392e+16 + alpha_inv * (1.8732782291198976e+18 + alpha_inv * t_14)
        t_16 = 2480637519360.0 + alpha_inv * (76899763100160.0 + alpha_inv * (2306992893004800.0 + alpha_inv * t_15))
        t_17 = 69090840.0 + alpha_inv * (2349088560.0 + alpha_inv * (77519922480.0 + alpha_inv * t_16))
        t_18 = 1482.0 + alpha_inv * (54834.0 + alpha_inv * (1974024.0 + alpha_inv * t_17))
        partial = half * alpha_inv * (1.0 + alpha_inv * (39.0 + alpha_inv * t_18))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 1.0 + alpha_inv * (4.0 + alpha_inv * (12.0 + alpha_inv * (24.0 + alpha_inv * 24.0)))
        partial = half * alpha_inv * t_2
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_40(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 4.0795764162394884e+47 + alpha_inv * (8.159152832478977e+47 + alpha_inv * 8.159152832478977e+47)
        t_3 = 3.399647013532907e+46 + alpha_inv * (1.3598588054131628e+47 + alpha_inv * t_2)
        t_4 = 1.1332156711776358e+45 + alpha_inv * (6.799294027065814e+45 + alpha_inv * t_3)
        t_5 = 2.0235994128172067e+43 + alpha_inv * (1.6188795302537654e+44 + alpha_inv * t_4)
        t_6 = 2.2484437920191186e+41 + alpha_inv * (2.2484437920191187e+42 + alpha_inv * t_5)
        t_7 = 1.703366509105393e+39 + alpha_inv * (2.0440398109264713e+40 + alpha_inv * t_6)
        t_8 = 9.359156643436224e+36 + alpha_inv * (1.3102819300810715e+38 + alpha_inv * t_7)
        t_9 = 3.8996486014317603e+34 + alpha_inv * (6.2394377622908165e+35 + alpha_inv * t_8)
        t_10 = 1.274394967788157e+32 + alpha_inv * (2.2939109420186826e+33 + alpha_inv * t_9)
        t_11 = 3.3536709678635706e+29 + alpha_inv * (6.707341935727142e+30 + alpha_inv * t_10)
        t_12 = 7.259028068968768e+26 + alpha_inv * (1.596986175173129e+28 + alpha_inv * t_11)
        t_13 = 1.315041316842168e+24 + alpha_inv * (3.1560991604212033e+25 + alpha_inv * t_12)
        t_14 = 2.0231404874494894e+21 + alpha_inv * (5.260165267368672e+22 + alpha_inv * t_13)
        t_15 = 2.676111755885568e+18 + alpha_inv * (7.49311291647959e+19 + alpha_inv * t_14)
        t_16 = 3075990524006400.0 + alpha_inv * (9.2279715720192e+16 + alpha_inv * t_15)
        t_17 = 93963542400.0 + alpha_inv * (3100796899200.0 + alpha_inv * (99225500774400.0 + alpha_inv * t_16))
        t_18 = 2193360.0 + alpha_inv * (78960960.0 + alpha_inv * (2763633600.0 + alpha_inv * t_17))
        t_19 = 1.0 + alpha_inv * (40.0 + alpha_inv * (1560.0 + alpha_inv * (59280.0 + alpha_inv * t_18)))
        partial = half * alpha_inv * t_19
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 5.0 + alpha_inv * (20.0 + alpha_inv * (60.0 + alpha_inv * (120.0 + alpha_inv * 120.0)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_2)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 30.0 + alpha_inv * (120.0 + alpha_inv * (360.0 + alpha_inv * (720.0 + alpha_inv * 720.0)))
        partial = half * alpha_inv * (1.0 + alpha_inv * (6.0 + alpha_inv * t_2))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 210.0 + alpha_inv * (840.0 + alpha_inv * (2520.0 + alpha_inv * (5040.0 + alpha_inv * 5040.0)))
        t_3 = alpha_inv * (1.0 + alpha_inv * (7.0 + alpha_inv * (42.0 + alpha_inv * t_2)))
        partial = half * t_3
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 6720.0 + alpha_inv * (20160.0 + alpha_inv * (40320.0 + alpha_inv * 40320.0))
        t_3 = 8.0 + alpha_inv * (56.0 + alpha_inv * (336.0 + alpha_inv * (1680.0 + alpha_inv * t_2)))
        partial = half * alpha_inv * (1.0 + alpha_inv * t_3)
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The stable sum.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        alpha_inv = 1.0 / alpha
        t_2 = 60480.0 + alpha_inv * (181440.0 + alpha_inv * (362880.0 + alpha_inv * 362880.0))
        t_3 = 72.0 + alpha_inv * (504.0 + alpha_inv * (3024.0 + alpha_inv * (15120.0 + alpha_inv * t_2)))
        partial = half * alpha_inv * (1.0 + alpha_inv * (9.0 + alpha_inv * t_3))
        out[0 * WIDTH + lane] = half * partial  # value


cdef void A_m1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow3 = t_3_inv * t_3_inv_pow2
        t_3_inv_pow5 = t_3_inv_pow2 * t_3_inv_pow3
        t_3_inv_pow10 = t_3_inv_pow5 * t_3_inv_pow5
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow10 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m10_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = -2.7557319223985893e-06 * exp0
        t_4 = t_3 + alpha * (2.7557319223985893e-06 * exp0 + alpha * 2.7557319223985893e-06 * ei1)
        t_5 = -1.6534391534391536e-05 * exp0
        t_6 = 6.613756613756614e-05 * exp0
        t_7 = t_6 + alpha * (t_5 + alpha * (5.5114638447971785e-06 * exp0 + alpha * t_4))
        t_8 = 0.001984126984126984 * exp0
        t_9 = -0.013888888888888888 * exp0
        t_10 = t_9 + alpha * (t_8 + alpha * (-0.00033068783068783067 * exp0 + alpha * t_7))
        t_11 = fabs(ei1)
        t_12 = fabs(exp0)
        t_13 = 2.7557319223985893e-06 * t_12
        t_14 = t_13 + alpha * (2.7557319223985893e-06 * t_12 + alpha * 2.7557319223985893e-06 * t_11)
        t_15 = 1.6534391534391536e-05 * t_12
        t_16 = 6.613756613756614e-05 * t_12
        t_17 = t_16 + alpha * (t_15 + alpha * (5.5114638447971785e-06 * t_12 + alpha * t_14))
        t_18 = 0.001984126984126984 * t_12
        t_19 = 0.013888888888888888 * t_12
        t_20 = t_19 + alpha * (t_18 + alpha * (0.00033068783068783067 * t_12 + alpha * t_17))
        t_21 = larger(0.0, alpha - 300.0)
        t_22 = (4.440892098500626e-16 * alpha + 3.9968028886505635e-15) * (0.1111111111111111 * t_12 + alpha * t_20)
        out[0 * WIDTH + lane] = 0.1111111111111111 * exp0 + alpha * t_10  # value
        out[1 * WIDTH + lane] = t_22 + t_21  # error


cdef void A_m1_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        ei0 = negative_ei(-alpha)
        t_2 = fabs(ei0)
        t_3 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = -ei0  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 1.9984014443252818e-15) * t_2 + t_3  # error


cdef void A_m2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow2 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m2_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = fabs(ei1)
        t_4 = fabs(exp0)
        t_5 = larger(0.0, alpha - 300.0)
        t_6 = (4.440892098500626e-16 * alpha + 2.220446049250313e-15) * (alpha * t_3 + t_4)
        out[0 * WIDTH + lane] = alpha * ei1 + exp0  # value
        out[1 * WIDTH + lane] = t_6 + t_5  # error


cdef void A_m3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow3 = t_3_inv * t_3_inv_pow2
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow3 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m3_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = fabs(ei1)
        t_4 = fabs(exp0)
        t_5 = larger(0.0, alpha - 300.0)
        t_6 = (4.440892098500626e-16 * alpha + 2.4424906541753444e-15) * (0.5 * t_4 + alpha * (0.5 * t_4 + alpha * 0.5 * t_3))
        out[0 * WIDTH + lane] = 0.5 * exp0 + alpha * (-0.5 * exp0 + alpha * -0.5 * ei1)  # value
        out[1 * WIDTH + lane] = t_6 + t_5  # error


cdef void A_m4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow4 = t_3_inv_pow2 * t_3_inv_pow2
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow4 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m4_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = -0.16666666666666666 * exp0
        t_4 = t_3 + alpha * (0.16666666666666666 * exp0 + alpha * 0.16666666666666666 * ei1)
        t_5 = fabs(ei1)
        t_6 = fabs(exp0)
        t_7 = 0.16666666666666666 * t_6
        t_8 = t_7 + alpha * (0.16666666666666666 * t_6 + alpha * 0.16666666666666666 * t_5)
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 2.6645352591003757e-15) * (0.3333333333333333 * t_6 + alpha * t_8)
        out[0 * WIDTH + lane] = 0.3333333333333333 * exp0 + alpha * t_4  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_m5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow3 = t_3_inv * t_3_inv_pow2
        t_3_inv_pow5 = t_3_inv_pow2 * t_3_inv_pow3
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow5 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m5_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = 0.041666666666666664 * exp0
        t_4 = t_3 + alpha * (-0.041666666666666664 * exp0 + alpha * -0.041666666666666664 * ei1)
        t_5 = fabs(ei1)
        t_6 = fabs(exp0)
        t_7 = 0.041666666666666664 * t_6
        t_8 = t_7 + alpha * (0.041666666666666664 * t_6 + alpha * 0.041666666666666664 * t_5)
        t_9 = larger(0.0, alpha - 300.0)
        t_10 = (4.440892098500626e-16 * alpha + 2.886579864025407e-15) * (0.25 * t_6 + alpha * (0.08333333333333333 * t_6 + alpha * t_8))
        out[0 * WIDTH + lane] = 0.25 * exp0 + alpha * (-0.08333333333333333 * exp0 + alpha * t_4)  # value
        out[1 * WIDTH + lane] = t_10 + t_9  # error


cdef void A_m6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow3 = t_3_inv * t_3_inv_pow2
        t_3_inv_pow6 = t_3_inv_pow3 * t_3_inv_pow3
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow6 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m6_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = -0.008333333333333333 * exp0
        t_4 = t_3 + alpha * (0.008333333333333333 * exp0 + alpha * 0.008333333333333333 * ei1)
        t_5 = fabs(ei1)
        t_6 = fabs(exp0)
        t_7 = 0.008333333333333333 * t_6
        t_8 = t_7 + alpha * (0.008333333333333333 * t_6 + alpha * 0.008333333333333333 * t_5)
        t_9 = 0.2 * t_6 + alpha * (0.05 * t_6 + alpha * (0.016666666666666666 * t_6 + alpha * t_8))
        t_10 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = 0.2 * exp0 + alpha * (-0.05 * exp0 + alpha * (0.016666666666666666 * exp0 + alpha * t_4))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 3.1086244689504383e-15) * t_9 + t_10  # error


cdef void A_m7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow3 = t_3_inv * t_3_inv_pow2
        t_3_inv_pow4 = t_3_inv_pow2 * t_3_inv_pow2
        t_3_inv_pow7 = t_3_inv_pow3 * t_3_inv_pow4
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow7 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m7_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = 0.001388888888888889 * exp0
        t_4 = t_3 + alpha * (-0.001388888888888889 * exp0 + alpha * -0.001388888888888889 * ei1)
        t_5 = 0.008333333333333333 * exp0
        t_6 = -0.03333333333333333 * exp0
        t_7 = t_6 + alpha * (t_5 + alpha * (-0.002777777777777778 * exp0 + alpha * t_4))
        t_8 = fabs(ei1)
        t_9 = fabs(exp0)
        t_10 = 0.001388888888888889 * t_9
        t_11 = t_10 + alpha * (0.001388888888888889 * t_9 + alpha * 0.001388888888888889 * t_8)
        t_12 = 0.008333333333333333 * t_9
        t_13 = 0.03333333333333333 * t_9
        t_14 = t_13 + alpha * (t_12 + alpha * (0.002777777777777778 * t_9 + alpha * t_11))
        t_15 = larger(0.0, alpha - 300.0)
        t_16 = (4.440892098500626e-16 * alpha + 3.3306690738754696e-15) * (0.16666666666666666 * t_9 + alpha * t_14)
        out[0 * WIDTH + lane] = 0.16666666666666666 * exp0 + alpha * t_7  # value
        out[1 * WIDTH + lane] = t_16 + t_15  # error


cdef void A_m8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow4 = t_3_inv_pow2 * t_3_inv_pow2
        t_3_inv_pow8 = t_3_inv_pow4 * t_3_inv_pow4
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow8 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m8_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = -0.0001984126984126984 * exp0
        t_4 = t_3 + alpha * (0.0001984126984126984 * exp0 + alpha * 0.0001984126984126984 * ei1)
        t_5 = -0.0011904761904761906 * exp0
        t_6 = 0.004761904761904762 * exp0
        t_7 = t_6 + alpha * (t_5 + alpha * (0.0003968253968253968 * exp0 + alpha * t_4))
        t_8 = 0.14285714285714285 * exp0
        t_9 = fabs(ei1)
        t_10 = fabs(exp0)
        t_11 = 0.0001984126984126984 * t_10
        t_12 = t_11 + alpha * (0.0001984126984126984 * t_10 + alpha * 0.0001984126984126984 * t_9)
        t_13 = 0.0011904761904761906 * t_10
        t_14 = 0.004761904761904762 * t_10
        t_15 = t_14 + alpha * (t_13 + alpha * (0.0003968253968253968 * t_10 + alpha * t_12))
        t_16 = 0.14285714285714285 * t_10
        t_17 = larger(0.0, alpha - 300.0)
        t_18 = (4.440892098500626e-16 * alpha + 3.552713678800501e-15) * (t_16 + alpha * (0.023809523809523808 * t_10 + alpha * t_15))
        out[0 * WIDTH + lane] = t_8 + alpha * (-0.023809523809523808 * exp0 + alpha * t_7)  # value
        out[1 * WIDTH + lane] = t_18 + t_17  # error


cdef void A_m9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrand in t.
    cdef Py_ssize_t lane
    for lane in range(count):
        t = rows[0 * WIDTH + lane]
        alpha = rows[1 * WIDTH + lane]
        half = inline_exp(-0.5 * alpha)
        x = inline_exp(t)
        t_3 = x + 1.0
        t_3_inv = 1.0 / t_3
        t_3_inv_pow2 = t_3_inv * t_3_inv
        t_3_inv_pow4 = t_3_inv_pow2 * t_3_inv_pow2
        t_3_inv_pow3 = t_3_inv * t_3_inv_pow2
        t_3_inv_pow5 = t_3_inv_pow2 * t_3_inv_pow3
        t_3_inv_pow9 = t_3_inv_pow4 * t_3_inv_pow5
        t_4 = inline_exp(-alpha * x)
        partial = half * x * t_3_inv_pow9 * t_4
        out[0 * WIDTH + lane] = half * partial  # term


cdef void A_m9_closed(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The closed form, and its rounding error.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        exp0 = inline_exp(-alpha)
        ei1 = negative_ei(-alpha)
        t_3 = 2.48015873015873e-05 * exp0
        t_4 = t_3 + alpha * (-2.48015873015873e-05 * exp0 + alpha * -2.48015873015873e-05 * ei1)
        t_5 = 0.00014880952380952382 * exp0
        t_6 = -0.0005952380952380953 * exp0
        t_7 = t_6 + alpha * (t_5 + alpha * (-4.96031746031746e-05 * exp0 + alpha * t_4))
        t_8 = -0.017857142857142856 * exp0
        t_9 = fabs(ei1)
        t_10 = fabs(exp0)
        t_11 = 2.48015873015873e-05 * t_10
        t_12 = t_11 + alpha * (2.48015873015873e-05 * t_10 + alpha * 2.48015873015873e-05 * t_9)
        t_13 = 0.00014880952380952382 * t_10
        t_14 = 0.0005952380952380953 * t_10
        t_15 = t_14 + alpha * (t_13 + alpha * (4.96031746031746e-05 * t_10 + alpha * t_12))
        t_16 = 0.017857142857142856 * t_10
        t_17 = 0.125 * t_10 + alpha * (t_16 + alpha * (0.002976190476190476 * t_10 + alpha * t_15))
        t_18 = larger(0.0, alpha - 300.0)
        out[0 * WIDTH + lane] = 0.125 * exp0 + alpha * (t_8 + alpha * (0.002976190476190476 * exp0 + alpha * t_7))  # value
        out[1 * WIDTH + lane] = (4.440892098500626e-16 * alpha + 3.774758283725532e-15) * t_17 + t_18  # error


cdef void rule_degree_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(48.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.18898223650461363  # step


cdef void rule_degree_10(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(75.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.13483997249264842  # step


cdef void rule_degree_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(51.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1796053020267749  # step


cdef void rule_degree_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(54.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.17149858514250885  # step


cdef void rule_degree_4(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(57.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1643989873053573  # step


cdef void rule_degree_5(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(60.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.15811388300841897  # step


cdef void rule_degree_6(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(63.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.15249857033260467  # step


cdef void rule_degree_7(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(66.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.14744195615489714  # step


cdef void rule_degree_8(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(69.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.14285714285714285  # step


cdef void rule_degree_9(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        alpha = rows[0 * WIDTH + lane]
        t_1 = inline_log(alpha)
        t_2 = larger(0.0, t_1)
        alpha_inv = 1.0 / alpha
        t_3 = inline_log(72.0 * alpha_inv)
        out[0 * WIDTH + lane] = -t_2 - 40.0  # first t
        out[1 * WIDTH + lane] = t_3  # last t
        out[2 * WIDTH + lane] = 0.1386750490563073  # step


cdef void rule_one_node(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # A trapezoid rule.
    cdef Py_ssize_t lane
    for lane in range(count):
        out[0 * WIDTH + lane] = 0.0  # first t
        out[1 * WIDTH + lane] = 0.0  # last t
        out[2 * WIDTH + lane] = 1.0  # step
