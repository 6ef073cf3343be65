#include "core/harmonic/bessel.hpp"

#include "core/constants.hpp"

namespace fluxfront {
namespace {

constexpr double negligible_norm = 1e-30;  // of a term, relative and squared

/// The library's division guards against overflow, at several times the cost.
Complex inverse_of(Complex z) {
    return std::conj(z) / std::norm(z);
}

struct LowestK {
    Complex log_k0;
    Complex ratio;  ///< K1 / K0
};

/// Abramowitz and Stegun, 9.6.13, and its derivative.
LowestK lowest_by_series(Complex z) {
    const Complex quarter_square = z * z / 4.0;
    Complex digamma_less_log = -std::numbers::egamma - std::log(z / 2.0);
    Complex term = 1;
    Complex value = digamma_less_log;
    Complex slope = -1;  // z dK0/dz
    for (double k = 1; std::norm(term) > negligible_norm; ++k) {
        term *= quarter_square / (k * k);
        digamma_less_log += 1 / k;
        value += term * digamma_less_log;
        slope += term * (2 * k * digamma_less_log - 1.0);
    }
    return {std::log(value), -slope * inverse_of(z * value)};
}

/// K0 is sqrt(pi) exp(-z) U(1/2, 1, 2z). The functions U(n + 1/2, 1, 2z) fall with n, so their recurrence is stable
/// backwards, and a weighted sum of them is known (Temme 1975).
LowestK lowest_by_recurrence(Complex z) {
    Complex ratio;
    Complex sum = 1;
    for (double n = 12 + std::ceil(220 / std::abs(z)); n >= 1; --n) {
        ratio = inverse_of(2.0 * (n + z) - square(n + 0.5) * ratio);
        sum = 1.0 + sum * ratio * (square(n - 0.5) / n);
    }
    return {std::log(std::sqrt(pi / 2 * inverse_of(z)) * inverse_of(sum)) - z, (z + 0.5 - ratio / 4.0) * inverse_of(z)};
}

}  // namespace

RadialPair radial_pair(int order, Complex wavenumber, double radius) {
    const double nu = order;
    if (wavenumber == 0.0) {
        return {nu * std::log(radius), -nu * std::log(radius), nu, -nu};
    }
    const Complex z = wavenumber * radius;
    const Complex twice_inverse = 2.0 * inverse_of(z);
    auto [log_k, k_ratio] = std::norm(z) < 9 ? lowest_by_series(z) : lowest_by_recurrence(z);
    Complex product = 1;
    for (double n = 1; n <= nu; ++n) {
        product *= k_ratio;
        k_ratio = n * twice_inverse + inverse_of(k_ratio);
        if (n == nu || std::norm(product) > 1e100) {
            log_k += std::log(product);
            product = 1;
        }
    }
    Complex i_ratio;
    for (double n = nu + 8 + std::ceil(8 * std::sqrt(std::abs(z))); n > nu; --n) {
        i_ratio = inverse_of(n * twice_inverse + i_ratio);
    }
    // The Wronskian gives I.
    return {-log_k - std::log(z * (i_ratio + k_ratio)), log_k, nu + z * i_ratio, nu - z * k_ratio};
}

}  // namespace fluxfront
