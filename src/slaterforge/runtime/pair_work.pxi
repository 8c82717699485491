# The scratch memory of the pair drivers, and the frame in which they work.

# A `log_accuracy` of x stands for a relative error of exp(-x).

cdef enum:
    MAX_L = 9           # an operator raises the l of its shells
    MAX_SIZE = 2 * MAX_L + 1
    MAX_TERMS = 14      # Bessel functions in a radial series
    MAX_ORDERS = 36      # orders of them, from the first
    MAX_INNER = 145     # integrals over u for one node: l1 + l2 - k + 1 for each contraction k
    MAX_MOMENTS = 385
    MAX_DEGREE = 160    # of a Chebyshev series
    DEGREES = 20        # the multiples of 8 up to that
    SPANS = 21
    LEVELS = 13         # steps of the lattice of exponents
    MAX_LOG_ACCURACY = 64       # ln of the relative accuracy that a rule may aim at
    FINER = 6           # what a finer rule adds to that

cdef double ROUNDING = 2.0 * EPSILON  # of the sum of the sizes of an element's terms

cdef enum:  # the rows that a path part writes
    SHARE1, SHARE2, S, S_BAR, ARGUMENT, SPREAD, WEIGHT, PATH_ROWS

cdef enum:  # the rows that a radial part writes; the coefficients follow
    LOWEST_ORDER, TERM_COUNT, FIRST_TERM

cdef enum:  # the rows that an angular part reads; the moments follow
    LENGTH, ABOVE_BRA, ABOVE_KET, RHO, COS_PHI, SIN_PHI, FIRST_MOMENT

cdef enum Route:
    EITHER, TUNED, GAUSSIANS

cdef enum Pass:  # the last two run only when tol is near rounding, to estimate the error
    FIRST_PASS
    FINER_RULE  # the change that it makes estimates the rule's error
    TERM_SIZES  # with no term of the series cancelling, which gives the rounding that both passes share

cdef struct Nodes:
    # Up to WIDTH nodes of the rule in s.
    double path[PATH_ROWS][WIDTH]
    double radial[FIRST_TERM + MAX_TERMS][WIDTH]
    double size[WIDTH]     # of the Bessel series, with every term positive
    double log_accuracy[WIDTH]   # ln of the relative accuracy that the node needs
    double reach[WIDTH]    # the b² past which the integrand in u is negligible
    double negligible[WIDTH]
    int span[WIDTH]        # an index into the list of spans
    Py_ssize_t count
    Py_ssize_t padding[7]  # keeps the rows of the next Nodes on a 64-byte boundary

cdef struct Buffer:
    void* memory
    size_t size

cdef struct Work:
    double path_inputs[4][WIDTH]
    double by_order[MAX_ORDERS][WIDTH]  # a Bessel, Hermite or Boys function, a row for each order
    double inner[2 + MAX_INNER][WIDTH]  # s, 1 - s and the integrals over u: what `moments` reads
    double samples[MAX_L + 1][MAX_DEGREE]
    double shares[MAX_MOMENTS][WIDTH]
    double angular[FIRST_MOMENT + MAX_MOMENTS][WIDTH]
    double block[MAX_SIZE * MAX_SIZE][WIDTH]
    double half[MAX_SIZE * MAX_SIZE][WIDTH]
    double series[MAX_L + 1][MAX_SIZE][MAX_DEGREE]
    double chebyshev[MAX_DEGREE + 4][WIDTH]
    double bra_rotation[MAX_SIZE * MAX_SIZE]
    double ket_rotation[MAX_SIZE * MAX_SIZE]
    double axes[3][3]
    double distance
    double log_accuracy                       # ln of the relative accuracy that the pair needs
    Operator operator
    Route route                         # EITHER, unless the audit asks for one
    const PairKernel* kernel
    const Shell* bra
    const Shell* ket
    const Series* bra_series            # NULL, unless these replace the kernel's own radial parts
    const Series* ket_series
    int bra_size, ket_size, total_l, contractions, inner_count, moment_count
    int lowest, terms                   # of the Bessel series, counted from order 0 or -1/2
    bint half_integer, by_gaussians, inaccurate
    bint near_rounding                       # tol is near or below the rounding of the integrand's size
    Pass stage
    double tol                          # what the later passes hold the block to
    Rule rule
    Nodes* nodes
    Py_ssize_t batches, gaussians       # of nodes or of Gaussians, and the number of the latter
    Buffer spectral[SPANS * DEGREES * MAX_SIZE]
    Buffer boys_tables[LEVELS * MAX_SIZE]
    Buffer node_buffer, value_buffer, series_buffer, member_buffer
    void* memory


