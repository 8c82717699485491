# Copied by `slaterforge generate` from runtime/quartet.pyx. Do not edit.
"""The driver of the repulsion integral: sums over two sets of Gaussians, each in groups on a line."""

from libc.string cimport memset

import numpy as np

include "rows.pxi"
include "special.pxi"
include "hermite.pxi"
include "boys.pxi"
include "sinh_rule.pxi"
include "line_formulas.pxi"
include "interactions.pxi"

cdef enum:
    GEOMETRY_ROWS = 8  # w, u, c and d: what a sectoral part reads before the B_n
    MAX_ORDERS = 25


cdef cloned_void hermite_batch(row out, const_row x, double order) noexcept nogil:
    cdef Py_ssize_t lane
    cdef int v
    if order < 0.0 or order != floor(order):
        hermite_rows(out, x, order)
        return
    fill(out, 1.0, WIDTH)
    fill(out + WIDTH, 0.0, WIDTH)
    for v in range(<int>order):
        for lane in range(WIDTH):
            out[lane], out[WIDTH + lane] = 2.0 * (x[lane] * out[lane] - v * out[WIDTH + lane]), out[lane]


def sinh_rule(
    const double[::1] t, const double[::1] heights, const double[::1] passing, const double[::1] of_series,
    double longest_step,
):
    """The nodes in t and their weights, from a scan at WIDTH even values of t."""
    cdef Scan scan
    scan.start, scan.spacing = t[0], t[1] - t[0]
    memcpy(scan.height, &heights[0], sizeof(scan.height))
    allowed_steps(scan.steps, scan.height, scan.spacing, &passing[0], &of_series[0])
    cdef Rule rule = fit_rule(&scan, longest_step)
    result = np.empty((2, padded(rule.count)))
    cdef double[:, ::1] out = result
    sinh_nodes(&out[0, 0], &out[1, 0], &rule, 0, rule.count)
    return result[:, :rule.count]


def hermite(double order, const double[::1] x):
    """The Hermite function, for order >= -1 and x >= 0."""
    cdef double rows[4][WIDTH]
    result = np.empty(x.shape[0])
    cdef double[::1] out = result
    cdef Py_ssize_t first, count
    fill(rows[3], 1.0, WIDTH)
    for first in range(0, x.shape[0], WIDTH):
        count = min(<Py_ssize_t>WIDTH, x.shape[0] - first)
        memcpy(rows[3], &x[first], count * sizeof(double))
        hermite_batch(rows[0], rows[3], order)
        memcpy(&out[first], rows[0], count * sizeof(double))
    return result


def ten_no(int highest, double T, double U):
    """G_m(T, U) for m from -1 to `highest`."""
    cdef double rows[MOST_ORDERS + 4][WIDTH]
    fill(rows[0], T, 1)
    fill(rows[1], U, 1)
    ten_no_lanes(rows[2], rows[0], rows[1], min(highest, MOST_ORDERS - 1), 1)
    return [rows[2 + i][0] for i in range(min(highest, MOST_ORDERS - 1) + 2)]


cdef class Groups:
    """The Gaussians of a product, in groups that share a centre."""

    cdef const double[:, ::1] centers   # [group, axis]
    cdef const Py_ssize_t[::1] starts   # each group's first Gaussian, and then their number
    cdef const double[::1] inverses     # of the exponents
    cdef const double[:, ::1] weights   # [channel, Gaussian]
    cdef const Py_ssize_t[::1] degrees  # the L of each channel, rising
    cdef const double[:, :, ::1] nulls  # [direction, real or imaginary, axis]
    cdef Py_ssize_t channels, top

    def __init__(self, centers, starts, inverses, weights, degrees, nulls):
        self.centers, self.starts, self.inverses = centers, starts, inverses
        self.weights, self.degrees, self.nulls = weights, degrees, nulls
        self.channels, self.top = len(degrees), degrees[len(degrees) - 1]


