# Written by `slaterforge generate` from templates/formulas.pxi.j2. Do not edit.
# The formulas that a driver's loops call. Each is also wrapped as a part, for the audit.


cdef inline double along_line(double start_x, double height, double axis_x) noexcept nogil:
    # A coordinate of a Gaussian.
    return axis_x * height + start_x


cdef inline double foot_height(double place_x, double place_y, double place_z, double axis_x, double axis_y, double axis_z) noexcept nogil:
    # Of the axis's nearest point.
    return axis_x * place_x + axis_y * place_y + axis_z * place_z


cdef inline double square_across(double place_x, double place_y, double place_z, double axis_x, double axis_y, double axis_z, double above) noexcept nogil:
    # R² to that point.
    t_1 = -above * axis_x + place_x
    t_1_pow2 = t_1 * t_1
    t_2 = -above * axis_y + place_y
    t_2_pow2 = t_2 * t_2
    t_3 = -above * axis_z + place_z
    t_3_pow2 = t_3 * t_3
    return t_1_pow2 + t_2_pow2 + t_3_pow2


cdef inline double square_apart(double height, double above, double across) noexcept nogil:
    # R² to any point of the axis.
    t_1 = above - height
    t_1_pow2 = t_1 * t_1
    return across + t_1_pow2


cdef inline double null_projection(double e_re_x, double e_re_y, double e_re_z, double offset_x, double offset_y, double offset_z) noexcept nogil:
    # A half of w, or of u.
    return e_re_x * offset_x + e_re_y * offset_y + e_re_z * offset_z


cdef inline double null_c_re(double e_re_x, double e_re_y, double e_re_z, double e_im_x, double e_im_y, double e_im_z, double f_re_x, double f_re_y, double f_re_z, double f_im_x, double f_im_y, double f_im_z) noexcept nogil:
    # A half of c.
    t_1 = -e_im_x * f_im_x - e_im_y * f_im_y - e_im_z * f_im_z + e_re_x * f_re_x
    return t_1 + e_re_y * f_re_y + e_re_z * f_re_z


cdef inline double null_c_im(double e_re_x, double e_re_y, double e_re_z, double e_im_x, double e_im_y, double e_im_z, double f_re_x, double f_re_y, double f_re_z, double f_im_x, double f_im_y, double f_im_z) noexcept nogil:
    # A half of c.
    t_1 = e_im_x * f_re_x + e_im_y * f_re_y + e_im_z * f_re_z + e_re_x * f_im_x
    return t_1 + e_re_y * f_im_y + e_re_z * f_im_z


cdef inline double null_d_re(double e_re_x, double e_re_y, double e_re_z, double e_im_x, double e_im_y, double e_im_z, double f_re_x, double f_re_y, double f_re_z, double f_im_x, double f_im_y, double f_im_z) noexcept nogil:
    # A half of d.
    t_1 = e_im_x * f_im_x + e_im_y * f_im_y + e_im_z * f_im_z + e_re_x * f_re_x
    return t_1 + e_re_y * f_re_y + e_re_z * f_re_z


cdef inline double null_d_im(double e_re_x, double e_re_y, double e_re_z, double e_im_x, double e_im_y, double e_im_z, double f_re_x, double f_re_y, double f_re_z, double f_im_x, double f_im_y, double f_im_z) noexcept nogil:
    # A half of d.
    t_1 = e_im_x * f_re_x + e_im_y * f_re_y + e_im_z * f_re_z - e_re_x * f_im_x
    return t_1 - e_re_y * f_im_y - e_re_z * f_im_z


cdef inline double blurred_inverse(double inverse, double blur) noexcept nogil:
    # The inverse exponent of a convolution.
    return blur + inverse


cdef inline double joint_exponent(double inverse, double blur) noexcept nogil:
    # Its exponent.
    t_1 = blur + inverse
    t_1_inv = 1.0 / t_1
    return t_1_inv


cdef inline double blurred_exponent(double mu, double blur) noexcept nogil:
    # The same.
    t_1 = blur * mu + 1.0
    t_1_inv = 1.0 / t_1
    return mu * t_1_inv


cdef inline double damped_exponent(double mu, double t) noexcept nogil:
    # Of the Gaussian times exp(-t r²).
    return mu + t


