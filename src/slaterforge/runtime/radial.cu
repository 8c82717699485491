// Boys's function for the orders 0 to `top`. Its recurrence is stable upward for a large x, and
// downward, from a series, for a small one.
FUNCTION void boys(double* out, Index stride, double x, int top) {
    double decay = exp(-x), value;
    if (x < larger(4.0, (double)top)) {
        double term = 1.0 / (2 * top + 1);
        value = term;
        for (int n = top + 1; term > 1e-17 * value; n++) {
            term *= 2.0 * x / (2 * n + 1);
            value += term;
        }
        out[top * stride] = value *= decay;
        for (int n = top; n > 0; n--) out[(n - 1) * stride] = value = (2.0 * x * value + decay) / (2 * n - 1);
    } else {
        out[0] = value = 0.886226925452758 * erf(sqrt(x)) / sqrt(x);
        for (int n = 0; n < top; n++) out[(n + 1) * stride] = value = ((2 * n + 1) * value - decay) / (2.0 * x);
    }
}

// out[n, ket, centre, Gaussian of the centre] is B_n, up to `beyond` more than the ket's degree.
// The higher orders are left as they were.
KERNEL radial_derivatives(
    Index count, const double* kets, const Index* degrees, Index center_count, const double* centers,
    Index gaussians, const double* inverses, Index beyond, double blur, double* out
) {
    EACH(thread, count) {
        Index k = thread / (center_count * gaussians);
        const double* ket = kets + KET_WORDS * k;
        double frame[FRAME_ROWS], geometry[GEOMETRY_OUTPUTS], null[6] = {0}, argument[2];
        set_frame(frame, centers + 3 * (thread / gaussians % center_count), null, ket);
        line_geometry(frame, geometry);
        double pair[3] = {blurred_inverse(inverses[thread % gaussians], blur), ket[KET_INVERSE], geometry[SQUARE]};
        sectoral_argument(pair, argument);
        int top = (int)(degrees[k] + beyond);
        boys(out + thread, count, argument[0], top);
        double factor = first_radial_factor(argument[1]);
        for (int n = 0; n <= top; n++) {
            out[n * count + thread] *= factor;
            factor = next_radial_factor(factor, argument[1]);
        }
    }
}

// out[row, column] is the product of a sparse matrix, stored by rows, with a dense one.
KERNEL sparse_product(
    Index count, Index width, const Index* starts, const Index* columns, const double* values,
    const double* dense, double* out
) {
    EACH(thread, count) {
        Index row = thread / width;
        double total = 0.0;
        for (Index entry = starts[row]; entry < starts[row + 1]; entry++)
            total += values[entry] * dense[columns[entry] * width + thread % width];
        out[thread] = total;
    }
}
