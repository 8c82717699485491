"""The driver of every operator: plain integrals between stepped shells, and then their coupling."""

from libc.math cimport INFINITY, fabs
from libc.string cimport memset

import numpy as np

from .pairs cimport (
    ATTRACTION, INACCURATE, NO_MEMORY, OVERLAP, Loop, PairKernel, Request, Series, Shell, free_workspace,
    group_blocks, new_workspace, routed_blocks, series_blocks,
)

include "rows.pxi"
include "special.pxi"
include "series_rounding.pxi"
include "step_formulas.pxi"

cdef enum:
    MAX_SIZE = 19
    MOST_TERMS = 14   # of the product of two series
    LONGEST = 16      # the sum of the powers of r whose Bessel series the pair driver can hold
    ORDERS = 27       # the ways to count up to eight coordinates and two derivatives
    GROUP = 96        # pairs of stepped shells that are enough to share their nodes
    QUEUE = 256       # and the most that may
    QUEUE_WORDS = 1 << 19  # for their blocks
    DIVERGES = 4      # beside the pair driver's statuses

# Below this a plain integral is as good as it gets. Whether that is enough is judged after the coupling.
cdef double BEST_TOL = 3e-14
cdef double ONE_CENTER = 1e-3  # in ζR. The tables are still good at a tenth of it
cdef double ROUNDING = 2e-15  # of the sum of the sizes of a block's terms

cdef struct Stepped:
    Shell shell        # with the n of its highest power of r
    double scale       # what the steps bring for a ζ other than 1
    double orders      # which of ORDERS it comes from
    double column      # of its first function, among all those of its parent
    double by_power[3]  # the coefficients of n, n - 1 and n - 2, for the Gaussian route
    Series series      # with a count of 0 if there is none

STEPPED_WORDS, PAIR_WORDS = sizeof(Stepped) // sizeof(double), sizeof(PairKernel) // sizeof(Loop)
SERIES_TERMS = MOST_TERMS
ROUTES = {"either": 0, "tuned": 1, "Gaussian": 2}


cdef class Side:
    """Shells with their stepped shells, and the sparse couplings [l, action] from those back to them."""

    cdef const double[:, ::1] shells, stepped
    cdef const Py_ssize_t[::1] firsts, widths, orders, rows, columns
    cdef const Py_ssize_t[:, ::1] starts
    cdef const double[::1] values

    def __init__(self, shells, stepped, firsts, widths, orders, starts, rows, columns, values):
        self.shells, self.stepped, self.firsts, self.widths, self.orders = shells, stepped, firsts, widths, orders
        self.starts, self.rows, self.columns, self.values = starts, rows, columns, values


cdef struct Queue:
    # Pairs of stepped shells on the same two centres, in the order in which they will be needed.
    Request requests[QUEUE]
    Py_ssize_t size, taken


cdef class Work:
    """Scratch memory for one thread."""

    cdef void* pairs
    cdef double weights[ORDERS][ORDERS]  # of the plain integrals of each two orders
    cdef double[::1] term, plain, half, block, sizes
    cdef const PairKernel* kernels
    cdef const double* points
    cdef Py_ssize_t count, lanes, degrees  # the points; those, or 1; and a side of `kernels`
    cdef int route, status
    cdef Queue queues[2]  # with the bra first, and with the ket first
    cdef double[::1] queued
    cdef Py_ssize_t queued_words

    def __cinit__(self):
        self.pairs = new_workspace()
        if self.pairs == NULL:
            raise MemoryError
        self.queued = np.empty(QUEUE_WORDS)

    def __dealloc__(self):
        free_workspace(self.pairs)


cdef list spare = []  # kept between calls, with the tables that the pair driver has built


cdef inline bint is_at(const Shell* shell, const double* place) noexcept nogil:
    return shell.x == place[0] and shell.y == place[1] and shell.z == place[2]


cdef inline double lowest_power(const Stepped* own) noexcept nogil:
    return own.shell.n - (3.0 if own.by_power[2] else 2.0 if own.by_power[1] else 1.0)


cdef inline double largest_coefficient(const Stepped* shell) noexcept nogil:
    return larger(fabs(shell.by_power[0]), larger(fabs(shell.by_power[1]), fabs(shell.by_power[2])))


