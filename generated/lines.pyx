# Copied by `slaterforge generate` from runtime/lines.pyx. Do not edit.
"""The driver of the fitted route: repulsion between sums of sectoral Gaussians on two lines."""

from libc.string cimport memset

import numpy as np

include "rows.pxi"
include "special.pxi"
include "boys.pxi"
include "line_formulas.pxi"
include "interactions.pxi"

cdef enum:
    DEGREES = 13

cdef enum:  # the rows that line_geometry reads: vectors, of which e and f are complex
    APART = 0
    BRA_AXIS = 3   # e follows
    KET_AXIS = 12  # f follows
    KET_HEIGHT = 21
    FRAME_ROWS = 22

cdef enum:  # and those that it writes
    GEOMETRY_ROWS = 6  # w, c and d: what a summed part reads before the sums
    SQUARE_TERMS = 6   # R², by powers of the bra's height
    U_TERMS = 9        # u, likewise
    GEOMETRY_OUTPUTS = 13

ctypedef void (*dgemm_function)(
    char*, char*, int*, int*, int*, double*, const double*, int*, const double*, int*, double*, double*, int*
) noexcept nogil


cdef struct Kernels:
    dgemm_function dgemm
    part_function argument
    part_function derivatives[2 * DEGREES]
    part_function summed[DEGREES][DEGREES]
    part_function slopes[2 * DEGREES]
    part_function adjoint[DEGREES][DEGREES]


cdef struct Scratch:
    double frames[FRAME_ROWS][WIDTH]
    double pair[3][WIDTH]                # 1/p, 1/q and R²
    double boys[2 + 2 * DEGREES][WIDTH]  # x, mu and the F_n
    double angular[GEOMETRY_ROWS + 2 * DEGREES][WIDTH]
    double geometries[DEGREES][GEOMETRY_ROWS][WIDTH]  # for each direction of the bra


cdef class Line:
    """Gaussians at origin + height · axis. Degree M takes the first counts[M] of them, and sums them
    in ranks[M] ways. Each sum of a degree above 0 has a real and then an imaginary component.

    A centre is a line of no length with several null vectors e, of which direction d serves the
    degrees from d up. Only a bra may be one. Its directions share all but the harmonics.
    """

    cdef double origin[3]
    cdef double axis[3]
    cdef double null[DEGREES][2][3]  # e, real and imaginary; normal to the axis, unless all heights are 0
    cdef const double[::1] heights, inverses
    cdef list arrays
    cdef const double* coefficients[DEGREES]  # [sum, Gaussian]
    cdef Py_ssize_t counts[DEGREES]
    cdef Py_ssize_t ranks[DEGREES]
    cdef Py_ssize_t starts[DEGREES][DEGREES]  # the first component of a direction and a degree
    cdef Py_ssize_t top, entries, directions
    cdef readonly Py_ssize_t size

    def __init__(self, const double[:, ::1] frame, heights, inverses, coefficients):
        """`frame` has the origin, the axis and each e. The counts must not rise with the degree."""
        cdef const double[:, ::1] matrix
        memcpy(self.origin, &frame[0, 0], 3 * sizeof(double))
        memcpy(self.axis, &frame[1, 0], 3 * sizeof(double))
        self.directions = frame.shape[0] // 2 - 1
        memcpy(self.null, &frame[2, 0], 6 * self.directions * sizeof(double))
        self.heights, self.inverses, self.arrays = heights, inverses, list(coefficients)
        self.top = len(self.arrays) - 1
        for m, matrix in enumerate(self.arrays):
            self.coefficients[m], self.ranks[m], self.counts[m] = &matrix[0, 0], matrix.shape[0], matrix.shape[1]
            self.entries += matrix.shape[0] * matrix.shape[1]
        for d in range(self.directions):
            for m in range(d, self.top + 1):
                self.starts[d][m] = self.size
                self.size += self.ranks[m] * halves(m)


cdef inline Py_ssize_t halves(Py_ssize_t degree) noexcept nogil:
    return 2 if degree else 1


cdef inline void copy_rows(double* out, const double* rows, Py_ssize_t count) noexcept nogil:
    memcpy(out, rows, count * WIDTH * sizeof(double))


cdef inline Py_ssize_t top_at(Line line, Py_ssize_t index) noexcept nogil:
    """The highest degree that a Gaussian takes part in."""
    cdef Py_ssize_t m = line.top
    while m and line.counts[m] <= index:
        m -= 1
    return m


