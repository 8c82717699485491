"""The trapezoid rule on the plane of a simplex, over only the nodes that matter.

Those nodes lie along three ridges. The lattice is cut into tiles, and a flood fill spreads from
the peak across every edge of a tile that is not yet negligible. Away from the peak fewer digits
are needed, so the steps widen: a lattice point τ stands at t = τ (1 + widening |τ|²).
"""

from libc.math cimport M_PI, cbrt, cos, sin
from libc.stdlib cimport calloc, free, malloc

import numpy as np

include "rows.pxi"
include "special.pxi"
include "triangle.pxi"

cdef enum:
    SIDE = 4   # nodes along the edge of a tile
    TILE = 16
    INPUTS = 11
    # The first part writes the rows from PLACE on, the second those before, and we the angles.
    PLACE = 3
    ANGLES = 16

cdef double REACH = 70.0  # in t, from the peak; the slowest ridge falls as exp(-t)


cdef struct Lattice:
    double inputs[INPUTS][WIDTH]
    double nodes[ANGLES + 6][WIDTH]
    double values[WIDTH]
    double areas[WIDTH]
    part_function place, bessel, envelope, integrand
    double origin[2]
    double step, widening, cut, largest
    int sizes[3]  # of the grids of angles
    double angles[3][13][2]
    double* sums  # one for each point of that grid
    int across    # tiles along each axis
    char* seen
    int* queue    # of tiles, numbered row by row
    int queued


cdef inline void visit(Lattice* lattice, int row, int column) noexcept nogil:
    cdef int tile = row * lattice.across + column
    if 0 <= row < lattice.across and 0 <= column < lattice.across and not lattice.seen[tile]:
        lattice.seen[tile] = True
        lattice.queue[lattice.queued] = tile
        lattice.queued += 1


cdef inline double edge(const double* values, int stride) noexcept nogil:
    return larger(larger(values[0], values[stride]), larger(values[2 * stride], values[3 * stride]))


cdef inline void spread(Lattice* lattice, int tile, const double* values) noexcept nogil:
    """Queue the neighbours across the edges that matter."""
    cdef int row = tile // lattice.across, column = tile % lattice.across
    cdef double top = edge(values, 1), bottom = edge(values + TILE - SIDE, 1)
    cdef double left = edge(values, SIDE), right = edge(values + SIDE - 1, SIDE)
    lattice.largest = larger(lattice.largest, larger(larger(top, bottom), larger(left, right)))
    cdef double least = lattice.cut * lattice.largest
    if top > least:
        visit(lattice, row - 1, column)
    if bottom > least:
        visit(lattice, row + 1, column)
    if left > least:
        visit(lattice, row, column - 1)
    if right > least:
        visit(lattice, row, column + 1)


