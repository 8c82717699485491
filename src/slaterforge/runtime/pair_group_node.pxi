# One node's share of a group's moments: the inner loops of pair_group.pxi.


cdef inline void start_profiles(
    const Group* group, Py_ssize_t node, const Lattice* lattice, row ratio, row profile
) noexcept nogil:
    """The members' points of the lattice, end to end, so that one long loop takes the exponentials."""
    cdef double low = group.lattice_range.low[node], density = 1.0 / lattice.step, spread, argument
    cdef Member* member
    cdef Py_ssize_t i, index, first, length, total = 0
    for index in range(group.size):
        member = group.members + index
        member.length = 0
        if member.lattice_range.low[node] > member.lattice_range.high[node]:
            continue
        first = <Py_ssize_t>((member.lattice_range.low[node] - low) * density + 0.999)
        length = fours(<Py_ssize_t>((member.lattice_range.high[node] - low) * density) - first + 1)
        first = min(first, lattice.length - length)
        spread = member.nodes[node // WIDTH].path[SPREAD][node % WIDTH]
        argument = member.nodes[node // WIDTH].path[ARGUMENT][node % WIDTH]
        for i in range(fours(length)):
            ratio[total + i] = lattice_ratio(lattice.variance[first + i], spread)
            profile[total + i] = lattice_decay(ratio[total + i], lattice.exponent[first + i], spread, argument)
        member.first, member.length, total = first, length, total + length
    for i in range(fours(total)):
        profile[i] = lattice_profile(profile[i])


cdef inline void weigh_gaussians(
    row out, const Member* member, Py_ssize_t node, double step, const_row ratio, row profile
) noexcept nogil:
    """The member's Bessel series at a node, as the weights of its points of the lattice."""
    cdef const Nodes* nodes = &member.nodes[node // WIDTH]
    cdef double weight = nodes.path[WEIGHT][node % WIDTH] * step, coefficient
    cdef Py_ssize_t i, length = member.length
    cdef int order
    for order in range(member.lowest):
        for i in range(fours(length)):
            profile[i] = next_order(profile[i], ratio[i])
    coefficient = nodes.radial[FIRST_TERM][node % WIDTH]
    for i in range(fours(length)):
        out[i] = series_term(weight, coefficient, profile[i])
    for order in range(1, member.terms):
        coefficient = nodes.radial[FIRST_TERM + order][node % WIDTH]
        for i in range(fours(length)):
            profile[i] = next_order(profile[i], ratio[i])
            out[i] += series_term(weight, coefficient, profile[i])


cdef inline void sum_rows(
    row out, const_row weights, const_row rows, Py_ssize_t length, Py_ssize_t lanes
) noexcept nogil:
    cdef Py_ssize_t quad, lane
    for lane in range(fours(lanes)):
        out[lane] = 0.0
    for quad in range(length // 4):
        for lane in range(fours(lanes)):
            out[lane] += (weights[0] * rows[lane] + weights[1] * rows[lanes + lane]) + (
                weights[2] * rows[2 * lanes + lane] + weights[3] * rows[3 * lanes + lane]
            )
        weights, rows = weights + 4, rows + 4 * lanes


cdef inline void weighted_sum(
    row out, const_row weights, const_row rows, Py_ssize_t length, Py_ssize_t lanes
) noexcept nogil:
    """Of `length` rows of `lanes`, both multiples of 4. Given a fixed width, the sums stay in registers."""
    if lanes == 8:
        sum_rows(out, weights, rows, length, 8)
    elif lanes == 12:
        sum_rows(out, weights, rows, length, 12)
    elif lanes == 16:
        sum_rows(out, weights, rows, length, 16)
    else:
        sum_rows(out, weights, rows, length, lanes)


cdef cloned_void add_node(
    Work* work, const Group* group, Py_ssize_t node, Lattice* lattice, double* scratch, Py_ssize_t count
) noexcept nogil:
    """Add one node's share to the moments of every member, for the points in work.angular."""
    cdef double x[WIDTH]
    cdef double weights[LATTICE]
    cdef const Nodes* nodes = &group.members.nodes[node // WIDTH]
    cdef double s = nodes.path[S][node % WIDTH], s_bar = nodes.path[S_BAR][node % WIDTH]
    cdef double least = inline_exp(group.lattice_range.low[node])
    cdef const double* growth = &lattice.tables[0].growth[0]
    cdef double* ratio = scratch
    cdef double* profile = ratio + group.size * LATTICE
    cdef double* boys = profile + group.size * LATTICE
    cdef const Member* member
    cdef double* out
    cdef Py_ssize_t lane, i, index, lanes = fours(count)
    cdef int k, j
    cdef double span = group.lattice_range.high[node] - group.lattice_range.low[node]
    lattice.length = fours(<Py_ssize_t>(span * (1.0 / lattice.step)) + 1)
    for i in range(fours(lattice.length)):
        lattice.exponent[i] = least * growth[i]
        lattice.variance[i] = product_spread(lattice.exponent[i])
    for lane in range(fours(count)):
        x[lane] = boys_argument(least, node_distance_squared(
            s, s_bar, work.angular[ABOVE_BRA][lane], work.angular[ABOVE_KET][lane], work.angular[RHO][lane]
        ))
        work.inner[0][lane], work.inner[1][lane] = s, s_bar
    start_profiles(group, node, lattice, ratio, profile)
    boys_lattice(boys, lattice, x, least * group.lattice_range.reach[node], count)

    for index in range(group.size):
        member, out = group.members + index, work.inner[2]
        if not member.length:
            continue
        weigh_gaussians(weights, member, node, lattice.step, ratio, profile)
        ratio, profile = ratio + member.length, profile + member.length
        for k in range(member.contractions):
            for i in range(fours(member.length if k else 0)):
                weights[i] = contracted(weights[i], lattice.variance[member.first + i])
            for j in range(member.total_l - k + 1):
                weighted_sum(
                    out, weights, boys + (j * lattice.length + member.first) * lanes, member.length, lanes
                )
                out += WIDTH
        member.request.kernel.moments(work.inner[0], member.moments, count)
