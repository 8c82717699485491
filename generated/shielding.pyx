# Written by `slaterforge generate` from templates/kernels.pyx.j2. Do not edit.
"""The one-centre shielding tensor.

Each function maps rows of inputs to rows of outputs, as rows.pxi describes. The lookup table
says which functions make up the kernel of each tuple. Cython infers that each name is a double.
"""

include "rows.pxi"
include "special.pxi"


cdef void shielding_angular_0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_0 = rows[0 * WIDTH + lane]
        out[0 * WIDTH + lane] += 0.4244131815783876 * K_0  # xx: 0, 0
        out[4 * WIDTH + lane] += 0.4244131815783876 * K_0  # yy: 0, 0
        out[8 * WIDTH + lane] += 0.4244131815783876 * K_0  # zz: 0, 0


cdef void shielding_angular_0_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_2 = rows[1 * WIDTH + lane]
        out[2 * WIDTH + lane] += 0.18980334491124723 * K_2  # xx: 0, 0
        out[4 * WIDTH + lane] += -0.3287490368327999 * K_2  # xx: 0, 2
        out[5 * WIDTH + lane] += -0.3287490368327999 * K_2  # xy: 0, -2
        out[13 * WIDTH + lane] += -0.3287490368327999 * K_2  # xz: 0, 1
        out[15 * WIDTH + lane] += -0.3287490368327999 * K_2  # yx: 0, -2
        out[22 * WIDTH + lane] += 0.18980334491124723 * K_2  # yy: 0, 0
        out[24 * WIDTH + lane] += 0.3287490368327999 * K_2  # yy: 0, 2
        out[26 * WIDTH + lane] += -0.3287490368327999 * K_2  # yz: 0, -1
        out[33 * WIDTH + lane] += -0.3287490368327999 * K_2  # zx: 0, 1
        out[36 * WIDTH + lane] += -0.3287490368327999 * K_2  # zy: 0, -1
        out[42 * WIDTH + lane] += -0.37960668982249446 * K_2  # zz: 0, 0


cdef void shielding_angular_0_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_1_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_0 = rows[0 * WIDTH + lane]
        K_2 = rows[1 * WIDTH + lane]
        t_1 = 0.4244131815783876 * K_0 + 0.16976527263135502 * K_2
        t_2 = 0.4244131815783876 * K_0 - 0.33953054526271004 * K_2
        out[0 * WIDTH + lane] += t_1  # xx: -1, -1
        out[4 * WIDTH + lane] += t_1  # xx: 0, 0
        out[8 * WIDTH + lane] += t_2  # xx: 1, 1
        out[11 * WIDTH + lane] += -0.25464790894703254 * K_2  # xy: -1, 1
        out[15 * WIDTH + lane] += -0.25464790894703254 * K_2  # xy: 1, -1
        out[23 * WIDTH + lane] += -0.25464790894703254 * K_2  # xz: 0, 1
        out[25 * WIDTH + lane] += -0.25464790894703254 * K_2  # xz: 1, 0
        out[29 * WIDTH + lane] += -0.25464790894703254 * K_2  # yx: -1, 1
        out[33 * WIDTH + lane] += -0.25464790894703254 * K_2  # yx: 1, -1
        out[36 * WIDTH + lane] += t_2  # yy: -1, -1
        out[40 * WIDTH + lane] += t_1  # yy: 0, 0
        out[44 * WIDTH + lane] += t_1  # yy: 1, 1
        out[46 * WIDTH + lane] += -0.25464790894703254 * K_2  # yz: -1, 0
        out[48 * WIDTH + lane] += -0.25464790894703254 * K_2  # yz: 0, -1
        out[59 * WIDTH + lane] += -0.25464790894703254 * K_2  # zx: 0, 1
        out[61 * WIDTH + lane] += -0.25464790894703254 * K_2  # zx: 1, 0
        out[64 * WIDTH + lane] += -0.25464790894703254 * K_2  # zy: -1, 0
        out[66 * WIDTH + lane] += -0.25464790894703254 * K_2  # zy: 0, -1
        out[72 * WIDTH + lane] += t_1  # zz: -1, -1
        out[76 * WIDTH + lane] += t_2  # zz: 0, 0
        out[80 * WIDTH + lane] += t_1  # zz: 1, 1


cdef void shielding_angular_1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_1_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_2 = rows[1 * WIDTH + lane]
        out[0 * WIDTH + lane] += -0.26358562758434234 * K_2  # xx: -1, -3
        out[2 * WIDTH + lane] += 0.06805751639558588 * K_2  # xx: -1, -1
        out[10 * WIDTH + lane] += 0.16670618833028558 * K_2  # xx: 0, 0
        out[12 * WIDTH + lane] += -0.21521676370430443 * K_2  # xx: 0, 2
        out[18 * WIDTH + lane] += 0.20417254918675765 * K_2  # xx: 1, 1
        out[20 * WIDTH + lane] += -0.26358562758434234 * K_2  # xx: 1, 3
        out[25 * WIDTH + lane] += 0.06805751639558588 * K_2  # xy: -1, 1
        out[27 * WIDTH + lane] += 0.26358562758434234 * K_2  # xy: -1, 3
        out[29 * WIDTH + lane] += -0.21521676370430443 * K_2  # xy: 0, -2
        out[35 * WIDTH + lane] += -0.26358562758434234 * K_2  # xy: 1, -3
        out[37 * WIDTH + lane] += 0.06805751639558588 * K_2  # xy: 1, -1
        out[43 * WIDTH + lane] += -0.21521676370430443 * K_2  # xz: -1, -2
        out[53 * WIDTH + lane] += -0.27223006558234353 * K_2  # xz: 0, 1
        out[59 * WIDTH + lane] += 0.16670618833028558 * K_2  # xz: 1, 0
        out[61 * WIDTH + lane] += -0.21521676370430443 * K_2  # xz: 1, 2
        out[67 * WIDTH + lane] += 0.06805751639558588 * K_2  # yx: -1, 1
        out[69 * WIDTH + lane] += 0.26358562758434234 * K_2  # yx: -1, 3
        out[71 * WIDTH + lane] += -0.21521676370430443 * K_2  # yx: 0, -2
        out[77 * WIDTH + lane] += -0.26358562758434234 * K_2  # yx: 1, -3
        out[79 * WIDTH + lane] += 0.06805751639558588 * K_2  # yx: 1, -1
        out[84 * WIDTH + lane] += 0.26358562758434234 * K_2  # yy: -1, -3
        out[86 * WIDTH + lane] += 0.20417254918675765 * K_2  # yy: -1, -1
        out[94 * WIDTH + lane] += 0.16670618833028558 * K_2  # yy: 0, 0
        out[96 * WIDTH + lane] += 0.21521676370430443 * K_2  # yy: 0, 2
        out[102 * WIDTH + lane] += 0.06805751639558588 * K_2  # yy: 1, 1
        out[104 * WIDTH + lane] += 0.26358562758434234 * K_2  # yy: 1, 3
        out[108 * WIDTH + lane] += 0.16670618833028558 * K_2  # yz: -1, 0
        out[110 * WIDTH + lane] += 0.21521676370430443 * K_2  # yz: -1, 2
        out[114 * WIDTH + lane] += -0.27223006558234353 * K_2  # yz: 0, -1
        out[120 * WIDTH + lane] += -0.21521676370430443 * K_2  # yz: 1, -2
        out[127 * WIDTH + lane] += -0.21521676370430443 * K_2  # zx: -1, -2
        out[137 * WIDTH + lane] += -0.27223006558234353 * K_2  # zx: 0, 1
        out[143 * WIDTH + lane] += 0.16670618833028558 * K_2  # zx: 1, 0
        out[145 * WIDTH + lane] += -0.21521676370430443 * K_2  # zx: 1, 2
        out[150 * WIDTH + lane] += 0.16670618833028558 * K_2  # zy: -1, 0
        out[152 * WIDTH + lane] += 0.21521676370430443 * K_2  # zy: -1, 2
        out[156 * WIDTH + lane] += -0.27223006558234353 * K_2  # zy: 0, -1
        out[162 * WIDTH + lane] += -0.21521676370430443 * K_2  # zy: 1, -2
        out[170 * WIDTH + lane] += -0.27223006558234353 * K_2  # zz: -1, -1
        out[178 * WIDTH + lane] += -0.33341237666057116 * K_2  # zz: 0, 0
        out[186 * WIDTH + lane] += -0.27223006558234353 * K_2  # zz: 1, 1


cdef void shielding_angular_2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_2 = rows[1 * WIDTH + lane]
        out[2 * WIDTH + lane] += 0.18980334491124723 * K_2  # xx: 0, 0
        out[4 * WIDTH + lane] += -0.3287490368327999 * K_2  # xx: 2, 0
        out[5 * WIDTH + lane] += -0.3287490368327999 * K_2  # xy: -2, 0
        out[13 * WIDTH + lane] += -0.3287490368327999 * K_2  # xz: 1, 0
        out[15 * WIDTH + lane] += -0.3287490368327999 * K_2  # yx: -2, 0
        out[22 * WIDTH + lane] += 0.18980334491124723 * K_2  # yy: 0, 0
        out[24 * WIDTH + lane] += 0.3287490368327999 * K_2  # yy: 2, 0
        out[26 * WIDTH + lane] += -0.3287490368327999 * K_2  # yz: -1, 0
        out[33 * WIDTH + lane] += -0.3287490368327999 * K_2  # zx: 1, 0
        out[36 * WIDTH + lane] += -0.3287490368327999 * K_2  # zy: -1, 0
        out[42 * WIDTH + lane] += -0.37960668982249446 * K_2  # zz: 0, 0


