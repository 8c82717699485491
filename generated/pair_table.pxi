# Copied by `slaterforge generate` from codegen/runtime/pair_table.pxi. Do not edit.
# For many points: tabulate the integrals over u once per pair, and make the points the lanes.
#
# Each is a Chebyshev series in ln(1 + b² / knee), after a factor (1 + b² / bulk)^j that evens out
# its range. Past the node's reach it is a constant times b^(-2j-1): one multipole, with no series.

cdef enum:  # the numbers that head a node's record; then, per integral, its length, end and series
    NODE_S, NODE_S_BAR, NODE_STRETCH, NODE_REACH, NODE_KNEE, NODE_BULK, NODE_SPAN, NODE_DEGREE, NODE_SIZE, NODE_HEAD


cdef cloned_void sample_nodes(Work* work, Nodes* nodes, const_row span, int degree, const double* cosines, double* values) noexcept nogil:
    """values[integral][i] at the Chebyshev points, by summing the panels between them."""
    cdef double low[WIDTH]
    cdef double high[WIDTH]
    cdef double rising[WIDTH]
    cdef double factor[WIDTH]
    cdef Py_ssize_t lane, count = nodes.count
    cdef double x, ratio
    cdef double* out
    cdef int i, k, index, order
    for index in range(work.inner_count):
        fill(work.sums[index], 0.0, count)
    fill(high, 0.0, count)
    for i in range(degree):
        for lane in range(padded(count)):
            x = 0.5 * span[lane] * (1.0 - cosines[2 * i + 1])
            ratio = x + x * x * exp_tail(x) if x < 0.34 else inline_exp(x) - 1.0
            low[lane] = high[lane]
            high[lane] = sqrt(nodes.knee[lane] * ratio / nodes.reach[lane])
            rising[lane] = 1.0 / (high[lane] * high[lane]) + nodes.reach[lane] / nodes.bulk[lane]
        # The first panels are wide beside their distance from 0, where u^(2j) needs more nodes.
        order = <int>(1.5 + 0.135 * work.digits + work.total_l * (0.15 + 1.0 / (i + 1)) + 2.0 / (i + 1))
        add_panel(work, nodes, nodes.reach, low, high, order)
        index = 0
        for k in range(work.contractions):
            for lane in range(padded(count)):
                factor[lane] = 1.0 / high[lane]
            for _ in range(work.total_l - k + 1):
                out = values + (index * degree + i) * WIDTH
                for lane in range(padded(count)):
                    out[lane] = work.sums[index][lane] * factor[lane]
                    factor[lane] *= rising[lane]
                index += 1


cdef inline void add_four(row total, const double* factors, const_row rows, Py_ssize_t count) noexcept nogil:
    cdef double a = factors[0], b = factors[1], c = factors[2], d = factors[3]
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        total[lane] += a * rows[lane] + b * rows[WIDTH + lane] + c * rows[2 * WIDTH + lane] + d * rows[3 * WIDTH + lane]


