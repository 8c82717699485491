# Copied by `slaterforge generate` from runtime/series_rounding.pxi. Do not edit.
# What the tuned route loses to rounding, as the expansion of r^k exp(-r) in Bessel functions alternates.

from libc.math cimport pow

cdef double FIRST_ROUNDING = 5e-16  # with no power of r, when nothing cancels
# Measured, for each power. benchmarks/rule_tuning.py shows the law beside the true errors.
cdef double ROUNDING_GROWTH = 2.33


cdef inline double rounding_of_powers(double powers) noexcept nogil:
    """For two shells whose powers k add up to this."""
    return FIRST_ROUNDING * pow(ROUNDING_GROWTH, powers)
