# Overlap and kinetic energy: a sum over the nodes in s, or over pairs of Gaussians, with no point C.
# The generated part reads s, 1 - s, R and one integrand for each contraction from work.inner.


cdef cloned_void node_integrands(Work* work, Nodes* nodes, bint sizes) noexcept nogil:
    """With `sizes`, no terms of the series cancel."""
    cdef double factor[WIDTH]
    cdef double value
    cdef Py_ssize_t lane
    cdef int k, term
    memcpy(work.inner[0], nodes.path[S], 2 * WIDTH * sizeof(double))
    memcpy(factor, nodes.path[WEIGHT], WIDTH * sizeof(double))
    bessel_ladder(work, nodes.path[ARGUMENT], nodes.count)
    for k in range(work.contractions):
        fill(work.inner[3 + k], 0.0, nodes.count)
        for term in range(work.terms):
            for lane in range(padded(nodes.count)):
                value = series_term(
                    factor[lane], nodes.radial[FIRST_TERM + term][lane],
                    work.by_order[work.lowest + k + term][lane],
                )
                work.inner[3 + k][lane] += fabs(value) if sizes else value
        for lane in range(padded(nodes.count)):
            factor[lane] = contracted(factor[lane], nodes.path[SPREAD][lane])


cdef cloned_void gaussian_integrands(Work* work, const double* pairs, bint sizes) noexcept nogil:
    cdef Py_ssize_t lane
    cdef int k
    memcpy(work.inner[0], pairs + PAIR_S * WIDTH, 2 * WIDTH * sizeof(double))
    memcpy(work.inner[3], pairs + PAIR_WEIGHT * WIDTH, WIDTH * sizeof(double))
    for lane in range(WIDTH if sizes else 0):
        work.inner[3][lane] = fabs(work.inner[3][lane])
    for k in range(1, work.contractions):
        for lane in range(WIDTH):
            work.inner[3 + k][lane] = contracted(
                work.inner[2 + k][lane], product_spread(pairs[PAIR_EXPONENT * WIDTH + lane])
            )


cdef void sum_line(Work* work, int only) noexcept nogil:
    """Gather work.shares; or, if `only` is not -1, the sizes of the terms of that one contraction."""
    cdef Py_ssize_t batch
    cdef int k
    clear_shares(work)
    fill(work.inner[2], work.distance, WIDTH)
    for batch in range(work.batches):
        if work.by_gaussians:
            gaussian_integrands(work, pair_batch(work, batch), only >= 0)
        else:
            node_integrands(work, work.nodes + batch, only >= 0)
        for k in range(work.contractions if only >= 0 else 0):
            if k != only:
                fill(work.inner[3 + k], 0.0, WIDTH)
        work.kernel.moments(
            work.inner[0], work.shares[0], WIDTH if work.by_gaussians else work.nodes[batch].count
        )


cdef bint survives_rounding(Work* work, double tol, const double* block) noexcept nogil:
    """Whether each element stands clear of the rounding of its terms, which two passes may share."""
    cdef double sizes[MAX_L + 1]
    cdef double error, norm = work.bra.norm * work.ket.norm
    cdef int l1 = <int>work.bra.l, l2 = <int>work.ket.l, i, j, k, m
    memset(sizes, 0, sizeof(sizes))
    for k in range(work.contractions):
        sum_line(work, k)
        for m in range(work.contractions):
            sizes[m] += fabs(row_sum(work.shares[m], WIDTH))
    for i in range(work.bra_size):
        for j in range(work.ket_size):
            error = 0.0
            for m in range(1 - work.contractions, work.contractions):
                error += ROUNDING * sizes[max(m, -m)] * fabs(
                    work.bra_rotation[i * work.bra_size + l1 + m]
                    * work.ket_rotation[j * work.ket_size + l2 + m]
                )
            if error > tol * larger(fabs(block[i * work.ket_size + j]) / norm, 1.0):
                return False
    return True


cdef Status one_center_block(Work* work, double tol, double* out) noexcept nogil:
    """For two Slater shells of equal l."""
    cdef const Shell* a = work.bra
    cdef const Shell* b = work.ket
    cdef double value = a.amplitude * b.amplitude * one_center_overlap(a.n, b.n, a.zeta, b.zeta), error = 0.0
    cdef int m
    if work.operator == KINETIC:
        error = EPSILON * value * one_center_kinetic_size(a.n, b.n, a.l, a.zeta, b.zeta)
        value *= one_center_kinetic(a.n, b.n, a.l, a.zeta, b.zeta)
    for m in range(work.bra_size):
        out[m * work.bra_size + m] = value
    return DONE if error + 2.0 * ROUNDING * fabs(value) <= tol * larger(fabs(value), 1.0) else INACCURATE


cdef void store_line(Work* work, double* out) noexcept nogil:
    cdef int l1 = <int>work.bra.l, l2 = <int>work.ket.l, m
    sum_line(work, -1)
    for m in range(work.bra_size * work.ket_size):
        fill(work.block[m], 0.0, 1)
    for m in range(1 - work.contractions, work.contractions):
        work.block[(l1 + m) * work.ket_size + l2 + m][0] = row_sum(work.shares[max(m, -m)], WIDTH)
    store_blocks(work, 1, out)


cdef Status axial_block(Work* work, double tol, bint relative, double* out) noexcept nogil:
    if work.distance == 0.0:
        memset(out, 0, work.bra_size * work.ket_size * sizeof(double))
        if work.bra.l != work.ket.l:
            return DONE
        if has_integer_n(work) and not (work.bra.is_b_function or work.ket.is_b_function):
            return one_center_block(work, tol, out)
    work.by_gaussians = needs_gaussians(work, tol)
    while pair_gaussians(work, tol, relative) if work.by_gaussians else place_nodes(work, tol, relative):
        store_line(work, out)
        if not needs_another_pass(work, tol):
            work.inaccurate |= work.near_rounding and not survives_rounding(work, tol, out)
            return INACCURATE if work.inaccurate else DONE
    return NO_MEMORY


cdef Status overlap_after_kinetic(Work* work, const PairKernel* kernel, double tol, double* out) noexcept nogil:
    """The overlap of the pair whose kinetic block has just been computed, to an absolute `tol`.

    The kinetic integrand holds the overlap's times ζ2² / 2, so its rule serves both unless that is small.
    """
    cdef bint shares_rule = work.distance and work.ket.zeta >= 1.0 and not (work.by_gaussians or work.near_rounding)
    select_pair(work, OVERLAP, kernel, work.bra, work.ket)
    if not shares_rule:
        return axial_block(work, tol, False, out)
    lay_nodes(work, 0.0)
    store_line(work, out)
    return DONE
