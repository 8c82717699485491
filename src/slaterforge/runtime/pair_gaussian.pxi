# Any real n: each shell becomes a sum of Gaussians, by the trapezoid rule on its Gaussian transform.
#
# The lanes are pairs of Gaussians. They feed the same generated angular parts as the nodes in s do.
# High integer n comes here too, because its expansion in Bessel functions cancels.

# Pairs of Gaussians below this many times tol, over their number, are dropped. Most of those are far
# smaller still. benchmarks/rule_tuning.py measures the error and the time as it moves.
cdef double DROPPED_SHARE = 15.0

cdef enum:  # the rows of a shell's Gaussians, and of their pairs
    EXPONENT, COEFFICIENT, GAUSSIAN_ROWS
cdef enum:
    PAIR_S, PAIR_S_BAR, PAIR_EXPONENT, PAIR_WEIGHT, PAIR_ROWS


cdef inline double power_of_r(const Shell* shell) noexcept nogil:
    """A B function counts for none, as it is a single Bessel function."""
    return 0.0 if shell.is_b_function else shell.n - shell.l - 1.0


cdef double series_rounding(Operator operator, const Shell* bra, const Shell* ket) noexcept nogil:
    cdef double rounding = rounding_of_powers(power_of_r(bra) + power_of_r(ket))
    if operator == KINETIC:
        rounding *= smaller(larger(bra.zeta * ket.zeta, 1.0), 20.0)
    return rounding


cdef inline bint has_integer_n(Work* work) noexcept nogil:
    return work.bra.n == <int>work.bra.n and work.ket.n == <int>work.ket.n


cdef bint needs_gaussians(Work* work, double tol) noexcept nogil:
    if not has_integer_n(work):
        return True
    if work.route != EITHER:
        return work.route == GAUSSIANS
    return series_rounding(work.operator, work.bra, work.ket) > larger(tol, 1e-13)


cdef inline void hermite_polynomials(Work* work, const_row x, int order) noexcept nogil:
    """As hermite_rows, into work.by_order. H_(-1) comes out 0: no weight of a whole order holds it."""
    cdef Py_ssize_t lane
    cdef int v
    fill(work.by_order[0], 1.0, WIDTH)
    fill(work.by_order[1], 0.0, WIDTH)
    for v in range(order):
        for lane in range(WIDTH):
            work.by_order[2][lane], work.by_order[1][lane] = work.by_order[1][lane], work.by_order[0][lane]
            work.by_order[0][lane] = 2.0 * (x[lane] * work.by_order[1][lane] - v * work.by_order[2][lane])


cdef cloned_void transform_shell(
    Work* work, const Shell* shell, bint kinetic, Grid grid, Py_ssize_t first, double* out
) noexcept nogil:
    """The rows of WIDTH Gaussians, from node `first` of the grid."""
    cdef double x[WIDTH]
    cdef double tau[WIDTH]
    cdef double weight[WIDTH]
    cdef double volume = attraction_volume_power() if work.operator == ATTRACTION else overlap_volume_power()
    cdef double n = shell.n, l = shell.l, zeta = shell.zeta, k = n - l - 1.0, t
    cdef double scale = grid.step * shell_scale(shell.amplitude, zeta, l, volume)
    cdef double start = grid.first + first * grid.step
    cdef int lane
    for lane in range(WIDTH):  # the limits keep the lanes past the grid's end finite
        t = smaller(start + lane * grid.step, grid.bend + 2.0 * grid.softness)
        tau[lane] = smaller(grid_node(t, grid.bend, grid.softness), 640.0)
        x[lane] = hermite_argument(tau[lane])
        out[EXPONENT * WIDTH + lane] = gaussian_exponent(zeta, tau[lane])
        out[COEFFICIENT * WIDTH + lane] = scale * grid_slope(t, grid.bend, grid.softness)
    if not shell.is_b_function and k == <int>k and k >= 0.0:
        hermite_polynomials(work, x, <int>k + 1)
    elif not shell.is_b_function:
        hermite_rows(work.by_order[0], x, k + 1.0)
    if shell.is_b_function and kinetic:
        for lane in range(WIDTH):
            weight[lane] = b_function_kinetic_weight(tau[lane], x[lane], volume, n, l, zeta)
    elif shell.is_b_function:
        for lane in range(WIDTH):
            weight[lane] = b_function_weight(tau[lane], x[lane], volume, n)
    elif kinetic:
        for lane in range(WIDTH):
            weight[lane] = slater_kinetic_weight(
                tau[lane], x[lane], volume, k, l, zeta,
                work.by_order[0][lane], work.by_order[1][lane], work.by_order[2][lane],
            )
    else:
        for lane in range(WIDTH):
            weight[lane] = slater_weight(tau[lane], x[lane], volume, k, work.by_order[0][lane])
    for lane in range(WIDTH):
        out[COEFFICIENT * WIDTH + lane] *= weight[lane]


