# Copied by `slaterforge generate` from runtime/pair_table.pxi. Do not edit.
# The integrals over u of u^(2j) times the integrand, for each node in s, contraction k and power j.
#
# They depend on the point C only through b² (reduced_distance_squared), so they are tabulated once
# per pair, as Chebyshev series. Past the node's reach each is a constant times b^(-2j-1): one
# multipole, with no series.

# Empirical; benchmarks/rule_tuning.py measures the error and the time as each one moves.
cdef double GROWTH_PER_L = 1.2      # the power of y that a unit of l adds; more reaches further
cdef double TAIL_SHARE = 0.4        # of a node's allowed error: the last Chebyshev term that is kept
# The first guess of a series' length, for each unit of log accuracy. Too low a guess costs a retry.
cdef double DEGREE_PER_ACCURACY = 0.5
cdef double DEGREE_PER_SPAN = 0.1

cdef enum:  # the numbers that head a node's record; then, per integral, its length, end and series
    NODE_S, NODE_S_BAR, NODE_STRETCH, NODE_PER_KNEE, NODE_PER_SPAN, NODE_DEGREE, NODE_SIZE, NODE_HEAD


cdef inline double argument_rise(Work* work, double argument, double log_accuracy) noexcept nogil:
    """How far y must rise above `argument` for the integrand to fall by exp(-log_accuracy)."""
    cdef double growth = work.lowest + work.terms - 1 + GROWTH_PER_L * work.total_l
    return log_accuracy + growth * inline_log(1.0 + (log_accuracy + 2.0 * growth) / (argument + growth))


cdef cloned_void measure_nodes(Work* work, Nodes* nodes) noexcept nogil:
    """Find how far in b² each node's integrand reaches, and how near 0 it starts to vary."""
    cdef Py_ssize_t lane
    cdef double a, rise, knee
    for lane in range(padded(nodes.count)):
        a = nodes.path[ARGUMENT][lane]
        rise = argument_rise(work, a, nodes.log_accuracy[lane])
        nodes.reach[lane] = rise * (2.0 * a + rise)
        # K_N has a logarithm at y = 0, but behind a factor y^(2N) that soon makes it negligible.
        knee = a * a + smaller(30.0 * inline_exp(-nodes.log_accuracy[lane] / work.lowest), 4.0)
        nodes.span[lane] = span_index(inline_log(1.0 + nodes.reach[lane] / knee))
        nodes.negligible[lane] = (
            nodes.path[WEIGHT][lane] * nodes.size[lane] * (TAIL_SHARE * inline_exp(-nodes.log_accuracy[lane]) + EPSILON)
        )


cdef inline void add_term(
    row total, bint is_first, double weight, double coefficient, const_row profile, Py_ssize_t count
) noexcept nogil:
    cdef Py_ssize_t i
    if is_first:
        for i in range(padded(count)):
            total[i] = series_term(weight, coefficient, profile[i])
    else:
        for i in range(padded(count)):
            total[i] += series_term(weight, coefficient, profile[i])


cdef inline void sample_node(
    Work* work, Nodes* nodes, Py_ssize_t node, const_row points, Py_ssize_t first, Py_ssize_t count
) noexcept nogil:
    """The integrand of every contraction, at up to WIDTH values of b² in units of the reach."""
    cdef double y[WIDTH]
    cdef double argument = nodes.path[ARGUMENT][node], reach = nodes.reach[node]
    cdef double square, weight = nodes.path[WEIGHT][node]
    cdef Py_ssize_t i
    cdef int k, term
    for i in range(padded(count)):
        square = bessel_argument_squared(argument, reach * points[first + i])
        y[i] = square * inverse_root(square)
    bessel_ladder(work, y, count)
    for k in range(work.contractions):
        for term in range(work.terms):
            add_term(
                &work.samples[k][first], term == 0, weight, nodes.radial[FIRST_TERM + term][node],
                work.by_order[work.lowest + k + term], count,
            )
        weight = contracted(weight, nodes.path[SPREAD][node])


cdef inline int cut_series(const_row series, int length, double negligible) noexcept nogil:
    """The number of terms that stand above the tolerance and above rounding."""
    negligible += 3.0 * EPSILON * (fabs(series[0]) + fabs(series[1]) + fabs(series[2]))
    while length and not fabs(series[length - 1]) > negligible:
        length -= 1
    return length


