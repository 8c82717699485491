# Copied by `slaterforge generate` from runtime/elementwise.pyx. Do not edit.
"""Drivers for kernels that give a few numbers for each element of their arguments."""

from cpython.pycapsule cimport PyCapsule_GetName, PyCapsule_GetPointer
from libc.math cimport asinh, ceil, isfinite

import numpy as np

include "rows.pxi"
include "special.pxi"
include "gauss.pxi"
include "chain.pxi"
include "elementwise_formulas.pxi"


def address_of(capsule):
    return <size_t>PyCapsule_GetPointer(capsule, PyCapsule_GetName(capsule))


def evaluate(parts, vectors):
    """Run a chain of parts on vectors. The result has one row for each output."""
    cdef Chain chain = Chain(parts)
    cdef Columns columns = Columns(vectors, chain.inputs)
    result = np.zeros((chain.outputs, columns.length))
    cdef double[:, ::1] out = result
    cdef Py_ssize_t first = 0, count, i
    with nogil:
        while first < columns.length:
            count = min(<Py_ssize_t>WIDTH, columns.length - first)
            columns.load(chain.input(0), first, count)
            for i in range(chain.outputs):
                fill(chain.output(i), 0.0, count)  # for a part that accumulates
            chain.run(count)
            for i in range(chain.outputs):
                memcpy(&out[i, first], chain.output(i), count * sizeof(double))
            first += count
    return result


def formula(name, inputs, Py_ssize_t outputs):
    """One of FORMULAS, on the rows of a matrix."""
    return evaluate([(FORMULAS[name], len(inputs), outputs)], list(np.ascontiguousarray(inputs, float)))


cdef cloned_void hyperbolic_panel(row u, row weight, double start, double width, double scale) noexcept nogil:
    # u = scale sinh(theta), for theta from start to start + width.
    cdef Py_ssize_t lane
    cdef double theta, growth, small
    for lane in range(MAX_GAUSS):
        theta = start + width * GAUSS_NODES[MAX_GAUSS][lane]
        growth = inline_exp(theta)
        small = theta + 0.5 * theta * theta * (exp_tail(theta) - exp_tail(-theta))
        u[lane] = scale * (small if theta < 0.34 else 0.5 * (growth - 1.0 / growth))
        weight[lane] = scale * 0.5 * (growth + 1.0 / growth) * width * GAUSS_WEIGHTS[MAX_GAUSS][lane]


def radial_integral(parts, vectors, int power, double growth):
    """The integral of u^power F(u v) over 0 < u < 1, where v is the last argument.

    The first part gives a and b, and F is at most y^growth exp(-y) with y² = a² + (u b)².
    Returns the values, the integrals of the second output (the errors), and the numbers of points.
    """
    cdef Chain chain = Chain(parts)
    cdef Columns columns = Columns(vectors, chain.inputs)
    result, counts = np.zeros((2, columns.length)), np.zeros(columns.length, np.intp)
    cdef double[:, ::1] out = result
    cdef Py_ssize_t[::1] points = counts
    cdef double u[MAX_GAUSS]
    cdef double weight[MAX_GAUSS]
    cdef double* last = chain.input(chain.inputs - 1)
    cdef double a, b, v, rise, end, order = growth + power
    cdef Py_ssize_t element, panel, panels, lane
    with nogil:
        for element in range(columns.length):
            columns.spread(chain.input(0), element)
            chain.functions[0](chain.stages[0], chain.stages[1], 1)
            a, b, v = chain.stages[1][0], chain.stages[1][WIDTH], last[0]
            b = larger(b, 1e-20 * a)
            rise = 45.0 + 3.0 * order
            end = asinh(smaller(b, sqrt(rise * (2.0 * a + rise))) / a)
            panels = <Py_ssize_t>ceil(end * (0.4 + 0.11 * sqrt(a + 3.0 * order))) if isfinite(end) else 0
            out[0, element] = 0.0 if panels else NAN
            points[element] = panels * MAX_GAUSS
            for panel in range(panels):
                hyperbolic_panel(u, weight, end * panel / panels, end / panels, a / b)
                for lane in range(MAX_GAUSS):
                    last[lane] = u[lane] * v
                chain.run(MAX_GAUSS)
                for _ in range(power):
                    for lane in range(MAX_GAUSS):
                        weight[lane] *= u[lane]
                for lane in range(MAX_GAUSS):
                    out[0, element] += weight[lane] * chain.output(0)[lane]
                    out[1, element] += weight[lane] * chain.output(1)[lane]
    return result[0], result[1], counts


def trapezoid(rule, parts, vectors):
    """For each element, the trapezoid sum of a chain that takes t and then the arguments.

    The part `rule` gives the first t, the last t and the step.
    """
    cdef const double[:, ::1] limits = evaluate([rule], vectors)
    cdef Chain chain = Chain(parts)
    cdef Columns columns = Columns(vectors, chain.inputs - 1)
    result = np.zeros(columns.length)
    cdef double[::1] out = result
    cdef double step, nodes
    cdef Py_ssize_t element, done, count, lane
    with nogil:
        for element in range(columns.length):
            columns.spread(chain.input(1), element)
            step, done = limits[2, element], 0
            nodes = ceil((limits[1, element] - limits[0, element]) / step) + 1
            while done < nodes < 1e6:
                count = min(<Py_ssize_t>WIDTH, <Py_ssize_t>nodes - done)
                for lane in range(count):
                    chain.input(0)[lane] = limits[0, element] + (done + lane) * step
                chain.run(count)
                out[element] += step * row_sum(chain.output(0), count)
                done += count
            if not done:
                out[element] = NAN
    return result
