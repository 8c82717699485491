# Copied by `slaterforge generate` from runtime/pair_matrix.pxi. Do not edit.
# The loop over a molecule's pairs of shells. Each block is summed in a fixed order by one thread,
# so the result does not depend on how the rows are shared out, so long as no atom's are parted.


cdef double pair_bound(const Shell* bra, const Shell* ket, double charge) noexcept nogil:
    """A rigorous bound on every overlap, kinetic and attraction element of a pair: see symbolic/screening.py."""
    cdef double x = ket.x - bra.x, y = ket.y - bra.y, z = ket.z - bra.z, distance = sqrt(x * x + y * y + z * z)
    cdef double kappa = larger(best_decay(bra.n, ket.n, smaller(bra.zeta, ket.zeta), larger(distance, 1e-9)), 0.0)
    cdef double first = gradient_bound(bra.n - 1.0, bra.l, bra.zeta)
    cdef double second = gradient_bound(ket.n - 1.0, ket.l, ket.zeta)
    cdef double operators = larger(kinetic_bound(first, second), attraction_bound(charge, smaller(first, second)))
    return larger(1.0, operators) * overlap_bound(
        log_growth(bra.n, bra.zeta, bra.zeta - kappa), log_growth(ket.n, ket.zeta, ket.zeta - kappa), kappa, distance
    )


def bound(tuple bra_record, tuple ket_record):
    """A rigorous bound on each element of a pair's attraction to a unit charge, anywhere."""
    cdef Shell bra, ket
    read_shell(bra_record, &bra)
    read_shell(ket_record, &ket)
    return pair_bound(&bra, &ket, 1.0)


cdef double nearby_charge(
    Work* work, const double* points, const double* charges, Py_ssize_t count
) noexcept nogil:
    """How many nuclei's worth of error a block gathers: far ones count for less."""
    cdef double total = 1.0, x, y, z
    cdef double extent = (
        0.5 * work.distance + 2.0 * (work.bra.n + work.ket.n + 1.0)
        / (work.bra.zeta + work.ket.zeta)
    )
    cdef Py_ssize_t i
    for i in range(count):
        x = points[3 * i] - 0.5 * (work.bra.x + work.ket.x)
        y = points[3 * i + 1] - 0.5 * (work.bra.y + work.ket.y)
        z = points[3 * i + 2] - 0.5 * (work.bra.z + work.ket.z)
        total += fabs(charges[i]) * extent / larger(sqrt(x * x + y * y + z * z), extent)
    return total


cdef void add_charges(Work* work, const double* charges, Py_ssize_t count, double* total) noexcept nogil:
    """Add -charge times work.block, for each of its lanes."""
    cdef Py_ssize_t element, nucleus
    for element in range(work.bra_size * work.ket_size):
        for nucleus in range(count):
            total[element] -= charges[nucleus] * work.block[element][nucleus]


cdef void store_total(Work* work, const double* total, double* out) noexcept nogil:
    cdef Py_ssize_t i
    for i in range(work.bra_size * work.ket_size):
        work.block[i][0] = total[i]
    store_blocks(work, 1, out)


cdef void copy_block(Work* work, const double* block, double* out, Py_ssize_t stride) noexcept nogil:
    cdef Py_ssize_t m
    for m in range(work.bra_size):
        memcpy(out + m * stride, block + m * work.ket_size, work.ket_size * sizeof(double))


cdef void sum_nuclei(
    Work* work, const double* points, const double* charges, Py_ssize_t count, double* out
) noexcept nogil:
    """The sum of -charge times the block over the nuclei, rotated once."""
    cdef double total[MAX_SIZE * MAX_SIZE]
    cdef Py_ssize_t first = 0, lanes
    memset(total, 0, work.bra_size * work.ket_size * sizeof(double))
    while first < count:
        lanes = min(<Py_ssize_t>WIDTH, count - first)
        local_blocks(work, points + 3 * first, lanes)
        add_charges(work, charges + first, lanes, total)
        first += lanes
    store_total(work, total, out)