cdef bint diverges(Work work, const Stepped* a, const Stepped* b) noexcept nogil:
    """At a centre, where the integrand must rise more slowly than 1/r³."""
    cdef double first = lowest_power(a), second = lowest_power(b)
    cdef bint on_a = False, on_b = False
    cdef Py_ssize_t point
    if smaller(first, 0.0) + smaller(second, 0.0) > -2.0:
        return False
    for point in range(work.count):
        on_a |= is_at(&a.shell, work.points + 3 * point)
        on_b |= is_at(&b.shell, work.points + 3 * point)
    if is_at(&a.shell, &b.shell.x):
        return first + second - on_a <= -3.0
    return first - on_a <= -3.0 or second - on_b <= -3.0


cdef inline bint is_too_singular(const Stepped* a, const Stepped* b) noexcept nogil:
    """For the attraction's tables, which miss a shell that goes as 1/r, and two radial parts that do
    on about one centre. The first is off by 1e-8 there, and the second by 1e-3."""
    cdef double apart = fabs(a.shell.x - b.shell.x) + fabs(a.shell.y - b.shell.y) + fabs(a.shell.z - b.shell.z)
    if not (a.series.lowest or a.shell.l) or not (b.series.lowest or b.shell.l):
        return True
    return not (a.series.lowest or b.series.lowest) and apart * smaller(a.shell.zeta, b.shell.zeta) < ONE_CENTER


cdef bint is_one_product(const Stepped* a, const Stepped* b, double powers, double tol) noexcept nogil:
    """Whether the pair driver will take their product as one shell, which needs no table."""
    cdef double size = larger(a.shell.zeta + b.shell.zeta, 1.0)
    if not is_at(&a.shell, &b.shell.x) or lowest_power(a) + lowest_power(b) < 0.0:
        return False
    return rounding_of_powers(powers) * size * largest_coefficient(a) * largest_coefficient(b) <= 3.0 * tol


cdef bint needs_gaussians(Work work, const Stepped* a, const Stepped* b, double tol) noexcept nogil:
    cdef double powers = larger(a.shell.n - a.shell.l - 1.0, 0.0) + larger(b.shell.n - b.shell.l - 1.0, 0.0)
    if not (a.series.count and b.series.count) or a.series.count + b.series.count > MOST_TERMS + 1 or powers > LONGEST:
        return True
    if work.count and is_too_singular(a, b):
        return True
    if work.count and not work.route and is_one_product(a, b, powers, tol):
        return True
    return work.route == 2 if work.route else powers > 6.0 and rounding_of_powers(powers) > max(tol, 1e-13)  # six stay below that


cdef void add_term(
    Work work, const Stepped* a, const Stepped* b, double factor, const double* term, double* out,
    Py_ssize_t down, Py_ssize_t across,
) noexcept nogil:
    cdef Py_ssize_t rows = 2 * <int>a.shell.l + 1, columns = 2 * <int>b.shell.l + 1, point, i, j
    for i in range(rows):
        for j in range(columns):
            for point in range(work.lanes):
                out[i * down + j * across + point] += factor * term[(point * rows + i) * columns + j]


cdef inline void note(Work work, int status, double tol) noexcept nogil:
    work.status |= status if tol > BEST_TOL else status & NO_MEMORY


cdef inline const PairKernel* kernel_of(Work work, const Stepped* a, const Stepped* b) noexcept nogil:
    return work.kernels + <int>a.shell.l * work.degrees + <int>b.shell.l


cdef inline double unscaled(const Stepped* a, const Stepped* b, double tol) noexcept nogil:
    return smaller(tol / (a.scale * b.scale), 1e-3)


cdef void enqueue(Work work, const Stepped* a, const Stepped* b, double tol) noexcept nogil:
    """Ask for the block of plain_block in advance, if it takes the tuned route and there is room."""
    cdef Queue* queue = &work.queues[a.shell.l < b.shell.l]
    cdef Py_ssize_t words = (2 * <int>a.shell.l + 1) * (2 * <int>b.shell.l + 1) * work.count
    cdef double* out = &work.queued[0] + work.queued_words
    if a.shell.l < b.shell.l:
        a, b = b, a
    tol = unscaled(a, b, tol)
    if queue.size == QUEUE or work.queued_words + words > QUEUE_WORDS or needs_gaussians(work, a, b, tol):
        return
    memset(out, 0, words * sizeof(double))
    queue.requests[queue.size] = Request(
        kernel_of(work, a, b), &a.shell, &b.shell, &a.series, &b.series, larger(tol, BEST_TOL / 10), out, False
    )
    queue.size += 1
    work.queued_words += words


cdef const double* dequeue(Queue* queue, const Stepped* a, const Stepped* b) noexcept nogil:
    """Their block, or NULL if the group has not given it."""
    cdef const Request* request = queue.requests + queue.taken
    if queue.taken == queue.size or request.bra != &a.shell or request.ket != &b.shell:
        return NULL
    queue.taken += 1
    return request.out if request.done else NULL


