# Copied by `slaterforge generate` from runtime/pair_group.pxi. Do not edit.
# Attraction to a few nuclei, for a group of pairs whose shells stand on the same two centres.
#
# The members share one rule in s. At each node, the Bessel functions become a trapezoid sum of
# Gaussians on one lattice of exponents. The integrals over u are then Boys functions, which hold
# all that depends on the nuclei and nothing of the shells, so they are computed once for the group.

cdef enum:
    MAX_MEMBERS = 128
    GROUP_BATCHES = 2  # of nodes
    FEW_NUCLEI = 40    # for each pair of a group; with more, the pairs' own tables cost less

cdef struct LatticeRange:
    # What a pair, or the whole group, asks of the lattice at each node. Nothing, if low > high.
    double low[GROUP_BATCHES * WIDTH]        # ln of the least and the greatest exponent
    double high[GROUP_BATCHES * WIDTH]
    double frequency[GROUP_BATCHES * WIDTH]  # 2 pi / step
    double reach[GROUP_BATCHES * WIDTH]      # the v² past which the node is a multipole

cdef struct Member:
    Nodes nodes[GROUP_BATCHES]
    LatticeRange lattice_range
    double total[MAX_SIZE * MAX_SIZE]
    Request* request
    double* moments
    double lift
    int lowest, terms, total_l, contractions, moment_count
    int first, length  # its points of the present lattice
    int padding[1]     # keeps the rows of the next Member on a 64-byte boundary

cdef struct Group:
    LatticeRange lattice_range
    Member* members
    Py_ssize_t size, nodes
    int total_l  # the greatest


cdef inline void select_request(Work* work, const Request* request) noexcept nogil:
    select_pair(work, ATTRACTION, request.kernel, request.bra, request.ket)
    if request.bra_series != NULL:
        work.route, work.bra_series, work.ket_series = TUNED, request.bra_series, request.ket_series


cdef cloned_void join_scans(Scan* joint, const Scan* scan) noexcept nogil:
    cdef Py_ssize_t lane
    cdef double step
    for lane in range(WIDTH):
        step = scan.steps[lane]
        joint.steps[lane] = smaller(joint.steps[lane], step if scan.height[lane] > 0.0 else INFINITY)
        joint.height[lane] = larger(joint.height[lane], scan.height[lane])


cdef void select_members(Work* work, Group* group, Request* requests, Py_ssize_t count, Scan* joint) noexcept nogil:
    """Take in the pairs that one pass of the tuned route can serve, and scan them together."""
    cdef double low = 1.0, high = 1.0, zeta = 1.0, tol = 1.0
    cdef Request* request
    cdef Member* member
    cdef Scan scan
    cdef Py_ssize_t i
    for i in range(count):
        request = requests + i
        low = smaller(low, request.ket.zeta / request.bra.zeta)
        high = larger(high, request.ket.zeta / request.bra.zeta)
        zeta, tol = larger(zeta, larger(request.bra.zeta, request.ket.zeta)), smaller(tol, request.tol)
    start_scan(&scan, work, low, high, zeta, tol)
    joint.start, joint.spacing = scan.start, scan.spacing
    fill(joint.height, -INFINITY, WIDTH)
    fill(joint.steps, INFINITY, WIDTH)
    group.size = group.total_l = 0
    for i in range(count):
        request, member = requests + i, group.members + group.size
        select_request(work, request)
        if needs_gaussians(work, request.tol):
            continue
        request.done = not scan_pair(&scan, work, member.nodes, request.tol, False)
        if request.done or work.near_rounding:
            continue
        join_scans(joint, &scan)
        member.request, member.lift, member.lowest, member.terms = request, scan.lift, work.lowest, work.terms
        member.total_l, member.contractions = work.total_l, work.contractions
        member.moment_count = work.moment_count
        group.size, group.total_l = group.size + 1, max(group.total_l, work.total_l)


