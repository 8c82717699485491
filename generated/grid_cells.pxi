# Copied by `slaterforge generate` from runtime/grid_cells.pxi. Do not edit.
# Becke's cells: the weights of points, and how they change as the atoms move.


cdef cloned_void take_distances(row out, const_row offsets) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(WIDTH):
        out[lane] = cell_distance(offsets[lane], offsets[WIDTH + lane], offsets[2 * WIDTH + lane])


cdef cloned_void cut_cells(
    row cell_a, row cell_b, const_row r_a, const_row r_b, double inverse, double shift
) noexcept nogil:
    cdef Py_ssize_t lane
    cdef double step
    for lane in range(WIDTH):
        step = cell_step(cell_coordinate(r_a[lane], r_b[lane], inverse), shift)
        cell_a[lane] *= step
        cell_b[lane] *= cell_other_step(step)


cdef cloned_void pull_boundary(
    row by_r_a, row by_r_b, double* by_length, const_row seed_a, const_row seed_b,
    const_row r_a, const_row r_b, double inverse, double shift,
) noexcept nogil:
    cdef double terms[WIDTH]
    cdef Py_ssize_t lane
    cdef double mu, by_mu, by_r
    for lane in range(WIDTH):
        mu = cell_coordinate(r_a[lane], r_b[lane], inverse)
        by_mu = cell_by_coordinate(cell_by_step(seed_a[lane], seed_b[lane], cell_step(mu, shift)), mu, shift)
        by_r = cell_by_distance(by_mu, r_a[lane], r_b[lane], inverse)
        by_r_a[lane] += by_r
        by_r_b[lane] -= by_r
        terms[lane] = cell_by_length(by_mu, r_a[lane], r_b[lane], inverse)
    by_length[0] += row_sum(terms, WIDTH)


cdef class Partition:
    """Of space among atoms. inverses[a, b] is 1 / |A - B|, and shifts[a, b] moves their boundary.

    It holds scratch, so each thread needs its own.
    """

    cdef const double[:, ::1] centers, inverses, shifts
    cdef double[:, ::1] offsets, distances, cells  # of one tile, for each atom
    cdef double total[WIDTH]                       # of the cells

    def __init__(self, centers, inverses, shifts):
        self.centers = centers
        self.inverses = inverses
        self.shifts = shifts
        self.offsets = np.empty((len(centers), 3 * WIDTH))
        self.distances, self.cells = np.empty((2, len(centers), WIDTH))

    cdef void take_cells(self, const double* points, Py_ssize_t count) noexcept nogil:
        cdef double tile[3 * WIDTH]
        cdef Py_ssize_t a, b
        load_points(tile, points, count)
        for a in range(self.centers.shape[0]):
            take_offsets(&self.offsets[a, 0], tile, &self.centers[a, 0])
            take_distances(&self.distances[a, 0], &self.offsets[a, 0])
            fill(&self.cells[a, 0], 1.0, WIDTH)
            for b in range(a):
                cut_cells(
                    &self.cells[a, 0], &self.cells[b, 0], &self.distances[a, 0], &self.distances[b, 0],
                    self.inverses[a, b], self.shifts[a, b],
                )
        fill(self.total, 0.0, WIDTH)
        for a in range(self.centers.shape[0]):
            add_multiple(self.total, 1.0, &self.cells[a, 0], WIDTH)

    def weights(self, const double[:, ::1] points, Py_ssize_t owner, const double[::1] volumes):
        """Of points in one atom's grid, which have these volumes in it."""
        result = np.empty(points.shape[0])
        cdef double[::1] out = result
        cdef Py_ssize_t tile, first, count, lane
        with nogil:
            for tile in range((points.shape[0] + WIDTH - 1) // WIDTH):
                first = tile * WIDTH
                count = min(<Py_ssize_t>WIDTH, points.shape[0] - first)
                self.take_cells(&points[first, 0], count)
                for lane in range(count):
                    out[first + lane] = cell_weight(volumes[first + lane], self.cells[owner, lane], self.total[lane])
        return result

    def response(self, const double[:, ::1] points, const Py_ssize_t[::1] owners, const double[::1] energies):
        """[atom, axis]: the sum of energies · d ln(weight)/dR. Each point moves with its owner."""
        cdef Py_ssize_t atoms = self.centers.shape[0], tile, first, count, lane, a, b, axis
        result = np.zeros((atoms, 3))
        cdef double[:, ::1] gradient = result, by_length = np.zeros((atoms, atoms))
        cdef double[:, ::1] seeds = np.empty((atoms, WIDTH)), by_distance = np.empty((atoms, WIDTH))
        cdef double[:, ::1] forces = np.empty((atoms, 3 * WIDTH))
        cdef double pull
        with nogil:
            for tile in range((points.shape[0] + WIDTH - 1) // WIDTH):
                first = tile * WIDTH
                count = min(<Py_ssize_t>WIDTH, points.shape[0] - first)
                self.take_cells(&points[first, 0], count)
                for a in range(atoms):
                    fill(&seeds[a, 0], 0.0, WIDTH)
                    fill(&by_distance[a, 0], 0.0, WIDTH)
                    for lane in range(count):
                        seeds[a, lane] = cell_by_logarithm(
                            energies[first + lane], owners[first + lane] == a, self.cells[a, lane], self.total[lane]
                        )
                    for b in range(a):
                        pull_boundary(
                            &by_distance[a, 0], &by_distance[b, 0], &by_length[a, b], &seeds[a, 0], &seeds[b, 0],
                            &self.distances[a, 0], &self.distances[b, 0], self.inverses[a, b], self.shifts[a, b],
                        )
                for a in range(atoms):
                    for axis in range(3):
                        for lane in range(WIDTH):
                            forces[a, axis * WIDTH + lane] = cell_by_offset(
                                by_distance[a, lane], self.offsets[a, axis * WIDTH + lane], self.distances[a, lane]
                            )
                spread_forces(&gradient[0, 0], &forces[0, 0], atoms, &owners[first], count)
            for a in range(atoms):
                for b in range(a):
                    for axis in range(3):
                        pull = cell_by_offset(
                            by_length[a, b], self.centers[a, axis] - self.centers[b, axis], 1.0 / self.inverses[a, b]
                        )
                        gradient[a, axis] += pull
                        gradient[b, axis] -= pull
        return result