cdef inline double damped_square(double mu, double t, double r_squared) noexcept nogil:
    # Its R².
    t_1 = mu + t
    t_1_inv = 1.0 / t_1
    ratio = mu * t_1_inv
    ratio_pow2 = ratio * ratio
    return r_squared * ratio_pow2


cdef inline double damped_charge(double mu, double t, double r_squared) noexcept nogil:
    # Its charge.
    t_1 = mu + t
    t_1_inv = 1.0 / t_1
    ratio = mu * t_1_inv
    ratio_sqrt = sqrt(ratio)
    ratio_sqrt_pow2 = ratio_sqrt * ratio_sqrt
    ratio_sqrt_pow3 = ratio_sqrt * ratio_sqrt_pow2
    t_2 = inline_exp(-r_squared * ratio * t)
    return ratio_sqrt_pow3 * t_2


cdef inline double damped_step(double mu, double t, double lower, double upper) noexcept nogil:
    # d/R dR of the charge times a B_n of that Gaussian, over the charge.
    t_1 = mu + t
    t_1_inv = 1.0 / t_1
    ratio = mu * t_1_inv
    return ratio * (-2.0 * lower * t + ratio * upper)


cdef inline double times_square(double n, double mu, double r_squared, double below, double same, double above, double two_above) noexcept nogil:
    # B_n of r² h(r), from four of h.
    mu_inv = 1.0 / mu
    t_1 = above * mu_inv * (r_squared + mu_inv * (0.5 * n + 0.75)) + 2.0 * below * n
    mu_inv_pow2 = mu_inv * mu_inv
    t_2 = t_1 + same * (r_squared + mu_inv * (2.0 * n + 1.5))
    return t_2 + 0.25 * mu_inv_pow2 * r_squared * two_above


cdef inline double boys_argument(double mu, double r_squared) noexcept nogil:
    # T.
    return mu * r_squared


cdef inline double ten_no_argument(double gamma, double mu) noexcept nogil:
    # U.
    gamma_pow2 = gamma * gamma
    mu_inv = 1.0 / mu
    return 0.25 * gamma_pow2 * mu_inv


cdef inline double slater_from_yukawa(double gamma, double mu, double below, double same) noexcept nogil:
    # What takes the place of G_n for exp(-γr), from G_(n-1) and G_n.
    mu_inv = 1.0 / mu
    return 0.5 * gamma * mu_inv * (below - same)


cdef inline double next_power_re(double power_re, double power_im, double u_re, double u_im) noexcept nogil:
    # The real part of power · u.
    return -power_im * u_im + power_re * u_re


cdef inline double next_power_im(double power_re, double power_im, double u_re, double u_im) noexcept nogil:
    # Its imaginary part.
    return power_im * u_re + power_re * u_im


cdef inline double by_coefficient(double seed_re, double seed_im, double power_re, double power_im) noexcept nogil:
    # With power = u^m.
    return power_im * seed_im + power_re * seed_re


cdef inline double by_u_re(double m, double coefficient, double seed_re, double seed_im, double power_re, double power_im) noexcept nogil:
    # With power = u^(m-1).
    return coefficient * m * (power_im * seed_im + power_re * seed_re)


cdef inline double by_u_im(double m, double coefficient, double seed_re, double seed_im, double power_re, double power_im) noexcept nogil:
    # With power = u^(m-1).
    return -coefficient * m * (power_im * seed_re - power_re * seed_im)


cdef inline double first_radial_factor(double mu) noexcept nogil:
    # B_0 over F_0.
    mu_sqrt = sqrt(mu)
    return 1.1283791670955126 * mu_sqrt


cdef inline double next_radial_factor(double factor, double mu) noexcept nogil:
    # That of the next order.
    return -2.0 * factor * mu


cdef inline double radial_by_square(double seed, double above) noexcept nogil:
    # The derivative of seed · B_n by R², from the order above.
    return 0.5 * above * seed


cdef inline double radial_by_inverse(double seed, double n, double r_squared, double above, double two_above) noexcept nogil:
    # Its derivative by 1/μ, from the two orders above.
    return 0.25 * seed * (r_squared * two_above + above * (2.0 * n + 3.0))


cdef inline double exponent_slope_same(double n) noexcept nogil:
    # The weight of a shell itself in zeta d/dzeta of it.
    return n + 0.5


