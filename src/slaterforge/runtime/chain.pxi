# Run generated functions one after another, each on the output of the last.

from libc.stdlib cimport free, malloc

cdef enum:
    MAX_CHAIN = 8


cdef class Chain:
    """Parts, given as (address, input rows, output rows), and the rows between them."""

    cdef part_function functions[MAX_CHAIN]
    cdef double* stages[MAX_CHAIN + 1]  # the inputs of each part; the last holds the result
    cdef void* memory
    cdef int length, inputs, outputs

    def __cinit__(self, parts):
        cdef Py_ssize_t total = parts[0][1] + sum([part[2] for part in parts])
        self.length, self.inputs, self.outputs = len(parts), parts[0][1], parts[len(parts) - 1][2]
        if self.length > MAX_CHAIN or any([b[1] > a[2] for a, b in zip(parts, parts[1:])]):
            raise ValueError("these parts do not form a chain")
        self.memory = malloc((total * WIDTH + 8) * sizeof(double))
        if self.memory == NULL:
            raise MemoryError
        self.stages[0] = <double*>aligned(self.memory)
        cdef Py_ssize_t i, rows = self.inputs
        for i in range(total * WIDTH):
            self.stages[0][i] = 1.0  # spare lanes must not hold slow subnormal numbers
        for i in range(self.length):
            self.functions[i] = <part_function><size_t>parts[i][0]
            self.stages[i + 1] = self.stages[i] + rows * WIDTH
            rows = parts[i][2]

    def __dealloc__(self):
        free(self.memory)

    cdef inline double* input(self, int index) noexcept nogil:
        return self.stages[0] + index * WIDTH

    cdef inline double* output(self, int index) noexcept nogil:
        return self.stages[self.length] + index * WIDTH

    cdef inline void run(self, Py_ssize_t count) noexcept nogil:
        cdef int i
        for i in range(self.length):
            self.functions[i](self.stages[i], self.stages[i + 1], count)


cdef class Columns:
    """Equally long vectors of doubles with any stride, so that broadcasting copies nothing."""

    cdef list vectors
    cdef const char** starts
    cdef Py_ssize_t* strides
    cdef Py_ssize_t count, length

    def __cinit__(self, vectors, Py_ssize_t expected):
        cdef const double[:] vector
        cdef Py_ssize_t i
        self.vectors, self.count = list(vectors), len(vectors)
        if self.count != expected or len({len(v) for v in self.vectors}) != 1:
            raise ValueError(f"the kernel takes {expected} vectors of one length")
        self.starts = <const char**>malloc(self.count * sizeof(char*))
        self.strides = <Py_ssize_t*>malloc(self.count * sizeof(Py_ssize_t))
        if self.starts == NULL or self.strides == NULL:
            raise MemoryError
        for i in range(self.count):
            vector = self.vectors[i]
            self.starts[i], self.strides[i] = <const char*>&vector[0], vector.strides[0]
            self.length = vector.shape[0]

    def __dealloc__(self):
        free(self.starts)
        free(self.strides)

    cdef inline double at(self, Py_ssize_t index, Py_ssize_t element) noexcept nogil:
        return (<const double*>(self.starts[index] + element * self.strides[index]))[0]

    cdef inline void load(self, double* rows, Py_ssize_t first, Py_ssize_t count) noexcept nogil:
        """One element in each lane."""
        cdef Py_ssize_t i, lane
        for i in range(self.count):
            if self.strides[i] == 0:
                fill(rows + i * WIDTH, self.at(i, 0), count)
            else:
                for lane in range(count):
                    rows[i * WIDTH + lane] = self.at(i, first + lane)

    cdef inline void spread(self, double* rows, Py_ssize_t element) noexcept nogil:
        """The same element in every lane."""
        cdef Py_ssize_t i
        for i in range(self.count):
            fill(rows + i * WIDTH, self.at(i, element), WIDTH)
