# Written by `slaterforge generate` from templates/formulas.pxi.j2. Do not edit.
# The formulas that a driver's loops call. Each is also wrapped as a part, for the audit.


cdef inline double contracted(double weight, double spread) noexcept nogil:
    # The weight of the next contraction.
    return spread * weight


cdef inline double series_term(double weight, double coefficient, double profile) noexcept nogil:
    # One term of the integrand. The profile is a Bessel function.
    return coefficient * profile * weight


cdef inline double series_product(double e1, double e2, double shares) noexcept nogil:
    # What a Bessel function of each shell adds to the order p1 + p2.
    return e1 * e2 * shares


cdef inline double next_bra_term(double shares, double share1) noexcept nogil:
    # The `shares` of the next p1. They are 1 at p1 = p2 = 0.
    return share1 * shares


cdef inline double next_ket_term(double shares, double share2) noexcept nogil:
    # The `shares` of the next p2.
    return share2 * shares


cdef inline double node_distance_squared(double s, double s_bar, double z_a, double z_b, double rho) noexcept nogil:
    # v², from P = A + s (B - A) to C.
    rho_pow2 = rho * rho
    t_1 = s * z_b + s_bar * z_a
    t_1_pow2 = t_1 * t_1
    return rho_pow2 + t_1_pow2


cdef inline double reduced_distance_squared(double v_squared, double spread) noexcept nogil:
    # b², which is v² in units of the spread.
    spread_inv = 1.0 / spread
    return spread_inv * v_squared


cdef inline double bessel_argument_squared(double argument, double ub_squared) noexcept nogil:
    # y², from gamma R and (u b)².
    argument_pow2 = argument * argument
    return argument_pow2 + ub_squared


cdef inline double boys_argument(double p, double v_squared) noexcept nogil:
    # The profile is exp(-this u²).
    return p * v_squared


cdef inline double lattice_ratio(double variance, double spread) noexcept nogil:
    # A Gaussian's variance, in spreads.
    spread_inv = 1.0 / spread
    return spread_inv * variance


cdef inline double lattice_decay(double ratio, double p, double spread, double argument) noexcept nogil:
    # The exponent of the transform at u = 0.
    argument_pow2 = argument * argument
    return -argument_pow2 * p * spread - 0.5 * ratio


cdef inline double lattice_profile(double decay) noexcept nogil:
    # The Gaussian's share of K_0(y), per unit of ln p. The series of two derivatives may start there.
    t_1 = inline_exp(decay)
    return 0.5 * t_1


cdef inline double next_order(double profile, double ratio) noexcept nogil:
    # Its share of the next Bessel function.
    return profile * ratio


cdef inline double lowest_multipole(double nearness) noexcept nogil:
    # The integral over u past the reach, over its value there.
    return nearness


cdef inline double multipole_ratio(double nearness) noexcept nogil:
    # What each further u² multiplies that by.
    nearness_pow2 = nearness * nearness
    return nearness_pow2


cdef inline double grid_node(double t, double bend, double softness) noexcept nogil:
    # tau, from the t of the trapezoid rule. Past the bend the steps widen.
    softness_inv = 1.0 / softness
    t_1 = inline_exp(softness_inv * (-bend + t))
    return softness * t_1 + t


cdef inline double grid_slope(double t, double bend, double softness) noexcept nogil:
    # d tau / dt.
    softness_inv = 1.0 / softness
    t_1 = inline_exp(softness_inv * (-bend + t))
    return t_1 + 1.0


cdef inline double gaussian_exponent(double zeta, double tau) noexcept nogil:
    # The exponent.
    zeta_pow2 = zeta * zeta
    t_1 = inline_exp(tau)
    return zeta_pow2 * t_1


cdef inline double hermite_argument(double tau) noexcept nogil:
    # x, for the weights.
    t_1 = inline_exp(-0.5 * tau)
    return 0.5 * t_1


cdef inline double shell_scale(double amplitude, double zeta, double l, double volume) noexcept nogil:
    # What multiplies a weight. Each Gaussian holds exponent^(-volume), which keeps it in range.
    t_1 = pow(zeta, l - 2.0 * volume + 1.5)
    return amplitude * t_1


cdef inline double slater_weight(double tau, double x, double volume, double k, double hermite_0) noexcept nogil:
    # The weight of (ζr)^k exp(-ζr).
    t_1 = pow(2.0, -k - 1.0)
    x_pow2 = x * x
    t_2 = inline_exp(tau * (-0.5 * k - volume) - x_pow2)
    return 0.5641895835477563 * t_1 * hermite_0 * t_2


