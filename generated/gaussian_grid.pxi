# Copied by `slaterforge generate` from runtime/gaussian_grid.pxi. Do not edit.
# The trapezoid rule on the Gaussian transform of a shell, in double and in arbitrary precision.
#
# Node j is at t = first + j step, and its exponent is zeta² exp(t + softness exp((t - bend) / softness)).
# It needs rows.pxi and special.pxi.

from libc.math cimport M_PI

cdef struct GridShell:
    # The radial part holds the powers of r of the Slater shells from n to highest_n.
    double n, highest_n, l, zeta

cdef struct Grid:
    double first, step, bend, softness
    Py_ssize_t count
    bint cut_short


cdef Grid place_grid(
    GridShell shell, GridShell other, double distance, double log_accuracy, int singularity,
    double most_apart, double longest,
) noexcept nogil:
    """The grid of `shell` in an integral with `other`, for a relative error of exp(-log_accuracy).

    The operator goes as r^(-singularity). Shells more than `most_apart` decay lengths apart get the
    grid of that distance, and a tail that reaches past t = `longest` is cut short.
    """
    cdef Grid grid
    cdef double apart = smaller(distance * smaller(shell.zeta, other.zeta), most_apart)
    cdef double need = log_accuracy + apart + 3.0 * larger(shell.highest_n, 1.0)
    grid.step = M_PI * M_PI / (need + 4.0 + shell.l + other.l)

    # Tight Gaussians fall off like a power: alone at one rate, and with the other shell's at another.
    cdef double alone = 2.0 * log_accuracy / larger(smaller(shell.n, shell.l + 6.0) + 2.0 - singularity, 1e-3)
    cdef double together = 2.0 * log_accuracy / larger(shell.n + other.n + 1.0 - singularity, 1e-3)
    cdef double parted = -2.0 * inline_log(smaller(larger(shell.zeta * distance, 1e-300), 1.0))
    cdef double end = larger(alone, smaller(together, alone + parted))
    grid.cut_short, end = end > longest, smaller(end, longest)
    # There the steps may widen, as less and less accuracy is needed.
    grid.bend = 2.0 * inline_log(larger(other.zeta / shell.zeta, 1.0)) + 1.0 + 0.4 * end
    grid.softness = end / 7.0
    grid.first = -inline_log(4.0 * need) - 2.0 * grid.step
    grid.first -= grid.softness * inline_exp((grid.first - grid.bend) / grid.softness)
    grid.count = <Py_ssize_t>((grid.bend + 1.15 * grid.softness - grid.first) / grid.step) + 2
    return grid