cdef void plain_block(
    Work work, const Stepped* a, const Stepped* b, double tol, double* out, Py_ssize_t down, Py_ssize_t across
) noexcept nogil:
    """Add to out[m of a][m of b][point], with those strides. Kernels are kept for the higher l first."""
    cdef Queue* queue = &work.queues[a.shell.l < b.shell.l]
    if a.shell.l < b.shell.l:
        a, b, down, across = b, a, across, down
    cdef const PairKernel* kernel = kernel_of(work, a, b)
    cdef const double* shared = dequeue(queue, a, b)
    cdef Shell bra = a.shell, ket = b.shell
    cdef double scale = a.scale * b.scale, factor, own
    cdef int i, j
    if shared != NULL:
        add_term(work, a, b, scale, shared, out, down, across)
        return
    tol = unscaled(a, b, tol)
    if not needs_gaussians(work, a, b, tol):
        bra.is_b_function = ket.is_b_function = True  # like those, a series has no closed form on one centre
        note(work, series_blocks(
            work.pairs, ATTRACTION if work.count else OVERLAP, kernel, &bra, &ket, &a.series, &b.series,
            work.points, work.count, larger(tol, BEST_TOL / 10), &work.term[0],
        ), tol)
        add_term(work, a, b, scale, &work.term[0], out, down, across)
        return
    for i in range(3):
        for j in range(3):
            factor, bra.n, ket.n = a.by_power[i] * b.by_power[j], a.shell.n - i, b.shell.n - j
            if factor:
                own = smaller(tol / fabs(factor), 1e-3)
                note(work, routed_blocks(
                    work.pairs, ATTRACTION if work.count else OVERLAP, True, kernel, &bra, &ket,
                    work.points, work.count, larger(own, BEST_TOL / 10), &work.term[0],
                ), own)
                add_term(work, a, b, scale * factor, &work.term[0], out, down, across)


cdef void plain_blocks(Work work, Side bras, Py_ssize_t i, Side kets, Py_ssize_t j, double tol) noexcept nogil:
    """work.plain[function of the bra's steps][of the ket's][point], and in work.sizes what may cancel."""
    cdef const Stepped* a
    cdef const Stepped* b
    cdef Py_ssize_t down = kets.widths[<int>kets.shells[j, 1]] * work.lanes, first, second, m, index
    cdef double weight
    cdef double* out
    memset(&work.plain[0], 0, bras.widths[<int>bras.shells[i, 1]] * down * sizeof(double))
    memset(&work.sizes[0], 0, work.lanes * sizeof(double))
    for first in range(bras.firsts[i], bras.firsts[i + 1]):
        for second in range(kets.firsts[j], kets.firsts[j + 1]):
            a, b = <const Stepped*>&bras.stepped[first, 0], <const Stepped*>&kets.stepped[second, 0]
            weight = work.weights[<int>a.orders][<int>b.orders]
            if not weight:
                continue
            if diverges(work, a, b):
                work.status |= DIVERGES
                return
            out = &work.plain[<int>a.column * down + <int>b.column * work.lanes]
            plain_block(work, a, b, tol / weight, out, down, work.lanes)
            for m in range(2 * <int>a.shell.l + 1 if tol <= BEST_TOL * weight * a.scale * b.scale else 0):
                for index in range((2 * <int>b.shell.l + 1) * work.lanes):
                    work.sizes[index % work.lanes] = larger(work.sizes[index % work.lanes], weight * fabs(out[m * down + index]))


cdef void enqueue_steps(Work work, Side bras, Py_ssize_t i, Side kets, Py_ssize_t j, double tol) noexcept nogil:
    """Ask for what plain_blocks will need."""
    cdef const Stepped* a
    cdef const Stepped* b
    cdef Py_ssize_t first, second
    cdef double weight
    for first in range(bras.firsts[i], bras.firsts[i + 1]):
        for second in range(kets.firsts[j], kets.firsts[j + 1]):
            a, b = <const Stepped*>&bras.stepped[first, 0], <const Stepped*>&kets.stepped[second, 0]
            weight = work.weights[<int>a.orders][<int>b.orders]
            if weight and not diverges(work, a, b):
                enqueue(work, a, b, tol / weight)


cdef inline void add_times(row out, double factor, const_row values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] += factor * values[lane]


