# Gauss-Legendre rules on (0, 1), computed at import.

from libc.math cimport M_PI, cos

cdef enum:
    MAX_GAUSS = 32

cdef double GAUSS_NODES[MAX_GAUSS + 1][MAX_GAUSS]
cdef double GAUSS_WEIGHTS[MAX_GAUSS + 1][MAX_GAUSS]


cdef void compute_gauss_rule(int order) noexcept nogil:
    cdef long double x, below, current, slope = 1.0
    cdef int node, degree
    for node in range((order + 1) // 2):
        x = cos(M_PI * (node + 0.75) / (order + 0.5))
        for _ in range(5):  # Newton's method
            below, current = 1.0, x
            for degree in range(1, order):
                below, current = current, ((2 * degree + 1) * x * current - degree * below) / (degree + 1)
            slope = order * (below - x * current) / (1 - x * x)
            x -= current / slope
        GAUSS_NODES[order][node] = (1 - x) / 2
        GAUSS_NODES[order][order - 1 - node] = (1 + x) / 2
        GAUSS_WEIGHTS[order][node] = 1 / ((1 - x * x) * slope * slope)
        GAUSS_WEIGHTS[order][order - 1 - node] = GAUSS_WEIGHTS[order][node]


cdef void compute_gauss_rules() noexcept nogil:
    cdef int order
    for order in range(1, MAX_GAUSS + 1):
        compute_gauss_rule(order)


compute_gauss_rules()
