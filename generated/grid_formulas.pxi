# Written by `slaterforge generate` from templates/formulas.pxi.j2. Do not edit.
# The formulas that a driver's loops call. Each is also wrapped as a part, for the audit.


cdef inline double grid_envelope(double r, double scale, double degree, double zeta) noexcept nogil:
    # The most that scale r^degree exp(-zeta r) is, at r or beyond.
    zeta_inv = 1.0 / zeta
    farther = larger(r, degree * zeta_inv)
    t_2 = inline_log(farther)
    t_3 = inline_exp(degree * t_2 - farther * zeta)
    return scale * t_3


cdef inline double grid_density(double phi, double chi) noexcept nogil:
    # One function's share of rho.
    return chi * phi


cdef inline double grid_density_slope(double phi_x, double chi) noexcept nogil:
    # Of a derivative of rho, for any axis.
    return 2.0 * chi * phi_x


cdef inline double grid_tau(double phi_x, double phi_y, double phi_z, double chi_x, double chi_y, double chi_z) noexcept nogil:
    # Of tau.
    return 0.5 * chi_x * phi_x + 0.5 * chi_y * phi_y + 0.5 * chi_z * phi_z


cdef inline double grid_half_factor(double v, double v_x, double v_y, double v_z, double phi, double phi_x, double phi_y, double phi_z) noexcept nogil:
    # What multiplies the other function in half of the matrix.
    return 0.5 * phi * v + phi_x * v_x + phi_y * v_y + phi_z * v_z


cdef inline double grid_tau_factor(double v_tau, double phi_x) noexcept nogil:
    # What multiplies its derivative, for any axis.
    return 0.25 * phi_x * v_tau


cdef inline double grid_weighted(double v, double v_x, double v_y, double v_z, double phi, double phi_x, double phi_y, double phi_z) noexcept nogil:
    # What D multiplies to give the force on a function's value.
    return 2.0 * phi * v + 2.0 * phi_x * v_x + 2.0 * phi_y * v_y + 2.0 * phi_z * v_z


cdef inline double grid_force(double shift, double shift_x, double shift_y, double shift_z, double v_x, double v_y, double v_z, double chi, double weighted_chi) noexcept nogil:
    # The energy's derivative by a shift of the point, through one function.
    return shift * weighted_chi + chi * (2.0 * shift_x * v_x + 2.0 * shift_y * v_y + 2.0 * shift_z * v_z)


cdef inline double grid_tau_force(double shift_x, double shift_y, double shift_z, double v_tau, double chi_x, double chi_y, double chi_z) noexcept nogil:
    # What tau adds to that.
    return v_tau * (chi_x * shift_x + chi_y * shift_y + chi_z * shift_z)


cdef inline double cell_distance(double x, double y, double z) noexcept nogil:
    # The length of a vector.
    x_pow2 = x * x
    y_pow2 = y * y
    z_pow2 = z * z
    t_1 = x_pow2 + y_pow2 + z_pow2
    t_1_sqrt = sqrt(t_1)
    return t_1_sqrt


cdef inline double cell_by_offset(double seed, double x, double r_a) noexcept nogil:
    # From the derivative by a distance to that by one of its components.
    r_a_inv = 1.0 / r_a
    return r_a_inv * seed * x


cdef inline double cell_coordinate(double r_a, double r_b, double inverse) noexcept nogil:
    # mu, with inverse = 1 / |A - B|.
    return inverse * (r_a - r_b)


cdef inline double cell_by_distance(double seed, double r_a, double r_b, double inverse) noexcept nogil:
    # From the derivative by mu to that by r_a, which is minus that by r_b.
    return inverse * seed


cdef inline double cell_by_length(double seed, double r_a, double r_b, double inverse) noexcept nogil:
    # To that by |A - B|.
    inverse_pow2 = inverse * inverse
    return -inverse_pow2 * seed * (r_a - r_b)


cdef inline double cell_step(double mu, double shift) noexcept nogil:
    # The factor of a's cell from atom b.
    mu_pow2 = mu * mu
    nu_0 = mu + shift * (1.0 - mu_pow2)
    nu_0_pow2 = nu_0 * nu_0
    nu_1 = nu_0 * (1.5 + nu_0_pow2 * -0.5)
    nu_1_pow2 = nu_1 * nu_1
    nu_2 = nu_1 * (1.5 + nu_1_pow2 * -0.5)
    nu_2_pow2 = nu_2 * nu_2
    nu_3 = nu_2 * (1.5 + nu_2_pow2 * -0.5)
    return 0.5 - 0.5 * nu_3


