# The derivatives of a weighted sum of the integrals between two lines, by all that defines them.
# The derived adjoint of each step of lines.pyx runs in reverse order; only the sums are written here.
# A second Work holds the derivative by each array of the first.


cdef class Slopes:
    """Derivatives by one line's data, which each call adds to."""

    cdef double[:, ::1] frame       # by the origin, the axis and e; a centre needs only the first
    cdef double[::1] coefficients   # by those of all degrees, one after another
    cdef double[::1] spread         # by the logarithm of a factor on all the inverse exponents

    def __init__(self, frame, coefficients, spread):
        self.frame, self.coefficients, self.spread = frame, coefficients, spread


cdef struct Backward:
    double seeded[4 + GEOMETRY_ROWS + 2 * DEGREES][WIDTH]  # what an adjoint part reads
    double adjoint[GEOMETRY_ROWS + 2 * DEGREES][WIDTH]     # and what it adds to
    double by_direction[DEGREES][GEOMETRY_ROWS][WIDTH]     # of that, the geometry of each direction
    double radial[3 + 4 * DEGREES][WIDTH]                  # what a slopes part reads
    double slopes[2][WIDTH]
    double by_geometry[GEOMETRY_OUTPUTS + FRAME_ROWS][WIDTH]  # what line_geometry_adjoint reads
    double by_frames[FRAME_ROWS][WIDTH]                       # and what it writes


cdef void back_through_harmonics(
    const Kernels* kernels, Work work, Work by, Backward* rows, Line bra, Line ket, Py_ssize_t degree,
    Py_ssize_t direction, const double* sums, Py_ssize_t top, const Py_ssize_t* lanes,
) noexcept nogil:
    """From by.mixed, for one degree and direction of the bra. It adds to by.sums and rows.by_direction."""
    cdef Py_ssize_t rank = bra.ranks[degree], a, half, m, component
    copy_rows(rows.seeded[4], work.rows.geometries[direction][0], GEOMETRY_ROWS)
    copy_rows(rows.adjoint[0], rows.by_direction[direction][0], GEOMETRY_ROWS)
    for a in range(rank):
        component = bra.starts[direction][degree] + a * halves(degree)
        for half in range(2 * top + 1):
            copy_rows(rows.adjoint[GEOMETRY_ROWS + half], by.sums + (half * rank + a) * WIDTH, 1)
            copy_rows(rows.seeded[4 + GEOMETRY_ROWS + half], sums + (half * rank + a) * WIDTH, 1)
        for m in range(top + 1):
            if ket.ranks[m]:
                copy_rows(
                    rows.seeded[0], by.mixed + (2 * m * bra.size + component * halves(m)) * WIDTH,
                    halves(degree) * halves(m),
                )
                kernels.adjoint[degree][m](rows.seeded[0], rows.adjoint[0], lanes[m])
        for half in range(2 * top + 1):
            copy_rows(by.sums + (half * rank + a) * WIDTH, rows.adjoint[GEOMETRY_ROWS + half], 1)
    copy_rows(rows.by_direction[direction][0], rows.adjoint[0], GEOMETRY_ROWS)


