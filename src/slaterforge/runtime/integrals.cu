// The integrals between the degree L1 of some like centres and the degree L2 of some kets.
//
// `members` lists the kets that have this degree. sums[order less L1, ket, centre, radial function] are
// the B_n summed over a centre's Gaussians, and `stride` is the size of one order. The components of
// a direction start at firsts[centre, direction] among the `width` columns.

#define BRA_HALVES (L1 ? 2 : 1)
#define KET_HALVES (L2 ? 2 : 1)

// out[member, half, column], with a thread for each member, centre, direction and radial function.
KERNEL integrals(
    Index count, const double* kets, const Index* members, Index center_count, const double* centers,
    const double* nulls, Index rank, const double* sums, Index stride, const Index* firsts, Index width,
    double* out
) {
    EACH(thread, count) {
        Index radial = thread % rank, direction = thread / rank % (L1 + 1);
        Index center = thread / (rank * (L1 + 1)) % center_count, member = thread / (rank * (L1 + 1) * center_count);
        Index k = members[member];
        double frame[FRAME_ROWS], geometry[GEOMETRY_OUTPUTS], powers[2 * L2 + 2];
        double in[GEOMETRY_ROWS + 2 * L2 + 1], values[4];
        set_frame(frame, centers + 3 * center, nulls + 6 * direction, kets + KET_WORDS * k);
        line_geometry(frame, geometry);
        take_powers(powers, geometry + U, L2);
        set_summed(in, geometry, powers, sums + (k * center_count + center) * rank + radial, stride, L2);
        SUMMED(in, values);
        Index column = firsts[center * (L1 + 1) + direction] + radial * BRA_HALVES;
        for (int i = 0; i < BRA_HALVES; i++)
            for (int j = 0; j < KET_HALVES; j++)
                out[(member * KET_HALVES + j) * width + column + i] = values[i * KET_HALVES + j];
    }
}
