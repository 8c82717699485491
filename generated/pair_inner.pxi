# Copied by `slaterforge generate` from codegen/runtime/pair_inner.pxi. Do not edit.
# The integrals over u: for each node in s, contraction k and power j,
#
#     inner(b) = weight spread^k ∫ u^(2j) Σ_N c_N y^(N+k) K_(N+k)(y) du,    y² = argument² + (u b)²,
#
# where b² = v² / spread and v is the distance from the node's centre to the point C.
# Here the lanes are the nodes, and each point costs a quadrature.


cdef cloned_void measure_nodes(Work* work, Nodes* nodes) noexcept nogil:
    """Find the scales in b² on which each node's integrand lives."""
    cdef Py_ssize_t lane
    cdef double a, rise, order = work.lowest + work.terms - 1
    cdef double growth = order + 0.7 * work.total_l
    for lane in range(padded(nodes.count)):
        a, rise = nodes.path[ARGUMENT][lane], nodes.digits[lane]
        rise = nodes.digits[lane] + growth * inline_log(1.0 + (rise + 2.0 * growth) / (a + growth))
        nodes.reach[lane] = rise * (2.0 * a + rise)
        # K_N has a logarithm at y = 0, but behind a factor y^(2N) that soon makes it negligible.
        nodes.knee[lane] = a * a + smaller(10.0 * inline_exp(-nodes.digits[lane] / work.lowest), 4.0)
        nodes.bulk[lane] = 10.0 * (2.0 * order + a + work.total_l)


cdef cloned_void add_panel(Work* work, Nodes* nodes, const_row b_squared, const_row low, const_row high, int order) noexcept nogil:
    """Add the integrals from u = low to high to work.sums, by Gauss's rule of that order."""
    cdef double u_squared[WIDTH]
    cdef double y[WIDTH]
    cdef double factor[WIDTH]
    cdef double term[WIDTH]
    cdef Py_ssize_t lane, count = nodes.count
    cdef double u, square, node, weight
    cdef int point, k, index
    for point in range(order):
        node, weight = GAUSS_NODES[order][point], GAUSS_WEIGHTS[order][point]
        for lane in range(padded(count)):
            u = low[lane] + (high[lane] - low[lane]) * node
            u_squared[lane] = u * u
            square = nodes.path[ARGUMENT][lane] * nodes.path[ARGUMENT][lane] + u * u * b_squared[lane] + 1e-200
            y[lane] = square * inverse_root(square)
            factor[lane] = (high[lane] - low[lane]) * weight * nodes.path[WEIGHT][lane]
        bessel_ladder(work, y, count)
        index = 0
        for k in range(work.contractions):
            bessel_series(work, nodes, k, factor, term)
            for _ in range(work.total_l - k + 1):
                for lane in range(padded(count)):
                    work.sums[index][lane] += term[lane]
                    term[lane] *= u_squared[lane]
                index += 1
            for lane in range(padded(count)):
                factor[lane] *= nodes.path[SPREAD][lane]


cdef inline double distance_squared(double s, double s_bar, double above_bra, double above_ket, double rho) noexcept nogil:
    cdef double height = s_bar * above_bra + s * above_ket
    return height * height + rho * rho


cdef cloned_void integrate_point(Work* work, Nodes* nodes, Py_ssize_t point) noexcept nogil:
    """work.inner for one point, on panels that widen geometrically."""
    cdef double b_squared[WIDTH]
    cdef double logarithm[WIDTH]
    cdef double scale[WIDTH]
    cdef double low[WIDTH]
    cdef double high[WIDTH]
    cdef Py_ssize_t lane, count = nodes.count
    cdef double end, ratio, widest = 0.0
    cdef int i, panel
    for lane in range(padded(count)):
        b_squared[lane] = distance_squared(
            nodes.path[S][lane], nodes.path[S_BAR][lane],
            work.angular[ABOVE_BRA][point], work.angular[ABOVE_KET][point], work.angular[RHO][point],
        ) / nodes.path[SPREAD][lane] + 1e-200
        end = smaller(b_squared[lane], nodes.reach[lane])
        ratio = 0.25 + sqrt(end / nodes.knee[lane])
        logarithm[lane] = inline_log(1.0 + ratio)
        scale[lane] = sqrt(end / b_squared[lane]) / ratio
        high[lane] = 0.0
    for lane in range(count):
        widest = larger(widest, logarithm[lane])
    for i in range(work.inner_count):
        fill(work.sums[i], 0.0, count)
    cdef int panels = max(2, 1 + <int>widest)
    cdef int order = <int>(0.36 * work.digits + 0.25 * (work.total_l + work.lowest + work.terms)) + 1
    for panel in range(panels):
        for lane in range(padded(count)):
            low[lane] = high[lane]
            high[lane] = scale[lane] * (inline_exp(logarithm[lane] * (panel + 1) / panels) - 1.0)
        add_panel(work, nodes, b_squared, low, high, min(order, <int>MAX_GAUSS))
    memcpy(work.inner[0], nodes.path[S], 2 * WIDTH * sizeof(double))
    memcpy(work.inner[2], work.sums[0], work.inner_count * WIDTH * sizeof(double))


cdef void integrate_points(Work* work, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t point, batch
    for point in range(count):
        clear_shares(work)
        for batch in range(work.batches):
            integrate_point(work, work.nodes + batch, point)
            work.kernel.moments(work.inner[0], work.shares[0], work.nodes[batch].count)
        sum_shares(work, point)
