"""The driver of the sums over a grid: densities, matrices, forces and Becke's weights.

Points come in blocks, each with its own list of the shells that matter there. A block is evaluated
in tiles of WIDTH points, whose values stay in the cache until they have been used.
"""

from libc.float cimport FLT_EPSILON
from libc.math cimport INFINITY
from libc.string cimport memset

import numpy as np

include "rows.pxi"
include "special.pxi"
include "grid_formulas.pxi"

cdef enum:
    TILES = 4   # in a block. Fewer screen better, and more spread the cost of gathering a matrix
    STRIP = 64  # rows of the matrix in one product
    SKEW = 16   # added to a long stride, so that the rows fall into different sets of the cache

cdef enum:  # the rows that a shell's three parts read: each writes into those of the next
    DISTANCE, INVERSE, LOGARITHM, SCALE, POWER, ZETA
    OFFSET
    RADIAL = OFFSET + 3
    RESULT = RADIAL + 3

cdef enum:  # the ingredients are rho, its three derivatives and tau
    TAU = 4

BLOCK = TILES * WIDTH

cdef double NUDGE = 1e-30  # moves a point off a nucleus, and is lost in the rounding of any other
cdef double TINY = 1e-18   # a product of two smaller floats could be subnormal, which is slow

ctypedef void (*dgemm_function)(
    char*, char*, int*, int*, int*, double*, const double*, int*, const double*, int*, double*, double*, int*
) noexcept nogil
ctypedef void (*sgemm_function)(
    char*, char*, int*, int*, int*, float*, const float*, int*, const float*, int*, float*, float*, int*
) noexcept nogil


cdef struct Radial:
    double l, scale, power, zeta, x, y, z


cdef inline void load_points(row out, const double* points, Py_ssize_t count) noexcept nogil:
    # Rows of x, y and z. The last point stands in the spare lanes.
    cdef Py_ssize_t lane, axis
    for axis in range(3):
        for lane in range(WIDTH):
            out[axis * WIDTH + lane] = points[3 * min(lane, count - 1) + axis]


cdef inline void load_row(row out, const double* values, Py_ssize_t count) noexcept nogil:
    memset(out, 0, WIDTH * sizeof(double))
    memcpy(out, values, count * sizeof(double))


cdef cloned_void take_offsets(row out, const_row points, const double* center) noexcept nogil:
    cdef Py_ssize_t lane, axis
    cdef double origin, nudge = NUDGE
    for axis in range(3):
        origin = center[axis]
        for lane in range(WIDTH):
            out[axis * WIDTH + lane] = (points[axis * WIDTH + lane] - origin) + nudge


cdef cloned_void take_nearest(
    double* out, const_row points, Py_ssize_t tiles, const double* center
) noexcept nogil:
    # The least distance from the centre to a point of these tiles.
    cdef double nearest[WIDTH]
    cdef double x = center[0], y = center[1], z = center[2]
    cdef Py_ssize_t tile, lane, width = WIDTH
    fill(nearest, INFINITY, WIDTH)
    for tile in range(0, 3 * tiles, 3):
        for lane in range(WIDTH):
            nearest[lane] = smaller(nearest[lane], cell_distance(
                points[tile * WIDTH + lane] - x, points[(tile + 1) * WIDTH + lane] - y, points[(tile + 2) * WIDTH + lane] - z
            ))
    while width > 1:
        width //= 2
        for lane in range(width):
            nearest[lane] = smaller(nearest[lane], nearest[width + lane])
    out[0] = nearest[0] + NUDGE


cdef cloned_void set_radial(row rows, const Radial* shell) noexcept nogil:
    fill(rows + SCALE * WIDTH, shell.scale, WIDTH)
    fill(rows + POWER * WIDTH, shell.power, WIDTH)
    fill(rows + ZETA * WIDTH, shell.zeta, WIDTH)


