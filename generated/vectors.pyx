# Copied by `slaterforge generate` from runtime/vectors.pyx. Do not edit.
"""The driver of the dipole and of the derivatives by the bra's centre.

The bra becomes a step up and a step down in l, whose integrals the pair driver gives.
"""

from libc.math cimport INFINITY, fabs
from libc.string cimport memset

import numpy as np

from .pairs cimport (
    ATTRACTION, DONE, NO_MEMORY, OVERLAP, Loop, PairKernel, Shell, free_workspace, new_workspace,
    routed_blocks, two_center_block,
)

include "rows.pxi"
include "series_rounding.pxi"

cdef enum:
    MAX_SIZE = 13
    KETS = 3           # the ket, and the ket over r and over r²
    LONGEST = 16       # the sum of the powers of r whose Bessel series the pair driver can hold

cdef enum:  # the rows that a terms part writes; two coefficients for each step follow
    SCALE, LOWEST, FIRST_COEFFICIENT

cdef struct Kernel:
    Loop terms, coupling, kinetic  # the last is NULL unless the kinetic energy is wanted
    PairKernel steps[2][KETS]
    PairKernel overlap             # of the shells themselves, if they are wanted

KERNEL_WORDS, PAIR_WORDS = sizeof(Kernel) // sizeof(Loop), sizeof(PairKernel) // sizeof(Loop)
ROUTES = {"either": 0, "tuned": 1, "Gaussian": 2}


cdef class Work:
    """Scratch memory for one thread."""

    cdef void* pairs
    cdef double rows[2 * MAX_SIZE][WIDTH]
    cdef double results[3 * MAX_SIZE][WIDTH]
    cdef double[::1] term, steps
    cdef const double* points
    cdef Py_ssize_t count  # of points, or 0 for an integral over two centres
    cdef int route, status

    def __cinit__(self):
        self.pairs = new_workspace()
        if self.pairs == NULL:
            raise MemoryError

    def __dealloc__(self):
        free_workspace(self.pairs)


cdef list spare = []  # kept between calls, with the tables that the pair driver has built


cdef void read_terms(Work work, Loop part, const Shell* shell, double* out, int count) noexcept nogil:
    cdef int i
    work.rows[0][0], work.rows[1][0], work.rows[2][0] = shell.n - shell.l - 1.0, shell.l, shell.zeta
    part(work.rows[0], work.results[0], 1)
    for i in range(count):
        out[i] = work.results[i][0]


cdef bint needs_gaussians(Work work, const Shell* bra, const Shell* ket, double tol) noexcept nogil:
    """As the pair driver decides, for a bra with one more power of r."""
    cdef double powers = bra.n - bra.l + ket.n - ket.l - 1.0
    if bra.n != <int>bra.n or ket.n != <int>ket.n or powers > LONGEST:
        return True
    return work.route == 2 if work.route else rounding_of_powers(powers) > max(tol, 1e-13)


cdef void add_blocks(
    Work work, const PairKernel* kernel, const Shell* bra, const Shell* ket, bint by_gaussians,
    double factor, double tol, double* out,
) noexcept nogil:
    """Add factor times the blocks to out[m of the bra][point][m of the ket]."""
    cdef Py_ssize_t count = max(work.count, 1), point, i, j
    cdef Py_ssize_t rows = 2 * <int>bra.l + 1, columns = 2 * <int>ket.l + 1
    work.status |= routed_blocks(
        work.pairs, ATTRACTION if work.count else OVERLAP, by_gaussians, kernel, bra, ket,
        work.points, work.count, min(tol / fabs(factor), 1e-3), &work.term[0],
    )
    for point in range(count):
        for i in range(rows):
            for j in range(columns):
                out[(i * count + point) * columns + j] += factor * work.term[(point * rows + i) * columns + j]


cdef void take_steps(
    Work work, const Kernel* kernel, int lower, const Shell* bra, const Shell* ket, double tol
) noexcept nogil:
    """work.steps, with the ket over r^lower: the rows of the step up, and then of the step down."""
    cdef double terms[FIRST_COEFFICIENT + 4]
    cdef double coefficient
    cdef double* out
    cdef Py_ssize_t lanes = max(work.count, 1) * (2 * <int>ket.l + 1)
    cdef Shell image = bra[0], other = ket[0]
    cdef int step, j
    read_terms(work, kernel.terms, bra, terms, FIRST_COEFFICIENT + 4)
    cdef bint by_gaussians = needs_gaussians(work, bra, ket, tol / fabs(terms[SCALE]))
    memset(&work.steps[0], 0, (4 * <int>bra.l + 3) * lanes * sizeof(double))
    other.n -= lower
    for step in range(2 if bra.l else 1):
        image.l, out = bra.l + 1.0 - 2.0 * step, &work.steps[step * (2 * <int>bra.l + 3) * lanes]
        if not by_gaussians:
            # Like a B function, it is a series that only the kernel knows, and has no closed form.
            image.is_b_function = True
            add_blocks(work, &kernel.steps[step][lower], &image, &other, False, terms[SCALE], tol, out)
        for j in range(2 if by_gaussians else 0):
            image.n = bra.n + terms[LOWEST] + j
            coefficient = terms[SCALE] * terms[FIRST_COEFFICIENT + 2 * step + j]
            if coefficient:
                add_blocks(work, &kernel.steps[step][lower], &image, &other, True, coefficient, tol, out)


