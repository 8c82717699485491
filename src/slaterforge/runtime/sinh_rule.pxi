# The rule along the line between two shells, which the pair and the quartet drivers share: a
# trapezoid sum in x, where ln(s / (1 - s)) = t = peak + width sinh x.
#
# A coarse scan of the integrand's envelope places it. It needs rows.pxi and special.pxi.
# The constants below are empirical. benchmarks/rule_tuning.py measures the error and the number of
# nodes as each one moves. More curvature, a narrower strip or a shorter step buy accuracy with nodes.

from libc.math cimport INFINITY, M_PI, asinh

cdef double LEAST_CURVATURE = 0.4     # of ln(integrand) in t, where its envelope is flat
cdef double PASSING_CURVATURE = 0.35  # for each unit of s (1 - s) γR, as the line passes a charge
cdef double WIDEST_STRIP = 2.5        # in Im t, clear of the poles of s at ±iπ
cdef double CORE_SHARE = 0.14         # of the range of t: the width within which the nodes are even

cdef struct Scan:
    double height[WIDTH]   # the log accuracy that the integrand needs at each t
    double steps[WIDTH]    # the step in t that each allows
    double start, spacing  # of t
    double lift            # takes ln of the envelope to the height

cdef struct Rule:
    # The nodes are at t = peak + width sinh(left + i step).
    double peak, width, left, step
    Py_ssize_t count


cdef cloned_void allowed_steps(
    row steps, const_row height, double spacing, const_row passing, const_row of_series
) noexcept nogil:
    """The step in t that keeps each place's error below exp(-height) of the integrand there.

    The error is about exp(-2 pi d / step + curvature d² / 2) for any d within the strip of
    analyticity. Beside the envelope's own curvature there is that of the line passing a charge, for
    which `passing` holds s (1 - s) γR, and that of the single terms, which the envelope smooths over.
    """
    cdef Py_ssize_t lane
    cdef double curvature, strip, need
    cdef double least = LEAST_CURVATURE, per_passing = PASSING_CURVATURE, widest = WIDEST_STRIP
    steps[0] = steps[WIDTH - 1] = INFINITY
    for lane in range(1, WIDTH - 1):
        curvature = fabs(height[lane - 1] - 2.0 * height[lane] + height[lane + 1]) / (spacing * spacing)
        curvature += per_passing * passing[lane] + least + of_series[lane]
        need = larger(height[lane], 1.0)
        strip = smaller(widest, sqrt(2.0 * need / curvature))
        steps[lane] = 2.0 * M_PI / (need / strip + 0.5 * curvature * strip)


cdef inline double share_to_zero(double inside, double outside) noexcept nogil:
    """Of the way from one point of a scan to the next: where the height falls to 0."""
    return smaller(inside / larger(inside - outside, 1e-9), 1.0)


cdef Rule fit_rule(Scan* scan, double longest_step) noexcept nogil:
    """The fewest nodes that cover where the height is positive, with the steps that it allows."""
    cdef const double* height = scan.height
    cdef double mass = 0.0, moment = 0.0, start = scan.start, spacing = scan.spacing, share, offset, allowed
    cdef Py_ssize_t lane, first = 0, last = WIDTH - 1
    cdef Rule rule
    while first < last and not height[first] > 0.0:
        first += 1
    while first < last and not height[last] > 0.0:
        last -= 1
    for lane in range(first, last + 1):  # the peak is the mean of t, weighted by the height⁶
        share = larger(height[lane], 0.0) * height[lane]
        share *= share * share
        mass, moment = mass + share, moment + share * lane
    first, last = max(first, 1), min(last, WIDTH - 2)
    cdef double low = start + spacing * (first - share_to_zero(height[first], height[first - 1]))
    cdef double high = start + spacing * (last + share_to_zero(height[last], height[last + 1]))
    rule.peak, rule.width = start + spacing * moment / mass, CORE_SHARE * (high - low)
    cdef double step_squared = longest_step * longest_step
    for lane in range(first, last + 1):
        offset = start + lane * spacing - rule.peak
        allowed = scan.steps[lane]
        step_squared = smaller(step_squared, allowed * allowed / (rule.width * rule.width + offset * offset))
    rule.left = asinh((low - rule.peak) / rule.width)
    cdef double length = asinh((high - rule.peak) / rule.width) - rule.left
    rule.count = <Py_ssize_t>(length / sqrt(step_squared)) + 2
    rule.step = length / (rule.count - 1)
    return rule


cdef inline void refine_rule(Rule* rule, Py_ssize_t count) noexcept nogil:
    """Cover the same range with `count` nodes."""
    rule.step, rule.count = rule.step * (rule.count - 1) / (count - 1), count


cdef cloned_void sinh_nodes(
    row t, row weight, const Rule* rule, Py_ssize_t first, Py_ssize_t count
) noexcept nogil:
    cdef double peak = rule.peak, width = rule.width, step = rule.step, start = rule.left + first * step, growth
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        growth = inline_exp(start + <int>lane * step)  # AVX2 converts no wider integer
        t[lane] = smaller(peak + 0.5 * width * (growth - 1.0 / growth), 200.0)
        weight[lane] = 0.5 * width * (growth + 1.0 / growth) * step
