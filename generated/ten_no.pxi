# Copied by `slaterforge generate` from runtime/ten_no.pxi. Do not edit.
# Ten-no's function, on rows. It needs rows.pxi and special.pxi.
#
#     G_m(T, U) is the integral of t^(2m) exp(-T t² + U (1 - 1/t²)) over 0 < t < 1
#     2T G_(m+1) = (2m + 1) G_m + 2U G_(m-1) - exp(-T)
#
# Row 0 of a result is the order -1. The recurrence is stable upward for a large T, and as a boundary
# value problem for a small one. Where U is the larger, it is neither, and a quadrature serves.

cdef enum:
    MOST_ORDERS = 32
    TEN_NO_NODES = 56

cdef double U_AHEAD = 3.0  # of T, past which the quadrature serves
cdef double ten_no_nodes[TEN_NO_NODES]
cdef double ten_no_weights[TEN_NO_NODES]
cdef int node
for node in range(TEN_NO_NODES):  # a double-exponential rule for an integrand that falls as exp(-y)
    ten_no_nodes[node] = exp(0.135 * node - 3.55 - exp(3.55 - 0.135 * node))
    ten_no_weights[node] = 0.135 * (1.0 + exp(3.55 - 0.135 * node)) * ten_no_nodes[node]


cdef inline double scaled_erfc(double x) noexcept nogil:
    # exp(x²) erfc(x) for x >= 0.
    cdef double both = 1.0 / ((x + 3.75) * (1.0 + 2.0 * x))
    return erfc_body((x - 3.75) * (1.0 + 2.0 * x) * both) * (x + 3.75) * both


cdef inline void ten_no_upward(
    row out, const_row T, const_row U, row decay, bint has_large, int highest, Py_ssize_t count
) noexcept nogil:
    """The order -1 is right in every lane, and the others where T is large."""
    cdef double half[WIDTH]  # 1 / 2T
    cdef double over_t, over_u, root_t, root_u, near, far
    cdef Py_ssize_t lane
    cdef int m
    for lane in range(padded(count)):
        over_t, over_u = inverse_root(larger(T[lane], 1e-200)), inverse_root(U[lane])
        root_t, root_u = T[lane] * over_t, U[lane] * over_u
        decay[lane] = inline_exp(-T[lane]) if T[lane] < 600.0 else 0.0
        near = decay[lane] * scaled_erfc(fabs(root_u - root_t))
        far = decay[lane] * scaled_erfc(root_u + root_t)
        near = near if root_u > root_t else 2.0 * inline_exp(U[lane] - 2.0 * root_u * root_t) - near
        out[lane] = 0.443113462726379 * over_u * (near + far)
        over_t = smaller(over_t, 1.0)
        out[WIDTH + lane], half[lane] = 0.443113462726379 * over_t * (near - far), 0.5 * over_t * over_t
    for m in range(highest if has_large else 0):
        for lane in range(padded(count)):
            out[(m + 2) * WIDTH + lane] = half[lane] * (
                (2 * m + 1) * out[(m + 1) * WIDTH + lane] + 2.0 * U[lane] * out[m * WIDTH + lane] - decay[lane]
            )


cdef inline void ten_no_between(
    row out, const_row T, const_row U, const_row decay, double cut, int terms, int highest, Py_ssize_t count
) noexcept nogil:
    """For the lanes below the cut, by Olver's method: G_m = (q_m - 2U p_(m+1) G_(m-1)) / p_m."""
    cdef double p[MOST_ORDERS + 2][8]
    cdef double q[MOST_ORDERS + 1][8]
    cdef double twice[8]
    cdef double product[8]
    cdef double this[8]
    cdef double above[8]
    cdef double source[8]
    cdef double value
    cdef Py_ssize_t start, lane, i
    cdef int m
    cdef long wanted
    for start in range(padded(count) // 8):
        wanted = 0
        for i in range(8):
            lane = 8 * start + i
            wanted += T[lane] < cut
            twice[i] = 2.0 * smaller(T[lane], cut)
            product[i] = 2.0 * twice[i] * smaller(U[lane], cut + U_AHEAD)
            this[i], above[i], source[i] = 1e-100, 0.0, 0.0
        if not wanted:
            continue
        for m in range(highest + terms, -1, -1):
            for i in range(8):
                source[i] = this[i] + twice[i] * source[i]
                this[i], above[i] = (2 * m + 1) * this[i] + product[i] * above[i], this[i]
            if m <= highest:
                for i in range(8):
                    p[m][i], p[m + 1][i], q[m][i] = this[i], above[i], source[i]
        for m in range(highest + 1):
            for i in range(8):
                lane = 8 * start + i
                value = (decay[lane] * q[m][i] - 2.0 * U[lane] * p[m + 1][i] * out[m * WIDTH + lane]) / p[m][i]
                out[(m + 1) * WIDTH + lane] = value if T[lane] < cut else out[(m + 1) * WIDTH + lane]


cdef inline void ten_no_by_quadrature(double* out, double T, double U, int highest) noexcept nogil:
    """One lane, with y = 1/t² - 1."""
    cdef double terms[TEN_NO_NODES]
    cdef double squares[TEN_NO_NODES]  # t²
    cdef double scale = 1.0 / (U - T + sqrt(T) + 1.0), y, root
    cdef int i, m
    for i in range(TEN_NO_NODES):
        y = scale * ten_no_nodes[i]
        root = inverse_root(1.0 + y)
        squares[i] = root * root
        terms[i] = 0.5 * scale * ten_no_weights[i] * root * inline_exp(-T * squares[i] - U * y)
    for m in range(highest + 2):
        out[m * WIDTH] = row_sum(terms, TEN_NO_NODES)
        for i in range(TEN_NO_NODES):
            terms[i] *= squares[i]


cdef inline void ten_no_lanes(row out, const_row T, const_row U, int highest, Py_ssize_t count) noexcept nogil:
    """The orders -1 to `highest`, for T >= 0 and U > 0."""
    cdef double decay[WIDTH]
    cdef double cut = larger(4.0, highest)
    cdef Py_ssize_t lane
    cdef long tiny = 0, small = 0
    for lane in range(padded(count)):
        tiny += T[lane] < 1.0
        small += T[lane] < cut
    ten_no_upward(out, T, U, decay, small < padded(count), highest, count)
    if small:
        ten_no_between(out, T, U, decay, cut, 22 if tiny == small else <int>(24.0 + 2.0 * cut), highest, count)
    for lane in range(count):
        if U[lane] > T[lane] + U_AHEAD:
            ten_no_by_quadrature(out + lane, T[lane], U[lane], highest)