cdef void shielding_angular_2_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_0 = rows[0 * WIDTH + lane]
        K_2 = rows[1 * WIDTH + lane]
        t_1 = 0.4244131815783876 * K_0 - 0.12126090902239645 * K_2
        t_2 = 0.4244131815783876 * K_0 + 0.2425218180447929 * K_2
        t_3 = 0.4244131815783876 * K_0 + 0.12126090902239645 * K_2
        out[0 * WIDTH + lane] += t_1  # xx: -2, -2
        out[6 * WIDTH + lane] += t_2  # xx: -1, -1
        out[12 * WIDTH + lane] += t_3  # xx: 0, 0
        out[14 * WIDTH + lane] += 0.21003005539877792 * K_2  # xx: 0, 2
        out[18 * WIDTH + lane] += t_1  # xx: 1, 1
        out[22 * WIDTH + lane] += 0.21003005539877792 * K_2  # xx: 2, 0
        out[24 * WIDTH + lane] += t_1  # xx: 2, 2
        out[27 * WIDTH + lane] += 0.21003005539877792 * K_2  # xy: -2, 0
        out[33 * WIDTH + lane] += -0.18189136353359467 * K_2  # xy: -1, 1
        out[35 * WIDTH + lane] += 0.21003005539877792 * K_2  # xy: 0, -2
        out[41 * WIDTH + lane] += -0.18189136353359467 * K_2  # xy: 1, -1
        out[51 * WIDTH + lane] += -0.18189136353359467 * K_2  # xz: -2, -1
        out[55 * WIDTH + lane] += -0.18189136353359467 * K_2  # xz: -1, -2
        out[63 * WIDTH + lane] += -0.10501502769938896 * K_2  # xz: 0, 1
        out[67 * WIDTH + lane] += -0.10501502769938896 * K_2  # xz: 1, 0
        out[69 * WIDTH + lane] += -0.18189136353359467 * K_2  # xz: 1, 2
        out[73 * WIDTH + lane] += -0.18189136353359467 * K_2  # xz: 2, 1
        out[77 * WIDTH + lane] += 0.21003005539877792 * K_2  # yx: -2, 0
        out[83 * WIDTH + lane] += -0.18189136353359467 * K_2  # yx: -1, 1
        out[85 * WIDTH + lane] += 0.21003005539877792 * K_2  # yx: 0, -2
        out[91 * WIDTH + lane] += -0.18189136353359467 * K_2  # yx: 1, -1
        out[100 * WIDTH + lane] += t_1  # yy: -2, -2
        out[106 * WIDTH + lane] += t_1  # yy: -1, -1
        out[112 * WIDTH + lane] += t_3  # yy: 0, 0
        out[114 * WIDTH + lane] += -0.21003005539877792 * K_2  # yy: 0, 2
        out[118 * WIDTH + lane] += t_2  # yy: 1, 1
        out[122 * WIDTH + lane] += -0.21003005539877792 * K_2  # yy: 2, 0
        out[124 * WIDTH + lane] += t_1  # yy: 2, 2
        out[128 * WIDTH + lane] += -0.18189136353359467 * K_2  # yz: -2, 1
        out[132 * WIDTH + lane] += -0.10501502769938896 * K_2  # yz: -1, 0
        out[134 * WIDTH + lane] += 0.18189136353359467 * K_2  # yz: -1, 2
        out[136 * WIDTH + lane] += -0.10501502769938896 * K_2  # yz: 0, -1
        out[140 * WIDTH + lane] += -0.18189136353359467 * K_2  # yz: 1, -2
        out[146 * WIDTH + lane] += 0.18189136353359467 * K_2  # yz: 2, -1
        out[151 * WIDTH + lane] += -0.18189136353359467 * K_2  # zx: -2, -1
        out[155 * WIDTH + lane] += -0.18189136353359467 * K_2  # zx: -1, -2
        out[163 * WIDTH + lane] += -0.10501502769938896 * K_2  # zx: 0, 1
        out[167 * WIDTH + lane] += -0.10501502769938896 * K_2  # zx: 1, 0
        out[169 * WIDTH + lane] += -0.18189136353359467 * K_2  # zx: 1, 2
        out[173 * WIDTH + lane] += -0.18189136353359467 * K_2  # zx: 2, 1
        out[178 * WIDTH + lane] += -0.18189136353359467 * K_2  # zy: -2, 1
        out[182 * WIDTH + lane] += -0.10501502769938896 * K_2  # zy: -1, 0
        out[184 * WIDTH + lane] += 0.18189136353359467 * K_2  # zy: -1, 2
        out[186 * WIDTH + lane] += -0.10501502769938896 * K_2  # zy: 0, -1
        out[190 * WIDTH + lane] += -0.18189136353359467 * K_2  # zy: 1, -2
        out[196 * WIDTH + lane] += 0.18189136353359467 * K_2  # zy: 2, -1
        out[200 * WIDTH + lane] += t_2  # zz: -2, -2
        out[206 * WIDTH + lane] += t_1  # zz: -1, -1
        out[212 * WIDTH + lane] += 0.4244131815783876 * K_0 - 0.2425218180447929 * K_2  # zz: 0, 0
        out[218 * WIDTH + lane] += t_1  # zz: 1, 1
        out[224 * WIDTH + lane] += t_2  # zz: 2, 2


