# Copied by `slaterforge generate` from runtime/pair_rule.pxi. Do not edit.
# The nodes in s of the tuned route: the scan of a pair's integrand, for the rule of sinh_rule.pxi.
#
# The rule does not depend on the point C. The constants below are empirical, and each buys accuracy
# with nodes. benchmarks/rule_tuning.py measures both as each one moves.

cdef double LONGEST_STEP = 0.3       # in x, whatever the scan allows
cdef double SHORTEST_SCAN = 42.0     # in t, on each side
cdef double SCAN_MARGIN = 4.0        # in t, past where the slowest tail meets tol
cdef double LEAST_ACCURACY = 6.0     # a coarser rule would step over the peak
# Added to the log accuracy, as the true error exceeds what the envelope suggests:
cdef double MARGIN = 1.5
cdef double MARGIN_PER_TERM = 0.45   # of the Bessel series
cdef double MARGIN_PER_ORDER = 0.2   # of its first Bessel function
cdef double MARGIN_PER_HIGH_L = 0.8  # of l1 + l2 above 5, whose contractions outgrow the envelope
# The precision of a double, and one more. Past it, further passes estimate the error.
cdef double CALIBRATED_ACCURACY = 37.0


cdef inline void seed_orders(Work* work, const_row y, Py_ssize_t count) noexcept nogil:
    """K0(y) and y K1(y) into the first two orders."""
    cdef Py_ssize_t lane
    cdef double root[WIDTH]
    cdef double decay[WIDTH]
    cdef double k0, k1
    cdef long small = 0
    # Three short loops, because the processor overlaps the turns of a long one poorly.
    for lane in range(padded(count)):
        root[lane] = inverse_root(y[lane])
        small += y[lane] < 1.0
    for lane in range(padded(count)):
        decay[lane] = inline_exp(-y[lane])
    for lane in range(padded(count)):
        work.by_order[0][lane] = far_k0(2.0 * root[lane] - 1.0) * (root[lane] * decay[lane])
        work.by_order[1][lane] = far_k1(2.0 * root[lane] - 1.0) * (root[lane] * decay[lane] * y[lane])
    if small:
        for lane in range(padded(count)):
            k0, k1 = small_k0(y[lane]), small_y_k1(y[lane])
            work.by_order[0][lane] = k0 if y[lane] < 1.0 else work.by_order[0][lane]
            work.by_order[1][lane] = k1 if y[lane] < 1.0 else work.by_order[1][lane]


cdef inline void bessel_recurrence(
    row above, const_row at, const_row below, const_row y, double twice_order, Py_ssize_t count
) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        above[lane] = twice_order * at[lane] + y[lane] * y[lane] * below[lane]


cdef inline void bessel_ladder(Work* work, const_row y, Py_ssize_t count) noexcept nogil:
    """Row N of work.by_order is y^N K_N(y), or the reduced Bessel function of order N + 1/2."""
    cdef Py_ssize_t lane
    cdef int order
    if work.half_integer:
        for lane in range(padded(count)):
            work.by_order[0][lane] = inline_exp(-y[lane])
            work.by_order[1][lane] = (1.0 + y[lane]) * work.by_order[0][lane]
    else:
        seed_orders(work, y, count)
    for order in range(1, work.lowest + work.terms + work.contractions - 2):
        bessel_recurrence(
            work.by_order[order + 1], work.by_order[order], work.by_order[order - 1], y,
            2 * order + work.half_integer, count
        )


cdef inline bint is_plain(const Series* series) noexcept nogil:
    return series.lowest == series.count == series.terms[0] == 1.0


cdef inline void multiply_series(const Series* bra, const Series* ket, Nodes* nodes) noexcept nogil:
    """In place of the radial rows of two shells with no power of r, each of which is the one term p = 1."""
    cdef double first[WIDTH]
    cdef double both[WIDTH]
    cdef double of_bra, of_ket
    cdef Py_ssize_t lane, count = padded(nodes.count)
    cdef int i, j, terms = <int>(bra.count + ket.count) - 1
    nodes.radial[LOWEST_ORDER][0] += bra.lowest + ket.lowest - 2.0
    nodes.radial[TERM_COUNT][0] = terms
    for i in range(terms):
        fill(nodes.radial[FIRST_TERM + i], 0.0, count)
    fill(first, 1.0, count)
    for _ in range(<int>bra.lowest):
        for lane in range(count):
            first[lane] = next_bra_term(first[lane], nodes.path[SHARE1][lane])
    for _ in range(<int>ket.lowest):
        for lane in range(count):
            first[lane] = next_ket_term(first[lane], nodes.path[SHARE2][lane])
    for i in range(<int>bra.count):
        scale_row(both, 1.0, first, count)
        for j in range(<int>ket.count):
            of_bra, of_ket = bra.terms[i], ket.terms[j]
            for lane in range(count):
                nodes.radial[FIRST_TERM + i + j][lane] += series_product(of_bra, of_ket, both[lane])
            for lane in range(count):
                both[lane] = next_ket_term(both[lane], nodes.path[SHARE2][lane])
        for lane in range(count):
            first[lane] = next_bra_term(first[lane], nodes.path[SHARE1][lane])