cdef cloned_void add_densities(
    row rho, const_row values, const_row partners, Py_ssize_t functions, bint has_tau
) noexcept nogil:
    cdef Py_ssize_t i, lane, axis, stride = (4 if has_tau else 1) * WIDTH
    cdef const double* phi
    cdef const double* chi
    for i in range(functions):
        phi = values + 4 * WIDTH * i
        chi = partners + stride * i
        for lane in range(WIDTH):
            rho[lane] += grid_density(phi[lane], chi[lane])
            for axis in range(1, 4):
                rho[axis * WIDTH + lane] += grid_density_slope(phi[axis * WIDTH + lane], chi[lane])
        if has_tau:
            for lane in range(WIDTH):
                rho[TAU * WIDTH + lane] += grid_tau(
                    phi[WIDTH + lane], phi[2 * WIDTH + lane], phi[3 * WIDTH + lane],
                    chi[WIDTH + lane], chi[2 * WIDTH + lane], chi[3 * WIDTH + lane],
                )


cdef cloned_void take_factors(
    row left, row right, const_row phi, const_row v, bint has_tau
) noexcept nogil:
    # One function's rows in the two factors of the matrix.
    cdef Py_ssize_t lane, axis
    for lane in range(WIDTH):
        left[lane] = phi[lane]
        right[lane] = grid_half_factor(
            v[lane], v[WIDTH + lane], v[2 * WIDTH + lane], v[3 * WIDTH + lane],
            phi[lane], phi[WIDTH + lane], phi[2 * WIDTH + lane], phi[3 * WIDTH + lane],
        )
    for axis in range(1, 4 if has_tau else 1):
        for lane in range(WIDTH):
            left[axis * WIDTH + lane] = phi[axis * WIDTH + lane]
            right[axis * WIDTH + lane] = grid_tau_factor(v[TAU * WIDTH + lane], phi[axis * WIDTH + lane])


