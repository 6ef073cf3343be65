#include <numeric>

#include <gmock/gmock.h>

#include "core/numerics/fourier.hpp"
#include "models/topologies/radial/radial_machine.hpp"
#include "models/topologies/reluctance/pole_network.hpp"
#include "tests/models/reluctance/motor_a.hpp"
#include "tests/support/machine_parts.hpp"

namespace fluxfront::test {
namespace {

/// The thesis's own method for motor A with two barriers: Fourier series of the winding, and a node for each island.
double series_torque(const LumpedPole& pole, double rotor_angle) {
    constexpr double bore = 0.125;
    constexpr double gap = 0.35e-3;
    const std::array<double, 3> edges = {0, 2 * pole[0].angle, 2 * pole[1].angle};
    const auto for_each_wave = [&](const auto& visit) {
        for (int order = -599; order < 600; order += 6) {
            const double factor = std::sin(order * pi / 6) / (3 * std::sin(order * pi / 18));
            const double loading = 36 * 401 / (pi * bore) * factor * std::sin(order * pi / 2);
            visit(order, loading, (order - 1) * rotor_angle - pi / 4);
        }
    };
    std::array<double, 2> to_gap{};
    std::array<double, 2> across{};
    std::array<double, 2> driven{};
    for (int j = 0; j < 2; ++j) {
        const double span = edges[j + 1] - edges[j];
        to_gap[j] = bore * span / 2 / gap;
        across[j] = pole[j].length / pole[j].thickness;
        for_each_wave([&](int order, double loading, double phase) {
            driven[j] -= to_gap[j] * loading * bore * std::cos(order * pi / 2 + phase) *
                         (std::sin(order * edges[j + 1]) - std::sin(order * edges[j])) / (4 * square(order) * span);
        });
    }
    const double first = to_gap[0] + across[0];
    const double second = to_gap[1] + across[0] + across[1];
    const double determinant = first * second - square(across[0]);
    const double outer = (second * driven[0] + across[0] * driven[1]) / determinant;
    const double inner = (across[0] * driven[0] + first * driven[1]) / determinant;
    double torque = 0;
    for_each_wave([&](int order, double loading, double phase) {
        torque -= mu0 * square(bore) * 0.04 / gap * loading / order * std::sin(order * pi / 2) * std::cos(phase) *
                  ((outer - inner) * std::sin(order * edges[1]) + inner * std::sin(order * edges[2]));
    });
    return torque;
}

const RadialBody& body_of(const std::unique_ptr<Machine>& model) {
    return test::radial_design(*model).body;
}

std::complex<double> load_current() {
    return {motor_a_load.currents.d, motor_a_load.currents.q};
}

SampleMachine analytical_a(bool saturates) {
    return motor_a({{"solver", "analytical"}, {"analytical.saturation", saturates ? "true" : "false"}});
}

TEST(PoleNetwork, WithIdealSteelGivesTheTorqueOfTheFourierSeries) {
    constexpr int positions = 120;
    const std::unique_ptr<Machine> model = motor_a().build();
    const LumpedPole pole = {{24.75 * degree, 4e-3, 0.054, 5e-3}, {39 * degree, 8e-3, 0.085, 10e-3}};
    const PoleNetwork::Solution solution = PoleNetwork(body_of(model), {pole}, false, positions).solve(load_current());
    std::vector<double> samples(positions);
    for (int i = 0; i < positions; ++i) {
        samples[i] = series_torque(pole, pi / 3 * i / positions);
    }
    const Spectrum ours = fourier_series(solution.torques);
    const Spectrum expected = fourier_series(samples);
    for (int k = 0; k <= 6; ++k) {
        EXPECT_NEAR(std::abs(ours[k]), std::abs(expected[k]), 1e-3 * expected[0].real()) << 6 * k;
    }
}

TEST(PoleNetwork, Row3OneBarrierGivesTheMostTorqueAt66Point8Degrees) {
    const std::unique_ptr<Machine> model = motor_a({{"slots", "360"},
                                                    {"stator.tooth_width", "0.6 mm"},
                                                    {"slot.opening_width", "0.2 mm"},
                                                    {"slot.tip_depth", "0.2 mm"}})
                                               .build();
    const auto torque_at = [&](double degrees) {
        const LumpedPole ideal_barrier = {{degrees * degree / 2, 1e-2, 1e-6, 1e-2}};
        return PoleNetwork(body_of(model), {ideal_barrier}, false, 61).solve({-1, 1}).flux.value;
    };
    const auto mean = [&](double degrees) { return torque_at(degrees).real() + torque_at(degrees).imag(); };
    const double below = mean(62.7);
    const double above = mean(70.7);
    EXPECT_NEAR(66.7 + 2 * (above - below) / (2 * mean(66.7) - above - below), 66.8, 0.1);
}

TEST(AnalyticalModel, Row4TheSixthHarmonicIsLeastAt36And72Degrees) {
    const auto sixth = [](double first, double second) {
        const SampleMachine motor =
            analytical_a(false).with(barrier_angles(first, second)).with({{"rotor.insulation_ratio", "0.35"}});
        return motor.build()->electromagnetics->analyze(motor_a_load, {}).torque_harmonics[6];
    };
    // It is less there than all round a ring of two degrees, so the minimum is nearer than one.
    for (int step = 0; step < 12; ++step) {
        const Point offset = polar(2, step * pi / 6);
        EXPECT_LT(sixth(36, 72), sixth(36 + offset.x, 72 + offset.y)) << step;
    }
}

TEST(AnalyticalModel, TorqueFromVirtualWorkAndFromFluxAgreeAndSlopesAreThoseOfTheFlux) {
    const std::unique_ptr<Machine> model =
        analytical_a(true).with({{"rotor.barrier_1.alternate_angle", "30 deg"}}).build();
    const PointAnalysis analysis = model->electromagnetics->analyze(motor_a_load, {});
    const FluxState& flux = analysis.response.flux;
    const std::vector<double>& torques = analysis.torque_waveform;
    EXPECT_NEAR(std::accumulate(torques.begin(), torques.end(), 0.0) / 360 / flux.torque, 1, 2e-3);
    EXPECT_NEAR(analysis.emf_harmonics[1] / (3000 * rpm * std::hypot(flux.flux_d, flux.flux_q)), 1, 1e-6);

    OperatingPoint further = motor_a_load;
    further.currents.q += 0.5;
    const FluxState then = model->electromagnetics->analyze(further, {}).response.flux;
    EXPECT_NEAR((then.flux_q - flux.flux_q) / 0.5, flux.l_qq, 0.01 * flux.l_qq);
    EXPECT_NEAR((then.flux_d - flux.flux_d) / 0.5, flux.l_dq, 0.01 * flux.l_qq);
    EXPECT_NEAR(model->electromagnetics->characterize(motor_a().drive)->respond(motor_a_load).shaft_torque /
                    analysis.response.shaft_torque,
                1, 0.02);
}

TEST(AnalyticalModel, SaturatedItComesNearTheFiniteElements) {
    const Response circuit = analytical_a(true).build()->electromagnetics->analyze(motor_a_load, {}).response;
    const Response field = motor_a().build()->electromagnetics->analyze(motor_a_load, {}).response;
    EXPECT_NEAR(circuit.flux.torque / field.flux.torque, 1, 0.05);
    EXPECT_NEAR(circuit.flux.flux_q / field.flux.flux_q, 1, 0.05);
}

TEST(AnalyticalModel, RefusesWhatItDoesNotCover) {
    for (const MachineText& change :
         {MachineText{{"magnet.material", "N42UH"}}, {{"slots", "30"}}, {{"skew.angle", "5 deg"}}}) {
        EXPECT_THAT(analytical_a(true).with(change).try_build().defects.at(0).problem,
                    testing::HasSubstr("analytical solver"));
    }
}

}  // namespace
}  // namespace fluxfront::test