cdef void back_through_sums(
    const Kernels* kernels, Work work, Work by, Backward* rows, Line bra, Line ket, Py_ssize_t first,
    double* by_bra, double* by_ket,
) noexcept nogil:
    """From by.result to by.radial, by.left, the coefficients, and the geometry in rows.by_direction."""
    cdef Py_ssize_t lanes[DEGREES]
    cdef Py_ssize_t top = top_at(ket, first), degree, direction, m, rank, count, entry = 0, start = 0
    cdef const double* seeds = by.result
    memset(by.mixed, 0, (top + 1) * bra.size * 2 * WIDTH * sizeof(double))
    memset(by.radial, 0, bra.counts[0] * by.step * sizeof(double))
    memset(rows.by_direction[0], 0, bra.directions * GEOMETRY_ROWS * WIDTH * sizeof(double))
    for m in range(top + 1):
        lanes[m], rank = min(<Py_ssize_t>WIDTH, ket.counts[m] - first), ket.ranks[m]
        if rank:
            multiply(
                kernels, "NN", bra.size * halves(m), lanes[m], rank, seeds, rank,
                ket.coefficients[m] + first, ket.counts[m], 0.0, by.mixed + 2 * m * bra.size * WIDTH, WIDTH,
            )
            multiply(
                kernels, "TN", rank, lanes[m], bra.size * halves(m), seeds, rank,
                work.mixed + 2 * m * bra.size * WIDTH, WIDTH, 1.0, by_ket + first, ket.counts[m],
            )
        seeds += bra.size * halves(m) * rank
        by_ket += rank * ket.counts[m]
    for degree in range(bra.top + 1):
        rank, count = bra.ranks[degree], bra.counts[degree]
        memset(by.sums, 0, (2 * top + 1) * rank * WIDTH * sizeof(double))
        for direction in range(min(degree + 1, bra.directions)):
            back_through_harmonics(
                kernels, work, by, rows, bra, ket, degree, direction, work.sums + start * WIDTH, top, lanes
            )
        for m in range(top + 1 if rank else 0):
            seeds = by.sums + max(2 * m - 1, 0) * rank * WIDTH
            multiply(
                kernels, "NT", halves(m) * rank, count, lanes[m], seeds, WIDTH,
                work.radial + (degree + m) * WIDTH, work.step,
                1.0, <double*>left_factor(by, bra, degree, entry, m) if m else by_bra + entry, count,
            )
            multiply(
                kernels, "TN", count, lanes[m], halves(m) * rank, left_factor(work, bra, degree, entry, m), count,
                seeds, WIDTH, 1.0, by.radial + (degree + m) * WIDTH, by.step,
            )
        entry += rank * count
        start += (2 * top + 1) * rank


cdef cloned_void back_through_radial(
    const Kernels* kernels, Work work, Work by, Backward* rows, Line bra, Line ket, const double* apart,
    Py_ssize_t first, Py_ssize_t count, Slopes by_bra, Slopes by_ket,
) noexcept nogil:
    """From by.radial to the terms of R² in rows.by_geometry, and to the inverse exponents."""
    cdef double by_inverses[2][WIDTH]
    cdef double power
    cdef Py_ssize_t i, k, highest, ket_top = top_at(ket, first)
    memset(by_inverses[0], 0, sizeof(by_inverses))
    memset(rows.by_geometry[0], 0, GEOMETRY_OUTPUTS * WIDTH * sizeof(double))
    copy_rows(rows.radial[1], work.rows.pair[1], 1)
    for i in range(bra.counts[0]):
        highest, power = top_at(bra, i) + ket_top, 1.0
        place_gaussian(rows.radial[0], bra, i, ket, apart, work.rows.frames[KET_HEIGHT], work.blur)
        copy_rows(rows.radial[3], by.radial + i * by.step, highest + 1)
        copy_rows(rows.radial[4 + highest], work.radial + i * work.step, highest + 2)
        kernels.slopes[highest](rows.radial[0], rows.slopes[0], count)
        for k in range(3):
            add_multiple(rows.by_geometry[SQUARE_TERMS + k], power, rows.slopes[0], count)
            power *= bra.heights[i]
        add_multiple(by_inverses[0], bra.inverses[i], rows.slopes[1], count)
        add_multiple(by_inverses[1], 1.0, rows.slopes[1], count)
    for i in range(count):
        by_bra.spread[0] += by_inverses[0][i]
        by_ket.spread[0] += by_inverses[1][i] * rows.radial[1][i]


