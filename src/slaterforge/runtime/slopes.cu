// The derivatives of a weighted sum of the integrals of degrees L1 and L2, whose kernel has the same
// arguments. The sums have two more orders here, and `seeds` has the shape of that kernel's output.

#define BRA_HALVES (L1 ? 2 : 1)
#define KET_HALVES (L2 ? 2 : 1)
#define SEED_ROWS 4
#define SUMMED_INPUTS (GEOMETRY_ROWS + 2 * L2 + 1)
#define SLOPE_WORDS 13

// Adds to out[ket, centre] the derivatives by the centre's place, by the ket's axis and null vector, and
// by the logarithm of its inverse exponent. There is a thread for each member and centre.
KERNEL slopes(
    Index count, const double* kets, const Index* members, Index center_count, const double* centers,
    const double* nulls, Index rank, const double* sums, Index stride, const Index* firsts, Index width,
    const double* seeds, double* out
) {
    EACH(thread, count) {
        Index center = thread % center_count, member = thread / center_count, k = members[member];
        const double* ket = kets + KET_WORDS * k;
        double* total = out + (k * center_count + center) * SLOPE_WORDS;
        for (int direction = 0; direction <= L1; direction++) {
            double by_geometry[GEOMETRY_OUTPUTS + FRAME_ROWS] = {0}, geometry[GEOMETRY_OUTPUTS];
            double by_frame[FRAME_ROWS], powers[2 * L2 + 2], by_inverse = 0.0;
            double* frame = by_geometry + GEOMETRY_OUTPUTS;  // an adjoint reads it after the seeds
            set_frame(frame, centers + 3 * center, nulls + 6 * direction, ket);
            line_geometry(frame, geometry);
            take_powers(powers, geometry + U, L2);
            for (Index radial = 0; radial < rank; radial++) {
                const double* sum = sums + (k * center_count + center) * rank + radial;
                Index column = firsts[center * (L1 + 1) + direction] + radial * BRA_HALVES;
                double in[SEED_ROWS + SUMMED_INPUTS] = {0}, by_input[SUMMED_INPUTS] = {0};
                for (int i = 0; i < BRA_HALVES; i++)
                    for (int j = 0; j < KET_HALVES; j++)
                        in[i * KET_HALVES + j] = seeds[(member * KET_HALVES + j) * width + column + i];
                set_summed(in + SEED_ROWS, geometry, powers, sum, stride, L2);
                ADJOINT(in, by_input);
                for (int i = 0; i < GEOMETRY_ROWS; i++) by_geometry[i] += by_input[i];
                for (int m = 0; m <= L2; m++) {
                    double seed = by_input[GEOMETRY_ROWS], above = sum[(m + 1) * stride];
                    if (m) {
                        double re = by_input[GEOMETRY_ROWS + 2 * m - 1], im = by_input[GEOMETRY_ROWS + 2 * m];
                        const double* lower = powers + 2 * m - 2;
                        seed = by_coefficient(re, im, lower[2], lower[3]);
                        by_geometry[U] += by_u_re(m, sum[m * stride], re, im, lower[0], lower[1]);
                        by_geometry[U + 1] += by_u_im(m, sum[m * stride], re, im, lower[0], lower[1]);
                    }
                    by_geometry[SQUARE] += radial_by_square(seed, above);
                    by_inverse += radial_by_inverse(seed, L1 + m, geometry[SQUARE], above, sum[(m + 2) * stride]);
                }
            }
            line_geometry_adjoint(by_geometry, by_frame);
            for (int i = 0; i < 3; i++) total[i] += by_frame[i];
            for (int i = 0; i < 9; i++) total[3 + i] += by_frame[KET_AXIS + i];
            total[12] += by_inverse * ket[KET_INVERSE];
        }
    }
}
