// The sums over functions at the points of a grid.
//
// phi[component, function, point] has the value, x, y, z and perhaps xx, xy, xz, yy, yz and zz, and chi is
// the density matrix times its first few. v[ingredient, point] has all five: rho, its gradient and tau.

#define TAU 4

// out[ingredient, point], with a thread for each point. Without tau, chi needs only its values.
KERNEL ingredients(Index count, Index size, const double* phi, const double* chi, Index has_tau, double* out) {
    Index c = size * count;
    EACH(point, count) {
        double rho[TAU + 1] = {0};
        for (Index i = point; i < c; i += count) {
            rho[0] += grid_density(phi[i], chi[i]);
            for (int axis = 1; axis < 4; axis++) rho[axis] += grid_density_slope(phi[axis * c + i], chi[i]);
            if (has_tau)
                rho[TAU] += grid_tau(phi[c + i], phi[2 * c + i], phi[3 * c + i], chi[c + i], chi[2 * c + i], chi[3 * c + i]);
        }
        for (int k = 0; k <= TAU; k++) out[k * count + point] = rho[k];
    }
}

// What multiplies each component of phi in half of the matrix, with a thread for each function and point.
KERNEL half_factors(Index count, Index points, const double* phi, const double* v, Index has_tau, double* out) {
    EACH(i, count) {
        const double* at = v + i % points;
        out[i] = grid_half_factor(
            at[0], at[points], at[2 * points], at[3 * points],
            phi[i], phi[count + i], phi[2 * count + i], phi[3 * count + i]
        );
        for (int axis = 1; has_tau && axis < 4; axis++)
            out[axis * count + i] = grid_tau_factor(at[TAU * points], phi[axis * count + i]);
    }
}

// What the density matrix multiplies to give the force on each function's value.
KERNEL weighted_values(Index count, Index points, const double* phi, const double* v, double* out) {
    EACH(i, count) {
        const double* at = v + i % points;
        out[i] = grid_weighted(
            at[0], at[points], at[2 * points], at[3 * points],
            phi[i], phi[count + i], phi[2 * count + i], phi[3 * count + i]
        );
    }
}

// out[atom, axis, point] is the derivative by a point's offset from that atom, with a thread for each.
// An atom's functions are those of `rows` from its start to the next atom's.
KERNEL forces(
    Index count, Index points, Index size, const Index* starts, const Index* rows, const double* phi,
    const double* chi, const double* weighted, const double* v, Index has_tau, double* out
) {
    Index c = size * points;
    EACH(thread, count) {
        Index point = thread % points, atom = thread / (3 * points);
        int axis = (int)(thread / points % 3);
        const double* at = v + point;
        const double* by_x = phi + (4 + axis) * c;
        const double* by_y = phi + (axis ? 6 + axis : 5) * c;
        const double* by_z = phi + (axis ? 7 + axis : 6) * c;
        double total = 0.0;
        for (Index entry = starts[atom]; entry < starts[atom + 1]; entry++) {
            Index i = rows[entry] * points + point;
            total += grid_force(
                phi[(1 + axis) * c + i], by_x[i], by_y[i], by_z[i],
                at[points], at[2 * points], at[3 * points], chi[i], weighted[i]
            );
            if (has_tau)
                total += grid_tau_force(by_x[i], by_y[i], by_z[i], at[TAU * points], chi[c + i], chi[2 * c + i], chi[3 * c + i]);
        }
        out[thread] = total;
    }
}

// Becke's cells. inverses[a, b] is 1 / |A - B|, and shifts[a, b] moves their boundary. Each thread takes a
// point, and its numbers for each atom lie `count` apart.

FUNCTION double take_cells(
    const double* point, Index atoms, const double* centers, const double* inverses, const double* shifts,
    Index count, double* distances, double* cells
) {
    for (Index a = 0; a < atoms; a++) {
        const double* center = centers + 3 * a;
        double r_a = cell_distance(point[0] - center[0], point[1] - center[1], point[2] - center[2]), cell = 1.0;
        for (Index b = 0; b < a; b++) {
            double mu = cell_coordinate(r_a, distances[b * count], inverses[a * atoms + b]);
            double step = cell_step(mu, shifts[a * atoms + b]);
            cell *= step;
            cells[b * count] *= cell_other_step(step);
        }
        distances[a * count] = r_a;
        cells[a * count] = cell;
    }
    double total = 0.0;
    for (Index a = 0; a < atoms; a++) total += cells[a * count];
    return total;
}

// The weights of points in the grid of one atom. scratch is [2, atom, point].
KERNEL cell_weights(
    Index count, const double* points, Index atoms, const double* centers, const double* inverses,
    const double* shifts, double* scratch, Index owner, const double* volumes, double* out
) {
    EACH(p, count) {
        double* cells = scratch + atoms * count + p;
        double total = take_cells(points + 3 * p, atoms, centers, inverses, shifts, count, scratch + p, cells);
        out[p] = cell_weight(volumes[p], cells[owner * count], total);
    }
}

// Adds to out[atom, axis, point] what `forces` gives, for the energies times the logarithms of the weights.
// scratch is [3, atom, point], and holds zeros.
KERNEL cell_forces(
    Index count, const double* points, Index atoms, const double* centers, const double* inverses,
    const double* shifts, double* scratch, const Index* owners, const double* energies, double* out
) {
    EACH(p, count) {
        double* distances = scratch + p;
        double* seeds = distances + atoms * count;  // the cells, until each becomes its seed
        double* by_distance = seeds + atoms * count;
        double total = take_cells(points + 3 * p, atoms, centers, inverses, shifts, count, distances, seeds);
        for (Index a = 0; a < atoms; a++) {
            seeds[a * count] = cell_by_logarithm(energies[p], owners[p] == a, seeds[a * count], total);
            for (Index b = 0; b < a; b++) {
                double r_a = distances[a * count], r_b = distances[b * count];
                double inverse = inverses[a * atoms + b], shift = shifts[a * atoms + b];
                double mu = cell_coordinate(r_a, r_b, inverse);
                double by_step = cell_by_step(seeds[a * count], seeds[b * count], cell_step(mu, shift));
                double by_mu = cell_by_coordinate(by_step, mu, shift);
                double by_r = cell_by_distance(by_mu, r_a, r_b, inverse);
                double by_length = cell_by_length(by_mu, r_a, r_b, inverse);
                by_distance[a * count] += by_r;
                by_distance[b * count] -= by_r;
                for (int axis = 0; axis < 3; axis++) {  // an atom's move is minus that of the point's offset
                    double pull = cell_by_offset(by_length, centers[3 * a + axis] - centers[3 * b + axis], 1.0 / inverse);
                    out[(3 * a + axis) * count + p] -= pull;
                    out[(3 * b + axis) * count + p] += pull;
                }
            }
        }
        for (Index i = 0; i < 3 * atoms; i++)
            out[i * count + p] += cell_by_offset(
                by_distance[i / 3 * count], points[3 * p + i % 3] - centers[i], distances[i / 3 * count]
            );
    }
}
