"""Double-exponential sums for the integral of f(x) sin(v x) over x > 0, after Ooura & Mori."""

from libc.math cimport INFINITY, isfinite

import numpy as np

include "rows.pxi"
include "special.pxi"
include "chain.pxi"

cdef enum:
    STRIDE = 8  # nodes evaluated at a time

cdef enum:  # the rows of a rule: v x, the weight, and a bound on it that has no zeros
    NODE, WEIGHT, ENVELOPE

cdef struct Sum:
    double value, rounding, tail
    Py_ssize_t points


cdef void add_side(
    Chain chain, const double[:, ::1] rule, Py_ssize_t start, Py_ssize_t direction,
    double v, double near, double tol, Sum* total,
) noexcept nogil:
    """Add terms from `start` outward, until they are negligible and, toward 0, until x < near."""
    cdef Py_ssize_t lane, count, node, end = rule.shape[1] if direction > 0 else -1
    cdef double size = 0.0, f, error
    while start != end:
        count = min(<Py_ssize_t>STRIDE, (end - start) * direction)
        for lane in range(count):
            chain.input(0)[lane] = rule[NODE, start + lane * direction] / v
        chain.run(count)
        size = 0.0
        for lane in range(count):
            node, f, error = start + lane * direction, chain.output(0)[lane], chain.output(1)[lane]
            total.value += f * rule[WEIGHT, node]
            total.rounding += error * fabs(rule[WEIGHT, node])
            if lane >= count - 2:  # two, because f has zeros
                size += fabs(f) * rule[ENVELOPE, node]
        total.points += count
        start += count * direction
        if not size > larger(0.01 * tol * fabs(total.value), 0.01 * total.rounding):
            if direction > 0 or chain.input(0)[count - 1] < near:
                break
    total.tail += size


def refine(
    parts, vectors, const double[:] v, const double[:] near, const double[:, ::1] rule,
    Py_ssize_t middle, double tol, double[:, ::1] state, Py_ssize_t[::1] points,
    unsigned char[::1] active,
):
    """One more sum for each active element, which stays active unless it agrees with the last.

    The kernel takes x and the vectors. `middle` is the rule's node at t = 0. `state` has two rows:
    the last sums, and their errors, which count the change, the truncation and the rounding.
    """
    cdef Chain chain = Chain(parts)
    cdef Columns columns = Columns(vectors, chain.inputs - 1)
    cdef Py_ssize_t element
    cdef Sum total
    cdef double change
    with nogil:
        for element in range(columns.length):
            if not active[element]:
                continue
            total = Sum(0.0, 0.0, 0.0, 0)
            columns.spread(chain.input(1), element)
            add_side(chain, rule, middle, 1, v[element], near[element], tol, &total)
            add_side(chain, rule, middle - 1, -1, v[element], near[element], tol, &total)
            change = fabs(total.value - state[0, element])
            state[0, element], points[element] = total.value, total.points
            state[1, element] = (
                change + total.tail + total.rounding if change >= 0.0 and total.rounding
                else INFINITY
            )
            active[element] = isfinite(total.value) and not (
                state[1, element] <= tol * fabs(total.value) or change <= total.rounding
            )