cdef void* reserve(Buffer* buffer, size_t size) noexcept nogil:
    """At least `size` bytes, whose content is lost when the buffer grows."""
    if size > buffer.size:
        free(buffer.memory)
        buffer.memory = calloc(size + 64, 1)
        buffer.size = size if buffer.memory else 0
    return aligned(buffer.memory) if buffer.memory else NULL


cdef void* new_workspace() noexcept nogil:
    cdef void* memory = calloc(sizeof(Work) + 64, 1)
    if memory == NULL:
        return NULL
    (<Work*>aligned(memory)).memory = memory
    return aligned(memory)


cdef void free_workspace(void* workspace) noexcept nogil:
    cdef Work* work = <Work*>workspace
    cdef int i
    if work != NULL:
        for i in range(SPANS * DEGREES * MAX_SIZE):
            free(work.spectral[i].memory)
        for i in range(LEVELS * MAX_SIZE):
            free(work.boys_tables[i].memory)
        free(work.member_buffer.memory)
        free(work.node_buffer.memory)
        free(work.value_buffer.memory)
        free(work.series_buffer.memory)
        free(work.memory)


cdef void read_rotation(Work* work, Loop rotation, int size, double* matrix) noexcept nogil:
    cdef int i
    rotation(work.path_inputs[0], work.block[0], 1)
    for i in range(size * size):
        matrix[i] = work.block[i][0]


cdef void select_pair(
    Work* work, Operator operator, const PairKernel* kernel, const Shell* bra, const Shell* ket
) noexcept nogil:
    """Count the rows that the pair needs. The frame stays as it is."""
    cdef int l1 = <int>bra.l, l2 = <int>ket.l, k
    work.operator, work.kernel, work.bra, work.ket, work.inaccurate = operator, kernel, bra, ket, False
    work.bra_series = work.ket_series = NULL
    work.route, work.near_rounding, work.stage = EITHER, False, FIRST_PASS
    work.bra_size, work.ket_size = 2 * l1 + 1, 2 * l2 + 1
    work.total_l, work.contractions = l1 + l2, min(l1, l2) + 1
    work.inner_count = work.moment_count = 0
    for k in range(work.contractions):
        work.inner_count += work.total_l - k + 1
        work.moment_count += (l1 - k + 1) * (l2 - k + 1)


cdef void start_pair(
    Work* work, Operator operator, const PairKernel* kernel, const Shell* bra, const Shell* ket
) noexcept nogil:
    """Select a pair, and set up the frame whose z axis runs from A to B."""
    select_pair(work, operator, kernel, bra, ket)
    cdef double x = ket.x - bra.x, y = ket.y - bra.y, z = ket.z - bra.z
    cdef double across = sqrt(x * x + y * y), length = sqrt(x * x + y * y + z * z)
    cdef double cos_theta = 1.0, sin_theta = 0.0, cos_phi = 1.0, sin_phi = 0.0
    if length > 1e-150:
        cos_theta, sin_theta = z / length, across / length
    if across > 1e-150:
        cos_phi, sin_phi = x / across, y / across
    work.distance = length
    work.axes[0][:] = [cos_theta * cos_phi, cos_theta * sin_phi, -sin_theta]
    work.axes[1][:] = [-sin_phi, cos_phi, 0.0]
    work.axes[2][:] = [sin_theta * cos_phi, sin_theta * sin_phi, cos_theta]
    work.path_inputs[0][0], work.path_inputs[1][0] = cos_theta, sin_theta
    work.path_inputs[2][0], work.path_inputs[3][0] = cos_phi, sin_phi
    read_rotation(work, kernel.bra_rotation, work.bra_size, work.bra_rotation)
    read_rotation(work, kernel.ket_rotation, work.ket_size, work.ket_rotation)