cdef inline double slater_kinetic_weight(double tau, double x, double volume, double k, double l, double zeta, double hermite_0, double hermite_1, double hermite_2) noexcept nogil:
    # The weight of -∇²/2 of (ζr)^k exp(-ζr).
    t_1 = pow(2.0, -k)
    zeta_pow2 = zeta * zeta
    t_2 = x * (hermite_1 * (2.0 * l + 2.0) + x * -hermite_0)
    t_3 = t_2 + k * (2.0 * hermite_1 * x + hermite_2 * (-2.0 * l - 1.0) + k * -hermite_2)
    x_pow2 = x * x
    t_4 = inline_exp(tau * (-0.5 * k - volume + 1.0) - x_pow2)
    return 0.5641895835477563 * t_1 * zeta_pow2 * t_3 * t_4


cdef inline double b_function_weight(double tau, double x, double volume, double n) noexcept nogil:
    # The weight of k̂_(n-1/2)(ζr).
    t_1 = pow(2.0, -n)
    x_pow2 = x * x
    t_2 = inline_exp(tau * (-n - volume + 0.5) - x_pow2)
    return 0.5641895835477563 * t_1 * t_2


cdef inline double b_function_kinetic_weight(double tau, double x, double volume, double n, double l, double zeta) noexcept nogil:
    # The weight of -∇²/2 of k̂_(n-1/2)(ζr).
    t_1 = pow(2.0, 1.0 - n)
    zeta_pow2 = zeta * zeta
    x_pow2 = x * x
    t_2 = inline_exp(tau * (-n - volume + 1.5) - x_pow2)
    return 0.5641895835477563 * t_1 * zeta_pow2 * (l + n - x_pow2) * t_2


cdef inline double product_exponent(double alpha, double beta) noexcept nogil:
    # p.
    return alpha + beta


cdef inline double product_share(double alpha, double beta) noexcept nogil:
    # s; or 1 - s, with the two swapped.
    t_1 = alpha + beta
    t_1_inv = 1.0 / t_1
    return beta * t_1_inv


cdef inline double product_decay(double alpha, double beta, double R) noexcept nogil:
    # The height at P.
    R_pow2 = R * R
    t_1 = alpha + beta
    t_1_inv = 1.0 / t_1
    t_2 = inline_exp(-R_pow2 * alpha * beta * t_1_inv)
    return t_2


cdef inline double product_spread(double p) noexcept nogil:
    # The variance along each axis.
    p_inv = 1.0 / p
    return 0.5 * p_inv


cdef inline double attraction_volume_power() noexcept nogil:
    # The `volume` of the weights.
    return 0.5


cdef inline double attraction_volume(double s, double s_bar) noexcept nogil:
    # 2*pi/p, times (alpha beta)^(1/2).
    both = s * s_bar
    both_sqrt = sqrt(both)
    mean = both_sqrt
    return 6.283185307179586 * mean


cdef inline double overlap_volume_power() noexcept nogil:
    # The `volume` of the weights.
    return 0.75


cdef inline double overlap_volume(double s, double s_bar) noexcept nogil:
    # pi**(3/2)/p**(3/2), times (alpha beta)^(3/4).
    both = s * s_bar
    both_sqrt = sqrt(both)
    mean = both_sqrt
    mean_sqrt = sqrt(mean)
    mean_sqrt_pow2 = mean_sqrt * mean_sqrt
    mean_sqrt_pow3 = mean_sqrt * mean_sqrt_pow2
    return 5.568327996831708 * mean_sqrt_pow3


cdef inline double one_center_overlap(double n1, double n2, double zeta1, double zeta2) noexcept nogil:
    # The overlap, divided by the two amplitudes.
    t_1 = zeta1 + zeta2
    t_1_inv = 1.0 / t_1
    first = zeta1 * t_1_inv
    second = zeta2 * t_1_inv
    t_2 = pow(first, n1 + 0.5)
    t_3 = pow(second, n2 + 0.5)
    t_4 = tgamma(n1 + n2 + 1.0)
    return t_2 * t_3 * t_4