cdef void shielding_angular_2_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_3_1(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_2 = rows[1 * WIDTH + lane]
        out[0 * WIDTH + lane] += -0.26358562758434234 * K_2  # xx: -3, -1
        out[6 * WIDTH + lane] += 0.06805751639558588 * K_2  # xx: -1, -1
        out[10 * WIDTH + lane] += 0.16670618833028558 * K_2  # xx: 0, 0
        out[14 * WIDTH + lane] += 0.20417254918675765 * K_2  # xx: 1, 1
        out[16 * WIDTH + lane] += -0.21521676370430443 * K_2  # xx: 2, 0
        out[20 * WIDTH + lane] += -0.26358562758434234 * K_2  # xx: 3, 1
        out[23 * WIDTH + lane] += -0.26358562758434234 * K_2  # xy: -3, 1
        out[25 * WIDTH + lane] += -0.21521676370430443 * K_2  # xy: -2, 0
        out[29 * WIDTH + lane] += 0.06805751639558588 * K_2  # xy: -1, 1
        out[33 * WIDTH + lane] += 0.06805751639558588 * K_2  # xy: 1, -1
        out[39 * WIDTH + lane] += 0.26358562758434234 * K_2  # xy: 3, -1
        out[45 * WIDTH + lane] += -0.21521676370430443 * K_2  # xz: -2, -1
        out[53 * WIDTH + lane] += 0.16670618833028558 * K_2  # xz: 0, 1
        out[55 * WIDTH + lane] += -0.27223006558234353 * K_2  # xz: 1, 0
        out[59 * WIDTH + lane] += -0.21521676370430443 * K_2  # xz: 2, 1
        out[65 * WIDTH + lane] += -0.26358562758434234 * K_2  # yx: -3, 1
        out[67 * WIDTH + lane] += -0.21521676370430443 * K_2  # yx: -2, 0
        out[71 * WIDTH + lane] += 0.06805751639558588 * K_2  # yx: -1, 1
        out[75 * WIDTH + lane] += 0.06805751639558588 * K_2  # yx: 1, -1
        out[81 * WIDTH + lane] += 0.26358562758434234 * K_2  # yx: 3, -1
        out[84 * WIDTH + lane] += 0.26358562758434234 * K_2  # yy: -3, -1
        out[90 * WIDTH + lane] += 0.20417254918675765 * K_2  # yy: -1, -1
        out[94 * WIDTH + lane] += 0.16670618833028558 * K_2  # yy: 0, 0
        out[98 * WIDTH + lane] += 0.06805751639558588 * K_2  # yy: 1, 1
        out[100 * WIDTH + lane] += 0.21521676370430443 * K_2  # yy: 2, 0
        out[104 * WIDTH + lane] += 0.26358562758434234 * K_2  # yy: 3, 1
        out[110 * WIDTH + lane] += -0.21521676370430443 * K_2  # yz: -2, 1
        out[112 * WIDTH + lane] += -0.27223006558234353 * K_2  # yz: -1, 0
        out[114 * WIDTH + lane] += 0.16670618833028558 * K_2  # yz: 0, -1
        out[120 * WIDTH + lane] += 0.21521676370430443 * K_2  # yz: 2, -1
        out[129 * WIDTH + lane] += -0.21521676370430443 * K_2  # zx: -2, -1
        out[137 * WIDTH + lane] += 0.16670618833028558 * K_2  # zx: 0, 1
        out[139 * WIDTH + lane] += -0.27223006558234353 * K_2  # zx: 1, 0
        out[143 * WIDTH + lane] += -0.21521676370430443 * K_2  # zx: 2, 1
        out[152 * WIDTH + lane] += -0.21521676370430443 * K_2  # zy: -2, 1
        out[154 * WIDTH + lane] += -0.27223006558234353 * K_2  # zy: -1, 0
        out[156 * WIDTH + lane] += 0.16670618833028558 * K_2  # zy: 0, -1
        out[162 * WIDTH + lane] += 0.21521676370430443 * K_2  # zy: 2, -1
        out[174 * WIDTH + lane] += -0.27223006558234353 * K_2  # zz: -1, -1
        out[178 * WIDTH + lane] += -0.33341237666057116 * K_2  # zz: 0, 0
        out[182 * WIDTH + lane] += -0.27223006558234353 * K_2  # zz: 1, 1


cdef void shielding_angular_3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_3_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_0 = rows[0 * WIDTH + lane]
        K_2 = rows[1 * WIDTH + lane]
        t_1 = 0.4244131815783876 * K_0 - 0.14147106052612918 * K_2
        t_2 = 0.4244131815783876 * K_0 + 0.25464790894703254 * K_2
        t_3 = 0.4244131815783876 * K_0 + 0.11317684842090335 * K_2
        t_4 = 0.4244131815783876 * K_0 - 0.08488263631567751 * K_2
        t_5 = 0.4244131815783876 * K_0 + 0.28294212105225836 * K_2
        t_6 = 0.4244131815783876 * K_0 - 0.16976527263135502 * K_2
        out[0 * WIDTH + lane] += t_1  # xx: -3, -3
        out[2 * WIDTH + lane] += 0.10958301227759996 * K_2  # xx: -3, -1
        out[8 * WIDTH + lane] += 0.4244131815783876 * K_0  # xx: -2, -2
        out[14 * WIDTH + lane] += 0.10958301227759996 * K_2  # xx: -1, -3
        out[16 * WIDTH + lane] += t_2  # xx: -1, -1
        out[24 * WIDTH + lane] += t_3  # xx: 0, 0
        out[26 * WIDTH + lane] += 0.21916602455519993 * K_2  # xx: 0, 2
        out[32 * WIDTH + lane] += t_4  # xx: 1, 1
        out[34 * WIDTH + lane] += 0.10958301227759996 * K_2  # xx: 1, 3
        out[38 * WIDTH + lane] += 0.21916602455519993 * K_2  # xx: 2, 0
        out[40 * WIDTH + lane] += 0.4244131815783876 * K_0  # xx: 2, 2
        out[46 * WIDTH + lane] += 0.10958301227759996 * K_2  # xx: 3, 1
        out[48 * WIDTH + lane] += t_1  # xx: 3, 3
        out[53 * WIDTH + lane] += 0.10958301227759996 * K_2  # xy: -3, 1
        out[59 * WIDTH + lane] += 0.21916602455519993 * K_2  # xy: -2, 0
        out[67 * WIDTH + lane] += -0.16976527263135502 * K_2  # xy: -1, 1
        out[69 * WIDTH + lane] += -0.10958301227759996 * K_2  # xy: -1, 3
        out[71 * WIDTH + lane] += 0.21916602455519993 * K_2  # xy: 0, -2
        out[77 * WIDTH + lane] += 0.10958301227759996 * K_2  # xy: 1, -3
        out[79 * WIDTH + lane] += -0.16976527263135502 * K_2  # xy: 1, -1
        out[93 * WIDTH + lane] += -0.10958301227759996 * K_2  # xy: 3, -1
        out[99 * WIDTH + lane] += -0.1732659558297058 * K_2  # xz: -3, -2
        out[105 * WIDTH + lane] += -0.1732659558297058 * K_2  # xz: -2, -3
        out[107 * WIDTH + lane] += -0.1342112322786321 * K_2  # xz: -2, -1
        out[113 * WIDTH + lane] += -0.1342112322786321 * K_2  # xz: -1, -2
        out[123 * WIDTH + lane] += -0.06930638233188233 * K_2  # xz: 0, 1
        out[129 * WIDTH + lane] += -0.06930638233188233 * K_2  # xz: 1, 0
        out[131 * WIDTH + lane] += -0.1342112322786321 * K_2  # xz: 1, 2
        out[137 * WIDTH + lane] += -0.1342112322786321 * K_2  # xz: 2, 1
        out[139 * WIDTH + lane] += -0.1732659558297058 * K_2  # xz: 2, 3
        out[145 * WIDTH + lane] += -0.1732659558297058 * K_2  # xz: 3, 2
        out[151 * WIDTH + lane] += 0.10958301227759996 * K_2  # yx: -3, 1
        out[157 * WIDTH + lane] += 0.21916602455519993 * K_2  # yx: -2, 0
        out[165 * WIDTH + lane] += -0.16976527263135502 * K_2  # yx: -1, 1
        out[167 * WIDTH + lane] += -0.10958301227759996 * K_2  # yx: -1, 3
        out[169 * WIDTH + lane] += 0.21916602455519993 * K_2  # yx: 0, -2
        out[175 * WIDTH + lane] += 0.10958301227759996 * K_2  # yx: 1, -3
        out[177 * WIDTH + lane] += -0.16976527263135502 * K_2  # yx: 1, -1
        out[191 * WIDTH + lane] += -0.10958301227759996 * K_2  # yx: 3, -1
        out[196 * WIDTH + lane] += t_1  # yy: -3, -3
        out[198 * WIDTH + lane] += -0.10958301227759996 * K_2  # yy: -3, -1
        out[204 * WIDTH + lane] += 0.4244131815783876 * K_0  # yy: -2, -2
        out[210 * WIDTH + lane] += -0.10958301227759996 * K_2  # yy: -1, -3
        out[212 * WIDTH + lane] += t_4  # yy: -1, -1
        out[220 * WIDTH + lane] += t_3  # yy: 0, 0
        out[222 * WIDTH + lane] += -0.21916602455519993 * K_2  # yy: 0, 2
        out[228 * WIDTH + lane] += t_2  # yy: 1, 1
        out[230 * WIDTH + lane] += -0.10958301227759996 * K_2  # yy: 1, 3
        out[234 * WIDTH + lane] += -0.21916602455519993 * K_2  # yy: 2, 0
        out[236 * WIDTH + lane] += 0.4244131815783876 * K_0  # yy: 2, 2
        out[242 * WIDTH + lane] += -0.10958301227759996 * K_2  # yy: 3, 1
        out[244 * WIDTH + lane] += t_1  # yy: 3, 3
        out[250 * WIDTH + lane] += -0.1732659558297058 * K_2  # yz: -3, 2
        out[256 * WIDTH + lane] += -0.1342112322786321 * K_2  # yz: -2, 1
        out[258 * WIDTH + lane] += 0.1732659558297058 * K_2  # yz: -2, 3
        out[262 * WIDTH + lane] += -0.06930638233188233 * K_2  # yz: -1, 0
        out[264 * WIDTH + lane] += 0.1342112322786321 * K_2  # yz: -1, 2
        out[268 * WIDTH + lane] += -0.06930638233188233 * K_2  # yz: 0, -1
        out[274 * WIDTH + lane] += -0.1342112322786321 * K_2  # yz: 1, -2
        out[280 * WIDTH + lane] += -0.1732659558297058 * K_2  # yz: 2, -3
        out[282 * WIDTH + lane] += 0.1342112322786321 * K_2  # yz: 2, -1
        out[288 * WIDTH + lane] += 0.1732659558297058 * K_2  # yz: 3, -2
        out[295 * WIDTH + lane] += -0.1732659558297058 * K_2  # zx: -3, -2
        out[301 * WIDTH + lane] += -0.1732659558297058 * K_2  # zx: -2, -3
        out[303 * WIDTH + lane] += -0.1342112322786321 * K_2  # zx: -2, -1
        out[309 * WIDTH + lane] += -0.1342112322786321 * K_2  # zx: -1, -2
        out[319 * WIDTH + lane] += -0.06930638233188233 * K_2  # zx: 0, 1
        out[325 * WIDTH + lane] += -0.06930638233188233 * K_2  # zx: 1, 0
        out[327 * WIDTH + lane] += -0.1342112322786321 * K_2  # zx: 1, 2
        out[333 * WIDTH + lane] += -0.1342112322786321 * K_2  # zx: 2, 1
        out[335 * WIDTH + lane] += -0.1732659558297058 * K_2  # zx: 2, 3
        out[341 * WIDTH + lane] += -0.1732659558297058 * K_2  # zx: 3, 2
        out[348 * WIDTH + lane] += -0.1732659558297058 * K_2  # zy: -3, 2
        out[354 * WIDTH + lane] += -0.1342112322786321 * K_2  # zy: -2, 1
        out[356 * WIDTH + lane] += 0.1732659558297058 * K_2  # zy: -2, 3
        out[360 * WIDTH + lane] += -0.06930638233188233 * K_2  # zy: -1, 0
        out[362 * WIDTH + lane] += 0.1342112322786321 * K_2  # zy: -1, 2
        out[366 * WIDTH + lane] += -0.06930638233188233 * K_2  # zy: 0, -1
        out[372 * WIDTH + lane] += -0.1342112322786321 * K_2  # zy: 1, -2
        out[378 * WIDTH + lane] += -0.1732659558297058 * K_2  # zy: 2, -3
        out[380 * WIDTH + lane] += 0.1342112322786321 * K_2  # zy: 2, -1
        out[386 * WIDTH + lane] += 0.1732659558297058 * K_2  # zy: 3, -2
        out[392 * WIDTH + lane] += t_5  # zz: -3, -3
        out[400 * WIDTH + lane] += 0.4244131815783876 * K_0  # zz: -2, -2
        out[408 * WIDTH + lane] += t_6  # zz: -1, -1
        out[416 * WIDTH + lane] += 0.4244131815783876 * K_0 - 0.2263536968418067 * K_2  # zz: 0, 0
        out[424 * WIDTH + lane] += t_6  # zz: 1, 1
        out[432 * WIDTH + lane] += 0.4244131815783876 * K_0  # zz: 2, 2
        out[440 * WIDTH + lane] += t_5  # zz: 3, 3


cdef void shielding_angular_4_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane


cdef void shielding_angular_5_3(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The elements that no selection rule forbids.
    cdef Py_ssize_t lane
    for lane in range(count):
        K_2 = rows[1 * WIDTH + lane]
        out[0 * WIDTH + lane] += -0.2861393086477359 * K_2  # xx: -5, -3
        out[8 * WIDTH + lane] += -0.221642555417597 * K_2  # xx: -4, -2
        out[14 * WIDTH + lane] += 0.08531025935615077 * K_2  # xx: -3, -3
        out[16 * WIDTH + lane] += -0.16520260687350372 * K_2  # xx: -3, -1
        out[22 * WIDTH + lane] += 0.12796538903422616 * K_2  # xx: -2, -2
        out[28 * WIDTH + lane] += -0.01974548820718344 * K_2  # xx: -1, -3
        out[30 * WIDTH + lane] += 0.07647394698915641 * K_2  # xx: -1, -1
        out[38 * WIDTH + lane] += 0.16122123609914013 * K_2  # xx: 0, 0
        out[40 * WIDTH + lane] += -0.062440716246694374 * K_2  # xx: 0, 2
        out[46 * WIDTH + lane] += 0.22942184096746923 * K_2  # xx: 1, 1
        out[48 * WIDTH + lane] += -0.01974548820718344 * K_2  # xx: 1, 3
        out[52 * WIDTH + lane] += -0.16520260687350372 * K_2  # xx: 2, 0
        out[54 * WIDTH + lane] += 0.12796538903422616 * K_2  # xx: 2, 2
        out[60 * WIDTH + lane] += -0.16520260687350372 * K_2  # xx: 3, 1
        out[62 * WIDTH + lane] += 0.08531025935615077 * K_2  # xx: 3, 3
        out[68 * WIDTH + lane] += -0.221642555417597 * K_2  # xx: 4, 2
        out[76 * WIDTH + lane] += -0.2861393086477359 * K_2  # xx: 5, 3
        out[83 * WIDTH + lane] += -0.2861393086477359 * K_2  # xy: -5, 3
        out[89 * WIDTH + lane] += -0.221642555417597 * K_2  # xy: -4, 2
        out[95 * WIDTH + lane] += -0.16520260687350372 * K_2  # xy: -3, 1
        out[101 * WIDTH + lane] += -0.16520260687350372 * K_2  # xy: -2, 0
        out[109 * WIDTH + lane] += 0.07647394698915641 * K_2  # xy: -1, 1
        out[111 * WIDTH + lane] += 0.01974548820718344 * K_2  # xy: -1, 3
        out[113 * WIDTH + lane] += -0.062440716246694374 * K_2  # xy: 0, -2
        out[119 * WIDTH + lane] += -0.01974548820718344 * K_2  # xy: 1, -3
        out[121 * WIDTH + lane] += 0.07647394698915641 * K_2  # xy: 1, -1
        out[135 * WIDTH + lane] += 0.16520260687350372 * K_2  # xy: 3, -1
        out[141 * WIDTH + lane] += 0.221642555417597 * K_2  # xy: 4, -2
        out[147 * WIDTH + lane] += 0.2861393086477359 * K_2  # xy: 5, -3
        out[161 * WIDTH + lane] += -0.180970388686552 * K_2  # xz: -4, -3
        out[169 * WIDTH + lane] += -0.20896660524706398 * K_2  # xz: -3, -2
        out[175 * WIDTH + lane] += 0.052241651311765995 * K_2  # xz: -2, -3
        out[177 * WIDTH + lane] += -0.20233104550884456 * K_2  # xz: -2, -1
        out[183 * WIDTH + lane] += 0.09673274165948408 * K_2  # xz: -1, -2
        out[193 * WIDTH + lane] += 0.1974548820718344 * K_2  # xz: 0, 1
        out[199 * WIDTH + lane] += -0.2497628649867775 * K_2  # xz: 1, 0
        out[201 * WIDTH + lane] += 0.09673274165948408 * K_2  # xz: 1, 2
        out[207 * WIDTH + lane] += -0.20233104550884456 * K_2  # xz: 2, 1
        out[209 * WIDTH + lane] += 0.052241651311765995 * K_2  # xz: 2, 3
        out[215 * WIDTH + lane] += -0.20896660524706398 * K_2  # xz: 3, 2
        out[223 * WIDTH + lane] += -0.180970388686552 * K_2  # xz: 4, 3
        out[237 * WIDTH + lane] += -0.2861393086477359 * K_2  # yx: -5, 3
        out[243 * WIDTH + lane] += -0.221642555417597 * K_2  # yx: -4, 2
        out[249 * WIDTH + lane] += -0.16520260687350372 * K_2  # yx: -3, 1
        out[255 * WIDTH + lane] += -0.16520260687350372 * K_2  # yx: -2, 0
        out[263 * WIDTH + lane] += 0.07647394698915641 * K_2  # yx: -1, 1
        out[265 * WIDTH + lane] += 0.01974548820718344 * K_2  # yx: -1, 3
        out[267 * WIDTH + lane] += -0.062440716246694374 * K_2  # yx: 0, -2
        out[273 * WIDTH + lane] += -0.01974548820718344 * K_2  # yx: 1, -3
        out[275 * WIDTH + lane] += 0.07647394698915641 * K_2  # yx: 1, -1
        out[289 * WIDTH + lane] += 0.16520260687350372 * K_2  # yx: 3, -1
        out[295 * WIDTH + lane] += 0.221642555417597 * K_2  # yx: 4, -2
        out[301 * WIDTH + lane] += 0.2861393086477359 * K_2  # yx: 5, -3
        out[308 * WIDTH + lane] += 0.2861393086477359 * K_2  # yy: -5, -3
        out[316 * WIDTH + lane] += 0.221642555417597 * K_2  # yy: -4, -2
        out[322 * WIDTH + lane] += 0.08531025935615077 * K_2  # yy: -3, -3
        out[324 * WIDTH + lane] += 0.16520260687350372 * K_2  # yy: -3, -1
        out[330 * WIDTH + lane] += 0.12796538903422616 * K_2  # yy: -2, -2
        out[336 * WIDTH + lane] += 0.01974548820718344 * K_2  # yy: -1, -3
        out[338 * WIDTH + lane] += 0.22942184096746923 * K_2  # yy: -1, -1
        out[346 * WIDTH + lane] += 0.16122123609914013 * K_2  # yy: 0, 0
        out[348 * WIDTH + lane] += 0.062440716246694374 * K_2  # yy: 0, 2
        out[354 * WIDTH + lane] += 0.07647394698915641 * K_2  # yy: 1, 1
        out[356 * WIDTH + lane] += 0.01974548820718344 * K_2  # yy: 1, 3
        out[360 * WIDTH + lane] += 0.16520260687350372 * K_2  # yy: 2, 0
        out[362 * WIDTH + lane] += 0.12796538903422616 * K_2  # yy: 2, 2
        out[368 * WIDTH + lane] += 0.16520260687350372 * K_2  # yy: 3, 1
        out[370 * WIDTH + lane] += 0.08531025935615077 * K_2  # yy: 3, 3
        out[376 * WIDTH + lane] += 0.221642555417597 * K_2  # yy: 4, 2
        out[384 * WIDTH + lane] += 0.2861393086477359 * K_2  # yy: 5, 3
        out[398 * WIDTH + lane] += -0.180970388686552 * K_2  # yz: -4, 3
        out[404 * WIDTH + lane] += -0.20896660524706398 * K_2  # yz: -3, 2
        out[410 * WIDTH + lane] += -0.20233104550884456 * K_2  # yz: -2, 1
        out[412 * WIDTH + lane] += -0.052241651311765995 * K_2  # yz: -2, 3
        out[416 * WIDTH + lane] += -0.2497628649867775 * K_2  # yz: -1, 0
        out[418 * WIDTH + lane] += -0.09673274165948408 * K_2  # yz: -1, 2
        out[422 * WIDTH + lane] += 0.1974548820718344 * K_2  # yz: 0, -1
        out[428 * WIDTH + lane] += 0.09673274165948408 * K_2  # yz: 1, -2
        out[434 * WIDTH + lane] += 0.052241651311765995 * K_2  # yz: 2, -3
        out[436 * WIDTH + lane] += 0.20233104550884456 * K_2  # yz: 2, -1
        out[442 * WIDTH + lane] += 0.20896660524706398 * K_2  # yz: 3, -2
        out[448 * WIDTH + lane] += 0.180970388686552 * K_2  # yz: 4, -3
        out[469 * WIDTH + lane] += -0.180970388686552 * K_2  # zx: -4, -3
        out[477 * WIDTH + lane] += -0.20896660524706398 * K_2  # zx: -3, -2
        out[483 * WIDTH + lane] += 0.052241651311765995 * K_2  # zx: -2, -3
        out[485 * WIDTH + lane] += -0.20233104550884456 * K_2  # zx: -2, -1
        out[491 * WIDTH + lane] += 0.09673274165948408 * K_2  # zx: -1, -2
        out[501 * WIDTH + lane] += 0.1974548820718344 * K_2  # zx: 0, 1
        out[507 * WIDTH + lane] += -0.2497628649867775 * K_2  # zx: 1, 0
        out[509 * WIDTH + lane] += 0.09673274165948408 * K_2  # zx: 1, 2
        out[515 * WIDTH + lane] += -0.20233104550884456 * K_2  # zx: 2, 1
        out[517 * WIDTH + lane] += 0.052241651311765995 * K_2  # zx: 2, 3
        out[523 * WIDTH + lane] += -0.20896660524706398 * K_2  # zx: 3, 2
        out[531 * WIDTH + lane] += -0.180970388686552 * K_2  # zx: 4, 3
        out[552 * WIDTH + lane] += -0.180970388686552 * K_2  # zy: -4, 3
        out[558 * WIDTH + lane] += -0.20896660524706398 * K_2  # zy: -3, 2
        out[564 * WIDTH + lane] += -0.20233104550884456 * K_2  # zy: -2, 1
        out[566 * WIDTH + lane] += -0.052241651311765995 * K_2  # zy: -2, 3
        out[570 * WIDTH + lane] += -0.2497628649867775 * K_2  # zy: -1, 0
        out[572 * WIDTH + lane] += -0.09673274165948408 * K_2  # zy: -1, 2
        out[576 * WIDTH + lane] += 0.1974548820718344 * K_2  # zy: 0, -1
        out[582 * WIDTH + lane] += 0.09673274165948408 * K_2  # zy: 1, -2
        out[588 * WIDTH + lane] += 0.052241651311765995 * K_2  # zy: 2, -3
        out[590 * WIDTH + lane] += 0.20233104550884456 * K_2  # zy: 2, -1
        out[596 * WIDTH + lane] += 0.20896660524706398 * K_2  # zy: 3, -2
        out[602 * WIDTH + lane] += 0.180970388686552 * K_2  # zy: 4, -3
        out[630 * WIDTH + lane] += -0.17062051871230155 * K_2  # zz: -3, -3
        out[638 * WIDTH + lane] += -0.2559307780684523 * K_2  # zz: -2, -2
        out[646 * WIDTH + lane] += -0.30589578795662564 * K_2  # zz: -1, -1
        out[654 * WIDTH + lane] += -0.32244247219828026 * K_2  # zz: 0, 0
        out[662 * WIDTH + lane] += -0.30589578795662564 * K_2  # zz: 1, 1
        out[670 * WIDTH + lane] += -0.2559307780684523 * K_2  # zz: 2, 2
        out[678 * WIDTH + lane] += -0.17062051871230155 * K_2  # zz: 3, 3


cdef void shielding_radial_b1l0_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.39269908169872414 * total_inv_pow2  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.04908738521234052 * share2_pow2 * total_inv_pow2  # K_2


cdef void shielding_radial_b1l0_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = total_inv_pow2 * (0.19634954084936207 * share2 + 0.09817477042468103)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share2_pow2 * (0.006135923151542565 + share2 * 0.02454369260617026)  # K_2


cdef void shielding_radial_b1l0_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        total_inv_pow2 = total_inv * total_inv
        t_1 = 0.04908738521234052 + share2 * (0.09817477042468103 + share2 * 0.09817477042468103)
        out[0 * WIDTH + lane] = total_inv_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.0018407769454627694 + share2 * (0.007363107781851078 + share2 * 0.01227184630308513)
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share2_pow2 * t_1  # K_2


cdef void shielding_radial_b1l0_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.5707963267948966 * share2_sqrt_pow3 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.8137993642342178 * share2_sqrt_pow5 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.9869176531592203 * share2_sqrt_pow7 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.9934588265796102 * share2_sqrt_pow7 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l0_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.1241043182442114 * share2_sqrt_pow9 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.0620521591221057 * share2_sqrt_pow9 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l0_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.239002544483619 * share2_sqrt_pow11 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b1l0_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.1195012722418094 * share2_sqrt_pow11 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l1_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.14726215563702155 * share1 * share2 * total_inv_pow2  # K_0
        out[1 * WIDTH + lane] = 0.07363107781851078 * share1 * share2 * total_inv_pow2  # K_2


cdef void shielding_radial_b1l1_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = share1 * total_inv_pow2 * share2 * (0.02454369260617026 + share2 * 0.09817477042468103)  # K_0
        out[1 * WIDTH + lane] = share1 * total_inv_pow2 * share2 * (0.01227184630308513 + share2 * 0.04908738521234052)  # K_2


cdef void shielding_radial_b1l1_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.009203884727313847 + share2 * (0.03681553890925539 + share2 * 0.06135923151542565)
        total_inv_pow2 = total_inv * total_inv
        t_2 = 0.0046019423636569235 + share2 * (0.018407769454627694 + share2 * 0.030679615757712823)
        out[0 * WIDTH + lane] = share1 * total_inv_pow2 * share2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1 * total_inv_pow2 * share2 * t_2  # K_2


cdef void shielding_radial_b1l1_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.3603495231756635 * share1 * share2_sqrt_pow5 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.6801747615878317 * share1 * share2_sqrt_pow5 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l1_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.9869176531592203 * share1 * share2_sqrt_pow7 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.9934588265796102 * share1 * share2_sqrt_pow7 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l1_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.6551303978052645 * share1 * share2_sqrt_pow9 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1 * share2_sqrt_pow9 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1 * share2_sqrt_pow9 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l1_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 3.358503816725428 * share1 * share2_sqrt_pow11 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.679251908362714 * share1 * share2_sqrt_pow11 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.679251908362714 * share1 * share2_sqrt_pow11 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.04908738521234052 * share1_pow2 * total_inv_pow2  # K_2


cdef void shielding_radial_b1l2_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0818123086872342 * share1_pow2 * share2_pow2 * total_inv_pow2  # K_0
        out[1 * WIDTH + lane] = 0.0409061543436171 * share1_pow2 * share2_pow2 * total_inv_pow2  # K_2


cdef void shielding_radial_b1l2_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_pow2 * total_inv_pow2 * (0.04908738521234052 * share2 + 0.01227184630308513)  # K_2


cdef void shielding_radial_b1l2_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = share1_pow2 * total_inv_pow2 * share2_pow2 * (0.010226538585904275 + share2 * 0.06135923151542565)  # K_0
        out[1 * WIDTH + lane] = share1_pow2 * total_inv_pow2 * share2_pow2 * (0.0051132692929521375 + share2 * 0.030679615757712823)  # K_2


cdef void shielding_radial_b1l2_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        t_1 = 0.006135923151542565 + share2 * (0.02454369260617026 + share2 * 0.0409061543436171)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_pow2 * total_inv_pow2 * t_1  # K_2


cdef void shielding_radial_b1l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.0030679615757712823 + share2 * (0.018407769454627694 + share2 * 0.04295146206079795)
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        t_2 = 0.0015339807878856412 + share2 * (0.009203884727313847 + share2 * 0.021475731030398976)
        out[0 * WIDTH + lane] = share1_pow2 * total_inv_pow2 * share2_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_pow2 * total_inv_pow2 * share2_pow2 * t_2  # K_2


cdef void shielding_radial_b1l2_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.19634954084936207 * share1_pow2 * share2_sqrt_pow3 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.45344984105855446 * share1_pow2 * share2_sqrt_pow5 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.655764710966017 * share1_pow2 * share2_sqrt_pow7 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.8278823554830085 * share1_pow2 * share2_sqrt_pow7 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.8278823554830085 * share1_pow2 * share2_sqrt_pow7 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.6551303978052645 * share1_pow2 * share2_sqrt_pow9 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1_pow2 * share2_sqrt_pow9 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1_pow2 * share2_sqrt_pow9 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 3.9182544528463326 * share1_pow2 * share2_sqrt_pow11 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.9591272264231663 * share1_pow2 * share2_sqrt_pow11 * total_sqrt_inv  # K_2


cdef void shielding_radial_b1l2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.9591272264231663 * share1_pow2 * share2_sqrt_pow11 * total_sqrt_inv  # K_2


cdef void shielding_radial_b2l0_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = total_inv_pow2 * (0.19634954084936207 * share1 + 0.09817477042468103)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_pow2 * total_inv_pow2 * (0.04908738521234052 * share1 + 0.01227184630308513)  # K_2


cdef void shielding_radial_b2l0_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.04908738521234052 * share2 + 0.02454369260617026
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = total_inv_pow2 * (t_1 + share1 * (0.14726215563702155 * share2 + 0.04908738521234052))  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.006135923151542565 * share1 + 0.0015339807878856412
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        t_2 = share2_pow2 * (t_1 + share2 * (0.030679615757712823 * share1 + 0.006135923151542565))
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * t_2  # K_2


cdef void shielding_radial_b2l0_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.07363107781851078 * share1 + 0.02454369260617026
        t_2 = 0.02454369260617026 * share1 + 0.01227184630308513
        total_inv_pow2 = total_inv * total_inv
        t_3 = t_2 + share2 * (t_1 + share2 * (0.09817477042468103 * share1 + 0.02454369260617026))
        out[0 * WIDTH + lane] = total_inv_pow2 * t_3  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.009203884727313847 * share1 + 0.0018407769454627694
        t_2 = 0.0018407769454627694 * share1 + 0.00046019423636569235
        share2_pow2 = share2 * share2
        t_3 = t_2 + share2 * (t_1 + share2 * (0.018407769454627694 * share1 + 0.0030679615757712823))
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share2_pow2 * t_3  # K_2


cdef void shielding_radial_b2l0_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow3 * total_sqrt_inv * (0.7853981633974483 * share1 + 0.39269908169872414)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * (1.3603495231756635 * share1 + 0.45344984105855446)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * (1.9869176531592203 * share1 + 0.4967294132898051)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * (0.9934588265796102 * share1 + 0.24836470664490254)  # K_2


cdef void shielding_radial_b2l0_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * (2.6551303978052645 * share1 + 0.5310260795610529)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * (1.3275651989026322 * share1 + 0.2655130397805264)  # K_2


cdef void shielding_radial_b2l0_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * (3.358503816725428 * share1 + 0.5597506361209047)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b2l0_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * (1.679251908362714 * share1 + 0.27987531806045235)  # K_2


cdef void shielding_radial_b2l1_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = share2 * total_inv_pow2 * share1 * (0.02454369260617026 + share1 * 0.09817477042468103)  # K_0
        out[1 * WIDTH + lane] = share2 * total_inv_pow2 * share1 * (0.01227184630308513 + share1 * 0.04908738521234052)  # K_2


cdef void shielding_radial_b2l1_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = share2 * (0.00409061543436171 + share2 * 0.01636246173744684)
        t_2 = t_1 + share1 * share2 * (0.01636246173744684 + share2 * 0.0818123086872342)
        total_inv_pow2 = total_inv * total_inv
        t_3 = share2 * (0.002045307717180855 + share2 * 0.00818123086872342)
        t_4 = t_3 + share1 * share2 * (0.00818123086872342 + share2 * 0.0409061543436171)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1 * t_2  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1 * t_4  # K_2


cdef void shielding_radial_b2l1_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.006135923151542565 + share2 * (0.030679615757712823 + share2 * 0.06135923151542565)
        t_2 = 0.0015339807878856412 + share2 * (0.006135923151542565 + share2 * 0.010226538585904275)
        total_inv_pow2 = total_inv * total_inv
        t_3 = 0.0030679615757712823 + share2 * (0.015339807878856412 + share2 * 0.030679615757712823)
        t_4 = 0.0007669903939428206 + share2 * (0.0030679615757712823 + share2 * 0.0051132692929521375)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1 * (share2 * t_2 + share1 * share2 * t_1)  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1 * (share2 * t_4 + share1 * share2 * t_3)  # K_2


cdef void shielding_radial_b2l1_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * share1 * (0.22672492052927723 + share1 * 0.9068996821171089)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * share1 * (0.11336246026463861 + share1 * 0.45344984105855446)  # K_2


cdef void shielding_radial_b2l1_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1 * (0.33115294219320335 + share1 * 1.655764710966017)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1 * (0.16557647109660167 + share1 * 0.8278823554830085)  # K_2


cdef void shielding_radial_b2l1_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1 * (0.4425217329675441 + share1 * 2.6551303978052645)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1 * (0.22126086648377205 + share1 * 1.3275651989026322)  # K_2


cdef void shielding_radial_b2l1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1 * (0.22126086648377205 + share1 * 1.3275651989026322)  # K_2


cdef void shielding_radial_b2l1_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1 * (0.5597506361209047 + share1 * 3.9182544528463326)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1 * (0.27987531806045235 + share1 * 1.9591272264231663)  # K_2


cdef void shielding_radial_b2l1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1 * (0.27987531806045235 + share1 * 1.9591272264231663)  # K_2


cdef void shielding_radial_b2l2_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (0.006135923151542565 + share1 * 0.02454369260617026)  # K_2


cdef void shielding_radial_b2l2_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = share2_pow2 * total_inv_pow2 * share1_pow2 * (0.010226538585904275 + share1 * 0.06135923151542565)  # K_0
        out[1 * WIDTH + lane] = share2_pow2 * total_inv_pow2 * share1_pow2 * (0.0051132692929521375 + share1 * 0.030679615757712823)  # K_2


cdef void shielding_radial_b2l2_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.006135923151542565 * share2 + 0.0015339807878856412
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        t_2 = share1_pow2 * (t_1 + share1 * (0.030679615757712823 * share2 + 0.006135923151542565))
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * t_2  # K_2


cdef void shielding_radial_b2l2_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = share2_pow2 * (0.0012783173232380344 + share2 * 0.007669903939428206)
        share1_pow2 = share1 * share1
        t_2 = t_1 + share1 * share2_pow2 * (0.007669903939428206 + share2 * 0.053689327575997446)
        total_inv_pow2 = total_inv * total_inv
        t_3 = share2_pow2 * (0.0006391586616190172 + share2 * 0.003834951969714103)
        t_4 = t_3 + share1 * share2_pow2 * (0.003834951969714103 + share2 * 0.026844663787998723)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * t_2  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * t_4  # K_2


cdef void shielding_radial_b2l2_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.0030679615757712823 + share2 * (0.015339807878856412 + share2 * 0.030679615757712823)
        t_2 = 0.0007669903939428206 + share2 * (0.0030679615757712823 + share2 * 0.0051132692929521375)
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (t_2 + share1 * t_1)  # K_2


cdef void shielding_radial_b2l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.0023009711818284618 + share2 * (0.016106798272799233 + share2 * 0.04295146206079795)
        t_2 = 0.0003834951969714103 + share2 * (0.0023009711818284618 + share2 * 0.005368932757599744)
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        t_3 = 0.0011504855909142309 + share2 * (0.008053399136399617 + share2 * 0.021475731030398976)
        t_4 = 0.00019174759848570515 + share2 * (0.0011504855909142309 + share2 * 0.002684466378799872)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (share2_pow2 * t_2 + share1 * share2_pow2 * t_1)  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (share2_pow2 * t_4 + share1 * share2_pow2 * t_3)  # K_2


cdef void shielding_radial_b2l2_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow3 * total_sqrt_inv * share1_pow2 * (0.02454369260617026 + share1 * 0.09817477042468103)  # K_2


cdef void shielding_radial_b2l2_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * share1_pow2 * (0.05668123013231931 + share1 * 0.2834061506615965)  # K_2


cdef void shielding_radial_b2l2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1_pow2 * (0.20697058887075212 + share1 * 1.2418235332245127)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1_pow2 * (0.10348529443537606 + share1 * 0.6209117666122563)  # K_2


cdef void shielding_radial_b2l2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1_pow2 * (0.10348529443537606 + share1 * 0.6209117666122563)  # K_2


cdef void shielding_radial_b2l2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1_pow2 * (0.33189129972565806 + share1 * 2.3232390980796063)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1_pow2 * (0.16594564986282903 + share1 * 1.1616195490398031)  # K_2


cdef void shielding_radial_b2l2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1_pow2 * (0.16594564986282903 + share1 * 1.1616195490398031)  # K_2


cdef void shielding_radial_b2l2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1_pow2 * (0.48978180660579157 + share1 * 3.9182544528463326)  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1_pow2 * (0.24489090330289578 + share1 * 1.9591272264231663)  # K_2


cdef void shielding_radial_b2l2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1_pow2 * (0.24489090330289578 + share1 * 1.9591272264231663)  # K_2


cdef void shielding_radial_b3l0_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        total_inv_pow2 = total_inv * total_inv
        t_1 = 0.04908738521234052 + share1 * (0.09817477042468103 + share1 * 0.09817477042468103)
        out[0 * WIDTH + lane] = total_inv_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        t_1 = 0.006135923151542565 + share1 * (0.02454369260617026 + share1 * 0.0409061543436171)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_pow2 * total_inv_pow2 * t_1  # K_2


cdef void shielding_radial_b3l0_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.07363107781851078 * share2 + 0.02454369260617026
        t_2 = 0.02454369260617026 * share2 + 0.01227184630308513
        total_inv_pow2 = total_inv * total_inv
        t_3 = t_2 + share1 * (t_1 + share1 * (0.09817477042468103 * share2 + 0.02454369260617026))
        out[0 * WIDTH + lane] = total_inv_pow2 * t_3  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.0030679615757712823 + share1 * (0.015339807878856412 + share1 * 0.030679615757712823)
        t_2 = 0.0007669903939428206 + share1 * (0.0030679615757712823 + share1 * 0.0051132692929521375)
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share2_pow2 * (t_2 + share2 * t_1)  # K_2


cdef void shielding_radial_b3l0_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.01227184630308513 + share2 * (0.04908738521234052 + share2 * 0.0818123086872342)
        t_2 = 0.01227184630308513 + share2 * (0.03681553890925539 + share2 * 0.04908738521234052)
        t_3 = 0.006135923151542565 + share2 * (0.01227184630308513 + share2 * 0.01227184630308513)
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = total_inv_pow2 * (t_3 + share1 * (t_2 + share1 * t_1))  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.0015339807878856412 + share1 * (0.009203884727313847 + share1 * 0.021475731030398976)
        t_2 = 0.0009203884727313847 + share1 * (0.0046019423636569235 + share1 * 0.009203884727313847)
        t_3 = 0.00023009711818284618 + share1 * (0.0009203884727313847 + share1 * 0.0015339807878856412)
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share2_pow2 * (t_3 + share2 * (t_2 + share2 * t_1))  # K_2


cdef void shielding_radial_b3l0_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.19634954084936207 + share1 * (0.39269908169872414 + share1 * 0.39269908169872414)
        out[0 * WIDTH + lane] = share2_sqrt_pow3 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.22672492052927723 + share1 * (0.6801747615878317 + share1 * 0.9068996821171089)
        out[0 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.24836470664490254 + share1 * (0.9934588265796102 + share1 * 1.655764710966017)
        out[0 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.12418235332245127 + share1 * (0.4967294132898051 + share1 * 0.8278823554830085)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * t_1  # K_2


cdef void shielding_radial_b3l0_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.2655130397805264 + share1 * (1.3275651989026322 + share1 * 2.6551303978052645)
        out[0 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.1327565198902632 + share1 * (0.6637825994513161 + share1 * 1.3275651989026322)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * t_1  # K_2


cdef void shielding_radial_b3l0_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.27987531806045235 + share1 * (1.679251908362714 + share1 * 3.9182544528463326)
        out[0 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_b3l0_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.13993765903022617 + share1 * (0.839625954181357 + share1 * 1.9591272264231663)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * t_1  # K_2


cdef void shielding_radial_b3l1_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.009203884727313847 + share1 * (0.03681553890925539 + share1 * 0.06135923151542565)
        total_inv_pow2 = total_inv * total_inv
        t_2 = 0.0046019423636569235 + share1 * (0.018407769454627694 + share1 * 0.030679615757712823)
        out[0 * WIDTH + lane] = share2 * total_inv_pow2 * share1 * t_1  # K_0
        out[1 * WIDTH + lane] = share2 * total_inv_pow2 * share1 * t_2  # K_2


cdef void shielding_radial_b3l1_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = share2 * (0.006135923151542565 + share2 * 0.030679615757712823)
        t_2 = t_1 + share1 * share2 * (0.010226538585904275 + share2 * 0.06135923151542565)
        t_3 = share2 * (0.0015339807878856412 + share2 * 0.006135923151542565)
        total_inv_pow2 = total_inv * total_inv
        t_4 = share2 * (0.0030679615757712823 + share2 * 0.015339807878856412)
        t_5 = t_4 + share1 * share2 * (0.0051132692929521375 + share2 * 0.030679615757712823)
        t_6 = share2 * (0.0007669903939428206 + share2 * 0.0030679615757712823)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1 * (t_3 + share1 * t_2)  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1 * (t_6 + share1 * t_5)  # K_2


cdef void shielding_radial_b3l1_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.003834951969714103 + share2 * (0.02300971181828462 + share2 * 0.053689327575997446)
        t_2 = 0.0023009711818284618 + share2 * (0.01150485590914231 + share2 * 0.02300971181828462)
        t_3 = 0.0005752427954571154 + share2 * (0.0023009711818284618 + share2 * 0.003834951969714103)
        total_inv_pow2 = total_inv * total_inv
        t_4 = share1 * (share2 * t_3 + share1 * (share2 * t_2 + share1 * share2 * t_1))
        t_5 = 0.0019174759848570515 + share2 * (0.01150485590914231 + share2 * 0.026844663787998723)
        t_6 = 0.0011504855909142309 + share2 * (0.005752427954571155 + share2 * 0.01150485590914231)
        t_7 = 0.0002876213977285577 + share2 * (0.0011504855909142309 + share2 * 0.0019174759848570515)
        t_8 = share1 * (share2 * t_7 + share1 * (share2 * t_6 + share1 * share2 * t_5))
        out[0 * WIDTH + lane] = total_inv_pow2 * t_4  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * t_8  # K_2


cdef void shielding_radial_b3l1_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.08502184519847897 + share1 * (0.34008738079391587 + share1 * 0.566812301323193)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.042510922599239484 + share1 * (0.17004369039695794 + share1 * 0.2834061506615965)
        out[0 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * share1 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * share1 * t_2  # K_2


cdef void shielding_radial_b3l1_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.12418235332245127 + share1 * (0.6209117666122563 + share1 * 1.2418235332245127)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.062091176661225635 + share1 * (0.31045588330612817 + share1 * 0.6209117666122563)
        out[0 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1 * t_2  # K_2


cdef void shielding_radial_b3l1_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.16594564986282903 + share1 * (0.9956738991769741 + share1 * 2.3232390980796063)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.08297282493141452 + share1 * (0.49783694958848707 + share1 * 1.1616195490398031)
        out[0 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1 * t_2  # K_2


cdef void shielding_radial_b3l1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.08297282493141452 + share1 * (0.49783694958848707 + share1 * 1.1616195490398031)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1 * t_1  # K_2


cdef void shielding_radial_b3l1_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.20990648854533925 + share1 * (1.4693454198173748 + share1 * 3.9182544528463326)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.10495324427266962 + share1 * (0.7346727099086874 + share1 * 1.9591272264231663)
        out[0 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1 * t_2  # K_2


cdef void shielding_radial_b3l1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.10495324427266962 + share1 * (0.7346727099086874 + share1 * 1.9591272264231663)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1 * t_1  # K_2


cdef void shielding_radial_b3l2_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_pow2 = share1 * share1
        t_1 = 0.0018407769454627694 + share1 * (0.007363107781851078 + share1 * 0.01227184630308513)
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * t_1  # K_2


cdef void shielding_radial_b3l2_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.0030679615757712823 + share1 * (0.018407769454627694 + share1 * 0.04295146206079795)
        share2_pow2 = share2 * share2
        total_inv_pow2 = total_inv * total_inv
        t_2 = 0.0015339807878856412 + share1 * (0.009203884727313847 + share1 * 0.021475731030398976)
        out[0 * WIDTH + lane] = share2_pow2 * total_inv_pow2 * share1_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_pow2 * total_inv_pow2 * share1_pow2 * t_2  # K_2


cdef void shielding_radial_b3l2_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.009203884727313847 * share2 + 0.0018407769454627694
        t_2 = 0.0018407769454627694 * share2 + 0.00046019423636569235
        share1_pow2 = share1 * share1
        t_3 = t_2 + share1 * (t_1 + share1 * (0.018407769454627694 * share2 + 0.0030679615757712823))
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * t_3  # K_2


cdef void shielding_radial_b3l2_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = share2_pow2 * (0.0023009711818284618 + share2 * 0.016106798272799233)
        t_2 = t_1 + share1 * share2_pow2 * (0.005368932757599744 + share2 * 0.04295146206079795)
        t_3 = share2_pow2 * (0.0003834951969714103 + share2 * 0.0023009711818284618)
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        t_4 = share2_pow2 * (0.0011504855909142309 + share2 * 0.008053399136399617)
        t_5 = t_4 + share1 * share2_pow2 * (0.002684466378799872 + share2 * 0.021475731030398976)
        t_6 = share2_pow2 * (0.00019174759848570515 + share2 * 0.0011504855909142309)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (t_3 + share1 * t_2)  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (t_6 + share1 * t_5)  # K_2


cdef void shielding_radial_b3l2_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.0015339807878856412 + share2 * (0.009203884727313847 + share2 * 0.021475731030398976)
        t_2 = 0.0009203884727313847 + share2 * (0.0046019423636569235 + share2 * 0.009203884727313847)
        t_3 = 0.00023009711818284618 + share2 * (0.0009203884727313847 + share2 * 0.0015339807878856412)
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (t_3 + share1 * (t_2 + share1 * t_1))  # K_2


cdef void shielding_radial_b3l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.0016106798272799232 + share2 * (0.012885438618239386 + share2 * 0.03865631585471816)
        t_2 = 0.0006902913545485385 + share2 * (0.00483203948183977 + share2 * 0.012885438618239386)
        t_3 = 0.00011504855909142309 + share2 * (0.0006902913545485385 + share2 * 0.0016106798272799232)
        share1_pow2 = share1 * share1
        t_4 = share2_pow2 * t_3 + share1 * (share2_pow2 * t_2 + share1 * share2_pow2 * t_1)
        total_inv_pow2 = total_inv * total_inv
        t_5 = 0.0008053399136399616 + share2 * (0.006442719309119693 + share2 * 0.01932815792735908)
        t_6 = 0.00034514567727426926 + share2 * (0.002416019740919885 + share2 * 0.006442719309119693)
        t_7 = 5.7524279545711544e-05 + share2 * (0.00034514567727426926 + share2 * 0.0008053399136399616)
        t_8 = share2_pow2 * t_7 + share1 * (share2_pow2 * t_6 + share1 * share2_pow2 * t_5)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * t_4  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * t_8  # K_2


cdef void shielding_radial_b3l2_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.007363107781851078 + share1 * (0.02945243112740431 + share1 * 0.04908738521234052)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow3 * total_sqrt_inv * share1_pow2 * t_1  # K_2


cdef void shielding_radial_b3l2_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.017004369039695794 + share1 * (0.08502184519847897 + share1 * 0.17004369039695794)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow5 * total_sqrt_inv * share1_pow2 * t_1  # K_2


cdef void shielding_radial_b3l2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.062091176661225635 + share1 * (0.3725470599673538 + share1 * 0.8692764732571588)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.031045588330612817 + share1 * (0.1862735299836769 + share1 * 0.4346382366285794)
        out[0 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1_pow2 * t_2  # K_2


cdef void shielding_radial_b3l2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.031045588330612817 + share1 * (0.1862735299836769 + share1 * 0.4346382366285794)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow7 * total_sqrt_inv * share1_pow2 * t_1  # K_2


cdef void shielding_radial_b3l2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.09956738991769741 + share1 * (0.696971729423882 + share1 * 1.858591278463685)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.049783694958848705 + share1 * (0.348485864711941 + share1 * 0.9292956392318426)
        out[0 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1_pow2 * t_2  # K_2


cdef void shielding_radial_b3l2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.049783694958848705 + share1 * (0.348485864711941 + share1 * 0.9292956392318426)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow9 * total_sqrt_inv * share1_pow2 * t_1  # K_2


cdef void shielding_radial_b3l2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.14693454198173747 + share1 * (1.1754763358538998 + share1 * 3.5264290075616995)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.07346727099086874 + share1 * (0.5877381679269499 + share1 * 1.7632145037808498)
        out[0 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1_pow2 * t_2  # K_2


cdef void shielding_radial_b3l2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_pow2 = share1 * share1
        t_1 = 0.07346727099086874 + share1 * (0.5877381679269499 + share1 * 1.7632145037808498)
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share2_sqrt_pow11 * total_sqrt_inv * share1_pow2 * t_1  # K_2


cdef void shielding_radial_b4l2_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.0010737865515199488 + share2 * (0.00966407896367954 + share2 * 0.032213596545598466)
        t_2 = 0.0008053399136399616 + share2 * (0.006442719309119693 + share2 * 0.01932815792735908)
        t_3 = 0.0002876213977285577 + share2 * (0.002013349784099904 + share2 * 0.005368932757599744)
        t_4 = share2_pow2 * t_3 + share1 * (share2_pow2 * t_2 + share1 * share2_pow2 * t_1)
        t_5 = 4.7936899621426287e-05 + share2 * (0.0002876213977285577 + share2 * 0.000671116594699968)
        share1_pow2 = share1 * share1
        total_inv_pow2 = total_inv * total_inv
        t_6 = 0.0005368932757599744 + share2 * (0.00483203948183977 + share2 * 0.016106798272799233)
        t_7 = 0.0004026699568199808 + share2 * (0.0032213596545598465 + share2 * 0.00966407896367954)
        t_8 = 0.00014381069886427886 + share2 * (0.001006674892049952 + share2 * 0.002684466378799872)
        t_9 = share2_pow2 * t_8 + share1 * (share2_pow2 * t_7 + share1 * share2_pow2 * t_6)
        t_10 = 2.3968449810713143e-05 + share2 * (0.00014381069886427886 + share2 * 0.000335558297349984)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (share2_pow2 * t_5 + share1 * t_4)  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow2 * (share2_pow2 * t_10 + share1 * t_9)  # K_2


cdef void shielding_radial_b4l3_b4l3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.002259882410724382 + share2 * (0.010847435571477035 + share2 * 0.023502777071533573)
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        t_2 = 0.0012326631331223902 + share2 * (0.005423717785738517 + share2 * 0.010847435571477035)
        t_3 = share2_pow3 * (0.00012326631331223902 + share2 * t_2)
        t_4 = 0.00030816578328059756 + share2 * (0.0012326631331223902 + share2 * 0.002259882410724382)
        t_5 = share2_pow3 * (3.424064258673306e-05 + share2 * t_4)
        t_6 = t_5 + share1 * (t_3 + share1 * share2_pow3 * (0.00020544385552039837 + share2 * t_1))
        t_7 = 3.424064258673306e-05 + share2 * (0.00012326631331223902 + share2 * 0.00020544385552039837)
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        total_inv_pow2 = total_inv * total_inv
        t_8 = share1_pow3 * (share2_pow3 * (4.280080323341633e-06 + share2 * t_7) + share1 * t_6)
        t_9 = 0.001129941205362191 + share2 * (0.005423717785738517 + share2 * 0.011751388535766787)
        t_10 = 0.0006163315665611951 + share2 * (0.0027118588928692587 + share2 * 0.005423717785738517)
        t_11 = share2_pow3 * (6.163315665611951e-05 + share2 * t_10)
        t_12 = 0.00015408289164029878 + share2 * (0.0006163315665611951 + share2 * 0.001129941205362191)
        t_13 = share2_pow3 * (1.712032129336653e-05 + share2 * t_12)
        t_14 = t_13 + share1 * (t_11 + share1 * share2_pow3 * (0.00010272192776019919 + share2 * t_9))
        t_15 = 1.712032129336653e-05 + share2 * (6.163315665611951e-05 + share2 * 0.00010272192776019919)
        t_16 = share1_pow3 * (share2_pow3 * (2.1400401616708164e-06 + share2 * t_15) + share1 * t_14)
        out[0 * WIDTH + lane] = total_inv_pow2 * t_8  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * t_16  # K_2


cdef void shielding_radial_b5l3_b4l3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.0016949118080432867 + share2 * (0.00881354140182509 + share2 * 0.02056492993759188)
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        t_2 = 0.0014124265067027388 + share2 * (0.006779647232173147 + share2 * 0.014689235669708483)
        t_3 = share2_pow3 * (0.000128402409700249 + share2 * t_2)
        t_4 = 0.0005778108436511204 + share2 * (0.00254236771206493 + share2 * 0.00508473542412986)
        t_5 = share2_pow3 * (5.7781084365112045e-05 + share2 * t_4)
        t_6 = t_5 + share1 * (t_3 + share1 * share2_pow3 * (0.00014124265067027387 + share2 * t_1))
        t_7 = 0.00013482253018526143 + share2 * (0.0005392901207410457 + share2 * 0.0009886985546919173)
        t_8 = 1.4980281131695715e-05 + share2 * (5.392901207410457e-05 + share2 * 8.98816867901743e-05)
        t_9 = share2_pow3 * (1.8725351414619643e-06 + share2 * t_8)
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        t_10 = t_9 + share1 * (share2_pow3 * (1.4980281131695715e-05 + share2 * t_7) + share1 * t_6)
        total_inv_pow2 = total_inv * total_inv
        t_11 = 0.0008474559040216433 + share2 * (0.004406770700912545 + share2 * 0.01028246496879594)
        t_12 = 0.0007062132533513694 + share2 * (0.0033898236160865734 + share2 * 0.007344617834854242)
        t_13 = share2_pow3 * (6.42012048501245e-05 + share2 * t_12)
        t_14 = 0.0002889054218255602 + share2 * (0.001271183856032465 + share2 * 0.00254236771206493)
        t_15 = share2_pow3 * (2.8890542182556023e-05 + share2 * t_14)
        t_16 = t_15 + share1 * (t_13 + share1 * share2_pow3 * (7.062132533513694e-05 + share2 * t_11))
        t_17 = 6.741126509263072e-05 + share2 * (0.00026964506037052287 + share2 * 0.0004943492773459586)
        t_18 = 7.490140565847857e-06 + share2 * (2.6964506037052286e-05 + share2 * 4.494084339508715e-05)
        t_19 = share2_pow3 * (9.362675707309822e-07 + share2 * t_18)
        t_20 = t_19 + share1 * (share2_pow3 * (7.490140565847857e-06 + share2 * t_17) + share1 * t_16)
        out[0 * WIDTH + lane] = total_inv_pow2 * share1_pow3 * t_10  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow3 * t_20  # K_2


cdef void shielding_radial_b6l5_b5l3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.0008763464462041993 + share2 * (0.003310642130104753 + share2 * 0.005959155834188556)
        share2_pow2 = share2 * share2
        share2_pow3 = share2 * share2_pow2
        t_2 = share2_pow3 * (8.520034893651938e-06 + share2 * (0.00012780052340477906 + share2 * t_1))
        t_3 = 0.0008215747933164369 + share2 * (0.0029211548206806645 + share2 * 0.0049659631951571295)
        t_4 = share2_pow3 * (9.128608814627076e-06 + share2 * (0.00012780052340477906 + share2 * t_3))
        t_5 = 0.0003834015702143372 + share2 * (0.0012780052340477907 + share2 * 0.002044808374476465)
        t_6 = share2_pow3 * (4.915404746337657e-06 + share2 * (6.390026170238953e-05 + share2 * t_5))
        t_7 = 0.00010954330577552491 + share2 * (0.0003408013957460775 + share2 * 0.0005112020936191162)
        t_8 = share2_pow3 * (1.638468248779219e-06 + share2 * (1.9661618985350626e-05 + share2 * t_7))
        t_9 = 1.895941830730239e-05 + share2 * (5.477165288776246e-05 + share2 * 7.668031404286744e-05)
        t_10 = share2_pow3 * (3.351412327048402e-07 + share2 * (3.6865535597532425e-06 + share2 * t_9))
        t_11 = 1.5799515256085325e-06 + share2 * (4.21320406828942e-06 + share2 * 5.477165288776246e-06)
        t_12 = 3.3514123270484025e-08 + share2 * (3.351412327048402e-07 + share2 * t_11)
        share1_pow2 = share1 * share1
        share1_pow3 = share1 * share1_pow2
        share1_pow5 = share1_pow2 * share1_pow3
        t_13 = share2_pow3 * t_12 + share1 * (t_10 + share1 * (t_8 + share1 * (t_6 + share1 * (t_4 + share1 * t_2))))
        total_inv_pow2 = total_inv * total_inv
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = total_inv_pow2 * share1_pow5 * t_13  # K_2


cdef void shielding_radial_n1_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.5707963267948966 * share1_sqrt_pow3 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.19634954084936207 * share1_sqrt_pow3 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n1_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow3 * total_sqrt_inv * (0.7853981633974483 * share2 + 0.39269908169872414)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow3 * total_sqrt_inv * share2_pow2 * (0.02454369260617026 + share2 * 0.09817477042468103)  # K_2


cdef void shielding_radial_n1_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.19634954084936207 + share2 * (0.39269908169872414 + share2 * 0.39269908169872414)
        out[0 * WIDTH + lane] = share1_sqrt_pow3 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.007363107781851078 + share2 * (0.02945243112740431 + share2 * 0.04908738521234052)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow3 * total_sqrt_inv * share2_pow2 * t_1  # K_2


cdef void shielding_radial_n1_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 6.283185307179586 * share1_sqrt_pow3 * share2_sqrt_pow3 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 7.255197456936871 * share1_sqrt_pow3 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 7.947670612636881 * share1_sqrt_pow3 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 3.9738353063184406 * share1_sqrt_pow3 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n1_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 8.496417272976846 * share1_sqrt_pow3 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 4.248208636488423 * share1_sqrt_pow3 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n1_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 8.956010177934475 * share1_sqrt_pow3 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n1_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 4.478005088967238 * share1_sqrt_pow3 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n2_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.8137993642342178 * share1_sqrt_pow5 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.3603495231756635 * share1_sqrt_pow5 * share2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.6801747615878317 * share1_sqrt_pow5 * share2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n2_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.45344984105855446 * share1_sqrt_pow5 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n2_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * (1.3603495231756635 * share2 + 0.45344984105855446)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * share2 * (0.22672492052927723 + share2 * 0.9068996821171089)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * share2 * (0.11336246026463861 + share2 * 0.45344984105855446)  # K_2


cdef void shielding_radial_n2_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * share2_pow2 * (0.05668123013231931 + share2 * 0.2834061506615965)  # K_2


cdef void shielding_radial_n2_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.22672492052927723 + share2 * (0.6801747615878317 + share2 * 0.9068996821171089)
        out[0 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.08502184519847897 + share2 * (0.34008738079391587 + share2 * 0.566812301323193)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.042510922599239484 + share2 * (0.17004369039695794 + share2 * 0.2834061506615965)
        out[0 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * share2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * share2 * t_2  # K_2


cdef void shielding_radial_n2_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.017004369039695794 + share2 * (0.08502184519847897 + share2 * 0.17004369039695794)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow5 * total_sqrt_inv * share2_pow2 * t_1  # K_2


cdef void shielding_radial_n2_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 7.255197456936871 * share1_sqrt_pow5 * share2_sqrt_pow3 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 12.566370614359172 * share1_sqrt_pow5 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 12.566370614359172 * share1_sqrt_pow5 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 6.283185307179586 * share1_sqrt_pow5 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n2_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 18.354359070545524 * share1_sqrt_pow5 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 18.354359070545524 * share1_sqrt_pow5 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 9.177179535272762 * share1_sqrt_pow5 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n2_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 9.177179535272762 * share1_sqrt_pow5 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n2_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 24.52704399850284 * share1_sqrt_pow5 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 24.52704399850284 * share1_sqrt_pow5 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 12.26352199925142 * share1_sqrt_pow5 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n2_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 12.26352199925142 * share1_sqrt_pow5 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n2_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 31.02452932257298 * share1_sqrt_pow5 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n2_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 31.02452932257298 * share1_sqrt_pow5 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 15.51226466128649 * share1_sqrt_pow5 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n2_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 15.51226466128649 * share1_sqrt_pow5 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n3_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.9869176531592203 * share1_sqrt_pow7 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.9934588265796102 * share1_sqrt_pow7 * total_sqrt_inv  # K_2


cdef void shielding_radial_n3_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.9869176531592203 * share1_sqrt_pow7 * share2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.9934588265796102 * share1_sqrt_pow7 * share2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n3_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 1.655764710966017 * share1_sqrt_pow7 * share2_pow2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.8278823554830085 * share1_sqrt_pow7 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n3_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.8278823554830085 * share1_sqrt_pow7 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n3_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * (1.9869176531592203 * share2 + 0.4967294132898051)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * (0.9934588265796102 * share2 + 0.24836470664490254)  # K_2


cdef void shielding_radial_n3_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2 * (0.33115294219320335 + share2 * 1.655764710966017)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2 * (0.16557647109660167 + share2 * 0.8278823554830085)  # K_2


cdef void shielding_radial_n3_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2_pow2 * (0.20697058887075212 + share2 * 1.2418235332245127)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2_pow2 * (0.10348529443537606 + share2 * 0.6209117666122563)  # K_2


cdef void shielding_radial_n3_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2_pow2 * (0.10348529443537606 + share2 * 0.6209117666122563)  # K_2


cdef void shielding_radial_n3_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.24836470664490254 + share2 * (0.9934588265796102 + share2 * 1.655764710966017)
        out[0 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.12418235332245127 + share2 * (0.4967294132898051 + share2 * 0.8278823554830085)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * t_1  # K_2


cdef void shielding_radial_n3_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.12418235332245127 + share2 * (0.6209117666122563 + share2 * 1.2418235332245127)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.062091176661225635 + share2 * (0.31045588330612817 + share2 * 0.6209117666122563)
        out[0 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2 * t_2  # K_2


cdef void shielding_radial_n3_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.062091176661225635 + share2 * (0.3725470599673538 + share2 * 0.8692764732571588)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.031045588330612817 + share2 * (0.1862735299836769 + share2 * 0.4346382366285794)
        out[0 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2_pow2 * t_2  # K_2


cdef void shielding_radial_n3_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.031045588330612817 + share2 * (0.1862735299836769 + share2 * 0.4346382366285794)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow7 * total_sqrt_inv * share2_pow2 * t_1  # K_2


cdef void shielding_radial_n3_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 7.947670612636881 * share1_sqrt_pow7 * share2_sqrt_pow3 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 3.9738353063184406 * share1_sqrt_pow7 * share2_sqrt_pow3 * total  # K_2


cdef void shielding_radial_n3_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 18.354359070545524 * share1_sqrt_pow7 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 18.354359070545524 * share1_sqrt_pow7 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 9.177179535272762 * share1_sqrt_pow7 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n3_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 9.177179535272762 * share1_sqrt_pow7 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n3_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 33.51032163829113 * share1_sqrt_pow7 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 33.51032163829113 * share1_sqrt_pow7 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 16.755160819145566 * share1_sqrt_pow7 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n3_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 16.755160819145566 * share1_sqrt_pow7 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n3_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 53.73606106760685 * share1_sqrt_pow7 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 53.73606106760685 * share1_sqrt_pow7 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 26.868030533803424 * share1_sqrt_pow7 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n3_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 26.868030533803424 * share1_sqrt_pow7 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n3_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 79.2998945477839 * share1_sqrt_pow7 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n3_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 79.2998945477839 * share1_sqrt_pow7 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 39.64994727389195 * share1_sqrt_pow7 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n3_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow7 = share1_sqrt_pow3 * share1_sqrt_pow4
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 39.64994727389195 * share1_sqrt_pow7 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n4_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.1241043182442114 * share1_sqrt_pow9 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.0620521591221057 * share1_sqrt_pow9 * total_sqrt_inv  # K_2


cdef void shielding_radial_n4_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.6551303978052645 * share1_sqrt_pow9 * share2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1_sqrt_pow9 * share2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n4_b1l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1_sqrt_pow9 * share2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n4_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.6551303978052645 * share1_sqrt_pow9 * share2_pow2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1_sqrt_pow9 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n4_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.3275651989026322 * share1_sqrt_pow9 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n4_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * (2.6551303978052645 * share2 + 0.5310260795610529)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * (1.3275651989026322 * share2 + 0.2655130397805264)  # K_2


cdef void shielding_radial_n4_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2 * (0.4425217329675441 + share2 * 2.6551303978052645)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2 * (0.22126086648377205 + share2 * 1.3275651989026322)  # K_2


cdef void shielding_radial_n4_b2l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2 * (0.22126086648377205 + share2 * 1.3275651989026322)  # K_2


cdef void shielding_radial_n4_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2_pow2 * (0.33189129972565806 + share2 * 2.3232390980796063)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2_pow2 * (0.16594564986282903 + share2 * 1.1616195490398031)  # K_2


cdef void shielding_radial_n4_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2_pow2 * (0.16594564986282903 + share2 * 1.1616195490398031)  # K_2


cdef void shielding_radial_n4_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.2655130397805264 + share2 * (1.3275651989026322 + share2 * 2.6551303978052645)
        out[0 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.1327565198902632 + share2 * (0.6637825994513161 + share2 * 1.3275651989026322)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * t_1  # K_2


cdef void shielding_radial_n4_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.16594564986282903 + share2 * (0.9956738991769741 + share2 * 2.3232390980796063)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.08297282493141452 + share2 * (0.49783694958848707 + share2 * 1.1616195490398031)
        out[0 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2 * t_2  # K_2


cdef void shielding_radial_n4_b3l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.08297282493141452 + share2 * (0.49783694958848707 + share2 * 1.1616195490398031)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2 * t_1  # K_2


cdef void shielding_radial_n4_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.09956738991769741 + share2 * (0.696971729423882 + share2 * 1.858591278463685)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.049783694958848705 + share2 * (0.348485864711941 + share2 * 0.9292956392318426)
        out[0 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2_pow2 * t_2  # K_2


cdef void shielding_radial_n4_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.049783694958848705 + share2 * (0.348485864711941 + share2 * 0.9292956392318426)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow9 * total_sqrt_inv * share2_pow2 * t_1  # K_2


cdef void shielding_radial_n4_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 8.496417272976846 * share1_sqrt_pow9 * share2_sqrt_pow3 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 4.248208636488423 * share1_sqrt_pow9 * share2_sqrt_pow3 * total  # K_2


cdef void shielding_radial_n4_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 24.52704399850284 * share1_sqrt_pow9 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 24.52704399850284 * share1_sqrt_pow9 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 12.26352199925142 * share1_sqrt_pow9 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n4_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 12.26352199925142 * share1_sqrt_pow9 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n4_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 53.73606106760685 * share1_sqrt_pow9 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 53.73606106760685 * share1_sqrt_pow9 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 26.868030533803424 * share1_sqrt_pow9 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n4_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 26.868030533803424 * share1_sqrt_pow9 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n4_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 100.53096491487338 * share1_sqrt_pow9 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 100.53096491487338 * share1_sqrt_pow9 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 50.26548245743669 * share1_sqrt_pow9 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n4_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 50.26548245743669 * share1_sqrt_pow9 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n4_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 169.5503064029201 * share1_sqrt_pow9 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n4_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 169.5503064029201 * share1_sqrt_pow9 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 84.77515320146006 * share1_sqrt_pow9 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n4_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow4 = share1_sqrt_pow2 * share1_sqrt_pow2
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow9 = share1_sqrt_pow4 * share1_sqrt_pow5
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 84.77515320146006 * share1_sqrt_pow9 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n5_b1l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 2.239002544483619 * share1_sqrt_pow11 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_b1l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.1195012722418094 * share1_sqrt_pow11 * total_sqrt_inv  # K_2


cdef void shielding_radial_n5_b1l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 3.358503816725428 * share1_sqrt_pow11 * share2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.679251908362714 * share1_sqrt_pow11 * share2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n5_b1l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.679251908362714 * share1_sqrt_pow11 * share2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n5_b1l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 3.9182544528463326 * share1_sqrt_pow11 * share2_pow2 * total_sqrt_inv  # K_0
        out[1 * WIDTH + lane] = 1.9591272264231663 * share1_sqrt_pow11 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n5_b1l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_pow2 = share2 * share2
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 1.9591272264231663 * share1_sqrt_pow11 * share2_pow2 * total_sqrt_inv  # K_2


cdef void shielding_radial_n5_b2l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * (3.358503816725428 * share2 + 0.5597506361209047)  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_b2l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * (1.679251908362714 * share2 + 0.27987531806045235)  # K_2


cdef void shielding_radial_n5_b2l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2 * (0.5597506361209047 + share2 * 3.9182544528463326)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2 * (0.27987531806045235 + share2 * 1.9591272264231663)  # K_2


cdef void shielding_radial_n5_b2l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2 * (0.27987531806045235 + share2 * 1.9591272264231663)  # K_2


cdef void shielding_radial_n5_b2l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2_pow2 * (0.48978180660579157 + share2 * 3.9182544528463326)  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2_pow2 * (0.24489090330289578 + share2 * 1.9591272264231663)  # K_2


cdef void shielding_radial_n5_b2l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2_pow2 * (0.24489090330289578 + share2 * 1.9591272264231663)  # K_2


cdef void shielding_radial_n5_b3l0_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.27987531806045235 + share2 * (1.679251908362714 + share2 * 3.9182544528463326)
        out[0 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * t_1  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_b3l0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_1 = 0.13993765903022617 + share2 * (0.839625954181357 + share2 * 1.9591272264231663)
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * t_1  # K_2


cdef void shielding_radial_n5_b3l1_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.20990648854533925 + share2 * (1.4693454198173748 + share2 * 3.9182544528463326)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.10495324427266962 + share2 * (0.7346727099086874 + share2 * 1.9591272264231663)
        out[0 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2 * t_2  # K_2


cdef void shielding_radial_n5_b3l1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        t_1 = 0.10495324427266962 + share2 * (0.7346727099086874 + share2 * 1.9591272264231663)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2 * t_1  # K_2


cdef void shielding_radial_n5_b3l2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.14693454198173747 + share2 * (1.1754763358538998 + share2 * 3.5264290075616995)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        t_2 = 0.07346727099086874 + share2 * (0.5877381679269499 + share2 * 1.7632145037808498)
        out[0 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2_pow2 * t_1  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2_pow2 * t_2  # K_2


cdef void shielding_radial_n5_b3l2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share2_pow2 = share2 * share2
        t_1 = 0.07346727099086874 + share2 * (0.5877381679269499 + share2 * 1.7632145037808498)
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        total_sqrt = sqrt(total)
        total_sqrt_inv = 1.0 / total_sqrt
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = share1_sqrt_pow11 * total_sqrt_inv * share2_pow2 * t_1  # K_2


cdef void shielding_radial_n5_n1_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 8.956010177934475 * share1_sqrt_pow11 * share2_sqrt_pow3 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_n1_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 4.478005088967238 * share1_sqrt_pow11 * share2_sqrt_pow3 * total  # K_2


cdef void shielding_radial_n5_n2_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 31.02452932257298 * share1_sqrt_pow11 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_n2_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 31.02452932257298 * share1_sqrt_pow11 * share2_sqrt_pow5 * total  # K_0
        out[1 * WIDTH + lane] = 15.51226466128649 * share1_sqrt_pow11 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n5_n2_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 15.51226466128649 * share1_sqrt_pow11 * share2_sqrt_pow5 * total  # K_2


cdef void shielding_radial_n5_n3_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 79.2998945477839 * share1_sqrt_pow11 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_n3_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 79.2998945477839 * share1_sqrt_pow11 * share2_sqrt_pow7 * total  # K_0
        out[1 * WIDTH + lane] = 39.64994727389195 * share1_sqrt_pow11 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n5_n3_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow7 = share2_sqrt_pow3 * share2_sqrt_pow4
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 39.64994727389195 * share1_sqrt_pow11 * share2_sqrt_pow7 * total  # K_2


cdef void shielding_radial_n5_n4_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 169.5503064029201 * share1_sqrt_pow11 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_n4_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 169.5503064029201 * share1_sqrt_pow11 * share2_sqrt_pow9 * total  # K_0
        out[1 * WIDTH + lane] = 84.77515320146006 * share1_sqrt_pow11 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n5_n4_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow4 = share2_sqrt_pow2 * share2_sqrt_pow2
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow9 = share2_sqrt_pow4 * share2_sqrt_pow5
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 84.77515320146006 * share1_sqrt_pow11 * share2_sqrt_pow9 * total  # K_2


cdef void shielding_radial_n5_n5_0(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 321.6990877275948 * share1_sqrt_pow11 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2


cdef void shielding_radial_n5_n5_0_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 321.6990877275948 * share1_sqrt_pow11 * share2_sqrt_pow11 * total  # K_0
        out[1 * WIDTH + lane] = 160.8495438637974 * share1_sqrt_pow11 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_radial_n5_n5_2(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        zeta1 = rows[0 * WIDTH + lane]
        zeta2 = rows[1 * WIDTH + lane]
        total = zeta1 + zeta2
        total_inv = 1.0 / total
        share1 = total_inv * zeta1
        share2 = total_inv * zeta2
        share1_sqrt = sqrt(share1)
        share1_sqrt_pow2 = share1_sqrt * share1_sqrt
        share1_sqrt_pow3 = share1_sqrt * share1_sqrt_pow2
        share1_sqrt_pow5 = share1_sqrt_pow2 * share1_sqrt_pow3
        share1_sqrt_pow6 = share1_sqrt_pow3 * share1_sqrt_pow3
        share1_sqrt_pow11 = share1_sqrt_pow5 * share1_sqrt_pow6
        share2_sqrt = sqrt(share2)
        share2_sqrt_pow2 = share2_sqrt * share2_sqrt
        share2_sqrt_pow3 = share2_sqrt * share2_sqrt_pow2
        share2_sqrt_pow5 = share2_sqrt_pow2 * share2_sqrt_pow3
        share2_sqrt_pow6 = share2_sqrt_pow3 * share2_sqrt_pow3
        share2_sqrt_pow11 = share2_sqrt_pow5 * share2_sqrt_pow6
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 160.8495438637974 * share1_sqrt_pow11 * share2_sqrt_pow11 * total  # K_2


cdef void shielding_vanishes(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    # The integrals over k of the two orders of the operator.
    cdef Py_ssize_t lane
    for lane in range(count):
        out[0 * WIDTH + lane] = 0.0  # K_0
        out[1 * WIDTH + lane] = 0.0  # K_2