cdef cloned_void fit_node(
    Work* work, Nodes* nodes, Py_ssize_t node, const double** matrices, int degree, double* record
) noexcept nogil:
    """Write the series into the node's record, with the length of the longest."""
    cdef const double* series
    cdef double* out = record + NODE_HEAD
    cdef double negligible = nodes.negligible[node]
    cdef Py_ssize_t first = 0
    cdef int k, j, length, longest = 0
    while first < degree:
        sample_node(work, nodes, node, matrices[0], first, min(<Py_ssize_t>WIDTH, degree - first))
        first += WIDTH
    for j in range(work.total_l + 1):  # in this order, a matrix is read from memory once
        for k in range(min(work.contractions, work.total_l - j + 1)):
            times_matrix(work.series[k][j], work.samples[k], matrices[j] + degree, degree)
    for k in range(work.contractions):
        for j in range(work.total_l - k + 1):
            series = work.series[k][j]
            length = cut_series(series, degree, negligible)
            longest = max(longest, length)
            length = min((length + 4) & ~3, degree)  # a little more, as the tail adds up
            out[0], out[1] = length, row_sum(series, degree)
            scale_row(out + 2, 1.0, series, length)
            out += 2 + length
        # The least growth from one contraction to the next.
        negligible *= nodes.path[SPREAD][node] * larger(2.0 * (work.lowest + k), nodes.path[ARGUMENT][node])
    record[NODE_DEGREE], record[NODE_SIZE] = longest, out - record


cdef bint tabulate_node(Work* work, Nodes* nodes, Py_ssize_t node, double* record) noexcept nogil:
    """Write one node's record, with a degree that rises until the series' tails are negligible."""
    cdef const double* matrices[MAX_SIZE]
    cdef int j, index = nodes.span[node]
    cdef double span = span_of(index)
    cdef double per_accuracy = DEGREE_PER_ACCURACY + DEGREE_PER_SPAN * span
    cdef int degree = <int>(nodes.log_accuracy[node] * per_accuracy + work.total_l + 3.0)
    record[NODE_S], record[NODE_S_BAR] = nodes.path[S][node], nodes.path[S_BAR][node]
    record[NODE_STRETCH] = reduced_distance_squared(1.0, nodes.path[SPREAD][node]) / nodes.reach[node]
    record[NODE_PER_KNEE], record[NODE_PER_SPAN] = inline_exp(span) - 1.0, 2.0 / span
    while True:
        degree = min(padded(degree), <int>MAX_DEGREE)
        for j in range(work.total_l + 1):
            matrices[j] = spectral(work, index, degree, j)
            if matrices[j] == NULL:
                return False
        fit_node(work, nodes, node, matrices, degree, record)
        if record[NODE_DEGREE] < degree - 1:
            return True
        if degree == MAX_DEGREE:
            work.inaccurate = True
            return True
        degree += degree // 4


cdef bint tabulate(Work* work) noexcept nogil:
    """Write a record for every node into work.series_buffer. False means that memory ran out."""
    cdef size_t largest = (NODE_HEAD + work.inner_count * (MAX_DEGREE + 2)) * sizeof(double)
    cdef double* record = <double*>reserve(&work.series_buffer, work.batches * WIDTH * largest + 64)
    cdef Py_ssize_t batch, node
    for batch in range(work.batches):
        measure_nodes(work, work.nodes + batch)
        for node in range(work.nodes[batch].count):
            if record == NULL or not tabulate_node(work, work.nodes + batch, node, record):
                return False
            record += <Py_ssize_t>record[NODE_SIZE]
    return True


cdef inline void chebyshev_step(
    row above, const_row x, const_row at, const_row below, Py_ssize_t count
) noexcept nogil:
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
    cdef double per_knee = record[NODE_PER_KNEE], per_span = record[NODE_PER_SPAN], outer, nearness
    cdef const double* series = record + NODE_HEAD
    cdef double* out = work.inner[2]
    cdef Py_ssize_t lane
    cdef long near = 0
    cdef int k, order, back, length
    for lane in range(padded(count)):
        outer = stretch * node_distance_squared(
            s, s_bar, work.angular[ABOVE_BRA][lane], work.angular[ABOVE_KET][lane], work.angular[RHO][lane]
        )
        b_squared[lane] = smaller(outer, 1.0)
        nearness = inverse_root(larger(outer, 1.0))
        first[lane] = lowest_multipole(nearness)
        falling[lane] = multipole_ratio(nearness) / (1.0 + <double>FLATTENING * b_squared[lane])
        near += outer < 1.0
        work.inner[0][lane], work.inner[1][lane] = s, s_bar
    if near:
        for lane in range(padded(count)):
            work.chebyshev[0][lane] = 1.0
            work.chebyshev[1][lane] = inline_log(1.0 + b_squared[lane] * per_knee) * per_span - 1.0
        for order in range(2, (<int>record[NODE_DEGREE] + 4) & ~3):
            back = 1 if order < 8 else 4  # steps of four make four chains that run side by side
            chebyshev_step(
                work.chebyshev[order], work.chebyshev[back],
                work.chebyshev[order - back], work.chebyshev[order - 2 * back], count,
            )
    for k in range(work.contractions):
        for lane in range(padded(count)):
            factor[lane] = first[lane]
        for _ in range(work.total_l - k + 1):
            length = <int>series[0]
            fill(out, 0.0 if near else series[1], count)
            for order in range(0, length if near else 0, 4):
                add_four(out, series + 2 + order, work.chebyshev[order], WIDTH, count)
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