cdef inline double cell_other_step(double step) noexcept nogil:
    # The factor of b's cell from atom a.
    return 1.0 - step


cdef inline double cell_by_step(double seed_a, double seed_b, double step) noexcept nogil:
    # From the derivatives by the logarithms of the two cells to that by the step.
    t_1 = larger(1e-16, step)
    t_1_inv = 1.0 / t_1
    t_2 = larger(1e-16, 1.0 - step)
    t_2_inv = 1.0 / t_2
    return seed_a * t_1_inv - seed_b * t_2_inv


cdef inline double cell_by_coordinate(double seed, double mu, double shift) noexcept nogil:
    # From the derivative by the step to that by mu.
    mu_pow2 = mu * mu
    nu_0 = mu + shift * (1.0 - mu_pow2)
    nu_0_pow2 = nu_0 * nu_0
    nu_1 = nu_0 * (1.5 + nu_0_pow2 * -0.5)
    nu_1_pow2 = nu_1 * nu_1
    nu_2 = nu_1 * (1.5 + nu_1_pow2 * -0.5)
    by_nu_3 = -0.5 * seed
    nu_2_pow2 = nu_2 * nu_2
    by_nu_2 = by_nu_3 * (1.5 - 1.5 * nu_2_pow2)
    by_nu_1 = by_nu_2 * (1.5 - 1.5 * nu_1_pow2)
    by_nu_0 = by_nu_1 * (1.5 - 1.5 * nu_0_pow2)
    return by_nu_0 * (-2.0 * mu * shift + 1.0)


cdef inline double cell_weight(double volume, double cell, double total) noexcept nogil:
    # Of a point.
    total_inv = 1.0 / total
    return cell * total_inv * volume


cdef inline double cell_by_logarithm(double seed, double owns, double cell, double total) noexcept nogil:
    # From the derivative by ln(weight) to that by ln(cell). `owns` is 1 or 0.
    total_inv = 1.0 / total
    return seed * (-cell * total_inv + owns)


cdef void grid_envelope_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_envelope(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void grid_density_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_density(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void grid_density_slope_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_density_slope(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void grid_tau_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_tau(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane])


cdef void grid_half_factor_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_half_factor(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane])


cdef void grid_tau_factor_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_tau_factor(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void grid_weighted_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_weighted(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane])


cdef void grid_force_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_force(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane], rows[8 * WIDTH + lane])


cdef void grid_tau_force_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = grid_tau_force(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane])


cdef void cell_distance_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_distance(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void cell_by_offset_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_by_offset(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void cell_coordinate_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_coordinate(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void cell_by_distance_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_by_distance(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void cell_by_length_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_by_length(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void cell_step_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_step(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void cell_other_step_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_other_step(rows[0 * WIDTH + lane])


cdef void cell_by_step_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_by_step(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void cell_by_coordinate_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_by_coordinate(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void cell_weight_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_weight(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void cell_by_logarithm_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = cell_by_logarithm(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


FORMULAS = {
    "grid_envelope": <size_t>&grid_envelope_part,
    "grid_density": <size_t>&grid_density_part,
    "grid_density_slope": <size_t>&grid_density_slope_part,
    "grid_tau": <size_t>&grid_tau_part,
    "grid_half_factor": <size_t>&grid_half_factor_part,
    "grid_tau_factor": <size_t>&grid_tau_factor_part,
    "grid_weighted": <size_t>&grid_weighted_part,
    "grid_force": <size_t>&grid_force_part,
    "grid_tau_force": <size_t>&grid_tau_force_part,
    "cell_distance": <size_t>&cell_distance_part,
    "cell_by_offset": <size_t>&cell_by_offset_part,
    "cell_coordinate": <size_t>&cell_coordinate_part,
    "cell_by_distance": <size_t>&cell_by_distance_part,
    "cell_by_length": <size_t>&cell_by_length_part,
    "cell_step": <size_t>&cell_step_part,
    "cell_other_step": <size_t>&cell_other_step_part,
    "cell_by_step": <size_t>&cell_by_step_part,
    "cell_by_coordinate": <size_t>&cell_by_coordinate_part,
    "cell_weight": <size_t>&cell_weight_part,
    "cell_by_logarithm": <size_t>&cell_by_logarithm_part,
}
