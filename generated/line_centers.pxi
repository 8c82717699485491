# Copied by `slaterforge generate` from runtime/line_centers.pxi. Do not edit.
# The integrals between many centres and some lines, and their derivatives: the loops of density fitting.
# A centre's Gaussians share their place, so u and R² are the same for all. Their B_n are summed
# first, as real numbers, and two more orders of those sums give every derivative.

cdef extern from "Python.h":
    void* item "PyList_GET_ITEM"(list items, Py_ssize_t index) nogil

cdef enum:
    SLOPE_ORDERS = 2  # that the derivatives need beyond those of the integrals
    SEED_ROWS = 4


cdef struct CenterWork:
    const Kernels* kernels
    Pieces pieces
    double blur
    bint with_slopes
    bint with_integrals
    Py_ssize_t step        # from one Gaussian to the next in `radial`
    Py_ssize_t top         # of the tile
    Py_ssize_t lanes[DEGREES]
    double powers[DEGREES][2]  # of u
    Scratch* rows
    Backward* back
    double* radial         # [Gaussian of the centre, n, lane]
    double* sums           # [n less the degree, radial function, lane], for one degree
    double* mixed          # as in Work. Each row holds its seed first, which keeps both in the cache
    double* result         # as in Work
    double* by_result
    double* by_function    # [function of the centre, ket half, ket sum], for one ket degree


cdef int reserve_for_centers(CenterWork* work, Work owner, list centers, list expansions, list kets) except -1:
    cdef Line line
    cdef Sparse expansion
    cdef Py_ssize_t top = max([line.top for line in centers]), size = max([line.size for line in centers])
    cdef Py_ssize_t ket_top = max([line.top for line in kets]), ket_size = max([line.size for line in kets])
    cdef Py_ssize_t functions = max([expansion.starts.shape[0] for expansion in expansions])
    work.step = (top + ket_top + 1 + SLOPE_ORDERS * work.with_slopes) * WIDTH
    cdef Py_ssize_t radial = max([line.counts[0] for line in centers]) * work.step
    cdef Py_ssize_t sums = (ket_top + 1 + SLOPE_ORDERS) * size * WIDTH
    cdef Py_ssize_t mixed = (ket_top + 1) * size * 2 * WIDTH, result = padded(size * ket_size)
    total = (sizeof(Scratch) + sizeof(Backward)) // 8 + radial + sums + mixed + 2 * result + functions * ket_size
    work.rows = <Scratch*>owner.at_least(total)
    work.back = <Backward*>(work.rows + 1)
    work.radial = <double*>(work.back + 1)
    work.sums = work.radial + radial
    work.mixed = work.sums + sums
    work.result = work.mixed + mixed
    work.by_result = work.result + result
    work.by_function = work.by_result + result
    return 0