cdef inline double exponent_slope_next(double n) noexcept nogil:
    # The weight of the shell with n + 1 in zeta d/dzeta of a shell.
    t_1 = n + 1.0
    t_1_sqrt = sqrt(t_1)
    t_2 = 2.0 * n + 1.0
    t_2_sqrt = sqrt(t_2)
    return -0.7071067811865476 * t_1_sqrt * t_2_sqrt


cdef void along_line_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = along_line(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void foot_height_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = foot_height(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane])


cdef void square_across_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = square_across(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane])


cdef void square_apart_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = square_apart(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void null_projection_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = null_projection(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane])


cdef void null_c_re_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = null_c_re(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane], rows[8 * WIDTH + lane], rows[9 * WIDTH + lane], rows[10 * WIDTH + lane], rows[11 * WIDTH + lane])


cdef void null_c_im_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = null_c_im(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane], rows[8 * WIDTH + lane], rows[9 * WIDTH + lane], rows[10 * WIDTH + lane], rows[11 * WIDTH + lane])


cdef void null_d_re_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = null_d_re(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane], rows[8 * WIDTH + lane], rows[9 * WIDTH + lane], rows[10 * WIDTH + lane], rows[11 * WIDTH + lane])


cdef void null_d_im_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = null_d_im(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane], rows[7 * WIDTH + lane], rows[8 * WIDTH + lane], rows[9 * WIDTH + lane], rows[10 * WIDTH + lane], rows[11 * WIDTH + lane])