cdef inline double one_center_kinetic(double n1, double n2, double l, double zeta1, double zeta2) noexcept nogil:
    # Over the overlap.
    c_0 = n2 * (1.0 + n2 * -1.0) + l * (1.0 + l)
    c_1 = 2.0 * n1 * n2 + l * (2.0 + l * 2.0)
    c_2 = n1 * (1.0 + n1 * -1.0) + l * (1.0 + l)
    t_1 = n1 + n2
    t_1_inv = 1.0 / t_1
    t_2 = n1 + n2 - 1.0
    t_2_inv = 1.0 / t_2
    zeta2_pow2 = zeta2 * zeta2
    return 0.5 * t_1_inv * t_2_inv * (c_2 * zeta2_pow2 + zeta1 * (c_1 * zeta2 + zeta1 * c_0))


cdef inline double one_center_kinetic_size(double n1, double n2, double l, double zeta1, double zeta2) noexcept nogil:
    # The same if no terms cancelled.
    c_0 = n2 * (1.0 + n2 * -1.0) + l * (1.0 + l)
    c_1 = 2.0 * n1 * n2 + l * (2.0 + l * 2.0)
    c_2 = n1 * (1.0 + n1 * -1.0) + l * (1.0 + l)
    t_1 = 2.0 * n1 + 2.0 * n2
    t_1_inv = 1.0 / t_1
    t_2 = fabs(c_0)
    t_3 = fabs(c_1)
    zeta2_pow2 = zeta2 * zeta2
    t_4 = fabs(c_2)
    t_5 = fabs(n1 + n2 - 1.0)
    t_5_inv = 1.0 / t_5
    return t_1_inv * (zeta2_pow2 * t_4 + zeta1 * (zeta2 * t_3 + zeta1 * t_2)) * t_5_inv


cdef inline double joined_amplitude(double n1, double n2, double zeta1, double zeta2) noexcept nogil:
    # The amplitude of the product of two shells, divided by theirs.
    t_1 = pow(zeta1, n1 + 0.5)
    t_2 = pow(zeta2, n2 + 0.5)
    t_3 = pow(zeta1 + zeta2, -n1 - n2 + 0.5)
    return t_1 * t_2 * t_3


cdef inline double joined_volume(double p) noexcept nogil:
    # What is left of one Gaussian's potential, once its weight has taken the `volume`.
    p_sqrt = sqrt(p)
    p_sqrt_inv = 1.0 / p_sqrt
    return 6.283185307179586 * p_sqrt_inv


cdef inline double gradient_bound(double power, double l, double zeta) noexcept nogil:
    # Bounds the norm of exp(kappa r) ∇f over that of exp(kappa r) f. The power of r is n - 1.
    divisor = (power + 1.0) * (2.0 * power + 1.0)
    divisor_inv = 1.0 / divisor
    power_pow2 = power * power
    square = divisor_inv * (2.0 * l * (l + 1.0) + 2.0 * power_pow2)
    square_sqrt = sqrt(square)
    return zeta * (square_sqrt + 1.0)


cdef inline double log_growth(double n, double zeta, double slower) noexcept nogil:
    # ln of the norm of exp(kappa r) f, where `slower` is zeta - kappa.
    slower_inv = 1.0 / slower
    t_1 = inline_log(slower_inv * zeta)
    return (n + 0.5) * t_1


cdef inline double overlap_bound(double bra_growth, double ket_growth, double kappa, double R) noexcept nogil:
    # From the log_growth of each shell.
    t_1 = inline_exp(-R * kappa + bra_growth + ket_growth)
    return t_1


cdef inline double best_decay(double n1, double n2, double zeta, double R) noexcept nogil:
    # The kappa of the least bound, if both shells had this zeta.
    R_inv = 1.0 / R
    return zeta - R_inv * (n1 + n2 + 1.0)


cdef inline double kinetic_bound(double bra_gradient, double ket_gradient) noexcept nogil:
    # Of ∇a·∇b / 2, over the overlap_bound.
    return 0.5 * bra_gradient * ket_gradient


cdef inline double attraction_bound(double charge, double gradient) noexcept nogil:
    # Over the overlap_bound, from the gradient_bound of either shell.
    return 2.0 * charge * gradient


