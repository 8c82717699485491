# The Boys function, on rows. It needs rows.pxi and special.pxi.


cdef inline void boys_upward(
    row out, const_row x, const_row decay, bint near, double cut, int highest, Py_ssize_t count
) noexcept nogil:
    cdef double half[WIDTH]  # 1 / 2x
    cdef double root[WIDTH]
    cdef Py_ssize_t lane
    cdef int j
    for lane in range(padded(count)):
        root[lane] = inverse_root(larger(x[lane], cut))
        half[lane], out[lane] = 0.5 * root[lane] * root[lane], 0.886226925452758 * root[lane]
    if near:
        for lane in range(padded(count)):
            out[lane] -= decay[lane] * half[lane] * boys_tail(4.0 * root[lane] - 1.0)
    for j in range(highest):
        for lane in range(padded(count)):
            out[(j + 1) * WIDTH + lane] = ((2 * j + 1) * out[j * WIDTH + lane] - decay[lane]) * half[lane]


cdef inline void boys_downward(
    row out, const_row x, const_row decay, double cut, int terms, int highest, Py_ssize_t count
) noexcept nogil:
    """Only for the lanes below the cut."""
    cdef double total[WIDTH]
    cdef double twice[WIDTH]
    cdef double a, b, c, d
    cdef Py_ssize_t lane
    cdef int j
    for lane in range(padded(count)):
        total[lane], twice[lane] = 0.0, 2.0 * smaller(x[lane], cut)
    for j in range(highest + terms, highest, -4):  # the series, four terms at a time
        a, b, c, d = 1.0 / (2 * j + 1), 1.0 / (2 * j - 1), 1.0 / (2 * j - 3), 1.0 / (2 * j - 5)
        a, b, c = a * b * c * d, b * c * d, c * d
        for lane in range(padded(count)):
            total[lane] = b + twice[lane] * a * (1.0 + twice[lane] * total[lane])
            total[lane] = d + twice[lane] * (c + twice[lane] * total[lane])
    for lane in range(padded(count)):
        total[lane] *= decay[lane]
    for j in range(highest, -1, -1):
        a = 1.0 / (2 * j + 1)
        for lane in range(padded(count)):
            total[lane] = (twice[lane] * total[lane] + decay[lane]) * a
            out[j * WIDTH + lane] = total[lane] if x[lane] < cut else out[j * WIDTH + lane]


cdef inline void boys_lanes(row out, const_row x, int highest, Py_ssize_t count) noexcept nogil:
    """Row j is the integral of u^(2j) exp(-x u²) over 0 < u < 1, for j <= highest and x >= 0.

    The recurrence is stable upward for large x, and downward, from a series, for small x.
    """
    cdef double decay[WIDTH]
    cdef double cut = larger(4.0, highest), far = 36.0 + 3.0 * highest
    cdef Py_ssize_t lane
    cdef int terms
    cdef long tiny = 0, small = 0, near = 0
    for lane in range(padded(count)):
        tiny += x[lane] < 1.0
        small += x[lane] < cut
        near += x[lane] < far
    if near:
        for lane in range(padded(count)):
            decay[lane] = inline_exp(-smaller(x[lane], 200.0)) if x[lane] < 200.0 else 0.0
    else:
        fill(decay, 0.0, count)
    if small < padded(count):
        boys_upward(out, x, decay, near > small, cut, highest, count)
    if small:
        terms = 20 if tiny == small else 4 * <int>(5.0 + 0.5 * cut + (highest == 0))
        boys_downward(out, x, decay, cut, terms, highest, count)


cdef inline void boys_rows(row out, const_row x, int highest) noexcept nogil:
    boys_lanes(out, x, highest, WIDTH)
