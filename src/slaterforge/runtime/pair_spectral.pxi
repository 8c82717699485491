# Matrices that take samples of any smooth f(b²) to the Chebyshev series of its moments
#
#     H_j(b²) = (1 + FLATTENING b²)^j ∫ u^(2j) f(u² b²) du,    0 < u < 1,    0 < b² < 1.
#
# The series are in ln(1 + b² / knee), which runs from 0 to a span. The first factor evens out the
# range of H_j; f is interpolated with the same factor, so that its tail is accurate enough for u^(2j).
# Spans come from a short list, so a workspace computes each matrix once and keeps it.

cdef enum:
    FLATTENING = 20
    SPAN_GAUSS = 20  # nodes between two Chebyshev points


cdef inline double span_of(int index) noexcept nogil:
    return 0.25 * inline_exp(0.25 * index)


cdef inline int span_index(double span) noexcept nogil:
    """The first in the list that is at least `span`."""
    return <int>smaller(larger(inline_log(span / 0.25) / 0.25 + 1.0, 0.0), SPANS - 1)


cdef inline void add_four(
    row total, const double* factors, const_row rows, Py_ssize_t stride, Py_ssize_t count
) noexcept nogil:
    cdef double a = factors[0], b = factors[1], c = factors[2], d = factors[3]
    cdef Py_ssize_t i
    for i in range(padded(count)):
        total[i] += (
            (a * rows[i] + b * rows[stride + i])
            + (c * rows[2 * stride + i] + d * rows[3 * stride + i])
        )


cdef inline void times_matrix(
    row out, const double* vector, const double* matrix, Py_ssize_t size
) noexcept nogil:
    cdef Py_ssize_t i
    fill(out, 0.0, size)
    for i in range(size // 4):
        add_four(out, vector + 4 * i, matrix + 4 * i * size, size, size)


cdef void cosine_transform(double* matrix, int degree) noexcept nogil:
    """Row i holds the Chebyshev coefficients of a value at point i, counted from -1."""
    cdef int i, order, angle
    for i in range(degree):
        for order in range(degree):
            angle = order * (2 * (degree - i) - 1) % (4 * degree)
            angle = degree - min(angle, 4 * degree - angle)  # a small argument keeps the sine exact
            matrix[i * degree + order] = (1.0 + (order > 0)) / degree * sin(M_PI * angle / (2 * degree))


cdef void integrate_polynomials(
    double* matrix, const double* points, int degree, double span, int j
) noexcept nogil:
    """Row m holds H_j at each point, when f times its factor is the Chebyshev polynomial T_m."""
    cdef double totals[MAX_DEGREE]
    cdef double low, high = 0.0, b, weight, x, below, current
    cdef int i, m, node
    fill(totals, 0.0, degree)
    for i in range(degree):
        low, high = high, sqrt(points[i])
        for node in range(SPAN_GAUSS):
            b = low + (high - low) * GAUSS_NODES[SPAN_GAUSS][node]
            weight = (
                (high - low) * GAUSS_WEIGHTS[SPAN_GAUSS][node]
                * pow(b * b / (1.0 + FLATTENING * b * b), j)
            )
            x = 2.0 * log1p(b * b * expm1(span)) / span - 1.0
            below, current = x, 1.0
            for m in range(degree):
                totals[m] += weight * current
                below, current = current, 2.0 * x * current - below
        weight = pow(1.0 / points[i] + FLATTENING, j) / high
        for m in range(degree):
            matrix[m * degree + i] = totals[m] * weight


cdef cloned_void build_spectral(double* out, double* scratch, int degree, double span, int j) noexcept nogil:
    cdef double* transform = scratch
    cdef double* integrals = scratch + degree * degree
    cdef double values[MAX_DEGREE]
    cdef int i, m
    for i in range(degree):
        out[i] = expm1(span * sin(M_PI * (2 * i + 1) / (4 * degree)) ** 2) / expm1(span)
    cosine_transform(transform, degree)
    integrate_polynomials(integrals, out, degree, span, j)
    for i in range(degree):
        times_matrix(values, transform + i * degree, integrals, degree)
        times_matrix(out + (i + 1) * degree, values, transform, degree)
        for m in range(degree):
            out[(i + 1) * degree + m] *= pow(1.0 + FLATTENING * out[i], j)


cdef const double* spectral(Work* work, int span, int degree, int j) noexcept nogil:
    """A row of the points b², then a row of coefficients for the sample at each. NULL if memory ran out."""
    cdef Buffer* buffer = &work.spectral[(span * DEGREES + degree // 8 - 1) * MAX_SIZE + j]
    cdef double* scratch
    if buffer.memory == NULL:
        scratch = <double*>reserve(&work.value_buffer, 2 * degree * degree * sizeof(double))
        if scratch == NULL or reserve(buffer, (degree + 1) * degree * sizeof(double)) == NULL:
            return NULL
        build_spectral(<double*>aligned(buffer.memory), scratch, degree, span_of(span), j)
    return <double*>aligned(buffer.memory)
