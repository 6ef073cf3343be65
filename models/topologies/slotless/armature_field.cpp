#include <algorithm>

#include <boost/math/special_functions/sinc.hpp>

#include "models/topologies/slotless/slotless_fields.hpp"

namespace fluxfront {
namespace {

/// The permeance of a toroidal winding where it crosses one end of the yoke: a flat layer of current on ideal iron,
/// under free air. It is to be weighted as that of a WoundRing, with the yoke's depth as its length.
double flank_permeance(const SlotlessBody& body, int order) {
    const double depth =
        order * (body.bore_radius - body.winding_radius + body.outer_winding) / (body.bore_radius + body.back_radius());
    const double faded = std::expm1(-depth);
    return (depth + faded + square(faded) / 2) / (order * square(depth));
}

}  // namespace

ArmatureField::ArmatureField(const SlotlessBody& body)
    : pole_pairs_(body.pole_pairs()),
      rotor_(body.rotor.layers()),
      housing_({{body.housing_radius() + body.housing_thickness},
                {body.housing_radius(), 1, 1 / body.housing_resistivity}}) {
    // In three dimensions the machine repeats along its axis, with room between for eddy currents to close.
    const double period =
        body.spatial ? std::max(2 * body.length, body.rotor.length + 2 * body.bore_radius) : body.length;
    const double scale = 6 * mu0 * square(body.turns * body.length) / (pi * period);
    const double shortest_turn = body.highest_harmonic * 0.6 * pole_pairs_ / body.mean_radius();  // rad/m
    double with_ends = 0;
    double endless = 1;
    for (int harmonic = 1; harmonic <= body.highest_harmonic; harmonic += harmonic % 3) {
        const int order = harmonic * pole_pairs_;
        const double last_axial = body.spatial ? shortest_turn + 2 * pi * (harmonic + 2) / body.length : 0;
        for (int count = 0; 2 * pi * count / period <= last_axial; ++count) {
            const double axial = 2 * pi * count / period;
            const std::complex<double> factor = body.coil.factor(harmonic, axial * body.length);
            if (std::norm(factor) < 1e-12) {
                continue;
            }
            const int both_ways = count > 0 ? 2 : 1;
            const Wave wave{harmonic, axial, both_ways * scale * std::norm(factor), {body.air_ring(), order, axial}};
            if (harmonic == 1) {
                const double flux = factor.real() * wave.ring.flux_from(body.rotor.ring.outer_radius);
                endless = count == 0 ? flux : endless;
                with_ends +=
                    both_ways * flux * body.rotor.length / period * boost::math::sinc_pi(axial * body.rotor.length / 2);
            }
            const double free = wave.ring.permeance(compliance_of_core(rotor_, {order, axial}), 0).real();
            bore_inductance_ += wave.weight * free;
            if (wave.weight * (wave.ring.permeance(0, 0).real() - free) > 1e-7 * scale / pole_pairs_ || harmonic == 1) {
                in_bore_.push_back(wave);
            } else {
                settled_inductance_ += wave.weight * free;
            }
            if (body.coil.toroidal && count == 0) {
                const AirRing outer{body.back_radius(), body.housing_radius(), body.back_radius(),
                                    body.housing_radius()};
                outside_.push_back({harmonic, 0, wave.weight * period / body.length, {outer, order, 0}});
                settled_inductance_ +=
                    outside_.back().weight * 2 * body.yoke_depth / body.length * flank_permeance(body, order);
            }
        }
    }
    magnet_end_factor_ = body.spatial ? with_ends / endless : 1;
}

ArmatureField::Reaction ArmatureField::at(double frequency, double rotation) const {
    Reaction sum{settled_inductance_};
    for (const Wave& wave : in_bore_) {
        // Harmonics 1, 4, 7, ... travel with the currents, and the others against them.
        const double slip = std::abs(frequency - (wave.harmonic % 3 == 1 ? 1 : -1) * wave.harmonic * rotation);
        const Complex inductance =
            wave.weight *
            wave.ring.permeance(compliance_of_core(rotor_, {wave.harmonic * pole_pairs_, wave.axial, slip}), 0);
        sum.inductance += inductance.real();
        sum.rotor_loss += 1.5 * slip * std::abs(inductance.imag());
    }
    for (const Wave& wave : outside_) {
        const Complex inductance =
            wave.weight * wave.ring.permeance(
                              0, compliance_of_shell(housing_, {wave.harmonic * pole_pairs_, 0, std::abs(frequency)}));
        sum.inductance += inductance.real();
        sum.housing_loss += 1.5 * std::abs(frequency * inductance.imag());
    }
    return sum;
}

}  // namespace fluxfront