cdef cloned_void narrow(float* out, const_row values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    cdef double tiny = TINY
    for lane in range(count):
        out[lane] = <float>(values[lane] if fabs(values[lane]) > tiny else 0.0)


cdef cloned_void widen(row out, const float* values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(count):
        out[i] = values[i]


cdef cloned_void take_weighted(row out, const_row phi, const_row v) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(WIDTH):
        out[lane] = grid_weighted(
            v[lane], v[WIDTH + lane], v[2 * WIDTH + lane], v[3 * WIDTH + lane],
            phi[lane], phi[WIDTH + lane], phi[2 * WIDTH + lane], phi[3 * WIDTH + lane],
        )


cdef inline void add_force(
    row force, const_row first, const_row by_x, const_row by_y, const_row by_z,
    const_row weighted, const_row chi, const_row v, bint has_tau,
) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(WIDTH):
        force[lane] += grid_force(
            first[lane], by_x[lane], by_y[lane], by_z[lane],
            v[WIDTH + lane], v[2 * WIDTH + lane], v[3 * WIDTH + lane], chi[lane], weighted[lane],
        )
    if has_tau:
        for lane in range(WIDTH):
            force[lane] += grid_tau_force(
                by_x[lane], by_y[lane], by_z[lane],
                v[TAU * WIDTH + lane], chi[WIDTH + lane], chi[2 * WIDTH + lane], chi[3 * WIDTH + lane],
            )


cdef cloned_void add_forces(
    row forces, const_row phi, const_row partners, const_row v, bint has_tau
) noexcept nogil:
    # The rows of phi are the value, x, y, z, xx, xy, xz, yy, yz and zz.
    cdef const double* xx = phi + 4 * WIDTH
    cdef const double* xy = phi + 5 * WIDTH
    cdef const double* xz = phi + 6 * WIDTH
    cdef const double* yy = phi + 7 * WIDTH
    cdef const double* yz = phi + 8 * WIDTH
    cdef const double* zz = phi + 9 * WIDTH
    cdef const double* chi = partners + WIDTH
    add_force(forces, phi + WIDTH, xx, xy, xz, partners, chi, v, has_tau)
    add_force(forces + WIDTH, phi + 2 * WIDTH, xy, yy, yz, partners, chi, v, has_tau)
    add_force(forces + 2 * WIDTH, phi + 3 * WIDTH, xz, yz, zz, partners, chi, v, has_tau)


cdef inline void spread_forces(
    double* gradient, const double* forces, Py_ssize_t atoms, const Py_ssize_t* owners, Py_ssize_t count
) noexcept nogil:
    # forces[atom, axis, lane] is the derivative by a point's offset from that atom.
    cdef double total[3 * WIDTH]
    cdef Py_ssize_t atom, axis, lane
    memset(total, 0, sizeof(total))
    for atom in range(atoms):
        for axis in range(3):
            gradient[3 * atom + axis] -= row_sum(forces + (3 * atom + axis) * WIDTH, count)
            add_multiple(total + axis * WIDTH, 1.0, forces + (3 * atom + axis) * WIDTH, WIDTH)
    for lane in range(count):
        for axis in range(3):
            gradient[3 * owners[lane] + axis] += total[axis * WIDTH + lane]


cdef class Sums:
    """Sums over points for one basis. It holds scratch, so each thread needs its own.

    kernels[derivatives - 1, l] has a shell's three parts, and `radials` a Radial for each shell.
    Function i has the row places[i] in every matrix. A product of two shells is left out of a
    block where a bound on its integral is below `threshold`. With `sgemm`, a block's matrix is
    taken in single precision where a bound on the rounding is below it too.
    """

    cdef dgemm_function dgemm
    cdef sgemm_function sgemm
    cdef const size_t[:, :, ::1] kernels
    cdef const double[:, ::1] radials
    cdef const Py_ssize_t[::1] atoms, places
    cdef double threshold
    cdef list memory
    cdef const Radial* shells
    cdef double* rows
    cdef double* tiles      # [tile, axis, lane]: the block's points
    cdef Py_ssize_t center  # the atom whose distances are in `rows`

    # What matters in this block. The functions are numbered from the largest down.
    cdef Py_ssize_t shell_count, function_count
    cdef Py_ssize_t[::1] chosen, ranked  # the shells: in the basis's order, and by size
    cdef Py_ssize_t[::1] starts, firsts  # each shell's first function: in the basis, and here
    cdef Py_ssize_t[::1] columns         # each function's row in a matrix
    cdef double[::1] shell_sizes, sizes

    def __init__(self, size_t dgemm, kernels, radials, atoms, places, double threshold, size_t sgemm=0):
        self.dgemm = <dgemm_function>dgemm
        self.sgemm = <sgemm_function>sgemm
        self.kernels = kernels
        self.radials = radials
        self.atoms = atoms
        self.places = places
        self.threshold = threshold
        self.memory = []
        self.shells = <const Radial*>&self.radials[0, 0]
        self.rows = self.scratch((RESULT + 10 * (2 * kernels.shape[1] - 1)) * WIDTH)
        self.tiles = self.scratch(3 * TILES * WIDTH)
        widths = 2 * radials[:, 0].astype(np.intp) + 1
        self.starts = np.cumsum(widths) - widths
        self.chosen, self.ranked, self.firsts = np.empty((3, len(radials)), np.intp)
        self.columns = np.empty(len(places), np.intp)
        self.shell_sizes = np.empty(len(radials))
        self.sizes = np.empty(len(places))

    cdef double* scratch(self, Py_ssize_t size) except NULL:
        cdef double[::1] memory = np.empty(size + 8)
        self.memory.append(memory)
        return <double*>aligned(&memory[0])

    cdef inline Py_ssize_t width(self, Py_ssize_t shell) noexcept nogil:
        return 2 * <Py_ssize_t>self.shells[shell].l + 1

    cdef void choose(self, const double* points, Py_ssize_t count, double least) noexcept nogil:
        # Take the shells whose product with the largest reaches `least` in this block.
        cdef Py_ssize_t i, j, m, place, tiles = (count + WIDTH - 1) // WIDTH
        cdef double nearest = 0.0, largest = 0.0, size
        cdef const Radial* shell
        for i in range(tiles):
            load_points(self.tiles + 3 * WIDTH * i, points + 3 * WIDTH * i, count - WIDTH * i)
        for i in range(self.radials.shape[0]):
            shell = self.shells + i
            if i == 0 or self.atoms[i] != self.atoms[i - 1]:
                take_nearest(&nearest, self.tiles, tiles, &shell.x)
            self.shell_sizes[i] = grid_envelope(nearest, fabs(shell.scale), shell.power + shell.l, shell.zeta)
            largest = larger(largest, self.shell_sizes[i])
        self.shell_count = self.function_count = 0
        for i in range(self.radials.shape[0]):
            size = self.shell_sizes[i]
            if size * largest <= least:
                continue
            place = self.shell_count
            self.chosen[place] = i
            self.shell_count += 1
            while place and self.shell_sizes[self.ranked[place - 1]] < size:
                self.ranked[place] = self.ranked[place - 1]
                place -= 1
            self.ranked[place] = i
        for j in range(self.shell_count):
            i = self.ranked[j]
            self.firsts[i] = self.function_count
            for m in range(self.width(i)):
                self.columns[self.function_count] = self.places[self.starts[i] + m]
                self.sizes[self.function_count] = self.shell_sizes[i]
                self.function_count += 1

    cdef void evaluate(self, Py_ssize_t index, Py_ssize_t tile, int derivatives, double* out) noexcept nogil:
        # out[m, component, lane] of a chosen shell. Call it for each in turn, from the first.
        cdef Py_ssize_t i = self.chosen[index]
        cdef const Radial* shell = self.shells + i
        cdef const part_function* parts = <const part_function*>&self.kernels[derivatives - 1, <int>shell.l, 0]
        if index == 0 or self.atoms[i] != self.center:
            self.center = self.atoms[i]
            take_offsets(self.rows + OFFSET * WIDTH, self.tiles + 3 * WIDTH * tile, &shell.x)
            parts[0](self.rows + OFFSET * WIDTH, self.rows, WIDTH)
        set_radial(self.rows, shell)
        parts[1](self.rows, self.rows + RADIAL * WIDTH, WIDTH)
        parts[2](self.rows + OFFSET * WIDTH, out, WIDTH)

    cdef void product(
        self, char left_form, char right_form, int rows, int columns, int inner,
        const double* left, int left_stride, const double* right, int right_stride, double* out,
    ) noexcept nogil:
        # out = left @ right, stored by rows. A form is T for a transposed factor, or else N.
        cdef double one = 1.0, zero = 0.0
        self.dgemm(
            &right_form, &left_form, &columns, &rows, &inner,
            &one, right, &right_stride, left, &left_stride, &zero, out, &columns,
        )

    cdef void single_product(
        self, int rows, int columns, int inner, const float* left, const float* right, int stride, float* out
    ) noexcept nogil:
        # out = left @ right.T
        cdef float one = 1.0, zero = 0.0
        self.sgemm(b"T", b"N", &columns, &rows, &inner, &one, right, &stride, left, &stride, &zero, out, &columns)

    cdef Py_ssize_t gather(self, const double[:, ::1] matrix, const double[:, ::1] factor, double* out) noexcept nogil:
        # This block's rows of the factor, and its rank; or 0 and the block's D, if that is cheaper.
        cdef Py_ssize_t i, j, count = self.function_count, rank = factor.shape[1]
        cdef const double* source
        if 0 < 2 * rank < count:
            for i in range(count):
                memcpy(out + rank * i, &factor[self.columns[i], 0], rank * sizeof(double))
            return rank
        for i in range(count):
            source = &matrix[self.columns[i], 0]
            for j in range(count):
                out[count * i + j] = source[self.columns[j]]
        return 0

    cdef void take_partners(
        self, const double* gathered, Py_ssize_t rank, const double* values, Py_ssize_t lanes,
        double* orbitals, double* out,
    ) noexcept nogil:
        cdef Py_ssize_t count = self.function_count
        if rank:
            self.product(b"T", b"N", rank, lanes, count, gathered, rank, values, lanes, orbitals)
            self.product(b"N", b"N", count, lanes, rank, gathered, rank, orbitals, lanes, out)
        else:
            self.product(b"N", b"N", count, lanes, count, gathered, count, values, lanes, out)

    cdef double least_product(self, const double[:, ::1] factors, Py_ssize_t first, Py_ssize_t count) noexcept nogil:
        # The size that a product of two shells needs, if these rows multiply it.
        cdef Py_ssize_t i, j
        cdef double total = 0.0
        for i in range(factors.shape[0]):
            for j in range(first, first + count):
                total += fabs(factors[i, j])
        return self.threshold / total

    def densities(
        self, const double[:, ::1] points, const double[:, ::1] importance,
        const double[:, ::1] matrix, const double[:, ::1] factor, double[:, ::1] out,
    ):
        """out[ingredient, point] of a symmetric matrix, which is factor @ factor.T if that has columns.

        importance[0, point] says what an error in a product of two functions costs there.
        """
        cdef bint has_tau = out.shape[0] > TAU
        cdef Py_ssize_t size = self.places.shape[0], lanes = (4 if has_tau else 1) * WIDTH
        cdef double* values = self.scratch(size * 4 * WIDTH)
        cdef double* packed = values if has_tau else self.scratch(size * WIDTH)
        cdef double* partners = self.scratch(size * lanes)
        cdef double* orbitals = self.scratch(factor.shape[1] * lanes)
        cdef double* gathered = self.scratch(size * size)
        cdef double* rho = self.scratch((TAU + 1) * WIDTH)
        cdef Py_ssize_t block, first, count, tile, start, i, rank
        with nogil:
            out[:, :] = 0.0
            for block in range((points.shape[0] + TILES * WIDTH - 1) // (TILES * WIDTH)):
                first = block * TILES * WIDTH
                count = min(<Py_ssize_t>(TILES * WIDTH), points.shape[0] - first)
                self.choose(&points[first, 0], count, self.least_product(importance, first, count))
                if not self.function_count:
                    continue
                rank = self.gather(matrix, factor, gathered)
                for tile in range((count + WIDTH - 1) // WIDTH):
                    for i in range(self.shell_count):
                        self.evaluate(i, tile, 1, values + 4 * WIDTH * self.firsts[self.chosen[i]])
                    for i in range(0 if has_tau else self.function_count):
                        memcpy(packed + WIDTH * i, values + 4 * WIDTH * i, WIDTH * sizeof(double))
                    self.take_partners(gathered, rank, packed, lanes, orbitals, partners)
                    memset(rho, 0, (TAU + 1) * WIDTH * sizeof(double))
                    add_densities(rho, values, partners, self.function_count, has_tau)
                    start = first + tile * WIDTH
                    for i in range(out.shape[0]):
                        memcpy(&out[i, start], rho + i * WIDTH, min(<Py_ssize_t>WIDTH, first + count - start) * sizeof(double))

    cdef void load_potential(self, double* v, const double[:, ::1] potential, Py_ssize_t start) noexcept nogil:
        cdef Py_ssize_t i
        memset(v, 0, (TAU + 1) * WIDTH * sizeof(double))
        for i in range(potential.shape[0]):
            load_row(v + i * WIDTH, &potential[i, start], min(<Py_ssize_t>WIDTH, potential.shape[1] - start))

    def add_half_matrix(self, const double[:, ::1] points, const double[:, ::1] potential, double[:, ::1] half):
        """For potential[ingredient, point], with the weights in it. The matrix is half + half.T."""
        cdef bint has_tau = potential.shape[0] > TAU
        cdef Py_ssize_t size = self.places.shape[0], lanes = (4 if has_tau else 1) * WIDTH
        cdef Py_ssize_t stride = TILES * lanes + SKEW
        cdef double* left = self.scratch(size * stride)
        cdef double* right = self.scratch(size * stride)
        cdef double* strip = self.scratch(size * STRIP)
        cdef double* factors = self.scratch(2 * lanes)
        cdef float* single_left = <float*>left
        cdef float* single_right = <float*>right
        cdef float* single_strip = <float*>self.scratch(size * STRIP)
        cdef bint is_single
        cdef double* v = self.scratch((TAU + 1) * WIDTH)
        cdef double* values = self.rows + RESULT * WIDTH
        cdef double* target
        cdef double least
        cdef Py_ssize_t block, first, count, tiles, tile, i, j, m, place, top, height, reach
        with nogil:
            for block in range((points.shape[0] + TILES * WIDTH - 1) // (TILES * WIDTH)):
                first = block * TILES * WIDTH
                count = min(<Py_ssize_t>(TILES * WIDTH), points.shape[0] - first)
                least = self.least_product(potential, first, count)
                self.choose(&points[first, 0], count, least)
                if not self.function_count:
                    continue
                is_single = self.sgemm != NULL and FLT_EPSILON * self.sizes[0] ** 2 < least
                tiles = (count + WIDTH - 1) // WIDTH
                for tile in range(tiles):
                    self.load_potential(v, potential, first + tile * WIDTH)
                    for i in range(self.shell_count):
                        self.evaluate(i, tile, 1, values)
                        for m in range(self.width(self.chosen[i])):
                            place = (self.firsts[self.chosen[i]] + m) * stride + tile * lanes
                            if is_single:
                                take_factors(factors, factors + lanes, values + 4 * WIDTH * m, v, has_tau)
                                narrow(single_left + place, factors, lanes)
                                narrow(single_right + place, factors + lanes, lanes)
                            else:
                                take_factors(left + place, right + place, values + 4 * WIDTH * m, v, has_tau)
                # The smaller a strip's functions are, the fewer others they need.
                top, reach = 0, self.function_count
                while top < self.function_count:
                    height = min(<Py_ssize_t>STRIP, self.function_count - top)
                    while reach > 1 and self.sizes[top] * self.sizes[reach - 1] <= least:
                        reach -= 1
                    if is_single:
                        self.single_product(
                            height, reach, tiles * lanes, single_left + top * stride, single_right, stride, single_strip
                        )
                        widen(strip, single_strip, height * reach)
                    else:
                        self.product(
                            b"N", b"T", height, reach, tiles * lanes, left + top * stride, stride, right, stride, strip
                        )
                    for i in range(height):
                        target = &half[self.columns[top + i], 0]
                        for j in range(reach):
                            target[self.columns[j]] += strip[i * reach + j]
                    top += height

    def add_gradient(
        self, const double[:, ::1] points, const Py_ssize_t[::1] owners, const double[:, ::1] potential,
        const double[:, ::1] matrix, const double[:, ::1] factor, double[:, ::1] gradient,
    ):
        """To gradient[atom, axis], at fixed weights. Each point moves with its owner."""
        cdef bint has_tau = potential.shape[0] > TAU
        cdef Py_ssize_t size = self.places.shape[0], atoms = gradient.shape[0]
        cdef Py_ssize_t lanes = (5 if has_tau else 2) * WIDTH  # the weighted row, then the values
        cdef double* packed = self.scratch(size * lanes)
        cdef double* partners = self.scratch(size * lanes)
        cdef double* orbitals = self.scratch(factor.shape[1] * lanes)
        cdef double* gathered = self.scratch(size * size)
        cdef double* forces = self.scratch(atoms * 3 * WIDTH)
        cdef double* v = self.scratch((TAU + 1) * WIDTH)
        cdef double* values = self.rows + RESULT * WIDTH
        cdef Py_ssize_t block, first, count, tile, start, i, m, shell, place, rank
        with nogil:
            for block in range((points.shape[0] + TILES * WIDTH - 1) // (TILES * WIDTH)):
                first = block * TILES * WIDTH
                count = min(<Py_ssize_t>(TILES * WIDTH), points.shape[0] - first)
                self.choose(&points[first, 0], count, self.least_product(potential, first, count))
                if not self.function_count:
                    continue
                rank = self.gather(matrix, factor, gathered)
                for tile in range((count + WIDTH - 1) // WIDTH):
                    start = first + tile * WIDTH
                    self.load_potential(v, potential, start)
                    for i in range(self.shell_count):
                        shell = self.chosen[i]
                        self.evaluate(i, tile, 1, values)
                        for m in range(self.width(shell)):
                            place = (self.firsts[shell] + m) * lanes
                            take_weighted(packed + place, values + 4 * WIDTH * m, v)
                            memcpy(packed + place + WIDTH, values + 4 * WIDTH * m, (lanes - WIDTH) * sizeof(double))
                    self.take_partners(gathered, rank, packed, lanes, orbitals, partners)
                    # Second derivatives would not fit in the cache, so each is used as it is made.
                    memset(forces, 0, atoms * 3 * WIDTH * sizeof(double))
                    for i in range(self.shell_count):
                        shell = self.chosen[i]
                        self.evaluate(i, tile, 2, values)
                        for m in range(self.width(shell)):
                            add_forces(
                                forces + 3 * WIDTH * self.atoms[shell], values + 10 * WIDTH * m,
                                partners + (self.firsts[shell] + m) * lanes, v, has_tau,
                            )
                    spread_forces(&gradient[0, 0], forces, atoms, &owners[start], min(<Py_ssize_t>WIDTH, first + count - start))


include "grid_cells.pxi"
