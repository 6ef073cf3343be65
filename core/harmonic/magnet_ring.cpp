#include "core/harmonic/magnet_ring.hpp"

#include <boost/math/special_functions/sinc.hpp>

#include "core/constants.hpp"

namespace fluxfront {
namespace {

Point magnetization_of(const MagnetRing& ring, double order) {
    using boost::math::sinc_pi;
    const double half_arc = ring.pole_arc * pi / (2 * ring.pole_pairs);
    const double turning = ring.radial ? 0 : 1;  // whether the magnetisation turns relative to the radius
    const double ahead = sinc_pi((order + turning) * half_arc);
    const double behind = sinc_pi((order - turning) * half_arc);
    return ring.pole_arc * Point{ahead + behind, ahead - behind};
}

}  // namespace

MagnetWave::MagnetWave(const MagnetRing& ring, int harmonic, double bore_compliance)
    : ring_(ring), order_(harmonic * ring.pole_pairs), magnetization_(magnetization_of(ring, order_)) {
    const double across_gap = std::pow(ring.outer_radius / ring.bore_radius, order_);
    const double across_magnet = std::pow(ring.inner_radius / ring.outer_radius, order_);
    const double echo = across_gap * (1 + order_ * bore_compliance) / (1 - order_ * bore_compliance);

    // On each face, -r B is the potential times the `stiffness` of what lies beyond. A row is x a + y b = c.
    const double own = ring.permeability * order_;
    const auto row_at = [&](double radius, double stiffness, double rising, double falling) {
        const Potential charges = of_charges(radius);
        return std::pair(Point{(own - stiffness) * rising, -(own + stiffness) * falling},
                         radius * magnetization_.x - ring.permeability * charges.slope + stiffness * charges.value);
    };
    const auto [outer, at_outer] =
        row_at(ring.outer_radius, -order_ * (1 + echo * across_gap) / (1 - echo * across_gap), 1, across_magnet);
    const auto [inner, at_inner] = row_at(ring.inner_radius, order_ * ring.core_permeability, across_magnet, 1);
    from_outer_face_ = (at_outer * inner.y - at_inner * outer.y) / cross(outer, inner);
    from_inner_face_ = (at_inner * outer.x - at_outer * inner.x) / cross(outer, inner);
    into_gap_ = (from_outer_face_ + from_inner_face_ * across_magnet + of_charges(ring.outer_radius).value) /
                (1 - echo * across_gap);
    from_bore_ = -echo * into_gap_;
}

MagnetWave::Potential MagnetWave::of_charges(double radius) const {
    const double charge = radius * (magnetization_.x + order_ * magnetization_.y) / ring_.permeability;
    if (order_ != 1 || radius == 0) {
        const double value = radius == 0 ? 0 : charge / (1 - square(order_));
        return {value, value};
    }
    const double logarithm = std::log(radius / ring_.outer_radius);
    return {charge * logarithm / 2, charge * (logarithm + 1) / 2};
}

Point MagnetWave::flux_density(double radius) const {
    const double falling = into_gap_ * std::pow(ring_.outer_radius / radius, order_);
    const double rising = from_bore_ * std::pow(radius / ring_.bore_radius, order_);
    return order_ / radius * Point{falling - rising, falling + rising};
}

Point MagnetWave::field_inside(double radius) const {
    const double rising = from_outer_face_ * std::pow(radius / ring_.outer_radius, order_);
    const double falling = from_inner_face_ * std::pow(ring_.inner_radius / radius, order_);
    const Potential charges = of_charges(radius);
    return 1 / radius * Point{order_ * (falling - rising) - charges.slope, order_ * (rising + falling + charges.value)};
}

}  // namespace fluxfront