cdef void couple(
    Work work, Loop coupling, const Shell* bra, const Shell* ket, double factor, double* out,
    Py_ssize_t stride, Py_ssize_t plane,
) noexcept nogil:
    """Add factor times the components to out[point][axis], planes whose rows lie `stride` apart."""
    cdef Py_ssize_t size = 2 * <int>bra.l + 1, columns = 2 * <int>ket.l + 1
    cdef Py_ssize_t total = max(work.count, 1) * columns, first = 0, lanes, lane, i, axis
    cdef double* place
    while first < total:
        lanes = min(<Py_ssize_t>WIDTH, total - first)
        for i in range(max(2 * size, 3)):
            for lane in range(lanes):
                work.rows[i][lane] = work.steps[i * total + first + lane]
        coupling(work.rows[0], work.results[0], lanes)
        for lane in range(lanes):
            place = out + 3 * plane * ((first + lane) // columns) + (first + lane) % columns
            for axis in range(3):
                for i in range(size):
                    place[axis * plane + i * stride] += factor * work.results[axis * size + i][lane]
        first += lanes


cdef void vector_blocks(
    Work work, const Kernel* kernel, const Shell* bra, const Shell* ket, double tol, double* out,
    Py_ssize_t stride, Py_ssize_t plane,
) noexcept nogil:
    cdef double kinetic[KETS]
    cdef int lower, m, columns = 2 * <int>ket.l + 1
    if kernel.overlap.path != NULL:
        work.status |= two_center_block(work.pairs, OVERLAP, &kernel.overlap, bra, ket, tol, &work.term[0])
        for m in range((2 * <int>bra.l + 1) * columns):
            out[3 * plane + m // columns * stride + m % columns] += work.term[m]
    if kernel.kinetic == NULL:
        take_steps(work, kernel, 0, bra, ket, tol)
        couple(work, kernel.coupling, bra, ket, 1.0, out, stride, plane)
        return
    read_terms(work, kernel.kinetic, ket, kinetic, KETS)
    for lower in range(KETS):
        if kinetic[lower]:
            take_steps(work, kernel, lower, bra, ket, tol / max(fabs(kinetic[lower]), 1.0))
            couple(work, kernel.coupling, bra, ket, kinetic[lower], out + 3 * plane, stride, plane)
            if lower == 0:
                couple(work, kernel.coupling, bra, ket, 1.0, out, stride, plane)


def blocks(
    const size_t[:, :, ::1] kernels, const double[:, ::1] bras, const Py_ssize_t[::1] bra_kinds,
    const double[:, ::1] kets, const Py_ssize_t[::1] ket_kinds, const double[:, ::1] points,
    const double[:, ::1] tols, double[:, :, :, ::1] out, const unsigned char[::1] stop, int route=0,
):
    """Add to out[block, axis, function of a bra, function of a ket], which is contiguous.

    There is a block for each point. With no points there are two: the derivatives of the overlap
    and of the kinetic energy, or the dipole and then, in the place of x, the overlap.
    kernels[kind, kind] holds a Kernel. A pair whose tolerance is infinite is left out.
    Setting stop[0] ends the work early. Returns whether the tolerances were met.
    """
    cdef Work work = spare.pop() if spare else Work()
    cdef const Shell* bra
    cdef const Shell* ket
    cdef Py_ssize_t i, j, top = 0, left, stride = out.shape[3], plane = out.shape[2] * stride
    work.count, work.route, work.status = points.shape[0], route, DONE
    work.points = &points[0, 0] if work.count else NULL
    work.term, work.steps = np.empty((2, max(work.count, 1) * (2 * MAX_SIZE + 1) * MAX_SIZE))
    with nogil:
        for i in range(bras.shape[0]):
            bra, left = <const Shell*>&bras[i, 0], 0
            for j in range(kets.shape[0]):
                ket = <const Shell*>&kets[j, 0]
                if tols[i, j] < INFINITY and not stop[0]:
                    vector_blocks(
                        work, <const Kernel*>&kernels[bra_kinds[i], ket_kinds[j], 0], bra, ket,
                        tols[i, j], &out[0, 0, top, left], stride, plane,
                    )
                left += 2 * <int>ket.l + 1
            top += 2 * <int>bra.l + 1
    cdef int status = work.status
    spare.append(work)
    if status & NO_MEMORY:
        raise MemoryError
    return status == DONE