cdef inline Py_ssize_t components(Py_ssize_t degree) noexcept nogil:
    # A real and an imaginary part for each of L + 1 directions.
    return 2 * degree + 2 if degree else 1


cdef struct Scratch:
    double apart[3][WIDTH]
    double pair[3][WIDTH]                 # 1/p, 1/q and R²
    double boys[2 + MAX_ORDERS][WIDTH]    # x, mu and the F_n
    double radial[MAX_ORDERS][WIDTH]
    double angular[GEOMETRY_ROWS + MAX_ORDERS][WIDTH]
    double result[4][WIDTH]
    Pieces pieces                         # of the operator


cdef cloned_void sum_over_bra(
    Scratch* rows, const size_t* parts, Groups bra, Py_ssize_t group, Py_ssize_t ket_top, double* inner
) noexcept nogil:
    """inner[channel, n] is B_n summed over one group of the bra. The lanes are Gaussians of the ket."""
    cdef Py_ssize_t orders = bra.top + ket_top + 1, i, a, n
    memset(inner, 0, bra.channels * orders * WIDTH * sizeof(double))
    for i in range(bra.starts[group], bra.starts[group + 1]):
        fill(rows.pair[0], bra.inverses[i], WIDTH)
        if rows.pieces.first:
            operator_derivatives(&rows.pieces, rows.pair[0], orders - 1, WIDTH, rows.radial[0])
        else:
            (<part_function>parts[0])(rows.pair[0], rows.boys[0], WIDTH)
            boys_rows(rows.boys[2], rows.boys[0], orders - 1)
            (<part_function>parts[1])(rows.boys[1], rows.radial[0], WIDTH)
        for a in range(bra.channels):
            for n in range(bra.degrees[a], bra.degrees[a] + ket_top + 1):
                add_multiple(inner + (a * orders + n) * WIDTH, bra.weights[a, i], rows.radial[n], WIDTH)


cdef void sum_over_groups(
    Scratch* rows, const size_t* parts, Groups bra, Py_ssize_t group, Groups ket, Py_ssize_t first,
    Py_ssize_t count, double* inner, double* sums,
) noexcept nogil:
    """sums[bra channel, ket channel, n] is B_n summed over two groups. The lanes are the ket's groups."""
    cdef Py_ssize_t owner[WIDTH]
    cdef Py_ssize_t orders = bra.top + ket.top + 1, start = ket.starts[first], at = 0
    cdef Py_ssize_t a, b, n, lane, lanes, axis
    cdef double* total
    for axis in range(3):
        for lane in range(count):
            rows.apart[axis][lane] = bra.centers[group, axis] - ket.centers[first + lane, axis]
    memset(sums, 0, bra.channels * ket.channels * orders * WIDTH * sizeof(double))
    while start < ket.starts[first + count]:
        lanes = min(<Py_ssize_t>WIDTH, ket.starts[first + count] - start)
        for lane in range(lanes):
            at += start + lane == ket.starts[first + at + 1]
            owner[lane], rows.pair[1][lane] = at, ket.inverses[start + lane]
            rows.pair[2][lane] = square_across(
                rows.apart[0][at], rows.apart[1][at], rows.apart[2][at], 0.0, 0.0, 1.0, 0.0
            )
        sum_over_bra(rows, parts, bra, group, ket.top, inner)
        for lane in range(lanes):
            for a in range(bra.channels):
                for b in range(ket.channels):
                    total = sums + (a * ket.channels + b) * orders * WIDTH + owner[lane]
                    for n in range(max(bra.degrees[a], ket.degrees[b]), bra.degrees[a] + ket.degrees[b] + 1):
                        total[n * WIDTH] += ket.weights[b, start + lane] * inner[(a * orders + n) * WIDTH + lane]
        start += lanes


