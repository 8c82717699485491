# Copied by `slaterforge generate` from runtime/interactions.pxi. Do not edit.
# The B_n of any operator of two electrons, as a sum over its pieces. algebra/two_electron.py makes those.
# It needs boys.pxi and line_formulas.pxi.

include "ten_no.pxi"

cdef enum:
    ONE = 0
    COULOMB = 1
    YUKAWA = 2
    SLATER = 3


cdef struct Piece:
    double weight, base, parameter, squares, damping


cdef struct Pieces:
    const Piece* first  # NULL for plain 1/r
    Py_ssize_t count


cdef Pieces pieces_in(const double[:, ::1] table) noexcept:
    if table is None:
        return Pieces(NULL, 0)
    return Pieces(<const Piece*>&table[0, 0], table.shape[0])


cdef inline void from_boys(row out, const_row mu, int highest, Py_ssize_t count) noexcept nogil:
    """From the F_n or the G_n to the B_n, in place."""
    cdef double factor[WIDTH]
    cdef Py_ssize_t n, lane
    for lane in range(padded(count)):
        factor[lane] = first_radial_factor(mu[lane])
    for n in range(highest + 1):
        for lane in range(padded(count)):
            out[n * WIDTH + lane] *= factor[lane]
            factor[lane] = next_radial_factor(factor[lane], mu[lane])


cdef inline void base_orders(
    double* out, const Piece* piece, row mu, const_row square, int highest, Py_ssize_t count
) noexcept nogil:
    """The row before `out` is scratch, and `mu` may be changed."""
    cdef double T[WIDTH]
    cdef double U[WIDTH]
    cdef double parameter = piece.parameter
    cdef Py_ssize_t n, lane
    if piece.base == ONE:
        for n in range(highest + 1):
            fill(out + n * WIDTH, n == 0, count)
        return
    for lane in range(padded(count) if piece.base == COULOMB and parameter else 0):
        mu[lane] = blurred_exponent(mu[lane], parameter)
    for lane in range(padded(count)):
        T[lane] = boys_argument(mu[lane], square[lane])
    if piece.base == COULOMB:
        boys_lanes(out, T, highest, count)
    else:
        for lane in range(padded(count)):
            U[lane] = ten_no_argument(parameter, mu[lane])
        ten_no_lanes(out - WIDTH, T, U, highest, count)
    if piece.base == SLATER:
        for n in range(highest, -1, -1):
            for lane in range(padded(count)):
                out[n * WIDTH + lane] = slater_from_yukawa(
                    parameter, mu[lane], out[(n - 1) * WIDTH + lane], out[n * WIDTH + lane]
                )
    from_boys(out, mu, highest, count)


cdef inline void raise_by_square(row orders, const_row mu, const_row square, int highest, Py_ssize_t count) noexcept nogil:
    """Up to `highest`, from two orders more."""
    cdef double below[WIDTH]
    cdef double same
    cdef Py_ssize_t n, lane
    fill(below, 0.0, count)
    for n in range(highest + 1):
        for lane in range(padded(count)):
            same = orders[n * WIDTH + lane]
            orders[n * WIDTH + lane] = times_square(
                n, mu[lane], square[lane], below[lane], same, orders[(n + 1) * WIDTH + lane], orders[(n + 2) * WIDTH + lane]
            )
            below[lane] = same


cdef inline void add_damped(
    row out, row orders, const Piece* piece, const_row mu, const_row square, int highest, Py_ssize_t count
) noexcept nogil:
    """Leibniz's rule, as Pascal's triangle."""
    cdef double charge[WIDTH]
    cdef double lower[WIDTH]
    cdef double upper[WIDTH]
    cdef double damping = piece.damping, weight = piece.weight
    cdef Py_ssize_t n, j, lane
    for lane in range(padded(count)):
        charge[lane] = weight * damped_charge(mu[lane], damping, square[lane])
        lower[lane] = damped_step(mu[lane], damping, 1.0, 0.0)
        upper[lane] = damped_step(mu[lane], damping, 0.0, 1.0)
    for n in range(highest + 1):
        for lane in range(padded(count)):
            out[n * WIDTH + lane] += charge[lane] * orders[lane]
        for j in range(highest - n):
            for lane in range(padded(count)):
                orders[j * WIDTH + lane] = lower[lane] * orders[j * WIDTH + lane] + upper[lane] * orders[(j + 1) * WIDTH + lane]


cdef cloned_void operator_derivatives(
    const Pieces* pieces, const double* pair, int highest, Py_ssize_t count, double* out
) noexcept nogil:
    """The B_n for the rows 1/p, 1/q and R² of `pair`."""
    cdef double joint[WIDTH]
    cdef double mu[WIDTH]
    cdef double changed[WIDTH]
    cdef double square[WIDTH]
    cdef double orders[MOST_ORDERS + 2][WIDTH]
    cdef const Piece* piece
    cdef double damping
    cdef Py_ssize_t index, n, lane
    cdef int left
    for lane in range(padded(count)):
        joint[lane] = joint_exponent(pair[lane], pair[WIDTH + lane])
    for n in range(highest + 1):
        fill(out + n * WIDTH, 0.0, count)
    for index in range(pieces.count):
        piece = pieces.first + index
        damping = piece.damping
        for lane in range(padded(count)):
            mu[lane] = changed[lane] = damped_exponent(joint[lane], damping)
            square[lane] = pair[2 * WIDTH + lane]
        for lane in range(padded(count) if damping else 0):
            square[lane] = damped_square(joint[lane], damping, square[lane])
        base_orders(orders[1], piece, changed, square, highest + 2 * <int>piece.squares, count)
        for left in range(<int>piece.squares - 1, -1, -1):
            raise_by_square(orders[1], mu, square, highest + 2 * left, count)
        if damping:
            add_damped(out, orders[1], piece, joint, pair + 2 * WIDTH, highest, count)
        for n in range(0 if damping else highest + 1):
            add_multiple(out + n * WIDTH, piece.weight, orders[1 + n], count)