cdef cloned_void evaluate_nodes(Work* work, Nodes* nodes, row log_envelope) noexcept nogil:
    """Fill the nodes from their t in work.path_inputs, and bound the integrand there, unless given NULL."""
    cdef Py_ssize_t lane, count = nodes.count
    cdef double y[WIDTH]
    cdef double envelope[WIDTH]
    cdef double extent[WIDTH]
    cdef int term, side
    fill(work.path_inputs[1], work.bra.zeta, count)
    fill(work.path_inputs[2], work.ket.zeta, count)
    fill(work.path_inputs[3], work.distance, count)
    work.kernel.path(work.path_inputs[0], nodes.path[0], count)
    work.kernel.radial(nodes.path[0], nodes.radial[0], count)
    if work.bra_series != NULL and not (is_plain(work.bra_series) and is_plain(work.ket_series)):
        multiply_series(work.bra_series, work.ket_series, nodes)
    work.lowest, work.terms = <int>nodes.radial[LOWEST_ORDER][0], <int>nodes.radial[TERM_COUNT][0]
    work.half_integer = nodes.radial[LOWEST_ORDER][0] != work.lowest

    cdef double order = work.lowest + work.terms + 0.5 * work.total_l
    cdef double amplitude = (
        work.bra.amplitude * work.ket.amplitude
        * work.bra.zeta * work.ket.zeta * sqrt(work.bra.zeta * work.ket.zeta)
    )
    for side in range(2):
        for _ in range(<int>(work.ket.l if side else work.bra.l)):
            amplitude *= work.ket.zeta if side else work.bra.zeta
    for lane in range(padded(count)):
        y[lane] = larger(nodes.path[ARGUMENT][lane], 1e-100)
        nodes.path[WEIGHT][lane] *= amplitude
        nodes.size[lane] = 0.0
    if log_envelope == NULL:
        return
    bessel_ladder(work, y, count)
    for term in range(work.terms):
        for lane in range(padded(count)):
            nodes.size[lane] += (
                fabs(nodes.radial[FIRST_TERM + term][lane]) * work.by_order[work.lowest + term][lane]
            )
    for lane in range(padded(count)):
        envelope[lane] = (
            fabs(nodes.path[WEIGHT][lane]) * nodes.size[lane]
            * (sqrt(work.bra_size * work.ket_size) / (4.0 * M_PI))
        )
        extent[lane] = sqrt(nodes.path[SPREAD][lane] * 2.0 * (2.0 * order + y[lane]))
    for side in range(2):
        for _ in range(<int>(work.ket.l if side else work.bra.l)):
            for lane in range(padded(count)):
                envelope[lane] *= extent[lane] + nodes.path[S + side][lane] * work.distance
    for lane in range(padded(count)):
        log_envelope[lane] = inline_log(larger(envelope[lane], 1e-305))


cdef cloned_void scan_steps(Scan* scan, Work* work, const Nodes* nodes) noexcept nogil:
    cdef double passing[WIDTH]
    cdef double of_series[WIDTH]
    cdef double powers = work.terms + work.lowest - 3
    cdef Py_ssize_t lane
    for lane in range(WIDTH):
        passing[lane] = nodes.path[S][lane] * nodes.path[S_BAR][lane] * nodes.path[ARGUMENT][lane]
        of_series[lane] = powers * nodes.path[SHARE1][lane] * nodes.path[SHARE2][lane]
    allowed_steps(scan.steps, scan.height, scan.spacing, passing, of_series)


cdef cloned_void even_row(row out, double start, double spacing) noexcept nogil:
    cdef int lane
    for lane in range(WIDTH):
        out[lane] = start + lane * spacing


cdef cloned_void raise_row(row values, double amount) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(WIDTH):
        values[lane] += amount