cdef cloned_void measure_range(
    Work* work, Member* member, LatticeRange* joint, Py_ssize_t batch, const_row height, const_row weight
) noexcept nogil:
    """With q = 1 / (4 p spread), the Gaussians of order N weigh q^N exp(-q - a² / 4q) in ln p.

    On the line where p has the phase θ, their sum grows by at most exp(a (1 - cos θ)) / (cos θ)^N,
    and the rule's error is that times exp(-frequency θ). θ = 0.9, 1.3 and 1.47 are tried, and
    the numbers beside each are its 1 - cos θ and -ln cos θ.
    """
    cdef Nodes* nodes = member.nodes + batch
    cdef LatticeRange* own = &member.lattice_range
    cdef double need[WIDTH]
    cdef double rise[WIDTH]
    cdef double a, log_accuracy, spread, reach, low, high, fall, frequency
    cdef double order = work.lowest + work.terms - 1 + 0.5 * work.total_l, lowest = min(work.lowest, 2)
    cdef Py_ssize_t lane, node
    for lane in range(padded(nodes.count)):
        nodes.path[WEIGHT][lane] *= weight[lane]
        nodes.log_accuracy[lane] = height[lane] + member.lift
        need[lane] = larger(nodes.log_accuracy[lane], 2.0)
        rise[lane] = argument_rise(work, nodes.path[ARGUMENT][lane], need[lane])
    for lane in range(padded(nodes.count)):
        a, log_accuracy, spread = nodes.path[ARGUMENT][lane], need[lane], nodes.path[SPREAD][lane]
        node, reach = batch * WIDTH + lane, rise[lane] * (2.0 * a + rise[lane])
        low = -inline_log(2.0 * spread * (a + rise[lane] + sqrt(reach)))
        # At the tight end q^N helps: by at least this, as the sum peaks above q = a / 2.
        fall = larger(log_accuracy - lowest * inline_log(1.0 + log_accuracy / (a + 1.0)), 2.0)
        high = inline_log((a + fall + sqrt(fall * (2.0 * a + fall))) / larger(2.0 * spread * a * a, 1e-200))
        log_accuracy += 1.0  # the bound is close, and the nodes' errors may add up
        frequency = (log_accuracy + 0.38 * a + 0.48 * order) * (1.0 / 0.9)
        frequency = smaller(frequency, (log_accuracy + 0.73 * a + 1.32 * order) * (1.0 / 1.3))
        frequency = smaller(frequency, (log_accuracy + 0.9 * a + 2.3 * order) * (1.0 / 1.47))
        own.low[node] = low if nodes.log_accuracy[lane] > 0.0 else INFINITY
        own.high[node] = high if nodes.log_accuracy[lane] > 0.0 else -INFINITY
        own.frequency[node] = frequency if nodes.log_accuracy[lane] > 0.0 else 0.0
        own.reach[node] = reach * spread if nodes.log_accuracy[lane] > 0.0 else 0.0
    for lane in range(padded(nodes.count)):
        node = batch * WIDTH + lane
        joint.low[node] = smaller(joint.low[node], own.low[node])
        joint.high[node] = larger(joint.high[node], own.high[node])
        joint.frequency[node] = larger(joint.frequency[node], own.frequency[node])
        joint.reach[node] = larger(joint.reach[node], own.reach[node])


cdef inline int level_at(const LatticeRange* lattice_range, Py_ssize_t node) noexcept nogil:
    return <int>smaller(larger(0.25 * lattice_range.frequency[node] + 1.0, LOWEST_LEVEL), LEVELS)