cdef inline void multiply(
    const Kernels* kernels, const char* flips, int rows, int columns, int inner,
    const double* a, int a_step, const double* b, int b_step, double keep, double* out, int out_step,
) noexcept nogil:
    """out = keep · out + a b. `flips` has a T for each factor to transpose, and else an N.

    Rows are contiguous, so BLAS sees every matrix transposed.
    """
    cdef double one = 1.0
    if rows and columns:
        kernels.dgemm(
            <char*>flips + 1, <char*>flips, &columns, &rows, &inner,
            &one, b, &b_step, a, &a_step, &keep, out, &out_step,
        )


cdef cloned_void radial_derivatives(
    const Kernels* kernels, Scratch* rows, int highest, Py_ssize_t count, double* out
) noexcept nogil:
    """The B_n for rows.pair."""
    kernels.argument(rows.pair[0], rows.boys[0], count)
    boys_lanes(rows.boys[2], rows.boys[0], highest, count)
    kernels.derivatives[highest](rows.boys[1], out, count)


cdef inline void next_power(Line bra, const double* u_terms, double* power) noexcept nogil:
    """Multiply by u, for each Gaussian of the bra. The imaginary parts follow the real ones."""
    cdef Py_ssize_t total = bra.counts[0], i
    cdef double start_re = u_terms[0], start_im = u_terms[1], slope_re = u_terms[2], slope_im = u_terms[3], re, im
    cdef const double* heights = &bra.heights[0]
    for i in range(total):
        re, im = start_re + heights[i] * slope_re, start_im + heights[i] * slope_im
        power[i], power[total + i] = (
            next_power_re(power[i], power[total + i], re, im), next_power_im(power[i], power[total + i], re, im)
        )


cdef cloned_void times_powers(Line bra, Line ket, const double* u_terms, double* power, double* out) noexcept nogil:
    """The bra's coefficients times u^m, real rows and then imaginary ones, for each M and m > 0."""
    cdef Py_ssize_t total = bra.counts[0], degree, m, half, a, i, count
    cdef const double* source
    for i in range(total):
        power[i], power[total + i] = 1.0, 0.0
    for m in range(ket.top):
        next_power(bra, u_terms, power)
        for degree in range(bra.top + 1):
            count = bra.counts[degree]
            for half in range(2):
                for a in range(bra.ranks[degree]):
                    source = bra.coefficients[degree] + a * count
                    for i in range(count):
                        out[i] = source[i] * power[half * total + i]
                    out += count


