"""The trapezoid rule on a plane, over only the nodes that matter."""

from libc.math cimport M_PI, cos, sin

import numpy as np

include "rows.pxi"
include "special.pxi"

cdef enum:
    NODE_INPUTS = 11
    NODE_OUTPUTS = 11
    STRIDE = 8  # nodes by which a row grows


cdef struct Walk:
    double inputs[NODE_INPUTS][WIDTH]
    double nodes[NODE_OUTPUTS + 6][WIDTH]  # then the cosine and sine of three angles
    double values[WIDTH]
    part_function node, envelope, integrand
    double origin[2]
    double step, cut, largest
    int sizes[3]      # of the grids of angles
    double angles[3][13][2]
    double* sums      # one for each point of that grid
    # Of the current row: its largest value, and the first and last nodes that matter.
    double peak
    Py_ssize_t first, last


cdef inline void set_angle(Walk* walk, int axis, int index, Py_ssize_t count) noexcept nogil:
    fill(walk.nodes[NODE_OUTPUTS + 2 * axis], walk.angles[axis][index][0], count)
    fill(walk.nodes[NODE_OUTPUTS + 2 * axis + 1], walk.angles[axis][index][1], count)


cdef void add_nodes(Walk* walk, Py_ssize_t start, Py_ssize_t count, double* ends) noexcept nogil:
    """Sum `count` nodes of the current row from `start` on. `ends` gets the envelope at both ends."""
    cdef Py_ssize_t lane, index = 0
    cdef int i, j, k
    for lane in range(count):
        walk.inputs[1][lane] = walk.origin[1] + (start + lane) * walk.step
    walk.node(walk.inputs[0], walk.nodes[0], count)
    walk.envelope(walk.nodes[0], walk.values, count)
    ends[0], ends[1] = walk.values[0], walk.values[count - 1]
    for lane in range(count):
        walk.peak = larger(walk.values[lane], walk.peak)
    walk.largest = larger(walk.peak, walk.largest)
    for lane in range(count):
        if walk.values[lane] > walk.cut * walk.largest:
            walk.first, walk.last = min(walk.first, start + lane), max(walk.last, start + lane)
    if walk.integrand == walk.envelope:
        walk.sums[0] += row_sum(walk.values, count)
        return
    for i in range(walk.sizes[0]):
        set_angle(walk, 0, i, count)
        for j in range(walk.sizes[1]):
            set_angle(walk, 1, j, count)
            for k in range(walk.sizes[2]):
                set_angle(walk, 2, k, count)
                walk.integrand(walk.nodes[0], walk.values, count)
                walk.sums[index] += row_sum(walk.values, count)
                index += 1


cdef inline bint goes_on(Walk* walk, double edge, Py_ssize_t position) noexcept nogil:
    return (
        edge > 0.0 and (edge > walk.cut * walk.largest or edge >= walk.peak)
        and fabs(position * walk.step) < 150.0
    )


cdef void add_row(Walk* walk, Py_ssize_t index, Py_ssize_t low, Py_ssize_t high) noexcept nogil:
    """Sum a row from low to high, and onward in both directions until it is negligible."""
    cdef double[2] ends = [0.0, 0.0]
    cdef double left = 0.0, right
    cdef Py_ssize_t start = low, count
    fill(walk.inputs[0], walk.origin[0] + index * walk.step, WIDTH)
    walk.peak, walk.first, walk.last = 0.0, 1 << 40, -(1 << 40)
    while start <= high:
        count = min(<Py_ssize_t>WIDTH, padded(high + 1 - start))
        add_nodes(walk, start, count, ends)
        left = ends[0] if start == low else left
        start += count
    right = ends[1]
    while goes_on(walk, right, start):
        add_nodes(walk, start, STRIDE, ends)
        right, start = ends[1], start + STRIDE
    while goes_on(walk, left, low):
        low -= STRIDE
        add_nodes(walk, low, STRIDE, ends)
        left = ends[0]


def lattice_sum(parts, constants, origin, double step, double cut, sizes):
    """The integral over t1 and t2, for each point of a grid of three angles of those sizes.

    The first part takes t1, t2 and the constants; the second bounds the last, which is the
    integrand. Nodes below `cut` times the largest are left out.
    """
    cdef bytearray memory = bytearray(sizeof(Walk) + 64)
    cdef Walk* walk = <Walk*>((<size_t><char*>memory + 63) & ~(<size_t>63))
    cdef Py_ssize_t i, k, index, direction, middle_first, middle_last
    walk.node, walk.envelope = <part_function><size_t>parts[0][0], <part_function><size_t>parts[1][0]
    walk.integrand = <part_function><size_t>parts[len(parts) - 1][0]
    for i in range(2, NODE_INPUTS):
        fill(walk.inputs[i], constants[i - 2], WIDTH)
    walk.origin, walk.step, walk.cut, walk.largest, walk.sizes = origin, step, cut, 0.0, sizes
    for i in range(3):
        for k in range(walk.sizes[i]):
            walk.angles[i][k][0], walk.angles[i][k][1] = (
                cos(2 * M_PI * k / walk.sizes[i]), sin(2 * M_PI * k / walk.sizes[i])
            )
    result = np.zeros(sizes)
    cdef double[:, :, ::1] sums = result
    walk.sums = &sums[0, 0, 0]
    with nogil:
        add_row(walk, 0, -16, 15)
        middle_first, middle_last = walk.first, walk.last
        for direction in range(-1, 2, 2):
            walk.first, walk.last, index = middle_first, middle_last, direction
            while walk.first <= walk.last and fabs(index * step) < 150.0:
                add_row(walk, index, walk.first - 2, walk.last + 2)  # a ridge moves by at most one a row
                index += direction
    result *= step * step
    return result
