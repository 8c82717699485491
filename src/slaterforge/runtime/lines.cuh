// Between an auxiliary centre and one Gaussian of a line.
//
// A ket is a row of KET_WORDS: the origin of its line, its axis, its null vector f, its height on the
// axis, and the inverse of its exponent. The other names are the rows of line_geometry.

#define KET_WORDS 14
#define KET_INVERSE 13
#define FRAME_ROWS 22
#define KET_AXIS 12
#define GEOMETRY_OUTPUTS 13
#define GEOMETRY_ROWS 6
#define SQUARE 6
#define U 9

// A centre is a line of no length. `null` is its e, real and then imaginary.
FUNCTION void set_frame(double* frame, const double* center, const double* null, const double* ket) {
    for (int axis = 0; axis < 3; axis++) {
        frame[axis] = center[axis] - ket[axis];
        frame[3 + axis] = 0.0;
    }
    for (int i = 0; i < 6; i++) frame[6 + i] = null[i];
    for (int i = 0; i < 10; i++) frame[KET_AXIS + i] = ket[3 + i];
}

// u^m for each m up to `top`, real and then imaginary.
FUNCTION void take_powers(double* powers, const double* u, int top) {
    powers[0] = 1.0;
    powers[1] = 0.0;
    for (int m = 0; m < top; m++) {
        powers[2 * m + 2] = next_power_re(powers[2 * m], powers[2 * m + 1], u[0], u[1]);
        powers[2 * m + 3] = next_power_im(powers[2 * m], powers[2 * m + 1], u[0], u[1]);
    }
}

// What a summed part reads: the geometry, and then u^m times the sum of order m.
FUNCTION void set_summed(
    double* in, const double* geometry, const double* powers, const double* sums, Index stride, int top
) {
    for (int i = 0; i < GEOMETRY_ROWS; i++) in[i] = geometry[i];
    in[GEOMETRY_ROWS] = sums[0];
    for (int m = 1; m <= top; m++) {
        in[GEOMETRY_ROWS + 2 * m - 1] = powers[2 * m] * sums[m * stride];
        in[GEOMETRY_ROWS + 2 * m] = powers[2 * m + 1] * sums[m * stride];
    }
}