cdef bint is_atomic(Work* work, const double* points, Py_ssize_t count) noexcept nogil:
    """Whether the shells share a centre that no nucleus nearly coincides with.

    However tight they are, little then cancels: their own nucleus gives a diagonal of positive
    integrands, and the others are too far to give anything large.
    """
    cdef double x, y, z
    cdef Py_ssize_t i
    if work.distance:
        return False
    for i in range(count):
        x, y, z = points[3 * i] - work.bra.x, points[3 * i + 1] - work.bra.y, points[3 * i + 2] - work.bra.z
        if 0.0 < x * x + y * y + z * z < 0.25:
            return False
    return True


cdef struct Job:
    # What a call of matrix_rows works on.
    const double* nuclei
    const double* charges
    Py_ssize_t count   # of the nuclei
    Py_ssize_t stride  # between the rows of a block
    double tol
    const unsigned char* stop


cdef bint serve_few_nuclei(Work* work, const Job* job, Request* requests, Py_ssize_t size) noexcept nogil:
    """Take the routes with no table, where they cost less. False means that memory ran out."""
    cdef double block[MAX_SIZE * MAX_SIZE]
    cdef Request* request
    cdef Py_ssize_t i
    start_pair(work, ATTRACTION, requests.kernel, requests.bra, requests.ket)
    if work.distance:
        if job.count > FEW_NUCLEI * size:
            return True
        return serve_group(work, requests, size, job.nuclei, job.charges, job.count, job.stride)
    if not is_atomic(work, job.nuclei, job.count):
        return True
    for i in range(size):
        request = requests + i
        start_pair(work, ATTRACTION, request.kernel, request.bra, request.ket)
        if job.stop[0] or not product_serves(work, request.tol):
            continue
        if not product_gaussians(work, request.tol):
            return False
        sum_nuclei(work, job.nuclei, job.charges, job.count, block)
        copy_block(work, block, request.out, job.stride)
        request.done = True
    return True


cdef Status nuclei_block(Work* work, const Job* job, const Request* request) noexcept nogil:
    cdef double block[MAX_SIZE * MAX_SIZE]
    start_pair(work, ATTRACTION, request.kernel, request.bra, request.ket)
    while prepare_attraction(work, request.tol, False):
        sum_nuclei(work, job.nuclei, job.charges, job.count, block)
        work.near_rounding = work.near_rounding and not is_atomic(work, job.nuclei, job.count)
        if not needs_another_pass(work, job.tol):
            copy_block(work, block, request.out, job.stride)
            return INACCURATE if work.inaccurate else DONE
    return NO_MEMORY


cdef int serve_requests(Work* work, const Job* job, Request* requests, Py_ssize_t size) noexcept nogil:
    """The attraction of pairs on the same two centres. Returns the bits of every Status."""
    cdef int status = DONE
    cdef Py_ssize_t i
    if size and not serve_few_nuclei(work, job, requests, size):
        return NO_MEMORY
    for i in range(size):
        if not (requests[i].done or job.stop[0]):
            status |= nuclei_block(work, job, requests + i)
    return status


cdef Request request_for(Work* work, const Job* job, const PairKernel* kernel, double* out) noexcept nogil:
    """For the pair that has been started."""
    cdef double tol = job.tol / nearby_charge(work, job.nuclei, job.charges, job.count)
    return Request(kernel, work.bra, work.ket, NULL, NULL, tol, out, False)


def few_nuclei(
    tuple parts, tuple bra_record, tuple ket_record, const double[:, ::1] nuclei, const double[::1] charges,
    double tol, double[:, ::1] out,
):
    """For the audit: one attraction block of matrix_rows, if a route with no table gives it."""
    cdef PairKernel kernel
    cdef Shell bra, ket
    read_kernel(parts, &kernel)
    read_shell(bra_record, &bra)
    read_shell(ket_record, &ket)
    cdef Workspace space = Workspace()
    cdef unsigned char never = 0
    cdef Job job = Job(&nuclei[0, 0], &charges[0], charges.shape[0], out.shape[1], tol, &never)
    start_pair(space.work, ATTRACTION, &kernel, &bra, &ket)
    cdef Request request = request_for(space.work, &job, &kernel, &out[0, 0])
    out[:] = 0.0
    if not serve_few_nuclei(space.work, &job, &request, 1):
        raise MemoryError
    return request.done


