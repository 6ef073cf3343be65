#include "core/harmonic/wound_ring.hpp"

#include "core/constants.hpp"

namespace fluxfront {

std::array<AirRing::Sheet, AirRing::sheet_count> AirRing::sheets() const {
    std::array<Sheet, sheet_count> all;
    for (int i = 0; i < sheet_count; ++i) {
        const double radius = std::lerp(wound_from, wound_to, (i + 0.5) / sheet_count);
        all[i] = {radius, 2 * radius / (sheet_count * (wound_from + wound_to))};
    }
    return all;
}

WoundRing::WoundRing(const AirRing& ring, int order, double axial)
    : order_(order),
      axial_(axial),
      at_inner_(radial_pair(order, axial, ring.inner)),
      at_outer_(radial_pair(order, axial, ring.outer)),
      i_at_inner_(std::exp((at_inner_.log_i - at_outer_.log_i).real())),
      k_at_outer_(std::exp((at_outer_.log_k - at_inner_.log_k).real())),
      wronskian_(i_at_inner_ * (at_inner_.slope_i - at_inner_.slope_k).real()) {
    for (const auto [radius, share] : ring.sheets()) {
        const RadialPair here = radial_pair(order, axial, radius);
        const double i = share * here.slope_i.real() * std::exp((here.log_i - at_outer_.log_i).real());
        const double k = share * here.slope_k.real() * std::exp((here.log_k - at_inner_.log_k).real());
        mean_ik_ += (2 * mean_i_ + i) * k;
        mean_i_ += i;
        mean_k_ += k;
        const double depth =
            std::hypot(order / radius, axial) * (ring.wound_to - ring.wound_from) / AirRing::sheet_count;
        thickness_ += depth > 1e-4 ? -i * k / wronskian_ * (1 - 2 * (depth + std::expm1(-depth)) / square(depth)) : 0;
    }
}

Complex WoundRing::permeance(Complex inner_compliance, Complex outer_compliance) const {
    // The solutions that meet the inner and the outer face are I + inner K and K - outer I.
    const Complex inner =
        i_at_inner_ * (inner_compliance * at_inner_.slope_i - 1.0) / (1.0 - inner_compliance * at_inner_.slope_k);
    const Complex outer =
        k_at_outer_ * (1.0 - outer_compliance * at_outer_.slope_k) / (1.0 - outer_compliance * at_outer_.slope_i);
    const Complex product = mean_ik_ - outer * square(mean_i_) + inner * square(mean_k_) -
                            inner * outer * (2 * mean_i_ * mean_k_ - mean_ik_);
    return (-product / (wronskian_ * (1.0 + inner * outer)) - thickness_) / square(order_);
}

double WoundRing::flux_from(double radius) const {
    return std::exp((radial_pair(order_, axial_, radius).log_i - at_outer_.log_i).real()) *
           (k_at_outer_ * mean_i_ - mean_k_) / wronskian_;
}

}  // namespace fluxfront