cdef bint place_group(Work* work, Group* group, const Rule* rule) noexcept nogil:
    """Give each member its nodes. False means that the rule or some lattice is too long."""
    cdef double weight[WIDTH]
    cdef double height[WIDTH]
    cdef LatticeRange* joint = &group.lattice_range
    cdef Member* member
    cdef Py_ssize_t batch, count, i
    cdef int level
    if rule.count > GROUP_BATCHES * WIDTH:
        return False
    group.nodes = rule.count
    fill(joint.low, INFINITY, rule.count)
    fill(joint.high, -INFINITY, rule.count)
    fill(joint.frequency, 0.0, rule.count)
    fill(joint.reach, 0.0, rule.count)
    for batch in range((rule.count + WIDTH - 1) // WIDTH):
        count = min(<Py_ssize_t>WIDTH, rule.count - batch * WIDTH)
        sinh_nodes(work.path_inputs[0], weight, rule, batch * WIDTH, count)
        for i in range(group.size):
            member = group.members + i
            select_request(work, member.request)
            member.nodes[batch].count = count
            evaluate_nodes(work, member.nodes + batch, height)
            measure_range(work, member, joint, batch, height, weight)
    for i in range(rule.count):
        level = level_at(joint, i)
        if level == LEVELS or not joint.high[i] - joint.low[i] < (LATTICE - 1) * step_of(level):
            return False
    return True


cdef bint group_moments(Work* work, Group* group, const double* points, Py_ssize_t count) noexcept nogil:
    """Each member's moments, for at most WIDTH points. False means that memory ran out."""
    cdef Lattice lattice
    cdef Py_ssize_t i, rows = 0
    lattice.orders = group.total_l + 1
    for i in range(group.size):
        rows += group.members[i].moment_count
    cdef double* moments = <double*>reserve(&work.value_buffer, rows * WIDTH * sizeof(double))
    cdef double* scratch = <double*>reserve(
        &work.series_buffer, (2 * group.size + lattice.orders * WIDTH) * LATTICE * sizeof(double)
    )
    if moments == NULL or scratch == NULL:
        return False
    for i in range(rows):
        fill(moments + i * WIDTH, 0.0, count)
    for i in range(group.size):
        group.members[i].moments = moments
        moments += group.members[i].moment_count * WIDTH

    place_points(work, points, count)
    for i in range(group.nodes):
        if group.lattice_range.low[i] <= group.lattice_range.high[i]:
            lattice.step = step_of(level_at(&group.lattice_range, i))
            if not find_tables(work, &lattice, level_at(&group.lattice_range, i)):
                return False
            add_node(work, group, i, &lattice, scratch, count)
    return True


cdef void member_block(Work* work, const Member* member, Py_ssize_t count) noexcept nogil:
    """work.block in the pair's frame, from the member's moments."""
    cdef Py_ssize_t m
    select_request(work, member.request)
    for m in range(member.moment_count):
        memcpy(work.angular[FIRST_MOMENT + m], member.moments + m * WIDTH, padded(count) * sizeof(double))
    work.kernel.angular(work.angular[0], work.block[0], count)


cdef bint start_group(Work* work, Group* group, Request* requests, Py_ssize_t size) noexcept nogil:
    """Choose the members, which may be none, and their nodes. False means that memory ran out."""
    cdef Scan joint
    group.members = <Member*>reserve(&work.member_buffer, size * sizeof(Member))
    if group.members == NULL:
        return False
    start_pair(work, ATTRACTION, requests.kernel, requests.bra, requests.ket)
    select_members(work, group, requests, size, &joint)
    if not group.size:
        return True
    cdef Rule rule = fit_rule(&joint, LONGEST_STEP)
    refine_rule(&rule, rule.count + (4 if rule.count < 32 else 1))  # a short rule has a sharp peak
    if not place_group(work, group, &rule):
        group.size = 0
    return True


cdef bint serve_group(
    Work* work, Request* requests, Py_ssize_t size, const double* points, const double* charges,
    Py_ssize_t count, Py_ssize_t stride,
) noexcept nogil:
    """Write the blocks that this route can give, and mark them done. False means that memory ran out.

    The rows of a block are `stride` apart. One that is negligible is left as it is.
    """
    cdef double block[MAX_SIZE * MAX_SIZE]
    cdef Group group
    cdef Request* request
    cdef Py_ssize_t i, batch, lanes
    if not start_group(work, &group, requests, size):
        return False
    for i in range(group.size):
        memset(group.members[i].total, 0, sizeof(block))
    for batch in range((count + WIDTH - 1) // WIDTH if group.size else 0):
        lanes = min(<Py_ssize_t>WIDTH, count - batch * WIDTH)
        if not group_moments(work, &group, points + 3 * batch * WIDTH, lanes):
            return False
        for i in range(group.size):
            member_block(work, group.members + i, lanes)
            add_charges(work, charges + batch * WIDTH, lanes, group.members[i].total)
    for i in range(group.size):
        request = group.members[i].request
        start_pair(work, ATTRACTION, request.kernel, request.bra, request.ket)
        store_total(work, group.members[i].total, block)
        copy_block(work, block, request.out, stride)
        request.done = True
    return True


cdef bint group_blocks(
    void* workspace, Request* requests, Py_ssize_t size, const double* points, Py_ssize_t count
) noexcept nogil:
    cdef Work* work = <Work*>workspace
    cdef Group group
    cdef Request* request
    cdef Py_ssize_t i, batch, lanes
    if count > FEW_NUCLEI * size:
        return True
    if not start_group(work, &group, requests, size):
        return False
    for batch in range((count + WIDTH - 1) // WIDTH if group.size else 0):
        lanes = min(<Py_ssize_t>WIDTH, count - batch * WIDTH)
        if not group_moments(work, &group, points + 3 * batch * WIDTH, lanes):
            return False
        for i in range(group.size):
            request = group.members[i].request
            start_pair(work, ATTRACTION, request.kernel, request.bra, request.ket)
            member_block(work, group.members + i, lanes)
            store_blocks(work, lanes, request.out + batch * WIDTH * work.bra_size * work.ket_size)
            request.done = True
    return True
