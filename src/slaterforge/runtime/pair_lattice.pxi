# The Boys function on a lattice: at x, x exp(step), x exp(2 step) and so on, for any x.
#
# A table holds it at even steps in ln x, PHASES to each step of the lattice, with a row for each
# phase. So all the points of a lattice lie side by side, and share their weights of interpolation.
# The table is stored four columns at a time, which keeps the samples that are read together adjacent.

cdef enum:
    LATTICE = 96    # the most points
    PHASES = 16
    STENCIL = 8     # samples to interpolate between
    COLUMNS = 576
    ORIGIN = 416    # the column of x = exp(TAIL)
    TAIL = 5        # from that x on, the function is a power of x
    FLAT = -36      # below x = exp(FLAT), it is a constant
    LOWEST_LEVEL = 3
    STRIP = 4 * (PHASES + STENCIL)  # the size of four columns

cdef struct BoysTable:
    double samples[COLUMNS * (PHASES + STENCIL)]
    double tail[LATTICE]    # the function on the lattice that starts at exp(TAIL)
    double growth[LATTICE]  # exp(point step)

cdef struct Lattice:
    double exponent[LATTICE]  # p, and the variance of such a Gaussian
    double variance[LATTICE]
    const BoysTable* tables[MAX_SIZE]
    double step
    Py_ssize_t length         # a multiple of 4
    int orders


cdef inline Py_ssize_t fours(Py_ssize_t count) noexcept nogil:
    # As `padded`, for rows so short that rounding up to 8 would waste much.
    return (count + 3) & ~3


cdef inline double step_of(double level) noexcept nogil:
    """The trapezoid rule with this step first errs at the frequency 4 level."""
    return 0.5 * M_PI / level


cdef inline size_t sample_place(size_t column, size_t phase) noexcept nogil:
    return column // 4 * STRIP + 4 * phase + column % 4