cdef cloned_void place_points(Work* work, const double* points, Py_ssize_t count) noexcept nogil:
    """Put the points' coordinates in the pair's frame into the angular rows, and clear the moments."""
    cdef double offset[3][WIDTH]
    cdef double ax = work.bra.x, ay = work.bra.y, az = work.bra.z
    cdef double bx = work.ket.x, by = work.ket.y, bz = work.ket.z
    cdef double x, y, z, u, v, w, above_bra, above_ket, first, second, rho, inverse
    cdef bint nearer_ket
    cdef Py_ssize_t lane, i
    for i in range(3):  # the last point stands in the spare lanes
        fill(offset[i], points[3 * (count - 1) + i], count)
    for lane in range(count):
        for i in range(3):
            offset[i][lane] = points[3 * lane + i]
    for lane in range(padded(count)):
        x, y, z = offset[0][lane] - ax, offset[1][lane] - ay, offset[2][lane] - az
        u, v, w = offset[0][lane] - bx, offset[1][lane] - by, offset[2][lane] - bz
        above_bra = x * work.axes[2][0] + y * work.axes[2][1] + z * work.axes[2][2]
        above_ket = u * work.axes[2][0] + v * work.axes[2][1] + w * work.axes[2][2]
        # Measured from the nearer centre, rho is exactly 0 for a point on that centre.
        nearer_ket = fabs(above_ket) < fabs(above_bra)
        x, y, z = (u if nearer_ket else x), (v if nearer_ket else y), (w if nearer_ket else z)
        first = x * work.axes[0][0] + y * work.axes[0][1] + z * work.axes[0][2]
        second = x * work.axes[1][0] + y * work.axes[1][1]
        rho = sqrt(first * first + second * second)
        inverse = 1.0 / larger(rho, 1e-150)
        work.angular[LENGTH][lane] = work.distance
        work.angular[ABOVE_BRA][lane] = above_bra
        work.angular[ABOVE_KET][lane] = above_ket
        work.angular[RHO][lane] = rho
        work.angular[COS_PHI][lane] = first * inverse if rho > 1e-150 else 1.0
        work.angular[SIN_PHI][lane] = second * inverse
    for i in range(work.moment_count):
        fill(work.angular[FIRST_MOMENT + i], 0.0, count)


cdef cloned_void rotate_block(Work* work, Py_ssize_t count) noexcept nogil:
    """Take work.block from the pair's frame to the global one."""
    cdef int rows = work.bra_size, columns = work.ket_size, i, j, k
    for i in range(rows):
        for j in range(columns):
            fill(work.half[i * columns + j], 0.0, count)
            for k in range(rows):
                add_multiple(
                    work.half[i * columns + j], work.bra_rotation[i * rows + k],
                    work.block[k * columns + j], count
                )
    for i in range(rows):
        for j in range(columns):
            fill(work.block[i * columns + j], 0.0, count)
            for k in range(columns):
                add_multiple(
                    work.block[i * columns + j], work.ket_rotation[j * columns + k],
                    work.half[i * columns + k], count
                )


cdef bint needs_another_pass(Work* work, double tol) noexcept nogil:
    cdef bint cancels = work.operator == ATTRACTION and not work.by_gaussians and work.terms > 1
    if not work.near_rounding or work.stage == (TERM_SIZES if cancels else FINER_RULE):
        return False
    work.stage, work.tol = <Pass>(work.stage + 1), tol
    return True


cdef inline double extra_accuracy(Work* work) noexcept nogil:
    return FINER if work.stage == FINER_RULE else 0.0


cdef void store_blocks(Work* work, Py_ssize_t count, double* out) noexcept nogil:
    """Write work.block in the global frame. A later pass first judges what is there."""
    cdef Py_ssize_t lane, i, size = work.bra_size * work.ket_size
    cdef double norm = work.bra.norm * work.ket.norm, before, error
    rotate_block(work, count)
    for lane in range(0 if work.stage == FIRST_PASS else count):
        for i in range(size):
            before = out[lane * size + i] / norm
            error = work.block[i][lane] - before if work.stage == FINER_RULE else ROUNDING * work.block[i][lane]
            work.inaccurate |= not fabs(error) <= work.tol * larger(fabs(before), 1.0)
    if work.stage == TERM_SIZES:
        return
    for lane in range(count):
        for i in range(size):
            out[lane * size + i] = norm * work.block[i][lane]


cdef inline void clear_shares(Work* work) noexcept nogil:
    memset(work.shares[0], 0, work.moment_count * WIDTH * sizeof(double))


cdef void sum_shares(Work* work, Py_ssize_t point) noexcept nogil:
    """Add up the moments that were gathered lane by lane, as those of one point."""
    cdef int i
    for i in range(work.moment_count):
        work.angular[FIRST_MOMENT + i][point] = row_sum(work.shares[i], WIDTH)