cdef inline void mirror(row plus, row minus, const_row first, const_row second, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        plus[lane], minus[lane] = second[lane] + first[lane], second[lane] - first[lane]


cdef cloned_void to_coefficients(Work* work, double* values, int degree, const double* transform, Py_ssize_t count) noexcept nogil:
    """A cosine transform in place. Even coefficients need only sums of mirrored values, odd ones differences."""
    cdef int i, order, half = degree // 2
    for i in range(half):
        mirror(work.chebyshev[i], work.chebyshev[half + i], values + i * WIDTH, values + (degree - 1 - i) * WIDTH, count)
    for order in range(degree):
        fill(values + order * WIDTH, 0.0, count)
        for i in range(0, half, 4):
            add_four(values + order * WIDTH, transform + order * half + i, work.chebyshev[order % 2 * half + i], count)


cdef cloned_void cut_series(const double* series, int degree, const_row negligible, row lengths, row ends, Py_ssize_t count) noexcept nogil:
    """How many terms of each lane's series matter, and its value at the end of its range."""
    cdef double floor[WIDTH]
    cdef Py_ssize_t lane
    cdef int order
    for lane in range(padded(count)):
        lengths[lane], ends[lane], floor[lane] = 0.0, 0.0, 0.0
    for order in range(degree):
        for lane in range(padded(count)):
            ends[lane] += series[order * WIDTH + lane]
            floor[lane] += 2.0 * EPSILON * fabs(series[order * WIDTH + lane])
    for order in range(degree):
        for lane in range(padded(count)):
            lengths[lane] = order + 1.0 if fabs(series[order * WIDTH + lane]) > negligible[lane] + floor[lane] else lengths[lane]


cdef bint fit_nodes(Work* work, Nodes* nodes, const double* span, int degree, double* values) noexcept nogil:
    """The series into `values`, their lengths into work.sums and their ends into work.inner.

    Returns whether the degree was enough.
    """
    cdef double cosines[4 * MAX_DEGREE]
    cdef double negligible[WIDTH]
    cdef double* transform = values + work.inner_count * degree * WIDTH
    cdef Py_ssize_t lane
    cdef int i, k, order, angle, index = 0
    cdef double longest = 0.0
    for i in range(degree + 1):
        cosines[i] = cos(M_PI * i / (2 * degree))
        cosines[2 * degree - i] = cosines[2 * degree + i] = -cosines[i]
        cosines[(4 * degree - i) % (4 * degree)] = cosines[i]
    for order in range(degree):
        angle = order
        for i in range(degree // 2):
            transform[order * (degree // 2) + i] = cosines[angle] * (2.0 if order else 1.0) / degree
            angle += 2 * order - (4 * degree if angle + 2 * order >= 4 * degree else 0)

    sample_nodes(work, nodes, span, degree, cosines, values)
    for lane in range(nodes.count):
        negligible[lane] = nodes.path[WEIGHT][lane] * nodes.size[lane] * (0.5 * inline_exp(-nodes.digits[lane]) + EPSILON)
    for k in range(work.contractions):
        for _ in range(work.total_l - k + 1):
            to_coefficients(work, values + index * degree * WIDTH, degree, transform, nodes.count)
            cut_series(values + index * degree * WIDTH, degree, negligible, work.sums[index], work.inner[index], nodes.count)
            for lane in range(nodes.count):
                longest = larger(longest, work.sums[index][lane])
            index += 1
        for lane in range(nodes.count):  # the least growth from one contraction to the next
            negligible[lane] *= nodes.path[SPREAD][lane] * larger(2.0 * (work.lowest + k), nodes.path[ARGUMENT][lane])
    return longest < degree - 1


cdef double* write_record(Work* work, Nodes* nodes, Py_ssize_t lane, double span, const double* values, int degree, double* record) noexcept nogil:
    """Gather what one node needs into one run of memory, and return where the next starts."""
    cdef double* out = record + NODE_HEAD
    cdef int index, order, length, longest = 0
    for index in range(work.inner_count):
        length = (<int>work.sums[index][lane] + 3) & ~3
        longest = max(longest, length)
        out[0], out[1] = length, work.inner[index][lane]
        for order in range(length):
            out[2 + order] = values[(index * degree + order) * WIDTH + lane]
        out += 2 + length
    record[NODE_S], record[NODE_S_BAR] = nodes.path[S][lane], nodes.path[S_BAR][lane]
    record[NODE_STRETCH], record[NODE_REACH] = 1.0 / nodes.path[SPREAD][lane], nodes.reach[lane]
    record[NODE_KNEE], record[NODE_BULK], record[NODE_SPAN] = nodes.knee[lane], nodes.bulk[lane], span
    record[NODE_DEGREE], record[NODE_SIZE] = longest, out - record
    return out


cdef bint tabulate(Work* work) noexcept nogil:
    """Write a record for every node into work.series_buffer. False means that memory ran out."""
    cdef double span[WIDTH]
    cdef double* values
    cdef double* record = <double*>reserve(
        &work.series_buffer, work.batches * WIDTH * (NODE_HEAD + work.inner_count * (MAX_DEGREE + 2)) * sizeof(double)
    )
    cdef Nodes* nodes
    cdef Py_ssize_t batch, lane
    cdef double guess
    cdef int degree
    for batch in range(work.batches):
        nodes, guess = work.nodes + batch, 0.0
        for lane in range(nodes.count):
            span[lane] = inline_log(1.0 + nodes.reach[lane] / nodes.knee[lane])
            guess = larger(guess, nodes.digits[lane] * (0.9 + 0.06 * span[lane]))
        degree = min(padded(<int>guess + work.total_l + 1), <int>MAX_DEGREE)
        while True:
            values = <double*>reserve(&work.value_buffer, degree * (work.inner_count * WIDTH + degree) * sizeof(double))
            if values == NULL or record == NULL:
                return False
            if fit_nodes(work, nodes, span, degree, values):
                break
            if degree == MAX_DEGREE:
                work.inaccurate = True
                break
            degree = min(padded(degree + degree // 4), <int>MAX_DEGREE)
        for lane in range(nodes.count):
            record = write_record(work, nodes, lane, span[lane], values, degree, record)
    return True


cdef inline void chebyshev_step(row above, const_row x, const_row at, const_row below, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        above[lane] = 2.0 * x[lane] * at[lane] - below[lane]


cdef cloned_void look_up_node(Work* work, const double* record, Py_ssize_t count) noexcept nogil:
    """work.inner for one node and all the points."""
    cdef double b_squared[WIDTH]
    cdef double first[WIDTH]
    cdef double falling[WIDTH]
    cdef double factor[WIDTH]
    cdef double s = record[NODE_S], s_bar = record[NODE_S_BAR], stretch = record[NODE_STRETCH]
    cdef double reach = record[NODE_REACH], bulk = record[NODE_BULK]
    cdef double per_knee = 1.0 / record[NODE_KNEE], per_span = 2.0 / record[NODE_SPAN]
    cdef double outer, inner, per_reach = 1.0 / reach
    cdef const double* series = record + NODE_HEAD
    cdef double* out = work.inner[2]
    cdef Py_ssize_t lane
    cdef long near = 0
    cdef int k, order, length
    for lane in range(padded(count)):
        outer = stretch * distance_squared(s, s_bar, work.angular[ABOVE_BRA][lane], work.angular[ABOVE_KET][lane], work.angular[RHO][lane])
        inner = smaller(outer, reach)
        first[lane] = inverse_root(larger(outer * per_reach, 1.0))
        falling[lane] = first[lane] * first[lane] * bulk / (bulk + inner)
        b_squared[lane] = inner
        near += outer < reach
        work.inner[0][lane], work.inner[1][lane] = s, s_bar
    if near:
        for lane in range(padded(count)):
            work.chebyshev[0][lane] = 1.0
            work.chebyshev[1][lane] = inline_log(1.0 + b_squared[lane] * per_knee) * per_span - 1.0
        for order in range(2, <int>record[NODE_DEGREE]):
            chebyshev_step(work.chebyshev[order], work.chebyshev[1], work.chebyshev[order - 1], work.chebyshev[order - 2], count)
    for k in range(work.contractions):
        for lane in range(padded(count)):
            factor[lane] = first[lane]
        for _ in range(work.total_l - k + 1):
            length = <int>series[0]
            fill(out, 0.0 if near else series[1], count)
            for order in range(0, length if near else 0, 4):
                add_four(out, series + 2 + order, work.chebyshev[order], count)
            for lane in range(padded(count)):
                out[lane] *= factor[lane]
                factor[lane] *= falling[lane]
            series += 2 + length
            out += WIDTH


cdef void look_up_points(Work* work, Py_ssize_t count) noexcept nogil:
    cdef const double* record = <double*>aligned(work.series_buffer.memory)
    cdef Py_ssize_t batch
    for batch in range(work.batches):
        for _ in range(work.nodes[batch].count):
            look_up_node(work, record, count)
            work.kernel.moments(work.inner[0], work.angular[FIRST_MOMENT], count)
            record += <Py_ssize_t>record[NODE_SIZE]
