# Copied by `slaterforge generate` from runtime/pairs.pyx. Do not edit.
"""Drivers for the integrals over a pair of shells."""

from cpython.buffer cimport PyBUF_C_CONTIGUOUS, PyBUF_WRITABLE, PyBuffer_Release, PyObject_GetBuffer
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, log1p, sin
from libc.stdlib cimport calloc, free
from libc.string cimport memset

include "rows.pxi"
include "special.pxi"
include "gauss.pxi"
include "hermite.pxi"
include "boys.pxi"
include "gaussian_grid.pxi"
include "sinh_rule.pxi"
include "series_rounding.pxi"
include "pair_formulas.pxi"
include "pair_work.pxi"
include "pair_rule.pxi"
include "pair_spectral.pxi"
include "pair_table.pxi"
include "pair_gaussian.pxi"
include "pair_axial.pxi"


cdef bint prepare_attraction(Work* work, double tol, bint relative) noexcept nogil:
    """Do what does not depend on the points. False means that memory ran out."""
    work.by_gaussians = needs_gaussians(work, tol)
    if work.by_gaussians:
        return pair_gaussians(work, tol, relative)
    return place_nodes(work, tol, relative) and tabulate(work)


cdef void local_blocks(Work* work, const double* points, Py_ssize_t count) noexcept nogil:
    """work.block in the pair's frame, for at most WIDTH points."""
    place_points(work, points, count)
    if work.by_gaussians:
        gaussian_points(work, count)
    else:
        look_up_points(work, count)
    work.kernel.angular(work.angular[0], work.block[0], count)


cdef void run_attraction(Work* work, const double* points, Py_ssize_t count, double* out) noexcept nogil:
    cdef Py_ssize_t first = 0, lanes
    while first < count:
        lanes = min(<Py_ssize_t>WIDTH, count - first)
        local_blocks(work, points + 3 * first, lanes)
        store_blocks(work, lanes, out + first * work.bra_size * work.ket_size)
        first += lanes


cdef Status attraction_blocks(
    void* workspace, const PairKernel* kernel, const Shell* bra, const Shell* ket,
    const double* points, Py_ssize_t count, double tol, double* out,
) noexcept nogil:
    cdef Work* work = <Work*>workspace
    start_pair(work, ATTRACTION, kernel, bra, ket)
    while prepare_attraction(work, tol, True):
        run_attraction(work, points, count, out)
        if not needs_another_pass(work, tol):
            return INACCURATE if work.inaccurate else DONE
    return NO_MEMORY


cdef Status two_center_block(
    void* workspace, Operator operator, const PairKernel* kernel, const Shell* bra, const Shell* ket,
    double tol, double* out,
) noexcept nogil:
    start_pair(<Work*>workspace, operator, kernel, bra, ket)
    return axial_block(<Work*>workspace, tol, True, out)


cdef Status absolute_blocks(Work* work, const double* points, Py_ssize_t count, double tol, double* out) noexcept nogil:
    if work.operator != ATTRACTION:
        return axial_block(work, tol, False, out)
    while prepare_attraction(work, tol, False):
        run_attraction(work, points, count, out)
        if not needs_another_pass(work, tol):
            return INACCURATE if work.inaccurate else DONE
    return NO_MEMORY


cdef Status routed_blocks(
    void* workspace, Operator operator, bint by_gaussians, const PairKernel* kernel, const Shell* bra,
    const Shell* ket, const double* points, Py_ssize_t count, double tol, double* out,
) noexcept nogil:
    cdef Work* work = <Work*>workspace
    start_pair(work, operator, kernel, bra, ket)
    work.route = GAUSSIANS if by_gaussians else TUNED
    if by_gaussians and operator == ATTRACTION and not work.distance and product_serves(work, tol):
        if not product_gaussians(work, tol):
            return NO_MEMORY
        run_attraction(work, points, count, out)
        return DONE
    return absolute_blocks(work, points, count, tol, out)


cdef Status series_blocks(
    void* workspace, Operator operator, const PairKernel* kernel, const Shell* bra, const Shell* ket,
    const Series* bra_series, const Series* ket_series, const double* points, Py_ssize_t count, double tol,
    double* out,
) noexcept nogil:
    cdef Work* work = <Work*>workspace
    start_pair(work, operator, kernel, bra, ket)
    work.route, work.bra_series, work.ket_series = TUNED, bra_series, ket_series
    return absolute_blocks(work, points, count, tol, out)


cdef class Workspace:
    cdef Work* work

    def __cinit__(self):
        self.work = <Work*>new_workspace()
        if self.work == NULL:
            raise MemoryError

    def __dealloc__(self):
        free_workspace(self.work)


