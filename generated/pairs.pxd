# Copied by `slaterforge generate` from runtime/pairs.pxd. Do not edit.
# Blocks of integrals over a pair of shells, callable without the GIL.

ctypedef void (*Loop)(const double*, double*, Py_ssize_t) noexcept nogil

cdef struct Shell:
    # The numbers of `shell.record`, in order.
    double n, l, zeta, x, y, z
    double amplitude  # multiplies the radial expansion of the normalised shell
    double norm       # 1 for a Slater shell
    double is_b_function

cdef struct PairKernel:
    # The parts that the lookup table lists for the tuple, in order. Only attraction has the last.
    Loop path, radial, bra_rotation, ket_rotation, moments, angular

cdef struct Series:
    # A radial part, as the coefficients of `count` reduced Bessel functions from p = lowest >= 0.
    double lowest, count
    double terms[14]

cdef struct Request:
    # One pair of a group, whose shells all stand on the same two centres.
    const PairKernel* kernel
    const Shell* bra
    const Shell* ket
    const Series* bra_series  # NULL, unless these replace the kernel's own radial parts
    const Series* ket_series
    double tol    # for a unit charge
    double* out   # the block's first element
    bint done

cdef enum Operator:  # numbered by the power of 1/r that each brings
    OVERLAP = 0
    ATTRACTION = 1
    KINETIC = 2

cdef enum Status:
    DONE = 0
    INACCURATE = 1
    NO_MEMORY = 2

# Scratch memory for one thread; NULL if there is none to be had.
cdef void* new_workspace() noexcept nogil
cdef void free_workspace(void* workspace) noexcept nogil

# out[count][2 l1 + 1][2 l2 + 1] for points[count][3].
cdef Status attraction_blocks(
    void* workspace, const PairKernel* kernel, const Shell* bra, const Shell* ket,
    const double* points, Py_ssize_t count, double tol, double* out,
) noexcept nogil

# out[2 l1 + 1][2 l2 + 1], for OVERLAP or KINETIC.
cdef Status two_center_block(
    void* workspace, Operator operator, const PairKernel* kernel, const Shell* bra, const Shell* ket,
    double tol, double* out,
) noexcept nogil

# Either of those on a chosen route, with a tolerance that does not shrink with a distant pair. An l may
# be up to 9, and an n may be l or less. A shell marked as a B function is whatever series the kernel's
# radial part gives, on the tuned route.
cdef Status routed_blocks(
    void* workspace, Operator operator, bint by_gaussians, const PairKernel* kernel, const Shell* bra,
    const Shell* ket, const double* points, Py_ssize_t count, double tol, double* out,
) noexcept nogil

# The same on the tuned route, for any two series that multiply to 14 terms at most. The kernel is
# that of two shells with n = l + 1.
cdef Status series_blocks(
    void* workspace, Operator operator, const PairKernel* kernel, const Shell* bra, const Shell* ket,
    const Series* bra_series, const Series* ket_series, const double* points, Py_ssize_t count, double tol,
    double* out,
) noexcept nogil

# The attraction blocks of series_blocks for a group, which shares its nodes. It marks as done those that
# it serves, and leaves a negligible one as it is. False means that memory ran out.
cdef bint group_blocks(
    void* workspace, Request* requests, Py_ssize_t size, const double* points, Py_ssize_t count
) noexcept nogil
