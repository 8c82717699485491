# Three centres, in the coordinates of their own plane.

cdef struct Triangle:
    double axes[3][3]   # orthonormal and right-handed; the first two span the plane
    double sides[3][2]  # from centre 1 to 2, 1 to 3 and 2 to 3, along those two
    double distances[3][3]


cdef inline double dot(const double* u, const double* v) noexcept nogil:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


cdef inline void cross(double* out, const double* u, const double* v) noexcept nogil:
    cdef int i
    for i in range(3):
        out[i] = u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]


cdef inline bint normalise(double* vector, double least) noexcept nogil:
    """False, and no change, if the vector is too short to have a direction."""
    cdef double length = sqrt(dot(vector, vector))
    cdef int i
    if length <= larger(least, 1e-150):
        return False
    for i in range(3):
        vector[i] /= length
    return True


cdef void span(double[3][3] axes, const double* longest, const double* shortest) noexcept nogil:
    """Axes for a triangle with these sides, however thin it is."""
    memcpy(axes[0], longest, 3 * sizeof(double))
    if not normalise(axes[0], 0.0):
        axes[0][:] = [1.0, 0.0, 0.0]
    cross(axes[2], axes[0], shortest)
    if not normalise(axes[2], 4 * EPSILON * sqrt(dot(shortest, shortest))):
        axes[2][:] = [fabs(axes[0][2]) >= 0.7, 0.0, fabs(axes[0][2]) < 0.7]
    cross(axes[1], axes[2], axes[0])
    normalise(axes[1], 0.0)
    cross(axes[2], axes[0], axes[1])


cdef void lay_out(Triangle* triangle, double[3][3] centers) noexcept nogil:
    cdef double sides[3][3]
    cdef double lengths[3]
    cdef int side, start, end, axis, longest = 0, shortest = 0
    for side in range(3):
        start, end = side // 2, min(side + 1, 2)
        for axis in range(3):
            sides[side][axis] = centers[end][axis] - centers[start][axis]
        lengths[side] = sqrt(dot(sides[side], sides[side]))
        triangle.distances[start][end] = triangle.distances[end][start] = lengths[side]
        triangle.distances[side][side] = 0.0
        longest = side if lengths[side] > lengths[longest] else longest
        shortest = side if lengths[side] <= lengths[shortest] else shortest
    span(triangle.axes, sides[longest], sides[shortest])
    for side in range(3):
        for axis in range(2):
            triangle.sides[side][axis] = dot(sides[side], triangle.axes[axis])


cdef int densest_center(const Triangle* triangle, const double* zetas) noexcept nogil:
    """The centre at which the product of the three exp(-ζr) is largest."""
    cdef int i, best = 0
    for i in range(3):
        if dot(zetas, triangle.distances[i]) < dot(zetas, triangle.distances[best]):
            best = i
    return best