cdef list spare_workspaces = []  # kept between calls, because fresh pages cost more than a block


cdef Workspace borrow_workspace():
    return spare_workspaces.pop() if spare_workspaces else Workspace()


cdef int read_shell(tuple record, Shell* shell) except -1:
    cdef Py_ssize_t i
    for i in range(<Py_ssize_t>(sizeof(Shell) // sizeof(double))):
        (<double*>shell)[i] = record[i]
    return 0


cdef int read_kernel(tuple parts, PairKernel* kernel) except -1:
    cdef Py_ssize_t i
    for i in range(min(len(parts), <Py_ssize_t>(sizeof(PairKernel) // sizeof(Loop)))):
        (<Loop*>kernel)[i] = <Loop><size_t>parts[i][0]
    return 0


def attraction(tuple parts, tuple bra_record, tuple ket_record, points, double tol, out, Route route=EITHER):
    """Fill `out` with a block for each point. Both are C-contiguous arrays of doubles.

    Returns whether the tolerance was met. Raises ValueError if a point is out of range.
    """
    cdef PairKernel kernel
    cdef Shell bra, ket
    cdef Py_buffer source, target
    read_kernel(parts, &kernel)
    read_shell(bra_record, &bra)
    read_shell(ket_record, &ket)
    cdef Workspace space = borrow_workspace()
    PyObject_GetBuffer(points, &source, PyBUF_C_CONTIGUOUS)
    try:
        PyObject_GetBuffer(out, &target, PyBUF_C_CONTIGUOUS | PyBUF_WRITABLE)
        try:
            start_pair(space.work, ATTRACTION, &kernel, &bra, &ket)
            space.work.route = route
            fill_blocks(space.work, <double*>source.buf, source.len // 24, tol, <double*>target.buf)
            return not space.work.inaccurate
        finally:
            PyBuffer_Release(&target)
    finally:
        PyBuffer_Release(&source)
        spare_workspaces.append(space)


def two_center(
    bint kinetic, tuple parts, tuple bra_record, tuple ket_record, double tol, double[:, ::1] out,
    Route route=EITHER,
):
    """Fill `out` with an overlap or kinetic block. Returns whether the tolerance was met."""
    cdef PairKernel kernel
    cdef Shell bra, ket
    cdef Status status
    read_kernel(parts, &kernel)
    read_shell(bra_record, &bra)
    read_shell(ket_record, &ket)
    cdef Workspace space = borrow_workspace()
    with nogil:
        start_pair(space.work, KINETIC if kinetic else OVERLAP, &kernel, &bra, &ket)
        space.work.route = route
        status = axial_block(space.work, tol, True, &out[0, 0])
    spare_workspaces.append(space)
    if status == NO_MEMORY:
        raise MemoryError
    return status == DONE


ROUTES = {"tuned": TUNED, "Gaussian": GAUSSIANS}


def tuned_rounding(bint kinetic, tuple bra_record, tuple ket_record):
    """The least tol for which a pair of integer n is sure to be offered the tuned route."""
    cdef Shell bra, ket
    read_shell(bra_record, &bra)
    read_shell(ket_record, &ket)
    return series_rounding(KINETIC if kinetic else OVERLAP, &bra, &ket)


def rounding(double powers):
    """What the tuned route may lose, for two shells whose powers of r add up to this."""
    return rounding_of_powers(powers)


def gaussian_grid(tuple shell, tuple other, double distance, double log_accuracy):
    """The fields of the Grid for nuclear attraction, with no limit to its range."""
    return place_grid(
        GridShell(shell[0], shell[1], shell[2], shell[3]), GridShell(other[0], other[1], other[2], other[3]),
        distance, log_accuracy, ATTRACTION, INFINITY, INFINITY,
    )


cdef int fill_blocks(Work* work, const double* points, Py_ssize_t count, double tol, double* out) except -1:
    cdef Py_ssize_t i, first, chunk = 16 * WIDTH, size = work.bra_size * work.ket_size
    cdef bint prepared
    for i in range(3 * count):
        if not fabs(points[i]) <= 1e12:
            raise ValueError(f"point must hold finite coordinates within ±1e12 bohr, not {points[i]}")
    while True:
        with nogil:
            prepared = prepare_attraction(work, tol, True)
        if not prepared:
            raise MemoryError
        first = 0
        while first < count:
            with nogil:
                run_attraction(work, points + 3 * first, min(chunk, count - first), out + first * size)
            PyErr_CheckSignals()
            first += chunk
        if not needs_another_pass(work, tol):
            return 0


include "pair_lattice.pxi"
include "pair_group_node.pxi"
include "pair_group.pxi"
include "pair_matrix.pxi"