cdef cloned_void set_geometry(Scratch* rows, const double* e, const double* f, Py_ssize_t count) noexcept nogil:
    """e and f each hold a real and then an imaginary vector."""
    cdef const double* half
    cdef double x, y, z
    cdef Py_ssize_t i, lane
    for i in range(4):
        half = (e if i < 2 else f) + 3 * (i % 2)
        x, y, z = half[0], half[1], half[2]
        for lane in range(padded(count)):
            rows.angular[i][lane] = null_projection(x, y, z, rows.apart[0][lane], rows.apart[1][lane], rows.apart[2][lane])
    fill(rows.angular[4], null_c_re(e[0], e[1], e[2], e[3], e[4], e[5], f[0], f[1], f[2], f[3], f[4], f[5]), count)
    fill(rows.angular[5], null_c_im(e[0], e[1], e[2], e[3], e[4], e[5], f[0], f[1], f[2], f[3], f[4], f[5]), count)
    fill(rows.angular[6], null_d_re(e[0], e[1], e[2], e[3], e[4], e[5], f[0], f[1], f[2], f[3], f[4], f[5]), count)
    fill(rows.angular[7], null_d_im(e[0], e[1], e[2], e[3], e[4], e[5], f[0], f[1], f[2], f[3], f[4], f[5]), count)


cdef void apply_harmonics(
    Scratch* rows, const size_t* parts, Groups bra, Groups ket, Py_ssize_t d1, Py_ssize_t d2,
    Py_ssize_t count, const double* sums, double* out, Py_ssize_t row_step, Py_ssize_t column_step,
) noexcept nogil:
    """The components of every two channels that have the directions d1 and d2."""
    cdef Py_ssize_t orders = bra.top + ket.top + 1, a, b, l1, l2, i, j, row_start = 0, column_start
    set_geometry(rows, &bra.nulls[d1, 0, 0], &ket.nulls[d2, 0, 0], count)
    for a in range(bra.channels):
        l1, column_start = bra.degrees[a], 0
        for b in range(ket.channels):
            l2 = ket.degrees[b]
            if d1 <= l1 and d2 <= l2:
                memcpy(
                    rows.angular[GEOMETRY_ROWS], sums + ((a * ket.channels + b) * orders + max(l1, l2)) * WIDTH,
                    (min(l1, l2) + 1) * WIDTH * sizeof(double),
                )
                (<part_function>parts[l1 * (ket.top + 1) + l2])(rows.angular[0], rows.result[0], count)
                for i in range(1 + (l1 > 0)):
                    for j in range(1 + (l2 > 0)):
                        memcpy(
                            out + (row_start + 2 * d1 + i) * row_step + (column_start + 2 * d2 + j) * column_step,
                            rows.result[i * (1 + (l2 > 0)) + j], count * sizeof(double),
                        )
            column_start += components(l2)
        row_start += components(l1)


def interactions(
    const size_t[::1] parts, Groups bra, Py_ssize_t start, Groups ket, double[:, :, :, ::1] out,
    const double[:, ::1] pieces=None,
):
    """Fill out[bra group - start, bra component, ket component, ket group].

    `parts` has the addresses of the argument, the derivatives, and the integrals for each (L1, L2).
    """
    cdef Py_ssize_t size = bra.channels * (bra.top + ket.top + 1) * WIDTH, group, tile, count, d1, d2
    cdef double[::1] memory = np.ones(sizeof(Scratch) // 8 + size * (1 + ket.channels) + 8)
    cdef Scratch* rows = <Scratch*>aligned(&memory[0])
    cdef double* inner = <double*>(rows + 1)
    rows.pieces = pieces_in(pieces)
    with nogil:
        for group in range(out.shape[0]):
            for tile in range((out.shape[3] + WIDTH - 1) // WIDTH):
                count = min(<Py_ssize_t>WIDTH, out.shape[3] - tile * WIDTH)
                sum_over_groups(rows, &parts[0], bra, start + group, ket, tile * WIDTH, count, inner, inner + size)
                for d1 in range(bra.top + 1):
                    for d2 in range(ket.top + 1):
                        apply_harmonics(
                            rows, &parts[2], bra, ket, d1, d2, count, inner + size,
                            &out[group, 0, 0, tile * WIDTH], out.shape[2] * out.shape[3], out.shape[3],
                        )