cdef class Work:
    """The memory for one pair of lines."""

    cdef double[::1] memory
    cdef Py_ssize_t capacity
    cdef Scratch* rows
    cdef double* radial   # [bra Gaussian, n, lane]
    cdef double* left     # what times_powers writes
    cdef double* power
    cdef double* sums     # [bra degree, m and half, bra sum, lane]
    cdef double* mixed    # [ket degree, bra component, ket half, lane]
    cdef double* result   # [ket degree, bra component, ket half, ket sum]

    cdef double u_terms[4]
    cdef Py_ssize_t step  # from one Gaussian to the next in `radial`
    cdef Pieces pieces    # of the operator
    cdef double blur      # for derivatives: 1/ω² for erf(ωr)/r, which widens one Gaussian of each two
    cdef bint beyond      # whether that holds one more order, for derivatives

    cdef void* at_least(self, Py_ssize_t total) except NULL:
        if total + 8 > self.capacity:
            self.memory = np.ones(total + total // 2 + 8)
            self.capacity = self.memory.shape[0]
        return aligned(&self.memory[0])

    cdef int reserve(self, Line bra, Line ket) except -1:
        self.step = (bra.top + ket.top + 1 + self.beyond) * WIDTH
        cdef Py_ssize_t[6] sizes = [
            bra.counts[0] * self.step, padded(2 * ket.top * bra.entries),
            padded(2 * bra.counts[0]), (2 * ket.top + 1) * bra.size * WIDTH,
            (ket.top + 1) * bra.size * 2 * WIDTH, bra.size * ket.size,
        ]
        self.rows = <Scratch*>self.at_least(sum(sizes) + sizeof(Scratch) // 8)
        self.radial = <double*>(self.rows + 1)
        self.left = self.radial + sizes[0]
        self.power = self.left + sizes[1]
        self.sums = self.power + sizes[2]
        self.mixed = self.sums + sizes[3]
        self.result = self.mixed + sizes[4]
        return 0


cdef inline void place_gaussian(
    row pair, Line bra, Py_ssize_t i, Line ket, const double* apart, const_row heights, double blur
) noexcept nogil:
    """The rows 1/p and R² of one Gaussian of the bra."""
    cdef double place[3]
    cdef Py_ssize_t axis, lane
    for axis in range(3):
        place[axis] = along_line(apart[axis], bra.heights[i], bra.axis[axis])
    cdef double x = ket.axis[0], y = ket.axis[1], z = ket.axis[2]
    cdef double above = foot_height(place[0], place[1], place[2], x, y, z)
    cdef double across = square_across(place[0], place[1], place[2], x, y, z, above)
    cdef double inverse = blurred_inverse(bra.inverses[i], blur)
    for lane in range(WIDTH):
        pair[lane] = inverse
        pair[2 * WIDTH + lane] = square_apart(heights[lane], above, across)


cdef inline void fill_frame(double* rows, Line line, Py_ssize_t direction) noexcept nogil:
    cdef Py_ssize_t axis
    for axis in range(3):
        fill(rows + axis * WIDTH, line.axis[axis], WIDTH)
        fill(rows + (3 + axis) * WIDTH, line.null[direction][0][axis], WIDTH)
        fill(rows + (6 + axis) * WIDTH, line.null[direction][1][axis], WIDTH)


cdef cloned_void tile_radial(
    const Kernels* kernels, Work work, Line bra, Line ket, const double* apart, Py_ssize_t first
) noexcept nogil:
    """work.radial, the geometry and the heights, for up to WIDTH Gaussians of the ket."""
    cdef Py_ssize_t i, count = min(<Py_ssize_t>WIDTH, ket.counts[0] - first)
    cdef Py_ssize_t beyond_bra = top_at(ket, first) + work.beyond, highest
    cdef double* heights = work.rows.frames[KET_HEIGHT]
    fill(heights, ket.heights[first], WIDTH)  # spare lanes repeat the first Gaussian
    fill(work.rows.pair[1], ket.inverses[first], WIDTH)
    memcpy(heights, &ket.heights[first], count * sizeof(double))
    memcpy(work.rows.pair[1], &ket.inverses[first], count * sizeof(double))
    for i in range(bra.counts[0]):
        place_gaussian(work.rows.pair[0], bra, i, ket, apart, heights, work.blur)
        highest = top_at(bra, i) + beyond_bra
        if work.pieces.first:
            operator_derivatives(&work.pieces, work.rows.pair[0], highest, count, work.radial + i * work.step)
        else:
            radial_derivatives(kernels, work.rows, highest, count, work.radial + i * work.step)
    for i in range(bra.directions):
        fill_frame(work.rows.frames[BRA_AXIS], bra, i)
        line_geometry(work.rows.frames[0], work.rows.angular[0], WIDTH)
        copy_rows(work.rows.geometries[i][0], work.rows.angular[0], GEOMETRY_ROWS)


cdef inline const double* left_factor(
    Work work, Line bra, Py_ssize_t degree, Py_ssize_t entry, Py_ssize_t m
) noexcept nogil:
    return <const double*>work.left + 2 * ((m - 1) * bra.entries + entry) if m else bra.coefficients[degree]


cdef void tile_sums(const Kernels* kernels, Work work, Line bra, Line ket, Py_ssize_t first) noexcept nogil:
    """Sum over the bra's Gaussians, apply the harmonics, and sum over these Gaussians of the ket."""
    cdef Py_ssize_t lanes[DEGREES]
    cdef Py_ssize_t top = top_at(ket, first), degree, direction, m, half, a, rank, component, entry = 0
    cdef double* result = work.result
    cdef double* sums = work.sums
    for m in range(top + 1):
        lanes[m] = min(<Py_ssize_t>WIDTH, ket.counts[m] - first)
    for degree in range(bra.top + 1):
        rank = bra.ranks[degree]
        for m in range(top + 1):
            multiply(
                kernels, "NN", halves(m) * rank, padded(lanes[m]), bra.counts[degree],
                left_factor(work, bra, degree, entry, m), bra.counts[degree],
                work.radial + (degree + m) * WIDTH, work.step,
                0.0, sums + max(2 * m - 1, 0) * rank * WIDTH, WIDTH,
            )
        for direction in range(min(degree + 1, bra.directions)):
            copy_rows(work.rows.angular[0], work.rows.geometries[direction][0], GEOMETRY_ROWS)
            for a in range(rank):
                component = bra.starts[direction][degree] + a * halves(degree)
                for half in range(2 * top + 1):
                    copy_rows(work.rows.angular[GEOMETRY_ROWS + half], sums + (half * rank + a) * WIDTH, 1)
                for m in range(top + 1):
                    if ket.ranks[m]:
                        kernels.summed[degree][m](
                            work.rows.angular[0], work.mixed + (2 * m * bra.size + component * halves(m)) * WIDTH,
                            lanes[m],
                        )
        entry += rank * bra.counts[degree]
        sums += (2 * top + 1) * rank * WIDTH
    for m in range(top + 1):
        multiply(
            kernels, "NT", bra.size * halves(m), ket.ranks[m], lanes[m], work.mixed + 2 * m * bra.size * WIDTH,
            WIDTH, ket.coefficients[m] + first, ket.counts[m], 1.0, result, ket.ranks[m],
        )
        result += bra.size * halves(m) * ket.ranks[m]


cdef void exchange_block(double* result, Line bra, Line ket, double* out, Py_ssize_t step, bint back) noexcept nogil:
    """From the order of Work.result to that of the components, or back."""
    cdef Py_ssize_t i, m, half, b
    for m in range(ket.top + 1):
        for i in range(bra.size):
            for half in range(halves(m)):
                for b in range(ket.ranks[m]):
                    if back:
                        result[b] = out[i * step + b * halves(m) + half]
                    else:
                        out[i * step + b * halves(m) + half] = result[b]
                result += ket.ranks[m]
        out += halves(m) * ket.ranks[m]


cdef cloned_void start_block(Work work, Line bra, Line ket, double* apart) noexcept nogil:
    cdef Py_ssize_t axis, i
    for axis in range(3):
        apart[axis] = bra.origin[axis] - ket.origin[axis]
        fill(work.rows.frames[APART + axis], apart[axis], WIDTH)
    fill_frame(work.rows.frames[BRA_AXIS], bra, 0)
    fill_frame(work.rows.frames[KET_AXIS], ket, 0)
    line_geometry(work.rows.frames[0], work.rows.angular[0], 1)
    for i in range(4):
        work.u_terms[i] = work.rows.angular[U_TERMS + i][0]
    times_powers(bra, ket, work.u_terms, work.power, work.left)
    memset(work.result, 0, bra.size * ket.size * sizeof(double))


cdef void line_block(
    const Kernels* kernels, Work work, Line bra, Line ket, double* out, Py_ssize_t step
) noexcept nogil:
    cdef double apart[3]
    cdef Py_ssize_t tile
    start_block(work, bra, ket, apart)
    for tile in range((ket.counts[0] + WIDTH - 1) // WIDTH):
        tile_radial(kernels, work, bra, ket, apart, tile * WIDTH)
        tile_sums(kernels, work, bra, ket, tile * WIDTH)
    exchange_block(work.result, bra, ket, out, step, False)


def interactions(const size_t[::1] kernels, Work work, list bras, list kets, const double[:, ::1] pieces=None):
    """The matrix between the components of some lines and those of others."""
    cdef Line bra, ket
    cdef Py_ssize_t row_start = 0, column_start
    result = np.empty((sum([bra.size for bra in bras]), sum([ket.size for ket in kets])))
    cdef double[:, ::1] out = result
    work.beyond, work.blur, work.pieces = False, 0.0, pieces_in(pieces)
    for bra in bras:
        column_start = 0
        for ket in kets:
            work.reserve(bra, ket)
            with nogil:
                line_block(<const Kernels*>&kernels[0], work, bra, ket, &out[row_start, column_start], out.shape[1])
            column_start += ket.size
        row_start += bra.size
    return result


def potentials(
    const size_t[::1] addresses, const double[::1] heights, const double[::1] inverses,
    const double[:, ::1] points, int top,
):
    """[degree, Gaussian, point] for Gaussians on the z axis with e = (1, i, 0), at rows of x and z."""
    cdef const Kernels* kernels = <const Kernels*>&addresses[0]
    cdef double[::1] memory = np.ones(2 * sizeof(Scratch) // 8 + 8)
    cdef Scratch* rows = <Scratch*>aligned(&memory[0])
    cdef double* radial = <double*>(rows + 1)
    result = np.empty((top + 1, heights.shape[0], points.shape[1]))
    cdef double[:, :, ::1] out = result
    cdef Py_ssize_t tile, first, count, i, m, lane
    cdef double across
    with nogil:
        fill(rows.pair[1], 0.0, WIDTH)
        fill(rows.angular[1], 0.0, WIDTH)
        for tile in range((points.shape[1] + WIDTH - 1) // WIDTH):
            first = tile * WIDTH
            count = min(<Py_ssize_t>WIDTH, points.shape[1] - first)
            for lane in range(count):
                rows.angular[0][lane] = -points[0, first + lane]
            for i in range(heights.shape[0]):
                for lane in range(count):
                    rows.pair[0][lane] = inverses[i]
                    across = square_across(points[0, first + lane], 0.0, 0.0, 0.0, 0.0, 1.0, 0.0)
                    rows.pair[2][lane] = square_apart(heights[i], points[1, first + lane], across)
                radial_derivatives(kernels, rows, top, count, radial)
                for m in range(top + 1):
                    memcpy(rows.angular[GEOMETRY_ROWS], radial + m * WIDTH, WIDTH * sizeof(double))
                    kernels.summed[m][0](rows.angular[0], rows.boys[0], count)
                    memcpy(&out[m, i, first], rows.boys[0], count * sizeof(double))
    return result


include "line_slopes.pxi"
include "blocks.pxi"
include "line_centers.pxi"
