# The rule in s: a trapezoid sum in x, where ln(s / (1 - s)) = t = peak + width sinh x.
#
# A coarse scan of the integrand's envelope places it. It does not depend on the point C.
# Its constants are calibrated against far finer rules; benchmarks/accuracy.py checks the outcome.
# Past the accuracy that they are calibrated for, further passes estimate the error.

cdef struct Scan:
    double height[WIDTH]   # the digits (base e) that the integrand needs at each t
    double steps[WIDTH]    # the step in t that each allows
    double start, spacing  # of t
    double lift            # takes ln of the envelope to the height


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


cdef inline void climb(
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
        climb(
            work.by_order[order + 1], work.by_order[order], work.by_order[order - 1], y,
            2 * order + work.half_integer, count
        )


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


cdef cloned_void allowed_steps(
    Work* work, Nodes* scan, const_row height, double spacing, row steps
) noexcept nogil:
    """The step in t that keeps each place's error below exp(-height) of the integrand there.

    The error is about exp(-2 pi d / step + curvature d² / 2) for any d within the strip of
    analyticity. Beside the envelope's own curvature there is that of the line passing a point C,
    and that of the single terms of the series, which the envelope smooths over.
    """
    cdef Py_ssize_t lane
    cdef double curvature, strip, need
    steps[0] = steps[WIDTH - 1] = INFINITY
    for lane in range(1, WIDTH - 1):
        curvature = fabs(height[lane - 1] - 2.0 * height[lane] + height[lane + 1]) / (spacing * spacing)
        curvature += 0.35 * scan.path[S][lane] * scan.path[S_BAR][lane] * scan.path[ARGUMENT][lane] + 0.4
        curvature += (work.terms + work.lowest - 3) * scan.path[SHARE1][lane] * scan.path[SHARE2][lane]
        need = larger(height[lane], 1.0)
        strip = smaller(2.5, sqrt(2.0 * need / curvature))
        steps[lane] = 2.0 * M_PI / (need / strip + 0.5 * curvature * strip)


cdef cloned_void sinh_nodes(
    row t, row weight, const Rule* rule, Py_ssize_t first, Py_ssize_t count
) noexcept nogil:
    cdef double peak = rule.peak, width = rule.width, step = rule.step, start = rule.left + first * step, growth
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        growth = inline_exp(start + <int>lane * step)  # AVX2 converts no wider integer
        t[lane] = smaller(peak + 0.5 * width * (growth - 1.0 / growth), 200.0)
        weight[lane] = 0.5 * width * (growth + 1.0 / growth) * step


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
    cdef double extent = work.operator * inline_log(larger(zeta, 1.0)) - inline_log(tol) + 4.0
    extent = smaller(larger(extent + extra_nats(work), 42.0), MAX_NATS + FINER)
    scan.start = 2.0 * inline_log(smaller(low, 1.0)) - extent
    scan.spacing = (2.0 * inline_log(larger(high, 1.0)) + extent - scan.start) / (WIDTH - 1)


cdef inline double calibrated_digits(Work* work) noexcept nogil:
    return 37.0 + 0.8 * max(work.total_l - 5, 0)


cdef bint scan_pair(Scan* scan, Work* work, Nodes* nodes, double tol, bint relative) noexcept nogil:
    """Fill a scan that has been started, with `nodes` as scratch. False means that the pair is negligible."""
    even_row(work.path_inputs[0], scan.start, scan.spacing)
    nodes.count = WIDTH
    evaluate_nodes(work, nodes, scan.height)
    cdef double summit = row_maximum(scan.height), margin = 1.5 + 0.45 * work.terms + 0.2 * work.lowest
    margin += 0.8 * max(work.total_l - 5, 0)  # high contractions outgrow the envelope
    work.digits = (larger(summit, 0.0) if relative else summit) - inline_log(tol) + margin
    if summit < -650.0 or work.digits < -3.0:  # the scan may step over the peak
        return False
    work.doubtful |= summit - inline_log(tol) + margin > calibrated_digits(work)
    work.digits = smaller(larger(work.digits, 6.0), MAX_NATS) + extra_nats(work)
    scan.lift = work.digits - summit
    raise_row(scan.height, scan.lift)
    allowed_steps(work, nodes, scan.height, scan.spacing, scan.steps)
    return True


cdef Rule fit_rule(Scan* scan, bint whole_vectors) noexcept nogil:
    """Spare nodes fill the last vector, if asked. A short rule, whose peak is sharp, gets some anyway."""
    cdef double* height = scan.height
    cdef double mass = 0.0, moment = 0.0, start = scan.start, spacing = scan.spacing, share, offset, allowed
    cdef Py_ssize_t lane, first = 0, last = WIDTH - 1
    cdef Rule rule
    while first < last and not height[first] > 0.0:
        first += 1
    while first < last and not height[last] > 0.0:
        last -= 1
    for lane in range(first, last + 1):
        share = larger(height[lane], 0.0) * height[lane]
        share *= share * share
        mass, moment = mass + share, moment + share * lane
    first, last = max(first, 1), min(last, WIDTH - 2)
    cdef double low = (
        start + spacing
        * (first - smaller(height[first] / larger(height[first] - height[first - 1], 1e-9), 1.0))
    )
    cdef double high = (
        start + spacing
        * (last + smaller(height[last] / larger(height[last] - height[last + 1], 1e-9), 1.0))
    )
    rule.peak, rule.width = start + spacing * moment / mass, 0.14 * (high - low)
    cdef double square = 0.3 * 0.3  # of the step
    for lane in range(first, last + 1):
        offset = start + lane * spacing - rule.peak
        allowed = scan.steps[lane]
        square = smaller(square, allowed * allowed / (rule.width * rule.width + offset * offset))
    rule.left = asinh((low - rule.peak) / rule.width)
    cdef double length = asinh((high - rule.peak) / rule.width) - rule.left
    rule.count = <Py_ssize_t>(length / sqrt(square)) + 2
    rule.count = padded(rule.count) if whole_vectors else rule.count + (4 if rule.count < 32 else 1)
    rule.step = length / (rule.count - 1)
    return rule


cdef cloned_void lay_nodes(Work* work, double lift) noexcept nogil:
    """Evaluate the pair at the nodes of work.rule. `lift` is that of its scan."""
    cdef double height[WIDTH]
    cdef double weight[WIDTH]
    cdef double most = smaller(work.digits, calibrated_digits(work))
    cdef Py_ssize_t lane, batch, term
    cdef bint bounded = work.operator == ATTRACTION  # only the table asks how many digits a node needs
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
            nodes.digits[lane] = smaller(larger(height[lane] + lift, 2.0), most)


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
    work.rule = fit_rule(&scan, True)
    work.nodes = <Nodes*>reserve(&work.node_buffer, (work.rule.count // WIDTH + 1) * sizeof(Nodes))
    if work.nodes == NULL:
        return False
    work.batches = (work.rule.count + WIDTH - 1) // WIDTH
    lay_nodes(work, scan.lift)
    return True