cdef void contracted_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = contracted(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void series_term_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = series_term(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void series_product_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = series_product(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void next_bra_term_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = next_bra_term(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void next_ket_term_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = next_ket_term(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void node_distance_squared_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = node_distance_squared(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane])


cdef void reduced_distance_squared_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = reduced_distance_squared(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void bessel_argument_squared_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = bessel_argument_squared(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void boys_argument_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = boys_argument(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void lattice_ratio_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = lattice_ratio(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void lattice_decay_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = lattice_decay(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void lattice_profile_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = lattice_profile(rows[0 * WIDTH + lane])


cdef void next_order_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = next_order(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void lowest_multipole_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = lowest_multipole(rows[0 * WIDTH + lane])


cdef void multipole_ratio_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = multipole_ratio(rows[0 * WIDTH + lane])


cdef void grid_node_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_node(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void grid_slope_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_slope(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void gaussian_exponent_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = gaussian_exponent(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void hermite_argument_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = hermite_argument(rows[0 * WIDTH + lane])


cdef void shell_scale_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = shell_scale(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void slater_weight_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = slater_weight(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane])


cdef void slater_kinetic_weight_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = slater_kinetic_weight(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane], rows[8 * WIDTH + lane])


cdef void b_function_weight_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = b_function_weight(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void b_function_kinetic_weight_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = b_function_kinetic_weight(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane])


cdef void product_exponent_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = product_exponent(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void product_share_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = product_share(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void product_decay_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = product_decay(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void product_spread_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = product_spread(rows[0 * WIDTH + lane])


cdef void attraction_volume_power_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = attraction_volume_power()


cdef void attraction_volume_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = attraction_volume(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void overlap_volume_power_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = overlap_volume_power()


cdef void overlap_volume_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = overlap_volume(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void one_center_overlap_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = one_center_overlap(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void one_center_kinetic_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = one_center_kinetic(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane])


cdef void one_center_kinetic_size_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = one_center_kinetic_size(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane])


cdef void joined_amplitude_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = joined_amplitude(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void joined_volume_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = joined_volume(rows[0 * WIDTH + lane])


cdef void gradient_bound_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = gradient_bound(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void log_growth_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = log_growth(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void overlap_bound_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = overlap_bound(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void best_decay_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = best_decay(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void kinetic_bound_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = kinetic_bound(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void attraction_bound_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = attraction_bound(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


FORMULAS = {
    "contracted": <size_t>&contracted_part,
    "series_term": <size_t>&series_term_part,
    "series_product": <size_t>&series_product_part,
    "next_bra_term": <size_t>&next_bra_term_part,
    "next_ket_term": <size_t>&next_ket_term_part,
    "node_distance_squared": <size_t>&node_distance_squared_part,
    "reduced_distance_squared": <size_t>&reduced_distance_squared_part,
    "bessel_argument_squared": <size_t>&bessel_argument_squared_part,
    "boys_argument": <size_t>&boys_argument_part,
    "lattice_ratio": <size_t>&lattice_ratio_part,
    "lattice_decay": <size_t>&lattice_decay_part,
    "lattice_profile": <size_t>&lattice_profile_part,
    "next_order": <size_t>&next_order_part,
    "lowest_multipole": <size_t>&lowest_multipole_part,
    "multipole_ratio": <size_t>&multipole_ratio_part,
    "grid_node": <size_t>&grid_node_part,
    "grid_slope": <size_t>&grid_slope_part,
    "gaussian_exponent": <size_t>&gaussian_exponent_part,
    "hermite_argument": <size_t>&hermite_argument_part,
    "shell_scale": <size_t>&shell_scale_part,
    "slater_weight": <size_t>&slater_weight_part,
    "slater_kinetic_weight": <size_t>&slater_kinetic_weight_part,
    "b_function_weight": <size_t>&b_function_weight_part,
    "b_function_kinetic_weight": <size_t>&b_function_kinetic_weight_part,
    "product_exponent": <size_t>&product_exponent_part,
    "product_share": <size_t>&product_share_part,
    "product_decay": <size_t>&product_decay_part,
    "product_spread": <size_t>&product_spread_part,
    "attraction_volume_power": <size_t>&attraction_volume_power_part,
    "attraction_volume": <size_t>&attraction_volume_part,
    "overlap_volume_power": <size_t>&overlap_volume_power_part,
    "overlap_volume": <size_t>&overlap_volume_part,
    "one_center_overlap": <size_t>&one_center_overlap_part,
    "one_center_kinetic": <size_t>&one_center_kinetic_part,
    "one_center_kinetic_size": <size_t>&one_center_kinetic_size_part,
    "joined_amplitude": <size_t>&joined_amplitude_part,
    "joined_volume": <size_t>&joined_volume_part,
    "gradient_bound": <size_t>&gradient_bound_part,
    "log_growth": <size_t>&log_growth_part,
    "overlap_bound": <size_t>&overlap_bound_part,
    "best_decay": <size_t>&best_decay_part,
    "kinetic_bound": <size_t>&kinetic_bound_part,
    "attraction_bound": <size_t>&attraction_bound_part,
}
