"""The driver that evaluates shells on points."""

from libc.string cimport memcmp

import numpy as np

include "rows.pxi"
include "special.pxi"

cdef enum:  # the rows that the three parts read: each writes into those of the next
    DISTANCE, INVERSE, LOGARITHM, SCALE, POWER, ZETA
    OFFSET
    RADIAL = OFFSET + 3
    RESULT = RADIAL + 3

cdef double TOUCHING = 1e-40  # a point this near is on the centre; nearer, 1/r^5.5 would overflow


cdef struct Radial:
    double l, scale, power, zeta, x, y, z


cdef cloned_void place_points(
    row rows, const_row points, Py_ssize_t count, const Radial* shell
) noexcept nogil:
    cdef Py_ssize_t lane, axis
    cdef double x = shell.x, y = shell.y, z = shell.z
    for axis in range(3):  # the last point stands in the spare lanes
        fill(rows + (OFFSET + axis) * WIDTH, points[3 * (count - 1) + axis] - (&shell.x)[axis], count)
    for lane in range(count):
        rows[OFFSET * WIDTH + lane] = points[3 * lane] - x
        rows[(OFFSET + 1) * WIDTH + lane] = points[3 * lane + 1] - y
        rows[(OFFSET + 2) * WIDTH + lane] = points[3 * lane + 2] - z


cdef bint touches(const double* rows, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    cdef long found = 0
    for lane in range(count):
        found += rows[DISTANCE * WIDTH + lane] < TOUCHING
    return found > 0


cdef bint take_means(double* rows, Py_ssize_t count, const Radial* shell, int derivatives) noexcept nogil:
    """On the centre, the limit of the mean over a small sphere. False means that it is infinite.

    Only the terms of order r^0 are left: r^0 S with l derivatives, and r² with two.
    """
    cdef Py_ssize_t lane, axis
    for lane in range(count):
        if rows[DISTANCE * WIDTH + lane] < TOUCHING:
            for axis in range(3):
                rows[(OFFSET + axis) * WIDTH + lane] = rows[(RADIAL + axis) * WIDTH + lane] = 0.0
            rows[RADIAL * WIDTH + lane] = shell.scale * (shell.power == 0.0)
            rows[(RADIAL + 1) * WIDTH + lane] = shell.scale * shell.power * (shell.power == 2.0)
    if derivatives == 2 and shell.l == 0.0:
        return shell.power >= 2.0
    return shell.power >= 0.0 or shell.l > derivatives


def evaluate(
    const size_t[:, ::1] kernels, const double[:, ::1] radials, const Py_ssize_t[::1] places,
    int derivatives, const double[:, ::1] points, double[:, :, :] out,
):
    """out[component, places[function], point], whose last axis is contiguous.

    kernels[l] holds the three parts, and `radials` a Radial for each shell.
    Returns the index of a shell that is infinite at one of the points, or -1.
    """
    cdef Py_ssize_t components = out.shape[0], widest = 2 * kernels.shape[0] - 1
    cdef double[::1] memory = np.ones((RESULT + components * widest) * WIDTH + 8)
    cdef double* rows = <double*>aligned(&memory[0])
    cdef const Radial* shells = <const Radial*>&radials[0, 0]
    cdef const Radial* shell
    cdef const part_function* parts
    cdef Py_ssize_t first = 0, count, i, m, component, function, infinite = -1
    cdef bint touching = False
    with nogil:
        while first < points.shape[0]:
            count, function = min(<Py_ssize_t>WIDTH, points.shape[0] - first), 0
            for i in range(radials.shape[0]):
                shell = shells + i
                parts = <const part_function*>&kernels[<int>shell.l, 0]
                if i == 0 or memcmp(&shell.x, &shells[i - 1].x, 3 * sizeof(double)):
                    place_points(rows, &points[first, 0], count, shell)
                    parts[0](rows + OFFSET * WIDTH, rows, count)
                    touching = touches(rows, count)
                fill(rows + SCALE * WIDTH, shell.scale, count)
                fill(rows + POWER * WIDTH, shell.power, count)
                fill(rows + ZETA * WIDTH, shell.zeta, count)
                parts[1](rows, rows + RADIAL * WIDTH, count)
                if touching and not take_means(rows, count, shell, derivatives):
                    infinite = i
                parts[2](rows + OFFSET * WIDTH, rows + RESULT * WIDTH, count)
                for m in range(2 * <int>shell.l + 1):
                    for component in range(components):
                        memcpy(
                            &out[component, places[function], first],
                            rows + (RESULT + m * components + component) * WIDTH, count * sizeof(double),
                        )
                    function += 1
            first += count
    return infinite