cdef GridShell grid_shell(const Shell* shell) noexcept nogil:
    # A B function is as smooth at its centre as a Slater shell of higher n.
    cdef double n = 2.0 * shell.n + shell.l - 1.0 if shell.is_b_function else shell.n
    return GridShell(n, n + shell.is_b_function, shell.l, shell.zeta)


cdef Py_ssize_t expand_shell(Work* work, bint is_ket, Buffer* buffer) noexcept nogil:
    """The number of Gaussians, which go to the buffer in batches; 0 if memory ran out."""
    cdef const Shell* shell = work.ket if is_ket else work.bra
    cdef const Shell* other = work.bra if is_ket else work.ket
    cdef Grid grid = place_grid(
        grid_shell(shell), grid_shell(other), work.distance, work.log_accuracy, work.operator, 100.0, 600.0
    )
    cdef Py_ssize_t batch, batches = (grid.count + WIDTH - 1) // WIDTH
    cdef double* out = <double*>reserve(buffer, batches * GAUSSIAN_ROWS * WIDTH * sizeof(double))
    if out == NULL:
        return 0
    work.inaccurate |= grid.cut_short
    for batch in range(batches):
        transform_shell(
            work, shell, is_ket and work.operator == KINETIC, grid, batch * WIDTH,
            out + batch * GAUSSIAN_ROWS * WIDTH,
        )
    return grid.count


cdef cloned_void multiply_gaussians(
    Work* work, double alpha, double coefficient, const_row kets, Py_ssize_t count
) noexcept nogil:
    """The rows of one bra Gaussian's pairs into work.inner, followed by a bound on each."""
    cdef double extent[WIDTH]
    cdef double beta, s, s_bar, distance = work.distance, breadth = 1.0 + 0.5 * work.total_l
    cdef Py_ssize_t lane
    cdef int side
    for lane in range(padded(count)):
        beta = kets[EXPONENT * WIDTH + lane]
        work.inner[PAIR_EXPONENT][lane] = product_exponent(alpha, beta)
        work.inner[PAIR_S][lane] = product_share(alpha, beta)
        work.inner[PAIR_S_BAR][lane] = product_share(beta, alpha)
        work.inner[PAIR_WEIGHT][lane] = product_decay(alpha, beta, distance)
        extent[lane] = sqrt(breadth * (1.0 / (alpha + beta)))
    for lane in range(padded(count)):
        s, s_bar = work.inner[PAIR_S][lane], work.inner[PAIR_S_BAR][lane]
        work.inner[PAIR_WEIGHT][lane] *= coefficient * kets[COEFFICIENT * WIDTH + lane] * (
            attraction_volume(s, s_bar) if work.operator == ATTRACTION else overlap_volume(s, s_bar)
        )
        work.inner[PAIR_ROWS][lane] = fabs(work.inner[PAIR_WEIGHT][lane])
    for side in range(2):
        for _ in range(<int>(work.ket.l if side else work.bra.l)):
            for lane in range(padded(count)):
                work.inner[PAIR_ROWS][lane] *= extent[lane] + work.inner[PAIR_S + side][lane] * work.distance


