#include <map>

#include <gtest/gtest.h>

#include "core/field2d/field_probe.hpp"
#include "core/field2d/reverse_field.hpp"
#include "core/numerics/fourier.hpp"
#include "tests/core/field2d/ring_machine.hpp"

namespace fluxfront {
namespace {

using R = test::RingRadii;
constexpr int ring_slots = 24;
constexpr int ring_poles = 4;

/// The amplitude [Wb/m] of the potential's wave with n pole pairs, at a radius outside the magnets. Between ideal irons
/// the Green's function of a current sheet is a product of two hyperbolic cosines in ln r.
double magnet_potential(int n, double radius) {
    const double remanence = 4 / pi * 1.2 / (2.0 * n / ring_poles);
    constexpr int sheets = 400;
    double sum = 0;
    for (int i = 0; i < sheets; ++i) {
        const double sheet = std::lerp(R::core, R::magnets, (i + 0.5) / sheets);
        sum += remanence * (R::magnets - R::core) / sheets * std::cosh(n * std::log(sheet / R::core));
    }
    return sum * std::cosh(n * std::log(R::winding / radius)) / std::sinh(n * std::log(R::winding / R::core));
}

/// Of a phase, whose conductors fill 60-degree belts.
double exact_flux_linkage(int order) {
    const int n = order * ring_poles / 2;
    constexpr int rings = 100;
    double mean = 0;
    for (int i = 0; i < rings; ++i) {
        const double radius = std::lerp(R::bore, R::winding, (i + 0.5) / rings);
        mean += magnet_potential(n, radius) * 2 * radius / (R::bore + R::winding) / rings;
    }
    const double conductors = 10.0 * ring_slots / 3;
    return conductors * 0.1 * mean * std::abs(std::sin(order * pi / 6)) / (order * pi / 6);
}

struct RingSolution {
    explicit RingSolution(double refinement, const SkewSlices& skew = {0, 0})
        : machine(section, find_symmetry(section.winding), {refinement}), probe(machine, {15, 1e-6}, skew, {}) {}

    Spectrum harmonics() { return probe.flux_harmonics(probe.fields_at(probe.solve(no_load), no_load)); }