cdef cloned_void build_boys_table(Work* work, BoysTable* table, double step, int order) noexcept nogil:
    cdef double x[WIDTH]
    cdef int phase, batch, first, lane, column
    for phase in range(PHASES + STENCIL - 1):
        for batch in range(COLUMNS // WIDTH):
            first = batch * WIDTH
            for lane in range(WIDTH):
                x[lane] = inline_exp(TAIL + ((first + lane - ORIGIN) * PHASES + phase - 3) * (step / PHASES))
            boys_rows(work.by_order[0], x, order)
            for column in range(first, first + WIDTH):
                table.samples[sample_place(column, phase)] = work.by_order[order][column - first]
    for column in range(<int>LATTICE):
        table.tail[column] = table.samples[sample_place(ORIGIN + column, 3)]
        table.growth[column] = inline_exp(column * step)


cdef bint find_tables(Work* work, Lattice* lattice, int level) noexcept nogil:
    """A workspace computes each table once and keeps it. False means that memory ran out."""
    cdef Buffer* buffer
    cdef int order
    for order in range(lattice.orders):
        buffer = &work.boys_tables[level * MAX_SIZE + order]
        if buffer.memory == NULL:
            if reserve(buffer, sizeof(BoysTable)) == NULL:
                return False
            build_boys_table(work, <BoysTable*>aligned(buffer.memory), step_of(level), order)
        lattice.tables[order] = <BoysTable*>aligned(buffer.memory)
    return True


cdef inline void lagrange_weights(row weights, const_row place, Py_ssize_t count) noexcept nogil:
    """A row for each of the samples at -3 to 4, to interpolate at 0 <= place <= 1."""
    cdef double x, inner, second, third, outer
    cdef Py_ssize_t lane
    for lane in range(fours(count)):
        x = place[lane]
        inner, second = x * (x - 1.0), (x + 1.0) * (x - 2.0)
        third, outer = (x + 2.0) * (x - 3.0), (x + 3.0) * (x - 4.0)
        weights[0 * WIDTH + lane] = inner * second * third * (1.0 / 5040) * (4.0 - x)
        weights[1 * WIDTH + lane] = inner * second * outer * (1.0 / 720) * (x - 3.0)
        weights[2 * WIDTH + lane] = third * outer * inner * (1.0 / 240) * (2.0 - x)
        weights[3 * WIDTH + lane] = third * outer * second * (1.0 / 144) * (x - 1.0)
        weights[4 * WIDTH + lane] = third * outer * second * (1.0 / 144) * -x
        weights[5 * WIDTH + lane] = third * outer * inner * (1.0 / 240) * (x + 1.0)
        weights[6 * WIDTH + lane] = inner * second * outer * (1.0 / 720) * -(x + 2.0)
        weights[7 * WIDTH + lane] = inner * second * third * (1.0 / 5040) * (x + 3.0)


cdef inline void interpolate(row out, const_row weights, const_row samples, Py_ssize_t count) noexcept nogil:
    cdef double a = weights[0], b = weights[WIDTH], c = weights[2 * WIDTH], d = weights[3 * WIDTH]
    cdef double e = weights[4 * WIDTH], f = weights[5 * WIDTH], g = weights[6 * WIDTH], h = weights[7 * WIDTH]
    cdef Py_ssize_t strip, i
    for strip in range(count // 4):
        for i in range(4):
            out[i] = (a * samples[i] + b * samples[4 + i] + c * samples[8 + i] + d * samples[12 + i]) + (
                h * samples[28 + i] + g * samples[24 + i] + f * samples[20 + i] + e * samples[16 + i]
            )
        out, samples = out + 4, samples + STRIP


cdef inline void four_multiples(row out, const_row factors, const_row values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t i, lane
    for i in range(4):
        for lane in range(fours(count)):
            out[i * count + lane] = factors[i] * values[lane]


cdef inline void boys_lattice(
    row out, const Lattice* lattice, const_row x, double far, Py_ssize_t count
) noexcept nogil:
    """out[order][point][fours(count)], for the lattices that start at each x.

    Where x is past `far`, the power that the function tends to stands in for it.
    """
    cdef double weights[STENCIL][WIDTH]
    cdef double whole[WIDTH]
    cdef double place[WIDTH]
    cdef double power[WIDTH]
    cdef double falling[WIDTH]
    cdef double values[LATTICE + 4]
    cdef double tail = exp(<double>TAIL), density = PHASES / lattice.step, position, nearness
    cdef double least = FLAT - lattice.length * lattice.step
    cdef size_t index, skipped
    cdef Py_ssize_t lane, point, length = lattice.length, stride = fours(count)
    cdef long beyond = 0
    cdef int order
    cdef double* column
    cdef const double* value
    far = smaller(far, tail)
    for lane in range(fours(count)):
        position = (larger(inline_log(larger(x[lane], 1e-300)), least) - TAIL) * density
        whole[lane] = (position - 0.5 + ROUNDER) - ROUNDER
        place[lane] = position - whole[lane]
        beyond += x[lane] >= far
    lagrange_weights(weights[0], place, count)
    if beyond:
        for lane in range(fours(count)):
            nearness = sqrt(tail / larger(x[lane], far))
            power[lane] = lowest_multipole(nearness)
            falling[lane] = multipole_ratio(nearness)
    for order in range(lattice.orders):
        if beyond:
            value = &lattice.tables[order].tail[0]
            for point in range(length // 4):
                four_multiples(out + 4 * point * stride, value + 4 * point, power, stride)
            for lane in range(fours(count)):
                power[lane] *= falling[lane]
        for lane in range(count):
            if x[lane] < far:
                index = <Py_ssize_t>whole[lane] + ORIGIN * PHASES
                skipped = index // PHASES % 4
                value = &lattice.tables[order].samples[sample_place(index // PHASES - skipped, index % PHASES)]
                interpolate(values, &weights[0][lane], value, length + 4)
                column, value = out + lane, values + skipped
                for point in range(length // 4):
                    column[0], column[stride], column[2 * stride] = value[0], value[1], value[2]
                    column[3 * stride] = value[3]
                    column, value = column + 4 * stride, value + 4
        out += length * stride
