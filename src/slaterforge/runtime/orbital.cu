// The values of shells of one degree L, with their derivatives: COMPONENTS numbers for each function.

#define SHELL_WORDS 7  // l, the scale, the power of r, zeta and the centre

// out[component, function, point], with a thread for each shell and point. rows[shell, m] are its functions.
KERNEL values(
    Index count, Index point_count, const double* points, const double* shells, const Index* rows,
    Index size, double* out
) {
    EACH(thread, count) {
        Index point = thread % point_count, s = thread / point_count;
        const double* shell = shells + SHELL_WORDS * s;
        double place[6], radial[6], results[(2 * L + 1) * COMPONENTS];
        for (int axis = 0; axis < 3; axis++) place[axis] = points[3 * point + axis] - shell[4 + axis];
        if (place[0] == 0.0 && place[1] == 0.0 && place[2] == 0.0) place[2] = 1e-30;  // 1 / r must be finite
        orbital_distance(place, radial);
        for (int i = 0; i < 3; i++) radial[3 + i] = shell[1 + i];
        RADIAL(radial, place + 3);
        ANGULAR(place, results);
        for (int m = 0; m <= 2 * L; m++)
            for (int c = 0; c < COMPONENTS; c++)
                out[(c * size + rows[s * (2 * L + 1) + m]) * point_count + point] = results[m * COMPONENTS + c];
    }
}