cdef void blurred_inverse_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = blurred_inverse(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void joint_exponent_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = joint_exponent(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void blurred_exponent_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = blurred_exponent(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void damped_exponent_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = damped_exponent(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void damped_square_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = damped_square(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void damped_charge_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = damped_charge(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane])


cdef void damped_step_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = damped_step(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void times_square_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = times_square(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane], rows[6 * WIDTH + lane])


cdef void boys_argument_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = boys_argument(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void ten_no_argument_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = ten_no_argument(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void slater_from_yukawa_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = slater_from_yukawa(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void next_power_re_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = next_power_re(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void next_power_im_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = next_power_im(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void by_coefficient_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = by_coefficient(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane])


cdef void by_u_re_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = by_u_re(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane])


cdef void by_u_im_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = by_u_im(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane], rows[5 * WIDTH + lane])


cdef void first_radial_factor_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = first_radial_factor(rows[0 * WIDTH + lane])


cdef void next_radial_factor_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = next_radial_factor(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void radial_by_square_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = radial_by_square(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane])


cdef void radial_by_inverse_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = radial_by_inverse(rows[0 * WIDTH + lane], rows[1 * WIDTH + lane], rows[2 * WIDTH + lane], rows[3 * WIDTH + lane], rows[4 * WIDTH + lane])


cdef void exponent_slope_same_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = exponent_slope_same(rows[0 * WIDTH + lane])


cdef void exponent_slope_next_part(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    cdef Py_ssize_t lane
    for lane in range(count):
        out[lane] = exponent_slope_next(rows[0 * WIDTH + lane])


cdef cloned_void _line_geometry(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # w = e·(P - Q), c = e·f and d = e·conj(f); then |P - Q|² and u = f·(P - Q), by powers of h.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        apart_x = rows[0 * WIDTH + lane]
        apart_y = rows[1 * WIDTH + lane]
        apart_z = rows[2 * WIDTH + lane]
        bra_axis_x = rows[3 * WIDTH + lane]
        bra_axis_y = rows[4 * WIDTH + lane]
        bra_axis_z = rows[5 * WIDTH + lane]
        e_re_x = rows[6 * WIDTH + lane]
        e_re_y = rows[7 * WIDTH + lane]
        e_re_z = rows[8 * WIDTH + lane]
        e_im_x = rows[9 * WIDTH + lane]
        e_im_y = rows[10 * WIDTH + lane]
        e_im_z = rows[11 * WIDTH + lane]
        ket_axis_x = rows[12 * WIDTH + lane]
        ket_axis_y = rows[13 * WIDTH + lane]
        ket_axis_z = rows[14 * WIDTH + lane]
        f_re_x = rows[15 * WIDTH + lane]
        f_re_y = rows[16 * WIDTH + lane]
        f_re_z = rows[17 * WIDTH + lane]
        f_im_x = rows[18 * WIDTH + lane]
        f_im_y = rows[19 * WIDTH + lane]
        f_im_z = rows[20 * WIDTH + lane]
        ket_height = rows[21 * WIDTH + lane]
        offset_x = apart_x - ket_axis_x * ket_height
        offset_y = apart_y - ket_axis_y * ket_height
        offset_z = apart_z - ket_axis_z * ket_height
        t_1 = -e_im_x * f_im_x - e_im_y * f_im_y - e_im_z * f_im_z + e_re_x * f_re_x
        t_2 = e_im_x * f_re_x + e_im_y * f_re_y + e_im_z * f_re_z + e_re_x * f_im_x
        t_3 = e_im_x * f_im_x + e_im_y * f_im_y + e_im_z * f_im_z + e_re_x * f_re_x
        t_4 = e_im_x * f_re_x + e_im_y * f_re_y + e_im_z * f_re_z - e_re_x * f_im_x
        offset_x_pow2 = offset_x * offset_x
        offset_y_pow2 = offset_y * offset_y
        offset_z_pow2 = offset_z * offset_z
        t_5 = 2.0 * bra_axis_x * offset_x + 2.0 * bra_axis_y * offset_y
        bra_axis_x_pow2 = bra_axis_x * bra_axis_x
        bra_axis_y_pow2 = bra_axis_y * bra_axis_y
        bra_axis_z_pow2 = bra_axis_z * bra_axis_z
        out[0 * WIDTH + lane] = e_re_x * offset_x + e_re_y * offset_y + e_re_z * offset_z  # w re
        out[1 * WIDTH + lane] = e_im_x * offset_x + e_im_y * offset_y + e_im_z * offset_z  # w im
        out[2 * WIDTH + lane] = t_1 + e_re_y * f_re_y + e_re_z * f_re_z  # c re
        out[3 * WIDTH + lane] = t_2 + e_re_y * f_im_y + e_re_z * f_im_z  # c im
        out[4 * WIDTH + lane] = t_3 + e_re_y * f_re_y + e_re_z * f_re_z  # d re
        out[5 * WIDTH + lane] = t_4 - e_re_y * f_im_y - e_re_z * f_im_z  # d im
        out[6 * WIDTH + lane] = offset_x_pow2 + offset_y_pow2 + offset_z_pow2  # R² h^0
        out[7 * WIDTH + lane] = t_5 + 2.0 * bra_axis_z * offset_z  # R² h^1
        out[8 * WIDTH + lane] = bra_axis_x_pow2 + bra_axis_y_pow2 + bra_axis_z_pow2  # R² h^2
        out[9 * WIDTH + lane] = apart_x * f_re_x + apart_y * f_re_y + apart_z * f_re_z  # u h^0 re
        out[10 * WIDTH + lane] = apart_x * f_im_x + apart_y * f_im_y + apart_z * f_im_z  # u h^0 im
        out[11 * WIDTH + lane] = bra_axis_x * f_re_x + bra_axis_y * f_re_y + bra_axis_z * f_re_z  # u h^1 re
        out[12 * WIDTH + lane] = bra_axis_x * f_im_x + bra_axis_y * f_im_y + bra_axis_z * f_im_z  # u h^1 im


cdef void line_geometry(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _line_geometry(rows, out, count)


cdef cloned_void _line_geometry_adjoint(const_row rows, row out, Py_ssize_t count) noexcept nogil:
    # The derivatives of the geometry's outputs, each times its seed, by each of its inputs.
    cdef Py_ssize_t lane
    for lane in range(padded(count)):
        seed_0 = rows[0 * WIDTH + lane]
        seed_1 = rows[1 * WIDTH + lane]
        seed_2 = rows[2 * WIDTH + lane]
        seed_3 = rows[3 * WIDTH + lane]
        seed_4 = rows[4 * WIDTH + lane]
        seed_5 = rows[5 * WIDTH + lane]
        seed_6 = rows[6 * WIDTH + lane]
        seed_7 = rows[7 * WIDTH + lane]
        seed_8 = rows[8 * WIDTH + lane]
        seed_9 = rows[9 * WIDTH + lane]
        seed_10 = rows[10 * WIDTH + lane]
        seed_11 = rows[11 * WIDTH + lane]
        seed_12 = rows[12 * WIDTH + lane]
        apart_x = rows[13 * WIDTH + lane]
        apart_y = rows[14 * WIDTH + lane]
        apart_z = rows[15 * WIDTH + lane]
        bra_axis_x = rows[16 * WIDTH + lane]
        bra_axis_y = rows[17 * WIDTH + lane]
        bra_axis_z = rows[18 * WIDTH + lane]
        e_re_x = rows[19 * WIDTH + lane]
        e_re_y = rows[20 * WIDTH + lane]
        e_re_z = rows[21 * WIDTH + lane]
        e_im_x = rows[22 * WIDTH + lane]
        e_im_y = rows[23 * WIDTH + lane]
        e_im_z = rows[24 * WIDTH + lane]
        ket_axis_x = rows[25 * WIDTH + lane]
        ket_axis_y = rows[26 * WIDTH + lane]
        ket_axis_z = rows[27 * WIDTH + lane]
        f_re_x = rows[28 * WIDTH + lane]
        f_re_y = rows[29 * WIDTH + lane]
        f_re_z = rows[30 * WIDTH + lane]
        f_im_x = rows[31 * WIDTH + lane]
        f_im_y = rows[32 * WIDTH + lane]
        f_im_z = rows[33 * WIDTH + lane]
        ket_height = rows[34 * WIDTH + lane]
        offset_x = apart_x - ket_axis_x * ket_height
        offset_y = apart_y - ket_axis_y * ket_height
        offset_z = apart_z - ket_axis_z * ket_height
        t_1 = 2.0 * bra_axis_z * seed_7 + e_im_z * seed_1 + e_re_z * seed_0
        by_offset_z = t_1 + 2.0 * offset_z * seed_6
        t_2 = 2.0 * bra_axis_y * seed_7 + e_im_y * seed_1 + e_re_y * seed_0
        by_offset_y = t_2 + 2.0 * offset_y * seed_6
        t_3 = 2.0 * bra_axis_x * seed_7 + e_im_x * seed_1 + e_re_x * seed_0
        by_offset_x = t_3 + 2.0 * offset_x * seed_6
        t_4 = 2.0 * bra_axis_x * seed_8 + f_im_x * seed_12 + f_re_x * seed_11
        t_5 = 2.0 * bra_axis_y * seed_8 + f_im_y * seed_12 + f_re_y * seed_11
        t_6 = 2.0 * bra_axis_z * seed_8 + f_im_z * seed_12 + f_re_z * seed_11
        t_7 = offset_x * seed_1 + f_re_x * (seed_3 + seed_5)
        t_8 = offset_y * seed_1 + f_re_y * (seed_3 + seed_5)
        t_9 = offset_z * seed_1 + f_re_z * (seed_3 + seed_5)
        t_10 = apart_x * seed_9 + bra_axis_x * seed_11 + e_re_x * (seed_2 + seed_4)
        t_11 = apart_y * seed_9 + bra_axis_y * seed_11 + e_re_y * (seed_2 + seed_4)
        t_12 = apart_z * seed_9 + bra_axis_z * seed_11 + e_re_z * (seed_2 + seed_4)
        t_13 = apart_x * seed_10 + bra_axis_x * seed_12 + e_re_x * (seed_3 - seed_5)
        t_14 = apart_y * seed_10 + bra_axis_y * seed_12 + e_re_y * (seed_3 - seed_5)
        t_15 = apart_z * seed_10 + bra_axis_z * seed_12 + e_re_z * (seed_3 - seed_5)
        t_16 = -by_offset_x * ket_axis_x - by_offset_y * ket_axis_y
        out[0 * WIDTH + lane] = by_offset_x + f_im_x * seed_10 + f_re_x * seed_9  # apart_x
        out[1 * WIDTH + lane] = by_offset_y + f_im_y * seed_10 + f_re_y * seed_9  # apart_y
        out[2 * WIDTH + lane] = by_offset_z + f_im_z * seed_10 + f_re_z * seed_9  # apart_z
        out[3 * WIDTH + lane] = t_4 + 2.0 * offset_x * seed_7  # bra_axis_x
        out[4 * WIDTH + lane] = t_5 + 2.0 * offset_y * seed_7  # bra_axis_y
        out[5 * WIDTH + lane] = t_6 + 2.0 * offset_z * seed_7  # bra_axis_z
        out[6 * WIDTH + lane] = offset_x * seed_0 + f_re_x * (seed_2 + seed_4) + f_im_x * (seed_3 - seed_5)  # e_re_x
        out[7 * WIDTH + lane] = offset_y * seed_0 + f_re_y * (seed_2 + seed_4) + f_im_y * (seed_3 - seed_5)  # e_re_y
        out[8 * WIDTH + lane] = offset_z * seed_0 + f_re_z * (seed_2 + seed_4) + f_im_z * (seed_3 - seed_5)  # e_re_z
        out[9 * WIDTH + lane] = t_7 + f_im_x * (-seed_2 + seed_4)  # e_im_x
        out[10 * WIDTH + lane] = t_8 + f_im_y * (-seed_2 + seed_4)  # e_im_y
        out[11 * WIDTH + lane] = t_9 + f_im_z * (-seed_2 + seed_4)  # e_im_z
        out[12 * WIDTH + lane] = -by_offset_x * ket_height  # ket_axis_x
        out[13 * WIDTH + lane] = -by_offset_y * ket_height  # ket_axis_y
        out[14 * WIDTH + lane] = -by_offset_z * ket_height  # ket_axis_z
        out[15 * WIDTH + lane] = t_10 + e_im_x * (seed_3 + seed_5)  # f_re_x
        out[16 * WIDTH + lane] = t_11 + e_im_y * (seed_3 + seed_5)  # f_re_y
        out[17 * WIDTH + lane] = t_12 + e_im_z * (seed_3 + seed_5)  # f_re_z
        out[18 * WIDTH + lane] = t_13 + e_im_x * (-seed_2 + seed_4)  # f_im_x
        out[19 * WIDTH + lane] = t_14 + e_im_y * (-seed_2 + seed_4)  # f_im_y
        out[20 * WIDTH + lane] = t_15 + e_im_z * (-seed_2 + seed_4)  # f_im_z
        out[21 * WIDTH + lane] = t_16 - by_offset_z * ket_axis_z  # ket_height


cdef void line_geometry_adjoint(const double* rows, double* out, Py_ssize_t count) noexcept nogil:
    _line_geometry_adjoint(rows, out, count)


FORMULAS = {
    "line_geometry": <size_t>&line_geometry,
    "line_geometry_adjoint": <size_t>&line_geometry_adjoint,
    "along_line": <size_t>&along_line_part,
    "foot_height": <size_t>&foot_height_part,
    "square_across": <size_t>&square_across_part,
    "square_apart": <size_t>&square_apart_part,
    "null_projection": <size_t>&null_projection_part,
    "null_c_re": <size_t>&null_c_re_part,
    "null_c_im": <size_t>&null_c_im_part,
    "null_d_re": <size_t>&null_d_re_part,
    "null_d_im": <size_t>&null_d_im_part,
    "blurred_inverse": <size_t>&blurred_inverse_part,
    "joint_exponent": <size_t>&joint_exponent_part,
    "blurred_exponent": <size_t>&blurred_exponent_part,
    "damped_exponent": <size_t>&damped_exponent_part,
    "damped_square": <size_t>&damped_square_part,
    "damped_charge": <size_t>&damped_charge_part,
    "damped_step": <size_t>&damped_step_part,
    "times_square": <size_t>&times_square_part,
    "boys_argument": <size_t>&boys_argument_part,
    "ten_no_argument": <size_t>&ten_no_argument_part,
    "slater_from_yukawa": <size_t>&slater_from_yukawa_part,
    "next_power_re": <size_t>&next_power_re_part,
    "next_power_im": <size_t>&next_power_im_part,
    "by_coefficient": <size_t>&by_coefficient_part,
    "by_u_re": <size_t>&by_u_re_part,
    "by_u_im": <size_t>&by_u_im_part,
    "first_radial_factor": <size_t>&first_radial_factor_part,
    "next_radial_factor": <size_t>&next_radial_factor_part,
    "radial_by_square": <size_t>&radial_by_square_part,
    "radial_by_inverse": <size_t>&radial_by_inverse_part,
    "exponent_slope_same": <size_t>&exponent_slope_same_part,
    "exponent_slope_next": <size_t>&exponent_slope_next_part,
}