cdef inline void place_tile(Lattice* lattice, int tile, row t1, row t2, row areas) noexcept nogil:
    cdef int middle = lattice.across // 2, lane
    cdef int first_row = SIDE * (tile // lattice.across - middle) - SIDE // 2
    cdef int first_column = SIDE * (tile % lattice.across - middle) - SIDE // 2
    cdef double step = lattice.step, widening = lattice.widening, first, second, growth
    for lane in range(TILE):
        first, second = (first_row + lane // SIDE) * step, (first_column + lane % SIDE) * step
        growth = widening * (first * first - first * second + second * second)
        t1[lane] = lattice.origin[0] + first * (1.0 + growth)
        t2[lane] = lattice.origin[1] + second * (1.0 + growth)
        areas[lane] = (1.0 + growth) * (1.0 + 3.0 * growth) * step * step


cdef inline void set_angle(Lattice* lattice, int axis, int index) noexcept nogil:
    fill(lattice.nodes[ANGLES + 2 * axis], lattice.angles[axis][index][0], WIDTH)
    fill(lattice.nodes[ANGLES + 2 * axis + 1], lattice.angles[axis][index][1], WIDTH)


cdef inline void add_each_angle(Lattice* lattice, Py_ssize_t count) noexcept nogil:
    cdef int i, j, k, index = 0
    for i in range(lattice.sizes[0]):
        set_angle(lattice, 0, i)
        for j in range(lattice.sizes[1]):
            set_angle(lattice, 1, j)
            for k in range(lattice.sizes[2]):
                set_angle(lattice, 2, k)
                lattice.integrand(lattice.nodes[0], lattice.values, count)
                lattice.sums[index] += row_sum(lattice.values, count)
                index += 1


cdef cloned_void flood(Lattice* lattice) noexcept nogil:
    cdef int done = 0, tiles, i
    visit(lattice, lattice.across // 2, lattice.across // 2)
    while done < lattice.queued:
        tiles = min(lattice.queued - done, <int>WIDTH // TILE)
        for i in range(tiles):
            place_tile(
                lattice, lattice.queue[done + i],
                &lattice.inputs[0][TILE * i], &lattice.inputs[1][TILE * i], &lattice.areas[TILE * i],
            )
        lattice.place(lattice.inputs[0], lattice.nodes[PLACE], TILE * tiles)
        lattice.bessel(lattice.nodes[PLACE], lattice.nodes[0], TILE * tiles)
        for i in range(TILE * tiles):  # the integrand is linear in these two
            lattice.nodes[0][i] *= lattice.areas[i]
            lattice.nodes[1][i] *= lattice.areas[i]
        lattice.envelope(lattice.nodes[0], lattice.values, TILE * tiles)
        for i in range(tiles):
            spread(lattice, lattice.queue[done + i], &lattice.values[TILE * i])
        if lattice.integrand == lattice.envelope:
            lattice.sums[0] += row_sum(lattice.values, TILE * tiles)
        else:
            add_each_angle(lattice, TILE * tiles)
        done += tiles


cdef void find_peak(Lattice* lattice, const double* zetas, const double* distances) noexcept nogil:
    """Put the origin there. The Gaussian that touches exp(-ζr) at r has the exponent ζ / 2r."""
    cdef double shares[3]
    cdef double r, size = 3 / (zetas[0] + zetas[1] + zetas[2])
    cdef int i
    for i in range(3):
        r = distances[i] + size
        shares[i] = (zetas[i] or 1 / r) / r  # a point charge has no ζ
    lattice.origin[0], lattice.origin[1] = log(shares[0] / shares[2]), log(shares[1] / shares[2])


cdef void choose_rule(
    Lattice* lattice, const double* zetas, const double* distances, const int* key, double tol
) noexcept nogil:
    """The constants are calibrated against far finer rules; benchmarks/accuracy.py checks them."""
    cdef double digits = smaller(larger(-log(tol), 6) + 3 + 0.5 * (key[3] + key[4] + key[5]), 38)
    cdef double decay = dot(zetas, distances)
    cdef double sharpness = key[0] + key[1] + key[2] + smaller(decay, 1000.0)  # past that, all is 0
    lattice.step = 1 / sqrt(digits * (0.0037 * digits + 0.0118 * sharpness))
    lattice.cut = exp(-digits)

    # Unlike exponents draw the peak out, and the ridge of n = 0 falls slowly.
    cdef double tightest = larger(larger(zetas[0], zetas[1]), zetas[2])
    cdef double widest = smaller(smaller(zetas[0] or tightest, zetas[1]), zetas[2])
    cdef double length = (5 + 0.2 * digits + 3 * log(tightest / widest)) * (1 if key[0] else 6)
    lattice.widening = 1 / (length * length)
    cdef double reach = smaller(REACH, cbrt(REACH / lattice.widening))
    lattice.across = 2 * <int>(reach / (SIDE * lattice.step)) + 1


def lattice_sum(tuple parts, key, zetas, centers, double tol):
    """The integral over t1 and t2 for each point of a grid of three angles, and the axes.

    The parts place a node, give its Bessel functions, bound the integrand and give the integrand;
    for s shells the last two are one. The angles turn in the plane of the first two axes.
    """
    if parts[0][1:] != (INPUTS, ANGLES - PLACE):
        raise ValueError("these parts do not fit the simplex driver; generate them again")
    cdef bytearray memory = bytearray(sizeof(Lattice) + 64)
    cdef Lattice* lattice = <Lattice*>aligned(<char*>memory)
    cdef int[6] numbers = key
    cdef double[3] exponents = zetas
    cdef double[3][3] points = centers
    cdef Triangle triangle
    cdef int i, k
    lay_out(&triangle, points)
    cdef const double* from_densest = triangle.distances[densest_center(&triangle, exponents)]
    find_peak(lattice, exponents, from_densest)
    choose_rule(lattice, exponents, from_densest, numbers, tol)
    lattice.place = <part_function><size_t>parts[0][0]
    lattice.bessel = <part_function><size_t>parts[1][0]
    lattice.envelope = <part_function><size_t>parts[2][0]
    lattice.integrand = <part_function><size_t>parts[len(parts) - 1][0]
    for i in range(3):
        fill(lattice.inputs[2 + i], exponents[i], WIDTH)
        for k in range(2):
            fill(lattice.inputs[5 + 2 * i + k], triangle.sides[i][k], WIDTH)
        lattice.sizes[i] = 2 * numbers[3 + i] + 1
        for k in range(lattice.sizes[i]):
            lattice.angles[i][k][0] = cos(2 * M_PI * k / lattice.sizes[i])
            lattice.angles[i][k][1] = sin(2 * M_PI * k / lattice.sizes[i])

    result = np.zeros((lattice.sizes[0], lattice.sizes[1], lattice.sizes[2]))
    cdef double[:, :, ::1] sums = result
    lattice.sums = &sums[0, 0, 0]
    lattice.seen = <char*>calloc(lattice.across * lattice.across, 1)
    lattice.queue = <int*>malloc(lattice.across * lattice.across * sizeof(int))
    try:
        if lattice.seen == NULL or lattice.queue == NULL:
            raise MemoryError
        with nogil:
            flood(lattice)
    finally:
        free(lattice.seen)
        free(lattice.queue)
    return result, triangle.axes