cdef inline void copy_lanes(row out, const_row rows, Py_ssize_t count, Py_ssize_t lanes) noexcept nogil:
    cdef Py_ssize_t i, start
    for start in range(padded(lanes) // 8):  # in this order it stays a loop of vectors, with no call
        for i in range(count):
            memcpy(out + i * WIDTH + 8 * start, rows + i * WIDTH + 8 * start, 8 * sizeof(double))


cdef cloned_void center_radial(CenterWork* work, Line center, Line ket, Py_ssize_t first) noexcept nogil:
    """work.radial, the geometry and the powers of u, for up to WIDTH Gaussians of the ket."""
    cdef Scratch* rows = work.rows
    cdef Py_ssize_t i, count
    cdef int highest
    work.top = top_at(ket, first)
    for i in range(work.top + 1):
        work.lanes[i] = min(<Py_ssize_t>WIDTH, ket.counts[i] - first)
    count = work.lanes[0]
    fill(rows.frames[KET_HEIGHT], ket.heights[first], WIDTH)  # spare lanes repeat the first Gaussian
    fill(rows.pair[1], ket.inverses[first], WIDTH)
    memcpy(rows.frames[KET_HEIGHT], &ket.heights[first], count * sizeof(double))
    memcpy(rows.pair[1], &ket.inverses[first], count * sizeof(double))
    for i in range(center.directions):
        fill_frame(rows.frames[BRA_AXIS], center, i)
        line_geometry(rows.frames[0], rows.angular[0], padded(count))
        copy_lanes(rows.geometries[i][0], rows.angular[0], GEOMETRY_ROWS, count)
    copy_lanes(rows.pair[2], rows.angular[SQUARE_TERMS], 1, count)
    cdef double u_re = rows.angular[U_TERMS][0], u_im = rows.angular[U_TERMS + 1][0]
    work.powers[0][0], work.powers[0][1] = 1.0, 0.0
    for i in range(work.top):
        work.powers[i + 1][0] = next_power_re(work.powers[i][0], work.powers[i][1], u_re, u_im)
        work.powers[i + 1][1] = next_power_im(work.powers[i][0], work.powers[i][1], u_re, u_im)
    for i in range(center.counts[0]):
        highest = top_at(center, i) + work.top + SLOPE_ORDERS * work.with_slopes
        fill(rows.pair[0], blurred_inverse(center.inverses[i], work.blur), count)
        if work.pieces.first:
            operator_derivatives(&work.pieces, rows.pair[0], highest, count, work.radial + i * work.step)
            continue
        work.kernels.argument(rows.pair[0], rows.boys[0], count)
        boys_lanes(work.radial + i * work.step, rows.boys[0], highest, count)
        from_boys(work.radial + i * work.step, rows.boys[1], highest, count)


cdef inline void back_through_order(
    row by_square, row by_inverse, const_row seeds, const_row r_squared, const_row above, const_row two_above,
    double n, Py_ssize_t count,
) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        by_square[lane] += radial_by_square(seeds[lane], above[lane])
        by_inverse[lane] += radial_by_inverse(seeds[lane], n, r_squared[lane], above[lane], two_above[lane])


cdef inline void back_through_power(
    row seeds, row by_u, const_row by_x, const_row sums, double m, const double* powers, Py_ssize_t count
) noexcept nogil:
    """From the two rows of u^m times a sum. `powers` has u^(m-1) and then u^m."""
    cdef double lower_re = powers[0], lower_im = powers[1], power_re = powers[2], power_im = powers[3]
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seeds[lane] = by_coefficient(by_x[lane], by_x[WIDTH + lane], power_re, power_im)
        by_u[lane] += by_u_re(m, sums[lane], by_x[lane], by_x[WIDTH + lane], lower_re, lower_im)
        by_u[WIDTH + lane] += by_u_im(m, sums[lane], by_x[lane], by_x[WIDTH + lane], lower_re, lower_im)


cdef inline void one_radial_function(
    CenterWork* work, Line center, Line ket, Py_ssize_t degree, Py_ssize_t index
) noexcept nogil:
    """Apply the harmonics to its sums, and go back from the seeds to the geometry."""
    cdef Backward* back = work.back
    cdef Py_ssize_t m, half, direction, place, count = work.lanes[0], step = center.ranks[degree] * WIDTH
    cdef const double* sums = work.sums + index * WIDTH
    cdef double* x = back.seeded[SEED_ROWS + GEOMETRY_ROWS]
    cdef double* by_x = back.adjoint[GEOMETRY_ROWS]
    for m in range(work.top + 1):
        for half in range(halves(m)):
            place = (max(2 * m - 1, 0) + half) * WIDTH
            scale_row(x + place, work.powers[m][half], sums + m * step, work.lanes[m])
            if work.with_slopes:
                fill(by_x + place, 0.0, work.lanes[m])
    for direction in range(min(degree + 1, center.directions)):
        copy_lanes(back.seeded[SEED_ROWS], work.rows.geometries[direction][0], GEOMETRY_ROWS, count)
        if work.with_slopes:
            copy_lanes(back.adjoint[0], back.by_direction[direction][0], GEOMETRY_ROWS, count)
        for m in range(work.top + 1):
            place = 2 * m * center.size + (center.starts[direction][degree] + index * halves(degree)) * halves(m)
            if ket.ranks[m] and work.with_slopes:
                copy_lanes(back.seeded[0], work.mixed + place * WIDTH, halves(degree) * halves(m), work.lanes[m])
                work.kernels.adjoint[degree][m](back.seeded[0], back.adjoint[0], work.lanes[m])
            if ket.ranks[m] and work.with_integrals:
                work.kernels.summed[degree][m](back.seeded[SEED_ROWS], work.mixed + place * WIDTH, work.lanes[m])
        if work.with_slopes:
            copy_lanes(back.by_direction[direction][0], back.adjoint[0], GEOMETRY_ROWS, count)
    for m in range(work.top + 1 if work.with_slopes else 0):
        if m:
            back_through_power(
                by_x, back.by_geometry[U_TERMS], by_x + (2 * m - 1) * WIDTH, sums + m * step, m,
                work.powers[m - 1], work.lanes[m],
            )
        back_through_order(
            back.by_geometry[SQUARE_TERMS], back.slopes[1], by_x, work.rows.pair[2], sums + (m + 1) * step,
            sums + (m + 2) * step, degree + m, work.lanes[m],
        )


cdef cloned_void center_harmonics(CenterWork* work, Line center, Line ket) noexcept nogil:
    cdef Py_ssize_t degree, order, index, rank, beyond = SLOPE_ORDERS * work.with_slopes
    for degree in range(center.top + 1):
        rank = center.ranks[degree]
        for order in range(work.top + 1 + beyond):
            multiply(
                work.kernels, "NN", rank, padded(work.lanes[max(order - beyond, 0)]), center.counts[degree],
                center.coefficients[degree], center.counts[degree], work.radial + (degree + order) * WIDTH,
                work.step, 0.0, work.sums + order * rank * WIDTH, WIDTH,
            )
        for index in range(rank):
            one_radial_function(work, center, ket, degree, index)


cdef void sum_over_ket(CenterWork* work, Line center, Line ket, Py_ssize_t first) noexcept nogil:
    cdef double* result = work.result
    cdef Py_ssize_t m
    for m in range(work.top + 1):
        multiply(
            work.kernels, "NT", center.size * halves(m), ket.ranks[m], work.lanes[m],
            work.mixed + 2 * m * center.size * WIDTH, WIDTH, ket.coefficients[m] + first, ket.counts[m], 1.0,
            result, ket.ranks[m],
        )
        result += center.size * halves(m) * ket.ranks[m]


cdef void seed_tile(CenterWork* work, Line center, Line ket, Py_ssize_t first) noexcept nogil:
    """From work.by_result to the seeds in work.mixed. What the tile adds to is cleared."""
    cdef const double* seeds = work.by_result
    cdef double* out
    cdef Py_ssize_t m, i, rows
    for m in range(work.top + 1):
        rows = center.size * halves(m)
        out = work.mixed + 2 * m * center.size * WIDTH
        for i in range(rows if work.lanes[m] % 8 else 0):  # the spare lanes of the last vector
            fill(out + i * WIDTH + padded(work.lanes[m]) - 8, 0.0, 8)
        if ket.ranks[m]:
            multiply(
                work.kernels, "NN", rows, work.lanes[m], ket.ranks[m], seeds, ket.ranks[m],
                ket.coefficients[m] + first, ket.counts[m], 0.0, out, WIDTH,
            )
        seeds += rows * ket.ranks[m]
    memset(work.back.by_direction[0], 0, center.directions * GEOMETRY_ROWS * WIDTH * sizeof(double))
    memset(work.back.by_geometry[0], 0, GEOMETRY_OUTPUTS * WIDTH * sizeof(double))
    fill(work.back.slopes[1], 0.0, WIDTH)


cdef cloned_void gather_tile(
    CenterWork* work, Line center, Line ket, Py_ssize_t first, double* by_center, Slopes by_ket
) noexcept nogil:
    """Add the tile's derivatives by the centre's place and by the ket's data."""
    cdef Backward* back = work.back
    cdef const double* seeds = work.by_result
    cdef double* by_coefficients = &by_ket.coefficients[0]
    cdef Py_ssize_t m, i, direction, count = work.lanes[0]
    cdef double slope
    for m in range(work.top + 1 if work.with_integrals else 0):
        multiply(
            work.kernels, "TN", ket.ranks[m], work.lanes[m], center.size * halves(m), seeds, ket.ranks[m],
            work.mixed + 2 * m * center.size * WIDTH, WIDTH, 1.0, by_coefficients + first, ket.counts[m],
        )
        seeds += center.size * halves(m) * ket.ranks[m]
        by_coefficients += ket.ranks[m] * ket.counts[m]
    for i in range(count):
        by_ket.spread[0] += back.slopes[1][i] * work.rows.pair[1][i]
    copy_lanes(back.by_geometry[GEOMETRY_OUTPUTS], work.rows.frames[0], FRAME_ROWS, count)
    for direction in range(center.directions):
        fill_frame(back.by_geometry[GEOMETRY_OUTPUTS + BRA_AXIS], center, direction)
        copy_lanes(back.by_geometry[0], back.by_direction[direction][0], GEOMETRY_ROWS, count)
        line_geometry_adjoint(back.by_geometry[0], back.by_frames[0], count)
        for i in range(3):  # `apart` runs from the ket's origin to the centre
            slope = row_sum(back.by_frames[APART + i], count)
            by_center[i] += slope
            by_ket.frame[0, i] -= slope
        for i in range(9):
            by_ket.frame[1 + i // 3, i % 3] += row_sum(back.by_frames[KET_AXIS + i], count)
        for i in range(SQUARE_TERMS, GEOMETRY_OUTPUTS):  # these count once
            fill(back.by_geometry[i], 0.0, count)


cdef cloned_void write_functions(
    CenterWork* work, Line center, Sparse expansion, Line ket, double* out, Py_ssize_t step
) noexcept nogil:
    """From work.result to out[component of the ket, function of the centre]."""
    cdef Py_ssize_t functions = expansion.starts.shape[0] - 1, m, half, b, i, width
    cdef const double* result = work.result
    cdef const double* source
    for m in range(ket.top + 1):
        width = halves(m) * ket.ranks[m]
        expand_rows(expansion, 0, functions, result, width, work.by_function)
        for b in range(ket.ranks[m]):
            for half in range(halves(m)):
                source = work.by_function + half * ket.ranks[m] + b
                for i in range(functions):
                    out[i] = source[i * width]
                out += step
        result += center.size * width


cdef cloned_void read_functions(
    CenterWork* work, Line center, Sparse expansion, Line ket, const double* weights, Py_ssize_t step
) noexcept nogil:
    """The transpose of that, into work.by_result."""
    cdef Py_ssize_t functions = expansion.starts.shape[0] - 1, m, half, b, i, entry, width
    cdef double* by_result = work.by_result
    cdef double* out
    cdef const double* source
    cdef double value
    memset(by_result, 0, center.size * ket.size * sizeof(double))
    for m in range(ket.top + 1):
        width = halves(m) * ket.ranks[m]
        for b in range(ket.ranks[m]):
            for half in range(halves(m)):
                out = work.by_function + half * ket.ranks[m] + b
                for i in range(functions):
                    out[i * width] = weights[i]
                weights += step
        for i in range(functions):
            source = work.by_function + i * width
            for entry in range(expansion.starts[i], expansion.starts[i + 1]):
                value, out = expansion.values[entry], by_result + expansion.columns[entry] * width
                for b in range(width):
                    out[b] += value * source[b]
        by_result += center.size * width


cdef Py_ssize_t center_block(
    CenterWork* work, Line center, Sparse expansion, Line ket, double* block, Py_ssize_t step,
    double* by_center, Slopes by_ket,
) noexcept nogil:
    """Returns the number of the centre's functions, which are the columns of `block`."""
    cdef Py_ssize_t axis, tile
    for axis in range(3):
        fill(work.rows.frames[APART + axis], center.origin[axis] - ket.origin[axis], WIDTH)
    if work.with_slopes:
        read_functions(work, center, expansion, ket, block, step)
    if work.with_integrals:
        memset(work.result, 0, center.size * ket.size * sizeof(double))
    for tile in range((ket.counts[0] + WIDTH - 1) // WIDTH):
        center_radial(work, center, ket, tile * WIDTH)
        if work.with_slopes:
            seed_tile(work, center, ket, tile * WIDTH)
        center_harmonics(work, center, ket)
        if work.with_integrals:
            sum_over_ket(work, center, ket, tile * WIDTH)
        if work.with_slopes:
            gather_tile(work, center, ket, tile * WIDTH, by_center, by_ket)
    if work.with_integrals:
        write_functions(work, center, expansion, ket, block, step)
    return expansion.starts.shape[0] - 1


cdef int run_centers(
    CenterWork* work, Work owner, list centers, list expansions, list kets, double[:, ::1] block,
    double[:, ::1] by_centers, list by_kets,
) except -1:
    cdef Line ket
    cdef Slopes by_ket
    cdef Py_ssize_t index, column, row_start = 0, count = len(centers)
    if not (centers and kets):
        return 0
    reserve_for_centers(work, owner, centers, expansions, kets)
    for ket, by_ket in zip(kets, by_kets):
        with nogil:
            fill_frame(work.rows.frames[KET_AXIS], ket, 0)
            column = 0
            for index in range(count):
                column += center_block(
                    work, <Line>item(centers, index), <Sparse>item(expansions, index), ket,
                    &block[row_start, column], block.shape[1], &by_centers[index, 0], by_ket,
                )
        row_start += ket.size
    return 0


def center_integrals(
    const size_t[::1] addresses, Work owner, list centers, list expansions, list kets,
    const double[:, ::1] pieces=None,
):
    """The matrix [component of the kets, function of the centres]. Each centre has a Sparse expansion."""
    cdef CenterWork work
    cdef Sparse expansion
    work.kernels, work.blur, work.pieces = <const Kernels*>&addresses[0], 0.0, pieces_in(pieces)
    work.with_slopes, work.with_integrals = False, True
    functions = sum([expansion.starts.shape[0] - 1 for expansion in expansions])
    block = np.empty((sum([ket.size for ket in kets]), functions))
    run_centers(&work, owner, centers, expansions, kets, block, np.empty((len(centers), 3)), [None] * len(kets))
    return block


def center_slopes(
    const size_t[::1] addresses, Work owner, list centers, list expansions, list kets, double[:, ::1] block,
    list by_kets, bint is_bond, double blur=0,
):
    """`block` weighs that matrix. Returns the derivatives by the centres' places, and adds to `by_kets`.

    Only a bond stretches and turns. So only a bond gets the derivatives by its coefficients, and leaves
    the integrals in `block`.
    """
    cdef CenterWork work
    work.kernels, work.blur, work.pieces = <const Kernels*>&addresses[0], blur, pieces_in(None)
    work.with_slopes, work.with_integrals = True, is_bond
    by_centers = np.zeros((len(centers), 3))
    run_centers(&work, owner, centers, expansions, kets, block, by_centers, by_kets)
    return by_centers
