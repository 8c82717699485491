# Copied by `slaterforge generate` from runtime/blocks.pxi. Do not edit.
# From the components of lines to products of functions, and into the packed array.


cdef class Sparse:
    """A matrix by the elements of each row that are not 0."""

    cdef const Py_ssize_t[::1] starts, columns
    cdef const double[::1] values

    def __init__(self, matrix):
        """From one of SciPy's, in CSR form."""
        self.starts, self.columns = matrix.indptr.astype(np.intp), matrix.indices.astype(np.intp)
        self.values = matrix.data


cdef cloned_void expand_rows(
    Sparse left, Py_ssize_t first, Py_ssize_t count, const double* right, Py_ssize_t width, double* out
) noexcept nogil:
    cdef Py_ssize_t row, entry, end, i, k
    cdef const double* sources[4]
    cdef double values[4]
    for row in range(first, first + count):
        memset(out, 0, width * sizeof(double))
        entry, end = left.starts[row], left.starts[row + 1]
        while entry + 4 <= end:  # four at a time spare most of the loads and stores of `out`
            for k in range(4):
                values[k], sources[k] = left.values[entry + k], right + left.columns[entry + k] * width
            for i in range(width):
                out[i] += (
                    values[0] * sources[0][i] + values[1] * sources[1][i]
                    + values[2] * sources[2][i] + values[3] * sources[3][i]
                )
            entry += 4
        for k in range(entry, end):
            values[0], sources[0] = left.values[k], right + left.columns[k] * width
            for i in range(width):
                out[i] += values[0] * sources[0][i]
        out += width


def expand(Sparse left, const double[:, ::1] right, bint transposed):
    """left @ right, or its transpose."""
    cdef Py_ssize_t rows = left.starts.shape[0] - 1, width = right.shape[1], first = 0, count, i, j
    result = np.empty((width, rows) if transposed else (rows, width))
    cdef double[:, ::1] out = result, strip = np.empty((8, width))
    with nogil:
        if not transposed:
            expand_rows(left, 0, rows, &right[0, 0], width, &out[0, 0])
        while transposed and first < rows:
            count = min(8, rows - first)
            expand_rows(left, first, count, &right[0, 0], width, &strip[0, 0])
            for j in range(width):
                for i in range(count):
                    out[j, first + i] = strip[i, j]
            first += count
    return result


def scatter(
    double[::1] packed, const double[:, :] block, const Py_ssize_t[::1] rows, const Py_ssize_t[::1] columns
):
    """Write a block into the lower triangle of a symmetric matrix that is packed by rows."""
    cdef Py_ssize_t i, j, row, column, start
    with nogil:
        for i in range(rows.shape[0]):
            row = rows[i]
            start = row * (row + 1) // 2
            for j in range(columns.shape[0]):
                column = columns[j]
                packed[start + column if column <= row else column * (column + 1) // 2 + row] = block[i, j]
