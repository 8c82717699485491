# The Hermite function of real order, on rows. It needs rows.pxi and special.pxi.

from libc.math cimport floor


cdef inline void hermite_rows(row out, const_row x, double order) noexcept nogil:
    """Three whole rows: H_v(x) for v = order, order - 1 and order - 2. It needs x >= 0 and order >= -1.

    The first row holds down to order -3.
    """
    cdef double width[WIDTH]
    cdef double v = smaller(order - floor(order) - 2.0, order), y, t, weight, term
    cdef Py_ssize_t lane
    cdef int node
    # H_(-a)(x) is the integral of t^(a-1) exp(-t² - 2xt) / Γ(a), for a = -v and 1 - v.
    for lane in range(WIDTH):
        width[lane] = 1.0 / (1.0 + 2.0 * x[lane])
        out[lane] = out[WIDTH + lane] = 0.0
    for node in range(-32, 41):
        y = 0.125 * node - inline_exp(-0.125 * node)
        t, weight = inline_exp(y), 0.125 * (1.0 + inline_exp(-0.125 * node)) * inline_exp(-v * y)
        for lane in range(WIDTH):
            term = weight * inline_exp(-t * width[lane] * (t * width[lane] + 2.0 * x[lane]))
            out[lane] += term
            out[WIDTH + lane] += term * t
    weight = 1.0 / tgamma(-v)
    for lane in range(WIDTH):
        term = weight * inline_exp(-v * inline_log(width[lane]))
        out[lane] *= term
        out[WIDTH + lane] *= term * width[lane] / -v
    while v < order - 0.5:
        for lane in range(WIDTH):
            out[2 * WIDTH + lane], out[WIDTH + lane] = out[WIDTH + lane], out[lane]
            out[lane] = 2.0 * (x[lane] * out[WIDTH + lane] - v * out[2 * WIDTH + lane])
        v += 1.0