cdef cloned_void couple(
    Work work, Side bras, int l1, Side kets, int l2, const Py_ssize_t[:, ::1] pieces, const double* factors,
    Py_ssize_t spread,
) noexcept nogil:
    """work.block[component][m1][m2][point]. `factors` has `spread` for each piece: one, or one a point."""
    cdef Py_ssize_t lanes = work.lanes, height = bras.widths[l1], width = kets.widths[l2]
    cdef Py_ssize_t line = (2 * l2 + 1) * lanes, action = -1, piece, entry, i, index
    cdef double* out
    cdef const double* half
    for piece in range(pieces.shape[0]):  # they come by the ket's action
        if pieces[piece, 2] != action:
            action = pieces[piece, 2]
            memset(&work.half[0], 0, height * line * sizeof(double))
            for entry in range(kets.starts[l2, action], kets.starts[l2, action + 1]):
                for i in range(height):
                    add_times(
                        &work.half[i * line + kets.rows[entry] * lanes], kets.values[entry],
                        &work.plain[(i * width + kets.columns[entry]) * lanes], lanes,
                    )
        for entry in range(bras.starts[l1, pieces[piece, 1]], bras.starts[l1, pieces[piece, 1] + 1]):
            out = &work.block[(pieces[piece, 0] * (2 * l1 + 1) + bras.rows[entry]) * line]
            half = &work.half[bras.columns[entry] * line]
            if spread == 1:
                add_times(out, factors[piece] * bras.values[entry], half, line)
            for index in range(line if spread > 1 else 0):
                out[index] += factors[piece * spread + index % lanes] * bras.values[entry] * half[index]


cdef void weigh(Work work, Side bras, Side kets, const Py_ssize_t[:, ::1] pieces, const double* factors, Py_ssize_t spread) noexcept nogil:
    """An element gathers the errors of a few plain integrals, which the largest factor stands for."""
    cdef Py_ssize_t piece, point
    cdef double* weight
    for piece in range(pieces.shape[0]):
        work.weights[bras.orders[pieces[piece, 1]]][kets.orders[pieces[piece, 2]]] = 0.0
    for piece in range(pieces.shape[0]):
        weight = &work.weights[bras.orders[pieces[piece, 1]]][kets.orders[pieces[piece, 2]]]
        for point in range(spread):
            weight[0] = larger(weight[0], fabs(factors[piece * spread + point]))


cdef void store(Work work, double[:, :, :, :] out, Py_ssize_t top, int rows, Py_ssize_t left, int columns, double tol) noexcept nogil:
    cdef Py_ssize_t point, component, i, j
    cdef double value, largest
    for point in range(work.lanes):
        largest = 0.0
        for component in range(out.shape[1]):
            for i in range(rows):
                for j in range(columns):
                    value = work.block[((component * rows + i) * columns + j) * work.lanes + point]
                    out[point, component, top + i, left + j] += value
                    largest = larger(largest, fabs(value))
        if not largest and out.shape[1] * rows * columns > 1:
            continue  # it vanishes by symmetry, as rounding would not leave several elements at exactly 0
        if ROUNDING * work.sizes[point] > tol * larger(largest, 1.0):
            work.status |= INACCURATE


cdef double least_size(Work work, Py_ssize_t elements) noexcept nogil:
    """The largest element of work.block, at the point where that is least."""
    cdef Py_ssize_t point, i
    cdef double least = INFINITY, largest
    for point in range(work.lanes):
        largest = 0.0
        for i in range(elements):
            largest = larger(largest, fabs(work.block[i * work.lanes + point]))
        least = smaller(least, largest)
    return least


cdef void pair_block(
    Work work, Side bras, Py_ssize_t i, Side kets, Py_ssize_t j, const Py_ssize_t[:, ::1] pieces,
    const double* factors, Py_ssize_t spread, Py_ssize_t components, double tol,
) noexcept nogil:
    """work.block. Above 1 the tolerance is relative, so a large block that misses it gets a second try."""
    cdef int l1 = <int>bras.shells[i, 1], l2 = <int>kets.shells[j, 1], before = work.status, attempt
    cdef Py_ssize_t elements = components * (2 * l1 + 1) * (2 * l2 + 1)
    cdef double size = 1.0
    weigh(work, bras, kets, pieces, factors, spread)
    for attempt in range(2):
        work.status = before
        plain_blocks(work, bras, i, kets, j, tol * size)
        memset(&work.block[0], 0, elements * work.lanes * sizeof(double))
        couple(work, bras, l1, kets, l2, pieces, factors, spread)
        if work.status != before | INACCURATE or before & INACCURATE:
            return
        size = least_size(work, elements)
        if not size > 2.0:
            return


cdef inline const Shell* shell_at(Side side, Py_ssize_t index) noexcept nogil:
    return <const Shell*>&side.shells[index, 0]