cdef inline double row_maximum(const_row values) noexcept nogil:
    cdef double partial[8]  # eight chains run side by side
    cdef double most = -INFINITY
    cdef Py_ssize_t start, place
    fill(partial, most, 8)
    for start in range(WIDTH // 8):
        for place in range(8):
            partial[place] = larger(values[8 * start + place], partial[place])
    for place in range(8):
        most = larger(partial[place], most)
    return most


cdef void start_scan(Scan* scan, Work* work, double low, double high, double zeta, double tol) noexcept nogil:
    """Cover the pairs whose ζ2 / ζ1 is from low to high, and whose exponents are at most zeta."""
    # The slowest tail falls like exp(-|t|).
    cdef double extent = work.operator * inline_log(larger(zeta, 1.0)) - inline_log(tol) + SCAN_MARGIN
    extent = smaller(larger(extent + extra_accuracy(work), SHORTEST_SCAN), MAX_LOG_ACCURACY + FINER)
    scan.start = 2.0 * inline_log(smaller(low, 1.0)) - extent
    scan.spacing = (2.0 * inline_log(larger(high, 1.0)) + extent - scan.start) / (WIDTH - 1)


cdef inline double high_l_margin(Work* work) noexcept nogil:
    return MARGIN_PER_HIGH_L * max(work.total_l - 5, 0)


cdef inline double calibrated_accuracy(Work* work) noexcept nogil:
    return CALIBRATED_ACCURACY + high_l_margin(work)


cdef bint scan_pair(Scan* scan, Work* work, Nodes* nodes, double tol, bint relative) noexcept nogil:
    """Fill a scan that has been started, with `nodes` as scratch. False means that the pair is negligible."""
    even_row(work.path_inputs[0], scan.start, scan.spacing)
    nodes.count = WIDTH
    evaluate_nodes(work, nodes, scan.height)
    cdef double log_peak = row_maximum(scan.height)
    cdef double margin = MARGIN + MARGIN_PER_TERM * work.terms + MARGIN_PER_ORDER * work.lowest + high_l_margin(work)
    work.log_accuracy = (larger(log_peak, 0.0) if relative else log_peak) - inline_log(tol) + margin
    if log_peak < -650.0 or work.log_accuracy < -3.0:  # the scan may step over the peak
        return False
    work.near_rounding |= log_peak - inline_log(tol) + margin > calibrated_accuracy(work)
    work.log_accuracy = smaller(larger(work.log_accuracy, LEAST_ACCURACY), MAX_LOG_ACCURACY) + extra_accuracy(work)
    scan.lift = work.log_accuracy - log_peak
    raise_row(scan.height, scan.lift)
    scan_steps(scan, work, nodes)
    return True


cdef cloned_void lay_nodes(Work* work, double lift) noexcept nogil:
    """Evaluate the pair at the nodes of work.rule. `lift` is that of its scan."""
    cdef double height[WIDTH]
    cdef double weight[WIDTH]
    cdef double most = smaller(work.log_accuracy, calibrated_accuracy(work))
    cdef Py_ssize_t lane, batch, term
    cdef bint bounded = work.operator == ATTRACTION  # only the table asks what accuracy a node needs
    cdef Nodes* nodes
    for batch in range(work.batches):
        nodes = work.nodes + batch
        nodes.count = min(<Py_ssize_t>WIDTH, work.rule.count - batch * WIDTH)
        sinh_nodes(work.path_inputs[0], weight, &work.rule, batch * WIDTH, nodes.count)
        evaluate_nodes(work, nodes, &height[0] if bounded else NULL)
        for term in range(FIRST_TERM, FIRST_TERM + work.terms if work.stage == TERM_SIZES else 0):
            for lane in range(padded(nodes.count)):
                nodes.radial[term][lane] = fabs(nodes.radial[term][lane])
        for lane in range(padded(nodes.count)):
            nodes.path[WEIGHT][lane] *= weight[lane]
        for lane in range(padded(nodes.count if bounded else 0)):
            nodes.log_accuracy[lane] = smaller(larger(height[lane] + lift, 2.0), most)


cdef bint place_nodes(Work* work, double tol, bint relative) noexcept nogil:
    """Set work.nodes, or none if the pair is negligible. False means that memory ran out.

    The error is held below tol, and if `relative` also below tol times the pair's own size.
    """
    cdef double ratio = work.ket.zeta / work.bra.zeta
    cdef Scan scan
    cdef Nodes* nodes = <Nodes*>reserve(&work.node_buffer, sizeof(Nodes))
    work.batches = 0
    if nodes == NULL:
        return False
    start_scan(&scan, work, ratio, ratio, larger(work.bra.zeta, work.ket.zeta), tol)
    if not scan_pair(&scan, work, nodes, tol, relative):
        return True
    work.rule = fit_rule(&scan, LONGEST_STEP)
    refine_rule(&work.rule, padded(work.rule.count))  # the last vector has room for them
    work.nodes = <Nodes*>reserve(&work.node_buffer, (work.rule.count // WIDTH + 1) * sizeof(Nodes))
    if work.nodes == NULL:
        return False
    work.batches = (work.rule.count + WIDTH - 1) // WIDTH
    lay_nodes(work, scan.lift)
    return True