    Excitation no_load{{}, 1.2};
    MachineSection section = test::ring_machine(ring_slots, ring_poles);
    MeshedMachine machine;
    FieldProbe probe;
};

TEST(RingMachine, LinksTheFluxOfTheClosedFormOnItsDAxis) {
    const Spectrum harmonics = RingSolution(1).harmonics();
    EXPECT_NEAR(harmonics[1].real() / exact_flux_linkage(1), 1, 1e-3);
    EXPECT_NEAR(harmonics[1].imag(), 0, 1e-9);
    for (const int order : {3, 5, 7}) {
        EXPECT_NEAR(std::abs(harmonics[order]) / exact_flux_linkage(order), 1, 0.01) << order;
    }
}

TEST(RingMachine, ThePressureInTheGapIsThatOfTheSquaredField) {
    RingSolution ring(2);
    const PressureSpectrum pressure = ring.probe.pressure(ring.probe.solve(ring.no_load), 8);
    const double radius = std::sqrt(R::magnets * R::bore);
    constexpr int samples = 200;
    std::vector<double> stress(samples);  // over one pole
    for (int i = 0; i < samples; ++i) {
        Point field;
        for (int order = 1; order < 200; order += 2) {
            const int n = order * ring_poles / 2;
            static std::map<int, double> known;
            const double radial = n / radius * (known.contains(n) ? known[n] : known[n] = magnet_potential(n, radius));
            const Point wave = polar(radial, order * pi * i / samples);
            field = field + Point{wave.y, wave.x * std::tanh(n * std::log(R::winding / radius))};
        }
        stress[i] = (square(field.x) - square(field.y)) / (2 * mu0);
    }
    const Spectrum expected = fourier_series(stress);
    for (int k = 0; k <= 2; ++k) {
        EXPECT_NEAR(std::abs(pressure.waves[k][pressure.highest_time + 2 * k]) / std::abs(expected[k]), 1, 0.01) << k;
        EXPECT_LT(std::abs(pressure.waves[k][pressure.highest_time - 2]), 1e-3 * std::abs(expected[0]));
    }
}

TEST(RingMachine, ErrorFallsAtLeastWithTheSquareOfTheElementSize) {
    const auto error = [](double refinement) {
        return std::abs(std::abs(RingSolution(refinement).harmonics()[7]) / exact_flux_linkage(7) - 1);
    };
    EXPECT_GT(error(0.5) / error(2), 16);
    EXPECT_LT(error(3), 2e-4);  // where a gap matrix cut too short would show
}

TEST(RingMachine, AirGapTorqueIsTheLorentzForceAndHasNoCogging) {
    RingSolution ring(1);
    const double torque = 1.5 * ring_poles / 2 * exact_flux_linkage(1) * 20;
    EXPECT_NEAR(ring.probe.torque_harmonics(ring.probe.solve({{-7, 20}, 1.2}))[0].real() / torque, 1, 1e-3);
    for (const std::complex<double> harmonic : ring.probe.torque_harmonics(ring.probe.solve(ring.no_load))) {
        EXPECT_LT(std::abs(harmonic), 1e-3 * torque);
    }
}

TEST(RingMachine, YokeLossIsThatOfItsRotatingWaves) {
    RingSolution ring(1);
    const LossTerms terms =
        ring.probe.rotation_terms(ring.probe.fields_at(ring.probe.solve(ring.no_load), ring.no_load));
    double hysteresis = 0;
    double eddy = 0;
    for (int order = 1; order < 45; order += 2) {
        // The integral of B^2 over a ring whose back has no potential.
        const int n = order * ring_poles / 2;
        const double integral =
            2 * pi * n * square(magnet_potential(n, R::winding)) / std::tanh(n * std::log(R::back / R::winding));
        hysteresis += 0.02 * 7650 * 0.1 * order * integral;
        eddy += 5e-5 * 7650 * 0.1 * order * order * integral;
    }
    EXPECT_NEAR(terms[LossTerm::stator_hysteresis] / hysteresis, 1, 0.01);
    EXPECT_NEAR(terms[LossTerm::stator_eddy] / eddy, 1, 0.03);
    // The rotor sees a smooth stator.
    EXPECT_LT(terms[LossTerm::rotor_eddy], 1e-4 * eddy);
}

TEST(RingMachine, SkewScalesEachHarmonicByItsSkewFactor) {
    constexpr double angle = 30 * degree;
    const Spectrum straight = RingSolution(0.6).harmonics();
    const Spectrum continuous = RingSolution(0.6, {angle, 0}).harmonics();
    const Spectrum stepped = RingSolution(0.6, {angle, 2}).harmonics();
    for (const int order : {1, 5, 7}) {
        EXPECT_NEAR(std::real(continuous[order] / straight[order]), std::sin(order * angle / 2) / (order * angle / 2),
                    1e-3);
        EXPECT_NEAR(std::real(stepped[order] / straight[order]), std::cos(order * angle / 4), 1e-6);
    }
}

TEST(RingMachine, MagnetsWorkOnTheirLoadLine) {
    RingSolution ring(1);
    const std::vector<MagnetPiece> pieces = reverse_fields(ring.machine, ring.probe.solve(ring.no_load).front());
    // In the middle of a wide pole B r is constant, and H sums to zero from iron to iron.
    const double flux_times_radius = 1.2 * (R::magnets - R::core) / std::log(R::winding / R::core);
    const double at_mid_radius = (1.2 - flux_times_radius / ((R::core + R::magnets) / 2)) / mu0;
    EXPECT_NEAR(exceeded_by(pieces, 0.5) / at_mid_radius, 1, 0.02);
    EXPECT_GT(share_over(pieces, 0.3 * at_mid_radius),
              0.95);  // all but the edges, where poles help each other
    EXPECT_EQ(share_over(pieces, 1.2 / mu0), 0);
}

TEST(EddyBodies, ABlockInAUniformFieldHasTheClassicalLossAndCutsDivideIt) {
    MachineSection section = test::ring_machine(ring_slots, ring_poles);
    constexpr double width = 0.02;
    constexpr double thickness = 0.004;
    section.rotor.regions.back() = {
        "magnet",
        RegionKind::magnet,
        {{{0.03, 0}}, {{0.03 + thickness, 0}}, {{0.03 + thickness, width / 2}}, {{0.03, width / 2}}},
        {1, 0}};
    const auto dissipation = [&](const EddyEnds& ends) {
        const SectorMesh mesh = mesh_sector(section, find_symmetry(section.winding), {});
        CellField rate;  // of 1 T/s along x, plus a potential that drives no current
        for (const Point node : mesh.rotor.nodes) {
            rate.push_back(all_lanes(node.y + 0.5));
        }
        return EddyBodies(section, mesh.rotor, ends).dissipation(rate)[0];
    };
    const double classical = thickness * width * width * width / (12 * 1.5e-6);
    EXPECT_NEAR(dissipation({false}) / classical, 1, 1e-6);
    EXPECT_NEAR(dissipation({true, 5}) / classical, 3 * 0.1406, 1e-3);  // square pieces
    section.rotor.regions.back().cut_on_axis = true;
    EXPECT_NEAR(dissipation({false}) / classical, 0.25, 1e-6);
}

}  // namespace
}  // namespace fluxfront
