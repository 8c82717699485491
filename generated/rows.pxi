# Copied by `slaterforge generate` from runtime/rows.pxi. Do not edit.
# The calling convention of every generated function.
#
# Values travel in rows of WIDTH doubles, one row per quantity and one column (lane) per element.
# A function reads its input rows and writes its output rows, which must not overlap, for the
# first `count` lanes. It may round `count` up to a multiple of 8, so that its loop is whole
# vectors; the extra lanes must exist but may hold anything.

cdef extern from *:
    """
    #if !defined(__x86_64__) || !defined(__GLIBC__) || defined(SLATERFORGE_NO_CLONES)
    #define cloned_void void
    #elif defined(__clang__) && __clang_major__ >= 14
    /* Its clones take one feature each, and "fma" brings the 256-bit vectors of AVX with it.
       They cannot be flattened, so what they call is inlined by force. Clang 14 miscompiles one
       that is used above its definition, which a test rules out. */
    #define cloned_void __attribute__((target_clones("default", "fma", "avx512f"))) void
    #undef CYTHON_INLINE
    #define CYTHON_INLINE __inline__ __attribute__((always_inline, unused))
    #elif !defined(__clang__) && __GNUC__ >= 12
    #define cloned_void \
        __attribute__((target_clones("default", "arch=x86-64-v3", "arch=x86-64-v4"), flatten)) void
    #else
    #define cloned_void void
    #endif
    #define WIDTH 64
    #define padded(count) (((count) + 7) & ~(Py_ssize_t)7)
    typedef double* __restrict sf_row;
    typedef const double* __restrict sf_const_row;
    """
    ctypedef void cloned_void
    ctypedef double* row "sf_row"
    ctypedef const double* const_row "sf_const_row"
    enum: WIDTH
    Py_ssize_t padded(Py_ssize_t count) nogil

ctypedef void (*part_function)(const double*, double*, Py_ssize_t) noexcept nogil


cdef inline void* aligned(void* memory) noexcept nogil:
    # The next 64-byte boundary, so that no vector straddles two cache lines.
    return <void*>((<size_t>memory + 63) & ~(<size_t>63))


cdef inline void fill(row out, double value, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        out[lane] = value


cdef inline void scale_row(row out, double factor, const_row values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        out[lane] = factor * values[lane]


cdef inline void add_multiple(row total, double factor, const_row values, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        total[lane] += factor * values[lane]


cdef inline double row_sum(const_row values, Py_ssize_t count) noexcept nogil:
    # Eight partial sums are faster than one, and round less.
    cdef double partial[8]
    cdef Py_ssize_t lane, start
    for lane in range(8):
        partial[lane] = 0.0
    for start in range(count // 8):
        for lane in range(8):
            partial[lane] += values[8 * start + lane]
    for lane in range(count - count % 8, count):
        partial[0] += values[lane]
    return (
        ((partial[0] + partial[1]) + (partial[2] + partial[3]))
        + ((partial[4] + partial[5]) + (partial[6] + partial[7]))
    )