cdef bint pair_gaussians(Work* work, double tol, bint relative) noexcept nogil:
    """Put the pairs that matter into work.series_buffer. False means that memory ran out."""
    cdef double size = pow(larger(larger(work.bra.zeta, work.ket.zeta), 1.0), <int>work.operator)
    tol = smaller(larger(tol, 1e-16), 1e-3)
    work.log_accuracy = smaller(inline_log(size / tol) + 1.0, MAX_LOG_ACCURACY) + extra_accuracy(work)
    cdef Py_ssize_t bra_count = expand_shell(work, False, &work.node_buffer)
    cdef Py_ssize_t ket_count = expand_shell(work, True, &work.value_buffer)
    cdef double* pairs = <double*>reserve(
        &work.series_buffer, (bra_count * ket_count + WIDTH) * PAIR_ROWS * sizeof(double)
    )
    if not (bra_count and ket_count and pairs):
        return False
    cdef double apart = work.distance * smaller(work.bra.zeta, work.ket.zeta) if relative else 0.0
    cdef double negligible = DROPPED_SHARE * tol * inline_exp(-apart - extra_accuracy(work)) / (bra_count * ket_count)
    cdef double total = 0.0
    cdef const double* bra
    cdef Py_ssize_t i, batch, lane, lanes, index, place, kept = 0
    for i in range(bra_count):
        bra = <double*>aligned(work.node_buffer.memory) + i // WIDTH * GAUSSIAN_ROWS * WIDTH + i % WIDTH
        for batch in range((ket_count + WIDTH - 1) // WIDTH):
            lanes = min(<Py_ssize_t>WIDTH, ket_count - batch * WIDTH)
            multiply_gaussians(
                work, bra[EXPONENT * WIDTH], bra[COEFFICIENT * WIDTH],
                <double*>aligned(work.value_buffer.memory) + batch * GAUSSIAN_ROWS * WIDTH, lanes,
            )
            for lane in range(lanes):
                if work.inner[PAIR_ROWS][lane] > negligible:
                    place = kept // WIDTH * PAIR_ROWS * WIDTH + kept % WIDTH
                    for index in range(<int>PAIR_ROWS):
                        pairs[place + index * WIDTH] = work.inner[index][lane]
                    kept += 1
                    total += work.inner[PAIR_ROWS][lane]
            if bra[EXPONENT * WIDTH] * work.inner[PAIR_S][lanes - 1] * work.distance**2 > 100.0 + apart:
                break  # tighter kets reach the bra even less
    work.near_rounding |= total * sqrt(work.bra_size * work.ket_size) * EPSILON > tol
    work.gaussians, work.batches = kept, (kept + WIDTH - 1) // WIDTH
    for lane in range(kept % WIDTH or WIDTH, WIDTH):  # weightless pairs fill the last batch
        for index in range(<int>PAIR_ROWS):
            pairs[(kept // WIDTH * PAIR_ROWS + index) * WIDTH + lane] = index != PAIR_WEIGHT
    return True


cdef cloned_void place_gaussians(row pairs, const_row gaussians, double count) noexcept nogil:
    """Single Gaussians at A as a batch of pairs. Those past `count` are weightless."""
    cdef double p, weight
    cdef int lane
    for lane in range(WIDTH):
        p = gaussians[EXPONENT * WIDTH + lane]
        weight = gaussians[COEFFICIENT * WIDTH + lane] * joined_volume(p)
        pairs[PAIR_S * WIDTH + lane], pairs[PAIR_S_BAR * WIDTH + lane] = 0.0, 1.0
        pairs[PAIR_EXPONENT * WIDTH + lane] = p
        pairs[PAIR_WEIGHT * WIDTH + lane] = weight if lane < count else 0.0


cdef bint product_serves(Work* work, double tol) noexcept nogil:
    """The product's weights alternate as the series do, and its terms have the size of its exponent."""
    if work.bra.is_b_function or work.ket.is_b_function or not has_integer_n(work):
        return False
    if work.bra.n + work.ket.n < 2.0:  # derivatives have left a product that goes as 1/r, whose grid has no end
        return False
    cdef double size = larger(work.bra.zeta + work.ket.zeta, 1.0)
    return larger(series_rounding(ATTRACTION, work.bra, work.ket), FIRST_ROUNDING) * size <= 3.0 * tol


cdef bint product_gaussians(Work* work, double tol) noexcept nogil:
    """As pair_gaussians, for the attraction of two Slater shells of integer n on one centre.

    Their radial parts multiply to that of one shell, so a single sum of Gaussians will do.
    """
    cdef double gaussians[GAUSSIAN_ROWS][WIDTH]
    cdef const Shell* a = work.bra
    cdef const Shell* b = work.ket
    cdef Shell joined = a[0]
    joined.n, joined.l, joined.zeta = a.n + b.n - 1.0, a.l + b.l, a.zeta + b.zeta
    joined.amplitude = a.amplitude * b.amplitude * joined_amplitude(a.n, b.n, a.zeta, b.zeta)
    # The first odd power of r, which is the cusp, sets how fast the tight Gaussians fall off.
    cdef int cusp = <int>(joined.n - joined.l - 1.0) | 1
    cdef GridShell shell = GridShell(joined.l + cusp + 1.0 if cusp > 0 else joined.n, joined.n, joined.l, joined.zeta)
    cdef double log_accuracy = inline_log(larger(joined.zeta, 1.0) / smaller(larger(tol, 1e-16), 1e-3)) + 1.0
    cdef Grid grid = place_grid(shell, shell, 0.0, log_accuracy, ATTRACTION, 0.0, INFINITY)
    cdef Py_ssize_t batch
    work.by_gaussians, work.gaussians, work.batches = True, grid.count, (grid.count + WIDTH - 1) // WIDTH
    cdef double* pairs = <double*>reserve(
        &work.series_buffer, work.batches * PAIR_ROWS * WIDTH * sizeof(double)
    )
    if pairs == NULL:
        return False
    for batch in range(work.batches):
        transform_shell(work, &joined, False, grid, batch * WIDTH, gaussians[0])
        place_gaussians(pairs + batch * PAIR_ROWS * WIDTH, gaussians[0], grid.count - batch * WIDTH)
    return True


cdef inline const double* pair_batch(Work* work, Py_ssize_t batch) noexcept nogil:
    return <double*>aligned(work.series_buffer.memory) + batch * PAIR_ROWS * WIDTH


cdef cloned_void gaussian_potentials(
    Work* work, const_row pairs, Py_ssize_t point, Py_ssize_t count
) noexcept nogil:
    """work.inner for a batch of pairs and one point."""
    cdef double x[WIDTH]
    cdef double factor[WIDTH]
    cdef double above_bra = work.angular[ABOVE_BRA][point], above_ket = work.angular[ABOVE_KET][point]
    cdef double rho = work.angular[RHO][point]
    cdef Py_ssize_t lane
    cdef int k, j, index = 2
    for lane in range(padded(count)):
        work.inner[0][lane], work.inner[1][lane] = (
            pairs[PAIR_S * WIDTH + lane], pairs[PAIR_S_BAR * WIDTH + lane]
        )
        x[lane] = node_distance_squared(work.inner[0][lane], work.inner[1][lane], above_bra, above_ket, rho)
        x[lane] = smaller(boys_argument(pairs[PAIR_EXPONENT * WIDTH + lane], x[lane]), 1e305)
        factor[lane] = pairs[PAIR_WEIGHT * WIDTH + lane]
    boys_lanes(work.by_order[0], x, work.total_l, count)
    for k in range(work.contractions):
        if k:
            for lane in range(padded(count)):
                factor[lane] = contracted(factor[lane], product_spread(pairs[PAIR_EXPONENT * WIDTH + lane]))
        for j in range(work.total_l - k + 1):
            for lane in range(padded(count)):
                work.inner[index][lane] = factor[lane] * work.by_order[j][lane]
            index += 1


cdef void gaussian_points(Work* work, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t point, batch, lanes
    for point in range(count):
        clear_shares(work)
        for batch in range(work.batches):
            lanes = padded(min(<Py_ssize_t>WIDTH, work.gaussians - batch * WIDTH))
            gaussian_potentials(work, pair_batch(work, batch), point, lanes)
            work.kernel.moments(work.inner[0], work.shares[0], lanes)
        sum_shares(work, point)