cdef Py_ssize_t end_of_atom(const Shell* shells, Py_ssize_t first, Py_ssize_t last) noexcept nogil:
    cdef const Shell* own = shells + first
    cdef Py_ssize_t end = first + 1
    while end < last and shells[end].x == own.x and shells[end].y == own.y and shells[end].z == own.z:
        end += 1
    return end


def matrix_rows(
    const size_t[:, :, :, ::1] kernels, const double[:, ::1] records, const Py_ssize_t[::1] kinds,
    const Py_ssize_t[::1] offsets, const double[:, ::1] nuclei, const double[::1] charges,
    double tol, Py_ssize_t first, Py_ssize_t last, double[:, :, ::1] out, const unsigned char[::1] stop,
):
    """The blocks of shells first <= i < last with shells j <= i, into out[Operator], which holds zeros.

    kernels[operator, kind of i, kind of j] holds a PairKernel. Setting stop[0] ends the work early.
    Returns whether the tolerance was met.
    """
    cdef Workspace space = borrow_workspace()
    cdef const Shell* shells = <const Shell*>&records[0, 0]
    cdef Job job = Job(&nuclei[0, 0], &charges[0], charges.shape[0], out.shape[2], tol, &stop[0])
    cdef Request requests[MAX_MEMBERS]
    cdef const PairKernel* kernel
    cdef double block[MAX_SIZE * MAX_SIZE]
    cdef double charge = 0.0
    cdef Py_ssize_t i, j, top, size, bras = first, bras_end, kets, kets_end
    cdef int status = DONE
    cdef Work* work = space.work
    with nogil:
        for i in range(charges.shape[0]):
            charge += fabs(charges[i])
        while bras < last:
            bras_end, kets = end_of_atom(shells, bras, last), 0
            while kets < bras_end:
                kets_end, size = end_of_atom(shells, kets, bras_end), 0
                for i in range(bras, bras_end):
                    for j in range(kets, min(kets_end, i + 1)):
                        if stop[0] or pair_bound(shells + i, shells + j, charge) < 0.5 * tol:
                            continue
                        top = offsets[i] - offsets[first]
                        kernel = <const PairKernel*>&kernels[<int>KINETIC, kinds[i], kinds[j], 0]
                        start_pair(work, KINETIC, kernel, shells + i, shells + j)
                        status |= axial_block(work, tol, False, block)
                        copy_block(work, block, &out[<int>KINETIC, top, offsets[j]], job.stride)
                        kernel = <const PairKernel*>&kernels[<int>OVERLAP, kinds[i], kinds[j], 0]
                        status |= overlap_after_kinetic(work, kernel, tol, block)
                        copy_block(work, block, &out[<int>OVERLAP, top, offsets[j]], job.stride)
                        kernel = <const PairKernel*>&kernels[<int>ATTRACTION, kinds[i], kinds[j], 0]
                        requests[size] = request_for(work, &job, kernel, &out[<int>ATTRACTION, top, offsets[j]])
                        size += 1
                        if size == MAX_MEMBERS:
                            status |= serve_requests(work, &job, requests, size)
                            size = 0
                status |= serve_requests(work, &job, requests, size)
                kets = kets_end
            bras = bras_end
    spare_workspaces.append(space)
    if status & NO_MEMORY:
        raise MemoryError
    return status == DONE


def place_strip(const double[:, :, ::1] strip, const Py_ssize_t[::1] rows, double[:, :, ::1] matrices):
    """Copy the lower triangles that matrix_rows wrote to both halves of the matrices, in the order `rows`."""
    cdef Py_ssize_t operator, i, j, start = strip.shape[2] - strip.shape[1]
    with nogil:
        for operator in range(strip.shape[0]):
            for j in range(strip.shape[2]):
                for i in range(max(start, j), strip.shape[2]):
                    matrices[operator, rows[i], rows[j]] = strip[operator, i - start, j]
                    matrices[operator, rows[j], rows[i]] = strip[operator, i - start, j]