cdef void back_to_frames(Work work, Backward* rows, Py_ssize_t count, Slopes by_bra, Slopes by_ket) noexcept nogil:
    """From the seeds in rows.by_geometry."""
    cdef Py_ssize_t i
    copy_rows(rows.by_geometry[GEOMETRY_OUTPUTS], work.rows.frames[0], FRAME_ROWS)
    line_geometry_adjoint(rows.by_geometry[0], rows.by_frames[0], count)
    for i in range(3):  # `apart` runs from the ket's origin to the bra's
        by_bra.frame[0, i] += row_sum(rows.by_frames[APART + i], count)
        by_ket.frame[0, i] -= row_sum(rows.by_frames[APART + i], count)
    for i in range(9):
        by_bra.frame[1 + i // 3, i % 3] += row_sum(rows.by_frames[BRA_AXIS + i], count)
        by_ket.frame[1 + i // 3, i % 3] += row_sum(rows.by_frames[KET_AXIS + i], count)


cdef cloned_void back_through_powers(
    Work work, Work by, Backward* rows, Line bra, Line ket, Slopes by_bra
) noexcept nogil:
    """From by.left to the bra's coefficients, and to the terms of u in the first lane of rows.by_geometry."""
    cdef Py_ssize_t total = bra.counts[0], m, degree, a, i, half, count, entry
    cdef double* power = work.power  # u^(m-1), and then u^m
    cdef double* by_u = by.power
    cdef const double* real
    cdef const double* imaginary
    cdef const double* source
    cdef double* out
    for i in range(total):
        power[i], power[total + i], by_u[i], by_u[total + i] = 1.0, 0.0, 0.0, 0.0
    for m in range(1, ket.top + 1):
        for half in range(2):
            entry = 0
            for degree in range(bra.top + 1):
                count = bra.counts[degree]
                for a in range(bra.ranks[degree]):
                    real = left_factor(by, bra, degree, entry, m) + a * count
                    imaginary = real + bra.ranks[degree] * count
                    source, out = bra.coefficients[degree] + a * count, &by_bra.coefficients[entry + a * count]
                    if half:
                        for i in range(count):
                            out[i] += by_coefficient(real[i], imaginary[i], power[i], power[total + i])
                    else:
                        for i in range(count):
                            by_u[i] += by_u_re(m, source[i], real[i], imaginary[i], power[i], power[total + i])
                        for i in range(count):
                            by_u[total + i] += by_u_im(m, source[i], real[i], imaginary[i], power[i], power[total + i])
                entry += bra.ranks[degree] * count
            if not half:
                next_power(bra, work.u_terms, power)
    memset(rows.by_geometry[0], 0, GEOMETRY_OUTPUTS * WIDTH * sizeof(double))
    for i in range(total):
        for half in range(2):
            rows.by_geometry[U_TERMS + half][0] += by_u[half * total + i]
            rows.by_geometry[U_TERMS + 2 + half][0] += by_u[half * total + i] * bra.heights[i]


def differentiate(
    const size_t[::1] addresses, Work work, Work by, Line bra, Line ket, double[:, ::1] block,
    Slopes by_bra, Slopes by_ket, double blur=0,
):
    """`block` holds the weights, and is left holding the integrals."""
    cdef const Kernels* kernels = <const Kernels*>&addresses[0]
    cdef double[::1] memory = np.ones(sizeof(Backward) // 8 + 8)
    cdef Backward* rows = <Backward*>aligned(&memory[0])
    cdef double apart[3]
    cdef Py_ssize_t tile, count, direction
    work.beyond, work.blur, work.pieces = True, blur, pieces_in(None)
    work.reserve(bra, ket)
    by.reserve(bra, ket)
    with nogil:
        start_block(work, bra, ket, apart)
        exchange_block(by.result, bra, ket, &block[0, 0], block.shape[1], True)
        memset(by.left, 0, 2 * ket.top * bra.entries * sizeof(double))
        for tile in range((ket.counts[0] + WIDTH - 1) // WIDTH):
            count = min(<Py_ssize_t>WIDTH, ket.counts[0] - tile * WIDTH)
            tile_radial(kernels, work, bra, ket, apart, tile * WIDTH)
            tile_sums(kernels, work, bra, ket, tile * WIDTH)
            back_through_sums(
                kernels, work, by, rows, bra, ket, tile * WIDTH, &by_bra.coefficients[0], &by_ket.coefficients[0]
            )
            back_through_radial(kernels, work, by, rows, bra, ket, apart, tile * WIDTH, count, by_bra, by_ket)
            for direction in range(bra.directions):
                fill_frame(work.rows.frames[BRA_AXIS], bra, direction)
                copy_rows(rows.by_geometry[0], rows.by_direction[direction][0], GEOMETRY_ROWS)
                back_to_frames(work, rows, count, by_bra, by_ket)
                memset(rows.by_geometry[SQUARE_TERMS], 0, 3 * WIDTH * sizeof(double))  # these count once
        back_through_powers(work, by, rows, bra, ket, by_bra)
        back_to_frames(work, rows, 1, by_bra, by_ket)
        exchange_block(work.result, bra, ket, &block[0, 0], block.shape[1], False)
