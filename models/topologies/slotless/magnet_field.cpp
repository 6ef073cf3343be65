#include <numeric>

#include "models/topologies/slotless/slotless_fields.hpp"

namespace fluxfront {
namespace {

double yoke_compliance(const SlotlessBody& body, int harmonic, double permeability) {
    const std::array<Layer, 2> layers = {{{body.back_radius()}, {body.bore_radius, permeability}}};
    return compliance_of_shell(layers, {harmonic * body.pole_pairs()}).real();
}

/// Wb/m, peak: the vector potential on the bore.
double half_flux(const SlotlessBody& body, const MagnetWave& wave, int harmonic) {
    return wave.flux_density(body.bore_radius).x * body.bore_radius / (harmonic * body.pole_pairs());
}

/// The stack's relative permeability and the steel's flux density, where the yoke's curve meets the magnet's.
std::pair<double, double> yoke_working_point(const SlotlessBody& body) {
    constexpr int halvings = 14;
    double low = std::log(1e-2);  // A/m
    double high = std::log(1e6);
    std::pair<double, double> point;
    for (int step = 0; step < halvings; ++step) {
        const double middle = std::midpoint(low, high);
        const double strength = std::exp(middle);
        const double in_steel = body.steel->curve->flux_density(strength);
        const double in_stack = std::lerp(mu0 * strength, in_steel, body.stacking_factor);
        point = {in_stack / (mu0 * strength), in_steel};
        const MagnetWave wave(body.magnet_ring(), 1, yoke_compliance(body, 1, point.first));
        // What passes through the yoke into the air outside does not run along it.
        const double along = body.rotor.magnet.remanence * half_flux(body, wave, 1) /
                             (1 + body.back_radius() / (body.pole_pairs() * point.first * body.yoke_depth));
        (along > in_stack * body.yoke_depth ? low : high) = middle;
    }
    return point;
}

/// Uses the rms flux density over the yoke's ring, with both its radial and its tangential component.
IronLoss yoke_loss(const SlotlessBody& body, double potential, int harmonic) {
    const double order = harmonic * body.pole_pairs();
    const double squares = square(body.back_radius()) - square(body.bore_radius);
    const double peak =
        std::abs(potential) / body.stacking_factor *
        std::sqrt(2 * order / std::tanh(order * std::log(body.back_radius() / body.bore_radius)) / squares);
    const double mass = pi * squares * body.length * body.stacking_factor * body.steel->density;
    IronLoss loss;
    loss.add(mass, sine_wave_loss(body.steel->loss, peak, harmonic));
    return loss;
}

/// A: the peak of the fundamental's current in each radian, for a winding factor and a peak of one ampere.
double current_per_radian(const SlotlessBody& body, double winding_factor) {
    return 3 * body.turns * winding_factor / pi;
}

}  // namespace

MagnetField::MagnetField(const SlotlessBody& body) : linkages(body.highest_harmonic + 1) {
    const auto [permeability, in_steel] = yoke_working_point(body);
    yoke_flux_density = in_steel;
    const double remanence = body.rotor.magnet.remanence;
    const double upright = 1 / square(body.stretch());  // the share of a tangential field that lies across the wire
    for (int harmonic = 1; harmonic <= body.highest_harmonic; harmonic += 2) {
        const MagnetWave& wave =
            waves.emplace_back(body.magnet_ring(), harmonic, yoke_compliance(body, harmonic, permeability));
        linkages[harmonic] = body.turns * body.linkage_per_turn(wave, harmonic);
        for (const auto [radius, share] : body.air_ring().sheets()) {
            const Point peak = harmonic * wave.flux_density(radius);
            across_wires += share * (square(peak.x) + upright * square(peak.y));
        }
        (harmonic == 1 ? fundamental_iron : other_iron)
            .add(1, yoke_loss(body, remanence * half_flux(body, wave, harmonic), harmonic));
    }
    for (const auto [radius, share] : body.air_ring().sheets()) {
        armature_share += share * mu0 * current_per_radian(body, body.coil.factor(1).real()) / body.pole_pairs() *
                          std::pow(radius / body.bore_radius, body.pole_pairs()) / half_flux(body, waves.front(), 1);
    }
}

std::vector<MagnetPiece> reverse_fields(const SlotlessBody& body, const MagnetField& field, double remanence,
                                        double current) {
    constexpr int rings = 8;
    constexpr int spokes = 12;
    const MagnetRing& ring = body.rotor.ring;
    const double pairs = ring.pole_pairs;
    double at_face = 0;  // A/m: the currents' field turns, and is as strong in any direction
    for (const auto [radius, share] : body.air_ring().sheets()) {
        at_face += share * current * current_per_radian(body, body.coil.peak_factor()) / (2 * radius) *
                   std::pow(ring.outer_radius / radius, pairs - 1) *
                   (1 + std::pow(radius / body.bore_radius, 2 * pairs));
    }
    const double echo = (ring.core_permeability - 1) / (ring.core_permeability + 1);
    const auto from_core = [&](double radius) { return echo * std::pow(ring.inner_radius / radius, 2 * pairs); };
    // The series converge slowly on the magnet's own faces, so the outermost points lie just inside them.
    const auto share_at = [](int step, int steps) { return std::lerp(0.01, 0.99, static_cast<double>(step) / steps); };
    const auto radius_at = [&](int i) { return std::lerp(ring.inner_radius, ring.outer_radius, share_at(i, rings)); };
    std::array<std::array<double, spokes + 1>, rings + 1> fields{};
    for (int i = 0; i <= rings; ++i) {
        const double radius = radius_at(i);
        const double of_currents = at_face * std::pow(radius / ring.outer_radius, pairs - 1) * (1 + from_core(radius)) /
                                   (1 - from_core(body.bore_radius));
        for (int j = 0; j <= spokes; ++j) {
            const double angle = share_at(j, spokes) * ring.pole_arc * pi / (2 * pairs);
            const Point along = polar(1, ring.radial ? 0 : -angle);
            double own = 0;
            for (int harmonic = 1; const MagnetWave& wave : field.waves) {
                const Point peak = wave.field_inside(radius);
                own += along.x * peak.x * std::cos(harmonic * pairs * angle) +
                       along.y * peak.y * std::sin(harmonic * pairs * angle);
                harmonic += 2;
            }
            fields[i][j] = of_currents - remanence * own / mu0;
        }
    }
    std::vector<MagnetPiece> pieces;
    for (int i = 0; i < rings; ++i) {
        for (int j = 0; j < spokes; ++j) {
            pieces.push_back({radius_at(i), {fields[i][j], fields[i][j + 1], fields[i + 1][j]}});
            pieces.push_back({radius_at(i + 1), {fields[i + 1][j], fields[i + 1][j + 1], fields[i][j + 1]}});
        }
    }
    return pieces;
}

}  // namespace fluxfront