cdef Py_ssize_t share_nodes(
    Work work, Side bras, Py_ssize_t first_bra, Side kets, Py_ssize_t first_ket, const Py_ssize_t[:, ::1] pieces,
    const double[:, :, ::1] factors, const double[:, ::1] tols, Py_ssize_t start,
) noexcept nogil:
    """Compute together the plain integrals of some pairs on two centres, from `start` on. Returns their end.

    Pairs are counted with the bra running fastest, so those of two atoms follow each other.
    """
    cdef Py_ssize_t count = tols.shape[0], end = start, i, j, side
    cdef const double* center = &shell_at(kets, first_ket + start // count).x
    work.queued_words = work.queues[0].size = work.queues[1].size = work.queues[0].taken = work.queues[1].taken = 0
    if not work.count or work.route or is_at(shell_at(bras, first_bra), center):
        return start + 1
    while end < count * tols.shape[1] and max(work.queues[0].size, work.queues[1].size) < GROUP:
        i, j = end % count, end // count
        if not is_at(shell_at(kets, first_ket + j), center) or 2 * work.queued_words > QUEUE_WORDS:
            break
        if tols[i, j] < INFINITY:
            weigh(work, bras, kets, pieces, &factors[j, 0, 0], factors.shape[2])
            enqueue_steps(work, bras, first_bra + i, kets, first_ket + j, tols[i, j])
        end += 1
    for side in range(2):
        if not group_blocks(work.pairs, work.queues[side].requests, work.queues[side].size, work.points, work.count):
            work.status |= NO_MEMORY
    return end


def blocks(
    const size_t[:, :, ::1] kernels, Side bras, Py_ssize_t first_bra, Side kets, Py_ssize_t first_ket,
    const Py_ssize_t[:, ::1] pieces, const double[:, :, ::1] factors, const double[:, ::1] points,
    const double[:, ::1] tols, double[:, :, :, :] out, const unsigned char[::1] stop, int route=0,
):
    """Add to out[point, component, function of a bra, function of a ket]. With no points they are overlaps.

    The bras stand on one centre. A piece is a component, an action on the bra and one on the ket. factors[ket, piece] has one number,
    or one for each point. `tols` has a row for each bra and a column for each ket, and a pair whose
    tolerance is infinite is left out. Setting stop[0] ends the work early.
    Returns whether the tolerances were met, and the two shells whose integral diverges, if any.
    """
    cdef Work work = spare.pop() if spare else Work()
    assert work is not None
    cdef Py_ssize_t i, j, top, left = 0, pair, shared = 0, bad_bra = -1, bad_ket = -1
    cdef int l1, l2
    work.count, work.lanes, work.route, work.status = points.shape[0], max(points.shape[0], 1), route, 0
    memset(work.weights[0], 0, sizeof(work.weights))
    work.points = &points[0, 0] if work.count else NULL
    work.kernels, work.degrees = <const PairKernel*>&kernels[0, 0, 0], kernels.shape[1]
    height, width = max(bras.widths), max(kets.widths)
    rows, columns = 2 * bras.widths.shape[0] - 1, 2 * kets.widths.shape[0] - 1
    work.term, work.plain, work.half, work.block, work.sizes = [
        np.empty(work.lanes * size + 1)
        for size in ((2 * work.degrees - 1) ** 2, height * width, height * columns, out.shape[1] * rows * columns, 1)
    ]
    with nogil:
        for j in range(tols.shape[1]):
            l2, top = <int>kets.shells[first_ket + j, 1], 0
            for i in range(tols.shape[0]):
                l1, pair = <int>bras.shells[first_bra + i, 1], j * tols.shape[0] + i
                if tols[i, j] < INFINITY and not stop[0] and bad_bra < 0:
                    if pair >= shared:
                        shared = share_nodes(work, bras, first_bra, kets, first_ket, pieces, factors, tols, pair)
                    pair_block(
                        work, bras, first_bra + i, kets, first_ket + j, pieces, &factors[j, 0, 0], factors.shape[2],
                        out.shape[1], tols[i, j],
                    )
                    if work.status & DIVERGES:
                        bad_bra, bad_ket = first_bra + i, first_ket + j
                    store(work, out, top, 2 * l1 + 1, left, 2 * l2 + 1, tols[i, j])
                top += 2 * l1 + 1
            left += 2 * l2 + 1
    cdef int status = work.status
    work.term = work.plain = work.half = work.block = None
    spare.append(work)
    if status & NO_MEMORY:
        raise MemoryError
    return not status & INACCURATE, (bad_bra, bad_ket) if bad_bra >= 0 else None
